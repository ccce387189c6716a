// The build for browsers, since ncc breaks the way in which the one for Node loads `node:module`.
import variant from '@jitl/quickjs-singlefile-browser-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import { KiB, LIMITS, MiB } from '../core/limits.js';

const STACK_LIMIT = 256 * KiB;
const WASM_PAGE = 64 * KiB;
const FIRST_MEMORY = 16 * MiB;
const UNTIMED_MILLISECONDS = 5;

declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => never };

/** A QuickJS with limits of time, memory and stack. It is never freed piece by piece: its whole memory is dropped. */
export class Machine {
  /** Whether the time that was last allowed has run out. */
  isLate = false;
  private seconds = Infinity;
  private allowedAt = 0;
  private start: NodeJS.CpuUsage | undefined;
  private readonly callees = new Map<string, QuickJSHandle>();

  private constructor(readonly context: QuickJSContext) {
    context.runtime.setInterruptHandler(() => this.checkTime());
  }

  /** The code inside can call the functions of `host` through `askHost`, with JSON both ways, and can do no more. */
  static async start(host: object): Promise<Machine> {
    const pages = { initial: FIRST_MEMORY / WASM_PAGE, maximum: LIMITS.sandboxBytes / WASM_PAGE };
    const wasmMemory = new WebAssembly.Memory(pages);
    const quickJs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }));
    const machine = new Machine(quickJs.newRuntime({ maxStackSizeBytes: STACK_LIMIT }).newContext());
    machine.connect(host);
    return machine;
  }

  /** Starts the clock anew. It counts processor time, so that a busy computer fails nothing. */
  allow(seconds: number): void {
    this.seconds = seconds;
    this.allowedAt = performance.now();
    this.start = undefined;
    this.isLate = false;
  }

  /** Reading processor time costs more than a short run does, so that clock starts only after a moment. */
  checkTime(): boolean {
    if (!this.start && performance.now() - this.allowedAt < UNTIMED_MILLISECONDS) return false;
    this.start ??= process.cpuUsage();
    return (this.isLate ||= process.cpuUsage(this.start).user > this.seconds * 1e6);
  }

  /** About how much of the time that was last allowed has been used. */
  usedMilliseconds(): number {
    const untimed = Math.min(performance.now() - this.allowedAt, UNTIMED_MILLISECONDS);
    return untimed + (this.start ? process.cpuUsage(this.start).user / 1000 : 0);
  }

  define(name: string, value: QuickJSHandle): void {
    this.context.setProp(this.context.global, name, value);
  }

  evaluate(script: string): void {
    this.context.unwrapResult(this.context.evalCode(script, 'sandbox')).dispose();
  }

  /** Calls a global function that takes text and gives text. Throws what it throws. */
  call(name: string, text: string): string {
    const { context } = this;
    const callee = this.callees.get(name) ?? context.getProp(context.global, name);
    this.callees.set(name, callee);
    const result = context.newString(text).consume((input) => context.callFunction(callee, context.undefined, input));
    return context.unwrapResult(result).consume((output) => context.getString(output));
  }

  /** For a short question to code whose time has run out. */
  inExtraTime<Result>(ask: () => Result): Result {
    const { isLate, seconds, allowedAt, start } = this;
    this.allow(1);
    try {
      return ask();
    } finally {
      Object.assign(this, { isLate, seconds, allowedAt, start });
    }
  }

  private connect(host: object): void {
    const { context } = this;
    const questions = new Map(Object.entries(host) as [string, (...args: unknown[]) => unknown][]);
    const askHost = context.newFunction('askHost', (name, args) => {
      if (this.checkTime()) throw new Error('interrupted');
      const answer = questions.get(context.getString(name))?.(...(JSON.parse(context.getString(args)) as unknown[]));
      return context.newString(JSON.stringify(answer ?? null));
    });
    const compileInHost = context.newFunction('compileInHost', (code, file) =>
      context.evalCode(context.getString(code), context.getString(file), { type: 'global' }),
    );
    this.define('askHost', askHost);
    this.define('compileInHost', compileInHost);
  }
}

/** With no memory left for an error, QuickJS throws null. */
export function isOutOfMemory(message: string): boolean {
  return message === 'out of memory' || message === 'null';
}
