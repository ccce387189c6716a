import { createContext, Script } from 'node:vm';
import { compile, match } from 'path-to-regexp';
import { DiagnosticError, error, type Place } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';

/** Gives the path that a page is published at, from its path in the folder of pages. Both end in `.md`. */
export type Rewrite = (path: string) => string;

/** A pattern may hold any regular expression, and so may backtrack for ever. */
const MATCH_SECONDS = 2;

/** The first rule that matches a page moves it. */
export function rewriterOf(rules: JsonObject, place: Place = {}): Rewrite {
  const refuse = (cause: string): DiagnosticError =>
    new DiagnosticError(error('config-invalid', `One of the "rewrites" ${cause}. Correct its pattern.`, place));
  const guarded = <Result>(run: () => Result): Result => {
    try {
      return withinTime(run);
    } catch (thrown) {
      const { code, message } = thrown as NodeJS.ErrnoException;
      throw refuse(code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'takes too long to match' : `cannot be used: ${message}`);
    }
  };

  if (Object.keys(rules).length === 0) return (path) => path;
  const compiled = guarded(() =>
    Object.entries(rules).map(([from, to]) => ({
      matches: match(from.startsWith('^') ? new RegExp(from) : from),
      fill: compile(`/${String(to)}`, { validate: false }),
    })),
  );
  return (path) =>
    guarded(() => {
      for (const { matches, fill } of compiled) {
        const found = matches(path);
        if (found) return joinPath(fill(found.params));
      }
      return path;
    });
}

const timed = { script: new Script('run()'), context: createContext({}) };

function withinTime<Result>(run: () => Result): Result {
  timed.context.run = run;
  return timed.script.runInContext(timed.context, { timeout: MATCH_SECONDS * 1000 }) as Result;
}

/** Rules that do what a `rewrites` function did: one for a folder that moved whole, or else one for each page. */
export function rulesFor(moves: Map<string, string>): JsonObject {
  const literal = (path: string): string => path.replace(/[\\:*+?(){}^]/g, '\\$&');
  const isWhole = new Map<string, boolean>();
  const rules: JsonObject = {};
  for (const [from, to] of moves) {
    if (from === to) continue;
    const [before, after] = differingStarts(from, to);
    const key = `${before}\n${after}`;
    if (!isWhole.has(key)) isWhole.set(key, movesWhole(moves, before, after));
    if (isWhole.get(key)) rules[joinPath(literal(before), ':rest*')] = joinPath(literal(after), ':rest*');
    else rules[literal(from)] = literal(to);
  }
  return rules;
}

/** Two paths without the segments that both end in. */
export function differingStarts(first: string, second: string): [string, string] {
  const [a, b] = [first.split('/'), second.split('/')];
  while (a.length > 0 && a.at(-1) === b.at(-1)) {
    a.pop();
    b.pop();
  }
  return [a.join('/'), b.join('/')];
}

function movesWhole(moves: Map<string, string>, before: string, after: string): boolean {
  const prefix = before && `${before}/`;
  const inside = [...moves].filter(([from]) => from.startsWith(prefix));
  return inside.length > 0 && inside.every(([from, to]) => to === joinPath(after, from.slice(prefix.length)));
}
