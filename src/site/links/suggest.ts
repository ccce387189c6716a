import { posix } from 'node:path';
import { memoize } from '../../core/memoize.js';
import { nearest } from '../../core/nearest.js';
import { joinPath, MARKDOWN_EXTENSION, nameOf, parentOf } from '../../core/paths.js';
import type { SiteVersion } from '../site.js';

/** Comparing names costs more as folders grow, so it stops once a site has this many broken links. */
const MOST_SEARCHES = 500;

interface Index {
  byName: Map<string, string[]>;
  searches: number;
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
    siblings.filter((name) => !version.files.omissions.has(joinPath(parentOf(file), name))),
  );
  const isMiscased = sibling?.toLowerCase() === nameOf(file).toLowerCase();
  const moved = isMiscased
    ? undefined
    : (nearest(file, namesakes) ?? (namesakes.length === 1 ? namesakes[0] : undefined));
  const found = moved ?? (sibling && joinPath(parentOf(file), sibling));
  return found && posix.relative(`/${folder}`, `/${found}`);
}

function buildIndex(version: SiteVersion): Index {
  const byName = new Map<string, string[]>();
  for (const file of [...version.contents.keys(), ...version.copies.keys()]) {
    const namesakes = byName.get(comparable(file));
    if (namesakes) namesakes.push(file);
    else byName.set(comparable(file), [file]);
  }
  return { byName, searches: 0 };
}

function comparable(file: string): string {
  return nameOf(file).replace(MARKDOWN_EXTENSION, '').toLowerCase();
}
