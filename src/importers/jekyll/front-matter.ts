import type { JsonObject } from '../../core/json.js';
import { textOf, textsOf } from '../../source/read-data.js';
import { ownStatus } from '../shared/front-matter.js';
import { wordsOf } from '../shared/values.js';
import { ownIndexing } from '../shared/withholding.js';
import { isPublished, type JekyllDocument } from './document.js';
import { usesJustTheDocs } from './layouts.js';
import type { Settings } from './settings.js';

/** In our spellings. A key that means something else to Jekyll or to its themes is cleared. */
export function ownFrontMatter(document: JekyllDocument, settings: Settings): JsonObject {
  const { values, date, tags, categories, collection } = document;
  const isPost = collection?.name === 'posts';
  const sortKey = textOf(collection?.values.sort_by);
  const description = values.description ?? values.excerpt ?? values.subtitle;
  // The blog holds back a post until its day, and says so.
  const isKeptBack = !isPublished(isPost ? { ...document, date: undefined } : document, settings);
  return {
    ...values,
    ...ownStatus(values),
    ...ownIndexing(values.robots),
    layout: null,
    slug: null,
    id: null,
    published: null,
    excerpt: null,
    ...(typeof values.title === 'string' &&
      /&#?\w+;|<\/\w+>|<br/.test(values.title) && { title: wordsOf(values.title) ?? null }),
    description: typeof description === 'string' && !/\{[{%]/.test(description) ? description : null,
    ...(isKeptBack && { draft: true }),
    ...(date && { date: date.toISOString().replace(/T00:00:00\.000Z$/, '') }),
    ...(tags.length > 0 && { tags }),
    ...(categories.length > 0 && { category: categories }),
    // These are the spellings of Just the Docs and of Minimal Mistakes.
    ...((values.layout === 'minimal' || textsOf(values.classes).includes('wide')) && { wide: true }),
    ...((usesJustTheDocs(settings) || values.has_children === true || values.nav_order !== undefined) &&
      values.has_toc !== false && { list_children: true }),
    ...(values.search_exclude === true && { search: false }),
    ...(values.last_modified_date && { updated: values.last_modified_date }),
    ...(sortKey && /^-?\d+(?:\.\d+)?$/.test(textOf(values[sortKey]) ?? '') && { order: Number(values[sortKey]) }),
    ...(values.redirect_to && { redirect_to: textsOf(values.redirect_to)[0] ?? null }),
    ...(typeof values.path === 'string' && /^\/|\/$|\.\w+$/.test(values.path) && { path: null }),
  };
}
