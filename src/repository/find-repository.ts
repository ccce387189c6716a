import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parentOf } from '../core/paths.js';
import { decodeLeniently } from '../core/urls.js';
import { folderHolds } from './disk-paths.js';
import { createForge } from './forge/forge.js';
import { gitLines, isRefusedForItsOwner } from './git/git.js';
import { checkedOutRef, hostedBranch, namedRef, type Ref } from './git/refs.js';
import { findRemoteUrl, webUrlOf } from './git/remote.js';
import type { Environment, Forge, Repository } from './types.js';
import { readWorkflow, type Workflow } from './workflow.js';
import { checkoutAround } from './workspace.js';

/** For `site.repository` in a folder with no git, where nothing names a branch. */
const USUAL_BRANCH: Ref = { kind: 'branch', name: 'main' };

const OWNER_REFUSAL =
  'Git will not read this repository, because another user owns it. If you trust it, run "git config --global --add safe.directory" with its path.';

/** Where a repository is published, and which of its refs is being built. */
interface Whereabouts {
  url: string | undefined;
  ref: Ref | undefined;
}

/** A submodule, or another repository that was cloned into this one. */
interface InnerCheckout {
  /** Its folder, from the outer repository's root. */
  folder: string;
  forge: Forge | undefined;
}

/** `sourceFolder` and `cwd` are absolute and real. */
export function findRepository(sourceFolder: string, cwd: string, env: Environment): Repository {
  const workflow = readWorkflow(env);
  const [shallow, top] = gitLines(sourceFolder, ['rev-parse', '--is-shallow-repository', '--show-toplevel'], { env });
  const hasGit = top !== undefined && folderHolds(resolve(top), sourceFolder);
  if (hasGit && resolve(top) === sourceFolder && dirname(sourceFolder) !== sourceFolder) {
    // A submodule or a second checkout is a folder of the repository around it, which has no history for it.
    const outer = findRepository(dirname(sourceFolder), cwd, env);
    const isNested = outer.history !== 'none' && folderHolds(outer.root, cwd) && !folderHolds(sourceFolder, cwd);
    if (isNested) return { ...outer, history: 'none' };
  }
  const holdsSource = (folder: string | undefined): boolean =>
    folder !== undefined && folderHolds(folder, sourceFolder);
  const root = hasGit ? resolve(top) : ([workflow.workspace, cwd].find(holdsSource) ?? dirname(sourceFolder));

  const isRefused = !hasGit && checkoutAround(sourceFolder) !== undefined && isRefusedForItsOwner(sourceFolder, env);

  let found: Whereabouts | undefined;
  return {
    root,
    history: !hasGit ? 'none' : shallow === 'true' ? 'shallow' : 'whole',
    refusal: isRefused ? OWNER_REFUSAL : undefined,
    forge(configuredUrl, ref) {
      found ??= hasGit ? askGit(root, workflow, env) : askEnvironment(root, workflow, env);
      const configured = configuredUrl ? parseConfiguredUrl(configuredUrl) : undefined;
      const url = configured?.url ?? found.url;
      if (url === undefined) return undefined;
      const shown = ref ? namedRef(root, ref, env) : (configured?.ref ?? found.ref ?? USUAL_BRANCH);
      const forge = createForge(url, shown, env);
      // The files of another ref come from git's objects, which hold no submodule's.
      return forge && !ref ? withInnerCheckouts(forge, root, env) : forge;
    },
  };
}

function askGit(root: string, workflow: Workflow, env: Environment): Whereabouts {
  const remote = findRemoteUrl(root, env);
  // A job can check out other repositories too, of which the workflow's variables say nothing.
  const isWorkflows = remote ? remote.toLowerCase() === workflow.url?.toLowerCase() : root === workflow.workspace;
  return {
    url: remote ?? (isWorkflows ? workflow.url : undefined),
    ref: checkedOutRef(root, env, isWorkflows ? workflow.run : undefined, hostedBranch(env)),
  };
}

function askEnvironment(root: string, workflow: Workflow, env: Environment): Whereabouts {
  const isWorkflows = workflow.url !== undefined && root === (workflow.workspace ?? root);
  return isWorkflows ? { url: workflow.url, ref: workflow.run?.ref } : { url: undefined, ref: hostedBranch(env) };
}

/** A remote, `owner/name` on GitHub, or a branch's page: `https://github.com/owner/name/tree/next`. */
function parseConfiguredUrl(written: string): Whereabouts {
  const url = webUrlOf(/^[\w-]+\/[\w.-]+$/.test(written) ? `https://github.com/${written}` : written);
  const [, repository, name] = /^(\w+:\/\/[^/]+\/[^/]+\/.+?)(?:\/-)?\/tree\/(.+)$/.exec(url ?? '') ?? [];
  return name ? { url: repository, ref: { kind: 'branch', name: decodeLeniently(name) } } : { url, ref: undefined };
}

/** Makes `outer` lead to a file of an inner checkout in that checkout's own repository, since its own has no such file. */
function withInnerCheckouts(outer: Forge, root: string, env: Environment): Forge {
  const checkouts = new Map<string, InnerCheckout | undefined>([['', undefined]]);

  function checkoutAt(folder: string): InnerCheckout | undefined {
    if (!checkouts.has(folder)) {
      const isTop = existsSync(join(root, folder, '.git'));
      checkouts.set(folder, isTop ? { folder, forge: forgeOf(join(root, folder), env) } : checkoutAt(parentOf(folder)));
    }
    return checkouts.get(folder);
  }

  function urlOf(kind: 'fileUrl' | 'folderUrl' | 'rawUrl', path: string): string {
    const inner = checkoutAt(kind === 'folderUrl' ? path : parentOf(path));
    if (!inner) return outer[kind](path);
    // With no remote to go by, the nearest page is the outer repository's entry for the submodule.
    return inner.forge?.[kind](pathIn(inner, path)) ?? outer.folderUrl(inner.folder);
  }

  return {
    ...outer,
    fileUrl: (path) => urlOf('fileUrl', path),
    folderUrl: (path) => urlOf('folderUrl', path),
    rawUrl: (path) => urlOf('rawUrl', path),
    editUrl(path) {
      const inner = checkoutAt(parentOf(path));
      return inner ? inner.forge?.editUrl(pathIn(inner, path)) : outer.editUrl(path);
    },
  };
}

function pathIn({ folder }: InnerCheckout, path: string): string {
  return path.slice(folder.length + 1);
}

function forgeOf(top: string, env: Environment): Forge | undefined {
  const url = findRemoteUrl(top, env);
  // A wiki's repository has no pages for its files.
  if (url === undefined || url.endsWith('.wiki')) return undefined;
  const ref = checkedOutRef(top, env);
  return ref && createForge(url, ref, env);
}
