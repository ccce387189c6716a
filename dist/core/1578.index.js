export const id = 1578;
export const ids = [1578,844];
export const modules = {

/***/ 81122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ POSTS_PER_PAGE)
/* harmony export */ });
const POSTS_PER_PAGE = 10;


/***/ }),

/***/ 98311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ resolveGlobs),
/* harmony export */   Hn: () => (/* binding */ resolveCustomHtml),
/* harmony export */   KI: () => (/* binding */ resolveBlogs),
/* harmony export */   _w: () => (/* binding */ resolveCollections),
/* harmony export */   pA: () => (/* binding */ resolveFrontPage)
/* harmony export */ });
/* harmony import */ var _core_data_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93132);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81122);
/* harmony import */ var _named_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95209);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99528);





function resolveFrontPage({ front_page: { type: written, file, layout = true } = {} }, files, problems) {
    if (!problems.isComplete(['front_page', 'type']))
        return { frontPage: { type: 'auto' } };
    const type = written ?? (file === undefined ? 'auto' : (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(file) ? 'markdown' : 'html');
    const at = file === undefined ? ['front_page'] : ['front_page', 'file'];
    if (type === 'markdown')
        return { frontPage: { type, file: files.markdown(file ?? 'index.md', at) ?? '' } };
    if (type !== 'html')
        return { frontPage: { type } };
    const found = files.html(file ?? '.zeropress/index.html', at);
    return {
        frontPage: { type, file: found?.path ?? '', layout },
        html: { frontPage: found?.text, ...(!layout && { frontPageBytes: found?.bytes }) },
    };
}
function resolveCustomHtml({ custom_html: slots = {} }, files) {
    const head = slots.head_end && files.html(slots.head_end.file, ['custom_html', 'head_end', 'file']);
    const body = slots.body_end && files.html(slots.body_end.file, ['custom_html', 'body_end', 'file']);
    return {
        slots: { ...(head && { head_end: { file: head.path } }), ...(body && { body_end: { file: body.path } }) },
        html: { headEnd: head?.text, bodyEnd: body?.text },
    };
}
function resolveCollections(file, files, problems) {
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .mapRecord */ .Y)(file.collections, ({ title, description = '', items = [] }, id) => {
        const paths = new Set();
        items.forEach((item, index) => {
            const at = ['collections', id, 'items', index];
            const path = files.markdown(item, at);
            if (path === undefined)
                return;
            if (paths.has(path))
                problems.warn(at, `names ${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .h)(item)} again, and only its first place counts. Remove one.`);
            paths.add(path);
        });
        return { title: title ?? id, description, items: [...paths] };
    });
}
function resolveBlogs({ blogs = {} }, problems) {
    const resolved = Object.create(null);
    for (const [written, blog] of Object.entries(blogs)) {
        const folder = (0,_named_files_js__WEBPACK_IMPORTED_MODULE_1__/* .sourcePath */ .Z)(written.replace(/^\//, ''));
        if (folder === undefined) {
            problems.refuse(['blogs', written], 'is outside the source folder. Name a folder inside it.');
        }
        else if (folder in resolved) {
            problems.refuse(['blogs', written], 'names the same folder as an earlier key. Remove one of them.');
        }
        else {
            resolved[folder] = blog !== false && { per_page: (blog === true ? undefined : blog?.per_page) ?? _config_js__WEBPACK_IMPORTED_MODULE_4__/* .POSTS_PER_PAGE */ .i };
        }
    }
    return resolved;
}
/** Globs match paths from the source folder, which have no leading `./` or `/`. */
function resolveGlobs(globs = []) {
    return [globs].flat().map((glob) => glob.trim().replace(/^(!?)\.?\//, '$1'));
}


/***/ }),

/***/ 51978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ layOver),
/* harmony export */   WD: () => (/* binding */ holdsPath),
/* harmony export */   d_: () => (/* binding */ importedPlaceOf)
/* harmony export */ });
/* harmony import */ var _core_data_pointer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97033);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _structure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13427);



/** A user's list replaces an imported one, and a user's object adds to it key by key. The exceptions are here. */
function layOver(imported, own) {
    const layered = mergeObjects(imported, own);
    // What the generator does not publish stays back, unless a later "!pattern" of the user's says otherwise.
    for (const key of ['include', 'exclude']) {
        const [first, second] = [imported[key], own[key]];
        if (first && second)
            layered[key] = [...first.filter((glob) => !second.includes(glob)), ...second];
    }
    if (imported.folders && own.folders) {
        const named = new Set(own.folders.flatMap(({ source }) => (0,_structure_js__WEBPACK_IMPORTED_MODULE_0__/* .folderPath */ .IC)(source)));
        layered.folders = [...own.folders, ...imported.folders.filter(({ source }) => !named.has((0,_structure_js__WEBPACK_IMPORTED_MODULE_0__/* .folderPath */ .IC)(source)))];
    }
    if (own.sidebar)
        layered.sidebar = own.sidebar;
    if (own.site?.logo && layered.site)
        layered.site.logo = own.site.logo;
    if (own.locales) {
        layered.locales = Object.fromEntries(Object.keys(own.locales).map((code) => [code, layered.locales?.[code] ?? {}]));
    }
    if (own.dialect !== undefined)
        layered.dialect = layDialect(imported.dialect, own.dialect);
    return layered;
}
/** The generator's options hold what it keeps back, so naming the same dialect again does not drop them. */
function layDialect(imported, own) {
    const name = typeof own === 'string' ? own : own.name;
    if (typeof imported !== 'object' || imported.name !== name)
        return own;
    return typeof own === 'string' ? imported : mergeObjects(imported, own);
}
function mergeObjects(lower, upper) {
    const merged = Object.entries(upper).map(([key, value]) => {
        const below = Object.hasOwn(lower, key) ? lower[key] : undefined;
        return [key, (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isJsonObject */ .O)(below) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isJsonObject */ .O)(value) ? mergeObjects(below, value) : value];
    });
    return Object.fromEntries([...Object.entries(lower), ...merged]);
}
function holdsPath(root, path) {
    let value = root;
    for (const key of path) {
        if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key))
            return false;
        value = value[key];
    }
    return true;
}
function importedPlaceOf({ file, places }, path) {
    for (let length = path.length; length > 0; length--) {
        const place = places[(0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_2__/* .pointerOf */ .rq)(path.slice(0, length))];
        if (place)
            return place;
    }
    return { file };
}


/***/ }),

/***/ 92307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CU: () => (/* binding */ checkUrl),
/* harmony export */   DR: () => (/* binding */ resolveMenus),
/* harmony export */   Vi: () => (/* binding */ checkImageUrl),
/* harmony export */   eI: () => (/* binding */ resolveRedirects),
/* harmony export */   jT: () => (/* binding */ resolveAuthors),
/* harmony export */   tg: () => (/* binding */ resolveLinkAliases)
/* harmony export */ });
/* harmony import */ var _core_data_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93132);
/* harmony import */ var _core_script_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57448);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81221);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99528);
/* harmony import */ var _web_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20504);





const RESERVED_ALIASES = new Set('about blob data file ftp ftps http https id javascript mailto sms tel vbscript ws wss'.split(' '));
function resolveMenus({ menus }, problems) {
    const resolveItems = (items, at) => (items ?? []).flatMap(({ title, url = '', target = '_self', type = 'custom', meta = {}, children }, index) => {
        checkUrl(url, [...at, index, 'url'], problems);
        const resolved = resolveItems(children, [...at, index, 'children']);
        return { title, url: url.trim(), target, type, meta, children: resolved };
    });
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .mapRecord */ .Y)(menus, ({ name, items }, id) => ({
        name: name ?? id,
        items: resolveItems(items, ['menus', id, 'items']),
    }));
}
function resolveAuthors({ authors }, problems) {
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .mapRecord */ .Y)(authors, ({ name, url, avatar }, id) => {
        if (url)
            checkUrl(url, ['authors', id, 'url'], problems);
        if (avatar)
            checkImageUrl(avatar, ['authors', id, 'avatar'], problems);
        return { name: name ?? id, ...(url && { url }), ...(avatar && { avatar }) };
    });
}
function resolveRedirects({ redirects }, problems) {
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .mapRecord */ .Y)(redirects, (written, from) => {
        const to = written.trim();
        if ((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .isExternalUrl */ .tb)(from) || /[?#]/.test(from) || /(?:^|\/)\.\.(?:\/|$)|[\\\p{Cc}]/u.test((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeLeniently */ .t4)(from))) {
            const fix = 'Write a path such as "/old/page", with no "..", query or fragment.';
            problems.refuse(['redirects', from], `is not a path on this site. ${fix}`);
        }
        else if ((0,_core_script_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isScriptUrl */ .P)(to) || ((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .isExternalUrl */ .tb)(to) && !(0,_web_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isHttpUrl */ .q)(to) && !to.startsWith('id:'))) {
            problems.refuse(['redirects', from], `leads to ${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .h)(to)}. Write a page, a path or an http(s) URL.`);
        }
        return to;
    });
}
function resolveLinkAliases(file, problems) {
    return (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .mapRecord */ .Y)(file.link_aliases, (template, name) => {
        const at = ['link_aliases', name];
        if (RESERVED_ALIASES.has(name)) {
            problems.refuse(at, `would take over every "${name}:" link. Choose another name.`);
        }
        else if (!(0,_web_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isHttpUrl */ .q)(template.replaceAll('{}', '1a')) && !/^\/(?![/\\\s])/.test(template)) {
            problems.refuse(at, `is ${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .h)(template)}. Write an http(s) URL or a root path, with {} for the rest of the link.`);
        }
        return template.includes('{}') ? template : `${template}{}`;
    });
}
function checkImageUrl(url, at, problems) {
    if (!url.startsWith('data:image/'))
        checkUrl(url, at, problems);
}
function checkUrl(url, at, problems) {
    if ((0,_core_script_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isScriptUrl */ .P)(url))
        problems.refuse(at, `is ${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .h)(url)}, which could run a script. Write a path or an http(s) URL.`);
}


/***/ }),

/***/ 6943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ readOwnConfig),
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   kp: () => (/* binding */ completeConfig)
/* harmony export */ });
/* harmony import */ var _core_data_pointer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97033);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _layers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51978);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34968);
/* harmony import */ var _read_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42691);
/* harmony import */ var _resolve_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3040);
/* harmony import */ var _validate_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52515);







function readOwnConfig(input) {
    const faults = [];
    const report = (fault) => faults.push(fault);
    let read;
    try {
        read = (0,_read_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readConfigFile */ .R)(input, report);
    }
    catch (thrown) {
        if (!(thrown instanceof _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo))
            throw thrown;
        report(thrown.diagnostic);
    }
    const { file, data } = read ?? {};
    const placeOf = (path) => file === undefined ? {} : { file, line: (0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_6__/* .lineOf */ .cA)(data?.lines ?? {}, (0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_6__/* .pointerOf */ .rq)(path)) };
    const problems = new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .ConfigProblems */ .$(placeOf, report);
    return { values: data ? (0,_validate_file_js__WEBPACK_IMPORTED_MODULE_5__/* .validateFile */ .n)(data.value, problems) : {}, isReadable: data !== undefined, faults, problems };
}
/**
 * Lays the user's config over the imported one and completes it. Reports all its faults in the order of their lines.
 * After an error, `loaded` is only as much as could be read.
 */
async function completeConfig(own, imported, input, report) {
    const faults = [...own.faults];
    const isImported = (path) => imported !== undefined && !(0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsPath */ .WD)(own.values, path) && (0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsPath */ .WD)(imported.config, path.slice(0, 1));
    const placeOf = (path) => imported && isImported(path) ? (0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .importedPlaceOf */ .d_)(imported, path) : own.problems.placeOf(path);
    const problems = new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .ConfigProblems */ .$(placeOf, (fault) => faults.push(fault), own.problems);
    const resolved = await (0,_resolve_config_js__WEBPACK_IMPORTED_MODULE_4__/* .resolveConfig */ .p)(imported ? (0,_layers_js__WEBPACK_IMPORTED_MODULE_1__/* .layOver */ .T)(imported.config, own.values) : own.values, input, problems);
    for (const fault of faults.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)))
        report(fault);
    const loaded = {
        ...resolved,
        placeOf: (...path) => placeOf(path),
        isImported: (...path) => isImported(path),
        definesMenus: (own.values.menus ?? imported?.config.menus) !== undefined,
        setsRoutes: own.values.routes !== undefined || own.values.markdown?.link_output === 'html',
    };
    return { loaded, isValid: faults.every(({ severity }) => severity !== 'error') };
}
/** The user's config alone. Undefined after an error. */
async function loadConfig(input, report) {
    const { loaded, isValid } = await completeConfig(readOwnConfig(input), undefined, input, report);
    return isValid ? loaded : undefined;
}


/***/ }),

/***/ 70026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lB: () => (/* binding */ rootRefusal),
/* harmony export */   p7: () => (/* binding */ workingDirectory),
/* harmony export */   vb: () => (/* binding */ checkLocations),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81400);
/* harmony import */ var _repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38770);



function workingDirectory({ cwd }) {
    return realPathOrSame((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd ?? '.'));
}
function locate(options) {
    const cwd = workingDirectory(options);
    const find = (path) => path ? realPathOrSame((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path)) : undefined;
    const source = realPathOrSame((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, options.source || 'docs'));
    return {
        cwd,
        working: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(cwd, '.zeropress'),
        source,
        publicFolder: find(options.publicDir) ?? source,
        theme: find(options.themePath),
        config: options.config ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, options.config) : undefined,
        destination: find(options.destination),
    };
}
/** False, with errors, if folders are missing or overlap so that a build would read its output or erase its input. */
function checkLocations(locations, report) {
    const faults = [];
    findFaults(locations, (fault) => faults.push(fault));
    faults.forEach(report);
    return faults.length === 0;
}
function findFaults(locations, report) {
    const { cwd, source, publicFolder, destination, theme, working, config } = locations;
    const shown = (path) => `"${(0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(cwd, path) || '.'}"`;
    const inputs = new Map([
        [publicFolder, 'public folder'],
        [source, 'source'],
    ]);
    const others = [
        [destination, 'destination'],
        [theme, 'theme'],
        [working, 'working folder'],
    ];
    for (const [folder, name] of inputs) {
        if (!(0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(folder)) {
            const fix = folder === source
                ? 'Name the folder that holds the Markdown, set whole-repository, or run "zeropress-build-pages init".'
                : 'Create it, or leave public-dir unset.';
            report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-missing', `The ${name} ${shown(folder)} is not a folder. ${fix}`));
        }
        else if (folder === source && (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderHolds */ .R4)(folder, cwd)) {
            // Only the config can tell whether this is meant. What lies inside it is then passed over.
            if (destination !== undefined && (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderHolds */ .R4)(destination, cwd))
                report(rootRefusal(locations));
        }
        else if ((0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderHolds */ .R4)(folder, cwd)) {
            const message = `The ${name} ${shown(folder)} holds the whole working directory, all of which would be published. Name a folder inside it, such as docs.`;
            report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-overlap', message));
        }
        else {
            for (const [other, otherName] of others) {
                if (other === undefined || !(0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .overlap */ .EF)(folder, other))
                    continue;
                report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-overlap', `The ${name} ${shown(folder)} and the ${otherName} ${shown(other)} overlap. Keep them in separate folders.`));
            }
        }
    }
    if (destination === undefined ||
        [...inputs.keys()].some((folder) => (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .overlap */ .EF)(folder, destination) && !(0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderHolds */ .R4)(folder, cwd)))
        return;
    if ((0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderHolds */ .R4)(destination, cwd))
        return;
    const erased = [
        [working, 'working folder'],
        [theme, 'theme'],
        [config, 'config'],
    ].find(([path]) => path !== undefined && (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .overlap */ .EF)(destination, path));
    if (erased) {
        report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-overlap', `The destination ${shown(destination)} overlaps the ${erased[1]}, and a build replaces it. Name a folder of its own, such as _site.`));
    }
}
function rootRefusal({ cwd, source }) {
    const message = `The source "${(0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(cwd, source) || '.'}" holds the whole working directory or repository, all of which would be published. ` +
        'Name a folder inside it, such as docs, or set whole-repository to publish only its Markdown.';
    return (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-overlap', message);
}
/** A path that cannot be resolved is left for the stage that uses it to explain. */
function realPathOrSame(path) {
    try {
        return (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path);
    }
    catch {
        return path;
    }
}


/***/ }),

/***/ 95209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ sourcePath),
/* harmony export */   t: () => (/* binding */ NamedFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_data_quote_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93132);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _core_nearest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90761);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56107);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);






/** A path from the source folder, however it was typed. Undefined if it leads outside. */
function sourcePath(written) {
    const slashed = written.trim().replaceAll('\\', '/').normalize();
    const path = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(slashed);
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .hs)(path) || /^(?:\/|[a-z]:\/)/i.test(slashed) ? undefined : path;
}
/** Checks the files that the config names. Each method gives undefined after an error. */
class NamedFiles {
    source;
    problems;
    constructor(source, problems) {
        this.source = source;
        this.problems = problems;
    }
    markdown(written, at) {
        return this.check(written, at, (path) => {
            if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrivatePath */ .PS)(path))
                return 'is hidden, so it is never a page. Move or rename it.';
            return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isMarkdown */ .sl)(path) ? undefined : 'is not a Markdown file. Name a file that ends in ".md".';
        });
    }
    html(written, at) {
        const path = this.check(written, at, (candidate) => {
            const inside = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathWithin */ .RY)('.zeropress', candidate);
            if (inside === undefined)
                return 'is outside ".zeropress/" in the source folder. Move it there.';
            return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isPrivatePath */ .PS)(inside) ? 'is hidden or a key, so it is never read. Name an HTML file.' : undefined;
        });
        if (path === undefined)
            return undefined;
        const bytes = this.source.read(path);
        const text = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.source.origin.root, path), this.problems.report);
        return text === undefined ? undefined : { path, text, bytes };
    }
    check(written, at, misplaced) {
        const path = sourcePath(written);
        const fault = path === undefined
            ? 'is outside the source folder. Name a file inside it, by its path from there with no leading slash.'
            : (misplaced(path) ?? this.faultOf(path));
        if (fault === undefined)
            return path;
        this.problems.refuseFile(at, `names ${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .h)(written)}, which ${fault}`);
        return undefined;
    }
    faultOf(path) {
        for (let at = path; at !== ''; at = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(at)) {
            if (this.source.kind(at) === 'symlink')
                return 'is behind a symlink, which is not followed. Use a copy, or set "follow_symlinks".';
        }
        const kind = this.source.kind(path);
        if (kind === undefined)
            return `is not in the source folder.${(0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(this.suggest(path)) || ' Create it, or correct the path.'}`;
        if (kind !== 'file')
            return 'is not a file. Name a file.';
        const size = this.source.size(path);
        if (size > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageBytes)
            return `is larger than ${(0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageBytes)}. Split it or shorten it.`;
        const isEmpty = size < _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty && (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(this.source.read(path), path, () => undefined)?.trim() === '';
        return isEmpty ? 'is empty. Write something in it, or stop naming it.' : undefined;
    }
    suggest(path) {
        // People often write the path from the repository's root.
        const shorter = path.slice(path.indexOf('/') + 1);
        if (this.source.kind(shorter) === 'file')
            return shorter;
        const names = this.source.list((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path)).map(({ name }) => name);
        const name = (0,_core_nearest_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .p)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path), names);
        return name === undefined ? undefined : (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path), name);
    }
}


/***/ }),

/***/ 34968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ ConfigProblems)
/* harmony export */ });
/* harmony import */ var _core_data_pointer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97033);
/* harmony import */ var _core_data_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93132);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);



/** Reports faults of the config that its schema cannot see. Each message goes on from the key's name. */
class ConfigProblems {
    report;
    placeOf;
    /** The values that were refused. */
    refused = [];
    incomplete;
    /** `earlier` is what an earlier step found in the same config. */
    constructor(placeOf, report, earlier) {
        this.placeOf = placeOf;
        this.report = report;
        this.incomplete = new Set(earlier?.incomplete);
    }
    /** Notes that a value was refused and removed, so that its absence is not reported as a second fault. */
    markRemoved(path) {
        for (let length = 1; length <= path.length; length++)
            this.incomplete.add((0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .pointerOf */ .rq)(path.slice(0, length)));
    }
    isComplete(path) {
        return !this.incomplete.has((0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .pointerOf */ .rq)(path));
    }
    refuse(path, message) {
        this.refused.push(path);
        this.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('config-invalid', named(path, message), this.placeOf(path)));
    }
    refuseFile(path, message) {
        this.refused.push(path);
        if (this.isComplete(path))
            this.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('config-file', named(path, message), this.placeOf(path)));
    }
    warn(path, message) {
        this.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('config-ignored', named(path, message), this.placeOf(path)));
    }
}
function named(path, message) {
    return `${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .h)((0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOfPointer */ .ak)((0,_core_data_pointer_js__WEBPACK_IMPORTED_MODULE_1__/* .pointerOf */ .rq)(path)))} ${message}`;
}


/***/ }),

/***/ 42691:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ DEFAULT_CONFIG_PATH),
/* harmony export */   R: () => (/* binding */ readConfigFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29279);
/* harmony import */ var _core_data_parsed_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27624);
/* harmony import */ var _core_data_read_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96295);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81400);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72020);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(45617);








const FOLDER = '.zeropress';
const DEFAULT_CONFIG_PATH = `${FOLDER}/config.json`;
/** The parsed config and its absolute path, which a site with no config lacks. Undefined after an error. */
function readConfigFile(input, report) {
    const { source, configFile: given } = input;
    const file = given ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source.origin.root, DEFAULT_CONFIG_PATH);
    if (given === undefined) {
        if (source.kind(FOLDER) === 'symlink' || source.kind(DEFAULT_CONFIG_PATH) === 'symlink') {
            const message = 'The config is behind a symlink, which is never followed. Name the real file with the "config" input.';
            report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .error */ .z3)('config-unreadable', message, { file }));
            return undefined;
        }
        if (source.kind(DEFAULT_CONFIG_PATH) === undefined) {
            warnOfMisnamedConfig(source, report);
            return { data: { ...(0,_core_data_parsed_data_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyData */ .S1)(), value: {} } };
        }
    }
    const isCommitted = given === undefined && source.origin.kind === 'git';
    const bytes = isCommitted ? source.read(DEFAULT_CONFIG_PATH) : (input.readConfigFile?.() ?? readBytes(file, report));
    const text = bytes && (0,_core_text_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g)(bytes, file, report);
    const data = text === undefined ? undefined : (0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_4__/* .reportParsed */ .qx)((0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_4__/* .tryParse */ .x6)(_core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJsonc */ .p, text), file, report);
    return data && { file, data };
}
function warnOfMisnamedConfig(source, report) {
    const entry = source.list(FOLDER).find(({ name }) => /^config\.(?:json[c5]?|ya?ml|toml|json\.txt)$/i.test(name));
    if (!entry)
        return;
    const message = 'This file is not read: the config is JSON, and its name is exactly "config.json". Rename it.';
    report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .warning */ .$e)('config-ignored', message, { file: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source.origin.root, FOLDER, entry.name) }));
}
function readBytes(file, report) {
    let message;
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file);
        if (stats.isFile())
            return (0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_4__/* .fitsDataLimit */ .qg)(stats.size, file, report) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file) : undefined;
        message = 'The config is not a file. Give the path of a JSON file.';
    }
    catch (thrown) {
        message =
            (0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_7__/* .systemCodeOf */ .c)(thrown) === 'ENOENT'
                ? 'This config file does not exist. Correct its path, or leave the "config" input out.'
                : `The config cannot be read (${(0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_7__/* .systemCodeOf */ .c)(thrown) ?? (0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .b)(thrown)}). Check its path and permissions.`;
    }
    report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .error */ .z3)('config-unreadable', message, { file }));
    return undefined;
}


/***/ }),

/***/ 99528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ mapRecord)
/* harmony export */ });
/**
 * Maps a record whose keys a user chose, dropping entries for which `map` gives undefined.
 * The result has no prototype, so looking up `constructor` in it finds nothing.
 */
function mapRecord(record, map) {
    const result = Object.create(null);
    for (const [key, value] of Object.entries(record ?? {})) {
        const mapped = value === undefined ? undefined : map(value, key);
        if (mapped !== undefined)
            result[key] = mapped;
    }
    return result;
}


/***/ }),

/***/ 3040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ resolveConfig)
});

// EXTERNAL MODULE: ./src/config/content.ts
var content = __webpack_require__(98311);
// EXTERNAL MODULE: ./src/config/links.ts
var links = __webpack_require__(92307);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(93132);
// EXTERNAL MODULE: ./src/config/structure.ts
var structure = __webpack_require__(13427);
;// CONCATENATED MODULE: ./src/config/locales.ts


const DEFAULT_LOCALE = 'en-US';
const NOT_A_TAG = 'is not a language tag. Write one like "en", "ko" or "pt-BR".';
/** The site's languages, the default first, and the default's tag. */
function resolveLocales(file, problems) {
    const written = file.site?.locale?.trim() || undefined;
    const chosen = written === undefined ? undefined : canonicalTag(written);
    if (written !== undefined && chosen === undefined) {
        problems.refuse(['site', 'locale'], `is ${(0,quote/* quote */.h)(written)}, which ${NOT_A_TAG}`);
    }
    const locale = chosen ?? DEFAULT_LOCALE;
    const locales = listLocales(file, problems);
    const match = locales.find(({ language }) => language === locale) ??
        locales.find(({ language }) => language.split('-')[0] === locale.split('-')[0]);
    const main = match ?? locales[0];
    if (!main)
        return { locale, locales };
    if (!match && chosen !== undefined && problems.isComplete(['locales'])) {
        const message = `is ${(0,quote/* quote */.h)(written)}, which is not in "locales", so the default language is "${main.code}". Add it there.`;
        problems.warn(['site', 'locale'], message);
    }
    return { locale: main.language, locales: [main, ...locales.filter((other) => other !== main)] };
}
function listLocales({ locales = {} }, problems) {
    const found = new Map();
    for (const [code, entry] of Object.entries(locales)) {
        const language = canonicalTag(entry?.language ?? code);
        const same = language === undefined ? undefined : found.get(language);
        if (language === undefined)
            problems.refuse(['locales', code], NOT_A_TAG);
        else if (!/^\w[\w-]*$/.test(code))
            problems.refuse(['locales', code], 'cannot name a folder. Write one like "pt-BR".');
        else if (same)
            problems.refuse(['locales', code], `is the same language as "${same.code}". Remove one of them.`);
        else
            found.set(language, {
                code,
                language,
                label: entry?.label ?? ownName(language),
                ...(entry?.source && { source: (0,structure/* folderPath */.IC)(entry.source) }),
            });
    }
    return [...found.values()];
}
function canonicalTag(written) {
    // The grammar also admits a longer first part, but no language has one: "English" is a mistake.
    if (!/^[a-z]{2,3}(?:[-_]|$)/i.test(written))
        return undefined;
    // The usual tag needs no help from Intl, whose first use is slow.
    const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/i.exec(written) ?? [];
    if (language)
        return language.toLowerCase() + (region ? `-${region.toUpperCase()}` : '');
    try {
        return Intl.getCanonicalLocales(written.replaceAll('_', '-'))[0];
    }
    catch {
        return undefined;
    }
}
function ownName(language) {
    // English comes second so that the machine's own language never decides.
    const names = new Intl.DisplayNames([language, 'en'], { type: 'language' });
    const name = names.of(new Intl.Locale(language).baseName) ?? language;
    return name.replace(/^[\p{Script=Latin}\p{Script=Cyrillic}]/u, (first) => first.toUpperCase());
}

// EXTERNAL MODULE: ./src/config/named-files.ts
var named_files = __webpack_require__(95209);
// EXTERNAL MODULE: ./src/config/records.ts
var records = __webpack_require__(99528);
// EXTERNAL MODULE: ./src/core/data/one-line.ts
var one_line = __webpack_require__(39967);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/config/web-url.ts
var web_url = __webpack_require__(20504);
;// CONCATENATED MODULE: ./src/config/site.ts





const EXAMPLE_URL = '"https://owner.github.io/repo"';
async function resolveSite({ site = {} }, given, problems) {
    const attribution = site.footer?.attribution;
    checkBranding(site, problems);
    const configuredUrl = resolveUrl(site.url, problems);
    return {
        title: (0,one_line/* oneLine */.T)(site.title ?? '') || undefined,
        description: (0,one_line/* oneLine */.T)(site.description ?? '') || undefined,
        url: chooseUrl(resolveInputUrl(given.siteUrl, problems), configuredUrl),
        locale: given.locale,
        direction: site.direction,
        logo: site.logo,
        favicon: site.favicon,
        styles: site.styles ?? [],
        links: site.links ?? [],
        announcement: site.announcement,
        share_image: site.share_image,
        share_font: site.share_font,
        print: site.print ?? false,
        expose_generator: site.expose_generator ?? true,
        search: site.search ?? true,
        indexing: site.indexing !== false && site.robots?.allow_indexing !== false,
        footer: {
            copyright_text: site.footer?.copyright_text,
            attribution: (typeof attribution === 'object' ? attribution.enabled : attribution) ?? true,
        },
        meta: site.meta ?? {},
        repository: resolveRepository(site.repository, problems),
        accent: await resolveAccent(site.accent, problems),
    };
}
function checkBranding(site, problems) {
    for (const key of ['src', 'dark'])
        (0,links/* checkImageUrl */.Vi)(site.logo?.[key] ?? '', ['site', 'logo', key], problems);
    for (const key of ['favicon', 'share_image'])
        (0,links/* checkImageUrl */.Vi)(site[key] ?? '', ['site', key], problems);
    site.styles?.forEach((url, index) => (0,links/* checkUrl */.CU)(url, ['site', 'styles', index], problems));
    site.links?.forEach(({ url }, index) => (0,links/* checkUrl */.CU)(url, ['site', 'links', index, 'url'], problems));
}
/** GitHub gives a workflow `http://` while "Enforce HTTPS" is off, which says nothing against the config's `https://`. */
function chooseUrl(input, configured) {
    return input?.replace(/^http:/, 'https:') === configured ? configured : (input ?? configured);
}
function resolveUrl(written, problems) {
    if (!written?.trim())
        return undefined;
    const result = (0,web_url/* readBaseUrl */.$)(written, EXAMPLE_URL);
    if ('url' in result)
        return result.url;
    problems.refuse(['site', 'url'], result.fault);
    return undefined;
}
function resolveInputUrl(written, problems) {
    if (!written?.trim())
        return undefined;
    const result = (0,web_url/* readBaseUrl */.$)(written, EXAMPLE_URL);
    if ('url' in result)
        return result.url;
    problems.report((0,diagnostic/* error */.z3)('site-url-invalid', `"site-url" ${result.fault}`));
    return undefined;
}
function resolveRepository(written, problems) {
    if (written === undefined)
        return undefined;
    const result = /^\w[\w-]*\/[\w.-]+$/.test(written)
        ? { url: written }
        : (0,web_url/* readBaseUrl */.$)(written, '"https://github.com/owner/repo" or "owner/repo"');
    if ('url' in result)
        return result.url.replace(/\.git$/, '');
    problems.refuse(['site', 'repository'], result.fault);
    return undefined;
}
async function resolveAccent(written, problems) {
    if (written === undefined)
        return undefined;
    const { hexColour } = await __webpack_require__.e(/* import() */ 5518).then(__webpack_require__.bind(__webpack_require__, 5518));
    const hex = hexColour(written);
    if (hex === undefined) {
        problems.refuse(['site', 'accent'], `is ${(0,quote/* quote */.h)(written)}, which is not a CSS colour. Write one like "#0a7d6c" or "teal".`);
    }
    return hex;
}

;// CONCATENATED MODULE: ./src/config/versions.ts



const SAFE_SEGMENT = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+-]{0,99}(?<!\.)$/u;
const SAFE_REF = /^(?!-)[^\s\p{Cc}:]+$/u;
function resolveVersions({ versions = [] }, problems) {
    const labelsByPath = new Map();
    let workingTree;
    const resolved = versions.flatMap(({ label, ref, source, path: written, sidebar, translations }, index) => {
        if (!problems.isComplete(['versions', index]))
            return [];
        const isWorkingTree = ref === undefined && source === undefined;
        const path = written?.replace(/^\/|\/$/g, '').normalize() ?? (isWorkingTree ? '' : slugOf(label));
        const at = (key) => ['versions', index, key];
        // Folders that differ only in case are one folder on macOS and Windows.
        const other = labelsByPath.get(path.toLowerCase());
        if (ref !== undefined && !SAFE_REF.test(ref)) {
            problems.refuse(at('ref'), `is ${(0,quote/* quote */.h)(ref)}, which is not a git ref. Name a tag, a branch or a commit.`);
        }
        if (isWorkingTree && workingTree !== undefined) {
            problems.refuse(at('ref'), `is missing, but ${(0,quote/* quote */.h)(workingTree)} is already the working tree. Name a tag or a branch.`);
        }
        else if (!SAFE_SEGMENT.test(path) && (path !== '' || ref !== undefined)) {
            problems.refuse(at('path'), `is ${(0,quote/* quote */.h)(path)}, which is not one URL segment. Write one like "v1" or "1.x".`);
        }
        else if (other !== undefined) {
            problems.refuse(at('path'), `is ${(0,quote/* quote */.h)(path)}, as is that of ${(0,quote/* quote */.h)(other)}. Give each version its own path.`);
        }
        else
            labelsByPath.set(path.toLowerCase(), label);
        if (isWorkingTree)
            workingTree ??= label;
        const version = { label, path };
        if (ref !== undefined)
            version.ref = ref;
        if (source !== undefined)
            version.source = (0,structure/* folderPath */.IC)(source);
        if (translations)
            version.translations = (0,records/* mapRecord */.Y)(translations, structure/* folderPath */.IC);
        if (sidebar)
            version.sidebar = (0,structure/* resolveSidebars */.Q2)(sidebar, at('sidebar'), problems);
        return [version];
    });
    const isComplete = resolved.length === 0 || workingTree !== undefined || labelsByPath.has('');
    return isComplete ? resolved : [{ label: 'Latest', path: '' }, ...resolved];
}
/** Keeps dots, as a page's route does: "1.10" and "11.0" must differ. */
function slugOf(label) {
    const words = label
        .toLowerCase()
        .normalize()
        .match(/[\p{L}\p{M}\p{N}]+(?:\.[\p{L}\p{M}\p{N}]+)*/gu);
    return words?.join('-') ?? '';
}

;// CONCATENATED MODULE: ./src/config/resolve-config.ts








/** Applies the defaults to a file that fits the schema, and checks what the schema cannot. */
async function resolveConfig(file, { source, siteUrl }, problems) {
    const files = new named_files/* NamedFiles */.t(source, problems);
    const { locale, locales } = resolveLocales(file, problems);
    const front = (0,content/* resolveFrontPage */.pA)(file, files, problems);
    const custom = (0,content/* resolveCustomHtml */.Hn)(file, files);
    const config = {
        site: await resolveSite(file, { locale, siteUrl }, problems),
        markdown: { updated_at: file.markdown?.updated_at, html: file.markdown?.html ?? 'safe' },
        routes: {
            style: file.routes?.style ?? file.markdown?.link_output ?? 'clean',
            strip_order_prefix: file.routes?.strip_order_prefix ?? false,
        },
        include: (0,content/* resolveGlobs */.Ct)(file.include),
        exclude: (0,content/* resolveGlobs */.Ct)(file.exclude),
        follow_symlinks: file.follow_symlinks ?? false,
        folders: (0,structure/* resolveFolders */.cJ)(file, problems),
        dialect: (0,structure/* resolveDialect */.L2)(file),
        sidebar: (0,structure/* resolveSidebars */.Q2)(file.sidebar, ['sidebar'], problems),
        variables: (0,records/* mapRecord */.Y)(file.variables, (value) => String(value)),
        components: (0,records/* mapRecord */.Y)(file.components, (kind) => kind),
        images: { resize: file.images?.resize ?? false },
        front_page: front.frontPage,
        menus: (0,links/* resolveMenus */.DR)(file, problems),
        collections: (0,content/* resolveCollections */._w)(file, files, problems),
        custom_html: custom.slots,
        redirects: (0,links/* resolveRedirects */.eI)(file, problems),
        link_aliases: (0,links/* resolveLinkAliases */.tg)(file, problems),
        content_types: (0,records/* mapRecord */.Y)(file.content_types, ({ match, schema }) => ({
            match: (0,content/* resolveGlobs */.Ct)(match),
            schema: schema,
        })),
        checks: (0,records/* mapRecord */.Y)(file.checks, (severity) => severity),
        blogs: (0,content/* resolveBlogs */.KI)(file, problems),
        authors: (0,links/* resolveAuthors */.jT)(file, problems),
        locales,
        versions: resolveVersions(file, problems),
    };
    return { config, html: { ...front.html, ...custom.html } };
}


/***/ }),

/***/ 30232:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ explainSchemaErrors)
});

// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(97033);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(93132);
;// CONCATENATED MODULE: ./src/config/schema-wording.ts

const TYPES = {
    string: 'text',
    number: 'a number',
    integer: 'a whole number',
    boolean: ['true', 'false'],
    array: 'a list',
    object: 'an object',
    null: 'null',
};
const FORMATS = {
    page: 'name a page of this site',
    date: 'be a date such as 2024-03-01',
    'date-time': 'be a time such as 2024-03-01T09:30:00Z',
    uri: 'be a URL such as https://example.org/',
    url: 'be a URL such as https://example.org/',
    email: 'be an e-mail address',
};
const COMPARISONS = { '>=': 'at least', '<=': 'at most', '>': 'more than', '<': 'less than' };
/** `text, true or false`. */
function describeTypes(types) {
    return (0,quote/* listChoices */.Z)([types].flat().flatMap((type) => TYPES[type] ?? type));
}
/** What a failed rule asks of a value, in words that follow "must". */
function describeRule({ keyword, params, parentSchema, message }) {
    const amount = (unit) => `${keyword.startsWith('min') ? 'at least' : 'at most'} ${params.limit} ${unit}${params.limit === 1 ? '' : 's'}`;
    switch (keyword) {
        case 'type':
            return `be ${describeTypes(params.type)}`;
        case 'enum':
            return `be ${(0,quote/* listChoices */.Z)(params.allowedValues.map(quote/* quote */.h))}`;
        case 'const':
            return `be ${(0,quote/* quote */.h)(params.allowedValue)}`;
        case 'format':
            return FORMATS[String(params.format)] ?? `have the format ${(0,quote/* quote */.h)(params.format)}`;
        case 'pattern':
            return String(parentSchema?.patternErrorMessage ?? `match the pattern ${params.pattern}`).replace(/^must /, '');
        case 'required':
            return `have the key ${(0,quote/* quote */.h)(params.missingProperty)}`;
        case 'minimum':
        case 'maximum':
        case 'exclusiveMinimum':
        case 'exclusiveMaximum':
            return `be ${COMPARISONS[String(params.comparison)]} ${params.limit}`;
        case 'minLength':
        case 'maxLength':
            return `have ${amount('character')}`;
        case 'minItems':
        case 'maxItems':
            return `have ${amount('item')}`;
        case 'minProperties':
        case 'maxProperties':
            return `have ${amount('key')}`;
        case 'uniqueItems':
            return 'not hold the same item twice';
        case 'contains':
            return 'hold an item of the kind that its schema asks for';
        case 'false schema':
            return 'be left out';
        case 'not':
            return 'not be what its schema forbids';
        case 'anyOf':
        case 'oneOf':
            return params.rules?.join(', or ') || 'fit exactly one of the forms in its schema';
        default:
            return (message ?? `satisfy "${keyword}"`).replace(/^must /, '').replace('NOT', 'not');
    }
}

;// CONCATENATED MODULE: ./src/config/schema-alternatives.ts

const SUMMARIES = new Set(['anyOf', 'oneOf', 'contains']);
/** ajv lists why each alternative failed, and then that all did. Keeps the one that was meant, or one summary. */
function foldAlternatives(errors) {
    const kept = [];
    for (const found of errors) {
        if (!SUMMARIES.has(found.keyword)) {
            kept.push(found);
            continue;
        }
        const start = kept.findLastIndex((earlier) => !isCauseOf(found, earlier)) + 1;
        const causes = kept.splice(start);
        const deeper = causes.filter(({ instancePath }) => instancePath !== found.instancePath);
        if (found.keyword === 'contains' || found.params.passingSchemas)
            kept.push(found);
        else if (deeper.length > 0)
            deeper.forEach((cause) => kept.push(cause));
        else
            kept.push({ ...found, params: { rules: [...new Set(causes.map(describeRule))] } });
    }
    return kept;
}
function isCauseOf(summary, earlier) {
    if (!`${earlier.instancePath}/`.startsWith(`${summary.instancePath}/`))
        return false;
    if (earlier.schemaPath.startsWith(`${summary.schemaPath}/`))
        return true;
    // A rule behind a `$ref` has the path of its definition.
    const alternatives = [summary.schema].flat();
    return alternatives.some((alternative) => earlier.schemaPath.startsWith(`${String(alternative?.$ref)}/`));
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
;// CONCATENATED MODULE: ./src/config/schema-advice.ts



// Each piece of advice is a sentence to end a message with, or nothing.
function adviceFor({ keyword, params, data }) {
    const isBare = typeof data === 'number' || typeof data === 'boolean';
    if (keyword === 'enum') {
        const choices = params.allowedValues.filter((choice) => typeof choice === 'string');
        if (isBare && choices.some((choice) => Number(choice) === data))
            return ' Put it in quotes.';
        return typeof data === 'string' ? (0,nearest/* didYouMean */.a)(closest(data, choices)) : '';
    }
    if (keyword !== 'type')
        return '';
    const types = [params.type].flat();
    if (isBare && types.includes('string'))
        return ' Put it in quotes.';
    if (typeof data !== 'string')
        return '';
    const isBoolean = types.includes('boolean') && /^(?:true|false)$/.test(data);
    const isNumber = (types.includes('number') || types.includes('integer')) && /^-?\d+$/.test(data);
    if (isBoolean || isNumber)
        return ' Remove the quotes.';
    return types.includes('array') ? ' Put it in square brackets.' : '';
}
function adviceForKey(key, found) {
    const home = homeOf(key, found);
    if (home !== undefined)
        return ` Move it into ${(0,quote/* quote */.h)(home)}.`;
    const known = Object.keys(propertiesOf(found.parentSchema));
    return ((0,nearest/* didYouMean */.a)(intendedKey(key, found)) ||
        (known.length > 0 ? ` Remove it, or use ${(0,quote/* listChoices */.Z)(known)}.` : ' Remove it.'));
}
/** The known key that an unknown one is a misspelling of. */
function intendedKey(key, found) {
    return homeOf(key, found) === undefined ? closest(key, Object.keys(propertiesOf(found.parentSchema))) : undefined;
}
/** The object, one level down, in which the key is known. */
function homeOf(key, { parentSchema }) {
    return Object.entries(propertiesOf(parentSchema)).find(([, child]) => Object.hasOwn(propertiesOf(child), key))?.[0];
}
function propertiesOf(schema) {
    return (0,json/* isJsonObject */.O)(schema) && (0,json/* isJsonObject */.O)(schema.properties) ? schema.properties : {};
}
/** Also finds the word that was cut short: "warn" for "warning". */
function closest(written, choices) {
    return (0,nearest/* nearest */.p)(written, choices) ?? choices.find((choice) => written.length >= 3 && choice.startsWith(written));
}

;// CONCATENATED MODULE: ./src/config/schema-problems.ts





/** These only say that a nested rule failed, and that rule has an error of its own. */
const WRAPPERS = new Set(['if', 'propertyNames']);
/** Plain words for the errors of a `verbose` ajv validator, one for each fault. `whole` names the root value. */
function explainSchemaErrors(errors, whole) {
    const problems = new Map();
    const misspelt = misspeltPointers(errors);
    for (const found of foldAlternatives(errors)) {
        const missing = found.params.missingProperty;
        if (WRAPPERS.has(found.keyword))
            continue;
        if (missing !== undefined && misspelt.has((0,data_pointer/* childPointer */.Y2)(found.instancePath, missing)))
            continue;
        const problem = explain(found, whole);
        // An object may lack several keys, but any other value is reported once.
        const identity = missing === undefined ? problem.pointer : (0,data_pointer/* childPointer */.Y2)(problem.pointer, missing);
        if (!problems.has(identity))
            problems.set(identity, problem);
    }
    return [...problems.values()];
}
function unknownKeyOf({ params }) {
    return (params.additionalProperty ?? params.unevaluatedProperty);
}
/** A misspelt key is one fault, although the right key is then missing too. */
function misspeltPointers(errors) {
    const pointers = errors.flatMap((found) => {
        const extra = unknownKeyOf(found);
        const intended = extra === undefined ? undefined : intendedKey(extra, found);
        return intended === undefined ? [] : (0,data_pointer/* childPointer */.Y2)(found.instancePath, intended);
    });
    return new Set(pointers);
}
function explain(found, whole) {
    const { instancePath: pointer, params, data, propertyName } = found;
    const subject = pointer === '' ? whole : (0,quote/* quote */.h)((0,data_pointer/* nameOfPointer */.ak)(pointer));
    const extra = unknownKeyOf(found);
    if (extra !== undefined) {
        const message = `${subject} has an unknown key ${(0,quote/* quote */.h)(extra)}.${adviceForKey(extra, found)}`;
        return { pointer: (0,data_pointer/* childPointer */.Y2)(pointer, extra), message };
    }
    if (propertyName !== undefined) {
        const message = `The key ${(0,quote/* quote */.h)(propertyName)} in ${subject} must ${describeRule(found)}. Rename it.`;
        return { pointer: (0,data_pointer/* childPointer */.Y2)(pointer, propertyName), message };
    }
    if ('missingProperty' in params) {
        const because = 'property' in params ? `, which ${(0,quote/* quote */.h)(params.property)} needs` : '';
        return { pointer, message: `${subject} lacks the key ${(0,quote/* quote */.h)(params.missingProperty)}${because}. Add it.` };
    }
    const isShown = found.keyword === 'type' || typeof data !== 'object' || data === null;
    const actual = isShown ? `, but it is ${data === null || data === '' ? 'empty' : (0,quote/* quote */.h)(data)}` : '';
    const rule = describeRule(found);
    return { pointer, message: `${subject} must ${rule}${rule.endsWith('empty') ? '' : actual}.${adviceFor(found)}` };
}


/***/ }),

/***/ 13427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IC: () => (/* binding */ folderPath),
/* harmony export */   L2: () => (/* binding */ resolveDialect),
/* harmony export */   Q2: () => (/* binding */ resolveSidebars),
/* harmony export */   cJ: () => (/* binding */ resolveFolders)
/* harmony export */ });
/* harmony import */ var _core_data_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93132);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98311);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92307);




function resolveDialect({ dialect }) {
    if (dialect === undefined)
        return undefined;
    if (typeof dialect === 'string')
        return { name: dialect, base: '', options: {} };
    return { name: dialect.name, base: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(dialect.base ?? ''), options: (dialect.options ?? {}) };
}
/** A folder as it was typed, normalised. Only the repository can tell whether it exists. */
function folderPath(written) {
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(written.trim().replaceAll('\\', '/').normalize());
}
function resolveFolders({ folders = [] }, problems) {
    return folders.flatMap(({ source, path: written = '', type = 'pages', include, exclude }, index) => {
        const path = folderPath(written);
        if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesRoot */ .hs)(path) || ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrivatePath */ .PS)(path) && path !== '.well-known') || /[?#\p{Cc}]/u.test(path)) {
            problems.refuse(['folders', index, 'path'], `is ${(0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .h)(written)}, which is not a path in the site. Write one like "blog".`);
        }
        return { source: folderPath(source), path, type, include: (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveGlobs */ .Ct)(include), exclude: (0,_content_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveGlobs */ .Ct)(exclude) };
    });
}
/** `at` is where `sidebar` stands in the config. */
function resolveSidebars(sidebar, at, problems) {
    const sidebars = Object.create(null);
    if (Array.isArray(sidebar))
        sidebars[''] = resolveEntries(sidebar, at, problems);
    else
        for (const [path, items] of Object.entries(sidebar ?? {}))
            sidebars[(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path)] = resolveEntries(items, [...at, path], problems);
    return sidebars;
}
function resolveEntries(items, at, problems) {
    return items.flatMap((item, index) => {
        const own = [...at, index];
        const { items: below, ...entry } = longFormOf(item);
        if (entry.link !== undefined)
            (0,_links_js__WEBPACK_IMPORTED_MODULE_2__/* .checkUrl */ .CU)(entry.link, own, problems);
        return {
            ...entry,
            ...(below && { items: resolveEntries(below, [...own, 'items'], problems) }),
            place: problems.placeOf(own),
        };
    });
}
function longFormOf(item) {
    if (typeof item !== 'string')
        return item;
    return item.endsWith('/') && !item.includes('//') ? { folder: item } : { link: item };
}


/***/ }),

/***/ 52515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ removeValue),
  n: () => (/* binding */ validateFile)
});

// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(97033);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
;// CONCATENATED MODULE: ./src/config/generated/validate.ts
// @ts-nocheck

const validate = (/* unused pure expression or super */ null && (validate10));
/* harmony default export */ const generated_validate = (validate10);
const schema11 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "ConfigFile", "description": "The configuration of a ZeroPress Build Pages site. Every key is optional.", "type": "object", "additionalProperties": false, "properties": { "$schema": { "description": "The address of this schema, for editors. The build ignores it.", "type": "string" }, "version": { "description": "The version of the config format. All three are read in the same way.", "enum": ["0.1", "0.7", "1.0"], "default": "0.1" }, "import": { "description": "Whether another generator's config is read. This file lies over what it says.", "type": "boolean", "default": true }, "site": { "description": "The site's name, address, language and site-wide features.", "type": "object", "additionalProperties": false, "properties": { "title": { "description": "The site's name, shown in the header and in each page's title.", "type": "string" }, "description": { "description": "One sentence about the site, for the home page and the feed.", "type": "string" }, "url": { "description": "The http(s) address of the site, which may have a path. Empty means unknown: the site then has no sitemap, feed or canonical links. The `site-url` input beats it.", "type": "string" }, "locale": { "description": "The language of the pages, as a language tag. `ko_kr` is read as `ko-KR`.", "type": "string", "default": "en-US" }, "direction": { "description": "The direction of the text in the default language. When unset, the language decides.", "enum": ["ltr", "rtl"] }, "logo": { "description": "The image in the header.", "type": "object", "additionalProperties": false, "required": ["src"], "properties": { "src": { "description": "A file from the source folder, a path from the root of the site, or a URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "dark": { "description": "The image for the dark scheme.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "alt": { "description": "The text that stands for the image.", "type": "string" } } }, "favicon": { "description": "The icon in the browser's tab, named as the logo is. It beats `favicon.ico` and its kin in the public folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "styles": { "description": "Stylesheets to load after the theme's, each a published file or a URL.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "links": { "description": "Links to the project elsewhere, such as its chat, for the header and the footer.", "type": "array", "items": { "description": "One link.", "type": "object", "additionalProperties": false, "required": ["title", "url"], "properties": { "title": { "description": "The name of the place.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A URL, a path on the site or a Markdown file.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "announcement": { "description": "One line of Markdown, shown above every page. Its links start from the source folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "share_image": { "description": "The image that social sites show for a page with none of its own, named as the logo is. `generate` draws one for each page.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "share_font": { "description": "A TrueType or OpenType file for generated share images, as a path from the source folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "print": { "description": "Whether each language and version is also published as one page, at `/print`.", "type": "boolean", "default": false }, "accent": { "description": "The theme's colour, as a CSS colour: a name, hex, `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`, `oklab()` or `oklch()`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "repository": { "description": "The repository, as an http(s) URL or `owner/repo`, where git cannot tell.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "expose_generator": { "description": "Whether pages carry `<meta name=\"generator\" content=\"ZeroPress\">`.", "type": "boolean", "default": true }, "search": { "description": "Whether the site has search files and a search form.", "type": "boolean", "default": true }, "indexing": { "description": "Whether the generated `robots.txt` lets search engines in.", "type": "boolean", "default": true }, "robots": { "description": "Settings for the generated `robots.txt`.", "type": "object", "additionalProperties": false, "properties": { "allow_indexing": { "description": "Another spelling of `site.indexing`. If either is false, indexing is off.", "type": "boolean" } } }, "footer": { "description": "The foot of every page.", "type": "object", "additionalProperties": false, "properties": { "copyright_text": { "description": "Printed as given, with no symbol added. The default is the title of the site.", "type": "string" }, "attribution": { "description": "Whether the footer says \"Published with ZeroPress.\"", "type": ["boolean", "object"], "additionalProperties": false, "properties": { "enabled": { "description": "The earlier spelling of the same switch.", "type": "boolean" } }, "default": true } } }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } } }, "examples": [{ "title": "Widget", "url": "https://example.org/widget", "logo": { "src": "/logo.svg", "alt": "Widget" }, "accent": "teal" }] }, "dialect": { "description": "The generator that the pages were written for: its syntax, heading ids, front matter and addresses. Write its name alone, or an object.", "type": ["string", "object"], "additionalProperties": false, "required": ["name"], "properties": { "name": { "description": "The generator.", "enum": ["docusaurus", "jekyll", "mdbook", "mkdocs", "starlight", "vitepress"] }, "base": { "description": "The path that the generator served the site under, which links may still start with.", "type": "string" }, "options": { "description": "The generator's own settings. Its page of the manual lists them.", "type": "object" } }, "pattern": "^(?:docusaurus|jekyll|mdbook|mkdocs|starlight|vitepress)$", "patternErrorMessage": "must be one of docusaurus, jekyll, mdbook, mkdocs, starlight, vitepress", "examples": ["mkdocs"] }, "markdown": { "description": "How Markdown is read and linked.", "type": "object", "additionalProperties": false, "properties": { "updated_at": { "description": "Where a page's last update comes from: `git` is the file's last commit. When unset, git dates are used if the history is whole.", "enum": ["none", "git"] }, "link_output": { "description": "`html` means `routes.style: \"html\"`, unless that is set.", "enum": ["clean", "html"], "default": "clean" }, "html": { "description": "`safe` passes raw HTML through an allow-list. `trusted` keeps it as written, scripts included.", "enum": ["safe", "trusted"], "default": "safe" } } }, "routes": { "description": "How files become URLs.", "type": "object", "additionalProperties": false, "properties": { "style": { "description": "The URL of `cli/tool.md`: `/cli/tool` when `clean`, `/cli/tool/` when `directory`, `/cli/tool.html` when `html`.", "enum": ["clean", "directory", "html"], "default": "clean" }, "strip_order_prefix": { "description": "Whether prefixes such as `01-`, `2.` and `[any] ` are dropped from URLs. They order the sidebar either way.", "type": "boolean", "default": false } } }, "include": { "description": "Globs, from the source folder, for pages that the underscore rule would hide. Hidden files and keys are never admitted.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [["api/__init__.md"]] }, "exclude": { "description": "Globs, from the source folder, for files to leave out of the site.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [["internal/**"]] }, "follow_symlinks": { "description": "Whether a symlink is followed to anything in the repository that a page may include.", "type": "boolean", "default": false }, "folders": { "description": "More folders of pages or of public files, each published below a path.", "type": "array", "items": { "description": "One folder.", "type": "object", "additionalProperties": false, "required": ["source"], "properties": { "source": { "description": "The folder, from the source folder. It may be anywhere in the repository. `.` moves the source folder itself below `path`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "path": { "description": "Where it lies in the site. The default is the root. A language's folder at its start makes the pages translations.", "type": "string" }, "type": { "description": "`pages` is read as the source folder is. `files` is copied whole. `docs` is read in place of the source folder.", "enum": ["pages", "files", "docs"], "default": "pages" }, "include": { "description": "As the top-level `include`, from this folder.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "exclude": { "description": "As the top-level `exclude`, from this folder.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [[{ "source": "../blog", "path": "blog" }, { "source": "../static", "type": "files" }]] }, "sidebar": { "description": "The sidebar, in place of the one that the folders give: a list of entries, or an object with one list for each path.", "type": ["array", "object"], "items": { "$ref": "#/definitions/sidebarItem" }, "propertyNames": { "description": "PATH", "type": "string" }, "additionalProperties": { "description": "The sidebar of the pages that it lists, and of the other pages below this path. `/` is the whole site.", "type": "array", "items": { "$ref": "#/definitions/sidebarItem" } }, "examples": [["index.md", { "title": "Guides", "folder": "guides" }, { "title": "Reference", "items": ["cli.md", { "title": "Issues", "link": "https://example.org/issues" }] }]] }, "variables": { "description": "Text that replaces `{{ name }}` in prose, code and URLs. Any other name stays as written.", "type": "object", "propertyNames": { "description": "NAME", "type": "string" }, "additionalProperties": { "description": "The text. A name may hold dots.", "type": ["string", "number", "boolean"] }, "examples": [{ "version": "4.2" }] }, "components": { "description": "Which of our components an unknown tag is shown as.", "type": "object", "propertyNames": { "description": "NAME", "type": "string" }, "additionalProperties": { "description": "`content` shows only what the tag holds, and `hidden` shows nothing.", "enum": ["note", "tip", "important", "warning", "caution", "details", "tabs", "tab", "cards", "card", "steps", "badge", "button", "figure", "kbd", "content", "hidden"] }, "examples": [{ "Spoiler": "details" }] }, "images": { "description": "Pictures in pages.", "type": "object", "additionalProperties": false, "properties": { "resize": { "description": "Whether a large PNG or JPEG also gets WebP copies at smaller widths.", "type": "boolean", "default": false } }, "examples": [{ "resize": true }] }, "front_page": { "description": "The home page. When absent, it is the source folder's index page, or else the theme's home.", "type": "object", "additionalProperties": false, "properties": { "type": { "description": "`theme_index` is the theme's home, `markdown` a page, `html` a hand-written file, and `readme` the repository's README. When absent, `file` decides.", "enum": ["theme_index", "markdown", "html", "readme"] }, "file": { "description": "A path from the source folder. The default is `index.md` for `markdown`, and `.zeropress/index.html` for `html`, which must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "layout": { "description": "For `html`: whether the file is set inside the theme's layout. If false, it is published byte for byte.", "type": "boolean", "default": true } }, "examples": [{ "type": "markdown", "file": "home.md" }] }, "menus": { "description": "Menus for the theme, by ID. Without this key, `primary` holds Home; `{}` means no menu. A menu named `primary-CODE` stands in for `primary` in the language with that code.", "type": "object", "propertyNames": { "description": "ID", "type": "string", "pattern": "^[a-z][a-z0-9_-]{0,63}$", "patternErrorMessage": "must start with a lower-case letter, and hold at most 64 lower-case letters, digits, \"_\" and \"-\"" }, "additionalProperties": { "description": "One menu.", "type": "object", "additionalProperties": false, "properties": { "name": { "description": "The name of the menu. The default is its ID.", "type": "string" }, "items": { "description": "The entries, in order.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } }, "examples": [{ "primary": { "items": [{ "title": "Guide", "url": "/guide" }] } }] }, "collections": { "description": "Pages in reading order, by ID. They give each page its previous and next.", "type": "object", "propertyNames": { "description": "ID", "type": "string" }, "additionalProperties": { "description": "One collection.", "type": "object", "additionalProperties": false, "properties": { "title": { "description": "The title of the collection. The default is its ID.", "type": "string" }, "description": { "description": "One sentence about the collection.", "type": "string" }, "items": { "description": "Markdown files, as paths from the source folder.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [{ "tour": { "title": "Tour", "items": ["start.md", "guides/next.md"] } }] }, "custom_html": { "description": "Your own HTML on every page. It is not sanitised.", "type": "object", "additionalProperties": false, "properties": { "head_end": { "description": "Trusted HTML to put before `</head>` on every page.", "type": "object", "additionalProperties": false, "required": ["file"], "properties": { "file": { "description": "The HTML file, as a path from the source folder. It must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } }, "body_end": { "description": "Trusted HTML to put before `</body>` on every page.", "type": "object", "additionalProperties": false, "required": ["file"], "properties": { "file": { "description": "The HTML file, as a path from the source folder. It must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [{ "head_end": { "file": ".zeropress/head.html" } }] }, "redirects": { "description": "Old addresses, and where each now leads.", "type": "object", "propertyNames": { "description": "PATH", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "additionalProperties": { "description": "A Markdown file from the source folder, a path on the site, or an http(s) URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [{ "/old/install": "guides/install.md" }] }, "link_aliases": { "description": "Short link prefixes. With the example below, `[HTTP](rfc:9110)` is a link. A name cannot be `id` or a scheme that browsers know, such as `https` or `mailto`.", "type": "object", "propertyNames": { "description": "NAME", "type": "string", "pattern": "^[a-z][a-z0-9+.-]*$", "patternErrorMessage": "must start with a lower-case letter, and hold only lower-case letters, digits, \"+\", \".\" and \"-\"" }, "additionalProperties": { "description": "An http(s) URL or a root path. `{}` stands for the rest of the link, which otherwise goes at the end.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [{ "rfc": "https://www.rfc-editor.org/rfc/rfc{}" }] }, "content_types": { "description": "Rules for the front matter of some pages, by name.", "type": "object", "propertyNames": { "description": "NAME", "type": "string" }, "additionalProperties": { "description": "One content type.", "type": "object", "additionalProperties": false, "required": ["match", "schema"], "properties": { "match": { "description": "A glob, or a list of globs, from the source folder.", "type": ["string", "array"], "pattern": "\\S", "patternErrorMessage": "must not be empty", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "schema": { "description": "A JSON Schema for the front matter. A value with `\"format\": \"page\"` must name a page.", "type": "object" } } }, "examples": [{ "decision": { "match": "decisions/*.md", "schema": { "required": ["owner"] } } }] }, "checks": { "description": "The severity of any warning or notice, the audit's rules among them, by its code.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "`off` silences it.", "enum": ["off", "notice", "warning", "error"] }, "examples": [{ "image-alt": "error" }] }, "blogs": { "description": "Folders whose dated pages are posts. The outermost `blog`, `blogs` or `posts` folder with dated pages is a blog without being listed.", "type": "object", "propertyNames": { "description": "FOLDER", "type": "string" }, "additionalProperties": { "description": "One blog, by its path from the source folder (`.` is the source folder itself). `false` keeps a folder from being a blog.", "type": ["boolean", "object"], "additionalProperties": false, "properties": { "per_page": { "description": "The number of posts on each page of a listing.", "type": "integer", "minimum": 1, "default": 10 } } }, "examples": [{ "news": { "per_page": 20 }, "posts": false }] }, "authors": { "description": "The people that a page's `author` may name by ID.", "type": "object", "propertyNames": { "description": "ID", "type": "string" }, "additionalProperties": { "description": "One author.", "type": "object", "additionalProperties": false, "properties": { "name": { "description": "The name to show. The default is the ID.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A link to the author's own page.", "type": "string" }, "avatar": { "description": "A picture, as a path from the root of the site or a URL.", "type": "string" } } }, "examples": [{ "core": { "name": "Core team", "url": "https://example.org/" } }] }, "locales": { "description": "The languages of the site. The default language is the one that matches `site.locale`, exactly or else by its first part, or else the first listed.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "One language, by its tag. The tag as written names its folder (`ko/guide.md`) and its suffix (`guide.ko.md`).", "type": "object", "additionalProperties": false, "properties": { "label": { "description": "The name in the language switcher. The default is the language's own name.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "language": { "description": "The language tag, where the key is not the one to declare.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "source": { "description": "The folder of this language's pages, from the source folder, where it is not the one named for the key.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } }, "examples": [{ "en": {}, "ko": { "label": "한국어" } }] }, "versions": { "description": "Versions of the site, built from git refs or from folders, in the order of the switcher. If no entry is the working tree, it comes first as \"Latest\".", "type": "array", "items": { "type": "object", "additionalProperties": false, "required": ["label"], "properties": { "label": { "description": "The name in the version switcher.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "ref": { "description": "A tag, branch or commit. The entry with neither this nor `source` is the source folder in the working tree.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "source": { "description": "The folder of this version's pages in the working tree, from the source folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "path": { "description": "The one URL segment under which the version is published. The default is a slug of the label, or the root for the working tree. A version with a `source` may take the root, as `\"\"`.", "type": "string" }, "sidebar": { "description": "This version's own `sidebar`.", "type": ["array", "object"], "items": { "$ref": "#/definitions/sidebarItem" }, "propertyNames": { "description": "PATH", "type": "string" }, "additionalProperties": { "description": "The sidebar of the pages that it lists, and of the other pages below this path. `/` is the whole site.", "type": "array", "items": { "$ref": "#/definitions/sidebarItem" } } }, "translations": { "description": "For a version with a `source`: the folder of each language's pages.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "The folder, from the source folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [[{ "label": "2.x" }, { "label": "1.x", "ref": "v1.9.0", "path": "v1" }]] } }, "definitions": { "menuItem": { "description": "One entry of a menu.", "type": "object", "additionalProperties": false, "required": ["title"], "properties": { "title": { "description": "The text of the entry.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A path on the site, a Markdown file or a URL. An entry with none is a heading.", "type": "string" }, "target": { "description": "`_blank` opens a new tab.", "enum": ["_self", "_blank"], "default": "_self" }, "type": { "description": "The kind of entry, for themes.", "enum": ["custom", "page", "post", "category"], "default": "custom" }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } }, "children": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } }, "sidebarItem": { "description": "One entry of a sidebar. Text alone is its `link`, or its `folder` if it ends in a slash.", "type": ["string", "object"], "additionalProperties": false, "properties": { "title": { "description": "The text of the entry. The default is its page's title.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "titles": { "description": "The text in other languages.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "The text for this key of `locales`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "link": { "description": "A Markdown file from the source folder, a path on the site or a URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "items": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/sidebarItem" } }, "folder": { "description": "A folder whose pages follow `items`, in their usual order. With no `title`, they stand in the entry's place.", "type": "string" }, "index": { "description": "For a group with no `link`: the address of a generated page that lists its entries.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "description": { "description": "One sentence about the entry, for listings.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "badge": { "description": "A word beside the title, such as \"New\".", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "number": { "description": "A chapter number, shown before the title.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "collapsed": { "description": "`false` shows a group open on every page.", "type": "boolean", "default": true } }, "pattern": "\\S", "patternErrorMessage": "must not be empty" } } };
const func2 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("\\S", "u");
const pattern11 = new RegExp("^(?:docusaurus|jekyll|mdbook|mkdocs|starlight|vitepress)$", "u");
const pattern26 = new RegExp("^[a-z][a-z0-9_-]{0,63}$", "u");
const pattern33 = new RegExp("^[a-z][a-z0-9+.-]*$", "u");
const schema12 = { "description": "One entry of a sidebar. Text alone is its `link`, or its `folder` if it ends in a slash.", "type": ["string", "object"], "additionalProperties": false, "properties": { "title": { "description": "The text of the entry. The default is its page's title.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "titles": { "description": "The text in other languages.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "The text for this key of `locales`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "link": { "description": "A Markdown file from the source folder, a path on the site or a URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "items": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/sidebarItem" } }, "folder": { "description": "A folder whose pages follow `items`, in their usual order. With no `title`, they stand in the entry's place.", "type": "string" }, "index": { "description": "For a group with no `link`: the address of a generated page that lists its entries.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "description": { "description": "One sentence about the entry, for listings.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "badge": { "description": "A word beside the title, such as \"New\".", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "number": { "description": "A chapter number, shown before the title.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "collapsed": { "description": "`false` shows a group open on every page.", "type": "boolean", "default": true } }, "pattern": "\\S", "patternErrorMessage": "must not be empty" };
const wrapper0 = { validate: validate11 };
function validate11(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
    let vErrors = null;
    let errors = 0;
    if ((typeof data !== "string") && (!(data && typeof data == "object" && !Array.isArray(data)))) {
        const err0 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: schema12.type }, schema: schema12.type, parentSchema: schema12, data };
        if (vErrors === null) {
            vErrors = [err0];
        }
        else {
            vErrors.push(err0);
        }
        errors++;
    }
    if (typeof data === "string") {
        if (!pattern0.test(data)) {
            const err1 = { instancePath, schemaPath: "#/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12, data };
            if (vErrors === null) {
                vErrors = [err1];
            }
            else {
                vErrors.push(err1);
            }
            errors++;
        }
    }
    if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key0 in data) {
            if (!(func2.call(schema12.properties, key0))) {
                const err2 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema12, data };
                if (vErrors === null) {
                    vErrors = [err2];
                }
                else {
                    vErrors.push(err2);
                }
                errors++;
            }
        }
        if (data.title !== undefined) {
            let data0 = data.title;
            if (typeof data0 === "string") {
                if (!pattern0.test(data0)) {
                    const err3 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.title, data: data0 };
                    if (vErrors === null) {
                        vErrors = [err3];
                    }
                    else {
                        vErrors.push(err3);
                    }
                    errors++;
                }
            }
            else {
                const err4 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.title.type, parentSchema: schema12.properties.title, data: data0 };
                if (vErrors === null) {
                    vErrors = [err4];
                }
                else {
                    vErrors.push(err4);
                }
                errors++;
            }
        }
        if (data.titles !== undefined) {
            let data1 = data.titles;
            if (data1 && typeof data1 == "object" && !Array.isArray(data1)) {
                for (const key1 in data1) {
                    const _errs6 = errors;
                    if (typeof key1 !== "string") {
                        const err5 = { instancePath: instancePath + "/titles", schemaPath: "#/properties/titles/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.titles.propertyNames.type, parentSchema: schema12.properties.titles.propertyNames, data: key1, propertyName: key1 };
                        if (vErrors === null) {
                            vErrors = [err5];
                        }
                        else {
                            vErrors.push(err5);
                        }
                        errors++;
                    }
                    var valid1 = _errs6 === errors;
                    if (!valid1) {
                        const err6 = { instancePath: instancePath + "/titles", schemaPath: "#/properties/titles/propertyNames", keyword: "propertyNames", params: { propertyName: key1 }, schema: schema12.properties.titles.propertyNames, parentSchema: schema12.properties.titles, data: data1 };
                        if (vErrors === null) {
                            vErrors = [err6];
                        }
                        else {
                            vErrors.push(err6);
                        }
                        errors++;
                    }
                }
                for (const key2 in data1) {
                    let data2 = data1[key2];
                    if (typeof data2 === "string") {
                        if (!pattern0.test(data2)) {
                            const err7 = { instancePath: instancePath + "/titles/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/titles/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.titles.additionalProperties, data: data2 };
                            if (vErrors === null) {
                                vErrors = [err7];
                            }
                            else {
                                vErrors.push(err7);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err8 = { instancePath: instancePath + "/titles/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/titles/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.titles.additionalProperties.type, parentSchema: schema12.properties.titles.additionalProperties, data: data2 };
                        if (vErrors === null) {
                            vErrors = [err8];
                        }
                        else {
                            vErrors.push(err8);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err9 = { instancePath: instancePath + "/titles", schemaPath: "#/properties/titles/type", keyword: "type", params: { type: "object" }, schema: schema12.properties.titles.type, parentSchema: schema12.properties.titles, data: data1 };
                if (vErrors === null) {
                    vErrors = [err9];
                }
                else {
                    vErrors.push(err9);
                }
                errors++;
            }
        }
        if (data.link !== undefined) {
            let data3 = data.link;
            if (typeof data3 === "string") {
                if (!pattern0.test(data3)) {
                    const err10 = { instancePath: instancePath + "/link", schemaPath: "#/properties/link/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.link, data: data3 };
                    if (vErrors === null) {
                        vErrors = [err10];
                    }
                    else {
                        vErrors.push(err10);
                    }
                    errors++;
                }
            }
            else {
                const err11 = { instancePath: instancePath + "/link", schemaPath: "#/properties/link/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.link.type, parentSchema: schema12.properties.link, data: data3 };
                if (vErrors === null) {
                    vErrors = [err11];
                }
                else {
                    vErrors.push(err11);
                }
                errors++;
            }
        }
        if (data.items !== undefined) {
            let data4 = data.items;
            if (Array.isArray(data4)) {
                const len0 = data4.length;
                for (let i0 = 0; i0 < len0; i0++) {
                    if (!(wrapper0.validate(data4[i0], { instancePath: instancePath + "/items/" + i0, parentData: data4, parentDataProperty: i0, rootData }))) {
                        vErrors = vErrors === null ? wrapper0.validate.errors : vErrors.concat(wrapper0.validate.errors);
                        errors = vErrors.length;
                    }
                }
            }
            else {
                const err12 = { instancePath: instancePath + "/items", schemaPath: "#/properties/items/type", keyword: "type", params: { type: "array" }, schema: schema12.properties.items.type, parentSchema: schema12.properties.items, data: data4 };
                if (vErrors === null) {
                    vErrors = [err12];
                }
                else {
                    vErrors.push(err12);
                }
                errors++;
            }
        }
        if (data.folder !== undefined) {
            let data6 = data.folder;
            if (typeof data6 !== "string") {
                const err13 = { instancePath: instancePath + "/folder", schemaPath: "#/properties/folder/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.folder.type, parentSchema: schema12.properties.folder, data: data6 };
                if (vErrors === null) {
                    vErrors = [err13];
                }
                else {
                    vErrors.push(err13);
                }
                errors++;
            }
        }
        if (data.index !== undefined) {
            let data7 = data.index;
            if (typeof data7 === "string") {
                if (!pattern0.test(data7)) {
                    const err14 = { instancePath: instancePath + "/index", schemaPath: "#/properties/index/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.index, data: data7 };
                    if (vErrors === null) {
                        vErrors = [err14];
                    }
                    else {
                        vErrors.push(err14);
                    }
                    errors++;
                }
            }
            else {
                const err15 = { instancePath: instancePath + "/index", schemaPath: "#/properties/index/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.index.type, parentSchema: schema12.properties.index, data: data7 };
                if (vErrors === null) {
                    vErrors = [err15];
                }
                else {
                    vErrors.push(err15);
                }
                errors++;
            }
        }
        if (data.description !== undefined) {
            let data8 = data.description;
            if (typeof data8 === "string") {
                if (!pattern0.test(data8)) {
                    const err16 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.description, data: data8 };
                    if (vErrors === null) {
                        vErrors = [err16];
                    }
                    else {
                        vErrors.push(err16);
                    }
                    errors++;
                }
            }
            else {
                const err17 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.description.type, parentSchema: schema12.properties.description, data: data8 };
                if (vErrors === null) {
                    vErrors = [err17];
                }
                else {
                    vErrors.push(err17);
                }
                errors++;
            }
        }
        if (data.badge !== undefined) {
            let data9 = data.badge;
            if (typeof data9 === "string") {
                if (!pattern0.test(data9)) {
                    const err18 = { instancePath: instancePath + "/badge", schemaPath: "#/properties/badge/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.badge, data: data9 };
                    if (vErrors === null) {
                        vErrors = [err18];
                    }
                    else {
                        vErrors.push(err18);
                    }
                    errors++;
                }
            }
            else {
                const err19 = { instancePath: instancePath + "/badge", schemaPath: "#/properties/badge/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.badge.type, parentSchema: schema12.properties.badge, data: data9 };
                if (vErrors === null) {
                    vErrors = [err19];
                }
                else {
                    vErrors.push(err19);
                }
                errors++;
            }
        }
        if (data.number !== undefined) {
            let data10 = data.number;
            if (typeof data10 === "string") {
                if (!pattern0.test(data10)) {
                    const err20 = { instancePath: instancePath + "/number", schemaPath: "#/properties/number/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.number, data: data10 };
                    if (vErrors === null) {
                        vErrors = [err20];
                    }
                    else {
                        vErrors.push(err20);
                    }
                    errors++;
                }
            }
            else {
                const err21 = { instancePath: instancePath + "/number", schemaPath: "#/properties/number/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.number.type, parentSchema: schema12.properties.number, data: data10 };
                if (vErrors === null) {
                    vErrors = [err21];
                }
                else {
                    vErrors.push(err21);
                }
                errors++;
            }
        }
        if (data.collapsed !== undefined) {
            let data11 = data.collapsed;
            if (typeof data11 !== "boolean") {
                const err22 = { instancePath: instancePath + "/collapsed", schemaPath: "#/properties/collapsed/type", keyword: "type", params: { type: "boolean" }, schema: schema12.properties.collapsed.type, parentSchema: schema12.properties.collapsed, data: data11 };
                if (vErrors === null) {
                    vErrors = [err22];
                }
                else {
                    vErrors.push(err22);
                }
                errors++;
            }
        }
    }
    validate11.errors = vErrors;
    return errors === 0;
}
const schema13 = { "description": "One entry of a menu.", "type": "object", "additionalProperties": false, "required": ["title"], "properties": { "title": { "description": "The text of the entry.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A path on the site, a Markdown file or a URL. An entry with none is a heading.", "type": "string" }, "target": { "description": "`_blank` opens a new tab.", "enum": ["_self", "_blank"], "default": "_self" }, "type": { "description": "The kind of entry, for themes.", "enum": ["custom", "page", "post", "category"], "default": "custom" }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } }, "children": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } };
const wrapper1 = { validate: validate14 };
function validate14(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
    let vErrors = null;
    let errors = 0;
    if (data && typeof data == "object" && !Array.isArray(data)) {
        if (data.title === undefined) {
            const err0 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "title" }, schema: schema13.required, parentSchema: schema13, data };
            if (vErrors === null) {
                vErrors = [err0];
            }
            else {
                vErrors.push(err0);
            }
            errors++;
        }
        for (const key0 in data) {
            if (!((((((key0 === "title") || (key0 === "url")) || (key0 === "target")) || (key0 === "type")) || (key0 === "meta")) || (key0 === "children"))) {
                const err1 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema13, data };
                if (vErrors === null) {
                    vErrors = [err1];
                }
                else {
                    vErrors.push(err1);
                }
                errors++;
            }
        }
        if (data.title !== undefined) {
            let data0 = data.title;
            if (typeof data0 === "string") {
                if (!pattern0.test(data0)) {
                    const err2 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema13.properties.title, data: data0 };
                    if (vErrors === null) {
                        vErrors = [err2];
                    }
                    else {
                        vErrors.push(err2);
                    }
                    errors++;
                }
            }
            else {
                const err3 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema13.properties.title.type, parentSchema: schema13.properties.title, data: data0 };
                if (vErrors === null) {
                    vErrors = [err3];
                }
                else {
                    vErrors.push(err3);
                }
                errors++;
            }
        }
        if (data.url !== undefined) {
            let data1 = data.url;
            if (typeof data1 !== "string") {
                const err4 = { instancePath: instancePath + "/url", schemaPath: "#/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema13.properties.url.type, parentSchema: schema13.properties.url, data: data1 };
                if (vErrors === null) {
                    vErrors = [err4];
                }
                else {
                    vErrors.push(err4);
                }
                errors++;
            }
        }
        if (data.target !== undefined) {
            let data2 = data.target;
            if (!((data2 === "_self") || (data2 === "_blank"))) {
                const err5 = { instancePath: instancePath + "/target", schemaPath: "#/properties/target/enum", keyword: "enum", params: { allowedValues: schema13.properties.target.enum }, schema: schema13.properties.target.enum, parentSchema: schema13.properties.target, data: data2 };
                if (vErrors === null) {
                    vErrors = [err5];
                }
                else {
                    vErrors.push(err5);
                }
                errors++;
            }
        }
        if (data.type !== undefined) {
            let data3 = data.type;
            if (!((((data3 === "custom") || (data3 === "page")) || (data3 === "post")) || (data3 === "category"))) {
                const err6 = { instancePath: instancePath + "/type", schemaPath: "#/properties/type/enum", keyword: "enum", params: { allowedValues: schema13.properties.type.enum }, schema: schema13.properties.type.enum, parentSchema: schema13.properties.type, data: data3 };
                if (vErrors === null) {
                    vErrors = [err6];
                }
                else {
                    vErrors.push(err6);
                }
                errors++;
            }
        }
        if (data.meta !== undefined) {
            let data4 = data.meta;
            if (data4 && typeof data4 == "object" && !Array.isArray(data4)) {
                for (const key1 in data4) {
                    let data5 = data4[key1];
                    if ((((typeof data5 !== "string") && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")) && (data5 !== null)) {
                        const err7 = { instancePath: instancePath + "/meta/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/meta/additionalProperties/type", keyword: "type", params: { type: schema13.properties.meta.additionalProperties.type }, schema: schema13.properties.meta.additionalProperties.type, parentSchema: schema13.properties.meta.additionalProperties, data: data5 };
                        if (vErrors === null) {
                            vErrors = [err7];
                        }
                        else {
                            vErrors.push(err7);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err8 = { instancePath: instancePath + "/meta", schemaPath: "#/properties/meta/type", keyword: "type", params: { type: "object" }, schema: schema13.properties.meta.type, parentSchema: schema13.properties.meta, data: data4 };
                if (vErrors === null) {
                    vErrors = [err8];
                }
                else {
                    vErrors.push(err8);
                }
                errors++;
            }
        }
        if (data.children !== undefined) {
            let data6 = data.children;
            if (Array.isArray(data6)) {
                const len0 = data6.length;
                for (let i0 = 0; i0 < len0; i0++) {
                    if (!(wrapper1.validate(data6[i0], { instancePath: instancePath + "/children/" + i0, parentData: data6, parentDataProperty: i0, rootData }))) {
                        vErrors = vErrors === null ? wrapper1.validate.errors : vErrors.concat(wrapper1.validate.errors);
                        errors = vErrors.length;
                    }
                }
            }
            else {
                const err9 = { instancePath: instancePath + "/children", schemaPath: "#/properties/children/type", keyword: "type", params: { type: "array" }, schema: schema13.properties.children.type, parentSchema: schema13.properties.children, data: data6 };
                if (vErrors === null) {
                    vErrors = [err9];
                }
                else {
                    vErrors.push(err9);
                }
                errors++;
            }
        }
    }
    else {
        const err10 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, schema: schema13.type, parentSchema: schema13, data };
        if (vErrors === null) {
            vErrors = [err10];
        }
        else {
            vErrors.push(err10);
        }
        errors++;
    }
    validate14.errors = vErrors;
    return errors === 0;
}
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
    let vErrors = null;
    let errors = 0;
    if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key0 in data) {
            if (!(func2.call(schema11.properties, key0))) {
                const err0 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema11, data };
                if (vErrors === null) {
                    vErrors = [err0];
                }
                else {
                    vErrors.push(err0);
                }
                errors++;
            }
        }
        if (data.$schema !== undefined) {
            let data0 = data.$schema;
            if (typeof data0 !== "string") {
                const err1 = { instancePath: instancePath + "/$schema", schemaPath: "#/properties/%24schema/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.$schema.type, parentSchema: schema11.properties.$schema, data: data0 };
                if (vErrors === null) {
                    vErrors = [err1];
                }
                else {
                    vErrors.push(err1);
                }
                errors++;
            }
        }
        if (data.version !== undefined) {
            let data1 = data.version;
            if (!(((data1 === "0.1") || (data1 === "0.7")) || (data1 === "1.0"))) {
                const err2 = { instancePath: instancePath + "/version", schemaPath: "#/properties/version/enum", keyword: "enum", params: { allowedValues: schema11.properties.version.enum }, schema: schema11.properties.version.enum, parentSchema: schema11.properties.version, data: data1 };
                if (vErrors === null) {
                    vErrors = [err2];
                }
                else {
                    vErrors.push(err2);
                }
                errors++;
            }
        }
        if (data.import !== undefined) {
            let data2 = data.import;
            if (typeof data2 !== "boolean") {
                const err3 = { instancePath: instancePath + "/import", schemaPath: "#/properties/import/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.import.type, parentSchema: schema11.properties.import, data: data2 };
                if (vErrors === null) {
                    vErrors = [err3];
                }
                else {
                    vErrors.push(err3);
                }
                errors++;
            }
        }
        if (data.site !== undefined) {
            let data3 = data.site;
            if (data3 && typeof data3 == "object" && !Array.isArray(data3)) {
                for (const key1 in data3) {
                    if (!(func2.call(schema11.properties.site.properties, key1))) {
                        const err4 = { instancePath: instancePath + "/site", schemaPath: "#/properties/site/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key1 }, schema: false, parentSchema: schema11.properties.site, data: data3 };
                        if (vErrors === null) {
                            vErrors = [err4];
                        }
                        else {
                            vErrors.push(err4);
                        }
                        errors++;
                    }
                }
                if (data3.title !== undefined) {
                    let data4 = data3.title;
                    if (typeof data4 !== "string") {
                        const err5 = { instancePath: instancePath + "/site/title", schemaPath: "#/properties/site/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.title.type, parentSchema: schema11.properties.site.properties.title, data: data4 };
                        if (vErrors === null) {
                            vErrors = [err5];
                        }
                        else {
                            vErrors.push(err5);
                        }
                        errors++;
                    }
                }
                if (data3.description !== undefined) {
                    let data5 = data3.description;
                    if (typeof data5 !== "string") {
                        const err6 = { instancePath: instancePath + "/site/description", schemaPath: "#/properties/site/properties/description/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.description.type, parentSchema: schema11.properties.site.properties.description, data: data5 };
                        if (vErrors === null) {
                            vErrors = [err6];
                        }
                        else {
                            vErrors.push(err6);
                        }
                        errors++;
                    }
                }
                if (data3.url !== undefined) {
                    let data6 = data3.url;
                    if (typeof data6 !== "string") {
                        const err7 = { instancePath: instancePath + "/site/url", schemaPath: "#/properties/site/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.url.type, parentSchema: schema11.properties.site.properties.url, data: data6 };
                        if (vErrors === null) {
                            vErrors = [err7];
                        }
                        else {
                            vErrors.push(err7);
                        }
                        errors++;
                    }
                }
                if (data3.locale !== undefined) {
                    let data7 = data3.locale;
                    if (typeof data7 !== "string") {
                        const err8 = { instancePath: instancePath + "/site/locale", schemaPath: "#/properties/site/properties/locale/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.locale.type, parentSchema: schema11.properties.site.properties.locale, data: data7 };
                        if (vErrors === null) {
                            vErrors = [err8];
                        }
                        else {
                            vErrors.push(err8);
                        }
                        errors++;
                    }
                }
                if (data3.direction !== undefined) {
                    let data8 = data3.direction;
                    if (!((data8 === "ltr") || (data8 === "rtl"))) {
                        const err9 = { instancePath: instancePath + "/site/direction", schemaPath: "#/properties/site/properties/direction/enum", keyword: "enum", params: { allowedValues: schema11.properties.site.properties.direction.enum }, schema: schema11.properties.site.properties.direction.enum, parentSchema: schema11.properties.site.properties.direction, data: data8 };
                        if (vErrors === null) {
                            vErrors = [err9];
                        }
                        else {
                            vErrors.push(err9);
                        }
                        errors++;
                    }
                }
                if (data3.logo !== undefined) {
                    let data9 = data3.logo;
                    if (data9 && typeof data9 == "object" && !Array.isArray(data9)) {
                        if (data9.src === undefined) {
                            const err10 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/required", keyword: "required", params: { missingProperty: "src" }, schema: schema11.properties.site.properties.logo.required, parentSchema: schema11.properties.site.properties.logo, data: data9 };
                            if (vErrors === null) {
                                vErrors = [err10];
                            }
                            else {
                                vErrors.push(err10);
                            }
                            errors++;
                        }
                        for (const key2 in data9) {
                            if (!(((key2 === "src") || (key2 === "dark")) || (key2 === "alt"))) {
                                const err11 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key2 }, schema: false, parentSchema: schema11.properties.site.properties.logo, data: data9 };
                                if (vErrors === null) {
                                    vErrors = [err11];
                                }
                                else {
                                    vErrors.push(err11);
                                }
                                errors++;
                            }
                        }
                        if (data9.src !== undefined) {
                            let data10 = data9.src;
                            if (typeof data10 === "string") {
                                if (!pattern0.test(data10)) {
                                    const err12 = { instancePath: instancePath + "/site/logo/src", schemaPath: "#/properties/site/properties/logo/properties/src/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.logo.properties.src, data: data10 };
                                    if (vErrors === null) {
                                        vErrors = [err12];
                                    }
                                    else {
                                        vErrors.push(err12);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err13 = { instancePath: instancePath + "/site/logo/src", schemaPath: "#/properties/site/properties/logo/properties/src/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.logo.properties.src.type, parentSchema: schema11.properties.site.properties.logo.properties.src, data: data10 };
                                if (vErrors === null) {
                                    vErrors = [err13];
                                }
                                else {
                                    vErrors.push(err13);
                                }
                                errors++;
                            }
                        }
                        if (data9.dark !== undefined) {
                            let data11 = data9.dark;
                            if (typeof data11 === "string") {
                                if (!pattern0.test(data11)) {
                                    const err14 = { instancePath: instancePath + "/site/logo/dark", schemaPath: "#/properties/site/properties/logo/properties/dark/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.logo.properties.dark, data: data11 };
                                    if (vErrors === null) {
                                        vErrors = [err14];
                                    }
                                    else {
                                        vErrors.push(err14);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err15 = { instancePath: instancePath + "/site/logo/dark", schemaPath: "#/properties/site/properties/logo/properties/dark/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.logo.properties.dark.type, parentSchema: schema11.properties.site.properties.logo.properties.dark, data: data11 };
                                if (vErrors === null) {
                                    vErrors = [err15];
                                }
                                else {
                                    vErrors.push(err15);
                                }
                                errors++;
                            }
                        }
                        if (data9.alt !== undefined) {
                            let data12 = data9.alt;
                            if (typeof data12 !== "string") {
                                const err16 = { instancePath: instancePath + "/site/logo/alt", schemaPath: "#/properties/site/properties/logo/properties/alt/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.logo.properties.alt.type, parentSchema: schema11.properties.site.properties.logo.properties.alt, data: data12 };
                                if (vErrors === null) {
                                    vErrors = [err16];
                                }
                                else {
                                    vErrors.push(err16);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err17 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.logo.type, parentSchema: schema11.properties.site.properties.logo, data: data9 };
                        if (vErrors === null) {
                            vErrors = [err17];
                        }
                        else {
                            vErrors.push(err17);
                        }
                        errors++;
                    }
                }
                if (data3.favicon !== undefined) {
                    let data13 = data3.favicon;
                    if (typeof data13 === "string") {
                        if (!pattern0.test(data13)) {
                            const err18 = { instancePath: instancePath + "/site/favicon", schemaPath: "#/properties/site/properties/favicon/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.favicon, data: data13 };
                            if (vErrors === null) {
                                vErrors = [err18];
                            }
                            else {
                                vErrors.push(err18);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err19 = { instancePath: instancePath + "/site/favicon", schemaPath: "#/properties/site/properties/favicon/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.favicon.type, parentSchema: schema11.properties.site.properties.favicon, data: data13 };
                        if (vErrors === null) {
                            vErrors = [err19];
                        }
                        else {
                            vErrors.push(err19);
                        }
                        errors++;
                    }
                }
                if (data3.styles !== undefined) {
                    let data14 = data3.styles;
                    if (Array.isArray(data14)) {
                        const len0 = data14.length;
                        for (let i0 = 0; i0 < len0; i0++) {
                            let data15 = data14[i0];
                            if (typeof data15 === "string") {
                                if (!pattern0.test(data15)) {
                                    const err20 = { instancePath: instancePath + "/site/styles/" + i0, schemaPath: "#/properties/site/properties/styles/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.styles.items, data: data15 };
                                    if (vErrors === null) {
                                        vErrors = [err20];
                                    }
                                    else {
                                        vErrors.push(err20);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err21 = { instancePath: instancePath + "/site/styles/" + i0, schemaPath: "#/properties/site/properties/styles/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.styles.items.type, parentSchema: schema11.properties.site.properties.styles.items, data: data15 };
                                if (vErrors === null) {
                                    vErrors = [err21];
                                }
                                else {
                                    vErrors.push(err21);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err22 = { instancePath: instancePath + "/site/styles", schemaPath: "#/properties/site/properties/styles/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.site.properties.styles.type, parentSchema: schema11.properties.site.properties.styles, data: data14 };
                        if (vErrors === null) {
                            vErrors = [err22];
                        }
                        else {
                            vErrors.push(err22);
                        }
                        errors++;
                    }
                }
                if (data3.links !== undefined) {
                    let data16 = data3.links;
                    if (Array.isArray(data16)) {
                        const len1 = data16.length;
                        for (let i1 = 0; i1 < len1; i1++) {
                            let data17 = data16[i1];
                            if (data17 && typeof data17 == "object" && !Array.isArray(data17)) {
                                if (data17.title === undefined) {
                                    const err23 = { instancePath: instancePath + "/site/links/" + i1, schemaPath: "#/properties/site/properties/links/items/required", keyword: "required", params: { missingProperty: "title" }, schema: schema11.properties.site.properties.links.items.required, parentSchema: schema11.properties.site.properties.links.items, data: data17 };
                                    if (vErrors === null) {
                                        vErrors = [err23];
                                    }
                                    else {
                                        vErrors.push(err23);
                                    }
                                    errors++;
                                }
                                if (data17.url === undefined) {
                                    const err24 = { instancePath: instancePath + "/site/links/" + i1, schemaPath: "#/properties/site/properties/links/items/required", keyword: "required", params: { missingProperty: "url" }, schema: schema11.properties.site.properties.links.items.required, parentSchema: schema11.properties.site.properties.links.items, data: data17 };
                                    if (vErrors === null) {
                                        vErrors = [err24];
                                    }
                                    else {
                                        vErrors.push(err24);
                                    }
                                    errors++;
                                }
                                for (const key3 in data17) {
                                    if (!((key3 === "title") || (key3 === "url"))) {
                                        const err25 = { instancePath: instancePath + "/site/links/" + i1, schemaPath: "#/properties/site/properties/links/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key3 }, schema: false, parentSchema: schema11.properties.site.properties.links.items, data: data17 };
                                        if (vErrors === null) {
                                            vErrors = [err25];
                                        }
                                        else {
                                            vErrors.push(err25);
                                        }
                                        errors++;
                                    }
                                }
                                if (data17.title !== undefined) {
                                    let data18 = data17.title;
                                    if (typeof data18 === "string") {
                                        if (!pattern0.test(data18)) {
                                            const err26 = { instancePath: instancePath + "/site/links/" + i1 + "/title", schemaPath: "#/properties/site/properties/links/items/properties/title/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.links.items.properties.title, data: data18 };
                                            if (vErrors === null) {
                                                vErrors = [err26];
                                            }
                                            else {
                                                vErrors.push(err26);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err27 = { instancePath: instancePath + "/site/links/" + i1 + "/title", schemaPath: "#/properties/site/properties/links/items/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.links.items.properties.title.type, parentSchema: schema11.properties.site.properties.links.items.properties.title, data: data18 };
                                        if (vErrors === null) {
                                            vErrors = [err27];
                                        }
                                        else {
                                            vErrors.push(err27);
                                        }
                                        errors++;
                                    }
                                }
                                if (data17.url !== undefined) {
                                    let data19 = data17.url;
                                    if (typeof data19 === "string") {
                                        if (!pattern0.test(data19)) {
                                            const err28 = { instancePath: instancePath + "/site/links/" + i1 + "/url", schemaPath: "#/properties/site/properties/links/items/properties/url/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.links.items.properties.url, data: data19 };
                                            if (vErrors === null) {
                                                vErrors = [err28];
                                            }
                                            else {
                                                vErrors.push(err28);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err29 = { instancePath: instancePath + "/site/links/" + i1 + "/url", schemaPath: "#/properties/site/properties/links/items/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.links.items.properties.url.type, parentSchema: schema11.properties.site.properties.links.items.properties.url, data: data19 };
                                        if (vErrors === null) {
                                            vErrors = [err29];
                                        }
                                        else {
                                            vErrors.push(err29);
                                        }
                                        errors++;
                                    }
                                }
                            }
                            else {
                                const err30 = { instancePath: instancePath + "/site/links/" + i1, schemaPath: "#/properties/site/properties/links/items/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.links.items.type, parentSchema: schema11.properties.site.properties.links.items, data: data17 };
                                if (vErrors === null) {
                                    vErrors = [err30];
                                }
                                else {
                                    vErrors.push(err30);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err31 = { instancePath: instancePath + "/site/links", schemaPath: "#/properties/site/properties/links/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.site.properties.links.type, parentSchema: schema11.properties.site.properties.links, data: data16 };
                        if (vErrors === null) {
                            vErrors = [err31];
                        }
                        else {
                            vErrors.push(err31);
                        }
                        errors++;
                    }
                }
                if (data3.announcement !== undefined) {
                    let data20 = data3.announcement;
                    if (typeof data20 === "string") {
                        if (!pattern0.test(data20)) {
                            const err32 = { instancePath: instancePath + "/site/announcement", schemaPath: "#/properties/site/properties/announcement/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.announcement, data: data20 };
                            if (vErrors === null) {
                                vErrors = [err32];
                            }
                            else {
                                vErrors.push(err32);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err33 = { instancePath: instancePath + "/site/announcement", schemaPath: "#/properties/site/properties/announcement/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.announcement.type, parentSchema: schema11.properties.site.properties.announcement, data: data20 };
                        if (vErrors === null) {
                            vErrors = [err33];
                        }
                        else {
                            vErrors.push(err33);
                        }
                        errors++;
                    }
                }
                if (data3.share_image !== undefined) {
                    let data21 = data3.share_image;
                    if (typeof data21 === "string") {
                        if (!pattern0.test(data21)) {
                            const err34 = { instancePath: instancePath + "/site/share_image", schemaPath: "#/properties/site/properties/share_image/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.share_image, data: data21 };
                            if (vErrors === null) {
                                vErrors = [err34];
                            }
                            else {
                                vErrors.push(err34);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err35 = { instancePath: instancePath + "/site/share_image", schemaPath: "#/properties/site/properties/share_image/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.share_image.type, parentSchema: schema11.properties.site.properties.share_image, data: data21 };
                        if (vErrors === null) {
                            vErrors = [err35];
                        }
                        else {
                            vErrors.push(err35);
                        }
                        errors++;
                    }
                }
                if (data3.share_font !== undefined) {
                    let data22 = data3.share_font;
                    if (typeof data22 === "string") {
                        if (!pattern0.test(data22)) {
                            const err36 = { instancePath: instancePath + "/site/share_font", schemaPath: "#/properties/site/properties/share_font/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.share_font, data: data22 };
                            if (vErrors === null) {
                                vErrors = [err36];
                            }
                            else {
                                vErrors.push(err36);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err37 = { instancePath: instancePath + "/site/share_font", schemaPath: "#/properties/site/properties/share_font/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.share_font.type, parentSchema: schema11.properties.site.properties.share_font, data: data22 };
                        if (vErrors === null) {
                            vErrors = [err37];
                        }
                        else {
                            vErrors.push(err37);
                        }
                        errors++;
                    }
                }
                if (data3.print !== undefined) {
                    let data23 = data3.print;
                    if (typeof data23 !== "boolean") {
                        const err38 = { instancePath: instancePath + "/site/print", schemaPath: "#/properties/site/properties/print/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.print.type, parentSchema: schema11.properties.site.properties.print, data: data23 };
                        if (vErrors === null) {
                            vErrors = [err38];
                        }
                        else {
                            vErrors.push(err38);
                        }
                        errors++;
                    }
                }
                if (data3.accent !== undefined) {
                    let data24 = data3.accent;
                    if (typeof data24 === "string") {
                        if (!pattern0.test(data24)) {
                            const err39 = { instancePath: instancePath + "/site/accent", schemaPath: "#/properties/site/properties/accent/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.accent, data: data24 };
                            if (vErrors === null) {
                                vErrors = [err39];
                            }
                            else {
                                vErrors.push(err39);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err40 = { instancePath: instancePath + "/site/accent", schemaPath: "#/properties/site/properties/accent/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.accent.type, parentSchema: schema11.properties.site.properties.accent, data: data24 };
                        if (vErrors === null) {
                            vErrors = [err40];
                        }
                        else {
                            vErrors.push(err40);
                        }
                        errors++;
                    }
                }
                if (data3.repository !== undefined) {
                    let data25 = data3.repository;
                    if (typeof data25 === "string") {
                        if (!pattern0.test(data25)) {
                            const err41 = { instancePath: instancePath + "/site/repository", schemaPath: "#/properties/site/properties/repository/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.repository, data: data25 };
                            if (vErrors === null) {
                                vErrors = [err41];
                            }
                            else {
                                vErrors.push(err41);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err42 = { instancePath: instancePath + "/site/repository", schemaPath: "#/properties/site/properties/repository/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.repository.type, parentSchema: schema11.properties.site.properties.repository, data: data25 };
                        if (vErrors === null) {
                            vErrors = [err42];
                        }
                        else {
                            vErrors.push(err42);
                        }
                        errors++;
                    }
                }
                if (data3.expose_generator !== undefined) {
                    let data26 = data3.expose_generator;
                    if (typeof data26 !== "boolean") {
                        const err43 = { instancePath: instancePath + "/site/expose_generator", schemaPath: "#/properties/site/properties/expose_generator/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.expose_generator.type, parentSchema: schema11.properties.site.properties.expose_generator, data: data26 };
                        if (vErrors === null) {
                            vErrors = [err43];
                        }
                        else {
                            vErrors.push(err43);
                        }
                        errors++;
                    }
                }
                if (data3.search !== undefined) {
                    let data27 = data3.search;
                    if (typeof data27 !== "boolean") {
                        const err44 = { instancePath: instancePath + "/site/search", schemaPath: "#/properties/site/properties/search/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.search.type, parentSchema: schema11.properties.site.properties.search, data: data27 };
                        if (vErrors === null) {
                            vErrors = [err44];
                        }
                        else {
                            vErrors.push(err44);
                        }
                        errors++;
                    }
                }
                if (data3.indexing !== undefined) {
                    let data28 = data3.indexing;
                    if (typeof data28 !== "boolean") {
                        const err45 = { instancePath: instancePath + "/site/indexing", schemaPath: "#/properties/site/properties/indexing/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.indexing.type, parentSchema: schema11.properties.site.properties.indexing, data: data28 };
                        if (vErrors === null) {
                            vErrors = [err45];
                        }
                        else {
                            vErrors.push(err45);
                        }
                        errors++;
                    }
                }
                if (data3.robots !== undefined) {
                    let data29 = data3.robots;
                    if (data29 && typeof data29 == "object" && !Array.isArray(data29)) {
                        for (const key4 in data29) {
                            if (!(key4 === "allow_indexing")) {
                                const err46 = { instancePath: instancePath + "/site/robots", schemaPath: "#/properties/site/properties/robots/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key4 }, schema: false, parentSchema: schema11.properties.site.properties.robots, data: data29 };
                                if (vErrors === null) {
                                    vErrors = [err46];
                                }
                                else {
                                    vErrors.push(err46);
                                }
                                errors++;
                            }
                        }
                        if (data29.allow_indexing !== undefined) {
                            let data30 = data29.allow_indexing;
                            if (typeof data30 !== "boolean") {
                                const err47 = { instancePath: instancePath + "/site/robots/allow_indexing", schemaPath: "#/properties/site/properties/robots/properties/allow_indexing/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.robots.properties.allow_indexing.type, parentSchema: schema11.properties.site.properties.robots.properties.allow_indexing, data: data30 };
                                if (vErrors === null) {
                                    vErrors = [err47];
                                }
                                else {
                                    vErrors.push(err47);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err48 = { instancePath: instancePath + "/site/robots", schemaPath: "#/properties/site/properties/robots/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.robots.type, parentSchema: schema11.properties.site.properties.robots, data: data29 };
                        if (vErrors === null) {
                            vErrors = [err48];
                        }
                        else {
                            vErrors.push(err48);
                        }
                        errors++;
                    }
                }
                if (data3.footer !== undefined) {
                    let data31 = data3.footer;
                    if (data31 && typeof data31 == "object" && !Array.isArray(data31)) {
                        for (const key5 in data31) {
                            if (!((key5 === "copyright_text") || (key5 === "attribution"))) {
                                const err49 = { instancePath: instancePath + "/site/footer", schemaPath: "#/properties/site/properties/footer/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key5 }, schema: false, parentSchema: schema11.properties.site.properties.footer, data: data31 };
                                if (vErrors === null) {
                                    vErrors = [err49];
                                }
                                else {
                                    vErrors.push(err49);
                                }
                                errors++;
                            }
                        }
                        if (data31.copyright_text !== undefined) {
                            let data32 = data31.copyright_text;
                            if (typeof data32 !== "string") {
                                const err50 = { instancePath: instancePath + "/site/footer/copyright_text", schemaPath: "#/properties/site/properties/footer/properties/copyright_text/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.footer.properties.copyright_text.type, parentSchema: schema11.properties.site.properties.footer.properties.copyright_text, data: data32 };
                                if (vErrors === null) {
                                    vErrors = [err50];
                                }
                                else {
                                    vErrors.push(err50);
                                }
                                errors++;
                            }
                        }
                        if (data31.attribution !== undefined) {
                            let data33 = data31.attribution;
                            if ((typeof data33 !== "boolean") && (!(data33 && typeof data33 == "object" && !Array.isArray(data33)))) {
                                const err51 = { instancePath: instancePath + "/site/footer/attribution", schemaPath: "#/properties/site/properties/footer/properties/attribution/type", keyword: "type", params: { type: schema11.properties.site.properties.footer.properties.attribution.type }, schema: schema11.properties.site.properties.footer.properties.attribution.type, parentSchema: schema11.properties.site.properties.footer.properties.attribution, data: data33 };
                                if (vErrors === null) {
                                    vErrors = [err51];
                                }
                                else {
                                    vErrors.push(err51);
                                }
                                errors++;
                            }
                            if (data33 && typeof data33 == "object" && !Array.isArray(data33)) {
                                for (const key6 in data33) {
                                    if (!(key6 === "enabled")) {
                                        const err52 = { instancePath: instancePath + "/site/footer/attribution", schemaPath: "#/properties/site/properties/footer/properties/attribution/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key6 }, schema: false, parentSchema: schema11.properties.site.properties.footer.properties.attribution, data: data33 };
                                        if (vErrors === null) {
                                            vErrors = [err52];
                                        }
                                        else {
                                            vErrors.push(err52);
                                        }
                                        errors++;
                                    }
                                }
                                if (data33.enabled !== undefined) {
                                    let data34 = data33.enabled;
                                    if (typeof data34 !== "boolean") {
                                        const err53 = { instancePath: instancePath + "/site/footer/attribution/enabled", schemaPath: "#/properties/site/properties/footer/properties/attribution/properties/enabled/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.footer.properties.attribution.properties.enabled.type, parentSchema: schema11.properties.site.properties.footer.properties.attribution.properties.enabled, data: data34 };
                                        if (vErrors === null) {
                                            vErrors = [err53];
                                        }
                                        else {
                                            vErrors.push(err53);
                                        }
                                        errors++;
                                    }
                                }
                            }
                        }
                    }
                    else {
                        const err54 = { instancePath: instancePath + "/site/footer", schemaPath: "#/properties/site/properties/footer/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.footer.type, parentSchema: schema11.properties.site.properties.footer, data: data31 };
                        if (vErrors === null) {
                            vErrors = [err54];
                        }
                        else {
                            vErrors.push(err54);
                        }
                        errors++;
                    }
                }
                if (data3.meta !== undefined) {
                    let data35 = data3.meta;
                    if (data35 && typeof data35 == "object" && !Array.isArray(data35)) {
                        for (const key7 in data35) {
                            let data36 = data35[key7];
                            if ((((typeof data36 !== "string") && (!((typeof data36 == "number") && (isFinite(data36))))) && (typeof data36 !== "boolean")) && (data36 !== null)) {
                                const err55 = { instancePath: instancePath + "/site/meta/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/site/properties/meta/additionalProperties/type", keyword: "type", params: { type: schema11.properties.site.properties.meta.additionalProperties.type }, schema: schema11.properties.site.properties.meta.additionalProperties.type, parentSchema: schema11.properties.site.properties.meta.additionalProperties, data: data36 };
                                if (vErrors === null) {
                                    vErrors = [err55];
                                }
                                else {
                                    vErrors.push(err55);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err56 = { instancePath: instancePath + "/site/meta", schemaPath: "#/properties/site/properties/meta/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.meta.type, parentSchema: schema11.properties.site.properties.meta, data: data35 };
                        if (vErrors === null) {
                            vErrors = [err56];
                        }
                        else {
                            vErrors.push(err56);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err57 = { instancePath: instancePath + "/site", schemaPath: "#/properties/site/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.type, parentSchema: schema11.properties.site, data: data3 };
                if (vErrors === null) {
                    vErrors = [err57];
                }
                else {
                    vErrors.push(err57);
                }
                errors++;
            }
        }
        if (data.dialect !== undefined) {
            let data37 = data.dialect;
            if ((typeof data37 !== "string") && (!(data37 && typeof data37 == "object" && !Array.isArray(data37)))) {
                const err58 = { instancePath: instancePath + "/dialect", schemaPath: "#/properties/dialect/type", keyword: "type", params: { type: schema11.properties.dialect.type }, schema: schema11.properties.dialect.type, parentSchema: schema11.properties.dialect, data: data37 };
                if (vErrors === null) {
                    vErrors = [err58];
                }
                else {
                    vErrors.push(err58);
                }
                errors++;
            }
            if (typeof data37 === "string") {
                if (!pattern11.test(data37)) {
                    const err59 = { instancePath: instancePath + "/dialect", schemaPath: "#/properties/dialect/pattern", keyword: "pattern", params: { pattern: "^(?:docusaurus|jekyll|mdbook|mkdocs|starlight|vitepress)$" }, schema: "^(?:docusaurus|jekyll|mdbook|mkdocs|starlight|vitepress)$", parentSchema: schema11.properties.dialect, data: data37 };
                    if (vErrors === null) {
                        vErrors = [err59];
                    }
                    else {
                        vErrors.push(err59);
                    }
                    errors++;
                }
            }
            if (data37 && typeof data37 == "object" && !Array.isArray(data37)) {
                if (data37.name === undefined) {
                    const err60 = { instancePath: instancePath + "/dialect", schemaPath: "#/properties/dialect/required", keyword: "required", params: { missingProperty: "name" }, schema: schema11.properties.dialect.required, parentSchema: schema11.properties.dialect, data: data37 };
                    if (vErrors === null) {
                        vErrors = [err60];
                    }
                    else {
                        vErrors.push(err60);
                    }
                    errors++;
                }
                for (const key8 in data37) {
                    if (!(((key8 === "name") || (key8 === "base")) || (key8 === "options"))) {
                        const err61 = { instancePath: instancePath + "/dialect", schemaPath: "#/properties/dialect/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key8 }, schema: false, parentSchema: schema11.properties.dialect, data: data37 };
                        if (vErrors === null) {
                            vErrors = [err61];
                        }
                        else {
                            vErrors.push(err61);
                        }
                        errors++;
                    }
                }
                if (data37.name !== undefined) {
                    let data38 = data37.name;
                    if (!((((((data38 === "docusaurus") || (data38 === "jekyll")) || (data38 === "mdbook")) || (data38 === "mkdocs")) || (data38 === "starlight")) || (data38 === "vitepress"))) {
                        const err62 = { instancePath: instancePath + "/dialect/name", schemaPath: "#/properties/dialect/properties/name/enum", keyword: "enum", params: { allowedValues: schema11.properties.dialect.properties.name.enum }, schema: schema11.properties.dialect.properties.name.enum, parentSchema: schema11.properties.dialect.properties.name, data: data38 };
                        if (vErrors === null) {
                            vErrors = [err62];
                        }
                        else {
                            vErrors.push(err62);
                        }
                        errors++;
                    }
                }
                if (data37.base !== undefined) {
                    let data39 = data37.base;
                    if (typeof data39 !== "string") {
                        const err63 = { instancePath: instancePath + "/dialect/base", schemaPath: "#/properties/dialect/properties/base/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.dialect.properties.base.type, parentSchema: schema11.properties.dialect.properties.base, data: data39 };
                        if (vErrors === null) {
                            vErrors = [err63];
                        }
                        else {
                            vErrors.push(err63);
                        }
                        errors++;
                    }
                }
                if (data37.options !== undefined) {
                    let data40 = data37.options;
                    if (!(data40 && typeof data40 == "object" && !Array.isArray(data40))) {
                        const err64 = { instancePath: instancePath + "/dialect/options", schemaPath: "#/properties/dialect/properties/options/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.dialect.properties.options.type, parentSchema: schema11.properties.dialect.properties.options, data: data40 };
                        if (vErrors === null) {
                            vErrors = [err64];
                        }
                        else {
                            vErrors.push(err64);
                        }
                        errors++;
                    }
                }
            }
        }
        if (data.markdown !== undefined) {
            let data41 = data.markdown;
            if (data41 && typeof data41 == "object" && !Array.isArray(data41)) {
                for (const key9 in data41) {
                    if (!(((key9 === "updated_at") || (key9 === "link_output")) || (key9 === "html"))) {
                        const err65 = { instancePath: instancePath + "/markdown", schemaPath: "#/properties/markdown/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key9 }, schema: false, parentSchema: schema11.properties.markdown, data: data41 };
                        if (vErrors === null) {
                            vErrors = [err65];
                        }
                        else {
                            vErrors.push(err65);
                        }
                        errors++;
                    }
                }
                if (data41.updated_at !== undefined) {
                    let data42 = data41.updated_at;
                    if (!((data42 === "none") || (data42 === "git"))) {
                        const err66 = { instancePath: instancePath + "/markdown/updated_at", schemaPath: "#/properties/markdown/properties/updated_at/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.updated_at.enum }, schema: schema11.properties.markdown.properties.updated_at.enum, parentSchema: schema11.properties.markdown.properties.updated_at, data: data42 };
                        if (vErrors === null) {
                            vErrors = [err66];
                        }
                        else {
                            vErrors.push(err66);
                        }
                        errors++;
                    }
                }
                if (data41.link_output !== undefined) {
                    let data43 = data41.link_output;
                    if (!((data43 === "clean") || (data43 === "html"))) {
                        const err67 = { instancePath: instancePath + "/markdown/link_output", schemaPath: "#/properties/markdown/properties/link_output/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.link_output.enum }, schema: schema11.properties.markdown.properties.link_output.enum, parentSchema: schema11.properties.markdown.properties.link_output, data: data43 };
                        if (vErrors === null) {
                            vErrors = [err67];
                        }
                        else {
                            vErrors.push(err67);
                        }
                        errors++;
                    }
                }
                if (data41.html !== undefined) {
                    let data44 = data41.html;
                    if (!((data44 === "safe") || (data44 === "trusted"))) {
                        const err68 = { instancePath: instancePath + "/markdown/html", schemaPath: "#/properties/markdown/properties/html/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.html.enum }, schema: schema11.properties.markdown.properties.html.enum, parentSchema: schema11.properties.markdown.properties.html, data: data44 };
                        if (vErrors === null) {
                            vErrors = [err68];
                        }
                        else {
                            vErrors.push(err68);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err69 = { instancePath: instancePath + "/markdown", schemaPath: "#/properties/markdown/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.markdown.type, parentSchema: schema11.properties.markdown, data: data41 };
                if (vErrors === null) {
                    vErrors = [err69];
                }
                else {
                    vErrors.push(err69);
                }
                errors++;
            }
        }
        if (data.routes !== undefined) {
            let data45 = data.routes;
            if (data45 && typeof data45 == "object" && !Array.isArray(data45)) {
                for (const key10 in data45) {
                    if (!((key10 === "style") || (key10 === "strip_order_prefix"))) {
                        const err70 = { instancePath: instancePath + "/routes", schemaPath: "#/properties/routes/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key10 }, schema: false, parentSchema: schema11.properties.routes, data: data45 };
                        if (vErrors === null) {
                            vErrors = [err70];
                        }
                        else {
                            vErrors.push(err70);
                        }
                        errors++;
                    }
                }
                if (data45.style !== undefined) {
                    let data46 = data45.style;
                    if (!(((data46 === "clean") || (data46 === "directory")) || (data46 === "html"))) {
                        const err71 = { instancePath: instancePath + "/routes/style", schemaPath: "#/properties/routes/properties/style/enum", keyword: "enum", params: { allowedValues: schema11.properties.routes.properties.style.enum }, schema: schema11.properties.routes.properties.style.enum, parentSchema: schema11.properties.routes.properties.style, data: data46 };
                        if (vErrors === null) {
                            vErrors = [err71];
                        }
                        else {
                            vErrors.push(err71);
                        }
                        errors++;
                    }
                }
                if (data45.strip_order_prefix !== undefined) {
                    let data47 = data45.strip_order_prefix;
                    if (typeof data47 !== "boolean") {
                        const err72 = { instancePath: instancePath + "/routes/strip_order_prefix", schemaPath: "#/properties/routes/properties/strip_order_prefix/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.routes.properties.strip_order_prefix.type, parentSchema: schema11.properties.routes.properties.strip_order_prefix, data: data47 };
                        if (vErrors === null) {
                            vErrors = [err72];
                        }
                        else {
                            vErrors.push(err72);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err73 = { instancePath: instancePath + "/routes", schemaPath: "#/properties/routes/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.routes.type, parentSchema: schema11.properties.routes, data: data45 };
                if (vErrors === null) {
                    vErrors = [err73];
                }
                else {
                    vErrors.push(err73);
                }
                errors++;
            }
        }
        if (data.include !== undefined) {
            let data48 = data.include;
            if (Array.isArray(data48)) {
                const len2 = data48.length;
                for (let i2 = 0; i2 < len2; i2++) {
                    let data49 = data48[i2];
                    if (typeof data49 === "string") {
                        if (!pattern0.test(data49)) {
                            const err74 = { instancePath: instancePath + "/include/" + i2, schemaPath: "#/properties/include/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.include.items, data: data49 };
                            if (vErrors === null) {
                                vErrors = [err74];
                            }
                            else {
                                vErrors.push(err74);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err75 = { instancePath: instancePath + "/include/" + i2, schemaPath: "#/properties/include/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.include.items.type, parentSchema: schema11.properties.include.items, data: data49 };
                        if (vErrors === null) {
                            vErrors = [err75];
                        }
                        else {
                            vErrors.push(err75);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err76 = { instancePath: instancePath + "/include", schemaPath: "#/properties/include/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.include.type, parentSchema: schema11.properties.include, data: data48 };
                if (vErrors === null) {
                    vErrors = [err76];
                }
                else {
                    vErrors.push(err76);
                }
                errors++;
            }
        }
        if (data.exclude !== undefined) {
            let data50 = data.exclude;
            if (Array.isArray(data50)) {
                const len3 = data50.length;
                for (let i3 = 0; i3 < len3; i3++) {
                    let data51 = data50[i3];
                    if (typeof data51 === "string") {
                        if (!pattern0.test(data51)) {
                            const err77 = { instancePath: instancePath + "/exclude/" + i3, schemaPath: "#/properties/exclude/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.exclude.items, data: data51 };
                            if (vErrors === null) {
                                vErrors = [err77];
                            }
                            else {
                                vErrors.push(err77);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err78 = { instancePath: instancePath + "/exclude/" + i3, schemaPath: "#/properties/exclude/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.exclude.items.type, parentSchema: schema11.properties.exclude.items, data: data51 };
                        if (vErrors === null) {
                            vErrors = [err78];
                        }
                        else {
                            vErrors.push(err78);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err79 = { instancePath: instancePath + "/exclude", schemaPath: "#/properties/exclude/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.exclude.type, parentSchema: schema11.properties.exclude, data: data50 };
                if (vErrors === null) {
                    vErrors = [err79];
                }
                else {
                    vErrors.push(err79);
                }
                errors++;
            }
        }
        if (data.follow_symlinks !== undefined) {
            let data52 = data.follow_symlinks;
            if (typeof data52 !== "boolean") {
                const err80 = { instancePath: instancePath + "/follow_symlinks", schemaPath: "#/properties/follow_symlinks/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.follow_symlinks.type, parentSchema: schema11.properties.follow_symlinks, data: data52 };
                if (vErrors === null) {
                    vErrors = [err80];
                }
                else {
                    vErrors.push(err80);
                }
                errors++;
            }
        }
        if (data.folders !== undefined) {
            let data53 = data.folders;
            if (Array.isArray(data53)) {
                const len4 = data53.length;
                for (let i4 = 0; i4 < len4; i4++) {
                    let data54 = data53[i4];
                    if (data54 && typeof data54 == "object" && !Array.isArray(data54)) {
                        if (data54.source === undefined) {
                            const err81 = { instancePath: instancePath + "/folders/" + i4, schemaPath: "#/properties/folders/items/required", keyword: "required", params: { missingProperty: "source" }, schema: schema11.properties.folders.items.required, parentSchema: schema11.properties.folders.items, data: data54 };
                            if (vErrors === null) {
                                vErrors = [err81];
                            }
                            else {
                                vErrors.push(err81);
                            }
                            errors++;
                        }
                        for (const key11 in data54) {
                            if (!(((((key11 === "source") || (key11 === "path")) || (key11 === "type")) || (key11 === "include")) || (key11 === "exclude"))) {
                                const err82 = { instancePath: instancePath + "/folders/" + i4, schemaPath: "#/properties/folders/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key11 }, schema: false, parentSchema: schema11.properties.folders.items, data: data54 };
                                if (vErrors === null) {
                                    vErrors = [err82];
                                }
                                else {
                                    vErrors.push(err82);
                                }
                                errors++;
                            }
                        }
                        if (data54.source !== undefined) {
                            let data55 = data54.source;
                            if (typeof data55 === "string") {
                                if (!pattern0.test(data55)) {
                                    const err83 = { instancePath: instancePath + "/folders/" + i4 + "/source", schemaPath: "#/properties/folders/items/properties/source/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.folders.items.properties.source, data: data55 };
                                    if (vErrors === null) {
                                        vErrors = [err83];
                                    }
                                    else {
                                        vErrors.push(err83);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err84 = { instancePath: instancePath + "/folders/" + i4 + "/source", schemaPath: "#/properties/folders/items/properties/source/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.folders.items.properties.source.type, parentSchema: schema11.properties.folders.items.properties.source, data: data55 };
                                if (vErrors === null) {
                                    vErrors = [err84];
                                }
                                else {
                                    vErrors.push(err84);
                                }
                                errors++;
                            }
                        }
                        if (data54.path !== undefined) {
                            let data56 = data54.path;
                            if (typeof data56 !== "string") {
                                const err85 = { instancePath: instancePath + "/folders/" + i4 + "/path", schemaPath: "#/properties/folders/items/properties/path/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.folders.items.properties.path.type, parentSchema: schema11.properties.folders.items.properties.path, data: data56 };
                                if (vErrors === null) {
                                    vErrors = [err85];
                                }
                                else {
                                    vErrors.push(err85);
                                }
                                errors++;
                            }
                        }
                        if (data54.type !== undefined) {
                            let data57 = data54.type;
                            if (!(((data57 === "pages") || (data57 === "files")) || (data57 === "docs"))) {
                                const err86 = { instancePath: instancePath + "/folders/" + i4 + "/type", schemaPath: "#/properties/folders/items/properties/type/enum", keyword: "enum", params: { allowedValues: schema11.properties.folders.items.properties.type.enum }, schema: schema11.properties.folders.items.properties.type.enum, parentSchema: schema11.properties.folders.items.properties.type, data: data57 };
                                if (vErrors === null) {
                                    vErrors = [err86];
                                }
                                else {
                                    vErrors.push(err86);
                                }
                                errors++;
                            }
                        }
                        if (data54.include !== undefined) {
                            let data58 = data54.include;
                            if (Array.isArray(data58)) {
                                const len5 = data58.length;
                                for (let i5 = 0; i5 < len5; i5++) {
                                    let data59 = data58[i5];
                                    if (typeof data59 === "string") {
                                        if (!pattern0.test(data59)) {
                                            const err87 = { instancePath: instancePath + "/folders/" + i4 + "/include/" + i5, schemaPath: "#/properties/folders/items/properties/include/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.folders.items.properties.include.items, data: data59 };
                                            if (vErrors === null) {
                                                vErrors = [err87];
                                            }
                                            else {
                                                vErrors.push(err87);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err88 = { instancePath: instancePath + "/folders/" + i4 + "/include/" + i5, schemaPath: "#/properties/folders/items/properties/include/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.folders.items.properties.include.items.type, parentSchema: schema11.properties.folders.items.properties.include.items, data: data59 };
                                        if (vErrors === null) {
                                            vErrors = [err88];
                                        }
                                        else {
                                            vErrors.push(err88);
                                        }
                                        errors++;
                                    }
                                }
                            }
                            else {
                                const err89 = { instancePath: instancePath + "/folders/" + i4 + "/include", schemaPath: "#/properties/folders/items/properties/include/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.folders.items.properties.include.type, parentSchema: schema11.properties.folders.items.properties.include, data: data58 };
                                if (vErrors === null) {
                                    vErrors = [err89];
                                }
                                else {
                                    vErrors.push(err89);
                                }
                                errors++;
                            }
                        }
                        if (data54.exclude !== undefined) {
                            let data60 = data54.exclude;
                            if (Array.isArray(data60)) {
                                const len6 = data60.length;
                                for (let i6 = 0; i6 < len6; i6++) {
                                    let data61 = data60[i6];
                                    if (typeof data61 === "string") {
                                        if (!pattern0.test(data61)) {
                                            const err90 = { instancePath: instancePath + "/folders/" + i4 + "/exclude/" + i6, schemaPath: "#/properties/folders/items/properties/exclude/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.folders.items.properties.exclude.items, data: data61 };
                                            if (vErrors === null) {
                                                vErrors = [err90];
                                            }
                                            else {
                                                vErrors.push(err90);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err91 = { instancePath: instancePath + "/folders/" + i4 + "/exclude/" + i6, schemaPath: "#/properties/folders/items/properties/exclude/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.folders.items.properties.exclude.items.type, parentSchema: schema11.properties.folders.items.properties.exclude.items, data: data61 };
                                        if (vErrors === null) {
                                            vErrors = [err91];
                                        }
                                        else {
                                            vErrors.push(err91);
                                        }
                                        errors++;
                                    }
                                }
                            }
                            else {
                                const err92 = { instancePath: instancePath + "/folders/" + i4 + "/exclude", schemaPath: "#/properties/folders/items/properties/exclude/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.folders.items.properties.exclude.type, parentSchema: schema11.properties.folders.items.properties.exclude, data: data60 };
                                if (vErrors === null) {
                                    vErrors = [err92];
                                }
                                else {
                                    vErrors.push(err92);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err93 = { instancePath: instancePath + "/folders/" + i4, schemaPath: "#/properties/folders/items/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.folders.items.type, parentSchema: schema11.properties.folders.items, data: data54 };
                        if (vErrors === null) {
                            vErrors = [err93];
                        }
                        else {
                            vErrors.push(err93);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err94 = { instancePath: instancePath + "/folders", schemaPath: "#/properties/folders/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.folders.type, parentSchema: schema11.properties.folders, data: data53 };
                if (vErrors === null) {
                    vErrors = [err94];
                }
                else {
                    vErrors.push(err94);
                }
                errors++;
            }
        }
        if (data.sidebar !== undefined) {
            let data62 = data.sidebar;
            if (!data62 || typeof data62 != "object") {
                const err95 = { instancePath: instancePath + "/sidebar", schemaPath: "#/properties/sidebar/type", keyword: "type", params: { type: schema11.properties.sidebar.type }, schema: schema11.properties.sidebar.type, parentSchema: schema11.properties.sidebar, data: data62 };
                if (vErrors === null) {
                    vErrors = [err95];
                }
                else {
                    vErrors.push(err95);
                }
                errors++;
            }
            if (Array.isArray(data62)) {
                const len7 = data62.length;
                for (let i7 = 0; i7 < len7; i7++) {
                    if (!(validate11(data62[i7], { instancePath: instancePath + "/sidebar/" + i7, parentData: data62, parentDataProperty: i7, rootData }))) {
                        vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                        errors = vErrors.length;
                    }
                }
            }
            if (data62 && typeof data62 == "object" && !Array.isArray(data62)) {
                for (const key12 in data62) {
                    const _errs132 = errors;
                    if (typeof key12 !== "string") {
                        const err96 = { instancePath: instancePath + "/sidebar", schemaPath: "#/properties/sidebar/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.sidebar.propertyNames.type, parentSchema: schema11.properties.sidebar.propertyNames, data: key12, propertyName: key12 };
                        if (vErrors === null) {
                            vErrors = [err96];
                        }
                        else {
                            vErrors.push(err96);
                        }
                        errors++;
                    }
                    var valid28 = _errs132 === errors;
                    if (!valid28) {
                        const err97 = { instancePath: instancePath + "/sidebar", schemaPath: "#/properties/sidebar/propertyNames", keyword: "propertyNames", params: { propertyName: key12 }, schema: schema11.properties.sidebar.propertyNames, parentSchema: schema11.properties.sidebar, data: data62 };
                        if (vErrors === null) {
                            vErrors = [err97];
                        }
                        else {
                            vErrors.push(err97);
                        }
                        errors++;
                    }
                }
                for (const key13 in data62) {
                    let data64 = data62[key13];
                    if (Array.isArray(data64)) {
                        const len8 = data64.length;
                        for (let i8 = 0; i8 < len8; i8++) {
                            if (!(validate11(data64[i8], { instancePath: instancePath + "/sidebar/" + key13.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i8, parentData: data64, parentDataProperty: i8, rootData }))) {
                                vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                                errors = vErrors.length;
                            }
                        }
                    }
                    else {
                        const err98 = { instancePath: instancePath + "/sidebar/" + key13.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/sidebar/additionalProperties/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.sidebar.additionalProperties.type, parentSchema: schema11.properties.sidebar.additionalProperties, data: data64 };
                        if (vErrors === null) {
                            vErrors = [err98];
                        }
                        else {
                            vErrors.push(err98);
                        }
                        errors++;
                    }
                }
            }
        }
        if (data.variables !== undefined) {
            let data66 = data.variables;
            if (data66 && typeof data66 == "object" && !Array.isArray(data66)) {
                for (const key14 in data66) {
                    const _errs140 = errors;
                    if (typeof key14 !== "string") {
                        const err99 = { instancePath: instancePath + "/variables", schemaPath: "#/properties/variables/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.variables.propertyNames.type, parentSchema: schema11.properties.variables.propertyNames, data: key14, propertyName: key14 };
                        if (vErrors === null) {
                            vErrors = [err99];
                        }
                        else {
                            vErrors.push(err99);
                        }
                        errors++;
                    }
                    var valid32 = _errs140 === errors;
                    if (!valid32) {
                        const err100 = { instancePath: instancePath + "/variables", schemaPath: "#/properties/variables/propertyNames", keyword: "propertyNames", params: { propertyName: key14 }, schema: schema11.properties.variables.propertyNames, parentSchema: schema11.properties.variables, data: data66 };
                        if (vErrors === null) {
                            vErrors = [err100];
                        }
                        else {
                            vErrors.push(err100);
                        }
                        errors++;
                    }
                }
                for (const key15 in data66) {
                    let data67 = data66[key15];
                    if (((typeof data67 !== "string") && (!((typeof data67 == "number") && (isFinite(data67))))) && (typeof data67 !== "boolean")) {
                        const err101 = { instancePath: instancePath + "/variables/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/variables/additionalProperties/type", keyword: "type", params: { type: schema11.properties.variables.additionalProperties.type }, schema: schema11.properties.variables.additionalProperties.type, parentSchema: schema11.properties.variables.additionalProperties, data: data67 };
                        if (vErrors === null) {
                            vErrors = [err101];
                        }
                        else {
                            vErrors.push(err101);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err102 = { instancePath: instancePath + "/variables", schemaPath: "#/properties/variables/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.variables.type, parentSchema: schema11.properties.variables, data: data66 };
                if (vErrors === null) {
                    vErrors = [err102];
                }
                else {
                    vErrors.push(err102);
                }
                errors++;
            }
        }
        if (data.components !== undefined) {
            let data68 = data.components;
            if (data68 && typeof data68 == "object" && !Array.isArray(data68)) {
                for (const key16 in data68) {
                    const _errs147 = errors;
                    if (typeof key16 !== "string") {
                        const err103 = { instancePath: instancePath + "/components", schemaPath: "#/properties/components/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.components.propertyNames.type, parentSchema: schema11.properties.components.propertyNames, data: key16, propertyName: key16 };
                        if (vErrors === null) {
                            vErrors = [err103];
                        }
                        else {
                            vErrors.push(err103);
                        }
                        errors++;
                    }
                    var valid34 = _errs147 === errors;
                    if (!valid34) {
                        const err104 = { instancePath: instancePath + "/components", schemaPath: "#/properties/components/propertyNames", keyword: "propertyNames", params: { propertyName: key16 }, schema: schema11.properties.components.propertyNames, parentSchema: schema11.properties.components, data: data68 };
                        if (vErrors === null) {
                            vErrors = [err104];
                        }
                        else {
                            vErrors.push(err104);
                        }
                        errors++;
                    }
                }
                for (const key17 in data68) {
                    let data69 = data68[key17];
                    if (!(((((((((((((((((data69 === "note") || (data69 === "tip")) || (data69 === "important")) || (data69 === "warning")) || (data69 === "caution")) || (data69 === "details")) || (data69 === "tabs")) || (data69 === "tab")) || (data69 === "cards")) || (data69 === "card")) || (data69 === "steps")) || (data69 === "badge")) || (data69 === "button")) || (data69 === "figure")) || (data69 === "kbd")) || (data69 === "content")) || (data69 === "hidden"))) {
                        const err105 = { instancePath: instancePath + "/components/" + key17.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/components/additionalProperties/enum", keyword: "enum", params: { allowedValues: schema11.properties.components.additionalProperties.enum }, schema: schema11.properties.components.additionalProperties.enum, parentSchema: schema11.properties.components.additionalProperties, data: data69 };
                        if (vErrors === null) {
                            vErrors = [err105];
                        }
                        else {
                            vErrors.push(err105);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err106 = { instancePath: instancePath + "/components", schemaPath: "#/properties/components/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.components.type, parentSchema: schema11.properties.components, data: data68 };
                if (vErrors === null) {
                    vErrors = [err106];
                }
                else {
                    vErrors.push(err106);
                }
                errors++;
            }
        }
        if (data.images !== undefined) {
            let data70 = data.images;
            if (data70 && typeof data70 == "object" && !Array.isArray(data70)) {
                for (const key18 in data70) {
                    if (!(key18 === "resize")) {
                        const err107 = { instancePath: instancePath + "/images", schemaPath: "#/properties/images/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key18 }, schema: false, parentSchema: schema11.properties.images, data: data70 };
                        if (vErrors === null) {
                            vErrors = [err107];
                        }
                        else {
                            vErrors.push(err107);
                        }
                        errors++;
                    }
                }
                if (data70.resize !== undefined) {
                    let data71 = data70.resize;
                    if (typeof data71 !== "boolean") {
                        const err108 = { instancePath: instancePath + "/images/resize", schemaPath: "#/properties/images/properties/resize/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.images.properties.resize.type, parentSchema: schema11.properties.images.properties.resize, data: data71 };
                        if (vErrors === null) {
                            vErrors = [err108];
                        }
                        else {
                            vErrors.push(err108);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err109 = { instancePath: instancePath + "/images", schemaPath: "#/properties/images/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.images.type, parentSchema: schema11.properties.images, data: data70 };
                if (vErrors === null) {
                    vErrors = [err109];
                }
                else {
                    vErrors.push(err109);
                }
                errors++;
            }
        }
        if (data.front_page !== undefined) {
            let data72 = data.front_page;
            if (data72 && typeof data72 == "object" && !Array.isArray(data72)) {
                for (const key19 in data72) {
                    if (!(((key19 === "type") || (key19 === "file")) || (key19 === "layout"))) {
                        const err110 = { instancePath: instancePath + "/front_page", schemaPath: "#/properties/front_page/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key19 }, schema: false, parentSchema: schema11.properties.front_page, data: data72 };
                        if (vErrors === null) {
                            vErrors = [err110];
                        }
                        else {
                            vErrors.push(err110);
                        }
                        errors++;
                    }
                }
                if (data72.type !== undefined) {
                    let data73 = data72.type;
                    if (!((((data73 === "theme_index") || (data73 === "markdown")) || (data73 === "html")) || (data73 === "readme"))) {
                        const err111 = { instancePath: instancePath + "/front_page/type", schemaPath: "#/properties/front_page/properties/type/enum", keyword: "enum", params: { allowedValues: schema11.properties.front_page.properties.type.enum }, schema: schema11.properties.front_page.properties.type.enum, parentSchema: schema11.properties.front_page.properties.type, data: data73 };
                        if (vErrors === null) {
                            vErrors = [err111];
                        }
                        else {
                            vErrors.push(err111);
                        }
                        errors++;
                    }
                }
                if (data72.file !== undefined) {
                    let data74 = data72.file;
                    if (typeof data74 === "string") {
                        if (!pattern0.test(data74)) {
                            const err112 = { instancePath: instancePath + "/front_page/file", schemaPath: "#/properties/front_page/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.front_page.properties.file, data: data74 };
                            if (vErrors === null) {
                                vErrors = [err112];
                            }
                            else {
                                vErrors.push(err112);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err113 = { instancePath: instancePath + "/front_page/file", schemaPath: "#/properties/front_page/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.front_page.properties.file.type, parentSchema: schema11.properties.front_page.properties.file, data: data74 };
                        if (vErrors === null) {
                            vErrors = [err113];
                        }
                        else {
                            vErrors.push(err113);
                        }
                        errors++;
                    }
                }
                if (data72.layout !== undefined) {
                    let data75 = data72.layout;
                    if (typeof data75 !== "boolean") {
                        const err114 = { instancePath: instancePath + "/front_page/layout", schemaPath: "#/properties/front_page/properties/layout/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.front_page.properties.layout.type, parentSchema: schema11.properties.front_page.properties.layout, data: data75 };
                        if (vErrors === null) {
                            vErrors = [err114];
                        }
                        else {
                            vErrors.push(err114);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err115 = { instancePath: instancePath + "/front_page", schemaPath: "#/properties/front_page/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.front_page.type, parentSchema: schema11.properties.front_page, data: data72 };
                if (vErrors === null) {
                    vErrors = [err115];
                }
                else {
                    vErrors.push(err115);
                }
                errors++;
            }
        }
        if (data.menus !== undefined) {
            let data76 = data.menus;
            if (data76 && typeof data76 == "object" && !Array.isArray(data76)) {
                for (const key20 in data76) {
                    const _errs166 = errors;
                    if (typeof key20 === "string") {
                        if (!pattern26.test(key20)) {
                            const err116 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[a-z][a-z0-9_-]{0,63}$" }, schema: "^[a-z][a-z0-9_-]{0,63}$", parentSchema: schema11.properties.menus.propertyNames, data: key20, propertyName: key20 };
                            if (vErrors === null) {
                                vErrors = [err116];
                            }
                            else {
                                vErrors.push(err116);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err117 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.menus.propertyNames.type, parentSchema: schema11.properties.menus.propertyNames, data: key20, propertyName: key20 };
                        if (vErrors === null) {
                            vErrors = [err117];
                        }
                        else {
                            vErrors.push(err117);
                        }
                        errors++;
                    }
                    var valid38 = _errs166 === errors;
                    if (!valid38) {
                        const err118 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames", keyword: "propertyNames", params: { propertyName: key20 }, schema: schema11.properties.menus.propertyNames, parentSchema: schema11.properties.menus, data: data76 };
                        if (vErrors === null) {
                            vErrors = [err118];
                        }
                        else {
                            vErrors.push(err118);
                        }
                        errors++;
                    }
                }
                for (const key21 in data76) {
                    let data77 = data76[key21];
                    if (data77 && typeof data77 == "object" && !Array.isArray(data77)) {
                        for (const key22 in data77) {
                            if (!((key22 === "name") || (key22 === "items"))) {
                                const err119 = { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/menus/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key22 }, schema: false, parentSchema: schema11.properties.menus.additionalProperties, data: data77 };
                                if (vErrors === null) {
                                    vErrors = [err119];
                                }
                                else {
                                    vErrors.push(err119);
                                }
                                errors++;
                            }
                        }
                        if (data77.name !== undefined) {
                            let data78 = data77.name;
                            if (typeof data78 !== "string") {
                                const err120 = { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/menus/additionalProperties/properties/name/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.menus.additionalProperties.properties.name.type, parentSchema: schema11.properties.menus.additionalProperties.properties.name, data: data78 };
                                if (vErrors === null) {
                                    vErrors = [err120];
                                }
                                else {
                                    vErrors.push(err120);
                                }
                                errors++;
                            }
                        }
                        if (data77.items !== undefined) {
                            let data79 = data77.items;
                            if (Array.isArray(data79)) {
                                const len9 = data79.length;
                                for (let i9 = 0; i9 < len9; i9++) {
                                    if (!(validate14(data79[i9], { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i9, parentData: data79, parentDataProperty: i9, rootData }))) {
                                        vErrors = vErrors === null ? validate14.errors : vErrors.concat(validate14.errors);
                                        errors = vErrors.length;
                                    }
                                }
                            }
                            else {
                                const err121 = { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1") + "/items", schemaPath: "#/properties/menus/additionalProperties/properties/items/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.menus.additionalProperties.properties.items.type, parentSchema: schema11.properties.menus.additionalProperties.properties.items, data: data79 };
                                if (vErrors === null) {
                                    vErrors = [err121];
                                }
                                else {
                                    vErrors.push(err121);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err122 = { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/menus/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.menus.additionalProperties.type, parentSchema: schema11.properties.menus.additionalProperties, data: data77 };
                        if (vErrors === null) {
                            vErrors = [err122];
                        }
                        else {
                            vErrors.push(err122);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err123 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.menus.type, parentSchema: schema11.properties.menus, data: data76 };
                if (vErrors === null) {
                    vErrors = [err123];
                }
                else {
                    vErrors.push(err123);
                }
                errors++;
            }
        }
        if (data.collections !== undefined) {
            let data81 = data.collections;
            if (data81 && typeof data81 == "object" && !Array.isArray(data81)) {
                for (const key23 in data81) {
                    const _errs179 = errors;
                    if (typeof key23 !== "string") {
                        const err124 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.propertyNames.type, parentSchema: schema11.properties.collections.propertyNames, data: key23, propertyName: key23 };
                        if (vErrors === null) {
                            vErrors = [err124];
                        }
                        else {
                            vErrors.push(err124);
                        }
                        errors++;
                    }
                    var valid43 = _errs179 === errors;
                    if (!valid43) {
                        const err125 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/propertyNames", keyword: "propertyNames", params: { propertyName: key23 }, schema: schema11.properties.collections.propertyNames, parentSchema: schema11.properties.collections, data: data81 };
                        if (vErrors === null) {
                            vErrors = [err125];
                        }
                        else {
                            vErrors.push(err125);
                        }
                        errors++;
                    }
                }
                for (const key24 in data81) {
                    let data82 = data81[key24];
                    if (data82 && typeof data82 == "object" && !Array.isArray(data82)) {
                        for (const key25 in data82) {
                            if (!(((key25 === "title") || (key25 === "description")) || (key25 === "items"))) {
                                const err126 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/collections/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key25 }, schema: false, parentSchema: schema11.properties.collections.additionalProperties, data: data82 };
                                if (vErrors === null) {
                                    vErrors = [err126];
                                }
                                else {
                                    vErrors.push(err126);
                                }
                                errors++;
                            }
                        }
                        if (data82.title !== undefined) {
                            let data83 = data82.title;
                            if (typeof data83 !== "string") {
                                const err127 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/title", schemaPath: "#/properties/collections/additionalProperties/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.title.type, parentSchema: schema11.properties.collections.additionalProperties.properties.title, data: data83 };
                                if (vErrors === null) {
                                    vErrors = [err127];
                                }
                                else {
                                    vErrors.push(err127);
                                }
                                errors++;
                            }
                        }
                        if (data82.description !== undefined) {
                            let data84 = data82.description;
                            if (typeof data84 !== "string") {
                                const err128 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/description", schemaPath: "#/properties/collections/additionalProperties/properties/description/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.description.type, parentSchema: schema11.properties.collections.additionalProperties.properties.description, data: data84 };
                                if (vErrors === null) {
                                    vErrors = [err128];
                                }
                                else {
                                    vErrors.push(err128);
                                }
                                errors++;
                            }
                        }
                        if (data82.items !== undefined) {
                            let data85 = data82.items;
                            if (Array.isArray(data85)) {
                                const len10 = data85.length;
                                for (let i10 = 0; i10 < len10; i10++) {
                                    let data86 = data85[i10];
                                    if (typeof data86 === "string") {
                                        if (!pattern0.test(data86)) {
                                            const err129 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i10, schemaPath: "#/properties/collections/additionalProperties/properties/items/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.collections.additionalProperties.properties.items.items, data: data86 };
                                            if (vErrors === null) {
                                                vErrors = [err129];
                                            }
                                            else {
                                                vErrors.push(err129);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err130 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i10, schemaPath: "#/properties/collections/additionalProperties/properties/items/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.items.items.type, parentSchema: schema11.properties.collections.additionalProperties.properties.items.items, data: data86 };
                                        if (vErrors === null) {
                                            vErrors = [err130];
                                        }
                                        else {
                                            vErrors.push(err130);
                                        }
                                        errors++;
                                    }
                                }
                            }
                            else {
                                const err131 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/items", schemaPath: "#/properties/collections/additionalProperties/properties/items/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.collections.additionalProperties.properties.items.type, parentSchema: schema11.properties.collections.additionalProperties.properties.items, data: data85 };
                                if (vErrors === null) {
                                    vErrors = [err131];
                                }
                                else {
                                    vErrors.push(err131);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err132 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/collections/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.collections.additionalProperties.type, parentSchema: schema11.properties.collections.additionalProperties, data: data82 };
                        if (vErrors === null) {
                            vErrors = [err132];
                        }
                        else {
                            vErrors.push(err132);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err133 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.collections.type, parentSchema: schema11.properties.collections, data: data81 };
                if (vErrors === null) {
                    vErrors = [err133];
                }
                else {
                    vErrors.push(err133);
                }
                errors++;
            }
        }
        if (data.custom_html !== undefined) {
            let data87 = data.custom_html;
            if (data87 && typeof data87 == "object" && !Array.isArray(data87)) {
                for (const key26 in data87) {
                    if (!((key26 === "head_end") || (key26 === "body_end"))) {
                        const err134 = { instancePath: instancePath + "/custom_html", schemaPath: "#/properties/custom_html/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key26 }, schema: false, parentSchema: schema11.properties.custom_html, data: data87 };
                        if (vErrors === null) {
                            vErrors = [err134];
                        }
                        else {
                            vErrors.push(err134);
                        }
                        errors++;
                    }
                }
                if (data87.head_end !== undefined) {
                    let data88 = data87.head_end;
                    if (data88 && typeof data88 == "object" && !Array.isArray(data88)) {
                        if (data88.file === undefined) {
                            const err135 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/required", keyword: "required", params: { missingProperty: "file" }, schema: schema11.properties.custom_html.properties.head_end.required, parentSchema: schema11.properties.custom_html.properties.head_end, data: data88 };
                            if (vErrors === null) {
                                vErrors = [err135];
                            }
                            else {
                                vErrors.push(err135);
                            }
                            errors++;
                        }
                        for (const key27 in data88) {
                            if (!(key27 === "file")) {
                                const err136 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key27 }, schema: false, parentSchema: schema11.properties.custom_html.properties.head_end, data: data88 };
                                if (vErrors === null) {
                                    vErrors = [err136];
                                }
                                else {
                                    vErrors.push(err136);
                                }
                                errors++;
                            }
                        }
                        if (data88.file !== undefined) {
                            let data89 = data88.file;
                            if (typeof data89 === "string") {
                                if (!pattern0.test(data89)) {
                                    const err137 = { instancePath: instancePath + "/custom_html/head_end/file", schemaPath: "#/properties/custom_html/properties/head_end/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.custom_html.properties.head_end.properties.file, data: data89 };
                                    if (vErrors === null) {
                                        vErrors = [err137];
                                    }
                                    else {
                                        vErrors.push(err137);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err138 = { instancePath: instancePath + "/custom_html/head_end/file", schemaPath: "#/properties/custom_html/properties/head_end/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.custom_html.properties.head_end.properties.file.type, parentSchema: schema11.properties.custom_html.properties.head_end.properties.file, data: data89 };
                                if (vErrors === null) {
                                    vErrors = [err138];
                                }
                                else {
                                    vErrors.push(err138);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err139 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.properties.head_end.type, parentSchema: schema11.properties.custom_html.properties.head_end, data: data88 };
                        if (vErrors === null) {
                            vErrors = [err139];
                        }
                        else {
                            vErrors.push(err139);
                        }
                        errors++;
                    }
                }
                if (data87.body_end !== undefined) {
                    let data90 = data87.body_end;
                    if (data90 && typeof data90 == "object" && !Array.isArray(data90)) {
                        if (data90.file === undefined) {
                            const err140 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/required", keyword: "required", params: { missingProperty: "file" }, schema: schema11.properties.custom_html.properties.body_end.required, parentSchema: schema11.properties.custom_html.properties.body_end, data: data90 };
                            if (vErrors === null) {
                                vErrors = [err140];
                            }
                            else {
                                vErrors.push(err140);
                            }
                            errors++;
                        }
                        for (const key28 in data90) {
                            if (!(key28 === "file")) {
                                const err141 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key28 }, schema: false, parentSchema: schema11.properties.custom_html.properties.body_end, data: data90 };
                                if (vErrors === null) {
                                    vErrors = [err141];
                                }
                                else {
                                    vErrors.push(err141);
                                }
                                errors++;
                            }
                        }
                        if (data90.file !== undefined) {
                            let data91 = data90.file;
                            if (typeof data91 === "string") {
                                if (!pattern0.test(data91)) {
                                    const err142 = { instancePath: instancePath + "/custom_html/body_end/file", schemaPath: "#/properties/custom_html/properties/body_end/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.custom_html.properties.body_end.properties.file, data: data91 };
                                    if (vErrors === null) {
                                        vErrors = [err142];
                                    }
                                    else {
                                        vErrors.push(err142);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err143 = { instancePath: instancePath + "/custom_html/body_end/file", schemaPath: "#/properties/custom_html/properties/body_end/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.custom_html.properties.body_end.properties.file.type, parentSchema: schema11.properties.custom_html.properties.body_end.properties.file, data: data91 };
                                if (vErrors === null) {
                                    vErrors = [err143];
                                }
                                else {
                                    vErrors.push(err143);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err144 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.properties.body_end.type, parentSchema: schema11.properties.custom_html.properties.body_end, data: data90 };
                        if (vErrors === null) {
                            vErrors = [err144];
                        }
                        else {
                            vErrors.push(err144);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err145 = { instancePath: instancePath + "/custom_html", schemaPath: "#/properties/custom_html/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.type, parentSchema: schema11.properties.custom_html, data: data87 };
                if (vErrors === null) {
                    vErrors = [err145];
                }
                else {
                    vErrors.push(err145);
                }
                errors++;
            }
        }
        if (data.redirects !== undefined) {
            let data92 = data.redirects;
            if (data92 && typeof data92 == "object" && !Array.isArray(data92)) {
                for (const key29 in data92) {
                    const _errs208 = errors;
                    if (typeof key29 === "string") {
                        if (!pattern0.test(key29)) {
                            const err146 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.redirects.propertyNames, data: key29, propertyName: key29 };
                            if (vErrors === null) {
                                vErrors = [err146];
                            }
                            else {
                                vErrors.push(err146);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err147 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.redirects.propertyNames.type, parentSchema: schema11.properties.redirects.propertyNames, data: key29, propertyName: key29 };
                        if (vErrors === null) {
                            vErrors = [err147];
                        }
                        else {
                            vErrors.push(err147);
                        }
                        errors++;
                    }
                    var valid51 = _errs208 === errors;
                    if (!valid51) {
                        const err148 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames", keyword: "propertyNames", params: { propertyName: key29 }, schema: schema11.properties.redirects.propertyNames, parentSchema: schema11.properties.redirects, data: data92 };
                        if (vErrors === null) {
                            vErrors = [err148];
                        }
                        else {
                            vErrors.push(err148);
                        }
                        errors++;
                    }
                }
                for (const key30 in data92) {
                    let data93 = data92[key30];
                    if (typeof data93 === "string") {
                        if (!pattern0.test(data93)) {
                            const err149 = { instancePath: instancePath + "/redirects/" + key30.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/redirects/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.redirects.additionalProperties, data: data93 };
                            if (vErrors === null) {
                                vErrors = [err149];
                            }
                            else {
                                vErrors.push(err149);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err150 = { instancePath: instancePath + "/redirects/" + key30.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/redirects/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.redirects.additionalProperties.type, parentSchema: schema11.properties.redirects.additionalProperties, data: data93 };
                        if (vErrors === null) {
                            vErrors = [err150];
                        }
                        else {
                            vErrors.push(err150);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err151 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.redirects.type, parentSchema: schema11.properties.redirects, data: data92 };
                if (vErrors === null) {
                    vErrors = [err151];
                }
                else {
                    vErrors.push(err151);
                }
                errors++;
            }
        }
        if (data.link_aliases !== undefined) {
            let data94 = data.link_aliases;
            if (data94 && typeof data94 == "object" && !Array.isArray(data94)) {
                for (const key31 in data94) {
                    const _errs215 = errors;
                    if (typeof key31 === "string") {
                        if (!pattern33.test(key31)) {
                            const err152 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[a-z][a-z0-9+.-]*$" }, schema: "^[a-z][a-z0-9+.-]*$", parentSchema: schema11.properties.link_aliases.propertyNames, data: key31, propertyName: key31 };
                            if (vErrors === null) {
                                vErrors = [err152];
                            }
                            else {
                                vErrors.push(err152);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err153 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.link_aliases.propertyNames.type, parentSchema: schema11.properties.link_aliases.propertyNames, data: key31, propertyName: key31 };
                        if (vErrors === null) {
                            vErrors = [err153];
                        }
                        else {
                            vErrors.push(err153);
                        }
                        errors++;
                    }
                    var valid53 = _errs215 === errors;
                    if (!valid53) {
                        const err154 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames", keyword: "propertyNames", params: { propertyName: key31 }, schema: schema11.properties.link_aliases.propertyNames, parentSchema: schema11.properties.link_aliases, data: data94 };
                        if (vErrors === null) {
                            vErrors = [err154];
                        }
                        else {
                            vErrors.push(err154);
                        }
                        errors++;
                    }
                }
                for (const key32 in data94) {
                    let data95 = data94[key32];
                    if (typeof data95 === "string") {
                        if (!pattern0.test(data95)) {
                            const err155 = { instancePath: instancePath + "/link_aliases/" + key32.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/link_aliases/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.link_aliases.additionalProperties, data: data95 };
                            if (vErrors === null) {
                                vErrors = [err155];
                            }
                            else {
                                vErrors.push(err155);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err156 = { instancePath: instancePath + "/link_aliases/" + key32.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/link_aliases/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.link_aliases.additionalProperties.type, parentSchema: schema11.properties.link_aliases.additionalProperties, data: data95 };
                        if (vErrors === null) {
                            vErrors = [err156];
                        }
                        else {
                            vErrors.push(err156);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err157 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.link_aliases.type, parentSchema: schema11.properties.link_aliases, data: data94 };
                if (vErrors === null) {
                    vErrors = [err157];
                }
                else {
                    vErrors.push(err157);
                }
                errors++;
            }
        }
        if (data.content_types !== undefined) {
            let data96 = data.content_types;
            if (data96 && typeof data96 == "object" && !Array.isArray(data96)) {
                for (const key33 in data96) {
                    const _errs222 = errors;
                    if (typeof key33 !== "string") {
                        const err158 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.content_types.propertyNames.type, parentSchema: schema11.properties.content_types.propertyNames, data: key33, propertyName: key33 };
                        if (vErrors === null) {
                            vErrors = [err158];
                        }
                        else {
                            vErrors.push(err158);
                        }
                        errors++;
                    }
                    var valid55 = _errs222 === errors;
                    if (!valid55) {
                        const err159 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/propertyNames", keyword: "propertyNames", params: { propertyName: key33 }, schema: schema11.properties.content_types.propertyNames, parentSchema: schema11.properties.content_types, data: data96 };
                        if (vErrors === null) {
                            vErrors = [err159];
                        }
                        else {
                            vErrors.push(err159);
                        }
                        errors++;
                    }
                }
                for (const key34 in data96) {
                    let data97 = data96[key34];
                    if (data97 && typeof data97 == "object" && !Array.isArray(data97)) {
                        if (data97.match === undefined) {
                            const err160 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/required", keyword: "required", params: { missingProperty: "match" }, schema: schema11.properties.content_types.additionalProperties.required, parentSchema: schema11.properties.content_types.additionalProperties, data: data97 };
                            if (vErrors === null) {
                                vErrors = [err160];
                            }
                            else {
                                vErrors.push(err160);
                            }
                            errors++;
                        }
                        if (data97.schema === undefined) {
                            const err161 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/required", keyword: "required", params: { missingProperty: "schema" }, schema: schema11.properties.content_types.additionalProperties.required, parentSchema: schema11.properties.content_types.additionalProperties, data: data97 };
                            if (vErrors === null) {
                                vErrors = [err161];
                            }
                            else {
                                vErrors.push(err161);
                            }
                            errors++;
                        }
                        for (const key35 in data97) {
                            if (!((key35 === "match") || (key35 === "schema"))) {
                                const err162 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key35 }, schema: false, parentSchema: schema11.properties.content_types.additionalProperties, data: data97 };
                                if (vErrors === null) {
                                    vErrors = [err162];
                                }
                                else {
                                    vErrors.push(err162);
                                }
                                errors++;
                            }
                        }
                        if (data97.match !== undefined) {
                            let data98 = data97.match;
                            if ((typeof data98 !== "string") && (!(Array.isArray(data98)))) {
                                const err163 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/match", schemaPath: "#/properties/content_types/additionalProperties/properties/match/type", keyword: "type", params: { type: schema11.properties.content_types.additionalProperties.properties.match.type }, schema: schema11.properties.content_types.additionalProperties.properties.match.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.match, data: data98 };
                                if (vErrors === null) {
                                    vErrors = [err163];
                                }
                                else {
                                    vErrors.push(err163);
                                }
                                errors++;
                            }
                            if (typeof data98 === "string") {
                                if (!pattern0.test(data98)) {
                                    const err164 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/match", schemaPath: "#/properties/content_types/additionalProperties/properties/match/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.content_types.additionalProperties.properties.match, data: data98 };
                                    if (vErrors === null) {
                                        vErrors = [err164];
                                    }
                                    else {
                                        vErrors.push(err164);
                                    }
                                    errors++;
                                }
                            }
                            if (Array.isArray(data98)) {
                                const len11 = data98.length;
                                for (let i11 = 0; i11 < len11; i11++) {
                                    let data99 = data98[i11];
                                    if (typeof data99 === "string") {
                                        if (!pattern0.test(data99)) {
                                            const err165 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/match/" + i11, schemaPath: "#/properties/content_types/additionalProperties/properties/match/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.content_types.additionalProperties.properties.match.items, data: data99 };
                                            if (vErrors === null) {
                                                vErrors = [err165];
                                            }
                                            else {
                                                vErrors.push(err165);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err166 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/match/" + i11, schemaPath: "#/properties/content_types/additionalProperties/properties/match/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.content_types.additionalProperties.properties.match.items.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.match.items, data: data99 };
                                        if (vErrors === null) {
                                            vErrors = [err166];
                                        }
                                        else {
                                            vErrors.push(err166);
                                        }
                                        errors++;
                                    }
                                }
                            }
                        }
                        if (data97.schema !== undefined) {
                            let data100 = data97.schema;
                            if (!(data100 && typeof data100 == "object" && !Array.isArray(data100))) {
                                const err167 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/schema", schemaPath: "#/properties/content_types/additionalProperties/properties/schema/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.additionalProperties.properties.schema.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.schema, data: data100 };
                                if (vErrors === null) {
                                    vErrors = [err167];
                                }
                                else {
                                    vErrors.push(err167);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err168 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.additionalProperties.type, parentSchema: schema11.properties.content_types.additionalProperties, data: data97 };
                        if (vErrors === null) {
                            vErrors = [err168];
                        }
                        else {
                            vErrors.push(err168);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err169 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.type, parentSchema: schema11.properties.content_types, data: data96 };
                if (vErrors === null) {
                    vErrors = [err169];
                }
                else {
                    vErrors.push(err169);
                }
                errors++;
            }
        }
        if (data.checks !== undefined) {
            let data101 = data.checks;
            if (data101 && typeof data101 == "object" && !Array.isArray(data101)) {
                for (const key36 in data101) {
                    const _errs236 = errors;
                    if (typeof key36 !== "string") {
                        const err170 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.checks.propertyNames.type, parentSchema: schema11.properties.checks.propertyNames, data: key36, propertyName: key36 };
                        if (vErrors === null) {
                            vErrors = [err170];
                        }
                        else {
                            vErrors.push(err170);
                        }
                        errors++;
                    }
                    var valid60 = _errs236 === errors;
                    if (!valid60) {
                        const err171 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/propertyNames", keyword: "propertyNames", params: { propertyName: key36 }, schema: schema11.properties.checks.propertyNames, parentSchema: schema11.properties.checks, data: data101 };
                        if (vErrors === null) {
                            vErrors = [err171];
                        }
                        else {
                            vErrors.push(err171);
                        }
                        errors++;
                    }
                }
                for (const key37 in data101) {
                    let data102 = data101[key37];
                    if (!((((data102 === "off") || (data102 === "notice")) || (data102 === "warning")) || (data102 === "error"))) {
                        const err172 = { instancePath: instancePath + "/checks/" + key37.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/checks/additionalProperties/enum", keyword: "enum", params: { allowedValues: schema11.properties.checks.additionalProperties.enum }, schema: schema11.properties.checks.additionalProperties.enum, parentSchema: schema11.properties.checks.additionalProperties, data: data102 };
                        if (vErrors === null) {
                            vErrors = [err172];
                        }
                        else {
                            vErrors.push(err172);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err173 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.checks.type, parentSchema: schema11.properties.checks, data: data101 };
                if (vErrors === null) {
                    vErrors = [err173];
                }
                else {
                    vErrors.push(err173);
                }
                errors++;
            }
        }
        if (data.blogs !== undefined) {
            let data103 = data.blogs;
            if (data103 && typeof data103 == "object" && !Array.isArray(data103)) {
                for (const key38 in data103) {
                    const _errs242 = errors;
                    if (typeof key38 !== "string") {
                        const err174 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.blogs.propertyNames.type, parentSchema: schema11.properties.blogs.propertyNames, data: key38, propertyName: key38 };
                        if (vErrors === null) {
                            vErrors = [err174];
                        }
                        else {
                            vErrors.push(err174);
                        }
                        errors++;
                    }
                    var valid62 = _errs242 === errors;
                    if (!valid62) {
                        const err175 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/propertyNames", keyword: "propertyNames", params: { propertyName: key38 }, schema: schema11.properties.blogs.propertyNames, parentSchema: schema11.properties.blogs, data: data103 };
                        if (vErrors === null) {
                            vErrors = [err175];
                        }
                        else {
                            vErrors.push(err175);
                        }
                        errors++;
                    }
                }
                for (const key39 in data103) {
                    let data104 = data103[key39];
                    if ((typeof data104 !== "boolean") && (!(data104 && typeof data104 == "object" && !Array.isArray(data104)))) {
                        const err176 = { instancePath: instancePath + "/blogs/" + key39.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/blogs/additionalProperties/type", keyword: "type", params: { type: schema11.properties.blogs.additionalProperties.type }, schema: schema11.properties.blogs.additionalProperties.type, parentSchema: schema11.properties.blogs.additionalProperties, data: data104 };
                        if (vErrors === null) {
                            vErrors = [err176];
                        }
                        else {
                            vErrors.push(err176);
                        }
                        errors++;
                    }
                    if (data104 && typeof data104 == "object" && !Array.isArray(data104)) {
                        for (const key40 in data104) {
                            if (!(key40 === "per_page")) {
                                const err177 = { instancePath: instancePath + "/blogs/" + key39.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/blogs/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key40 }, schema: false, parentSchema: schema11.properties.blogs.additionalProperties, data: data104 };
                                if (vErrors === null) {
                                    vErrors = [err177];
                                }
                                else {
                                    vErrors.push(err177);
                                }
                                errors++;
                            }
                        }
                        if (data104.per_page !== undefined) {
                            let data105 = data104.per_page;
                            if (!(((typeof data105 == "number") && (!(data105 % 1) && !isNaN(data105))) && (isFinite(data105)))) {
                                const err178 = { instancePath: instancePath + "/blogs/" + key39.replace(/~/g, "~0").replace(/\//g, "~1") + "/per_page", schemaPath: "#/properties/blogs/additionalProperties/properties/per_page/type", keyword: "type", params: { type: "integer" }, schema: schema11.properties.blogs.additionalProperties.properties.per_page.type, parentSchema: schema11.properties.blogs.additionalProperties.properties.per_page, data: data105 };
                                if (vErrors === null) {
                                    vErrors = [err178];
                                }
                                else {
                                    vErrors.push(err178);
                                }
                                errors++;
                            }
                            if ((typeof data105 == "number") && (isFinite(data105))) {
                                if (data105 < 1 || isNaN(data105)) {
                                    const err179 = { instancePath: instancePath + "/blogs/" + key39.replace(/~/g, "~0").replace(/\//g, "~1") + "/per_page", schemaPath: "#/properties/blogs/additionalProperties/properties/per_page/minimum", keyword: "minimum", params: { comparison: ">=", limit: 1 }, schema: 1, parentSchema: schema11.properties.blogs.additionalProperties.properties.per_page, data: data105 };
                                    if (vErrors === null) {
                                        vErrors = [err179];
                                    }
                                    else {
                                        vErrors.push(err179);
                                    }
                                    errors++;
                                }
                            }
                        }
                    }
                }
            }
            else {
                const err180 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.blogs.type, parentSchema: schema11.properties.blogs, data: data103 };
                if (vErrors === null) {
                    vErrors = [err180];
                }
                else {
                    vErrors.push(err180);
                }
                errors++;
            }
        }
        if (data.authors !== undefined) {
            let data106 = data.authors;
            if (data106 && typeof data106 == "object" && !Array.isArray(data106)) {
                for (const key41 in data106) {
                    const _errs252 = errors;
                    if (typeof key41 !== "string") {
                        const err181 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.propertyNames.type, parentSchema: schema11.properties.authors.propertyNames, data: key41, propertyName: key41 };
                        if (vErrors === null) {
                            vErrors = [err181];
                        }
                        else {
                            vErrors.push(err181);
                        }
                        errors++;
                    }
                    var valid65 = _errs252 === errors;
                    if (!valid65) {
                        const err182 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/propertyNames", keyword: "propertyNames", params: { propertyName: key41 }, schema: schema11.properties.authors.propertyNames, parentSchema: schema11.properties.authors, data: data106 };
                        if (vErrors === null) {
                            vErrors = [err182];
                        }
                        else {
                            vErrors.push(err182);
                        }
                        errors++;
                    }
                }
                for (const key42 in data106) {
                    let data107 = data106[key42];
                    if (data107 && typeof data107 == "object" && !Array.isArray(data107)) {
                        for (const key43 in data107) {
                            if (!(((key43 === "name") || (key43 === "url")) || (key43 === "avatar"))) {
                                const err183 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/authors/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key43 }, schema: false, parentSchema: schema11.properties.authors.additionalProperties, data: data107 };
                                if (vErrors === null) {
                                    vErrors = [err183];
                                }
                                else {
                                    vErrors.push(err183);
                                }
                                errors++;
                            }
                        }
                        if (data107.name !== undefined) {
                            let data108 = data107.name;
                            if (typeof data108 === "string") {
                                if (!pattern0.test(data108)) {
                                    const err184 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/authors/additionalProperties/properties/name/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.authors.additionalProperties.properties.name, data: data108 };
                                    if (vErrors === null) {
                                        vErrors = [err184];
                                    }
                                    else {
                                        vErrors.push(err184);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err185 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/authors/additionalProperties/properties/name/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.name.type, parentSchema: schema11.properties.authors.additionalProperties.properties.name, data: data108 };
                                if (vErrors === null) {
                                    vErrors = [err185];
                                }
                                else {
                                    vErrors.push(err185);
                                }
                                errors++;
                            }
                        }
                        if (data107.url !== undefined) {
                            let data109 = data107.url;
                            if (typeof data109 !== "string") {
                                const err186 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1") + "/url", schemaPath: "#/properties/authors/additionalProperties/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.url.type, parentSchema: schema11.properties.authors.additionalProperties.properties.url, data: data109 };
                                if (vErrors === null) {
                                    vErrors = [err186];
                                }
                                else {
                                    vErrors.push(err186);
                                }
                                errors++;
                            }
                        }
                        if (data107.avatar !== undefined) {
                            let data110 = data107.avatar;
                            if (typeof data110 !== "string") {
                                const err187 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1") + "/avatar", schemaPath: "#/properties/authors/additionalProperties/properties/avatar/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.avatar.type, parentSchema: schema11.properties.authors.additionalProperties.properties.avatar, data: data110 };
                                if (vErrors === null) {
                                    vErrors = [err187];
                                }
                                else {
                                    vErrors.push(err187);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err188 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/authors/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.authors.additionalProperties.type, parentSchema: schema11.properties.authors.additionalProperties, data: data107 };
                        if (vErrors === null) {
                            vErrors = [err188];
                        }
                        else {
                            vErrors.push(err188);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err189 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.authors.type, parentSchema: schema11.properties.authors, data: data106 };
                if (vErrors === null) {
                    vErrors = [err189];
                }
                else {
                    vErrors.push(err189);
                }
                errors++;
            }
        }
        if (data.locales !== undefined) {
            let data111 = data.locales;
            if (data111 && typeof data111 == "object" && !Array.isArray(data111)) {
                for (const key44 in data111) {
                    const _errs266 = errors;
                    if (typeof key44 !== "string") {
                        const err190 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.propertyNames.type, parentSchema: schema11.properties.locales.propertyNames, data: key44, propertyName: key44 };
                        if (vErrors === null) {
                            vErrors = [err190];
                        }
                        else {
                            vErrors.push(err190);
                        }
                        errors++;
                    }
                    var valid68 = _errs266 === errors;
                    if (!valid68) {
                        const err191 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/propertyNames", keyword: "propertyNames", params: { propertyName: key44 }, schema: schema11.properties.locales.propertyNames, parentSchema: schema11.properties.locales, data: data111 };
                        if (vErrors === null) {
                            vErrors = [err191];
                        }
                        else {
                            vErrors.push(err191);
                        }
                        errors++;
                    }
                }
                for (const key45 in data111) {
                    let data112 = data111[key45];
                    if (data112 && typeof data112 == "object" && !Array.isArray(data112)) {
                        for (const key46 in data112) {
                            if (!(((key46 === "label") || (key46 === "language")) || (key46 === "source"))) {
                                const err192 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/locales/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key46 }, schema: false, parentSchema: schema11.properties.locales.additionalProperties, data: data112 };
                                if (vErrors === null) {
                                    vErrors = [err192];
                                }
                                else {
                                    vErrors.push(err192);
                                }
                                errors++;
                            }
                        }
                        if (data112.label !== undefined) {
                            let data113 = data112.label;
                            if (typeof data113 === "string") {
                                if (!pattern0.test(data113)) {
                                    const err193 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/label", schemaPath: "#/properties/locales/additionalProperties/properties/label/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.locales.additionalProperties.properties.label, data: data113 };
                                    if (vErrors === null) {
                                        vErrors = [err193];
                                    }
                                    else {
                                        vErrors.push(err193);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err194 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/label", schemaPath: "#/properties/locales/additionalProperties/properties/label/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.additionalProperties.properties.label.type, parentSchema: schema11.properties.locales.additionalProperties.properties.label, data: data113 };
                                if (vErrors === null) {
                                    vErrors = [err194];
                                }
                                else {
                                    vErrors.push(err194);
                                }
                                errors++;
                            }
                        }
                        if (data112.language !== undefined) {
                            let data114 = data112.language;
                            if (typeof data114 === "string") {
                                if (!pattern0.test(data114)) {
                                    const err195 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/language", schemaPath: "#/properties/locales/additionalProperties/properties/language/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.locales.additionalProperties.properties.language, data: data114 };
                                    if (vErrors === null) {
                                        vErrors = [err195];
                                    }
                                    else {
                                        vErrors.push(err195);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err196 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/language", schemaPath: "#/properties/locales/additionalProperties/properties/language/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.additionalProperties.properties.language.type, parentSchema: schema11.properties.locales.additionalProperties.properties.language, data: data114 };
                                if (vErrors === null) {
                                    vErrors = [err196];
                                }
                                else {
                                    vErrors.push(err196);
                                }
                                errors++;
                            }
                        }
                        if (data112.source !== undefined) {
                            let data115 = data112.source;
                            if (typeof data115 === "string") {
                                if (!pattern0.test(data115)) {
                                    const err197 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/source", schemaPath: "#/properties/locales/additionalProperties/properties/source/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.locales.additionalProperties.properties.source, data: data115 };
                                    if (vErrors === null) {
                                        vErrors = [err197];
                                    }
                                    else {
                                        vErrors.push(err197);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err198 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/source", schemaPath: "#/properties/locales/additionalProperties/properties/source/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.additionalProperties.properties.source.type, parentSchema: schema11.properties.locales.additionalProperties.properties.source, data: data115 };
                                if (vErrors === null) {
                                    vErrors = [err198];
                                }
                                else {
                                    vErrors.push(err198);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err199 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/locales/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.locales.additionalProperties.type, parentSchema: schema11.properties.locales.additionalProperties, data: data112 };
                        if (vErrors === null) {
                            vErrors = [err199];
                        }
                        else {
                            vErrors.push(err199);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err200 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.locales.type, parentSchema: schema11.properties.locales, data: data111 };
                if (vErrors === null) {
                    vErrors = [err200];
                }
                else {
                    vErrors.push(err200);
                }
                errors++;
            }
        }
        if (data.versions !== undefined) {
            let data116 = data.versions;
            if (Array.isArray(data116)) {
                const len12 = data116.length;
                for (let i12 = 0; i12 < len12; i12++) {
                    let data117 = data116[i12];
                    if (data117 && typeof data117 == "object" && !Array.isArray(data117)) {
                        if (data117.label === undefined) {
                            const err201 = { instancePath: instancePath + "/versions/" + i12, schemaPath: "#/properties/versions/items/required", keyword: "required", params: { missingProperty: "label" }, schema: schema11.properties.versions.items.required, parentSchema: schema11.properties.versions.items, data: data117 };
                            if (vErrors === null) {
                                vErrors = [err201];
                            }
                            else {
                                vErrors.push(err201);
                            }
                            errors++;
                        }
                        for (const key47 in data117) {
                            if (!((((((key47 === "label") || (key47 === "ref")) || (key47 === "source")) || (key47 === "path")) || (key47 === "sidebar")) || (key47 === "translations"))) {
                                const err202 = { instancePath: instancePath + "/versions/" + i12, schemaPath: "#/properties/versions/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key47 }, schema: false, parentSchema: schema11.properties.versions.items, data: data117 };
                                if (vErrors === null) {
                                    vErrors = [err202];
                                }
                                else {
                                    vErrors.push(err202);
                                }
                                errors++;
                            }
                        }
                        if (data117.label !== undefined) {
                            let data118 = data117.label;
                            if (typeof data118 === "string") {
                                if (!pattern0.test(data118)) {
                                    const err203 = { instancePath: instancePath + "/versions/" + i12 + "/label", schemaPath: "#/properties/versions/items/properties/label/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.label, data: data118 };
                                    if (vErrors === null) {
                                        vErrors = [err203];
                                    }
                                    else {
                                        vErrors.push(err203);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err204 = { instancePath: instancePath + "/versions/" + i12 + "/label", schemaPath: "#/properties/versions/items/properties/label/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.label.type, parentSchema: schema11.properties.versions.items.properties.label, data: data118 };
                                if (vErrors === null) {
                                    vErrors = [err204];
                                }
                                else {
                                    vErrors.push(err204);
                                }
                                errors++;
                            }
                        }
                        if (data117.ref !== undefined) {
                            let data119 = data117.ref;
                            if (typeof data119 === "string") {
                                if (!pattern0.test(data119)) {
                                    const err205 = { instancePath: instancePath + "/versions/" + i12 + "/ref", schemaPath: "#/properties/versions/items/properties/ref/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.ref, data: data119 };
                                    if (vErrors === null) {
                                        vErrors = [err205];
                                    }
                                    else {
                                        vErrors.push(err205);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err206 = { instancePath: instancePath + "/versions/" + i12 + "/ref", schemaPath: "#/properties/versions/items/properties/ref/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.ref.type, parentSchema: schema11.properties.versions.items.properties.ref, data: data119 };
                                if (vErrors === null) {
                                    vErrors = [err206];
                                }
                                else {
                                    vErrors.push(err206);
                                }
                                errors++;
                            }
                        }
                        if (data117.source !== undefined) {
                            let data120 = data117.source;
                            if (typeof data120 === "string") {
                                if (!pattern0.test(data120)) {
                                    const err207 = { instancePath: instancePath + "/versions/" + i12 + "/source", schemaPath: "#/properties/versions/items/properties/source/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.source, data: data120 };
                                    if (vErrors === null) {
                                        vErrors = [err207];
                                    }
                                    else {
                                        vErrors.push(err207);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err208 = { instancePath: instancePath + "/versions/" + i12 + "/source", schemaPath: "#/properties/versions/items/properties/source/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.source.type, parentSchema: schema11.properties.versions.items.properties.source, data: data120 };
                                if (vErrors === null) {
                                    vErrors = [err208];
                                }
                                else {
                                    vErrors.push(err208);
                                }
                                errors++;
                            }
                        }
                        if (data117.path !== undefined) {
                            let data121 = data117.path;
                            if (typeof data121 !== "string") {
                                const err209 = { instancePath: instancePath + "/versions/" + i12 + "/path", schemaPath: "#/properties/versions/items/properties/path/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.path.type, parentSchema: schema11.properties.versions.items.properties.path, data: data121 };
                                if (vErrors === null) {
                                    vErrors = [err209];
                                }
                                else {
                                    vErrors.push(err209);
                                }
                                errors++;
                            }
                        }
                        if (data117.sidebar !== undefined) {
                            let data122 = data117.sidebar;
                            if (!data122 || typeof data122 != "object") {
                                const err210 = { instancePath: instancePath + "/versions/" + i12 + "/sidebar", schemaPath: "#/properties/versions/items/properties/sidebar/type", keyword: "type", params: { type: schema11.properties.versions.items.properties.sidebar.type }, schema: schema11.properties.versions.items.properties.sidebar.type, parentSchema: schema11.properties.versions.items.properties.sidebar, data: data122 };
                                if (vErrors === null) {
                                    vErrors = [err210];
                                }
                                else {
                                    vErrors.push(err210);
                                }
                                errors++;
                            }
                            if (Array.isArray(data122)) {
                                const len13 = data122.length;
                                for (let i13 = 0; i13 < len13; i13++) {
                                    if (!(validate11(data122[i13], { instancePath: instancePath + "/versions/" + i12 + "/sidebar/" + i13, parentData: data122, parentDataProperty: i13, rootData }))) {
                                        vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                                        errors = vErrors.length;
                                    }
                                }
                            }
                            if (data122 && typeof data122 == "object" && !Array.isArray(data122)) {
                                for (const key48 in data122) {
                                    const _errs294 = errors;
                                    if (typeof key48 !== "string") {
                                        const err211 = { instancePath: instancePath + "/versions/" + i12 + "/sidebar", schemaPath: "#/properties/versions/items/properties/sidebar/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.sidebar.propertyNames.type, parentSchema: schema11.properties.versions.items.properties.sidebar.propertyNames, data: key48, propertyName: key48 };
                                        if (vErrors === null) {
                                            vErrors = [err211];
                                        }
                                        else {
                                            vErrors.push(err211);
                                        }
                                        errors++;
                                    }
                                    var valid76 = _errs294 === errors;
                                    if (!valid76) {
                                        const err212 = { instancePath: instancePath + "/versions/" + i12 + "/sidebar", schemaPath: "#/properties/versions/items/properties/sidebar/propertyNames", keyword: "propertyNames", params: { propertyName: key48 }, schema: schema11.properties.versions.items.properties.sidebar.propertyNames, parentSchema: schema11.properties.versions.items.properties.sidebar, data: data122 };
                                        if (vErrors === null) {
                                            vErrors = [err212];
                                        }
                                        else {
                                            vErrors.push(err212);
                                        }
                                        errors++;
                                    }
                                }
                                for (const key49 in data122) {
                                    let data124 = data122[key49];
                                    if (Array.isArray(data124)) {
                                        const len14 = data124.length;
                                        for (let i14 = 0; i14 < len14; i14++) {
                                            if (!(validate11(data124[i14], { instancePath: instancePath + "/versions/" + i12 + "/sidebar/" + key49.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i14, parentData: data124, parentDataProperty: i14, rootData }))) {
                                                vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                                                errors = vErrors.length;
                                            }
                                        }
                                    }
                                    else {
                                        const err213 = { instancePath: instancePath + "/versions/" + i12 + "/sidebar/" + key49.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/versions/items/properties/sidebar/additionalProperties/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.versions.items.properties.sidebar.additionalProperties.type, parentSchema: schema11.properties.versions.items.properties.sidebar.additionalProperties, data: data124 };
                                        if (vErrors === null) {
                                            vErrors = [err213];
                                        }
                                        else {
                                            vErrors.push(err213);
                                        }
                                        errors++;
                                    }
                                }
                            }
                        }
                        if (data117.translations !== undefined) {
                            let data126 = data117.translations;
                            if (data126 && typeof data126 == "object" && !Array.isArray(data126)) {
                                for (const key50 in data126) {
                                    const _errs302 = errors;
                                    if (typeof key50 !== "string") {
                                        const err214 = { instancePath: instancePath + "/versions/" + i12 + "/translations", schemaPath: "#/properties/versions/items/properties/translations/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.translations.propertyNames.type, parentSchema: schema11.properties.versions.items.properties.translations.propertyNames, data: key50, propertyName: key50 };
                                        if (vErrors === null) {
                                            vErrors = [err214];
                                        }
                                        else {
                                            vErrors.push(err214);
                                        }
                                        errors++;
                                    }
                                    var valid80 = _errs302 === errors;
                                    if (!valid80) {
                                        const err215 = { instancePath: instancePath + "/versions/" + i12 + "/translations", schemaPath: "#/properties/versions/items/properties/translations/propertyNames", keyword: "propertyNames", params: { propertyName: key50 }, schema: schema11.properties.versions.items.properties.translations.propertyNames, parentSchema: schema11.properties.versions.items.properties.translations, data: data126 };
                                        if (vErrors === null) {
                                            vErrors = [err215];
                                        }
                                        else {
                                            vErrors.push(err215);
                                        }
                                        errors++;
                                    }
                                }
                                for (const key51 in data126) {
                                    let data127 = data126[key51];
                                    if (typeof data127 === "string") {
                                        if (!pattern0.test(data127)) {
                                            const err216 = { instancePath: instancePath + "/versions/" + i12 + "/translations/" + key51.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/versions/items/properties/translations/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.translations.additionalProperties, data: data127 };
                                            if (vErrors === null) {
                                                vErrors = [err216];
                                            }
                                            else {
                                                vErrors.push(err216);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err217 = { instancePath: instancePath + "/versions/" + i12 + "/translations/" + key51.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/versions/items/properties/translations/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.translations.additionalProperties.type, parentSchema: schema11.properties.versions.items.properties.translations.additionalProperties, data: data127 };
                                        if (vErrors === null) {
                                            vErrors = [err217];
                                        }
                                        else {
                                            vErrors.push(err217);
                                        }
                                        errors++;
                                    }
                                }
                            }
                            else {
                                const err218 = { instancePath: instancePath + "/versions/" + i12 + "/translations", schemaPath: "#/properties/versions/items/properties/translations/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.versions.items.properties.translations.type, parentSchema: schema11.properties.versions.items.properties.translations, data: data126 };
                                if (vErrors === null) {
                                    vErrors = [err218];
                                }
                                else {
                                    vErrors.push(err218);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err219 = { instancePath: instancePath + "/versions/" + i12, schemaPath: "#/properties/versions/items/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.versions.items.type, parentSchema: schema11.properties.versions.items, data: data117 };
                        if (vErrors === null) {
                            vErrors = [err219];
                        }
                        else {
                            vErrors.push(err219);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err220 = { instancePath: instancePath + "/versions", schemaPath: "#/properties/versions/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.versions.type, parentSchema: schema11.properties.versions, data: data116 };
                if (vErrors === null) {
                    vErrors = [err220];
                }
                else {
                    vErrors.push(err220);
                }
                errors++;
            }
        }
    }
    else {
        const err221 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, schema: schema11.type, parentSchema: schema11, data };
        if (vErrors === null) {
            vErrors = [err221];
        }
        else {
            vErrors.push(err221);
        }
        errors++;
    }
    validate10.errors = vErrors;
    return errors === 0;
}

// EXTERNAL MODULE: ./src/config/schema-problems.ts + 3 modules
var schema_problems = __webpack_require__(30232);
;// CONCATENATED MODULE: ./src/config/validate-file.ts





const validate_file_validate = generated_validate;
/**
 * Reports what the schema refuses and removes it, so that the rest can be checked in the same run.
 * A refused list item leaves a hole, which keeps the others' positions: walk lists with `flatMap` or `forEach`.
 */
function validateFile(value, problems) {
    let found = problemsOf(value);
    for (const { pointer, message } of found) {
        problems.report((0,diagnostic/* error */.z3)('config-invalid', message, problems.placeOf((0,data_pointer/* keysOf */.YD)(pointer))));
    }
    if (!(0,json/* isJsonObject */.O)(value))
        return {};
    // Removing a required key makes its object invalid in turn.
    while (found.filter(({ pointer }) => remove(value, (0,data_pointer/* keysOf */.YD)(pointer), problems)).length > 0)
        found = problemsOf(value);
    return value;
}
function problemsOf(value) {
    return validate_file_validate(value) ? [] : (0,schema_problems/* explainSchemaErrors */.s)(validate_file_validate.errors ?? [], 'The config');
}
function remove(root, path, problems) {
    problems.markRemoved(path);
    return removeValue(root, path);
}
/** False if there was no such value. */
function removeValue(root, path) {
    const parent = path.slice(0, -1).reduce((at, key) => (holds(at, key) ? at[key] : undefined), root);
    const key = path.at(-1) ?? '';
    return holds(parent, key) && Reflect.deleteProperty(parent, key);
}
function holds(value, key) {
    return typeof value === 'object' && value !== null && Object.hasOwn(value, key);
}


/***/ }),

/***/ 20504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readBaseUrl),
/* harmony export */   q: () => (/* binding */ isHttpUrl)
/* harmony export */ });
/* harmony import */ var _core_data_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93132);

function isHttpUrl(text) {
    return /^https?:\/\/[^\s/\\]/i.test(text) && URL.canParse(text);
}
/** An http(s) URL that others are built on, with no trailing slash. A fault never repeats what may be a secret. */
function readBaseUrl(written, example) {
    const text = written.trim();
    const shown = (0,_core_data_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .h)(text.replace(/^([a-z]+:\/\/)?.*@/is, '$1***@').replace(/([?#]).+/s, '$1…'));
    if (!isHttpUrl(text) || /[\t\n\r]/.test(text)) {
        return { fault: `is ${shown}, which is not an http(s) URL. Write it like ${example}.` };
    }
    const url = new URL(text);
    if (url.username || url.password)
        return { fault: `is ${shown}, which holds a user name or password. Remove them.` };
    if (/[?#]/.test(text))
        return { fault: `is ${shown}, which has a query or a fragment. Remove it.` };
    return { url: url.origin + url.pathname.replace(/\/+/g, '/').replace(/\/$/, '') };
}


/***/ }),

/***/ 39967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ oneLine)
/* harmony export */ });
/** Text for a title or a tag: each run of line breaks, spaces and control characters becomes one space. */
function oneLine(text) {
    return text.replace(/[ \p{Cc}]+/gu, ' ').trim();
}


/***/ }),

/***/ 94536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ escapeXml),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   vN: () => (/* binding */ jsonForScript)
/* harmony export */ });
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** For text and for attribute values in double quotes. */
function escapeHtml(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
/** XML cannot hold most control characters even as references, so they become spaces. */
function escapeXml(text) {
    return escapeHtml(text.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, ' '));
}
/** JSON that cannot end the `<script>` element around it. */
function jsonForScript(value) {
    return JSON.stringify(value).replace(/[<>\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}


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

/***/ 57448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isScriptUrl)
/* harmony export */ });
/** Whether following the URL could run code. Browsers skip spaces and control characters in a scheme. */
function isScriptUrl(url) {
    return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{Cc}]+/gu, ''));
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

/***/ 30864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bw: () => (/* binding */ possibleConfigs),
/* harmony export */   Ye: () => (/* binding */ configsNear),
/* harmony export */   se: () => (/* binding */ configsByDepth)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _generators_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60625);


/** How far below the root a project is looked for when no source is named. */
const DEEPEST_PROJECT = 3;
const NOT_PROJECTS = /^(?:vendor|third[_-]party|examples?|templates?|tests?|__\w+__|fixtures|testdata|e2e|target|dist|build|_site)$/i;
/** The generator configs that may describe `sourceFolder`, nearest first: in it, above it, then beside it. */
function* configsNear(tree, sourceFolder) {
    const above = sourceFolder === '' ? [] : [...(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(sourceFolder), ''];
    for (const folder of [sourceFolder, ...above])
        yield* configsIn(tree, folder);
    for (const sibling of above.slice(0, 1).flatMap((parent) => foldersIn(tree, parent))) {
        if (sibling === sourceFolder)
            continue;
        // A neighbour's config is read only if it names this folder, so that another site's faults do not stop this one.
        const way = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .relativePath */ .iZ)(sibling, sourceFolder);
        yield* configsIn(tree, sibling).filter(({ file }) => tree.read(file).includes(way));
    }
}
/** Each level's generator configs, from `root` down. */
function* configsByDepth(tree, root) {
    let folders = [root];
    for (let depth = 0; depth <= DEEPEST_PROJECT; depth++) {
        yield folders.flatMap((folder) => configsIn(tree, folder));
        folders = folders.flatMap((folder) => foldersIn(tree, folder));
    }
}
/** Every path at which a config for `sourceFolder` could appear in or just above it. */
function possibleConfigs(sourceFolder) {
    const names = Object.values(_generators_js__WEBPACK_IMPORTED_MODULE_1__/* .GENERATORS */ .D).flatMap(({ files }) => files);
    return [sourceFolder, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(sourceFolder, '..')].flatMap((folder) => names.map((name) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name)));
}
function configsIn(tree, folder) {
    return Object.entries(_generators_js__WEBPACK_IMPORTED_MODULE_1__/* .GENERATORS */ .D).flatMap(([name, { files }]) => {
        const file = files.map((path) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, path)).find((path) => isFile(tree, path));
        return file === undefined ? [] : [{ name: name, folder, file }];
    });
}
function foldersIn(tree, folder) {
    return tree
        .list(folder)
        .filter(({ name, kind }) => kind === 'folder' && !(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrivatePath */ .PS)(name) && !NOT_PROJECTS.test(name))
        .map(({ name }) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, name));
}
/** A folder that cannot be read is no concern of this site's. */
function isFile(tree, path) {
    try {
        return tree.kind(path) === 'file';
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 69091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ importSettings),
  X: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __webpack_require__(51978);
// EXTERNAL MODULE: ./src/config/problems.ts
var config_problems = __webpack_require__(34968);
// EXTERNAL MODULE: ./src/config/resolve-config.ts + 3 modules
var resolve_config = __webpack_require__(3040);
// EXTERNAL MODULE: ./src/config/validate-file.ts + 1 modules
var validate_file = __webpack_require__(52515);
;// CONCATENATED MODULE: ./src/config/usable-layer.ts





/** An imported config without what ours refuses. The generator took those values, so they fail no build. */
async function usableLayer(layer, source, report) {
    const mention = ({ message, ...place }) => {
        report((0,diagnostic/* notice */.lm)('import-dropped', `A setting cannot be taken over, and is left out. In our config, ${message}`, place));
    };
    for (let config = plainCopyOf(layer.config);; config = plainCopyOf(config)) {
        const problems = new config_problems/* ConfigProblems */.$((path) => (0,config_layers/* importedPlaceOf */.d_)(layer, path), mention);
        await (0,resolve_config/* resolveConfig */.p)((0,validate_file/* validateFile */.n)(config, problems), { source }, problems);
        const removed = problems.refused.filter((path) => (0,validate_file/* removeValue */.y)(config, path.map(String)));
        if (removed.length === 0)
            return { ...layer, config: plainCopyOf(config) };
    }
}
/** Also closes the holes that removed values leave in lists. */
function plainCopyOf(value) {
    const text = JSON.stringify(value, (_key, item) => (Array.isArray(item) ? item.filter(() => true) : item));
    return JSON.parse(text);
}

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/repository/sub-tree.ts
var sub_tree = __webpack_require__(35015);
// EXTERNAL MODULE: ./src/importers/find-config.ts
var find_config = __webpack_require__(30864);
// EXTERNAL MODULE: ./src/importers/generators.ts
var generators = __webpack_require__(60625);
;// CONCATENATED MODULE: ./src/importers/import-settings.ts





/** The settings of the generator that `sourceFolder` was written for, if there is one. */
async function importSettings(tree, sourceFolder, report, cacheFolder) {
    for (const found of (0,find_config/* configsNear */.Ye)(tree, sourceFolder)) {
        // What is wrong with another site's config is not this one's to say.
        const faults = [];
        const imported = await readConfig(tree, found, (fault) => faults.push(fault), cacheFolder);
        if (!imported || !describes(imported, found, sourceFolder))
            continue;
        faults.forEach(report);
        const { source, dependsOn, places = {}, replaces = [], passedOver = [] } = imported;
        const config = seenFrom(sourceFolder, imported);
        const layer = await usableLayer({ file: found.file, config, places }, (0,sub_tree/* subTree */.F)(tree, sourceFolder), report);
        return { generator: generators/* GENERATORS */.D[found.name].label, layer, source, dependsOn, replaces, passedOver };
    }
    return undefined;
}
async function readConfig(tree, { name, file }, report, cacheFolder) {
    return (await generators/* GENERATORS */.D[name].load()).read(tree, file, report, cacheFolder);
}
/** The user may name the generator's folder of pages or a further one, a part of it, or its project's folder. */
function describes({ source: pagesFolder, config }, { folder: project }, sourceFolder) {
    const others = (config.folders ?? [])
        .filter(({ type }) => type !== 'files')
        .map(({ source }) => (0,paths/* joinPath */.uJ)(pagesFolder, source));
    if (pagesFolder === sourceFolder || others.includes(sourceFolder))
        return true;
    if ((0,paths/* pathWithin */.RY)(sourceFolder, pagesFolder) !== undefined)
        return (0,paths/* pathWithin */.RY)(project, sourceFolder) !== undefined;
    return (0,paths/* pathWithin */.RY)(pagesFolder, sourceFolder) !== undefined;
}
/** The imported config as a user would have to write it in `sourceFolder`. */
function seenFrom(sourceFolder, { source, config }) {
    if (source === sourceFolder)
        return config;
    const part = (0,paths/* pathWithin */.RY)(source, sourceFolder);
    return part === undefined ? seenFromOutside((0,paths/* relativePath */.iZ)(sourceFolder, source), config) : seenFromPart(part, config);
}
/** `way` leads from the source folder to the generator's pages. */
function seenFromOutside(way, config) {
    const moved = structuredClone(config);
    const folders = (moved.folders ??= []);
    const docs = folders.find(({ source, type }) => type === 'docs' || (0,paths/* joinPath */.uJ)(source) === '');
    if (docs)
        docs.type = 'docs';
    else
        folders.push({ source: '.', type: 'docs' });
    for (const holder of [...folders, ...Object.values(moved.locales ?? {}), ...(moved.versions ?? [])]) {
        if (holder.source !== undefined)
            holder.source = (0,paths/* joinPath */.uJ)(way, holder.source) || '.';
    }
    for (const { translations = {} } of moved.versions ?? []) {
        for (const [code, folder] of Object.entries(translations))
            translations[code] = (0,paths/* joinPath */.uJ)(way, folder);
    }
    return moved;
}
/** A part of the generator's pages is a site of its own. It keeps their syntax and what they hold back. */
function seenFromPart(part, { dialect, variables, exclude = [], site }) {
    const inPart = exclude.flatMap((pattern) => {
        const [, negation = '', glob = ''] = /^(!?)(?:\.?\/)?(.*)$/s.exec(pattern) ?? [];
        const rest = glob.startsWith('**') ? glob : (0,paths/* pathWithin */.RY)(part, glob);
        return rest ? negation + rest : [];
    });
    return { dialect, variables, exclude: inPart, site: { title: site?.title, description: site?.description } };
}


/***/ }),

/***/ 47440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ LATIN_RUN),
/* harmony export */   Cp: () => (/* binding */ RIGHT_TO_LEFT_LETTER),
/* harmony export */   tX: () => (/* binding */ losesOrder)
/* harmony export */ });
/** Hebrew, Arabic and the scripts between and after them, with their presentation forms. */
const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Latin words and numbers in a row. Brackets end a run, since half of a pair must not be set apart. */
const LATIN_RUN = /(?<![\w.@-])(?:[.@]|--?)?\w(?:[\w .,:/+#&'-]{0,200}[\w+#])?/g;
/** Whether right-to-left text around a run would move its ends, and show `2.x` as `x.2` or `C++` as `++C`. */
function losesOrder(run) {
    return /[a-z]/i.test(run) && /^[^a-z]|[+#]$/i.test(run);
}


/***/ }),

/***/ 89657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ diagnosticOf),
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81400);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45617);
/* harmony import */ var _repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38770);
/* harmony import */ var _site_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63359);





const SEVERITY_ORDER = { error: 0, warning: 1, notice: 2 };
/** All the problems of one run. */
class Diagnostics {
    /** The repository's root, where relative paths start. */
    root;
    cwd;
    found = new Map();
    counts = { error: 0, warning: 0, notice: 0 };
    adjust = (diagnostic) => diagnostic;
    constructor(cwd) {
        this.cwd = this.root = cwd;
    }
    /** Says each thing once, with a path from the working directory. */
    report = (given) => {
        const diagnostic = this.adjust(given);
        if (!diagnostic)
            return;
        const shown = diagnostic.file === undefined ? diagnostic : { ...diagnostic, file: this.displayPath(diagnostic.file) };
        this.add(shown);
    };
    /** Passes what was found so far, and all that follows, through `adjust`, which may also drop it. */
    adjustWith(adjust) {
        this.revise(adjust);
        this.adjust = adjust;
    }
    /** Passes what was found so far through `adjust`. Its files are from the working directory by now. */
    revise(adjust) {
        const found = [...this.found.values()];
        this.found.clear();
        Object.assign(this.counts, { error: 0, warning: 0, notice: 0 });
        for (const diagnostic of found.flatMap((earlier) => adjust(earlier) ?? []))
            this.add(diagnostic);
    }
    displayPath = (file) => {
        if (this.root === this.cwd && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(file) && file !== '')
            return file;
        return (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(this.cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(this.root, file)) || '.';
    };
    /** Takes over what `earlier` found, and how it adjusts what is reported. */
    continueFrom(earlier) {
        this.root = earlier.root;
        this.adjust = earlier.adjust;
        for (const diagnostic of earlier.found.values())
            this.add(diagnostic);
    }
    copy() {
        const copy = new Diagnostics(this.cwd);
        copy.continueFrom(this);
        return copy;
    }
    get errors() {
        return this.counts.error;
    }
    get warnings() {
        return this.counts.warning;
    }
    /** Runs a stage, turning whatever it throws into a diagnostic. */
    async attempt(stage) {
        try {
            return await stage();
        }
        catch (thrown) {
            this.report(diagnosticOf(thrown));
            return undefined;
        }
    }
    sorted() {
        return [...this.found.values()].sort((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
            (0,_site_names_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.file ?? '', b.file ?? '') ||
            (a.line ?? 0) - (b.line ?? 0));
    }
    add(diagnostic) {
        const id = [diagnostic.file, diagnostic.line, diagnostic.code, diagnostic.message].join('\0');
        if (this.found.has(id))
            return;
        this.found.set(id, diagnostic);
        this.counts[diagnostic.severity]++;
    }
}
function diagnosticOf(thrown) {
    if (thrown instanceof _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .DiagnosticError */ .uo)
        return thrown.diagnostic;
    return (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('internal', `The build stopped unexpectedly: ${(0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .b)(thrown)}. If the cause is not plain, please report this as a bug.`);
}


/***/ }),

/***/ 45651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ cacheFolderOf),
  A: () => (/* binding */ startRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(54661);
;// CONCATENATED MODULE: ./src/config/check-options.ts



const TYPES = new Map([
    ...settings/* SETTINGS */.y.map(({ option, kind }) => [option, kind === 'text' ? 'string' : 'switch']),
    ['token', 'string'],
    ['cwd', 'string'],
    ['env', 'object'],
    ['workers', 'number'],
    ['onProgress', 'function'],
]);
/** A program's options as their types promise: null means unset, and a URL is its text or its path. */
function checkOptions(given, report) {
    const options = {};
    for (const [name, written] of Object.entries(given ?? {})) {
        const value = written instanceof URL ? textOf(written) : written;
        const wanted = TYPES.get(name) ?? 'switch';
        if (value === null || value === undefined)
            continue;
        if (wanted === 'switch' || typeof value === wanted)
            options[name] = value;
        else if (value)
            report((0,diagnostic/* error */.z3)('input-invalid', `The option "${name}" is of type ${typeof value}. Give it a value of type ${wanted}.`));
    }
    return options;
}
function textOf(url) {
    return url.protocol === 'file:' && url.host === '' ? (0,external_node_url_.fileURLToPath)(url) : url.href;
}

// EXTERNAL MODULE: ./src/config/locations.ts
var config_locations = __webpack_require__(70026);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(90299);
;// CONCATENATED MODULE: ./src/documents/cache.ts



/** Folders beside the Documents, which look after themselves. */
const OTHER_CACHES = ['configs', 'images'];
const KEY_LENGTH = 64;
const SIZE_LENGTH = 4;
/**
 * Encoded Documents by content hash, in sixteen files. Each file is the hash of its remainder and then, for each
 * entry, a key, a size and the bytes. A file that is damaged or cannot be read counts as empty.
 */
class DocumentCache {
    folder;
    shards = new Map();
    constructor(folder) {
        this.folder = folder;
    }
    get(key) {
        return this.shardOf(key).stored.get(key);
    }
    /** Only what is kept survives `save`, so the cache never outgrows the site. */
    keep(key, encoded) {
        this.shardOf(key).used.set(key, encoded);
    }
    save() {
        try {
            (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true });
            for (const name of (0,external_node_fs_.readdirSync)(this.folder)) {
                if (!this.shards.has(name) && !OTHER_CACHES.includes(name))
                    (0,external_node_fs_.rmSync)((0,external_node_path_.join)(this.folder, name), { recursive: true, force: true });
            }
            for (const [name, { stored, used }] of this.shards) {
                const isUnchanged = stored.size === used.size && [...used].every(([key, encoded]) => stored.get(key) === encoded);
                if (!isUnchanged)
                    this.write(name, used);
            }
        }
        catch {
            // A cache that cannot be written only makes the next build slower.
        }
    }
    shardOf(key) {
        const name = `documents-${key.charAt(0)}`;
        let shard = this.shards.get(name);
        if (!shard)
            this.shards.set(name, (shard = { stored: this.read(name), used: new Map() }));
        return shard;
    }
    read(name) {
        const entries = new Map();
        try {
            const bytes = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.folder, name));
            if (bytes.toString('latin1', 0, KEY_LENGTH) !== (0,hash/* hashOf */.q)(bytes.subarray(KEY_LENGTH)))
                return entries;
            for (let at = KEY_LENGTH; at < bytes.length;) {
                const start = at + KEY_LENGTH + SIZE_LENGTH;
                const end = start + bytes.readUInt32LE(at + KEY_LENGTH);
                entries.set(bytes.toString('latin1', at, at + KEY_LENGTH), bytes.subarray(start, end));
                at = end;
            }
            return entries;
        }
        catch {
            return new Map();
        }
    }
    write(name, entries) {
        const body = Buffer.concat([...entries].flatMap(([key, encoded]) => {
            const head = Buffer.alloc(KEY_LENGTH + SIZE_LENGTH, key, 'latin1');
            head.writeUInt32LE(encoded.length, KEY_LENGTH);
            return [head, encoded];
        }));
        const unfinished = (0,external_node_path_.join)(this.folder, `${name}.${process.pid}`);
        const descriptor = (0,external_node_fs_.openSync)(unfinished, 'wx');
        try {
            (0,external_node_fs_.writevSync)(descriptor, [Buffer.from((0,hash/* hashOf */.q)(body), 'latin1'), body]);
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
        (0,external_node_fs_.renameSync)(unfinished, (0,external_node_path_.join)(this.folder, name));
    }
}

// EXTERNAL MODULE: ./src/core/generated/build-info.ts
var build_info = __webpack_require__(25562);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/source/publication/includable.ts
var includable = __webpack_require__(99751);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(38214);
// EXTERNAL MODULE: ./src/documents/parse-batch.ts + 1 modules
var parse_batch = __webpack_require__(92344);
;// CONCATENATED MODULE: ./src/documents/parse-all.ts






const BATCH_BYTES = 32 * limits/* KiB */.ty;
/** A worker must load the parser and compile each grammar again, which this much Markdown pays for. */
const BYTES_PER_THREAD = 1024 * limits/* KiB */.ty;
const MOST_WORKERS = 7;
/** A worker holds spare batches, because the main thread hands out more only between its own. */
const BATCHES_AHEAD = 3;
/**
 * Workers take batches from the end of the list, and the main thread takes every one that is still unanswered
 * from its start. So a worker that is slow or dies costs only time.
 */
async function parseAll({ tasks, tree, options, workers: wanted, onParsed }) {
    const batches = inBatches(tasks);
    const finish = ({ batch, documents }) => {
        batches[batch]?.forEach((task, index) => documents[index] && onParsed(task, documents[index]));
        batches[batch] = undefined;
    };
    let own = 0;
    let offered = batches.length;
    const workerCount = Math.min(wanted ?? workersFor(batches), Math.max(0, batches.length - 1));
    const workers = Array.from({ length: workerCount }, () => {
        const workerData = { origin: tree.origin, options };
        const worker = new external_node_worker_threads_.Worker((0,package_files/* packagePath */.C)('dist/worker.js'), { workerData, execArgv: [] });
        const offer = () => {
            if (offered - 1 <= own)
                return;
            const request = { batch: --offered, tasks: batches[offered] ?? [] };
            worker.postMessage(request);
        };
        worker.on('message', (answer) => {
            finish(answer);
            offer();
        });
        worker.on('error', () => undefined);
        for (let count = 0; count < BATCHES_AHEAD; count++)
            offer();
        return worker;
    });
    try {
        for (; own < batches.length; own++) {
            const batch = batches[own];
            if (batch)
                finish({ batch: own, documents: await (0,parse_batch/* parseBatch */.G)(batch, tree, options) });
            if (batch && workers.length > 0)
                await (0,promises_.setImmediate)();
        }
    }
    finally {
        for (const worker of workers)
            void worker.terminate();
    }
}
function workersFor(batches) {
    const bytes = batches.flat().reduce((sum, task) => sum + (task?.bytes.length ?? 0), 0);
    return Math.min((0,external_node_os_.availableParallelism)() - 1, Math.floor(bytes / BYTES_PER_THREAD), MOST_WORKERS);
}
function inBatches(tasks) {
    const batches = [];
    let bytes = Infinity;
    for (const task of tasks) {
        if (bytes >= BATCH_BYTES) {
            batches.push([]);
            bytes = 0;
        }
        batches.at(-1)?.push(task);
        bytes += task.bytes.length;
    }
    return batches;
}

// EXTERNAL MODULE: ./src/documents/stored-document.ts
var stored_document = __webpack_require__(97877);
;// CONCATENATED MODULE: ./src/documents/document-store.ts







/** Source files to Documents: from this process's earlier work, from the cache, or by parsing. */
class DocumentStore {
    /** How many Documents the last round did not have to parse. */
    reused = 0;
    cache;
    settings;
    /** By tree and folder. Versions and rebuilds share what has not changed. */
    known = new Map();
    isChanged = () => true;
    constructor(cache, settings) {
        this.cache = cache;
        this.settings = settings;
    }
    /** Starts a round of loading in which only the files that `isChanged` names are read again. */
    startRound(isChanged) {
        this.isChanged = isChanged;
        this.reused = 0;
    }
    async load(source, options) {
        const { tree, files, publication, report } = source;
        const salt = (0,hash/* hashOf */.q)(JSON.stringify([build_info/* VERSION */.x, build_info/* FINGERPRINT */.l, options]));
        const scope = JSON.stringify([tree.origin, options.sourceFolder]);
        const known = this.known.get(scope);
        const before = known?.salt === salt ? known.entries : undefined;
        const isUnchanged = (file) => tree.origin.kind === 'git' || !(this.isChanged(file) || this.isChanged(tree.realPath?.(file) ?? file));
        const entries = new Map();
        const tasks = new Map();
        const includeHashes = new Map();
        const isCurrent = ({ document }) => document.summary.includes.every(({ path, hash }) => {
            if (!includeHashes.has(path))
                includeHashes.set(path, hashOfFile(tree, path));
            return includeHashes.get(path) === hash;
        });
        for (const file of files) {
            const last = before?.get(file);
            if (last && isUnchanged(file) && isCurrent(last)) {
                entries.set(file, last);
                continue;
            }
            try {
                const bytes = readPage(tree, file);
                if (!publication.admitsText(file, bytes))
                    continue;
                const key = (0,hash/* hashOf */.q)(salt, `${file}\0`, bytes);
                const found = this.find(file, key);
                if (found && isCurrent(found))
                    entries.set(file, found);
                else
                    tasks.set({ file, bytes }, key);
            }
            catch (thrown) {
                if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
                    throw thrown;
                report(thrown.diagnostic);
                publication.withhold(file, { kind: 'unpublished', reason: 'it cannot be read' });
            }
        }
        this.reused += entries.size;
        const onParsed = (task, encoded) => {
            entries.set(task.file, { key: tasks.get(task) ?? '', encoded, document: (0,stored_document/* openDocument */.E)(encoded) });
            tasks.delete(task);
            this.settings.onProgress?.({ stage: 'read', done: entries.size, total: files.length });
        };
        await parseAll({ tasks: tasks.keys(), tree, options, workers: this.settings.workers, onParsed });
        this.known.set(scope, { salt, entries });
        // In the files' order, whichever thread finished first.
        const documents = new Map();
        for (const file of files) {
            const entry = entries.get(file);
            if (entry)
                documents.set(file, entry.document);
        }
        return documents;
    }
    saveCache() {
        for (const { entries } of this.known.values())
            for (const { key, encoded } of entries.values())
                this.cache?.keep(key, encoded);
        this.cache?.save();
    }
    find(file, key) {
        for (const { entries } of this.known.values())
            if (entries.get(file)?.key === key)
                return entries.get(file);
        const encoded = this.cache?.get(key);
        return encoded && { key, encoded, document: (0,stored_document/* openDocument */.E)(encoded) };
    }
}
function readPage(tree, file) {
    const size = tree.size(file);
    if (size <= limits/* LIMITS */.b1.pageBytes)
        return tree.read(file);
    const message = `This page is ${(0,limits/* formatBytes */.z3)(size)}, and the limit is ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.pageBytes)}. Split it, or add it to "exclude".`;
    throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('page-too-large', message, { file }));
}
function hashOfFile(tree, path) {
    try {
        return tree.kind(path) === 'file' && (0,includable/* mayInclude */.S)(tree, path) && tree.size(path) <= limits/* LIMITS */.b1.includeBytes
            ? (0,hash/* hashOf */.q)(tree.read(path))
            : null;
    }
    catch {
        return null;
    }
}

// EXTERNAL MODULE: ./src/output/diagnostics.ts
var output_diagnostics = __webpack_require__(89657);
// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(17184);
// EXTERNAL MODULE: ./src/repository/find-repository.ts + 2 modules
var find_repository = __webpack_require__(96359);
;// CONCATENATED MODULE: ./src/pipeline/run.ts









/**
 * Checks the options and finds the folders. After an error in `diagnostics`, nothing may be read or written.
 * `overrides` beat the options, and `store` is an earlier run's.
 */
async function startRun(given, overrides, store) {
    const started = performance.now();
    const faults = [];
    const checked = checkOptions(given, (fault) => faults.push(fault));
    const options = { ...checked, ...overrides(checked) };
    const diagnostics = new output_diagnostics/* Diagnostics */.r((0,config_locations/* workingDirectory */.p7)(options));
    faults.forEach(diagnostics.report);
    const locations = (0,config_locations/* locate */.x5)({ ...options, source: await diagnostics.attempt(() => sourceOf(options, diagnostics)) });
    if (diagnostics.errors === 0)
        (0,config_locations/* checkLocations */.vb)(locations, diagnostics.report);
    const cacheFolder = cacheFolderOf(options);
    store ??= new DocumentStore(cacheFolder === undefined ? undefined : new DocumentCache(cacheFolder), options);
    return { started, options, locations, diagnostics, store };
}
function cacheFolderOf(options) {
    return options.cache === false ? undefined : (0,external_node_path_.join)((0,config_locations/* workingDirectory */.p7)(options), '.zeropress', 'cache');
}
/** The source that was named, the repository's root, `docs`, or the folder that a generator's config names. */
async function sourceOf(options, diagnostics) {
    const cwd = (0,config_locations/* workingDirectory */.p7)(options);
    if (options.source || (!options.wholeRepository && (0,disk_paths/* isFolder */.lQ)((0,external_node_path_.join)(cwd, 'docs'))))
        return options.source;
    const { root } = (0,find_repository/* findRepository */.W)(cwd, cwd, options.env ?? process.env);
    if (options.wholeRepository)
        return root;
    diagnostics.root = root;
    const { findSource } = await __webpack_require__.e(/* import() */ 4000).then(__webpack_require__.bind(__webpack_require__, 44000));
    const found = await findSource(new disk_tree/* DiskTree */.C(root), (0,disk_paths/* pathFrom */.Iw)(root, cwd).normalize(), cacheFolderOf(options));
    return found === undefined ? undefined : (0,external_node_path_.join)(root, found);
}


/***/ }),

/***/ 76955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ openWorkspace),
  s: () => (/* binding */ setUp)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
;// CONCATENATED MODULE: ./src/checks/generated/codes.ts
const SETTABLE_CODES = ["address-taken", "blog-detected", "blog-missing", "code-language", "collection-item", "config-ignored", "config-value-unknown", "container-unclosed", "data-duplicate-key", "data-skipped", "date-ambiguous", "date-order", "dates-unknown", "description-length", "dev-watch", "duplicate-title", "file-encoding", "file-held-back", "file-left-out", "file-lfs-pointer", "file-name-twin", "file-replaced", "foreign-syntax", "front-matter-status", "front-matter-value", "heading-skip", "html-removed", "html-stray-tag", "html-unsafe-url", "image-alt", "image-size", "import-dropped", "import-read", "import-unsupported", "import-written", "include-missing", "include-refused", "link-anchor", "link-broken", "link-file", "link-id", "link-outside", "link-text", "link-to-repository", "link-unpublished", "math-invalid", "navigation-entry", "orphan", "output-case-clash", "page-displaced", "page-doubtful", "page-encrypted", "page-format", "page-hidden", "page-mdx", "page-untitled-skipped", "placeholder", "post-scheduled", "redirect-host-rule", "redirect-path", "redirect-repeated", "scaffold-workflow", "site-size", "site-url-unknown", "slug-unusable", "submodule-absent", "tag-spelling", "template-failed", "theme-import", "theme-not-a-tag", "translation-missing", "translation-stale", "version-faults", "working-files"];

;// CONCATENATED MODULE: ./src/checks/severities.ts



/** Returns a function that gives a warning or a notice the severity that the config's `checks` asks for. */
function withConfiguredSeverities(loaded, report) {
    const { checks } = loaded.config;
    for (const code of Object.keys(checks).filter((name) => !SETTABLE_CODES.includes(name))) {
        const hint = (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(code, SETTABLE_CODES)) ||
            ' Use the code that ends its message. An error cannot be turned off.';
        report((0,diagnostic/* error */.z3)('config-check-unknown', `There is no warning or notice "${code}".${hint}`, loaded.placeOf('checks', code)));
    }
    return (diagnostic) => {
        const severity = diagnostic.severity === 'error' ? undefined : checks[diagnostic.code];
        if (severity === undefined)
            return diagnostic;
        return severity === 'off' ? undefined : { ...diagnostic, severity };
    };
}

// EXTERNAL MODULE: ./src/config/locations.ts
var config_locations = __webpack_require__(70026);
// EXTERNAL MODULE: ./src/core/urls.ts
var core_urls = __webpack_require__(81221);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
;// CONCATENATED MODULE: ./src/importers/import-notice.ts


/** Says once what was read, which other folders that publishes, and what has no effect here. */
function importNotice({ generator, layer, passedOver, source }, config, sourceFolder, displayPath) {
    const folders = [...config.folders, ...config.locales, ...config.versions]
        .flatMap((holder) => (holder.source === undefined ? [] : (0,paths/* joinPath */.uJ)(sourceFolder, holder.source)))
        .filter((folder) => folder !== source)
        .map(displayPath);
    const sentences = [
        `The site's settings were read from this ${generator} config.`,
        folders.length > 0 && `It also publishes ${folders.join(', ')}.`,
        passedOver.length > 0 && `These have no effect here: ${[...new Set(passedOver)].join(', ')}.`,
        'Our own config lies over it, and "import": false there turns it off.',
    ];
    return (0,diagnostic/* notice */.lm)('import-read', sentences.filter(Boolean).join(' '), { file: layer.file });
}

// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(17184);
// EXTERNAL MODULE: ./src/repository/find-repository.ts + 2 modules
var find_repository = __webpack_require__(96359);
// EXTERNAL MODULE: ./src/site/versions/dates.ts + 1 modules
var dates = __webpack_require__(75219);
// EXTERNAL MODULE: ./src/site/versions/settings-at.ts + 1 modules
var settings_at = __webpack_require__(37332);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/data/parsed-data.ts
var parsed_data = __webpack_require__(27624);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(93132);
// EXTERNAL MODULE: ./src/core/data/read-data.ts
var read_data = __webpack_require__(96295);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/source/data-file.ts
var data_file = __webpack_require__(78248);
;// CONCATENATED MODULE: ./src/source/template-data.ts








const FOLDER = '.zeropress/data';
const DATA_FILE = /^([^.].*)\.(?:ya?ml|json)$/is;
/** The YAML and JSON files in `<source>/.zeropress/data/`, each under its name without the extension. */
function readTemplateData(sourceFolder, report) {
    const tree = new disk_tree/* DiskTree */.C(sourceFolder);
    const data = {};
    try {
        for (const { name, kind } of tree.list(FOLDER)) {
            const key = DATA_FILE.exec(name)?.[1];
            if (key === undefined || kind === 'folder')
                continue;
            const file = (0,external_node_path_.join)(sourceFolder, FOLDER, name);
            if (kind !== 'file') {
                report((0,diagnostic/* notice */.lm)('data-skipped', 'This is not a plain file, so it is not read. Put a copy in its place.', { file }));
            }
            else if (Object.hasOwn(data, key)) {
                report((0,diagnostic/* error */.z3)('data-name-clash', `Another data file is also named ${(0,quote/* quote */.h)(key)}. Rename one of them.`, { file }));
            }
            else
                (0,parsed_data/* setOwn */.P5)(data, key, readValue(tree, `${FOLDER}/${name}`, file, report));
        }
    }
    catch (thrown) {
        if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
            throw thrown;
        report(thrown.diagnostic);
    }
    return data;
}
function readValue(tree, path, file, report) {
    const text = (0,read_data/* fitsDataLimit */.qg)(tree.size(path), file, report) ? (0,core_text/* decodeText */.g)(tree.read(path), file, report) : undefined;
    return text === undefined ? null : ((0,data_file/* parseDataFile */.c)(text, file, report)?.value ?? null);
}

// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(38214);
// EXTERNAL MODULE: ./src/theme/base-path.ts
var base_path = __webpack_require__(86842);
;// CONCATENATED MODULE: ./src/theme/theme-folder.ts




/** The files of one theme. Hidden files, keys, symlinks and all that lies outside the folder do not exist. */
class ThemeFolder {
    root;
    report;
    isBundled;
    tree;
    found = new Map();
    constructor(root, report, isBundled = false) {
        this.root = root;
        this.report = report;
        this.isBundled = isBundled;
        this.tree = new disk_tree/* DiskTree */.C(root);
    }
    find(path) {
        let found = this.found.get(path);
        if (!found && !(0,paths/* isPrivatePath */.PS)(path) && !path.startsWith('/') && this.tree.kind(path) === 'file') {
            const file = (0,external_node_path_.join)(this.root, path);
            const bytes = () => this.tree.read(path);
            let decoded;
            const text = () => (decoded ??= (0,core_text/* decodeText */.g)(bytes(), file, this.report) ?? '');
            found = { path, file, isBundled: this.isBundled, bytes, text };
            this.found.set(path, found);
        }
        return found;
    }
    filesIn(folder) {
        return this.tree.list(folder).flatMap(({ name }) => this.find((0,paths/* joinPath */.uJ)(folder, name)) ?? []);
    }
    filesBelow(folder) {
        return this.tree.list(folder).flatMap(({ name, kind }) => {
            const path = (0,paths/* joinPath */.uJ)(folder, name);
            return kind === 'folder' && !(0,paths/* isPrivatePath */.PS)(path) ? this.filesBelow(path) : (this.find(path) ?? []);
        });
    }
}

// EXTERNAL MODULE: ./src/theme/assets/publish.ts + 2 modules
var publish = __webpack_require__(77636);
// EXTERNAL MODULE: ./src/theme/assets/references.ts
var references = __webpack_require__(87921);
;// CONCATENATED MODULE: ./src/theme/assets/overlay-assets.ts







const SCRIPT = `${references/* ASSET_FOLDER */.CA}/theme.js`;
const LINKED = [`${references/* ASSET_FOLDER */.CA}/theme.css`, `${references/* ASSET_FOLDER */.CA}/custom.css`];
/** The assets of the bundled theme and of the user's theme over it, whose templates are `ownTemplates`. */
function overlayAssets(overlay, { ownTemplates, hasScript, urls }, report) {
    const loose = ownTemplates.length === 0 && overlay.own ? topLevelStylesheets(overlay.own) : [];
    const script = hasScript && !overlay.find(SCRIPT) ? bundledScript(report) : [];
    const published = (0,publish/* publishAssets */.d)([...new Set([...overlay.filesBelow(references/* ASSET_FOLDER */.CA), ...loose, ...script])], {
        files: overlay,
        urls,
        rootUrl: { css: (url) => (0,base_path/* withBasePath */.hd)(url, urls.base), script: (url) => url },
        isNamed: ({ path }) => path === LINKED[0] || ownTemplates.some(({ text }) => text().includes(assetNameOf(path))),
        report,
    });
    const linked = new Set([...LINKED, ...loose.map(({ path }) => path)]);
    return {
        outputs: published.outputs,
        urls: new Map([...published.urls].map(([path, url]) => [assetNameOf(path), url])),
        stylesheets: [...linked].flatMap((path) => published.urls.get(path) ?? []),
    };
}
function topLevelStylesheets(theme) {
    return [...theme.filesIn(references/* ASSET_FOLDER */.CA), ...theme.filesIn('')].filter(({ path }) => (0,paths/* extensionOf */.je)(path) === 'css');
}
function assetNameOf(path) {
    return (0,paths/* pathWithin */.RY)(references/* ASSET_FOLDER */.CA, path) ?? `../${path}`;
}
function bundledScript(report) {
    const script = new ThemeFolder((0,package_files/* packagePath */.C)('dist/client'), report, true).find('theme.js');
    if (script)
        return [{ ...script, path: SCRIPT }];
    const message = 'The package is incomplete: dist/client/theme.js is missing. Reinstall it.';
    throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-asset-missing', message));
}

;// CONCATENATED MODULE: ./src/theme/custom-html.ts

/** Makes the step that puts the config's `custom_html` into a page. HTML lets a page leave out both end tags. */
function customHtmlInserter(custom, base) {
    const headEnd = (0,base_path/* addBasePath */.Ob)(custom.headEnd ?? '', base);
    const bodyEnd = (0,base_path/* addBasePath */.Ob)(custom.bodyEnd ?? '', base);
    return (page) => {
        const withHead = headEnd ? insert(page, endOfHead(page), headEnd) : page;
        return bodyEnd ? insert(withHead, endOfBody(withHead), bodyEnd) : withHead;
    };
}
function endOfHead(page) {
    const end = page.search(/<\/head\s*>/i);
    return end === -1 ? page.search(/<(?:body|header|nav|main|article|div|h1|p)[\s>]/i) : end;
}
function endOfBody(page) {
    const end = page.lastIndexOf('</body>');
    return end === -1 ? page.search(/<\/(?:body|html)\s*>/i) : end;
}
function insert(page, at, markup) {
    return at === -1 ? page + markup : page.slice(0, at) + markup + page.slice(at);
}

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/markdown/direction.ts
var direction = __webpack_require__(47440);
// EXTERNAL MODULE: ./src/theme/html.ts
var html = __webpack_require__(80616);
;// CONCATENATED MODULE: ./src/theme/bidi.ts



const RUNS = new RegExp(`(${direction/* LATIN_RUN */.$6.source})`);
/** For a right-to-left page: text whose Latin parts keep their order, so that `2.x` does not show as `x.2`. */
function isolateLatin(text) {
    if (typeof text !== 'string' || text === '')
        return text;
    const isolated = (part) => `<bdi>${(0,core_escape/* escapeHtml */.ZD)(part)}</bdi>`;
    if (!direction/* RIGHT_TO_LEFT_LETTER */.Cp.test(text))
        return /^[^a-z]|[^a-z]$/i.test(text) ? (0,html/* html */.q)(isolated(text)) : text;
    // Splitting at a group leaves the runs at the odd places.
    const parts = text
        .split(RUNS)
        .map((part, index) => (index % 2 && (0,direction/* losesOrder */.tX)(part) ? isolated(part) : (0,core_escape/* escapeHtml */.ZD)(part)));
    return (0,html/* html */.q)(parts.join(''));
}

// EXTERNAL MODULE: ./src/theme/overlay.ts
var overlay = __webpack_require__(12845);
;// CONCATENATED MODULE: ./src/theme/layouts.ts

const LAYOUTS = {
    front_page: 'home',
    page: 'page',
    post: 'post',
    folder: 'listing',
    taxonomy: 'listing',
    post_index: 'posts',
    tag: 'posts',
    category: 'posts',
    author: 'posts',
    archive: 'archive',
    not_found: 'not-found',
};
/** Makes the function that names a page's layout template. */
function layoutChooser(own) {
    const ownPaths = new Set(own?.filesBelow('layouts').map(({ path }) => path));
    const pathOf = (name) => `layouts/${name}.njk`;
    const isOwn = (name) => ownPaths.has(pathOf(name));
    // The bundled post and home layouts add a byline and a hero to the bundled page, so they suit one built on it.
    const buildsOnBundled = own
        ?.find(pathOf('page'))
        ?.text()
        .includes(overlay/* BUNDLED_PREFIX */.A + pathOf('page')) ?? false;
    // Front matter from other generators says `layout: home` or `layout: archive` of any page, so of the bundled
    // layouts a page can ask only for the one that fits every written page.
    return ({ page, route }) => {
        if (page.layout && isOwn(page.layout))
            return pathOf(page.layout);
        const usual = LAYOUTS[route.type];
        const isWrittenPage = (usual === 'home' || usual === 'post') && page.document_type !== 'generated';
        const keepsExtras = buildsOnBundled && (usual === 'post' || page.hero !== null);
        const wantsPage = page.layout === 'page' || (isOwn('page') && !isOwn(usual) && !keepsExtras);
        return pathOf(isWrittenPage && wantsPage ? 'page' : usual);
    };
}

;// CONCATENATED MODULE: ./src/theme/nunjucks/compact.ts
const COMMENT = String.raw `\{#[^]*?#\}`;
const TAG = String.raw `(\{[{%]-?)([^]*?[}%]\})`;
const TAG_OR_BREAK = new RegExp(String.raw `${COMMENT}|${TAG}|\n\s*`, 'g');
/** Enough to see a closing tag. */
const LOOK_BACK = 16;
/**
 * The bundled templates are laid out for their readers, not for browsers. This takes out their indentation and most
 * line breaks. Each break moves into the next Nunjucks tag, where it prints nothing, so an error still names its line.
 */
function compactTemplate(text) {
    let owedBreaks = 0;
    return text.replace(TAG_OR_BREAK, (match, opener, rest, at) => {
        if (opener) {
            const tag = opener + '\n'.repeat(owedBreaks) + rest;
            owedBreaks = 0;
            return tag;
        }
        const end = at + match.length;
        const joint = match.startsWith('\n')
            ? jointOf(text.slice(Math.max(0, at - LOOK_BACK), at), text.slice(end, end + 2))
            : '';
        owedBreaks += match.split('\n').length - joint.split('\n').length;
        return joint;
    });
}
/** What stands for the line break between two lines. Elements that follow each other stay apart. */
function jointOf(before, after) {
    if (/^(?:<\/|>)/.test(after))
        return '';
    if (/<\/\w+>$/.test(before))
        return '\n';
    return /(?:>|[%#]\}|^)$/.test(before) || after === '{%' ? '' : ' ';
}

// EXTERNAL MODULE: ./src/theme/nunjucks/renderer.ts + 5 modules
var nunjucks_renderer = __webpack_require__(57174);
;// CONCATENATED MODULE: ./src/theme/shell-parts.ts

function filledHero({ site, page, start }, translate) {
    const { name = '', text = '', tagline = '', image = null, actions = [] } = page.hero ?? {};
    const leadsIn = actions.some(({ url }) => !(0,core_urls/* isExternalUrl */.tb)(url) && !url.startsWith('#'));
    const toDocs = start && !leadsIn ? [{ title: translate('home.start'), url: start.url }] : [];
    const toRepository = site.repository && !page.hero ? [{ title: site.repository.label, url: site.repository.url }] : [];
    return {
        name: text && name,
        text: text || name || site.title,
        tagline: tagline || site.description || page.description,
        image: image ?? (site.logo && { ...site.logo, alt: '' }),
        actions: [...actions, ...toDocs, ...toRepository],
    };
}
function blogLinks({ blogs, taxonomies, pagination, route }, translate) {
    const own = blogs.filter(({ current }) => current);
    const lists = (own.length > 0 ? own : blogs).flatMap(({ title, url, archive_url }, _, shown) => shown.length > 1
        ? [{ title, url }]
        : [
            { title: translate('blog.all'), url },
            { title: translate('title.archive'), url: archive_url },
        ]);
    const here = pagination?.pages[0]?.url ?? route.url;
    return [...lists, ...taxonomies].filter(({ url }) => url !== here);
}

;// CONCATENATED MODULE: ./src/theme/shell.ts

const SWITCHER_WIDTH = 12;
const ICON_WIDTH = 5;
const HEADER_ROOM = 52;
/** How many rows of the sidebar fit on a large screen, and on a small one. */
const MANY_ROWS = 28;
const FEW_ROWS = 12;
const FEW_GROUPS = 6;
function shellOf(context, settings, translate) {
    const { site, page, blogs, books, versions, locales } = context;
    const menu = context.menus.primary?.items ?? [];
    const menuIsSidebar = settings.sidebar === 'menu' && (menu.length > 1 || menu.some(hasChildren));
    const sidebar = menuIsSidebar ? menu : context.navigation;
    const switchers = [books.length > 0, versions.length > 1, locales.length > 1].filter(Boolean).length;
    const menuWidth = menu.map(({ title }) => title).join('   ').length + SWITCHER_WIDTH * (blogs.length + switchers);
    return {
        menu,
        menu_is_sidebar: menuIsSidebar,
        menu_width: menuWidth,
        has_long_menu: !menuIsSidebar && menu.length > 2 && menuWidth + ICON_WIDTH * site.links.length > HEADER_ROOM,
        unnamed_blogs: blogs.filter(({ url }) => url !== site.home_url && !menu.some((item) => item.url === url)),
        has_switchers: switchers > 0,
        sidebar,
        has_sidebar: menuIsSidebar ||
            context.navigation.length > 1 ||
            context.navigation.some((item) => item.is_group || item.url !== site.home_url),
        expands_sidebar: menuIsSidebar || fitsExpanded(sidebar),
        sidebar_has_state: sidebar.length > FEW_ROWS || sidebar.some(hasChildren),
        has_outline: page.toc.length > 0 && !page.hero && !context.posts,
        has_pictures: page.diagram_script !== '' || String(page.html).includes('<img'),
        shows_repository: site.repository !== null && !site.links.some(({ url }) => url === site.repository?.url),
        get hero() {
            return filledHero(context, translate);
        },
        get blog_links() {
            return blogLinks(context, translate);
        },
        has_icon: String(context.meta.head_tags).includes('rel="icon"'),
    };
}
/** All the groups fit on a screen, or there are few and the page is in none of them. */
function fitsExpanded(sidebar) {
    const rows = sidebar.reduce((sum, { children }) => sum + 1 + children.length, 0);
    return rows <= MANY_ROWS || (sidebar.length <= FEW_GROUPS && !sidebar.some((item) => item.open && hasChildren(item)));
}
function hasChildren({ children }) {
    return children.length > 0;
}

;// CONCATENATED MODULE: ./src/theme/overlay-theme.ts








/** The bundled theme, with the user's Nunjucks theme over it if there is one. */
function overlayTheme(overlay, settings, urls, report) {
    const ownTemplates = overlay.own?.filesBelow('').filter(isTemplate) ?? [];
    const assets = overlayAssets(overlay, { ownTemplates, hasScript: settings.script, urls }, report);
    const layoutOf = layoutChooser(overlay.own);
    const renderer = new nunjucks_renderer/* Renderer */.A(loaderOf(overlay));
    let helpers;
    let isRightToLeft = false;
    const asset = (written) => {
        const name = String(written);
        const url = assets.urls.get(name) ?? assets.urls.get(name.replace(/^(?:\.?\/)?(?:assets\/)?/, ''));
        if (url !== undefined)
            return url;
        const fix = (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, assets.urls.keys())) || " Add it to the theme's assets folder.";
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-asset-missing', `There is no asset "${name}".${fix}`, renderer.place));
    };
    const t = (key, values) => helpers?.translate(String(key), values);
    Object.assign(renderer.globals, { asset, t, stylesheets: assets.stylesheets, theme: settings });
    renderer.filters.bidi = (text) => (isRightToLeft ? isolateLatin(text) : text);
    renderer.filters.url = (path) => (path === undefined || path === null ? '' : helpers?.url(String(path)));
    // The user's syntax errors are all reported now. A bundled template is compiled only when a page needs it.
    for (const { path } of ownTemplates) {
        try {
            renderer.templates.named(path);
        }
        catch (thrown) {
            if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
                throw thrown;
            report(thrown.diagnostic);
        }
    }
    return {
        assets: assets.outputs,
        features: { search: settings.script, diagrams: settings.script },
        render(context, pageHelpers) {
            helpers = pageHelpers;
            isRightToLeft = context.direction === 'rtl';
            return renderer.renderPage(layoutOf(context), Object.assign(context, { shell: shellOf(context, settings, helpers.translate) }));
        },
    };
}
function isTemplate({ path }) {
    return path.endsWith('.njk');
}
function loaderOf(overlay) {
    return {
        load(name) {
            const found = overlay.find(name);
            if (!found)
                return undefined;
            const text = found.isBundled ? compactTemplate(found.text()) : found.text();
            return { path: found.path, file: found.file, isBundled: found.isBundled, text };
        },
        names: () => overlay.filesBelow('').map(({ path }) => path),
    };
}

// EXTERNAL MODULE: ./src/theme/json-file.ts
var json_file = __webpack_require__(69358);
;// CONCATENATED MODULE: ./src/theme/translations.ts



/** `layers` hold the files of each `translations/` folder, the one that wins first. */
function createTranslator(layers, report) {
    const files = layers.flat().filter(({ path }) => path.endsWith('.json'));
    const loaded = new Map();
    const translators = new Map();
    const stringsOf = (file) => {
        const strings = loaded.get(file) ?? readStrings(file, report);
        loaded.set(file, strings);
        return strings;
    };
    // The user's files are read now, so that a fault in one is known before any page is written.
    for (const file of files)
        if (!file.isBundled)
            stringsOf(file);
    return (language) => {
        let translate = translators.get(language);
        if (!translate) {
            const chain = fallbackTags(language).flatMap((tag) => files.filter((file) => tagOf(file) === tag));
            translate = translateWith(new Map(chain.reverse().flatMap((file) => [...stringsOf(file)])));
            translators.set(language, translate);
        }
        return translate;
    };
}
function translateWith(strings) {
    return (key, values) => {
        const text = strings.get(key) ?? key;
        if (!values)
            return text;
        return text.replace(/\{(\w+)\}/g, (hole, name) => Object.hasOwn(values, name) ? String(values[name]) : hole);
    };
}
function tagOf({ path }) {
    return normalizeTag((0,paths/* nameOf */.Vb)(path).slice(0, -'.json'.length));
}
function normalizeTag(tag) {
    return tag.toLowerCase().replaceAll('_', '-');
}
/** `zh-TW` gives `zh-tw`, `zh-hant`, `zh`, `en`. */
function fallbackTags(language) {
    const tag = normalizeTag(language);
    const [primary = ''] = tag.split('-');
    // Asking for a script loads the runtime's locale data, which an English site can do without.
    const withScript = primary === 'en' ? [] : [`${primary}-${scriptOf(tag)}`];
    return [...new Set([tag, ...withScript, primary, 'en'])];
}
function scriptOf(tag) {
    try {
        return new Intl.Locale(tag).maximize().script?.toLowerCase() ?? '';
    }
    catch {
        return '';
    }
}
function readStrings(file, report) {
    const strings = new Map();
    const json = (0,json_file/* readJsonObject */.o)(file, report);
    for (const [key, value] of Object.entries(json?.value ?? {})) {
        if (typeof value === 'string')
            strings.set(key, value);
        else {
            const message = `The translation of "${key}" is not text. Write flat keys, each with a string.`;
            report((0,diagnostic/* error */.z3)('theme-translation', message, json?.placeOf(key)));
        }
    }
    return strings;
}

;// CONCATENATED MODULE: ./src/theme/load-theme.ts











const DOCS = { name: 'docs', script: true, sidebar: 'navigation' };
const BUNDLED_THEMES = [
    DOCS,
    { ...DOCS, name: 'docs1' },
    { ...DOCS, name: 'docs2', sidebar: 'menu' },
    { ...DOCS, name: 'plain', script: false },
];
/** Undefined after an error. */
async function loadTheme(input, report) {
    const severities = new Set();
    try {
        const theme = await assembleTheme(input, (diagnostic) => {
            severities.add(diagnostic.severity);
            report(diagnostic);
        });
        return severities.has('error') ? undefined : theme;
    }
    catch (thrown) {
        if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
            throw thrown;
        report(thrown.diagnostic);
        return undefined;
    }
}
async function assembleTheme(input, report) {
    const own = input.themeFolder === undefined ? undefined : openOwnTheme(input.themeFolder, report);
    const bundled = new ThemeFolder((0,package_files/* packagePath */.C)('theme-docs'), report, true);
    const theme = own && isZeroPressTheme(own)
        ? (await __webpack_require__.e(/* import() */ 9515).then(__webpack_require__.bind(__webpack_require__, 39515))).runtimeTheme(own, input.urls, report)
        : overlayTheme(new overlay/* Overlay */.h(own, bundled), settingsOf(input), input.urls, report);
    if (!theme)
        return undefined;
    const siteFiles = new ThemeFolder((0,external_node_path_.join)(input.sourceFolder, '.zeropress'), report);
    const translations = [siteFiles, own, bundled].map((folder) => folder?.filesIn('translations') ?? []);
    const insertCustomHtml = customHtmlInserter(input.customHtml, input.urls.base);
    return {
        ...theme,
        translator: createTranslator(translations, report),
        render: (context, helpers) => insertCustomHtml(theme.render(context, helpers)),
    };
}
function settingsOf({ name, themeFolder }) {
    const settings = BUNDLED_THEMES.find((theme) => theme.name === name);
    if (settings || themeFolder !== undefined)
        return settings ?? DOCS;
    const names = BUNDLED_THEMES.map((theme) => theme.name);
    const message = `There is no bundled theme "${name}". Use one of ${names.join(', ')}, or name a folder with theme-path.`;
    throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-unknown', message + (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, names))));
}
function openOwnTheme(file, report) {
    if (!(0,disk_paths/* isFolder */.lQ)(file)) {
        const message = "There is no such theme folder. Set theme-path to the folder that holds the theme's files.";
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-folder-missing', message, { file }));
    }
    const theme = new ThemeFolder(file, report);
    const templates = [...theme.filesBelow('layouts'), ...theme.filesBelow('partials')].filter(isTemplate);
    const others = [...theme.filesBelow('assets'), ...theme.filesIn('translations'), ...topLevelStylesheets(theme)];
    if (templates.length + others.length === 0 && !isZeroPressTheme(theme)) {
        const message = 'This folder holds nothing that a theme uses. Add layouts/NAME.njk, partials/NAME.njk, assets/custom.css or translations/, or a theme.json for a ZeroPress theme.';
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-empty', message, { file }));
    }
    return theme;
}
/** A Nunjucks theme may describe itself in a theme.json too, but names no runtime there. */
function isZeroPressTheme(theme) {
    if (theme.find('theme.json')?.text().includes('"runtime"'))
        return true;
    return theme.find('layout.html') !== undefined && !theme.filesBelow('').some(isTemplate);
}

// EXTERNAL MODULE: ./src/pipeline/run.ts + 4 modules
var run = __webpack_require__(45651);
;// CONCATENATED MODULE: ./src/pipeline/setup.ts













/** The first stage: options to config and theme. Undefined after errors. */
async function setUp(run) {
    const { options, locations, diagnostics } = run;
    const { report } = diagnostics;
    const workspace = openWorkspace(run);
    const errorsBefore = diagnostics.errors;
    const settings = await (0,settings_at/* readSettingsIn */.L)(new disk_tree/* DiskTree */.C(workspace.repository.root), workspace, report, options.siteUrl || undefined);
    const { loaded, imported } = settings;
    if (!mayPublishSource(run, workspace, settings) || diagnostics.errors > errorsBefore)
        return undefined;
    diagnostics.adjustWith(withConfiguredSeverities(loaded, report));
    if (imported)
        report(importNotice(imported, loaded.config, workspace.sourceFolder, diagnostics.displayPath));
    const env = options.env ?? process.env;
    const api = options.token ? (await __webpack_require__.e(/* import() */ 8869).then(__webpack_require__.bind(__webpack_require__, 98869))).openForgeApi(options.token, env) : undefined;
    const siteUrl = loaded.config.site.url ?? (await askForSiteUrl(api, env.GITHUB_ACTIONS === 'true', report));
    const urls = new core_urls/* Urls */.f(siteUrl, loaded.config.routes.style);
    const theme = await loadTheme({
        name: options.theme || 'docs',
        themeFolder: locations.theme,
        sourceFolder: locations.source,
        urls,
        customHtml: loaded.html,
    }, report);
    const data = readTemplateData(locations.source, report);
    return theme && { workspace, loaded, imported, urls, theme, data, dates: new dates/* PageDates */.z(workspace.repository, api) };
}
function openWorkspace({ options, locations, diagnostics }) {
    const repository = (0,find_repository/* findRepository */.W)(locations.source, locations.cwd, options.env ?? process.env);
    const fromRoot = (folder) => (0,disk_paths/* pathFrom */.Iw)(repository.root, folder).normalize();
    diagnostics.root = repository.root;
    return {
        repository,
        sourceFolder: fromRoot(locations.source),
        publicFolder: fromRoot(locations.publicFolder),
        publicOutside: (0,disk_paths/* folderHolds */.R4)(repository.root, locations.publicFolder) ? undefined : locations.publicFolder,
        configFile: locations.config,
        passOver: [locations.destination, locations.theme].flatMap((folder) => folder === undefined ? [] : fromRoot(folder)),
        isWholeRepository: options.wholeRepository === true,
        cacheFolder: (0,run/* cacheFolderOf */.q)(options),
    };
}
/** A source that holds everything is refused, unless that was asked for or a generator publishes it too. */
function mayPublishSource({ locations, diagnostics: { report } }, workspace, { loaded, imported }) {
    const { sourceFolder, publicFolder, repository, isWholeRepository } = workspace;
    const holdsEverything = sourceFolder === '' || (0,disk_paths/* folderHolds */.R4)(locations.source, locations.cwd);
    const isGeneratorsSource = imported ? imported.source === sourceFolder : loaded.config.dialect !== undefined;
    if (isWholeRepository && repository.history === 'none') {
        const message = `whole-repository publishes what git tracks, and this is no git repository. ${repository.refusal ?? 'Run "git init" and "git add", or name a source.'}`;
        report((0,diagnostic/* error */.z3)('folder-missing', message));
    }
    else if (publicFolder === '' && sourceFolder !== '') {
        const message = 'This is the root of a repository, all of which would be published. Name a folder inside it, such as public.';
        report((0,diagnostic/* error */.z3)('folder-overlap', message, { file: repository.root }));
    }
    else if (holdsEverything && !isWholeRepository && !isGeneratorsSource)
        report((0,config_locations/* rootRefusal */.lB)(locations));
    else
        return true;
    return false;
}
/** Never guesses. Outside a workflow an unknown URL is ordinary: the site is for a host's root. */
async function askForSiteUrl(api, inWorkflow, report) {
    const answer = (await api?.pagesUrl()) ?? { unknown: 'Set site-url, or "site.url" in the config.' };
    if ('url' in answer)
        return answer.url;
    if (inWorkflow) {
        const effect = "The site's URL is unknown, so it is built for the root of a host, with no sitemap or feed; under a path such as /repo/ it would be unstyled.";
        report((0,diagnostic/* notice */.lm)('site-url-unknown', `${effect} ${answer.unknown}`));
    }
    return undefined;
}


/***/ }),

/***/ 96359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ findRepository)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
;// CONCATENATED MODULE: ./src/repository/forge.ts

const GITHUB = { label: 'GitHub', file: 'blob', folder: 'tree', raw: 'raw', edit: 'edit' };
const GITLAB = { label: 'GitLab', file: '-/blob', folder: '-/tree', raw: '-/raw', edit: '-/edit' };
const BITBUCKET = {
    label: 'Bitbucket',
    file: 'src',
    folder: 'src',
    raw: 'raw',
    edit: 'src',
    editQuery: '?mode=edit',
};
/** `url` is a repository's web page, as `webUrlOf` gives it. */
function createForge(url, ref, env) {
    const layout = layoutOf(new URL(url), ref, env);
    if (!layout)
        return undefined;
    const at = (page, path) => `${url}/${page}/${(0,urls/* encodePath */.O0)(ref.name + (path && `/${path}`))}`;
    return {
        label: layout.label ?? new URL(url).hostname,
        url,
        name: url.slice(url.lastIndexOf('/') + 1),
        fileUrl: (path) => at(layout.file, path),
        folderUrl: (path) => at(layout.folder, path),
        rawUrl: (path) => at(layout.raw, path),
        editUrl: (path) => (ref.kind === 'branch' ? at(layout.edit, path) + (layout.editQuery ?? '') : undefined),
    };
}
function layoutOf({ hostname, origin, pathname }, ref, env) {
    if (hostname.includes('github') || hostname.endsWith('.ghe.com'))
        return GITHUB;
    if (hostname.includes('gitlab') || hostname === env.CI_SERVER_HOST)
        return GITLAB;
    if (hostname === 'bitbucket.org')
        return BITBUCKET;
    if (/codeberg|gitea|forgejo/.test(hostname)) {
        return { file: `src/${ref.kind}`, folder: `src/${ref.kind}`, raw: `raw/${ref.kind}`, edit: '_edit' };
    }
    if (origin === env.GITHUB_SERVER_URL)
        return GITHUB;
    // These name a file in the query, and no link is better than a dead one.
    if (/(?:azure|visualstudio|amazonaws)\.com$|bitbucket/.test(hostname))
        return undefined;
    // Only GitLab nests groups. It also redirects GitHub's addresses, which makes those the best guess for the rest.
    return { ...(pathname.split('/').length > 3 ? GITLAB : GITHUB), label: undefined };
}

// EXTERNAL MODULE: ./src/repository/git.ts
var git = __webpack_require__(32740);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/repository/refs.ts
var refs = __webpack_require__(93016);
// EXTERNAL MODULE: ./src/repository/remote.ts
var repository_remote = __webpack_require__(22556);
;// CONCATENATED MODULE: ./src/repository/inner-checkouts.ts






/** Makes `outer` lead to a file of an inner checkout in that checkout's own repository, since its own has no such file. */
function withInnerCheckouts(outer, root, env) {
    const checkouts = new Map([['', undefined]]);
    function checkoutAt(folder) {
        if (!checkouts.has(folder)) {
            const isTop = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, '.git'));
            checkouts.set(folder, isTop ? { folder, forge: forgeOf((0,external_node_path_.join)(root, folder), env) } : checkoutAt((0,paths/* parentOf */.gN)(folder)));
        }
        return checkouts.get(folder);
    }
    function urlOf(kind, path) {
        const inner = checkoutAt(kind === 'folderUrl' ? path : (0,paths/* parentOf */.gN)(path));
        if (!inner)
            return outer[kind](path);
        // With no remote to go by, the nearest page is the outer repository's entry for the submodule.
        return inner.forge?.[kind](pathIn(inner, path)) ?? outer.folderUrl(inner.folder);
    }
    return {
        ...outer,
        fileUrl: (path) => urlOf('fileUrl', path),
        folderUrl: (path) => urlOf('folderUrl', path),
        rawUrl: (path) => urlOf('rawUrl', path),
        editUrl(path) {
            const inner = checkoutAt((0,paths/* parentOf */.gN)(path));
            return inner ? inner.forge?.editUrl(pathIn(inner, path)) : outer.editUrl(path);
        },
    };
}
function pathIn({ folder }, path) {
    return path.slice(folder.length + 1);
}
function forgeOf(top, env) {
    const url = (0,repository_remote/* findRemoteUrl */.J)(top, env);
    // A wiki's repository has no pages for its files.
    if (url === undefined || url.endsWith('.wiki'))
        return undefined;
    const ref = (0,refs/* checkedOutRef */.jW)(top, env);
    return ref && createForge(url, ref, env);
}

// EXTERNAL MODULE: ./src/repository/workflow.ts
var repository_workflow = __webpack_require__(82215);
// EXTERNAL MODULE: ./src/repository/workspace.ts
var workspace = __webpack_require__(56957);
;// CONCATENATED MODULE: ./src/repository/find-repository.ts










/** For `site.repository` in a folder with no git, where nothing names a branch. */
const USUAL_BRANCH = { kind: 'branch', name: 'main' };
const OWNER_REFUSAL = 'Git will not read this repository, because another user owns it. If you trust it, run "git config --global --add safe.directory" with its path.';
/** `sourceFolder` and `cwd` are absolute and real. */
function findRepository(sourceFolder, cwd, env) {
    const workflow = (0,repository_workflow/* readWorkflow */.S)(env);
    const [shallow, top] = (0,git/* gitLines */.QS)(sourceFolder, ['rev-parse', '--is-shallow-repository', '--show-toplevel'], { env });
    const hasGit = top !== undefined && (0,disk_paths/* folderHolds */.R4)((0,external_node_path_.resolve)(top), sourceFolder);
    if (hasGit && (0,external_node_path_.resolve)(top) === sourceFolder && (0,external_node_path_.dirname)(sourceFolder) !== sourceFolder) {
        // A submodule or a second checkout is a folder of the repository around it, which has no history for it.
        const outer = findRepository((0,external_node_path_.dirname)(sourceFolder), cwd, env);
        const isNested = outer.history !== 'none' && (0,disk_paths/* folderHolds */.R4)(outer.root, cwd) && !(0,disk_paths/* folderHolds */.R4)(sourceFolder, cwd);
        if (isNested)
            return { ...outer, history: 'none' };
    }
    const holdsSource = (folder) => folder !== undefined && (0,disk_paths/* folderHolds */.R4)(folder, sourceFolder);
    const root = hasGit ? (0,external_node_path_.resolve)(top) : ([workflow.workspace, cwd].find(holdsSource) ?? (0,external_node_path_.dirname)(sourceFolder));
    const isRefused = !hasGit && (0,workspace/* checkoutAround */.aG)(sourceFolder) !== undefined && (0,git/* isRefusedForItsOwner */.Fv)(sourceFolder, env);
    let found;
    return {
        root,
        history: !hasGit ? 'none' : shallow === 'true' ? 'shallow' : 'whole',
        refusal: isRefused ? OWNER_REFUSAL : undefined,
        forge(configuredUrl, ref) {
            found ??= hasGit ? askGit(root, workflow, env) : askEnvironment(root, workflow, env);
            const configured = configuredUrl ? parseConfiguredUrl(configuredUrl) : undefined;
            const url = configured?.url ?? found.url;
            if (url === undefined)
                return undefined;
            const shown = ref ? (0,refs/* namedRef */.JR)(root, ref, env) : (configured?.ref ?? found.ref ?? USUAL_BRANCH);
            const forge = createForge(url, shown, env);
            // The files of another ref come from git's objects, which hold no submodule's.
            return forge && !ref ? withInnerCheckouts(forge, root, env) : forge;
        },
    };
}
function askGit(root, workflow, env) {
    const remote = (0,repository_remote/* findRemoteUrl */.J)(root, env);
    // A job can check out other repositories too, of which the workflow's variables say nothing.
    const isWorkflows = remote ? remote.toLowerCase() === workflow.url?.toLowerCase() : root === workflow.workspace;
    return {
        url: remote ?? (isWorkflows ? workflow.url : undefined),
        ref: (0,refs/* checkedOutRef */.jW)(root, env, isWorkflows ? workflow.run : undefined, (0,refs/* hostedBranch */.ur)(env)),
    };
}
function askEnvironment(root, workflow, env) {
    const isWorkflows = workflow.url !== undefined && root === (workflow.workspace ?? root);
    return isWorkflows ? { url: workflow.url, ref: workflow.run?.ref } : { url: undefined, ref: (0,refs/* hostedBranch */.ur)(env) };
}
/** A remote, `owner/name` on GitHub, or a branch's page: `https://github.com/owner/name/tree/next`. */
function parseConfiguredUrl(written) {
    const url = (0,repository_remote/* webUrlOf */.n)(/^[\w-]+\/[\w.-]+$/.test(written) ? `https://github.com/${written}` : written);
    const [, repository, name] = /^(\w+:\/\/[^/]+\/[^/]+\/.+?)(?:\/-)?\/tree\/(.+)$/.exec(url ?? '') ?? [];
    return name ? { url: repository, ref: { kind: 'branch', name: (0,urls/* decodeLeniently */.t4)(name) } } : { url, ref: undefined };
}


/***/ }),

/***/ 38214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ packagePath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);



let packageRoot;
/** The absolute path of something that ships with the package, whether this runs from `src/` or from `dist/`. */
function packagePath(path) {
    packageRoot ??= findRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)));
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(packageRoot, path);
}
function findRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'theme-docs')))
        return folder;
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
        throw new Error('The package is incomplete: theme-docs/ is missing. Reinstall it.');
    return findRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}


/***/ }),

/***/ 93016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JR: () => (/* binding */ namedRef),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   jW: () => (/* binding */ checkedOutRef),
/* harmony export */   rd: () => (/* binding */ parseRef),
/* harmony export */   ur: () => (/* binding */ hostedBranch)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32740);

/** Reads `refs/heads/main` and the like. A remote's branch has its name on the forge. */
function parseRef(fullName) {
    const [, tags, name] = /^refs\/(?:(tags)|heads|remotes\/[^/]+)\/(.+)$/.exec(fullName) ?? [];
    return name === undefined || name === 'HEAD' ? undefined : { kind: tags ? 'tag' : 'branch', name };
}
/** The ref that the working tree shows. On a detached head, the best name that anything has for the commit. */
function checkedOutRef(root, env, run, hosted) {
    const branch = parseRef((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, ['symbolic-ref', '--quiet', 'HEAD'], { env })[0] ?? '');
    if (branch)
        return branch;
    const log = ['log', '-1', '--no-show-signature', '--decorate=full', '--format=%H%n%D'];
    const [commit, decorations = ''] = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, log, { env });
    if (run && (run.commit === undefined || run.commit === commit))
        return run.ref;
    const names = decorations.split(', ').flatMap((name) => parseRef(name.replace(/^tag: /, '')) ?? []);
    const named = hosted ?? names.find(({ kind }) => kind === 'tag') ?? run?.ref ?? names[0];
    return named ?? (commit === undefined ? undefined : { kind: 'commit', name: commit });
}
/** A ref as the config writes it, under the name that the forge knows. */
function namedRef(root, written, env) {
    const candidates = ['refs/tags/', 'refs/heads/', 'refs/remotes/', 'refs/remotes/origin/'].map((at) => at + written);
    const existing = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, ['for-each-ref', '--format=%(refname)', ...candidates], { env });
    return parseRef(candidates.find((name) => existing.includes(name)) ?? written) ?? { kind: 'commit', name: written };
}
/** GitLab CI, Cloudflare, Vercel and Netlify check out a commit and name its branch in a variable. */
function hostedBranch(env) {
    const name = env.CI_COMMIT_BRANCH ||
        env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ||
        env.CF_PAGES_BRANCH ||
        env.VERCEL_GIT_COMMIT_REF ||
        (env.NETLIFY && env.HEAD);
    return name ? { kind: 'branch', name } : undefined;
}
/** The branch that a site is published from: the remote's default, else a usual one, else the one checked out. */
function defaultBranch(root, env) {
    const ask = (...args) => (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, args, { env }).flatMap((name) => parseRef(name) ?? []);
    const [remotes] = ask('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD');
    const [current] = ask('symbolic-ref', '--quiet', 'HEAD');
    const usual = ask('for-each-ref', '--format=%(refname)', 'refs/heads/main', 'refs/heads/master');
    return (remotes ?? usual.find(({ name }) => name === current?.name) ?? usual[0] ?? current)?.name;
}


/***/ }),

/***/ 22556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ findRemoteUrl),
/* harmony export */   n: () => (/* binding */ webUrlOf)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32740);

/** Hosts that only take SSH, and the aliases that people with two accounts give them. */
const SSH_ALIAS = /^(?:(?:alt)?ssh\.)?(github|gitlab)(?:\.com)?(?:[-_]\w+)*$/;
/** The web page of a remote in any of git's spellings, without credentials. Undefined for a path on disk. */
function webUrlOf(remote) {
    const scpLike = remote.includes('://') ? null : /^(?:[^/]*@)?([\w.-]{2,}):(?!\\)(.+)$/.exec(remote);
    const text = scpLike ? `ssh://${scpLike[1]}/${scpLike[2]}` : remote.replace(/^git\+/, '');
    if (!URL.canParse(text))
        return undefined;
    const url = new URL(text);
    const path = url.pathname.replace(/\/+/g, '/').replace(/(?:\.git)?\/?$/, '');
    // An `@` here is the end of a password with an unescaped slash in it.
    if (url.hostname === '' || path === '' || (path + url.search + url.hash).includes('@'))
        return undefined;
    if (/^https?:$/.test(url.protocol))
        return url.origin + path;
    if (!/^(?:ssh|git|ssh\+git):$/.test(url.protocol))
        return undefined;
    return `https://${url.hostname.toLowerCase().replace(SSH_ALIAS, '$1.com')}${path}`;
}
/** The web page of `origin`, or else of `upstream`, or else of the first remote that has one. */
function findRemoteUrl(root, env) {
    const urls = new Map();
    for (const line of (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, ['remote', '--verbose'], { env })) {
        const [, name = '', remote = ''] = /^(.+?)\t(.+) \(fetch\)/.exec(line) ?? [];
        const url = webUrlOf(remote);
        if (url)
            urls.set(name, url);
    }
    return urls.get('origin') ?? urls.get('upstream') ?? [...urls.values()][0];
}


/***/ }),

/***/ 35015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ subTree)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);


/** One folder of a tree, as a tree of its own. Its origin only names it in messages. */
function subTree(tree, folder) {
    return {
        origin: { ...tree.origin, root: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(tree.origin.root, folder) },
        list: (path) => tree.list((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, path)),
        kind: (path) => tree.kind((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, path)),
        size: (path) => tree.size((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, path)),
        read: (path) => tree.read((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, path)),
        head: (path) => tree.head((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, path)),
        linkTarget: (path) => tree.linkTarget((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, path)),
        isTracked: (path) => tree.isTracked((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, path)),
    };
}


/***/ }),

/***/ 82215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readWorkflow)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93016);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22556);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56957);




function readWorkflow(env) {
    const server = env.GITHUB_SERVER_URL || 'https://github.com';
    return {
        url: env.GITHUB_REPOSITORY ? (0,_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .webUrlOf */ .n)(`${server}/${env.GITHUB_REPOSITORY}`) : undefined,
        workspace: (0,_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .workspaceOf */ .B3)(env),
        run: runRef(env),
    };
}
function runRef(env) {
    const commit = env.GITHUB_SHA;
    const byCommit = commit ? { ref: { kind: 'commit', name: commit } } : undefined;
    // A fork's branch is not in this repository, but its commits can be seen there.
    if (env.GITHUB_HEAD_REF)
        return isFromFork(env) ? byCommit : { ref: { kind: 'branch', name: env.GITHUB_HEAD_REF } };
    const folder = env.GITHUB_REF_TYPE === 'tag' ? 'tags' : 'heads';
    const ref = (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRef */ .rd)(env.GITHUB_REF || `refs/${folder}/${env.GITHUB_REF_NAME ?? ''}`);
    // A merge queue's branch is gone within minutes.
    return ref && !ref.name.startsWith('gh-readonly-queue/') ? { ref, commit } : byCommit;
}
function isFromFork(env) {
    try {
        const event = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(env.GITHUB_EVENT_PATH ?? '', 'utf8'));
        return event.pull_request.head.repo?.full_name !== env.GITHUB_REPOSITORY;
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 63359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ titleFromName),
/* harmony export */   P6: () => (/* binding */ stripOrderPrefix),
/* harmony export */   S9: () => (/* binding */ orderPrefixOf),
/* harmony export */   XX: () => (/* binding */ naturalKey),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   wn: () => (/* binding */ compareOrder)
/* harmony export */ });
const ACRONYMS = new Set(['adr', 'api', 'ci', 'cli', 'css', 'faq', 'html', 'http', 'json', 'rfc', 'sdk', 'ui', 'url']);
/** `01-`, `2.` or `[any] `; not the start of a date or of a version number. */
const ORDER_PREFIX = /^(?!\d{4}-\d\d|\d+\.\d)(?:(\d+)[-._ ]+|\[[^\]]*\] +)(?=[^-._ ])/;
function stripOrderPrefix(name) {
    return name.replace(ORDER_PREFIX, '');
}
function orderPrefixOf(name) {
    const digits = ORDER_PREFIX.exec(name)?.[1];
    return digits === undefined ? undefined : Number(digits);
}
/** A title from a file's or folder's name: `02-user_guide` gives "User guide". */
function titleFromName(name) {
    const words = stripOrderPrefix(name.replace(/^\d{4}-\d\d-\d\d[-_ ]+(?=.)/, ''))
        .split(/(?:[_ ]|(?<!\d)-|-(?!\d))+/)
        .filter((word) => word !== '')
        .map((word) => (ACRONYMS.has(word) ? word.toUpperCase() : word));
    return words.join(' ').replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase()) || name;
}
/** Compares by code unit as a person sorts: without case or accents, and with numbers by value. */
function naturalKey(name) {
    const letters = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    return `${letters.replace(/\d+/g, (digits) => digits.padStart(16, '0')).replace(/[-_]/g, ' ')}\0${name}`;
}
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Those with an order come first. */
function compareOrder(a, b) {
    return a === b ? 0 : (a ?? Infinity) - (b ?? Infinity);
}


/***/ }),

/***/ 75219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ PageDates),
  Y: () => (/* binding */ realFileOf)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/repository/git.ts
var repository_git = __webpack_require__(32740);
;// CONCATENATED MODULE: ./src/repository/commit-dates.ts


/** The log runs from new to old, so the dates found before this stops it are right. */
const LOG_MILLISECONDS = 60_000;
const LOG = [
    ...['-c', 'log.follow=false', 'log', '--no-show-signature', '--root', '--no-renames', '--name-only', '-z'],
    // A merge lists the files that differ from every parent: those that it changed itself.
    '-c',
    // No path starts with a slash.
    '--format=/%ct',
];
/**
 * The time of the last commit of each file at or below `paths`, from one `git log`.
 * In a shallow clone the answer is wrong, so do not ask.
 */
async function commitDates(root, paths, commit = 'HEAD') {
    const dates = new Map();
    if (paths.length === 0 || commit.startsWith('-'))
        return { dates };
    const spellings = new Set(paths.flatMap((path) => [path.normalize() || '.', path.normalize('NFD') || '.']));
    let date = '';
    let followsDate = false;
    const ending = await readFields(root, [...LOG, commit, '--', ...spellings], (field) => {
        const isDate = field.startsWith('/');
        if (isDate)
            date = isoTime(Number(field.slice(1)));
        else {
            const path = (followsDate ? field.replace(/^\n/, '') : field).normalize();
            if (path !== '' && date !== '' && !dates.has(path))
                dates.set(path, date);
        }
        followsDate = isDate;
    });
    return { dates, gap: explain(ending, root, commit) };
}
function explain(ending, root, commit) {
    if (ending === 'finished')
        return undefined;
    if (ending === 'slow') {
        return `Git was stopped after reading the history for ${LOG_MILLISECONDS / 1000} seconds. Run "git commit-graph write --reachable --changed-paths" before the build.`;
    }
    // A repository with no commit yet has no dates to miss.
    if ((0,repository_git/* gitLines */.QS)(root, ['rev-parse', '--quiet', '--verify', commit]).length === 0)
        return undefined;
    return (0,repository_git/* gitLines */.QS)(root, ['config', '--get-regexp', String.raw `^remote\..*\.promisor$`]).length > 0
        ? 'This clone leaves out the folders of earlier commits. Clone with the filter "blob:none" instead, or with no filter.'
        : 'Git could not read the whole history. Run "git fsck" to see why, or clone again.';
}
function isoTime(seconds) {
    const time = new Date(seconds * 1000);
    return Number.isNaN(time.getTime()) ? '' : time.toISOString();
}
/** Gives `take` git's output, split at NUL as it arrives, so that a long history is never held whole. */
async function readFields(root, args, take) {
    const git = (0,external_node_child_process_.spawn)('git', (0,repository_git/* gitArguments */.D5)(root, args), {
        // Without this, a clone that left out its trees downloads them one commit at a time.
        env: { ...(0,repository_git/* gitEnvironment */._K)(), GIT_NO_LAZY_FETCH: '1', GIT_FLUSH: '0' },
        stdio: ['ignore', 'pipe', 'ignore'],
        windowsHide: true,
    });
    const status = new Promise((resolve) => git.on('error', resolve).on('close', resolve));
    const timer = setTimeout(() => git.kill(), LOG_MILLISECONDS).unref();
    let rest = '';
    for await (const chunk of git.stdout.setEncoding('utf8')) {
        const fields = (rest + chunk).split('\0');
        rest = fields.pop() ?? '';
        fields.forEach(take);
    }
    clearTimeout(timer);
    if ((await status) === 0)
        return 'finished';
    return git.killed ? 'slow' : 'failed';
}

;// CONCATENATED MODULE: ./src/site/versions/dates.ts


const NO_DATES = { dates: new Map() };
const SHALLOW = 'This clone is shallow, and the API did not give them. Give actions/checkout "fetch-depth: 0".';
/** Finds the time of each page's last change: a right one, or none. Git is asked once for each set of folders. */
class PageDates {
    repository;
    api;
    logs = new Map();
    constructor(repository, api) {
        this.repository = repository;
        this.api = api;
    }
    /** Lets git work while the pages are parsed. */
    prepare(site, version) {
        if (site.loaded.config.markdown.updated_at !== 'none')
            void this.log(version);
    }
    /** The version with its pages dated. `wantsAll`: also those that show no date, as the audit compares them. */
    async dated(site, version, wantsAll) {
        const policyOf = ({ meta }) => meta.updatedSource ?? site.loaded.config.markdown.updated_at;
        const contents = [...version.contents.values()];
        const undated = contents.filter((content) => !content.meta.updated && policyOf(content) !== 'none');
        const fromGit = undated.length > 0 || wantsAll ? await this.log(version) : NO_DATES;
        const lacks = (known) => (content) => !known.dates.has(realFileOf(version, content.file));
        // A shallow clone dates every file to its one commit, so only the forge knows. It is asked only on request.
        const isShallow = this.repository.history === 'shallow';
        const requested = undated.filter((content) => policyOf(content) === 'git');
        const asked = isShallow || fromGit.gap !== undefined ? requested.filter(lacks(fromGit)) : [];
        const files = asked.map(({ file }) => realFileOf(version, file));
        const fromApi = (asked.length > 0 && (await this.api?.commitDates(files, commitOf(version)))) || NO_DATES;
        const gap = fromApi.gap ?? fromGit.gap ?? (isShallow && fromApi.dates.size === 0 ? SHALLOW : this.repository.refusal);
        const unknown = (isShallow ? requested : undated).filter(lacks(fromGit)).filter(lacks(fromApi)).length;
        if (gap !== undefined && unknown > 0) {
            site.report((0,diagnostic/* notice */.lm)('dates-unknown', `${unknown === 1 ? 'One page has' : `${unknown} pages have`} no last-updated date. ${gap}`));
        }
        const withDate = (content) => {
            const file = realFileOf(version, content.file);
            const committedAt = fromGit.dates.get(file) ?? fromApi.dates.get(file);
            const updatedAt = content.meta.updated?.value ?? (policyOf(content) === 'none' ? undefined : committedAt);
            return [content.file, (committedAt ?? updatedAt) ? { ...content, committedAt, updatedAt } : content];
        };
        return { ...version, contents: new Map(contents.map(withDate)) };
    }
    log(version) {
        const { root, history } = this.repository;
        if (history !== 'whole')
            return Promise.resolve(NO_DATES);
        const { mounts, readme, tree, files } = version;
        const linked = tree.realPath
            ? [...files.pages.keys()].map((file) => realFileOf(version, file)).filter((file) => !files.pages.has(file))
            : [];
        const paths = [
            ...mounts.filter(({ hasPages }) => hasPages).map(({ folder }) => folder),
            ...(readme ? [readme] : []),
            ...linked,
        ];
        const id = JSON.stringify([commitOf(version), paths]);
        const log = this.logs.get(id) ??
            commitDates(root, paths.filter((path) => tree.kind(path) !== undefined), commitOf(version));
        this.logs.set(id, log);
        return log;
    }
}
function realFileOf({ tree }, file) {
    return tree.realPath?.(file) ?? file;
}
function commitOf({ tree: { origin } }) {
    return origin.kind === 'git' ? origin.commit : undefined;
}


/***/ }),

/***/ 37332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ readSettingsIn)
});

// EXTERNAL MODULE: ./src/config/load-config.ts
var load_config = __webpack_require__(6943);
// EXTERNAL MODULE: ./src/repository/sub-tree.ts
var sub_tree = __webpack_require__(35015);
// EXTERNAL MODULE: ./src/source/publication/following-tree.ts
var following_tree = __webpack_require__(69544);
// EXTERNAL MODULE: ./src/importers/import-settings.ts + 1 modules
var import_settings = __webpack_require__(69091);
;// CONCATENATED MODULE: ./src/importers/read-settings.ts




/** Another generator's settings, if there are any, with the user's config laid over them. */
async function readSettings(input, report) {
    const { tree, sourceFolder, siteUrl, cacheFolder } = input;
    const own = (0,load_config/* readOwnConfig */.Hz)({ ...input, source: (0,sub_tree/* subTree */.F)(tree, sourceFolder) });
    // Generators follow symlinks, to their own config too.
    const following = new following_tree/* FollowingTree */.S(tree);
    const imports = input.imports && own.isReadable && own.values.import !== false;
    const imported = imports ? await (0,import_settings/* importSettings */.D)(following, sourceFolder, report, cacheFolder) : undefined;
    const followsSymlinks = own.values.follow_symlinks ?? imported?.layer.config.follow_symlinks;
    const source = (0,sub_tree/* subTree */.F)(followsSymlinks ? following : tree, sourceFolder);
    return {
        ...(await (0,load_config/* completeConfig */.kp)(own, imported?.layer, { source, siteUrl }, report)),
        imported,
        isReadable: own.isReadable,
    };
}

// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
;// CONCATENATED MODULE: ./src/site/versions/settings-at.ts


/** The settings in the working tree, or as they were at a commit. */
function readSettingsIn(tree, workspace, report, siteUrl) {
    const { repository, sourceFolder, configFile, cacheFolder, isWholeRepository } = workspace;
    const input = { tree, sourceFolder, configFile, siteUrl, cacheFolder, imports: !isWholeRepository };
    if (configFile === undefined || tree.origin.kind === 'disk')
        return readSettings(input, report);
    // A config that the commit lacks is outside the repository, or newer. Today's then stands in.
    const committed = (0,disk_paths/* pathFrom */.Iw)(repository.root, configFile).normalize();
    const readConfigFile = tree.kind(committed) === 'file' ? () => tree.read(committed) : undefined;
    return readSettings({ ...input, readConfigFile }, report);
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

/***/ 33048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ splitFrontMatter)
});

// EXTERNAL MODULE: ./src/core/data/jsonc.ts
var jsonc = __webpack_require__(29279);
// EXTERNAL MODULE: ./src/core/data/parsed-data.ts
var parsed_data = __webpack_require__(27624);
// EXTERNAL MODULE: ./src/core/data/read-data.ts
var read_data = __webpack_require__(96295);
// EXTERNAL MODULE: ./src/core/data/toml.ts
var toml = __webpack_require__(82214);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/source/front-matter-block.ts

function findBlock(text) {
    const start = text.search(/[^ \t\n]/);
    if (start === -1 || (start > 0 && text[start - 1] !== '\n'))
        return undefined;
    return text[start] === '{' ? jsonBlock(text, start) : fencedBlock(text, start);
}
function fencedBlock(text, start) {
    const opening = /^(---|\+\+\+)(?: ?(ya?ml|toml|json|js|javascript))?[ \t]*(?=\n)/.exec(text.slice(start));
    if (!opening)
        return undefined;
    const [line, fence = '', language = fence === '+++' ? 'toml' : 'yaml'] = opening;
    const closer = fence === '+++' ? /\n\+\+\+[ \t]*(?:\n|$)/g : /\n(?:-{3,}|\.\.\.)[ \t]*(?:\n|$)/g;
    closer.lastIndex = start + line.length;
    const closing = closer.exec(text);
    const body = text.slice(start + line.length, closing ? closing.index + 1 : undefined);
    return { language, fence, source: text.slice(0, start) + body, end: closing ? closer.lastIndex : undefined };
}
/** An object at the top of the page, which ends at the end of a line. */
function jsonBlock(text, start) {
    if (!/^\{\s*"[^"\n]*"\s*:/.test(text.slice(start, start + 1000)))
        return undefined;
    const block = { language: 'json', fence: '}' };
    let depth = 0;
    let isInString = false;
    for (let at = start; at < text.length; at++) {
        const character = text[at];
        if (isInString && character === '\\')
            at++;
        else if (isInString)
            isInString = character !== '"' && character !== '\n';
        else if (character === '"')
            isInString = true;
        else if (character === '{')
            depth++;
        else if (character === '}' && --depth === 0) {
            const rest = /^[ \t]*(?:\n|$)/.exec(text.slice(at + 1));
            return rest ? { ...block, source: text.slice(0, at + 1), end: at + 1 + rest[0].length } : undefined;
        }
    }
    return text[start + 1] === '\n' ? { ...block, source: text, end: undefined } : undefined;
}
/** Whether a block that is broken or holds no keys was meant as front matter, and is not prose after a rule. */
function looksLikeFrontMatter({ language, source, end }) {
    if (language === 'toml')
        return /^[ \t]*[\w."-]+[ \t]*[=:]/m.test(source);
    if (language !== 'yaml')
        return true;
    const lines = source.slice(0, limits/* LIMITS */.b1.frontMatterBytes).split('\n');
    const isKey = (line) => /^[ \t]*["']?[a-z_$][\w.-]*["']?[ \t]*(?::(?:\s|$)|= )/.test(line);
    const first = lines.find((line) => line.trim() !== '' && !line.startsWith('#'));
    if (first === undefined)
        return false;
    if (isKey(first))
        return true;
    const startsAtOnce = end !== undefined && !/^\s*\n\n\S/.test(source);
    return startsAtOnce && (lines.some(isKey) || /^(?:\{\s*"|[a-z_]+:(?!\/))/.test(first));
}

// EXTERNAL MODULE: ./src/source/lenient-yaml.ts + 2 modules
var lenient_yaml = __webpack_require__(138);
;// CONCATENATED MODULE: ./src/source/front-matter.ts









/** Parts a page's decoded text into its front matter (YAML, TOML or JSON) and its Markdown. */
function splitFrontMatter(text, file, report) {
    const none = { values: {}, lines: {}, spellings: {} };
    const block = findBlock(text) ?? blockBelowComments(text);
    const result = block && readBlock(block);
    if (!block || !result)
        return { frontMatter: none, markdown: text, lineOffset: 0 };
    const data = (0,read_data/* reportParsed */.qx)(result, file, report);
    const end = block.end ?? 0;
    return {
        frontMatter: data
            ? { values: (0,json/* isJsonObject */.O)(data.value) ? data.value : {}, lines: data.lines, spellings: data.spellings }
            : { ...none, isUnreadable: true },
        markdown: text.slice(end),
        lineOffset: (0,core_text/* lineAt */.m)(text, end) - 1,
    };
}
/** A linter's or a licence's comment often stands first. What follows it counts only if it surely is front matter. */
function blockBelowComments(text) {
    const start = endOfLeadingComments(text);
    const blanked = start > 0 && text.slice(0, start).replace(/[^\n]/g, '');
    const block = blanked === false ? undefined : findBlock(blanked + text.slice(start));
    if (blanked === false || block?.end === undefined || !looksLikeFrontMatter(block))
        return undefined;
    // One that cannot be read stays text, as on GitHub, unless it may be keeping the page back.
    const mayWithhold = /^\W*(?:draft|status|published)\W*[:=]/im.test(block.source);
    if (!mayWithhold && parseBlock(block) instanceof parsed_data/* DataError */.fL)
        return undefined;
    return { ...block, end: block.end - blanked.length + start };
}
function endOfLeadingComments(text) {
    const comment = /\s*(?:<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\[[^\]\n]*\]: (?:#|<>) .*)[ \t]*(?=\n|<!--)/y;
    let end = 0;
    while (comment.test(text))
        end = comment.lastIndex;
    return end;
}
/** Undefined if the block is only Markdown that starts with a rule. */
function readBlock(block) {
    const result = parseBlock(block);
    if (result instanceof parsed_data/* DataError */.fL)
        return looksLikeFrontMatter(block) ? result : undefined;
    const { value } = result;
    if (value === null || (0,json/* isJsonObject */.O)(value)) {
        // After a rule and a blank line, "# Title" is a heading and "Note: this" a sentence, though both are YAML too.
        const hasUsualKey = Object.keys(value ?? {}).some((key) => /^[a-z_$][\w.-]*$/.test(key));
        const isProse = block.language === 'yaml' && !hasUsualKey && /^\s*\n\n\S/.test(block.source);
        return isProse ? undefined : result;
    }
    if (!looksLikeFrontMatter(block))
        return undefined;
    const message = 'This front matter holds no keys. Write each entry as "key: value", with a space after the colon.';
    return new parsed_data/* DataError */.fL(message, (0,core_text/* lineAt */.m)(block.source, block.source.search(/\S/)));
}
function parseBlock({ language, fence, source, end }) {
    if (end === undefined)
        return new parsed_data/* DataError */.fL(`This front matter never ends. Close it with a line of "${fence}".`, 1);
    const bytes = Buffer.byteLength(source);
    if (bytes > limits/* LIMITS */.b1.frontMatterBytes) {
        const sizes = `${(0,limits/* formatBytes */.z3)(bytes)}, and the limit is ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.frontMatterBytes)}`;
        return new parsed_data/* DataError */.fL(`This front matter is ${sizes}. Move the data to a file in .zeropress/data/.`, 1, true);
    }
    if (language === 'toml')
        return (0,read_data/* tryParse */.x6)(toml/* parseToml */.M, source);
    if (language === 'json')
        return (0,read_data/* tryParse */.x6)(jsonc/* parseJsonc */.p, source);
    if (language.startsWith('y'))
        return (0,read_data/* tryParse */.x6)(lenient_yaml/* parseLenientYaml */.G, source);
    return new parsed_data/* DataError */.fL('Front matter in JavaScript is never run. Write it as YAML, TOML or JSON.', 1);
}


/***/ }),

/***/ 77636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ publishAssets)
});

// EXTERNAL MODULE: ./src/core/hash.ts
var core_hash = __webpack_require__(90299);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/theme/rewrite/script.ts
var script = __webpack_require__(66255);
// EXTERNAL MODULE: ./src/theme/rewrite/url-mapper.ts
var url_mapper = __webpack_require__(47313);
// EXTERNAL MODULE: ./src/theme/assets/references.ts
var assets_references = __webpack_require__(87921);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/theme/overlay.ts
var overlay = __webpack_require__(12845);
// EXTERNAL MODULE: ./src/theme/rewrite/css.ts
var rewrite_css = __webpack_require__(74573);
;// CONCATENATED MODULE: ./src/theme/assets/stylesheet.ts





const IMPORT = new RegExp(String.raw `${rewrite_css/* CSS_COMMENT */.w6}|@import\s*(${rewrite_css/* CSS_URL */.MA}|${rewrite_css/* CSS_STRING */.Om})([^;{}]*)(?:;|$)|${rewrite_css/* CSS_URL */.MA}|${rewrite_css/* CSS_STRING */.Om}`, 'gi');
const CONDITIONS = /^(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?\s*(.*)$/is;
/** One stylesheet with its theme's `@import`s in place, so that a page needs one request. */
function bundleStylesheet(entry, { files, mapUrl, onInline, report }) {
    // A browser obeys an `@import` only at the top of a file.
    const hoisted = [];
    function inline(sheet, importers) {
        const css = sheet.isBundled ? (0,rewrite_css/* compactCss */.xm)(sheet.text()) : sheet.text().replace(/^@charset "[^"]*";/, '');
        const rewrite = (text) => (0,rewrite_css/* rewriteCss */.sM)(text, (url) => mapUrl(url, sheet));
        const chain = [...importers, sheet];
        let output = '';
        let copiedTo = 0;
        for (const { 0: rule, 1: target, 2: conditions = '', index } of css.matchAll(IMPORT)) {
            if (target === undefined)
                continue;
            output += rewrite(css.slice(copiedTo, index));
            copiedTo = index + rule.length;
            const url = (0,rewrite_css/* urlIn */.Ht)(target);
            const path = (0,assets_references/* themePathOf */.AB)(url, sheet);
            const part = path === undefined ? undefined : files.find(path);
            const place = { file: sheet.file, line: (0,core_text/* lineAt */.m)(css, index) };
            if (part && chain.includes(part)) {
                const bundled = overlay/* BUNDLED_PREFIX */.A + part.path;
                const fix = files.find(bundled) ? `To import the bundled file, write "${bundled}".` : 'Remove the import.';
                report((0,diagnostic/* warning */.$e)('theme-import', `"${url}" imports itself, so this import is left out. ${fix}`, place));
            }
            else if (part) {
                onInline(part);
                output += withConditions(inline(part, chain), conditions.trim());
            }
            else {
                // Any other URL may be one of the site's public files.
                if (path !== undefined && !/^(?:\/|\.\.\/)/.test(url)) {
                    report((0,diagnostic/* warning */.$e)('theme-import', `The theme has no stylesheet "${url}". Add it, or correct the path.`, place));
                }
                hoisted.push(`${rewrite(rule.replace(/;?$/, ';'))}\n`);
            }
        }
        return output + rewrite(css.slice(copiedTo));
    }
    const body = inline(entry, []);
    return hoisted.join('') + body;
}
function withConditions(css, conditions) {
    const [, layer, layerName = '', supports, media] = CONDITIONS.exec(conditions) ?? [];
    const rules = [layer && `@layer ${layerName}`, media && `@media ${media}`, supports && `@supports ${supports}`];
    return rules.reduce((inner, rule) => (rule ? `${rule} {\n${inner}}\n` : inner), css);
}

;// CONCATENATED MODULE: ./src/theme/assets/drafts.ts






const SCRIPT_EXTENSIONS = new Set(['js', 'mjs', 'webmanifest']);
const LIBRARY = /\.min\.m?js$|\/vendor\//;
function draftAsset(asset, { files, urls, rootUrl, report }) {
    const references = [];
    const parts = [];
    const refer = (url, path) => {
        const target = path === undefined ? undefined : files.find(path);
        return target && `\0${references.push(target) - 1}\0${(0,assets_references/* suffixOf */.jT)(url)}`;
    };
    const cssUrl = (url, from) => {
        const path = (0,assets_references/* themePathOf */.AB)(url, from);
        const reference = refer(url, path);
        if (reference !== undefined)
            return reference;
        if ((0,url_mapper/* isRootUrl */.Q)(url))
            return rootUrl.css(url);
        // A relative URL of a public file must not depend on where its stylesheet was inlined.
        return path === undefined || (0,paths/* leavesRoot */.hs)(path) ? url : urls.file(path) + (0,assets_references/* suffixOf */.jT)(url);
    };
    const scriptUrl = (url, isCertain) => {
        const path = (0,assets_references/* themePathOf */.AB)(url, asset);
        const reference = refer(url, path?.startsWith(`${assets_references/* ASSET_FOLDER */.CA}/`) ? path : undefined);
        // A library is full of strings that only look like paths.
        const isOurs = isCertain || !LIBRARY.test(asset.path) || /^\/(?:_zeropress|assets)\//.test(url);
        return reference ?? ((0,url_mapper/* isRootUrl */.Q)(url) && isOurs ? rootUrl.script(url) : url);
    };
    const contentOf = () => {
        const extension = (0,paths/* extensionOf */.je)(asset.path);
        if (extension === 'css') {
            return bundleStylesheet(asset, { files, mapUrl: cssUrl, onInline: (part) => parts.push(part), report });
        }
        const bytes = asset.bytes();
        if (asset.isBundled || !SCRIPT_EXTENSIONS.has(extension) || !(0,external_node_buffer_.isUtf8)(bytes) || bytes.includes(0))
            return bytes;
        return (0,script/* rewriteScript */.y)(bytes.toString(), scriptUrl);
    };
    return { content: contentOf(), references, parts };
}

;// CONCATENATED MODULE: ./src/theme/assets/publish.ts





const HASH_LENGTH = 10;
/** Gives each asset, and each file that one refers to, a name that changes whenever its content does. */
function publishAssets(assets, options) {
    const draftOf = (0,memoize/* memoize */.B)((asset) => draftAsset(asset, options));
    const ownHashOf = (0,memoize/* memoize */.B)((asset) => (0,core_hash/* hashOf */.q)(asset.path, draftOf(asset).content));
    const withReferences = (start) => {
        const reached = new Set(start);
        for (const asset of reached)
            for (const reference of draftOf(asset).references)
                reached.add(reference);
        return [...reached];
    };
    // Scripts may import each other in a circle, so a name comes from all that the asset reaches, not from their names.
    const outputPathOf = (0,memoize/* memoize */.B)((asset) => {
        const hash = (0,core_hash/* hashOf */.q)(options.urls.base, ...withReferences([asset]).map(ownHashOf)).slice(0, HASH_LENGTH);
        const name = (0,paths/* pathWithin */.RY)(assets_references/* ASSET_FOLDER */.CA, asset.path) ?? asset.path;
        return `${assets_references/* ASSET_FOLDER */.CA}/${name.replace(/(?:\.[^./]*)?$/, (extension) => `.${hash}${extension}`)}`;
    });
    const urlOf = (asset) => options.urls.file(outputPathOf(asset));
    const render = ({ content, references }) => {
        if (typeof content !== 'string')
            return content;
        const targets = references.map(urlOf);
        return content.replace(/\0(\d+)\0/g, (_, index) => targets[Number(index)] ?? '');
    };
    // The shallowest come first, so that a part is known as one before it would be drafted by itself.
    const parts = new Set();
    for (const asset of assets.toSorted((a, b) => a.path.split('/').length - b.path.split('/').length)) {
        if (!parts.has(asset))
            for (const part of draftOf(asset).parts)
                parts.add(part);
    }
    const published = withReferences(assets.filter((asset) => !parts.has(asset) || options.isNamed(asset)));
    return {
        outputs: published.map((asset) => ({
            path: outputPathOf(asset),
            ...(!asset.isBundled && { source: asset.file }),
            render: () => render(draftOf(asset)),
        })),
        urls: new Map(published.toReversed().map((asset) => [asset.path, urlOf(asset)])),
    };
}


/***/ }),

/***/ 87921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ themePathOf),
/* harmony export */   CA: () => (/* binding */ ASSET_FOLDER),
/* harmony export */   jT: () => (/* binding */ suffixOf)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81221);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12845);



const ASSET_FOLDER = 'assets';
/** The path in the theme that a URL in one of its files would name, if it can name one. */
function themePathOf(url, from) {
    if ((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .isExternalUrl */ .tb)(url))
        return undefined;
    const path = (0,_core_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeLeniently */ .t4)((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .splitUrl */ .iM)(url).path);
    if (path === '')
        return undefined;
    if (path.startsWith(_overlay_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLED_PREFIX */ .A))
        return path;
    if (!path.startsWith('/'))
        return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(from.path), path);
    return path.startsWith(`/${ASSET_FOLDER}/`) ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path.slice(1)) : undefined;
}
/** The query and fragment of a URL. */
function suffixOf(url) {
    return url.slice((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .splitUrl */ .iM)(url).path.length);
}


/***/ }),

/***/ 86842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ob: () => (/* binding */ addBasePath),
/* harmony export */   X9: () => (/* binding */ hasBasePath),
/* harmony export */   hd: () => (/* binding */ withBasePath)
/* harmony export */ });
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81221);
/* harmony import */ var _rewrite_markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67032);
/* harmony import */ var _rewrite_url_mapper_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47313);



/** Adds the base path to each root URL in a user's HTML, unless the user already wrote it there. */
function addBasePath(html, base) {
    if (base === '')
        return html;
    return (0,_rewrite_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .rewriteMarkup */ .r)(html, (url, isCertain) => {
        // Snippets from other services are full of paths that are not this site's, so a guess must name a file.
        const isOurs = isCertain || /\.[a-z][a-z\d]*$/i.test((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .splitUrl */ .iM)(url).path);
        return isOurs ? withBasePath(url, base) : url;
    });
}
function withBasePath(url, base) {
    return (0,_rewrite_url_mapper_js__WEBPACK_IMPORTED_MODULE_2__/* .isRootUrl */ .Q)(url) && !hasBasePath(url, base) ? base + url : url;
}
function hasBasePath(url, base) {
    return url.startsWith(base) && /^(?:[/?#]|$)/.test(url.slice(base.length, base.length + 1));
}


/***/ }),

/***/ 80616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isHtml),
/* harmony export */   q: () => (/* binding */ html)
/* harmony export */ });
/* harmony import */ var nunjucks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18115);
/* harmony import */ var nunjucks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(nunjucks__WEBPACK_IMPORTED_MODULE_0__);

/** Marks markup as safe, so that a template prints it unescaped. */
function html(markup) {
    return new (nunjucks__WEBPACK_IMPORTED_MODULE_0___default().runtime).SafeString(markup);
}
function isHtml(value) {
    return value instanceof (nunjucks__WEBPACK_IMPORTED_MODULE_0___default().runtime).SafeString;
}


/***/ }),

/***/ 69358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ readJsonObject)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81400);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);




function readJsonObject({ file, text }, report) {
    const value = parse(text());
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .O)(value)) {
        return { value, placeOf: (key) => ({ file, line: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(text(), text().indexOf(JSON.stringify(key))) }) };
    }
    const message = 'This file is not one valid JSON object. Check its braces, quotes and commas.';
    report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('theme-json', message, { file, line: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(text(), offsetOfFault(text())) }));
    return undefined;
}
function parse(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** Only some of `JSON.parse`'s messages say where. */
function offsetOfFault(text) {
    const faults = [];
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, faults, { disallowComments: true });
    }
    catch {
        // Nested too deeply to follow, so the first line stands for the file.
    }
    return faults[0]?.offset ?? 0;
}


/***/ }),

/***/ 57174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ Renderer)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
// EXTERNAL MODULE: ./src/theme/overlay.ts
var overlay = __webpack_require__(12845);
// EXTERNAL MODULE: ./node_modules/nunjucks/index.js
var nunjucks = __webpack_require__(18115);
var nunjucks_default = /*#__PURE__*/__webpack_require__.n(nunjucks);
// EXTERNAL MODULE: ./node_modules/nunjucks/src/transformer.js
var transformer = __webpack_require__(76297);
var transformer_default = /*#__PURE__*/__webpack_require__.n(transformer);
;// CONCATENATED MODULE: ./src/theme/nunjucks/internals.ts

// @ts-expect-error Nunjucks neither exports nor types its transformer.

const internals = (nunjucks_default());
const { transform } = (transformer_default());

;// CONCATENATED MODULE: ./src/theme/nunjucks/fast-runtime.ts

const { runtime } = internals;
/** Nunjucks splits each name that it sets at its dots, which took two fifths of the time of a page. */
class FastFrame extends runtime.Frame {
    set(name, value, resolveUp) {
        if (resolveUp || name.includes('.'))
            super.set(name, value, resolveUp);
        else
            this.variables[name] = value;
    }
    push(isolateWrites) {
        return new FastFrame(this, isolateWrites);
    }
}
const NEEDS_ESCAPING = /[&"'<>\\]/;
/** Nunjucks's own runtime, with short cuts for the two commonest steps. */
const FAST_RUNTIME = {
    ...runtime,
    Frame: FastFrame,
    suppressValue(value, autoescape) {
        return typeof value === 'string' && !NEEDS_ESCAPING.test(value) ? value : runtime.suppressValue(value, autoescape);
    },
};

// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(90299);
;// CONCATENATED MODULE: ./src/theme/generated/templates.ts
const PRECOMPILED = new Map([
    ["0dd44880fba7b28f8bcfd2260fb4cdb20f9d5ba13adaf2e1a1473d4c48ab6dab", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<ul class=\\\"zp-listing\\\">\";\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, \"listing\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"entry\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += \"<li\";\nif(runtime.memberLookup((t_4),\"count\")) {\nenv.mark = firstMark + 3;\noutput += \" class=\\\"zp-group\\\"\";\n;\n}\nenv.mark = firstMark + 3;\noutput += \">\";\nif(runtime.memberLookup((t_4),\"url\")) {\nenv.mark = firstMark + 4;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</a>\\n\";\n;\n}\nelse {\nenv.mark = firstMark + 6;\noutput += \"<strong>\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</strong>\\n\";\n;\n}\nif(runtime.memberLookup((t_4),\"excerpt\")) {\nenv.mark = firstMark + 9;\noutput += \"<p>\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"excerpt\")))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"</p>\\n\";\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((t_4),\"children\")),\"length\")) {\nenv.mark = firstMark + 12;\noutput += \"<ul>\";\nframe = frame.push();\nvar t_7 = runtime.memberLookup((t_4),\"children\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"child\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 14;\noutput += \"<li><a href=\\\"\";\nenv.mark = firstMark + 14;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += \"\\\">\";\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += \"</a></li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 16;\noutput += \"</ul>\\n\";\n;\n}\nif(runtime.memberLookup((t_4),\"count\") > runtime.memberLookup((runtime.memberLookup((t_4),\"children\")),\"length\")) {\nenv.mark = firstMark + 19;\noutput += \"<small>\";\nenv.mark = firstMark + 19;\noutput += runtime.suppressValue(env.resume(firstMark + 20, (env.mark = firstMark + 20, (lineno = 19, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"listing.count\",{\"count\": runtime.memberLookup((t_4),\"count\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 20;\noutput += \"</small>\\n\";\n;\n}\nenv.mark = firstMark + 21;\noutput += \"</li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 23;\noutput += \"</ul>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["0e805f1a5eeb01cc1015d7324890303ad2419edac8a6b8fe99fff092b57ac3e3", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-series\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 39, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"series.label\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\"><p><strong>\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</strong>\\n<small>\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 11, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"series.position\",{\"position\": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")),\"position\"),\"count\": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")),\"count\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</small></p>\\n<ol>\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")),\"parts\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"part\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 7;\noutput += \"<li value=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"position\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"\\\"><a href=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\"\";\nif(runtime.memberLookup((t_4),\"current\")) {\nenv.mark = firstMark + 9;\noutput += \" aria-current=\\\"page\\\"\";\n;\n}\nenv.mark = firstMark + 9;\noutput += \">\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"</a></li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 11;\noutput += \"</ol></nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["192313b0b5c620fc9472d46baf9815f7f624f6f55e051f3b4280d8ee9422c9d8", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"type\") == \"taxonomy\";\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include(\"partials/page-top.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, \"wide\")) {\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/blog-links.njk\", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/listing.njk\", file, false, context, frame);\nif(runtime.contextOrFrameLookup(context, frame, \"pagination\")) {\nenv.mark = firstMark + 8;\noutput += env.include(\"partials/pagination.njk\", file, false, context, frame);\n;\n}\nelse {\nenv.mark = firstMark + 10;\noutput += env.include(\"partials/pager.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["1b69d60c32c91e5f6ee9bbf67d563c7e5eb5f81a178ad1417d9fa6e6850c35a7", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nvar macro_t_1 = runtime.makeMacro(\n[\"image\", \"alt\", \"height\"], \n[], \nfunction (l_image, l_alt, l_height, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, \"caller\")) {\nframe.set(\"caller\", kwargs.caller); }\nframe.set(\"image\", l_image);\nframe.set(\"alt\", l_alt);\nframe.set(\"height\", l_height);\nvar t_2 = \"\";if(runtime.memberLookup((l_image),\"dark\")) {\nenv.mark = firstMark + 3;\nt_2 += \"<img class=\\\"zp-light-only\\\" src=\\\"\";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(runtime.memberLookup((l_image),\"src\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\nt_2 += \"\\\" alt=\\\"\";\nenv.mark = firstMark + 4;\nt_2 += runtime.suppressValue(l_alt, env.opts.autoescape);\nenv.mark = firstMark + 4;\nt_2 += \"\\\" height=\\\"\";\nenv.mark = firstMark + 4;\nt_2 += runtime.suppressValue(l_height, env.opts.autoescape);\nenv.mark = firstMark + 4;\nt_2 += \"\\\"><img class=\\\"zp-dark-only\\\" src=\\\"\";\nenv.mark = firstMark + 4;\nt_2 += runtime.suppressValue(runtime.memberLookup((l_image),\"dark\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += \"\\\" alt=\\\"\";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(l_alt, env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += \"\\\" height=\\\"\";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(l_height, env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += \"\\\">\";\n;\n}\nelse {\nenv.mark = firstMark + 6;\nt_2 += \"<img src=\\\"\";\nenv.mark = firstMark + 6;\nt_2 += runtime.suppressValue(runtime.memberLookup((l_image),\"src\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\nt_2 += \"\\\" alt=\\\"\";\nenv.mark = firstMark + 7;\nt_2 += runtime.suppressValue(l_alt, env.opts.autoescape);\nenv.mark = firstMark + 7;\nt_2 += \"\\\" height=\\\"\";\nenv.mark = firstMark + 7;\nt_2 += runtime.suppressValue(l_height, env.opts.autoescape);\nenv.mark = firstMark + 7;\nt_2 += \"\\\">\";\n;\n}\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_2);\n});\ncontext.addExport(\"picture\");\ncontext.setVariable(\"picture\", macro_t_1);\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["2cab6f807cfb59cf5b88ccafa98db39387a6d933e60746bbef6620fe10653100", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_5,t_4) {\nif(t_5) { cb(t_5); return; }\noutput += t_4;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_7,t_6) {\nif(t_7) { cb(t_7); return; }\noutput += t_6;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 1;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 2;\noutput += env.include(\"partials/page-top.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")) {\nenv.mark = firstMark + 4;\noutput += env.include(\"partials/series.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"tags\")),\"length\") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"categories\")),\"length\")) {\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/tags.njk\", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/page-facts.njk\", file, false, context, frame);\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"related\")),\"length\")) {\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/related.njk\", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 8;\noutput += env.include(\"partials/pager.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["3167321550ebc7c184960166af735ff6cb8ae381de29bd9bbeeda1b5525eb51c", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<div class=\\\"zp-tools\\\">\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"links\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"link\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += \"<a class=\\\"zp-icon zp-link\\\" href=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\" title=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\" aria-label=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\"><svg viewBox=\\\"0 0 24 24\\\" aria-hidden=\\\"true\\\"><path d=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"icon_path\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\"/></svg></a>\";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"shows_repository\")) {\nenv.mark = firstMark + 7;\noutput += \"<a class=\\\"zp-icon zp-repository\\\" href=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"repository\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\" aria-label=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.repository\",{\"name\": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"repository\")),\"label\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"\\\"></a>\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\")) {\nenv.mark = firstMark + 14;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-icon zp-scheme\\\" aria-label=\\\"\";\nenv.mark = firstMark + 14;\noutput += runtime.suppressValue(env.resume(firstMark + 18, (env.mark = firstMark + 18, (lineno = 17, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"scheme.system\"])))), env.opts.autoescape);\nenv.mark = firstMark + 18;\noutput += \"\\\" data-light=\\\"\";\nenv.mark = firstMark + 18;\noutput += runtime.suppressValue(env.resume(firstMark + 19, (env.mark = firstMark + 19, (lineno = 18, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"scheme.light\"])))), env.opts.autoescape);\nenv.mark = firstMark + 19;\noutput += \"\\\" data-dark=\\\"\";\nenv.mark = firstMark + 19;\noutput += runtime.suppressValue(env.resume(firstMark + 20, (env.mark = firstMark + 20, (lineno = 19, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"scheme.dark\"])))), env.opts.autoescape);\nenv.mark = firstMark + 20;\noutput += \"\\\"></button>\";\n;\n}\nenv.mark = firstMark + 22;\noutput += \"</div>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["34b1e38d983dbba48cfe1048330f4103fd9105c446816444412c054bd9c92679", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<p class=\\\"zp-announcement\\\" role=\\\"note\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 55, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.announcement\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\">\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"announcement\"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"</p>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["37aac526d8607ac49628e5cd0a3314759a64a53d8bb7c554a0c4eaa2fbfdaf98", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nvar macro_t_1 = runtime.makeMacro(\n[\"item\"], \n[], \nfunction (l_item, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, \"caller\")) {\nframe.set(\"caller\", kwargs.caller); }\nframe.set(\"item\", l_item);\nvar t_2 = \"\";if(runtime.memberLookup((l_item),\"number\")) {\nenv.mark = firstMark + 3;\nt_2 += \"<b>\";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(runtime.memberLookup((l_item),\"number\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += \"</b> \";\n;\n}\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, env.getFilter(\"bidi\").call(context, runtime.memberLookup((l_item),\"title\")))), env.opts.autoescape);\nif(runtime.memberLookup((l_item),\"badge\")) {\nenv.mark = firstMark + 5;\nt_2 += \" <small class=\\\"zp-badge\\\">\";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(runtime.memberLookup((l_item),\"badge\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += \"</small>\";\n;\n}\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_2);\n});\ncontext.addExport(\"label\");\ncontext.setVariable(\"label\", macro_t_1);\nvar macro_t_3 = runtime.makeMacro(\n[\"items\", \"expand\", \"dropdown\"], \n[], \nfunction (l_items, l_expand, l_dropdown, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, \"caller\")) {\nframe.set(\"caller\", kwargs.caller); }\nframe.set(\"items\", l_items);\nframe.set(\"expand\", l_expand);\nframe.set(\"dropdown\", l_dropdown);\nvar t_4 = \"\";env.mark = firstMark + 8;\nt_4 += \"<ul>\";\nframe = frame.push();\nvar t_7 = l_items;\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"item\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nvar t_9;\nt_9 = runtime.memberLookup((t_8),\"is_group\") || runtime.memberLookup((runtime.memberLookup((t_8),\"children\")),\"length\");\nframe.set(\"is_group\", t_9, true);\nif(frame.topLevel) {\ncontext.setVariable(\"is_group\", t_9);\n}\nif(frame.topLevel) {\ncontext.addExport(\"is_group\", t_9);\n}\nenv.mark = firstMark + 11;\nt_4 += \"<li\";\nif(runtime.memberLookup((t_8),\"is_more\")) {\nenv.mark = firstMark + 12;\nt_4 += \" class=\\\"zp-more\\\"\";\n;\n}\nelse {\nif(runtime.contextOrFrameLookup(context, frame, \"is_group\")) {\nenv.mark = firstMark + 12;\nt_4 += \" class=\\\"zp-group\\\"\";\n;\n}\n;\n}\nenv.mark = firstMark + 12;\nt_4 += \">\";\nif(runtime.memberLookup((t_8),\"url\")) {\nenv.mark = firstMark + 13;\nt_4 += \"<a href=\\\"\";\nenv.mark = firstMark + 13;\nt_4 += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 15;\nt_4 += \"\\\"\";\nif(runtime.memberLookup((t_8),\"current\") && !runtime.memberLookup((t_8),\"has_current_child\")) {\nenv.mark = firstMark + 16;\nt_4 += \" aria-current=\\\"page\\\"\";\n;\n}\nelse {\nif(l_dropdown && runtime.memberLookup((t_8),\"open\")) {\nenv.mark = firstMark + 17;\nt_4 += \" aria-current=\\\"true\\\"\";\n;\n}\n;\n}\nif(runtime.memberLookup((t_8),\"target\") == \"_blank\") {\nenv.mark = firstMark + 18;\nt_4 += \" target=\\\"_blank\\\" rel=\\\"noopener noreferrer\\\"\";\n;\n}\nenv.mark = firstMark + 18;\nt_4 += \">\";\nenv.mark = firstMark + 18;\nt_4 += runtime.suppressValue((runtime.memberLookup((t_8),\"number\") || runtime.memberLookup((t_8),\"badge\")?env.resume(firstMark + 19, (env.mark = firstMark + 19, (lineno = 18, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"label\"), \"label\", context, [t_8])))):env.resume(firstMark + 19, (env.mark = firstMark + 19, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"title\"))))), env.opts.autoescape);\nenv.mark = firstMark + 19;\nt_4 += \"</a>\";\n;\n}\nelse {\nif(!runtime.memberLookup((runtime.memberLookup((t_8),\"children\")),\"length\")) {\nenv.mark = firstMark + 20;\nt_4 += \"<span>\";\nenv.mark = firstMark + 20;\nt_4 += runtime.suppressValue(env.resume(firstMark + 21, (env.mark = firstMark + 21, (lineno = 20, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"label\"), \"label\", context, [t_8])))), env.opts.autoescape);\nenv.mark = firstMark + 21;\nt_4 += \"</span>\";\n;\n}\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((t_8),\"children\")),\"length\")) {\nvar t_10;\nt_10 = runtime.memberLookup((t_8),\"open\") || runtime.memberLookup((t_8),\"is_expanded\") || l_expand;\nframe.set(\"is_open\", t_10, true);\nif(frame.topLevel) {\ncontext.setVariable(\"is_open\", t_10);\n}\nif(frame.topLevel) {\ncontext.addExport(\"is_open\", t_10);\n}\nenv.mark = firstMark + 24;\nt_4 += \"<details\";\nif(l_dropdown) {\nenv.mark = firstMark + 25;\nt_4 += \" class=\\\"zp-dropdown\\\"\";\n;\n}\nelse {\nif(runtime.contextOrFrameLookup(context, frame, \"is_open\")) {\nenv.mark = firstMark + 25;\nt_4 += \" open\";\n;\n}\n;\n}\nenv.mark = firstMark + 25;\nt_4 += \">\";\nif(runtime.memberLookup((t_8),\"url\")) {\nenv.mark = firstMark + 27;\nt_4 += \"<summary aria-label=\\\"\";\nenv.mark = firstMark + 27;\nt_4 += runtime.suppressValue(runtime.memberLookup((t_8),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 28;\nt_4 += \"\\\"></summary>\";\n;\n}\nelse {\nenv.mark = firstMark + 29;\nt_4 += \"<summary>\";\nenv.mark = firstMark + 29;\nt_4 += runtime.suppressValue(env.resume(firstMark + 30, (env.mark = firstMark + 30, (lineno = 29, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"label\"), \"label\", context, [t_8])))), env.opts.autoescape);\nenv.mark = firstMark + 30;\nt_4 += \"</summary>\";\n;\n}\nenv.mark = firstMark + 31;\nt_4 += runtime.suppressValue(env.resume(firstMark + 33, (env.mark = firstMark + 33, (lineno = 32, colno = 5, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"tree\"), \"tree\", context, [runtime.memberLookup((t_8),\"children\"),l_dropdown,false])))), env.opts.autoescape);\nenv.mark = firstMark + 33;\nt_4 += \"</details>\";\n;\n}\nenv.mark = firstMark + 35;\nt_4 += \"</li>\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 37;\nt_4 += \"</ul>\";\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_4);\n});\ncontext.addExport(\"tree\");\ncontext.setVariable(\"tree\", macro_t_3);\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["38b21d144d631085532a43c1694477409c5acda1ca8cdfe77008d0a686023ac7", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include(\"partials/page-top.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/blog-links.njk\", file, false, context, frame);\nframe = frame.push();\nvar t_11 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"posts\")),\"items\");\nif(t_11) {t_11 = runtime.fromIterator(t_11);\nvar t_10 = t_11.length;\nfor(var t_9=0; t_9 < t_11.length; t_9++) {\nvar t_12 = t_11[t_9];\nframe.set(\"post\", t_12);\nframe.set(\"loop\", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/post-card.njk\", file, false, context, frame);\n;\n}\n}\nframe = frame.pop();\nif(runtime.contextOrFrameLookup(context, frame, \"pagination\")) {\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/pagination.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["3a569cb44d42fba5b5a69f4bd1a66cad593d6ef2720e630c9fef50c64c9f3e54", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/page.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncontext.getSuper(env, \"before_content\", b_before_content, frame, runtime, function(t_7,hole_0) {\nif(t_7) { cb(t_7); return; }\nhole_0 = runtime.markSafe(hole_0);\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(hole_0, env.opts.autoescape);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"cover\")) {\nenv.mark = firstMark + 5;\noutput += \"<img class=\\\"zp-cover\\\" src=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"cover\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\" alt=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"cover_alt\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\">\";\n;\n}\nvar t_8;\nt_8 = runtime.contextOrFrameLookup(context, frame, \"page\");\nframe.set(\"post\", t_8, true);\nif(frame.topLevel) {\ncontext.setVariable(\"post\", t_8);\n}\nif(frame.topLevel) {\ncontext.addExport(\"post\", t_8);\n}\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/byline.njk\", file, false, context, frame);\ncb(null, output);\n});\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nroot: root\n};\n"],
    ["452877d1098bafafe24446982ee7a76c8873d8d8ff5bacea7bfe576eaa8a7631", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<div class=\\\"zp-page-top\\\">\";\nenv.mark = firstMark + 2;\noutput += env.include(\"partials/breadcrumbs.njk\", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\") && !runtime.contextOrFrameLookup(context, frame, \"posts\")) {\nenv.mark = firstMark + 3;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-copy-page\\\" data-url=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\">\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 27, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"copy.page\"])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</button>\\n\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \"</div>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["487fd8cdee0377bd21597d2b28932e2beebc732be6c47e2aeb079692f79514d0", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nvar macro_t_1 = runtime.makeMacro(\n[\"panel\", \"kind\", \"label\"], \n[], \nfunction (l_panel, l_kind, l_label, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, \"caller\")) {\nframe.set(\"caller\", kwargs.caller); }\nframe.set(\"panel\", l_panel);\nframe.set(\"kind\", l_kind);\nframe.set(\"label\", l_label);\nvar t_2 = \"\";env.mark = firstMark + 1;\nt_2 += \"<button type=\\\"button\\\" class=\\\"zp-icon zp-\";\nenv.mark = firstMark + 1;\nt_2 += runtime.suppressValue(l_kind, env.opts.autoescape);\nenv.mark = firstMark + 2;\nt_2 += \"-open\\\" popovertarget=\\\"\";\nenv.mark = firstMark + 2;\nt_2 += runtime.suppressValue(l_panel, env.opts.autoescape);\nenv.mark = firstMark + 2;\nt_2 += \"\\\" aria-label=\\\"\";\nenv.mark = firstMark + 2;\nt_2 += runtime.suppressValue(l_label, env.opts.autoescape);\nenv.mark = firstMark + 2;\nt_2 += \"\\\"></button>\";\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_2);\n});\ncontext.addExport(\"opener\");\ncontext.setVariable(\"opener\", macro_t_1);\nenv.mark = firstMark + 5;\noutput += \"<header class=\\\"zp-header\\\"><a class=\\\"zp-skip\\\" href=\\\"#zp-main\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.skip\"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</a>\\n\";\nif(runtime.contextOrFrameLookup(context, frame, \"has_sidebar\")) {\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 29, runtime.callWrap(macro_t_1, \"opener\", context, [\"zp-sidebar\",\"sidebar\",env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 56, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.sidebar\"]))))])))), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 9;\noutput += env.include(\"partials/brand.njk\", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"search\")) {\nenv.mark = firstMark + 10;\noutput += env.include(\"partials/search.njk\", file, false, context, frame);\n;\n}\nif(runtime.contextOrFrameLookup(context, frame, \"has_outline\")) {\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 27, runtime.callWrap(macro_t_1, \"opener\", context, [\"zp-toc\",\"toc\",env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 46, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.outline\"]))))])))), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 7, runtime.callWrap(macro_t_1, \"opener\", context, [\"zp-menu\",\"menu\",env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 28, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.menu\"]))))])))), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"<nav class=\\\"zp-menu\\\" id=\\\"zp-menu\\\" popover aria-label=\\\"\";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.menu\"])))), env.opts.autoescape);\nenv.mark = firstMark + 13;\noutput += \"\\\">\";\nenv.mark = firstMark + 14;\noutput += env.include(\"partials/menu.njk\", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"has_switchers\")) {\nenv.mark = firstMark + 15;\noutput += env.include(\"partials/switchers.njk\", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 16;\noutput += env.include(\"partials/tools.njk\", file, false, context, frame);\nenv.mark = firstMark + 16;\noutput += \"</nav></header>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["4a8de0322c56ac15e75589228de60695637a6bc96ca2b128f3d9dc6df0174407", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, \"archive\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"group\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 1;\noutput += \"<section class=\\\"zp-year\\\"><h2>\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</h2>\\n<ul>\";\nframe = frame.push();\nvar t_7 = runtime.memberLookup((t_4),\"items\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"post\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 5;\noutput += \"<li><a href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</a>\\n<time datetime=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"date_iso\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"\\\">\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"date\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"</time></li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 10;\noutput += \"</ul></section>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["5d87ca3a4eb95a2e19a174436c6cade6452be10a5d4f63b46fa5b3ac225c8e2a", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"prev\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"next\")) {\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-pager\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.pager\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"prev\")) {\nenv.mark = firstMark + 3;\noutput += \"<a rel=\\\"prev\\\" href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"prev\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\"><small>\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"is_post\")?\"blog.newer\":\"page.previous\")])))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</small> \";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"prev\")),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</a>\\n\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"next\")) {\nenv.mark = firstMark + 8;\noutput += \"<a rel=\\\"next\\\" href=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"next\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\"><small>\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"is_post\")?\"blog.older\":\"page.next\")])))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"</small> \";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"next\")),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"</a>\\n\";\n;\n}\nenv.mark = firstMark + 12;\noutput += \"</nav>\\n\";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["5d8f9cb25403621eb9f775f2b82b1e36b79c575144d3b44b9b05483c8566e612", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\") || !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\");\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"versions\")),\"length\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"locales\")),\"length\")) {\nenv.mark = firstMark + 4;\noutput += \"<p class=\\\"zp-banner\\\" id=\\\"zp-missing\\\">\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"switcher.missing\"])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</p>\\n\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\") || !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 8;\noutput += env.include(\"partials/hero.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"features\")),\"length\")) {\nenv.mark = firstMark + 9;\noutput += env.include(\"partials/features.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 10;\noutput += env.include(\"partials/content.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"listing\")),\"length\")) {\nenv.mark = firstMark + 11;\noutput += env.include(\"partials/listing.njk\", file, false, context, frame);\n;\n}\nif(runtime.contextOrFrameLookup(context, frame, \"posts\")) {\nframe = frame.push();\nvar t_11 = env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 30, runtime.callWrap(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"posts\")),\"items\")),\"slice\"), \"posts[\\\"items\\\"][\\\"slice\\\"]\", context, [0,3]))));\nif(t_11) {t_11 = runtime.fromIterator(t_11);\nvar t_10 = t_11.length;\nfor(var t_9=0; t_9 < t_11.length; t_9++) {\nvar t_12 = t_11[t_9];\nframe.set(\"post\", t_12);\nframe.set(\"loop\", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });\nenv.mark = firstMark + 13;\noutput += env.include(\"partials/post-card.njk\", file, false, context, frame);\n;\n}\n}\nframe = frame.pop();\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 15;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 17;\noutput += env.include(\"partials/page-facts.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\") && !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")) {\nenv.mark = firstMark + 18;\noutput += env.include(\"partials/pager.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_content: b_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["5ea6151236177601a61a24f6784a92fdff98761e16f9ede0ea2454e35313ee55", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-related\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 40, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.related\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\"><p>\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.related\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</p>\\n<ul>\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"related\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"other\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 4;\noutput += \"<li><a href=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a>\\n\";\nif(runtime.memberLookup((t_4),\"date\")) {\nenv.mark = firstMark + 7;\noutput += \"<time datetime=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"date_iso\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"date\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</time>\";\n;\n}\nenv.mark = firstMark + 7;\noutput += \"</li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 9;\noutput += \"</ul></nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["5fd3221d2effe961751410b2fbc428f3d5db3582d9c1f17b6882a886b9eb1bd8", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 1;\noutput += \"<div class=\\\"zp-content\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"has_banner_heading\")?\" zp-content--banner\":\"\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\"\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"language\") != runtime.contextOrFrameLookup(context, frame, \"language\")) {\nenv.mark = firstMark + 4;\noutput += \" lang=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"language\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\" dir=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"direction\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\"\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"searchable\")) {\nenv.mark = firstMark + 5;\noutput += \" data-pagefind-body\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</div>\\n\";\n;\n}\nelse {\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"author\")),\"avatar\")) {\nenv.mark = firstMark + 8;\noutput += \"<img class=\\\"zp-avatar\\\" src=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"author\")),\"avatar\"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\" alt=\\\"\\\" width=\\\"72\\\" height=\\\"72\\\">\";\n;\n}\nif(env.resume(firstMark + 11, (env.mark = firstMark + 11, runtime.inOperator(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"type\"),[\"tag\",\"category\",\"author\"])))) {\nenv.mark = firstMark + 11;\noutput += \"<p class=\\\"zp-kind\\\">\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"title.\" + \"\" + runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"type\")])))), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"</p>\\n\";\n;\n}\nenv.mark = firstMark + 13;\noutput += \"<h1>\";\nenv.mark = firstMark + 13;\noutput += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 14;\noutput += \"</h1>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"excerpt\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"type\") != \"not_found\") {\nenv.mark = firstMark + 15;\noutput += \"<p class=\\\"zp-lead\\\">\";\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue(env.resume(firstMark + 16, (env.mark = firstMark + 16, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"excerpt\")))), env.opts.autoescape);\nenv.mark = firstMark + 16;\noutput += \"</p>\\n\";\n;\n}\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["65049ea86b6dbc1d030b7dfd312fa48dad2eb8c7b3a74967a26aa7e7254b9dcd", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<script>{ let data = document.documentElement.dataset; data.theme = 'system'; try { data.theme = localStorage['zp-theme'] || 'system' } catch {} }</script>\\n<script type=\\\"module\\\" id=\\\"zp-script\\\" src=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 6, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"asset\"), \"asset\", context, [\"theme.js\"])))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\" data-copy=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"copy.code\"])))), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"\\\" data-copied=\\\"\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"copy.done\"])))), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"\\\" data-copy-failed=\\\"\";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"copy.failed\"])))), env.opts.autoescape);\nenv.mark = firstMark + 13;\noutput += \"\\\"\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"has_pictures\")) {\nenv.mark = firstMark + 14;\noutput += \" data-enlarge=\\\"\";\nenv.mark = firstMark + 14;\noutput += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, (lineno = 13, colno = 44, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"content.enlarge\"])))), env.opts.autoescape);\nenv.mark = firstMark + 14;\noutput += \"\\\"\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"has_pictures\")) {\nenv.mark = firstMark + 15;\noutput += \" data-close=\\\"\";\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 42, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.close\"])))), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += \"\\\"\";\n;\n}\nenv.mark = firstMark + 15;\noutput += \"></script>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"diagram_script\")) {\nenv.mark = firstMark + 17;\noutput += \"<script type=\\\"module\\\" src=\\\"\";\nenv.mark = firstMark + 17;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"diagram_script\"), env.opts.autoescape);\nenv.mark = firstMark + 18;\noutput += \"\\\"></script>\\n\";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["716dfe39e5e732f28cbd9dcf58fd089d9e729f9e437015e7274cdecb9ea997dc", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/picture.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"picture\")) {\nvar t_4 = t_1.picture;\n} else {\ncb(new Error(\"cannot import 'picture'\")); return;\n}\ncontext.setVariable(\"picture\", t_4);\nvar t_5;\nt_5 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"hero\");\nframe.set(\"hero\", t_5, true);\nif(frame.topLevel) {\ncontext.setVariable(\"hero\", t_5);\n}\nif(frame.topLevel) {\ncontext.addExport(\"hero\", t_5);\n}\nvar t_6;\nt_6 = (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")?\"p\":\"h1\");\nframe.set(\"heading\", t_6, true);\nif(frame.topLevel) {\ncontext.setVariable(\"heading\", t_6);\n}\nif(frame.topLevel) {\ncontext.addExport(\"heading\", t_6);\n}\nenv.mark = firstMark + 4;\noutput += \"<div class=\\\"zp-hero\\\"><div>\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"name\")) {\nenv.mark = firstMark + 7;\noutput += \"<p class=\\\"zp-hero__name\\\">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"name\")))), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"</p>\\n\";\n;\n}\nenv.mark = firstMark + 9;\noutput += \"<\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, \"heading\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \" class=\\\"zp-hero__text\\\">\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"text\")))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"</\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, \"heading\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"tagline\")) {\nenv.mark = firstMark + 11;\noutput += \"<p class=\\\"zp-lead\\\">\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"tagline\")))), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"</p>\\n\";\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"actions\")),\"length\")) {\nenv.mark = firstMark + 14;\noutput += \"<p class=\\\"zp-actions\\\">\";\nframe = frame.push();\nvar t_9 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"actions\");\nif(t_9) {t_9 = runtime.fromIterator(t_9);\nvar t_8 = t_9.length;\nfor(var t_7=0; t_7 < t_9.length; t_7++) {\nvar t_10 = t_9[t_7];\nframe.set(\"action\", t_10);\nframe.set(\"loop\", { index: t_7 + 1, index0: t_7, revindex: t_8 - t_7, revindex0: t_8 - t_7 - 1, first: t_7 === 0, last: t_7 === t_8 - 1, length: t_8 });\nenv.mark = firstMark + 16;\noutput += \"<a class=\\\"zp-button\\\" href=\\\"\";\nenv.mark = firstMark + 16;\noutput += runtime.suppressValue(runtime.memberLookup((t_10),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 17;\noutput += \"\\\">\";\nenv.mark = firstMark + 17;\noutput += runtime.suppressValue(env.resume(firstMark + 17, (env.mark = firstMark + 17, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_10),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 17;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 18;\noutput += \"</p>\\n\";\n;\n}\nenv.mark = firstMark + 20;\noutput += \"</div>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"image\")) {\nenv.mark = firstMark + 22;\noutput += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 27, runtime.callWrap(t_4, \"picture\", context, [runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"image\"),runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"hero\")),\"image\")),\"alt\"),240])))), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 22;\noutput += \"</div>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["74d6c0a48e594a1ca07a489eccaf51bfb5e1413d72b0c8e59630be1c80097e90", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<meta charset=\\\"utf-8\\\"><meta name=\\\"viewport\\\" content=\\\"width=device-width,initial-scale=1\\\"><title>\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"meta\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</title>\\n\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"meta\")),\"head_tags\"), env.opts.autoescape);\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"has_icon\")) {\nenv.mark = firstMark + 5;\noutput += \"<link rel=\\\"icon\\\" href=\\\"data:,\\\">\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"accent\")) {\nenv.mark = firstMark + 9;\noutput += \"<style>:root{--zp-accent-light:\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"accent\")),\"light\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \";--zp-accent-dark:\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"accent\")),\"dark\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"}</style>\\n\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\")) {\nenv.mark = firstMark + 12;\noutput += env.include(\"partials/scripts.njk\", file, false, context, frame);\n;\n}\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, \"stylesheets\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"href\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 13;\noutput += \"<link rel=\\\"stylesheet\\\" href=\\\"\";\nenv.mark = firstMark + 13;\noutput += runtime.suppressValue(t_4, env.opts.autoescape);\nenv.mark = firstMark + 14;\noutput += \"\\\">\";\n;\n}\n}\nframe = frame.pop();\nframe = frame.push();\nvar t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"styles\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"href\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 16;\noutput += \"<link rel=\\\"stylesheet\\\" href=\\\"\";\nenv.mark = firstMark + 16;\noutput += runtime.suppressValue(t_8, env.opts.autoescape);\nenv.mark = firstMark + 17;\noutput += \"\\\">\";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["76b808ab3666fcd7c65d17808a5d2eceae20445ab8e7c55e275951553e339903", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-search zp-search-open\\\" data-module=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"search_url\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\" data-scope=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"search_scope\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\" data-close=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.close\"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\" data-clear=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.clear\"])))), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"\\\" data-prompt=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.prompt\"])))), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\" data-recent=\\\"\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.recent\"])))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\" data-loading=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.loading\"])))), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"\\\" data-count=\\\"\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.count\"])))), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"\\\" data-more=\\\"\";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, (lineno = 12, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.more\"])))), env.opts.autoescape);\nenv.mark = firstMark + 13;\noutput += \"\\\" data-none=\\\"\";\nenv.mark = firstMark + 13;\noutput += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, (lineno = 13, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.none\"])))), env.opts.autoescape);\nenv.mark = firstMark + 14;\noutput += \"\\\" data-advice=\\\"\";\nenv.mark = firstMark + 14;\noutput += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.advice\"])))), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += \"\\\" data-failed=\\\"\";\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue(env.resume(firstMark + 16, (env.mark = firstMark + 16, (lineno = 15, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.failed\"])))), env.opts.autoescape);\nenv.mark = firstMark + 16;\noutput += \"\\\" data-move=\\\"\";\nenv.mark = firstMark + 16;\noutput += runtime.suppressValue(env.resume(firstMark + 17, (env.mark = firstMark + 17, (lineno = 16, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.move\"])))), env.opts.autoescape);\nenv.mark = firstMark + 17;\noutput += \"\\\" data-open=\\\"\";\nenv.mark = firstMark + 17;\noutput += runtime.suppressValue(env.resume(firstMark + 18, (env.mark = firstMark + 18, (lineno = 17, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.open\"])))), env.opts.autoescape);\nenv.mark = firstMark + 18;\noutput += \"\\\"><span>\";\nenv.mark = firstMark + 18;\noutput += runtime.suppressValue(env.resume(firstMark + 19, (env.mark = firstMark + 19, (lineno = 18, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.label\"])))), env.opts.autoescape);\nenv.mark = firstMark + 19;\noutput += \"</span></button>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["777b115c987c61e2f9fb8818e674fb70341cc6339df08453dec3a5bea89636b1", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nvar t_1;\nt_1 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"menu\");\nframe.set(\"menu\", t_1, true);\nif(frame.topLevel) {\ncontext.setVariable(\"menu\", t_1);\n}\nif(frame.topLevel) {\ncontext.addExport(\"menu\", t_1);\n}\nvar t_2;\nt_2 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"menu_is_sidebar\");\nframe.set(\"menu_is_sidebar\", t_2, true);\nif(frame.topLevel) {\ncontext.setVariable(\"menu_is_sidebar\", t_2);\n}\nif(frame.topLevel) {\ncontext.addExport(\"menu_is_sidebar\", t_2);\n}\nvar t_3;\nt_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"menu_width\");\nframe.set(\"menu_width\", t_3, true);\nif(frame.topLevel) {\ncontext.setVariable(\"menu_width\", t_3);\n}\nif(frame.topLevel) {\ncontext.addExport(\"menu_width\", t_3);\n}\nvar t_4;\nt_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"sidebar\");\nframe.set(\"sidebar\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"sidebar\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"sidebar\", t_4);\n}\nvar t_5;\nt_5 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"has_sidebar\");\nframe.set(\"has_sidebar\", t_5, true);\nif(frame.topLevel) {\ncontext.setVariable(\"has_sidebar\", t_5);\n}\nif(frame.topLevel) {\ncontext.addExport(\"has_sidebar\", t_5);\n}\nvar t_6;\nt_6 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"has_outline\");\nframe.set(\"has_outline\", t_6, true);\nif(frame.topLevel) {\ncontext.setVariable(\"has_outline\", t_6);\n}\nif(frame.topLevel) {\ncontext.addExport(\"has_outline\", t_6);\n}\nenv.mark = firstMark + 7;\noutput += \"<!DOCTYPE html><html lang=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, \"language\"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\" dir=\\\"\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, \"direction\"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\"\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"has_long_menu\")) {\nenv.mark = firstMark + 9;\noutput += \" class=\\\"zp-long-menu\\\"\";\n;\n}\nenv.mark = firstMark + 9;\noutput += \"><head>\";\nenv.mark = firstMark + 11;\noutput += env.include(\"partials/head.njk\", file, false, context, frame);\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"head\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nenv.mark = firstMark + 12;\noutput += \"</head>\\n<body class=\\\"zp-route-\";\nenv.mark = firstMark + 13;\noutput += runtime.suppressValue(env.resume(firstMark + 14, (env.mark = firstMark + 14, env.getFilter(\"replace\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"type\"),\"_\",\"-\"))), env.opts.autoescape);\nenv.mark = firstMark + 14;\noutput += runtime.suppressValue((runtime.contextOrFrameLookup(context, frame, \"wide\") || !runtime.contextOrFrameLookup(context, frame, \"has_sidebar\")?\" zp-wide\":\"\"), env.opts.autoescape);\nenv.mark = firstMark + 14;\noutput += \"\\\">\";\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"header\"))(env, context, frame, runtime, function(t_10,t_9) {\nif(t_10) { cb(t_10); return; }\noutput += t_9;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"sidebar\"))(env, context, frame, runtime, function(t_12,t_11) {\nif(t_12) { cb(t_12); return; }\noutput += t_11;\nenv.mark = firstMark + 20;\noutput += \"<div class=\\\"zp-sheet\\\"><main id=\\\"zp-main\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"announcement\")) {\nenv.mark = firstMark + 23;\noutput += env.include(\"partials/announcement.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"banners\")),\"length\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"banner\")) {\nenv.mark = firstMark + 24;\noutput += env.include(\"partials/banners.njk\", file, false, context, frame);\n;\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_14,t_13) {\nif(t_14) { cb(t_14); return; }\noutput += t_13;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"content\"))(env, context, frame, runtime, function(t_16,t_15) {\nif(t_16) { cb(t_16); return; }\noutput += t_15;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_18,t_17) {\nif(t_18) { cb(t_18); return; }\noutput += t_17;\nenv.mark = firstMark + 27;\noutput += \"</main>\\n\";\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"outline\"))(env, context, frame, runtime, function(t_20,t_19) {\nif(t_20) { cb(t_20); return; }\noutput += t_19;\nenv.mark = firstMark + 31;\noutput += \"</div>\\n\";\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"footer\"))(env, context, frame, runtime, function(t_22,t_21) {\nif(t_22) { cb(t_22); return; }\noutput += t_21;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"scripts\"))(env, context, frame, runtime, function(t_24,t_23) {\nif(t_24) { cb(t_24); return; }\noutput += t_23;\nenv.mark = firstMark + 36;\noutput += \"</body></html>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})})})})})})})});\n} finally {} }\nfunction b_head(env, context, frame, runtime, cb) {\nvar lineno = 11;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_header(env, context, frame, runtime, cb) {\nvar lineno = 14;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 16;\noutput += env.include(\"partials/header.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_sidebar(env, context, frame, runtime, cb) {\nvar lineno = 17;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, \"has_sidebar\")) {\nenv.mark = firstMark + 19;\noutput += env.include(\"partials/sidebar.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 24;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_content(env, context, frame, runtime, cb) {\nvar lineno = 25;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 26;\noutput += env.include(\"partials/content.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 26;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_outline(env, context, frame, runtime, cb) {\nvar lineno = 28;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, \"has_outline\")) {\nenv.mark = firstMark + 30;\noutput += env.include(\"partials/outline.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_footer(env, context, frame, runtime, cb) {\nvar lineno = 32;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 34;\noutput += env.include(\"partials/footer.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_scripts(env, context, frame, runtime, cb) {\nvar lineno = 35;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_head: b_head,\nb_header: b_header,\nb_sidebar: b_sidebar,\nb_before_content: b_before_content,\nb_content: b_content,\nb_after_content: b_after_content,\nb_outline: b_outline,\nb_footer: b_footer,\nb_scripts: b_scripts,\nroot: root\n};\n"],
    ["7a9782ba7d712ea4da210103624bd3b843f127b14682afc1384a62beece4fbb7", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<p class=\\\"zp-chips\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"author\")),\"website\")) {\nenv.mark = firstMark + 2;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"author\")),\"website\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 24, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.website\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\\n\";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"blog_links\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"link\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 5;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"feed_url\")) {\nenv.mark = firstMark + 8;\noutput += \"<a class=\\\"zp-feed\\\" href=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"feed_url\"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\">\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.feed\"])))), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"</a>\\n\";\n;\n}\nenv.mark = firstMark + 10;\noutput += \"</p>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["8c8944c4f6663b4012b870e227bfd1bd3ad7f8677d834248c416837aaca37d5e", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-pagination\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 43, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.pagination\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"prev_url\")) {\nenv.mark = firstMark + 2;\noutput += \"<a rel=\\\"prev\\\" href=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"prev_url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 29, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.previous\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\\n\";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"pages\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"entry\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nif(runtime.memberLookup((t_4),\"follows_gap\")) {\nenv.mark = firstMark + 6;\noutput += \"<span>…</span>\";\n;\n}\nenv.mark = firstMark + 6;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\"\";\nif(runtime.memberLookup((t_4),\"current\")) {\nenv.mark = firstMark + 7;\noutput += \" aria-current=\\\"page\\\"\";\n;\n}\nenv.mark = firstMark + 7;\noutput += \">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"number\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"next_url\")) {\nenv.mark = firstMark + 9;\noutput += \"<a rel=\\\"next\\\" href=\\\"\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"next_url\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\">\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 29, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.next\"])))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"</a>\\n\";\n;\n}\nenv.mark = firstMark + 11;\noutput += \"</nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["8f949a2f41ba34b3e5c84613eb66ecf5911feef1fe1177fd13b6938ac1727bc4", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/picture.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"picture\")) {\nvar t_4 = t_1.picture;\n} else {\ncb(new Error(\"cannot import 'picture'\")); return;\n}\ncontext.setVariable(\"picture\", t_4);\nenv.mark = firstMark + 1;\noutput += \"<ul class=\\\"zp-listing zp-features\\\">\";\nframe = frame.push();\nvar t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"features\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"feature\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 3;\noutput += \"<li>\";\nif(runtime.memberLookup((t_8),\"image\")) {\nenv.mark = firstMark + 5;\noutput += \"<span class=\\\"zp-features__icon\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 8, runtime.callWrap(t_4, \"picture\", context, [runtime.memberLookup((t_8),\"image\"),\"\",28])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</span>\\n\";\n;\n}\nelse {\nif(runtime.memberLookup((t_8),\"icon\")) {\nenv.mark = firstMark + 7;\noutput += \"<span class=\\\"zp-features__icon\\\" aria-hidden=\\\"true\\\">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"icon\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"</span>\\n\";\n;\n}\n;\n}\nif(runtime.memberLookup((t_8),\"url\")) {\nenv.mark = firstMark + 10;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"\\\">\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"</a>\\n\";\n;\n}\nelse {\nenv.mark = firstMark + 12;\noutput += \"<strong>\";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(env.resume(firstMark + 13, (env.mark = firstMark + 13, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 13;\noutput += \"</strong>\\n\";\n;\n}\nenv.mark = firstMark + 14;\noutput += \"<p>\";\nenv.mark = firstMark + 14;\noutput += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"details\")))), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += \"</p></li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 17;\noutput += \"</ul>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["ac1f77824ad3c95d5b88d1627c11a8ed92ef4ddcaab85ea349f64518de977de4", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<p class=\\\"zp-chips\\\">\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"categories\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"category\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += \"<a class=\\\"zp-category\\\" href=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\nframe = frame.push();\nvar t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"tags\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"tag\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 5;\noutput += \"<a class=\\\"zp-tag\\\" href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 7;\noutput += \"</p>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["b85fe34f0c977a83cd84a5eac9e84913dc517f8f54538c83c8cef3ffcd783559", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"banners\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"banner\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 1;\noutput += \"<p class=\\\"zp-banner zp-banner--\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter(\"replace\").call(context, runtime.memberLookup((t_4),\"kind\"),\"_\",\"-\"))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\"><strong>\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"banner.\" + \"\" + runtime.memberLookup((t_4),\"kind\")])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</strong>\\n\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"message\") || env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 22, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"banner.\" + \"\" + runtime.memberLookup((t_4),\"kind\") + \"\" + \"_text\"])))), env.opts.autoescape);\nif(runtime.memberLookup((t_4),\"link\")) {\nenv.mark = firstMark + 5;\noutput += \" <a href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((t_4),\"link\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue((runtime.memberLookup((runtime.memberLookup((t_4),\"link\")),\"is_missing\")?\" data-missing\":\"\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter(\"bidi\").call(context, env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"banner.link\",{\"title\": runtime.memberLookup((runtime.memberLookup((t_4),\"link\")),\"title\")}]))))))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a>\";\n;\n}\nenv.mark = firstMark + 7;\noutput += \"</p>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"banner\")) {\nenv.mark = firstMark + 10;\noutput += \"<p class=\\\"zp-banner\\\">\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"banner\"), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"</p>\\n\";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["bb74ff0ed2d7a98e254277043b79ddbb28edbd4598b86161f089a8715c346b2f", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"edit_url\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"updated_at\")) {\nenv.mark = firstMark + 1;\noutput += \"<div class=\\\"zp-facts\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"edit_url\")) {\nenv.mark = firstMark + 3;\noutput += \"<a class=\\\"zp-edit\\\" href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"edit_url\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\">\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.edit\"])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</a>\\n\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\")) {\nenv.mark = firstMark + 6;\noutput += \"<a class=\\\"zp-source\\\" href=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 27, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.markdown\"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</a>\\n\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"updated_at\")) {\nenv.mark = firstMark + 9;\noutput += \"<time datetime=\\\"\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"updated_at_iso\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\">\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 29, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.updated\",{\"date\": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"updated_at\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"</time>\\n\";\n;\n}\nenv.mark = firstMark + 11;\noutput += \"</div>\\n\";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["c8348ac6e6a5c93bfa3ef1e3172a8fbec11ad1eb3f2513fbfe12e30cc6ce5bbc", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/tree.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"tree\")) {\nvar t_4 = t_1.tree;\n} else {\ncb(new Error(\"cannot import 'tree'\")); return;\n}\ncontext.setVariable(\"tree\", t_4);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menu\")),\"length\") && !runtime.contextOrFrameLookup(context, frame, \"menu_is_sidebar\")) {\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 49, runtime.callWrap(t_4, \"tree\", context, [runtime.contextOrFrameLookup(context, frame, \"menu\"),false,true])))), env.opts.autoescape);\n;\n}\nframe = frame.push();\nvar t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"unnamed_blogs\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"blog\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 3;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\"\";\nif(runtime.memberLookup((t_8),\"current\")) {\nenv.mark = firstMark + 4;\noutput += \" aria-current=\\\"true\\\"\";\n;\n}\nenv.mark = firstMark + 4;\noutput += \">\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["c8bd38c65c993f03a5f4bc3047ab94ab4d7770fa4c16b63061e4c2c6d7b9f49c", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nvar macro_t_1 = runtime.makeMacro(\n[\"kind\", \"label\", \"choices\"], \n[], \nfunction (l_kind, l_label, l_choices, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, \"caller\")) {\nframe.set(\"caller\", kwargs.caller); }\nframe.set(\"kind\", l_kind);\nframe.set(\"label\", l_label);\nframe.set(\"choices\", l_choices);\nvar t_2 = \"\";var t_3;\nt_3 = env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter(\"first\").call(context, env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter(\"selectattr\").call(context, l_choices,\"current\"))))));\nframe.set(\"chosen\", t_3, true);\nif(frame.topLevel) {\ncontext.setVariable(\"chosen\", t_3);\n}\nif(frame.topLevel) {\ncontext.addExport(\"chosen\", t_3);\n}\nenv.mark = firstMark + 2;\nt_2 += \"<details class=\\\"zp-dropdown zp-\";\nenv.mark = firstMark + 2;\nt_2 += runtime.suppressValue(l_kind, env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += \"\\\"><summary\";\nif(runtime.contextOrFrameLookup(context, frame, \"chosen\")) {\nenv.mark = firstMark + 4;\nt_2 += \" aria-label=\\\"\";\nenv.mark = firstMark + 4;\nt_2 += runtime.suppressValue(l_label, env.opts.autoescape);\nenv.mark = firstMark + 4;\nt_2 += \": \";\nenv.mark = firstMark + 4;\nt_2 += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"chosen\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\nt_2 += \"\\\"\";\n;\n}\nenv.mark = firstMark + 4;\nt_2 += \">\";\nenv.mark = firstMark + 4;\nt_2 += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter(\"bidi\").call(context, ((runtime.contextOrFrameLookup(context, frame, \"chosen\")?runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"chosen\")),\"title\"):l_label))))), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += \"</summary>\\n<ul>\";\nframe = frame.push();\nvar t_6 = l_choices;\nif(t_6) {t_6 = runtime.fromIterator(t_6);\nvar t_5 = t_6.length;\nfor(var t_4=0; t_4 < t_6.length; t_4++) {\nvar t_7 = t_6[t_4];\nframe.set(\"choice\", t_7);\nframe.set(\"loop\", { index: t_4 + 1, index0: t_4, revindex: t_5 - t_4, revindex0: t_5 - t_4 - 1, first: t_4 === 0, last: t_4 === t_5 - 1, length: t_5 });\nenv.mark = firstMark + 8;\nt_2 += \"<li><a href=\\\"\";\nenv.mark = firstMark + 8;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_7),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 11;\nt_2 += \"\\\"\";\nif(runtime.memberLookup((t_7),\"language\")) {\nenv.mark = firstMark + 12;\nt_2 += \" lang=\\\"\";\nenv.mark = firstMark + 12;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_7),\"language\"), env.opts.autoescape);\nenv.mark = firstMark + 12;\nt_2 += \"\\\"\";\n;\n}\nif(runtime.memberLookup((t_7),\"current\")) {\nenv.mark = firstMark + 13;\nt_2 += \" aria-current=\\\"true\\\"\";\n;\n}\nif(runtime.memberLookup((t_7),\"is_missing\")) {\nenv.mark = firstMark + 14;\nt_2 += \" data-missing\";\n;\n}\nenv.mark = firstMark + 14;\nt_2 += \">\";\nenv.mark = firstMark + 14;\nt_2 += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_7),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 15;\nt_2 += \"</a></li>\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 17;\nt_2 += \"</ul></details>\\n\";\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_2);\n});\ncontext.addExport(\"switcher\");\ncontext.setVariable(\"switcher\", macro_t_1);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"books\")),\"length\")) {\nenv.mark = firstMark + 21;\noutput += runtime.suppressValue(env.resume(firstMark + 21, (env.mark = firstMark + 21, (lineno = 20, colno = 30, runtime.callWrap(macro_t_1, \"switcher\", context, [\"books\",env.resume(firstMark + 21, (env.mark = firstMark + 21, (lineno = 20, colno = 41, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"switcher.books\"])))),runtime.contextOrFrameLookup(context, frame, \"books\")])))), env.opts.autoescape);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"versions\")),\"length\") > 1) {\nenv.mark = firstMark + 22;\noutput += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 37, runtime.callWrap(macro_t_1, \"switcher\", context, [\"versions\",env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 51, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"switcher.version\"])))),runtime.contextOrFrameLookup(context, frame, \"versions\")])))), env.opts.autoescape);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"locales\")),\"length\") > 1) {\nenv.mark = firstMark + 23;\noutput += runtime.suppressValue(env.resume(firstMark + 23, (env.mark = firstMark + 23, (lineno = 22, colno = 36, runtime.callWrap(macro_t_1, \"switcher\", context, [\"locales\",env.resume(firstMark + 23, (env.mark = firstMark + 23, (lineno = 22, colno = 49, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"switcher.language\"])))),runtime.contextOrFrameLookup(context, frame, \"locales\")])))), env.opts.autoescape);\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["cc5e7039e5fc6baf3d52cbec5b0b39d0cd6f573e696a4bbea08e52f0ae4d55c9", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include(\"partials/page-top.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/blog-links.njk\", file, false, context, frame);\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/archive.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["cf21bf7d22c78abd388d1dc19c9e2ee9ec38bd8ae5eefa4b7dc63d41f96f1b14", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<p class=\\\"zp-byline\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"pinned\") && runtime.contextOrFrameLookup(context, frame, \"posts\")) {\nenv.mark = firstMark + 3;\noutput += \"<strong>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.pinned\"])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</strong>\\n\";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"authors\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"person\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 6;\noutput += \"<span class=\\\"zp-author\\\">\";\nif(runtime.memberLookup((t_4),\"avatar\")) {\nenv.mark = firstMark + 8;\noutput += \"<img src=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"avatar\"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\" alt=\\\"\\\" width=\\\"24\\\" height=\\\"24\\\" loading=\\\"lazy\\\">\";\n;\n}\nif(runtime.memberLookup((t_4),\"url\") || runtime.memberLookup((t_4),\"website\")) {\nenv.mark = firstMark + 11;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\") || runtime.memberLookup((t_4),\"website\"), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"\\\">\";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"name\"), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"</a>\";\n;\n}\nelse {\nenv.mark = firstMark + 13;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"name\"), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 15;\noutput += \"</span>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"date\")) {\nenv.mark = firstMark + 18;\noutput += \"<time datetime=\\\"\";\nenv.mark = firstMark + 18;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"date_iso\"), env.opts.autoescape);\nenv.mark = firstMark + 19;\noutput += \"\\\">\";\nenv.mark = firstMark + 19;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"date\"), env.opts.autoescape);\nenv.mark = firstMark + 19;\noutput += \"</time>\\n\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"reading_time\")) {\nenv.mark = firstMark + 21;\noutput += \"<span>\";\nenv.mark = firstMark + 21;\noutput += runtime.suppressValue(env.resume(firstMark + 22, (env.mark = firstMark + 22, (lineno = 21, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.reading_time\",{\"minutes\": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"reading_time\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 22;\noutput += \"</span>\\n\";\n;\n}\nif(runtime.contextOrFrameLookup(context, frame, \"posts\")) {\nframe = frame.push();\nvar t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"categories\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"category\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 25;\noutput += \"<a class=\\\"zp-category\\\" href=\\\"\";\nenv.mark = firstMark + 25;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 26;\noutput += \"\\\">\";\nenv.mark = firstMark + 26;\noutput += runtime.suppressValue(env.resume(firstMark + 26, (env.mark = firstMark + 26, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_8),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 26;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\n;\n}\nenv.mark = firstMark + 28;\noutput += \"</p>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["d131c4d5f375ee9d3e7d32d021cf616233d558159da09df195437963a27a88cb", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-breadcrumbs\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 44, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.breadcrumbs\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\"><ol><li><a href=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"home_url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"title.home\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a></li>\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"breadcrumbs\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"crumb\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nif(runtime.memberLookup((t_4),\"url\")) {\nenv.mark = firstMark + 5;\noutput += \"<li><a href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a></li>\";\n;\n}\nelse {\nenv.mark = firstMark + 7;\noutput += \"<li>\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"</li>\";\n;\n}\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 10;\noutput += \"</ol></nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["d259911cd4bac611e035d56b487c24cf3b640b9a2e89649fe18ec3e5e46b88df", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/picture.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"picture\")) {\nvar t_4 = t_1.picture;\n} else {\ncb(new Error(\"cannot import 'picture'\")); return;\n}\ncontext.setVariable(\"picture\", t_4);\nenv.mark = firstMark + 1;\noutput += \"<a class=\\\"zp-brand\\\" href=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"home_url\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"logo\")) {\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 26, runtime.callWrap(t_4, \"picture\", context, [runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"logo\"),(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"logo\")),\"alt\") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"title\")?runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"logo\")),\"alt\"):\"\"),28])))), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 3;\noutput += \"<span>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</span>\\n\";\nif(env.resume(firstMark + 5, (env.mark = firstMark + 5, runtime.inOperator(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"version\")),\"state\"),[\"old\",\"unreleased\"])))) {\nenv.mark = firstMark + 5;\noutput += \"<small class=\\\"zp-badge zp-badge--warning\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"version\")),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \" · \";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 36, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"switcher.\" + \"\" + runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"version\")),\"state\")])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</small>\\n\";\n;\n}\nenv.mark = firstMark + 9;\noutput += \"</a>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["d90f04f59eb1ec7e3194d816a0299c46bfa9155747efb8851f9a331a7ab502d6", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"head\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_10,t_9) {\nif(t_10) { cb(t_10); return; }\noutput += t_9;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})})});\n} finally {} }\nfunction b_head(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nframe = frame.push();\nvar t_13 = runtime.contextOrFrameLookup(context, frame, \"not_found_pages\");\nif(t_13) {t_13 = runtime.fromIterator(t_13);\nvar t_12 = t_13.length;\nfor(var t_11=0; t_11 < t_13.length; t_11++) {\nvar t_14 = t_13[t_11];\nframe.set(\"other\", t_14);\nframe.set(\"loop\", { index: t_11 + 1, index0: t_11, revindex: t_12 - t_11, revindex0: t_12 - t_11 - 1, first: t_11 === 0, last: t_11 === t_12 - 1, length: t_12 });\nenv.mark = firstMark + 5;\noutput += \"<link rel=\\\"alternate\\\" hreflang=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_14),\"language\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\" href=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_14),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\" data-below=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_14),\"below\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\n;\n}\n}\nframe = frame.pop();\ncb(null, output);\n;\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 8;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 9;\noutput += \"<p class=\\\"zp-status\\\">404</p>\";\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 9;\nvar colno = 1;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 11;\noutput += \"<p class=\\\"zp-lead\\\">\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"not_found.text\"])))), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"</p>\\n\";\n;\n}\nenv.mark = firstMark + 13;\noutput += \"<p class=\\\"zp-actions\\\"><a class=\\\"zp-button\\\" href=\\\"\";\nenv.mark = firstMark + 13;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"home_url\"), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += \"\\\">\";\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, (lineno = 14, colno = 23, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"not_found.home\"])))), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += \"</a>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"search\")) {\nenv.mark = firstMark + 16;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-button zp-search-open\\\">\";\nenv.mark = firstMark + 16;\noutput += runtime.suppressValue(env.resume(firstMark + 17, (env.mark = firstMark + 17, (lineno = 16, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.label\"])))), env.opts.autoescape);\nenv.mark = firstMark + 17;\noutput += \"</button>\\n\";\n;\n}\nenv.mark = firstMark + 18;\noutput += \"</p>\\n\";\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_head: b_head,\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["db8df16761cf719c92f967ac2c0ab40b280f90d45d8b642fe634494cb0b72c02", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-toc\\\" id=\\\"zp-toc\\\" popover aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 56, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.outline\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\"><p>\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.outline\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</p>\\n<ul\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"language\") != runtime.contextOrFrameLookup(context, frame, \"language\")) {\nenv.mark = firstMark + 3;\noutput += \" lang=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"language\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\"\";\n;\n}\nenv.mark = firstMark + 3;\noutput += \">\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"toc\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"entry\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 4;\noutput += \"<li\";\nif(runtime.memberLookup((t_4),\"level\") > 2) {\nenv.mark = firstMark + 5;\noutput += \" class=\\\"zp-h\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"level\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\"\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \"><a href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"href\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter(\"bidi\").call(context, runtime.memberLookup((t_4),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a></li>\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 8;\noutput += \"</ul></nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["dba12185ab595c47cb41f26d059470eb9c430ae483712ad4793d77c80cb99511", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/tree.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"tree\")) {\nvar t_4 = t_1.tree;\n} else {\ncb(new Error(\"cannot import 'tree'\")); return;\n}\ncontext.setVariable(\"tree\", t_4);\nvar t_5;\nt_5 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"expands_sidebar\");\nframe.set(\"expand\", t_5, true);\nif(frame.topLevel) {\ncontext.setVariable(\"expand\", t_5);\n}\nif(frame.topLevel) {\ncontext.addExport(\"expand\", t_5);\n}\nenv.mark = firstMark + 2;\noutput += \"<nav class=\\\"zp-sidebar\\\" id=\\\"zp-sidebar\\\" popover aria-label=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.sidebar\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 5, runtime.callWrap(t_4, \"tree\", context, [runtime.contextOrFrameLookup(context, frame, \"sidebar\"),runtime.contextOrFrameLookup(context, frame, \"expand\"),false])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \" <button type=\\\"button\\\" class=\\\"zp-icon\\\" popovertarget=\\\"zp-sidebar\\\" aria-label=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.close\"])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\"></button></nav>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"shell\")),\"sidebar_has_state\")) {\nenv.mark = firstMark + 8;\noutput += \"<script>{ let nav = document.getElementById('zp-sidebar'), here = nav.querySelector('[aria-current]'); try { let [top, ...open] = JSON.parse(sessionStorage['zp-sidebar-' + nav.textContent.length]); nav.querySelectorAll('details').forEach((group, i) => group.open = open[i] || group.parentNode.contains(here)); nav.scrollTop = top } catch {} let box = here?.getBoundingClientRect(); if (box?.top < nav.offsetTop || box?.bottom > innerHeight) nav.scrollTop += box.top - innerHeight / 2 }</script>\\n\";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["dd5b6c51c461b44d5edec1827b2abd11d92ce47e37b4c1a25d83914c8a79c06b", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<article class=\\\"zp-post\\\"><div><h2><a href=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"title\")))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a></h2>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"excerpt\")) {\nenv.mark = firstMark + 4;\noutput += \"<p>\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, env.getFilter(\"bidi\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"excerpt\")))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</p>\\n\";\n;\n}\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/byline.njk\", file, false, context, frame);\nenv.mark = firstMark + 7;\noutput += \"</div>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"cover\")) {\nenv.mark = firstMark + 9;\noutput += \"<img class=\\\"zp-cover\\\" src=\\\"\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"cover\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\" alt=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"cover_alt\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\" loading=\\\"lazy\\\">\";\n;\n}\nenv.mark = firstMark + 11;\noutput += \"</article>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["ec88f02589867dc2aef4f8233b73188fca72113103e1e8d9527681136cc3e4bf", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/tree.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"tree\")) {\nvar t_4 = t_1.tree;\n} else {\ncb(new Error(\"cannot import 'tree'\")); return;\n}\ncontext.setVariable(\"tree\", t_4);\nenv.mark = firstMark + 1;\noutput += \"<footer class=\\\"zp-footer\\\">\";\nif(runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menus\")),\"footer\")),\"items\")),\"length\")) {\nenv.mark = firstMark + 3;\noutput += \"<nav aria-label=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.footer\"])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\">\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 35, runtime.callWrap(t_4, \"tree\", context, [runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menus\")),\"footer\")),\"items\"),true,false])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</nav>\\n\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \"<p>\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, env.getFilter(\"bidi\").call(context, (runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"footer\")),\"copyright_text\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"title\"))))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</p>\\n\";\nframe = frame.push();\nvar t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"links\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"link\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 7;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"\\\">\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"footer\")),\"attribution\")) {\nenv.mark = firstMark + 10;\noutput += \"<a href=\\\"https://github.com/zeropress-app/zeropress-build-pages\\\">\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 2, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"footer.attribution\"])))), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"</a>\\n\";\n;\n}\nenv.mark = firstMark + 12;\noutput += \"</footer>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
]);

;// CONCATENATED MODULE: ./src/theme/nunjucks/compile.ts



const WHITESPACE = { trimBlocks: true, lstripBlocks: true };
const FALLIBLE_EXPRESSIONS = new Set(['FunCall', 'Filter', 'In', 'Is']);
const FALLIBLE_STATEMENTS = new Set(['Output', 'Include', 'Extends', 'Import', 'FromImport']);
/**
 * Nunjucks knows the line of a function call alone, and blames whichever template catches an error. This compiler's
 * code keeps `env.mark` on the line that is running, and lets errors through to the renderer.
 */
class LocatingCompiler extends internals.compiler.Compiler {
    line = 1;
    compile(node, frame) {
        this.line = node.lineno + 1 || this.line;
        if (FALLIBLE_EXPRESSIONS.has(node.typename)) {
            const mark = `firstMark + ${this.line}`;
            this._emit(`env.resume(${mark}, (env.mark = ${mark}, `);
            super.compile(node, frame);
            this._emit('))');
            return;
        }
        if (FALLIBLE_STATEMENTS.has(node.typename))
            this._emitLine(`env.mark = firstMark + ${this.line};`);
        super.compile(node, frame);
    }
    compileExtends(node, frame) {
        super.compileExtends(node, frame);
        this._emitLine('env.inherit(context, parentTemplate);');
    }
    /** A plain call, where Nunjucks emits a chain of callbacks. */
    compileInclude(node, frame) {
        this._emit(`${this.buffer} += env.include(`);
        this._compileExpression(node.template, frame);
        this._emitLine(`, file, ${Boolean(node.ignoreMissing)}, context, frame);`);
    }
    _templateName() {
        return 'file';
    }
    /** One object, where Nunjucks sets seven dotted names. */
    _emitLoopBindings(_node, _list, i, length) {
        const counts = `index: ${i} + 1, index0: ${i}, revindex: ${length} - ${i}, revindex0: ${length} - ${i} - 1`;
        this._emitLine(`frame.set("loop", { ${counts}, first: ${i} === 0, last: ${i} === ${length} - 1, length: ${length} });`);
    }
    _emitFuncBegin(node, name) {
        super._emitFuncBegin(node, name);
        this._emitLine('runtime = env.runtime;');
    }
    _emitFuncEnd(noReturn) {
        if (!noReturn)
            this._emitLine(`cb(null, ${this.buffer});`);
        this._closeScopeLevels();
        this._emitLine('} finally {} }');
    }
}
/** Remembers the tag that is open, which is the one to blame when the file ends too soon. */
class LocatingParser extends internals.parser.Parser {
    tokenizer;
    openLines = [];
    constructor(tokenizer) {
        super(tokenizer);
        this.tokenizer = tokenizer;
    }
    parseStatement() {
        this.openLines.push(this.tokenizer.lineno + 1);
        const statement = super.parseStatement();
        this.openLines.pop();
        return statement;
    }
}
/**
 * The body of a function of `file` and `firstMark`, which returns the template's render functions. Line N of the
 * template has the mark `firstMark + N`. Throws a DiagnosticError for a syntax error.
 */
function compileTemplate(text, file) {
    const tokenizer = internals.lexer.lex(text, WHITESPACE);
    const parser = new LocatingParser(tokenizer);
    const compiler = new LocatingCompiler();
    let root;
    try {
        root = parser.parseAsRoot();
        // With no asynchronous filters, the transformer's three walks serve `super()` alone.
        compiler.compile(/\bsuper\b/.test(text) ? transform(root, []) : root);
        const code = compiler.getCode();
        // Nunjucks lets some faults through to the JavaScript that it writes.
        new Function(code);
        return code;
    }
    catch (thrown) {
        const reached = root ? compiler.line : (parser.openLines.at(-1) ?? tokenizer.lineno + 1);
        const line = thrown.lineno ?? reached;
        const cause = (0,core_thrown/* messageOf */.b)(thrown).replace(/^(?:parse|compile)\w*: /, '');
        const message = `This template has a syntax error: ${cause}. Correct the tag, or put text that is not Nunjucks between {% raw %} and {% endraw %}.`;
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-syntax', message, { file, line }));
    }
}

;// CONCATENATED MODULE: ./src/theme/nunjucks/template-store.ts




function holds({ firstMark, text }, mark) {
    return mark > firstMark && mark <= firstMark + text.length + 1;
}
/** Compiles each of a theme's templates once, when it is first asked for. */
class TemplateStore {
    loader;
    environment;
    byName = new Map();
    byFile = new Map();
    nextMark = 0;
    constructor(loader, environment) {
        this.loader = loader;
        this.environment = environment;
    }
    /** Throws a DiagnosticError for the template's syntax error, if it has one. */
    named(name) {
        const known = this.byName.get(name);
        if (known)
            return known;
        const source = this.loader.load(name);
        if (!source)
            return undefined;
        const stored = this.byFile.get(source.file) ?? this.compile(source);
        this.byName.set(name, stored);
        return stored;
    }
    inFile(file) {
        return this.byFile.get(file);
    }
    holding(mark) {
        return [...this.byFile.values()].find((stored) => holds(stored, mark));
    }
    placeOf(mark) {
        const stored = this.holding(mark);
        return stored && { file: stored.file, line: mark - stored.firstMark };
    }
    compile(source) {
        const { file, text } = source;
        const firstMark = this.nextMark;
        const code = PRECOMPILED.get((0,hash/* hashOf */.q)(text)) ?? compileTemplate(text, file);
        const obj = new Function('file', 'firstMark', code)(file, firstMark);
        const template = new internals.Template({ type: 'code', obj }, this.environment, file, true);
        const stored = { ...source, template, firstMark };
        this.byFile.set(file, stored);
        this.nextMark += text.length + 1;
        return stored;
    }
}

;// CONCATENATED MODULE: ./src/theme/nunjucks/renderer.ts








/** A partial may include itself to draw a tree, but no tree is this deep. */
const INCLUDE_DEPTH = 200;
/** The Nunjucks environment of a theme. Compiled templates call its members as `env`. */
class Renderer extends internals.Environment {
    runtime = FAST_RUNTIME;
    templates;
    /** The line that is running. */
    mark = -1;
    /** Where the user's theme last named a template or was named, for its faults that show in a bundled file. */
    ownMark = -1;
    ancestors = new Map();
    variables = {};
    depth = 0;
    constructor(loader) {
        super([], { autoescape: true, dev: true });
        this.templates = new TemplateStore(loader, this);
    }
    /** Throws a DiagnosticError with the place of any fault. */
    renderPage(name, variables) {
        this.expose(variables);
        this.mark = this.ownMark = -1;
        this.depth = 0;
        this.ancestors.clear();
        try {
            return (this.templates.named(name)?.template ?? this.missing(name)).render({}, new FAST_RUNTIME.Frame());
        }
        catch (thrown) {
            throw thrown instanceof diagnostic/* DiagnosticError */.uo ? thrown : this.failure(thrown);
        }
    }
    get place() {
        return this.templates.placeOf(this.mark);
    }
    resume(mark, value) {
        this.mark = mark;
        return value;
    }
    include(name, from, isOptional, context, frame) {
        const template = this.resolve(String(name), from);
        if (!template)
            return isOptional ? '' : this.missing(String(name));
        if (++this.depth > INCLUDE_DEPTH)
            this.circular(template);
        const output = template.render(context.getVariables(), frame);
        this.depth--;
        return output;
    }
    /** For `extends` and `import`. */
    getTemplate(name, _, from, __, use) {
        const template = this.resolve(String(name), from) ?? this.missing(String(name));
        if (template.path === from)
            this.circular(template);
        use(null, template);
    }
    inherit(context, parent) {
        const ancestors = this.ancestors.get(context) ?? [];
        if (ancestors.includes(parent))
            this.circular(parent);
        this.ancestors.set(context, [...ancestors, parent]);
    }
    getFilter(name) {
        if (Object.hasOwn(this.filters, name))
            return this.filters[name];
        throw new Error(`there is no filter "${name}".${(0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, Object.keys(this.filters)))}`);
    }
    // Nunjucks copies a template's variables for each include, which would run every lazy getter. It reads a global
    // only when a template names it, and imported macros see globals too.
    expose(variables) {
        this.variables = variables;
        for (const name in variables) {
            if (name in this.globals)
                continue;
            Object.defineProperty(this.globals, name, { get: () => this.variables[name] });
        }
    }
    resolve(name, from) {
        const caller = this.templates.inFile(from);
        const found = this.templates.named(name.startsWith('.') ? (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(caller?.path ?? ''), name) : name);
        if (!caller?.isBundled)
            this.ownMark = this.mark;
        else if (found && !found.isBundled && !holds(found, this.ownMark))
            this.ownMark = found.firstMark + 1;
        return found?.template;
    }
    get ownPlace() {
        const isInBundled = this.templates.holding(this.mark)?.isBundled ?? false;
        return (isInBundled ? this.templates.placeOf(this.ownMark) : undefined) ?? this.place;
    }
    missing(name) {
        const isOutside = (0,paths/* leavesRoot */.hs)((0,paths/* joinPath */.uJ)(name)) || /^(?:[/\\]|[a-z]:)/i.test(name);
        const fix = isOutside
            ? " A template comes only from inside the theme: name it from the theme's folder."
            : (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, this.templates.loader.names())) ||
                " Add it, or correct its path from the theme's folder.";
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-template-missing', `There is no template "${name}".${fix}`, this.place));
    }
    circular(template) {
        const place = this.ownPlace;
        const path = this.templates.inFile(template.path)?.path ?? '';
        const meantBundled = place?.file === template.path && this.templates.loader.load(overlay/* BUNDLED_PREFIX */.A + path);
        const fix = meantBundled
            ? `To use the bundled file of that name, write "${overlay/* BUNDLED_PREFIX */.A}${path}".`
            : 'Break the circle.';
        const message = `The template "${path}" leads back to itself without end. ${fix}`;
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-template-circular', message, place));
    }
    failure(thrown) {
        const cause = (0,core_thrown/* messageOf */.b)(thrown?.cause ?? thrown);
        const [, macro] = /^cannot import '(.*)'$/.exec(cause) ?? [];
        if (macro !== undefined) {
            const message = `The macro "${macro}" is imported from a template that does not define it. Define it there, or correct the import.`;
            return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-render', message, this.ownPlace));
        }
        const reason = cause.includes('call stack size') ? 'a macro or an import calls itself without end' : cause;
        const message = `This template failed: ${reason}${/[.?]$/.test(reason) ? '' : '. Correct this line.'}`;
        return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-render', message, this.place));
    }
}


/***/ }),

/***/ 12845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ BUNDLED_PREFIX),
/* harmony export */   h: () => (/* binding */ Overlay)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);

const BUNDLED_PREFIX = '@docs/';
/** A user's theme over the bundled one. A name that starts with `@docs/` passes over the user's file. */
class Overlay {
    own;
    bundled;
    constructor(own, bundled) {
        this.own = own;
        this.bundled = bundled;
    }
    find(path) {
        if (path.startsWith(BUNDLED_PREFIX))
            return this.bundled.find((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path.slice(BUNDLED_PREFIX.length)));
        return this.own?.find(path) ?? this.bundled.find(path);
    }
    filesBelow(folder) {
        const inherited = this.bundled.filesBelow(folder).filter(({ path }) => !this.own?.find(path));
        return [...inherited, ...(this.own?.filesBelow(folder) ?? [])];
    }
}


/***/ }),

/***/ 74573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ urlIn),
/* harmony export */   MA: () => (/* binding */ CSS_URL),
/* harmony export */   Om: () => (/* binding */ CSS_STRING),
/* harmony export */   sM: () => (/* binding */ rewriteCss),
/* harmony export */   w6: () => (/* binding */ CSS_COMMENT),
/* harmony export */   xm: () => (/* binding */ compactCss)
/* harmony export */ });
const CSS_COMMENT = String.raw `/\*[^]*?(?:\*/|$)`;
const CSS_STRING = String.raw `"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
const CSS_URL = String.raw `\burl\(\s*(?:${CSS_STRING}|[^\s"'()]+)\s*\)`;
// A string is a URL after `@import`, and in `image-set()`, where a resolution or a type follows it.
const TOKEN = new RegExp(String.raw `${CSS_COMMENT}|(${CSS_URL}|@import\s*(?:${CSS_STRING})|(?:${CSS_STRING})(?=\s*(?:[\d.]+x\b|type\()))|${CSS_STRING}`, 'gi');
const URL_PARTS = /^((?:url\(|@import)?\s*(?:["']|&quot;|&#39;)?)(.*?)((?:["']|&quot;|&#39;)?\s*\)?)$/is;
/** The URL in `url(…)` or in a string. */
function urlIn(token) {
    return URL_PARTS.exec(token)?.[2]?.trim() ?? '';
}
function rewriteCss(css, mapUrl) {
    return css.replace(TOKEN, (token, reference) => {
        if (reference === undefined)
            return token;
        const [, before = '', url = '', after = ''] = URL_PARTS.exec(reference) ?? [];
        return before + mapUrl(url, true) + after;
    });
}
const COMMENT_OR_LITERAL = new RegExp(`(${CSS_COMMENT})|${CSS_URL}|${CSS_STRING}`, 'gi');
const LITERAL_OR_SPACE = new RegExp(String.raw `(${CSS_URL}|${CSS_STRING})|\s*([{};,])\s*|:\s+|\s{2,}`, 'gi');
/** Without comments, and without the white space that Prettier puts between tokens. For the bundled theme only. */
function compactCss(css) {
    return css
        .replace(COMMENT_OR_LITERAL, (token, comment) => (comment === undefined ? token : ''))
        .replace(LITERAL_OR_SPACE, (token, literal, mark) => literal ?? mark ?? (token.trim() || ' '))
        .replaceAll(';}', '}')
        .trim();
}


/***/ }),

/***/ 67032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ rewriteMarkup)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15455);
/* harmony import */ var _css_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74573);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66255);
/* harmony import */ var _url_mapper_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47313);




const URL_ATTRIBUTES = new Set(['href', 'src', 'action', 'formaction', 'poster', 'data', 'cite', 'xlink:href']);
const URL_DATA_ATTRIBUTE = /^data-(?:.*-)?(?:url|href|src|path|link|base|root|home)$/;
/** Maps the URLs in attributes, inline styles and inline scripts. Every other byte stays as it is. */
function rewriteMarkup(markup, mapUrl) {
    let output = '';
    let copiedTo = 0;
    let tag = '';
    let attribute = '';
    let rewriteText;
    const replace = (start, end, rewrite) => {
        const written = markup.slice(start, end);
        const rewritten = rewrite(written, mapUrl);
        if (rewritten === written)
            return;
        output += markup.slice(copiedTo, start) + rewritten;
        copiedTo = end;
    };
    const rewriteValue = (value) => rewriteAttribute(tag, attribute, value, mapUrl);
    const endText = () => {
        rewriteText = undefined;
    };
    const ignore = () => undefined;
    const tokenizer = new htmlparser2__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A({ decodeEntities: false }, {
        onopentagname(start, end) {
            tag = markup.slice(start, end).toLowerCase();
            rewriteText = tag === 'script' ? _script_js__WEBPACK_IMPORTED_MODULE_1__/* .rewriteScript */ .y : tag === 'style' ? _css_js__WEBPACK_IMPORTED_MODULE_0__/* .rewriteCss */ .sM : undefined;
        },
        onattribname(start, end) {
            attribute = markup.slice(start, end).toLowerCase();
        },
        onattribdata(start, end) {
            const isTemplate = tag === 'script' && attribute === 'type' && /template|html/i.test(markup.slice(start, end));
            if (isTemplate)
                rewriteText = rewriteMarkup;
            replace(start, end, rewriteValue);
        },
        ontext(start, end) {
            if (rewriteText)
                replace(start, end, rewriteText);
        },
        onclosetag: endText,
        onselfclosingtag: ignore,
        onattribend: ignore,
        onattribentity: ignore,
        oncdata: ignore,
        oncomment: ignore,
        ondeclaration: ignore,
        onend: ignore,
        onopentagend: ignore,
        onprocessinginstruction: ignore,
        ontextentity: ignore,
    });
    tokenizer.write(markup);
    tokenizer.end();
    return output + markup.slice(copiedTo);
}
function rewriteAttribute(tag, name, value, mapUrl) {
    if (!value.includes('/'))
        return value;
    if (URL_ATTRIBUTES.has(name) || URL_DATA_ATTRIBUTE.test(name))
        return mapUrl(value.trim(), true);
    if (name.endsWith('srcset')) {
        return value.replace(/(^\s*|,\s*)(\/[^\s,]*)/g, (_, gap, url) => gap + mapUrl(url, true));
    }
    if (name === 'style')
        return (0,_css_js__WEBPACK_IMPORTED_MODULE_0__/* .rewriteCss */ .sM)(value, mapUrl);
    if (name.startsWith('on'))
        return (0,_script_js__WEBPACK_IMPORTED_MODULE_1__/* .rewriteScript */ .y)(value, mapUrl);
    if (tag === 'option' && name === 'value' && (value === '/' || (0,_url_mapper_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikePath */ .j)(value)))
        return mapUrl(value, false);
    if (name !== 'content' && !name.startsWith('data-'))
        return value;
    const [, refresh, target] = /^(\d+\s*;\s*url=)(.*)$/i.exec(value) ?? [];
    if (refresh && target)
        return refresh + mapUrl(target, true);
    return (0,_url_mapper_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikePath */ .j)(value) || /^https?:\S+$/.test(value) ? mapUrl(value, false) : value;
}


/***/ }),

/***/ 66255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ rewriteScript)
/* harmony export */ });
/* harmony import */ var js_tokens__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78285);
/* harmony import */ var _url_mapper_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47313);


// Each of these matches the end of the code before a literal, with the white space left out.
const EXPECTS_URL = /(?:\b(?:import|from)|\b(?:import|importScripts|fetch|register|location\.(?:assign|replace))\(|\bnew(?:URL|Worker|Request)\(|\b(?:href|src|action|location|pathname)(?:[!=]?==?|:)|\b(?:url|href)(?:\|\||\?\?)|\borigin\+|\bsetAttribute\(["'](?:href|src|action)["'],)$/;
const EXPECTS_FRAGMENT = /(?:\+=?|\b(?:split|join|concat|replace|replaceAll|endsWith|includes|indexOf|lastIndexOf|match|RegExp)\()$/;
const LOOK_BEHIND = 40;
const LITERAL = /^(["'`}])(.*?)(["'`]|\$\{)$/s;
const URL_ATTRIBUTE = /(\s(?:href|src|action|poster)=\\?["'])(\/[^\s"'\\<>]*)/g;
/** Maps the string literals that are URLs, and the URLs in literals that hold markup. */
function rewriteScript(script, mapUrl) {
    let output = '';
    let before = '';
    for (const { type, value } of (0,js_tokens__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(script)) {
        output += type === 'StringLiteral' || type.includes('Template') ? rewriteLiteral(value, before, mapUrl) : value;
        if (!/Comment|WhiteSpace|LineTerminator/.test(type)) {
            // A keyword must not run into the word before it, but `new` is matched together with its class.
            const gap = /\w$/.test(before) && /^\w/.test(value) && !/\bnew$/.test(before) ? ' ' : '';
            before = (before + gap + value).slice(-LOOK_BEHIND);
        }
    }
    return output;
}
function rewriteLiteral(literal, before, mapUrl) {
    const [, open, text, close] = LITERAL.exec(literal) ?? [];
    if (open === undefined || text === undefined || close === undefined)
        return literal;
    if (text.includes('=') && /\s/.test(text)) {
        return literal.replace(URL_ATTRIBUTE, (_, attribute, url) => attribute + mapUrl(url, true));
    }
    if (open === '}')
        return /\borigin$/.test(before) ? open + mapUrl(text, true) + close : literal;
    if (EXPECTS_URL.test(before))
        return open + mapUrl(text, true) + close;
    return (0,_url_mapper_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikePath */ .j)(text) && !EXPECTS_FRAGMENT.test(before) ? open + mapUrl(text, false) + close : literal;
}


/***/ }),

/***/ 47313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ isRootUrl),
/* harmony export */   j: () => (/* binding */ looksLikePath)
/* harmony export */ });
function isRootUrl(url) {
    return url.startsWith('/') && url[1] !== '/' && url[1] !== '\\';
}
/** `/guide` is, but `/` and `/ or ?` are not: alone, a slash is more often a separator or a key. */
function looksLikePath(text) {
    return /^(?:\/|(?:\.\.?\/)+)[\p{L}\p{N}_%][^\s<>"'`*^|\\]*$/u.test(text);
}


/***/ })

};
