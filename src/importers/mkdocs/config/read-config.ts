import type { ConfigFile } from '../../../config/generated/config-file.js';
import { joinPath } from '../../../core/paths.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { textOf } from '../../../source/read-data.js';
import type { Imported, Reading } from '../../importer.js';
import { pathFrom } from '../../shared/files.js';
import { withoutEmpty } from '../../shared/values.js';
import { indexingIn } from '../../shared/withholding.js';
import { referenceSettingsOf } from '../reference/settings.js';
import { blogsOf } from './blogs.js';
import { defaultLocaleOf, localesOf } from './languages.js';
import { variablesOf } from './macros.js';
import { pageOptionsOf } from './page-options.js';
import { additionsIn, passedOverIn, unreadIn } from './passed-over.js';
import { redirectsOf } from './redirects.js';
import { Settings } from './settings.js';
import { navigationOf, type Subproject } from './sidebar.js';
import { siteOf, stylesheetsOf } from './site.js';
import { syntaxOptionsOf } from './syntax-options.js';
import { overridesOf, themeAssetsOf } from './theme.js';

/** MkDocs has no rule against names that start with an underscore. */
const EVERY_PAGE = ['**'];

export function readConfig(tree: SourceTree, file: string, reading: Reading): Imported {
  const { report } = reading;
  const settings = new Settings(tree, file, reading);
  const { sidebar, menus, subprojects, places: sidebarPlaces } = navigationOf(settings, reading);
  const { redirects, places: redirectPlaces } = redirectsOf(settings);
  const { blogs, authors, authorFiles, options: blogOptions } = blogsOf(settings, report);
  const api = referenceSettingsOf(settings);
  const options = withoutEmpty({
    ...pageOptionsOf(settings, subprojects, report),
    blogs: blogOptions,
    ...syntaxOptionsOf(settings),
    ...api.options,
  });

  const { indexing, passedOver } = indexingIn(tree, headTemplatesOf(settings), { config: settings.values });

  const config: ConfigFile = withoutEmpty({
    site: { ...siteOf(settings), ...withoutEmpty({ locale: defaultLocaleOf(settings), indexing }) },
    dialect: { name: 'mkdocs' as const, ...withoutEmpty({ base: baseOf(settings), options }) },
    include: EVERY_PAGE,
    follow_symlinks: true,
    folders: foldersOf(settings, subprojects),
    locales: localesOf(settings),
    variables: variablesOf(settings),
    blogs,
    authors,
    menus,
    sidebar,
    redirects,
    reference: api.reference,
  });

  const layers = [settings, ...subprojects.map((project) => project.settings)].flatMap((project) => project.layers);
  const replaces = [...layers.map((layer) => layer.file).filter((name) => name !== file), ...authorFiles];
  return {
    source: settings.source,
    config,
    places: { ...sidebarPlaces, ...redirectPlaces, '/site': settings.placeOf('/theme') },
    dependsOn: [...replaces, ...api.scripts, ...headTemplatesOf(settings), ...stylesheetsOf(settings)],
    replaces,
    passedOver: [...passedOverIn(settings), ...api.passedOver, ...passedOver],
    additions: additionsIn(settings),
    unread: unreadIn(settings),
  };
}

/** The site's own templates that can write to the head of every page. */
function headTemplatesOf(settings: Settings): string[] {
  const folder = overridesOf(settings);
  const files = folder === undefined ? [] : ['main.html', 'base.html'].map((name) => joinPath(folder, name));
  return files.filter((file) => settings.tree.kind(file) === 'file');
}

function baseOf({ values }: Settings): string | undefined {
  return /^https?:\/\/[^/]+(\/[^?#]+)/.exec(textOf(values.site_url) ?? '')?.[1];
}

function foldersOf(settings: Settings, subprojects: Subproject[]): ConfigFile['folders'] {
  const folders: NonNullable<ConfigFile['folders']> = subprojects.map((project) => ({
    source: pathFrom(settings.source, project.settings.source),
    path: project.path,
    include: EVERY_PAGE,
  }));
  const assets = themeAssetsOf(settings);
  const exclude = ['**/*.{html,py,pyc,pyo,md,yml,yaml,j2,jinja,jinja2,po,mo}'];
  return assets === undefined
    ? folders
    : [...folders, { source: pathFrom(settings.source, assets), type: 'files', exclude }];
}
