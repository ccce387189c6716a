import { setOwn } from '../../../core/data/parsed-data.js';
import { YAML_1_1 } from '../../../core/data/yaml.js';
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../../core/json.js';
import { memoize } from '../../../core/memoize.js';
import { joinPath, pathWithin } from '../../../core/paths.js';
import { findInclude, readFile } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import { parseDataFile } from '../../../source/data-file.js';
import { splitFrontMatter } from '../../../source/front-matter.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';

/** What a page's template can name: the config's `variables`, the plugin's data files, and its own front matter. */
export function contextOf(settings: JsonObject, page: PageState): JsonObject {
  const { config, ...extra } = nested(page.reads.fact('variables') as Record<string, string>);
  const path = pathWithin(page.options.sourceFolder, page.file) ?? page.file;
  const meta = splitFrontMatter(page.frontMatterText, page.file, () => undefined, YAML_1_1).frontMatter.values;
  const { title } = page.frontMatter;
  return {
    extra,
    config: { ...objectAt(config), extra },
    ...objectAt(config),
    ...extra,
    ...includedData(settings, page),
    ...dataOfFolders(settings, page),
    ...meta,
    page: { meta, file: { src_path: path, src_uri: path }, ...(title && { title }) },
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

/** Many pages read the same files, so each is parsed once while its text stays the same. */
const parsed = new Map<string, { text: string; value: JsonValue }>();

function read(path: string, page: PageState): JsonValue {
  const file = findInclude({ path, folders: [''] }, page);
  const text = file === undefined ? undefined : readFile(file, page.start, page)?.text;
  if (text === undefined) return null;
  if (parsed.get(path)?.text !== text) {
    parsed.set(path, { text, value: parseDataFile(text, path, () => undefined, YAML_1_1)?.value ?? null });
  }
  return parsed.get(path)?.value ?? null;
}

/** The values of `include_yaml`. */
function includedData(settings: JsonObject, page: PageState): JsonObject {
  const entries = listOf(settings.include_yaml).flatMap((item) =>
    typeof item === 'string'
      ? Object.entries(objectAt(read(item, page)))
      : Object.entries(objectAt(item)).map(([name, path]) => [name, read(textOf(path) ?? '', page)] as const),
  );
  return Object.fromEntries(entries);
}

/** `a/b.yml` of a `data` folder is `a.b`. Each file is read when a page names it. */
function dataOfFolders(settings: JsonObject, page: PageState): JsonObject {
  const root = Object.create(null) as JsonObject;
  for (const folder of textsOf(settings.data)) {
    for (const path of page.reads.filesBelow(joinPath(folder)).filter((name) => /\.(?:json|ya?ml)$/.test(name))) {
      const keys = path.replace(/\.\w+$/, '').split('/');
      const name = keys.pop();
      const parent = keys.reduce(folderIn, root);
      if (name === undefined || name in parent) continue;
      Object.defineProperty(parent, name, { enumerable: true, get: () => read(joinPath(folder, path), page) });
    }
  }
  return root;
}

/** Where a file has taken the name, the folder's own files get an object that nothing can reach. */
function folderIn(parent: JsonObject, name: string): JsonObject {
  if (Object.getOwnPropertyDescriptor(parent, name)?.get) return {};
  return (parent[name] ??= Object.create(null) as JsonObject) as JsonObject;
}
