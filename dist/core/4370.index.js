export const id = 4370;
export const ids = [4370];
export const modules = {

/***/ 81400:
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

/***/ 45617:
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

/***/ 43282:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runWorker: () => (/* binding */ runWorker)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _source_open_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43578);
/* harmony import */ var _parse_batch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92344);



function runWorker() {
    const { origin, options } = node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData;
    const tree = (0,_source_open_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .openTree */ .r)(origin);
    let queue = Promise.resolve();
    node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.on('message', ({ batch, tasks }) => {
        queue = queue.then(async () => {
            const answer = { batch, documents: await (0,_parse_batch_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBatch */ .G)(tasks, tree, options) };
            node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage(answer, answer.documents.map(({ buffer }) => buffer));
        });
    });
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


/***/ })

};
