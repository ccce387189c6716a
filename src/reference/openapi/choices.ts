// A schema says in several ways that a value is one of some few: `enum`, `oneOf`, `anyOf` and `discriminator`.
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';
import type { Field } from '../symbol.js';
import type { Api } from './api.js';
import { hasStructure, type Choice, type Shape } from './shapes.js';
import { constraintsOf, valueText } from './type-text.js';
import { entriesOf, lineOfText, proseOf } from './values.js';

/** `start` is what the choice says of the option. A plain value has no shape. */
export interface Option {
  shape?: Shape;
  start: Field;
}

export interface ShownChoice {
  label: Choice['label'];
  options: Option[];
}

const knownValues = new WeakMap<Shape, string[]>();
const knownChoices = new WeakMap<Shape, ShownChoice[]>();

/** The only values that a shape takes, as code. Empty if they have explanations, which makes them a choice. */
export function valuesOf(api: Api, shape: Shape): string[] {
  let values = knownValues.get(shape);
  if (!values) {
    const { const: only, enum: listed } = shape.keywords;
    const constants = shape.choices.flatMap((choice) => constantsOf(api, choice) ?? []);
    const bare = constants.some(isExplained) ? [] : constants.map((constant) => constant.keywords.const ?? null);
    values = (only !== undefined ? [only] : Array.isArray(listed) ? listed : bare)
      .map(valueText)
      .map(api.description.withExactNumbers);
    knownValues.set(shape, values);
  }
  return values;
}

export function choicesOf(api: Api, shape: Shape): ShownChoice[] {
  let choices = knownChoices.get(shape);
  if (!choices) {
    const written = shape.choices.map((choice) => ({ label: choice.label, options: optionsOf(api, shape, choice) }));
    const implied: ShownChoice[] = [
      { label: 'one_of', options: written.length === 0 ? subtypesOf(api, shape) : [] },
      { label: 'one_of', options: explainedValues(api, shape) },
    ];
    choices = [...written, ...implied].filter((choice) => choice.options.length > 0);
    knownChoices.set(shape, choices);
  }
  return choices;
}

function constantsOf(api: Api, { options }: Choice): Shape[] | undefined {
  if (!options.every((option) => 'const' in option)) return undefined;
  return options.map((option) => api.shapes.of(option)).filter((option) => !option.isHidden);
}

function isExplained({ schema }: Shape): boolean {
  return textOf(schema.title) !== undefined || textOf(schema.description) !== undefined;
}

function optionsOf(api: Api, shape: Shape, choice: Choice): Option[] {
  const constants = constantsOf(api, choice);
  if (constants) {
    const isNarrowed = 'enum' in shape.keywords || 'const' in shape.keywords;
    return isNarrowed || !constants.some(isExplained) ? [] : constants.map((constant) => constantOption(api, constant));
  }
  const shapes = choice.options.map((option) => api.shapes.of(option)).filter((option) => !option.isHidden);
  // The type of the field says all that there is to say of a few plain types.
  if (shape.types.length === 0 && shapes.length < 5 && shapes.every((option) => isBare(api, option))) return [];
  const tags = tagsOf(api, shape);
  return shapes.map((option) => {
    const title = lineOfText(option.schema.title);
    const tag = option.named && tags.get(option.named);
    const name = [title, tag].filter(Boolean).join(' · ');
    return { shape: option, start: name === '' ? {} : { name } };
  });
}

function isBare(api: Api, option: Shape): boolean {
  const saysMore = (layer: Shape): boolean =>
    hasStructure(layer) || !!layer.described || constraintsOf(layer).length + valuesOf(api, layer).length > 0;
  return !api.shapes.layersOf(option).some(saysMore);
}

function constantOption(api: Api, { schema }: Shape): Option {
  const title = lineOfText(schema.title);
  const description = proseOf(api.description, schema);
  return {
    start: {
      name: valueText(schema.const ?? null),
      ...(title !== undefined && { type: [title] }),
      ...(schema.deprecated === true && { flags: ['deprecated'] }),
      ...(description && { description }),
    },
  };
}

/** Tools have several extensions that explain the values of an `enum`, by value or by position. */
function explainedValues(api: Api, { keywords, schema }: Shape): Option[] {
  const texts = keywords['x-enumDescriptions'] ?? keywords['x-enum-descriptions'];
  if (texts === undefined) return [];
  return listOf(keywords.enum).map((value, index) => {
    const text = textOf(Array.isArray(texts) ? texts[index] : objectAt(texts)[String(value)]);
    const description = { ...api.description.lineOf(schema), markdown: text ?? '' };
    return { start: { name: valueText(value), ...(text !== undefined && { description }) } };
  });
}

function discriminatorOf({ keywords: { discriminator } }: Shape): JsonObject {
  return isJsonObject(discriminator) ? discriminator : { propertyName: discriminator ?? null };
}

/** For each schema that the discriminator maps, the value that selects it: `fuel: "gas"`. */
function tagsOf(api: Api, shape: Shape): Map<JsonObject, string> {
  const { propertyName, mapping } = discriminatorOf(shape);
  const values = new Map<JsonObject, string[]>();
  for (const [value, reference] of entriesOf(mapping)) {
    const target: JsonValue | undefined =
      api.names.component(String(reference)) ?? api.description.target(objectAt(mapping), value)?.value;
    const schema = isJsonObject(target) ? api.names.canonical(target) : undefined;
    if (schema && !api.names.isKeptBack(schema)) values.set(schema, [...(values.get(schema) ?? []), valueText(value)]);
  }
  return new Map([...values].map(([schema, list]) => [schema, `${textOf(propertyName)}: ${list.join(' | ')}`]));
}

/** A base with a discriminator stands for any of the schemas that extend it. */
function subtypesOf(api: Api, shape: Shape): Option[] {
  const base = shape.named ?? shape.schema;
  if (base.discriminator === undefined) return [];
  const tags = tagsOf(api, shape);
  const subtypes = new Set([...tags.keys(), ...api.names.subtypesOf(base)]);
  subtypes.delete(base);
  return [...subtypes].map((subtype) => {
    const byTitle = `${textOf(discriminatorOf(shape).propertyName)}: ${valueText(api.names.name(subtype).title)}`;
    return { shape: { ...api.shapes.of(subtype), named: subtype }, start: { name: tags.get(subtype) ?? byTitle } };
  });
}
