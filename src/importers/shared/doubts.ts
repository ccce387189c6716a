import { DiagnosticError, error } from '../../core/diagnostic.js';
import type { Answer } from '../../sandbox/protocol.js';

/** Fails if a setting that decides what is published cannot be known, since a guess could publish what is kept back. */
export function requireKnown({ unknown }: Answer, pointers: string[], file: string): void {
  for (const pointer of pointers) {
    const gap = unknown.find((each) => each.pointer === '' || `${each.pointer}/`.startsWith(`${pointer}/`));
    if (!gap) continue;
    const name = pointer.slice(pointer.lastIndexOf('/') + 1);
    const message =
      `"${name}" decides which pages are published, and it depends on ${gap.from ? `"${gap.from}"` : 'code'}, ` +
      'which is not run here. Write its value out, or set "import": false in our config to build without this file.';
    throw new DiagnosticError(error('config-not-evaluated', message, { file }));
  }
}

/** The packages whose results are the items of the list at `pointer`. */
export function packagesIn({ unknown, madeBy }: Answer, pointer: string): string[] {
  const isItem = (at: string): boolean => at.startsWith(`${pointer}/`) && !at.includes('/', pointer.length + 1);
  const called = Object.entries(madeBy).flatMap(([at, name]) => (isItem(at) ? name : []));
  const others = unknown.flatMap((gap) => (isItem(gap.pointer) ? (gap.from ?? []) : []));
  return [...new Set([...called, ...others])];
}

/** For `passedOver`: what is missing from the setting at `pointer`, because a package or a generated file gives it. */
export function gapsIn({ unknown }: Answer, pointer: RegExp, setting: string): string[] {
  const sources = unknown.flatMap((gap) => (pointer.test(gap.pointer) ? (gap.from ?? []) : []));
  return [...new Set(sources)].map((from) => `what "${from}" adds to ${setting}`);
}
