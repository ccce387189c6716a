import type { Importer } from '../importer.js';
import { FROM_THE_ADDRESS, FROM_THE_FILE, GENERATOR_POLICY, LAST_RESORTS } from '../shared/policy.js';
import { takingOptions } from '../shared/todays-exclusions.js';
import { readConfig } from './config/read-config.js';
import { conventionsOf } from './conventions/conventions.js';
import { notebookRulesOf } from './notebooks.js';
import { syntaxOptions } from './options.js';

export const importer: Importer = {
  read: async (tree, file, reading) => readConfig(tree, file, reading),
  dialect: {
    syntax: async (options) => (await import('./syntax/syntax.js')).syntaxOf(options),
    syntaxOptions,
    conventions: conventionsOf,
    withTodaysExclusions: takingOptions('exclude_docs', 'exclude', 'file_filter', 'draft_docs', 'exclude_tags'),
    policy: (options) => ({
      ...GENERATOR_POLICY,
      notebooks: notebookRulesOf(options),
      relativeLinks: [
        'asPageAddress',
        // Snippets paste text, so a link in one starts from the including page. Only include-markdown rewrites links.
        ...(options.include_markdown ? [] : ['includersNeighbour' as const]),
        ...FROM_THE_FILE,
        ...FROM_THE_ADDRESS,
        ...LAST_RESORTS,
      ],
    }),
  },
};
