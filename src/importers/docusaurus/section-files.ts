import { memoize } from '../../core/memoize.js';
import { joinPath } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { filesBelow, readFrontMatter } from '../shared/files.js';
import { ignoredByGlobby, listedByGlobby } from '../shared/globs.js';
import type { NamedPage } from './names.js';
import type { Section } from './options.js';

export const DEFAULT_INCLUDE = ['**/*.{js,jsx,ts,tsx,md,mdx}'];
export const DEFAULT_EXCLUDE = [
  '**/_*.{js,jsx,ts,tsx,md,mdx}',
  '**/_*/**',
  '**/*.test.{js,jsx,ts,tsx}',
  '**/__tests__/**',
];

const rulesOf = memoize(({ include = DEFAULT_INCLUDE, exclude = DEFAULT_EXCLUDE }: Section) => ({
  isIncluded: listedByGlobby(include),
  isExcluded: ignoredByGlobby(exclude),
}));

/** Which of a section's two lists keeps a file from being a page. */
export function listThatOmits(section: Section, pathInFolder: string): 'include' | 'exclude' | undefined {
  const { isIncluded, isExcluded } = rulesOf(section);
  if (isExcluded(pathInFolder)) return 'exclude';
  return isIncluded(pathInFolder) ? undefined : 'include';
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
