import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { error, type Report } from '../core/diagnostic.js';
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

export function locate(options: BuildOptions): Locations {
  const cwd = realPath(resolve(options.cwd ?? '.'));
  const find = (path: string | undefined): string | undefined => (path ? realPath(resolve(cwd, path)) : undefined);
  const source = realPath(resolve(cwd, options.source || 'docs'));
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

/** Reports the folders that are missing, or that overlap so that a build would read its own output or erase its input. */
export function checkLocations(locations: Locations, report: Report): void {
  const { cwd, source, publicFolder, destination, theme, working, config } = locations;
  const shown = (path: string): string => `"${toPosix(relative(cwd, path)) || '.'}"`;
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
          ? 'Name the folder that holds the Markdown, or run "zeropress-build-pages init".'
          : 'Create it, or leave public-dir unset.';
      report(error('folder-missing', `The ${name} ${shown(folder)} is not a folder. ${fix}`));
    } else if (holds(folder, cwd)) {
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
  if (destination === undefined || [...inputs.keys()].some((folder) => overlap(folder, destination))) return;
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

export function holds(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below !== '..' && !below.startsWith(`..${sep}`) && !isAbsolute(below);
}

export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

function overlap(a: string, b: string): boolean {
  return holds(a, b) || holds(b, a);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Resolves as much of the path as exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}
