import { join } from 'node:path';
import { writeFiles } from '../files.js';
import { type Generator, OUTPUT } from './generator.js';
import { npmPeer } from './install.js';

const PACKAGES = ['@docusaurus/core', '@docusaurus/preset-classic', '@docusaurus/faster', 'react', 'react-dom'];

const CONFIG = {
  title: 'Docs',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenLinks: 'ignore',
  onBrokenAnchors: 'ignore',
  // Its faster bundler, which a new project has.
  future: { v4: true, faster: true },
  // MDX refuses HTML that browsers accept.
  markdown: { format: 'detect', hooks: { onBrokenMarkdownLinks: 'ignore', onBrokenMarkdownImages: 'ignore' } },
  presets: [['classic', { docs: { routeBasePath: '/' }, blog: false, pages: false }]],
};

export function docusaurus(tools: string): Generator | undefined {
  const peer = npmPeer('docusaurus', PACKAGES, 'docusaurus', tools);
  if (!peer) return undefined;
  return {
    name: 'Docusaurus',
    setUp(tree, folder) {
      writeFiles(join(folder, 'docs'), tree.files());
      writeFiles(folder, [['docusaurus.config.mjs', `export default ${JSON.stringify(CONFIG)};\n`]]);
      peer.addTo(folder, 'link');
    },
    command: [process.execPath, peer.program, 'build', '--out-dir', OUTPUT],
    caches: ['.docusaurus', 'node_modules/.cache'],
    installer: peer.installer,
  };
}
