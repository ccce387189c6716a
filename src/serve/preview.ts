import type { SiteOptions } from '../config/options/options.js';
import type { Diagnostic } from '../core/diagnostic.js';
import type { FileContent, PlannedOutput } from '../core/output-file.js';
import { parentOf } from '../core/paths.js';
import type { DocumentStore } from '../documents/document-store.js';
import { copies } from '../emit/copies.js';
import type { EmitInput, Emitter } from '../emit/emitter.js';
import { EMITTERS, planOutputs } from '../emit/emitters.js';
import { diagnosticOf, type Diagnostics } from '../output/diagnostics.js';
import { countPages } from '../output/finish-run.js';
import { startRun } from '../pipeline/run.js';
import { setUp, type Setup } from '../pipeline/setup.js';
import { runStages, type Outcome } from '../pipeline/stages.js';
import { overlap, pathFrom } from '../repository/disk-paths.js';
import type { Site } from '../site/site.js';
import { settingsPaths, sitePaths } from './watched-paths.js';
import { workflowThemeNotice } from './workflow-theme.js';

export type PreviewFile = { content: FileContent } | { diagnostic: Diagnostic };

export interface PreviewState {
  ok: boolean;
  diagnostics: Diagnostic[];
  basePath: string;
  pages: number;
  /** The absolute folders and files that the site depends on. Some may not exist yet. */
  watch: string[];
  /** Renders one file. After a failed refresh, it is the last good site's. */
  file(outputPath: string): Promise<PreviewFile | undefined>;
}

export interface Preview {
  /** `changed` are absolute paths. Without them, everything is read again. */
  refresh(changed?: string[]): Promise<PreviewState>;
}

type FindOutput = (path: string) => Promise<PlannedOutput | undefined>;

/** A site kept in memory for `dev`: a change parses only what it touches, and a file is rendered when asked for. */
export function openPreview(options: SiteOptions): Preview {
  let store: DocumentStore | undefined;
  let kept: { setup: Setup; diagnostics: Diagnostics } | undefined;
  let good: { site: Site; find: FindOutput } | undefined;
  let settings: string[] = [];
  let wasRead = false;

  return {
    async refresh(changed) {
      const run = await startRun(options, ({ drafts = true }) => ({ drafts, destination: undefined }), store);
      const { diagnostics, locations } = run;
      store = run.store;
      if (!changed || changed.some((path) => settings.some((setting) => overlap(setting, path)))) kept = undefined;
      if (kept) diagnostics.continueFrom(kept.diagnostics);
      else if (diagnostics.errors === 0) {
        const setup = await diagnostics.attempt(() => setUp(run));
        const themeNotice = options.themePath ? undefined : workflowThemeNotice(diagnostics.root, locations.source);
        if (themeNotice) diagnostics.report(themeNotice);
        kept = setup && { setup, diagnostics: diagnostics.copy() };
      }

      // A round that stopped early did not see its changes, so the next one looks at every file.
      store.startRound(changeTest(diagnostics.root, wasRead ? changed : undefined));
      const { site, emitInput }: Outcome = kept ? await runStages(run, { setup: kept.setup, isPreview: true }) : {};
      if (site && emitInput && diagnostics.errors === 0) good = { site, find: outputFinder(emitInput) };
      wasRead = site !== undefined;
      settings = settingsPaths(locations, diagnostics, kept?.setup);

      const shown = good;
      return {
        ok: diagnostics.errors === 0,
        diagnostics: diagnostics.sorted(),
        basePath: shown?.site.urls.base ?? kept?.setup.urls.base ?? '',
        pages: shown ? countPages(shown.site) : 0,
        watch: [
          locations.source,
          locations.publicFolder,
          ...settings,
          ...(site ? sitePaths(site, diagnostics.root) : []),
        ],
        file: (outputPath) => render(shown?.find, outputPath, diagnostics),
      };
    },
  };
}

async function render(
  find: FindOutput | undefined,
  path: string,
  { displayPath }: Diagnostics,
): Promise<PreviewFile | undefined> {
  try {
    const output = await find?.(path);
    return output && { content: await output.render() };
  } catch (thrown) {
    const diagnostic = diagnosticOf(thrown);
    return { diagnostic: { ...diagnostic, file: diagnostic.file && displayPath(diagnostic.file) } };
  }
}

/** Asks each emitter for its files only once no earlier one has the path. */
function outputFinder(input: EmitInput): FindOutput {
  const lists = new Map<Emitter, Promise<Map<string, PlannedOutput>>>();
  const list = async (emitter: Emitter): Promise<Map<string, PlannedOutput>> => {
    const outputs = new Map<string, PlannedOutput>();
    for await (const output of planOutputs(input, [emitter])) outputs.set(output.path, output);
    return outputs;
  };
  return async (path) => {
    // A page that was rendered since may have named another file.
    if (input.renderer.wantedCopies.has(path)) lists.delete(copies);
    for (const emitter of EMITTERS.filter(({ costlyPrefix = '' }) => path.startsWith(costlyPrefix))) {
      if (!lists.has(emitter)) lists.set(emitter, list(emitter));
      const output = (await lists.get(emitter))?.get(path);
      if (output) return output;
    }
    return undefined;
  };
}

function changeTest(root: string, changed: string[] | undefined): (file: string) => boolean {
  const paths = changed && new Set(changed.map((path) => pathFrom(root, path).normalize()));
  const isChanged = (path: string): boolean => !paths || paths.has(path) || (path !== '' && isChanged(parentOf(path)));
  return isChanged;
}
