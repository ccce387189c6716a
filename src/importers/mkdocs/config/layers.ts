import { error, type Place, type Report } from '../../../core/diagnostic.js';
import type { JsonObject } from '../../../core/json.js';
import { joinPath, parentOf } from '../../../core/paths.js';
import { decodeText } from '../../../core/text.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { parseDataFile, type DataValue } from '../../../source/data-file.js';
import { mayInclude } from '../../../source/publication/includable.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { fromZensical } from './zensical.js';

export interface Layer extends Omit<DataValue, 'value'> {
  file: string;
  text: string;
  values: JsonObject;
}

/** The config, then each file that it inherits. */
export function readLayers(tree: SourceTree, file: string, report: Report): Layer[] {
  const layers: Layer[] = [];
  for (let layer = readLayer(tree, file, report); layer;) {
    layers.push(layer);
    const name = textOf(layer.values.INHERIT);
    if (name === undefined) break;
    const parent = joinPath(parentOf(layer.file), name);
    const place: Place = { file: layer.file, line: layer.lines['/INHERIT'] };
    const problem = layers.some((known) => known.file === parent) ? 'inherits this one' : problemWith(tree, parent);
    if (problem) report(error('config-inherit', `The inherited file "${name}" ${problem}. Correct "INHERIT".`, place));
    layer = problem ? undefined : readLayer(tree, parent, report);
  }
  return layers;
}

function problemWith(tree: SourceTree, file: string): string | undefined {
  if (!mayInclude(tree, file)) return 'is a key, outside the repository, or hidden and not tracked by git';
  return tree.kind(file) === 'file' ? undefined : 'does not exist';
}

function readLayer(tree: SourceTree, file: string, report: Report): Layer | undefined {
  // MkDocs takes the last of two equal keys, and so do we.
  const quietly: Report = (found) => report(found.severity === 'warning' ? { ...found, severity: 'notice' } : found);
  const text = decodeText(tree.read(file), file, report);
  const data = text === undefined ? undefined : parseDataFile(text, file, quietly);
  if (!data) return undefined;
  const layer = { file, text: text ?? '', values: objectAt(data.value), lines: data.lines, spellings: data.spellings };
  return file.endsWith('.toml') ? fromZensical(layer) : layer;
}
