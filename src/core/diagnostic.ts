export type Severity = 'error' | 'warning' | 'notice';

/**
 * Where something was written. Inside the pipeline `file` is a path in the repository or an absolute one;
 * in a report it is a path from the working directory.
 */
export interface Place {
  file?: string;
  line?: number;
}

/** A problem, as a value. The message names the cause and then the fix. */
export interface Diagnostic extends Place {
  code: string;
  severity: Severity;
  message: string;
}

export type Report = (diagnostic: Diagnostic) => void;

type DiagnosticFactory = (code: string, message: string, place?: Place) => Diagnostic;

function withSeverity(severity: Severity): DiagnosticFactory {
  return (code, message, { file, line } = {}) => ({
    code,
    severity,
    message,
    ...(file !== undefined && { file }),
    ...(line !== undefined && { line }),
  });
}

export const error = withSeverity('error');
export const warning = withSeverity('warning');
export const notice = withSeverity('notice');

/** Thrown only where a stage cannot go on. The pipeline turns it back into its diagnostic. */
export class DiagnosticError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

/** `docs/a.md:3`, or an empty string for a problem with no file. */
export function formatPlace({ file, line }: Place): string {
  if (file === undefined) return '';
  return line === undefined ? file : `${file}:${line}`;
}
