import { about, notice } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

export const translationMissing: Rule = {
  name: 'translation-missing',
  *check(pages, site) {
    for (const { page, content } of pages) {
      const missing = site.current.editions
        .filter(({ byKey }) => byKey.get(page.key)?.isFallback)
        .map(({ locale }) => locale.code);
      if (missing.length === 0 || content.locale !== site.locales[0]) continue;
      const example = `${missing[0]}/${content.path.slice(site.current.defaultLocaleFolder.length).replace(/^\//, '')}`;
      const message = `This page has no translation for ${missing.join(', ')}, so those readers see this text. Add one, such as ${example}.`;
      yield about([...missing], notice('translation-missing', message, { file: content.file }));
    }
  },
};
