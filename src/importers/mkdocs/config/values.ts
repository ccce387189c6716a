import { childPointer } from '../../../core/data/pointer.js';
import type { JsonObject } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { withoutEmpty } from '../../shared/values.js';
import { switchOf } from '../options.js';
import type { Addition, Settings } from './settings.js';

/** The values of `keys` that are set. */
export function picked(values: JsonObject, keys: string[]): JsonObject {
  const entries = Object.entries(values).filter(([key, value]) => keys.includes(key) && value !== null);
  return Object.fromEntries(entries.map(([key, value]) => [key, switchOf(value) ?? value]));
}

/** How a feature that is on is written in `dialect.options`. */
export function asFeature(settings: JsonObject): JsonObject | true {
  return Object.keys(settings).length > 0 ? settings : true;
}

/** Names the Python function that makes slugs, as `slugify` in `slugs.ts` takes it. */
export function slugRuleOf(settings: Settings, owner: Addition, key: string, separatorKey: string): JsonObject {
  const separator = owner.values[separatorKey];
  const line = key in owner.values ? settings.lineOf(childPointer(owner.pointer, key)) : '';
  // YAML names the function in a tag, and TOML in a text.
  const path =
    textOf(objectAt(owner.values[key]).object ?? owner.values[key]) ?? /python\/[\w/]+:([\w.]+)/.exec(line)?.[1] ?? '';
  const name = /\.(\w+)$/.exec(path)?.[1];
  const chosenCase = textOf(objectAt(owner.values[key], 'kwds').case) ?? 'none';

  let style: string | undefined;
  if (name === 'slugify_unicode') style = 'unicode';
  else if (name === 'slugify' && !path.includes('pymdownx')) style = 'ascii';
  else if (name === 'slugify') style = { none: 'cased', fold: 'lower' }[chosenCase] ?? chosenCase;
  else if (name) style = name.startsWith('gfm') ? 'lower-ascii' : name.includes('cased') ? 'cased' : 'lower';
  return withoutEmpty({ style, separator: typeof separator === 'string' ? separator : undefined });
}

/** From the repository's root. A bare `!relative` is the page's own folder, which is always tried. */
export function folderOf(written: string, { tree, folder, source }: Settings): string {
  const [, root, rest = ''] = /^(?:\$(config_dir|docs_dir))?(.*)/.exec(written) ?? [];
  const path = joinPath(root === 'docs_dir' ? source : folder, rest);
  // Extensions start from where MkDocs is run, which may be the repository's root.
  return (!root && !tree.kind(path) && tree.kind(joinPath(rest)) ? joinPath(rest) : path) || '.';
}
