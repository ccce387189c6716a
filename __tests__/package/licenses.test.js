import { readdirSync, readFileSync } from 'node:fs';
import { grammars } from 'tm-grammars';
import { OWN_GRAMMARS, SHIKI_NAMES } from '../../scripts/bundle/grammars/languages.js';
import { grammarNotices } from '../../scripts/bundle/notices/grammar-notices.js';
import { SEPARATOR } from '../../scripts/bundle/notices/license-texts.js';
import { packageNotices } from '../../scripts/bundle/notices/package-notices.js';

const TERMS = /permission|permit|licen[cs]e|redistribut|public domain/i;
const GPL_TEXT = /GNU (?:LESSER |AFFERO )?GENERAL PUBLIC LICENSE|SPDX: +[AL]?GPL/;

function importedPackages(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const imports =
    /(?:^(?:import (?!type )[^;]*?from |import )|(?<!typeof )\bimport\()'(?!node:)((?:@[\w-]+\/)?\w[\w.-]*)/gm;
  return files.flatMap((file) =>
    [...readFileSync(`${folder}/${file}`, 'utf8').matchAll(imports)].map(([, name]) => name),
  );
}

test('every bundled package has its terms, and none is under the GPL', async () => {
  const text = await packageNotices();
  const notices = new Map(text.split(SEPARATOR).map((notice) => [/^Package: (\S+)/.exec(notice)?.[1], notice]));
  const imported = ['src', 'client'].flatMap(importedPackages).filter((name) => name !== 'mermaid');
  expect(imported).toContain('markdown-it');
  // The last three are only imported by other packages.
  const names = [...imported, 'brace-expansion', 'balanced-match', '@octokit/core'];
  expect(names.filter((name) => !TERMS.test(notices.get(name)))).toEqual([]);
  expect(notices.get('@expo-google-fonts/inter')).toContain('SIL OPEN FONT LICENSE');
  expect(text).not.toMatch(GPL_TEXT);
});

test('every bundled grammar has a notice, and none is under the GPL', () => {
  const text = grammarNotices(SHIKI_NAMES);
  const noticed = [...text.matchAll(/^Grammars: (.*)/gm)].flatMap(([, names]) => names.split(', '));
  expect(noticed.sort()).toEqual(SHIKI_NAMES.toSorted());
  expect(text).not.toMatch(GPL_TEXT);
  const dropped = grammars.map(({ name }) => name).filter((name) => !SHIKI_NAMES.includes(name));
  expect(dropped).toEqual(['ada', 'ahk2', 'gnuplot', 'nginx', 'org', 'racket']);
  expect(OWN_GRAMMARS.map(({ name }) => name)).toContain('nginx');
});

test('a grammar with no notice stops the bundle', () => {
  expect(() => grammarNotices(['rust', 'new-language'])).toThrow('new-language has no notice');
});
