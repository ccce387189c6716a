import { parentOf } from '../core/paths.js';
import { readDataFile, textOf } from '../source/read-data.js';
import { keepsLocaleFolder } from './addresses.js';
import { HOME_KEY } from './editions.js';
import { OutputTable } from './output-table.js';
import { slugOf } from './routes.js';
import type { Edition, ReadVersion, SiteContext, SitePlan, SiteVersion, VersionSource } from './site.js';

export interface PlanInput {
  versions: ReadVersion[];
  translator(language: string): Edition['translate'];
  /** What the theme can show. */
  features: SitePlan['features'];
  diskIgnoresCase: boolean;
}

export type EmptyPlan = SitePlan & { table: OutputTable };

/** A site with its versions and languages, and as yet no path claimed. */
export function planSite(context: SiteContext, input: PlanInput): EmptyPlan {
  const versions = input.versions.map((version) => withEditions(context, version, input.translator));
  const current = versions.find(({ isCurrent }) => isCurrent);
  if (!current) throw new Error('No version is the current one.');
  const { site } = context.loaded.config;
  const [locale] = context.locales;
  const home = [...current.contents.values()].find((content) => content.key === HOME_KEY && content.locale === locale);
  const hasDiagram = versions.some(({ contents }) =>
    [...contents.values()].some(({ document }) => document.summary.hasDiagram),
  );
  return {
    ...context,
    title:
      (site.title ?? repositoryTitle(current)) ||
      home?.title ||
      input.translator(locale.language)('title.documentation'),
    description: site.description ?? '',
    versions,
    current,
    features: { search: site.search && input.features.search, diagrams: hasDiagram && input.features.diagrams },
    table: new OutputTable(input.diskIgnoresCase),
    redirectPaths: new Set(),
  };
}

function withEditions(context: SiteContext, read: ReadVersion, translator: PlanInput['translator']): SiteVersion {
  const prefix = read.path === '' ? '' : `/${read.path}`;
  const version: SiteVersion = { ...read, prefix, editions: [], pageOf: new Map(), copies: new Map() };
  for (const locale of context.locales) {
    const isAtRoot = locale === context.locales[0] && !keepsLocaleFolder(context, read);
    // Other generators spell a language's folder as it was written.
    const folder = read.conventions.addresses && !context.loaded.setsRoutes ? locale.code : slugOf(locale.code);
    version.editions.push({
      version,
      locale,
      prefix: isAtRoot ? prefix : `${prefix}/${folder}`,
      translate: translator(locale.language),
      pages: [],
      byKey: new Map(),
      byId: new Map(),
      repeatedIds: new Map(),
      folderPages: new Map(),
    });
  }
  return version;
}

/** The name that the repository gives its docs: a monorepo package's name, or its own. */
function repositoryTitle({ tree, namedFolder, forge }: VersionSource): string | undefined {
  const packageName = (folder: string): string | undefined =>
    textOf(readDataFile(tree, folder, ['package.json'], () => undefined)?.values.name);

  for (let folder = parentOf(namedFolder); folder !== ''; folder = parentOf(folder)) {
    const name = packageName(folder);
    // A package that only builds the docs does not say what they are about.
    if (name !== undefined && !/(?:^|\/)(?:docs?|documentation|website|site)$/.test(name)) return name;
  }
  return forge?.name ?? packageName('');
}
