import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseJsonc } from '../core/data/jsonc.js';
import { emptyData, type ParsedData } from '../core/data/parsed-data.js';
import { fitsDataLimit, reportParsed, tryParse } from '../core/data/read-data.js';
import { error, warning, type Report } from '../core/diagnostic.js';
import { decodeText } from '../core/text.js';
import { messageOf, systemCodeOf } from '../core/thrown.js';
import type { SourceTree } from '../repository/source-tree.js';

const FOLDER = '.zeropress';
export const DEFAULT_CONFIG_PATH = `${FOLDER}/config.json`;

export interface ConfigSource {
  /** The source folder. */
  source: SourceTree;
  /** Absolute. It must exist, whereas the default config need not. */
  configFile?: string;
  /** Reads `configFile` from somewhere other than the disk, such as a commit. */
  readConfigFile?(): Buffer;
}

/** The parsed config and its absolute path, which a site with no config lacks. Undefined after an error. */
export function readConfigFile(input: ConfigSource, report: Report): { file?: string; data: ParsedData } | undefined {
  const { source, configFile: given } = input;
  const file = given ?? join(source.origin.root, DEFAULT_CONFIG_PATH);
  if (given === undefined) {
    if (source.kind(FOLDER) === 'symlink' || source.kind(DEFAULT_CONFIG_PATH) === 'symlink') {
      const message =
        'The config is behind a symlink, which is never followed. Name the real file with the "config" input.';
      report(error('config-unreadable', message, { file }));
      return undefined;
    }
    if (source.kind(DEFAULT_CONFIG_PATH) === undefined) {
      warnOfMisnamedConfig(source, report);
      return { data: { ...emptyData(), value: {} } };
    }
  }
  const isCommitted = given === undefined && source.origin.kind === 'git';
  const bytes = isCommitted ? source.read(DEFAULT_CONFIG_PATH) : (input.readConfigFile?.() ?? readBytes(file, report));
  const text = bytes && decodeText(bytes, file, report);
  const data = text === undefined ? undefined : reportParsed(tryParse(parseJsonc, text), file, report);
  return data && { file, data };
}

function warnOfMisnamedConfig(source: SourceTree, report: Report): void {
  const entry = source.list(FOLDER).find(({ name }) => /^config\.(?:json[c5]?|ya?ml|toml|json\.txt)$/i.test(name));
  if (!entry) return;
  const message = 'This file is not read: the config is JSON, and its name is exactly "config.json". Rename it.';
  report(warning('config-ignored', message, { file: join(source.origin.root, FOLDER, entry.name) }));
}

function readBytes(file: string, report: Report): Buffer | undefined {
  let message: string;
  try {
    const stats = statSync(file);
    if (stats.isFile()) return fitsDataLimit(stats.size, file, report) ? readFileSync(file) : undefined;
    message = 'The config is not a file. Give the path of a JSON file.';
  } catch (thrown) {
    message =
      systemCodeOf(thrown) === 'ENOENT'
        ? 'This config file does not exist. Correct its path, or leave the "config" input out.'
        : `The config cannot be read (${systemCodeOf(thrown) ?? messageOf(thrown)}). Check its path and permissions.`;
  }
  report(error('config-unreadable', message, { file }));
  return undefined;
}
