import { keysOf } from '../../../core/data/pointer.js';
import { listOf, objectsOf, type JsonObject, type JsonValue } from '../../../core/json.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { additionsInHead, type Additions } from '../../shared/carry-over.js';
import { withAllKeys } from '../../shared/left-out.js';
import { unreadKeys } from '../../shared/unread-keys.js';
import type { PluginUse } from './plugins.js';
import type { SiteConfig } from './site-config.js';

// These lists hold the keys that are read, and those that the notice names in other words, such as `remarkPlugins`.

const READ = `title tagline favicon baseUrl trailingSlash noIndex staticDirectories presets plugins themes scripts
  stylesheets clientModules headTags i18n.defaultLocale i18n.locales i18n.path i18n.localeConfigs.*.label
  i18n.localeConfigs.*.htmlLang i18n.localeConfigs.*.path markdown.format markdown.anchors markdown.preprocessor
  markdown.parseFrontMatter themeConfig.image themeConfig.navbar.logo themeConfig.navbar.items themeConfig.footer.links
  themeConfig.footer.copyright themeConfig.announcementBar.content themeConfig.prism.magicComments
  themeConfig.tableOfContents`;

/** These only steer Docusaurus' own build and deployment, or turn on what every site here has. */
const HARMLESS = `url organizationName projectName deploymentBranch githubHost githubPort baseUrlIssueBanner future
  webpack onBrokenLinks onBrokenAnchors onBrokenMarkdownLinks onDuplicateRoutes markdown.hooks markdown.mermaid
  themeConfig.prism.additionalLanguages themeConfig.announcementBar.id`;

const CONTENT = `id path routeBasePath include exclude tagsBasePath remarkPlugins rehypePlugins
  beforeDefaultRemarkPlugins beforeDefaultRehypePlugins`;

const READ_IN_PLUGIN: Record<PluginUse['type'], string> = {
  docs: `${CONTENT} sidebarPath sidebarCollapsed sidebarCollapsible sidebarItemsGenerator numberPrefixParser lastVersion
    onlyIncludeVersions includeCurrentVersion disableVersioning versions.*.label versions.*.path`,
  blog: `${CONTENT} postsPerPage authorsMapPath archiveBasePath authorsBasePath feedOptions.type processBlogPosts
    onInlineTags onInlineAuthors onUntruncatedBlogPosts`,
  pages: CONTENT,
  redirects: 'id redirects createRedirects fromExtensions',
  theme: 'customCss',
  redoc: 'id spec route layout.title specs.id specs.spec specs.route specs.layout.title openapi debug',
};

const ANALYTICS = /\.(?:gtag|googleAnalytics|googleTagManager)$/;

export function unreadIn(site: SiteConfig, plugins: PluginUse[]): string[] {
  const whole = withAllKeys(site.evaluated);
  const valueAt = (pointer: string): JsonValue | undefined =>
    keysOf(pointer).reduce<JsonValue | undefined>((parent, key) => (parent as JsonObject | undefined)?.[key], whole);
  const keys = [
    ...unreadKeys(whole, `${READ} ${HARMLESS}`),
    ...unreadKeys(valueAt('/presets'), 'specs openapi config docs blog pages theme debug', 'presets'),
    ...plugins.flatMap(({ type, pointer }) => unreadKeys(valueAt(pointer), READ_IN_PLUGIN[type], type)),
  ];
  return keys.map((key) =>
    ANALYTICS.test(key) ? `${key} (analytics)` : key.replace(/^docs\.versions\..*\./, 'docs.versions.*.'),
  );
}

/** An item of `scripts` or `stylesheets` is a URL, or the attributes of its tag. */
export function additionsIn({ values }: SiteConfig): Additions {
  const inHead = additionsInHead(
    objectsOf(values.headTags).map(({ tagName, attributes }) => ({
      tag: textOf(tagName) ?? '',
      attributes: objectAt(attributes),
    })),
  );
  const scripts = listOf(values.scripts).map((item) => (typeof item === 'string' ? { src: item } : objectAt(item)));
  const styles = listOf(values.stylesheets).flatMap((item) => textOf(item) ?? textOf(objectAt(item).href) ?? []);
  return { scripts: [...scripts, ...inHead.scripts], styles: [...styles, ...inHead.styles] };
}
