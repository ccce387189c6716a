import type { JsonValue } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';

const DATE =
  /^(\d{2,4})-(\d\d?)-(\d\d?)(?:[T\s]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])m\b)?\s*(Z|UTC|[+-]\d\d?:?(?:\d\d)?)?)?/i;

const clocks = new Map<string, Intl.DateTimeFormat | undefined>();

/** The time that a clock in `timezone` showed, as a Date to be read in UTC. Jekyll makes addresses of that. */
export function clockTime(written: JsonValue | undefined, timezone: string | undefined): Date | undefined {
  const text = textOf(written) ?? '';
  const [, year, month, day, hour = '0', minute = '0', second, half, zone] = DATE.exec(text) ?? [];
  if (!year) return /[a-z]{3}.*\d{4}/i.test(text) ? valid(new Date(`${text} UTC`)) : undefined;
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  const time = Date.UTC(fullYear, Number(month) - 1, Number(day), hours, Number(minute), Number(second ?? 0));
  // YAML takes a time with seconds and no zone as UTC. Anything shorter is local already.
  if (!zone && (!second || half)) return valid(new Date(time));
  return inZone(new Date(time - offsetOf(zone)), timezone);
}

function offsetOf(zone: string | undefined): number {
  const [, sign, hours = '0', minutes = '0'] = /^([+-])(\d\d?):?(\d\d)?$/.exec(zone ?? '') ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

function inZone(instant: Date, timezone: string | undefined): Date {
  const clock = timezone === undefined ? undefined : clockOf(timezone);
  const offset = clock?.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value;
  return new Date(instant.getTime() + offsetOf(offset?.replace('GMT', '')));
}

/** Undefined for a zone that does not exist, which Jekyll takes as UTC. */
function clockOf(timeZone: string): Intl.DateTimeFormat | undefined {
  if (clocks.has(timeZone)) return clocks.get(timeZone);
  try {
    clocks.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
  } catch {
    clocks.set(timeZone, undefined);
  }
  return clocks.get(timeZone);
}

function valid(date: Date): Date | undefined {
  return Number.isNaN(date.getTime()) ? undefined : date;
}
