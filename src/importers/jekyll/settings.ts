import { isJsonObject, type JsonObject, type JsonValue } from '../../core/json.js';
import { memoize } from '../../core/memoize.js';
import { joinPath } from '../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';

export interface Collection {
  name: string;
  /** From the source folder. */
  folder: string;
  hasOutput: boolean;
  values: JsonObject;
}

export interface Settings {
  /** `dialect.options`: keys of `_config.yml`, under their own names. */
  values: JsonObject;
  permalink: string;
  includes: string[];
  excludes: string[];
  collections: Map<string, Collection>;
  collectionsFolder: string;
  includesFolder: string;
  dataFolder: string;
  /** Empty, or with a slash at its start and none at its end. */
  baseurl: string;
  /** With no slash at its end. */
  url: string;
  /** The name of the gem or of the remote theme, or empty. */
  theme: string;
}

export const settingsOf = memoize((values: JsonObject): Settings => {
  const collectionsFolder = joinPath(textOf(values.collections_dir) ?? '');
  const baseurl = joinPath(textOf(values.baseurl)?.replace(/^\w+:\/\/[^/]*/, '') ?? '');
  return {
    values,
    permalink: textOf(values.permalink) ?? 'date',
    includes: patternsOf(values.include),
    excludes: patternsOf(values.exclude),
    collections: collectionsOf(values, collectionsFolder),
    collectionsFolder,
    includesFolder: joinPath(textOf(values.includes_dir) ?? '_includes'),
    dataFolder: joinPath(textOf(values.data_dir) ?? '_data'),
    baseurl: baseurl && `/${baseurl}`,
    url: textOf(values.url)?.replace(/\/$/, '') ?? '',
    theme: textOf(values.remote_theme) ?? textOf(values.theme) ?? '',
  };
});

/** Jekyll 3, which GitHub Pages runs, also takes one text with commas between its patterns. */
export function patternsOf(written: JsonValue | undefined): string[] {
  return textsOf(typeof written === 'string' ? written.split(',') : written);
}

function collectionsOf({ collections }: JsonObject, parent: string): Map<string, Collection> {
  const names = isJsonObject(collections) ? Object.keys(collections) : textsOf(collections);
  return new Map(
    ['posts', ...names].map((written) => {
      const name = written.replace(/[^\w.-]/g, '');
      const values = objectAt(collections, written);
      const hasOutput = name === 'posts' || Boolean(values.output);
      return [name, { name, folder: joinPath(parent, `_${name}`), hasOutput, values }];
    }),
  );
}
