// The file's own examples are whole objects, and may hold properties that the page beside them leaves out.
import { isJsonObject, type JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import { orUndefined } from '../../core/thrown.js';
import type { Api } from './api.js';
import type { Shape, Side } from './shapes.js';

/** A schema that a value may follow. All that a hidden schema describes is hidden too. */
interface Candidate {
  shape: Shape;
  isHidden: boolean;
}

/** An example or a default without the properties that are hidden, or that do not travel to `side`. */
export function shownValue(api: Api, value: JsonValue, shape: Shape, side: Side): JsonValue {
  if (side === 'both' && !api.keptBack.hasAny) return value;
  const start = [{ shape, isHidden: false }];
  const parsed = typeof value === 'string' ? parsedJson(value) : undefined;
  if (parsed === undefined) return prune(api, value, start, side);
  const pruned = prune(api, parsed, start, side);
  return JSON.stringify(pruned) === JSON.stringify(parsed) ? value : JSON.stringify(pruned, null, 2);
}

/** Many files write a JSON example as a string. */
function parsedJson(text: string): JsonValue | undefined {
  return orUndefined(() => (/^\s*[[{]/.test(text) ? (JSON.parse(text) as JsonValue) : undefined));
}

function prune(api: Api, value: JsonValue, start: Candidate[], side: Side): JsonValue {
  if (typeof value !== 'object' || value === null || start.length === 0) return value;
  const { shapes } = api;
  const candidates = withAlternatives(api, start);
  const inner = (schemaOf: (shape: Shape) => JsonValue | undefined): Candidate[] =>
    candidates.flatMap(({ shape, isHidden }) => {
      const schema = schemaOf(shape);
      return isJsonObject(schema) ? [{ shape: shapes.of(schema), isHidden }] : [];
    });
  if (Array.isArray(value)) {
    const items = inner(({ keywords }) => keywords.items);
    return value.map((item) => prune(api, item, items, side));
  }
  const entries = Object.entries(value).flatMap(([name, child]): [string, JsonValue][] => {
    const named = inner(({ properties }) => properties.get(name));
    const isLeftOut =
      named.length > 0 && named.every(({ shape, isHidden }) => isHidden || !shapes.isShown(shape, side));
    const described = named.length > 0 ? named : inner(({ keywords }) => keywords.additionalProperties);
    return isLeftOut ? [] : [[name, prune(api, child, described, side)]];
  });
  return Object.fromEntries(entries);
}

/** The candidates, with the options of their choices, their subtypes, and the hidden schemas that they extend. */
function withAlternatives({ shapes, names }: Api, start: Candidate[]): Candidate[] {
  const found = new Map<Shape, Candidate & { level: number }>();
  const add = (shape: Shape, isHidden: boolean, level: number): void => {
    if (found.get(shape)?.isHidden === false || level > LIMITS.openapiMergeDepth) return;
    found.set(shape, { shape, isHidden: isHidden || shape.isHidden, level });
  };
  for (const { shape, isHidden } of start) add(shape, isHidden, 0);
  // A map's iterator also visits what is added on the way.
  for (const { shape, isHidden, level } of found.values()) {
    const base = shape.named ?? shape.schema;
    const subtypes = base.discriminator === undefined ? [] : names.subtypesOf(base);
    const options = shape.choices.flatMap((choice) => choice.options);
    for (const option of [...options, ...subtypes]) add(shapes.of(option), isHidden, level + 1);
    for (const hidden of shape.hiddenBases) add(hidden, true, level + 1);
  }
  return [...found.values()];
}
