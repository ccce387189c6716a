import type { SiteOptions } from '../config/options/options.js';
import { warning } from '../core/diagnostic.js';
import { hashOf } from '../core/hash.js';
import { formatBytes, MiB } from '../core/limits.js';
import type { OutputKind, PlannedOutput } from '../core/output-file.js';
import type { Diagnostics } from './diagnostics.js';

const PAGES_LIMIT_BYTES = 1e9;
const NEAR_LIMIT = 0.9;
const MOST_BYTES_PER_CHARACTER = 3;

/** `content` is valid only during the call. */
export type WriteFile = (path: string, content: Uint8Array) => void;

export interface ManifestEntry {
  path: string;
  kind: OutputKind;
  /** With the base path. */
  url: string;
  sha256: string;
  bytes: number;
  /** From the working directory. Absent for a wholly generated file. */
  source?: string;
}

interface Progress extends Pick<SiteOptions, 'onProgress'> {
  diagnostics: Diagnostics;
  /** About how many files there are. */
  expected: number;
}

/** Renders every file and streams it to `write`, one at a time. */
export async function writeOutputs(
  outputs: AsyncIterable<PlannedOutput>,
  write: WriteFile,
  { diagnostics, expected, onProgress }: Progress,
): Promise<ManifestEntry[]> {
  const manifest: ManifestEntry[] = [];
  const scratch = Buffer.allocUnsafeSlow(MiB);
  let totalBytes = 0;
  for await (const { path, kind, url, source, render } of outputs) {
    const content = await render();
    const bytes = typeof content === 'string' ? encode(content, scratch) : content;
    write(path, bytes);
    totalBytes += bytes.length;
    manifest.push({
      path,
      kind,
      url,
      sha256: hashOf(bytes),
      bytes: bytes.length,
      source: source && diagnostics.displayPath(source),
    });
    onProgress?.({ stage: 'write', done: manifest.length, total: Math.max(expected, manifest.length) });
  }
  if (totalBytes >= NEAR_LIMIT * PAGES_LIMIT_BYTES) {
    const largest = manifest.reduce((a, b) => (b.bytes > a.bytes ? b : a));
    const message = `The site is ${formatBytes(totalBytes)}, and GitHub Pages allows 1 GB. Its largest file is ${largest.path} (${formatBytes(largest.bytes)}). Move large files elsewhere, or turn copy-markdown-source off.`;
    diagnostics.report(warning('site-size', message));
  }
  return manifest;
}

/** A new buffer for each file would keep the garbage collector busy. */
function encode(text: string, scratch: Buffer): Buffer {
  const fits = text.length * MOST_BYTES_PER_CHARACTER <= scratch.length;
  return fits ? scratch.subarray(0, scratch.write(text)) : Buffer.from(text);
}
