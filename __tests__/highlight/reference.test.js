import fc from 'fast-check';
import { LANGUAGES, referenceOf, sampleFor } from './every-grammar.js';
import { SAMPLES } from './samples.js';
import { ourScopes, referenceGrammar, referenceScopes } from './scopes.js';

const EMBEDDED = { markdown: ['yaml', 'python', 'html'] };

describe.each(Object.entries(SAMPLES))('%s', (language, code) => {
  let grammar;
  beforeAll(async () => (grammar = await referenceGrammar(language, EMBEDDED[language])));

  test('has the scopes that Shiki gives with Oniguruma', () => {
    const expected = referenceScopes(code, grammar);
    expect(expected.flat().length).toBeGreaterThan(10);
    expect(ourScopes(code, language)).toEqual(expected);
  });

  test('has them with pieces left out too', () => {
    const property = fc.property(fc.subarray(code.match(/\w+|[^]/gu)), (pieces) => {
      const broken = pieces.join('');
      expect(ourScopes(broken, language)).toEqual(referenceScopes(broken, grammar));
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

test('every bundled grammar gives the same scopes, on lines made of its own words', () => {
  let exercised = 0;
  for (const [index, language] of LANGUAGES.entries()) {
    const { name } = language.grammar;
    const code = sampleFor(language.grammar, 10, index + 1);
    const expected = referenceScopes(code, referenceOf(language));
    expect({ name, lines: ourScopes(code, name) }).toEqual({ name, lines: expected });
    if (expected.some((tokens) => tokens.length > 1)) exercised++;
  }
  // The rest match only inside another language, or only a file format of their own.
  expect(exercised).toBeGreaterThan(220);
});
