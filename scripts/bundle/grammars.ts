// Compiles Shiki's grammars into dist/grammars/, so that a build neither parses nor compiles a pattern.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { bundledLanguagesInfo } from 'shiki/langs';
import type { InjectionData } from '../../src/highlight/grammar-format.js';
import { FENCE_NAMES } from './grammars/fence-names.js';
import { Linker } from './grammars/link-rules.js';
import { type RawGrammar, type RawRule, type ShikiLanguage, loadShikiLanguages } from './grammars/raw-grammar.js';
import { parseSelectors } from './grammars/selector.js';

const FOLDER = 'dist/grammars';

export async function bundleGrammars(): Promise<void> {
  const languages = await loadShikiLanguages();
  const linker = new Linker(languages.map(({ grammar }) => grammar));
  // Linking one grammar can add rules to another, so none is written until all are linked.
  const linked = languages.map((language) => ({
    grammar: language.grammar,
    root: { rule: linker.numberOf(language.grammar), scope: language.grammar.scopeName },
    injections: injectionsOf(language, linker),
  }));

  mkdirSync(FOLDER, { recursive: true });
  for (const { grammar, ...language } of linked) {
    writeFileSync(`${FOLDER}/${grammar.name}.bin`, linker.writerOf(grammar).toBytes(language));
  }
  writeFileSync(`${FOLDER}/names.json`, `${JSON.stringify(fenceNames())}\n`);
  writeFileSync(`${FOLDER}/licenses.txt`, licenses());
}

function injectionsOf({ grammar, injectors }: ShikiLanguage, linker: Linker): InjectionData[] {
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
    ...bundledLanguagesInfo.map(({ id, aliases = [] }) => ({ id, names: [id, ...aliases] })),
  ];
  return [...new Map(lists.flatMap(({ id, names }) => names.map((name) => [name.toLowerCase(), id] as const)))];
}

function licenses(): string {
  const read = (path: string): string => readFileSync(`node_modules/${path}`, 'utf8').replaceAll('\r\n', '\n');
  return [
    `The grammars in this folder are compiled from @shikijs/langs.\n\n${read('@shikijs/langs/LICENSE')}`,
    read('tm-grammars/NOTICE'),
    `The tokenizer follows vscode-textmate.\n\n${read('@shikijs/vscode-textmate/LICENSE.md')}`,
  ].join('\n\n');
}
