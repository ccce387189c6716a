import type { ConfigFile, MenuItem } from '../../../config/generated/config-file.js';
import { objectsOf, type JsonObject } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { isExternalUrl, splitUrl } from '../../../core/urls.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { serviceName } from '../../shared/branding.js';
import { withoutEmpty, wordsOf } from '../../shared/values.js';
import { docId, slugOf } from '../names.js';
import { siteLink } from './site-link.js';
import type { ContentVersion, Instance } from './sections.js';
import type { SiteConfig } from './site-config.js';

type Links = NonNullable<NonNullable<ConfigFile['site']>['links']>;

export interface MenuSetting {
  instances: Instance[];
  /** The address of the first page of a sidebar, or with no name, of the first sidebar. */
  startOf(version: ContentVersion, sidebar?: string): string | undefined;
  /** Paths of the old site that this one does not have. */
  lostPaths: Set<string>;
}

/** The version of the docs that readers get first. */
export function defaultVersion({ versions, plugin }: Instance): ContentVersion {
  const isLast = ({ section, isCurrent }: ContentVersion): boolean =>
    plugin.options.lastVersion === 'current'
      ? isCurrent
      : section.source.endsWith(`/version-${textOf(plugin.options.lastVersion)}`);
  const [newest] = versions as [ContentVersion];
  return (
    versions.find(({ path }) => path === '') ??
    versions.find(isLast) ??
    versions.find(({ isCurrent }) => !isCurrent) ??
    newest
  );
}

export interface Menus {
  primary: MenuItem[];
  footer: MenuItem[];
  links: Links;
}

export function readMenus(site: SiteConfig, setting: MenuSetting): Menus {
  const theme = objectAt(site.values.themeConfig);
  const header = objectsOf(objectAt(theme.navbar).items);
  const links = header.flatMap((item) => {
    const url = siteLink(item.href);
    const isIcon = url !== undefined && isExternalUrl(url) && titleOf(item) === undefined;
    return isIcon ? { title: serviceName(/^https?:\/\/(?:www\.)?([\w-]+)/.exec(url)?.[1], url), url } : [];
  });
  // A column has a `title` where a link has a `label`.
  const footer = objectsOf(objectAt(theme.footer).links).flatMap((column): MenuItem[] =>
    column.items && textOf(column.title) === undefined
      ? objectsOf(column.items).flatMap((item) => readItem(item, setting))
      : readItem({ label: column.title ?? null, ...column }, setting),
  );
  return { primary: header.flatMap((item) => readItem(item, setting)), footer, links };
}

function titleOf(item: JsonObject): string | undefined {
  return textOf(item.label) ?? wordsOf(item.html);
}

/** The switchers of language and version, and the search form, are the theme's own. */
function readItem(item: JsonObject, setting: MenuSetting): MenuItem[] {
  if (!['default', 'dropdown', 'doc', 'docSidebar', 'docsVersion'].includes(textOf(item.type) ?? 'default')) return [];
  const children = objectsOf(item.items).flatMap((child) => readItem(child, setting));
  const doc = docTarget(item, setting);
  const written = siteLink(item.to) ?? siteLink(item.href);
  const isLost = written?.startsWith('/') && setting.lostPaths.has(joinPath(splitUrl(written).path));
  const url = isLost ? undefined : (written ?? doc?.url);
  const title = titleOf(item) ?? doc?.title;
  return title === undefined || (url === undefined && children.length === 0)
    ? []
    : [withoutEmpty({ title, url, children })];
}

function docTarget(item: JsonObject, setting: MenuSetting): { url?: string; title?: string } | undefined {
  if (!textOf(item.type)?.startsWith('doc')) return undefined;
  const id = textOf(item.docsPluginId) ?? 'default';
  const instance = setting.instances.find(({ section }) => section.type === 'docs' && (section.id ?? 'default') === id);
  if (!instance) return undefined;
  for (const version of [defaultVersion(instance), ...instance.versions]) {
    const { section, pages, path, label } = version;
    const page = pages.find((candidate) => docId(candidate, section) === item.docId);
    if (page?.frontMatter.draft === true || page?.frontMatter.unlisted === true) return undefined;
    if (page) return { url: `/${joinPath(section.path, path, slugOf(page, section))}`, title: textOf(item.docId) };
    const url = item.type === 'doc' ? undefined : setting.startOf(version, textOf(item.sidebarId));
    if (url !== undefined) return { url, title: textOf(item.sidebarId) ?? label };
  }
  return undefined;
}
