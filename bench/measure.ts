import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

export interface Measurement {
  seconds: number;
  /** Of the process and its threads. Only Linux tells it. */
  peakBytes: number | undefined;
}

/** No generator spends time on calling home. */
const QUIET = {
  ASTRO_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1',
  npm_config_update_notifier: 'false',
  REDOCLY_TELEMETRY: 'off',
  REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true',
};

/** Runs a command to its end. Throws, with the end of its output, if it fails. */
export async function measure([program = '', ...args]: string[], cwd: string): Promise<Measurement> {
  const start = performance.now();
  const child = spawn(program, args, { cwd, env: { ...process.env, ...QUIET }, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (output = (output + text).slice(-2000)));
  let peakBytes: number | undefined;
  const watch = setInterval(() => (peakBytes = peakOf(child.pid) ?? peakBytes), 20);
  try {
    const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
    if (code !== 0) throw new Error(`It ended with ${signal ?? `code ${code}`}:\n${output}`);
    return { seconds: (performance.now() - start) / 1000, peakBytes };
  } finally {
    clearInterval(watch);
  }
}

function peakOf(pid: number | undefined): number | undefined {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 1024 || undefined;
  } catch {
    return undefined;
  }
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
