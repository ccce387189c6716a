import { isJsonObject } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';
import type { LinkChecker } from '../links/link-checker.js';
import { configOrigin } from '../links/target.js';
import { readFolderFile } from '../navigation/folders.js';
import type { AuthorProfile, Edition, Page } from '../site.js';

/** Looks a page's authors up in the config, then in the authors file that a blog's folder may hold. */
export function authorReader(checker: LinkChecker, edition: Edition): (page: Page) => AuthorProfile[] {
  const { loaded } = checker.site;
  const known = new Map<string, AuthorProfile>();
  for (const folder of edition.version.blogFolders.keys()) {
    const values = readFolderFile(edition, folder, ['authors.yml'])?.values ?? {};
    for (const [id, author] of Object.entries(isJsonObject(values.authors) ? values.authors : values)) {
      if (isJsonObject(author))
        known.set(id, { id, name: textOf(author.name) ?? id, website: webUrl(textOf(author.url)) });
    }
  }
  for (const [id, { name, url, avatar }] of Object.entries(loaded.config.authors)) {
    const resolve = (key: string, raw: string | undefined, kind: 'link' | 'image'): string | undefined =>
      raw && checker.check(configOrigin(edition), raw, kind, loaded.placeOf('authors', id, key)).url;
    known.set(id, { id, name, website: resolve('url', url, 'link'), avatar: resolve('avatar', avatar, 'image') });
  }

  return (page) =>
    (page.content?.meta.authors ?? []).map(
      ({ name, url, avatar }) => known.get(name) ?? { id: name, name, website: webUrl(url), avatar: webUrl(avatar) },
    );
}

function webUrl(url: string | undefined): string | undefined {
  return url !== undefined && /^https?:\/\//i.test(url) ? url : undefined;
}
