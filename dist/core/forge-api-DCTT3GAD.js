import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";
import "./chunk-V4RWK56N.js";

// src/repository/api-dates.ts
var BATCH_SIZE = 50;
var BATCHES_AT_ONCE = 4;
var TOTAL_MILLISECONDS = 1e4;
async function apiDates(client, paths, commit) {
  const dates = /* @__PURE__ */ new Map();
  const deadline = Date.now() + TOTAL_MILLISECONDS;
  let next = 0;
  async function askInTurn() {
    try {
      while (next < paths.length && Date.now() < deadline) {
        for (const [path, date] of await askBatch(client, paths.slice(next, next += BATCH_SIZE), commit)) {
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
async function askBatch(client, paths, commit) {
  const fields = paths.map(
    (path, index) => `p${index}: history(first: 1, path: ${JSON.stringify(path)}) { nodes { committedDate } }`
  );
  const query = `query($owner: String!, $repo: String!, $commit: String!) {
    repository(owner: $owner, name: $repo) { object(expression: $commit) { ... on Commit { ${fields.join("\n")} } } }
  }`;
  const histories = (await client.graphql(query, { commit })).data?.repository?.object;
  if (!histories) throw new Error("The API does not know this commit.");
  return paths.flatMap((path, index) => {
    const time = Date.parse(histories[`p${index}`]?.nodes?.[0]?.committedDate ?? "");
    return Number.isNaN(time) ? [] : [[path, new Date(time).toISOString()]];
  });
}

// src/repository/api-pages.ts
var TURN_ON = 'Under Settings > Pages, set the source to "GitHub Actions"';
var OR_INPUT = 'or set the "site-url" input.';
async function apiPagesUrl(client) {
  try {
    return readAnswer(await client.get("pages"));
  } catch (thrown) {
    return { unknown: explain(thrown?.response?.status) };
  }
}
function readAnswer(answer) {
  const { html_url: url, build_type: buildType } = isJsonObject(answer) ? answer : { html_url: null, build_type: null };
  if (typeof url !== "string" || !/^https?:\/\//.test(url) || !URL.canParse(url)) {
    return { unknown: `The Pages API named no address. ${TURN_ON}, ${OR_INPUT}` };
  }
  if (buildType === "workflow") return { url: url.replace(/\/$/, "") };
  return {
    unknown: `GitHub Pages serves a branch of this repository, which may be another site. ${TURN_ON}, ${OR_INPUT}`
  };
}
function explain(status) {
  const permit = 'give the job the "pages: read" permission';
  if (status === 404) return `GitHub Pages is off, or hidden from the token. ${TURN_ON} and ${permit}, ${OR_INPUT}`;
  if (status === 403) return `The Pages API refused the token (403). Under "permissions", ${permit}, ${OR_INPUT}`;
  if (status === 401)
    return `The Pages API refused the token (401). Pass a valid "token" with "pages: read", ${OR_INPUT}`;
  const fault = status === void 0 ? "did not answer" : `failed (${status})`;
  return `The Pages API ${fault}. Run the job again with the "pages: read" permission, ${OR_INPUT}`;
}

// src/repository/github-client.ts
var REQUEST_MILLISECONDS = 4e3;
function githubClient(token, env, names) {
  const baseUrl = (env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "");
  const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${baseUrl.replace(/\/v3$/, "")}/graphql`;
  let hasTimedOut = false;
  async function send(route, parameters) {
    if (hasTimedOut) throw new Error("The API is too slow to ask again.");
    const [{ getOctokit }, { plainFetch }] = await Promise.all([import("./github-TJHQM24R.js"), import("./plain-fetch-PK4WSNMW.js")]);
    const { request } = getOctokit(token, { baseUrl });
    const isToolkits = env.GITHUB_API_URL === process.env.GITHUB_API_URL;
    const agent = isToolkits ? request.endpoint.DEFAULTS.request?.agent : void 0;
    const fetch = (url, options) => plainFetch(url, options, agent);
    const signal = AbortSignal.timeout(REQUEST_MILLISECONDS);
    try {
      return (await request(route, { ...parameters, request: { fetch, signal } })).data;
    } finally {
      hasTimedOut ||= signal.aborted;
    }
  }
  return {
    get: (path) => send(`GET /repos/{owner}/{repo}/${path}`, names),
    graphql: (query, variables) => send(`POST ${graphqlUrl}`, { query, variables: { ...variables, ...names } })
  };
}

// src/repository/forge-api.ts
function openForgeApi(token, env) {
  const [owner, repo] = env.GITHUB_REPOSITORY?.split("/") ?? [];
  if (!token || !owner || !repo) return void 0;
  const client = githubClient(token, env, { owner, repo });
  return {
    pagesUrl: () => apiPagesUrl(client),
    lastCommitDates: (paths, commit) => apiDates(client, paths, commit ?? (env.GITHUB_SHA || "HEAD"))
  };
}
export {
  openForgeApi
};
