import { hashOf } from '../../core/hash.js';
import type { ReferencePage } from '../reader.js';
import type { ApiSymbol } from '../symbol.js';
import { listed } from './symbols.js';
import { wordsOf } from './values.js';

const LONGEST_SLUG = 100;
/** The API's own page and folders have these. */
const RESERVED = ['index', 'overview', 'tags', 'schemas', 'webhooks'];

/**
 * A page for each symbol below `api`. Its place follows the tags, for the sidebar. Its address follows only its own
 * name, so that it stays when an operation moves to another tag.
 */
export function pagesOf(api: ApiSymbol): ReferencePage[] {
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
    pages.push({
      place: inFull.length > 0 || symbol === api ? `${inside}index` : place,
      ...(symbol !== api && { address }),
      title: symbol.title ?? symbol.name,
      ...(isRequest && { badge: symbol.name.split(' ')[0] }),
      ...(symbol.kind === 'schema' && { isUnlisted: true }),
      subject: { ...symbol, members: symbol.members.map(listed) },
    });
    for (const member of inFull) add(member, inside, addressOf(member));
  };
  add(api, '', 'index');
  return pages;
}

function wantedAddress({ kind, name, aliases }: ApiSymbol): string {
  if (kind === 'operation') return slugOf(aliases[0] ?? name);
  if (kind === 'webhook') return `webhooks/${slugOf(aliases[0] ?? name)}`;
  return `${kind}s/${slugOf(name.slice(name.indexOf('/') + 1))}`;
}

function slugOf(name: string): string {
  const slug = [...wordsOf(name).join('-').toLowerCase().normalize()];
  const isWhole = slug.length > 0 && Buffer.byteLength(slug.join('')) <= LONGEST_SLUG;
  return isWhole ? slug.join('') : `${slug.slice(0, LONGEST_SLUG / 4).join('')}-${hashOf(name).slice(0, 6)}`;
}
