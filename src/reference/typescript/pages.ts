// Spreads the symbols over pages: one for each class and larger interface, and one for each kind or category of the rest.

import { groupBy } from '../../core/group-by.js';
import { joinPath } from '../../core/paths.js';
import type { ReferencePage } from '../reader.js';
import type { ApiSymbol, SymbolKind } from '../symbol.js';

/** A symbol, with what it exports if it is a module or a namespace. */
export interface Exported {
  symbol: ApiSymbol;
  /** What it is called in its parent. */
  key: string;
  category?: string;
  children: Exported[];
  /** What it exports that is shown under another name. */
  shownElsewhere: ApiSymbol[];
}

/** In the order of the sidebar. */
const GROUPS: [title: string, kinds: SymbolKind[]][] = [
  ['Functions', ['function']],
  ['Classes', ['class']],
  ['Constants', ['constant', 'variable']],
  ['Interfaces', ['interface']],
  ['Types', ['type', 'enum']],
  ['Namespaces', ['namespace']],
  ['Re-exports', ['export']],
];

/** With this many members, something that is not a class has a page of its own. */
const FEWEST_MEMBERS_FOR_A_PAGE = 5;
/** A module with no more than this to show has only one page. */
const MOST_ON_AN_ONLY_PAGE = 6;
const MOST_ON_A_PAGE = 60;
/** Sizes are characters of a symbol's JSON. If a group is too long for one page, its long symbols get their own. */
const LONGEST_PAGE = 80_000;
const LONG_SYMBOL = 2_000;

const byKey = new Intl.Collator('en').compare;
const sizeOf = (each: Exported): number => JSON.stringify(whole(each)).length;

export function whole({ symbol, children, shownElsewhere }: Exported): ApiSymbol {
  return { ...symbol, members: [...symbol.members, ...children.map(whole), ...shownElsewhere.map(listed)] };
}

function listed(symbol: ApiSymbol): ApiSymbol {
  return { ...symbol, members: [], isListedOnly: true };
}

export class PagePlan {
  readonly pages: ReferencePage[] = [];
  private readonly taken = new Set<string>();

  /** The main entry comes first. The others have a folder each beside its pages. */
  constructor(main: Exported, others: Exported[]) {
    this.taken.add('index');
    const modules = { title: 'Modules', symbols: others.map(({ symbol }) => listed(symbol)) };
    this.addModule(main, '', main.key, others.length > 0 ? [modules] : []);
    for (const entry of others) this.addModule(entry, this.claim('', entry.key), entry.symbol.title ?? entry.key);
  }

  private addModule(module: Exported, folder: string, title: string, more: ReferencePage['contents'] = []): void {
    const { symbol, children, shownElsewhere } = module;
    const place = joinPath(folder, 'index');
    const shortTitle = folder === '' ? undefined : module.key;
    if (children.length <= MOST_ON_AN_ONLY_PAGE && !children.some((each) => needsPage(each) || each.category)) {
      this.pages.push({ place: folder || place, title, shortTitle, subject: whole(module), contents: more });
      return;
    }
    const groups = groupsOf(children);
    const contents = groups.map(([title, members]) => ({ title, symbols: members.map((each) => listed(each.symbol)) }));
    if (shownElsewhere.length > 0) contents.push({ title: 'Also exported', symbols: shownElsewhere.map(listed) });
    this.taken.add(place);
    this.pages.push({ place, title, shortTitle, subject: symbol, contents: [...contents, ...more] });
    for (const [title, members] of groups) this.addGroup(title, members, this.claim(folder, title));
  }

  private addGroup(title: string, members: Exported[], place: string): void {
    const small = members.filter((each) => !needsPage(each));
    const isLong = small.reduce((size, each) => size + sizeOf(each), 0) > LONGEST_PAGE;
    const together = new Set(small.filter((each) => !isLong || sizeOf(each) < LONG_SYMBOL));
    const alone = members.filter((each) => !together.has(each));
    const parts = evenParts([...together]);
    const [only] = parts.length === 1 ? parts : [];
    if (only && alone.length === 0) {
      this.pages.push({ place, title, symbols: only.map(whole) });
      return;
    }

    const index = this.claim(place, 'index');
    const contents = [{ symbols: members.map(({ symbol }) => listed(symbol)) }];
    this.pages.push({ place: index, title, contents, symbols: only?.map(whole) });
    for (const part of only ? [] : parts) {
      const range = `${part[0]?.key} – ${part.at(-1)?.key}`;
      const page = { title: `${title}: ${range}`, shortTitle: range, symbols: part.map(whole) };
      this.pages.push({ place: this.claim(place, `from-${part[0]?.key}`), ...page });
    }
    for (const each of alone) {
      const own = this.claim(place, each.key);
      if (each.children.length > MOST_ON_AN_ONLY_PAGE || each.children.some(needsPage))
        this.addModule(each, own, each.key);
      else this.pages.push({ place: own, title: each.key, subject: whole(each) });
    }
  }

  /** A free place. It is in lower case, and numbered if need be, so that `Store` and `store` differ on any disk. */
  private claim(folder: string, name: string): string {
    const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['symbol'];
    const slug = words.join('-').slice(0, 80);
    // These names mean a folder's own page, or a device on Windows.
    const isReserved = name !== 'index' && /^(?:index|readme|404|con|prn|aux|nul|com\d|lpt\d)$/.test(slug);
    const wanted = joinPath(folder, isReserved ? `${slug}-1` : slug);
    let place = wanted;
    for (let count = 2; this.taken.has(place); count++) place = `${wanted}-${count}`;
    this.taken.add(place);
    return place;
  }
}

function needsPage({ symbol, children }: Exported): boolean {
  const size = symbol.members.length + children.length;
  return symbol.kind === 'class' || (symbol.kind !== 'enum' && size >= FEWEST_MEMBERS_FOR_A_PAGE);
}

/** The categories by the alphabet, then the rest by kind. A small interface is one of the types. */
function groupsOf(members: Exported[]): [string, Exported[]][] {
  const titleOf = (each: Exported): string => {
    const kind = each.symbol.kind === 'interface' && !needsPage(each) ? 'type' : each.symbol.kind;
    return each.category ?? GROUPS.find(([, kinds]) => kinds.includes(kind))?.[0] ?? 'Constants';
  };
  const rankOf = (title: string): number => GROUPS.findIndex(([other]) => other === title);
  const sorted = members.toSorted((a, b) => byKey(a.key, b.key));
  return [...groupBy(sorted, titleOf)].sort(([a], [b]) => rankOf(a) - rankOf(b) || byKey(a, b));
}

function evenParts(members: Exported[]): Exported[][] {
  const size = Math.ceil(members.length / Math.ceil(members.length / MOST_ON_A_PAGE));
  return [...groupBy(members.entries(), ([index]) => Math.floor(index / size)).values()].map((part) =>
    part.map(([, each]) => each),
  );
}
