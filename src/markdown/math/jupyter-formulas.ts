// Finds what Jupyter takes for a formula: `$$…$$`, `$…$`, an environment, `\\[…\\]` or `\\(…\\)`.

export interface Formula {
  tex: string;
  isInline: boolean;
  /** The offset after its closing mark. */
  end: number;
}

export const FORMULA_OPENER = /\$\$?|\\begin\{[a-zA-Z]+\*?\}|\\\\[[(]/;

const OPENER_HERE = new RegExp(FORMULA_OPENER, 'y');
/** Whatever may end a formula. An escaped character is matched too, so that it ends none. */
const MARK = /\\end\{[a-zA-Z]+\*?\}|\\\\[\])]|\\\\[[(](?=\D)|\\[^]|[$`]/g;
const CLOSING_BRACKETS: Record<string, string> = { '\\\\[': '\\\\]', '\\\\(': '\\\\)' };
const MAX_LENGTH = 20_000;

/** The formulas of one text. Its marks are listed once, so an opener that nothing closes costs no search. */
export class Formulas {
  private readonly offsets = new Map<string, number[]>();

  constructor(private readonly text: string) {
    for (const { 0: mark, index } of text.matchAll(MARK)) {
      this.note(mark, index);
      if (mark === '$' && text[index + 1] === '$') this.note('$$', index);
    }
  }

  /** The formula that starts at this offset. None holds a code span, and brackets hold no second opening bracket. */
  at(start: number): Formula | undefined {
    OPENER_HERE.lastIndex = start;
    const opener = OPENER_HERE.exec(this.text)?.[0];
    if (opener === undefined) return undefined;
    const from = start + opener.length;
    const bracket = CLOSING_BRACKETS[opener];
    const closer = bracket ?? opener.replace('begin', 'end');
    const to = this.next(closer, from + 1);
    const stops = ['`', ...(bracket ? Object.keys(CLOSING_BRACKETS) : [])];
    if (to - from > MAX_LENGTH || stops.some((stop) => this.next(stop, from) < to)) return undefined;
    const end = to + closer.length;
    const tex = opener.startsWith('\\begin') ? this.text.slice(start, end) : this.text.slice(from, to);
    return { tex, isInline: opener === '$' || opener.endsWith('('), end };
  }

  private note(mark: string, offset: number): void {
    if (!this.offsets.get(mark)?.push(offset)) this.offsets.set(mark, [offset]);
  }

  /** Infinity if there is no such mark at or after `from`. */
  private next(mark: string, from: number): number {
    const offsets = this.offsets.get(mark) ?? [];
    let [low, high] = [0, offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((offsets[middle] as number) < from) low = middle + 1;
      else high = middle;
    }
    return offsets[low] ?? Infinity;
  }
}
