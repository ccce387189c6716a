import { nameOfPointer } from '../../core/data/pointer.js';
import { quote } from '../../core/data/quote.js';
import { warning, type Report } from '../../core/diagnostic.js';
import type { FrontMatter, Written } from '../front-matter-types.js';
import { ALIASES, type Key } from './aliases.js';
import { Field } from './field.js';

const SPELLINGS = new Map(
  Object.entries(ALIASES).map(([key, others]) => [
    key,
    [key, ...others].map((name) => ({ path: name.replace('!', '').split('.'), isOpposite: name.startsWith('!') })),
  ]),
);

/** A page's front matter, looked up through the alias table. */
export class Fields {
  readonly file: string;
  readonly report: Report;
  private readonly root: Field;

  constructor(frontMatter: FrontMatter, file: string, report: Report) {
    this.root = new Field(frontMatter);
    this.file = file;
    this.report = report;
  }

  /** The first spelling of `key` of which `read` can make something. */
  first<T>(key: Key, read: (field: Field, isOpposite: boolean) => T | undefined): T | undefined {
    for (const { path, isOpposite } of SPELLINGS.get(key) ?? []) {
      const field = path.reduce<Field | undefined>((parent, name) => parent?.child(name), this.root);
      const value = field && read(field, isOpposite);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  field(key: Key): Field | undefined {
    return this.first(key, (field) => field);
  }

  /** Like `first`, with a warning for an unusable value. Another generator's key may mean something else there. */
  expect<T>(key: Key, wanted: string, read: (field: Field, isOpposite: boolean) => T | undefined): T | undefined {
    return this.first(key, (field, isOpposite) => {
      const value = read(field, isOpposite);
      if (value === undefined && field.pointer === `/${key}`) this.ignore(field, wanted);
      return value;
    });
  }

  text(key: Key): string | undefined {
    return this.first(key, (field) => field.written())?.value;
  }

  flag(key: Key): boolean | undefined {
    return this.first(key, readFlag);
  }

  /** One value or a list of them. */
  list(key: Key, read: (item: Field) => Written | undefined = (item) => item.written()): Written[] {
    const found = this.first(key, (field) => {
      const items = field.items().flatMap((item) => read(item) ?? []);
      return items.length > 0 ? items : undefined;
    });
    return found ?? [];
  }

  ignore(field: Field, wanted: string, hint = ''): void {
    const message = `"${nameOfPointer(field.pointer)}" is ${quote(field.value)}, so it is ignored. Write ${wanted}.${hint}`;
    this.report(warning('front-matter-value', message, { file: this.file, line: field.line }));
  }
}

export function readFlag(field: Field, isOpposite: boolean): boolean | undefined {
  const value = field.boolean();
  return value === undefined ? undefined : value !== isOpposite;
}

/** Without its undefined keys, so that it is the same after a trip through JSON. */
export function compact<T extends object>(object: T): T {
  const kept: Partial<T> = {};
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept as T;
}
