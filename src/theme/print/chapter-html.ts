import { Parser } from 'htmlparser2';
import { escapeHtml } from '../../core/escape.js';
import type { Page } from '../../site/site.js';
import { RESIZED_FOLDER } from '../../site/well-known-paths.js';
import type { Places } from './places.js';

/** Each holds ids, with spaces between them. */
const ID_LISTS = /^(?:for|form|list|headers|popovertarget|aria-(?:labelledby|describedby|controls|details|owns))$/;
const DARK_SCHEME = /\(\s*prefers-color-scheme\s*:\s*dark\s*\)/i;
const LIGHT_SCHEME = /\(\s*prefers-color-scheme\s*:\s*light\s*\)/i;

type Attributes = Record<string, string>;

/** A page's HTML, made fit to stand among the others on a print page. */
export function chapterHtml(markup: string, page: Page, places: Places): string {
  const ownId = (id: string): string => places.idOf(page, id);
  let headings = 0;
  return editTags(markup, (tag, attributes) => {
    if (page.content?.hasBanner && /^h[1-6]$/.test(tag)) passOverBanner(++headings, attributes);
    renameIds(tag, attributes, ownId);
    const isLink = tag === 'a' || tag === 'area';
    if (isLink && attributes.href !== undefined) attributes.href = places.linkTo(attributes.href, page);
    showAtOnce(tag, attributes);
  });
}

/** The cover says once what a banner would repeat. The heading after it leads the chapter, in a PDF's bookmarks too. */
function passOverBanner(position: number, attributes: Attributes): void {
  if (position === 1) attributes.hidden = '';
  if (position === 2) attributes['aria-level'] = '1';
}

function renameIds(tag: string, attributes: Attributes, ownId: (id: string) => string): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === '') continue;
    if (name === 'id' || (name === 'name' && (tag === 'a' || tag === 'map'))) attributes[name] = ownId(value);
    else if (ID_LISTS.test(name)) attributes[name] = value.replace(/\S+/g, ownId);
    else if (name === 'usemap' || name === 'xlink:href' || (name === 'href' && tag !== 'a' && tag !== 'area')) {
      attributes[name] = value.replace(/(?<=^#).+/, ownId);
    } else if (value.includes('url(')) attributes[name] = value.replace(/(?<=url\(['"]?#)[^'")]+/g, ownId);
  }
}

/** Paper has nothing to click and is never scrolled, and it is light. */
function showAtOnce(tag: string, attributes: Attributes): void {
  if (tag === 'details') {
    attributes.open = '';
    // Of the folds that share a name, only one can be open.
    delete attributes.name;
  }
  delete attributes.loading;
  // Paper shows more detail than a screen, so it gets the original of a resized picture.
  if (attributes.srcset?.includes(`/${RESIZED_FOLDER}/`)) {
    delete attributes.srcset;
    delete attributes.sizes;
  }
  if (tag === 'source' && attributes.media) {
    attributes.media = attributes.media.replace(DARK_SCHEME, '(max-width:0)').replace(LIGHT_SCHEME, '(min-width:0)');
  }
}

/** Lets `edit` change the attributes of each start tag. A tag that it leaves alone keeps its bytes. */
function editTags(markup: string, edit: (tag: string, attributes: Attributes) => void): string {
  let output = '';
  let copiedTo = 0;
  const parser = new Parser(
    {
      onopentag(name, written, isImplied) {
        const attributes = { ...written };
        edit(name.toLowerCase(), attributes);
        if (isImplied || isSame(attributes, written)) return;
        const end = markup[parser.endIndex - 1] === '/' ? '/>' : '>';
        output += `${markup.slice(copiedTo, parser.startIndex)}<${name}${attributesHtml(attributes)}${end}`;
        copiedTo = parser.endIndex + 1;
      },
    },
    // SVG has names such as `viewBox`.
    { lowerCaseTags: false, lowerCaseAttributeNames: false },
  );
  parser.end(markup);
  return output + markup.slice(copiedTo);
}

function isSame(edited: Attributes, written: Attributes): boolean {
  const names = Object.keys(edited);
  return names.length === Object.keys(written).length && names.every((name) => edited[name] === written[name]);
}

function attributesHtml(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === '' && name !== 'alt' ? ` ${name}` : ` ${name}="${escapeHtml(value)}"`))
    .join('');
}
