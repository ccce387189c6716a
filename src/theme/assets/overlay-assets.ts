import { DiagnosticError, error, type Report } from '../../core/diagnostic.js';
import type { OutputFile } from '../../core/output-file.js';
import { extensionOf, pathWithin } from '../../core/paths.js';
import type { Urls } from '../../core/urls.js';
import { packagePath } from '../../repository/package-files.js';
import { withBasePath } from '../base-path.js';
import type { Overlay } from '../overlay.js';
import { ThemeFolder, type ThemeFile } from '../theme-folder.js';
import { publishAssets } from './publish.js';
import { ASSET_FOLDER } from './references.js';

export interface OverlayAssets {
  outputs: OutputFile[];
  /** By the name that `asset()` takes. */
  urls: Map<string, string>;
  stylesheets: string[];
  /** A page that shows symbols loads these in place of `stylesheets`. */
  stylesheetsWithReference: string[];
  referenceStyles?: OutputFile;
}

interface AssetNeeds {
  ownTemplates: ThemeFile[];
  hasScript: boolean;
  hasPrintPage: boolean;
  urls: Urls;
}

const SCRIPT = `${ASSET_FOLDER}/theme.js`;
const PRINT_PAGE_STYLES = `${ASSET_FOLDER}/print-page.css`;
const REFERENCE_STYLES = `${ASSET_FOLDER}/reference.css`;
const LINKED = [`${ASSET_FOLDER}/theme.css`, `${ASSET_FOLDER}/custom.css`];

/** The assets of the bundled theme and of the user's theme over it, whose templates are `ownTemplates`. */
export function overlayAssets(
  overlay: Overlay,
  { ownTemplates, hasScript, hasPrintPage, urls }: AssetNeeds,
  report: Report,
): OverlayAssets {
  const loose = ownTemplates.length === 0 && overlay.own ? topLevelStylesheets(overlay.own) : [];
  const script = hasScript && !overlay.find(SCRIPT) ? bundledScript(report) : [];
  const files = overlay
    .filesBelow(ASSET_FOLDER)
    .filter(({ path, isBundled }) => hasPrintPage || !isBundled || path !== PRINT_PAGE_STYLES);
  const published = publishAssets([...new Set([...files, ...loose, ...script])], {
    files: overlay,
    urls,
    rootUrl: { css: (url) => withBasePath(url, urls.base), script: (url) => url },
    isNamed: ({ path }) => path === LINKED[0] || ownTemplates.some(({ text }) => text().includes(assetNameOf(path))),
    report,
  });
  const urlsOf = (paths: string[]): string[] => [...new Set(paths)].flatMap((path) => published.urls.get(path) ?? []);
  const linked = [...LINKED, ...loose.map(({ path }) => path)];
  // A theme's own file of this name may be there for another purpose, so only the bundled one can be left out.
  const referenceUrl = overlay.find(REFERENCE_STYLES)?.isBundled ? published.urls.get(REFERENCE_STYLES) : undefined;
  return {
    outputs: published.outputs,
    urls: new Map([...published.urls].map(([path, url]) => [assetNameOf(path), url])),
    stylesheets: urlsOf(linked),
    stylesheetsWithReference: urlsOf(linked.toSpliced(1, 0, REFERENCE_STYLES)),
    referenceStyles: published.outputs.find(({ path }) => urls.file(path) === referenceUrl),
  };
}

export function topLevelStylesheets(theme: ThemeFolder): ThemeFile[] {
  return [...theme.filesIn(ASSET_FOLDER), ...theme.filesIn('')].filter(({ path }) => extensionOf(path) === 'css');
}

function assetNameOf(path: string): string {
  return pathWithin(ASSET_FOLDER, path) ?? `../${path}`;
}

function bundledScript(report: Report): ThemeFile[] {
  const script = new ThemeFolder(packagePath('dist/client'), report, true).find('theme.js');
  if (script) return [{ ...script, path: SCRIPT }];
  const message = 'The package is incomplete: dist/client/theme.js is missing. Reinstall it.';
  throw new DiagnosticError(error('theme-asset-missing', message));
}
