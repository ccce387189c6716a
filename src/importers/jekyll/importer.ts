import type { Importer } from '../importer.js';
import { FROM_THE_ADDRESS, FROM_THE_FILE, GENERATOR_POLICY, LAST_RESORTS } from '../shared/policy.js';
import { takingOptions } from '../shared/todays-exclusions.js';

export const importer: Importer = {
  read: async (tree, file, { report }) => (await import('./read-site.js')).readSite(tree, file, report),
  dialect: {
    syntax: async (options) => (await import('./syntax.js')).syntaxFor(options),
    conventions: async (project) => (await import('./conventions.js')).conventions(project),
    withTodaysExclusions: takingOptions('exclude'),
    policy: () => ({
      ...GENERATOR_POLICY,
      relativeLinks: ['asPageAddress', ...FROM_THE_FILE, ...FROM_THE_ADDRESS, ...LAST_RESORTS],
    }),
  },
};
