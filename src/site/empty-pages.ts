import { about, notice } from '../core/diagnostic.js';
import { decodeText } from '../core/text.js';
import { splitFrontMatter } from '../source/front-matter.js';
import { isBlank } from './page-html.js';
import type { Content, Site } from './site.js';

/** Says which pages show only their title, though their author wrote more or left the rest to a template. */
export function reportEmptyPages(site: Pick<Site, 'current' | 'links' | 'positions'>): void {
  for (const [content, page] of site.current.pageOf) {
    if (page.type !== 'page' || content.meta.hero || site.links.get(page)?.forward || !isBlank(site, page)) continue;
    // The error already says why the page is empty.
    if (content.document.summary.diagnostics.some(({ severity }) => severity === 'error')) continue;
    // A parent lists its children instead.
    if (site.positions.get(page)?.node?.children.length) continue;
    const cause = causeOf(content, site.current.policy.reporting === 'lenient');
    if (cause === undefined) continue;
    const message = `This page shows nothing but its title, because ${cause}. Write its text in Markdown, give it a "redirect_to", or add it to "exclude".`;
    site.current.report(about([], notice('page-empty', message, { file: content.file })));
  }
}

function causeOf({ input, file }: Content, hadGenerator: boolean): string | undefined {
  const ignore = (): undefined => undefined;
  const { frontMatter, markdown } = splitFrontMatter(decodeText(input.read().bytes, file, ignore) ?? '', file, ignore);
  const rest = markdown.replace(/<!--[^]*?-->|^ *#+ .*|^.+\n=+ *$|<h1\b.*?<\/h1>/gm, '').trim();
  if (rest !== '') return 'none of what it holds can be shown here';
  const template = frontMatter.values.template ?? frontMatter.values.layout;
  if (hadGenerator && typeof template === 'string')
    return `its text came from the template "${template}", which is not run`;
  return hadGenerator && markdown.trim() === '' ? 'it has no text' : undefined;
}
