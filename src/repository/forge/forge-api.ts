import { isJsonObject } from '../../core/json.js';
import type { Environment, ForgeApi, PagesAnswer } from '../types.js';
import { apiDates } from './api-dates.js';
import { faultOf, githubClient, type ApiFault, type GitHubClient } from './github-client.js';

const TURN_ON = 'Under Settings > Pages, set the source to "GitHub Actions"';
const OR_INPUT = 'or set the "site-url" input.';

/** Gives no API outside a workflow, or without a token. Nothing is loaded or sent until a question is asked. */
export function openForgeApi(token: string, env: Environment): ForgeApi | undefined {
  const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
  if (!token || !owner || !repo) return undefined;
  const client = githubClient(token, env, { owner, repo });
  return {
    pagesUrl: () => apiPagesUrl(client),
    commitDates: (paths, commit) => apiDates(client, paths, commit ?? (env.GITHUB_SHA || 'HEAD')),
  };
}

/** Where GitHub Pages serves this workflow's output. */
async function apiPagesUrl(client: GitHubClient): Promise<PagesAnswer> {
  try {
    return readAnswer(await client.get('pages'));
  } catch (thrown) {
    return { unknown: explain(faultOf(thrown)) };
  }
}

function readAnswer(answer: unknown): PagesAnswer {
  const { html_url: url, build_type: buildType } = isJsonObject(answer) ? answer : { html_url: null, build_type: null };
  if (typeof url !== 'string' || !/^https?:\/\//.test(url) || !URL.canParse(url)) {
    return { unknown: `The Pages API named no address. ${TURN_ON}, ${OR_INPUT}` };
  }
  if (buildType === 'workflow') return { url: url.replace(/\/$/, '') };
  return {
    unknown: `GitHub Pages serves a branch of this repository, which may be another site. ${TURN_ON}, ${OR_INPUT}`,
  };
}

function explain({ status, isRateLimit }: ApiFault): string {
  if (isRateLimit) return `The token has reached the API's rate limit. Run the job again later, ${OR_INPUT}`;
  const permit = 'give the job the "pages: read" permission';
  if (status === 404) return `GitHub Pages is off, or hidden from the token. ${TURN_ON} and ${permit}, ${OR_INPUT}`;
  if (status === 403) return `The Pages API refused the token (403). Under "permissions", ${permit}, ${OR_INPUT}`;
  if (status === 401)
    return `The Pages API refused the token (401). Pass a valid "token" with "pages: read", ${OR_INPUT}`;
  const fault = status === undefined ? 'did not answer' : `failed (${status})`;
  return `The Pages API ${fault}. Run the job again, ${OR_INPUT}`;
}
