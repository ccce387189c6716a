import { isAbsolute, resolve } from 'node:path';
import { DiagnosticError, error, type Diagnostic, type Report } from '../core/diagnostic.js';
import { messageOf } from '../core/thrown.js';
import { pathFrom } from '../repository/disk-paths.js';
import { compareText } from '../site/names.js';

const SEVERITY_ORDER = { error: 0, warning: 1, notice: 2 };

/** All the problems of one run. */
export class Diagnostics {
  /** The repository's root, where relative paths start. */
  root: string;
  private readonly cwd: string;
  private readonly found = new Map<string, Diagnostic>();
  private readonly counts = { error: 0, warning: 0, notice: 0 };

  constructor(cwd: string) {
    this.cwd = this.root = cwd;
  }

  /** Says each thing once, with a path from the working directory. */
  readonly report: Report = (diagnostic) => {
    const shown =
      diagnostic.file === undefined ? diagnostic : { ...diagnostic, file: this.displayPath(diagnostic.file) };
    const id = [shown.file, shown.line, shown.code, shown.message].join('\0');
    if (this.found.has(id)) return;
    this.found.set(id, shown);
    this.counts[shown.severity]++;
  };

  readonly displayPath = (file: string): string => {
    if (this.root === this.cwd && !isAbsolute(file) && file !== '') return file;
    return pathFrom(this.cwd, resolve(this.root, file)) || '.';
  };

  get errors(): number {
    return this.counts.error;
  }

  get warnings(): number {
    return this.counts.warning;
  }

  /** Runs a stage, turning whatever it throws into a diagnostic. */
  async attempt<Result>(stage: () => Promise<Result> | Result): Promise<Result | undefined> {
    try {
      return await stage();
    } catch (thrown) {
      this.report(diagnosticOf(thrown));
      return undefined;
    }
  }

  sorted(): Diagnostic[] {
    return [...this.found.values()].sort(
      (a, b) =>
        SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
        compareText(a.file ?? '', b.file ?? '') ||
        (a.line ?? 0) - (b.line ?? 0),
    );
  }
}

export function diagnosticOf(thrown: unknown): Diagnostic {
  if (thrown instanceof DiagnosticError) return thrown.diagnostic;
  return error(
    'internal',
    `The build stopped unexpectedly: ${messageOf(thrown)}. If the cause is not plain, please report this as a bug.`,
  );
}
