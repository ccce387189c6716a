import type { LogoJob } from '../jobs.js';
import type { Pixels } from './pixels.js';
import { dataUrl, svgToPixels, svgToPng } from './svg.js';

/** Where the logo is first drawn, to be looked at. */
const CANVAS = { width: 1200, height: 240 };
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
export async function drawLogo({ logo, mediaType }: LogoJob): Promise<Uint8Array> {
  const image = `<image href="${dataUrl(mediaType, logo)}" width="${CANVAS.width}" height="${CANVAS.height}"/>`;
  const ink = findInk(await svgToPixels(image, CANVAS));
  if (!ink) throw new Error('Nothing of it is visible.');
  const padding = ink.isDark ? TILE.padding : 0;
  const scale = Math.min((ROOM.width - 2 * padding) / ink.width, (ROOM.height - 2 * padding) / ink.height);
  const size = {
    width: Math.ceil(ink.width * scale) + 2 * padding,
    height: Math.ceil(ink.height * scale) + 2 * padding,
  };
  const tile = ink.isDark ? `<rect width="100%" height="100%" rx="${TILE.radius}" fill="#fff"/>` : '';
  const placement = `translate(${padding} ${padding}) scale(${scale}) translate(${-ink.left} ${-ink.top})`;
  return svgToPng(`${tile}<g transform="${placement}">${image}</g>`, size);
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
