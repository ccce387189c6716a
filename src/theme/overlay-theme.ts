import { DiagnosticError, error, type Report } from '../core/diagnostic.js';
import { didYouMean, nearest } from '../core/nearest.js';
import type { Urls } from '../core/urls.js';
import { overlayAssets } from './assets/overlay-assets.js';
import { isolateLatin } from './bidi.js';
import { breakLongNames } from './break-long-names.js';
import { layoutChooser } from './layouts.js';
import { compactTemplate } from './nunjucks/compact.js';
import { Renderer } from './nunjucks/renderer.js';
import type { TemplateLoader } from './nunjucks/template-store.js';
import type { Overlay } from './overlay.js';
import { shellOf } from './shell.js';
import type { ThemeFile } from './theme-folder.js';
import type { RenderHelpers, Theme, ThemeSettings } from './theme.js';

/** The bundled theme, with the user's Nunjucks theme over it if there is one. */
export function overlayTheme(
  overlay: Overlay,
  settings: ThemeSettings,
  { urls, hasPrintPage }: { urls: Urls; hasPrintPage: boolean },
  report: Report,
): Omit<Theme, 'translator'> {
  const ownTemplates = overlay.own?.filesBelow('').filter(isTemplate) ?? [];
  const assets = overlayAssets(overlay, { ownTemplates, hasScript: settings.script, hasPrintPage, urls }, report);
  const layoutOf = layoutChooser(overlay.own);
  const renderer = new Renderer(loaderOf(overlay));
  let helpers: RenderHelpers | undefined;
  let isRightToLeft = false;

  const asset = (written: unknown): string => {
    const name = String(written);
    const url = assets.urls.get(name) ?? assets.urls.get(name.replace(/^(?:\.?\/)?(?:assets\/)?/, ''));
    if (url !== undefined) return url;
    const fix = didYouMean(nearest(name, assets.urls.keys())) || " Add it to the theme's assets folder.";
    throw new DiagnosticError(error('theme-asset-missing', `There is no asset "${name}".${fix}`, renderer.place));
  };
  const t = (key: unknown, values?: Record<string, string | number>): string | undefined =>
    helpers?.translate(String(key), values);
  Object.assign(renderer.globals, { asset, t, theme: settings });
  renderer.filters.bidi = (text: unknown) => (isRightToLeft ? isolateLatin(text) : text);
  renderer.filters.breakable = breakLongNames;
  renderer.filters.url = (path: unknown) => (path === undefined || path === null ? '' : helpers?.url(String(path)));

  // The user's syntax errors are all reported now. A bundled template is compiled only when a page needs it.
  for (const { path } of ownTemplates) {
    try {
      renderer.templates.named(path);
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      report(thrown.diagnostic);
    }
  }

  return {
    assets: assets.outputs,
    referenceStyles: assets.referenceStyles,
    features: { search: settings.script, diagrams: settings.script },
    render(context, pageHelpers) {
      helpers = pageHelpers;
      renderer.globals.stylesheets = context.page.has_symbols ? assets.stylesheetsWithReference : assets.stylesheets;
      isRightToLeft = context.direction === 'rtl';
      return renderer.renderPage(
        layoutOf(context),
        Object.assign(context, { shell: shellOf(context, settings, helpers.translate) }),
      );
    },
  };
}

export function isTemplate({ path }: ThemeFile): boolean {
  return path.endsWith('.njk');
}

function loaderOf(overlay: Overlay): TemplateLoader {
  return {
    load(name) {
      const found = overlay.find(name);
      if (!found) return undefined;
      const text = found.isBundled ? compactTemplate(found.text()) : found.text();
      return { path: found.path, file: found.file, isBundled: found.isBundled, text };
    },
    names: () => overlay.filesBelow('').map(({ path }) => path),
  };
}
