import type { Place } from '../../core/diagnostic.js';
import type { Silenced } from '../document.js';

/** A problem with no line is the whole file's, so only a comment for the page covers it. */
export function isSilenced(comments: readonly Silenced[], code: string, { file, line }: Place): boolean {
  return comments.some(({ codes, file: own, firstLine, lastLine }) => {
    const coversPlace =
      line === undefined
        ? firstLine === 1 && lastLine === Number.MAX_SAFE_INTEGER
        : line >= firstLine && line <= lastLine;
    return own === file && coversPlace && (codes.length === 0 || codes.includes(code));
  });
}
