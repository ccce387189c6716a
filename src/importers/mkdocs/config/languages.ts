import type { ConfigFile } from '../../../config/generated/config-file.js';
import { objectsOf, type JsonObject } from '../../../core/json.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { withoutEmpty } from '../../shared/values.js';
import { switchOf } from '../options.js';
import type { Settings } from './settings.js';

/** The languages of the static-i18n plugin. Before its version 1 they were an object, with the default beside it. */
function languagesOf(settings: Settings): (JsonObject & { locale: string })[] {
  const { languages, default_language, nav_translations, build_only_locale } = settings.plugin('i18n') ?? {};
  const earlier = Object.entries(objectAt(languages)).map(([locale, value]): JsonObject => {
    const own = typeof value === 'string' ? { name: value } : objectAt(value);
    return {
      locale,
      default: locale === default_language,
      nav_translations: objectAt(nav_translations, locale),
      ...own,
    };
  });
  return [...objectsOf(languages), ...earlier].flatMap((language) => {
    const locale = textOf(language.locale);
    const isOnly = locale === build_only_locale;
    const chosen = build_only_locale ? { build: isOnly, default: isOnly } : undefined;
    return locale && !/^(?:null|default)$/.test(locale) ? [{ ...language, ...chosen, locale }] : [];
  });
}

function isBuilt(language: JsonObject): boolean {
  return switchOf(language.build) !== false || switchOf(language.default) === true;
}

export function localesOf(settings: Settings): ConfigFile['locales'] {
  const built = languagesOf(settings).filter(isBuilt);
  return Object.fromEntries(built.map(({ locale, name }) => [locale, withoutEmpty({ label: textOf(name) })]));
}

export function defaultLocaleOf(settings: Settings): string | undefined {
  return languagesOf(settings).find((language) => switchOf(language.default))?.locale;
}

/** Patterns for the files of the languages that are listed but not built. */
export function unbuiltLanguagesOf(settings: Settings): string[] {
  const unbuilt = languagesOf(settings).filter((language) => !isBuilt(language));
  return unbuilt.flatMap(({ locale }) => [`/${locale}/`, `*.${locale}.*`]);
}

/** A sidebar entry's title in the other languages. */
export function translationsOf(title: string | undefined, settings: Settings): Record<string, string> {
  const entries = languagesOf(settings).flatMap((language) => {
    const translated = title && isBuilt(language) && textOf(objectAt(language.nav_translations)[title]);
    return translated ? [[language.locale, translated] as const] : [];
  });
  return Object.fromEntries(entries);
}
