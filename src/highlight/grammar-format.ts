// A file in dist/grammars/ is a line of JSON (`GrammarData`), then the character sets, then the patterns. A pattern
// is a set for each `PROBE`, with the characters that it can find where the pattern matches, and then its program.
// scripts/bundle/grammars.ts writes them. Nothing is compressed, because zlib's bytes differ between its versions.

/** A character's kind is its code if it is ASCII, else one of these two. */
export const BEYOND_ASCII = 128;
export const OUTSIDE_LINE = 129;

/** A set has a bit for each kind. It is known by where it starts. */
export const SET_BYTES = 17;

/** Links to the top rule of whichever language is being highlighted. */
export const BASE = -1;

/** A rule of the same grammar, `BASE`, or a rule of another grammar. */
export type RuleLink = number | [grammar: string, rule: number];

/** The characters that the scanner looks at around a position before it runs any pattern there. */
export const PROBE = {
  here: 0,
  before: 1,
  /** These three count from the first character that is not blank: a space, a tab or the line feed. */
  first: 2,
  second: 3,
  third: 4,
  /** The first that is not blank, `$` or an ASCII word character. */
  afterWords: 5,
} as const;

/** A place in `GrammarData.names`. The first is no name. */
export type NameNumber = number;

/** `rule` tokenizes the captured text again. */
export type CaptureData = [group: number, name: NameNumber, contentName?: NameNumber, rule?: number];

export const CLOSING = {
  /** The pattern is a `while`, and not an `end`. */
  isWhile: 1,
  /** It refers to the groups of `match`. */
  quotesBegin: 2,
  /** It is tried after the patterns, not before. */
  endsLast: 4,
} as const;

/** With `closing`, a rule opens a region at `match`. Without `match`, it only lists other rules. */
export type RuleData = [
  patterns: RuleLink[],
  match?: number,
  name?: NameNumber,
  captures?: CaptureData[],
  closing?: number,
  closingFlags?: number,
  closingCaptures?: CaptureData[],
  contentName?: NameNumber,
];

export interface InjectionData {
  /** A pattern for the scopes in which the rule applies. */
  source: string;
  /** Below zero, the rule is tried before those of the region. */
  priority: number;
  rule: RuleLink;
}

export interface GrammarData {
  root: { rule: number; scope: string };
  injections: InjectionData[];
  rules: RuleData[];
  /** The names of scopes, each once. */
  names: string[];
  /** How many bytes each pattern takes. */
  patternSizes: number[];
  setBytes: number;
  /** For each set with characters outside ASCII, the pattern that tells which. */
  beyondAscii: Record<number, [source: string, flags: string]>;
}
