import type { SiteOptions } from '../config/options/options.js';
import { startRun } from '../pipeline/run.js';
import { runStages } from '../pipeline/stages.js';
import type { Site } from '../site/site.js';

/** The site as a build would see it now, or undefined if it cannot be built. Nothing is written, and no fault is said. */
export async function surveySite({ cwd, env, source, config }: SiteOptions): Promise<Site | undefined> {
  const run = await startRun({ cwd, env, source, config }, () => ({
    cache: false,
    inferTitles: true,
    skipLinkCheck: true,
  }));
  return run.diagnostics.errors > 0 ? undefined : (await runStages(run, {})).site;
}
