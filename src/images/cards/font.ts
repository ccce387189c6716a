/** The little of a TrueType or OpenType font that laying out a card needs. */
export interface Font {
  file: Uint8Array;
  /** How far a character moves the pen, in ems. Undefined if the font lacks it. */
  advanceOf(character: string): number | undefined;
}

type GlyphFinder = (codePoint: number) => number;

const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];
const JOINERS = /[\u200c\u200d]/g;

/** Of a collection, the first font. Undefined for a file that is no font with outlines, or is cut short. */
export function readFont(bytes: Uint8Array): Font | undefined {
  try {
    const tables = tablesOf(new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    const [head, hhea, hmtx, cmap] = ['head', 'hhea', 'hmtx', 'cmap'].map((name) => tables.get(name));
    const glyphOf = cmap && glyphFinder(cmap);
    if (!head || !hhea || !hmtx || !glyphOf || !OUTLINE_TABLES.some((name) => tables.has(name))) return undefined;
    const unitsPerEm = head.getUint16(18);
    // Every glyph after the last one that is listed has that one's advance.
    const lastListed = hhea.getUint16(34) - 1;
    return {
      file: bytes,
      advanceOf(character) {
        try {
          const glyph = glyphOf(character.codePointAt(0) ?? 0);
          return glyph === 0 ? undefined : hmtx.getUint16(4 * Math.min(glyph, lastListed)) / unitsPerEm;
        } catch {
          return undefined;
        }
      },
    };
  } catch {
    return undefined;
  }
}

/** The first font that has the whole text. Fonts are not mixed in one, since resvg then draws boxes for some scripts. */
export function fontFor(text: string, fonts: Font[]): Font | undefined {
  const visible = [...text.replace(JOINERS, '')];
  return fonts.find((font) => visible.every((character) => font.advanceOf(character) !== undefined));
}

function tablesOf(file: DataView): Map<string, DataView> {
  const tagAt = (at: number): string => String.fromCharCode(...[0, 1, 2, 3].map((index) => file.getUint8(at + index)));
  const start = tagAt(0) === 'ttcf' ? file.getUint32(12) : 0;
  const tables = new Map<string, DataView>();
  if (!['\0\x01\0\0', 'OTTO', 'true'].includes(tagAt(start))) return tables;
  for (let index = 0; index < file.getUint16(start + 4); index++) {
    const entry = start + 12 + 16 * index;
    const [offset, length] = [file.getUint32(entry + 8), file.getUint32(entry + 12)];
    if (offset + length > file.byteLength) return new Map();
    tables.set(tagAt(entry), new DataView(file.buffer, file.byteOffset + offset, length));
  }
  return tables;
}

/** Reads the map for all of Unicode (format 12), or else that for its first plane (format 4). */
function glyphFinder(cmap: DataView): GlyphFinder | undefined {
  const starts = Array.from({ length: cmap.getUint16(2) }, (_, index) => cmap.getUint32(8 + 8 * index));
  const [whole, firstPlane] = [12, 4].map((format) => starts.find((start) => cmap.getUint16(start) === format));
  if (whole !== undefined) return (codePoint) => glyphInGroups(cmap, whole, codePoint);
  return firstPlane === undefined ? undefined : (codePoint) => glyphInSegments(cmap, firstPlane, codePoint);
}

function glyphInGroups(cmap: DataView, start: number, codePoint: number): number {
  const count = cmap.getUint32(start + 12);
  const groupAt = (index: number): number => start + 16 + 12 * index;
  const index = firstWhere(count, (candidate) => cmap.getUint32(groupAt(candidate) + 4) >= codePoint);
  const first = index < count ? cmap.getUint32(groupAt(index)) : Infinity;
  return first > codePoint ? 0 : cmap.getUint32(groupAt(index) + 8) + codePoint - first;
}

function glyphInSegments(cmap: DataView, start: number, codePoint: number): number {
  const count = cmap.getUint16(start + 6) / 2;
  const index = firstWhere(count, (candidate) => cmap.getUint16(start + 14 + 2 * candidate) >= codePoint);
  // After the segments' ends come three more lists of the same length.
  const entryIn = (list: number): number => start + 16 + 2 * (count * list + index);
  const first = index < count ? cmap.getUint16(entryIn(1)) : Infinity;
  if (first > codePoint) return 0;
  const [delta, offset] = [cmap.getUint16(entryIn(2)), cmap.getUint16(entryIn(3))];
  const glyph = offset === 0 ? codePoint : cmap.getUint16(entryIn(3) + offset + 2 * (codePoint - first));
  return offset !== 0 && glyph === 0 ? 0 : (glyph + delta) % 0x10000;
}

/** A binary search. Gives `count` if the test holds for no index. */
function firstWhere(count: number, holds: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
