import { join, resolve } from 'node:path';
import { error, type Diagnostic, type Report } from '../../core/diagnostic.js';
import { folderHolds, isFolder, overlap, pathFrom, realPath } from '../../repository/disk-paths.js';
import type { BuildOptions } from './options.js';

/** The folders of a build: absolute, with symlinks resolved. */
export interface Locations {
  cwd: string;
  working: string;
  source: string;
  publicFolder: string;
  theme?: string;
  config?: string;
  /** Absent when nothing is written. */
  destination?: string;
}

export function workingDirectory({ cwd }: BuildOptions): string {
  return realPathOrSame(resolve(cwd ?? '.'));
}

export function locate(options: BuildOptions): Locations {
  const cwd = workingDirectory(options);
  const find = (path: string | undefined): string | undefined =>
    path ? realPathOrSame(resolve(cwd, path)) : undefined;
  const source = realPathOrSame(resolve(cwd, options.source || 'docs'));
  return {
    cwd,
    working: join(cwd, '.zeropress'),
    source,
    publicFolder: find(options.publicDir) ?? source,
    theme: find(options.themePath),
    config: options.config ? resolve(cwd, options.config) : undefined,
    destination: find(options.destination),
  };
}

/** False, with errors, if folders are missing or overlap so that a build would read its output or erase its input. */
export function checkLocations(locations: Locations, report: Report): boolean {
  const faults: Diagnostic[] = [];
  findFaults(locations, (fault) => faults.push(fault));
  faults.forEach(report);
  return faults.length === 0;
}

function findFaults(locations: Locations, report: Report): void {
  const { cwd, source, publicFolder, destination, theme, working, config } = locations;
  const shown = (path: string): string => `"${pathFrom(cwd, path) || '.'}"`;
  const inputs = new Map([
    [publicFolder, 'public folder'],
    [source, 'source'],
  ]);
  const others: [string | undefined, string][] = [
    [destination, 'destination'],
    [theme, 'theme'],
    [working, 'working folder'],
  ];

  for (const [folder, name] of inputs) {
    if (!isFolder(folder)) {
      const fix =
        folder === source
          ? 'Name the folder that holds the Markdown, set whole-repository, or run "zeropress-build-pages init".'
          : 'Create it, or leave public-dir unset.';
      report(error('folder-missing', `The ${name} ${shown(folder)} is not a folder. ${fix}`));
    } else if (folder === source && folderHolds(folder, cwd)) {
      // Only the config can tell whether this is meant. What lies inside it is then passed over.
      if (destination !== undefined && folderHolds(destination, cwd)) report(rootRefusal(locations));
    } else if (folderHolds(folder, cwd)) {
      const message = `The ${name} ${shown(folder)} holds the whole working directory, all of which would be published. Name a folder inside it, such as docs.`;
      report(error('folder-overlap', message));
    } else {
      for (const [other, otherName] of others) {
        if (other === undefined || !overlap(folder, other)) continue;
        report(
          error(
            'folder-overlap',
            `The ${name} ${shown(folder)} and the ${otherName} ${shown(other)} overlap. Keep them in separate folders.`,
          ),
        );
      }
    }
  }
  if (
    destination === undefined ||
    [...inputs.keys()].some((folder) => overlap(folder, destination) && !folderHolds(folder, cwd))
  )
    return;
  if (folderHolds(destination, cwd)) return;
  const erased = [
    [working, 'working folder'],
    [theme, 'theme'],
    [config, 'config'],
  ].find(([path]) => path !== undefined && overlap(destination, path));
  if (erased) {
    report(
      error(
        'folder-overlap',
        `The destination ${shown(destination)} overlaps the ${erased[1]}, and a build replaces it. Name a folder of its own, such as _site.`,
      ),
    );
  }
}

export function rootRefusal({ cwd, source }: Locations): Diagnostic {
  const message =
    `The source "${pathFrom(cwd, source) || '.'}" holds the whole working directory or repository, all of which would be published. ` +
    'Name a folder inside it, such as docs, or set whole-repository to publish only its Markdown.';
  return error('folder-overlap', message);
}

/** A path that cannot be resolved is left for the stage that uses it to explain. */
function realPathOrSame(path: string): string {
  try {
    return realPath(path);
  } catch {
    return path;
  }
}
