import { notice } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import { endComponentTag, startComponentTag } from '../components/open-tags.js';
import { readComponent } from '../components/read-component.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { countElement } from '../counting.js';
import { element, markup, text, type Element } from '../tree/nodes.js';
import { TABLE_PARTS, VOID_TAGS } from '../tree/tags.js';
import { closedTagsOf } from './closed-tags.js';
import { readHtml, type Tag } from './read-html.js';
import { addAttributes, reportRemoved } from './safe-attributes.js';
import { fateOf, isComponentTag, isEmptyTag } from './tag-fate.js';

/** The names of start tags that were removed, so that their end tags go without another word. */
const removedOf = stateOf(() => new Set<string>());

/** Adds raw HTML to the page's tree. `isInline`: whether it stands in a line of text. */
export async function addHtml(html: string, isInline: boolean, start: SourceLine, page: PageState): Promise<void> {
  for (const piece of readHtml(html, start, () => countElement(page))) {
    if (!('name' in piece)) {
      if (piece.type === 'text') addRawText(piece.text, piece.place, page);
      else addComment(piece.text, page);
    } else if (piece.type === 'end') {
      if (!endComponentTag(piece.name, page)) addEndTag(piece, page);
    } else {
      const isClosed = closedTagsOf(page).has(piece.name.toLowerCase());
      const tag = { ...piece, isSelfClosing: piece.isSelfClosing || !isClosed, isJsx: false };
      const component = isComponentTag(piece, isClosed, page) && readComponent(tag, page);
      if (component) await startComponentTag(tag, component, isInline, page);
      else addHtmlTag(piece, isClosed, page);
    }
  }
}

export function addRawText(content: string, place: SourceLine, { options, tree }: PageState): void {
  const isProgram = options.html === 'trusted' && /^(?:script|style)$/.test(tree.current.tag);
  tree.append(isProgram ? markup(content, '') : text(content, place));
}

function addComment(content: string, { options, tree }: PageState): void {
  if (options.html === 'trusted' && !/^-?>|--!?>/.test(content)) tree.append(markup(`<!--${content}-->`, ''));
}

/** Adds the start tag of an HTML element. `isClosed`: whether the page has an end tag of this name. */
export function addHtmlTag(tag: Tag, isClosed: boolean, page: PageState): void {
  const { tree } = page;
  const { place } = tag;
  const name = tag.name.toLowerCase();
  const fate = fateOf(tag, isClosed, page.options.html === 'trusted');
  const isOutsideTable = TABLE_PARTS.has(name) && !tree.find((open) => open.tag === 'table');
  if (fate === 'text' || (isOutsideTable && !isClosed)) return tree.append(text(tag.source, place));
  if (fate === 'keep' && !isOutsideTable && tree.rawDepth < LIMITS.nesting) return keep(tag, isClosed, page);

  removedOf(page).add(name);
  if (isOutsideTable) reportStray(tag, 'is outside any table', page);
  else if (fate === 'keep') page.reportTooDeep('HTML elements', place);
  else if (!tree.isHidden) reportRemoved(`The <${name}> tag`, place, page);
  if (fate === 'remove-whole' && !isEmptyTag(tag)) tree.enterHidden(rawElement(tag));
}

function keep(tag: Tag, isClosed: boolean, page: PageState): void {
  const { tree } = page;
  const kept = rawElement(tag);
  const isSafe = page.options.html === 'safe';
  if (!tree.isHidden) addAttributes(kept, tag.attributes, page);
  if (isSafe && kept.tag === 'input') kept.attributes.disabled = '';
  if (kept.tag === 'iframe') {
    if (kept.attributes.src || !isSafe) tree.append(kept);
    if (isClosed && !tag.isSelfClosing) tree.enterHidden(rawElement(tag));
  } else if (isEmptyTag(tag)) tree.append(kept);
  else tree.open(kept);
}

function rawElement({ name, place, attributePlaces }: Tag): Element {
  return { ...element(name.toLowerCase(), {}, place), origin: 'raw', attributePlaces };
}

export function addEndTag(tag: Tag, page: PageState): void {
  const { tree } = page;
  const name = tag.name.toLowerCase();
  const isHeading = /^h[1-6]$/.test(name);
  const open = tree.find(
    (each) => each.origin === 'raw' && (isHeading ? /^h[1-6]$/.test(each.tag) : each.tag === name),
  );
  if (open) tree.end(open);
  else if (name === 'br') tree.append(rawElement(tag));
  else if (removedOf(page).has(name) || VOID_TAGS.has(name) || name === 'p') return;
  else if (isComponentTag(tag, true, page)) reportStray(tag, 'closes nothing', page);
  else if (fateOf(tag, true, page.options.html === 'trusted') === 'text') tree.append(text(tag.source, tag.place));
  else if (!tree.isHidden) reportStray(tag, 'closes nothing', page);
}

function reportStray({ type, name, place }: Tag, fault: string, page: PageState): void {
  const written = type === 'end' ? `</${name}>` : `<${name}>`;
  page.reportOnce(notice('html-stray-tag', `This ${written} ${fault}, so it was left out. Delete it.`, place));
}
