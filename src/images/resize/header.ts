import { inflateSync } from 'node:zlib';
import { MiB } from '../../core/limits.js';
import { orUndefined } from '../../core/thrown.js';
import type { ImageSize } from '../../site/site.js';

/** What a PNG or JPEG file says before its pixels. The size is as it is shown, and zero in a file that gives none. */
export interface Header extends ImageSize {
  format: 'png' | 'jpeg';
  isAnimated: boolean;
  /** EXIF's: 1 is upright, and from 5 to 8 the picture lies on its side. */
  orientation: number;
  /** Whether its colours depend on something that a WebP file cannot hold. */
  hasOwnColours: boolean;
  /** Reads the ICC profile, if there is one. */
  profile(): Buffer | undefined;
}

const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
const JPEG_SIGNATURE = '\xff\xd8\xff';
const MARKERS = { exif: 0xe1, profile: 0xe2, pixels: 0xda };
/** The three that are left out of this range are tables. */
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const ORIENTATION_TAG = 0x112;
/** How a PNG's chunks spell sRGB: `cICP` as codes, and `gAMA` and `cHRM` in hundred-thousandths. */
const SRGB = { codes: [1, 13], gAMA: [45_455], cHRM: [31_270, 32_900, 64_000, 33_000, 30_000, 60_000, 15_000, 6_000] };
/** Programs round those numbers differently. */
const COLOUR_TOLERANCE = 500;
/** PQ and HLG, the transfer functions for a high dynamic range. */
const HDR_TRANSFERS = [16, 18];

/** Undefined for any other kind of file, whatever its name. */
export function readHeader(picture: Uint8Array): Header | undefined {
  const bytes = Buffer.from(picture.buffer, picture.byteOffset, picture.length);
  const read = startsWith(bytes, PNG_SIGNATURE) ? pngHeader : startsWith(bytes, JPEG_SIGNATURE) && jpegHeader;
  if (!read) return undefined;
  const header = read(bytes);
  return header.orientation >= 5 ? { ...header, width: header.height, height: header.width } : header;
}

function pngHeader(bytes: Buffer): Header {
  const chunks = new Map<string, Buffer>();
  for (let at = PNG_SIGNATURE.length; at + 8 <= bytes.length && !chunks.has('IDAT');) {
    const end = at + 8 + bytes.readUInt32BE(at);
    chunks.set(bytes.toString('latin1', at + 4, at + 8), bytes.subarray(at + 8, end));
    at = end + 4;
  }
  const [size, profile] = [chunks.get('IHDR'), chunks.get('iCCP')];
  return {
    format: 'png',
    width: orUndefined(() => size?.readUInt32BE(0)) ?? 0,
    height: orUndefined(() => size?.readUInt32BE(4)) ?? 0,
    isAnimated: chunks.has('acTL'),
    hasOwnColours: hasOwnColours(chunks),
    orientation: orientationOf(chunks.get('eXIf')),
    // It follows its name and a byte for the kind of compression.
    profile: () =>
      profile && orUndefined(() => inflateSync(profile.subarray(profile.indexOf(0) + 2), { maxOutputLength: MiB })),
  };
}

/** A browser goes by the first that a PNG has of `cICP`, a profile, `sRGB`, and `gAMA` with `cHRM`. A copy keeps only a profile. */
function hasOwnColours(chunks: Map<string, Buffer>): boolean {
  const codes = chunks.get('cICP');
  // A profile beside the codes says the same as they do, unless the range is high.
  if (codes && chunks.has('iCCP')) return HDR_TRANSFERS.includes(codes[1] ?? 0);
  if (codes) return SRGB.codes.some((code, at) => codes[at] !== code) || codes[3] === 0;
  if (chunks.has('iCCP') || chunks.has('sRGB')) return false;
  return (['gAMA', 'cHRM'] as const).some((name) =>
    SRGB[name].some((usual, at) => {
      const value = orUndefined(() => chunks.get(name)?.readUInt32BE(4 * at)) ?? usual;
      return Math.abs(value - usual) > COLOUR_TOLERANCE;
    }),
  );
}

function jpegHeader(bytes: Buffer): Header {
  const segments: { marker: number; data: Buffer }[] = [];
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== MARKERS.pixels;) {
    const marker = bytes.readUInt8(at + 1);
    const isPadding = marker === 0xff;
    const end = isPadding ? at + 1 : at + 2 + bytes.readUInt16BE(at + 2);
    if (!isPadding) segments.push({ marker, data: bytes.subarray(at + 4, end) });
    at = end;
  }
  const labelled = (wanted: number, label: string): Buffer[] =>
    segments.flatMap(({ marker, data }) =>
      marker === wanted && startsWith(data, label) ? [data.subarray(label.length)] : [],
    );
  const frame = segments.find(({ marker }) => FRAME_MARKERS.includes(marker))?.data;
  // Each part starts with its number and the count of parts.
  const profileParts = labelled(MARKERS.profile, 'ICC_PROFILE\0').map((part) => part.subarray(2));
  return {
    format: 'jpeg',
    width: orUndefined(() => frame?.readUInt16BE(3)) ?? 0,
    height: orUndefined(() => frame?.readUInt16BE(1)) ?? 0,
    isAnimated: false,
    hasOwnColours: false,
    orientation: orientationOf(labelled(MARKERS.exif, 'Exif\0\0')[0]),
    profile: () => (profileParts.length > 0 ? Buffer.concat(profileParts) : undefined),
  };
}

function orientationOf(exif: Buffer | undefined): number {
  if (!exif) return 1;
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
  const isLittleEndian = startsWith(exif, 'II');
  const orientation = orUndefined(() => {
    const directory = view.getUint32(4, isLittleEndian);
    for (let index = 0; index < view.getUint16(directory, isLittleEndian); index++) {
      const entry = directory + 2 + 12 * index;
      if (view.getUint16(entry, isLittleEndian) === ORIENTATION_TAG) return view.getUint16(entry + 8, isLittleEndian);
    }
    return undefined;
  });
  return orientation !== undefined && orientation >= 1 && orientation <= 8 ? orientation : 1;
}

function startsWith(bytes: Buffer, text: string): boolean {
  return bytes.toString('latin1', 0, text.length) === text;
}
