import { keysOf } from '../../core/data/pointer.js';
import { isJsonObject, objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { nameOf } from '../../core/paths.js';
import type { Description } from './description.js';
import type { KeptBack } from './kept-back.js';
import { entriesOf, lineOfText } from './values.js';

/** A schema that has a page. */
export interface NamedSchema {
  schema: JsonObject;
  title: string;
  /** The name of its symbol, which no operation or tag has. */
  name: string;
}

/** Keys of a pointer that say nothing of what stands there. */
const FILLER = /^(?:schema|items|content|properties|additionalProperties|(?:all|one|any)Of|\d+|\w+\/[\w.+*-]+)$/;

/** Decides which schemas have pages: the file's components, and any other that a page links to. */
export class SchemaNames {
  /** It grows while pages are written, and its iterator visits what is added. */
  readonly all = new Map<JsonObject, NamedSchema>();
  private readonly titles = new Map<string, number>();
  /** Each component, and what it stands for. */
  private readonly aliases = new Map<JsonObject, JsonObject>();
  private readonly components = new Map<string, JsonObject>();
  private readonly subtypes = new Map<JsonValue | undefined, JsonObject[]>();
  private readonly description: Description;
  private readonly keptBack: KeptBack;

  constructor(description: Description, components: JsonValue | undefined, keptBack: KeptBack) {
    this.description = description;
    this.keptBack = keptBack;
    const written = entriesOf(description.resolve(components));
    const listed = new Set(written.map(([, schema]) => schema));
    for (const [title, value] of written) {
      if (!isJsonObject(value)) continue;
      // A component that only points to another file gives its name to what is there.
      const target = Object.keys(value).length === 1 ? description.target(value)?.value : undefined;
      const schema = isJsonObject(target) && !listed.has(target) && !this.all.has(target) ? target : value;
      this.aliases.set(value, schema).set(schema, schema);
      this.components.set(title, schema);
      if (keptBack.has(schema)) continue;
      this.name(schema, title);
      for (const part of objectsOf(schema.allOf)) this.addSubtype(description.peek(part.$ref, part), schema);
    }
  }

  canonical(schema: JsonObject): JsonObject {
    return this.aliases.get(schema) ?? schema;
  }

  isComponent(schema: JsonObject): boolean {
    return this.aliases.has(schema);
  }

  component(title: string): JsonObject | undefined {
    return this.components.get(title);
  }

  isKeptBack(schema: JsonObject): boolean {
    return this.keptBack.has(schema);
  }

  /** The components that extend `base` through `allOf`. */
  subtypesOf(base: JsonObject): JsonObject[] {
    return this.subtypes.get(base) ?? [];
  }

  /** Gives the schema a page, unless it has one. */
  name(schema: JsonObject, suggested?: string): NamedSchema {
    const known = this.all.get(schema);
    if (known) return known;
    const wanted = suggested ?? this.titleOf(schema);
    let title = wanted;
    while (this.titles.has(title)) {
      const count = (this.titles.get(wanted) ?? 1) + 1;
      this.titles.set(wanted, count);
      title = `${wanted}-${count}`;
    }
    this.titles.set(title, 1);
    const named = { schema, title, name: `schemas/${title}` };
    this.all.set(schema, named);
    return named;
  }

  private addSubtype(base: JsonValue | undefined, schema: JsonObject): void {
    const key = isJsonObject(base) ? this.canonical(base) : undefined;
    if (this.subtypes.get(key)?.push(schema) === undefined) this.subtypes.set(key, [schema]);
  }

  private titleOf(schema: JsonObject): string {
    const { file, pointer } = this.description.originOf(schema);
    const key = keysOf(pointer).findLast((candidate) => !FILLER.test(candidate));
    return lineOfText(schema.title) ?? key ?? nameOf(file).replace(/\.\w+$/, '');
  }
}
