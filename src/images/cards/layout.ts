import type { ImageSize } from '../../site/site.js';
import { CARD_SIZE, type CardText } from '../jobs.js';
import { fontFor, type Font } from './font.js';
import { fitText, type Block, type Fit } from './wrap.js';

export const MARGIN = 80;
/** The middle of the row that holds the logo and the site's name. */
export const BRAND_MIDDLE = 104;
const LOGO_GAP = 22;
const ADDRESS_MIDDLE = 550;
/** Between the brand and the address. */
const BODY_MIDDLE = 338;
const BODY_GAP = 18;
const TEXT_WIDTH = CARD_SIZE.width - 2 * MARGIN;
/** From the middle of a line down to its baseline, in ems. */
const BASELINE = 0.36;

export type Role = 'siteName' | 'section' | 'title' | 'subtitle' | 'address';

interface Style {
  fits: [Fit, ...Fit[]];
  leading: number;
}

const STYLES: Record<Role, Style> = {
  siteName: {
    fits: [
      [38, 1],
      [30, 1],
    ],
    leading: 1,
  },
  section: {
    fits: [
      [32, 1],
      [28, 1],
    ],
    leading: 1.25,
  },
  title: {
    fits: [
      [104, 1],
      [88, 2],
      [76, 2],
      [70, 3],
      [60, 3],
      [52, 4],
    ],
    leading: 1.16,
  },
  subtitle: {
    fits: [
      [38, 2],
      [32, 2],
    ],
    leading: 1.35,
  },
  address: { fits: [[26, 1]], leading: 1 },
};

/** A line of text. `x` is from the edge at which its script starts, and `y` is its baseline. */
export interface Line {
  role: Role;
  text: string;
  x: number;
  y: number;
  size: number;
  font: Font;
}

interface Paragraph extends Block {
  role: Role;
  font: Font;
}

/** Where each line of a card stands. */
export function layOut(text: CardText, fonts: Font[], logo: ImageSize | undefined): Line[] {
  const fit = (role: Role, width = TEXT_WIDTH): Paragraph[] => {
    const font = fontFor(text[role], fonts);
    if (!font || text[role] === '') return [];
    const measure = (words: string): number =>
      [...words].reduce((sum, letter) => sum + (font.advanceOf(letter) ?? 0), 0);
    return [{ role, font, ...fitText(text[role], width, STYLES[role].fits, measure) }];
  };
  const indent = logo ? logo.width + LOGO_GAP : 0;
  return [
    ...stack(fit('siteName', TEXT_WIDTH - indent), MARGIN + indent, BRAND_MIDDLE),
    ...stack([...fit('section'), ...fit('title'), ...fit('subtitle')], MARGIN, BODY_MIDDLE),
    ...stack(fit('address'), MARGIN, ADDRESS_MIDDLE),
  ];
}

/** Sets paragraphs one below another, around `middle`. */
function stack(paragraphs: Paragraph[], x: number, middle: number): Line[] {
  const placed: Line[] = [];
  let bottom = 0;
  for (const { role, font, size, lines } of paragraphs) {
    const height = size * STYLES[role].leading;
    if (bottom > 0) bottom += BODY_GAP;
    for (const text of lines) {
      placed.push({ role, text, font, x, y: bottom + height / 2 + size * BASELINE, size });
      bottom += height;
    }
  }
  return placed.map((line) => ({ ...line, y: line.y + middle - bottom / 2 }));
}
