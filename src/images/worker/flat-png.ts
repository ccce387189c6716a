import { constants, crc32, deflateSync } from 'node:zlib';
import type { Pixels } from './pixels.js';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const EIGHT_BIT_RGB = [8, 2];
const FILTER_PAETH = 4;

/** An opaque PNG file. For flat colours and text this takes a fraction of the time of a general encoder. */
export function encodeFlatPng(picture: Pixels): Uint8Array {
  const { width, height } = picture;
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set(EIGHT_BIT_RGB, 8);
  // Runs alone are quick to find, and the same in every version of Node, which zlib's other matches are not.
  const pixels = deflateSync(filteredRows(picture), { strategy: constants.Z_RLE });
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))]);
}

/** Each byte as its difference from what the pixels before and above it predict. */
function filteredRows({ data, width, height }: Pixels): Uint8Array {
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const rows = new Uint8Array(height * (1 + 3 * width));
  for (let y = 0, at = 0, to = 0; y < height; y++) {
    rows[to++] = FILTER_PAETH;
    for (let x = 0, left = 0, corner = 0; x < width; x++, at++, to += 3) {
      const pixel = pixels[at] ?? 0;
      const above = y === 0 ? 0 : (pixels[at - width] ?? 0);
      // Most pixels lie in a flat colour, where the difference is the zero that is there already.
      if (pixel !== above || left !== corner) {
        for (let channel = 0, shift = 0; channel < 3; channel++, shift += 8)
          rows[to + channel] =
            (pixel >> shift) - predict((left >> shift) & 255, (above >> shift) & 255, (corner >> shift) & 255);
      }
      left = pixel;
      corner = above;
    }
  }
  return rows;
}

function predict(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  if (fromLeft <= fromAbove && fromLeft <= fromCorner) return left;
  return fromAbove <= fromCorner ? above : corner;
}

function chunk(name: string, data: Buffer): Buffer {
  const whole = Buffer.alloc(data.length + 12);
  whole.writeUInt32BE(data.length);
  whole.write(name, 4, 'latin1');
  whole.set(data, 8);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}
