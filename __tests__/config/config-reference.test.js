import { readFileSync } from 'node:fs';
import { configReference, dialectPages } from '../../scripts/docs/config-reference.js';
import { load } from '../support/inputs.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

test('the reference page is current (run: npm run docs)', () => {
  expect(read('docs/reference/config.md')).toBe(configReference());
});

test.each(dialectPages())('the table of options in %s is current and whole', (file, text) => {
  expect(read(file)).toBe(text);
  expect(text).not.toContain('| undefined |');
});

test('every key has a description', () => {
  expect(configReference()).not.toMatch(/\bundefined\b/);
});

test("the schema's examples load", async () => {
  const keys = Object.entries(JSON.parse(read('schemas/config.schema.json')).properties);
  const config = Object.fromEntries(keys.map(([key, { examples }]) => [key, examples?.[0]]));
  const files = ['home.md', 'start.md', 'guides/next.md', '.zeropress/head.html'].map((name) => [name, 'Text']);
  expect((await load(config, Object.fromEntries(files))).found).toEqual([]);
});
