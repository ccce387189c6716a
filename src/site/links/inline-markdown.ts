import type { Place } from '../../core/diagnostic.js';
import { escapeHtml } from '../../core/escape.js';
import { Facts } from '../../source/reads.js';
import type { LinkChecker } from './link-checker.js';
import type { Origin } from './target.js';

/** One line of Markdown from the config or from front matter, as safe HTML with its links resolved. */
export async function inlineHtml(
  checker: LinkChecker,
  origin: Origin,
  markdown: string,
  place: Place,
  severity?: 'notice',
): Promise<string> {
  const { parseDocument } = await import('../../markdown/parse-document.js');
  const { variables, link_aliases: aliases } = checker.site.loaded.config;
  const { tree, sourceFolder } = origin.edition.version;
  // The leading entity keeps the line from starting a block, such as a heading or an include.
  const bytes = Buffer.from(`&#32;${markdown.replace(/\s+/g, ' ')}`);
  const linkSchemes = ['id', ...Object.keys(aliases)];
  const options = { html: 'safe' as const, sourceFolder, linkSchemes, variables, components: {}, syntax: {} };
  const facts = new Facts((name) => (name === 'variables' ? variables : undefined));
  const { summary, body } = await parseDocument({ id: 'line.md', bytes }, tree, options, facts);
  const filled = summary.holes.map(({ kind, raw }) => {
    const isUrl = kind === 'link' || kind === 'image' || kind === 'media';
    return isUrl ? escapeHtml(checker.check(origin, raw, kind, place, severity).url) : '';
  });
  const html = body.html.map((piece, index) => piece + (filled[index] ?? '')).join('');
  return html.replace(/<\/?(?:p|div|h[1-6]|center)(?:\s[^>]*)?>/g, '').trim();
}
