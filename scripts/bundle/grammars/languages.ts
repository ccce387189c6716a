import { languageNames } from '@shikijs/langs';
import { grammars } from 'tm-grammars';
import { NGINX } from './nginx.js';
import type { RawGrammar } from './raw-grammar.js';
import { POWERSHELL_SESSION, REQUIREMENTS } from './small-grammars.js';

export interface BundledLanguage {
  grammar: RawGrammar;
  /** The grammars that Shiki loads with it and that inject their rules into it. */
  injectors: RawGrammar[];
}

export const OWN_GRAMMARS = [NGINX, POWERSHELL_SESSION, REQUIREMENTS];

/** A package under the MIT licence cannot carry a grammar under the GPL or the LGPL. */
const COPYLEFT = new Set(grammars.filter(({ license = '' }) => /GPL|GNU/.test(license)).map(({ name }) => name));

/** The grammars that come from Shiki. */
export const SHIKI_NAMES: string[] = languageNames.filter((name) => !COPYLEFT.has(name));

export async function loadLanguages(): Promise<BundledLanguage[]> {
  const languages: BundledLanguage[] = [];
  for (const name of SHIKI_NAMES) {
    const loaded = new Set(((await import(`@shikijs/langs/${name}`)) as { default: RawGrammar[] }).default);
    const grammar = [...loaded].find((each) => each.name === name);
    if (!grammar) throw new Error(`Shiki has no grammar named ${name}.`);
    const prefixes = grammar.scopeName.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));
    const injectors = prefixes.flatMap((prefix) => [...loaded].filter((each) => each.injectTo?.includes(prefix)));
    languages.push({ grammar, injectors });
  }
  return [...languages, ...OWN_GRAMMARS.map((grammar) => ({ grammar, injectors: [] }))];
}
