import { warning } from '../core/diagnostic.js';
import { hashOf } from '../core/hash.js';
import { formatBytes } from '../core/limits.js';
import type { EmitInput } from '../emit/emitter.js';
import { EMITTERS } from '../emit/emitters.js';
import type { Destination } from '../output/destination/open-destination.js';
import type { Run } from './run.js';

const PAGES_LIMIT_BYTES = 1e9;
const NEAR_LIMIT = 0.9;

export interface ManifestEntry {
  path: string;
  sha256: string;
  bytes: number;
  /** From the working directory. Absent for a wholly generated file. */
  source?: string;
}

/** Renders every file and streams it to `write`, one at a time. Undefined, with an error, if one fails. */
export function writeSite(
  input: EmitInput,
  write: Destination['write'],
  run: Run,
): Promise<ManifestEntry[] | undefined> {
  return run.diagnostics.attempt(() => writeFiles(input, write, run));
}

async function writeFiles(
  input: EmitInput,
  write: Destination['write'],
  { diagnostics, options }: Run,
): Promise<ManifestEntry[]> {
  const manifest: ManifestEntry[] = [];
  const claimed = input.site.table.size;
  let totalBytes = 0;
  for (const emitter of EMITTERS) {
    for (const file of await emitter.files(input)) {
      const content = file.render();
      const bytes = typeof content === 'string' ? Buffer.from(content) : content;
      write(file.path, bytes);
      totalBytes += bytes.length;
      manifest.push({
        path: file.path,
        sha256: hashOf(bytes),
        bytes: bytes.length,
        source: file.source && diagnostics.displayPath(file.source),
      });
      options.onProgress?.({ stage: 'write', done: manifest.length, total: Math.max(claimed, manifest.length) });
    }
  }
  if (totalBytes >= NEAR_LIMIT * PAGES_LIMIT_BYTES) {
    const largest = manifest.reduce((a, b) => (b.bytes > a.bytes ? b : a));
    const message = `The site is ${formatBytes(totalBytes)}, and GitHub Pages allows 1 GB. Its largest file is ${largest.path} (${formatBytes(largest.bytes)}). Move large files elsewhere, or turn copy-markdown-source off.`;
    diagnostics.report(warning('site-size', message));
  }
  return manifest;
}
