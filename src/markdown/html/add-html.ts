import { notice } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import { endComponentTag, startComponentTag } from '../components/open-tags.js';
import { hidesUntilClosed, isConfigured, readComponent } from '../components/read-component.js';
import { countElement } from '../counting.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { hasFeature, stateOf } from '../plugin.js';
import { element, markup, text, type Element } from '../tree/nodes.js';
import { setOf, TABLE_PARTS, VOID_TAGS } from '../tree/tags.js';
import { ALLOWED_TAGS, REMOVED_TAGS, REMOVED_WHOLE } from './allow-list.js';
import { closedTagsOf } from './closed-tags.js';
import { readHtml, type Tag } from './read-html.js';
import { addAttributes, reportRemoved } from './safe-attributes.js';
import { dropCommentFromCopy, dropTagFromCopy } from '../includes/hidden-text.js';

/** The names of start tags that were removed, so that their end tags go without another word. */
const removedOf = stateOf(() => new Set<string>());

type TagFate = 'keep' | 'text' | 'remove-tag' | 'remove-whole';

/** Tags that authors mean as tags even when they never close them. */
const LEFT_OPEN = setOf(`
  b blockquote center col dd details div dt em i li ol p s small span strong sub sup tbody td th thead tr u ul`);
/** These would reach beyond the page's body, however well they are closed. */
const DOCUMENT_TAGS = setOf('html head body frameset plaintext');

/** Adds raw HTML to the page's tree. `isInline`: whether it stands in a line of text. */
export async function addHtml(html: string, isInline: boolean, start: SourceLine, page: PageState): Promise<void> {
  for (const piece of readHtml(html, start, () => countElement(page))) {
    if (!('name' in piece)) {
      if (piece.type === 'text') addRawText(piece.text, piece.place, page);
      else addComment(piece.text, html.endsWith(`<!--${piece.text}`), page);
    } else if (piece.type === 'end') {
      if (!endComponentTag(piece.name, page)) addEndTag(piece, page);
    } else {
      const isClosed = closedTagsOf(page).has(piece.name.toLowerCase()) || hidesUntilClosed(piece.name, page);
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

function addComment(content: string, isUnclosed: boolean, page: PageState): void {
  const { options, tree } = page;
  dropCommentFromCopy(`<!--${content}${isUnclosed ? '' : '-->'}`, page);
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
  if (fate === 'remove-whole') dropTagFromCopy(tag.name, true, page);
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

/** `isClosed`: whether the page has an end tag of this name. */
function fateOf(tag: Tag, isClosed: boolean, isTrusted: boolean): TagFate {
  const name = tag.name.toLowerCase();
  if (!/^[a-z][a-z\d:.-]*$/.test(name)) return 'text';
  const isHtml = ALLOWED_TAGS.has(name) || REMOVED_TAGS.has(name) || REMOVED_WHOLE.has(name);

  // A tag may be only a word, as in "Set the <title>" and `List<Table>`.
  if (!isDeliberate(tag, isClosed) && !/^(?:br|hr|wbr)$/.test(name) && !LEFT_OPEN.has(tag.name)) return 'text';
  if (REMOVED_WHOLE.has(name) && !isClosed && !tag.isSelfClosing) return 'text';
  if (isTrusted) return DOCUMENT_TAGS.has(name) ? 'remove-tag' : 'keep';
  if (!isHtml) return 'text';
  if (REMOVED_WHOLE.has(name)) return 'remove-whole';
  if (name === 'input' && tag.attributes.type?.toLowerCase() !== 'checkbox') return 'remove-tag';
  return ALLOWED_TAGS.has(name) ? 'keep' : 'remove-tag';
}

/** Whether a tag in a Markdown page names a component. One in capitals alone, such as `<BR>` or `<URL>`, does not. */
function isComponentTag(tag: Tag, isClosed: boolean, page: PageState): boolean {
  const { name } = tag;
  if (!isDeliberate(tag, isClosed)) return false;
  if (isConfigured(name, page)) return true;
  if (hasFeature(page.options, 'hyphenated-components') && /^[a-z][a-z\d]*-[a-z\d-]+$/.test(name)) return true;
  // `<Code>` is the HTML element, as it is on GitHub.
  return /^(?=[A-Z]\w*[a-z])[A-Za-z\d:.-]+$/.test(name) && !ALLOWED_TAGS.has(name.toLowerCase());
}

function isDeliberate(tag: Tag, isClosed: boolean): boolean {
  return isClosed || tag.isSelfClosing || Object.values(tag.attributes).some(Boolean);
}

function isEmptyTag(tag: Tag): boolean {
  return tag.isSelfClosing || VOID_TAGS.has(tag.name.toLowerCase());
}
