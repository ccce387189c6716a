import type { ConfigFile, SidebarItem } from '../../config/generated/config-file.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath, parentOf, pathWithin } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { hidingRule } from '../../source/publication/file-rules.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import type { Imported, Reading } from '../importer.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';
import { additionsInHead } from '../shared/carry-over.js';
import { sandboxOptions } from '../shared/doubts.js';
import { isNegation } from '../shared/globs.js';
import { filesBelow, pathFrom } from '../shared/files.js';
import { absentTypeDocTheme } from '../shared/typedoc.js';
import { withoutEmpty } from '../shared/values.js';
import { DYNAMIC_ROUTE } from './conventions.js';
import { accentOf, headOf, menuOf, siteOf, stylesheetsOf } from './header.js';
import { codeOf, languagesOf, localesOf, translationsElsewhere, type Language } from './languages.js';
import { loadFolderConfigs, loadSettings, projectOf, type FolderConfig } from './load-config.js';
import { markdownOptions } from './markdown-options.js';
import { placePages, type Pages } from './pages.js';
import { passedOver, unreadIn } from './passed-over.js';
import { sidebarsOf } from './sidebars.js';

/** Our `exclude` reads a glob as VitePress does, unless it has a group, a class, a range, an escape or `**` in a name. */
const READS_OTHERWISE = /[()[\\|"]|\.\.|[^/]\*\*|\*\*[^/]/;

export async function translate(tree: SourceTree, file: string, reading: Reading): Promise<Imported> {
  const project = projectOf(file);
  const sandbox = { ...sandboxOptions(reading), workingFolder: packageFolder(tree, project) };
  const settings = await loadSettings(tree, file, reading, sandbox.workingFolder);
  const { values, source, evaluated } = settings;
  const { publicDir = 'public' } = objectAt(values.vite);
  const publicFolder = textOf(publicDir) && pathInTree(source, String(publicDir));

  const paths = filesBelow(tree, source);
  const markdown = paths.filter((path) => path.endsWith('.md'));
  const pages = await placePages(markdown, settings, file);
  const folderConfigs = await loadFolderConfigs(tree, source, paths, sandbox);
  const languages = languagesOf(values, folderConfigs, pages);
  const [main] = languages;
  const locales = localesOf(languages);
  const excluded = srcExcludeOf(values, source);
  const options = withoutEmpty({
    clean_urls: values.cleanUrls === true || undefined,
    src_exclude: excluded.filter((glob) => READS_OTHERWISE.test(glob)),
    rewrites: pages.rules,
    ...(await markdownOptions(settings, project)),
  }) as JsonObject;

  const head = [...headOf(values.head), ...headOf(main.values.head)];
  const stylesheets = stylesheetsOf(tree, project);
  const config: ConfigFile = withoutEmpty({
    dialect: withoutEmpty({
      name: 'vitepress' as const,
      base: textOf(values.base)?.replace(/^\.?\/$/, '') || undefined,
      options,
    }),
    site: withoutEmpty({ ...siteOf(main, head, pages), accent: accentOf(tree, stylesheets, head) }),
    include: markdown.some((path) => hidingRule(path)) ? ['**/*.md'] : [],
    exclude: [...excluded.filter((glob) => !READS_OTHERWISE.test(glob)), ...outputIn(values, project, source)],
    follow_symlinks: true,
    folders:
      publicFolder && tree.kind(publicFolder)
        ? [{ source: pathFrom(source, publicFolder), type: 'files' as const }]
        : [],
    locales,
    menus: menusOf(locales ? languages : [main], values, pages),
    sidebar: sidebarOf(languages, folderConfigs, pages),
  });
  const dependsOn = [...evaluated.dependsOn, ...folderConfigs.flatMap((each) => [each.file, ...each.dependsOn])];
  const configFolder = joinPath(project, '.vitepress');
  return {
    source,
    config,
    dependsOn: [...dependsOn, ...stylesheets],
    replaces: [
      ...evaluated.dependsOn.filter((path) => pathWithin(configFolder, path) !== undefined),
      ...folderConfigs.map((each) => each.file),
    ],
    unread: unreadIn(settings),
    typeDocRuns: absentTypeDocTheme(tree, project, source),
    additions: additionsInHead(headOf(settings.values.head)),
    passedOver: [
      ...passedOver(tree, project, settings),
      ...markdown.filter((path) => DYNAMIC_ROUTE.test(path)).map((path) => `the dynamic route ${path}`),
    ],
  };
}

/** Where `vitepress build` is run from: the nearest folder with a `package.json`. */
function packageFolder(tree: SourceTree, folder: string): string {
  return folder === '' || tree.kind(joinPath(folder, 'package.json')) ? folder : packageFolder(tree, parentOf(folder));
}

/** VitePress disregards a negation, which in our `exclude` would take pages back. */
function srcExcludeOf(values: JsonObject, source: string): string[] {
  return textsOf(values.srcExclude)
    .filter((glob) => !isNegation(glob))
    .map((glob) => {
      const absolute = glob.startsWith('/') ? pathInTree(source, glob) : undefined;
      if (absolute !== undefined) return pathFrom(source, absolute);
      return glob.startsWith('../') ? pathFrom(source, joinPath(source, glob)) : glob;
    });
}

/** The folder that VitePress builds into, where that is among the pages. */
function outputIn(values: JsonObject, project: string, source: string): string[] {
  const output = pathInTree(project, textOf(values.outDir) ?? '.vitepress/dist');
  const inSource = output === undefined || output.includes('.vitepress') ? undefined : pathWithin(source, output);
  return inSource ? [inSource] : [];
}

function menusOf(languages: Language[], values: JsonObject, pages: Pages): ConfigFile['menus'] {
  const translations = translationsElsewhere(values);
  // A site with a language switcher lists these there.
  const inSwitcher = languages.length > 1 ? menuOf(translations, pages) : [];
  const menus = languages.map((language, index) => {
    const elsewhere = { text: language.label ?? language.tag, items: inSwitcher.length > 0 ? [] : translations };
    const items = [...menuOf(language.theme.nav, pages), ...menuOf([elsewhere], pages)];
    const id = index === 0 ? 'primary' : `primary-${codeOf(language, languages).toLowerCase()}`;
    return { id, items, isOwn: index === 0 || language.theme.nav !== languages[0]?.theme.nav };
  });
  const shown = [...menus, { id: 'languages', items: inSwitcher, isOwn: true }].filter(
    ({ items, isOwn }) => isOwn && items.length > 0,
  );
  return Object.fromEntries(shown.map(({ id, items }) => [id, { items }]));
}

function sidebarOf(languages: Language[], folderConfigs: FolderConfig[], pages: Pages): ConfigFile['sidebar'] {
  const own = languages.filter(({ theme }, index) => index === 0 || theme.sidebar !== languages[0]?.theme.sidebar);
  const deeper = folderConfigs.filter(({ folder }) =>
    languages.every((language) => pathWithin(folder, language.folder) === undefined),
  );
  const sidebars: Record<string, SidebarItem[]> = Object.fromEntries([
    ...own.flatMap(({ theme, prefix }) => {
      const all = sidebarsOf(theme.sidebar, prefix, pages);
      // Whatever path a language's sidebar names, only that language's pages see it.
      return all.map(([path, items]): [string, SidebarItem[]] => [path === '/' ? `/${prefix}` : path, items]);
    }),
    ...deeper.flatMap(({ folder, values }) => {
      const prefix = parentOf(pages.rewrite(joinPath(folder, 'index.md')));
      return sidebarsOf(objectAt(values.themeConfig).sidebar, prefix, pages);
    }),
  ]);
  return Object.keys(sidebars).join() === '/' ? sidebars['/'] : sidebars;
}
