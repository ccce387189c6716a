import { joinPath } from '../../../core/paths.js';
import type { Conventions, Project, SourceFile } from '../../../source/conventions.js';
import { addressesOf, slugOf } from '../names.js';
import { listThatOmits } from '../section-files.js';
import { frontMatterReader } from './front-matter.js';
import { movedListings } from './listings.js';
import { SiteVersion } from './site-version.js';
import { finishSidebars } from './sidebars.js';

export function conventions(project: Project): Conventions {
  const version = new SiteVersion(project);
  return {
    withholds: (file) => reasonToWithhold(file, version),
    copiesOnlyUsedFiles: true,
    frontMatter: frontMatterReader(version),
    addresses(page, language) {
      const section = version.sectionOf(page);
      if (!section) return [];
      return addressesOf(version.pathIn(section, language, slugOf(page, section)), version.options.addresses);
    },
    movedListings: (pages, language) => movedListings(pages, language, version),
    sidebars: (written, pages, language) => finishSidebars(written, pages, language, version),
  };
}

function reasonToWithhold(file: SourceFile, version: SiteVersion): string | undefined {
  const section = version.sectionOf(file);
  if (!section || !/\.(?:mdx?|markdown)$/i.test(file.file)) return undefined;
  if (!/\.mdx?$/.test(file.file)) return 'Docusaurus reads only .md and .mdx files';
  const list = listThatOmits(section, file.pathInFolder);
  if (list === 'exclude') return `Docusaurus' "exclude" matches it`;
  if (list === 'include') return `Docusaurus' "include" does not match it`;
  const original = joinPath(section.source, file.pathInFolder);
  const isOrphan = original !== file.file && version.project.tree.kind(original) === undefined;
  return isOrphan ? `it translates ${original}, which does not exist` : undefined;
}
