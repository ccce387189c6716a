// This folder runs inside QuickJS. `npm run generate` makes one script of it, with Nunjucks' runtime but no compiler.
// @ts-expect-error Nunjucks does not type its parts.
import builtInFilters from 'nunjucks/src/filters.js';
// @ts-expect-error Nunjucks does not type its parts.
import makeGlobals from 'nunjucks/src/globals.js';
// @ts-expect-error Nunjucks does not type its parts.
import builtInRuntime from 'nunjucks/src/runtime.js';
// @ts-expect-error Nunjucks does not type its parts.
import * as builtInTests from 'nunjucks/src/tests.js';

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

export interface Frame {
  topLevel: boolean;
  push(isolateWrites?: boolean): Frame;
}

export const nunjucks = {
  filters: builtInFilters as Record<string, Callable>,
  tests: builtInTests as Record<string, Callable>,
  globals: (makeGlobals as () => Record<string, unknown>)(),
  runtime: builtInRuntime as {
    Frame: new () => Frame;
    /** Text that is markup already. */
    SafeString: new (text: string) => { val: string };
    memberLookup(object: unknown, key: unknown): unknown;
    inOperator(key: unknown, within: unknown): boolean;
  },
};

export const Markup = nunjucks.runtime.SafeString;

/** Parts the arguments that a call gives by position from those that it names. */
export function splitArguments(all: unknown[]): [unknown[], Record<string, unknown>] {
  const last = all.at(-1) as { __keywords?: boolean } | null | undefined;
  if (!last?.__keywords) return [all, {}];
  return [all.slice(0, -1), Object.fromEntries(Object.entries(last).filter(([key]) => key !== '__keywords'))];
}
