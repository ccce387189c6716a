import { join } from 'node:path';
import type { Report } from '../core/diagnostic.js';
import { isPrivatePath, joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import { DiskTree } from '../repository/trees/disk-tree.js';

export interface ThemeFile {
  /** From its theme's root. */
  path: string;
  /** Absolute, for diagnostics. */
  file: string;
  isBundled: boolean;
  bytes(): Buffer;
  text(): string;
}

/** The files of one theme. Hidden files, keys, symlinks and all that lies outside the folder do not exist. */
export class ThemeFolder {
  private readonly tree: DiskTree;
  private readonly found = new Map<string, ThemeFile>();

  constructor(
    readonly root: string,
    private readonly report: Report,
    private readonly isBundled = false,
  ) {
    this.tree = new DiskTree(root);
  }

  find(path: string): ThemeFile | undefined {
    let found = this.found.get(path);
    if (!found && !isPrivatePath(path) && !path.startsWith('/') && this.tree.kind(path) === 'file') {
      const file = join(this.root, path);
      const bytes = (): Buffer => this.tree.read(path);
      let decoded: string | undefined;
      const text = (): string => (decoded ??= decodeText(bytes(), file, this.report) ?? '');
      found = { path, file, isBundled: this.isBundled, bytes, text };
      this.found.set(path, found);
    }
    return found;
  }

  filesIn(folder: string): ThemeFile[] {
    return this.tree.list(folder).flatMap(({ name }) => this.find(joinPath(folder, name)) ?? []);
  }

  filesBelow(folder: string): ThemeFile[] {
    return this.tree.list(folder).flatMap(({ name, kind }) => {
      const path = joinPath(folder, name);
      return kind === 'folder' && !isPrivatePath(path) ? this.filesBelow(path) : (this.find(path) ?? []);
    });
  }
}
