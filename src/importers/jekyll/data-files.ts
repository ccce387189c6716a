import { YAML_1_1 } from '../../core/data/yaml.js';
import type { Report } from '../../core/diagnostic.js';
import type { JsonValue } from '../../core/json.js';
import { extensionOf } from '../../core/paths.js';
import { parseDataFile } from '../../source/data-file.js';

export const DATA_EXTENSION = /\.(?:ya?ml|json|csv|tsv)$/i;

/** A file of `_data`. Null, with a warning, if it cannot be read. */
export function parseData(text: string, file: string, report: Report): JsonValue {
  const extension = extensionOf(file);
  if (extension === 'csv' || extension === 'tsv') return parseTable(text, extension === 'csv' ? ',' : '\t');
  const warnOfErrors: Report = (found) => {
    if (found.severity === 'error') report({ ...found, severity: 'warning' });
  };
  return parseDataFile(text, file, warnOfErrors, YAML_1_1)?.value ?? null;
}

/** One object a row, with the first row's cells as its keys. */
function parseTable(text: string, separator: string): JsonValue {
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
