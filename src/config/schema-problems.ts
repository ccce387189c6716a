import type { ErrorObject } from 'ajv';
import { childPointer, nameOfPointer } from '../core/data/pointer.js';
import { listChoices, quote } from '../core/data/quote.js';
import { didYouMean, nearest } from '../core/nearest.js';
import { describeRule } from './schema-wording.js';

export interface SchemaProblem {
  /** Of the value at fault. For a missing key, of the object that lacks it. */
  pointer: string;
  message: string;
}

const ALTERNATIVES = new Set(['anyOf', 'oneOf']);
/** These only say that a nested rule failed, and that rule has an error of its own. */
const WRAPPERS = new Set(['if', 'propertyNames']);

/** Plain words for the errors of a `verbose` ajv validator, one for each fault. `whole` names the root value. */
export function explainSchemaErrors(errors: readonly ErrorObject[], whole: string): SchemaProblem[] {
  const problems = new Map<string, SchemaProblem>();
  for (const found of foldAlternatives(errors)) {
    if (WRAPPERS.has(found.keyword)) continue;
    const problem = explain(found, whole);
    // An object may lack several keys, but any other value is reported once.
    const identity = 'missingProperty' in found.params ? problem.message : problem.pointer;
    if (!problems.has(identity)) problems.set(identity, problem);
  }
  return [...problems.values()];
}

/** ajv lists why each alternative failed, and then that all did. Keeps the one that was meant, or one summary. */
function foldAlternatives(errors: readonly ErrorObject[]): ErrorObject[] {
  const kept: ErrorObject[] = [];
  for (const found of errors) {
    if (!ALTERNATIVES.has(found.keyword) && found.keyword !== 'contains') {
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
  const isInside = `${earlier.instancePath}/`.startsWith(`${summary.instancePath}/`);
  const isReferenced = /^#\/(?:\$defs|definitions)\//.test(earlier.schemaPath);
  const isSibling = earlier.schemaPath.startsWith(summary.schemaPath.slice(0, -summary.keyword.length));
  return (
    isInside &&
    (earlier.schemaPath.startsWith(`${summary.schemaPath}/`) ||
      (isReferenced && (!isSibling || summary.schemaPath === `#/${summary.keyword}`)))
  );
}

function explain(found: ErrorObject, whole: string): SchemaProblem {
  const { instancePath: pointer, params, data, propertyName } = found;
  const subject = pointer === '' ? whole : quote(nameOfPointer(pointer));
  const extra: unknown = params.additionalProperty ?? params.unevaluatedProperty;
  if (typeof extra === 'string') {
    const known = Object.keys((found.parentSchema?.properties ?? {}) as object);
    const fix =
      didYouMean(nearest(extra, known)) || ` Remove it${known.length > 0 ? `, or use ${listChoices(known)}` : ''}.`;
    return { pointer: childPointer(pointer, extra), message: `${subject} has an unknown key ${quote(extra)}.${fix}` };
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
  return { pointer, message: `${subject} must ${rule}${rule.endsWith('empty') ? '' : actual}.${hintFor(found)}` };
}

function hintFor({ keyword, params, data }: ErrorObject): string {
  const isBare = typeof data === 'number' || typeof data === 'boolean';
  if (keyword === 'enum') {
    const choices = (params.allowedValues as unknown[]).filter((choice) => typeof choice === 'string');
    if (isBare && choices.some((choice) => Number(choice) === data)) return ' Put it in quotes.';
    return typeof data === 'string' ? didYouMean(nearest(data, choices)) : '';
  }
  if (keyword !== 'type') return '';
  const types = [params.type].flat();
  if (isBare && types.includes('string')) return ' Put it in quotes.';
  if (typeof data !== 'string') return '';
  const isQuoted = types.includes('boolean')
    ? /^(?:true|false)$/.test(data)
    : /^-?\d+$/.test(data) && /number|integer/.test(types.join());
  return isQuoted ? ' Remove the quotes.' : '';
}
