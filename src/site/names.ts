const ACRONYMS = new Set(['adr', 'api', 'ci', 'cli', 'css', 'faq', 'html', 'http', 'json', 'rfc', 'sdk', 'ui', 'url']);

/** `01-`, `2.` or `[any] `; not the start of a date or of a version number. */
const ORDER_PREFIX = /^(?!\d{4}-\d\d|\d+\.\d)(?:(\d+)[-._ ]+|\[[^\]]*\] +)(?=[^-._ ])/;

export function stripOrderPrefix(name: string): string {
  return name.replace(ORDER_PREFIX, '');
}

export function orderPrefixOf(name: string): number | undefined {
  const digits = ORDER_PREFIX.exec(name)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** A title from a file's or folder's name: `02-user_guide` gives "User guide". */
export function titleFromName(name: string): string {
  const words = stripOrderPrefix(name.replace(/^\d{4}-\d\d-\d\d[-_ ]+(?=.)/, ''))
    .split(/(?:[_ ]|(?<!\d)-|-(?!\d))+/)
    .filter((word) => word !== '')
    .map((word) => (ACRONYMS.has(word) ? word.toUpperCase() : word));
  return words.join(' ').replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase()) || name;
}

/** Compares by code unit as a person sorts: without case or accents, and with numbers by value. */
export function naturalKey(name: string): string {
  const letters = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return `${letters.replace(/\d+/g, (digits) => digits.padStart(16, '0')).replace(/[-_]/g, ' ')}\0${name}`;
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Those with an order come first. */
export function compareOrder(a: number | undefined, b: number | undefined): number {
  return a === b ? 0 : (a ?? Infinity) - (b ?? Infinity);
}
