import { availableParallelism } from 'node:os';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { realPath } from '../../repository/disk-paths.js';
import { attempt } from './disk.js';
import { explainFault } from './faults.js';
import { release, withLock } from './lock.js';
import { newOwner } from './owner.js';
import { assertMovable, assertReplaceable } from './replaceable.js';
import { siteWriter } from './site-writer.js';
import { discard, discardAbandoned, settleOthers, swap } from './swap.js';
import { createWorkFolder, workFolderOf, type WorkFolder } from './work-folder.js';
import { WriteThread } from './write-thread.js';

/** A site being written beside its destination. `write` and `commit` throw a DiagnosticError. */
export interface Destination {
  /** `path` is from the site's root, with `/` between segments. */
  write(path: string, content: string | Uint8Array): void;
  /** Replaces the destination with what was written. */
  commit(): void;
  /** Deletes what was written. Never throws, and does nothing after `commit`. */
  abandon(): void;
}

/** A smaller site is written before a second thread would pay for its start. */
const FILES_BEFORE_THREAD = 2000;

const UNSAFE_PATH = /(?:^|\/)(?:\.{0,2}|\.git)(?:\/|$)|\0/i;
const WINDOWS_FAULTS: [pattern: RegExp, cause: string][] = [
  // eslint-disable-next-line no-control-regex
  [/[\\:*?"<>|\x01-\x1f]/, 'Windows allows none of \\ : * ? " < > | in a name, nor a control character'],
  [/[. ](?:\/|$)/, 'Windows drops a dot or a space from the end of a name'],
];

/** Repairs what a killed build left, and throws a DiagnosticError if the absolute `destination` may not be replaced. */
export function openDestination(destination: string, workers = availableParallelism() - 1): Destination {
  const work = prepare(destination);
  const writeFile = siteWriter(work.next);
  let thread: WriteThread | undefined;
  let files = 0;

  const writeHere = (path: string, content: string | Uint8Array): void => {
    try {
      writeFile(path, content);
    } catch (thrown) {
      throw explainFault(thrown, `"${path}" could not be written`, destination);
    }
  };
  const abandon = (): void => {
    thread?.stop();
    cleanUp(work);
  };
  return {
    write(path, content) {
      assertWritable(path);
      if (++files > FILES_BEFORE_THREAD && workers > 0) thread ??= new WriteThread(work.next, writeHere);
      if (thread && typeof content !== 'string') thread.write(path, content);
      else writeHere(path, content);
    },
    commit() {
      try {
        thread?.finish();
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

/** Throws a DiagnosticError for a path that would lead out of the site, or that `platform` cannot hold. */
export function assertWritable(path: string, platform: NodeJS.Platform = process.platform): void {
  const cause = platform === 'win32' ? WINDOWS_FAULTS.find(([pattern]) => pattern.test(path))?.[1] : undefined;
  if (cause === undefined && !UNSAFE_PATH.test(path)) return;
  const problem = `"${path}" cannot be a file of the site${cause ? `: ${cause}` : ''}.`;
  throw new DiagnosticError(error('destination-path', `${problem} Rename it, or change the route that leads to it.`));
}
