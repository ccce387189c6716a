import { DiagnosticError, error } from '../../core/diagnostic.js';
import { resolveCommit } from '../trees/git-tree.js';
import { gitBytes, gitLines } from './git.js';
import type { Environment, Repository } from '../types.js';
import { pullRequestOf, type PullRequest } from '../workflow.js';

const FETCH_MILLISECONDS = 30_000;

/** The commit that `since` names. Undefined for `auto` outside a pull request. Throws if the clone lacks it. */
export function baseCommit(repository: Repository, since: string, env: Environment): string | undefined {
  const pullRequest = since === 'auto' ? pullRequestOf(env) : undefined;
  if (since === 'auto' && !pullRequest) return undefined;
  if (repository.history === 'none') {
    const why = repository.refusal ?? 'There is no git repository here. Run it in a clone, or leave "since" unset.';
    throw refusal(`Nothing can be compared with "${since}". ${why}`);
  }
  if (pullRequest) return baseOf(repository, pullRequest);
  const commit = resolveCommit(repository.root, since);
  if (commit !== undefined) return commit;
  throw refusal(
    `The git ref "${since}" is not in this clone. Check its name; in a workflow, give actions/checkout "fetch-depth: 0".`,
  );
}

/** Never simply the base branch's tip, since what others have merged there is no part of this change. */
function baseOf(repository: Repository, { head, base, merge, event }: PullRequest): string {
  const { root } = repository;
  if (event === 'queue') return commitInClone(repository, base);
  const [first, second] = parentsOfHead(root);
  const checkedOut = resolveCommit(root, 'HEAD');
  if (event === 'target' && head !== undefined && head !== checkedOut && head !== second) {
    throw refusal(
      'Under pull_request_target the checkout is the base and not the pull request, so nothing would be checked. Run this workflow on pull_request, which needs no secret.',
    );
  }
  const isMerge = second !== undefined && (second === head || checkedOut === merge);
  if (first !== undefined && (isMerge || first === base)) return commitInClone(repository, first);
  const tip = resolveCommit(root, base);
  const [fork] = tip === undefined ? [] : gitLines(root, ['merge-base', tip, 'HEAD']);
  if (fork !== undefined) return fork;
  throw refusal(
    'This clone does not reach back to where the pull request left its base. Give actions/checkout "fetch-depth: 0".',
  );
}

function commitInClone(repository: Repository, base: string): string {
  const commit = /^[\da-f]+$/.test(base) && (resolveCommit(repository.root, base) ?? fetchCommit(repository, base));
  if (commit) return commit;
  throw refusal(
    'The pull request\'s base is not in this clone, and could not be fetched. Give actions/checkout "fetch-depth: 2", or 0 in a merge queue.',
  );
}

/** From the commit's own text, since a shallow clone otherwise hides them. */
function parentsOfHead(root: string): string[] {
  const [header = ''] = String(gitBytes(root, ['cat-file', 'commit', 'HEAD']) ?? '').split('\n\n');
  return [...header.matchAll(/^parent ([\da-f]+)$/gm)].map(([, parent = '']) => parent);
}

/** Only into a clone that is shallow already, as this would make a whole one shallow. */
function fetchCommit({ root, history }: Repository, commit: string): string | undefined {
  if (history !== 'shallow') return undefined;
  const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--depth=1', 'origin', commit];
  gitBytes(root, args, { timeout: FETCH_MILLISECONDS });
  return resolveCommit(root, commit);
}

function refusal(message: string): DiagnosticError {
  return new DiagnosticError(error('since-ref', message));
}
