import type { Prose } from '../../reference/symbol.js';
import type { PageState } from '../page-state.js';
import { addInline, addTokens, arrangeBlocks, parseBlocks } from '../tokens.js';
import { element, headingLevel, text, visitElements, type Element } from '../tree/nodes.js';
import { markSymbolLinks } from './symbol-links.js';

/** One line of words that no dialect reads as syntax. Most descriptions of a field are that, and need no parser. */
const PLAIN_SENTENCES = /^[A-Za-z]{2}(?:[A-Za-z\d]|[,.]?[ ][A-Za-z\d]){0,500}\.?$/;

/**
 * Parses a docstring or a description into `box`, under the page's own rules for HTML. Its links and faults keep their
 * own file and line, and its headings go below `level`.
 */
export async function addProse(
  { markdown, file, line }: Prose,
  box: Element,
  level: number,
  page: PageState,
): Promise<void> {
  if (PLAIN_SENTENCES.test(markdown)) {
    box.children.push(element('p', {}, { file, line }, [text(markdown, { file, line })]));
    return page.tree.append(box);
  }
  await inProse(box, page, async () => {
    // Each docstring may define a label such as `[1]` for itself.
    const ofPage = page.env.references;
    page.env.references = undefined;
    // Plugins search the page's sources, which would take longer for each docstring if they saw those before it.
    const earlier = page.sources;
    page.sources = [];
    const tokens = parseBlocks(`${markdown}\n`, { file, line }, page);
    page.env.references = page.env.references ? { ...ofPage, ...(page.env.references as object) } : ofPage;
    await addTokens(arrangeBlocks(tokens, page), page);
    page.env.references = ofPage;
    earlier.push(...page.sources);
    page.sources = earlier;
  });
  markSymbolLinks(box);
  lowerHeadings(box, level);
}

/** A sentence that is also shown in full elsewhere, where its links are checked. Here they are only words. */
export async function addExcerpt({ markdown, file, line }: Prose, box: Element, page: PageState): Promise<void> {
  await inProse(box, page, async () => addInline(markdown, { file, line }, page));
  visitElements(box, (element) => {
    if (element.tag === 'a' || element.tag === 'img')
      Object.assign(element, { tag: 'span', attributes: {}, symbolLink: undefined });
    else delete element.attributes.id;
  });
}

async function inProse(box: Element, page: PageState, read: () => Promise<void>): Promise<void> {
  const { tree, start, isInDocstring } = page;
  page.isInDocstring = true;
  tree.open(box);
  await read();
  tree.close(box);
  Object.assign(page, { start, isInDocstring });
}

function lowerHeadings(box: Element, level: number): void {
  const headings: Element[] = [];
  visitElements(box, (element) => {
    if (headingLevel(element) > 0) headings.push(element);
  });
  const highest = headings.reduce((least, heading) => Math.min(least, headingLevel(heading)), 6);
  for (const heading of headings) heading.tag = `h${Math.min(6, level + 1 + headingLevel(heading) - highest)}`;
}
