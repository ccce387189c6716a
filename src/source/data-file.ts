import { parseJsonc } from '../core/data/jsonc.js';
import { fitsDataLimit, reportParsed, tryParse, type DataParser } from '../core/data/read-data.js';
import { parseToml } from '../core/data/toml.js';
import type { YamlOptions } from '../core/data/yaml.js';
import type { Report } from '../core/diagnostic.js';
import type { JsonValue } from '../core/json.js';
import { extensionOf } from '../core/paths.js';
import { parseLenientYaml } from './lenient-yaml.js';

export interface DataValue {
  /** Null for an empty file. Dates stay text. */
  value: JsonValue;
  /** The line of each key and list item, by JSON pointer: `/nav/0`. */
  lines: Record<string, number>;
  /** By JSON pointer, how a number or boolean was typed where that differs from its value: `1.10`. */
  spellings: Record<string, string>;
}

const PARSERS = new Map<string, DataParser>([
  ['json', parseJsonc],
  ['jsonc', parseJsonc],
  ['toml', parseToml],
]);

/** Reads decoded text as JSON or TOML by the file's extension, else as YAML. Undefined after an error. */
export function parseDataFile(
  text: string,
  file: string,
  report: Report,
  options?: YamlOptions,
): DataValue | undefined {
  if (!fitsDataLimit(Buffer.byteLength(text), file, report)) return undefined;
  const parse = PARSERS.get(extensionOf(file)) ?? ((yaml: string) => parseLenientYaml(yaml, options));
  const data = reportParsed(tryParse(parse, text), file, report);
  return data && { value: text.trim() === '' ? null : data.value, lines: data.lines, spellings: data.spellings };
}

export const DATA_EXTENSIONS = /\.(?:ya?ml|jsonc?|toml|csv|tsv)$/i;

/** The value of a file with one of `DATA_EXTENSIONS`, or null after an error. */
export function parseAnyData(text: string, file: string, report: Report): JsonValue {
  const extension = extensionOf(file);
  if (extension !== 'csv' && extension !== 'tsv') return parseDataFile(text, file, report)?.value ?? null;
  return fitsDataLimit(Buffer.byteLength(text), file, report)
    ? parseTable(text, extension === 'csv' ? ',' : '\t')
    : null;
}

/** Gives one object for each row, with the first row's cells as its keys. */
export function parseTable(text: string, separator: string): JsonValue {
  const cell = new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, 'gy');
  const rows: (string | null)[][] = [[]];
  for (const [, quoted, plain, end] of text.trimEnd().matchAll(cell)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? (plain || null));
    if (end === '') break;
    if (end === '\n') rows.push([]);
  }
  const [names = [], ...records] = rows;
  return records.map((record) => Object.fromEntries(names.map((name, index) => [name ?? '', record[index] ?? null])));
}
