import type { JsonObject } from '../../core/json.js';
import type { Element } from '../../markdown/tree/nodes.js';
import { headingText } from '../shared/heading-text.js';

/** A heading whose id shows how a project's own `slugify` differs from the usual one. */
export const ID_PROBE = '1 Ab - c.d!';

export function idStyleFrom(sample: string): Record<string, boolean | undefined> {
  return {
    keep_case: sample.includes('A') || undefined,
    keep_outer_hyphens: sample.endsWith('-') || undefined,
    keep_first_digit: sample.startsWith('1') || undefined,
  };
}

/** Accents go, and each run of spaces and ASCII punctuation is one hyphen. */
export function slugOf(text: string, style: JsonObject): string {
  let slug = text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{Cc}]/gu, '')
    .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-');
  if (!style.keep_outer_hyphens) slug = slug.replace(/^-|-$/g, '');
  if (!style.keep_first_digit) slug = slug.replace(/^\d/, '_$&');
  return style.keep_case ? slug : slug.toLowerCase();
}

export function headingIds(
  style: JsonObject,
  spell: (words: string, heading: Element) => string,
): (heading: Element) => string | undefined {
  const repeats = new Map<string, number>();
  return (heading) => {
    if (heading.origin === 'raw') return undefined;
    const words = headingText(heading, (node) => (node.type === 'markup' && node.idText ? '' : undefined));
    const slug = heading.attributes.id ?? slugOf(spell(words, heading), style);
    let id = slug;
    while (repeats.has(id)) {
      const count = (repeats.get(slug) ?? 0) + 1;
      repeats.set(slug, count);
      id = `${slug}-${count}`;
    }
    repeats.set(id, 0);
    return heading.attributes.id ? undefined : id;
  };
}
