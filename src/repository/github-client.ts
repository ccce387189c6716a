import type { Environment } from './types.js';

const REQUEST_MILLISECONDS = 4_000;

/** Both calls reject when refused or slow. `status` on the rejection is the HTTP status, if there was an answer. */
export interface GitHubClient {
  /** `path` is below the repository's own: `pages`. */
  get(path: string): Promise<unknown>;
  /** The query also gets `$owner` and `$repo`. */
  graphql(query: string, variables: Record<string, string>): Promise<unknown>;
}

export function githubClient(token: string, env: Environment, names: { owner: string; repo: string }): GitHubClient {
  const baseUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
  const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${baseUrl.replace(/\/v3$/, '')}/graphql`;

  async function send(route: string, parameters: object): Promise<unknown> {
    const { getOctokit } = await import('@actions/github');
    const request = { signal: AbortSignal.timeout(REQUEST_MILLISECONDS) };
    return (await getOctokit(token, { baseUrl }).request(route, { ...parameters, request })).data;
  }

  return {
    get: (path) => send(`GET /repos/{owner}/{repo}/${path}`, names),
    graphql: (query, variables) => send(`POST ${graphqlUrl}`, { query, variables: { ...variables, ...names } }),
  };
}
