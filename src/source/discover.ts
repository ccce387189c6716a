import { notice, warning, type Report } from '../core/diagnostic.js';
import { isMarkdown, isPrivatePath, joinPath, pathWithin } from '../core/paths.js';
import type { SourceTree, TreeEntry } from '../repository/source-tree.js';
import { absentSubmoduleAt, isLfsPointer, SUBMODULE_FIX } from './checkout-gaps.js';
import type { SourceFile } from './conventions.js';
import { fileIn, mountOf, type Mount } from './mounts.js';
import type { NotebookRules } from './policy.js';
import { Publication, type PublicationRules } from './publication/publication.js';
import { isNamedAsKey } from './publication/secrets.js';

export interface PublicFile {
  /** Its place in the site. */
  path: string;
  /** From the repository's root. */
  file: string;
  isLfsPointer: boolean;
  read(): Buffer;
}

export interface SourceFiles {
  publication: Publication;
  /** Candidate pages, by their path from the repository's root. */
  pages: Map<string, SourceFile>;
  /** The notebooks that are candidate pages. They may be among the public files too. */
  notebooks: SourceFile[];
  publicFiles: PublicFile[];
  /** The other files among the pages that are not excluded, whether or not they are copied. */
  besidePages: string[];
}

/** `passOver` are folders inside the mounts that are not the site's, such as the destination. */
export function discoverFiles(rules: PublicationRules, passOver: string[], notebookRules?: NotebookRules): SourceFiles {
  const { tree, mounts, conventions } = rules;
  const publication = new Publication(rules);
  const pages = new Map<string, SourceFile>();
  const notebooks: SourceFile[] = [];
  const publicFiles: PublicFile[] = [];
  const besidePages: string[] = [];
  for (const mount of mounts) {
    const skipped = new Set([...passOver, ...(mount.hasPages ? mounts.map(({ folder }) => folder) : [])]);
    const found = walk(mount, skipped, publication, rules);
    const isPage = (file: SourceFile): boolean =>
      mount.hasPages && (isMarkdown(file.path) || conventions.isPage?.(file) === true);
    if (!rules.isWholeRepository)
      tree.prefetch?.(found.filter((file) => !publication.excludes(file, mount)).map(({ file }) => file));
    const copiesFiles = mount.copiesFiles && !(mount.hasPages && conventions.copiesOnlyUsedFiles);
    for (const file of found) {
      if (isPage(file)) {
        if (publication.admitsPage(file, mount)) pages.set(file.file, file);
        continue;
      }
      if (mount.hasPages && notebookRules?.isPage(file.file)) {
        if (publication.wouldAdmitPage(file, mount)) notebooks.push(file);
        if (notebookRules.file === 'withheld') continue;
      } else if (mount.hasPages && !publication.excludes(file, mount)) besidePages.push(file.file);
      if (copiesFiles && !isAnothersPage(file.file, mount, mounts)) {
        const copy = publicFileOf(file, mount, tree, publication, notebooks.at(-1) === file);
        if (copy) publicFiles.push(copy);
      }
    }
  }
  return { publication, pages, notebooks, publicFiles, besidePages };
}

/** A public folder may hold a folder of pages, whose Markdown is not its to copy. */
function isAnothersPage(file: string, mount: Mount, mounts: Mount[]): boolean {
  const innermost = isMarkdown(file) ? mountOf(mounts, file) : undefined;
  return innermost !== mount && innermost?.hasPages === true;
}

function publicFileOf(
  found: SourceFile,
  mount: Mount,
  repository: SourceTree,
  publication: Publication,
  mayBePage: boolean,
): PublicFile | undefined {
  const { file, path } = found;
  const [tree, pathInTree] = mount.ownTree ? [mount.ownTree, found.pathInFolder] : [repository, file];
  let head: Buffer | undefined;
  const read = (): Buffer => tree.read(pathInTree);
  const content = { head: (): Buffer => (head ??= tree.head(pathInTree)), read };
  if (!publication.admitsCopy(found, mount, content, mayBePage)) return undefined;
  return { path, file, isLfsPointer: head !== undefined && isLfsPointer(head), read };
}

/** The plain files of a mount that are not hidden. Says what it cannot read. */
function walk(mount: Mount, skipped: Set<string>, publication: Publication, rules: PublicationRules): SourceFile[] {
  const tree = mount.ownTree ?? rules.tree;
  const root = mount.ownTree ? '' : mount.folder;
  const files: SourceFile[] = [];
  const visit = (folder: string): void => {
    for (const entry of tree.list(joinPath(root, folder))) {
      const { name, kind } = entry;
      const found = fileIn(mount, folder === '' ? name : `${folder}/${name}`);
      // A key goes on to be refused by name, which says so.
      const isKey = kind === 'file' && !name.startsWith('.') && isNamedAsKey(name);
      if ((isPrivatePath(name) && !isKey && found.path !== '.well-known') || skipped.has(found.file)) continue;
      if (rules.isWholeRepository && (kind === 'folder' ? !tree.isTracked(found.file) : !isMarkdown(name))) continue;
      const isPlain =
        !entry.hasTwin && (kind === 'file' || (kind === 'folder' && !absentSubmoduleAt(tree, found.file)));
      if (!isPlain && !publication.excludes(found, mount)) reportOddity(entry, found.file, rules);
      if (kind === 'folder') visit(found.pathInFolder);
      else if (kind === 'file' && !(isMarkdown(name) && pathWithin('.well-known', found.path) !== undefined))
        files.push(found);
    }
  };
  if (absentSubmoduleAt(tree, root)) reportAbsentSubmodule(root, rules.report);
  visit('');
  return files;
}

function reportOddity(
  { kind, hasTwin }: TreeEntry,
  file: string,
  { tree, report, isWholeRepository }: PublicationRules,
): void {
  if (hasTwin) {
    const message =
      'Two entries have this name, in different Unicode forms, and only one is read. Rename or remove the other.';
    report(warning('file-name-twin', message, { file }));
  } else if (kind === 'symlink') {
    const message = tree.origin.followsSymlinks
      ? 'This symlink is left out: it leads to nothing, in a circle, out of the repository, or to a hidden file or a key. Put the file itself here, or add it to "exclude".'
      : 'This symlink is left out. Set "follow_symlinks": true in the config to follow it, or add it to "exclude".';
    report(notice('file-left-out', message, { file }));
  } else if (kind === 'folder') {
    if (!isWholeRepository) reportAbsentSubmodule(file, report);
  } else
    report(
      notice('file-left-out', 'This is neither a file nor a folder of this repository, so it is left out.', { file }),
    );
}

function reportAbsentSubmodule(file: string, report: Report): void {
  report(
    warning('submodule-absent', `This submodule is not checked out, so the site lacks its files. ${SUBMODULE_FIX}`, {
      file,
    }),
  );
}
