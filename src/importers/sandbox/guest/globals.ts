import { fsModule } from './files.js';
import { WORKING_FOLDER } from './paths.js';
import { isUnknown, standIn, withStandIns } from './stand-in.js';
import { Url } from './url.js';

/** Node has these and QuickJS does not. */
const INERT_GLOBALS = [
  ...['console', 'fetch', 'Buffer', 'Intl', 'crypto', 'performance', 'atob', 'btoa'],
  ...['URLSearchParams', 'TextEncoder', 'TextDecoder', 'Headers', 'Request', 'Response'],
  ...['AbortController', 'AbortSignal', 'setInterval', 'clearInterval', 'clearTimeout'],
];

// A generator's build sets NODE_ENV itself, and a config may keep pages back by it.
const env = Object.create({ NODE_ENV: 'production' }) as object;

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
    structuredClone: clone,
    setTimeout: soon,
    setImmediate: soon,
    queueMicrotask: soon,
  });
  const { parse } = JSON;
  JSON.parse = (text, reviver) => (isUnknown(text) ? standIn('JSON') : (parse(text, reviver) as unknown));
}

function soon(callback: () => void): void {
  void Promise.resolve().then(callback);
}

function clone(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(clone);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, clone(item)]));
}
