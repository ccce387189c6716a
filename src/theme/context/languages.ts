const RIGHT_TO_LEFT = /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?!.*-Latn)(?:-|$)|-(?:Arab|Hebr|Thaa)(?:-|$)/;

export function directionOf(language: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr';
}

/** Writes the UTC day of an ISO time as `language` does. */
export function dateWriter(language: string): (iso: string | undefined) => string {
  let format: Intl.DateTimeFormat | undefined;
  const written = new Map<string, string>();
  return (iso) => {
    if (iso === undefined) return '';
    const day = iso.slice(0, 10);
    // English stands in for an unknown language, where the default would be the machine's own.
    format ??= new Intl.DateTimeFormat([language, 'en-US'], { dateStyle: 'long', timeZone: 'UTC' });
    if (!written.has(day)) written.set(day, format.format(new Date(iso)));
    return written.get(day) ?? '';
  };
}
