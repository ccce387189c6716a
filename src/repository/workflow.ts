import { readFileSync } from 'node:fs';
import { parseRef, type RunRef } from './git/refs.js';
import { webUrlOf } from './git/remote.js';
import type { Environment } from './types.js';
import { workspaceOf } from './workspace.js';

/** What GitHub Actions says of the repository that it runs for. */
export interface Workflow {
  url: string | undefined;
  /** Absolute and real. */
  workspace: string | undefined;
  run: RunRef | undefined;
}

export interface PullRequest {
  /** A commit, or else a branch. */
  base: string;
  head?: string;
  /** The commit in which GitHub merged the two for this run. */
  merge?: string;
  /** In a merge queue the base is exact, and any number of commits may lie on it. `target` checks out the base. */
  event?: 'queue' | 'target';
}

interface WorkflowEvent {
  merge_group?: { base_sha?: string };
  pull_request?: { base?: { sha?: string }; head?: { sha?: string; repo?: { full_name: string } | null } };
}

export function readWorkflow(env: Environment): Workflow {
  const server = env.GITHUB_SERVER_URL || 'https://github.com';
  return {
    url: env.GITHUB_REPOSITORY ? webUrlOf(`${server}/${env.GITHUB_REPOSITORY}`) : undefined,
    workspace: workspaceOf(env),
    run: runRef(env),
  };
}

function runRef(env: Environment): RunRef | undefined {
  const commit = env.GITHUB_SHA;
  const byCommit: RunRef | undefined = commit ? { ref: { kind: 'commit', name: commit } } : undefined;
  // A fork's branch is not in this repository, but its commits can be seen there.
  if (env.GITHUB_HEAD_REF) return isFromFork(env) ? byCommit : { ref: { kind: 'branch', name: env.GITHUB_HEAD_REF } };
  const folder = env.GITHUB_REF_TYPE === 'tag' ? 'tags' : 'heads';
  const ref = parseRef(env.GITHUB_REF || `refs/${folder}/${env.GITHUB_REF_NAME ?? ''}`);
  // A merge queue's branch is gone within minutes.
  return ref && !ref.name.startsWith('gh-readonly-queue/') ? { ref, commit } : byCommit;
}

/** The pull request, or the group of them in a merge queue. Any other event has none. */
export function pullRequestOf(env: Environment): PullRequest | undefined {
  const { GITHUB_EVENT_NAME: event, GITHUB_BASE_REF: branch, GITHUB_SHA: commit } = env;
  if (event === 'merge_group') return { base: readEvent(env)?.merge_group?.base_sha ?? '', event: 'queue' };
  if (!(event ? /^pull_request(?:_target)?$/.test(event) : branch)) return undefined;
  const { base, head } = readEvent(env)?.pull_request ?? {};
  const commits = { base: base?.sha ?? branch ?? '', head: head?.sha };
  if (event === 'pull_request_target') return { ...commits, event: 'target' };
  return { ...commits, merge: event === 'pull_request' ? commit : undefined };
}

function isFromFork(env: Environment): boolean {
  const head = readEvent(env)?.pull_request?.head;
  return head !== undefined && head.repo?.full_name !== env.GITHUB_REPOSITORY;
}

function readEvent(env: Environment): WorkflowEvent | undefined {
  try {
    return JSON.parse(readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8')) as WorkflowEvent;
  } catch {
    return undefined;
  }
}
