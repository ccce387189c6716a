import { quote } from '../../core/data/quote.js';
import { warning } from '../../core/diagnostic.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import type { PageMeta } from '../front-matter-types.js';
import { readFlag, type Fields } from './fields.js';

const DISCOVERABILITIES = ['default', 'noindex', 'delist'] as const;
/** Material for MkDocs shows these as a badge in the sidebar. */
const MKDOCS_STATUSES = ['new', 'deprecated'];

type Visibility = Pick<PageMeta, 'status' | 'discoverability' | 'inSitemap' | 'inNavigation'>;

export function readVisibility(fields: Fields, besideMkdocs: boolean): Visibility {
  const isUnlisted = fields.flag('unlisted') === true;
  const isIndexed = fields.first('index', (field, isOpposite) =>
    // Some generators order pages with a numeric `index`.
    field.number() === undefined ? readFlag(field, isOpposite) : undefined,
  );
  const implied = isUnlisted ? 'delist' : isIndexed === false ? 'noindex' : 'default';
  const written = readDiscoverability(fields);
  const discoverability = written === 'default' ? implied : written;
  return {
    status: readStatus(fields, besideMkdocs),
    discoverability,
    inSitemap: discoverability !== 'delist' && isIndexed !== false && fields.flag('sitemap') !== false,
    inNavigation: fields.flag('navigation') ?? !isUnlisted,
  };
}

function readStatus(fields: Fields, besideMkdocs: boolean): PageMeta['status'] {
  const isDraft = fields.expect('draft', 'true or false', readFlag) === true;
  const field = fields.field('status');
  const status = field?.text() ?? '';
  if (status === 'draft') return 'draft';
  if (!field || status === 'published' || (besideMkdocs && MKDOCS_STATUSES.includes(status))) {
    return isDraft ? 'draft' : 'published';
  }
  const message = `"status" is ${quote(field.value)}, so this page is not published. Write "published" or "draft".`;
  fields.report(warning('front-matter-status', message, { file: fields.file, line: field.line }));
  return 'withheld';
}

function readDiscoverability(fields: Fields): PageMeta['discoverability'] {
  const field = fields.field('discoverability');
  const text = field?.text()?.toLowerCase() ?? '';
  const known = DISCOVERABILITIES.find((choice) => choice === text);
  if (field && !known) {
    fields.ignore(field, '"default", "noindex" or "delist"', didYouMean(nearest(text, DISCOVERABILITIES)));
  }
  return known ?? 'default';
}
