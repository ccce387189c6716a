// The words with which the import notice names what was left out of a config that is a program.
import { keysOf } from '../../core/data/pointer.js';
import { isJsonObject, type JsonValue } from '../../core/json.js';
import type { Answer } from '../../sandbox/protocol.js';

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

/** The config with `true` at each key whose value was left out, such as a function, so that the key can be named. */
export function withAllKeys({ value, unknown }: Answer): JsonValue {
  const whole = structuredClone(value);
  for (const { pointer } of unknown) {
    const keys = keysOf(pointer);
    const key = keys.pop() ?? '-';
    const parent = keys.reduce<unknown>((at, step) => (at as Record<string, unknown> | undefined)?.[step], whole);
    if (key !== '-' && isJsonObject(parent)) parent[key] = true;
  }
  return whole;
}
