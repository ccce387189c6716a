import { decodeText } from '../../core/text.js';
import type { Page } from '../../site/site.js';
import { splitFrontMatter } from '../../source/front-matter.js';

/** The page's faults were reported when it was parsed. */
const ignore = (): void => undefined;

/** What a reader sees after the title, on one line. */
export function plainTextOf({ content, title }: Page): string {
  const sections = content?.document.sections() ?? [];
  const isTitle = (heading: string): boolean =>
    heading === title || heading === content?.document.summary.headings.find(({ level }) => level === 1)?.text;
  return sections
    .flatMap(({ heading, text }, index) => (index <= 1 && isTitle(heading) ? [text] : [heading, text]))
    .filter((part) => part !== '')
    .join(' ');
}

/** The page's Markdown, without its front matter. */
export function markdownOf({ content, edition }: Page): string {
  if (!content) return '';
  const { file, document } = content;
  const source = document.markdown() ?? decodeText(edition.version.tree.read(file), file, ignore) ?? '';
  return splitFrontMatter(source, file, ignore).markdown;
}
