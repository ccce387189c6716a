import type { ConfigFile } from '../../../config/generated/config-file.js';
import type { Report } from '../../../core/diagnostic.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { textOf } from '../../../source/read-data.js';
import type { Imported } from '../../importer.js';
import { pathFrom } from '../../shared/files.js';
import { withoutEmpty } from '../../shared/values.js';
import { mainTemplateOf } from './announcement.js';
import { blogsOf } from './blogs.js';
import { defaultLocaleOf, localesOf } from './languages.js';
import { pageOptionsOf } from './page-options.js';
import { passedOverIn } from './passed-over.js';
import { redirectsOf } from './redirects.js';
import { Settings } from './settings.js';
import { navigationOf, type Subproject } from './sidebar.js';
import { siteOf } from './site.js';
import { syntaxOptionsOf } from './syntax-options.js';
import { themeAssetsOf } from './theme.js';
import { variablesOf } from './variables.js';

/** MkDocs has no rule against names that start with an underscore. */
const EVERY_PAGE = ['**'];

export function readConfig(tree: SourceTree, file: string, report: Report): Imported {
  const settings = new Settings(tree, file, report);
  const { sidebar, menus, subprojects, places: sidebarPlaces } = navigationOf(settings, report);
  const { redirects, places: redirectPlaces } = redirectsOf(settings);
  const { blogs, authors, authorFiles, options: blogOptions } = blogsOf(settings, report);
  const options = withoutEmpty({
    ...pageOptionsOf(settings, subprojects, report),
    blogs: blogOptions,
    ...syntaxOptionsOf(settings),
  });

  const config: ConfigFile = withoutEmpty({
    site: { ...siteOf(settings), ...withoutEmpty({ locale: defaultLocaleOf(settings) }) },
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
  });

  const layers = [settings, ...subprojects.map((project) => project.settings)].flatMap((project) => project.layers);
  const replaces = [...layers.map((layer) => layer.file).filter((name) => name !== file), ...authorFiles];
  const template = mainTemplateOf(settings);
  return {
    source: settings.source,
    config,
    places: { ...sidebarPlaces, ...redirectPlaces, '/site': settings.placeOf('/theme') },
    dependsOn: template === undefined ? replaces : [...replaces, template],
    replaces,
    passedOver: passedOverIn(settings),
  };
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
