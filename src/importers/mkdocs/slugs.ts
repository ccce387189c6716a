import type { JsonObject } from '../../core/json.js';
import { textOf } from '../../source/read-data.js';

/**
 * Makes a slug as the function that `rule.style` names does: Python-Markdown's `ascii` and `unicode`, or pymdownx's
 * `lower`, `lower-ascii` and `cased`, which keep a run of spaces as a run of separators.
 */
export function slugify(text: string, rule: JsonObject, usualStyle: string): string {
  const style = textOf(rule.style) ?? usualStyle;
  const separator = typeof rule.separator === 'string' ? rule.separator : '-';
  if (style === 'ascii' || style === 'unicode') {
    const letters = style === 'ascii' ? text.normalize('NFKD').replace(/\P{ASCII}/gu, '') : text;
    const words = letters.replace(/[^\p{L}\p{N}_\s-]/gu, '').trim();
    const gap = (run: string): string => run.replaceAll(separator, ' ').replace(/\s+/g, () => separator);
    return words.toLowerCase().replace(/[\s_-]+/g, (run) => (separator === '' ? run.replace(/\s/g, '') : gap(run)));
  }
  let words = text.normalize().trim();
  if (style === 'lower') words = words.toLowerCase();
  if (style === 'lower-ascii') words = words.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return words.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', () => separator);
}

/** Numbers a repeated or empty id as Python-Markdown does: `a`, `a_1`, `a_2`. */
export function uniqueIds(taken: Set<string>): (id: string) => string {
  /** Where the search for each id ended, so that many repeats do not count up from one each time. */
  const latest = new Map<string, string>();
  return (wanted) => {
    let id = latest.get(wanted) ?? wanted;
    while (id === '' || taken.has(id)) {
      const [, stem = id, number = '0'] = /^(.*)_(\d{1,9})$/.exec(id) ?? [];
      id = `${stem}_${Number(number) + 1}`;
    }
    taken.add(id);
    latest.set(wanted, id);
    return id;
  };
}
