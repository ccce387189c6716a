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

/** These are said once for the site, at whichever place comes first. */
const SAID_ONCE = new Set(['foreign-syntax']);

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
  const earlier = groupBy(before.found.filter(isFault), (fault) => identityOf(fault, renames));
  const old = new Set<Diagnostic>();
  for (const [identity, faults] of groupBy(now.found.filter(isFault), (fault) => identityOf(fault))) {
    const namesakes = earlier.get(identity) ?? [];
    // Where a fault was made once more, the new one is the one whose line was not there.
    const oldLines = new Set(faults.length > namesakes.length ? namesakes.map(before.lineOf) : []);
    const isOnOldLine = (fault: Diagnostic): number => Number(oldLines.size > 0 && oldLines.has(now.lineOf(fault)));
    const oldestFirst = faults.toSorted((a, b) => isOnOldLine(b) - isOnOldLine(a));
    for (const fault of oldestFirst.slice(0, namesakes.length)) old.add(fault);
  }
  return { old, mended: before.found.filter(isFault).length - old.size };
}

/** The same for one fault at two times, though its line has changed or its files were renamed. */
function identityOf(
  { code, file = '', message, subject = [message] }: Diagnostic,
  renames?: ReadonlyMap<string, string>,
): string {
  const names = SAID_ONCE.has(code) ? subject : [file, ...subject];
  return JSON.stringify([code, ...names.map((name) => renames?.get(name) ?? name)]);
}
