import { pointerOf, type DataPath } from '../core/data/pointer.js';
import type { Place } from '../core/diagnostic.js';
import { isJsonObject, type JsonObject } from '../core/json.js';
import type { ConfigFile } from './generated/config-file.js';
import { folderPath } from './resolve/structure.js';

/** Another generator's settings in our words. The user's config lies over them. */
export interface ImportedLayer {
  /** The generator's config. */
  file: string;
  config: ConfigFile;
  /** By JSON pointer into `config`. */
  places: Record<string, Place>;
}

/** A user's list replaces an imported one, and a user's object adds to it key by key. The exceptions are here. */
export function layOver(imported: ConfigFile, own: ConfigFile): ConfigFile {
  const layered = mergeObjects(imported as JsonObject, own as JsonObject) as ConfigFile;
  // What the generator does not publish stays back, unless a later "!pattern" of the user's says otherwise.
  for (const key of ['include', 'exclude'] as const) {
    const [first, second] = [imported[key], own[key]];
    if (first && second) layered[key] = [...first.filter((glob) => !second.includes(glob)), ...second];
  }
  if (imported.folders && own.folders) {
    const named = new Set(own.folders.flatMap(({ source }) => folderPath(source)));
    layered.folders = [...own.folders, ...imported.folders.filter(({ source }) => !named.has(folderPath(source)))];
  }
  // The generator's pages name the symbols of its entries, so a user's entries stand beside those.
  if (imported.reference && own.reference) {
    const sourceOf = ({ python, typescript, openapi }: (typeof own.reference)[number]): string =>
      folderPath(python ?? typescript ?? openapi ?? '');
    const named = new Set(own.reference.map(sourceOf));
    layered.reference = [...own.reference, ...imported.reference.filter((entry) => !named.has(sourceOf(entry)))];
  }
  if (own.sidebar) layered.sidebar = own.sidebar;
  if (own.site?.logo && layered.site) layered.site.logo = own.site.logo;
  if (own.locales) {
    layered.locales = Object.fromEntries(Object.keys(own.locales).map((code) => [code, layered.locales?.[code] ?? {}]));
  }
  if (own.dialect !== undefined) layered.dialect = layDialect(imported.dialect, own.dialect);
  return layered;
}

/** The generator's options hold what it keeps back, so naming the same dialect again does not drop them. */
function layDialect(imported: ConfigFile['dialect'], own: NonNullable<ConfigFile['dialect']>): ConfigFile['dialect'] {
  const name = typeof own === 'string' ? own : own.name;
  if (typeof imported !== 'object' || imported.name !== name) return own;
  return typeof own === 'string' ? imported : (mergeObjects(imported as JsonObject, own as JsonObject) as typeof own);
}

function mergeObjects(lower: JsonObject, upper: JsonObject): JsonObject {
  const merged = Object.entries(upper).map(([key, value]) => {
    const below = Object.hasOwn(lower, key) ? lower[key] : undefined;
    return [key, isJsonObject(below) && isJsonObject(value) ? mergeObjects(below, value) : value];
  });
  return Object.fromEntries([...Object.entries(lower), ...merged]) as JsonObject;
}

export function holdsPath(root: unknown, path: DataPath): boolean {
  let value = root;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return false;
    value = (value as Record<string | number, unknown>)[key];
  }
  return true;
}

export function importedPlaceOf({ file, places }: ImportedLayer, path: DataPath): Place {
  for (let length = path.length; length > 0; length--) {
    const place = places[pointerOf(path.slice(0, length))];
    if (place) return place;
  }
  return { file };
}
