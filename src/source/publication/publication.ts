import { notice, type Report } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import {
  extensionOf,
  foldersAbove,
  isMarkdown,
  isPrivatePath,
  MARKDOWN_EXTENSION,
  nameOf,
  parentOf,
  pathWithin,
  relativePath,
} from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import type { Conventions, SourceFile } from '../conventions.js';
import { splitFrontMatter } from '../front-matter.js';
import { fileIn, mountOf, type Mount } from '../mounts.js';
import { hidingRule, isNotDocumentation, type FileRules } from './file-rules.js';
import { isDraft, readStatus, type FileReader } from './page-status.js';
import { mayInclude } from './includable.js';
import { holdsPrivateKey, isCopyOfPage, isNamedAsKey, originalOf } from './secrets.js';

/** Why a file is not in the site. */
export interface Omission {
  kind: 'hidden' | 'excluded' | 'unpublished' | 'navigation' | 'secret';
  /** Completes "It is left out because …". */
  reason: string;
  /** Where the author did not ask for it: what to do if the file is meant to be public. */
  fix?: string;
  /** The file only fails to be a page, and nobody asked to keep it back. */
  isPlainFile?: true;
}

export interface PublicationRules {
  tree: SourceTree;
  /** Where the config's globs start. */
  sourceFolder: string;
  mounts: Mount[];
  /** An old version has today's rules and its own. A file is left out if any of them says so. */
  fileRules: FileRules[];
  conventions: Conventions;
  isWholeRepository: boolean;
  report: Report;
}

const EXCLUDED: Omission = { kind: 'excluded', reason: 'the config\'s "exclude" matches it' };
const KEY_FIX = 'Rename it if it is public, or add it to "exclude".';
const NAMED_AS_KEY: Omission = { kind: 'secret', reason: 'it is named like a key', fix: KEY_FIX };
const PRIVATE_KEY: Omission = {
  kind: 'secret',
  reason: 'it holds a private key',
  fix: 'Remove it from the repository, and replace the key.',
};
const BACKUP: Omission = {
  kind: 'secret',
  reason: "it is named like an editor's copy of a page",
  fix: 'To publish it, add it to "include"; to silence this, add it to "exclude".',
};
const PUBLIC_DRAFT: Omission = {
  kind: 'unpublished',
  reason: 'its front matter marks it as a draft',
  fix: BACKUP.fix,
};
const NOT_DOCUMENTATION: Omission = { kind: 'excluded', reason: "it is vendored code or one of the forge's templates" };
const UNTRACKED: Omission = { kind: 'excluded', reason: 'git does not track it' };
const OWNS_ITS_FOLDER = /\/(?:index|readme)\.[^/]+$|\/\d{4}-\d\d-\d\d[^/]*\/[^/]+$/i;

/** The one place that decides which of a version's files are published. In doubt it withholds, and says so. */
export class Publication {
  /** By path from the repository's root. */
  private readonly omitted = new Map<string, Omission>();
  private readonly rules: PublicationRules;

  constructor(rules: PublicationRules) {
    this.rules = rules;
  }

  get omissions(): ReadonlyMap<string, Omission> {
    return this.omitted;
  }

  withhold(file: string, omission: Omission): void {
    this.omitted.set(file, omission);
    if (omission.fix === undefined) return;
    this.rules.report(
      notice('file-left-out', `This file is never published, because ${omission.reason}. ${omission.fix}`, { file }),
    );
  }

  /** Whether a file may be read as a page. Its front matter has a say later. */
  admitsPage(found: SourceFile, mount: Mount): boolean {
    return this.admits(found.file, this.ruleAgainst(found, mount) ?? this.ruleAgainstPage(found, mount));
  }

  /**
   * Judges as `admitsPage` does, but changes nothing. It is for a file that may be published as it is even where it is
   * no page.
   */
  wouldAdmitPage(found: SourceFile, mount: Mount): boolean {
    return !(this.ruleAgainst(found, mount) ?? this.ruleAgainstPage(found, mount));
  }

  /** Judges a page that has no file. A glob may name its place or its address, with or without the extension. */
  admitsGenerated(found: SourceFile & { copyPath?: string }): boolean {
    const paths = [found.path, found.copyPath ?? []]
      .flat()
      .flatMap((path) => [path, path.replace(MARKDOWN_EXTENSION, '')]);
    return this.admits(
      found.file,
      this.rules.fileRules.some(({ excludes }) => paths.some(excludes)) ? EXCLUDED : undefined,
    );
  }

  /** Whether a page's bytes may be parsed. */
  admitsText(file: string, bytes: Uint8Array): boolean {
    return this.admits(file, holdsPrivateKey(bytes) ? PRIVATE_KEY : undefined);
  }

  /** Whether a file may be copied as it is. If it `mayBePage` too, its front matter has a say later. */
  admitsCopy(found: SourceFile, mount: Mount, content: FileReader, mayBePage: boolean): boolean {
    const isMarked = (): boolean => !mayBePage && isDraft(found.path, content) && !this.isIncludedByName(found, mount);
    const omission =
      this.ruleAgainst(found, mount) ??
      this.ruleAgainstCopy(found, mount, content.head) ??
      (isMarked() ? PUBLIC_DRAFT : undefined);
    return this.admits(found.file, omission);
  }

  /** For a file that might have been a page and is none, so that nothing has judged its front matter. */
  withholdIfDraft(file: string): void {
    if (!this.omitted.has(file) && this.isMarkedAsDraft(file))
      this.withhold(file, { kind: 'unpublished', reason: PUBLIC_DRAFT.reason });
  }

  /** Why a file of the repository is withheld, even from a page that uses it. Changes nothing. */
  omissionOf(file: string): Omission | undefined {
    const { mounts, tree } = this.rules;
    const known = this.omitted.get(file);
    if (known || tree.kind(file) !== 'file') return known;
    const mount = mountOf(mounts, file);
    const found = mount
      ? fileIn(mount, pathWithin(mount.folder, file) ?? '')
      : { file, path: file, pathInFolder: file, isDocs: false };
    return (mount && this.ruleAgainst(found, mount)) ?? this.ruleAgainstCopy(found, mount, () => tree.head(file));
  }

  /** Whether a file that nothing withholds may be copied for a page that uses it. */
  mayCopyOnUse(file: string): boolean {
    const { mounts, tree } = this.rules;
    const mount = mountOf(mounts, file);
    const path = pathWithin(mount?.folder ?? '', file) ?? file;
    if (tree.kind(file) !== 'file' || isPrivatePath(path)) return false;
    if (isMarkdown(file) ? !this.isPlainMdx(file, mount) : this.omissionOf(file)) return false;
    const isAskedFor = mount !== undefined && this.isIncludedByName(fileIn(mount, path), mount);
    return isAskedFor || !this.isMarkedAsDraft(file);
  }

  /**
   * The front matter of a file that is no page, such as a member of a collection with no output, if a list in a page
   * may show its text. What would keep a page back keeps such a file back too.
   */
  quotable(file: string): JsonObject | undefined {
    const { mounts, tree, conventions } = this.rules;
    const mount = mountOf(mounts, file);
    if (!mount || !mayInclude(tree, file) || tree.size(file) > LIMITS.pageBytes) return undefined;
    const found = fileIn(mount, pathWithin(mount.folder, file) ?? '');
    if (this.matches('excludes', found, mount) || this.isExcludedBehindLink(file) || isCopyOfPage(file))
      return undefined;
    const ignore = (): void => undefined;
    const written = splitFrontMatter(decodeText(tree.read(file), file, ignore) ?? '', file, ignore).frontMatter;
    const values = conventions.frontMatter?.({ ...found, frontMatter: written.values }) ?? written.values;
    return written.isUnreadable || readStatus({ ...written, values }, file).status !== 'published'
      ? undefined
      : written.values;
  }

  /** Whether the author has asked for a path to be left out, so that nothing need be said of it. */
  excludes(found: SourceFile, mount: Mount): boolean {
    return this.ruleAgainst(found, mount) !== undefined;
  }

  /**
   * Returns a test for the files that belong to a withheld page: those in and below the folder of which it is the
   * index. They are copied only if a published page uses them.
   */
  belongsToWithheldPage(published: Iterable<string>): (file: string) => boolean {
    const folders = new Set<string>();
    for (const [file, { kind }] of this.omitted)
      if (kind === 'unpublished' && OWNS_ITS_FOLDER.test(file)) folders.add(parentOf(file));
    for (const { folder } of this.rules.mounts) folders.delete(folder);
    if (folders.size === 0) return () => false;
    for (const file of published) if (/^(?:index|readme)\./i.test(nameOf(file))) folders.delete(parentOf(file));
    return (file) => [...foldersAbove(file)].some((folder) => folders.has(folder));
  }

  /** An `.mdx` file that is no page may be an example for readers to download. */
  private isPlainMdx(file: string, mount: Mount | undefined): boolean {
    const omission = this.omitted.get(file);
    const isPartial = omission?.kind === 'hidden' && mount?.copiesFiles && !this.rules.conventions.withholds;
    if (!mount || extensionOf(file) !== 'mdx' || !(omission?.isPlainFile || isPartial)) return false;
    const found = fileIn(mount, pathWithin(mount.folder, file) ?? '');
    return !this.ruleAgainstCopy(found, mount, () => this.rules.tree.head(file));
  }

  private isMarkedAsDraft(file: string): boolean {
    const { tree } = this.rules;
    return isDraft(file, { head: () => tree.head(file), read: () => tree.read(file) });
  }

  private admits(file: string, omission: Omission | undefined): boolean {
    if (omission) this.withhold(file, omission);
    return omission === undefined;
  }

  private ruleAgainst(found: SourceFile, mount: Mount): Omission | undefined {
    if (this.matches('excludes', found, mount) || this.isExcludedBehindLink(found.file)) return EXCLUDED;
    const reason = this.rules.conventions.withholds?.(found);
    return reason === undefined ? undefined : { kind: 'excluded', reason };
  }

  private ruleAgainstPage(found: SourceFile, mount: Mount): Omission | undefined {
    const { isWholeRepository, tree } = this.rules;
    if (isWholeRepository && !tree.isTracked(found.file)) return UNTRACKED;
    const isForeign = isWholeRepository && isNotDocumentation(found.pathInFolder);
    const hiding = hidingRule(found.pathInFolder);
    if ((!isForeign && !hiding) || this.matches('includes', found, mount)) return undefined;
    return hiding && !isForeign ? { kind: 'hidden', reason: hiding.reason } : NOT_DOCUMENTATION;
  }

  private ruleAgainstCopy(found: SourceFile, mount: Mount | undefined, head: () => Uint8Array): Omission | undefined {
    if (isNamedAsKey(found.file)) return NAMED_AS_KEY;
    const isBackup = isCopyOfPage(found.file) || this.replacesPagesExtension(found.file);
    if (isBackup && !(mount && this.isIncludedByName(found, mount))) return BACKUP;
    const original = originalOf(found.pathInFolder);
    if (mount && original !== found.pathInFolder && this.excludes(fileIn(mount, original), mount)) return EXCLUDED;
    return holdsPrivateKey(head()) ? PRIVATE_KEY : undefined;
  }

  /** Some editors keep `plan.md` as `plan.bak`. */
  private replacesPagesExtension(file: string): boolean {
    const stem = originalOf(file);
    return stem !== file && ['md', 'mdx', 'markdown'].some((ending) => this.rules.tree.kind(`${stem}.${ending}`));
  }

  /**
   * With `latest -> v2`, what is excluded in `v2` is excluded in `latest` too. A link to the very thing that is
   * excluded is how an author publishes it under another name.
   */
  private isExcludedBehindLink(file: string): boolean {
    const { tree, mounts } = this.rules;
    const realOf = (path: string): string => tree.realPath?.(path) ?? path;
    if (realOf(file) === file) return false;
    const isExcluded = (real: string): boolean => {
      const mount = mountOf(mounts, real);
      return (
        mount !== undefined && this.matches('excludes', fileIn(mount, pathWithin(mount.folder, real) ?? ''), mount)
      );
    };
    const link = [file, ...foldersAbove(file)].findLast((path) => realOf(path) !== path) ?? file;
    return isExcluded(realOf(file)) && !isExcluded(realOf(link));
  }

  /** A pattern that admits a whole folder says nothing of the backups in it. */
  private isIncludedByName(found: SourceFile, mount: Mount): boolean {
    const neighbour = fileIn(mount, `${found.pathInFolder}-`);
    return this.matches('includes', found, mount) && !this.matches('includes', neighbour, mount);
  }

  /** A glob may name a file from the source folder, from its own docs folder, or by its place in the site. */
  private matches(test: keyof FileRules, { file, path, pathInFolder }: SourceFile, mount: Mount): boolean {
    if (mount.rules?.[test](pathInFolder)) return true;
    const spellings = new Set([path, relativePath(this.rules.sourceFolder, file)]);
    if (mount.isDocs) spellings.add(pathInFolder);
    return this.rules.fileRules.some((rules) => [...spellings].some(rules[test]));
  }
}
