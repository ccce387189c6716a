import { appendFileSync } from 'node:fs';
import * as core from '@actions/core';
import { safeLine, safeText } from '../report/log-text.js';
import { API_CHANGES, changesLine, countOf, PAGE_CHANGES, resultLine } from '../report/result-line.js';
import type { ApiChanges, BuildReport, Changes } from '../output/build-report.js';
import { formatPlace, type Diagnostic } from '../core/diagnostic.js';
import { escapeHtml } from '../core/escape.js';
import { KiB, MiB } from '../core/limits.js';
import { messageOf } from '../core/thrown.js';
import { isUnknownSiteUrl } from './annotations.js';

/** GitHub drops a summary of more than 1 MiB whole. The rest is for what stands around the rows. */
const ROWS_BYTES = MiB - 256 * KiB;
/** The table of pages may take this much, and so may that of symbols. */
const CHANGES_BYTES = 64 * KiB;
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
  // With either of these, a build passes and publishes what nobody meant.
  const leading = [
    report.diagnostics.find(({ code }) => code === 'import-other-site'),
    report.diagnostics.find(isUnknownSiteUrl),
  ];
  const others = report.diagnostics.filter((diagnostic) => !leading.includes(diagnostic));
  const previewOrigin = report.preview && report.ok && report.siteUrl ? new URL(report.siteUrl).origin : undefined;
  const blocks = [
    ...leading.map(
      (found) =>
        found &&
        `<p>⚠️ <strong>${text(found.file === undefined ? found.message : `${formatPlace(found)}: ${found.message}`)}</strong></p>`,
    ),
    `<h2>${report.ok ? '✅' : '❌'} ZeroPress Build Pages</h2>`,
    report.changes && changedPages(report.changes, previewOrigin),
    report.changes && changedSymbols(report.changes.api, previewOrigin),
    `<p>${text(resultLine(report, 'build'))}</p>`,
    report.siteUrl && `<p>Site URL: <code>${text(report.siteUrl)}</code></p>`,
    others.length > 0 && report.changes && '<h3>New faults</h3>',
    others.length > 0 && problems(others),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function changedPages(changes: Changes, previewOrigin: string | undefined): string {
  const rows = PAGE_CHANGES.flatMap((kind) =>
    changes[kind].map((page) => {
      const address = 'from' in page ? `${code(String(page.from))} → ${code(page.url)}` : code(page.url);
      const title = linked(text(page.title), page.url, kind === 'removed' ? undefined : previewOrigin);
      return [kind, title, address, code(page.file)];
    }),
  );
  const list = table(['Change', 'Page', 'Address', 'File'], rows, CHANGES_BYTES, (left) => {
    return `${countOf(left, 'more page')} did not fit. The report file lists them all.`;
  });
  return `<p>${text(changesLine(changes))}</p>${rows.length > 0 ? `\n\n${list}` : ''}`;
}

function changedSymbols(api: ApiChanges, previewOrigin: string | undefined): string | undefined {
  const rows = API_CHANGES.flatMap((kind) =>
    api[kind].map((symbol) => {
      const name = linked(code(symbol.name), symbol.url, kind === 'removed' ? undefined : previewOrigin);
      return [
        kind,
        name,
        symbol.kind,
        'before' in symbol ? signatureChange(String(symbol.before), symbol.signature) : '',
      ];
    }),
  );
  if (rows.length === 0) return undefined;
  const list = table(['Change', 'Name', 'Kind', 'Signature'], rows, CHANGES_BYTES, (left) => {
    return `${countOf(left, 'more symbol')} did not fit. The report file lists them all.`;
  });
  return `<h3>API changes</h3>\n\n${list}`;
}

/** Only the lines that differ, since an operation has one for each of its fields. */
function signatureChange(before: string, now: string): string {
  const linesOnlyIn = (signature: string, other: string, sign: string): string[] => {
    const others = new Set(other.split('\n'));
    return signature.split('\n').flatMap((line) => (others.has(line) ? [] : `${sign} ${line}`));
  };
  return code(
    [...linesOnlyIn(before, now, '−'), ...linesOnlyIn(now, before, '+')].join('\n') || 'Its order has changed.',
  );
}

function linked(html: string, url: string, origin: string | undefined): string {
  return origin === undefined ? html : `<a href="${escapeHtml(origin + url)}">${html}</a>`;
}

function problems(diagnostics: Diagnostic[]): string {
  const rows = diagnostics.map((found) => {
    return [
      found.severity,
      found.file === undefined ? '' : code(formatPlace(found)),
      text(found.message),
      code(found.code),
    ];
  });
  return table(['Severity', 'Place', 'Problem', 'Code'], rows, ROWS_BYTES, (left) => {
    return `${countOf(left, 'more problem')} did not fit. The log and the report file list them all.`;
  });
}

/** As many of the rows as fit in `maxBytes`. Their cells are HTML. */
function table(headings: string[], rows: string[][], maxBytes: number, noteOf: (left: number) => string): string {
  const lines: string[] = [];
  let bytes = 0;
  for (const cells of rows) {
    const line = `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>\n`;
    bytes += Buffer.byteLength(line);
    if (bytes > maxBytes) break;
    lines.push(line);
  }
  const head = `<tr>${headings.map((heading) => `<th>${heading}</th>`).join('')}</tr>`;
  const note = lines.length < rows.length ? `\n\n<p>${noteOf(rows.length - lines.length)}</p>` : '';
  return `<table>\n${head}\n${lines.join('')}</table>${note}`;
}

function code(written: string): string {
  return `<code>${text(written)}</code>`;
}

function text(written: string): string {
  const short = written.length > TEXT_LENGTH ? `${written.slice(0, TEXT_LENGTH)}…` : written;
  return escapeHtml(safeText(short))
    .replace(/[[\]`*|@]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replaceAll('\n', '<br>');
}
