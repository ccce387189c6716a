import { setOwn } from '../core/data/parsed-data.js';
import { quote } from '../core/data/quote.js';
import { fitsDataLimit } from '../core/data/read-data.js';
import { DiagnosticError, error, notice, type Report } from '../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../core/json.js';
import { joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import type { SourceTree } from '../repository/source-tree.js';
import { parseAnyData } from './data-file.js';

const FOLDER = '.zeropress/data';
const DATA_FILE = /^([^.].*)\.(?:ya?ml|json)$/is;
/** A project may keep these beside its data for its own use, so one yields its name, and its faults fail no build. */
const OTHER_FILE = /^([^.].*)\.(?:toml|csv|tsv)$/is;

/** The data files in `<source>/.zeropress/data/`, each under its name without the extension. */
export function readTemplateData(tree: SourceTree, sourceFolder: string, report: Report): JsonObject {
  const folder = joinPath(sourceFolder, FOLDER);
  const data: JsonObject = {};
  try {
    const entries = tree.list(folder);
    for (const { name, kind } of entries) {
      const key = DATA_FILE.exec(name)?.[1];
      if (key === undefined || kind === 'folder') continue;
      const file = joinPath(folder, name);
      if (kind !== 'file') {
        report(
          notice('data-skipped', 'This is not a plain file, so it is not read. Put a copy in its place.', { file }),
        );
      } else if (Object.hasOwn(data, key)) {
        report(
          error('data-name-clash', `Another data file is also named ${quote(key)}. Rename one of them.`, { file }),
        );
      } else setOwn(data, key, readValue(tree, file, report));
    }
    for (const { name, kind } of entries) {
      const key = OTHER_FILE.exec(name)?.[1];
      if (key === undefined || kind !== 'file' || Object.hasOwn(data, key)) continue;
      setOwn(
        data,
        key,
        readValue(tree, joinPath(folder, name), (found) => report({ ...found, severity: 'notice' })),
      );
    }
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    report(thrown.diagnostic);
  }
  return data;
}

function readValue(tree: SourceTree, file: string, report: Report): JsonValue {
  const text = fitsDataLimit(tree.size(file), file, report) ? decodeText(tree.read(file), file, report) : undefined;
  return text === undefined ? null : parseAnyData(text, file, report);
}
