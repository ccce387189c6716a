// What `routeConditions` compiles a config's conditions to.
import type { JsonValue } from '../../core/json.js';
import { isUnknown, originOf, standIn, UNKNOWN_TEXT } from './stand-in.js';
import { environment, keyIn, noteComparison, offer, supposedValue } from './suppositions.js';

let lastCondition: unknown;

/** A choice between values that rests on an unknown is unknown. A statement goes one way, and offers the other. */
export function conditionsIn(file: string): object {
  /** The value that a statement acts on: the supposed one, or else none, with each of `others` offered. */
  function decide(unknown: unknown, site: number, others: JsonValue[]): JsonValue | undefined {
    const name = `${file}:${site}`;
    const value = supposedValue(name);
    if (value === undefined) for (const other of others) offer({ name, value: other, from: originOf(unknown) });
    return value;
  }

  return {
    /** `keys` are given where both values are objects that are written out, so that it can hold no others. */
    either: (value: unknown, keys?: string[]): unknown =>
      keys && isUnknown(value) ? standIn(originOf(value) ?? 'code', { keys }) : value,
    doubt(condition: unknown): unknown {
      lastCondition = condition;
      return isUnknown(condition) ? condition : undefined;
    },
    known: (): unknown => lastCondition,
    not: (value: unknown): unknown => (isUnknown(value) ? value : !value),
    compare(test: (a: unknown, b: unknown) => boolean, a: unknown, b: unknown): unknown {
      noteComparison(a, b);
      return isUnknown(a) ? a : isUnknown(b) ? b : test(a, b);
    },
    keyIn,
    /** A variable that the copy lacks is as unknown as it is in `process.env`. */
    copyOfEnvironment: (copy: object): object =>
      'GITHUB_ACTIONS' in copy ? (Object.setPrototypeOf(copy, environment) as object) : copy,
    /** Passing over the body ends a loop. */
    holds(condition: unknown): boolean {
      if ('isLate' in globalThis) throw new Error('interrupted');
      return !isUnknown(condition) && !!condition;
    },
    /** Passing over the body spares the config a guard's error. */
    branch: (site: number, condition: unknown): unknown =>
      isUnknown(condition) ? decide(condition, site, [true]) : condition,
    among(site: number, labels: JsonValue[], value: unknown): unknown {
      for (const label of labels) noteComparison(value, label);
      return isUnknown(value) ? (decide(value, site, labels) ?? UNKNOWN_TEXT) : value;
    },
  };
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The built-in methods that answer a question would otherwise answer it for an unknown value too, on no grounds. */
export function passDoubtThroughMethods(): void {
  for (const name of ['filter', 'find', 'findLast', 'some', 'every']) replace(Array.prototype, name, withDoubtfulTest);
  for (const name of ['includes', 'startsWith', 'endsWith']) replace(String.prototype, name, withDoubtfulText);
  replace(RegExp.prototype, 'test', withDoubtfulText);
  replace(Array.prototype, 'includes', withDoubtfulItem);
  globalThis.Boolean = new Proxy(Boolean, {
    apply: (_, __, [value]) => (isUnknown(value) ? value : !!value) as unknown,
  });
}

function replace(prototype: object, name: string, wrap: (original: Method) => Method): void {
  Object.defineProperty(prototype, name, { value: wrap(Reflect.get(prototype, name) as Method) });
}

function unknownFrom(value: unknown): unknown {
  return standIn(originOf(value) ?? 'code');
}

/** Which of some names an unknown test chooses is unknown. A stand-in would otherwise choose them all. */
function withDoubtfulTest(original: Method): Method {
  return function (test, self) {
    let doubt: unknown;
    const chosen = original.call(this, (item: unknown, ...rest: unknown[]) => {
      const verdict = (test as Method).call(self, item, ...rest);
      if (typeof item === 'string' && !isUnknown(item) && isUnknown(verdict)) doubt = verdict;
      return verdict;
    });
    return doubt === undefined ? chosen : unknownFrom(doubt);
  };
}

/** What is found in the known part of a text is there, whatever the rest is. */
function withDoubtfulText(original: Method): Method {
  return function (other, ...rest) {
    noteComparison(this, other);
    const unknown = isUnknown(other) ? other : isUnknown(this) ? this : undefined;
    return original.call(this, other, ...rest) || (unknown !== undefined && unknownFrom(unknown));
  };
}

function withDoubtfulItem(original: Method): Method {
  return function (sought, ...rest) {
    if (isUnknown(sought)) return unknownFrom(sought);
    if (original.call(this, sought, ...rest)) return true;
    for (const item of Array.from(this as unknown[])) {
      if (isUnknown(item)) return unknownFrom(item);
      noteComparison(sought, item);
    }
    return false;
  };
}
