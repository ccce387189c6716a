import { isJsonObject, objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';
import type { HeadTag } from '../shared/branding.js';
import { neighbourLink, ownStatus } from '../shared/front-matter.js';
import { withoutEmpty, wordsOf } from '../shared/values.js';

/** Starlight's front matter in our spellings. `locate` expands an alias in the path of a picture. */
export function frontMatterOf(written: JsonObject, locate: (path: string) => string): JsonObject {
  const { title, hero, banner, head, pagefind, prev, next } = written;
  const { label, badge } = objectAt(written.sidebar);
  return {
    ...written,
    ...ownStatus(written),
    // It meant nothing to the generator, and would move the page here.
    path: null,
    // The dialect reads `slug`, which is the whole address.
    slug: null,
    search: pagefind === false ? false : null,
    navigation:
      objectAt(written.sidebar).hidden === true
        ? false
        : { title: label ?? null, badge: objectAt(badge).text ?? badge ?? null },
    // A post's excerpt is Markdown, and ours is text.
    excerpt: textOf(written.excerpt)?.replace(/\[([^[\]]*)\]\([^()]*\)|\*\*|`/g, '$1') ?? null,
    pinned: written.pinned ?? written.featured ?? null,
    banner: objectAt(banner).content ?? null,
    hero: isJsonObject(hero) ? heroOf(hero, title, locate) : null,
    head: Array.isArray(head) ? headOf(head) : null,
    ...(written.template === 'splash' && { wide: true, outline: false }),
    prev: neighbourLink(prev),
    next: neighbourLink(next),
  };
}

export function headOf(written: JsonValue | undefined): HeadTag[] {
  return objectsOf(written).flatMap(({ tag, attrs }) =>
    typeof tag === 'string' ? { tag, attributes: objectAt(attrs) } : [],
  );
}

/** A picture that is one file, or one for each colour scheme. */
export function imageOf(
  written: JsonValue | undefined,
  locate: (path: string) => string,
): { src: string; dark?: string; alt?: string } | undefined {
  const { src, file, light, dark, alt, html } = objectAt(written);
  const path = textOf(src ?? file ?? light ?? dark) ?? /<img\s[^<>]*src=["']([^"']+)/.exec(textOf(html) ?? '')?.[1];
  if (path === undefined) return undefined;
  const other = light ? textOf(dark) : undefined;
  return withoutEmpty({ src: locate(path), dark: other && locate(other), alt: textOf(alt) });
}

function heroOf(hero: JsonObject, title: JsonValue | undefined, locate: (path: string) => string): JsonObject {
  return {
    name: wordsOf(hero.title ?? title) ?? null,
    tagline: wordsOf(hero.tagline) ?? null,
    image: imageOf(hero.image, locate) ?? null,
    actions: objectsOf(hero.actions),
  };
}
