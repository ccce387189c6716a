import { Minimatch } from 'minimatch';
import { isJsonObject, objectsOf, type JsonObject } from '../../core/json.js';
import { memoize } from '../../core/memoize.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { collectionOf } from './entries.js';
import type { Settings } from './settings.js';

interface Rule {
  path: string;
  /** Whether its scope holds the file at a path. */
  holds(path: string): boolean;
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
      return { path, holds: scopeMatcher(path), type, values: objectAt(rule, 'values') };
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
  const rules = rulesOf(settings).filter((rule) => (rule.type ?? type) === type && paths.some(rule.holds));
  return [...rules.map((rule) => valuesFor(paths, rule)), frontMatter].reduce(merge, {});
}

/** A scope with a star is a glob of Ruby's `Dir.glob`. Any scope also holds whatever starts with what it names. */
function scopeMatcher(scope: string): (path: string) => boolean {
  if (!scope.includes('*')) return (path) => path.startsWith(scope);
  const start = scope.replace(/\*+$/, '');
  const globs = [`${start}*`, `${start}*/**`].map(
    (glob) => new Minimatch(glob, { noext: true, nonegate: true, nocomment: true, dot: true }),
  );
  return (path) => globs.some((glob) => glob.match(path));
}

/** To Jekyll 4 the scope "open" holds "open-later.md", and to Jekyll 3 it does not. In doubt a rule publishes nothing. */
function valuesFor(paths: string[], { path: scope, values }: Rule): JsonObject {
  const isSure = scope.includes('*') || paths.some((path) => pathWithin(joinPath(scope), path) !== undefined);
  if (isSure || values.published !== true) return values;
  return Object.fromEntries(Object.entries(values).filter(([key]) => key !== 'published'));
}

function merge(under: JsonObject, over: JsonObject): JsonObject {
  const merged = Object.entries(over).map(([key, value]) => {
    const old = Object.hasOwn(under, key) ? under[key] : undefined;
    return [key, isJsonObject(old) && isJsonObject(value) ? merge(old, value) : value] as const;
  });
  return { ...under, ...Object.fromEntries(merged) };
}
