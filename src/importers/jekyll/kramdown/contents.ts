import { added, headingLevel, isBlank, text, type Element } from '../../../markdown/tree/nodes.js';
import { plainText } from '../../../markdown/tree/plain-text.js';
import { kramdownId } from './heading-ids.js';

/** Removes the list that `{:toc}` marks, and what only introduced it: the theme gives every page its contents. */
export function removeContents(parent: Element, index: number): void {
  const { children, place } = parent;
  children[index] = text('', place);
  const rest = children.filter((node) => !isBlank(node));
  if (parent.tag === 'details' && rest.every((node) => node.type === 'element' && node.tag === 'summary')) {
    return void Object.assign(parent, added('span', {}, place));
  }
  const before = children.slice(0, index).findLast((node) => !isBlank(node));
  if (before?.type !== 'element' || headingLevel(before) < 2) return;
  const words = plainText(before);
  if (!/\bno_toc\b/.test(before.attributes.class ?? '') && !/\bcontents?$|^toc$/i.test(words)) return;
  // Links to the heading still land.
  Object.assign(before, added('span', { id: before.attributes.id ?? kramdownId(words) }, before.place));
}
