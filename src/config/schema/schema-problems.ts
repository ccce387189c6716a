import type { ErrorObject } from 'ajv';
import { childPointer, nameOfPointer } from '../../core/data/pointer.js';
import { listChoices, quote } from '../../core/data/quote.js';
import { isJsonObject } from '../../core/json.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import { describeRule } from './schema-wording.js';

export interface SchemaProblem {
  /** The JSON pointer of the value at fault. If a key is missing, it is that of the object which lacks the key. */
  pointer: string;
  message: string;
}

/** These only say that a nested rule failed, and that rule has an error of its own. */
const WRAPPERS = new Set(['if', 'propertyNames']);

const SUMMARIES = new Set(['anyOf', 'oneOf', 'contains']);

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

// Each piece of advice is a sentence to end a message with, or nothing.

function adviceFor({ keyword, params, data }: ErrorObject): string {
  const isBare = typeof data === 'number' || typeof data === 'boolean';
  if (keyword === 'enum') {
    const choices = (params.allowedValues as unknown[]).filter((choice) => typeof choice === 'string');
    if (isBare && choices.some((choice) => Number(choice) === data)) return ' Put it in quotes.';
    return typeof data === 'string' ? didYouMean(closest(data, choices)) : '';
  }
  if (keyword !== 'type') return '';
  const types = [params.type as string | string[]].flat();
  if (isBare && types.includes('string')) return ' Put it in quotes.';
  if (typeof data !== 'string') return '';
  const isBoolean = types.includes('boolean') && /^(?:true|false)$/.test(data);
  const isNumber = (types.includes('number') || types.includes('integer')) && /^-?\d+$/.test(data);
  if (isBoolean || isNumber) return ' Remove the quotes.';
  return types.includes('array') ? ' Put it in square brackets.' : '';
}

function adviceForKey(key: string, found: ErrorObject): string {
  const home = homeOf(key, found);
  if (home !== undefined) return ` Move it into ${quote(home)}.`;
  const known = Object.keys(propertiesOf(found.parentSchema));
  return (
    didYouMean(intendedKey(key, found)) ||
    (known.length > 0 ? ` Remove it, or use ${listChoices(known)}.` : ' Remove it.')
  );
}

/** The known key that an unknown one is a misspelling of. */
function intendedKey(key: string, found: ErrorObject): string | undefined {
  return homeOf(key, found) === undefined ? closest(key, Object.keys(propertiesOf(found.parentSchema))) : undefined;
}

/** The object, one level down, in which the key is known. */
function homeOf(key: string, { parentSchema }: ErrorObject): string | undefined {
  return Object.entries(propertiesOf(parentSchema)).find(([, child]) => Object.hasOwn(propertiesOf(child), key))?.[0];
}

function propertiesOf(schema: unknown): object {
  return isJsonObject(schema) && isJsonObject(schema.properties) ? schema.properties : {};
}

/** Finds the choice that was meant, also where the word was cut short: "warn" for "warning". */
function closest(written: string, choices: string[]): string | undefined {
  return nearest(written, choices) ?? choices.find((choice) => written.length >= 3 && choice.startsWith(written));
}

/** ajv lists why each alternative failed, and then that all did. Keeps the one that was meant, or one summary. */
function foldAlternatives(errors: readonly ErrorObject[]): ErrorObject[] {
  const kept: ErrorObject[] = [];
  for (const found of errors) {
    if (!SUMMARIES.has(found.keyword)) {
      kept.push(found);
      continue;
    }
    const start = kept.findLastIndex((earlier) => !isCauseOf(found, earlier)) + 1;
    const causes = kept.splice(start);
    const deeper = causes.filter(({ instancePath }) => instancePath !== found.instancePath);
    if (found.keyword === 'contains' || found.params.passingSchemas) kept.push(found);
    else if (deeper.length > 0) deeper.forEach((cause) => kept.push(cause));
    else kept.push({ ...found, params: { rules: [...new Set(causes.map(describeRule))] } });
  }
  return kept;
}

function isCauseOf(summary: ErrorObject, earlier: ErrorObject): boolean {
  if (!`${earlier.instancePath}/`.startsWith(`${summary.instancePath}/`)) return false;
  if (earlier.schemaPath.startsWith(`${summary.schemaPath}/`)) return true;
  // A rule behind a `$ref` has the path of its definition.
  const alternatives = [summary.schema].flat() as ({ $ref?: unknown } | undefined)[];
  return alternatives.some((alternative) => earlier.schemaPath.startsWith(`${String(alternative?.$ref)}/`));
}
