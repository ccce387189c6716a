import type { OutputFile } from '../core/output-file.js';
import { joinPath } from '../core/paths.js';
import { defaultEdition } from '../site/editions.js';
import { symbolsOf, urlOfSymbol } from '../site/links/symbols.js';
import type { Site, SitePaths, SiteVersion } from '../site/site.js';
import type { Emitter } from './emitter.js';

/** Sphinx' `objects.inv` for each version that shows symbols, so that other projects can link to them. */
export const inventories: Emitter = {
  kind: 'meta',
  paths: (site) => versionsWithSymbols(site).map(pathOf),
  yieldsToPublicFile: true,
  files: (input) => versionsWithSymbols(input.site).map((version) => inventoryOf(input.site, version)),
};

export function versionsWithSymbols({ versions }: SitePaths): SiteVersion[] {
  return versions.filter(({ contents }) => [...contents.values()].some(({ document }) => document.summary.symbols));
}

function pathOf({ prefix }: SiteVersion): string {
  return joinPath(prefix, 'objects.inv');
}

function inventoryOf(site: Site, version: SiteVersion): OutputFile {
  const path = pathOf(version);
  const folderUrl = site.urls.file(path).replace(/[^/]*$/, '');
  const render = async (): Promise<Buffer> => {
    const { writeInventory } = await import('../reference/inventory.js');
    const items = [...symbolsOf(defaultEdition(version))].map(([name, at]) => ({
      name,
      language: at.symbol.language,
      kind: at.symbol.kind,
      url: fromFolder(urlOfSymbol(at), folderUrl),
      isAlias: name !== at.symbol.name,
    }));
    return writeInventory(site.title, version.label, items);
  };
  return { path, render };
}

/** A generator's addresses may put a version's page outside that version's folder. */
function fromFolder(url: string, folderUrl: string): string {
  if (url.startsWith(folderUrl)) return url.slice(folderUrl.length);
  return '../'.repeat(folderUrl.split('/').length - 2) + url.slice(1);
}
