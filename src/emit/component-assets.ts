import type { SitePaths } from '../site/site.js';
import type { ComponentAsset } from '../source/own-components.js';
import type { Emitter } from './emitter.js';

/** The style sheets and scripts of the project's own components, if some page uses them. */
export const componentAssets: Emitter = {
  kind: 'asset',
  paths: (site) => usedAssets(site).map(({ path }) => path),
  files: ({ site }) => usedAssets(site).map(({ path, file, text }) => ({ path, source: file, render: () => text })),
};

function usedAssets(site: SitePaths): ComponentAsset[] {
  const used = new Map<string, ComponentAsset>();
  for (const { components, contents } of site.versions) {
    for (const { document } of components.assets.size > 0 ? contents.values() : []) {
      for (const name of document.summary.componentAssets ?? []) {
        const asset = components.assets.get(name);
        if (asset) used.set(asset.path, asset);
      }
    }
  }
  return [...used.values()];
}
