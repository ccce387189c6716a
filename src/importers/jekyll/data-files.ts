import { YAML_1_1 } from '../../core/data/yaml.js';
import type { Report } from '../../core/diagnostic.js';
import type { JsonValue } from '../../core/json.js';
import { extensionOf } from '../../core/paths.js';
import { parseDataFile, parseTable } from '../../source/data-file.js';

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
