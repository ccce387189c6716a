import { apiDates } from './api-dates.js';
import { apiPagesUrl } from './api-pages.js';
import { githubClient } from './github-client.js';
import type { Environment, ForgeApi } from '../types.js';

/** Undefined outside a workflow, or with no token. Nothing is loaded or sent until a question is asked. */
export function openForgeApi(token: string, env: Environment): ForgeApi | undefined {
  const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
  if (!token || !owner || !repo) return undefined;
  const client = githubClient(token, env, { owner, repo });
  return {
    pagesUrl: () => apiPagesUrl(client),
    commitDates: (paths, commit) => apiDates(client, paths, commit ?? (env.GITHUB_SHA || 'HEAD')),
  };
}
