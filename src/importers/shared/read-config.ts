import type { YamlOptions } from '../../core/data/yaml.js';
import { DiagnosticError, type Report } from '../../core/diagnostic.js';
import { isJsonObject } from '../../core/json.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { parseDataFile } from '../../source/data-file.js';
import type { DataFile } from '../../source/read-data.js';

/** A config that cannot be read stops the build, since it may say what must not be published. */
export function readConfig(tree: SourceTree, file: string, options?: YamlOptions): DataFile {
  const stopAtError: Report = (found) => {
    if (found.severity !== 'error') return;
    const message = `${found.message} To build without this file, set "import" to false in the config.`;
    throw new DiagnosticError({ ...found, message });
  };
  const parsed = parseDataFile(decodeText(tree.read(file), file, stopAtError) ?? '', file, stopAtError, options);
  return { file, values: isJsonObject(parsed?.value) ? parsed.value : {}, lines: parsed?.lines ?? {} };
}
