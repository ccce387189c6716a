import type { StateBlock } from 'markdown-it';
import { parseAttributeList } from '../attribute-list.js';
import { indentOf, lineText } from '../lines.js';
import type { Attributes } from '../tree/nodes.js';

export interface Opener {
  /** Such as `:::`. */
  marker: string;
  name: string;
  title?: string;
  attributes: Attributes;
}

const ATTRIBUTE_LIST = /(?<![${])\{((?:[^{}"]|"[^"]*")*)\}$/;
const MAX_LIST_LENGTH = 2000;
const MAX_OPTION_LINES = 50;

/** Reads `::: tip Title`, `:::tip[Title]`, `::card{title="Title"}` and `/// tip | Title`. */
export function parseOpener(line: string): Opener | undefined {
  const [head, marker = '', name = ''] = /^(:{2,}|\/{3,})[ \t]*([a-z][\w-]*)(?=$|[\s[{|])/i.exec(line) ?? [];
  if (!head) return undefined;
  let rest = line.slice(head.length).trim();
  const braces = rest.endsWith('}') && rest.length < MAX_LIST_LENGTH ? ATTRIBUTE_LIST.exec(rest) : null;
  if (braces) rest = rest.slice(0, braces.index).trim();
  const isBracketed = line[head.length] === '[' && rest.endsWith(']');
  // Two colons also start C++ names and CSS selectors, in a sentence.
  if (marker === '::' && rest !== '' && !isBracketed) return undefined;
  const title = isBracketed ? rest.slice(1, -1) : rest.replace(/^\|\s*/, '').replace(/^"(.*)"$/, '$1');
  return { marker, name, ...(title && { title }), attributes: parseAttributeList(braces?.[1] ?? '') };
}

/**
 * Reads the `key: value` lines below an opener into its attributes: between two `---` lines, or indented below
 * `///`. Returns the first line of the content.
 */
export function readOptions(state: StateBlock, opener: Opener, firstLine: number, endLine: number): number {
  const isFenced = firstLine < endLine && lineText(state, firstLine) === '---';
  if (!isFenced && !opener.marker.startsWith('/')) return firstLine;
  const options: Attributes = {};
  const lastLine = Math.min(endLine, firstLine + MAX_OPTION_LINES);
  let line = isFenced ? firstLine + 1 : firstLine;
  for (; line < lastLine && (isFenced || indentOf(state, line) >= 4); line++) {
    const [, key, value = ''] = /^([\w-]+):(.*)$/.exec(lineText(state, line)) ?? [];
    if (key) options[key] = value.trim().replace(/^(["'])(.*)\1$/, '$2');
    else if (!isFenced || indentOf(state, line) <= indentOf(state, firstLine)) break;
  }
  if (isFenced && (line >= lastLine || lineText(state, line) !== '---')) return firstLine;
  Object.assign(opener.attributes, options);
  return isFenced ? line + 1 : line;
}
