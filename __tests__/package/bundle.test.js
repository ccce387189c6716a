import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createProject } from '../support/project.js';

// Bundling can break a package that works from the source, so each one that loads on use is tried in the bundle.
test.each([
  ['MkDocs', { 'mkdocs.yml': 'site_name: Named\nexclude_docs: b.md', 'docs/index.md': '# Page\n\nTwo' }],
  [
    'mdBook',
    { 'book.toml': '[book]\ntitle = "Named"\nsrc = "docs"', 'docs/SUMMARY.md': '- [Page](a.md)', 'docs/a.md': 'Two' },
  ],
  [
    'Jekyll',
    { 'docs/_config.yml': 'title: Named', 'docs/index.md': '---\ntitle: Page\n---\n{{ "two" | capitalize }}' },
  ],
  [
    'Docusaurus',
    {
      'docusaurus.config.ts': `const title: string = 'Named';
        export default { title, presets: [['classic', { docs: { routeBasePath: '/' } }]] };`,
      'docs/index.mdx': '# Page\n\n{"Two"}\n\n```bash npm2yarn\nnpm install a\n```',
    },
  ],
  [
    'VitePress',
    {
      'docs/.vitepress/config.ts': "export default { title: 'Named', rewrites: { 'en/:rest*': ':rest*' } };",
      'docs/en/index.md': '# Page\n\nTwo',
    },
  ],
  [
    'Starlight',
    {
      'docs/astro.config.mjs': `import starlight from '@astrojs/starlight';
        export default { integrations: [starlight({ title: 'Named' })] };`,
      'docs/src/content/docs/index.mdx': '---\ntitle: Page\n---\n{"Two"}',
    },
  ],
])('the bundle takes over a %s project', (_, files) => {
  const project = createProject(files);
  const args = [resolve('dist/cli.js'), '--source', 'docs', '--destination', '_site', '--strict'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: project.root, encoding: 'utf8' });
  expect({ status, stderr }).toMatchObject({ status: 0, stderr: expect.stringContaining('import-read') });
  expect(project.read('_site/index.html')).toMatch(/Named.*<p>Two<\/p>/s);
});

test('a plain folder loads none of the code that it does not use', () => {
  const project = createProject({ 'docs/index.md': '# Page\n\nTwo' });
  const args = [resolve('dist/cli.js'), '--source', 'docs', '--destination', '_site'];
  // V8's coverage lists every script that the process loaded.
  const env = { ...process.env, NODE_V8_COVERAGE: join(project.root, 'coverage') };
  expect(spawnSync(process.execPath, args, { cwd: project.root, env }).status).toBe(0);
  const [report] = readdirSync(env.NODE_V8_COVERAGE);
  const files = JSON.parse(project.read(`coverage/${report}`)).result.filter(({ url }) => url.startsWith('file:'));
  const loaded = files.map(({ url }) => readFileSync(new URL(url), 'utf8')).join('\n');
  const bundled = readdirSync('dist/core').map((name) => readFileSync(join('dist/core', name), 'utf8'));

  const telltales = {
    "the config's validator": 'must NOT have additional properties',
    'the sandbox': 'QTS_NewRuntime',
    'the Python reader': 'function_definition',
    'the TypeScript reader': 'TSInterfaceDeclaration',
    'the OpenAPI reader': 'x-codeSamples',
    notebooks: 'output_type',
    highlighting: 'entity.other.attribute-name',
  };
  for (const [feature, text] of Object.entries(telltales)) {
    const found = { isBundled: bundled.some((code) => code.includes(text)), isLoaded: loaded.includes(text) };
    expect({ feature, ...found }).toEqual({ feature, isBundled: true, isLoaded: false });
  }
});
