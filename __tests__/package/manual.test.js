import { HtmlValidate } from 'html-validate';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { LIMITS, formatBytes } from '../../src/core/limits.js';
import { createProject } from '../support/project.js';
import { buildProject } from '../support/site.js';

describe('the manual', () => {
  let site;
  beforeAll(async () => {
    const project = createProject();
    // The library's reference is read from its source.
    for (const path of ['docs', 'schemas', 'src', 'package.json'])
      cpSync(path, project.path(path), { recursive: true });
    site = await buildProject(project, { strict: true, audit: true });
  });

  test('builds under strict and the audit with nothing to report', () => {
    expect([site.report.diagnostics, site.deadLinks()]).toEqual([[], []]);
  });

  test('is valid HTML', async () => {
    // HTML allows the dot in a symbol's id, which the recommended rules do not.
    const rules = { 'valid-id': ['error', { relaxed: true }] };
    const validator = new HtmlValidate({ extends: ['html-validate:recommended'], rules });
    const found = [];
    for (const file of site.files().filter((path) => path.endsWith('.html'))) {
      const { results } = await validator.validateString(site.read(file), file);
      found.push(
        ...results.flatMap(({ messages }) =>
          messages.map(({ ruleId, line, message }) => `${file}:${line} ${ruleId}: ${message}`),
        ),
      );
    }
    expect(found).toEqual([]);
  });
});

test('the manual explains every diagnostic code, and no other', () => {
  const sources = readdirSync('src', { recursive: true }).filter(
    (name) => name.endsWith('.ts') && !name.includes('generated'),
  );
  const reported = sources.flatMap((name) => [
    ...readFileSync(`src/${name}`, 'utf8').matchAll(/\b(?:error|warning|notice)\(\s*'([a-z-]+)'/g),
  ]);
  const pages = ['docs/reference/diagnostics.md', 'docs/guides/checks.md'].map((file) => readFileSync(file, 'utf8'));
  const explained = pages.join('').matchAll(/^\| `([a-z-]+)` \|/gm);
  const codes = (matches) => [...new Set([...matches].map(([, code]) => code))].sort();
  expect(codes(explained)).toEqual(codes(reported));
});

test.each(Object.entries(LIMITS))('the manual gives the limit %s', (name, value) => {
  const shown = name.endsWith('Bytes')
    ? formatBytes(value)
    : name.endsWith('Milliseconds')
      ? `${value / 1000} s`
      : value.toLocaleString('en-US');
  expect(readFileSync('docs/reference/limits.md', 'utf8')).toContain(`| ${shown} <!-- ${name} --> |`);
});
