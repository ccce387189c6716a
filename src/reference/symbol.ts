// What a reader makes of source code or an API description. It is all plain JSON, and one renderer shows it.

/** A line of a file. `file` is a path in the repository. */
export interface SourceLine {
  file: string;
  line: number;
}

export type SymbolLanguage = 'python' | 'typescript' | 'openapi';

export type SymbolKind =
  | 'module'
  | 'namespace'
  | 'class'
  | 'exception'
  | 'interface'
  | 'enum'
  | 'type'
  | 'function'
  | 'constructor'
  | 'method'
  | 'property'
  | 'attribute'
  | 'constant'
  | 'variable'
  | 'member'
  | 'export'
  | 'api'
  | 'tag'
  | 'operation'
  | 'webhook'
  | 'schema';

/** A name in a signature or a type. It becomes a link if the site or an inventory has the symbol `name`. */
export interface NamedPart {
  text: string;
  name: string;
}

/** Code as the author wrote it, with the names in it marked for linking. */
export type Code = (string | NamedPart)[];

/**
 * Markdown from a docstring, a comment or a description, with the line that it starts on. In it, a link to `api:NAME`
 * is checked like a page's own. A link to `api:?NAME` is quietly shown as its label if there is no such symbol.
 */
export interface Prose extends SourceLine {
  markdown: string;
}

/** The renderer joins the parameters with commas, and puts each on its own line if they do not fit on one. */
export interface Signature {
  /** All that comes before the parameters, such as `async def cool(`. Without parameters, the whole signature. */
  start: Code;
  /** Each one whole, such as `hours: float = 8.0`. */
  parameters?: Code[];
  /** All that comes after them, such as `) -> None`. */
  end?: Code;
  /** What is said of this overload alone. */
  sections?: Section[];
  /** Present if this overload is deprecated, and the symbol does not say the same. */
  deprecated?: ApiSymbol['deprecated'];
}

/** The theme translates each of these words. */
export type FieldFlag = 'required' | 'optional' | 'deprecated' | 'read_only' | 'write_only';

/** A parameter, a return value, an error, an attribute, or a property of a body. */
export interface Field {
  /** A return value and an error have a type alone. */
  name?: string;
  /** For a field that links may name. */
  id?: string;
  type?: Code;
  flags?: FieldFlag[];
  /** As code. */
  default?: string;
  /** The only values that it takes, each as code. */
  values?: string[];
  /** Each as code, such as `≥ 1` or `maxLength: 64`. */
  constraints?: string[];
  /** Each as code. */
  examples?: string[];
  /** What a credential must be allowed to do. */
  scopes?: string[];
  description?: Prose;
  /** It stands for a whole body, so its own properties and choices are not folded. */
  isWhole?: boolean;
  /** Its folds repeat the page of a named schema, so search passes over them. */
  repeatsFolds?: boolean;
  /** The properties of an object. They are folded. */
  fields?: Field[];
  /** The shapes that it may have, or the scopes that it may grant. Each one's `name` is its title. They are folded. */
  choices?: { label: 'one_of' | 'any_of' | 'scopes'; options: Field[] };
}

/** The theme translates each of these headings. */
export type SectionLabel =
  | 'parameters'
  | 'other_parameters'
  | 'type_parameters'
  | 'returns'
  | 'yields'
  | 'receives'
  | 'raises'
  | 'throws'
  | 'warns'
  | 'attributes'
  | 'properties'
  | 'default'
  | 'examples'
  | 'notes'
  | 'see_also'
  | 'since'
  | 'servers'
  | 'authentication'
  | 'path_parameters'
  | 'query_parameters'
  | 'headers'
  | 'cookies'
  | 'request'
  | 'request_body'
  | 'responses'
  | 'callbacks';

/** A section's heading is its `label`, then its `title`. The title is the author's own text, such as `404`. */
interface Titled {
  label?: SectionLabel;
  title?: string;
  /** The reader can fold the section, and finds it like this. A group's short first text stands beside its title. */
  fold?: 'open' | 'closed';
}

/** One of several listings that are shown as tabs. */
export interface Sample {
  title: string;
  language: string;
  code: string;
}

export type Section =
  | (Titled & { kind: 'text'; text: Prose })
  | (Titled & { kind: 'fields'; fields: Field[] })
  /** A part with sections of its own, such as one response. */
  | (Titled & { kind: 'group'; sections: Section[] })
  /** On a wide screen, these stand beside the other sections. */
  | (Titled & { kind: 'samples'; samples: Sample[] });

export interface ApiSymbol {
  /** Its shortest public name: `kiln.Oven.cool`, `Oven.cool` in TypeScript, or `POST /ovens`. */
  name: string;
  /** Its other names: where it is defined or also exported, or an `operationId`. */
  aliases: string[];
  language: SymbolLanguage;
  kind: SymbolKind;
  /** What its heading says, if that is not the last part of its name: an operation's summary, for example. */
  title?: string;
  /** Further ids that lead to it, which another generator's page had there. */
  anchors?: string[];
  signatures: Signature[];
  /** How it is called, where the page does not show that. A change to these is still a change to the API. */
  unshownCalls?: Signature[];
  sections: Section[];
  members: ApiSymbol[];
  source: SourceLine & { lastLine?: number };
  /** Words of the language that the signature does not show, such as `classmethod` or `dataclass`. */
  badges?: string[];
  /** Present if it is deprecated. */
  deprecated?: { advice?: Prose };
  /** The class or interface that this member comes from. */
  inheritedFrom?: NamedPart;
  /** It is shown in full on another page, so its parent only lists it, by its title and its first sentence. */
  isListedOnly?: boolean;
}

/** A section for the fields, or none if there are no fields. */
export function fieldSections(label: SectionLabel, fields: Field[]): Section[] {
  return fields.length > 0 ? [{ kind: 'fields', label, fields }] : [];
}
