import { FenceTracker } from './fence-tracker.js';

/** Lines are counted from 1, and `last` may be Infinity. */
export type Range = [first: number, last: number];

/** `ANCHOR: name`, `#region name` and `--8<-- [start:name]`, and their ends. */
const MARKER = /ANCHOR(_END)?: *([\w-]+)|#(end)?region\b *([\w.-]*\w)?|-8<-+ \[(?:start|(end)): ?([\w-]+)\]/;
/** Editors also fold at `// region name`. It reads like any comment, so it bounds a region but is never removed. */
const PLAIN_MARKER = /^\s*(?:\/\/|<!--|#|#pragma) *(end)? ?region(?: +([\w.-]*\w))? *(?:-->)?$/i;
const HEADING = /^ {0,3}(#{1,6})[ \t]+(.*)/;

export function isRegionMarker(line: string): boolean {
  return MARKER.test(line);
}

/** The lines between each pair of markers, by name. A name may mark several parts. */
export function findRegions(lines: string[]): Map<string, Range[]> {
  const regions = new Map<string, Range[]>();
  const open: string[] = [];
  lines.forEach((line, index) => {
    const marker = markerOf(line);
    if (!marker) return;
    const name = (marker.isEnd ? (marker.name ?? open.at(-1)) : marker.name) ?? '';
    const parts = regions.get(name) ?? [];
    const unfinished = parts.at(-1)?.[1] === lines.length ? parts.at(-1) : undefined;
    if (marker.isEnd) {
      open.pop();
      if (unfinished) unfinished[1] = index;
    } else {
      open.push(name);
      if (!unfinished) parts.push([index + 2, lines.length]);
      regions.set(name, parts);
    }
  });
  return regions;
}

function markerOf(line: string): { name?: string; isEnd: boolean } | undefined {
  const match = MARKER.exec(line);
  if (match) return { name: match[2] ?? match[4] ?? match[6], isEnd: Boolean(match[1] ?? match[3] ?? match[5]) };
  const plain = PLAIN_MARKER.exec(line);
  return plain ? { name: plain[2], isEnd: plain[1] !== undefined } : undefined;
}

/** The lines below each heading, up to the next of its level, by `sectionKey` of its id. */
export function findSections(lines: string[]): Map<string, Range> {
  const sections = new Map<string, Range>();
  const repeats = new Map<string, number>();
  const fences = new FenceTracker();
  let open: { level: number; range: Range }[] = [];
  lines.forEach((line, index) => {
    const [, marks, title = ''] = (!fences.holds(line) && HEADING.exec(line)) || [];
    if (!marks) return;
    for (const { level, range } of open) if (level >= marks.length) range[1] = index;
    const range: Range = [index + 2, lines.length];
    open = [...open.filter(({ level }) => level < marks.length), { level: marks.length, range }];

    const chosenId = /\{ ?#([^\s{}]+) ?\}\s*$/.exec(title)?.[1];
    const key = sectionKey(chosenId ?? title.replace(/\]\([^()]*\)|<[^<>]*>/g, ''));
    const count = repeats.get(key) ?? 0;
    repeats.set(key, count + 1);
    sections.set(count === 0 ? key : `${key}${count}`, range);
  });
  return sections;
}

/** Generators spell ids differently, but agree on their letters and digits. */
export function sectionKey(id: string): string {
  return id
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
