import { parseDocument } from '../../src/markdown/parse-document.js';
import { DiskTree } from '../../src/repository/trees/disk-tree.js';
import { createProject } from '../support/project.js';

/** Parses `markdown` with a made-up dialect. In `html`, each hole holds what was written. */
export async function parseWith(syntax, markdown, file = 'docs/page.md') {
  const options = { html: 'safe', sourceFolder: 'docs', components: {}, linkSchemes: [], syntax };
  const tree = new DiskTree(createProject().root);
  const { summary, body } = await parseDocument({ id: file, bytes: Buffer.from(markdown) }, tree, options);
  const html = body.html.map((piece, index) => piece + (summary.holes[index]?.raw ?? '')).join('');
  return { ...summary, html: html.replace(/>\n+/g, '>') };
}
