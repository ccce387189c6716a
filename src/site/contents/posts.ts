import { POSTS_PER_PAGE } from '../../config/config.js';
import { notice, warning } from '../../core/diagnostic.js';
import { joinPath, parentOf, pathWithin } from '../../core/paths.js';
import { filesAt } from '../../source/mounts.js';
import type { Candidate, SiteContext, VersionSource } from '../site.js';

interface WithPosts {
  contents: Candidate[];
  /** Posts per page, by folder. */
  blogFolders: Map<string, number>;
}

/** A post is a dated page in a blog's folder. Marks the posts, and drops those whose day has not come. */
export function markPosts(site: SiteContext, version: VersionSource, contents: Candidate[]): WithPosts {
  const { blogs } = site.loaded.config;
  const configured = Object.keys(blogs).sort((a, b) => b.length - a.length);
  const blogFolders = new Map<string, number>();
  const marked = contents.flatMap((content): Candidate | [] => {
    const {
      key,
      meta: { date },
    } = content;
    if (!date) return content;
    const folder = configured.find((name) => pathWithin(name, key) !== undefined) ?? conventionalFolder(key);
    const settings = folder === undefined ? undefined : blogs[folder];
    if (folder === undefined || settings === false || key === joinPath(folder, 'index')) return content;
    const isScheduled = date.value > site.settings.now && !settings?.future;
    if (isScheduled && !site.settings.drafts) {
      withholdScheduled(version, content.file, date);
      return [];
    }
    if (!settings && !blogFolders.has(folder)) reportDetected(version, content, folder);
    blogFolders.set(folder, settings?.per_page ?? POSTS_PER_PAGE);
    return {
      ...content,
      blogFolder: folder,
      unpublished: content.unpublished ?? (isScheduled ? 'scheduled' : undefined),
    };
  });
  if (version.isCurrent) reportMissingFolders(site, version, contents);
  return { contents: withBlogIndexes(marked, blogFolders), blogFolders };
}

/** `blog.md` beside `blog/` is that blog's index, unless it has one. */
function withBlogIndexes(contents: Candidate[], blogFolders: Map<string, number>): Candidate[] {
  return contents.map((content) => {
    if (!blogFolders.has(content.key) || content.blogFolder !== undefined) return content;
    const key = `${content.key}/index`;
    return contents.some((other) => other.key === key && other.locale === content.locale)
      ? content
      : { ...content, key };
  });
}

function withholdScheduled(version: VersionSource, file: string, date: { day: string; line: number }): void {
  const reason = `it is a post dated ${date.day}, in the future`;
  version.files.publication.withhold(file, { kind: 'unpublished', reason });
  const message = `This file is left out, because ${reason}. A build from then on publishes it; "drafts" shows it now.`;
  version.report(notice('post-scheduled', message, { file, line: date.line }));
}

function reportDetected(version: VersionSource, post: Candidate, folder: string): void {
  const message = `This folder has dated pages, so it is a blog. In the config, "blogs": {"${folder}": {}} silences this, and false in place of {} turns it off.`;
  const depth = post.key.split('/').length - folder.split('/').length;
  version.report(notice('blog-detected', message, { file: post.file.split('/').slice(0, -depth).join('/') }));
}

function reportMissingFolders(
  { loaded, report }: SiteContext,
  { tree, mounts }: VersionSource,
  contents: Candidate[],
): void {
  for (const [folder, settings] of Object.entries(loaded.config.blogs)) {
    const hasPages = contents.some(({ key }) => pathWithin(folder, key) !== undefined);
    if (!settings || hasPages || loaded.isImported('blogs', folder)) continue;
    if (filesAt(mounts, folder).some((path) => tree.kind(path) === 'folder')) continue;
    const message = `There is no folder "${folder}" in the source. Name a folder of dated pages, or remove this entry.`;
    report(warning('blog-missing', message, loaded.placeOf('blogs', folder)));
  }
}

/** The outermost folder of `key` that is named like a blog. */
function conventionalFolder(key: string): string | undefined {
  return /^(?:[^/]+\/)*?(?:blogs?|posts)(?=\/|$)/i.exec(parentOf(key))?.[0];
}
