import type { JsonValue } from '../../../core/json.js';
import { isExternalUrl } from '../../../core/urls.js';
import { textOf } from '../../../source/read-data.js';

/** A link or a picture in the config, where a path with no slash before it starts from the site's root all the same. */
export function siteLink(written: JsonValue | undefined): string | undefined {
  const link = textOf(written)?.replace(/^pathname:\/\//, '');
  if (link === undefined || link === '' || link.startsWith('#')) return undefined;
  return isExternalUrl(link) || link.startsWith('/') ? link : `/${link.replace(/^\.\//, '')}`;
}
