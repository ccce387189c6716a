import { isAbsolute, relative } from 'node:path';
import { formatBytes } from '../core/limits.js';
import type { BuildReport, Changes } from '../output/build-report.js';

export function countOf(count: number, noun: string): string {
  // `toLocaleString` would spend a fiftieth of a small build on loading the locale.
  return `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDuration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

/** How a build or a check ended, in one line. */
export function resultLine(report: BuildReport, task: 'build' | 'check'): string {
  const { errors, warnings, destination } = report;
  const counts = [errors > 0 && countOf(errors, 'error'), warnings > 0 && countOf(warnings, 'warning')];
  const problems = counts.filter(Boolean).join(' and ');
  if (!report.ok) {
    const cause = errors === 0 ? `${problems}, which "strict" does not allow` : problems;
    return task === 'check'
      ? `Check failed with ${cause}.`
      : `Build failed with ${cause}. The destination is unchanged.`;
  }
  const pages = countOf(report.pages, 'page');
  const time = formatDuration(report.milliseconds);
  if (destination === null) return `Checked ${pages} in ${time}: ${problems || 'no warnings'}.`;
  const size = `${countOf(report.files, 'file')}, ${formatBytes(report.bytes)}`;
  return `Built ${pages} (${size}) into ${shortPath(destination)} in ${time}${problems && `, with ${problems}`}.`;
}

export const PAGE_CHANGES = ['added', 'changed', 'moved', 'removed'] as const;
export const API_CHANGES = ['removed', 'changed', 'added'] as const;

/** What `since` found, in one line. */
export function changesLine(changes: Changes): string {
  const { commit, faults, api } = changes;
  const kinds = PAGE_CHANGES.filter((kind) => changes[kind].length > 0);
  const pages = kinds.map((kind) => `${countOf(changes[kind].length, 'page')} ${kind}`).join(', ') || 'no page changed';
  const counts = API_CHANGES.filter((kind) => api[kind].length > 0).map((kind) => `${api[kind].length} ${kind}`);
  const symbols = counts.length > 0 ? ` API: ${counts.join(', ')}.` : '';
  return `Since ${commit.slice(0, 7)}: ${pages}.${symbols} Faults: ${faults.new} new, ${faults.mended} mended, ${faults.old} old and not shown.`;
}

export function shortPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short.startsWith('..') || isAbsolute(short) ? path : short;
}
