import type { JsonObject } from '../../../core/json.js';
import { joinPath, parentOf } from '../../../core/paths.js';
import { sourceOfSubpath, sourceOfTargets, workspacePackages } from './packages.js';
import { matchPatterns, objectOf, stringsIn, type ProjectFiles } from './project-files.js';

/** What a tsconfig.json says of imports. Both folders are paths in the repository. */
interface PathOptions {
  baseUrl?: string;
  paths?: JsonObject;
  pathsFolder?: string;
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier);
}

/** Finds the file that an import names, as the compiler would if nothing were installed but the workspaces. */
export class SpecifierResolver {
  private workspaces: Map<string, string> | undefined;
  private readonly options = new Map<string, PathOptions>();

  constructor(
    private readonly files: ProjectFiles,
    private readonly entry: string,
  ) {}

  resolve(specifier: string, importer: string): string | undefined {
    const { files } = this;
    if (isRelative(specifier)) {
      const path = joinPath(parentOf(importer), specifier);
      const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
      const found = files.moduleAt(isFolder ? joinPath(path, 'index') : path);
      return found ?? (files.has(joinPath(path, 'package.json')) ? sourceOfSubpath(files, path, '.') : undefined);
    }
    if (specifier.startsWith('node:')) return undefined;
    return this.byPaths(specifier, importer) ?? this.byPackage(specifier, importer);
  }

  private byPaths(specifier: string, importer: string): string | undefined {
    const config = this.files.nearest(importer, 'tsconfig.json', 'jsconfig.json');
    const { baseUrl, paths = {}, pathsFolder = '' } = config === undefined ? {} : this.optionsOf(config);
    const candidates = matchPatterns(paths, specifier).map((path) => joinPath(baseUrl ?? pathsFolder, path));
    if (baseUrl !== undefined) candidates.push(joinPath(baseUrl, specifier));
    return candidates.map((path) => this.files.moduleAt(path)).find(Boolean);
  }

  private byPackage(specifier: string, importer: string): string | undefined {
    const manifestFile = this.files.nearest(importer, 'package.json');
    const [manifest, ownFolder] = [this.files.settingsIn(manifestFile), parentOf(manifestFile ?? '')];
    if (specifier.startsWith('#')) {
      return sourceOfTargets(this.files, ownFolder, matchPatterns(objectOf(manifest.imports), specifier));
    }
    const { name, subpath } = splitSpecifier(specifier);
    const folder = name === manifest.name ? ownFolder : this.workspace(name);
    return folder === undefined ? undefined : sourceOfSubpath(this.files, folder, subpath);
  }

  private workspace(name: string): string | undefined {
    return (this.workspaces ??= workspacePackages(this.files, this.entry)).get(name);
  }

  private optionsOf(config: string): PathOptions {
    const known = this.options.get(config);
    if (known) return known;
    // It is entered first, so configs that extend each other end.
    const options: PathOptions = {};
    this.options.set(config, options);
    const [settings, folder] = [this.files.settingsIn(config), parentOf(config)];
    // A config that only lists others, as Vite's templates write it, leaves its paths to them.
    const isList = Array.isArray(settings.files) && settings.files.length === 0;
    for (const other of [...(isList ? stringsIn(settings.references) : []), ...stringsIn(settings.extends)]) {
      const file = this.configNamed(other, folder);
      if (file !== undefined) Object.assign(options, this.optionsOf(file));
    }
    const { baseUrl, paths } = objectOf(settings.compilerOptions);
    if (typeof baseUrl === 'string') options.baseUrl = joinPath(folder, baseUrl);
    if (paths) Object.assign(options, { paths: objectOf(paths), pathsFolder: folder });
    return options;
  }

  private configNamed(specifier: string, folder: string): string | undefined {
    const { name, subpath } = splitSpecifier(specifier);
    const [start, rest] = isRelative(specifier) ? [folder, specifier] : [this.workspace(name), subpath];
    if (start === undefined) return undefined;
    const path = joinPath(start, rest);
    return [path, `${path}.json`, joinPath(path, 'tsconfig.json')].find((file) => this.files.has(file));
  }
}

/** `@kiln/core/glaze` is the subpath `./glaze` of the package `@kiln/core`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const name = /^(?:@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? '';
  return { name, subpath: `.${specifier.slice(name.length)}` };
}
