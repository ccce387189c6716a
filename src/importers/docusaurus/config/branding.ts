import type { ConfigFile } from '../../../config/generated/config-file.js';
import { listOf, objectsOf, type JsonObject } from '../../../core/json.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { accentInStyles } from '../../shared/brand-colour.js';
import { indexingOf, lineOfHtml, type HeadTag } from '../../shared/branding.js';
import { outlineOfContents } from '../../shared/outline.js';
import { withoutEmpty } from '../../shared/values.js';
import type { PluginUse } from './plugins.js';
import type { SiteConfig } from './site-config.js';
import { siteLink } from './site-link.js';

/** The template's last words, which would no longer be true. */
const CREDIT = / ?\bBuilt with (?:Docusaurus|\[Docusaurus\]\([^()]*\))\.?$/;
const UNUSED_LISTS = ['scripts', 'stylesheets', 'clientModules', 'headTags'];

export function readBranding(site: SiteConfig, plugins: PluginUse[]): NonNullable<ConfigFile['site']> {
  const { values } = site;
  const theme = objectAt(values.themeConfig);
  const logo = objectAt(theme, 'navbar', 'logo');
  const src = siteLink(logo.src);
  // The header shows the navbar's title, not the site's.
  const replacesTitle = textOf(objectAt(theme.navbar).title) === undefined || undefined;
  for (const key of UNUSED_LISTS) if (listOf(values[key]).length > 0) site.passedOver.add(`the "${key}"`);
  return withoutEmpty({
    title: textOf(values.title),
    description: textOf(values.tagline),
    logo:
      src === undefined
        ? undefined
        : withoutEmpty({ src, dark: siteLink(logo.srcDark), alt: textOf(logo.alt), replaces_title: replacesTitle }),
    favicon: siteLink(values.favicon),
    share_image: siteLink(theme.image),
    accent: readAccent(site, plugins),
    announcement: lineOfHtml(objectAt(theme.announcementBar).content, siteLink),
    outline: outlineOfContents(theme.tableOfContents),
    indexing: values.noIndex === true ? false : indexingOf(headOf(values)),
    footer: withoutEmpty({
      copyright: textOf(lineOfHtml(objectAt(theme.footer).copyright, siteLink)?.replace(CREDIT, '')),
    }),
  });
}

function headOf({ headTags, themeConfig }: JsonObject): HeadTag[] {
  return [
    ...objectsOf(headTags).map(({ tagName, attributes }) => ({
      tag: textOf(tagName) ?? '',
      attributes: objectAt(attributes),
    })),
    ...objectsOf(objectAt(themeConfig).metadata).map((attributes) => ({ tag: 'meta', attributes })),
  ];
}

function readAccent(site: SiteConfig, plugins: PluginUse[]): string | undefined {
  const files = plugins.flatMap(({ type, options }) => (type === 'theme' ? textsOf(options.customCss) : []));
  if (files.length > 0) site.passedOver.add('the stylesheets in "customCss"');
  const paths = files.flatMap((file) => site.pathOf(file) ?? []);
  for (const path of paths) site.dependsOn.add(path);
  return accentInStyles(site.tree, paths, '--ifm-color-primary');
}
