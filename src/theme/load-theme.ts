import { join } from 'node:path';
import { DiagnosticError, error, type Report } from '../core/diagnostic.js';
import { didYouMean, nearest } from '../core/nearest.js';
import type { Urls } from '../core/urls.js';
import { isFolder } from '../repository/disk-paths.js';
import { packagePath } from '../repository/package-files.js';
import { topLevelStylesheets } from './assets/overlay-assets.js';
import { addBasePath } from './base-path.js';
import { isTemplate, overlayTheme } from './overlay-theme.js';
import { Overlay } from './overlay.js';
import { ThemeFolder } from './theme-folder.js';
import type { Theme, ThemeSettings } from './theme.js';
import { createTranslator } from './translations.js';

export interface ThemeInput {
  name: string;
  /** Absolute. */
  themeFolder?: string;
  /** Absolute. */
  sourceFolder: string;
  urls: Urls;
  customHtml: CustomHtml;
  hasPrintPage: boolean;
}

const DOCS: ThemeSettings = { name: 'docs', script: true, sidebar: 'navigation' };
const PLAIN: ThemeSettings = { ...DOCS, name: 'plain', script: false };
const BUNDLED_THEMES: ThemeSettings[] = [
  DOCS,
  { ...DOCS, name: 'docs1' },
  { ...DOCS, name: 'docs2', sidebar: 'menu' },
  PLAIN,
];

interface CustomHtml {
  headEnd?: string;
  bodyEnd?: string;
}

/** Undefined after an error. */
export async function loadTheme(input: ThemeInput, report: Report): Promise<Theme | undefined> {
  const severities = new Set<string>();
  try {
    const theme = await assembleTheme(input, (diagnostic) => {
      severities.add(diagnostic.severity);
      report(diagnostic);
    });
    return severities.has('error') ? undefined : theme;
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    report(thrown.diagnostic);
    return undefined;
  }
}

async function assembleTheme(input: ThemeInput, report: Report): Promise<Theme | undefined> {
  const own = input.themeFolder === undefined ? undefined : openOwnTheme(input.themeFolder, report);
  const bundled = new ThemeFolder(packagePath('theme-docs'), report, true);
  const theme =
    own && isZeroPressTheme(own)
      ? await zeroPressTheme(own, bundled, input, report)
      : overlayTheme(new Overlay(own, bundled), settingsOf(input), input, report);
  if (!theme) return undefined;

  const siteFiles = new ThemeFolder(join(input.sourceFolder, '.zeropress'), report);
  const translations = [siteFiles, own, bundled].map((folder) => folder?.filesIn('translations') ?? []);
  const insertCustomHtml = customHtmlInserter(input.customHtml, input.urls.base);
  return {
    ...theme,
    translator: createTranslator(translations, report),
    render: (context, helpers) => insertCustomHtml(theme.render(context, helpers)),
  };
}

/** Such a theme has no template for a print page, so the bundled theme makes that. */
async function zeroPressTheme(
  own: ThemeFolder,
  bundled: ThemeFolder,
  input: ThemeInput,
  report: Report,
): Promise<Omit<Theme, 'translator'> | undefined> {
  const theme = (await import('./zeropress/runtime-theme.js')).runtimeTheme(own, input.urls, report);
  if (!theme || !input.hasPrintPage) return theme;
  const forPrint = overlayTheme(new Overlay(undefined, bundled), PLAIN, input, report);
  return {
    ...theme,
    assets: [...theme.assets, ...forPrint.assets],
    render: (context, helpers) => (context.print ? forPrint : theme).render(context, helpers),
  };
}

function settingsOf({ name, themeFolder }: ThemeInput): ThemeSettings {
  const settings = BUNDLED_THEMES.find((theme) => theme.name === name);
  if (settings || themeFolder !== undefined) return settings ?? DOCS;
  const names = BUNDLED_THEMES.map((theme) => theme.name);
  const message = `There is no bundled theme "${name}". Use one of ${names.join(', ')}, or name a folder with theme-path.`;
  throw new DiagnosticError(error('theme-unknown', message + didYouMean(nearest(name, names))));
}

function openOwnTheme(file: string, report: Report): ThemeFolder {
  if (!isFolder(file)) {
    const message = "There is no such theme folder. Set theme-path to the folder that holds the theme's files.";
    throw new DiagnosticError(error('theme-folder-missing', message, { file }));
  }
  const theme = new ThemeFolder(file, report);
  const templates = [...theme.filesBelow('layouts'), ...theme.filesBelow('partials')].filter(isTemplate);
  const others = [...theme.filesBelow('assets'), ...theme.filesIn('translations'), ...topLevelStylesheets(theme)];
  if (templates.length + others.length === 0 && !isZeroPressTheme(theme)) {
    const message =
      'This folder holds nothing that a theme uses. Add layouts/NAME.njk, partials/NAME.njk, assets/custom.css or translations/, or a theme.json for a ZeroPress theme.';
    throw new DiagnosticError(error('theme-empty', message, { file }));
  }
  return theme;
}

/** A Nunjucks theme may describe itself in a theme.json too, but names no runtime there. */
function isZeroPressTheme(theme: ThemeFolder): boolean {
  if (theme.find('theme.json')?.text().includes('"runtime"')) return true;
  return theme.find('layout.html') !== undefined && !theme.filesBelow('').some(isTemplate);
}

/** Makes the step that puts the config's `custom_html` into a page. HTML lets a page leave out both end tags. */
function customHtmlInserter(custom: CustomHtml, base: string): (page: string) => string {
  const headEnd = addBasePath(custom.headEnd ?? '', base);
  const bodyEnd = addBasePath(custom.bodyEnd ?? '', base);
  return (page) => {
    const withHead = headEnd ? insert(page, endOfHead(page), headEnd) : page;
    return bodyEnd ? insert(withHead, endOfBody(withHead), bodyEnd) : withHead;
  };
}

function endOfHead(page: string): number {
  const end = page.search(/<\/head\s*>/i);
  return end === -1 ? page.search(/<(?:body|header|nav|main|article|div|h1|p)[\s>]/i) : end;
}

function endOfBody(page: string): number {
  const end = page.lastIndexOf('</body>');
  return end === -1 ? page.search(/<\/(?:body|html)\s*>/i) : end;
}

function insert(page: string, at: number, markup: string): string {
  return at === -1 ? page + markup : page.slice(0, at) + markup + page.slice(at);
}
