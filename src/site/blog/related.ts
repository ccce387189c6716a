import { parentOf } from '../../core/paths.js';
import { isListed } from '../editions.js';
import { compareText } from '../names.js';
import type { Edition, Page, Site } from '../site.js';
import { newestFirst } from './blogs.js';
import { termKey } from './taxonomies.js';

const WEIGHTS = { series: 5, tag: 3, topic: 2, section: 1 };
const SHOWN = 4;
/** In a group, only this many pages on each side are candidates, so the cost per page does not grow with the site. */
const REACH = 12;

interface Group {
  weight: number;
  pages: Page[];
  positions: Map<Page, number>;
  /** Sharing only a folder relates posts; for docs, the sidebar already says so. */
  suggests: boolean;
}

/** Returns a function that gives a page's `related` pages, and then those that share the most with it. */
export function relatedFinder(site: Site, edition: Edition): (page: Page) => Page[] {
  const groups = new Map<unknown, Group>();
  const groupsOf = new Map<Page, Set<Group>>();
  const hasTraits = (page: Page): boolean =>
    Boolean(
      page.type === 'post' ||
      site.series.has(page) ||
      site.terms.get(page)?.tags.length ||
      page.content?.meta.topics.length,
    );

  for (const page of newestFirst(edition.pages.filter((candidate) => isListed(candidate) && hasTraits(candidate)))) {
    const own = new Set<Group>();
    const join = (id: unknown, weight: number, suggests = true): void => {
      const group = groups.get(id) ?? { weight, pages: [], positions: new Map<Page, number>(), suggests };
      groups.set(id, group);
      if (!own.has(group)) group.positions.set(page, group.pages.push(page) - 1);
      own.add(group);
    };
    const part = site.series.get(page);
    if (part) join(part.series, WEIGHTS.series);
    for (const tag of site.terms.get(page)?.tags ?? []) join(tag, WEIGHTS.tag);
    for (const topic of page.content?.meta.topics ?? []) join(`topic:${termKey(topic)}`, WEIGHTS.topic);
    if (page.type === 'post') join(site.blogOf.get(page), WEIGHTS.section);
    else join(`folder:${parentOf(page.key)}`, WEIGHTS.section, false);
    groupsOf.set(page, own);
  }

  return (page) => {
    const chosen = site.links.get(page)?.related ?? [];
    const own = [...(groupsOf.get(page) ?? [])];
    const candidates = new Set(
      own.flatMap(({ pages, positions, suggests }) => {
        const position = positions.get(page) ?? 0;
        return suggests ? pages.slice(Math.max(0, position - REACH), position + REACH + 1) : [];
      }),
    );
    const ranked = [...candidates]
      .filter((other) => other !== page && !chosen.includes(other))
      .map((other) => ({
        other,
        score: own.reduce((sum, group) => sum + (group.positions.has(other) ? group.weight : 0), 0),
        date: other.content?.meta.date?.value ?? '',
      }))
      .sort((a, b) => b.score - a.score || compareText(b.date, a.date) || compareText(a.other.key, b.other.key));
    return [...chosen, ...ranked.slice(0, Math.max(0, SHOWN - chosen.length)).map(({ other }) => other)];
  };
}
