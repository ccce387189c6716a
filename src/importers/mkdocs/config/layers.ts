import { error, type Place, type Report } from '../../../core/diagnostic.js';
import { isJsonObject, type JsonObject } from '../../../core/json.js';
import { joinPath, parentOf } from '../../../core/paths.js';
import { decodeText } from '../../../core/text.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { parseDataFile, type DataValue } from '../../../source/data-file.js';
import { mayInclude } from '../../../source/publication/includable.js';
import { objectAt, textOf } from '../../../source/read-data.js';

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

/** TOML reads the dots in an extension's name as tables. These are such tables, and no extensions. */
const PACKAGES = /^(?:pymdownx(?:\.blocks)?|(?:markdown|zensical|material)(?:\.extensions)?|markdown_include)$/;
/** Of those that Zensical turns on where the config lists none, the one that changes how a page is read here. */
const USUAL_EXTENSIONS = { 'pymdownx.arithmatex': {} };

/** `zensical.toml` has the settings of `mkdocs.yml` in its table `project`. */
function fromZensical(layer: Layer): Layer {
  if (!isJsonObject(layer.values.project)) return layer;
  const { project } = layer.values;
  const moved = <Value>(byPointer: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(byPointer).map(([pointer, value]) => [pointer.replace(/^\/project/, ''), value]));
  const written = project.markdown_extensions ?? USUAL_EXTENSIONS;
  const values = { ...project, markdown_extensions: isJsonObject(written) ? byWholeName(written, '') : written };
  return { ...layer, values, lines: moved(layer.lines), spellings: moved(layer.spellings) };
}

function byWholeName(table: JsonObject, prefix: string): JsonObject {
  return Object.fromEntries(
    Object.entries(table).flatMap(([key, value]) => {
      const name = prefix + key;
      return PACKAGES.test(name) ? Object.entries(byWholeName(objectAt(value), `${name}.`)) : [[name, value]];
    }),
  );
}
