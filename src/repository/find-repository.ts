import { dirname, resolve } from 'node:path';
import { decodeLeniently } from '../core/urls.js';
import { folderHolds } from './disk-paths.js';
import { createForge } from './forge.js';
import { gitLines } from './git.js';
import { checkedOutRef, hostedBranch, namedRef, type Ref } from './refs.js';
import { findRemoteUrl, webUrlOf } from './remote.js';
import type { Environment, Repository } from './types.js';
import { readWorkflow, type Workflow } from './workflow.js';

/** For `site.repository` in a folder with no git, where nothing names a branch. */
const USUAL_BRANCH: Ref = { kind: 'branch', name: 'main' };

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
    // A submodule or a second checkout is a folder of the repository around it, which has no history or pages for it.
    const outer = findRepository(dirname(sourceFolder), cwd, env);
    const isNested = outer.history !== 'none' && folderHolds(outer.root, cwd) && !folderHolds(sourceFolder, cwd);
    if (isNested) return { root: outer.root, history: 'none', forge: () => undefined };
  }
  const holdsSource = (folder: string | undefined): boolean =>
    folder !== undefined && folderHolds(folder, sourceFolder);
  const root = hasGit ? resolve(top) : ([workflow.workspace, cwd].find(holdsSource) ?? dirname(sourceFolder));

  let found: Whereabouts | undefined;
  return {
    root,
    history: !hasGit ? 'none' : shallow === 'true' ? 'shallow' : 'whole',
    forge(configuredUrl, ref) {
      found ??= hasGit ? askGit(root, workflow, env) : askEnvironment(root, workflow, env);
      const configured = configuredUrl ? parseConfiguredUrl(configuredUrl) : undefined;
      const url = configured?.url ?? found.url;
      if (url === undefined) return undefined;
      const shown = ref ? namedRef(root, ref, env) : (configured?.ref ?? found.ref ?? USUAL_BRANCH);
      return createForge(url, shown, env);
    },
  };
}

function askGit(root: string, workflow: Workflow, env: Environment): Whereabouts {
  const remote = findRemoteUrl(root, env);
  // A job can check out other repositories too, of which the workflow's variables say nothing.
  const isWorkflows = remote ? remote.toLowerCase() === workflow.url?.toLowerCase() : root === workflow.workspace;
  return {
    url: remote ?? (isWorkflows ? workflow.url : undefined),
    ref: checkedOutRef(root, env, isWorkflows ? workflow.run : undefined),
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
