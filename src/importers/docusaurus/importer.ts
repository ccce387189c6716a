import type { Importer } from '../importer.js';

export const importer: Importer = {
  read: async (tree, file, { report, cacheFolder }) =>
    (await import('./config/read-config.js')).readConfig(tree, file, report, cacheFolder),
  dialect: {
    syntax: async (options) => (await import('./syntax/syntax.js')).syntaxFor(options),
    conventions: async (project) => (await import('./conventions/conventions.js')).conventions(project),
  },
};
