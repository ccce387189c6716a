import { parseAttributeList } from '../attribute-list.js';

export type Mark = 'marked' | 'added' | 'removed';

/** First and last line, counted from 1. */
export type LineRange = [number, number];

export interface FenceInfo {
  /** In lower case, or empty. */
  language: string;
  /** For a diff, the language of the code that it changes. */
  diffLanguage?: string;
  title?: string;
  /** For a block with no title in a group of tabs. */
  tabLabel?: string;
  marked: LineRange[];
  added?: LineRange[];
  removed?: LineRange[];
  /** Text to mark wherever a line has it. */
  phrases?: { text: string; mark: Mark }[];
  /** The number of the first line, if lines are numbered. */
  firstNumber?: number;
  wraps?: boolean;
  /** The code holds Twoslash's directions, which are not for readers. */
  isTwoslash?: boolean;
  /** How a Rust example fails, if it is there to show that. */
  fault?: 'does_not_compile' | 'panics';
}

const MAX_INFO_LENGTH = 2000;
const MAX_PHRASES = 20;
const MARKS = new Map<string, Mark>([
  ['', 'marked'],
  ['mark', 'marked'],
  ['ins', 'added'],
  ['add', 'added'],
  ['del', 'removed'],
  ['rem', 'removed'],
]);
const FAULTS = new Map<string, FenceInfo['fault']>([
  ['does_not_compile', 'does_not_compile'],
  ['compile_fail', 'does_not_compile'],
  ['panics', 'panics'],
  ['should_panic', 'panics'],
]);
const NUMBERS_ON = /^(?:showlinenumbers|line-?numbers|linenums|linenos|numberlines)$/;
const FIRST_NUMBER = /^(?:startlinenumber|linenostart|startfrom)$/;

/** One of the things after a fence's language: `title="app.js"`, `{1,3}`, `"text"`, `[Label]` or `wrap`. */
interface FenceOption {
  /** The name in lower case. It is empty for a value that stands alone. */
  name: string;
  /** The value without what enclosed it. It is empty for a name that stands alone. */
  value: string;
  form: 'quotes' | 'braces' | 'brackets' | 'slashes' | 'bare';
}

const QUOTES = String.raw`"[^"]*"|'[^']*'`;
const SLASHES = String.raw`\/(?:[^\/\\]|\\.)+\/(?!\S)`;
/** Braces around anything but line numbers hold a list of more options. */
const LINE_NUMBERS = String.raw`\{(?:(?:${QUOTES}):)?[\d\s,-]+\}`;
const NAMED = String.raw`([\w-]+)=(${QUOTES}|\{[^}]*\}|\[[^\]]*\]|${SLASHES}|[^\s,{}]+)`;
const UNNAMED = String.raw`(${QUOTES}|${LINE_NUMBERS}|\[.*\]|(?<!\S)${SLASHES})`;
const OPTION = new RegExp(String.raw`${NAMED}|${UNNAMED}|([\w-]+)`, 'g');

/** Reads what follows a fence's backticks, as any of the common generators writes it. */
export function parseFenceInfo(written: string): FenceInfo {
  const info = written.trim().slice(0, MAX_INFO_LENGTH);
  const first = /^\.?([^\s{}[\],:="']+)(?=$|[\s{[,:])/.exec(info);
  const hasLanguage = first !== null && !NUMBERS_ON.test(first[1]?.toLowerCase() ?? '');
  const rest = hasLanguage ? info.slice(first[0].length) : info;
  const language = (hasLanguage ? first[1] : languageInBraces(rest))?.toLowerCase() ?? '';
  if (rest === '' && !language.startsWith('diff-')) return { language, marked: [] };

  // These braces hold the first number, where any others hold lines to mark.
  const options = readFenceOptions(rest.replace(/(?<=\bshowLineNumbers)\{(\d+)\}/i, '=$1'));
  const valueOf = (name: string): string | undefined => options.find((option) => option.name === name)?.value;
  const isOn = (name: string): boolean => (valueOf(name) ?? 'false') !== 'false';
  const label = options.find(({ name, form }) => name === '' && form === 'brackets')?.value;
  const title = valueOf('title') ?? valueOf('filename') ?? label ?? /^:([\w./-]+\.\w+)/.exec(rest)?.[1];
  const diffLanguage = language === 'diff' ? valueOf('lang')?.toLowerCase() : /^diff-(.+)/.exec(language)?.[1];
  return {
    language: diffLanguage ? 'diff' : language,
    diffLanguage,
    title: title || undefined,
    marked: [...parseRanges(valueOf('hl_lines') ?? ''), ...rangesOf(options, 'marked')],
    added: rangesOf(options, 'added'),
    removed: rangesOf(options, 'removed'),
    phrases: phrasesOf(options),
    firstNumber: firstNumberOf(options),
    wraps: isOn('wrap'),
    isTwoslash: isOn('twoslash'),
    fault: options.map(({ name }) => FAULTS.get(name)).find(Boolean),
  };
}

/** As in `{ .python title="app.py" }` or `{r}`. */
function languageInBraces(info: string): string | undefined {
  const braced = /^\{([^}]*)\}/.exec(info)?.[1] ?? '';
  return parseAttributeList(braced).class?.split(' ')[0] ?? /^[a-z]\w*\b(?!=)/i.exec(braced)?.[0];
}

function rangesOf(options: FenceOption[], mark: Mark): LineRange[] {
  return options
    .filter(({ name, form }) => form === 'braces' && MARKS.get(name) === mark)
    .flatMap(({ value }) => parseRanges(value.replace(/"[^"]*"|'[^']*'/g, '')));
}

function parseRanges(ranges: string): LineRange[] {
  return [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, first, last]) => [Number(first), Number(last ?? first)]);
}

function phrasesOf(options: FenceOption[]): FenceInfo['phrases'] {
  const phrases = options.flatMap(({ name, form, value }) => {
    const mark = MARKS.get(name);
    const text = form === 'quotes' ? value : form === 'slashes' ? literalOf(value) : '';
    return mark && text ? [{ text, mark }] : [];
  });
  return phrases.slice(0, MAX_PHRASES);
}

/** The one text that a pattern matches. A real pattern is never run, since it could take for ever. */
function literalOf(pattern: string): string {
  return /[\\^$*+?|[\]{}()]/.test(pattern.replace(/\\\W/g, '')) ? '' : pattern.replace(/\\(\W)/g, '$1');
}

function firstNumberOf(options: FenceOption[]): number | undefined {
  const switches = options.filter(({ name }) => NUMBERS_ON.test(name));
  const isOff =
    options.some(({ name }) => name === 'no-line-numbers') || switches.some(({ value }) => value === 'false');
  if (switches.length === 0 || isOff) return undefined;
  const starts = [...options.filter(({ name }) => FIRST_NUMBER.test(name)), ...switches];
  const [start] = starts.flatMap(({ value }) => /^\d{1,9}\b/.exec(value) ?? []);
  return Number(start ?? 1);
}

function readFenceOptions(text: string): FenceOption[] {
  return [...text.matchAll(OPTION)].map(([, name, value, unnamed, flag]) => {
    const written = value ?? unnamed ?? '';
    const form = formOf(written);
    // A title may be a folder, such as `/etc/`.
    const isEnclosed = form !== 'bare' && !(form === 'slashes' && name === 'title');
    return { name: (name ?? flag ?? '').toLowerCase(), value: isEnclosed ? written.slice(1, -1) : written, form };
  });
}

function formOf(written: string): FenceOption['form'] {
  if (/^(["']).*\1$/.test(written)) return 'quotes';
  if (/^\{.*\}$/.test(written)) return 'braces';
  if (/^\[.*\]$/.test(written)) return 'brackets';
  return /^\/.+\/$/.test(written) ? 'slashes' : 'bare';
}
