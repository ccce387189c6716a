import { nameOf, parentOf, pathWithin } from '../../core/paths.js';
import { decodeLeniently } from '../../core/urls.js';
import { textOf } from '../../source/read-data.js';
import { stemOf, type JekyllDocument } from './document.js';
import type { Settings } from './settings.js';

const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
]);
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const DAY = 86_400_000;

/** Every page may list the same documents. */
const urls = new WeakMap<JekyllDocument, string>();

/** Jekyll's `url`, decoded and without the base path. */
export function urlOf(document: JekyllDocument, settings: Settings): string {
  const url = urls.get(document) ?? makeUrl(document, settings);
  urls.set(document, url);
  return url;
}

function makeUrl(document: JekyllDocument, settings: Settings): string {
  const template = textOf(document.values.permalink) ?? templateOf(document, settings);
  const values = new Map(Object.entries(placeholdersOf(document)));
  const filled = decodeLeniently(template).replace(
    /:([a-z]+(?:_[a-z]+)*)/g,
    (whole, name: string) => values.get(name) ?? whole,
  );
  return `/${filled}`
    .replaceAll('..', '/')
    .replaceAll('./', '')
    .replace(/\/{2,}/g, '/');
}

/** Where a host serves the file that Jekyll writes for `url`. */
export function addressOf(url: string): string {
  return url.replace(/\/index(?:\.html)?$/, '/');
}

function templateOf({ collection, path }: JekyllDocument, { permalink }: Settings): string {
  const style = STYLES.get(permalink) ?? permalink;
  const suffix = /(?:\/|:output_ext)$/.exec(style)?.[0] ?? '';
  if (!collection) return stemOf(nameOf(path)) === 'index' ? '/:path/' : `/:path/:basename${suffix}`;
  const own = textOf(collection.values.permalink);
  if (own) return STYLES.get(own) ?? own;
  return collection.name === 'posts' ? style : `/:collection/:path${suffix}`;
}

function placeholdersOf({ path, collection, slug, categories, date }: JekyllDocument): Record<string, string> {
  const name = stemOf(nameOf(path));
  const output_ext = /\.htm$/i.test(path) ? '.htm' : '.html';
  if (!collection) return { path: parentOf(path), basename: name, output_ext };
  return {
    collection: collection.name,
    path: stemOf(pathWithin(collection.folder, path) ?? path.replace('_posts/', '')),
    name: slugify(name),
    slug: slugify(slug),
    title: slug.replace(/[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, ''),
    categories: [...new Set(categories.map((category) => category.toLowerCase()))].join('/'),
    slugified_categories: [...new Set(categories.map(slugify))].join('/'),
    output_ext,
    ...datePlaceholders(date ?? new Date()),
  };
}

function datePlaceholders(date: Date): Record<string, string> {
  const [year = '', month = '', day = '', hour = '', minute = '', second = ''] = date.toISOString().split(/\D/);
  const weekday = (date.getUTCDay() + 6) % 7;
  const thursday = new Date(date.getTime() + (3 - weekday) * DAY);
  const [long_month = '', long_day = ''] = [MONTHS[date.getUTCMonth()], DAYS[weekday]];
  return {
    ...{ year, month, day, hour, minute, second, long_month, long_day },
    short_year: year.slice(2),
    i_month: String(Number(month)),
    i_day: String(Number(day)),
    short_month: long_month.slice(0, 3),
    short_day: long_day.slice(0, 3),
    y_day: String(dayOfYear(date)).padStart(3, '0'),
    w_year: String(thursday.getUTCFullYear()),
    week: String(Math.ceil(dayOfYear(thursday) / 7)).padStart(2, '0'),
    w_day: String(weekday + 1),
  };
}

function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY) + 1;
}

export function slugify(text: string): string {
  return text
    .replace(/[^\p{M}\p{L}\p{Nd}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
}
