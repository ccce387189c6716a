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

/** Where each menu's translated labels are, and how their keys start. */
const LABELS = {
  primary: { file: 'navbar.json', prefixes: ['item.label.'] },
  footer: { file: 'footer.json', prefixes: ['link.title.', 'link.item.label.'] },
};

/** A menu, and a copy for each language that translates its labels. */
export function menusByLanguage(
  site: SiteConfig,
  id: keyof typeof LABELS,
  items: MenuItem[],
  languages: SiteLanguage[],
): ConfigFile['menus'] {
  if (items.length === 0) return {};
  const { file, prefixes } = LABELS[id];
  const menus: ConfigFile['menus'] = { [id]: { items } };
  for (const { code, folder } of languages) {
    const labels = folder && site.readData(joinPath(folder, 'docusaurus-theme-classic', file));
    if (!labels) continue;
    const translate = (item: MenuItem): MenuItem => ({
      ...item,
      title:
        prefixes.map((prefix) => textOf(objectAt(labels, prefix + item.title).message)).find(Boolean) ?? item.title,
      ...(item.children && { children: item.children.map(translate) }),
    });
    menus[`${id}-${code.toLowerCase()}`] = { items: items.map(translate) };
  }
  return menus;
}
