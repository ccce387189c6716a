import { toValue } from 'liquidjs';
import MarkdownIt from 'markdown-it';
import { highlighted } from '../kramdown/highlighted.js';
import type { LiquidRun } from './liquid-run.js';

type Group = { name: unknown; items: unknown[] };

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
  return markdown.render(text.replace(/^[ \t]*\{:[^{}\n]*\}[ \t]*$|(?<=[)*`])\{:[^{}\n]*\}/gm, ''));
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
  liquid.registerFilter('sort', sort);
  liquid.registerFilter('divided_by', (dividend: unknown, divisor: unknown) => {
    const [a, b] = [Number(toValue(dividend)), Number(toValue(divisor))];
    return Number.isInteger(a) && Number.isInteger(b) ? Math.floor(a / b) : a / b;
  });
  liquid.registerFilter(
    'divided_exactly',
    (dividend: unknown, divisor: unknown) => Number(toValue(dividend)) / Number(divisor),
  );
  for (const name of ['group_by', 'group_by_exp']) {
    const group = liquid.filters[name] as (...values: unknown[]) => Generator<unknown, Group[]>;
    liquid.registerFilter(name, function* (this: unknown, ...values: unknown[]): Generator<unknown, Group[], Group[]> {
      const groups = yield group.apply(this, values);
      return groups.map(({ name: key, items }) => ({ name: key ?? '', items, size: items.length }));
    });
  }
  // The same source must give the same site.
  liquid.registerFilter('sample', (list: unknown, count = 1): unknown =>
    !Array.isArray(list) ? list : count === 1 ? list[0] : list.slice(0, Number(count)),
  );
}

function textOf(value: unknown): string {
  const plain: unknown = toValue(value);
  if (Array.isArray(plain)) return plain.map(textOf).join('');
  return typeof plain === 'string' || typeof plain === 'number' || typeof plain === 'boolean' ? String(plain) : '';
}

/** Jekyll's sorts an object's pairs too, reads numbers in text, and puts what lacks the property first. */
function sort(input: unknown, property?: unknown, nils?: unknown): unknown {
  if (typeof input !== 'object' || input === null) return input;
  const names = textOf(property).split('.').filter(Boolean);
  const keyOf = (item: unknown): string | number | undefined => {
    const value = names.reduce(ownValue, names.length === 0 && Array.isArray(item) ? item[0] : item);
    if (value === undefined || value === null) return undefined;
    const text = textOf(value);
    return typeof value === 'number' || (names.length > 0 && /^-?\d+(?:\.\d+)?$/.test(text)) ? Number(text) : text;
  };
  const absent = nils === 'last' ? 1 : -1;
  return (Array.isArray(input) ? input : Object.entries(input))
    .map((item: unknown) => ({ item, key: keyOf(item) }))
    .sort(({ key: a }, { key: b }) =>
      a === undefined || b === undefined
        ? absent * (Number(a === undefined) - Number(b === undefined))
        : Number(a > b) - Number(a < b),
    )
    .map(({ item }) => item);
}

function ownValue(parent: unknown, name: string): unknown {
  const hasIt = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, name);
  return hasIt ? (parent as Record<string, unknown>)[name] : undefined;
}
