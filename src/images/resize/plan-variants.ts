import { escapeHtml } from '../../core/escape.js';
import type { OutputFile } from '../../core/output-file.js';
import { parentOf } from '../../core/paths.js';
import type { Hole } from '../../markdown/document.js';
import { resolveLink } from '../../site/links/resolve-link.js';
import type { Page, PageLinks, Site } from '../../site/site.js';
import { mapInTurn } from '../map-in-turn.js';
import type { PictureWork } from '../picture-work.js';
import { variantsOf, type Original, type Variants } from './variants.js';
import { fullWidthOf, sizesOf } from './widths.js';

/** One `img` of a page. */
interface Use {
  page: Page;
  hole: Hole;
  holeIndex: number;
  original: Original;
}

/** The smaller copies of the pages' pictures, and the pages' links with each `srcset` hole filled. */
export async function planVariants(
  site: Site,
  work: PictureWork,
): Promise<{ links: Map<Page, PageLinks>; files: OutputFile[] }> {
  const uses = findUses(site);
  const originals = [...new Set(uses.map(({ original }) => original))];
  const variants = new Map(
    await mapInTurn(originals, async (original) => [original, await variantsOf(original, work)] as const),
  );

  const links = new Map([...site.links].map(([page, own]) => [page, { ...own, holes: [...own.holes] }]));
  for (const use of uses) {
    const [holes, own] = [links.get(use.page)?.holes, variants.get(use.original)];
    if (holes && own) holes[use.holeIndex] = attributesOf(site, use, own);
  }
  // Equal pictures, as in two versions, share their copies.
  const files = [...variants.values()].flatMap((own) => [...(own?.files.values() ?? [])]);
  return { links, files: [...new Map(files.map((file) => [file.path, file])).values()] };
}

function findUses(site: Site): Use[] {
  const originals = new Map<string, Original>();
  return [...site.links.keys()].flatMap((page) =>
    (page.content?.document.summary.holes ?? []).flatMap((hole, holeIndex) => {
      if (hole.kind !== 'srcset') return [];
      const { edition } = page;
      const target = resolveLink(site, { edition, page, folder: parentOf(hole.file) }, hole.raw, 'image');
      if (!target.copy || target.fault) return [];
      const url = target.url.replace(/[?#].*/s, '');
      const original = originals.get(url) ?? { url, copy: target.copy, hole, report: edition.version.report };
      originals.set(url, original);
      return { page, hole, holeIndex, original };
    }),
  );
}

function attributesOf(site: Site, { hole, original }: Use, { size, files }: Variants): string {
  const candidates = [...files].map(([width, { path }]) => `${site.urls.file(path)} ${width}w`);
  // A browser that has a `srcset` never takes `src`, so a dense screen would get too few pixels.
  if (!files.has(fullWidthOf(size))) candidates.push(`${original.url} ${size.width}w`);
  return ` srcset="${escapeHtml(candidates.join(', '))}" sizes="${sizesOf(size, hole.shown)}"`;
}
