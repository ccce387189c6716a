import { hashOf } from '../../core/hash.js';
import { memoize } from '../../core/memoize.js';
import type { OutputFile } from '../../core/output-file.js';
import { pathWithin } from '../../core/paths.js';
import type { ThemeFile } from '../theme-folder.js';
import { draftAsset, type Draft, type DraftOptions } from './drafts.js';
import { ASSET_FOLDER } from './references.js';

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
