// One OpenAPI file as a reference, by us and by Redocly's `build-docs`.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { selectAll } from 'css-select';
import { parseDocument } from 'htmlparser2';
import { isExternalUrl, splitUrl } from '../src/core/urls.js';
import { compare, folderOf, type Result } from './compare.js';
import { listFiles, writeFiles } from './files.js';
import { OUTPUT, type Generator } from './generators/generator.js';
import { npmPeer } from './generators/install.js';
import { zeropress } from './generators/zeropress.js';
import { median } from './measure.js';
import type { Tree } from './trees.js';

/** What a reader with an empty cache loads to see one operation, gzipped as a host serves it. */
export interface OperationWeight {
  generator: string;
  medianBytes: number;
  mostBytes: number;
}

/**
 * Redoc 3 renders only the overview, and leaves the operations to the browser. Redoc 2 renders all of them, as we do.
 * A page of Redoc 3 would load its script from a CDN. With the script inside, the one file is all that a reader loads.
 * Redoc 2 has no such choice, so its weight leaves the script out.
 */
const PEERS = [
  { name: 'Redocly build-docs', folder: 'redocly', version: 'latest', flags: ['--inlineBundle'] },
  { name: 'Redocly 1 build-docs', folder: 'redocly-1', version: '1', flags: [] },
];

const LOADED = 'link[rel=stylesheet], link[rel=modulepreload], link[rel=icon], script[src]';

export async function compareOpenApi(
  file: string,
  { runs, tools }: { runs: number; tools: string },
  scratch: string,
): Promise<{ results: Result[]; weights: OperationWeight[] }> {
  const name = basename(file);
  const config = { reference: [{ openapi: `../${name}`, path: 'api' }] };
  const tree: Tree = {
    label: name,
    files: () => [
      ['index.md', '# Home\n'],
      ['.zeropress/config.json', JSON.stringify(config)],
      [`../${name}`, readFileSync(file)],
    ],
  };
  const peers = PEERS.flatMap((peer) => redocly(peer, file, tools) ?? []);
  const results = await compare(tree, [zeropress('cold'), zeropress('cached'), ...peers], runs, scratch);
  const weights = results
    .filter(({ generator, failure }) => !failure && !generator.warmsUp)
    .map(({ generator }) => weigh(generator, join(folderOf(generator, scratch), OUTPUT)));
  return { results, weights };
}

function redocly(release: (typeof PEERS)[number], file: string, tools: string): Generator | undefined {
  const peer = npmPeer(release.folder, [`@redocly/cli@${release.version}`], 'redocly', tools);
  if (!peer) {
    console.log(`Skipping ${release.name}: it could not be installed into ${tools}.`);
    return undefined;
  }
  const name = basename(file);
  const args = ['build-docs', name, ...release.flags, '-o', `${OUTPUT}/index.html`];
  return {
    name: release.name,
    setUp(_tree, folder) {
      writeFiles(folder, [[name, readFileSync(file)]]);
      peer.addTo(folder, 'link');
    },
    command: [process.execPath, peer.program, ...args],
    caches: [],
    installer: peer.installer,
  };
}

function weigh({ name, isOurs }: Generator, site: string): OperationWeight {
  const gzipped = (path: string): number => gzipSync(readFileSync(join(site, path))).length;
  const sizes = listFiles(site).flatMap((path) => {
    const html = path.endsWith('.html') ? readFileSync(join(site, path), 'utf8') : '';
    if (html === '' || (isOurs && !html.includes('zp-api--operation'))) return [];
    const urls = selectAll(LOADED, parseDocument(html))
      .flatMap((node) => ('attribs' in node ? [node.attribs as Record<string, string>] : []))
      .map(({ href, src }) => href ?? src ?? '')
      .filter((url) => url.startsWith('/') && !isExternalUrl(url));
    return [path, ...urls.map((url) => splitUrl(url).path)].reduce((sum, loaded) => sum + gzipped(loaded), 0);
  });
  return { generator: name, medianBytes: median(sizes), mostBytes: Math.max(...sizes) };
}
