import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  POSTS_PER_PAGE,
  findRepository,
  folderHolds,
  isFolder,
  isScriptUrl,
  loadConfig,
  oneLine,
  overlap,
  pathFrom,
  realPath
} from "./chunk-P5KYC6YJ.js";
import {
  FINGERPRINT,
  VERSION
} from "./chunk-EAW4CSPE.js";
import {
  GitTree,
  openDocument,
  parseBatch,
  resolveCommit
} from "./chunk-W4TOF2VR.js";
import {
  DiskTree,
  gitEnvironment
} from "./chunk-2DCJPQM5.js";
import {
  ASSET_FOLDER,
  BUNDLED_PREFIX,
  Overlay,
  Renderer,
  addBasePath,
  compareOrder,
  compareText,
  html,
  naturalKey,
  orderPrefixOf,
  publishAssets,
  readJsonObject,
  stripOrderPrefix,
  titleFromName,
  withBasePath,
  withoutIndentation
} from "./chunk-XSP2R2AJ.js";
import {
  didYouMean,
  nearest
} from "./chunk-PIHN5QRV.js";
import {
  packagePath
} from "./chunk-KLTB72HM.js";
import {
  NOT_FOUND_ROUTE,
  Urls,
  decodeLeniently,
  isExternalUrl,
  splitUrl
} from "./chunk-THG32BEG.js";
import {
  escapeHtml,
  escapeXml,
  jsonForScript
} from "./chunk-4MJPSXUN.js";
import {
  splitFrontMatter
} from "./chunk-ZVY22IGP.js";
import {
  hashOf
} from "./chunk-7BF6PTXP.js";
import {
  memoize
} from "./chunk-V3YDBOGZ.js";
import {
  parseDataFile,
  readDataFile,
  textOf
} from "./chunk-4RHDPBXR.js";
import {
  fitsDataLimit,
  setOwn
} from "./chunk-IR3NELR5.js";
import {
  decodeText
} from "./chunk-TRESDJY2.js";
import {
  MARKDOWN_EXTENSION,
  extensionOf,
  isMarkdown,
  isPrivatePath,
  joinPath,
  leavesRoot,
  nameOf,
  parentOf,
  pathWithin
} from "./chunk-VXVBOOZK.js";
import {
  childPointer,
  lineOf,
  nameOfPointer,
  quote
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
  formatPlace,
  notice,
  warning
} from "./chunk-RT4AM5FN.js";
import {
  KiB,
  LIMITS,
  MiB,
  formatBytes
} from "./chunk-DWDU5HKQ.js";

// src/site/editions.ts
var HOME_KEY = "index";
var NOT_FOUND_KEY = "404";
function defaultEdition(version) {
  const [edition] = version.editions;
  if (!edition) throw new Error("A version has no edition.");
  return edition;
}
function homeOf(edition) {
  const home = edition.byKey.get(HOME_KEY);
  if (!home) throw new Error("An edition has no home page.");
  return home;
}
function allEditions(site) {
  return [site.current, ...site.versions.filter((version) => version !== site.current)].flatMap(
    (version) => version.editions
  );
}
function sameLanguageIn(version, edition) {
  return version.editions.find(({ locale }) => locale === edition.locale) ?? defaultEdition(version);
}
function canonicalOf(site, page) {
  const current = sameLanguageIn(site.current, page.edition).byKey.get(page.key) ?? page;
  return current.isFallback && defaultEdition(current.edition.version).byKey.get(current.key) || current;
}
function isListed(page) {
  return page.content !== void 0 && page.content.meta.discoverability !== "delist" && page.type !== "not_found";
}
function excerptOf(page) {
  return page.content?.meta.description ?? page.description ?? page.content?.document.summary.firstParagraph ?? "";
}

// src/output/preview-data.ts
function siteData(site) {
  const menuData = ({ title, url, target, type, meta, children }) => ({
    title,
    url,
    target,
    type,
    meta,
    children: children.map(menuData)
  });
  const main = defaultEdition(site.current);
  return {
    version: 1,
    site: siteFacts(site),
    menus: Object.fromEntries(
      Object.entries(main.menus).map(([id, { name, items }]) => [id, { name, items: items.map(menuData) }])
    ),
    collections: Object.fromEntries(
      main.collections.map(({ id, title, description, pages: pages2 }) => [
        id,
        { title, description, urls: pages2.map(({ url }) => url) }
      ])
    ),
    pages: writtenPages(site).map((page) => pageData(site, page))
  };
}
function siteFacts(site) {
  return {
    title: site.title,
    description: site.description,
    url: site.urls.absolute(site.urls.base) ?? null,
    basePath: site.urls.base,
    language: site.locales[0].language
  };
}
function writtenPages(site) {
  return allEditions(site).flatMap(({ pages: pages2 }) => pages2.filter((page) => page.content && !page.isFallback));
}
function pageData(site, page) {
  const { content, edition } = page;
  const meta = content?.meta;
  return {
    id: meta?.id?.value ?? null,
    type: page.type === "post" ? "post" : "page",
    title: page.title,
    description: excerptOf(page),
    url: page.url,
    route: page.route,
    file: site.displayPath(content?.file ?? ""),
    section: parentOf(page.key),
    language: edition.locale.language,
    version: edition.version.label || null,
    date: meta?.date?.value ?? null,
    updated: content?.updatedAt ?? null,
    tags: meta?.tags.map(({ value }) => value) ?? [],
    categories: meta?.categories ?? [],
    authors: page.authors?.map(({ name }) => name) ?? [],
    series: page.series ? { title: page.series.series.title, position: page.series.position + 1 } : null,
    draft: content?.unpublished !== void 0,
    discoverability: meta?.discoverability ?? "default",
    frontMatter: content?.document.summary.frontMatter.values ?? {}
  };
}

// src/site/routes.ts
function slugOf(name) {
  const slug = name.toLowerCase().normalize().replace(new RegExp("(?:[^\\p{L}\\p{N}\\p{M}.-]\\p{M}*)+", "gu"), "-").replace(/^-+|(?<!-)-+$/g, "");
  return /^\.*$/.test(slug) ? hashOf(name).slice(0, 8) : slug;
}
function routeOfKey(key, stripsOrderPrefix) {
  return routeOfSegments(key.split("/").map((name) => slugOf(stripsOrderPrefix ? stripOrderPrefix(name) : name)));
}
function routeOfSegments(segments) {
  return `/${segments.join("/")}`.replace(/\/index$/, "/");
}
function routeOfSlug(slug, folderRoute) {
  const path = joinPath(slug.startsWith("/") ? "" : folderRoute, slug.replace(/\.(?:md|html)$/, ""));
  if (leavesRoot(path)) return void 0;
  if (path === "") return "/";
  return routeOfSegments([...path.split("/").map(slugOf), ...slug.endsWith("/") ? ["index"] : []]);
}
function firstReleaseRoute(path) {
  const segments = path.replace(MARKDOWN_EXTENSION, "").toLowerCase().split("/").map((name) => name.replace(/[^a-z\d.-]+/g, "-").replace(/^-+|(?<!-)-+$/g, ""));
  return segments.some((segment) => /^\.*$/.test(segment)) ? void 0 : routeOfSegments(segments);
}

// src/site/pages.ts
function addContentPages(site, edition) {
  const all = [...edition.version.contents.values()];
  const own = all.filter(({ locale }) => locale === edition.locale);
  const ownKeys = new Set(own.map(({ key }) => key));
  const isMain = edition === defaultEdition(site.current);
  const fallbacks = all.filter(({ locale, key }) => locale === site.locales[0] && !ownKeys.has(key));
  for (const contents of [own, fallbacks]) {
    const wanted = contents.filter(({ key }) => isMain || key !== NOT_FOUND_KEY);
    const hasSlug = ({ meta }) => meta.slug !== void 0 && meta.path === void 0;
    for (const content of wanted) if (!hasSlug(content)) addContentPage(site, edition, content);
    for (const content of wanted) if (hasSlug(content)) addContentPage(site, edition, content);
  }
}
function folderRouteOf(site, folder) {
  return routeOfKey(joinPath(folder, "index"), site.loaded.config.routes.strip_order_prefix);
}
function pageAt(site, edition, route) {
  const claim = site.table.get(site.urls.outputPath(edition.prefix + route));
  return claim?.kind === "page" ? claim.page : void 0;
}
function addContentPage(site, edition, content) {
  const isFallback = content.locale !== edition.locale;
  const report = isFallback ? () => void 0 : edition.version.report;
  const { file, key, meta } = content;
  const claimAt = (route2) => {
    const type = key === NOT_FOUND_KEY ? "not_found" : route2 === "/" ? "front_page" : content.blogFolder === void 0 ? "page" : "post";
    const pageKey = route2 === "/" ? HOME_KEY : key === HOME_KEY ? content.path : key;
    return addPage(site, edition, { type, key: pageKey, route: route2, title: content.title, content, isFallback });
  };
  const isChosenFront = key === HOME_KEY && (site.loaded.config.front_page.type !== "auto" || /^index\./i.test(nameOf(file)));
  const isMovable = !isChosenFront && key !== NOT_FOUND_KEY;
  let page;
  if (isMovable && meta.slug && !meta.path) {
    const route2 = routeOfSlug(meta.slug.value, folderRouteOf(site, parentOf(key)));
    page = route2 === void 0 ? void 0 : claimAt(route2);
    if (!page) {
      const cause = route2 === void 0 ? "leads out of the site" : `gives the route ${route2}, which another page has`;
      const message = `The slug "${meta.slug.value}" ${cause}, so it is ignored. Choose another.`;
      report(warning("slug-unusable", message, { file, line: meta.slug.line }));
    }
  }
  const route = isMovable && meta.path ? routeOfSegments(meta.path.value.normalize().split("/")) : routeOfKey(key, site.loaded.config.routes.strip_order_prefix);
  page ??= claimAt(route);
  if (!page) {
    const holder2 = pageAt(site, edition, route)?.content;
    const other = holder2 ? site.displayPath(holder2.file) : "the site itself";
    const message = `This page and ${other} both have the route ${route}. Rename one, or give it another "path".`;
    report(error("route-clash", message, { file, line: meta.path?.line }));
    return;
  }
  if (!isFallback) edition.version.pageOf.set(content, page);
  const holder = meta.id && edition.byId.get(meta.id.value);
  if (meta.id && !holder) edition.byId.set(meta.id.value, page);
  else if (meta.id && holder && !isFallback) edition.repeatedIds.set(meta.id.value, page);
}
function addPage(site, edition, fields) {
  const route = fields.type === "not_found" ? NOT_FOUND_ROUTE : edition.prefix + fields.route;
  const { type, key, title, content, isFallback } = fields;
  const page = { type, edition, key, route, url: site.urls.page(route), title, content, isFallback };
  if (site.table.claim(site.urls.outputPath(route), { kind: "page", page }) === void 0) return void 0;
  edition.pages.push(page);
  edition.byKey.set(page.key, page);
  return page;
}

// src/site/generated-pages.ts
function addGeneratedPage(site, edition, fields) {
  if (site.redirectPaths.has(site.urls.outputPath(edition.prefix + fields.route))) return void 0;
  return addPage(site, edition, { ...fields, key: fields.key ?? fields.route });
}
function addPageNear(site, edition, fields) {
  for (let attempt = 1; ; attempt++) {
    const route = attempt === 1 ? fields.route : fields.route.replace(/([^/]*)\/$/, (_, last) => `${last || "/page"}-${attempt}/`);
    const page = addGeneratedPage(site, edition, { ...fields, route });
    if (page) return page;
  }
}
function paginate(site, first, items, perPage, fill) {
  const { edition } = first;
  const folder = first.route.slice(edition.prefix.length).replace(/\/?$/, "/");
  const pages2 = [first];
  for (let number = 2; (number - 1) * perPage < items.length; number++) {
    const title = edition.translate("title.paged", { title: first.title, number });
    const type = first.type === "front_page" ? "folder" : first.type;
    pages2.push(addPageNear(site, edition, { type, route: `${folder}page/${number}/`, title }));
  }
  pages2.forEach((page, position) => {
    if (pages2.length > 1) page.paging = { pages: pages2, position };
    fill(page, items.slice(position * perPage, (position + 1) * perPage));
  });
  return pages2;
}

// src/site/navigation/folders.ts
function isFolder2(entry) {
  return "entries" in entry;
}
function buildFolders(edition) {
  const folders = /* @__PURE__ */ new Map();
  const folderAt = (path) => {
    let folder = folders.get(path);
    if (!folder) {
      folder = describeFolder(edition, path);
      folders.set(path, folder);
      if (path !== "") folderAt(parentOf(path)).entries.push(folder);
    }
    return folder;
  };
  for (const page of edition.pages) {
    if (!isListed(page) || page.type === "post") continue;
    const folder = folderAt(parentOf(page.key));
    if (folder.index !== page) folder.entries.push(page);
  }
  for (const blog of edition.blogs) {
    const folder = folderAt(blog.folder);
    folder.index = blog.index;
    if (!blog.index.content) folder.title = blog.index.title;
  }
  for (const folder of folders.values()) folder.entries = sorted(folder.entries);
  return folderAt("");
}
function readFolderFile(edition, folder, names) {
  const { tree, sourceFolder, defaultLocaleFolder, report } = edition.version;
  for (const localeFolder of /* @__PURE__ */ new Set([edition.locale.code, defaultLocaleFolder, ""])) {
    const found = readDataFile(tree, joinPath(sourceFolder, localeFolder, folder), names, report);
    if (found) return found;
  }
  return void 0;
}
function describeFolder(edition, path) {
  const found = edition.byKey.get(joinPath(path, "index"));
  const index2 = found && (path === "" || isListed(found)) && found.type !== "post" ? found : void 0;
  const book = path === "" ? void 0 : readFolderFile(edition, path, ["book.yml", "book.yaml", "kb.yml", "kb.yaml"])?.values;
  const category = readFolderFile(edition, path, ["_category_.json", "_category_.yml"])?.values;
  const content = index2?.content;
  const indexTitle = content?.meta.navigationTitle ?? (content?.titleIsInferred ? void 0 : content?.title);
  const order = book?.order ?? category?.position;
  return {
    path,
    title: textOf(book?.title) ?? textOf(category?.label) ?? indexTitle ?? titleFromName(nameOf(path)),
    description: textOf(book?.description),
    isBook: book !== void 0,
    index: index2,
    entries: [],
    order: typeof order === "number" ? order : content?.meta.order
  };
}
function sorted(entries) {
  return entries.map((entry) => {
    const name = nameOf(isFolder2(entry) ? entry.path : entry.key);
    const order = (isFolder2(entry) ? entry.order : entry.content?.meta.order) ?? orderPrefixOf(name);
    const isGroup = isFolder2(entry) && entry.entries.length > 0 && !/^[\d[]/.test(name);
    return { entry, order, key: `${name.startsWith("[") ? 0 : isGroup ? 2 : 1}${naturalKey(name)}` };
  }).sort((a, b) => compareOrder(a.order, b.order) || compareText(a.key, b.key)).map(({ entry }) => entry);
}

// src/site/navigation/nodes.ts
function createNode(fields, children = []) {
  const { title, description, page, url } = fields;
  const node = { title, description, page, url, children, parent: void 0, position: 0, count: 0 };
  children.forEach((child, position) => {
    child.parent = node;
    child.position = position;
    node.count += child.count + (child.page?.content ? 1 : 0);
  });
  return node;
}
function navigationTitleOf(page) {
  return page.content?.meta.navigationTitle ?? page.title;
}
function firstUrlOf(node) {
  return node.url ?? node.page?.url ?? (node.children[0] ? firstUrlOf(node.children[0]) : "");
}
function flatten(root, found = []) {
  found.push(root);
  for (const child of root.children) flatten(child, found);
  return found;
}

// src/site/navigation/listings.ts
var ENTRIES_PER_PAGE = 200;
function addFolderListings(site, edition, folder) {
  const entries = folder.entries.map(
    (entry) => isFolder2(entry) ? addFolderListings(site, edition, entry) : createNode({ title: entry.title, page: entry })
  );
  const key = joinPath(folder.path, "index");
  const route = folderRouteOf(site, folder.path);
  if (!folder.index) {
    const generated = edition.byKey.has(key) ? void 0 : addGeneratedPage(site, edition, { type: "folder", key, route, title: folder.title });
    const taken = pageAt(site, edition, route);
    folder.index = generated ?? (taken?.content?.meta.discoverability === "delist" ? void 0 : taken);
    if (generated) generated.description = folder.description;
    if (generated) fillListing(site, generated, entries);
    else if (folder.index) edition.folderPages.set(folder.path, folder.index);
  } else if (key === HOME_KEY && isThemeHome(site, folder.index)) fillListing(site, folder.index, entries);
  return createNode({ title: folder.title, description: folder.description, page: folder.index }, entries);
}
function fillListing(site, first, entries) {
  paginate(site, first, entries, ENTRIES_PER_PAGE, (page, part) => page.listing = part);
}
function isThemeHome(site, home) {
  return home.type === "front_page" && !home.content && site.loaded.config.front_page.type !== "html";
}

// src/site/contents/locales.ts
function localesOf(config) {
  const [first = { code: "", language: config.site.locale, label: "" }, ...others] = config.locales;
  return [first, ...others];
}
function splitLocale(path, locales) {
  for (const locale of locales) {
    if (locale.code === "") break;
    const code = locale.code.toLowerCase();
    if (path.slice(0, code.length + 1).toLowerCase().replace(/\/$/, "") === code) {
      return { locale, path: path.slice(code.length + 1) };
    }
    const extension = MARKDOWN_EXTENSION.exec(path)?.[0] ?? "";
    if (extension !== "" && path.toLowerCase().endsWith(`.${code}${extension.toLowerCase()}`)) {
      return { locale, path: path.slice(0, -(code.length + 1 + extension.length)) + extension };
    }
  }
  return { path };
}

// src/site/links/find-in-site.ts
function findOutput(site, path, isFolder3) {
  if (leavesRoot(path)) return void 0;
  const index2 = joinPath(path, "index.html");
  for (const candidate of isFolder3 ? [index2, `${path}.html`] : [path, `${path}.html`, index2, path.replace(/\.html$/, "/index.html")]) {
    const claim = site.table.get(candidate);
    if (claim?.kind === "page") return pageTarget(claim.page);
    if (claim?.kind === "redirect") return { url: claim.redirect.to, page: claim.redirect.page };
    if (claim) {
      const url = site.urls.file(site.table.respell(candidate).replace(candidate === index2 ? /index\.html$/ : /^/, ""));
      return { url, copy: claim.kind === "copy" ? claim : void 0 };
    }
  }
  return void 0;
}
function findSource(site, origin, file, isFolder3) {
  const { version } = origin.edition;
  const exact = findFile(site, origin, file);
  const path = pathWithin(version.sourceFolder, file);
  if (exact || path === void 0) return exact;
  const local = splitLocale(path, site.locales);
  const edition = version.editions.find(({ locale }) => locale === local.locale && locale !== site.locales[0]) ?? origin.edition;
  const original = local.locale && joinPath(version.sourceFolder, version.defaultLocaleFolder, local.path);
  const inEither = (change) => findFile(site, origin, change(file)) ?? (original ? findFile(site, { ...origin, edition, page: void 0 }, change(original)) : void 0);
  if (isMarkdown(file)) return inEither((name) => name);
  const asPage = () => inEither((name) => `${name.replace(/\.html$/, "")}.md`);
  const asFolder = () => findFolder(edition, local.path.replace(/(?:^|\/)index(?:\.html)?$/, ""));
  return inEither((name) => name) ?? (isFolder3 ? asFolder() ?? asPage() : asPage() ?? asFolder());
}
function findFile(site, origin, file) {
  const { version } = origin.edition;
  const content = version.contents.get(file);
  if (content) {
    const page = version.pageOf.get(content);
    return page && pageTarget(inReadersLanguage(origin, page));
  }
  const outputPath = version.copies.get(file);
  return outputPath === void 0 ? void 0 : findOutput(site, outputPath, false);
}
function inReadersLanguage({ edition, page: from }, page) {
  if (page.edition !== defaultEdition(edition.version) || from?.key === page.key && !from.isFallback) return page;
  return edition.byKey.get(page.key) ?? page;
}
function findFolder(edition, folder) {
  const page = edition.byKey.get(joinPath(folder, "index")) ?? edition.folderPages.get(folder);
  return page && pageTarget(page);
}
function pageTarget(page) {
  return { url: page.url, page };
}

// src/site/copies.ts
function copyFolderOf(version) {
  return version.ref === void 0 ? "" : version.path;
}
function addCopies(site, version) {
  const { copyMarkdownSource } = site.settings;
  for (const content of copyMarkdownSource ? version.contents.values() : []) {
    const { file } = content;
    const claim = { kind: "copy", file, read: () => version.tree.read(file) };
    content.copyPath = site.table.claim(joinPath(copyFolderOf(version), content.path), claim);
  }
  const isHeldBack = heldBackWithPosts(version);
  for (const found of version.files.publicFiles) {
    if (isMarkdown(found.path) && !copyMarkdownSource || isHeldBack(found) || isSeriesFile(found)) continue;
    if (addCopy(site, version, found) !== void 0) continue;
    const message = `This file is not copied, because the build writes its own ${found.path}. Rename or remove it.`;
    version.report(notice("file-replaced", message, found));
  }
}
function addCopy(site, version, { path, file, read }) {
  const outputPath = site.table.claim(joinPath(copyFolderOf(version), path), { kind: "copy", file, read });
  if (outputPath !== void 0) version.copies.set(file, outputPath);
  return outputPath;
}
function isSeriesFile({ path }) {
  return /^_series\.ya?ml$/.test(nameOf(path));
}
function heldBackWithPosts(version) {
  const folders = /* @__PURE__ */ new Set();
  for (const [file, { kind }] of version.files.omissions) {
    const isPostFolder = /\/(?:blogs?|posts)\/.+\/(?:index|readme)\.[^/]+$|\/\d{4}-\d\d-\d\d[^/]*\/[^/]+$/i.test(
      `/${file}`
    );
    if (kind === "unpublished" && isPostFolder) folders.add(parentOf(file));
  }
  if (folders.size === 0) return () => false;
  for (const file of version.contents.keys()) {
    for (let folder = parentOf(file); folder !== ""; folder = parentOf(folder)) folders.delete(folder);
  }
  return ({ file }) => {
    for (let folder = parentOf(file); folder !== ""; folder = parentOf(folder)) if (folders.has(folder)) return true;
    return false;
  };
}

// src/source/file-rules.ts
async function loadFileRules(config) {
  return { includes: await matcher(config.include), excludes: await matcher(config.exclude) };
}
async function matcher(patterns) {
  if (patterns.length === 0) return () => false;
  const { Minimatch } = await import("./index.min-L224DZ2O.js");
  const rules = patterns.map((pattern) => {
    const glob = pattern.normalize().replace(/^!?(?:\.?\/)?|\/+$/g, "");
    const globs = [glob, `${glob}/**`].map((text) => new Minimatch(text, { dot: true, nocomment: true }));
    return { globs, isNegated: pattern.startsWith("!") };
  });
  return (path) => rules.findLast(({ globs }) => globs.some((glob) => glob.match(path)))?.isNegated === false;
}
function hidingRule(path) {
  const match = /(?:^|\/)([_#][^/]*|[^/]*~|vendor)(?=\/|$)/.exec(path);
  if (!match) return void 0;
  const segment = match[1] ?? "";
  const start = path.slice(0, match.index + match[0].length);
  if (segment.startsWith("_")) return { start, reason: `"${segment}" starts with an underscore` };
  if (segment.startsWith("#")) return { start, reason: `"${segment}" starts with "#"` };
  return { start, reason: segment === "vendor" ? 'it is in a "vendor" folder' : `"${segment}" ends with "~"` };
}
function isMarkdownBackup(path) {
  return /\.(?:md|markdown)(?:[~#]|\.(?:bak|orig|rej|swp|tmp))$/i.test(path);
}

// src/site/links/find-outside.ts
var MEDIA = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp|mp4|m4[av]|mov|webm|og[agv]|opus|mp3|wav|flac|vtt|pdf)$/i;
function findOutside(site, origin, file, kind, written) {
  const { version } = origin.edition;
  const { tree, forge } = version;
  const found = leavesRoot(file) ? void 0 : tree.kind(file);
  if (found === void 0) return void 0;
  const omission = version.files.omissions.get(file);
  const inSource = pathWithin(version.sourceFolder, file);
  if (omission?.kind === "unpublished") {
    const message2 = `"${written}" is not in the site, because ${omission.reason}. Publish it, or remove the link.`;
    return { url: "", isUnpublished: true, fault: warning("link-unpublished", message2) };
  }
  if (omission?.kind === "navigation") {
    const folder = findSource(site, origin, parentOf(file), true);
    if (folder) return folder;
  }
  const mayCopy = found === "file" && !omission && !isPrivatePath(inSource ?? file) && !isMarkdown(file) && !isMarkdownBackup(file);
  if (mayCopy && (inSource !== void 0 || kind !== "link" && MEDIA.test(file))) {
    const copy = (path) => addCopy(site, version, { path, file, read: () => tree.read(file) });
    const outputPath = version.copies.get(file) ?? (inSource === void 0 ? void 0 : copy(inSource)) ?? copy(joinPath("_zeropress/files", file.replace(/(^|\/)\./g, "$1_")));
    if (outputPath !== void 0) return findOutput(site, outputPath, false);
  }
  const fix = omission?.kind === "hidden" ? 'Add it to "include" in the config to publish it.' : "Publish it, or remove the link.";
  const leftOut = omission && `"${written}" is not in the site, because ${omission.reason}`;
  if (forge) {
    const url = kind !== "link" ? forge.rawUrl(file) : found === "folder" ? forge.folderUrl(file) : forge.fileUrl(file);
    const isSurprise = leftOut && omission.kind === "hidden";
    return {
      url,
      fault: isSurprise ? notice("link-to-repository", `${leftOut}, so the link leads to ${forge.label}. ${fix}`) : void 0
    };
  }
  if (leftOut) return { url: "", fault: warning("link-unpublished", `${leftOut}. ${fix}`) };
  const message = `"${written}" is not part of the site, and the repository's address is unknown. Add a git remote or set "site.repository", and the link will lead there.`;
  return { url: "", fault: warning("link-outside", message) };
}

// src/site/links/suggest.ts
import { posix } from "node:path";
var MOST_SEARCHES = 500;
var indexOf = memoize(buildIndex);
function suggestFile(version, file, folder) {
  const index2 = indexOf(version);
  if (index2.searches++ >= MOST_SEARCHES) return void 0;
  const namesakes = index2.byName.get(comparable(file)) ?? [];
  const siblings = version.tree.list(parentOf(file)).map(({ name }) => name);
  const sibling = nearest(
    nameOf(file),
    siblings.filter((name) => !version.files.omissions.has(joinPath(parentOf(file), name)))
  );
  const isMiscased = sibling?.toLowerCase() === nameOf(file).toLowerCase();
  const moved = isMiscased ? void 0 : nearest(file, namesakes) ?? (namesakes.length === 1 ? namesakes[0] : void 0);
  const found = moved ?? (sibling && joinPath(parentOf(file), sibling));
  return found && posix.relative(`/${folder}`, `/${found}`);
}
function buildIndex(version) {
  const byName = /* @__PURE__ */ new Map();
  for (const file of [...version.contents.keys(), ...version.copies.keys()]) {
    const namesakes = byName.get(comparable(file));
    if (namesakes) namesakes.push(file);
    else byName.set(comparable(file), [file]);
  }
  return { byName, searches: 0 };
}
function comparable(file) {
  return nameOf(file).replace(MARKDOWN_EXTENSION, "").toLowerCase();
}

// src/site/links/find-path.ts
function findPath(site, origin, written, kind) {
  const path = decodeLeniently(written).normalize();
  const isFolder3 = /(?:^|\/)\.{0,2}$/.test(path);
  const lookup = {
    source: (file2) => findSource(site, origin, file2, isFolder3),
    output(outputPath) {
      const found2 = findOutput(site, outputPath, isFolder3);
      return found2?.page && found2.url === found2.page.url ? pageTarget(inReadersLanguage(origin, found2.page)) : found2;
    },
    outside: (file2) => findOutside(site, origin, file2, kind, path)
  };
  const isRooted = path.startsWith("/");
  const found = isRooted ? findRooted(site, origin, path, lookup) : findRelative(origin, path, lookup);
  if (found?.url) return found;
  const { version } = origin.edition;
  const file = joinPath(isRooted ? version.sourceFolder : origin.folder, path);
  const inSource = pathWithin(version.sourceFolder, file);
  const url = inSource === void 0 ? written : site.urls.file(joinPath(copyFolderOf(version), inSource)).replace(/\/?$/, isFolder3 ? "/" : "");
  if (found) return { ...found, url };
  const near = suggestFile(version, file, isRooted ? version.sourceFolder : origin.folder);
  const suggestion = near && (isRooted && !leavesRoot(near) ? `/${near}` : near);
  const cause = leavesRoot(file) ? "leads out of the repository" : "does not exist";
  const message = `"${path}" ${cause}.${didYouMean(suggestion) || " Correct the path, or remove it."}`;
  return { url, suggestion, fault: kind === "link" ? warning("link-broken", message) : warning("link-file", message) };
}
function findRelative({ folder, page, edition }, path, lookup) {
  const file = joinPath(folder, path);
  const found = lookup.source(file);
  if (found) return found;
  const pageFolder = page?.content && parentOf(page.content.file);
  const included = pageFolder !== void 0 && pageFolder !== folder ? lookup.source(joinPath(pageFolder, path)) : void 0;
  const route = page?.route ?? `${edition.prefix}/`;
  const asUrl = () => isMarkdown(path) ? void 0 : lookup.output(joinPath(parentOf(route), path)) ?? lookup.output(joinPath(route, path));
  const isInSource = pathWithin(edition.version.sourceFolder, file) !== void 0;
  return (isInSource ? asUrl() ?? lookup.outside(file) : lookup.outside(file) ?? asUrl()) ?? included ?? lookup.outside(`${file}.md`);
}
function findRooted(site, { edition }, path, lookup) {
  const { sourceFolder, publicFolder, prefix, tree } = edition.version;
  const inRepository = () => lookup.source(joinPath(path)) ?? lookup.outside(joinPath(path));
  const inSite = (rest) => {
    const asFile = () => lookup.source(joinPath(sourceFolder, rest)) ?? lookup.source(joinPath(sourceFolder, edition.locale.code, rest)) ?? lookup.source(joinPath(publicFolder, rest));
    if (isMarkdown(rest)) return asFile();
    return lookup.output(joinPath(edition.prefix, rest)) ?? lookup.output(joinPath(prefix, rest)) ?? asFile() ?? lookup.output(joinPath(rest));
  };
  if (isMarkdown(path) && tree.kind(joinPath(path)) === "file") return inRepository();
  const withoutBase = pathWithin(joinPath(decodeLeniently(site.urls.base)), joinPath(path));
  return inSite(path) ?? (withoutBase === void 0 ? void 0 : inSite(withoutBase)) ?? inRepository() ?? lookup.outside(joinPath(sourceFolder, path)) ?? // Where VitePress and Docusaurus keep the files that they serve from the root.
  lookup.source(joinPath(sourceFolder, "public", path)) ?? lookup.outside(joinPath(parentOf(sourceFolder), "static", path));
}

// src/site/links/fragments.ts
var OTHER_SLUGS = [
  (text) => text.replace(/[^a-z\d\s_-]/g, "").trim().replace(/[\s_-]+/g, "-"),
  (text) => trimHyphens(text.replace(/[^a-z\d\s_-]/g, "").replace(/[\s_-]+/g, "-")),
  (text) => text.normalize("NFKD").replace(/[^\w\s-]/g, "").trim().replace(/[\s-]+/g, "-"),
  (text) => trimHyphens(
    text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
  ).replace(/^\d/, "_$&")
];
var MOST_SUGGESTED_FROM = 2e3;
var idsOf = memoize(
  ({ headings, anchors }) => new Set([...headings.map(({ id }) => id), ...anchors].filter(Boolean))
);
var spellingsOf = memoize(findSpellings);
function findAnchor(summary, fragment) {
  if (idsOf(summary).has(fragment)) return fragment;
  const spellings = spellingsOf(summary);
  const wanted = fragment.normalize().toLowerCase();
  return spellings.get(wanted) ?? spellings.get(wanted.replace(/^user-content-/, ""));
}
function nearestAnchor(summary, fragment) {
  if (idsOf(summary).size > MOST_SUGGESTED_FROM) return void 0;
  const ids = [...idsOf(summary)].filter((id) => !id.startsWith("zp-"));
  return nearest(fragment, ids) ?? ids.find((id) => fragment.length > 3 && id.includes(fragment.toLowerCase()));
}
function findSpellings(summary) {
  const spellings = /* @__PURE__ */ new Map();
  const add = (spelling, id) => {
    if (id !== "" && !spellings.has(spelling)) spellings.set(spelling, id);
  };
  for (const id of idsOf(summary)) add(id.normalize().toLowerCase(), id);
  for (const slug of OTHER_SLUGS)
    for (const { text, id } of summary.headings) add(slug(text.toLowerCase()).normalize(), id);
  return spellings;
}
function trimHyphens(text) {
  return text.replace(/^-|-$/g, "");
}

// src/site/links/target.ts
function withUrl({ page, copy, fault, suggestion, isUnpublished }, url) {
  return { url, page, copy, fault, suggestion, isUnpublished };
}

// src/site/links/resolve-link.ts
function resolveLink(site, origin, raw, kind) {
  const written = expandAlias(site, raw.trim());
  const { path, query, fragment } = splitUrl(written);
  const isId = /^id:/i.test(path);
  if (isExternalUrl(written) && !isId) return { url: written };
  const target = path === "" ? { url: "", page: origin.page } : isId ? findId(site, origin, path) : findPath(site, origin, path, kind);
  if (query === "" && fragment === "") return target;
  const own = splitUrl(target.url);
  const url = own.path + (query || own.query);
  if (!target.page || fragment === "") return withUrl(target, url + (fragment || own.fragment));
  return withAnchor(site, withUrl(target, url), target.page, fragment);
}
function expandAlias(site, written) {
  const [, name = "", rest = ""] = /^([a-z][a-z\d+.-]*):(.*)$/is.exec(written) ?? [];
  const aliases = site.loaded.config.link_aliases;
  const template = Object.hasOwn(aliases, name) ? aliases[name] : void 0;
  if (template === void 0) return written;
  const { path, query, fragment } = splitUrl(rest);
  return template.replaceAll("{}", () => path) + query + fragment;
}
function findId(site, { edition }, written) {
  const id = decodeLeniently(written.slice("id:".length));
  const original = defaultEdition(edition.version).byId.get(id);
  const page = edition.byId.get(id) ?? (original && edition.byKey.get(original.key));
  if (!page) {
    const hint = didYouMean(nearest(id, edition.byId.keys())) || " Add it to the front matter of the page.";
    return {
      url: site.urls.page(`${edition.prefix}/`),
      fault: warning("link-id", `No page has the id "${id}".${hint}`)
    };
  }
  const other = edition.repeatedIds.get(id)?.content;
  if (!other || !page.content) return pageTarget(page);
  const message = `Both ${site.displayPath(page.content.file)} and ${site.displayPath(other.file)} have the id "${id}". Change one.`;
  return { ...pageTarget(page), fault: warning("link-id", message) };
}
function withAnchor(site, target, page, fragment) {
  const [name = "", ...directives] = decodeLeniently(fragment.slice(1)).split(":~:");
  const asWritten = withUrl(target, target.url + fragment);
  const { content } = page;
  if (name === "") return asWritten;
  if (!content) return page.type === "front_page" && site.loaded.html.frontPage !== void 0 ? asWritten : target;
  const id = findAnchor(content.document.summary, name);
  if (id === name || id === void 0 && name.toLowerCase() === "top") return asWritten;
  if (id !== void 0)
    return { ...target, url: `${target.url}#${[id, ...directives].map(encodeURIComponent).join(":~:")}` };
  const original = target.url === "" ? void 0 : defaultEdition(page.edition.version).byKey.get(page.key);
  if (original?.content && original !== page && findAnchor(original.content.document.summary, name) !== void 0) {
    return withAnchor(site, pageTarget(original), original, fragment);
  }
  const { forge } = page.edition.version;
  if (/^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/.test(name))
    return forge ? { url: `${forge.fileUrl(content.file)}?plain=1${fragment}` } : { ...target, url: page.url };
  if (name === "readme") return { ...target, url: page.url };
  const suggestion = nearestAnchor(content.document.summary, name);
  const where = target.url === "" ? "This page" : site.displayPath(content.file);
  const hint = didYouMean(suggestion && `#${suggestion}`) || " Link to one of its headings, or add the anchor.";
  return { ...asWritten, fault: warning("link-anchor", `${where} has no heading or anchor "#${name}".${hint}`) };
}

// src/site/links/checked-url.ts
function checkedUrl(site, origin, raw, kind, { file, line }) {
  const target = resolveLink(site, origin, raw, kind);
  if (!target.fault) return target;
  const { edition, page, isConfig } = origin;
  if (isConfig && edition.version !== site.current) {
    return resolveLink(site, { ...origin, edition: sameLanguageIn(site.current, edition) }, raw, kind);
  }
  const isRepeat = isConfig ? edition.locale !== site.locales[0] : page?.isFallback;
  if (!site.settings.skipLinkCheck && !isRepeat) edition.version.report({ ...target.fault, file, line });
  return target;
}
function referenceAsLink(site, origin, reference) {
  const spellings = [reference, `id:${reference}`, `/${reference}`];
  return spellings.find((raw) => !resolveLink(site, origin, raw, "link").fault) ?? reference;
}

// src/site/blog/authors.ts
function authorReader(site, edition) {
  const known = /* @__PURE__ */ new Map();
  for (const folder of edition.version.blogFolders.keys()) {
    const names = edition.version.generators.mkdocs ? [".authors.yml", "authors.yml"] : ["authors.yml"];
    const values = readFolderFile(edition, folder, names)?.values ?? {};
    for (const [id, author] of Object.entries(isJsonObject(values.authors) ? values.authors : values)) {
      if (isJsonObject(author))
        known.set(id, { id, name: textOf(author.name) ?? id, website: webUrl(textOf(author.url)) });
    }
  }
  for (const [id, { name, url, avatar }] of Object.entries(site.loaded.config.authors)) {
    const origin = { edition, folder: edition.version.sourceFolder, isConfig: true };
    const resolve3 = (key, raw, kind) => raw && checkedUrl(site, origin, raw, kind, site.loaded.placeOf("authors", id, key)).url;
    known.set(id, { id, name, website: resolve3("url", url, "link"), avatar: resolve3("avatar", avatar, "image") });
  }
  return (page) => (page.content?.meta.authors ?? []).map(({ name, url, avatar }) => ({
    ...known.get(name) ?? { id: name, name, website: webUrl(url), avatar: webUrl(avatar) }
  }));
}
function webUrl(url) {
  return url !== void 0 && /^https?:\/\//i.test(url) ? url : void 0;
}

// src/site/blog/blogs.ts
function addBlogs(site, edition, indexes) {
  for (const [folder, perPage] of [...edition.version.blogFolders].sort(([a], [b]) => compareText(a, b))) {
    const all = edition.pages.filter((page) => page.type === "post" && page.content?.blogFolder === folder);
    if (all.length === 0) continue;
    const posts = newestFirst(all.filter(isListed));
    const route = folderRouteOf(site, folder);
    const index2 = indexOf2(site, edition, folder);
    const archive = addPageNear(site, edition, {
      type: "archive",
      route: `${route}archive/`,
      title: edition.translate("title.archive")
    });
    archive.posts = posts;
    const entries = [index2, archive, ...indexes].map((page) => createNode({ title: page.title, page }));
    const home = edition.byKey.get(HOME_KEY);
    if (home && home !== index2) entries.unshift(createNode({ title: edition.translate("title.home"), page: home }));
    const blog = {
      folder,
      index: index2,
      archive,
      posts,
      navigation: { root: createNode({ title: index2.title }, entries) }
    };
    edition.blogs.push(blog);
    const isPinned = (post) => post.content?.meta.pinned === true;
    const listed = [...posts.filter(isPinned), ...posts.filter((post) => !isPinned(post))];
    const listings = paginate(site, index2, listed, perPage, (page, part) => page.posts = part);
    for (const page of [...listings, archive, ...all]) page.blog = blog;
    posts.forEach((post, position) => [post.previous, post.next] = [posts[position - 1], posts[position + 1]]);
    for (const post of all) {
      for (let path = parentOf(post.key); path.length > folder.length; path = parentOf(path))
        edition.folderPages.set(path, index2);
    }
  }
}
function newestFirst(pages2) {
  const dateOf = (page) => page.content?.meta.date?.value ?? "";
  return pages2.toSorted((a, b) => compareText(dateOf(b), dateOf(a)) || compareText(a.key, b.key));
}
function indexOf2(site, edition, folder) {
  const key = joinPath(folder, "index");
  const route = folderRouteOf(site, folder);
  const title = /^blogs?$/i.test(nameOf(folder)) ? edition.translate("title.blog") : titleFromName(nameOf(folder));
  const taken = pageAt(site, edition, route);
  const own = edition.byKey.get(key) ?? (taken?.type === "page" ? taken : void 0);
  const index2 = own ?? addPageNear(site, edition, { type: "post_index", key, route, title });
  index2.type = "post_index";
  return index2;
}

// src/site/blog/taxonomies.ts
function termKey(name) {
  return name.normalize().toLowerCase().replace(/[\s_-]+/g, "-");
}
function addTaxonomies(site, edition) {
  const pages2 = edition.pages.filter((page) => page.content);
  const authorsOf = authorReader(site, edition);
  for (const page of pages2) if (page.content?.meta.authors.length) page.authors = authorsOf(page);
  const indexes = [];
  const add = (taxonomy, assign) => {
    const terms = addTerms(
      site,
      edition,
      taxonomy,
      newestFirst(pages2.filter((page) => isListed(page) && taxonomy.namesOf(page).length > 0))
    );
    if (terms.size === 0) return;
    for (const page of pages2) {
      assign(page, [...new Set(taxonomy.namesOf(page).flatMap((name) => terms.get(termKey(name)) ?? []))]);
    }
    const title = edition.translate(`title.${taxonomy.folder}`);
    const index2 = addGeneratedPage(site, edition, { type: "taxonomy", route: `/${taxonomy.folder}/`, title });
    if (!index2) return;
    indexes.push(index2);
    fillListing(
      site,
      index2,
      [...terms.values()].map(({ name, page, pages: listed }) => ({
        ...createNode({ title: page.content ? name : page.title, page }),
        count: listed.length
      }))
    );
  };
  add(
    { type: "tag", folder: "tags", namesOf: (page) => page.content?.meta.tags.map(({ value }) => value) ?? [] },
    (page, terms) => page.tags = terms
  );
  add(
    { type: "category", folder: "categories", namesOf: (page) => page.content?.meta.categories ?? [] },
    (page, terms) => page.categories = terms
  );
  add(
    {
      type: "author",
      folder: "authors",
      namesOf: (page) => page.type === "post" && page.authors?.map(({ id }) => id) || []
    },
    (page, terms) => {
      for (const author of page.authors ?? []) {
        author.page = terms.find(({ name }) => termKey(name) === termKey(author.id))?.page;
        if (author.page?.type === "author") author.page.author ??= author;
      }
    }
  );
  return indexes;
}
function addTerms(site, edition, taxonomy, pages2) {
  const groups = /* @__PURE__ */ new Map();
  for (const page of pages2) {
    for (const name of taxonomy.namesOf(page)) {
      const group = groups.get(termKey(name)) ?? { name, pages: /* @__PURE__ */ new Set() };
      groups.set(termKey(name), group);
      group.pages.add(page);
    }
  }
  const slugCounts = /* @__PURE__ */ new Map();
  for (const { name } of groups.values()) slugCounts.set(slugOf(name), (slugCounts.get(slugOf(name)) ?? 0) + 1);
  const [perPage = POSTS_PER_PAGE] = edition.version.blogFolders.values();
  const terms = /* @__PURE__ */ new Map();
  for (const [key, group] of [...groups].sort(([a], [b]) => compareText(naturalKey(a), naturalKey(b)))) {
    const slug = slugOf(group.name);
    const suffix = slugCounts.get(slug) === 1 || slug === key ? "" : `-${hashOf(key).slice(0, 6)}`;
    const route = `/${taxonomy.folder}/${slug}${suffix}/`;
    const listed = [...group.pages];
    const title = taxonomy.type === "author" && listed[0]?.authors?.find(({ id }) => id === group.name)?.name || group.name;
    const taken = pageAt(site, edition, route);
    const own = taken?.content ? taken : void 0;
    const page = own ?? addPageNear(site, edition, { type: taxonomy.type, route, title });
    if (!own) paginate(site, page, listed, perPage, (listing, part) => listing.posts = part);
    terms.set(key, { name: group.name, page, pages: listed });
  }
  return terms;
}

// src/site/page-html.ts
function pageHtml({ content, links, title }) {
  if (!content) return "";
  const { html: html2, leadHeadingLength } = content.document.html();
  const { headings } = content.document.summary;
  let filled = html2[0] ?? "";
  links?.holes.forEach((text, index2) => filled += text + (html2[index2 + 1] ?? ""));
  if (headings.some(({ level }) => level === 1)) return filled;
  const lead = headings[0];
  if (leadHeadingLength === void 0 || lead?.text !== title) return `<h1>${escapeHtml(title)}</h1>
${filled}`;
  return `<h1${lead.id && ` id="${escapeHtml(lead.id)}"`}>${escapeHtml(title)}</h1>${filled.slice(leadHeadingLength)}`;
}

// src/pipeline/run.ts
import { join as join6 } from "node:path";

// src/repository/commit-dates.ts
import { spawn } from "node:child_process";
var LOG_MILLISECONDS = 6e4;
var LOG = [
  ...["-c", "log.follow=false", "log", "--no-show-signature", "--root", "--no-renames", "--name-only", "-z"],
  // A merge lists the files that differ from every parent: those that it changed itself.
  "-c",
  // No path starts with a slash.
  "--format=/%ct"
];
async function lastCommitDates(root, paths, commit = "HEAD") {
  const dates = /* @__PURE__ */ new Map();
  if (paths.length === 0 || commit.startsWith("-")) return dates;
  const spellings = new Set(paths.flatMap((path) => [path.normalize() || ".", path.normalize("NFD") || "."]));
  let date = "";
  let followsDate = false;
  for await (const field of gitFields(root, [...LOG, commit, "--", ...spellings])) {
    const isDate = field.startsWith("/");
    if (isDate) date = isoTime(Number(field.slice(1)));
    else {
      const path = (followsDate ? field.replace(/^\n/, "") : field).normalize();
      if (path !== "" && date !== "" && !dates.has(path)) dates.set(path, date);
    }
    followsDate = isDate;
  }
  return dates;
}
function isoTime(seconds) {
  const time = new Date(seconds * 1e3);
  return Number.isNaN(time.getTime()) ? "" : time.toISOString();
}
async function* gitFields(root, args) {
  const git = spawn("git", ["-C", root, ...args], {
    // Without this, a clone that left out its trees downloads them one commit at a time.
    env: { ...gitEnvironment(), GIT_NO_LAZY_FETCH: "1", GIT_FLUSH: "0" },
    stdio: ["ignore", "pipe", "ignore"],
    windowsHide: true
  });
  git.on("error", () => void 0);
  const timer = setTimeout(() => git.kill(), LOG_MILLISECONDS).unref();
  let rest = "";
  for await (const chunk of git.stdout.setEncoding("utf8")) {
    const fields = (rest + chunk).split("\0");
    rest = fields.pop() ?? "";
    yield* fields;
  }
  clearTimeout(timer);
}

// src/pipeline/dates.ts
var PageDates = class {
  setup;
  logs = /* @__PURE__ */ new Map();
  constructor(setup) {
    this.setup = setup;
  }
  /** Lets git work while the pages are parsed. */
  prepare(source) {
    if (this.setup.loaded.config.markdown.updated_at !== "none") void this.log(source);
  }
  async addTo(site) {
    const { repository, loaded, options } = this.setup;
    const policyOf = ({ meta }) => meta.updatedSource ?? loaded.config.markdown.updated_at;
    for (const version of site.versions) {
      const contents = [...version.contents.values()];
      const undated = contents.filter((content) => !content.meta.updated && policyOf(content) !== "none");
      const comparesTranslations = options.audit === true && site.locales.length > 1;
      let dates = /* @__PURE__ */ new Map();
      if (repository.history === "shallow")
        dates = await this.askForge(
          site,
          version,
          undated.filter((content) => policyOf(content) === "git")
        );
      else if (undated.length > 0 || comparesTranslations) dates = await this.log(version);
      for (const content of contents) {
        content.committedAt = dates.get(content.file);
        content.updatedAt = content.meta.updated?.value ?? (policyOf(content) === "none" ? void 0 : content.committedAt);
      }
    }
  }
  log({ ref, tree, sourceFolder, readme }) {
    const { root, history } = this.setup.repository;
    const paths = readme === void 0 ? [sourceFolder] : [sourceFolder, readme];
    const log = this.logs.get(ref) ?? (history === "whole" ? lastCommitDates(root, paths, commitOf(tree)) : Promise.resolve(/* @__PURE__ */ new Map()));
    this.logs.set(ref, log);
    return log;
  }
  /** A shallow clone dates every file to its one commit, so only the forge knows. */
  async askForge(site, { tree }, contents) {
    if (contents.length === 0) return /* @__PURE__ */ new Map();
    const dates = await this.setup.api?.lastCommitDates(
      contents.map(({ file }) => file),
      commitOf(tree)
    );
    if (dates?.size) return dates;
    const message = 'Last-updated dates are left out, because this clone is shallow and the API did not give them. Give actions/checkout "fetch-depth: 0".';
    site.report(notice("dates-unknown", message));
    return /* @__PURE__ */ new Map();
  }
};
function commitOf({ origin }) {
  return origin.kind === "git" ? origin.commit : void 0;
}

// src/output/diagnostics.ts
import { isAbsolute, resolve } from "node:path";
var SEVERITY_ORDER = { error: 0, warning: 1, notice: 2 };
var Diagnostics = class {
  /** The repository's root, where relative paths start. */
  root;
  cwd;
  found = /* @__PURE__ */ new Map();
  counts = { error: 0, warning: 0, notice: 0 };
  constructor(cwd) {
    this.cwd = this.root = cwd;
  }
  /** Says each thing once, with a path from the working directory. */
  report = (diagnostic) => {
    const shown = diagnostic.file === void 0 ? diagnostic : { ...diagnostic, file: this.displayPath(diagnostic.file) };
    const id = [shown.file, shown.line, shown.code, shown.message].join("\0");
    if (this.found.has(id)) return;
    this.found.set(id, shown);
    this.counts[shown.severity]++;
  };
  displayPath = (file) => {
    if (this.root === this.cwd && !isAbsolute(file) && file !== "") return file;
    return pathFrom(this.cwd, resolve(this.root, file)) || ".";
  };
  get errors() {
    return this.counts.error;
  }
  get warnings() {
    return this.counts.warning;
  }
  /** Runs a stage, turning whatever it throws into a diagnostic. */
  async attempt(stage) {
    try {
      return await stage();
    } catch (thrown) {
      this.report(diagnosticOf(thrown));
      return void 0;
    }
  }
  sorted() {
    return [...this.found.values()].sort(
      (a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] || compareText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0)
    );
  }
};
function diagnosticOf(thrown) {
  if (thrown instanceof DiagnosticError) return thrown.diagnostic;
  return error(
    "internal",
    `The build stopped unexpectedly: ${messageOf(thrown)}. If the cause is not plain, please report this as a bug.`
  );
}

// src/documents/cache.ts
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, renameSync, rmSync, writevSync } from "node:fs";
import { join } from "node:path";
var KEY_LENGTH = 64;
var SIZE_LENGTH = 4;
var DocumentCache = class {
  folder;
  shards = /* @__PURE__ */ new Map();
  constructor(folder) {
    this.folder = folder;
  }
  get(key) {
    return this.shardOf(key).stored.get(key);
  }
  /** Only what is kept survives `save`, so the cache never outgrows the site. */
  keep(key, encoded) {
    this.shardOf(key).used.set(key, encoded);
  }
  save() {
    try {
      mkdirSync(this.folder, { recursive: true });
      for (const name of readdirSync(this.folder)) {
        if (!this.shards.has(name)) rmSync(join(this.folder, name), { recursive: true, force: true });
      }
      for (const [name, { stored, used }] of this.shards) {
        const isUnchanged = stored.size === used.size && [...used].every(([key, encoded]) => stored.get(key) === encoded);
        if (!isUnchanged) this.write(name, used);
      }
    } catch {
    }
  }
  shardOf(key) {
    const name = `documents-${key.charAt(0)}`;
    let shard = this.shards.get(name);
    if (!shard) this.shards.set(name, shard = { stored: this.read(name), used: /* @__PURE__ */ new Map() });
    return shard;
  }
  read(name) {
    const entries = /* @__PURE__ */ new Map();
    try {
      const bytes = readFileSync(join(this.folder, name));
      if (bytes.toString("latin1", 0, KEY_LENGTH) !== hashOf(bytes.subarray(KEY_LENGTH))) return entries;
      for (let at = KEY_LENGTH; at < bytes.length; ) {
        const start = at + KEY_LENGTH + SIZE_LENGTH;
        const end = start + bytes.readUInt32LE(at + KEY_LENGTH);
        entries.set(bytes.toString("latin1", at, at + KEY_LENGTH), bytes.subarray(start, end));
        at = end;
      }
      return entries;
    } catch {
      return /* @__PURE__ */ new Map();
    }
  }
  write(name, entries) {
    const body = Buffer.concat(
      [...entries].flatMap(([key, encoded]) => {
        const head = Buffer.alloc(KEY_LENGTH + SIZE_LENGTH, key, "latin1");
        head.writeUInt32LE(encoded.length, KEY_LENGTH);
        return [head, encoded];
      })
    );
    const unfinished = join(this.folder, `${name}.${process.pid}`);
    const descriptor = openSync(unfinished, "wx");
    try {
      writevSync(descriptor, [Buffer.from(hashOf(body), "latin1"), body]);
    } finally {
      closeSync(descriptor);
    }
    renameSync(unfinished, join(this.folder, name));
  }
};

// src/documents/parse-all.ts
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
var BATCH_BYTES = 32 * KiB;
var BYTES_PER_THREAD = 1024 * KiB;
var MOST_WORKERS = 7;
var BATCHES_AHEAD = 3;
async function parseAll({ tasks, tree, options, workers: wanted, onParsed }) {
  const batches = inBatches(tasks);
  const finish = ({ batch, documents }) => {
    batches[batch]?.forEach((task, index2) => documents[index2] && onParsed(task, documents[index2]));
    batches[batch] = void 0;
  };
  let own = 0;
  let offered = batches.length;
  const workerCount = Math.min(wanted ?? workersFor(batches), Math.max(0, batches.length - 1));
  const workers = Array.from({ length: workerCount }, () => {
    const workerData = { origin: tree.origin, options };
    const worker = new Worker(packagePath("dist/worker.js"), { workerData, execArgv: [] });
    const offer = () => {
      if (offered - 1 <= own) return;
      const request = { batch: --offered, tasks: batches[offered] ?? [] };
      worker.postMessage(request);
    };
    worker.on("message", (answer) => {
      finish(answer);
      offer();
    });
    worker.on("error", () => void 0);
    for (let count = 0; count < BATCHES_AHEAD; count++) offer();
    return worker;
  });
  try {
    for (; own < batches.length; own++) {
      const batch = batches[own];
      if (batch) finish({ batch: own, documents: await parseBatch(batch, tree, options) });
      if (batch && workers.length > 0) await setImmediate();
    }
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
function workersFor(batches) {
  const bytes = batches.flat().reduce((sum, task) => sum + (task?.bytes.length ?? 0), 0);
  return Math.min(availableParallelism() - 1, Math.floor(bytes / BYTES_PER_THREAD), MOST_WORKERS);
}
function inBatches(tasks) {
  const batches = [];
  let bytes = Infinity;
  for (const task of tasks) {
    if (bytes >= BATCH_BYTES) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)?.push(task);
    bytes += task.bytes.length;
  }
  return batches;
}

// src/documents/document-store.ts
var DocumentStore = class {
  /** How many Documents the last round did not have to parse. */
  reused = 0;
  cache;
  settings;
  /** The last Document of each file, by tree and options. Versions and rebuilds share what has not changed. */
  known = /* @__PURE__ */ new Map();
  isChanged = () => true;
  constructor(cache, settings) {
    this.cache = cache;
    this.settings = settings;
  }
  /** Starts a round of loading in which only the files that `isChanged` names are read again. */
  startRound(isChanged) {
    this.isChanged = isChanged;
    this.reused = 0;
  }
  async load(source, options) {
    const { tree, report } = source;
    const files = source.readme === void 0 ? source.files.markdown : [source.readme, ...source.files.markdown];
    const salt = JSON.stringify([VERSION, FINGERPRINT, options]);
    const scope = JSON.stringify(tree.origin) + salt;
    const before = this.known.get(scope);
    const entries = /* @__PURE__ */ new Map();
    const tasks = /* @__PURE__ */ new Map();
    const includeHashes = /* @__PURE__ */ new Map();
    const isCurrent = ({ document }) => document.summary.includes.every(({ path, hash }) => {
      if (!includeHashes.has(path)) includeHashes.set(path, hashOfFile(tree, path));
      return includeHashes.get(path) === hash;
    });
    for (const file of files) {
      const last = before?.get(file);
      if (last && (source.ref !== void 0 || !this.isChanged(file)) && isCurrent(last)) {
        entries.set(file, last);
        continue;
      }
      try {
        const bytes = readPage(tree, file);
        const key = hashOf(salt, `${file}\0`, bytes);
        const found = this.find(file, key);
        if (found && isCurrent(found)) entries.set(file, found);
        else tasks.set({ file, bytes }, key);
      } catch (thrown) {
        if (!(thrown instanceof DiagnosticError)) throw thrown;
        report(thrown.diagnostic);
        source.files.omissions.set(file, { kind: "unpublished", reason: "it cannot be read" });
      }
    }
    this.reused += entries.size;
    const onParsed = (task, encoded) => {
      entries.set(task.file, { key: tasks.get(task) ?? "", encoded, document: openDocument(encoded) });
      tasks.delete(task);
      this.settings.onProgress?.({ stage: "read", done: entries.size, total: files.length });
    };
    await parseAll({ tasks: tasks.keys(), tree, options, workers: this.settings.workers, onParsed });
    this.known.set(scope, entries);
    const documents = /* @__PURE__ */ new Map();
    for (const file of files) {
      const entry = entries.get(file);
      if (entry) documents.set(file, entry.document);
    }
    return documents;
  }
  saveCache() {
    for (const entries of this.known.values())
      for (const { key, encoded } of entries.values()) this.cache?.keep(key, encoded);
    this.cache?.save();
  }
  find(file, key) {
    for (const entries of this.known.values()) if (entries.get(file)?.key === key) return entries.get(file);
    const encoded = this.cache?.get(key);
    return encoded && { key, encoded, document: openDocument(encoded) };
  }
};
function readPage(tree, file) {
  const size = tree.size(file);
  if (size <= LIMITS.pageBytes) return tree.read(file);
  const message = `This page is ${formatBytes(size)}, and the limit is ${formatBytes(LIMITS.pageBytes)}. Split it, or add it to "exclude".`;
  throw new DiagnosticError(error("page-too-large", message, { file }));
}
function hashOfFile(tree, path) {
  try {
    return tree.kind(path) === "file" && tree.size(path) <= LIMITS.includeBytes ? hashOf(tree.read(path)) : null;
  } catch {
    return null;
  }
}

// src/config/locations.ts
import { join as join2, resolve as resolve2 } from "node:path";
function locate(options) {
  const cwd = realPathOrSame(resolve2(options.cwd ?? "."));
  const find = (path) => path ? realPathOrSame(resolve2(cwd, path)) : void 0;
  const source = realPathOrSame(resolve2(cwd, options.source || "docs"));
  return {
    cwd,
    working: join2(cwd, ".zeropress"),
    source,
    publicFolder: find(options.publicDir) ?? source,
    theme: find(options.themePath),
    config: options.config ? resolve2(cwd, options.config) : void 0,
    destination: find(options.destination)
  };
}
function checkLocations(locations, report) {
  const faults = [];
  findFaults(locations, (fault) => faults.push(fault));
  faults.forEach(report);
  return faults.length === 0;
}
function findFaults(locations, report) {
  const { cwd, source, publicFolder, destination, theme, working, config } = locations;
  const shown = (path) => `"${pathFrom(cwd, path) || "."}"`;
  const inputs = /* @__PURE__ */ new Map([
    [publicFolder, "public folder"],
    [source, "source"]
  ]);
  const others = [
    [destination, "destination"],
    [theme, "theme"],
    [working, "working folder"]
  ];
  for (const [folder, name] of inputs) {
    if (!isFolder(folder)) {
      const fix = folder === source ? 'Name the folder that holds the Markdown, or run "zeropress-build-pages init".' : "Create it, or leave public-dir unset.";
      report(error("folder-missing", `The ${name} ${shown(folder)} is not a folder. ${fix}`));
    } else if (folderHolds(folder, cwd)) {
      const message = `The ${name} ${shown(folder)} holds the whole working directory, all of which would be published. Name a folder inside it, such as docs.`;
      report(error("folder-overlap", message));
    } else {
      for (const [other, otherName] of others) {
        if (other === void 0 || !overlap(folder, other)) continue;
        report(
          error(
            "folder-overlap",
            `The ${name} ${shown(folder)} and the ${otherName} ${shown(other)} overlap. Keep them in separate folders.`
          )
        );
      }
    }
  }
  if (destination === void 0 || [...inputs.keys()].some((folder) => overlap(folder, destination))) return;
  const erased = [
    [working, "working folder"],
    [theme, "theme"],
    [config, "config"]
  ].find(([path]) => path !== void 0 && overlap(destination, path));
  if (erased) {
    report(
      error(
        "folder-overlap",
        `The destination ${shown(destination)} overlaps the ${erased[1]}, and a build replaces it. Name a folder of its own, such as _site.`
      )
    );
  }
}
function realPathOrSame(path) {
  try {
    return realPath(path);
  } catch {
    return path;
  }
}

// src/checks/rules/code-language.ts
var codeLanguage = {
  name: "code-language",
  *check(pages2) {
    for (const { facts } of pages2) {
      const [first, ...others] = facts.bareFences;
      if (!first) continue;
      const lines = others.filter(({ file }) => file === first.file).map(({ line }) => line);
      const also = lines.length === 0 ? "" : ` (nor ${lines.length === 1 ? "has the one at line" : "have those at lines"} ${lines.join(", ")})`;
      yield warning(
        "code-language",
        `This code block has no language${also}. Name one after the opening fence, or "text" for none.`,
        first
      );
    }
  }
};

// src/checks/rules/date-order.ts
var dateOrder = {
  name: "date-order",
  *check(pages2) {
    for (const { content } of pages2) {
      const { date, updated } = content.meta;
      if (!date || !updated) continue;
      const [written, changed] = [date.value.slice(0, 10), updated.value.slice(0, 10)];
      if (changed >= written) continue;
      const message = `This page was updated on ${changed}, before its date of ${written}. Correct one of them.`;
      yield warning("date-order", message, { file: content.file, line: updated.line });
    }
  }
};

// src/checks/rules/description-length.ts
var SHOWN_BY_SEARCH_ENGINES = 160;
var descriptionLength = {
  name: "description-length",
  *check(pages2) {
    for (const { content } of pages2) {
      const { lines } = content.document.summary.frontMatter;
      const length = [...content.meta.seoDescription ?? content.meta.description ?? ""].length;
      if (length <= SHOWN_BY_SEARCH_ENGINES) continue;
      const message = `The description has ${length} characters, and search engines show about ${SHOWN_BY_SEARCH_ENGINES}. Shorten it.`;
      const line = lines["/seo/description"] ?? lines["/description"] ?? lines["/summary"] ?? lines["/excerpt"] ?? 1;
      yield notice("description-length", message, { file: content.file, line });
    }
  }
};

// src/checks/rule.ts
function titlePlace({ file, document, title }) {
  const { frontMatter, headings } = document.summary;
  return {
    file,
    line: frontMatter.lines["/title"] ?? headings.find((heading2) => heading2.text === title && !heading2.file)?.line ?? 1
  };
}

// src/checks/rules/duplicate-title.ts
var duplicateTitle = {
  name: "duplicate-title",
  *check(pages2, site) {
    const firstFiles = /* @__PURE__ */ new Map();
    for (const { page, content } of pages2.filter((audited) => isListed(audited.page))) {
      const id = [content.locale.code, page.navigation?.root.title, content.title.toLowerCase()].join("/");
      const first = firstFiles.get(id);
      if (first === void 0) firstFiles.set(id, content.file);
      else {
        const message = `${site.displayPath(first)} is also titled "${content.title}", so search results cannot tell them apart. Retitle one.`;
        yield notice("duplicate-title", message, titlePlace(content));
      }
    }
  }
};

// src/checks/rules/heading-skip.ts
var headingSkip = {
  name: "heading-skip",
  *check(pages2) {
    for (const { content } of pages2) {
      let above = 1;
      const reported = /* @__PURE__ */ new Set();
      for (const { level, text, line, file = content.file } of content.document.summary.headings) {
        if (level > above + 1 && !reported.has(`${above}-${level}`)) {
          reported.add(`${above}-${level}`);
          const message = `"${text}" is a level ${level} heading under one of level ${above}, which misleads screen readers. Make it, and any like it, level ${above + 1}.`;
          yield warning("heading-skip", message, { file, line });
        }
        above = level;
      }
    }
  }
};

// src/checks/rules/image-alt.ts
var FILE_NAME = /^[^\s]*\.(?:a?png|avif|gif|jpe?g|svg|webp)$|^(?:image|img|screenshot|alt text)[\d _.:-]*$/i;
var imageAlt = {
  name: "image-alt",
  *check(pages2) {
    for (const image of pages2.flatMap(({ facts }) => facts.images)) {
      const alt = image.alt?.trim() ?? "";
      const isDecoration = image.inLinkWithText || image.raw && image.alt !== void 0;
      const name = image.src.startsWith("data:") ? "This image" : `The image "${image.src}"`;
      if (alt === "" && !isDecoration) {
        yield warning("image-alt", `${name} has no alt text. Say what it shows: ![what it shows](\u2026).`, image);
      } else if (FILE_NAME.test(alt)) {
        yield warning("image-alt", `The alt text "${alt}" only names the file. Say what the image shows.`, image);
      }
    }
  }
};

// src/checks/rules/image-size.ts
var HEAVY_BYTES = 1 * MiB;
var imageSize = {
  name: "image-size",
  *check(pages2, site) {
    const weighed = /* @__PURE__ */ new Set();
    for (const { page, facts } of pages2) {
      for (const image of facts.images) {
        const { copy } = resolveLink(
          site,
          { edition: page.edition, page, folder: parentOf(image.file) },
          image.src,
          "image"
        );
        if (!copy || weighed.has(copy.file)) continue;
        weighed.add(copy.file);
        const bytes = copy.read().length;
        if (bytes <= HEAVY_BYTES) continue;
        yield notice(
          "image-size",
          `"${image.src}" weighs ${formatBytes(bytes)}, which is slow on a phone. Scale it down, or save it as WebP or AVIF.`,
          image
        );
      }
    }
  }
};

// src/checks/rules/link-text.ts
var VAGUE = /^(?:(?:click|see|go|read|tap) )?(?:here|this(?: link| page| one)?|link|more)[.!:]?$/i;
var linkText = {
  name: "link-text",
  *check(pages2) {
    for (const link2 of pages2.flatMap(({ facts }) => facts.links)) {
      if (!VAGUE.test(link2.text.trim())) continue;
      yield warning(
        "link-text",
        `The link text "${link2.text.trim()}" says nothing out of context. Use words that name its target.`,
        link2
      );
    }
  }
};

// src/checks/rules/orphan.ts
var orphan = {
  name: "orphan",
  *check(pages2, site) {
    const menuPages = (items) => items.flatMap(({ page, children }) => [...page ? [page] : [], ...menuPages(children)]);
    const linked = new Set(
      site.current.editions.flatMap((edition) => [
        homeOf(edition),
        ...edition.pages.flatMap(({ links }) => links?.targets ?? []),
        ...edition.collections.flatMap((collection) => collection.pages),
        ...Object.values(edition.menus).flatMap(({ items }) => menuPages(items))
      ])
    );
    for (const { page, content } of pages2) {
      if (linked.has(page) || page.node || page.type === "post" || !isListed(page)) continue;
      const message = 'Nothing leads to this page: no sidebar, menu or link. Link to it, or set "discoverability: delist" if that is meant.';
      yield notice("orphan", message, titlePlace(content));
    }
  }
};

// src/checks/rules/placeholder.ts
var placeholder = {
  name: "placeholder",
  *check(pages2) {
    for (const { facts } of pages2) {
      const seen = /* @__PURE__ */ new Set();
      for (const found of facts.placeholders) {
        if (/^lorem/i.test(found.marker) && seen.has("lorem")) continue;
        if (/^lorem/i.test(found.marker)) seen.add("lorem");
        yield warning(
          "placeholder",
          `Readers will see the placeholder in "${found.context}". Finish the text, or move the note into a <!-- comment -->.`,
          found
        );
      }
    }
  }
};

// src/checks/rules/tag-spelling.ts
var tagSpelling = {
  name: "tag-spelling",
  *check(pages2) {
    const uses = pages2.flatMap(
      ({ content }) => content.meta.tags.map(({ value, line }) => ({
        value,
        line,
        file: content.file,
        stem: `${content.locale.code}/${stemOf(value)}`
      }))
    );
    const counts = /* @__PURE__ */ new Map();
    for (const { stem, value } of uses) {
      const spellings = counts.get(stem) ?? /* @__PURE__ */ new Map();
      counts.set(stem, spellings.set(value, (spellings.get(value) ?? 0) + 1));
    }
    for (const use of uses) {
      const [usual] = [...counts.get(use.stem) ?? []].reduce((best, other) => other[1] > best[1] ? other : best);
      if (usual !== use.value)
        yield notice("tag-spelling", `The tag "${use.value}" is spelt "${usual}" elsewhere. Use one spelling.`, use);
    }
  }
};
function stemOf(tag2) {
  return tag2.toLowerCase().replace(/[\s_-]+|\.(?=\D)/g, "").replace(new RegExp("(?<=\\p{L}{3})(?<![sjp])s$", "u"), "");
}

// src/checks/rules/translation-missing.ts
var translationMissing = {
  name: "translation-missing",
  *check(pages2, site) {
    for (const { page, content } of pages2) {
      const missing = site.current.editions.filter(({ byKey }) => byKey.get(page.key)?.isFallback).map(({ locale }) => locale.code);
      if (missing.length === 0 || content.locale !== site.locales[0]) continue;
      const example = `${missing[0]}/${content.path.slice(site.current.defaultLocaleFolder.length).replace(/^\//, "")}`;
      const message = `This page has no translation for ${missing.join(", ")}, so those readers see this text. Add one, such as ${example}.`;
      yield notice("translation-missing", message, { file: content.file });
    }
  }
};

// src/checks/rules/translation-stale.ts
var translationStale = {
  name: "translation-stale",
  *check(pages2, site) {
    for (const { page, content } of pages2) {
      const original = defaultEdition(site.current).byKey.get(page.key)?.content;
      if (!original?.committedAt || !content.committedAt || original.committedAt <= content.committedAt) continue;
      const message = `${site.displayPath(original.file)} changed on ${original.committedAt.slice(0, 10)}, after this translation did (${content.committedAt.slice(0, 10)}). Bring the translation up to date.`;
      yield notice("translation-stale", message, { file: content.file });
    }
  }
};

// src/checks/audit.ts
var RULES = [
  headingSkip,
  imageAlt,
  placeholder,
  linkText,
  codeLanguage,
  dateOrder,
  tagSpelling,
  descriptionLength,
  orphan,
  duplicateTitle,
  imageSize,
  translationMissing,
  translationStale
];
function audit(site) {
  const pages2 = [...site.current.pageOf].map(([content, page]) => ({ page, content, facts: content.document.audit() }));
  for (const rule of RULES) {
    if (site.loaded.config.checks[rule.name] === "off") continue;
    for (const finding of rule.check(pages2, site)) site.report(finding);
  }
}

// src/checks/severities.ts
var BUILD_CODES = [
  "link-broken",
  "link-file",
  "link-anchor",
  "link-id",
  "link-outside",
  "link-unpublished",
  "link-to-repository"
];
function withConfiguredSeverities(loaded, report) {
  const checks = new Map(Object.entries(loaded.config.checks));
  const names = [...RULES.map(({ name }) => name), ...BUILD_CODES];
  for (const name of checks.keys()) {
    if (names.includes(name)) continue;
    const hint = didYouMean(nearest(name, names)) || ` The rules are ${names.join(", ")}.`;
    report(error("config-check-unknown", `There is no rule "${name}".${hint}`, loaded.placeOf("checks", name)));
    checks.delete(name);
  }
  return (diagnostic) => {
    const severity = checks.get(diagnostic.code) ?? diagnostic.severity;
    if (severity !== "off") report({ ...diagnostic, severity });
  };
}

// src/emit/assets.ts
var assets = {
  paths: (_, theme) => theme.assets.map(({ path }) => path),
  files: ({ theme }) => theme.assets
};

// src/emit/redirects.ts
var REDIRECT_RULES = "_redirects";
var redirects = {
  *files({ site }) {
    const rules = [];
    for (const [path, claim2] of site.table.entries()) {
      if (claim2.kind !== "redirect") continue;
      const { redirect } = claim2;
      rules.push(`${redirect.from} ${redirect.to.replace(/\s/g, encodeURIComponent)} 301
`);
      yield { path, source: redirect.place.file, render: () => redirectPage(site, redirect) };
    }
    const claim = site.table.get(REDIRECT_RULES);
    const own = claim?.kind === "copy" ? claim : void 0;
    if (!own && rules.length === 0) return;
    const render = () => {
      const start = own?.read() ?? Buffer.alloc(0);
      const needsBreak = rules.length > 0 && start.length > 0 && start.at(-1) !== "\n".charCodeAt(0);
      return Buffer.concat([start, Buffer.from((needsBreak ? "\n" : "") + rules.join(""))]);
    };
    yield { path: REDIRECT_RULES, source: own?.file, render };
  }
};
function redirectPage(site, { to, page, edition }) {
  const url = escapeHtml(to);
  const title = escapeHtml(page?.title ?? to);
  const canonical = site.urls.absolute(to);
  return [
    "<!DOCTYPE html>",
    `<html lang="${escapeHtml(edition.locale.language)}">`,
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${title}</title>`,
    canonical === void 0 ? '<meta name="robots" content="noindex">' : `<link rel="canonical" href="${escapeHtml(canonical)}">`,
    `<script>{const to=new URL(${jsonForScript(to)},location);to.search||=location.search;to.hash=location.hash||to.hash;location.replace(to)}</script>`,
    `<meta http-equiv="refresh" content="0; url=${url}">`,
    "</head>",
    `<body><main><p>${escapeHtml(edition.translate("redirect.moved"))} <a href="${url}">${title}</a></p></main></body>`,
    "</html>\n"
  ].join("\n");
}

// src/emit/copies.ts
var copies = {
  *files({ site }) {
    for (const [path, claim] of site.table.entries()) {
      if (claim.kind === "copy" && path !== REDIRECT_RULES) yield { path, source: claim.file, render: claim.read };
    }
  }
};

// src/site/well-known-paths.ts
var SEARCH_MODULE = "_zeropress/search.js";
var DIAGRAM_FOLDER = "_zeropress/mermaid";
var DIAGRAM_MODULE = `${DIAGRAM_FOLDER}/diagrams.js`;
function feedPathOf(site, edition) {
  return joinPath(edition.locale === site.locales[0] ? "" : sameLanguageIn(site.current, edition).prefix, "feed.xml");
}
function searchScopeOf(site, edition) {
  return site.urls.file(`${edition.prefix}/`.slice(1));
}

// src/emit/diagrams.ts
var diagrams = {
  paths: (site, theme) => hasDiagram(site, theme) ? filesIn(openBundle(), "").map((path) => joinPath(DIAGRAM_FOLDER, path)) : [],
  files({ site }) {
    if (site.table.get(DIAGRAM_MODULE)?.kind !== "reserved") return [];
    const bundle = openBundle();
    return filesIn(bundle, "").map((path) => ({
      path: joinPath(DIAGRAM_FOLDER, path),
      render: () => bundle.read(path)
    }));
  }
};
function hasDiagram(site, theme) {
  return theme.features.diagrams && site.versions.some(({ contents }) => [...contents.values()].some(({ document }) => document.summary.hasDiagram));
}
function openBundle() {
  return new DiskTree(packagePath("dist/client/mermaid"));
}
function filesIn(tree, folder) {
  return tree.list(folder).flatMap(
    ({ name, kind }) => kind === "folder" ? filesIn(tree, joinPath(folder, name)) : [joinPath(folder, name)]
  );
}

// src/emit/feed.ts
var FEED_ITEMS = 50;
var feed = {
  paths: (site) => editionsWithFeed(site).map((edition) => feedPathOf(site, edition)),
  files: ({ site }) => editionsWithFeed(site).map((edition) => ({ path: feedPathOf(site, edition), render: () => rss(site, edition) }))
};
function editionsWithFeed(site) {
  return site.urls.origin === void 0 ? [] : site.current.editions;
}
function rss(site, edition) {
  const absolute = (url) => site.urls.absolute(url) ?? url;
  const item = (post) => [
    "<item>",
    element("title", post.title),
    element("link", absolute(post.url)),
    element("guid", absolute(post.url)),
    element("pubDate", new Date(post.content?.meta.date?.value ?? 0).toUTCString()),
    ...(post.authors ?? []).map(({ name }) => element("dc:creator", name)),
    ...[...post.categories ?? [], ...post.tags ?? []].map(({ name }) => element("category", name)),
    // Feed readers take a description for HTML.
    element("description", escapeHtml(excerptOf(post))),
    "</item>"
  ].join("");
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">',
    "<channel>",
    element("title", site.title),
    element("link", absolute(homeOf(edition).url)),
    element("description", site.description || site.title),
    element("language", edition.locale.language),
    `<atom:link href="${escapeXml(absolute(site.urls.file(feedPathOf(site, edition))))}" rel="self" type="application/rss+xml"/>`,
    ...newestFirst(edition.blogs.flatMap(({ posts }) => posts)).slice(0, FEED_ITEMS).map(item),
    "</channel>",
    "</rss>\n"
  ].join("\n");
}
function element(name, text) {
  return `<${name}>${escapeXml(text)}</${name}>`;
}

// src/emit/llms.ts
var FILES = { "llms.txt": index, "llms-full.txt": fullText };
var ignore = () => void 0;
var llms = {
  paths: (site) => site.settings.copyMarkdownSource ? Object.keys(FILES) : [],
  yieldsToPublicFile: true,
  files: ({ site }) => Object.entries(FILES).filter(([path]) => site.table.get(path)?.kind === "reserved").map(([path, write]) => ({ path, render: () => write(site) }))
};
function index(site) {
  const entry = (page) => {
    const excerpt = oneLine2(excerptOf(page));
    return `- [${oneLine2(page.title)}](${markdownUrl(site, page)})${excerpt && `: ${excerpt}`}
`;
  };
  const pages2 = readingOrder(site);
  const section = (title, listed) => listed.length > 0 ? `
## ${title}

${listed.map(entry).join("")}` : "";
  const { translate } = defaultEdition(site.current);
  return heading(site) + section(
    translate("title.documentation"),
    pages2.filter(({ type }) => type !== "post")
  ) + section(
    translate("title.blog"),
    pages2.filter(({ type }) => type === "post")
  );
}
function fullText(site) {
  let text = heading(site);
  let bytes = 0;
  for (const page of readingOrder(site)) {
    const file = page.content?.file ?? "";
    const source = site.current.tree.read(file);
    bytes += source.length;
    if (bytes > LIMITS.llmsFullBytes) return `${text}
---

The other pages are listed in llms.txt.
`;
    const { markdown } = splitFrontMatter(decodeText(source, file, ignore) ?? "", file, ignore);
    const title = markdown.trimStart().startsWith("# ") ? "" : `# ${oneLine2(page.title)}

`;
    text += `
---

Source: ${markdownUrl(site, page)}

${title}${markdown.trim()}
`;
  }
  return text;
}
function readingOrder(site) {
  const { navigations, blogs, pages: pages2 } = defaultEdition(site.current);
  const ordered = navigations.flatMap(({ root }) => flatten(root)).flatMap(({ page }) => page ?? []);
  return [.../* @__PURE__ */ new Set([...ordered, ...blogs.flatMap(({ posts }) => posts), ...pages2])].filter(
    (page) => isListed(page) && page.content?.copyPath !== void 0 && page.content.meta.discoverability === "default"
  );
}
function heading(site) {
  return `# ${oneLine2(site.title)}
${site.description && `
> ${oneLine2(site.description)}
`}`;
}
function markdownUrl(site, { content }) {
  const url = site.urls.file(content?.copyPath ?? "");
  return site.urls.absolute(url) ?? url;
}
function oneLine2(text) {
  return text.replace(/\s+/g, " ").replace(/[\\[\]<]/g, "\\$&");
}

// src/emit/markers.ts
var FILES2 = {
  /** Keeps GitHub Pages from running Jekyll, which would drop `_zeropress/`. */
  ".nojekyll": "",
  /** Tells the next build that it may replace this folder. */
  "_zeropress/site.json": '{ "version": 1 }\n'
};
var markers = {
  paths: () => Object.keys(FILES2),
  files: () => Object.entries(FILES2).map(([path, text]) => ({ path, render: () => text }))
};

// src/emit/pages.ts
var pages = {
  *files({ site, renderPage }) {
    const { front_page: frontPage } = site.loaded.config;
    const untouched = frontPage.type === "html" && !frontPage.layout ? site.loaded.html.frontPageBytes : void 0;
    const home = homeOf(defaultEdition(site.current));
    for (const [path, claim] of site.table.entries()) {
      if (claim.kind !== "page") continue;
      const { page } = claim;
      yield { path, source: page.content?.file, render: () => page === home && untouched || renderPage(page) };
    }
  }
};

// src/emit/sitemap.ts
var URLS_PER_FILE = 5e4;
var SITEMAP = "sitemap.xml";
var sitemap = {
  paths: (site) => site.urls.origin === void 0 ? [] : [SITEMAP],
  files: ({ site }) => sitemapFiles(site, URLS_PER_FILE)
};
function* sitemapFiles(site, urlsPerFile) {
  if (site.urls.origin === void 0) return;
  const pages2 = allEditions(site).flatMap((edition) => edition.pages.filter((page) => belongs(site, page)));
  const location = (url) => `<loc>${escapeXml(site.urls.absolute(url) ?? url)}</loc>`;
  const urlSet = (listed) => xml(
    site,
    "urlset",
    listed.map(({ url, content }) => {
      const changed = content?.updatedAt ?? (content?.blogFolder === void 0 ? void 0 : content.meta.date?.value);
      return `<url>${location(url)}${changed ? `<lastmod>${changed}</lastmod>` : ""}</url>`;
    })
  );
  if (pages2.length <= urlsPerFile) {
    yield { path: SITEMAP, render: () => urlSet(pages2) };
    return;
  }
  const parts = [];
  for (let start = 0, number = 1; start < pages2.length; start += urlsPerFile) {
    while (site.table.get(`sitemap-${number}.xml`)) number++;
    const path = `sitemap-${number++}.xml`;
    parts.push(`<sitemap>${location(site.urls.file(path))}</sitemap>`);
    yield { path, render: () => urlSet(pages2.slice(start, start + urlsPerFile)) };
  }
  yield { path: SITEMAP, render: () => xml(site, "sitemapindex", parts) };
}
function belongs(site, page) {
  const { content } = page;
  return page.type !== "not_found" && canonicalOf(site, page) === page && (!content || content.meta.inSitemap && !content.unpublished);
}
function xml(site, root, entries) {
  const stylesheet = site.table.get("sitemap.xsl") && `<?xml-stylesheet type="text/xsl" href="${escapeXml(site.urls.file("sitemap.xsl"))}"?>
`;
  return `<?xml version="1.0" encoding="UTF-8"?>
${stylesheet ?? ""}<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.join("\n")}
</${root}>
`;
}

// src/emit/robots.ts
var ROBOTS = "robots.txt";
var robots = {
  paths: () => [ROBOTS],
  yieldsToPublicFile: true,
  *files({ site }) {
    if (site.table.get(ROBOTS)?.kind !== "reserved") return;
    const sitemap2 = site.urls.absolute(site.urls.file(SITEMAP));
    const rules = site.loaded.config.site.indexing ? `Allow: /
${sitemap2 ? `
Sitemap: ${sitemap2}
` : ""}` : "Disallow: /\n";
    yield { path: ROBOTS, render: () => `User-agent: *
${rules}` };
  }
};

// src/emit/search.ts
var search = {
  paths: (site, theme) => site.loaded.config.site.search && theme.features.search ? [SEARCH_MODULE, "_zeropress/search.json", "_zeropress/search_pagefind.js"] : [],
  costlyPrefix: "_zeropress/search",
  async files({ site }) {
    if (site.table.get(SEARCH_MODULE)?.kind !== "reserved") return [];
    const { searchFiles } = await import("./search-files-TL3LVDIZ.js");
    return { [Symbol.iterator]: () => searchFiles(scopesOf(site), site.urls.base)[Symbol.iterator]() };
  }
};
function scopesOf(site) {
  return allEditions(site).map((edition) => ({
    prefix: searchScopeOf(site, edition),
    language: edition.locale.language,
    pages: edition.pages.filter(isListed).map(searchPage)
  }));
}
function searchPage(page) {
  const { content } = page;
  return {
    url: page.url,
    title: page.title,
    description: excerptOf(page),
    type: page.type === "post" ? "post" : "page",
    publishedAt: content?.meta.date?.value,
    updatedAt: content?.updatedAt,
    categories: page.categories?.map(({ name }) => name) ?? [],
    tags: page.tags?.map(({ name }) => name) ?? [],
    sections: () => content?.document.sections() ?? []
  };
}

// src/emit/emitters.ts
var EMITTERS = [
  markers,
  pages,
  assets,
  diagrams,
  copies,
  redirects,
  sitemap,
  robots,
  feed,
  llms,
  search
];
function reservedPaths(site, theme) {
  const pathsOf = (emitters) => emitters.flatMap((emitter) => emitter.paths?.(site, theme) ?? []);
  return {
    always: pathsOf(EMITTERS.filter((emitter) => !emitter.yieldsToPublicFile)),
    unlessCopied: pathsOf(EMITTERS.filter((emitter) => emitter.yieldsToPublicFile))
  };
}

// src/site/blog/series.ts
function addSeries(edition) {
  const folderTitles = /* @__PURE__ */ new Map();
  const folderTitle = (folder) => {
    if (!folderTitles.has(folder)) {
      const values = readFolderFile(edition, folder, ["_series.yaml", "_series.yml"])?.values;
      folderTitles.set(
        folder,
        values && (textOf(values.title) ?? textOf(values.name) ?? titleFromName(nameOf(folder)))
      );
    }
    return folderTitles.get(folder);
  };
  const all = /* @__PURE__ */ new Map();
  for (const page of edition.pages) {
    if (!isListed(page)) continue;
    const written = page.content?.meta.series;
    const folder = parentOf(partPathOf(page));
    const title = written ? written.title ?? written.id : page.key === HOME_KEY ? void 0 : folderTitle(folder);
    if (title === void 0) continue;
    const id = written ? termKey(written.id) : `/${folder}`;
    const series = all.get(id) ?? { title, parts: [] };
    if (written?.title) series.title = written.title;
    all.set(id, series);
    series.parts.push(page);
  }
  for (const series of all.values()) {
    series.parts.sort(
      (a, b) => compareOrder(orderOf(a), orderOf(b)) || compareText(a.content?.meta.date?.value ?? "", b.content?.meta.date?.value ?? "") || compareText(naturalKey(a.key), naturalKey(b.key))
    );
    series.parts.forEach((page, position) => page.series = { series, position });
  }
}
function partPathOf(page) {
  return nameOf(page.key) === "index" ? parentOf(page.key) : page.key;
}
function orderOf(page) {
  const meta = page.content?.meta;
  return meta?.series?.index ?? meta?.seriesOrder ?? meta?.order ?? orderPrefixOf(nameOf(partPathOf(page)));
}

// src/source/meta/addresses.ts
function readAddresses(fields) {
  const address = (field) => {
    const written = field.written();
    if (written && faultOf(written.value) === void 0) return written;
    fields.ignore(field, 'a path on this site, with no "..", query or fragment');
    return void 0;
  };
  const aliases = fields.list("aliases").filter(({ value }) => value.startsWith("/") && faultOf(value) === void 0);
  return {
    path: readPath(fields),
    slug: fields.first("slug", address),
    id: fields.expect("id", "a name", (field) => field.written()),
    redirectFrom: [
      ...fields.list("redirect_from", address),
      ...aliases.map((alias) => ({ ...alias, isAlias: true }))
    ],
    slugHistory: fields.list("slug_history", address)
  };
}
function readPath(fields) {
  const field = fields.field("path");
  if (!field) return void 0;
  const written = field.written();
  const fault = written ? faultOf(written.value) ?? slashFaultOf(written.value) : "is not text";
  if (fault === void 0) return written;
  const message = `"path" is ${quote(field.value)}, which ${fault}. Write a route such as "guides/install".`;
  fields.report(error("front-matter-path", message, { file: fields.file, line: field.line }));
  return void 0;
}
function faultOf(path) {
  const decoded = decodeLeniently(path);
  if (/^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(path)) return "is a URL";
  if (/[?#]/.test(path)) return "has a query or a fragment";
  if (/[\\\p{Cc}]/u.test(decoded)) return "holds a backslash or a control character";
  return decoded.split("/").includes("..") ? 'holds ".."' : void 0;
}
function slashFaultOf(path) {
  if (path.startsWith("/") || path.endsWith("/")) return "starts or ends with a slash";
  return path.split("/").some((segment) => segment === "" || segment === ".") ? "has an empty segment" : void 0;
}

// src/source/meta/parse-date.ts
var MONTHS = "january february march april may june july august september october november december".split(" ");
var ZONE_HOURS = new Map(
  Object.entries({
    z: 0,
    ut: 0,
    utc: 0,
    gmt: 0,
    est: -5,
    edt: -4,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
    cet: 1,
    cest: 2,
    jst: 9,
    kst: 9
  })
);
var LONGEST_DATE = 80;
var WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
var TIME = /(?:t|,? (?:at )?)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?)? ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>[0-5]\d)?)?(?: \([a-z ]+\)| [a-z]{3,4})?$/;
var DAYS = [
  /^(?<year>\d{4})[-/.年년] ?(?<month>\d\d?)[-/.月월] ?(?<day>\d\d?)[.日일]?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<year>\d{4})[- /](?<month>[a-z]+)[- /](?<day>\d\d?)$/,
  /^(?<month>[a-z]+)\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(?<year>\d{4})$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?:of )?(?<month>[a-z]+)\.?,?[- /](?<year>\d{4})$/
];
var YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/;
function parseDate(written) {
  if (written.length > LONGEST_DATE) return void 0;
  const text = written.normalize("NFKC").toLowerCase().trim().replace(/\s+/g, " ").replace(WEEKDAY, "");
  const time = TIME.exec(text);
  const offset = time?.groups ? millisecondsOf(time.groups) : 0;
  const [day, other] = readingsOf(text.slice(0, time?.index));
  if (day === void 0 || offset === void 0) return void 0;
  if (other !== void 0) return { either: [day, other] };
  return { iso: new Date(Date.parse(day) + offset).toISOString() };
}
function calendarDay(year, month, day) {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1e3 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : void 0;
}
function readingsOf(text) {
  for (const pattern of DAYS) {
    const { year: year2, month, day } = pattern.exec(text)?.groups ?? {};
    if (month === void 0) continue;
    const number = Number(month) || MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month)) + 1;
    const found = calendarDay(Number(year2), number, Number(day));
    return found === void 0 ? [] : [found];
  }
  const [, a = 0, b = 0, year = 0] = YEAR_LAST.exec(text)?.map(Number) ?? [];
  return [.../* @__PURE__ */ new Set([calendarDay(year, a, b), calendarDay(year, b, a)])].filter((day) => day !== void 0);
}
function millisecondsOf(time) {
  const [hour = 0, minute = 0, second = 0] = [time.hour, time.minute, time.second].map((part) => Number(part ?? 0));
  const named = ZONE_HOURS.get(time.zone ?? "utc");
  const hours = Number(time.hours ?? 0);
  if (named === void 0 || hour > (time.half ? 12 : 23) || minute > 59 || second > 60 || hours > 14) return void 0;
  const zoneMinutes = time.sign ? Number(`${time.sign}1`) * (hours * 60 + Number(time.minutes ?? 0)) : named * 60;
  const fullHour = time.half ? hour % 12 + (time.half === "p" ? 12 : 0) : hour;
  const milliseconds = Number((time.fraction ?? "").slice(0, 3).padEnd(3, "0"));
  return ((fullHour * 60 + minute - zoneMinutes) * 60 + second) * 1e3 + milliseconds;
}

// src/source/meta/dates.ts
var A_DATE = "a date such as 2024-03-01 or 2024-03-01T09:30:00Z";
var KEYWORD = /^(?:git(?: created| last modified)?|created|last modified)$/i;
var IN_NAME = /^(\d{4})[-_.](\d\d?)[-_.](\d\d?)(?!\d)/;
var IN_FOLDERS = /(?:^|\/)(\d{4})\/(\d\d?)\/(\d\d?)(?:\/[^/]+\/(?:index|readme)\.[^/]+|[-/][^/]+|\.[a-z][^/]*)$/i;
function readDates(fields) {
  const read = (field) => isJsonObject(field.value) || field.boolean() !== void 0 || KEYWORD.test(field.text() ?? "") ? void 0 : readDate(fields, field, A_DATE);
  const updatedAt = fields.field("updated_at");
  const updatedSource = ["none", "git"].find((source) => source === updatedAt?.text());
  const exact = updatedAt && !updatedSource ? readDate(fields, updatedAt, `"none", "git" or ${A_DATE}`) : void 0;
  return {
    date: fields.first("date", read) ?? dateFromPath(fields.file),
    updated: updatedSource ? void 0 : exact ?? fields.first("updated", read),
    updatedSource
  };
}
function readDate(fields, field, wanted) {
  const reading = parseDate(field.text() ?? "");
  if (!reading) fields.ignore(field, wanted);
  else if ("iso" in reading) return { value: reading.iso, line: field.line };
  else {
    const message = `"${nameOfPointer(field.pointer)}" is ${quote(field.value)}, which is ambiguous, so it is ignored. Write ${reading.either.join(" or ")}.`;
    fields.report(warning("date-ambiguous", message, { file: fields.file, line: field.line }));
  }
  return void 0;
}
function dateFromPath(file) {
  const [name = "", folder = ""] = file.split("/").reverse();
  for (const match of [IN_NAME.exec(name), IN_NAME.exec(folder), IN_FOLDERS.exec(file)]) {
    const day = match && calendarDay(Number(match[1]), Number(match[2]), Number(match[3]));
    if (day) return { value: `${day}T00:00:00.000Z`, line: 1 };
  }
  return void 0;
}

// src/source/meta/aliases.ts
var ALIASES = {
  title: [],
  description: ["summary", "excerpt"],
  "seo.title": ["seoTitle", "seo_title"],
  "seo.description": ["seoDescription", "seo_description"],
  status: [],
  draft: ["!published"],
  discoverability: [],
  unlisted: [],
  index: ["!noindex"],
  sitemap: ["!sitemap.disable", "!sitemap_exclude"],
  deprecated: [],
  path: [],
  slug: [],
  id: [],
  redirect_from: ["redirectFrom"],
  aliases: [],
  slug_history: ["slugHistory"],
  order: ["nav_order", "sidebar_position", "weight", "sidebar.order", "navigation.order", "eleventyNavigation.order"],
  navigation: ["!nav_exclude", "!sidebar.hidden", "!toc_hide"],
  "navigation.title": ["sidebar_label", "sidebar.label", "sidebarTitle", "linkTitle", "nav_title"],
  layout: [],
  date: ["date.created", "publishedAt", "published_at", "datePublished", "publishDate", "pubDate", "published"],
  updated_at: [],
  updated: [
    "date.updated",
    "last_update",
    "last_update.date",
    "lastmod",
    "last_modified_at",
    "lastUpdated",
    "updatedAt",
    "updatedDate",
    "dateModified"
  ],
  tags: ["tag", "taxonomies.tags"],
  category: ["categories", "taxonomies.categories"],
  topics: ["topic"],
  author: ["authors"],
  series: [],
  seriesOrder: ["series_order", "series_weight"],
  pinned: ["pin", "sticky", "recommend"],
  related: ["recommend"],
  cover: ["cover.image", "cover.src", "image", "image.src", "image.path", "image.url", "cover_image", "heroImage"],
  coverAlt: ["cover.alt", "image.alt", "cover_alt", "imageAlt"],
  featured_image: [],
  hero: [],
  features: [],
  meta: [],
  data: []
};

// src/source/meta/field.ts
var Field = class _Field {
  value;
  pointer;
  frontMatter;
  constructor(frontMatter, value = frontMatter.values, pointer = "") {
    this.frontMatter = frontMatter;
    this.value = value;
    this.pointer = pointer;
  }
  get line() {
    return lineOf(this.frontMatter.lines, this.pointer);
  }
  /** The first of these keys that has a value. A key left blank has none. */
  child(...keys) {
    if (!isJsonObject(this.value)) return void 0;
    for (const key of keys) {
      const value = Object.hasOwn(this.value, key) ? this.value[key] : void 0;
      if (hasValue(value)) return new _Field(this.frontMatter, value, childPointer(this.pointer, key));
    }
    return void 0;
  }
  /** A list's items, or else the value alone. */
  items() {
    if (!Array.isArray(this.value)) return [this];
    return this.value.flatMap(
      (item, index2) => hasValue(item) ? [new _Field(this.frontMatter, item, childPointer(this.pointer, index2))] : []
    );
  }
  /** On one line, with a number as it was typed. */
  text() {
    if (typeof this.value === "object") return void 0;
    if (typeof this.value === "string") return oneLine(this.value);
    return this.frontMatter.spellings[this.pointer] ?? String(this.value);
  }
  /** Text with its line. True and false are switches in other generators, and never name anything. */
  written() {
    const value = typeof this.value === "boolean" ? void 0 : this.text();
    return value === void 0 ? void 0 : { value, line: this.line };
  }
  number() {
    if (typeof this.value === "number") return this.value;
    const text = this.text() ?? "";
    return /^[+-]?\d{1,15}(?:\.\d+)?$/.test(text) ? Number(text) : void 0;
  }
  boolean() {
    const text = this.text() ?? "";
    if (/^(?:true|yes|on|1)$/i.test(text)) return true;
    return /^(?:false|no|off|0)$/i.test(text) ? false : void 0;
  }
};
function hasValue(value) {
  return value !== void 0 && value !== null && (typeof value !== "string" || /[^\s\p{Cc}]/u.test(value));
}

// src/source/meta/fields.ts
var SPELLINGS = new Map(
  Object.entries(ALIASES).map(([key, others]) => [
    key,
    [key, ...others].map((name) => ({ path: name.replace("!", "").split("."), isOpposite: name.startsWith("!") }))
  ])
);
var Fields = class {
  file;
  report;
  root;
  constructor(frontMatter, file, report) {
    this.root = new Field(frontMatter);
    this.file = file;
    this.report = report;
  }
  /** The first spelling of `key` of which `read` can make something. */
  first(key, read) {
    for (const { path, isOpposite } of SPELLINGS.get(key) ?? []) {
      const field = path.reduce((parent, name) => parent?.child(name), this.root);
      const value = field && read(field, isOpposite);
      if (value !== void 0) return value;
    }
    return void 0;
  }
  field(key) {
    return this.first(key, (field) => field);
  }
  /** Like `first`, with a warning for an unusable value. Another generator's key may mean something else there. */
  expect(key, wanted, read) {
    return this.first(key, (field, isOpposite) => {
      const value = read(field, isOpposite);
      if (value === void 0 && field.pointer === `/${key}`) this.ignore(field, wanted);
      return value;
    });
  }
  text(key) {
    return this.first(key, (field) => field.written())?.value;
  }
  flag(key) {
    return this.first(key, readFlag);
  }
  /** One value or a list of them. */
  list(key, read = (item) => item.written()) {
    const found = this.first(key, (field) => {
      const items = field.items().flatMap((item) => read(item) ?? []);
      return items.length > 0 ? items : void 0;
    });
    return found ?? [];
  }
  ignore(field, wanted, hint = "") {
    const message = `"${nameOfPointer(field.pointer)}" is ${quote(field.value)}, so it is ignored. Write ${wanted}.${hint}`;
    this.report(warning("front-matter-value", message, { file: this.file, line: field.line }));
  }
};
function readFlag(field, isOpposite) {
  const value = field.boolean();
  return value === void 0 ? void 0 : value !== isOpposite;
}
function compact(object) {
  const kept = {};
  for (const key in object) if (object[key] !== void 0) kept[key] = object[key];
  return kept;
}

// src/source/meta/grouping.ts
function readGrouping(fields) {
  const seriesOrder = fields.expect("seriesOrder", "a number", (field) => field.number());
  return {
    tags: readNames(fields, "tags"),
    categories: readNames(fields, "category").map(({ value }) => value),
    topics: readNames(fields, "topics").map(({ value }) => value),
    authors: fields.first("author", (field) => field.items().flatMap((item) => readAuthor(item) ?? [])) ?? [],
    series: fields.first("series", (field) => readSeries(field, seriesOrder)),
    seriesOrder,
    related: fields.list("related", readRelated)
  };
}
function readNames(fields, key) {
  const names = fields.first(key, (field) => {
    const items = field.items().flatMap((item) => {
      const name = (item.child("name", "label", "title", "slug", "id") ?? item).text();
      if (name === void 0) return [];
      const isJoined = item === field && typeof item.value === "string" && field.pointer !== "/category";
      return (isJoined ? name.split(/[,，、]/) : [name]).map((part) => ({ value: part.trim(), line: item.line }));
    });
    return items.length > 0 ? items : void 0;
  });
  const seen = /* @__PURE__ */ new Set([""]);
  return (names ?? []).filter(({ value }) => !seen.has(value) && seen.add(value));
}
function readRelated(field) {
  if (field.pointer === "/recommend" && (field.boolean() ?? field.number()) !== void 0) return void 0;
  return (field.child("id", "path", "link", "url") ?? field).written();
}
function readAuthor(field) {
  const name = (field.child("name", "key", "id") ?? field).written()?.value;
  if (name === void 0) return void 0;
  const url = (...keys) => {
    const found = field.child(...keys);
    const text = (found?.child("src") ?? found)?.text();
    return text === void 0 || isScriptUrl(text) ? void 0 : text;
  };
  return compact({ name, url: url("url", "link", "to"), avatar: url("avatar", "image_url", "image", "picture") });
}
function readSeries(field, seriesOrder) {
  const [series] = field.items();
  const id = (series?.child("id", "name", "title") ?? series)?.written()?.value;
  if (!series || id === void 0) return void 0;
  return compact({
    id,
    title: series.child("title", "name")?.text(),
    index: series.child("index", "order", "part")?.number() ?? seriesOrder,
    label: series.child("label")?.text()
  });
}

// src/source/meta/presentation.ts
function readPresentation(fields) {
  return {
    cover: fields.first("cover", (field) => field.written()),
    coverAlt: fields.text("coverAlt"),
    featuredImage: fields.expect("featured_image", "an image's path or URL", (field) => field.written()),
    deprecated: fields.first("deprecated", readDeprecation),
    hero: fields.first("hero", readHero),
    features: fields.field("features")?.items().flatMap(readFeature) ?? []
  };
}
function readDeprecation(field) {
  if (isJsonObject(field.value)) {
    return compact({
      successor: field.child("successor", "replacedBy", "replaced_by", "supersededBy", "by", "link")?.written(),
      message: field.child("message", "reason")?.text()
    });
  }
  const flag = field.boolean();
  if (flag !== void 0) return flag ? {} : void 0;
  const written = field.written();
  if (!written) return void 0;
  return isAddress(written.value) ? { successor: written } : { message: written.value };
}
function isAddress(text) {
  if (!text.includes(" ")) return !/^v?\d[\d.x-]*$/.test(text);
  return isMarkdown(splitUrl(text).path) && !/^[^./]* /.test(text);
}
function readHero(field) {
  if (!isJsonObject(field.value)) return void 0;
  const actions = (field.child("actions")?.items() ?? []).flatMap((action) => {
    const text = action.child("text", "label")?.text();
    const link2 = action.child("link", "url", "href")?.written();
    return text !== void 0 && link2 ? [{ text, link: link2 }] : [];
  });
  return compact({
    name: field.child("name", "title")?.text(),
    text: field.child("text")?.text(),
    tagline: field.child("tagline")?.text(),
    actions
  });
}
function readFeature(field) {
  const title = field.child("title")?.text();
  if (title === void 0) return [];
  const details = field.child("details", "description")?.text();
  return [compact({ title, details, link: field.child("link")?.written() })];
}

// src/source/meta/visibility.ts
var DISCOVERABILITIES = ["default", "noindex", "delist"];
var MKDOCS_STATUSES = ["new", "deprecated"];
function readVisibility(fields, besideMkdocs) {
  const isUnlisted = fields.flag("unlisted") === true;
  const isIndexed = fields.first(
    "index",
    (field, isOpposite) => (
      // Some generators order pages with a numeric `index`.
      field.number() === void 0 ? readFlag(field, isOpposite) : void 0
    )
  );
  const implied = isUnlisted ? "delist" : isIndexed === false ? "noindex" : "default";
  const written = readDiscoverability(fields);
  const discoverability = written === "default" ? implied : written;
  return {
    status: readStatus(fields, besideMkdocs),
    discoverability,
    inSitemap: discoverability !== "delist" && isIndexed !== false && fields.flag("sitemap") !== false,
    inNavigation: fields.flag("navigation") ?? !isUnlisted
  };
}
function readStatus(fields, besideMkdocs) {
  const isDraft = fields.expect("draft", "true or false", readFlag) === true;
  const field = fields.field("status");
  const status = field?.text() ?? "";
  if (status === "draft") return "draft";
  if (!field || status === "published" || besideMkdocs && MKDOCS_STATUSES.includes(status)) {
    return isDraft ? "draft" : "published";
  }
  const message = `"status" is ${quote(field.value)}, so this page is not published. Write "published" or "draft".`;
  fields.report(warning("front-matter-status", message, { file: fields.file, line: field.line }));
  return "withheld";
}
function readDiscoverability(fields) {
  const field = fields.field("discoverability");
  const text = field?.text()?.toLowerCase() ?? "";
  const known = DISCOVERABILITIES.find((choice) => choice === text);
  if (field && !known) {
    fields.ignore(field, '"default", "noindex" or "delist"', didYouMean(nearest(text, DISCOVERABILITIES)));
  }
  return known ?? "default";
}

// src/source/page-meta.ts
function readPageMeta(frontMatter, file, options, report) {
  const fields = new Fields(frontMatter, file, report);
  return compact({
    title: fields.expect("title", "text, in quotes if it has brackets", (field) => field.text()),
    description: fields.expect("description", "text, in quotes if it has brackets", (field) => field.written())?.value,
    seoTitle: fields.text("seo.title"),
    seoDescription: fields.text("seo.description"),
    ...readVisibility(fields, options.besideMkdocs),
    ...readAddresses(fields),
    order: fields.expect("order", "a number", (field) => field.number()),
    navigationTitle: fields.text("navigation.title"),
    layout: fields.text("layout"),
    ...readDates(fields),
    ...readGrouping(fields),
    pinned: fields.expect("pinned", "true or false", readPin) ?? false,
    ...readPresentation(fields),
    meta: readThemeMeta(fields),
    data: fields.field("data")?.value
  });
}
function readPin(field) {
  const rank = field.number();
  return rank === void 0 ? field.boolean() : rank > 0;
}
function readThemeMeta(fields) {
  const field = fields.field("meta");
  if (!field || Array.isArray(field.value)) return {};
  if (!isJsonObject(field.value)) {
    fields.ignore(field, "keys with text, numbers, true, false or null");
    return {};
  }
  const entries = Object.entries(field.value).flatMap(([key, value]) => {
    if (typeof value !== "object" || value === null) return [[key, value]];
    fields.ignore(field.child(key) ?? field, 'text, a number, true, false or null, or move it under "data"');
    return [];
  });
  return Object.fromEntries(entries);
}

// src/site/navigation/summary-file.ts
var ignore2 = () => void 0;
async function readSummaryFile(version, file, locale) {
  const { markdown, lineOffset } = splitFrontMatter(
    decodeText(version.tree.read(file), file, ignore2) ?? "",
    file,
    ignore2
  );
  const entries = await parseSummary(markdown, lineOffset);
  if (!entries) return false;
  version.outlines.push({ file, folder: parentOf(file), locale, entries });
  version.files.omissions.set(file, { kind: "navigation", reason: "it is the navigation, not a page" });
  return true;
}
async function parseSummary(markdown, lineOffset) {
  const { default: MarkdownIt } = await import("./markdown-it-L65TA3E4.js");
  const tokens = new MarkdownIt({ html: true }).parse(markdown, {});
  const root = [];
  const items = [];
  let part = root;
  let links = 0;
  for (const [index2, token] of tokens.entries()) {
    const line = (token.map?.[0] ?? 0) + lineOffset + 1;
    if (token.type === "list_item_open") {
      const item = { line, children: [] };
      (items.at(-1)?.children ?? part).push(item);
      items.push(item);
    } else if (token.type === "list_item_close") {
      const item = items.pop();
      if (item?.target === void 0 && item?.children.length === 0) return void 0;
    } else if (token.type === "hr") part = root;
    else if (token.type === "inline") {
      const { found, otherText } = linksIn(token.children ?? [], line);
      const item = items.at(-1);
      links += found.length;
      if (tokens[index2 - 1]?.type === "heading_open") {
        if (index2 === 1 || root.length === 0 && /^(?:summary|(?:table of )?contents)$/i.test(otherText)) continue;
        const group = found[0] ?? { title: otherText, children: [] };
        root.push(group);
        part = group.children;
      } else if (item && found.length === 0) item.title = otherText;
      else if (new RegExp("\\p{L}", "u").test(otherText)) return void 0;
      else if (item) Object.assign(item, found[0], { children: item.children });
      else part.push(...found);
    } else if (token.type === "html_block" ? !token.content.startsWith("<!--") : !/^(?:heading|paragraph|\w+_list)_/.test(token.type)) {
      return void 0;
    }
  }
  return links > 0 ? root : void 0;
}
function linksIn(tokens, firstLine) {
  const found = [];
  let open;
  let otherText = "";
  let line = firstLine;
  for (const token of tokens) {
    const isBreak = token.type.endsWith("break");
    const text = isBreak ? " " : token.type === "text" || token.type === "code_inline" ? token.content : "";
    if (isBreak) line++;
    if (token.type === "link_open")
      found.push(open = { title: "", target: String(token.attrGet("href")), line, children: [] });
    else if (token.type === "link_close") open = void 0;
    else if (open) open.title += text;
    else otherText += text;
  }
  return { found, otherText: otherText.trim() };
}

// src/site/contents/keys.ts
function assignKeys(site, version, contents) {
  const [defaultLocale] = site.locales;
  const inOwnFolder = ({ path }) => path.toLowerCase().startsWith(`${defaultLocale.code.toLowerCase()}/`);
  version.defaultLocaleFolder = contents.find(inOwnFolder)?.path.slice(0, defaultLocale.code.length) ?? "";
  const frontPage = site.loaded.config.front_page;
  const frontPath = frontPage.type === "markdown" ? splitLocale(frontPage.file.normalize(), site.locales).path : void 0;
  const isFront = (content) => content.file === version.readme || frontPath !== void 0 && splitLocale(content.path, site.locales).path === frontPath;
  const localesWithFront = new Set(contents.filter(isFront).map(({ locale }) => locale));
  const isHomeTaken = ({ locale }) => localesWithFront.has(locale) || frontPage.type === "theme_index" || frontPage.type === "html" && locale === defaultLocale;
  const idOf = (content, key) => `${content.locale.code}/${key}`;
  const indexKeyOf = (content) => joinPath(parentOf(content.key), "index");
  const isNamed = (content, name) => nameOf(content.key).toLowerCase() === name;
  const indexes = new Set(contents.filter((c) => isNamed(c, "index")).map((c) => idOf(c, indexKeyOf(c))));
  const kept = /* @__PURE__ */ new Map();
  const leaveOut = (content, reason, fix) => {
    version.files.omissions.set(content.file, { kind: "navigation", reason });
    version.report(notice("page-displaced", `This file is left out, because ${reason}. ${fix}`, content));
  };
  for (const content of [...contents.filter(inOwnFolder), ...contents.filter((c) => !inOwnFolder(c))]) {
    const atTakenHome = parentOf(content.key) === "" && isHomeTaken(content);
    if (isFront(content)) content.key = HOME_KEY;
    else if (isNamed(content, "index") && atTakenHome) {
      if (!content.meta.path && !content.meta.slug) {
        leaveOut(content, `the config's "front_page" names another home page`, 'Rename it, or give it a "path".');
        continue;
      }
      content.key = "index.md";
    } else if (isNamed(content, "index")) content.key = indexKeyOf(content);
    else if (isNamed(content, "readme") && !atTakenHome && !indexes.has(idOf(content, indexKeyOf(content)))) {
      content.key = indexKeyOf(content);
    }
    const other = kept.get(idOf(content, content.key));
    if (!other) kept.set(idOf(content, content.key), content);
    else if (inOwnFolder(other) && !inOwnFolder(content)) {
      leaveOut(content, `${other.path} is the same page in the default language`, "Rename or remove one of them.");
    } else {
      version.report(
        error(
          "route-clash",
          `This file and ${site.displayPath(other.file)} are the same page. Rename or remove one.`,
          content
        )
      );
    }
  }
  if (frontPath !== void 0 && version.ref === void 0 && !localesWithFront.has(defaultLocale)) {
    const message = `The front page, ${frontPath}, is not a published page. Publish it, or name another file.`;
    site.report(error("front-page-unpublished", message, site.loaded.placeOf("front_page", "file")));
  }
  return [...kept.values()];
}

// src/site/contents/posts.ts
function markPosts(site, version, contents) {
  const { blogs } = site.loaded.config;
  const configured = Object.keys(blogs).sort((a, b) => b.length - a.length);
  const kept = contents.filter((content) => {
    const { date } = content.meta;
    if (!date) return true;
    const folder = configured.find((name) => pathWithin(name, content.key) !== void 0) ?? conventionalFolder(content.key);
    const settings = folder !== void 0 && Object.hasOwn(blogs, folder) ? blogs[folder] : void 0;
    if (folder === void 0 || settings === false || content.key === joinPath(folder, "index")) return true;
    content.blogFolder = folder;
    if (date.value > site.settings.now) {
      content.unpublished ??= "scheduled";
      if (!site.settings.drafts) {
        const reason = `it is a post dated ${date.value.slice(0, 10)}, in the future`;
        version.files.omissions.set(content.file, { kind: "unpublished", reason });
        const message = `This file is left out, because ${reason}. A build from then on publishes it; "drafts" shows it now.`;
        version.report(notice("post-scheduled", message, { file: content.file, line: date.line }));
        return false;
      }
    }
    if (!settings && !version.blogFolders.has(folder)) {
      const message = `This folder has dated pages, so it is a blog. In the config, "blogs": {"${folder}": {}} silences this, and false in place of {} turns it off.`;
      const depth = content.key.split("/").length - folder.split("/").length;
      version.report(notice("blog-detected", message, { file: content.file.split("/").slice(0, -depth).join("/") }));
    }
    version.blogFolders.set(folder, settings?.per_page ?? POSTS_PER_PAGE);
    return true;
  });
  for (const folder of configured) {
    if (version.ref !== void 0 || !blogs[folder] || contents.some(({ key }) => pathWithin(folder, key) !== void 0))
      continue;
    if (version.tree.kind(joinPath(version.sourceFolder, folder)) === "folder") continue;
    const message = `There is no folder "${folder}" in the source. Name a folder of dated pages, or remove this entry.`;
    site.report(warning("blog-missing", message, site.loaded.placeOf("blogs", folder)));
  }
  return kept;
}
function conventionalFolder(key) {
  return /^(?:[^/]+\/)*?(?:blogs?|posts)(?=\/|$)/i.exec(parentOf(key))?.[0];
}

// src/site/contents/titles.ts
var BANNER_REACH = 4;
function assignTitles(site, version, contents, isBroken) {
  const { inferTitles, skipUntitledMarkdown } = site.settings;
  const isBanner = sharedBy(contents, (content) => firstH1(content, true));
  const untitled = [];
  for (const content of contents) {
    const heading2 = firstH1(content, false) ?? (isBanner(content) ? void 0 : firstH1(content, true));
    content.title = content.meta.title ?? heading2?.text ?? (content.file === version.readme ? site.title : "");
    if (content.title === "" && !isBroken(content)) untitled.push(content);
  }
  if (inferTitles || version.ref !== void 0 && !skipUntitledMarkdown) {
    const isCommon = sharedBy(untitled, nextHeading);
    for (const content of untitled) inferTitle(site, content, isCommon(content) ? void 0 : nextHeading(content));
  } else if (skipUntitledMarkdown) {
    for (const { file } of untitled) {
      version.files.omissions.set(file, { kind: "unpublished", reason: "it has no title" });
      const message = 'This file is left out, because it has no title. Add a "# Heading" or a "title" to publish it.';
      version.report(notice("page-untitled-skipped", message, { file }));
    }
    const skipped = new Set(untitled);
    return contents.filter((content) => !skipped.has(content));
  } else if (untitled[0]) {
    const list = untitled.map(
      (content) => `  ${site.displayPath(content.file)}${isBanner(content) ? " (other pages have the same <h1>)" : ""}`
    );
    const message = [
      `${untitled.length === 1 ? "This file has" : `These ${untitled.length} files have`} no title:`,
      ...list,
      'Add a "# Heading" or a front matter "title". Or set infer-titles to name such pages by their first heading or file name, or skip-untitled-markdown to leave them out.'
    ].join("\n");
    version.report(error("page-untitled", message, untitled.length === 1 ? { file: untitled[0].file, line: 1 } : {}));
  }
  return contents;
}
function inferTitle(site, content, heading2) {
  const banner = firstH1(content, true);
  const followsBanner = banner && heading2 && heading2.line > banner.line && heading2.line - banner.line <= BANNER_REACH;
  const isHome = content.key === HOME_KEY;
  const name = nameOf(nameOf(content.key) === "index" ? parentOf(content.key) : content.key);
  content.titleIsInferred = true;
  content.hasBanner = Boolean(followsBanner);
  if (isHome && !followsBanner) content.title = content.meta.hero?.name ?? banner?.text ?? heading2?.text ?? site.title;
  else content.title = heading2?.text ?? (content.key === NOT_FOUND_KEY ? "404" : titleFromName(name));
}
function firstH1(content, raw) {
  return content.document.summary.headings.find((found) => found.level === 1 && found.raw === raw && found.text !== "");
}
function nextHeading(content) {
  return content.document.summary.headings.find(({ level, text }) => level > 1 && text !== "");
}
function sharedBy(contents, headingOf) {
  const idOf = (content) => {
    const heading2 = headingOf(content);
    return heading2 && `${content.locale.code}/${heading2.text}`;
  };
  const counts = /* @__PURE__ */ new Map();
  for (const id of contents.map(idOf)) if (id !== void 0) counts.set(id, (counts.get(id) ?? 0) + 1);
  return (content) => (counts.get(idOf(content)) ?? 0) > 1;
}

// src/site/contents/read-contents.ts
async function readContents(site, version, documents) {
  const faults = /* @__PURE__ */ new Map();
  let contents = [];
  for (const [file, document] of documents) {
    const path = pathWithin(version.sourceFolder, file) ?? nameOf(file);
    const local = splitLocale(path, site.locales);
    const locale = local.locale ?? site.locales[0];
    if (/^summary\.md$/i.test(nameOf(local.path)) && await readSummaryFile(version, file, locale)) continue;
    const { meta, found } = metaOf(document, file, version.generators.mkdocs !== void 0);
    if (meta.status === "withheld") {
      found.filter(({ line }) => line === document.summary.frontMatter.lines["/status"]).forEach(version.report);
      omit(version, file, 'its "status" is unknown');
    } else if (meta.status === "draft" && !site.settings.drafts) omit(version, file, "it is a draft");
    else {
      if (found.length > 0) faults.set(file, found);
      const key = file === version.readme ? HOME_KEY : local.path.replace(MARKDOWN_EXTENSION, "");
      const unpublished = meta.status === "draft" ? "draft" : void 0;
      contents.push({
        file,
        path,
        key,
        locale,
        document,
        meta,
        unpublished,
        title: "",
        titleIsInferred: false,
        hasBanner: false
      });
    }
  }
  const isBroken = ({ file }) => faults.get(file)?.some(({ severity }) => severity === "error") ?? false;
  contents = markPosts(site, version, assignKeys(site, version, contents));
  const reportFaults = ({ file }) => faults.get(file)?.forEach(version.report);
  if (version.ref !== void 0) {
    contents.filter(isBroken).forEach(reportFaults);
    contents = contents.filter((content) => !isBroken(content));
  }
  contents = assignTitles(site, version, contents, isBroken);
  contents.forEach(reportFaults);
  for (const content of contents) version.contents.set(content.file, content);
  reportHiddenPages(version);
  requirePages(site, version, documents.size);
}
var knownMeta = /* @__PURE__ */ new WeakMap();
function metaOf(document, file, besideMkdocs) {
  let known = knownMeta.get(document);
  if (!known) {
    const found = [...document.summary.diagnostics];
    const meta = readPageMeta(document.summary.frontMatter, file, { besideMkdocs }, (fault) => found.push(fault));
    knownMeta.set(document, known = { meta, found });
  }
  return known;
}
function omit(version, file, reason) {
  version.files.omissions.set(file, { kind: "unpublished", reason });
}
function reportHiddenPages(version) {
  const included = /* @__PURE__ */ new Set();
  for (const { document } of version.contents.values()) {
    for (const { path } of document.summary.includes) included.add(path);
  }
  for (const [file, { kind }] of version.files.omissions) {
    const rule = kind === "hidden" && !included.has(file) && hidingRule(pathWithin(version.sourceFolder, file) ?? "");
    if (!rule) continue;
    const subject = isMarkdown(rule.start) ? "This file is not a page" : "The Markdown in this folder is not published";
    const message = `${subject}, because ${rule.reason}. To publish it, add "${rule.start}" to "include" in the config; to silence this, add it to "exclude".`;
    version.report(notice("page-hidden", message, { file: joinPath(version.sourceFolder, rule.start) }));
  }
  const mdx = version.files.publicFiles.filter(({ path }) => /\.mdx$/i.test(path));
  if (mdx[0]) {
    const message = `MDX files (${mdx.length}) are copied as they are, not built. Rename them to .md to make them pages.`;
    version.report(notice("page-mdx", message, { file: mdx.length === 1 ? mdx[0].file : parentOf(mdx[0].file) }));
  }
}
function requirePages(site, version, candidates) {
  if (candidates > 0 || version.ref !== void 0 || site.loaded.config.front_page.type === "html") return;
  const message = "There is no .md file to publish in this folder. Add one, such as index.md, or name another source.";
  site.report(error("source-empty", message, { file: version.sourceFolder }));
}

// src/site/links/image-sizes.ts
async function loadImageSizer() {
  const { imageSize: imageSize2 } = await import("./esm-MOY6PJXZ.js");
  const measure = (bytes) => {
    try {
      const { width, height, orientation = 1, type } = imageSize2(bytes);
      if (type === "svg" && !/<svg\s(?:[^>]*\s)?(?:width|height)=["'][\d.]+(?:px|pt)?["']/.test(bytes.toString("utf8", 0, 4096)))
        return "";
      if (!(width > 0 && height > 0)) return "";
      const [across, down] = orientation >= 5 ? [height, width] : [width, height];
      return ` width="${Math.round(across)}" height="${Math.round(down)}"`;
    } catch {
      return "";
    }
  };
  const known = /* @__PURE__ */ new Map();
  return ({ copy, url }) => {
    if (!copy) return "";
    if (!known.has(url)) known.set(url, measure(copy.read()));
    return known.get(url) ?? "";
  };
}

// src/site/links/page-links.ts
function resolvePageLinks(site, page, content, sizeOf) {
  const { edition } = page;
  const { meta, file } = content;
  const origin = { edition, page, folder: parentOf(file) };
  const targets = [];
  const record = (target) => {
    if (target.page && target.page !== page) targets.push(target.page);
    return target;
  };
  const fill = (hole) => {
    if (hole.kind === "label") return escapeHtml(edition.translate(hole.raw));
    const from = hole.file === file ? origin : { ...origin, folder: parentOf(hole.file) };
    if (hole.kind === "image-size") return sizeOf(resolveLink(site, from, hole.raw, "image"));
    return escapeHtml(record(checkedUrl(site, from, hole.raw, hole.kind, hole)).url);
  };
  const resolve3 = ({ value, line }, kind) => {
    const target = record(checkedUrl(site, origin, value, kind, { file, line }));
    return /^(?!https?:|mailto:|tel:)[^/?#]*:/i.test(target.url) ? { url: "" } : target;
  };
  const resolveReference = ({ value, line }) => resolve3({ value: referenceAsLink(site, origin, value), line }, "link");
  const imageUrl = (written) => {
    const target = written && resolve3(written, "image");
    return target?.fault ? void 0 : target?.url;
  };
  const successor = meta.deprecated?.successor && resolveReference(meta.deprecated.successor);
  return {
    holes: content.document.summary.holes.map(fill),
    targets,
    cover: imageUrl(meta.cover),
    featuredImage: imageUrl(meta.featuredImage),
    successor: successor?.url && !successor.fault ? { title: successor.page?.title ?? successor.url, url: successor.url } : void 0,
    related: [...new Set(meta.related.flatMap((written) => resolveReference(written).page ?? []))].filter(
      (other) => other !== page
    ),
    heroActions: (meta.hero?.actions ?? []).map(({ link: link2 }) => workingUrl(resolve3(link2, "link"))),
    features: meta.features.map(({ link: link2 }) => link2 ? workingUrl(resolve3(link2, "link")) : "")
  };
}
function workingUrl({ url, fault }) {
  return fault?.severity === "warning" ? "" : url;
}

// src/site/menus.ts
function addMenus(site, edition) {
  const origin = { edition, folder: edition.version.sourceFolder, isConfig: true };
  const resolveItems = (items, path) => items.map((item, index2) => {
    const place = site.loaded.placeOf(...path, index2, "url");
    const { url, page: page2 } = item.url === "" ? { url: "", page: void 0 } : checkedUrl(site, origin, item.url, "link", place);
    return { ...item, url, page: page2, children: resolveItems(item.children, [...path, index2, "children"]) };
  });
  const menus = Object.entries(site.loaded.config.menus);
  edition.menus = Object.fromEntries(
    menus.map(([id, { name, items }]) => [id, { name, items: resolveItems(items, ["menus", id, "items"]) }])
  );
  if (menus.length > 0) return;
  const page = homeOf(edition);
  const title = edition.translate("title.home");
  const home = {
    title,
    url: page.url,
    page,
    target: "_self",
    type: "custom",
    meta: {},
    children: []
  };
  edition.menus.primary = { name: "Primary Menu", items: [home] };
}
function addCollections(site, edition) {
  const { sourceFolder, files } = edition.version;
  for (const [id, { title, description, items }] of Object.entries(site.loaded.config.collections)) {
    const pages2 = items.flatMap((item, index2) => {
      const file = joinPath(sourceFolder, item.normalize());
      const page = findSource(site, { edition, folder: sourceFolder }, file, false)?.page;
      if (!page && edition === defaultEdition(site.current)) {
        const message = `"${item}" is left out of this collection, because ${files.omissions.get(file)?.reason ?? "it is not a page"}. Publish it, or remove it here.`;
        site.report(warning("collection-item", message, site.loaded.placeOf("collections", id, "items", index2)));
      }
      return page ?? [];
    });
    edition.collections.push({
      id,
      title,
      description,
      pages: pages2,
      positions: new Map(pages2.map((page, index2) => [page, index2]))
    });
  }
}

// src/site/navigation/mkdocs-nav.ts
function mkdocsOutline(version, locale) {
  const { mkdocs } = version.generators;
  if (!mkdocs || !Array.isArray(mkdocs.values.nav)) return void 0;
  const entriesOf = (value, pointer, title) => {
    const line = mkdocs.lines[pointer];
    if (typeof value === "string") return value.startsWith("...") ? [] : [{ title, target: value, line, children: [] }];
    const children = Array.isArray(value) ? value.flatMap((item, index2) => entriesOf(item, childPointer(pointer, index2))) : Object.entries(isJsonObject(value) ? value : {}).flatMap(
      ([key, item]) => entriesOf(item, childPointer(pointer, key), key)
    );
    if (title === void 0) return children;
    const [first] = children;
    const hasIndex = first?.title === void 0 && /(?:^|\/)(?:index|readme)\.md$/i.test(first?.target ?? "");
    return [hasIndex ? { ...first, title, children: children.slice(1) } : { title, line, children }];
  };
  return { file: mkdocs.file, folder: version.sourceFolder, locale, entries: entriesOf(mkdocs.values.nav, "/nav") };
}

// src/site/navigation/outline-nodes.ts
function outlineNodes(site, edition, outline) {
  const isOwn = outline.locale === edition.locale;
  const nodesOf = (entry) => {
    const children = entry.children.flatMap(nodesOf);
    const group = () => children.length > 0 && entry.title ? [createNode({ title: entry.title }, children)] : children;
    if (!entry.target) return group();
    const target = resolveLink(site, { edition, folder: outline.folder }, entry.target, "link");
    const { page, url, fault } = target;
    if (fault && !page) {
      if (isOwn && !target.isUnpublished) {
        const message = `The navigation entry "${entry.target}" names no page, so it is left out.${didYouMean(target.suggestion)}`;
        edition.version.report(warning("navigation-entry", message, { file: outline.file, line: entry.line }));
      }
      return group();
    }
    const written = isOwn || !page?.content || page.isFallback ? entry.title : void 0;
    const title = written || (page ? navigationTitleOf(page) : entry.target);
    return [createNode(page && (fault || url === page.url) ? { title, page } : { title, url }, children)];
  };
  return outline.entries.flatMap(nodesOf);
}

// src/site/navigation/navigations.ts
var WHOLE_TREE_ENTRIES = 150;
var LARGE_TREE_ENTRIES = 2e3;
var SIDEBAR = { medium: { window: 50, budget: void 0 }, large: { window: 20, budget: 40 } };
function addNavigations(site, edition, root) {
  const outlines = outlinesByFolder(site, edition);
  const books = /* @__PURE__ */ new Map();
  const childrenOf = (folder) => {
    const nodes = folder.entries.flatMap((entry) => isFolder2(entry) ? folderNodes(entry) : pageNodes(entry));
    const outline = outlines.get(folder.path);
    if (outline) return outlineNodes(site, edition, outline);
    return (folder === root || folder.isBook) && folder.index ? [...pageNodes(folder.index), ...nodes] : nodes;
  };
  const folderNodes = (folder) => {
    const { title, description } = folder;
    const children = childrenOf(folder);
    const page = folder.index?.content?.meta.inNavigation === false ? void 0 : folder.index;
    if (folder.isBook) {
      const book = createNode({ title, description, page: folder.index }, children);
      books.set(folder.path, { root: book });
      edition.books.push(book);
      return folder.index ? [createNode({ title, url: folder.index.url })] : [];
    }
    return children.length > 0 || page?.content || page?.blog ? [createNode({ title, page }, children)] : [];
  };
  const main = { root: createNode({ title: site.title, page: homeOf(edition) }, childrenOf(root)) };
  edition.navigations = [main, ...books.values()];
  for (const navigation of [...books.values(), main]) placePages(site, edition, navigation);
  for (const page of edition.pages) {
    const first = page.paging?.pages[0] ?? page;
    page.node ??= first.node;
    page.navigation = page.blog?.navigation ?? bookOf(books, first) ?? first.navigation ?? main;
  }
}
function pageNodes(page) {
  if (page.content?.meta.inNavigation === false) return [];
  const isBareHome = page.type === "front_page" && !page.content;
  return [createNode({ title: isBareHome ? page.edition.translate("title.home") : navigationTitleOf(page), page })];
}
function bookOf(books, page) {
  for (let folder = parentOf(page.key); books.size > 0 && folder !== ""; folder = parentOf(folder)) {
    if (books.has(folder)) return books.get(folder);
  }
  return void 0;
}
function outlinesByFolder(site, edition) {
  const { version } = edition;
  const mkdocs = mkdocsOutline(version, site.locales[0]);
  const found = new Map(mkdocs && [["", mkdocs]]);
  for (const locale of [site.locales[0], edition.locale]) {
    for (const outline of version.outlines.filter((candidate) => candidate.locale === locale)) {
      found.set(
        parentOf(splitLocale(pathWithin(version.sourceFolder, outline.file) ?? "", site.locales).path),
        outline
      );
    }
  }
  return found;
}
function placePages(site, edition, navigation) {
  const nodes = flatten(navigation.root);
  let previous;
  for (const node of nodes.slice(1)) {
    const { page } = node;
    if (!page || page.node || page.edition !== edition) continue;
    page.node = node;
    page.navigation = navigation;
    if (!page.content || page.type === "post") continue;
    if (previous) [previous.next, page.previous] = [page, previous];
    previous = page;
  }
  if (nodes.length <= WHOLE_TREE_ENTRIES) return;
  const { window, budget } = nodes.length > LARGE_TREE_ENTRIES ? SIDEBAR.large : SIDEBAR.medium;
  navigation.window = window;
  navigation.budget = budget;
  for (const node of nodes) {
    if (node.children.length > window)
      node.fullList = node.page?.listing ? node.page : addFullList(site, edition, navigation, node);
  }
}
function addFullList(site, edition, navigation, node) {
  const own = node.page?.route.slice(edition.prefix.length);
  const route = `/${own?.endsWith("/") ? joinPath(own, "contents") : joinPath("contents", slugOf(node.title))}/`;
  const page = addPageNear(site, edition, {
    type: "folder",
    route,
    title: `${edition.translate("title.contents")}: ${node.title}`
  });
  page.navigation = navigation;
  fillListing(site, page, node.children);
  return page;
}

// src/site/output-table.ts
var OutputTable = class {
  claims = /* @__PURE__ */ new Map();
  /** Each folder's first spelling, by its lower case; only where the disk would merge the others into it. */
  spellings;
  constructor(diskIgnoresCase) {
    this.spellings = diskIgnoresCase ? /* @__PURE__ */ new Map() : void 0;
  }
  get size() {
    return this.claims.size;
  }
  get(path) {
    return this.claims.get(this.respell(path));
  }
  /** Returns the path as it will be written, or undefined if it is taken. */
  claim(wanted, claim) {
    const path = this.respell(wanted);
    if (this.claims.has(path)) return void 0;
    this.claims.set(path, claim);
    for (let folder = parentOf(path); this.spellings && folder !== ""; folder = parentOf(folder)) {
      this.spellings.set(folder.toLowerCase(), folder);
    }
    return path;
  }
  entries() {
    return this.claims;
  }
  /** `path` with its folders spelt as they will be on disk, and so on a host that minds the case. */
  respell(path) {
    const folder = parentOf(path);
    if (!this.spellings || folder === "") return path;
    return `${this.spellings.get(folder.toLowerCase()) ?? this.respell(folder)}/${nameOf(path)}`;
  }
  reportClashes(report) {
    const byLowerCase = /* @__PURE__ */ new Map();
    const folders = /* @__PURE__ */ new Set();
    for (const [path, claim] of this.claims) {
      const other = byLowerCase.get(path.toLowerCase());
      if (other === void 0) byLowerCase.set(path.toLowerCase(), path);
      else {
        const message = `The output files "${other}" and "${path}" differ only in case, so on macOS and Windows one replaces the other. Rename one.`;
        report(warning("output-case-clash", message, { file: sourceOf(claim) }));
      }
      for (let folder = parentOf(path); folder !== "" && !folders.has(folder); folder = parentOf(folder)) {
        folders.add(folder);
      }
    }
    for (const folder of folders) {
      const claim = this.claims.get(folder);
      if (!claim) continue;
      const message = `"${folder}" would be both a file and a folder in the site. Rename one of them.`;
      report(error("output-clash", message, { file: sourceOf(claim) }));
    }
  }
};
function sourceOf(claim) {
  if (claim.kind === "page") return claim.page.content?.file;
  if (claim.kind === "redirect") return claim.redirect.place.file;
  return claim.kind === "copy" ? claim.file : void 0;
}

// src/site/redirects.ts
function wantedRedirects(site) {
  const wanted = [];
  const want = (written, route, rest) => {
    if (route === void 0) {
      rest.report(
        warning(
          "redirect-path",
          `"${written}" is not a path in the site, so it cannot redirect. Write it as /old/page.`,
          rest.place
        )
      );
    } else wanted.push({ ...rest, from: site.urls.file(route.slice(1)), outputPath: outputPathOf(site, route) });
  };
  const main = defaultEdition(site.current);
  for (const [from, to] of Object.entries(site.loaded.config.redirects)) {
    want(from, oldRoute(site, from), {
      to,
      edition: main,
      place: site.loaded.placeOf("redirects", from),
      report: site.report
    });
  }
  for (const edition of allEditions(site)) {
    const { prefix, version } = edition;
    const inEdition = (route) => route && (`${version.prefix}${route}`.startsWith(`${prefix}/`) ? version.prefix : prefix) + route;
    for (const page of edition.pages) {
      if (!page.content || page.isFallback) continue;
      const { meta, file, key } = page.content;
      const rest = (line) => ({
        to: page,
        edition,
        place: { file, line },
        report: version.report
      });
      for (const { value, line, isAlias } of meta.redirectFrom) {
        const lenient = (fault) => version.report({ ...fault, severity: "warning" });
        want(value, inEdition(oldRoute(site, value)), { ...rest(line), ...isAlias && { report: lenient } });
      }
      for (const { value, line } of meta.slugHistory)
        want(value, inEdition(routeOfSlug(value, folderRouteOf(site, parentOf(key)))), rest(line));
    }
  }
  return wanted;
}
function addRedirects(site, wanted) {
  const byPath = new Map(wanted.map((redirect) => [redirect.outputPath, redirect]));
  const free = wanted.filter((redirect) => isFree(site, redirect, byPath));
  for (const redirect of free) if (typeof redirect.to !== "string") addRedirectTo(site, redirect, redirect.to);
  addMovedPages(site, byPath);
  const unresolved = new Map(
    free.filter(({ to }) => typeof to === "string").map((redirect) => [redirect.outputPath, redirect])
  );
  for (const first of unresolved.values()) {
    const chain = /* @__PURE__ */ new Set();
    let next = first;
    for (; next && !chain.has(next); next = unresolved.get(nextPathOf(site, next))) chain.add(next);
    if (next) {
      const steps = [...chain, next].map(({ from }) => decodeLeniently(from.slice(site.urls.base.length))).join(" \u2192 ");
      site.report(
        error(
          "redirect-loop",
          `These redirects never reach a page: ${steps}. Point one of them at a page.`,
          first.place
        )
      );
    }
    for (const redirect of [...chain].reverse()) {
      unresolved.delete(redirect.outputPath);
      if (next || typeof redirect.to !== "string") continue;
      const { edition, place } = redirect;
      const { url, page } = checkedUrl(
        site,
        { edition, folder: edition.version.sourceFolder },
        redirect.to,
        "link",
        place
      );
      site.table.claim(redirect.outputPath, {
        kind: "redirect",
        redirect: { from: redirect.from, to: url, page, edition, place }
      });
    }
  }
}
function isFree(site, redirect, byPath) {
  const { outputPath, to, place, report } = redirect;
  const claim = site.table.get(outputPath);
  const from = decodeLeniently(redirect.from.slice(site.urls.base.length));
  const rival = byPath.get(outputPath);
  if (claim && !(claim.kind === "page" && claim.page === to)) {
    const source = sourceOf(claim);
    const holder = source === void 0 ? "a generated page" : site.displayPath(source);
    report(
      error(
        "redirect-over-page",
        `${from} cannot redirect, because ${holder} is published there. Remove one of them.`,
        place
      )
    );
  } else if (rival && rival.to !== to) {
    const other = site.displayPath(rival.place.file ?? "");
    report(
      warning("redirect-repeated", `${other} also redirects ${from}, so this is ignored. Remove one of them.`, place)
    );
  }
  return !claim && rival === redirect;
}
function addMovedPages(site, wanted) {
  const add = (route, page) => {
    const outputPath = site.urls.outputPath(route);
    if (!wanted.has(outputPath))
      addRedirectTo(site, { from: site.urls.page(route), outputPath, place: { file: page.content?.file } }, page);
  };
  add("/", homeOf(defaultEdition(site.current)));
  for (const version of site.versions) add(`${version.prefix}/`, homeOf(defaultEdition(version)));
  const { front_page: frontPage } = site.loaded.config;
  for (const [{ meta, path, file }, page] of site.current.pageOf) {
    const hadNoRoute = page.type === "not_found" || file === site.current.readme || page.type === "front_page" && frontPage.type === "markdown";
    const route = hadNoRoute || meta.path ? void 0 : firstReleaseRoute(path);
    if (route !== void 0 && route !== page.route) add(route, page);
  }
}
function addRedirectTo(site, { from, outputPath, place }, page) {
  site.table.claim(outputPath, {
    kind: "redirect",
    redirect: { from, to: page.url, page, edition: page.edition, place }
  });
}
function nextPathOf(site, { to }) {
  const route = typeof to === "string" ? oldRoute(site, splitUrl(to).path) : void 0;
  return route === void 0 ? "" : outputPathOf(site, route);
}
function oldRoute(site, written) {
  const decoded = decodeLeniently(written).normalize();
  const whole = joinPath(decoded);
  if (isExternalUrl(written) || /[?#\\\p{Cc}]/u.test(decoded) || leavesRoot(whole)) return void 0;
  const path = pathWithin(joinPath(decodeLeniently(site.urls.base)), whole) || whole;
  if (isMarkdown(path)) return routeOfKey(path.replace(MARKDOWN_EXTENSION, ""), false);
  return path !== "" && decoded.endsWith("/") ? `/${path}/` : `/${path}`;
}
function outputPathOf(site, route) {
  return /\.html?$/.test(route) ? route.slice(1) : site.urls.outputPath(route);
}

// src/site/site-title.ts
function repositoryTitle({ tree, sourceFolder, generators, forge }) {
  const packageName = (folder) => textOf(readDataFile(tree, folder, ["package.json"], () => void 0)?.values.name);
  if (generators.title !== void 0) return generators.title;
  for (let folder = parentOf(sourceFolder); folder !== ""; folder = parentOf(folder)) {
    const name = packageName(folder);
    if (name !== void 0 && !/(?:^|\/)(?:docs?|documentation|website|site)$/.test(name)) return name;
  }
  return forge?.name ?? packageName("");
}

// src/site/build-site.ts
async function buildSite(input) {
  const site = emptySite(input);
  for (const [index2, version] of site.versions.entries()) {
    await readContents(site, version, input.versions[index2]?.documents ?? /* @__PURE__ */ new Map());
    version.editions = site.locales.map(
      (locale) => emptyEdition(site, version, locale, input.translator(locale.language))
    );
  }
  const editions = allEditions(site);
  const main = defaultEdition(site.current);
  for (const edition of editions) addContentPages(site, edition);
  site.title ||= main.byKey.get(HOME_KEY)?.title || main.translate("title.documentation");
  for (const edition of editions)
    addPage(site, edition, { type: "front_page", key: HOME_KEY, route: "/", title: site.title });
  for (const page of editions.flatMap(({ pages: pages2 }) => pages2)) page.title ||= site.title;
  addPage(site, main, {
    type: "not_found",
    key: NOT_FOUND_KEY,
    route: NOT_FOUND_ROUTE,
    title: main.translate("title.not_found")
  });
  const { always, unlessCopied } = input.reservedPaths(site);
  for (const path of always) site.table.claim(path, { kind: "reserved" });
  for (const version of site.versions) addCopies(site, version);
  for (const path of unlessCopied) site.table.claim(path, { kind: "reserved" });
  const redirects2 = wantedRedirects(site);
  for (const { outputPath } of redirects2) site.redirectPaths.add(outputPath);
  for (const edition of editions) {
    addBlogs(site, edition, addTaxonomies(site, edition));
    addSeries(edition);
  }
  const folders = editions.map((edition) => ({ edition, root: buildFolders(edition) }));
  for (const { edition, root } of folders) addFolderListings(site, edition, root);
  for (const { edition, root } of folders) addNavigations(site, edition, root);
  addRedirects(site, redirects2);
  await resolveLinks(site, editions);
  site.table.reportClashes(site.report);
  return site;
}
async function resolveLinks(site, editions) {
  const pages2 = editions.flatMap((edition) => edition.pages);
  const hasImages = pages2.some(
    ({ content }) => content?.document.summary.holes.some(({ kind }) => kind === "image-size")
  );
  const sizeOf = hasImages ? await loadImageSizer() : () => "";
  for (const page of pages2) if (page.content) page.links = resolvePageLinks(site, page, page.content, sizeOf);
  for (const edition of editions) {
    addMenus(site, edition);
    addCollections(site, edition);
  }
  const { logo } = site.loaded.config.site;
  const origin = { edition: defaultEdition(site.current), folder: site.current.sourceFolder };
  site.logoUrl = logo && checkedUrl(site, origin, logo.src, "image", site.loaded.placeOf("site", "logo", "src")).url;
}
function emptySite({
  loaded,
  settings,
  urls,
  versions: sources,
  diskIgnoresCase,
  displayPath,
  report
}) {
  const versions = sources.map(({ source }) => ({
    ...source,
    prefix: source.path === "" ? "" : `/${source.path}`,
    contents: /* @__PURE__ */ new Map(),
    pageOf: /* @__PURE__ */ new Map(),
    outlines: [],
    blogFolders: /* @__PURE__ */ new Map(),
    defaultLocaleFolder: "",
    copies: /* @__PURE__ */ new Map(),
    editions: []
  }));
  const current = versions.find(({ ref }) => ref === void 0);
  if (!current) throw new Error("No version is the working tree.");
  const { config } = loaded;
  return {
    loaded,
    settings,
    urls,
    title: config.site.title ?? repositoryTitle(current) ?? "",
    description: config.site.description ?? current.generators.description ?? "",
    locales: localesOf(config),
    versions,
    current,
    table: new OutputTable(diskIgnoresCase),
    redirectPaths: /* @__PURE__ */ new Set(),
    displayPath,
    report
  };
}
function emptyEdition(site, version, locale, translate) {
  const isAtRoot = locale === site.locales[0] && version.defaultLocaleFolder === "";
  return {
    version,
    locale,
    prefix: isAtRoot ? version.prefix : `${version.prefix}/${slugOf(locale.code)}`,
    translate,
    pages: [],
    byKey: /* @__PURE__ */ new Map(),
    byId: /* @__PURE__ */ new Map(),
    repeatedIds: /* @__PURE__ */ new Map(),
    folderPages: /* @__PURE__ */ new Map(),
    navigations: [],
    books: [],
    blogs: [],
    menus: {},
    collections: []
  };
}

// src/site/blog/related.ts
var WEIGHTS = { series: 5, tag: 3, topic: 2, section: 1 };
var SHOWN = 4;
var REACH = 12;
function relatedFinder(edition) {
  const groups = /* @__PURE__ */ new Map();
  const groupsOf = /* @__PURE__ */ new Map();
  const hasTraits = ({ type, series, tags, content }) => Boolean(type === "post" || series || tags?.length || content?.meta.topics.length);
  for (const page of newestFirst(edition.pages.filter((candidate) => isListed(candidate) && hasTraits(candidate)))) {
    const own = /* @__PURE__ */ new Set();
    const join7 = (id, weight, suggests = true) => {
      const group = groups.get(id) ?? { weight, pages: [], positions: /* @__PURE__ */ new Map(), suggests };
      groups.set(id, group);
      if (!own.has(group)) group.positions.set(page, group.pages.push(page) - 1);
      own.add(group);
    };
    if (page.series) join7(page.series.series, WEIGHTS.series);
    for (const tag2 of page.tags ?? []) join7(tag2, WEIGHTS.tag);
    for (const topic of page.content?.meta.topics ?? []) join7(`topic:${termKey(topic)}`, WEIGHTS.topic);
    if (page.type === "post") join7(page.blog, WEIGHTS.section);
    else join7(`folder:${parentOf(page.key)}`, WEIGHTS.section, false);
    groupsOf.set(page, own);
  }
  return (page) => {
    const chosen = page.links?.related ?? [];
    const own = [...groupsOf.get(page) ?? []];
    const candidates = new Set(
      own.flatMap(({ pages: pages2, positions, suggests }) => {
        const position = positions.get(page) ?? 0;
        return suggests ? pages2.slice(Math.max(0, position - REACH), position + REACH + 1) : [];
      })
    );
    const ranked = [...candidates].filter((other) => other !== page && !chosen.includes(other)).map((other) => ({
      other,
      score: own.reduce((sum, group) => sum + (group.positions.has(other) ? group.weight : 0), 0),
      date: other.content?.meta.date?.value ?? ""
    })).sort((a, b) => b.score - a.score || compareText(b.date, a.date) || compareText(a.other.key, b.other.key));
    return [...chosen, ...ranked.slice(0, Math.max(0, SHOWN - chosen.length)).map(({ other }) => other)];
  };
}

// src/theme/context/accent.ts
var SURFACES = { light: "#f2f2f2", dark: "#26262b" };
var CONTRAST = 4.6;
async function accentColours(accent) {
  if (accent === void 0) return null;
  const [{ colord, extend }, a11y] = await Promise.all([import("./colord-H266BSBL.js"), import("./a11y-FXCRVY76.js")]);
  extend([a11y.default]);
  const readableOn = (surface, step) => {
    const { h, s, l } = colord(accent).toHsl();
    let colour = accent;
    for (let lightness = l; colord(colour).contrast(surface) < CONTRAST; lightness += step) {
      colour = colord({ h, s, l: lightness }).toHex();
    }
    return colour;
  };
  return { light: readableOn(SURFACES.light, -1), dark: readableOn(SURFACES.dark, 1) };
}

// src/theme/context/head-tags.ts
var ICONS = [
  ["favicon.ico", 'rel="icon" sizes="any"'],
  ["favicon.svg", 'rel="icon" type="image/svg+xml"'],
  ["favicon.png", 'rel="icon" type="image/png"'],
  ["apple-touch-icon.png", 'rel="apple-touch-icon"']
];
var DESCRIPTION_LENGTH = 160;
function iconTags(site) {
  return ICONS.filter(([path]) => site.table.get(path)).map(
    ([path, attributes]) => link(attributes, site.urls.file(path))
  );
}
function shareImageOf(site, { links }) {
  const url = links?.featuredImage ?? links?.cover;
  return url ? site.urls.absolute(url) ?? url : "";
}
function headTags(site, page, facts) {
  const meta = page.content?.meta;
  const isMissing = page.type === "not_found";
  const description = descriptionOf(site, page);
  const canonical = isMissing ? void 0 : site.urls.absolute(canonicalOf(site, page).url);
  const shared = shareImageOf(site, page);
  const image = isExternalUrl(shared) ? shared : void 0;
  const isHidden = isMissing || page.content?.unpublished || meta && meta.discoverability !== "default";
  const published = page.type === "post" ? meta?.date?.value : void 0;
  return [
    tag("name", "description", description),
    tag("name", "robots", isHidden ? "noindex" : ""),
    tag("name", "generator", site.loaded.config.site.expose_generator ? "ZeroPress" : ""),
    link('rel="canonical"', canonical),
    ...alternates(site, page),
    link(
      `rel="alternate" type="application/rss+xml" title="${escapeHtml(site.title)}"`,
      page.edition.blogs.length > 0 ? facts.feedUrl : ""
    ),
    ...facts.icons,
    tag("property", "og:type", page.content && page.type !== "front_page" ? "article" : "website"),
    tag("property", "og:title", meta?.seoTitle ?? page.title),
    tag("property", "og:description", description),
    tag("property", "og:site_name", site.title),
    tag("property", "og:url", canonical),
    tag("property", "og:image", image),
    tag("property", "og:image:alt", image && meta?.coverAlt),
    tag("property", "article:published_time", published),
    tag("name", "twitter:card", image ? "summary_large_image" : "summary"),
    canonical && page.content ? linkedData(site, page, { url: canonical, image, breadcrumbs: facts.breadcrumbs }) : ""
  ].filter((markup) => markup !== "").join("\n");
}
function descriptionOf(site, page) {
  const meta = page.content?.meta;
  const written = meta?.seoDescription ?? meta?.description ?? (page.type === "front_page" ? site.description : "");
  if (written) return written;
  const characters = [...excerptOf(page)];
  if (characters.length <= DESCRIPTION_LENGTH) return characters.join("") || site.description || page.title;
  return `${characters.slice(0, DESCRIPTION_LENGTH).join("").replace(/\s\S{0,20}$/, "")}\u2026`;
}
function alternates(site, page) {
  if (site.locales.length < 2 || canonicalOf(site, page) !== page) return [];
  const translations = page.edition.version.editions.flatMap(({ byKey }) => byKey.get(page.key) ?? []).filter((other) => !other.isFallback);
  const alternate = (language, other) => link(`rel="alternate" hreflang="${escapeHtml(language)}"`, site.urls.absolute(other.url));
  if (!translations[0] || translations.length < 2) return [];
  return [
    ...translations.map((other) => alternate(other.edition.locale.language, other)),
    alternate("x-default", translations[0])
  ];
}
function linkedData(site, page, facts) {
  const isHome = page.type === "front_page";
  const article = {
    "@type": isHome ? "WebSite" : page.type === "post" ? "BlogPosting" : "TechArticle",
    [isHome ? "name" : "headline"]: isHome ? site.title : page.title,
    url: facts.url,
    image: facts.image,
    datePublished: page.content?.meta.date?.value,
    dateModified: page.content?.updatedAt,
    author: page.authors?.map(({ name, website }) => ({
      "@type": "Person",
      name,
      url: website && site.urls.absolute(website)
    }))
  };
  const steps = [
    { title: site.title, url: homeOf(page.edition).url },
    ...facts.breadcrumbs.filter(({ url }) => url !== "")
  ];
  const trail = {
    "@type": "BreadcrumbList",
    itemListElement: [...steps, { title: page.title, url: "" }].map(({ title, url }, index2) => ({
      "@type": "ListItem",
      position: index2 + 1,
      name: title,
      item: url === "" ? void 0 : site.urls.absolute(url)
    }))
  };
  const data = { "@context": "https://schema.org", "@graph": isHome ? [article] : [article, trail] };
  return `<script type="application/ld+json">${jsonForScript(data)}</script>`;
}
function tag(attribute, name, content) {
  return content ? `<meta ${attribute}="${name}" content="${escapeHtml(content)}">` : "";
}
function link(attributes, url) {
  return url ? `<link ${attributes} href="${escapeHtml(url)}">` : "";
}

// src/theme/context/languages.ts
var RIGHT_TO_LEFT = /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?!.*-Latn)(?:-|$)|-(?:Arab|Hebr|Thaa)(?:-|$)/;
function directionOf(language) {
  return RIGHT_TO_LEFT.test(language) ? "rtl" : "ltr";
}
function dateWriter(language) {
  let format;
  const written = /* @__PURE__ */ new Map();
  return (iso) => {
    if (iso === void 0) return "";
    const day = iso.slice(0, 10);
    format ??= new Intl.DateTimeFormat([language, "en-US"], { dateStyle: "long", timeZone: "UTC" });
    if (!written.has(day)) written.set(day, format.format(new Date(iso)));
    return written.get(day) ?? "";
  };
}

// src/theme/context/summaries.ts
var WORDS_PER_MINUTE = 220;
function summariser(site, language) {
  const writeDate = dateWriter(language);
  return memoize((page) => {
    const { content } = page;
    const meta = content?.meta;
    const isHtml = page.type === "front_page" && !content && site.loaded.html.frontPage !== void 0;
    const markdownUrl2 = markdownUrlOf(site, page);
    return {
      title: page.title,
      url: page.url,
      slug: nameOf(page.route.replace(/\/$/, "")),
      excerpt: excerptOf(page),
      document_type: content ? "markdown" : isHtml ? "html" : "generated",
      is_post: page.type === "post",
      source: content?.path ?? "",
      id: meta?.id?.value ?? "",
      date: writeDate(meta?.date?.value),
      date_iso: meta?.date?.value ?? "",
      updated_at: writeDate(content?.updatedAt),
      updated_at_iso: content?.updatedAt ?? "",
      reading_time: content ? Math.max(1, Math.round(content.document.summary.wordCount / WORDS_PER_MINUTE)) : 0,
      cover: page.links?.cover ?? "",
      cover_alt: meta?.coverAlt ?? "",
      pinned: meta?.pinned ?? false,
      authors: page.authors?.map(authorOf) ?? [],
      tags: page.tags?.map(termLink) ?? [],
      categories: page.categories?.map(termLink) ?? [],
      meta: Object.assign({}, meta?.meta, markdownUrl2 ? { source_markdown_url: markdownUrl2 } : {}),
      data: meta?.data ?? {}
    };
  });
}
function markdownUrlOf(site, { content }) {
  return content?.copyPath === void 0 ? "" : site.urls.file(content.copyPath);
}
function authorOf({ name, page, website = "", avatar = "" }) {
  return { name, url: page?.url ?? "", website, avatar };
}
function linkTo({ title, url }) {
  return { title, url };
}
function termLink({ name, page }) {
  return { title: name, url: page.url };
}

// src/theme/context/lists.ts
var NEAR_PAGES = 2;
function listsOf(page, summarise) {
  const latest = page.type === "front_page" && !page.content ? page.edition.blogs[0]?.index : void 0;
  const posts = page.type === "archive" ? void 0 : page.posts ?? latest?.posts;
  const author = (page.paging?.pages[0] ?? page).author;
  return {
    listing: page.listing?.map((node) => {
      const excerpt = node.description ?? (node.page ? excerptOf(node.page) : "");
      return { title: node.title, url: firstUrlOf(node), excerpt, count: node.count };
    }) ?? null,
    posts: posts ? { items: posts.map(summarise) } : null,
    pagination: paginationOf(page.paging ?? latest?.paging),
    archive: page.type === "archive" ? byYear(page.posts ?? [], summarise) : null,
    author: author ? authorOf(author) : null
  };
}
function paginationOf(paging) {
  if (!paging) return null;
  const { pages: pages2, position } = paging;
  const near = Array.from({ length: 2 * NEAR_PAGES + 1 }, (_, offset) => position - NEAR_PAGES + offset);
  return {
    current: position + 1,
    total: pages2.length,
    prev_url: pages2[position - 1]?.url ?? "",
    next_url: pages2[position + 1]?.url ?? "",
    pages: [.../* @__PURE__ */ new Set([0, ...near, pages2.length - 1])].flatMap((index2) => {
      const url = pages2[index2]?.url;
      return url === void 0 ? [] : [{ number: index2 + 1, url, current: index2 === position }];
    })
  };
}
function byYear(posts, summarise) {
  const years = [];
  for (const post of posts.map(summarise)) {
    const year = Number(post.date_iso.slice(0, 4));
    if (years.at(-1)?.year !== year) years.push({ year, items: [] });
    years.at(-1)?.items.push(post);
  }
  return years;
}

// src/theme/context/sidebar.ts
function sidebarOf(page) {
  if (!page.navigation) return [];
  const { root, window } = page.navigation;
  const first = page.paging?.pages[0] ?? page;
  const trail = trailOf(page);
  const narrowed = narrowedGroups(trail, page.navigation);
  const itemsOf = (group) => {
    const onTrail = trail.find(({ parent }) => parent === group);
    if (onTrail && narrowed.includes(group)) return [itemOf(onTrail)];
    if (!group.fullList || window === void 0) return group.children.map(itemOf);
    const position = onTrail?.position ?? 0;
    const start = Math.max(0, Math.min(position - Math.floor(window / 2), group.children.length - window));
    const title = page.edition.translate("navigation.more", { count: group.count });
    const more = {
      title,
      url: group.fullList.url,
      current: false,
      open: false,
      is_group: false,
      is_more: true,
      children: []
    };
    return [...group.children.slice(start, start + window).map(itemOf), more];
  };
  const itemOf = (node) => {
    const current = node.page === first;
    const open = current || trail.includes(node);
    const isShown = open || window === void 0;
    return {
      title: node.title,
      url: isShown ? node.url ?? node.page?.url ?? "" : firstUrlOf(node),
      current,
      open,
      is_group: node.children.length > 0,
      is_more: false,
      children: isShown ? itemsOf(node) : []
    };
  };
  return itemsOf(root);
}
function narrowedGroups(trail, { window = 0, budget }) {
  if (budget === void 0) return [];
  const shownIn = (group) => Math.min(window, group?.children.length ?? 0);
  const [root, ...groups] = trail.filter(({ children }) => children.length > 0);
  let entries = shownIn(root) + shownIn(groups.pop());
  return groups.reverse().filter((group) => (entries += shownIn(group)) > budget && group.page?.node === group);
}
function breadcrumbsOf(page) {
  if (page.blog)
    return page.posts && page.type === "post_index" ? [] : [{ title: page.blog.index.title, url: page.blog.index.url }];
  const groups = trailOf(page).slice(0, -1);
  const isInBook = page.navigation !== page.edition.navigations[0];
  return groups.filter((node) => node.parent || isInBook && node.page !== page).map(({ title, url, page: own }) => ({ title, url: url ?? own?.url ?? "" }));
}
function menuItemsOf(items, page) {
  return items.map(({ title, url, target, type, meta, children: below }) => {
    const children = menuItemsOf(below, page);
    const current = url === page.url;
    const isAbove = url.endsWith("/") && url !== homeOf(page.edition).url && page.url.startsWith(url);
    return {
      title,
      url,
      target,
      type,
      meta,
      children,
      current,
      open: current || isAbove || children.some(({ open }) => open)
    };
  });
}
function trailOf(page) {
  const trail = [];
  for (let node = page.node; node; node = node.parent) trail.unshift(node);
  return trail;
}

// src/theme/context/page-context.ts
var SERIES_WINDOW = 30;
function pageContext(site, page, { summarise, relatedTo, diagramScript }) {
  const { content, links } = page;
  const meta = content?.meta;
  const summary = summarise(page);
  const markup = summary.document_type === "html" ? addBasePath(site.loaded.html.frontPage ?? "", site.urls.base) : pageHtml(page);
  const cursors = collectionCursors(page, summarise);
  const [cursor] = cursors;
  const neighbour = (other) => other ? { title: navigationTitleOf(other), url: other.url } : null;
  const { language } = content?.locale ?? page.edition.locale;
  const hero = meta?.hero;
  const details = {
    html: markup && html(markup),
    has_banner_heading: content?.hasBanner ?? false,
    language,
    direction: directionOf(language),
    toc: tocOf(page),
    layout: meta?.layout ?? "",
    front_matter: content?.document.summary.frontMatter.values ?? {},
    discoverability: meta?.discoverability ?? "default",
    searchable: isListed(page) || summary.document_type === "html",
    featured_image: shareImageOf(site, page),
    edit_url: content && page.edition.version.ref === void 0 && page.edition.version.forge?.editUrl(content.file) || "",
    markdown_url: markdownUrlOf(site, page),
    diagram_script: content?.document.summary.hasDiagram ? diagramScript : "",
    breadcrumbs: breadcrumbsOf(page),
    prev: cursor ? cursor.prev : neighbour(page.previous),
    next: cursor ? cursor.next : neighbour(page.next),
    collection_cursor: cursor ?? null,
    collection_cursors: Object.fromEntries(cursors.map((found) => [found.collection_id, found])),
    banners: bannersOf(site, page),
    series: seriesOf(page),
    related: relatedTo(page).map(summarise),
    hero: hero ? {
      name: hero.name ?? "",
      text: hero.text ?? "",
      tagline: hero.tagline ?? "",
      actions: hero.actions.map(({ text }, index2) => ({ title: text, url: links?.heroActions[index2] ?? "" })).filter(({ url }) => url !== "")
    } : null,
    features: meta?.features.map(({ title, details: details2 = "" }, index2) => ({ title, details: details2, url: links?.features[index2] ?? "" })) ?? []
  };
  return Object.assign(details, summary);
}
function tocOf({ content, title }) {
  const headings = content?.document.summary.headings ?? [];
  const isTitle = (text, index2) => text === title && index2 <= 1 && (content?.hasBanner === true || !headings.some(({ level }) => level === 1));
  return headings.filter(
    ({ level, id, text }, index2) => level >= 2 && level <= 4 && id !== "" && text !== "" && !isTitle(text, index2)
  ).map(({ level, id, text }) => ({ level, id, href: `#${id.replaceAll("%", "%25")}`, title: text }));
}
function collectionCursors(page, summarise) {
  return page.edition.collections.flatMap(({ id, title, pages: pages2, positions }) => {
    const position = positions.get(page);
    if (position === void 0) return [];
    const [prev = null, next = null] = [pages2[position - 1], pages2[position + 1]].map(
      (other) => other && summarise(other)
    );
    return [{ collection_id: id, collection_title: title, prev, next }];
  });
}
function bannersOf(site, page) {
  const { content, edition, key } = page;
  const banners = [];
  const add = (kind, link2, message = "") => banners.push({ kind, link: link2 ?? null, message });
  if (edition.version !== site.current) {
    const current = sameLanguageIn(site.current, edition);
    add("old_version", { title: site.current.label, url: (current.byKey.get(key) ?? homeOf(current)).url });
  }
  if (content?.unpublished) add(content.unpublished);
  if (content?.meta.deprecated) add("deprecated", page.links?.successor, content.meta.deprecated.message);
  const original = page.isFallback ? defaultEdition(edition.version).byKey.get(key) : void 0;
  if (original) add("untranslated", linkTo(original));
  return banners;
}
function seriesOf(page) {
  if (!page.series) return null;
  const { series, position } = page.series;
  const start = Math.max(0, Math.min(position - SERIES_WINDOW / 2, series.parts.length - SERIES_WINDOW));
  const parts = series.parts.slice(start, start + SERIES_WINDOW).map((part, index2) => ({
    title: part.content?.meta.series?.label ?? part.title,
    url: part.url,
    position: start + index2 + 1,
    current: part === page
  }));
  return { title: series.title, position: position + 1, count: series.parts.length, parts };
}

// src/theme/context/switchers.ts
function switchersOf(site, page) {
  const { edition } = page;
  const samePageIn = (other) => {
    const found = other.byKey.get(page.key);
    return (found && found.type !== "not_found" ? found : homeOf(other)).url;
  };
  return {
    blogs: edition.blogs.map((blog) => ({
      title: blog.index.title,
      url: blog.index.url,
      archive_url: blog.archive.url,
      current: page.blog === blog
    })),
    books: edition.books.map((book) => ({
      title: book.title,
      url: firstUrlOf(book),
      description: book.description ?? "",
      current: page.navigation?.root === book
    })),
    locales: (site.locales.length > 1 ? edition.version.editions : []).map((other) => ({
      title: other.locale.label,
      language: other.locale.language,
      url: samePageIn(other),
      current: other === edition
    })),
    versions: (site.versions.length > 1 ? site.versions : []).map((version) => ({
      title: version.label,
      url: samePageIn(sameLanguageIn(version, edition)),
      current: version === edition.version
    }))
  };
}

// src/theme/page-renderer.ts
async function pageRenderer(site, theme, data) {
  const accent = await accentColours(site.loaded.config.site.accent);
  const renderers = /* @__PURE__ */ new Map();
  return (page) => {
    const render = renderers.get(page.edition) ?? editionRenderer(site, page.edition, theme, { accent, data });
    renderers.set(page.edition, render);
    return render(page);
  };
}
function editionRenderer(site, edition, theme, shared) {
  const { language } = edition.locale;
  const summarise = summariser(site, language);
  const helpers = {
    summarise,
    relatedTo: relatedFinder(edition),
    diagramScript: theme.features.diagrams ? site.urls.file(DIAGRAM_MODULE) : ""
  };
  const siteFields = siteContext(site, edition, shared.accent);
  const icons = iconTags(site);
  const collections = Object.fromEntries(
    edition.collections.map(({ id, title, description, pages: pages2 }) => [
      id,
      { title, description, count: pages2.length, items: pages2.map(summarise) }
    ])
  );
  const renderHelpers = { translate: edition.translate, url: urlFilter(site, edition) };
  let listed;
  return (page) => {
    const fields = pageContext(site, page, helpers);
    const isFront = page === homeOf(edition);
    const title = page.content?.meta.seoTitle ?? page.title;
    const { listing, posts, pagination, archive, author } = listsOf(page, summarise);
    const { blogs, books, locales, versions } = switchersOf(site, page);
    const context = {
      site: siteFields,
      page: fields,
      route: {
        type: page.type,
        is_front_page: isFront,
        is_post_index: page.type === "post_index",
        path: page.route,
        url: page.url
      },
      meta: {
        title: title === site.title ? title : `${title} | ${site.title}`,
        head_tags: html(headTags(site, page, { breadcrumbs: fields.breadcrumbs, feedUrl: siteFields.feed_url, icons }))
      },
      language,
      direction: directionOf(language),
      navigation: sidebarOf(page),
      menus: Object.fromEntries(
        Object.entries(edition.menus).map(([id, { name, items }]) => [id, { name, items: menuItemsOf(items, page) }])
      ),
      collections,
      get pages() {
        return listed ??= edition.pages.filter(isListed).map(summarise);
      },
      listing,
      posts,
      pagination,
      archive,
      author,
      blogs,
      books,
      locales,
      versions,
      data: shared.data
    };
    return theme.render(context, renderHelpers);
  };
}
function siteContext(site, edition, accent) {
  const { urls, title, logoUrl } = site;
  const config = site.loaded.config.site;
  const { forge } = site.current;
  const hasSearch = site.table.get(SEARCH_MODULE)?.kind === "reserved";
  return {
    title,
    description: site.description,
    url: urls.absolute(urls.base) ?? "",
    base_path: urls.base,
    home_url: homeOf(edition).url,
    locale: edition.locale.language,
    logo: logoUrl ? { src: logoUrl, alt: config.logo?.alt ?? "" } : null,
    accent,
    expose_generator: config.expose_generator,
    indexing: config.indexing,
    search: hasSearch,
    search_url: hasSearch ? urls.file(SEARCH_MODULE) : "",
    search_scope: searchScopeOf(site, edition),
    feed_url: urls.origin === void 0 ? "" : urls.file(feedPathOf(site, edition)),
    repository: forge ? { url: forge.url, label: forge.label } : null,
    footer: { copyright_text: config.footer.copyright_text ?? title, attribution: config.footer.attribution },
    meta: config.meta
  };
}
function urlFilter(site, edition) {
  const origin = { edition, folder: edition.version.sourceFolder };
  const known = /* @__PURE__ */ new Map();
  return (path) => {
    if (path.startsWith("#")) return path;
    const url = known.get(path) ?? resolveLink(site, origin, isExternalUrl(path) || path.startsWith("/") ? path : `/${path}`, "link").url;
    known.set(path, url);
    return url;
  };
}

// src/source/discover.ts
var EXCLUDED = { kind: "excluded", reason: `the config's "exclude" matches it` };
function discoverFiles(folders, rules, report) {
  const { tree, sourceFolder, publicFolder, publicLocation } = folders;
  const found = { markdown: [], publicFiles: [], omissions: /* @__PURE__ */ new Map() };
  const sourcePaths = walk(tree, sourceFolder, sourceFolder, rules, report);
  const publicPaths = publicFolder === sourceFolder ? sourcePaths : walk(publicLocation.tree, publicLocation.folder, publicFolder, rules, report);
  const publicIsNested = publicFolder !== sourceFolder && pathWithin(sourceFolder, publicFolder) !== void 0;
  const isSource = (file) => pathWithin(sourceFolder, file) !== void 0 && !(publicIsNested && pathWithin(publicFolder, file) !== void 0);
  for (const path of sourcePaths) {
    const file = inFolder(sourceFolder, path);
    if (!isSource(file)) continue;
    if (rules.excludes(path)) found.omissions.set(file, EXCLUDED);
    else if (isMarkdown(path)) {
      const rule = hidingRule(path);
      if (rule && !rules.includes(path)) found.omissions.set(file, { kind: "hidden", reason: rule.reason });
      else found.markdown.push(file);
    }
  }
  for (const path of publicPaths) {
    const file = inFolder(publicFolder, path);
    if (isMarkdownBackup(path) || isMarkdown(path) && isSource(file) || found.omissions.has(file)) continue;
    if (rules.excludes(path)) found.omissions.set(file, EXCLUDED);
    else
      found.publicFiles.push({
        path,
        file,
        read: () => publicLocation.tree.read(joinPath(publicLocation.folder, path))
      });
  }
  return found;
}
function walk(tree, root, shownAs, rules, report) {
  const paths = [];
  const visit = (folder) => {
    for (const { name, kind } of tree.list(joinPath(root, folder))) {
      const path = inFolder(folder, name);
      const leftOut = (reason) => {
        if (!rules.excludes(path)) report(notice("file-left-out", reason, { file: inFolder(shownAs, path) }));
      };
      if (isPrivatePath(name) && path !== ".well-known") {
        if (/^[^.].*\.(?:key|pem)$/i.test(nameOf(path))) {
          leftOut('A file named like a key is never published. Rename it if it is public, or add it to "exclude".');
        }
      } else if (kind === "folder") visit(path);
      else if (kind === "file") {
        if (!(isMarkdown(path) && path.startsWith(".well-known/"))) paths.push(path);
      } else if (kind === "symlink") {
        leftOut('Symlinks are never followed, so this is left out. Put the file itself here, or add it to "exclude".');
      } else leftOut("This is neither a file nor a folder of this repository, so it is left out.");
    }
  };
  visit("");
  return paths;
}
function inFolder(folder, path) {
  return folder === "" ? path : `${folder}/${path}`;
}

// src/source/other-generators.ts
var GENERATOR_FILES = { mkdocs: ["mkdocs.yml", "mkdocs.yaml"], mdbook: ["book.toml"] };
function findOtherGenerators(tree, sourceFolder, report) {
  const bookOf2 = ({ values }) => isJsonObject(values.book) ? values.book : {};
  const find = (names, docsFolderOf) => {
    for (let folder = sourceFolder; ; folder = parentOf(folder)) {
      const data = readDataFile(tree, folder, names, report);
      const named = data && docsFolderOf(data);
      const isNear = folder === sourceFolder || folder === parentOf(sourceFolder);
      if (data && (named === void 0 ? isNear : pathWithin(joinPath(folder, named), sourceFolder) !== void 0)) {
        return data;
      }
      if (folder === "") return void 0;
    }
  };
  const mkdocs = find(GENERATOR_FILES.mkdocs, ({ values }) => textOf(values.docs_dir));
  const mdbook = find(GENERATOR_FILES.mdbook, (data) => textOf(bookOf2(data).src));
  const book = mdbook ? bookOf2(mdbook) : {};
  return {
    mkdocs,
    mdbook: mdbook !== void 0,
    title: textOf(mkdocs?.values.site_name) ?? textOf(book.title),
    description: textOf(mkdocs?.values.site_description) ?? textOf(book.description)
  };
}

// src/pipeline/versions.ts
var FAULTS_SHOWN = 3;
function discoverVersions(setup, report) {
  const { versions } = setup.loaded.config;
  const oldFaults = /* @__PURE__ */ new Map();
  const wanted = versions.length > 0 ? versions : [{ label: "", path: "" }];
  const sources = wanted.map((version, index2) => {
    if (version.ref === void 0) return discoverVersion(setup, version, new DiskTree(setup.repository.root), report);
    const tree = openRef(setup, version.ref, index2, report);
    const faults = [];
    oldFaults.set(index2, faults);
    return tree && discoverVersion(setup, version, tree, (fault) => fault.severity !== "notice" && faults.push(fault));
  });
  if (!sources.every((source) => source !== void 0)) return void 0;
  const reportOldFaults = () => {
    for (const [index2, faults] of oldFaults) {
      if (faults.length === 0) continue;
      const first = faults.slice(0, FAULTS_SHOWN).map((fault) => `
  ${formatPlace(fault)}: ${fault.message}`);
      const message = `Version "${wanted[index2]?.label}" has faults (${faults.length}) that do not fail the build, since it is in the past. A page with an error is left out.`;
      report(notice("version-faults", message + first.join(""), setup.loaded.placeOf("versions", index2, "ref")));
    }
  };
  return { sources, reportOldFaults };
}
function openRef({ repository, loaded, sourceFolder }, ref, index2, report) {
  const place = loaded.placeOf("versions", index2, "ref");
  const commit = repository.history === "none" ? void 0 : resolveCommit(repository.root, ref);
  if (commit === void 0) {
    const message = `The git ref "${ref}" is not in this clone. Check its name; in a workflow, give actions/checkout "fetch-depth: 0", which fetches every tag and branch.`;
    report(error("version-ref", message, place));
    return void 0;
  }
  const tree = new GitTree(repository.root, commit);
  if (tree.kind(sourceFolder) === "folder") return tree;
  report(
    error("version-ref", `There is no folder "${sourceFolder}" at "${ref}". Name a ref that has the docs.`, place)
  );
  return void 0;
}
function discoverVersion(setup, version, tree, report) {
  const { sourceFolder, publicFolder, loaded, repository } = setup;
  const publicLocation = leavesRoot(publicFolder) ? { tree: new DiskTree(setup.locations.publicFolder), folder: "" } : { tree, folder: publicFolder };
  const files = discoverFiles({ tree, sourceFolder, publicFolder, publicLocation }, setup.rules, report);
  tree.prefetch?.([...files.markdown, ...files.publicFiles.map(({ file }) => file)]);
  const wantsReadme = loaded.config.front_page.type === "readme";
  const readme = wantsReadme ? findReadme(tree, sourceFolder) : void 0;
  if (wantsReadme && readme === void 0) {
    report(
      error(
        "front-page-readme",
        'The repository has no README.md to be the front page. Add one, or choose another "type".',
        loaded.placeOf("front_page", "type")
      )
    );
  }
  return {
    ...version,
    tree,
    sourceFolder,
    publicFolder,
    files,
    readme,
    generators: findOtherGenerators(tree, sourceFolder, report),
    forge: repository.forge(loaded.config.site.repository, version.ref),
    report
  };
}
function findReadme(tree, sourceFolder) {
  for (let folder = parentOf(sourceFolder); ; folder = parentOf(folder)) {
    const isPackage = folder === "" || tree.list(folder).some(({ name }) => /^(?:package\.json|pyproject\.toml|Cargo\.toml|go\.mod)$/.test(name));
    const entry = isPackage && tree.list(folder).find(({ name, kind }) => kind === "file" && /^readme\.(?:md|markdown)$/i.test(name));
    if (entry) return joinPath(folder, entry.name);
    if (folder === "") return void 0;
  }
}

// src/pipeline/read-site.ts
async function readSite(setup, store, dates, diagnostics) {
  const { loaded, urls, theme } = setup;
  const report = withConfiguredSeverities(loaded, diagnostics.report);
  const found = discoverVersions(setup, report);
  if (!found) return void 0;
  const versions = [];
  for (const source of found.sources) {
    dates.prepare(source);
    versions.push({ source, documents: await store.load(source, markdownOptions(setup, source)) });
  }
  const site = await buildSite({
    loaded,
    urls,
    versions,
    report,
    settings: settingsOf(setup),
    translator: (language) => theme.translator(language),
    reservedPaths: (claimed) => reservedPaths(claimed, theme),
    diskIgnoresCase: process.platform === "darwin" || process.platform === "win32",
    displayPath: diagnostics.displayPath
  });
  await dates.addTo(site);
  await checkContentTypes(site);
  if (setup.options.audit) audit(site);
  found.reportOldFaults();
  return { site, theme, renderPage: await pageRenderer(site, theme, setup.data) };
}
function markdownOptions({ loaded: { config } }, { sourceFolder, generators }) {
  return {
    html: config.markdown.html,
    sourceFolder,
    dialect: generators.mkdocs ? { name: "mkdocs", options: { snippet_folders: [parentOf(generators.mkdocs.file) || "."] } } : generators.mdbook ? { name: "mdbook", options: {} } : void 0,
    variables: {},
    components: {},
    linkSchemes: ["id", ...Object.keys(config.link_aliases)]
  };
}
function settingsOf({ options }) {
  return {
    inferTitles: options.inferTitles ?? false,
    skipUntitledMarkdown: options.skipUntitledMarkdown ?? false,
    skipLinkCheck: options.skipLinkCheck ?? false,
    copyMarkdownSource: options.copyMarkdownSource ?? true,
    drafts: options.drafts ?? false,
    now: (/* @__PURE__ */ new Date()).toISOString()
  };
}
async function checkContentTypes(site) {
  if (Object.keys(site.loaded.config.content_types).length === 0) return;
  const { loadContentTypes } = await import("./content-types-SLU4QS5R.js");
  const checkPage = await loadContentTypes(site.loaded, site.report);
  for (const [{ path, file, document }, page] of site.current.pageOf) {
    const origin = { edition: page.edition, page, folder: parentOf(file) };
    checkPage({ path, file, frontMatter: document.summary.frontMatter }, (reference) => {
      const target = resolveLink(site, origin, referenceAsLink(site, origin, reference), "link");
      return reference !== "" && target.page !== void 0 && !target.fault;
    });
  }
}

// src/source/template-data.ts
import { join as join3 } from "node:path";
var FOLDER = ".zeropress/data";
var DATA_FILE = /^([^.].*)\.(?:ya?ml|json)$/is;
function readTemplateData(sourceFolder, report) {
  const tree = new DiskTree(sourceFolder);
  const data = {};
  try {
    for (const { name, kind } of tree.list(FOLDER)) {
      const key = DATA_FILE.exec(name)?.[1];
      if (key === void 0 || kind === "folder") continue;
      const file = join3(sourceFolder, FOLDER, name);
      if (kind !== "file") {
        report(
          notice("data-skipped", "This is not a plain file, so it is not read. Put a copy in its place.", { file })
        );
      } else if (Object.hasOwn(data, key)) {
        report(
          error("data-name-clash", `Another data file is also named ${quote(key)}. Rename one of them.`, { file })
        );
      } else setOwn(data, key, readValue(tree, `${FOLDER}/${name}`, file, report));
    }
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    report(thrown.diagnostic);
  }
  return data;
}
function readValue(tree, path, file, report) {
  const text = fitsDataLimit(tree.size(path), file, report) ? decodeText(tree.read(path), file, report) : void 0;
  return text === void 0 ? null : parseDataFile(text, file, report)?.value ?? null;
}

// src/theme/load-theme.ts
import { join as join5 } from "node:path";

// src/theme/theme-folder.ts
import { join as join4 } from "node:path";
var ThemeFolder = class {
  constructor(root, report, isBundled = false) {
    this.root = root;
    this.report = report;
    this.isBundled = isBundled;
    this.tree = new DiskTree(root);
  }
  root;
  report;
  isBundled;
  tree;
  found = /* @__PURE__ */ new Map();
  find(path) {
    let found = this.found.get(path);
    if (!found && !isPrivatePath(path) && !path.startsWith("/") && this.tree.kind(path) === "file") {
      const file = join4(this.root, path);
      const bytes = () => this.tree.read(path);
      let decoded;
      const text = () => decoded ??= decodeText(bytes(), file, this.report) ?? "";
      found = { path, file, isBundled: this.isBundled, bytes, text };
      this.found.set(path, found);
    }
    return found;
  }
  filesIn(folder) {
    return this.tree.list(folder).flatMap(({ name }) => this.find(joinPath(folder, name)) ?? []);
  }
  filesBelow(folder) {
    return this.tree.list(folder).flatMap(({ name, kind }) => {
      const path = joinPath(folder, name);
      return kind === "folder" && !isPrivatePath(path) ? this.filesBelow(path) : this.find(path) ?? [];
    });
  }
};

// src/theme/assets/overlay-assets.ts
var SCRIPT = `${ASSET_FOLDER}/theme.js`;
var LINKED = [`${ASSET_FOLDER}/theme.css`, `${ASSET_FOLDER}/custom.css`];
function overlayAssets(overlay, { ownTemplates, hasScript, urls }, report) {
  const loose = ownTemplates.length === 0 && overlay.own ? topLevelStylesheets(overlay.own) : [];
  const script = hasScript && !overlay.find(SCRIPT) ? bundledScript(report) : [];
  const published = publishAssets([.../* @__PURE__ */ new Set([...overlay.filesBelow(ASSET_FOLDER), ...loose, ...script])], {
    files: overlay,
    urls,
    rootUrl: { css: (url) => withBasePath(url, urls.base), script: (url) => url },
    isNamed: ({ path }) => path === LINKED[0] || ownTemplates.some(({ text }) => text().includes(assetNameOf(path))),
    report
  });
  const linked = /* @__PURE__ */ new Set([...LINKED, ...loose.map(({ path }) => path)]);
  return {
    outputs: published.outputs,
    urls: new Map([...published.urls].map(([path, url]) => [assetNameOf(path), url])),
    stylesheets: [...linked].flatMap((path) => published.urls.get(path) ?? [])
  };
}
function topLevelStylesheets(theme) {
  return [...theme.filesIn(ASSET_FOLDER), ...theme.filesIn("")].filter(({ path }) => extensionOf(path) === "css");
}
function assetNameOf(path) {
  return pathWithin(ASSET_FOLDER, path) ?? `../${path}`;
}
function bundledScript(report) {
  const script = new ThemeFolder(packagePath("dist/client"), report, true).find("theme.js");
  if (script) return [{ ...script, path: SCRIPT }];
  const message = "The package is incomplete: dist/client/theme.js is missing. Reinstall it.";
  throw new DiagnosticError(error("theme-asset-missing", message));
}

// src/theme/custom-html.ts
function customHtmlInserter(custom, base) {
  const headEnd = addBasePath(custom.headEnd ?? "", base);
  const bodyEnd = addBasePath(custom.bodyEnd ?? "", base);
  return (page) => {
    const withHead = headEnd ? insert(page, endOfHead(page), headEnd) : page;
    return bodyEnd ? insert(withHead, endOfBody(withHead), bodyEnd) : withHead;
  };
}
function endOfHead(page) {
  const end = page.search(/<\/head\s*>/i);
  return end === -1 ? page.search(/<(?:body|header|nav|main|article|div|h1|p)[\s>]/i) : end;
}
function endOfBody(page) {
  const end = page.lastIndexOf("</body>");
  return end === -1 ? page.search(/<\/(?:body|html)\s*>/i) : end;
}
function insert(page, at, markup) {
  return at === -1 ? page + markup : page.slice(0, at) + markup + page.slice(at);
}

// src/theme/layouts.ts
var LAYOUTS = {
  front_page: "home",
  page: "page",
  post: "post",
  folder: "listing",
  taxonomy: "listing",
  post_index: "posts",
  tag: "posts",
  category: "posts",
  author: "posts",
  archive: "archive",
  not_found: "not-found"
};
function layoutChooser(own) {
  const ownPaths = new Set(own?.filesBelow("layouts").map(({ path }) => path));
  const pathOf = (name) => `layouts/${name}.njk`;
  const isOwn = (name) => ownPaths.has(pathOf(name));
  const buildsOnBundled = own?.find(pathOf("page"))?.text().includes(BUNDLED_PREFIX + pathOf("page")) ?? false;
  return ({ page, route }) => {
    if (page.layout && isOwn(page.layout)) return pathOf(page.layout);
    const usual = LAYOUTS[route.type];
    const isWrittenPage = (usual === "home" || usual === "post") && page.document_type !== "generated";
    const keepsExtras = buildsOnBundled && (usual === "post" || page.hero !== null);
    const wantsPage = page.layout === "page" || isOwn("page") && !isOwn(usual) && !keepsExtras;
    return pathOf(isWrittenPage && wantsPage ? "page" : usual);
  };
}

// src/theme/overlay-theme.ts
function overlayTheme(overlay, settings, urls, report) {
  const ownTemplates = overlay.own?.filesBelow("").filter(isTemplate) ?? [];
  const assets2 = overlayAssets(overlay, { ownTemplates, hasScript: settings.script, urls }, report);
  const layoutOf = layoutChooser(overlay.own);
  const renderer = new Renderer(loaderOf(overlay));
  let helpers;
  const asset = (written) => {
    const name = String(written);
    const url = assets2.urls.get(name) ?? assets2.urls.get(name.replace(/^(?:\.?\/)?(?:assets\/)?/, ""));
    if (url !== void 0) return url;
    const fix = didYouMean(nearest(name, assets2.urls.keys())) || " Add it to the theme's assets folder.";
    throw new DiagnosticError(error("theme-asset-missing", `There is no asset "${name}".${fix}`, renderer.place));
  };
  const t = (key, values) => helpers?.translate(String(key), values);
  Object.assign(renderer.globals, { asset, t, stylesheets: assets2.stylesheets, theme: settings });
  renderer.filters.url = (path) => path === void 0 || path === null ? "" : helpers?.url(String(path));
  for (const { path } of ownTemplates) {
    try {
      renderer.templates.named(path);
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      report(thrown.diagnostic);
    }
  }
  return {
    assets: assets2.outputs,
    features: { search: settings.script, diagrams: settings.script },
    render(context, pageHelpers) {
      helpers = pageHelpers;
      return renderer.renderPage(layoutOf(context), context);
    }
  };
}
function isTemplate({ path }) {
  return path.endsWith(".njk");
}
function loaderOf(overlay) {
  return {
    load(name) {
      const found = overlay.find(name);
      if (!found) return void 0;
      const text = found.isBundled ? withoutIndentation(found.text()) : found.text();
      return { path: found.path, file: found.file, isBundled: found.isBundled, text };
    },
    names: () => overlay.filesBelow("").map(({ path }) => path)
  };
}

// src/theme/translations.ts
function createTranslator(layers, report) {
  const files = layers.flat().filter(({ path }) => path.endsWith(".json"));
  const loaded = /* @__PURE__ */ new Map();
  const translators = /* @__PURE__ */ new Map();
  const stringsOf = (file) => {
    const strings = loaded.get(file) ?? readStrings(file, report);
    loaded.set(file, strings);
    return strings;
  };
  for (const file of files) if (!file.isBundled) stringsOf(file);
  return (language) => {
    let translate = translators.get(language);
    if (!translate) {
      const chain = fallbackTags(language).flatMap((tag2) => files.filter((file) => tagOf(file) === tag2));
      translate = translateWith(new Map(chain.reverse().flatMap((file) => [...stringsOf(file)])));
      translators.set(language, translate);
    }
    return translate;
  };
}
function translateWith(strings) {
  return (key, values) => {
    const text = strings.get(key) ?? key;
    if (!values) return text;
    return text.replace(
      /\{(\w+)\}/g,
      (hole, name) => Object.hasOwn(values, name) ? String(values[name]) : hole
    );
  };
}
function tagOf({ path }) {
  return normalizeTag(nameOf(path).slice(0, -".json".length));
}
function normalizeTag(tag2) {
  return tag2.toLowerCase().replaceAll("_", "-");
}
function fallbackTags(language) {
  const tag2 = normalizeTag(language);
  const [primary = ""] = tag2.split("-");
  const withScript = primary === "en" ? [] : [`${primary}-${scriptOf(tag2)}`];
  return [.../* @__PURE__ */ new Set([tag2, ...withScript, primary, "en"])];
}
function scriptOf(tag2) {
  try {
    return new Intl.Locale(tag2).maximize().script?.toLowerCase() ?? "";
  } catch {
    return "";
  }
}
function readStrings(file, report) {
  const strings = /* @__PURE__ */ new Map();
  const json = readJsonObject(file, report);
  for (const [key, value] of Object.entries(json?.value ?? {})) {
    if (typeof value === "string") strings.set(key, value);
    else {
      const message = `The translation of "${key}" is not text. Write flat keys, each with a string.`;
      report(error("theme-translation", message, json?.placeOf(key)));
    }
  }
  return strings;
}

// src/theme/load-theme.ts
var DOCS = { name: "docs", script: true, sidebar: "navigation" };
var BUNDLED_THEMES = [
  DOCS,
  { ...DOCS, name: "docs1" },
  { ...DOCS, name: "docs2", sidebar: "menu" },
  { ...DOCS, name: "plain", script: false }
];
async function loadTheme(input, report) {
  const severities = /* @__PURE__ */ new Set();
  try {
    const theme = await assembleTheme(input, (diagnostic) => {
      severities.add(diagnostic.severity);
      report(diagnostic);
    });
    return severities.has("error") ? void 0 : theme;
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    report(thrown.diagnostic);
    return void 0;
  }
}
async function assembleTheme(input, report) {
  const own = input.themeFolder === void 0 ? void 0 : openOwnTheme(input.themeFolder, report);
  const bundled = new ThemeFolder(packagePath("theme-docs"), report, true);
  const theme = own && isZeroPressTheme(own) ? (await import("./runtime-theme-AO6DOMHO.js")).runtimeTheme(own, input.urls, report) : overlayTheme(new Overlay(own, bundled), settingsOf2(input), input.urls, report);
  if (!theme) return void 0;
  const siteFiles = new ThemeFolder(join5(input.sourceFolder, ".zeropress"), report);
  const translations = [siteFiles, own, bundled].map((folder) => folder?.filesIn("translations") ?? []);
  const insertCustomHtml = customHtmlInserter(input.customHtml, input.urls.base);
  return {
    ...theme,
    translator: createTranslator(translations, report),
    render: (context, helpers) => insertCustomHtml(theme.render(context, helpers))
  };
}
function settingsOf2({ name, themeFolder }) {
  const settings = BUNDLED_THEMES.find((theme) => theme.name === name);
  if (settings || themeFolder !== void 0) return settings ?? DOCS;
  const names = BUNDLED_THEMES.map((theme) => theme.name);
  const message = `There is no bundled theme "${name}". Use one of ${names.join(", ")}, or name a folder with theme-path.`;
  throw new DiagnosticError(error("theme-unknown", message + didYouMean(nearest(name, names))));
}
function openOwnTheme(file, report) {
  if (!isFolder(file)) {
    const message = "There is no such theme folder. Set theme-path to the folder that holds the theme's files.";
    throw new DiagnosticError(error("theme-folder-missing", message, { file }));
  }
  const theme = new ThemeFolder(file, report);
  const templates = [...theme.filesBelow("layouts"), ...theme.filesBelow("partials")].filter(isTemplate);
  const others = [...theme.filesBelow("assets"), ...theme.filesIn("translations"), ...topLevelStylesheets(theme)];
  if (templates.length + others.length === 0 && !isZeroPressTheme(theme)) {
    const message = "This folder holds nothing that a theme uses. Add layouts/NAME.njk, partials/NAME.njk, assets/custom.css or translations/, or a theme.json for a ZeroPress theme.";
    throw new DiagnosticError(error("theme-empty", message, { file }));
  }
  return theme;
}
function isZeroPressTheme(theme) {
  if (theme.find("theme.json")?.text().includes('"runtime"')) return true;
  return theme.find("layout.html") !== void 0 && !theme.filesBelow("").some(isTemplate);
}

// src/pipeline/setup.ts
async function setUp(options, locations, diagnostics) {
  const { report } = diagnostics;
  const env = options.env ?? process.env;
  const repository = findRepository(locations.source, locations.cwd, env);
  const fromRoot = (folder) => pathFrom(repository.root, folder).normalize();
  const [sourceFolder, publicFolder] = [fromRoot(locations.source), fromRoot(locations.publicFolder)];
  diagnostics.root = repository.root;
  if (sourceFolder === "" || publicFolder === "") {
    const message = "This is the root of a repository, all of which would be published. Name a folder inside it, such as docs.";
    report(error("folder-overlap", message, { file: repository.root }));
    return void 0;
  }
  const loaded = await loadConfig(
    { sourceFolder: locations.source, configFile: locations.config, siteUrl: options.siteUrl || void 0 },
    report
  );
  if (!loaded) return void 0;
  const api = options.token ? (await import("./forge-api-DCTT3GAD.js")).openForgeApi(options.token, env) : void 0;
  const urls = new Urls(
    loaded.config.site.url ?? await askForSiteUrl(api, env.GITHUB_ACTIONS === "true", report),
    loaded.config.routes.style
  );
  const theme = await loadTheme(
    {
      name: options.theme || "docs",
      themeFolder: locations.theme,
      sourceFolder: locations.source,
      urls,
      customHtml: loaded.html
    },
    report
  );
  const data = readTemplateData(locations.source, report);
  const rules = await loadFileRules(loaded.config);
  return theme && { options, locations, repository, sourceFolder, publicFolder, loaded, rules, urls, theme, data, api };
}
async function askForSiteUrl(api, inWorkflow, report) {
  const answer = await api?.pagesUrl() ?? { unknown: 'Set site-url, or "site.url" in the config.' };
  if ("url" in answer) return answer.url;
  if (inWorkflow) {
    const effect = "The site's URL is unknown, so it is built for the root of a host, with no sitemap or feed; under a path such as /repo/ it would be unstyled.";
    report(notice("site-url-unknown", `${effect} ${answer.unknown}`));
  }
  return void 0;
}

// src/pipeline/run.ts
var Run = class {
  started = performance.now();
  options;
  locations;
  diagnostics;
  store;
  /** False if the folders were refused, and then nothing is read or written. */
  isLocated;
  setup;
  constructor(options) {
    this.options = options;
    this.locations = locate(options);
    this.diagnostics = new Diagnostics(this.locations.cwd);
    this.isLocated = checkLocations(this.locations, this.diagnostics.report);
    this.store = openStore(options, this.locations);
  }
  get ok() {
    return this.diagnostics.errors === 0 && !(this.options.strict && this.diagnostics.warnings > 0);
  }
  /** Options to config and theme, and source files to a Site. Undefined if either cannot be had. */
  async read() {
    const { diagnostics } = this;
    if (!this.isLocated) return void 0;
    const setup = this.setup = await diagnostics.attempt(() => setUp(this.options, this.locations, diagnostics));
    return setup && diagnostics.attempt(() => readSite(setup, this.store, new PageDates(setup), diagnostics));
  }
};
function openStore(options, { working }) {
  return new DocumentStore(options.cache === false ? void 0 : new DocumentCache(join6(working, "cache")), options);
}

export {
  defaultEdition,
  homeOf,
  allEditions,
  siteData,
  siteFacts,
  writtenPages,
  pageData,
  PageDates,
  Diagnostics,
  diagnosticOf,
  locate,
  checkLocations,
  EMITTERS,
  termKey,
  pageHtml,
  GENERATOR_FILES,
  readSite,
  setUp,
  Run,
  openStore
};
