import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { SHAPES, type Shape } from './trees.js';

const USAGE = `Usage: npm run bench -- [FOLDER...] [options]

With no folder, --pages or other case, it times the manual in docs/. Run \`npm run bundle\` first.

  --copies 1,10         Build this many copies of each folder as one site, each with different code (default 1)
  --pages 1000,10000    Build generated trees of this many pages of 3 KB
  --shapes flat,nested  The generated trees' shapes (default both)
  --dev                 Time how soon dev serves an edit to one page of 1,000
  --since               Time a build with --since after a change to one page of 1,000, against one without
  --components          Time 1,000 pages that use five components each, against the results written out
  --pictures            Instead of the comparison, measure the CPU time of cards, and of resizing each folder's pictures
  --openapi FILE        Time the reference of an OpenAPI file beside Redocly, and weigh one operation's page
  --typescript FOLDER   Time the reference of the package in FOLDER, from its src/index.ts, beside TypeDoc
  --pydantic FOLDER     Time the API pages of a checkout of pydantic/pydantic beside MkDocs with mkdocstrings
  --install             Time from a clean checkout to a built site: each run first installs its generator
  --peers LIST          Any of hugo, mkdocs, vitepress, docusaurus and starlight, or none (default all)
  --runs N              Runs of each build; the median counts (default 5)
  --tools FOLDER        Where peers that are not on PATH are installed (default ~/.cache/zeropress-bench)
  --keep                Keep the built sites`;

export interface Options {
  folders: string[];
  copies: number[];
  pages: number[];
  shapes: Shape[];
  dev: boolean;
  since: boolean;
  components: boolean;
  pictures: boolean;
  openapi: string | undefined;
  typescript: string | undefined;
  pydantic: string | undefined;
  install: boolean;
  peers: string[];
  runs: number;
  tools: string;
  keep: boolean;
}

export function readOptions(peerNames: string[]): Options {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      copies: { type: 'string', default: '1' },
      pages: { type: 'string' },
      shapes: { type: 'string', default: SHAPES.join(',') },
      dev: { type: 'boolean', default: false },
      since: { type: 'boolean', default: false },
      components: { type: 'boolean', default: false },
      pictures: { type: 'boolean', default: false },
      openapi: { type: 'string' },
      typescript: { type: 'string' },
      pydantic: { type: 'string' },
      install: { type: 'boolean', default: false },
      peers: { type: 'string', default: peerNames.join(',') },
      runs: { type: 'string', default: '5' },
      tools: { type: 'string', default: join(homedir(), '.cache', 'zeropress-bench') },
      keep: { type: 'boolean', default: false },
      help: { type: 'boolean', default: false },
    },
  });
  if (values.help) stop(USAGE, 0);
  const folders =
    positionals.length > 0 ||
    values.pages ||
    values.dev ||
    values.since ||
    values.components ||
    values.pictures ||
    values.pydantic ||
    values.openapi ||
    values.typescript
      ? positionals
      : ['docs'];
  if (values.typescript && !existsSync(join(values.typescript, 'src')))
    stop(`There is no src/ in ${values.typescript}.`);
  for (const folder of folders) if (!existsSync(folder)) stop(`There is no folder ${folder}.`);
  if (values.openapi && !existsSync(values.openapi)) stop(`There is no file ${values.openapi}.`);
  if (values.pydantic && !existsSync(values.pydantic)) stop(`There is no folder ${values.pydantic}.`);
  const pages = values.pages?.split(',').map(count) ?? [];
  return {
    folders,
    copies: values.copies.split(',').map(count),
    pages,
    shapes: choose(values.shapes, SHAPES),
    dev: values.dev,
    since: values.since,
    components: values.components,
    pictures: values.pictures,
    openapi: values.openapi,
    typescript: values.typescript,
    pydantic: values.pydantic,
    install: values.install,
    peers: folders.length + pages.length > 0 && !values.pictures ? choose(values.peers, [...peerNames, 'none']) : [],
    runs: count(values.runs),
    tools: resolve(values.tools),
    keep: values.keep,
  };
}

function count(text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : stop(`"${text}" is not a count.`);
}

function choose<Name extends string>(list: string, names: readonly Name[]): Name[] {
  const find = (text: string): Name =>
    names.find((name) => name === text) ?? stop(`"${text}" is not one of ${names.join(', ')}.`);
  return list.split(',').map(find);
}

function stop(message: string, code = 1): never {
  console.log(message);
  process.exit(code);
}
