import { randomBytes } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { hashOf } from '../../core/hash.js';
import { systemCodeOf } from '../../core/thrown.js';

/** `machine-pid-start-random`: names one build in a way that lets another tell whether it still runs. */
export const OWNER = /^([\da-f]{8})-(\d+)-(\d+)-[\da-f]{8}$/;

export function newOwner(): string {
  return [machine(), process.pid, processStatus(process.pid)?.start ?? 0, randomBytes(4).toString('hex')].join('-');
}

/** `unknown` for a build on another machine or in another container. */
export function stateOf(owner: string): 'running' | 'ended' | 'unknown' {
  const [, itsMachine, pid, start] = OWNER.exec(owner) ?? [];
  if (itsMachine !== machine()) return 'unknown';
  const status = processStatus(Number(pid));
  // The start time tells a process from a later one with the same number.
  if (status) return status.start === start && !status.isZombie ? 'running' : 'ended';
  try {
    process.kill(Number(pid), 0);
    return 'running';
  } catch (thrown) {
    return systemCodeOf(thrown) === 'ESRCH' ? 'ended' : 'running';
  }
}

function machine(): string {
  return hashOf(hostname(), onLinux(() => readlinkSync('/proc/self/ns/pid')) ?? '').slice(0, 8);
}

function processStatus(pid: number): { isZombie: boolean; start: string | undefined } | undefined {
  const stat = onLinux(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  return fields && { isZombie: fields[0] === 'Z', start: fields[19] };
}

function onLinux(read: () => string): string | undefined {
  try {
    return process.platform === 'linux' ? read() : undefined;
  } catch {
    return undefined;
  }
}
