import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import type { Field, NamedPart } from '../symbol.js';
import type { Api } from './api.js';
import { choicesOf, valuesOf } from './choices.js';
import { describe } from './describe.js';
import type { Shape, Side } from './shapes.js';
import { typeOf } from './type-text.js';

/** A field, and the way to it from the top of its body. */
interface Step {
  field: Field;
  /** The field's shape, then what that is an array or a map of. */
  layers: Shape[];
  parent?: Step;
  /** How many properties deep it is. The options of a choice are as deep as the choice. */
  depth: number;
  /** The nearest named schema on the way, whose own page has all that is below. */
  owner?: JsonObject;
}

const MOST_BORROWED_VALUES = 30;
/** So many characters of a description count as one field. */
const CHARACTERS_PER_FIELD = 400;

/**
 * Turns schemas into fields. Folds are filled level by level until the allowance is spent, and what is left links to
 * its schema's page. So a page has a greatest size, however densely the schemas refer to each other.
 */
export class FieldWriter {
  private readonly waiting: Step[] = [];
  private readonly api: Api;
  private readonly side: Side;
  private readonly subject: string;
  /** For fields that another page shows as well. */
  private borrowed: number;
  /** For fields that are written in place. */
  private own: number = LIMITS.openapiOwnFields;

  /** `subject` starts the name of a nested object that needs a page of its own. */
  constructor(api: Api, side: Side, subject: string, borrowed: number) {
    this.api = api;
    this.side = side;
    this.subject = subject;
    this.borrowed = borrowed;
  }

  /** One parameter or header, with its folds. */
  field(name: string, schema: JsonValue | undefined, isRequired: boolean): Field {
    const { field } = this.add(this.api.shapes.of(schema), { name }, isRequired, undefined, 1);
    this.fillFolds();
    return field;
  }

  /** A whole body or schema, as a field with no name. Its own properties are always there. */
  body(shape: Shape): Field {
    const step = this.add(shape, {}, false, undefined, 0);
    this.waiting.length = 0;
    const isListedElsewhere = step.layers.some((layer) => layer.named && this.optionsIn(layer) > LIMITS.openapiListed);
    this.open(step, !isListedElsewhere);
    this.fillFolds();
    return { ...step.field, isWhole: true };
  }

  private add(shape: Shape, start: Field, isRequired: boolean, parent: Step | undefined, depth: number): Step {
    const layers = this.api.shapes.layersOf(shape).filter((layer) => !layer.isHidden);
    const owner = layers.findLast((layer) => layer.named)?.named ?? parent?.owner;
    const field = { ...describe(this.api, shape, this.side), ...start };
    if (isRequired) field.flags = ['required', ...(field.flags ?? [])];
    const step = { field, layers, parent, depth, owner };
    if (depth > 0) this.shortenValues(step, shape);
    this.waiting.push(step);
    return step;
  }

  /** A long list of values is left to the page of the schema that has it. A very long one gets such a page. */
  private shortenValues(step: Step, shape: Shape): void {
    const { api } = this;
    const { field, layers } = step;
    const { values = [] } = field;
    const isNamed = layers.some((layer) => layer.named);
    if (values.length <= (isNamed ? MOST_BORROWED_VALUES : LIMITS.openapiListed)) return;
    field.values = [...values.slice(0, MOST_BORROWED_VALUES / 3), '…'];
    const listing = isNamed ? undefined : layers.find((layer) => valuesOf(api, layer) === values);
    const page = listing && api.names.name(listing.schema, field.name);
    if (page) field.type = typeOf(api, shape, { text: page.title, name: page.name });
  }

  private fillFolds(): void {
    // An array's iterator also visits what is added on the way, which makes the order level by level.
    for (const step of this.waiting) {
      const size = step.layers.reduce((sum, layer) => sum + this.sizeOf(layer), 0);
      if (size === 0) continue;
      // The options of a body are the body's own, but not the options of those.
      const isBorrowed = step.owner !== undefined && (step.depth > 0 || step.parent?.parent !== undefined);
      const deepest = isBorrowed ? LIMITS.openapiFoldDepth : LIMITS.openapiFoldDepth * 2;
      const fits = size <= (isBorrowed ? this.borrowed : this.own);
      if (!fits || step.depth > deepest || isCircle(step) || trailOf(step).length > deepest * 3) this.link(step);
      else if (isBorrowed) {
        this.borrowed -= this.open(step);
        step.field.repeatsFolds = true;
      } else this.own -= this.open(step);
    }
    this.waiting.length = 0;
  }

  private sizeOf(shape: Shape): number {
    return shape.properties.size + this.optionsIn(shape);
  }

  private optionsIn(shape: Shape): number {
    return choicesOf(this.api, shape).reduce((sum, choice) => sum + choice.options.length, 0);
  }

  /** Fills a field's folds, and returns what that cost. */
  private open(step: Step, withChoices = true): number {
    const { field, layers, depth } = step;
    const { shapes } = this.api;
    const fields = layers.flatMap((layer) => {
      const { additionalProperties: others } = layer.keywords;
      const properties = shapes.propertiesOf(layer, this.side);
      // Whoever writes a request needs to see first what it must have.
      if (this.side === 'sent')
        properties.sort(([a], [b]) => Number(layer.required.has(b)) - Number(layer.required.has(a)));
      if (layer.properties.size > 0 && isJsonObject(others)) properties.push(['*', shapes.of(others)]);
      return properties.map(([name, one]) => this.add(one, { name }, layer.required.has(name), step, depth + 1).field);
    });
    const choices = layers
      .flatMap((layer) => (withChoices ? choicesOf(this.api, layer) : []))
      .map(({ label, options }) => ({
        label,
        options: options.map(({ shape, start }) => (shape ? this.add(shape, start, false, step, depth).field : start)),
      }));
    const [first, ...further] = choices;
    fields.push(...further.map((choice) => ({ choices: choice })));
    if (fields.length > 0) field.fields = fields;
    if (first) field.choices = first;
    return [...fields, ...(first?.options ?? [])].reduce((sum, child) => sum + costOf(child), 0);
  }

  /** A named schema's type is a link already. An object with no name leads to the page that has it, or gets one. */
  private link(step: Step): void {
    const [outer] = step.layers;
    const inner = step.layers.at(-1);
    if (!outer || !inner || step.layers.some((layer) => layer.named)) return;
    const { names } = this.api;
    const page = step.owner ? names.name(step.owner) : names.name(inner.schema, this.nameOf(step));
    const elsewhere: NamedPart = { text: step.owner ? 'object' : page.title, name: page.name };
    step.field.type = typeOf(this.api, outer, elsewhere);
  }

  private nameOf(step: Step): string {
    const names = trailOf(step).flatMap(({ field }) => field.name ?? []);
    return [this.subject.split('.')[0], ...names.slice(0, 2).reverse()].join('.');
  }
}

/** From a step up to the top of its body. */
function trailOf(step: Step): Step[] {
  return step.parent ? [step, ...trailOf(step.parent)] : [step];
}

function isCircle(step: Step): boolean {
  const identities = ({ layers }: Step): JsonObject[] => layers.map((layer) => layer.named ?? layer.schema);
  const above = new Set(trailOf(step).slice(1).flatMap(identities));
  return identities(step).some((schema) => above.has(schema));
}

function costOf({ description, values = [] }: Field): number {
  return 1 + ((description?.markdown.length ?? 0) + values.length * 30) / CHARACTERS_PER_FIELD;
}
