import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { textOf } from '../../source/read-data.js';
import { filesBelow, readFrontMatter } from '../shared/files.js';
import { documentAt, isPublished, stemOf } from './document.js';
import { isHtml, isMarkdownName, whyWithheld } from './entries.js';
import type { Settings } from './settings.js';

/** A folder of a collection that is named for a language, and whose pages mostly give that as their `lang`. */
export interface Translation {
  language: string;
  /** Its place in the site. */
  path: string;
  /** From the source folder: its index, or else its first page. */
  firstPage: string;
}

const LANGUAGE = /^[a-z]{2,3}(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3}))?$/i;

export function translationsIn(
  tree: SourceTree,
  source: string,
  settings: Settings,
  siteLanguage = 'en',
): Translation[] {
  const isOther = (language: string): boolean => !`${tagOf(siteLanguage)}-`.startsWith(`${tagOf(language)}-`);
  return [...settings.collections.values()]
    .filter(
      ({ name, folder, hasOutput }) =>
        hasOutput && name !== 'posts' && tree.kind(joinPath(source, folder)) === 'folder',
    )
    .flatMap((collection) => {
      const folders = tree
        .list(joinPath(source, collection.folder))
        .filter(({ name, kind }) => kind === 'folder' && LANGUAGE.test(name));
      return folders.flatMap(({ name: language }): Translation[] => {
        const firstPage = firstPageIn(tree, source, joinPath(collection.folder, language), language, settings);
        return firstPage && isOther(language)
          ? [{ language, path: joinPath(collection.name, language), firstPage }]
          : [];
      });
    });
}

/** Undefined unless most of the folder's published pages are in `language`. */
function firstPageIn(
  tree: SourceTree,
  source: string,
  folder: string,
  language: string,
  settings: Settings,
): string | undefined {
  const documents = filesBelow(tree, joinPath(source, folder))
    .map((path) => joinPath(folder, path))
    .filter((path) => (isMarkdownName(path) || isHtml(path)) && !whyWithheld(path, settings))
    .map((path) => documentAt(path, readFrontMatter(tree, joinPath(source, path)), settings))
    .filter((document) => isPublished(document, settings));
  const translated = documents.filter(({ values }) => tagOf(textOf(values.lang) ?? '') === tagOf(language));
  if (translated.length * 2 <= documents.length) return undefined;
  return (translated.find(({ path }) => stemOf(path) === joinPath(folder, 'index')) ?? translated[0])?.path;
}

/** A menu with each language under its own name. A language that several collections have is there once. */
export function languageMenu(
  translations: Translation[],
  siteLanguage = 'en',
): { title: string; children: { title: string; url: string }[] }[] {
  if (translations.length === 0) return [];
  const firsts = translations.filter((one) => one === translations.find(({ language }) => language === one.language));
  const children = [{ language: siteLanguage, firstPage: '/' }, ...firsts].map(({ language, firstPage }) => ({
    title: ownNameOf(language),
    url: firstPage,
  }));
  return [{ title: 'Languages', children }];
}

function tagOf(language: string): string {
  return language.toLowerCase().replaceAll('_', '-');
}

function ownNameOf(language: string): string {
  const tag = tagOf(language);
  if (!LANGUAGE.test(tag)) return language;
  return new Intl.DisplayNames([tag, 'en'], { type: 'language' }).of(tag) ?? language;
}
