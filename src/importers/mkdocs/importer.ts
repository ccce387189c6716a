import type { Importer } from '../importer.js';
import { readConfig } from './config/read-config.js';
import { conventionsOf } from './conventions/conventions.js';
import { syntaxOptions } from './options.js';

export const importer: Importer = {
  read: async (tree, file, reading) => readConfig(tree, file, reading),
  dialect: {
    syntax: async (options) => (await import('./syntax/syntax.js')).syntaxOf(options),
    syntaxOptions,
    conventions: conventionsOf,
  },
};
