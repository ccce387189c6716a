import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);
import {
  ASSET_FOLDER,
  Renderer,
  compareText,
  hasBasePath,
  html,
  isHtml,
  isRootUrl,
  publishAssets,
  readJsonObject,
  rewriteMarkup,
  suffixOf,
  themePathOf
} from "./chunk-XSP2R2AJ.js";
import {
  didYouMean,
  nearest
} from "./chunk-PIHN5QRV.js";
import "./chunk-NC7USBA3.js";
import {
  decodeLeniently
} from "./chunk-THG32BEG.js";
import {
  escapeHtml
} from "./chunk-4MJPSXUN.js";
import "./chunk-5DMTEYVN.js";
import "./chunk-7BF6PTXP.js";
import "./chunk-V3YDBOGZ.js";
import "./chunk-TRESDJY2.js";
import "./chunk-VXVBOOZK.js";
import "./chunk-XDSBTOFS.js";
import {
  isJsonObject
} from "./chunk-XOCJGO7E.js";
import {
  error,
  warning
} from "./chunk-RT4AM5FN.js";
import {
  LIMITS
} from "./chunk-DWDU5HKQ.js";
import "./chunk-V4RWK56N.js";

// src/theme/zeropress/templates.ts
import { join } from "node:path";

// src/theme/zeropress/scan.ts
var TAG = /\{\{((?:"(?:[^"\\\n]|\\.)*"|[^{}"\\])*)\}\}/y;
function* scan(source) {
  let at = 0;
  let line = 1;
  const take = (kind, end) => {
    const token = { kind, text: source.slice(at, end), line };
    line += token.text.split("\n").length - 1;
    at = end;
    return token;
  };
  for (let open = source.indexOf("{{"); open !== -1; open = source.indexOf("{{", at)) {
    while (source[open + 2] === "{") open++;
    if (open > at) yield take("text", open);
    if (source[open + 2] === "!") {
      const closer = source.startsWith("{{!--", open) ? "--}}" : "}}";
      const close = source.indexOf(closer, open + 3);
      if (close === -1) yield take("unclosed", source.length);
      else take("text", close + closer.length);
      continue;
    }
    TAG.lastIndex = open;
    if (TAG.test(source)) {
      const tag = take("tag", TAG.lastIndex);
      yield { ...tag, text: tag.text.slice(2, -2) };
    } else {
      const startsBlock = /^(?:[#/]|(?:partial|slot|menu):)/.test(source.slice(open + 2, open + 10));
      yield take(startsBlock ? "unclosed" : "stray", open + 2);
    }
  }
  if (at < source.length) yield take("text", source.length);
}

// src/theme/zeropress/tags.ts
var NAME = /^\w+(?:-\w+)*$/;
var WORD = /(?:"(?:[^"\\]|\\.)*"|[^\s"])+/g;
var CONDITION = /^#(else_)?if(?:_(eq|neq|in|starts_with))?$/;
function readTag(text, line) {
  const [head = "", ...words] = text.replace(/^(\s*(?:partial|slot|menu):)\s+/, "$1").match(WORD) ?? [];
  if (head.startsWith("#")) return readOpening(head, words);
  if (head.startsWith("/")) return readClosing(head, words);
  const [, helper, name = ""] = /^(partial|slot|menu):(.*)$/.exec(head) ?? [];
  if (helper === "partial") return readPartial(name, words, line);
  if (helper === "slot" || helper === "menu") {
    return /^[\w-]+$/.test(name) && words.length === 0 ? { kind: helper, name, line } : invalid(`{{${helper}:name}}`);
  }
  const path = readPath(head);
  return path && words.length === 0 ? { kind: "value", path } : { kind: "foreign" };
}
function readOpening(head, words) {
  if (head === "#else") return words.length === 0 ? { kind: "else" } : invalid("{{#else}} or {{#else_if path}}");
  if (head === "#for") {
    const [name = "", keyword, list2 = ""] = words;
    const path = readPath(list2);
    const isValid = words.length === 3 && keyword === "in" && NAME.test(name);
    return path && isValid ? { kind: "for", name, path } : invalid("{{#for item in path}}");
  }
  const match = CONDITION.exec(head);
  if (!match) return invalid("#if, #if_eq, #if_neq, #if_in, #if_starts_with, one of their #else forms, or #for");
  const test = match[2] ?? "truthy";
  const operands = words.flatMap((word) => readOperand(word) ?? []);
  const hasCount = test === "in" ? words.length >= 2 : words.length === (test === "truthy" ? 1 : 2);
  if (!hasCount || operands.length < words.length)
    return invalid(`{{${head} path${test === "truthy" ? "" : ' "value"'}}}`);
  return { kind: match[1] ? "else" : "if", condition: { test, operands } };
}
function readClosing(head, words) {
  const block = head === "/for" ? "for" : /^\/if(?:_(?:eq|neq|in|starts_with))?$/.test(head) ? "if" : void 0;
  return block && words.length === 0 ? { kind: "end", block } : invalid("{{/if}} or {{/for}}");
}
function readPartial(name, words, line) {
  const values = words.flatMap((word) => {
    const [, key = "", written2 = ""] = /^([^=]*)=(.*)$/.exec(word) ?? [];
    const operand2 = readOperand(written2);
    return operand2 && NAME.test(key) ? [[key, operand2]] : [];
  });
  const isValid = /^[\w-]+(?:\/[\w-]+)*$/.test(name) && values.length === words.length;
  return isValid ? { kind: "partial", name, values, line } : invalid('{{partial:name key="text" other=path}}');
}
function readOperand(word) {
  if (word === "true" || word === "false") return { value: word === "true" };
  if (word === "null") return { value: null };
  if (/^-?\d+(?:\.\d+)?$/.test(word)) return { value: Number(word) };
  if (/^"(?:[^"\\]|\\.)*"$/.test(word)) return { value: readString(word) };
  const path = readPath(word);
  return path && { path };
}
function readString(quoted) {
  try {
    return JSON.parse(quoted);
  } catch {
    return quoted.slice(1, -1);
  }
}
function readPath(word) {
  const path = word.split(".");
  return path.every((segment) => NAME.test(segment)) ? path : void 0;
}
function invalid(form) {
  return { kind: "invalid", fix: `Write ${form}.` };
}

// src/theme/zeropress/parse.ts
function parseTemplate(source, file, report) {
  const root = [];
  const open = [];
  let hasWarned = false;
  function add(tag, token) {
    const block = open.at(-1);
    const siblings = block?.body ?? root;
    switch (tag.kind) {
      case "invalid":
        return `${quote(token)} is not a valid tag. ${tag.fix}`;
      case "foreign": {
        const message = `${quote(token)} is not a path or a tag, so it is printed as written. Correct it, or put a space between the braces.`;
        if (!hasWarned) report(warning("theme-not-a-tag", message, { file, line: token.line }));
        hasWarned = true;
        siblings.push({ kind: "text", text: written(token) });
        return void 0;
      }
      case "if":
      case "for": {
        if (open.length >= LIMITS.nesting) return `Blocks are nested more than ${LIMITS.nesting} deep. Flatten them.`;
        const body = [];
        const node = tag.kind === "if" ? { kind: "if", branches: [{ ...tag, body }] } : { ...tag, body };
        siblings.push(node);
        open.push({ node, body, line: token.line });
        return void 0;
      }
      case "else":
        if (block?.node.kind !== "if") return `${quote(token)} is not directly inside an {{#if}}. Move or remove it.`;
        if (!block.node.branches.at(-1)?.condition) return `${quote(token)} follows {{#else}}. Put {{#else}} last.`;
        block.body = [];
        block.node.branches.push({ condition: tag.condition, body: block.body });
        return void 0;
      case "end":
        if (!block) return `${quote(token)} closes nothing. Remove it, or open its block.`;
        if (block.node.kind !== tag.block) {
          return `${quote(token)} comes before the end of the block on line ${block.line}. Add {{/${block.node.kind}}} first.`;
        }
        open.pop();
        return void 0;
      default:
        siblings.push(tag);
        return void 0;
    }
  }
  const fail = (message, line) => {
    report(error("theme-syntax", message, { file, line }));
  };
  for (const token of scan(source)) {
    const fault = add(tagOf(token), token);
    if (fault !== void 0) return fail(fault, token.line);
  }
  const unclosed = open.at(-1);
  return unclosed ? fail(`This block is never closed. End it with {{/${unclosed.node.kind}}}.`, unclosed.line) : root;
}
function tagOf({ kind, text, line }) {
  if (kind === "tag") return readTag(text, line);
  if (kind === "unclosed")
    return { kind: "invalid", fix: "Close its quotes, and end it with }}, or a {{!-- with --}}." };
  return kind === "stray" ? { kind: "foreign" } : { kind, text };
}
function written({ kind, text }) {
  return kind === "tag" ? `{{${text}}}` : text;
}
function quote(token) {
  const text = written(token).replace(/\s+/g, " ");
  return `"${text.length > 60 ? `${text.slice(0, 60)}\u2026` : text}"`;
}

// src/theme/zeropress/syntax.ts
var CONTENT_SLOT = "content";
function partialPath(name) {
  return `partials/${name}.html`;
}
function flatten(nodes) {
  return nodes.flatMap((node) => {
    if (node.kind === "if") return [node, ...node.branches.flatMap(({ body }) => flatten(body))];
    return node.kind === "for" ? [node, ...flatten(node.body)] : node;
  });
}

// src/theme/zeropress/templates.ts
var LAYOUT = "layout.html";
var PAGE = "page.html";
var OPTIONAL = ["index.html", "post.html", "404.html", "archive.html", "tag.html", "category.html"];
function readTemplates(theme, report) {
  const routeTemplates = [LAYOUT, PAGE, ...OPTIONAL].flatMap((path) => theme.find(path) ?? []);
  const partials = theme.filesBelow("partials").filter(({ path }) => path.endsWith(".html"));
  const parsed = [...routeTemplates, ...partials].map((source) => ({
    source,
    nodes: parseTemplate(source.text(), source.file, report)
  }));
  const templates = new Map(parsed.map(({ source, nodes = [] }) => [source.path, { source, nodes }]));
  for (const path of [LAYOUT, PAGE].filter((required) => !templates.has(required))) {
    report(
      error("theme-template-missing", `A ZeroPress theme needs ${path}. Add it.`, { file: join(theme.root, path) })
    );
  }
  checkPartials(templates, report);
  const layout = templates.get(LAYOUT);
  const hasContent = nodesReachedFrom(LAYOUT, templates).some(
    (node) => node.kind === "slot" && node.name === CONTENT_SLOT
  );
  if (layout && !hasContent && parsed.every(({ nodes }) => nodes)) {
    const message = "This layout has no place for the page. Add {{slot:content}}.";
    report(error("theme-syntax", message, { file: layout.source.file, line: 1 }));
  }
  return templates;
}
function nodesReachedFrom(start, templates) {
  const paths = /* @__PURE__ */ new Set([start]);
  const nodes = [];
  for (const path of paths) {
    const own = flatten(templates.get(path)?.nodes ?? []);
    for (const { name } of own.filter(namesPartial)) paths.add(partialPath(name));
    nodes.push(own);
  }
  return nodes.flat();
}
function namesPartial(node) {
  return node.kind === "partial" || node.kind === "slot" && node.name !== CONTENT_SLOT;
}
function checkPartials(templates, report) {
  const checked = /* @__PURE__ */ new Set();
  const check = ({ source, nodes }, callers) => {
    if (checked.has(source.path)) return;
    checked.add(source.path);
    const chain = [...callers, source.path];
    for (const { kind, name, line } of flatten(nodes).filter(namesPartial)) {
      const path = partialPath(name);
      const partial = templates.get(path);
      const place = { file: source.file, line };
      if (chain.includes(path)) {
        const circle = [...chain.slice(chain.indexOf(path)), path].join(" > ");
        report(
          error("theme-template-circular", `The partial "${name}" is circular: ${circle}. Break the circle.`, place)
        );
      } else if (partial) check(partial, chain);
      else if (kind === "partial") {
        const names = [...templates.keys()].flatMap((known) => /^partials\/(.*)\.html$/.exec(known)?.[1] ?? []);
        const message = `There is no partial "${name}". Add ${path}, or correct the name.${didYouMean(nearest(name, names))}`;
        report(error("theme-template-missing", message, place));
      }
    }
  };
  for (const template of templates.values()) check(template, []);
}

// src/theme/zeropress/choose-template.ts
function templateChooser(templates, manifest) {
  const ifItReads = (path, ...roots) => {
    const read = nodesReachedFrom(path, templates).flatMap(pathsIn);
    return read.some(([root = ""]) => roots.includes(root)) ? path : PAGE;
  };
  const ifPresent = (path) => templates.has(path) ? path : PAGE;
  const byType = {
    post: ifItReads("post.html", "post"),
    post_index: manifest.postIndex ? ifItReads("index.html", "posts") : PAGE,
    tag: ifItReads("tag.html", "posts"),
    category: ifItReads("category.html", "posts"),
    archive: ifItReads("archive.html", "archive")
  };
  const unwritten = { front_page: ifPresent("index.html"), not_found: ifPresent("404.html") };
  return ({ route, page }) => byType[route.type] ?? (page.html ? void 0 : unwritten[route.type]) ?? PAGE;
}
function pathsIn(node) {
  if (node.kind === "value" || node.kind === "for") return [node.path];
  return node.kind === "partial" ? node.values.flatMap(([, value]) => "path" in value ? [value.path] : []) : [];
}

// src/theme/zeropress/context/adapter.ts
function withoutBasePath(url, base) {
  if (!isRootUrl(url) || !hasBasePath(url, base)) return url;
  const local = url.slice(base.length);
  return local === "/index.html" ? "/" : local.startsWith("/") ? local : `/${local}`;
}
function oncePerList(compute) {
  const known = /* @__PURE__ */ new WeakMap();
  return (list2, adapter) => {
    const value = known.get(list2) ?? compute(list2, adapter);
    known.set(list2, value);
    return value;
  };
}
function mapValues(record, map) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

// src/theme/zeropress/simple-html.ts
function simpleHtml(context, t) {
  const { page, site, route, listing, posts, archive, pagination } = context;
  const isBare404 = route.type === "not_found" && !page.html;
  return [
    ...page.banners.map((banner) => bannerHtml(banner, t)),
    page.html ? page.html.toString() : element("h1", page.title),
    isBare404 ? `${element("p", t("not_found.text"))}<p>${link({ title: t("not_found.home"), url: site.home_url })}</p>` : "",
    list(listing ?? []),
    list(posts?.items ?? []),
    ...(archive ?? []).map(({ year, items }) => element("h2", String(year)) + list(items)),
    pagination ? pager(pagination, t) : ""
  ].join("");
}
function element(name, text) {
  return `<${name}>${escapeHtml(text)}</${name}>`;
}
function link({ title, url }, attributes = "") {
  return url ? `<a href="${escapeHtml(url)}"${attributes}>${escapeHtml(title)}</a>` : escapeHtml(title);
}
function list(entries) {
  const items = entries.map((entry) => {
    const date = entry.date ? ` <time datetime="${entry.date_iso ?? ""}">${escapeHtml(entry.date)}</time>` : "";
    return `<li>${link(entry)}${date}${entry.excerpt ? element("p", entry.excerpt) : ""}</li>`;
  });
  return items.length > 0 ? `<ul class="zp-listing">${items.join("")}</ul>` : "";
}
function pager({ prev_url, next_url }, t) {
  const previous = prev_url && link({ title: t("page.previous"), url: prev_url }, ' rel="prev"');
  const next = next_url && link({ title: t("page.next"), url: next_url }, ' rel="next"');
  return `<nav class="zp-pagination" aria-label="${escapeHtml(t("navigation.pagination"))}">${previous} ${next}</nav>`;
}
function bannerHtml({ kind, message, link: target }, t) {
  const title = `<p class="zp-alert__title">${escapeHtml(t(`banner.${kind}`))}</p>`;
  const more = target ? ` ${link({ ...target, title: t("banner.link", { title: target.title }) })}` : "";
  const text = escapeHtml(message || t(`banner.${kind}_text`));
  return `<aside class="zp-alert zp-alert--warning" role="note">${title}<p>${text}${more}</p></aside>`;
}

// src/theme/zeropress/context/documents.ts
function termOf({ title, url }, { local }) {
  const slug = /([^/]*?)(?:\/index\.html|\.html|\/)?$/.exec(url)?.[1] ?? "";
  return { name: title, slug: decodeLeniently(slug), url: local(url) };
}
function summaryOf(page, adapter) {
  const { local, translate } = adapter;
  const [author] = page.authors;
  const markdownUrl = page.meta.source_markdown_url;
  return {
    type: page.is_post ? "post" : "page",
    title: page.title,
    slug: page.slug,
    url: local(page.url),
    excerpt: page.excerpt,
    summary: page.excerpt,
    document_type: page.document_type === "markdown" ? "markdown" : "html",
    featured_image: local(page.cover),
    published_at: page.date,
    published_at_iso: page.date_iso,
    updated_at: page.updated_at,
    updated_at_iso: page.updated_at_iso,
    reading_time: translate("blog.reading_time", { minutes: page.reading_time }),
    author: author && { display_name: author.name, avatar: local(author.avatar), url: local(author.url) },
    categories: page.categories.map((category) => termOf(category, adapter)),
    tags: page.tags.map((tag) => termOf(tag, adapter)),
    meta: typeof markdownUrl === "string" ? { ...page.meta, source_markdown_url: local(markdownUrl) } : page.meta,
    data: page.data
  };
}
var summariesOf = oncePerList(
  (pages, adapter) => pages.map((page) => summaryOf(page, adapter))
);
var indexesByUrl = oncePerList((pages) => new Map(pages.map(({ url }, index) => [url, index])));
function detailOf(context, html2, adapter) {
  const { page } = context;
  const neighbour = (link2) => {
    if (!link2) return null;
    const summary = context.pages[indexesByUrl(context.pages, adapter).get(link2.url) ?? -1];
    return summary ? summaryOf(summary, adapter) : { title: link2.title, url: adapter.local(link2.url) };
  };
  return {
    ...summaryOf(page, adapter),
    html: html2,
    toc: page.toc,
    discoverability: page.discoverability,
    featured_image: adapter.local(page.featured_image || page.cover),
    collection_cursor: page.collection_cursor && cursorOf(page.collection_cursor, context, adapter),
    collection_cursors: mapValues(page.collection_cursors, (cursor) => cursorOf(cursor, context, adapter)),
    get prev() {
      return neighbour(page.prev);
    },
    get next() {
      return neighbour(page.next);
    }
  };
}
function cursorOf(cursor, { collections, page }, adapter) {
  const items = collections[cursor.collection_id]?.items ?? [];
  const index = indexesByUrl(items, adapter).get(page.url) ?? 0;
  return {
    ...cursor,
    index,
    position: index + 1,
    count: items.length,
    first: !cursor.prev,
    last: !cursor.next,
    prev: cursor.prev && summaryOf(cursor.prev, adapter),
    next: cursor.next && summaryOf(cursor.next, adapter)
  };
}

// src/theme/zeropress/context/blog.ts
var postCountsByBlog = oncePerList(() => /* @__PURE__ */ new Map());
var termsByUrl = oncePerList((pages, adapter) => ({
  tag: countTerms(pages, "tags", adapter),
  category: countTerms(pages, "categories", adapter)
}));
var taxonomiesOf = oncePerList((pages, adapter) => {
  const { tag, category } = termsByUrl(pages, adapter);
  const byName = (a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase());
  return { tags: [...tag.values()].sort(byName), categories: [...category.values()].sort(byName) };
});
function listingOf(context, adapter) {
  const { route, page, pagination, archive } = context;
  const items = context.posts?.items ?? archive?.flatMap((year) => year.items) ?? [];
  const firstUrl = pagination?.pages[0]?.url ?? route.url;
  const kind = route.type === "tag" || route.type === "category" ? route.type : void 0;
  const term = kind && termsByUrl(context.pages, adapter)[kind].get(firstUrl);
  const total = pagination ? term?.count ?? postCountOf(context, adapter) : items.length;
  return {
    posts: { items: items.map((post) => summaryOf(post, adapter)) },
    pagination: paginationOf(pagination, total, adapter),
    taxonomy: kind && { kind, ...term ?? termOf({ title: page.title, url: firstUrl }, adapter), count: total },
    archive: archive && { groups: monthsOf(items, adapter) }
  };
}
function postCountOf({ pages, blogs }, adapter) {
  const blog = blogs.length > 1 ? blogs.find(({ current }) => current) ?? blogs[0] : void 0;
  const prefix = blog?.url.replace(/index\.html$/, "") ?? "";
  const counts = postCountsByBlog(pages, adapter);
  const count = counts.get(prefix) ?? pages.filter((page) => page.is_post && page.url.startsWith(prefix)).length;
  counts.set(prefix, count);
  return count;
}
function paginationOf(pagination, total, { local }) {
  const pages = pagination?.pages.map((page) => ({ ...page, url: local(page.url) })) ?? [];
  return {
    enabled: pagination !== null,
    has_multiple_pages: pagination !== null,
    current_page: pagination?.current ?? 1,
    total_pages: pagination?.total ?? 1,
    total_items: total,
    has_prev: Boolean(pagination?.prev_url),
    has_next: Boolean(pagination?.next_url),
    prev_url: local(pagination?.prev_url ?? ""),
    next_url: local(pagination?.next_url ?? ""),
    pages,
    window: pages.flatMap((page, index) => {
      const followsGap = page.number > (pages[index - 1]?.number ?? 0) + 1;
      return [...followsGap ? [{ kind: "gap" }] : [], { kind: "page", ...page }];
    })
  };
}
function monthsOf(posts, adapter) {
  const months = /* @__PURE__ */ new Map();
  for (const post of posts) {
    const label = post.date_iso.slice(0, "YYYY-MM".length);
    const items = months.get(label) ?? [];
    items.push(summaryOf(post, adapter));
    months.set(label, items);
  }
  return [...months].map(([label, items]) => {
    const [year, month] = label.split("-").map(Number);
    return { label, year, month, items };
  });
}
function countTerms(pages, field, adapter) {
  const terms = /* @__PURE__ */ new Map();
  for (const link2 of pages.flatMap((page) => page[field]).filter(({ url }) => url !== "")) {
    const term = terms.get(link2.url) ?? { ...termOf(link2, adapter), count: 0, description: "" };
    term.count++;
    terms.set(link2.url, term);
  }
  return terms;
}

// src/theme/zeropress/context/site.ts
function siteOf({ site, blogs }, manifest, { local }) {
  const { copyright_text, attribution } = site.footer;
  const search = site.search && manifest.search;
  const feature = (url = "") => ({ enabled: url !== "", url: local(url) });
  return {
    title: site.title,
    description: site.description,
    url: site.url,
    locale: site.locale,
    logo: site.logo && { src: local(site.logo.src), alt: site.logo.alt },
    expose_generator: site.expose_generator,
    indexing: site.indexing,
    robots: { allow_indexing: site.indexing },
    meta: site.meta,
    footer: { copyright_text, attribution: manifest.runtime === "0.5" ? { enabled: attribution } : attribution },
    search: manifest.runtime === "0.7" ? { enabled: search } : search,
    feed: feature(site.feed_url),
    archive: feature(blogs[0]?.archive_url),
    post_index: feature(blogs[0]?.url),
    comments: { enabled: false }
  };
}
function menusOf({ menus }, { local }) {
  const itemOf = ({ title, url, target, type, meta, children }) => ({
    title,
    url: local(url),
    target,
    type,
    meta,
    children: children.map(itemOf)
  });
  return mapValues(menus, ({ name, items }) => ({ name, items: items.map(itemOf) }));
}
function collectionsOf({ collections }, adapter) {
  return mapValues(collections, ({ title, description, count, items }, id) => ({
    id,
    title,
    description,
    count,
    items: summariesOf(items, adapter)
  }));
}

// src/theme/zeropress/context/runtime-context.ts
function runtimeContext(context, settings) {
  const { manifest, template, held, local } = settings;
  const { route, page, site } = context;
  const url = local(route.url);
  const keepsType = template !== PAGE || route.type === "front_page" || route.type === "not_found";
  const listsPosts = template === "index.html" && manifest.postIndex && context.posts !== null;
  let collections;
  return {
    site: siteOf(context, manifest, settings),
    meta: {
      title: context.meta.title,
      description: page.excerpt || site.description,
      head_tags: held.hold(context.meta.head_tags.toString())
    },
    language: context.language,
    route: {
      type: keepsType ? route.type : "page",
      is_front_page: route.is_front_page,
      is_post_index: listsPosts,
      path: url,
      url
    },
    currentUrl: url,
    menus: menusOf(context, settings),
    comments: { enabled: false },
    ...contentOf(context, settings),
    get collections() {
      return collections ??= collectionsOf(context, settings);
    },
    get taxonomies() {
      return taxonomiesOf(context.pages, settings);
    }
  };
}
function contentOf(context, settings) {
  const { template, held, translate } = settings;
  if (template === "404.html") return {};
  if (template === PAGE || template === "post.html") {
    const detail = detailOf(context, held.hold(simpleHtml(context, translate)), settings);
    return template === PAGE ? { page: detail } : { post: detail };
  }
  const introduction = context.page.html ? detailOf(context, held.hold(context.page.html.toString()), settings) : void 0;
  return { ...listingOf(context, settings), page: introduction };
}

// src/theme/zeropress/filters.ts
var RUNTIME_FILTERS = {
  read(scope, ...path) {
    let owner = scope;
    while (owner.parent && !Object.hasOwn(owner.names, path[0] ?? "")) owner = owner.parent;
    return path.reduce(ownField, owner.names);
  },
  each(scope, name, list2) {
    if (!Array.isArray(list2)) return [];
    return list2.map(
      (item, index) => within(scope, { loop: { index, first: index === 0, last: index === list2.length - 1 }, [name]: item })
    );
  },
  enter: (scope, values) => [
    within(scope, { partial: Object.fromEntries(values) })
  ],
  if_truthy: ([value]) => Array.isArray(value) ? value.length > 0 : Boolean(value),
  if_eq: ([left, right]) => left === right,
  if_neq: ([left, right]) => left !== right,
  if_in: ([value, ...choices]) => choices.includes(value),
  if_starts_with: ([text, start]) => typeof text === "string" && typeof start === "string" && text.startsWith(start),
  print: (value) => isHtml(value) ? value : textOf(value),
  print_text(value, scope) {
    if (typeof value === "string" && value.startsWith("/")) scope.plainText.add(value);
    return isHtml(value) ? value : textOf(value);
  },
  menu: (items) => html(menuList(items))
};
function within(parent, names) {
  return { names, parent, plainText: parent.plainText };
}
function ownField(owner, key) {
  const isOwn = typeof owner === "object" && owner !== null && !isHtml(owner) && Object.hasOwn(owner, key);
  return isOwn ? owner[key] : void 0;
}
function textOf(value) {
  if (Array.isArray(value)) return value.map(textOf).join(",");
  if (typeof value === "string") return value.replaceAll("\0", "\uFFFD");
  return typeof value === "number" || typeof value === "boolean" ? String(value) : "";
}
function menuList(items) {
  if (!Array.isArray(items) || items.length === 0) return "";
  return `<ul>${items.map((item) => item ? menuItem(item) : "").join("")}</ul>`;
}
function menuItem({ title, url, target, children }) {
  const href = url ? ` href="${escapeHtml(textOf(url))}"` : "";
  const opener = target === "_blank" ? ' target="_blank" rel="noopener noreferrer"' : "";
  return `<li><a${href}${opener}>${escapeHtml(textOf(title))}</a>${menuList(children)}</li>`;
}

// src/theme/zeropress/held-markup.ts
var HeldMarkup = class {
  held = [];
  /** A mark for a template to print in place of the markup. */
  hold(markup) {
    return markup === "" ? "" : html(`\0${this.held.push(markup) - 1}\0`);
  }
  release(page) {
    return page.replace(/\0(\d+)\0/g, (_, index) => this.held[Number(index)] ?? "");
  }
};

// src/theme/zeropress/manifest.ts
var RUNTIMES = ["0.5", "0.6", "0.7"];
function readManifest(theme, report) {
  const file = theme.find("theme.json");
  const fix = `Set "runtime" to one of ${RUNTIMES.map((runtime2) => `"${runtime2}"`).join(", ")}.`;
  if (!file) {
    const message = `This looks like a ZeroPress theme, but it has no theme.json. Add one. ${fix}`;
    report(error("theme-runtime", message, { file: theme.root }));
    return void 0;
  }
  const json = readJsonObject(file, report);
  if (!json) return void 0;
  const written2 = json.value.runtime;
  const runtime = RUNTIMES.find((known) => known === written2 || Number(known) === written2);
  if (!runtime) {
    const cause = written2 === void 0 ? "This theme names no runtime" : `The theme runtime ${JSON.stringify(written2)} is unknown`;
    report(error("theme-runtime", `${cause}. ${fix}`, json.placeOf("runtime")));
    return void 0;
  }
  const features = isJsonObject(json.value.features) ? json.value.features : {};
  return {
    runtime,
    search: features.search === true,
    postIndex: (features.post_index ?? features.postIndex) !== false
  };
}

// src/theme/zeropress/translate.ts
function toNunjucks(nodes) {
  return nodes.map(translateNode).join("");
}
var ADDRESS_FIELD = /(?:url|href|src|path|image|avatar)$/i;
function translateNode(node) {
  switch (node.kind) {
    case "text":
      return `{{ ${quote2(node.text)} | safe }}`;
    case "value":
      return `{{ ${operand(node)} | ${ADDRESS_FIELD.test(node.path.at(-1) ?? "") ? "print" : "print_text(scope)"} }}`;
    case "menu":
      return `{{ ${operand({ path: ["menus", node.name, "items"] })} | menu }}`;
    case "slot":
      return node.name === CONTENT_SLOT ? "{{ content }}" : `{% include ${quote2(partialPath(node.name))} ignore missing %}`;
    case "partial": {
      const values = node.values.map(([key, value]) => `[${quote2(key)}, ${operand(value)}]`).join(", ");
      return `{% for scope in scope | enter([${values}]) %}{% include ${quote2(partialPath(node.name))} %}{% endfor %}`;
    }
    case "for":
      return `{% for scope in scope | each(${quote2(node.name)}, ${operand(node)}) %}${toNunjucks(node.body)}{% endfor %}`;
    case "if":
      return `${node.branches.map(translateBranch).join("")}{% endif %}`;
  }
}
function translateBranch({ condition, body }, index) {
  if (!condition) return `{% else %}${toNunjucks(body)}`;
  const test = `[${condition.operands.map(operand).join(", ")}] | if_${condition.test}`;
  return `{% ${index === 0 ? "if" : "elif"} ${test} %}${toNunjucks(body)}`;
}
function operand(written2) {
  if ("path" in written2) return `(scope | read(${written2.path.map(quote2).join(", ")}))`;
  const { value } = written2;
  if (typeof value === "number") return `(${quote2(String(value))} | float)`;
  return typeof value === "string" ? quote2(value) : String(value);
}
function quote2(text) {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

// src/theme/zeropress/runtime-theme.ts
function runtimeTheme(theme, urls, report) {
  const manifest = readManifest(theme, report);
  if (!manifest) return void 0;
  const templates = readTemplates(theme, report);
  const templateOf = templateChooser(templates, manifest);
  const renderer = rendererOf(templates);
  const addBase = (url) => isRootUrl(url) ? urls.base + url : url;
  const assets = publishAssets(theme.filesBelow(ASSET_FOLDER), {
    files: theme,
    urls,
    rootUrl: { css: addBase, script: addBase },
    isNamed: ({ path }) => [...templates.values()].some(({ source }) => source.text().includes(path)),
    report
  });
  const siteUrl = `${urls.origin ?? ""}${urls.base}`;
  const assetUrl = (url) => {
    if (!url.includes(`${ASSET_FOLDER}/`)) return void 0;
    const origin = urls.origin !== void 0 && url.startsWith(`${siteUrl}/`) ? urls.origin : "";
    const hashed = assets.urls.get(themePathOf(origin ? url.slice(siteUrl.length) : url, { path: LAYOUT }) ?? "");
    return hashed && origin + hashed + suffixOf(url);
  };
  const local = (url) => withoutBasePath(url, urls.base);
  return {
    assets: assets.outputs,
    features: { search: manifest.search, diagrams: false },
    render(context, { translate }) {
      const template = templateOf(context);
      const held = new HeldMarkup();
      const names = runtimeContext(context, { manifest, template, held, local, translate });
      const scope = { names, plainText: /* @__PURE__ */ new Set() };
      const content = html(renderer.renderPage(template, { scope, content: "" }));
      const page = rewriteMarkup(
        renderer.renderPage(LAYOUT, { scope, content }),
        (url, isCertain) => !isCertain && scope.plainText.has(url) ? url : assetUrl(url) ?? addBase(url)
      );
      return held.release(page);
    }
  };
}
function rendererOf(templates) {
  const renderer = new Renderer({
    load(path) {
      const template = templates.get(path);
      return template && { path, file: template.source.file, isBundled: false, text: toNunjucks(template.nodes) };
    },
    names: () => [...templates.keys()]
  });
  Object.assign(renderer.filters, RUNTIME_FILTERS);
  return renderer;
}
export {
  runtimeTheme
};
