// The substitutions of reStructuredText: `.. |name| replace:: words` says what each `|name|` stands for.
import type { Line } from '../statements.js';
import { endOfIndented } from './lines.js';

const DEFINITION = /^\s*\.\. \|([^|]+)\| +(replace|unicode|image)::(.*)$/;
const CHARACTER_CODE = /^(?:(?:0x|x|\\x|U\+|u|\\u|&#x)([\da-f]{1,6});?|(\d{1,7}))$/i;
const LAST_CODE_POINT = 0x10ffff;

/** The text for each name that a docstring defines, by that name in lower case. */
export function substitutionsIn(lines: Line[]): Map<string, string> {
  const substitutions = new Map<string, string>();
  lines.forEach(({ text }, index) => {
    const [, name, directive, start = ''] = DEFINITION.exec(text) ?? [];
    if (name === undefined) return;
    const below = lines.slice(index + 1, endOfIndented(lines, index)).map((line) => line.text.trim());
    const words = [start, ...below.filter((line) => !/^:[\w-]+:(?: |$)/.test(line))].join(' ').trim();
    const alt = below.find((line) => line.startsWith(':alt: '))?.slice(':alt: '.length) ?? name;
    // A picture's path starts from Sphinx's own folder, which is unknown, so its description stands for it.
    const picture = /^https?:/.test(words) ? `![${alt}](${words})` : alt;
    const meaning = directive === 'replace' ? words : directive === 'image' ? picture : charactersOf(words);
    substitutions.set(name.toLowerCase(), meaning);
  });
  return substitutions;
}

/** `U+00A9 .. a comment`, as the characters that it names. */
function charactersOf(codes: string): string {
  const characters = (codes.split(' .. ')[0] ?? '').split(/ +/).map((word) => {
    const [, hexadecimal, decimal] = CHARACTER_CODE.exec(word) ?? [];
    const code = hexadecimal === undefined ? Number(decimal) : parseInt(hexadecimal, 16);
    return code > 0 && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : word;
  });
  return characters.join('');
}
