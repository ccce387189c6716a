import { parse, TomlError } from 'smol-toml';
import type { JsonValue } from '../json.js';
import { LIMITS } from '../limits.js';
import { messageOf } from '../thrown.js';
import { DataError, emptyData, recordLine, recordSpelling, tooDeep, type ParsedData } from './parsed-data.js';
import { childPointer, lineOf } from './pointer.js';

/** Keeps the pointers that are looked up short. A longer key takes its table's line. */
const LONGEST_KEY = 100;

/** Dates become text. Throws a DataError. */
export function parseToml(text: string): ParsedData {
  const table = tableOf(text);
  const data = emptyData();
  locateKeys(text, data);
  data.value = toJson(table, '', 0, data);
  return data;
}

function tableOf(text: string): unknown {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded', maxDepth: LIMITS.dataDepth * 2 });
  } catch (thrown) {
    const line = thrown instanceof TomlError ? thrown.line : 1;
    const [reason = ''] = messageOf(thrown).replace('Invalid TOML document: ', '').split('\n');
    if (reason.includes('excessively nested')) throw tooDeep(line);
    throw new DataError(`This is not valid TOML: ${reason}. Write each entry as key = "value".`, line);
  }
}

function toJson(value: unknown, pointer: string, depth: number, data: ParsedData): JsonValue {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth >= LIMITS.dataDepth) throw tooDeep(lineOf(data.lines, pointer));
  const child = (item: unknown, key: string | number): JsonValue =>
    toJson(item, childPointer(pointer, key), depth + 1, data);
  if (Array.isArray(value)) return value.map(child);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, child(item, key)]));
}

/** The parser gives no positions, so tables and keys are found by their lines. List items take their key's line. */
function locateKeys(text: string, data: ParsedData): void {
  const lastItems = new Map<string, number>();
  let table = '';
  let openQuotes: string | undefined;

  function descend(from: string, dotted: string, line: number, addsItem = false): string {
    const keys = (dotted.match(/"[^"]*"|'[^']*'|[\w-]+/g) ?? []).slice(0, LIMITS.dataDepth);
    return keys.reduce((parent, key, index) => {
      const pointer = childPointer(parent, key.replace(/^["']|["']$/g, '').slice(0, LONGEST_KEY));
      if (addsItem && index === keys.length - 1) lastItems.set(pointer, (lastItems.get(pointer) ?? -1) + 1);
      const item = lastItems.get(pointer);
      const target = item === undefined ? pointer : childPointer(pointer, item);
      for (const each of [pointer, target]) recordLine(data, each, data.lines[each] ?? line);
      return target;
    }, from);
  }

  text.split('\n').forEach((raw, index) => {
    const line = raw.trim();
    if (openQuotes !== undefined) {
      if (line.includes(openQuotes)) openQuotes = undefined;
      return;
    }
    const [, brackets, header] = /^(\[\[?)([^[\],]+)\]\]?\s*(?:#|$)/.exec(line) ?? [];
    if (header !== undefined) table = descend('', header, index + 1, brackets === '[[');
    const [, key, value = ''] = /^([^=#[{]+)=\s*(.*)/.exec(line) ?? [];
    if (key === undefined) return;
    const pointer = descend(table, key, index + 1);
    const number = /^[+-]?\d+\.\d+(?=\s|#|$)/.exec(value)?.[0];
    if (number !== undefined) recordSpelling(data, pointer, Number(number), number);
    const quotes = /^(?:"""|''')/.exec(value)?.[0];
    if (quotes !== undefined && !value.includes(quotes, quotes.length)) openQuotes = quotes;
  });
}
