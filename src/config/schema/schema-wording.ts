import type { ErrorObject } from 'ajv';
import { listChoices, quote } from '../../core/data/quote.js';

const TYPES: Record<string, string | string[]> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: ['true', 'false'],
  array: 'a list',
  object: 'an object',
  null: 'null',
};

const FORMATS: Record<string, string> = {
  page: 'name a page of this site',
  date: 'be a date such as 2024-03-01',
  'date-time': 'be a time such as 2024-03-01T09:30:00Z',
  uri: 'be a URL such as https://example.org/',
  url: 'be a URL such as https://example.org/',
  email: 'be an e-mail address',
};

const COMPARISONS: Record<string, string> = { '>=': 'at least', '<=': 'at most', '>': 'more than', '<': 'less than' };

/** `text, true or false`. */
export function describeTypes(types: string | string[]): string {
  return listChoices([types].flat().flatMap((type) => TYPES[type] ?? type));
}

/** What a failed rule asks of a value, in words that follow "must". */
export function describeRule({ keyword, params, parentSchema, message }: ErrorObject): string {
  const amount = (unit: string): string =>
    `${keyword.startsWith('min') ? 'at least' : 'at most'} ${params.limit} ${unit}${params.limit === 1 ? '' : 's'}`;
  switch (keyword) {
    case 'type':
      return `be ${describeTypes(params.type as string | string[])}`;
    case 'enum':
      return `be ${listChoices((params.allowedValues as unknown[]).map(quote))}`;
    case 'const':
      return `be ${quote(params.allowedValue)}`;
    case 'format':
      return FORMATS[String(params.format)] ?? `have the format ${quote(params.format)}`;
    case 'pattern':
      return String(parentSchema?.patternErrorMessage ?? `match the pattern ${params.pattern}`).replace(/^must /, '');
    case 'required':
      return `have the key ${quote(params.missingProperty)}`;
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return `be ${COMPARISONS[String(params.comparison)]} ${params.limit}`;
    case 'minLength':
    case 'maxLength':
      return `have ${amount('character')}`;
    case 'minItems':
    case 'maxItems':
      return `have ${amount('item')}`;
    case 'minProperties':
    case 'maxProperties':
      return `have ${amount('key')}`;
    case 'uniqueItems':
      return 'not hold the same item twice';
    case 'contains':
      return 'hold an item of the kind that its schema asks for';
    case 'false schema':
      return 'be left out';
    case 'not':
      return 'not be what its schema forbids';
    case 'anyOf':
    case 'oneOf':
      return (params.rules as string[] | undefined)?.join(', or ') || 'fit exactly one of the forms in its schema';
    default:
      return (message ?? `satisfy "${keyword}"`).replace(/^must /, '').replace('NOT', 'not');
  }
}
