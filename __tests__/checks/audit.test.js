import { existsSync } from 'node:fs';
import { check } from '../../src/index.js';
import { createProject } from '../support/project.js';
import { buildSite, CONFIG, page, summarise, SVG } from '../support/site.js';

const audit = async (files) =>
  summarise((await check({ cwd: createProject({ 'docs/index.md': '# Home', ...files }).root, env: {} })).diagnostics);

test.each([
  ['heading-skip', '# A\n\n## B\n\n#### C\n\n## D\n\n#### E', [5]],
  [
    'image-alt',
    '# A\n\n![](a.svg)\n![a.svg](a.svg)\n<img src="a.svg">\n<img src="a.svg" alt="">\n![A dot](a.svg)',
    [3, 4, 5],
  ],
  [
    'placeholder',
    '# A\n\nTODO: finish.\n\n`TODO` and <!-- TODO --> are fine.\n\nLorem ipsum dolor.\n\nLorem ipsum again.',
    [3, 7],
  ],
  ['link-text', '# A\n\n[Click here](index.md)\n[here is home](index.md)', [3]],
  ['code-language', '# A\n\n```\na\n```\n\n```text\nb\n```\n\n```\nc\n```', [3]],
  ['date-order', page({ title: 'A', date: '2024-05-01', updated: '2024-01-01' }), [4]],
  ['description-length', page({ title: 'A', description: 'long '.repeat(40) }), [3]],
  ['orphan', page({ title: 'A', navigation: false }), [2]],
  ['image-size', '# A\n\n![A photo](big.png)\n![The photo again](big.png)', [3]],
])('%s', async (code, markdown, lines) => {
  const found = await audit({ 'docs/a.md': markdown, 'docs/a.svg': SVG, 'docs/big.png': Buffer.alloc(1_100_000) });
  expect(found).toEqual(lines.map((line) => `${code} docs/a.md:${line}`));
});

test('tag-spelling names the rarer spelling, and tells different tags apart', async () => {
  const tagged = (title, ...tags) => page({ title, tags });
  const found = await audit({
    'docs/a.md': tagged('A', 'nodejs', 'C'),
    'docs/b.md': tagged('B', 'Node.js', 'C++'),
    'docs/c.md': tagged('C', 'Node.js'),
  });
  expect(found).toEqual(['tag-spelling docs/a.md:3']);
});

test('duplicate-title', async () => {
  expect(await audit({ 'docs/a.md': '# Same', 'docs/b.md': '\n# Same' })).toEqual(['duplicate-title docs/b.md:2']);
});

test('translations that are missing, or older in git than their original', async () => {
  const project = createProject({
    [CONFIG]: { locales: { en: {}, ko: {} } },
    'docs/index.md': '# Home',
    'docs/ko/index.md': '# 홈',
  })
    .commit('2024-01-01T00:00:00Z')
    .write({ 'docs/index.md': '# Home, changed', 'docs/a.md': '# A' })
    .commit('2024-02-01T00:00:00Z');
  const { diagnostics } = await check({ cwd: project.root, env: {} });
  expect(summarise(diagnostics)).toEqual(['translation-missing docs/a.md', 'translation-stale docs/ko/index.md']);
  expect(existsSync(project.path('_site'))).toBe(false);
});

test('a plain build is quiet, and the config sets each severity', async () => {
  const files = {
    [CONFIG]: { checks: { placeholder: 'error', 'link-text': 'off', 'link-broken': 'notice' } },
    'docs/a.md': '# A\n\nTODO [here](x.md)',
  };
  expect((await buildSite(files, { strict: true })).report.ok).toBe(true);
  const { report } = await buildSite(files, { audit: true });
  expect(report.diagnostics.map(({ code, severity }) => `${code} ${severity}`)).toEqual([
    'placeholder error',
    'link-broken notice',
  ]);
});

test('a misspelt rule gets its nearest', async () => {
  const site = await buildSite({ [CONFIG]: { checks: { 'image-atl': 'off' } } });
  expect(site.problems()).toEqual([`config-check-unknown ${CONFIG}:3`]);
  expect(site.message('config-check-unknown')).toContain('"image-alt"');
});

test.each([
  ['a drawing with no language', '```\n.\n└── docs\n```'],
  ['an undecided cell', '| End |\n|-|\n| TBD |'],
  ['filler beside its source', '```md\nLorem ipsum.\n```\n\nLorem ipsum.'],
])('%s is no finding', async (_, markdown) => {
  expect(await audit({ 'docs/a.md': `# A\n\n${markdown}` })).toEqual([]);
});
