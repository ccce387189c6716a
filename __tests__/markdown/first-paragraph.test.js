import { parse } from '../support/markdown.js';

const summaryOf = async (first) => (await parse(`# News\n\n${first}\n\nIt holds more.\n`)).firstParagraph;

test.each([
  '_June 23, 2024_',
  '_February 16, 2021_ - Check out the [next post](https://example.org/)',
  'Posted on 3 March 2024 by Ada',
  'By Ada Byron · 2024-03-01',
  'Monday, Jan 1st, 2024',
  '23. Juni 2024',
  '2024年6月23日',
  'Quick links:',
])('the line %j is no summary', async (line) => {
  expect(await summaryOf(line)).toBe('It holds more.');
});

test.each(['June 23, 2024 was the day that the frame broke.', 'We shipped it on June 23, 2024.'])(
  'the sentence %j is one',
  async (sentence) => {
    expect(await summaryOf(sentence)).toBe(sentence);
  },
);
