import { appendFileSync } from 'node:fs';
import * as core from '@actions/core';
import { safeLine, safeText } from '../report/log-text.js';
import { countOf, resultLine } from '../report/result-line.js';
import type { BuildReport } from '../output/build-report.js';
import { formatPlace, type Diagnostic } from '../core/diagnostic.js';
import { escapeHtml } from '../core/escape.js';
import { KiB, MiB } from '../core/limits.js';
import { messageOf } from '../core/thrown.js';
import { isUnknownSiteUrl } from './annotations.js';

/** GitHub drops a summary of more than 1 MiB whole. The rest is for what stands around the rows. */
const ROWS_BYTES = MiB - 128 * KiB;
/** So that one long message cannot crowd out the others. */
const TEXT_LENGTH = 4_000;

/** A summary that cannot be written does not fail a good build. */
export function writeSummary(report: BuildReport): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) appendFileSync(file, renderSummary(report));
  } catch (thrown) {
    core.info(safeLine(`The job summary could not be written: ${messageOf(thrown)}`));
  }
}

/** Users' text stands only in blocks of HTML, where Markdown does not apply. */
export function renderSummary(report: BuildReport): string {
  const unknownUrl = report.diagnostics.find(isUnknownSiteUrl);
  const others = report.diagnostics.filter((diagnostic) => diagnostic !== unknownUrl);
  const blocks = [
    unknownUrl && `<p>⚠️ <strong>${text(unknownUrl.message)}</strong></p>`,
    `<h2>${report.ok ? '✅' : '❌'} ZeroPress Build Pages</h2>`,
    `<p>${text(resultLine(report, 'build'))}</p>`,
    report.siteUrl && `<p>Site URL: <code>${text(report.siteUrl)}</code></p>`,
    others.length > 0 && table(others),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function table(diagnostics: Diagnostic[]): string {
  const rows: string[] = [];
  let bytes = 0;
  for (const { severity, message, code, ...place } of diagnostics) {
    const where = place.file === undefined ? '' : `<code>${text(formatPlace(place))}</code>`;
    const row = `<tr><td>${severity}</td><td>${where}</td><td>${text(message)}</td><td><code>${text(code)}</code></td></tr>\n`;
    bytes += Buffer.byteLength(row);
    if (bytes > ROWS_BYTES) break;
    rows.push(row);
  }
  const left = diagnostics.length - rows.length;
  const head = '<tr><th>Severity</th><th>Place</th><th>Problem</th><th>Code</th></tr>';
  const note = `\n\n<p>${countOf(left, 'more problem')} did not fit. The log and the report file list them all.</p>`;
  return `<table>\n${head}\n${rows.join('')}</table>${left > 0 ? note : ''}`;
}

function text(written: string): string {
  const short = written.length > TEXT_LENGTH ? `${written.slice(0, TEXT_LENGTH)}…` : written;
  return escapeHtml(safeText(short))
    .replace(/[[\]`*|@]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replaceAll('\n', '<br>');
}
