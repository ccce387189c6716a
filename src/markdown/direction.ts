/** Hebrew, Arabic and the scripts between and after them, with their presentation forms. The gap holds our marks. */
export const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc]/;

/** Latin words and numbers in a row. Brackets end a run, since half of a pair must not be set apart. */
export const LATIN_RUN = /(?<![\w.@-])(?:[.@]|--?)?\w(?:[\w .,:/+#&'-]{0,200}[\w+#])?/g;

/** Whether right-to-left text around a run would move its ends, and show `2.x` as `x.2` or `C++` as `++C`. */
export function losesOrder(run: string): boolean {
  return /[a-z]/i.test(run) && /^[^a-z]|[+#]$/i.test(run);
}
