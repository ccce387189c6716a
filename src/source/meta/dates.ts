import { nameOfPointer } from '../../core/data/pointer.js';
import { quote } from '../../core/data/quote.js';
import { warning } from '../../core/diagnostic.js';
import { isJsonObject } from '../../core/json.js';
import type { PageMeta, WrittenDate } from '../front-matter-types.js';
import type { Field } from './field.js';
import type { Fields } from './fields.js';
import { calendarDay, parseDate } from './parse-date.js';

const A_DATE = 'a date such as 2024-03-01 or 2024-03-01T09:30:00Z';
/** Words with which other generators ask for a date from elsewhere. */
const KEYWORD = /^(?:git(?: created| last modified)?|created|last modified)$/i;
const IN_NAME = /^(\d{4})[-_.](\d\d?)[-_.](\d\d?)(?!\d)/;
const IN_FOLDERS = /(?:^|\/)(\d{4})\/(\d\d?)\/(\d\d?)(?:\/[^/]+\/(?:index|readme)\.[^/]+|[-/][^/]+|\.[a-z][^/]*)$/i;

export function readDates(fields: Fields): Pick<PageMeta, 'date' | 'updated' | 'updatedSource'> {
  // In other generators these keys may also hold a switch or an object, which the alias table leads into.
  const read = (field: Field): WrittenDate | undefined =>
    isJsonObject(field.value) || field.boolean() !== undefined || KEYWORD.test(field.text() ?? '')
      ? undefined
      : readDate(fields, field, A_DATE);
  const updatedAt = fields.field('updated_at');
  const updatedSource = (['none', 'git'] as const).find((source) => source === updatedAt?.text());
  const exact = updatedAt && !updatedSource ? readDate(fields, updatedAt, `"none", "git" or ${A_DATE}`) : undefined;
  return {
    date: fields.first('date', read) ?? dateFromPath(fields.file),
    updated: updatedSource ? undefined : (exact ?? fields.first('updated', read)),
    updatedSource,
  };
}

function readDate(fields: Fields, field: Field, wanted: string): WrittenDate | undefined {
  const reading = parseDate(field.text() ?? '');
  if (!reading) fields.ignore(field, wanted);
  else if ('iso' in reading) return { value: reading.iso, day: reading.day, line: field.line };
  else {
    const message = `"${nameOfPointer(field.pointer)}" is ${quote(field.value)}, which is ambiguous, so it is ignored. Write ${reading.either.join(' or ')}.`;
    fields.report(warning('date-ambiguous', message, { file: fields.file, line: field.line }));
  }
  return undefined;
}

/** From the start of the file's or its folder's name, or from `2024/03/01/` folders. */
function dateFromPath(file: string): WrittenDate | undefined {
  const [name = '', folder = ''] = file.split('/').reverse();
  for (const match of [IN_NAME.exec(name), IN_NAME.exec(folder), IN_FOLDERS.exec(file)]) {
    const day = match && calendarDay(Number(match[1]), Number(match[2]), Number(match[3]));
    if (day) return { value: `${day}T00:00:00.000Z`, day, line: 1 };
  }
  return undefined;
}
