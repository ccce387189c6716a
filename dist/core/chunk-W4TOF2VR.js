import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  gitBytes,
  gitLines
} from "./chunk-2DCJPQM5.js";
import {
  memoize
} from "./chunk-V3YDBOGZ.js";
import {
  nameOf,
  parentOf
} from "./chunk-VXVBOOZK.js";
import {
  DiagnosticError,
  error
} from "./chunk-RT4AM5FN.js";

// src/importers/generators.ts
function scripts(name) {
  return ["ts", "mts", "cts", "js", "mjs", "cjs"].map((extension) => `${name}.${extension}`);
}
var GENERATORS = {
  mkdocs: {
    label: "MkDocs",
    files: ["mkdocs.yml", "mkdocs.yaml"],
    load: async () => (await import("./importer-AKH73Z7B.js")).importer
  },
  mdbook: {
    label: "mdBook",
    files: ["book.toml"],
    load: async () => (await import("./importer-XDHKUIFD.js")).importer
  },
  docusaurus: {
    label: "Docusaurus",
    files: scripts("docusaurus.config"),
    load: async () => (await import("./importer-ULQMKNSS.js")).importer
  },
  vitepress: {
    label: "VitePress",
    files: [...scripts(".vitepress/config"), ...scripts(".vitepress/config/index")],
    load: async () => (await import("./importer-KKCFNTGN.js")).importer
  },
  starlight: {
    label: "Starlight",
    files: scripts("astro.config"),
    load: async () => (await import("./importer-P442NF2B.js")).importer
  },
  jekyll: {
    label: "Jekyll",
    files: ["_config.yml", "_config.yaml", "_config.toml"],
    load: async () => (await import("./importer-OI56RWAK.js")).importer
  }
};

// src/importers/load-syntax.ts
var withSyntax = memoize(async (options) => {
  const { dialect } = options;
  const importer = dialect && await GENERATORS[dialect.name].load();
  return { ...options, syntax: (dialect && await importer?.dialect.syntax(dialect.options)) ?? {} };
});

// src/documents/stored-document.ts
var LINE_BREAK = 10;
function encodeDocument({ summary, body }) {
  const { sections, audit, markdown = null, ...html } = body;
  return new TextEncoder().encode(
    [summary, html, sections, audit, markdown].map((part) => `${JSON.stringify(part)}
`).join("")
  );
}
function openDocument(encoded) {
  const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.byteLength);
  const line = (index) => {
    let start = 0;
    for (let skipped = 0; skipped < index; skipped++) start = bytes.indexOf(LINE_BREAK, start) + 1;
    return JSON.parse(bytes.toString("utf8", start, bytes.indexOf(LINE_BREAK, start)));
  };
  return {
    summary: line(0),
    html: () => line(1),
    sections: () => line(2),
    audit: () => line(3),
    markdown: () => line(4) ?? void 0
  };
}

// src/documents/parse-batch.ts
async function parseBatch(tasks, tree, options) {
  const { parseDocument } = await import("./parse-document-7U4WL5OE.js");
  const parseOptions = await withSyntax(options);
  const documents = [];
  for (const task of tasks) documents.push(encodeDocument(await parseDocument(task, tree, parseOptions)));
  return documents;
}

// src/repository/git-tree.ts
var KINDS = { "04": "folder", "10": "file", "12": "symlink" };
function resolveCommit(root, ref) {
  if (/^$|[\s\p{Cc}:]/u.test(ref)) return void 0;
  const input = `${ref}^{commit}
refs/remotes/origin/${ref}^{commit}
`;
  const answers = gitLines(root, ["cat-file", "--batch-check=%(objectname)"], { input });
  return answers.find((answer) => /^[\da-f]+$/.test(answer));
}
var GitTree = class {
  origin;
  listings;
  blobs = /* @__PURE__ */ new Map();
  constructor(root, commit) {
    this.origin = { kind: "git", root, commit };
  }
  list(folder) {
    return [...this.listing(folder)?.values() ?? []].sort((a, b) => a.name < b.name ? -1 : 1);
  }
  kind(path) {
    return path === "" ? "folder" : this.entry(path)?.kind;
  }
  // Asking git for sizes with the listing would make a partial clone download every file of the commit.
  size(path) {
    return this.read(path).length;
  }
  read(path) {
    this.prefetch([path]);
    const entry = this.entry(path);
    if (entry?.kind !== "file") throw this.unreadable("it is not a file there", path);
    const blob = this.blobs.get(entry.id);
    if (!blob) throw this.unreadable("git does not have its content", path);
    return blob;
  }
  head(path) {
    return this.read(path);
  }
  isTracked(path) {
    return this.entry(path) !== void 0;
  }
  prefetch(paths) {
    const entries = paths.flatMap((path) => this.entry(path) ?? []);
    const ids = new Set(entries.filter(({ kind, id }) => kind === "file" && !this.blobs.has(id)).map(({ id }) => id));
    if (ids.size === 0) return;
    const output = gitBytes(this.origin.root, ["cat-file", "--batch"], { input: `${[...ids].join("\n")}
` });
    for (let at = 0; output && at < output.length; ) {
      const start = output.indexOf("\n", at) + 1;
      const [id = "", type, size] = output.toString("latin1", at, start - 1).split(" ");
      if (type === "blob") this.blobs.set(id, output.subarray(start, start + Number(size)));
      at = size === void 0 ? start : start + Number(size) + 1;
    }
  }
  entry(path) {
    return this.listing(parentOf(path))?.get(nameOf(path).normalize());
  }
  listing(folder) {
    this.listings ??= this.readListings();
    return this.listings.get(folder.normalize());
  }
  readListings() {
    const { root, commit } = this.origin;
    const output = gitBytes(root, ["ls-tree", "-r", "-t", "-z", "--full-tree", "--", commit]);
    if (!output) throw this.unreadable("git cannot list its files");
    const listings = /* @__PURE__ */ new Map();
    for (const [, mode = "", id = "", stored = ""] of output.toString().matchAll(/(\d\d)\d+ \w+ (\w+)\t([^\0]+)\0/g)) {
      const path = stored.normalize();
      const name = nameOf(path);
      if (name === "." || name === "..") continue;
      const listing = listings.get(parentOf(path)) ?? /* @__PURE__ */ new Map();
      listings.set(parentOf(path), listing.set(name, { name, kind: KINDS[mode] ?? "other", id }));
    }
    return listings;
  }
  unreadable(reason, file) {
    const message = `Reading from commit ${this.origin.commit.slice(0, 12)} failed: ${reason}. Fetch the whole repository: with actions/checkout, set "fetch-depth: 0".`;
    return new DiagnosticError(error("git-unreadable", message, { file }));
  }
};

export {
  openDocument,
  parseBatch,
  resolveCommit,
  GitTree
};
