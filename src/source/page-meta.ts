import { quote } from '../core/data/quote.js';
import { error, type Report } from '../core/diagnostic.js';
import { isJsonObject, type Scalar } from '../core/json.js';
import { didYouMean, nearest } from '../core/nearest.js';
import { decodeLeniently, isScriptUrl } from '../core/urls.js';
import type { FrontMatter, PageMeta, Written } from './front-matter-types.js';
import type { Key } from './meta/aliases.js';
import { readDates } from './meta/dates.js';
import type { Field } from './meta/field.js';
import { compact, Fields, readFlag } from './meta/fields.js';
import { readFrame } from './meta/frame.js';
import { readPresentation } from './meta/presentation.js';

const DISCOVERABILITIES = ['default', 'noindex', 'delist'] as const;

type Visibility = Pick<PageMeta, 'discoverability' | 'inSearch' | 'inSitemap' | 'inNavigation'>;

type Addresses = Pick<PageMeta, 'path' | 'slug' | 'id' | 'redirectFrom' | 'redirectTo' | 'slugHistory'>;

type Grouping = Pick<PageMeta, 'tags' | 'categories' | 'topics' | 'authors' | 'series' | 'seriesOrder' | 'related'>;

/** What a page's front matter says. `file` is the page's path in the repository, which may also give its date. */
export function readPageMeta(frontMatter: FrontMatter, file: string, report: Report): PageMeta {
  const fields = new Fields(frontMatter, file, report);
  return compact({
    title: fields.expect('title', 'text, in quotes if it has brackets', (field) => field.text()),
    description: fields.expect('description', 'text, in quotes if it has brackets', (field) => field.written())?.value,
    seoTitle: fields.text('seo.title'),
    seoDescription: fields.text('seo.description'),
    ...readVisibility(fields),
    keywords: fields.first('keywords', readKeywords),
    searchBoost: fields.first('search.boost', (field) => field.number()),
    ...readAddresses(fields),
    order: fields.expect('order', 'a number', (field) => field.number()),
    navigationTitle: fields.text('navigation.title'),
    navigationBadge: fields.text('navigation.badge'),
    listsChildren: fields.first('list_children', (field) => field.boolean()),
    layout: fields.text('layout'),
    ...readFrame(fields),
    ...readDates(fields),
    ...readGrouping(fields),
    pinned: fields.expect('pinned', 'true or false', readPin) ?? false,
    ...readPresentation(fields),
    meta: readThemeMeta(fields),
    data: fields.field('data')?.value,
  });
}

function readKeywords(field: Field): string[] | undefined {
  const words = field.items().flatMap((item) => item.written()?.value ?? []);
  return words.length > 0 ? words : undefined;
}

/** Some generators pin a post with a rank. */
function readPin(field: Field): boolean | undefined {
  const rank = field.number();
  return rank === undefined ? field.boolean() : rank > 0;
}

function readThemeMeta(fields: Fields): Record<string, Scalar> {
  const field = fields.field('meta');
  // Some generators write head tags as a list here.
  if (!field || Array.isArray(field.value)) return {};
  if (!isJsonObject(field.value)) {
    fields.ignore(field, 'keys with text, numbers, true, false or null');
    return {};
  }
  const entries = Object.entries(field.value).flatMap(([key, value]): [string, Scalar][] => {
    if (typeof value !== 'object' || value === null) return [[key, value]];
    fields.ignore(field.child(key) ?? field, 'text, a number, true, false or null, or move it under "data"');
    return [];
  });
  return Object.fromEntries(entries);
}

function readVisibility(fields: Fields): Visibility {
  const isUnlisted = fields.flag('unlisted') === true;
  const isIndexed = fields.first('index', (field, isOpposite) =>
    // Some generators order pages with a numeric `index`.
    field.number() === undefined ? readFlag(field, isOpposite) : undefined,
  );
  const implied = isUnlisted ? 'delist' : isIndexed === false ? 'noindex' : 'default';
  const written = readDiscoverability(fields);
  const discoverability = written === 'default' ? implied : written;
  return {
    discoverability,
    inSitemap: discoverability !== 'delist' && isIndexed !== false && fields.flag('sitemap') !== false,
    inSearch: discoverability !== 'delist' && fields.flag('search') !== false,
    inNavigation: fields.flag('navigation') ?? !isUnlisted,
  };
}

function readDiscoverability(fields: Fields): PageMeta['discoverability'] {
  const field = fields.field('discoverability');
  const text = field?.text()?.toLowerCase() ?? '';
  const known = DISCOVERABILITIES.find((choice) => choice === text);
  if (field && !known) {
    fields.ignore(field, '"default", "noindex" or "delist"', didYouMean(nearest(text, DISCOVERABILITIES)));
  }
  return known ?? 'default';
}

function readAddresses(fields: Fields): Addresses {
  const address = (field: Field): Written | undefined => {
    const written = field.written();
    if (written && faultOf(written.value) === undefined) return written;
    fields.ignore(field, 'a path on this site, with no "..", query or fragment');
    return undefined;
  };
  // `aliases` are old addresses in some tools and other titles in others. Only a root path is surely an address.
  const aliases = fields.list('aliases').filter(({ value }) => value.startsWith('/') && faultOf(value) === undefined);
  return {
    path: readPath(fields),
    slug: fields.first('slug', address),
    id: fields.expect('id', 'a name', (field) => field.written()),
    redirectFrom: [
      ...fields.list('redirect_from', address),
      ...aliases.map((alias) => ({ ...alias, isAlias: true as const })),
    ],
    redirectTo: fields.list('redirect_to').find(({ value }) => !isScriptUrl(value)),
    slugHistory: fields.list('slug_history', address),
  };
}

function readPath(fields: Fields): Written | undefined {
  const field = fields.field('path');
  if (!field) return undefined;
  const written = field.written();
  const fault = written ? (faultOf(written.value) ?? slashFaultOf(written.value)) : 'is not text';
  if (fault === undefined) return written;
  const message = `"path" is ${quote(field.value)}, which ${fault}. Write a route such as "guides/install".`;
  fields.report(error('front-matter-path', message, { file: fields.file, line: field.line }));
  return undefined;
}

function faultOf(path: string): string | undefined {
  const decoded = decodeLeniently(path);
  if (/^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(path)) return 'is a URL';
  if (/[?#]/.test(path)) return 'has a query or a fragment';
  if (/[\\\p{Cc}]/u.test(decoded)) return 'holds a backslash or a control character';
  return decoded.split('/').includes('..') ? 'holds ".."' : undefined;
}

function slashFaultOf(path: string): string | undefined {
  if (path.startsWith('/') || path.endsWith('/')) return 'starts or ends with a slash';
  return path.split('/').some((segment) => segment === '' || segment === '.') ? 'has an empty segment' : undefined;
}

function readGrouping(fields: Fields): Grouping {
  const seriesOrder = fields.expect('seriesOrder', 'a number', (field) => field.number());
  return {
    tags: readNames(fields, 'tags'),
    categories: readNames(fields, 'category').map(({ value }) => value),
    topics: readNames(fields, 'topics').map(({ value }) => value),
    authors: fields.first('author', (field) => field.items().flatMap((item) => readAuthor(item) ?? [])) ?? [],
    series: fields.first('series', (field) => readSeries(field, seriesOrder)),
    seriesOrder,
    related: fields.list('related', readRelated),
  };
}

/** A list, or one text with commas. An item is a name or an object that has one. */
function readNames(fields: Fields, key: Key): Written[] {
  const names = fields.first(key, (field) => {
    const items = field.items().flatMap((item) => {
      const name = (item.child('name', 'label', 'title', 'slug', 'id') ?? item).text();
      if (name === undefined) return [];
      // The singular `category: "Tips, tricks"` is one name.
      const isJoined = item === field && typeof item.value === 'string' && field.pointer !== '/category';
      return (isJoined ? name.split(/[,，、]/) : [name]).map((part) => ({ value: part.trim(), line: item.line }));
    });
    return items.length > 0 ? items : undefined;
  });
  const seen = new Set(['']);
  return (names ?? []).filter(({ value }) => !seen.has(value) && seen.add(value));
}

function readRelated(field: Field): Written | undefined {
  // `recommend` is a list of pages in one generator, and a switch or a rank in others.
  if (field.pointer === '/recommend' && (field.boolean() ?? field.number()) !== undefined) return undefined;
  return (field.child('id', 'path', 'link', 'url') ?? field).written();
}

function readAuthor(field: Field): PageMeta['authors'][number] | undefined {
  const name = (field.child('name', 'key', 'id') ?? field).written()?.value;
  if (name === undefined) return undefined;
  const url = (...keys: string[]): string | undefined => {
    const found = field.child(...keys);
    const text = (found?.child('src') ?? found)?.text();
    return text === undefined || isScriptUrl(text) ? undefined : text;
  };
  return compact({ name, url: url('url', 'link', 'to'), avatar: url('avatar', 'image_url', 'image', 'picture') });
}

function readSeries(field: Field, seriesOrder: number | undefined): PageMeta['series'] {
  // If a page lists several series, the first counts.
  const [series] = field.items();
  const id = (series?.child('id', 'name', 'title') ?? series)?.written()?.value;
  if (!series || id === undefined) return undefined;
  return compact({
    id,
    title: series.child('title', 'name')?.text(),
    index: series.child('index', 'order', 'part')?.number() ?? seriesOrder,
    label: series.child('label')?.text(),
  });
}
