import { gitLines } from './git.js';
import type { Environment } from '../types.js';

export interface Ref {
  kind: 'branch' | 'tag' | 'commit';
  name: string;
}

/** What a workflow run says it is building. */
export interface RunRef {
  ref: Ref;
  /** Undefined for a pull request, whose head and merge commit are both common to check out. */
  commit?: string;
}

/** Reads `refs/heads/main` and the like. A remote's branch has its name on the forge. */
export function parseRef(fullName: string): Ref | undefined {
  const [, tags, name] = /^refs\/(?:(tags)|heads|remotes\/[^/]+)\/(.+)$/.exec(fullName) ?? [];
  return name === undefined || name === 'HEAD' ? undefined : { kind: tags ? 'tag' : 'branch', name };
}

/** The ref that the working tree shows. On a detached head, the best name that anything has for the commit. */
export function checkedOutRef(root: string, env: Environment, run?: RunRef, hosted?: Ref): Ref | undefined {
  const branch = parseRef(gitLines(root, ['symbolic-ref', '--quiet', 'HEAD'], { env })[0] ?? '');
  if (branch) return branch;
  const log = ['log', '-1', '--no-show-signature', '--decorate=full', '--format=%H%n%D'];
  const [commit, decorations = ''] = gitLines(root, log, { env });
  if (run && (run.commit === undefined || run.commit === commit)) return run.ref;
  const names = decorations.split(', ').flatMap((name) => parseRef(name.replace(/^tag: /, '')) ?? []);
  const named = hosted ?? names.find(({ kind }) => kind === 'tag') ?? run?.ref ?? names[0];
  return named ?? (commit === undefined ? undefined : { kind: 'commit', name: commit });
}

/** A ref as the config writes it, under the name that the forge knows. */
export function namedRef(root: string, written: string, env: Environment): Ref {
  const candidates = ['refs/tags/', 'refs/heads/', 'refs/remotes/', 'refs/remotes/origin/'].map((at) => at + written);
  const existing = gitLines(root, ['for-each-ref', '--format=%(refname)', ...candidates], { env });
  return parseRef(candidates.find((name) => existing.includes(name)) ?? written) ?? { kind: 'commit', name: written };
}

/** GitLab CI, Cloudflare, Vercel and Netlify check out a commit and name its branch in a variable. */
export function hostedBranch(env: Environment): Ref | undefined {
  const name =
    env.CI_COMMIT_BRANCH ||
    env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ||
    env.CF_PAGES_BRANCH ||
    env.VERCEL_GIT_COMMIT_REF ||
    (env.NETLIFY && env.HEAD);
  return name ? { kind: 'branch', name } : undefined;
}

/** The branch that a site is published from: the remote's default, else a usual one, else the one checked out. */
export function defaultBranch(root: string, env: Environment): string | undefined {
  const ask = (...args: string[]): Ref[] => gitLines(root, args, { env }).flatMap((name) => parseRef(name) ?? []);
  const [remotes] = ask('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD');
  const [current] = ask('symbolic-ref', '--quiet', 'HEAD');
  const usual = ask('for-each-ref', '--format=%(refname)', 'refs/heads/main', 'refs/heads/master');
  return (remotes ?? usual.find(({ name }) => name === current?.name) ?? usual[0] ?? current)?.name;
}
