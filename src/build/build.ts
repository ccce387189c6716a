import type { EmitInput } from '../emit/emitter.js';
import { openDestination } from './destination/open-destination.js';
import { finishRun } from './finish-run.js';
import type { BuildOptions, SiteOptions } from './options.js';
import type { BuildReport } from './report.js';
import { Run } from './run.js';
import { writeSite, type ManifestEntry } from './write-site.js';

/** Builds a site. Problems are in the report: this neither throws nor prints. */
export async function build(options: BuildOptions): Promise<BuildReport> {
  const run = new Run({ ...options, destination: options.destination || '_site' });
  const input = await run.read();
  const manifest = input && run.ok ? await run.diagnostics.attempt(() => replaceDestination(run, input)) : undefined;
  return finishRun(run, input?.site, manifest);
}

/** Does all that a build does, with the audit, but writes no site. */
export async function check(options: SiteOptions): Promise<BuildReport> {
  const run = new Run({ ...options, audit: true, destination: undefined });
  const input = await run.read();
  const discard = (): void => undefined;
  const manifest =
    input && (await run.diagnostics.attempt(() => writeSite(input, discard, run.diagnostics, options.onProgress)));
  return finishRun(run, input?.site, manifest);
}

async function replaceDestination(run: Run, input: EmitInput): Promise<ManifestEntry[] | undefined> {
  const destination = openDestination(run.locations.destination ?? '');
  let isCommitted = false;
  try {
    const manifest = await writeSite(
      input,
      (path, content) => destination.write(path, content),
      run.diagnostics,
      run.options.onProgress,
    );
    if (!run.ok) return undefined;
    destination.commit();
    isCommitted = true;
    return manifest;
  } finally {
    if (!isCommitted) destination.abandon();
  }
}
