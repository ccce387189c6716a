import { listOf, type JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import type { Language, MovedListing, PublishedPage } from '../../../source/conventions.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { addressesOf } from '../names.js';
import type { Section } from '../options.js';
import type { SiteVersion } from './site-version.js';

/** The pages of tags and authors, and a blog's lists and feeds. */
export function movedListings(pages: PublishedPage[], language: Language, version: SiteVersion): MovedListing[] {
  const moved = new Map<string, MovedListing['to']>();
  for (const page of pages) {
    const section = version.sectionOf(page);
    if (!section || section.type === 'pages') continue;
    const {
      tagsBasePath = 'tags',
      archiveBasePath = 'archive',
      authorsBasePath = 'authors',
      feeds = ['rss', 'atom'],
    } = section;
    const add = (path: string, type: MovedListing['to']['type'], name = ''): void => {
      const style = type === 'feed' ? 'file' : version.options.addresses;
      moved.set(addressesOf(version.pathIn(section, language, path), style)[0], { type, name });
    };
    for (const { label, slug } of listOf(page.frontMatter.tags).map((tag) => readTag(tag, section, version))) {
      add(tagsBasePath, 'tags');
      add(joinPath(tagsBasePath, slug), 'tag', label);
    }
    if (section.type !== 'blog') continue;
    add('', 'blog', section.path);
    add(archiveBasePath, 'archive', section.path);
    for (const feed of feeds) add(feed === 'json' ? 'feed.json' : `${feed}.xml`, 'feed', section.path);
    const authors = version.dataOf(section, 'authors.yml');
    for (const id of textsOf(page.frontMatter.authors).filter((key) => objectAt(authors, key).page)) {
      add(authorsBasePath, 'authors');
      add(joinPath(authorsBasePath, textOf(objectAt(authors, id, 'page').permalink) ?? kebabCase(id)), 'author', id);
    }
  }
  return [...moved].map(([from, to]) => ({ from, to }));
}

/** A tag is an object, a key of the section's `tags.yml`, or just its label. */
export function readTag(tag: JsonValue, section: Section, version: SiteVersion): { label: string; slug: string } {
  const key = textOf(tag);
  const { label, permalink } = objectAt(key === undefined ? tag : version.dataOf(section, 'tags.yml')[key]);
  return { label: textOf(label) ?? key ?? '', slug: textOf(permalink) ?? kebabCase(key ?? '') };
}

/** Words part at punctuation, at a capital, and between letters and digits: `iOSApp2` is `i-os-app-2`. */
function kebabCase(text: string): string {
  const plain = text
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
    .normalize();
  const words = plain.match(/\d+(?:st|nd|rd|th)\b|\d+|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{Lu}+(?!\p{Ll})/gu);
  return words?.join('-').toLowerCase() ?? '';
}
