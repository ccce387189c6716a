import { colord, extend, type Plugin } from 'colord';
import hwb from 'colord/plugins/hwb';
import lab from 'colord/plugins/lab';
import lch from 'colord/plugins/lch';
import names from 'colord/plugins/names';
import oklab from 'colord/plugins/oklab';
import oklch from 'colord/plugins/oklch';

extend([names, hwb, lab, lch, oklab, oklch] as Plugin[]);

const LONGEST_COLOUR = 100;

/** A CSS colour as `#rrggbb`, without its transparency. Undefined if it is no colour, or an invisible one. */
export function hexColour(text: string): string | undefined {
  if (text.length > LONGEST_COLOUR) return undefined;
  const colour = colord(text.trim().toLowerCase());
  return colour.isValid() && colour.alpha() > 0 ? colour.alpha(1).toHex() : undefined;
}
