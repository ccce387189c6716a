import { joinPath } from '../../../core/paths.js';
import { filesBelow } from '../../shared/files.js';
import { listThatOmits } from '../section-files.js';
import type { Instance } from './sections.js';
import type { SiteConfig } from './site-config.js';
import { siteLink } from './site-link.js';

const SCRIPT = /(?<!\.d)\.[jt]sx?$/;
const ONLY_A_REDIRECT = /(?:return|=>)\s*\(?\s*<Redirect\s+to=\{?\s*(?:useBaseUrl\()?["'`]([^"'`$]+)["'`]/;
const MOST_NAMED = 8;

export interface ReactPages {
  /** Those that the site no longer has. The home page is not among them, since ours stands in. */
  lostPaths: Set<string>;
  /** Those that only led elsewhere. */
  redirects: Record<string, string>;
}

export function readReactPages(site: SiteConfig, instances: Instance[]): ReactPages {
  const pages: ReactPages = { lostPaths: new Set(), redirects: {} };
  for (const { section } of instances.filter((instance) => instance.section.type === 'pages')) {
    for (const file of filesBelow(site.tree, section.source)) {
      const path = joinPath(section.path, file.replace(SCRIPT, '').replace(/(?:^|\/)index$/, ''));
      if (!SCRIPT.test(file) || listThatOmits(section, file) || path === '') continue;
      const target = siteLink(ONLY_A_REDIRECT.exec(site.readText(joinPath(section.source, file)) ?? '')?.[1]);
      if (target === undefined) pages.lostPaths.add(path);
      else pages.redirects[`/${path}/`] = target;
    }
  }
  const lost = [...pages.lostPaths].map((path) => `/${path}`);
  for (const path of lost.slice(0, MOST_NAMED)) site.passedOver.add(`the React page ${path}`);
  if (lost.length > MOST_NAMED) site.passedOver.add(`${lost.length - MOST_NAMED} more React pages`);
  return pages;
}
