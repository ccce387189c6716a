import { readdirSync, readFileSync } from 'node:fs';
import { createTranslator } from '../../src/theme/translations.js';

const theme = new URL('../../theme-docs/', import.meta.url);
const read = (path) => readFileSync(new URL(path, theme), 'utf8');
const strings = (language) => JSON.parse(read(`translations/${language}.json`));
const placeholders = (language) =>
  Object.fromEntries(
    Object.entries(strings(language)).map(([key, text]) => [key, (text.match(/\{\w+\}/g) ?? []).sort()]),
  );

const languages = readdirSync(new URL('translations/', theme)).map((name) => name.replace('.json', ''));

test('the languages of the sites that move here have their own words, and no other file is read', () => {
  const opened = [];
  const files = languages.map((language) => ({
    path: `translations/${language}.json`,
    isBundled: true,
    text: () => (opened.push(language), read(`translations/${language}.json`)),
  }));
  const translatorFor = createTranslator([files], () => {});
  expect(translatorFor('pt-PT')('search.more')).toBe('Mais resultados');
  expect(opened.toSorted()).toEqual(['en', 'pt', 'pt-PT']);

  const tags = 'da de es fa fr hi id it ja ko-KR pt-BR pt-PT ru tr uk zh-CN zh-Hans'.split(' ');
  expect(tags.filter((tag) => translatorFor(tag)('page.edit') === strings('en')['page.edit'])).toEqual([]);
});

test.each(languages)('%s has exactly the keys and placeholders of English', (language) => {
  expect(placeholders(language)).toEqual(placeholders('en'));
  expect(Object.values(strings(language))).not.toContain('');
});

test('every key that a template names is in English', () => {
  const templates = readdirSync(theme, { recursive: true }).filter((name) => name.endsWith('.njk'));
  const keys = templates.flatMap((name) =>
    [...read(name).matchAll(/(?:\bt\(|else )'(\w+\.\w+)'/g)].map(([, key]) => key),
  );
  expect(keys.length).toBeGreaterThan(30);
  expect(keys.filter((key) => !(key in strings('en')))).toEqual([]);
});
