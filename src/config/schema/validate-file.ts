import type { ValidateFunction } from 'ajv';
import { keysOf } from '../../core/data/pointer.js';
import { error } from '../../core/diagnostic.js';
import { isJsonObject, type JsonValue } from '../../core/json.js';
import type { ConfigFile } from '../generated/config-file.js';
import { DIALECT_VALIDATORS } from '../generated/dialects.js';
import generatedValidate from '../generated/validate.js';
import type { ConfigProblems } from '../problems.js';
import { explainSchemaErrors, type SchemaProblem } from './schema-problems.js';

const validate = generatedValidate as unknown as ValidateFunction;

/**
 * Reports what the schema refuses and removes it, so that the rest can be checked in the same run.
 * A refused list item leaves a hole, which keeps the others' positions: walk lists with `flatMap` or `forEach`.
 */
export async function validateFile(value: JsonValue, problems: ConfigProblems): Promise<ConfigFile> {
  const validators = [validate, ...(await dialectValidators(value))];
  let found = problemsOf(value, validators);
  for (const { pointer, message } of found) {
    problems.report(error('config-invalid', message, problems.placeOf(keysOf(pointer))));
  }
  if (!isJsonObject(value)) return {};
  // Removing a required key makes its object invalid in turn.
  while (found.filter(({ pointer }) => remove(value, keysOf(pointer), problems)).length > 0)
    found = problemsOf(value, validators);
  return value as ConfigFile;
}

/** Each dialect has its own schema for `dialect.options`, whose validator loads only for a config that has some. */
async function dialectValidators(value: JsonValue): Promise<ValidateFunction[]> {
  const dialect = isJsonObject(value) ? value.dialect : undefined;
  if (!isJsonObject(dialect) || typeof dialect.name !== 'string' || !isJsonObject(dialect.options)) return [];
  const load = DIALECT_VALIDATORS.get(dialect.name);
  return load ? [(await load()).default as ValidateFunction] : [];
}

function problemsOf(value: JsonValue, validators: ValidateFunction[]): SchemaProblem[] {
  return validators.flatMap((check) => (check(value) ? [] : explainSchemaErrors(check.errors ?? [], 'The config')));
}

function remove(root: JsonValue, path: string[], problems: ConfigProblems): boolean {
  problems.markRemoved(path);
  return removeValue(root, path);
}

/** False if there was no such value. */
export function removeValue(root: JsonValue, path: string[]): boolean {
  const parent = path.slice(0, -1).reduce<unknown>((at, key) => (holds(at, key) ? at[key] : undefined), root);
  const key = path.at(-1) ?? '';
  return holds(parent, key) && Reflect.deleteProperty(parent, key);
}

function holds(value: unknown, key: string): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, key);
}
