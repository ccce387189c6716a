// Most documentation is in English, and in other languages these rules seldom apply and do little harm.

const STOP_WORDS = new Set(
  'a an and are as at be by can do does for from how i in is it my of on or that the this to what when why with'.split(
    ' ',
  ),
);

export function isStopWord(term: string): boolean {
  return STOP_WORDS.has(term);
}

/** The start that the forms of a word share: `validat` for `validate`, `validating` and `validations`. */
export function stemOf(term: string): string {
  if (!/^[a-z]{4,}$/.test(term)) return term;
  const singular = term.replace(/([^su])s$/, '$1');
  const stem = singular.replace(/(?:(?<=.{4})(?:ation|ate|ated|ating|ion|ment)|ing|ied|ie|ed|e|y)$/, '');
  // Three letters are too few to tell `note` from `not`.
  if (stem.length < 3 || (stem.length === 3 && singular.length === 4)) return singular;
  return stem.replace(/(?<=..)([bdgmnprt])\1$/, '$1');
}
