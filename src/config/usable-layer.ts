import { notice, type Diagnostic, type Report } from '../core/diagnostic.js';
import type { JsonValue } from '../core/json.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { ConfigFile } from './generated/config-file.js';
import { importedPlaceOf, type ImportedLayer } from './layers.js';
import { ConfigProblems } from './problems.js';
import { resolveConfig } from './resolve/resolve-config.js';
import { removeValue, validateFile } from './schema/validate-file.js';

/** An imported config without what ours refuses. The generator took those values, so they fail no build. */
export async function usableLayer(layer: ImportedLayer, source: SourceTree, report: Report): Promise<ImportedLayer> {
  const mention = ({ message, ...place }: Diagnostic): void => {
    report(
      notice('import-dropped', `A setting cannot be taken over, and is left out. In our config, ${message}`, place),
    );
  };
  for (let config = plainCopyOf(layer.config); ; config = plainCopyOf(config)) {
    const problems = new ConfigProblems((path) => importedPlaceOf(layer, path), mention);
    await resolveConfig(await validateFile(config, problems), { source }, problems);
    const removed = problems.refused.filter((path) => removeValue(config, path.map(String)));
    if (removed.length === 0) return { ...layer, config: plainCopyOf(config) as ConfigFile };
  }
}

/** Also closes the holes that removed values leave in lists. */
function plainCopyOf(value: unknown): JsonValue {
  const text = JSON.stringify(value, (_key, item: unknown) => (Array.isArray(item) ? item.filter(() => true) : item));
  return JSON.parse(text) as JsonValue;
}
