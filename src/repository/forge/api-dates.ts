import { ApiFault, faultOf, type GitHubClient } from './github-client.js';
import type { KnownDates } from '../types.js';

const BATCH_SIZE = 50;
const BATCHES_AT_ONCE = 4;
/** No batch starts after this long. */
const TOTAL_MILLISECONDS = 10_000;

interface HistoryAnswer {
  data?: { repository?: { object?: Record<string, { nodes?: { committedDate?: string }[] } | null> | null } | null };
  errors?: { type?: string }[];
}

/** The time of each path's last commit at `commit`. The first batch that fails ends the asking. */
export async function apiDates(client: GitHubClient, paths: readonly string[], commit: string): Promise<KnownDates> {
  const dates = new Map<string, string>();
  const deadline = Date.now() + TOTAL_MILLISECONDS;
  let next = 0;
  let fault: ApiFault | undefined;

  async function askInTurn(): Promise<void> {
    try {
      while (!fault && next < paths.length && Date.now() < deadline) {
        const batch = paths.slice(next, next + BATCH_SIZE);
        next += BATCH_SIZE;
        await askBatch(client, batch, commit, dates);
      }
    } catch (thrown) {
      fault ??= faultOf(thrown);
    }
  }

  await Promise.all(Array.from({ length: BATCHES_AT_ONCE }, askInTurn));
  if (!fault && next >= paths.length) return { dates };
  return { dates, gap: `${explain(fault)}. Give actions/checkout "fetch-depth: 0", and no "filter".` };
}

function explain(fault: ApiFault | undefined): string {
  if (!fault) return `The API was asked for dates for ${TOTAL_MILLISECONDS / 1000} seconds, and did not finish`;
  if (fault.isRateLimit) return "The token has reached the API's rate limit";
  if (fault.status === undefined) return 'The API did not answer';
  return fault.status >= 500 ? `The API failed (${fault.status})` : 'The API did not show the history to this token';
}

/** Adds to `dates` what the API gives, and then throws if it left some out. */
async function askBatch(
  client: GitHubClient,
  paths: string[],
  commit: string,
  dates: Map<string, string>,
): Promise<void> {
  // A JSON string is also a GraphQL string.
  const fields = paths.map(
    (path, index) => `p${index}: history(first: 1, path: ${JSON.stringify(path)}) { nodes { committedDate } }`,
  );
  const query = `query($owner: String!, $repo: String!, $commit: String!) {
    repository(owner: $owner, name: $repo) { object(expression: $commit) { ... on Commit { ${fields.join('\n')} } } }
  }`;
  const { data, errors = [] } = (await client.graphql(query, { commit })) as HistoryAnswer;
  const histories = data?.repository?.object;
  for (const [index, path] of paths.entries()) {
    const time = Date.parse(histories?.[`p${index}`]?.nodes?.[0]?.committedDate ?? '');
    if (!Number.isNaN(time)) dates.set(path, new Date(time).toISOString());
  }
  // GraphQL gives its refusals the status of a success.
  const isRateLimit = errors.some(({ type }) => type?.startsWith('RATE_LIMIT'));
  if (!histories || errors.length > 0) throw new ApiFault(200, isRateLimit);
}
