import type { ErrorObject } from 'ajv';
import { childPointer, nameOfPointer } from '../../core/data/pointer.js';
import { quote } from '../../core/data/quote.js';
import { foldAlternatives } from './schema-alternatives.js';
import { adviceFor, adviceForKey, intendedKey } from './schema-advice.js';
import { describeRule } from './schema-wording.js';

export interface SchemaProblem {
  /** Of the value at fault. For a missing key, of the object that lacks it. */
  pointer: string;
  message: string;
}

/** These only say that a nested rule failed, and that rule has an error of its own. */
const WRAPPERS = new Set(['if', 'propertyNames']);

/** Plain words for the errors of a `verbose` ajv validator, one for each fault. `whole` names the root value. */
export function explainSchemaErrors(errors: readonly ErrorObject[], whole: string): SchemaProblem[] {
  const problems = new Map<string, SchemaProblem>();
  const misspelt = misspeltPointers(errors);
  for (const found of foldAlternatives(errors)) {
    const missing = found.params.missingProperty as string | undefined;
    if (WRAPPERS.has(found.keyword)) continue;
    if (missing !== undefined && misspelt.has(childPointer(found.instancePath, missing))) continue;
    const problem = explain(found, whole);
    // An object may lack several keys, but any other value is reported once.
    const identity = missing === undefined ? problem.pointer : childPointer(problem.pointer, missing);
    if (!problems.has(identity)) problems.set(identity, problem);
  }
  return [...problems.values()];
}

function unknownKeyOf({ params }: ErrorObject): string | undefined {
  return (params.additionalProperty ?? params.unevaluatedProperty) as string | undefined;
}

/** A misspelt key is one fault, although the right key is then missing too. */
function misspeltPointers(errors: readonly ErrorObject[]): Set<string> {
  const pointers = errors.flatMap((found) => {
    const extra = unknownKeyOf(found);
    const intended = extra === undefined ? undefined : intendedKey(extra, found);
    return intended === undefined ? [] : childPointer(found.instancePath, intended);
  });
  return new Set(pointers);
}

function explain(found: ErrorObject, whole: string): SchemaProblem {
  const { instancePath: pointer, params, data, propertyName } = found;
  const subject = pointer === '' ? whole : quote(nameOfPointer(pointer));
  const extra = unknownKeyOf(found);
  if (extra !== undefined) {
    const message = `${subject} has an unknown key ${quote(extra)}.${adviceForKey(extra, found)}`;
    return { pointer: childPointer(pointer, extra), message };
  }
  if (propertyName !== undefined) {
    const message = `The key ${quote(propertyName)} in ${subject} must ${describeRule(found)}. Rename it.`;
    return { pointer: childPointer(pointer, propertyName), message };
  }
  if ('missingProperty' in params) {
    const because = 'property' in params ? `, which ${quote(params.property)} needs` : '';
    return { pointer, message: `${subject} lacks the key ${quote(params.missingProperty)}${because}. Add it.` };
  }
  const isShown = found.keyword === 'type' || typeof data !== 'object' || data === null;
  const actual = isShown ? `, but it is ${data === null || data === '' ? 'empty' : quote(data)}` : '';
  const rule = describeRule(found);
  return { pointer, message: `${subject} must ${rule}${rule.endsWith('empty') ? '' : actual}.${adviceFor(found)}` };
}
