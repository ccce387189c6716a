import { notice, warning, type Diagnostic, type Place } from '../../core/diagnostic.js';
import { groupBy } from '../../core/group-by.js';
import { servedAt } from '../../site/served.js';
import type { Page, Site } from '../../site/site.js';

/** Addresses that led to one thing, and now lead nowhere. They are below the base path. */
export interface Loss {
  addresses: string[];
  /** The page that they should lead to, and whether that is known or a guess. */
  successor?: Page;
  isGuess?: boolean;
  /** The address that a copied file has moved to. */
  movedTo?: string;
  /** Where they came from, for a loss with no successor. */
  place: Place;
  /** A listing or another page that a generator made, which nobody chose to remove. */
  wasGenerated?: boolean;
}

const ADDRESSES_SHOWN = 3;

/** One diagnostic for each loss, and one for all that lead to one page, since a page has one `redirect_from`. */
export function urlsRemoved(site: Site, losses: Loss[]): Diagnostic[] {
  const isFixable = ({ addresses }: Loss): boolean => !addresses.every((address) => hasBecomeFolder(site, address));
  const groups = groupBy(losses, (loss) => (isFixable(loss) && loss.successor) || loss);
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const addresses = [first, ...others].flatMap((loss) => loss.addresses);
    return urlRemoved(site, { ...first, addresses: [...new Set(addresses)] });
  });
}

function urlRemoved(site: Site, loss: Loss): Diagnostic {
  const { addresses, successor, place } = loss;
  const [first = ''] = addresses;
  const lost = `${listed(addresses)} no longer served.`;
  if (addresses.every((address) => hasBecomeFolder(site, address))) {
    const message = `${lost} The page is now at "${first.replace(/\.html$/, '/')}", and a redirect there would loop on some hosts. To keep the address, set "routes.style" to "html".`;
    return notice('url-removed', message, place);
  }
  if (loss.movedTo !== undefined) {
    const entry = `${JSON.stringify(first)}: ${JSON.stringify(loss.movedTo)}`;
    return warning('url-removed', `${lost} The file has moved, so add ${entry} to "redirects" in the config.`, place);
  }
  if (!successor?.content) {
    const entries = addresses.slice(0, ADDRESSES_SHOWN).map((address) => `${JSON.stringify(address)}: "/new/page"`);
    const entry = entries.join(', ') + (addresses.length > ADDRESSES_SHOWN ? ' and the like' : '');
    const message = `${lost} Add ${entry} to "redirects" in the config, with the page that readers should get.`;
    return (loss.wasGenerated ? notice : warning)('url-removed', message, place);
  }
  // Front matter cannot know its version's folder.
  const { prefix } = successor.edition.version;
  const added = addresses.map((address) => (address.startsWith(`${prefix}/`) ? address.slice(prefix.length) : address));
  const { file, meta } = successor.content;
  // A second `redirect_from` would replace the first, and lose its addresses.
  const written = meta.redirectFrom.filter(({ isAlias }) => !isAlias);
  const values = [...written.map(({ value }) => value), ...added].map(inYaml);
  const action = written.length > 0 ? 'put this in place of the list in' : 'add this to';
  const fix = `${action} the front matter of ${site.displayPath(file)}:\nredirect_from: [${values.join(', ')}]`;
  return warning(
    'url-removed',
    `${lost} ${loss.isGuess ? `If the page is now "${successor.route}",` : 'The page has moved, so'} ${fix}`,
    { file, line: written[0]?.line ?? 1 },
  );
}

function hasBecomeFolder(site: Site, address: string): boolean {
  return address.endsWith('.html') && servedAt(site, address.replace(/\.html$/, '/')) !== undefined;
}

function listed(addresses: string[]): string {
  const shown = addresses.slice(0, ADDRESSES_SHOWN).map((address) => `"${address}"`);
  if (addresses.length === 1) return `The address ${shown[0]} is`;
  const last = addresses.length > ADDRESSES_SHOWN ? `${addresses.length - ADDRESSES_SHOWN} more` : shown.pop();
  return `The addresses ${shown.join(', ')} and ${last} are`;
}

function inYaml(address: string): string {
  return /^[\p{L}\p{N}/._-]+$/u.test(address) ? address : JSON.stringify(address);
}
