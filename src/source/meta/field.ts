import { oneLine } from '../../core/text.js';
import { childPointer, lineOf } from '../../core/data/pointer.js';
import { isJsonObject, type JsonValue } from '../../core/json.js';
import type { FrontMatter, Written } from '../front-matter-types.js';

/** One value of the front matter. Each reading gives undefined where the value is not of that kind. */
export class Field {
  readonly value: JsonValue;
  readonly pointer: string;
  private readonly frontMatter: FrontMatter;

  constructor(frontMatter: FrontMatter, value: JsonValue = frontMatter.values, pointer = '') {
    this.frontMatter = frontMatter;
    this.value = value;
    this.pointer = pointer;
  }

  get line(): number {
    return lineOf(this.frontMatter.lines, this.pointer);
  }

  /** The first of these keys that has a value. A key left blank has none. */
  child(...keys: string[]): Field | undefined {
    if (!isJsonObject(this.value)) return undefined;
    for (const key of keys) {
      const value = Object.hasOwn(this.value, key) ? this.value[key] : undefined;
      if (hasValue(value)) return new Field(this.frontMatter, value, childPointer(this.pointer, key));
    }
    return undefined;
  }

  /** A list's items, or else the value alone. */
  items(): Field[] {
    if (!Array.isArray(this.value)) return [this];
    return this.value.flatMap((item, index) =>
      hasValue(item) ? [new Field(this.frontMatter, item, childPointer(this.pointer, index))] : [],
    );
  }

  /** On one line, with a number as it was typed. */
  text(): string | undefined {
    if (typeof this.value === 'object') return undefined;
    if (typeof this.value === 'string') return oneLine(this.value);
    return this.frontMatter.spellings[this.pointer] ?? String(this.value);
  }

  /** Text with its line. True and false are switches in other generators, and never name anything. */
  written(): Written | undefined {
    // A word such as "No" is a boolean in YAML 1.1, but as a title it is still a word.
    const isSwitch = typeof this.value === 'boolean' && /^(?:true|false)$/i.test(this.text() ?? '');
    const value = isSwitch ? undefined : this.text();
    return value === undefined ? undefined : { value, line: this.line };
  }

  number(): number | undefined {
    if (typeof this.value === 'number') return this.value;
    const text = this.text() ?? '';
    return /^[+-]?\d{1,15}(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
  }

  boolean(): boolean | undefined {
    const text = this.text() ?? '';
    if (/^(?:true|yes|on|1)$/i.test(text)) return true;
    return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
  }
}

function hasValue(value: JsonValue | undefined): value is JsonValue {
  return value !== undefined && value !== null && (typeof value !== 'string' || /[^\s\p{Cc}]/u.test(value));
}
