export type FileContent = string | Uint8Array;

/** `copy` is a file of the user's, and `markdown` a page's source. `meta` is for hosts and crawlers. */
export type OutputKind = 'page' | 'redirect' | 'copy' | 'markdown' | 'asset' | 'image' | 'search' | 'feed' | 'meta';

/** One file of the site. Nothing is rendered until a build writes it or the dev server is asked for it. */
export interface OutputFile {
  /** From the root of the destination, with `/` between segments. */
  path: string;
  /** By default, that of its emitter. */
  kind?: OutputKind;
  /** With the base path. By default, that of `path`. */
  url?: string;
  /** The file that it was made from, as in a diagnostic. Absent for a wholly generated file. */
  source?: string;
  render(): FileContent | Promise<FileContent>;
}

/** An OutputFile with its defaults filled in. */
export interface PlannedOutput extends OutputFile {
  kind: OutputKind;
  url: string;
  render(): Promise<FileContent>;
}
