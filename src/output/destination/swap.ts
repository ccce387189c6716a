import { chmodSync, chownSync, copyFileSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { systemCodeOf } from '../../core/thrown.js';
import { attempt, exists, move, removeFolder } from './disk.js';
import { stateOf } from './owner.js';
import { MARKER } from './replaceable.js';
import { otherWorkFolders, type WorkFolder } from './work-folder.js';

/** A build on another machine cannot be asked whether it runs, and none takes this long. */
const PRESUMED_DEAD_MILLISECONDS = 30 * 60_000;

/** Puts the new site in place. Whichever step a kill interrupts, `settle` can finish or undo it. Needs the lock. */
export function swap(work: WorkFolder): void {
  const [domain, nextDomain] = [join(work.destination, 'CNAME'), join(work.next, 'CNAME')];
  if (statSync(domain, { throwIfNoEntry: false })?.isFile() && !exists(nextDomain)) copyFileSync(domain, nextDomain);
  if (exists(work.destination)) {
    keepAccess(work);
    setAside(work);
  }
  try {
    move(work.next, work.destination);
    carryGit(work);
  } catch (thrown) {
    if (exists(work.destination) && !exists(work.next)) move(work.destination, work.next);
    settle(work);
    throw thrown;
  }
  attempt(() => settle(work));
}

/** Whoever could read the folder, such as a web server, still can, and nobody else. */
function keepAccess({ destination, next }: WorkFolder): void {
  const { mode, uid, gid } = statSync(destination);
  // Only root may give a folder away, and some file systems have no owners or modes at all.
  attempt(() => chownSync(next, -1, gid));
  attempt(() => chmodSync(next, mode & 0o7777));
  attempt(() => chownSync(next, uid, -1));
}

function setAside({ destination, previous }: WorkFolder): void {
  try {
    move(destination, previous);
  } catch (thrown) {
    if (systemCodeOf(thrown) !== 'EXDEV' || exists(join(destination, '.git'))) throw thrown;
    // A folder from a lower layer of a container image can be deleted but not moved. The marker goes last, so that
    // the next build still knows a half-deleted site.
    mkdirSync(join(destination, MARKER), { recursive: true });
    for (const name of readdirSync(destination)) {
      if (name !== MARKER) rmSync(join(destination, name), { recursive: true });
    }
    removeFolder(destination);
  }
}

/** Finishes or undoes the swaps of builds that were killed. Needs the lock. */
export function settleOthers(work: WorkFolder): void {
  otherWorkFolders(work).forEach(settle);
}

function settle(work: WorkFolder): void {
  const { destination, previous, trash } = work;
  if (!exists(previous)) return;
  // A script may have made an empty folder in the gap.
  attempt(() => rmdirSync(destination));
  if (!exists(destination)) return move(previous, destination);
  carryGit(work);
  move(previous, trash);
}

function carryGit({ destination, previous }: WorkFolder): void {
  const [from, to] = [join(previous, '.git'), join(destination, '.git')];
  if (exists(from) && !exists(to)) move(from, to);
}

/** Deletes a work folder, except for what an interrupted swap still needs. */
export function discard(work: WorkFolder): void {
  // Moved first, so that a build wrongly taken for dead fails instead of publishing half a site.
  attempt(() => move(work.next, `${work.trash}-next`));
  removeFolder(exists(work.previous) ? `${work.trash}-next` : work.root);
}

export function discardAbandoned(work: WorkFolder): void {
  for (const other of otherWorkFolders(work)) {
    const state = stateOf(other.owner);
    const age = Date.now() - (statSync(other.root, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
    if (state === 'ended' || (state === 'unknown' && age > PRESUMED_DEAD_MILLISECONDS)) discard(other);
  }
}
