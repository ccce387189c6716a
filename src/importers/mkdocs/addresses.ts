import { isNotebookPage, joinPath, nameOf, parentOf } from '../../core/paths.js';

const PAGE_EXTENSION = /\.(?:md|markdown|mdown|mkdn|mkd)$/i;

export function isPagePath(path: string): boolean {
  return PAGE_EXTENSION.test(path);
}

export function stemOf(path: string): string {
  return nameOf(path).replace(isNotebookPage(path) ? /\.\w+$/ : PAGE_EXTENSION, '');
}

export function isIndex(path: string): boolean {
  return (isPagePath(path) || isNotebookPage(path)) && /^(?:index|README)$/.test(stemOf(path));
}

/** Where MkDocs serves the page at `path`. It keeps every character of the name. */
export function addressOf(path: string, usesDirectories: boolean): string {
  if (isIndex(path)) return `/${parentOf(path)}/`.replace('//', '/');
  return `/${joinPath(parentOf(path), stemOf(path))}${usesDirectories ? '/' : '.html'}`;
}
