// How a schema's type and limits read. They are written as code, so they need no translation.
import { isJsonObject, listOf, type JsonValue } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';
import type { Code, NamedPart } from '../symbol.js';
import type { Api } from './api.js';
import { hasStructure, type Shape } from './shapes.js';

/** A type names this many options and levels of arrays. Its folds have the rest. */
const MOST_OPTIONS = 4;
const MOST_LEVELS = 4;
const LONGEST_VALUE = 2_000;

/** `array[Pot] | null`. If `elsewhere` is given, the innermost type links to that page. */
export function typeOf(api: Api, shape: Shape, elsewhere?: NamedPart, level = 0): Code {
  const type = bareTypeOf(api, shape, elsewhere, level);
  return shape.isNullable ? [...type, ' | null'] : type;
}

function bareTypeOf(api: Api, shape: Shape, elsewhere: NamedPart | undefined, level: number): Code {
  const { items, prefixItems, additionalProperties, format, contentEncoding } = shape.keywords;
  const plain = plainTypeOf(shape);
  if (shape.isHidden || level > MOST_LEVELS) return [plain];
  const inner = (schema: JsonValue): Code => typeOf(api, api.shapes.of(schema), elsewhere, level + 1);
  if (shape.named) {
    const { title: text, name } = api.names.name(shape.named);
    return plain === 'object' || plain === 'any' ? [{ text, name }] : [`${plain}<`, { text, name }, '>'];
  }
  const tuple = listOf(prefixItems ?? items);
  if (tuple.length > 0 && level >= 2) return [plain];
  if (tuple.length > 0) return ['[', ...joined(tuple.slice(0, MOST_OPTIONS * 2).map(inner), ', '), ']'];
  if (isJsonObject(items)) return ['array[', ...inner(items), ']'];
  if (shape.properties.size === 0 && isJsonObject(additionalProperties)) {
    return ['map[string, ', ...inner(additionalProperties), ']'];
  }
  if (elsewhere) return [elsewhere];
  const options = shape.choices.flatMap((choice) => choice.options);
  if (plain === 'any' && options.length > 0) {
    const isBrief = options.length <= MOST_OPTIONS && level < 2;
    const types = options.map((option) => (isBrief ? inner(option) : [plainTypeOf(api.shapes.of(option))]));
    return joined([...new Map(types.map((type) => [JSON.stringify(type), type])).values()], ' | ');
  }
  const detail = textOf(format ?? contentEncoding);
  return [detail === undefined ? plain : `${plain}<${detail}>`];
}

/** The type that a shape states, or else the one that its keywords imply. */
export function plainTypeOf(shape: Shape): string {
  if (shape.types.length > 0) return shape.types.join(' | ');
  const { items, prefixItems, additionalProperties, enum: values, const: only = listOf(values)[0] } = shape.keywords;
  if (items !== undefined || prefixItems !== undefined) return 'array';
  if (shape.properties.size > 0 || additionalProperties !== undefined) return 'object';
  if (only === undefined || only === null || hasStructure(shape)) return 'any';
  return Array.isArray(only) ? 'array' : Number.isInteger(only) ? 'integer' : typeof only;
}

function joined(types: Code[], separator: string): Code {
  return types.flatMap((type, index) => (index === 0 ? type : [separator, ...type]));
}

export function valueText(value: JsonValue): string {
  const text = JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

const PLAIN_CONSTRAINTS = [
  ...['multipleOf', 'minLength', 'maxLength', 'pattern', 'contentMediaType'],
  ...['minItems', 'maxItems', 'minContains', 'maxContains', 'minProperties', 'maxProperties'],
];

export function constraintsOf({ keywords, required, properties }: Shape): string[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, uniqueItems, additionalProperties } = keywords;
  // Before 3.1 an exclusive bound is a flag on the plain one.
  const bounds: [string, JsonValue | undefined][] = [
    [exclusiveMinimum === true ? '>' : '≥', minimum],
    ['>', exclusiveMinimum],
    [exclusiveMaximum === true ? '<' : '≤', maximum],
    ['<', exclusiveMaximum],
  ];
  const isStated = (key: string): boolean =>
    textOf(keywords[key]) !== undefined && !(key.startsWith('min') && keywords[key] === 0);
  const isPlain = (key: string): boolean => key in keywords && !JSON.stringify(keywords[key]).includes('"$ref"');
  return [
    ...bounds.flatMap(([sign, bound]) => (textOf(bound) === undefined ? [] : `${sign} ${textOf(bound)}`)),
    ...PLAIN_CONSTRAINTS.filter(isStated).map((key) => `${key}: ${textOf(keywords[key])}`),
    ...(uniqueItems === true ? ['uniqueItems'] : []),
    ...(additionalProperties === false ? ['additionalProperties: false'] : []),
    ...(properties.size === 0 && required.size > 0 ? [`required: ${[...required].join(', ')}`] : []),
    ...['if', 'not', 'contains', 'propertyNames', 'dependentRequired']
      .filter(isPlain)
      .map((key) => `${key}: ${valueText(keywords[key] ?? null)}`),
  ];
}
