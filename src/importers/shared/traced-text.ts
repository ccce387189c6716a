import type { SourceLine } from '../../markdown/document.js';
import { below } from '../../markdown/lines.js';
import type { PageState } from '../../markdown/page-state.js';
import { stateOf, type Plugin } from '../../markdown/plugin.js';

/** Text that a template gave, which knows where each of its lines was written. */
export class TracedText {
  text = '';
  readonly places: SourceLine[] = [];
  private isLineBlank = true;

  /** Adds text that was written from `start` on, in at most `lineCount` lines. */
  add(text: string, start: SourceLine, lineCount = Infinity): void {
    this.text += text;
    text.split('\n').forEach((line, index) => {
      const place = below(start, Math.min(index, lineCount - 1));
      if (index > 0 || this.places.length === 0) {
        this.places.push(place);
        this.isLineBlank = true;
      } else if (this.isLineBlank) this.places[this.places.length - 1] = place;
      this.isLineBlank &&= line.trim() === '';
    });
  }
}

const tracesOf = stateOf((): { firstLine: number; places: SourceLine[] } => ({ firstLine: 1, places: [] }));

/** The text to parse in place of the page's own. `trueLines` then gives its blocks the lines they were written on. */
export function useTraced({ text, places }: TracedText, page: PageState): string {
  Object.assign(tracesOf(page), { firstLine: page.start.line, places });
  return text;
}

export const trueLines: Plugin = {
  blocks(tokens, page) {
    const { firstLine, places } = tracesOf(page);
    for (const token of places.length > 0 ? tokens : []) {
      if (token.place.file === page.file) token.place = places[token.place.line - firstLine] ?? token.place;
    }
    return tokens;
  },
};
