import { Shelf } from '../../src/documents/shelf.js';

test('what is put on the shelf comes back whole or in part, from memory and from its file alike', () => {
  const shelf = new Shelf(10);
  const originals = ['first', 'second', '', 'fourth'].map((text) => Buffer.from(text));
  const shelved = originals.map((bytes) => shelf.put(bytes));
  // Past the room in memory, the shelf no longer holds the bytes that it was given.
  for (const bytes of originals.slice(1)) bytes.fill(0);
  expect(shelved.map((one) => String(one.read()))).toEqual(['first', 'second', '', 'fourth']);
  expect([shelved[0], shelved[3]].map((one) => String(one.read(1, 3)))).toEqual(['ir', 'ou']);
});

test('text comes back from the file at any length, with nothing of what was read before', () => {
  const shelf = new Shelf(0);
  const texts = ['é'.repeat(600_000), 'a longer text', '短'];
  const shelved = texts.map((text) => shelf.put(Buffer.from(text)));
  expect(shelved.map((one) => one.text(0, one.length))).toEqual(texts);
  expect(shelved[1].text(2, 8)).toBe('longer');
});
