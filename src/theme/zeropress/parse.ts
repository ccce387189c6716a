import { error, warning, type Report } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import type { Node } from './syntax.js';
import { readTag, type Tag } from './tags.js';

interface OpenBlock {
  node: Extract<Node, { kind: 'if' | 'for' }>;
  /** Where the block's next node goes. */
  body: Node[];
  line: number;
}

/** `tag` holds what is between the braces. A `{{` with no end is `unclosed` if it was meant as a tag, else `stray`. */
interface Token {
  kind: 'text' | 'tag' | 'stray' | 'unclosed';
  text: string;
  line: number;
}

// A tag ends at the first brace outside a string, so a search that fails does so near where it began.
const TAG = /\{\{((?:"(?:[^"\\\n]|\\.)*"|[^{}"\\])*)\}\}/y;

/** The tree of a ZeroPress template, or undefined after its first error, since the rest would only echo it. */
export function parseTemplate(source: string, file: string, report: Report): Node[] | undefined {
  const root: Node[] = [];
  const open: OpenBlock[] = [];
  let hasWarned = false;

  /** Gives what is wrong, if anything is. */
  function add(tag: Tag, token: Token): string | undefined {
    const block = open.at(-1);
    const siblings = block?.body ?? root;
    switch (tag.kind) {
      case 'invalid':
        return `${quote(token)} is not a valid tag. ${tag.fix}`;
      case 'foreign': {
        const message = `${quote(token)} is not a path or a tag, so it is printed as written. Correct it, or put a space between the braces.`;
        if (!hasWarned) report(warning('theme-not-a-tag', message, { file, line: token.line }));
        hasWarned = true;
        siblings.push({ kind: 'text', text: written(token) });
        return undefined;
      }
      case 'if':
      case 'for': {
        if (open.length >= LIMITS.nesting) return `Blocks are nested more than ${LIMITS.nesting} deep. Flatten them.`;
        const body: Node[] = [];
        const node: Node = tag.kind === 'if' ? { kind: 'if', branches: [{ ...tag, body }] } : { ...tag, body };
        siblings.push(node);
        open.push({ node, body, line: token.line });
        return undefined;
      }
      case 'else':
        if (block?.node.kind !== 'if') return `${quote(token)} is not directly inside an {{#if}}. Move or remove it.`;
        if (!block.node.branches.at(-1)?.condition) return `${quote(token)} follows {{#else}}. Put {{#else}} last.`;
        block.body = [];
        block.node.branches.push({ condition: tag.condition, body: block.body });
        return undefined;
      case 'end':
        if (!block) return `${quote(token)} closes nothing. Remove it, or open its block.`;
        if (block.node.kind !== tag.block) {
          return `${quote(token)} comes before the end of the block on line ${block.line}. Add {{/${block.node.kind}}} first.`;
        }
        open.pop();
        return undefined;
      default:
        siblings.push(tag);
        return undefined;
    }
  }

  const fail = (message: string, line: number): undefined => {
    report(error('theme-syntax', message, { file, line }));
  };
  for (const token of scan(source)) {
    const fault = add(tagOf(token), token);
    if (fault !== undefined) return fail(fault, token.line);
  }
  const unclosed = open.at(-1);
  return unclosed ? fail(`This block is never closed. End it with {{/${unclosed.node.kind}}}.`, unclosed.line) : root;
}

function tagOf({ kind, text, line }: Token): Tag {
  if (kind === 'tag') return readTag(text, line);
  if (kind === 'unclosed')
    return { kind: 'invalid', fix: 'Close its quotes, and end it with }}, or a {{!-- with --}}.' };
  return kind === 'stray' ? { kind: 'foreign' } : { kind, text };
}

function written({ kind, text }: Token): string {
  return kind === 'tag' ? `{{${text}}}` : text;
}

function quote(token: Token): string {
  const text = written(token).replace(/\s+/g, ' ');
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

/** Cuts a template into text and tags, and drops its comments. */
function* scan(source: string): Generator<Token> {
  let at = 0;
  let line = 1;
  const take = (kind: Token['kind'], end: number): Token => {
    const token = { kind, text: source.slice(at, end), line };
    line += token.text.split('\n').length - 1;
    at = end;
    return token;
  };

  for (let open = source.indexOf('{{'); open !== -1; open = source.indexOf('{{', at)) {
    // In `a{{{colour}}}` the first brace is text.
    while (source[open + 2] === '{') open++;
    if (open > at) yield take('text', open);
    if (source[open + 2] === '!') {
      const closer = source.startsWith('{{!--', open) ? '--}}' : '}}';
      const close = source.indexOf(closer, open + 3);
      if (close === -1) yield take('unclosed', source.length);
      else take('text', close + closer.length);
      continue;
    }
    TAG.lastIndex = open;
    if (TAG.test(source)) {
      const tag = take('tag', TAG.lastIndex);
      yield { ...tag, text: tag.text.slice(2, -2) };
    } else {
      const startsBlock = /^(?:[#/]|(?:partial|slot|menu):)/.test(source.slice(open + 2, open + 10));
      yield take(startsBlock ? 'unclosed' : 'stray', open + 2);
    }
  }
  if (at < source.length) yield take('text', source.length);
}
