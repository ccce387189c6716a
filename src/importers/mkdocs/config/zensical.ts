import { isJsonObject, type JsonObject } from '../../../core/json.js';
import { objectAt } from '../../../source/read-data.js';
import type { Layer } from './layers.js';

/** TOML reads the dots in an extension's name as tables. These are such tables, and no extensions. */
const PACKAGES = /^(?:pymdownx(?:\.blocks)?|(?:markdown|zensical|material)(?:\.extensions)?|markdown_include)$/;
/** Of those that Zensical turns on where the config lists none, the one that changes how a page is read here. */
const USUAL_EXTENSIONS = { 'pymdownx.arithmatex': {} };

/** `zensical.toml` has the settings of `mkdocs.yml` in its table `project`. */
export function fromZensical(layer: Layer): Layer {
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
