import { dirname, resolve } from 'node:path';
import { decodeLeniently } from '../core/urls.js';
import { folderHolds } from './disk-paths.js';
import { createForge } from './forge/forge.js';
import { gitLines, isRefusedForItsOwner } from './git/git.js';
import { withInnerCheckouts } from './git/inner-checkouts.js';
import { checkedOutRef, hostedBranch, namedRef, type Ref } from './git/refs.js';
import { findRemoteUrl, webUrlOf } from './git/remote.js';
import type { Environment, Repository } from './types.js';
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
