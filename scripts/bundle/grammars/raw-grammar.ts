export type RawCaptures = Record<string, RawRule | undefined>;

/** A rule of a TextMate grammar. */
export interface RawRule {
  include?: string;
  name?: unknown;
  contentName?: unknown;
  match?: string;
  begin?: string;
  end?: string;
  while?: string;
  captures?: RawCaptures;
  beginCaptures?: RawCaptures;
  endCaptures?: RawCaptures;
  whileCaptures?: RawCaptures;
  applyEndPatternLast?: boolean | number;
  patterns?: RawRule[];
  repository?: Record<string, RawRule>;
}

export interface RawGrammar {
  name: string;
  scopeName: string;
  aliases?: string[];
  patterns: RawRule[];
  repository?: Record<string, RawRule>;
  injections?: Record<string, RawRule>;
  injectTo?: string[];
  injectionSelector?: string;
}
