import { Context, Liquid, toValueSync, type Template } from 'liquidjs';
import { MiB } from '../../../core/limits.js';
import type { SourceLine } from '../../../markdown/document.js';
import type { PageState } from '../../../markdown/page-state.js';
import { append, linesOf, type Line } from '../../shared/traced-lines.js';
import type { Settings } from '../settings.js';
import { asReader } from './document-variable.js';
import { addFilters } from './filters.js';
import { failureOf, LenientParser, type PlacedTemplate } from './lenient-parser.js';
import type { LiquidRun } from './liquid-run.js';
import { addListFilters } from './list-filters.js';
import { OPERATORS } from './numbers.js';
import { Variables } from './variables.js';

/** For one page. `memory` counts the characters and list items that its Liquid makes. */
const LIQUID_LIMITS = { milliseconds: 20_000, memory: 32 * MiB };

/** Runs the Liquid of one page, with all that it includes. */
export function renderPage(source: string, page: PageState, settings: Settings): Line[] {
  const run = new Run(source, page, settings);
  return asReader(run, () => run.renderPage(source));
}

class Run implements LiquidRun {
  readonly page: PageState;
  readonly settings: Settings;
  readonly liquid: Liquid;
  readonly names = new Set('site page layout include jekyll paginator forloop tablerowloop'.split(' '));
  private readonly context: Context;
  private readonly included = new Map<string, PlacedTemplate[]>();

  constructor(source: string, page: PageState, settings: Settings) {
    this.page = page;
    this.settings = settings;
    this.liquid = new Liquid({
      // With no templates and none of its own file tags, liquidjs never reaches the disk.
      templates: {},
      jekyllWhere: true,
      operators: OPERATORS,
      timezoneOffset: 0,
      locale: 'en-US',
      renderLimit: LIQUID_LIMITS.milliseconds,
      memoryLimit: LIQUID_LIMITS.memory,
    });
    addFilters(this);
    addListFilters(this.liquid);
    const renderOptions = { sync: true, globals: new Variables(this, source).globals() };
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

  renderFile(source: string, start: SourceLine, scope: Context | { page: object }): string {
    const key = `${start.file}:${start.line}`;
    const templates = this.included.get(key) ?? new LenientParser(this, true).templatesOf(source, start);
    this.included.set(key, templates);
    return this.textOf(templates, scope instanceof Context ? scope : this.context.spawn(scope));
  }

  renderText(source: string, place: SourceLine, context: Context): string {
    return this.textOf(new LenientParser(this, true).templatesOf(source, place), context);
  }

  textOf(templates: Template[], context: Context): string {
    try {
      return String(toValueSync(this.liquid.renderer.renderTemplates(templates, context)));
    } catch (thrown) {
      throw failureOf(thrown, this.page.start) ?? thrown;
    }
  }
}
