import type { Importer } from '../importer.js';

export const importer: Importer = {
  read: async (tree, file, reading) => (await import('./config/read-config.js')).readConfig(tree, file, reading),
  dialect: {
    syntax: async (options) => (await import('./syntax/syntax.js')).syntaxFor(options),
    conventions: async (project) => (await import('./conventions/conventions.js')).conventions(project),
  },
};
