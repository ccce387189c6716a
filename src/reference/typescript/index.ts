// The reader of TypeScript and JavaScript. It has a parser and no compiler, so it shows types as they are written.
//
//   syntax/    one file's text -> its outline
//   modules/   imports and exports -> what each name stands for
//   symbols/   what is public -> symbols
//   pages.ts   symbols -> pages

import { notice } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import type { Library, OpenLibrary } from '../reader.js';
import type { ApiSymbol } from '../symbol.js';
import { entriesOf, type Entry } from './modules/entries.js';
import { Program } from './modules/program.js';
import { ProjectFiles } from './modules/project-files.js';
import { SpecifierResolver } from './modules/specifiers.js';
import { PagePlan, whole, type Exported } from './pages.js';
import { PublicNames, qualify, type Public } from './symbols/public-names.js';
import { SymbolWriter } from './symbols/symbol-writer.js';

export const openLibrary: OpenLibrary = async (input) => {
  const { tree, file, options, report } = input;
  const prefix = typeof options.prefix === 'string' ? options.prefix : '';
  const files = new ProjectFiles(tree, report);
  const program = new Program(input, new SpecifierResolver(files, file));
  const entries = entriesOf(input, files, program);
  const names = new PublicNames(entries, prefix, program, files, report);
  const writer = new SymbolWriter(program, names);

  const exportedOf = (each: Public): Exported => ({
    symbol: writer.symbolOf(each),
    key: each.key,
    category: writer.categoryOf(each),
    children: each.children.map(exportedOf),
    shownElsewhere: each.shownElsewhere.map((other) => writer.symbolOf(other)),
  });
  const modules = names.entries.map((each, index) => asModule(exportedOf(each), entries[index] as Entry, prefix));
  const [{ module }] = entries as [Entry];
  if (modules.every(isEmpty) && !module.outline.syntaxError) {
    const message =
      'This file exports nothing that is public, so its reference is empty. Name the file that users import.';
    report(notice('typescript-export', message, { file: module.file }));
  }
  return libraryOf(modules, entries, prefix);
};

function isEmpty({ children, symbol }: Exported): boolean {
  return children.length === 0 && symbol.signatures.length === 0;
}

/** An entry is named as JSDoc names a module, because a package often has the name of one of its exports. */
function asModule(exported: Exported, { specifier, subpath }: Entry, prefix: string): Exported {
  const title = specifier ?? (qualify(prefix, subpath) || 'API reference');
  const { name, aliases } = exported.symbol;
  const symbol: ApiSymbol = {
    ...exported.symbol,
    kind: 'module',
    title,
    name: `module:${title}`,
    aliases: [name, ...aliases].filter(Boolean),
  };
  // Other packages' references link to a symbol by this name, whatever the prefix.
  for (const child of specifier === undefined ? [] : exported.children) {
    child.symbol.aliases = [...child.symbol.aliases, `${specifier}!${child.key}`];
  }
  return { ...exported, symbol, key: subpath || title };
}

function libraryOf(modules: Exported[], entries: Entry[], prefix: string): Library {
  const symbols: ApiSymbol[] = modules.map(whole);
  for (const { members } of symbols) for (const member of members) if (!member.isListedOnly) symbols.push(member);
  const byName = new Map(symbols.flatMap((symbol) => symbol.aliases.map((alias) => [alias, symbol] as const)));
  for (const symbol of symbols) byName.set(symbol.name, symbol);

  const [first, ...others] = modules as [Exported, ...Exported[]];
  const hasMain = entries[0]?.subpath === '';
  return {
    pages: () => (hasMain ? new PagePlan(first, others) : new PagePlan(coverOf(first, entries), modules)).pages,
    find: (name, options) => withMembers(byName.get(name), options),
    owns: (name) =>
      (prefix === '' ? !name.includes('.') : name.startsWith(`${prefix}.`)) || byName.has(name.split('.')[0] ?? ''),
  };
}

/** The first page of a package that exports only subpaths. */
function coverOf({ symbol }: Exported, [{ specifier, subpath } = {} as Entry]: Entry[]): Exported {
  const title = specifier?.slice(0, -subpath.length - 1) ?? 'API reference';
  const cover = { ...symbol, name: `module:${title}`, title, aliases: [], signatures: [], sections: [] };
  return { symbol: cover, key: title, children: [], shownElsewhere: [] };
}

/** The option `members` lists the members to show, in order. */
function withMembers(symbol: ApiSymbol | undefined, { members: keys }: JsonObject = {}): ApiSymbol | undefined {
  if (!symbol || !Array.isArray(keys)) return symbol;
  const members = keys.flatMap((key) => symbol.members.filter(({ name }) => `.${name}`.endsWith(`.${String(key)}`)));
  const unshownCalls = symbol.members.find(({ kind }) => kind === 'constructor')?.signatures;
  return { ...symbol, members, unshownCalls };
}
