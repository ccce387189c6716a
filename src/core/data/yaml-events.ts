import {
  boolCoreTag,
  floatCoreTag,
  intCoreTag,
  NOT_RESOLVED,
  nullCoreTag,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type Event,
  type ScalarEvent,
} from 'js-yaml';
import type { Scalar } from '../json.js';
import { LIMITS } from '../limits.js';
import { messageOf } from '../thrown.js';
import { DataError, tooDeep } from './parsed-data.js';

const SCALAR_TAGS = [nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag];

export const LEFT_OPEN = 'a bracket or a quote above is still open';

/** Throws a DataError. */
export function eventsOf(text: string): Event[] {
  try {
    // The reader holds the exact limit; this one only keeps the parser off the end of the stack.
    return parseEvents(text, { maxDepth: LIMITS.dataDepth * 2 });
  } catch (thrown) {
    const { reason, mark } = thrown instanceof YAMLException ? thrown : { reason: messageOf(thrown), mark: undefined };
    const line = Math.min((mark?.line ?? 0) + 1, text.trimEnd().split('\n').length);
    if (reason.includes('maxDepth')) throw tooDeep(line);
    const fix = 'Check the indentation, close every bracket and quote, and put text with punctuation in quotes.';
    throw new DataError(
      `This is not valid YAML: ${reason === 'deficient indentation' ? LEFT_OPEN : reason}. ${fix}`,
      line,
    );
  }
}

/** By YAML's core schema, except that what JSON cannot hold (`.inf`) stays text. */
export function resolveScalar(typed: string, { style }: ScalarEvent, tag: string): Scalar {
  const isText = tag === '' ? style !== SCALAR_STYLE.PLAIN : !/^!!(?:null|bool|int|float)$/.test(tag);
  if (isText) return typed;
  for (const { resolve, tagName } of SCALAR_TAGS) {
    const value = resolve(typed, false, tagName);
    if (value !== NOT_RESOLVED && (typeof value !== 'number' || Number.isFinite(value))) return value;
  }
  return typed;
}

/** What a word of YAML 1.1 for true or false means. */
export function truthOf(word: string): boolean | undefined {
  return /^(?:true|yes|on)$/i.test(word) ? true : /^(?:false|no|off)$/i.test(word) ? false : undefined;
}
