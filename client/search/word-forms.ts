/** The endings that only make another part of speech, longest first. Each leaves at least four letters. */
const DERIVED =
  /(?<=.{4})(?:ification|ified|ifying|ify|(?<=if)(?:ication|ying)|ization|ation|ating|ated|ate|ator|ability|able|ion|ment|ly)$/;

/**
 * The start that the forms of an English word share: `valid` for `validate`, `validating` and `validations`.
 * In other languages the rules seldom apply, and do little harm.
 */
export function stemOf(term: string): string {
  if (!/^[a-z]{4,}$/.test(term)) return term;
  // A word with no vowel is an abbreviation: `https` is not the plural of `http`.
  const singular = /[aeiouy]/.test(term) ? term.replace(/([^su])s$/, '$1') : term;
  const derived = singular.replace(DERIVED, '');
  const stem = derived === singular ? singular.replace(/(?:ing|ied|ie|ed|e|y)$/, '') : derived;
  // Three letters are too few to tell `note` from `not`.
  if (stem.length < 3 || (stem.length === 3 && singular.length === 4)) return singular;
  return stem.replace(/(?<=..)([bdgmnprt])\1$/, '$1');
}

const SHORTEST_ROOT = 4;
const LONGEST_ENDING = 3;

/** The start that any other form of a word must have, in a language whose rules we do not know. */
export function rootOf(term: string): string {
  // Arabic script leaves out most vowels, so its roots are shorter.
  const shortest = /^[\u0600-\u06ff]/.test(term) ? SHORTEST_ROOT - 1 : SHORTEST_ROOT;
  return term.slice(0, Math.max(shortest, term.length - LONGEST_ENDING));
}

/** Whether two words differ only in short endings, as `шрифты` and `шрифтов` do. */
export function shareRoot(a: string, b: string): boolean {
  return a.startsWith(rootOf(b)) && b.startsWith(rootOf(a)) && !/[\d#+]/.test(a + b);
}
