import { objectsOf } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { textsOf } from '../../../source/read-data.js';
import { isFolderIndex, slugOf } from '../names.js';
import type { PluginUse } from './plugins.js';
import type { Instance } from './sections.js';
import type { SiteConfig } from './site-config.js';
import { siteLink } from './site-link.js';

/** What the client redirects plugin would write. Like it, this leaves out a redirect from the address of a page. */
export async function readRedirects(
  site: SiteConfig,
  plugins: PluginUse[],
  instances: Instance[],
): Promise<Record<string, string>> {
  const paths = pagePaths(site, instances);
  const taken = new Set(['', ...paths.map((path) => joinPath(path))]);
  const redirects: Record<string, string> = {};
  const add = (from: string, to: string | undefined): void => {
    if (to === undefined || taken.has(joinPath(from))) return;
    taken.add(joinPath(from));
    // Docusaurus serves each from a folder, so that it answers with a last slash and without.
    redirects[/\.html?$/.test(from) ? from : `/${joinPath(from)}/`] = to;
  };

  for (const { options, pointer } of plugins.filter(({ type }) => type === 'redirects')) {
    for (const { from, to } of objectsOf(options.redirects)) for (const path of textsOf(from)) add(path, siteLink(to));
    const call = { pointer: `${pointer}/createRedirects`, inputs: paths.map((path) => [path]) };
    if (!site.evaluated.unknown.some((gap) => gap.pointer === call.pointer)) continue;
    const { results } = await site.evaluate(site.file, call);
    results.forEach((result, at) => textsOf(result).forEach((from) => add(from, paths[at])));
  }
  return redirects;
}

/** As Docusaurus hands them to `createRedirects`. */
function pagePaths(site: SiteConfig, instances: Instance[]): string[] {
  const { trailingSlash } = site.values;
  return instances
    .flatMap(({ versions }) => versions)
    .flatMap(({ section, path, pages }) =>
      pages
        .filter(({ frontMatter }) => frontMatter.draft !== true)
        .map((page) => {
          const address = joinPath(section.path, path, slugOf(page, section));
          const isIndex =
            section.type === 'docs' && page.frontMatter.slug === undefined && isFolderIndex(page.pathInFolder);
          return address !== '' && (trailingSlash ?? isIndex) ? `/${address}/` : `/${address}`;
        }),
    );
}
