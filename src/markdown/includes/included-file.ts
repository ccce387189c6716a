import { findRegions, findSections, sectionKey, type Range } from './regions.js';

export type { Range };

export interface Selection {
  ranges?: Range[];
  /** The name of a marked part. With both, the ranges count from its start. */
  region?: string;
  /** Takes every part with that name, not just the first. With none, the name is a heading's id. */
  isWide?: boolean;
}

/** Consecutive lines of a file, with no trailing newline. */
export interface Part {
  line: number;
  text: string;
}

export class IncludedFile {
  /** The file's text, without its last newline. */
  readonly text: string;
  readonly endsWithNewline: boolean;
  private splitText: string[] | undefined;
  private regions: Map<string, Range[]> | undefined;
  private sections: Map<string, Range> | undefined;

  constructor(text: string) {
    this.text = text.replace(/\n$/, '');
    this.endsWithNewline = text.endsWith('\n');
  }

  private get lines(): string[] {
    return (this.splitText ??= this.text.split('\n'));
  }

  /** The selected parts, or words for what the file lacks. */
  select({ ranges, region, isWide }: Selection): Part[] | string {
    if (!ranges && !region) return [{ line: 1, text: this.text }];
    const spans: Range[] | undefined = region ? this.spansOf(region, isWide) : [[1, this.lines.length]];
    if (!spans) return `has no region ${isWide ? 'or heading ' : ''}"${region}"`;
    const selected = ranges ? [] : spans;
    for (const [first, last] of ranges ?? []) {
      const found = first < 1 || last < first ? [] : within(spans, [first, last]);
      if (found.length === 0) return `has no lines ${first} to ${last === Infinity ? 'the end' : last}`;
      for (const span of found) selected.push(span);
    }
    return selected.map(([first, last]) => ({ line: first, text: this.lines.slice(first - 1, last).join('\n') }));
  }

  private spansOf(name: string, isWide = false): Range[] | undefined {
    const parts = (this.regions ??= findRegions(this.lines)).get(name);
    if (parts || !isWide) return isWide ? parts : parts?.slice(0, 1);
    const section = (this.sections ??= findSections(this.lines)).get(sectionKey(name));
    return section && [section];
  }
}

/** The file's lines that `range` names, where it counts through `spans` as if they were joined. */
function within(spans: Range[], [first, last]: Range): Range[] {
  let counted = 0;
  return spans.flatMap(([start, end]): Range[] => {
    const shift = start - counted - 1;
    counted += end - start + 1;
    const overlap: Range = [Math.max(start, first + shift), Math.min(end, last + shift)];
    return overlap[0] <= overlap[1] ? [overlap] : [];
  });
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
