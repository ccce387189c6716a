import { setOwn } from '../core/data/parsed-data.js';
import { quote } from '../core/data/quote.js';
import { fitsDataLimit } from '../core/data/read-data.js';
import { DiagnosticError, error, notice, type Report } from '../core/diagnostic.js';
import type { JsonObject, JsonValue } from '../core/json.js';
import { joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import type { SourceTree } from '../repository/source-tree.js';
import { parseDataFile } from './data-file.js';

const FOLDER = '.zeropress/data';
const DATA_FILE = /^([^.].*)\.(?:ya?ml|json)$/is;

/** The YAML and JSON files in `<source>/.zeropress/data/`, each under its name without the extension. */
export function readTemplateData(tree: SourceTree, sourceFolder: string, report: Report): JsonObject {
  const folder = joinPath(sourceFolder, FOLDER);
  const data: JsonObject = {};
  try {
    for (const { name, kind } of tree.list(folder)) {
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
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    report(thrown.diagnostic);
  }
  return data;
}

function readValue(tree: SourceTree, file: string, report: Report): JsonValue {
  const text = fitsDataLimit(tree.size(file), file, report) ? decodeText(tree.read(file), file, report) : undefined;
  return text === undefined ? null : (parseDataFile(text, file, report)?.value ?? null);
}
