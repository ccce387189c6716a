// The entries of a docstring's lists, in Google's and NumPy's styles.
import type { SectionLabel } from '../../symbol.js';
import type { Line } from '../statements.js';
import { endOfIndented, hanging, indentOf } from './lines.js';

/** An item with neither a name nor a type is a paragraph among the others. */
export interface Item {
  name?: string;
  type?: string;
  lines: Line[];
}

const NAME = String.raw`(?:\\?\*){0,2}[\p{L}_][\p{L}\p{N}_.\\]*`;
const NAMES = String.raw`${NAME}(?:, ?${NAME})*`;
const GOOGLE_ITEM = new RegExp(
  String.raw`^(?:[-*] )?\x60{0,2}(${NAMES})\x60{0,2} ?(?:\((.*?)\)|(\[.*?\]))? ?(?::|$| -+ )(.*)`,
  'u',
);
const NUMPY_ITEM = new RegExp(String.raw`^\x60{0,2}(${NAMES})\x60{0,2}(?: ?:(.*))?$`, 'u');
const ROLE = /:[\w:]+:`[~.]*([^`]+)`/g;

const isValue = (label: SectionLabel): boolean => label === 'returns' || label === 'yields' || label === 'receives';
const isError = (label: SectionLabel): boolean => label === 'raises' || label === 'warns';

/** A type in a docstring may be in roles or backticks, and Sphinx lets `~` shorten a name in it. */
export function plainType(written: string): string {
  return written
    .replace(ROLE, '$1')
    .replace(/`|~(?=\w)/g, '')
    .trim();
}

/** Each line at the margin, with those that are indented under it. */
function entriesOf(lines: Line[]): { head: Line; below: Line[] }[] {
  const entries = [];
  for (let index = 0, head = lines[0]; head; head = lines[index]) {
    const end = head.text ? endOfIndented(lines, index, 0) : index + 1;
    entries.push({ head, below: lines.slice(index + 1, end) });
    index = end;
  }
  return entries;
}

/** A line that starts no item goes on from the one before. */
function collect(lines: Line[], itemOf: (head: Line, below: Line[]) => Item | undefined): Item[] {
  const items: Item[] = [];
  for (const { head, below } of entriesOf(lines)) {
    const item = head.text && indentOf(head) === 0 ? itemOf(head, below) : undefined;
    const last = items.at(-1);
    if (item) items.push(item);
    else if (last) for (const line of [head, ...below]) last.lines.push(line);
    else items.push({ lines: head.text.startsWith('```') ? [head, ...below] : hanging(head, below) });
  }
  return items;
}

/** Whether a text is a type, such as `dict[str, int] or None`, and not the first words of a sentence. */
function isType(text: string): boolean {
  let outside = text;
  for (let level = 0; level < 8; level++) outside = outside.replace(/\[[^[\]]*\]|\([^()]*\)/g, '');
  return /^[\w.]*(?:(?: ?[|,] ?| or | of )[\w.]+)*$/.test(outside) && text !== '' && !/^(?:https?|e\.g\.)$/.test(text);
}

export function googleItems(lines: Line[], label: SectionLabel): Item[] {
  let isFirst = true;
  let isList = true;
  return collect(lines, ({ text, line }, below) => {
    const rest = (words = ''): Line[] => hanging({ text: words.trim(), line }, below);
    const [, name, inParentheses, inBrackets, words] = GOOGLE_ITEM.exec(text) ?? [];
    if (!isValue(label) && !isError(label))
      return name === undefined ? undefined : { name, type: inParentheses ?? inBrackets, lines: rest(words) };

    const [, written = '', after] = /^(?:[-*] )?((?::[\w:]+:`[^`]*`|[^:]){1,200})(?::(?: |$)(.*)|$)/.exec(text) ?? [];
    const type = plainType(written).replace(/^\((.*)\)$/, '$1');
    const hasType = isType(type) && (after !== undefined || isError(label)) && !(isValue(label) && /^[-*] /.test(text));
    const isNamed = isValue(label) && inParentheses !== undefined && after !== undefined;
    // Once a return value is told in sentences, a later line with a colon belongs to them.
    if (isFirst) isList = hasType || isNamed || isError(label);
    isFirst = false;
    if (!isList) return undefined;
    if (isNamed) return { name, type: inParentheses, lines: rest(words) };
    return hasType ? { type, lines: rest(after) } : undefined;
  });
}

export function numpyItems(lines: Line[], label: SectionLabel): Item[] {
  return collect(lines, ({ text, line }, below) => {
    const body = hanging({ text: '', line }, below);
    const [, name, type] = NUMPY_ITEM.exec(text) ?? [];
    if (name !== undefined && isError(label) && type)
      return { type: name, lines: hanging({ text: type.trim(), line }, below) };
    if (name !== undefined && (type !== undefined || !(isValue(label) || isError(label))))
      return { name, type: type?.trim() || undefined, lines: body };
    const plain = plainType(text).replace(/^: ?/, '');
    const isSentence = below.length === 0 && !isType(plain);
    return (isValue(label) || isError(label)) && !isSentence ? { type: plain, lines: body } : undefined;
  });
}

/** NumPy's `name, other : why`, as a list of links. Any other text is left as it is. */
export function seeAlsoLines(lines: Line[]): Line[] {
  const entries = entriesOf(lines).filter(({ head }) => head.text);
  const found = entries.map(({ head }) => /^([\w.]+(?:, ?[\w.]+)*),?(?: ?:(?: (.*))?)?$/.exec(plainType(head.text)));
  if (found.includes(null)) return lines;
  return entries.flatMap(({ head, below }, index) => {
    const [, names = '', why] = found[index] ?? [];
    const links = names.replace(/[\w.]+/g, ':obj:`$&`');
    const text = why !== undefined || below.length > 0 ? `- ${links}: ${why ?? ''}` : `- ${links}`;
    return [{ text: text.trimEnd(), line: head.line }, ...below];
  });
}
