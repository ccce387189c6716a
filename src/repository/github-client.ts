import type { Agent } from 'node:http';
import type { Environment } from './types.js';

const REQUEST_MILLISECONDS = 4_000;

/** Both calls reject when refused or slow. `response.status` on the rejection is the HTTP status, if there was an answer. */
export interface GitHubClient {
  /** `path` is below the repository's own: `pages`. */
  get(path: string): Promise<unknown>;
  /** The query also gets `$owner` and `$repo`. */
  graphql(query: string, variables: Record<string, string>): Promise<unknown>;
}

export function githubClient(token: string, env: Environment, names: { owner: string; repo: string }): GitHubClient {
  const baseUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
  const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${baseUrl.replace(/\/v3$/, '')}/graphql`;

  let hasTimedOut = false;

  async function send(route: string, parameters: object): Promise<unknown> {
    if (hasTimedOut) throw new Error('The API is too slow to ask again.');
    const [{ getOctokit }, { plainFetch }] = await Promise.all([import('@actions/github'), import('./plain-fetch.js')]);
    const { request } = getOctokit(token, { baseUrl });
    // The toolkit makes its agent, with the runner's proxy, for the URL in the process's own environment.
    const isToolkits = env.GITHUB_API_URL === process.env.GITHUB_API_URL;
    const agent = isToolkits ? (request.endpoint.DEFAULTS.request?.agent as Agent | undefined) : undefined;
    const fetch: typeof plainFetch = (url, options) => plainFetch(url, options, agent);
    const signal = AbortSignal.timeout(REQUEST_MILLISECONDS);
    try {
      return (await request(route, { ...parameters, request: { fetch, signal } })).data;
    } finally {
      hasTimedOut ||= signal.aborted;
    }
  }

  return {
    get: (path) => send(`GET /repos/{owner}/{repo}/${path}`, names),
    graphql: (query, variables) => send(`POST ${graphqlUrl}`, { query, variables: { ...variables, ...names } }),
  };
}
