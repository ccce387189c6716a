import { childPointer } from '../../../core/data/pointer.js';
import { error, type Place, type Report } from '../../../core/diagnostic.js';
import { isJsonObject, listOf, type JsonObject, type JsonValue } from '../../../core/json.js';
import { joinPath, parentOf } from '../../../core/paths.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import type { Reading } from '../../importer.js';
import { switchOf } from '../options.js';
import { doubtsIn, readLayers, type Layer } from './layers.js';

/** A plugin or a Markdown extension that is turned on. */
export interface Addition {
  name: string;
  values: JsonObject;
  /** As a layer's `marked`. */
  marked: JsonObject;
  pointer: string;
}

/** `mkdocs.yml` over the files that it inherits. */
export class Settings {
  readonly tree: SourceTree;
  readonly values: JsonObject;
  /** As a layer's `marked`. */
  readonly marked: JsonObject;
  /** The config's folder and the folder of pages, from the repository's root. */
  readonly folder: string;
  readonly source: string;
  readonly plugins: Addition[];
  readonly extensions: Addition[];
  readonly layers: Layer[];

  constructor(tree: SourceTree, file: string, reading: Reading) {
    this.tree = tree;
    const report: Report = (found) =>
      reading.report(found.severity === 'error' ? error(found.code, `${found.message} ${WAY_OUT}`, found) : found);
    this.layers = readLayers(tree, file, { ...reading, report });
    this.values = this.layers.reduceRight((base: JsonObject, { values }) => merged(base, values), {});
    this.marked = this.layers.reduceRight((base: JsonObject, { marked }) => merged(base, marked), {});
    this.folder = parentOf(file);
    this.plugins = additionsOf(this.values.plugins, this.marked.plugins, '/plugins');
    this.extensions = additionsOf(this.values.markdown_extensions, {}, '/markdown_extensions');

    const usual = joinPath(this.folder, 'docs');
    const isAmongPages = this.folder !== '' && tree.kind(usual) === undefined;
    this.source = joinPath(this.folder, textOf(this.values.docs_dir) ?? (isAmongPages ? '.' : 'docs'));
  }

  plugin(...names: string[]): JsonObject | undefined {
    return this.plugins.find(({ name }) => names.includes(name))?.values;
  }

  extension(...names: string[]): Addition | undefined {
    return this.extensions.find(({ name }) => names.includes(name));
  }

  readonly placeOf = (pointer: string): Place => {
    // TOML gives no line for what lies in a list.
    if (!this.layerOf(pointer) && pointer.lastIndexOf('/') > 0) return this.placeOf(pointer.replace(/\/[^/]*$/, ''));
    const layer = this.layerOf(pointer) ?? this.layers[0];
    return { file: layer?.file, line: layer?.lines[pointer] };
  };

  /** The line of a value, which alone shows a YAML tag such as `!!python/name:`. */
  lineOf(pointer: string): string {
    const layer = this.layerOf(pointer);
    return layer?.text.split('\n')[(layer.lines[pointer] ?? 0) - 1] ?? '';
  }

  /** How a number was typed, so that `1.0` is not `1`. */
  spellingOf(pointer: string): string | undefined {
    return this.layerOf(pointer)?.spellings[pointer];
  }

  private layerOf(pointer: string): Layer | undefined {
    return this.layers.find(({ lines }) => pointer in lines);
  }
}

/** The names of plugins that keep pages back. */
export const KEEPS_BACK = /exclude|draft|publish-control|^pub-meta$|password|encrypt|private/;

const WAY_OUT = 'It may keep pages back, so the build stops. To build without it, set "import": false in the config.';

/** Objects are merged, and any other value replaces the one that it inherits. */
function merged(base: JsonObject, own: JsonObject): JsonObject {
  const entries = Object.entries(own).map(([key, value]): [string, JsonValue] => {
    const inherited = Object.hasOwn(base, key) ? base[key] : undefined;
    return [key, isJsonObject(value) && isJsonObject(inherited) ? merged(inherited, value) : value];
  });
  return { ...base, ...Object.fromEntries(entries) };
}

/** They are written as a list of names and one-key objects, or as one object. A `group` holds more plugins. */
function additionsOf(written: JsonValue | undefined, marked: JsonValue | undefined, pointer: string): Addition[] {
  if (Array.isArray(written)) {
    return written.flatMap((item, index) => additionsOf(item, listOf(marked)[index], childPointer(pointer, index)));
  }
  const entries = typeof written === 'string' ? [[written, null] as const] : Object.entries(objectAt(written));
  return entries.flatMap(([key, settings]) => {
    const name = key.replace(/^(?:material\/|markdown\.extensions\.)/, '');
    const own = {
      name,
      values: objectAt(settings),
      marked: objectAt(marked, key),
      pointer: childPointer(pointer, key),
    };
    if (name !== 'group') return isOn(own) ? [own] : [];
    // Most groups are on only where the site is published, so each counts as on. But "offline" moves every page.
    const members = additionsOf(own.values.plugins, own.marked.plugins, childPointer(own.pointer, 'plugins'));
    return members.filter((member) => member.name !== 'offline' || switchOf(own.values.enabled));
  });
}

/** A plugin that keeps files or text back is often off by default, and on when the site is published. */
function isOn({ name, values, marked }: Addition): boolean {
  if (switchOf(values.enabled) !== false || /exclude|filter|encrypt/.test(name)) return true;
  const mayWithhold = /^(?:meta|macros|markdownextradata)$/.test(name) || KEEPS_BACK.test(name);
  return mayWithhold && doubtsIn(marked.enabled).length > 0;
}
