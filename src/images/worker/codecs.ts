import jpegDecoder from '@jsquash/jpeg/codec/dec/mozjpeg_dec.js';
import { initEmscriptenModule } from '@jsquash/jpeg/utils.js';
import * as png from '@jsquash/png/codec/pkg/squoosh_png.js';
import * as resampler from '@jsquash/resize/lib/resize/pkg/squoosh_resize.js';
import webpEncoder from '@jsquash/webp/codec/enc/webp_enc_simd.js';
import { defaultOptions, type EncodeOptions } from '@jsquash/webp/meta.js';
import type { ImageSize } from '../../site/site.js';
import type { Pixels } from './pixels.js';
import { onFirstUse } from './wasm.js';

const LANCZOS = 3;
const BITS_PER_CHANNEL = 8;
/** The decoder fills what is missing with grey, and only says so. Its other remarks are about harmless quirks. */
const LOST_PIXELS = /premature end|bad (?:huffman|arithmetic) code|instead of RST/i;

const jpegRemarks: string[] = [];
const printErr = (remark: string): void => void jpegRemarks.push(remark);

const startPng = onFirstUse('png.wasm', (module) => png.initSync(module));
const startResampler = onFirstUse('resize.wasm', (module) => resampler.initSync(module));
const startJpeg = onFirstUse('jpeg.wasm', (module) => initEmscriptenModule(jpegDecoder, module, { printErr }));
const startWebp = onFirstUse('webp.wasm', (module) => initEmscriptenModule(webpEncoder, module));

export async function decodePng(file: Uint8Array): Promise<Pixels> {
  await startPng();
  return png.decode(file);
}

export async function encodeRgbaPng({ data, width, height }: Pixels): Promise<Uint8Array> {
  await startPng();
  return png.encode(new Uint8Array(data), width, height, BITS_PER_CHANNEL);
}

/** Upright, whichever way the camera was held. */
export async function decodeJpeg(file: Uint8Array): Promise<Pixels> {
  const decoder = await startJpeg();
  jpegRemarks.length = 0;
  const pixels = decoder.decode(file, true);
  if (!pixels || jpegRemarks.some((remark) => LOST_PIXELS.test(remark))) throw new Error(jpegRemarks.join(' '));
  return pixels;
}

/** `premultiply` keeps the colour of transparent pixels from showing at the edges of others. */
export async function resample(from: Pixels, { width, height }: ImageSize, premultiply: boolean): Promise<Pixels> {
  await startResampler();
  const bytes = new Uint8Array(from.data.buffer, from.data.byteOffset, from.data.length);
  // Mixing in linear light would thin dark text.
  const isLinear = false;
  const data = resampler.resize(bytes, from.width, from.height, width, height, LANCZOS, premultiply, isLinear);
  return { data, width, height };
}

export async function encodeWebp(
  { data, width, height }: Pixels,
  options: Partial<EncodeOptions>,
): Promise<Uint8Array> {
  const file = (await startWebp()).encode(data, width, height, { ...defaultOptions, ...options });
  if (!file) throw new Error('The encoder gave no file.');
  return file;
}
