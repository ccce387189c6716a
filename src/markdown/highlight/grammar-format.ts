// A file in dist/grammars/ is a line of JSON (`GrammarData`), then the character sets, then the patterns' programs,
// each number in seven-bit groups with the lowest first. scripts/bundle/grammars.ts writes them.

/** A set has one bit for each ASCII character. */
export const SET_BYTES = 16;

/** Links to the top rule of whichever language is being highlighted. */
export const BASE = -1;

/** A rule of the same grammar, `BASE`, or a rule of another grammar. */
export type RuleLink = number | [grammar: string, rule: number];

/** `first` and `preceding` are sets: the characters that a match can start at, and those it can come after. */
export type PatternData = [offset: number, length: number, first: number, preceding: number];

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
