import type { Emitter } from './emitter.js';
import { versionsWithSymbols } from './inventories.js';

export const assets: Emitter = {
  kind: 'asset',
  paths: (_, theme) => theme.assets.map(({ path }) => path),
  files({ site, theme }) {
    const showsSymbols = versionsWithSymbols(site).length > 0;
    return theme.assets.filter((asset) => showsSymbols || asset !== theme.referenceStyles);
  },
};
