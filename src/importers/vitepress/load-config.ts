import { DiagnosticError } from '../../core/diagnostic.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { joinPath, parentOf } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt } from '../../source/read-data.js';
import { evaluateConfig, type Evaluated, type EvaluateOptions } from '../../sandbox/evaluate.js';
import { requireKnown } from '../shared/doubts.js';

/** `mergeConfig` does what `extends` does. */
const PACKAGES = { vitepress: '{ mergeConfig: (base, own) => ({ ...own, extends: base }) }' };

export interface Settings {
  /** The config, over whatever it `extends`. */
  values: JsonObject;
  evaluated: Evaluated;
  /** The results of a function in the config, one for each list of arguments. Undefined if the key holds none. */
  call(pointer: string, inputs: JsonValue[][]): Promise<JsonValue[] | undefined>;
}

/** A `config.ts` among the pages, whose settings hold for its folder. */
export interface FolderConfig {
  /** From the repository's root. */
  file: string;
  /** From the folder of pages. */
  folder: string;
  values: JsonObject;
  dependsOn: string[];
}

export async function loadSettings(tree: SourceTree, file: string, sandbox: EvaluateOptions): Promise<Settings> {
  const options = { ...sandbox, packages: PACKAGES };
  const evaluated = await evaluateConfig(tree, file, options);
  requireKnown(evaluated, ['/srcDir', '/srcExclude', '/extends/srcDir', '/extends/srcExclude'], file);
  const call: Settings['call'] = async (pointer, inputs) => {
    if (!evaluated.unknown.some((gap) => gap.pointer === pointer && gap.isFunction)) return undefined;
    return (await evaluateConfig(tree, file, { ...options, call: { pointer, inputs } })).results;
  };
  const written = objectAt(evaluated.value);
  const [base = written.extends ?? null] = (await call('/extends', [[]])) ?? [];
  return { values: withBase({ ...written, extends: base }), evaluated, call };
}

function withBase(values: JsonObject): JsonObject {
  return isJsonObject(values.extends) ? merge(withBase(values.extends), values) : values;
}

/** Lists are joined, and objects are merged at every depth. */
function merge(base: JsonObject, own: JsonObject): JsonObject {
  const entries = Object.entries(own).map(([key, value]): [string, JsonValue] => {
    const below = base[key];
    if (Array.isArray(below) && Array.isArray(value)) return [key, [...below, ...value]];
    return [key, isJsonObject(below) && isJsonObject(value) ? merge(below, value) : (value ?? below ?? null)];
  });
  return { ...base, ...Object.fromEntries(entries) };
}

/** `paths` are the files below `source`. Outer folders come first. */
export async function loadFolderConfigs(
  tree: SourceTree,
  source: string,
  paths: string[],
  options: EvaluateOptions,
): Promise<FolderConfig[]> {
  const configs: FolderConfig[] = [];
  for (const path of paths.filter((each) => /(?:^|\/)config\.m?[jt]s$/.test(each))) {
    const file = joinPath(source, path);
    // Most files of this name are code samples.
    if (tree.kind(file) !== 'file' || !/defineAdditionalConfig|themeConfig/.test(tree.read(file).toString())) continue;
    try {
      const { value, dependsOn } = await evaluateConfig(tree, file, options);
      configs.push({ file, folder: parentOf(path), values: objectAt(value), dependsOn });
    } catch (thrown) {
      // VitePress too goes on without one that fails, and it cannot exclude a page.
      if (!(thrown instanceof DiagnosticError)) throw thrown;
    }
  }
  return configs.sort((a, b) => a.folder.length - b.folder.length);
}
