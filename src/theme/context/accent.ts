import type { TemplateSite } from '../context.js';

/** The darkest light surface and the lightest dark one that the bundled theme puts accented text on. */
const SURFACES = { light: '#f2f2f2', dark: '#26262b' };
const CONTRAST = 4.6;

/** Keeps the colour's hue, and moves its lightness until it reads as text in each scheme. */
export async function accentColours(accent: string | undefined): Promise<TemplateSite['accent']> {
  if (accent === undefined) return null;
  const [{ colord, extend }, a11y] = await Promise.all([import('colord'), import('colord/plugins/a11y')]);
  extend([a11y.default as unknown as Parameters<typeof extend>[0][number]]);
  const readableOn = (surface: string, step: number): string => {
    const { h, s, l } = colord(accent).toHsl();
    let colour = accent;
    for (let lightness = l; colord(colour).contrast(surface) < CONTRAST; lightness += step) {
      colour = colord({ h, s, l: lightness }).toHex();
    }
    return colour;
  };
  return { light: readableOn(SURFACES.light, -1), dark: readableOn(SURFACES.dark, 1) };
}
