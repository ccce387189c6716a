// What the two sides agree on while a template runs. Only JSON crosses between them.
import type { JsonObject, JsonValue } from '../../core/json.js';

/** Line N of template number T has the mark `T * MARKS_PER_TEMPLATE + N`. */
export const MARKS_PER_TEMPLATE = 2 ** 24;

// These are noncharacters, which Unicode keeps for a program's own use.
/** Under `marksValues`, they stand around each printed value that is text. */
export const VALUE_START = '\uFDE0';
export const VALUE_END = '\uFDE1';
/** Likewise around each printed value that is markup. */
export const MARKUP_START = '\uFDE4';
export const MARKUP_END = '\uFDE5';
/** Under `tracesLines`, they stand around the mark of the line that the text after them comes from. */
export const TRACE_START = '\uFDE2';
export const TRACE_END = '\uFDE3';

/** How a template prints its values. */
export interface Manner {
  /** Prints values as Python does, with `True`, `None` and `[1, 2]`. */
  printsPython?: boolean;
  /** Marks each printed value: see `VALUE_START`. */
  marksValues?: boolean;
}

/** One run. The lists hold the names of what the template can ask the host for: see `RenderOptions`. */
export interface Job extends Manner {
  template: number;
  values: JsonObject;
  markup?: Record<string, string>;
  lazy?: string[];
  getters?: string[];
  functions?: string[];
  filters?: string[];
  asksUndefined?: boolean;
}

/** `unsetNames` are the variables that the template asked for, and that nothing had set. */
export type JobResult = { text: string; unsetNames?: string[] } | { message: string; mark: number };

/** A list or an object crosses once, with an id. After that the id alone does. */
export interface Parcel {
  id?: number;
  value?: JsonValue;
}

/** What the code in the sandbox can ask of the code outside. */
export interface TemplateHost {
  /** The JavaScript that a template was compiled to. */
  code(template: number): string;
  /** The number of the template that another names, or null if there is none. */
  find(name: string, from: number): number | null;
  /** The keys of a lazy object. */
  keys(object: string): string[];
  /** One member of a lazy object. */
  member(object: string, key: string): Parcel;
  /** The value of a getter. */
  get(name: string): Parcel;
  call(kind: 'functions' | 'filters', name: string, args: JsonValue[], named: JsonObject, mark: number): Parcel;
  /** What to print for an expression that has no value. */
  undefinedAt(mark: number, column: number): string;
}
