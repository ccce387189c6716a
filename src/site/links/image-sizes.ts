import type { Target } from './target.js';

/** Gives ` width="…" height="…"` for a copied image, or nothing if its size is unknown. */
export type ImageSizer = (target: Target) => string;

export async function loadImageSizer(): Promise<ImageSizer> {
  const { imageSize } = await import('image-size');
  const measure = (bytes: Buffer): string => {
    try {
      const { width, height, orientation = 1, type } = imageSize(bytes);
      // An SVG with only a viewBox fills its container; a size would change how it looks.
      if (
        type === 'svg' &&
        !/<svg\s(?:[^>]*\s)?(?:width|height)=["'][\d.]+(?:px|pt)?["']/.test(bytes.toString('utf8', 0, 4096))
      )
        return '';
      if (!(width > 0 && height > 0)) return '';
      const [across, down] = orientation >= 5 ? [height, width] : [width, height];
      return ` width="${Math.round(across)}" height="${Math.round(down)}"`;
    } catch {
      return '';
    }
  };
  const known = new Map<string, string>();
  return ({ copy, url }) => {
    if (!copy) return '';
    if (!known.has(url)) known.set(url, measure(copy.read()));
    return known.get(url) ?? '';
  };
}
