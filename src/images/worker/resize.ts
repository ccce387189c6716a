import type { ResizeJob } from '../jobs.js';
import { readHeader } from '../resize/header.js';
import { heightAt } from '../resize/widths.js';
import { decodeJpeg, decodePng, encodeWebp, resample } from './codecs.js';
import { isOpaque, type Pixels } from './pixels.js';
import { withProfile } from './webp-profile.js';

const PHOTO = { quality: 78, method: 3 };
/** WebP keeps colour at half the resolution, and `use_sharp_yuv` keeps that from smearing coloured text. */
const DRAWING = { quality: 82, method: 3, use_sharp_yuv: 1 };
/** Here `quality` is the effort. */
const LOSSLESS = { lossless: 1, quality: 40, method: 3 };
/** How much more a copy may weigh for having every pixel right. */
const LOSSLESS_ALLOWANCE = 1.25;

/** A WebP file for each width. Each is made from the original, so none depends on which others are asked for. */
export async function resizePicture({ picture, widths }: ResizeJob): Promise<Uint8Array[]> {
  const header = readHeader(picture);
  if (!header) throw new Error('It is neither PNG nor JPEG.');
  const isPhoto = header.format === 'jpeg';
  const original = await (isPhoto ? decodeJpeg : decodePng)(picture);
  if (original.width !== header.width || original.height !== header.height) throw new Error('Its size is in doubt.');
  const hasAlpha = !isOpaque(original);
  const profile = header.profile();

  const files: Uint8Array[] = [];
  for (const width of widths) {
    const isWhole = width === original.width;
    const pixels = isWhole
      ? original
      : await resample(original, { width, height: heightAt(original, width) }, hasAlpha);
    const file = isPhoto ? await encodeWebp(pixels, PHOTO) : await encodeDrawing(pixels, isWhole);
    files.push(profile ? withProfile(file, profile, pixels, hasAlpha) : file);
  }
  return files;
}

/** A screenshot has few colours until it is resampled, so at its own size it is often lighter without loss. */
async function encodeDrawing(pixels: Pixels, isWhole: boolean): Promise<Uint8Array> {
  const lossy = await encodeWebp(pixels, DRAWING);
  const exact = isWhole ? await encodeWebp(pixels, LOSSLESS) : undefined;
  return exact && exact.length <= lossy.length * LOSSLESS_ALLOWANCE ? exact : lossy;
}
