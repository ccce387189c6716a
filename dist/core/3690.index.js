export const id = 3690;
export const ids = [3690];
export const modules = {

/***/ 73690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runDev: () => (/* binding */ runDev)
});

// EXTERNAL MODULE: ./src/report/result-line.ts
var result_line = __webpack_require__(28024);
// EXTERNAL MODULE: ./src/core/paths.ts
var core_paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/emit/copies.ts
var copies = __webpack_require__(38538);
// EXTERNAL MODULE: ./src/emit/emitters.ts + 10 modules
var emitters = __webpack_require__(18024);
// EXTERNAL MODULE: ./src/output/diagnostics.ts
var diagnostics = __webpack_require__(89657);
// EXTERNAL MODULE: ./src/output/finish-run.ts + 2 modules
var finish_run = __webpack_require__(99879);
// EXTERNAL MODULE: ./src/pipeline/run.ts + 4 modules
var pipeline_run = __webpack_require__(45651);
// EXTERNAL MODULE: ./src/pipeline/setup.ts + 15 modules
var pipeline_setup = __webpack_require__(76955);
// EXTERNAL MODULE: ./src/pipeline/stages.ts + 74 modules
var stages = __webpack_require__(22031);
// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/importers/find-config.ts
var find_config = __webpack_require__(30864);
// EXTERNAL MODULE: ./src/site/versions/dates.ts + 1 modules
var dates = __webpack_require__(75219);
;// CONCATENATED MODULE: ./src/serve/watched-paths.ts




/** A change to one of these means a new config or theme. With no `setup`, it may mend what stopped one. */
function settingsPaths({ source, theme, config, working, cwd }, diagnostics, setup) {
    const own = (0,external_node_path_.join)(source, '.zeropress');
    // A source at the root shares its folder with the working files, which a build beside this one rewrites.
    const ownSettings = own === working ? ['config.json', 'data', 'translations'].map((name) => (0,external_node_path_.join)(own, name)) : [own];
    const imported = setup?.imported ? [setup.imported.layer.file, ...setup.imported.dependsOn] : [];
    const inRepository = [...imported, ...(setup ? (0,find_config/* possibleConfigs */.Bw)(setup.workspace.sourceFolder) : [])].filter((file) => !(0,core_paths/* leavesRoot */.hs)(file));
    const faulty = setup
        ? []
        : diagnostics
            .sorted()
            .flatMap(({ file, line }) => (file === undefined || line === undefined ? [] : (0,external_node_path_.resolve)(cwd, file)));
    return [...ownSettings, theme, config, ...faulty, ...inRepository.map((file) => (0,external_node_path_.join)(diagnostics.root, file))].filter((path) => path !== undefined);
}
/** The site's further folders, and what it reads or looks for outside its folders. */
function sitePaths({ versions, soughtFiles }, root) {
    const inWorkingTree = versions.filter(({ ref }) => ref === undefined);
    const folders = inWorkingTree.flatMap(({ mounts }) => mounts.filter(({ ownTree }) => !ownTree).map(({ folder }) => folder));
    const files = new Set(soughtFiles);
    for (const version of inWorkingTree) {
        for (const file of [...version.copies.keys(), ...version.contents.keys()])
            files.add((0,dates/* realFileOf */.Y)(version, file));
        for (const { document } of version.contents.values())
            for (const { path } of document.summary.includes)
                files.add(path);
    }
    // A link to a folder of the repository needs no watch on all that it holds.
    const isWorthWatching = (file) => !(0,core_paths/* leavesRoot */.hs)(file) &&
        inWorkingTree[0]?.tree.kind(file) !== 'folder' &&
        folders.every((folder) => (0,core_paths/* pathWithin */.RY)(folder, file) === undefined);
    return [...folders, ...[...files].filter(isWorthWatching)]
        .filter((path) => !path.includes('\0'))
        .map((path) => (0,external_node_path_.join)(root, path));
}

;// CONCATENATED MODULE: ./src/serve/preview.ts










/** A site kept in memory for `dev`: a change parses only what it touches, and a file is rendered when asked for. */
function openPreview(options) {
    let store;
    let kept;
    let good;
    let settings = [];
    let wasRead = false;
    return {
        async refresh(changed) {
            const run = await (0,pipeline_run/* startRun */.A)(options, ({ drafts = true }) => ({ drafts, destination: undefined }), store);
            const { diagnostics, locations } = run;
            store = run.store;
            if (!changed || changed.some((path) => settings.some((setting) => (0,disk_paths/* overlap */.EF)(setting, path))))
                kept = undefined;
            if (kept)
                diagnostics.continueFrom(kept.diagnostics);
            else if (diagnostics.errors === 0) {
                const setup = await diagnostics.attempt(() => (0,pipeline_setup/* setUp */.s)(run));
                kept = setup && { setup, diagnostics: diagnostics.copy() };
            }
            // A round that stopped early did not see its changes, so the next one looks at every file.
            store.startRound(changeTest(diagnostics.root, wasRead ? changed : undefined));
            const { site, emitInput } = kept ? await (0,stages/* runStages */.J)(run, { setup: kept.setup }) : {};
            if (site && emitInput && diagnostics.errors === 0)
                good = { site, find: outputFinder(emitInput) };
            wasRead = site !== undefined;
            settings = settingsPaths(locations, diagnostics, kept?.setup);
            const shown = good;
            return {
                ok: diagnostics.errors === 0,
                diagnostics: diagnostics.sorted(),
                basePath: shown?.site.urls.base ?? kept?.setup.urls.base ?? '',
                pages: shown ? (0,finish_run/* countPages */.E)(shown.site) : 0,
                watch: [
                    locations.source,
                    locations.publicFolder,
                    ...settings,
                    ...(site ? sitePaths(site, diagnostics.root) : []),
                ],
                file: (outputPath) => render(shown?.find, outputPath, diagnostics),
            };
        },
    };
}
async function render(find, path, { displayPath }) {
    try {
        const output = await find?.(path);
        return output && { content: await output.render() };
    }
    catch (thrown) {
        const diagnostic = (0,diagnostics/* diagnosticOf */.T)(thrown);
        return { diagnostic: { ...diagnostic, file: diagnostic.file && displayPath(diagnostic.file) } };
    }
}
/** Asks each emitter for its files only once no earlier one has the path. */
function outputFinder(input) {
    const lists = new Map();
    const list = async (emitter) => {
        const outputs = new Map();
        for await (const output of (0,emitters/* planOutputs */.iS)(input, [emitter]))
            outputs.set(output.path, output);
        return outputs;
    };
    return async (path) => {
        // A page that was rendered since may have named another file.
        if (input.renderer.wantedCopies.has(path))
            lists.delete(copies/* copies */.w);
        for (const emitter of emitters/* EMITTERS */.AM.filter(({ costlyPrefix = '' }) => path.startsWith(costlyPrefix))) {
            if (!lists.has(emitter))
                lists.set(emitter, list(emitter));
            const output = (await lists.get(emitter))?.get(path);
            if (output)
                return output;
        }
        return undefined;
    };
}
function changeTest(root, changed) {
    const paths = changed && new Set(changed.map((path) => (0,disk_paths/* pathFrom */.Iw)(root, path).normalize()));
    const isChanged = (path) => !paths || paths.has(path) || (path !== '' && isChanged((0,core_paths/* parentOf */.gN)(path)));
    return isChanged;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(38214);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var core_diagnostic = __webpack_require__(81400);
;// CONCATENATED MODULE: ./src/serve/browsers.ts


const MOST_ERRORS_SHOWN = 50;
/** The open pages, kept informed through server-sent events. */
class Browsers {
    status = { revision: (0,external_node_crypto_.randomUUID)(), basePath: '', errors: [] };
    streams = new Set();
    connect(response) {
        response.writeHead(200, { 'Content-Type': 'text/event-stream' });
        this.streams.add(response.on('close', () => this.streams.delete(response)));
        this.tell(response);
    }
    announce({ ok, basePath, diagnostics }) {
        const errors = diagnostics
            .filter(({ severity }) => severity === 'error')
            .slice(0, MOST_ERRORS_SHOWN)
            .map((diagnostic) => ({ place: (0,core_diagnostic/* formatPlace */.dE)(diagnostic), message: diagnostic.message }));
        this.status = { revision: ok ? (0,external_node_crypto_.randomUUID)() : this.status.revision, basePath, errors };
        for (const stream of this.streams)
            this.tell(stream);
    }
    tell(stream) {
        stream.write(`retry: 500\ndata: ${JSON.stringify(this.status)}\n\n`);
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
;// CONCATENATED MODULE: ./src/serve/listen.ts



const LOOPBACK = '127.0.0.1';
const PORTS_TO_TRY = 100;
/** Listens on loopback, at `firstPort` or the next free one, and answers with the origin. */
async function listen(server, firstPort) {
    for (let port = firstPort;; port++) {
        try {
            await (0,external_node_events_.once)(server.listen(port, LOOPBACK), 'listening');
            return `http://${LOOPBACK}:${server.address().port}`;
        }
        catch (thrown) {
            if ((0,core_thrown/* systemCodeOf */.c)(thrown) === 'EADDRINUSE' && port < firstPort + PORTS_TO_TRY)
                continue;
            const message = `The server cannot listen on port ${port} (${(0,core_thrown/* messageOf */.b)(thrown)}). Choose another with --port.`;
            throw new core_diagnostic/* DiagnosticError */.uo((0,core_diagnostic/* error */.z3)('dev-port', message));
        }
    }
}
/** Another name means that a web site has pointed its own at this machine, to read the drafts. */
function isLoopbackHost(header) {
    return /^(?:(?:[\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i.test(header ?? '');
}

;// CONCATENATED MODULE: ./src/serve/watch-plan.ts



/** There one watcher covers a tree. On Linux, Node imitates that with a watcher for every file. */
const WATCHES_TREES = process.platform === 'darwin' || process.platform === 'win32';
/** What no site depends on: dependencies, git's store, and the scratch files of editors and systems. */
const NOISE = /(?:^|[\\/])(?:(?:node_modules|\.git)(?:[\\/]|$)|(?:\.DS_Store|4913|\.#[^\\/]*|\.[^\\/]+\.sw\w)$)|~$/;
/** The folders to watch so that every change to the targets is seen, each with whether to watch it as a tree. */
function foldersToWatch(targets) {
    const folders = new Map();
    for (const target of targets) {
        // A target can be made, deleted or replaced, and only the folder above it sees that.
        let parent = (0,external_node_path_.dirname)(target);
        while (!folders.has(parent) && !(0,disk_paths/* isFolder */.lQ)(parent) && (0,external_node_path_.dirname)(parent) !== parent)
            parent = (0,external_node_path_.dirname)(parent);
        if (!folders.has(parent))
            folders.set(parent, false);
        if (!(0,disk_paths/* isFolder */.lQ)(target))
            continue;
        folders.set(target, WATCHES_TREES);
        if (WATCHES_TREES)
            continue;
        for (const [path, entry] of walk(target))
            if (entry.isDirectory())
                folders.set(path, false);
    }
    return folders;
}
/** The files and folders at or below a target that changed at `time` or later. */
function changedSince(target, time) {
    const paths = [target, ...[...walk(target)].map(([path]) => path)];
    return paths.filter((path) => (orUndefined(() => (0,external_node_fs_.lstatSync)(path).ctimeMs) ?? 0) >= time);
}
function* walk(folder) {
    for (const entry of orUndefined(() => (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })) ?? []) {
        if (NOISE.test(entry.name))
            continue;
        const path = (0,external_node_path_.join)(folder, entry.name);
        yield [path, entry];
        if (entry.isDirectory())
            yield* walk(path);
    }
}
/** Files come and go while they are looked at. */
function orUndefined(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/serve/watcher.ts






/**
 * Tells of every change to some files and folders, which need not exist yet. It watches folders and not files, so
 * it starts at once on a large site and survives editors that save by renaming.
 */
class Watcher {
    onChange;
    report;
    targets = new Set();
    /** The folders above the targets. */
    ancestors = new Set();
    watchers = new Map();
    isOutdated = false;
    constructor(
    /** `path` is undefined when anything may have changed. */
    onChange, report) {
        this.onChange = onChange;
        this.report = report;
    }
    /** `readAt` is when the targets were read: a new one that has changed since then is told of at once. */
    follow(targets, readAt) {
        const added = targets.filter((target) => !this.targets.has(target));
        const unseen = added.filter((target) => !this.covers(target));
        this.isOutdated ||= added.length > 0 || new Set(targets).size !== this.targets.size;
        this.targets = new Set(targets);
        this.ancestors = new Set(targets.flatMap(ancestorsOf));
        this.catchUp();
        if (unseen.some((target) => changedSince(target, readAt).length > 0))
            this.onChange(undefined);
    }
    /** Starts on the folders that have appeared. Call it before reading them, so that no change falls in between. */
    catchUp() {
        if (!this.isOutdated)
            return;
        this.isOutdated = false;
        const wanted = foldersToWatch(this.targets);
        this.stop((folder) => !wanted.has(folder));
        for (const [folder, recursive] of wanted)
            if (!this.watchers.has(folder))
                this.start(folder, recursive);
    }
    close() {
        this.stop(() => true);
    }
    start(folder, recursive) {
        try {
            const watcher = (0,external_node_fs_.watch)(folder, { recursive }, (event, name) => {
                // Windows says that a folder has changed whenever something in it has.
                if (event === 'rename' || name === null || !(0,disk_paths/* isFolder */.lQ)((0,external_node_path_.join)(folder, name)))
                    this.notice(folder, name);
            });
            this.watchers.set(folder, watcher.on('error', () => this.notice(folder, null)));
        }
        catch (thrown) {
            if ((0,core_thrown/* systemCodeOf */.c)(thrown) === 'ENOENT')
                return;
            const cause = (0,core_thrown/* messageOf */.b)(thrown).replace(/, watch '.*$/s, '');
            const fix = 'Check the permissions, or on Linux raise fs.inotify.max_user_watches';
            this.report((0,core_diagnostic/* warning */.$e)('dev-watch', `Some edits will go unnoticed (${cause}). ${fix}, and start again.`));
        }
    }
    stop(matches) {
        for (const [folder, watcher] of this.watchers) {
            if (!matches(folder))
                continue;
            watcher.close();
            this.watchers.delete(folder);
        }
    }
    notice(folder, name) {
        const path = (0,external_node_path_.join)(folder, name ?? '');
        // A folder's own removal can arrive under any name.
        const changed = (0,disk_paths/* isFolder */.lQ)(folder) ? path : folder;
        if (changed === path && name !== null && NOISE.test(name))
            return;
        if (!this.covers(changed) && !this.ancestors.has(changed))
            return;
        if (!this.watchers.has(changed) && !(0,disk_paths/* isFolder */.lQ)(changed))
            return this.onChange(changed);
        // A watcher stays with the folder that it started on, even when another takes its name.
        this.stop((watched) => watched === changed || watched.startsWith(changed + external_node_path_.sep));
        this.isOutdated = true;
        this.onChange(undefined);
    }
    covers(path) {
        return this.targets.has(path) || ancestorsOf(path).some((folder) => this.targets.has(folder));
    }
}
function ancestorsOf(path) {
    return (0,external_node_path_.dirname)(path) === path ? [] : [(0,external_node_path_.dirname)(path), ...ancestorsOf((0,external_node_path_.dirname)(path))];
}

;// CONCATENATED MODULE: ./src/serve/live-site.ts



/** Long enough for an editor to empty a file and fill it again. */
const SETTLE_MILLISECONDS = 10;
const NO_SITE = {
    ok: false,
    diagnostics: [],
    basePath: '',
    pages: 0,
    watch: [],
    file: async () => undefined,
};
/** A preview that refreshes itself when its files change, one refresh at a time. */
class LiveSite {
    preview;
    onRefresh;
    state = NO_SITE;
    refreshing = Promise.resolve();
    /** What has changed since the last refresh began. Undefined stands for everything. */
    changed = new Set([undefined]);
    timer;
    isClosed = false;
    hasMissedChanges = false;
    watcher;
    constructor(preview, onRefresh, report) {
        this.preview = preview;
        this.onRefresh = onRefresh;
        this.watcher = new Watcher((path) => this.schedule(path), report);
        this.enqueue();
    }
    /** The site, once no refresh is under way. */
    async current() {
        for (let awaited; awaited !== this.refreshing;)
            await (awaited = this.refreshing);
        return this.state;
    }
    async close() {
        this.isClosed = true;
        clearTimeout(this.timer);
        await this.refreshing;
        this.watcher.close();
    }
    schedule(path) {
        if (this.isClosed)
            return;
        this.changed.add(path);
        this.timer ??= setTimeout(() => this.enqueue(), SETTLE_MILLISECONDS);
    }
    enqueue() {
        this.timer = undefined;
        this.refreshing = this.refreshing.then(() => this.refresh());
    }
    async refresh() {
        if (this.changed.size === 0 || this.isClosed)
            return;
        const isEverything = this.changed.has(undefined) || this.hasMissedChanges;
        this.hasMissedChanges = false;
        const paths = isEverything ? undefined : [...this.changed].filter((path) => path !== undefined);
        this.changed.clear();
        this.watcher.catchUp();
        const start = Date.now();
        try {
            this.state = await this.preview.refresh(paths);
        }
        catch (thrown) {
            this.state = { ...this.state, ok: false, diagnostics: [faultOf(thrown)] };
            this.hasMissedChanges = true;
        }
        const milliseconds = Date.now() - start;
        // Before anyone is told, since an edit may follow at once.
        this.watcher.follow(this.state.watch, start + 1);
        this.onRefresh(this.state, milliseconds);
    }
}
function faultOf(thrown) {
    if (thrown instanceof core_diagnostic/* DiagnosticError */.uo)
        return thrown.diagnostic;
    return (0,core_diagnostic/* error */.z3)('dev-fault', `The preview failed: ${(0,core_thrown/* messageOf */.b)(thrown)}. Save a file to try again.`);
}

;// CONCATENATED MODULE: ./src/serve/lookup.ts

const PLAIN_NOT_FOUND = '<!doctype html><meta charset="utf-8"><title>Not found</title><h1>Not found</h1>';
/** What GitHub Pages would answer. Only the site's own files can be reached: no path goes to the disk. */
async function lookUp(site, urlPath) {
    const open = async (path, status) => {
        const found = await site.file(path);
        return found && ('diagnostic' in found ? { status: 500, ...found } : { status, path, content: found.content });
    };
    const notFound = async () => (await open('404.html', 404)) ?? { status: 404, path: '404.html', content: PLAIN_NOT_FOUND };
    const [wanted, base] = [(0,urls/* decodeLeniently */.t4)(urlPath), (0,urls/* decodeLeniently */.t4)(site.basePath)];
    if (base !== '' && (wanted === '/' || wanted === base)) {
        return { status: wanted === base ? 301 : 302, location: `${site.basePath}/` };
    }
    if (!wanted.startsWith(`${base}/`))
        return notFound();
    const path = wanted.slice(base.length + 1);
    if (path === '' || path.endsWith('/'))
        return (await open(`${path}index.html`, 200)) ?? notFound();
    const file = (await open(path, 200)) ?? (await open(`${path}.html`, 200));
    if (file)
        return file;
    return (await site.file(`${path}/index.html`))
        ? { status: 301, location: `${site.basePath}/${(0,urls/* encodePath */.O0)(path)}/` }
        : notFound();
}

;// CONCATENATED MODULE: ./src/serve/protocol.ts
/** Outside every base path. The browser's half is `client/dev/`. */
const SCRIPT_PATH = '/__zeropress/reload.js';
const EVENTS_PATH = '/__zeropress/events';

;// CONCATENATED MODULE: ./node_modules/mrmime/index.mjs
const mimes = {
  "3g2": "video/3gpp2",
  "3gp": "video/3gpp",
  "3gpp": "video/3gpp",
  "3mf": "model/3mf",
  "aac": "audio/aac",
  "ac": "application/pkix-attr-cert",
  "adp": "audio/adpcm",
  "adts": "audio/aac",
  "ai": "application/postscript",
  "aml": "application/automationml-aml+xml",
  "amlx": "application/automationml-amlx+zip",
  "amr": "audio/amr",
  "apng": "image/apng",
  "appcache": "text/cache-manifest",
  "appinstaller": "application/appinstaller",
  "appx": "application/appx",
  "appxbundle": "application/appxbundle",
  "asc": "application/pgp-keys",
  "atom": "application/atom+xml",
  "atomcat": "application/atomcat+xml",
  "atomdeleted": "application/atomdeleted+xml",
  "atomsvc": "application/atomsvc+xml",
  "au": "audio/basic",
  "avci": "image/avci",
  "avcs": "image/avcs",
  "avif": "image/avif",
  "aw": "application/applixware",
  "bdoc": "application/bdoc",
  "bin": "application/octet-stream",
  "bmp": "image/bmp",
  "bpk": "application/octet-stream",
  "btf": "image/prs.btif",
  "btif": "image/prs.btif",
  "buffer": "application/octet-stream",
  "ccxml": "application/ccxml+xml",
  "cdfx": "application/cdfx+xml",
  "cdmia": "application/cdmi-capability",
  "cdmic": "application/cdmi-container",
  "cdmid": "application/cdmi-domain",
  "cdmio": "application/cdmi-object",
  "cdmiq": "application/cdmi-queue",
  "cer": "application/pkix-cert",
  "cgm": "image/cgm",
  "cjs": "application/node",
  "class": "application/java-vm",
  "coffee": "text/coffeescript",
  "conf": "text/plain",
  "cpl": "application/cpl+xml",
  "cpt": "application/mac-compactpro",
  "crl": "application/pkix-crl",
  "css": "text/css",
  "csv": "text/csv",
  "cu": "application/cu-seeme",
  "cwl": "application/cwl",
  "cww": "application/prs.cww",
  "davmount": "application/davmount+xml",
  "dbk": "application/docbook+xml",
  "deb": "application/octet-stream",
  "def": "text/plain",
  "deploy": "application/octet-stream",
  "dib": "image/bmp",
  "disposition-notification": "message/disposition-notification",
  "dist": "application/octet-stream",
  "distz": "application/octet-stream",
  "dll": "application/octet-stream",
  "dmg": "application/octet-stream",
  "dms": "application/octet-stream",
  "doc": "application/msword",
  "dot": "application/msword",
  "dpx": "image/dpx",
  "drle": "image/dicom-rle",
  "dsc": "text/prs.lines.tag",
  "dssc": "application/dssc+der",
  "dtd": "application/xml-dtd",
  "dump": "application/octet-stream",
  "dwd": "application/atsc-dwd+xml",
  "ear": "application/java-archive",
  "ecma": "application/ecmascript",
  "elc": "application/octet-stream",
  "emf": "image/emf",
  "eml": "message/rfc822",
  "emma": "application/emma+xml",
  "emotionml": "application/emotionml+xml",
  "eps": "application/postscript",
  "epub": "application/epub+zip",
  "exe": "application/octet-stream",
  "exi": "application/exi",
  "exp": "application/express",
  "exr": "image/aces",
  "ez": "application/andrew-inset",
  "fdf": "application/fdf",
  "fdt": "application/fdt+xml",
  "fits": "image/fits",
  "g3": "image/g3fax",
  "gbr": "application/rpki-ghostbusters",
  "geojson": "application/geo+json",
  "gif": "image/gif",
  "glb": "model/gltf-binary",
  "gltf": "model/gltf+json",
  "gml": "application/gml+xml",
  "gpx": "application/gpx+xml",
  "gram": "application/srgs",
  "grxml": "application/srgs+xml",
  "gxf": "application/gxf",
  "gz": "application/gzip",
  "h261": "video/h261",
  "h263": "video/h263",
  "h264": "video/h264",
  "heic": "image/heic",
  "heics": "image/heic-sequence",
  "heif": "image/heif",
  "heifs": "image/heif-sequence",
  "hej2": "image/hej2k",
  "held": "application/atsc-held+xml",
  "hjson": "application/hjson",
  "hlp": "application/winhlp",
  "hqx": "application/mac-binhex40",
  "hsj2": "image/hsj2",
  "htm": "text/html",
  "html": "text/html",
  "ics": "text/calendar",
  "ief": "image/ief",
  "ifb": "text/calendar",
  "iges": "model/iges",
  "igs": "model/iges",
  "img": "application/octet-stream",
  "in": "text/plain",
  "ini": "text/plain",
  "ink": "application/inkml+xml",
  "inkml": "application/inkml+xml",
  "ipfix": "application/ipfix",
  "iso": "application/octet-stream",
  "its": "application/its+xml",
  "jade": "text/jade",
  "jar": "application/java-archive",
  "jhc": "image/jphc",
  "jls": "image/jls",
  "jp2": "image/jp2",
  "jpe": "image/jpeg",
  "jpeg": "image/jpeg",
  "jpf": "image/jpx",
  "jpg": "image/jpeg",
  "jpg2": "image/jp2",
  "jpgm": "image/jpm",
  "jpgv": "video/jpeg",
  "jph": "image/jph",
  "jpm": "image/jpm",
  "jpx": "image/jpx",
  "js": "text/javascript",
  "json": "application/json",
  "json5": "application/json5",
  "jsonld": "application/ld+json",
  "jsonml": "application/jsonml+json",
  "jsx": "text/jsx",
  "jt": "model/jt",
  "jxl": "image/jxl",
  "jxr": "image/jxr",
  "jxra": "image/jxra",
  "jxrs": "image/jxrs",
  "jxs": "image/jxs",
  "jxsc": "image/jxsc",
  "jxsi": "image/jxsi",
  "jxss": "image/jxss",
  "kar": "audio/midi",
  "ktx": "image/ktx",
  "ktx2": "image/ktx2",
  "less": "text/less",
  "lgr": "application/lgr+xml",
  "list": "text/plain",
  "litcoffee": "text/coffeescript",
  "log": "text/plain",
  "lostxml": "application/lost+xml",
  "lrf": "application/octet-stream",
  "m1v": "video/mpeg",
  "m21": "application/mp21",
  "m2a": "audio/mpeg",
  "m2t": "video/mp2t",
  "m2ts": "video/mp2t",
  "m2v": "video/mpeg",
  "m3a": "audio/mpeg",
  "m4a": "audio/mp4",
  "m4p": "application/mp4",
  "m4s": "video/iso.segment",
  "ma": "application/mathematica",
  "mads": "application/mads+xml",
  "maei": "application/mmt-aei+xml",
  "man": "text/troff",
  "manifest": "text/cache-manifest",
  "map": "application/json",
  "mar": "application/octet-stream",
  "markdown": "text/markdown",
  "mathml": "application/mathml+xml",
  "mb": "application/mathematica",
  "mbox": "application/mbox",
  "md": "text/markdown",
  "mdx": "text/mdx",
  "me": "text/troff",
  "mesh": "model/mesh",
  "meta4": "application/metalink4+xml",
  "metalink": "application/metalink+xml",
  "mets": "application/mets+xml",
  "mft": "application/rpki-manifest",
  "mid": "audio/midi",
  "midi": "audio/midi",
  "mime": "message/rfc822",
  "mj2": "video/mj2",
  "mjp2": "video/mj2",
  "mjs": "text/javascript",
  "mml": "text/mathml",
  "mods": "application/mods+xml",
  "mov": "video/quicktime",
  "mp2": "audio/mpeg",
  "mp21": "application/mp21",
  "mp2a": "audio/mpeg",
  "mp3": "audio/mpeg",
  "mp4": "video/mp4",
  "mp4a": "audio/mp4",
  "mp4s": "application/mp4",
  "mp4v": "video/mp4",
  "mpd": "application/dash+xml",
  "mpe": "video/mpeg",
  "mpeg": "video/mpeg",
  "mpf": "application/media-policy-dataset+xml",
  "mpg": "video/mpeg",
  "mpg4": "video/mp4",
  "mpga": "audio/mpeg",
  "mpp": "application/dash-patch+xml",
  "mrc": "application/marc",
  "mrcx": "application/marcxml+xml",
  "ms": "text/troff",
  "mscml": "application/mediaservercontrol+xml",
  "msh": "model/mesh",
  "msi": "application/octet-stream",
  "msix": "application/msix",
  "msixbundle": "application/msixbundle",
  "msm": "application/octet-stream",
  "msp": "application/octet-stream",
  "mtl": "model/mtl",
  "mts": "video/mp2t",
  "musd": "application/mmt-usd+xml",
  "mxf": "application/mxf",
  "mxmf": "audio/mobile-xmf",
  "mxml": "application/xv+xml",
  "n3": "text/n3",
  "nb": "application/mathematica",
  "nq": "application/n-quads",
  "nt": "application/n-triples",
  "obj": "model/obj",
  "oda": "application/oda",
  "oga": "audio/ogg",
  "ogg": "audio/ogg",
  "ogv": "video/ogg",
  "ogx": "application/ogg",
  "omdoc": "application/omdoc+xml",
  "onepkg": "application/onenote",
  "onetmp": "application/onenote",
  "onetoc": "application/onenote",
  "onetoc2": "application/onenote",
  "opf": "application/oebps-package+xml",
  "opus": "audio/ogg",
  "otf": "font/otf",
  "owl": "application/rdf+xml",
  "oxps": "application/oxps",
  "p10": "application/pkcs10",
  "p7c": "application/pkcs7-mime",
  "p7m": "application/pkcs7-mime",
  "p7s": "application/pkcs7-signature",
  "p8": "application/pkcs8",
  "pdf": "application/pdf",
  "pfr": "application/font-tdpfr",
  "pgp": "application/pgp-encrypted",
  "pkg": "application/octet-stream",
  "pki": "application/pkixcmp",
  "pkipath": "application/pkix-pkipath",
  "pls": "application/pls+xml",
  "png": "image/png",
  "prc": "model/prc",
  "prf": "application/pics-rules",
  "provx": "application/provenance+xml",
  "ps": "application/postscript",
  "pskcxml": "application/pskc+xml",
  "pti": "image/prs.pti",
  "qt": "video/quicktime",
  "raml": "application/raml+yaml",
  "rapd": "application/route-apd+xml",
  "rdf": "application/rdf+xml",
  "relo": "application/p2p-overlay+xml",
  "rif": "application/reginfo+xml",
  "rl": "application/resource-lists+xml",
  "rld": "application/resource-lists-diff+xml",
  "rmi": "audio/midi",
  "rnc": "application/relax-ng-compact-syntax",
  "rng": "application/xml",
  "roa": "application/rpki-roa",
  "roff": "text/troff",
  "rq": "application/sparql-query",
  "rs": "application/rls-services+xml",
  "rsat": "application/atsc-rsat+xml",
  "rsd": "application/rsd+xml",
  "rsheet": "application/urc-ressheet+xml",
  "rss": "application/rss+xml",
  "rtf": "text/rtf",
  "rtx": "text/richtext",
  "rusd": "application/route-usd+xml",
  "s3m": "audio/s3m",
  "sbml": "application/sbml+xml",
  "scq": "application/scvp-cv-request",
  "scs": "application/scvp-cv-response",
  "sdp": "application/sdp",
  "senmlx": "application/senml+xml",
  "sensmlx": "application/sensml+xml",
  "ser": "application/java-serialized-object",
  "setpay": "application/set-payment-initiation",
  "setreg": "application/set-registration-initiation",
  "sgi": "image/sgi",
  "sgm": "text/sgml",
  "sgml": "text/sgml",
  "shex": "text/shex",
  "shf": "application/shf+xml",
  "shtml": "text/html",
  "sieve": "application/sieve",
  "sig": "application/pgp-signature",
  "sil": "audio/silk",
  "silo": "model/mesh",
  "siv": "application/sieve",
  "slim": "text/slim",
  "slm": "text/slim",
  "sls": "application/route-s-tsid+xml",
  "smi": "application/smil+xml",
  "smil": "application/smil+xml",
  "snd": "audio/basic",
  "so": "application/octet-stream",
  "spdx": "text/spdx",
  "spp": "application/scvp-vp-response",
  "spq": "application/scvp-vp-request",
  "spx": "audio/ogg",
  "sql": "application/sql",
  "sru": "application/sru+xml",
  "srx": "application/sparql-results+xml",
  "ssdl": "application/ssdl+xml",
  "ssml": "application/ssml+xml",
  "stk": "application/hyperstudio",
  "stl": "model/stl",
  "stpx": "model/step+xml",
  "stpxz": "model/step-xml+zip",
  "stpz": "model/step+zip",
  "styl": "text/stylus",
  "stylus": "text/stylus",
  "svg": "image/svg+xml",
  "svgz": "image/svg+xml",
  "swidtag": "application/swid+xml",
  "t": "text/troff",
  "t38": "image/t38",
  "td": "application/urc-targetdesc+xml",
  "tei": "application/tei+xml",
  "teicorpus": "application/tei+xml",
  "text": "text/plain",
  "tfi": "application/thraud+xml",
  "tfx": "image/tiff-fx",
  "tif": "image/tiff",
  "tiff": "image/tiff",
  "toml": "application/toml",
  "tr": "text/troff",
  "trig": "application/trig",
  "ts": "video/mp2t",
  "tsd": "application/timestamped-data",
  "tsv": "text/tab-separated-values",
  "ttc": "font/collection",
  "ttf": "font/ttf",
  "ttl": "text/turtle",
  "ttml": "application/ttml+xml",
  "txt": "text/plain",
  "u3d": "model/u3d",
  "u8dsn": "message/global-delivery-status",
  "u8hdr": "message/global-headers",
  "u8mdn": "message/global-disposition-notification",
  "u8msg": "message/global",
  "ubj": "application/ubjson",
  "uri": "text/uri-list",
  "uris": "text/uri-list",
  "urls": "text/uri-list",
  "vcard": "text/vcard",
  "vrml": "model/vrml",
  "vtt": "text/vtt",
  "vxml": "application/voicexml+xml",
  "war": "application/java-archive",
  "wasm": "application/wasm",
  "wav": "audio/wav",
  "weba": "audio/webm",
  "webm": "video/webm",
  "webmanifest": "application/manifest+json",
  "webp": "image/webp",
  "wgsl": "text/wgsl",
  "wgt": "application/widget",
  "wif": "application/watcherinfo+xml",
  "wmf": "image/wmf",
  "woff": "font/woff",
  "woff2": "font/woff2",
  "wrl": "model/vrml",
  "wsdl": "application/wsdl+xml",
  "wspolicy": "application/wspolicy+xml",
  "x3d": "model/x3d+xml",
  "x3db": "model/x3d+fastinfoset",
  "x3dbz": "model/x3d+binary",
  "x3dv": "model/x3d-vrml",
  "x3dvz": "model/x3d+vrml",
  "x3dz": "model/x3d+xml",
  "xaml": "application/xaml+xml",
  "xav": "application/xcap-att+xml",
  "xca": "application/xcap-caps+xml",
  "xcs": "application/calendar+xml",
  "xdf": "application/xcap-diff+xml",
  "xdssc": "application/dssc+xml",
  "xel": "application/xcap-el+xml",
  "xenc": "application/xenc+xml",
  "xer": "application/patch-ops-error+xml",
  "xfdf": "application/xfdf",
  "xht": "application/xhtml+xml",
  "xhtml": "application/xhtml+xml",
  "xhvml": "application/xv+xml",
  "xlf": "application/xliff+xml",
  "xm": "audio/xm",
  "xml": "text/xml",
  "xns": "application/xcap-ns+xml",
  "xop": "application/xop+xml",
  "xpl": "application/xproc+xml",
  "xsd": "application/xml",
  "xsf": "application/prs.xsf+xml",
  "xsl": "application/xml",
  "xslt": "application/xml",
  "xspf": "application/xspf+xml",
  "xvm": "application/xv+xml",
  "xvml": "application/xv+xml",
  "yaml": "text/yaml",
  "yang": "application/yang",
  "yin": "application/yin+xml",
  "yml": "text/yaml",
  "zip": "application/zip"
};

function lookup(extn) {
	let tmp = ('' + extn).trim().toLowerCase();
	let idx = tmp.lastIndexOf('.');
	return mimes[!~idx ? tmp : tmp.substring(++idx)];
}



// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
;// CONCATENATED MODULE: ./src/serve/respond.ts





const MORE_MEDIA_TYPES = new Map([['ico', 'image/x-icon']]);
/** Every page gets the script that reloads it. */
function sendAnswer(response, answer, status, query) {
    if ('location' in answer) {
        response.writeHead(answer.status, { Location: answer.location + query }).end();
    }
    else if ('diagnostic' in answer) {
        const text = (0,core_escape/* escapeHtml */.ZD)([(0,core_diagnostic/* formatPlace */.dE)(answer.diagnostic), answer.diagnostic.message].join('\n'));
        const page = `<!doctype html><title>Error</title><h1>This could not be built</h1><pre style="white-space:pre-wrap">${text}</pre>`;
        send(response, answer.status, 'error.html', page + reloadScript(status));
    }
    else {
        const isPage = /^html?$/.test((0,core_paths/* extensionOf */.je)(answer.path));
        // A browser runs a script after `</html>` too, so the page's own bytes stay as they are.
        const content = isPage
            ? Buffer.concat([Buffer.from(answer.content), Buffer.from(reloadScript(status))])
            : answer.content;
        send(response, answer.status, answer.path, content);
    }
}
/** `path` decides the media type. */
function send(response, status, path, content) {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const range = status === 200 ? rangeOf(response.req, bytes.length) : undefined;
    const body = range ? bytes.subarray(range.first, range.last + 1) : bytes;
    response.writeHead(range ? 206 : status, {
        'Content-Type': contentTypeOf((0,core_paths/* extensionOf */.je)(path)),
        'Content-Length': body.length,
        'Accept-Ranges': 'bytes',
        ...(range && { 'Content-Range': `bytes ${range.first}-${range.last}/${bytes.length}` }),
    });
    response.end(body);
}
function reloadScript({ revision, basePath }) {
    const query = new URLSearchParams({ revision, basePath }).toString();
    return `<script type="module" src="${SCRIPT_PATH}?${(0,core_escape/* escapeHtml */.ZD)(query)}"></script>`;
}
function contentTypeOf(extension) {
    const known = MORE_MEDIA_TYPES.get(extension) ?? lookup(extension);
    const type = typeof known === 'string' ? known : 'application/octet-stream';
    return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}
/** Browsers need this to seek in a video, and Safari to play one. Any other kind of range gets the whole file. */
function rangeOf(request, size) {
    const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '') ?? [];
    const [first, last] = [Number(from), Math.min(to ? Number(to) : size, size - 1)];
    return first <= last ? { first, last } : undefined;
}

;// CONCATENATED MODULE: ./src/serve/dev-server.ts










/** Resolves after the first refresh, good or bad. Rejects only if no port can be had. */
async function startDevServer(preview, { port, onUpdate, onFault }) {
    const server = (0,external_node_http_.createServer)();
    const origin = await listen(server, port);
    const browsers = new Browsers();
    const onRefresh = (state, milliseconds) => {
        browsers.announce(state);
        onUpdate({ ...state, url: `${origin}${state.basePath}/`, milliseconds });
    };
    const site = new LiveSite(preview, onRefresh, onFault);
    async function serve(request, response) {
        const { path, query } = (0,urls/* splitUrl */.iM)(request.url ?? '/');
        const answerWith = (answer) => {
            if ('diagnostic' in answer)
                onFault(answer.diagnostic);
            sendAnswer(response, answer, browsers.status, query);
        };
        response.setHeader('Cache-Control', 'no-store');
        try {
            if (!isLoopbackHost(request.headers.host))
                send(response, 403, 'refused.txt', `Open this site at ${origin}/\n`);
            else if (!/^(?:GET|HEAD)$/.test(request.method ?? ''))
                response.writeHead(405, { Allow: 'GET, HEAD' }).end();
            else if (path === EVENTS_PATH)
                browsers.connect(response);
            else if (path === SCRIPT_PATH)
                send(response, 200, path, (0,external_node_fs_.readFileSync)((0,package_files/* packagePath */.C)('dist/dev/reload.js')));
            else
                answerWith(await lookUp(await site.current(), path));
        }
        catch (thrown) {
            answerWith({ status: 500, diagnostic: faultOf(thrown) });
        }
    }
    server.on('request', serve).on('error', (thrown) => onFault(faultOf(thrown)));
    await site.current();
    return {
        origin,
        async close() {
            await site.close();
            await new Promise((resolve) => server.close(resolve).closeAllConnections());
        },
    };
}

// EXTERNAL MODULE: ./src/cli/options.ts
var options = __webpack_require__(60776);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/commands/dev.ts





const DEFAULT_PORT = 4000;
const HIGHEST_PORT = 65_535;
/** Returns once the site is served. The server keeps the process alive. */
async function runDev(args) {
    const port = (0,options/* readNumber */.kz)(args.flags, 'port', HIGHEST_PORT) ?? DEFAULT_PORT;
    const preview = openPreview((0,options/* readOptions */.Tt)(args));
    await startDevServer(preview, { port, ...terminalLog() });
    return true;
}
/** Says each problem when it appears, and not again with every edit. */
function terminalLog() {
    let said = new Set();
    let lastUrl;
    const keyOf = ({ file, message }) => JSON.stringify([file, message]);
    const isNew = (diagnostic) => !said.has(keyOf(diagnostic));
    return {
        onUpdate({ ok, diagnostics, pages, milliseconds, url }) {
            (0,terminal/* printDiagnostics */.aE)(diagnostics.filter(isNew));
            said = new Set(diagnostics.map(keyOf));
            if (ok)
                (0,terminal/* printLine */.wi)(`${(0,result_line/* countOf */.pq)(pages, 'page')} ready in ${(0,result_line/* formatDuration */.a3)(milliseconds)}.`, 'green');
            else
                (0,terminal/* printFailure */.eV)('The site has errors. It updates when they are mended.');
            if (url !== lastUrl)
                (0,terminal/* printLine */.wi)(`Serving at ${url} (Ctrl+C stops)`, 'bold');
            lastUrl = url;
        },
        onFault(diagnostic) {
            (0,terminal/* printDiagnostics */.aE)([diagnostic].filter(isNew));
            said.add(keyOf(diagnostic));
        },
    };
}


/***/ }),

/***/ 60776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kf: () => (/* binding */ readChoice),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   kz: () => (/* binding */ readNumber)
/* harmony export */ });
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54661);
/* harmony import */ var _usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14226);


const MOST_WORKERS = 256;
/** The library's options, from the flags and their environment fallbacks. */
function readOptions({ flags }) {
    const settings = (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .readInputs */ .K)((name) => flags.get(name), process.env, (message) => {
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(message);
    });
    const workers = readNumber(flags, 'workers', MOST_WORKERS);
    return {
        ...settings,
        ...(workers !== undefined && { workers }),
        ...(readChoice(flags, 'cache', ['true', 'false']) === 'false' && { cache: false }),
    };
}
function readNumber(flags, name, most) {
    const value = flags.get(name);
    if (!value)
        return undefined;
    if (/^\d+$/.test(value) && Number(value) <= most)
        return Number(value);
    throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`--${name} is "${value}". Give a whole number from 0 to ${most}.`);
}
function readChoice(flags, name, choices) {
    const value = flags.get(name);
    if (!value || choices.includes(value))
        return value || undefined;
    throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`--${name} is "${value}". Choose ${choices.join(' or ')}.`);
}


/***/ }),

/***/ 28024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   ow: () => (/* binding */ resultLine),
/* harmony export */   pq: () => (/* binding */ countOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);


function countOf(count, noun) {
    return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
function formatDuration(milliseconds) {
    return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
/** How a build or a check ended, in one line. */
function resultLine(report, task) {
    const { errors, warnings, destination } = report;
    const counts = [errors > 0 && countOf(errors, 'error'), warnings > 0 && countOf(warnings, 'warning')];
    const problems = counts.filter(Boolean).join(' and ');
    if (!report.ok) {
        const cause = errors === 0 ? `${problems}, which "strict" does not allow` : problems;
        return task === 'check'
            ? `Check failed with ${cause}.`
            : `Build failed with ${cause}. The destination is unchanged.`;
    }
    const pages = countOf(report.pages, 'page');
    const time = formatDuration(report.milliseconds);
    if (destination === null)
        return `Checked ${pages} in ${time}: ${problems || 'no warnings'}.`;
    const size = `${countOf(report.files, 'file')}, ${(0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(report.bytes)}`;
    return `Built ${pages} (${size}) into ${shortPath(destination)} in ${time}${problems && `, with ${problems}`}.`;
}
function shortPath(path) {
    const short = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(process.cwd(), path);
    return short.startsWith('..') || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(short) ? path : short;
}


/***/ })

};
