import { basename, join, resolve } from 'node:path';
import { readOwnConfig } from '../config/load-config.js';
import { DEFAULT_CONFIG_PATH } from '../config/read-file.js';
import { DiagnosticError, error, notice } from '../core/diagnostic.js';
import { joinPath, leavesRoot } from '../core/paths.js';
import { configsNear } from '../importers/find-config.js';
import { importSettings } from '../importers/import-settings.js';
import { findOtherSite } from '../importers/other-site.js';
import { sourceOf } from '../pipeline/run.js';
import { folderHolds, pathFrom, realPath } from '../repository/disk-paths.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { subTree } from '../repository/trees/sub-tree.js';
import { findRepository } from '../repository/find-repository.js';
import { defaultBranch } from '../repository/git/refs.js';

import type { BuildOptions } from '../config/options/options.js';
import { ignoreFolders } from './ignore-lines.js';
import { offerReference } from './offer-reference.js';
import { createFile, type Scaffolded, type ScaffoldedFile } from './scaffolded.js';
import { firstConfig, firstPage, pagesWorkflow, reviewWorkflow, yamlText } from './starter-files.js';

const WORKFLOWS = '.github/workflows';

/** Writes a first page, a config, two workflows and an ignore line. It overwrites nothing. */
export async function initProject(options: BuildOptions & { title?: string }): Promise<Scaffolded> {
  const cwd = realPath(resolve(options.cwd ?? ''));
  const env = options.env ?? process.env;
  const repository = findRepository(cwd, cwd, env);
  const tree = new DiskTree(repository.root);
  const fromRoot = (folder: string): string => pathFrom(repository.root, folder);
  let found = options.source ? undefined : await sourceOf({ ...options, cache: false });
  if (!options.source && !found) {
    const other = await siteBesideDocs(tree, fromRoot(join(cwd, 'docs')), options);
    // A site outside the working directory is another package's.
    if (other !== undefined && folderHolds(cwd, join(repository.root, other))) found = join(repository.root, other);
  }
  const source = found || resolve(cwd, options.source || 'docs');
  const isWhole = options.wholeRepository === true;
  if ((!found && folderHolds(source, cwd)) || !folderHolds(repository.root, source)) {
    const message = 'The source must be a folder of its own inside the project. Name one, as in: --source docs';
    throw new DiagnosticError(error('scaffold-path', message));
  }
  const title = options.title || (repository.forge()?.name ?? basename(cwd)) || 'Documentation';
  const home = new DiskTree(source).list('').find(({ name }) => /^(?:index|readme)\.(?:md|markdown)$/i.test(name));
  const destination = pathFrom(cwd, resolve(cwd, options.destination ?? '_site'));
  const input = isWhole ? 'whole-repository: true' : `source: ${yamlText(fromRoot(source) || '.')}`;
  const workflow = pagesWorkflow(defaultBranch(repository.root, env) ?? 'main', input);

  const hasVersionsInGit = await readsGitRefs(tree, fromRoot(source), options.config && resolve(cwd, options.config));

  const publisher = findPublisher(repository.root);
  // Another generator's project has its pages and its name already.
  const isMoving = !isWhole && [...configsNear(tree, fromRoot(source))].length > 0;
  const config = resolve(cwd, options.config ?? join(source, '.zeropress/config.json'));
  const starters = (): ScaffoldedFile[] => [
    createFile(cwd, join(source, home?.name ?? (isWhole ? 'README.md' : 'index.md')), firstPage(title)),
    createFile(cwd, config, firstConfig(title)),
  ];
  const files = [
    ...(isMoving ? [] : starters()),
    createFile(cwd, join(repository.root, publisher?.path ?? `${WORKFLOWS}/pages.yml`), workflow),
    createFile(cwd, join(repository.root, `${WORKFLOWS}/docs-check.yml`), reviewWorkflow(input, hasVersionsInGit)),
    ...(destination === '' || leavesRoot(destination) ? [] : [ignoreFolders(cwd, [destination])]),
  ];
  const hasReference = isMoving || namesReference(tree, fromRoot(config));
  const offers = hasReference ? [] : offerReference(tree, fromRoot(cwd), fromRoot(source), pathFrom(cwd, config));
  if (!publisher || publisher.isOurs) return { files, diagnostics: offers };
  const message =
    'No Pages workflow was written, because this one is in its place. ' +
    'Make its build step "uses: zeropress-app/zeropress-build-pages@v0", or remove it and run init again.';
  const file = pathFrom(cwd, join(repository.root, publisher.path));
  return { files, diagnostics: [notice('scaffold-workflow', message, { file }), ...offers] };
}

function namesReference(tree: DiskTree, config: string): boolean {
  return (
    !leavesRoot(config) && tree.kind(config) === 'file' && /"reference"\s*:\s*\[/.test(tree.read(config).toString())
  );
}

/** A build with no source named takes `docs`, even where the generator's site is another folder. A new workflow need not. */
async function siteBesideDocs(tree: DiskTree, docs: string, { config }: BuildOptions): Promise<string | undefined> {
  if (config || tree.kind(joinPath(docs, DEFAULT_CONFIG_PATH))) return undefined;
  const ignore = (): void => undefined;
  try {
    if ((await importSettings(tree, docs, ignore, { variables: {} }))?.isWhole) return undefined;
  } catch (thrown) {
    // The first build says what is wrong with that config.
    if (thrown instanceof DiagnosticError) return undefined;
    throw thrown;
  }
  return (await findOtherSite(tree, docs, ignore))?.source;
}

/** Only our own config can name a version by its ref. */
async function readsGitRefs(tree: DiskTree, source: string, configFile: string | undefined): Promise<boolean> {
  const { values } = await readOwnConfig({ source: subTree(tree, source), configFile });
  return values.versions?.some((version) => version.ref !== undefined) ?? false;
}

/** A workflow that already publishes to Pages, or has the name of ours. Two would undo each other's work. */
function findPublisher(root: string): { path: string; isOurs: boolean } | undefined {
  const tree = new DiskTree(root);
  const workflows = tree
    .list(WORKFLOWS)
    .filter(({ name, kind }) => kind === 'file' && /\.ya?ml$/.test(name))
    .map(({ name }) => ({ name, text: tree.read(`${WORKFLOWS}/${name}`).toString() }));
  const found =
    workflows.find(({ text }) => text.includes('actions/deploy-pages@')) ??
    workflows.find(({ name }) => name === 'pages.yml');
  return found && { path: `${WORKFLOWS}/${found.name}`, isOurs: found.text.includes('/zeropress-build-pages@') };
}
