// Compiles Shiki's grammars into dist/grammars/, so that a build neither parses nor compiles a pattern.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { bundledLanguagesInfo } from 'shiki/langs';
import type { InjectionData } from '../../src/highlight/grammar-format.js';
import { FENCE_NAMES } from './grammars/fence-names.js';
import { type BundledLanguage, loadLanguages, OWN_GRAMMARS, SHIKI_NAMES } from './grammars/languages.js';
import { Linker } from './grammars/link-rules.js';
import type { RawGrammar, RawRule } from './grammars/raw-grammar.js';
import { parseSelectors } from './grammars/selector.js';
import { grammarNotices } from './notices/grammar-notices.js';

const FOLDER = 'dist/grammars';

export async function bundleGrammars(): Promise<void> {
  const languages = await loadLanguages();
  const linker = new Linker(languages.map(({ grammar }) => grammar));
  // Linking one grammar can add rules to another, so none is written until all are linked.
  const linked = languages.map((language) => ({
    grammar: language.grammar,
    root: { rule: linker.numberOf(language.grammar), scope: language.grammar.scopeName },
    injections: injectionsOf(language, linker),
  }));

  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const { grammar, ...language } of linked) {
    writeFileSync(`${FOLDER}/${grammar.name}.bin`, linker.writerOf(grammar).toBytes(language));
  }
  writeFileSync(`${FOLDER}/names.json`, `${JSON.stringify(fenceNames())}\n`);
  writeFileSync(`${FOLDER}/licenses.txt`, `${grammarNotices(SHIKI_NAMES)}\n`);
}

function injectionsOf({ grammar, injectors }: BundledLanguage, linker: Linker): InjectionData[] {
  const inject = (selectors: string, home: RawGrammar, rule?: RawRule): InjectionData[] =>
    parseSelectors(selectors).map((selector) => ({ ...selector, rule: [home.name, linker.numberOf(home, rule)] }));
  return [
    ...Object.entries(grammar.injections ?? {}).flatMap(([selectors, rule]) => inject(selectors, grammar, rule)),
    ...injectors.flatMap((injector) =>
      injector.injectionSelector ? inject(injector.injectionSelector, injector) : [],
    ),
  ].sort((a, b) => a.priority - b.priority);
}

/** Each lower-case name with its grammar. A later entry wins, so Shiki's own names come last. */
function fenceNames(): [string, string][] {
  const lists = [
    ...Object.entries(FENCE_NAMES).map(([id, names]) => ({ id, names: names.split(' ') })),
    ...OWN_GRAMMARS.map(({ name }) => ({ id: name, names: [name] })),
    ...bundledLanguagesInfo
      .filter(({ id }) => SHIKI_NAMES.includes(id))
      .map(({ id, aliases = [] }) => ({ id, names: [id, ...aliases] })),
  ];
  return [...new Map(lists.flatMap(({ id, names }) => names.map((name) => [name.toLowerCase(), id] as const)))];
}
