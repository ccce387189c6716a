import type { ConfigFile } from '../../../config/generated/config-file.js';
import { joinPath } from '../../../core/paths.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { withoutEmpty } from '../../shared/values.js';
import type { Instance } from './sections.js';
import type { SiteConfig } from './site-config.js';
import { siteLink } from './site-link.js';

export function readBlogs(site: SiteConfig, instances: Instance[]): Pick<ConfigFile, 'blogs' | 'authors'> {
  const blogs: ConfigFile['blogs'] = {};
  const authors: ConfigFile['authors'] = {};
  for (const { section, plugin, versions } of instances) {
    const count = versions[0]?.pages.length ?? 0;
    if (section.type !== 'blog' || count === 0) continue;
    const { postsPerPage, authorsMapPath } = plugin.options;
    const perPage = postsPerPage === 'ALL' ? count : postsPerPage;
    blogs[section.path || '.'] = typeof perPage === 'number' ? { per_page: perPage } : {};
    const known = objectAt(site.readData(joinPath(section.source, textOf(authorsMapPath) ?? 'authors.yml')));
    for (const [id, written] of Object.entries(known)) {
      const { name, url, image_url: picture, imageURL } = objectAt(written);
      authors[id] = withoutEmpty({ name: textOf(name), url: siteLink(url), avatar: siteLink(picture ?? imageURL) });
    }
  }
  return withoutEmpty({ blogs, authors });
}
