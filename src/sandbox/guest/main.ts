import type { JsonValue } from '../../core/json.js';
import { messageOf } from '../../core/thrown.js';
import { VIRTUAL_ROOT, type Answer, type Failure } from '../protocol.js';
import { missedFile } from './files.js';
import { installGlobals } from './globals.js';
import { lastAssumed, request } from './host.js';
import { importFile } from './modules.js';
import { isUnknown, makersOf } from './stand-in.js';
import { gathered } from './suppositions.js';
import { JsonWriter } from './to-json.js';

declare const finish: (outcome: string) => void;

/** What a config that is a function is called with. */
const BUILD_CONTEXT = { command: 'build', mode: 'production' };

async function evaluate(): Promise<Answer> {
  const exports = (await importFile(`${VIRTUAL_ROOT}/${request.file}`, true)) as Record<string, unknown> | null;
  const config = await resolved(exports?.__esModule && 'default' in exports ? exports.default : exports);
  const writer = new JsonWriter();
  const value = await writer.write(config, '');
  if (value === undefined) {
    const from = writer.unknown[0]?.from;
    throw new Error(from ? `what it exports comes from "${from}", which is not run` : 'it exports nothing');
  }
  const results: JsonValue[] = [];
  const called = request.call && writer.functions.get(request.call.pointer);
  for (const args of request.call?.inputs ?? []) {
    const result = new Promise((resolve) => resolve(called?.(...args)));
    results.push((await new JsonWriter().write(result, '')) ?? null);
  }
  return { value, unknown: writer.unknown, madeBy: writer.madeBy, wrappers: makersOf(config), results, ...gathered() };
}

/** A config may be a promise or a function, and so may the one that it extends. */
async function resolved(written: unknown): Promise<unknown> {
  let config: unknown = await written;
  if (typeof config === 'function' && !isUnknown(config)) config = await config(BUILD_CONTEXT);
  const { baseKey } = request;
  if (baseKey !== undefined && typeof config === 'object' && config !== null && baseKey in config)
    Reflect.set(config, baseKey, await resolved(Reflect.get(config, baseKey)));
  return config;
}

function describe(thrown: unknown): Failure {
  const stack = String((thrown as Error | undefined)?.stack);
  const [, file, line] = new RegExp(`${VIRTUAL_ROOT}/(.+?):(\\d+)`).exec(stack) ?? [];
  return {
    message: messageOf(thrown),
    file,
    line: line ? Number(line) : undefined,
    missedFile: missedFile(),
    lastAssumed: lastAssumed(),
  };
}

const { stringify } = JSON;
installGlobals();
evaluate().then(
  (answer) => finish(stringify({ answer })),
  (thrown: unknown) => finish(stringify({ failure: describe(thrown) })),
);
