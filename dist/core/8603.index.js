export const id = 8603;
export const ids = [8603];
export const modules = {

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

/***/ 18603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readBook: () => (/* binding */ readBook)
});

// EXTERNAL MODULE: ./src/core/data/pointer.ts
var pointer = __webpack_require__(97033);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/files.ts
var files = __webpack_require__(95914);
// EXTERNAL MODULE: ./src/importers/shared/read-config.ts
var read_config = __webpack_require__(47444);
;// CONCATENATED MODULE: ./src/importers/mdbook/redirects.ts


/** In `output.html.redirect`, a relative target starts from the old address. Ours start from the site's root. */
function readRedirects(table) {
    const result = { redirects: {}, keys: new Map(), passedOver: [] };
    for (const [key, value] of Object.entries(table)) {
        const from = (0,paths/* joinPath */.uJ)(key);
        const target = targetOf((0,read_data/* textOf */.b6)(value) ?? '', from);
        if (key.includes('#'))
            result.passedOver.push(`the redirect of the heading "${key}"`);
        else if (target === undefined)
            result.passedOver.push(`the redirect of "${key}", which leaves the book`);
        else {
            result.redirects[`/${from}`] = target;
            result.keys.set(`/${from}`, key);
        }
    }
    return result;
}
function targetOf(written, from) {
    if (/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(written))
        return written;
    const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(written) ?? [];
    const joined = (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(from), path);
    return (0,paths/* leavesRoot */.hs)(joined) ? undefined : `/${joined}${joined && path.endsWith('/') ? '/' : ''}${rest}`;
}

// EXTERNAL MODULE: ./src/importers/mdbook/summary.ts
var summary = __webpack_require__(7128);
;// CONCATENATED MODULE: ./src/importers/mdbook/read-book.ts







/** Preprocessors whose syntax we read, or which change no page. */
const UNDERSTOOD = new Set('links index admonish alerts katex mermaid tabs toc pagetoc variables emojicodes'.split(' '));
const DIRECTIONS = ['ltr', 'rtl'];
function readBook(tree, file) {
    const { values, lines } = (0,read_config/* readConfig */.X)(tree, file);
    const root = (0,paths/* parentOf */.gN)(file);
    const html = (0,read_data/* objectAt */.lJ)(values, 'output', 'html');
    const source = (0,paths/* joinPath */.uJ)(root, (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(values, 'book').src) ?? 'src');
    const theme = (0,paths/* joinPath */.uJ)(root, (0,read_data/* textOf */.b6)(html.theme) ?? 'theme');
    const favicon = ['svg', 'png'].map((type) => `${theme}/favicon.${type}`).find((path) => tree.kind(path) === 'file');
    const { redirects, keys, passedOver } = readRedirects((0,read_data/* objectAt */.lJ)(html, 'redirect'));
    const underscored = (0,summary/* readSummary */.L)(tree, source)?.chapters.filter((path) => /(?:^|\/)(?:_|vendor\/)/.test(path)) ?? [];
    const variables = variablesOf((0,read_data/* objectAt */.lJ)(values, 'preprocessor', 'variables', 'variables'));
    const config = {
        dialect: { name: 'mdbook', base: (0,read_data/* textOf */.b6)(html['site-url']), options: optionsOf(values, root, source) },
        site: { ...siteOf(values), favicon: favicon && (0,files/* pathFrom */.I)(source, favicon) },
        follow_symlinks: true,
        ...(underscored.length > 0 && { include: underscored }),
        ...(keys.size > 0 && { redirects }),
        ...(Object.keys(variables).length > 0 && { variables }),
    };
    const places = { '/site/locale': { file, line: lines['/book/language'] } };
    for (const [from, key] of keys) {
        places[(0,pointer/* pointerOf */.rq)(['redirects', from])] = { file, line: lines[(0,pointer/* pointerOf */.rq)(['output', 'html', 'redirect', key])] };
    }
    const hasTemplate = tree.kind(`${theme}/index.hbs`) === 'file';
    return {
        source,
        config,
        places,
        dependsOn: [(0,paths/* joinPath */.uJ)(source, summary/* SUMMARY */.$)],
        passedOver: [...extrasOf(values), ...(hasTemplate ? [`the template "${theme}/index.hbs"`] : []), ...passedOver],
    };
}
function siteOf(values) {
    const book = (0,read_data/* objectAt */.lJ)(values, 'book');
    const html = (0,read_data/* objectAt */.lJ)(values, 'output', 'html');
    const repository = (0,read_data/* textOf */.b6)(html['git-repository-url']);
    return {
        title: (0,read_data/* textOf */.b6)(book.title),
        description: (0,read_data/* textOf */.b6)(book.description),
        locale: (0,read_data/* textOf */.b6)(book.language),
        direction: DIRECTIONS.find((direction) => direction === book['text-direction']),
        print: (0,read_data/* objectAt */.lJ)(html, 'print').enable !== false,
        ...((0,read_data/* objectAt */.lJ)(html, 'search').enable === false && { search: false }),
        ...(repository && {
            links: [{ title: /github\.com/.test(repository) ? 'GitHub' : 'Repository', url: repository }],
        }),
    };
}
function optionsOf(values, root, source) {
    const html = (0,read_data/* objectAt */.lJ)(values, 'output', 'html');
    const hidelines = (0,read_data/* objectAt */.lJ)(html, 'code', 'hidelines');
    const buildFolder = (0,paths/* joinPath */.uJ)(root, (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(values, 'build')['build-dir']) ?? 'book');
    return {
        ...(Object.keys(hidelines).length > 0 && { hidelines }),
        ...(html['mathjax-support'] === true && { mathjax: true }),
        ...(html['smart-punctuation'] === false && { smart_punctuation: false }),
        ...(html['no-section-label'] === true && { numbers: false }),
        ...((0,paths/* pathWithin */.RY)(source, buildFolder) && { build_dir: buildFolder }),
    };
}
function variablesOf(table) {
    return Object.fromEntries(Object.entries(table).flatMap(([name, value]) => (typeof value === 'object' ? [] : [[name, String(value)]])));
}
function extrasOf(values) {
    const html = (0,read_data/* objectAt */.lJ)(values, 'output', 'html');
    const preprocessors = Object.keys((0,read_data/* objectAt */.lJ)(values, 'preprocessor')).filter((name) => !UNDERSTOOD.has(name));
    const outputs = Object.keys((0,read_data/* objectAt */.lJ)(values, 'output')).filter((name) => name !== 'html');
    return [
        ...preprocessors.map((name) => `the preprocessor "${name}"`),
        ...outputs.map((name) => `the output "${name}"`),
        ...(0,read_data/* textsOf */.CB)(html['additional-css']).map((name) => `the stylesheet "${name}"`),
        ...(0,read_data/* textsOf */.CB)(html['additional-js']).map((name) => `the script "${name}"`),
    ];
}


/***/ }),

/***/ 7128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ SUMMARY),
/* harmony export */   L: () => (/* binding */ readSummary)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9702);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81221);




const SUMMARY = 'SUMMARY.md';
/** Undefined if the folder has no `SUMMARY.md`. */
function readSummary(tree, sourceFolder) {
    const file = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(sourceFolder, SUMMARY);
    if (tree.kind(file) !== 'file')
        return undefined;
    const md = new markdown_it__WEBPACK_IMPORTED_MODULE_0__["default"]({ html: true });
    md.normalizeLink = (url) => url;
    const entries = entriesOf(md.parse((0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)(tree.read(file), file, () => undefined) ?? '', {}), file);
    return { entries, chapters: chaptersOf(entries) };
}
function entriesOf(tokens, file) {
    const root = [];
    /** The list items that are open, outermost first. Each is empty until its link is met. */
    const open = [];
    let part = root;
    let chapterCount = 0;
    for (const [index, token] of tokens.entries()) {
        if (token.type === 'list_item_open')
            open.push(undefined);
        else if (token.type === 'list_item_close')
            open.pop();
        if (token.type !== 'inline')
            continue;
        const opener = tokens[index - 1];
        const links = linksIn(token, file);
        const [link] = links;
        if (opener?.type === 'heading_open') {
            // The first heading is the file's own title, and only level one names a part.
            const isTitle = tokens.findIndex(({ type }) => type !== 'html_block') === index - 1;
            const title = textOf(token.children ?? []);
            if (!isTitle && opener.tag === 'h1' && title)
                root.push({ title, items: (part = []), collapsed: false });
        }
        else if (open.length === 0) {
            // Chapters before and after the numbered ones belong to no part.
            (part.length === 0 ? part : root).push(...links);
        }
        else if (link && !open.at(-1)) {
            const parent = open.findLast(Boolean);
            const siblings = parent ? (parent.items ??= []) : part;
            link.number = parent ? `${parent.number}${siblings.length + 1}.` : `${++chapterCount}.`;
            siblings.push(link);
            open[open.length - 1] = link;
        }
    }
    return root;
}
/** A draft chapter, `[Title]()`, has no `link`. */
function linksIn({ children, map }, file) {
    const links = [];
    const tokens = children ?? [];
    let line = (map?.[0] ?? 0) + 1;
    let start = 0;
    tokens.forEach(({ type }, index) => {
        if (type.endsWith('break'))
            line++;
        else if (type === 'link_open')
            start = index;
        else if (type === 'link_close') {
            const target = String(tokens[start]?.attrGet('href') ?? '');
            const link = target.includes('://') ? target : (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(target.replaceAll('\\', '/'));
            const title = textOf(tokens.slice(start, index));
            links.push({ ...(title && { title }), ...(link && { link }), place: { file, line } });
        }
    });
    return links;
}
function textOf(tokens) {
    const words = tokens.map(({ type, content }) => type.endsWith('break') ? ' ' : type === 'html_inline' ? '' : content);
    return words.join('').trim();
}
function chaptersOf(entries) {
    return entries.flatMap(({ link, items = [] }) => [
        ...(link && !link.includes('://') ? [(0,_core_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeLeniently */ .t4)(link).normalize()] : []),
        ...chaptersOf(items),
    ]);
}


/***/ }),

/***/ 95914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ filesBelow),
/* harmony export */   I: () => (/* binding */ pathFrom)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);


/** The files and symlinks below `folder`, as paths from it, without hidden paths and dependencies. */
function filesBelow(tree, folder) {
    return tree.list(folder).flatMap(({ name, kind }) => {
        if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrivatePath */ .PS)(name))
            return [];
        return kind === 'folder' ? filesBelow(tree, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name)).map((path) => `${name}/${path}`) : [name];
    });
}
/** `path` as a config in `folder` names it. Both start from the repository's root. */
function pathFrom(folder, path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${path}`) || '.';
}


/***/ }),

/***/ 47444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readConfig)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _source_data_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78248);




/** A config that cannot be read stops the build, since it may say what must not be published. */
function readConfig(tree, file) {
    const stopAtError = (found) => {
        if (found.severity !== 'error')
            return;
        const message = `${found.message} To build without this file, set "import" to false in the config.`;
        throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo({ ...found, message });
    };
    const parsed = (0,_source_data_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDataFile */ .c)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(tree.read(file), file, stopAtError) ?? '', file, stopAtError);
    return { file, values: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .O)(parsed?.value) ? parsed.value : {}, lines: parsed?.lines ?? {} };
}


/***/ }),

/***/ 78248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ parseDataFile)
/* harmony export */ });
/* harmony import */ var _core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29279);
/* harmony import */ var _core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96295);
/* harmony import */ var _core_data_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82214);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56107);
/* harmony import */ var _lenient_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(138);





const PARSERS = new Map([
    ['json', _core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJsonc */ .p],
    ['jsonc', _core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJsonc */ .p],
    ['toml', _core_data_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToml */ .M],
]);
/** Reads decoded text as JSON or TOML by the file's extension, else as YAML. Undefined after an error. */
function parseDataFile(text, file, report) {
    if (!(0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .fitsDataLimit */ .qg)(Buffer.byteLength(text), file, report))
        return undefined;
    const parse = PARSERS.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .extensionOf */ .je)(file)) ?? _lenient_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseLenientYaml */ .G;
    const data = (0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .reportParsed */ .qx)((0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryParse */ .x6)(parse, text), file, report);
    return data && { value: text.trim() === '' ? null : data.value, lines: data.lines, spellings: data.spellings };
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
