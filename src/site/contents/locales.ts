import type { Config } from '../../config/config.js';
import { isNotebookPage, MARKDOWN_EXTENSION } from '../../core/paths.js';
import type { Locale, SiteContext } from '../site.js';

export function localesOf(config: Config): SiteContext['locales'] {
  const [first = { code: '', language: config.site.locale, label: '' }, ...others] = config.locales;
  return [first, ...others];
}

/** `ko/guide.md` and `guide.ko.md` are both `guide.md` in Korean. `locale` is absent if the path names none. */
export function splitLocale(path: string, locales: readonly Locale[]): { locale?: Locale; path: string } {
  for (const locale of locales) {
    if (locale.code === '') break;
    const code = locale.code.toLowerCase();
    const start = path.slice(0, code.length + 1).toLowerCase();
    if (start === code || start === `${code}/`) {
      return { locale, path: path.slice(code.length + 1) };
    }
    const extension = (isNotebookPage(path) ? /\.\w+$/ : MARKDOWN_EXTENSION).exec(path)?.[0] ?? '';
    if (extension !== '' && path.toLowerCase().endsWith(`.${code}${extension.toLowerCase()}`)) {
      return { locale, path: path.slice(0, -(code.length + 1 + extension.length)) + extension };
    }
  }
  return { path };
}
