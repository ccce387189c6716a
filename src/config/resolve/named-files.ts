import { join } from 'node:path';
import type { DataPath } from '../../core/data/pointer.js';
import { quote } from '../../core/data/quote.js';
import { formatBytes, KiB, LIMITS } from '../../core/limits.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import { isMarkdown, isPrivatePath, joinPath, leavesRoot, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import type { ConfigProblems } from '../problems.js';

/** A path from the source folder, however it was typed. Undefined if it leads outside. */
export function sourcePath(written: string): string | undefined {
  const slashed = written.trim().replaceAll('\\', '/').normalize();
  const path = joinPath(slashed);
  return leavesRoot(path) || /^(?:\/|[a-z]:\/)/i.test(slashed) ? undefined : path;
}

/** Checks the files that the config names. Each method gives undefined after an error. */
export class NamedFiles {
  private readonly source: SourceTree;
  private readonly problems: ConfigProblems;

  constructor(source: SourceTree, problems: ConfigProblems) {
    this.source = source;
    this.problems = problems;
  }

  markdown(written: string, at: DataPath): string | undefined {
    return this.check(written, at, (path) => {
      if (isPrivatePath(path)) return 'is hidden, so it is never a page. Move or rename it.';
      return isMarkdown(path) ? undefined : 'is not a Markdown file. Name a file that ends in ".md".';
    });
  }

  html(written: string, at: DataPath): { path: string; text: string; bytes: Uint8Array } | undefined {
    const path = this.check(written, at, (candidate) => {
      const inside = pathWithin('.zeropress', candidate);
      if (inside === undefined) return 'is outside ".zeropress/" in the source folder. Move it there.';
      return isPrivatePath(inside) ? 'is hidden or a key, so it is never read. Name an HTML file.' : undefined;
    });
    if (path === undefined) return undefined;
    const bytes = this.source.read(path);
    const text = decodeText(bytes, join(this.source.origin.root, path), this.problems.report);
    return text === undefined ? undefined : { path, text, bytes };
  }

  font(written: string, at: DataPath): string | undefined {
    return this.check(written, at, (path) =>
      /\.(?:ttf|otf|ttc)$/i.test(path)
        ? undefined
        : 'is not a TrueType or OpenType font. Name a .ttf, .otf or .ttc file.',
    );
  }

  private check(written: string, at: DataPath, misplaced: (path: string) => string | undefined): string | undefined {
    const path = sourcePath(written);
    const fault =
      path === undefined
        ? 'is outside the source folder. Name a file inside it, by its path from there with no leading slash.'
        : (misplaced(path) ?? this.faultOf(path));
    if (fault === undefined) return path;
    this.problems.refuseFile(at, `names ${quote(written)}, which ${fault}`);
    return undefined;
  }

  private faultOf(path: string): string | undefined {
    for (let at = path; at !== ''; at = parentOf(at)) {
      if (this.source.kind(at) === 'symlink')
        return 'is behind a symlink, which is not followed. Use a copy, or set "follow_symlinks".';
    }
    const kind = this.source.kind(path);
    if (kind === undefined)
      return `is not in the source folder.${didYouMean(this.suggest(path)) || ' Create it, or correct the path.'}`;
    if (kind !== 'file') return 'is not a file. Name a file.';
    const size = this.source.size(path);
    if (size > LIMITS.pageBytes) return `is larger than ${formatBytes(LIMITS.pageBytes)}. Split it or shorten it.`;
    const isEmpty = size < KiB && decodeText(this.source.read(path), path, () => undefined)?.trim() === '';
    return isEmpty ? 'is empty. Write something in it, or stop naming it.' : undefined;
  }

  private suggest(path: string): string | undefined {
    // People often write the path from the repository's root.
    const shorter = path.slice(path.indexOf('/') + 1);
    if (this.source.kind(shorter) === 'file') return shorter;
    const names = this.source.list(parentOf(path)).map(({ name }) => name);
    const name = nearest(nameOf(path), names);
    return name === undefined ? undefined : joinPath(parentOf(path), name);
  }
}
