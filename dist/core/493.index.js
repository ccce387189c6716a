export const id = 493;
export const ids = [493];
export const modules = {

/***/ 6493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openForgeApi: () => (/* binding */ openForgeApi)
});

;// CONCATENATED MODULE: ./src/repository/api-dates.ts
const BATCH_SIZE = 50;
const BATCHES_AT_ONCE = 4;
/** No batch starts after this long. */
const TOTAL_MILLISECONDS = 10_000;
/** The ISO time of each path's last commit at `commit`. The first batch that fails ends the asking. */
async function apiDates(client, paths, commit) {
    const dates = new Map();
    const deadline = Date.now() + TOTAL_MILLISECONDS;
    let next = 0;
    async function askInTurn() {
        try {
            while (next < paths.length && Date.now() < deadline) {
                for (const [path, date] of await askBatch(client, paths.slice(next, (next += BATCH_SIZE)), commit)) {
                    dates.set(path, date);
                }
            }
        }
        catch {
            next = paths.length;
        }
    }
    await Promise.all(Array.from({ length: BATCHES_AT_ONCE }, askInTurn));
    return dates;
}
async function askBatch(client, paths, commit) {
    // A JSON string is also a GraphQL string.
    const fields = paths.map((path, index) => `p${index}: history(first: 1, path: ${JSON.stringify(path)}) { nodes { committedDate } }`);
    const query = `query($owner: String!, $repo: String!, $commit: String!) {
    repository(owner: $owner, name: $repo) { object(expression: $commit) { ... on Commit { ${fields.join('\n')} } } }
  }`;
    const histories = (await client.graphql(query, { commit })).data?.repository?.object;
    if (!histories)
        throw new Error('The API does not know this commit.');
    return paths.flatMap((path, index) => {
        const time = Date.parse(histories[`p${index}`]?.nodes?.[0]?.committedDate ?? '');
        return Number.isNaN(time) ? [] : [[path, new Date(time).toISOString()]];
    });
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
;// CONCATENATED MODULE: ./src/repository/api-pages.ts

const TURN_ON = 'Under Settings > Pages, set the source to "GitHub Actions"';
const OR_INPUT = 'or set the "site-url" input.';
/** Where GitHub Pages serves this workflow's output. */
async function apiPagesUrl(client) {
    try {
        return readAnswer(await client.get('pages'));
    }
    catch (thrown) {
        return { unknown: explain(thrown?.response?.status) };
    }
}
function readAnswer(answer) {
    const { html_url: url, build_type: buildType } = (0,json/* isJsonObject */.O)(answer) ? answer : { html_url: null, build_type: null };
    if (typeof url !== 'string' || !/^https?:\/\//.test(url) || !URL.canParse(url)) {
        return { unknown: `The Pages API named no address. ${TURN_ON}, ${OR_INPUT}` };
    }
    if (buildType === 'workflow')
        return { url: url.replace(/\/$/, '') };
    return {
        unknown: `GitHub Pages serves a branch of this repository, which may be another site. ${TURN_ON}, ${OR_INPUT}`,
    };
}
function explain(status) {
    const permit = 'give the job the "pages: read" permission';
    if (status === 404)
        return `GitHub Pages is off, or hidden from the token. ${TURN_ON} and ${permit}, ${OR_INPUT}`;
    if (status === 403)
        return `The Pages API refused the token (403). Under "permissions", ${permit}, ${OR_INPUT}`;
    if (status === 401)
        return `The Pages API refused the token (401). Pass a valid "token" with "pages: read", ${OR_INPUT}`;
    const fault = status === undefined ? 'did not answer' : `failed (${status})`;
    return `The Pages API ${fault}. Run the job again with the "pages: read" permission, ${OR_INPUT}`;
}

;// CONCATENATED MODULE: ./src/repository/github-client.ts
const REQUEST_MILLISECONDS = 4_000;
function githubClient(token, env, names) {
    const baseUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${baseUrl.replace(/\/v3$/, '')}/graphql`;
    let hasTimedOut = false;
    async function send(route, parameters) {
        if (hasTimedOut)
            throw new Error('The API is too slow to ask again.');
        const [{ getOctokit }, { plainFetch }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(119), __webpack_require__.e(413)]).then(__webpack_require__.bind(__webpack_require__, 2413)), __webpack_require__.e(/* import() */ 29).then(__webpack_require__.bind(__webpack_require__, 2029))]);
        const { request } = getOctokit(token, { baseUrl });
        // The toolkit makes its agent, with the runner's proxy, for the URL in the process's own environment.
        const isToolkits = env.GITHUB_API_URL === process.env.GITHUB_API_URL;
        const agent = isToolkits ? request.endpoint.DEFAULTS.request?.agent : undefined;
        const fetch = (url, options) => plainFetch(url, options, agent);
        const signal = AbortSignal.timeout(REQUEST_MILLISECONDS);
        try {
            return (await request(route, { ...parameters, request: { fetch, signal } })).data;
        }
        finally {
            hasTimedOut ||= signal.aborted;
        }
    }
    return {
        get: (path) => send(`GET /repos/{owner}/{repo}/${path}`, names),
        graphql: (query, variables) => send(`POST ${graphqlUrl}`, { query, variables: { ...variables, ...names } }),
    };
}

;// CONCATENATED MODULE: ./src/repository/forge-api.ts



/** Undefined outside a workflow, or with no token. Nothing is loaded or sent until a question is asked. */
function openForgeApi(token, env) {
    const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
    if (!token || !owner || !repo)
        return undefined;
    const client = githubClient(token, env, { owner, repo });
    return {
        pagesUrl: () => apiPagesUrl(client),
        lastCommitDates: (paths, commit) => apiDates(client, paths, commit ?? (env.GITHUB_SHA || 'HEAD')),
    };
}


/***/ })

};
