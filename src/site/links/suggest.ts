import { posix } from 'node:path';
import { memoize } from '../../core/memoize.js';
import { nearest } from '../../core/nearest.js';
import { joinPath, MARKDOWN_EXTENSION, nameOf, parentOf } from '../../core/paths.js';
import type { SiteVersion } from '../site.js';

/** Comparing names costs more as folders grow, so it stops once a site has this many broken links. */
const MOST_SEARCHES = 500;

/** The same for ids and anchors, counted in names compared. */
const MOST_COMPARISONS = 300_000;

interface Index {
  byName: Map<string, string[]>;
  searches: number;
  comparisons: number;
}

const indexOf = memoize(buildIndex);

/** The file that a link to the missing `file` most likely meant, as a path from `folder`. */
export function suggestFile(version: SiteVersion, file: string, folder: string): string | undefined {
  const index = indexOf(version);
  if (index.searches++ >= MOST_SEARCHES) return undefined;
  const namesakes = index.byName.get(comparable(file)) ?? [];
  const siblings = version.tree.list(parentOf(file)).map(({ name }) => name);
  const sibling = nearest(
    nameOf(file),
    siblings.filter((name) => !version.files.publication.omissions.has(joinPath(parentOf(file), name))),
  );
  const isMiscased = sibling?.toLowerCase() === nameOf(file).toLowerCase();
  const moved = isMiscased
    ? undefined
    : (nearest(file, namesakes) ?? (namesakes.length === 1 ? namesakes[0] : undefined));
  const found = moved ?? (sibling && joinPath(parentOf(file), sibling));
  return found && posix.relative(`/${folder}`, `/${found}`);
}

/** Whether the version's budget for suggestions still covers looking through `count` names. */
export function mayCompare(version: SiteVersion, count: number): boolean {
  return (indexOf(version).comparisons += count) <= MOST_COMPARISONS;
}

function buildIndex(version: SiteVersion): Index {
  const byName = new Map<string, string[]>();
  for (const file of [...version.contents.keys(), ...version.copies.keys()]) {
    const namesakes = byName.get(comparable(file));
    if (namesakes) namesakes.push(file);
    else byName.set(comparable(file), [file]);
  }
  return { byName, searches: 0, comparisons: 0 };
}

function comparable(file: string): string {
  return nameOf(file).replace(MARKDOWN_EXTENSION, '').toLowerCase();
}
