import { readdirSync } from 'node:fs';
import { filesForDiagrams } from '../../src/emit/diagram-files.js';
import { buildSite } from '../support/site.js';

const kindsIn = (files) => files.flatMap((file) => /diagram-([a-z\d]+)\.mjs/.exec(file)?.[1] ?? []);

test('only the kinds that are used are published', () => {
  expect(kindsIn(filesForDiagrams(['graph']))).toEqual(['flowchart']);
  expect(kindsIn(filesForDiagrams(['stateDiagram-v2', 'pie', 'C4Context']))).toEqual(['c4', 'pie', 'state']);
  expect(filesForDiagrams(['graph'])).toEqual(expect.arrayContaining(['diagrams.js', 'LICENSE.txt']));
  expect(filesForDiagrams(['graph']).length).toBeLessThan(60);
});

test('a keyword that is not known publishes all that the bundle has', () => {
  const bundled = readdirSync('dist/client/mermaid', { recursive: true }).filter((name) => name !== 'chunks');
  expect(filesForDiagrams(['mermaid'])).toEqual(bundled.map((name) => name.replaceAll('\\', '/')).sort());
});

test('a site has the kinds of all its pages', async () => {
  const page = (diagram) => `# Page\n\n~~~mermaid\n${diagram}\n~~~\n`;
  const site = await buildSite({ 'docs/a.md': page('%% A note.\npie'), 'docs/b.md': page('sequenceDiagram') });
  expect(kindsIn(site.files())).toEqual(['pie', 'sequence']);
});
