import { error, type Report } from '../core/diagnostic.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../core/json.js';
import { formatBytes, LIMITS } from '../core/limits.js';
import { joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import type { SourceTree } from '../repository/source-tree.js';
import { parseDataFile } from './data-file.js';

export interface DataFile {
  file: string;
  values: JsonObject;
  /** By JSON pointer. */
  lines: Record<string, number>;
}

/**
 * Reads the first of `names` that is in `folder`. These files belong to other tools or are optional, so one
 * that cannot be read is a warning and counts as empty.
 */
export function readDataFile(tree: SourceTree, folder: string, names: string[], report: Report): DataFile | undefined {
  const file = names.map((name) => joinPath(folder, name)).find((path) => tree.kind(path) === 'file');
  if (file === undefined) return undefined;
  const warn: Report = (found) => report(found.severity === 'error' ? { ...found, severity: 'warning' } : found);
  if (tree.size(file) > LIMITS.dataFileBytes) {
    warn(
      error('file-too-large', `This file is over ${formatBytes(LIMITS.dataFileBytes)}, so it is not read.`, { file }),
    );
    return { file, values: {}, lines: {} };
  }
  const text = decodeText(tree.read(file), file, warn);
  const parsed = text === undefined ? undefined : parseDataFile(text, file, warn);
  return { file, values: isJsonObject(parsed?.value) ? parsed.value : {}, lines: parsed?.lines ?? {} };
}

/** One text or a list of them. */
export function textsOf(value: JsonValue | undefined): string[] {
  return (Array.isArray(value) ? value : [value]).flatMap((item) => textOf(item) ?? []);
}

/** The object at `keys` below `value`, or an empty one. */
export function objectAt(value: JsonValue | undefined, ...keys: string[]): JsonObject {
  const found = keys.reduce((parent, key) => (isJsonObject(parent) ? parent[key] : undefined), value);
  return isJsonObject(found) ? found : {};
}

export function textOf(value: JsonValue | undefined): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined;
}
