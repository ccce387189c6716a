export const id = 1878;
export const ids = [1878];
export const modules = {

/***/ 5799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize)
/* harmony export */ });
/** Computes a value once for each object, and keeps it for as long as that object lives. */
function memoize(compute) {
    const values = new WeakMap();
    return (key) => {
        let value = values.get(key);
        if (value === undefined)
            values.set(key, (value = compute(key)));
        return value;
    };
}


/***/ }),

/***/ 56107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MI: () => (/* binding */ MARKDOWN_EXTENSION),
/* harmony export */   PS: () => (/* binding */ isPrivatePath),
/* harmony export */   RY: () => (/* binding */ pathWithin),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   fN: () => (/* binding */ LONGEST_PATH),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   hs: () => (/* binding */ leavesRoot),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   uJ: () => (/* binding */ joinPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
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
/** The way from `folder` to `path`, with `..` where it must go up. Empty if they are the same. */
function relativePath(folder, path) {
    return pathWithin(folder, path) ?? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${path}`);
}
/** The folders above `path`, nearest first, without the root. */
function* foldersAbove(path) {
    for (let folder = parentOf(path); folder !== ''; folder = parentOf(folder))
        yield folder;
}
/** No file system has a longer path. */
const LONGEST_PATH = 4096;
const MARKDOWN_EXTENSION = /\.(?:mdx?|markdown)$/i;
function isMarkdown(path) {
    return MARKDOWN_EXTENSION.test(path);
}
/** Hidden paths, dependencies and keys are never read or copied, whatever names them. */
function isPrivatePath(path) {
    return /(?:^|\/)(?:\.|(?:node_modules|thumbs\.db)(?:\/|$))|\.(?:key|pem)$/i.test(path);
}


/***/ }),

/***/ 92344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ parseBatch)
});

// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/importers/generators.ts
var generators = __webpack_require__(60625);
;// CONCATENATED MODULE: ./src/importers/load-syntax.ts


/** The options with their dialect's syntax, which as code cannot travel to a worker with them. */
const withSyntax = (0,memoize/* memoize */.B)(async (options) => {
    const { dialect } = options;
    const importer = dialect && (await generators/* GENERATORS */.D[dialect.name].load());
    return { ...options, syntax: (dialect && (await importer?.dialect.syntax(dialect.options))) ?? {} };
});

// EXTERNAL MODULE: ./src/documents/stored-document.ts
var stored_document = __webpack_require__(97877);
;// CONCATENATED MODULE: ./src/documents/parse-batch.ts


/** The same work on the main thread and on a worker. A build that is wholly cached never loads the parser. */
async function parseBatch(tasks, tree, options) {
    const { parseDocument } = await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(2574), __webpack_require__.e(5066), __webpack_require__.e(3179), __webpack_require__.e(8684), __webpack_require__.e(6498), __webpack_require__.e(2367), __webpack_require__.e(1845), __webpack_require__.e(844)]).then(__webpack_require__.bind(__webpack_require__, 61845));
    const parseOptions = await withSyntax(options);
    const documents = [];
    for (const task of tasks)
        documents.push((0,stored_document/* encodeDocument */.K)(await parseDocument(task, tree, parseOptions)));
    return documents;
}


/***/ }),

/***/ 97877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ openDocument),
/* harmony export */   K: () => (/* binding */ encodeDocument)
/* harmony export */ });
const LINE_BREAK = 0x0a;
/** A Document as five lines of JSON, so that each reader decodes only its own. Workers and the cache carry this. */
function encodeDocument({ summary, body }) {
    const { sections, audit, markdown = null, ...html } = body;
    return new TextEncoder().encode([summary, html, sections, audit, markdown].map((part) => `${JSON.stringify(part)}\n`).join(''));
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
    return {
        summary: line(0),
        html: () => line(1),
        sections: () => line(2),
        audit: () => line(3),
        markdown: () => line(4) ?? undefined,
    };
}


/***/ }),

/***/ 60625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ GENERATORS)
/* harmony export */ });
function scripts(name) {
    return ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `${name}.${extension}`);
}
/** Where a folder has two configs, the earlier one is read. */
const GENERATORS = {
    mkdocs: {
        label: 'MkDocs',
        files: ['mkdocs.yml', 'mkdocs.yaml'],
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(100), __webpack_require__.e(298), __webpack_require__.e(5066), __webpack_require__.e(8615)]).then(__webpack_require__.bind(__webpack_require__, 58615))).importer,
    },
    mdbook: {
        label: 'mdBook',
        files: ['book.toml'],
        load: async () => (await __webpack_require__.e(/* import() */ 9496).then(__webpack_require__.bind(__webpack_require__, 39496))).importer,
    },
    docusaurus: {
        label: 'Docusaurus',
        files: scripts('docusaurus.config'),
        load: async () => (await __webpack_require__.e(/* import() */ 7218).then(__webpack_require__.bind(__webpack_require__, 47218))).importer,
    },
    vitepress: {
        label: 'VitePress',
        files: [...scripts('.vitepress/config'), ...scripts('.vitepress/config/index')],
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(5066), __webpack_require__.e(9306)]).then(__webpack_require__.bind(__webpack_require__, 59306))).importer,
    },
    starlight: {
        label: 'Starlight',
        files: scripts('astro.config'),
        load: async () => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(5066), __webpack_require__.e(2947)]).then(__webpack_require__.bind(__webpack_require__, 82947))).importer,
    },
    jekyll: {
        label: 'Jekyll',
        files: ['_config.yml', '_config.yaml', '_config.toml'],
        load: async () => (await __webpack_require__.e(/* import() */ 6739).then(__webpack_require__.bind(__webpack_require__, 46739))).importer,
    },
};


/***/ }),

/***/ 38770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   R4: () => (/* binding */ folderHolds),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45617);



/** Whether the absolute `path` is `folder` or lies below it. */
function folderHolds(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return way !== '..' && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
/** Whether either of two absolute paths holds the other. */
function overlap(a, b) {
    return folderHolds(a, b) || folderHolds(b, a);
}
/** The way from `folder` to the absolute `path`, with `/` between segments. */
function pathFrom(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
/** False too for a path that cannot be looked at. */
function isFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch {
        return false;
    }
}
/** The path with its symbolic links followed, even those that lead to a folder which is not there yet. */
function realPath(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch (thrown) {
        if ((0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c)(thrown) !== 'ENOENT' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path)
            throw thrown;
    }
    const inRealParent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    const isLink = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(inRealParent, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(inRealParent), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(inRealParent))) : inRealParent;
}


/***/ }),

/***/ 17184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ DiskTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56107);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45617);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32740);






const HEAD_BYTES = 512;
/** A folder on disk. Each listing is read once, so open a new tree to see new files. */
class DiskTree {
    origin;
    listings = new Map();
    tracked;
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
    head(path) {
        return this.withFile(path, readHead);
    }
    linkTarget(path) {
        const entry = this.entry(path);
        return entry?.kind === 'symlink' ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(entry.absolutePath).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/') : undefined;
    }
    isTracked(path) {
        this.tracked ??= trackedPaths(this.origin.root);
        return this.tracked.has(path);
    }
    // Paths are found through listings and never handed to the system, so `..` and symlinks lead nowhere.
    entry(path) {
        if (path === '')
            return { name: '', kind: 'folder', absolutePath: this.origin.root };
        if (path.length > _core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .LONGEST_PATH */ .fN)
            return undefined;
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
                const own = absolutePath + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + found.name;
                const twin = listing.get(name);
                // Of two spellings the composed one counts, whichever the system lists first.
                if (twin && found.name !== name)
                    twin.hasTwin = true;
                else
                    listing.set(name, { name, kind: kindOf(found, own), absolutePath: own, hasTwin: twin !== undefined });
            }
        }
        catch (thrown) {
            if ((0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_5__/* .systemCodeOf */ .c)(thrown) !== 'ENOENT')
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
        const reason = (0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .b)(cause).replace(/, \w+ '.*$/s, '');
        const message = `This cannot be read (${reason}). Check that it exists and that its permissions allow reading.`;
        return new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('file-unreadable', message, { file: this.origin.root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + path }));
    }
}
function readHead(absolutePath) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(absolutePath, 'r');
    try {
        const head = Buffer.allocUnsafe(HEAD_BYTES);
        return head.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, head));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
function kindOf(entry, absolutePath) {
    // A listing on Windows calls every reparse point a symlink, OneDrive's files among them.
    const found = entry.isSymbolicLink() ? ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(absolutePath, { throwIfNoEntry: false }) ?? entry) : entry;
    if (found.isFile())
        return 'file';
    if (found.isDirectory())
        return 'folder';
    return found.isSymbolicLink() ? 'symlink' : 'other';
}
function trackedPaths(root) {
    const files = (0,_git_js__WEBPACK_IMPORTED_MODULE_4__/* .gitBytes */ .s0)(root, ['ls-files', '-z'])?.toString().normalize().split('\0') ?? [];
    const paths = new Set(files);
    for (const file of files)
        for (const folder of (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Zv)(file))
            paths.add(folder);
    return paths;
}


/***/ }),

/***/ 32740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D5: () => (/* binding */ gitArguments),
/* harmony export */   Fv: () => (/* binding */ isRefusedForItsOwner),
/* harmony export */   QS: () => (/* binding */ gitLines),
/* harmony export */   _K: () => (/* binding */ gitEnvironment),
/* harmony export */   s0: () => (/* binding */ gitBytes)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56957);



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
/** All the arguments for running git in `folder`. */
function gitArguments(folder, args, env = {}) {
    // In a container job the workspace has another owner, so git refuses to find the repository there. It reads one
    // that is named outright. Older versions would ignore `-c safe.directory`.
    const checkout = (0,_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .checkoutInWorkspace */ .h3)(folder, { ...process.env, ...env });
    const named = checkout === undefined ? [] : ['--git-dir', (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout, '.git'), '--work-tree', checkout];
    // With `-C`, because Windows looks for a program in the child's working directory first.
    return ['-C', folder, ...named, ...args];
}
function runGit(folder, args, { env, input = '' } = {}) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', gitArguments(folder, args, env), {
        env: gitEnvironment(env),
        input,
        maxBuffer: Infinity,
        windowsHide: true,
    });
}
/** What git printed. Undefined if it failed or is not installed. */
function gitBytes(folder, args, options) {
    const { status, stdout } = runGit(folder, args, options);
    return status === 0 ? stdout : undefined;
}
/** Whether `folder` is in a repository that git will not read, because another user owns it. */
function isRefusedForItsOwner(folder, env) {
    // The setting's name is the one part of the message that is the same in every language.
    return String(runGit(folder, ['rev-parse', '--git-dir'], { env }).stderr).includes('safe.directory');
}
/** The lines that git printed: none if it failed. */
function gitLines(folder, args, options) {
    return (gitBytes(folder, args, options)?.toString() ?? '').split(/\r?\n/).filter(Boolean);
}


/***/ }),

/***/ 56957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ workspaceOf),
/* harmony export */   aG: () => (/* binding */ checkoutAround),
/* harmony export */   h3: () => (/* binding */ checkoutInWorkspace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _disk_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38770);



/** The folder that a workflow's job works in, absolute and real. */
function workspaceOf(env) {
    return env.GITHUB_WORKSPACE ? realFolder(env.GITHUB_WORKSPACE) : undefined;
}
/** The nearest folder at or above the absolute `folder` that has a `.git`. */
function checkoutAround(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : checkoutAround((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
/** The checkout around `folder`, if it lies in the workspace. Only the job's own steps can have put one there. */
function checkoutInWorkspace(folder, env) {
    const workspace = workspaceOf(env);
    const real = workspace && realFolder(folder);
    const checkout = real && checkoutAround(real);
    return checkout && (0,_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderHolds */ .R4)(workspace, checkout) ? checkout : undefined;
}
function realFolder(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 69544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ FollowingTree)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _includable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99751);



/** Folders that link to each other would otherwise multiply without end. */
const MOST_LINKS = 4;
/** A tree in which a symlink is what it leads to. One that may not be followed stays a symlink. */
class FollowingTree {
    origin;
    tree;
    known = new Map([['', { real: '', links: 0 }]]);
    constructor(tree) {
        this.tree = tree;
        this.origin = { ...tree.origin, followsSymlinks: true };
    }
    list(folder) {
        return this.tree.list(this.realPath(folder)).map((entry) => {
            return { ...entry, kind: this.kind((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, entry.name)) ?? entry.kind };
        });
    }
    kind(path) {
        const real = this.realPath(path);
        const kind = this.tree.kind(real);
        return kind !== undefined && real !== path && !this.mayReach(real) ? 'symlink' : kind;
    }
    size(path) {
        return this.tree.size(this.readable(path));
    }
    read(path) {
        return this.tree.read(this.readable(path));
    }
    head(path) {
        return this.tree.head(this.readable(path));
    }
    linkTarget(path) {
        return this.tree.linkTarget(path);
    }
    realPath(path) {
        return path.length > _core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .LONGEST_PATH */ .fN ? path : this.resolve(path).real;
    }
    isTracked(path) {
        return this.tree.isTracked(this.realPath(path));
    }
    prefetch(paths) {
        this.tree.prefetch?.(paths.map((path) => this.realPath(path)));
    }
    /** The tree below refuses to read a path that is behind a link. */
    readable(path) {
        return this.kind(path) === 'file' ? this.realPath(path) : path;
    }
    /** A link gives a file a name that hides what it is, so one whose own name is hidden is never reached. */
    mayReach(real) {
        return (0,_includable_js__WEBPACK_IMPORTED_MODULE_2__/* .mayInclude */ .S)(this.tree, real) && !((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(real).startsWith('.') && this.tree.kind(real) === 'file');
    }
    resolve(path) {
        const known = this.known.get(path);
        if (known)
            return known;
        const parent = this.resolve((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path));
        const name = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path);
        const itself = { real: parent.real === '' ? name : `${parent.real}/${name}`, links: parent.links };
        // Known before it is followed, so that a circle of links ends here.
        this.known.set(path, itself);
        const followed = this.follow(itself) ?? itself;
        this.known.set(path, followed);
        return followed;
    }
    follow(link) {
        const written = link.links < MOST_LINKS ? this.tree.linkTarget(link.real) : undefined;
        if (written === undefined || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(written))
            return undefined;
        const { real } = this.resolve((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(link.real), written).normalize());
        const leadsUp = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathWithin */ .RY)(real, link.real) !== undefined;
        return leadsUp || this.tree.kind(real) === undefined ? undefined : { real, links: link.links + 1 };
    }
}


/***/ }),

/***/ 99751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ mayInclude)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28989);


/**
 * Whether a page, or a generator's config, may read the path: nothing outside the repository, no key or `.env`, and
 * a hidden file only if git tracks it. Ask before reading any file that a user's text names.
 */
function mayInclude(tree, path) {
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesRoot */ .hs)(path) || (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .isSecretPath */ ._p)(path))
        return false;
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isPrivatePath */ .PS)(path) && !tree.isTracked(path))
        return false;
    return tree.kind(path) !== 'file' || !(0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .holdsPrivateKey */ .jc)(tree.head(path));
}


/***/ }),

/***/ 28989:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vk: () => (/* binding */ isNamedAsKey),
/* harmony export */   _p: () => (/* binding */ isSecretPath),
/* harmony export */   jc: () => (/* binding */ holdsPrivateKey),
/* harmony export */   og: () => (/* binding */ isCopyOfPage),
/* harmony export */   zW: () => (/* binding */ originalOf)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);

/** Enough of a file to hold its first line. */
const HEAD_BYTES = 256;
/** Endings that make `README.md.png` or `server.pem.pub` a file in its own right, and not a copy. */
const OWN_ENDING = /\.(?:md|mdx|markdown|html?|pdf|a?png|avif|gif|jpe?g|svg|webp|mp[34]|webm|css|[cm]?[jt]sx?|pub|sig|sha\d+|md5)$/i;
/** `plan.md~`, `#plan.md#`, `plan.md.save.1`, `plan.md_old`, `plan.md (copy)`. */
const PAGE_WITH_SUFFIX = /\.(?:mdx?|markdown)(?:[^a-z]|bak$|old$)/i;
const KEY_WITH_SUFFIX = /\.(?:key|pem)(?:[^a-z]|bak$|old$)/i;
const BACKUP_SUFFIX = /(?:\.~\d+~|[~#]|[._-](?:bak|backup|bkp?|copy|old|orig|prev|rej|save?|sw[a-p]|te?mp)(?:[._-]?\d+)?)+$/i;
const KEY_LINE = /^(?:-{4,5} ?BEGIN [A-Z\d ]*PRIVATE KEY|PuTTY-User-Key-File-|AGE-SECRET-KEY-|SSH PRIVATE KEY FILE|Bag Attributes)/;
/** A key, or an editor's copy of one, by its name. */
function isNamedAsKey(path) {
    const name = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path);
    return /\.(?:key|pem)$/i.test(name) || (KEY_WITH_SUFFIX.test(name) && !OWN_ENDING.test(name));
}
/** An editor's or a merge's copy of a page, which may hold a draft's text. */
function isCopyOfPage(path) {
    const name = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path);
    return PAGE_WITH_SUFFIX.test(name) && !OWN_ENDING.test(name);
}
/** The file that `path` is a backup of, or else `path` itself. */
function originalOf(path) {
    return path.replace(BACKUP_SUFFIX, '');
}
/** By its first line. Dropping NUL bytes and the byte order mark lets UTF-16 be read too. */
function holdsPrivateKey(bytes) {
    const head = Buffer.from(bytes.subarray(0, HEAD_BYTES)).toString('latin1');
    return KEY_LINE.test(head.replaceAll('\0', '').replace(/^[\s\xbb-\xff]+/, ''));
}
/** What no config and no page can have read: keys, `.env` files, and git's own store. */
function isSecretPath(path) {
    return isNamedAsKey(path) || /(?:^|\/)(?:\.git(?:\/|$)|\.env(?:rc)?(?:[^a-z]|$))/i.test(path);
}


/***/ })

};
