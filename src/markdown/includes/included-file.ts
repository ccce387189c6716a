/** Lines are counted from 1, and `last` may be Infinity. */
export type Range = [first: number, last: number];

export interface Selection {
  ranges?: Range[];
  /** The name of a marked part. With both, the ranges count from its start. */
  region?: string;
}

/** Consecutive lines of a file, with no trailing newline. */
export interface Part {
  line: number;
  text: string;
}

/** mdBook's `ANCHOR: name`, an editor's `#region name` and MkDocs' `--8<-- [start:name]`, and their ends. */
const MARKER = /ANCHOR(_END)?: *([\w-]+)|#(end)?region\b *([\w.-]*\w)?|-8<-+ \[(?:start|(end)): ?([\w-]+)\]/;

export function isRegionMarker(line: string): boolean {
  return MARKER.test(line);
}

export class IncludedFile {
  readonly text: string;
  private lines: string[] | undefined;
  private regions: Map<string, Range> | undefined;

  constructor(text: string) {
    this.text = text.replace(/\n$/, '');
  }

  /** The selected parts, or words for what the file lacks. */
  select({ ranges, region }: Selection): Part[] | string {
    if (!ranges && !region) return [{ line: 1, text: this.text }];
    const lines = (this.lines ??= this.text.split('\n'));
    const bounds = region ? (this.regions ??= findRegions(lines)).get(region) : [1, lines.length];
    if (!bounds) return `has no region "${region}"`;
    const [start = 1, end = 0] = bounds;
    const parts: Part[] = [];
    for (const [first, last] of ranges ?? [[1, Infinity]]) {
      const line = start + first - 1;
      if (ranges && (first < 1 || last < first || line > end))
        return `has no lines ${first} to ${last === Infinity ? 'the end' : last}`;
      parts.push({ line, text: lines.slice(line - 1, Math.min(end, start + last - 1)).join('\n') });
    }
    return parts;
  }
}

function findRegions(lines: string[]): Map<string, Range> {
  const regions = new Map<string, Range>();
  const open: string[] = [];
  lines.forEach((line, index) => {
    const match = MARKER.exec(line);
    if (!match) return;
    const name = match[2] ?? match[4] ?? match[6];
    if (match[1] ?? match[3] ?? match[5]) {
      const innermost = open.pop();
      const region = regions.get(name ?? innermost ?? '');
      if (region?.[1] === lines.length) region[1] = index;
    } else {
      open.push(name ?? '');
      if (name && !regions.has(name)) regions.set(name, [index + 2, lines.length]);
    }
  });
  return regions;
}

const MAX_RANGES = 100;

/** Reads ranges such as `2-5,9,12-`, with any `separator` in place of the hyphen. Undefined if they are not such. */
export function parseRanges(written: string, separator: string): Range[] | undefined {
  const ranges: Range[] = [];
  for (const range of separator === ',' ? [written] : written.split(',')) {
    const [first = '', last = first, ...more] = range.split(separator).map((bound) => bound.trim());
    if (more.length > 0 || !/^\d+$/.test(first + last) || ranges.length >= MAX_RANGES) return undefined;
    ranges.push([Number(first || 1), Number(last || Infinity)]);
  }
  return ranges;
}
