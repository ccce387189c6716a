// Reads what a call gives its component, in each spelling.
import { load } from 'js-yaml';
import { setOwn } from '../../../core/data/parsed-data.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../../core/json.js';
import { endOfBrackets, type Call } from './calls.js';

export interface Arguments {
  props: JsonObject;
  args: JsonValue[];
  /** How many lines at the start of the content were options. */
  optionLines: number;
}

export interface ValueReaders {
  /** The value of a JavaScript expression, if that can be known without running it. */
  expression(source: string): JsonValue | undefined;
  /** The text that a piece of the page stands for. */
  text(written: string): string;
}

/** How values are written: as in `<a b="c">`, as in `a(b="c", d)`, or as in `{{< a b="c" d >}}`. */
type Notation = 'attributes' | 'function' | 'words';

const BARE_VALUE: Record<Notation, RegExp> = {
  attributes: /\S*/y,
  function: /[^\s,]*/y,
  words: /(?:\{\{[^{}]*\}\}|[^\s,]|,(?=\S))*/y,
};
const KEY = /([:@]?[A-Za-z_$][\w$.:-]*?)\s*(?:=\s*|:\s+|:(?=["']))/y;
const QUOTED = /"((?:[^"\\]|\\[^])*)"|'([^']*)'|`([^`]*)`/y;
/** In HTML a backslash escapes nothing. */
const QUOTED_IN_TAG = /"([^"]*)"|'([^']*)'/y;
const WORDS: Record<string, JsonValue> = { true: true, True: true, false: false, False: false, None: null, nil: null };

/** `content` has lost its margin, and starts on the line below the call's first. */
export function readArguments(call: Call, content: string, read: ValueReaders): Arguments {
  const result: Arguments = { props: {}, args: [], optionLines: 0 };
  const { spelling, list } = call;
  if (spelling === 'role') readRole(read.text(list.replace(/\s+/g, ' ').trim()), result);
  else if (spelling === 'container' || spelling === 'directive') readHead(call, content, read, result);
  else readList(spelling === 'tag' ? list : list.replace(/^\(([^]*)\)$|^\{(.*)\}$/, '$1$2'), call, read, result);
  return result;
}

/** `text <target>`, or one name that is both. */
function readRole(words: string, { props, args }: Arguments): void {
  const [, text = words, target = words] = /^(.+?) ?<([^<>]+)>$/.exec(words) ?? [];
  Object.assign(props, { text, target });
  args.push(words);
}

/** `[Title]{key=value}`, `Title {key=value}` or `| Title`, and the lines of options below it. */
function readHead(call: Call, content: string, read: ValueReaders, result: Arguments): void {
  const braces =
    call.spelling === 'container' ? /(?<![${])\{((?:[^{}"]|"[^"]*")*)\}$/.exec(call.list.slice(-2000)) : null;
  const rest = call.list.slice(0, call.list.length - (braces?.[0].length ?? 0)).trim();
  const title = rest.replace(/^\[(.*)\]$|^\|\s*(.*)|^"(.*)"$/, '$1$2$3');
  if (title) result.args.push((result.props.title = read.text(title)));
  if (braces) readList(braces[1] ?? '', call, read, result);

  const options = optionsOf(call, content);
  result.optionLines = options ? options.split('\n').length - 1 : 0;
  if (options.startsWith(':')) {
    for (const [, key = '', value = ''] of options.matchAll(/^:([\w-]+):(.*)/gm)) {
      setOwn(result.props, key, value.trim() === '' ? true : read.text(value.trim()));
    }
  } else if (options) {
    const values = readYaml(options.replace(/^---$/gm, ''));
    if (!isJsonObject(values)) result.optionLines = 0;
    else for (const [key, value] of Object.entries(values)) setOwn(result.props, key, value);
  }
}

/** Options are indented in a `///` block. Elsewhere they are MyST's `:key: value` lines, or YAML between `---` lines. */
function optionsOf({ spelling, fence }: Call, content: string): string {
  const lines = `${content}\n`;
  if (fence?.startsWith('/')) return /^ {4}[\w-]+:.*\n(?: {4}.*\n)*/.exec(lines)?.[0] ?? '';
  const pattern =
    spelling === 'directive' && lines.startsWith(':') ? /^(?::[\w-]+:(?: .*)?\n)+/ : /^---\n(?:.+\n)*?---\n/;
  return pattern.exec(lines)?.[0] ?? '';
}

function readYaml(text: string): JsonValue | undefined {
  try {
    return load(text, { maxAliases: 0 }) as JsonValue;
  } catch {
    // Then the lines are content.
    return undefined;
  }
}

/** `key="value"`, `key: 1`, `key={[1, 2]}` and values with no key, with or without commas between them. */
function readList(list: string, call: Call, read: ValueReaders, { props, args }: Arguments): void {
  const { spelling } = call;
  const hasFlags = spelling === 'tag' || spelling === 'container' || spelling === 'inline';
  const notation = spelling === 'tag' ? 'attributes' : !hasFlags && call.list.startsWith('(') ? 'function' : 'words';
  for (let at = skip(list, 0); at < list.length; at = skip(list, at)) {
    KEY.lastIndex = at;
    const [head = '', key] = KEY.exec(list) ?? [];
    const { value, end, isBare } = readValue(list, at + head.length, notation, read);
    at = Math.max(end, at + 1);
    if (value === undefined) continue;
    // Vue's `:key="…"` holds an expression.
    if (key?.startsWith(':')) setOwn(props, key.slice(1), read.expression(String(value)) ?? null);
    else if (key) setOwn(props, key, value);
    else if (hasFlags && isBare) addFlag(String(value), props);
    else args.push(value);
  }
}

/** The offset after any spaces and commas. */
function skip(list: string, at: number): number {
  while (/[\s,]/.test(list.charAt(at))) at++;
  return at;
}

/** `#id`, `.class`, or a name that is then true. */
function addFlag(word: string, props: JsonObject): void {
  if (word.startsWith('#')) props.id = word.slice(1);
  else if (word.startsWith('.')) props.class = `${String(props.class ?? '')} ${word.slice(1)}`.trim();
  else setOwn(props, word, true);
}

function readValue(
  list: string,
  at: number,
  notation: Notation,
  read: ValueReaders,
): { value: JsonValue | undefined; end: number; isBare?: boolean } {
  const isInTag = notation === 'attributes';
  const quotes = isInTag ? QUOTED_IN_TAG : QUOTED;
  quotes.lastIndex = at;
  const [quoted, double, single, raw = ''] = quotes.exec(list) ?? [];
  if (quoted) {
    const text = isInTag ? (double ?? single) : (double?.replace(/\\(["\\])/g, '$1') ?? single);
    return { value: read.text(text ?? raw), end: at + quoted.length };
  }
  if (/[[{]/.test(list.charAt(at)) && !(list.startsWith('{{', at) && !isInTag)) {
    const end = endOfBrackets(list, at) ?? list.length;
    const isJsx = isInTag && list[at] === '{';
    return { value: read.expression(isJsx ? list.slice(at + 1, end - 1) : list.slice(at, end)), end };
  }
  const bare = BARE_VALUE[notation];
  bare.lastIndex = at;
  const word = bare.exec(list)?.[0] ?? '';
  const end = at + word.length;
  if (Object.hasOwn(WORDS, word)) return { value: WORDS[word], end };
  // A number stays as it is typed if printing would change it, as with the version 1.10.
  if (String(Number(word)) === word && /\d/.test(word)) return { value: Number(word), end };
  // In a function's call, a word without quotes may name a variable.
  const named = notation === 'function' && /^\D/.test(word) ? read.expression(word) : undefined;
  return { value: named ?? read.text(word), end, isBare: true };
}
