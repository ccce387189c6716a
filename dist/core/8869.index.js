export const id = 8869;
export const ids = [8869];
export const modules = {

/***/ 98869:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openForgeApi: () => (/* binding */ openForgeApi)
});

// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
;// CONCATENATED MODULE: ./src/repository/api-fault.ts

/** Why a request to the API failed. */
class ApiFault extends Error {
    /** Undefined if nothing answered. */
    status;
    /** GitHub gives a rate limit the status of a missing permission, so only this tells them apart. */
    isRateLimit;
    /** How long the server asked us to wait. */
    waitMilliseconds;
    constructor(status, isRateLimit = false, waitMilliseconds) {
        super(`The API gave ${status ?? 'no answer'}.`);
        this.status = status;
        this.isRateLimit = isRateLimit;
        this.waitMilliseconds = waitMilliseconds;
    }
    /** Whether the same request may succeed in a moment. */
    get mayPass() {
        return this.isRateLimit ? this.waitMilliseconds !== undefined : this.status === undefined || this.status >= 500;
    }
}
/** Reads whatever a request was rejected with. */
function faultOf(thrown) {
    if (thrown instanceof ApiFault)
        return thrown;
    const response = thrown?.response;
    if (!response)
        return new ApiFault();
    const { status, headers } = response;
    const wait = /^\d+$/.test(headers['retry-after'] ?? '') ? Number(headers['retry-after']) * 1000 : undefined;
    const saysLimit = wait !== undefined || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test((0,core_thrown/* messageOf */.b)(thrown));
    return new ApiFault(status, status === 429 || (status === 403 && saysLimit), wait);
}

;// CONCATENATED MODULE: ./src/repository/api-dates.ts

const BATCH_SIZE = 50;
const BATCHES_AT_ONCE = 4;
/** No batch starts after this long. */
const TOTAL_MILLISECONDS = 10_000;
/** The time of each path's last commit at `commit`. The first batch that fails ends the asking. */
async function apiDates(client, paths, commit) {
    const dates = new Map();
    const deadline = Date.now() + TOTAL_MILLISECONDS;
    let next = 0;
    let fault;
    async function askInTurn() {
        try {
            while (!fault && next < paths.length && Date.now() < deadline) {
                const batch = paths.slice(next, next + BATCH_SIZE);
                next += BATCH_SIZE;
                await askBatch(client, batch, commit, dates);
            }
        }
        catch (thrown) {
            fault ??= faultOf(thrown);
        }
    }
    await Promise.all(Array.from({ length: BATCHES_AT_ONCE }, askInTurn));
    if (!fault && next >= paths.length)
        return { dates };
    return { dates, gap: `${explain(fault)}. Give actions/checkout "fetch-depth: 0", and no "filter".` };
}
function explain(fault) {
    if (!fault)
        return `The API was asked for dates for ${TOTAL_MILLISECONDS / 1000} seconds, and did not finish`;
    if (fault.isRateLimit)
        return "The token has reached the API's rate limit";
    if (fault.status === undefined)
        return 'The API did not answer';
    return fault.status >= 500 ? `The API failed (${fault.status})` : 'The API did not show the history to this token';
}
/** Adds to `dates` what the API gives, and then throws if it left some out. */
async function askBatch(client, paths, commit, dates) {
    // A JSON string is also a GraphQL string.
    const fields = paths.map((path, index) => `p${index}: history(first: 1, path: ${JSON.stringify(path)}) { nodes { committedDate } }`);
    const query = `query($owner: String!, $repo: String!, $commit: String!) {
    repository(owner: $owner, name: $repo) { object(expression: $commit) { ... on Commit { ${fields.join('\n')} } } }
  }`;
    const { data, errors = [] } = (await client.graphql(query, { commit }));
    const histories = data?.repository?.object;
    for (const [index, path] of paths.entries()) {
        const time = Date.parse(histories?.[`p${index}`]?.nodes?.[0]?.committedDate ?? '');
        if (!Number.isNaN(time))
            dates.set(path, new Date(time).toISOString());
    }
    // GraphQL gives its refusals the status of a success.
    const isRateLimit = errors.some(({ type }) => type?.startsWith('RATE_LIMIT'));
    if (!histories || errors.length > 0)
        throw new ApiFault(200, isRateLimit);
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
;// CONCATENATED MODULE: ./src/repository/api-pages.ts


const TURN_ON = 'Under Settings > Pages, set the source to "GitHub Actions"';
const OR_INPUT = 'or set the "site-url" input.';
/** Where GitHub Pages serves this workflow's output. */
async function apiPagesUrl(client) {
    try {
        return readAnswer(await client.get('pages'));
    }
    catch (thrown) {
        return { unknown: api_pages_explain(faultOf(thrown)) };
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
function api_pages_explain({ status, isRateLimit }) {
    if (isRateLimit)
        return `The token has reached the API's rate limit. Run the job again later, ${OR_INPUT}`;
    const permit = 'give the job the "pages: read" permission';
    if (status === 404)
        return `GitHub Pages is off, or hidden from the token. ${TURN_ON} and ${permit}, ${OR_INPUT}`;
    if (status === 403)
        return `The Pages API refused the token (403). Under "permissions", ${permit}, ${OR_INPUT}`;
    if (status === 401)
        return `The Pages API refused the token (401). Pass a valid "token" with "pages: read", ${OR_INPUT}`;
    const fault = status === undefined ? 'did not answer' : `failed (${status})`;
    return `The Pages API ${fault}. Run the job again, ${OR_INPUT}`;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/repository/github-client.ts


/** For one question, with all its tries. */
const QUESTION_MILLISECONDS = 4_000;
/** The pause before each further try. */
const PAUSE_MILLISECONDS = [100, 400, 1_200];
function githubClient(token, env, names) {
    const baseUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
    const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${baseUrl.replace(/\/v3$/, '')}/graphql`;
    let hasTimedOut = false;
    async function send(route, parameters) {
        if (hasTimedOut)
            throw new ApiFault();
        const [{ getOctokit }, { plainFetch }] = await Promise.all([Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(2413)]).then(__webpack_require__.bind(__webpack_require__, 92413)), __webpack_require__.e(/* import() */ 9059).then(__webpack_require__.bind(__webpack_require__, 59059))]);
        const { request } = getOctokit(token, { baseUrl });
        const fetch = (url, options) => plainFetch(url, options, { ...process.env, ...env });
        const signal = AbortSignal.timeout(QUESTION_MILLISECONDS);
        try {
            return (await withRetries(() => request(route, { ...parameters, request: { fetch, signal } }))).data;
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
async function withRetries(ask) {
    const deadline = performance.now() + QUESTION_MILLISECONDS;
    for (let retries = 0;; retries++) {
        try {
            return await ask();
        }
        catch (thrown) {
            const fault = faultOf(thrown);
            const pause = Math.max(PAUSE_MILLISECONDS[retries] ?? Infinity, fault.waitMilliseconds ?? 0);
            if (!fault.mayPass || performance.now() + pause >= deadline)
                throw fault;
            await (0,promises_.setTimeout)(pause);
        }
    }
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
        commitDates: (paths, commit) => apiDates(client, paths, commit ?? (env.GITHUB_SHA || 'HEAD')),
    };
}


/***/ })

};
