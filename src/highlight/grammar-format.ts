// A file in dist/grammars/ is a line of JSON (`GrammarData`), then the character sets, then the patterns' programs,
// each number in seven-bit groups with the lowest first. scripts/bundle/grammars.ts writes them.

/** A character's kind is its code if it is ASCII, else one of these two. */
export const BEYOND_ASCII = 128;
export const OUTSIDE_LINE = 129;

/** A set has a bit for each kind. It is known by where it starts. */
export const SET_BYTES = 17;

/** Links to the top rule of whichever language is being highlighted. */
export const BASE = -1;

/** A rule of the same grammar, `BASE`, or a rule of another grammar. */
export type RuleLink = number | [grammar: string, rule: number];

/** Where the program is, then a set for each `PROBE`: the characters that it can find where the pattern matches. */
export type PatternData = [offset: number, length: number, ...guards: number[]];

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

export interface CaptureData {
  group: number;
  name?: string;
  contentName?: string;
  /** Tokenizes the captured text again. */
  rule?: number;
}

/** With `end` or `while`, a rule opens a region at `match`. Without `match`, it only lists other rules. */
export interface RuleData {
  name?: string;
  contentName?: string;
  match?: number;
  captures?: CaptureData[];
  end?: number;
  while?: number;
  closingCaptures?: CaptureData[];
  /** `end` or `while` refers to the groups of `match`. */
  quotesBegin?: boolean;
  /** `end` is tried after the patterns, not before. */
  endsLast?: boolean;
  patterns?: RuleLink[];
}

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
  patterns: PatternData[];
  setBytes: number;
  /** For each set with characters outside ASCII, the pattern that tells which. */
  beyondAscii: Record<number, [source: string, flags: string]>;
}
