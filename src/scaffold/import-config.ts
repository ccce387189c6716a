import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import type { ConfigFile } from '../config/generated/config-file.js';
import { layOver } from '../config/layers.js';
import { readOwnConfig } from '../config/load-config.js';
import type { SiteOptions } from '../config/options/options.js';
import { DEFAULT_CONFIG_PATH } from '../config/read-file.js';
import { error, notice, type Diagnostic } from '../core/diagnostic.js';
import { isJsonObject, type JsonObject } from '../core/json.js';
import { joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import type { ImportedSettings } from '../importers/import-settings.js';
import { exists } from '../output/destination/disk.js';
import { startRun, type Run } from '../pipeline/run.js';
import { openWorkspace } from '../pipeline/setup.js';
import { pathFrom } from '../repository/disk-paths.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import type { SourceTree } from '../repository/source-tree.js';
import { subTree } from '../repository/trees/sub-tree.js';
import { readSettingsIn } from '../site/versions/settings-at.js';
import { writing, type Scaffolded, type ScaffoldedFile } from './scaffolded.js';
import { emptyConfig } from './starter-files.js';

/** Writes another generator's settings into our config, below what the user has there. It deletes nothing. */
export async function importConfig(options: SiteOptions): Promise<Scaffolded> {
  const run = await startRun(options, () => ({ destination: undefined, cache: false }));
  const { diagnostics } = run;
  const file = diagnostics.errors > 0 ? undefined : await diagnostics.attempt(() => writeImported(run));
  return { files: file ? [file] : [], diagnostics: diagnostics.sorted() };
}

async function writeImported(run: Run): Promise<ScaffoldedFile | undefined> {
  const { diagnostics, locations } = run;
  const file = locations.config ?? join(locations.source, DEFAULT_CONFIG_PATH);
  const hasConfig = exists(file);
  const workspace = { ...openWorkspace(run), configFile: hasConfig ? locations.config : undefined };
  const tree = new DiskTree(workspace.repository.root);
  const { imported } = await readSettingsIn(tree, workspace, diagnostics.report);
  if (diagnostics.errors > 0) return undefined;
  if (!imported) {
    const message =
      'No other generator\'s config describes this source. Name its folder of pages with --source, and check that our config has no "import": false.';
    return void diagnostics.report(error('import-nothing', message, { file: locations.source }));
  }

  const own = hasConfig
    ? (await readOwnConfig({ source: subTree(tree, workspace.sourceFolder), configFile: workspace.configFile })).values
    : {};
  const wanted = layOver(withoutAbsentFolders(imported.layer.config, tree, workspace.sourceFolder), own);
  const path = pathFrom(locations.cwd, file);
  diagnostics.report(doneNotice(imported, run, path));
  return writing(path, () => {
    const before = hasConfig ? (decodeText(readFileSync(file), file, () => undefined) ?? '') : emptyConfig();
    const after = withValues(before, own as JsonObject, wanted as JsonObject, []);
    if (hasConfig && after === before) return { path, outcome: 'kept' };
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, after);
    return { path, outcome: hasConfig ? 'extended' : 'created' };
  });
}

/** A generator may name a folder that it can do without, but in our own config that is an error. */
function withoutAbsentFolders(config: ConfigFile, tree: SourceTree, sourceFolder: string): ConfigFile {
  const isThere = (source: string): boolean => tree.kind(joinPath(sourceFolder, source)) !== undefined;
  const kept = structuredClone(config);
  kept.folders &&= kept.folders.filter(({ source }) => isThere(source));
  for (const locale of Object.values(kept.locales ?? {}))
    if (locale.source !== undefined && !isThere(locale.source)) delete locale.source;
  return kept;
}

/** Edits only the values that differ, so that the user's comments and layout stay. */
function withValues(text: string, present: JsonObject, wanted: JsonObject, path: string[]): string {
  const formattingOptions = { insertSpaces: true, tabSize: 2, eol: '\n' };
  return Object.entries(wanted).reduce((edited, [key, value]) => {
    const own = Object.hasOwn(present, key) ? present[key] : undefined;
    if (isJsonObject(own) && isJsonObject(value)) return withValues(edited, own, value, [...path, key]);
    if (JSON.stringify(own) === JSON.stringify(value)) return edited;
    return applyEdits(edited, modify(edited, [...path, key], value, { formattingOptions }));
  }, text);
}

function doneNotice(
  { generator, layer, replaces, passedOver, unread }: ImportedSettings,
  { diagnostics, locations }: Run,
  path: string,
): Diagnostic {
  const source = pathFrom(locations.cwd, locations.source) || '.';
  const sentences = [
    `${path} now holds the ${generator} settings.`,
    `These files can go: ${[...new Set([layer.file, ...replaces])].map(diagnostics.displayPath).join(', ')}.`,
    source !== 'docs' && `Without them, the build needs its source named: "${source}".`,
    passedOver.length > 0 && `These were not taken over: ${[...new Set(passedOver)].join(', ')}.`,
    unread.length > 0 && `These settings were not read: ${[...new Set(unread)].join(', ')}.`,
  ];
  return notice('import-written', sentences.filter(Boolean).join(' '));
}
