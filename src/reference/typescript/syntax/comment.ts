// TSDoc and JSDoc comments. The parsers on npm each read one of the two, and real packages mix them.

import type { DocComment, Tag } from './outline.js';

const SYNONYMS = new Map(
  Object.entries({
    arg: 'param',
    argument: 'param',
    return: 'returns',
    yield: 'yields',
    exception: 'throws',
    prop: 'property',
    typeparam: 'template',
    defaultvalue: 'default',
    desc: 'description',
    augments: 'extends',
    constructor: 'class',
    fileoverview: 'file',
    overview: 'file',
  }),
);

const NAMED_TAGS = new Set(['param', 'property', 'template', 'typedef', 'callback']);
const TYPED_TAGS = new Set([...NAMED_TAGS, 'returns', 'yields', 'throws', 'type', 'extends', 'implements', 'enum']);
const HIDING_TAGS = new Set(['internal', 'hidden', 'ignore', 'private']);

/** Any word is a tag at the start of a line. In the middle of one, only these are: `@alice` there is a name. */
const KNOWN_TAGS = new Set([
  ...TYPED_TAGS,
  ...HIDING_TAGS,
  ...'deprecated since default see remarks privateremarks example category group public protected readonly'.split(' '),
  ...'alpha beta experimental override inheritdoc packagedocumentation api access'.split(' '),
]);

const FENCE = /^\s*(?:@example\s+)?(`{3,}(?!.*`)|~{3,})/;
const CODE_SPAN_OR_TAG = /(`+)[^`]+\1|(?<=^|\s)@([a-zA-Z][\w-]*)(?=$|[\s{:])/g;

/** `body` is what stands between the slashes and their stars, and starts on `line`. */
export function parseComment(body: string, line: number): DocComment {
  let block = { tag: '', line, text: '' };
  const blocks = [block];
  let fence: string | undefined;
  for (const [index, text] of withoutMargin(body).entries()) {
    const marker = FENCE.exec(text)?.[1];
    const isCode = fence !== undefined;
    if (fence === undefined) fence = marker;
    else if (marker?.startsWith(fence) || text.trimEnd().endsWith(fence)) fence = undefined;

    let taken = 0;
    for (const match of isCode ? [] : text.matchAll(CODE_SPAN_OR_TAG)) {
      const word = match[2]?.toLowerCase();
      if (word === undefined) continue;
      const tag = SYNONYMS.get(word) ?? word;
      const startsLine = match.index === text.search(/\S/);
      const isInExample = block.tag === 'example' && (!startsLine || match.index > 1);
      if (isInExample ? !HIDING_TAGS.has(tag) : !startsLine && !KNOWN_TAGS.has(tag)) continue;
      block.text += text.slice(taken, match.index);
      blocks.push((block = { tag, line: line + index, text: '' }));
      taken = match.index + match[0].length;
    }
    block.text += `${text.slice(taken)}\n`;
  }
  const [description = block, ...tags] = blocks;
  return { ...trimmed(description.text, line), tags: tags.map(readTag) };
}

/** The lines without their stars. Some authors write none, and then a star at the start of a line is a bullet. */
function withoutMargin(body: string): string[] {
  const [first = '', ...rest] = body.replace(/^\*+|\*+$/g, '').split('\n');
  const filled = rest.filter((text) => text.trim() !== '');
  const starred = filled.filter((text) => /^\s*\*/.test(text));
  if (starred[0] === filled[0] || starred.length * 2 > filled.length) {
    return [first.trimStart(), ...rest.map((text) => text.replace(/^\s*\*[ \t]?/, ''))];
  }
  return [first.trimStart(), ...dedent(rest)];
}

export function dedent(lines: string[]): string[] {
  const indents = lines.map((text) => text.search(/\S/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  return lines.map((text) => text.slice(margin));
}

/** Drops the blank lines around a text and the indent that its lines share, and moves its line to match. */
function trimmed(text: string, line: number): { text: string; line: number } {
  const lines = text.trimEnd().split('\n');
  const start = lines.findIndex((each) => each.trim() !== '');
  if (start > 0) return { text: dedent(lines.slice(start)).join('\n'), line: line + start };
  const [first = '', ...rest] = lines;
  // Lines that hang under a tag would be read as code.
  return { text: [first.trimStart(), ...(rest[0]?.trim() ? dedent(rest) : rest)].join('\n'), line };
}

function readTag({ tag, line, text }: Tag): Tag {
  const read: Partial<Tag> = {};
  let rest = text;
  const takeType = (): void => {
    const type = /^\s*\{(?!@)/.test(rest) ? bracketed(rest.trimStart(), '{', '}') : undefined;
    if (type === undefined) return;
    read.type = type.trim();
    rest = rest.trimStart().slice(type.length + 2);
  };
  if (TYPED_TAGS.has(tag)) takeType();
  if (NAMED_TAGS.has(tag)) {
    rest = rest.trimStart();
    const optional = rest.startsWith('[') ? bracketed(rest, '[', ']') : undefined;
    const written = optional ?? /^[^\s,]*(?:,\s*[\w$]+(?=,|\s*$|\s+-))*/.exec(rest)?.[0] ?? '';
    rest = rest.slice(written.length + (optional === undefined ? 0 : 2));
    const [name = '', ...value] = written.split('=');
    read.name = name.trim().replace(/^\.\.\.|^`|[`:]$/g, '');
    if (optional !== undefined) read.isOptional = true;
    if (value.length > 0) read.default = value.join('=').trim();
    if (read.type === undefined && /^ +\{/.test(rest)) takeType();
  }
  if (read.type?.endsWith('=')) Object.assign(read, { type: read.type.slice(0, -1), isOptional: true });
  if (tag === 'example') return { tag, line, text: rest.trimEnd() };
  const linesTaken = text.slice(0, text.length - rest.length).split('\n').length - 1;
  return { tag, ...read, ...trimmed(rest.replace(/^[ \t]*[-–—:](?=\s)/, ''), line + linesTaken) };
}

/** What stands between the bracket that starts `text` and its partner. */
function bracketed(text: string, open: string, close: string): string | undefined {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === open) depth++;
    else if (text[at] === close && --depth === 0) return text.slice(1, at);
  }
  return undefined;
}

export function tagsOf(comment: DocComment | undefined, ...names: string[]): Tag[] {
  return comment?.tags.filter(({ tag }) => names.includes(tag)) ?? [];
}

export function tagOf(comment: DocComment | undefined, ...names: string[]): Tag | undefined {
  return comment?.tags.find(({ tag }) => names.includes(tag));
}

/** Whether the comment keeps its subject out of the reference. */
export function hides(comment: DocComment | undefined): boolean {
  return (comment?.tags ?? []).some(
    ({ tag, text }) => HIDING_TAGS.has(tag) || ((tag === 'api' || tag === 'access') && text.startsWith('private')),
  );
}
