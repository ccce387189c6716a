import { defaultEdition } from '../../site/editions.js';
import { symbolsOf, urlOfSymbol, type ShownAt } from '../../site/links/symbols.js';
import type { Site } from '../../site/site.js';
import type { ApiChanges, ChangedSymbol } from '../build-report.js';

/** The symbols and operations that came, went or got another signature. One that keeps a name as an alias has not gone. */
export function apiChanges(earlier: Site | undefined, today: Site): ApiChanges {
  const before = earlier ? symbolsOf(defaultEdition(earlier.current)) : new Map<string, ShownAt>();
  const now = symbolsOf(defaultEdition(today.current));
  const changed = byOwnName(now).flatMap((at) => {
    const old = before.get(at.symbol.name)?.symbol.signature;
    return old === undefined || old === at.symbol.signature ? [] : { ...entryOf(at), before: old };
  });
  return { added: onlyIn(now, before), removed: onlyIn(before, now), changed };
}

/** The members of a class that came or went are not listed beside it. */
function onlyIn(symbols: ReadonlyMap<string, ShownAt>, others: ReadonlyMap<string, ShownAt>): ChangedSymbol[] {
  const isOwn = (name: string): boolean => symbols.has(name) && !others.has(name);
  const ownerOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('.')));
  return byOwnName(symbols)
    .filter(({ symbol: { name } }) => isOwn(name) && !isOwn(ownerOf(name)))
    .map(entryOf);
}

/** A tag and a whole API only group operations. */
function byOwnName(symbols: ReadonlyMap<string, ShownAt>): ShownAt[] {
  return [...symbols].flatMap(([name, at]) =>
    name === at.symbol.name && !/^(?:tag|api)$/.test(at.symbol.kind) ? at : [],
  );
}

function entryOf(at: ShownAt): ChangedSymbol {
  const { name, kind, signature } = at.symbol;
  return { name, kind, signature, url: urlOfSymbol(at) };
}
