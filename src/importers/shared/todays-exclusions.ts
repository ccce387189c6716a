import type { Dialect } from '../dialect.js';

/** For a dialect in which the options named by `keys` only list what to keep back. */
export function takingOptions(...keys: string[]): NonNullable<Dialect['withTodaysExclusions']> {
  return (own, todays) => ({
    ...own,
    ...Object.fromEntries(Object.entries(todays).filter(([key]) => keys.includes(key))),
  });
}
