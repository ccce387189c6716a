import { createProject } from '../support/project.js';
import { buildInto } from './support/harness.js';

const FILES = {
  'docs/.zeropress/config.json': { site: { title: 'Handbook', repository: 'https://github.com/example/pool' } },
  'docs/index.md': '# Home\n',
  'docs/guide/a.md': '# First\n',
  'docs/guide/b.md': '# Second\n\n## Part\n\n```mermaid\nflowchart LR\n  A --> B\n```\n',
  'docs/guide/c.md': '# Third\n',
};

test("a page's shell is under 4.5 KB", async () => {
  const html = (await buildInto(createProject(FILES))).read('_site/guide/b.html');
  const shell = html
    .replace(/(?<=<\/title>).*?(?=<link rel="icon")/s, '')
    .replace(/(?<=class="zp-(?:sidebar|toc)"[^]{0,150}>)<ul.*?<\/ul>(?=\s*<\/nav>|\s*<button)/gs, '');
  expect(shell).toContain('rel="next"');
  expect(Buffer.byteLength(shell)).toBeLessThan(4500);
});

test('the plain theme has no script, and no control that needs one', async () => {
  const project = await buildInto(createProject(FILES), { theme: 'plain' });
  for (const file of ['guide/b.html', '404.html']) {
    expect(project.read(`_site/${file}`)).not.toMatch(
      /<script(?! type="application\/ld\+json")|<button(?![^>]*popovertarget)/,
    );
  }
});

test("a hand-written anchor that repeats its heading's id leaves no link without a target", async () => {
  const project = await buildInto(createProject({ 'docs/index.md': '# Home\n\n## Part\n<a id="part"></a>\n' }));
  expect(project.read('_site/index.html')).not.toContain('<a>');
});
