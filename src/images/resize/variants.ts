import { quote } from '../../core/data/quote.js';
import { notice, type Report } from '../../core/diagnostic.js';
import { hashOf } from '../../core/hash.js';
import { LIMITS } from '../../core/limits.js';
import type { OutputFile } from '../../core/output-file.js';
import type { Hole } from '../../markdown/document.js';
import type { Copy, ImageSize } from '../../site/site.js';
import { RESIZED_FOLDER } from '../../site/well-known-paths.js';
import { isLfsPointer } from '../../source/checkout-gaps.js';
import type { Answer } from '../jobs.js';
import { NAME_LENGTH, type PictureWork } from '../picture-work.js';
import { readHeader } from './header.js';
import { isLarge, widthsFor, worthwhileWidths } from './widths.js';

const DAMAGED = 'It is damaged, or is a rare kind such as a CMYK JPEG. Save it again as an RGB picture.';
const OTHER_FORMAT = /^(?:GIF8|RIFF|BM|....ftyp|\s*<)/s;

/** A picture that pages show. */
export interface Original {
  url: string;
  copy: Copy;
  /** Where it is first used. */
  hole: Hole;
  report: Report;
}

export interface Variants {
  size: ImageSize;
  /** By width, narrowest first. */
  files: Map<number, OutputFile>;
}

/** Undefined for a picture that is best left as it is. */
export async function variantsOf(original: Original, work: PictureWork): Promise<Variants | undefined> {
  const { url, copy } = original;
  const picture = copy.read();
  const size = resizableSize(original, picture);
  if (!size) return undefined;
  // A preview is planned again at each edit, which hashing every picture would slow.
  const hash = work.isOnRequest ? undefined : hashOf(picture);
  const make = (widths: number[]): Promise<Answer> =>
    work.maker.make(`${hash ?? hashOf(copy.read())} ${widths.join()}`, () => ({
      kind: 'resize',
      picture: copy.read(),
      widths,
    }));

  const widths = widthsFor(size);
  const kept = work.isOnRequest ? widths : keptWidths(await make(widths), widths, picture.length);
  if (!kept) return passOver(original, DAMAGED);
  const fileAt = (width: number): OutputFile => ({
    path: `${RESIZED_FOLDER}/${(hash ?? hashOf(url)).slice(0, NAME_LENGTH)}-${width}.webp`,
    source: copy.file,
    async render() {
      const asked = work.isOnRequest ? [width] : widths;
      const answer = await make(asked);
      // Only a preview gets this far with a damaged picture. Browsers go by the bytes, not the name.
      return ('files' in answer && answer.files[asked.indexOf(width)]) || copy.read();
    },
  });
  return kept.length > 0 ? { size, files: new Map(kept.map((width) => [width, fileAt(width)])) } : undefined;
}

function resizableSize(original: Original, picture: Buffer): ImageSize | undefined {
  const header = readHeader(picture);
  if (!header) {
    const isOtherwiseKnown = OTHER_FORMAT.test(picture.toString('latin1', 0, 64)) || isLfsPointer(picture);
    return /\.(?:png|jpe?g)$/i.test(original.url) && !isOtherwiseKnown ? passOver(original, DAMAGED) : undefined;
  }
  const { width, height } = header;
  if (width * height === 0) return passOver(original, DAMAGED);
  // Browsers disagree on whether a PNG is turned as its EXIF says.
  const isAmbiguous = header.format === 'png' && header.orientation !== 1;
  if (header.isAnimated || header.hasOwnColours || isAmbiguous || !isLarge(header, picture.length)) return undefined;
  if (width * height <= LIMITS.picturePixels) return { width, height };
  const limit = LIMITS.picturePixels / 1e6;
  return passOver(original, `It is ${width} by ${height} pixels, and the limit is ${limit} million. Scale it down.`);
}

function keptWidths(answer: Answer, widths: number[], originalBytes: number): number[] | undefined {
  if ('fault' in answer) return undefined;
  const variants = widths.map((width, index) => ({ width, bytes: answer.files[index]?.length ?? Infinity }));
  return worthwhileWidths(variants, originalBytes);
}

function passOver({ hole, report }: Original, reason: string): undefined {
  report(notice('image-not-resized', `${quote(hole.raw)} is copied as it is, with no smaller copies. ${reason}`, hole));
  return undefined;
}
