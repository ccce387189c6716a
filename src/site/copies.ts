import { notice } from '../core/diagnostic.js';
import { isMarkdown, joinPath, nameOf, parentOf } from '../core/paths.js';
import type { PublicFile } from '../source/discover.js';
import type { Site, SiteVersion } from './site.js';

/** The working tree's files keep their paths; an old version's go below its own. */
export function copyFolderOf(version: SiteVersion): string {
  return version.ref === undefined ? '' : version.path;
}

export function addCopies(site: Site, version: SiteVersion): void {
  const { copyMarkdownSource } = site.settings;
  for (const content of copyMarkdownSource ? version.contents.values() : []) {
    const { file } = content;
    const claim = { kind: 'copy' as const, file, read: () => version.tree.read(file) };
    content.copyPath = site.table.claim(joinPath(copyFolderOf(version), content.path), claim);
  }

  const isHeldBack = heldBackWithPosts(version);
  for (const found of version.files.publicFiles) {
    if ((isMarkdown(found.path) && !copyMarkdownSource) || isHeldBack(found) || isSeriesFile(found)) continue;
    if (addCopy(site, version, found) !== undefined) continue;
    const message = `This file is not copied, because the build writes its own ${found.path}. Rename or remove it.`;
    version.report(notice('file-replaced', message, found));
  }
}

/** Returns the output path, or undefined if it is taken. */
export function addCopy(site: Site, version: SiteVersion, { path, file, read }: PublicFile): string | undefined {
  const outputPath = site.table.claim(joinPath(copyFolderOf(version), path), { kind: 'copy', file, read });
  if (outputPath !== undefined) version.copies.set(file, outputPath);
  return outputPath;
}

/** It may name a series whose parts are all drafts. Like a held-back file, it is copied if a page links to it. */
function isSeriesFile({ path }: PublicFile): boolean {
  return /^_series\.ya?ml$/.test(nameOf(path));
}

/** The files in an unpublished post's own folder, whose very name is a trace of the post. */
function heldBackWithPosts(version: SiteVersion): (file: PublicFile) => boolean {
  const folders = new Set<string>();
  for (const [file, { kind }] of version.files.omissions) {
    const isPostFolder = /\/(?:blogs?|posts)\/.+\/(?:index|readme)\.[^/]+$|\/\d{4}-\d\d-\d\d[^/]*\/[^/]+$/i.test(
      `/${file}`,
    );
    if (kind === 'unpublished' && isPostFolder) folders.add(parentOf(file));
  }
  if (folders.size === 0) return () => false;
  for (const file of version.contents.keys()) {
    for (let folder = parentOf(file); folder !== ''; folder = parentOf(folder)) folders.delete(folder);
  }
  return ({ file }) => {
    for (let folder = parentOf(file); folder !== ''; folder = parentOf(folder)) if (folders.has(folder)) return true;
    return false;
  };
}
