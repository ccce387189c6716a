import { readFileSync } from 'node:fs';

export const SEPARATOR = `\n\n${'='.repeat(100)}\n`;

export function readText(path: string): string {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();
}

/** For each standard licence, an installed copy of it and the words at which its terms start. */
const COPIES: Record<string, [file: string, firstWords: string]> = {
  MIT: ['@shikijs/langs/LICENSE', 'Permission is hereby granted'],
  ISC: ['picocolors/LICENSE', 'Permission to use'],
  'BSD-2-Clause': ['espree/LICENSE', 'Redistribution and use'],
  'MPL-2.0': ['axe-core/LICENSE', 'Mozilla Public License'],
  'Apache-2.0': ['typescript/LICENSE.txt', 'Apache License'],
};

/** The terms of a standard licence, for a work that names it and does not carry them. */
export function standardTerms(license: string): string {
  const copy = COPIES[license];
  if (!copy) throw new Error(`The terms of the licence "${license}" are not known. Add them to ${import.meta.url}.`);
  const text = readText(`node_modules/${copy[0]}`);
  const start = text.indexOf(copy[1]);
  if (start < 0) throw new Error(`${copy[0]} no longer holds the terms of ${license}.`);
  return text.slice(start);
}
