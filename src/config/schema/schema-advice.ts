import type { ErrorObject } from 'ajv';
import { listChoices, quote } from '../../core/data/quote.js';
import { isJsonObject } from '../../core/json.js';
import { didYouMean, nearest } from '../../core/nearest.js';

// Each piece of advice is a sentence to end a message with, or nothing.

export function adviceFor({ keyword, params, data }: ErrorObject): string {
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

export function adviceForKey(key: string, found: ErrorObject): string {
  const home = homeOf(key, found);
  if (home !== undefined) return ` Move it into ${quote(home)}.`;
  const known = Object.keys(propertiesOf(found.parentSchema));
  return (
    didYouMean(intendedKey(key, found)) ||
    (known.length > 0 ? ` Remove it, or use ${listChoices(known)}.` : ' Remove it.')
  );
}

/** The known key that an unknown one is a misspelling of. */
export function intendedKey(key: string, found: ErrorObject): string | undefined {
  return homeOf(key, found) === undefined ? closest(key, Object.keys(propertiesOf(found.parentSchema))) : undefined;
}

/** The object, one level down, in which the key is known. */
function homeOf(key: string, { parentSchema }: ErrorObject): string | undefined {
  return Object.entries(propertiesOf(parentSchema)).find(([, child]) => Object.hasOwn(propertiesOf(child), key))?.[0];
}

function propertiesOf(schema: unknown): object {
  return isJsonObject(schema) && isJsonObject(schema.properties) ? schema.properties : {};
}

/** Also finds the word that was cut short: "warn" for "warning". */
function closest(written: string, choices: string[]): string | undefined {
  return nearest(written, choices) ?? choices.find((choice) => written.length >= 3 && choice.startsWith(written));
}
