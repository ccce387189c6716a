import { notice, type Place } from '../../core/diagnostic.js';
import { leadsToItself } from '../../core/host-paths.js';
import { isExternalUrl } from '../../core/urls.js';
import { defaultEdition } from '../editions.js';
import type { LinkChecker } from '../links/link-checker.js';
import { configOrigin } from '../links/target.js';
import type { Site } from '../site.js';
import { isHostRule, oldRoute } from './wanted.js';

/** The config's redirects that have a `*`, as lines for a host's `_redirects`. */
export function resolveHostRules(checker: LinkChecker): Site['hostRules'] {
  const { site } = checker;
  const patternUrl = (written: string): string =>
    site.urls
      .file(oldRoute(site, written)?.slice(1) ?? '')
      .replaceAll('%2A', '*')
      .replaceAll('%3A', ':');
  const targetOf = (to: string, place: Place): string => {
    const target = to.replace(/\*$/, ':splat');
    if (!target.includes(':splat'))
      return checker.check(configOrigin(defaultEdition(site.current)), to, 'link', place).url;
    return isExternalUrl(target) ? target : patternUrl(target);
  };
  return Object.entries(site.loaded.config.redirects)
    .filter(([from]) => isHostRule(from))
    .map(([from, to]) => {
      const place = site.loaded.placeOf('redirects', from);
      const rule = { from: patternUrl(from), to: targetOf(to, place) };
      const message = leadsToItself(rule, site.urls.origin)
        ? `"${from}" also matches its own target, so it is left out. List each address instead.`
        : `"${from}" has a "*", so it is only a rule in _redirects, which Netlify and Cloudflare Pages read and GitHub Pages does not. There, list each address.`;
      site.report(notice('redirect-host-rule', message, place));
      return rule;
    });
}
