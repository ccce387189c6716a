import type { JsonObject, JsonValue } from '../../../core/json.js';
import { memoize } from '../../../core/memoize.js';
import { parentOf } from '../../../core/paths.js';
import type { SourcePage } from '../../../source/conventions.js';
import { textOf } from '../../../source/read-data.js';
import { pathFrom } from '../../shared/files.js';
import { noteKeptBack, ownStatus } from '../../shared/front-matter.js';
import { withoutEmpty } from '../../shared/values.js';
import { docId } from '../names.js';
import type { Section } from '../options.js';
import { readPages } from '../section-files.js';
import { readTag } from './listings.js';
import type { SiteVersion } from './site-version.js';

/** Keys that mean nothing to Docusaurus, and would move or reshape a page here. */
const OWN_KEYS = { path: null, layout: null };

export function frontMatterReader(version: SiteVersion): (page: SourcePage) => JsonObject {
  const { tree, report } = version.project;
  const pathsById = memoize(
    (section: Section) => new Map(readPages(tree, section).map((page) => [docId(page, section), page.pathInFolder])),
  );

  return (page) => {
    const { frontMatter, pathInFolder } = page;
    const section = version.sectionOf(page);
    if (!section) return frontMatter;
    noteKeptBack(page, 'Docusaurus', true, report);
    const neighbour = (id: JsonValue | undefined): JsonValue => {
      const path = typeof id === 'string' ? pathsById(section).get(id) : undefined;
      return id === null ? false : path === undefined ? null : pathFrom(parentOf(pathInFolder), path);
    };
    return {
      ...frontMatter,
      ...OWN_KEYS,
      ...ownStatus(frontMatter),
      ...earlyAuthor(frontMatter),
      ...(Array.isArray(frontMatter.tags) && {
        tags: frontMatter.tags.map((tag) => readTag(tag, section, version).label),
      }),
      ...(frontMatter.custom_edit_url === null && { edit_url: false }),
      ...(frontMatter.displayed_sidebar === null && { wide: true }),
      prev: neighbour(frontMatter.pagination_prev),
      next: neighbour(frontMatter.pagination_next),
    };
  };
}

/** Before `authors`, a post's one author took a key for each detail. */
function earlyAuthor(written: JsonObject): JsonObject {
  if (typeof written.author !== 'string') return {};
  const url = textOf(written.author_url ?? written.authorURL);
  const avatar = textOf(written.author_image_url ?? written.authorImageURL);
  return { author: withoutEmpty({ name: written.author, url, avatar }) };
}
