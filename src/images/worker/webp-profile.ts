import type { ImageSize } from '../../site/site.js';

const FILE_HEADER_LENGTH = 12;
const FEATURES_CHUNK_LENGTH = 18;
const FLAGS = { profile: 0x20, alpha: 0x10 };

/** Adds an ICC profile to a WebP file. Without it, a Mac's screenshot or a phone's photo would lose colour. */
export function withProfile(webp: Uint8Array, profile: Buffer, size: ImageSize, hasAlpha: boolean): Uint8Array {
  // The pixels are RGB by now, which a profile for grey does not describe.
  if (profile.toString('latin1', 16, 20) !== 'RGB ') return webp;
  const chunks = Buffer.from(webp).subarray(FILE_HEADER_LENGTH);
  const hasFeatures = chunks.toString('latin1', 0, 4) === 'VP8X';
  const features = Buffer.alloc(10);
  features.writeUInt8(FLAGS.profile | (hasAlpha ? FLAGS.alpha : 0));
  features.writeUIntLE(size.width - 1, 4, 3);
  features.writeUIntLE(size.height - 1, 7, 3);
  const picture = chunks.subarray(hasFeatures ? FEATURES_CHUNK_LENGTH : 0);
  return chunk('RIFF', Buffer.concat([Buffer.from('WEBP'), chunk('VP8X', features), chunk('ICCP', profile), picture]));
}

function chunk(name: string, data: Buffer): Buffer {
  const head = Buffer.alloc(8, name, 'latin1');
  head.writeUInt32LE(data.length, 4);
  return Buffer.concat([head, data, Buffer.alloc(data.length % 2)]);
}
