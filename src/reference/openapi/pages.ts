import { slug } from 'github-slugger';
import { groupBy } from '../../core/group-by.js';
import { hashOf } from '../../core/hash.js';
import type { ReferencePage } from '../reader.js';
import type { ApiSymbol } from '../symbol.js';
import type { Operation } from './operations.js';
import { listed } from './symbols.js';
import { wordsOf } from './values.js';

export type AddressRule = (symbol: ApiSymbol) => string;

const LONGEST_SLUG = 100;
/** The API's own page and folders have these. */
const RESERVED = ['index', 'overview', 'tags', 'schemas', 'webhooks'];

/**
 * A page for each symbol below `api`. Its place follows the tags, for the sidebar. Its address follows only its own
 * name, so that it stays when an operation moves to another tag.
 */
export function pagesOf(api: ApiSymbol, wantedAddress: AddressRule): ReferencePage[] {
  const taken = new Set([...RESERVED, ...RESERVED.map((folder) => `${folder}/index`)]);
  const pages: ReferencePage[] = [];

  const addressOf = (symbol: ApiSymbol): string => {
    if (symbol.kind === 'tag' && !symbol.name.startsWith('tags/')) return `${symbol.name}/index`;
    const wanted = wantedAddress(symbol);
    const address = taken.has(wanted) ? `${wanted}-${hashOf(symbol.name).slice(0, 6)}` : wanted;
    taken.add(address);
    return address;
  };

  const add = (symbol: ApiSymbol, folder: string, address: string): void => {
    const inFull = symbol.members.filter((member) => !member.isListedOnly);
    const place = symbol === api ? '' : folder + address.replace(/\/index$/, '').replaceAll('/', '--');
    const inside = place === '' ? '' : `${place}/`;
    const isRequest = symbol.kind === 'operation' || symbol.kind === 'webhook';
    const [method = ''] = symbol.name.split(' ');
    pages.push({
      place: inFull.length > 0 || symbol === api ? `${inside}index` : place,
      address,
      title: symbol.title ?? symbol.name,
      ...(isRequest && { badge: method }),
      ...(isRequest && symbol.title === symbol.name && { shortTitle: symbol.name.slice(method.length + 1) }),
      ...(symbol.kind === 'schema' && { isUnlisted: true }),
      subject: { ...symbol, members: symbol.members.map(listed) },
    });
    for (const member of inFull) add(member, inside, addressOf(member));
  };
  add(api, '', 'index');
  return pages;
}

/** `start-firing`, `tags/firings`, `schemas/pot` and `webhooks/cooled`. */
export const shortAddress: AddressRule = ({ kind, name, aliases }) => {
  if (kind === 'operation') return slugOf(aliases[0] ?? name);
  if (kind === 'webhook') return `webhooks/${slugOf(aliases[0] ?? name)}`;
  return `${kind}s/${slugOf(name.slice(name.indexOf('/') + 1))}`;
};

/**
 * `operations/startfiring` and `operations/tags/firings`. An operation with no id goes by its path, and by its method
 * too if another such operation has that path.
 */
export function addressBelowOperations(operations: Operation[]): AddressRule {
  const byPath = groupBy(operations, ({ id, path }) => (id === undefined ? path : undefined));
  return (symbol) => {
    const { kind, name, aliases } = symbol;
    const [, start = '', rest = ''] = /^(.*?)[ /](.*)$/s.exec(name) ?? [];
    const word = slug(kind === 'tag' ? rest : (aliases[0] ?? rest));
    if (kind === 'schema' || word === '' || Buffer.byteLength(word) > LONGEST_SLUG * 2) return shortAddress(symbol);
    if (kind !== 'operation') return kind === 'tag' ? `operations/tags/${word}` : `webhooks/${word}`;
    const sharesPath = aliases.length === 0 && (byPath.get(rest)?.length ?? 0) > 1;
    return sharesPath ? `operations/${word}/${slug(start)}` : `operations/${word}`;
  };
}

function slugOf(name: string): string {
  const letters = [...wordsOf(name).join('-').toLowerCase().normalize()];
  const isWhole = letters.length > 0 && Buffer.byteLength(letters.join('')) <= LONGEST_SLUG;
  return isWhole ? letters.join('') : `${letters.slice(0, LONGEST_SLUG / 4).join('')}-${hashOf(name).slice(0, 6)}`;
}
