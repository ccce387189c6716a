import { spawnSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, writeFiles } from '../files.js';
import { type Generator, OUTPUT } from './generator.js';

export function vitepress(tools: string): Generator | undefined {
  const home = join(tools, 'vitepress');
  const program = join(home, 'node_modules/vitepress/bin/vitepress.js');
  if (!existsSync(program)) {
    console.log('Installing vitepress from npm.');
    writeFiles(home, [['package.json', '{ "private": true }\n']]);
    spawnSync('npm install vitepress', { cwd: home, shell: true });
  }
  if (!existsSync(program)) return undefined;
  return {
    name: 'VitePress',
    setUp(tree, folder) {
      const docs = join(folder, 'docs');
      writeFiles(docs, tree.files());
      const pages = listFiles(docs).filter((path) => path.endsWith('.md'));
      const config = {
        outDir: `../${OUTPUT}`,
        ignoreDeadLinks: true,
        // Vue refuses HTML that browsers accept.
        markdown: { html: false },
        // Its local search stays off: two headings with one id make it fail.
        themeConfig: {
          sidebar: pages.map((path) => ({ text: path, link: `/${path}` })),
        },
      };
      writeFiles(docs, [['.vitepress/config.mjs', `export default ${JSON.stringify(config)};\n`]]);
      symlinkSync(join(home, 'node_modules'), join(folder, 'node_modules'), 'junction');
    },
    command: [process.execPath, program, 'build', 'docs'],
    caches: ['docs/.vitepress/cache'],
  };
}
