import type { ConfigFile } from '../../../config/generated/config-file.js';
import type { JsonObject } from '../../../core/json.js';
import { nameOf } from '../../../core/paths.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import { textOf, textsOf } from '../../../source/read-data.js';
import type { Imported, Reading } from '../../importer.js';
import { evaluateSettled } from '../../shared/doubts.js';
import { missingFolderNotice } from '../../shared/missing-folder.js';
import { withoutEmpty } from '../../shared/values.js';
import type { Options } from '../options.js';
import { readBlogs } from './blogs.js';
import { readBranding } from './branding.js';
import { menusByLanguage, readLanguages } from './languages.js';
import { Layout } from './layout.js';
import { readMarkdownOptions } from './markdown-options.js';
import { readMenus } from './menus.js';
import { readNavigation } from './navigation.js';
import { readPlugins, typeDocRunsOf, type PluginUse } from './plugins.js';
import { readReactPages } from './react-pages.js';
import { readRedirects } from './redirects.js';
import { readRedocSpecs } from './redocusaurus.js';
import { choicesIn, readInstances, type Instance } from './sections.js';
import { KNOWN_PACKAGES, SiteConfig } from './site-config.js';
import { additionsIn, unreadIn } from './unread.js';

export async function readConfig(tree: SourceTree, file: string, reading: Reading): Promise<Imported | undefined> {
  const evaluated = await evaluateSettled(tree, file, reading, { packages: KNOWN_PACKAGES }, (answer) =>
    choicesIn(new SiteConfig(tree, file, { ...reading, report: () => undefined }, answer)),
  );
  const site = new SiteConfig(tree, file, reading, evaluated);
  const plugins = readPlugins(site);
  const instances = readInstances(site, plugins);
  const main = mainInstance(instances);
  if (!main) {
    const folder = choicesIn(site)[0]?.folder;
    if (folder !== undefined) reading.report(missingFolderNotice(file, folder));
    return undefined;
  }

  const languages = readLanguages(site);
  const layout = new Layout(site, main, instances, languages);
  const addresses = addressStyle(site, plugins);
  const { sidebar, versions, startOf } = await readNavigation(site, layout, addresses);
  const reactPages = readReactPages(site, instances);
  const { primary, footer, links } = readMenus(site, { instances, startOf, lostPaths: reactPages.lostPaths });
  const redoc = readRedocSpecs(site, plugins, layout.source);
  const options = withoutEmpty({
    project: site.project,
    sections: layout.sections.map(withoutEmpty) as unknown as JsonObject[],
    translations: Object.fromEntries(
      languages.flatMap(({ code, folder }) => (folder === undefined ? [] : [[code, folder]])),
    ),
    addresses: addresses === 'directory' ? undefined : addresses,
    ...readMarkdownOptions(site, plugins),
    apiDescriptions: redoc.files,
  });
  const base = textOf(site.values.baseUrl);
  const blogs = readBlogs(site, instances);
  const config: ConfigFile = withoutEmpty({
    site: withoutEmpty({
      ...readBranding(site, plugins),
      locale: languages[0].language ?? languages[0].code,
      links,
      feed_content: blogs.blogs && ('full' as const),
    }),
    dialect: withoutEmpty({ name: 'docusaurus' as const, base: base === '/' ? undefined : base, options }),
    follow_symlinks: true,
    include: layout.include,
    folders: layout.folders,
    locales: layout.locales,
    menus: {
      ...menusByLanguage(site, 'primary', primary, languages),
      ...menusByLanguage(site, 'footer', footer, languages),
    },
    sidebar,
    versions,
    reference: redoc.reference,
    ...blogs,
    redirects: { ...reactPages.redirects, ...(await readRedirects(site, plugins, instances)) },
  });
  const { dependsOn, replaces, passedOver } = site;
  return {
    source: layout.source,
    config,
    dependsOn: [...dependsOn],
    replaces: [...replaces],
    passedOver: [...passedOver],
    typeDocRuns: typeDocRunsOf(site, layout.source),
    additions: additionsIn(site),
    unread: unreadIn(site, plugins),
  };
}

/** The one whose folder is the source: the default docs, or else whatever the site has. */
function mainInstance(instances: Instance[]): Instance | undefined {
  const docs = instances.filter(({ section }) => section.type === 'docs');
  const byDefault = docs.find(({ section }) => section.id === undefined);
  return byDefault ?? docs.find(({ section }) => nameOf(section.source) === 'docs') ?? docs[0] ?? instances[0];
}

/** A page that also answered at `a.html` must be that file, since no redirect may lead from there to `a/`. */
function addressStyle({ values }: SiteConfig, plugins: PluginUse[]): Options['addresses'] {
  if (values.trailingSlash === false) return 'file';
  return plugins.some(({ options }) => textsOf(options.fromExtensions).includes('html')) ? 'both' : 'directory';
}
