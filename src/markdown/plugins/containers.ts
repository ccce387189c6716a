import type { StateBlock } from 'markdown-it';
import { parseAttributeList } from '../attribute-list.js';
import { componentFor } from '../components/component.js';
import { containersOf, endContainers, startContainer } from '../components/open-containers.js';
import { isHiddenByConfig } from '../components/read-component.js';
import { indentOf, lineStart, lineStartingWith, lineText } from '../lines.js';
import { pageOf } from '../page-state.js';
import { hasFeature, INTERRUPTS, stateOf, type BlockRule, type Plugin } from '../plugin.js';
import type { Attributes } from '../tree/nodes.js';

/** The `///` blocks whose content is all that they show. */
const PLAIN_BLOCK = /^(?:html|define|(?:figure-|table-)?caption)$/;

const lookaheadOf = stateOf(() => ({ lastShortCloser: NaN, htmlEnd: -1 }));

interface Opener {
  /** The marks that open the container, such as `:::`. */
  marker: string;
  name: string;
  title?: string;
  attributes: Attributes;
}

const ATTRIBUTE_LIST = /(?<![${])\{((?:[^{}"]|"[^"]*")*)\}$/;
const MAX_LIST_LENGTH = 2000;
const MAX_OPTION_LINES = 50;

/** Blocks between two lines of `:::` or of `::`, and in some dialects of `///`. */
export const containers: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'container', container, INTERRUPTS);
    md.block.ruler.before('html_block', 'html_in_container', htmlInContainer);
    md.block.ruler.before('heading', 'container_slot', slot, INTERRUPTS);
  },
};

const container: BlockRule = (state, line, endLine, silent) => {
  const hasSlashes = hasFeature(pageOf(state).options, 'slash-blocks');
  const text = lineStartingWith(state, line, '::') ?? (hasSlashes && lineStartingWith(state, line, '///'));
  if (!text) return false;

  const closed = closedBy(state, text);
  if (closed !== -1) {
    if (silent) return true;
    endContainers(state, closed, line);
    state.line = line + 1;
    return true;
  }

  const opener = parseOpener(text);
  if (!opener) return false;
  const { marker, name, attributes, title } = opener;
  if (marker === '::' && !hasShortCloserAfter(state, line)) return false;
  if (silent) return true;
  state.line = readOptions(state, opener, line + 1, endLine);
  if (state.line + 1 < endLine && lineText(state, state.line) === '#title') {
    attributes.title = lineText(state, state.line + 1);
    state.line += 2;
  }
  // After `/// html |` stands a selector, and no title.
  const isElement = marker.startsWith('/') && name === 'html';
  const component = componentFor(name, attributes, isElement ? undefined : title);
  if (isHiddenByConfig(name, pageOf(state))) component.kind = 'hidden';
  if (marker.startsWith('/') && component.kind === 'plain' && !PLAIN_BLOCK.test(name)) component.isUnknownBlock = true;
  startContainer(state, { component, closer: marker, line, allowsIndent: marker === '::' }, endLine);
  return true;
};

/** The innermost container with just this marker, or else the innermost with a longer or shorter one. */
function closedBy(state: StateBlock, text: string): number {
  if (!/^(?::{2,}|\/{3,})$/.test(text)) return -1;
  const open = containersOf(state);
  const exact = open.findLastIndex(({ closer }) => closer === text);
  if (exact !== -1 || text === '::') return exact;
  return open.findLastIndex(({ closer }) => closer[0] === text[0]);
}

/** `::name` opens a container only if some later line is `::`. */
function hasShortCloserAfter(state: StateBlock, line: number): boolean {
  const lookahead = lookaheadOf(state);
  if (Number.isNaN(lookahead.lastShortCloser)) {
    lookahead.lastShortCloser = [...state.src.matchAll(/^[ \t>]*::[ \t]*$/gm)].at(-1)?.index ?? -1;
  }
  return lookahead.lastShortCloser > lineStart(state, line);
}

/** HTML runs to the next blank line, and would take a container's closing line with it. */
const htmlInContainer: BlockRule = (state, line, endLine) => {
  const text = lineStartingWith(state, line, '<');
  if (!text || /^<(?:!|script|style|pre|textarea)/i.test(text) || containersOf(state).length === 0) return false;
  const lookahead = lookaheadOf(state);
  if (line < lookahead.htmlEnd) return false;
  const closes = (at: number): boolean => {
    const closer = lineText(state, at);
    return containersOf(state).some((open) => open.closer === closer);
  };
  let end = line + 1;
  while (end < endLine && !state.isEmpty(end) && !closes(end)) end++;
  lookahead.htmlEnd = end;
  if (end >= endLine || state.isEmpty(end)) return false;
  state.md.block.tokenize(state, line, end);
  return true;
};

/** Inside `::`, a line such as `#description` names the part of a component that follows. */
const slot: BlockRule = (state, line, _endLine, silent) => {
  if (!/^#[a-z][\w-]*$/.test(lineStartingWith(state, line, '#') ?? '')) return false;
  if (!containersOf(state).some(({ closer }) => closer === '::')) return false;
  if (!silent) state.line = line + 1;
  return true;
};

/** Reads `::: tip Title`, `:::tip[Title]`, `::card{title="Title"}` and `/// tip | Title`. */
function parseOpener(line: string): Opener | undefined {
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
function readOptions(state: StateBlock, opener: Opener, firstLine: number, endLine: number): number {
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
