import { readFileSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { listFiles } from './files.js';
import { varyCode } from './vary-code.js';

export const SHAPES = ['flat', 'nested'] as const;
export type Shape = (typeof SHAPES)[number];

export interface Tree {
  label: string;
  files(): Iterable<[path: string, content: string | Buffer]>;
}

export function copiedTree(folder: string, copies: number): Tree {
  const name = basename(resolve(folder));
  const paths = listFiles(folder).filter((path) => !/(^|\/)(\.|node_modules\/)/.test(path));
  return {
    label: copies === 1 ? name : `${copies} copies of ${name}`,
    *files() {
      if (copies > 1) yield ['index.md', `# ${copies} copies\n`];
      for (const path of paths) {
        const bytes = readFileSync(join(folder, path));
        if (copies === 1) yield [path, bytes];
        for (let copy = 1; copies > 1 && copy <= copies; copy++) {
          yield [`copy-${copy}/${path}`, path.endsWith('.md') ? varyCode(bytes.toString(), copy) : bytes];
        }
      }
    },
  };
}

export function generatedTree(pages: number, shape: Shape): Tree {
  return {
    label: `${pages} generated pages, ${shape}`,
    *files() {
      for (let page = 0; page < pages; page++) yield [pathOf(page, shape), generatedPage(page, pages, shape)];
    },
  };
}

/** A nested tree has ten pages to a folder, and a level of folders for each further digit. */
export function pathOf(page: number, shape: Shape): string {
  if (page === 0) return 'index.md';
  const folders = shape === 'nested' ? [...String(page).slice(0, -1)].map((digit) => `part-${digit}/`) : [];
  return `${folders.join('')}page-${page}.md`;
}

const SYLLABLES = 'ba con de fi gor hu ja ken li mo nu pra qui ro sta te ul ven wo zi'.split(' ');

/** About 3 KB of prose, links, a list, a table and code, the same on every run. */
function generatedPage(page: number, pages: number, shape: Shape): string {
  let seed = page + 1;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  // As in prose, a few words are common and most are rare.
  const word = (): string => {
    const digits = Math.floor(50_000 ** random()).toString(SYLLABLES.length);
    return Array.from(digits, (digit) => SYLLABLES[Number.parseInt(digit, SYLLABLES.length)]).join('');
  };
  const words = (count: number): string => Array.from({ length: count }, word).join(' ');
  const link = (to: number): string => {
    const path = posix.relative(posix.dirname(`/${pathOf(page, shape)}`), `/${pathOf(to % pages, shape)}`);
    return `[${words(2)}](${path}#usage)`;
  };
  return `# Page ${page}

${words(90)}. See ${link(page + 1)}.

## Usage

${words(60)} **${word()}** ${words(30)} \`${word()}\`.

\`\`\`js
const ${word()}${page} = await open('${word()}', { retries: ${page} });
export function ${word()}${page}(${word()}) {
  return items.filter((item) => item.${word()} > ${page}); // ${words(3)}
}
\`\`\`

## Options

- ${words(20)}
- ${words(20)} ${link(page * 7 + 3)}

| Name | Meaning |
| - | - |
| ${word()} | ${words(12)} |
| ${word()} | ${words(12)} |

## Notes

${words(110)}.

${words(70)}.
`;
}
