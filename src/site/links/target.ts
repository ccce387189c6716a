import type { Diagnostic } from '../../core/diagnostic.js';
import type { WantedCopy } from '../copies.js';
import type { Copy, Edition, Page } from '../site.js';

/** `link` is followed by the reader; `image` and `media` are embedded in the page. */
export type LinkKind = 'link' | 'image' | 'media';

/** Where a URL was written. */
export interface Origin {
  edition: Edition;
  /** The folder in the repository that a relative path starts from. */
  folder: string;
  page?: Page;
  /** Written in the config, which describes the current version even while an old one is built. */
  isConfig?: boolean;
}

export interface Target {
  /** What to write in the page. For a broken link, where it would lead if its target were added. */
  url: string;
  page?: Page;
  /** A file that is copied into the site. */
  copy?: Copy;
  /** The URL holds only if whoever writes it also has this file copied. */
  wanted?: WantedCopy;
  /** A path of the repository that the site lacks, and whose coming or going would change the answer. */
  sought?: string;
  /** What is wrong, without its place. */
  fault?: Diagnostic;
  suggestion?: string;
  /** The target exists, but is a draft or otherwise held back. */
  isUnpublished?: boolean;
}

export function withUrl({ page, copy, wanted, sought, fault, suggestion, isUnpublished }: Target, url: string): Target {
  return { url, page, copy, wanted, sought, fault, suggestion, isUnpublished };
}

/** The origin of a URL that the config gives for one edition. */
export function configOrigin(edition: Edition): Origin {
  return { edition, folder: edition.version.sourceFolder, isConfig: true };
}
