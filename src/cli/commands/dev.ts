import { countOf, formatDuration } from '../../report/result-line.js';
import { openPreview } from '../../serve/preview.js';
import type { Diagnostic } from '../../core/diagnostic.js';
import { startDevServer, type Update } from '../../serve/dev-server.js';
import type { Arguments } from '../arguments.js';
import { readNumber, readOptions } from '../options.js';
import { printDiagnostics, printFailure, printLine } from '../terminal.js';

const DEFAULT_PORT = 4000;
const HIGHEST_PORT = 65_535;

/** Returns once the site is served. The server keeps the process alive. */
export async function runDev(args: Arguments): Promise<boolean> {
  const port = readNumber(args.flags, 'port', HIGHEST_PORT) ?? DEFAULT_PORT;
  const preview = openPreview(readOptions(args));
  await startDevServer(preview, { port, ...terminalLog() });
  return true;
}

/** Says each problem when it appears, and not again with every edit. */
function terminalLog(): { onUpdate(update: Update): void; onFault(diagnostic: Diagnostic): void } {
  let said = new Set<string>();
  let lastUrl: string | undefined;
  const keyOf = ({ file, message }: Diagnostic): string => JSON.stringify([file, message]);
  const isNew = (diagnostic: Diagnostic): boolean => !said.has(keyOf(diagnostic));
  return {
    onUpdate({ ok, diagnostics, pages, milliseconds, url }) {
      printDiagnostics(diagnostics.filter(isNew));
      said = new Set(diagnostics.map(keyOf));
      if (ok) printLine(`${countOf(pages, 'page')} ready in ${formatDuration(milliseconds)}.`, 'green');
      else printFailure('The site has errors. It updates when they are mended.');
      if (url !== lastUrl) printLine(`Serving at ${url} (Ctrl+C stops)`, 'bold');
      lastUrl = url;
    },
    onFault(diagnostic) {
      printDiagnostics([diagnostic].filter(isNew));
      said.add(keyOf(diagnostic));
    },
  };
}
