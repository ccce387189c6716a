import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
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
