// What the build asks of a picture worker. A job holds all that decides its files, so it is also its key in the cache.
import type { ImageSize } from '../site/site.js';

export const CARD_SIZE: ImageSize = { width: 1200, height: 630 };

/** Gives a WebP file for each width. */
export interface ResizeJob {
  kind: 'resize';
  picture: Uint8Array;
  widths: number[];
}

/** Gives the logo as a PNG file that is ready to stand on a card. */
export interface LogoJob {
  kind: 'logo';
  logo: Uint8Array;
  mediaType: string;
  /** For any text in an SVG file. */
  fonts: Uint8Array[];
}

/** All on one line each, and in characters that one of the fonts has. Any may be empty. */
export interface CardText {
  siteName: string;
  section: string;
  title: string;
  subtitle: string;
  address: string;
  isRightToLeft: boolean;
}

/** Gives one PNG file. */
export interface CardJob {
  kind: 'card';
  text: CardText;
  accent: string;
  /** From a LogoJob. */
  logo?: Uint8Array;
  /** In order of preference. */
  fonts: Uint8Array[];
}

export type Job = ResizeJob | LogoJob | CardJob;

/** `fault` is for a job whose input cannot be decoded. */
export type Answer = { files: Uint8Array[] } | { fault: string };
