import type { SidebarEntry } from '../../config/config.js';
import { isMarkdown, joinPath, pathWithin } from '../../core/paths.js';
import type { Conventions, Project, SourceFile } from '../../source/conventions.js';
import { objectAt, textOf } from '../../source/read-data.js';
import { inEdition } from '../shared/edition-address.js';
import { ownStatus } from '../shared/front-matter.js';
import { readSummary, SUMMARY } from './summary.js';

export function conventions(project: Project): Conventions {
  const { tree, sourceFolder, options } = project;
  const summary = readSummary(tree, sourceFolder);
  const chapters = new Set(summary?.chapters);
  const existing = [...chapters].filter((chapter) => tree.kind(joinPath(sourceFolder, chapter)) !== undefined);
  const home = existing.find((chapter) => addressOf(chapter) === '/') ?? existing[0];
  const buildFolder = textOf(options.build_dir);
  const notFound = typeof options.not_found === 'string' ? options.not_found : '404.md';
  const searchRules = Object.entries(objectAt(options.search)).sort(([a], [b]) => b.length - a.length);
  const isSearched = (chapter: string): boolean =>
    searchRules.find(([path]) => pathWithin(path, chapter) !== undefined)?.[1] !== false;
  /** mdBook writes this page under its own name, which the host is told to serve. */
  const isOwnNotFound = (path: string): boolean => path === notFound && path !== '404.md' && !chapters.has(path);

  const withholds = ({ file, pathInFolder, isDocs }: SourceFile): string | undefined => {
    if (!isDocs) return undefined;
    if (pathInFolder === 'book.toml') return "it is mdBook's config";
    if (buildFolder && pathWithin(buildFolder, file) !== undefined) return "it is mdBook's output";
    if (!summary || !isMarkdown(file) || chapters.has(pathInFolder)) return undefined;
    return pathInFolder === SUMMARY || pathInFolder === notFound ? undefined : `${SUMMARY} does not list it`;
  };

  return {
    withholds,
    frontMatter: ({ frontMatter, pathInFolder, isDocs }) => ({
      ...frontMatter,
      ...ownStatus(frontMatter),
      ...(isDocs && !isSearched(pathInFolder) && { search: false }),
      ...(isDocs && isOwnNotFound(pathInFolder) && { unlisted: true }),
    }),
    addresses({ path, pathInFolder, isDocs }, language) {
      if (!isDocs || !(chapters.has(pathInFolder) || isOwnNotFound(pathInFolder))) return [];
      const own = addressOf(path);
      const addresses = pathInFolder === home && path === pathInFolder && own !== '/' ? ['/', own] : [own];
      return addresses.map((address) => inEdition(address, project, language));
    },
    sidebars(written) {
      if (!summary || written['']) return written;
      return { ...written, '': options.numbers === false ? withoutNumbers(summary.entries) : summary.entries };
    },
  };
}

function addressOf(path: string): string {
  const page = `/${path.replace(/\.[^./]*$/, '')}.html`;
  return page.replace(/\/readme\.html$/i, '/index.html').replace(/\/index\.html$/, '/');
}

function withoutNumbers(entries: SidebarEntry[]): SidebarEntry[] {
  return entries.map((entry) => ({ ...entry, number: undefined, items: entry.items && withoutNumbers(entry.items) }));
}
