import type { JsonObject, JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { findInclude, readFile } from '../../../markdown/includes/read-include.js';
import type { PageState } from '../../../markdown/page-state.js';
import { parseDataFile } from '../../../source/data-file.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { listOf } from '../../shared/values.js';

/** Many pages read the same files, so each is parsed once while its text stays the same. */
const parsed = new Map<string, { text: string; value: JsonValue }>();

function read(path: string, page: PageState): JsonValue {
  const file = findInclude({ path, folders: [''] }, page);
  const text = file === undefined ? undefined : readFile(file, page.start, page)?.text;
  if (text === undefined) return null;
  if (parsed.get(path)?.text !== text) {
    parsed.set(path, { text, value: parseDataFile(text, path, () => undefined)?.value ?? null });
  }
  return parsed.get(path)?.value ?? null;
}

/** The values of `include_yaml`. */
export function includedData(settings: JsonObject, page: PageState): JsonObject {
  const entries = listOf(settings.include_yaml).flatMap((item) =>
    typeof item === 'string'
      ? Object.entries(objectAt(read(item, page)))
      : Object.entries(objectAt(item)).map(([name, path]) => [name, read(textOf(path) ?? '', page)] as const),
  );
  return Object.fromEntries(entries);
}

/** `a/b.yml` of a `data` folder is `a.b`. Each file is read when a page names it. */
export function dataOfFolders(settings: JsonObject, page: PageState): JsonObject {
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
