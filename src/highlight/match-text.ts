import { characters } from './line.js';
import type { Match } from './scanner.js';

/** Fills `$1` and `${1:/downcase}` in a rule's name with the text of those groups. */
export function scopeName(name: string | undefined, match: Match): string | undefined {
  return name?.includes('$') ? fillIn(name, match) : name;
}

export function textOfGroups(match: Match): Int32Array[] {
  return Array.from({ length: match.groups.length / 2 }, (_, group) => textOfGroup(match, group));
}

function textOfGroup({ groups }: Match, group: number): Int32Array {
  return characters.slice(groups[group * 2] ?? 0, groups[group * 2 + 1] ?? 0);
}

function fillIn(name: string, match: Match): string {
  return name.replace(/\$(\d+)|\$\{(\d+):\/(downcase|upcase)\}/g, (_, plain?: string, cased?: string, to?: string) => {
    const text = String.fromCodePoint(...textOfGroup(match, Number(plain ?? cased))).replace(/^\.+/, '');
    return to === 'downcase' ? text.toLowerCase() : to === 'upcase' ? text.toUpperCase() : text;
  });
}
