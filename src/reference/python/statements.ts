// What one Python file declares, as plain JSON. It depends on the file's text alone, so it is what the cache keeps.
// An expression is kept as its text on one line.

/** A line of a docstring, with its number in the file. */
export interface Line {
  text: string;
  line: number;
}

export interface Parameter {
  /** With its stars. The marks `/` and `*` are parameters too. */
  name: string;
  type?: string;
  default?: string;
  /** From `Annotated[…, Doc("…")]`. */
  docstring?: Line[];
  /** From `Annotated[…, deprecated("…")]`. */
  deprecation?: Line[];
}

export interface Decorator {
  /** Without its arguments. */
  name: string;
  text: string;
  /** Its first argument, if that is a string. */
  message?: Line[];
}

export interface Declaration {
  kind: 'class' | 'function' | 'attribute' | 'type';
  name: string;
  line: number;
  lastLine: number;
  docstring?: Line[];
  decorators?: Decorator[];
  /** With their brackets. */
  typeParameters?: string;
  bases?: string[];
  body?: Statement[];
  isAsync?: boolean;
  parameters?: Parameter[];
  /** An attribute's type, or what a function returns. */
  type?: string;
  value?: string;
  /** It is assigned to `self` in `__init__`. */
  isOfInstance?: boolean;
}

export interface Import {
  kind: 'import';
  /** The name that it binds, or `*`. */
  name: string;
  /** As written, with the dots of a relative import. */
  module: string;
  /** The name in `from module import member`. */
  member?: string;
  /** `import a as a` is how typed packages say that they export `a`. */
  isExported?: boolean;
  /** It is one of the names that a star import brings. */
  isStarred?: boolean;
  line: number;
}

/** `Oven.cool.__doc__ = "…"`. */
export interface AssignedDocstring {
  kind: 'docstring';
  /** All that stands before `.__doc__`. */
  name: string;
  lines: Line[];
}

/** `isFallback` marks what stands under `else` or `except`, and so gives way to an earlier binding of its name. */
export type Statement = (Declaration | Import | AssignedDocstring) & { isFallback?: boolean };

/** A part of `__all__`: a name, or another module's whole list. */
export type Export = string | { allOf: string };

export interface ParsedFile {
  docstring?: Line[];
  statements: Statement[];
  exports?: Export[];
  lastLine: number;
  /** The first line that is not Python. */
  faultLine?: number;
}
