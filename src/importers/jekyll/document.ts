import { truthOf } from '../../core/data/yaml-events.js';
import { YAML_1_1 } from '../../core/data/yaml.js';
import type { JsonObject, JsonValue } from '../../core/json.js';
import { nameOf, pathWithin } from '../../core/paths.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { textOf, textsOf } from '../../source/read-data.js';
import { clockTime } from './dates.js';
import { withDefaults } from './defaults.js';
import { collectionOf, POST_NAME } from './entries.js';
import type { Collection, Settings } from './settings.js';

const SWITCHES = 'published hidden nav_exclude search_exclude has_children render_with_liquid sitemap'.split(' ');

const IN_ADDRESSES = ['slug', 'category', 'categories'];

/** A page, a post or a member of a collection, as Jekyll understands it. */
export interface JekyllDocument {
  /** From the source folder. */
  path: string;
  collection: Collection | undefined;
  /** The front matter with its defaults. */
  values: JsonObject;
  /** By the site's clock, to be read in UTC. */
  date: Date | undefined;
  slug: string;
  categories: string[];
  tags: string[];
}

export function documentAt(path: string, frontMatter: JsonObject, settings: Settings): JekyllDocument {
  const values = withDefaults(path, withSwitches(frontMatter), settings);
  const collection = collectionOf(path, settings);
  const [, day, title = stemOf(nameOf(path))] = (collection && POST_NAME.exec(nameOf(path))) || [];
  const above = collection?.name === 'posts' ? pathWithin(settings.collectionsFolder, path)?.split('_posts/')[0] : '';
  const folders = above?.split('/').filter(Boolean) ?? [];
  return {
    path,
    collection,
    values,
    date: clockTime(values.date, textOf(settings.values.timezone)) ?? clockTime(day, undefined),
    slug: textOf(values.slug) ?? title,
    categories: [...new Set([...folders, ...textsOf(values.category), ...wordsOf(values.categories)])],
    tags: [...new Set([...textsOf(values.tag), ...wordsOf(values.tags)])],
  };
}

/**
 * The front matter at the top of `text` as Liquid sees it, where `no` is false and `2.0` keeps its zero. What a page's
 * address is made of stays as in `written`, so that its `url` is where the page is.
 */
export function liquidFrontMatter(text: string, written: JsonObject): JsonObject {
  const { values } = splitFrontMatter(text, '', () => undefined, YAML_1_1).frontMatter;
  return { ...written, ...Object.fromEntries(Object.entries(values).filter(([key]) => !IN_ADDRESSES.includes(key))) };
}

/** Ruby reads `published: no` as false. */
function withSwitches(frontMatter: JsonObject): JsonObject {
  const switches = SWITCHES.flatMap((key) => {
    const written = frontMatter[key];
    return typeof written === 'string' ? [[key, truthOf(written) ?? written] as const] : [];
  });
  return { ...frontMatter, ...Object.fromEntries(switches) };
}

/** The title that the plugin titles-from-headings gives a page which has none. */
export function headingTitleOf(
  { collection }: JekyllDocument,
  markdown: string,
  settings: Settings,
): string | undefined {
  return !collection && settings.values.titles_from_headings ? /^\s*#{1,3} +(.+)/.exec(markdown)?.[1] : undefined;
}

export function stemOf(path: string): string {
  return path.replace(/\.[^./]*$/, '');
}

/** A list, or one text whose words are the list. */
function wordsOf(value: JsonValue | undefined): string[] {
  return typeof value === 'string' ? (value.match(/\S+/g) ?? []) : textsOf(value);
}

export function isPublished({ values, collection, date }: JekyllDocument, settings: Settings): boolean {
  if ((values.published === false || values.published === null) && settings.values.unpublished !== true) return false;
  return !collection || !date || settings.values.future === true || date.getTime() <= Date.now();
}
