import { keysOf } from '../core/data/pointer.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../core/json.js';
import { decodeLeniently } from '../core/urls.js';

export interface SampleContext {
  /** The whole schema, where `$ref` leads. */
  root: JsonObject;
  /** An ISO time. */
  now: string;
  /** A page that exists, for `"format": "page"`. */
  page: string;
}

const MOST_DEPTH = 12;
const MOST_ITEMS = 10;

/** The keys that a schema requires, each with a value that fits it. `known` values stay. */
export function sampleObject(schema: JsonValue, known: JsonObject, context: SampleContext, depth = 0): JsonObject {
  const parts = partsOf(schema, context.root, depth);
  const values = new Map(Object.entries(known));
  for (const key of parts.flatMap(({ required }) => asList(required)).map(String)) {
    const allOf = parts.flatMap(({ properties }) => (isJsonObject(properties) ? (own(properties, key) ?? []) : []));
    if (!values.has(key)) values.set(key, sampleValue({ allOf }, key, context, depth + 1));
  }
  return Object.fromEntries(values);
}

function sampleValue(written: JsonValue, key: string, context: SampleContext, depth: number): JsonValue {
  const schema = Object.fromEntries(partsOf(written, context.root, depth).flatMap((part) => Object.entries(part)));
  const choices = asList(schema.enum);
  // A page that is "published" shows up; the first choice is often "draft".
  const choice = key === 'status' && choices.includes('published') ? 'published' : choices[0];
  const given = [schema.const, schema.default, asList(schema.examples)[0], choice].find((value) => value !== undefined);
  if (given !== undefined) return given;
  const type = asList(schema.type)[0] ?? (schema.required ? 'object' : schema.items ? 'array' : 'string');
  if (type === 'null' || depth > MOST_DEPTH) return null;
  if (type === 'boolean') return false;
  if (type === 'number' || type === 'integer') return sampleNumber(schema, type === 'integer');
  if (type === 'object') return sampleObject(written, {}, context, depth);
  if (type !== 'array') return sampleText(schema, key, context);
  const items = schema.items ?? {};
  const itemChoices = isJsonObject(items) ? asList(items.enum) : [];
  const length = Math.min(MOST_ITEMS, Number(schema.minItems ?? 0));
  return Array.from(
    { length },
    (_, index) =>
      itemChoices[index] ?? sampleValue(items, index === 0 ? key : `${key}-${index + 1}`, context, depth + 1),
  );
}

function sampleText({ format, minLength, maxLength }: JsonObject, key: string, { now, page }: SampleContext): string {
  const byFormat = new Map([
    ['page', page],
    ['date', now.slice(0, 10)],
    ['date-time', now],
    ['time', now.slice(11)],
    ['email', 'name@example.org'],
    ['hostname', 'example.org'],
    ['uri', 'https://example.org/'],
    ['url', 'https://example.org/'],
    ['uuid', crypto.randomUUID()],
  ]);
  const impliedFormat = /^(?:date|updated)/.test(key) ? 'date' : '';
  const filler = key
    .padEnd(Math.min(Number(minLength ?? 0), 10_000), ' to write')
    .slice(0, Number(maxLength ?? Infinity));
  return byFormat.get(String(format ?? impliedFormat)) ?? filler;
}

function sampleNumber(schema: JsonObject, isWhole: boolean): number {
  const { minimum, exclusiveMinimum: above, maximum, exclusiveMaximum: below, multipleOf } = schema;
  const [low, high] = [Number(minimum ?? above ?? -Infinity), Number(maximum ?? below ?? Infinity)];
  const step = Number(multipleOf ?? 1);
  const stepped = [1, 0, Math.ceil(low / step), Math.floor(low / step) + 1, Math.ceil(high / step) - 1].map(
    (n) => n * step,
  );
  const fits = (value: number): boolean => value >= low && value <= high && value !== above && value !== below;
  return stepped.filter(Number.isFinite).find(fits) ?? (isWhole ? Math.ceil(low) : (low + high) / 2);
}

/** The schemas that all apply: this one, what it refers to, and the first of each set of alternatives. */
function partsOf(schema: JsonValue | undefined, root: JsonObject, depth: number): JsonObject[] {
  if (!isJsonObject(schema) || depth > MOST_DEPTH) return [];
  const { $ref: reference, allOf, anyOf, oneOf } = schema;
  const referred = typeof reference === 'string' && reference.startsWith('#') ? follow(root, reference) : undefined;
  const others = [referred, ...asList(allOf), asList(anyOf)[0], asList(oneOf)[0]];
  return [schema, ...others.flatMap((other) => partsOf(other, root, depth + 1))];
}

function follow(root: JsonObject, reference: string): JsonValue | undefined {
  return keysOf(decodeLeniently(reference.slice(1))).reduce<JsonValue | undefined>(
    (value, key) => (isJsonObject(value) ? own(value, String(key)) : undefined),
    root,
  );
}

function own(object: JsonObject, key: string): JsonValue | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** A single value counts as a list of one, as in a schema's `type`. */
function asList(value: JsonValue | undefined): JsonValue[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value];
}
