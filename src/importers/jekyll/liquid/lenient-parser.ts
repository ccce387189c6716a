import {
  Parser,
  TagToken,
  Tokenizer,
  toValue,
  toValueSync,
  Value,
  type Context,
  type Emitter,
  type Template,
  type TopLevelToken,
} from 'liquidjs';
import { DiagnosticError, error, warning } from '../../../core/diagnostic.js';
import type { SourceLine } from '../../../markdown/document.js';
import { laxFilters, laxTag } from './lax-syntax.js';
import type { BlockReader, LiquidRun, Render } from './liquid-run.js';
import { piecesOf, type Piece } from './pieces.js';
import { jekyllTag } from './tags.js';

export type PlacedTemplate = Template & { piece: Piece };

const BLOCKS = new Set(['if', 'unless', 'case', 'for', 'tablerow', 'capture']);
const STANDARD = new Set([...BLOCKS, 'assign', 'break', 'continue', 'cycle', 'increment', 'decrement', 'echo', '#']);
const DECLARATION = /^(?:assign|capture|for|tablerow|increment|decrement)\s+["']?([\w-]+)/;

/** A fault costs only the tag that has it, and is reported on that tag's line. */
export class LenientParser extends Parser implements BlockReader {
  private readonly run: LiquidRun;
  private readonly pieces = new Map<TopLevelToken, Piece>();
  private readonly tagNames = new Set<string>();
  private readonly isInclude: boolean;

  constructor(run: LiquidRun, isInclude: boolean) {
    super(run.liquid);
    this.run = run;
    this.isInclude = isInclude;
  }

  templatesOf(source: string, start: SourceLine): PlacedTemplate[] {
    const tokens = piecesOf(source, start).map((piece) => {
      const token = this.tokenOf(piece);
      this.pieces.set(token, piece);
      return token;
    });
    return this.parseTokens(tokens) as PlacedTemplate[];
  }

  override parseToken(token: TopLevelToken, rest: TopLevelToken[]): ReturnType<Parser['parseToken']> {
    const piece = this.pieces.get(token) as Piece;
    const render = this.guarded(piece, () => this.compile(token, piece, rest));
    if (!render && token instanceof TagToken && BLOCKS.has(token.name)) skipBlock(token.name, rest);
    const template: PlacedTemplate = {
      token,
      piece,
      render: (context: Context, emitter: Emitter) => this.guarded(piece, () => write(render, context, emitter)),
    };
    return template as unknown as ReturnType<Parser['parseToken']>;
  }

  bodyOf(name: string, rest: TopLevelToken[]): Template[] {
    const body: Template[] = [];
    for (let token = rest.shift(); token; token = rest.shift()) {
      if (token instanceof TagToken && token.name === `end${name}`) return body;
      body.push(this.parseToken(token, rest));
    }
    throw new Error(`no {% end${name} %} closes it`);
  }

  hasTag(name: string): boolean {
    return this.tagNames.has(name);
  }

  private tokenOf({ kind, content: typed, written }: Piece): TopLevelToken {
    const content = kind === 'tag' ? laxTag(typed) : typed;
    if (kind !== 'tag' || !/^[\w#]/.test(content))
      return new Tokenizer(kind === 'text' ? content : written).readHTMLToken([]);
    const declared = DECLARATION.exec(content)?.[1];
    if (declared) this.run.names.add(declared);
    const text = `{% ${content} %}`;
    const token = new TagToken(text, 0, text.length, this.run.liquid.options);
    this.tagNames.add(token.name);
    return token;
  }

  private compile(token: TopLevelToken, piece: Piece, rest: TopLevelToken[]): Render {
    if (piece.kind === 'output') return this.output(piece);
    if (!(token instanceof TagToken)) return () => piece.written;
    if (!STANDARD.has(token.name)) return jekyllTag({ token, piece, rest, parser: this, run: this.run });
    const tag = super.parseToken(token, rest);
    if ('value' in tag && tag.value instanceof Value) this.checkFilters(tag.value, piece.place);
    return (context, emitter) => tag.render(context, emitter) as unknown;
  }

  /** `${{ github.sha }}` and the like name nothing of the site's, and so were never meant for Liquid. */
  private output({ content, written, place }: Piece): Render {
    const { run } = this;
    const root = /^[a-z_][\w-]*/i.exec(content)?.[0];
    const isSurelyLiquid = /^(?:["']|-?\d)|[|:]\s*(?:site|page|include)\./.test(content);
    let value: Value | undefined;
    return (context) => {
      // An include often shows a variable that only some of its callers set.
      const isOptional = this.isInclude && /^[\w-]+\s*(?:\||$)/.test(content);
      if (!isSurelyLiquid && !isOptional && !run.names.has(root ?? '')) return written;
      value ??= this.checkFilters(new Value(laxFilters(content), run.liquid), place);
      return value.value(context, false);
    };
  }

  /** Reports a fault of `piece` and goes on. Past a limit, the page fails. */
  private guarded<Result>({ written, place }: Piece, act: () => Result): Result | undefined {
    try {
      return act();
    } catch (thrown) {
      const failure = failureOf(thrown, place);
      if (failure) throw failure;
      const shown = written.length > 60 ? `${written.slice(0, 60)}…` : written;
      const reason = causeOf(thrown)
        .message.replace(/, line:\d+.*/s, '')
        .slice(0, 120);
      const message = `The Liquid ${shown.replace(/\s+/g, ' ')} fails (${reason}), so it is left out. Correct it, or put it between {% raw %} and {% endraw %}.`;
      this.run.page.report(warning('template-failed', message, place));
      return undefined;
    }
  }

  private checkFilters(value: Value, place: SourceLine): Value {
    for (const { name } of value.filters) {
      if (Object.hasOwn(this.run.liquid.filters, name)) continue;
      const advice = 'Its input is shown unchanged. Write out its result, or remove the filter.';
      this.run.page.noteForeign(`The Liquid filter "${name}"`, advice, place);
    }
    return value;
  }
}

function write(render: Render | undefined, context: Context, emitter: Emitter): void {
  const before = emitter.buffer.length;
  const value: unknown = toValue(toValueSync(render?.(context, emitter)));
  if (value === undefined || value === null) return;
  emitter.write(value);
  context.memoryLimit.use(emitter.buffer.length - before);
}

/** What an unreadable condition guards may be private, so it is left out with it. */
function skipBlock(name: string, rest: TopLevelToken[]): void {
  let depth = 1;
  while (depth > 0 && rest.length > 0) {
    const token = rest.shift();
    if (token instanceof TagToken) depth += Number(token.name === name) - Number(token.name === `end${name}`);
  }
}

/** The error that ends the page, if `thrown` is more than the fault of one tag. */
export function failureOf(thrown: unknown, place: SourceLine): DiagnosticError | undefined {
  const cause = causeOf(thrown);
  if (cause instanceof DiagnosticError) return cause;
  if (!/limit exceeded$|call stack|Invalid (?:string|array) length/.test(cause.message)) return undefined;
  const message = "This page's Liquid passes the limit of time, memory or depth. Shorten its loops, or split the page.";
  return new DiagnosticError(error('template-limit', message, place));
}

/** liquidjs wraps what a tag or a filter throws. */
function causeOf(thrown: unknown): Error {
  if (!(thrown instanceof Error)) return new Error(String(thrown));
  return 'originalError' in thrown && thrown.originalError ? causeOf(thrown.originalError) : thrown;
}
