import { escapeXml } from '../../core/escape.js';
import { hashOf } from '../../core/hash.js';
import { readFont } from '../cards/font.js';
import { BRAND_MIDDLE, layOut, MARGIN, type Line } from '../cards/layout.js';
import { CARD_SIZE, type CardJob } from '../jobs.js';
import { readHeader } from '../resize/header.js';
import { encodeFlatPng } from './flat-png.js';
import { paletteOf, type Palette } from './palette.js';
import type { Pixels } from './pixels.js';
import { dataUrl, svgToPixels } from './svg.js';

const { width: WIDTH, height: HEIGHT } = CARD_SIZE;
const BAR_HEIGHT = 12;
/** Discs around a corner, which add up to a glow. Flat colours keep the file small, as a gradient would not. */
const DISCS = [
  { radius: 640, opacity: 0.07 },
  { radius: 520, opacity: 0.1 },
  { radius: 400, opacity: 0.2 },
  { radius: 280, opacity: 0.4 },
];
/** The innermost, which no text reaches. */
const CORE_RADIUS = 160;

/** A site has one for each direction of writing, and it costs more to draw than a card's text. */
const backdrops = new Map<string, Pixels>();

export async function drawCard(job: CardJob): Promise<Uint8Array> {
  const { text, logo, fonts } = job;
  const palette = paletteOf(job.accent);
  const markup = backdropMarkup(job, palette);
  const key = hashOf(markup);
  const backdrop = backdrops.get(key) ?? (await svgToPixels(markup, CARD_SIZE));
  backdrops.set(key, backdrop);

  const metrics = fonts.flatMap((file) => readFont(file) ?? []);
  const lines = layOut(text, metrics, logo && readHeader(logo));
  const card = { ...backdrop, data: backdrop.data.slice() };
  for (const font of new Set(lines.map((line) => line.font))) {
    const words = lines
      .filter((line) => line.font === font)
      .map((line) => lineMarkup(line, palette, text.isRightToLeft));
    layOver(card, await svgToPixels(words.join(''), CARD_SIZE, [font.file]));
  }
  return encodeFlatPng(card);
}

function backdropMarkup({ logo, text: { isRightToLeft } }: CardJob, { ground, vivid, deep }: Palette): string {
  const corner = isRightToLeft ? 0 : WIDTH;
  const shapes = [
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="${ground}"/>`,
    ...DISCS.map(
      ({ radius, opacity }) =>
        `<circle cx="${corner}" cy="${HEIGHT}" r="${radius}" fill="${deep}" fill-opacity="${opacity}"/>`,
    ),
    `<circle cx="${corner}" cy="${HEIGHT}" r="${CORE_RADIUS}" fill="${vivid}"/>`,
    `<rect y="${HEIGHT - BAR_HEIGHT}" width="${WIDTH}" height="${BAR_HEIGHT}" fill="${vivid}"/>`,
  ];
  const size = logo && readHeader(logo);
  if (size) {
    const x = isRightToLeft ? WIDTH - MARGIN - size.width : MARGIN;
    const place = `x="${x}" y="${Math.round(BRAND_MIDDLE - size.height / 2)}" width="${size.width}" height="${size.height}"`;
    shapes.push(`<image ${place} href="${dataUrl('image/png', logo)}"/>`);
  }
  return shapes.join('');
}

function lineMarkup({ role, text, x, y, size }: Line, palette: Palette, isRightToLeft: boolean): string {
  const start = isRightToLeft ? `x="${WIDTH - x}" text-anchor="end"` : `x="${x}"`;
  // resvg takes every line as running from left to right, unless it is embedded in these marks.
  const directed = isRightToLeft && role !== 'address' ? `\u202b${text}\u202c` : text;
  const look = `font-size="${size}" fill="${palette[role]}"`;
  return `<text ${start} y="${Math.round(y)}" ${look}>${escapeXml(directed)}</text>`;
}

function layOver({ data }: Pixels, layer: Pixels): void {
  for (let at = 0; at < data.length; at += 4) {
    const opacity = layer.data[at + 3];
    if (!opacity) continue;
    for (let channel = at; channel < at + 3; channel++)
      data[channel] = (layer.data[channel] ?? 0) + ((data[channel] ?? 0) * (255 - opacity)) / 255;
  }
}
