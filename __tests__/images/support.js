import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import jpegEncoder from '@jsquash/jpeg/codec/enc/mozjpeg_enc.js';
import { defaultOptions } from '@jsquash/jpeg/meta.js';
import { initEmscriptenModule } from '@jsquash/jpeg/utils.js';
import * as pngCodec from '@jsquash/png/codec/pkg/squoosh_png.js';
import webpDecoder from '@jsquash/webp/codec/dec/webp_dec.js';

const compiled = (path) => new WebAssembly.Module(readFileSync(`node_modules/@jsquash/${path}`));

/** `colourAt(x, y)` gives red, green, blue and perhaps opacity. Grain makes a picture as heavy as a real one. */
export function paint(width, height, colourAt, grain = 8) {
  const data = new Uint8ClampedArray(4 * width * height);
  for (let at = 0, seed = 1; at < width * height; at++) {
    const [red, green, blue, opacity = 255] = colourAt(at % width, Math.floor(at / width));
    seed = (seed * 48271) % 2147483647;
    const noise = grain && seed % grain;
    data.set([red + noise, green + noise, blue + noise, opacity], 4 * at);
  }
  return { data, width, height };
}

export const grey = (width, height) => paint(width, height, (x) => [x % 200, x % 200, x % 200]);

export function chunk(name, data) {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

export function png({ data, width, height }, ...moreChunks) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const rows = Array.from({ length: height }, (_, y) => [Buffer.of(0), data.slice(4 * width * y, 4 * width * (y + 1))]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    ...moreChunks,
    chunk('IDAT', deflateSync(Buffer.concat(rows.flat().map((part) => Buffer.from(part))))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export async function jpeg({ data, width, height }, { quality = 95, orientation } = {}) {
  const encoder = await initEmscriptenModule(jpegEncoder, compiled('jpeg/codec/enc/mozjpeg_enc.wasm'));
  const file = Buffer.from(encoder.encode(data, width, height, { ...defaultOptions, quality }));
  if (!orientation) return file;
  const exif = `ffe1 0022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`;
  return Buffer.concat([file.subarray(0, 2), Buffer.from(exif.replaceAll(' ', ''), 'hex'), file.subarray(2)]);
}

/** The pixels of a PNG or WebP file, with `at(x, y)` for one of them. */
export async function decode(file) {
  let pixels;
  if (file.toString('latin1', 0, 4) === 'RIFF') {
    pixels = (await initEmscriptenModule(webpDecoder, compiled('webp/codec/dec/webp_dec.wasm'))).decode(file);
  } else {
    pngCodec.initSync(compiled('png/codec/pkg/squoosh_png_bg.wasm'));
    pixels = pngCodec.decode(file);
  }
  const { data, width, height } = pixels;
  return { data, width, height, at: (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))] };
}

/** The file that a URL of the built site leads to. */
export function fileAt(site, url) {
  return readFileSync(site.project.path(`_site/${decodeURIComponent(url.replace(/^.*?\/repo\//, ''))}`));
}

/** An `img`'s candidates, as `{ url, width }`. */
export function candidatesOf({ srcset }) {
  return (srcset?.split(', ') ?? []).map((part) => ({ url: part.split(' ')[0], width: parseInt(part.split(' ')[1]) }));
}
