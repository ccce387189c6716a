import { grammars } from 'tm-grammars';
import { readText, SEPARATOR, standardTerms } from './license-texts.js';

const under = (license: string, holder: string): string =>
  `Copyright ${holder}\nSPDX:    ${license}\n\n${standardTerms(license)}`;

/** Grammars that the notices of tm-grammars leave out, with what their own repositories say. */
const FURTHER_NOTICES: [names: string, notice: string][] = [
  [
    'abap applescript erb logo mipsasm po ssh-config toml',
    'Its README permits copying, use, modification, sale and distribution, with no warranty and no conditions.',
  ],
  ['apl', under('ISC', '2016-2019 John Gardner')],
  ['hurl', under('MIT', 'Niklas Mollenhauer')],
  ['kusto', under('Apache-2.0', '2016 Josef Sin')],
  ['matlab', under('BSD-2-Clause', '2018 The MathWorks, Inc.')],
  ['sparql turtle', under('Apache-2.0', '2017 Stardog Union')],
  ['yaml', under('MIT', '2015 FichteFoll')],
  ['ts-tags', "It is Shiki's own, under the licence of @shikijs/langs above."],
  [
    'dax dream-maker glsl rel tcl',
    'No licence was found at its source. It is carried as @shikijs/langs distributes it, under the licence above.',
  ],
];

/** The notices of these grammars of Shiki's. Throws if one has none. */
export function grammarNotices(names: string[]): string {
  const notices: string[] = [];
  const missing = new Set(names);
  for (const block of readText('node_modules/tm-grammars/NOTICE').split(/^=+\n(?=Files:)/m)) {
    const [, files = '', rest = ''] = /^Files: +(.*)([^]*)/.exec(block) ?? [];
    const held = files.split(/, */).flatMap((file) => names.filter((name) => file === `${name}.json`));
    if (held.length > 0) notices.push(`Grammars: ${held.join(', ')}${rest.trimEnd()}`);
    for (const name of held) missing.delete(name);
  }
  return [
    `The grammars in this folder are compiled from @shikijs/langs.\n\n${readText('node_modules/@shikijs/langs/LICENSE')}`,
    `The tokenizer follows vscode-textmate.\n\n${readText('node_modules/@shikijs/vscode-textmate/LICENSE.md')}`,
    ...withoutRepeats([...notices, ...[...missing].map(furtherNotice)]),
  ].join(SEPARATOR);
}

/** Dozens of grammars carry the Apache licence's long terms, which are given once. Each keeps its own holders. */
function withoutRepeats(notices: string[]): string[] {
  const firstWith = new Map<string, string>();
  return notices.map((notice) =>
    notice.replace(/TERMS AND CONDITIONS FOR USE[^]*?END OF TERMS AND CONDITIONS/, (terms) => {
      const words = terms.replace(/\s+/g, ' ');
      const first = firstWith.get(words);
      if (first !== undefined) return `Its terms and conditions are given in full above, under "${first}".`;
      firstWith.set(words, notice.slice(0, notice.indexOf('\n')));
      return terms;
    }),
  );
}

function furtherNotice(name: string): string {
  const notice = FURTHER_NOTICES.find(([names]) => names.split(' ').includes(name))?.[1];
  if (!notice) throw new Error(`The grammar ${name} has no notice. Add its licence to ${import.meta.url}.`);
  const source = grammars.find((grammar) => grammar.name === name)?.source;
  return `Grammars: ${name}\n${source ? `Source:  ${source}\n` : ''}${notice}`;
}
