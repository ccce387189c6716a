import type { Result } from './compare.js';
import type { EditTimes } from './dev.js';
import { median } from './measure.js';
import type { OperationWeight } from './openapi.js';
import type { PictureCosts } from './pictures.js';

/** A Markdown table. A ratio is our time over that row's, taken within each round, so below 1 we are faster. */
export function printComparison(label: string, results: Result[]): void {
  const finished = results.filter(({ failure }) => !failure);
  const ours = finished.filter(({ generator }) => generator.isOurs);
  const header = ['Generator', 'Seconds', 'Range', 'Peak memory', 'Output'];
  const rows = finished.map(({ generator, runs, outputBytes }) => {
    const seconds = runs.map((run) => run.seconds);
    const ratio = (our: Result): number => median(our.runs.map((run, round) => run.seconds / (seconds[round] ?? NaN)));
    return [
      generator.name,
      median(seconds).toFixed(2),
      `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)}`,
      megabytes(Math.max(...runs.map(({ peakBytes }) => peakBytes ?? 0))),
      megabytes(outputBytes),
      ...ours.map((our) => ratio(our).toFixed(2)),
    ];
  });
  console.log(`\n## ${label}\n`);
  printTable([...header, ...ours.map(({ generator }) => `${generator.name} ÷ this`)], rows);
  for (const { generator, failure } of results) if (failure) console.log(`\n${generator.name} failed. ${failure}`);
}

export function printEdits({ pages, edits, coldBuild }: EditTimes): void {
  const milliseconds = (seconds: number): string => `${Math.round(seconds * 1000)} ms`;
  const edit = median(edits);
  console.log(`\n## dev, one edit in ${pages} pages\n`);
  printTable(
    ['Save to new text', 'Slowest', 'Cold build', 'Edit ÷ cold build'],
    [[milliseconds(edit), milliseconds(Math.max(...edits)), milliseconds(coldBuild), (edit / coldBuild).toFixed(3)]],
  );
}

export function printPictures(results: PictureCosts[]): void {
  console.log('\n## Pictures\n');
  printTable(
    ['Case', 'Made', 'CPU for each, cold', 'CPU for each, cached', 'Made again when cached'],
    results.map(({ label, count, coldSeconds, cachedSeconds, remade }) => {
      const each = (seconds: number): string => (count > 0 ? `${Math.round((seconds * 1000) / count)} ms` : '');
      return [label, String(count), each(coldSeconds), each(cachedSeconds), String(remade)];
    }),
  );
  for (const { page } of results) {
    if (!page?.originalBytes) continue;
    const { path, pictures, originalBytes, phoneBytes } = page;
    const weights = `${kilobytes(phoneBytes)} of ${kilobytes(originalBytes)} (${(phoneBytes / originalBytes).toFixed(2)})`;
    console.log(`\nFor the ${pictures} pictures of ${path}, a phone loads ${weights}.`);
  }
}

/** The first row is ours. */
export function printWeights(weights: OperationWeight[]): void {
  const [ours] = weights;
  console.log('\nTo see one operation, gzipped:\n');
  printTable(
    ['Generator', 'Median', 'Heaviest', 'Our heaviest ÷ this'],
    weights.map(({ generator, medianBytes, mostBytes }) => [
      generator,
      kilobytes(medianBytes),
      kilobytes(mostBytes),
      ((ours?.mostBytes ?? NaN) / mostBytes).toFixed(3),
    ]),
  );
}

function kilobytes(bytes: number): string {
  return `${Math.round(bytes / 1000)} KB`;
}

function megabytes(bytes: number | undefined): string {
  return bytes ? `${(bytes / 1e6).toFixed(1)} MB` : 'unknown';
}

function printTable(header: string[], rows: string[][]): void {
  const widths = header.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  for (const row of [header, widths.map((width) => '-'.repeat(width)), ...rows]) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`);
  }
}
