import type { JsonValue } from '../../../core/json.js';
import { readBraces } from '../../../markdown/mdx/javascript.js';
import { literalValue } from '../../../markdown/mdx/literals.js';
import { scopeOf } from '../../../markdown/mdx/scope.js';
import type { PageState } from '../../../markdown/page-state.js';

/** The value of a literal, or of a name that stands for one. Nothing is run. A page's includes share its names. */
export function valueOf(written: string, page: PageState): JsonValue | undefined {
  // Every root path gets the site's base path anyway.
  const source = written.trim().replace(/^withBase(?=\()/, '');
  scopeOf(page.file, page).constants.set('$frontmatter', page.frontMatter);
  const value = literalValue(readBraces(`{${source}}`, page)?.expression, { file: page.file, line: 1 }, page);
  return value === undefined && /^\$?frontmatter\.\w+$/.test(source) ? null : value;
}

/** As Vue writes a value into text. */
export function shown(value: JsonValue): string {
  if (value === null) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** With its signs as entities, which are text in Markdown and in HTML alike, and on one line. */
export function inert(text: string): string {
  return text.replace(/[\n!"#$&'()*<>[\\\]_`{|}~]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
