// What the two sides of the sandbox agree on. Only JSON crosses between them.
import type { JsonValue } from '../core/json.js';

/** Where a config believes the repository to be, so that no path of this machine reaches it. */
export const VIRTUAL_ROOT = '/@repository';

/** Starts the name of an environment variable, where that stands for the origin of a value. */
export const VARIABLE = 'process.env.';

/** A value that was left out. */
export interface Unknown {
  /** A JSON pointer. One that ends in `/-` stands for an item of a list, or for keys that were spread in. */
  pointer: string;
  /** The package or the missing file that it depends on, where that is known. */
  from?: string;
  isFunction?: boolean;
  /** A function's text. */
  code?: string;
  /** For keys that were spread in: the only ones that they can be, where that is known. */
  keys?: string[];
  /** For keys that were spread in: the object's earlier keys, which they may replace. */
  replaces?: string[];
  /** The list that a package's function was called with, if this is that function's result. */
  list?: JsonValue;
}

/** Asks for the results of a function in the config, such as one that rewrites paths. */
export interface Call {
  /** The function's place in the value. */
  pointer: string;
  /** The arguments of each call. */
  inputs: JsonValue[][];
}

/** A value for something that we do not know. */
export interface Supposition {
  /** A variable, or the place of a statement whose condition is unknown. */
  name: string;
  value: JsonValue;
  /** The variable or the package that it is about, where that is known. */
  from?: string;
}

export interface Request {
  /** The config's file. It and `workingFolder` start from the repository's root. */
  file: string;
  workingFolder: string;
  call?: Call;
  /** The key under which a config holds one that it extends. That may be a function too, and is then called. */
  baseKey?: string;
  /** Null stands for a variable that is known not to be set. */
  environment: Record<string, string | null>;
  supposed: Supposition[];
  /** For each package's name, the JavaScript of an object with those of its members whose behaviour is known. */
  packages: Record<string, string>;
  /** Whether a file that cannot be read has unknown text, instead of raising an error. */
  isLenient: boolean;
  /** The environment variables that are unknown instead of unset, and the packages that are not imitated. */
  doubted: string[];
}

export interface Answer {
  value: JsonValue;
  unknown: Unknown[];
  /** The package that was called with each object, by the object's JSON pointer. Of several, the innermost counts. */
  madeBy: Record<string, string>;
  /** The packages that the whole config was handed to, innermost first. */
  wrappers: string[];
  /** One for each of `Call.inputs`: null where the function failed, or gave nothing that is known. */
  results: JsonValue[];
  /** The variables that it read and that `environment` does not have. */
  unsetVariables: string[];
  /** What could have been otherwise while it ran. */
  alternatives: Supposition[];
}

export interface Failure {
  message: string;
  /** The file at fault, from the repository's root. */
  file?: string;
  line?: number;
  /** Whether the config asked for a file that it could not have. */
  missedFile?: boolean;
  /** The last variable or package that it used and that could be `doubted`. */
  lastAssumed?: string;
}

export type ModuleSource =
  | { kind: 'script'; code: string; imports: string[] }
  | { kind: 'json'; text: string }
  | { kind: 'invalid'; message: string; line?: number }
  | { kind: 'other' };

export interface ParsedUrl {
  href: string;
  origin: string;
  protocol: string;
  host: string;
  hostname: string;
  port: string;
  pathname: string;
  search: string;
  hash: string;
}

export interface Entry {
  path: string;
  isFolder: boolean;
}

/** All that a config can ask of the world. Paths are absolute, below `VIRTUAL_ROOT`. */
export interface Host {
  kind(path: string): 'file' | 'folder' | null;
  read(path: string): string | null;
  list(path: string): { name: string; isFolder: boolean }[] | null;
  /** The file that an import names, with its extension or its `index` filled in. */
  resolve(path: string): string | null;
  source(path: string): ModuleSource;
  glob(folder: string, patterns: string[]): Entry[];
  frontMatter(page: string): { data: JsonValue; content: string };
  /** Parses YAML, and gives null if it is not valid. */
  yaml(text: string): { value: JsonValue } | null;
  /** Compares as Node's `localeCompare` does. QuickJS knows no language's order, nor that 10 follows 9. */
  compare(first: string, second: string, locale: JsonValue, options: JsonValue): number;
  /** A function of Node's `path.posix`. */
  path(name: string, args: JsonValue[]): JsonValue;
  parseUrl(url: string, base: string | null): ParsedUrl | null;
}
