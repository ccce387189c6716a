import { readdirSync, readFileSync } from 'node:fs';

const theme = new URL('../../theme-docs/', import.meta.url);
const read = (path) => readFileSync(new URL(path, theme), 'utf8');
const strings = (language) => JSON.parse(read(`translations/${language}.json`));
const placeholders = (language) =>
  Object.fromEntries(
    Object.entries(strings(language)).map(([key, text]) => [key, (text.match(/\{\w+\}/g) ?? []).sort()]),
  );

test.each(['ko', 'ja', 'zh', 'zh-Hant', 'es', 'fr', 'de', 'pt', 'ru', 'ar', 'fa'])(
  '%s has exactly the keys and placeholders of English',
  (language) => {
    expect(placeholders(language)).toEqual(placeholders('en'));
    expect(Object.values(strings(language))).not.toContain('');
  },
);

test('every key that a template names is in English', () => {
  const templates = readdirSync(theme, { recursive: true }).filter((name) => name.endsWith('.njk'));
  const keys = templates.flatMap((name) =>
    [...read(name).matchAll(/(?:\bt\(|else )'(\w+\.\w+)'/g)].map(([, key]) => key),
  );
  expect(keys.length).toBeGreaterThan(30);
  expect(keys.filter((key) => !(key in strings('en')))).toEqual([]);
});
