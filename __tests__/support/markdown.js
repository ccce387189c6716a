import { escapeHtml } from '../../src/core/escape.js';
import { withSyntax } from '../../src/importers/load-syntax.js';
import { parseDocument } from '../../src/markdown/parse-document.js';
import { DiskTree } from '../../src/repository/trees/disk-tree.js';
import { Facts, pathsOf } from '../../src/source/reads.js';
import { createProject } from './project.js';

export const MKDOCS = { dialect: { name: 'mkdocs', options: { snippet_folders: ['.'] } } };
export const MDBOOK = { dialect: { name: 'mdbook', options: {} } };

let emptyTree;

/**
 * Parses `markdown` as `docs/page.md`, beside any other `files`. In `html`, a URL's hole holds the URL as written, a
 * label's hole holds its key, and the line breaks after blocks are left out. `problems` reads `code file:line`.
 */
export async function parse(markdown, { file = 'docs/page.md', files, variables = {}, facts, ...options } = {}) {
  const tree = files ? new DiskTree(createProject(files).root) : (emptyTree ??= new DiskTree(createProject().root));
  const { summary, body } = await parseDocument(
    { id: file, bytes: Buffer.from(markdown) },
    tree,
    await withSyntax({
      html: 'safe',
      sourceFolder: 'docs',
      components: {},
      linkSchemes: ['id'],
      ...options,
    }),
    new Facts((name) => ({ variables, ...facts })[name]),
  );
  const fill = (hole) => (hole && hole.kind !== 'image-size' ? escapeHtml(hole.raw) : '');
  const whole = body.html.map((piece, index) => piece + fill(summary.holes[index])).join('');
  return {
    ...summary,
    ...body,
    filesRead: pathsOf(summary.reads, 'file'),
    pieces: body.html,
    html: whole.replace(/(<\/(?!span|a>|em>|code>)\w+>)\n+/g, '$1').trim(),
    text: body.sections.map(({ heading, text }) => `${heading} ${text}`.trim()).join(' '),
    problems: summary.diagnostics.map(({ code, file, line }) => `${code} ${file}:${line}`),
  };
}

export async function render(markdown, options) {
  return (await parse(markdown, options)).html;
}
