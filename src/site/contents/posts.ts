import { POSTS_PER_PAGE } from '../../config/config.js';
import { notice, warning } from '../../core/diagnostic.js';
import { joinPath, parentOf, pathWithin } from '../../core/paths.js';
import type { Content, Site, SiteVersion } from '../site.js';

/** A post is a dated page in a blog's folder. Marks the posts, and drops those whose day has not come. */
export function markPosts(site: Site, version: SiteVersion, contents: Content[]): Content[] {
  const { blogs } = site.loaded.config;
  const configured = Object.keys(blogs).sort((a, b) => b.length - a.length);
  const kept = contents.filter((content) => {
    const { date } = content.meta;
    if (!date) return true;
    const folder =
      configured.find((name) => pathWithin(name, content.key) !== undefined) ?? conventionalFolder(content.key);
    const settings = folder !== undefined && Object.hasOwn(blogs, folder) ? blogs[folder] : undefined;
    if (folder === undefined || settings === false || content.key === joinPath(folder, 'index')) return true;

    content.blogFolder = folder;
    if (date.value > site.settings.now) {
      content.unpublished ??= 'scheduled';
      if (!site.settings.drafts) {
        const reason = `it is a post dated ${date.value.slice(0, 10)}, in the future`;
        version.files.omissions.set(content.file, { kind: 'unpublished', reason });
        const message = `This file is left out, because ${reason}. A build from then on publishes it; "drafts" shows it now.`;
        version.report(notice('post-scheduled', message, { file: content.file, line: date.line }));
        return false;
      }
    }
    if (!settings && !version.blogFolders.has(folder)) {
      const message = `This folder has dated pages, so it is a blog. In the config, "blogs": {"${folder}": {}} silences this, and false in place of {} turns it off.`;
      const depth = content.key.split('/').length - folder.split('/').length;
      version.report(notice('blog-detected', message, { file: content.file.split('/').slice(0, -depth).join('/') }));
    }
    version.blogFolders.set(folder, settings?.per_page ?? POSTS_PER_PAGE);
    return true;
  });

  for (const folder of configured) {
    if (
      version.ref !== undefined ||
      !blogs[folder] ||
      contents.some(({ key }) => pathWithin(folder, key) !== undefined)
    )
      continue;
    if (version.tree.kind(joinPath(version.sourceFolder, folder)) === 'folder') continue;
    const message = `There is no folder "${folder}" in the source. Name a folder of dated pages, or remove this entry.`;
    site.report(warning('blog-missing', message, site.loaded.placeOf('blogs', folder)));
  }
  return kept;
}

/** The outermost folder of `key` that is named like a blog. */
function conventionalFolder(key: string): string | undefined {
  return /^(?:[^/]+\/)*?(?:blogs?|posts)(?=\/|$)/i.exec(parentOf(key))?.[0];
}
