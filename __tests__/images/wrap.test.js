import { fitText } from '../../src/images/cards/wrap.js';

/** Each character is one em wide, so at size 10 a line holds ten of them, and at size 5 twenty. */
const fit = (text) =>
  fitText(
    text,
    100,
    [
      [10, 2],
      [5, 2],
    ],
    (words) => [...words].length,
  );

test.each([
  ['a short text is large', 'Hooks', 10, ['Hooks']],
  ['lines are even', 'a b c d e f', 10, ['a b c', 'd e f']],
  ['a long text shrinks', 'one two three four five six', 5, ['one two three', 'four five six']],
  ['a word shrinks rather than breaks', 'configuration', 5, ['configuration']],
  ['a hyphen is a place to break', 'server-rendered', 10, ['server-', 'rendered']],
  [
    'a name from code breaks between its parts',
    'ERROR_INVALID_CONTENT_LENGTH',
    5,
    ['ERROR_INVALID_', 'CONTENT_LENGTH'],
  ],
  ['what fits nowhere is cut', 'x'.repeat(50), 5, ['x'.repeat(20), `${'x'.repeat(17)}...`]],
  [
    'Chinese breaks between words, and never before a comma',
    '部署你的站点，配置你的域名',
    10,
    ['部署你的站点，', '配置你的域名'],
  ],
])('%s', (_, text, size, lines) => {
  expect(fit(text)).toEqual({ size, lines });
});
