import { isUtf8 } from 'node:buffer';
import type { Report } from '../../core/diagnostic.js';
import { hashOf } from '../../core/hash.js';
import { memoize } from '../../core/memoize.js';
import type { OutputFile } from '../../core/output-file.js';
import { extensionOf, leavesRoot, pathWithin } from '../../core/paths.js';
import type { Urls } from '../../core/urls.js';
import type { ThemeFiles } from '../overlay.js';
import { rewriteScript } from '../rewrite/script.js';
import { isRootUrl } from '../rewrite/url-mapper.js';
import type { ThemeFile } from '../theme-folder.js';
import { ASSET_FOLDER, suffixOf, themePathOf } from './references.js';
import { bundleStylesheet } from './stylesheet.js';

export interface PublishedAssets {
  outputs: OutputFile[];
  /** By the asset's path in its theme, with the base path. */
  urls: Map<string, string>;
}

export interface PublishOptions extends DraftOptions {
  /** Whether a stylesheet that another one inlines is also wanted by itself. */
  isNamed(part: ThemeFile): boolean;
}

const HASH_LENGTH = 10;

/** An asset before names are known. In its text, `\0`, an index in `references` and `\0` stand for a URL. */
interface Draft {
  content: string | Buffer;
  references: ThemeFile[];
  /** The stylesheets that were inlined. */
  parts: ThemeFile[];
}

interface DraftOptions {
  files: ThemeFiles;
  urls: Urls;
  /** What becomes of a root URL that is no asset, in a stylesheet and in a script. */
  rootUrl: { css(url: string): string; script(url: string): string };
  report: Report;
}

const SCRIPT_EXTENSIONS = new Set(['js', 'mjs', 'webmanifest']);
const LIBRARY = /\.min\.m?js$|\/vendor\//;

/** Gives each asset, and each file that one refers to, a name that changes whenever its content does. */
export function publishAssets(assets: ThemeFile[], options: PublishOptions): PublishedAssets {
  const draftOf = memoize((asset: ThemeFile): Draft => draftAsset(asset, options));
  const ownHashOf = memoize((asset: ThemeFile) => hashOf(asset.path, draftOf(asset).content));
  const withReferences = (start: ThemeFile[]): ThemeFile[] => {
    const reached = new Set(start);
    for (const asset of reached) for (const reference of draftOf(asset).references) reached.add(reference);
    return [...reached];
  };
  // Scripts may import each other in a circle, so a name comes from all that the asset reaches, not from their names.
  const outputPathOf = memoize((asset: ThemeFile) => {
    const hash = hashOf(options.urls.base, ...withReferences([asset]).map(ownHashOf)).slice(0, HASH_LENGTH);
    const name = pathWithin(ASSET_FOLDER, asset.path) ?? asset.path;
    return `${ASSET_FOLDER}/${name.replace(/(?:\.[^./]*)?$/, (extension) => `.${hash}${extension}`)}`;
  });
  const urlOf = (asset: ThemeFile): string => options.urls.file(outputPathOf(asset));
  const render = ({ content, references }: Draft): string | Buffer => {
    if (typeof content !== 'string') return content;
    const targets = references.map(urlOf);
    return content.replace(/\0(\d+)\0/g, (_, index: string) => targets[Number(index)] ?? '');
  };

  // The shallowest come first, so that a part is known as one before it would be drafted by itself.
  const parts = new Set<ThemeFile>();
  for (const asset of assets.toSorted((a, b) => a.path.split('/').length - b.path.split('/').length)) {
    if (!parts.has(asset)) for (const part of draftOf(asset).parts) parts.add(part);
  }
  const published = withReferences(assets.filter((asset) => !parts.has(asset) || options.isNamed(asset)));
  return {
    outputs: published.map((asset) => ({
      path: outputPathOf(asset),
      ...(!asset.isBundled && { source: asset.file }),
      render: () => render(draftOf(asset)),
    })),
    urls: new Map(published.toReversed().map((asset) => [asset.path, urlOf(asset)])),
  };
}

function draftAsset(asset: ThemeFile, { files, urls, rootUrl, report }: DraftOptions): Draft {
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
