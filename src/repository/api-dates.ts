import type { GitHubClient } from './github-client.js';

const BATCH_SIZE = 50;
const BATCHES_AT_ONCE = 4;
/** No batch starts after this long. */
const TOTAL_MILLISECONDS = 10_000;

interface HistoryAnswer {
  data?: { repository?: { object?: Record<string, { nodes?: { committedDate?: string }[] } | null> | null } | null };
}

/** The ISO time of each path's last commit at `commit`. The first batch that fails ends the asking. */
export async function apiDates(
  client: GitHubClient,
  paths: readonly string[],
  commit: string,
): Promise<Map<string, string>> {
  const dates = new Map<string, string>();
  const deadline = Date.now() + TOTAL_MILLISECONDS;
  let next = 0;

  async function askInTurn(): Promise<void> {
    try {
      while (next < paths.length && Date.now() < deadline) {
        for (const [path, date] of await askBatch(client, paths.slice(next, (next += BATCH_SIZE)), commit)) {
          dates.set(path, date);
        }
      }
    } catch {
      next = paths.length;
    }
  }

  await Promise.all(Array.from({ length: BATCHES_AT_ONCE }, askInTurn));
  return dates;
}

async function askBatch(client: GitHubClient, paths: string[], commit: string): Promise<[string, string][]> {
  // A JSON string is also a GraphQL string.
  const fields = paths.map(
    (path, index) => `p${index}: history(first: 1, path: ${JSON.stringify(path)}) { nodes { committedDate } }`,
  );
  const query = `query($owner: String!, $repo: String!, $commit: String!) {
    repository(owner: $owner, name: $repo) { object(expression: $commit) { ... on Commit { ${fields.join('\n')} } } }
  }`;
  const histories = ((await client.graphql(query, { commit })) as HistoryAnswer).data?.repository?.object;
  if (!histories) throw new Error('The API does not know this commit.');
  return paths.flatMap((path, index): [string, string][] => {
    const time = Date.parse(histories[`p${index}`]?.nodes?.[0]?.committedDate ?? '');
    return Number.isNaN(time) ? [] : [[path, new Date(time).toISOString()]];
  });
}
