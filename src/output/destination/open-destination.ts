import { realPath } from '../../repository/disk-paths.js';
import { attempt } from './disk.js';
import { explainFault } from './faults.js';
import { release, withLock } from './lock.js';
import { newOwner } from './owner.js';
import { assertMovable, assertReplaceable } from './replaceable.js';
import { siteWriter } from './site-writer.js';
import { discard, discardAbandoned, settleOthers, swap } from './swap.js';
import { createWorkFolder, workFolderOf, type WorkFolder } from './work-folder.js';

/** A site being written beside its destination. `write` and `commit` throw a DiagnosticError. */
export interface Destination {
  /** `path` is from the site's root, with `/` between segments. */
  write(path: string, content: string | Uint8Array): void;
  /** Replaces the destination with what was written. */
  commit(): void;
  /** Deletes what was written. Never throws, and does nothing after `commit`. */
  abandon(): void;
}

/** Repairs what a killed build left, and throws a DiagnosticError if the absolute `destination` may not be replaced. */
export function openDestination(destination: string): Destination {
  const work = prepare(destination);
  const write = siteWriter(work.next);
  const abandon = (): void => cleanUp(work);
  return {
    write(path, content) {
      try {
        write(path, content);
      } catch (thrown) {
        throw explainFault(thrown, `"${path}" could not be written`, destination);
      }
    },
    commit() {
      try {
        whenReplaceable(work, () => swap(work));
      } catch (thrown) {
        throw explainFault(thrown, 'The destination could not be replaced', destination);
      } finally {
        abandon();
      }
    },
    abandon,
  };
}

function prepare(destination: string): WorkFolder {
  let work: WorkFolder | undefined;
  try {
    const opened = (work = workFolderOf(realPath(destination), newOwner()));
    assertMovable(opened.destination);
    // Before anything is written, in case the leftovers are what fills the disk.
    attempt(() => discardAbandoned(opened));
    createWorkFolder(opened);
    whenReplaceable(opened, () => undefined);
    return opened;
  } catch (thrown) {
    if (work) cleanUp(work);
    throw explainFault(thrown, 'The destination could not be prepared', destination);
  }
}

function whenReplaceable(work: WorkFolder, action: () => void): void {
  withLock(work, () => {
    settleOthers(work);
    assertReplaceable(work.destination);
    action();
  });
  attempt(() => discardAbandoned(work));
}

function cleanUp(work: WorkFolder): void {
  release(work);
  attempt(() => discard(work));
}
