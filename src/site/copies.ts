import { about, notice } from '../core/diagnostic.js';
import { isMarkdown, joinPath, nameOf, parentOf } from '../core/paths.js';
import { lfsWarnings } from '../source/checkout-gaps.js';
import type { PublicFile } from '../source/discover.js';
import { splitFrontMatter } from '../source/front-matter.js';
import type { Content, Copy, SitePlan, SiteVersion } from './site.js';
import { writtenHomeOf } from './written-home.js';

/** A file that the site has only because a page uses it. */
export interface WantedCopy extends Copy {
  version: SiteVersion;
  outputPath: string;
}

/** The current version's files keep their paths; another's go below its own. */
export function copyFolderOf(version: SiteVersion): string {
  return version.isCurrent ? '' : version.path;
}

/** Returns the output path of each page's Markdown. A page with includes is published with them expanded. */
export function addMarkdownCopies(site: SitePlan, version: SiteVersion): [Content, string][] {
  const contents = site.settings.copyMarkdownSource ? [...version.contents.values()] : [];
  return contents.flatMap((content): [Content, string][] => {
    const { file, input, document } = content;
    if (input.copyPath === undefined || version.files.publication.omissions.has(file)) return [];
    const whole = (): Buffer =>
      Buffer.from((document.summary.isCopiedAsWritten ? undefined : document.markdown()) ?? input.read().bytes);
    const read = input.isGenerated ? () => Buffer.from(withoutFrontMatter(whole().toString(), content)) : whole;
    const outputPath = site.table.claim(joinPath(copyFolderOf(version), input.copyPath), {
      kind: 'copy',
      isMarkdownCopy: true,
      file,
      read,
    });
    return outputPath === undefined ? [] : [[content, outputPath]];
  });
}

/** The title that the front matter gave becomes the heading. */
function withoutFrontMatter(text: string, { file, title }: Content): string {
  const markdown = splitFrontMatter(text, file, () => {}).markdown.trimStart();
  if (markdown.startsWith('# ') || title === '') return markdown;
  return `# ${title.replace(/[\\`*[\]<&]|(?<![\p{L}\p{N}])_/gu, '\\$&')}\n\n${markdown}`;
}

/** A page's own files are published as if they lay beside it. */
export function addOwnFiles(site: SitePlan, version: SiteVersion): void {
  for (const { file, path, document } of version.contents.values()) {
    document.summary.ownFiles.forEach((name, index) => {
      const outputPath = joinPath(copyFolderOf(version), parentOf(path), name);
      addCopy(site, { version, outputPath, file: joinPath(parentOf(file), name), read: () => document.ownFile(index) });
    });
  }
}

/** Returns the files that are held back with a withheld page. */
export function addPublicFiles(site: SitePlan, version: SiteVersion): PublicFile[] {
  for (const { file } of version.files.notebooks)
    if (!version.contents.has(file)) version.files.publication.withholdIfDraft(file);
  const isHeldBack = version.files.publication.belongsToWithheldPage(version.contents.keys());
  const heldBack: PublicFile[] = [];
  const home = writtenHomeOf(site);
  for (const found of version.files.publicFiles) {
    if (found === home || version.files.publication.omissions.has(found.file)) continue;
    if ((isMarkdown(found.path) && !site.settings.copyMarkdownSource) || isSeriesFile(found)) continue;
    const outputPath = joinPath(copyFolderOf(version), found.path);
    if (isHeldBack(found.file)) heldBack.push(found);
    else if (!addCopy(site, { ...found, version, outputPath }) && site.table.get(outputPath)?.kind !== 'copy') {
      const message = `This file is not copied, because the build writes its own ${found.path}. Rename or remove it.`;
      version.report(notice('file-replaced', message, found));
    }
  }
  return heldBack;
}

/** False if the path is taken. */
export function addCopy(site: SitePlan, { version, outputPath, file, read }: WantedCopy): boolean {
  const claimed = site.table.claim(outputPath, { kind: 'copy', file, read });
  if (claimed !== undefined) version.copies.set(file, claimed);
  return claimed !== undefined;
}

/** Once every copy is known: says what was held back, and which copies are not the files that they stand for. */
export function reportCopies(version: SiteVersion, heldBack: PublicFile[], usedPointers: string[]): void {
  const [first, ...others] = heldBack.filter(({ file }) => !version.copies.has(file));
  if (first) {
    const subject = others.length > 0 ? `This file and ${others.length} more are` : 'This file is';
    const message = `${subject} left out with an unpublished index page in or above the same folder. A file there is copied once that page is published, or another page links to it.`;
    version.report(about([], notice('file-held-back', message, { file: first.file })));
  }
  const pointers = version.files.publicFiles.filter(
    ({ isLfsPointer, file }) => isLfsPointer && version.copies.has(file),
  );
  lfsWarnings([...new Set([...pointers.map(({ file }) => file), ...usedPointers])]).forEach(version.report);
}

/** It may name a series whose parts are all drafts. Like a held-back file, it is copied if a page links to it. */
function isSeriesFile({ path }: PublicFile): boolean {
  return /^_series\.ya?ml$/.test(nameOf(path));
}
