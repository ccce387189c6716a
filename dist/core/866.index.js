export const id = 866;
export const ids = [866];
export const modules = {

/***/ 7991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ parseBatch)
/* harmony export */ });
/* harmony import */ var _stored_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8006);

/** The same work on the main thread and on a worker. A build that is wholly cached never loads the parser. */
async function parseBatch(tasks, tree, options) {
    const { parseDocument } = await Promise.all(/* import() */[__webpack_require__.e(724), __webpack_require__.e(31), __webpack_require__.e(702), __webpack_require__.e(574), __webpack_require__.e(396), __webpack_require__.e(103)]).then(__webpack_require__.bind(__webpack_require__, 4103));
    const documents = [];
    for (const task of tasks)
        documents.push((0,_stored_document_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeDocument */ .K)(await parseDocument(task, tree, options)));
    return documents;
}


/***/ }),

/***/ 8006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ openDocument),
/* harmony export */   K: () => (/* binding */ encodeDocument)
/* harmony export */ });
const LINE_BREAK = 0x0a;
/** A Document as four lines of JSON, so that each reader decodes only its own. Workers and the cache carry this. */
function encodeDocument({ summary, body }) {
    const { sections, audit, ...html } = body;
    return new TextEncoder().encode([summary, html, sections, audit].map((part) => `${JSON.stringify(part)}\n`).join(''));
}
/** The bytes stay outside the JavaScript heap, which is what lets a large site fit in it. */
function openDocument(encoded) {
    const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.byteLength);
    const line = (index) => {
        let start = 0;
        for (let skipped = 0; skipped < index; skipped++)
            start = bytes.indexOf(LINE_BREAK, start) + 1;
        return JSON.parse(bytes.toString('utf8', start, bytes.indexOf(LINE_BREAK, start)));
    };
    return { summary: line(0), html: () => line(1), sections: () => line(2), audit: () => line(3) };
}


/***/ }),

/***/ 3866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runWorker: () => (/* binding */ runWorker)
});

// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/repository/git-tree.ts
var git_tree = __webpack_require__(9737);
;// CONCATENATED MODULE: ./src/repository/open-tree.ts


function openTree(origin) {
    return origin.kind === 'git' ? new git_tree/* GitTree */.x(origin.root, origin.commit) : new disk_tree/* DiskTree */.C(origin.root);
}

// EXTERNAL MODULE: ./src/build/documents/parse-batch.ts
var parse_batch = __webpack_require__(7991);
;// CONCATENATED MODULE: ./src/build/documents/worker.ts



function runWorker() {
    const { origin, options } = external_node_worker_threads_.workerData;
    const tree = openTree(origin);
    let queue = Promise.resolve();
    external_node_worker_threads_.parentPort?.on('message', ({ batch, tasks }) => {
        queue = queue.then(async () => {
            const answer = { batch, documents: await (0,parse_batch/* parseBatch */.G)(tasks, tree, options) };
            external_node_worker_threads_.parentPort?.postMessage(answer, answer.documents.map(({ buffer }) => buffer));
        });
    });
}


/***/ }),

/***/ 1400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   dE: () => (/* binding */ formatPlace),
/* harmony export */   lm: () => (/* binding */ notice),
/* harmony export */   uo: () => (/* binding */ DiagnosticError),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
function withSeverity(severity) {
    return (code, message, { file, line } = {}) => ({
        code,
        severity,
        message,
        ...(file !== undefined && { file }),
        ...(line !== undefined && { line }),
    });
}
const error = withSeverity('error');
const warning = withSeverity('warning');
const notice = withSeverity('notice');
/** Thrown only where a stage cannot go on. The pipeline turns it back into its diagnostic. */
class DiagnosticError extends Error {
    diagnostic;
    constructor(diagnostic) {
        super(diagnostic.message);
        this.diagnostic = diagnostic;
    }
}
/** `docs/a.md:3`, or an empty string for a problem with no file. */
function formatPlace({ file, line }) {
    if (file === undefined)
        return '';
    return line === undefined ? file : `${file}:${line}`;
}


/***/ }),

/***/ 6107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MI: () => (/* binding */ MARKDOWN_EXTENSION),
/* harmony export */   PS: () => (/* binding */ isPrivatePath),
/* harmony export */   RY: () => (/* binding */ pathWithin),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   hs: () => (/* binding */ leavesRoot),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   uJ: () => (/* binding */ joinPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

// Paths here are relative, with `/` between segments. The root is the empty string.
/** Joins and normalises. The result starts with `..` if it leaves the root. */
function joinPath(...parts) {
    const segments = [];
    for (const part of parts) {
        for (const segment of part.split('/')) {
            if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..')
                segments.pop();
            else if (segment !== '' && segment !== '.')
                segments.push(segment);
        }
    }
    return segments.join('/');
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** In lower case and without the dot. */
function extensionOf(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).slice(1).toLowerCase();
}
function leavesRoot(path) {
    return path === '..' || path.startsWith('../');
}
/** `path` as seen from `folder`, or undefined if it is not inside. */
function pathWithin(folder, path) {
    if (folder === '')
        return leavesRoot(path) ? undefined : path;
    if (path === folder)
        return '';
    return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}
const MARKDOWN_EXTENSION = /\.(?:md|markdown)$/i;
function isMarkdown(path) {
    return MARKDOWN_EXTENSION.test(path);
}
/** Hidden paths, dependencies and keys are never read or copied, whatever names them. */
function isPrivatePath(path) {
    return /(?:^|\/)(?:\.|(?:node_modules|thumbs\.db)(?:\/|$))|\.(?:key|pem)$/i.test(path);
}


/***/ }),

/***/ 5617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ messageOf),
/* harmony export */   c: () => (/* binding */ systemCodeOf)
/* harmony export */ });
/** The message of anything that was thrown. */
function messageOf(thrown) {
    const message = thrown?.message;
    return typeof message === 'string' ? message : String(thrown);
}
/** The operating system's code, such as `ENOSPC`, of anything that was thrown. */
function systemCodeOf(thrown) {
    const code = thrown?.code;
    return typeof code === 'string' ? code : undefined;
}


/***/ }),

/***/ 7184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ DiskTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6107);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5617);





/** A folder on disk. Each listing is read once, so open a new tree to see new files. */
class DiskTree {
    origin;
    listings = new Map();
    constructor(root) {
        this.origin = { kind: 'disk', root };
    }
    list(folder) {
        return [...this.listing(folder).values()].sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    kind(path) {
        return this.entry(path)?.kind;
    }
    size(path) {
        return this.withFile(path, (absolutePath) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolutePath).size);
    }
    read(path) {
        return this.withFile(path, (absolutePath) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolutePath));
    }
    // Paths are found through listings and never handed to the system, so `..` and symlinks lead nowhere.
    entry(path) {
        if (path === '')
            return { name: '', kind: 'folder', absolutePath: this.origin.root };
        return this.listing((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path)).get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path).normalize());
    }
    listing(folder) {
        let listing = this.listings.get(folder);
        if (!listing) {
            const entry = this.entry(folder);
            listing = entry?.kind === 'folder' ? this.readFolder(folder, entry.absolutePath) : new Map();
            this.listings.set(folder, listing);
        }
        return listing;
    }
    readFolder(folder, absolutePath) {
        const listing = new Map();
        try {
            for (const found of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(absolutePath, { withFileTypes: true })) {
                const name = found.name.normalize();
                listing.set(name, { name, kind: kindOf(found), absolutePath: absolutePath + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + found.name });
            }
        }
        catch (thrown) {
            if ((0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCodeOf */ .c)(thrown) !== 'ENOENT')
                throw this.unreadable(folder, thrown);
        }
        return listing;
    }
    withFile(path, use) {
        const entry = this.entry(path);
        if (entry?.kind !== 'file')
            throw this.unreadable(path, 'it is not a file');
        try {
            return use(entry.absolutePath);
        }
        catch (thrown) {
            throw this.unreadable(path, thrown);
        }
    }
    unreadable(path, cause) {
        const reason = (0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .b)(cause).replace(/, \w+ '.*$/s, '');
        const message = `This cannot be read (${reason}). Check that it exists and that its permissions allow reading.`;
        return new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('file-unreadable', message, { file: this.origin.root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + path }));
    }
}
function kindOf(entry) {
    if (entry.isFile())
        return 'file';
    if (entry.isDirectory())
        return 'folder';
    return entry.isSymbolicLink() ? 'symlink' : 'other';
}


/***/ }),

/***/ 9737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ resolveCommit),
/* harmony export */   x: () => (/* binding */ GitTree)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6107);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2740);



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
            listings.set((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path), listing.set(name, { name, kind: KINDS[mode] ?? 'other', id }));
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

/***/ 2740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QS: () => (/* binding */ gitLines),
/* harmony export */   _K: () => (/* binding */ gitEnvironment),
/* harmony export */   s0: () => (/* binding */ gitBytes)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

/** A git hook sets the first few for its own repository; the rest change what a path or an option means. */
const IGNORED_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|(?:GLOB|NOGLOB|ICASE)_PATHSPECS)$/;
/** An environment in which git never prompts, takes no lock and reads no path as a pattern. */
function gitEnvironment(env = {}) {
    const inherited = Object.entries({ ...process.env, ...env }).filter(([name]) => !IGNORED_VARIABLES.test(name));
    return {
        ...Object.fromEntries(inherited),
        GIT_TERMINAL_PROMPT: '0',
        GIT_ASKPASS: '',
        GCM_INTERACTIVE: 'never',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_LITERAL_PATHSPECS: '1',
    };
}
/** What git printed. Undefined if it failed or is not installed. */
function gitBytes(folder, args, { env, input = '' } = {}) {
    // With `-C`, because Windows looks for a program in the child's working directory first.
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-C', folder, ...args], {
        env: gitEnvironment(env),
        input,
        stdio: ['pipe', 'pipe', 'ignore'],
        maxBuffer: Infinity,
        windowsHide: true,
    });
    return status === 0 ? stdout : undefined;
}
/** The lines that git printed: none if it failed. */
function gitLines(folder, args, options) {
    return (gitBytes(folder, args, options)?.toString() ?? '').split(/\r?\n/).filter(Boolean);
}


/***/ })

};
