import type { Locale, Site } from '../../site/site.js';

const RIGHT_TO_LEFT = /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?!.*-Latn)(?:-|$)|-(?:Arab|Hebr|Thaa)(?:-|$)/;

export function directionOf(site: Site, locale: Locale): 'ltr' | 'rtl' {
  const configured = locale === site.locales[0] ? site.loaded.config.site.direction : undefined;
  return configured ?? (RIGHT_TO_LEFT.test(locale.language) ? 'rtl' : 'ltr');
}

/** Writes a day, or the UTC day of an ISO time, as `language` does. */
export function dateWriter(language: string): (iso: string | undefined) => string {
  let format: Intl.DateTimeFormat | undefined;
  const written = new Map<string, string>();
  return (iso) => {
    if (iso === undefined) return '';
    const day = iso.slice(0, 10);
    format ??= formatOf(language, { dateStyle: 'long' });
    if (!written.has(day)) written.set(day, format.format(new Date(iso)));
    return written.get(day) ?? '';
  };
}

/** Finds a day's year in the calendar that `language` writes dates in: as a number, and as readers see it. */
export function yearFinder(language: string): (day: string) => { year: number; title: string } {
  const forReaders = formatOf(language, { year: 'numeric' });
  const inDigits = formatOf(language, { year: 'numeric', numberingSystem: 'latn' });
  return (day) => {
    const date = new Date(day);
    if (Number.isNaN(date.getTime())) return { year: 0, title: '' };
    return { year: Number(/\d+/.exec(inDigits.format(date))?.[0]), title: forReaders.format(date) };
  };
}

/** English stands in for an unknown language, where the default would be the machine's own. */
function formatOf(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat([language, 'en-US'], { ...options, timeZone: 'UTC' });
}
