import { isJsonObject } from '../../core/json.js';
import { isMarkdown } from '../../core/paths.js';
import { splitUrl } from '../../core/urls.js';
import type { HeadTag, PageMeta, Written } from '../front-matter-types.js';
import type { Field } from './field.js';
import { compact, type Fields } from './fields.js';

type Presentation = Pick<
  PageMeta,
  'cover' | 'coverAlt' | 'featuredImage' | 'deprecated' | 'hero' | 'features' | 'banner' | 'head' | 'previous' | 'next'
>;

const IMAGE_PATH = /^\S+\.(?:a?png|avif|gif|ico|jpe?g|svg|webp)(?:[?#]\S*)?$|^(?:https?:)?\/\S+$/i;

const ATTRIBUTES = { meta: ['name', 'property', 'content'], link: ['rel', 'href', 'hreflang', 'type', 'title'] };
const DESCRIBING_LINK = /^(?:alternate|author|canonical|license|me)$/;

export function readPresentation(fields: Fields): Presentation {
  return {
    cover: fields.first('cover', (field) => field.written()),
    coverAlt: fields.text('coverAlt'),
    featuredImage: fields.expect('featured_image', "an image's path or URL", (field) => field.written()),
    deprecated: fields.first('deprecated', readDeprecation),
    // Elsewhere `banner` is often a picture.
    banner: fields.first('banner', (field) => (IMAGE_PATH.test(field.text() ?? '') ? undefined : field.written())),
    head: fields.field('head')?.items().flatMap(readHeadTag) ?? [],
    previous: fields.first('prev', readNeighbour),
    next: fields.first('next', readNeighbour),
    hero: fields.first('hero', readHero),
    features: fields.field('features')?.items().flatMap(readFeature) ?? [],
  };
}

function readNeighbour(field: Field): Written | false | undefined {
  return field.value === false ? false : (field.child('link', 'url') ?? field).written();
}

/** True, the successor's address, a message, or an object with both. */
function readDeprecation(field: Field): PageMeta['deprecated'] {
  if (isJsonObject(field.value)) {
    return compact({
      successor: field.child('successor', 'replacedBy', 'replaced_by', 'supersededBy', 'by', 'link')?.written(),
      message: field.child('message', 'reason')?.text(),
    });
  }
  const flag = field.boolean();
  if (flag !== undefined) return flag ? {} : undefined;
  const written = field.written();
  if (!written) return undefined;
  return isAddress(written.value) ? { successor: written } : { message: written.value };
}

/** One word that is not a version number, or a path to a Markdown file, which may hold spaces. */
function isAddress(text: string): boolean {
  if (!text.includes(' ')) return !/^v?\d[\d.x-]*$/.test(text);
  return isMarkdown(splitUrl(text).path) && !/^[^./]* /.test(text);
}

function readHero(field: Field): PageMeta['hero'] {
  if (!isJsonObject(field.value)) return undefined;
  const actions = (field.child('actions')?.items() ?? []).flatMap((action) => {
    const text = action.child('text', 'label')?.text();
    const link = action.child('link', 'url', 'href')?.written();
    return text !== undefined && link ? [{ text, link }] : [];
  });
  return compact({
    name: field.child('name', 'title')?.text(),
    text: field.child('text')?.text(),
    tagline: field.child('tagline')?.text(),
    image: readImage(field.child('image')),
    actions,
  });
}

function readImage(field: Field | undefined): NonNullable<PageMeta['hero']>['image'] {
  const src = (field?.child('src', 'light', 'file') ?? field)?.written();
  return src && compact({ src, dark: field?.child('dark')?.written(), alt: field?.child('alt')?.text() ?? '' });
}

function readFeature(field: Field): PageMeta['features'] {
  const title = field.child('title')?.text();
  if (title === undefined) return [];
  const details = field.child('details', 'description')?.text();
  const icon = readImage(field.child('icon'))?.src;
  const isImage = IMAGE_PATH.test(icon?.value ?? '');
  // An icon in text is an emoji. Markup, or a name from some icon set, has nothing to show here.
  const emoji = isImage || /[a-z<]/i.test(icon?.value ?? '') ? undefined : icon?.value;
  return [
    compact({ title, details, link: field.child('link')?.written(), icon: emoji, image: isImage ? icon : undefined }),
  ];
}

/** Reads `{tag, attributes}` or `[tag, attributes]`. A tag that could run or load anything is left out. */
function readHeadTag(field: Field): HeadTag[] {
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
