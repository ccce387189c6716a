import { Minimatch } from 'minimatch';
import { regexMatcher, type Matcher } from './patterns.js';

/** An entry of a `nav` that stands for many pages. */
export interface NavPattern {
  /** Takes a path from the folder of the `nav`. A folder's ends in a slash. */
  matches: Matcher;
  /** Whether it looks into folders that do not match. */
  isDeep: boolean;
  /** Whether what it finds there loses its sections. */
  isFlat: boolean;
}

export function isPattern(written: string): boolean {
  return written.startsWith('...') || written.includes('*');
}

/** Reads a glob, or awesome-pages' `...`, `... | glob`, `... | regex=…` and `... | flat`. */
export function readPattern(written: string): NavPattern {
  const [isRest, flat, kind, filter = written] =
    /^\.\.\.\s*(\|\s*flat\b\s*)?(?:\|\s*(glob=|regex=)?)?(.*)$/.exec(written) ?? [];
  const isFlat = !isRest || flat !== undefined;
  if (filter === '') return { matches: () => true, isDeep: true, isFlat };
  if (kind === 'regex=') return { matches: regexMatcher(`.*?(?:${filter})`), isDeep: false, isFlat };
  const glob = new Minimatch(filter.replace(/^\.\//, ''), { nobrace: true, noext: true });
  return { matches: (path) => glob.match(path), isDeep: /\/.|\*\*/.test(filter), isFlat };
}
