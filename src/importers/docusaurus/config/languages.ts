import type { ConfigFile, MenuItem } from '../../../config/generated/config-file.js';
import { joinPath } from '../../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import type { SiteConfig } from './site-config.js';

export interface SiteLanguage {
  code: string;
  label?: string;
  /** The language tag, where that is not the code. */
  language?: string;
  /** Its folder of translations. The default language may have none. */
  folder?: string;
}

/** The default language first. One whose translations are not in the repository would only repeat it, and is left out. */
export function readLanguages(site: SiteConfig): [SiteLanguage, ...SiteLanguage[]] {
  const i18n = objectAt(site.values.i18n);
  const root = site.pathOf(i18n.path) ?? joinPath(site.project, 'i18n');
  const read = (code: string): SiteLanguage => {
    const { label, htmlLang, path } = objectAt(i18n.localeConfigs, code);
    const folder = joinPath(root, textOf(path) ?? code);
    const language = htmlLang === code ? undefined : textOf(htmlLang);
    return { code, label: textOf(label), language, folder: site.tree.kind(folder) === 'folder' ? folder : undefined };
  };
  const first = read(textOf(i18n.defaultLocale) ?? 'en');
  const others = textsOf(i18n.locales).flatMap((code) => (code === first.code ? [] : read(code)));
  const absent = others.filter(({ folder }) => folder === undefined).map(({ code }) => code);
  if (absent.length > 0) site.passedOver.add(`the languages with no folder in ${root} (${absent.join(', ')})`);
  return [{ ...first, folder: undefined }, ...others.filter(({ folder }) => folder !== undefined)];
}

/** The header's links, and a copy for each language that translates their labels. */
export function menusByLanguage(site: SiteConfig, primary: MenuItem[], languages: SiteLanguage[]): ConfigFile['menus'] {
  const menus: ConfigFile['menus'] = { primary: { items: primary } };
  for (const { code, folder } of languages) {
    const labels = folder && site.readData(joinPath(folder, 'docusaurus-theme-classic/navbar.json'));
    if (!labels) continue;
    const translate = (item: MenuItem): MenuItem => ({
      ...item,
      title: textOf(objectAt(labels, `item.label.${item.title}`).message) ?? item.title,
      ...(item.children && { children: item.children.map(translate) }),
    });
    menus[`primary-${code.toLowerCase()}`] = { items: primary.map(translate) };
  }
  return menus;
}
