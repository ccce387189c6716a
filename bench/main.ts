// Times whole processes side by side. `npm run bench -- --help` lists the options.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { compare, type Result } from './compare.js';
import { COMPONENTS_LABEL, timeComponents } from './components.js';
import { timeEdits } from './dev.js';
import { fromCheckout } from './from-checkout.js';
import { docusaurus } from './generators/docusaurus.js';
import type { Generator } from './generators/generator.js';
import { hugo } from './generators/hugo.js';
import { mkdocs } from './generators/mkdocs.js';
import { starlight } from './generators/starlight.js';
import { vitepress } from './generators/vitepress.js';
import { zeropress, zeropressAction } from './generators/zeropress.js';
import { compareOpenApi } from './openapi.js';
import { readOptions } from './options.js';
import { measureCards, measureResizing } from './pictures.js';
import { comparePython } from './python.js';
import { printComparison, printEdits, printPictures, printWeights } from './report.js';
import { SINCE_LABEL, timeSince } from './since.js';
import { copiedTree, generatedTree } from './trees.js';
import { compareTypeScript } from './typescript.js';

const PEERS = { hugo, mkdocs, vitepress, docusaurus, starlight };

const options = readOptions(Object.keys(PEERS));
const generators: Generator[] = [zeropress('cold'), options.install ? zeropressAction() : zeropress('cached')];
for (const [name, find] of Object.entries(PEERS).filter(([name]) => options.peers.includes(name))) {
  const peer = find(options.tools);
  if (peer) generators.push(peer);
  else console.log(`Skipping ${name}: it is not on PATH and could not be installed into ${options.tools}.`);
}

const trees = [
  ...options.folders.flatMap((folder) => options.copies.map((copies) => copiedTree(folder, copies))),
  ...options.pages.flatMap((pages) => options.shapes.map((shape) => generatedTree(pages, shape))),
];

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, runs: ${options.runs}`);
const scratch = mkdtempSync(join(tmpdir(), 'zeropress-bench-'));
try {
  if (options.pictures) {
    const cards = measureCards(options.runs, join(scratch, 'cards'));
    const resized = trees.map((tree, index) => measureResizing(tree, options.runs, join(scratch, `resized-${index}`)));
    printPictures([cards, ...resized]);
  }
  for (const [index, tree] of options.pictures ? [] : trees.entries()) {
    const timed = options.install ? generators.map(fromCheckout) : generators;
    const label = options.install ? `${tree.label}, with the install` : tree.label;
    show(label, await compare(tree, timed, options.runs, join(scratch, String(index))));
  }
  if (options.since) show(SINCE_LABEL, await timeSince(options.runs, join(scratch, 'since')));
  if (options.openapi !== undefined) {
    const { results, weights } = await compareOpenApi(options.openapi, options, join(scratch, 'openapi'));
    show(`The reference of ${options.openapi}`, results);
    printWeights(weights);
  }
  if (options.typescript !== undefined) {
    const results = await compareTypeScript(options.typescript, options, join(scratch, 'typescript'));
    show(`The reference of ${options.typescript}`, results);
  }
  if (options.pydantic !== undefined)
    show("Pydantic's API pages", await comparePython(options.pydantic, options, join(scratch, 'python')));
  if (options.components) show(COMPONENTS_LABEL, await timeComponents(options.runs, join(scratch, 'components')));
  if (options.dev) printEdits(await timeEdits(options.runs, join(scratch, 'dev')));
} finally {
  if (options.keep) console.log(`\nThe sites are in ${scratch}.`);
  else rmSync(scratch, { recursive: true, force: true });
}

function show(label: string, results: Result[]): void {
  printComparison(label, results);
  if (results.some(({ failure }) => failure)) process.exitCode = 1;
}
