import type { ConfigFile } from '../../config/generated/config-file.js';
import { YAML_1_1 } from '../../core/data/yaml.js';
import type { Report } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { isPrivatePath, joinPath, leavesRoot, parentOf } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { objectAt, textOf, type DataFile } from '../../source/read-data.js';
import type { Imported } from '../importer.js';
import { readConfig } from '../shared/read-config.js';
import { withoutEmpty } from '../shared/values.js';
import { indexingIn } from '../shared/withholding.js';
import { authorsOf, headerLinks, siteOf } from './branding.js';
import { parseData } from './data-files.js';
import { usesJustTheDocs } from './layouts.js';
import { whyUnread } from './entries.js';
import { isHeaderList, navigationLists } from './navigation/data-lists.js';
import { optionsOf, passedOverIn, refusalsIn, unreadIn } from './options.js';
import { settingsOf, type Settings } from './settings.js';
import { textAt } from './source-files.js';
import { languageMenu, translationsIn } from './translations.js';

/** Hexo and Jupyter Book name their config as Jekyll does. */
const OTHER_TOOLS_KEYS =
  'source_dir public_dir new_post_name skip_render execute sphinx only_build_toc_files launch_buttons';
const POSTS = 'posts';
const HEAD_INCLUDES = ['head', 'head_custom', 'head-custom', 'custom-head', 'head/custom', 'metadata-hook'];

export function readSite(tree: SourceTree, file: string, report: Report): Imported | undefined {
  const root = parentOf(file);
  if (['_toc.yml', 'scaffolds'].some((name) => tree.kind(joinPath(root, name)))) return undefined;
  const gemfile = joinPath(root, 'Gemfile');
  if (file === gemfile && !isBareSite(tree, root, gemfile)) return undefined;
  const { values, lines }: Omit<DataFile, 'file'> =
    file === gemfile ? { values: {}, lines: {} } : readConfig(tree, file, YAML_1_1);
  if (OTHER_TOOLS_KEYS.split(' ').some((key) => key in values)) return undefined;

  const source = joinPath(root, textOf(values.source) ?? '');
  const options = optionsOf(values, textAt(tree, gemfile));
  const settings = settingsOf(options);
  const folders = foldersOf(tree, source, settings);
  const header = navigationLists(tree, source, settings).find(isHeaderList);
  const templates = headTemplatesOf(tree, source, values, settings);
  const headerTemplate = joinPath(source, settings.includesFolder, 'header.html');
  const site = siteOf(values, usesJustTheDocs(settings), textAt(tree, headerTemplate));
  const translations = translationsIn(tree, source, settings, site?.locale);
  const items = [
    ...headerLinks(values, header?.items ?? [], (path) => titleAt(tree, joinPath(source, path))),
    ...languageMenu(translations, site?.locale),
  ];
  const robots = indexingIn(tree, templates, { site: values });
  const robotsFile = joinPath(source, 'robots.txt');
  const isIndexed = robots.indexing !== false && !disallowsAll(textAt(tree, robotsFile));
  const hasPosts = folders.some(({ path }) => path?.split('/')[0] === POSTS);
  const authorFiles = ['authors.yml', 'authors.yaml', 'authors.json']
    .map((name) => joinPath(source, settings.dataFolder, name))
    .filter((path) => !leavesRoot(path) && tree.kind(path) === 'file');
  const config: ConfigFile = withoutEmpty({
    dialect: { name: 'jekyll' as const, ...withoutEmpty({ base: settings.baseurl || undefined, options }) },
    site: {
      ...site,
      ...(!isIndexed && { indexing: false }),
      ...(hasPosts && objectAt(values.feed).excerpt_only !== true && { feed_content: 'full' as const }),
    },
    // The dialect decides which of these Jekyll publishes.
    include: settings.includes.some((pattern) => /(?:^|\/)[_*]/.test(pattern)) ? ['**'] : undefined,
    folders,
    blogs: hasPosts ? { [POSTS]: options.future === true ? { future: true } : {} } : undefined,
    authors: authorsOf(values.authors, ...authorFiles.map((path) => parseData(textAt(tree, path), path, () => {}))),
    menus: items.length > 0 ? { primary: { items } } : undefined,
    follow_symlinks: true,
  });
  const placeOf = (...keys: string[]): { file: string; line?: number } => ({
    file,
    line: keys.map((key) => lines[`/${key}`]).find(Boolean),
  });
  refusalsIn(values, placeOf).forEach(report);
  return {
    source,
    config,
    places: {
      '/site/logo': placeOf('logo'),
      '/site/favicon': placeOf('favicon_ico', 'favicon'),
      '/site/locale': placeOf('lang', 'locale', 'language'),
      '/menus': header?.file ? { file: header.file } : placeOf('header_pages', 'navbar-links', 'aux_links'),
    },
    dependsOn: [gemfile, header?.file ?? '', robotsFile, headerTemplate, ...templates, ...authorFiles].filter(
      (path) => !leavesRoot(path) && tree.kind(path) === 'file',
    ),
    replaces: ['Gemfile', 'Gemfile.lock'].map((name) => joinPath(root, name)).filter((path) => tree.kind(path)),
    passedOver: [...passedOverIn(values, tree, source), ...robots.passedOver],
    unread: unreadIn(values),
  };
}

/** The layouts and includes that write the head of every page, under the names that the common themes give them. */
function headTemplatesOf(tree: SourceTree, source: string, values: JsonObject, settings: Settings): string[] {
  const layouts = ['default', 'base'].map((name) => joinPath(textOf(values.layouts_dir) ?? '_layouts', name));
  const includes = HEAD_INCLUDES.map((name) => joinPath(settings.includesFolder, name));
  const files = [...layouts, ...includes].map((path) => joinPath(source, `${path}.html`));
  return files.filter((file) => !leavesRoot(file) && tree.kind(file) === 'file');
}

/** A `robots.txt` with front matter gives way to ours, which must then turn crawlers away too. */
function disallowsAll(robots: string): boolean {
  return robots.startsWith('---') && !robots.includes('{%') && /^User-agent: *\*\s+Disallow: *\/[ \t]*$/im.test(robots);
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
