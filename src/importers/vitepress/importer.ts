import type { Importer } from '../importer.js';
import { FROM_THE_ADDRESS, FROM_THE_FILE, GENERATOR_POLICY, LAST_RESORTS } from '../shared/policy.js';
import { takingOptions } from '../shared/todays-exclusions.js';
import { conventions } from './conventions.js';

export const importer: Importer = {
  read: async (tree, file, reading) => (await import('./translate.js')).translate(tree, file, reading),
  dialect: {
    syntax: async (options) => (await import('./syntax.js')).syntaxFor(options),
    conventions,
    withTodaysExclusions: takingOptions('src_exclude'),
    policy: () => ({
      ...GENERATOR_POLICY,
      relativeLinks: ['asPageAddress', ...FROM_THE_FILE, ...FROM_THE_ADDRESS, ...LAST_RESORTS],
      summaryFile: 'page',
      sharedPage: 'main-sidebar',
    }),
  },
};
