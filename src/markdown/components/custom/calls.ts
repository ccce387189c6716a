// Finds the uses of a project's own components in a page's text, in every spelling.
import { ALLOWED_TAGS, REMOVED_TAGS, REMOVED_WHOLE } from '../../html/allow-list.js';
import { endOfTag, scanProse, type CodeBlock } from '../../prose.js';

export type Spelling =
  | 'tag' // <Name>
  | 'shortcode' // {{< name >}}
  | 'liquid' // {% name %}
  | 'hook' // {{ name }} or {{ name(…) }}
  | 'container' // :::name or /// name
  | 'directive' // ```{name} or :::{name}
  | 'role' // {name}`words`
  | 'inline'; // :name[words]

/** One marker: a whole call, or the start or the end of one. Positions are offsets into the text. */
export interface Marker {
  spelling: Spelling;
  /** The name as it is written. It is empty for a line that ends a container. */
  name: string;
  edge: 'start' | 'end' | 'whole';
  start: number;
  end: number;
  /** What follows the name, as written. */
  list: string;
  /** The colons or slashes of a container. */
  fence?: string;
  /** Where the content lies, if the call holds it itself. */
  body?: [start: number, end: number];
}

export interface Call extends Marker {
  /** The marker that ends it, if that is a separate one. */
  closer?: Marker;
}

/** Whether a component answers to this name in this spelling. */
export type IsKnown = (name: string, spelling: Spelling) => boolean;

/** The marker of one spelling, if that starts at this offset. */
type Reader = (text: string, at: number, isKnown: IsKnown) => Marker | undefined;

/** Where a marker may start. It leaves `<code>` and `{% raw %}` to `scanProse`, which passes over what they hold. */
const TRIGGER =
  /<\/?[A-Za-z](?<!<(?=(?:code|pre|script|style|textarea)[\s>]).)|\{(?!%-? ?raw\b)[{%a-zA-Z]|:{1,9}(?=[:a-zA-Z])|\/{3}/;
const TRIGGER_IN_MDX = new RegExp(`${TRIGGER.source}|\\{(?!%)|^export `);
/** A start tag or a shortcode that is longer is taken for text, so that one which never ends costs little. */
const LONGEST_MARKER = 20_000;

const TAG = /<(\/?)([A-Za-z][\w.-]{0,99})(?=[\s/>])/y;
const SHORTCODE = /\{\{([<%])-?\s*(\/?)\s*([A-Za-z][\w./-]{0,99}?)(?=\s|\/?-?[>%]\}\})/y;
const LIQUID = /\{%-?\s*(\/?)([A-Za-z][\w-]{0,99}?)(?=[\s(]|\/?-?%\})/y;
const HOOK = /\{\{-?\s*([A-Za-z_][\w-]{0,99})\s*(?=\(|-?\}\})/y;
const ROLE = /\{([A-Za-z][\w:-]{0,99})\}(`+)(?!`)((?:[^\n]|\n(?!\n)){1,2000}?)(?<!`)\2(?!`)/y;
const CONTAINER = /(:{2,}|\/{3,})[ \t]*(?:\{([A-Za-z][\w:-]*)\}|([A-Za-z][\w-]*)(?=$|[\s[{|])|$)(.*)/my;
const INLINE =
  /:([A-Za-z][\w-]{0,99})(?=[[{])(?:\[((?:[^[\]\n]|\[[^[\]\n]{0,999}\]){0,2000})\])?(\{[^{}\n]{0,2000}\})?/y;

/** The outermost calls, in order. */
export function findCalls(text: string, isMdx: boolean, isKnown: IsKnown): Call[] {
  const calls = paired(findMarkers(text, isMdx, isKnown), isKnown);
  let reached = 0;
  return calls.filter((call) => {
    if (call.start < reached || namesSymbol(call, text) || (isWordInBrackets(call) && !standsAlone(text, call)))
      return false;
    reached = (call.closer ?? call).end;
    return true;
  });
}

/** Every marker that is outside code, in order. */
export function findMarkers(text: string, isMdx: boolean, isKnown: IsKnown): Marker[] {
  const markers: Marker[] = [];
  const endOfScript = isMdx ? scriptFinder(text) : undefined;
  scanProse(text, !isMdx, {
    pattern: isMdx ? TRIGGER_IN_MDX : TRIGGER,
    visit(at) {
      for (const read of READERS[text.charAt(at)] ?? []) {
        const marker = read(text, at, isKnown);
        if (!marker) continue;
        markers.push(marker);
        // The title of another container may hold calls.
        return marker.fence && !isKnown(marker.name, marker.spelling) ? at + marker.fence.length : marker.end;
      }
      return endOfScript?.(at);
    },
    visitBlock(block) {
      const marker = readFence(text, block, isKnown);
      if (marker) markers.push(marker);
    },
  });
  return markers;
}

/**
 * A tag in an MDX page's JavaScript is no call, since Markdown in its place would break the script. The function that
 * this returns gives the end of the export, or of the expression with a tag in it, that starts at an offset.
 */
function scriptFinder(text: string): (at: number) => number | undefined {
  let searched = 0;
  return (at) => {
    if (at < searched || !/^(?:\{|export )/.test(text.slice(at, at + 7))) return undefined;
    const rest = text.slice(at, at + LONGEST_MARKER);
    const length = rest.startsWith('{') ? endOfBrackets(rest, 0) : lengthOfExport(rest);
    searched = at + (length ?? rest.length);
    return length !== undefined && /<[A-Za-z]/.test(rest.slice(0, length)) ? at + length : undefined;
  };
}

/** An export ends at the first blank line that is outside brackets. */
function lengthOfExport(text: string): number {
  let depth = 0;
  for (const { 0: piece, index } of text.matchAll(/[({]|[)}]|\n\n/g)) {
    if (piece !== '\n\n') depth += '({'.includes(piece) ? 1 : -1;
    else if (depth <= 0) return index;
  }
  return depth <= 0 ? text.length : text.indexOf('\n\n') + 1 || text.length;
}

/** The offset after the bracket that closes the one at `at`. */
export function endOfBrackets(text: string, at: number): number | undefined {
  const pieces = /"(?:[^"\\\n]|\\[^])*"|(?<!\w)'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\]|\\[^])*`|[[\]{}]/g;
  pieces.lastIndex = at;
  let depth = 0;
  for (let piece = pieces.exec(text); piece; piece = pieces.exec(text)) {
    if (piece[0] === '[' || piece[0] === '{') depth++;
    else if ((piece[0] === ']' || piece[0] === '}') && --depth === 0) return pieces.lastIndex;
  }
  return undefined;
}

/** Gives each start the end that belongs to it. A start with no end is a call with no content. */
function paired(markers: Marker[], isKnown: IsKnown): Call[] {
  const calls: Call[] = [];
  const open = new Map<string, Call[]>();
  const stackOf = (key: string): Call[] => open.get(key) ?? (open.set(key, []).get(key) as Call[]);
  for (const marker of markers) {
    const { spelling, name, edge, fence } = marker;
    const stack = stackOf(fence ?? `${spelling} ${name.toLowerCase()}`);
    if (edge === 'end') {
      // Zola ends every block with `{% end %}`.
      const call = name === '' && spelling === 'liquid' ? calls.findLast(isOpenLiquid) : stack.pop();
      if (call) call.closer ??= marker;
      continue;
    }
    if (edge === 'start') stack.push(marker);
    if (!fence || isKnown(name, spelling)) calls.push(marker);
  }
  return calls;
}

function isOpenLiquid({ spelling, list, closer }: Call): boolean {
  return spelling === 'liquid' && list.startsWith('(') && !closer;
}

/** `::: name` that nothing ends shows a symbol of the reference. */
function namesSymbol({ fence, start, edge, list, closer }: Call, text: string): boolean {
  return fence === ':::' && text[start + fence.length] === ' ' && edge === 'start' && list === '' && !closer;
}

/** Whether a tag is only a word in angle brackets, as in `List<Item>`. */
function isWordInBrackets({ spelling, edge, list, closer }: Call): boolean {
  return spelling === 'tag' && edge === 'start' && !closer && !list.includes('=');
}

function standsAlone(text: string, { start, end }: Call): boolean {
  return startsLine(text, start) && /^[ \t]*(?:\n|$)/.test(text.slice(end, end + 100));
}

function startsLine(text: string, at: number): boolean {
  return /(?:^|\n)(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*$/.test(text.slice(Math.max(0, at - 100), at));
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | [] {
  pattern.lastIndex = at;
  return pattern.exec(text) ?? [];
}

/** The offset of the first `closer` that is outside quotes. A stray quote after a word opens nothing. */
function findCloser(text: string, from: number, closer: string): number | undefined {
  const pieces = /(?<!\w)"(?:[^"\\\n]|\\[^]|\n(?!\s*\n))*"|(?<!\w)'[^'\n]*'|`[^`]*`|\{\{[^{}]*\}\}|[>%}]\}\}?|\{[{%]/g;
  for (const { 0: piece, index } of text.slice(from, from + LONGEST_MARKER).matchAll(pieces)) {
    if (piece.startsWith(closer)) return from + index;
    if (piece === '{{' || piece === '{%') break;
  }
  return undefined;
}

function isHtml(name: string): boolean {
  return ALLOWED_TAGS.has(name) || REMOVED_TAGS.has(name) || REMOVED_WHOLE.has(name);
}

const readTag: Reader = (text, start, isKnown) => {
  const [head, slash, name = ''] = matchAt(TAG, text, start);
  if (!head || isHtml(name) || !isKnown(name, 'tag')) return undefined;
  const end = endOfTag(text, start);
  if (end === undefined) return undefined;
  const list = text.slice(start + head.length, end - 1).trim();
  const edge = slash ? 'end' : list.endsWith('/') ? 'whole' : 'start';
  return { spelling: 'tag', name, edge, start, end, list: list.replace(/\/$/, '') };
};

const readShortcode: Reader = (text, start, isKnown) => {
  const [head, kind, slash, name = ''] = matchAt(SHORTCODE, text, start);
  if (!head || !isKnown(name, 'shortcode')) return undefined;
  return readRest({ spelling: 'shortcode', name, start }, Boolean(slash), text, head, kind === '<' ? '>}}' : '%}}');
};

const readLiquid: Reader = (text, start, isKnown) => {
  const [head, slash, written = ''] = matchAt(LIQUID, text, start);
  if (!head) return undefined;
  const isStart = isKnown(written, 'liquid');
  const name = isStart ? written : written.replace(/^end[_-]?/, '');
  if (!isStart && (name === written || (name !== '' && !isKnown(name, 'liquid')))) return undefined;
  return readRest({ spelling: 'liquid', name, start }, Boolean(slash) || !isStart, text, head, '%}');
};

const readHook: Reader = (text, start, isKnown) => {
  const [head, name = ''] = matchAt(HOOK, text, start);
  // `${{ name }}` belongs to a workflow.
  if (!head || text[start - 1] === '$') return undefined;
  if (!isKnown(name, text[start + head.length] === '(' ? 'liquid' : 'hook')) return undefined;
  const marker = readRest({ spelling: 'hook', name, start }, false, text, head, '}}');
  return marker && /^(?:\([^]*\))?$/.test(marker.list) ? { ...marker, edge: 'whole' } : undefined;
};

/** Reads a marker in braces from the end of its `head`, which holds its name, to its `closer`. */
function readRest(
  known: Pick<Marker, 'spelling' | 'name' | 'start'>,
  isEnd: boolean,
  text: string,
  head: string,
  closer: string,
): Marker | undefined {
  const from = known.start + head.length;
  const to = findCloser(text, from, closer);
  if (to === undefined) return undefined;
  const list = text.slice(from, to).replace(/-$/, '').trim();
  const isWhole = /(?:^|[\s"'\]}])\/$/.test(list);
  const edge = isEnd ? 'end' : isWhole ? 'whole' : 'start';
  return { ...known, edge, end: to + closer.length, list: isWhole ? list.slice(0, -1) : list };
}

const readRole: Reader = (text, start, isKnown) => {
  const [whole, name = '', , words = ''] = matchAt(ROLE, text, start);
  if (!whole || !isKnown(name, 'role')) return undefined;
  return { spelling: 'role', name, edge: 'whole', start, end: start + whole.length, list: words };
};

/** Every container is a marker, known or not, since a bare line of colons ends the innermost. */
const readContainer: Reader = (text, start) => {
  if (!startsLine(text, start)) return undefined;
  const [whole, fence, directive, name = directive ?? '', rest = ''] = matchAt(CONTAINER, text, start);
  if (!whole || name === 'include') return undefined;
  const list = rest.trim();
  const edge = name === '' ? 'end' : /[\s}\]]:{3,}$/.test(rest) ? 'whole' : 'start';
  const spelling = directive ? 'directive' : 'container';
  return { spelling, name, edge, start, end: start + whole.length, list: list.replace(/:{3,}$/, '').trim(), fence };
};

/** `:name[content]{key=value}`. */
const readInline: Reader = (text, start, isKnown) => {
  const [whole, name = '', content, list = ''] = matchAt(INLINE, text, start);
  if (!whole || whole.length === name.length + 1 || /[\w:]/.test(text.charAt(start - 1))) return undefined;
  if (!isKnown(name, 'inline')) return undefined;
  const from = start + name.length + 2;
  const body: Marker['body'] = content === undefined ? undefined : [from, from + content.length];
  return { spelling: 'inline', name, edge: 'whole', start, end: start + whole.length, list, body };
};

/** MyST's directive is a fence whose language is a name in braces. */
function readFence(text: string, { start, end, info, bodyEnd }: CodeBlock, isKnown: IsKnown): Marker | undefined {
  const [, name, list = ''] = /^\{([A-Za-z][\w:-]*)\}(.*)/.exec(info ?? '') ?? [];
  if (!name || !isKnown(name, 'directive')) return undefined;
  const lineEnd = text.indexOf('\n', start);
  const body: Marker['body'] = lineEnd === -1 || lineEnd > bodyEnd ? undefined : [lineEnd, bodyEnd];
  return { spelling: 'directive', name, edge: 'whole', start, end, list: list.trim(), body };
}

/** The readers of calls, by the character that a call starts with. */
const READERS: Record<string, Reader[]> = {
  '<': [readTag],
  '{': [readShortcode, readLiquid, readHook, readRole],
  ':': [readContainer, readInline],
  '/': [readContainer],
};
