import type { Importer } from '../importer.js';
import { FROM_THE_ADDRESS, FROM_THE_FILE, GENERATOR_POLICY, LAST_RESORTS } from '../shared/policy.js';
import { withTodaysGlobs } from './options.js';

export const importer: Importer = {
  read: async (tree, file, reading) => (await import('./config/read-config.js')).readConfig(tree, file, reading),
  dialect: {
    syntax: async (options) => (await import('./syntax/syntax.js')).syntaxFor(options),
    conventions: async (project) => (await import('./conventions/conventions.js')).conventions(project),
    withTodaysExclusions: withTodaysGlobs,
    policy: () => ({
      ...GENERATOR_POLICY,
      relativeLinks: ['asPageAddress', ...FROM_THE_FILE, ...FROM_THE_ADDRESS, ...LAST_RESORTS],
      summaryFile: 'page',
      versionPath: 'left-to-generator',
      nextPage: 'entries-with-a-file',
    }),
  },
};
