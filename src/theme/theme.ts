import type { OutputFile } from '../core/output-file.js';
import type { TemplateContext } from './context.js';

/** A string of the theme's in one language, with each `{name}` replaced. An unknown key gives itself. */
export type Translate = (key: string, values?: Record<string, string | number>) => string;

/** What rendering needs from the site beyond the context. */
export interface RenderHelpers {
  translate: Translate;
  /** Behind the `url` filter: the URL of a route or file named from the site's root. */
  url(path: string): string;
}

/** The bundled theme, a Nunjucks theme over it, or a translated ZeroPress theme. */
export interface Theme {
  /** Under content-hashed names, all below `assets/`. */
  assets: OutputFile[];
  /** The one of `assets` that only a site with symbols needs. */
  referenceStyles?: OutputFile;
  features: { search: boolean; diagrams: boolean };
  translator(language: string): Translate;
  /** A whole HTML page. Throws a DiagnosticError with the theme's own file and line. */
  render(context: TemplateContext, helpers: RenderHelpers): string;
}

/** What templates know as `theme`. */
export interface ThemeSettings {
  name: string;
  script: boolean;
  sidebar: 'navigation' | 'menu';
}
