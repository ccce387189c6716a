import type { LogoJob } from '../jobs.js';
import { decodePng, encodeRgbaPng, resample } from './codecs.js';
import type { Pixels } from './pixels.js';
import { dataUrl, svgFileToPng, svgToPixels, svgToPng } from './svg.js';

/** Where the logo is first drawn, to be looked at. */
const CANVAS = { width: 1600, height: 400 };
const ROOM = { width: 360, height: 72 };
const TILE = { padding: 12, radius: 16 };
/** Of 255. A fainter pixel is no part of the logo's outline, and a darker one is lost on a card. */
const FAINT = 16;
const DARK = 72;
/** With this share of its ink dark, a logo gets a white tile. */
const MOSTLY = 0.4;

interface Ink {
  left: number;
  top: number;
  width: number;
  height: number;
  isDark: boolean;
}

/** The logo without its empty margins, at its size on a card, and on a white tile if it was made for light paper. */
export async function drawLogo({ logo, mediaType, fonts }: LogoJob): Promise<Uint8Array> {
  const isSvg = mediaType === 'image/svg+xml';
  const href = isSvg ? dataUrl('image/png', await svgFileToPng(logo, CANVAS, fonts)) : dataUrl(mediaType, logo);
  const imageAt = (x: number, y: number): string =>
    `<image href="${href}" x="${x}" y="${y}" width="${CANVAS.width}" height="${CANVAS.height}"/>`;
  const ink = findInk(await svgToPixels(imageAt(0, 0), CANVAS));
  if (!ink) throw new Error('Nothing of it is visible.');

  const padding = ink.isDark ? TILE.padding : 0;
  const scale = Math.min((ROOM.width - 2 * padding) / ink.width, (ROOM.height - 2 * padding) / ink.height);
  const [width, height] = [Math.ceil(ink.width * scale), Math.ceil(ink.height * scale)];
  // resvg leaves jagged edges on a picture that it shrinks this much.
  const cropped = await decodePng(await svgToPng(imageAt(-ink.left, -ink.top), ink));
  const small = dataUrl('image/png', await encodeRgbaPng(await resample(cropped, { width, height }, true)));
  const tile = ink.isDark ? `<rect width="100%" height="100%" rx="${TILE.radius}" fill="#fff"/>` : '';
  const image = `<image href="${small}" x="${padding}" y="${padding}" width="${width}" height="${height}"/>`;
  return svgToPng(tile + image, { width: width + 2 * padding, height: height + 2 * padding });
}

function findInk({ data, width, height }: Pixels): Ink | undefined {
  let [left, top, right, bottom, all, dark] = [width, height, 0, 0, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = 4 * (y * width + x);
      const opacity = data[at + 3] ?? 0;
      if (opacity < FAINT) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
      const brightness = 0.3 * (data[at] ?? 0) + 0.59 * (data[at + 1] ?? 0) + 0.11 * (data[at + 2] ?? 0);
      all += opacity;
      if (brightness * 255 < DARK * opacity) dark += opacity;
    }
  }
  if (all === 0) return undefined;
  return { left, top, width: right - left + 1, height: bottom - top + 1, isDark: dark > all * MOSTLY };
}
