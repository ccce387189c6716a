import type { ImageSize } from '../site.js';
import type { Target } from './target.js';

/** The size of a copied image, as it is shown. Undefined if that is unknown. */
export type ImageSizer = (target: Target) => ImageSize | undefined;

export async function loadImageSizer(): Promise<ImageSizer> {
  const { imageSize } = await import('image-size');
  const measure = (bytes: Buffer): ImageSize | undefined => {
    try {
      const svg = shortSvgTag(bytes);
      // An SVG with only a viewBox fills its container; a size would change how it looks.
      if (svg !== undefined && !/\s(?:width|height)=["'][\d.]+(?:px|pt)?["']/.test(svg)) return undefined;
      const { width, height, orientation = 1 } = imageSize(svg === undefined ? bytes : Buffer.from(svg));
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

/**
 * An SVG's opening tag with only what gives its size. The library looks for the tag in the first kilobyte, and editors
 * such as draw.io keep their whole drawing in an attribute.
 */
function shortSvgTag(bytes: Buffer): string | undefined {
  const start = /^\s*</.test(bytes.toString('utf8', 0, 256)) ? bytes.indexOf('<svg') : -1;
  if (start === -1) return undefined;
  const attribute = /\s+([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/gy;
  const attributes = [...bytes.toString('latin1', start + '<svg'.length).matchAll(attribute)];
  const sizes = attributes.filter(([, name = '']) => /^(?:width|height|viewBox)$/.test(name));
  return `<svg${sizes.map(([, name, value]) => ` ${name}=${value}`).join('')}>`;
}
