import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  nameOf,
  parentOf
} from "./chunk-VXVBOOZK.js";
import {
  messageOf,
  systemCodeOf
} from "./chunk-XDSBTOFS.js";
import {
  DiagnosticError,
  error
} from "./chunk-RT4AM5FN.js";

// src/repository/disk-tree.ts
import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { sep } from "node:path";

// src/repository/git.ts
import { spawnSync } from "node:child_process";
var IGNORED_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|(?:GLOB|NOGLOB|ICASE)_PATHSPECS)$/;
function gitEnvironment(env = {}) {
  const inherited = Object.entries({ ...process.env, ...env }).filter(([name]) => !IGNORED_VARIABLES.test(name));
  return {
    ...Object.fromEntries(inherited),
    GIT_TERMINAL_PROMPT: "0",
    GIT_ASKPASS: "",
    GCM_INTERACTIVE: "never",
    GIT_OPTIONAL_LOCKS: "0",
    GIT_LITERAL_PATHSPECS: "1"
  };
}
function gitBytes(folder, args, { env, input = "" } = {}) {
  const { status, stdout } = spawnSync("git", ["-C", folder, ...args], {
    env: gitEnvironment(env),
    input,
    stdio: ["pipe", "pipe", "ignore"],
    maxBuffer: Infinity,
    windowsHide: true
  });
  return status === 0 ? stdout : void 0;
}
function gitLines(folder, args, options) {
  return (gitBytes(folder, args, options)?.toString() ?? "").split(/\r?\n/).filter(Boolean);
}

// src/repository/disk-tree.ts
var HEAD_BYTES = 512;
var DiskTree = class {
  origin;
  listings = /* @__PURE__ */ new Map();
  tracked;
  constructor(root) {
    this.origin = { kind: "disk", root };
  }
  list(folder) {
    return [...this.listing(folder).values()].sort((a, b) => a.name < b.name ? -1 : 1);
  }
  kind(path) {
    return this.entry(path)?.kind;
  }
  size(path) {
    return this.withFile(path, (absolutePath) => statSync(absolutePath).size);
  }
  read(path) {
    return this.withFile(path, (absolutePath) => readFileSync(absolutePath));
  }
  head(path) {
    return this.withFile(path, readHead);
  }
  isTracked(path) {
    this.tracked ??= new Set(gitBytes(this.origin.root, ["ls-files", "-z"])?.toString().normalize().split("\0"));
    return this.tracked.has(path);
  }
  // Paths are found through listings and never handed to the system, so `..` and symlinks lead nowhere.
  entry(path) {
    if (path === "") return { name: "", kind: "folder", absolutePath: this.origin.root };
    return this.listing(parentOf(path)).get(nameOf(path).normalize());
  }
  listing(folder) {
    let listing = this.listings.get(folder);
    if (!listing) {
      const entry = this.entry(folder);
      listing = entry?.kind === "folder" ? this.readFolder(folder, entry.absolutePath) : /* @__PURE__ */ new Map();
      this.listings.set(folder, listing);
    }
    return listing;
  }
  readFolder(folder, absolutePath) {
    const listing = /* @__PURE__ */ new Map();
    try {
      for (const found of readdirSync(absolutePath, { withFileTypes: true })) {
        const name = found.name.normalize();
        listing.set(name, { name, kind: kindOf(found), absolutePath: absolutePath + sep + found.name });
      }
    } catch (thrown) {
      if (systemCodeOf(thrown) !== "ENOENT") throw this.unreadable(folder, thrown);
    }
    return listing;
  }
  withFile(path, use) {
    const entry = this.entry(path);
    if (entry?.kind !== "file") throw this.unreadable(path, "it is not a file");
    try {
      return use(entry.absolutePath);
    } catch (thrown) {
      throw this.unreadable(path, thrown);
    }
  }
  unreadable(path, cause) {
    const reason = messageOf(cause).replace(/, \w+ '.*$/s, "");
    const message = `This cannot be read (${reason}). Check that it exists and that its permissions allow reading.`;
    return new DiagnosticError(error("file-unreadable", message, { file: this.origin.root + sep + path }));
  }
};
function readHead(absolutePath) {
  const descriptor = openSync(absolutePath, "r");
  try {
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}
function kindOf(entry) {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  return entry.isSymbolicLink() ? "symlink" : "other";
}

export {
  gitEnvironment,
  gitBytes,
  gitLines,
  DiskTree
};
