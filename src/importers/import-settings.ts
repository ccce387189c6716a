import type { ConfigFile } from '../config/generated/config-file.js';
import type { ImportedLayer } from '../config/layers.js';
import type { Diagnostic, Report } from '../core/diagnostic.js';
import { joinPath, pathWithin, relativePath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import type { SourceTree } from '../repository/source-tree.js';
import { subTree } from '../repository/trees/sub-tree.js';
import { Environment } from './environment.js';
import { configsNear, type FoundConfig } from './find-config.js';
import { GENERATORS } from './generators.js';
import type { Imported, Reading } from './importer.js';
import { missingFolderNotice } from './shared/missing-folder.js';
import { adviceFor } from './shared/carry-over.js';

/** What was read from another generator's config. Paths in `layer` start from the source folder. */
export interface ImportedSettings extends Required<
  Pick<Imported, 'source' | 'dependsOn' | 'replaces' | 'passedOver' | 'unread' | 'typeDocRuns'>
> {
  generator: string;
  layer: ImportedLayer;
  /** False where the source is only a part of the generator's pages. */
  isWhole: boolean;
  /** The environment variables that the config read, and that we have no value for. */
  unknownVariables: string[];
  /** Sentences on how to keep the generator's analytics, scripts and stylesheets. */
  advice: string[];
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
    if (!imported || !describes(imported, found, sourceFolder)) {
      faults.filter(isMissingFolder).forEach(report);
      continue;
    }
    faults.forEach(report);
    const { source, dependsOn, places = {}, replaces = [], passedOver = [], unread = [] } = imported;
    const config = await seenFrom(tree, sourceFolder, found, imported);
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
      typeDocRuns: imported.typeDocRuns ?? [],
      advice: adviceFor(
        imported.additions ?? { scripts: [], styles: [] },
        decodeText(tree.read(found.file), found.file, () => {}) ?? '',
      ),
      unknownVariables: environment.unknownNames,
    };
  }
  return undefined;
}

/** The folder of pages that a config names, if it exists. `report` is told only if it does not. */
export async function findPagesFolder(
  tree: SourceTree,
  found: FoundConfig,
  report: Report,
  cacheFolder?: string,
): Promise<string | undefined> {
  const imported = await readConfig(tree, found, {
    report: (fault) => void (isMissingFolder(fault) && report(fault)),
    environment: new Environment(),
    cacheFolder,
  });
  return imported && tree.kind(imported.source) === 'folder' ? imported.source : undefined;
}

function isMissingFolder({ code }: Diagnostic): boolean {
  return code === 'import-no-folder';
}

async function readConfig(
  tree: SourceTree,
  { name, file }: FoundConfig,
  reading: Reading,
): Promise<Imported | undefined> {
  const imported = await (await GENERATORS[name].load()).read(tree, file, reading);
  if (imported && tree.kind(imported.source) !== 'folder') reading.report(missingFolderNotice(file, imported.source));
  return imported;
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
async function seenFrom(
  tree: SourceTree,
  sourceFolder: string,
  found: FoundConfig,
  { source, config }: Imported,
): Promise<ConfigFile> {
  if (source === sourceFolder) return config;
  const part = pathWithin(source, sourceFolder);
  if (part === undefined) return seenFromOutside(relativePath(sourceFolder, source), config);
  const { usableLayer } = await import('../config/usable-layer.js');
  const whole = await usableLayer({ file: found.file, config, places: {} }, subTree(tree, source), () => undefined);
  return (await import('./part-of-site.js')).configOfPart(tree, found.name, source, part, whole.config);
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
  const movedPath = (path: string): string => joinPath(way, path) || '.';
  for (const entry of moved.reference ?? []) {
    for (const key of ['python', 'typescript', 'openapi'] as const) entry[key] &&= movedPath(entry[key]);
    entry.paths &&= entry.paths.map(movedPath);
  }
  for (const { translations = {} } of moved.versions ?? []) {
    for (const [code, folder] of Object.entries(translations)) translations[code] = joinPath(way, folder);
  }
  return moved;
}
