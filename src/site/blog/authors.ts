import { isJsonObject } from '../../core/json.js';
import { parentOf } from '../../core/paths.js';
import { textOf } from '../../source/read-data.js';
import type { LinkChecker } from '../links/link-checker.js';
import { resolveLink } from '../links/resolve-link.js';
import { configOrigin } from '../links/target.js';
import { readFolderFile } from '../navigation/folders.js';
import type { AuthorProfile, Edition, Page } from '../site.js';

/** Looks a page's authors up in the config, then in the authors file that a blog's folder may hold. */
export function authorReader(checker: LinkChecker, edition: Edition): (page: Page) => AuthorProfile[] {
  const { loaded } = checker.site;
  const known = new Map<string, AuthorProfile>();
  // A picture that the site lacks is left out, since the name says enough.
  const avatarUrl = (raw: string | undefined, writtenIn: string): string | undefined => {
    const target = raw ? resolveLink(checker.site, { edition, folder: parentOf(writtenIn) }, raw, 'image') : undefined;
    return target && !target.fault ? checker.use(target).url : undefined;
  };
  for (const folder of edition.version.blogFolders.keys()) {
    const file = readFolderFile(edition, folder, ['authors.yml']);
    const values = file?.values ?? {};
    for (const [id, author] of Object.entries(isJsonObject(values.authors) ? values.authors : values)) {
      if (!file || !isJsonObject(author)) continue;
      const avatar = avatarUrl(
        textOf(author.avatar ?? author.image_url ?? author.imageURL ?? author.picture),
        file.file,
      );
      known.set(id, { id, name: textOf(author.name) ?? id, website: webUrl(textOf(author.url)), avatar });
    }
  }
  for (const [id, { name, url, avatar }] of Object.entries(loaded.config.authors)) {
    const resolve = (key: string, raw: string | undefined, kind: 'link' | 'image'): string | undefined =>
      raw && checker.check(configOrigin(edition), raw, kind, loaded.placeOf('authors', id, key)).url;
    known.set(id, { id, name, website: resolve('url', url, 'link'), avatar: resolve('avatar', avatar, 'image') });
  }

  return (page) =>
    (page.content?.meta.authors ?? []).map(
      ({ name, url, avatar }) =>
        known.get(name) ?? {
          id: name,
          name,
          website: webUrl(url),
          avatar: avatarUrl(avatar, page.content?.file ?? ''),
        },
    );
}

function webUrl(url: string | undefined): string | undefined {
  return url !== undefined && /^https?:\/\//i.test(url) ? url : undefined;
}
