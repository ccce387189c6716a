import { execSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProject } from '../support/project.js';

const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const USER_FILES = {
  'package.json': { type: 'module', private: true },
  'docs/index.md': '# Home\n\n```rust\nlet a = 1;\n```\n\n```mermaid\nflowchart LR\n  A --> B\n```\n\n$x^2$ :tada:\n',
  'docs/.zeropress/config.json': { site: { url: 'https://example.org', share_image: 'generate' } },
  'use.ts': `
    import { build, generateContentSlug, loadSite, type BuildReport } from '@zeropress/build-pages';
    const report: BuildReport = await build({ destination: 'out' });
    const titles: string[] = (await loadSite()).pages.map((page) => page.title);
    console.log(report.ok, titles.join(), generateContentSlug('A B'));
    // @ts-expect-error The options are typed.
    void (() => build({ strict: 'yes' }));`,
};

function fromTarball() {
  const folder = createProject();
  const [{ filename }] = JSON.parse(run(`npm pack --json --pack-destination "${folder.root}"`));
  return folder.path(filename);
}

function fromGit() {
  const repository = createProject();
  const { files } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of [...files, 'package.json']) cpSync(path, repository.path(path), { recursive: true });
  return `git+${pathToFileURL(repository.commit().root).href}`;
}

test.each([
  ['npm pack', fromTarball],
  ['a git URL', fromGit],
])(
  'installed from %s with no network, the CLI builds and the library has its types',
  (_, source) => {
    const project = createProject(USER_FILES);
    run(`npm install --offline --no-audit --allow-git=all "${source()}"`, project.root);

    run('npx --offline zeropress-build-pages --source docs --destination _site --strict', project.root);
    expect(project.read('_site/index.html')).toMatch(/hljs-keyword[^]*language-mermaid[^]*<math[^]*🎉/);
    expect(project.list('_site')).toContain('_zeropress/mermaid/diagrams.js');
    expect(project.list('_site/_zeropress/cards')).toHaveLength(1);
    for (const file of ['licenses.txt', 'grammars/licenses.txt']) {
      expect(project.read(`node_modules/@zeropress/build-pages/dist/${file}`)).toContain(
        'Permission is hereby granted',
      );
    }

    run(
      `node "${resolve('node_modules/typescript/bin/tsc')}" --strict --module nodenext --target es2022 use.ts`,
      project.root,
    );
    expect(run('node use.js', project.root).trim()).toBe('true Home a-b');
  },
  180_000,
);
