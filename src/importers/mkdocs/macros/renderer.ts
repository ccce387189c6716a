import { DiagnosticError, error } from '../../../core/diagnostic.js';
import type { JsonObject } from '../../../core/json.js';
import { LIMITS } from '../../../core/limits.js';
import { joinPath } from '../../../core/paths.js';
import { findInclude } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import { countOutput } from '../../../markdown/plugins/size.js';
import { textOf } from '../../../source/read-data.js';
import { includeLines, withoutFrontMatter } from '../text/include-lines.js';
import { append, joined, linesAt, type Line } from '../text/lines.js';
import { evaluate } from './expression.js';
import { readTemplate, type Piece, type Tag } from './template.js';
import { isTrue, itemsOf, show, Unknown, type Value } from './values.js';

type Names = Map<string, Value>;

const MAX_STEPS = 200_000;
/** What the plugin itself gives every page. */
const PLUGIN_NAMES = /^(?:config|environment|files|filters|git|macros|navigation|page|plugin)\b/;
const ADVICE = {
  output: 'It is shown as written. Write its result in the page, or give it a value in "variables".',
  statement: 'What it would give is left out. Write its result in the page.',
};

/** Runs the part of Jinja that needs no Python. */
export class Renderer {
  private readonly settings: JsonObject;
  private readonly page: PageState;
  private readonly macros = new Map<string, Tag>();
  private steps = 0;
  private depth = 0;

  constructor(settings: JsonObject, page: PageState) {
    this.settings = settings;
    this.page = page;
  }

  renderFile(lines: Line[], names: Names): Line[] {
    return lines.length === 0 ? lines : this.render(readTemplate(lines, this.settings), names);
  }

  private render(pieces: Piece[] = [], names: Names): Line[] {
    if ((this.steps += pieces.length + 1) > MAX_STEPS || this.depth > LIMITS.nesting) {
      const message = `This page's template takes more than ${MAX_STEPS} steps or ${LIMITS.nesting} levels. Shorten its loops and macros, or write their result in the page.`;
      throw new DiagnosticError(error('page-too-complex', message, { file: this.page.file }));
    }
    const result: Line[] = [];
    this.depth++;
    for (const piece of pieces) {
      const lines = piece.kind === 'text' ? piece.lines : this.attempt(piece, names);
      if (piece.kind === 'text' || piece.kind === 'output')
        for (const { text } of lines) countOutput(this.page, text.length + 1);
      append(result, lines);
    }
    this.depth--;
    return result;
  }

  private attempt(tag: Tag, names: Names): Line[] {
    try {
      return tag.kind === 'output' ? this.output(tag, names) : this.statement(tag, names);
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

  /** MkDocs too shows a name that nothing defines as it is written, but its Python may define any. */
  private checkDefined(code: string): void {
    if (this.settings.python || PLUGIN_NAMES.test(code)) throw new Unknown("A value from the macros plugin's Python");
  }

  private statement(tag: Tag, names: Names): Line[] {
    const { name, code, branches = [] } = tag;
    const body = branches[0]?.pieces;
    switch (name) {
      case 'if':
        return this.render(
          branches.find((branch) => branch.tag.name === 'else' || this.holds(branch.tag.code, names))?.pieces,
          names,
        );
      case 'for':
        return this.loop(tag, names);
      case 'set': {
        const [, target = '', value] = /^(\w+)\s*(?:=([^]*))?$/.exec(code) ?? [];
        names.set(target, value === undefined ? joined(this.render(body, names)) : this.valueOf(value, names));
        return [];
      }
      case 'with':
        return this.render(
          body,
          new Map([
            ...names,
            ...Object.entries(this.valueOf(`{${code.replace(/(^|,)\s*(\w+)\s*=/g, '$1$2:')}}`, names) ?? {}),
          ]),
        );
      case 'block':
        return this.render(body, names);
      case 'macro':
        this.macros.set(/^\w*/.exec(code)?.[0] ?? '', tag);
        return [];
      case 'include':
      case 'import':
      case 'from':
        return this.include(tag, names);
      default:
        throw new Unknown(`The tag {% ${name} %}`);
    }
  }

  private holds(condition: string, names: Names): boolean {
    const value = this.valueOf(condition, names);
    if (value === undefined && !/^(?:page\.meta|config\.extra)\b/.test(condition)) this.checkDefined(condition);
    return isTrue(value);
  }

  private loop({ code, branches = [] }: Tag, names: Names): Line[] {
    const [, targets = '', source = '', condition] =
      /^([\w\s,()]{1,200}?) in\s([^]*?)(?:\sif\s([^]*))?$/.exec(code) ?? [];
    const list = this.valueOf(source, names);
    if (list === undefined) this.checkDefined(source);
    const keys = targets.match(/\w+/g) ?? [];
    const inner = new Map(names);
    const bind = (item: Value): Names => {
      keys.forEach((key, at) => inner.set(key, keys.length > 1 && Array.isArray(item) ? item[at] : item));
      return inner;
    };
    const items = itemsOf(list).filter((item) => condition === undefined || this.holds(condition, bind(item)));
    if (items.length === 0) return this.render(branches[1]?.pieces, names);

    const result: Line[] = [];
    items.forEach((item, at) => {
      inner.set('loop', {
        index: at + 1,
        index0: at,
        first: at === 0,
        last: at === items.length - 1,
        length: items.length,
      });
      append(result, this.render(branches[0]?.pieces, bind(item)));
    });
    return result;
  }

  /** An import is an include that only leaves its macros. */
  private include({ name, code, place }: Tag, names: Names): Line[] {
    const path = show(
      this.valueOf(code.replace(/\s(?:ignore missing|with(?:out)? context|import\s|as\s)[^]*/, ''), names),
    );
    const folder = textOf(this.settings.include_dir) ?? this.page.options.sourceFolder;
    const request = { path, folders: [joinPath(folder)], isLenient: true };
    if (code.includes('ignore missing') && findInclude(request, this.page) === undefined) return [];
    const lines = includeLines(request, place, this.page, (whole, file) =>
      this.renderFile(withoutFrontMatter(whole, file), names),
    );
    return name === 'include' ? lines : [];
  }

  private valueOf(code: string, names: Names): Value {
    this.steps++;
    return evaluate(code, {
      get: (name) => names.get(name),
      call: (name, values, named) => {
        const macro = this.macros.get(name);
        if (!macro) return undefined;
        const inner = new Map(names);
        [...macro.code.slice(name.length).matchAll(/(\w+)(?:\s*=\s*("[^"]*"|'[^']*'|[^,)]+))?/g)].forEach(
          ([, key = '', usual], at) => {
            inner.set(
              key,
              values[at] ?? (Object.hasOwn(named, key) ? named[key] : usual && this.valueOf(usual, names)),
            );
          },
        );
        return joined(this.render(macro.branches?.[0]?.pieces, inner));
      },
    });
  }
}
