import {
  accessSync,
  constants,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { ConfigFile } from '../config/generated/config-file.js';
import { layOver } from '../config/layers.js';
import { readOwnConfig } from '../config/load-config.js';
import type { SiteOptions } from '../config/options/options.js';
import { DEFAULT_CONFIG_PATH } from '../config/read-file.js';
import { error, notice, type Diagnostic } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import { joinPath, parentOf } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import { splitUrl } from '../core/urls.js';
import type { ImportedSettings } from '../importers/import-settings.js';
import { exists } from '../output/destination/disk.js';
import type { Run } from '../output/finish-run.js';
import { startRun } from '../pipeline/run.js';
import { openWorkspace } from '../pipeline/setup.js';
import { pathFrom } from '../repository/disk-paths.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import type { SourceTree } from '../repository/source-tree.js';
import { subTree } from '../repository/trees/sub-tree.js';
import type { Site } from '../site/site.js';
import { readSettingsIn } from '../site/versions/settings-at.js';
import { pathsOf } from '../source/reads.js';
import { withAdditions } from './edit-json.js';
import { writing, type Scaffolded, type ScaffoldedFile } from './scaffolded.js';
import { emptyConfig } from './starter-files.js';
import { surveySite } from './survey-site.js';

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
  const written = writing(path, () => {
    const bytes = hasConfig ? readFileSync(file) : Buffer.from(emptyConfig());
    const before = decodeText(bytes, file, () => undefined) ?? '';
    const after = withAdditions(before, own as JsonObject, wanted as JsonObject);
    if (hasConfig && after === before) return { path, outcome: 'kept' };
    replaceFile(file, savedLike(bytes, after));
    return { path, outcome: hasConfig ? 'extended' : 'created' };
  });
  diagnostics.report(doneNotice(imported, filesInUse(await surveySite(run.options)), run, path));
  return written;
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

/** The text with the line ends and the byte order mark of the file that it replaces. */
function savedLike(original: Buffer, text: string): string {
  const mark = original.toString('utf8', 0, 3) === '\ufeff' ? '\ufeff' : '';
  return mark + (original.includes('\r') ? text.replaceAll('\n', '\r\n') : text);
}

/** The file is either as it was or whole, whenever a write fails. A symlink stays one. */
function replaceFile(path: string, text: string): void {
  const isNew = !exists(path);
  const target = isNew ? path : realpathSync(path);
  if (!isNew) accessSync(target, constants.W_OK);
  const temporary = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, text, { flag: 'wx', flush: true, mode: isNew ? undefined : statSync(target).mode });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** The files that the pages read or link to, or undefined if the site cannot be built. */
function filesInUse(site: Site | undefined): Set<string> | undefined {
  if (!site) return undefined;
  const summaries = [...site.current.contents.values()].map(({ document }) => document.summary);
  const linked = summaries.flatMap(({ holes }) =>
    holes.map(({ file, raw }) => joinPath(parentOf(file), splitUrl(raw).path)),
  );
  return new Set([...summaries.flatMap(({ reads }) => pathsOf(reads, 'file')), ...linked]);
}

function doneNotice(
  { generator, layer, replaces, passedOver, unread }: ImportedSettings,
  inUse: Set<string> | undefined,
  { diagnostics, locations }: Run,
  path: string,
): Diagnostic {
  const source = pathFrom(locations.cwd, locations.source) || '.';
  const replaced = [...new Set([layer.file, ...replaces])];
  const list = (isUsed: boolean): string =>
    replaced
      .filter((file) => (inUse?.has(file) ?? false) === isUsed)
      .map(diagnostics.displayPath)
      .join(', ');
  const sentences = [
    `${path} now holds the ${generator} settings.`,
    list(false) && `These files can go${inUse ? '' : ', unless a page reads one'}: ${list(false)}.`,
    list(true) && `These must stay, because a page reads them or links to them: ${list(true)}.`,
    source !== 'docs' && `Without them, the build needs its source named: "${source}".`,
    passedOver.length > 0 && `These were not taken over: ${[...new Set(passedOver)].join(', ')}.`,
    unread.length > 0 && `These settings were not read: ${[...new Set(unread)].join(', ')}.`,
  ];
  return notice('import-written', sentences.filter(Boolean).join(' '));
}
