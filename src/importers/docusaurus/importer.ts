import type { Importer } from '../importer.js';

export const importer: Importer = {
  read: async (...args) => (await import('./config/read-config.js')).readConfig(...args),
  dialect: {
    syntax: async (options) => (await import('./syntax/syntax.js')).syntaxFor(options),
    conventions: async (project) => (await import('./conventions/conventions.js')).conventions(project),
  },
};
