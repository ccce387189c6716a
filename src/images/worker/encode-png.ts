import { constants, crc32, deflateSync } from 'node:zlib';
import type { Pixels } from './pixels.js';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const EIGHT_BIT_RGB = [8, 2];
/** Each byte is stored as its difference from the one above. */
const FILTER_UP = 2;

/** An opaque PNG file. For flat colours and text this takes a fraction of the time of a general encoder. */
export function encodePng({ data, width, height }: Pixels): Uint8Array {
  const rows = new Uint8Array(height * (1 + 3 * width));
  const stride = 4 * width;
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = FILTER_UP;
    for (const end = from + stride; from < end; from++) {
      if (from % 4 !== 3) rows[to++] = (data[from] ?? 0) - (y === 0 ? 0 : (data[from - stride] ?? 0));
    }
  }
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set(EIGHT_BIT_RGB, 8);
  // Runs alone are quick to find, and the same on every processor, which zlib's other matches are not.
  const pixels = deflateSync(rows, { strategy: constants.Z_RLE });
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))]);
}

function chunk(name: string, data: Buffer): Buffer {
  const whole = Buffer.alloc(data.length + 12);
  whole.writeUInt32BE(data.length);
  whole.write(name, 4, 'latin1');
  whole.set(data, 8);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}
