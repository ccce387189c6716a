import { isJsonObject, type JsonObject } from '../../core/json.js';
import { memoize } from '../../core/memoize.js';
import { pathWithin } from '../../core/paths.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { objectsOf } from '../shared/values.js';
import { collectionOf, matchesWildcards } from './entries.js';
import type { Settings } from './settings.js';

interface Rule {
  path: string;
  type: string | undefined;
  values: JsonObject;
}

/** The weakest first: a longer path beats a shorter one, and then a rule with a type beats one without. */
const rulesOf = memoize((settings: Settings): Rule[] =>
  objectsOf(settings.values.defaults)
    .map((rule) => {
      const scope = objectAt(rule, 'scope');
      const path = textOf(scope.path)?.replace(/^\.?\/|^\.$/, '') ?? '';
      const type = textOf(scope.type)?.replace(/^(page|post|draft)$/, '$1s');
      return { path, type, values: objectAt(rule, 'values') };
    })
    .sort((a, b) => a.path.length - b.path.length || Number(Boolean(a.type)) - Number(Boolean(b.type))),
);

/** A page's front matter over the config's `defaults`. `usualType` is its type outside the collections. */
export function withDefaults(
  path: string,
  frontMatter: JsonObject,
  settings: Settings,
  usualType = 'pages',
): JsonObject {
  const type = collectionOf(path, settings)?.name ?? usualType;
  const paths = [path, pathWithin(settings.collectionsFolder, path) ?? path];
  const rules = rulesOf(settings).filter(
    (rule) => (rule.type ?? type) === type && paths.some((name) => matchesWildcards(`${rule.path}*`, name)),
  );
  return [...rules.map(({ values }) => values), frontMatter].reduce(merge, {});
}

function merge(under: JsonObject, over: JsonObject): JsonObject {
  const merged = Object.entries(over).map(([key, value]) => {
    const old = Object.hasOwn(under, key) ? under[key] : undefined;
    return [key, isJsonObject(old) && isJsonObject(value) ? merge(old, value) : value] as const;
  });
  return { ...under, ...Object.fromEntries(merged) };
}
