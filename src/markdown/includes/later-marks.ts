import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';

/** A number between two noncharacters. */
export const LATER_MARK = /\ufdd2(\d+)\ufdd3/g;

export const waitingIn = stateOf((): { markdown: string; idText?: string }[] => []);

/**
 * A mark for a line of Markdown that is parsed only once the tree stands. So it is Markdown inside a block of HTML
 * too, and in a heading `idText` can stand for it in the id.
 */
export function markForLater(markdown: string, page: PageState, idText?: string): string {
  return `\ufdd2${waitingIn(page).push({ markdown, idText }) - 1}\ufdd3`;
}

/** Puts the Markdown back in place of its marks. */
export function withoutLaterMarks(marked: string, page: PageState): string {
  const waiting = waitingIn(page);
  if (waiting.length === 0) return marked;
  // A piece holds only marks that were made before it.
  const fill = (piece: string, below: number): string =>
    piece.replace(LATER_MARK, (_, at: string) =>
      Number(at) < below ? fill(waiting[Number(at)]?.markdown ?? '', Number(at)) : '',
    );
  return fill(marked, waiting.length);
}
