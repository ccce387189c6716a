import { quote } from '../../../core/data/quote.js';
import { warning } from '../../../core/diagnostic.js';
import type { JsonValue } from '../../../core/json.js';
import { joinPath } from '../../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { doubtsAbout } from '../../../sandbox/evaluate.js';
import { requireKnown, type Choice } from '../../shared/doubts.js';
import { isNegation } from '../../shared/globs.js';
import type { NamedPage } from '../names.js';
import type { Section, SectionType } from '../options.js';
import { DEFAULT_EXCLUDE, DEFAULT_INCLUDE, readPages } from '../section-files.js';
import { readPlugins, type PluginUse } from './plugins.js';
import type { SiteConfig } from './site-config.js';

const DEFAULT_FOLDERS = { docs: 'docs', blog: 'blog', pages: 'src/pages' };
const VERSION_CHOICES = ['onlyIncludeVersions', 'includeCurrentVersion', 'disableVersioning'];
const DEFAULT_PATHS = { docs: 'docs', blog: 'blog', pages: '' };

/** One instance of a content plugin. */
export interface Instance {
  plugin: PluginUse;
  /** The working folder's, even where that is not published. */
  section: Section;
  /** Newest first. A blog or a folder of pages has one. */
  versions: ContentVersion[];
}

export interface ContentVersion {
  /** Its `path` is the instance's. */
  section: Section;
  label: string;
  /** What follows the instance's path in an address. Empty for the version that readers get first. */
  path: string;
  isCurrent: boolean;
  /** Undefined where the sidebar follows the folders. */
  sidebarsFile?: string;
  pages: NamedPage[];
}

export function readInstances(site: SiteConfig, plugins: PluginUse[]): Instance[] {
  return plugins.flatMap((plugin) => {
    if (plugin.type === 'redirects' || plugin.type === 'theme' || plugin.type === 'redoc') return [];
    const section = readSection(site, plugin, plugin.type);
    const all = readVersions(site, plugin, section);
    const versions = all.filter((version) => site.tree.kind(version.section.source));
    for (const version of all) if (!version.isCurrent && !versions.includes(version)) reportAbsent(site, version);
    if (versions.length === 0 && plugin.type === 'docs') site.passedOver.add(`the missing folder ${section.source}`);
    return versions.length === 0 ? [] : { plugin, section, versions };
  });
}

function reportAbsent(site: SiteConfig, { label, section }: ContentVersion): void {
  const message = `The version ${quote(label)} is not published, because there is no folder ${section.source}. If a step of the old build wrote it, run that before this one.`;
  site.report(warning('config-ignored', message, { file: site.file }));
}

function readSection(site: SiteConfig, plugin: PluginUse, type: SectionType): Section {
  const { options } = plugin;
  const id = textOf(options.id);
  requireKnown(site.evaluated, [`${plugin.pointer}/path`], site.file);
  const path = typeof options.routeBasePath === 'string' ? options.routeBasePath : DEFAULT_PATHS[type];
  return {
    type,
    source: site.pathOf(options.path) ?? joinPath(site.project, DEFAULT_FOLDERS[type]),
    path: joinPath(path),
    id: id === 'default' ? undefined : id,
    include: readGlobs(site, plugin, 'include'),
    exclude: readGlobs(site, plugin, 'exclude'),
    numberPrefixes: options.numberPrefixParser === false ? false : undefined,
    tagsBasePath: textOf(options.tagsBasePath),
    archiveBasePath: textOf(options.archiveBasePath),
    authorsBasePath: textOf(options.authorsBasePath),
    feeds: feedsOf(objectAt(options.feedOptions).type),
  };
}

function feedsOf(written: JsonValue | undefined): string[] | undefined {
  const types = textsOf(written);
  if (types.includes('all')) return ['rss', 'atom', 'json'];
  return types.length > 0 ? types : undefined;
}

/** Docusaurus' own packages export its default globs, which a config may add to. */
function readGlobs(site: SiteConfig, { options, pointer }: PluginUse, key: string): string[] | undefined {
  const known = options[key] === undefined ? undefined : textsOf(options[key]);
  const doubts = doubtsAbout(site.evaluated, `${pointer}/${key}`);
  const unknown = doubts.filter(({ from }) => !from?.startsWith('@docusaurus/'));
  requireKnown({ ...site.evaluated, unknown }, [`${pointer}/${key}`], site.file);
  if (!doubts.some((doubt) => doubt.pointer.startsWith(`${pointer}/${key}`))) return known;
  return key === 'exclude' ? [...DEFAULT_EXCLUDE, ...(known ?? [])] : [...DEFAULT_INCLUDE, ...(known ?? [])];
}

/** What decides which pages are published. A released version was public once, so only the working one counts. */
export function choicesIn(site: SiteConfig): Choice[] {
  const choices: Choice[] = [];
  for (const plugin of readPlugins(site)) {
    const { type, options } = plugin;
    if (type === 'redirects' || type === 'theme' || type === 'redoc') continue;
    const { source: folder, include = DEFAULT_INCLUDE, exclude = DEFAULT_EXCLUDE } = readSection(site, plugin, type);
    if (site.tree.kind(folder) !== 'folder') {
      choices.push({ setting: type, folder, isMissing: options.path !== undefined });
      continue;
    }
    const wanted = textsOf(options.onlyIncludeVersions ?? 'current');
    const isPublished = options.includeCurrentVersion !== false && wanted.includes('current');
    choices.push(
      { setting: type, folder, publishes: isPublished ? [folder] : [] },
      {
        setting: 'include',
        folder,
        publishes: include.filter((glob) => !isNegation(glob)),
        keepsBack: include.filter(isNegation),
      },
      { setting: 'exclude', folder, keepsBack: exclude },
    );
  }
  return choices;
}

/** Where code that is not run chooses among the versions, only the one that readers get first is sure to be public. */
function isChoiceInDoubt(site: SiteConfig, { pointer }: PluginUse): boolean {
  const key = VERSION_CHOICES.find((name) =>
    doubtsAbout(site.evaluated, `${pointer}/${name}`).some((doubt) => doubt.pointer.startsWith(`${pointer}/${name}`)),
  );
  if (key === undefined) return false;
  const message = `"${key}" depends on code that is not run, so only the latest version of the docs is published. Write its value out.`;
  site.report(warning('config-value-unknown', message, { file: site.file }));
  return true;
}

function readVersions(site: SiteConfig, plugin: PluginUse, section: Section): ContentVersion[] {
  const { options } = plugin;
  const inProject = (name: string): string => joinPath(site.project, section.id ? `${section.id}_${name}` : name);
  const isVersioned = section.type === 'docs' && options.disableVersioning !== true;
  const released = isVersioned ? textsOf(site.readData(inProject('versions.json'))) : [];
  const wanted = textsOf(options.onlyIncludeVersions);
  const names = [...new Set([...(options.includeCurrentVersion === false ? [] : ['current']), ...released])].filter(
    (name) => wanted.length === 0 || wanted.includes(name),
  );
  if (released.length > 0) site.replaces.add(inProject('versions.json'));
  const last = textOf(options.lastVersion) ?? names.find((name) => name !== 'current') ?? 'current';
  const published = released.length > 0 && isChoiceInDoubt(site, plugin) ? [last] : names;
  return published.map((name) => {
    const isCurrent = name === 'current';
    const { label, path } = objectAt(options.versions, name);
    const own = isCurrent ? section : { ...section, source: inProject(`versioned_docs/version-${name}`) };
    const usualPath = name === last ? '' : isCurrent ? 'next' : name;
    return {
      section: own,
      label: textOf(label) ?? (isCurrent ? 'Next' : name),
      path: typeof path === 'string' ? joinPath(path) : usualPath,
      isCurrent,
      sidebarsFile: isCurrent
        ? site.pathOf(options.sidebarPath)
        : inProject(`versioned_sidebars/version-${name}-sidebars.json`),
      pages: readPages(site.tree, own),
    };
  });
}
