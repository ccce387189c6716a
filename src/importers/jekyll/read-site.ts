import type { ConfigFile } from '../../config/generated/config-file.js';
import { isPrivatePath, joinPath, parentOf } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { textOf, textsOf, type DataFile } from '../../source/read-data.js';
import type { Imported } from '../importer.js';
import { readConfig } from '../shared/read-config.js';
import { withoutEmpty } from '../shared/values.js';
import { headerLinks, siteOf } from './branding.js';
import { RUBY_YAML } from './data-files.js';
import { whyUnread } from './entries.js';
import { isHeaderList, navigationLists } from './navigation/data-lists.js';
import { optionsOf, passedOverIn } from './options.js';
import { settingsOf, type Settings } from './settings.js';
import { textAt } from './source-files.js';

/** Hexo and Jupyter Book name their config as Jekyll does. */
const OTHER_TOOLS_KEYS =
  'source_dir public_dir new_post_name skip_render execute sphinx only_build_toc_files launch_buttons';
const POSTS = 'posts';

export function readSite(tree: SourceTree, file: string): Imported | undefined {
  const root = parentOf(file);
  if (['_toc.yml', 'scaffolds'].some((name) => tree.kind(joinPath(root, name)))) return undefined;
  const gemfile = joinPath(root, 'Gemfile');
  if (file === gemfile && !isBareSite(tree, root, gemfile)) return undefined;
  const { values, lines }: Omit<DataFile, 'file'> =
    file === gemfile ? { values: {}, lines: {} } : readConfig(tree, file, RUBY_YAML);
  if (OTHER_TOOLS_KEYS.split(' ').some((key) => key in values)) return undefined;

  const source = joinPath(root, textOf(values.source) ?? '');
  const options = optionsOf(values, textAt(tree, gemfile));
  const settings = settingsOf(options);
  const folders = foldersOf(tree, source, settings);
  const header = navigationLists(tree, source, settings).find(isHeaderList);
  const items = headerLinks(values, header?.items ?? [], (path) => titleAt(tree, joinPath(source, path)));
  const config: ConfigFile = withoutEmpty({
    dialect: { name: 'jekyll' as const, ...withoutEmpty({ base: settings.baseurl || undefined, options }) },
    site: siteOf(values),
    // The dialect decides which of these Jekyll publishes.
    include: textsOf(values.include).some((pattern) => /(?:^|\/)[_*]/.test(pattern)) ? ['**'] : undefined,
    folders,
    blogs: folders.some(({ path }) => path?.split('/')[0] === POSTS) ? { [POSTS]: {} } : undefined,
    menus: items.length > 0 ? { primary: { items } } : undefined,
    follow_symlinks: true,
  });
  const placeOf = (...keys: string[]): { file: string; line?: number } => ({
    file,
    line: keys.map((key) => lines[`/${key}`]).find(Boolean),
  });
  return {
    source,
    config,
    places: {
      '/site/logo': placeOf('logo'),
      '/site/favicon': placeOf('favicon_ico', 'favicon'),
      '/site/locale': placeOf('lang', 'locale', 'language'),
      '/menus': header?.file ? { file: header.file } : placeOf('header_pages', 'navbar-links', 'aux_links'),
    },
    dependsOn: [gemfile, header?.file ?? ''].filter((path) => tree.kind(path) === 'file'),
    replaces: ['Gemfile', 'Gemfile.lock'].map((name) => joinPath(root, name)).filter((path) => tree.kind(path)),
    passedOver: passedOverIn(values, tree, source),
  };
}

function isBareSite(tree: SourceTree, root: string, gemfile: string): boolean {
  const hasFolders = ['_layouts', '_posts'].some((name) => tree.kind(joinPath(root, name)) === 'folder');
  return hasFolders && /^\s*gem\s+["'](?:jekyll|github-pages)["']/m.test(textAt(tree, gemfile));
}

/** Each collection lies in the site under its name, so that its pictures and its sidebar group do too. */
function foldersOf(tree: SourceTree, source: string, settings: Settings): NonNullable<ConfigFile['folders']> {
  const named = [...settings.collections.values()]
    .filter(
      ({ name, folder, hasOutput }) => hasOutput && name !== POSTS && tree.kind(joinPath(source, folder)) === 'folder',
    )
    .map(({ name, folder }) => ({ source: folder, path: name }));
  const postFolders = (folder: string, categories: string): { source: string; path: string }[] =>
    tree.list(joinPath(source, folder)).flatMap(({ name, kind }) => {
      const path = joinPath(folder, name);
      if (kind !== 'folder' || isPrivatePath(name) || whyUnread(`${path}/post`, settings)) return [];
      return name === '_posts' ? [{ source: path, path: categories }] : postFolders(path, joinPath(categories, name));
    });
  return [...named, ...postFolders(settings.collectionsFolder, POSTS)];
}

function titleAt(tree: SourceTree, file: string): string | undefined {
  const { frontMatter, markdown } = splitFrontMatter(textAt(tree, file), file, () => undefined);
  return textOf(frontMatter.values.title) ?? /^#+ +(.+)/m.exec(markdown)?.[1];
}
