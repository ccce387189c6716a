// How Netlify and Cloudflare Pages compare the paths in a `_redirects` file.
import { splitUrl } from './urls.js';

export interface HostRule {
  from: string;
  to: string;
}

/** The same text for all spellings that a host may take for one address: `/a`, `/A/`, `/a.html`, `/a/index.html`. */
export function hostKey(url: string): string {
  const path = splitUrl(url).path.toLowerCase();
  return path.replace(/\.html$/, '').replace(/\/(?:index)?$/, '');
}

/** Whether a rule's source has a `*` or a `:placeholder`. */
export function isPattern(from: string): boolean {
  return /\*|:[A-Za-z]/.test(from);
}

/** Whether a rule with the source `from` applies to `url`, with or without a slash at its end. */
export function ruleMatches(from: string, url: string): boolean {
  const wanted = from.replace(/\/$/, '').split('/');
  const given = splitUrl(url).path.replace(/\/$/, '').split('/');
  for (const [index, segment] of wanted.entries()) {
    const found = given[index];
    // Netlify allows a `*` only at the end, so what follows one is not compared.
    if (segment.includes('*')) return (found ?? '').startsWith(segment.slice(0, segment.indexOf('*')));
    if (found === undefined || (found !== segment && !segment.startsWith(':'))) return false;
  }
  return given.length === wanted.length;
}

/** Whether a host would apply the rule again to its own target, for ever. `origin` is the site's, if it is known. */
export function leadsToItself({ from, to }: HostRule, origin = ''): boolean {
  const target = to.startsWith(`${origin}/`) ? to.slice(origin.length) : to;
  return isPattern(from) ? ruleMatches(from, target) : hostKey(from) === hostKey(target);
}
