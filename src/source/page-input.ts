import { DiagnosticError, error } from '../core/diagnostic.js';
import { formatBytes, LIMITS } from '../core/limits.js';
import { isMarkdown } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { SourceFile } from './conventions.js';

/** A page before it is judged or parsed: a Markdown file, a converted file, or text that the build wrote. */
export interface PageInput extends Omit<SourceFile, 'file'> {
  /**
   * The page's name in its version, as a path from the repository's root. Messages and links use it, and the page's
   * relative links start from its folder. A page with no file takes the path that a file at its place would have.
   */
  id: string;
  /** The file that an author edits. It gives the page its edit link and its date. */
  sourceFile?: string;
  /** A route in its edition that no dialect may move, such as `/api/start-firing`. A dialect chooses only its ending. */
  fixedRoute?: string;
  /** Where the site publishes the page's Markdown. A page whose text is not Markdown has no such copy. */
  copyPath?: string;
  /** The build wrote its front matter, which means nothing to a reader of its copy. */
  isGenerated?: boolean;
  /** Throws a DiagnosticError if the page cannot be read. */
  read(): PageText;
}

export interface PageText {
  /** Markdown with any front matter, which gives a generated page its `title` and `order`. */
  bytes: Uint8Array;
  /** Files that come with the page, such as a notebook's pictures, by their path from the page's folder. */
  ownFiles?: Record<string, Uint8Array>;
}

export function pageFromFile(tree: SourceTree, { file, ...place }: SourceFile): PageInput {
  const read = (): PageText => {
    const size = tree.size(file);
    if (size <= LIMITS.pageBytes) return { bytes: tree.read(file) };
    const message = `This page is ${formatBytes(size)}, and the limit is ${formatBytes(LIMITS.pageBytes)}. Split it, or add it to "exclude".`;
    throw new DiagnosticError(error('page-too-large', message, { file }));
  };
  return { ...place, id: file, sourceFile: file, copyPath: isMarkdown(place.path) ? place.path : undefined, read };
}
