// The build for browsers, since ncc breaks the way in which the one for Node loads `node:module`.
import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSContext } from 'quickjs-emscripten-core';
import { formatBytes, KiB, LIMITS, MiB } from '../core/limits.js';
import { messageOf } from '../core/thrown.js';
import { GUEST_SCRIPT } from './generated/guest-script.js';
import { createHost } from './host.js';
import type { Answer, Failure, Host, Request } from './protocol.js';
import type { TreeView } from './tree-view.js';

/** Of processor time, so that a busy machine fails no config. */
export const SECONDS_LIMIT = 5;
const MEMORY_LIMIT = 256 * MiB;
const STACK_LIMIT = 256 * KiB;
const WASM_PAGE = 64 * KiB;
const FIRST_MEMORY = 16 * MiB;

export type Outcome = { answer: Answer } | { failure: Failure };

declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => never };

/** Evaluates a config in a QuickJS of its own. Nothing is freed piece by piece: the whole memory is dropped. */
export async function runInMachine(view: TreeView, request: Request, seconds = SECONDS_LIMIT): Promise<Outcome> {
  const wasmMemory = new WebAssembly.Memory({ initial: FIRST_MEMORY / WASM_PAGE, maximum: MEMORY_LIMIT / WASM_PAGE });
  const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
  const runtime = quickJs.newRuntime({ maxStackSizeBytes: STACK_LIMIT });
  const start = process.cpuUsage();
  let isLate = false;
  const checkTime = (): boolean => (isLate ||= process.cpuUsage(start).user > seconds * 1e6);
  runtime.setInterruptHandler(checkTime);

  const context = runtime.newContext();
  let outcome: Outcome | undefined;
  connect(context, createHost(view), request, checkTime, (text) => {
    outcome = readOutcome(text);
  });
  try {
    context.unwrapResult(context.evalCode(GUEST_SCRIPT, 'sandbox'));
    while (!outcome && runtime.hasPendingJob() && !checkTime()) runtime.executePendingJobs(1000);
  } catch (thrown) {
    outcome = { failure: { message: messageOf(thrown) } };
  }
  const failure = outcome && 'failure' in outcome ? outcome.failure : undefined;
  if (isLate)
    return {
      failure: { ...failure, message: `it ran for over ${seconds} seconds`, missedFile: false, lastAssumed: undefined },
    };
  if (failure && /^(?:out of memory|null)$/.test(failure.message)) {
    return { failure: { ...failure, message: `it needs over ${formatBytes(MEMORY_LIMIT)} of memory` } };
  }
  return outcome ?? { failure: { message: 'it waits for something that never happens' } };
}

function readOutcome(text: string): Outcome {
  if (text.length <= LIMITS.dataFileBytes) return JSON.parse(text) as Outcome;
  return { failure: { message: `its value is over ${formatBytes(LIMITS.dataFileBytes)}` } };
}

/** Defines the globals that `guest/` declares. */
function connect(
  context: QuickJSContext,
  host: Host,
  request: Request,
  isLate: () => boolean,
  finish: (outcome: string) => void,
): void {
  const questions = new Map(Object.entries(host) as [string, (...args: unknown[]) => unknown][]);
  const globals = {
    requestText: context.newString(JSON.stringify(request)),
    askHost: context.newFunction('askHost', (name, args) => {
      if (isLate()) throw new Error('interrupted');
      const answer = questions.get(context.getString(name))?.(...(JSON.parse(context.getString(args)) as unknown[]));
      return context.newString(JSON.stringify(answer ?? null));
    }),
    compileInHost: context.newFunction('compileInHost', (code, file) =>
      context.evalCode(context.getString(code), context.getString(file), { type: 'global' }),
    ),
    finish: context.newFunction('finish', (outcome) => finish(context.getString(outcome))),
  };
  for (const [name, handle] of Object.entries(globals)) context.setProp(context.global, name, handle);
}
