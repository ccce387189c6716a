import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  exists
} from "./chunk-J4GEGN66.js";
import {
  readOptions
} from "./chunk-CBDOY77Q.js";
import {
  UsageError,
  printDiagnostics,
  printLine
} from "./chunk-HS6Y6BQU.js";
import "./chunk-RMTLVHTM.js";
import {
  defaultBranch,
  findRepository,
  folderHolds,
  loadConfig,
  pathFrom,
  realPath
} from "./chunk-P5KYC6YJ.js";
import {
  DiskTree
} from "./chunk-2DCJPQM5.js";
import {
  matcherOf
} from "./chunk-GHBHVXTA.js";
import "./chunk-WF4E6TAO.js";
import {
  didYouMean,
  nearest
} from "./chunk-PIHN5QRV.js";
import "./chunk-D77534TI.js";
import {
  loadContentTypes
} from "./chunk-JQLDV7PQ.js";
import {
  decodeLeniently
} from "./chunk-THG32BEG.js";
import {
  generateContentSlug
} from "./chunk-K6KMTNB6.js";
import {
  splitFrontMatter
} from "./chunk-ZVY22IGP.js";
import {
  dump
} from "./chunk-IR3NELR5.js";
import "./chunk-TRESDJY2.js";
import {
  MARKDOWN_EXTENSION,
  isMarkdown,
  isPrivatePath,
  joinPath,
  leavesRoot,
  nameOf,
  pathWithin
} from "./chunk-VXVBOOZK.js";
import {
  keysOf
} from "./chunk-WAYZVMVU.js";
import {
  messageOf
} from "./chunk-XDSBTOFS.js";
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";
import {
  DiagnosticError,
  error,
  notice
} from "./chunk-RT4AM5FN.js";
import "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/scaffold/init.ts
import { basename, join as join2, resolve } from "node:path";

// src/scaffold/ignore-lines.ts
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";

// src/scaffold/scaffolded.ts
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
function createFile(cwd, absolutePath, content) {
  const path = pathFrom(cwd, absolutePath);
  return writing(path, () => {
    if (exists(absolutePath)) return { path, outcome: "kept" };
    mkdirSync(dirname(absolutePath), { recursive: true });
    writeFileSync(absolutePath, content, { flag: "wx" });
    return { path, outcome: "created" };
  });
}
function writing(file, write) {
  try {
    return write();
  } catch (thrown) {
    const reason = messageOf(thrown).replace(/, \w+ '.*$/s, "");
    const message = `This cannot be written (${reason}). Check that its path leads through folders that allow writing.`;
    throw new DiagnosticError(error("scaffold-unwritable", message, { file }));
  }
}

// src/scaffold/ignore-lines.ts
function ignoreFolders(cwd, folders) {
  const path = ".gitignore";
  const file = join(cwd, path);
  const linesFor = (names, end) => names.map((name) => `/${name}/${end}`).join("");
  if (!exists(file)) return createFile(cwd, file, linesFor(folders, "\n"));
  return writing(path, () => {
    const text = readFileSync(file, "utf8");
    const present = new Set(text.split("\n").map((line) => line.trim().replace(/^\/|\/\*?$/g, "")));
    const missing = folders.filter((folder) => !present.has(folder));
    if (missing.length === 0) return { path, outcome: "kept" };
    const end = text.includes("\r\n") ? "\r\n" : "\n";
    appendFileSync(file, (text === "" || text.endsWith("\n") ? "" : end) + linesFor(missing, end));
    return { path, outcome: "extended" };
  });
}

// src/scaffold/starter-files.ts
var SCHEMA_URL = "https://zeropress-app.github.io/zeropress-build-pages/schemas/config.schema.json";
function yamlText(text) {
  const isPlain = new RegExp("^\\p{L}(?:[\\p{L}\\p{N} ./_-]*[\\p{L}\\p{N}])?$", "u").test(text);
  return isPlain && !/^(?:true|false|null|yes|no|on|off|y|n)$/i.test(text) ? text : JSON.stringify(text);
}
function firstPage(title) {
  return `---
title: ${yamlText(title)}
description: What this project does, how to start using it, and where to find out more.
---

This is the home page. Every Markdown file in this folder becomes a page, and links between them work here as they do
on GitHub.

## Preview the site

\`\`\`sh
npx @zeropress/build-pages dev
\`\`\`
`;
}
function firstConfig(title) {
  return `${JSON.stringify({ $schema: SCHEMA_URL, version: "0.1", site: { title } }, null, 2)}
`;
}
function pagesWorkflow(branch, source) {
  return `name: Pages

on:
  push:
    branches: [${yamlText(branch.replace(/[+!]/g, "\\$&"))}]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  deploy:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The whole history, for each page's date.
      - id: pages
        uses: actions/configure-pages@v6
      - uses: zeropress-app/zeropress-build-pages@v0
        with:
          source: ${yamlText(source)}
          site-url: \${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
          include-hidden-files: true
      - id: deployment
        uses: actions/deploy-pages@v5
`;
}

// src/scaffold/init.ts
var WORKFLOWS = ".github/workflows";
function initProject(options) {
  const cwd = realPath(resolve(options.cwd ?? ""));
  const env = options.env ?? process.env;
  const source = resolve(cwd, options.source ?? "docs");
  const repository = findRepository(cwd, cwd, env);
  if (folderHolds(source, cwd) || !folderHolds(repository.root, source)) {
    const message2 = "The source must be a folder of its own inside the project. Name one, as in: --source docs";
    throw new DiagnosticError(error("scaffold-path", message2));
  }
  const title = options.title || (repository.forge()?.name ?? basename(cwd)) || "Documentation";
  const home = new DiskTree(source).list("").find(({ name }) => /^(?:index|readme)\.(?:md|markdown)$/i.test(name));
  const destination = pathFrom(cwd, resolve(cwd, options.destination ?? "_site"));
  const workflow = pagesWorkflow(defaultBranch(repository.root, env) ?? "main", pathFrom(repository.root, source));
  const publisher = findPublisher(repository.root);
  const files = [
    createFile(cwd, join2(source, home?.name ?? "index.md"), firstPage(title)),
    createFile(cwd, resolve(cwd, options.config ?? join2(source, ".zeropress/config.json")), firstConfig(title)),
    createFile(cwd, join2(repository.root, publisher?.path ?? `${WORKFLOWS}/pages.yml`), workflow),
    ignoreFolders(cwd, destination === "" || leavesRoot(destination) ? [".zeropress"] : [destination, ".zeropress"])
  ];
  if (!publisher || publisher.isOurs) return { files, diagnostics: [] };
  const message = 'No Pages workflow was written, because this one is in its place. Make its build step "uses: zeropress-app/zeropress-build-pages@v0", or remove it and run init again.';
  const file = pathFrom(cwd, join2(repository.root, publisher.path));
  return { files, diagnostics: [notice("scaffold-workflow", message, { file })] };
}
function findPublisher(root) {
  const tree = new DiskTree(root);
  const workflows = tree.list(WORKFLOWS).filter(({ name, kind }) => kind === "file" && /\.ya?ml$/.test(name)).map(({ name }) => ({ name, text: tree.read(`${WORKFLOWS}/${name}`).toString() }));
  const found = workflows.find(({ text }) => text.includes("actions/deploy-pages@")) ?? workflows.find(({ name }) => name === "pages.yml");
  return found && { path: `${WORKFLOWS}/${found.name}`, isOurs: found.text.includes("/zeropress-build-pages@") };
}

// src/scaffold/new-page.ts
import { join as join3, resolve as resolve2 } from "node:path";

// src/scaffold/place-page.ts
var USUAL_BLOGS = ["blog", "blogs", "posts"];
function placePage(kind, name, today, config, source) {
  const type = Object.hasOwn(config.content_types, kind) ? config.content_types[kind] : void 0;
  if (!type && kind !== "page" && kind !== "post") {
    const kinds = [.../* @__PURE__ */ new Set(["page", "post", ...Object.keys(config.content_types)])];
    const fix = didYouMean(nearest(kind, kinds)) || ` The kinds are ${kinds.join(", ")}. Put a title in quotes.`;
    throw refuse(`"${kind}" is no kind of page.${fix}`);
  }
  const blogs = [...Object.keys(config.blogs), ...USUAL_BLOGS].filter((folder2) => config.blogs[folder2] !== false);
  const isPath = isMarkdown(name) || /^\S*\/\S*$/.test(name);
  const slug = generateContentSlug(name);
  if (!isPath && slug === "") throw refuse(`No file name can be made from "${name}". Give a path, and a --title.`);
  const stem = kind === "post" ? `${today}-${slug}` : slug;
  const glob = type?.match.find((pattern) => !pattern.startsWith("!"));
  const folder = kind === "post" ? postsFolder(blogs, config, source) : "";
  const path = isPath ? pathOf(name) : glob ? fillGlob(glob, stem) : joinPath(folder, `${stem}.md`);
  if (leavesRoot(path) || isPrivatePath(path)) {
    throw refuse(`"${name}" is outside the source or hidden, so it would never be published. Choose another path.`);
  }
  const isIndex = /^(?:index|readme)\./i.test(nameOf(path));
  const isPost = kind === "post" || !isIndex && blogs.some((blog) => pathWithin(blog, path) !== void 0);
  return { path, title: isPath || /^[\w-]+$/.test(name) ? titleOf(isPath ? path : name) : name, isPost };
}
function pathOf(name) {
  return joinPath(name.endsWith("/") ? `${name}index.md` : isMarkdown(name) ? name : `${name}.md`);
}
function postsFolder(blogs, config, source) {
  const blog = blogs.find((folder) => config.blogs[folder] || source.kind(folder) === "folder") ?? blogs[0] ?? "news";
  return source.kind(joinPath(blog, "posts")) === "folder" ? joinPath(blog, "posts") : blog;
}
function fillGlob(glob, stem) {
  const simple = glob.replace(/\{([^,}]*)[^}]*\}/g, "$1").replaceAll("**/", "");
  return pathOf(simple.replace(/\*+/g, () => stem));
}
function titleOf(path) {
  const name = nameOf(path.replace(MARKDOWN_EXTENSION, "").replace(/\/(?:index|readme)$/i, ""));
  const words = name.replace(/^(?:\d{4}-\d\d-\d\d|\d+)[-_.](?=.)/, "").replace(/[-_]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}
function refuse(message) {
  return new DiagnosticError(error("scaffold-path", message));
}

// src/scaffold/sample-value.ts
var MOST_DEPTH = 12;
var MOST_ITEMS = 10;
function sampleObject(schema, known, context, depth = 0) {
  const parts = partsOf(schema, context.root, depth);
  const values = new Map(Object.entries(known));
  for (const key of parts.flatMap(({ required }) => listOf(required)).map(String)) {
    const allOf = parts.flatMap(({ properties }) => isJsonObject(properties) ? own(properties, key) ?? [] : []);
    if (!values.has(key)) values.set(key, sampleValue({ allOf }, key, context, depth + 1));
  }
  return Object.fromEntries(values);
}
function sampleValue(written, key, context, depth) {
  const schema = Object.fromEntries(partsOf(written, context.root, depth).flatMap((part) => Object.entries(part)));
  const choices = listOf(schema.enum);
  const choice = key === "status" && choices.includes("published") ? "published" : choices[0];
  const given = [schema.const, schema.default, listOf(schema.examples)[0], choice].find((value) => value !== void 0);
  if (given !== void 0) return given;
  const type = listOf(schema.type)[0] ?? (schema.required ? "object" : schema.items ? "array" : "string");
  if (type === "null" || depth > MOST_DEPTH) return null;
  if (type === "boolean") return false;
  if (type === "number" || type === "integer") return sampleNumber(schema, type === "integer");
  if (type === "object") return sampleObject(written, {}, context, depth);
  if (type !== "array") return sampleText(schema, key, context);
  const items = schema.items ?? {};
  const itemChoices = isJsonObject(items) ? listOf(items.enum) : [];
  const length = Math.min(MOST_ITEMS, Number(schema.minItems ?? 0));
  return Array.from(
    { length },
    (_, index) => itemChoices[index] ?? sampleValue(items, index === 0 ? key : `${key}-${index + 1}`, context, depth + 1)
  );
}
function sampleText({ format, minLength, maxLength }, key, { now, page }) {
  const byFormat = /* @__PURE__ */ new Map([
    ["page", page],
    ["date", now.slice(0, 10)],
    ["date-time", now],
    ["time", now.slice(11)],
    ["email", "name@example.org"],
    ["hostname", "example.org"],
    ["uri", "https://example.org/"],
    ["url", "https://example.org/"],
    ["uuid", crypto.randomUUID()]
  ]);
  const impliedFormat = /^(?:date|updated)/.test(key) ? "date" : "";
  const filler = key.padEnd(Math.min(Number(minLength ?? 0), 1e4), " to write").slice(0, Number(maxLength ?? Infinity));
  return byFormat.get(String(format ?? impliedFormat)) ?? filler;
}
function sampleNumber(schema, isWhole) {
  const { minimum, exclusiveMinimum: above, maximum, exclusiveMaximum: below, multipleOf } = schema;
  const [low, high] = [Number(minimum ?? above ?? -Infinity), Number(maximum ?? below ?? Infinity)];
  const step = Number(multipleOf ?? 1);
  const stepped = [1, 0, Math.ceil(low / step), Math.floor(low / step) + 1, Math.ceil(high / step) - 1].map(
    (n) => n * step
  );
  const fits = (value) => value >= low && value <= high && value !== above && value !== below;
  return stepped.filter(Number.isFinite).find(fits) ?? (isWhole ? Math.ceil(low) : (low + high) / 2);
}
function partsOf(schema, root, depth) {
  if (!isJsonObject(schema) || depth > MOST_DEPTH) return [];
  const { $ref: reference, allOf, anyOf, oneOf } = schema;
  const referred = typeof reference === "string" && reference.startsWith("#") ? follow(root, reference) : void 0;
  const others = [referred, ...listOf(allOf), listOf(anyOf)[0], listOf(oneOf)[0]];
  return [schema, ...others.flatMap((other) => partsOf(other, root, depth + 1))];
}
function follow(root, reference) {
  return keysOf(decodeLeniently(reference.slice(1))).reduce(
    (value, key) => isJsonObject(value) ? own(value, String(key)) : void 0,
    root
  );
}
function own(object, key) {
  return Object.hasOwn(object, key) ? object[key] : void 0;
}
function listOf(value) {
  return value === void 0 ? [] : Array.isArray(value) ? value : [value];
}

// src/scaffold/new-page.ts
async function newPage(options) {
  const cwd = resolve2(options.cwd ?? "");
  const sourceFolder = resolve2(cwd, options.source ?? "docs");
  const diagnostics = [];
  const report = ({ file: file2, ...rest }) => diagnostics.push({ ...rest, ...file2 !== void 0 && { file: pathFrom(cwd, resolve2(cwd, file2)) } });
  const loaded = await loadConfig({ sourceFolder, configFile: options.config && resolve2(cwd, options.config) }, report);
  if (!loaded) return { files: [], diagnostics };
  const source = new DiskTree(sourceFolder);
  const now = (/* @__PURE__ */ new Date()).toISOString();
  const today = now.slice(0, 10);
  const name = fromSource(options.name, cwd, sourceFolder);
  const { path, title, isPost } = placePage(options.kind ?? "page", name, today, loaded.config, source);
  const pages = source.list("").filter((entry) => isMarkdown(entry.name));
  const home = pages.find((entry) => /^(?:index|readme)\./i.test(entry.name));
  const known = { title: options.title || title, ...isPost && { date: dateInName(path) ?? today } };
  const values = fitTypes(known, loaded.config, path, now, `/${home?.name ?? path}`);
  const text = `---
${dump(values, { lineWidth: -1 })}---

`;
  const file = createFile(cwd, join3(sourceFolder, path), text);
  if (file.outcome === "kept") {
    report(error("scaffold-exists", "This file already exists. Choose another name.", { file: file.path }));
    return { files: [], diagnostics };
  }
  await reportMisfits(loaded, { path, file: file.path, text }, report);
  return { files: [file], diagnostics };
}
function fromSource(name, cwd, sourceFolder) {
  const absolute = resolve2(cwd, name);
  if (absolute === sourceFolder || cwd === sourceFolder || !folderHolds(sourceFolder, absolute)) return name;
  return `./${pathFrom(sourceFolder, absolute)}${name.endsWith("/") ? "/" : ""}`;
}
function dateInName(path) {
  return /^\d{4}-\d\d-\d\d/.exec(nameOf(path))?.[0];
}
function fitTypes(known, config, path, now, page) {
  return Object.values(config.content_types).filter(({ match }) => matcherOf(match)(path)).reduce((values, { schema }) => sampleObject(schema, values, { root: schema, now, page }), known);
}
async function reportMisfits(loaded, { path, file, text }, report) {
  const warn = (diagnostic) => report({ ...diagnostic, severity: "warning" });
  const check = await loadContentTypes(loaded, warn);
  check({ path, file, frontMatter: splitFrontMatter(text, file, warn).frontMatter }, () => true);
}

// src/cli/commands/scaffold.ts
var VERBS = { created: "Created", extended: "Added to", kept: "Kept" };
function runInit(args) {
  const options = readOptions(args);
  const ok = print(initProject({ ...options, title: args.flags.get("title") }));
  if (ok) {
    printLine(`Preview with: zeropress-build-pages dev${options.source ? ` --source ${options.source}` : ""}`);
    printLine('To publish, choose "GitHub Actions" under Settings > Pages on GitHub, then push.');
  }
  return ok;
}
async function runNew(args) {
  const [first, second, ...extra] = args.operands;
  if (!first || extra.length > 0) {
    throw new UsageError('"new" needs one path or title, as in: new guides/install, or: new post "Version 2 is out"');
  }
  const [kind, name] = second === void 0 ? [void 0, first] : [first, second];
  return print(await newPage({ ...readOptions(args), kind, name, title: args.flags.get("title") }));
}
function print({ files, diagnostics }) {
  for (const { path, outcome } of files) printLine(`${VERBS[outcome]} ${path}`, outcome === "kept" ? "dim" : "green");
  printDiagnostics(diagnostics);
  return diagnostics.every(({ severity }) => severity !== "error");
}
export {
  runInit,
  runNew
};
