import type { PrintEntry } from '../site.js';

/** Fills parts of at most `mostBytes` with whole sections. Only a section that is larger than a part is cut. */
export function splitBySection(entries: PrintEntry[], mostBytes: number): PrintEntry[][] {
  const parts: PrintEntry[][] = [];
  let filled = Infinity;
  for (const piece of entries.flatMap((entry) => piecesOf(entry, mostBytes))) {
    const bytes = bytesOf(piece);
    if (filled + bytes > mostBytes) {
      parts.push([]);
      filled = 0;
    }
    parts.at(-1)?.push(piece);
    filled += bytes;
  }
  return parts;
}

/** Each piece repeats the section's title. The first has the section's own page. */
function piecesOf(entry: PrintEntry, mostBytes: number): PrintEntry[] {
  if (entry.children.length === 0 || bytesOf(entry) <= mostBytes) return [entry];
  const own: PrintEntry = { ...entry, children: [] };
  return splitBySection([own, ...entry.children], mostBytes)
    .map((part) => ({
      ...entry,
      page: part.includes(own) ? entry.page : undefined,
      children: part.filter((child) => child !== own),
    }))
    .filter(({ page, children }) => page || children.length > 0);
}

function bytesOf({ page, children }: PrintEntry): number {
  return children.reduce((sum, child) => sum + bytesOf(child), page?.content?.document.htmlBytes() ?? 0);
}
