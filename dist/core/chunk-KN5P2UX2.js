import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  attempt,
  exists,
  move,
  removeFolder,
  sleep
} from "./chunk-J4GEGN66.js";
import {
  finishRun
} from "./chunk-OXFRG5ZA.js";
import {
  EMITTERS,
  Run
} from "./chunk-5KQYF4QS.js";
import {
  realPath
} from "./chunk-P5KYC6YJ.js";
import {
  hashOf
} from "./chunk-7BF6PTXP.js";
import {
  parentOf
} from "./chunk-VXVBOOZK.js";
import {
  messageOf,
  systemCodeOf
} from "./chunk-XDSBTOFS.js";
import {
  DiagnosticError,
  error,
  warning
} from "./chunk-RT4AM5FN.js";
import {
  formatBytes
} from "./chunk-DWDU5HKQ.js";

// src/output/destination/faults.ts
var DISK_FULL = "the disk is full. Free some space, or choose a destination on another disk";
var NOT_PERMITTED = "permission was denied. The site is built beside the destination and then swapped in, so allow writing to the destination and to the folder that holds it, and close any program that has it open";
var CLASH = "a file and a folder have the same path. Rename one of them";
var CAUSES = {
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  EFBIG: "the file is larger than this disk or this process allows. Make it smaller, or raise the limit",
  EACCES: NOT_PERMITTED,
  EPERM: NOT_PERMITTED,
  EROFS: "the disk is read-only. Choose another destination",
  EBUSY: "it is a mount point or in use. Choose a folder inside it, or close the program that has it open",
  EXDEV: "this file system cannot move it, as with a folder of a container image. Remove it before building",
  ENAMETOOLONG: "the name is too long for this file system. Shorten it",
  EISDIR: CLASH,
  ENOTDIR: CLASH,
  EEXIST: CLASH,
  ELOOP: "its symbolic links form a loop. Remove them, or choose another destination",
  ENOENT: "a folder was removed during the build. Build again"
};
function explainFault(thrown, attempt2, destination) {
  if (thrown instanceof DiagnosticError) return thrown;
  const cause = CAUSES[systemCodeOf(thrown) ?? ""] ?? `${messageOf(thrown)}. Check the disk, and build again`;
  return new DiagnosticError(error("destination-unwritable", `${attempt2}: ${cause}.`, { file: destination }));
}
function refusal(message, destination) {
  return new DiagnosticError(error("destination-refused", message, { file: destination }));
}

// src/output/destination/lock.ts
import { readdirSync, renameSync, rmdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";

// src/output/destination/owner.ts
import { randomBytes } from "node:crypto";
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";
var OWNER = /^([\da-f]{8})-(\d+)-(\d+)-[\da-f]{8}$/;
function newOwner() {
  return [machine(), process.pid, processStatus(process.pid)?.start ?? 0, randomBytes(4).toString("hex")].join("-");
}
function stateOf(owner) {
  const [, itsMachine, pid, start] = OWNER.exec(owner) ?? [];
  if (itsMachine !== machine()) return "unknown";
  const status = processStatus(Number(pid));
  if (status) return status.start === start && !status.isZombie ? "running" : "ended";
  try {
    process.kill(Number(pid), 0);
    return "running";
  } catch (thrown) {
    return systemCodeOf(thrown) === "ESRCH" ? "ended" : "running";
  }
}
function machine() {
  return hashOf(hostname(), onLinux(() => readlinkSync("/proc/self/ns/pid")) ?? "").slice(0, 8);
}
function processStatus(pid) {
  const stat = onLinux(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields && { isZombie: fields[0] === "Z", start: fields[19] };
}
function onLinux(read) {
  try {
    return process.platform === "linux" ? read() : void 0;
  } catch {
    return void 0;
  }
}

// src/output/destination/lock.ts
var POLL_MILLISECONDS = 10;
var PRESUMED_DEAD_MILLISECONDS = 1e4;
var GIVE_UP_MILLISECONDS = 6e4;
function withLock(work, action) {
  acquire(work);
  try {
    action();
  } finally {
    release(work);
  }
}
function release(work) {
  attempt(() => exists(join(work.lock, work.owner)) && move(work.lock, work.key));
}
function acquire(work) {
  const firstSeen = /* @__PURE__ */ new Map();
  for (let misses = 0; ; sleep(POLL_MILLISECONDS)) {
    try {
      return renameSync(work.key, work.lock);
    } catch (thrown) {
      if (!exists(work.lock) && ++misses > 50) throw thrown;
    }
    const holder = holderOf(work.lock);
    if (holder === work.owner) return;
    if (!firstSeen.has(holder)) firstSeen.set(holder, Date.now());
    const waited = Date.now() - (firstSeen.get(holder) ?? 0);
    if (waited > GIVE_UP_MILLISECONDS) throw stuck(work.lock);
    const state = holder === "" ? "ended" : stateOf(holder);
    if (state === "ended" || state === "unknown" && waited > PRESUMED_DEAD_MILLISECONDS) {
      if (holder !== "") attempt(() => unlinkSync(join(work.lock, holder)));
      attempt(() => rmdirSync(work.lock));
    }
  }
}
function holderOf(lock) {
  let holder = "";
  attempt(() => holder = readdirSync(lock)[0] ?? "");
  return holder;
}
function stuck(lock) {
  const message = "Another build has held this lock on the destination for a minute. Stop it, or delete this folder.";
  return new DiagnosticError(error("destination-locked", message, { file: lock }));
}

// src/output/destination/replaceable.ts
import { lstatSync, readdirSync as readdirSync2, readFileSync as readFileSync2, statSync } from "node:fs";
import { dirname, join as join2, relative } from "node:path";
var MARKER = "_zeropress";
var ALLOWED_IN_EMPTY = /* @__PURE__ */ new Set([".git", ".gitkeep", "CNAME"]);
var GENERATOR_TAG = /<meta\s(?=[^<>]*\bname=["']?generator\b)[^<>]*\bcontent=["']?ZeroPress\b/i;
function assertMovable(destination) {
  const found = statSync(destination, { throwIfNoEntry: false });
  if (!found) return;
  if (!found.isDirectory()) {
    throw refusal("The destination is a file. Remove it, or choose a folder as the destination.", destination);
  }
  if (dirname(destination) === destination || found.dev !== statSync(dirname(destination)).dev) {
    const message = "The destination is a mount point, which cannot be replaced in one step. Choose a folder inside it.";
    throw refusal(message, destination);
  }
}
function assertReplaceable(destination) {
  if (!statSync(destination, { throwIfNoEntry: false })) return;
  const others = readdirSync2(destination).filter((name) => !ALLOWED_IN_EMPTY.has(name));
  if (others.length > 0 && !isZeroPressSite(destination)) {
    const names = others.sort().slice(0, 3).join(", ") + (others.length > 3 ? ` and ${others.length - 3} more` : "");
    const message = `The destination is not a ZeroPress site, and a build would delete what it holds (${names}). Empty it yourself, or choose another destination.`;
    throw refusal(message, destination);
  }
  const nested = findNestedRepository(destination);
  if (nested !== void 0) {
    const message = `The destination holds a git repository, "${relative(destination, nested)}", which a build would delete. Move it out, or choose another destination.`;
    throw refusal(message, destination);
  }
}
function isZeroPressSite(folder) {
  if (lstatSync(join2(folder, MARKER), { throwIfNoEntry: false })?.isDirectory()) return true;
  const index = join2(folder, "index.html");
  return lstatSync(index, { throwIfNoEntry: false })?.isFile() === true && GENERATOR_TAG.test(readFileSync2(index, "utf8"));
}
function findNestedRepository(root) {
  const folders = [root];
  for (const folder of folders) {
    for (const entry of readdirSync2(folder, { withFileTypes: true })) {
      if (entry.name === ".git" && folder !== root) return folder;
      if (entry.name !== ".git" && entry.isDirectory()) folders.push(join2(folder, entry.name));
    }
  }
  return void 0;
}

// src/output/destination/site-writer.ts
import { mkdirSync, writeFileSync } from "node:fs";
var UNSAFE_PATH = /(?:^|\/)(?:\.{0,2}|\.git)(?:\/|$)|\0/i;
var UNSAFE_ON_WINDOWS = /[\\:]|[. ](?:\/|$)/;
function siteWriter(root) {
  const folders = /* @__PURE__ */ new Set([""]);
  function makeFolder(folder) {
    if (folders.has(folder)) return;
    makeFolder(parentOf(folder));
    try {
      mkdirSync(`${root}/${folder}`);
    } catch (thrown) {
      if (systemCodeOf(thrown) !== "EEXIST") throw thrown;
    }
    folders.add(folder);
  }
  return (path, content) => {
    if (UNSAFE_PATH.test(path) || process.platform === "win32" && UNSAFE_ON_WINDOWS.test(path)) {
      const message = `"${path}" cannot be a file of the site. Rename it, or change the route that leads to it.`;
      throw new DiagnosticError(error("destination-path", message));
    }
    makeFolder(parentOf(path));
    writeFileSync(`${root}/${path}`, content);
  };
}

// src/output/destination/swap.ts
import { copyFileSync, mkdirSync as mkdirSync3, readdirSync as readdirSync4, rmdirSync as rmdirSync2, rmSync, statSync as statSync2 } from "node:fs";
import { join as join4 } from "node:path";

// src/output/destination/work-folder.ts
import { mkdirSync as mkdirSync2, readdirSync as readdirSync3, writeFileSync as writeFileSync2 } from "node:fs";
import { basename, dirname as dirname2, join as join3 } from "node:path";
function workFolderOf(destination, owner) {
  const start = join3(dirname2(destination), prefixOf(destination));
  const root = start + owner;
  const [next, previous, trash, key] = [
    join3(root, "next"),
    join3(root, "previous"),
    join3(root, "trash"),
    join3(root, "key")
  ];
  return { owner, destination, root, next, previous, trash, key, lock: `${start}lock` };
}
function createWorkFolder(work) {
  mkdirSync2(work.next, { recursive: true });
  mkdirSync2(work.key);
  writeFileSync2(join3(work.key, work.owner), "");
  writeFileSync2(join3(work.root, ".gitignore"), "*\n");
}
function otherWorkFolders({ destination, owner: own }) {
  const prefix = prefixOf(destination);
  return readdirSync3(dirname2(destination), { withFileTypes: true }).filter((entry) => entry.isDirectory() && entry.name.startsWith(prefix)).map(({ name }) => name.slice(prefix.length)).filter((owner) => OWNER.test(owner) && owner !== own).map((owner) => workFolderOf(destination, owner));
}
function prefixOf(destination) {
  return `.zeropress-${basename(destination)}-`;
}

// src/output/destination/swap.ts
var PRESUMED_DEAD_MILLISECONDS2 = 30 * 6e4;
function swap(work) {
  const [domain, nextDomain] = [join4(work.destination, "CNAME"), join4(work.next, "CNAME")];
  if (statSync2(domain, { throwIfNoEntry: false })?.isFile() && !exists(nextDomain)) copyFileSync(domain, nextDomain);
  if (exists(work.destination)) setAside(work);
  try {
    move(work.next, work.destination);
    carryGit(work);
  } catch (thrown) {
    if (exists(work.destination) && !exists(work.next)) move(work.destination, work.next);
    settle(work);
    throw thrown;
  }
  attempt(() => settle(work));
}
function setAside({ destination, previous }) {
  try {
    move(destination, previous);
  } catch (thrown) {
    if (systemCodeOf(thrown) !== "EXDEV" || exists(join4(destination, ".git"))) throw thrown;
    mkdirSync3(join4(destination, MARKER), { recursive: true });
    for (const name of readdirSync4(destination)) {
      if (name !== MARKER) rmSync(join4(destination, name), { recursive: true });
    }
    removeFolder(destination);
  }
}
function settleOthers(work) {
  otherWorkFolders(work).forEach(settle);
}
function settle(work) {
  const { destination, previous, trash } = work;
  if (!exists(previous)) return;
  attempt(() => rmdirSync2(destination));
  if (!exists(destination)) return move(previous, destination);
  carryGit(work);
  move(previous, trash);
}
function carryGit({ destination, previous }) {
  const [from, to] = [join4(previous, ".git"), join4(destination, ".git")];
  if (exists(from) && !exists(to)) move(from, to);
}
function discard(work) {
  attempt(() => move(work.next, `${work.trash}-next`));
  removeFolder(exists(work.previous) ? `${work.trash}-next` : work.root);
}
function discardAbandoned(work) {
  for (const other of otherWorkFolders(work)) {
    const state = stateOf(other.owner);
    const age = Date.now() - (statSync2(other.root, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
    if (state === "ended" || state === "unknown" && age > PRESUMED_DEAD_MILLISECONDS2) discard(other);
  }
}

// src/output/destination/open-destination.ts
function openDestination(destination) {
  const work = prepare(destination);
  const write = siteWriter(work.next);
  const abandon = () => cleanUp(work);
  return {
    write(path, content) {
      try {
        write(path, content);
      } catch (thrown) {
        throw explainFault(thrown, `"${path}" could not be written`, destination);
      }
    },
    commit() {
      try {
        whenReplaceable(work, () => swap(work));
      } catch (thrown) {
        throw explainFault(thrown, "The destination could not be replaced", destination);
      } finally {
        abandon();
      }
    },
    abandon
  };
}
function prepare(destination) {
  let work;
  try {
    const opened = work = workFolderOf(realPath(destination), newOwner());
    assertMovable(opened.destination);
    attempt(() => discardAbandoned(opened));
    createWorkFolder(opened);
    whenReplaceable(opened, () => void 0);
    return opened;
  } catch (thrown) {
    if (work) cleanUp(work);
    throw explainFault(thrown, "The destination could not be prepared", destination);
  }
}
function whenReplaceable(work, action) {
  withLock(work, () => {
    settleOthers(work);
    assertReplaceable(work.destination);
    action();
  });
  attempt(() => discardAbandoned(work));
}
function cleanUp(work) {
  release(work);
  attempt(() => discard(work));
}

// src/pipeline/write-site.ts
var PAGES_LIMIT_BYTES = 1e9;
var NEAR_LIMIT = 0.9;
function writeSite(input, write, run) {
  return run.diagnostics.attempt(() => writeFiles(input, write, run));
}
async function writeFiles(input, write, { diagnostics, options }) {
  const manifest = [];
  const claimed = input.site.table.size;
  let totalBytes = 0;
  for (const emitter of EMITTERS) {
    for (const file of await emitter.files(input)) {
      const content = file.render();
      const bytes = typeof content === "string" ? Buffer.from(content) : content;
      write(file.path, bytes);
      totalBytes += bytes.length;
      manifest.push({
        path: file.path,
        sha256: hashOf(bytes),
        bytes: bytes.length,
        source: file.source && diagnostics.displayPath(file.source)
      });
      options.onProgress?.({ stage: "write", done: manifest.length, total: Math.max(claimed, manifest.length) });
    }
  }
  if (totalBytes >= NEAR_LIMIT * PAGES_LIMIT_BYTES) {
    const largest = manifest.reduce((a, b) => b.bytes > a.bytes ? b : a);
    const message = `The site is ${formatBytes(totalBytes)}, and GitHub Pages allows 1 GB. Its largest file is ${largest.path} (${formatBytes(largest.bytes)}). Move large files elsewhere, or turn copy-markdown-source off.`;
    diagnostics.report(warning("site-size", message));
  }
  return manifest;
}

// src/pipeline/build.ts
async function build(options) {
  const run = new Run({ ...options, destination: options.destination || "_site" });
  const { diagnostics, locations } = run;
  const destination = run.isLocated ? await diagnostics.attempt(() => openDestination(locations.destination ?? "")) : void 0;
  const input = await run.read();
  const manifest = destination && input && run.ok ? await writeSite(input, destination.write, run) : void 0;
  if (run.ok) await diagnostics.attempt(() => manifest && destination?.commit());
  destination?.abandon();
  return finishRun(run, input?.site, run.ok ? manifest : void 0);
}
async function check(options) {
  const run = new Run({ ...options, audit: true, destination: void 0 });
  const input = await run.read();
  const discard2 = () => void 0;
  const manifest = input && await writeSite(input, discard2, run);
  return finishRun(run, input?.site, manifest);
}

export {
  build,
  check
};
