import type { Report } from '../../core/diagnostic.js';
import { extensionOf, leavesRoot } from '../../core/paths.js';
import type { Urls } from '../../core/urls.js';
import type { ThemeFiles } from '../overlay.js';
import { rewriteScript } from '../rewrite/script.js';
import { isRootUrl } from '../rewrite/url-mapper.js';
import type { ThemeFile } from '../theme-folder.js';
import { suffixOf, themePathOf } from './references.js';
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
  const scriptUrl = (url: string): string => {
    const path = themePathOf(url, asset);
    return refer(url, path?.startsWith('assets/') ? path : undefined) ?? (isRootUrl(url) ? rootUrl.script(url) : url);
  };

  const contentOf = (): string | Buffer => {
    const extension = extensionOf(asset.path);
    if (extension === 'css') {
      return bundleStylesheet(asset, { files, mapUrl: cssUrl, onInline: (part) => parts.push(part), report });
    }
    const isScript = extension === 'js' || extension === 'mjs' || extension === 'webmanifest';
    return isScript && !asset.isBundled ? rewriteScript(asset.text(), scriptUrl) : asset.bytes();
  };
  return { content: contentOf(), references, parts };
}
