import type { ImageSize } from '../site.js';
import type { Target } from './target.js';

/** The size of a copied image, as it is shown. Undefined if that is unknown. */
export type ImageSizer = (target: Target) => ImageSize | undefined;

export async function loadImageSizer(): Promise<ImageSizer> {
  const { imageSize } = await import('image-size');
  const measure = (bytes: Buffer): ImageSize | undefined => {
    try {
      const { width, height, orientation = 1, type } = imageSize(bytes);
      // An SVG with only a viewBox fills its container; a size would change how it looks.
      if (
        type === 'svg' &&
        !/<svg\s(?:[^>]*\s)?(?:width|height)=["'][\d.]+(?:px|pt)?["']/.test(bytes.toString('utf8', 0, 4096))
      )
        return undefined;
      if (!(width > 0 && height > 0)) return undefined;
      const [across, down] = orientation >= 5 ? [height, width] : [width, height];
      return { width: Math.round(across), height: Math.round(down) };
    } catch {
      return undefined;
    }
  };
  const known = new Map<string, ImageSize | undefined>();
  return ({ copy, url }) => {
    if (!copy) return undefined;
    if (!known.has(url)) known.set(url, measure(copy.read()));
    return known.get(url);
  };
}
