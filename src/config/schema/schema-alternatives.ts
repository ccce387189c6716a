import type { ErrorObject } from 'ajv';
import { describeRule } from './schema-wording.js';

const SUMMARIES = new Set(['anyOf', 'oneOf', 'contains']);

/** ajv lists why each alternative failed, and then that all did. Keeps the one that was meant, or one summary. */
export function foldAlternatives(errors: readonly ErrorObject[]): ErrorObject[] {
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
