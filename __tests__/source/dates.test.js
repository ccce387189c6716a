import { parseDate } from '../../src/source/meta/dates.js';
import { metaOf, outline, split } from '../support/inputs.js';

const DAY = '2024-03-21T00:00:00.000Z';

test.each([
  '2024-03-21',
  '2024-3-21',
  '2024/03/21',
  '2024.03.21',
  '2024. 3. 21.',
  '20240321',
  '2024年3月21日',
  '2024년 3월 21일',
  'March 21, 2024',
  'Mar. 21st 2024',
  'Thursday, 21 March 2024',
  '21-Mar-2024',
  '21.03.2024',
  '21/3/2024',
  '03/21/2024',
])('%s is a day in UTC', (text) => {
  expect(parseDate(text)).toEqual({ iso: DAY, day: '2024-03-21' });
});

test.each([
  '2024-03-21T14:30:00Z',
  '2024-03-21T14:30',
  '2024-03-21 14:30:00.000',
  '2024-03-21T23:30:00+09:00',
  '2024-03-21 09:00:00 -0530',
  '2024-03-22 00:30 +10',
  'Thu, 21 Mar 2024 14:30:00 GMT',
  'March 21, 2024 at 2:30 PM',
  '2024-03-21 07:30 PDT',
  '2024-03-21 15:30:00 +0100 CET',
  'Thu Mar 21 2024 15:30:00 GMT+0100 (Central European Standard Time)',
])('%s is a time', (text) => {
  expect(parseDate(text)).toMatchObject({ iso: '2024-03-21T14:30:00.000Z' });
});

test('a time with an offset keeps the day that was written', () => {
  expect(parseDate('2024-03-22 00:30 +10').day).toBe('2024-03-22');
});

test.each(['2023-02-29', '2024-13-01', '2024-03-21 25:00', '2024-03-21 10:00 IST', '3/4/24', '2024', 'soon', ''])(
  '%j is no date',
  (text) => expect(parseDate(text)).toBeUndefined(),
);

test('an ambiguous date is not guessed', () => {
  const { meta, found } = metaOf('date: 01/02/2024');
  expect(meta.date).toBeUndefined();
  expect(outline(found)).toEqual(['warning date-ambiguous 2']);
  expect(found[0].message).toContain('2024-01-02 or 2024-02-01');
  expect(parseDate('02/02/2024')).toMatchObject({ iso: '2024-02-02T00:00:00.000Z' });
});

test.each([
  ['publishedAt: 2024-03-21', 'date'],
  ['published: 2024-03-21', 'date'],
  ['date: {created: 2024-03-21}', 'date'],
  ['date: {updated: 2024-03-21}', 'updated'],
  ['last_update: {date: 2024-03-21, author: A}', 'updated'],
  ['updated_at: 2024-03-21\nupdated: 2020-01-01', 'updated'],
])('%j gives %s', (yaml, key) => {
  expect(metaOf(yaml)).toMatchObject({ meta: { [key]: { value: DAY, line: 2 } }, found: [] });
});

test('updated_at may name a source, and a bad value warns', () => {
  expect(metaOf('updated_at: git').meta.updatedSource).toBe('git');
  expect(outline(metaOf('updated_at: yesterday').found)).toEqual(['warning front-matter-value 2']);
  expect(metaOf('lastUpdated: false\ndate: git Last Modified').found).toEqual([]);
});

test("TOML's own dates are read alike", () => {
  const { values } = split('+++\na = 2024-03-21T09:00:00+09:00\nb = 2024-03-21T00:00:00\n+++\n').frontMatter;
  expect(Object.values(values).map(parseDate)).toMatchObject([{ iso: DAY }, { iso: DAY }]);
});

test.each([
  ['blog/2024-03-21-a.md', DAY],
  ['blog/2024-03-21-a/README.md', DAY],
  ['blog/2024/03/21/a.md', DAY],
  ['blog/2024/03/21/a/index.md', DAY],
  ['blog/2024/03/21-a.md', DAY],
  ['2024-03-21-archive/docs/a.md', undefined],
  ['blog/2024-02-30-a.md', undefined],
  ['blog/a-2024-03-21.md', undefined],
])('the date of %s is %s', (file, value) => {
  expect(metaOf('', { file }).meta.date?.value).toBe(value);
});
