import { join } from 'node:path';
import { listFiles, writeFiles } from '../files.js';
import { type Generator, OUTPUT } from './generator.js';
import { npmPeer } from './install.js';

export function vitepress(tools: string): Generator | undefined {
  const peer = npmPeer('vitepress', ['vitepress'], 'vitepress', tools);
  if (!peer) return undefined;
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
      peer.addTo(folder, 'link');
    },
    command: [process.execPath, peer.program, 'build', 'docs'],
    caches: ['docs/.vitepress/cache'],
    installer: peer.installer,
  };
}
