import { notice, warning, type Diagnostic, type Place } from '../../core/diagnostic.js';
import { servedAt } from '../../site/served.js';
import type { Page, Site } from '../../site/site.js';

/** Addresses that led to one thing, and now lead nowhere. They are below the base path. */
export interface Loss {
  addresses: string[];
  /** The page that they should lead to, and whether that is known or a guess. */
  successor?: Page;
  isGuess?: boolean;
  /** Where they came from, for a loss with no successor. */
  place: Place;
  /** A listing that the build made, which nobody chose to remove. */
  wasGenerated?: boolean;
}

const ADDRESSES_SHOWN = 3;

export function urlRemoved(site: Site, loss: Loss): Diagnostic {
  const { addresses, successor, place } = loss;
  const [first = ''] = addresses;
  const lost = `${listed(addresses)} no longer served.`;
  if (addresses.every((address) => hasBecomeFolder(site, address))) {
    const message = `${lost} The page is now at "${first.replace(/\.html$/, '/')}", and a redirect there would loop on some hosts. To keep the address, set "routes.style" to "html".`;
    return notice('url-removed', message, place);
  }
  const file = successor?.content?.file;
  if (!successor || file === undefined) {
    const entries = addresses.slice(0, ADDRESSES_SHOWN).map((address) => `${JSON.stringify(address)}: "/new/page"`);
    const entry = entries.join(', ') + (addresses.length > ADDRESSES_SHOWN ? ' and the like' : '');
    const message = `${lost} Add ${entry} to "redirects" in the config, with the page that readers should get.`;
    return (loss.wasGenerated ? notice : warning)('url-removed', message, place);
  }
  // Front matter cannot know its version's folder.
  const { prefix } = successor.edition.version;
  const values = addresses.map((address) =>
    inYaml(address.startsWith(`${prefix}/`) ? address.slice(prefix.length) : address),
  );
  const fix = `add this to the front matter of ${site.displayPath(file)}:\nredirect_from: [${values.join(', ')}]`;
  return warning(
    'url-removed',
    `${lost} ${loss.isGuess ? `If the page is now "${successor.route}",` : 'The page has moved, so'} ${fix}`,
    {
      file,
      line: 1,
    },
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
