// TypeDoc's plugins write pages while the generator runs, so a checkout mostly lacks them. Our own reference can stand in.

import type { Config } from '../../config/config.js';
import { parseJsonc } from '../../core/data/jsonc.js';
import { DataError } from '../../core/data/parsed-data.js';
import { tryParse } from '../../core/data/read-data.js';
import { notice, type Diagnostic } from '../../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../../core/json.js';
import { joinPath, nameOf, parentOf, pathWithin, relativePath } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';

/** One run of TypeDoc whose pages are absent. Paths are from the repository's root. */
export interface TypeDocRun {
  entryPoints: string[];
  /** The folder that it writes. */
  out: string;
}

/** The run that these options describe, over those of a `typedoc.json` in `project`, unless its pages are there. */
export function absentTypeDoc(
  tree: SourceTree,
  project: string,
  given: JsonValue | undefined,
  usualOut: string,
): TypeDocRun[] {
  const options = { ...settingsIn(tree, joinPath(project, 'typedoc.json')), ...objectAt(given) };
  const locate = (path: string): string => pathInTree(project, path) ?? joinPath(project, path);
  const written = textOf(options.out);
  const out = written === undefined ? usualOut : locate(written);
  if (tree.list(out).some(({ name, kind }) => kind === 'folder' || name.endsWith('.md'))) return [];
  const named = (options.entryPoints ? textsOf(options.entryPoints) : entryPointsInScripts(tree, project)).map(locate);
  const entryPoints = named.filter((path) => tree.kind(path) !== undefined);
  // Without entry points, TypeDoc reads those of the package too.
  const manifests = [parentOf(project), project].map((folder) => joinPath(folder, 'package.json'));
  return [
    {
      out,
      entryPoints: entryPoints.length > 0 ? entryPoints : [manifests.find((path) => tree.kind(path)) ?? 'src/index.ts'],
    },
  ];
}

/** VitePress' config does not name TypeDoc, which runs before it with a theme that its own config names. */
export function absentTypeDocTheme(tree: SourceTree, project: string, source: string): TypeDocRun[] {
  const usesTheme = (folder: string): boolean =>
    ['typedoc.json', 'package.json'].some((name) => {
      const { plugin, devDependencies, dependencies } = settingsIn(tree, joinPath(folder, name));
      const names = [...textsOf(plugin), ...Object.keys({ ...objectAt(devDependencies), ...objectAt(dependencies) })];
      return names.includes('typedoc-vitepress-theme') || names.includes('typedoc-plugin-markdown');
    });
  const folders = [project, parentOf(project), ''].filter(usesTheme);
  const hasSettings = (folder: string): boolean => tree.list(folder).some(({ name }) => name.includes('typedoc'));
  const folder = folders.length > 0 ? ([project, ...folders].find(hasSettings) ?? folders[0]) : undefined;
  return folder === undefined ? [] : absentTypeDoc(tree, folder, {}, joinPath(source, 'api'));
}

/** The paths that a script such as `typedoc.config.mjs` lists. They are only advice, so it is searched and not run. */
function entryPointsInScripts(tree: SourceTree, project: string): string[] {
  const scripts = tree.list(project).filter(({ name }) => /typedoc.*\.[cm]?[jt]s$/.test(name));
  return scripts.flatMap(({ name }) => {
    const [, list = ''] = /\bentryPoints:\s*\[([^\]]*)/.exec(textIn(tree, joinPath(project, name))) ?? [];
    return [...list.matchAll(/['"]([^'"]+)['"]/g)].map(([, path = '']) => path);
  });
}

function textIn(tree: SourceTree, file: string): string {
  return (tree.kind(file) === 'file' ? decodeText(tree.read(file), file, () => undefined) : undefined) ?? '';
}

/** A file that cannot be read is TypeDoc's to complain of. */
function settingsIn(tree: SourceTree, file: string): JsonObject {
  const parsed = tryParse(parseJsonc, textIn(tree, file));
  return parsed instanceof DataError ? {} : objectAt(parsed.value);
}

/** Gives the entries to add, unless the config has a TypeScript reference already. */
export function typeDocNotice(
  runs: TypeDocRun[],
  config: Config,
  sourceFolder: string,
  file: string | undefined,
): Diagnostic | undefined {
  if (runs.length === 0 || config.reference.some(({ language }) => language === 'typescript')) return undefined;
  const entries = runs.flatMap(({ entryPoints, out }) =>
    entryPoints.map((entryPoint) => {
      const path = pathWithin(sourceFolder, out) || nameOf(out);
      const typescript = relativePath(sourceFolder, entryPoint);
      if (entryPoints.length === 1) return { typescript, path };
      const prefix = nameOf(entryPoint.replace(/(?:\/src)?(?:\/index)?(?:\.d)?\.\w+$/, '')) || 'main';
      return { typescript, path: joinPath(path, prefix), prefix };
    }),
  );
  const message = `TypeDoc is not run here, and its pages are absent. To build the reference from the source, add this to .zeropress/config.json in the source folder: "reference": ${JSON.stringify(entries)}`;
  return notice('import-typedoc', message, { file });
}
