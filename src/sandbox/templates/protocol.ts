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

export interface Manner {
  /** Prints values as Python does, with `True`, `None` and `[1, 2]`. */
  printsPython?: boolean;
  /** Marks each printed value: see `VALUE_START`. */
  marksValues?: boolean;
}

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

export type JobResult = { text: string } | { message: string; mark: number };

/** A list or an object crosses once, with an id. After that the id alone does. */
export interface Parcel {
  id?: number;
  value?: JsonValue;
}

export interface TemplateHost {
  code(template: number): string;
  /** The number of the template that another names, or null if there is none. */
  find(name: string, from: number): number | null;
  keys(object: string): string[];
  get(name: string): Parcel;
  member(object: string, key: string): Parcel;
  call(kind: 'functions' | 'filters', name: string, args: JsonValue[], named: JsonObject, mark: number): Parcel;
  /** What to print for an expression that has no value. */
  undefinedAt(mark: number, column: number): string;
}
