import { Formulas } from '../../src/markdown/math/jupyter-formulas.js';
import { withWholeFormulas } from '../../src/notebooks/prose.js';

const { raw } = String;

test.each([
  [raw`$a\$b$ c$`, raw`a\$b`],
  ['$$a$b$$', 'a$b'],
  [raw`\begin{a}\begin{b}x\end{b}\end{a} y`, raw`\begin{a}\begin{b}x\end{b}\end{a}`],
  [raw`\\[a\\[2pt]b\\]`, raw`a\\[2pt]b`],
  [raw`\\(a \\(b\\)`, undefined],
  [raw`\begin{a}x\\end{a}`, undefined],
  [raw`\begin{a}x\end{b}`, undefined],
  ['$a `$`', undefined],
])('the formula at the start of %s is %s', (text, tex) => expect(new Formulas(text).at(0)?.tex).toBe(tex));

test('a formula after 300 KB of openers that nothing closes is still found', () => {
  const unclosed = raw`\begin{a} \\[1 `.repeat(20_000);
  expect(withWholeFormulas(`${unclosed}$$a\n+ b$$`).slice(unclosed.length)).toBe('$$a\n{}+ b$$');
});
