import { joinPath, parentOf } from '../core/paths.js';
import { decodeLeniently, isExternalUrl, splitUrl } from '../core/urls.js';
import { defaultEdition, frameOf } from '../site/editions.js';
import type { Site } from '../site/site.js';
import { withBasePath } from '../theme/base-path.js';
import { rewriteCss } from '../theme/rewrite/css.js';
import type { Emitter } from './emitter.js';
import { REDIRECT_RULES } from './redirects.js';

/** Public files, Markdown copies, and the files that pages took from elsewhere in the repository. */
export const copies: Emitter = {
  kind: 'copy',
  *files({ site, renderer }) {
    const stylesheets = stylesheetsUnderBase(site);
    for (const [path, claim] of site.table.entries()) {
      if (claim.kind !== 'copy' || path === REDIRECT_RULES) continue;
      const render = stylesheets.get(path) ?? claim.read;
      yield { path, kind: claim.isMarkdownCopy ? 'markdown' : 'copy', source: claim.file, render };
    }
    // Known only now, since the pages come first.
    for (const { outputPath, file, read } of renderer.wantedCopies.values())
      yield { path: outputPath, source: file, render: read };
  },
};

/** The files in `site.styles` and those that they import, by output path, with the base path before each `url(/…)`. */
function stylesheetsUnderBase(site: Site): Map<string, () => Buffer> {
  const { base } = site.urls;
  const sheets = new Map<string, () => Buffer>();
  const add = (url: string, folder: string): void => {
    const written = decodeLeniently(splitUrl(url).path);
    const path = written.startsWith('/')
      ? joinPath(written.slice(decodeLeniently(base).length))
      : joinPath(folder, written);
    const claim = isExternalUrl(url) || sheets.has(path) ? undefined : site.table.get(path);
    if (claim?.kind !== 'copy') return;
    const imports: string[] = [];
    // Latin-1 gives each byte back as it was, whatever the file's encoding.
    const css = rewriteCss(claim.read().toString('latin1'), (found) => {
      const moved = withBasePath(found, base);
      if (splitUrl(moved).path.endsWith('.css')) imports.push(moved);
      return moved;
    });
    sheets.set(path, () => Buffer.from(css, 'latin1'));
    for (const imported of imports) add(imported, parentOf(path));
  };
  if (base !== '') for (const url of frameOf(site, defaultEdition(site.current)).branding.styles) add(url, '');
  return sheets;
}
