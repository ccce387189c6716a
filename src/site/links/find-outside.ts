import { notice, warning } from '../../core/diagnostic.js';
import { isMarkdown, isPrivatePath, joinPath, leavesRoot, parentOf, pathWithin } from '../../core/paths.js';
import { isMarkdownBackup } from '../../source/file-rules.js';
import { addCopy } from '../copies.js';
import type { Site } from '../site.js';
import { findOutput, findSource } from './find-in-site.js';
import type { LinkKind, Origin, Target } from './target.js';

/** Only these are taken from outside the docs: `![](../secrets.txt)` must not publish a file. */
const MEDIA = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp|mp4|m4[av]|mov|webm|og[agv]|opus|mp3|wav|flac|vtt|pdf)$/i;

/**
 * A file or folder that the repository has and the site does not: it is copied in, or linked on the forge.
 * A target with an empty `url` has nowhere to lead.
 */
export function findOutside(
  site: Site,
  origin: Origin,
  file: string,
  kind: LinkKind,
  written: string,
): Target | undefined {
  const { version } = origin.edition;
  const { tree, forge } = version;
  const found = leavesRoot(file) ? undefined : tree.kind(file);
  if (found === undefined) return undefined;
  const omission = version.files.omissions.get(file);
  const inSource = pathWithin(version.sourceFolder, file);

  if (omission?.kind === 'unpublished') {
    const message = `"${written}" is not in the site, because ${omission.reason}. Publish it, or remove the link.`;
    return { url: '', isUnpublished: true, fault: warning('link-unpublished', message) };
  }
  if (omission?.kind === 'navigation') {
    const folder = findSource(site, origin, parentOf(file), true);
    if (folder) return folder;
  }

  const mayCopy =
    found === 'file' && !omission && !isPrivatePath(inSource ?? file) && !isMarkdown(file) && !isMarkdownBackup(file);
  if (mayCopy && (inSource !== undefined || (kind !== 'link' && MEDIA.test(file)))) {
    const copy = (path: string): string | undefined =>
      addCopy(site, version, { path, file, read: () => tree.read(file) });
    const outputPath =
      version.copies.get(file) ??
      (inSource === undefined ? undefined : copy(inSource)) ??
      copy(joinPath('_zeropress/files', file.replace(/(^|\/)\./g, '$1_')));
    if (outputPath !== undefined) return findOutput(site, outputPath, false);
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
      fault: isSurprise
        ? notice('link-to-repository', `${leftOut}, so the link leads to ${forge.label}. ${fix}`)
        : undefined,
    };
  }
  if (leftOut) return { url: '', fault: warning('link-unpublished', `${leftOut}. ${fix}`) };
  const message = `"${written}" is not part of the site, and the repository's address is unknown. Add a git remote or set "site.repository", and the link will lead there.`;
  return { url: '', fault: warning('link-outside', message) };
}
