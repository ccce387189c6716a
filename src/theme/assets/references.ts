import { joinPath, parentOf } from '../../core/paths.js';
import { decodeLeniently, isExternalUrl, splitUrl } from '../../core/urls.js';
import { BUNDLED_PREFIX } from '../overlay.js';
import type { ThemeFile } from '../theme-folder.js';

export const ASSET_FOLDER = 'assets';

/** The path in the theme that a URL in one of its files would name, if it can name one. */
export function themePathOf(url: string, from: Pick<ThemeFile, 'path'>): string | undefined {
  if (isExternalUrl(url)) return undefined;
  const path = decodeLeniently(splitUrl(url).path);
  if (path === '') return undefined;
  if (path.startsWith(BUNDLED_PREFIX)) return path;
  if (!path.startsWith('/')) return joinPath(parentOf(from.path), path);
  return path.startsWith(`/${ASSET_FOLDER}/`) ? joinPath(path.slice(1)) : undefined;
}

/** The query and fragment of a URL. */
export function suffixOf(url: string): string {
  return url.slice(splitUrl(url).path.length);
}
