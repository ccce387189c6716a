import { isUnknown } from './stand-in.js';

let lastCondition: unknown;

/** What `routeConditions` compiles a config's conditions to. A choice that rests on an unknown is unknown. */
export const conditions = {
  either: (value: unknown): unknown => value,
  doubt(condition: unknown): unknown {
    lastCondition = condition;
    return isUnknown(condition) ? condition : undefined;
  },
  known: (): unknown => lastCondition,
  not: (value: unknown): unknown => (isUnknown(value) ? value : !value),
  compare: (test: (a: unknown, b: unknown) => boolean, a: unknown, b: unknown): unknown =>
    isUnknown(a) ? a : isUnknown(b) ? b : test(a, b),
  /** A statement must go one way. Passing over its body ends a loop, and spares the config a guard's error. */
  holds: (condition: unknown): boolean => !isUnknown(condition) && Boolean(condition),
};
