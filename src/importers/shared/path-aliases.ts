import type { JsonValue } from '../../core/json.js';
import { joinPath, parentOf } from '../../core/paths.js';
import type { Plugin } from '../../markdown/plugin.js';
import { visitElements } from '../../markdown/tree/nodes.js';
import { objectAt } from '../../source/read-data.js';
import { pathFrom } from './files.js';

/** The file, from the repository's root, that a bundler's alias leads to. `aliases` maps a first segment to a folder. */
export function expandAlias(path: string, aliases: JsonValue | undefined): string | undefined {
  const [alias, folder] =
    Object.entries(objectAt(aliases))
      .filter(([name]) => path.startsWith(`${name}/`))
      .sort(([a], [b]) => b.length - a.length)[0] ?? [];
  return alias !== undefined && typeof folder === 'string' ? joinPath(folder, path.slice(alias.length)) : undefined;
}

/** `![](~/assets/a.png)`: a picture or a video that is named through one of the `aliases` in the dialect's options. */
export const aliasedAssets: Plugin = {
  when: ({ dialect }) => dialect?.options.aliases !== undefined,

  finish({ tree, options }) {
    visitElements(tree.root, ({ attributes, place }) => {
      for (const name of ['src', 'poster']) {
        const file = expandAlias(attributes[name] ?? '', options.dialect?.options.aliases);
        if (file !== undefined) attributes[name] = pathFrom(parentOf(place.file), file);
      }
    });
  },
};
