export const id = 1490;
export const ids = [1490];
export const modules = {

/***/ 32937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   Cy: () => (/* binding */ move),
/* harmony export */   t2: () => (/* binding */ exists),
/* harmony export */   v$: () => (/* binding */ removeFolder),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45617);



/** True for a symbolic link too, wherever it leads. */
function exists(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
}
function sleep(milliseconds) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
/** Renames. Windows refuses while a virus scanner or an indexer has a file open, so there it tries for a while. */
function move(from, to) {
    for (let triesLeft = process.platform === 'win32' ? 40 : 0;; triesLeft--) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        }
        catch (thrown) {
            if (triesLeft === 0 || !['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c)(thrown) ?? ''))
                throw thrown;
            sleep(50);
        }
    }
}
/** For tidying up, where a failure costs nothing because the next build tries again. */
function attempt(action) {
    try {
        action();
    }
    catch {
        // Left for the next build.
    }
}
/** Removes what it can of a folder. It follows no link, and leaves whole any folder that holds a `.git`. */
function removeFolder(folder) {
    attempt(() => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
        if (entries.some(({ name }) => name === '.git'))
            return;
        for (const entry of entries) {
            if (entry.isDirectory())
                removeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name));
            else
                attempt(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name)));
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
    });
}


/***/ }),

/***/ 91490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  build: () => (/* binding */ build),
  check: () => (/* binding */ check),
  isOk: () => (/* binding */ isOk)
});

// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
// EXTERNAL MODULE: ./src/output/destination/disk.ts
var disk = __webpack_require__(32937);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
;// CONCATENATED MODULE: ./src/output/destination/faults.ts


const DISK_FULL = 'the disk is full. Free some space, or choose a destination on another disk';
const NOT_PERMITTED = 'permission was denied. The site is built beside the destination and then swapped in, so allow writing to ' +
    'the destination and to the folder that holds it, and close any program that has it open';
const CLASH = 'a file and a folder have the same path. Rename one of them';
const CAUSES = {
    ENOSPC: DISK_FULL,
    EDQUOT: DISK_FULL,
    EFBIG: 'the file is larger than this disk or this process allows. Make it smaller, or raise the limit',
    EACCES: NOT_PERMITTED,
    EPERM: NOT_PERMITTED,
    EROFS: 'the disk is read-only. Choose another destination',
    EBUSY: 'it is a mount point or in use. Choose a folder inside it, or close the program that has it open',
    EXDEV: 'this file system cannot move it, as with a folder of a container image. Remove it before building',
    ENAMETOOLONG: 'the name is too long for this file system. Shorten it',
    EISDIR: CLASH,
    ENOTDIR: CLASH,
    EEXIST: CLASH,
    ELOOP: 'its symbolic links form a loop. Remove them, or choose another destination',
    ENOENT: 'a folder was removed during the build. Build again',
};
/** `attempt` is what could not be done, as the start of a sentence. */
function explainFault(thrown, attempt, destination) {
    if (thrown instanceof diagnostic/* DiagnosticError */.uo)
        return thrown;
    const cause = CAUSES[(0,core_thrown/* systemCodeOf */.c)(thrown) ?? ''] ?? `${(0,core_thrown/* messageOf */.b)(thrown)}. Check the disk, and build again`;
    return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('destination-unwritable', `${attempt}: ${cause}.`, { file: destination }));
}
function refusal(message, destination) {
    return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('destination-refused', message, { file: destination }));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(90299);
;// CONCATENATED MODULE: ./src/output/destination/owner.ts





/** `machine-pid-start-random`: names one build in a way that lets another tell whether it still runs. */
const OWNER = /^([\da-f]{8})-(\d+)-(\d+)-[\da-f]{8}$/;
function newOwner() {
    return [machine(), process.pid, processStatus(process.pid)?.start ?? 0, (0,external_node_crypto_.randomBytes)(4).toString('hex')].join('-');
}
/** `unknown` for a build on another machine or in another container. */
function stateOf(owner) {
    const [, itsMachine, pid, start] = OWNER.exec(owner) ?? [];
    if (itsMachine !== machine())
        return 'unknown';
    const status = processStatus(Number(pid));
    // The start time tells a process from a later one with the same number.
    if (status)
        return status.start === start && !status.isZombie ? 'running' : 'ended';
    try {
        process.kill(Number(pid), 0);
        return 'running';
    }
    catch (thrown) {
        return (0,core_thrown/* systemCodeOf */.c)(thrown) === 'ESRCH' ? 'ended' : 'running';
    }
}
function machine() {
    return (0,hash/* hashOf */.q)((0,external_node_os_.hostname)(), onLinux(() => (0,external_node_fs_.readlinkSync)('/proc/self/ns/pid')) ?? '').slice(0, 8);
}
function processStatus(pid) {
    const stat = onLinux(() => (0,external_node_fs_.readFileSync)(`/proc/${pid}/stat`, 'latin1'));
    const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields && { isZombie: fields[0] === 'Z', start: fields[19] };
}
function onLinux(read) {
    try {
        return process.platform === 'linux' ? read() : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/output/destination/lock.ts





const POLL_MILLISECONDS = 10;
/** A swap takes milliseconds, so a holder that cannot be asked is taken for dead after this long. */
const PRESUMED_DEAD_MILLISECONDS = 10_000;
const GIVE_UP_MILLISECONDS = 60_000;
/** Runs `action` while no other build changes the destination. */
function withLock(work, action) {
    acquire(work);
    try {
        action();
    }
    finally {
        release(work);
    }
}
/** Does nothing unless this build holds the lock. */
function release(work) {
    (0,disk/* attempt */.CD)(() => (0,disk/* exists */.t2)((0,external_node_path_.join)(work.lock, work.owner)) && (0,disk/* move */.Cy)(work.lock, work.key));
}
// No system renames a folder over one that holds a file, so of several builds exactly one succeeds.
function acquire(work) {
    const firstSeen = new Map();
    for (let misses = 0;; (0,disk/* sleep */.yy)(POLL_MILLISECONDS)) {
        try {
            return (0,external_node_fs_.renameSync)(work.key, work.lock);
        }
        catch (thrown) {
            // The holder may have left just now. If it keeps looking like that, the fault is another.
            if (!(0,disk/* exists */.t2)(work.lock) && ++misses > 50)
                throw thrown;
        }
        const holder = holderOf(work.lock);
        // Still held, after a release that failed.
        if (holder === work.owner)
            return;
        if (!firstSeen.has(holder))
            firstSeen.set(holder, Date.now());
        const waited = Date.now() - (firstSeen.get(holder) ?? 0);
        if (waited > GIVE_UP_MILLISECONDS)
            throw stuck(work.lock);
        const state = holder === '' ? 'ended' : stateOf(holder);
        if (state === 'ended' || (state === 'unknown' && waited > PRESUMED_DEAD_MILLISECONDS)) {
            // Neither step can harm a lock that another build has taken since.
            if (holder !== '')
                (0,disk/* attempt */.CD)(() => (0,external_node_fs_.unlinkSync)((0,external_node_path_.join)(work.lock, holder)));
            (0,disk/* attempt */.CD)(() => (0,external_node_fs_.rmdirSync)(work.lock));
        }
    }
}
function holderOf(lock) {
    let holder = '';
    (0,disk/* attempt */.CD)(() => (holder = (0,external_node_fs_.readdirSync)(lock)[0] ?? ''));
    return holder;
}
function stuck(lock) {
    const message = 'Another build has held this lock on the destination for a minute. Stop it, or delete this folder.';
    return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('destination-locked', message, { file: lock }));
}

;// CONCATENATED MODULE: ./src/output/destination/replaceable.ts



/** The folder that marks a site as ours. */
const MARKER = '_zeropress';
/** What a host needs, and what a file manager leaves in any folder that it shows. */
const ALLOWED_IN_EMPTY = /^(?:\.git|\.gitkeep|CNAME|\.nojekyll|\.DS_Store|\._.*|[Tt]humbs\.db|[Dd]esktop\.ini)$/;
const GENERATOR_TAG = /<meta\s(?=[^<>]*\bname=["']?generator\b)[^<>]*\bcontent=["']?ZeroPress\b/i;
/** Refuses what cannot be swapped by a rename. */
function assertMovable(destination) {
    const found = (0,external_node_fs_.statSync)(destination, { throwIfNoEntry: false });
    if (!found)
        return;
    if (!found.isDirectory()) {
        throw refusal('The destination is a file. Remove it, or choose a folder as the destination.', destination);
    }
    if ((0,external_node_path_.dirname)(destination) === destination || found.dev !== (0,external_node_fs_.statSync)((0,external_node_path_.dirname)(destination)).dev) {
        const message = 'The destination is a mount point, which cannot be replaced in one step. Choose a folder inside it.';
        throw refusal(message, destination);
    }
}
/** Refuses a destination whose replacement would lose something that no build made. */
function assertReplaceable(destination) {
    if (!(0,external_node_fs_.statSync)(destination, { throwIfNoEntry: false }))
        return;
    const others = (0,external_node_fs_.readdirSync)(destination).filter((name) => !ALLOWED_IN_EMPTY.test(name));
    if (others.length > 0 && !isZeroPressSite(destination)) {
        const names = others.sort().slice(0, 3).join(', ') + (others.length > 3 ? ` and ${others.length - 3} more` : '');
        const message = `The destination is not a ZeroPress site, and a build would delete what it holds (${names}). ` +
            'Empty it yourself, or choose another destination.';
        throw refusal(message, destination);
    }
    const nested = findNestedRepository(destination);
    if (nested !== undefined) {
        const message = `The destination holds a git repository, "${(0,external_node_path_.relative)(destination, nested)}", which a build would delete. ` +
            'Move it out, or choose another destination.';
        throw refusal(message, destination);
    }
}
function isZeroPressSite(folder) {
    if ((0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, MARKER), { throwIfNoEntry: false })?.isDirectory())
        return true;
    const index = (0,external_node_path_.join)(folder, 'index.html');
    return ((0,external_node_fs_.lstatSync)(index, { throwIfNoEntry: false })?.isFile() === true && GENERATOR_TAG.test((0,external_node_fs_.readFileSync)(index, 'utf8')));
}
function findNestedRepository(root) {
    const folders = [root];
    for (const folder of folders) {
        for (const entry of (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })) {
            if (entry.name === '.git' && folder !== root)
                return folder;
            if (entry.name !== '.git' && entry.isDirectory())
                folders.push((0,external_node_path_.join)(folder, entry.name));
        }
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
;// CONCATENATED MODULE: ./src/output/destination/site-writer.ts




const UNSAFE_PATH = /(?:^|\/)(?:\.{0,2}|\.git)(?:\/|$)|\0/i;
const WINDOWS_FAULTS = [
    // eslint-disable-next-line no-control-regex
    [/[\\:*?"<>|\x01-\x1f]/, 'Windows allows none of \\ : * ? " < > | in a name, nor a control character'],
    [/[. ](?:\/|$)/, 'Windows drops a dot or a space from the end of a name'],
];
/** Throws a DiagnosticError for a path that would lead out of the site, or that `platform` cannot hold. */
function assertWritable(path, platform = process.platform) {
    const cause = platform === 'win32' ? WINDOWS_FAULTS.find(([pattern]) => pattern.test(path))?.[1] : undefined;
    if (cause === undefined && !UNSAFE_PATH.test(path))
        return;
    const problem = `"${path}" cannot be a file of the site${cause ? `: ${cause}` : ''}.`;
    throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('destination-path', `${problem} Rename it, or change the route that leads to it.`));
}
/** Writes files below the existing folder `root`, and nowhere else. */
function siteWriter(root) {
    const folders = new Set(['']);
    // One level at a time: a recursive mkdir would quietly make `root` again after someone deleted it.
    function makeFolder(folder) {
        if (folders.has(folder))
            return;
        makeFolder((0,paths/* parentOf */.gN)(folder));
        try {
            (0,external_node_fs_.mkdirSync)(`${root}/${folder}`);
        }
        catch (thrown) {
            // `Guides` and `guides` are one folder on macOS and Windows.
            if ((0,core_thrown/* systemCodeOf */.c)(thrown) !== 'EEXIST')
                throw thrown;
        }
        folders.add(folder);
    }
    return (path, content) => {
        assertWritable(path);
        makeFolder((0,paths/* parentOf */.gN)(path));
        (0,external_node_fs_.writeFileSync)(`${root}/${path}`, content);
    };
}

;// CONCATENATED MODULE: ./src/output/destination/work-folder.ts



function workFolderOf(destination, owner) {
    const start = (0,external_node_path_.join)((0,external_node_path_.dirname)(destination), prefixOf(destination));
    const root = start + owner;
    const [next, previous, trash, key] = [
        (0,external_node_path_.join)(root, 'next'),
        (0,external_node_path_.join)(root, 'previous'),
        (0,external_node_path_.join)(root, 'trash'),
        (0,external_node_path_.join)(root, 'key'),
    ];
    return { owner, destination, root, next, previous, trash, key, lock: `${start}lock` };
}
function createWorkFolder(work) {
    (0,external_node_fs_.mkdirSync)(work.next, { recursive: true });
    (0,external_node_fs_.mkdirSync)(work.key);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(work.key, work.owner), '');
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(work.root, '.gitignore'), '*\n');
}
/** The folders of other builds of the same destination, running or not. */
function otherWorkFolders({ destination, owner: own }) {
    const prefix = prefixOf(destination);
    return (0,external_node_fs_.readdirSync)((0,external_node_path_.dirname)(destination), { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && entry.name.startsWith(prefix))
        .map(({ name }) => name.slice(prefix.length))
        .filter((owner) => OWNER.test(owner) && owner !== own)
        .map((owner) => workFolderOf(destination, owner));
}
function prefixOf(destination) {
    return `.zeropress-${(0,external_node_path_.basename)(destination)}-`;
}

;// CONCATENATED MODULE: ./src/output/destination/swap.ts







/** A build on another machine cannot be asked whether it runs, and none takes this long. */
const swap_PRESUMED_DEAD_MILLISECONDS = 30 * 60_000;
/** Puts the new site in place. Whichever step a kill interrupts, `settle` can finish or undo it. Needs the lock. */
function swap(work) {
    const [domain, nextDomain] = [(0,external_node_path_.join)(work.destination, 'CNAME'), (0,external_node_path_.join)(work.next, 'CNAME')];
    if ((0,external_node_fs_.statSync)(domain, { throwIfNoEntry: false })?.isFile() && !(0,disk/* exists */.t2)(nextDomain))
        (0,external_node_fs_.copyFileSync)(domain, nextDomain);
    if ((0,disk/* exists */.t2)(work.destination)) {
        keepAccess(work);
        setAside(work);
    }
    try {
        (0,disk/* move */.Cy)(work.next, work.destination);
        carryGit(work);
    }
    catch (thrown) {
        if ((0,disk/* exists */.t2)(work.destination) && !(0,disk/* exists */.t2)(work.next))
            (0,disk/* move */.Cy)(work.destination, work.next);
        settle(work);
        throw thrown;
    }
    (0,disk/* attempt */.CD)(() => settle(work));
}
/** Whoever could read the folder, such as a web server, still can, and nobody else. */
function keepAccess({ destination, next }) {
    const { mode, uid, gid } = (0,external_node_fs_.statSync)(destination);
    // Only root may give a folder away, and some file systems have no owners or modes at all.
    (0,disk/* attempt */.CD)(() => (0,external_node_fs_.chownSync)(next, -1, gid));
    (0,disk/* attempt */.CD)(() => (0,external_node_fs_.chmodSync)(next, mode & 0o7777));
    (0,disk/* attempt */.CD)(() => (0,external_node_fs_.chownSync)(next, uid, -1));
}
function setAside({ destination, previous }) {
    try {
        (0,disk/* move */.Cy)(destination, previous);
    }
    catch (thrown) {
        if ((0,core_thrown/* systemCodeOf */.c)(thrown) !== 'EXDEV' || (0,disk/* exists */.t2)((0,external_node_path_.join)(destination, '.git')))
            throw thrown;
        // A folder from a lower layer of a container image can be deleted but not moved. The marker goes last, so that
        // the next build still knows a half-deleted site.
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(destination, MARKER), { recursive: true });
        for (const name of (0,external_node_fs_.readdirSync)(destination)) {
            if (name !== MARKER)
                (0,external_node_fs_.rmSync)((0,external_node_path_.join)(destination, name), { recursive: true });
        }
        (0,disk/* removeFolder */.v$)(destination);
    }
}
/** Finishes or undoes the swaps of builds that were killed. Needs the lock. */
function settleOthers(work) {
    otherWorkFolders(work).forEach(settle);
}
function settle(work) {
    const { destination, previous, trash } = work;
    if (!(0,disk/* exists */.t2)(previous))
        return;
    // A script may have made an empty folder in the gap.
    (0,disk/* attempt */.CD)(() => (0,external_node_fs_.rmdirSync)(destination));
    if (!(0,disk/* exists */.t2)(destination))
        return (0,disk/* move */.Cy)(previous, destination);
    carryGit(work);
    (0,disk/* move */.Cy)(previous, trash);
}
function carryGit({ destination, previous }) {
    const [from, to] = [(0,external_node_path_.join)(previous, '.git'), (0,external_node_path_.join)(destination, '.git')];
    if ((0,disk/* exists */.t2)(from) && !(0,disk/* exists */.t2)(to))
        (0,disk/* move */.Cy)(from, to);
}
/** Deletes a work folder, except for what an interrupted swap still needs. */
function discard(work) {
    // Moved first, so that a build wrongly taken for dead fails instead of publishing half a site.
    (0,disk/* attempt */.CD)(() => (0,disk/* move */.Cy)(work.next, `${work.trash}-next`));
    (0,disk/* removeFolder */.v$)((0,disk/* exists */.t2)(work.previous) ? `${work.trash}-next` : work.root);
}
function discardAbandoned(work) {
    for (const other of otherWorkFolders(work)) {
        const state = stateOf(other.owner);
        const age = Date.now() - ((0,external_node_fs_.statSync)(other.root, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
        if (state === 'ended' || (state === 'unknown' && age > swap_PRESUMED_DEAD_MILLISECONDS))
            discard(other);
    }
}

;// CONCATENATED MODULE: ./src/output/destination/open-destination.ts









/** Repairs what a killed build left, and throws a DiagnosticError if the absolute `destination` may not be replaced. */
function openDestination(destination) {
    const work = prepare(destination);
    const write = siteWriter(work.next);
    const abandon = () => cleanUp(work);
    return {
        write(path, content) {
            try {
                write(path, content);
            }
            catch (thrown) {
                throw explainFault(thrown, `"${path}" could not be written`, destination);
            }
        },
        commit() {
            try {
                whenReplaceable(work, () => swap(work));
            }
            catch (thrown) {
                throw explainFault(thrown, 'The destination could not be replaced', destination);
            }
            finally {
                abandon();
            }
        },
        abandon,
    };
}
function prepare(destination) {
    let work;
    try {
        const opened = (work = workFolderOf((0,disk_paths/* realPath */.Ye)(destination), newOwner()));
        assertMovable(opened.destination);
        // Before anything is written, in case the leftovers are what fills the disk.
        (0,disk/* attempt */.CD)(() => discardAbandoned(opened));
        createWorkFolder(opened);
        whenReplaceable(opened, () => undefined);
        return opened;
    }
    catch (thrown) {
        if (work)
            cleanUp(work);
        throw explainFault(thrown, 'The destination could not be prepared', destination);
    }
}
function whenReplaceable(work, action) {
    withLock(work, () => {
        settleOthers(work);
        assertReplaceable(work.destination);
        action();
    });
    (0,disk/* attempt */.CD)(() => discardAbandoned(work));
}
function cleanUp(work) {
    release(work);
    (0,disk/* attempt */.CD)(() => discard(work));
}

// EXTERNAL MODULE: ./src/output/finish-run.ts + 2 modules
var finish_run = __webpack_require__(99879);
// EXTERNAL MODULE: ./src/pipeline/run.ts + 4 modules
var pipeline_run = __webpack_require__(45651);
// EXTERNAL MODULE: ./src/pipeline/stages.ts + 74 modules
var stages = __webpack_require__(22031);
;// CONCATENATED MODULE: ./src/pipeline/build.ts




/** Builds a site. Problems are in the report: this neither throws nor prints. */
async function build(options) {
    const run = await (0,pipeline_run/* startRun */.A)(options, ({ destination }) => ({ destination: destination || '_site' }));
    const { diagnostics, locations } = run;
    if (diagnostics.errors > 0)
        return (0,finish_run/* finishRun */.J)(run, { isOk: false });
    // First, so that an interrupted swap is mended even if this build then fails.
    const destination = await diagnostics.attempt(() => openDestination(locations.destination ?? ''));
    const outcome = await (0,stages/* runStages */.J)(run, { writer: () => (isOk(run) ? destination?.write : undefined) });
    if (isOk(run) && outcome.manifest)
        await diagnostics.attempt(() => destination?.commit());
    destination?.abandon();
    return (0,finish_run/* finishRun */.J)(run, { ...outcome, manifest: isOk(run) ? outcome.manifest : undefined, isOk: isOk(run) });
}
/** Does all that a build does, with the audit, but writes no site. */
async function check(options) {
    const run = await (0,pipeline_run/* startRun */.A)(options, () => ({ audit: true, destination: undefined }));
    const discard = () => undefined;
    const outcome = run.diagnostics.errors > 0 ? {} : await (0,stages/* runStages */.J)(run, { writer: () => discard });
    return (0,finish_run/* finishRun */.J)(run, { ...outcome, isOk: isOk(run) });
}
function isOk({ diagnostics, options }) {
    return diagnostics.errors === 0 && !(options.strict && diagnostics.warnings > 0);
}


/***/ })

};
