import type { Emitter } from './emitter.js';

/** Share cards, and the smaller copies of large pictures. */
export const pictures: Emitter = {
  kind: 'image',
  files: ({ site }) => site.pictures?.files ?? [],
};
