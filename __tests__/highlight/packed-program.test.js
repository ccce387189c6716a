import { assemble } from '../../scripts/bundle/grammars/assemble.js';
import { packProgram } from '../../scripts/bundle/grammars/pack-program.js';
import { parsePattern } from '../../scripts/bundle/grammars/parse-pattern.js';
import { SetTable } from '../../scripts/bundle/grammars/set-table.js';
import { OP } from '../../src/highlight/instructions.js';
import { NumberReader, unpackProgram } from '../../src/highlight/packed-program.js';

const programOf = (pattern) => assemble(parsePattern(pattern, false), new SetTable());

test.each([
  'a(?:b|c(?:d|e)|)f|g',
  '(a|b)*?c(?:d?)*e{2,3}(?:fg){1,3}',
  '(?<!ab|c)(?=de)(?>f|g)[^x]++',
  '(?<inner>\\((?:\\g<inner>|.)*\\))\\1',
  '\\té😀\\x7f',
])('the program of %s comes back as it was packed', (pattern) => {
  const program = programOf(pattern);
  expect([...unpackProgram(new NumberReader(packProgram(program), 0))]).toEqual([...program, 0]);
});

test('a letter of a keyword takes one byte', () => {
  expect(packProgram(programOf('keywords')).length - packProgram(programOf('key')).length).toBe(5);
});

test('addresses that cross cannot be packed, and the bundle is refused', () => {
  const crossing = [OP.fork, 0, 0, 8, OP.fork, 0, 0, 9, OP.open, OP.accept];
  expect(() => packProgram(crossing)).toThrow('do not nest');
});
