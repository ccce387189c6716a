import { join } from 'node:path';
import type { Diagnostic } from '../core/diagnostic.js';
import type { OutputFile } from '../core/output-file.js';
import { joinPath, parentOf } from '../core/paths.js';
import type { EmitInput, Emitter } from '../emit/emitter.js';
import { EMITTERS } from '../emit/emitters.js';
import { overlap, pathFrom } from '../repository/disk-paths.js';
import type { Site } from '../site/site.js';
import { GENERATOR_FILES } from '../source/other-generators.js';
import { PageDates } from '../pipeline/dates.js';
import { diagnosticOf, Diagnostics } from '../output/diagnostics.js';
import { countPages } from '../pipeline/finish-run.js';
import { checkLocations, locate, type Locations } from '../config/locations.js';
import type { SiteOptions } from '../config/options.js';
import { readSite } from '../pipeline/read-site.js';
import { openStore } from '../pipeline/run.js';
import { setUp, type Setup } from '../pipeline/setup.js';

export type PreviewFile = { content: string | Uint8Array } | { diagnostic: Diagnostic };

export interface PreviewState {
  ok: boolean;
  diagnostics: Diagnostic[];
  basePath: string;
  pages: number;
  /** The absolute folders and files that the site depends on. Some may not exist yet. */
  watch: string[];
  /** Renders one file. After a failed refresh, it is the last good site's. */
  file(outputPath: string): PreviewFile | undefined;
}

export interface Preview {
  /** `changed` are absolute paths. Without them, everything is read again. */
  refresh(changed?: string[]): Promise<PreviewState>;
}

/** A site kept in memory for `dev`: a change parses only what it touches, and a file is rendered when asked for. */
export function openPreview(siteOptions: SiteOptions): Preview {
  const options = { drafts: true, ...siteOptions, destination: undefined };
  const store = openStore(options, locate(options));
  let kept: { setup: Setup; dates: PageDates; diagnostics: Diagnostic[] } | undefined;
  let good: { site: Site; find(path: string): OutputFile | undefined } | undefined;
  let wasRead = false;

  return {
    async refresh(changed) {
      const locations = locate(options);
      const diagnostics = new Diagnostics(locations.cwd);
      const settings = settingsPaths(locations);
      if (!changed || changed.some((path) => settings.some((folder) => overlap(folder, path)))) kept = undefined;
      if (kept) {
        kept.diagnostics.forEach(diagnostics.report);
        diagnostics.root = kept.setup.repository.root;
      } else if (checkLocations(locations, diagnostics.report)) {
        const setup = await diagnostics.attempt(() => setUp(options, locations, diagnostics));
        kept = setup && { setup, dates: new PageDates(setup), diagnostics: diagnostics.sorted() };
      }

      const current = kept;
      // A round that stopped early did not see its changes, so the next one looks at every file.
      store.startRound(changeTest(diagnostics.root, wasRead ? changed : undefined));
      const input =
        current && (await diagnostics.attempt(() => readSite(current.setup, store, current.dates, diagnostics)));
      if (input && diagnostics.errors === 0) good = { site: input.site, find: await fileFinder(input) };
      wasRead = input !== undefined;

      const shown = good;
      return {
        ok: diagnostics.errors === 0,
        diagnostics: diagnostics.sorted(),
        basePath: shown?.site.urls.base ?? current?.setup.urls.base ?? '',
        pages: shown ? countPages(shown.site) : 0,
        watch: [
          locations.source,
          locations.publicFolder,
          ...settings,
          ...(input ? outsidePaths(input.site, diagnostics.root) : []),
        ],
        file: (outputPath) => render(() => shown?.find(outputPath)?.render(), diagnostics),
      };
    },
  };
}

function render(produce: () => string | Uint8Array | undefined, { displayPath }: Diagnostics): PreviewFile | undefined {
  try {
    const content = produce();
    return content === undefined ? undefined : { content };
  } catch (thrown) {
    const diagnostic = diagnosticOf(thrown);
    return { diagnostic: { ...diagnostic, file: diagnostic.file && displayPath(diagnostic.file) } };
  }
}

async function fileFinder(input: EmitInput): Promise<(path: string) => OutputFile | undefined> {
  const lists = new Map<Emitter, Iterable<OutputFile>>();
  for (const emitter of EMITTERS) lists.set(emitter, await emitter.files(input));
  const files = new Map<string, OutputFile>();
  return (path) => {
    for (const [emitter, list] of lists) {
      if (files.has(path)) break;
      if (!path.startsWith(emitter.costlyPrefix ?? '')) continue;
      for (const file of list) files.set(file.path, file);
      lists.delete(emitter);
    }
    return files.get(path);
  };
}

function changeTest(root: string, changed: string[] | undefined): (file: string) => boolean {
  const paths = changed && new Set(changed.map((path) => pathFrom(root, path).normalize()));
  const isChanged = (path: string): boolean => !paths || paths.has(path) || (path !== '' && isChanged(parentOf(path)));
  return isChanged;
}

/** A change to one of these means a new config or theme. */
function settingsPaths({ source, theme, config }: Locations): string[] {
  return [join(source, '.zeropress'), theme, config].filter((path) => path !== undefined);
}

/** What the site reads from outside its own folders. */
function outsidePaths({ current }: Site, root: string): string[] {
  const generatorFiles = Object.values(GENERATOR_FILES)
    .flat()
    .map((name) => joinPath(parentOf(current.sourceFolder), name));
  const files = new Set([...generatorFiles, ...current.copies.keys(), ...current.contents.keys()]);
  for (const { document } of current.contents.values())
    for (const { path } of document.summary.includes) files.add(path);
  if (current.generators.mkdocs) files.add(current.generators.mkdocs.file);
  const isInside = (file: string): boolean =>
    [current.sourceFolder, current.publicFolder].some((folder) => file.startsWith(`${folder}/`));
  return [...files].filter((file) => !isInside(file)).map((file) => join(root, file));
}
