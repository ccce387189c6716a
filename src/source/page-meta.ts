import type { Report } from '../core/diagnostic.js';
import { isJsonObject, type Scalar } from '../core/json.js';
import type { FrontMatter, PageMeta } from './front-matter-types.js';
import { readAddresses } from './meta/addresses.js';
import { readDates } from './meta/dates.js';
import type { Field } from './meta/field.js';
import { compact, Fields } from './meta/fields.js';
import { readGrouping } from './meta/grouping.js';
import { readPresentation } from './meta/presentation.js';
import { readVisibility } from './meta/visibility.js';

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
    layout: fields.text('layout'),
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
