import { DiagnosticError } from '../../core/diagnostic.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { joinPath, parentOf } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import { evaluateConfig, type Evaluated, type EvaluateOptions } from '../../sandbox/evaluate.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';
import type { Reading } from '../importer.js';
import { evaluateSettled, folderChoice, requireKnown, sandboxOptions, type Choice } from '../shared/doubts.js';

/** `mergeConfig` does what `extends` does. */
const PACKAGES = { vitepress: '{ mergeConfig: (base, own) => ({ ...own, extends: base }) }' };

export interface Settings {
  /** The config, over whatever it `extends`. */
  values: JsonObject;
  /** The folder of pages, from the repository's root. */
  source: string;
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

export async function loadSettings(
  tree: SourceTree,
  file: string,
  reading: Reading,
  workingFolder: string,
): Promise<Settings> {
  const options = { ...sandboxOptions(reading), workingFolder, packages: PACKAGES, baseKey: 'extends' };
  const evaluated = await evaluateSettled(tree, file, reading, options, async (answer, its) =>
    choicesIn(tree, file, await settingsOf(tree, file, answer, its)),
  );
  return settingsOf(tree, file, evaluated, options);
}

async function settingsOf(
  tree: SourceTree,
  file: string,
  evaluated: Evaluated,
  options: EvaluateOptions,
): Promise<Settings> {
  const call: Settings['call'] = async (pointer, inputs) => {
    if (!evaluated.unknown.some((gap) => gap.pointer === pointer && gap.isFunction)) return undefined;
    return (await evaluateConfig(tree, file, { ...options, call: { pointer, inputs } })).results;
  };
  const values = withBase(objectAt(evaluated.value));
  const project = projectOf(file);
  const source = pathInTree(project, textOf(values.srcDir) ?? '.') ?? project;
  return { values, source, evaluated, call };
}

/** The folder that holds `.vitepress`. */
export function projectOf(file: string): string {
  return joinPath(file.slice(0, file.lastIndexOf('.vitepress/')));
}

function choicesIn(tree: SourceTree, file: string, { values, source, evaluated }: Settings): Choice[] {
  // Each config may extend another, and the last may extend one that is unknown.
  for (let layer = evaluated.value, pointer = ''; ; layer = layer.extends ?? null, pointer += '/extends') {
    requireKnown(evaluated, [`${pointer}/srcExclude`, `${pointer}/srcDir`], file);
    if (!isJsonObject(layer) || !(isJsonObject(layer.extends) || isLeftOut(evaluated, `${pointer}/extends`))) break;
  }
  return [folderChoice(tree, 'srcDir', source), { setting: 'srcExclude', keepsBack: textsOf(values.srcExclude) }];
}

function isLeftOut({ unknown }: Evaluated, pointer: string): boolean {
  return unknown.some((gap) => gap.pointer === pointer);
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
