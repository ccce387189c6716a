import { isJsonObject } from '../../core/json.js';
import type { HeadTag } from '../front-matter-types.js';
import type { Field } from './field.js';

const ATTRIBUTES = { meta: ['name', 'property', 'content'], link: ['rel', 'href', 'hreflang', 'type', 'title'] };
const DESCRIBING_LINK = /^(?:alternate|author|canonical|license|me)$/;

/** Reads `{tag, attributes}` or `[tag, attributes]`. A tag that could run or load anything is left out. */
export function readHeadTag(field: Field): HeadTag[] {
  const [name, list] = Array.isArray(field.value)
    ? field.items()
    : [field.child('tag'), field.child('attributes', 'attrs')];
  const tag = name?.text();
  if ((tag !== 'meta' && tag !== 'link') || !list || !isJsonObject(list.value)) return [];
  const attributes: Record<string, string> = {};
  for (const key of ATTRIBUTES[tag]) {
    const value = list.child(key)?.text();
    if (value !== undefined) attributes[key] = value;
  }
  const { name: metaName, property, content, rel = '', href = '' } = attributes;
  const isUsable =
    tag === 'meta' ? content && (metaName ?? property) : DESCRIBING_LINK.test(rel) && /^https?:\/\//i.test(href);
  return isUsable ? [{ tag, attributes }] : [];
}
