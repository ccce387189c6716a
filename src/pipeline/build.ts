import { openDestination } from '../output/destination/open-destination.js';
import { finishRun } from './finish-run.js';
import type { BuildOptions, SiteOptions } from '../config/options.js';
import type { BuildReport } from '../output/build-report.js';
import { Run } from './run.js';
import { writeSite } from './write-site.js';

/** Builds a site. Problems are in the report: this neither throws nor prints. */
export async function build(options: BuildOptions): Promise<BuildReport> {
  const run = new Run({ ...options, destination: options.destination || '_site' });
  const { diagnostics, locations } = run;
  // First, so that an interrupted swap is mended even if this build then fails.
  const destination = run.isLocated
    ? await diagnostics.attempt(() => openDestination(locations.destination ?? ''))
    : undefined;
  const input = await run.read();
  const manifest = destination && input && run.ok ? await writeSite(input, destination.write, run) : undefined;
  if (run.ok) await diagnostics.attempt(() => manifest && destination?.commit());
  destination?.abandon();
  return finishRun(run, input?.site, run.ok ? manifest : undefined);
}

/** Does all that a build does, with the audit, but writes no site. */
export async function check(options: SiteOptions): Promise<BuildReport> {
  const run = new Run({ ...options, audit: true, destination: undefined });
  const input = await run.read();
  const discard = (): void => undefined;
  const manifest = input && (await writeSite(input, discard, run));
  return finishRun(run, input?.site, manifest);
}
