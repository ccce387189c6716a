import { lineOf, pointerOf, type DataPath } from '../core/data/pointer.js';
import { DiagnosticError, type Diagnostic, type Place, type Report } from '../core/diagnostic.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { LoadedConfig } from './config.js';
import type { ConfigFile } from './generated/config-file.js';
import { holdsPath, importedPlaceOf, layOver, type ImportedLayer } from './layers.js';
import { ConfigProblems } from './problems.js';
import { readConfigFile, type ConfigSource } from './read-file.js';
import { readBaseUrl } from './resolve/links.js';
import { resolveConfig } from './resolve/resolve-config.js';

export interface ConfigInput extends ConfigSource {
  /** Beats `site.url`. */
  siteUrl?: string;
}

/** The user's config file, less what the schema refuses. */
export interface OwnConfig {
  values: ConfigFile;
  /** False if there is a file and nothing could be made of it. */
  isReadable: boolean;
  faults: Diagnostic[];
  problems: ConfigProblems;
}

export async function readOwnConfig(input: ConfigSource): Promise<OwnConfig> {
  const faults: Diagnostic[] = [];
  const report: Report = (fault) => faults.push(fault);
  let read: ReturnType<typeof readConfigFile>;
  try {
    read = readConfigFile(input, report);
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    report(thrown.diagnostic);
  }
  const { file, data } = read ?? {};
  const placeOf = (path: DataPath): Place =>
    file === undefined ? {} : { file, line: lineOf(data?.lines ?? {}, pointerOf(path)) };
  const problems = new ConfigProblems(placeOf, report);
  // The validator is large, and many sites have no config.
  const hasFile = data !== undefined && file !== undefined;
  const values = hasFile ? await (await import('./schema/validate-file.js')).validateFile(data.value, problems) : {};
  return { values, isReadable: data !== undefined, faults, problems };
}

/**
 * Lays the user's config over the imported one and completes it. Reports all its faults in the order of their lines.
 * After an error, `loaded` is only as much as could be read.
 */
export async function completeConfig(
  own: OwnConfig,
  imported: ImportedLayer | undefined,
  input: { source: SourceTree; siteUrl?: string },
  report: Report,
): Promise<{ loaded: LoadedConfig; isValid: boolean }> {
  const faults = [...own.faults];
  const isImported = (path: DataPath): boolean =>
    imported !== undefined && !holdsPath(own.values, path) && holdsPath(imported.config, path.slice(0, 1));
  const placeOf = (path: DataPath): Place =>
    imported && isImported(path) ? importedPlaceOf(imported, path) : own.problems.placeOf(path);
  const problems = new ConfigProblems(placeOf, (fault) => faults.push(fault), own.problems);
  const values = imported ? layOver(imported.config, own.values) : own.values;
  const resolved = await resolveConfig(values, input, problems);
  const ownUrl = readBaseUrl(values.site?.url ?? '', '');
  for (const fault of faults.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))) report(fault);
  const loaded: LoadedConfig = {
    ...resolved,
    placeOf: (...path) => placeOf(path),
    isImported: (...path) => isImported(path),
    ownUrl: 'url' in ownUrl ? ownUrl.url : undefined,
    definesMenus: (own.values.menus ?? imported?.config.menus) !== undefined,
    setsRoutes: own.values.routes !== undefined || own.values.markdown?.link_output === 'html',
  };
  return { loaded, isValid: faults.every(({ severity }) => severity !== 'error') };
}

/** The user's config alone. Undefined after an error. */
export async function loadConfig(input: ConfigInput, report: Report): Promise<LoadedConfig | undefined> {
  const { loaded, isValid } = await completeConfig(await readOwnConfig(input), undefined, input, report);
  return isValid ? loaded : undefined;
}
