import { didYouMean, nearest } from '../../core/nearest.js';
import type { PageMeta } from '../front-matter-types.js';
import { readFlag, type Fields } from './fields.js';

const DISCOVERABILITIES = ['default', 'noindex', 'delist'] as const;

type Visibility = Pick<PageMeta, 'discoverability' | 'inSearch' | 'inSitemap' | 'inNavigation'>;

export function readVisibility(fields: Fields): Visibility {
  const isUnlisted = fields.flag('unlisted') === true;
  const isIndexed = fields.first('index', (field, isOpposite) =>
    // Some generators order pages with a numeric `index`.
    field.number() === undefined ? readFlag(field, isOpposite) : undefined,
  );
  const implied = isUnlisted ? 'delist' : isIndexed === false ? 'noindex' : 'default';
  const written = readDiscoverability(fields);
  const discoverability = written === 'default' ? implied : written;
  return {
    discoverability,
    inSitemap: discoverability !== 'delist' && isIndexed !== false && fields.flag('sitemap') !== false,
    inSearch: discoverability !== 'delist' && fields.flag('search') !== false,
    inNavigation: fields.flag('navigation') ?? !isUnlisted,
  };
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
