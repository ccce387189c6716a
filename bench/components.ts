import { join } from 'node:path';
import { compare, type Result } from './compare.js';
import { writeFiles } from './files.js';
import type { Generator } from './generators/generator.js';
import { zeropress } from './generators/zeropress.js';
import { generatedTree } from './trees.js';

const PAGES = 1000;
export const COMPONENTS_LABEL = `Components, five uses on each of ${PAGES} pages`;

const CONES = [
  { name: 'Cone 6', heat: 1222 },
  { name: 'Cone 10', heat: 1285 },
];

const PROJECT_FILES: [path: string, content: string][] = [
  ['data/cones.json', JSON.stringify(CONES)],
  ['components/Since.njk', '[Since {{ props.v }}](/index.md#usage)\n'],
  ['components/Key.njk', '<kbd>{{ content }}</kbd>\n'],
  ['components/Listing.njk', '> [!NOTE]\n> Listing {{ props.number }}, in `{{ props.file }}`\n\n{{ content }}\n'],
  [
    'components/Cones.njk',
    '| Cone | Heat | Kiln |\n| - | - | - |\n{% for cone in data.cones %}\n| {{ cone.name }} | {{ cone.heat }} | {{ args[0] }} |\n{% endfor %}\n',
  ],
];

/** No two uses have the same values, so nothing is gained by remembering a result. */
function withCalls(page: number): string {
  return `
Press <Key>F${page}</Key> <Since v="1.${page}" />, or wait <Since v="2.${page}" />.

<Listing number="7-${page}" file="src/kiln_${page}.rs">

Fire **slowly**, in ${page} steps.

</Listing>

{{< cones "Kiln ${page}" >}}
`;
}

function writtenOut(page: number): string {
  return `
Press <kbd>F${page}</kbd> [Since 1.${page}](/index.md#usage), or wait [Since 2.${page}](/index.md#usage).

> [!NOTE]
> Listing 7-${page}, in \`src/kiln_${page}.rs\`

Fire **slowly**, in ${page} steps.

| Cone | Heat | Kiln |
| - | - | - |
${CONES.map(({ name, heat }) => `| ${name} | ${heat} | Kiln ${page} |\n`).join('')}`;
}

/** Times a cold build of pages that use components, against one of the same pages with the results written out. */
export function timeComponents(runs: number, scratch: string): Promise<Result[]> {
  const called = { ...ending(withCalls, PROJECT_FILES), name: 'ZeroPress, with components' };
  const plain = { ...ending(writtenOut, []), name: 'ZeroPress, written out', isOurs: false };
  return compare(generatedTree(PAGES, 'nested'), [called, plain], runs, scratch);
}

function ending(textOf: (page: number) => string, projectFiles: typeof PROJECT_FILES): Generator {
  return {
    ...zeropress('cold'),
    setUp(tree, folder) {
      const pages = [...tree.files()].map(([path, text], page): [string, string] => [
        path,
        String(text) + textOf(page),
      ]);
      writeFiles(join(folder, 'docs'), pages);
      writeFiles(join(folder, 'docs', '.zeropress'), projectFiles);
    },
  };
}
