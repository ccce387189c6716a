import { slug } from 'github-slugger';
import type { Sidebars } from '../../config/config.js';
import { joinPath, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import type {
  Conventions,
  Language,
  MovedListing,
  Project,
  PublishedPage,
  SourceFile,
} from '../../source/conventions.js';
import { objectAt, readDataFile, textOf, textsOf, type DataFile } from '../../source/read-data.js';
import { pathFrom } from '../shared/files.js';
import { noteKeptBack } from '../shared/front-matter.js';
import { listedByTinyglobby } from '../shared/globs.js';
import { expandAlias } from '../shared/path-aliases.js';
import { expandFolders } from './autogenerate.js';
import { frontMatterOf } from './front-matter.js';
import { idOf, PAGE_EXTENSION } from './slugs.js';

const FOLDER_SETTINGS = ['_meta.yml', '_meta.yaml'];

export function conventions({ tree, sourceFolder, options, config, version, report }: Project): Conventions {
  const codes = config.locales.map(({ code }) => code);
  const { compare } = new Intl.Collator(config.site.locale);

  const patterns = textsOf(options.patterns);
  const isLoaded = listedByTinyglobby(patterns);

  function withholds({ file, isDocs }: SourceFile): string | undefined {
    if (!PAGE_EXTENSION.test(file)) return undefined;
    if (!isDocs || patterns.length === 0)
      return nameOf(file).startsWith('_') ? 'its name starts with an underscore' : undefined;
    return isLoaded(pathWithin(sourceFolder, file) ?? file)
      ? undefined
      : 'the pattern of the collection "docs" does not match it';
  }

  function addresses(page: PublishedPage, { code, isDefault }: Language): string[] {
    const slug = objectAt(options.ids)[pathWithin(sourceFolder, page.file) ?? ''] ?? page.frontMatter.slug ?? null;
    const id = idOf(page.path, { slug }, !page.isDocs || options.keep_file_names === true);
    // A translation's own `slug` starts with its language.
    const rest = slug ? (codes.map((each) => pathWithin(each, id)).find((found) => found !== undefined) ?? id) : id;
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

  function movedListings(pages: PublishedPage[], { code, isDefault }: Language): MovedListing[] {
    const blog = textOf(options.blog);
    const prefix = isDefault && options.prefix_default_locale !== true ? '' : code;
    const addressOf = (path: string): string =>
      `/${joinPath(version.path, prefix, path)}${options.format === 'file' || path.endsWith('.xml') ? '' : '/'}`;
    return blog === undefined ? [] : blogListings(blog, pages, addressOf, (id) => config.authors[id]?.name ?? id);
  }

  return {
    movedListings,
    copiesOnlyUsedFiles: true,
    withholds,
    addresses,
    sidebars,
    isPage: ({ file, isDocs }) => isDocs && PAGE_EXTENSION.test(file),
    frontMatter(page) {
      noteKeptBack(page, 'Starlight', true, report);
      return frontMatterOf(page.frontMatter, (path) => {
        const target = expandAlias(path, options.aliases);
        return target === undefined ? path : pathFrom(parentOf(page.file), target);
      });
    },
  };
}

/** The pages of tags and authors that starlight-blog made below `blog`, and its feed. */
function blogListings(
  blog: string,
  pages: PublishedPage[],
  addressOf: (path: string) => string,
  nameOfAuthor: (id: string) => string,
): MovedListing[] {
  const moved = new Map<string, MovedListing['to']>();
  const add = (type: 'tag' | 'author', name: string, label: string): void => {
    moved.set(addressOf(joinPath(blog, `${type}s`, slug(label))), { type, name });
  };
  for (const { frontMatter } of pages.filter(({ path }) => pathWithin(blog, path))) {
    moved.set(addressOf(joinPath(blog, 'rss.xml')), { type: 'feed', name: blog });
    for (const tag of textsOf(frontMatter.tags)) add('tag', tag, tag);
    for (const author of [frontMatter.authors ?? []].flat()) {
      const name = textOf(author) ?? textOf(objectAt(author).name);
      if (name !== undefined) add('author', name, nameOfAuthor(name));
    }
  }
  return [...moved].map(([from, to]) => ({ from, to }));
}
