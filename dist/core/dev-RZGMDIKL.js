import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  readNumber,
  readOptions
} from "./chunk-CBDOY77Q.js";
import {
  printDiagnostics,
  printFailure,
  printLine
} from "./chunk-HS6Y6BQU.js";
import {
  countOf,
  formatDuration
} from "./chunk-ONGJOUYT.js";
import "./chunk-RMTLVHTM.js";
import {
  countPages
} from "./chunk-OXFRG5ZA.js";
import {
  Diagnostics,
  EMITTERS,
  GENERATOR_FILES,
  PageDates,
  checkLocations,
  diagnosticOf,
  locate,
  openStore,
  readSite,
  setUp
} from "./chunk-5KQYF4QS.js";
import {
  isFolder,
  overlap,
  pathFrom
} from "./chunk-P5KYC6YJ.js";
import "./chunk-EAW4CSPE.js";
import "./chunk-W4TOF2VR.js";
import "./chunk-2DCJPQM5.js";
import "./chunk-XSP2R2AJ.js";
import "./chunk-WF4E6TAO.js";
import "./chunk-PIHN5QRV.js";
import {
  packagePath
} from "./chunk-KLTB72HM.js";
import "./chunk-NC7USBA3.js";
import {
  decodeLeniently,
  encodePath,
  splitUrl
} from "./chunk-THG32BEG.js";
import {
  escapeHtml
} from "./chunk-4MJPSXUN.js";
import "./chunk-5DMTEYVN.js";
import "./chunk-ZVY22IGP.js";
import "./chunk-7BF6PTXP.js";
import "./chunk-V3YDBOGZ.js";
import "./chunk-4RHDPBXR.js";
import "./chunk-IR3NELR5.js";
import "./chunk-TRESDJY2.js";
import {
  extensionOf,
  joinPath,
  parentOf
} from "./chunk-VXVBOOZK.js";
import "./chunk-WAYZVMVU.js";
import {
  messageOf,
  systemCodeOf
} from "./chunk-XDSBTOFS.js";
import "./chunk-XOCJGO7E.js";
import {
  DiagnosticError,
  error,
  formatPlace,
  warning
} from "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/serve/preview.ts
import { join } from "node:path";
function openPreview(siteOptions) {
  const options = { drafts: true, ...siteOptions, destination: void 0 };
  const store = openStore(options, locate(options));
  let kept;
  let good;
  let wasRead = false;
  return {
    async refresh(changed) {
      const locations = locate(options);
      const diagnostics = new Diagnostics(locations.cwd);
      const settings = settingsPaths(locations);
      if (!changed || changed.some((path) => settings.some((folder) => overlap(folder, path)))) kept = void 0;
      if (kept) {
        kept.diagnostics.forEach(diagnostics.report);
        diagnostics.root = kept.setup.repository.root;
      } else if (checkLocations(locations, diagnostics.report)) {
        const setup = await diagnostics.attempt(() => setUp(options, locations, diagnostics));
        kept = setup && { setup, dates: new PageDates(setup), diagnostics: diagnostics.sorted() };
      }
      const current = kept;
      store.startRound(changeTest(diagnostics.root, wasRead ? changed : void 0));
      const input = current && await diagnostics.attempt(() => readSite(current.setup, store, current.dates, diagnostics));
      if (input && diagnostics.errors === 0) good = { site: input.site, find: await fileFinder(input) };
      wasRead = input !== void 0;
      const shown = good;
      return {
        ok: diagnostics.errors === 0,
        diagnostics: diagnostics.sorted(),
        basePath: shown?.site.urls.base ?? current?.setup.urls.base ?? "",
        pages: shown ? countPages(shown.site) : 0,
        watch: [
          locations.source,
          locations.publicFolder,
          ...settings,
          ...input ? outsidePaths(input.site, diagnostics.root) : []
        ],
        file: (outputPath) => render(() => shown?.find(outputPath)?.render(), diagnostics)
      };
    }
  };
}
function render(produce, { displayPath }) {
  try {
    const content = produce();
    return content === void 0 ? void 0 : { content };
  } catch (thrown) {
    const diagnostic = diagnosticOf(thrown);
    return { diagnostic: { ...diagnostic, file: diagnostic.file && displayPath(diagnostic.file) } };
  }
}
async function fileFinder(input) {
  const lists = /* @__PURE__ */ new Map();
  for (const emitter of EMITTERS) lists.set(emitter, await emitter.files(input));
  const files = /* @__PURE__ */ new Map();
  return (path) => {
    for (const [emitter, list] of lists) {
      if (files.has(path)) break;
      if (!path.startsWith(emitter.costlyPrefix ?? "")) continue;
      for (const file of list) files.set(file.path, file);
      lists.delete(emitter);
    }
    return files.get(path);
  };
}
function changeTest(root, changed) {
  const paths = changed && new Set(changed.map((path) => pathFrom(root, path).normalize()));
  const isChanged = (path) => !paths || paths.has(path) || path !== "" && isChanged(parentOf(path));
  return isChanged;
}
function settingsPaths({ source, theme, config }) {
  return [join(source, ".zeropress"), theme, config].filter((path) => path !== void 0);
}
function outsidePaths({ current }, root) {
  const generatorFiles = Object.values(GENERATOR_FILES).flat().map((name) => joinPath(parentOf(current.sourceFolder), name));
  const files = /* @__PURE__ */ new Set([...generatorFiles, ...current.copies.keys(), ...current.contents.keys()]);
  for (const { document } of current.contents.values())
    for (const { path } of document.summary.includes) files.add(path);
  if (current.generators.mkdocs) files.add(current.generators.mkdocs.file);
  const isInside = (file) => [current.sourceFolder, current.publicFolder].some((folder) => file.startsWith(`${folder}/`));
  return [...files].filter((file) => !isInside(file)).map((file) => join(root, file));
}

// src/serve/dev-server.ts
import { readFileSync } from "node:fs";
import { createServer } from "node:http";

// src/serve/browsers.ts
import { randomUUID } from "node:crypto";
var MOST_ERRORS_SHOWN = 50;
var Browsers = class {
  status = { revision: randomUUID(), basePath: "", errors: [] };
  streams = /* @__PURE__ */ new Set();
  connect(response) {
    response.writeHead(200, { "Content-Type": "text/event-stream" });
    this.streams.add(response.on("close", () => this.streams.delete(response)));
    this.tell(response);
  }
  announce({ ok, basePath, diagnostics }) {
    const errors = diagnostics.filter(({ severity }) => severity === "error").slice(0, MOST_ERRORS_SHOWN).map((diagnostic) => ({ place: formatPlace(diagnostic), message: diagnostic.message }));
    this.status = { revision: ok ? randomUUID() : this.status.revision, basePath, errors };
    for (const stream of this.streams) this.tell(stream);
  }
  tell(stream) {
    stream.write(`retry: 500
data: ${JSON.stringify(this.status)}

`);
  }
};

// src/serve/listen.ts
import { once } from "node:events";
var LOOPBACK = "127.0.0.1";
var PORTS_TO_TRY = 100;
async function listen(server, firstPort) {
  for (let port = firstPort; ; port++) {
    try {
      await once(server.listen(port, LOOPBACK), "listening");
      return `http://${LOOPBACK}:${server.address().port}`;
    } catch (thrown) {
      if (systemCodeOf(thrown) === "EADDRINUSE" && port < firstPort + PORTS_TO_TRY) continue;
      const message = `The server cannot listen on port ${port} (${messageOf(thrown)}). Choose another with --port.`;
      throw new DiagnosticError(error("dev-port", message));
    }
  }
}
function isLoopbackHost(header) {
  return /^(?:(?:[\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i.test(header ?? "");
}

// src/serve/watcher.ts
import { watch } from "node:fs";
import { dirname as dirname2, join as join3, sep } from "node:path";

// src/serve/watch-plan.ts
import { lstatSync, readdirSync } from "node:fs";
import { dirname, join as join2 } from "node:path";
var WATCHES_TREES = process.platform === "darwin" || process.platform === "win32";
var NOISE = /(?:^|[\\/])(?:(?:node_modules|\.git)(?:[\\/]|$)|(?:\.DS_Store|4913|\.#[^\\/]*|\.[^\\/]+\.sw\w)$)|~$/;
function foldersToWatch(targets) {
  const folders = /* @__PURE__ */ new Map();
  for (const target of targets) {
    let parent = dirname(target);
    while (!folders.has(parent) && !isFolder(parent) && dirname(parent) !== parent) parent = dirname(parent);
    if (!folders.has(parent)) folders.set(parent, false);
    if (!isFolder(target)) continue;
    folders.set(target, WATCHES_TREES);
    if (WATCHES_TREES) continue;
    for (const [path, entry] of walk(target)) if (entry.isDirectory()) folders.set(path, false);
  }
  return folders;
}
function changedSince(target, time) {
  const paths = [target, ...[...walk(target)].map(([path]) => path)];
  return paths.filter((path) => (orUndefined(() => lstatSync(path).ctimeMs) ?? 0) >= time);
}
function* walk(folder) {
  for (const entry of orUndefined(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
    if (NOISE.test(entry.name)) continue;
    const path = join2(folder, entry.name);
    yield [path, entry];
    if (entry.isDirectory()) yield* walk(path);
  }
}
function orUndefined(read) {
  try {
    return read();
  } catch {
    return void 0;
  }
}

// src/serve/watcher.ts
var Watcher = class {
  constructor(onChange, report) {
    this.onChange = onChange;
    this.report = report;
  }
  onChange;
  report;
  targets = /* @__PURE__ */ new Set();
  /** The folders above the targets. */
  ancestors = /* @__PURE__ */ new Set();
  watchers = /* @__PURE__ */ new Map();
  isOutdated = false;
  /** `readAt` is when the targets were read: a new one that has changed since then is told of at once. */
  follow(targets, readAt) {
    const added = targets.filter((target) => !this.targets.has(target));
    const unseen = added.filter((target) => !this.covers(target));
    this.isOutdated ||= added.length > 0 || new Set(targets).size !== this.targets.size;
    this.targets = new Set(targets);
    this.ancestors = new Set(targets.flatMap(ancestorsOf));
    this.catchUp();
    if (unseen.some((target) => changedSince(target, readAt).length > 0)) this.onChange(void 0);
  }
  /** Starts on the folders that have appeared. Call it before reading them, so that no change falls in between. */
  catchUp() {
    if (!this.isOutdated) return;
    this.isOutdated = false;
    const wanted = foldersToWatch(this.targets);
    this.stop((folder) => !wanted.has(folder));
    for (const [folder, recursive] of wanted) if (!this.watchers.has(folder)) this.start(folder, recursive);
  }
  close() {
    this.stop(() => true);
  }
  start(folder, recursive) {
    try {
      const watcher = watch(folder, { recursive }, (event, name) => {
        if (event === "rename" || name === null || !isFolder(join3(folder, name))) this.notice(folder, name);
      });
      this.watchers.set(
        folder,
        watcher.on("error", () => this.notice(folder, null))
      );
    } catch (thrown) {
      if (systemCodeOf(thrown) === "ENOENT") return;
      const cause = messageOf(thrown).replace(/, watch '.*$/s, "");
      const fix = "Check the permissions, or on Linux raise fs.inotify.max_user_watches";
      this.report(warning("dev-watch", `Some edits will go unnoticed (${cause}). ${fix}, and start again.`));
    }
  }
  stop(matches) {
    for (const [folder, watcher] of this.watchers) {
      if (!matches(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }
  notice(folder, name) {
    const path = join3(folder, name ?? "");
    const changed = isFolder(folder) ? path : folder;
    if (changed === path && name !== null && NOISE.test(name)) return;
    if (!this.covers(changed) && !this.ancestors.has(changed)) return;
    if (!this.watchers.has(changed) && !isFolder(changed)) return this.onChange(changed);
    this.stop((watched) => watched === changed || watched.startsWith(changed + sep));
    this.isOutdated = true;
    this.onChange(void 0);
  }
  covers(path) {
    return this.targets.has(path) || ancestorsOf(path).some((folder) => this.targets.has(folder));
  }
};
function ancestorsOf(path) {
  return dirname2(path) === path ? [] : [dirname2(path), ...ancestorsOf(dirname2(path))];
}

// src/serve/live-site.ts
var SETTLE_MILLISECONDS = 10;
var NO_SITE = { ok: false, diagnostics: [], basePath: "", pages: 0, watch: [], file: () => void 0 };
var LiveSite = class {
  constructor(preview, onRefresh, report) {
    this.preview = preview;
    this.onRefresh = onRefresh;
    this.watcher = new Watcher((path) => this.schedule(path), report);
    this.enqueue();
  }
  preview;
  onRefresh;
  state = NO_SITE;
  refreshing = Promise.resolve();
  /** What has changed since the last refresh began. Undefined stands for everything. */
  changed = /* @__PURE__ */ new Set([void 0]);
  timer;
  isClosed = false;
  hasMissedChanges = false;
  watcher;
  /** The site, once no refresh is under way. */
  async current() {
    for (let awaited; awaited !== this.refreshing; ) await (awaited = this.refreshing);
    return this.state;
  }
  async close() {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.refreshing;
    this.watcher.close();
  }
  schedule(path) {
    if (this.isClosed) return;
    this.changed.add(path);
    this.timer ??= setTimeout(() => this.enqueue(), SETTLE_MILLISECONDS);
  }
  enqueue() {
    this.timer = void 0;
    this.refreshing = this.refreshing.then(() => this.refresh());
  }
  async refresh() {
    if (this.changed.size === 0 || this.isClosed) return;
    const isEverything = this.changed.has(void 0) || this.hasMissedChanges;
    this.hasMissedChanges = false;
    const paths = isEverything ? void 0 : [...this.changed].filter((path) => path !== void 0);
    this.changed.clear();
    this.watcher.catchUp();
    const start = Date.now();
    try {
      this.state = await this.preview.refresh(paths);
    } catch (thrown) {
      this.state = { ...this.state, ok: false, diagnostics: [faultOf(thrown)] };
      this.hasMissedChanges = true;
    }
    const milliseconds = Date.now() - start;
    this.watcher.follow(this.state.watch, start + 1);
    this.onRefresh(this.state, milliseconds);
  }
};
function faultOf(thrown) {
  if (thrown instanceof DiagnosticError) return thrown.diagnostic;
  return error("dev-fault", `The preview failed: ${messageOf(thrown)}. Save a file to try again.`);
}

// src/serve/lookup.ts
var PLAIN_NOT_FOUND = '<!doctype html><meta charset="utf-8"><title>Not found</title><h1>Not found</h1>';
function lookUp(site, urlPath) {
  const open = (path2, status) => {
    const found = site.file(path2);
    return found && ("diagnostic" in found ? { status: 500, ...found } : { status, path: path2, content: found.content });
  };
  const notFound = () => open("404.html", 404) ?? { status: 404, path: "404.html", content: PLAIN_NOT_FOUND };
  const [wanted, base] = [decodeLeniently(urlPath), decodeLeniently(site.basePath)];
  if (base !== "" && (wanted === "/" || wanted === base)) {
    return { status: wanted === base ? 301 : 302, location: `${site.basePath}/` };
  }
  if (!wanted.startsWith(`${base}/`)) return notFound();
  const path = wanted.slice(base.length + 1);
  if (path === "" || path.endsWith("/")) return open(`${path}index.html`, 200) ?? notFound();
  const file = open(path, 200) ?? open(`${path}.html`, 200);
  if (file) return file;
  return site.file(`${path}/index.html`) ? { status: 301, location: `${site.basePath}/${encodePath(path)}/` } : notFound();
}

// src/serve/protocol.ts
var SCRIPT_PATH = "/__zeropress/reload.js";
var EVENTS_PATH = "/__zeropress/events";

// ../../../work/main/node_modules/mrmime/index.mjs
var mimes = {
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
  let tmp = ("" + extn).trim().toLowerCase();
  let idx = tmp.lastIndexOf(".");
  return mimes[!~idx ? tmp : tmp.substring(++idx)];
}

// src/serve/respond.ts
var MORE_MEDIA_TYPES = /* @__PURE__ */ new Map([["ico", "image/x-icon"]]);
function sendAnswer(response, answer, status, query) {
  if ("location" in answer) {
    response.writeHead(answer.status, { Location: answer.location + query }).end();
  } else if ("diagnostic" in answer) {
    const text = escapeHtml([formatPlace(answer.diagnostic), answer.diagnostic.message].join("\n"));
    const page = `<!doctype html><title>Error</title><h1>This could not be built</h1><pre style="white-space:pre-wrap">${text}</pre>`;
    send(response, answer.status, "error.html", page + reloadScript(status));
  } else {
    const isPage = /^html?$/.test(extensionOf(answer.path));
    const content = isPage ? Buffer.concat([Buffer.from(answer.content), Buffer.from(reloadScript(status))]) : answer.content;
    send(response, answer.status, answer.path, content);
  }
}
function send(response, status, path, content) {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  const range = status === 200 ? rangeOf(response.req, bytes.length) : void 0;
  const body = range ? bytes.subarray(range.first, range.last + 1) : bytes;
  response.writeHead(range ? 206 : status, {
    "Content-Type": contentTypeOf(extensionOf(path)),
    "Content-Length": body.length,
    "Accept-Ranges": "bytes",
    ...range && { "Content-Range": `bytes ${range.first}-${range.last}/${bytes.length}` }
  });
  response.end(body);
}
function reloadScript({ revision, basePath }) {
  const query = new URLSearchParams({ revision, basePath }).toString();
  return `<script type="module" src="${SCRIPT_PATH}?${escapeHtml(query)}"></script>`;
}
function contentTypeOf(extension) {
  const known = MORE_MEDIA_TYPES.get(extension) ?? lookup(extension);
  const type = typeof known === "string" ? known : "application/octet-stream";
  return type.startsWith("text/") ? `${type}; charset=utf-8` : type;
}
function rangeOf(request, size) {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? "") ?? [];
  const [first, last] = [Number(from), Math.min(to ? Number(to) : size, size - 1)];
  return first <= last ? { first, last } : void 0;
}

// src/serve/dev-server.ts
async function startDevServer(preview, { port, onUpdate, onFault }) {
  const server = createServer();
  const origin = await listen(server, port);
  const browsers = new Browsers();
  const onRefresh = (state, milliseconds) => {
    browsers.announce(state);
    onUpdate({ ...state, url: `${origin}${state.basePath}/`, milliseconds });
  };
  const site = new LiveSite(preview, onRefresh, onFault);
  async function serve(request, response) {
    const { path, query } = splitUrl(request.url ?? "/");
    const answerWith = (answer) => {
      if ("diagnostic" in answer) onFault(answer.diagnostic);
      sendAnswer(response, answer, browsers.status, query);
    };
    response.setHeader("Cache-Control", "no-store");
    try {
      if (!isLoopbackHost(request.headers.host)) send(response, 403, "refused.txt", `Open this site at ${origin}/
`);
      else if (!/^(?:GET|HEAD)$/.test(request.method ?? "")) response.writeHead(405, { Allow: "GET, HEAD" }).end();
      else if (path === EVENTS_PATH) browsers.connect(response);
      else if (path === SCRIPT_PATH) send(response, 200, path, readFileSync(packagePath("dist/dev/reload.js")));
      else answerWith(lookUp(await site.current(), path));
    } catch (thrown) {
      answerWith({ status: 500, diagnostic: faultOf(thrown) });
    }
  }
  server.on("request", serve).on("error", (thrown) => onFault(faultOf(thrown)));
  await site.current();
  return {
    origin,
    async close() {
      await site.close();
      await new Promise((resolve) => server.close(resolve).closeAllConnections());
    }
  };
}

// src/cli/commands/dev.ts
var DEFAULT_PORT = 4e3;
var HIGHEST_PORT = 65535;
async function runDev(args) {
  const port = readNumber(args.flags, "port", HIGHEST_PORT) ?? DEFAULT_PORT;
  const preview = openPreview(readOptions(args));
  await startDevServer(preview, { port, ...terminalLog() });
  return true;
}
function terminalLog() {
  let said = /* @__PURE__ */ new Set();
  let lastUrl;
  const keyOf = ({ file, message }) => JSON.stringify([file, message]);
  const isNew = (diagnostic) => !said.has(keyOf(diagnostic));
  return {
    onUpdate({ ok, diagnostics, pages, milliseconds, url }) {
      printDiagnostics(diagnostics.filter(isNew));
      said = new Set(diagnostics.map(keyOf));
      if (ok) printLine(`${countOf(pages, "page")} ready in ${formatDuration(milliseconds)}.`, "green");
      else printFailure("The site has errors. It updates when they are mended.");
      if (url !== lastUrl) printLine(`Serving at ${url} (Ctrl+C stops)`, "bold");
      lastUrl = url;
    },
    onFault(diagnostic) {
      printDiagnostics([diagnostic].filter(isNew));
      said.add(keyOf(diagnostic));
    }
  };
}
export {
  runDev
};
