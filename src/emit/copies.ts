import type { Emitter } from './emitter.js';
import { REDIRECT_RULES } from './redirects.js';

/** Public files, Markdown copies, and the files that pages took from elsewhere in the repository. */
export const copies: Emitter = {
  kind: 'copy',
  *files({ site, renderer }) {
    for (const [path, claim] of site.table.entries()) {
      if (claim.kind !== 'copy' || path === REDIRECT_RULES) continue;
      yield { path, kind: claim.isMarkdownCopy ? 'markdown' : 'copy', source: claim.file, render: claim.read };
    }
    // Known only now, since the pages come first.
    for (const { outputPath, file, read } of renderer.wantedCopies.values())
      yield { path: outputPath, source: file, render: read };
  },
};
