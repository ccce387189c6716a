import fc from 'fast-check';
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
