import { DiagnosticError } from '../../core/diagnostic.js';
import { joinPath, parentOf } from '../../core/paths.js';
import type { Importer } from '../importer.js';
import { FROM_THE_ADDRESS, FROM_THE_FILE, GENERATOR_POLICY, LAST_RESORTS } from '../shared/policy.js';
import { takingOptions } from '../shared/todays-exclusions.js';
import { conventions } from './conventions.js';

export const importer: Importer = {
  async read(tree, file, reading) {
    const mentionsStarlight = (path: string): boolean =>
      tree.kind(path) === 'file' && tree.read(path).includes('@astrojs/starlight');
    const isNamed = mentionsStarlight(file);
    // Most Astro sites are not Starlight's, and their configs are none of our business.
    if (!isNamed && !mentionsStarlight(joinPath(parentOf(file), 'package.json'))) return undefined;
    try {
      return await (await import('./translate.js')).translate(tree, file, reading);
    } catch (thrown) {
      if (isNamed || !(thrown instanceof DiagnosticError)) throw thrown;
      return undefined;
    }
  },
  dialect: {
    syntax: async () => (await import('./syntax.js')).syntax,
    conventions,
    withTodaysExclusions: takingOptions('patterns'),
    policy: () => ({
      ...GENERATOR_POLICY,
      relativeLinks: ['asPageAddress', ...FROM_THE_FILE, ...FROM_THE_ADDRESS, ...LAST_RESORTS],
      summaryFile: 'page',
    }),
  },
};
