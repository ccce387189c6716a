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
export declare const error: DiagnosticFactory;
export declare const warning: DiagnosticFactory;
export declare const notice: DiagnosticFactory;
/** Thrown only where a stage cannot go on. The pipeline turns it back into its diagnostic. */
export declare class DiagnosticError extends Error {
    readonly diagnostic: Diagnostic;
    constructor(diagnostic: Diagnostic);
}
/** `docs/a.md:3`, or an empty string for a problem with no file. */
export declare function formatPlace({ file, line }: Place): string;
export {};
