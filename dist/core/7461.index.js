export const id = 7461;
export const ids = [7461];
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

/***/ 98407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ headingText)
/* harmony export */ });
/** The text that a generator makes a heading's id from. `read` gives it for a node, or undefined for the usual text. */
function headingText(heading, read) {
    const textOf = (node) => {
        const own = read(node);
        if (own !== undefined)
            return own;
        if (node.type === 'element')
            return node.isControl ? '' : node.children.map(textOf).join('');
        return node.type === 'label' ? '' : node.text;
    };
    return heading.children.map(textOf).join('');
}


/***/ }),

/***/ 6140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pb: () => (/* binding */ idStyleFrom),
/* harmony export */   X3: () => (/* binding */ headingIds),
/* harmony export */   lG: () => (/* binding */ ID_PROBE)
/* harmony export */ });
/* unused harmony export slugOf */
/* harmony import */ var _shared_heading_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98407);

/** A heading whose id shows how a project's own `slugify` differs from the usual one. */
const ID_PROBE = '1 Ab - c.d!';
function idStyleFrom(sample) {
    return {
        keep_case: sample.includes('A') || undefined,
        keep_outer_hyphens: sample.endsWith('-') || undefined,
        keep_first_digit: sample.startsWith('1') || undefined,
    };
}
/** Accents go, and each run of spaces and ASCII punctuation is one hyphen. */
function slugOf(text, style) {
    let slug = text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f\p{Cc}]/gu, '')
        .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-');
    if (!style.keep_outer_hyphens)
        slug = slug.replace(/^-|-$/g, '');
    if (!style.keep_first_digit)
        slug = slug.replace(/^\d/, '_$&');
    return style.keep_case ? slug : slug.toLowerCase();
}
function headingIds(style) {
    const repeats = new Map();
    return (heading) => {
        if (heading.origin === 'raw')
            return undefined;
        const words = (0,_shared_heading_text_js__WEBPACK_IMPORTED_MODULE_0__/* .headingText */ .k)(heading, (node) => (node.type === 'markup' && node.idText ? '' : undefined));
        const slug = heading.attributes.id ?? slugOf(words, style);
        let id = slug;
        while (repeats.has(id)) {
            const count = (repeats.get(slug) ?? 0) + 1;
            repeats.set(slug, count);
            id = `${slug}-${count}`;
        }
        repeats.set(id, 0);
        return heading.attributes.id ? undefined : id;
    };
}


/***/ }),

/***/ 7461:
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
// EXTERNAL MODULE: ./src/importers/sandbox/virtual-paths.ts
var virtual_paths = __webpack_require__(49273);
// EXTERNAL MODULE: ./src/importers/shared/files.ts
var files = __webpack_require__(95914);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var shared_values = __webpack_require__(54771);
// EXTERNAL MODULE: ./src/importers/vitepress/header.ts
var header = __webpack_require__(51300);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
// EXTERNAL MODULE: ./src/importers/vitepress/rewrites.ts
var rewrites = __webpack_require__(16328);
;// CONCATENATED MODULE: ./src/importers/vitepress/languages.ts






/** The default language comes first. A site with no `locales` has only that one. */
function languagesOf(config, folderConfigs, pages) {
    const { root, ...others } = (0,read_data/* objectAt */.lJ)(config.locales);
    const prefixes = Object.keys(others).filter((key) => (0,json/* isJsonObject */.O)(others[key]) && hasPagesBelow(key, pages));
    const describe = (prefix, written) => {
        const folder = folderOf(prefix, prefixes, pages);
        const above = folderConfigs.filter((each) => (0,core_paths/* pathWithin */.RY)(each.folder, folder) !== undefined);
        const layers = [config, written, ...above.map(({ values }) => values)];
        const values = Object.assign({}, ...layers);
        const theme = Object.assign({}, ...layers.map((layer) => (0,read_data/* objectAt */.lJ)(layer.themeConfig)));
        const tag = (0,read_data/* textOf */.b6)(written.lang) ?? ((0,core_paths/* joinPath */.uJ)(prefix) || (0,read_data/* textOf */.b6)(values.lang)) ?? 'en-US';
        return { prefix: (0,core_paths/* joinPath */.uJ)(prefix), folder, tag, label: (0,read_data/* textOf */.b6)(written.label), values, theme };
    };
    const below = prefixes.map((prefix) => describe(prefix, (0,read_data/* objectAt */.lJ)(others[prefix])));
    const main = below.find(({ tag }) => tag === config.lang) ?? below[0];
    const isRootless = !(0,json/* isJsonObject */.O)(root) || below.some(({ prefix }) => prefix === (0,core_paths/* joinPath */.uJ)((0,read_data/* textOf */.b6)(root.link) ?? ''));
    const hasRootPages = [...pages.files.keys()].filter((path) => !isBelowAny(path, prefixes)).length > 1;
    if (main && isRootless && !hasRootPages)
        return [main, ...below.filter((language) => language !== main)];
    return [describe('', (0,read_data/* objectAt */.lJ)(root)), ...below];
}
function hasPagesBelow(prefix, { files }) {
    return (0,core_paths/* joinPath */.uJ)(prefix) !== '' && [...files.keys()].some((path) => isBelowAny(path, [prefix]));
}
function isBelowAny(path, prefixes) {
    return prefixes.some((prefix) => path.startsWith(`${(0,core_paths/* joinPath */.uJ)(prefix)}/`));
}
/** The folder that most of a language's pages are rewritten from. */
function folderOf(prefix, prefixes, { files }) {
    const counts = new Map();
    for (const [published, file] of files) {
        const rest = prefix || !isBelowAny(published, prefixes) ? (0,core_paths/* pathWithin */.RY)((0,core_paths/* joinPath */.uJ)(prefix), published) : undefined;
        if (rest === undefined)
            continue;
        const [folder, unmatched] = (0,rewrites/* differingStarts */.Y)(file, rest);
        if (unmatched === '')
            counts.set(folder, (counts.get(folder) ?? 0) + 1);
    }
    return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? (0,core_paths/* joinPath */.uJ)(prefix);
}
/** The key of a language in our `locales`. */
function codeOf({ prefix, folder, tag }, all) {
    if (prefix)
        return prefix;
    const code = /^[a-z]{2,3}(?:[-_]\w+)?$/i.test(folder) ? folder : tag;
    return all.some((other) => other.prefix.toLowerCase() === code.toLowerCase()) ? 'root' : code;
}
/** Undefined where `locales` is put to another use, such as versions in one language: those are plain folders. */
function localesOf(languages) {
    const tags = new Set(languages.map(({ tag }) => tag.toLowerCase()));
    if (languages.length < 2 || tags.size < languages.length)
        return undefined;
    if (languages.some(({ prefix, tag }) => prefix.includes('/') || !/^[a-z]{2,3}(?:[-_]|$)/i.test(tag)))
        return undefined;
    return Object.fromEntries(languages.map((language) => {
        const { label, tag, folder } = language;
        const code = codeOf(language, languages);
        const source = folder === '' || folder === code ? undefined : folder;
        return [code, (0,shared_values/* withoutEmpty */.C2)({ label, language: tag === code ? undefined : tag, source })];
    }));
}
/** The translations that are sites of their own. */
function translationsElsewhere({ locales }) {
    return Object.values((0,read_data/* objectAt */.lJ)(locales)).flatMap((locale) => {
        const { label = null, link } = (0,read_data/* objectAt */.lJ)(locale);
        return typeof link === 'string' && (0,urls/* isExternalUrl */.tb)(link) ? { text: label, link } : [];
    });
}

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/importers/sandbox/evaluate.ts + 2 modules
var evaluate = __webpack_require__(6580);
// EXTERNAL MODULE: ./src/importers/shared/doubts.ts
var doubts = __webpack_require__(30126);
;// CONCATENATED MODULE: ./src/importers/vitepress/load-config.ts






/** `mergeConfig` does what `extends` does. */
const PACKAGES = { vitepress: '{ mergeConfig: (base, own) => ({ ...own, extends: base }) }' };
async function loadSettings(tree, file, sandbox) {
    const options = { ...sandbox, packages: PACKAGES };
    const evaluated = await (0,evaluate/* evaluateConfig */.O)(tree, file, options);
    (0,doubts/* requireKnown */.$_)(evaluated, ['/srcDir', '/srcExclude', '/extends/srcDir', '/extends/srcExclude'], file);
    const call = async (pointer, inputs) => {
        if (!evaluated.unknown.some((gap) => gap.pointer === pointer && gap.isFunction))
            return undefined;
        return (await (0,evaluate/* evaluateConfig */.O)(tree, file, { ...options, call: { pointer, inputs } })).results;
    };
    const written = (0,read_data/* objectAt */.lJ)(evaluated.value);
    const [base = written.extends ?? null] = (await call('/extends', [[]])) ?? [];
    return { values: withBase({ ...written, extends: base }), evaluated, call };
}
function withBase(values) {
    return (0,json/* isJsonObject */.O)(values.extends) ? merge(withBase(values.extends), values) : values;
}
/** Lists are joined, and objects are merged at every depth. */
function merge(base, own) {
    const entries = Object.entries(own).map(([key, value]) => {
        const below = base[key];
        if (Array.isArray(below) && Array.isArray(value))
            return [key, [...below, ...value]];
        return [key, (0,json/* isJsonObject */.O)(below) && (0,json/* isJsonObject */.O)(value) ? merge(below, value) : (value ?? below ?? null)];
    });
    return { ...base, ...Object.fromEntries(entries) };
}
/** `paths` are the files below `source`. Outer folders come first. */
async function loadFolderConfigs(tree, source, paths, options) {
    const configs = [];
    for (const path of paths.filter((each) => /(?:^|\/)config\.m?[jt]s$/.test(each))) {
        const file = (0,core_paths/* joinPath */.uJ)(source, path);
        // Most files of this name are code samples.
        if (tree.kind(file) !== 'file' || !/defineAdditionalConfig|themeConfig/.test(tree.read(file).toString()))
            continue;
        try {
            const { value, dependsOn } = await (0,evaluate/* evaluateConfig */.O)(tree, file, options);
            configs.push({ file, folder: (0,core_paths/* parentOf */.gN)(path), values: (0,read_data/* objectAt */.lJ)(value), dependsOn });
        }
        catch (thrown) {
            // VitePress too goes on without one that fails, and it cannot exclude a page.
            if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
                throw thrown;
        }
    }
    return configs.sort((a, b) => a.folder.length - b.folder.length);
}

// EXTERNAL MODULE: ./src/importers/vitepress/heading-ids.ts
var heading_ids = __webpack_require__(6140);
;// CONCATENATED MODULE: ./src/importers/vitepress/markdown-options.ts




/** The part of `dialect.options` that changes how a page is read. */
async function markdownOptions(settings, project) {
    const markdown = (0,read_data/* objectAt */.lJ)(settings.values.markdown);
    const { leftDelimiter, rightDelimiter, left = leftDelimiter, right = rightDelimiter, disable, } = (0,read_data/* objectAt */.lJ)(markdown.attrs);
    const marks = [(0,read_data/* textOf */.b6)(left) ?? '{', (0,read_data/* textOf */.b6)(right) ?? '}'];
    const [sampleId] = (await settings.call('/markdown/anchor/slugify', [[heading_ids/* ID_PROBE */.lG]])) ?? [];
    return {
        aliases: aliasesOf((0,read_data/* objectAt */.lJ)(settings.values.vite, 'resolve').alias, project),
        attributes: markdown.attrs === false || disable === true ? false : marks.join('') === '{}' ? undefined : marks,
        breaks: markdown.breaks === true || undefined,
        heading_ids: typeof sampleId === 'string' ? (0,shared_values/* withoutEmpty */.C2)((0,heading_ids/* idStyleFrom */.Pb)(sampleId)) : undefined,
        line_numbers: markdown.lineNumbers === true || undefined,
    };
}
/** Vite's aliases for folders of the project. They are an object, or a list of `find` and `replacement`. */
function aliasesOf(written, project) {
    const pairs = Array.isArray(written)
        ? (0,shared_values/* objectsOf */.iZ)(written).map(({ find, replacement }) => [find, replacement])
        : Object.entries((0,read_data/* objectAt */.lJ)(written));
    return Object.fromEntries(pairs.flatMap(([name, target]) => {
        if (typeof name !== 'string' || typeof target !== 'string' || /\.\w+$/.test(target))
            return [];
        const folder = /^[./]/.test(target) ? (0,virtual_paths/* pathInTree */.H)(project, target) : undefined;
        return folder === undefined ? [] : [[name.replace(/\/$/, ''), folder || '.']];
    }));
}

// EXTERNAL MODULE: ./src/importers/vitepress/pages.ts
var vitepress_pages = __webpack_require__(89841);
// EXTERNAL MODULE: ./src/importers/shared/branding.ts
var branding = __webpack_require__(45998);
;// CONCATENATED MODULE: ./src/importers/vitepress/passed-over.ts




const HOOKS = /^\/(?:buildEnd|postRender|transform(?:Head|Html|PageData)|markdown\/(?:config|preConfig))$/;
/** What the project has that changes nothing here. */
function passedOver(tree, project, { evaluated, values }) {
    const theme = (0,core_paths/* joinPath */.uJ)(project, '.vitepress/theme');
    const hooks = evaluated.unknown.filter(({ pointer }) => HOOKS.test(pointer));
    const madeSidebars = Object.entries(evaluated.madeBy).filter(([pointer]) => pointer.includes('/themeConfig/sidebar'));
    return [
        ...(tree.kind(theme) === 'folder' ? [`the components and styles in ${theme}`] : []),
        ...(0,doubts/* packagesIn */.jQ)(evaluated, '/vite/plugins').map((name) => `the plugin "${name}"`),
        ...hooks.map(({ pointer }) => `the hook "${pointer.slice(1).replace('/', '.')}"`),
        ...(0,branding/* codeInHead */.T5)((0,header/* headOf */.Uo)(values.head)),
        ...(0,doubts/* gapsIn */.vY)(evaluated, /^\/(?:-|extends|themeConfig(?:\/-)?)$/, 'the config'),
        ...(0,doubts/* gapsIn */.vY)(evaluated, /\/themeConfig\/sidebar/, 'the sidebar'),
        ...new Set(madeSidebars.map(([, name]) => `what "${name}" adds to the sidebar`)),
    ];
}

// EXTERNAL MODULE: ./src/importers/vitepress/sidebars.ts
var vitepress_sidebars = __webpack_require__(68516);
;// CONCATENATED MODULE: ./src/importers/vitepress/translate.ts













async function translate(tree, file, cacheFolder) {
    const project = (0,core_paths/* joinPath */.uJ)(file.slice(0, file.lastIndexOf('.vitepress/')));
    const sandbox = { cacheFolder, workingFolder: packageFolder(tree, project) };
    const settings = await loadSettings(tree, file, sandbox);
    const { values, evaluated } = settings;
    const source = (0,virtual_paths/* pathInTree */.H)(project, (0,read_data/* textOf */.b6)(values.srcDir) ?? '.') ?? project;
    const { publicDir = 'public' } = (0,read_data/* objectAt */.lJ)(values.vite);
    const publicFolder = (0,read_data/* textOf */.b6)(publicDir) && (0,virtual_paths/* pathInTree */.H)(source, String(publicDir));
    const paths = (0,files/* filesBelow */.D)(tree, source);
    const markdown = paths.filter((path) => path.endsWith('.md'));
    const pages = await (0,vitepress_pages/* placePages */.Y)(markdown, settings, file);
    const folderConfigs = await loadFolderConfigs(tree, source, paths, sandbox);
    const languages = languagesOf(values, folderConfigs, pages);
    const [main] = languages;
    const locales = localesOf(languages);
    const options = (0,shared_values/* withoutEmpty */.C2)({
        clean_urls: values.cleanUrls === true || undefined,
        rewrites: pages.rules,
        ...(await markdownOptions(settings, project)),
    });
    const config = (0,shared_values/* withoutEmpty */.C2)({
        dialect: (0,shared_values/* withoutEmpty */.C2)({
            name: 'vitepress',
            base: (0,read_data/* textOf */.b6)(values.base)?.replace(/^\.?\/$/, '') || undefined,
            options,
        }),
        site: (0,header/* siteOf */.zU)(main, [...(0,header/* headOf */.Uo)(values.head), ...(0,header/* headOf */.Uo)(main.values.head)], pages),
        include: markdown.some((path) => (0,file_rules/* hidingRule */.E7)(path)) ? ['**/*.md'] : [],
        exclude: excludesOf(values, project, source),
        follow_symlinks: paths.some((path) => tree.kind((0,core_paths/* joinPath */.uJ)(source, path)) === 'symlink') || undefined,
        folders: publicFolder && tree.kind(publicFolder)
            ? [{ source: (0,files/* pathFrom */.I)(source, publicFolder), type: 'files' }]
            : [],
        locales,
        menus: menusOf(locales ? languages : [main], values, pages),
        sidebar: sidebarOf(languages, folderConfigs, pages),
    });
    const dependsOn = [...evaluated.dependsOn, ...folderConfigs.flatMap((each) => [each.file, ...each.dependsOn])];
    const configFolder = (0,core_paths/* joinPath */.uJ)(project, '.vitepress');
    return {
        source,
        config,
        dependsOn,
        replaces: [
            ...evaluated.dependsOn.filter((path) => (0,core_paths/* pathWithin */.RY)(configFolder, path) !== undefined),
            ...folderConfigs.map((each) => each.file),
        ],
        passedOver: passedOver(tree, project, settings),
    };
}
/** Where `vitepress build` is run from: the nearest folder with a `package.json`. */
function packageFolder(tree, folder) {
    return folder === '' || tree.kind((0,core_paths/* joinPath */.uJ)(folder, 'package.json')) ? folder : packageFolder(tree, (0,core_paths/* parentOf */.gN)(folder));
}
function excludesOf(values, project, source) {
    const output = (0,virtual_paths/* pathInTree */.H)(project, (0,read_data/* textOf */.b6)(values.outDir) ?? '.vitepress/dist');
    const inSource = output === undefined || output.includes('.vitepress') ? undefined : (0,core_paths/* pathWithin */.RY)(source, output);
    const globs = (0,read_data/* textsOf */.CB)(values.srcExclude).map((glob) => {
        const absolute = glob.startsWith('/') ? (0,virtual_paths/* pathInTree */.H)(source, glob) : undefined;
        return absolute === undefined ? glob : (0,files/* pathFrom */.I)(source, absolute);
    });
    return [...globs, ...(inSource ? [inSource] : [])];
}
function menusOf(languages, values, pages) {
    const menus = languages.map((language, index) => {
        const elsewhere = { text: language.label ?? language.tag, items: translationsElsewhere(values) };
        const items = [...(0,header/* menuOf */.f6)(language.theme.nav, pages), ...(0,header/* menuOf */.f6)([elsewhere], pages)];
        const id = index === 0 ? 'primary' : `primary-${codeOf(language, languages).toLowerCase()}`;
        return { id, items, isOwn: index === 0 || language.theme.nav !== languages[0]?.theme.nav };
    });
    const shown = menus.filter(({ items, isOwn }) => isOwn && items.length > 0);
    return Object.fromEntries(shown.map(({ id, items }) => [id, { items }]));
}
function sidebarOf(languages, folderConfigs, pages) {
    const own = languages.filter(({ theme }, index) => index === 0 || theme.sidebar !== languages[0]?.theme.sidebar);
    const deeper = folderConfigs.filter(({ folder }) => languages.every((language) => (0,core_paths/* pathWithin */.RY)(folder, language.folder) === undefined));
    const sidebars = Object.fromEntries([
        ...own.flatMap(({ theme, prefix }) => {
            const all = (0,vitepress_sidebars/* sidebarsOf */.V)(theme.sidebar, prefix, pages);
            // Whatever path a language's sidebar names, only that language's pages see it.
            return all.map(([path, items]) => [path === '/' ? `/${prefix}` : path, items]);
        }),
        ...deeper.flatMap(({ folder, values }) => {
            const prefix = (0,core_paths/* parentOf */.gN)(pages.rewrite((0,core_paths/* joinPath */.uJ)(folder, 'index.md')));
            return (0,vitepress_sidebars/* sidebarsOf */.V)((0,read_data/* objectAt */.lJ)(values.themeConfig).sidebar, prefix, pages);
        }),
    ]);
    return Object.keys(sidebars).join() === '/' ? sidebars['/'] : sidebars;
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
