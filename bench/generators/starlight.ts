import { join } from 'node:path';
import { writeFiles } from '../files.js';
import { type Generator, OUTPUT } from './generator.js';
import { npmPeer } from './install.js';

const CONFIG = `import starlight from '@astrojs/starlight';
export default { outDir: '${OUTPUT}', integrations: [starlight({ title: 'Docs' })] };
`;

const COLLECTIONS = `import { defineCollection } from 'astro:content';
import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };
`;

export function starlight(tools: string): Generator | undefined {
  const peer = npmPeer('starlight', ['astro', '@astrojs/starlight'], 'astro', tools);
  if (!peer) return undefined;
  return {
    name: 'Starlight',
    setUp(tree, folder) {
      for (const [path, content] of tree.files()) {
        writeFiles(join(folder, 'src/content/docs'), [[path, forStarlight(path, content)]]);
      }
      writeFiles(folder, [
        ['astro.config.mjs', CONFIG],
        ['src/content.config.mjs', COLLECTIONS],
      ]);
      // Astro cannot compile a component from outside the project.
      peer.addTo(folder, 'copy');
    },
    command: [process.execPath, peer.program, 'build'],
    caches: ['.astro', 'node_modules/.astro', 'node_modules/.vite'],
    installer: peer.installer,
  };
}

function forStarlight(path: string, content: string | Buffer): string | Buffer {
  if (path.endsWith('.md')) return withTitle(content.toString(), path);
  // Astro cannot measure an SVG whose first tag holds a drawing program's whole source.
  return path.endsWith('.svg') ? content.toString().replace(/(<svg\b[^>]*?) content="[^"]*"/, '$1') : content;
}

/** Starlight refuses a page with no title in its front matter. */
export function withTitle(page: string, title: string): string {
  const [frontMatter = '', fields = ''] = /^---\r?\n([^]*?\n)---\r?\n/.exec(page) ?? [];
  if (/^title:/m.test(fields)) return page;
  return `---\ntitle: ${JSON.stringify(title)}\n${fields}---\n${page.slice(frontMatter.length)}`;
}
