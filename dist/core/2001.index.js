export const id = 2001;
export const ids = [2001];
export const modules = {

/***/ 11272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gr: () => (/* binding */ leadsToItself),
/* harmony export */   Pt: () => (/* binding */ isPattern),
/* harmony export */   W: () => (/* binding */ ruleMatches),
/* harmony export */   _9: () => (/* binding */ hostKey)
/* harmony export */ });
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81221);
// How Netlify and Cloudflare Pages compare the paths in a `_redirects` file.

/** The same text for all spellings that a host may take for one address: `/a`, `/A/`, `/a.html`, `/a/index.html`. */
function hostKey(url) {
    const path = (0,_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .splitUrl */ .iM)(url).path.toLowerCase();
    return path.replace(/\.html$/, '').replace(/\/(?:index)?$/, '');
}
/** Whether a rule's source has a `*` or a `:placeholder`. */
function isPattern(from) {
    return /\*|:[A-Za-z]/.test(from);
}
/** Whether a rule with the source `from` applies to `url`, with or without a slash at its end. */
function ruleMatches(from, url) {
    const wanted = from.replace(/\/$/, '').split('/');
    const given = (0,_urls_js__WEBPACK_IMPORTED_MODULE_0__/* .splitUrl */ .iM)(url).path.replace(/\/$/, '').split('/');
    for (const [index, segment] of wanted.entries()) {
        const found = given[index];
        // Netlify allows a `*` only at the end, so what follows one is not compared.
        if (segment.includes('*'))
            return (found ?? '').startsWith(segment.slice(0, segment.indexOf('*')));
        if (found === undefined || (found !== segment && !segment.startsWith(':')))
            return false;
    }
    return given.length === wanted.length;
}
/** Whether a host would apply the rule again to its own target, for ever. `origin` is the site's, if it is known. */
function leadsToItself({ from, to }, origin = '') {
    const target = to.startsWith(`${origin}/`) ? to.slice(origin.length) : to;
    return isPattern(from) ? ruleMatches(from, target) : hostKey(from) === hostKey(target);
}


/***/ }),

/***/ 38538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ copies)
/* harmony export */ });
/* harmony import */ var _redirects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20139);

/** Public files, Markdown copies, and the files that pages took from elsewhere in the repository. */
const copies = {
    kind: 'copy',
    *files({ site, renderer }) {
        for (const [path, claim] of site.table.entries()) {
            if (claim.kind !== 'copy' || path === _redirects_js__WEBPACK_IMPORTED_MODULE_0__/* .REDIRECT_RULES */ .X)
                continue;
            yield { path, kind: claim.isMarkdownCopy ? 'markdown' : 'copy', source: claim.file, render: claim.read };
        }
        // Known only now, since the pages come first.
        for (const { outputPath, file, read } of renderer.wantedCopies.values())
            yield { path: outputPath, source: file, render: read };
    },
};


/***/ }),

/***/ 18024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AM: () => (/* binding */ EMITTERS),
  iS: () => (/* binding */ planOutputs),
  zs: () => (/* binding */ reservedPaths)
});

;// CONCATENATED MODULE: ./src/emit/assets.ts
const assets = {
    kind: 'asset',
    paths: (_, theme) => theme.assets.map(({ path }) => path),
    files: ({ theme }) => theme.assets,
};

// EXTERNAL MODULE: ./src/emit/copies.ts
var copies = __webpack_require__(38538);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/site/well-known-paths.ts
var well_known_paths = __webpack_require__(22368);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(38214);
;// CONCATENATED MODULE: ./src/emit/diagram-files.ts


const FOLDER = 'dist/client/mermaid';
/** The files for diagrams that start with these keywords. With one that is not known, all of them. */
function filesForDiagrams(keywords) {
    const { common, kinds } = JSON.parse((0,external_node_fs_.readFileSync)((0,package_files/* packagePath */.C)(`${FOLDER}.json`), 'utf8'));
    const needed = new Set(common);
    for (const keyword of keywords) {
        const matching = kinds.filter(({ pattern, flags }) => new RegExp(pattern, flags).test(keyword));
        for (const { files } of matching.length > 0 ? matching : kinds)
            files.forEach((file) => needed.add(file));
    }
    return [...needed].sort();
}
function readDiagramFile(path) {
    return (0,external_node_fs_.readFileSync)((0,package_files/* packagePath */.C)(`${FOLDER}/${path}`));
}

;// CONCATENATED MODULE: ./src/emit/diagrams.ts



/** Mermaid's browser files, for the kinds of diagram that the site has. */
const diagrams = {
    kind: 'asset',
    paths: (site) => neededFiles(site).map((file) => (0,paths/* joinPath */.uJ)(well_known_paths/* DIAGRAM_FOLDER */.J3, file)),
    files: ({ site }) => neededFiles(site).map((file) => ({ path: (0,paths/* joinPath */.uJ)(well_known_paths/* DIAGRAM_FOLDER */.J3, file), render: () => readDiagramFile(file) })),
};
function neededFiles(site) {
    if (!site.features.diagrams)
        return [];
    const contents = site.versions.flatMap((version) => [...version.contents.values()]);
    return filesForDiagrams(new Set(contents.flatMap(({ document }) => document.summary.diagramKinds)));
}

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/site/blog/blogs.ts
var blogs = __webpack_require__(3085);
// EXTERNAL MODULE: ./src/site/editions.ts
var editions = __webpack_require__(19112);
;// CONCATENATED MODULE: ./src/emit/feed.ts




const FEED_ITEMS = 50;
/** RSS 2.0, one feed a language. */
const feed = {
    kind: 'feed',
    paths: (site) => editionsWithFeed(site).map((edition) => (0,well_known_paths/* feedPathOf */.$G)(site, edition)),
    files({ site }) {
        const own = editionsWithFeed(site).map((edition) => [(0,well_known_paths/* feedPathOf */.$G)(site, edition), edition]);
        return [...own, ...site.movedFeeds].map(([path, edition]) => ({ path, render: () => rss(site, edition) }));
    },
};
function editionsWithFeed(site) {
    return site.urls.origin === undefined ? [] : site.current.editions;
}
function rss(site, edition) {
    const absolute = (url) => site.urls.absolute(url) ?? url;
    const item = (post) => [
        '<item>',
        feed_element('title', post.title),
        feed_element('link', absolute(post.url)),
        feed_element('guid', absolute(post.url)),
        feed_element('pubDate', new Date(post.content?.meta.date?.value ?? 0).toUTCString()),
        ...(site.terms.get(post)?.authors ?? []).map(({ name }) => feed_element('dc:creator', name)),
        ...[...(site.terms.get(post)?.categories ?? []), ...(site.terms.get(post)?.tags ?? [])].map(({ name }) => feed_element('category', name)),
        // Feed readers take a description for HTML.
        feed_element('description', (0,core_escape/* escapeHtml */.ZD)((0,editions/* excerptOf */.zU)(post))),
        '</item>',
    ].join('');
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">',
        '<channel>',
        feed_element('title', site.title),
        feed_element('link', absolute((0,editions/* homeOf */.lt)(edition).url)),
        feed_element('description', site.description || site.title),
        feed_element('language', edition.locale.language),
        `<atom:link href="${(0,core_escape/* escapeXml */.X)(absolute(site.urls.file((0,well_known_paths/* feedPathOf */.$G)(site, edition))))}" rel="self" type="application/rss+xml"/>`,
        ...(0,blogs/* newestFirst */.l)((0,editions/* frameOf */.Dm)(site, edition).blogs.flatMap(({ posts }) => posts))
            .slice(0, FEED_ITEMS)
            .map(item),
        '</channel>',
        '</rss>\n',
    ].join('\n');
}
function feed_element(name, text) {
    return `<${name}>${(0,core_escape/* escapeXml */.X)(text)}</${name}>`;
}

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/site/navigation/nodes.ts
var nodes = __webpack_require__(45035);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(33048);
;// CONCATENATED MODULE: ./src/emit/llms.ts





const FILES = { 'llms.txt': index, 'llms-full.txt': fullText };
const REST_NOTE = '\n---\n\nThe other pages are listed in llms.txt.\n';
const ignore = () => undefined;
/** The site for language models: a list of the Markdown copies, and their text in one file. */
const llms = {
    kind: 'meta',
    paths: (site) => (site.settings.copyMarkdownSource ? Object.keys(FILES) : []),
    yieldsToPublicFile: true,
    files: ({ site }) => (site.settings.copyMarkdownSource ? Object.entries(FILES) : []).map(([path, write]) => ({
        path,
        render: () => write(site),
    })),
};
function index(site) {
    const entry = (page) => {
        const excerpt = oneLine((0,editions/* excerptOf */.zU)(page));
        return `- [${oneLine(page.title)}](${markdownUrl(site, page)})${excerpt && `: ${excerpt}`}\n`;
    };
    const pages = readingOrder(site);
    const section = (title, listed) => listed.length > 0 ? `\n## ${title}\n\n${listed.map(entry).join('')}` : '';
    const { translate } = (0,editions/* defaultEdition */.C8)(site.current);
    return (heading(site) +
        section(translate('title.documentation'), pages.filter(({ type }) => type !== 'post')) +
        section(translate('title.blog'), pages.filter(({ type }) => type === 'post')));
}
function fullText(site) {
    let text = heading(site);
    let bytes = Buffer.byteLength(text + REST_NOTE);
    for (const page of readingOrder(site)) {
        const file = page.content?.file ?? '';
        const source = page.content?.document.markdown() ?? (0,core_text/* decodeText */.g)(site.current.tree.read(file), file, ignore) ?? '';
        const { markdown } = (0,front_matter/* splitFrontMatter */.v)(source, file, ignore);
        const title = markdown.trimStart().startsWith('# ') ? '' : `# ${oneLine(page.title)}\n\n`;
        const part = `\n---\n\nSource: ${markdownUrl(site, page)}\n\n${title}${markdown.trim()}\n`;
        bytes += Buffer.byteLength(part);
        if (bytes > limits/* LIMITS */.b1.llmsFullBytes)
            return text + REST_NOTE;
        text += part;
    }
    return text;
}
function readingOrder(site) {
    const edition = (0,editions/* defaultEdition */.C8)(site.current);
    const { navigations, blogs } = (0,editions/* frameOf */.Dm)(site, edition);
    const ordered = navigations.flatMap(({ root }) => (0,nodes/* flatten */.Bq)(root)).flatMap(({ page }) => page ?? []);
    return [...new Set([...ordered, ...blogs.flatMap(({ posts }) => posts), ...edition.pages])].filter((page) => (0,editions/* isListed */.yy)(page) && page.content?.meta.discoverability === 'default' && site.markdownCopies.has(page.content));
}
function heading(site) {
    return `# ${oneLine(site.title)}\n${site.description && `\n> ${oneLine(site.description)}\n`}`;
}
function markdownUrl(site, { content }) {
    const url = site.urls.file((content && site.markdownCopies.get(content)) ?? '');
    return site.urls.absolute(url) ?? url;
}
/** Plain text, as one line of Markdown. */
function oneLine(text) {
    return text.replace(/\s+/g, ' ').replace(/[\\[\]<]/g, '\\$&');
}

;// CONCATENATED MODULE: ./src/emit/markers.ts
const markers_FILES = {
    /** Keeps GitHub Pages from running Jekyll, which would drop `_zeropress/`. */
    '.nojekyll': '',
    /** Tells the next build that it may replace this folder. */
    '_zeropress/site.json': '{ "version": 1 }\n',
};
const markers = {
    kind: 'meta',
    paths: () => Object.keys(markers_FILES),
    files: () => Object.entries(markers_FILES).map(([path, text]) => ({ path, render: () => text })),
};

;// CONCATENATED MODULE: ./src/emit/pages.ts

const pages = {
    kind: 'page',
    *files({ site, renderer }) {
        const { front_page: frontPage } = site.loaded.config;
        const untouched = frontPage.type === 'html' && !frontPage.layout ? site.loaded.html.frontPageBytes : undefined;
        const home = (0,editions/* homeOf */.lt)((0,editions/* defaultEdition */.C8)(site.current));
        for (const [path, claim] of site.table.entries()) {
            if (claim.kind !== 'page')
                continue;
            const { page } = claim;
            yield {
                path,
                url: page.url,
                source: page.content?.file,
                render: () => (page === home && untouched) || renderer.render(page),
            };
        }
    },
};

// EXTERNAL MODULE: ./src/emit/redirects.ts + 1 modules
var redirects = __webpack_require__(20139);
;// CONCATENATED MODULE: ./src/emit/sitemap.ts


/** The protocol's limit for one file. */
const URLS_PER_FILE = 50_000;
const SITEMAP = 'sitemap.xml';
const sitemap = {
    kind: 'meta',
    paths: (site) => (site.urls.origin === undefined ? [] : [SITEMAP]),
    files: ({ site }) => sitemapFiles(site, URLS_PER_FILE),
};
function* sitemapFiles(site, urlsPerFile) {
    if (site.urls.origin === undefined)
        return;
    const pages = (0,editions/* allEditions */.HY)(site).flatMap((edition) => edition.pages.filter((page) => belongs(site, page)));
    const location = (url) => `<loc>${(0,core_escape/* escapeXml */.X)(site.urls.absolute(url) ?? url)}</loc>`;
    const urlSet = (listed) => xml(site, 'urlset', listed.map(({ url, content }) => {
        const changed = content?.updatedAt ?? (content?.blogFolder === undefined ? undefined : content.meta.date?.value);
        return `<url>${location(url)}${changed ? `<lastmod>${changed}</lastmod>` : ''}</url>`;
    }));
    if (pages.length <= urlsPerFile) {
        yield { path: SITEMAP, render: () => urlSet(pages) };
        return;
    }
    const parts = [];
    for (let start = 0, number = 1; start < pages.length; start += urlsPerFile) {
        while (site.table.get(`sitemap-${number}.xml`))
            number++;
        const path = `sitemap-${number++}.xml`;
        parts.push(`<sitemap>${location(site.urls.file(path))}</sitemap>`);
        yield { path, render: () => urlSet(pages.slice(start, start + urlsPerFile)) };
    }
    yield { path: SITEMAP, render: () => xml(site, 'sitemapindex', parts) };
}
function belongs(site, page) {
    const { content } = page;
    return (page.type !== 'not_found' &&
        (0,editions/* canonicalOf */.qe)(site, page) === page &&
        (!content || (content.meta.inSitemap && !content.unpublished)));
}
function xml(site, root, entries) {
    const stylesheet = site.table.get('sitemap.xsl') &&
        `<?xml-stylesheet type="text/xsl" href="${(0,core_escape/* escapeXml */.X)(site.urls.file('sitemap.xsl'))}"?>\n`;
    return `<?xml version="1.0" encoding="UTF-8"?>\n${stylesheet ?? ''}<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`;
}

;// CONCATENATED MODULE: ./src/emit/robots.ts

const ROBOTS = 'robots.txt';
const robots = {
    kind: 'meta',
    paths: () => [ROBOTS],
    yieldsToPublicFile: true,
    *files({ site }) {
        const sitemap = site.urls.absolute(site.urls.file(SITEMAP));
        const rules = site.loaded.config.site.indexing
            ? `Allow: /\n${sitemap ? `\nSitemap: ${sitemap}\n` : ''}`
            : 'Disallow: /\n';
        yield { path: ROBOTS, render: () => `User-agent: *\n${rules}` };
    },
};

;// CONCATENATED MODULE: ./src/emit/search.ts


const search = {
    kind: 'search',
    paths: (site) => site.features.search ? [well_known_paths/* SEARCH_MODULE */._b, '_zeropress/search.json', '_zeropress/search_pagefind.js'] : [],
    costlyPrefix: '_zeropress/search',
    async files({ site }) {
        if (!site.features.search)
            return [];
        const { searchFiles } = await __webpack_require__.e(/* import() */ 9254).then(__webpack_require__.bind(__webpack_require__, 69254));
        return { [Symbol.iterator]: () => searchFiles(scopesOf(site), site.urls.base)[Symbol.iterator]() };
    },
};
function scopesOf(site) {
    return (0,editions/* allEditions */.HY)(site).map((edition) => ({
        prefix: (0,well_known_paths/* searchScopeOf */.O5)(site, edition),
        language: edition.locale.language,
        pages: edition.pages
            .filter((page) => (0,editions/* isListed */.yy)(page) && page.content?.meta.inSearch)
            .map((page) => searchPage(site, page)),
    }));
}
function searchPage(site, page) {
    const { content } = page;
    return {
        url: page.url,
        title: page.title,
        description: (0,editions/* excerptOf */.zU)(page),
        type: page.type === 'post' ? 'post' : 'page',
        publishedAt: content?.meta.date?.value,
        updatedAt: content?.updatedAt,
        categories: site.terms.get(page)?.categories.map(({ name }) => name) ?? [],
        tags: site.terms.get(page)?.tags.map(({ name }) => name) ?? [],
        sections: () => content?.document.sections() ?? [],
    };
}

;// CONCATENATED MODULE: ./src/emit/emitters.ts











const EMITTERS = [
    markers,
    pages,
    assets,
    diagrams,
    copies/* copies */.w,
    redirects/* redirects */.c,
    sitemap,
    robots,
    feed,
    llms,
    search,
];
/** The files of the site, none of them rendered yet. */
async function* planOutputs(input, emitters = EMITTERS) {
    const { table, urls } = input.site;
    for (const emitter of emitters) {
        for (const file of await emitter.files(input)) {
            const { path, source, kind = emitter.kind, url = urls.file(path) } = file;
            if (emitter.yieldsToPublicFile && table.get(path)?.kind === 'copy')
                continue;
            yield { path, kind, url, source, render: async () => file.render() };
        }
    }
}
function reservedPaths(site, theme) {
    const pathsOf = (emitters) => emitters.flatMap((emitter) => emitter.paths?.(site, theme) ?? []);
    return {
        always: pathsOf(EMITTERS.filter((emitter) => !emitter.yieldsToPublicFile)),
        unlessCopied: pathsOf(EMITTERS.filter((emitter) => emitter.yieldsToPublicFile)),
    };
}


/***/ }),

/***/ 20139:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ REDIRECT_RULES),
  c: () => (/* binding */ redirects)
});

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/core/host-paths.ts
var host_paths = __webpack_require__(11272);
;// CONCATENATED MODULE: ./src/emit/host-rules.ts

/** Cloudflare reads this many lines with no pattern, counting those that it ignores. */
const MOST_PLAIN_LINES = 2_000;
/** The text of `_redirects`: the user's own lines in their order, with ours where both hosts will apply them. */
function mergeRules(usersText, rules) {
    const users = usersText === '' ? [] : usersText.replace(/\n$/, '').split('\n').map(readLine);
    const endOr = (index) => (index < 0 ? users.length : index);
    // After the first pattern, Cloudflare reads only 100 more lines.
    const firstPattern = endOr(users.findIndex(({ from }) => (0,host_paths/* isPattern */.Pt)(from)));
    const catchAll = endOr(users.findIndex(({ from }) => from === '/*'));
    const isWanted = wantedBeside(users, rules.origin);
    const usersLines = (start, end) => users.slice(start, end).map(({ text }) => text);
    return [
        ...usersLines(0, firstPattern),
        ...moveLines(rules.moves.filter(isWanted), MOST_PLAIN_LINES - firstPattern, rules),
        ...usersLines(firstPattern, catchAll),
        ...rules.patterns.filter(isWanted).map((rule) => lineOf(rule, '301')),
        ...usersLines(catchAll),
        '',
    ].join('\n');
}
function readLine(text) {
    const [from = '', ...rest] = text.trim().split(/\s+/);
    const isRewrite = rest.some((word) => /^[24]\d\d!?$/.test(word));
    return { text, from: from.startsWith('#') ? '' : from, isRedirect: !isRewrite };
}
/** The user's rule for an address wins, apart from a pattern that only gives missing pages a fallback. */
function wantedBeside(users, origin) {
    const taken = new Set(users.map(({ from }) => from));
    const patterns = users.filter(({ from, isRedirect }) => isRedirect && (0,host_paths/* isPattern */.Pt)(from));
    return (rule) => !(0,host_paths/* leadsToItself */.Gr)(rule, origin) && !taken.has(rule.from) && !patterns.some(({ from }) => (0,host_paths/* ruleMatches */.W)(from, rule.from));
}
/**
 * On Netlify the redirect page hides a rule, unless that is forced with `!`. Cloudflare Pages ignores a forced rule, so
 * a plain one follows it. No rule is forced where it would also take the address of a real page.
 */
function moveLines(moves, room, { served, mayForce }) {
    let spareLines = mayForce ? room - moves.length : 0;
    return moves.flatMap((move) => {
        if (spareLines <= 0 || served.has((0,host_paths/* hostKey */._9)(move.from)))
            return [lineOf(move, '301')];
        spareLines--;
        return [lineOf(move, '301!'), lineOf(move, '301')];
    });
}
function lineOf({ from, to }, status) {
    return [from, to].map((url) => url.replace(/\s/g, encodeURIComponent)).join(' ') + ` ${status}`;
}

;// CONCATENATED MODULE: ./src/emit/redirects.ts



/** Netlify and Cloudflare Pages read this file. */
const REDIRECT_RULES = '_redirects';
const CLOUDFLARE_CONFIGS = ['wrangler.toml', 'wrangler.json', 'wrangler.jsonc'];
const redirects = {
    kind: 'redirect',
    *files({ site }) {
        const moves = [];
        for (const [path, claim] of site.table.entries()) {
            if (claim.kind !== 'redirect')
                continue;
            const { redirect } = claim;
            moves.push(redirect);
            yield { path, url: redirect.from, source: redirect.place.file, render: () => redirectPage(site, redirect) };
        }
        const claim = site.table.get(REDIRECT_RULES);
        const own = claim?.kind === 'copy' ? claim : undefined;
        if (moves.length + site.hostRules.length > 0) {
            const render = () => mergeRules(own?.read().toString() ?? '', siteRules(site, moves));
            yield { path: REDIRECT_RULES, kind: 'meta', source: own?.file, render };
        }
        else if (own) {
            yield { path: REDIRECT_RULES, kind: 'meta', source: own.file, render: () => own.read() };
        }
    },
};
function siteRules(site, moves) {
    const { table, urls, hostRules } = site;
    const files = [...table.entries()].filter(([, claim]) => claim.kind !== 'redirect');
    const served = new Set(files.map(([path]) => (0,host_paths/* hostKey */._9)(urls.file(path))));
    return { moves, patterns: hostRules, served, origin: urls.origin, mayForce: !isOnCloudflare(site) };
}
/** Cloudflare Pages skips a rule that it does not understand, but Cloudflare Workers can refuse the whole site. */
function isOnCloudflare({ urls, current }) {
    return (/\.(?:pages|workers)\.dev$/.test(urls.origin ?? '') ||
        current.tree.list('').some(({ name }) => CLOUDFLARE_CONFIGS.includes(name)));
}
/** The script keeps the reader's query and fragment, which a refresh alone would drop. */
function redirectPage(site, { to, page, edition }) {
    const url = (0,core_escape/* escapeHtml */.ZD)(to);
    const title = (0,core_escape/* escapeHtml */.ZD)(page?.title ?? to);
    const canonical = site.urls.absolute(to);
    return [
        '<!DOCTYPE html>',
        `<html lang="${(0,core_escape/* escapeHtml */.ZD)(edition.locale.language)}">`,
        '<head>',
        '<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        `<title>${title}</title>`,
        canonical === undefined
            ? '<meta name="robots" content="noindex">'
            : `<link rel="canonical" href="${(0,core_escape/* escapeHtml */.ZD)(canonical)}">`,
        `<script>{const to=new URL(${(0,core_escape/* jsonForScript */.vN)(to)},location);to.search||=location.search;to.hash=location.hash||to.hash;location.replace(to)}</script>`,
        `<meta http-equiv="refresh" content="0; url=${url}">`,
        '</head>',
        `<body><main><p>${(0,core_escape/* escapeHtml */.ZD)(edition.translate('redirect.moved'))} <a href="${url}">${title}</a></p></main></body>`,
        '</html>\n',
    ].join('\n');
}


/***/ }),

/***/ 99879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ countPages),
  J: () => (/* binding */ finishRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
// EXTERNAL MODULE: ./src/site/editions.ts
var editions = __webpack_require__(19112);
// EXTERNAL MODULE: ./src/site/names.ts
var names = __webpack_require__(63359);
// EXTERNAL MODULE: ./src/output/preview-data.ts
var preview_data = __webpack_require__(15302);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/repository/git.ts
var git = __webpack_require__(32740);
;// CONCATENATED MODULE: ./src/repository/ignore-in-git.ts



const HEADING = '# Written by ZeroPress Build Pages, for its working files.';
/** Makes git ignore these `names` in `folder`, and changes no file that the user may have committed. */
function ignoreInGit(folder, names) {
    const file = (0,external_node_path_.join)(folder, '.gitignore');
    const patterns = names.map((name) => `/${name}`);
    const found = (0,external_node_fs_.lstatSync)(file, { throwIfNoEntry: false });
    // Builds that run at once write the same text.
    if (!found)
        return (0,external_node_fs_.writeFileSync)(file, [HEADING, '/.gitignore', ...patterns, ''].join('\n'));
    if (!found.isFile() || missingFrom(file, patterns).length > 0)
        ignoreInThisClone(folder, names);
}
/** Uses the clone's own list, which is never committed. */
function ignoreInThisClone(folder, names) {
    const [list, prefix = ''] = (0,git/* gitLines */.QS)(folder, ['rev-parse', '--git-path', 'info/exclude', '--show-prefix']);
    if (list === undefined)
        return;
    const file = (0,external_node_path_.resolve)(folder, list);
    const patterns = names.map((name) => `/${prefix.replace(/[\\*?[]/g, '\\$&')}${name}`);
    try {
        const missing = (0,external_node_fs_.lstatSync)(file, { throwIfNoEntry: false }) ? missingFrom(file, patterns) : patterns;
        if (missing.length === 0)
            return;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.appendFileSync)(file, ['', HEADING, ...missing, ''].join('\n'));
    }
    catch {
        // A read-only clone cannot commit the files either.
    }
}
function missingFrom(file, patterns) {
    const lines = (0,external_node_fs_.readFileSync)(file, 'utf8').split(/\r?\n/);
    return patterns.filter((pattern) => !lines.includes(pattern));
}

;// CONCATENATED MODULE: ./src/output/working-folder.ts




const WORKING_FILES = ['build-pages-config.json', 'build-report.json', 'manifest.json', 'preview-data.json'];
/** Returns a function that saves JSON in `folder`. Each file is replaced whole, and never through a symlink. */
function openWorkingFolder(folder) {
    for (const path of [folder, (0,external_node_path_.join)(folder, 'cache')]) {
        if ((0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink())
            throw new Error(`${path} is a symlink`);
    }
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, 'cache'), { recursive: true });
    // By name, because a config may lie beside them.
    ignoreInGit(folder, ['cache/', ...WORKING_FILES]);
    return (name, value, indent) => {
        // What a killed build leaves in the cache's folder is pruned by the next.
        const unfinished = (0,external_node_path_.join)(folder, 'cache', `${name}.${(0,external_node_crypto_.randomUUID)()}`);
        try {
            (0,external_node_fs_.writeFileSync)(unfinished, `${JSON.stringify(value, null, indent)}\n`, { flag: 'wx' });
            (0,external_node_fs_.renameSync)(unfinished, (0,external_node_path_.join)(folder, name));
        }
        finally {
            (0,external_node_fs_.rmSync)(unfinished, { force: true });
        }
    };
}

;// CONCATENATED MODULE: ./src/output/finish-run.ts









/** Sums a run up, and leaves the working files and the cache in `.zeropress/`. */
function finishRun(run, results) {
    const { locations } = run;
    const { setup, site, manifest } = results;
    // A refused source may hold the working folder, whose files would then be written among the user's.
    if (!setup && (0,disk_paths/* overlap */.EF)(locations.source, locations.working))
        return reportOf(run, results);
    try {
        const write = openWorkingFolder(locations.working);
        if (site)
            run.store.saveCache();
        if (setup)
            write('build-pages-config.json', resolvedConfig(setup.loaded, site), 2);
        if (site && manifest && locations.destination !== undefined) {
            write('preview-data.json', (0,preview_data/* siteData */.Us)(site));
            const files = manifest.toSorted((a, b) => (0,names/* compareText */.n6)(a.path, b.path)).map(({ path, ...entry }) => [path, entry]);
            write('manifest.json', { version: 1, files: Object.fromEntries(files) });
        }
        const report = { ...reportOf(run, results), reportFile: (0,external_node_path_.join)(locations.working, 'build-report.json') };
        write('build-report.json', report, 2);
        return report;
    }
    catch (thrown) {
        const message = `The working files could not be written (${(0,core_thrown/* messageOf */.b)(thrown)}). The site itself is not affected.`;
        run.diagnostics.report((0,diagnostic/* notice */.lm)('working-files', message, { file: locations.working }));
        return reportOf(run, results);
    }
}
function resolvedConfig({ config }, site) {
    const found = site && {
        title: site.title,
        url: site.urls.absolute(site.urls.base),
        repository: site.current.forge?.url,
    };
    const withoutPlaces = (value) => JSON.parse(JSON.stringify(value, (key, item) => (key === 'place' && !Array.isArray(item) ? undefined : item)));
    const { sidebar, versions } = config;
    return { version: '0.1', ...config, ...withoutPlaces({ sidebar, versions }), site: { ...config.site, ...found } };
}
function reportOf({ diagnostics, options, locations, started, store }, { isOk, setup, site, manifest = [] }) {
    const skipped = [...(site?.current.files.publication.omissions ?? [])]
        .filter(([file]) => (0,paths/* isMarkdown */.sl)(file))
        .map(([file, { reason }]) => ({ file: diagnostics.displayPath(file), reason }));
    const published = site?.current.pageOf.size ?? 0;
    const customHtml = setup?.loaded.config.custom_html ?? {};
    return {
        version: 1,
        ok: isOk,
        diagnostics: diagnostics.sorted(),
        errors: diagnostics.errors,
        warnings: diagnostics.warnings,
        destination: locations.destination ?? null,
        siteUrl: setup?.urls.absolute(setup.urls.base) ?? null,
        reportFile: null,
        pages: site ? countPages(site) : 0,
        files: manifest.length,
        bytes: manifest.reduce((sum, { bytes }) => sum + bytes, 0),
        milliseconds: Math.round(performance.now() - started),
        markdown: { discovered: published + skipped.length, published, skipped: skipped.length, cached: store.reused },
        skipped,
        frontPage: site ? frontPageOf(site) : null,
        copyMarkdownSource: options.copyMarkdownSource ?? true,
        customHtml: ['head_end', 'body_end'].filter((slot) => customHtml[slot]),
    };
}
function countPages(site) {
    return (0,editions/* allEditions */.HY)(site).reduce((sum, { pages }) => sum + pages.filter(({ type }) => type !== 'not_found').length, 0);
}
function frontPageOf(site) {
    const configured = site.loaded.config.front_page;
    if (configured.type === 'html')
        return { type: 'html', file: configured.file };
    const { content } = (0,editions/* homeOf */.lt)((0,editions/* defaultEdition */.C8)(site.current));
    if (!content)
        return { type: 'theme_index' };
    return { type: configured.type === 'readme' ? 'readme' : 'markdown', file: content.path };
}


/***/ }),

/***/ 15302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uh: () => (/* binding */ writtenPages),
/* harmony export */   Us: () => (/* binding */ siteData),
/* harmony export */   Y: () => (/* binding */ pageData),
/* harmony export */   nJ: () => (/* binding */ siteFacts)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _site_editions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19112);


/** The Site as plain data: `preview-data.json`, and what the library lists. */
function siteData(site) {
    const menuData = ({ title, url, target, type, meta, children }) => ({
        title,
        url,
        target,
        type,
        meta,
        children: children.map(menuData),
    });
    const main = (0,_site_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .frameOf */ .Dm)(site, (0,_site_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultEdition */ .C8)(site.current));
    return {
        version: 1,
        site: siteFacts(site),
        menus: Object.fromEntries(Object.entries(main.menus).map(([id, { name, items }]) => [id, { name, items: items.map(menuData) }])),
        collections: Object.fromEntries(main.collections.map(({ id, title, description, pages }) => [
            id,
            { title, description, urls: pages.map(({ url }) => url) },
        ])),
        pages: writtenPages(site).map((page) => pageData(site, page)),
    };
}
function siteFacts(site) {
    return {
        title: site.title,
        description: site.description,
        url: site.urls.absolute(site.urls.base) ?? null,
        basePath: site.urls.base,
        language: site.locales[0].language,
    };
}
/** The pages that have Markdown of their own: no listing, and no stand-in for a translation. */
function writtenPages(site) {
    return (0,_site_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .allEditions */ .HY)(site).flatMap(({ pages }) => pages.filter((page) => page.content && !page.isFallback));
}
function pageData(site, page) {
    const { content, edition } = page;
    const meta = content?.meta;
    const part = site.series.get(page);
    return {
        id: meta?.id?.value ?? null,
        type: page.type === 'post' ? 'post' : 'page',
        title: page.title,
        description: (0,_site_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .excerptOf */ .zU)(page),
        url: page.url,
        route: page.route,
        file: site.displayPath(content?.file ?? ''),
        section: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(page.key),
        language: edition.locale.language,
        version: edition.version.label || null,
        date: meta?.date?.value ?? null,
        updated: content?.updatedAt ?? null,
        tags: meta?.tags.map(({ value }) => value) ?? [],
        categories: meta?.categories ?? [],
        authors: site.terms.get(page)?.authors.map(({ name }) => name) ?? [],
        series: part ? { title: part.series.title, position: part.position + 1 } : null,
        draft: content?.unpublished !== undefined,
        discoverability: meta?.discoverability ?? 'default',
        frontMatter: content?.document.summary.frontMatter.values ?? {},
    };
}


/***/ }),

/***/ 22031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  J: () => (/* binding */ runStages)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
;// CONCATENATED MODULE: ./src/checks/rules/code-language.ts

const codeLanguage = {
    name: 'code-language',
    *check(pages) {
        for (const { facts } of pages) {
            const [first, ...others] = facts.bareFences;
            if (!first)
                continue;
            const lines = others.filter(({ file }) => file === first.file).map(({ line }) => line);
            const also = lines.length === 0
                ? ''
                : ` (nor ${lines.length === 1 ? 'has the one at line' : 'have those at lines'} ${lines.join(', ')})`;
            yield (0,diagnostic/* warning */.$e)('code-language', `This code block has no language${also}. Name one after the opening fence, or "text" for none.`, first);
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/date-order.ts

const dateOrder = {
    name: 'date-order',
    *check(pages) {
        for (const { content } of pages) {
            const { date, updated } = content.meta;
            if (!date || !updated)
                continue;
            const [written, changed] = [date.value.slice(0, 10), updated.value.slice(0, 10)];
            if (changed >= written)
                continue;
            const message = `This page was updated on ${changed}, before its date of ${written}. Correct one of them.`;
            yield (0,diagnostic/* warning */.$e)('date-order', message, { file: content.file, line: updated.line });
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/description-length.ts

const SHOWN_BY_SEARCH_ENGINES = 160;
const descriptionLength = {
    name: 'description-length',
    *check(pages) {
        for (const { content } of pages) {
            const { lines } = content.document.summary.frontMatter;
            const length = [...(content.meta.seoDescription ?? content.meta.description ?? '')].length;
            if (length <= SHOWN_BY_SEARCH_ENGINES)
                continue;
            const message = `The description has ${length} characters, and search engines show about ${SHOWN_BY_SEARCH_ENGINES}. Shorten it.`;
            const line = lines['/seo/description'] ?? lines['/description'] ?? lines['/summary'] ?? lines['/excerpt'] ?? 1;
            yield (0,diagnostic/* notice */.lm)('description-length', message, { file: content.file, line });
        }
    },
};

// EXTERNAL MODULE: ./src/site/editions.ts
var site_editions = __webpack_require__(19112);
;// CONCATENATED MODULE: ./src/checks/rule.ts
/** Where a page's title is written, or else its first line. */
function titlePlace({ file, document, title }) {
    const { frontMatter, headings } = document.summary;
    return {
        file,
        line: frontMatter.lines['/title'] ?? headings.find((heading) => heading.text === title && !heading.file)?.line ?? 1,
    };
}

;// CONCATENATED MODULE: ./src/checks/rules/duplicate-title.ts



const duplicateTitle = {
    name: 'duplicate-title',
    *check(pages, site) {
        const firstFiles = new Map();
        for (const { page, content } of pages.filter((audited) => (0,site_editions/* isListed */.yy)(audited.page))) {
            // Each book may have its own "Introduction".
            const id = [
                content.locale.code,
                site.positions.get(page)?.navigation.root.title,
                content.title.toLowerCase(),
            ].join('/');
            const first = firstFiles.get(id);
            if (first === undefined)
                firstFiles.set(id, content.file);
            else {
                const message = `${site.displayPath(first)} is also titled "${content.title}", so search results cannot tell them apart. Retitle one.`;
                yield (0,diagnostic/* notice */.lm)('duplicate-title', message, titlePlace(content));
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/heading-skip.ts

const headingSkip = {
    name: 'heading-skip',
    *check(pages) {
        for (const { content } of pages) {
            // The title is the H1, written or not.
            let above = 1;
            const reported = new Set();
            for (const { level, text, line, file = content.file } of content.document.summary.headings) {
                // A page that skips a level tends to do so throughout, and one finding tells its author.
                if (level > above + 1 && !reported.has(`${above}-${level}`)) {
                    reported.add(`${above}-${level}`);
                    const message = `"${text}" is a level ${level} heading under one of level ${above}, which misleads screen readers. Make it, and any like it, level ${above + 1}.`;
                    yield (0,diagnostic/* warning */.$e)('heading-skip', message, { file, line });
                }
                above = level;
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/image-alt.ts

const FILE_NAME = /^[^\s]*\.(?:a?png|avif|gif|jpe?g|svg|webp)$|^(?:image|img|screenshot|alt text)[\d _.:-]*$/i;
const imageAlt = {
    name: 'image-alt',
    *check(pages) {
        for (const image of pages.flatMap(({ facts }) => facts.images)) {
            const alt = image.alt?.trim() ?? '';
            // An empty `alt` in HTML marks a decoration on purpose.
            const isDecoration = image.inLinkWithText || (image.raw && image.alt !== undefined);
            const name = image.src.startsWith('data:') ? 'This image' : `The image "${image.src}"`;
            if (alt === '' && !isDecoration) {
                yield (0,diagnostic/* warning */.$e)('image-alt', `${name} has no alt text. Say what it shows: ![what it shows](…).`, image);
            }
            else if (FILE_NAME.test(alt)) {
                yield (0,diagnostic/* warning */.$e)('image-alt', `The alt text "${alt}" only names the file. Say what the image shows.`, image);
            }
        }
    },
};

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/paths.ts
var core_paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/site/links/resolve-link.ts + 5 modules
var resolve_link = __webpack_require__(87382);
;// CONCATENATED MODULE: ./src/checks/rules/image-size.ts




const HEAVY_BYTES = 1 * limits/* MiB */.lv;
const imageSize = {
    name: 'image-size',
    *check(pages, site) {
        const weighed = new Set();
        for (const { page, facts } of pages) {
            for (const image of facts.images) {
                const { copy } = (0,resolve_link/* resolveLink */.n)(site, { edition: page.edition, page, folder: (0,core_paths/* parentOf */.gN)(image.file) }, image.src, 'image');
                if (!copy || weighed.has(copy.file))
                    continue;
                weighed.add(copy.file);
                const bytes = copy.read().length;
                if (bytes <= HEAVY_BYTES)
                    continue;
                yield (0,diagnostic/* notice */.lm)('image-size', `"${image.src}" weighs ${(0,limits/* formatBytes */.z3)(bytes)}, which is slow on a phone. Scale it down, or save it as WebP or AVIF.`, image);
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/link-text.ts

const VAGUE = /^(?:(?:click|see|go|read|tap) )?(?:here|this(?: link| page| one)?|link|more)[.!:]?$/i;
const linkText = {
    name: 'link-text',
    *check(pages) {
        for (const link of pages.flatMap(({ facts }) => facts.links)) {
            if (!VAGUE.test(link.text.trim()))
                continue;
            yield (0,diagnostic/* warning */.$e)('link-text', `The link text "${link.text.trim()}" says nothing out of context. Use words that name its target.`, link);
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/orphan.ts



const orphan = {
    name: 'orphan',
    *check(pages, site) {
        const menuPages = (items) => items.flatMap(({ page, children }) => [...(page ? [page] : []), ...menuPages(children)]);
        const linked = new Set(site.current.editions.flatMap((edition) => [
            (0,site_editions/* homeOf */.lt)(edition),
            ...edition.pages.flatMap((page) => site.links.get(page)?.targets ?? []),
            ...(0,site_editions/* frameOf */.Dm)(site, edition).collections.flatMap((collection) => collection.pages),
            ...Object.values((0,site_editions/* frameOf */.Dm)(site, edition).menus).flatMap(({ items }) => menuPages(items)),
        ]));
        for (const { page, content } of pages) {
            if (linked.has(page) || site.positions.get(page)?.node || page.type === 'post' || !(0,site_editions/* isListed */.yy)(page))
                continue;
            const message = 'Nothing leads to this page: no sidebar, menu or link. Link to it, or set "discoverability: delist" if that is meant.';
            yield (0,diagnostic/* notice */.lm)('orphan', message, titlePlace(content));
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/placeholder.ts

const placeholder = {
    name: 'placeholder',
    *check(pages) {
        for (const { facts } of pages) {
            const seen = new Set();
            for (const found of facts.placeholders) {
                // Filler text comes in runs, so a page is told once.
                if (/^lorem/i.test(found.marker) && seen.has('lorem'))
                    continue;
                if (/^lorem/i.test(found.marker))
                    seen.add('lorem');
                yield (0,diagnostic/* warning */.$e)('placeholder', `Readers will see the placeholder in "${found.context}". Finish the text, or move the note into a <!-- comment -->.`, found);
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/tag-spelling.ts

const tagSpelling = {
    name: 'tag-spelling',
    *check(pages) {
        const uses = pages.flatMap(({ content }) => content.meta.tags.map(({ value, line }) => ({
            value,
            line,
            file: content.file,
            stem: `${content.locale.code}/${stemOf(value)}`,
        })));
        const counts = new Map();
        for (const { stem, value } of uses) {
            const spellings = counts.get(stem) ?? new Map();
            counts.set(stem, spellings.set(value, (spellings.get(value) ?? 0) + 1));
        }
        for (const use of uses) {
            const [usual] = [...(counts.get(use.stem) ?? [])].reduce((best, other) => (other[1] > best[1] ? other : best));
            if (usual !== use.value)
                yield (0,diagnostic/* notice */.lm)('tag-spelling', `The tag "${use.value}" is spelt "${usual}" elsewhere. Use one spelling.`, use);
        }
    },
};
/** Without case, separators or a plural; `C`, `C++` and `C#`, and `1.10` and `11.0`, stay apart. */
function stemOf(tag) {
    return tag
        .toLowerCase()
        .replace(/[\s_-]+|\.(?=\D)/g, '')
        .replace(/(?<=\p{L}{3})(?<![sjp])s$/u, '');
}

;// CONCATENATED MODULE: ./src/checks/rules/translation-missing.ts

const translationMissing = {
    name: 'translation-missing',
    *check(pages, site) {
        for (const { page, content } of pages) {
            const missing = site.current.editions
                .filter(({ byKey }) => byKey.get(page.key)?.isFallback)
                .map(({ locale }) => locale.code);
            if (missing.length === 0 || content.locale !== site.locales[0])
                continue;
            const example = `${missing[0]}/${content.path.slice(site.current.defaultLocaleFolder.length).replace(/^\//, '')}`;
            const message = `This page has no translation for ${missing.join(', ')}, so those readers see this text. Add one, such as ${example}.`;
            yield (0,diagnostic/* notice */.lm)('translation-missing', message, { file: content.file });
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/translation-stale.ts


const translationStale = {
    name: 'translation-stale',
    *check(pages, site) {
        for (const { page, content } of pages) {
            const original = (0,site_editions/* defaultEdition */.C8)(site.current).byKey.get(page.key)?.content;
            if (!original?.committedAt || !content.committedAt || original.committedAt <= content.committedAt)
                continue;
            const message = `${site.displayPath(original.file)} changed on ${original.committedAt.slice(0, 10)}, after this translation did (${content.committedAt.slice(0, 10)}). Bring the translation up to date.`;
            yield (0,diagnostic/* notice */.lm)('translation-stale', message, { file: content.file });
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/audit.ts













const RULES = [
    headingSkip,
    imageAlt,
    placeholder,
    linkText,
    codeLanguage,
    dateOrder,
    tagSpelling,
    descriptionLength,
    orphan,
    duplicateTitle,
    imageSize,
    translationMissing,
    translationStale,
];
/** Runs every rule over the working tree. Old versions are past mending. */
function audit(site) {
    const pages = [...site.current.pageOf].map(([content, page]) => ({ page, content, facts: content.document.audit() }));
    for (const rule of RULES) {
        if (site.loaded.config.checks[rule.name] === 'off')
            continue;
        for (const finding of rule.check(pages, site))
            site.report(finding);
    }
}

// EXTERNAL MODULE: ./src/site/links/target.ts
var links_target = __webpack_require__(69428);
;// CONCATENATED MODULE: ./src/site/links/link-checker.ts



/** For the URLs that pages will show: reports their faults, and gathers the files that they need. */
class LinkChecker {
    /** By output path. */
    wantedCopies = new Map();
    soughtFiles = new Set();
    site;
    constructor(site) {
        this.site = site;
    }
    /** Resolves a URL and reports its fault at `place`. */
    check(origin, raw, kind, { file, line }) {
        const { site } = this;
        const target = this.use((0,resolve_link/* resolveLink */.n)(site, origin, raw, kind));
        if (!target.fault)
            return target;
        const { edition, page, isConfig } = origin;
        if (isConfig && edition.version !== site.current) {
            return this.use((0,resolve_link/* resolveLink */.n)(site, (0,links_target/* configOrigin */.N)((0,site_editions/* sameLanguageIn */.MA)(site.current, edition)), raw, kind));
        }
        // The default language has said it already for the config and for an untranslated page.
        const isRepeat = isConfig ? edition.locale !== site.locales[0] : page?.isFallback;
        if (!site.settings.skipLinkCheck && !isRepeat)
            edition.version.report({ ...target.fault, file, line });
        return target;
    }
    /** Notes that a target's URL will be shown. */
    use(target) {
        if (target.wanted)
            this.wantedCopies.set(target.wanted.outputPath, target.wanted);
        if (target.sought !== undefined)
            this.soughtFiles.add(target.sought);
        return target;
    }
}
/** Front matter may name a page by its id, by a link, or by its path from the source folder. */
function referenceAsLink(site, origin, reference) {
    const spellings = [reference, `id:${reference}`, `/${reference}`];
    return spellings.find((raw) => !(0,resolve_link/* resolveLink */.n)(site, origin, raw, 'link').fault) ?? reference;
}
/** Empty where the URL leads nowhere. */
function workingUrl({ url, fault }) {
    return fault?.severity === 'warning' ? '' : url;
}

;// CONCATENATED MODULE: ./src/checks/content-types.ts



/** Holds each page's front matter to the config's content types. */
async function checkContentTypes(site) {
    if (Object.keys(site.loaded.config.content_types).length === 0)
        return;
    const { loadContentTypes } = await __webpack_require__.e(/* import() */ 5024).then(__webpack_require__.bind(__webpack_require__, 5024));
    const checkPage = await loadContentTypes(site.loaded, site.report);
    for (const [{ path, file, document }, page] of site.current.pageOf) {
        const origin = { edition: page.edition, page, folder: (0,core_paths/* parentOf */.gN)(file) };
        checkPage({ path, file, frontMatter: document.summary.frontMatter }, (reference) => {
            const target = (0,resolve_link/* resolveLink */.n)(site, origin, referenceAsLink(site, origin, reference), 'link');
            return reference !== '' && target.page !== undefined && !target.fault;
        });
    }
}

// EXTERNAL MODULE: ./src/emit/emitters.ts + 10 modules
var emitters = __webpack_require__(18024);
;// CONCATENATED MODULE: ./src/importers/unread-formats.ts


const FORMATS = new Map([
    ['rst', 'reStructuredText'],
    ['adoc', 'AsciiDoc'],
    ['asciidoc', 'AsciiDoc'],
    ['ipynb', 'Jupyter'],
    ['mdoc', 'Markdoc'],
    ['qmd', 'Quarto'],
    ['textile', 'Textile'],
]);
const NAMED = 3;
/** Notices for pages that we cannot read, and for a project of a generator that we do not import. */
function unreadFormats(tree, sourceFolder, files, displayPath) {
    const byFormat = new Map();
    for (const file of files) {
        const format = FORMATS.get((0,core_paths/* extensionOf */.je)(file));
        if (format === undefined)
            continue;
        if (!byFormat.has(format))
            byFormat.set(format, []);
        byFormat.get(format)?.push(file);
    }
    const notices = [...byFormat].map(([format, found]) => {
        const names = found.slice(0, NAMED).map(displayPath).join(', ') +
            (found.length > NAMED ? ` and ${found.length - NAMED} more` : '');
        const message = `${format} files are not read as pages: ${names}. Convert them to Markdown, as pandoc does, or add them to "exclude".`;
        return (0,diagnostic/* notice */.lm)('page-format', message, { file: found[0] });
    });
    return [...notices, ...otherProjects(tree, sourceFolder)];
}
function otherProjects(tree, sourceFolder) {
    const holds = (name, pattern) => {
        const file = (0,core_paths/* joinPath */.uJ)(sourceFolder, name);
        return tree.kind(file) === 'file' && pattern.test(tree.read(file).toString()) ? file : undefined;
    };
    const docsify = holds('index.html', /\$docsify|docsify(?:\.min)?\.js/);
    const sphinx = holds('conf.py', /sphinx|^project\s*=/im) ?? holds('source/conf.py', /sphinx|^project\s*=/im);
    const say = (file, message) => file ? [(0,diagnostic/* notice */.lm)('import-unsupported', message, { file })] : [];
    return [
        ...say(docsify, 'This is a docsify project, whose settings, plugins and "#/" addresses do not carry over. Rename _sidebar.md to SUMMARY.md to keep its order.'),
        ...say(sphinx, 'This is a Sphinx project, whose settings, directives and toctrees do not carry over. Only its Markdown is read; give "sidebar" in the config its order.'),
    ];
}

// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(90299);
;// CONCATENATED MODULE: ./src/output/write-outputs.ts



const PAGES_LIMIT_BYTES = 1e9;
const NEAR_LIMIT = 0.9;
/** Renders every file and streams it to `write`, one at a time. */
async function writeOutputs(outputs, write, { diagnostics, expected, onProgress }) {
    const manifest = [];
    let totalBytes = 0;
    for await (const { path, kind, url, source, render } of outputs) {
        const content = await render();
        const bytes = typeof content === 'string' ? Buffer.from(content) : content;
        write(path, bytes);
        totalBytes += bytes.length;
        manifest.push({
            path,
            kind,
            url,
            sha256: (0,hash/* hashOf */.q)(bytes),
            bytes: bytes.length,
            source: source && diagnostics.displayPath(source),
        });
        onProgress?.({ stage: 'write', done: manifest.length, total: Math.max(expected, manifest.length) });
    }
    if (totalBytes >= NEAR_LIMIT * PAGES_LIMIT_BYTES) {
        const largest = manifest.reduce((a, b) => (b.bytes > a.bytes ? b : a));
        const message = `The site is ${(0,limits/* formatBytes */.z3)(totalBytes)}, and GitHub Pages allows 1 GB. Its largest file is ${largest.path} (${(0,limits/* formatBytes */.z3)(largest.bytes)}). Move large files elsewhere, or turn copy-markdown-source off.`;
        diagnostics.report((0,diagnostic/* warning */.$e)('site-size', message));
    }
    return manifest;
}

// EXTERNAL MODULE: ./src/source/checkout-gaps.ts
var checkout_gaps = __webpack_require__(62107);
// EXTERNAL MODULE: ./src/site/blog/blogs.ts
var blog_blogs = __webpack_require__(3085);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/site/names.ts
var names = __webpack_require__(63359);
// EXTERNAL MODULE: ./src/site/navigation/folders.ts
var folders = __webpack_require__(25243);
// EXTERNAL MODULE: ./src/site/blog/taxonomies.ts + 1 modules
var blog_taxonomies = __webpack_require__(48327);
;// CONCATENATED MODULE: ./src/site/blog/series.ts






/** Groups pages into series, by their front matter or by a `_series.yaml` in their folder. */
function groupSeries(edition) {
    const folderTitles = new Map();
    const folderTitle = (folder) => {
        if (!folderTitles.has(folder)) {
            const values = (0,folders/* readFolderFile */.Lc)(edition, folder, ['_series.yaml', '_series.yml'])?.values;
            folderTitles.set(folder, values && ((0,read_data/* textOf */.b6)(values.title) ?? (0,read_data/* textOf */.b6)(values.name) ?? (0,names/* titleFromName */.Aw)((0,core_paths/* nameOf */.Vb)(folder))));
        }
        return folderTitles.get(folder);
    };
    const all = new Map();
    for (const page of edition.pages) {
        if (!(0,site_editions/* isListed */.yy)(page))
            continue;
        const written = page.content?.meta.series;
        const folder = (0,core_paths/* parentOf */.gN)(partPathOf(page));
        const title = written ? (written.title ?? written.id) : page.key === site_editions/* HOME_KEY */.Qo ? undefined : folderTitle(folder);
        if (title === undefined)
            continue;
        const id = written ? (0,blog_taxonomies/* termKey */.I)(written.id) : `/${folder}`;
        const series = all.get(id) ?? { title, parts: [] };
        if (written?.title)
            series.title = written.title;
        all.set(id, series);
        series.parts.push(page);
    }
    for (const series of all.values()) {
        series.parts.sort((a, b) => (0,names/* compareOrder */.wn)(orderOf(a), orderOf(b)) ||
            (0,names/* compareText */.n6)(a.content?.meta.date?.value ?? '', b.content?.meta.date?.value ?? '') ||
            (0,names/* compareText */.n6)((0,names/* naturalKey */.XX)(a.key), (0,names/* naturalKey */.XX)(b.key)));
    }
    return [...all.values()].flatMap((series) => series.parts.map((page, position) => [page, { series, position }]));
}
/** A part may be a folder with an index page. */
function partPathOf(page) {
    return (0,core_paths/* nameOf */.Vb)(page.key) === 'index' ? (0,core_paths/* parentOf */.gN)(page.key) : page.key;
}
function orderOf(page) {
    const meta = page.content?.meta;
    return meta?.series?.index ?? meta?.seriesOrder ?? meta?.order ?? (0,names/* orderPrefixOf */.S9)((0,core_paths/* nameOf */.Vb)(partPathOf(page)));
}

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
;// CONCATENATED MODULE: ./src/site/links/inline-markdown.ts

/** One line of Markdown from the config or from front matter, as safe HTML with its links resolved. */
async function inlineHtml(checker, origin, markdown, place) {
    const { parseDocument } = await Promise.all(/* import() */[__webpack_require__.e(9702), __webpack_require__.e(2574), __webpack_require__.e(3179), __webpack_require__.e(8684), __webpack_require__.e(6498), __webpack_require__.e(2367), __webpack_require__.e(1845)]).then(__webpack_require__.bind(__webpack_require__, 61845));
    const { variables, link_aliases: aliases } = checker.site.loaded.config;
    const { tree, sourceFolder } = origin.edition.version;
    // The leading entity keeps the line from starting a block, such as a heading or an include.
    const bytes = Buffer.from(`&#32;${markdown.replace(/\s+/g, ' ')}`);
    const linkSchemes = ['id', ...Object.keys(aliases)];
    const options = { html: 'safe', sourceFolder, linkSchemes, variables, components: {}, syntax: {} };
    const { summary, body } = await parseDocument({ file: 'line.md', bytes }, tree, options);
    const filled = summary.holes.map(({ kind, raw }) => {
        const isUrl = kind === 'link' || kind === 'image' || kind === 'media';
        return isUrl ? (0,core_escape/* escapeHtml */.ZD)(checker.check(origin, raw, kind, place).url) : '';
    });
    const html = body.html.map((piece, index) => piece + (filled[index] ?? '')).join('');
    return html.replace(/<\/?(?:p|div|h[1-6]|center)(?:\s[^>]*)?>/g, '').trim();
}

;// CONCATENATED MODULE: ./src/site/branding.ts




async function resolveBranding(checker, edition) {
    const { loaded, current } = checker.site;
    const { logo, favicon, share_image: shareImage, styles, links, announcement } = loaded.config.site;
    const resolve = (raw, kind, ...path) => {
        // Every version looks as the current one does.
        const origin = (0,links_target/* configOrigin */.N)(kind === 'link' ? edition : (0,site_editions/* defaultEdition */.C8)(current));
        return (raw && workingUrl(checker.check(origin, raw, kind, loaded.placeOf('site', ...path)))) || undefined;
    };
    return {
        logo: resolve(logo?.src, 'image', 'logo', 'src'),
        darkLogo: resolve(logo?.dark, 'image', 'logo', 'dark'),
        favicon: resolve(favicon, 'image', 'favicon'),
        shareImage: shareImage === 'generate' ? undefined : resolve(shareImage, 'image', 'share_image'),
        styles: styles.flatMap((raw, index) => resolve(raw, 'media', 'styles', index) ?? []),
        links: links.flatMap(({ title, url: raw }, index) => {
            const url = resolve(raw, 'link', 'links', index, 'url');
            return url === undefined ? [] : { title, url };
        }),
        announcement: announcement &&
            (await inlineHtml(checker, (0,links_target/* configOrigin */.N)(edition), announcement, loaded.placeOf('site', 'announcement'))),
    };
}

// EXTERNAL MODULE: ./src/site/addresses.ts
var site_addresses = __webpack_require__(49579);
// EXTERNAL MODULE: ./src/site/contents/candidates.ts
var contents_candidates = __webpack_require__(93114);
// EXTERNAL MODULE: ./src/site/contents/dialect-view.ts
var dialect_view = __webpack_require__(25208);
// EXTERNAL MODULE: ./src/site/pages.ts
var site_pages = __webpack_require__(62847);
// EXTERNAL MODULE: ./src/site/routes.ts
var site_routes = __webpack_require__(18873);
;// CONCATENATED MODULE: ./src/site/content-pages.ts








const ignore = () => undefined;
/** Gives each of an edition's Markdown files its address. Untranslated pages show the default language's text. */
function addContentPages(site, edition) {
    const { version } = edition;
    // A host serves no 404 page from an old version's folder.
    const contents = (0,dialect_view/* contentsIn */.eQ)(site, version.contents.values(), edition.locale).filter(({ key, locale }) => {
        return key !== site_editions/* NOT_FOUND_KEY */.nH || (version.isCurrent && locale === edition.locale);
    });
    const routeOf = routeFinder(site, contents);
    // A `slug` may not take the route that another page has without one, nor an optional page any other's.
    const rankOf = (content) => (content.locale === edition.locale ? 0 : 3) +
        ((0,contents_candidates/* isOptional */.dK)(version, content) ? 2 : content.meta.slug && !content.meta.path ? 1 : 0);
    for (const content of contents.toSorted((a, b) => rankOf(a) - rankOf(b))) {
        const page = addContentPage(site, edition, content, routeOf(content));
        if (page)
            register(page, content);
    }
}
/** The home page of an edition that has none of the user's, and the current version's 404 page. */
function addMissingPages(site, edition) {
    const type = edition.version.blogFolders.has('') ? 'post_index' : 'front_page';
    (0,site_pages/* addPage */.H)(site, edition, (0,site_addresses/* addressOfRoute */.TG)(site, `${edition.prefix}/`), { type, key: site_editions/* HOME_KEY */.Qo, title: site.title });
    if (!edition.version.isCurrent)
        return;
    (0,site_pages/* addPage */.H)(site, edition, notFoundAddressOf(site, edition), {
        type: 'not_found',
        key: site_editions/* NOT_FOUND_KEY */.nH,
        title: edition.translate('title.not_found'),
    });
}
function notFoundAddressOf(site, edition) {
    return (0,site_addresses/* notFoundAddress */.iR)(site, edition.locale === site.locales[0] ? '' : edition.prefix);
}
/** Returns a function that gives a page's route from its key. `c++` is spelt out where `c` is there too. */
function routeFinder(site, contents) {
    const strips = site.loaded.config.routes.strip_order_prefix;
    const routes = new Map(contents.map((content) => [content, (0,site_routes/* routeOfKey */.aJ)(content.key, strips)]));
    const takers = new Map();
    for (const [{ meta }, route] of routes)
        if (!meta.path && !meta.slug)
            takers.set(route, (takers.get(route) ?? 0) + 1);
    return (content) => {
        const route = routes.get(content) ?? '';
        return (takers.get(route) ?? 0) > 1 ? (0,site_routes/* routeOfKey */.aJ)((0,site_routes/* withSymbolsSpelt */.A3)(content.key), strips) : route;
    };
}
function addContentPage(site, edition, content, keyRoute) {
    const { version, prefix } = edition;
    const { file, key, meta, title } = content;
    const isFallback = content.locale !== edition.locale;
    const report = isFallback ? ignore : version.report;
    const claim = (address) => {
        const isRoot = address.route === `${prefix}/`;
        // A page that moves away from the root, or onto it, changes which one is the home page.
        const pageKey = isRoot ? site_editions/* HOME_KEY */.Qo : key === site_editions/* HOME_KEY */.Qo ? content.path : key;
        return (0,site_pages/* addPage */.H)(site, edition, address, {
            type: typeOf(edition, content, address),
            key: pageKey,
            title,
            content,
            isFallback,
        });
    };
    const claimRoute = (route) => claim((0,site_addresses/* addressOfRoute */.TG)(site, prefix + route));
    if (key === site_editions/* NOT_FOUND_KEY */.nH)
        return claim(notFoundAddressOf(site, edition));
    const isChosenFront = key === site_editions/* HOME_KEY */.Qo && site.loaded.config.front_page.type !== 'auto';
    // A README is the home page only until its `path` says otherwise.
    const isMovable = !isChosenFront && !(key === site_editions/* HOME_KEY */.Qo && /^index\./i.test((0,core_paths/* nameOf */.Vb)(file)));
    const chosenRoute = isMovable && meta.path ? (0,site_routes/* routeOfSegments */.H3)(meta.path.value.normalize().split('/')) : undefined;
    const route = chosenRoute ?? keyRoute;
    const isFree = !isChosenFront && chosenRoute === undefined;
    const page = (isFree ? claimInDialect(site, edition, content, claim, report) : undefined) ??
        (isFree && isMovable ? claimSlug(site, content, claimRoute, report) : undefined) ??
        claimRoute(route);
    if (page || isFallback)
        return page;
    const holder = (0,site_pages/* pageAt */.F)(site, edition, route)?.content;
    const other = holder ? site.displayPath(holder.file) : 'the site itself';
    const message = `This page and ${other} both have the route ${route}. Rename one, or give it another "path".`;
    if ((0,contents_candidates/* isOptional */.dK)(version, content))
        (0,contents_candidates/* leaveOutOptional */.eo)(version, content, `${other} has its address`);
    else
        report((0,diagnostic/* error */.z3)('route-clash', message, { file, line: meta.path?.line }));
    return undefined;
}
/** Its generator's address, or with `routes` in the user's config, the one that it has without a generator. */
function claimInDialect(site, edition, content, claim, report) {
    if (!edition.version.dialect)
        return undefined;
    if (site.loaded.setsRoutes) {
        const route = edition.version.isCurrent ? (0,site_addresses/* plainRouteOf */.Lt)(site, edition, content) : undefined;
        return route === undefined ? undefined : claim((0,site_addresses/* addressOfRoute */.TG)(site, route));
    }
    const addresses = (0,site_addresses/* generatorAddresses */.kg)(site, edition, content);
    for (const address of addresses) {
        const page = claim(address);
        if (page)
            return page;
    }
    if (addresses[0]) {
        const message = `Another page has this one's address, ${addresses[0].route}, so it is published by its file's name. Give it a "path".`;
        report((0,diagnostic/* notice */.lm)('address-taken', message, { file: content.file }));
    }
    return undefined;
}
function claimSlug(site, { file, key, meta: { slug } }, claimRoute, report) {
    if (!slug)
        return undefined;
    const route = (0,site_routes/* routeOfSlug */.W4)(slug.value, (0,site_addresses/* folderRouteOf */.Du)(site, (0,core_paths/* parentOf */.gN)(key)));
    const page = route === undefined ? undefined : claimRoute(route);
    if (page)
        return page;
    const cause = route === undefined ? 'leads out of the site' : `gives the route ${route}, which another page has`;
    report((0,diagnostic/* warning */.$e)('slug-unusable', `The slug "${slug.value}" ${cause}, so it is ignored. Choose another.`, {
        file,
        line: slug.line,
    }));
    return undefined;
}
function typeOf({ version, prefix }, { key, blogFolder }, { route }) {
    const isRoot = route === `${prefix}/`;
    if (key === site_editions/* NOT_FOUND_KEY */.nH)
        return 'not_found';
    if (blogFolder !== undefined && !isRoot)
        return 'post';
    const folder = isRoot
        ? ''
        : (0,core_paths/* nameOf */.Vb)(key) === 'index' && key !== site_editions/* HOME_KEY */.Qo
            ? (0,core_paths/* parentOf */.gN)(key)
            : /^\/(.+)\/$/.exec(route.slice(prefix.length))?.[1];
    if (folder !== undefined && version.blogFolders.has(folder))
        return 'post_index';
    return isRoot ? 'front_page' : 'page';
}
function register(page, content) {
    const { edition, isFallback } = page;
    const id = content.meta.id?.value;
    if (!isFallback)
        edition.version.pageOf.set(content, page);
    if (id === undefined)
        return;
    if (!edition.byId.has(id))
        edition.byId.set(id, page);
    // Some generators' ids are unique only within a folder, so a repeat matters only once something links to it.
    else if (!isFallback)
        edition.repeatedIds.set(id, page);
}

// EXTERNAL MODULE: ./src/site/copies.ts
var copies = __webpack_require__(76182);
// EXTERNAL MODULE: ./src/site/navigation/nodes.ts
var navigation_nodes = __webpack_require__(45035);
;// CONCATENATED MODULE: ./src/site/navigation/child-cards.ts



/** Cards for the sidebar's entries below a page, or else for those beside it. */
function childCards(node) {
    const entries = node?.children.length
        ? node.children
        : (node?.parent?.children.filter((other) => other !== node) ?? []);
    const cards = entries.map((entry) => {
        const excerpt = entry.description ?? (entry.page ? (0,site_editions/* excerptOf */.zU)(entry.page) : '');
        const title = `<p class="zp-card__title"><a href="${(0,core_escape/* escapeHtml */.ZD)((0,navigation_nodes/* firstUrlOf */.Fh)(entry))}">${(0,core_escape/* escapeHtml */.ZD)(entry.title)}</a></p>`;
        return `<div class="zp-card">${title}${excerpt && `<p>${(0,core_escape/* escapeHtml */.ZD)(excerpt)}</p>`}</div>`;
    });
    return cards.length > 0 ? `<div class="zp-cards">${cards.join('')}</div>\n` : '';
}

;// CONCATENATED MODULE: ./src/site/links/image-sizes.ts
async function loadImageSizer() {
    const { imageSize } = await __webpack_require__.e(/* import() */ 2013).then(__webpack_require__.bind(__webpack_require__, 72013));
    const measure = (bytes) => {
        try {
            const { width, height, orientation = 1, type } = imageSize(bytes);
            // An SVG with only a viewBox fills its container; a size would change how it looks.
            if (type === 'svg' &&
                !/<svg\s(?:[^>]*\s)?(?:width|height)=["'][\d.]+(?:px|pt)?["']/.test(bytes.toString('utf8', 0, 4096)))
                return '';
            if (!(width > 0 && height > 0))
                return '';
            const [across, down] = orientation >= 5 ? [height, width] : [width, height];
            return ` width="${Math.round(across)}" height="${Math.round(down)}"`;
        }
        catch {
            return '';
        }
    };
    const known = new Map();
    return ({ copy, url }) => {
        if (!copy)
            return '';
        if (!known.has(url))
            known.set(url, measure(copy.read()));
        return known.get(url) ?? '';
    };
}

;// CONCATENATED MODULE: ./src/site/links/page-links.ts







/** Fills every page's holes and resolves the URLs in its front matter, reporting those that are broken. */
async function resolvePageLinks(checker, pages, positions) {
    const hasImages = pages.some(({ content }) => content?.document.summary.holes.some(({ kind }) => kind === 'image-size'));
    const sizeOf = hasImages ? await loadImageSizer() : () => '';
    const links = new Map();
    for (const page of pages) {
        const { content, edition } = page;
        if (!content)
            continue;
        const origin = { edition, page, folder: (0,core_paths/* parentOf */.gN)(content.file) };
        const { banner } = content.meta;
        const targets = [];
        const holes = fillHoles(checker, origin, content, { sizeOf, position: positions.get(page), targets });
        links.set(page, {
            holes,
            ...frontMatterLinks(checker, origin, content, targets),
            targets: targets.flatMap((target) => (target.page && target.page !== page ? target.page : [])),
            banner: banner && (await inlineHtml(checker, origin, banner.value, { file: content.file, line: banner.line })),
        });
    }
    return links;
}
function fillHoles(checker, origin, { file, document }, { sizeOf, position, targets }) {
    return document.summary.holes.map((hole) => {
        if (hole.kind === 'label')
            return (0,core_escape/* escapeHtml */.ZD)(origin.edition.translate(hole.raw));
        if (hole.kind === 'children')
            return childCards(position?.node);
        const from = hole.file === file ? origin : { ...origin, folder: (0,core_paths/* parentOf */.gN)(hole.file) };
        if (hole.kind === 'image-size')
            return sizeOf((0,resolve_link/* resolveLink */.n)(checker.site, from, hole.raw, 'image'));
        const target = checker.check(from, hole.raw, hole.kind, hole);
        targets.push(target);
        return (0,core_escape/* escapeHtml */.ZD)(target.url);
    });
}
function frontMatterLinks(checker, origin, { file, meta }, targets) {
    const { site } = checker;
    const resolve = ({ value, line }, kind) => {
        const target = checker.check(origin, value, kind, { file, line });
        targets.push(target);
        // The sanitiser never sees front matter, so a scheme that could run script is dropped here.
        return /^(?!https?:|mailto:|tel:)[^/?#]*:/i.test(target.url) ? { url: '' } : target;
    };
    const asLink = ({ value, line }) => ({ value: referenceAsLink(site, origin, value), line });
    const imageUrl = (written) => {
        const target = written && resolve(written, 'image');
        return target?.fault ? undefined : target?.url;
    };
    // Other generators have these keys too, in looser senses, so one that leads nowhere is only passed over.
    const optionalImage = (written) => written && !(0,resolve_link/* resolveLink */.n)(site, origin, written.value, 'image').fault ? imageUrl(written) : undefined;
    const neighbour = (written) => written && (0,resolve_link/* resolveLink */.n)(site, origin, asLink(written).value, 'link').page;
    // Only a page is shown as related, so a file that is named here is looked up and never published.
    const relatedPage = (written) => {
        const link = asLink(written);
        return (0,resolve_link/* resolveLink */.n)(site, origin, link.value, 'link').wanted ? undefined : resolve(link, 'link').page;
    };
    const successor = meta.deprecated?.successor && resolve(asLink(meta.deprecated.successor), 'link');
    const heroImage = optionalImage(meta.hero?.image?.src);
    return {
        cover: imageUrl(meta.cover),
        featuredImage: imageUrl(meta.featuredImage),
        successor: successor?.url && !successor.fault
            ? { title: successor.page?.title ?? successor.url, url: successor.url }
            : undefined,
        related: [...new Set(meta.related.flatMap((written) => relatedPage(written) ?? []))].filter((other) => other !== origin.page),
        previous: neighbour(meta.previous),
        next: neighbour(meta.next),
        heroActions: (meta.hero?.actions ?? []).map(({ link }) => workingUrl(resolve(link, 'link'))),
        heroImage: heroImage ? { src: heroImage, dark: optionalImage(meta.hero?.image?.dark) } : undefined,
        features: meta.features.map(({ link }) => (link ? workingUrl(resolve(link, 'link')) : '')),
        featureImages: meta.features.map(({ image }) => optionalImage(image) ?? ''),
    };
}

// EXTERNAL MODULE: ./src/site/links/find-in-site.ts
var find_in_site = __webpack_require__(24150);
;// CONCATENATED MODULE: ./src/site/menus.ts





function resolveMenus(checker, edition) {
    const { loaded, locales } = checker.site;
    const resolveItems = (items, path) => items.map((item, index) => {
        const place = loaded.placeOf(...path, index, 'url');
        const { url, page } = item.url === '' ? { url: '', page: undefined } : checker.check((0,links_target/* configOrigin */.N)(edition), item.url, 'link', place);
        return { ...item, url, page, children: resolveItems(item.children, [...path, index, 'children']) };
    });
    const written = Object.entries(loaded.config.menus);
    if (!loaded.definesMenus)
        return { primary: { name: 'Primary Menu', items: [homeItem(edition)] } };
    const translated = new Set(locales.filter((locale) => locale !== edition.locale).map(primaryIdOf));
    const menus = Object.fromEntries(written
        .filter(([id]) => !translated.has(id))
        .map(([id, { name, items }]) => [id, { name, items: resolveItems(items, ['menus', id, 'items']) }]));
    const own = menus[primaryIdOf(edition.locale)];
    return own ? { ...menus, primary: own } : menus;
}
function primaryIdOf({ code }) {
    return `primary-${code.toLowerCase()}`;
}
function homeItem(edition) {
    const page = (0,site_editions/* homeOf */.lt)(edition);
    return {
        title: edition.translate('title.home'),
        url: page.url,
        page,
        target: '_self',
        type: 'custom',
        meta: {},
        children: [],
    };
}
function resolveCollections(site, edition) {
    const { namedFolder, files } = edition.version;
    return Object.entries(site.loaded.config.collections).map(([id, { title, description, items }]) => {
        const pages = items.flatMap((item, index) => {
            const file = (0,core_paths/* joinPath */.uJ)(namedFolder, item.normalize());
            const page = (0,find_in_site/* findSource */.TC)(site, { edition, folder: namedFolder }, file, false)?.page;
            if (!page && edition === (0,site_editions/* defaultEdition */.C8)(site.current)) {
                const reason = files.publication.omissions.get(file)?.reason ?? 'it is not a page';
                const message = `"${item}" is left out of this collection, because ${reason}. Publish it, or remove it here.`;
                site.report((0,diagnostic/* warning */.$e)('collection-item', message, site.loaded.placeOf('collections', id, 'items', index)));
            }
            return page ?? [];
        });
        return { id, title, description, pages, positions: new Map(pages.map((page, index) => [page, index])) };
    });
}

;// CONCATENATED MODULE: ./src/site/navigation/index-pages.ts


/** Adds the page that each sidebar entry with an `index` asks for. Where its address is taken, that page stands in. */
function addIndexPages(site, edition) {
    const pages = new Map();
    const visit = (entry, trail) => {
        const address = entry.index === undefined || entry.link !== undefined ? undefined : (0,site_addresses/* writtenAddress */.cL)(site, edition, entry.index);
        if (address) {
            const title = entry.titles?.[edition.locale.code] ?? entry.title ?? '';
            // Its place among the entries is the same in every language, which its address is not.
            (0,site_pages/* addPage */.H)(site, edition, address, { type: 'folder', key: `/${trail}`, title, description: entry.description });
            const claim = site.table.get(address.outputPath);
            if (claim?.kind === 'page')
                pages.set(entry, claim.page);
        }
        entry.items?.forEach((item, index) => visit(item, `${trail}.${index}`));
    };
    for (const [path, { entries }] of edition.version.writtenSidebars.get(edition.locale)?.configured ?? []) {
        entries.forEach((entry, index) => visit(entry, `${path}#${index}`));
    }
    return pages;
}

// EXTERNAL MODULE: ./src/site/generated-pages.ts
var generated_pages = __webpack_require__(86295);
;// CONCATENATED MODULE: ./src/site/navigation/listings.ts







/** Gives each folder with no page of its own, and a generated home page, the list of what it holds. */
function addFolderListings(site, edition, root) {
    const indexes = new Map();
    const lists = [];
    const visit = (folder) => {
        const entries = folder.entries.map((entry) => (0,folders/* isFolder */.lQ)(entry) ? visit(entry) : (0,navigation_nodes/* createNode */.RM)({ title: entry.title, page: entry }));
        const { title, description } = folder;
        const key = (0,core_paths/* joinPath */.uJ)(folder.path, 'index');
        const route = (0,site_addresses/* folderRouteOf */.Du)(site, folder.path);
        const isFree = !folder.index && !edition.byKey.has(key);
        const generated = isFree
            ? (0,generated_pages/* addGeneratedPage */.MA)(site, edition, { type: 'folder', key, route, title, description })
            : undefined;
        const page = folder.index ?? generated ?? pageInPlaceOf(site, edition, folder);
        if (page)
            indexes.set(folder, page);
        if (page && (generated || (key === site_editions/* HOME_KEY */.Qo && isThemeHome(site, page))))
            lists.push(...(0,generated_pages/* listEntries */.fi)(site, page, entries));
        return (0,navigation_nodes/* createNode */.RM)({ title, description, page }, entries);
    };
    visit(root);
    return { indexes, lists };
}
/** Another page that has the folder's route, to which links to the folder then lead. */
function pageInPlaceOf(site, edition, { path }) {
    const taken = (0,site_pages/* pageAt */.F)(site, edition, (0,site_addresses/* folderRouteOf */.Du)(site, path));
    if (!taken || taken.content?.meta.discoverability === 'delist')
        return undefined;
    edition.folderPages.set(path, taken);
    return taken;
}
function isThemeHome(site, home) {
    return home.type === 'front_page' && !home.content && site.loaded.config.front_page.type !== 'html';
}

// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
// EXTERNAL MODULE: ./src/source/mounts.ts
var source_mounts = __webpack_require__(8483);
// EXTERNAL MODULE: ./src/site/contents/locales.ts
var locales = __webpack_require__(51029);
;// CONCATENATED MODULE: ./src/site/navigation/sidebar-nodes.ts








/** Turns folders and written entries into a sidebar's nodes. */
class SidebarNodes {
    sources;
    /** By path, outermost last. */
    folders = new Map();
    constructor(sources) {
        this.sources = sources;
        const note = (folder) => {
            for (const entry of folder.entries)
                if ((0,folders/* isFolder */.lQ)(entry))
                    note(entry);
            this.folders.set(folder.path, folder);
        };
        note(sources.root);
    }
    /** What a folder holds: by its `SUMMARY.md`, or else in its own order. */
    inFolder(folder) {
        const { edition, root, indexes } = this.sources;
        const summary = edition.version.writtenSidebars.get(edition.locale)?.summaries.get(folder.path);
        if (summary)
            return this.written(summary);
        const nodes = folder.entries.flatMap((entry) => ((0,folders/* isFolder */.lQ)(entry) ? this.ofFolder(entry) : ofPage(entry)));
        const index = folder === root || folder.isBook ? indexes.get(folder) : undefined;
        return index ? [...ofPage(index), ...nodes] : nodes;
    }
    /** An entry that names no page is dropped, with a warning. */
    written(sidebar) {
        return sidebar.entries.flatMap((entry) => this.ofEntry(entry, sidebar));
    }
    ofFolder(folder) {
        const { title } = folder;
        const index = this.sources.indexes.get(folder);
        if (folder.isBook)
            return index ? [(0,navigation_nodes/* createNode */.RM)({ title, url: index.url })] : [];
        const children = this.inFolder(folder);
        const page = index?.content?.meta.inNavigation === false ? undefined : index;
        return children.length > 0 || page?.content || page?.type === 'post_index'
            ? [(0,navigation_nodes/* createNode */.RM)({ title, page }, children)]
            : [];
    }
    ofEntry(entry, sidebar) {
        const { edition, indexes, indexPages } = this.sources;
        const folder = entry.folder === undefined ? undefined : this.folderOf(entry, sidebar);
        const children = [
            ...(entry.items ?? []).flatMap((item) => this.ofEntry(item, sidebar)),
            ...(folder ? this.inFolder(folder) : []),
        ];
        const translated = entry.titles?.[edition.locale.code];
        const { description, badge, number } = entry;
        const details = { description, badge, number, isExpanded: entry.collapsed === false };
        const linked = entry.link === undefined ? undefined : this.linkOf(entry.link, entry, sidebar);
        if (linked) {
            const { page } = linked;
            // A sidebar in the default language would hide the titles of translated pages.
            const written = sidebar.locale === edition.locale || !page?.content || page.isFallback ? entry.title : undefined;
            const title = translated ?? (written || (page ? (0,navigation_nodes/* navigationTitleOf */.K1)(page) : (entry.link ?? '')));
            return [
                (0,navigation_nodes/* createNode */.RM)({
                    ...details,
                    ...(linked.url === undefined ? { page } : { url: linked.url }),
                    title,
                    isByAddress: /^\/(?!.*\.mdx?$)/.test(entry.link ?? ''),
                }, children),
            ];
        }
        const title = translated ?? entry.title;
        const folderPage = folder && folder.path !== '' && !folder.isBook ? indexes.get(folder) : undefined;
        const page = indexPages.get(entry) ?? folderPage;
        if (!title)
            return folderPage?.content ? [...ofPage(folderPage), ...children] : children;
        return children.length > 0 || page?.content ? [(0,navigation_nodes/* createNode */.RM)({ ...details, title, page }, children)] : [];
    }
    /** `url` is set where the link is not simply to a page. */
    linkOf(link, entry, sidebar) {
        const { checker, edition } = this.sources;
        const { page, url, fault, isUnpublished, suggestion } = checker.use((0,resolve_link/* resolveLink */.n)(checker.site, { edition, folder: sidebar.folder }, link, 'link'));
        if (page || !fault)
            return page && (fault || url === page.url) ? { page } : { page, url };
        if (!isUnpublished)
            this.reportEntry(`"${link}" names no page, so it is left out.${(0,nearest/* didYouMean */.a)(suggestion)}`, entry, sidebar);
        return undefined;
    }
    folderOf(entry, sidebar) {
        const { edition, checker } = this.sources;
        const written = entry.folder?.normalize() ?? '';
        const inRepository = (0,core_paths/* joinPath */.uJ)(sidebar.folder, written);
        const paths = [(0,source_mounts/* sitePathOf */.MZ)(edition.version.mounts, inRepository), (0,core_paths/* joinPath */.uJ)(written)];
        const [folder] = paths.flatMap((path) => path === undefined ? [] : (this.folders.get((0,locales/* splitLocale */.D)(path, checker.site.locales).path) ?? []));
        if (!folder && edition.version.tree.kind(inRepository) !== 'folder')
            this.reportEntry(`"${written}" names no folder, so it is left out.`, entry, sidebar);
        return folder;
    }
    /** The default language has said it already for a sidebar that others borrow. */
    reportEntry(problem, { place }, sidebar) {
        const { edition } = this.sources;
        if (sidebar.locale === edition.locale)
            edition.version.report((0,diagnostic/* warning */.$e)('navigation-entry', `The navigation entry ${problem}`, place));
    }
}
function ofPage(page) {
    if (page.content?.meta.inNavigation === false)
        return [];
    const isBareHome = page.type === 'front_page' && !page.content;
    return [(0,navigation_nodes/* createNode */.RM)({ title: isBareHome ? page.edition.translate('title.home') : (0,navigation_nodes/* navigationTitleOf */.K1)(page), page })];
}

;// CONCATENATED MODULE: ./src/site/navigation/navigations.ts






/** A sidebar shows the whole tree up to this many entries; beyond, only the branch around the page. */
const WHOLE_TREE_ENTRIES = 150;
const LARGE_TREE_ENTRIES = 2000;
const SIDEBAR = { medium: { window: 50, budget: undefined }, large: { window: 20, budget: 40 } };
/** Builds an edition's sidebars. `listed` is what its pages list so far. */
function planNavigations(site, sources, listed) {
    const { edition, root, indexes, indexPages } = sources;
    const nodes = new SidebarNodes(sources);
    const configured = edition.version.writtenSidebars.get(edition.locale)?.configured ?? new Map();
    const lists = [];
    const ownPages = new Set(indexPages.values());
    const navigationOf = (top, isBook = false) => {
        for (const { page, children } of (0,navigation_nodes/* flatten */.Bq)(top)) {
            if (page && ownPages.delete(page) && !page.content && !listed.has(page))
                lists.push(...(0,generated_pages/* listEntries */.fi)(site, page, children));
        }
        const { lists: more, ...limits } = limitsOf(site, sources, top, listed);
        lists.push(...more);
        return { root: top, isBook, ...limits };
    };
    const others = new Map();
    for (const [path, folder] of nodes.folders) {
        const { title, description } = folder;
        if (folder.isBook)
            others.set(path, navigationOf((0,navigation_nodes/* createNode */.RM)({ title, description, page: indexes.get(folder) }, nodes.inFolder(folder)), true));
    }
    for (const [path, sidebar] of configured) {
        if (path !== '')
            others.set(path, navigationOf((0,navigation_nodes/* createNode */.RM)({ title: site.title }, nodes.written(sidebar))));
    }
    const written = configured.get('');
    const entries = written ? nodes.written(written) : nodes.inFolder(root);
    return { main: navigationOf((0,navigation_nodes/* createNode */.RM)({ title: site.title, page: (0,site_editions/* homeOf */.lt)(edition) }, entries)), others, lists };
}
/** A large sidebar cuts its long groups short, and links to a page with each one's full list. */
function limitsOf(site, { edition }, top, listed) {
    const nodes = (0,navigation_nodes/* flatten */.Bq)(top);
    if (nodes.length <= WHOLE_TREE_ENTRIES)
        return { lists: [] };
    const { window, budget } = nodes.length > LARGE_TREE_ENTRIES ? SIDEBAR.large : SIDEBAR.medium;
    const fullLists = new Map();
    const lists = [];
    for (const node of nodes.filter(({ children }) => children.length > window)) {
        if (node.page && listed.get(node.page)?.entries) {
            fullLists.set(node, node.page);
            continue;
        }
        const own = node.page?.route.startsWith(`${edition.prefix}/`)
            ? node.page.route.slice(edition.prefix.length)
            : undefined;
        const route = `/${own?.endsWith('/') ? (0,core_paths/* joinPath */.uJ)(own, 'contents') : (0,core_paths/* joinPath */.uJ)('contents', (0,site_routes/* slugOf */.tF)(node.title))}/`;
        const page = (0,generated_pages/* addPageNear */.vT)(site, edition, {
            type: 'folder',
            route,
            title: `${edition.translate('title.contents')}: ${node.title}`,
        });
        fullLists.set(node, page);
        lists.push(...(0,generated_pages/* listEntries */.fi)(site, page, node.children));
    }
    return { window, budget, fullLists, lists };
}

;// CONCATENATED MODULE: ./src/site/navigation/positions.ts


/** Gives every page of an edition its sidebar, its entry there and its neighbours. */
function positionsOf(edition, { main, others }, known) {
    const listed = listedPositions(edition, main, others, known.indexPages);
    for (const { posts, navigation } of known.blogs) {
        posts.forEach((post, index) => listed.set(post, { ...listed.get(post), navigation, previous: posts[index - 1], next: posts[index + 1] }));
    }
    const cutFrom = new Map([main, ...others.values()].flatMap((navigation) => [...(navigation.fullLists?.values() ?? [])].map((page) => [page, navigation])));
    return new Map(edition.pages.map((page) => {
        const first = known.lists.get(page)?.paging?.pages[0] ?? page;
        const own = listed.get(first);
        const isInOther = own !== undefined && own.navigation !== main;
        const byPath = isInOther ? undefined : navigationByPath(others, first);
        // A book holds all the pages of its folder, even those that the main sidebar lists too.
        const navigation = known.blogOf.get(page)?.navigation ??
            (byPath?.isBook ? byPath : undefined) ??
            own?.navigation ??
            byPath ??
            cutFrom.get(first) ??
            main;
        return [page, page === first ? { ...own, navigation } : { navigation, node: own?.node }];
    }));
}
/** A page that several sidebars list belongs to the one whose path fits it best, then to one that names its file. */
function listedPositions(edition, main, others, indexPages) {
    const positions = new Map();
    const fits = new Map();
    for (const [path, navigation] of [...others, ['', main]]) {
        for (const [page, position] of inReadingOrder(edition, navigation, indexPages)) {
            const pathFit = path !== '' && pathsOf(page).some((own) => (0,core_paths/* pathWithin */.RY)(path, own) !== undefined) ? path.length : 0;
            const fit = pathFit + (position.node?.isByAddress ? 0 : 0.5);
            if (fit <= (fits.get(page) ?? -1))
                continue;
            fits.set(page, fit);
            positions.set(page, position);
        }
    }
    return positions;
}
/** A folder's listing has neighbours, but is no page's neighbour itself. */
function inReadingOrder(edition, navigation, indexPages) {
    const nodes = new Map();
    for (const node of (0,navigation_nodes/* flatten */.Bq)(navigation.root).slice(1))
        if (node.page?.edition === edition && !nodes.has(node.page))
            nodes.set(node.page, node);
    const positions = new Map();
    let previous;
    let awaitingNext = [];
    for (const [page, node] of nodes) {
        const isStop = (page.content !== undefined && page.type !== 'post') || indexPages.has(page);
        const hasNeighbours = isStop || page.type === 'folder';
        const position = { navigation, node, previous: hasNeighbours ? previous : undefined };
        positions.set(page, position);
        if (isStop) {
            for (const earlier of awaitingNext)
                earlier.next = page;
            awaitingNext = [];
            previous = page;
        }
        if (hasNeighbours)
            awaitingNext.push(position);
    }
    return positions;
}
function navigationByPath(others, page) {
    if (others.size === 0)
        return undefined;
    const paths = pathsOf(page).flatMap((path) => [path, ...(0,core_paths/* foldersAbove */.Zv)(path)]);
    const [path] = paths.filter((candidate) => others.has(candidate)).sort((a, b) => b.length - a.length);
    return path === undefined ? undefined : others.get(path);
}
/** A sidebar's path may be that of a page's file or of its address. */
function pathsOf({ key, route, edition }) {
    return [key, (0,core_paths/* joinPath */.uJ)(route.startsWith(`${edition.prefix}/`) ? route.slice(edition.prefix.length) : route)];
}

// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/site/output-table.ts


/** The one part of a site that changes while it is planned. */
class OutputTable {
    claims = new Map();
    /** Each folder's first spelling, by its lower case; only where the disk would merge the others into it. */
    spellings;
    isFrozen = false;
    constructor(diskIgnoresCase) {
        this.spellings = diskIgnoresCase ? new Map() : undefined;
    }
    get size() {
        return this.claims.size;
    }
    get(path) {
        return this.claims.get(this.respell(path));
    }
    /** Returns the path as it will be written, or undefined if it is taken. */
    claim(wanted, claim) {
        if (this.isFrozen)
            throw new Error(`"${wanted}" was claimed after the site was frozen.`);
        const path = this.respell(wanted);
        if (this.claims.has(path))
            return undefined;
        this.claims.set(path, claim);
        for (let folder = (0,core_paths/* parentOf */.gN)(path); this.spellings && folder !== ''; folder = (0,core_paths/* parentOf */.gN)(folder)) {
            this.spellings.set(folder.toLowerCase(), folder);
        }
        return path;
    }
    freeze() {
        this.isFrozen = true;
    }
    entries() {
        return this.claims;
    }
    respell(path) {
        const folder = (0,core_paths/* parentOf */.gN)(path);
        if (!this.spellings || folder === '')
            return path;
        return `${this.spellings.get(folder.toLowerCase()) ?? this.respell(folder)}/${(0,core_paths/* nameOf */.Vb)(path)}`;
    }
    reportClashes(report) {
        const byLowerCase = new Map();
        const folders = new Set();
        for (const [path, claim] of this.claims) {
            const other = byLowerCase.get(path.toLowerCase());
            if (other === undefined)
                byLowerCase.set(path.toLowerCase(), path);
            else {
                const message = `The output files "${other}" and "${path}" differ only in case, so on macOS and Windows one replaces the other. Rename one.`;
                report((0,diagnostic/* warning */.$e)('output-case-clash', message, { file: sourceOf(claim) }));
            }
            for (let folder = (0,core_paths/* parentOf */.gN)(path); folder !== '' && !folders.has(folder); folder = (0,core_paths/* parentOf */.gN)(folder)) {
                folders.add(folder);
            }
        }
        for (const folder of folders) {
            const claim = this.claims.get(folder);
            if (!claim)
                continue;
            const message = `"${folder}" would be both a file and a folder in the site. Rename one of them.`;
            report((0,diagnostic/* error */.z3)('output-clash', message, { file: sourceOf(claim) }));
        }
    }
}
function sourceOf(claim) {
    if (claim.kind === 'page')
        return claim.page.content?.file;
    if (claim.kind === 'redirect')
        return claim.redirect.place.file;
    return claim.kind === 'copy' ? claim.file : undefined;
}

;// CONCATENATED MODULE: ./src/site/redirects/wanted.ts






/** Read before any listing is generated, so that none takes a redirect's place. */
function wantedRedirects(site) {
    const fromPages = (0,site_editions/* allEditions */.HY)(site).flatMap((edition) => [
        ...edition.pages.flatMap((page) => page.content && !page.isFallback ? fromFrontMatter(site, edition, page.content, page) : []),
        ...edition.version.forwards
            .filter(({ locale }) => locale === edition.locale)
            .flatMap((content) => fromForward(site, edition, content)),
    ]);
    return [...fromConfig(site), ...fromPages];
}
/** A `*` stands for many addresses, so no file can be written for it. */
function isHostRule(from) {
    return from.includes('*');
}
function fromConfig(site) {
    const { loaded } = site;
    const edition = (0,site_editions/* defaultEdition */.C8)(site.current);
    return Object.entries(loaded.config.redirects).flatMap(([from, to]) => {
        // The other generator took these, so one that cannot be kept is no reason to fail.
        const report = edition.version.dialect
            ? (fault) => site.report({ ...fault, severity: 'notice' })
            : site.report;
        const destination = {
            to,
            edition,
            folder: edition.version.sourceFolder,
            place: loaded.placeOf('redirects', from),
            report,
        };
        return isHostRule(from) ? [] : want(site, from, oldRoute(site, from), destination);
    });
}
function fromFrontMatter(site, edition, { meta, file, key }, to) {
    const { prefix, version } = edition;
    // An author may have written the language's folder, but cannot have known the version's.
    const inEdition = (route) => route && (`${version.prefix}${route}`.startsWith(`${prefix}/`) ? version.prefix : prefix) + route;
    // `aliases` also means other things, such as a note's other names, and other generators let the page win.
    const lenient = (fault) => version.report({ ...fault, severity: version.dialect ? 'notice' : 'warning' });
    const destination = (line, isLenient = false) => {
        return {
            to,
            edition,
            folder: (0,core_paths/* parentOf */.gN)(file),
            place: { file, line },
            report: isLenient || version.dialect ? lenient : version.report,
        };
    };
    return [
        ...meta.redirectFrom.flatMap(({ value, line, isAlias }) => want(site, value, inEdition(oldRoute(site, value)), destination(line, isAlias))),
        ...meta.slugHistory.flatMap(({ value, line }) => want(site, value, inEdition((0,site_routes/* routeOfSlug */.W4)(value, (0,site_addresses/* folderRouteOf */.Du)(site, (0,core_paths/* parentOf */.gN)(key)))), destination(line))),
    ];
}
/** A page with `redirect_to` leaves a redirect at each address that it would have had. */
function fromForward(site, edition, content) {
    const { value: to = '', line } = content.meta.redirectTo ?? {};
    const report = (fault) => edition.version.report({ ...fault, severity: 'notice' });
    const destination = { to, edition, folder: (0,core_paths/* parentOf */.gN)(content.file), place: { file: content.file, line }, report };
    const own = (0,site_addresses/* generatorAddresses */.kg)(site, edition, content).map(({ url, outputPath }) => ({
        ...destination,
        from: url,
        outputPath,
    }));
    return [...own, ...fromFrontMatter(site, edition, content, to)];
}
function want(site, written, route, destination) {
    if (route !== undefined && !isHostRule(route))
        return [{ ...destination, from: site.urls.file(route.slice(1)), outputPath: outputPathOf(site, route) }];
    const { report, place } = destination;
    if (route === undefined)
        report((0,diagnostic/* warning */.$e)('redirect-path', `"${written}" is not a path in the site, so it cannot redirect. Write it as /old/page.`, place));
    else
        report((0,diagnostic/* notice */.lm)('redirect-host-rule', `"${written}" has a "*", so no page is written for it. Put it in the config's "redirects" to make it a host's rule.`, place));
    return [];
}
/** An old address keeps its spelling, since it must match what readers ask for. */
function oldRoute(site, written) {
    const decoded = (0,urls/* decodeLeniently */.t4)(written).normalize();
    const whole = (0,core_paths/* joinPath */.uJ)(decoded);
    if ((0,urls/* isExternalUrl */.tb)(written) || /[?#\\\p{Cc}]/u.test(decoded) || (0,core_paths/* leavesRoot */.hs)(whole))
        return undefined;
    // Another generator's addresses never hold our base path, though a folder of theirs may have its name.
    const base = site.current.dialect ? '' : (0,core_paths/* joinPath */.uJ)((0,urls/* decodeLeniently */.t4)(site.urls.base));
    const path = (0,core_paths/* pathWithin */.RY)(base, whole) || whole;
    if ((0,core_paths/* isMarkdown */.sl)(path))
        return (0,site_routes/* routeOfKey */.aJ)(path.replace(core_paths/* MARKDOWN_EXTENSION */.MI, ''), false);
    return path !== '' && decoded.endsWith('/') ? `/${path}/` : `/${path}`;
}
function outputPathOf(site, route) {
    return /\.html?$/.test(route) ? route.slice(1) : site.urls.outputPath(route);
}

;// CONCATENATED MODULE: ./src/site/redirects/add-redirects.ts




/** What users asked for goes first. A moved page's old address redirects wherever that is still free. */
function addRedirects(site, checker, wanted, moved) {
    const byPath = new Map(wanted.map((redirect) => [redirect.outputPath, redirect]));
    const free = wanted.filter((redirect) => isFree(site, redirect, byPath));
    for (const { from, outputPath, to: page, edition, place } of free) {
        if (typeof page !== 'string')
            claim(site, outputPath, { from, to: page.url, page, edition, place });
    }
    for (const { address, page } of moved) {
        if (byPath.has(address.outputPath))
            continue;
        claim(site, address.outputPath, {
            from: address.url,
            to: page.url,
            page,
            edition: page.edition,
            place: { file: page.content?.file },
        });
    }
    addChains(site, checker, free.filter(({ to }) => typeof to === 'string'));
}
/** Each chain is added from its end, so that every link of it finds the final target. */
function addChains(site, checker, redirects) {
    const unresolved = new Map(redirects.map((redirect) => [redirect.outputPath, redirect]));
    const after = (redirect) => {
        const route = oldRoute(site, (0,urls/* splitUrl */.iM)(String(redirect.to)).path);
        return route === undefined ? undefined : unresolved.get(outputPathOf(site, route));
    };
    for (const first of unresolved.values()) {
        const chain = new Set();
        let next = first;
        for (; next && !chain.has(next); next = after(next))
            chain.add(next);
        if (next) {
            const steps = [...chain, next].map((redirect) => shownPath(site, redirect)).join(' → ');
            first.report((0,diagnostic/* error */.z3)('redirect-loop', `These redirects never reach a page: ${steps}. Point one of them at a page.`, first.place));
        }
        for (const { from, outputPath, to, edition, folder, place } of [...chain].reverse()) {
            unresolved.delete(outputPath);
            if (next)
                continue;
            const { url, page } = checker.check({ edition, folder }, String(to), 'link', place);
            claim(site, outputPath, { from, to: url, page, edition, place });
        }
    }
}
/** Hosts send `x` to `x/` by themselves, and with a page `x.html` that did the same, Netlify would loop. */
function claim(site, outputPath, redirect) {
    const isHostsOwn = (0,urls/* splitUrl */.iM)(redirect.to).path.replace(/index\.html$/, '') === site.urls.file(outputPath.replace(/\.html$/, '/'));
    if (!isHostsOwn)
        site.table.claim(outputPath, { kind: 'redirect', redirect });
}
function isFree(site, redirect, byPath) {
    const { outputPath, to, place, report } = redirect;
    const taken = site.table.get(outputPath);
    const from = shownPath(site, redirect);
    const rival = byPath.get(outputPath);
    if (taken && !(taken.kind === 'page' && taken.page === to)) {
        const source = sourceOf(taken);
        const holder = source === undefined ? 'a generated page' : site.displayPath(source);
        report((0,diagnostic/* error */.z3)('redirect-over-page', `${from} cannot redirect, because ${holder} is published there. Remove one of them.`, place));
    }
    else if (rival && rival.to !== to) {
        const other = site.displayPath(rival.place.file ?? '');
        report((0,diagnostic/* warning */.$e)('redirect-repeated', `${other} also redirects ${from}, so this is ignored. Remove one of them.`, place));
    }
    return !taken && rival === redirect;
}
function shownPath(site, { from }) {
    return (0,urls/* decodeLeniently */.t4)(from.slice(site.urls.base.length));
}

// EXTERNAL MODULE: ./src/core/host-paths.ts
var host_paths = __webpack_require__(11272);
;// CONCATENATED MODULE: ./src/site/redirects/host-rules.ts






/** The config's redirects that have a `*`, as lines for a host's `_redirects`. */
function resolveHostRules(checker) {
    const { site } = checker;
    const patternUrl = (written) => site.urls
        .file(oldRoute(site, written)?.slice(1) ?? '')
        .replaceAll('%2A', '*')
        .replaceAll('%3A', ':');
    const targetOf = (to, place) => {
        const target = to.replace(/\*$/, ':splat');
        if (!target.includes(':splat'))
            return checker.check((0,links_target/* configOrigin */.N)((0,site_editions/* defaultEdition */.C8)(site.current)), to, 'link', place).url;
        return (0,urls/* isExternalUrl */.tb)(target) ? target : patternUrl(target);
    };
    return Object.entries(site.loaded.config.redirects)
        .filter(([from]) => isHostRule(from))
        .map(([from, to]) => {
        const place = site.loaded.placeOf('redirects', from);
        const rule = { from: patternUrl(from), to: targetOf(to, place) };
        const message = (0,host_paths/* leadsToItself */.Gr)(rule, site.urls.origin)
            ? `"${from}" also matches its own target, so it is left out. List each address instead.`
            : `"${from}" has a "*", so it is only a rule in _redirects, which Netlify and Cloudflare Pages read and GitHub Pages does not. There, list each address.`;
        site.report((0,diagnostic/* notice */.lm)('redirect-host-rule', message, place));
        return rule;
    });
}

;// CONCATENATED MODULE: ./src/site/redirects/moved-pages.ts







/** In order of precedence: the generator's addresses, the roots that have no page, then our own earlier ones. */
function movedPages(site, edition, taxonomies, blogs) {
    const { version } = edition;
    const at = (page, ...routes) => routes.flatMap((route) => (route === undefined ? [] : { address: (0,site_addresses/* addressOfRoute */.TG)(site, route), page }));
    const written = edition.pages.flatMap((page) => page.content && page.type !== 'not_found' ? { page, content: page.content } : []);
    const moved = [
        ...written.flatMap(({ page, content }) => (0,site_addresses/* generatorAddresses */.kg)(site, edition, content).map((address) => ({ address, page }))),
        ...movedListings(site, edition, taxonomies, blogs),
        ...(edition === (0,site_editions/* defaultEdition */.C8)(version)
            ? at((0,site_editions/* homeOf */.lt)(edition), version.isCurrent ? '/' : undefined, `${version.prefix}/`)
            : []),
        ...written.flatMap(({ page, content }) => at(page, ...earlierRoutes(site, page, content))),
        ...edition.pages.flatMap((page) => (page.type === 'folder' ? at(page, earlierFolderRoute(site, page)) : [])),
    ];
    return moved.filter(({ address, page }) => address.outputPath !== page.outputPath);
}
function earlierRoutes(site, page, content) {
    const { version } = page.edition;
    const isChosenFront = page.type === 'front_page' && site.loaded.config.front_page.type === 'markdown';
    if (content.meta.path || content.file === version.readme || isChosenFront)
        return [];
    const path = version.ref === undefined && version.source === undefined && !page.isFallback
        ? (0,core_paths/* pathWithin */.RY)(version.namedFolder, content.file)
        : undefined;
    // No release made a page of MDX before its generator's addresses were kept.
    if (!/\.(?:md|markdown)$/i.test(content.file))
        return [];
    return [version.dialect && (0,site_addresses/* plainRouteOf */.Lt)(site, page.edition, content), path && (0,site_routes/* firstReleaseRoute */.vU)(path)];
}
/** A listing moves with its folder, where a dialect puts the source below a path. */
function earlierFolderRoute(site, { edition, key }) {
    const { version } = edition;
    if (!version.dialect ||
        version.ref !== undefined ||
        version.source !== undefined ||
        edition !== (0,site_editions/* defaultEdition */.C8)(version) ||
        key.startsWith('/'))
        return undefined;
    const [folder] = (0,source_mounts/* filesAt */.Tl)(version.mounts, (0,core_paths/* parentOf */.gN)(key)).flatMap((file) => version.tree.kind(file) === 'folder' ? ((0,core_paths/* pathWithin */.RY)(version.namedFolder, file) ?? []) : []);
    return folder === undefined ? undefined : (0,site_addresses/* folderRouteOf */.Du)(site, folder);
}
function movedListings(site, edition, { terms, indexes }, blogs) {
    const pageOf = ({ type, name }) => {
        if (type === 'archive')
            return blogs.find(({ folder }) => folder === name)?.archive;
        if (type === 'tag' || type === 'category' || type === 'author')
            return terms[type].get((0,blog_taxonomies/* termKey */.I)(name))?.page;
        return type === 'feed' ? undefined : indexes[type];
    };
    return listingsOfGenerator(site, edition).flatMap(({ from, to }) => {
        const page = pageOf(to);
        const address = (0,site_addresses/* writtenAddress */.cL)(site, edition, from);
        return page && address ? { address, page } : [];
    });
}
/** A feed reader follows no redirect page, so the feed itself is also written at its old paths. */
function claimMovedFeeds(site, edition) {
    const feeds = site.urls.origin === undefined ? [] : listingsOfGenerator(site, edition).filter(({ to }) => to.type === 'feed');
    return feeds.flatMap(({ from }) => {
        const route = (0,site_addresses/* writtenAddress */.cL)(site, edition, from)?.route;
        const path = route?.endsWith('.xml') ? site.table.claim(route.slice(1), { kind: 'reserved' }) : undefined;
        return path === undefined ? [] : [[path, edition]];
    });
}
function listingsOfGenerator(site, edition) {
    const { conventions } = edition.version;
    if (!conventions.movedListings)
        return [];
    const pages = edition.pages.flatMap(({ content }) => (content ? (0,dialect_view/* publishedPageOf */.TM)(site, content) : []));
    return conventions.movedListings(pages, (0,dialect_view/* languageOf */.eX)(site, edition.locale));
}

;// CONCATENATED MODULE: ./src/site/build-site.ts




















/** Claims every path in order of precedence, resolves links once all are known, and freezes the result. */
async function buildSite(plan, reserved) {
    const editions = (0,site_editions/* allEditions */.HY)(plan);
    const checker = new LinkChecker(plan);
    for (const edition of editions)
        addContentPages(plan, edition);
    for (const edition of editions)
        addMissingPages(plan, edition);
    for (const path of reserved.always)
        plan.table.claim(path, { kind: 'reserved' });
    const markdownCopies = new Map(plan.versions.flatMap((version) => (0,copies/* addMarkdownCopies */.mA)(plan, version)));
    const heldBack = new Map(plan.versions.map((version) => [version, (0,copies/* addPublicFiles */.Co)(plan, version)]));
    for (const path of reserved.unlessCopied)
        plan.table.claim(path, { kind: 'reserved' });
    const redirects = wantedRedirects(plan);
    for (const { outputPath } of redirects)
        plan.redirectPaths.add(outputPath);
    const listings = editions.map((edition) => planListings(plan, checker, edition));
    addRedirects(plan, checker, redirects, listings.flatMap(({ moved }) => moved));
    const movedFeeds = new Map(plan.current.editions.flatMap((edition) => claimMovedFeeds(plan, edition)));
    const arranged = new Map();
    for (const own of listings)
        arranged.set(own.edition, await arrange(plan, own));
    const positions = merged([...arranged.values()].map((own) => own.positions));
    const links = await resolvePageLinks(checker, editions.flatMap(({ pages }) => pages), positions);
    const hostRules = resolveHostRules(checker);
    const used = [...checker.wantedCopies.values()].filter((copy) => (0,copies/* addCopy */.xo)(plan, copy));
    for (const [version, files] of heldBack) {
        const pointers = used.filter((copy) => copy.version === version && (0,checkout_gaps/* isLfsPointer */.NS)(version.tree.head(copy.file)));
        (0,copies/* reportCopies */.Eu)(version, files, pointers.map(({ file }) => file));
    }
    plan.table.reportClashes(plan.report);
    plan.table.freeze();
    return Object.freeze({
        ...plan,
        frames: new Map([...arranged].map(([edition, { frame }]) => [edition, frame])),
        positions,
        lists: merged([...arranged.values()].map(({ lists }) => lists)),
        terms: merged(listings.map(({ terms }) => terms)),
        series: new Map(editions.flatMap(groupSeries)),
        blogOf: merged(listings.map(({ blogOf }) => blogOf)),
        links,
        markdownCopies,
        hostRules,
        movedFeeds,
        soughtFiles: checker.soughtFiles,
    });
}
function planListings(plan, checker, edition) {
    const taxonomies = (0,blog_taxonomies/* planTaxonomies */.f)(plan, checker, edition);
    const { blogs, blogOf, lists: blogLists, } = (0,blog_blogs/* planBlogs */.D)(plan, edition, Object.values(taxonomies.indexes).filter(Boolean));
    const indexPages = addIndexPages(plan, edition);
    const root = (0,folders/* buildFolders */.sR)(edition, blogs);
    const { indexes, lists: folderLists } = addFolderListings(plan, edition, root);
    const lists = new Map([...taxonomies.lists, ...blogLists, ...folderLists]);
    const moved = movedPages(plan, edition, taxonomies, blogs);
    return { checker, edition, root, indexes, indexPages, blogs, blogOf, terms: taxonomies.ofPages, lists, moved };
}
/** An edition's sidebars, menus and branding, which may link to any page or redirect. */
async function arrange(plan, listings) {
    const { checker, edition, blogs, blogOf } = listings;
    const sidebars = planNavigations(plan, listings, listings.lists);
    const lists = new Map([...listings.lists, ...sidebars.lists]);
    const positions = positionsOf(edition, sidebars, {
        lists,
        blogs,
        blogOf,
        indexPages: new Set(listings.indexPages.values()),
    });
    const navigations = [sidebars.main, ...sidebars.others.values()];
    const frame = {
        navigations,
        books: navigations.filter(({ isBook }) => isBook).map(({ root }) => root),
        blogs,
        menus: resolveMenus(checker, edition),
        collections: resolveCollections(plan, edition),
        branding: await resolveBranding(checker, edition),
    };
    return { frame, lists, positions };
}
function merged(maps) {
    return maps.length === 1 && maps[0] ? maps[0] : new Map(maps.flatMap((map) => [...map]));
}

// EXTERNAL MODULE: ./src/source/publication/file-rules.ts
var file_rules = __webpack_require__(56530);
;// CONCATENATED MODULE: ./src/site/contents/keys.ts






/** The default language's own folder as it is spelt, or an empty string if its pages lie at the root. */
function defaultLocaleFolderOf({ locales: [{ code }] }, contents) {
    return contents.find((content) => isInFolder(content, code))?.path.slice(0, code.length) ?? '';
}
/** Gives each folder's own page the key `index`, and the root's to the front page. Drops what is displaced. */
function assignKeys(site, version, contents) {
    const inOwnFolder = (content) => isInFolder(content, site.locales[0].code);
    const keyOf = keyFinder(site, version, contents);
    const leaveOut = (content, reason, fix) => {
        version.files.publication.withhold(content.file, { kind: 'navigation', reason });
        version.report((0,diagnostic/* notice */.lm)('page-displaced', `This file is left out, because ${reason}. ${fix}`, content));
    };
    // The earlier of two namesakes stays: the one in the default language's own folder, and Markdown before MDX.
    const rankOf = (content) => ((0,contents_candidates/* isOptional */.dK)(version, content) ? 2 : inOwnFolder(content) ? 0 : 1);
    const kept = new Map();
    for (const content of contents.toSorted((a, b) => rankOf(a) - rankOf(b))) {
        const key = keyOf(content);
        const other = kept.get(`${content.locale.code}/${key}`);
        if (key === undefined) {
            leaveOut(content, 'the config\'s "front_page" names another home page', 'Rename it, or give it a "path".');
        }
        else if (!other) {
            kept.set(`${content.locale.code}/${key}`, key === content.key ? content : { ...content, key });
        }
        else if ((0,contents_candidates/* isOptional */.dK)(version, content)) {
            (0,contents_candidates/* leaveOutOptional */.eo)(version, content, `${site.displayPath(other.file)} is the same page`);
        }
        else if (inOwnFolder(other) && !inOwnFolder(content)) {
            leaveOut(content, `${other.path} is the same page in the default language`, 'Rename or remove one of them.');
        }
        else if (version.dialect) {
            // Its generator tells the two apart, and may give each an address of its own.
            kept.set(`${content.locale.code}/${content.file}`, {
                ...content,
                key: (0,locales/* splitLocale */.D)(content.path, site.locales).path,
            });
        }
        else {
            const message = `This file and ${site.displayPath(other.file)} are the same page. Rename or remove one.`;
            version.report((0,diagnostic/* error */.z3)('route-clash', message, content));
        }
    }
    return [...kept.values()];
}
/** Returns a function that gives a page its key, or undefined if another page has taken its place as the home. */
function keyFinder(site, version, contents) {
    const [defaultLocale] = site.locales;
    const frontPage = site.loaded.config.front_page;
    const frontFile = frontPage.type === 'markdown' ? (0,core_paths/* joinPath */.uJ)(version.namedFolder, frontPage.file.normalize()) : undefined;
    const frontPath = frontFile && (0,locales/* splitLocale */.D)((0,source_mounts/* sitePathOf */.MZ)(version.mounts, frontFile) ?? '', site.locales).path;
    const isFront = ({ file, path }) => file === version.readme || (!!frontPath && (0,locales/* splitLocale */.D)(path, site.locales).path === frontPath);
    const localesWithFront = new Set(contents.filter(isFront).map(({ locale }) => locale));
    if (frontPage.type === 'markdown' &&
        version.isCurrent &&
        version.source === undefined &&
        !localesWithFront.has(defaultLocale)) {
        const message = `The front page, ${frontPage.file}, is not a published page. Publish it, or name another file.`;
        site.report((0,diagnostic/* error */.z3)('front-page-unpublished', message, site.loaded.placeOf('front_page', 'file')));
    }
    const isHomeTaken = ({ locale }) => localesWithFront.has(locale) ||
        frontPage.type === 'theme_index' ||
        (frontPage.type === 'html' && locale === defaultLocale);
    const isNamed = ({ key }, name) => (0,core_paths/* nameOf */.Vb)(key).toLowerCase() === name;
    const folderIdOf = ({ locale, key }) => `${locale.code}/${(0,core_paths/* parentOf */.gN)(key)}`;
    const indexes = contents.filter((content) => isNamed(content, 'index') && !(0,contents_candidates/* isOptional */.dK)(version, content));
    const foldersWithIndex = new Set(indexes.map(folderIdOf));
    return (content) => {
        const { key, meta } = content;
        if (isFront(content))
            return site_editions/* HOME_KEY */.Qo;
        const atTakenHome = (0,core_paths/* parentOf */.gN)(key) === '' && isHomeTaken(content);
        if (isNamed(content, 'index') && atTakenHome)
            return meta.path || meta.slug ? 'index.md' : undefined;
        const standsForIndex = isNamed(content, 'readme') && !atTakenHome && !foldersWithIndex.has(folderIdOf(content));
        return isNamed(content, 'index') || standsForIndex ? (0,core_paths/* joinPath */.uJ)((0,core_paths/* parentOf */.gN)(key), 'index') : key;
    };
}
function isInFolder({ path }, code) {
    return code !== '' && path.toLowerCase().startsWith(`${code.toLowerCase()}/`);
}

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
;// CONCATENATED MODULE: ./src/site/contents/posts.ts




/** A post is a dated page in a blog's folder. Marks the posts, and drops those whose day has not come. */
function markPosts(site, version, contents) {
    const { blogs } = site.loaded.config;
    const configured = Object.keys(blogs).sort((a, b) => b.length - a.length);
    const blogFolders = new Map();
    const marked = contents.flatMap((content) => {
        const { key, meta: { date }, } = content;
        if (!date)
            return content;
        const folder = configured.find((name) => (0,core_paths/* pathWithin */.RY)(name, key) !== undefined) ?? conventionalFolder(key);
        const settings = folder === undefined ? undefined : blogs[folder];
        if (folder === undefined || settings === false || key === (0,core_paths/* joinPath */.uJ)(folder, 'index'))
            return content;
        const isScheduled = date.value > site.settings.now;
        if (isScheduled && !site.settings.drafts) {
            withholdScheduled(version, content.file, date);
            return [];
        }
        if (!settings && !blogFolders.has(folder))
            reportDetected(version, content, folder);
        blogFolders.set(folder, settings?.per_page ?? config/* POSTS_PER_PAGE */.i);
        return {
            ...content,
            blogFolder: folder,
            unpublished: content.unpublished ?? (isScheduled ? 'scheduled' : undefined),
        };
    });
    if (version.isCurrent)
        reportMissingFolders(site, version, contents);
    return { contents: withBlogIndexes(marked, blogFolders), blogFolders };
}
/** `blog.md` beside `blog/` is that blog's index, unless it has one. */
function withBlogIndexes(contents, blogFolders) {
    return contents.map((content) => {
        if (!blogFolders.has(content.key) || content.blogFolder !== undefined)
            return content;
        const key = `${content.key}/index`;
        return contents.some((other) => other.key === key && other.locale === content.locale)
            ? content
            : { ...content, key };
    });
}
function withholdScheduled(version, file, date) {
    const reason = `it is a post dated ${date.day}, in the future`;
    version.files.publication.withhold(file, { kind: 'unpublished', reason });
    const message = `This file is left out, because ${reason}. A build from then on publishes it; "drafts" shows it now.`;
    version.report((0,diagnostic/* notice */.lm)('post-scheduled', message, { file, line: date.line }));
}
function reportDetected(version, post, folder) {
    const message = `This folder has dated pages, so it is a blog. In the config, "blogs": {"${folder}": {}} silences this, and false in place of {} turns it off.`;
    const depth = post.key.split('/').length - folder.split('/').length;
    version.report((0,diagnostic/* notice */.lm)('blog-detected', message, { file: post.file.split('/').slice(0, -depth).join('/') }));
}
function reportMissingFolders({ loaded, report }, { tree, mounts }, contents) {
    for (const [folder, settings] of Object.entries(loaded.config.blogs)) {
        const hasPages = contents.some(({ key }) => (0,core_paths/* pathWithin */.RY)(folder, key) !== undefined);
        if (!settings || hasPages || loaded.isImported('blogs', folder))
            continue;
        if ((0,source_mounts/* filesAt */.Tl)(mounts, folder).some((path) => tree.kind(path) === 'folder'))
            continue;
        const message = `There is no folder "${folder}" in the source. Name a folder of dated pages, or remove this entry.`;
        report((0,diagnostic/* warning */.$e)('blog-missing', message, loaded.placeOf('blogs', folder)));
    }
}
/** The outermost folder of `key` that is named like a blog. */
function conventionalFolder(key) {
    return /^(?:[^/]+\/)*?(?:blogs?|posts)(?=\/|$)/i.exec((0,core_paths/* parentOf */.gN)(key))?.[0];
}

;// CONCATENATED MODULE: ./src/site/contents/titles.ts



/** A heading this near a banner belongs to it: one line each, and room for blank lines and an anchor. */
const BANNER_REACH = 4;
/** A Markdown H1 is a banner once this many pages, and this share of them, open with it. */
const BANNER = { pages: 3, share: 1 / 3 };
/** Titles every page: by its front matter or its H1, or else by inference. */
function withTitles(version, contents) {
    const sharingRawH1 = counter(contents, (content) => firstH1(content, true));
    const sharingH1 = counter(contents, (content) => firstH1(content, false));
    const sharingSecond = counter(contents, headingAfterH1);
    const inLanguage = counter(contents, () => ({ text: '' }));
    const written = (content) => {
        const own = content.meta.title ??
            firstH1(content, false)?.text ??
            (sharingRawH1(content) > 1 ? undefined : firstH1(content, true)?.text);
        const isBanner = content.meta.title === undefined &&
            sharingH1(content) >= Math.max(BANNER.pages, inLanguage(content) * BANNER.share);
        const second = isBanner && content.key !== site_editions/* HOME_KEY */.Qo && sharingSecond(content) === 1 ? headingAfterH1(content) : undefined;
        if (second)
            return { title: second.text, titleIsInferred: false, hasBanner: isNear(firstH1(content, false), second) };
        return own || content.file === version.readme
            ? { title: own ?? '', titleIsInferred: false, hasBanner: false }
            : undefined;
    };
    const titles = contents.map(written);
    const sharingSubheading = counter(contents.filter((_, index) => !titles[index]), firstSubheading);
    return contents.map((content, index) => {
        return {
            ...content,
            ...(titles[index] ??
                inferredTitle(content, sharingSubheading(content) > 1 ? undefined : firstSubheading(content))),
        };
    });
}
/** Whether the page's only H1 is HTML that other pages have too. */
function hasOnlyBanner(content) {
    return content.titleIsInferred && firstH1(content, true) !== undefined;
}
function inferredTitle(content, heading) {
    const { key, meta } = content;
    const banner = firstH1(content, true);
    const hasBanner = isNear(banner, heading);
    const name = (0,core_paths/* nameOf */.Vb)((0,core_paths/* nameOf */.Vb)(key) === 'index' ? (0,core_paths/* parentOf */.gN)(key) : key);
    const title = key === site_editions/* HOME_KEY */.Qo && !hasBanner
        ? (meta.hero?.name ?? banner?.text ?? heading?.text ?? '')
        : (heading?.text ?? (key === site_editions/* NOT_FOUND_KEY */.nH ? '404' : (0,names/* titleFromName */.Aw)(name)));
    return { title, titleIsInferred: true, hasBanner };
}
function isNear(banner, heading) {
    return !!banner && !!heading && heading.line > banner.line && heading.line - banner.line <= BANNER_REACH;
}
function firstH1({ document }, raw) {
    return document.summary.headings.find((found) => found.level === 1 && found.raw === raw && found.text !== '');
}
function firstSubheading({ document }) {
    return document.summary.headings.find(({ level, text }) => level > 1 && text !== '');
}
function headingAfterH1({ document }) {
    const [first, second] = document.summary.headings;
    return first?.level === 1 && second?.text !== '' ? second : undefined;
}
/** Returns a function that tells how many pages in a page's language have the same heading as it. */
function counter(contents, headingOf) {
    const idOf = (content) => {
        const heading = headingOf(content);
        return heading && `${content.locale.code}/${heading.text}`;
    };
    const counts = new Map();
    for (const id of contents.map(idOf))
        if (id !== undefined)
            counts.set(id, (counts.get(id) ?? 0) + 1);
    return (content) => counts.get(idOf(content)) ?? 0;
}

;// CONCATENATED MODULE: ./src/site/contents/untitled.ts





/** Drops the pages that have no title of their own and are not to get one. */
function withoutSkipped(site, version, contents) {
    const { inferTitles, skipUntitledMarkdown } = site.settings;
    return contents.filter((content) => {
        if (!content.titleIsInferred || inferTitles || (0,contents_candidates/* isBroken */.Qr)(content))
            return true;
        if ((0,contents_candidates/* isOptional */.dK)(version, content))
            (0,contents_candidates/* leaveOutOptional */.eo)(version, content, 'it has no title');
        else if (!skipUntitledMarkdown)
            return true;
        else {
            version.files.publication.withhold(content.file, { kind: 'unpublished', reason: 'it has no title' });
            const message = 'This file is left out, because it has no title. Add a "# Heading" or a "title" to publish it.';
            version.report((0,diagnostic/* notice */.lm)('page-untitled-skipped', message, { file: content.file }));
        }
        return false;
    });
}
/** The title that a sidebar gives a page beats an inferred one. */
function withSidebarTitles(contents, sidebars) {
    if (!contents.some(({ titleIsInferred }) => titleIsInferred))
        return contents;
    const titles = new Map([...sidebars].map(([locale, written]) => [locale, titlesByStem(written, locale)]));
    return contents.map((content) => {
        const title = content.titleIsInferred ? titles.get(content.locale)?.get(untitled_stemOf(content.file)) : undefined;
        return title ? { ...content, title, titleIsInferred: false, hasBanner: false } : content;
    });
}
/** Other generators name every page somehow, so beside one of them a title is always inferred. */
function reportUntitled(site, version, contents) {
    if (site.settings.inferTitles || version.isPast || version.dialect)
        return;
    const untitled = contents.filter((content) => content.titleIsInferred && !(0,contents_candidates/* isBroken */.Qr)(content));
    if (!untitled[0])
        return;
    const message = [
        `${untitled.length === 1 ? 'This file has' : `These ${untitled.length} files have`} no title:`,
        ...untitled.map((content) => `  ${site.displayPath(content.file)}${hasOnlyBanner(content) ? ' (other pages have the same <h1>)' : ''}`),
        'Add a "# Heading" or a front matter "title". Or set infer-titles to name such pages by their first heading or file name, or skip-untitled-markdown to leave them out.',
    ].join('\n');
    version.report((0,diagnostic/* error */.z3)('page-untitled', message, untitled.length === 1 ? { file: untitled[0].file, line: 1 } : {}));
}
function titlesByStem({ configured, summaries }, locale) {
    const titles = new Map();
    const read = (folder, { title: written, titles: translated, link, items = [] }) => {
        const { path, fragment } = (0,urls/* splitUrl */.iM)(link ?? '');
        const stem = untitled_stemOf((0,core_paths/* joinPath */.uJ)(folder, (0,urls/* decodeLeniently */.t4)(path).normalize()));
        const title = translated?.[locale.code] ?? written;
        if (title && path && !fragment && !titles.has(stem))
            titles.set(stem, title);
        for (const item of items)
            read(folder, item);
    };
    for (const { folder, entries } of [...configured.values(), ...summaries.values()])
        for (const entry of entries)
            read(folder, entry);
    return titles;
}
/** The same for a file and for a link to it, with or without its extension. */
function untitled_stemOf(path) {
    return (/\.(?:mdx?|markdown|html)$/i.test(path) ? (0,contents_candidates/* withoutExtension */.wj)(path) : path).replace(/\/index$/, '');
}

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(33048);
;// CONCATENATED MODULE: ./src/site/navigation/summary-file.ts


const summary_file_ignore = () => undefined;
/** The entries of a `SUMMARY.md`, if it holds only headings and lists of links. */
async function readSummaryFile(tree, file) {
    const { markdown, lineOffset } = (0,front_matter/* splitFrontMatter */.v)((0,core_text/* decodeText */.g)(tree.read(file), file, summary_file_ignore) ?? '', file, summary_file_ignore);
    const sidebarEntryOf = ({ title, target, line, children }) => {
        return { title, link: target || undefined, items: children.map(sidebarEntryOf), place: { file, line } };
    };
    return (await parseSummary(markdown, lineOffset))?.map(sidebarEntryOf);
}
async function parseSummary(markdown, lineOffset) {
    const { default: MarkdownIt } = await __webpack_require__.e(/* import() */ 9702).then(__webpack_require__.bind(__webpack_require__, 9702));
    const tokens = new MarkdownIt({ html: true }).parse(markdown, {});
    const root = [];
    const items = [];
    let part = root;
    let links = 0;
    for (const [index, token] of tokens.entries()) {
        const line = (token.map?.[0] ?? 0) + lineOffset + 1;
        if (token.type === 'list_item_open') {
            const item = { line, children: [] };
            (items.at(-1)?.children ?? part).push(item);
            items.push(item);
        }
        else if (token.type === 'list_item_close') {
            const item = items.pop();
            if (item?.target === undefined && item?.children.length === 0)
                return undefined;
        }
        else if (token.type === 'hr')
            part = root;
        else if (token.type === 'inline') {
            const { found, otherText } = linksIn(token.children ?? [], line);
            const item = items.at(-1);
            links += found.length;
            if (tokens[index - 1]?.type === 'heading_open') {
                // The first heading is the file's own title; later ones name parts.
                if (index === 1 || (root.length === 0 && /^(?:summary|(?:table of )?contents)$/i.test(otherText)))
                    continue;
                const group = found[0] ?? { title: otherText, children: [] };
                root.push(group);
                part = group.children;
            }
            else if (item && found.length === 0)
                item.title = otherText;
            else if (/\p{L}/u.test(otherText))
                return undefined;
            else if (item)
                Object.assign(item, found[0], { children: item.children });
            else
                part.push(...found);
        }
        else if (token.type === 'html_block'
            ? !token.content.startsWith('<!--')
            : !/^(?:heading|paragraph|\w+_list)_/.test(token.type)) {
            return undefined;
        }
    }
    return links > 0 ? root : undefined;
}
function linksIn(tokens, firstLine) {
    const found = [];
    let open;
    let otherText = '';
    let line = firstLine;
    for (const token of tokens) {
        const isBreak = token.type.endsWith('break');
        const text = isBreak ? ' ' : token.type === 'text' || token.type === 'code_inline' ? token.content : '';
        if (isBreak)
            line++;
        if (token.type === 'link_open')
            found.push((open = { title: '', target: String(token.attrGet('href')), line, children: [] }));
        else if (token.type === 'link_close')
            open = undefined;
        else if (open)
            open.title += text;
        else
            otherText += text;
    }
    return { found, otherText: otherText.trim() };
}

;// CONCATENATED MODULE: ./src/site/contents/written-sidebars.ts




async function readSummaries(site, version) {
    const summaries = [];
    for (const { file, path: sitePath } of version.files.pages.values()) {
        const { locale = site.locales[0], path } = (0,locales/* splitLocale */.D)(sitePath, site.locales);
        if (!/^summary\.md$/i.test((0,core_paths/* nameOf */.Vb)(path)) || version.files.publication.omissions.has(file))
            continue;
        const entries = await readSummaryFile(version.tree, file);
        // A book's summary is no page, whatever else it holds.
        if (!entries && !(version.dialect && (0,core_paths/* nameOf */.Vb)(path) === 'SUMMARY.md'))
            continue;
        version.files.publication.withhold(file, { kind: 'navigation', reason: 'it is the navigation, not a page' });
        summaries.push({ file, path: (0,core_paths/* parentOf */.gN)(path), folder: (0,core_paths/* parentOf */.gN)(file), locale, entries: entries ?? [] });
    }
    return summaries;
}
/** A language's own sidebars beat the default language's. */
function writtenSidebarsOf(site, version, { summaries, contents }, locale) {
    const inOrder = [site.locales[0], locale].flatMap((wanted) => summaries.filter((summary) => summary.locale === wanted && summary.entries.length > 0));
    const derived = version.conventions.sidebars?.(version.sidebars, (0,dialect_view/* contentsIn */.eQ)(site, contents, locale).map((content) => (0,dialect_view/* publishedPageOf */.TM)(site, content)), (0,dialect_view/* languageOf */.eX)(site, locale));
    return {
        configured: forLanguage(site, derived ?? version.sidebars, version.sourceFolder, locale, derived !== undefined && derived !== version.sidebars),
        summaries: new Map(inOrder.map((summary) => [summary.path, summary])),
    };
}
/** A path that starts with a language's folder is that language's. `isDerived`: all were made for this language. */
function forLanguage(site, sidebars, folder, locale, isDerived) {
    const all = Object.entries(sidebars).map(([written, entries]) => ({
        ...(0,locales/* splitLocale */.D)(written, site.locales),
        entries,
    }));
    const own = all.filter((sidebar) => sidebar.locale === locale);
    const shared = all.filter((sidebar) => (sidebar.locale ?? site.locales[0]) === site.locales[0]);
    const chosen = own.length > 0 && locale !== site.locales[0] ? own : shared;
    const writtenIn = chosen === own || isDerived ? locale : site.locales[0];
    return new Map(chosen.map(({ path, entries }) => [path, { folder, locale: writtenIn, entries }]));
}

;// CONCATENATED MODULE: ./src/site/contents/read-contents.ts










/** Decides which of a version's parsed files are pages, and under what key and title. */
async function readContents(site, version, documents) {
    const summaries = await readSummaries(site, version);
    const candidates = [...documents]
        .filter(([file]) => !version.files.publication.omissions.has(file))
        .flatMap(([file, document]) => (0,contents_candidates/* candidateOf */.RH)(site, version, file, document) ?? []);
    const isForward = ({ meta }) => version.dialect !== undefined && meta.redirectTo !== undefined;
    const keyed = assignKeys(site, version, candidates.filter((content) => !isForward(content)));
    const { contents: due, blogFolders } = markPosts(site, version, keyed);
    const titled = withoutSkipped(site, version, withTitles(version, withoutUnmendable(version, due)));
    const writtenSidebars = new Map(site.locales.map((locale) => [locale, writtenSidebarsOf(site, version, { summaries, contents: titled }, locale)]));
    const contents = withSidebarTitles(titled, writtenSidebars);
    reportUntitled(site, version, contents);
    for (const content of contents)
        (0,contents_candidates/* faultsOf */.xm)(content).forEach(version.report);
    reportForeignSyntax(version, contents);
    reportHiddenPages(version, contents);
    if (documents.size === 0)
        reportEmpty(site, version);
    return {
        ...version,
        contents: new Map(contents.map((content) => [content.file, content])),
        forwards: candidates.filter(isForward),
        writtenSidebars,
        blogFolders,
        defaultLocaleFolder: defaultLocaleFolderOf(site, candidates),
    };
}
/** Nobody can mend an old page, and one whose front matter is unreadable may be a draft. */
function withoutUnmendable(version, contents) {
    return contents.filter((content) => {
        if (!(version.isPast || (0,contents_candidates/* isOptional */.dK)(version, content)) || !(0,contents_candidates/* isBroken */.Qr)(content))
            return true;
        const [fault] = (0,contents_candidates/* faultsOf */.xm)(content).filter(({ severity }) => severity === 'error');
        if (version.isPast) {
            (0,contents_candidates/* faultsOf */.xm)(content).forEach(version.report);
            version.files.publication.withhold(content.file, { kind: 'unpublished', reason: 'it has an error' });
        }
        else
            (0,contents_candidates/* leaveOutOptional */.eo)(version, content, `it has an error on line ${fault?.line ?? 1} (${fault?.message})`);
        return false;
    });
}
/** One warning for each kind, at its first place. */
function reportForeignSyntax(version, contents) {
    const kinds = new Map();
    for (const found of contents.flatMap(({ document }) => document.summary.foreign)) {
        const first = kinds.get(found.kind);
        kinds.set(found.kind, first ? { ...first, count: first.count + found.count } : found);
    }
    for (const { kind, advice, count, ...place } of kinds.values()) {
        const uses = count === 1 ? 'once' : `${count} times, first here`;
        version.report((0,diagnostic/* warning */.$e)('foreign-syntax', `${kind} cannot run here (it is used ${uses}). ${advice}`, place));
    }
}
/** One notice for each hidden file or folder, unless its Markdown is there to be included. */
function reportHiddenPages({ files, mounts, dialect, report }, contents) {
    // Beside a generator, these are its own partials, which it does not publish either.
    if (dialect)
        return;
    const included = new Set(contents.flatMap(({ document }) => document.summary.includes.map(({ path }) => path)));
    for (const [file, { kind }] of files.publication.omissions) {
        if (kind !== 'hidden' || included.has(file))
            continue;
        const { folder = '' } = (0,source_mounts/* mountOf */.vI)(mounts, file) ?? {};
        const rule = (0,file_rules/* hidingRule */.E7)((0,core_paths/* pathWithin */.RY)(folder, file) ?? '');
        if (!rule)
            continue;
        const subject = (0,core_paths/* isMarkdown */.sl)(rule.start) ? 'This file is not a page' : 'The Markdown in this folder is not published';
        const message = `${subject}, because ${rule.reason}. To publish it, add "${rule.start}" to "include" in the config; to silence this, add it to "exclude".`;
        report((0,diagnostic/* notice */.lm)('page-hidden', message, { file: (0,core_paths/* joinPath */.uJ)(folder, rule.start) }));
    }
}
function reportEmpty(site, version) {
    if (!version.isCurrent || site.loaded.config.front_page.type === 'html')
        return;
    const message = 'There is no .md file to publish in this folder. Add one, such as index.md, or name another source.';
    site.report((0,diagnostic/* error */.z3)('source-empty', message, { file: version.sourceFolder }));
}

;// CONCATENATED MODULE: ./src/site/site-title.ts


/** The name that the repository gives its docs: a monorepo package's name, or its own. */
function repositoryTitle({ tree, namedFolder, forge }) {
    const packageName = (folder) => (0,read_data/* textOf */.b6)((0,read_data/* readDataFile */.lD)(tree, folder, ['package.json'], () => undefined)?.values.name);
    for (let folder = (0,core_paths/* parentOf */.gN)(namedFolder); folder !== ''; folder = (0,core_paths/* parentOf */.gN)(folder)) {
        const name = packageName(folder);
        // A package that only builds the docs does not say what they are about.
        if (name !== undefined && !/(?:^|\/)(?:docs?|documentation|website|site)$/.test(name))
            return name;
    }
    return forge?.name ?? packageName('');
}

;// CONCATENATED MODULE: ./src/site/plan-site.ts





/** A site with its versions and languages, and as yet no path claimed. */
function planSite(context, input) {
    const versions = input.versions.map((version) => withEditions(context, version, input.translator));
    const current = versions.find(({ isCurrent }) => isCurrent);
    if (!current)
        throw new Error('No version is the current one.');
    const { site } = context.loaded.config;
    const [locale] = context.locales;
    const home = [...current.contents.values()].find((content) => content.key === site_editions/* HOME_KEY */.Qo && content.locale === locale);
    const hasDiagram = versions.some(({ contents }) => [...contents.values()].some(({ document }) => document.summary.hasDiagram));
    return {
        ...context,
        title: (site.title ?? repositoryTitle(current)) ||
            home?.title ||
            input.translator(locale.language)('title.documentation'),
        description: site.description ?? '',
        versions,
        current,
        features: { search: site.search && input.features.search, diagrams: hasDiagram && input.features.diagrams },
        table: new OutputTable(input.diskIgnoresCase),
        redirectPaths: new Set(),
    };
}
function withEditions(context, read, translator) {
    const prefix = read.path === '' ? '' : `/${read.path}`;
    const version = { ...read, prefix, editions: [], pageOf: new Map(), copies: new Map() };
    for (const locale of context.locales) {
        const isAtRoot = locale === context.locales[0] && !(0,site_addresses/* keepsLocaleFolder */.rg)(context, read);
        // Other generators spell a language's folder as it was written.
        const folder = read.conventions.addresses && !context.loaded.setsRoutes ? locale.code : (0,site_routes/* slugOf */.tF)(locale.code);
        version.editions.push({
            version,
            locale,
            prefix: isAtRoot ? prefix : `${prefix}/${folder}`,
            translate: translator(locale.language),
            pages: [],
            byKey: new Map(),
            byId: new Map(),
            repeatedIds: new Map(),
            folderPages: new Map(),
        });
    }
    return version;
}

// EXTERNAL MODULE: ./src/importers/generators.ts
var generators = __webpack_require__(60625);
// EXTERNAL MODULE: ./src/repository/git-tree.ts
var git_tree = __webpack_require__(89737);
// EXTERNAL MODULE: ./src/source/publication/secrets.ts
var secrets = __webpack_require__(28989);
;// CONCATENATED MODULE: ./src/source/publication/publication.ts





const EXCLUDED = { kind: 'excluded', reason: 'the config\'s "exclude" matches it' };
const KEY_FIX = 'Rename it if it is public, or add it to "exclude".';
const NAMED_AS_KEY = { kind: 'secret', reason: 'it is named like a key', fix: KEY_FIX };
const PRIVATE_KEY = {
    kind: 'secret',
    reason: 'it holds a private key',
    fix: 'Remove it from the repository, and replace the key.',
};
const BACKUP = {
    kind: 'secret',
    reason: "it is named like an editor's copy of a page",
    fix: 'To publish it, add it to "include"; to silence this, add it to "exclude".',
};
const NOT_DOCUMENTATION = { kind: 'excluded', reason: "it is vendored code or one of the forge's templates" };
const UNTRACKED = { kind: 'excluded', reason: 'git does not track it' };
const OWNS_ITS_FOLDER = /\/(?:index|readme)\.[^/]+$|\/\d{4}-\d\d-\d\d[^/]*\/[^/]+$/i;
/** The one place that decides which of a version's files are published. In doubt it withholds, and says so. */
class Publication {
    /** By path from the repository's root. */
    omitted = new Map();
    rules;
    constructor(rules) {
        this.rules = rules;
    }
    get omissions() {
        return this.omitted;
    }
    withhold(file, omission) {
        this.omitted.set(file, omission);
        if (omission.fix === undefined)
            return;
        this.rules.report((0,diagnostic/* notice */.lm)('file-left-out', `This file is never published, because ${omission.reason}. ${omission.fix}`, { file }));
    }
    /** Whether a file may be read as a page. Its front matter has a say later. */
    admitsPage(found, mount) {
        return this.admits(found.file, this.ruleAgainst(found, mount) ?? this.ruleAgainstPage(found, mount));
    }
    /** Whether a page's bytes may be parsed. */
    admitsText(file, bytes) {
        return this.admits(file, (0,secrets/* holdsPrivateKey */.jc)(bytes) ? PRIVATE_KEY : undefined);
    }
    /** Whether a file may be copied as it is. `head` reads its first bytes. */
    admitsCopy(found, mount, head) {
        return this.admits(found.file, this.ruleAgainst(found, mount) ?? this.ruleAgainstCopy(found, mount, head));
    }
    /** Why a file of the repository is withheld, even from a page that uses it. Changes nothing. */
    omissionOf(file) {
        const { mounts, tree } = this.rules;
        const known = this.omitted.get(file);
        if (known || tree.kind(file) !== 'file')
            return known;
        const mount = (0,source_mounts/* mountOf */.vI)(mounts, file);
        const found = mount
            ? (0,source_mounts/* fileIn */.Ed)(mount, (0,core_paths/* pathWithin */.RY)(mount.folder, file) ?? '')
            : { file, path: file, pathInFolder: file, isDocs: false };
        return (mount && this.ruleAgainst(found, mount)) ?? this.ruleAgainstCopy(found, mount, () => tree.head(file));
    }
    /** Whether a file that nothing withholds may be copied for a page that uses it. */
    mayCopyOnUse(file) {
        const { mounts, tree } = this.rules;
        const path = (0,core_paths/* pathWithin */.RY)((0,source_mounts/* mountOf */.vI)(mounts, file)?.folder ?? '', file) ?? file;
        return tree.kind(file) === 'file' && !(0,core_paths/* isPrivatePath */.PS)(path) && !(0,core_paths/* isMarkdown */.sl)(file) && !this.omissionOf(file);
    }
    /** Whether the author has asked for a path to be left out, so that nothing need be said of it. */
    excludes(found, mount) {
        return this.ruleAgainst(found, mount) !== undefined;
    }
    /**
     * Returns a test for the files that belong to a withheld page: those in and below the folder of which it is the
     * index. They are copied only if a published page uses them.
     */
    belongsToWithheldPage(published) {
        const folders = new Set();
        for (const [file, { kind }] of this.omitted)
            if (kind === 'unpublished' && OWNS_ITS_FOLDER.test(file))
                folders.add((0,core_paths/* parentOf */.gN)(file));
        for (const { folder } of this.rules.mounts)
            folders.delete(folder);
        if (folders.size === 0)
            return () => false;
        for (const file of published)
            if (/^(?:index|readme)\./i.test((0,core_paths/* nameOf */.Vb)(file)))
                folders.delete((0,core_paths/* parentOf */.gN)(file));
        return (file) => [...(0,core_paths/* foldersAbove */.Zv)(file)].some((folder) => folders.has(folder));
    }
    admits(file, omission) {
        if (omission)
            this.withhold(file, omission);
        return omission === undefined;
    }
    ruleAgainst(found, mount) {
        if (this.matches('excludes', found, mount))
            return EXCLUDED;
        const reason = this.rules.conventions.withholds?.(found);
        return reason === undefined ? undefined : { kind: 'excluded', reason };
    }
    ruleAgainstPage(found, mount) {
        const { isWholeRepository, tree } = this.rules;
        if (isWholeRepository && !tree.isTracked(found.file))
            return UNTRACKED;
        const isForeign = isWholeRepository && (0,file_rules/* isNotDocumentation */.Ww)(found.pathInFolder);
        const hiding = (0,file_rules/* hidingRule */.E7)(found.pathInFolder);
        if ((!isForeign && !hiding) || this.matches('includes', found, mount))
            return undefined;
        return hiding && !isForeign ? { kind: 'hidden', reason: hiding.reason } : NOT_DOCUMENTATION;
    }
    ruleAgainstCopy(found, mount, head) {
        if ((0,secrets/* isNamedAsKey */.Vk)(found.file))
            return NAMED_AS_KEY;
        if ((0,secrets/* isCopyOfPage */.og)(found.file) && !(mount && this.isIncludedByName(found, mount)))
            return BACKUP;
        const original = (0,secrets/* originalOf */.zW)(found.pathInFolder);
        if (mount && original !== found.pathInFolder && this.excludes((0,source_mounts/* fileIn */.Ed)(mount, original), mount))
            return EXCLUDED;
        return (0,secrets/* holdsPrivateKey */.jc)(head()) ? PRIVATE_KEY : undefined;
    }
    /** A pattern that admits a whole folder says nothing of the backups in it. */
    isIncludedByName(found, mount) {
        const neighbour = (0,source_mounts/* fileIn */.Ed)(mount, `${found.pathInFolder}-`);
        return this.matches('includes', found, mount) && !this.matches('includes', neighbour, mount);
    }
    /** A glob may name a file from the source folder, from its own docs folder, or by its place in the site. */
    matches(test, { file, path, pathInFolder }, mount) {
        if (mount.rules?.[test](pathInFolder))
            return true;
        const spellings = new Set([path, (0,core_paths/* relativePath */.iZ)(this.rules.sourceFolder, file)]);
        if (mount.isDocs)
            spellings.add(pathInFolder);
        return this.rules.fileRules.some((rules) => [...spellings].some(rules[test]));
    }
}

;// CONCATENATED MODULE: ./src/source/discover.ts






/** `passOver` are folders inside the mounts that are not the site's, such as the destination. */
function discoverFiles(rules, passOver) {
    const { tree, mounts, conventions } = rules;
    const publication = new Publication(rules);
    const pages = new Map();
    const publicFiles = [];
    const besidePages = [];
    for (const mount of mounts) {
        const skipped = new Set([...passOver, ...(mount.hasPages ? mounts.map(({ folder }) => folder) : [])]);
        const found = walk(mount, skipped, publication, rules);
        const isPage = (file) => mount.hasPages && ((0,core_paths/* isMarkdown */.sl)(file.path) || conventions.isPage?.(file) === true);
        if (!rules.isWholeRepository)
            tree.prefetch?.(found.filter((file) => !publication.excludes(file, mount)).map(({ file }) => file));
        const copiesFiles = mount.copiesFiles && !(mount.hasPages && conventions.copiesOnlyUsedFiles);
        for (const file of found) {
            if (isPage(file)) {
                if (publication.admitsPage(file, mount))
                    pages.set(file.file, file);
                continue;
            }
            if (mount.hasPages && !publication.excludes(file, mount))
                besidePages.push(file.file);
            if (copiesFiles && !isAnothersPage(file.file, mount, mounts)) {
                const copy = publicFileOf(file, mount, tree, publication);
                if (copy)
                    publicFiles.push(copy);
            }
        }
    }
    return { publication, pages, publicFiles, besidePages };
}
/** A public folder may hold a folder of pages, whose Markdown is not its to copy. */
function isAnothersPage(file, mount, mounts) {
    const innermost = (0,core_paths/* isMarkdown */.sl)(file) ? (0,source_mounts/* mountOf */.vI)(mounts, file) : undefined;
    return innermost !== mount && innermost?.hasPages === true;
}
function publicFileOf(found, mount, repository, publication) {
    const { file, path } = found;
    const [tree, pathInTree] = mount.ownTree ? [mount.ownTree, found.pathInFolder] : [repository, file];
    let head;
    if (!publication.admitsCopy(found, mount, () => (head = tree.head(pathInTree))))
        return undefined;
    return { path, file, isLfsPointer: head !== undefined && (0,checkout_gaps/* isLfsPointer */.NS)(head), read: () => tree.read(pathInTree) };
}
/** The plain files of a mount that are not hidden. Says what it cannot read. */
function walk(mount, skipped, publication, rules) {
    const tree = mount.ownTree ?? rules.tree;
    const root = mount.ownTree ? '' : mount.folder;
    const files = [];
    const visit = (folder) => {
        for (const entry of tree.list((0,core_paths/* joinPath */.uJ)(root, folder))) {
            const { name, kind } = entry;
            const found = (0,source_mounts/* fileIn */.Ed)(mount, folder === '' ? name : `${folder}/${name}`);
            // A key goes on to be refused by name, which says so.
            const isKey = kind === 'file' && !name.startsWith('.') && (0,secrets/* isNamedAsKey */.Vk)(name);
            if (((0,core_paths/* isPrivatePath */.PS)(name) && !isKey && found.path !== '.well-known') || skipped.has(found.file))
                continue;
            if (rules.isWholeRepository && (kind === 'folder' ? !tree.isTracked(found.file) : !(0,core_paths/* isMarkdown */.sl)(name)))
                continue;
            const isPlain = !entry.hasTwin && (kind === 'file' || (kind === 'folder' && !(0,checkout_gaps/* absentSubmoduleAt */.L_)(tree, found.file)));
            if (!isPlain && !publication.excludes(found, mount))
                reportOddity(entry, found.file, rules);
            if (kind === 'folder')
                visit(found.pathInFolder);
            else if (kind === 'file' && !((0,core_paths/* isMarkdown */.sl)(name) && (0,core_paths/* pathWithin */.RY)('.well-known', found.path) !== undefined))
                files.push(found);
        }
    };
    if ((0,checkout_gaps/* absentSubmoduleAt */.L_)(tree, root))
        reportAbsentSubmodule(root, rules.report);
    visit('');
    return files;
}
function reportOddity({ kind, hasTwin }, file, { tree, report, isWholeRepository }) {
    if (hasTwin) {
        const message = 'Two entries have this name, in different Unicode forms, and only one is read. Rename or remove the other.';
        report((0,diagnostic/* warning */.$e)('file-name-twin', message, { file }));
    }
    else if (kind === 'symlink') {
        const message = tree.origin.followsSymlinks
            ? 'This symlink is left out: it leads to nothing, in a circle, out of the repository, or to a hidden file or a key. Put the file itself here, or add it to "exclude".'
            : 'This symlink is left out. Set "follow_symlinks": true in the config to follow it, or add it to "exclude".';
        report((0,diagnostic/* notice */.lm)('file-left-out', message, { file }));
    }
    else if (kind === 'folder') {
        if (!isWholeRepository)
            reportAbsentSubmodule(file, report);
    }
    else
        report((0,diagnostic/* notice */.lm)('file-left-out', 'This is neither a file nor a folder of this repository, so it is left out.', { file }));
}
function reportAbsentSubmodule(file, report) {
    report((0,diagnostic/* warning */.$e)('submodule-absent', `This submodule is not checked out, so the site lacks its files. ${checkout_gaps/* SUBMODULE_FIX */.vr}`, {
        file,
    }));
}

// EXTERNAL MODULE: ./src/source/open-tree.ts
var open_tree = __webpack_require__(43578);
// EXTERNAL MODULE: ./src/source/publication/following-tree.ts
var following_tree = __webpack_require__(69544);
// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(17184);
// EXTERNAL MODULE: ./src/source/publication/includable.ts
var includable = __webpack_require__(99751);
;// CONCATENATED MODULE: ./src/site/versions/mounts.ts






/** Where each of a version's folders lies in the site. Its docs come first. */
async function mountsOf(input) {
    const { workspace, version, loaded, isWhole } = input;
    const { config } = loaded;
    const main = config.folders.find(({ type }) => type === 'docs') ??
        config.folders.find(({ source, type }) => source === '' && type === 'pages');
    const inRepository = (source) => (0,core_paths/* joinPath */.uJ)(workspace.sourceFolder, source);
    const docs = {
        folder: inRepository(version.source ?? main?.source ?? ''),
        path: main?.path ?? '',
        hasPages: true,
        copiesFiles: workspace.publicFolder === workspace.sourceFolder && !workspace.isWholeRepository,
        isDocs: true,
        rules: main && (await (0,file_rules/* loadFileRules */.kK)(main)),
    };
    const mounts = [docs];
    const add = (mount, ...at) => {
        if (isUsable(input, mount.folder, at))
            mounts.push(mount);
    };
    if (!isUsable(input, docs.folder, version.source === undefined ? ['folders'] : ['versions']))
        docs.folder = NOWHERE;
    for (const [code, source] of translationsOf(version, config)) {
        add({ ...docs, folder: inRepository(source), path: (0,core_paths/* joinPath */.uJ)(code, docs.path) }, 'locales', code, 'source');
    }
    if (!isWhole)
        return mounts;
    if (workspace.publicFolder !== workspace.sourceFolder)
        mounts.push(publicMount(workspace));
    for (const [index, folder] of config.folders.entries()) {
        if (folder === main)
            continue;
        const { source, path, type } = folder;
        const rules = await (0,file_rules/* loadFileRules */.kK)(folder);
        add({ folder: inRepository(source), path, hasPages: type !== 'files', copiesFiles: true, isDocs: false, rules }, 'folders', index, 'source');
    }
    return mounts;
}
/** No file has this name, so a mount there is empty. */
const NOWHERE = '\0';
function translationsOf(version, { locales }) {
    if (version.source !== undefined)
        return Object.entries(version.translations ?? {});
    return locales.flatMap(({ code, source }) => (source === undefined ? [] : [[code, source]]));
}
function publicMount({ publicFolder, publicOutside }) {
    const ownTree = publicOutside === undefined ? undefined : new disk_tree/* DiskTree */.C(publicOutside);
    return { folder: publicFolder, path: '', hasPages: false, copiesFiles: true, isDocs: false, ownTree };
}
function isUsable({ workspace, tree, loaded, report }, folder, at) {
    if (folder === workspace.sourceFolder)
        return true;
    const place = loaded.placeOf(...at);
    if (folder === '' || (0,core_paths/* leavesRoot */.hs)(folder) || !(0,includable/* mayInclude */.S)(tree, folder)) {
        const message = `"${folder || '.'}" is the repository's root, lies outside it or is hidden from git, so it is not published. Name a folder inside the repository.`;
        // The other generator may fill it at build time, from somewhere that we cannot know.
        if (!loaded.isImported(...at))
            report((0,diagnostic/* error */.z3)('config-file', message, place));
        else
            report((0,diagnostic/* warning */.$e)('config-ignored', message, place));
        return false;
    }
    if (tree.kind(folder) === 'folder' || (0,checkout_gaps/* absentSubmoduleAt */.L_)(tree, folder))
        return true;
    if (!loaded.isImported(...at))
        report((0,diagnostic/* error */.z3)('config-file', `There is no folder "${folder}" in the repository. Create it, or correct the path.`, place));
    return false;
}

// EXTERNAL MODULE: ./src/site/versions/settings-at.ts + 1 modules
var settings_at = __webpack_require__(37332);
;// CONCATENATED MODULE: ./src/site/versions/discover-versions.ts










/** Finds the files of each version. Undefined, with errors, if one cannot be found. */
async function discoverVersions(site, workspace, past) {
    const { config } = site.loaded;
    const { root } = workspace.repository;
    const wanted = config.versions.length > 0 ? config.versions : [{ label: '', path: '' }];
    const isWorkingTree = ({ ref, source }) => ref === undefined && source === undefined;
    const current = wanted.find(({ path }) => path === '') ?? wanted.find(isWorkingTree);
    const origin = workspace.commit === undefined
        ? { kind: 'disk', root }
        : { kind: 'git', root, commit: workspace.commit };
    const workingTree = (0,open_tree/* openTree */.r)({ ...origin, followsSymlinks: config.follow_symlinks });
    const sources = [];
    for (const [index, version] of wanted.entries()) {
        const isCurrent = version === current;
        const isPast = !isCurrent && !isWorkingTree(version);
        const report = isPast ? past.reportFor(index) : site.report;
        const found = version.ref === undefined
            ? { tree: workingTree, own: site.loaded }
            : await openRef(site, workspace, version.ref, index);
        if (found)
            sources.push(await discoverVersion(site, workspace, { ...found, version, isCurrent, isPast, report }));
    }
    return sources.length === wanted.length ? sources : undefined;
}
async function openRef(site, workspace, ref, index) {
    const { repository, sourceFolder } = workspace;
    const refuse = (message) => void site.report((0,diagnostic/* error */.z3)('version-ref', message, site.loaded.placeOf('versions', index, 'ref')));
    const commit = repository.history === 'none' ? undefined : (0,git_tree/* resolveCommit */.W)(repository.root, ref);
    if (commit === undefined) {
        const advice = 'Check its name; in a workflow, give actions/checkout "fetch-depth: 0", which fetches every tag and branch.';
        return refuse(`The git ref "${ref}" is not in this clone. ${repository.refusal ?? advice}`);
    }
    const tree = new git_tree/* GitTree */.x(repository.root, commit);
    if (tree.kind(sourceFolder) !== 'folder')
        return refuse(`There is no folder "${sourceFolder}" at "${ref}". Name a ref that has the docs.`);
    const unknown = `The config at "${ref}" cannot be read, so what it kept back is unknown.`;
    const fix = 'Name a ref, such as a branch from it, whose config is mended.';
    try {
        const { loaded, isReadable } = await (0,settings_at/* readSettingsIn */.L)(tree, workspace, () => undefined);
        if (!isReadable)
            return refuse(`${unknown} ${fix}`);
        return {
            tree: loaded.config.follow_symlinks || site.loaded.config.follow_symlinks ? new following_tree/* FollowingTree */.S(tree) : tree,
            own: loaded,
        };
    }
    catch (thrown) {
        if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
            throw thrown;
        return refuse(`${unknown} ${thrown.diagnostic.message} ${fix}`);
    }
}
async function discoverVersion(site, workspace, opened) {
    const { version, tree, own, isCurrent, isPast, report } = opened;
    const { config } = site.loaded;
    const { dialect } = own.config;
    const mounts = await mountsOf({
        workspace,
        tree,
        version,
        loaded: own,
        isWhole: isCurrent || version.ref !== undefined,
        report,
    });
    const sourceFolder = mounts[0].folder;
    const importer = dialect && (await generators/* GENERATORS */.D[dialect.name].load());
    const project = {
        tree,
        sourceFolder,
        options: dialect?.options ?? {},
        config: own.config,
        version: { label: version.label, path: version.path },
        report,
    };
    const conventions = (await importer?.dialect.conventions(project)) ?? {};
    const fileRules = await Promise.all([...new Set([config, own.config])].map(file_rules/* loadFileRules */.kK));
    const { isWholeRepository, sourceFolder: namedFolder, publicFolder } = workspace;
    const rules = { tree, sourceFolder: namedFolder, mounts, fileRules, conventions, isWholeRepository, report };
    return {
        ...version,
        tree,
        sourceFolder,
        namedFolder,
        publicFolder,
        mounts,
        files: discoverFiles(rules, [...workspace.passOver, ...othersFolders(own, namedFolder)]),
        readme: config.front_page.type === 'readme' ? requireReadme(site, tree, namedFolder, report) : undefined,
        isCurrent,
        isPast,
        config: own.config,
        dialect,
        syntaxOptions: importer?.dialect.syntaxOptions?.(project.options) ?? project.options,
        conventions,
        sidebars: version.sidebar ?? own.config.sidebar,
        forge: workspace.repository.forge(config.site.repository, version.ref),
        report,
    };
}
/** The folders that the config gives a place of their own, and that so are no part of a folder around them. */
function othersFolders({ config }, namedFolder) {
    const translations = config.versions.flatMap((version) => Object.values(version.translations ?? {}));
    const sources = [...config.versions, ...config.locales, ...config.folders].flatMap(({ source }) => source ?? []);
    return [...sources, ...translations].map((source) => (0,core_paths/* joinPath */.uJ)(namedFolder, source));
}
/** The nearest README above the source: a monorepo package's own, or else the repository's. */
function requireReadme(site, tree, sourceFolder, report) {
    for (let folder = (0,core_paths/* parentOf */.gN)(sourceFolder);; folder = (0,core_paths/* parentOf */.gN)(folder)) {
        const entries = tree.list(folder);
        const isPackage = folder === '' || entries.some(({ name }) => /^(?:package\.json|pyproject\.toml|Cargo\.toml|go\.mod)$/.test(name));
        const readme = entries.find(({ name, kind }) => kind === 'file' && /^readme\.(?:md|markdown)$/i.test(name));
        if (isPackage && readme)
            return (0,core_paths/* joinPath */.uJ)(folder, readme.name);
        if (folder === '')
            break;
    }
    const message = 'The repository has no README.md to be the front page. Add one, or choose another "type".';
    report((0,diagnostic/* error */.z3)('front-page-readme', message, site.loaded.placeOf('front_page', 'type')));
    return undefined;
}

// EXTERNAL MODULE: ./src/source/page-meta.ts + 9 modules
var page_meta = __webpack_require__(60680);
// EXTERNAL MODULE: ./src/source/publication/page-status.ts
var page_status = __webpack_require__(11428);
;// CONCATENATED MODULE: ./src/site/versions/markdown-options.ts





const markdown_options_ignore = () => undefined;
/** What a version's pages are parsed with. */
function markdownOptionsOf(site, version) {
    const { config } = site.loaded;
    const { dialect, conventions, sourceFolder } = version;
    return {
        html: config.markdown.html,
        sourceFolder,
        dialect: dialect && {
            name: dialect.name,
            options: version.syntaxOptions,
            facts: conventions.facts?.(surelyPublished(site, version)),
        },
        variables: { ...config.variables, ...version.config.variables },
        components: { ...config.components, ...version.config.components },
        linkSchemes: ['id', ...Object.keys(config.link_aliases)],
    };
}
/** The pages that nothing in their front matter keeps back. One that is dated in the future may be a post. */
function surelyPublished({ settings }, { tree, files, conventions }) {
    return [...files.pages.values()].flatMap((found) => {
        if (tree.size(found.file) > limits/* LIMITS */.b1.pageBytes)
            return [];
        const written = (0,front_matter/* splitFrontMatter */.v)((0,core_text/* decodeText */.g)(tree.read(found.file), found.file, markdown_options_ignore) ?? '', found.file, markdown_options_ignore).frontMatter;
        const page = { ...found, frontMatter: written.values };
        const frontMatter = { ...written, values: conventions.frontMatter?.(page) ?? written.values };
        const { status } = (0,page_status/* readStatus */.r)(frontMatter, found.file);
        if (written.isUnreadable || status === 'withheld')
            return [];
        const isDue = ((0,page_meta/* readPageMeta */.F)(frontMatter, found.file, markdown_options_ignore).date?.value ?? '') <= settings.now;
        return settings.drafts || (status === 'published' && isDue) ? page : [];
    });
}

;// CONCATENATED MODULE: ./src/site/versions/past-faults.ts

const FAULTS_SHOWN = 3;
/** Gathers the faults of old versions, which nobody can mend, to say each version's in one notice. */
class PastFaults {
    /** By the version's place in the config. */
    faults = new Map();
    reportFor(index) {
        const found = [];
        this.faults.set(index, found);
        return (fault) => fault.severity !== 'notice' && found.push(fault);
    }
    notices({ config, placeOf }) {
        return [...this.faults]
            .filter(([, faults]) => faults.length > 0)
            .map(([index, faults]) => {
            const first = faults.slice(0, FAULTS_SHOWN).map((fault) => `\n  ${(0,diagnostic/* formatPlace */.dE)(fault)}: ${fault.message}`);
            const message = `Version "${config.versions[index]?.label}" has faults (${faults.length}) that do not fail the build, since it is in the past. A page with an error is left out.`;
            return (0,diagnostic/* notice */.lm)('version-faults', message + first.join(''), placeOf('versions', index, 'ref'));
        });
    }
}

;// CONCATENATED MODULE: ./src/site/blog/related.ts





const WEIGHTS = { series: 5, tag: 3, topic: 2, section: 1 };
const SHOWN = 4;
/** In a group, only this many pages on each side are candidates, so the cost per page does not grow with the site. */
const REACH = 12;
/** Returns a function that gives a page's `related` pages, and then those that share the most with it. */
function relatedFinder(site, edition) {
    const groups = new Map();
    const groupsOf = new Map();
    const hasTraits = (page) => Boolean(page.type === 'post' ||
        site.series.has(page) ||
        site.terms.get(page)?.tags.length ||
        page.content?.meta.topics.length);
    for (const page of (0,blog_blogs/* newestFirst */.l)(edition.pages.filter((candidate) => (0,site_editions/* isListed */.yy)(candidate) && hasTraits(candidate)))) {
        const own = new Set();
        const join = (id, weight, suggests = true) => {
            const group = groups.get(id) ?? { weight, pages: [], positions: new Map(), suggests };
            groups.set(id, group);
            if (!own.has(group))
                group.positions.set(page, group.pages.push(page) - 1);
            own.add(group);
        };
        const part = site.series.get(page);
        if (part)
            join(part.series, WEIGHTS.series);
        for (const tag of site.terms.get(page)?.tags ?? [])
            join(tag, WEIGHTS.tag);
        for (const topic of page.content?.meta.topics ?? [])
            join(`topic:${(0,blog_taxonomies/* termKey */.I)(topic)}`, WEIGHTS.topic);
        if (page.type === 'post')
            join(site.blogOf.get(page), WEIGHTS.section);
        else
            join(`folder:${(0,core_paths/* parentOf */.gN)(page.key)}`, WEIGHTS.section, false);
        groupsOf.set(page, own);
    }
    return (page) => {
        const chosen = site.links.get(page)?.related ?? [];
        const own = [...(groupsOf.get(page) ?? [])];
        const candidates = new Set(own.flatMap(({ pages, positions, suggests }) => {
            const position = positions.get(page) ?? 0;
            return suggests ? pages.slice(Math.max(0, position - REACH), position + REACH + 1) : [];
        }));
        const ranked = [...candidates]
            .filter((other) => other !== page && !chosen.includes(other))
            .map((other) => ({
            other,
            score: own.reduce((sum, group) => sum + (group.positions.has(other) ? group.weight : 0), 0),
            date: other.content?.meta.date?.value ?? '',
        }))
            .sort((a, b) => b.score - a.score || (0,names/* compareText */.n6)(b.date, a.date) || (0,names/* compareText */.n6)(a.other.key, b.other.key));
        return [...chosen, ...ranked.slice(0, Math.max(0, SHOWN - chosen.length)).map(({ other }) => other)];
    };
}

// EXTERNAL MODULE: ./src/site/well-known-paths.ts
var well_known_paths = __webpack_require__(22368);
;// CONCATENATED MODULE: ./src/theme/context/accent.ts
/** The darkest light surface and the lightest dark one that the bundled theme puts accented text on. */
const SURFACES = { light: '#f2f2f2', dark: '#26262b' };
const CONTRAST = 4.6;
/** Keeps the colour's hue, and moves its lightness until it reads as text in each scheme. */
async function accentColours(accent) {
    if (accent === undefined)
        return null;
    const [{ colord, extend }, a11y] = await Promise.all([__webpack_require__.e(/* import() */ 3173).then(__webpack_require__.bind(__webpack_require__, 63173)), __webpack_require__.e(/* import() */ 2620).then(__webpack_require__.bind(__webpack_require__, 72620))]);
    extend([a11y.default]);
    const readableOn = (surface, step) => {
        const { h, s, l } = colord(accent).toHsl();
        let colour = accent;
        for (let lightness = l; colord(colour).contrast(surface) < CONTRAST; lightness += step) {
            colour = colord({ h, s, l: lightness }).toHex();
        }
        return colour;
    };
    return { light: readableOn(SURFACES.light, -1), dark: readableOn(SURFACES.dark, 1) };
}

;// CONCATENATED MODULE: ./src/theme/context/linked-data.ts


/** The page and its breadcrumbs as JSON-LD, for search engines. */
function linkedData(site, page, values, breadcrumbs) {
    const isHome = page.type === 'front_page';
    const authors = site.terms.get(page)?.authors.map(({ name, website }) => ({
        '@type': 'Person',
        name,
        url: website && site.urls.absolute(website),
    }));
    const article = {
        '@type': isHome ? 'WebSite' : page.type === 'post' ? 'BlogPosting' : 'TechArticle',
        [isHome ? 'name' : 'headline']: isHome ? site.title : page.title,
        url: values.canonical_url,
        image: values.og_image || undefined,
        datePublished: page.content?.meta.date?.value,
        dateModified: page.content?.updatedAt,
        author: authors?.length ? authors : undefined,
    };
    const steps = [{ title: site.title, url: (0,site_editions/* homeOf */.lt)(page.edition).url }, ...breadcrumbs.filter(({ url }) => url !== '')];
    const trail = {
        '@type': 'BreadcrumbList',
        itemListElement: [...steps, { title: page.title, url: '' }].map(({ title, url }, index) => ({
            '@type': 'ListItem',
            position: index + 1,
            name: title,
            item: url === '' ? undefined : site.urls.absolute(url),
        })),
    };
    const data = { '@context': 'https://schema.org', '@graph': isHome ? [article] : [article, trail] };
    return `<script type="application/ld+json">${(0,core_escape/* jsonForScript */.vN)(data)}</script>`;
}

;// CONCATENATED MODULE: ./src/theme/context/head-tags.ts



const ICONS = [
    ['favicon.ico', 'icon', ' sizes="any"'],
    ['favicon.svg', 'icon', ' type="image/svg+xml"'],
    ['favicon.png', 'icon', ' type="image/png"'],
    ['apple-touch-icon.png', 'apple-touch-icon', ''],
];
/** The config's favicon beats those in the public folder. */
function iconTags(site, edition) {
    const { favicon } = (0,site_editions/* frameOf */.Dm)(site, edition).branding;
    const found = ICONS.filter(([path, rel]) => site.table.get(path) && !(favicon && rel === 'icon'));
    return [
        head_tags_link('rel="icon"', favicon),
        ...found.map(([path, rel, more]) => head_tags_link(`rel="${rel}"${more}`, site.urls.file(path))),
    ];
}
function headTags(site, page, values, facts) {
    const meta = page.content?.meta;
    // A tag of the page's own replaces ours of that name. Nothing takes away a `noindex`.
    const own = meta?.head ?? [];
    const ownNames = own.map(({ attributes }) => attributes.name ?? attributes.property ?? attributes.rel);
    const tag = (attribute, name, content) => content && !ownNames.includes(name) ? `<meta ${attribute}="${name}" content="${(0,core_escape/* escapeHtml */.ZD)(content)}">` : '';
    return [
        tag('name', 'description', values.description),
        values.robots_noindex ? '<meta name="robots" content="noindex">' : '',
        tag('name', 'generator', site.loaded.config.site.expose_generator ? 'ZeroPress' : ''),
        head_tags_link('rel="canonical"', ownNames.includes('canonical') ? '' : values.canonical_url),
        ...alternates(site, page),
        head_tags_link(`rel="alternate" type="application/rss+xml" title="${(0,core_escape/* escapeHtml */.ZD)(site.title)}"`, (0,site_editions/* frameOf */.Dm)(site, page.edition).blogs.length > 0 ? facts.feedUrl : ''),
        ...facts.icons,
        tag('property', 'og:type', values.og_type),
        tag('property', 'og:title', values.og_title),
        tag('property', 'og:description', values.og_description),
        tag('property', 'og:site_name', values.og_site_name),
        tag('property', 'og:url', values.og_url),
        tag('property', 'og:image', values.og_image),
        tag('property', 'og:image:alt', values.og_image && meta?.coverAlt),
        tag('property', 'article:published_time', page.type === 'post' ? meta?.date?.value : undefined),
        tag('name', 'twitter:card', values.og_image || ownNames.includes('og:image') ? 'summary_large_image' : 'summary'),
        ...own.map(writtenTag),
        values.canonical_url && page.content ? linkedData(site, page, values, facts.breadcrumbs) : '',
    ]
        .filter((markup) => markup !== '')
        .join('\n');
}
/** The page in each language that really has it, the default one first. */
function alternates(site, page) {
    if (site.locales.length < 2 || page.type === 'not_found' || (0,site_editions/* canonicalOf */.qe)(site, page) !== page)
        return [];
    const translations = page.edition.version.editions
        .flatMap(({ byKey }) => byKey.get(page.key) ?? [])
        .filter((other) => !other.isFallback);
    const alternate = (language, other) => head_tags_link(`rel="alternate" hreflang="${(0,core_escape/* escapeHtml */.ZD)(language)}"`, site.urls.absolute(other.url));
    if (!translations[0] || translations.length < 2)
        return [];
    return [
        ...translations.map((other) => alternate(other.edition.locale.language, other)),
        alternate('x-default', translations[0]),
    ];
}
function writtenTag({ tag, attributes }) {
    const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${(0,core_escape/* escapeHtml */.ZD)(value)}"`);
    return `<${tag}${written.join('')}>`;
}
function head_tags_link(attributes, url) {
    return url ? `<link ${attributes} href="${(0,core_escape/* escapeHtml */.ZD)(url)}">` : '';
}

;// CONCATENATED MODULE: ./src/theme/context/languages.ts
const RIGHT_TO_LEFT = /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?!.*-Latn)(?:-|$)|-(?:Arab|Hebr|Thaa)(?:-|$)/;
function directionOf(site, locale) {
    const configured = locale === site.locales[0] ? site.loaded.config.site.direction : undefined;
    return configured ?? (RIGHT_TO_LEFT.test(locale.language) ? 'rtl' : 'ltr');
}
/** Writes a day, or the UTC day of an ISO time, as `language` does. */
function dateWriter(language) {
    let format;
    const written = new Map();
    return (iso) => {
        if (iso === undefined)
            return '';
        const day = iso.slice(0, 10);
        format ??= formatOf(language, { dateStyle: 'long' });
        if (!written.has(day))
            written.set(day, format.format(new Date(iso)));
        return written.get(day) ?? '';
    };
}
/** Finds a day's year in the calendar that `language` writes dates in: as a number, and as readers see it. */
function yearFinder(language) {
    const forReaders = formatOf(language, { year: 'numeric' });
    const inDigits = formatOf(language, { year: 'numeric', numberingSystem: 'latn' });
    return (day) => {
        const date = new Date(day);
        if (Number.isNaN(date.getTime()))
            return { year: 0, title: '' };
        return { year: Number(/\d+/.exec(inDigits.format(date))?.[0]), title: forReaders.format(date) };
    };
}
/** English stands in for an unknown language, where the default would be the machine's own. */
function formatOf(language, options) {
    return new Intl.DateTimeFormat([language, 'en-US'], { ...options, timeZone: 'UTC' });
}

// EXTERNAL MODULE: ./src/site/page-html.ts
var page_html = __webpack_require__(66856);
;// CONCATENATED MODULE: ./src/theme/context/landing.ts

function heroOf(site, page) {
    const hero = page.content?.meta.hero;
    if (!hero)
        return null;
    const links = site.links.get(page);
    const image = links?.heroImage;
    return {
        name: hero.name ?? '',
        text: hero.text ?? '',
        tagline: hero.tagline ?? '',
        image: image?.src ? { src: image.src, dark: image.dark ?? '', alt: hero.image?.alt ?? '' } : null,
        actions: hero.actions
            .map(({ text }, index) => ({ title: text, url: links?.heroActions[index] ?? '' }))
            .filter(({ url }) => url !== ''),
    };
}
function featuresOf(site, page) {
    const links = site.links.get(page);
    return (page.content?.meta.features ?? []).map(({ title, details = '', icon = '' }, index) => {
        const src = links?.featureImages[index];
        return { title, details, icon, url: links?.features[index] ?? '', image: src ? { src, dark: '', alt: '' } : null };
    });
}
/** The user's home page shows nothing: it may have held only a component that we cannot run. */
function isBlankHome(site, page) {
    const summary = page.type === 'front_page' ? page.content?.document.summary : undefined;
    if (!summary || summary.wordCount > 0 || summary.headings.length > 0)
        return false;
    // The H1 is the title, which every page gets.
    const body = (0,page_html/* pageHtml */.z)(site, page).replace(/^<h1>.*?<\/h1>/, '');
    return body.replace(/<\/?(?:div|p|span|section|br|hr)\b[^>]*>/g, '').trim() === '';
}

;// CONCATENATED MODULE: ./src/theme/context/listing.ts



/** The most cards that a page shows of a sidebar's group, and the most links on a card. */
const MOST_CARDS = 200;
const MOST_LINKS = 5;
/** The cards of a home page, a folder or a taxonomy. `isWhole`: they replace a list that was spread over pages. */
function listingOf(site, page, order) {
    const list = site.lists.get(page);
    const standsIn = isBlankHome(site, page) && page.content?.meta.features.length === 0;
    if (!list?.entries && !standsIn)
        return undefined;
    const inFolder = list?.entries ?? [];
    if (page.type === 'taxonomy')
        return { entries: inFolder.map(entryOf), isWhole: false };
    const position = site.positions.get(page);
    const group = page.type === 'front_page' ? position?.navigation.root : position?.node;
    const inSidebar = group?.children.filter((node) => node.page !== page || node.children.length > 0) ?? [];
    const isWhole = inSidebar.length > 0 && (standsIn || inSidebar.length <= MOST_CARDS) && !list?.paging?.position;
    const nodes = isWhole ? inSidebar.slice(0, MOST_CARDS) : inFolder;
    const isInOrder = isWhole ? !order.hasOnlyPathSidebars : list?.paging !== undefined;
    const cardOf = (node) => entryOf(isInOrder ? node : { ...node, children: order.arrange(node.children) });
    return { entries: (isInOrder ? nodes : order.arrange(nodes)).map(cardOf), isWhole };
}
function entryOf(node) {
    const children = node.children
        .slice(0, MOST_LINKS)
        .map((child) => ({ title: titleOf(child), url: (0,navigation_nodes/* firstUrlOf */.Fh)(child) }));
    return {
        title: titleOf(node),
        url: (0,navigation_nodes/* firstUrlOf */.Fh)(node),
        excerpt: node.description ?? (node.page ? (0,site_editions/* excerptOf */.zU)(node.page) : ''),
        count: node.count,
        children: children.filter(({ url }) => url !== ''),
    };
}
function titleOf({ number, title }) {
    return number ? `${number} ${title}` : title;
}

// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
;// CONCATENATED MODULE: ./src/theme/context/page-text.ts


/** The page's faults were reported when it was parsed. */
const page_text_ignore = () => undefined;
/** What a reader sees after the title, on one line. */
function plainTextOf({ content, title }) {
    const sections = content?.document.sections() ?? [];
    const isTitle = (heading) => heading === title || heading === content?.document.summary.headings.find(({ level }) => level === 1)?.text;
    return sections
        .flatMap(({ heading, text }, index) => (index <= 1 && isTitle(heading) ? [text] : [heading, text]))
        .filter((part) => part !== '')
        .join(' ');
}
/** The page's Markdown, without its front matter. */
function markdownOf({ content, edition }) {
    if (!content)
        return '';
    const { file, document } = content;
    const source = document.markdown() ?? (0,core_text/* decodeText */.g)(edition.version.tree.read(file), file, page_text_ignore) ?? '';
    return (0,front_matter/* splitFrontMatter */.v)(source, file, page_text_ignore).markdown;
}

;// CONCATENATED MODULE: ./src/theme/context/summaries.ts





const WORDS_PER_MINUTE = 220;
/** Makes each page's summary once, however many lists show it. */
function summariser(site, language) {
    const writeDate = dateWriter(language);
    return (0,memoize/* memoize */.B)((page) => {
        const { content } = page;
        const meta = content?.meta;
        const isHtml = page.type === 'front_page' && !content && site.loaded.html.frontPage !== undefined;
        const terms = site.terms.get(page);
        const markdownUrl = markdownUrlOf(site, page);
        return {
            title: page.title,
            url: page.url,
            slug: (0,core_paths/* nameOf */.Vb)(page.route.replace(/\/$/, '')),
            description: meta?.description ?? page.description ?? '',
            excerpt: (0,site_editions/* excerptOf */.zU)(page),
            document_type: content ? 'markdown' : isHtml ? 'html' : 'generated',
            is_post: page.type === 'post',
            source: content?.path ?? '',
            id: meta?.id?.value ?? '',
            date: writeDate(meta?.date?.day),
            date_iso: meta?.date?.value ?? '',
            day: meta?.date?.day ?? '',
            updated_at: writeDate(updatedDayOf(content)),
            updated_at_iso: content?.updatedAt ?? '',
            reading_time: content ? Math.max(1, Math.round(content.document.summary.wordCount / WORDS_PER_MINUTE)) : 0,
            cover: site.links.get(page)?.cover ?? '',
            cover_alt: meta?.coverAlt ?? '',
            pinned: meta?.pinned ?? false,
            authors: terms?.authors.map(authorOf) ?? [],
            tags: terms?.tags.map(termLink) ?? [],
            categories: terms?.categories.map(termLink) ?? [],
            meta: Object.assign({}, meta?.meta, markdownUrl ? { source_markdown_url: markdownUrl } : {}),
            data: meta?.data ?? {},
            text: () => plainTextOf(page),
            markdown: () => markdownOf(page),
        };
    });
}
function markdownUrlOf(site, { content }) {
    const path = content && site.markdownCopies.get(content);
    return path === undefined ? '' : site.urls.file(path);
}
function authorOf({ name, page, website = '', avatar = '' }) {
    return { name, url: page?.url ?? '', website, avatar };
}
function linkTo({ title, url }) {
    return { title, url };
}
function termLink({ name, page }) {
    return { title: name, url: page.url };
}
/** A time from front matter shows the day that its author wrote. */
function updatedDayOf(content) {
    const written = [content?.meta.updated, content?.meta.date].find((date) => date && date.value === content?.updatedAt);
    return written?.day ?? content?.updatedAt;
}

;// CONCATENATED MODULE: ./src/theme/context/lists.ts




/** How many page numbers stand on each side of the current one. */
const NEAR_PAGES = 2;
/** What a generated page lists. */
function listsOf(site, page, summarise, order) {
    const own = site.lists.get(page);
    // The home page of a blog-style theme shows the latest posts.
    const blog = page.type === 'front_page' && !page.content ? (0,site_editions/* frameOf */.Dm)(site, page.edition).blogs[0] : undefined;
    const latest = blog && site.lists.get(blog.index);
    const posts = page.type === 'archive' ? undefined : (own?.posts ?? latest?.posts);
    const author = own?.author;
    const listing = listingOf(site, page, order);
    return {
        listing: listing?.entries ?? null,
        posts: posts ? { items: posts.map(summarise) } : null,
        pagination: paginationOf((listing?.isWhole ? undefined : own?.paging) ?? latest?.paging),
        archive: page.type === 'archive' ? byYear(own?.posts ?? [], summarise, page.edition.locale.language) : null,
        author: author ? authorOf(author) : null,
    };
}
function paginationOf(paging) {
    if (!paging)
        return null;
    const { pages, position } = paging;
    const near = Array.from({ length: 2 * NEAR_PAGES + 1 }, (_, offset) => position - NEAR_PAGES + offset);
    const shown = [...new Set([0, ...near, pages.length - 1])].filter((index) => index >= 0 && index < pages.length);
    return {
        current: position + 1,
        total: pages.length,
        prev_url: pages[position - 1]?.url ?? '',
        next_url: pages[position + 1]?.url ?? '',
        pages: shown.map((index, place) => ({
            number: index + 1,
            url: pages[index]?.url ?? '',
            current: index === position,
            follows_gap: index > (shown[place - 1] ?? 0) + 1,
        })),
    };
}
function byYear(posts, summarise, language) {
    const yearOf = yearFinder(language);
    const years = new Map();
    for (const post of posts.map(summarise)) {
        const { year, title } = yearOf(post.day);
        const group = years.get(year) ?? { year, title, items: [] };
        years.set(year, group);
        group.items.push(post);
    }
    return [...years.values()];
}

// EXTERNAL MODULE: ./src/site/versions/dates.ts + 1 modules
var dates = __webpack_require__(75219);
// EXTERNAL MODULE: ./src/theme/base-path.ts
var base_path = __webpack_require__(86842);
// EXTERNAL MODULE: ./src/theme/html.ts
var html = __webpack_require__(80616);
;// CONCATENATED MODULE: ./src/theme/context/switchers.ts


const UNRELEASED = /\b(?:next|dev|devel|develop|development|main|master|nightly|canary|unreleased)\b/i;
function switchersOf(site, page) {
    const { edition } = page;
    return {
        blogs: (0,site_editions/* frameOf */.Dm)(site, edition).blogs.map((blog) => ({
            title: blog.index.title,
            url: blog.index.url,
            archive_url: blog.archive.url,
            current: site.blogOf.get(page) === blog,
        })),
        books: (0,site_editions/* frameOf */.Dm)(site, edition).books.map((book) => ({
            title: book.title,
            url: (0,navigation_nodes/* firstUrlOf */.Fh)(book),
            description: book.description ?? '',
            current: site.positions.get(page)?.navigation.root === book,
        })),
        locales: (site.locales.length > 1 ? edition.version.editions : []).map((other) => ({
            title: other.locale.label,
            language: other.locale.language,
            ...counterpartOf(page, other),
            current: other === edition,
        })),
        versions: (site.versions.length > 1 ? site.versions : []).map((version) => ({
            title: version.label,
            ...counterpartOf(page, (0,site_editions/* sameLanguageIn */.MA)(version, edition)),
            state: stateOfVersion(site, version),
            current: version === edition.version,
        })),
    };
}
function counterpartOf(page, other) {
    const isLost = page.type === 'not_found';
    const found = isLost ? undefined : other === page.edition ? page : other.byKey.get(page.key);
    return { url: (found ?? (0,site_editions/* homeOf */.lt)(other)).url, is_missing: !found && !isLost };
}
/** A version is newer than the current one if it is the working tree, is named so, or has a higher number. */
function stateOfVersion({ current }, version) {
    if (version === current)
        return 'current';
    const [own, released] = [version, current].map(({ label }) => /\d+(?:\.\d+)*/.exec(label)?.[0].split('.').map(Number));
    const difference = own?.map((part, index) => part - (released?.[index] ?? part)).find((step) => step !== 0) ?? 0;
    return !version.isPast || UNRELEASED.test(version.label) || difference > 0 ? 'unreleased' : 'old';
}
function notFoundPagesOf(site, page) {
    if (page.type !== 'not_found' || site.locales.length < 2)
        return [];
    return (0,site_editions/* allEditions */.HY)(site).flatMap((edition) => {
        const url = (0,site_editions/* sameLanguageIn */.MA)(site.current, edition).byKey.get(site_editions/* NOT_FOUND_KEY */.nH)?.url;
        const below = encodeURI(`${edition.prefix}/`);
        return url && edition.locale !== site.locales[0]
            ? { language: edition.locale.language, url, below: site.urls.base + below }
            : [];
    });
}

;// CONCATENATED MODULE: ./src/theme/context/banners.ts



function bannersOf(site, page) {
    const { content, edition, key } = page;
    const banners = [];
    const add = (kind, link, message = '') => banners.push({ kind, link: link ?? null, message });
    const state = stateOfVersion(site, edition.version);
    if (state !== 'current') {
        const current = { title: site.current.label, ...counterpartOf(page, (0,site_editions/* sameLanguageIn */.MA)(site.current, edition)) };
        add(state === 'old' ? 'old_version' : 'unreleased', current);
    }
    if (content?.unpublished)
        add(content.unpublished);
    if (content?.meta.deprecated)
        add('deprecated', site.links.get(page)?.successor, content.meta.deprecated.message);
    const original = page.isFallback ? (0,site_editions/* defaultEdition */.C8)(edition.version).byKey.get(key) : undefined;
    if (original)
        add('untranslated', linkTo(original));
    return banners;
}

;// CONCATENATED MODULE: ./src/theme/context/neighbours.ts

/** The previous and the next page: as front matter names them, or else as the sidebar has them. */
function neighboursOf(site, page, order) {
    const links = site.links.get(page);
    const { previous, next } = placeOf(site, page, order);
    const linkTo = (other) => other ? { title: site.positions.get(other)?.node?.title ?? (0,navigation_nodes/* navigationTitleOf */.K1)(other), url: other.url } : null;
    return { prev: linkTo(links?.previous ?? previous), next: linkTo(links?.next ?? next) };
}
/** A home page or a listing that no sidebar lists stands just before the first page that it leads to. */
function placeOf(site, page, order) {
    const position = site.positions.get(page);
    if (page.type === 'front_page' && (!position?.next || order.hasOnlyPathSidebars)) {
        return { previous: position?.previous, next: order.first?.page };
    }
    if (position?.node || page.type !== 'folder')
        return position ?? {};
    let [first] = order.arrange(site.lists.get(page)?.entries ?? []);
    while (first && !first.page?.content)
        [first] = order.arrange(first.children);
    return { previous: first?.page && site.positions.get(first.page)?.previous, next: first?.page };
}

;// CONCATENATED MODULE: ./src/theme/context/page-meta.ts


const DESCRIPTION_LENGTH = 160;
const TERM_TYPES = new Set(['tag', 'category', 'author']);
/** What a page says of itself to browsers, search engines and social sites. */
function headValuesOf(site, page) {
    const meta = page.content?.meta;
    const isMissing = page.type === 'not_found';
    const kind = TERM_TYPES.has(page.type) ? `${page.edition.translate(`title.${page.type}`)}: ` : '';
    const title = meta?.seoTitle ?? kind + page.title;
    const description = descriptionOf(site, page);
    const canonical = isMissing ? '' : (site.urls.absolute((0,site_editions/* canonicalOf */.qe)(site, page).url) ?? '');
    const image = shareImageOf(site, page);
    const isHidden = page.content?.unpublished !== undefined || (meta?.discoverability ?? 'default') !== 'default';
    return {
        title: title === site.title ? title : `${title} | ${site.title}`,
        description,
        canonical_url: canonical,
        // Crawlers read robots.txt only at a host's root, so under a base path the tag is all that counts.
        robots_noindex: isMissing || isHidden || !site.loaded.config.site.indexing,
        og_type: page.content && page.type !== 'front_page' ? 'article' : 'website',
        og_title: title,
        og_description: description,
        og_site_name: site.title,
        og_url: canonical,
        og_image: (0,urls/* isExternalUrl */.tb)(image) ? image : '',
    };
}
function shareImageOf(site, page) {
    const links = site.links.get(page);
    const url = links?.featuredImage ?? links?.cover ?? (0,site_editions/* frameOf */.Dm)(site, page.edition).branding.shareImage;
    return url ? (site.urls.absolute(url) ?? url) : '';
}
function descriptionOf(site, page) {
    const meta = page.content?.meta;
    const ofHome = page.type === 'front_page' ? site.description || meta?.hero?.tagline : '';
    const written = meta?.seoDescription ?? meta?.description ?? ofHome;
    if (written)
        return written;
    const characters = [...(0,site_editions/* excerptOf */.zU)(page)];
    if (characters.length <= DESCRIPTION_LENGTH)
        return characters.join('') || site.description || page.title;
    const start = characters.slice(0, DESCRIPTION_LENGTH).join('');
    return `${start.replace(/\s\S{0,20}$/, '')}…`;
}

;// CONCATENATED MODULE: ./src/theme/context/taxonomies.ts
const FOLDERS = new Map([
    ['category', 'categories'],
    ['tag', 'tags'],
    ['author', 'authors'],
]);
/** The pages that list all categories, all tags and all authors. */
function taxonomiesOf(edition) {
    return [...FOLDERS.values()].flatMap((folder) => indexOf(edition, folder) ?? []);
}
/** For the page of one category, tag or author: the page that lists them all. */
function taxonomyOf({ edition, type }) {
    const folder = FOLDERS.get(type);
    return folder === undefined ? undefined : indexOf(edition, folder);
}
function indexOf(edition, folder) {
    // A generated page's key is its route.
    return edition.byKey.get(`/${folder}/`);
}

;// CONCATENATED MODULE: ./src/theme/context/sidebar.ts



const PLAIN_ITEM = {
    current: false,
    open: false,
    is_group: false,
    is_expanded: false,
    has_current_child: false,
    badge: '',
    number: '',
    children: [],
};
/** The page's sidebar. In a large site: only the groups above the page, each cut to the entries around it. */
function sidebarOf(site, page) {
    const navigation = site.positions.get(page)?.navigation;
    if (!navigation)
        return [];
    const { root, window } = navigation;
    const first = site.lists.get(page)?.paging?.pages[0] ?? page;
    const trail = trailOf(site, page);
    const narrowed = narrowedGroups(site, trail, navigation);
    const itemsOf = (group) => {
        const onTrail = trail.find(({ parent }) => parent === group);
        if (onTrail && narrowed.includes(group))
            return [itemOf(onTrail)];
        const fullList = navigation.fullLists?.get(group);
        if (!fullList || window === undefined)
            return group.children.map(itemOf);
        const position = onTrail?.position ?? 0;
        const start = Math.max(0, Math.min(position - Math.floor(window / 2), group.children.length - window));
        const title = page.edition.translate('navigation.more', { count: group.count });
        const more = { ...PLAIN_ITEM, title, url: fullList.url, is_more: true };
        return [...group.children.slice(start, start + window).map(itemOf), more];
    };
    const itemOf = (node) => {
        const current = node.page === first;
        const open = current || trail.includes(node);
        const isShown = open || window === undefined;
        const children = isShown ? itemsOf(node) : [];
        return {
            title: node.title,
            url: isShown ? (node.url ?? node.page?.url ?? '') : (0,navigation_nodes/* firstUrlOf */.Fh)(node),
            current,
            open,
            is_group: node.children.length > 0,
            is_more: false,
            is_expanded: node.isExpanded ?? false,
            has_current_child: current && children.some((child) => child.current),
            badge: node.badge ?? '',
            number: node.number ?? '',
            children,
        };
    };
    return itemsOf(root);
}
/**
 * The groups, between the root and the innermost, that no longer fit the navigation's budget and so show only the
 * way to the page. Each has a page of its own, whose sidebar shows the rest.
 */
function narrowedGroups(site, trail, { window = 0, budget }) {
    if (budget === undefined)
        return [];
    const shownIn = (group) => Math.min(window, group?.children.length ?? 0);
    const [root, ...groups] = trail.filter(({ children }) => children.length > 0);
    let entries = shownIn(root) + shownIn(groups.pop());
    return groups
        .reverse()
        .filter((group) => (entries += shownIn(group)) > budget && group.page && site.positions.get(group.page)?.node === group);
}
function breadcrumbsOf(site, page) {
    const blog = site.blogOf.get(page);
    if (blog)
        return page.type === 'post_index' ? [] : [{ title: blog.index.title, url: blog.index.url }];
    const index = taxonomyOf(page);
    if (index)
        return [{ title: index.title, url: index.url }];
    const groups = trailOf(site, page).slice(0, -1);
    const isInBook = site.positions.get(page)?.navigation.isBook;
    return groups
        .filter((node) => node.parent || (isInBook && node.page !== page))
        .map(({ title, url, page: own }) => ({ title, url: url ?? own?.url ?? '' }));
}
function menuItemsOf(items, page) {
    return items.map(({ title, url, target, type, meta, children: below }) => {
        const children = menuItemsOf(below, page);
        const current = url === page.url;
        const isAbove = url.endsWith('/') && url !== (0,site_editions/* homeOf */.lt)(page.edition).url && page.url.startsWith(url);
        return {
            title,
            url,
            target,
            type,
            meta,
            children,
            current,
            open: current || isAbove || children.some(({ open }) => open),
            has_current_child: children.some((child) => child.current),
        };
    });
}
/** From the root of the page's navigation down to its own entry. */
function trailOf(site, page) {
    const trail = [];
    for (let node = site.positions.get(page)?.node; node; node = node.parent)
        trail.unshift(node);
    return trail;
}

;// CONCATENATED MODULE: ./src/theme/context/page-context.ts












const SERIES_WINDOW = 30;
function pageContext(site, page, helpers) {
    const { summarise, relatedTo, diagramScript, order } = helpers;
    const { content } = page;
    const meta = content?.meta;
    const summary = summarise(page);
    const markup = markupOf(site, page, summary);
    const banner = site.links.get(page)?.banner ?? '';
    const cursors = collectionCursors(site, page, summarise);
    const [cursor] = cursors;
    const { prev, next } = cursor ?? neighboursOf(site, page, order);
    const locale = content?.locale ?? page.edition.locale;
    const details = {
        html: markup && (0,html/* html */.q)(markup),
        has_banner_heading: content?.hasBanner ?? false,
        language: locale.language,
        direction: directionOf(site, locale),
        toc: tocOf(page),
        layout: meta?.layout ?? '',
        front_matter: content?.document.summary.frontMatter.values ?? {},
        discoverability: meta?.discoverability ?? 'default',
        searchable: ((0,site_editions/* isListed */.yy)(page) && meta?.inSearch) || summary.document_type === 'html',
        featured_image: shareImageOf(site, page),
        edit_url: editUrlOf(page),
        markdown_url: markdownUrlOf(site, page),
        diagram_script: content?.document.summary.hasDiagram ? diagramScript : '',
        breadcrumbs: breadcrumbsOf(site, page),
        prev,
        next,
        collection_cursor: cursor ?? null,
        collection_cursors: Object.fromEntries(cursors.map((found) => [found.collection_id, found])),
        banners: bannersOf(site, page),
        banner: banner && (0,html/* html */.q)(banner),
        series: seriesOf(site, page),
        related: relatedTo(page).map(summarise),
        hero: heroOf(site, page),
        features: featuresOf(site, page),
    };
    return Object.assign(details, summary);
}
function markupOf(site, page, { document_type }) {
    if (document_type === 'html')
        return (0,base_path/* addBasePath */.Ob)(site.loaded.html.frontPage ?? '', site.urls.base);
    // With no text, the theme's own home page stands in.
    return isBlankHome(site, page) && !page.content?.meta.hero ? '' : (0,page_html/* pageHtml */.z)(site, page);
}
function editUrlOf({ content, edition: { version } }) {
    if (!content || version.ref !== undefined)
        return '';
    return version.forge?.editUrl((0,dates/* realFileOf */.Y)(version, content.file)) ?? '';
}
function tocOf({ content, title }) {
    const headings = content?.document.summary.headings ?? [];
    const isTitle = (text, index) => text === title && index <= 1 && (content?.hasBanner === true || !headings.some(({ level }) => level === 1));
    return headings
        .filter(({ level, id, text }, index) => level >= 2 && level <= 4 && id !== '' && text !== '' && !isTitle(text, index))
        .map(({ level, id, text }) => ({ level, id, href: `#${id.replaceAll('%', '%25')}`, title: text }));
}
function collectionCursors(site, page, summarise) {
    return (0,site_editions/* frameOf */.Dm)(site, page.edition).collections.flatMap(({ id, title, pages, positions }) => {
        const position = positions.get(page);
        if (position === undefined)
            return [];
        const [prev = null, next = null] = [pages[position - 1], pages[position + 1]].map((other) => other && summarise(other));
        return [{ collection_id: id, collection_title: title, prev, next }];
    });
}
function seriesOf(site, page) {
    const part = site.series.get(page);
    if (!part)
        return null;
    const { series, position } = part;
    const start = Math.max(0, Math.min(position - SERIES_WINDOW / 2, series.parts.length - SERIES_WINDOW));
    const parts = series.parts.slice(start, start + SERIES_WINDOW).map((part, index) => ({
        title: part.content?.meta.series?.label ?? part.title,
        url: part.url,
        position: start + index + 1,
        current: part === page,
    }));
    return { title: series.title, position: position + 1, count: series.parts.length, parts };
}

;// CONCATENATED MODULE: ./src/theme/context/reading-order.ts



function readingOrderOf(site, edition) {
    const { navigations } = (0,site_editions/* frameOf */.Dm)(site, edition);
    const configured = edition.version.writtenSidebars.get(edition.locale)?.configured;
    const hasOnlyPathSidebars = configured !== undefined && configured.size > 0 && !configured.has('');
    const byPriority = hasOnlyPathSidebars ? [...navigations.slice(1), ...navigations.slice(0, 1)] : navigations;
    const ranksOf = (0,memoize/* memoize */.B)(rankPages);
    const rankOf = (entry) => (0,navigation_nodes/* flatten */.Bq)(entry).reduce((least, { page }) => Math.min(least, (page && ranksOf(byPriority).get(page)) ?? least), Number.MAX_SAFE_INTEGER);
    return {
        first: firstEntryOf(byPriority, (0,site_editions/* homeOf */.lt)(edition)),
        hasOnlyPathSidebars,
        arrange: (entries) => entries
            .map((entry) => ({ entry, rank: rankOf(entry) }))
            .sort((a, b) => a.rank - b.rank)
            .map(({ entry }) => {
            const listed = entry.page?.content && site.positions.get(entry.page)?.node;
            return listed && entry.children.length === 0 ? { ...entry, title: listed.title } : entry;
        }),
    };
}
function rankPages(navigations) {
    const ranks = new Map();
    for (const { page } of navigations.flatMap(({ root }) => (0,navigation_nodes/* flatten */.Bq)(root))) {
        if (page?.content && !ranks.has(page))
            ranks.set(page, ranks.size);
    }
    return ranks;
}
function firstEntryOf(navigations, home) {
    const nodes = navigations.flatMap(({ root }) => (0,navigation_nodes/* flatten */.Bq)(root)).filter(({ page }) => page && page !== home);
    return nodes.find(({ page }) => page?.type === 'page') ?? nodes[0];
}

;// CONCATENATED MODULE: ./src/theme/context/link-icons.ts
/** Outlines on a grid of 24 by 24, each with what a link's host or title must match to get it. */
const link_icons_ICONS = [
    [
        /\bgithub\b/,
        'M9 21.5v-4q0-1.5 1-2.5c-4-.5-6-2-6-5.5q0-2 1.2-3.3Q4.7 4.5 5.4 2.7q1.8 0 3.6 1.4 3-.7 6 0 1.8-1.4 3.6-1.4.7 1.8.2 3.5Q20 7.5 20 9.5c0 3.5-2 5-6 5.5q1 1 1 2.5v4M9 19c-4 1-4-2-6-2.5',
    ],
    [/\bgitlab\b/, 'm12 21 8.5-6.5q1.2-1.3.7-3L18 3l-2.3 6.5H8.3L6 3l-3.2 8.5q-.5 1.7.7 3z'],
    [
        /\bdiscord/,
        'm8 17-1 2.5q-3-.7-5-2.5 0-6 3.2-11Q7 5 9 4.7l.7 1.5h4.6l.7-1.5q2 .3 3.8 1.3Q22 11 22 17q-2 1.8-5 2.5L16 17m-9.5-1q5.5 3 11 0M9 11.5v1m6-1v1',
    ],
    [/\btwitter\b|^x\.com\b| x$/, 'M3.5 4H8l12.5 16H16zM19.5 4l-6 6.7m-3 2.8L4.5 20'],
    [
        /mastodon|fosstodon|hachyderm|\bmstdn\b|^m\.webtoo\.ls\b/,
        'M15 20.5Q3 24 3 12V8q0-5 9-5t9 5v4q0 5.5-12 4.5.3 2.5 6 2zM8 13V9a2 2 0 0 1 4 0v2.5V9a2 2 0 0 1 4 0v4',
    ],
    [
        /\bbsky\b|bluesky/,
        'M12 11Q8 4 3.5 4 2 4 3 10q.7 3.5 5 3.5-5 1.5-1.5 5T12 16q2 6 5.5 2.5t-1.5-5q4.3 0 5-3.5 1-6-.5-6Q16 4 12 11',
    ],
    [/\bslack\b/, 'M14.5 3.5v6m6 5h-6m-5 6v-6m-6-5h6m0-5v.3m10 4.7h-.3m-4.7 10v-.3m-10-4.7h.3'],
    [/\byoutu\.?be\b/, 'M12 5q8 0 9 2t0 10q-1 2-9 2t-9-2q-1-8 0-10t9-2m-2 4v6l5-3z'],
    [/\blinkedin\b/, 'M5 10v10M5 4.5V5m5.5 5v10m0-5.5c0-6 9-6 9 0V20'],
    [/\bnpm/, 'M4 4h16v16H4zm8 16V9h4v11'],
    [/^t\.me\b|\btelegram\b/, 'm21 4-18 7 6 2.5 8.5 6.5zM9 13.5 21 4M9 13.5l1 5.5 2.7-2.7'],
    [/\bfacebook\b/, 'M17 4h-2q-4 0-4 4v13M7 11h9'],
    [/\binstagram\b/, 'M8 3h8q5 0 5 5v8q0 5-5 5H8q-5 0-5-5V8q0-5 5-5m8 9a4 4 0 1 0-8 0 4 4 0 0 0 8 0m1-5v.1'],
    [
        /\bpypi\b|\bcrates\.io\b|\bdocker\b|\brubygems\b|\bpython\b/,
        'm12 3 8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9',
    ],
    [/sponsor|opencollective|patreon|ko-fi|donate/, 'M12 20C-2 11 5 0 12 7.5 19 0 26 11 12 20'],
    [
        /\b(?:chat|forum|matrix|gitter|zulip|discourse|discussions|reddit|stackoverflow)/,
        'M5 4h14q2 0 2 2v10q0 2-2 2h-7l-5 3v-3H5q-2 0-2-2V6q0-2 2-2',
    ],
    [/\b(?:rss|feed|atom)\b/, 'M5 4a15 15 0 0 1 15 15M5 11a8 8 0 0 1 8 8m-7.5-.5H6'],
    [/\be?-?mail(?:to)?\b/, 'M3 5h18v14H3zm0 1 9 7 9-7'],
];
const ANY_LINK = 'M14 4h6v6m0-6-9 9m7 1v4q0 2-2 2H6q-2 0-2-2V8q0-2 2-2h4';
/** The `d` of an SVG path that stands for the place where a link leads. */
function iconPathOf(title, url) {
    const host = /^(?:https?:\/\/(?:www\.)?)?([^/?#]*)/i.exec(url)?.[1] ?? '';
    const words = `${host} ${title}`.toLowerCase();
    return link_icons_ICONS.find(([names]) => names.test(words))?.[1] ?? ANY_LINK;
}

;// CONCATENATED MODULE: ./src/theme/context/site-context.ts





function siteContext(site, edition, accent) {
    const { urls, title, features } = site;
    const { logo, darkLogo = '', styles, links, announcement = '' } = (0,site_editions/* frameOf */.Dm)(site, edition).branding;
    const config = site.loaded.config.site;
    const { forge } = site.current;
    const { version } = edition;
    return {
        title,
        description: site.description,
        url: urls.absolute(urls.base) ?? '',
        base_path: urls.base,
        home_url: (0,site_editions/* homeOf */.lt)(edition).url,
        locale: edition.locale.language,
        logo: logo ? { src: logo, dark: darkLogo, alt: config.logo?.alt ?? '' } : null,
        accent,
        styles,
        links: links.map((link) => ({ ...link, icon_path: iconPathOf(link.title, link.url) })),
        announcement: announcement && (0,html/* html */.q)(announcement),
        version: site.versions.length > 1 ? { title: version.label, state: stateOfVersion(site, version) } : null,
        expose_generator: config.expose_generator,
        indexing: config.indexing,
        search: features.search,
        search_url: features.search ? urls.file(well_known_paths/* SEARCH_MODULE */._b) : '',
        search_scope: (0,well_known_paths/* searchScopeOf */.O5)(site, edition),
        feed_url: urls.origin === undefined ? '' : urls.file((0,well_known_paths/* feedPathOf */.$G)(site, edition)),
        repository: forge ? { url: forge.url, label: forge.label } : null,
        footer: { copyright_text: config.footer.copyright_text ?? title, attribution: config.footer.attribution },
        meta: config.meta,
    };
}

;// CONCATENATED MODULE: ./src/theme/page-renderer.ts



















/** Joins the Site to the theme. What an edition's pages share is worked out once, for the first of them. */
async function pageRenderer(site, theme, data) {
    const accent = await accentColours(site.loaded.config.site.accent);
    const renderers = new Map();
    const checker = new LinkChecker(site);
    return {
        render(page) {
            const render = renderers.get(page.edition) ?? editionRenderer(site, page.edition, theme, { accent, data, checker });
            renderers.set(page.edition, render);
            return render(page);
        },
        wantedCopies: checker.wantedCopies,
    };
}
function editionRenderer(site, edition, theme, shared) {
    const { language } = edition.locale;
    const summarise = summariser(site, language);
    const order = readingOrderOf(site, edition);
    const helpers = {
        summarise,
        order,
        relatedTo: relatedFinder(site, edition),
        diagramScript: theme.features.diagrams ? site.urls.file(well_known_paths/* DIAGRAM_MODULE */.dt) : '',
    };
    const siteFields = siteContext(site, edition, shared.accent);
    const icons = iconTags(site, edition);
    const start = order.first?.page ? { title: order.first.title, url: order.first.page.url } : null;
    const taxonomies = taxonomiesOf(edition).map(linkTo);
    const collections = Object.fromEntries((0,site_editions/* frameOf */.Dm)(site, edition).collections.map(({ id, title, description, pages }) => [
        id,
        { title, description, count: pages.length, items: pages.map(summarise) },
    ]));
    const renderHelpers = { translate: edition.translate, url: urlFilter(shared.checker, edition) };
    let listed;
    return (page) => {
        const fields = pageContext(site, page, helpers);
        const isFront = page === (0,site_editions/* homeOf */.lt)(edition);
        const values = headValuesOf(site, page);
        const tags = headTags(site, page, values, { breadcrumbs: fields.breadcrumbs, feedUrl: siteFields.feed_url, icons });
        const { listing, posts, pagination, archive, author } = listsOf(site, page, summarise, order);
        const { blogs, books, locales, versions } = switchersOf(site, page);
        const context = {
            site: siteFields,
            page: fields,
            route: {
                type: page.type,
                is_front_page: isFront,
                is_post_index: page.type === 'post_index',
                path: page.route,
                url: page.url,
            },
            meta: Object.assign(values, { head_tags: (0,html/* html */.q)(tags) }),
            language,
            direction: directionOf(site, edition.locale),
            navigation: sidebarOf(site, page),
            start,
            menus: Object.fromEntries(Object.entries((0,site_editions/* frameOf */.Dm)(site, edition).menus).map(([id, { name, items }]) => [
                id,
                { name, items: menuItemsOf(items, page) },
            ])),
            collections,
            get pages() {
                return (listed ??= edition.pages.filter(site_editions/* isListed */.yy).map(summarise));
            },
            listing,
            posts,
            pagination,
            archive,
            author,
            blogs,
            books,
            locales,
            versions,
            taxonomies,
            not_found_pages: notFoundPagesOf(site, page),
            data: shared.data,
        };
        return theme.render(context, renderHelpers);
    };
}
/** A template's path goes through the resolver like any other, so one that has the base path does not get it twice. */
function urlFilter(checker, edition) {
    const origin = { edition, folder: edition.version.sourceFolder };
    const known = new Map();
    return (path) => {
        if (path.startsWith('#'))
            return path;
        const url = known.get(path) ??
            checker.use((0,resolve_link/* resolveLink */.n)(checker.site, origin, (0,urls/* isExternalUrl */.tb)(path) || path.startsWith('/') ? path : `/${path}`, 'link')).url;
        known.set(path, url);
        return url;
    };
}

// EXTERNAL MODULE: ./src/pipeline/setup.ts + 15 modules
var pipeline_setup = __webpack_require__(76955);
;// CONCATENATED MODULE: ./src/pipeline/stages.ts














/** The pipeline. Problems go to the run's diagnostics, and so does anything that a stage throws. */
async function runStages(run, goal) {
    const { options, diagnostics, store } = run;
    const outcome = {};
    await diagnostics.attempt(async () => {
        // Options to imported settings, the user's config and the theme.
        const setup = (outcome.setup = goal.setup ?? (await (0,pipeline_setup/* setUp */.s)(run)));
        if (!setup)
            return;
        const { theme, dates } = setup;
        const context = contextOf(run, setup);
        // Source files.
        const pastFaults = new PastFaults();
        const sources = await discoverVersions(context, setup.workspace, pastFaults);
        if (!sources)
            return;
        // Documents, and which of them are pages.
        const versions = [];
        for (const source of sources) {
            dates?.prepare(context, source);
            const documents = await store.load(pagesOf(source), markdownOptionsOf(context, source));
            const version = await readContents(context, source, documents);
            versions.push((await dates?.dated(context, version, options.audit === true && context.locales.length > 1)) ?? version);
        }
        // The Site.
        const diskIgnoresCase = process.platform === 'darwin' || process.platform === 'win32';
        const plan = planSite(context, {
            versions,
            translator: theme.translator,
            features: theme.features,
            diskIgnoresCase,
        });
        const site = (outcome.site = await buildSite(plan, (0,emitters/* reservedPaths */.zs)(plan, theme)));
        // Checks.
        await checkContentTypes(site);
        if (options.audit)
            audit(site);
        [...formatNotices(site), ...pastFaults.notices(setup.loaded)].forEach(diagnostics.report);
        await goal.review?.(site, setup);
        // Outputs, planned and then rendered one at a time.
        outcome.emitInput = { site, theme, renderer: await pageRenderer(site, theme, setup.data) };
        const write = goal.writer?.();
        if (write)
            outcome.manifest = await writeOutputs((0,emitters/* planOutputs */.iS)(outcome.emitInput), write, {
                diagnostics,
                expected: site.table.size,
                onProgress: options.onProgress,
            });
    });
    return outcome;
}
function contextOf({ options, diagnostics }, { loaded, urls }) {
    const { displayPath, report } = diagnostics;
    return { loaded, urls, settings: settingsOf(options), locales: (0,locales/* localesOf */.l)(loaded.config), displayPath, report };
}
function settingsOf(options) {
    return {
        inferTitles: options.inferTitles ?? false,
        skipUntitledMarkdown: options.skipUntitledMarkdown ?? false,
        skipLinkCheck: options.skipLinkCheck ?? false,
        copyMarkdownSource: options.copyMarkdownSource ?? true,
        drafts: options.drafts ?? false,
        wholeRepository: options.wholeRepository ?? false,
        now: new Date().toISOString(),
    };
}
function pagesOf({ tree, files, readme, report }) {
    return {
        tree,
        files: [...new Set([...(readme === undefined ? [] : [readme]), ...files.pages.keys()])],
        publication: files.publication,
        report,
    };
}
function formatNotices({ current: { tree, sourceFolder, files }, displayPath }) {
    return unreadFormats(tree, sourceFolder, files.besidePages, displayPath);
}


/***/ }),

/***/ 89737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ resolveCommit),
/* harmony export */   x: () => (/* binding */ GitTree)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32740);



/** By the first digits of the mode. A submodule is `other`. */
const KINDS = { '04': 'folder', '10': 'file', '12': 'symlink' };
/** The commit that a tag, a branch or a hash names, here or on `origin`. */
function resolveCommit(root, ref) {
    if (/^$|[\s\p{Cc}:]/u.test(ref))
        return undefined;
    // On the standard input, nothing is an option.
    const input = `${ref}^{commit}\nrefs/remotes/origin/${ref}^{commit}\n`;
    const answers = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLines */ .QS)(root, ['cat-file', '--batch-check=%(objectname)'], { input });
    return answers.find((answer) => /^[\da-f]+$/.test(answer));
}
/** The files of one commit, read from git's own store. */
class GitTree {
    origin;
    listings;
    blobs = new Map();
    constructor(root, commit) {
        this.origin = { kind: 'git', root, commit };
    }
    list(folder) {
        return [...(this.listing(folder)?.values() ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    kind(path) {
        return path === '' ? 'folder' : this.entry(path)?.kind;
    }
    // Asking git for sizes with the listing would make a partial clone download every file of the commit.
    size(path) {
        return this.read(path).length;
    }
    read(path) {
        this.prefetch([path]);
        const entry = this.entry(path);
        if (entry?.kind !== 'file')
            throw this.unreadable('it is not a file there', path);
        const blob = this.blobs.get(entry.id);
        if (!blob)
            throw this.unreadable('git does not have its content', path);
        return blob;
    }
    head(path) {
        return this.read(path);
    }
    linkTarget(path) {
        const entry = this.entry(path);
        if (entry?.kind !== 'symlink')
            return undefined;
        return (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitBytes */ .s0)(this.origin.root, ['cat-file', 'blob', entry.id])?.toString();
    }
    isTracked(path) {
        return this.entry(path) !== undefined;
    }
    prefetch(paths) {
        const entries = paths.flatMap((path) => this.entry(path) ?? []);
        const ids = new Set(entries.filter(({ kind, id }) => kind === 'file' && !this.blobs.has(id)).map(({ id }) => id));
        if (ids.size === 0)
            return;
        const output = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitBytes */ .s0)(this.origin.root, ['cat-file', '--batch'], { input: `${[...ids].join('\n')}\n` });
        for (let at = 0; output && at < output.length;) {
            const start = output.indexOf('\n', at) + 1;
            const [id = '', type, size] = output.toString('latin1', at, start - 1).split(' ');
            if (type === 'blob')
                this.blobs.set(id, output.subarray(start, start + Number(size)));
            at = size === undefined ? start : start + Number(size) + 1;
        }
    }
    entry(path) {
        return this.listing((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path))?.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path).normalize());
    }
    listing(folder) {
        this.listings ??= this.readListings();
        return this.listings.get(folder.normalize());
    }
    readListings() {
        const { root, commit } = this.origin;
        const output = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitBytes */ .s0)(root, ['ls-tree', '-r', '-t', '-z', '--full-tree', '--', commit]);
        if (!output)
            throw this.unreadable('git cannot list its files');
        const listings = new Map();
        for (const [, mode = '', id = '', stored = ''] of output.toString().matchAll(/(\d\d)\d+ \w+ (\w+)\t([^\0]+)\0/g)) {
            const path = stored.normalize();
            const name = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path);
            if (name === '.' || name === '..')
                continue;
            const listing = listings.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path)) ?? new Map();
            const twin = listing.get(name);
            // Of two spellings the composed one counts, as on disk.
            if (twin && stored !== path)
                twin.hasTwin = true;
            else
                listing.set(name, { name, kind: KINDS[mode] ?? 'other', id, hasTwin: twin !== undefined });
            listings.set((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path), listing);
        }
        return listings;
    }
    unreadable(reason, file) {
        const message = `Reading from commit ${this.origin.commit.slice(0, 12)} failed: ${reason}. ` +
            'Fetch the whole repository: with actions/checkout, set "fetch-depth: 0".';
        return new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('git-unreadable', message, { file }));
    }
}


/***/ }),

/***/ 49579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ folderRouteOf),
/* harmony export */   Lt: () => (/* binding */ plainRouteOf),
/* harmony export */   TG: () => (/* binding */ addressOfRoute),
/* harmony export */   cL: () => (/* binding */ writtenAddress),
/* harmony export */   iR: () => (/* binding */ notFoundAddress),
/* harmony export */   kg: () => (/* binding */ generatorAddresses),
/* harmony export */   rg: () => (/* binding */ keepsLocaleFolder)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81221);
/* harmony import */ var _contents_candidates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93114);
/* harmony import */ var _contents_dialect_view_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25208);
/* harmony import */ var _routes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18873);





/** `route` starts at the site's root. */
function addressOfRoute({ urls }, route) {
    return { route, url: urls.page(route), outputPath: urls.outputPath(route) };
}
/** A host looks for a file of this very name, whatever the style of other routes. */
function notFoundAddress({ urls }, prefix) {
    const outputPath = `${prefix}${_core_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .NOT_FOUND_ROUTE */ .P0}.html`.slice(1);
    return { route: prefix + _core_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .NOT_FOUND_ROUTE */ .P0, url: urls.file(outputPath), outputPath };
}
/** An address in another generator's spelling: `/a/`, `/a` or `/a.html`. Undefined if it is no path in the site. */
function writtenAddress({ urls }, edition, written) {
    const path = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(written.normalize());
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesRoot */ .hs)(path) || /[?#\\\p{Cc}]|(?:^|\/)\.git(?:\/|$)/u.test(path))
        return undefined;
    const stem = `/${path}`.replace(/\/index(?:\.html)?$/, '/');
    const whole = inEdition(edition, written.endsWith('/') && !stem.endsWith('/') ? `${stem}/` : stem);
    const route = whole === edition.prefix ? `${whole}/` : whole;
    const file = route.slice(1);
    if (route.endsWith('/'))
        return { route, url: urls.file(file), outputPath: `${file}index.html` };
    const hasExtension = /\.html?$/.test(route);
    return {
        route: route.replace(/\.html?$/, ''),
        url: urls.file(file),
        outputPath: hasExtension ? file : `${file}.html`,
    };
}
/** Our own `versions` and `locales` may divide a site whose generator knew neither. */
function inEdition({ version, locale, prefix }, route) {
    const segments = route.toLowerCase().split('/');
    const lacksVersion = version.prefix !== '' && !segments.includes(version.path.toLowerCase());
    const lacksLanguage = prefix !== version.prefix && !segments.includes(locale.code.toLowerCase());
    return (lacksVersion ? version.prefix : '') + (lacksLanguage ? prefix.slice(version.prefix.length) : '') + route;
}
/** The addresses that its generator gave a page, its own first. */
function generatorAddresses(site, edition, content) {
    const written = edition.version.conventions.addresses?.((0,_contents_dialect_view_js__WEBPACK_IMPORTED_MODULE_2__/* .publishedPageOf */ .TM)(site, content), (0,_contents_dialect_view_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(site, edition.locale));
    return written?.flatMap((address) => writtenAddress(site, edition, address) ?? []) ?? [];
}
/** Whether the default language's pages keep their folder in their addresses, as they do unless a dialect drops it. */
function keepsLocaleFolder(site, { defaultLocaleFolder, conventions, contents }) {
    const sample = [...contents.values()].find(({ path }) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(defaultLocaleFolder, path) !== undefined);
    if (defaultLocaleFolder === '' || !sample)
        return false;
    const [address] = site.loaded.setsRoutes
        ? []
        : (conventions.addresses?.((0,_contents_dialect_view_js__WEBPACK_IMPORTED_MODULE_2__/* .publishedPageOf */ .TM)(site, sample), (0,_contents_dialect_view_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(site, sample.locale)) ?? []);
    return address?.split('/').includes(defaultLocaleFolder) ?? true;
}
/**
 * The route that we give a page when no generator is in play, by its file's path in the source. Undefined for a page
 * outside it. Sites that were built that way are linked to by it.
 */
function plainRouteOf(site, { version, locale }, content) {
    const path = version.source === undefined ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(version.namedFolder, content.file) : undefined;
    const isMoved = path !== content.path;
    if (path === undefined || (isMoved && content.locale !== locale))
        return undefined;
    const stem = (0,_contents_candidates_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutExtension */ .wj)(path);
    const key = !isMoved ? content.key : (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(content.key) === 'index' ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(stem), 'index') : stem;
    const hasFolder = !isMoved && (locale !== site.locales[0] || version.defaultLocaleFolder !== '');
    const { slug } = content.meta;
    const route = (slug && (0,_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .routeOfSlug */ .W4)(slug.value, folderRouteOf(site, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(key)))) ??
        (0,_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .routeOfKey */ .aJ)(key, site.loaded.config.routes.strip_order_prefix);
    // The working tree was the site's root before a dialect's versions moved it.
    return ((version.isCurrent || version.ref !== undefined ? version.prefix : '') +
        (hasFolder ? `/${(0,_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .slugOf */ .tF)(locale.code)}` : '') +
        route);
}
function folderRouteOf(site, folder) {
    return (0,_routes_js__WEBPACK_IMPORTED_MODULE_3__/* .routeOfKey */ .aJ)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, 'index'), site.loaded.config.routes.strip_order_prefix);
}


/***/ }),

/***/ 3085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ planBlogs),
/* harmony export */   l: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _addresses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49579);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19112);
/* harmony import */ var _generated_pages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86295);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63359);
/* harmony import */ var _navigation_nodes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45035);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62847);







/** Adds each blog's listing and archive. `indexes` are the pages that list all tags, categories and authors. */
function planBlogs(site, edition, indexes) {
    const planned = { blogs: [], blogOf: new Map(), lists: [] };
    for (const [folder, perPage] of [...edition.version.blogFolders].sort(([a], [b]) => (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b))) {
        const all = edition.pages.filter((page) => page.type === 'post' && page.content?.blogFolder === folder);
        if (all.length === 0)
            continue;
        const blog = planBlog(site, edition, folder, newestFirst(all.filter(_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .isListed */ .yy)), indexes);
        const isPinned = (post) => post.content?.meta.pinned === true;
        const listings = (0,_generated_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .listPosts */ .y0)(site, blog.index, [...blog.posts.filter(isPinned), ...blog.posts.filter((post) => !isPinned(post))], perPage);
        planned.blogs.push(blog);
        planned.lists.push(...listings, [blog.archive, { posts: blog.posts }]);
        for (const page of [...listings.map(([listing]) => listing), blog.archive, ...all])
            planned.blogOf.set(page, blog);
        // A link to any folder of posts leads to the listing.
        for (const path of all.flatMap(({ key }) => [...(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(key)]))
            if (path.length > folder.length)
                edition.folderPages.set(path, blog.index);
    }
    return planned;
}
function newestFirst(pages) {
    const dateOf = (page) => page.content?.meta.date?.value ?? '';
    return pages.toSorted((a, b) => (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(dateOf(b), dateOf(a)) || (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.key, b.key));
}
function planBlog(site, edition, folder, posts, indexes) {
    const index = indexOf(site, edition, folder);
    const route = `${(0,_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .folderRouteOf */ .Du)(site, folder)}archive/`;
    const archive = (0,_generated_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .addPageNear */ .vT)(site, edition, { type: 'archive', route, title: edition.translate('title.archive') });
    const entries = [index, archive, ...indexes].map((page) => (0,_navigation_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .createNode */ .RM)({ title: page.title, page }));
    const home = edition.byKey.get(_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .HOME_KEY */ .Qo);
    if (home && home !== index)
        entries.unshift((0,_navigation_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .createNode */ .RM)({ title: edition.translate('title.home'), page: home }));
    return { folder, index, archive, posts, navigation: { root: (0,_navigation_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .createNode */ .RM)({ title: index.title }, entries) } };
}
/** The blog's own `index.md` introduces its listing. */
function indexOf(site, edition, folder) {
    const key = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, 'index');
    const route = (0,_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .folderRouteOf */ .Du)(site, folder);
    const title = /^blogs?$/i.test((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(folder)) ? edition.translate('title.blog') : (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .titleFromName */ .Aw)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(folder));
    const own = [edition.byKey.get(key), (0,_pages_js__WEBPACK_IMPORTED_MODULE_6__/* .pageAt */ .F)(site, edition, route)].find((page) => page?.type === 'post_index');
    return own ?? (0,_generated_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .addPageNear */ .vT)(site, edition, { type: 'post_index', key, route, title });
}


/***/ }),

/***/ 48327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ planTaxonomies),
  I: () => (/* binding */ termKey)
});

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(81122);
// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(90299);
// EXTERNAL MODULE: ./src/site/editions.ts
var editions = __webpack_require__(19112);
// EXTERNAL MODULE: ./src/site/generated-pages.ts
var generated_pages = __webpack_require__(86295);
// EXTERNAL MODULE: ./src/site/names.ts
var names = __webpack_require__(63359);
// EXTERNAL MODULE: ./src/site/navigation/nodes.ts
var nodes = __webpack_require__(45035);
// EXTERNAL MODULE: ./src/site/pages.ts
var site_pages = __webpack_require__(62847);
// EXTERNAL MODULE: ./src/site/routes.ts
var routes = __webpack_require__(18873);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/site/links/resolve-link.ts + 5 modules
var resolve_link = __webpack_require__(87382);
// EXTERNAL MODULE: ./src/site/links/target.ts
var target = __webpack_require__(69428);
// EXTERNAL MODULE: ./src/site/navigation/folders.ts
var folders = __webpack_require__(25243);
;// CONCATENATED MODULE: ./src/site/blog/authors.ts






/** Looks a page's authors up in the config, then in the authors file that a blog's folder may hold. */
function authorReader(checker, edition) {
    const { loaded } = checker.site;
    const known = new Map();
    // A picture that the site lacks is left out, since the name says enough.
    const avatarUrl = (raw, writtenIn) => {
        const target = raw ? (0,resolve_link/* resolveLink */.n)(checker.site, { edition, folder: (0,paths/* parentOf */.gN)(writtenIn) }, raw, 'image') : undefined;
        return target && !target.fault ? checker.use(target).url : undefined;
    };
    for (const folder of edition.version.blogFolders.keys()) {
        const file = (0,folders/* readFolderFile */.Lc)(edition, folder, ['authors.yml']);
        const values = file?.values ?? {};
        for (const [id, author] of Object.entries((0,json/* isJsonObject */.O)(values.authors) ? values.authors : values)) {
            if (!file || !(0,json/* isJsonObject */.O)(author))
                continue;
            const avatar = avatarUrl((0,read_data/* textOf */.b6)(author.avatar ?? author.image_url ?? author.imageURL ?? author.picture), file.file);
            known.set(id, { id, name: (0,read_data/* textOf */.b6)(author.name) ?? id, website: webUrl((0,read_data/* textOf */.b6)(author.url)), avatar });
        }
    }
    for (const [id, { name, url, avatar }] of Object.entries(loaded.config.authors)) {
        const resolve = (key, raw, kind) => raw && checker.check((0,target/* configOrigin */.N)(edition), raw, kind, loaded.placeOf('authors', id, key)).url;
        known.set(id, { id, name, website: resolve('url', url, 'link'), avatar: resolve('avatar', avatar, 'image') });
    }
    return (page) => (page.content?.meta.authors ?? []).map(({ name, url, avatar }) => known.get(name) ?? {
        id: name,
        name,
        website: webUrl(url),
        avatar: avatarUrl(avatar, page.content?.file ?? ''),
    });
}
function webUrl(url) {
    return url !== undefined && /^https?:\/\//i.test(url) ? url : undefined;
}

// EXTERNAL MODULE: ./src/site/blog/blogs.ts
var blogs = __webpack_require__(3085);
;// CONCATENATED MODULE: ./src/site/blog/taxonomies.ts










const TAGS = {
    type: 'tag',
    folder: 'tags',
    namesOf: ({ content }) => content?.meta.tags.map(({ value }) => value) ?? [],
};
const CATEGORIES = {
    type: 'category',
    folder: 'categories',
    namesOf: ({ content }) => content?.meta.categories ?? [],
};
/** Spellings that differ only in case or in what parts their words are one term. */
function termKey(name) {
    return name
        .normalize()
        .toLowerCase()
        .replace(/[\s_-]+/g, '-');
}
/** Adds a page for each tag, category and post's author, and for each of the three a page that lists them. */
function planTaxonomies(site, checker, edition) {
    const pages = edition.pages.filter(({ content }) => content && content.meta.tags.length + content.meta.categories.length + content.meta.authors.length > 0);
    const profilesOf = authorReader(checker, edition);
    const authorship = {
        type: 'author',
        folder: 'authors',
        namesOf: (page) => (page.type === 'post' ? profilesOf(page).map(({ id }) => id) : []),
        titleOf: (name, page) => profilesOf(page).find(({ id }) => id === name)?.name,
    };
    const tags = planTaxonomy(site, edition, TAGS, pages);
    const categories = planTaxonomy(site, edition, CATEGORIES, pages);
    const authors = planTaxonomy(site, edition, authorship, pages);
    const termsOf = (page, taxonomy, { terms }) => [
        ...new Set(taxonomy.namesOf(page).flatMap((name) => terms.get(termKey(name)) ?? [])),
    ];
    const authorsOf = (page) => profilesOf(page).map((profile) => ({
        ...profile,
        page: page.type === 'post' ? authors.terms.get(termKey(profile.id))?.page : undefined,
    }));
    const ofPages = new Map(pages.map((page) => [
        page,
        { tags: termsOf(page, TAGS, tags), categories: termsOf(page, CATEGORIES, categories), authors: authorsOf(page) },
    ]));
    const profiles = new Map([...ofPages.values()].flatMap((terms) => terms.authors.map((author) => [author.page, author])).reverse());
    const authorLists = authors.lists.map(([page, list]) => [
        page,
        { ...list, author: profiles.get(list.paging?.pages[0] ?? page) },
    ]);
    return {
        terms: { tag: tags.terms, category: categories.terms, author: authors.terms },
        indexes: { tags: tags.index, categories: categories.index, authors: authors.index },
        ofPages,
        lists: [...tags.lists, ...categories.lists, ...authorLists],
    };
}
function planTaxonomy(site, edition, taxonomy, pages) {
    const groups = groupsOf(taxonomy, (0,blogs/* newestFirst */.l)(pages.filter(editions/* isListed */.yy)));
    const slugCounts = new Map();
    for (const { name } of groups.values())
        slugCounts.set((0,routes/* slugOf */.tF)(name), (slugCounts.get((0,routes/* slugOf */.tF)(name)) ?? 0) + 1);
    const [perPage = config/* POSTS_PER_PAGE */.i] = edition.version.blogFolders.values();
    const terms = new Map();
    const lists = [];
    for (const [key, { name, members }] of groups) {
        const slug = (0,routes/* slugOf */.tF)(name);
        // The suffix comes from the name alone, so a third clashing term does not move the second.
        const suffix = slugCounts.get(slug) === 1 || slug === key ? '' : `-${(0,hash/* hashOf */.q)(key).slice(0, 6)}`;
        const route = `/${taxonomy.folder}/${slug}${suffix}/`;
        const listed = [...members];
        const title = (listed[0] && taxonomy.titleOf?.(name, listed[0])) || name;
        const taken = (0,site_pages/* pageAt */.F)(site, edition, route);
        const page = taken?.content ? taken : (0,generated_pages/* addPageNear */.vT)(site, edition, { type: taxonomy.type, route, title });
        if (!page.content)
            lists.push(...(0,generated_pages/* listPosts */.y0)(site, page, listed, perPage));
        terms.set(key, { name, page, pages: listed });
    }
    if (terms.size === 0)
        return { terms, lists };
    const title = edition.translate(`title.${taxonomy.folder}`);
    const index = (0,generated_pages/* addGeneratedPage */.MA)(site, edition, { type: 'taxonomy', route: `/${taxonomy.folder}/`, title });
    const entries = [...terms.values()].map(({ name, page, pages: listed }) => {
        return { ...(0,nodes/* createNode */.RM)({ title: page.content ? name : page.title, page }), count: listed.length };
    });
    return { terms, index, lists: index ? [...lists, ...(0,generated_pages/* listEntries */.fi)(site, index, entries)] : lists };
}
/** The pages that have each term, by `termKey` and in natural order. */
function groupsOf(taxonomy, pages) {
    const groups = new Map();
    for (const page of pages) {
        for (const name of taxonomy.namesOf(page)) {
            const group = groups.get(termKey(name)) ?? { name, members: new Set() };
            groups.set(termKey(name), group);
            group.members.add(page);
        }
    }
    return new Map([...groups].sort(([a], [b]) => (0,names/* compareText */.n6)((0,names/* naturalKey */.XX)(a), (0,names/* naturalKey */.XX)(b))));
}


/***/ }),

/***/ 93114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qr: () => (/* binding */ isBroken),
/* harmony export */   RH: () => (/* binding */ candidateOf),
/* harmony export */   dK: () => (/* binding */ isOptional),
/* harmony export */   eo: () => (/* binding */ leaveOutOptional),
/* harmony export */   wj: () => (/* binding */ withoutExtension),
/* harmony export */   xm: () => (/* binding */ faultsOf)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _source_page_meta_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60680);
/* harmony import */ var _source_publication_page_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11428);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19112);
/* harmony import */ var _locales_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51029);






/** `dev` builds the Site again after each edit, from Documents that mostly have not changed. */
const readings = new WeakMap();
/** The faults of a page's own text. They are said only if it is published. */
function faultsOf({ document }) {
    return readings.get(document)?.faults ?? [];
}
function isBroken(content) {
    return faultsOf(content).some(({ severity }) => severity === 'error');
}
/** A parsed file as an untitled page, unless its front matter keeps it back. */
function candidateOf(site, version, file, document) {
    const found = version.files.pages.get(file) ?? { file, path: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file), pathInFolder: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file), isDocs: true };
    const { meta, status } = readingOf(found, document, version.conventions);
    if (status.said)
        version.report(status.said);
    if (status.status === 'withheld' || (status.status === 'draft' && !site.settings.drafts)) {
        const reason = status.status === 'withheld' ? status.reason : 'it is a draft';
        version.files.publication.withhold(file, { kind: 'unpublished', reason });
        return undefined;
    }
    const { locale = site.locales[0], path } = (0,_locales_js__WEBPACK_IMPORTED_MODULE_4__/* .splitLocale */ .D)(found.path, site.locales);
    const key = file === version.readme ? _editions_js__WEBPACK_IMPORTED_MODULE_5__/* .HOME_KEY */ .Qo : withoutExtension(path);
    const unpublished = status.status === 'draft' ? 'draft' : undefined;
    return { ...found, key, locale, document, meta, unpublished, title: '', titleIsInferred: false, hasBanner: false };
}
function withoutExtension(path) {
    return path.replace(_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN_EXTENSION */ .MI.test(path) ? _core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN_EXTENSION */ .MI : /\.[^./]+$/, '');
}
/** An `.mdx` file in a plain folder may be some other tool's, so it must not fail the build. */
function isOptional(version, { file }) {
    return !version.dialect && (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(file) === 'mdx';
}
/** `reason` completes "because …". */
function leaveOutOptional(version, { file }, reason) {
    version.files.publication.withhold(file, { kind: 'unpublished', reason });
    const message = `This MDX file is not a page, because ${reason}. Mend that to publish it, or add it to "exclude".`;
    version.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .notice */ .lm)('page-mdx', message, { file }));
}
function readingOf(found, document, conventions) {
    const known = readings.get(document);
    if (known && (known.conventions === conventions || !(known.conventions.frontMatter ?? conventions.frontMatter)))
        return known;
    const written = document.summary.frontMatter;
    const values = conventions.frontMatter?.({ ...found, frontMatter: written.values });
    const frontMatter = values ? { ...written, values } : written;
    const faults = [...document.summary.diagnostics];
    const meta = (0,_source_page_meta_js__WEBPACK_IMPORTED_MODULE_2__/* .readPageMeta */ .F)(frontMatter, found.file, (fault) => faults.push(fault));
    const reading = { conventions, meta, status: (0,_source_publication_page_status_js__WEBPACK_IMPORTED_MODULE_3__/* .readStatus */ .r)(frontMatter, found.file), faults };
    readings.set(document, reading);
    return reading;
}


/***/ }),

/***/ 25208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TM: () => (/* binding */ publishedPageOf),
/* harmony export */   eQ: () => (/* binding */ contentsIn),
/* harmony export */   eX: () => (/* binding */ languageOf)
/* harmony export */ });
/* harmony import */ var _locales_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51029);

/** The pages that a language shows: its own, then the default language's that it lacks. */
function contentsIn(site, all, locale) {
    const contents = [...all];
    const own = contents.filter((content) => content.locale === locale);
    if (locale === site.locales[0])
        return own;
    const ownKeys = new Set(own.map(({ key }) => key));
    return [...own, ...contents.filter((content) => content.locale === site.locales[0] && !ownKeys.has(content.key))];
}
function languageOf(site, locale) {
    return { code: locale.code, isDefault: locale === site.locales[0] };
}
/** A page as a dialect sees it. */
function publishedPageOf(site, content) {
    const { file, isDocs, title, meta, document } = content;
    const inFolder = (0,_locales_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLocale */ .D)(content.pathInFolder, site.locales);
    return {
        file,
        path: (0,_locales_js__WEBPACK_IMPORTED_MODULE_0__/* .splitLocale */ .D)(content.path, site.locales).path,
        pathInFolder: inFolder.locale === content.locale ? inFolder.path : content.pathInFolder,
        isDocs,
        frontMatter: document.summary.frontMatter.values,
        title,
        date: meta.date?.value,
    };
}


/***/ }),

/***/ 51029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ splitLocale),
/* harmony export */   l: () => (/* binding */ localesOf)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);

function localesOf(config) {
    const [first = { code: '', language: config.site.locale, label: '' }, ...others] = config.locales;
    return [first, ...others];
}
/** `ko/guide.md` and `guide.ko.md` are both `guide.md` in Korean. `locale` is absent if the path names none. */
function splitLocale(path, locales) {
    for (const locale of locales) {
        if (locale.code === '')
            break;
        const code = locale.code.toLowerCase();
        const start = path.slice(0, code.length + 1).toLowerCase();
        if (start === code || start === `${code}/`) {
            return { locale, path: path.slice(code.length + 1) };
        }
        const extension = _core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN_EXTENSION */ .MI.exec(path)?.[0] ?? '';
        if (extension !== '' && path.toLowerCase().endsWith(`.${code}${extension.toLowerCase()}`)) {
            return { locale, path: path.slice(0, -(code.length + 1 + extension.length)) + extension };
        }
    }
    return { path };
}


/***/ }),

/***/ 76182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Co: () => (/* binding */ addPublicFiles),
/* harmony export */   Eu: () => (/* binding */ reportCopies),
/* harmony export */   VM: () => (/* binding */ copyFolderOf),
/* harmony export */   mA: () => (/* binding */ addMarkdownCopies),
/* harmony export */   xo: () => (/* binding */ addCopy)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _source_checkout_gaps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62107);



/** The current version's files keep their paths; another's go below its own. */
function copyFolderOf(version) {
    return version.isCurrent ? '' : version.path;
}
/** Returns the output path of each page's Markdown. A page with includes is published with them expanded. */
function addMarkdownCopies(site, version) {
    const contents = site.settings.copyMarkdownSource ? [...version.contents.values()] : [];
    return contents.flatMap((content) => {
        const { file, path, document } = content;
        if (!(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(path) || version.files.publication.omissions.has(file))
            return [];
        const read = () => {
            const expanded = document.markdown();
            return expanded === undefined ? version.tree.read(file) : Buffer.from(expanded);
        };
        const outputPath = site.table.claim((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(copyFolderOf(version), path), {
            kind: 'copy',
            isMarkdownCopy: true,
            file,
            read,
        });
        return outputPath === undefined ? [] : [[content, outputPath]];
    });
}
/** Returns the files that are held back with a withheld page. */
function addPublicFiles(site, version) {
    const isHeldBack = version.files.publication.belongsToWithheldPage(version.contents.keys());
    const heldBack = [];
    for (const found of version.files.publicFiles) {
        if (((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(found.path) && !site.settings.copyMarkdownSource) || isSeriesFile(found))
            continue;
        const outputPath = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(copyFolderOf(version), found.path);
        if (isHeldBack(found.file))
            heldBack.push(found);
        else if (!addCopy(site, { ...found, version, outputPath }) && site.table.get(outputPath)?.kind !== 'copy') {
            const message = `This file is not copied, because the build writes its own ${found.path}. Rename or remove it.`;
            version.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .notice */ .lm)('file-replaced', message, found));
        }
    }
    return heldBack;
}
/** False if the path is taken. */
function addCopy(site, { version, outputPath, file, read }) {
    const claimed = site.table.claim(outputPath, { kind: 'copy', file, read });
    if (claimed !== undefined)
        version.copies.set(file, claimed);
    return claimed !== undefined;
}
/** Once every copy is known: says what was held back, and which copies are not the files that they stand for. */
function reportCopies(version, heldBack, usedPointers) {
    const [first, ...others] = heldBack.filter(({ file }) => !version.copies.has(file));
    if (first) {
        const subject = others.length > 0 ? `This file and ${others.length} more are` : 'This file is';
        const message = `${subject} left out with an unpublished index page in or above the same folder. A file there is copied once that page is published, or another page links to it.`;
        version.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .notice */ .lm)('file-held-back', message, { file: first.file }));
    }
    const pointers = version.files.publicFiles.filter(({ isLfsPointer, file }) => isLfsPointer && version.copies.has(file));
    (0,_source_checkout_gaps_js__WEBPACK_IMPORTED_MODULE_2__/* .lfsWarnings */ .zJ)([...new Set([...pointers.map(({ file }) => file), ...usedPointers])]).forEach(version.report);
}
/** It may name a series whose parts are all drafts. Like a held-back file, it is copied if a page links to it. */
function isSeriesFile({ path }) {
    return /^_series\.ya?ml$/.test((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path));
}


/***/ }),

/***/ 19112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ defaultEdition),
/* harmony export */   Dm: () => (/* binding */ frameOf),
/* harmony export */   HY: () => (/* binding */ allEditions),
/* harmony export */   MA: () => (/* binding */ sameLanguageIn),
/* harmony export */   Qo: () => (/* binding */ HOME_KEY),
/* harmony export */   lt: () => (/* binding */ homeOf),
/* harmony export */   nH: () => (/* binding */ NOT_FOUND_KEY),
/* harmony export */   qe: () => (/* binding */ canonicalOf),
/* harmony export */   yy: () => (/* binding */ isListed),
/* harmony export */   zU: () => (/* binding */ excerptOf)
/* harmony export */ });
const HOME_KEY = 'index';
const NOT_FOUND_KEY = '404';
function defaultEdition(version) {
    const [edition] = version.editions;
    if (!edition)
        throw new Error('A version has no edition.');
    return edition;
}
function homeOf(edition) {
    const home = edition.byKey.get(HOME_KEY);
    if (!home)
        throw new Error('An edition has no home page.');
    return home;
}
/** The current version's first, the default language first within each version. */
function allEditions(site) {
    return [site.current, ...site.versions.filter((version) => version !== site.current)].flatMap((version) => version.editions);
}
function frameOf(site, edition) {
    const frame = site.frames.get(edition);
    if (!frame)
        throw new Error('An edition has no frame.');
    return frame;
}
function sameLanguageIn(version, edition) {
    return version.editions.find(({ locale }) => locale === edition.locale) ?? defaultEdition(version);
}
/** The page that search engines should take this one for: the current version, in the language of its text. */
function canonicalOf(site, page) {
    const current = sameLanguageIn(site.current, page.edition).byKey.get(page.key) ?? page;
    return (current.isFallback && defaultEdition(current.edition.version).byKey.get(current.key)) || current;
}
/** A page of the user's that may appear in lists: not delisted, and not the 404 page. */
function isListed(page) {
    return page.content !== undefined && page.content.meta.discoverability !== 'delist' && page.type !== 'not_found';
}
function excerptOf(page) {
    return page.content?.meta.description ?? page.description ?? page.content?.document.summary.firstParagraph ?? '';
}


/***/ }),

/***/ 86295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MA: () => (/* binding */ addGeneratedPage),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   vT: () => (/* binding */ addPageNear),
/* harmony export */   y0: () => (/* binding */ listPosts)
/* harmony export */ });
/* harmony import */ var _addresses_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49579);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62847);


const ENTRIES_PER_PAGE = 200;
/** Undefined where the route is a user's page, file or redirect. */
function addGeneratedPage(site, edition, fields) {
    const address = (0,_addresses_js__WEBPACK_IMPORTED_MODULE_0__/* .addressOfRoute */ .TG)(site, edition.prefix + fields.route);
    if (site.redirectPaths.has(address.outputPath))
        return undefined;
    // No file's key starts with a slash, so the route is a key of its own.
    return (0,_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .addPage */ .H)(site, edition, address, { ...fields, key: fields.key ?? fields.route });
}
/** For a page that must exist: where its route is taken, it gets a numbered one. */
function addPageNear(site, edition, fields) {
    for (let attempt = 1;; attempt++) {
        const route = attempt === 1 ? fields.route : fields.route.replace(/([^/]*)\/$/, (_, last) => `${last || '/page'}-${attempt}/`);
        const page = addGeneratedPage(site, edition, { ...fields, route });
        if (page)
            return page;
    }
}
function listPosts(site, first, posts, perPage) {
    return paginate(site, first, posts, perPage, (part) => ({ posts: part }));
}
function listEntries(site, first, entries) {
    return paginate(site, first, entries, ENTRIES_PER_PAGE, (part) => ({ entries: part }));
}
/** Spreads a list over `first` and as many further pages, at `page/2/` and on, as it needs. */
function paginate(site, first, items, perPage, listOf) {
    const { edition } = first;
    const own = first.route.startsWith(`${edition.prefix}/`) ? first.route.slice(edition.prefix.length) : first.route;
    const folder = own.replace(/\/?$/, '/');
    const pages = [first];
    for (let number = 2; (number - 1) * perPage < items.length; number++) {
        const title = edition.translate('title.paged', { title: first.title, number });
        const type = first.type === 'front_page' ? 'folder' : first.type;
        pages.push(addPageNear(site, edition, { type, route: `${folder}page/${number}/`, title }));
    }
    return pages.map((page, position) => {
        const list = listOf(items.slice(position * perPage, (position + 1) * perPage));
        return [page, pages.length > 1 ? { ...list, paging: { pages, position } } : list];
    });
}


/***/ }),

/***/ 24150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   TC: () => (/* binding */ findSource),
/* harmony export */   ZJ: () => (/* binding */ pageTarget),
/* harmony export */   hh: () => (/* binding */ findOutput),
/* harmony export */   on: () => (/* binding */ inReadersLanguage)
/* harmony export */ });
/* harmony import */ var _core_memoize_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5799);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_mounts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8483);
/* harmony import */ var _contents_locales_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51029);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19112);





/** The pages that a symlink brings into the site, by the file that it leads to. */
const linkedContentsOf = (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .B)(({ tree, contents }) => {
    return new Map(tree.realPath
        ? [...contents.values()].map((content) => [tree.realPath?.(content.file) ?? '', content])
        : []);
});
/** What a host would serve at `path`, which is decoded and starts at the site's root. */
function findOutput(site, path, isFolder) {
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesRoot */ .hs)(path))
        return undefined;
    const index = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path, 'index.html');
    const candidates = isFolder
        ? [index, `${path}.html`]
        : [path, `${path}.html`, index, path.replace(/\.html$/, '/index.html')];
    for (const candidate of candidates) {
        const claim = site.table.get(candidate);
        if (claim?.kind === 'page')
            return pageTarget(claim.page);
        if (claim?.kind === 'redirect')
            return { url: claim.redirect.to, page: claim.redirect.page };
        if (!claim)
            continue;
        const spelt = site.table.respell(candidate);
        const url = site.urls.file(candidate === index ? spelt.replace(/index\.html$/, '') : spelt);
        return { url, copy: claim.kind === 'copy' ? claim : undefined };
    }
    return undefined;
}
/** What the site makes of the repository's `file`: a page, a folder's page or a copy. */
function findSource(site, origin, file, isFolder) {
    const { version } = origin.edition;
    const exact = findFile(site, origin, file);
    const path = exact ? undefined : (0,_source_mounts_js__WEBPACK_IMPORTED_MODULE_1__/* .sitePathOf */ .MZ)(version.mounts, file);
    if (path === undefined)
        return exact ?? findInCurrent(site, origin, file, isFolder);
    const local = (0,_contents_locales_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLocale */ .D)(path, site.locales);
    const edition = version.editions.find(({ locale }) => locale === local.locale && locale !== site.locales[0]) ?? origin.edition;
    // What a translation's folder lacks, the default language's may have; and what one mount lacks, another.
    const namesakes = (0,_source_mounts_js__WEBPACK_IMPORTED_MODULE_1__/* .filesAt */ .Tl)(version.mounts, local.locale ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(version.defaultLocaleFolder, local.path) : path);
    const inAny = (change) => findFile(site, origin, change(file)) ??
        firstOf(namesakes, (name) => name === file ? undefined : findFile(site, { ...origin, edition, page: undefined }, change(name)));
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(file))
        return inAny((name) => name);
    const asPage = () => firstOf(['.md', '.mdx'], (extension) => inAny((name) => name.replace(/\.html$/, '') + extension));
    const asFolder = () => findFolder(edition, local.path.replace(/(?:^|\/)index(?:\.html)?$/, ''));
    return inAny((name) => name) ?? (isFolder ? (asFolder() ?? asPage()) : (asPage() ?? asFolder()));
}
/** Versions in one working tree share the further folders, which are published with the current one. */
function findInCurrent(site, origin, file, isFolder) {
    const { version } = origin.edition;
    if (version.isCurrent || version.ref !== undefined)
        return undefined;
    return findSource(site, { ...origin, edition: (0,_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .sameLanguageIn */ .MA)(site.current, origin.edition) }, file, isFolder);
}
function findFile(site, origin, file) {
    const { version } = origin.edition;
    const content = version.contents.get(file) ?? linkedContentsOf(version).get(file);
    if (content) {
        const page = version.pageOf.get(content);
        return page && pageTarget(inReadersLanguage(origin, page));
    }
    const outputPath = version.copies.get(file);
    return outputPath === undefined ? undefined : findOutput(site, outputPath, false);
}
/** A link to a default-language page stays in the reader's language, unless it leads to this page's original. */
function inReadersLanguage({ edition, page: from }, page) {
    const { version } = page.edition;
    if (page.edition !== (0,_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .defaultEdition */ .C8)(version) || (from?.key === page.key && !from.isFallback))
        return page;
    return (0,_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .sameLanguageIn */ .MA)(version, edition).byKey.get(page.key) ?? page;
}
function findFolder(edition, folder) {
    const page = edition.byKey.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, 'index')) ?? edition.folderPages.get(folder);
    return page && pageTarget(page);
}
function pageTarget(page) {
    return { url: page.url, page };
}
/** The first answer that `find` has for any of `items`. */
function firstOf(items, find) {
    for (const item of items) {
        const found = find(item);
        if (found)
            return found;
    }
    return undefined;
}


/***/ }),

/***/ 87382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ resolveLink)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
// EXTERNAL MODULE: ./src/site/editions.ts
var editions = __webpack_require__(19112);
// EXTERNAL MODULE: ./src/site/links/find-in-site.ts
var find_in_site = __webpack_require__(24150);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/checkout-gaps.ts
var checkout_gaps = __webpack_require__(62107);
// EXTERNAL MODULE: ./src/source/mounts.ts
var mounts = __webpack_require__(8483);
// EXTERNAL MODULE: ./src/site/copies.ts
var copies = __webpack_require__(76182);
;// CONCATENATED MODULE: ./src/site/links/find-outside.ts





/** Only these are taken from outside the docs: `![](../secrets.txt)` must not publish a file. */
const MEDIA = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp|mp4|m4[av]|mov|webm|og[agv]|opus|mp3|wav|flac|vtt|pdf)$/i;
/**
 * A file or folder that the repository has and the site does not: it is to be copied in, or is linked on the forge.
 * A target with an empty `url` has nowhere to lead.
 */
function findOutside(site, origin, file, kind, written) {
    const { version } = origin.edition;
    const { tree, forge } = version;
    const found = (0,paths/* leavesRoot */.hs)(file) ? undefined : tree.kind(file);
    if (found === undefined)
        return undefined;
    const omission = version.files.publication.omissionOf(file);
    if (omission?.kind === 'unpublished') {
        const message = `"${written}" is not in the site, because ${omission.reason}. Publish it, or remove the link.`;
        return { url: '', isUnpublished: true, fault: (0,diagnostic/* warning */.$e)('link-unpublished', message) };
    }
    if (omission?.kind === 'navigation') {
        const folder = (0,find_in_site/* findSource */.TC)(site, origin, (0,paths/* parentOf */.gN)(file), true);
        if (folder)
            return folder;
    }
    const copy = wantCopy(site, version, file, kind);
    if (copy)
        return copy;
    const fix = omission?.kind === 'hidden'
        ? 'Add it to "include" in the config to publish it.'
        : 'Publish it, or remove the link.';
    const leftOut = omission && `"${written}" is not in the site, because ${omission.reason}`;
    if (forge) {
        const url = kind !== 'link' ? forge.rawUrl(file) : found === 'folder' ? forge.folderUrl(file) : forge.fileUrl(file);
        const isSurprise = leftOut && omission.kind === 'hidden';
        return {
            url,
            sought: file,
            fault: isSurprise
                ? (0,diagnostic/* notice */.lm)('link-to-repository', `${leftOut}, so the link leads to ${forge.label}. ${fix}`)
                : undefined,
        };
    }
    if (leftOut)
        return { url: '', fault: (0,diagnostic/* warning */.$e)('link-unpublished', `${leftOut}. ${fix}`) };
    const message = `"${written}" is not part of the site, and the repository's address is unknown. Add a git remote or set "site.repository", and the link will lead there.`;
    return { url: '', sought: file, fault: (0,diagnostic/* warning */.$e)('link-outside', message) };
}
function wantCopy(site, version, file, kind) {
    const mount = (0,mounts/* mountOf */.vI)(version.mounts, file);
    // A whole repository's code is not among its docs.
    const isAmongDocs = mount !== undefined && !site.settings.wholeRepository;
    if (!(isAmongDocs || (kind !== 'link' && MEDIA.test(file))) || !version.files.publication.mayCopyOnUse(file))
        return undefined;
    const ownPlace = mount ? [(0,paths/* joinPath */.uJ)(mount.path, (0,paths/* pathWithin */.RY)(mount.folder, file) ?? '')] : [];
    const outputPath = [...ownPlace, (0,paths/* joinPath */.uJ)('_zeropress/files', file.replace(/(^|\/)\./g, '$1_'))]
        .map((path) => site.table.respell((0,paths/* joinPath */.uJ)((0,copies/* copyFolderOf */.VM)(version), path)))
        .find((path) => !site.table.get(path));
    if (outputPath === undefined)
        return undefined;
    const wanted = { version, outputPath, file, read: () => version.tree.read(file) };
    return { url: site.urls.file(outputPath), copy: wanted, wanted };
}

;// CONCATENATED MODULE: ./src/site/links/path-steps.ts




/** For a path with no leading slash, in order: first as GitHub reads it, then as other generators do. */
const RELATIVE_STEPS = [
    besideSymlinkTarget,
    besideFile,
    outsideTheDocs,
    fromPageAddress,
    amongUncopiedFiles,
    besideIncludingPage,
    asMarkdownOutside,
    fromNamedSource,
    asAddressOfMarkdown,
];
/** For a path that starts with a slash, in order. */
const ROOTED_STEPS = [
    asRepositoryMarkdown,
    fromSiteRoot,
    withoutBasePath,
    fromRepositoryRoot,
    amongUncopiedFromSource,
    inUsualPublicFolders,
    asAddressOfMarkdown,
];
/** A page that is a symlink was written for the folder of its real file. */
function besideSymlinkTarget({ origin: { edition, page, folder }, path, source, outside }) {
    const file = page?.content?.file;
    const real = file === undefined ? undefined : edition.version.tree.realPath?.(file);
    if (file === undefined || real === undefined || real === file || folder !== (0,paths/* parentOf */.gN)(file))
        return undefined;
    const beside = (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(real), path);
    const found = source(beside);
    return found ?? (source((0,paths/* joinPath */.uJ)(folder, path)) ? undefined : outside(beside));
}
function besideFile({ origin, path, source }) {
    return source((0,paths/* joinPath */.uJ)(origin.folder, path));
}
function outsideTheDocs({ origin, path, outside }) {
    const file = (0,paths/* joinPath */.uJ)(origin.folder, path);
    return (0,mounts/* mountOf */.vI)(origin.edition.version.mounts, file) ? undefined : outside(file);
}
/** Where `a.md` is served at `a/`, its author starts one level deeper. */
function fromPageAddress({ origin: { page, edition }, path, output }) {
    const route = page?.route ?? `${edition.prefix}/`;
    if ((0,paths/* isMarkdown */.sl)(path))
        return undefined;
    const found = output((0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(route), path)) ?? output((0,paths/* joinPath */.uJ)(route, path));
    // Some generators write `a/index.html` and show it at `a`.
    return found ?? (edition.version.dialect && output((0,paths/* joinPath */.uJ)(route, '..', path)));
}
function amongUncopiedFiles({ origin, path, outside }) {
    return outside((0,paths/* joinPath */.uJ)(origin.folder, path));
}
/** An included file may have been written for the page that includes it. */
function besideIncludingPage({ origin: { page, folder }, path, source, outside }) {
    const pageFolder = page?.content && (0,paths/* parentOf */.gN)(page.content.file);
    if (pageFolder === undefined || pageFolder === folder)
        return undefined;
    return source((0,paths/* joinPath */.uJ)(pageFolder, path)) ?? outside((0,paths/* joinPath */.uJ)(pageFolder, path));
}
function asMarkdownOutside({ origin, path, outside }) {
    return outside(`${(0,paths/* joinPath */.uJ)(origin.folder, path)}.md`);
}
/** The user's config may lie in a project's folder, above the pages. */
function fromNamedSource({ origin: { edition, page }, path, source, outside }) {
    const file = (0,paths/* joinPath */.uJ)(edition.version.namedFolder, path);
    return page ? undefined : (source(file) ?? outside(file));
}
/** A generator that moves pages lets links name them by their new place, still ending in `.md`. */
function asAddressOfMarkdown(search) {
    if (!search.origin.edition.version.dialect || !(0,paths/* isMarkdown */.sl)(search.path))
        return undefined;
    const asAddress = { ...search, path: search.path.replace(paths/* MARKDOWN_EXTENSION */.MI, '') };
    return search.path.startsWith('/') ? fromSiteRoot(asAddress) : fromPageAddress(asAddress);
}
/** On GitHub a root path starts at the repository, which decides it for Markdown that is there. */
function asRepositoryMarkdown(search) {
    const { version } = search.origin.edition;
    if (!(0,paths/* isMarkdown */.sl)(search.path) || version.tree.kind((0,paths/* joinPath */.uJ)(search.path)) !== 'file')
        return undefined;
    return (version.dialect && fromSiteRoot(search)) ?? fromRepositoryRoot(search);
}
function fromSiteRoot({ origin: { edition }, path, source, output }) {
    const { sourceFolder, publicFolder, prefix } = edition.version;
    const asFile = () => (0,find_in_site/* firstOf */.Ku)([sourceFolder, (0,paths/* joinPath */.uJ)(sourceFolder, edition.locale.code), publicFolder], (folder) => source((0,paths/* joinPath */.uJ)(folder, path)));
    if ((0,paths/* isMarkdown */.sl)(path))
        return asFile();
    const asAddress = () => output((0,paths/* joinPath */.uJ)(path));
    // Where a generator's own versions hold other folders, a root path means the same in all of them.
    const isShared = edition.version.dialect !== undefined && edition.version.ref === undefined && prefix !== '';
    return ((isShared ? asAddress() : undefined) ??
        output((0,paths/* joinPath */.uJ)(edition.prefix, path)) ??
        output((0,paths/* joinPath */.uJ)(prefix, path)) ??
        asFile() ??
        asAddress());
}
/** Ours, or the one that another generator served the site under. */
function withoutBasePath(search) {
    const bases = [(0,paths/* joinPath */.uJ)((0,urls/* decodeLeniently */.t4)(search.site.urls.base)), search.origin.edition.version.dialect?.base ?? ''];
    return (0,find_in_site/* firstOf */.Ku)(bases, (base) => {
        const path = base === '' ? undefined : (0,paths/* pathWithin */.RY)(base, (0,paths/* joinPath */.uJ)(search.path));
        return path === undefined
            ? undefined
            : (fromSiteRoot({ ...search, path }) ?? amongUncopiedFromSource({ ...search, path }));
    });
}
function fromRepositoryRoot({ path, source, outside }) {
    return source((0,paths/* joinPath */.uJ)(path)) ?? outside((0,paths/* joinPath */.uJ)(path));
}
function amongUncopiedFromSource({ origin, path, outside }) {
    return outside((0,paths/* joinPath */.uJ)(origin.edition.version.sourceFolder, path));
}
/** Other generators serve `public/` in the source, or `static/` beside it, from the root. */
function inUsualPublicFolders({ origin, path, source, outside }) {
    const { sourceFolder } = origin.edition.version;
    return source((0,paths/* joinPath */.uJ)(sourceFolder, 'public', path)) ?? outside((0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(sourceFolder), 'static', path));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
;// CONCATENATED MODULE: ./src/site/links/suggest.ts




/** Comparing names costs more as folders grow, so it stops once a site has this many broken links. */
const MOST_SEARCHES = 500;
/** The same for ids and anchors, counted in names compared. */
const MOST_COMPARISONS = 300_000;
const indexOf = (0,memoize/* memoize */.B)(buildIndex);
/** The file that a link to the missing `file` most likely meant, as a path from `folder`. */
function suggestFile(version, file, folder) {
    const index = indexOf(version);
    if (index.searches++ >= MOST_SEARCHES)
        return undefined;
    const namesakes = index.byName.get(comparable(file)) ?? [];
    const siblings = version.tree.list((0,paths/* parentOf */.gN)(file)).map(({ name }) => name);
    const sibling = (0,nearest/* nearest */.p)((0,paths/* nameOf */.Vb)(file), siblings.filter((name) => !version.files.publication.omissions.has((0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(file), name))));
    const isMiscased = sibling?.toLowerCase() === (0,paths/* nameOf */.Vb)(file).toLowerCase();
    const moved = isMiscased
        ? undefined
        : ((0,nearest/* nearest */.p)(file, namesakes) ?? (namesakes.length === 1 ? namesakes[0] : undefined));
    const found = moved ?? (sibling && (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(file), sibling));
    return found && external_node_path_.posix.relative(`/${folder}`, `/${found}`);
}
/** Whether the version's budget for suggestions still covers looking through `count` names. */
function mayCompare(version, count) {
    return (indexOf(version).comparisons += count) <= MOST_COMPARISONS;
}
function buildIndex(version) {
    const byName = new Map();
    for (const file of [...version.contents.keys(), ...version.copies.keys()]) {
        const namesakes = byName.get(comparable(file));
        if (namesakes)
            namesakes.push(file);
        else
            byName.set(comparable(file), [file]);
    }
    return { byName, searches: 0, comparisons: 0 };
}
function comparable(file) {
    return (0,paths/* nameOf */.Vb)(file).replace(paths/* MARKDOWN_EXTENSION */.MI, '').toLowerCase();
}

;// CONCATENATED MODULE: ./src/site/links/find-path.ts











const SHOWN_LENGTH = 60;
/** Finds what the path of a URL names, or says why there is nothing. */
function findPath(site, origin, written, kind) {
    const path = (0,urls/* decodeLeniently */.t4)(written).normalize();
    if (path.length > paths/* LONGEST_PATH */.fN) {
        return broken(kind, written, `"${path.slice(0, SHOWN_LENGTH)}…" is longer than any path can be. Correct it, or remove it.`);
    }
    const isFolder = /(?:^|\/)\.{0,2}$/.test(path);
    const search = {
        site,
        origin,
        path,
        source: (file) => (0,find_in_site/* findSource */.TC)(site, origin, file, isFolder),
        output(outputPath) {
            const found = (0,find_in_site/* findOutput */.hh)(site, outputPath, isFolder);
            return found?.page && found.url === found.page.url ? (0,find_in_site/* pageTarget */.ZJ)((0,find_in_site/* inReadersLanguage */.on)(origin, found.page)) : found;
        },
        outside: (file) => findOutside(site, origin, file, kind, path),
    };
    const isRooted = path.startsWith('/');
    const found = (0,find_in_site/* firstOf */.Ku)(isRooted ? ROOTED_STEPS : RELATIVE_STEPS, (step) => step(search));
    if (found?.url)
        return found;
    const { version } = origin.edition;
    const start = isRooted ? version.sourceFolder : origin.folder;
    const file = (0,paths/* joinPath */.uJ)(start, path);
    const inSite = isRooted && !(0,paths/* leavesRoot */.hs)((0,paths/* joinPath */.uJ)(path)) ? (0,paths/* joinPath */.uJ)(path) : (0,mounts/* sitePathOf */.MZ)(version.mounts, file);
    const url = inSite === undefined
        ? written
        : site.urls.file((0,paths/* joinPath */.uJ)((0,copies/* copyFolderOf */.VM)(version), inSite)).replace(/\/?$/, isFolder ? '/' : '');
    if (found)
        return { ...found, url };
    if ((0,paths/* leavesRoot */.hs)(file))
        return broken(kind, url, `"${path}" leads out of the repository. Correct the path, or remove it.`);
    if ((0,checkout_gaps/* absentSubmoduleAt */.L_)(version.tree, file))
        return broken(kind, url, `"${path}" is in a submodule that is not checked out. ${checkout_gaps/* SUBMODULE_FIX */.vr}`);
    const near = suggestFile(version, file, start);
    const suggestion = near && (isRooted && !(0,paths/* leavesRoot */.hs)(near) ? `/${near}` : near);
    const message = `"${path}" does not exist.${(0,nearest/* didYouMean */.a)(suggestion) || ' Correct the path, or remove it.'}`;
    return { ...broken(kind, url, message), suggestion, sought: file };
}
function broken(kind, url, message) {
    return { url, fault: kind === 'link' ? (0,diagnostic/* warning */.$e)('link-broken', message) : (0,diagnostic/* warning */.$e)('link-file', message) };
}

;// CONCATENATED MODULE: ./src/site/links/fragments.ts


/** How other generators made an id from a heading's text (`@v0` is the first). */
const OTHER_SLUGS = [
    (text) => text
        .replace(/[^a-z\d\s_-]/g, '')
        .trim()
        .replace(/[\s_-]+/g, '-'),
    (text) => trimHyphens(text.replace(/[^a-z\d\s_-]/g, '').replace(/[\s_-]+/g, '-')),
    (text) => text
        .normalize('NFKD')
        .replace(/[^\w\s-]/g, '')
        .trim()
        .replace(/[\s-]+/g, '-'),
    (text) => trimHyphens(text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')).replace(/^\d/, '_$&'),
];
/** Past this many ids, looking for the nearest to each broken link would cost more than it helps. */
const MOST_SUGGESTED_FROM = 2000;
const idsOf = (0,memoize/* memoize */.B)(({ headings, anchors }) => new Set([...headings.map(({ id }) => id), ...anchors].filter(Boolean)));
const spellingsOf = (0,memoize/* memoize */.B)(findSpellings);
/** The id in the page that a decoded fragment means, in GitHub's spelling or another's. */
function findAnchor(summary, fragment) {
    if (idsOf(summary).has(fragment))
        return fragment;
    const spellings = spellingsOf(summary);
    const wanted = fragment.normalize().toLowerCase();
    return spellings.get(wanted) ?? spellings.get(wanted.replace(/^user-content-/, ''));
}
function nearestAnchor(summary, fragment, mayCompare) {
    if (idsOf(summary).size > MOST_SUGGESTED_FROM || !mayCompare(idsOf(summary).size))
        return undefined;
    const ids = [...idsOf(summary)].filter((id) => !id.startsWith('zp-'));
    return (0,nearest/* nearest */.p)(fragment, ids) ?? ids.find((id) => fragment.length > 3 && id.includes(fragment.toLowerCase()));
}
/** The id of the heading that stands in a translation where `id` does in its original, if both have the same outline. */
function counterpartOf(id, original, translation) {
    const isParallel = original.headings.length === translation.headings.length &&
        original.headings.every(({ level }, index) => level === translation.headings[index]?.level);
    return ((isParallel && translation.headings[original.headings.findIndex((heading) => heading.id === id)]?.id) || undefined);
}
function findSpellings(summary) {
    const spellings = new Map();
    const add = (spelling, id) => {
        if (id !== '' && !spellings.has(spelling))
            spellings.set(spelling, id);
    };
    for (const id of idsOf(summary))
        add(id.normalize().toLowerCase(), id);
    for (const slug of OTHER_SLUGS)
        for (const { text, id } of summary.headings)
            add(slug(text.toLowerCase()).normalize(), id);
    return spellings;
}
function trimHyphens(text) {
    return text.replace(/^-|-$/g, '');
}

// EXTERNAL MODULE: ./src/site/links/target.ts
var links_target = __webpack_require__(69428);
;// CONCATENATED MODULE: ./src/site/links/resolve-link.ts









/** The one resolver: the URL to write for a link, and what is wrong with it, come from the same lookup. It changes nothing. */
function resolveLink(site, origin, raw, kind) {
    const written = expandAlias(site, raw.trim());
    const { path, query, fragment } = (0,urls/* splitUrl */.iM)(written);
    const isId = /^id:/i.test(path);
    if ((0,urls/* isExternalUrl */.tb)(written) && !isId)
        return { url: written };
    const target = path === ''
        ? { url: '', page: origin.page }
        : isId
            ? findId(site, origin, path)
            : findPath(site, origin, path, kind);
    if (query === '' && fragment === '')
        return target;
    // A redirect's target may have a query or fragment of its own.
    const own = (0,urls/* splitUrl */.iM)(target.url);
    const url = own.path + (query || own.query);
    if (!target.page || fragment === '')
        return (0,links_target/* withUrl */.E)(target, url + (fragment || own.fragment));
    return withAnchor(site, (0,links_target/* withUrl */.E)(target, url), target.page, fragment);
}
function expandAlias(site, written) {
    const [, name = '', rest = ''] = /^([a-z][a-z\d+.-]*):(.*)$/is.exec(written) ?? [];
    const aliases = site.loaded.config.link_aliases;
    const template = Object.hasOwn(aliases, name) ? aliases[name] : undefined;
    if (template === undefined)
        return written;
    const { path, query, fragment } = (0,urls/* splitUrl */.iM)(rest);
    return template.replaceAll('{}', () => path) + query + fragment;
}
function findId(site, { edition }, written) {
    const id = (0,urls/* decodeLeniently */.t4)(written.slice('id:'.length));
    const original = (0,editions/* defaultEdition */.C8)(edition.version).byId.get(id);
    const page = edition.byId.get(id) ?? (original && edition.byKey.get(original.key));
    if (!page) {
        const hint = (0,nearest/* didYouMean */.a)(mayCompare(edition.version, edition.byId.size) ? (0,nearest/* nearest */.p)(id, edition.byId.keys()) : undefined) ||
            ' Add it to the front matter of the page.';
        return {
            url: site.urls.page(`${edition.prefix}/`),
            fault: (0,diagnostic/* warning */.$e)('link-id', `No page has the id "${id}".${hint}`),
        };
    }
    const other = edition.repeatedIds.get(id)?.content;
    if (!other || !page.content)
        return (0,find_in_site/* pageTarget */.ZJ)(page);
    const message = `Both ${site.displayPath(page.content.file)} and ${site.displayPath(other.file)} have the id "${id}". Change one.`;
    return { ...(0,find_in_site/* pageTarget */.ZJ)(page), fault: (0,diagnostic/* warning */.$e)('link-id', message) };
}
/** A generated page has no anchors. Undefined for one that the user wrote in HTML, which is not ours to check. */
function onGeneratedPage(site, target, page, name) {
    if (page.type === 'front_page' && site.loaded.html.frontPage !== undefined)
        return undefined;
    if (/^(?:top|readme)$/i.test(name))
        return target;
    const message = `${page.route} is a generated page, with no heading or anchor "#${name}". Remove the anchor, or link to a page that has it.`;
    return { ...target, fault: (0,diagnostic/* warning */.$e)('link-anchor', message) };
}
function withAnchor(site, target, page, fragment) {
    const [name = '', ...directives] = (0,urls/* decodeLeniently */.t4)(fragment.slice(1)).split(':~:');
    const asWritten = (0,links_target/* withUrl */.E)(target, target.url + fragment);
    const { content } = page;
    if (name === '')
        return asWritten;
    if (!content)
        return onGeneratedPage(site, target, page, name) ?? asWritten;
    const id = findAnchor(content.document.summary, name);
    if (id === name || (id === undefined && name.toLowerCase() === 'top'))
        return asWritten;
    if (id !== undefined)
        return { ...target, url: `${target.url}#${[id, ...directives].map(encodeURIComponent).join(':~:')}` };
    // A translation has its own headings. A link to one of the original's still stays in the reader's language.
    const original = target.url === '' ? undefined : (0,editions/* defaultEdition */.C8)(page.edition.version).byKey.get(page.key)?.content;
    const originalId = original && original !== content ? findAnchor(original.document.summary, name) : undefined;
    if (original && originalId !== undefined) {
        const own = counterpartOf(originalId, original.document.summary, content.document.summary);
        return own === undefined ? target : (0,links_target/* withUrl */.E)(target, `${target.url}#${encodeURIComponent(own)}`);
    }
    // GitHub's own anchors: a line of the source, and the README below a folder's files.
    const { forge } = page.edition.version;
    if (/^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/.test(name))
        return forge ? { url: `${forge.fileUrl(content.file)}?plain=1${fragment}` } : { ...target, url: page.url };
    if (name === 'readme')
        return { ...target, url: page.url };
    const suggestion = nearestAnchor(content.document.summary, name, (count) => mayCompare(page.edition.version, count));
    const where = target.url === '' ? 'This page' : site.displayPath(content.file);
    const hint = (0,nearest/* didYouMean */.a)(suggestion && `#${suggestion}`) || ' Link to one of its headings, or add the anchor.';
    return { ...asWritten, fault: (0,diagnostic/* warning */.$e)('link-anchor', `${where} has no heading or anchor "#${name}".${hint}`) };
}


/***/ }),

/***/ 69428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withUrl),
/* harmony export */   N: () => (/* binding */ configOrigin)
/* harmony export */ });
function withUrl({ page, copy, wanted, sought, fault, suggestion, isUnpublished }, url) {
    return { url, page, copy, wanted, sought, fault, suggestion, isUnpublished };
}
/** The origin of a URL that the config gives for one edition. */
function configOrigin(edition) {
    return { edition, folder: edition.version.sourceFolder, isConfig: true };
}


/***/ }),

/***/ 25243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lc: () => (/* binding */ readFolderFile),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   sR: () => (/* binding */ buildFolders)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_mounts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8483);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95514);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19112);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63359);





function isFolder(entry) {
    return 'entries' in entry;
}
function buildFolders(edition, blogs) {
    const folders = new Map();
    const folderAt = (path) => {
        let folder = folders.get(path);
        if (!folder) {
            folder = describeFolder(edition, path);
            folders.set(path, folder);
            if (path !== '')
                folderAt((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)).entries.push(folder);
        }
        return folder;
    };
    for (const page of edition.pages) {
        if (!(0,_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .isListed */ .yy)(page) || page.type === 'post')
            continue;
        const folder = folderAt((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(page.key));
        if (folder.index !== page)
            folder.entries.push(page);
    }
    for (const blog of blogs) {
        const folder = folderAt(blog.folder);
        folder.index = blog.index;
        if (!blog.index.content)
            folder.title = blog.index.title;
    }
    for (const folder of folders.values())
        folder.entries = sorted(folder.entries);
    return folderAt('');
}
/** A settings file of a folder, from the edition's language if that has its own. */
function readFolderFile(edition, folder, names) {
    const { tree, mounts, defaultLocaleFolder, report } = edition.version;
    const paths = [...new Set([edition.locale.code, defaultLocaleFolder, ''])].map((localeFolder) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(localeFolder, folder));
    for (const inRepository of paths.flatMap((path) => (0,_source_mounts_js__WEBPACK_IMPORTED_MODULE_1__/* .filesAt */ .Tl)(mounts, path))) {
        const found = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_2__/* .readDataFile */ .lD)(tree, inRepository, names, report);
        if (found)
            return found;
    }
    return undefined;
}
function describeFolder(edition, path) {
    const found = edition.byKey.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path, 'index'));
    const index = found && (path === '' || (0,_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .isListed */ .yy)(found)) && found.type !== 'post' ? found : undefined;
    const book = path === '' ? undefined : readFolderFile(edition, path, ['book.yml', 'book.yaml', 'kb.yml', 'kb.yaml'])?.values;
    const category = readFolderFile(edition, path, ['_category_.json', '_category_.yml'])?.values;
    const content = index?.content;
    // An inferred title names the first section of an index page, which says less than the folder's name.
    const indexTitle = content?.meta.navigationTitle ?? (content?.titleIsInferred ? undefined : content?.title);
    const order = book?.order ?? category?.position;
    return {
        path,
        title: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(book?.title) ?? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(category?.label) ?? indexTitle ?? (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .titleFromName */ .Aw)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)),
        description: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(book?.description),
        isBook: book !== undefined,
        index,
        entries: [],
        order: typeof order === 'number' ? order : content?.meta.order,
    };
}
/** By `order` or number prefix; then pages before folders, each by name. */
function sorted(entries) {
    return entries
        .map((entry) => {
        const name = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(isFolder(entry) ? entry.path : entry.key);
        const order = (isFolder(entry) ? entry.order : entry.content?.meta.order) ?? (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .orderPrefixOf */ .S9)(name);
        // A prefix orders folders and pages as one list, and a folder that holds one page reads as a page.
        const isGroup = isFolder(entry) && entry.entries.length > 0 && !/^[\d[]/.test(name);
        return { entry, order, key: `${name.startsWith('[') ? 0 : isGroup ? 2 : 1}${(0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .naturalKey */ .XX)(name)}` };
    })
        .sort((a, b) => (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .compareOrder */ .wn)(a.order, b.order) || (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.key, b.key))
        .map(({ entry }) => entry);
}


/***/ }),

/***/ 45035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ flatten),
/* harmony export */   Fh: () => (/* binding */ firstUrlOf),
/* harmony export */   K1: () => (/* binding */ navigationTitleOf),
/* harmony export */   RM: () => (/* binding */ createNode)
/* harmony export */ });
function createNode(fields, children = []) {
    const { title, description, page, url, number, isExpanded, isByAddress, badge = page?.content?.meta.navigationBadge, } = fields;
    const node = {
        title,
        description,
        page,
        url,
        badge,
        number,
        isExpanded,
        isByAddress,
        children,
        parent: undefined,
        position: 0,
        count: 0,
    };
    children.forEach((child, position) => {
        child.parent = node;
        child.position = position;
        node.count += child.count + (child.page?.content ? 1 : 0);
    });
    return node;
}
function navigationTitleOf(page) {
    return page.content?.meta.navigationTitle ?? page.title;
}
/** A node's own URL, or else that of the first entry below it. */
function firstUrlOf(node) {
    return node.url ?? node.page?.url ?? (node.children[0] ? firstUrlOf(node.children[0]) : '');
}
/** `root` and all below it, in reading order. */
function flatten(root, found = []) {
    found.push(root);
    for (const child of root.children)
        flatten(child, found);
    return found;
}


/***/ }),

/***/ 66856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ pageHtml)
/* harmony export */ });
/* harmony import */ var _core_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94536);

/** The page's Markdown as HTML, with its holes filled and with an H1 if it had none. Empty for a generated page. */
function pageHtml(site, page) {
    const { content, title } = page;
    if (!content)
        return '';
    const { html, leadHeadingLength } = content.document.html();
    const { headings } = content.document.summary;
    let filled = html[0] ?? '';
    site.links.get(page)?.holes.forEach((text, index) => (filled += text + (html[index + 1] ?? '')));
    if (headings.some(({ level }) => level === 1))
        return filled;
    const lead = headings[0];
    if (leadHeadingLength === undefined || lead?.text !== title)
        return `<h1>${(0,_core_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(title)}</h1>\n${filled}`;
    return `<h1${lead.id && ` id="${(0,_core_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(lead.id)}"`}>${(0,_core_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(title)}</h1>${filled.slice(leadHeadingLength)}`;
}


/***/ }),

/***/ 62847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ pageAt),
/* harmony export */   H: () => (/* binding */ addPage)
/* harmony export */ });
/** Adds a page at an address, or returns undefined if that is taken. */
function addPage(site, edition, address, fields) {
    const { route, url, outputPath } = address;
    const { type, key, title, description, content, isFallback } = fields;
    const page = {
        type,
        edition,
        key,
        route,
        url,
        outputPath,
        title: title || site.title,
        description,
        content,
        isFallback,
    };
    if (site.table.claim(outputPath, { kind: 'page', page }) === undefined)
        return undefined;
    edition.pages.push(Object.freeze(page));
    edition.byKey.set(key, page);
    return page;
}
/** The page that has `route` below the edition's prefix. */
function pageAt(site, edition, route) {
    const claim = site.table.get(site.urls.outputPath(edition.prefix + route));
    return claim?.kind === 'page' ? claim.page : undefined;
}


/***/ }),

/***/ 18873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ withSymbolsSpelt),
/* harmony export */   H3: () => (/* binding */ routeOfSegments),
/* harmony export */   W4: () => (/* binding */ routeOfSlug),
/* harmony export */   aJ: () => (/* binding */ routeOfKey),
/* harmony export */   tF: () => (/* binding */ slugOf),
/* harmony export */   vU: () => (/* binding */ firstReleaseRoute)
/* harmony export */ });
/* harmony import */ var _core_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90299);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63359);



/** One segment of a route. A name with no letter or digit, such as `+++`, gets a stable stand-in. */
function slugOf(name) {
    const slug = name
        .toLowerCase()
        .normalize()
        .replace(/(?:[^\p{L}\p{N}\p{M}.-]\p{M}*)+/gu, '-')
        .replace(/^-+|(?<!-)-+$/g, '');
    return /^\.*$/.test(slug) ? (0,_core_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hashOf */ .q)(name).slice(0, 8) : slug;
}
/** The route of a page's key, such as `01-cli/tool` or `01-cli/index`. */
function routeOfKey(key, stripsOrderPrefix) {
    return routeOfSegments(key.split('/').map((name) => slugOf(stripsOrderPrefix ? (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .stripOrderPrefix */ .P6)(name) : name)));
}
const SYMBOL_NAMES = new Map(Object.entries({
    '+': 'plus',
    '#': 'sharp',
    '&': 'and',
    '@': 'at',
    '*': 'star',
    $: 'dollar',
    '%': 'percent',
    '!': 'bang',
    '=': 'equals',
    '~': 'tilde',
    '^': 'caret',
}));
/** `c++` as `c-plus-plus`, for a key whose route would otherwise be another page's. */
function withSymbolsSpelt(key) {
    return key.replace(/[+#&@*$%!=~^]/g, (symbol) => ` ${SYMBOL_NAMES.get(symbol)} `);
}
function routeOfSegments(segments) {
    return `/${segments.join('/')}`.replace(/\/index$/, '/');
}
/** A `slug` starts at the route of the page's folder, or at the root after a `/`. Undefined if it leaves the site. */
function routeOfSlug(slug, folderRoute) {
    const path = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(slug.startsWith('/') ? '' : folderRoute, slug.replace(/\.(?:md|html)$/, ''));
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .leavesRoot */ .hs)(path))
        return undefined;
    if (path === '')
        return '/';
    return routeOfSegments([...path.split('/').map(slugOf), ...(slug.endsWith('/') ? ['index'] : [])]);
}
/** The route that `@v0` gave a file, which sites link to. Undefined where it had none. */
function firstReleaseRoute(path) {
    const segments = path
        .replace(_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN_EXTENSION */ .MI, '')
        .toLowerCase()
        .split('/')
        .map((name) => name.replace(/[^a-z\d.-]+/g, '-').replace(/^-+|(?<!-)-+$/g, ''));
    return segments.some((segment) => /^\.*$/.test(segment)) ? undefined : routeOfSegments(segments);
}


/***/ }),

/***/ 22368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ feedPathOf),
/* harmony export */   J3: () => (/* binding */ DIAGRAM_FOLDER),
/* harmony export */   O5: () => (/* binding */ searchScopeOf),
/* harmony export */   _b: () => (/* binding */ SEARCH_MODULE),
/* harmony export */   dt: () => (/* binding */ DIAGRAM_MODULE)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19112);


// Output paths that an emitter writes and that pages refer to.
const SEARCH_MODULE = '_zeropress/search.js';
const DIAGRAM_FOLDER = '_zeropress/mermaid';
const DIAGRAM_MODULE = `${DIAGRAM_FOLDER}/diagrams.js`;
/** Each language has one feed, which old versions share. The default language's is at the root. */
function feedPathOf(site, edition) {
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(edition.locale === site.locales[0] ? '' : (0,_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .sameLanguageIn */ .MA)(site.current, edition).prefix, 'feed.xml');
}
function searchScopeOf(site, edition) {
    return site.urls.file(`${edition.prefix}/`.slice(1));
}


/***/ }),

/***/ 62107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L_: () => (/* binding */ absentSubmoduleAt),
/* harmony export */   NS: () => (/* binding */ isLfsPointer),
/* harmony export */   vr: () => (/* binding */ SUBMODULE_FIX),
/* harmony export */   zJ: () => (/* binding */ lfsWarnings)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5799);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);



// What a repository has and a plain checkout of it lacks.
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
const SUBMODULE_FIX = 'Give actions/checkout "submodules: true", or run "git submodule update --init".';
function isLfsPointer(head) {
    return head.toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER;
}
/** One warning for all of a version's pointers. */
function lfsWarnings([file, ...others]) {
    if (file === undefined)
        return [];
    const more = others.length > 0 ? `, as are ${others.length} more` : '';
    const message = `This is a Git LFS pointer and not the file itself${more}. Give actions/checkout "lfs: true", or run "git lfs pull".`;
    return [(0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('file-lfs-pointer', message, { file })];
}
const absentSubmodulesOf = (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .B)((tree) => {
    const text = tree.kind('.gitmodules') === 'file' ? tree.read('.gitmodules').toString() : '';
    return [...text.matchAll(/^\s*path\s*=\s*"?([^"\r\n]+)/gm)]
        .map(([, path = '']) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(path.trim()).normalize())
        .filter((path) => tree.kind(path) !== undefined && tree.list(path).length === 0);
});
/** The submodule that is not checked out and would hold `path`. */
function absentSubmoduleAt(tree, path) {
    return absentSubmodulesOf(tree).find((submodule) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathWithin */ .RY)(submodule, path) !== undefined);
}


/***/ }),

/***/ 14771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ Field)
/* harmony export */ });
/* harmony import */ var _core_data_one_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39967);
/* harmony import */ var _core_data_pointer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97033);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);



/** One value of the front matter. Each reading gives undefined where the value is not of that kind. */
class Field {
    value;
    pointer;
    frontMatter;
    constructor(frontMatter, value = frontMatter.values, pointer = '') {
        this.frontMatter = frontMatter;
        this.value = value;
        this.pointer = pointer;
    }
    get line() {
        return (0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_0__/* .lineOf */ .cA)(this.frontMatter.lines, this.pointer);
    }
    /** The first of these keys that has a value. A key left blank has none. */
    child(...keys) {
        if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isJsonObject */ .O)(this.value))
            return undefined;
        for (const key of keys) {
            const value = Object.hasOwn(this.value, key) ? this.value[key] : undefined;
            if (hasValue(value))
                return new Field(this.frontMatter, value, (0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_0__/* .childPointer */ .Y2)(this.pointer, key));
        }
        return undefined;
    }
    /** A list's items, or else the value alone. */
    items() {
        if (!Array.isArray(this.value))
            return [this];
        return this.value.flatMap((item, index) => hasValue(item) ? [new Field(this.frontMatter, item, (0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_0__/* .childPointer */ .Y2)(this.pointer, index))] : []);
    }
    /** On one line, with a number as it was typed. */
    text() {
        if (typeof this.value === 'object')
            return undefined;
        if (typeof this.value === 'string')
            return (0,_core_data_one_line_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .T)(this.value);
        return this.frontMatter.spellings[this.pointer] ?? String(this.value);
    }
    /** Text with its line. True and false are switches in other generators, and never name anything. */
    written() {
        const value = typeof this.value === 'boolean' ? undefined : this.text();
        return value === undefined ? undefined : { value, line: this.line };
    }
    number() {
        if (typeof this.value === 'number')
            return this.value;
        const text = this.text() ?? '';
        return /^[+-]?\d{1,15}(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
    }
    boolean() {
        const text = this.text() ?? '';
        if (/^(?:true|yes|on|1)$/i.test(text))
            return true;
        return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
    }
}
function hasValue(value) {
    return value !== undefined && value !== null && (typeof value !== 'string' || /[^\s\p{Cc}]/u.test(value));
}


/***/ }),

/***/ 8483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ fileIn),
/* harmony export */   MZ: () => (/* binding */ sitePathOf),
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   vI: () => (/* binding */ mountOf)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);

function fileIn(mount, pathInFolder) {
    const inside = (folder) => folder === '' || pathInFolder === '' ? folder + pathInFolder : `${folder}/${pathInFolder}`;
    return { file: inside(mount.folder), path: inside(mount.path), pathInFolder, isDocs: mount.isDocs };
}
/** The innermost mount that holds a path of the repository. */
function mountOf(mounts, file) {
    let found;
    for (const mount of mounts) {
        if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(mount.folder, file) !== undefined && (!found || mount.folder.length > found.folder.length))
            found = mount;
    }
    return found;
}
/** Where a path of the repository lies among the site's pages, whether or not it exists. */
function sitePathOf(mounts, file) {
    const mount = mountOf(mounts.filter(({ hasPages }) => hasPages), file);
    return mount && (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(mount.path, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(mount.folder, file) ?? '');
}
/** The paths of the repository that would lie at `path` among the site's pages. */
function filesAt(mounts, path) {
    return mounts.flatMap((mount) => {
        const rest = mount.hasPages ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(mount.path, path) : undefined;
        return rest === undefined ? [] : (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(mount.folder, rest);
    });
}


/***/ }),

/***/ 43578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ openTree)
/* harmony export */ });
/* harmony import */ var _repository_disk_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17184);
/* harmony import */ var _repository_git_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89737);
/* harmony import */ var _publication_following_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69544);



function openTree(origin) {
    const tree = origin.kind === 'git' ? new _repository_git_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .GitTree */ .x(origin.root, origin.commit) : new _repository_disk_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .DiskTree */ .C(origin.root);
    return origin.followsSymlinks ? new _publication_following_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .FollowingTree */ .S(tree) : tree;
}


/***/ }),

/***/ 60680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ readPageMeta)
});

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(93132);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/script-url.ts
var script_url = __webpack_require__(57448);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/source/meta/addresses.ts




function readAddresses(fields) {
    const address = (field) => {
        const written = field.written();
        if (written && faultOf(written.value) === undefined)
            return written;
        fields.ignore(field, 'a path on this site, with no "..", query or fragment');
        return undefined;
    };
    // `aliases` are old addresses in some tools and other titles in others. Only a root path is surely an address.
    const aliases = fields.list('aliases').filter(({ value }) => value.startsWith('/') && faultOf(value) === undefined);
    return {
        path: readPath(fields),
        slug: fields.first('slug', address),
        id: fields.expect('id', 'a name', (field) => field.written()),
        redirectFrom: [
            ...fields.list('redirect_from', address),
            ...aliases.map((alias) => ({ ...alias, isAlias: true })),
        ],
        redirectTo: fields.list('redirect_to').find(({ value }) => !(0,script_url/* isScriptUrl */.P)(value)),
        slugHistory: fields.list('slug_history', address),
    };
}
function readPath(fields) {
    const field = fields.field('path');
    if (!field)
        return undefined;
    const written = field.written();
    const fault = written ? (faultOf(written.value) ?? slashFaultOf(written.value)) : 'is not text';
    if (fault === undefined)
        return written;
    const message = `"path" is ${(0,quote/* quote */.h)(field.value)}, which ${fault}. Write a route such as "guides/install".`;
    fields.report((0,diagnostic/* error */.z3)('front-matter-path', message, { file: fields.file, line: field.line }));
    return undefined;
}
function faultOf(path) {
    const decoded = (0,urls/* decodeLeniently */.t4)(path);
    if (/^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(path))
        return 'is a URL';
    if (/[?#]/.test(path))
        return 'has a query or a fragment';
    if (/[\\\p{Cc}]/u.test(decoded))
        return 'holds a backslash or a control character';
    return decoded.split('/').includes('..') ? 'holds ".."' : undefined;
}
function slashFaultOf(path) {
    if (path.startsWith('/') || path.endsWith('/'))
        return 'starts or ends with a slash';
    return path.split('/').some((segment) => segment === '' || segment === '.') ? 'has an empty segment' : undefined;
}

// EXTERNAL MODULE: ./src/core/data/pointer.ts
var pointer = __webpack_require__(97033);
;// CONCATENATED MODULE: ./src/source/meta/parse-date.ts
// Date.parse is no help here: it reads most spellings in the machine's time zone, and guesses at the rest.
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const ZONE_HOURS = new Map(Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    est: -5,
    edt: -4,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
    cet: 1,
    cest: 2,
    jst: 9,
    kst: 9,
}));
const LONGEST_DATE = 80;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME = /(?:t|,? (?:at )?)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?)? ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>[0-5]\d)?)?(?: \([a-z ]+\)| [a-z]{3,4})?$/;
const DAYS = [
    /^(?<year>\d{4})[-/.年년] ?(?<month>\d\d?)[-/.月월] ?(?<day>\d\d?)[.日일]?$/,
    /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
    /^(?<year>\d{4})[- /](?<month>[a-z]+)[- /](?<day>\d\d?)$/,
    /^(?<month>[a-z]+)\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(?<year>\d{4})$/,
    /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?:of )?(?<month>[a-z]+)\.?,?[- /](?<year>\d{4})$/,
];
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/;
/** Reads the usual spellings of a day, with or without a time. A time with no zone is UTC. */
function parseDate(written) {
    if (written.length > LONGEST_DATE)
        return undefined;
    const text = written.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ').replace(WEEKDAY, '');
    const time = TIME.exec(text);
    const offset = time?.groups ? millisecondsOf(time.groups) : 0;
    const [day, other] = readingsOf(text.slice(0, time?.index));
    if (day === undefined || offset === undefined)
        return undefined;
    if (other !== undefined)
        return { either: [day, other] };
    return { iso: new Date(Date.parse(day) + offset).toISOString(), day };
}
/** `2024-03-01`, if the calendar has such a day. */
function calendarDay(year, month, day) {
    const date = new Date(Date.UTC(year, month - 1, day));
    const exists = year >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
    return exists ? date.toISOString().slice(0, 10) : undefined;
}
function readingsOf(text) {
    for (const pattern of DAYS) {
        const { year, month, day } = pattern.exec(text)?.groups ?? {};
        if (month === undefined)
            continue;
        const number = Number(month) || MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month)) + 1;
        const found = calendarDay(Number(year), number, Number(day));
        return found === undefined ? [] : [found];
    }
    const [, a = 0, b = 0, year = 0] = YEAR_LAST.exec(text)?.map(Number) ?? [];
    return [...new Set([calendarDay(year, a, b), calendarDay(year, b, a)])].filter((day) => day !== undefined);
}
/** From midnight UTC of the written day. */
function millisecondsOf(time) {
    const [hour = 0, minute = 0, second = 0] = [time.hour, time.minute, time.second].map((part) => Number(part ?? 0));
    const named = ZONE_HOURS.get(time.zone ?? 'utc');
    const hours = Number(time.hours ?? 0);
    if (named === undefined || hour > (time.half ? 12 : 23) || minute > 59 || second > 60 || hours > 14)
        return undefined;
    const zoneMinutes = time.sign ? Number(`${time.sign}1`) * (hours * 60 + Number(time.minutes ?? 0)) : named * 60;
    const fullHour = time.half ? (hour % 12) + (time.half === 'p' ? 12 : 0) : hour;
    const milliseconds = Number((time.fraction ?? '').slice(0, 3).padEnd(3, '0'));
    return ((fullHour * 60 + minute - zoneMinutes) * 60 + second) * 1000 + milliseconds;
}

;// CONCATENATED MODULE: ./src/source/meta/dates.ts





const A_DATE = 'a date such as 2024-03-01 or 2024-03-01T09:30:00Z';
/** Words with which other generators ask for a date from elsewhere. */
const KEYWORD = /^(?:git(?: created| last modified)?|created|last modified)$/i;
const IN_NAME = /^(\d{4})[-_.](\d\d?)[-_.](\d\d?)(?!\d)/;
const IN_FOLDERS = /(?:^|\/)(\d{4})\/(\d\d?)\/(\d\d?)(?:\/[^/]+\/(?:index|readme)\.[^/]+|[-/][^/]+|\.[a-z][^/]*)$/i;
function readDates(fields) {
    // In other generators these keys may also hold a switch or an object, which the alias table leads into.
    const read = (field) => (0,json/* isJsonObject */.O)(field.value) || field.boolean() !== undefined || KEYWORD.test(field.text() ?? '')
        ? undefined
        : readDate(fields, field, A_DATE);
    const updatedAt = fields.field('updated_at');
    const updatedSource = ['none', 'git'].find((source) => source === updatedAt?.text());
    const exact = updatedAt && !updatedSource ? readDate(fields, updatedAt, `"none", "git" or ${A_DATE}`) : undefined;
    return {
        date: fields.first('date', read) ?? dateFromPath(fields.file),
        updated: updatedSource ? undefined : (exact ?? fields.first('updated', read)),
        updatedSource,
    };
}
function readDate(fields, field, wanted) {
    const reading = parseDate(field.text() ?? '');
    if (!reading)
        fields.ignore(field, wanted);
    else if ('iso' in reading)
        return { value: reading.iso, day: reading.day, line: field.line };
    else {
        const message = `"${(0,pointer/* nameOfPointer */.ak)(field.pointer)}" is ${(0,quote/* quote */.h)(field.value)}, which is ambiguous, so it is ignored. Write ${reading.either.join(' or ')}.`;
        fields.report((0,diagnostic/* warning */.$e)('date-ambiguous', message, { file: fields.file, line: field.line }));
    }
    return undefined;
}
/** From the start of the file's or its folder's name, or from `2024/03/01/` folders. */
function dateFromPath(file) {
    const [name = '', folder = ''] = file.split('/').reverse();
    for (const match of [IN_NAME.exec(name), IN_NAME.exec(folder), IN_FOLDERS.exec(file)]) {
        const day = match && calendarDay(Number(match[1]), Number(match[2]), Number(match[3]));
        if (day)
            return { value: `${day}T00:00:00.000Z`, day, line: 1 };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/source/meta/aliases.ts
/**
 * Every front matter key but those that keep a page back (see `page-status.ts`), then
 * other generators' spellings of it. The first that holds a usable value counts.
 * A dot leads into an object, and `!` marks a spelling that says the opposite.
 *
 * Keys that would move a page (`permalink`, `url`) are absent on purpose: `@v0` ignored them, and its URLs must last.
 */
const ALIASES = {
    title: [],
    description: ['summary', 'excerpt'],
    'seo.title': ['seoTitle', 'seo_title'],
    'seo.description': ['seoDescription', 'seo_description'],
    search: ['!search_exclude', '!search.exclude', 'pagefind', '!exclude_search', '!excludeFromSearch', 'searchable'],
    discoverability: [],
    unlisted: [],
    index: ['!noindex'],
    sitemap: ['!sitemap.disable', '!sitemap_exclude'],
    deprecated: [],
    path: [],
    slug: [],
    id: [],
    redirect_from: ['redirectFrom'],
    redirect_to: [],
    aliases: [],
    slug_history: ['slugHistory'],
    order: ['nav_order', 'sidebar_position', 'weight', 'sidebar.order', 'navigation.order', 'eleventyNavigation.order'],
    navigation: ['!nav_exclude', '!sidebar.hidden', '!toc_hide'],
    'navigation.title': ['sidebar_label', 'sidebar.label', 'sidebarTitle', 'linkTitle', 'nav_title'],
    'navigation.badge': ['sidebar.badge', 'sidebar.badge.text'],
    prev: [],
    next: [],
    banner: ['banner.content'],
    head: [],
    layout: [],
    date: ['date.created', 'publishedAt', 'published_at', 'datePublished', 'publishDate', 'pubDate', 'published'],
    updated_at: [],
    updated: [
        'date.updated',
        'last_update',
        'last_update.date',
        'lastmod',
        'last_modified_at',
        'lastUpdated',
        'updatedAt',
        'updatedDate',
        'dateModified',
    ],
    tags: ['tag', 'taxonomies.tags'],
    category: ['categories', 'taxonomies.categories'],
    topics: ['topic'],
    author: ['authors'],
    series: [],
    seriesOrder: ['series_order', 'series_weight'],
    pinned: ['pin', 'sticky', 'recommend'],
    related: ['recommend'],
    cover: ['cover.image', 'cover.src', 'image', 'image.src', 'image.path', 'image.url', 'cover_image', 'heroImage'],
    coverAlt: ['cover.alt', 'image.alt', 'cover_alt', 'imageAlt'],
    featured_image: [],
    hero: [],
    features: [],
    meta: [],
    data: [],
};

// EXTERNAL MODULE: ./src/source/meta/field.ts
var field = __webpack_require__(14771);
;// CONCATENATED MODULE: ./src/source/meta/fields.ts





const SPELLINGS = new Map(Object.entries(ALIASES).map(([key, others]) => [
    key,
    [key, ...others].map((name) => ({ path: name.replace('!', '').split('.'), isOpposite: name.startsWith('!') })),
]));
/** A page's front matter, looked up through the alias table. */
class Fields {
    file;
    report;
    root;
    constructor(frontMatter, file, report) {
        this.root = new field/* Field */.D(frontMatter);
        this.file = file;
        this.report = report;
    }
    /** The first spelling of `key` of which `read` can make something. */
    first(key, read) {
        for (const { path, isOpposite } of SPELLINGS.get(key) ?? []) {
            const field = path.reduce((parent, name) => parent?.child(name), this.root);
            const value = field && read(field, isOpposite);
            if (value !== undefined)
                return value;
        }
        return undefined;
    }
    field(key) {
        return this.first(key, (field) => field);
    }
    /** Like `first`, with a warning for an unusable value. Another generator's key may mean something else there. */
    expect(key, wanted, read) {
        return this.first(key, (field, isOpposite) => {
            const value = read(field, isOpposite);
            if (value === undefined && field.pointer === `/${key}`)
                this.ignore(field, wanted);
            return value;
        });
    }
    text(key) {
        return this.first(key, (field) => field.written())?.value;
    }
    flag(key) {
        return this.first(key, readFlag);
    }
    /** One value or a list of them. */
    list(key, read = (item) => item.written()) {
        const found = this.first(key, (field) => {
            const items = field.items().flatMap((item) => read(item) ?? []);
            return items.length > 0 ? items : undefined;
        });
        return found ?? [];
    }
    ignore(field, wanted, hint = '') {
        const message = `"${(0,pointer/* nameOfPointer */.ak)(field.pointer)}" is ${(0,quote/* quote */.h)(field.value)}, so it is ignored. Write ${wanted}.${hint}`;
        this.report((0,diagnostic/* warning */.$e)('front-matter-value', message, { file: this.file, line: field.line }));
    }
}
function readFlag(field, isOpposite) {
    const value = field.boolean();
    return value === undefined ? undefined : value !== isOpposite;
}
/** Without its undefined keys, so that it is the same after a trip through JSON. */
function compact(object) {
    const kept = {};
    for (const key in object)
        if (object[key] !== undefined)
            kept[key] = object[key];
    return kept;
}

;// CONCATENATED MODULE: ./src/source/meta/grouping.ts


function readGrouping(fields) {
    const seriesOrder = fields.expect('seriesOrder', 'a number', (field) => field.number());
    return {
        tags: readNames(fields, 'tags'),
        categories: readNames(fields, 'category').map(({ value }) => value),
        topics: readNames(fields, 'topics').map(({ value }) => value),
        authors: fields.first('author', (field) => field.items().flatMap((item) => readAuthor(item) ?? [])) ?? [],
        series: fields.first('series', (field) => readSeries(field, seriesOrder)),
        seriesOrder,
        related: fields.list('related', readRelated),
    };
}
/** A list, or one text with commas. An item is a name or an object that has one. */
function readNames(fields, key) {
    const names = fields.first(key, (field) => {
        const items = field.items().flatMap((item) => {
            const name = (item.child('name', 'label', 'title', 'slug', 'id') ?? item).text();
            if (name === undefined)
                return [];
            // The singular `category: "Tips, tricks"` is one name.
            const isJoined = item === field && typeof item.value === 'string' && field.pointer !== '/category';
            return (isJoined ? name.split(/[,，、]/) : [name]).map((part) => ({ value: part.trim(), line: item.line }));
        });
        return items.length > 0 ? items : undefined;
    });
    const seen = new Set(['']);
    return (names ?? []).filter(({ value }) => !seen.has(value) && seen.add(value));
}
function readRelated(field) {
    // `recommend` is a list of pages in one generator, and a switch or a rank in others.
    if (field.pointer === '/recommend' && (field.boolean() ?? field.number()) !== undefined)
        return undefined;
    return (field.child('id', 'path', 'link', 'url') ?? field).written();
}
function readAuthor(field) {
    const name = (field.child('name', 'key', 'id') ?? field).written()?.value;
    if (name === undefined)
        return undefined;
    const url = (...keys) => {
        const found = field.child(...keys);
        const text = (found?.child('src') ?? found)?.text();
        return text === undefined || (0,script_url/* isScriptUrl */.P)(text) ? undefined : text;
    };
    return compact({ name, url: url('url', 'link', 'to'), avatar: url('avatar', 'image_url', 'image', 'picture') });
}
function readSeries(field, seriesOrder) {
    // Of a list of series, the first counts.
    const [series] = field.items();
    const id = (series?.child('id', 'name', 'title') ?? series)?.written()?.value;
    if (!series || id === undefined)
        return undefined;
    return compact({
        id,
        title: series.child('title', 'name')?.text(),
        index: series.child('index', 'order', 'part')?.number() ?? seriesOrder,
        label: series.child('label')?.text(),
    });
}

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
;// CONCATENATED MODULE: ./src/source/meta/head.ts

const ATTRIBUTES = { meta: ['name', 'property', 'content'], link: ['rel', 'href', 'hreflang', 'type', 'title'] };
const DESCRIBING_LINK = /^(?:alternate|author|canonical|license|me)$/;
/** Reads `{tag, attributes}` or `[tag, attributes]`. A tag that could run or load anything is left out. */
function readHeadTag(field) {
    const [name, list] = Array.isArray(field.value)
        ? field.items()
        : [field.child('tag'), field.child('attributes', 'attrs')];
    const tag = name?.text();
    if ((tag !== 'meta' && tag !== 'link') || !list || !(0,json/* isJsonObject */.O)(list.value))
        return [];
    const attributes = {};
    for (const key of ATTRIBUTES[tag]) {
        const value = list.child(key)?.text();
        if (value !== undefined)
            attributes[key] = value;
    }
    const { name: metaName, property, content, rel = '', href = '' } = attributes;
    const isUsable = tag === 'meta' ? content && (metaName ?? property) : DESCRIBING_LINK.test(rel) && /^https?:\/\//i.test(href);
    return isUsable ? [{ tag, attributes }] : [];
}

;// CONCATENATED MODULE: ./src/source/meta/presentation.ts





const IMAGE_PATH = /^\S+\.(?:a?png|avif|gif|ico|jpe?g|svg|webp)(?:[?#]\S*)?$|^(?:https?:)?\/\S+$/i;
function readPresentation(fields) {
    return {
        cover: fields.first('cover', (field) => field.written()),
        coverAlt: fields.text('coverAlt'),
        featuredImage: fields.expect('featured_image', "an image's path or URL", (field) => field.written()),
        deprecated: fields.first('deprecated', readDeprecation),
        // Elsewhere `banner` is often a picture.
        banner: fields.first('banner', (field) => (IMAGE_PATH.test(field.text() ?? '') ? undefined : field.written())),
        head: fields.field('head')?.items().flatMap(readHeadTag) ?? [],
        previous: fields.first('prev', readNeighbour),
        next: fields.first('next', readNeighbour),
        hero: fields.first('hero', readHero),
        features: fields.field('features')?.items().flatMap(readFeature) ?? [],
    };
}
function readNeighbour(field) {
    return field.value === false ? false : (field.child('link', 'url') ?? field).written();
}
/** True, the successor's address, a message, or an object with both. */
function readDeprecation(field) {
    if ((0,json/* isJsonObject */.O)(field.value)) {
        return compact({
            successor: field.child('successor', 'replacedBy', 'replaced_by', 'supersededBy', 'by', 'link')?.written(),
            message: field.child('message', 'reason')?.text(),
        });
    }
    const flag = field.boolean();
    if (flag !== undefined)
        return flag ? {} : undefined;
    const written = field.written();
    if (!written)
        return undefined;
    return isAddress(written.value) ? { successor: written } : { message: written.value };
}
/** One word that is not a version number, or a path to a Markdown file, which may hold spaces. */
function isAddress(text) {
    if (!text.includes(' '))
        return !/^v?\d[\d.x-]*$/.test(text);
    return (0,paths/* isMarkdown */.sl)((0,urls/* splitUrl */.iM)(text).path) && !/^[^./]* /.test(text);
}
function readHero(field) {
    if (!(0,json/* isJsonObject */.O)(field.value))
        return undefined;
    const actions = (field.child('actions')?.items() ?? []).flatMap((action) => {
        const text = action.child('text', 'label')?.text();
        const link = action.child('link', 'url', 'href')?.written();
        return text !== undefined && link ? [{ text, link }] : [];
    });
    return compact({
        name: field.child('name', 'title')?.text(),
        text: field.child('text')?.text(),
        tagline: field.child('tagline')?.text(),
        image: readImage(field.child('image')),
        actions,
    });
}
function readImage(field) {
    const src = (field?.child('src', 'light', 'file') ?? field)?.written();
    return src && compact({ src, dark: field?.child('dark')?.written(), alt: field?.child('alt')?.text() ?? '' });
}
function readFeature(field) {
    const title = field.child('title')?.text();
    if (title === undefined)
        return [];
    const details = field.child('details', 'description')?.text();
    const icon = readImage(field.child('icon'))?.src;
    const isImage = IMAGE_PATH.test(icon?.value ?? '');
    // An icon in text is an emoji. Markup, or a name from some icon set, has nothing to show here.
    const emoji = isImage || /[a-z<]/i.test(icon?.value ?? '') ? undefined : icon?.value;
    return [
        compact({ title, details, link: field.child('link')?.written(), icon: emoji, image: isImage ? icon : undefined }),
    ];
}

// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
;// CONCATENATED MODULE: ./src/source/meta/visibility.ts


const DISCOVERABILITIES = ['default', 'noindex', 'delist'];
function readVisibility(fields) {
    const isUnlisted = fields.flag('unlisted') === true;
    const isIndexed = fields.first('index', (field, isOpposite) => 
    // Some generators order pages with a numeric `index`.
    field.number() === undefined ? readFlag(field, isOpposite) : undefined);
    const implied = isUnlisted ? 'delist' : isIndexed === false ? 'noindex' : 'default';
    const written = readDiscoverability(fields);
    const discoverability = written === 'default' ? implied : written;
    return {
        discoverability,
        inSitemap: discoverability !== 'delist' && isIndexed !== false && fields.flag('sitemap') !== false,
        inSearch: discoverability !== 'delist' && fields.flag('search') !== false,
        inNavigation: fields.flag('navigation') ?? !isUnlisted,
    };
}
function readDiscoverability(fields) {
    const field = fields.field('discoverability');
    const text = field?.text()?.toLowerCase() ?? '';
    const known = DISCOVERABILITIES.find((choice) => choice === text);
    if (field && !known) {
        fields.ignore(field, '"default", "noindex" or "delist"', (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(text, DISCOVERABILITIES)));
    }
    return known ?? 'default';
}

;// CONCATENATED MODULE: ./src/source/page-meta.ts







/** What a page's front matter says. `file` is the page's path in the repository, which may also give its date. */
function readPageMeta(frontMatter, file, report) {
    const fields = new Fields(frontMatter, file, report);
    return compact({
        title: fields.expect('title', 'text, in quotes if it has brackets', (field) => field.text()),
        description: fields.expect('description', 'text, in quotes if it has brackets', (field) => field.written())?.value,
        seoTitle: fields.text('seo.title'),
        seoDescription: fields.text('seo.description'),
        ...readVisibility(fields),
        ...readAddresses(fields),
        order: fields.expect('order', 'a number', (field) => field.number()),
        navigationTitle: fields.text('navigation.title'),
        navigationBadge: fields.text('navigation.badge'),
        layout: fields.text('layout'),
        ...readDates(fields),
        ...readGrouping(fields),
        pinned: fields.expect('pinned', 'true or false', readPin) ?? false,
        ...readPresentation(fields),
        meta: readThemeMeta(fields),
        data: fields.field('data')?.value,
    });
}
/** Some generators pin a post with a rank. */
function readPin(field) {
    const rank = field.number();
    return rank === undefined ? field.boolean() : rank > 0;
}
function readThemeMeta(fields) {
    const field = fields.field('meta');
    // Some generators write head tags as a list here.
    if (!field || Array.isArray(field.value))
        return {};
    if (!(0,json/* isJsonObject */.O)(field.value)) {
        fields.ignore(field, 'keys with text, numbers, true, false or null');
        return {};
    }
    const entries = Object.entries(field.value).flatMap(([key, value]) => {
        if (typeof value !== 'object' || value === null)
            return [[key, value]];
        fields.ignore(field.child(key) ?? field, 'text, a number, true, false or null, or move it under "data"');
        return [];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 56530:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ hidingRule),
/* harmony export */   Ww: () => (/* binding */ isNotDocumentation),
/* harmony export */   kK: () => (/* binding */ loadFileRules)
/* harmony export */ });
async function loadFileRules(config) {
    return { includes: await matcher(config.include), excludes: await matcher(config.exclude) };
}
/** A pattern that names a folder matches all that it holds; a later `!pattern` takes paths back. */
async function matcher(patterns) {
    if (patterns.length === 0)
        return () => false;
    const { Minimatch } = await __webpack_require__.e(/* import() */ 100).then(__webpack_require__.bind(__webpack_require__, 90100));
    const rules = patterns.map((pattern) => {
        const glob = pattern.normalize().replace(/^!?(?:\.?\/)?|\/+$/g, '');
        const globs = [glob, `${glob}/**`].map((text) => new Minimatch(text, { dot: true, nocomment: true }));
        return { globs, isNegated: pattern.startsWith('!') };
    });
    return (path) => rules.findLast(({ globs }) => globs.some((glob) => glob.match(path)))?.isNegated === false;
}
/** The start of `path`, up to the segment that keeps it from being a page, and the rule in words. */
function hidingRule(path) {
    const match = /(?:^|\/)([_#][^/]*|[^/]*~|vendor)(?=\/|$)/.exec(path);
    if (!match)
        return undefined;
    const segment = match[1] ?? '';
    const start = path.slice(0, match.index + match[0].length);
    if (segment.startsWith('_'))
        return { start, reason: `"${segment}" starts with an underscore` };
    if (segment.startsWith('#'))
        return { start, reason: `"${segment}" starts with "#"` };
    return { start, reason: segment === 'vendor' ? 'it is in a "vendor" folder' : `"${segment}" ends with "~"` };
}
const VENDORED = /(?:^|\/)(?:vendor|third[_-]?party|3rd[_-]?party|bower_components|site-packages)(?:\/|$)/i;
const FORGE_TEMPLATE = /(?:^|\/)(?:pull_request|merge_request|issue)_templates?(?:[./]|$)/i;
/** In a whole repository: Markdown that is not the project's own documentation. */
function isNotDocumentation(path) {
    return VENDORED.test(path) || FORGE_TEMPLATE.test(path);
}


/***/ }),

/***/ 11428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ readStatus)
/* harmony export */ });
/* harmony import */ var _core_data_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93132);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _meta_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14771);



/** Whether front matter keeps its page back. A key in another case, or a value that is neither yes nor no, counts. */
function readStatus(frontMatter, file) {
    const root = new _meta_field_js__WEBPACK_IMPORTED_MODULE_1__/* .Field */ .D(frontMatter);
    let found = { status: 'published' };
    for (const key of Object.keys(frontMatter.values)) {
        const field = /^(?:(?:is[_-]?)?drafts?|status|published)$/i.test(key.trim()) ? root.child(key) : undefined;
        const status = field && statusOf(key, field, file);
        if (status?.status === 'withheld')
            return status;
        if (status?.status === 'draft' && (found.status === 'published' || !status.said))
            found = status;
    }
    return found;
}
function statusOf(key, field, file) {
    const place = { file, line: field.line };
    const name = key.trim().toLowerCase();
    const text = field.text();
    const isDraft = name === 'status' ? text?.toLowerCase() === 'draft' : field.boolean() === (name !== 'published');
    if (key === 'status' && text !== 'draft' && text !== 'published') {
        const message = `"status" is ${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .h)(field.value)}, so this page is not published. Write "published" or "draft".`;
        return {
            status: 'withheld',
            reason: 'its "status" is unknown',
            said: (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('front-matter-status', message, place),
        };
    }
    if (isDraft) {
        const isUsual = key === 'draft' || key === 'status' || key === 'published';
        const message = `"${key}" is taken to mean a draft, so this page is kept back. Write "draft: true" to silence this.`;
        return { status: 'draft', said: isUsual ? undefined : (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .notice */ .lm)('page-doubtful', message, place) };
    }
    // `published` also holds a date, a place or a publisher. Only a slip of "false" is in doubt.
    const isDoubtful = name === 'published' ? /^(?:f[aelsz]{2,5}|not? .*|draft|never)$/i.test(text ?? '') : name === 'draft';
    if (!isDoubtful || field.boolean() !== undefined)
        return undefined;
    const message = `"${key}" is ${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .h)(field.value)}, so this page may be a draft and is not published. Write true or false.`;
    return {
        status: 'withheld',
        reason: `its "${key}" is neither true nor false`,
        said: (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('front-matter-status', message, place),
    };
}


/***/ }),

/***/ 95514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   lD: () => (/* binding */ readDataFile),
/* harmony export */   lJ: () => (/* binding */ objectAt)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56107);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _data_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78248);






/**
 * Reads the first of `names` that is in `folder`. These files belong to other tools or are optional, so one
 * that cannot be read is a warning and counts as empty.
 */
function readDataFile(tree, folder, names, report) {
    const file = names.map((name) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, name)).find((path) => tree.kind(path) === 'file');
    if (file === undefined)
        return undefined;
    const warn = (found) => report(found.severity === 'error' ? { ...found, severity: 'warning' } : found);
    if (tree.size(file) > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataFileBytes) {
        warn((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('file-too-large', `This file is over ${(0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataFileBytes)}, so it is not read.`, { file }));
        return { file, values: {}, lines: {} };
    }
    const text = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(tree.read(file), file, warn);
    const parsed = text === undefined ? undefined : (0,_data_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDataFile */ .c)(text, file, warn);
    return { file, values: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isJsonObject */ .O)(parsed?.value) ? parsed.value : {}, lines: parsed?.lines ?? {} };
}
/** One text or a list of them. */
function textsOf(value) {
    return (Array.isArray(value) ? value : [value]).flatMap((item) => textOf(item) ?? []);
}
/** The object at `keys` below `value`, or an empty one. */
function objectAt(value, ...keys) {
    const found = keys.reduce((parent, key) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isJsonObject */ .O)(parent) ? parent[key] : undefined), value);
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isJsonObject */ .O)(found) ? found : {};
}
function textOf(value) {
    return typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined;
}


/***/ })

};
