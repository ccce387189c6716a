import { build, check } from '../../pipeline/build.js';
import { safeJson } from '../../report/log-text.js';
import { changesLine, resultLine, shortPath } from '../../report/result-line.js';
import type { BuildOptions } from '../../config/options/options.js';
import type { Arguments } from '../arguments.js';
import { readChoice, readOptions } from '../options.js';
import { progressLine } from '../progress.js';
import { printDiagnostics, printFailure, printLine } from '../terminal.js';
import { UsageError } from '../usage-error.js';

export function runBuild(args: Arguments): Promise<boolean> {
  const options = readOptions(args);
  const missing = [
    !options.source && !options.wholeRepository && '--source',
    !options.destination && '--destination',
  ].filter(Boolean);
  if (missing.length > 0) {
    throw new UsageError(`A build needs ${missing.join(' and ')}, as in: --source docs --destination _site`);
  }
  return runTask('build', options, args);
}

export function runCheck(args: Arguments): Promise<boolean> {
  return runTask('check', readOptions(args), args);
}

async function runTask(task: 'build' | 'check', options: BuildOptions, { flags }: Arguments): Promise<boolean> {
  const format = readChoice(flags, 'format', ['text', 'json']);
  const progress = progressLine(process.stderr, process.env);
  const report = await { build, check }[task]({ ...options, onProgress: progress.update });
  progress.clear();
  if (format === 'json') {
    process.stdout.write(`${safeJson(report)}\n`);
  } else {
    printDiagnostics(report.diagnostics);
    if (report.changes) printLine(changesLine(report.changes));
    if (report.changes?.file) printLine(`Open ${shortPath(report.changes.file)} to see the changes.`);
    if (report.ok) printLine(resultLine(report, task), 'green');
    else printFailure(resultLine(report, task));
  }
  return report.ok;
}
