import { nameOf, parentOf } from '../../core/paths.js';
import { textOf } from '../../source/read-data.js';
import { HOME_KEY, isListed } from '../editions.js';
import { compareOrder, compareText, naturalKey, orderPrefixOf, titleFromName } from '../names.js';
import { readFolderFile } from '../navigation/folders.js';
import type { Edition, Page, Series } from '../site.js';
import { termKey } from './taxonomies.js';

/** Groups pages into series, by their front matter or by a `_series.yaml` in their folder. */
export function groupSeries(edition: Edition): [Page, { series: Series; position: number }][] {
  const folderTitles = new Map<string, string | undefined>();
  const folderTitle = (folder: string): string | undefined => {
    if (!folderTitles.has(folder)) {
      const values = readFolderFile(edition, folder, ['_series.yaml', '_series.yml'])?.values;
      folderTitles.set(
        folder,
        values && (textOf(values.title) ?? textOf(values.name) ?? titleFromName(nameOf(folder))),
      );
    }
    return folderTitles.get(folder);
  };

  const all = new Map<string, Series>();
  for (const page of edition.pages) {
    if (!isListed(page)) continue;
    const written = page.content?.meta.series;
    const folder = parentOf(partPathOf(page));
    const title = written ? (written.title ?? written.id) : page.key === HOME_KEY ? undefined : folderTitle(folder);
    if (title === undefined) continue;
    const id = written ? termKey(written.id) : `/${folder}`;
    const series = all.get(id) ?? { title, parts: [] };
    if (written?.title) series.title = written.title;
    all.set(id, series);
    series.parts.push(page);
  }

  for (const series of all.values()) {
    series.parts.sort(
      (a, b) =>
        compareOrder(orderOf(a), orderOf(b)) ||
        compareText(a.content?.meta.date?.value ?? '', b.content?.meta.date?.value ?? '') ||
        compareText(naturalKey(a.key), naturalKey(b.key)),
    );
  }
  return [...all.values()].flatMap((series) =>
    series.parts.map((page, position): [Page, { series: Series; position: number }] => [page, { series, position }]),
  );
}

/** A part may be a folder with an index page. */
function partPathOf(page: Page): string {
  return nameOf(page.key) === 'index' ? parentOf(page.key) : page.key;
}

function orderOf(page: Page): number | undefined {
  const meta = page.content?.meta;
  return meta?.series?.index ?? meta?.seriesOrder ?? meta?.order ?? orderPrefixOf(nameOf(partPathOf(page)));
}
