import type { Sidebars } from '../../config/config.js';
import { joinPath, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import type { Conventions, Language, Project, PublishedPage, SourceFile } from '../../source/conventions.js';
import { readDataFile, type DataFile } from '../../source/read-data.js';
import { pathFrom } from '../shared/files.js';
import { expandAlias } from '../shared/path-aliases.js';
import { expandFolders } from './autogenerate.js';
import { frontMatterOf } from './front-matter.js';
import { idOf, PAGE_EXTENSION } from './slugs.js';

const FOLDER_SETTINGS = ['_meta.yml', '_meta.yaml'];

export function conventions({ tree, sourceFolder, options, config, version, report }: Project): Conventions {
  const codes = config.locales.map(({ code }) => code);
  const { compare } = new Intl.Collator(config.site.locale);

  function withholds({ file }: SourceFile): string | undefined {
    const isPartial = PAGE_EXTENSION.test(file) && nameOf(file).startsWith('_');
    return isPartial ? 'its name starts with an underscore' : undefined;
  }

  function addresses(page: PublishedPage, { code, isDefault }: Language): string[] {
    const id = idOf(page.path, page.frontMatter, !page.isDocs || options.keep_file_names === true);
    // A translation's own `slug` starts with its language.
    const rest = page.frontMatter.slug
      ? (codes.map((each) => pathWithin(each, id)).find((found) => found !== undefined) ?? id)
      : id;
    const isPrefixed = !isDefault || (options.prefix_default_locale === true && page.file.includes(`/${code}/`));
    const addressOf = (...parts: string[]): string => {
      const path = joinPath(version.path, ...parts);
      if (rest === '404') return `/${path}.html`;
      return path === '' ? '/' : `/${path}${options.format === 'file' && rest !== '' ? '' : '/'}`;
    };
    const own = addressOf(isPrefixed ? code : '', rest);
    // With every language below a prefix, the default one's home is also the site's.
    return isDefault && isPrefixed && rest === '' ? [addressOf(), own] : [own];
  }

  function sidebars(written: Sidebars, pages: PublishedPage[], language: Language): Sidebars {
    const listing = {
      pages: pages.filter(({ isDocs, pathInFolder }) => isDocs && idOf(pathInFolder) !== '404'),
      linkTo: (page: PublishedPage) => addresses(page, language)[0] ?? '',
      settingsOf(folder: string) {
        const read = (code: string): DataFile | undefined =>
          readDataFile(tree, joinPath(sourceFolder, code, folder), FOLDER_SETTINGS, report);
        return (read(language.code) ?? read(codes[0] ?? '') ?? read(''))?.values ?? {};
      },
      compare,
    };
    const all = Object.keys(written).length > 0 ? written : { '': [{ folder: '.', collapsed: false }] };
    return Object.fromEntries(Object.entries(all).map(([path, entries]) => [path, expandFolders(entries, listing)]));
  }

  return {
    copiesOnlyUsedFiles: true,
    withholds,
    addresses,
    sidebars,
    isPage: ({ file, isDocs }) => isDocs && PAGE_EXTENSION.test(file),
    frontMatter: ({ file, frontMatter }) =>
      frontMatterOf(frontMatter, (path) => {
        const target = expandAlias(path, options.aliases);
        return target === undefined ? path : pathFrom(parentOf(file), target);
      }),
  };
}
