import type { BuildOptions, SiteOptions } from '../config/options/options.js';
import type { BuildReport } from '../output/build-report.js';
import { openDestination } from '../output/destination/open-destination.js';
import { finishRun, type Run } from '../output/finish-run.js';
import { startRun } from './run.js';
import { runStages, type Goal } from './stages.js';

/** Builds a site. Problems are in the report: this neither throws nor prints. */
export async function build(options: BuildOptions): Promise<BuildReport> {
  const run = await startRun(options, ({ destination }) => ({ destination: destination || '_site' }));
  const { diagnostics, locations } = run;
  if (diagnostics.errors > 0) return finishRun(run, { isOk: false });
  // First, so that an interrupted swap is mended even if this build then fails.
  const destination = await diagnostics.attempt(() =>
    openDestination(locations.destination ?? '', run.options.workers),
  );
  const outcome = await runStages(run, {
    review: reviewOf(run),
    writer: () => (isOk(run) ? destination?.write : undefined),
  });
  if (isOk(run) && outcome.manifest) await diagnostics.attempt(() => destination?.commit());
  destination?.abandon();
  return finishRun(run, { ...outcome, manifest: isOk(run) ? outcome.manifest : undefined, isOk: isOk(run) });
}

/** Does all that a build does, with the audit, but writes no site. */
export async function check(options: SiteOptions): Promise<BuildReport> {
  const run = await startRun(options, () => ({ audit: true, destination: undefined }));
  const discard = (): void => undefined;
  const outcome =
    run.diagnostics.errors > 0 ? {} : await runStages(run, { review: reviewOf(run), writer: () => discard });
  return finishRun(run, { ...outcome, isOk: isOk(run) });
}

function reviewOf(run: Run): Goal['review'] {
  if (!run.options.since && !run.options.oldSite) return undefined;
  return async (setup, site) => (await import('./review.js')).review(run, setup, site);
}

export function isOk({ diagnostics, options }: Run): boolean {
  return diagnostics.errors === 0 && !(options.strict && diagnostics.warnings > 0);
}
