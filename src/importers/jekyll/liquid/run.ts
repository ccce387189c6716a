import { Context, Liquid, toValue, toValueSync, type Emitter, type Template, type Value } from 'liquidjs';
import { DiagnosticError, error, warning } from '../../../core/diagnostic.js';
import { MiB } from '../../../core/limits.js';
import type { SourceLine } from '../../../markdown/document.js';
import type { PageState } from '../../../markdown/page-state.js';
import { append, linesOf, type Line } from '../../shared/traced-lines.js';
import type { Settings } from '../settings.js';
import { addFilters } from './filters.js';
import { LenientParser, type PlacedTemplate } from './lenient-parser.js';
import type { Piece } from './pieces.js';
import { Variables } from './variables.js';

/** For one page. `memory` counts the characters and list items that its Liquid makes. */
export const LIQUID_LIMITS = { milliseconds: 20_000, memory: 32 * MiB };

/** Gives what a piece shows, or a generator of it, or writes it to `emitter`. */
export type Render = (context: Context, emitter: Emitter) => unknown;

/** The Liquid of one page, with all that it includes. */
export class LiquidRun {
  readonly page: PageState;
  readonly settings: Settings;
  readonly liquid: Liquid;
  readonly variables: Variables;
  /** The variables that Jekyll gives, and those that the templates set. */
  readonly names = new Set('site page layout include jekyll paginator forloop tablerowloop'.split(' '));
  private readonly context: Context;
  private readonly included = new Map<string, PlacedTemplate[]>();

  constructor(page: PageState, settings: Settings) {
    this.page = page;
    this.settings = settings;
    this.liquid = new Liquid({
      // With no templates and none of its own file tags, liquidjs never reaches the disk.
      templates: {},
      jekyllWhere: true,
      timezoneOffset: 0,
      locale: 'en-US',
      renderLimit: LIQUID_LIMITS.milliseconds,
      memoryLimit: LIQUID_LIMITS.memory,
    });
    this.variables = new Variables(this);
    addFilters(this);
    const renderOptions = { sync: true, globals: this.variables.globals() };
    this.context = new Context({}, this.liquid.options, renderOptions, { liquid: this.liquid });
  }

  renderPage(source: string): Line[] {
    const result: Line[] = [];
    const templates = new LenientParser(this, false).templatesOf(source, this.page.start);
    templates.forEach((template, index) => {
      const { place, kind } = template.piece;
      const lineCount = (templates[index + 1]?.piece.place.line ?? place.line) - place.line + 1;
      append(result, linesOf(this.textOf([template], this.context), place, kind === 'text' ? Infinity : lineCount));
    });
    return result;
  }

  /** Another file's text. It shares the variables of `context`, or else has its own, with `page` as the page. */
  renderFile(source: string, start: SourceLine, scope: Context | { page: object }): string {
    const key = `${start.file}:${start.line}`;
    const templates = this.included.get(key) ?? new LenientParser(this, true).templatesOf(source, start);
    this.included.set(key, templates);
    return this.textOf(templates, scope instanceof Context ? scope : this.context.spawn(scope));
  }

  /** Liquid within a tag's own text. */
  renderText(source: string, place: SourceLine, context: Context): string {
    return this.textOf(new LenientParser(this, true).templatesOf(source, place), context);
  }

  textOf(templates: Template[], context: Context): string {
    try {
      return String(toValueSync(this.liquid.renderer.renderTemplates(templates, context)));
    } catch (thrown) {
      throw this.failureOf(causeOf(thrown), this.page.start) ?? thrown;
    }
  }

  write(render: Render | undefined, context: Context, emitter: Emitter): void {
    const before = emitter.buffer.length;
    const value: unknown = toValue(toValueSync(render?.(context, emitter)));
    if (value === undefined || value === null) return;
    emitter.write(value);
    context.memoryLimit.use(emitter.buffer.length - before);
  }

  /** Reports a fault of `piece` and goes on. Past a limit, the page fails. */
  guarded<Result>({ written, place }: Piece, act: () => Result): Result | undefined {
    try {
      return act();
    } catch (thrown) {
      const cause = causeOf(thrown);
      const failure = this.failureOf(cause, place);
      if (failure) throw failure;
      const shown = written.length > 60 ? `${written.slice(0, 60)}…` : written;
      const reason = cause.message.replace(/, line:\d+.*/s, '').slice(0, 120);
      const message = `The Liquid ${shown.replace(/\s+/g, ' ')} fails (${reason}), so it is left out. Correct it, or put it between {% raw %} and {% endraw %}.`;
      this.page.report(warning('template-failed', message, place));
      return undefined;
    }
  }

  checkFilters(value: Value, place: SourceLine): Value {
    for (const { name } of value.filters) {
      if (Object.hasOwn(this.liquid.filters, name)) continue;
      const advice = 'Its input is shown unchanged. Write out its result, or remove the filter.';
      this.page.noteForeign(`The Liquid filter "${name}"`, advice, place);
    }
    return value;
  }

  private failureOf(cause: Error, place: SourceLine): DiagnosticError | undefined {
    if (cause instanceof DiagnosticError) return cause;
    if (!/limit exceeded$|call stack|Invalid (?:string|array) length/.test(cause.message)) return undefined;
    const message =
      "This page's Liquid passes the limit of time, memory or depth. Shorten its loops, or split the page.";
    return new DiagnosticError(error('template-limit', message, place));
  }
}

/** liquidjs wraps what a tag or a filter throws. */
function causeOf(thrown: unknown): Error {
  if (!(thrown instanceof Error)) return new Error(String(thrown));
  return 'originalError' in thrown && thrown.originalError ? causeOf(thrown.originalError) : thrown;
}
