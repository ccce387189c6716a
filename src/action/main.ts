import * as core from '@actions/core';
import { build } from '../pipeline/build.js';
import { safeLine } from '../report/log-text.js';
import { changesLine, PAGE_CHANGES, resultLine } from '../report/result-line.js';
import { readInputs } from '../config/options/settings.js';
import type { BuildReport } from '../output/build-report.js';
import { error, type Diagnostic } from '../core/diagnostic.js';
import { messageOf } from '../core/thrown.js';
import { annotate } from './annotations.js';
import { writeSummary } from './summary.js';

const DEFAULT_SOURCE = './docs';

export async function runAction(): Promise<void> {
  process.exitCode = 1;
  try {
    const faults: Diagnostic[] = [];
    const options = readInputs(core.getInput, process.env, (message) => faults.push(error('input-invalid', message)));
    if (faults.length > 0) return annotate(faults);

    // The runner fills in the default, which stands for an unset source.
    const source = options.source === DEFAULT_SOURCE ? undefined : options.source;
    const report = await build({ ...options, source, token: core.getInput('token') || undefined });
    annotate(report.diagnostics);
    writeSummary(report);
    setOutputs(report);
    if (report.changes) core.info(changesLine(report.changes));
    // A step that fails on warnings alone would otherwise show no error.
    (report.ok || report.errors > 0 ? core.info : core.error)(safeLine(resultLine(report, 'build')));
    if (report.ok) process.exitCode = 0;
  } catch (thrown) {
    core.error(safeLine(messageOf(thrown)));
  }
}

function setOutputs(report: BuildReport): void {
  core.setOutput('destination', report.destination ?? '');
  core.setOutput('site-url', report.siteUrl ?? '');
  core.setOutput('pages', report.pages);
  core.setOutput('warnings', report.warnings);
  core.setOutput('report', report.reportFile ?? '');
  const { changes } = report;
  if (!changes) return;
  core.setOutput('changes', changes.file ?? '');
  for (const kind of PAGE_CHANGES) core.setOutput(`pages-${kind}`, changes[kind].length);
  for (const [kind, count] of Object.entries(changes.faults)) core.setOutput(`faults-${kind}`, count);
}
