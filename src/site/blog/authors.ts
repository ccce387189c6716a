import { isJsonObject } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';
import { checkedUrl } from '../links/checked-url.js';
import { readFolderFile } from '../navigation/folders.js';
import type { AuthorProfile, Edition, Page, Site } from '../site.js';

/** Looks a page's authors up in the config, then in the authors file that MkDocs or Docusaurus keeps in a blog. */
export function authorReader(site: Site, edition: Edition): (page: Page) => AuthorProfile[] {
  const known = new Map<string, AuthorProfile>();
  for (const folder of edition.version.blogFolders.keys()) {
    const names = edition.version.generators.mkdocs ? ['.authors.yml', 'authors.yml'] : ['authors.yml'];
    const values = readFolderFile(edition, folder, names)?.values ?? {};
    for (const [id, author] of Object.entries(isJsonObject(values.authors) ? values.authors : values)) {
      if (isJsonObject(author))
        known.set(id, { id, name: textOf(author.name) ?? id, website: webUrl(textOf(author.url)) });
    }
  }
  for (const [id, { name, url, avatar }] of Object.entries(site.loaded.config.authors)) {
    const origin = { edition, folder: edition.version.sourceFolder, isConfig: true };
    const resolve = (key: string, raw: string | undefined, kind: 'link' | 'image'): string | undefined =>
      raw && checkedUrl(site, origin, raw, kind, site.loaded.placeOf('authors', id, key)).url;
    known.set(id, { id, name, website: resolve('url', url, 'link'), avatar: resolve('avatar', avatar, 'image') });
  }

  return (page) =>
    (page.content?.meta.authors ?? []).map(({ name, url, avatar }) => ({
      ...(known.get(name) ?? { id: name, name, website: webUrl(url), avatar: webUrl(avatar) }),
    }));
}

function webUrl(url: string | undefined): string | undefined {
  return url !== undefined && /^https?:\/\//i.test(url) ? url : undefined;
}
