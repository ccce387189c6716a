import { truthOf } from '../../../core/data/yaml-events.js';
import type { YamlOptions } from '../../../core/data/yaml.js';
import { error, type Place, type Report } from '../../../core/diagnostic.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../../core/json.js';
import { joinPath, parentOf } from '../../../core/paths.js';
import { decodeText } from '../../../core/text.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { parseDataFile, type DataValue } from '../../../source/data-file.js';
import { mayInclude } from '../../../source/publication/includable.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import type { Environment } from '../../environment.js';
import type { Reading } from '../../importer.js';

export interface Layer extends Omit<DataValue, 'value'> {
  file: string;
  text: string;
  values: JsonObject;
  /** `values` again, with a mark in place of each `!ENV` whose variable we do not know. `doubtsIn` finds the marks. */
  marked: JsonObject;
}

/** A value that comes from a variable which we do not know. */
export interface Doubt {
  variable: string;
  /** Whether the config gives a value for when the variable is not set. An empty one does not count. */
  hasFallback: boolean;
}

const MARK = '\0';

/** The doubts in a part of a layer's `marked`, at any depth. */
export function doubtsIn(marked: JsonValue | undefined): Doubt[] {
  if (typeof marked === 'object' && marked !== null) return Object.values(marked).flatMap(doubtsIn);
  return typeof marked === 'string' && marked.startsWith(MARK) ? [JSON.parse(marked.slice(1)) as Doubt] : [];
}

/** The config, then each file that it inherits. */
export function readLayers(tree: SourceTree, file: string, reading: Reading): Layer[] {
  const { report } = reading;
  const layers: Layer[] = [];
  for (let layer = readLayer(tree, file, reading); layer;) {
    layers.push(layer);
    const name = textOf(layer.values.INHERIT);
    if (name === undefined) break;
    const parent = joinPath(parentOf(layer.file), name);
    const place: Place = { file: layer.file, line: layer.lines['/INHERIT'] };
    const problem = layers.some((known) => known.file === parent) ? 'inherits this one' : problemWith(tree, parent);
    if (problem) report(error('config-inherit', `The inherited file "${name}" ${problem}. Correct "INHERIT".`, place));
    layer = problem ? undefined : readLayer(tree, parent, reading);
  }
  return layers;
}

function problemWith(tree: SourceTree, file: string): string | undefined {
  if (!mayInclude(tree, file)) return 'is a key, outside the repository, or hidden and not tracked by git';
  return tree.kind(file) === 'file' ? undefined : 'does not exist';
}

function readLayer(tree: SourceTree, file: string, { report, environment }: Reading): Layer | undefined {
  // MkDocs takes the last of two equal keys, and so do we.
  const quietly: Report = (found) => report(found.severity === 'warning' ? { ...found, severity: 'notice' } : found);
  const text = decodeText(tree.read(file), file, report);
  if (text === undefined) return undefined;
  const data = parseDataFile(text, file, quietly, yamlOptions(environment, false));
  if (!data) return undefined;
  const marked = text.includes('!ENV') ? parseDataFile(text, file, () => {}, yamlOptions(environment, true)) : data;
  const { value, lines, spellings } = data;
  const layer = { file, text, values: objectAt(value), marked: objectAt(marked?.value), lines, spellings };
  return file.endsWith('.toml') ? fromZensical(layer) : layer;
}

/** `!ENV` gives the first of its variables that is set, which is read as a YAML scalar. */
function yamlOptions(environment: Environment, marksDoubts: boolean): YamlOptions {
  return {
    hasTruthWords: true,
    readVariables(names, fallback) {
      const found = names.find((name) => environment.get(name) !== undefined);
      const text = found === undefined ? undefined : environment.get(found);
      if (text !== undefined) return truthOf(text) ?? (/^\d{1,15}$/.test(text) ? Number(text) : text || null);
      const variable = names.find((name) => !environment.knows(name));
      if (!marksDoubts || variable === undefined) return fallback;
      const hasFallback = typeof fallback === 'boolean' || textsOf(fallback).length > 0;
      return MARK + JSON.stringify({ variable, hasFallback } satisfies Doubt);
    },
  };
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
  return { ...layer, values, marked: values, lines: moved(layer.lines), spellings: moved(layer.spellings) };
}

function byWholeName(table: JsonObject, prefix: string): JsonObject {
  return Object.fromEntries(
    Object.entries(table).flatMap(([key, value]) => {
      const name = prefix + key;
      return PACKAGES.test(name) ? Object.entries(byWholeName(objectAt(value), `${name}.`)) : [[name, value]];
    }),
  );
}
