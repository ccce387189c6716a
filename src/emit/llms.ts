import { LIMITS } from '../core/limits.js';
import { decodeText } from '../core/text.js';
import { defaultEdition, excerptOf, frameOf, isListed } from '../site/editions.js';
import { flatten } from '../site/navigation/nodes.js';
import type { Page, Site } from '../site/site.js';
import { splitFrontMatter } from '../source/front-matter.js';
import type { Emitter } from './emitter.js';

const FILES = { 'llms.txt': index, 'llms-full.txt': fullText };
const REST_NOTE = '\n---\n\nThe other pages are listed in llms.txt.\n';
const ignore = (): void => undefined;

/** The site for language models: a list of the Markdown copies, and their text in one file. */
export const llms: Emitter = {
  kind: 'meta',
  paths: (site) => (site.settings.copyMarkdownSource ? Object.keys(FILES) : []),
  yieldsToPublicFile: true,
  files: ({ site }) =>
    (site.settings.copyMarkdownSource ? Object.entries(FILES) : []).map(([path, write]) => ({
      path,
      render: () => write(site),
    })),
};

function index(site: Site): string {
  const entry = (page: Page): string => {
    const excerpt = oneLine(excerptOf(page));
    return `- [${oneLine(page.title)}](${markdownUrl(site, page)})${excerpt && `: ${excerpt}`}\n`;
  };
  const pages = readingOrder(site);
  const section = (title: string, listed: Page[]): string =>
    listed.length > 0 ? `\n## ${title}\n\n${listed.map(entry).join('')}` : '';
  const { translate } = defaultEdition(site.current);
  return (
    heading(site) +
    section(
      translate('title.documentation'),
      pages.filter(({ type }) => type !== 'post'),
    ) +
    section(
      translate('title.blog'),
      pages.filter(({ type }) => type === 'post'),
    )
  );
}

function fullText(site: Site): string {
  let text = heading(site);
  let bytes = Buffer.byteLength(text + REST_NOTE);
  for (const page of readingOrder(site)) {
    const file = page.content?.file ?? '';
    const { document, input } = page.content ?? {};
    const source = document?.markdown() ?? (input && decodeText(input.read().bytes, file, ignore)) ?? '';
    const { markdown } = splitFrontMatter(source, file, ignore);
    const title = markdown.trimStart().startsWith('# ') ? '' : `# ${oneLine(page.title)}\n\n`;
    const part = `\n---\n\nSource: ${markdownUrl(site, page)}\n\n${title}${markdown.trim()}\n`;
    bytes += Buffer.byteLength(part);
    if (bytes > LIMITS.llmsFullBytes) return text + REST_NOTE;
    text += part;
  }
  return text;
}

function readingOrder(site: Site): Page[] {
  const edition = defaultEdition(site.current);
  const { navigations, blogs } = frameOf(site, edition);
  const ordered = navigations.flatMap(({ root }) => flatten(root)).flatMap(({ page }) => page ?? []);
  return [...new Set([...ordered, ...blogs.flatMap(({ posts }) => posts), ...edition.pages])].filter(
    (page) =>
      isListed(page) && page.content?.meta.discoverability === 'default' && site.markdownCopies.has(page.content),
  );
}

function heading(site: Site): string {
  return `# ${oneLine(site.title)}\n${site.description && `\n> ${oneLine(site.description)}\n`}`;
}

function markdownUrl(site: Site, { content }: Page): string {
  const url = site.urls.file((content && site.markdownCopies.get(content)) ?? '');
  return site.urls.absolute(url) ?? url;
}

/** Plain text, as one line of Markdown. */
function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\[\]<]/g, '\\$&');
}
