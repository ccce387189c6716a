import type { Report } from '../../core/diagnostic.js';
import type { PageType } from '../../core/page-type.js';
import type { Urls } from '../../core/urls.js';
import { publishAssets } from '../assets/publish.js';
import { ASSET_FOLDER, suffixOf, themePathOf } from '../assets/references.js';
import type { TemplateContext } from '../context.js';
import { html } from '../html.js';
import { Renderer } from '../nunjucks/renderer.js';
import { rewriteMarkup } from '../rewrite/markup.js';
import { isRootUrl } from '../rewrite/url-mapper.js';
import type { ThemeFolder } from '../theme-folder.js';
import type { Theme } from '../theme.js';
import { withoutBasePath } from './context/adapter.js';
import { runtimeContext } from './context/runtime-context.js';
import { RUNTIME_FILTERS, toNunjucks, type Scope } from './translate.js';
import { HeldMarkup } from './held-markup.js';
import { readManifest, type Manifest } from './manifest.js';
import type { Node } from './syntax.js';
import { LAYOUT, nodesReachedFrom, PAGE, readTemplates, type Templates } from './templates.js';

/** A theme for the ZeroPress runtime. It assumes a host's root, so the base path is added to all that it outputs. */
export function runtimeTheme(theme: ThemeFolder, urls: Urls, report: Report): Omit<Theme, 'translator'> | undefined {
  const manifest = readManifest(theme, report);
  if (!manifest) return undefined;
  const templates = readTemplates(theme, report);
  const templateOf = templateChooser(templates, manifest);
  const renderer = rendererOf(templates);

  const addBase = (url: string): string => (isRootUrl(url) ? urls.base + url : url);
  const assets = publishAssets(theme.filesBelow(ASSET_FOLDER), {
    files: theme,
    urls,
    rootUrl: { css: addBase, script: addBase },
    isNamed: ({ path }) => [...templates.values()].some(({ source }) => source.text().includes(path)),
    report,
  });
  const siteUrl = `${urls.origin ?? ''}${urls.base}`;
  const assetUrl = (url: string): string | undefined => {
    if (!url.includes(`${ASSET_FOLDER}/`)) return undefined;
    const origin = urls.origin !== undefined && url.startsWith(`${siteUrl}/`) ? urls.origin : '';
    const hashed = assets.urls.get(themePathOf(origin ? url.slice(siteUrl.length) : url, { path: LAYOUT }) ?? '');
    return hashed && origin + hashed + suffixOf(url);
  };
  const local = (url: string): string => withoutBasePath(url, urls.base);

  return {
    assets: assets.outputs,
    features: { search: manifest.search, diagrams: false },
    render(context, { translate }) {
      const template = templateOf(context);
      const held = new HeldMarkup();
      const names = runtimeContext(context, { manifest, template, held, local, translate });
      const scope: Scope = { names, plainText: new Set() };
      const content = html(renderer.renderPage(template, { scope, content: '' }));
      const page = rewriteMarkup(renderer.renderPage(LAYOUT, { scope, content }), (url, isCertain) =>
        !isCertain && scope.plainText.has(url) ? url : (assetUrl(url) ?? addBase(url)),
      );
      return held.release(page);
    },
  };
}

function rendererOf(templates: Templates): Renderer {
  const renderer = new Renderer({
    load(path) {
      const template = templates.get(path);
      return template && { path, file: template.source.file, isBundled: false, text: toNunjucks(template.nodes) };
    },
    names: () => [...templates.keys()],
  });
  Object.assign(renderer.filters, RUNTIME_FILTERS);
  return renderer;
}

/** Makes the function that names the template of a page. `page.html` takes all that no other one can show. */
function templateChooser(templates: Templates, manifest: Manifest): (context: TemplateContext) => string {
  // The runtime asks every theme for post.html and index.html, so a documentation theme may hold mere stand-ins.
  const ifItReads = (path: string, ...roots: string[]): string => {
    const read = nodesReachedFrom(path, templates).flatMap(pathsIn);
    return read.some(([root = '']) => roots.includes(root)) ? path : PAGE;
  };
  const ifPresent = (path: string): string => (templates.has(path) ? path : PAGE);

  const byType: Partial<Record<PageType, string>> = {
    post: ifItReads('post.html', 'post'),
    post_index: manifest.postIndex ? ifItReads('index.html', 'posts') : PAGE,
    tag: ifItReads('tag.html', 'posts'),
    category: ifItReads('category.html', 'posts'),
    archive: ifItReads('archive.html', 'archive'),
  };
  const unwritten: typeof byType = { front_page: ifPresent('index.html'), not_found: ifPresent('404.html') };
  return ({ route, page }) => byType[route.type] ?? (page.html ? undefined : unwritten[route.type]) ?? PAGE;
}

function pathsIn(node: Node): string[][] {
  if (node.kind === 'value' || node.kind === 'for') return [node.path];
  return node.kind === 'partial' ? node.values.flatMap(([, value]) => ('path' in value ? [value.path] : [])) : [];
}
