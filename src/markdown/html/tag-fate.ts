import { setOf, VOID_TAGS } from '../tree/tags.js';
import { ALLOWED_TAGS, REMOVED_TAGS, REMOVED_WHOLE } from './allow-list.js';
import type { Tag } from './read-html.js';

/** `component` is a Vue or React one, whose content stays. */
export type TagFate = 'keep' | 'text' | 'remove-tag' | 'remove-whole' | 'component';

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
  const isDeliberate = isClosed || tag.isSelfClosing || Object.values(tag.attributes).some(Boolean);

  // As in "Set the <title>" and `List<Table>`.
  if (!isDeliberate && !/^(?:br|hr|wbr)$/.test(name) && !LEFT_OPEN.has(tag.name)) return 'text';
  if (REMOVED_WHOLE.has(name) && !isClosed && !tag.isSelfClosing) return 'text';
  if (!ALLOWED_TAGS.has(name) && /^[A-Z]\w*[a-z]/.test(tag.name)) return 'component';
  if (isTrusted) return DOCUMENT_TAGS.has(name) ? 'remove-tag' : 'keep';
  if (!isHtml) return 'text';
  if (REMOVED_WHOLE.has(name)) return 'remove-whole';
  if (name === 'input' && tag.attributes.type?.toLowerCase() !== 'checkbox') return 'remove-tag';
  return ALLOWED_TAGS.has(name) ? 'keep' : 'remove-tag';
}

export function isEmptyTag(tag: Tag): boolean {
  return tag.isSelfClosing || VOID_TAGS.has(tag.name.toLowerCase());
}
