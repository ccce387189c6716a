import { languageNames } from '@shikijs/langs';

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

export interface ShikiLanguage {
  grammar: RawGrammar;
  /** The grammars that Shiki loads with it and that inject their rules into it. */
  injectors: RawGrammar[];
}

export async function loadShikiLanguages(): Promise<ShikiLanguage[]> {
  const languages: ShikiLanguage[] = [];
  for (const name of languageNames) {
    const loaded = new Set(((await import(`@shikijs/langs/${name}`)) as { default: RawGrammar[] }).default);
    const grammar = [...loaded].find((each) => each.name === name);
    if (!grammar) throw new Error(`Shiki has no grammar named ${name}.`);
    const prefixes = grammar.scopeName.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));
    const injectors = prefixes.flatMap((prefix) => [...loaded].filter((each) => each.injectTo?.includes(prefix)));
    languages.push({ grammar, injectors });
  }
  return languages;
}
