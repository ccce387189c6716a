import { DiagnosticError, error, type Diagnostic } from '../core/diagnostic.js';
import { formatBytes, LIMITS } from '../core/limits.js';
import { isNotebookPage } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import type { SourceTree } from '../repository/source-tree.js';
import { forgiven, splitFrontMatter } from '../source/front-matter.js';
import type { PageText } from '../source/page-input.js';
import { Facts } from '../source/reads.js';
import type { Document } from './document.js';
import { wholeMarkdown, type MarkdownCopy } from './includes/whole-markdown.js';
import { findMdx } from './mdx/holds-mdx.js';
import { auditFacts } from './output/audit-facts.js';
import { diagramKinds } from './output/diagram-kinds.js';
import { firstParagraph } from './output/first-paragraph.js';
import { outline } from './output/outline.js';
import { countWords } from './output/word-count.js';
import { writeHtml } from './output/write-html.js';
import { PageState } from './page-state.js';
import { mdxParserFor, notebookParserFor, parserFor } from './parser.js';
import type { ParseOptions } from './plugin.js';
import { addTokens, arrangeBlocks, parseBlocks } from './tokens.js';

/** Bytes, then tokens, then a tree, then a Document. Bad input gives diagnostics, never an exception. */
export async function parseDocument(
  input: PageText & { id: string },
  tree: SourceTree,
  options: ParseOptions,
  facts = new Facts(),
): Promise<Document> {
  const page = new PageState(input.id, tree, options, await parserFor(options), facts);
  for (const [name, bytes] of Object.entries(input.ownFiles ?? {})) page.ownFiles.set(name, bytes);
  const text = readText(input.bytes, page);
  const { frontMatter, markdown, lineOffset } = splitFrontMatter(text, page.file, (found) =>
    page.report(options.syntax.forgivesFrontMatter ? forgiven(found, text) : found),
  );
  page.frontMatter = frontMatter.values;
  page.frontMatterText = text.slice(0, text.length - markdown.length);
  page.start = { file: page.file, line: lineOffset + 1 };
  let whole: MarkdownCopy | undefined;
  page.quotesTemplates =
    options.dialect !== undefined && /\{%-? ?raw\b|v-pre|^render_(?:with_liquid|macros): false/m.test(text);
  page.mdx = findMdx(page);
  if (page.mdx !== 'none') page.parser = await mdxParserFor(options);
  if (isNotebookPage(page.file)) page.parser = await notebookParserFor(options);
  if (options.hasComponents || Object.values(options.components).includes('hidden'))
    page.components = await (await import('./components/custom/expand.js')).expanderFor(page);
  try {
    const prepared = (await options.syntax.prepare?.(page.components?.shield(markdown) ?? markdown, page)) ?? markdown;
    await buildTree(prepared, lineOffset + 1, page);
    whole = wholeMarkdown({ text, markdown, prepared, line: lineOffset + 1 }, page);
  } catch (thrown) {
    page.report(refusalOf(thrown, page));
    page.tree.root.children = [];
  }

  const { root } = page.tree;
  const { headings, anchors, sections } = outline(root, page.file);
  const { holes, ...html } = writeHtml(root, headings, options.resizesImages);
  return {
    summary: {
      frontMatter,
      headings,
      anchors,
      holes,
      firstParagraph: firstParagraph(root),
      wordCount: sections.reduce((sum, { heading, text }) => sum + countWords(heading) + countWords(text), 0),
      hasDiagram: page.hasDiagram,
      diagramKinds: page.hasDiagram ? diagramKinds(root) : [],
      reads: page.reads.list(),
      ownFiles: [...page.ownFiles.keys()],
      ...(page.symbols.length > 0 && { symbols: page.symbols }),
      ...(page.componentAssets.size > 0 && { componentAssets: [...page.componentAssets] }),
      ...(whole?.isCopiedAsWritten && { isCopiedAsWritten: true }),
      foreign: [...page.foreign.values()],
      silenced: page.silenced,
      diagnostics: page.diagnostics,
    },
    body: {
      ...html,
      ...(whole !== undefined && { markdown: whole.text }),
      sections,
      audit: auditFacts(page),
      ownFiles: [...page.ownFiles.values()].map((bytes) => Buffer.from(bytes).toString('base64')),
    },
  };
}

function refusalOf(thrown: unknown, { file }: PageState): Diagnostic {
  if (thrown instanceof DiagnosticError) return thrown.diagnostic;
  // One construct of many megabytes can exhaust the engine's stack for regular expressions.
  if (!(thrown instanceof RangeError)) throw thrown;
  const message = `This page is too complex to read (${thrown.message}). Split its longest line or tag.`;
  return error('page-too-complex', message, { file });
}

function readText(bytes: Uint8Array, { file, report }: PageState): string {
  if (bytes.length <= LIMITS.pageBytes) return decodeText(bytes, file, report) ?? '';
  const sizes = `${formatBytes(bytes.length)}, and the limit is ${formatBytes(LIMITS.pageBytes)}`;
  report(error('page-too-large', `This page is ${sizes}. Split it, or leave it out with "exclude".`, { file }));
  return '';
}

async function buildTree(markdown: string, line: number, page: PageState): Promise<void> {
  await addTokens(arrangeBlocks(parseBlocks(markdown, { file: page.file, line }, page), page), page);
  page.tree.closeAll();
  for (const plugin of page.parser.plugins) {
    const waiting = plugin.finish?.(page);
    if (waiting) await waiting;
  }
}
