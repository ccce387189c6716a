// The browser runs this file too, so that an index and a query agree on what an operator is.

const SYMBOLS = /[!#$%&*+\-./:<=>?@\\^|~]+/g;
/** Alone, each of these is far more often punctuation. */
const PUNCTUATION = /^[-./:&]$/;
const LONGEST_OPERATOR = 5;

export interface Operator {
  text: string;
  start: number;
  /** Neither side touches a word, as one does in `--force` and `a::b`. */
  standsAlone: boolean;
}

/** The runs of symbols that a reader may search for, such as `|>` and `??=`. */
export function operatorsIn(text: string): Operator[] {
  const operators: Operator[] = [];
  SYMBOLS.lastIndex = 0;
  for (let match; (match = SYMBOLS.exec(text));) {
    const [symbols] = match;
    if (symbols.length > LONGEST_OPERATOR || PUNCTUATION.test(symbols)) continue;
    const sides = text.charAt(match.index - 1) + text.charAt(match.index + symbols.length);
    const standsAlone = /^[\s()[\]"'`,“”]*$/.test(sides);
    if (standsAlone || symbols.length > 1) operators.push({ text: symbols, start: match.index, standsAlone });
  }
  return operators;
}
