import { frameOf, homeOf } from '../../site/editions.js';
import type { Edition, Site } from '../../site/site.js';
import { feedPathOf, SEARCH_MODULE, searchScopeOf } from '../../site/well-known-paths.js';
import type { TemplateSite } from '../context.js';
import { html } from '../html.js';
import { iconPathOf } from './link-icons.js';
import { stateOfVersion } from './switchers.js';

export function siteContext(site: Site, edition: Edition, accent: TemplateSite['accent']): TemplateSite {
  const { urls, title, features } = site;
  const { logo, darkLogo = '', styles, links, announcement = '' } = frameOf(site, edition).branding;
  const config = site.loaded.config.site;
  const { forge } = site.current;
  const { version } = edition;
  return {
    title,
    description: site.description,
    url: urls.absolute(urls.base) ?? '',
    base_path: urls.base,
    home_url: homeOf(edition).url,
    locale: edition.locale.language,
    logo: logo ? { src: logo, dark: darkLogo, alt: config.logo?.alt ?? '' } : null,
    accent,
    styles,
    links: links.map((link) => ({ ...link, icon_path: iconPathOf(link.title, link.url) })),
    announcement: announcement && html(announcement),
    version: site.versions.length > 1 ? { title: version.label, state: stateOfVersion(site, version) } : null,
    expose_generator: config.expose_generator,
    indexing: config.indexing,
    search: features.search,
    search_url: features.search ? urls.file(SEARCH_MODULE) : '',
    search_scope: searchScopeOf(site, edition),
    feed_url: urls.origin === undefined ? '' : urls.file(feedPathOf(site, edition)),
    print_url: site.printParts.get(edition)?.[0]?.page.url ?? '',
    repository: forge ? { url: forge.url, label: forge.label } : null,
    footer: { copyright_text: config.footer.copyright_text ?? title, attribution: config.footer.attribution },
    meta: config.meta,
  };
}
