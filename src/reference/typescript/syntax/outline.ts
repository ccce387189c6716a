// What is kept of one file. It is plain JSON and depends on nothing but the file's text, so it can be cached.
// Types are text as the author wrote it, less its comments. No function's body is here.

import type { SymbolKind } from '../../symbol.js';

/** A block tag, such as `@param {string} [pot=jar] A dry one`. */
export interface Tag {
  /** In lower case and without the `@`. Synonyms have one spelling: `@arg` is `param`. */
  tag: string;
  /** The line on which `text` starts. */
  line: number;
  text: string;
  type?: string;
  name?: string;
  isOptional?: boolean;
  default?: string;
}

export interface DocComment {
  /** The line on which `text` starts. */
  line: number;
  /** All that comes before the first tag. */
  text: string;
  tags: Tag[];
}

export interface Parameter {
  /** An identifier, or a destructuring pattern. */
  name: string;
  type?: string;
  default?: string;
  isOptional?: boolean;
  isRest?: boolean;
  comment?: DocComment;
  /** The members of its type, if that is written in place. */
  members?: Declaration[];
  /** The described members of object types that lie deeper in its type, as in `Array<{ … }>`. */
  nested?: Declaration[];
}

export interface TypeParameter {
  name: string;
  /** The whole of it, such as `T extends Pot = Jar`. */
  code: string;
  default?: string;
}

/** A type that gives its members to another. */
export interface Base {
  name: string;
  typeArguments: TypeArgument[];
  /** From each `Pick` and `Omit` around it. */
  filters?: { isKept: boolean; keys: TypeArgument }[];
  /** From `Partial` or `Required` around it. */
  isOptional?: boolean;
}

export interface TypeArgument {
  text: string;
  /** The types that give it members. */
  bases: Base[];
  /** Its strings, if it is a union of nothing else. */
  keys?: string[];
}

/** One declaration. Overloads, accessors and merged declarations are several with one name. */
export interface Declaration {
  kind: SymbolKind;
  name: string;
  line: number;
  lastLine: number;
  comment?: DocComment;
  /** The words before the name, such as `async function` or `static readonly`. */
  keywords: string;
  /** It follows the word `export`. Another of the same name that does not is the file's own. */
  isExported?: boolean;
  /** A call, construct or index signature, which is written with no name. */
  isNameless?: boolean;
  isOptional?: boolean;
  typeParameters?: TypeParameter[];
  /** Present if it can be called. */
  parameters?: Parameter[];
  /** It has a body, so callers do not see it if it has overloads. */
  isImplementation?: boolean;
  /** Of a function, the type that it returns. Of a type alias, what follows `=`. */
  type?: string;
  /** An initial value that is short and says something, such as a number. */
  value?: string;
  /** Its `extends` and `implements` clauses. */
  heritage?: string;
  bases?: Base[];
  implemented?: Base[];
  members?: Declaration[];
  /** The described members of object types that lie deeper in its type, or in the type that it returns. */
  nested?: Declaration[];
  /** The branches of a union, if any has a comment. */
  choices?: Parameter[];
  /** The parameters of its type, if that is a function's. */
  typeCall?: Parameter[];
  /** The name that it was given as its value, as in `const bake = fire`. */
  sameAs?: string;
  /** A namespace's contents. */
  scope?: Scope;
}

/** A dotted name in this scope, or in the module `from`. There, the empty name is the module itself. */
export interface Target {
  name: string;
  from?: string;
  line: number;
}

/** A name that is imported or exported. */
export interface Link {
  as: string;
  target: Target;
  comment?: DocComment;
}

/** A module or a namespace. */
export interface Scope {
  declarations: Declaration[];
  imports: Link[];
  exports: Link[];
  /** What `export *` names. */
  stars: Target[];
  /** What `export =` or `module.exports =` gives. */
  assigned?: Target;
}

export interface Outline {
  scope: Scope;
  /** It has an import or an export. Any other file is a script, whose declarations are global. */
  isModule: boolean;
  /** What `import './a.js'` names. Such a file may add to the types of others. */
  effects: string[];
  /** The comment that is about the whole file. */
  comment?: DocComment;
  /** Each `declare module 'name'`. In a script it is that module, and in a module it adds to that one. */
  ambientModules: { name: string; scope: Scope }[];
  syntaxError?: { message: string; line: number };
}

export function emptyScope(): Scope {
  return { declarations: [], imports: [], exports: [], stars: [] };
}
