import { resolve } from 'node:path';
import * as core from '@actions/core';
import { safeLine, safeText } from '../report/log-text.js';
import { formatPlace, type Diagnostic } from '../core/diagnostic.js';
import { folderHolds, pathFrom } from '../repository/disk-paths.js';
import { readWorkflow } from '../repository/workflow.js';

/** A notice, so that `strict` lets it pass; but a site built for the wrong root deploys green and unstyled. */
export function isUnknownSiteUrl({ code }: Diagnostic): boolean {
  return code === 'site-url-unknown';
}

/** Errors first. A step shows only ten of each severity, so the unknown site URL leads the warnings. */
export function annotate(diagnostics: readonly Diagnostic[]): void {
  const workspace = readWorkflow(process.env).workspace ?? process.cwd();
  const rank = (diagnostic: Diagnostic): number =>
    isUnknownSiteUrl(diagnostic) ? 1 : { error: 0, warning: 2, notice: 3 }[diagnostic.severity];
  for (const diagnostic of diagnostics.toSorted((a, b) => rank(a) - rank(b))) {
    const { code, severity, message, file, line } = diagnostic;
    // The log shows an annotation's message and not its place.
    const text = file === undefined ? message : `${formatPlace(diagnostic)}: ${message}`;
    const path = file === undefined ? undefined : workspacePath(workspace, file);
    const place = path ? { file: safeLine(path), startLine: line } : {};
    core[isUnknownSiteUrl(diagnostic) ? 'warning' : severity](safeText(text), { title: code, ...place });
  }
}

function workspacePath(workspace: string, file: string): string | undefined {
  return folderHolds(workspace, resolve(file)) ? pathFrom(workspace, resolve(file)) : undefined;
}
