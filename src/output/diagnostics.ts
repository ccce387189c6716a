import { isAbsolute, resolve } from 'node:path';
import { DiagnosticError, error, type Diagnostic, type Report } from '../core/diagnostic.js';
import { messageOf } from '../core/thrown.js';
import { pathFrom } from '../repository/disk-paths.js';
import { compareText } from '../site/names.js';

const SEVERITY_ORDER = { error: 0, warning: 1, notice: 2 };

export type Adjust = (diagnostic: Diagnostic) => Diagnostic | undefined;

/** All the problems of one run. */
export class Diagnostics {
  /** The repository's root, where relative paths start. */
  root: string;
  private readonly cwd: string;
  private readonly found = new Map<string, Diagnostic>();
  private readonly counts = { error: 0, warning: 0, notice: 0 };
  private adjust: Adjust = (diagnostic) => diagnostic;

  constructor(cwd: string) {
    this.cwd = this.root = cwd;
  }

  /** Says each thing once, with a path from the working directory. */
  readonly report: Report = (given) => {
    const diagnostic = this.adjust(given);
    if (!diagnostic) return;
    const shown =
      diagnostic.file === undefined ? diagnostic : { ...diagnostic, file: this.displayPath(diagnostic.file) };
    this.add(shown);
  };

  /** Passes what was found so far, and all that follows, through `adjust`, which may also drop it. */
  adjustWith(adjust: Adjust): void {
    this.revise(adjust);
    this.adjust = adjust;
  }

  /** Passes what was found so far through `adjust`. Its files are from the working directory by now. */
  revise(adjust: Adjust): void {
    const found = [...this.found.values()];
    this.found.clear();
    Object.assign(this.counts, { error: 0, warning: 0, notice: 0 });
    for (const diagnostic of found.flatMap((earlier) => adjust(earlier) ?? [])) this.add(diagnostic);
  }

  readonly displayPath = (file: string): string => {
    if (this.root === this.cwd && !isAbsolute(file) && file !== '') return file;
    return pathFrom(this.cwd, resolve(this.root, file)) || '.';
  };

  /** Takes over what `earlier` found, and how it adjusts what is reported. */
  continueFrom(earlier: Diagnostics): void {
    this.root = earlier.root;
    this.adjust = earlier.adjust;
    for (const diagnostic of earlier.found.values()) this.add(diagnostic);
  }

  copy(): Diagnostics {
    const copy = new Diagnostics(this.cwd);
    copy.continueFrom(this);
    return copy;
  }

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

  /** The diagnostics as a report shows them. */
  sorted(): Diagnostic[] {
    return this.withSubjects().map((diagnostic) => {
      const shown = { ...diagnostic };
      delete shown.subject;
      return shown;
    });
  }

  withSubjects(): Diagnostic[] {
    return [...this.found.values()].sort(
      (a, b) =>
        SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
        compareText(a.file ?? '', b.file ?? '') ||
        (a.line ?? 0) - (b.line ?? 0),
    );
  }

  private add(diagnostic: Diagnostic): void {
    const id = [diagnostic.file, diagnostic.line, diagnostic.code, diagnostic.message].join('\0');
    if (this.found.has(id)) return;
    this.found.set(id, diagnostic);
    this.counts[diagnostic.severity]++;
  }
}

export function diagnosticOf(thrown: unknown): Diagnostic {
  if (thrown instanceof DiagnosticError) return thrown.diagnostic;
  return error(
    'internal',
    `The build stopped unexpectedly: ${messageOf(thrown)}. If the cause is not plain, please report this as a bug.`,
  );
}
