import { quote } from '../../core/data/quote.js';
import { error } from '../../core/diagnostic.js';
import { hashOf } from '../../core/hash.js';
import { joinPath } from '../../core/paths.js';
import type { Site } from '../../site/site.js';
import { readShipped } from '../shipped-files.js';
import { readFont, type Font } from './font.js';

/** The config's font, if it has one, and then the bundled one, for a text that the first cannot draw. */
export interface CardFonts {
  files: Uint8Array[];
  metrics: Font[];
  hash: string;
}

export function cardFonts(site: Site): CardFonts {
  const files = fontFiles(site);
  return { files, metrics: files.flatMap((file) => readFont(file) ?? []), hash: hashOf(...files) };
}

function fontFiles({ loaded, current, report }: Site): Uint8Array[] {
  const bundled = shared(readShipped('inter.ttf'));
  const path = loaded.config.site.share_font;
  if (path === undefined) return [bundled];
  const own = current.tree.read(joinPath(current.namedFolder, path));
  if (readFont(own)) return [shared(own), bundled];
  const message = `"site.share_font" names ${quote(path)}, which is damaged or is not a TrueType or OpenType font. Name a .ttf, .otf or .ttc file; WOFF cannot be read.`;
  report(error('config-file', message, loaded.placeOf('site', 'share_font')));
  return [bundled];
}

/** In memory that the workers share, since a font for Chinese is too large to send with every card. */
function shared(bytes: Uint8Array): Uint8Array {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}
