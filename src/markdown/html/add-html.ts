import { notice, warning } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { countElement } from '../plugins/size.js';
import { element, markup, text, type Element } from '../tree/nodes.js';
import { TABLE_PARTS, VOID_TAGS } from '../tree/tags.js';
import { readHtml, type Tag } from './read-html.js';
import { addAttributes, reportRemoved } from './safe-attributes.js';
import { fateOf, isEmptyTag } from './tag-fate.js';

/** The names of start tags that were removed, so that their end tags go without another word. */
const removedOf = stateOf(() => new Set<string>());

/** Adds raw HTML to the page's tree. `closed` holds the lower-case name of every end tag in the page. */
export function addHtml(html: string, start: SourceLine, closed: ReadonlySet<string>, page: PageState): void {
  const { tree } = page;
  const isTrusted = page.options.html === 'trusted';
  for (const piece of readHtml(html, start, () => countElement(page))) {
    if ('name' in piece) {
      if (piece.type === 'start') addStartTag(piece, closed.has(piece.name.toLowerCase()), page);
      else addEndTag(piece, page);
    } else if (piece.type === 'comment') {
      if (isTrusted && !/^-?>|--!?>/.test(piece.text)) tree.append(markup(`<!--${piece.text}-->`, ''));
    } else if (isTrusted && /^(?:script|style)$/.test(tree.current.tag)) tree.append(markup(piece.text, ''));
    else tree.append(text(piece.text, piece.place));
  }
}

function addStartTag(tag: Tag, isClosed: boolean, page: PageState): void {
  const { tree } = page;
  const { place } = tag;
  const name = tag.name.toLowerCase();
  const fate = fateOf(tag, isClosed, page.options.html === 'trusted');
  const isOutsideTable = TABLE_PARTS.has(name) && !tree.find((open) => open.tag === 'table');
  if (fate === 'text' || (isOutsideTable && !isClosed)) return tree.append(text(tag.source, place));
  if (fate === 'keep' && !isOutsideTable && tree.rawDepth < LIMITS.nesting) return keep(tag, isClosed, page);

  removedOf(page).add(name);
  if (fate === 'component') addComponent(tag, page);
  else if (isOutsideTable) reportStray(tag, 'is outside any table', page);
  else if (fate === 'keep') page.reportTooDeep('HTML elements', place);
  else if (!isHidden(page)) reportRemoved(`The <${name}> tag`, place, page);
  if (fate === 'remove-whole' && !isEmptyTag(tag)) discardContent(tag, page);
}

function keep(tag: Tag, isClosed: boolean, page: PageState): void {
  const { tree } = page;
  const kept = rawElement(tag);
  const isSafe = page.options.html === 'safe';
  if (!isHidden(page)) addAttributes(kept, tag.attributes, page);
  if (isSafe && kept.tag === 'input') kept.attributes.disabled = '';
  if (kept.tag === 'iframe') {
    if (kept.attributes.src || !isSafe) tree.append(kept);
    if (isClosed && !tag.isSelfClosing) discardContent(tag, page);
  } else if (isEmptyTag(tag)) tree.append(kept);
  else tree.open(kept);
}

function rawElement({ name, place, attributePlaces }: Tag): Element {
  return { ...element(name.toLowerCase(), {}, place), origin: 'raw', attributePlaces };
}

/** Goes on inside an element that is in no tree. */
function discardContent(tag: Tag, page: PageState): void {
  if (page.tree.rawDepth < LIMITS.nesting) page.tree.enter({ ...rawElement(tag), isControl: true });
}

function isHidden({ tree }: PageState): boolean {
  return tree.find((open) => open.origin === 'raw' && open.isControl === true) !== undefined;
}

function addComponent({ name, attributes, place }: Tag, page: PageState): void {
  if (name === 'Badge') {
    if (!attributes.text) return;
    const badge = element('small', { class: 'zp-badge' }, place, [text(attributes.text, place)]);
    return page.tree.append({ ...badge, isControl: true });
  }
  const message = `The <${name}> component cannot run here, so only its content shows. Write it in Markdown or HTML.`;
  page.reportOnce(warning('html-component', message, place));
}

function addEndTag(tag: Tag, page: PageState): void {
  const { tree } = page;
  const name = tag.name.toLowerCase();
  const isHeading = /^h[1-6]$/.test(name);
  const open = tree.find(
    (each) => each.origin === 'raw' && (isHeading ? /^h[1-6]$/.test(each.tag) : each.tag === name),
  );
  if (open) tree.end(open);
  else if (name === 'br') tree.append(rawElement(tag));
  else if (removedOf(page).has(name) || VOID_TAGS.has(name) || name === 'p') return;
  else if (fateOf(tag, true, page.options.html === 'trusted') === 'text') tree.append(text(tag.source, tag.place));
  else if (!isHidden(page)) reportStray(tag, 'closes nothing', page);
}

function reportStray({ type, name, place }: Tag, fault: string, page: PageState): void {
  const written = type === 'end' ? `</${name}>` : `<${name}>`;
  page.reportOnce(notice('html-stray-tag', `This ${written} ${fault}, so it was left out. Delete it.`, place));
}
