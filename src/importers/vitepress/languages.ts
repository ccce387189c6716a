import type { ConfigFile } from '../../config/generated/config-file.js';
import { isJsonObject, type JsonObject } from '../../core/json.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import { isExternalUrl } from '../../core/urls.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { withoutEmpty } from '../shared/values.js';
import type { FolderConfig } from './load-config.js';
import type { Pages } from './pages.js';
import { differingStarts } from './rewrites.js';

/** One of `locales` whose pages are in this project. */
export interface Language {
  /** The start of its addresses. Empty for the root locale. */
  prefix: string;
  /** Where its pages are, from the folder of pages. */
  folder: string;
  tag: string;
  label?: string;
  /** The config's settings for it, with those of its `themeConfig` in `theme`. */
  values: JsonObject;
  theme: JsonObject;
}

/** The default language comes first. A site with no `locales` has only that one. */
export function languagesOf(
  config: JsonObject,
  folderConfigs: FolderConfig[],
  pages: Pages,
): [Language, ...Language[]] {
  const { root, ...others } = objectAt(config.locales);
  const prefixes = Object.keys(others).filter((key) => isJsonObject(others[key]) && hasPagesBelow(key, pages));
  const describe = (prefix: string, written: JsonObject): Language => {
    const folder = folderOf(prefix, prefixes, pages);
    const above = folderConfigs.filter((each) => pathWithin(each.folder, folder) !== undefined);
    const layers = [config, written, ...above.map(({ values }) => values)];
    const values = Object.assign({}, ...layers) as JsonObject;
    const theme = Object.assign({}, ...layers.map((layer) => objectAt(layer.themeConfig))) as JsonObject;
    const tag = textOf(written.lang) ?? (joinPath(prefix) || textOf(values.lang)) ?? 'en-US';
    return { prefix: joinPath(prefix), folder, tag, label: textOf(written.label), values, theme };
  };
  const below = prefixes.map((prefix) => describe(prefix, objectAt(others[prefix])));
  const main = below.find(({ tag }) => tag === config.lang) ?? below[0];
  const isRootless = !isJsonObject(root) || below.some(({ prefix }) => prefix === joinPath(textOf(root.link) ?? ''));
  const hasRootPages = [...pages.files.keys()].filter((path) => !isBelowAny(path, prefixes)).length > 1;
  if (main && isRootless && !hasRootPages) return [main, ...below.filter((language) => language !== main)];
  return [describe('', objectAt(root)), ...below];
}

function hasPagesBelow(prefix: string, { files }: Pages): boolean {
  return joinPath(prefix) !== '' && [...files.keys()].some((path) => isBelowAny(path, [prefix]));
}

function isBelowAny(path: string, prefixes: string[]): boolean {
  return prefixes.some((prefix) => path.startsWith(`${joinPath(prefix)}/`));
}

/** The folder that most of a language's pages are rewritten from. */
function folderOf(prefix: string, prefixes: string[], { files }: Pages): string {
  const counts = new Map<string, number>();
  for (const [published, file] of files) {
    const rest = prefix || !isBelowAny(published, prefixes) ? pathWithin(joinPath(prefix), published) : undefined;
    if (rest === undefined) continue;
    const [folder, unmatched] = differingStarts(file, rest);
    if (unmatched === '') counts.set(folder, (counts.get(folder) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? joinPath(prefix);
}

/** The key of a language in our `locales`. */
export function codeOf({ prefix, folder, tag }: Language, all: Language[]): string {
  if (prefix) return prefix;
  const code = /^[a-z]{2,3}(?:[-_]\w+)?$/i.test(folder) ? folder : tag;
  return all.some((other) => other.prefix.toLowerCase() === code.toLowerCase()) ? 'root' : code;
}

/** Undefined where `locales` is put to another use, such as versions in one language: those are plain folders. */
export function localesOf(languages: Language[]): ConfigFile['locales'] {
  const tags = new Set(languages.map(({ tag }) => tag.toLowerCase()));
  if (languages.length < 2 || tags.size < languages.length) return undefined;
  if (languages.some(({ prefix, tag }) => prefix.includes('/') || !/^[a-z]{2,3}(?:[-_]|$)/i.test(tag)))
    return undefined;
  return Object.fromEntries(
    languages.map((language) => {
      const { label, tag, folder } = language;
      const code = codeOf(language, languages);
      const source = folder === '' || folder === code ? undefined : folder;
      return [code, withoutEmpty({ label, language: tag === code ? undefined : tag, source })];
    }),
  );
}

/** The translations that are sites of their own. */
export function translationsElsewhere({ locales }: JsonObject): JsonObject[] {
  return Object.values(objectAt(locales)).flatMap((locale) => {
    const { label = null, link } = objectAt(locale);
    return typeof link === 'string' && isExternalUrl(link) ? { text: label, link } : [];
  });
}
