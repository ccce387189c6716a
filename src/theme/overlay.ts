import { joinPath } from '../core/paths.js';
import type { ThemeFile, ThemeFolder } from './theme-folder.js';

export const BUNDLED_PREFIX = '@docs/';

/** Where templates and assets are looked for. */
export interface ThemeFiles {
  find(path: string): ThemeFile | undefined;
  filesBelow(folder: string): ThemeFile[];
}

/** A user's theme over the bundled one. A name that starts with `@docs/` passes over the user's file. */
export class Overlay implements ThemeFiles {
  constructor(
    readonly own: ThemeFolder | undefined,
    readonly bundled: ThemeFolder,
  ) {}

  find(path: string): ThemeFile | undefined {
    if (path.startsWith(BUNDLED_PREFIX)) return this.bundled.find(joinPath(path.slice(BUNDLED_PREFIX.length)));
    return this.own?.find(path) ?? this.bundled.find(path);
  }

  filesBelow(folder: string): ThemeFile[] {
    const inherited = this.bundled.filesBelow(folder).filter(({ path }) => !this.own?.find(path));
    return [...inherited, ...(this.own?.filesBelow(folder) ?? [])];
  }
}
