import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, readDataFile, textOf, textsOf } from '../../source/read-data.js';
import { pathInTree } from '../sandbox/virtual-paths.js';

const EXTENSIONS = ['ts', 'mts', 'js', 'mjs'];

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

/** The file that defines the collections, and what its text says of the docs. It is not evaluated. */
export function collectionOf(
  tree: SourceTree,
  srcDir: string,
): { file?: string; hasLoader: boolean; makesIds: boolean } {
  const file = ['content.config', 'content/config']
    .flatMap((name) => EXTENSIONS.map((extension) => joinPath(srcDir, `${name}.${extension}`)))
    .find((path) => tree.kind(path) === 'file');
  const text = file === undefined ? '' : tree.read(file).toString();
  return { file, hasLoader: /\bdocsLoader\(/.test(text), makesIds: /\bdocsLoader\(\s*\{\s*generateId\b/.test(text) };
}
