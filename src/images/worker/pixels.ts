import type { ImageSize } from '../../site/site.js';

/** Rows from the top, with four bytes to a pixel: red, green, blue and opacity. */
export interface Pixels extends ImageSize {
  data: Uint8Array | Uint8ClampedArray;
}

export function isOpaque({ data }: Pixels): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}
