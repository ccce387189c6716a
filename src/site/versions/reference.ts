// The config's `reference` and `inventories` in one version, and the pages that they give it.
import { error } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { formatBytes, LIMITS } from '../../core/limits.js';
import { joinPath, leavesRoot } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import { readInventory } from '../../reference/inventory.js';
import {
  Libraries,
  type PlacedPage,
  type ReferenceEntry,
  type SymbolAnswer,
  type SymbolQuery,
} from '../../reference/libraries.js';
import type { ReaderInput } from '../../reference/reader.js';
import type { PageInput } from '../../source/page-input.js';
import { mayInclude } from '../../source/publication/includable.js';
import { textsOf } from '../../source/read-data.js';
import { withoutExtension } from '../contents/candidates.js';
import { routeOfKey } from '../routes.js';
import type { SiteContext, VersionSource } from '../site.js';

export interface VersionReference {
  answer(query: SymbolQuery): Promise<SymbolAnswer>;
  /** Whether a name would be one of its packages', so that a link to it is a mistake if no page shows it. */
  owns(name: string): boolean;
  /** The names under which a page may show the symbol that `name` leads to in the source. */
  otherNames(name: string): string[];
  pages: PageInput[];
  /** Where the generated pages lie, as in a page's key. */
  folders: string[];
  /** The URL of each name in the config's `inventories`. */
  otherProjects: ReadonlyMap<string, string>;
  /** The files and folders that were read for it. */
  paths: ReadonlySet<string>;
}

declare module '../site.js' {
  interface VersionSource {
    reference?: VersionReference;
  }
}

const HIDING_MARK = /\bx-(?:internal|hidden)["']?\s*:\s*["']?(?:true|yes|on)\b/i;

export async function openReference(
  site: SiteContext,
  version: VersionSource,
  cached: ReaderInput['cached'],
): Promise<VersionReference> {
  const { tree, report } = version;
  const withhold = (file: string): void => withholdDescription(version, file);
  const entries = entriesOf(site, version);
  if (version.conventions.namesApiDescriptions || entries.some(({ language }) => language === 'openapi'))
    markedDataFiles(version).forEach(withhold);
  const libraries = new Libraries(entries, { tree, report, cached, withhold });
  const opened = await libraries.all();
  // A version in a folder has no source of its own, and today's code would be wrong there.
  const hasPages = version.isCurrent || version.ref !== undefined || version.source === undefined;
  const pages = hasPages ? [...(await libraries.pages()).values()] : [];
  return {
    answer: (query) => libraries.answer(query),
    owns: (name) => opened.some(({ library }) => library.owns(name)),
    otherNames: (name) =>
      opened.flatMap(({ library }) => {
        const symbol = library.owns(name) ? library.find(name, { members: [] }) : undefined;
        return symbol ? [symbol.name, ...symbol.aliases] : [];
      }),
    pages: pageInputsOf(version, pages),
    folders: [...new Set(pages.map(({ entry }) => entry.path ?? ''))],
    otherProjects: readInventories(site, version),
    paths: libraries.paths,
  };
}

/** These may be a description in another format, or one that no published page shows or that cannot be parsed. */
function markedDataFiles({ tree, files }: VersionSource): string[] {
  const isMarked = (file: string): boolean =>
    tree.size(file) <= LIMITS.openapiBytes && HIDING_MARK.test(decodeText(tree.read(file), file, () => {}) ?? '');
  return files.publicFiles.map(({ file }) => file).filter((file) => /\.(?:json|ya?ml)$/i.test(file) && isMarked(file));
}

/** Only a file that would have been copied is worth a notice. */
function withholdDescription({ files }: VersionSource, file: string): void {
  const reason = 'it belongs to an API description with parts that are marked x-internal or x-hidden';
  const isPublic = files.publicFiles.some((found) => found.file === file);
  const fix = isPublic ? 'To offer a download, publish a copy without those parts.' : undefined;
  if (!files.publication.omissions.has(file)) files.publication.withhold(file, { kind: 'secret', reason, fix });
}

/** A git ref from before the site had a reference gets today's entries, for those packages that it already had. */
function entriesOf({ loaded, report }: SiteContext, version: VersionSource): ReferenceEntry[] {
  const isTodays = version.config === loaded.config || version.config.reference.length === 0;
  const { reference } = isTodays ? loaded.config : version.config;
  return reference.flatMap(({ source, ...entry }, index) => {
    const file = joinPath(version.namedFolder, source);
    const place = isTodays ? loaded.placeOf('reference', index, entry.language) : undefined;
    const isImported = entry.language === 'openapi' && isTodays && loaded.isImported('reference', index);
    if (!leavesRoot(file) && (file === '' || version.tree.kind(file) !== undefined))
      return { ...entry, options: withRepositoryPaths(entry.options, version), file, place, isImported };
    if (!version.isCurrent) return [];
    const cause = leavesRoot(file) ? 'is outside the repository' : 'does not exist';
    const message = `"reference" names "${source}", which ${cause}. Write its path from the source folder, such as "../src/kiln".`;
    report(error('config-file', message, place));
    return [];
  });
}

/** The config's `paths` start from the source folder, and a reader knows only the repository. */
function withRepositoryPaths(options: JsonObject, { namedFolder }: VersionSource): JsonObject {
  const paths = textsOf(options.paths).map((path) => joinPath(namedFolder, path) || '.');
  return paths.length > 0 ? { ...options, paths: paths.filter((path) => !leavesRoot(path)) } : options;
}

/** A generated page is only a title and a request for its symbols, so it is parsed and cached as any page is. */
function pageInputsOf({ files, sourceFolder, policy }: VersionSource, pages: PlacedPage[]): PageInput[] {
  const taken = new Set([...files.pages.values()].map(({ path }) => routeOfKey(withoutExtension(path), false)));
  /** A page of the user's keeps its place, and the generated one moves beside it. */
  const freePath = (wanted: string): string => {
    const base = wanted.replace(/(?<=^|\/)index$/, 'overview');
    let path = wanted;
    for (let count = 1; taken.has(routeOfKey(path, false)); count++) path = count === 1 ? base : `${base}-${count}`;
    taken.add(routeOfKey(path, false));
    return path;
  };

  return pages.map(({ path: wanted, entry, page }, order) => {
    const path = `${freePath(wanted)}.md`;
    const wantedAddress = page.address === undefined ? undefined : joinPath(entry.path ?? '', page.address);
    const isMoved = wantedAddress !== undefined && wantedAddress !== wanted;
    const address = isMoved ? freePath(wantedAddress) : withoutExtension(path);
    const route = routeOfKey(address, false);
    // A dialect would make the address from the page's place, and may take `path` for a key of its own.
    const hasDialect = policy.addresses !== 'ours';
    const isFirst = page.place === 'index' && path === `${wanted}.md`;
    const frontMatter = {
      title: page.title,
      // The first page's order would be its folder's, and the reference belongs after the guides.
      order: isFirst ? undefined : order,
      path: isMoved && !hasDialect ? route.replace(/^\/|\/$/g, '') : undefined,
      sidebar: {
        label: (isFirst ? entry.title : undefined) ?? page.shortTitle,
        badge: page.badge,
        hidden: page.isUnlisted,
      },
    };
    const text = `---\n${JSON.stringify(frontMatter)}\n---\n\n<Reference page="${encodeURI(wanted)}" />\n`;
    return {
      id: joinPath(sourceFolder, path),
      path,
      pathInFolder: path,
      isDocs: true,
      copyPath: `${address}.md`,
      isGenerated: true,
      ...(hasDialect && wantedAddress !== undefined && { fixedRoute: route }),
      read: () => ({ bytes: Buffer.from(text) }),
    };
  });
}

/** The URL of each name that the config's `inventories` list. The first to have a name keeps it. */
function readInventories({ loaded, report }: SiteContext, version: VersionSource): Map<string, string> {
  const { tree, namedFolder } = version;
  const urls = new Map<string, string>();
  loaded.config.inventories.forEach(({ file: written, url }, index) => {
    const file = joinPath(namedFolder, written);
    const isReadable = tree.kind(file) === 'file' && mayInclude(tree, file) && tree.size(file) <= LIMITS.inventoryBytes;
    const addresses = isReadable ? readInventory(tree.read(file)) : undefined;
    for (const [name, address] of addresses ?? []) if (!urls.has(name)) urls.set(name, url + address);
    if (addresses || !version.isCurrent) return;
    const cause = isReadable
      ? `is not a Sphinx inventory of version 2 and at most ${formatBytes(LIMITS.inventoryBytes)}`
      : 'is not a file that can be read';
    const message = `"inventories" names "${written}", which ${cause}. Save a copy of ${url}objects.inv there.`;
    report(error('config-file', message, loaded.placeOf('inventories', index, 'file')));
  });
  return urls;
}
