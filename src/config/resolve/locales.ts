import { quote } from '../../core/data/quote.js';
import type { Config } from '../config.js';
import type { ConfigFile } from '../generated/config-file.js';
import type { ConfigProblems } from '../problems.js';
import { folderPath } from './structure.js';

type Locale = Config['locales'][number];

const DEFAULT_LOCALE = 'en-US';
const NOT_A_TAG = 'is not a language tag. Write one like "en", "ko" or "pt-BR".';

/** The site's languages, the default first, and the default's tag. */
export function resolveLocales(file: ConfigFile, problems: ConfigProblems): { locale: string; locales: Locale[] } {
  const written = file.site?.locale?.trim() || undefined;
  const chosen = written === undefined ? undefined : canonicalTag(written);
  if (written !== undefined && chosen === undefined) {
    problems.refuse(['site', 'locale'], `is ${quote(written)}, which ${NOT_A_TAG}`);
  }
  const locale = chosen ?? DEFAULT_LOCALE;
  const locales = listLocales(file, problems);
  const match =
    locales.find(({ language }) => language === locale) ??
    locales.find(({ language }) => language.split('-')[0] === locale.split('-')[0]);
  const main = match ?? locales[0];
  if (!main) return { locale, locales };
  if (!match && chosen !== undefined && problems.isComplete(['locales'])) {
    const message = `is ${quote(written)}, which is not in "locales", so the default language is "${main.code}". Add it there.`;
    problems.warn(['site', 'locale'], message);
  }
  return { locale: main.language, locales: [main, ...locales.filter((other) => other !== main)] };
}

function listLocales({ locales = {} }: ConfigFile, problems: ConfigProblems): Locale[] {
  const found = new Map<string, Locale>();
  for (const [code, entry] of Object.entries(locales)) {
    const language = canonicalTag(entry?.language ?? code);
    const same = language === undefined ? undefined : found.get(language);
    if (language === undefined) problems.refuse(['locales', code], NOT_A_TAG);
    else if (!/^\w[\w-]*$/.test(code))
      problems.refuse(['locales', code], 'cannot name a folder. Write one like "pt-BR".');
    else if (same) problems.refuse(['locales', code], `is the same language as "${same.code}". Remove one of them.`);
    else
      found.set(language, {
        code,
        language,
        label: entry?.label ?? ownName(language),
        ...(entry?.source && { source: folderPath(entry.source) }),
      });
  }
  return [...found.values()];
}

function canonicalTag(written: string): string | undefined {
  // The grammar also admits a longer first part, but no language has one: "English" is a mistake.
  if (!/^[a-z]{2,3}(?:[-_]|$)/i.test(written)) return undefined;
  // The usual tag needs no help from Intl, whose first use is slow.
  const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/i.exec(written) ?? [];
  if (language) return language.toLowerCase() + (region ? `-${region.toUpperCase()}` : '');
  try {
    return Intl.getCanonicalLocales(written.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

function ownName(language: string): string {
  // English comes second so that the machine's own language never decides.
  const names = new Intl.DisplayNames([language, 'en'], { type: 'language' });
  const name = names.of(new Intl.Locale(language).baseName) ?? language;
  return name.replace(/^[\p{Script=Latin}\p{Script=Cyrillic}]/u, (first) => first.toUpperCase());
}
