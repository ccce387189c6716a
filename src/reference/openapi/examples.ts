import { sample } from 'openapi-sampler';
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import { memoize } from '../../core/memoize.js';
import { objectAt } from '../../source/read-data.js';
import type { Sample } from '../symbol.js';
import type { Api } from './api.js';
import type { Shape, Side } from './shapes.js';
import { shownValue } from './shown-value.js';
import { plainTypeOf } from './type-text.js';
import { lineOfText, shownEntries } from './values.js';

export interface Example {
  /** The file's name for it. */
  title?: string;
  value: JsonValue;
}

/** How much of a schema a made-up example shows. */
interface Reach {
  depth: number;
  /** It fails if it would have more values than this. */
  most: number;
  /** Optional properties are left out, unless the file has an example of them. */
  isMinimal?: boolean;
}

/** The first that fits is used. A request is there to be copied, so it is kept short. */
const REACHES: Record<'sent' | 'other', Reach[]> = {
  sent: [
    { depth: 4, most: 20 },
    { depth: 5, most: 60, isMinimal: true },
    { depth: 1, most: Infinity, isMinimal: true },
  ],
  other: [
    { depth: 5, most: 50 },
    { depth: 2, most: 70 },
    { depth: 1, most: Infinity },
  ],
};
const MOST_PROPERTIES = 100;
/** A request with no required property shows its first few. */
const FIRST_FEW = 3;
const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];

/** The examples that a parameter or a media type gives itself. */
export function writtenExamples(api: Api, holder: JsonObject): Example[] {
  const shape = api.shapes.of(holder.schema ?? holder.itemSchema);
  return wholeExamples(api, holder).map((one) => ({ ...one, value: shownValue(api, one.value, shape, 'both') }));
}

function wholeExamples({ description }: Api, holder: JsonObject): Example[] {
  const { example = holder['x-example'], examples } = holder;
  const named = shownEntries(description, examples).flatMap(([name, object]) => {
    const value = [object.dataValue, object.value, object.serializedValue].find((one) => one !== undefined);
    return value === undefined ? [] : [{ title: lineOfText(object.summary) ?? name, value }];
  });
  if (named.length > 0 || example === undefined) return named;
  const isReference = isJsonObject(example) && Object.keys(example).join() === '$ref';
  return [{ value: (isReference ? description.peek(example.$ref, example) : undefined) ?? example }];
}

/** The file's own examples of a body, or else one made from its schema. */
export function examplesOf(api: Api, media: JsonObject, mediaType: string, side: Side): Example[] {
  const written = writtenExamples(api, media);
  const schema = media.schema ?? media.itemSchema;
  if (written.length > 0 || schema === undefined) return written;
  const value = exampleOf(api, api.shapes.of(schema), side, languageOf(mediaType) === 'xml');
  return value === undefined ? [] : [{ value }];
}

/** Many operations have the same body, such as that of an error. */
const madeUp = memoize<Shape, Map<string, JsonValue | undefined>>(() => new Map());

export function exampleOf(api: Api, shape: Shape, side: Side, isXml = false): JsonValue | undefined {
  const known = madeUp(shape);
  const key = `${side} ${isXml}`;
  if (!known.has(key)) known.set(key, makeExample(api, shape, side, isXml));
  return known.get(key);
}

function makeExample(api: Api, shape: Shape, side: Side, isXml: boolean): JsonValue | undefined {
  for (const reach of REACHES[side === 'sent' ? 'sent' : 'other']) {
    const trimmer = new Trimmer(api, side, reach);
    const schema = trimmer.trim(shape, 0, []);
    if (trimmer.count > reach.most) continue;
    if (!schema) return undefined;
    if (!isXml || (schema.type !== 'object' && schema.type !== 'array')) return sample(schema) as JsonValue;
    const xml = { name: shape.named ? api.names.name(shape.named).title : 'root', ...objectAt(schema.xml) };
    return sample({ ...schema, xml } as JsonObject, { format: 'xml' }) as string;
  }
  return undefined;
}

/** The value that a schema itself suggests. */
function givenValue({ keywords }: Shape): JsonValue | undefined {
  const { example, examples, 'x-example': extension, const: only, default: preset, enum: values } = keywords;
  return [example, listOf(examples)[0], extension, only, preset ?? undefined, listOf(values)[0]].find(
    (value) => value !== undefined,
  );
}

/** Cuts a shape down to a small schema with no `$ref`. The sampler would follow every path through the whole one. */
class Trimmer {
  count = 0;
  private readonly api: Api;
  private readonly side: Side;
  private readonly reach: Reach;

  constructor(api: Api, side: Side, reach: Reach) {
    this.api = api;
    this.side = side;
    this.reach = reach;
  }

  trim(shape: Shape, depth: number, above: JsonObject[]): JsonObject | undefined {
    const identity = shape.named ?? shape.schema;
    if (++this.count > this.reach.most || shape.isHidden) return undefined;
    if (above.includes(identity) || above.length > this.reach.depth * 3 + 3) return undefined;
    const kept = sampledKeywords(shape);
    const example = givenValue(shape);
    if (example !== undefined) return { ...kept, example: shownValue(this.api, example, shape, this.side) };

    const trail = [...above, identity];
    const options = shape.choices[0]?.options.map((option) => this.api.shapes.of(option)) ?? [];
    const option = options.find((candidate) => !candidate.isHidden);
    const chosen = option && this.trim(option, depth, trail);
    if (chosen && shape.properties.size === 0) return chosen;
    const [type = 'any'] = plainTypeOf(shape).split(' | ');
    if (type === 'array') {
      const items = this.trim(this.api.shapes.of(shape.keywords.items), depth, trail);
      const isCut = items === undefined || (items.type === 'object' && depth >= this.reach.depth);
      return { ...kept, type, ...(!isCut && { items }) };
    }
    if (type !== 'object') return { ...kept, type: type === 'file' ? 'string' : type };
    const properties = depth < this.reach.depth ? this.properties(shape, depth, trail) : {};
    return { ...kept, type, properties: { ...properties, ...objectAt(chosen?.properties) } };
  }

  private properties(shape: Shape, depth: number, trail: JsonObject[]): JsonObject {
    const { shapes } = this.api;
    const { additionalProperties: others } = shape.keywords;
    const all = shapes.propertiesOf(shape, this.side).filter(([name]) => !/^\/.*\/$/.test(name));
    if (all.length === 0 && isJsonObject(others)) all.push(['key', shapes.of(others)]);
    const needed = all.filter(([name, { keywords }]) => shape.required.has(name) || 'example' in keywords);
    const minimal = needed.length > 0 ? needed : all.slice(0, depth === 0 ? FIRST_FEW : 1);
    const shown = (this.reach.isMinimal ? minimal : all).slice(0, MOST_PROPERTIES);
    return Object.fromEntries(
      shown.flatMap(([name, property]) => {
        const schema = this.trim(property, depth + 1, trail);
        return schema ? [[name, schema]] : [];
      }),
    );
  }
}

/** The keywords that shape a plain value. The sampler looks a format up in an object, so it gets only plain words. */
const sampledKeywords = memoize(({ keywords }: Shape): JsonObject => {
  const { format, xml } = keywords;
  // The sampler takes a bound for its value, which may be the most that 64 bits hold. Zero reads better.
  const allowsZero = (key: string): boolean => Number(keywords[key]) * (/minimum/i.test(key) ? -1 : 1) > 0;
  const written = BOUNDS.filter((key) => key in keywords);
  const bounds = written.every(allowsZero) ? [] : written.map((key) => [key, keywords[key]]);
  const isFormat = typeof format === 'string' && !(format in Object.prototype);
  return { ...Object.fromEntries(bounds), ...(isFormat && { format }), ...(isJsonObject(xml) && { xml }) };
});

export function languageOf(mediaType: string): string {
  return /json|\*\/\*/i.test(mediaType) ? 'json' : (/xml|html|yaml|csv/.exec(mediaType)?.[0] ?? 'text');
}

/** An example as the text of a body. Many files write a JSON example as a string. */
export function bodyText(value: JsonValue, mediaType: string): string {
  const isText = typeof value === 'string' && (languageOf(mediaType) !== 'json' || /^\s*[[{]/.test(value));
  return isText ? value.trimEnd() : JSON.stringify(value, null, 2);
}

export function sampleOf(title: string, value: JsonValue, mediaType: string): Sample {
  const code = bodyText(value, mediaType);
  return {
    title,
    language: typeof value === 'string' ? languageOf(mediaType) : 'json',
    code: code.length > LIMITS.openapiExampleLength ? `${code.slice(0, LIMITS.openapiExampleLength)}\n…` : code,
  };
}
