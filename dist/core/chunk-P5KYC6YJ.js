import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  DiskTree,
  gitLines
} from "./chunk-2DCJPQM5.js";
import {
  explainSchemaErrors
} from "./chunk-WF4E6TAO.js";
import {
  didYouMean,
  nearest
} from "./chunk-PIHN5QRV.js";
import {
  decodeLeniently,
  encodePath,
  isExternalUrl
} from "./chunk-THG32BEG.js";
import {
  emptyData,
  fitsDataLimit,
  parseJsonc,
  reportParsed,
  tryParse
} from "./chunk-IR3NELR5.js";
import {
  decodeText
} from "./chunk-TRESDJY2.js";
import {
  isMarkdown,
  isPrivatePath,
  joinPath,
  leavesRoot,
  nameOf,
  parentOf,
  pathWithin
} from "./chunk-VXVBOOZK.js";
import {
  keysOf,
  lineOf,
  nameOfPointer,
  pointerOf,
  quote
} from "./chunk-WAYZVMVU.js";
import {
  messageOf,
  systemCodeOf
} from "./chunk-XDSBTOFS.js";
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";
import {
  DiagnosticError,
  error,
  warning
} from "./chunk-RT4AM5FN.js";
import {
  KiB,
  LIMITS,
  formatBytes
} from "./chunk-DWDU5HKQ.js";

// src/repository/disk-paths.ts
import { lstatSync, readlinkSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
function folderHolds(folder, path) {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
function overlap(a, b) {
  return folderHolds(a, b) || folderHolds(b, a);
}
function pathFrom(folder, path) {
  return relative(folder, path).replaceAll(sep, "/");
}
function isFolder(path) {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
function realPath(path) {
  try {
    return realpathSync.native(path);
  } catch (thrown) {
    if (systemCodeOf(thrown) !== "ENOENT" || dirname(path) === path) throw thrown;
  }
  const inRealParent = join(realPath(dirname(path)), basename(path));
  const isLink = lstatSync(inRealParent, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realPath(resolve(dirname(inRealParent), readlinkSync(inRealParent))) : inRealParent;
}

// src/config/config.ts
var POSTS_PER_PAGE = 10;

// src/config/named-files.ts
import { join as join2 } from "node:path";
function sourcePath(written) {
  const slashed = written.trim().replaceAll("\\", "/").normalize();
  const path = joinPath(slashed);
  return leavesRoot(path) || /^(?:\/|[a-z]:\/)/i.test(slashed) ? void 0 : path;
}
var NamedFiles = class {
  source;
  problems;
  constructor(source, problems) {
    this.source = source;
    this.problems = problems;
  }
  markdown(written, at) {
    return this.check(written, at, (path) => {
      if (isPrivatePath(path)) return "is hidden, so it is never a page. Move or rename it.";
      return isMarkdown(path) ? void 0 : 'is not a Markdown file. Name a file that ends in ".md".';
    });
  }
  html(written, at) {
    const path = this.check(written, at, (candidate) => {
      const inside = pathWithin(".zeropress", candidate);
      if (inside === void 0) return 'is outside ".zeropress/" in the source folder. Move it there.';
      return isPrivatePath(inside) ? "is hidden or a key, so it is never read. Name an HTML file." : void 0;
    });
    if (path === void 0) return void 0;
    const bytes = this.source.read(path);
    const text = decodeText(bytes, join2(this.source.origin.root, path), this.problems.report);
    return text === void 0 ? void 0 : { path, text, bytes };
  }
  check(written, at, misplaced) {
    const path = sourcePath(written);
    const fault = path === void 0 ? "is outside the source folder. Name a file inside it, by its path from there with no leading slash." : misplaced(path) ?? this.faultOf(path);
    if (fault === void 0) return path;
    this.problems.refuseFile(at, `names ${quote(written)}, which ${fault}`);
    return void 0;
  }
  faultOf(path) {
    for (let at = path; at !== ""; at = parentOf(at)) {
      if (this.source.kind(at) === "symlink") return "is behind a symlink, which is never followed. Use a copy.";
    }
    const kind = this.source.kind(path);
    if (kind === void 0)
      return `is not in the source folder.${didYouMean(this.suggest(path)) || " Create it, or correct the path."}`;
    if (kind !== "file") return "is not a file. Name a file.";
    const size = this.source.size(path);
    if (size > LIMITS.pageBytes) return `is larger than ${formatBytes(LIMITS.pageBytes)}. Split it or shorten it.`;
    const isEmpty = size < KiB && decodeText(this.source.read(path), path, () => void 0)?.trim() === "";
    return isEmpty ? "is empty. Write something in it, or stop naming it." : void 0;
  }
  suggest(path) {
    const shorter = path.slice(path.indexOf("/") + 1);
    if (this.source.kind(shorter) === "file") return shorter;
    const names = this.source.list(parentOf(path)).map(({ name: name2 }) => name2);
    const name = nearest(nameOf(path), names);
    return name === void 0 ? void 0 : joinPath(parentOf(path), name);
  }
};

// src/config/records.ts
function mapRecord(record, map) {
  const result = /* @__PURE__ */ Object.create(null);
  for (const [key, value] of Object.entries(record ?? {})) {
    const mapped = value === void 0 ? void 0 : map(value, key);
    if (mapped !== void 0) result[key] = mapped;
  }
  return result;
}

// src/config/content.ts
function resolveFrontPage({ front_page: { type: written, file, layout = true } = {} }, files, problems) {
  if (!problems.isComplete(["front_page", "type"])) return { frontPage: { type: "auto" } };
  const type = written ?? (file === void 0 ? "auto" : isMarkdown(file) ? "markdown" : "html");
  const at = file === void 0 ? ["front_page"] : ["front_page", "file"];
  if (type === "markdown") return { frontPage: { type, file: files.markdown(file ?? "index.md", at) ?? "" } };
  if (type !== "html") return { frontPage: { type } };
  const found = files.html(file ?? ".zeropress/index.html", at);
  return {
    frontPage: { type, file: found?.path ?? "", layout },
    html: { frontPage: found?.text, ...!layout && { frontPageBytes: found?.bytes } }
  };
}
function resolveCustomHtml({ custom_html: slots = {} }, files) {
  const head = slots.head_end && files.html(slots.head_end.file, ["custom_html", "head_end", "file"]);
  const body = slots.body_end && files.html(slots.body_end.file, ["custom_html", "body_end", "file"]);
  return {
    slots: { ...head && { head_end: { file: head.path } }, ...body && { body_end: { file: body.path } } },
    html: { headEnd: head?.text, bodyEnd: body?.text }
  };
}
function resolveCollections(file, files, problems) {
  return mapRecord(file.collections, ({ title, description = "", items = [] }, id) => {
    const paths = /* @__PURE__ */ new Set();
    items.forEach((item, index) => {
      const at = ["collections", id, "items", index];
      const path = files.markdown(item, at);
      if (path === void 0) return;
      if (paths.has(path))
        problems.warn(at, `names ${quote(item)} again, and only its first place counts. Remove one.`);
      paths.add(path);
    });
    return { title: title ?? id, description, items: [...paths] };
  });
}
function resolveBlogs({ blogs = {} }, problems) {
  const resolved = /* @__PURE__ */ Object.create(null);
  for (const [written, blog] of Object.entries(blogs)) {
    const folder = sourcePath(written.replace(/^\//, ""));
    if (folder === void 0) {
      problems.refuse(["blogs", written], "is outside the source folder. Name a folder inside it.");
    } else if (folder in resolved) {
      problems.refuse(["blogs", written], "names the same folder as an earlier key. Remove one of them.");
    } else {
      resolved[folder] = blog !== false && { per_page: (blog === true ? void 0 : blog?.per_page) ?? POSTS_PER_PAGE };
    }
  }
  return resolved;
}
function resolveGlobs(globs = []) {
  return [globs].flat().map((glob) => glob.trim().replace(/^(!?)\.?\//, "$1"));
}

// src/core/script-url.ts
function isScriptUrl(url) {
  return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{Cc}]+/gu, ""));
}

// src/config/web-url.ts
function isHttpUrl(text) {
  return /^https?:\/\/[^\s/\\]/i.test(text) && URL.canParse(text);
}
function readBaseUrl(written, example) {
  const text = written.trim();
  const shown = quote(text.replace(/^([a-z]+:\/\/)?.*@/is, "$1***@").replace(/([?#]).+/s, "$1\u2026"));
  if (!isHttpUrl(text) || /[\t\n\r]/.test(text)) {
    return { fault: `is ${shown}, which is not an http(s) URL. Write it like ${example}.` };
  }
  const url = new URL(text);
  if (url.username || url.password) return { fault: `is ${shown}, which holds a user name or password. Remove them.` };
  if (/[?#]/.test(text)) return { fault: `is ${shown}, which has a query or a fragment. Remove it.` };
  return { url: url.origin + url.pathname.replace(/\/+/g, "/").replace(/\/$/, "") };
}

// src/config/links.ts
var RESERVED_ALIASES = new Set(
  "about blob data file ftp ftps http https id javascript mailto sms tel vbscript ws wss".split(" ")
);
function resolveMenus({ menus }, problems) {
  const resolveItems = (items, at) => (items ?? []).flatMap(({ title, url = "", target = "_self", type = "custom", meta = {}, children }, index) => {
    checkUrl(url, [...at, index, "url"], problems);
    const resolved = resolveItems(children, [...at, index, "children"]);
    return { title, url: url.trim(), target, type, meta, children: resolved };
  });
  return mapRecord(menus, ({ name, items }, id) => ({
    name: name ?? id,
    items: resolveItems(items, ["menus", id, "items"])
  }));
}
function resolveAuthors({ authors }, problems) {
  return mapRecord(authors, ({ name, url, avatar }, id) => {
    if (url) checkUrl(url, ["authors", id, "url"], problems);
    if (avatar) checkImageUrl(avatar, ["authors", id, "avatar"], problems);
    return { name: name ?? id, ...url && { url }, ...avatar && { avatar } };
  });
}
function resolveRedirects({ redirects }, problems) {
  return mapRecord(redirects, (written, from) => {
    const to = written.trim();
    if (isExternalUrl(from) || /[?#]/.test(from) || /(?:^|\/)\.\.(?:\/|$)|[\\\p{Cc}]/u.test(decodeLeniently(from))) {
      const fix = 'Write a path such as "/old/page", with no "..", query or fragment.';
      problems.refuse(["redirects", from], `is not a path on this site. ${fix}`);
    } else if (isScriptUrl(to) || isExternalUrl(to) && !isHttpUrl(to) && !to.startsWith("id:")) {
      problems.refuse(["redirects", from], `leads to ${quote(to)}. Write a page, a path or an http(s) URL.`);
    }
    return to;
  });
}
function resolveLinkAliases(file, problems) {
  return mapRecord(file.link_aliases, (template, name) => {
    const at = ["link_aliases", name];
    if (RESERVED_ALIASES.has(name)) {
      problems.refuse(at, `would take over every "${name}:" link. Choose another name.`);
    } else if (!isHttpUrl(template.replaceAll("{}", "1a")) && !/^\/(?![/\\\s])/.test(template)) {
      problems.refuse(
        at,
        `is ${quote(template)}. Write an http(s) URL or a root path, with {} for the rest of the link.`
      );
    }
    return template.includes("{}") ? template : `${template}{}`;
  });
}
function checkImageUrl(url, at, problems) {
  if (!url.startsWith("data:image/")) checkUrl(url, at, problems);
}
function checkUrl(url, at, problems) {
  if (isScriptUrl(url))
    problems.refuse(at, `is ${quote(url)}, which could run a script. Write a path or an http(s) URL.`);
}

// src/config/locales.ts
var DEFAULT_LOCALE = "en-US";
var NOT_A_TAG = 'is not a language tag. Write one like "en", "ko" or "pt-BR".';
function resolveLocales(file, problems) {
  const written = file.site?.locale?.trim() || void 0;
  const chosen = written === void 0 ? void 0 : canonicalTag(written);
  if (written !== void 0 && chosen === void 0) {
    problems.refuse(["site", "locale"], `is ${quote(written)}, which ${NOT_A_TAG}`);
  }
  const locale = chosen ?? DEFAULT_LOCALE;
  const locales = listLocales(file, problems);
  const match = locales.find(({ language }) => language === locale) ?? locales.find(({ language }) => language.split("-")[0] === locale.split("-")[0]);
  const main = match ?? locales[0];
  if (!main) return { locale, locales };
  if (!match && chosen !== void 0 && problems.isComplete(["locales"])) {
    const message = `is ${quote(written)}, which is not in "locales", so the default language is "${main.code}". Add it there.`;
    problems.warn(["site", "locale"], message);
  }
  return { locale: main.language, locales: [main, ...locales.filter((other) => other !== main)] };
}
function listLocales({ locales = {} }, problems) {
  const found = /* @__PURE__ */ new Map();
  for (const [code, entry] of Object.entries(locales)) {
    const language = canonicalTag(code);
    const same = language === void 0 ? void 0 : found.get(language);
    if (language === void 0) problems.refuse(["locales", code], NOT_A_TAG);
    else if (same) problems.refuse(["locales", code], `is the same language as "${same.code}". Remove one of them.`);
    else found.set(language, { code, language, label: entry?.label ?? ownName(language) });
  }
  return [...found.values()];
}
function canonicalTag(written) {
  if (!/^[a-z]{2,3}(?:[-_]|$)/i.test(written)) return void 0;
  const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/i.exec(written) ?? [];
  if (language) return language.toLowerCase() + (region ? `-${region.toUpperCase()}` : "");
  try {
    return Intl.getCanonicalLocales(written.replaceAll("_", "-"))[0];
  } catch {
    return void 0;
  }
}
function ownName(language) {
  const names = new Intl.DisplayNames([language, "en"], { type: "language" });
  const name = names.of(new Intl.Locale(language).baseName) ?? language;
  return name.replace(/^[\p{Script=Latin}\p{Script=Cyrillic}]/u, (first) => first.toUpperCase());
}

// src/config/problems.ts
var ConfigProblems = class {
  report;
  file;
  lines;
  incomplete = /* @__PURE__ */ new Set();
  constructor(file, lines, report) {
    this.file = file;
    this.lines = lines;
    this.report = report;
  }
  placeOf(path) {
    return this.file === void 0 ? {} : { file: this.file, line: lineOf(this.lines, pointerOf(path)) };
  }
  /** Notes that a value was refused and removed, so that its absence is not reported as a second fault. */
  markRemoved(path) {
    for (let length = 1; length <= path.length; length++) this.incomplete.add(pointerOf(path.slice(0, length)));
  }
  isComplete(path) {
    return !this.incomplete.has(pointerOf(path));
  }
  refuse(path, message) {
    this.report(error("config-invalid", named(path, message), this.placeOf(path)));
  }
  refuseFile(path, message) {
    if (this.isComplete(path)) this.report(error("config-file", named(path, message), this.placeOf(path)));
  }
  warn(path, message) {
    this.report(warning("config-ignored", named(path, message), this.placeOf(path)));
  }
};
function named(path, message) {
  return `${quote(nameOfPointer(pointerOf(path)))} ${message}`;
}

// src/config/read-file.ts
import { readFileSync, statSync as statSync2 } from "node:fs";
import { join as join3 } from "node:path";
var FOLDER = ".zeropress";
var DEFAULT_PATH = `${FOLDER}/config.json`;
function readConfigFile(source, given, report) {
  const file = given ?? join3(source.origin.root, DEFAULT_PATH);
  if (given === void 0) {
    if (source.kind(FOLDER) === "symlink" || source.kind(DEFAULT_PATH) === "symlink") {
      const message = 'The config is behind a symlink, which is never followed. Name the real file with the "config" input.';
      report(error("config-unreadable", message, { file }));
      return void 0;
    }
    if (source.kind(DEFAULT_PATH) === void 0) {
      warnOfMisnamedConfig(source, report);
      return { data: { ...emptyData(), value: {} } };
    }
  }
  const bytes = readBytes(file, report);
  const text = bytes && decodeText(bytes, file, report);
  const data = text === void 0 ? void 0 : reportParsed(tryParse(parseJsonc, text), file, report);
  return data && { file, data };
}
function warnOfMisnamedConfig(source, report) {
  const entry = source.list(FOLDER).find(({ name }) => /^config\.(?:json[c5]?|ya?ml|toml|json\.txt)$/i.test(name));
  if (!entry) return;
  const message = 'This file is not read: the config is JSON, and its name is exactly "config.json". Rename it.';
  report(warning("config-ignored", message, { file: join3(source.origin.root, FOLDER, entry.name) }));
}
function readBytes(file, report) {
  let message;
  try {
    const stats = statSync2(file);
    if (stats.isFile()) return fitsDataLimit(stats.size, file, report) ? readFileSync(file) : void 0;
    message = "The config is not a file. Give the path of a JSON file.";
  } catch (thrown) {
    message = systemCodeOf(thrown) === "ENOENT" ? 'This config file does not exist. Correct its path, or leave the "config" input out.' : `The config cannot be read (${systemCodeOf(thrown) ?? messageOf(thrown)}). Check its path and permissions.`;
  }
  report(error("config-unreadable", message, { file }));
  return void 0;
}

// src/core/data/one-line.ts
function oneLine(text) {
  return text.replace(/[ \p{Cc}]+/gu, " ").trim();
}

// src/config/site.ts
var EXAMPLE_URL = '"https://owner.github.io/repo"';
async function resolveSite({ site = {} }, given, problems) {
  const attribution = site.footer?.attribution;
  if (site.logo) checkImageUrl(site.logo.src, ["site", "logo", "src"], problems);
  const configuredUrl = resolveUrl(site.url, problems);
  return {
    title: oneLine(site.title ?? "") || void 0,
    description: oneLine(site.description ?? "") || void 0,
    url: resolveInputUrl(given.siteUrl, problems) ?? configuredUrl,
    locale: given.locale,
    logo: site.logo,
    expose_generator: site.expose_generator ?? true,
    search: site.search ?? true,
    indexing: site.indexing !== false && site.robots?.allow_indexing !== false,
    footer: {
      copyright_text: site.footer?.copyright_text,
      attribution: (typeof attribution === "object" ? attribution.enabled : attribution) ?? true
    },
    meta: site.meta ?? {},
    repository: resolveRepository(site.repository, problems),
    accent: await resolveAccent(site.accent, problems)
  };
}
function resolveUrl(written, problems) {
  if (!written?.trim()) return void 0;
  const result = readBaseUrl(written, EXAMPLE_URL);
  if ("url" in result) return result.url;
  problems.refuse(["site", "url"], result.fault);
  return void 0;
}
function resolveInputUrl(written, problems) {
  if (!written?.trim()) return void 0;
  const result = readBaseUrl(written, EXAMPLE_URL);
  if ("url" in result) return result.url;
  problems.report(error("site-url-invalid", `"site-url" ${result.fault}`));
  return void 0;
}
function resolveRepository(written, problems) {
  if (written === void 0) return void 0;
  const result = /^\w[\w-]*\/[\w.-]+$/.test(written) ? { url: written } : readBaseUrl(written, '"https://github.com/owner/repo" or "owner/repo"');
  if ("url" in result) return result.url.replace(/\.git$/, "");
  problems.refuse(["site", "repository"], result.fault);
  return void 0;
}
async function resolveAccent(written, problems) {
  if (written === void 0) return void 0;
  const { hexColour } = await import("./colour-IQLT6VJG.js");
  const hex = hexColour(written);
  if (hex === void 0) {
    problems.refuse(
      ["site", "accent"],
      `is ${quote(written)}, which is not a CSS colour. Write one like "#0a7d6c" or "teal".`
    );
  }
  return hex;
}

// src/config/generated/validate.ts
var validate_default = validate10;
var schema11 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "ConfigFile", "description": "The configuration of a ZeroPress Build Pages site. Every key is optional.", "type": "object", "additionalProperties": false, "properties": { "$schema": { "description": "The address of this schema, for editors. The build ignores it.", "type": "string" }, "version": { "description": "The version of the config format. All three are read in the same way.", "enum": ["0.1", "0.7", "1.0"], "default": "0.1" }, "import": { "description": "Whether another generator's config is read. This file lies over what it says.", "type": "boolean", "default": true }, "site": { "description": "The site's name, address, language and site-wide features.", "type": "object", "additionalProperties": false, "properties": { "title": { "description": "The site's name, shown in the header and in each page's title.", "type": "string" }, "description": { "description": "One sentence about the site, for the home page and the feed.", "type": "string" }, "url": { "description": "The http(s) address of the site, which may have a path. Empty means unknown: the site then has no sitemap, feed or canonical links. The `site-url` input beats it.", "type": "string" }, "locale": { "description": "The language of the pages, as a language tag. `ko_kr` is read as `ko-KR`.", "type": "string", "default": "en-US" }, "logo": { "description": "The image in the header.", "type": "object", "additionalProperties": false, "required": ["src"], "properties": { "src": { "description": "A file from the source folder, a path from the root of the site, or a URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "dark": { "description": "The image for the dark scheme.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "alt": { "description": "The text that stands for the image.", "type": "string" } } }, "favicon": { "description": "The icon in the browser's tab, named as the logo is. It beats `favicon.ico` and its kin in the public folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "styles": { "description": "Stylesheets to load after the theme's, each a published file or a URL.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "links": { "description": "Links to the project elsewhere, such as its chat, for the header and the footer.", "type": "array", "items": { "description": "One link.", "type": "object", "additionalProperties": false, "required": ["title", "url"], "properties": { "title": { "description": "The name of the place.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A URL, a path on the site or a Markdown file.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "announcement": { "description": "One line of Markdown, shown above every page. Its links start from the source folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "share_image": { "description": "The image that social sites show for a page with none of its own, named as the logo is. `generate` draws one for each page.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "share_font": { "description": "A TrueType or OpenType file for generated share images, as a path from the source folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "print": { "description": "Whether each language and version is also published as one page, at `/print`.", "type": "boolean", "default": false }, "accent": { "description": "The theme's colour, as a CSS colour: a name, hex, `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`, `oklab()` or `oklch()`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "repository": { "description": "The repository, as an http(s) URL or `owner/repo`, where git cannot tell.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "expose_generator": { "description": 'Whether pages carry `<meta name="generator" content="ZeroPress">`.', "type": "boolean", "default": true }, "search": { "description": "Whether the site has search files and a search form.", "type": "boolean", "default": true }, "indexing": { "description": "Whether the generated `robots.txt` lets search engines in.", "type": "boolean", "default": true }, "robots": { "description": "Settings for the generated `robots.txt`.", "type": "object", "additionalProperties": false, "properties": { "allow_indexing": { "description": "Another spelling of `site.indexing`. If either is false, indexing is off.", "type": "boolean" } } }, "footer": { "description": "The foot of every page.", "type": "object", "additionalProperties": false, "properties": { "copyright_text": { "description": "Printed as given, with no symbol added. The default is the title of the site.", "type": "string" }, "attribution": { "description": 'Whether the footer says "Published with ZeroPress."', "type": ["boolean", "object"], "additionalProperties": false, "properties": { "enabled": { "description": "The earlier spelling of the same switch.", "type": "boolean" } }, "default": true } } }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } } }, "examples": [{ "title": "Widget", "url": "https://example.org/widget", "logo": { "src": "/logo.svg", "alt": "Widget" }, "accent": "teal" }] }, "dialect": { "description": "The generator that the pages were written for: its syntax, heading ids, front matter and addresses. Write its name alone, or an object.", "type": ["string", "object"], "additionalProperties": false, "required": ["name"], "properties": { "name": { "description": "The generator.", "enum": ["docusaurus", "jekyll", "mdbook", "mkdocs", "starlight", "vitepress"] }, "base": { "description": "The path that the generator served the site under, which links may still start with.", "type": "string" }, "options": { "description": "The generator's own settings. Its page of the manual lists them.", "type": "object" } }, "pattern": "^(?:docusaurus|jekyll|mdbook|mkdocs|starlight|vitepress)$", "patternErrorMessage": "must be one of docusaurus, jekyll, mdbook, mkdocs, starlight, vitepress", "examples": ["mkdocs"] }, "markdown": { "description": "How Markdown is read and linked.", "type": "object", "additionalProperties": false, "properties": { "updated_at": { "description": "Where a page's last update comes from: `git` is the file's last commit. When unset, git dates are used if the history is whole.", "enum": ["none", "git"] }, "link_output": { "description": '`html` means `routes.style: "html"`, unless that is set.', "enum": ["clean", "html"], "default": "clean" }, "html": { "description": "`safe` passes raw HTML through an allow-list. `trusted` keeps it as written, scripts included.", "enum": ["safe", "trusted"], "default": "safe" } } }, "routes": { "description": "How files become URLs.", "type": "object", "additionalProperties": false, "properties": { "style": { "description": "The URL of `cli/tool.md`: `/cli/tool` when `clean`, `/cli/tool/` when `directory`, `/cli/tool.html` when `html`.", "enum": ["clean", "directory", "html"], "default": "clean" }, "strip_order_prefix": { "description": "Whether prefixes such as `01-`, `2.` and `[any] ` are dropped from URLs. They order the sidebar either way.", "type": "boolean", "default": false } } }, "include": { "description": "Globs, from the source folder, for pages that the underscore rule would hide. Hidden files and keys are never admitted.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [["api/__init__.md"]] }, "exclude": { "description": "Globs, from the source folder, for files to leave out of the site.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [["internal/**"]] }, "follow_symlinks": { "description": "Whether a symlink is followed to anything in the repository that a page may include.", "type": "boolean", "default": false }, "folders": { "description": "More folders of pages or of public files, each published below a path.", "type": "array", "items": { "description": "One folder.", "type": "object", "additionalProperties": false, "required": ["source"], "properties": { "source": { "description": "The folder, from the source folder. It may be anywhere in the repository. `.` moves the source folder itself below `path`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "path": { "description": "Where it lies in the site. The default is the root. A language's folder at its start makes the pages translations.", "type": "string" }, "type": { "description": "`pages` is read as the source folder is. `files` is copied whole. `docs` is read in place of the source folder.", "enum": ["pages", "files", "docs"], "default": "pages" }, "include": { "description": "As the top-level `include`, from this folder.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "exclude": { "description": "As the top-level `exclude`, from this folder.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [[{ "source": "../blog", "path": "blog" }, { "source": "../static", "type": "files" }]] }, "sidebar": { "description": "The sidebar, in place of the one that the folders give: a list of entries, or an object with one list for each path.", "type": ["array", "object"], "items": { "$ref": "#/definitions/sidebarItem" }, "propertyNames": { "description": "PATH", "type": "string" }, "additionalProperties": { "description": "The sidebar of the pages that it lists, and of the other pages below this path. `/` is the whole site.", "type": "array", "items": { "$ref": "#/definitions/sidebarItem" } }, "examples": [["index.md", { "title": "Guides", "folder": "guides" }, { "title": "Reference", "items": ["cli.md", { "title": "Issues", "link": "https://example.org/issues" }] }]] }, "variables": { "description": "Text that replaces `{{ name }}` in prose, code and URLs. Any other name stays as written.", "type": "object", "propertyNames": { "description": "NAME", "type": "string" }, "additionalProperties": { "description": "The text. A name may hold dots.", "type": ["string", "number", "boolean"] }, "examples": [{ "version": "4.2" }] }, "components": { "description": "Which of our components an unknown tag is shown as.", "type": "object", "propertyNames": { "description": "NAME", "type": "string" }, "additionalProperties": { "description": "`content` shows only what the tag holds, and `hidden` shows nothing.", "enum": ["note", "tip", "important", "warning", "caution", "details", "tabs", "tab", "cards", "card", "steps", "badge", "button", "figure", "kbd", "content", "hidden"] }, "examples": [{ "Spoiler": "details" }] }, "images": { "description": "Pictures in pages.", "type": "object", "additionalProperties": false, "properties": { "resize": { "description": "Whether a large PNG or JPEG also gets WebP copies at smaller widths.", "type": "boolean", "default": false } }, "examples": [{ "resize": true }] }, "front_page": { "description": "The home page. When absent, it is the source folder's index page, or else the theme's home.", "type": "object", "additionalProperties": false, "properties": { "type": { "description": "`theme_index` is the theme's home, `markdown` a page, `html` a hand-written file, and `readme` the repository's README. When absent, `file` decides.", "enum": ["theme_index", "markdown", "html", "readme"] }, "file": { "description": "A path from the source folder. The default is `index.md` for `markdown`, and `.zeropress/index.html` for `html`, which must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "layout": { "description": "For `html`: whether the file is set inside the theme's layout. If false, it is published byte for byte.", "type": "boolean", "default": true } }, "examples": [{ "type": "markdown", "file": "home.md" }] }, "menus": { "description": "Menus for the theme, by ID. With no menus, `primary` holds Home.", "type": "object", "propertyNames": { "description": "ID", "type": "string", "pattern": "^[a-z][a-z0-9_-]{0,63}$", "patternErrorMessage": 'must start with a lower-case letter, and hold at most 64 lower-case letters, digits, "_" and "-"' }, "additionalProperties": { "description": "One menu.", "type": "object", "additionalProperties": false, "properties": { "name": { "description": "The name of the menu. The default is its ID.", "type": "string" }, "items": { "description": "The entries, in order.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } }, "examples": [{ "primary": { "items": [{ "title": "Guide", "url": "/guide" }] } }] }, "collections": { "description": "Pages in reading order, by ID. They give each page its previous and next.", "type": "object", "propertyNames": { "description": "ID", "type": "string" }, "additionalProperties": { "description": "One collection.", "type": "object", "additionalProperties": false, "properties": { "title": { "description": "The title of the collection. The default is its ID.", "type": "string" }, "description": { "description": "One sentence about the collection.", "type": "string" }, "items": { "description": "Markdown files, as paths from the source folder.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [{ "tour": { "title": "Tour", "items": ["start.md", "guides/next.md"] } }] }, "custom_html": { "description": "Your own HTML on every page. It is not sanitised.", "type": "object", "additionalProperties": false, "properties": { "head_end": { "description": "Trusted HTML to put before `</head>` on every page.", "type": "object", "additionalProperties": false, "required": ["file"], "properties": { "file": { "description": "The HTML file, as a path from the source folder. It must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } }, "body_end": { "description": "Trusted HTML to put before `</body>` on every page.", "type": "object", "additionalProperties": false, "required": ["file"], "properties": { "file": { "description": "The HTML file, as a path from the source folder. It must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [{ "head_end": { "file": ".zeropress/head.html" } }] }, "redirects": { "description": "Old addresses, and where each now leads.", "type": "object", "propertyNames": { "description": "PATH", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "additionalProperties": { "description": "A Markdown file from the source folder, a path on the site, or an http(s) URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [{ "/old/install": "guides/install.md" }] }, "link_aliases": { "description": "Short link prefixes. With the example below, `[HTTP](rfc:9110)` is a link. A name cannot be `id` or a scheme that browsers know, such as `https` or `mailto`.", "type": "object", "propertyNames": { "description": "NAME", "type": "string", "pattern": "^[a-z][a-z0-9+.-]*$", "patternErrorMessage": 'must start with a lower-case letter, and hold only lower-case letters, digits, "+", "." and "-"' }, "additionalProperties": { "description": "An http(s) URL or a root path. `{}` stands for the rest of the link, which otherwise goes at the end.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [{ "rfc": "https://www.rfc-editor.org/rfc/rfc{}" }] }, "content_types": { "description": "Rules for the front matter of some pages, by name.", "type": "object", "propertyNames": { "description": "NAME", "type": "string" }, "additionalProperties": { "description": "One content type.", "type": "object", "additionalProperties": false, "required": ["match", "schema"], "properties": { "match": { "description": "A glob, or a list of globs, from the source folder.", "type": ["string", "array"], "pattern": "\\S", "patternErrorMessage": "must not be empty", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "schema": { "description": 'A JSON Schema for the front matter. A value with `"format": "page"` must name a page.', "type": "object" } } }, "examples": [{ "decision": { "match": "decisions/*.md", "schema": { "required": ["owner"] } } }] }, "checks": { "description": "The severity of any warning or notice, the audit's rules among them, by its code.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "`off` silences it.", "enum": ["off", "notice", "warning", "error"] }, "examples": [{ "image-alt": "error" }] }, "blogs": { "description": "Folders whose dated pages are posts. The outermost `blog`, `blogs` or `posts` folder with dated pages is a blog without being listed.", "type": "object", "propertyNames": { "description": "FOLDER", "type": "string" }, "additionalProperties": { "description": "One blog, by its path from the source folder (`.` is the source folder itself). `false` keeps a folder from being a blog.", "type": ["boolean", "object"], "additionalProperties": false, "properties": { "per_page": { "description": "The number of posts on each page of a listing.", "type": "integer", "minimum": 1, "default": 10 } } }, "examples": [{ "news": { "per_page": 20 }, "posts": false }] }, "authors": { "description": "The people that a page's `author` may name by ID.", "type": "object", "propertyNames": { "description": "ID", "type": "string" }, "additionalProperties": { "description": "One author.", "type": "object", "additionalProperties": false, "properties": { "name": { "description": "The name to show. The default is the ID.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A link to the author's own page.", "type": "string" }, "avatar": { "description": "A picture, as a path from the root of the site or a URL.", "type": "string" } } }, "examples": [{ "core": { "name": "Core team", "url": "https://example.org/" } }] }, "locales": { "description": "The languages of the site. The default language is the one that matches `site.locale`, exactly or else by its first part, or else the first listed.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "One language, by its tag. The tag as written names its folder (`ko/guide.md`) and its suffix (`guide.ko.md`).", "type": "object", "additionalProperties": false, "properties": { "label": { "description": "The name in the language switcher. The default is the language's own name.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "language": { "description": "The language tag, where the key is not the one to declare.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "source": { "description": "The folder of this language's pages, from the source folder, where it is not the one named for the key.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } }, "examples": [{ "en": {}, "ko": { "label": "\uD55C\uAD6D\uC5B4" } }] }, "versions": { "description": 'Versions of the site, built from git refs or from folders, in the order of the switcher. If no entry is the working tree, it comes first as "Latest".', "type": "array", "items": { "type": "object", "additionalProperties": false, "required": ["label"], "properties": { "label": { "description": "The name in the version switcher.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "ref": { "description": "A tag, branch or commit. The entry with neither this nor `source` is the source folder in the working tree.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "source": { "description": "The folder of this version's pages in the working tree, from the source folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "path": { "description": 'The one URL segment under which the version is published. The default is a slug of the label, or the root for the working tree. A version with a `source` may take the root, as `""`.', "type": "string" }, "sidebar": { "description": "This version's own `sidebar`.", "type": ["array", "object"], "items": { "$ref": "#/definitions/sidebarItem" }, "propertyNames": { "description": "PATH", "type": "string" }, "additionalProperties": { "description": "The sidebar of the pages that it lists, and of the other pages below this path. `/` is the whole site.", "type": "array", "items": { "$ref": "#/definitions/sidebarItem" } } }, "translations": { "description": "For a version with a `source`: the folder of each language's pages.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "The folder, from the source folder.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [[{ "label": "2.x" }, { "label": "1.x", "ref": "v1.9.0", "path": "v1" }]] } }, "definitions": { "menuItem": { "description": "One entry of a menu.", "type": "object", "additionalProperties": false, "required": ["title"], "properties": { "title": { "description": "The text of the entry.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A path on the site, a Markdown file or a URL. An entry with none is a heading.", "type": "string" }, "target": { "description": "`_blank` opens a new tab.", "enum": ["_self", "_blank"], "default": "_self" }, "type": { "description": "The kind of entry, for themes.", "enum": ["custom", "page", "post", "category"], "default": "custom" }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } }, "children": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } }, "sidebarItem": { "description": "One entry of a sidebar. Text alone is its `link`, or its `folder` if it ends in a slash.", "type": ["string", "object"], "additionalProperties": false, "properties": { "title": { "description": "The text of the entry. The default is its page's title.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "titles": { "description": "The text in other languages.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "The text for this key of `locales`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "link": { "description": "A Markdown file from the source folder, a path on the site or a URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "items": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/sidebarItem" } }, "folder": { "description": "A folder whose pages follow `items`, in their usual order. With no `title`, they stand in the entry's place.", "type": "string" }, "index": { "description": "For a group with no `link`: the address of a generated page that lists its entries.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "description": { "description": "One sentence about the entry, for listings.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "badge": { "description": 'A word beside the title, such as "New".', "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "number": { "description": "A chapter number, shown before the title.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "collapsed": { "description": "`false` shows a group open on every page.", "type": "boolean", "default": true } }, "pattern": "\\S", "patternErrorMessage": "must not be empty" } } };
var func2 = Object.prototype.hasOwnProperty;
var pattern0 = new RegExp("\\S", "u");
var pattern11 = new RegExp("^(?:docusaurus|jekyll|mdbook|mkdocs|starlight|vitepress)$", "u");
var pattern26 = new RegExp("^[a-z][a-z0-9_-]{0,63}$", "u");
var pattern33 = new RegExp("^[a-z][a-z0-9+.-]*$", "u");
var schema12 = { "description": "One entry of a sidebar. Text alone is its `link`, or its `folder` if it ends in a slash.", "type": ["string", "object"], "additionalProperties": false, "properties": { "title": { "description": "The text of the entry. The default is its page's title.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "titles": { "description": "The text in other languages.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "The text for this key of `locales`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "link": { "description": "A Markdown file from the source folder, a path on the site or a URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "items": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/sidebarItem" } }, "folder": { "description": "A folder whose pages follow `items`, in their usual order. With no `title`, they stand in the entry's place.", "type": "string" }, "index": { "description": "For a group with no `link`: the address of a generated page that lists its entries.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "description": { "description": "One sentence about the entry, for listings.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "badge": { "description": 'A word beside the title, such as "New".', "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "number": { "description": "A chapter number, shown before the title.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "collapsed": { "description": "`false` shows a group open on every page.", "type": "boolean", "default": true } }, "pattern": "\\S", "patternErrorMessage": "must not be empty" };
var wrapper0 = { validate: validate11 };
function validate11(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (typeof data !== "string" && !(data && typeof data == "object" && !Array.isArray(data))) {
    const err0 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: schema12.type }, schema: schema12.type, parentSchema: schema12, data };
    if (vErrors === null) {
      vErrors = [err0];
    } else {
      vErrors.push(err0);
    }
    errors++;
  }
  if (typeof data === "string") {
    if (!pattern0.test(data)) {
      const err1 = { instancePath, schemaPath: "#/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12, data };
      if (vErrors === null) {
        vErrors = [err1];
      } else {
        vErrors.push(err1);
      }
      errors++;
    }
  }
  if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
      if (!func2.call(schema12.properties, key0)) {
        const err2 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema12, data };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    if (data.title !== void 0) {
      let data0 = data.title;
      if (typeof data0 === "string") {
        if (!pattern0.test(data0)) {
          const err3 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.title, data: data0 };
          if (vErrors === null) {
            vErrors = [err3];
          } else {
            vErrors.push(err3);
          }
          errors++;
        }
      } else {
        const err4 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.title.type, parentSchema: schema12.properties.title, data: data0 };
        if (vErrors === null) {
          vErrors = [err4];
        } else {
          vErrors.push(err4);
        }
        errors++;
      }
    }
    if (data.titles !== void 0) {
      let data1 = data.titles;
      if (data1 && typeof data1 == "object" && !Array.isArray(data1)) {
        for (const key1 in data1) {
          const _errs6 = errors;
          if (typeof key1 !== "string") {
            const err5 = { instancePath: instancePath + "/titles", schemaPath: "#/properties/titles/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.titles.propertyNames.type, parentSchema: schema12.properties.titles.propertyNames, data: key1, propertyName: key1 };
            if (vErrors === null) {
              vErrors = [err5];
            } else {
              vErrors.push(err5);
            }
            errors++;
          }
          var valid1 = _errs6 === errors;
          if (!valid1) {
            const err6 = { instancePath: instancePath + "/titles", schemaPath: "#/properties/titles/propertyNames", keyword: "propertyNames", params: { propertyName: key1 }, schema: schema12.properties.titles.propertyNames, parentSchema: schema12.properties.titles, data: data1 };
            if (vErrors === null) {
              vErrors = [err6];
            } else {
              vErrors.push(err6);
            }
            errors++;
          }
        }
        for (const key2 in data1) {
          let data2 = data1[key2];
          if (typeof data2 === "string") {
            if (!pattern0.test(data2)) {
              const err7 = { instancePath: instancePath + "/titles/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/titles/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.titles.additionalProperties, data: data2 };
              if (vErrors === null) {
                vErrors = [err7];
              } else {
                vErrors.push(err7);
              }
              errors++;
            }
          } else {
            const err8 = { instancePath: instancePath + "/titles/" + key2.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/titles/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.titles.additionalProperties.type, parentSchema: schema12.properties.titles.additionalProperties, data: data2 };
            if (vErrors === null) {
              vErrors = [err8];
            } else {
              vErrors.push(err8);
            }
            errors++;
          }
        }
      } else {
        const err9 = { instancePath: instancePath + "/titles", schemaPath: "#/properties/titles/type", keyword: "type", params: { type: "object" }, schema: schema12.properties.titles.type, parentSchema: schema12.properties.titles, data: data1 };
        if (vErrors === null) {
          vErrors = [err9];
        } else {
          vErrors.push(err9);
        }
        errors++;
      }
    }
    if (data.link !== void 0) {
      let data3 = data.link;
      if (typeof data3 === "string") {
        if (!pattern0.test(data3)) {
          const err10 = { instancePath: instancePath + "/link", schemaPath: "#/properties/link/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.link, data: data3 };
          if (vErrors === null) {
            vErrors = [err10];
          } else {
            vErrors.push(err10);
          }
          errors++;
        }
      } else {
        const err11 = { instancePath: instancePath + "/link", schemaPath: "#/properties/link/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.link.type, parentSchema: schema12.properties.link, data: data3 };
        if (vErrors === null) {
          vErrors = [err11];
        } else {
          vErrors.push(err11);
        }
        errors++;
      }
    }
    if (data.items !== void 0) {
      let data4 = data.items;
      if (Array.isArray(data4)) {
        const len0 = data4.length;
        for (let i0 = 0; i0 < len0; i0++) {
          if (!wrapper0.validate(data4[i0], { instancePath: instancePath + "/items/" + i0, parentData: data4, parentDataProperty: i0, rootData })) {
            vErrors = vErrors === null ? wrapper0.validate.errors : vErrors.concat(wrapper0.validate.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err12 = { instancePath: instancePath + "/items", schemaPath: "#/properties/items/type", keyword: "type", params: { type: "array" }, schema: schema12.properties.items.type, parentSchema: schema12.properties.items, data: data4 };
        if (vErrors === null) {
          vErrors = [err12];
        } else {
          vErrors.push(err12);
        }
        errors++;
      }
    }
    if (data.folder !== void 0) {
      let data6 = data.folder;
      if (typeof data6 !== "string") {
        const err13 = { instancePath: instancePath + "/folder", schemaPath: "#/properties/folder/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.folder.type, parentSchema: schema12.properties.folder, data: data6 };
        if (vErrors === null) {
          vErrors = [err13];
        } else {
          vErrors.push(err13);
        }
        errors++;
      }
    }
    if (data.index !== void 0) {
      let data7 = data.index;
      if (typeof data7 === "string") {
        if (!pattern0.test(data7)) {
          const err14 = { instancePath: instancePath + "/index", schemaPath: "#/properties/index/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.index, data: data7 };
          if (vErrors === null) {
            vErrors = [err14];
          } else {
            vErrors.push(err14);
          }
          errors++;
        }
      } else {
        const err15 = { instancePath: instancePath + "/index", schemaPath: "#/properties/index/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.index.type, parentSchema: schema12.properties.index, data: data7 };
        if (vErrors === null) {
          vErrors = [err15];
        } else {
          vErrors.push(err15);
        }
        errors++;
      }
    }
    if (data.description !== void 0) {
      let data8 = data.description;
      if (typeof data8 === "string") {
        if (!pattern0.test(data8)) {
          const err16 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.description, data: data8 };
          if (vErrors === null) {
            vErrors = [err16];
          } else {
            vErrors.push(err16);
          }
          errors++;
        }
      } else {
        const err17 = { instancePath: instancePath + "/description", schemaPath: "#/properties/description/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.description.type, parentSchema: schema12.properties.description, data: data8 };
        if (vErrors === null) {
          vErrors = [err17];
        } else {
          vErrors.push(err17);
        }
        errors++;
      }
    }
    if (data.badge !== void 0) {
      let data9 = data.badge;
      if (typeof data9 === "string") {
        if (!pattern0.test(data9)) {
          const err18 = { instancePath: instancePath + "/badge", schemaPath: "#/properties/badge/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.badge, data: data9 };
          if (vErrors === null) {
            vErrors = [err18];
          } else {
            vErrors.push(err18);
          }
          errors++;
        }
      } else {
        const err19 = { instancePath: instancePath + "/badge", schemaPath: "#/properties/badge/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.badge.type, parentSchema: schema12.properties.badge, data: data9 };
        if (vErrors === null) {
          vErrors = [err19];
        } else {
          vErrors.push(err19);
        }
        errors++;
      }
    }
    if (data.number !== void 0) {
      let data10 = data.number;
      if (typeof data10 === "string") {
        if (!pattern0.test(data10)) {
          const err20 = { instancePath: instancePath + "/number", schemaPath: "#/properties/number/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.number, data: data10 };
          if (vErrors === null) {
            vErrors = [err20];
          } else {
            vErrors.push(err20);
          }
          errors++;
        }
      } else {
        const err21 = { instancePath: instancePath + "/number", schemaPath: "#/properties/number/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.number.type, parentSchema: schema12.properties.number, data: data10 };
        if (vErrors === null) {
          vErrors = [err21];
        } else {
          vErrors.push(err21);
        }
        errors++;
      }
    }
    if (data.collapsed !== void 0) {
      let data11 = data.collapsed;
      if (typeof data11 !== "boolean") {
        const err22 = { instancePath: instancePath + "/collapsed", schemaPath: "#/properties/collapsed/type", keyword: "type", params: { type: "boolean" }, schema: schema12.properties.collapsed.type, parentSchema: schema12.properties.collapsed, data: data11 };
        if (vErrors === null) {
          vErrors = [err22];
        } else {
          vErrors.push(err22);
        }
        errors++;
      }
    }
  }
  validate11.errors = vErrors;
  return errors === 0;
}
var schema13 = { "description": "One entry of a menu.", "type": "object", "additionalProperties": false, "required": ["title"], "properties": { "title": { "description": "The text of the entry.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A path on the site, a Markdown file or a URL. An entry with none is a heading.", "type": "string" }, "target": { "description": "`_blank` opens a new tab.", "enum": ["_self", "_blank"], "default": "_self" }, "type": { "description": "The kind of entry, for themes.", "enum": ["custom", "page", "post", "category"], "default": "custom" }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } }, "children": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } };
var wrapper1 = { validate: validate14 };
function validate14(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    if (data.title === void 0) {
      const err0 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "title" }, schema: schema13.required, parentSchema: schema13, data };
      if (vErrors === null) {
        vErrors = [err0];
      } else {
        vErrors.push(err0);
      }
      errors++;
    }
    for (const key0 in data) {
      if (!(key0 === "title" || key0 === "url" || key0 === "target" || key0 === "type" || key0 === "meta" || key0 === "children")) {
        const err1 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema13, data };
        if (vErrors === null) {
          vErrors = [err1];
        } else {
          vErrors.push(err1);
        }
        errors++;
      }
    }
    if (data.title !== void 0) {
      let data0 = data.title;
      if (typeof data0 === "string") {
        if (!pattern0.test(data0)) {
          const err2 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema13.properties.title, data: data0 };
          if (vErrors === null) {
            vErrors = [err2];
          } else {
            vErrors.push(err2);
          }
          errors++;
        }
      } else {
        const err3 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema13.properties.title.type, parentSchema: schema13.properties.title, data: data0 };
        if (vErrors === null) {
          vErrors = [err3];
        } else {
          vErrors.push(err3);
        }
        errors++;
      }
    }
    if (data.url !== void 0) {
      let data1 = data.url;
      if (typeof data1 !== "string") {
        const err4 = { instancePath: instancePath + "/url", schemaPath: "#/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema13.properties.url.type, parentSchema: schema13.properties.url, data: data1 };
        if (vErrors === null) {
          vErrors = [err4];
        } else {
          vErrors.push(err4);
        }
        errors++;
      }
    }
    if (data.target !== void 0) {
      let data2 = data.target;
      if (!(data2 === "_self" || data2 === "_blank")) {
        const err5 = { instancePath: instancePath + "/target", schemaPath: "#/properties/target/enum", keyword: "enum", params: { allowedValues: schema13.properties.target.enum }, schema: schema13.properties.target.enum, parentSchema: schema13.properties.target, data: data2 };
        if (vErrors === null) {
          vErrors = [err5];
        } else {
          vErrors.push(err5);
        }
        errors++;
      }
    }
    if (data.type !== void 0) {
      let data3 = data.type;
      if (!(data3 === "custom" || data3 === "page" || data3 === "post" || data3 === "category")) {
        const err6 = { instancePath: instancePath + "/type", schemaPath: "#/properties/type/enum", keyword: "enum", params: { allowedValues: schema13.properties.type.enum }, schema: schema13.properties.type.enum, parentSchema: schema13.properties.type, data: data3 };
        if (vErrors === null) {
          vErrors = [err6];
        } else {
          vErrors.push(err6);
        }
        errors++;
      }
    }
    if (data.meta !== void 0) {
      let data4 = data.meta;
      if (data4 && typeof data4 == "object" && !Array.isArray(data4)) {
        for (const key1 in data4) {
          let data5 = data4[key1];
          if (typeof data5 !== "string" && !(typeof data5 == "number" && isFinite(data5)) && typeof data5 !== "boolean" && data5 !== null) {
            const err7 = { instancePath: instancePath + "/meta/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/meta/additionalProperties/type", keyword: "type", params: { type: schema13.properties.meta.additionalProperties.type }, schema: schema13.properties.meta.additionalProperties.type, parentSchema: schema13.properties.meta.additionalProperties, data: data5 };
            if (vErrors === null) {
              vErrors = [err7];
            } else {
              vErrors.push(err7);
            }
            errors++;
          }
        }
      } else {
        const err8 = { instancePath: instancePath + "/meta", schemaPath: "#/properties/meta/type", keyword: "type", params: { type: "object" }, schema: schema13.properties.meta.type, parentSchema: schema13.properties.meta, data: data4 };
        if (vErrors === null) {
          vErrors = [err8];
        } else {
          vErrors.push(err8);
        }
        errors++;
      }
    }
    if (data.children !== void 0) {
      let data6 = data.children;
      if (Array.isArray(data6)) {
        const len0 = data6.length;
        for (let i0 = 0; i0 < len0; i0++) {
          if (!wrapper1.validate(data6[i0], { instancePath: instancePath + "/children/" + i0, parentData: data6, parentDataProperty: i0, rootData })) {
            vErrors = vErrors === null ? wrapper1.validate.errors : vErrors.concat(wrapper1.validate.errors);
            errors = vErrors.length;
          }
        }
      } else {
        const err9 = { instancePath: instancePath + "/children", schemaPath: "#/properties/children/type", keyword: "type", params: { type: "array" }, schema: schema13.properties.children.type, parentSchema: schema13.properties.children, data: data6 };
        if (vErrors === null) {
          vErrors = [err9];
        } else {
          vErrors.push(err9);
        }
        errors++;
      }
    }
  } else {
    const err10 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, schema: schema13.type, parentSchema: schema13, data };
    if (vErrors === null) {
      vErrors = [err10];
    } else {
      vErrors.push(err10);
    }
    errors++;
  }
  validate14.errors = vErrors;
  return errors === 0;
}
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
  let vErrors = null;
  let errors = 0;
  if (data && typeof data == "object" && !Array.isArray(data)) {
    for (const key0 in data) {
      if (!func2.call(schema11.properties, key0)) {
        const err0 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema11, data };
        if (vErrors === null) {
          vErrors = [err0];
        } else {
          vErrors.push(err0);
        }
        errors++;
      }
    }
    if (data.$schema !== void 0) {
      let data0 = data.$schema;
      if (typeof data0 !== "string") {
        const err1 = { instancePath: instancePath + "/$schema", schemaPath: "#/properties/%24schema/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.$schema.type, parentSchema: schema11.properties.$schema, data: data0 };
        if (vErrors === null) {
          vErrors = [err1];
        } else {
          vErrors.push(err1);
        }
        errors++;
      }
    }
    if (data.version !== void 0) {
      let data1 = data.version;
      if (!(data1 === "0.1" || data1 === "0.7" || data1 === "1.0")) {
        const err2 = { instancePath: instancePath + "/version", schemaPath: "#/properties/version/enum", keyword: "enum", params: { allowedValues: schema11.properties.version.enum }, schema: schema11.properties.version.enum, parentSchema: schema11.properties.version, data: data1 };
        if (vErrors === null) {
          vErrors = [err2];
        } else {
          vErrors.push(err2);
        }
        errors++;
      }
    }
    if (data.import !== void 0) {
      let data2 = data.import;
      if (typeof data2 !== "boolean") {
        const err3 = { instancePath: instancePath + "/import", schemaPath: "#/properties/import/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.import.type, parentSchema: schema11.properties.import, data: data2 };
        if (vErrors === null) {
          vErrors = [err3];
        } else {
          vErrors.push(err3);
        }
        errors++;
      }
    }
    if (data.site !== void 0) {
      let data3 = data.site;
      if (data3 && typeof data3 == "object" && !Array.isArray(data3)) {
        for (const key1 in data3) {
          if (!func2.call(schema11.properties.site.properties, key1)) {
            const err4 = { instancePath: instancePath + "/site", schemaPath: "#/properties/site/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key1 }, schema: false, parentSchema: schema11.properties.site, data: data3 };
            if (vErrors === null) {
              vErrors = [err4];
            } else {
              vErrors.push(err4);
            }
            errors++;
          }
        }
        if (data3.title !== void 0) {
          let data4 = data3.title;
          if (typeof data4 !== "string") {
            const err5 = { instancePath: instancePath + "/site/title", schemaPath: "#/properties/site/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.title.type, parentSchema: schema11.properties.site.properties.title, data: data4 };
            if (vErrors === null) {
              vErrors = [err5];
            } else {
              vErrors.push(err5);
            }
            errors++;
          }
        }
        if (data3.description !== void 0) {
          let data5 = data3.description;
          if (typeof data5 !== "string") {
            const err6 = { instancePath: instancePath + "/site/description", schemaPath: "#/properties/site/properties/description/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.description.type, parentSchema: schema11.properties.site.properties.description, data: data5 };
            if (vErrors === null) {
              vErrors = [err6];
            } else {
              vErrors.push(err6);
            }
            errors++;
          }
        }
        if (data3.url !== void 0) {
          let data6 = data3.url;
          if (typeof data6 !== "string") {
            const err7 = { instancePath: instancePath + "/site/url", schemaPath: "#/properties/site/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.url.type, parentSchema: schema11.properties.site.properties.url, data: data6 };
            if (vErrors === null) {
              vErrors = [err7];
            } else {
              vErrors.push(err7);
            }
            errors++;
          }
        }
        if (data3.locale !== void 0) {
          let data7 = data3.locale;
          if (typeof data7 !== "string") {
            const err8 = { instancePath: instancePath + "/site/locale", schemaPath: "#/properties/site/properties/locale/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.locale.type, parentSchema: schema11.properties.site.properties.locale, data: data7 };
            if (vErrors === null) {
              vErrors = [err8];
            } else {
              vErrors.push(err8);
            }
            errors++;
          }
        }
        if (data3.logo !== void 0) {
          let data8 = data3.logo;
          if (data8 && typeof data8 == "object" && !Array.isArray(data8)) {
            if (data8.src === void 0) {
              const err9 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/required", keyword: "required", params: { missingProperty: "src" }, schema: schema11.properties.site.properties.logo.required, parentSchema: schema11.properties.site.properties.logo, data: data8 };
              if (vErrors === null) {
                vErrors = [err9];
              } else {
                vErrors.push(err9);
              }
              errors++;
            }
            for (const key2 in data8) {
              if (!(key2 === "src" || key2 === "dark" || key2 === "alt")) {
                const err10 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key2 }, schema: false, parentSchema: schema11.properties.site.properties.logo, data: data8 };
                if (vErrors === null) {
                  vErrors = [err10];
                } else {
                  vErrors.push(err10);
                }
                errors++;
              }
            }
            if (data8.src !== void 0) {
              let data9 = data8.src;
              if (typeof data9 === "string") {
                if (!pattern0.test(data9)) {
                  const err11 = { instancePath: instancePath + "/site/logo/src", schemaPath: "#/properties/site/properties/logo/properties/src/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.logo.properties.src, data: data9 };
                  if (vErrors === null) {
                    vErrors = [err11];
                  } else {
                    vErrors.push(err11);
                  }
                  errors++;
                }
              } else {
                const err12 = { instancePath: instancePath + "/site/logo/src", schemaPath: "#/properties/site/properties/logo/properties/src/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.logo.properties.src.type, parentSchema: schema11.properties.site.properties.logo.properties.src, data: data9 };
                if (vErrors === null) {
                  vErrors = [err12];
                } else {
                  vErrors.push(err12);
                }
                errors++;
              }
            }
            if (data8.dark !== void 0) {
              let data10 = data8.dark;
              if (typeof data10 === "string") {
                if (!pattern0.test(data10)) {
                  const err13 = { instancePath: instancePath + "/site/logo/dark", schemaPath: "#/properties/site/properties/logo/properties/dark/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.logo.properties.dark, data: data10 };
                  if (vErrors === null) {
                    vErrors = [err13];
                  } else {
                    vErrors.push(err13);
                  }
                  errors++;
                }
              } else {
                const err14 = { instancePath: instancePath + "/site/logo/dark", schemaPath: "#/properties/site/properties/logo/properties/dark/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.logo.properties.dark.type, parentSchema: schema11.properties.site.properties.logo.properties.dark, data: data10 };
                if (vErrors === null) {
                  vErrors = [err14];
                } else {
                  vErrors.push(err14);
                }
                errors++;
              }
            }
            if (data8.alt !== void 0) {
              let data11 = data8.alt;
              if (typeof data11 !== "string") {
                const err15 = { instancePath: instancePath + "/site/logo/alt", schemaPath: "#/properties/site/properties/logo/properties/alt/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.logo.properties.alt.type, parentSchema: schema11.properties.site.properties.logo.properties.alt, data: data11 };
                if (vErrors === null) {
                  vErrors = [err15];
                } else {
                  vErrors.push(err15);
                }
                errors++;
              }
            }
          } else {
            const err16 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.logo.type, parentSchema: schema11.properties.site.properties.logo, data: data8 };
            if (vErrors === null) {
              vErrors = [err16];
            } else {
              vErrors.push(err16);
            }
            errors++;
          }
        }
        if (data3.favicon !== void 0) {
          let data12 = data3.favicon;
          if (typeof data12 === "string") {
            if (!pattern0.test(data12)) {
              const err17 = { instancePath: instancePath + "/site/favicon", schemaPath: "#/properties/site/properties/favicon/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.favicon, data: data12 };
              if (vErrors === null) {
                vErrors = [err17];
              } else {
                vErrors.push(err17);
              }
              errors++;
            }
          } else {
            const err18 = { instancePath: instancePath + "/site/favicon", schemaPath: "#/properties/site/properties/favicon/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.favicon.type, parentSchema: schema11.properties.site.properties.favicon, data: data12 };
            if (vErrors === null) {
              vErrors = [err18];
            } else {
              vErrors.push(err18);
            }
            errors++;
          }
        }
        if (data3.styles !== void 0) {
          let data13 = data3.styles;
          if (Array.isArray(data13)) {
            const len0 = data13.length;
            for (let i0 = 0; i0 < len0; i0++) {
              let data14 = data13[i0];
              if (typeof data14 === "string") {
                if (!pattern0.test(data14)) {
                  const err19 = { instancePath: instancePath + "/site/styles/" + i0, schemaPath: "#/properties/site/properties/styles/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.styles.items, data: data14 };
                  if (vErrors === null) {
                    vErrors = [err19];
                  } else {
                    vErrors.push(err19);
                  }
                  errors++;
                }
              } else {
                const err20 = { instancePath: instancePath + "/site/styles/" + i0, schemaPath: "#/properties/site/properties/styles/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.styles.items.type, parentSchema: schema11.properties.site.properties.styles.items, data: data14 };
                if (vErrors === null) {
                  vErrors = [err20];
                } else {
                  vErrors.push(err20);
                }
                errors++;
              }
            }
          } else {
            const err21 = { instancePath: instancePath + "/site/styles", schemaPath: "#/properties/site/properties/styles/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.site.properties.styles.type, parentSchema: schema11.properties.site.properties.styles, data: data13 };
            if (vErrors === null) {
              vErrors = [err21];
            } else {
              vErrors.push(err21);
            }
            errors++;
          }
        }
        if (data3.links !== void 0) {
          let data15 = data3.links;
          if (Array.isArray(data15)) {
            const len1 = data15.length;
            for (let i1 = 0; i1 < len1; i1++) {
              let data16 = data15[i1];
              if (data16 && typeof data16 == "object" && !Array.isArray(data16)) {
                if (data16.title === void 0) {
                  const err22 = { instancePath: instancePath + "/site/links/" + i1, schemaPath: "#/properties/site/properties/links/items/required", keyword: "required", params: { missingProperty: "title" }, schema: schema11.properties.site.properties.links.items.required, parentSchema: schema11.properties.site.properties.links.items, data: data16 };
                  if (vErrors === null) {
                    vErrors = [err22];
                  } else {
                    vErrors.push(err22);
                  }
                  errors++;
                }
                if (data16.url === void 0) {
                  const err23 = { instancePath: instancePath + "/site/links/" + i1, schemaPath: "#/properties/site/properties/links/items/required", keyword: "required", params: { missingProperty: "url" }, schema: schema11.properties.site.properties.links.items.required, parentSchema: schema11.properties.site.properties.links.items, data: data16 };
                  if (vErrors === null) {
                    vErrors = [err23];
                  } else {
                    vErrors.push(err23);
                  }
                  errors++;
                }
                for (const key3 in data16) {
                  if (!(key3 === "title" || key3 === "url")) {
                    const err24 = { instancePath: instancePath + "/site/links/" + i1, schemaPath: "#/properties/site/properties/links/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key3 }, schema: false, parentSchema: schema11.properties.site.properties.links.items, data: data16 };
                    if (vErrors === null) {
                      vErrors = [err24];
                    } else {
                      vErrors.push(err24);
                    }
                    errors++;
                  }
                }
                if (data16.title !== void 0) {
                  let data17 = data16.title;
                  if (typeof data17 === "string") {
                    if (!pattern0.test(data17)) {
                      const err25 = { instancePath: instancePath + "/site/links/" + i1 + "/title", schemaPath: "#/properties/site/properties/links/items/properties/title/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.links.items.properties.title, data: data17 };
                      if (vErrors === null) {
                        vErrors = [err25];
                      } else {
                        vErrors.push(err25);
                      }
                      errors++;
                    }
                  } else {
                    const err26 = { instancePath: instancePath + "/site/links/" + i1 + "/title", schemaPath: "#/properties/site/properties/links/items/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.links.items.properties.title.type, parentSchema: schema11.properties.site.properties.links.items.properties.title, data: data17 };
                    if (vErrors === null) {
                      vErrors = [err26];
                    } else {
                      vErrors.push(err26);
                    }
                    errors++;
                  }
                }
                if (data16.url !== void 0) {
                  let data18 = data16.url;
                  if (typeof data18 === "string") {
                    if (!pattern0.test(data18)) {
                      const err27 = { instancePath: instancePath + "/site/links/" + i1 + "/url", schemaPath: "#/properties/site/properties/links/items/properties/url/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.links.items.properties.url, data: data18 };
                      if (vErrors === null) {
                        vErrors = [err27];
                      } else {
                        vErrors.push(err27);
                      }
                      errors++;
                    }
                  } else {
                    const err28 = { instancePath: instancePath + "/site/links/" + i1 + "/url", schemaPath: "#/properties/site/properties/links/items/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.links.items.properties.url.type, parentSchema: schema11.properties.site.properties.links.items.properties.url, data: data18 };
                    if (vErrors === null) {
                      vErrors = [err28];
                    } else {
                      vErrors.push(err28);
                    }
                    errors++;
                  }
                }
              } else {
                const err29 = { instancePath: instancePath + "/site/links/" + i1, schemaPath: "#/properties/site/properties/links/items/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.links.items.type, parentSchema: schema11.properties.site.properties.links.items, data: data16 };
                if (vErrors === null) {
                  vErrors = [err29];
                } else {
                  vErrors.push(err29);
                }
                errors++;
              }
            }
          } else {
            const err30 = { instancePath: instancePath + "/site/links", schemaPath: "#/properties/site/properties/links/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.site.properties.links.type, parentSchema: schema11.properties.site.properties.links, data: data15 };
            if (vErrors === null) {
              vErrors = [err30];
            } else {
              vErrors.push(err30);
            }
            errors++;
          }
        }
        if (data3.announcement !== void 0) {
          let data19 = data3.announcement;
          if (typeof data19 === "string") {
            if (!pattern0.test(data19)) {
              const err31 = { instancePath: instancePath + "/site/announcement", schemaPath: "#/properties/site/properties/announcement/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.announcement, data: data19 };
              if (vErrors === null) {
                vErrors = [err31];
              } else {
                vErrors.push(err31);
              }
              errors++;
            }
          } else {
            const err32 = { instancePath: instancePath + "/site/announcement", schemaPath: "#/properties/site/properties/announcement/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.announcement.type, parentSchema: schema11.properties.site.properties.announcement, data: data19 };
            if (vErrors === null) {
              vErrors = [err32];
            } else {
              vErrors.push(err32);
            }
            errors++;
          }
        }
        if (data3.share_image !== void 0) {
          let data20 = data3.share_image;
          if (typeof data20 === "string") {
            if (!pattern0.test(data20)) {
              const err33 = { instancePath: instancePath + "/site/share_image", schemaPath: "#/properties/site/properties/share_image/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.share_image, data: data20 };
              if (vErrors === null) {
                vErrors = [err33];
              } else {
                vErrors.push(err33);
              }
              errors++;
            }
          } else {
            const err34 = { instancePath: instancePath + "/site/share_image", schemaPath: "#/properties/site/properties/share_image/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.share_image.type, parentSchema: schema11.properties.site.properties.share_image, data: data20 };
            if (vErrors === null) {
              vErrors = [err34];
            } else {
              vErrors.push(err34);
            }
            errors++;
          }
        }
        if (data3.share_font !== void 0) {
          let data21 = data3.share_font;
          if (typeof data21 === "string") {
            if (!pattern0.test(data21)) {
              const err35 = { instancePath: instancePath + "/site/share_font", schemaPath: "#/properties/site/properties/share_font/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.share_font, data: data21 };
              if (vErrors === null) {
                vErrors = [err35];
              } else {
                vErrors.push(err35);
              }
              errors++;
            }
          } else {
            const err36 = { instancePath: instancePath + "/site/share_font", schemaPath: "#/properties/site/properties/share_font/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.share_font.type, parentSchema: schema11.properties.site.properties.share_font, data: data21 };
            if (vErrors === null) {
              vErrors = [err36];
            } else {
              vErrors.push(err36);
            }
            errors++;
          }
        }
        if (data3.print !== void 0) {
          let data22 = data3.print;
          if (typeof data22 !== "boolean") {
            const err37 = { instancePath: instancePath + "/site/print", schemaPath: "#/properties/site/properties/print/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.print.type, parentSchema: schema11.properties.site.properties.print, data: data22 };
            if (vErrors === null) {
              vErrors = [err37];
            } else {
              vErrors.push(err37);
            }
            errors++;
          }
        }
        if (data3.accent !== void 0) {
          let data23 = data3.accent;
          if (typeof data23 === "string") {
            if (!pattern0.test(data23)) {
              const err38 = { instancePath: instancePath + "/site/accent", schemaPath: "#/properties/site/properties/accent/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.accent, data: data23 };
              if (vErrors === null) {
                vErrors = [err38];
              } else {
                vErrors.push(err38);
              }
              errors++;
            }
          } else {
            const err39 = { instancePath: instancePath + "/site/accent", schemaPath: "#/properties/site/properties/accent/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.accent.type, parentSchema: schema11.properties.site.properties.accent, data: data23 };
            if (vErrors === null) {
              vErrors = [err39];
            } else {
              vErrors.push(err39);
            }
            errors++;
          }
        }
        if (data3.repository !== void 0) {
          let data24 = data3.repository;
          if (typeof data24 === "string") {
            if (!pattern0.test(data24)) {
              const err40 = { instancePath: instancePath + "/site/repository", schemaPath: "#/properties/site/properties/repository/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.repository, data: data24 };
              if (vErrors === null) {
                vErrors = [err40];
              } else {
                vErrors.push(err40);
              }
              errors++;
            }
          } else {
            const err41 = { instancePath: instancePath + "/site/repository", schemaPath: "#/properties/site/properties/repository/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.repository.type, parentSchema: schema11.properties.site.properties.repository, data: data24 };
            if (vErrors === null) {
              vErrors = [err41];
            } else {
              vErrors.push(err41);
            }
            errors++;
          }
        }
        if (data3.expose_generator !== void 0) {
          let data25 = data3.expose_generator;
          if (typeof data25 !== "boolean") {
            const err42 = { instancePath: instancePath + "/site/expose_generator", schemaPath: "#/properties/site/properties/expose_generator/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.expose_generator.type, parentSchema: schema11.properties.site.properties.expose_generator, data: data25 };
            if (vErrors === null) {
              vErrors = [err42];
            } else {
              vErrors.push(err42);
            }
            errors++;
          }
        }
        if (data3.search !== void 0) {
          let data26 = data3.search;
          if (typeof data26 !== "boolean") {
            const err43 = { instancePath: instancePath + "/site/search", schemaPath: "#/properties/site/properties/search/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.search.type, parentSchema: schema11.properties.site.properties.search, data: data26 };
            if (vErrors === null) {
              vErrors = [err43];
            } else {
              vErrors.push(err43);
            }
            errors++;
          }
        }
        if (data3.indexing !== void 0) {
          let data27 = data3.indexing;
          if (typeof data27 !== "boolean") {
            const err44 = { instancePath: instancePath + "/site/indexing", schemaPath: "#/properties/site/properties/indexing/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.indexing.type, parentSchema: schema11.properties.site.properties.indexing, data: data27 };
            if (vErrors === null) {
              vErrors = [err44];
            } else {
              vErrors.push(err44);
            }
            errors++;
          }
        }
        if (data3.robots !== void 0) {
          let data28 = data3.robots;
          if (data28 && typeof data28 == "object" && !Array.isArray(data28)) {
            for (const key4 in data28) {
              if (!(key4 === "allow_indexing")) {
                const err45 = { instancePath: instancePath + "/site/robots", schemaPath: "#/properties/site/properties/robots/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key4 }, schema: false, parentSchema: schema11.properties.site.properties.robots, data: data28 };
                if (vErrors === null) {
                  vErrors = [err45];
                } else {
                  vErrors.push(err45);
                }
                errors++;
              }
            }
            if (data28.allow_indexing !== void 0) {
              let data29 = data28.allow_indexing;
              if (typeof data29 !== "boolean") {
                const err46 = { instancePath: instancePath + "/site/robots/allow_indexing", schemaPath: "#/properties/site/properties/robots/properties/allow_indexing/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.robots.properties.allow_indexing.type, parentSchema: schema11.properties.site.properties.robots.properties.allow_indexing, data: data29 };
                if (vErrors === null) {
                  vErrors = [err46];
                } else {
                  vErrors.push(err46);
                }
                errors++;
              }
            }
          } else {
            const err47 = { instancePath: instancePath + "/site/robots", schemaPath: "#/properties/site/properties/robots/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.robots.type, parentSchema: schema11.properties.site.properties.robots, data: data28 };
            if (vErrors === null) {
              vErrors = [err47];
            } else {
              vErrors.push(err47);
            }
            errors++;
          }
        }
        if (data3.footer !== void 0) {
          let data30 = data3.footer;
          if (data30 && typeof data30 == "object" && !Array.isArray(data30)) {
            for (const key5 in data30) {
              if (!(key5 === "copyright_text" || key5 === "attribution")) {
                const err48 = { instancePath: instancePath + "/site/footer", schemaPath: "#/properties/site/properties/footer/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key5 }, schema: false, parentSchema: schema11.properties.site.properties.footer, data: data30 };
                if (vErrors === null) {
                  vErrors = [err48];
                } else {
                  vErrors.push(err48);
                }
                errors++;
              }
            }
            if (data30.copyright_text !== void 0) {
              let data31 = data30.copyright_text;
              if (typeof data31 !== "string") {
                const err49 = { instancePath: instancePath + "/site/footer/copyright_text", schemaPath: "#/properties/site/properties/footer/properties/copyright_text/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.footer.properties.copyright_text.type, parentSchema: schema11.properties.site.properties.footer.properties.copyright_text, data: data31 };
                if (vErrors === null) {
                  vErrors = [err49];
                } else {
                  vErrors.push(err49);
                }
                errors++;
              }
            }
            if (data30.attribution !== void 0) {
              let data32 = data30.attribution;
              if (typeof data32 !== "boolean" && !(data32 && typeof data32 == "object" && !Array.isArray(data32))) {
                const err50 = { instancePath: instancePath + "/site/footer/attribution", schemaPath: "#/properties/site/properties/footer/properties/attribution/type", keyword: "type", params: { type: schema11.properties.site.properties.footer.properties.attribution.type }, schema: schema11.properties.site.properties.footer.properties.attribution.type, parentSchema: schema11.properties.site.properties.footer.properties.attribution, data: data32 };
                if (vErrors === null) {
                  vErrors = [err50];
                } else {
                  vErrors.push(err50);
                }
                errors++;
              }
              if (data32 && typeof data32 == "object" && !Array.isArray(data32)) {
                for (const key6 in data32) {
                  if (!(key6 === "enabled")) {
                    const err51 = { instancePath: instancePath + "/site/footer/attribution", schemaPath: "#/properties/site/properties/footer/properties/attribution/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key6 }, schema: false, parentSchema: schema11.properties.site.properties.footer.properties.attribution, data: data32 };
                    if (vErrors === null) {
                      vErrors = [err51];
                    } else {
                      vErrors.push(err51);
                    }
                    errors++;
                  }
                }
                if (data32.enabled !== void 0) {
                  let data33 = data32.enabled;
                  if (typeof data33 !== "boolean") {
                    const err52 = { instancePath: instancePath + "/site/footer/attribution/enabled", schemaPath: "#/properties/site/properties/footer/properties/attribution/properties/enabled/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.footer.properties.attribution.properties.enabled.type, parentSchema: schema11.properties.site.properties.footer.properties.attribution.properties.enabled, data: data33 };
                    if (vErrors === null) {
                      vErrors = [err52];
                    } else {
                      vErrors.push(err52);
                    }
                    errors++;
                  }
                }
              }
            }
          } else {
            const err53 = { instancePath: instancePath + "/site/footer", schemaPath: "#/properties/site/properties/footer/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.footer.type, parentSchema: schema11.properties.site.properties.footer, data: data30 };
            if (vErrors === null) {
              vErrors = [err53];
            } else {
              vErrors.push(err53);
            }
            errors++;
          }
        }
        if (data3.meta !== void 0) {
          let data34 = data3.meta;
          if (data34 && typeof data34 == "object" && !Array.isArray(data34)) {
            for (const key7 in data34) {
              let data35 = data34[key7];
              if (typeof data35 !== "string" && !(typeof data35 == "number" && isFinite(data35)) && typeof data35 !== "boolean" && data35 !== null) {
                const err54 = { instancePath: instancePath + "/site/meta/" + key7.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/site/properties/meta/additionalProperties/type", keyword: "type", params: { type: schema11.properties.site.properties.meta.additionalProperties.type }, schema: schema11.properties.site.properties.meta.additionalProperties.type, parentSchema: schema11.properties.site.properties.meta.additionalProperties, data: data35 };
                if (vErrors === null) {
                  vErrors = [err54];
                } else {
                  vErrors.push(err54);
                }
                errors++;
              }
            }
          } else {
            const err55 = { instancePath: instancePath + "/site/meta", schemaPath: "#/properties/site/properties/meta/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.meta.type, parentSchema: schema11.properties.site.properties.meta, data: data34 };
            if (vErrors === null) {
              vErrors = [err55];
            } else {
              vErrors.push(err55);
            }
            errors++;
          }
        }
      } else {
        const err56 = { instancePath: instancePath + "/site", schemaPath: "#/properties/site/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.type, parentSchema: schema11.properties.site, data: data3 };
        if (vErrors === null) {
          vErrors = [err56];
        } else {
          vErrors.push(err56);
        }
        errors++;
      }
    }
    if (data.dialect !== void 0) {
      let data36 = data.dialect;
      if (typeof data36 !== "string" && !(data36 && typeof data36 == "object" && !Array.isArray(data36))) {
        const err57 = { instancePath: instancePath + "/dialect", schemaPath: "#/properties/dialect/type", keyword: "type", params: { type: schema11.properties.dialect.type }, schema: schema11.properties.dialect.type, parentSchema: schema11.properties.dialect, data: data36 };
        if (vErrors === null) {
          vErrors = [err57];
        } else {
          vErrors.push(err57);
        }
        errors++;
      }
      if (typeof data36 === "string") {
        if (!pattern11.test(data36)) {
          const err58 = { instancePath: instancePath + "/dialect", schemaPath: "#/properties/dialect/pattern", keyword: "pattern", params: { pattern: "^(?:docusaurus|jekyll|mdbook|mkdocs|starlight|vitepress)$" }, schema: "^(?:docusaurus|jekyll|mdbook|mkdocs|starlight|vitepress)$", parentSchema: schema11.properties.dialect, data: data36 };
          if (vErrors === null) {
            vErrors = [err58];
          } else {
            vErrors.push(err58);
          }
          errors++;
        }
      }
      if (data36 && typeof data36 == "object" && !Array.isArray(data36)) {
        if (data36.name === void 0) {
          const err59 = { instancePath: instancePath + "/dialect", schemaPath: "#/properties/dialect/required", keyword: "required", params: { missingProperty: "name" }, schema: schema11.properties.dialect.required, parentSchema: schema11.properties.dialect, data: data36 };
          if (vErrors === null) {
            vErrors = [err59];
          } else {
            vErrors.push(err59);
          }
          errors++;
        }
        for (const key8 in data36) {
          if (!(key8 === "name" || key8 === "base" || key8 === "options")) {
            const err60 = { instancePath: instancePath + "/dialect", schemaPath: "#/properties/dialect/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key8 }, schema: false, parentSchema: schema11.properties.dialect, data: data36 };
            if (vErrors === null) {
              vErrors = [err60];
            } else {
              vErrors.push(err60);
            }
            errors++;
          }
        }
        if (data36.name !== void 0) {
          let data37 = data36.name;
          if (!(data37 === "docusaurus" || data37 === "jekyll" || data37 === "mdbook" || data37 === "mkdocs" || data37 === "starlight" || data37 === "vitepress")) {
            const err61 = { instancePath: instancePath + "/dialect/name", schemaPath: "#/properties/dialect/properties/name/enum", keyword: "enum", params: { allowedValues: schema11.properties.dialect.properties.name.enum }, schema: schema11.properties.dialect.properties.name.enum, parentSchema: schema11.properties.dialect.properties.name, data: data37 };
            if (vErrors === null) {
              vErrors = [err61];
            } else {
              vErrors.push(err61);
            }
            errors++;
          }
        }
        if (data36.base !== void 0) {
          let data38 = data36.base;
          if (typeof data38 !== "string") {
            const err62 = { instancePath: instancePath + "/dialect/base", schemaPath: "#/properties/dialect/properties/base/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.dialect.properties.base.type, parentSchema: schema11.properties.dialect.properties.base, data: data38 };
            if (vErrors === null) {
              vErrors = [err62];
            } else {
              vErrors.push(err62);
            }
            errors++;
          }
        }
        if (data36.options !== void 0) {
          let data39 = data36.options;
          if (!(data39 && typeof data39 == "object" && !Array.isArray(data39))) {
            const err63 = { instancePath: instancePath + "/dialect/options", schemaPath: "#/properties/dialect/properties/options/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.dialect.properties.options.type, parentSchema: schema11.properties.dialect.properties.options, data: data39 };
            if (vErrors === null) {
              vErrors = [err63];
            } else {
              vErrors.push(err63);
            }
            errors++;
          }
        }
      }
    }
    if (data.markdown !== void 0) {
      let data40 = data.markdown;
      if (data40 && typeof data40 == "object" && !Array.isArray(data40)) {
        for (const key9 in data40) {
          if (!(key9 === "updated_at" || key9 === "link_output" || key9 === "html")) {
            const err64 = { instancePath: instancePath + "/markdown", schemaPath: "#/properties/markdown/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key9 }, schema: false, parentSchema: schema11.properties.markdown, data: data40 };
            if (vErrors === null) {
              vErrors = [err64];
            } else {
              vErrors.push(err64);
            }
            errors++;
          }
        }
        if (data40.updated_at !== void 0) {
          let data41 = data40.updated_at;
          if (!(data41 === "none" || data41 === "git")) {
            const err65 = { instancePath: instancePath + "/markdown/updated_at", schemaPath: "#/properties/markdown/properties/updated_at/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.updated_at.enum }, schema: schema11.properties.markdown.properties.updated_at.enum, parentSchema: schema11.properties.markdown.properties.updated_at, data: data41 };
            if (vErrors === null) {
              vErrors = [err65];
            } else {
              vErrors.push(err65);
            }
            errors++;
          }
        }
        if (data40.link_output !== void 0) {
          let data42 = data40.link_output;
          if (!(data42 === "clean" || data42 === "html")) {
            const err66 = { instancePath: instancePath + "/markdown/link_output", schemaPath: "#/properties/markdown/properties/link_output/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.link_output.enum }, schema: schema11.properties.markdown.properties.link_output.enum, parentSchema: schema11.properties.markdown.properties.link_output, data: data42 };
            if (vErrors === null) {
              vErrors = [err66];
            } else {
              vErrors.push(err66);
            }
            errors++;
          }
        }
        if (data40.html !== void 0) {
          let data43 = data40.html;
          if (!(data43 === "safe" || data43 === "trusted")) {
            const err67 = { instancePath: instancePath + "/markdown/html", schemaPath: "#/properties/markdown/properties/html/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.html.enum }, schema: schema11.properties.markdown.properties.html.enum, parentSchema: schema11.properties.markdown.properties.html, data: data43 };
            if (vErrors === null) {
              vErrors = [err67];
            } else {
              vErrors.push(err67);
            }
            errors++;
          }
        }
      } else {
        const err68 = { instancePath: instancePath + "/markdown", schemaPath: "#/properties/markdown/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.markdown.type, parentSchema: schema11.properties.markdown, data: data40 };
        if (vErrors === null) {
          vErrors = [err68];
        } else {
          vErrors.push(err68);
        }
        errors++;
      }
    }
    if (data.routes !== void 0) {
      let data44 = data.routes;
      if (data44 && typeof data44 == "object" && !Array.isArray(data44)) {
        for (const key10 in data44) {
          if (!(key10 === "style" || key10 === "strip_order_prefix")) {
            const err69 = { instancePath: instancePath + "/routes", schemaPath: "#/properties/routes/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key10 }, schema: false, parentSchema: schema11.properties.routes, data: data44 };
            if (vErrors === null) {
              vErrors = [err69];
            } else {
              vErrors.push(err69);
            }
            errors++;
          }
        }
        if (data44.style !== void 0) {
          let data45 = data44.style;
          if (!(data45 === "clean" || data45 === "directory" || data45 === "html")) {
            const err70 = { instancePath: instancePath + "/routes/style", schemaPath: "#/properties/routes/properties/style/enum", keyword: "enum", params: { allowedValues: schema11.properties.routes.properties.style.enum }, schema: schema11.properties.routes.properties.style.enum, parentSchema: schema11.properties.routes.properties.style, data: data45 };
            if (vErrors === null) {
              vErrors = [err70];
            } else {
              vErrors.push(err70);
            }
            errors++;
          }
        }
        if (data44.strip_order_prefix !== void 0) {
          let data46 = data44.strip_order_prefix;
          if (typeof data46 !== "boolean") {
            const err71 = { instancePath: instancePath + "/routes/strip_order_prefix", schemaPath: "#/properties/routes/properties/strip_order_prefix/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.routes.properties.strip_order_prefix.type, parentSchema: schema11.properties.routes.properties.strip_order_prefix, data: data46 };
            if (vErrors === null) {
              vErrors = [err71];
            } else {
              vErrors.push(err71);
            }
            errors++;
          }
        }
      } else {
        const err72 = { instancePath: instancePath + "/routes", schemaPath: "#/properties/routes/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.routes.type, parentSchema: schema11.properties.routes, data: data44 };
        if (vErrors === null) {
          vErrors = [err72];
        } else {
          vErrors.push(err72);
        }
        errors++;
      }
    }
    if (data.include !== void 0) {
      let data47 = data.include;
      if (Array.isArray(data47)) {
        const len2 = data47.length;
        for (let i2 = 0; i2 < len2; i2++) {
          let data48 = data47[i2];
          if (typeof data48 === "string") {
            if (!pattern0.test(data48)) {
              const err73 = { instancePath: instancePath + "/include/" + i2, schemaPath: "#/properties/include/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.include.items, data: data48 };
              if (vErrors === null) {
                vErrors = [err73];
              } else {
                vErrors.push(err73);
              }
              errors++;
            }
          } else {
            const err74 = { instancePath: instancePath + "/include/" + i2, schemaPath: "#/properties/include/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.include.items.type, parentSchema: schema11.properties.include.items, data: data48 };
            if (vErrors === null) {
              vErrors = [err74];
            } else {
              vErrors.push(err74);
            }
            errors++;
          }
        }
      } else {
        const err75 = { instancePath: instancePath + "/include", schemaPath: "#/properties/include/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.include.type, parentSchema: schema11.properties.include, data: data47 };
        if (vErrors === null) {
          vErrors = [err75];
        } else {
          vErrors.push(err75);
        }
        errors++;
      }
    }
    if (data.exclude !== void 0) {
      let data49 = data.exclude;
      if (Array.isArray(data49)) {
        const len3 = data49.length;
        for (let i3 = 0; i3 < len3; i3++) {
          let data50 = data49[i3];
          if (typeof data50 === "string") {
            if (!pattern0.test(data50)) {
              const err76 = { instancePath: instancePath + "/exclude/" + i3, schemaPath: "#/properties/exclude/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.exclude.items, data: data50 };
              if (vErrors === null) {
                vErrors = [err76];
              } else {
                vErrors.push(err76);
              }
              errors++;
            }
          } else {
            const err77 = { instancePath: instancePath + "/exclude/" + i3, schemaPath: "#/properties/exclude/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.exclude.items.type, parentSchema: schema11.properties.exclude.items, data: data50 };
            if (vErrors === null) {
              vErrors = [err77];
            } else {
              vErrors.push(err77);
            }
            errors++;
          }
        }
      } else {
        const err78 = { instancePath: instancePath + "/exclude", schemaPath: "#/properties/exclude/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.exclude.type, parentSchema: schema11.properties.exclude, data: data49 };
        if (vErrors === null) {
          vErrors = [err78];
        } else {
          vErrors.push(err78);
        }
        errors++;
      }
    }
    if (data.follow_symlinks !== void 0) {
      let data51 = data.follow_symlinks;
      if (typeof data51 !== "boolean") {
        const err79 = { instancePath: instancePath + "/follow_symlinks", schemaPath: "#/properties/follow_symlinks/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.follow_symlinks.type, parentSchema: schema11.properties.follow_symlinks, data: data51 };
        if (vErrors === null) {
          vErrors = [err79];
        } else {
          vErrors.push(err79);
        }
        errors++;
      }
    }
    if (data.folders !== void 0) {
      let data52 = data.folders;
      if (Array.isArray(data52)) {
        const len4 = data52.length;
        for (let i4 = 0; i4 < len4; i4++) {
          let data53 = data52[i4];
          if (data53 && typeof data53 == "object" && !Array.isArray(data53)) {
            if (data53.source === void 0) {
              const err80 = { instancePath: instancePath + "/folders/" + i4, schemaPath: "#/properties/folders/items/required", keyword: "required", params: { missingProperty: "source" }, schema: schema11.properties.folders.items.required, parentSchema: schema11.properties.folders.items, data: data53 };
              if (vErrors === null) {
                vErrors = [err80];
              } else {
                vErrors.push(err80);
              }
              errors++;
            }
            for (const key11 in data53) {
              if (!(key11 === "source" || key11 === "path" || key11 === "type" || key11 === "include" || key11 === "exclude")) {
                const err81 = { instancePath: instancePath + "/folders/" + i4, schemaPath: "#/properties/folders/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key11 }, schema: false, parentSchema: schema11.properties.folders.items, data: data53 };
                if (vErrors === null) {
                  vErrors = [err81];
                } else {
                  vErrors.push(err81);
                }
                errors++;
              }
            }
            if (data53.source !== void 0) {
              let data54 = data53.source;
              if (typeof data54 === "string") {
                if (!pattern0.test(data54)) {
                  const err82 = { instancePath: instancePath + "/folders/" + i4 + "/source", schemaPath: "#/properties/folders/items/properties/source/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.folders.items.properties.source, data: data54 };
                  if (vErrors === null) {
                    vErrors = [err82];
                  } else {
                    vErrors.push(err82);
                  }
                  errors++;
                }
              } else {
                const err83 = { instancePath: instancePath + "/folders/" + i4 + "/source", schemaPath: "#/properties/folders/items/properties/source/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.folders.items.properties.source.type, parentSchema: schema11.properties.folders.items.properties.source, data: data54 };
                if (vErrors === null) {
                  vErrors = [err83];
                } else {
                  vErrors.push(err83);
                }
                errors++;
              }
            }
            if (data53.path !== void 0) {
              let data55 = data53.path;
              if (typeof data55 !== "string") {
                const err84 = { instancePath: instancePath + "/folders/" + i4 + "/path", schemaPath: "#/properties/folders/items/properties/path/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.folders.items.properties.path.type, parentSchema: schema11.properties.folders.items.properties.path, data: data55 };
                if (vErrors === null) {
                  vErrors = [err84];
                } else {
                  vErrors.push(err84);
                }
                errors++;
              }
            }
            if (data53.type !== void 0) {
              let data56 = data53.type;
              if (!(data56 === "pages" || data56 === "files" || data56 === "docs")) {
                const err85 = { instancePath: instancePath + "/folders/" + i4 + "/type", schemaPath: "#/properties/folders/items/properties/type/enum", keyword: "enum", params: { allowedValues: schema11.properties.folders.items.properties.type.enum }, schema: schema11.properties.folders.items.properties.type.enum, parentSchema: schema11.properties.folders.items.properties.type, data: data56 };
                if (vErrors === null) {
                  vErrors = [err85];
                } else {
                  vErrors.push(err85);
                }
                errors++;
              }
            }
            if (data53.include !== void 0) {
              let data57 = data53.include;
              if (Array.isArray(data57)) {
                const len5 = data57.length;
                for (let i5 = 0; i5 < len5; i5++) {
                  let data58 = data57[i5];
                  if (typeof data58 === "string") {
                    if (!pattern0.test(data58)) {
                      const err86 = { instancePath: instancePath + "/folders/" + i4 + "/include/" + i5, schemaPath: "#/properties/folders/items/properties/include/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.folders.items.properties.include.items, data: data58 };
                      if (vErrors === null) {
                        vErrors = [err86];
                      } else {
                        vErrors.push(err86);
                      }
                      errors++;
                    }
                  } else {
                    const err87 = { instancePath: instancePath + "/folders/" + i4 + "/include/" + i5, schemaPath: "#/properties/folders/items/properties/include/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.folders.items.properties.include.items.type, parentSchema: schema11.properties.folders.items.properties.include.items, data: data58 };
                    if (vErrors === null) {
                      vErrors = [err87];
                    } else {
                      vErrors.push(err87);
                    }
                    errors++;
                  }
                }
              } else {
                const err88 = { instancePath: instancePath + "/folders/" + i4 + "/include", schemaPath: "#/properties/folders/items/properties/include/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.folders.items.properties.include.type, parentSchema: schema11.properties.folders.items.properties.include, data: data57 };
                if (vErrors === null) {
                  vErrors = [err88];
                } else {
                  vErrors.push(err88);
                }
                errors++;
              }
            }
            if (data53.exclude !== void 0) {
              let data59 = data53.exclude;
              if (Array.isArray(data59)) {
                const len6 = data59.length;
                for (let i6 = 0; i6 < len6; i6++) {
                  let data60 = data59[i6];
                  if (typeof data60 === "string") {
                    if (!pattern0.test(data60)) {
                      const err89 = { instancePath: instancePath + "/folders/" + i4 + "/exclude/" + i6, schemaPath: "#/properties/folders/items/properties/exclude/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.folders.items.properties.exclude.items, data: data60 };
                      if (vErrors === null) {
                        vErrors = [err89];
                      } else {
                        vErrors.push(err89);
                      }
                      errors++;
                    }
                  } else {
                    const err90 = { instancePath: instancePath + "/folders/" + i4 + "/exclude/" + i6, schemaPath: "#/properties/folders/items/properties/exclude/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.folders.items.properties.exclude.items.type, parentSchema: schema11.properties.folders.items.properties.exclude.items, data: data60 };
                    if (vErrors === null) {
                      vErrors = [err90];
                    } else {
                      vErrors.push(err90);
                    }
                    errors++;
                  }
                }
              } else {
                const err91 = { instancePath: instancePath + "/folders/" + i4 + "/exclude", schemaPath: "#/properties/folders/items/properties/exclude/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.folders.items.properties.exclude.type, parentSchema: schema11.properties.folders.items.properties.exclude, data: data59 };
                if (vErrors === null) {
                  vErrors = [err91];
                } else {
                  vErrors.push(err91);
                }
                errors++;
              }
            }
          } else {
            const err92 = { instancePath: instancePath + "/folders/" + i4, schemaPath: "#/properties/folders/items/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.folders.items.type, parentSchema: schema11.properties.folders.items, data: data53 };
            if (vErrors === null) {
              vErrors = [err92];
            } else {
              vErrors.push(err92);
            }
            errors++;
          }
        }
      } else {
        const err93 = { instancePath: instancePath + "/folders", schemaPath: "#/properties/folders/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.folders.type, parentSchema: schema11.properties.folders, data: data52 };
        if (vErrors === null) {
          vErrors = [err93];
        } else {
          vErrors.push(err93);
        }
        errors++;
      }
    }
    if (data.sidebar !== void 0) {
      let data61 = data.sidebar;
      if (!data61 || typeof data61 != "object") {
        const err94 = { instancePath: instancePath + "/sidebar", schemaPath: "#/properties/sidebar/type", keyword: "type", params: { type: schema11.properties.sidebar.type }, schema: schema11.properties.sidebar.type, parentSchema: schema11.properties.sidebar, data: data61 };
        if (vErrors === null) {
          vErrors = [err94];
        } else {
          vErrors.push(err94);
        }
        errors++;
      }
      if (Array.isArray(data61)) {
        const len7 = data61.length;
        for (let i7 = 0; i7 < len7; i7++) {
          if (!validate11(data61[i7], { instancePath: instancePath + "/sidebar/" + i7, parentData: data61, parentDataProperty: i7, rootData })) {
            vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
            errors = vErrors.length;
          }
        }
      }
      if (data61 && typeof data61 == "object" && !Array.isArray(data61)) {
        for (const key12 in data61) {
          const _errs131 = errors;
          if (typeof key12 !== "string") {
            const err95 = { instancePath: instancePath + "/sidebar", schemaPath: "#/properties/sidebar/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.sidebar.propertyNames.type, parentSchema: schema11.properties.sidebar.propertyNames, data: key12, propertyName: key12 };
            if (vErrors === null) {
              vErrors = [err95];
            } else {
              vErrors.push(err95);
            }
            errors++;
          }
          var valid28 = _errs131 === errors;
          if (!valid28) {
            const err96 = { instancePath: instancePath + "/sidebar", schemaPath: "#/properties/sidebar/propertyNames", keyword: "propertyNames", params: { propertyName: key12 }, schema: schema11.properties.sidebar.propertyNames, parentSchema: schema11.properties.sidebar, data: data61 };
            if (vErrors === null) {
              vErrors = [err96];
            } else {
              vErrors.push(err96);
            }
            errors++;
          }
        }
        for (const key13 in data61) {
          let data63 = data61[key13];
          if (Array.isArray(data63)) {
            const len8 = data63.length;
            for (let i8 = 0; i8 < len8; i8++) {
              if (!validate11(data63[i8], { instancePath: instancePath + "/sidebar/" + key13.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i8, parentData: data63, parentDataProperty: i8, rootData })) {
                vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                errors = vErrors.length;
              }
            }
          } else {
            const err97 = { instancePath: instancePath + "/sidebar/" + key13.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/sidebar/additionalProperties/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.sidebar.additionalProperties.type, parentSchema: schema11.properties.sidebar.additionalProperties, data: data63 };
            if (vErrors === null) {
              vErrors = [err97];
            } else {
              vErrors.push(err97);
            }
            errors++;
          }
        }
      }
    }
    if (data.variables !== void 0) {
      let data65 = data.variables;
      if (data65 && typeof data65 == "object" && !Array.isArray(data65)) {
        for (const key14 in data65) {
          const _errs139 = errors;
          if (typeof key14 !== "string") {
            const err98 = { instancePath: instancePath + "/variables", schemaPath: "#/properties/variables/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.variables.propertyNames.type, parentSchema: schema11.properties.variables.propertyNames, data: key14, propertyName: key14 };
            if (vErrors === null) {
              vErrors = [err98];
            } else {
              vErrors.push(err98);
            }
            errors++;
          }
          var valid32 = _errs139 === errors;
          if (!valid32) {
            const err99 = { instancePath: instancePath + "/variables", schemaPath: "#/properties/variables/propertyNames", keyword: "propertyNames", params: { propertyName: key14 }, schema: schema11.properties.variables.propertyNames, parentSchema: schema11.properties.variables, data: data65 };
            if (vErrors === null) {
              vErrors = [err99];
            } else {
              vErrors.push(err99);
            }
            errors++;
          }
        }
        for (const key15 in data65) {
          let data66 = data65[key15];
          if (typeof data66 !== "string" && !(typeof data66 == "number" && isFinite(data66)) && typeof data66 !== "boolean") {
            const err100 = { instancePath: instancePath + "/variables/" + key15.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/variables/additionalProperties/type", keyword: "type", params: { type: schema11.properties.variables.additionalProperties.type }, schema: schema11.properties.variables.additionalProperties.type, parentSchema: schema11.properties.variables.additionalProperties, data: data66 };
            if (vErrors === null) {
              vErrors = [err100];
            } else {
              vErrors.push(err100);
            }
            errors++;
          }
        }
      } else {
        const err101 = { instancePath: instancePath + "/variables", schemaPath: "#/properties/variables/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.variables.type, parentSchema: schema11.properties.variables, data: data65 };
        if (vErrors === null) {
          vErrors = [err101];
        } else {
          vErrors.push(err101);
        }
        errors++;
      }
    }
    if (data.components !== void 0) {
      let data67 = data.components;
      if (data67 && typeof data67 == "object" && !Array.isArray(data67)) {
        for (const key16 in data67) {
          const _errs146 = errors;
          if (typeof key16 !== "string") {
            const err102 = { instancePath: instancePath + "/components", schemaPath: "#/properties/components/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.components.propertyNames.type, parentSchema: schema11.properties.components.propertyNames, data: key16, propertyName: key16 };
            if (vErrors === null) {
              vErrors = [err102];
            } else {
              vErrors.push(err102);
            }
            errors++;
          }
          var valid34 = _errs146 === errors;
          if (!valid34) {
            const err103 = { instancePath: instancePath + "/components", schemaPath: "#/properties/components/propertyNames", keyword: "propertyNames", params: { propertyName: key16 }, schema: schema11.properties.components.propertyNames, parentSchema: schema11.properties.components, data: data67 };
            if (vErrors === null) {
              vErrors = [err103];
            } else {
              vErrors.push(err103);
            }
            errors++;
          }
        }
        for (const key17 in data67) {
          let data68 = data67[key17];
          if (!(data68 === "note" || data68 === "tip" || data68 === "important" || data68 === "warning" || data68 === "caution" || data68 === "details" || data68 === "tabs" || data68 === "tab" || data68 === "cards" || data68 === "card" || data68 === "steps" || data68 === "badge" || data68 === "button" || data68 === "figure" || data68 === "kbd" || data68 === "content" || data68 === "hidden")) {
            const err104 = { instancePath: instancePath + "/components/" + key17.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/components/additionalProperties/enum", keyword: "enum", params: { allowedValues: schema11.properties.components.additionalProperties.enum }, schema: schema11.properties.components.additionalProperties.enum, parentSchema: schema11.properties.components.additionalProperties, data: data68 };
            if (vErrors === null) {
              vErrors = [err104];
            } else {
              vErrors.push(err104);
            }
            errors++;
          }
        }
      } else {
        const err105 = { instancePath: instancePath + "/components", schemaPath: "#/properties/components/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.components.type, parentSchema: schema11.properties.components, data: data67 };
        if (vErrors === null) {
          vErrors = [err105];
        } else {
          vErrors.push(err105);
        }
        errors++;
      }
    }
    if (data.images !== void 0) {
      let data69 = data.images;
      if (data69 && typeof data69 == "object" && !Array.isArray(data69)) {
        for (const key18 in data69) {
          if (!(key18 === "resize")) {
            const err106 = { instancePath: instancePath + "/images", schemaPath: "#/properties/images/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key18 }, schema: false, parentSchema: schema11.properties.images, data: data69 };
            if (vErrors === null) {
              vErrors = [err106];
            } else {
              vErrors.push(err106);
            }
            errors++;
          }
        }
        if (data69.resize !== void 0) {
          let data70 = data69.resize;
          if (typeof data70 !== "boolean") {
            const err107 = { instancePath: instancePath + "/images/resize", schemaPath: "#/properties/images/properties/resize/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.images.properties.resize.type, parentSchema: schema11.properties.images.properties.resize, data: data70 };
            if (vErrors === null) {
              vErrors = [err107];
            } else {
              vErrors.push(err107);
            }
            errors++;
          }
        }
      } else {
        const err108 = { instancePath: instancePath + "/images", schemaPath: "#/properties/images/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.images.type, parentSchema: schema11.properties.images, data: data69 };
        if (vErrors === null) {
          vErrors = [err108];
        } else {
          vErrors.push(err108);
        }
        errors++;
      }
    }
    if (data.front_page !== void 0) {
      let data71 = data.front_page;
      if (data71 && typeof data71 == "object" && !Array.isArray(data71)) {
        for (const key19 in data71) {
          if (!(key19 === "type" || key19 === "file" || key19 === "layout")) {
            const err109 = { instancePath: instancePath + "/front_page", schemaPath: "#/properties/front_page/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key19 }, schema: false, parentSchema: schema11.properties.front_page, data: data71 };
            if (vErrors === null) {
              vErrors = [err109];
            } else {
              vErrors.push(err109);
            }
            errors++;
          }
        }
        if (data71.type !== void 0) {
          let data72 = data71.type;
          if (!(data72 === "theme_index" || data72 === "markdown" || data72 === "html" || data72 === "readme")) {
            const err110 = { instancePath: instancePath + "/front_page/type", schemaPath: "#/properties/front_page/properties/type/enum", keyword: "enum", params: { allowedValues: schema11.properties.front_page.properties.type.enum }, schema: schema11.properties.front_page.properties.type.enum, parentSchema: schema11.properties.front_page.properties.type, data: data72 };
            if (vErrors === null) {
              vErrors = [err110];
            } else {
              vErrors.push(err110);
            }
            errors++;
          }
        }
        if (data71.file !== void 0) {
          let data73 = data71.file;
          if (typeof data73 === "string") {
            if (!pattern0.test(data73)) {
              const err111 = { instancePath: instancePath + "/front_page/file", schemaPath: "#/properties/front_page/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.front_page.properties.file, data: data73 };
              if (vErrors === null) {
                vErrors = [err111];
              } else {
                vErrors.push(err111);
              }
              errors++;
            }
          } else {
            const err112 = { instancePath: instancePath + "/front_page/file", schemaPath: "#/properties/front_page/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.front_page.properties.file.type, parentSchema: schema11.properties.front_page.properties.file, data: data73 };
            if (vErrors === null) {
              vErrors = [err112];
            } else {
              vErrors.push(err112);
            }
            errors++;
          }
        }
        if (data71.layout !== void 0) {
          let data74 = data71.layout;
          if (typeof data74 !== "boolean") {
            const err113 = { instancePath: instancePath + "/front_page/layout", schemaPath: "#/properties/front_page/properties/layout/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.front_page.properties.layout.type, parentSchema: schema11.properties.front_page.properties.layout, data: data74 };
            if (vErrors === null) {
              vErrors = [err113];
            } else {
              vErrors.push(err113);
            }
            errors++;
          }
        }
      } else {
        const err114 = { instancePath: instancePath + "/front_page", schemaPath: "#/properties/front_page/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.front_page.type, parentSchema: schema11.properties.front_page, data: data71 };
        if (vErrors === null) {
          vErrors = [err114];
        } else {
          vErrors.push(err114);
        }
        errors++;
      }
    }
    if (data.menus !== void 0) {
      let data75 = data.menus;
      if (data75 && typeof data75 == "object" && !Array.isArray(data75)) {
        for (const key20 in data75) {
          const _errs165 = errors;
          if (typeof key20 === "string") {
            if (!pattern26.test(key20)) {
              const err115 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[a-z][a-z0-9_-]{0,63}$" }, schema: "^[a-z][a-z0-9_-]{0,63}$", parentSchema: schema11.properties.menus.propertyNames, data: key20, propertyName: key20 };
              if (vErrors === null) {
                vErrors = [err115];
              } else {
                vErrors.push(err115);
              }
              errors++;
            }
          } else {
            const err116 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.menus.propertyNames.type, parentSchema: schema11.properties.menus.propertyNames, data: key20, propertyName: key20 };
            if (vErrors === null) {
              vErrors = [err116];
            } else {
              vErrors.push(err116);
            }
            errors++;
          }
          var valid38 = _errs165 === errors;
          if (!valid38) {
            const err117 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames", keyword: "propertyNames", params: { propertyName: key20 }, schema: schema11.properties.menus.propertyNames, parentSchema: schema11.properties.menus, data: data75 };
            if (vErrors === null) {
              vErrors = [err117];
            } else {
              vErrors.push(err117);
            }
            errors++;
          }
        }
        for (const key21 in data75) {
          let data76 = data75[key21];
          if (data76 && typeof data76 == "object" && !Array.isArray(data76)) {
            for (const key22 in data76) {
              if (!(key22 === "name" || key22 === "items")) {
                const err118 = { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/menus/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key22 }, schema: false, parentSchema: schema11.properties.menus.additionalProperties, data: data76 };
                if (vErrors === null) {
                  vErrors = [err118];
                } else {
                  vErrors.push(err118);
                }
                errors++;
              }
            }
            if (data76.name !== void 0) {
              let data77 = data76.name;
              if (typeof data77 !== "string") {
                const err119 = { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/menus/additionalProperties/properties/name/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.menus.additionalProperties.properties.name.type, parentSchema: schema11.properties.menus.additionalProperties.properties.name, data: data77 };
                if (vErrors === null) {
                  vErrors = [err119];
                } else {
                  vErrors.push(err119);
                }
                errors++;
              }
            }
            if (data76.items !== void 0) {
              let data78 = data76.items;
              if (Array.isArray(data78)) {
                const len9 = data78.length;
                for (let i9 = 0; i9 < len9; i9++) {
                  if (!validate14(data78[i9], { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i9, parentData: data78, parentDataProperty: i9, rootData })) {
                    vErrors = vErrors === null ? validate14.errors : vErrors.concat(validate14.errors);
                    errors = vErrors.length;
                  }
                }
              } else {
                const err120 = { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1") + "/items", schemaPath: "#/properties/menus/additionalProperties/properties/items/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.menus.additionalProperties.properties.items.type, parentSchema: schema11.properties.menus.additionalProperties.properties.items, data: data78 };
                if (vErrors === null) {
                  vErrors = [err120];
                } else {
                  vErrors.push(err120);
                }
                errors++;
              }
            }
          } else {
            const err121 = { instancePath: instancePath + "/menus/" + key21.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/menus/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.menus.additionalProperties.type, parentSchema: schema11.properties.menus.additionalProperties, data: data76 };
            if (vErrors === null) {
              vErrors = [err121];
            } else {
              vErrors.push(err121);
            }
            errors++;
          }
        }
      } else {
        const err122 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.menus.type, parentSchema: schema11.properties.menus, data: data75 };
        if (vErrors === null) {
          vErrors = [err122];
        } else {
          vErrors.push(err122);
        }
        errors++;
      }
    }
    if (data.collections !== void 0) {
      let data80 = data.collections;
      if (data80 && typeof data80 == "object" && !Array.isArray(data80)) {
        for (const key23 in data80) {
          const _errs178 = errors;
          if (typeof key23 !== "string") {
            const err123 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.propertyNames.type, parentSchema: schema11.properties.collections.propertyNames, data: key23, propertyName: key23 };
            if (vErrors === null) {
              vErrors = [err123];
            } else {
              vErrors.push(err123);
            }
            errors++;
          }
          var valid43 = _errs178 === errors;
          if (!valid43) {
            const err124 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/propertyNames", keyword: "propertyNames", params: { propertyName: key23 }, schema: schema11.properties.collections.propertyNames, parentSchema: schema11.properties.collections, data: data80 };
            if (vErrors === null) {
              vErrors = [err124];
            } else {
              vErrors.push(err124);
            }
            errors++;
          }
        }
        for (const key24 in data80) {
          let data81 = data80[key24];
          if (data81 && typeof data81 == "object" && !Array.isArray(data81)) {
            for (const key25 in data81) {
              if (!(key25 === "title" || key25 === "description" || key25 === "items")) {
                const err125 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/collections/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key25 }, schema: false, parentSchema: schema11.properties.collections.additionalProperties, data: data81 };
                if (vErrors === null) {
                  vErrors = [err125];
                } else {
                  vErrors.push(err125);
                }
                errors++;
              }
            }
            if (data81.title !== void 0) {
              let data82 = data81.title;
              if (typeof data82 !== "string") {
                const err126 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/title", schemaPath: "#/properties/collections/additionalProperties/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.title.type, parentSchema: schema11.properties.collections.additionalProperties.properties.title, data: data82 };
                if (vErrors === null) {
                  vErrors = [err126];
                } else {
                  vErrors.push(err126);
                }
                errors++;
              }
            }
            if (data81.description !== void 0) {
              let data83 = data81.description;
              if (typeof data83 !== "string") {
                const err127 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/description", schemaPath: "#/properties/collections/additionalProperties/properties/description/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.description.type, parentSchema: schema11.properties.collections.additionalProperties.properties.description, data: data83 };
                if (vErrors === null) {
                  vErrors = [err127];
                } else {
                  vErrors.push(err127);
                }
                errors++;
              }
            }
            if (data81.items !== void 0) {
              let data84 = data81.items;
              if (Array.isArray(data84)) {
                const len10 = data84.length;
                for (let i10 = 0; i10 < len10; i10++) {
                  let data85 = data84[i10];
                  if (typeof data85 === "string") {
                    if (!pattern0.test(data85)) {
                      const err128 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i10, schemaPath: "#/properties/collections/additionalProperties/properties/items/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.collections.additionalProperties.properties.items.items, data: data85 };
                      if (vErrors === null) {
                        vErrors = [err128];
                      } else {
                        vErrors.push(err128);
                      }
                      errors++;
                    }
                  } else {
                    const err129 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i10, schemaPath: "#/properties/collections/additionalProperties/properties/items/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.items.items.type, parentSchema: schema11.properties.collections.additionalProperties.properties.items.items, data: data85 };
                    if (vErrors === null) {
                      vErrors = [err129];
                    } else {
                      vErrors.push(err129);
                    }
                    errors++;
                  }
                }
              } else {
                const err130 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/items", schemaPath: "#/properties/collections/additionalProperties/properties/items/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.collections.additionalProperties.properties.items.type, parentSchema: schema11.properties.collections.additionalProperties.properties.items, data: data84 };
                if (vErrors === null) {
                  vErrors = [err130];
                } else {
                  vErrors.push(err130);
                }
                errors++;
              }
            }
          } else {
            const err131 = { instancePath: instancePath + "/collections/" + key24.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/collections/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.collections.additionalProperties.type, parentSchema: schema11.properties.collections.additionalProperties, data: data81 };
            if (vErrors === null) {
              vErrors = [err131];
            } else {
              vErrors.push(err131);
            }
            errors++;
          }
        }
      } else {
        const err132 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.collections.type, parentSchema: schema11.properties.collections, data: data80 };
        if (vErrors === null) {
          vErrors = [err132];
        } else {
          vErrors.push(err132);
        }
        errors++;
      }
    }
    if (data.custom_html !== void 0) {
      let data86 = data.custom_html;
      if (data86 && typeof data86 == "object" && !Array.isArray(data86)) {
        for (const key26 in data86) {
          if (!(key26 === "head_end" || key26 === "body_end")) {
            const err133 = { instancePath: instancePath + "/custom_html", schemaPath: "#/properties/custom_html/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key26 }, schema: false, parentSchema: schema11.properties.custom_html, data: data86 };
            if (vErrors === null) {
              vErrors = [err133];
            } else {
              vErrors.push(err133);
            }
            errors++;
          }
        }
        if (data86.head_end !== void 0) {
          let data87 = data86.head_end;
          if (data87 && typeof data87 == "object" && !Array.isArray(data87)) {
            if (data87.file === void 0) {
              const err134 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/required", keyword: "required", params: { missingProperty: "file" }, schema: schema11.properties.custom_html.properties.head_end.required, parentSchema: schema11.properties.custom_html.properties.head_end, data: data87 };
              if (vErrors === null) {
                vErrors = [err134];
              } else {
                vErrors.push(err134);
              }
              errors++;
            }
            for (const key27 in data87) {
              if (!(key27 === "file")) {
                const err135 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key27 }, schema: false, parentSchema: schema11.properties.custom_html.properties.head_end, data: data87 };
                if (vErrors === null) {
                  vErrors = [err135];
                } else {
                  vErrors.push(err135);
                }
                errors++;
              }
            }
            if (data87.file !== void 0) {
              let data88 = data87.file;
              if (typeof data88 === "string") {
                if (!pattern0.test(data88)) {
                  const err136 = { instancePath: instancePath + "/custom_html/head_end/file", schemaPath: "#/properties/custom_html/properties/head_end/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.custom_html.properties.head_end.properties.file, data: data88 };
                  if (vErrors === null) {
                    vErrors = [err136];
                  } else {
                    vErrors.push(err136);
                  }
                  errors++;
                }
              } else {
                const err137 = { instancePath: instancePath + "/custom_html/head_end/file", schemaPath: "#/properties/custom_html/properties/head_end/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.custom_html.properties.head_end.properties.file.type, parentSchema: schema11.properties.custom_html.properties.head_end.properties.file, data: data88 };
                if (vErrors === null) {
                  vErrors = [err137];
                } else {
                  vErrors.push(err137);
                }
                errors++;
              }
            }
          } else {
            const err138 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.properties.head_end.type, parentSchema: schema11.properties.custom_html.properties.head_end, data: data87 };
            if (vErrors === null) {
              vErrors = [err138];
            } else {
              vErrors.push(err138);
            }
            errors++;
          }
        }
        if (data86.body_end !== void 0) {
          let data89 = data86.body_end;
          if (data89 && typeof data89 == "object" && !Array.isArray(data89)) {
            if (data89.file === void 0) {
              const err139 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/required", keyword: "required", params: { missingProperty: "file" }, schema: schema11.properties.custom_html.properties.body_end.required, parentSchema: schema11.properties.custom_html.properties.body_end, data: data89 };
              if (vErrors === null) {
                vErrors = [err139];
              } else {
                vErrors.push(err139);
              }
              errors++;
            }
            for (const key28 in data89) {
              if (!(key28 === "file")) {
                const err140 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key28 }, schema: false, parentSchema: schema11.properties.custom_html.properties.body_end, data: data89 };
                if (vErrors === null) {
                  vErrors = [err140];
                } else {
                  vErrors.push(err140);
                }
                errors++;
              }
            }
            if (data89.file !== void 0) {
              let data90 = data89.file;
              if (typeof data90 === "string") {
                if (!pattern0.test(data90)) {
                  const err141 = { instancePath: instancePath + "/custom_html/body_end/file", schemaPath: "#/properties/custom_html/properties/body_end/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.custom_html.properties.body_end.properties.file, data: data90 };
                  if (vErrors === null) {
                    vErrors = [err141];
                  } else {
                    vErrors.push(err141);
                  }
                  errors++;
                }
              } else {
                const err142 = { instancePath: instancePath + "/custom_html/body_end/file", schemaPath: "#/properties/custom_html/properties/body_end/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.custom_html.properties.body_end.properties.file.type, parentSchema: schema11.properties.custom_html.properties.body_end.properties.file, data: data90 };
                if (vErrors === null) {
                  vErrors = [err142];
                } else {
                  vErrors.push(err142);
                }
                errors++;
              }
            }
          } else {
            const err143 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.properties.body_end.type, parentSchema: schema11.properties.custom_html.properties.body_end, data: data89 };
            if (vErrors === null) {
              vErrors = [err143];
            } else {
              vErrors.push(err143);
            }
            errors++;
          }
        }
      } else {
        const err144 = { instancePath: instancePath + "/custom_html", schemaPath: "#/properties/custom_html/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.type, parentSchema: schema11.properties.custom_html, data: data86 };
        if (vErrors === null) {
          vErrors = [err144];
        } else {
          vErrors.push(err144);
        }
        errors++;
      }
    }
    if (data.redirects !== void 0) {
      let data91 = data.redirects;
      if (data91 && typeof data91 == "object" && !Array.isArray(data91)) {
        for (const key29 in data91) {
          const _errs207 = errors;
          if (typeof key29 === "string") {
            if (!pattern0.test(key29)) {
              const err145 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.redirects.propertyNames, data: key29, propertyName: key29 };
              if (vErrors === null) {
                vErrors = [err145];
              } else {
                vErrors.push(err145);
              }
              errors++;
            }
          } else {
            const err146 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.redirects.propertyNames.type, parentSchema: schema11.properties.redirects.propertyNames, data: key29, propertyName: key29 };
            if (vErrors === null) {
              vErrors = [err146];
            } else {
              vErrors.push(err146);
            }
            errors++;
          }
          var valid51 = _errs207 === errors;
          if (!valid51) {
            const err147 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames", keyword: "propertyNames", params: { propertyName: key29 }, schema: schema11.properties.redirects.propertyNames, parentSchema: schema11.properties.redirects, data: data91 };
            if (vErrors === null) {
              vErrors = [err147];
            } else {
              vErrors.push(err147);
            }
            errors++;
          }
        }
        for (const key30 in data91) {
          let data92 = data91[key30];
          if (typeof data92 === "string") {
            if (!pattern0.test(data92)) {
              const err148 = { instancePath: instancePath + "/redirects/" + key30.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/redirects/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.redirects.additionalProperties, data: data92 };
              if (vErrors === null) {
                vErrors = [err148];
              } else {
                vErrors.push(err148);
              }
              errors++;
            }
          } else {
            const err149 = { instancePath: instancePath + "/redirects/" + key30.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/redirects/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.redirects.additionalProperties.type, parentSchema: schema11.properties.redirects.additionalProperties, data: data92 };
            if (vErrors === null) {
              vErrors = [err149];
            } else {
              vErrors.push(err149);
            }
            errors++;
          }
        }
      } else {
        const err150 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.redirects.type, parentSchema: schema11.properties.redirects, data: data91 };
        if (vErrors === null) {
          vErrors = [err150];
        } else {
          vErrors.push(err150);
        }
        errors++;
      }
    }
    if (data.link_aliases !== void 0) {
      let data93 = data.link_aliases;
      if (data93 && typeof data93 == "object" && !Array.isArray(data93)) {
        for (const key31 in data93) {
          const _errs214 = errors;
          if (typeof key31 === "string") {
            if (!pattern33.test(key31)) {
              const err151 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[a-z][a-z0-9+.-]*$" }, schema: "^[a-z][a-z0-9+.-]*$", parentSchema: schema11.properties.link_aliases.propertyNames, data: key31, propertyName: key31 };
              if (vErrors === null) {
                vErrors = [err151];
              } else {
                vErrors.push(err151);
              }
              errors++;
            }
          } else {
            const err152 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.link_aliases.propertyNames.type, parentSchema: schema11.properties.link_aliases.propertyNames, data: key31, propertyName: key31 };
            if (vErrors === null) {
              vErrors = [err152];
            } else {
              vErrors.push(err152);
            }
            errors++;
          }
          var valid53 = _errs214 === errors;
          if (!valid53) {
            const err153 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames", keyword: "propertyNames", params: { propertyName: key31 }, schema: schema11.properties.link_aliases.propertyNames, parentSchema: schema11.properties.link_aliases, data: data93 };
            if (vErrors === null) {
              vErrors = [err153];
            } else {
              vErrors.push(err153);
            }
            errors++;
          }
        }
        for (const key32 in data93) {
          let data94 = data93[key32];
          if (typeof data94 === "string") {
            if (!pattern0.test(data94)) {
              const err154 = { instancePath: instancePath + "/link_aliases/" + key32.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/link_aliases/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.link_aliases.additionalProperties, data: data94 };
              if (vErrors === null) {
                vErrors = [err154];
              } else {
                vErrors.push(err154);
              }
              errors++;
            }
          } else {
            const err155 = { instancePath: instancePath + "/link_aliases/" + key32.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/link_aliases/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.link_aliases.additionalProperties.type, parentSchema: schema11.properties.link_aliases.additionalProperties, data: data94 };
            if (vErrors === null) {
              vErrors = [err155];
            } else {
              vErrors.push(err155);
            }
            errors++;
          }
        }
      } else {
        const err156 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.link_aliases.type, parentSchema: schema11.properties.link_aliases, data: data93 };
        if (vErrors === null) {
          vErrors = [err156];
        } else {
          vErrors.push(err156);
        }
        errors++;
      }
    }
    if (data.content_types !== void 0) {
      let data95 = data.content_types;
      if (data95 && typeof data95 == "object" && !Array.isArray(data95)) {
        for (const key33 in data95) {
          const _errs221 = errors;
          if (typeof key33 !== "string") {
            const err157 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.content_types.propertyNames.type, parentSchema: schema11.properties.content_types.propertyNames, data: key33, propertyName: key33 };
            if (vErrors === null) {
              vErrors = [err157];
            } else {
              vErrors.push(err157);
            }
            errors++;
          }
          var valid55 = _errs221 === errors;
          if (!valid55) {
            const err158 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/propertyNames", keyword: "propertyNames", params: { propertyName: key33 }, schema: schema11.properties.content_types.propertyNames, parentSchema: schema11.properties.content_types, data: data95 };
            if (vErrors === null) {
              vErrors = [err158];
            } else {
              vErrors.push(err158);
            }
            errors++;
          }
        }
        for (const key34 in data95) {
          let data96 = data95[key34];
          if (data96 && typeof data96 == "object" && !Array.isArray(data96)) {
            if (data96.match === void 0) {
              const err159 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/required", keyword: "required", params: { missingProperty: "match" }, schema: schema11.properties.content_types.additionalProperties.required, parentSchema: schema11.properties.content_types.additionalProperties, data: data96 };
              if (vErrors === null) {
                vErrors = [err159];
              } else {
                vErrors.push(err159);
              }
              errors++;
            }
            if (data96.schema === void 0) {
              const err160 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/required", keyword: "required", params: { missingProperty: "schema" }, schema: schema11.properties.content_types.additionalProperties.required, parentSchema: schema11.properties.content_types.additionalProperties, data: data96 };
              if (vErrors === null) {
                vErrors = [err160];
              } else {
                vErrors.push(err160);
              }
              errors++;
            }
            for (const key35 in data96) {
              if (!(key35 === "match" || key35 === "schema")) {
                const err161 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key35 }, schema: false, parentSchema: schema11.properties.content_types.additionalProperties, data: data96 };
                if (vErrors === null) {
                  vErrors = [err161];
                } else {
                  vErrors.push(err161);
                }
                errors++;
              }
            }
            if (data96.match !== void 0) {
              let data97 = data96.match;
              if (typeof data97 !== "string" && !Array.isArray(data97)) {
                const err162 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/match", schemaPath: "#/properties/content_types/additionalProperties/properties/match/type", keyword: "type", params: { type: schema11.properties.content_types.additionalProperties.properties.match.type }, schema: schema11.properties.content_types.additionalProperties.properties.match.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.match, data: data97 };
                if (vErrors === null) {
                  vErrors = [err162];
                } else {
                  vErrors.push(err162);
                }
                errors++;
              }
              if (typeof data97 === "string") {
                if (!pattern0.test(data97)) {
                  const err163 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/match", schemaPath: "#/properties/content_types/additionalProperties/properties/match/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.content_types.additionalProperties.properties.match, data: data97 };
                  if (vErrors === null) {
                    vErrors = [err163];
                  } else {
                    vErrors.push(err163);
                  }
                  errors++;
                }
              }
              if (Array.isArray(data97)) {
                const len11 = data97.length;
                for (let i11 = 0; i11 < len11; i11++) {
                  let data98 = data97[i11];
                  if (typeof data98 === "string") {
                    if (!pattern0.test(data98)) {
                      const err164 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/match/" + i11, schemaPath: "#/properties/content_types/additionalProperties/properties/match/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.content_types.additionalProperties.properties.match.items, data: data98 };
                      if (vErrors === null) {
                        vErrors = [err164];
                      } else {
                        vErrors.push(err164);
                      }
                      errors++;
                    }
                  } else {
                    const err165 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/match/" + i11, schemaPath: "#/properties/content_types/additionalProperties/properties/match/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.content_types.additionalProperties.properties.match.items.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.match.items, data: data98 };
                    if (vErrors === null) {
                      vErrors = [err165];
                    } else {
                      vErrors.push(err165);
                    }
                    errors++;
                  }
                }
              }
            }
            if (data96.schema !== void 0) {
              let data99 = data96.schema;
              if (!(data99 && typeof data99 == "object" && !Array.isArray(data99))) {
                const err166 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1") + "/schema", schemaPath: "#/properties/content_types/additionalProperties/properties/schema/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.additionalProperties.properties.schema.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.schema, data: data99 };
                if (vErrors === null) {
                  vErrors = [err166];
                } else {
                  vErrors.push(err166);
                }
                errors++;
              }
            }
          } else {
            const err167 = { instancePath: instancePath + "/content_types/" + key34.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.additionalProperties.type, parentSchema: schema11.properties.content_types.additionalProperties, data: data96 };
            if (vErrors === null) {
              vErrors = [err167];
            } else {
              vErrors.push(err167);
            }
            errors++;
          }
        }
      } else {
        const err168 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.type, parentSchema: schema11.properties.content_types, data: data95 };
        if (vErrors === null) {
          vErrors = [err168];
        } else {
          vErrors.push(err168);
        }
        errors++;
      }
    }
    if (data.checks !== void 0) {
      let data100 = data.checks;
      if (data100 && typeof data100 == "object" && !Array.isArray(data100)) {
        for (const key36 in data100) {
          const _errs235 = errors;
          if (typeof key36 !== "string") {
            const err169 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.checks.propertyNames.type, parentSchema: schema11.properties.checks.propertyNames, data: key36, propertyName: key36 };
            if (vErrors === null) {
              vErrors = [err169];
            } else {
              vErrors.push(err169);
            }
            errors++;
          }
          var valid60 = _errs235 === errors;
          if (!valid60) {
            const err170 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/propertyNames", keyword: "propertyNames", params: { propertyName: key36 }, schema: schema11.properties.checks.propertyNames, parentSchema: schema11.properties.checks, data: data100 };
            if (vErrors === null) {
              vErrors = [err170];
            } else {
              vErrors.push(err170);
            }
            errors++;
          }
        }
        for (const key37 in data100) {
          let data101 = data100[key37];
          if (!(data101 === "off" || data101 === "notice" || data101 === "warning" || data101 === "error")) {
            const err171 = { instancePath: instancePath + "/checks/" + key37.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/checks/additionalProperties/enum", keyword: "enum", params: { allowedValues: schema11.properties.checks.additionalProperties.enum }, schema: schema11.properties.checks.additionalProperties.enum, parentSchema: schema11.properties.checks.additionalProperties, data: data101 };
            if (vErrors === null) {
              vErrors = [err171];
            } else {
              vErrors.push(err171);
            }
            errors++;
          }
        }
      } else {
        const err172 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.checks.type, parentSchema: schema11.properties.checks, data: data100 };
        if (vErrors === null) {
          vErrors = [err172];
        } else {
          vErrors.push(err172);
        }
        errors++;
      }
    }
    if (data.blogs !== void 0) {
      let data102 = data.blogs;
      if (data102 && typeof data102 == "object" && !Array.isArray(data102)) {
        for (const key38 in data102) {
          const _errs241 = errors;
          if (typeof key38 !== "string") {
            const err173 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.blogs.propertyNames.type, parentSchema: schema11.properties.blogs.propertyNames, data: key38, propertyName: key38 };
            if (vErrors === null) {
              vErrors = [err173];
            } else {
              vErrors.push(err173);
            }
            errors++;
          }
          var valid62 = _errs241 === errors;
          if (!valid62) {
            const err174 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/propertyNames", keyword: "propertyNames", params: { propertyName: key38 }, schema: schema11.properties.blogs.propertyNames, parentSchema: schema11.properties.blogs, data: data102 };
            if (vErrors === null) {
              vErrors = [err174];
            } else {
              vErrors.push(err174);
            }
            errors++;
          }
        }
        for (const key39 in data102) {
          let data103 = data102[key39];
          if (typeof data103 !== "boolean" && !(data103 && typeof data103 == "object" && !Array.isArray(data103))) {
            const err175 = { instancePath: instancePath + "/blogs/" + key39.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/blogs/additionalProperties/type", keyword: "type", params: { type: schema11.properties.blogs.additionalProperties.type }, schema: schema11.properties.blogs.additionalProperties.type, parentSchema: schema11.properties.blogs.additionalProperties, data: data103 };
            if (vErrors === null) {
              vErrors = [err175];
            } else {
              vErrors.push(err175);
            }
            errors++;
          }
          if (data103 && typeof data103 == "object" && !Array.isArray(data103)) {
            for (const key40 in data103) {
              if (!(key40 === "per_page")) {
                const err176 = { instancePath: instancePath + "/blogs/" + key39.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/blogs/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key40 }, schema: false, parentSchema: schema11.properties.blogs.additionalProperties, data: data103 };
                if (vErrors === null) {
                  vErrors = [err176];
                } else {
                  vErrors.push(err176);
                }
                errors++;
              }
            }
            if (data103.per_page !== void 0) {
              let data104 = data103.per_page;
              if (!(typeof data104 == "number" && (!(data104 % 1) && !isNaN(data104)) && isFinite(data104))) {
                const err177 = { instancePath: instancePath + "/blogs/" + key39.replace(/~/g, "~0").replace(/\//g, "~1") + "/per_page", schemaPath: "#/properties/blogs/additionalProperties/properties/per_page/type", keyword: "type", params: { type: "integer" }, schema: schema11.properties.blogs.additionalProperties.properties.per_page.type, parentSchema: schema11.properties.blogs.additionalProperties.properties.per_page, data: data104 };
                if (vErrors === null) {
                  vErrors = [err177];
                } else {
                  vErrors.push(err177);
                }
                errors++;
              }
              if (typeof data104 == "number" && isFinite(data104)) {
                if (data104 < 1 || isNaN(data104)) {
                  const err178 = { instancePath: instancePath + "/blogs/" + key39.replace(/~/g, "~0").replace(/\//g, "~1") + "/per_page", schemaPath: "#/properties/blogs/additionalProperties/properties/per_page/minimum", keyword: "minimum", params: { comparison: ">=", limit: 1 }, schema: 1, parentSchema: schema11.properties.blogs.additionalProperties.properties.per_page, data: data104 };
                  if (vErrors === null) {
                    vErrors = [err178];
                  } else {
                    vErrors.push(err178);
                  }
                  errors++;
                }
              }
            }
          }
        }
      } else {
        const err179 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.blogs.type, parentSchema: schema11.properties.blogs, data: data102 };
        if (vErrors === null) {
          vErrors = [err179];
        } else {
          vErrors.push(err179);
        }
        errors++;
      }
    }
    if (data.authors !== void 0) {
      let data105 = data.authors;
      if (data105 && typeof data105 == "object" && !Array.isArray(data105)) {
        for (const key41 in data105) {
          const _errs251 = errors;
          if (typeof key41 !== "string") {
            const err180 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.propertyNames.type, parentSchema: schema11.properties.authors.propertyNames, data: key41, propertyName: key41 };
            if (vErrors === null) {
              vErrors = [err180];
            } else {
              vErrors.push(err180);
            }
            errors++;
          }
          var valid65 = _errs251 === errors;
          if (!valid65) {
            const err181 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/propertyNames", keyword: "propertyNames", params: { propertyName: key41 }, schema: schema11.properties.authors.propertyNames, parentSchema: schema11.properties.authors, data: data105 };
            if (vErrors === null) {
              vErrors = [err181];
            } else {
              vErrors.push(err181);
            }
            errors++;
          }
        }
        for (const key42 in data105) {
          let data106 = data105[key42];
          if (data106 && typeof data106 == "object" && !Array.isArray(data106)) {
            for (const key43 in data106) {
              if (!(key43 === "name" || key43 === "url" || key43 === "avatar")) {
                const err182 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/authors/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key43 }, schema: false, parentSchema: schema11.properties.authors.additionalProperties, data: data106 };
                if (vErrors === null) {
                  vErrors = [err182];
                } else {
                  vErrors.push(err182);
                }
                errors++;
              }
            }
            if (data106.name !== void 0) {
              let data107 = data106.name;
              if (typeof data107 === "string") {
                if (!pattern0.test(data107)) {
                  const err183 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/authors/additionalProperties/properties/name/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.authors.additionalProperties.properties.name, data: data107 };
                  if (vErrors === null) {
                    vErrors = [err183];
                  } else {
                    vErrors.push(err183);
                  }
                  errors++;
                }
              } else {
                const err184 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/authors/additionalProperties/properties/name/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.name.type, parentSchema: schema11.properties.authors.additionalProperties.properties.name, data: data107 };
                if (vErrors === null) {
                  vErrors = [err184];
                } else {
                  vErrors.push(err184);
                }
                errors++;
              }
            }
            if (data106.url !== void 0) {
              let data108 = data106.url;
              if (typeof data108 !== "string") {
                const err185 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1") + "/url", schemaPath: "#/properties/authors/additionalProperties/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.url.type, parentSchema: schema11.properties.authors.additionalProperties.properties.url, data: data108 };
                if (vErrors === null) {
                  vErrors = [err185];
                } else {
                  vErrors.push(err185);
                }
                errors++;
              }
            }
            if (data106.avatar !== void 0) {
              let data109 = data106.avatar;
              if (typeof data109 !== "string") {
                const err186 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1") + "/avatar", schemaPath: "#/properties/authors/additionalProperties/properties/avatar/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.avatar.type, parentSchema: schema11.properties.authors.additionalProperties.properties.avatar, data: data109 };
                if (vErrors === null) {
                  vErrors = [err186];
                } else {
                  vErrors.push(err186);
                }
                errors++;
              }
            }
          } else {
            const err187 = { instancePath: instancePath + "/authors/" + key42.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/authors/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.authors.additionalProperties.type, parentSchema: schema11.properties.authors.additionalProperties, data: data106 };
            if (vErrors === null) {
              vErrors = [err187];
            } else {
              vErrors.push(err187);
            }
            errors++;
          }
        }
      } else {
        const err188 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.authors.type, parentSchema: schema11.properties.authors, data: data105 };
        if (vErrors === null) {
          vErrors = [err188];
        } else {
          vErrors.push(err188);
        }
        errors++;
      }
    }
    if (data.locales !== void 0) {
      let data110 = data.locales;
      if (data110 && typeof data110 == "object" && !Array.isArray(data110)) {
        for (const key44 in data110) {
          const _errs265 = errors;
          if (typeof key44 !== "string") {
            const err189 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.propertyNames.type, parentSchema: schema11.properties.locales.propertyNames, data: key44, propertyName: key44 };
            if (vErrors === null) {
              vErrors = [err189];
            } else {
              vErrors.push(err189);
            }
            errors++;
          }
          var valid68 = _errs265 === errors;
          if (!valid68) {
            const err190 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/propertyNames", keyword: "propertyNames", params: { propertyName: key44 }, schema: schema11.properties.locales.propertyNames, parentSchema: schema11.properties.locales, data: data110 };
            if (vErrors === null) {
              vErrors = [err190];
            } else {
              vErrors.push(err190);
            }
            errors++;
          }
        }
        for (const key45 in data110) {
          let data111 = data110[key45];
          if (data111 && typeof data111 == "object" && !Array.isArray(data111)) {
            for (const key46 in data111) {
              if (!(key46 === "label" || key46 === "language" || key46 === "source")) {
                const err191 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/locales/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key46 }, schema: false, parentSchema: schema11.properties.locales.additionalProperties, data: data111 };
                if (vErrors === null) {
                  vErrors = [err191];
                } else {
                  vErrors.push(err191);
                }
                errors++;
              }
            }
            if (data111.label !== void 0) {
              let data112 = data111.label;
              if (typeof data112 === "string") {
                if (!pattern0.test(data112)) {
                  const err192 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/label", schemaPath: "#/properties/locales/additionalProperties/properties/label/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.locales.additionalProperties.properties.label, data: data112 };
                  if (vErrors === null) {
                    vErrors = [err192];
                  } else {
                    vErrors.push(err192);
                  }
                  errors++;
                }
              } else {
                const err193 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/label", schemaPath: "#/properties/locales/additionalProperties/properties/label/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.additionalProperties.properties.label.type, parentSchema: schema11.properties.locales.additionalProperties.properties.label, data: data112 };
                if (vErrors === null) {
                  vErrors = [err193];
                } else {
                  vErrors.push(err193);
                }
                errors++;
              }
            }
            if (data111.language !== void 0) {
              let data113 = data111.language;
              if (typeof data113 === "string") {
                if (!pattern0.test(data113)) {
                  const err194 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/language", schemaPath: "#/properties/locales/additionalProperties/properties/language/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.locales.additionalProperties.properties.language, data: data113 };
                  if (vErrors === null) {
                    vErrors = [err194];
                  } else {
                    vErrors.push(err194);
                  }
                  errors++;
                }
              } else {
                const err195 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/language", schemaPath: "#/properties/locales/additionalProperties/properties/language/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.additionalProperties.properties.language.type, parentSchema: schema11.properties.locales.additionalProperties.properties.language, data: data113 };
                if (vErrors === null) {
                  vErrors = [err195];
                } else {
                  vErrors.push(err195);
                }
                errors++;
              }
            }
            if (data111.source !== void 0) {
              let data114 = data111.source;
              if (typeof data114 === "string") {
                if (!pattern0.test(data114)) {
                  const err196 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/source", schemaPath: "#/properties/locales/additionalProperties/properties/source/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.locales.additionalProperties.properties.source, data: data114 };
                  if (vErrors === null) {
                    vErrors = [err196];
                  } else {
                    vErrors.push(err196);
                  }
                  errors++;
                }
              } else {
                const err197 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1") + "/source", schemaPath: "#/properties/locales/additionalProperties/properties/source/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.additionalProperties.properties.source.type, parentSchema: schema11.properties.locales.additionalProperties.properties.source, data: data114 };
                if (vErrors === null) {
                  vErrors = [err197];
                } else {
                  vErrors.push(err197);
                }
                errors++;
              }
            }
          } else {
            const err198 = { instancePath: instancePath + "/locales/" + key45.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/locales/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.locales.additionalProperties.type, parentSchema: schema11.properties.locales.additionalProperties, data: data111 };
            if (vErrors === null) {
              vErrors = [err198];
            } else {
              vErrors.push(err198);
            }
            errors++;
          }
        }
      } else {
        const err199 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.locales.type, parentSchema: schema11.properties.locales, data: data110 };
        if (vErrors === null) {
          vErrors = [err199];
        } else {
          vErrors.push(err199);
        }
        errors++;
      }
    }
    if (data.versions !== void 0) {
      let data115 = data.versions;
      if (Array.isArray(data115)) {
        const len12 = data115.length;
        for (let i12 = 0; i12 < len12; i12++) {
          let data116 = data115[i12];
          if (data116 && typeof data116 == "object" && !Array.isArray(data116)) {
            if (data116.label === void 0) {
              const err200 = { instancePath: instancePath + "/versions/" + i12, schemaPath: "#/properties/versions/items/required", keyword: "required", params: { missingProperty: "label" }, schema: schema11.properties.versions.items.required, parentSchema: schema11.properties.versions.items, data: data116 };
              if (vErrors === null) {
                vErrors = [err200];
              } else {
                vErrors.push(err200);
              }
              errors++;
            }
            for (const key47 in data116) {
              if (!(key47 === "label" || key47 === "ref" || key47 === "source" || key47 === "path" || key47 === "sidebar" || key47 === "translations")) {
                const err201 = { instancePath: instancePath + "/versions/" + i12, schemaPath: "#/properties/versions/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key47 }, schema: false, parentSchema: schema11.properties.versions.items, data: data116 };
                if (vErrors === null) {
                  vErrors = [err201];
                } else {
                  vErrors.push(err201);
                }
                errors++;
              }
            }
            if (data116.label !== void 0) {
              let data117 = data116.label;
              if (typeof data117 === "string") {
                if (!pattern0.test(data117)) {
                  const err202 = { instancePath: instancePath + "/versions/" + i12 + "/label", schemaPath: "#/properties/versions/items/properties/label/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.label, data: data117 };
                  if (vErrors === null) {
                    vErrors = [err202];
                  } else {
                    vErrors.push(err202);
                  }
                  errors++;
                }
              } else {
                const err203 = { instancePath: instancePath + "/versions/" + i12 + "/label", schemaPath: "#/properties/versions/items/properties/label/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.label.type, parentSchema: schema11.properties.versions.items.properties.label, data: data117 };
                if (vErrors === null) {
                  vErrors = [err203];
                } else {
                  vErrors.push(err203);
                }
                errors++;
              }
            }
            if (data116.ref !== void 0) {
              let data118 = data116.ref;
              if (typeof data118 === "string") {
                if (!pattern0.test(data118)) {
                  const err204 = { instancePath: instancePath + "/versions/" + i12 + "/ref", schemaPath: "#/properties/versions/items/properties/ref/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.ref, data: data118 };
                  if (vErrors === null) {
                    vErrors = [err204];
                  } else {
                    vErrors.push(err204);
                  }
                  errors++;
                }
              } else {
                const err205 = { instancePath: instancePath + "/versions/" + i12 + "/ref", schemaPath: "#/properties/versions/items/properties/ref/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.ref.type, parentSchema: schema11.properties.versions.items.properties.ref, data: data118 };
                if (vErrors === null) {
                  vErrors = [err205];
                } else {
                  vErrors.push(err205);
                }
                errors++;
              }
            }
            if (data116.source !== void 0) {
              let data119 = data116.source;
              if (typeof data119 === "string") {
                if (!pattern0.test(data119)) {
                  const err206 = { instancePath: instancePath + "/versions/" + i12 + "/source", schemaPath: "#/properties/versions/items/properties/source/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.source, data: data119 };
                  if (vErrors === null) {
                    vErrors = [err206];
                  } else {
                    vErrors.push(err206);
                  }
                  errors++;
                }
              } else {
                const err207 = { instancePath: instancePath + "/versions/" + i12 + "/source", schemaPath: "#/properties/versions/items/properties/source/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.source.type, parentSchema: schema11.properties.versions.items.properties.source, data: data119 };
                if (vErrors === null) {
                  vErrors = [err207];
                } else {
                  vErrors.push(err207);
                }
                errors++;
              }
            }
            if (data116.path !== void 0) {
              let data120 = data116.path;
              if (typeof data120 !== "string") {
                const err208 = { instancePath: instancePath + "/versions/" + i12 + "/path", schemaPath: "#/properties/versions/items/properties/path/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.path.type, parentSchema: schema11.properties.versions.items.properties.path, data: data120 };
                if (vErrors === null) {
                  vErrors = [err208];
                } else {
                  vErrors.push(err208);
                }
                errors++;
              }
            }
            if (data116.sidebar !== void 0) {
              let data121 = data116.sidebar;
              if (!data121 || typeof data121 != "object") {
                const err209 = { instancePath: instancePath + "/versions/" + i12 + "/sidebar", schemaPath: "#/properties/versions/items/properties/sidebar/type", keyword: "type", params: { type: schema11.properties.versions.items.properties.sidebar.type }, schema: schema11.properties.versions.items.properties.sidebar.type, parentSchema: schema11.properties.versions.items.properties.sidebar, data: data121 };
                if (vErrors === null) {
                  vErrors = [err209];
                } else {
                  vErrors.push(err209);
                }
                errors++;
              }
              if (Array.isArray(data121)) {
                const len13 = data121.length;
                for (let i13 = 0; i13 < len13; i13++) {
                  if (!validate11(data121[i13], { instancePath: instancePath + "/versions/" + i12 + "/sidebar/" + i13, parentData: data121, parentDataProperty: i13, rootData })) {
                    vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                    errors = vErrors.length;
                  }
                }
              }
              if (data121 && typeof data121 == "object" && !Array.isArray(data121)) {
                for (const key48 in data121) {
                  const _errs293 = errors;
                  if (typeof key48 !== "string") {
                    const err210 = { instancePath: instancePath + "/versions/" + i12 + "/sidebar", schemaPath: "#/properties/versions/items/properties/sidebar/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.sidebar.propertyNames.type, parentSchema: schema11.properties.versions.items.properties.sidebar.propertyNames, data: key48, propertyName: key48 };
                    if (vErrors === null) {
                      vErrors = [err210];
                    } else {
                      vErrors.push(err210);
                    }
                    errors++;
                  }
                  var valid76 = _errs293 === errors;
                  if (!valid76) {
                    const err211 = { instancePath: instancePath + "/versions/" + i12 + "/sidebar", schemaPath: "#/properties/versions/items/properties/sidebar/propertyNames", keyword: "propertyNames", params: { propertyName: key48 }, schema: schema11.properties.versions.items.properties.sidebar.propertyNames, parentSchema: schema11.properties.versions.items.properties.sidebar, data: data121 };
                    if (vErrors === null) {
                      vErrors = [err211];
                    } else {
                      vErrors.push(err211);
                    }
                    errors++;
                  }
                }
                for (const key49 in data121) {
                  let data123 = data121[key49];
                  if (Array.isArray(data123)) {
                    const len14 = data123.length;
                    for (let i14 = 0; i14 < len14; i14++) {
                      if (!validate11(data123[i14], { instancePath: instancePath + "/versions/" + i12 + "/sidebar/" + key49.replace(/~/g, "~0").replace(/\//g, "~1") + "/" + i14, parentData: data123, parentDataProperty: i14, rootData })) {
                        vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                        errors = vErrors.length;
                      }
                    }
                  } else {
                    const err212 = { instancePath: instancePath + "/versions/" + i12 + "/sidebar/" + key49.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/versions/items/properties/sidebar/additionalProperties/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.versions.items.properties.sidebar.additionalProperties.type, parentSchema: schema11.properties.versions.items.properties.sidebar.additionalProperties, data: data123 };
                    if (vErrors === null) {
                      vErrors = [err212];
                    } else {
                      vErrors.push(err212);
                    }
                    errors++;
                  }
                }
              }
            }
            if (data116.translations !== void 0) {
              let data125 = data116.translations;
              if (data125 && typeof data125 == "object" && !Array.isArray(data125)) {
                for (const key50 in data125) {
                  const _errs301 = errors;
                  if (typeof key50 !== "string") {
                    const err213 = { instancePath: instancePath + "/versions/" + i12 + "/translations", schemaPath: "#/properties/versions/items/properties/translations/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.translations.propertyNames.type, parentSchema: schema11.properties.versions.items.properties.translations.propertyNames, data: key50, propertyName: key50 };
                    if (vErrors === null) {
                      vErrors = [err213];
                    } else {
                      vErrors.push(err213);
                    }
                    errors++;
                  }
                  var valid80 = _errs301 === errors;
                  if (!valid80) {
                    const err214 = { instancePath: instancePath + "/versions/" + i12 + "/translations", schemaPath: "#/properties/versions/items/properties/translations/propertyNames", keyword: "propertyNames", params: { propertyName: key50 }, schema: schema11.properties.versions.items.properties.translations.propertyNames, parentSchema: schema11.properties.versions.items.properties.translations, data: data125 };
                    if (vErrors === null) {
                      vErrors = [err214];
                    } else {
                      vErrors.push(err214);
                    }
                    errors++;
                  }
                }
                for (const key51 in data125) {
                  let data126 = data125[key51];
                  if (typeof data126 === "string") {
                    if (!pattern0.test(data126)) {
                      const err215 = { instancePath: instancePath + "/versions/" + i12 + "/translations/" + key51.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/versions/items/properties/translations/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.translations.additionalProperties, data: data126 };
                      if (vErrors === null) {
                        vErrors = [err215];
                      } else {
                        vErrors.push(err215);
                      }
                      errors++;
                    }
                  } else {
                    const err216 = { instancePath: instancePath + "/versions/" + i12 + "/translations/" + key51.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/versions/items/properties/translations/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.translations.additionalProperties.type, parentSchema: schema11.properties.versions.items.properties.translations.additionalProperties, data: data126 };
                    if (vErrors === null) {
                      vErrors = [err216];
                    } else {
                      vErrors.push(err216);
                    }
                    errors++;
                  }
                }
              } else {
                const err217 = { instancePath: instancePath + "/versions/" + i12 + "/translations", schemaPath: "#/properties/versions/items/properties/translations/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.versions.items.properties.translations.type, parentSchema: schema11.properties.versions.items.properties.translations, data: data125 };
                if (vErrors === null) {
                  vErrors = [err217];
                } else {
                  vErrors.push(err217);
                }
                errors++;
              }
            }
          } else {
            const err218 = { instancePath: instancePath + "/versions/" + i12, schemaPath: "#/properties/versions/items/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.versions.items.type, parentSchema: schema11.properties.versions.items, data: data116 };
            if (vErrors === null) {
              vErrors = [err218];
            } else {
              vErrors.push(err218);
            }
            errors++;
          }
        }
      } else {
        const err219 = { instancePath: instancePath + "/versions", schemaPath: "#/properties/versions/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.versions.type, parentSchema: schema11.properties.versions, data: data115 };
        if (vErrors === null) {
          vErrors = [err219];
        } else {
          vErrors.push(err219);
        }
        errors++;
      }
    }
  } else {
    const err220 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, schema: schema11.type, parentSchema: schema11, data };
    if (vErrors === null) {
      vErrors = [err220];
    } else {
      vErrors.push(err220);
    }
    errors++;
  }
  validate10.errors = vErrors;
  return errors === 0;
}

// src/config/validate-file.ts
var validate = validate_default;
function validateFile(value, problems) {
  let found = problemsOf(value);
  for (const { pointer, message } of found) {
    problems.report(error("config-invalid", message, problems.placeOf(keysOf(pointer))));
  }
  if (!isJsonObject(value)) return {};
  while (found.filter(({ pointer }) => remove(value, keysOf(pointer), problems)).length > 0) found = problemsOf(value);
  return value;
}
function problemsOf(value) {
  return validate(value) ? [] : explainSchemaErrors(validate.errors ?? [], "The config");
}
function remove(root, path, problems) {
  const parent = path.slice(0, -1).reduce((at, key2) => holds(at, key2) ? at[key2] : void 0, root);
  const key = path.at(-1) ?? "";
  problems.markRemoved(path);
  return holds(parent, key) && Reflect.deleteProperty(parent, key);
}
function holds(value, key) {
  return typeof value === "object" && value !== null && Object.hasOwn(value, key);
}

// src/config/versions.ts
var SAFE_SEGMENT = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+-]{0,99}(?<!\.)$/u;
var SAFE_REF = /^(?!-)[^\s\p{Cc}:]+$/u;
function resolveVersions({ versions = [] }, problems) {
  const labelsByPath = /* @__PURE__ */ new Map();
  let workingTree;
  const resolved = versions.flatMap(({ label, ref, path: written }, index) => {
    if (!problems.isComplete(["versions", index])) return [];
    const path = written?.replace(/^\/|\/$/g, "").normalize() ?? (ref === void 0 ? "" : slugOf(label));
    const at = (key) => ["versions", index, key];
    const other = labelsByPath.get(path.toLowerCase());
    if (ref !== void 0 && !SAFE_REF.test(ref)) {
      problems.refuse(at("ref"), `is ${quote(ref)}, which is not a git ref. Name a tag, a branch or a commit.`);
    }
    if (ref === void 0 && workingTree !== void 0) {
      problems.refuse(
        at("ref"),
        `is missing, but ${quote(workingTree)} is already the working tree. Name a tag or a branch.`
      );
    } else if (!SAFE_SEGMENT.test(path) && (path !== "" || ref !== void 0)) {
      problems.refuse(at("path"), `is ${quote(path)}, which is not one URL segment. Write one like "v1" or "1.x".`);
    } else if (other !== void 0) {
      problems.refuse(at("path"), `is ${quote(path)}, as is that of ${quote(other)}. Give each version its own path.`);
    } else labelsByPath.set(path.toLowerCase(), label);
    if (ref === void 0) workingTree ??= label;
    return [{ label, ...ref !== void 0 && { ref }, path }];
  });
  return resolved.length === 0 || workingTree !== void 0 ? resolved : [{ label: "Latest", path: "" }, ...resolved];
}
function slugOf(label) {
  const words = label.toLowerCase().normalize().match(/[\p{L}\p{M}\p{N}]+(?:\.[\p{L}\p{M}\p{N}]+)*/gu);
  return words?.join("-") ?? "";
}

// src/config/load-config.ts
async function loadConfig(input, report) {
  const found = [];
  const loaded = await load(input, (diagnostic) => found.push(diagnostic)).catch((thrown) => {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    found.push(thrown.diagnostic);
    return void 0;
  });
  for (const diagnostic of found.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))) report(diagnostic);
  return found.some(({ severity }) => severity === "error") ? void 0 : loaded;
}
async function load(input, report) {
  const source = new DiskTree(input.sourceFolder);
  const read = readConfigFile(source, input.configFile, report);
  const problems = new ConfigProblems(read?.file, read?.data.lines ?? {}, report);
  const file = read ? validateFile(read.data.value, problems) : {};
  const files = new NamedFiles(source, problems);
  const { locale, locales } = resolveLocales(file, problems);
  const front = resolveFrontPage(file, files, problems);
  const custom = resolveCustomHtml(file, files);
  const config = {
    site: await resolveSite(file, { locale, siteUrl: input.siteUrl }, problems),
    markdown: { updated_at: file.markdown?.updated_at, html: file.markdown?.html ?? "safe" },
    routes: {
      style: file.routes?.style ?? file.markdown?.link_output ?? "clean",
      strip_order_prefix: file.routes?.strip_order_prefix ?? false
    },
    include: resolveGlobs(file.include),
    exclude: resolveGlobs(file.exclude),
    front_page: front.frontPage,
    menus: resolveMenus(file, problems),
    collections: resolveCollections(file, files, problems),
    custom_html: custom.slots,
    redirects: resolveRedirects(file, problems),
    link_aliases: resolveLinkAliases(file, problems),
    content_types: mapRecord(file.content_types, ({ match, schema }) => ({
      match: resolveGlobs(match),
      schema
    })),
    checks: mapRecord(file.checks, (severity) => severity),
    blogs: resolveBlogs(file, problems),
    authors: resolveAuthors(file, problems),
    locales,
    versions: resolveVersions(file, problems)
  };
  return { config, html: { ...front.html, ...custom.html }, placeOf: (...path) => problems.placeOf(path) };
}

// src/repository/refs.ts
function parseRef(fullName) {
  const [, tags, name] = /^refs\/(?:(tags)|heads|remotes\/[^/]+)\/(.+)$/.exec(fullName) ?? [];
  return name === void 0 || name === "HEAD" ? void 0 : { kind: tags ? "tag" : "branch", name };
}
function checkedOutRef(root, env, run) {
  const branch = parseRef(gitLines(root, ["symbolic-ref", "--quiet", "HEAD"], { env })[0] ?? "");
  if (branch) return branch;
  const log = ["log", "-1", "--no-show-signature", "--decorate=full", "--format=%H%n%D"];
  const [commit, decorations = ""] = gitLines(root, log, { env });
  if (run && (run.commit === void 0 || run.commit === commit)) return run.ref;
  const names = decorations.split(", ").flatMap((name) => parseRef(name.replace(/^tag: /, "")) ?? []);
  const named2 = hostedBranch(env) ?? names.find(({ kind }) => kind === "tag") ?? run?.ref ?? names[0];
  return named2 ?? (commit === void 0 ? void 0 : { kind: "commit", name: commit });
}
function namedRef(root, written, env) {
  const candidates = ["refs/tags/", "refs/heads/", "refs/remotes/", "refs/remotes/origin/"].map((at) => at + written);
  const existing = gitLines(root, ["for-each-ref", "--format=%(refname)", ...candidates], { env });
  return parseRef(candidates.find((name) => existing.includes(name)) ?? written) ?? { kind: "commit", name: written };
}
function hostedBranch(env) {
  const name = env.CI_COMMIT_BRANCH || env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME || env.CF_PAGES_BRANCH || env.VERCEL_GIT_COMMIT_REF || env.NETLIFY && env.HEAD;
  return name ? { kind: "branch", name } : void 0;
}
function defaultBranch(root, env) {
  const ask = (...args) => gitLines(root, args, { env }).flatMap((name) => parseRef(name) ?? []);
  const [remotes] = ask("symbolic-ref", "--quiet", "refs/remotes/origin/HEAD");
  const [current] = ask("symbolic-ref", "--quiet", "HEAD");
  const usual = ask("for-each-ref", "--format=%(refname)", "refs/heads/main", "refs/heads/master");
  return (remotes ?? usual.find(({ name }) => name === current?.name) ?? usual[0] ?? current)?.name;
}

// src/repository/workflow.ts
import { readFileSync as readFileSync2, realpathSync as realpathSync2 } from "node:fs";

// src/repository/remote.ts
var SSH_ALIAS = /^(?:(?:alt)?ssh\.)?(github|gitlab)(?:\.com)?(?:[-_]\w+)*$/;
function webUrlOf(remote) {
  const scpLike = remote.includes("://") ? null : /^(?:[^/]*@)?([\w.-]{2,}):(?!\\)(.+)$/.exec(remote);
  const text = scpLike ? `ssh://${scpLike[1]}/${scpLike[2]}` : remote.replace(/^git\+/, "");
  if (!URL.canParse(text)) return void 0;
  const url = new URL(text);
  const path = url.pathname.replace(/\/+/g, "/").replace(/(?:\.git)?\/?$/, "");
  if (url.hostname === "" || path === "" || (path + url.search + url.hash).includes("@")) return void 0;
  if (/^https?:$/.test(url.protocol)) return url.origin + path;
  if (!/^(?:ssh|git|ssh\+git):$/.test(url.protocol)) return void 0;
  return `https://${url.hostname.toLowerCase().replace(SSH_ALIAS, "$1.com")}${path}`;
}
function findRemoteUrl(root, env) {
  const urls = /* @__PURE__ */ new Map();
  for (const line of gitLines(root, ["remote", "--verbose"], { env })) {
    const [, name = "", remote = ""] = /^(.+?)\t(.+) \(fetch\)/.exec(line) ?? [];
    const url = webUrlOf(remote);
    if (url) urls.set(name, url);
  }
  return urls.get("origin") ?? urls.get("upstream") ?? [...urls.values()][0];
}

// src/repository/workflow.ts
function readWorkflow(env) {
  const server = env.GITHUB_SERVER_URL || "https://github.com";
  return {
    url: env.GITHUB_REPOSITORY ? webUrlOf(`${server}/${env.GITHUB_REPOSITORY}`) : void 0,
    workspace: realFolder(env.GITHUB_WORKSPACE),
    run: runRef(env)
  };
}
function runRef(env) {
  const commit = env.GITHUB_SHA;
  const byCommit = commit ? { ref: { kind: "commit", name: commit } } : void 0;
  if (env.GITHUB_HEAD_REF) return isFromFork(env) ? byCommit : { ref: { kind: "branch", name: env.GITHUB_HEAD_REF } };
  const folder = env.GITHUB_REF_TYPE === "tag" ? "tags" : "heads";
  const ref = parseRef(env.GITHUB_REF || `refs/${folder}/${env.GITHUB_REF_NAME ?? ""}`);
  return ref && !ref.name.startsWith("gh-readonly-queue/") ? { ref, commit } : byCommit;
}
function isFromFork(env) {
  try {
    const event = JSON.parse(readFileSync2(env.GITHUB_EVENT_PATH ?? "", "utf8"));
    return event.pull_request.head.repo?.full_name !== env.GITHUB_REPOSITORY;
  } catch {
    return false;
  }
}
function realFolder(path) {
  try {
    return path ? realpathSync2.native(path) : void 0;
  } catch {
    return void 0;
  }
}

// src/repository/find-repository.ts
import { dirname as dirname2, resolve as resolve2 } from "node:path";

// src/repository/forge.ts
var GITHUB = { label: "GitHub", file: "blob", folder: "tree", raw: "raw", edit: "edit" };
var GITLAB = { label: "GitLab", file: "-/blob", folder: "-/tree", raw: "-/raw", edit: "-/edit" };
var BITBUCKET = {
  label: "Bitbucket",
  file: "src",
  folder: "src",
  raw: "raw",
  edit: "src",
  editQuery: "?mode=edit"
};
function createForge(url, ref, env) {
  const layout = layoutOf(new URL(url), ref, env);
  if (!layout) return void 0;
  const at = (page, path) => `${url}/${page}/${encodePath(ref.name + (path && `/${path}`))}`;
  return {
    label: layout.label ?? new URL(url).hostname,
    url,
    name: url.slice(url.lastIndexOf("/") + 1),
    fileUrl: (path) => at(layout.file, path),
    folderUrl: (path) => at(layout.folder, path),
    rawUrl: (path) => at(layout.raw, path),
    editUrl: (path) => ref.kind === "branch" ? at(layout.edit, path) + (layout.editQuery ?? "") : void 0
  };
}
function layoutOf({ hostname, origin, pathname }, ref, env) {
  if (hostname.includes("github") || hostname.endsWith(".ghe.com")) return GITHUB;
  if (hostname.includes("gitlab") || hostname === env.CI_SERVER_HOST) return GITLAB;
  if (hostname === "bitbucket.org") return BITBUCKET;
  if (/codeberg|gitea|forgejo/.test(hostname)) {
    return { file: `src/${ref.kind}`, folder: `src/${ref.kind}`, raw: `raw/${ref.kind}`, edit: "_edit" };
  }
  if (origin === env.GITHUB_SERVER_URL) return GITHUB;
  if (/(?:azure|visualstudio|amazonaws)\.com$|bitbucket/.test(hostname)) return void 0;
  return { ...pathname.split("/").length > 3 ? GITLAB : GITHUB, label: void 0 };
}

// src/repository/find-repository.ts
var USUAL_BRANCH = { kind: "branch", name: "main" };
function findRepository(sourceFolder, cwd, env) {
  const workflow = readWorkflow(env);
  const [shallow, top] = gitLines(sourceFolder, ["rev-parse", "--is-shallow-repository", "--show-toplevel"], { env });
  const hasGit = top !== void 0 && folderHolds(resolve2(top), sourceFolder);
  if (hasGit && resolve2(top) === sourceFolder && dirname2(sourceFolder) !== sourceFolder) {
    const outer = findRepository(dirname2(sourceFolder), cwd, env);
    const isNested = outer.history !== "none" && folderHolds(outer.root, cwd) && !folderHolds(sourceFolder, cwd);
    if (isNested) return { root: outer.root, history: "none", forge: () => void 0 };
  }
  const holdsSource = (folder) => folder !== void 0 && folderHolds(folder, sourceFolder);
  const root = hasGit ? resolve2(top) : [workflow.workspace, cwd].find(holdsSource) ?? dirname2(sourceFolder);
  let found;
  return {
    root,
    history: !hasGit ? "none" : shallow === "true" ? "shallow" : "whole",
    forge(configuredUrl, ref) {
      found ??= hasGit ? askGit(root, workflow, env) : askEnvironment(root, workflow, env);
      const configured = configuredUrl ? parseConfiguredUrl(configuredUrl) : void 0;
      const url = configured?.url ?? found.url;
      if (url === void 0) return void 0;
      const shown = ref ? namedRef(root, ref, env) : configured?.ref ?? found.ref ?? USUAL_BRANCH;
      return createForge(url, shown, env);
    }
  };
}
function askGit(root, workflow, env) {
  const remote = findRemoteUrl(root, env);
  const isWorkflows = remote ? remote.toLowerCase() === workflow.url?.toLowerCase() : root === workflow.workspace;
  return {
    url: remote ?? (isWorkflows ? workflow.url : void 0),
    ref: checkedOutRef(root, env, isWorkflows ? workflow.run : void 0)
  };
}
function askEnvironment(root, workflow, env) {
  const isWorkflows = workflow.url !== void 0 && root === (workflow.workspace ?? root);
  return isWorkflows ? { url: workflow.url, ref: workflow.run?.ref } : { url: void 0, ref: hostedBranch(env) };
}
function parseConfiguredUrl(written) {
  const url = webUrlOf(/^[\w-]+\/[\w.-]+$/.test(written) ? `https://github.com/${written}` : written);
  const [, repository, name] = /^(\w+:\/\/[^/]+\/[^/]+\/.+?)(?:\/-)?\/tree\/(.+)$/.exec(url ?? "") ?? [];
  return name ? { url: repository, ref: { kind: "branch", name: decodeLeniently(name) } } : { url, ref: void 0 };
}

export {
  folderHolds,
  overlap,
  pathFrom,
  isFolder,
  realPath,
  POSTS_PER_PAGE,
  oneLine,
  isScriptUrl,
  loadConfig,
  defaultBranch,
  readWorkflow,
  findRepository
};
