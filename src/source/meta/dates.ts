import { nameOfPointer } from '../../core/data/pointer.js';
import { quote } from '../../core/data/quote.js';
import { warning } from '../../core/diagnostic.js';
import { isJsonObject } from '../../core/json.js';
import type { PageMeta, WrittenDate } from '../front-matter-types.js';
import type { Field } from './field.js';
import type { Fields } from './fields.js';

const A_DATE = 'a date such as 2024-03-01 or 2024-03-01T09:30:00Z';
/** Words with which other generators ask for a date from elsewhere. */
const KEYWORD = /^(?:git(?: created| last modified)?|created|last modified)$/i;
const IN_NAME = /^(\d{4})[-_.](\d\d?)[-_.](\d\d?)(?!\d)/;
const IN_FOLDERS = /(?:^|\/)(\d{4})\/(\d\d?)\/(\d\d?)(?:\/[^/]+\/(?:index|readme)\.[^/]+|[-/][^/]+|\.[a-z][^/]*)$/i;

// Date.parse is no help here: it reads most spellings in the machine's time zone, and guesses at the rest.

/** An ISO time in UTC with the day that was written, or both readings of a date such as `01/02/2024`. */
type DateReading = { iso: string; day: string } | { either: [string, string] };

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const ZONE_HOURS = new Map(
  Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    est: -5,
    edt: -4,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
    cet: 1,
    cest: 2,
    jst: 9,
    kst: 9,
  }),
);
const LONGEST_DATE = 80;

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:t|,? (?:at )?)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?)? ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>[0-5]\d)?)?(?: \([a-z ]+\)| [a-z]{3,4})?$/;
const DAYS = [
  /^(?<year>\d{4})[-/.年년] ?(?<month>\d\d?)[-/.月월] ?(?<day>\d\d?)[.日일]?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<year>\d{4})[- /](?<month>[a-z]+)[- /](?<day>\d\d?)$/,
  /^(?<month>[a-z]+)\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(?<year>\d{4})$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?:of )?(?<month>[a-z]+)\.?,?[- /](?<year>\d{4})$/,
];
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/;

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

/** Reads the usual spellings of a day, with or without a time. A time with no zone is UTC. */
export function parseDate(written: string): DateReading | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  const text = written.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const time = TIME.exec(text);
  const offset = time?.groups ? millisecondsOf(time.groups) : 0;
  const [day, other] = readingsOf(text.slice(0, time?.index));
  if (day === undefined || offset === undefined) return undefined;
  if (other !== undefined) return { either: [day, other] };
  return { iso: new Date(Date.parse(day) + offset).toISOString(), day };
}

/** `2024-03-01`, if the calendar has such a day. */
function calendarDay(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

function readingsOf(text: string): string[] {
  for (const pattern of DAYS) {
    const { year, month, day } = pattern.exec(text)?.groups ?? {};
    if (month === undefined) continue;
    const number = Number(month) || MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month)) + 1;
    const found = calendarDay(Number(year), number, Number(day));
    return found === undefined ? [] : [found];
  }
  const [, a = 0, b = 0, year = 0] = YEAR_LAST.exec(text)?.map(Number) ?? [];
  return [...new Set([calendarDay(year, a, b), calendarDay(year, b, a)])].filter((day) => day !== undefined);
}

/** The time since midnight UTC of the written day. */
function millisecondsOf(time: Record<string, string | undefined>): number | undefined {
  const [hour = 0, minute = 0, second = 0] = [time.hour, time.minute, time.second].map((part) => Number(part ?? 0));
  const named = ZONE_HOURS.get(time.zone ?? 'utc');
  const hours = Number(time.hours ?? 0);
  if (named === undefined || hour > (time.half ? 12 : 23) || minute > 59 || second > 60 || hours > 14) return undefined;
  const zoneMinutes = time.sign ? Number(`${time.sign}1`) * (hours * 60 + Number(time.minutes ?? 0)) : named * 60;
  const fullHour = time.half ? (hour % 12) + (time.half === 'p' ? 12 : 0) : hour;
  const milliseconds = Number((time.fraction ?? '').slice(0, 3).padEnd(3, '0'));
  return ((fullHour * 60 + minute - zoneMinutes) * 60 + second) * 1000 + milliseconds;
}
