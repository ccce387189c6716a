import type { PlannedOutput } from '../core/output-file.js';
import type { ReservedPaths } from '../site/build-site.js';
import type { SitePaths } from '../site/site.js';
import type { Theme } from '../theme/theme.js';
import { assets } from './assets.js';
import { componentAssets } from './component-assets.js';
import { copies } from './copies.js';
import { diagrams } from './diagrams.js';
import type { EmitInput, Emitter } from './emitter.js';
import { feed } from './feed.js';
import { inventories } from './inventories.js';
import { llms } from './llms.js';
import { markers } from './markers.js';
import { pages } from './pages.js';
import { pictures } from './pictures.js';
import { print } from './print.js';
import { redirects } from './redirects.js';
import { robots } from './robots.js';
import { search } from './search.js';
import { sitemap } from './sitemap.js';

export const EMITTERS: readonly Emitter[] = [
  markers,
  pages,
  print,
  assets,
  componentAssets,
  diagrams,
  copies,
  pictures,
  redirects,
  sitemap,
  robots,
  feed,
  llms,
  inventories,
  search,
];

/** The files of the site, none of them rendered yet. */
export async function* planOutputs(input: EmitInput, emitters = EMITTERS): AsyncGenerator<PlannedOutput> {
  const { table, urls } = input.site;
  const early = emitters.filter(({ startsEarly }) => startsEarly);
  const started = new Map(early.map((emitter) => [emitter, Promise.resolve(emitter.files(input))]));
  // A failure is thrown in its emitter's turn, and must not count as unhandled until then.
  void Promise.allSettled(started.values());
  for (const emitter of emitters) {
    for (const file of await (started.get(emitter) ?? emitter.files(input))) {
      const { path, source, kind = emitter.kind, url = urls.file(path) } = file;
      if (emitter.yieldsToPublicFile && table.get(path)?.kind === 'copy') continue;
      yield { path, kind, url, source, render: async () => file.render() };
    }
  }
}

export function reservedPaths(site: SitePaths, theme: Theme): ReservedPaths {
  const pathsOf = (emitters: Emitter[]): string[] => emitters.flatMap((emitter) => emitter.paths?.(site, theme) ?? []);
  return {
    always: pathsOf(EMITTERS.filter((emitter) => !emitter.yieldsToPublicFile)),
    unlessCopied: pathsOf(EMITTERS.filter((emitter) => emitter.yieldsToPublicFile)),
  };
}
