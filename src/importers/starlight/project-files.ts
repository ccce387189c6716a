import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, readDataFile, textOf, textsOf } from '../../source/read-data.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';

/** The folders that imports and pictures may start with: `/src`, the `paths` of tsconfig.json, and Vite's aliases. */
export function aliasesOf(
  tree: SourceTree,
  project: string,
  astro: JsonObject,
): { aliases: JsonObject; file?: string } {
  const typescript = readDataFile(tree, project, ['tsconfig.json', 'jsconfig.json'], () => undefined);
  const { baseUrl, paths } = objectAt(typescript?.values.compilerOptions);
  const aliases: JsonObject = { '/src': joinPath(project, 'src'), src: joinPath(project, 'src') };
  for (const [pattern, targets] of Object.entries(objectAt(paths))) {
    const [target] = textsOf(targets);
    if (!pattern.endsWith('/*') || !target?.endsWith('*')) continue;
    aliases[pattern.slice(0, -2)] = joinPath(project, textOf(baseUrl) ?? '', target.slice(0, -1)) || '.';
  }
  for (const [name, target] of Object.entries(objectAt(astro.vite, 'resolve', 'alias'))) {
    if (typeof target !== 'string' || !/^[./]/.test(target)) continue;
    aliases[name.replace(/\/$/, '')] = pathInTree(project, target) ?? joinPath(project, target);
  }
  return { aliases, file: typescript?.file };
}
