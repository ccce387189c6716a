import type { ConfigFile } from '../config/generated/config-file.js';
import type { ImportedLayer } from '../config/layers.js';
import type { Diagnostic, Report } from '../core/diagnostic.js';
import { joinPath, pathWithin, relativePath } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { subTree } from '../repository/trees/sub-tree.js';
import { Environment } from './environment.js';
import { configsNear, type FoundConfig } from './find-config.js';
import { GENERATORS } from './generators.js';
import type { Imported, Reading } from './importer.js';

/** What was read from another generator's config. Paths in `layer` start from the source folder. */
export interface ImportedSettings extends Required<
  Pick<Imported, 'source' | 'dependsOn' | 'replaces' | 'passedOver' | 'unread'>
> {
  generator: string;
  layer: ImportedLayer;
  /** False where the source is only a part of the generator's pages. */
  isWhole: boolean;
  /** The environment variables that the config read, and that we have no value for. */
  unknownVariables: string[];
}

/** The settings of the generator that `sourceFolder` was written for, if there is one. */
export async function importSettings(
  tree: SourceTree,
  sourceFolder: string,
  report: Report,
  { variables, cacheFolder }: { variables: ConfigFile['environment']; cacheFolder?: string },
): Promise<ImportedSettings | undefined> {
  for (const found of configsNear(tree, sourceFolder)) {
    // What is wrong with another site's config is not this one's to say.
    const faults: Diagnostic[] = [];
    const environment = new Environment(variables);
    const imported = await readConfig(tree, found, { report: (fault) => faults.push(fault), environment, cacheFolder });
    if (!imported || !describes(imported, found, sourceFolder)) continue;
    faults.forEach(report);
    const { source, dependsOn, places = {}, replaces = [], passedOver = [], unread = [] } = imported;
    const config = seenFrom(sourceFolder, imported);
    const { usableLayer } = await import('../config/usable-layer.js');
    const layer = await usableLayer({ file: found.file, config, places }, subTree(tree, sourceFolder), report);
    const isWhole = !pathWithin(source, sourceFolder);
    return {
      generator: GENERATORS[found.name].label,
      layer,
      isWhole,
      source,
      dependsOn,
      replaces,
      passedOver,
      unread,
      unknownVariables: environment.unknownNames,
    };
  }
  return undefined;
}

export async function readConfig(
  tree: SourceTree,
  { name, file }: FoundConfig,
  reading: Reading,
): Promise<Imported | undefined> {
  return (await GENERATORS[name].load()).read(tree, file, reading);
}

/** The user may name the generator's folder of pages or a further one, a part of it, or its project's folder. */
function describes(
  { source: pagesFolder, config }: Imported,
  { folder: project }: FoundConfig,
  sourceFolder: string,
): boolean {
  const others = (config.folders ?? [])
    .filter(({ type }) => type !== 'files')
    .map(({ source }) => joinPath(pagesFolder, source));
  if (pagesFolder === sourceFolder || others.includes(sourceFolder)) return true;
  if (pathWithin(sourceFolder, pagesFolder) !== undefined) return pathWithin(project, sourceFolder) !== undefined;
  return pathWithin(pagesFolder, sourceFolder) !== undefined;
}

/** The imported config as a user would have to write it in `sourceFolder`. */
function seenFrom(sourceFolder: string, { source, config }: Imported): ConfigFile {
  if (source === sourceFolder) return config;
  const part = pathWithin(source, sourceFolder);
  return part === undefined
    ? seenFromOutside(relativePath(sourceFolder, source), config)
    : seenFromPart(source, part, config);
}

/** `way` leads from the source folder to the generator's pages. */
function seenFromOutside(way: string, config: ConfigFile): ConfigFile {
  const moved = structuredClone(config);
  const folders = (moved.folders ??= []);
  const docs = folders.find(({ source, type }) => type === 'docs' || joinPath(source) === '');
  if (docs) docs.type = 'docs';
  else folders.push({ source: '.', type: 'docs' });
  for (const holder of [...folders, ...Object.values(moved.locales ?? {}), ...(moved.versions ?? [])]) {
    if (holder.source !== undefined) holder.source = joinPath(way, holder.source) || '.';
  }
  for (const { translations = {} } of moved.versions ?? []) {
    for (const [code, folder] of Object.entries(translations)) translations[code] = joinPath(way, folder);
  }
  return moved;
}

/** A part of the generator's pages is a site of its own. It keeps their syntax, their public files and what they hold back. */
function seenFromPart(pagesFolder: string, part: string, config: ConfigFile): ConfigFile {
  const { dialect, variables, exclude = [], site, follow_symlinks } = config;
  const inPart = exclude.flatMap((pattern) => {
    const [, negation = '', glob = ''] = /^(!?)(?:\.?\/)?(.*)$/s.exec(pattern) ?? [];
    const rest = glob.startsWith('**') ? glob : pathWithin(part, glob);
    return rest ? negation + rest : [];
  });
  const folders = (config.folders ?? [])
    .filter(({ type }) => type === 'files')
    .map((folder) => ({
      ...folder,
      source: relativePath(joinPath(pagesFolder, part), joinPath(pagesFolder, folder.source)) || '.',
    }));
  return {
    dialect,
    variables,
    follow_symlinks,
    folders,
    exclude: inPart,
    site: { title: site?.title, description: site?.description, indexing: site?.indexing },
  };
}
