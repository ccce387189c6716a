import { isJsonObject, objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { neighbourLink, ownStatus } from '../shared/front-matter.js';
import { wordsOf } from '../shared/values.js';
import { headOf, imageOf } from './header.js';

/** VitePress' front matter in our spellings. */
export function frontMatterOf(written: JsonObject): JsonObject {
  const { hero, features, head, prev, next, layout } = written;
  // Only the home layout shows a hero and features.
  const isHome = layout === 'home' || written.home === true;
  const heading = objectAt(hero);
  return {
    ...written,
    ...ownStatus(written),
    // It meant nothing to the generator, and would move the page here.
    path: null,
    title: written.title ?? (isHome ? (wordsOf(heading.name) ?? wordsOf(heading.text) ?? null) : null),
    layout: layout === 'page' && (hero || features) ? 'page' : null,
    hero: isJsonObject(hero) ? heroOf(hero) : null,
    features: Array.isArray(features) ? objectsOf(features).map(featureOf) : null,
    head: Array.isArray(head) ? headOf(head) : null,
    // One number is the only level there, and the deepest here.
    ...(typeof written.outline === 'number' && { outline: [written.outline, written.outline] }),
    ...((written.aside === false || layout === 'page') && { outline: false }),
    ...(written.sidebar === false && { wide: true }),
    prev: neighbourLink(prev),
    next: neighbourLink(next),
  };
}

function heroOf({ name, text, tagline, image, actions }: JsonObject): JsonObject {
  return {
    name: wordsOf(name) ?? null,
    text: wordsOf(text) ?? null,
    tagline: wordsOf(tagline) ?? null,
    image: imageOf(image) ?? null,
    actions: objectsOf(actions),
  };
}

function featureOf({ title, details, link, icon }: JsonObject): JsonObject {
  return { title: wordsOf(title) ?? null, details: wordsOf(details) ?? null, link: link ?? null, icon: iconOf(icon) };
}

/** A sign or a picture. One that is markup for an icon font shows nothing here. */
function iconOf(icon: JsonValue | undefined): JsonValue {
  if (isJsonObject(icon)) return imageOf(icon)?.src ?? null;
  const markup = textOf(icon) ?? '';
  return (
    /<img\s[^<>]*src=["']([^"']+)/.exec(markup)?.[1] ?? (markup.includes('<svg') ? null : (wordsOf(markup) ?? null))
  );
}
