import type { JsonValue } from '../../core/json.js';
import { fsModule } from './files.js';
import { ask, assume } from './host.js';
import { WORKING_FOLDER } from './paths.js';
import { isUnknown, originOf, standIn, withStandIns } from './stand-in.js';
import { Url } from './url.js';

/** Node has these and QuickJS does not. */
const INERT_GLOBALS = [
  ...['console', 'fetch', 'Buffer', 'crypto', 'performance', 'atob', 'btoa'],
  ...['URLSearchParams', 'TextEncoder', 'TextDecoder', 'Headers', 'Request', 'Response'],
  ...['AbortController', 'AbortSignal', 'setInterval', 'clearInterval', 'clearTimeout'],
];

// A generator's build sets NODE_ENV itself, and a config may keep pages back by it.
const env = new Proxy(Object.create({ NODE_ENV: 'production' }) as object, {
  get: (known, name): unknown =>
    name in known || typeof name === 'symbol' || assume(`process.env.${name}`)
      ? Reflect.get(known, name)
      : standIn(`process.env.${name}`),
});

export const processModule = withStandIns('process', {
  env,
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
  for (const name of ['filter', 'find', 'findLast'] as const) passDoubtThrough(name);
  const { parse } = JSON;
  JSON.parse = (text, reviver) => (isUnknown(text) ? standIn('JSON') : (parse(text, reviver) as unknown));
}

function Collator(locale?: unknown, options?: unknown): { compare(first: unknown, second: unknown): number } {
  const known = (value: unknown): JsonValue => (isUnknown(value) ? null : ((value as JsonValue) ?? null));
  return { compare: (first, second) => ask('compare', String(first), String(second), known(locale), known(options)) };
}

/** Which of some names an unknown test chooses is unknown. A stand-in would otherwise choose them all. */
function passDoubtThrough(method: 'filter' | 'find' | 'findLast'): void {
  type Test = (...args: unknown[]) => unknown;
  const original = Array.prototype[method] as Test;
  function choose(this: unknown[], test: Test, self?: unknown): unknown {
    let doubt: unknown;
    const chosen = original.call(this, (item: unknown, ...rest: unknown[]) => {
      const verdict = test.call(self, item, ...rest);
      if (typeof item === 'string' && !isUnknown(item) && isUnknown(verdict)) doubt = verdict;
      return verdict;
    });
    return doubt === undefined ? chosen : standIn(originOf(doubt) ?? method);
  }
  Object.defineProperty(Array.prototype, method, { value: choose });
}

function soon(callback: () => void): void {
  void Promise.resolve().then(callback);
}

function clone(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(clone);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, clone(item)]));
}
