import { isDeepStrictEqual } from 'node:util';
import type { LoadedConfig, Version } from '../../config/config.js';
import { DiagnosticError, error, type Report } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath, parentOf } from '../../core/paths.js';
import type { Dialect } from '../../importers/dialect.js';
import { GENERATORS } from '../../importers/generators.js';
import { DiskTree } from '../../repository/trees/disk-tree.js';
import { GitTree, resolveCommit } from '../../repository/trees/git-tree.js';
import type { SourceTree } from '../../repository/source-tree.js';
import type { Conventions, Project } from '../../source/conventions.js';
import { discoverFiles } from '../../source/discover.js';
import { PLAIN_POLICY } from '../../source/policy.js';
import { loadFileRules } from '../../source/publication/file-rules.js';
import { FollowingTree } from '../../source/publication/following-tree.js';
import { readOwnComponents, type OwnComponents } from '../../source/own-components.js';
import { readTemplateData } from '../../source/template-data.js';
import type { SiteContext, VersionSource } from '../site.js';
import { mountsOf } from './mounts.js';
import type { PastFaults } from './past-faults.js';
import { readSettingsIn } from './settings-at.js';
import type { Workspace } from './workspace.js';

/** One version, before its files are looked at. */
interface Opened {
  version: Version;
  tree: SourceTree;
  /** A git ref has a config of its own. */
  own: LoadedConfig;
  data: JsonObject;
  components: OwnComponents;
  isCurrent: boolean;
  isPast: boolean;
  report: Report;
}

/** Finds the files of each version. Undefined, with errors, if one cannot be found. */
export async function discoverVersions(
  site: SiteContext,
  workspace: Workspace,
  past: PastFaults,
): Promise<VersionSource[] | undefined> {
  const { config } = site.loaded;
  const { root } = workspace.repository;
  const wanted: Version[] = config.versions.length > 0 ? config.versions : [{ label: '', path: '' }];
  const isWorkingTree = ({ ref, source }: Version): boolean => ref === undefined && source === undefined;
  const current = wanted.find(({ path }) => path === '') ?? wanted.find(isWorkingTree);
  const files = workspace.earlierTree ?? new DiskTree(root);
  const workingTree = config.follow_symlinks ? new FollowingTree(files) : files;
  const todaysData = readTemplateData(files, workspace.sourceFolder, site.report);
  const todaysComponents = readOwnComponents(workingTree, workspace.sourceFolder, site.report);

  const sources: VersionSource[] = [];
  for (const [index, version] of wanted.entries()) {
    const isCurrent = version === current;
    const isPast = !isCurrent && !isWorkingTree(version);
    const report = isPast ? past.reportFor(index) : site.report;
    const found =
      version.ref === undefined
        ? { tree: workingTree, own: site.loaded }
        : await openRef(site, workspace, version.ref, index);
    if (!found) continue;
    const ownData = version.ref === undefined ? {} : readTemplateData(found.tree, workspace.sourceFolder, report);
    const data = { ...todaysData, ...ownData };
    const components =
      version.ref === undefined
        ? todaysComponents
        : readOwnComponents(found.tree, workspace.sourceFolder, report, todaysComponents);
    sources.push(
      await discoverVersion(site, workspace, { ...found, data, components, version, isCurrent, isPast, report }),
    );
  }
  return sources.length === wanted.length ? sources : undefined;
}

async function openRef(
  site: SiteContext,
  workspace: Workspace,
  ref: string,
  index: number,
): Promise<Pick<Opened, 'tree' | 'own'> | undefined> {
  const { repository, sourceFolder } = workspace;
  const refuse = (message: string): undefined =>
    void site.report(error('version-ref', message, site.loaded.placeOf('versions', index, 'ref')));
  const commit = repository.history === 'none' ? undefined : resolveCommit(repository.root, ref);
  if (commit === undefined) {
    const advice =
      'Check its name; in a workflow, give actions/checkout "fetch-depth: 0", which fetches every tag and branch.';
    return refuse(`The git ref "${ref}" is not in this clone. ${repository.refusal ?? advice}`);
  }
  const tree = new GitTree(repository.root, commit);
  if (tree.kind(sourceFolder) !== 'folder')
    return refuse(`There is no folder "${sourceFolder}" at "${ref}". Name a ref that has the docs.`);

  const unknown = `The config at "${ref}" cannot be read, so what it kept back is unknown.`;
  const fix = 'Name a ref, such as a branch from it, whose config is mended.';
  try {
    const { loaded, isReadable } = await readSettingsIn(tree, workspace, () => undefined);
    if (!isReadable) return refuse(`${unknown} ${fix}`);
    return {
      tree: loaded.config.follow_symlinks || site.loaded.config.follow_symlinks ? new FollowingTree(tree) : tree,
      own: loaded,
    };
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    return refuse(`${unknown} ${thrown.diagnostic.message} ${fix}`);
  }
}

/** A version's own conventions, which also keep back what `todaysOptions` exclude or make a draft. */
async function conventionsOf(dialect: Dialect, project: Project, todaysOptions?: JsonObject): Promise<Conventions> {
  const own = await dialect.conventions(project);
  const options = todaysOptions && dialect.withTodaysExclusions?.(project.options, todaysOptions);
  if (!options || isDeepStrictEqual(options, project.options)) return own;
  const todays = await dialect.conventions({ ...project, options, report: () => undefined });
  return {
    ...own,
    withholds: (file) => own.withholds?.(file) ?? todays.withholds?.(file),
    frontMatter: (page) => ({
      ...(own.frontMatter?.(page) ?? page.frontMatter),
      ...(todays.frontMatter?.(page).draft === true && { draft: true }),
    }),
  };
}

async function discoverVersion(site: SiteContext, workspace: Workspace, opened: Opened): Promise<VersionSource> {
  const { version, tree, own, data, components, isCurrent, isPast, report } = opened;
  const { config } = site.loaded;
  const { dialect } = own.config;
  const mounts = await mountsOf({
    workspace,
    tree,
    version,
    loaded: own,
    isWhole: isCurrent || version.ref !== undefined,
    report,
  });
  const sourceFolder = mounts[0].folder;
  const importer = dialect && (await GENERATORS[dialect.name].load());
  const project = {
    tree,
    sourceFolder,
    options: dialect?.options ?? {},
    placeOfOption: (...path: string[]) => own.placeOf('dialect', 'options', ...path),
    config: own.config,
    version: { label: version.label, path: version.path },
    report,
  };
  const todaysOptions =
    own !== site.loaded && config.dialect?.name === dialect?.name ? config.dialect?.options : undefined;
  const conventions = importer ? await conventionsOf(importer.dialect, project, todaysOptions) : {};
  const policy = importer?.dialect.policy(project.options) ?? PLAIN_POLICY;
  const fileRules = await Promise.all([...new Set([config, own.config])].map(loadFileRules));
  const { isWholeRepository, sourceFolder: namedFolder, publicFolder } = workspace;
  const rules = { tree, sourceFolder: namedFolder, mounts, fileRules, conventions, isWholeRepository, report };
  const files = discoverFiles(rules, [...workspace.passOver, ...othersFolders(own, namedFolder)], policy.notebooks);
  return {
    ...version,
    tree,
    sourceFolder,
    namedFolder,
    publicFolder,
    mounts,
    files,
    readme: config.front_page.type === 'readme' ? requireReadme(site, tree, namedFolder, report) : undefined,
    isCurrent,
    isPast,
    config: own.config,
    syntax: dialect && {
      name: dialect.name,
      options: importer?.dialect.syntaxOptions?.(dialect.options) ?? dialect.options,
    },
    policy,
    earlierBase: dialect?.base ?? '',
    conventions,
    data,
    components,
    sidebars: version.sidebar ?? own.config.sidebar,
    forge: workspace.repository.forge(config.site.repository, version.ref),
    report: mildInNotebooks(report, files.notebooks),
  };
}

/** A notebook is written for Jupyter, so a fault of its page fails no build. One of the file itself still counts. */
function mildInNotebooks(report: Report, notebooks: { file: string }[]): Report {
  const files = new Set<string | undefined>(notebooks.map(({ file }) => file));
  return (fault) =>
    report(files.has(fault.file) && !fault.code.startsWith('file-') ? { ...fault, severity: 'notice' } : fault);
}

/** The folders that the config gives a place of their own, and that so are no part of a folder around them. */
function othersFolders({ config }: LoadedConfig, namedFolder: string): string[] {
  const translations = config.versions.flatMap((version) => Object.values(version.translations ?? {}));
  const sources = [...config.versions, ...config.locales, ...config.folders].flatMap(({ source }) => source ?? []);
  return [...sources, ...translations].map((source) => joinPath(namedFolder, source));
}

/** The nearest README above the source: a monorepo package's own, or else the repository's. */
function requireReadme(site: SiteContext, tree: SourceTree, sourceFolder: string, report: Report): string | undefined {
  for (let folder = parentOf(sourceFolder); ; folder = parentOf(folder)) {
    const entries = tree.list(folder);
    const isPackage =
      folder === '' || entries.some(({ name }) => /^(?:package\.json|pyproject\.toml|Cargo\.toml|go\.mod)$/.test(name));
    const readme = entries.find(({ name, kind }) => kind === 'file' && /^readme\.(?:md|markdown)$/i.test(name));
    if (isPackage && readme) return joinPath(folder, readme.name);
    if (folder === '') break;
  }
  const message = 'The repository has no README.md to be the front page. Add one, or choose another "type".';
  report(error('front-page-readme', message, site.loaded.placeOf('front_page', 'type')));
  return undefined;
}
