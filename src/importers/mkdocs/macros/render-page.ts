import type { JsonObject } from '../../../core/json.js';
import type { PageState } from '../../../markdown/page-state.js';
import type { Line } from '../../shared/traced-lines.js';
import { switchOf } from '../options.js';
import { contextOf } from './context.js';
import { Renderer } from './renderer.js';

/** The macros plugin: a page is a Jinja template, unless its front matter or the plugin's settings say otherwise. */
export function renderPage(lines: Line[], settings: JsonObject, page: PageState): Line[] {
  const { render_macros, ignore_macros } = page.frontMatter;
  const isTemplate = switchOf(render_macros) ?? (!switchOf(ignore_macros) && settings.render_by_default !== false);
  return isTemplate
    ? new Renderer(settings, page).renderFile(lines, new Map(Object.entries(contextOf(settings, page))))
    : lines;
}
