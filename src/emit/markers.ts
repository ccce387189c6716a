import type { Emitter } from './emitter.js';

const FILES = {
  /** Keeps GitHub Pages from running its own generator, which would drop `_zeropress/`. */
  '.nojekyll': '',
  /** Tells the next build that it may replace this folder. */
  '_zeropress/site.json': '{ "version": 1 }\n',
};

export const markers: Emitter = {
  kind: 'meta',
  paths: () => Object.keys(FILES),
  files: () => Object.entries(FILES).map(([path, text]) => ({ path, render: () => text })),
};
