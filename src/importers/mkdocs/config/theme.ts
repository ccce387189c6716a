import type { JsonObject } from '../../../core/json.js';
import { joinPath, leavesRoot } from '../../../core/paths.js';
import { isExternalUrl } from '../../../core/urls.js';
import { mayInclude } from '../../../source/publication/includable.js';
import { objectAt, textOf } from '../../../source/read-data.js';
import { filesBelow } from '../../shared/files.js';
import type { Settings } from './settings.js';

/** What MkDocs reads of a theme's folder and never copies. */
export const TEMPLATES = /\.(?:html|py[co]?|md|ya?ml|j2|jinja2?|po|mo)$/i;

export function themeOf({ values }: Settings): JsonObject {
  return objectAt(values.theme);
}

/** The site's own templates and assets, from the repository's root. */
export function overridesOf(settings: Settings): string | undefined {
  const written = textOf(themeOf(settings).custom_dir);
  const folder = written && joinPath(settings.folder, written);
  return folder && !leavesRoot(folder) && settings.tree.kind(folder) === 'folder' ? folder : undefined;
}

/** The folder of overrides, if it holds files that pages may show. MkDocs serves those from the site's root. */
export function themeAssetsOf(settings: Settings): string | undefined {
  const folder = overridesOf(settings);
  if (folder === undefined || /(?:^|\/)\./.test(folder)) return undefined;
  const isAsset = (path: string): boolean => !TEMPLATES.test(path) && !/\.(?:s?css|js|map)$/i.test(path);
  return filesBelow(settings.tree, folder).some(isAsset) ? folder : undefined;
}

/** A picture that the theme names, and its file. Undefined for one that only the theme's package has. */
export function findPicture(
  settings: Settings,
  written: string | undefined,
): { url: string; file?: string } | undefined {
  if (written === undefined || isExternalUrl(written)) return written === undefined ? undefined : { url: written };
  const isThere = (file: string): boolean => mayInclude(settings.tree, file) && settings.tree.kind(file) !== undefined;
  const inDocs = joinPath(settings.source, written);
  if (isThere(inDocs)) return { url: joinPath(written), file: inDocs };
  const assets = themeAssetsOf(settings);
  const inTheme = joinPath(assets ?? settings.source, written);
  return isThere(inTheme) ? { url: `/${joinPath(written)}`, file: inTheme } : undefined;
}
