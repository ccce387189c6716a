// The browser runs this file too, so that an index and a query agree on where words are.

const UNKNOWN = 0;
const SEPARATOR = 1;
const LETTER = 2;
/** A character of a script that is written without spaces, or that glues particles to words. */
const UNSPACED = 3;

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
  return kindOf(word.codePointAt(0) ?? 0) === UNSPACED;
}

/**
 * Visits each run of letters, digits and underscores. In a script without spaces every character starts a word:
 * itself and the next character, or itself alone at the end of the run.
 */
export function scanWords(text: string, visit: (start: number, end: number) => void): void {
  let start = -1;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code >= 0xd800) code = text.codePointAt(at) ?? code;
    const kind = kindOf(code);
    if (kind === LETTER) {
      if (start < 0) start = at;
    } else {
      if (start >= 0) visit(start, at);
      start = -1;
      if (kind === UNSPACED) visit(at, pairEnd(text, at + widthOf(code)));
    }
    if (code > 0xffff) at++;
  }
  if (start >= 0) visit(start, text.length);
}

function pairEnd(text: string, second: number): number {
  const code = text.codePointAt(second) ?? 0;
  return kindOf(code) === UNSPACED ? second + widthOf(code) : second;
}

function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}
