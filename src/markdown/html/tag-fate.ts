import { isConfigured } from '../components/read-component.js';
import type { PageState } from '../page-state.js';
import { hasFeature } from '../plugin.js';
import { setOf, VOID_TAGS } from '../tree/tags.js';
import { ALLOWED_TAGS, REMOVED_TAGS, REMOVED_WHOLE } from './allow-list.js';
import type { Tag } from './read-html.js';

export type TagFate = 'keep' | 'text' | 'remove-tag' | 'remove-whole';

/** Tags that authors mean as tags even when they never close them. */
const LEFT_OPEN = setOf(`
  b blockquote center col dd details div dt em i li ol p s small span strong sub sup tbody td th thead tr u ul`);
/** These would reach beyond the page's body, however well they are closed. */
const DOCUMENT_TAGS = setOf('html head body frameset plaintext');

/** `isClosed`: whether the page has an end tag of this name. */
export function fateOf(tag: Tag, isClosed: boolean, isTrusted: boolean): TagFate {
  const name = tag.name.toLowerCase();
  if (!/^[a-z][a-z\d:.-]*$/.test(name)) return 'text';
  const isHtml = ALLOWED_TAGS.has(name) || REMOVED_TAGS.has(name) || REMOVED_WHOLE.has(name);

  // As in "Set the <title>" and `List<Table>`.
  if (!isDeliberate(tag, isClosed) && !/^(?:br|hr|wbr)$/.test(name) && !LEFT_OPEN.has(tag.name)) return 'text';
  if (REMOVED_WHOLE.has(name) && !isClosed && !tag.isSelfClosing) return 'text';
  if (isTrusted) return DOCUMENT_TAGS.has(name) ? 'remove-tag' : 'keep';
  if (!isHtml) return 'text';
  if (REMOVED_WHOLE.has(name)) return 'remove-whole';
  if (name === 'input' && tag.attributes.type?.toLowerCase() !== 'checkbox') return 'remove-tag';
  return ALLOWED_TAGS.has(name) ? 'keep' : 'remove-tag';
}

/** Whether a tag in a Markdown page names a component. One in capitals alone, such as `<BR>` or `<URL>`, does not. */
export function isComponentTag(tag: Tag, isClosed: boolean, page: PageState): boolean {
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

export function isEmptyTag(tag: Tag): boolean {
  return tag.isSelfClosing || VOID_TAGS.has(tag.name.toLowerCase());
}
