import type { Diagnostic } from '../../core/diagnostic.js';
import type { Edition, Page } from '../site.js';

/** `link` is followed by the reader; `image` and `media` are embedded in the page. */
export type LinkKind = 'link' | 'image' | 'media';

/** Where a URL was written. */
export interface Origin {
  edition: Edition;
  /** The folder in the repository that a relative path starts from. */
  folder: string;
  page?: Page;
  /** Written in the config, which describes the working tree even while an old version is built. */
  isConfig?: boolean;
}

export interface Target {
  /** What to write in the page. For a broken link, where it would lead if its target were added. */
  url: string;
  page?: Page;
  /** A file that is copied into the site. */
  copy?: { file: string; read(): Buffer };
  /** What is wrong, without its place. */
  fault?: Diagnostic;
  suggestion?: string;
  /** The target exists, but is a draft or otherwise held back. */
  isUnpublished?: boolean;
}

export function withUrl({ page, copy, fault, suggestion, isUnpublished }: Target, url: string): Target {
  return { url, page, copy, fault, suggestion, isUnpublished };
}
