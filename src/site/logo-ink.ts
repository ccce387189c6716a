import { orUndefined } from '../core/thrown.js';
import type { Branding, Copy } from './site.js';

type Ink = Branding['logoInk'];

/**
 * Bounds for a colour channel, out of 255. What is darker is lost on the dark header, and what is lighter on the light
 * one.
 */
const CHANNEL = { dark: 80, light: 184 };
/** A logo is lost once this share of its outline is. */
const MUCH_OF_THE_OUTLINE = 0.4;
/** A larger picture would take longer to decode than the site to build. */
const MOST_PIXELS = 2_000_000;
const PAINT = /(?<=\b(?:fill|stroke|stop-color)\s*(?:=\s*["']|:)\s*)(?:rgba?\([^()]*\)|#\w+|[a-z]+)/gi;
/** These hold shapes that only cut others. */
const UNSEEN = /<(clipPath|mask)\b[^]*?<\/\1>/g;
const NAMED: Record<string, string> = { white: '#fff', black: '#000', currentcolor: '#000' };

/** Whether an SVG or PNG logo on a clear ground is too light or too dark for one of the schemes. */
export async function inkOf(logo: Copy): Promise<Ink> {
  const bytes = logo.read();
  if (bytes.toString('latin1', 1, 4) === 'PNG') return inkOfPng(bytes);
  return /\.svg$/i.test(logo.file) ? inkOfSvg(bytes.toString()) : undefined;
}

/** A strong colour, such as pure blue or yellow, shows on any ground, so every channel must be dark or light. */
function toneOf(...channels: number[]): Ink {
  if (Math.max(...channels) < CHANNEL.dark) return 'dark';
  return Math.min(...channels) > CHANNEL.light ? 'light' : undefined;
}

/** Nothing is drawn, so only the colours count. White beside another colour usually lies on top of it. */
async function inkOfSvg(svg: string): Promise<Ink> {
  if (/prefers-color-scheme|light-dark\(|<image\b/.test(svg)) return undefined;
  const { colord } = await import('colord');
  const paints = (svg.replace(UNSEEN, '').match(PAINT) ?? []).filter(
    (paint) => !/^(?:none|transparent|url)$/i.test(paint),
  );
  const tones = [...new Set(paints)].map((paint) => {
    const colour = colord(NAMED[paint.toLowerCase()] ?? paint);
    const { r, g, b } = colour.toRgb();
    return colour.isValid() ? toneOf(r, g, b) : undefined;
  });
  // A shape with no colour is black.
  if (tones.length === 0) return /<(?:path|rect|circle|ellipse|polygon|text)\b/.test(svg) ? 'dark' : undefined;
  if (tones.every((tone) => tone === 'light')) return 'light';
  return tones.includes('dark') && !tones.includes('light') ? 'dark' : undefined;
}

/** Looks at the pixels that border on the clear ground, since those inside have their neighbours to stand out from. */
async function inkOfPng(bytes: Buffer): Promise<Ink> {
  const pixels = await decodePng(bytes);
  if (!pixels) return undefined;
  const counts = { light: 0, dark: 0, other: 0 };
  const isSolid = (at: number): boolean => (pixels[at + 3] ?? 0) >= 128;
  for (let at = 4; at < pixels.length - 4; at += 4) {
    if (!isSolid(at) || (isSolid(at - 4) && isSolid(at + 4))) continue;
    counts[toneOf(pixels[at] ?? 0, pixels[at + 1] ?? 0, pixels[at + 2] ?? 0) ?? 'other']++;
  }
  const most = counts.dark > counts.light ? 'dark' : 'light';
  return counts[most] > (counts.light + counts.dark + counts.other) * MUCH_OF_THE_OUTLINE ? most : undefined;
}

/** The picture's pixels as RGBA. A file that is damaged or too large gives none, and is then shown as it is. */
async function decodePng(bytes: Buffer): Promise<Buffer | undefined> {
  // It is a CommonJS package, whose names not every bundler finds.
  const { PNG } = (await import('pngjs')).default;
  return orUndefined(() =>
    bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > MOST_PIXELS ? undefined : PNG.sync.read(bytes).data,
  );
}
