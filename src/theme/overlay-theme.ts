import { DiagnosticError, error, type Report } from '../core/diagnostic.js';
import { escapeHtml } from '../core/escape.js';
import { didYouMean, nearest } from '../core/nearest.js';
import type { PageType } from '../core/page-type.js';
import type { Urls } from '../core/urls.js';
import { LATIN_RUN, losesOrder, RIGHT_TO_LEFT_LETTER } from '../markdown/direction.js';
import { overlayAssets } from './assets/overlay-assets.js';
import type { TemplateContext } from './context.js';
import { html, isHtml } from './html.js';
import { compactTemplate } from './nunjucks/compact.js';
import { Renderer } from './nunjucks/renderer.js';
import type { TemplateLoader } from './nunjucks/template-store.js';
import { BUNDLED_PREFIX, type Overlay } from './overlay.js';
import { shellOf } from './shell.js';
import type { ThemeFile, ThemeFolder } from './theme-folder.js';
import type { RenderHelpers, Theme, ThemeSettings } from './theme.js';

const RUNS = new RegExp(`(${LATIN_RUN.source})`);

const LAYOUTS: Record<PageType, string> = {
  front_page: 'home',
  page: 'page',
  post: 'post',
  folder: 'listing',
  taxonomy: 'listing',
  post_index: 'posts',
  tag: 'posts',
  category: 'posts',
  author: 'posts',
  archive: 'archive',
  print: 'print',
  not_found: 'not-found',
};

/** A shorter word fits a line of the outline. */
const LONG_WORD = /\S{20,}/g;
const TAG = /(<[^>]*>)/;
/** After an opening bracket or a separator, and before the dot of a member, but not inside a number or `://`. */
const BREAK = /(?<=\w[([,_/]|\w::|\w&lt;)(?=[^)\]\s])|(?<=[\w)\]])(?=\.[a-z_$])/gi;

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

/** Keeps the order of a text's Latin parts on a right-to-left page, so that `2.x` does not show as `x.2`. */
function isolateLatin(text: unknown): unknown {
  if (typeof text !== 'string' || text === '') return text;
  const isolated = (part: string): string => `<bdi>${escapeHtml(part)}</bdi>`;
  if (!RIGHT_TO_LEFT_LETTER.test(text)) return /^[^a-z]|[^a-z]$/i.test(text) ? html(isolated(text)) : text;
  // Splitting at a group leaves the runs at the odd places.
  const parts = text
    .split(RUNS)
    .map((part, index) => (index % 2 && losesOrder(part) ? isolated(part) : escapeHtml(part)));
  // The parts share one element, so that a title in a flex box still wraps as a line of text.
  return html(parts.length > 1 ? `<bdi dir="rtl">${parts.join('')}</bdi>` : parts.join(''));
}

/** Makes the function that names a page's layout template. */
function layoutChooser(own: ThemeFolder | undefined): (context: TemplateContext) => string {
  const ownPaths = new Set(own?.filesBelow('layouts').map(({ path }) => path));
  const pathOf = (name: string): string => `layouts/${name}.njk`;
  const isOwn = (name: string): boolean => ownPaths.has(pathOf(name));
  // The bundled post and home layouts add a byline and a hero to the bundled page, so they suit one built on it.
  const buildsOnBundled =
    own
      ?.find(pathOf('page'))
      ?.text()
      .includes(BUNDLED_PREFIX + pathOf('page')) ?? false;

  // Front matter from other generators says `layout: home` or `layout: archive` of any page, so of the bundled
  // layouts a page can ask only for the one that fits every written page.
  return ({ page, route }) => {
    if (page.layout && isOwn(page.layout)) return pathOf(page.layout);
    const usual = LAYOUTS[route.type];
    const isWrittenPage = (usual === 'home' || usual === 'post') && page.document_type !== 'generated';
    const keepsExtras = buildsOnBundled && (usual === 'post' || page.hero !== null);
    const wantsPage = page.layout === 'page' || (isOwn('page') && !isOwn(usual) && !keepsExtras);
    return pathOf(isWrittenPage && wantsPage ? 'page' : usual);
  };
}

/** Lets a long signature wrap at its punctuation, where a browser would cut it in the middle of a word. */
function breakLongNames(text: unknown): unknown {
  if (typeof text !== 'string' && !isHtml(text)) return text;
  // Splitting at a group leaves the tags at the odd places.
  const parts = (typeof text === 'string' ? escapeHtml(text) : String(text)).split(TAG);
  const broken = (part: string): string => part.replace(LONG_WORD, (word) => word.replace(BREAK, '<wbr>'));
  return html(parts.map((part, index) => (index % 2 ? part : broken(part))).join(''));
}
