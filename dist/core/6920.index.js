export const id = 6920;
export const ids = [6920];
export const modules = {

/***/ 25562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ FINGERPRINT),
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.8.0';
const FINGERPRINT = '66f4f640842c9400';


/***/ }),

/***/ 90299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** SHA-256 of the parts in order, in hexadecimal. */
function hashOf(...parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const part of parts)
        hash.update(part);
    return hash.digest('hex');
}


/***/ }),

/***/ 81221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   P0: () => (/* binding */ NOT_FOUND_ROUTE),
/* harmony export */   f: () => (/* binding */ Urls),
/* harmony export */   iM: () => (/* binding */ splitUrl),
/* harmony export */   t4: () => (/* binding */ decodeLeniently),
/* harmony export */   tb: () => (/* binding */ isExternalUrl)
/* harmony export */ });
const NOT_FOUND_ROUTE = '/404';
/** The one place where URLs and output paths are made. */
class Urls {
    /** `https://owner.github.io`, or undefined while the site's URL is unknown. */
    origin;
    /** `/repo`, encoded, or an empty string at a host's root. */
    base;
    style;
    constructor(siteUrl, style) {
        const url = siteUrl ? new URL(siteUrl) : undefined;
        this.origin = url?.origin;
        this.base = (url?.pathname ?? '').replace(/\/+/g, '/').replace(/\/$/, '');
        this.style = style;
    }
    /** Where a route is written in the destination. */
    outputPath(route) {
        const path = route.slice(1);
        if (route.endsWith('/'))
            return `${path}index.html`;
        return this.style === 'directory' && route !== NOT_FOUND_ROUTE ? `${path}/index.html` : `${path}.html`;
    }
    page(route) {
        if (this.style === 'html' || route === NOT_FOUND_ROUTE)
            return this.file(this.outputPath(route));
        return this.file(route.slice(1) + (this.style === 'directory' && !route.endsWith('/') ? '/' : ''));
    }
    file(outputPath) {
        return `${this.base}/${encodePath(outputPath)}`;
    }
    /** With the origin, if it is known and the URL has none of its own. */
    absolute(url) {
        if (isExternalUrl(url))
            return url;
        return this.origin === undefined ? undefined : this.origin + url;
    }
}
function isExternalUrl(url) {
    return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}
function encodePath(path) {
    // A trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
    return path.replace(/[^\w./~-]+/g, (run) => encodeURIComponent(Buffer.from(run).toString()).replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`));
}
/** Percent-decodes what can be decoded, and leaves the rest as written. */
function decodeLeniently(text) {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
        try {
            return decodeURIComponent(run);
        }
        catch {
            return run;
        }
    });
}
function splitUrl(url) {
    const [, path = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
    return { path, query, fragment };
}


/***/ }),

/***/ 6580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ doubtAbout),
  O: () => (/* binding */ evaluateConfig)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/generated/build-info.ts
var build_info = __webpack_require__(25562);
// EXTERNAL MODULE: ./src/core/hash.ts
var core_hash = __webpack_require__(90299);
;// CONCATENATED MODULE: ./src/importers/sandbox/cache.ts




const HASH_LENGTH = 64;
/** One entry for each config and each function of it that is called, so the cache does not grow. */
function entryPath(cacheFolder, { file, call }) {
    return (0,external_node_path_.join)(cacheFolder, 'configs', (0,core_hash/* hashOf */.q)(JSON.stringify([file, call?.pointer])).slice(0, 16));
}
/** An entry starts with this, so one that is damaged, or is for another request or release, does not count. */
function sealOf(request, body) {
    return (0,core_hash/* hashOf */.q)(JSON.stringify([build_info/* VERSION */.x, build_info/* FINGERPRINT */.l, request]), body);
}
function readCached(cacheFolder, request) {
    try {
        const text = (0,external_node_fs_.readFileSync)(entryPath(cacheFolder, request), 'utf8');
        const body = text.slice(HASH_LENGTH);
        return text.startsWith(sealOf(request, body)) ? JSON.parse(body) : undefined;
    }
    catch {
        return undefined;
    }
}
function writeCached(cacheFolder, request, entry) {
    const path = entryPath(cacheFolder, request);
    const body = JSON.stringify(entry);
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(`${path}.${process.pid}`, sealOf(request, body) + body, { flag: 'wx' });
        (0,external_node_fs_.renameSync)(`${path}.${process.pid}`, path);
    }
    catch {
        // A cache that cannot be written only makes the next build slower.
    }
}

// EXTERNAL MODULE: ./src/importers/sandbox/protocol.ts
var protocol = __webpack_require__(59611);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/source/publication/includable.ts
var includable = __webpack_require__(99751);
// EXTERNAL MODULE: ./src/source/publication/secrets.ts
var secrets = __webpack_require__(28989);
;// CONCATENATED MODULE: ./src/importers/sandbox/tree-view.ts





/** The part of a tree that a config may see. It remembers what was asked, which is all that the result depends on. */
class TreeView {
    tree;
    configFolder;
    seen = new Map();
    constructor(tree, configFile) {
        this.tree = tree;
        this.configFolder = (0,paths/* parentOf */.gN)(configFile);
    }
    get observations() {
        return [...this.seen.values()];
    }
    get filesRead() {
        return this.observations.flatMap(([question, path]) => (question === 'read' ? path : []));
    }
    kind(path) {
        return this.observe('kind', path, this.visibleKind(path));
    }
    read(path) {
        const isReadable = this.visibleKind(path) === 'file' && this.tree.size(path) <= limits/* LIMITS */.b1.dataFileBytes;
        return this.observe('read', path, isReadable ? new TextDecoder().decode(this.tree.read(path)) : null);
    }
    list(folder) {
        if (this.visibleKind(folder) !== 'folder')
            return this.observe('list', folder, null);
        const entries = this.tree.list(folder).flatMap(({ name }) => {
            const kind = this.visibleKind((0,paths/* joinPath */.uJ)(folder, name));
            return kind ? { name, isFolder: kind === 'folder' } : [];
        });
        return this.observe('list', folder, entries);
    }
    /** Whether an earlier evaluation would get the same answers now. */
    agreesWith(observations) {
        return observations.every(([question, path, hash]) => (0,core_hash/* hashOf */.q)(JSON.stringify(this[question](path))) === hash);
    }
    visibleKind(path) {
        const kind = this.tree.kind(path);
        return (kind === 'file' || kind === 'folder') && this.isVisible(path) ? kind : null;
    }
    /** A config may lie in a hidden folder that git does not track yet. What lies there with it is not hidden from it. */
    isVisible(path) {
        if ((0,includable/* mayInclude */.S)(this.tree, path))
            return true;
        const beside = (0,paths/* pathWithin */.RY)(this.configFolder, path);
        if (beside === undefined || (0,paths/* isPrivatePath */.PS)(beside) || (0,secrets/* isSecretPath */._p)(path))
            return false;
        return this.tree.kind(path) !== 'file' || !(0,secrets/* holdsPrivateKey */.jc)(this.tree.head(path));
    }
    observe(question, path, result) {
        this.seen.set(`${question} ${path}`, [question, path, (0,core_hash/* hashOf */.q)(JSON.stringify(result))]);
        return result;
    }
}

;// CONCATENATED MODULE: ./src/importers/sandbox/evaluate.ts





const LONGEST_CAUSE = 200;
/** The default export of a config in JavaScript or TypeScript, as JSON. Throws a DiagnosticError if there is none. */
async function evaluateConfig(tree, file, options = {}) {
    const { cacheFolder, workingFolder = (0,paths/* parentOf */.gN)(file), call, packages = {}, seconds } = options;
    const request = { file, workingFolder, call, packages, isLenient: false };
    const evaluated = (answer, view) => ({
        ...answer,
        dependsOn: view.filesRead.filter((path) => path !== file),
    });
    const cached = cacheFolder === undefined ? undefined : readCached(cacheFolder, request);
    const checked = new TreeView(tree, file);
    if (cached && checked.agreesWith(cached.observations))
        return evaluated(cached.answer, checked);
    const { runInMachine } = await Promise.all(/* import() */[__webpack_require__.e(4559), __webpack_require__.e(4576), __webpack_require__.e(8664)]).then(__webpack_require__.bind(__webpack_require__, 68664));
    const view = new TreeView(tree, file);
    let outcome = await runInMachine(view, request, seconds);
    // A config may catch the error for a missing file. One that does not gets unknown text in its place.
    if ('failure' in outcome && outcome.failure.missedFile) {
        outcome = await runInMachine(view, { ...request, isLenient: true }, seconds);
    }
    if ('failure' in outcome)
        throw cannotEvaluate(file, outcome.failure);
    const { answer } = outcome;
    if (cacheFolder !== undefined)
        writeCached(cacheFolder, request, { answer, observations: view.observations });
    return evaluated(answer, view);
}
function cannotEvaluate(config, { message, file = config, line }) {
    const cause = String(message).replaceAll(`${protocol/* VIRTUAL_ROOT */.T}/`, '').replace(/\s+/g, ' ').slice(0, LONGEST_CAUSE);
    const advice = 'It is read with no packages and an empty environment, and it may say which pages to keep back. ' +
        'Change it, or set "import": false in our config to build without it.';
    const text = `This config cannot be evaluated: ${cause.replace(/\.$/, '')}. ${advice}`;
    return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('config-not-evaluated', text, { file, line }));
}
/**
 * What is unknown of the value at `pointer`: the whole of it, a part, or a parent. A key that is absent from an
 * object into which something unknown was spread counts too.
 */
function doubtAbout({ value, unknown }, pointer) {
    return unknown.find((gap) => {
        if (`${gap.pointer}/`.startsWith(`${pointer}/`) || pointer.startsWith(`${gap.pointer}/`))
            return true;
        const parent = gap.pointer.endsWith('/-') ? gap.pointer.slice(0, -1) : undefined;
        if (parent === undefined || !pointer.startsWith(parent))
            return false;
        return !hasValueAt(value, parent + (pointer.slice(parent.length).split('/')[0] ?? ''));
    });
}
function hasValueAt(value, pointer) {
    const keys = pointer.split('/').slice(1);
    const step = (parent, key) => parent?.[key.replaceAll('~1', '/').replaceAll('~0', '~')];
    return keys.reduce(step, value) !== undefined;
}


/***/ }),

/***/ 59611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ VIRTUAL_ROOT)
/* harmony export */ });
/** Where a config believes the repository to be, so that no path of this machine reaches it. */
const VIRTUAL_ROOT = '/@repository';


/***/ }),

/***/ 49273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ pathInTree)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _protocol_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59611);


/**
 * A path in a config's value, as one from the repository's root. A relative one starts from `folder`. Undefined for
 * an absolute path outside the repository.
 */
function pathInTree(folder, written) {
    const path = written.replace(/^file:\/\//, '');
    return path.startsWith('/') ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(_protocol_js__WEBPACK_IMPORTED_MODULE_1__/* .VIRTUAL_ROOT */ .T.slice(1), (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path)) : (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, path);
}


/***/ }),

/***/ 45998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SA: () => (/* binding */ shareImageOf),
/* harmony export */   T5: () => (/* binding */ codeInHead),
/* harmony export */   fe: () => (/* binding */ serviceName),
/* harmony export */   oW: () => (/* binding */ faviconOf)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);

function faviconOf(head) {
    const icon = head.find(({ tag, attributes }) => tag === 'link' && /(?:^| )icon$/.test((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(attributes.rel) ?? ''));
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(icon?.attributes.href);
}
function shareImageOf(head) {
    const image = head.find(({ attributes }) => (attributes.property ?? attributes.name) === 'og:image');
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(image?.attributes.content);
}
/** For `passedOver`: what a site's `<head>` loaded that ours does not. */
function codeInHead(head) {
    const hasScripts = head.some(({ tag }) => tag === 'script');
    const hasStyles = head.some(({ tag, attributes }) => tag === 'style' || attributes.rel === 'stylesheet');
    return [...(hasScripts ? ['the scripts in "head"'] : []), ...(hasStyles ? ['the styles in "head"'] : [])];
}
const SERVICES = ['GitHub', 'GitLab', 'LinkedIn', 'YouTube', 'TikTok', 'RSS', 'QQ', 'WeChat', 'npm', 'Open Collective'];
/** The title of a social link that has only an icon: the icon's name, or else the link's host. */
function serviceName(icon, url) {
    if (icon === undefined || !/^[\w.-]+$/.test(icon))
        return /^\w+:\/\/(?:www\.)?([^/?#]+)/.exec(url)?.[1] ?? url;
    const name = icon.toLowerCase().replace(/\.com$/, '');
    const known = SERVICES.find((service) => service.replace(' ', '').toLowerCase() === name);
    return known ?? name.charAt(0).toUpperCase() + name.slice(1);
}


/***/ }),

/***/ 30126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $_: () => (/* binding */ requireKnown),
/* harmony export */   jQ: () => (/* binding */ packagesIn),
/* harmony export */   vY: () => (/* binding */ gapsIn)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);

/** Fails if a setting that decides what is published cannot be known, since a guess could publish what is kept back. */
function requireKnown({ unknown }, pointers, file) {
    for (const pointer of pointers) {
        const gap = unknown.find((each) => each.pointer === '' || `${each.pointer}/`.startsWith(`${pointer}/`));
        if (!gap)
            continue;
        const name = pointer.slice(pointer.lastIndexOf('/') + 1);
        const message = `"${name}" decides which pages are published, and it depends on ${gap.from ? `"${gap.from}"` : 'code'}, ` +
            'which is not run here. Write its value out, or set "import": false in our config to build without this file.';
        throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('config-not-evaluated', message, { file }));
    }
}
/** The packages whose results are the items of the list at `pointer`. */
function packagesIn({ unknown, madeBy }, pointer) {
    const isItem = (at) => at.startsWith(`${pointer}/`) && !at.includes('/', pointer.length + 1);
    const called = Object.entries(madeBy).flatMap(([at, name]) => (isItem(at) ? name : []));
    const others = unknown.flatMap((gap) => (isItem(gap.pointer) ? (gap.from ?? []) : []));
    return [...new Set([...called, ...others])];
}
/** For `passedOver`: what is missing from the setting at `pointer`, because a package or a generated file gives it. */
function gapsIn({ unknown }, pointer, setting) {
    const sources = unknown.flatMap((gap) => (pointer.test(gap.pointer) ? (gap.from ?? []) : []));
    return [...new Set(sources)].map((from) => `what "${from}" adds to ${setting}`);
}


/***/ }),

/***/ 86920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  translate: () => (/* binding */ translate)
});

// EXTERNAL MODULE: ./src/core/paths.ts
var core_paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/publication/file-rules.ts
var file_rules = __webpack_require__(56530);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/sandbox/evaluate.ts + 2 modules
var evaluate = __webpack_require__(6580);
// EXTERNAL MODULE: ./src/importers/sandbox/virtual-paths.ts
var virtual_paths = __webpack_require__(49273);
// EXTERNAL MODULE: ./src/importers/shared/doubts.ts
var doubts = __webpack_require__(30126);
// EXTERNAL MODULE: ./src/importers/shared/files.ts
var files = __webpack_require__(95914);
// EXTERNAL MODULE: ./src/importers/shared/path-aliases.ts
var path_aliases = __webpack_require__(10151);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var values = __webpack_require__(54771);
;// CONCATENATED MODULE: ./src/importers/starlight/languages.ts


/** From Starlight's `locales`, or else Astro's `i18n`. The default comes first. */
function languagesOf(starlight, astro) {
    const { locales, defaultLocale } = starlight.locales ? starlight : fromAstro((0,read_data/* objectAt */.lJ)(astro.i18n));
    const written = (0,read_data/* objectAt */.lJ)(locales);
    const all = Object.entries(written).map(([key, locale]) => {
        const { lang, label } = (0,read_data/* objectAt */.lJ)(locale);
        const tag = (0,read_data/* textOf */.b6)(lang) ?? key;
        return { code: key === 'root' && !(tag in written) ? tag : key, tag, label: (0,read_data/* textOf */.b6)(label), isRoot: key === 'root' };
    });
    const main = all.find(({ code }) => code === defaultLocale) ?? all.find(({ isRoot }) => isRoot) ?? all[0];
    return main ? [main, ...all.filter((language) => language !== main)] : [{ code: 'en', tag: 'en', isRoot: true }];
}
function fromAstro({ locales, defaultLocale = null, routing }) {
    const entries = (0,values/* listOf */.c3)(locales).map((locale) => {
        const path = (0,read_data/* textOf */.b6)(locale) ?? (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(locale).path) ?? '';
        const [lang = path] = (0,values/* listOf */.c3)((0,read_data/* objectAt */.lJ)(locale).codes);
        const isRoot = (path === defaultLocale || lang === defaultLocale) && (0,read_data/* objectAt */.lJ)(routing).prefixDefaultLocale !== true;
        return [isRoot ? 'root' : path, { lang }];
    });
    return { locales: Object.fromEntries(entries), defaultLocale };
}
function localesOf(languages) {
    if (languages.length === 1 && languages[0]?.isRoot)
        return undefined;
    return Object.fromEntries(languages.map(({ code, tag, label }) => [code, (0,values/* withoutEmpty */.C2)({ label, language: tag === code ? undefined : tag })]));
}
/** A text that is written once, or once for each language tag. */
function textIn(written, { tag, code }) {
    return (0,read_data/* textOf */.b6)(written) ?? (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(written)[tag]) ?? (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(written)[code]);
}

// EXTERNAL MODULE: ./src/importers/shared/branding.ts
var branding = __webpack_require__(45998);
// EXTERNAL MODULE: ./src/importers/starlight/front-matter.ts
var front_matter = __webpack_require__(33741);
;// CONCATENATED MODULE: ./src/importers/starlight/passed-over.ts




/** Integrations whose work we do too. */
const BUILT_IN = [
    '@astrojs/starlight',
    '@astrojs/markdoc',
    '@astrojs/mdx',
    '@astrojs/sitemap',
    'astro-expressive-code',
    'astro-mermaid',
];
/** What the config has that changes nothing here, apart from Starlight's own plugins. */
function passedOver(answer, starlight) {
    const integrations = (0,doubts/* packagesIn */.jQ)(answer, '/integrations').filter((name) => !BUILT_IN.includes(name));
    const changesMarkdown = answer.unknown.some(({ pointer }) => /^\/markdown\/.*Plugins\//.test(pointer));
    return [
        ...integrations.map((name) => `the integration "${name}"`),
        ...(changesMarkdown ? ['the plugins in "markdown"'] : []),
        ...(0,read_data/* textsOf */.CB)(starlight.customCss).map((path) => `the stylesheet "${path}"`),
        ...(Object.keys((0,read_data/* objectAt */.lJ)(starlight.components)).length > 0 ? ['the overrides in "components"'] : []),
        ...(starlight.routeMiddleware ? ['the route middleware'] : []),
        ...(0,branding/* codeInHead */.T5)((0,front_matter/* headOf */.Uo)(starlight.head)),
        ...(0,doubts/* gapsIn */.vY)(answer, /^\/integrations\/\d+\/sidebar/, 'the sidebar'),
    ];
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/importers/starlight/sidebar.ts






/** Starlight's `sidebar`. An `autogenerate` becomes a `folder`, which the dialect fills in when the site is built. */
function itemsOf(written, languages) {
    return (0,values/* listOf */.c3)(written).flatMap((entry) => {
        const item = (0,json/* isJsonObject */.O)(entry) ? entry : { slug: entry };
        const link = linkOf(item, languages[0]);
        const items = itemsOf(item.items, languages);
        const { directory, collapsed: foldsFolders } = (0,read_data/* objectAt */.lJ)(item.autogenerate);
        const folder = typeof directory === 'string' ? (0,core_paths/* joinPath */.uJ)(directory) || '.' : undefined;
        const isGroup = items.length > 0 || folder !== undefined;
        if (link === undefined && !isGroup)
            return [];
        const isFolded = (item.label === undefined ? foldsFolders : item.collapsed) === true;
        const badge = textIn((0,read_data/* objectAt */.lJ)(item.badge).text ?? item.badge, languages[0]);
        const collapsed = isGroup && !isFolded ? false : undefined;
        const translated = (0,values/* withoutEmpty */.C2)({ ...titlesOf(item, languages), link, badge, collapsed, folder, items });
        return [Object.keys(translated).join() === 'link' && link && !link.endsWith('/') ? link : translated];
    });
}
/** As a path on the site in the default language. */
function linkOf({ slug, link }, { code, isRoot }) {
    const written = typeof slug === 'string' ? (0,core_paths/* joinPath */.uJ)(slug).replace(/^index$/, '') : link;
    if (typeof written !== 'string')
        return undefined;
    return (0,urls/* isExternalUrl */.tb)(written) ? written : `${isRoot ? '' : `/${code}`}/${written.replace(/^\//, '')}`;
}
function titlesOf({ label, translations }, languages) {
    const [main, ...others] = languages;
    const byTag = (0,json/* isJsonObject */.O)(label) ? label : (0,read_data/* objectAt */.lJ)(translations);
    const titles = others.flatMap((language) => {
        const title = textIn(byTag, language);
        return title === undefined ? [] : [[language.code, title]];
    });
    return { title: textIn(byTag, main) ?? (0,read_data/* textOf */.b6)(label), titles: Object.fromEntries(titles) };
}

;// CONCATENATED MODULE: ./src/importers/starlight/plugins.ts






const BLOG = 'starlight-blog';
const TOPICS = 'starlight-sidebar-topics';
const TRANSLATED = [BLOG, TOPICS, 'starlight-auto-sidebar'];
/** `pointer` leads to Starlight's `plugins`, and `plugins` is the value there. */
function readPlugins(answer, pointer, plugins, languages) {
    const [main] = languages;
    const names = (0,doubts/* packagesIn */.jQ)(answer, pointer);
    const optionsOf = (name) => (0,values/* listOf */.c3)(plugins).find((_, index) => answer.madeBy[`${pointer}/${index}`] === name) ??
        answer.unknown.find((gap) => gap.from === name && gap.pointer.startsWith(pointer))?.list;
    const topics = (0,values/* objectsOf */.iZ)(optionsOf(TOPICS));
    const menu = topics.flatMap((topic) => {
        const title = textIn(topic.label, main);
        return title === undefined ? [] : [{ title, url: linkOf(topic, main) }];
    });
    const sidebars = {};
    for (const [index, topic] of topics.entries()) {
        const path = `/${(0,core_paths/* joinPath */.uJ)((0,read_data/* textOf */.b6)(topic.link) ?? '')}`;
        const items = itemsOf(topic.items, languages);
        if (items.length > 0)
            sidebars[path in sidebars ? `${path}-${index}` : path] = items;
    }
    const blog = (0,read_data/* objectAt */.lJ)(optionsOf(BLOG));
    if (names.includes(BLOG) && blog.navigation !== 'none') {
        menu.push({ title: textIn(blog.title, main) ?? 'Blog', url: `/${(0,core_paths/* joinPath */.uJ)((0,read_data/* textOf */.b6)(blog.prefix) ?? 'blog')}/` });
    }
    return {
        menu,
        sidebars,
        authors: authorsOf((0,read_data/* objectAt */.lJ)(blog.authors)),
        others: names.filter((name) => !TRANSLATED.includes(name)),
    };
}
function authorsOf(written) {
    return Object.fromEntries(Object.entries(written).map(([id, author]) => {
        const { name, url, picture } = (0,read_data/* objectAt */.lJ)(author);
        // A picture among the sources is not published unless a page uses it.
        const avatar = (0,read_data/* textOf */.b6)(picture)?.startsWith('.') ? undefined : (0,read_data/* textOf */.b6)(picture);
        return [id, (0,values/* withoutEmpty */.C2)({ name: (0,read_data/* textOf */.b6)(name), url: (0,read_data/* textOf */.b6)(url), avatar })];
    }));
}

;// CONCATENATED MODULE: ./src/importers/starlight/project-files.ts



const EXTENSIONS = ['ts', 'mts', 'js', 'mjs'];
/** The folders that imports and pictures may start with: `/src`, the `paths` of tsconfig.json, and Vite's aliases. */
function aliasesOf(tree, project, astro) {
    const typescript = (0,read_data/* readDataFile */.lD)(tree, project, ['tsconfig.json', 'jsconfig.json'], () => undefined);
    const { baseUrl, paths } = (0,read_data/* objectAt */.lJ)(typescript?.values.compilerOptions);
    const aliases = { '/src': (0,core_paths/* joinPath */.uJ)(project, 'src'), src: (0,core_paths/* joinPath */.uJ)(project, 'src') };
    for (const [pattern, targets] of Object.entries((0,read_data/* objectAt */.lJ)(paths))) {
        const [target] = (0,read_data/* textsOf */.CB)(targets);
        if (!pattern.endsWith('/*') || !target?.endsWith('*'))
            continue;
        aliases[pattern.slice(0, -2)] = (0,core_paths/* joinPath */.uJ)(project, (0,read_data/* textOf */.b6)(baseUrl) ?? '', target.slice(0, -1)) || '.';
    }
    for (const [name, target] of Object.entries((0,read_data/* objectAt */.lJ)(astro.vite, 'resolve', 'alias'))) {
        if (typeof target !== 'string' || !/^[./]/.test(target))
            continue;
        aliases[name.replace(/\/$/, '')] = (0,virtual_paths/* pathInTree */.H)(project, target) ?? (0,core_paths/* joinPath */.uJ)(project, target);
    }
    return { aliases, file: typescript?.file };
}
/** The file that defines the collections, and what its text says of the docs. It is not evaluated. */
function collectionOf(tree, srcDir) {
    const file = ['content.config', 'content/config']
        .flatMap((name) => EXTENSIONS.map((extension) => (0,core_paths/* joinPath */.uJ)(srcDir, `${name}.${extension}`)))
        .find((path) => tree.kind(path) === 'file');
    const text = file === undefined ? '' : tree.read(file).toString();
    return { file, hasLoader: /\bdocsLoader\(/.test(text), makesIds: /\bdocsLoader\(\s*\{\s*generateId\b/.test(text) };
}

;// CONCATENATED MODULE: ./src/importers/starlight/redirects.ts


const PARAMETER = /\[(?:\.\.\.)?\w+\]/;
/** Astro's `redirects`. One with a parameter at its end stands for each of the pages, whose `ids` are given. */
function redirectsOf(written, ids, isDirectory) {
    const pairs = Object.entries((0,read_data/* objectAt */.lJ)(written)).flatMap(([from, target]) => {
        const to = (0,read_data/* textOf */.b6)(target) ?? (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(target).destination);
        if (to === undefined)
            return [];
        if (!PARAMETER.test(from))
            return [[from, to]];
        const folder = (0,core_paths/* joinPath */.uJ)(to.split(PARAMETER)[0] ?? '');
        return ids.flatMap((id) => {
            const rest = (0,core_paths/* pathWithin */.RY)(folder, id);
            const matches = rest !== undefined && (from.includes('[...') || (rest !== '' && !rest.includes('/')));
            return matches && PARAMETER.test(to) ? [[from.replace(PARAMETER, () => rest), `/${id}`]] : [];
        });
    });
    const pages = new Set(ids);
    const addressOf = (path) => path && isDirectory && !path.endsWith('.html') ? `/${path}/` : `/${path}`;
    return Object.fromEntries(pairs.flatMap(([from, to]) => PARAMETER.test(from) || pages.has((0,core_paths/* joinPath */.uJ)(from)) ? [] : [[addressOf((0,core_paths/* joinPath */.uJ)(from)), to]]));
}

;// CONCATENATED MODULE: ./src/importers/starlight/site.ts





/** `locate` turns the path of a file in the project into one from the folder of pages. */
function siteOf(starlight, main, locate) {
    const head = (0,front_matter/* headOf */.Uo)(starlight.head);
    return (0,values/* withoutEmpty */.C2)({
        title: textIn(starlight.title, main),
        description: (0,read_data/* textOf */.b6)(starlight.description),
        locale: main.tag,
        logo: (0,front_matter/* imageOf */.dT)(starlight.logo, locate),
        favicon: (0,read_data/* textOf */.b6)(starlight.favicon)?.replace(/^(?!\w+:)\.?\/?/, '/') ?? (0,branding/* faviconOf */.oW)(head),
        share_image: (0,branding/* shareImageOf */.SA)(head),
        links: linksOf(starlight.social),
    });
}
/** A list of links, or in earlier versions an object with a URL for each service. */
function linksOf(social) {
    const byIcon = Object.entries((0,read_data/* objectAt */.lJ)(social)).map(([icon, href]) => ({ icon, href }));
    return [...(0,values/* objectsOf */.iZ)(social), ...byIcon].flatMap(({ icon, label, href }) => {
        const url = (0,read_data/* textOf */.b6)(href);
        return url === undefined ? [] : { title: (0,read_data/* textOf */.b6)(label) ?? (0,branding/* serviceName */.fe)((0,read_data/* textOf */.b6)(icon), url), url };
    });
}

// EXTERNAL MODULE: ./src/importers/starlight/slugs.ts
var slugs = __webpack_require__(63176);
;// CONCATENATED MODULE: ./src/importers/starlight/translate.ts

















const STARLIGHT = '@astrojs/starlight';
async function translate(tree, file, cacheFolder) {
    const project = (0,core_paths/* parentOf */.gN)(file);
    const evaluated = await (0,evaluate/* evaluateConfig */.O)(tree, file, { cacheFolder });
    const astro = (0,read_data/* objectAt */.lJ)(evaluated.value);
    const integrations = (0,values/* listOf */.c3)(astro.integrations);
    const index = integrations.findIndex((_, at) => evaluated.madeBy[`/integrations/${at}`] === STARLIGHT);
    if (!(0,doubts/* packagesIn */.jQ)(evaluated, '/integrations').includes(STARLIGHT))
        return undefined;
    (0,doubts/* requireKnown */.$_)(evaluated, ['/srcDir'], file);
    const starlight = (0,read_data/* objectAt */.lJ)(integrations[index]);
    const folderOf = (key, usual) => (0,virtual_paths/* pathInTree */.H)(project, (0,read_data/* textOf */.b6)(astro[key]) ?? usual) ?? (0,core_paths/* joinPath */.uJ)(project, usual);
    const [srcDir, publicFolder] = [folderOf('srcDir', 'src'), folderOf('publicDir', 'public')];
    const source = (0,core_paths/* joinPath */.uJ)(srcDir, 'content/docs');
    const paths = (0,files/* filesBelow */.D)(tree, source);
    const pages = paths.filter((path) => slugs/* PAGE_EXTENSION */.w.test(path));
    const routes = (0,files/* filesBelow */.D)(tree, (0,core_paths/* joinPath */.uJ)(srcDir, 'pages')).filter((path) => !(0,file_rules/* hidingRule */.E7)(path));
    const { aliases, file: aliasFile } = aliasesOf(tree, project, astro);
    const collection = collectionOf(tree, srcDir);
    const languages = languagesOf(starlight, astro);
    const plugins = readPlugins(evaluated, `/integrations/${index}/plugins`, starlight.plugins, languages);
    const isDirectory = ((0,read_data/* objectAt */.lJ)(astro.build).format ?? 'directory') === 'directory';
    const options = (0,values/* withoutEmpty */.C2)({
        aliases,
        format: isDirectory ? undefined : 'file',
        keep_file_names: collection.makesIds || undefined,
        prefix_default_locale: !languages[0].isRoot || undefined,
    });
    const locate = (path) => (0,files/* pathFrom */.I)(source, (0,path_aliases/* expandAlias */.V)(path, aliases) ?? (0,virtual_paths/* pathInTree */.H)(project, path) ?? (0,core_paths/* joinPath */.uJ)(project, path));
    const sidebar = itemsOf(starlight.sidebar, languages);
    const config = (0,values/* withoutEmpty */.C2)({
        dialect: (0,values/* withoutEmpty */.C2)({
            name: 'starlight',
            base: (0,read_data/* textOf */.b6)(astro.base)?.replace(/^\/$/, '') || undefined,
            options,
        }),
        site: siteOf(starlight, languages[0], locate),
        // The loader of Astro 5 passes over files with an underscore, but no longer over such folders.
        include: collection.hasLoader && pages.some((path) => (0,file_rules/* hidingRule */.E7)((0,core_paths/* parentOf */.gN)(path))) ? ['**/[^_]*.{md,mdx}'] : [],
        follow_symlinks: paths.some((path) => tree.kind((0,core_paths/* joinPath */.uJ)(source, path)) === 'symlink') || undefined,
        folders: [
            ...(tree.kind(publicFolder) ? [{ source: (0,files/* pathFrom */.I)(source, publicFolder), type: 'files' }] : []),
            ...(routes.some((path) => slugs/* PAGE_EXTENSION */.w.test(path))
                ? [{ source: (0,files/* pathFrom */.I)(source, (0,core_paths/* joinPath */.uJ)(srcDir, 'pages')) }]
                : []),
        ],
        locales: localesOf(languages),
        menus: plugins.menu.length > 0 ? { primary: { items: plugins.menu } } : undefined,
        sidebar: sidebar.length > 0 ? sidebar : plugins.sidebars,
        redirects: redirectsOf(astro.redirects, pages.map((path) => (0,slugs/* idOf */.T)(path, {}, collection.makesIds)), isDirectory),
        authors: plugins.authors,
    });
    const coded = routes.filter((path) => /\.(?:astro|[jt]s|html)$/.test(path));
    return {
        source,
        config,
        dependsOn: [...evaluated.dependsOn, ...[aliasFile, collection.file].flatMap((path) => path ?? [])],
        passedOver: [
            ...plugins.others.map((name) => `the plugin "${name}"`),
            ...passedOver(evaluated, starlight),
            ...(coded.length > 0 ? [`the pages that are code in ${(0,core_paths/* joinPath */.uJ)(srcDir, 'pages')}`] : []),
        ],
    };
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


/***/ })

};
