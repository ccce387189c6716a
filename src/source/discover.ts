import { notice, type Report } from '../core/diagnostic.js';
import { isMarkdown, isPrivatePath, joinPath, nameOf, pathWithin } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { hidingRule, isMarkdownBackup, type FileRules } from './file-rules.js';

export interface SourceFolders {
  tree: SourceTree;
  sourceFolder: string;
  /** From the repository's root, which it may leave. */
  publicFolder: string;
  /** The tree and folder to read the public files from: the same as above unless they leave the repository. */
  publicLocation: { tree: SourceTree; folder: string };
}

export interface PublicFile {
  /** From the public folder. */
  path: string;
  /** From the repository's root. */
  file: string;
  read(): Buffer;
}

/** Why a file of the source is not in the site. */
export interface Omission {
  kind: 'hidden' | 'excluded' | 'unpublished' | 'navigation';
  /** Completes "It is left out because …". */
  reason: string;
}

export interface SourceFiles {
  /** Candidate pages, from the repository's root. */
  markdown: string[];
  publicFiles: PublicFile[];
  /** By path from the repository's root. */
  omissions: Map<string, Omission>;
}

const EXCLUDED: Omission = { kind: 'excluded', reason: 'the config\'s "exclude" matches it' };

export function discoverFiles(folders: SourceFolders, rules: FileRules, report: Report): SourceFiles {
  const { tree, sourceFolder, publicFolder, publicLocation } = folders;
  const found: SourceFiles = { markdown: [], publicFiles: [], omissions: new Map() };
  const sourcePaths = walk(tree, sourceFolder, sourceFolder, rules, report);
  const publicPaths =
    publicFolder === sourceFolder
      ? sourcePaths
      : walk(publicLocation.tree, publicLocation.folder, publicFolder, rules, report);
  const publicIsNested = publicFolder !== sourceFolder && pathWithin(sourceFolder, publicFolder) !== undefined;
  const isSource = (file: string): boolean =>
    pathWithin(sourceFolder, file) !== undefined && !(publicIsNested && pathWithin(publicFolder, file) !== undefined);

  for (const path of sourcePaths) {
    const file = inFolder(sourceFolder, path);
    if (!isSource(file)) continue;
    if (rules.excludes(path)) found.omissions.set(file, EXCLUDED);
    else if (isMarkdown(path)) {
      const rule = hidingRule(path);
      if (rule && !rules.includes(path)) found.omissions.set(file, { kind: 'hidden', reason: rule.reason });
      else found.markdown.push(file);
    }
  }
  for (const path of publicPaths) {
    const file = inFolder(publicFolder, path);
    if (isMarkdownBackup(path) || (isMarkdown(path) && isSource(file)) || found.omissions.has(file)) continue;
    if (rules.excludes(path)) found.omissions.set(file, EXCLUDED);
    else
      found.publicFiles.push({
        path,
        file,
        read: () => publicLocation.tree.read(joinPath(publicLocation.folder, path)),
      });
  }
  return found;
}

/** The paths, from `root`, of the files that may be read. `shownAs` is `root` as diagnostics name it. */
function walk(tree: SourceTree, root: string, shownAs: string, rules: FileRules, report: Report): string[] {
  const paths: string[] = [];
  const visit = (folder: string): void => {
    for (const { name, kind } of tree.list(joinPath(root, folder))) {
      const path = inFolder(folder, name);
      const leftOut = (reason: string): void => {
        if (!rules.excludes(path)) report(notice('file-left-out', reason, { file: inFolder(shownAs, path) }));
      };
      if (isPrivatePath(name) && path !== '.well-known') {
        if (/^[^.].*\.(?:key|pem)$/i.test(nameOf(path))) {
          leftOut('A file named like a key is never published. Rename it if it is public, or add it to "exclude".');
        }
      } else if (kind === 'folder') visit(path);
      else if (kind === 'file') {
        if (!(isMarkdown(path) && path.startsWith('.well-known/'))) paths.push(path);
      } else if (kind === 'symlink') {
        leftOut('Symlinks are never followed, so this is left out. Put the file itself here, or add it to "exclude".');
      } else leftOut('This is neither a file nor a folder of this repository, so it is left out.');
    }
  };
  visit('');
  return paths;
}

function inFolder(folder: string, path: string): string {
  return folder === '' ? path : `${folder}/${path}`;
}
