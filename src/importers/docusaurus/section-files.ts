import { Minimatch } from 'minimatch';
import { memoize } from '../../core/memoize.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { filesBelow, readFrontMatter } from '../shared/files.js';
import type { NamedPage } from './names.js';
import type { Section } from './options.js';

export const DEFAULT_EXCLUDE = [
  '**/_*.{js,jsx,ts,tsx,md,mdx}',
  '**/_*/**',
  '**/*.test.{js,jsx,ts,tsx}',
  '**/__tests__/**',
];

const rulesOf = memoize(({ include = ['**'], exclude = DEFAULT_EXCLUDE }: Section) => {
  const compile = (glob: string): Minimatch =>
    new Minimatch(glob.replace(/^!?(?:\.\/)?|\/$/g, ''), { dot: true, nocomment: true });
  const excluded = [...exclude, ...include.filter((glob) => glob.startsWith('!'))];
  // A pattern that names a folder stands for all that it holds.
  const withContents = (glob: string): Minimatch[] => [compile(glob), compile(`${glob.replace(/\/$/, '')}/**`)];
  return {
    include: include.filter((glob) => !glob.startsWith('!')).flatMap(withContents),
    exclude: excluded.flatMap(withContents),
  };
});

/** Which of a section's two lists keeps a file from being a page. */
export function listThatOmits(section: Section, pathInFolder: string): 'include' | 'exclude' | undefined {
  const { include, exclude } = rulesOf(section);
  if (exclude.some((glob) => glob.match(pathInFolder))) return 'exclude';
  return include.some((glob) => glob.match(pathInFolder)) ? undefined : 'include';
}

/** A section's Markdown pages, drafts among them. */
export function readPages(tree: SourceTree, section: Section): NamedPage[] {
  const paths = filesBelow(tree, section.source).filter(
    (path) => /\.mdx?$/.test(path) && !listThatOmits(section, path),
  );
  return paths.map((pathInFolder) => ({
    pathInFolder,
    frontMatter: readFrontMatter(tree, joinPath(section.source, pathInFolder)),
  }));
}
