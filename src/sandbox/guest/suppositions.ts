// A config is read with its unknown variables unset and its unknown `if`s passed over. What else they could be is
// gathered here, so that the host can read it again in each of those ways.
import type { JsonValue } from '../../core/json.js';
import { VARIABLE, type Supposition } from '../protocol.js';
import { assume, request } from './host.js';
import { standIn } from './stand-in.js';

/** A variable is first supposed to be this, which is also a number and JSON. Whatever it is compared with comes next. */
const PROBE = '1';

/** A larger table is one of labels or languages, and reading the config for each of its keys would take too long. */
const MOST_KEYS = 8;

const offered = new Map<string, Supposition>();
const unsetVariables = new Set<string>();
const newest = request.supposed.at(-1);

export function gathered(): { alternatives: Supposition[]; unsetVariables: string[] } {
  return { alternatives: [...offered.values()], unsetVariables: [...unsetVariables] };
}

export function offer(supposition: Supposition): void {
  offered.set(`${supposition.name}=${String(supposition.value)}`, supposition);
}

export function supposedValue(name: string): JsonValue | undefined {
  for (const supposition of request.supposed) if (supposition.name === name) return supposition.value;
  return undefined;
}

export function noteComparison(first: unknown, second: unknown): void {
  if (newest?.value !== PROBE || (first !== PROBE && second !== PROBE)) return;
  const value = first === PROBE ? second : first;
  if (typeof value === 'string') offer({ ...newest, value });
}

/** A variable that chooses from a table, as in `excluded[process.env.AUDIENCE]`, may be any of its keys. */
export function keyIn(table: unknown, key: unknown): unknown {
  if (key !== PROBE || newest?.value !== PROBE || typeof table !== 'object' || !table || PROBE in table) return key;
  const keys = Array.isArray(table) ? [] : Object.keys(table);
  if (keys.length > MOST_KEYS) return key;
  for (const value of keys) offer({ ...newest, value });
  return keys[0] ?? key;
}

/** `process.env`, which a config may also write to. */
export const environment = new Proxy(knownVariables(), {
  get(known, key): unknown {
    if (typeof key === 'symbol' || key in known || key in request.environment || key === 'then')
      return Reflect.get(known, key);
    const name = VARIABLE + key;
    unsetVariables.add(key);
    if (!assume(name)) return standIn(name);
    const value = supposedValue(name);
    if (value === undefined) offer({ name, value: PROBE, from: name });
    return value;
  },
  has(known, key): boolean {
    return key in known || Reflect.get(environment, key) !== undefined;
  },
}) as Record<string, unknown>;

function knownVariables(): object {
  return Object.fromEntries(Object.entries(request.environment).filter(([, value]) => value !== null));
}
