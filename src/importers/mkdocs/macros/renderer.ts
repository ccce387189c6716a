import { DiagnosticError, error } from '../../../core/diagnostic.js';
import type { JsonObject } from '../../../core/json.js';
import { LIMITS } from '../../../core/limits.js';
import { countOutput } from '../../../markdown/counting.js';
import type { PageState } from '../../../markdown/page-state.js';
import { append, joined, linesAt, type Line } from '../../shared/traced-lines.js';
import { evaluate } from './expression.js';
import { STATEMENTS } from './statements.js';
import { readTemplate, type Piece, type Tag } from './template.js';
import { show, Unknown, type Value } from './values.js';

export type Names = Map<string, Value>;

const MAX_STEPS = 200_000;
/** What the plugin itself gives every page. */
const PLUGIN_NAMES = /^(?:config|environment|files|filters|git|macros|navigation|page|plugin)\b/;
const PARAMETER = /(\w+)(?:\s*=\s*("[^"]*"|'[^']*'|[^,)]+))?/g;
const ADVICE = {
  output: 'It is shown as written. Write its result in the page, or give it a value in "variables".',
  statement: 'What it would give is left out. Write its result in the page.',
};

/** Runs the part of Jinja that needs no Python. */
export class Renderer {
  readonly settings: JsonObject;
  readonly page: PageState;
  readonly macros = new Map<string, Tag>();
  private steps = 0;
  private depth = 0;

  constructor(settings: JsonObject, page: PageState) {
    this.settings = settings;
    this.page = page;
  }

  renderFile(lines: Line[], names: Names): Line[] {
    return lines.length === 0 ? lines : this.render(readTemplate(lines, this.settings), names);
  }

  render(pieces: Piece[] = [], names: Names): Line[] {
    if ((this.steps += pieces.length + 1) > MAX_STEPS || this.depth > LIMITS.nesting) {
      const message = `This page's template takes more than ${MAX_STEPS} steps or ${LIMITS.nesting} levels. Shorten its loops and macros, or write their result in the page.`;
      throw new DiagnosticError(error('page-too-complex', message, { file: this.page.file }));
    }
    const result: Line[] = [];
    this.depth++;
    for (const piece of pieces) {
      const lines = piece.kind === 'text' ? piece.lines : this.attempt(piece, names);
      // A statement's lines were counted as its own pieces made them.
      for (const { text } of piece.kind === 'statement' ? [] : lines) countOutput(this.page, text.length + 1);
      append(result, lines);
    }
    this.depth--;
    return result;
  }

  valueOf(code: string, names: Names): Value {
    this.steps++;
    return evaluate(code, {
      get: (name) => names.get(name),
      call: (name, values, named) => this.callMacro(name, values, named, names),
    });
  }

  /** For `code` that has no value. MkDocs too shows that as it is written, unless its Python defines it. */
  checkDefined(code: string): void {
    if (this.settings.python || PLUGIN_NAMES.test(code)) throw new Unknown("A value from the macros plugin's Python");
  }

  private attempt(tag: Tag, names: Names): Line[] {
    try {
      if (tag.kind === 'output') return this.output(tag, names);
      const statement = STATEMENTS.get(tag.name);
      if (!statement) throw new Unknown(`The tag {% ${tag.name} %}`);
      return statement(tag, names, this);
    } catch (thrown) {
      if (!(thrown instanceof Unknown || thrown instanceof SyntaxError)) throw thrown;
      // Braces that are not Jinja are a sample of some other language.
      if (tag.kind === 'output' && (thrown instanceof SyntaxError || tag.isShell)) return tag.lines;
      const kind = thrown instanceof Unknown ? thrown.message : `This form of Jinja's {% ${tag.name} %}`;
      this.page.noteForeign(kind, ADVICE[tag.kind], tag.place);
      return tag.kind === 'output' ? tag.lines : [];
    }
  }

  private output(tag: Tag, names: Names): Line[] {
    const value = this.valueOf(tag.code, names);
    if (value !== undefined) return linesAt(show(value), tag.place);
    this.checkDefined(tag.code);
    return tag.lines;
  }

  private callMacro(name: string, values: Value[], named: Record<string, Value>, names: Names): string | undefined {
    const macro = this.macros.get(name);
    if (!macro) return undefined;
    const inner = new Map(names);
    const parameters = [...macro.code.slice(name.length).matchAll(PARAMETER)];
    parameters.forEach(([, key = '', usual], at) => {
      const given = Object.hasOwn(named, key) ? named[key] : values[at];
      inner.set(key, given ?? (usual && this.valueOf(usual, names)));
    });
    return joined(this.render(macro.branches[0]?.pieces, inner));
  }
}
