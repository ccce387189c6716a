import type { ConfigFile } from '../../config/generated/config-file.js';
import { listOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { withoutEmpty } from '../shared/values.js';

export interface Language {
  /** Its key in our `locales`: its folder, or its tag for the root locale. */
  code: string;
  tag: string;
  label?: string;
  isRoot: boolean;
}

/** From Starlight's `locales`, or else Astro's `i18n`. The default comes first. */
export function languagesOf(starlight: JsonObject, astro: JsonObject): [Language, ...Language[]] {
  const { locales, defaultLocale } = starlight.locales ? starlight : fromAstro(objectAt(astro.i18n));
  const written = objectAt(locales);
  const all = Object.entries(written).map(([key, locale]): Language => {
    const { lang, label } = objectAt(locale);
    const tag = textOf(lang) ?? key;
    return { code: key === 'root' && !(tag in written) ? tag : key, tag, label: textOf(label), isRoot: key === 'root' };
  });
  const main = all.find(({ code }) => code === defaultLocale) ?? all.find(({ isRoot }) => isRoot) ?? all[0];
  return main ? [main, ...all.filter((language) => language !== main)] : [{ code: 'en', tag: 'en', isRoot: true }];
}

function fromAstro({ locales, defaultLocale = null, routing }: JsonObject): JsonObject {
  const entries = listOf(locales).map((locale) => {
    const path = textOf(locale) ?? textOf(objectAt(locale).path) ?? '';
    const [lang = path] = listOf(objectAt(locale).codes);
    const isRoot = (path === defaultLocale || lang === defaultLocale) && objectAt(routing).prefixDefaultLocale !== true;
    return [isRoot ? 'root' : path, { lang }];
  });
  return { locales: Object.fromEntries(entries) as JsonObject, defaultLocale };
}

export function localesOf(languages: Language[]): ConfigFile['locales'] {
  if (languages.length === 1 && languages[0]?.isRoot) return undefined;
  return Object.fromEntries(
    languages.map(({ code, tag, label }) => [code, withoutEmpty({ label, language: tag === code ? undefined : tag })]),
  );
}

/** A text that is written once, or once for each language tag. */
export function textIn(written: JsonValue | undefined, { tag, code }: Language): string | undefined {
  return textOf(written) ?? textOf(objectAt(written)[tag]) ?? textOf(objectAt(written)[code]);
}
