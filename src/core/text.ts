import { isUtf8 } from 'node:buffer';
import { error, warning, type Report } from './diagnostic.js';

/** Windows-1252's characters for 0x80 to 0x9F. Some Node releases decode that encoding as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** A file's text, with no byte order mark and with `\n` line ends. Undefined, and an error, if it is not text. */
export function decodeText(bytes: Uint8Array, file: string, report: Report): string | undefined {
  const utf16 = utf16Encoding(bytes);
  const isLegacy = !utf16 && !isUtf8(bytes);
  const decoded = isLegacy ? decodeWindows1252(bytes) : new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  if (decoded.includes('\0')) {
    const message = 'This file holds NUL bytes, so it is not text. Save it as UTF-8, or remove it.';
    report(error('file-not-text', message, { file, line: lineAt(decoded, decoded.indexOf('\0')) }));
    return undefined;
  }
  if (isLegacy) {
    const lossy = new TextDecoder().decode(bytes);
    const message = 'This file is not UTF-8, so it was read as Windows-1252. Save it as UTF-8.';
    report(warning('file-encoding', message, { file, line: lineAt(lossy, lossy.indexOf('\ufffd')) }));
  }
  return decoded.includes('\r') ? decoded.replace(/\r\n?/g, '\n') : decoded;
}

/** The line, counted from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** By the byte order mark, or else by two ASCII characters at the start. */
function utf16Encoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function decodeWindows1252(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}

/** Text for a title or a tag: each run of line breaks, spaces and control characters becomes one space. */
export function oneLine(text: string): string {
  return text.replace(/[ \p{Cc}]+/gu, ' ').trim();
}
