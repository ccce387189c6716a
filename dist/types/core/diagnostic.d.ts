/** An error fails the build, a warning fails it under `strict`, and a notice never does. */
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
    /** The kind of problem, such as `link-broken`. The config's `checks` knows it by this. */
    code: string;
    severity: Severity;
    message: string;
    /** What the fault is about, by which `since` knows it again. `about` sets it, and reports leave it out. */
    subject?: string[];
}
export type Report = (diagnostic: Diagnostic) => void;
type DiagnosticFactory = (code: string, message: string, place?: Place) => Diagnostic;
export declare const error: DiagnosticFactory;
export declare const warning: DiagnosticFactory;
export declare const notice: DiagnosticFactory;
/**
 * Says what a fault is about, such as the target of a link, for one whose message also holds a count, a suggestion or
 * another file's name. `since` knows the fault again by this when that wording has changed.
 */
export declare function about(subject: string[], diagnostic: Diagnostic): Diagnostic;
/** Thrown only where a stage cannot go on. The pipeline turns it back into its diagnostic. */
export declare class DiagnosticError extends Error {
    readonly diagnostic: Diagnostic;
    constructor(diagnostic: Diagnostic);
}
/** `docs/a.md:3`, or an empty string for a problem with no file. */
export declare function formatPlace({ file, line }: Place): string;
export {};
