import { isUtf8 } from 'node:buffer';
import type { Report } from '../../core/diagnostic.js';
import { extensionOf, leavesRoot } from '../../core/paths.js';
import type { Urls } from '../../core/urls.js';
import type { ThemeFiles } from '../overlay.js';
import { rewriteScript } from '../rewrite/script.js';
import { isRootUrl } from '../rewrite/url-mapper.js';
import type { ThemeFile } from '../theme-folder.js';
import { ASSET_FOLDER, suffixOf, themePathOf } from './references.js';
import { bundleStylesheet } from './stylesheet.js';

/** An asset before names are known. In its text, `\0`, an index in `references` and `\0` stand for a URL. */
export interface Draft {
  content: string | Buffer;
  references: ThemeFile[];
  /** The stylesheets that were inlined. */
  parts: ThemeFile[];
}

export interface DraftOptions {
  files: ThemeFiles;
  urls: Urls;
  /** What becomes of a root URL that is no asset, in a stylesheet and in a script. */
  rootUrl: { css(url: string): string; script(url: string): string };
  report: Report;
}

const SCRIPT_EXTENSIONS = new Set(['js', 'mjs', 'webmanifest']);
const LIBRARY = /\.min\.m?js$|\/vendor\//;

export function draftAsset(asset: ThemeFile, { files, urls, rootUrl, report }: DraftOptions): Draft {
  const references: ThemeFile[] = [];
  const parts: ThemeFile[] = [];
  const refer = (url: string, path: string | undefined): string | undefined => {
    const target = path === undefined ? undefined : files.find(path);
    return target && `\0${references.push(target) - 1}\0${suffixOf(url)}`;
  };

  const cssUrl = (url: string, from: ThemeFile): string => {
    const path = themePathOf(url, from);
    const reference = refer(url, path);
    if (reference !== undefined) return reference;
    if (isRootUrl(url)) return rootUrl.css(url);
    // A relative URL of a public file must not depend on where its stylesheet was inlined.
    return path === undefined || leavesRoot(path) ? url : urls.file(path) + suffixOf(url);
  };
  const scriptUrl = (url: string, isCertain: boolean): string => {
    const path = themePathOf(url, asset);
    const reference = refer(url, path?.startsWith(`${ASSET_FOLDER}/`) ? path : undefined);
    // A library is full of strings that only look like paths.
    const isOurs = isCertain || !LIBRARY.test(asset.path) || /^\/(?:_zeropress|assets)\//.test(url);
    return reference ?? (isRootUrl(url) && isOurs ? rootUrl.script(url) : url);
  };

  const contentOf = (): string | Buffer => {
    const extension = extensionOf(asset.path);
    if (extension === 'css') {
      return bundleStylesheet(asset, { files, mapUrl: cssUrl, onInline: (part) => parts.push(part), report });
    }
    const bytes = asset.bytes();
    if (asset.isBundled || !SCRIPT_EXTENSIONS.has(extension) || !isUtf8(bytes) || bytes.includes(0)) return bytes;
    return rewriteScript(bytes.toString(), scriptUrl);
  };
  return { content: contentOf(), references, parts };
}
