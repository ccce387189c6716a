import type { PictureMaker } from './maker.js';

/** What the planning of cards and of resized pictures share. */
export interface PictureWork {
  maker: PictureMaker;
  /** For a preview: nothing is made until its file is rendered. */
  isOnRequest: boolean;
}

/** Of the hash in an output file's name. */
export const NAME_LENGTH = 16;
