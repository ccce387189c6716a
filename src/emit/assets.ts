import type { Emitter } from './emitter.js';

export const assets: Emitter = {
  kind: 'asset',
  paths: (_, theme) => theme.assets.map(({ path }) => path),
  files: ({ theme }) => theme.assets,
};
