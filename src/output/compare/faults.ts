import { identityOf } from '../../core/diagnostic-identity.js';
import type { Diagnostic } from '../../core/diagnostic.js';
import { groupBy } from '../../core/group-by.js';

/** These speak of the run and its machine, so no change brings or mends one. */
const ABOUT_THE_RUN = new Set([
  'import-read',
  'import-other-site',
  'site-url-unknown',
  'dates-unknown',
  'since-unreadable',
]);

/** The faults of a site at one time. Their files are from the working directory. */
export interface Faults {
  found: Diagnostic[];
  /** The text of the line that a fault is on. */
  lineOf(fault: Diagnostic): string | undefined;
}

export function isFault({ code }: Diagnostic): boolean {
  return !ABOUT_THE_RUN.has(code);
}

/** Which of today's faults were there before, and how many of those before are gone. */
export function compareFaults(
  before: Faults,
  now: Faults,
  renames: ReadonlyMap<string, string>,
): { old: Set<Diagnostic>; mended: number } {
  const rename = renamer(renames);
  const earlier = groupBy(before.found.filter(isFault), (fault) => identityOf(rename(fault)));
  const old = new Set<Diagnostic>();
  for (const [identity, faults] of groupBy(now.found.filter(isFault), identityOf)) {
    const namesakes = earlier.get(identity) ?? [];
    // Where a fault was made once more, the new one is the one whose line was not there.
    const oldLines = new Set(faults.length > namesakes.length ? namesakes.map(before.lineOf) : []);
    const isOnOldLine = (fault: Diagnostic): number => Number(oldLines.size > 0 && oldLines.has(now.lineOf(fault)));
    const oldestFirst = faults.toSorted((a, b) => isOnOldLine(b) - isOnOldLine(a));
    for (const fault of oldestFirst.slice(0, namesakes.length)) old.add(fault);
  }
  return { old, mended: before.found.filter(isFault).length - old.size };
}

/** Gives a fault the names that its file, and the files in its message, have today. */
function renamer(renames: ReadonlyMap<string, string>): (fault: Diagnostic) => Diagnostic {
  if (renames.size === 0) return (fault) => fault;
  const patterns = [...renames.keys()].map((path) => path.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const anyPath = new RegExp(`(?<=^|\\s)(?:${patterns.join('|')})(?=[.,:]?(?:\\s|$))`, 'g');
  const today = (path: string): string => renames.get(path) ?? path;
  return (fault) => ({
    ...fault,
    file: fault.file && today(fault.file),
    message: fault.message.replace(anyPath, today),
  });
}
