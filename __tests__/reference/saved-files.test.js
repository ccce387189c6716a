import { openLibrary as openApi } from '../../src/reference/openapi/index.js';
import { openLibrary as openPython } from '../../src/reference/python/index.js';
import { openLibrary as openTypeScript } from '../../src/reference/typescript/index.js';
import { DiskTree } from '../../src/repository/trees/disk-tree.js';
import { createProject } from '../support/project.js';

const PYTHON = `class Oven:
    def cool(self, hours: int = 8,
        vent: bool = True):
        """Waits in the café.

        Args:
            hours: How long,
                at most.
        """
`;
const TYPESCRIPT = `export class Oven {
    /**
     * Waits in the café.
     * @param hours - How long,
     *  at most.
     */
    cool(hours: number = 8): void {}
}
`;
const API = { openapi: '3.1.0', info: { title: 'The café', description: 'One.\n\nTwo.' }, paths: {} };
const YAML = 'openapi: 3.1.0\ninfo:\n  title: The café\n  description: |\n    One.\n\n    Two.\npaths: {}\n';

const WAYS_TO_SAVE = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a byte order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16 with the high byte first': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  tabs: (text) => text.replace(/^(?: {4})+/gm, (spaces) => '\t'.repeat(spaces.length / 4)),
};

async function read(open, file, content) {
  const tree = new DiskTree(createProject({ [file]: content }).root);
  const reported = [];
  const cached = (_bytes, make) => make();
  const library = await open({ tree, file, options: {}, report: ({ code }) => reported.push(code), cached });
  return { pages: JSON.stringify(library.pages()), reported };
}

test.each([
  ['kiln.py', openPython, PYTHON],
  ['kiln.ts', openTypeScript, TYPESCRIPT],
  ['kiln.json', openApi, JSON.stringify(API, undefined, 4)],
  ['kiln.yaml', openApi, YAML],
])('%s gives the same pages however it was saved', async (file, open, text) => {
  const { pages } = await read(open, file, text);
  expect(pages).toContain('café');
  for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
    // YAML forbids tabs as indentation.
    if (way === 'tabs' && file.endsWith('.yaml')) continue;
    expect({ way, ...(await read(open, file, save(text))) }).toEqual({ way, pages, reported: [] });
  }
});

test.each([
  ['latin-1', 'caf\xe9', 'café', []],
  ['cp1251', '\xef\xe5\xf7\xfc', 'печь', []],
  ['shift_jis', '\x97\x71', '窯', []],
  ['cp936', '\xcc\xd5', '陶', []],
  ['koi8-r', '\xd0\xc5\xde\xd8', 'печь', []],
  ['utf-8', 'caf\xe9', 'café', ['file-encoding']],
  ['unheard-of', 'caf\xe9', 'café', ['file-encoding']],
])('a Python file that declares %s is read as such', async (name, bytes, words, reported) => {
  const source = Buffer.from(`#!/usr/bin/python\r\n# -*- coding: ${name} -*-\r\n"""A ${bytes}."""\r\n`, 'latin1');
  expect(await read(openPython, 'kiln.py', source)).toEqual({
    pages: expect.stringContaining(`A ${words}.`),
    reported,
  });
});
