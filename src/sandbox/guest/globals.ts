import type { JsonValue } from '../../core/json.js';
import { passDoubtThroughMethods } from './conditions.js';
import { fsModule } from './files.js';
import { ask } from './host.js';
import { WORKING_FOLDER } from './paths.js';
import { isUnknown, standIn, withStandIns } from './stand-in.js';
import { environment } from './suppositions.js';
import { Url } from './url.js';

/** Node has these and QuickJS does not. */
const INERT_GLOBALS = [
  ...['console', 'fetch', 'Buffer', 'crypto', 'performance', 'atob', 'btoa'],
  ...['URLSearchParams', 'TextEncoder', 'TextDecoder', 'Headers', 'Request', 'Response'],
  ...['AbortController', 'AbortSignal', 'setInterval', 'clearInterval', 'clearTimeout'],
];

export const processModule = withStandIns('process', {
  env: environment,
  argv: ['node', 'generator', 'build'],
  platform: 'linux',
  cwd: () => WORKING_FOLDER,
});

export function installGlobals(): void {
  Object.assign(globalThis, Object.fromEntries(INERT_GLOBALS.map((name) => [name, standIn(name)])), {
    global: globalThis,
    // Some packages leave this behind, and configs come to rely on it.
    fs: fsModule,
    process: processModule,
    URL: Url,
    Intl: withStandIns('Intl', { Collator }),
    structuredClone: clone,
    setTimeout: soon,
    setImmediate: soon,
    queueMicrotask: soon,
  });
  String.prototype.localeCompare = function (other: unknown, locale?: unknown, options?: unknown): number {
    return Collator(locale, options).compare(this, other);
  };
  passDoubtThroughMethods();
  const { parse } = JSON;
  JSON.parse = (text, reviver) => (isUnknown(text) ? standIn('JSON') : (parse(text, reviver) as unknown));
}

function Collator(locale?: unknown, options?: unknown): { compare(first: unknown, second: unknown): number } {
  const known = (value: unknown): JsonValue => (isUnknown(value) ? null : ((value as JsonValue) ?? null));
  return { compare: (first, second) => ask('compare', String(first), String(second), known(locale), known(options)) };
}

function soon(callback: () => void): void {
  void Promise.resolve().then(callback);
}

function clone(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(clone);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, clone(item)]));
}
