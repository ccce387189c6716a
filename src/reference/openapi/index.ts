import type { JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import { textsOf } from '../../source/read-data.js';
import type { Library, ReaderInput } from '../reader.js';
import type { ApiSymbol } from '../symbol.js';
import { readApi, type Api } from './api.js';
import { Description } from './description.js';
import { operationSymbol } from './operation-symbol.js';
import type { Operation } from './operations.js';
import { addressBelowOperations, pagesOf, shortAddress } from './pages.js';
import { holderSymbol, listed, overviewSymbol, schemaSymbol, tagSymbol } from './symbols.js';
import { readTags, type Tag } from './tags.js';

/**
 * The empty name finds the whole API, as its title does. With the option `onePage`, a body shows only its own
 * properties, because the schemas that it links to are on the same page.
 */
export async function openLibrary({ tree, file, options, report }: ReaderInput): Promise<Library> {
  const description = new Description(tree, file, report);
  const api = readApi(description, options.onePage === true ? 0 : LIMITS.openapiFoldedFields);
  const whole = wholeSymbol(api);
  const symbols = [...shownIn(whole)];
  // Of two symbols with one name the first wins, and a name wins over an alias.
  const byName = new Map([
    ['', whole],
    ...symbols.flatMap((symbol) => symbol.aliases.map((alias) => [alias, symbol] as const)).reverse(),
    ...symbols.map((symbol) => [symbol.name, symbol] as const).reverse(),
  ]);
  return {
    pages: () =>
      pagesOf(whole, options.addresses === 'operations' ? addressBelowOperations(api.operations) : shortAddress),
    find: (name, { members } = {}) => withMembers(byName.get(name), members),
    owns: (name) => /^(?:[A-Z]+ \/|schemas\/|tags\/)/.test(name),
    keptBack: api.keptBack.hasAny ? [...description.files] : [],
  };
}

/** The API, whose members are its tags, its other operations, its webhooks and its schemas. */
function wholeSymbol(api: Api): ApiSymbol {
  const unplaced = new Map(api.operations.map((operation) => [operation, operationSymbol(api, operation)]));
  const all = new Map(unplaced);
  const take = (operation: Operation): ApiSymbol[] => {
    unplaced.delete(operation);
    return [all.get(operation) ?? []].flat();
  };
  const ofTag = (tag: Tag): ApiSymbol => ({
    ...tagSymbol(api, tag),
    members: [
      ...tag.operations.flatMap(take),
      ...tag.alsoLists.flatMap((operation) => all.get(operation) ?? []).map(listed),
      ...tag.children.map(ofTag),
    ],
  });
  const tags = readTags(api).map(ofTag);
  const untagged = [...unplaced.values()];
  const webhooks = untagged.filter(({ kind }) => kind === 'webhook');

  // Writing one schema may name another, which this loop then reaches too.
  const schemas: ApiSymbol[] = [];
  for (const named of api.names.all.values()) schemas.push(schemaSymbol(api, named));
  schemas.sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));

  const holder = (name: string, title: string, members: ApiSymbol[]): ApiSymbol[] =>
    members.length > 0 ? [{ ...holderSymbol(api, 'tag', name, title), members }] : [];
  return {
    ...overviewSymbol(api),
    members: [
      ...untagged.filter(({ kind }) => kind === 'operation'),
      ...tags,
      ...holder('webhooks', 'Webhooks', webhooks),
      ...holder('schemas', 'Schemas', schemas),
    ],
  };
}

/** `members` names the operations of a tag, or the tags of an API, that are shown. */
function withMembers(symbol: ApiSymbol | undefined, members: JsonValue | undefined): ApiSymbol | undefined {
  if (!symbol || members === undefined) return symbol;
  const wanted = new Set(textsOf(members));
  const isWanted = ({ name, aliases }: ApiSymbol): boolean =>
    [name, name.replace(/^tags\//, ''), ...aliases].some((one) => wanted.has(one));
  return { ...symbol, members: symbol.members.filter(isWanted) };
}

function* shownIn(symbol: ApiSymbol): Generator<ApiSymbol> {
  yield symbol;
  for (const member of symbol.members) if (!member.isListedOnly) yield* shownIn(member);
}
