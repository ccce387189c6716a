import { setOwn } from '../../../core/data/parsed-data.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../../core/json.js';
import { memoize } from '../../../core/memoize.js';
import { pathWithin } from '../../../core/paths.js';
import type { PageState } from '../../../markdown/page-state.js';
import { objectAt } from '../../../source/read-data.js';
import { dataOfFolders, includedData } from './data-files.js';

/** What a page's template can name: the config's `variables`, the plugin's data files, and its own front matter. */
export function contextOf(settings: JsonObject, page: PageState): JsonObject {
  const { config, ...extra } = nested(page.reads.fact('variables') as Record<string, string>);
  const path = pathWithin(page.options.sourceFolder, page.file) ?? page.file;
  const { title } = page.frontMatter;
  return {
    extra,
    config: { ...objectAt(config), extra },
    ...objectAt(config),
    ...extra,
    ...includedData(settings, page),
    ...dataOfFolders(settings, page),
    ...page.frontMatter,
    page: { meta: page.frontMatter, file: { src_path: path, src_uri: path }, ...(title && { title }) },
  };
}

/** Undoes the dots in names, and the text that the config made of each value. */
const nested = memoize((variables: Record<string, string>): JsonObject => {
  const root: JsonObject = {};
  for (const [name, text] of Object.entries(variables)) {
    const keys = name.split('.');
    const last = keys.pop() ?? '';
    const parent = keys.reduce((object, key) => {
      if (!Object.hasOwn(object, key) || !isJsonObject(object[key])) setOwn(object, key, {});
      return object[key] as JsonObject;
    }, root);
    const isNumber = /^\d+$/.test(text) && String(Number(text)) === text;
    setOwn(parent, last, text === 'true' || text === 'false' ? text === 'true' : isNumber ? Number(text) : text);
  }
  return objectAt(withLists(root));
});

function withLists(value: JsonValue): JsonValue {
  if (!isJsonObject(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, withLists(item)] as const);
  const isList = entries.length > 0 && entries.every(([key], index) => key === String(index));
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
