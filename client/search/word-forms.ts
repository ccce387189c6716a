/** The words that turn a subject into a question. */
const STOP_WORDS = new Set([
  ...'a an and are as at be by can do does for from how i in is it my'.split(' '),
  ...'of on or that the this to what when why with 如何 怎么 怎样 什么'.split(' '),
]);

export function isStopWord(term: string): boolean {
  return STOP_WORDS.has(term);
}

/**
 * The start that the forms of an English word share: `valid` for `validate`, `validating` and `validations`.
 * In other languages the rules seldom apply, and do little harm.
 */
export function stemOf(term: string): string {
  if (!/^[a-z]{4,}$/.test(term)) return term;
  const singular = term.replace(/([^su])s$/, '$1');
  const stem = singular.replace(/(?:(?<=.{4})(?:ation|ate|ated|ating|ion|ment)|ing|ied|ie|ed|e|y)$/, '');
  // Three letters are too few to tell `note` from `not`.
  if (stem.length < 3 || (stem.length === 3 && singular.length === 4)) return singular;
  return stem.replace(/(?<=..)([bdgmnprt])\1$/, '$1');
}
