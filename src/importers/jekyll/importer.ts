import type { Importer } from '../importer.js';

export const importer: Importer = {
  read: async (tree, file, { report }) => (await import('./read-site.js')).readSite(tree, file, report),
  dialect: {
    syntax: async (options) => (await import('./syntax.js')).syntaxFor(options),
    conventions: async (project) => (await import('./conventions.js')).conventions(project),
  },
};
