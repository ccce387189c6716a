import { posix } from 'node:path';

// Paths here are relative, with `/` between segments. The root is the empty string.

/** Joins and normalises. The result starts with `..` if it leaves the root. */
export function joinPath(...parts: string[]): string {
  const segments: string[] = [];
  for (const part of parts) {
    for (const segment of part.split('/')) {
      if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
      else if (segment !== '' && segment !== '.') segments.push(segment);
    }
  }
  return segments.join('/');
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** In lower case and without the dot. */
export function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

export function leavesRoot(path: string): boolean {
  return path === '..' || path.startsWith('../');
}

/** `path` as seen from `folder`, or undefined if it is not inside. */
export function pathWithin(folder: string, path: string): string | undefined {
  if (folder === '') return leavesRoot(path) ? undefined : path;
  if (path === folder) return '';
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

/** The way from `folder` to `path`, with `..` where it must go up. Empty if they are the same. */
export function relativePath(folder: string, path: string): string {
  return pathWithin(folder, path) ?? posix.relative(`/${folder}`, `/${path}`);
}

/** The folders above `path`, nearest first, without the root. */
export function* foldersAbove(path: string): Generator<string> {
  for (let folder = parentOf(path); folder !== ''; folder = parentOf(folder)) yield folder;
}

/** No file system has a longer path. */
export const LONGEST_PATH = 4096;

export const MARKDOWN_EXTENSION = /\.(?:mdx?|markdown)$/i;

export function isMarkdown(path: string): boolean {
  return MARKDOWN_EXTENSION.test(path);
}

export function isNotebook(path: string): boolean {
  return /\.ipynb$/i.test(path);
}

/** Whether a page's file is a notebook. A dialect may make a page of a script, which is read as one with no outputs. */
export function isNotebookPage(path: string): boolean {
  return /\.(?:ipynb|py)$/i.test(path);
}

/** Hidden paths, dependencies and keys are never read or copied, whatever names them. */
export function isPrivatePath(path: string): boolean {
  return /(?:^|\/)(?:\.|(?:node_modules|thumbs\.db)(?:\/|$))|\.(?:key|pem)$/i.test(path);
}
