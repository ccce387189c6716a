import type { Emitter } from './emitter.js';
import { REDIRECT_RULES } from './redirects.js';

/** Public files, Markdown copies, and the files that pages took from elsewhere in the repository. */
export const copies: Emitter = {
  *files({ site }) {
    for (const [path, claim] of site.table.entries()) {
      if (claim.kind === 'copy' && path !== REDIRECT_RULES) yield { path, source: claim.file, render: claim.read };
    }
  },
};
