import { notice, warning } from '../../core/diagnostic.js';
import { joinPath, leavesRoot, parentOf, pathWithin } from '../../core/paths.js';
import { mountOf } from '../../source/mounts.js';
import { copyFolderOf } from '../copies.js';
import type { SitePaths, SiteVersion } from '../site.js';
import { findSource } from './find-in-site.js';
import type { LinkKind, Origin, Target } from './target.js';

/** Only these are taken from outside the docs: `![](../secrets.txt)` must not publish a file. */
const MEDIA = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp|mp4|m4[av]|mov|webm|og[agv]|opus|mp3|wav|flac|vtt|pdf)$/i;

/**
 * A file or folder that the repository has and the site does not: it is to be copied in, or is linked on the forge.
 * A target with an empty `url` has nowhere to lead.
 */
export function findOutside(
  site: SitePaths,
  origin: Origin,
  file: string,
  kind: LinkKind,
  written: string,
): Target | undefined {
  const { version } = origin.edition;
  const { tree, forge } = version;
  const found = leavesRoot(file) ? undefined : tree.kind(file);
  if (found === undefined) return undefined;
  const omission = version.files.publication.omissionOf(file);

  const copy = wantCopy(site, version, file, kind);
  if (copy) return copy;

  if (omission?.kind === 'unpublished') {
    const message = `"${written}" is not in the site, because ${omission.reason}. Publish it, or remove the link.`;
    return { url: '', isUnpublished: true, fault: warning('link-unpublished', message) };
  }
  if (omission?.kind === 'navigation') {
    const folder = findSource(site, origin, parentOf(file), true);
    if (folder) return folder;
  }

  const fix =
    omission?.kind === 'hidden'
      ? 'Add it to "include" in the config to publish it.'
      : 'Publish it, or remove the link.';
  const leftOut = omission && `"${written}" is not in the site, because ${omission.reason}`;
  if (forge) {
    const url = kind !== 'link' ? forge.rawUrl(file) : found === 'folder' ? forge.folderUrl(file) : forge.fileUrl(file);
    const isSurprise = leftOut && omission.kind === 'hidden';
    return {
      url,
      sought: file,
      fault: isSurprise
        ? notice('link-to-repository', `${leftOut}, so the link leads to ${forge.label}. ${fix}`)
        : undefined,
    };
  }
  if (leftOut) return { url: '', fault: warning('link-unpublished', `${leftOut}. ${fix}`) };
  const message = `"${written}" is not part of the site, and the repository's address is unknown. Add a git remote or set "site.repository", and the link will lead there.`;
  return { url: '', sought: file, fault: warning('link-outside', message) };
}

function wantCopy(site: SitePaths, version: SiteVersion, file: string, kind: LinkKind): Target | undefined {
  const mount = mountOf(version.mounts, file);
  // A whole repository's code is not among its docs.
  const isAmongDocs = mount !== undefined && !site.settings.wholeRepository;
  if (!(isAmongDocs || (kind !== 'link' && MEDIA.test(file))) || !version.files.publication.mayCopyOnUse(file))
    return undefined;
  const ownPlace = mount ? [joinPath(mount.path, pathWithin(mount.folder, file) ?? '')] : [];
  const outputPath = [...ownPlace, joinPath('_zeropress/files', file.replace(/(^|\/)\./g, '$1_'))]
    .map((path) => site.table.respell(joinPath(copyFolderOf(version), path)))
    .find((path) => !site.table.get(path));
  if (outputPath === undefined) return undefined;
  const wanted = { version, outputPath, file, read: (): Buffer => version.tree.read(file) };
  return { url: site.urls.file(outputPath), copy: wanted, wanted };
}
