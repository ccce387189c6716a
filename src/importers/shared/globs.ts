// Globs as the generators in JavaScript read them. Each lists its pages with a library that is built on picomatch,
// and the two libraries differ in what they do with a list.
import { posix } from 'node:path';
import { braceExpand } from 'minimatch';
import picomatch from 'picomatch';
import { foldersAbove } from '../../core/paths.js';

/** Takes a file's path from the folder that is listed. */
export type PathTest = (path: string) => boolean;

function anyOf(globs: string[]): PathTest {
  const plain = globs.filter((glob) => glob !== '').map((glob) => posix.normalize(glob).replace(/(?<=.)\/$/, ''));
  const matches = picomatch(plain, { dot: true, posix: true });
  return (path) => matches(path);
}

/** `!(a)` is a group that matches anything else, and no negation. */
export function isNegation(glob: string): boolean {
  return glob.startsWith('!') && glob[1] !== '(';
}

/** The `ignore` of tinyglobby, which VitePress and Astro use. It disregards a negation, and enters no folder that matches. */
export function ignoredByTinyglobby(globs: string[]): PathTest {
  const matches = anyOf(globs.filter((glob) => !isNegation(glob)));
  return (path) => [path, ...foldersAbove(path)].some(matches);
}

/** The files that tinyglobby lists. A negation takes files away wherever it stands in the list. */
export function listedByTinyglobby(globs: string[]): PathTest {
  // It enters no folder for a `**` that is only a part of a name.
  const isWanted = anyOf(globs.filter((glob) => !isNegation(glob)).map((glob) => glob.replace(/^\*\*(?=[^/])/, '*')));
  const isIgnored = ignoredByTinyglobby(globs.filter(isNegation).map((glob) => glob.slice(1)));
  return (path) => isWanted(path) && !isIgnored(path);
}

/**
 * The `ignore` of globby, which Docusaurus uses. It drops the `!` of a negation and ignores those files too. It stays
 * out of a folder that matches only where the glob ends in a plain name.
 */
export function ignoredByGlobby(globs: string[]): PathTest {
  const expanded = globs.flatMap((glob) => braceExpand(isNegation(glob) ? glob.slice(1) : glob));
  const matchesFile = anyOf(expanded);
  const matchesFolder = anyOf(expanded.filter((glob) => isPlain(posix.basename(glob))));
  return (path) => matchesFile(path) || [...foldersAbove(path)].some(matchesFolder);
}

/** The files that globby lists. A folder's name stands for all in it, and a negation takes from the globs before it. */
export function listedByGlobby(globs: string[]): PathTest {
  const tests = globs.flatMap((glob, index): PathTest[] => {
    if (glob.startsWith('!')) return [];
    const isWanted = anyOf(isPlain(glob) ? [glob, `${glob}/**`] : braceExpand(glob));
    const later = globs.slice(index).filter((each) => each.startsWith('!'));
    const isIgnored = ignoredByGlobby(later.map((each) => each.slice(1)));
    return [(path) => isWanted(path) && !isIgnored(path)];
  });
  return (path) => tests.some((test) => test(path));
}

function isPlain(glob: string): boolean {
  return !/[*?\\]|^!|\[.*\]|\{.*[,.].*\}|[!+@]\(.*\)|\(.*\|.*\)/.test(glob);
}
