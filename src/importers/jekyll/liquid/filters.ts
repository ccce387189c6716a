import { toValue } from 'liquidjs';
import MarkdownIt from 'markdown-it';
import { withoutComments } from '../kramdown/extensions.js';
import { highlighted } from '../kramdown/highlighted.js';
import type { LiquidRun } from './liquid-run.js';
import { addArithmetic } from './numbers.js';

const markdown = new MarkdownIt({ html: true });
markdown.normalizeLink = (url) => url;
markdown.renderer.rules.fence = markdown.renderer.rules.code_block = (tokens, index) =>
  `${highlighted(tokens[index]?.content.replace(/\n$/, '') ?? '', tokens[index]?.info ?? '')}\n`;

markdown.core.ruler.before('inline', 'heading_ids', ({ tokens }) => {
  tokens.forEach((token, index) => {
    const inline = token.type === 'heading_open' ? tokens[index + 1] : undefined;
    const [written, id] = /\{:? ?#([^\s{}]+) ?\}$/.exec(inline?.content ?? '') ?? [];
    if (!inline || !written || !id) return;
    token.attrSet('id', id);
    inline.content = inline.content.slice(0, -written.length).trimEnd();
  });
});

/** The result joins the page as raw HTML, and so passes the same allow-list. */
export function markdownify(text: string): string {
  return markdown.render(withoutComments(text).replace(/^[ \t]*\{:[^{}\n]*\}[ \t]*$|(?<=[)*`])\{:[^{}\n]*\}/gm, ''));
}

/** Jekyll's filters that liquidjs lacks, or has otherwise. */
export function addFilters({ liquid, settings }: LiquidRun): void {
  const below = (start: string) => (value: unknown) => {
    if (value === undefined || value === null) return value;
    const url = typeof value === 'object' && 'url' in value ? textOf(value.url) : textOf(value);
    return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url) ? url : start + url.replace(/^\.?\/?/, '/').replace(/\/{2,}/g, '/');
  };
  liquid.registerFilter('relative_url', below(settings.baseurl));
  liquid.registerFilter('absolute_url', below(settings.url + settings.baseurl));
  liquid.registerFilter('strip_index', (value: unknown) => textOf(value).replace(/\/index\.html?$/, '/'));
  liquid.registerFilter('markdownify', (value: unknown) => markdownify(textOf(value)));
  liquid.registerFilter('smartify', textOf);
  liquid.registerFilter('emojify', textOf);
  addArithmetic(liquid);
  // The same source must give the same site.
  liquid.registerFilter('sample', (list: unknown, count = 1): unknown =>
    !Array.isArray(list) ? list : count === 1 ? list[0] : list.slice(0, Number(count)),
  );
}

export function textOf(value: unknown): string {
  const plain: unknown = toValue(value);
  if (Array.isArray(plain)) return plain.map(textOf).join('');
  return typeof plain === 'string' || typeof plain === 'number' || typeof plain === 'boolean' ? String(plain) : '';
}
