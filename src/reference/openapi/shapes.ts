import { notice } from '../../core/diagnostic.js';
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import { textsOf } from '../../source/read-data.js';
import type { Description } from './description.js';
import type { SchemaNames } from './schema-names.js';
import { entriesOf, isHidden } from './values.js';

export interface Choice {
  label: 'one_of' | 'any_of';
  options: JsonObject[];
}

/** A schema with its `$ref` and `allOf` merged in. Its properties and options are schemas that are not merged yet. */
export interface Shape {
  schema: JsonObject;
  /** All that is said of the value itself, such as `format` and `items`. What is written nearest wins. */
  keywords: JsonObject;
  /** The schema whose description applies. */
  described?: JsonObject;
  /** The named schema that this one refers to, and adds no properties to. */
  named?: JsonObject;
  /** Without `null`. */
  types: string[];
  isNullable: boolean;
  isHidden: boolean;
  /** The hidden schemas that it extends or refers to, which are not merged in. */
  hiddenBases: Shape[];
  properties: ReadonlyMap<string, JsonObject>;
  required: ReadonlySet<string>;
  choices: Choice[];
  /** How many schemas deep the merge went. */
  height: number;
}

/** Which way a value travels. A schema's own page shows it for both. */
export type Side = 'sent' | 'received' | 'both';

const STRUCTURE = new Set(['$ref', 'allOf', 'oneOf', 'anyOf', 'properties', 'patternProperties', 'title', '$defs']);
const ANYTHING: JsonObject = {};

export class Shapes {
  private readonly known = new Map<JsonObject, Shape>();
  private readonly layers = new Map<Shape, Shape[]>();
  private readonly merging = new Set<JsonObject>();
  private readonly description: Description;
  private readonly names: SchemaNames;

  constructor(description: Description, names: SchemaNames) {
    this.description = description;
    this.names = names;
  }

  of(value: JsonValue | undefined): Shape {
    const schema = isJsonObject(value) ? value : ANYTHING;
    let shape = this.known.get(schema);
    if (!shape) {
      this.merging.add(schema);
      shape = this.merge(schema);
      this.merging.delete(schema);
      this.known.set(schema, shape);
    }
    return shape;
  }

  /** A shape's properties that travel to `side`. */
  propertiesOf(shape: Shape, side: Side): [string, Shape][] {
    return [...shape.properties]
      .map(([name, schema]): [string, Shape] => [name, this.of(schema)])
      .filter(([, property]) => this.isShown(property, side));
  }

  isShown(property: Shape, side: Side): boolean {
    const { readOnly, writeOnly } = property.keywords;
    const isOneWay = (side === 'sent' && readOnly === true) || (side === 'received' && writeOnly === true);
    return !isOneWay && !this.layersOf(property).at(-1)?.isHidden;
  }

  /** A shape, then what it is an array or a map of, and so on inwards. */
  layersOf(shape: Shape): Shape[] {
    const known = this.layers.get(shape);
    if (known) return known;
    const layers = [shape];
    this.layers.set(shape, layers);
    for (let at = shape; layers.length <= LIMITS.openapiFoldDepth && !at.isHidden; layers.push(at)) {
      const { items, additionalProperties } = at.keywords;
      const inner = isJsonObject(items) ? items : at.properties.size === 0 && additionalProperties;
      if (!isJsonObject(inner) || layers.includes(this.of(inner))) break;
      at = this.of(inner);
    }
    return layers;
  }

  private merge(schema: JsonObject): Shape {
    const { choices, onlyOptions, allowsNull } = this.choicesOf(schema);
    const target = this.description.target(schema)?.value;
    const parts = [target, ...listOf(schema.allOf), ...onlyOptions].filter(isJsonObject);
    const allBases = parts.flatMap((part) => this.baseOf(part, schema) ?? []);
    const bases = allBases.filter((base) => !base.isHidden);
    const own = this.ownProperties(schema);
    const structured = bases.filter((base) => base.named ?? hasStructure(base));
    const isAlias = own.size === 0 && choices.length === 0 && structured.length < 2;
    const inherited = bases.flatMap((base) => base.choices);
    const types = textsOf(listOf(schema.type).length > 0 ? listOf(schema.type).map(String) : schema.type);
    const keywords = Object.fromEntries([
      ...bases.flatMap((base) => inheritedKeywords(base, isAlias)),
      ...Object.entries(schema).filter(([key]) => !STRUCTURE.has(key)),
    ]);
    const isReferenceToNamed = isJsonObject(target) && this.isNameable(target);
    const required = textsOf(listOf(schema.required));
    return {
      schema,
      keywords,
      described: 'description' in schema ? schema : bases.findLast((base) => base.described)?.described,
      named: !isAlias ? undefined : isReferenceToNamed ? this.names.canonical(target) : structured[0]?.named,
      types: (types.length > 0 ? types : (bases.findLast((base) => base.types.length > 0)?.types ?? [])).filter(
        (type, _index, all) => type !== 'null' || all.length === 1,
      ),
      isNullable:
        allowsNull ||
        (types.length > 1 && types.includes('null')) ||
        keywords.nullable === true ||
        keywords['x-nullable'] === true ||
        (types.length === 0 && bases.some((base) => base.isNullable)),
      isHidden: isHidden(schema) || (isAlias && structured.length === 0 && bases.length < allBases.length),
      hiddenBases: [...new Set(allBases.flatMap((base) => (base.isHidden ? base : base.hiddenBases)))],
      properties: this.mergeProperties([...bases.map((base) => base.properties), own]),
      required: union([...bases.map((base) => base.required), new Set(required)]),
      // A subtype is one of its base's options, and has no need to offer them again.
      choices: [...new Set(inherited)].filter((choice) => !this.offers(choice, schema)).concat(choices),
      height: Math.max(0, ...bases.map((base) => base.height + 1)),
    };
  }

  /** A `$ref` to a plain value that is no component is only a way to write it once, and deserves no page. */
  private isNameable(target: JsonObject): boolean {
    const shape = this.known.get(target);
    if (isHidden(target)) return false;
    return this.names.isComponent(target) || (shape !== undefined && !shape.named && hasStructure(shape));
  }

  private baseOf(part: JsonObject, schema: JsonObject): Shape | undefined {
    if (this.merging.has(part)) return undefined;
    const base = this.merging.size < LIMITS.openapiMergeDepth ? this.of(part) : this.known.get(part);
    if (base && base.height < LIMITS.openapiMergeDepth) return base;
    const message = `This schema extends others more than ${LIMITS.openapiMergeDepth} levels deep, so it is shown without their properties. Flatten it.`;
    this.description.say(notice('openapi-limit', message, this.description.lineOf(schema)));
    return undefined;
  }

  /** A choice between one schema and `null` is only a way to say that the schema is nullable. */
  private choicesOf(schema: JsonObject): { choices: Choice[]; onlyOptions: JsonObject[]; allowsNull: boolean } {
    const written: Choice[] = [
      { label: 'one_of', options: listOf(schema.oneOf).filter(isJsonObject) },
      { label: 'any_of', options: listOf(schema.anyOf).filter(isJsonObject) },
      { label: 'one_of', options: [schema.then, schema.else].filter(isJsonObject) },
    ];
    const choices = written.map(({ label, options }) => ({ label, options: options.filter((one) => !isNull(one)) }));
    const isOnly = ({ options }: Choice): boolean =>
      options.length === 1 && options[0] !== schema.then && options[0]?.const === undefined;
    return {
      choices: choices.filter((choice) => choice.options.length > 0 && !isOnly(choice)),
      onlyOptions: choices.filter(isOnly).flatMap((choice) => choice.options),
      allowsNull: written.some((choice) => choice.options.some(isNull)),
    };
  }

  private offers({ options }: Choice, schema: JsonObject): boolean {
    return 'allOf' in schema && options.some((option) => this.description.peek(option.$ref, option) === schema);
  }

  private ownProperties(schema: JsonObject): Map<string, JsonObject> {
    const written = isJsonObject(schema.properties) && typeof schema.properties.$ref === 'string';
    const entries = [
      ...entriesOf(written ? this.description.resolve(schema.properties) : schema.properties),
      ...entriesOf(schema.patternProperties).map(([pattern, value]) => [`/${pattern}/`, value] as const),
    ];
    return new Map(entries.flatMap(([name, value]) => (value === false ? [] : [[name, this.asSchema(value)]])));
  }

  /** Some files write a property's type in place of its schema. */
  private asSchema(value: JsonValue): JsonObject {
    return isJsonObject(value) ? value : typeof value === 'string' ? { type: value } : ANYTHING;
  }

  private mergeProperties(maps: ReadonlyMap<string, JsonObject>[]): ReadonlyMap<string, JsonObject> {
    const filled = maps.filter((map) => map.size > 0);
    if (filled.length < 2) return filled[0] ?? new Map();
    const merged = new Map<string, JsonObject>();
    for (const [name, schema] of filled.flatMap((map) => [...map])) {
      const earlier = merged.get(name) ?? schema;
      // A property that one part hides stays hidden, whatever another part says of it.
      const whole = earlier === schema ? schema : [earlier, schema].find(isHidden);
      merged.set(name, whole ?? this.description.adopt({ allOf: [earlier, schema] }, schema));
    }
    return merged;
  }
}

export function hasStructure({ properties, choices }: Shape): boolean {
  return properties.size > 0 || choices.length > 0;
}

function isNull({ type, enum: values }: JsonObject): boolean {
  return type === 'null' || type === null || (Array.isArray(values) && values.length === 1 && values[0] === null);
}

/** An example of a base lacks what the schema adds to it. */
function inheritedKeywords({ keywords }: Shape, isAlias: boolean): [string, JsonValue][] {
  return Object.entries(keywords).filter(([key]) => isAlias || (key !== 'example' && key !== 'examples'));
}

function union(sets: ReadonlySet<string>[]): ReadonlySet<string> {
  const filled = sets.filter((set) => set.size > 0);
  return filled.length < 2 ? (filled[0] ?? new Set()) : new Set(filled.flatMap((set) => [...set]));
}
