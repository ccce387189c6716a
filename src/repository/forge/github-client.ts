import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../core/thrown.js';
import type { Environment } from '../types.js';
import type { PlainRequest } from './plain-fetch.js';

/** For one question, with all its tries. */
const QUESTION_MILLISECONDS = 4_000;
/** The pause before each further try. */
const PAUSE_MILLISECONDS = [100, 400, 1_200];

/** Both calls reject with an ApiFault. */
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
    if (hasTimedOut) throw new ApiFault();
    const [{ getOctokit }, { plainFetch }] = await Promise.all([import('@actions/github'), import('./plain-fetch.js')]);
    const { request } = getOctokit(token, { baseUrl });
    const fetch = (url: string, options: PlainRequest): Promise<Response> =>
      plainFetch(url, options, { ...process.env, ...env });
    const signal = AbortSignal.timeout(QUESTION_MILLISECONDS);
    try {
      return (await withRetries(() => request(route, { ...parameters, request: { fetch, signal } }))).data;
    } finally {
      hasTimedOut ||= signal.aborted;
    }
  }

  return {
    get: (path) => send(`GET /repos/{owner}/{repo}/${path}`, names),
    graphql: (query, variables) => send(`POST ${graphqlUrl}`, { query, variables: { ...variables, ...names } }),
  };
}

async function withRetries<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
  const deadline = performance.now() + QUESTION_MILLISECONDS;
  for (let retries = 0; ; retries++) {
    try {
      return await ask();
    } catch (thrown) {
      const fault = faultOf(thrown);
      const pause = Math.max(PAUSE_MILLISECONDS[retries] ?? Infinity, fault.waitMilliseconds ?? 0);
      if (!fault.mayPass || performance.now() + pause >= deadline) throw fault;
      await sleep(pause);
    }
  }
}

/** Why a request to the API failed. */
export class ApiFault extends Error {
  /** The HTTP status, or undefined if nothing answered. */
  readonly status: number | undefined;
  /** GitHub gives a rate limit the status of a missing permission, so only this tells them apart. */
  readonly isRateLimit: boolean;
  /** How long the server asked us to wait. */
  readonly waitMilliseconds: number | undefined;

  constructor(status?: number, isRateLimit = false, waitMilliseconds?: number) {
    super(`The API gave ${status ?? 'no answer'}.`);
    this.status = status;
    this.isRateLimit = isRateLimit;
    this.waitMilliseconds = waitMilliseconds;
  }

  /** Whether the same request may succeed in a moment. */
  get mayPass(): boolean {
    return this.isRateLimit ? this.waitMilliseconds !== undefined : this.status === undefined || this.status >= 500;
  }
}

interface Rejection {
  response?: { status: number; headers: Record<string, string | undefined> };
}

/** Reads whatever a request was rejected with. */
export function faultOf(thrown: unknown): ApiFault {
  if (thrown instanceof ApiFault) return thrown;
  const response = (thrown as Rejection | undefined)?.response;
  if (!response) return new ApiFault();
  const { status, headers } = response;
  const wait = /^\d+$/.test(headers['retry-after'] ?? '') ? Number(headers['retry-after']) * 1000 : undefined;
  const saysLimit =
    wait !== undefined || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(messageOf(thrown));
  return new ApiFault(status, status === 429 || (status === 403 && saysLimit), wait);
}
