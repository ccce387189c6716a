export const id = 2352;
export const ids = [2352];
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

/***/ 92352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   conventions: () => (/* binding */ conventions)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _shared_edition_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95302);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7128);




function conventions(project) {
    const { tree, sourceFolder, options } = project;
    const summary = (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .readSummary */ .L)(tree, sourceFolder);
    const chapters = new Set(summary?.chapters);
    const existing = [...chapters].filter((chapter) => tree.kind((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(sourceFolder, chapter)) !== undefined);
    const home = existing.find((chapter) => addressOf(chapter) === '/') ?? existing[0];
    const buildFolder = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(options.build_dir);
    const withholds = ({ file, pathInFolder, isDocs }) => {
        if (!isDocs)
            return undefined;
        if (pathInFolder === 'book.toml')
            return "it is mdBook's config";
        if (buildFolder && (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(buildFolder, file) !== undefined)
            return "it is mdBook's output";
        if (!summary || !(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(file) || chapters.has(pathInFolder))
            return undefined;
        return pathInFolder === _summary_js__WEBPACK_IMPORTED_MODULE_2__/* .SUMMARY */ .$ || pathInFolder === '404.md' ? undefined : `${_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .SUMMARY */ .$} does not list it`;
    };
    return {
        withholds,
        addresses({ path, pathInFolder, isDocs }, language) {
            if (!isDocs || !chapters.has(pathInFolder))
                return [];
            const own = addressOf(path);
            const addresses = pathInFolder === home && path === pathInFolder && own !== '/' ? ['/', own] : [own];
            return addresses.map((address) => (0,_shared_edition_address_js__WEBPACK_IMPORTED_MODULE_3__/* .inEdition */ .E)(address, project, language));
        },
        sidebars(written) {
            if (!summary || written[''])
                return written;
            return { ...written, '': options.numbers === false ? withoutNumbers(summary.entries) : summary.entries };
        },
    };
}
function addressOf(path) {
    const page = `/${path.replace(/\.[^./]*$/, '')}.html`;
    return page.replace(/\/readme\.html$/i, '/index.html').replace(/\/index\.html$/, '/');
}
function withoutNumbers(entries) {
    return entries.map((entry) => ({ ...entry, number: undefined, items: entry.items && withoutNumbers(entry.items) }));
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

/***/ 95302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ inEdition)
/* harmony export */ });
/** For a generator that knows no languages or versions: its `address`, below those that our config adds. */
function inEdition(address, { version }, { code, isDefault }) {
    const folders = [version.path, isDefault ? '' : code].filter(Boolean);
    return folders.map((folder) => `/${folder}`).join('') + address;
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
