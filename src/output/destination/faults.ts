import { DiagnosticError, error } from '../../core/diagnostic.js';
import { messageOf, systemCodeOf } from '../../core/thrown.js';

const DISK_FULL = 'the disk is full. Free some space, or choose a destination on another disk';
const NOT_PERMITTED =
  'permission was denied. The site is built beside the destination and then swapped in, so allow writing to ' +
  'the destination and to the folder that holds it, and close any program that has it open';
const CLASH = 'a file and a folder have the same path. Rename one of them';

const CAUSES: Record<string, string> = {
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EFBIG: 'the file is larger than this disk or this process allows. Make it smaller, or raise the limit',
  EACCES: NOT_PERMITTED,
  EPERM: NOT_PERMITTED,
  EROFS: 'the disk is read-only. Choose another destination',
  EBUSY: 'it is a mount point or in use. Choose a folder inside it, or close the program that has it open',
  EXDEV: 'this file system cannot move it, as with a folder of a container image. Remove it before building',
  ENAMETOOLONG: 'the name is too long for this file system. Shorten it',
  EISDIR: CLASH,
  ENOTDIR: CLASH,
  EEXIST: CLASH,
  ELOOP: 'its symbolic links form a loop. Remove them, or choose another destination',
  ENOENT: 'a folder was removed during the build. Build again',
};

/** `attempt` is what could not be done, as the start of a sentence. */
export function explainFault(thrown: unknown, attempt: string, destination: string): DiagnosticError {
  if (thrown instanceof DiagnosticError) return thrown;
  const cause = CAUSES[systemCodeOf(thrown) ?? ''] ?? `${messageOf(thrown)}. Check the disk, and build again`;
  return new DiagnosticError(error('destination-unwritable', `${attempt}: ${cause}.`, { file: destination }));
}

export function refusal(message: string, destination: string): DiagnosticError {
  return new DiagnosticError(error('destination-refused', message, { file: destination }));
}
