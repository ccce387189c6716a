// This folder runs inside QuickJS. `npm run generate` makes one script of it.
import type { Host, Request } from '../protocol.js';

declare const askHost: (name: string, args: string) => string;
declare const requestText: string;

/** Evaluates code under a file's name, so that an error's stack has that name and its lines. */
declare const compileInHost: (code: string, file: string) => unknown;

export const request = JSON.parse(requestText) as Request;
export const compile = compileInHost;

const { parse, stringify } = JSON;

export function ask<Name extends keyof Host>(name: Name, ...args: Parameters<Host[Name]>): ReturnType<Host[Name]> {
  return parse(askHost(name, stringify(args))) as ReturnType<Host[Name]>;
}

let assumed: string | undefined;

/** Whether the sandbox may answer for `name` with what is only likely, such as that a variable is unset. */
export function assume(name: string): boolean {
  if (request.doubted.includes(name)) return false;
  assumed = name;
  return true;
}

export function lastAssumed(): string | undefined {
  return assumed;
}
