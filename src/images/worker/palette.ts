import { colord, extend, type Plugin } from 'colord';
import a11y from 'colord/plugins/a11y';
import type { Role } from '../cards/layout.js';

extend([a11y as unknown as Plugin]);

const CONTRAST = 8;

export interface Palette extends Record<Role, string> {
  ground: string;
  /** The accent itself, unless it is too dark or too pale to show. */
  vivid: string;
  /** The accent, as dark as it must be to lie under white text. */
  deep: string;
}

/** Shades of the accent's hue. */
export function paletteOf(accent: string): Palette {
  const { h, s, l } = colord(accent).toHsl();
  const shade = (lightness: number, mostSaturation = 100): string =>
    colord({ h, s: Math.min(s, mostSaturation), l: lightness }).toHex();
  const ground = shade(8, 50);
  let [light, dark] = [Math.max(l, 55), 50];
  while (colord(shade(light, 85)).contrast(ground) < CONTRAST) light++;
  while (colord(shade(dark, 85)).contrast('#fff') < CONTRAST / 2) dark--;
  return {
    ground,
    vivid: shade(Math.min(Math.max(l, 42), 70), 85),
    deep: shade(dark, 85),
    siteName: '#fff',
    section: shade(light, 85),
    title: '#fff',
    subtitle: shade(82, 25),
    address: shade(68, 18),
  };
}
