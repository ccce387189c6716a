import { joinPath } from '../../../core/paths.js';
import type { Conventions, Language, Project } from '../../../source/conventions.js';
import { addressOf, isPagePath } from '../addresses.js';
import { generatedPagesOf } from '../reference/module-pages.js';
import { blogsIn } from './blogs.js';
import { frontMatterReader } from './front-matter.js';
import { sidebarsOf } from './sidebars.js';
import { withholder } from './withheld.js';

export function conventionsOf(project: Project): Conventions {
  const blogs = blogsIn(project.options);
  const blogOf = (path: string): (typeof blogs)[number] | undefined => blogs.find((blog) => blog.holds(path));
  const address = (path: string, { code, isDefault }: Language): string =>
    addressOf(
      joinPath(project.version.path, isDefault ? '' : code, path),
      project.options.use_directory_urls !== false,
    );

  return {
    withholds: withholder(project),
    isPage: ({ path }) => isPagePath(path),
    generatedPages: () => generatedPagesOf(project),
    namesApiDescriptions: project.options.openapi_tags === true,
    frontMatter: frontMatterReader(project),
    addresses: (page, language) => [address(blogOf(page.path)?.pathOf(page) ?? page.path, language)],
    movedListings: (pages, language) =>
      pages
        .flatMap((page) => blogOf(page.path)?.listingsOf(page) ?? [])
        .map(({ path, ...to }) => ({ from: address(path, language), to })),
    // With the same-dir plugin, the docs are the whole repository.
    copiesOnlyUsedFiles: project.sourceFolder === '',
    sidebars: (written, pages) =>
      sidebarsOf(
        written,
        pages.filter(({ path }) => !blogOf(path)),
        project,
      ),
  };
}
