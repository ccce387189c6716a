import { readFileSync } from 'node:fs';
import { filesForDiagrams } from '../../src/emit/diagram-files.js';
import { parse } from '../support/markdown.js';
import { DEMANDING_DIAGRAMS, DIAGRAMS } from './support/diagram-samples.js';
import { useSite } from './support/harness.js';

const ALL = [...DIAGRAMS, ...DEMANDING_DIAGRAMS];
const pageOf = (diagram) => `# Diagram\n\n~~~mermaid\n${diagram}\n~~~\n`;
const site = useSite(Object.fromEntries(ALL.map((diagram, index) => [`docs/d${index}.md`, pageOf(diagram)])));

test('the bundle lists every kind that Mermaid has, and each has a sample', async () => {
  const { FIRST_PARTY } = await import('../../node_modules/mermaid/dist/generated/registry.gen.js');
  const { kinds } = JSON.parse(readFileSync('dist/client/mermaid.json', 'utf8'));
  expect(kinds.map(({ pattern, flags }) => new RegExp(pattern, flags))).toEqual(
    FIRST_PARTY.map(({ pattern }) => pattern),
  );
  expect(FIRST_PARTY.filter(({ pattern }) => !DIAGRAMS.some((diagram) => pattern.test(diagram)))).toEqual([]);
});

test('each diagram is drawn with only the files that a site with it alone would have', async () => {
  // The dark scheme loads all that the light one does, and more.
  const page = await site.open('/', { colorScheme: 'dark' });
  const failures = [];
  for (const [index, diagram] of ALL.entries()) {
    page.requested.length = 0;
    await page.goto(site.url(`/d${index}`));
    // The light drawing, for paper, is the last, and is hidden.
    const drawn = page.waitForSelector('[data-scheme=light] svg', { state: 'attached' });
    await Promise.race([drawn, page.waitForEvent('pageerror')]);
    const published = filesForDiagrams((await parse(pageOf(diagram))).diagramKinds);
    const loaded = page.requested.flatMap((url) => /\/mermaid\/([^?]*)/.exec(url)?.[1] ?? []);
    expect(loaded.length).toBeGreaterThan(5);
    const missing = loaded.filter((file) => !published.includes(file));
    const problems = [...missing, ...page.faults.splice(0)];
    if (problems.length > 0) failures.push({ diagram, problems });
  }
  expect(failures).toEqual([]);
}, 180_000);
