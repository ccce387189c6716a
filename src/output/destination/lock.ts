import { readdirSync, renameSync, rmdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { attempt, exists, move, sleep } from './disk.js';
import { stateOf } from './owner.js';
import type { WorkFolder } from './work-folder.js';

const POLL_MILLISECONDS = 10;
/** A swap takes milliseconds, so a holder that cannot be asked is taken for dead after this long. */
const PRESUMED_DEAD_MILLISECONDS = 10_000;
const GIVE_UP_MILLISECONDS = 60_000;

/** Runs `action` while no other build changes the destination. */
export function withLock(work: WorkFolder, action: () => void): void {
  acquire(work);
  try {
    action();
  } finally {
    release(work);
  }
}

/** Does nothing unless this build holds the lock. */
export function release(work: WorkFolder): void {
  attempt(() => exists(join(work.lock, work.owner)) && move(work.lock, work.key));
}

// No system renames a folder over one that holds a file, so of several builds exactly one succeeds.
function acquire(work: WorkFolder): void {
  const firstSeen = new Map<string, number>();
  for (let misses = 0; ; sleep(POLL_MILLISECONDS)) {
    try {
      return renameSync(work.key, work.lock);
    } catch (thrown) {
      // The holder may have left just now. If it keeps looking like that, the fault is another.
      if (!exists(work.lock) && ++misses > 50) throw thrown;
    }
    const holder = holderOf(work.lock);
    // Still held, after a release that failed.
    if (holder === work.owner) return;
    if (!firstSeen.has(holder)) firstSeen.set(holder, Date.now());
    const waited = Date.now() - (firstSeen.get(holder) ?? 0);
    if (waited > GIVE_UP_MILLISECONDS) throw stuck(work.lock);
    const state = holder === '' ? 'ended' : stateOf(holder);
    if (state === 'ended' || (state === 'unknown' && waited > PRESUMED_DEAD_MILLISECONDS)) {
      // Neither step can harm a lock that another build has taken since.
      if (holder !== '') attempt(() => unlinkSync(join(work.lock, holder)));
      attempt(() => rmdirSync(work.lock));
    }
  }
}

function holderOf(lock: string): string {
  let holder = '';
  attempt(() => (holder = readdirSync(lock)[0] ?? ''));
  return holder;
}

function stuck(lock: string): DiagnosticError {
  const message = 'Another build has held this lock on the destination for a minute. Stop it, or delete this folder.';
  return new DiagnosticError(error('destination-locked', message, { file: lock }));
}
