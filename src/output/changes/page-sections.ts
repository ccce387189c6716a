// A page as the sections that the report compares.
import { escapeHtml } from '../../core/escape.js';
import { decodeLeniently, splitUrl } from '../../core/urls.js';
import { pageHtml } from '../../site/page-html.js';
import type { Page, Site } from '../../site/site.js';
import {
  hasClass,
  isBlock,
  shownElement,
  shownNodes,
  textOf,
  type Picture,
  type ShownElement,
  type ShownNode,
} from './shown-nodes.js';

/** One side of a comparison. */
export interface Side {
  site: Site;
  /** Today's address of each page that has moved, by its earlier one. */
  moves?: ReadonlyMap<string, string>;
}

/** Each is a `section` whose `data-name` is its heading. A symbol's members are sections of their own. */
export function sectionsOf({ site, moves }: Side, page: Page): ShownElement[] {
  const addressOf = (url: string): string => {
    const { path, query, fragment } = splitUrl(url);
    return (moves?.get(path) ?? path) + query + fragment;
  };
  const shown = (html: string): ShownNode[] =>
    shownNodes(html, { addressOf, pictureAt: (url) => pictureAt(site, url) });
  const { cover, heroImage } = site.links.get(page) ?? {};
  const pictures = [cover, heroImage?.src].flatMap((url) =>
    url ? shown(`<p><img src="${escapeHtml(url)}"></p>`) : [],
  );
  return [...frontMatterOf(page, pictures), ...split(shown(pageHtml(site, page)), {})];
}

export function outputPathOf({ urls }: Site, url: string): string | undefined {
  const { path } = splitUrl(url);
  const root = urls.file('');
  return path.startsWith(root) ? decodeLeniently(path.slice(root.length)) : undefined;
}

function pictureAt(site: Site, url: string): Picture | undefined {
  const path = outputPathOf(site, url);
  const claim = path === undefined ? undefined : site.table.get(path);
  return path !== undefined && claim?.kind === 'copy' ? { path, bytes: claim.read() } : undefined;
}

/** What readers see of the front matter outside the text. Its other keys may be the author's own notes. */
function frontMatterOf({ content, title }: Page, pictures: ShownNode[]): ShownElement[] {
  if (!content?.input.sourceFile) return [];
  const { description, navigationTitle, tags, banner, hero, features, date, deprecated } = content.meta;
  const facts = {
    Title: title,
    'In the sidebar': navigationTitle,
    Description: description,
    Date: date?.value,
    Tags: tags.map(({ value }) => value).join(', '),
    Banner: banner?.value,
    Deprecated: deprecated && (deprecated.message || 'yes'),
    Hero: [hero?.name, hero?.text, hero?.tagline, ...(hero?.actions ?? []).map((action) => action.text)]
      .filter(Boolean)
      .join(' · '),
    Features: features.map((feature) => [feature.title, feature.details].filter(Boolean).join(': ')).join(' · '),
  };
  const rows = Object.entries(facts).flatMap(([name, value]) =>
    value ? shownElement('tr', {}, [shownElement('th', {}, [name]), shownElement('td', {}, [value])]) : [],
  );
  const table = shownElement('div', { class: 'zp-table' }, [
    shownElement('table', {}, [shownElement('tbody', {}, rows)]),
  ]);
  return [shownElement('section', { 'data-name': 'Title and description' }, [table, ...pictures])];
}

function split(nodes: ShownNode[], attributes: Record<string, string>): ShownElement[] {
  const sections: ShownElement[] = [];
  let current: ShownNode[] = [];
  const endSection = (): void => {
    const heading = headingOf(current[0]);
    const name = heading ? textOf(heading).trim() : 'Opening';
    if (current.length > 0) sections.push(shownElement('section', { ...attributes, 'data-name': name }, current));
    current = [];
  };
  for (const node of nodes) {
    const isSymbol = hasClass(node, 'zp-api');
    if (isSymbol || headingOf(node)) endSection();
    if (isSymbol) for (const section of split(node.children, node.attributes)) sections.push(section);
    else current.push(node);
  }
  endSection();
  return sections;
}

function headingOf(node: ShownNode | undefined): ShownElement | undefined {
  const candidate = hasClass(node, 'zp-api-head') ? node.children[0] : node;
  return candidate !== undefined && isBlock(candidate) && /^h[1-6]$/.test(candidate.tag) ? candidate : undefined;
}
