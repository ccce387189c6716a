import { isScriptUrl } from '../../core/urls.js';
import type { PageMeta, Written } from '../front-matter-types.js';
import type { Key } from './aliases.js';
import type { Field } from './field.js';
import { compact, type Fields } from './fields.js';

type Grouping = Pick<PageMeta, 'tags' | 'categories' | 'topics' | 'authors' | 'series' | 'seriesOrder' | 'related'>;

export function readGrouping(fields: Fields): Grouping {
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
  // Of a list of series, the first counts.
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
