// Splits a docstring into its parts. The three styles cannot be mistaken for each other, so all are read at once.
import type { SectionLabel } from '../../symbol.js';
import type { Line } from '../statements.js';
import { CALLOUTS, DIRECTIVE } from './blocks.js';
import { googleItems, numpyItems, seeAlsoLines, type Item } from './items.js';
import { dedent, endOfFence, endOfIndented, hanging, indentOf, nextWhere, trimBlank } from './lines.js';

export type Part =
  | { kind: 'text'; label?: SectionLabel; title?: string; lines: Line[] }
  | { kind: 'callout'; word: string; title?: string; lines: Line[] }
  | { kind: 'deprecated'; lines: Line[] }
  | { kind: 'items'; label?: SectionLabel; title?: string; items: Item[] };

interface Found {
  part: Part;
  end: number;
}

/** The headings of lists, in lower case. */
const LIST_HEADINGS = labelsBy({
  parameters: 'args|arguments|params|parameters',
  other_parameters: 'keyword args|keyword arguments|kwargs|other args|other arguments|other params|other parameters',
  type_parameters: 'type args|type arguments|type params|type parameters',
  returns: 'return|returns',
  yields: 'yield|yields',
  receives: 'receive|receives',
  raises: 'raise|raises|exceptions',
  warns: 'warn|warns',
  attributes: 'attributes',
});
const TEXT_HEADINGS = labelsBy({ examples: 'example|examples', notes: 'notes', see_also: 'see also' });
const MEMBER_HEADINGS = /^(?:methods|functions|classes|modules)$/;

const FIELDS = labelsBy({
  parameters: 'param|parameter|arg|argument|key|keyword|kwarg|type',
  returns: 'return|returns|rtype',
  yields: 'yield|yields|ytype',
  raises: 'raise|raises|except|exception',
  attributes: 'var|ivar|cvar|vartype',
});
const FIELD = /^[:@](\w+)(?: +((?:[^:`]|:[\w:]+:`[^`]*`|`[^`]*`){1,300}?))? ?:(?!`) *(.*)/;

function labelsBy(words: Partial<Record<SectionLabel, string>>): Map<string, SectionLabel> {
  const entries = Object.entries(words) as [SectionLabel, string][];
  return new Map(entries.flatMap(([label, written]) => written.split('|').map((word) => [word, label])));
}

export function partsOf(lines: Line[]): Part[] {
  const parts: Part[] = [];
  let text: Line[] = [];
  const endText = (): void => {
    if (text.some((line) => line.text)) parts.push({ kind: 'text', lines: trimBlank(text) });
    text = [];
  };
  for (let index = 0; index < lines.length;) {
    const field = fieldAt(lines, index);
    const found = field ?? numpySectionAt(lines, index) ?? googleSectionAt(lines, index) ?? versionNoteAt(lines, index);
    const end = found?.end ?? endOfFence(lines, index) ?? index + 1;
    if (found) endText();
    else for (const line of lines.slice(index, end)) text.push(line);
    if (found && !(field && joinField(parts, field.part))) parts.push(found.part);
    index = end;
  }
  endText();
  return parts;
}

function sectionOf(heading: string, body: Line[], readItems: typeof googleItems): Part | undefined {
  const word = heading.toLowerCase();
  const label = LIST_HEADINGS.get(word);
  if (label) return { kind: 'items', label, items: readItems(body, label) };
  if (MEMBER_HEADINGS.test(word)) return { kind: 'items', title: heading, items: readItems(body, 'attributes') };
  if (word === 'see also') return { kind: 'text', label: 'see_also', lines: seeAlsoLines(body) };
  if (TEXT_HEADINGS.has(word)) return { kind: 'text', label: TEXT_HEADINGS.get(word), lines: body };
  if (word === 'deprecated') return { kind: 'deprecated', lines: body };
  const callout = word.replace(/^warnings$/, 'warning');
  if (!Object.hasOwn(CALLOUTS, callout)) return undefined;
  return { kind: 'callout', word: callout, title: callout === 'todo' ? heading : undefined, lines: body };
}

/** A heading with a rule of dashes under it. */
function numpySectionAt(lines: Line[], start: number): Found | undefined {
  const isHeading = ({ text }: Line, index: number): boolean =>
    /^-{3,}$/.test(lines[index + 1]?.text ?? '') && /^\p{L}[\p{L} ]{0,40}:?$/u.test(text);
  const first = lines[start] as Line;
  const hasOverline = lines[start - 1]?.text === lines[start + 1]?.text;
  if (!isHeading(first, start) || hasOverline) return undefined;
  let end = start + 2;
  for (let line = lines[end]; line && !isHeading(line, end); line = lines[end]) end = endOfFence(lines, end) ?? end + 1;
  const heading = first.text.replace(/:$/, '');
  // A directive at the margin is no item of a list.
  if (LIST_HEADINGS.has(heading.toLowerCase()))
    end = nextWhere(lines, start + 2, ({ text }, index) => index === end || /^(?:\.\. |!!! |>>> |```)/.test(text));
  const body = trimBlank(dedent(lines.slice(start + 2, end)));
  return { part: sectionOf(heading, body, numpyItems) ?? { kind: 'text', title: heading, lines: body }, end };
}

/** A heading with a colon, and its content indented. */
function googleSectionAt(lines: Line[], start: number): Found | undefined {
  const [, heading, title] = /^(\p{L}+(?: \p{L}+){0,2}):(?: +(\S.*))?$/u.exec(lines[start]?.text ?? '') ?? [];
  if (heading === undefined) return undefined;
  const { line } = lines[start] as Line;
  const end = endOfIndented(lines, start);
  const [next, body] = [lines[start + 1], trimBlank(dedent(lines.slice(start + 1, end)))];
  const isApart = !lines[start - 1]?.text;
  const part = sectionOf(heading, body, googleItems);
  // `Returns: the count` has its first words beside its heading, and may have no more.
  const isValue = part?.kind === 'items' && (part.label === 'returns' || part.label === 'yields');
  if (isValue && title !== undefined && (body.length > 0 || (isApart && start > 0 && !next?.text)))
    return { part: { ...part, items: [{ lines: [{ text: title, line }, ...body] }] }, end };
  if (!next || body.length === 0) return undefined;
  if (part?.kind === 'items') return { part: title === undefined ? part : { ...part, title }, end };
  // After a blank line, what is indented under any other heading is a block of code.
  if (!isApart || indentOf(next) === 0) return undefined;
  if (part?.kind === 'callout' && title !== undefined && /^\p{Ll}/u.test(body[0]?.text ?? ''))
    return { part: { ...part, lines: [{ text: title, line }, ...body] }, end };
  if (part) return { part: part.kind === 'deprecated' || !title ? part : { ...part, title }, end };
  const isTitle = title === undefined && /^\p{Lu}\p{L}*(?: \p{Lu}\p{L}*)*$/u.test(heading);
  return isTitle ? { part: { kind: 'text', title: heading, lines: body }, end } : undefined;
}

/** `:param name: text`, or Epydoc's `@param name: text`. */
function fieldAt(lines: Line[], start: number): Found | undefined {
  const first = lines[start] as Line;
  const [, word = '', argument, text = ''] = FIELD.exec(first.text) ?? [];
  const label = FIELDS.get(word);
  if (!label && word !== 'meta') return undefined;
  const end = endOfIndented(lines, start);
  if (!label) return { part: { kind: 'text', lines: [] }, end };

  const body = hanging({ text, line: first.line }, lines.slice(start + 1, end));
  const [, type, name] = /^(?:(.*) )?(\S+)$/.exec(argument?.replaceAll('\\', '') ?? '') ?? [];
  let item: Item =
    label === 'parameters' || label === 'attributes' ? { name, type, lines: body } : { type: argument, lines: body };
  if (word.endsWith('type')) item = { name, type: body.map((line) => line.text).join(' '), lines: [] };
  return { part: { kind: 'items', label, items: [item] }, end };
}

/** Adds a field to the list of its kind, where `:type:` completes its `:param:`. False if it is the first. */
function joinField(parts: Part[], field: Part): boolean {
  const list = parts.find((part) => part.kind === 'items' && field.kind === 'items' && part.label === field.label);
  if (list?.kind !== 'items' || field.kind !== 'items') return false;
  for (const item of field.items) {
    const same = list.label === 'raises' ? undefined : list.items.findLast(({ name }) => name === item.name);
    if (same) Object.assign(same, { type: item.type ?? same.type, lines: [...same.lines, ...item.lines] });
    else list.items.push(item);
  }
  return true;
}

/** A version note at the margin is about the whole symbol. */
function versionNoteAt(lines: Line[], start: number): Found | undefined {
  const { text, line } = lines[start] as Line;
  const [, name, argument = ''] = (text.startsWith('..') && DIRECTIVE.exec(text)) || [];
  if (name !== 'versionadded' && name !== 'deprecated') return undefined;
  const end = endOfIndented(lines, start);
  const below = lines.slice(start + 1, end);
  const withVersionAs = (form: string): Line[] => hanging({ text: argument.replace(/^v?\d\S*/, form), line }, below);
  if (name === 'deprecated') return { part: { kind: 'deprecated', lines: withVersionAs('*Since version $&.*') }, end };
  const hasWords = below.length > 0 || argument.includes(' ');
  return { part: { kind: 'text', label: 'since', lines: withVersionAs(hasWords ? '$&:' : '$&') }, end };
}
