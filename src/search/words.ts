// The browser runs this file too, so that an index and a query agree on where words are.

const UNKNOWN = 0;
const SEPARATOR = 1;
const LETTER = 2;
/** A character of a script that is written without spaces, or that glues particles to words. */
const UNSPACED = 3;

const HIGH_SURROGATE = 0xd800 >> 10;
const LOW_SURROGATE = 0xdc00 >> 10;

const PLUS = 0x2b;
const SHARP = 0x23;

const kinds = new Uint8Array(0x110000);
for (let code = 0; code < 128; code++) kinds[code] = /\w/.test(String.fromCharCode(code)) ? LETTER : SEPARATOR;

/** Thai, Lao, Myanmar, Khmer, kana, Han and Hangul. */
const UNSPACED_BLOCKS =
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u9fff\uac00-\ud7af\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{3ffff}]/u;

function kindOf(code: number): number {
  const known = kinds[code] ?? UNKNOWN;
  return known === UNKNOWN ? (kinds[code] = classify(String.fromCodePoint(code))) : known;
}

function classify(character: string): number {
  if ('\u00ad\u200c\u200d'.includes(character)) return LETTER;
  if (!/[\p{L}\p{N}\p{M}]/u.test(character)) return SEPARATOR;
  return UNSPACED_BLOCKS.test(character) ? UNSPACED : LETTER;
}

export function isUnspaced(word: string): boolean {
  return word.charCodeAt(0) > 127 && kindOf(word.codePointAt(0) ?? 0) === UNSPACED;
}

/**
 * Finds each run of letters, digits and underscores in UTF-16 text. In a script without spaces every character starts
 * a word: itself and the next character, or itself alone at the end of the run. `codes` must end in a separator.
 * Writes each word's start and end to `bounds`, and returns the number of words.
 */
export function findWords(codes: Uint16Array, length: number, bounds: Int32Array): number {
  let count = 0;
  let start = 0;
  let before = SEPARATOR;
  for (let at = 0; at < length; at++) {
    const here = at;
    let code = codes[at] ?? 0;
    if (code >> 10 === HIGH_SURROGATE && (codes[at + 1] ?? 0) >> 10 === LOW_SURROGATE) {
      code = 0x10000 + ((code & 0x3ff) << 10) + ((codes[++at] ?? 0) & 0x3ff);
    }
    const kind = kinds[code] || kindOf(code);
    if (kind === before && kind !== UNSPACED) continue;
    if (before !== SEPARATOR) {
      const suffix = code === PLUS || code === SHARP ? suffixLength(codes, start, here) : 0;
      bounds[2 * count] = start;
      bounds[2 * count++ + 1] = kind === before ? at + 1 : here + suffix;
    }
    start = here;
    before = kind;
  }
  return count;
}

/** `C++` and `C#` are other words than `C`. In `a#b`, the sign only parts two words. */
function suffixLength(codes: Uint16Array, start: number, end: number): number {
  const letter = (codes[start] ?? 0) | 0x20;
  if (end - start !== 1 || letter < 0x61 || letter > 0x7a) return 0;
  if (codes[end] === PLUS) return codes[end + 1] === PLUS ? 2 : 0;
  return kindOf(codes[end + 1] ?? 0) === LETTER ? 0 : 1;
}

/** The same for a short string, where speed matters less. */
export function scanWords(text: string, visit: (start: number, end: number) => void): void {
  const codes = new Uint16Array(text.length + 1);
  for (let at = 0; at < text.length; at++) codes[at] = text.charCodeAt(at);
  const bounds = new Int32Array(2 * text.length);
  const count = findWords(codes, codes.length, bounds);
  for (let word = 0; word < count; word++) visit(bounds[2 * word] ?? 0, bounds[2 * word + 1] ?? 0);
}
