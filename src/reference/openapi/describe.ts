import { listOf } from '../../core/json.js';
import type { Field, FieldFlag } from '../symbol.js';
import type { Api } from './api.js';
import { valuesOf } from './choices.js';
import type { Shape, Side } from './shapes.js';
import { shownValue } from './shown-value.js';
import { constraintsOf, typeOf, valueText } from './type-text.js';
import { proseOf } from './values.js';

const described = new WeakMap<Shape, Field>();

/** All that a field says of a shape, without its name and its folds. */
export function describe(api: Api, shape: Shape, side: Side): Field {
  const field = described.get(shape) ?? fieldOf(api, shape);
  described.set(shape, field);
  const { deprecated, readOnly, writeOnly } = shape.keywords;
  const flags: FieldFlag[] = [];
  if (deprecated === true) flags.push('deprecated');
  if (side === 'both' && readOnly === true) flags.push('read_only');
  if (side === 'both' && writeOnly === true) flags.push('write_only');
  return flags.length > 0 ? { ...field, flags } : field;
}

function fieldOf(api: Api, shape: Shape): Field {
  const type = typeOf(api, shape);
  if (shape.isHidden) return { type };
  const layers = api.shapes.layersOf(shape).filter((layer) => !layer.isHidden);
  const { default: preset, example, examples } = shape.keywords;
  const exact = api.description.withExactNumbers;
  const constraints = layers.flatMap(constraintsOf).map(exact);
  const values = layers.map((layer) => valuesOf(api, layer)).find((listed) => listed.length > 0);
  const description = proseOf(api.description, layers.find((layer) => layer.described)?.described ?? shape.schema);
  // A longer example is among the samples.
  const plainExamples = [example ?? null, ...listOf(examples)].filter((value) => typeof value !== 'object');
  return {
    type,
    ...(preset !== undefined && { default: exact(valueText(shownValue(api, preset, shape, 'both'))) }),
    ...(values && { values }),
    ...(constraints.length > 0 && { constraints }),
    ...(plainExamples.length > 0 && !values && { examples: plainExamples.map(valueText).map(exact) }),
    ...(description && { description }),
  };
}
