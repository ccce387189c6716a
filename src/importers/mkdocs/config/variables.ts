import { childPointer } from '../../../core/data/pointer.js';
import { isJsonObject, type JsonValue } from '../../../core/json.js';
import { objectAt } from '../../../source/read-data.js';
import { macroSettingsOf } from './macros.js';
import type { Settings } from './settings.js';

type Variable = [name: string, value: string | number | boolean];

/** The keys of `extra` that set Material up, where they hold more than a text. */
const THEME_KEYS = ['alternate', 'analytics', 'annotate', 'consent', 'social', 'status', 'tags'];
const SITE_KEYS = ['site_name', 'site_description', 'site_author', 'site_url', 'repo_name', 'repo_url', 'copyright'];

/** Under the macros plugin: `extra`, and the site's own names below `config`. Dots lead into objects and lists. */
export function variablesOf(settings: Settings): Record<string, Variable[1]> {
  if (!macroSettingsOf(settings) && !settings.plugin('markdownextradata')) return {};
  const flatten = (name: string, value: JsonValue | undefined, pointer: string): Variable[] => {
    if (value === null || value === undefined) return [];
    if (typeof value !== 'object')
      return [[name, (typeof value === 'number' && settings.spellingOf(pointer)) || value]];
    return Object.entries(value).flatMap(([key, item]) => flatten(`${name}.${key}`, item, childPointer(pointer, key)));
  };
  const isThemes = ([key, value]: [string, JsonValue]): boolean =>
    (THEME_KEYS.includes(key) && typeof value === 'object') || (isJsonObject(value) && value.provider === 'mike');
  const extra = Object.entries(objectAt(settings.values.extra)).filter((entry) => !isThemes(entry));
  return Object.fromEntries([
    ...extra.flatMap(([key, value]) => flatten(key, value, childPointer('/extra', key))),
    ...SITE_KEYS.flatMap((key) => flatten(`config.${key}`, settings.values[key], `/${key}`)),
  ]);
}
