export const id = 3438;
export const ids = [3438];
export const modules = {

/***/ 81221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   P0: () => (/* binding */ NOT_FOUND_ROUTE),
/* harmony export */   f: () => (/* binding */ Urls),
/* harmony export */   iM: () => (/* binding */ splitUrl),
/* harmony export */   t4: () => (/* binding */ decodeLeniently),
/* harmony export */   tb: () => (/* binding */ isExternalUrl)
/* harmony export */ });
const NOT_FOUND_ROUTE = '/404';
/** The one place where URLs and output paths are made. */
class Urls {
    /** `https://owner.github.io`, or undefined while the site's URL is unknown. */
    origin;
    /** `/repo`, encoded, or an empty string at a host's root. */
    base;
    style;
    constructor(siteUrl, style) {
        const url = siteUrl ? new URL(siteUrl) : undefined;
        this.origin = url?.origin;
        this.base = (url?.pathname ?? '').replace(/\/+/g, '/').replace(/\/$/, '');
        this.style = style;
    }
    /** Where a route is written in the destination. */
    outputPath(route) {
        const path = route.slice(1);
        if (route.endsWith('/'))
            return `${path}index.html`;
        return this.style === 'directory' && route !== NOT_FOUND_ROUTE ? `${path}/index.html` : `${path}.html`;
    }
    page(route) {
        if (this.style === 'html' || route === NOT_FOUND_ROUTE)
            return this.file(this.outputPath(route));
        return this.file(route.slice(1) + (this.style === 'directory' && !route.endsWith('/') ? '/' : ''));
    }
    file(outputPath) {
        return `${this.base}/${encodePath(outputPath)}`;
    }
    /** With the origin, if it is known and the URL has none of its own. */
    absolute(url) {
        if (isExternalUrl(url))
            return url;
        return this.origin === undefined ? undefined : this.origin + url;
    }
}
function isExternalUrl(url) {
    return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}
function encodePath(path) {
    // A trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
    return path.replace(/[^\w./~-]+/g, (run) => encodeURIComponent(Buffer.from(run).toString()).replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`));
}
/** Percent-decodes what can be decoded, and leaves the rest as written. */
function decodeLeniently(text) {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
        try {
            return decodeURIComponent(run);
        }
        catch {
            return run;
        }
    });
}
function splitUrl(url) {
    const [, path = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
    return { path, query, fragment };
}


/***/ }),

/***/ 83438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  conventions: () => (/* binding */ conventions)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/importers/shared/edition-address.ts
var edition_address = __webpack_require__(95302);
// EXTERNAL MODULE: ./src/importers/jekyll/document.ts + 2 modules
var jekyll_document = __webpack_require__(59882);
// EXTERNAL MODULE: ./src/importers/jekyll/entries.ts
var entries = __webpack_require__(65013);
// EXTERNAL MODULE: ./src/repository/remote.ts
var remote = __webpack_require__(22556);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(33048);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/files.ts
var files = __webpack_require__(95914);
// EXTERNAL MODULE: ./src/importers/jekyll/data-files.ts
var data_files = __webpack_require__(95611);
// EXTERNAL MODULE: ./src/importers/jekyll/layouts.ts
var layouts = __webpack_require__(2730);
// EXTERNAL MODULE: ./src/importers/jekyll/settings.ts
var jekyll_settings = __webpack_require__(19736);
// EXTERNAL MODULE: ./src/importers/jekyll/source-files.ts
var source_files = __webpack_require__(27986);
;// CONCATENATED MODULE: ./src/importers/jekyll/wanted.ts



const MENTION = /\bsite\.([\w-]+)|(\bsite\s*\[|=\s*site\s*-?%\})|\b(post_url|paginator)\b|\.(next|previous)\b|\{%-?\s*include(_relative|_cached)?\s+(\S+)/g;
/** What the Liquid of some pages, and of all that they include, may ask of the whole site. */
class Wanted {
    tree;
    includesFolder;
    names = new Set();
    seen = new Set();
    wantsAnything = false;
    constructor(tree, includesFolder) {
        this.tree = tree;
        this.includesFolder = includesFolder;
    }
    /** `name` is a key of `site`, or `neighbours` for a document's `next` and `previous`. */
    has(...names) {
        return this.wantsAnything || names.some((name) => this.names.has(name));
    }
    add(name) {
        this.names.add(name);
    }
    scan(first) {
        const waiting = [first];
        for (let file = waiting.pop(); file !== undefined; file = waiting.pop()) {
            if (this.seen.has(file))
                continue;
            this.seen.add(file);
            const text = (0,source_files/* textAt */.$)(this.tree, file);
            if (!/\{[{%]/.test(text))
                continue;
            for (const [, key, isComputed, posts, neighbour, variant, included] of text.matchAll(MENTION)) {
                if (isComputed)
                    this.wantsAnything = true;
                else if (!included)
                    this.names.add(key ?? (posts && 'posts') ?? (neighbour && 'neighbours') ?? '');
                else if (variant === '_relative')
                    waiting.push(...this.filesNamed(included, (0,paths/* parentOf */.gN)(first)));
                else
                    waiting.push(...this.filesNamed(included, this.includesFolder));
            }
        }
    }
    /** A name that holds a variable may be any file of the folder before it. */
    filesNamed(name, folder) {
        if (!name.includes('{{'))
            return [(0,paths/* joinPath */.uJ)(folder, name.replace(/-?%\}.*/, ''))];
        const parent = (0,paths/* joinPath */.uJ)(folder, (0,paths/* parentOf */.gN)(name.slice(0, name.indexOf('{{'))));
        if (this.seen.has(`${parent}/`))
            return [];
        this.seen.add(`${parent}/`);
        const texts = (0,files/* filesBelow */.D)(this.tree, parent).filter((path) => /\.(?:md|markdown|html|liquid|txt)$|^[^.]*$/.test(path));
        return texts.map((path) => (0,paths/* joinPath */.uJ)(parent, path));
    }
}

;// CONCATENATED MODULE: ./src/importers/jekyll/facts.ts












const PAGE_LISTS = ['pages', 'html_pages'];
const POST_LISTS = ['categories', 'tags', 'related_posts'];
function gatherFacts(project, pages) {
    const { tree, sourceFolder } = project;
    const settings = (0,jekyll_settings/* settingsOf */.f)(project.options);
    const wanted = new Wanted(tree, (0,paths/* joinPath */.uJ)(sourceFolder, settings.includesFolder));
    const lists = new Map();
    const add = (document, frontMatter) => {
        if (!(0,jekyll_document/* isPublished */.HF)(document, settings) || isScheduled(document))
            return;
        const name = document.collection?.name ?? 'pages';
        const list = lists.get(name) ?? [];
        lists.set(name, list);
        list.push([document.path, frontMatter]);
        wanted.scan((0,paths/* joinPath */.uJ)(sourceFolder, document.path));
        if ((0,layouts/* listsPosts */.L)(document, settings))
            wanted.add('posts');
    };
    for (const { file, frontMatter } of pages) {
        const path = (0,paths/* pathWithin */.RY)(sourceFolder, file);
        if (path !== undefined)
            add((0,jekyll_document/* documentAt */.XR)(path, frontMatter, settings), frontMatter);
    }
    const wants = (name) => name === 'pages'
        ? wanted.has(...PAGE_LISTS)
        : wanted.has(name, 'documents', 'collections', ...(name === 'posts' ? POST_LISTS : []));
    for (const collection of settings.collections.values()) {
        if (collection.hasOutput || !wants(collection.name))
            continue;
        for (const [path, frontMatter] of membersOf(collection, project))
            add((0,jekyll_document/* documentAt */.XR)(path, frontMatter, settings), frontMatter);
    }
    const asked = [...lists].filter(([name]) => wants(name) || (name !== 'pages' && wanted.has('neighbours')));
    const facts = { documents: Object.fromEntries(asked.map(([name, list]) => [name, Object.fromEntries(list)])) };
    if (wanted.has('data')) {
        facts.dataFiles = (0,files/* filesBelow */.D)(tree, (0,paths/* joinPath */.uJ)(sourceFolder, settings.dataFolder)).filter((path) => data_files/* DATA_EXTENSION */.N.test(path));
    }
    if (wanted.has('static_files'))
        facts.staticFiles = staticFilesOf(project);
    if (wanted.has('time'))
        facts.today = new Date().toISOString().slice(0, 10);
    if (wanted.has('github'))
        facts.repositoryUrl = repositoryUrlOf(project);
    return facts;
}
/** Our blog holds these back even under `future: true`. */
function isScheduled({ collection, date }) {
    return collection?.name === 'posts' && (date?.getTime() ?? 0) > Date.now();
}
/** A collection with no output has no pages, but Liquid may show its members. */
function membersOf({ folder }, { tree, sourceFolder, options }) {
    return (0,files/* filesBelow */.D)(tree, (0,paths/* joinPath */.uJ)(sourceFolder, folder)).flatMap((name) => {
        const path = (0,paths/* joinPath */.uJ)(folder, name);
        const file = (0,paths/* joinPath */.uJ)(sourceFolder, path);
        if ((0,entries/* whyUnread */.Ms)(path, (0,jekyll_settings/* settingsOf */.f)(options)) || !(0,source_files/* hasFrontMatter */.x)(tree, file))
            return [];
        const { values, isUnreadable } = (0,front_matter/* splitFrontMatter */.v)((0,source_files/* textAt */.$)(tree, file), file, () => undefined).frontMatter;
        return isUnreadable || values.draft === true || values.status === 'draft' ? [] : [[path, values]];
    });
}
function staticFilesOf({ tree, sourceFolder, options }) {
    return (0,files/* filesBelow */.D)(tree, sourceFolder).filter((path) => !(0,entries/* isMarkdownName */.Nn)(path) &&
        !(0,entries/* whyWithheld */.Q0)(path, (0,jekyll_settings/* settingsOf */.f)(options)) &&
        !(0,source_files/* hasFrontMatter */.x)(tree, (0,paths/* joinPath */.uJ)(sourceFolder, path)));
}
function repositoryUrlOf({ tree, options, config }) {
    const named = (0,read_data/* textOf */.b6)(options.repository) ?? config.site.repository;
    if (named)
        return named.includes('://') ? named : `https://github.com/${named}`;
    return (0,remote/* findRemoteUrl */.J)(tree.origin.root, {}) ?? '';
}

// EXTERNAL MODULE: ./src/importers/shared/front-matter.ts
var shared_front_matter = __webpack_require__(34010);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var shared_values = __webpack_require__(54771);
;// CONCATENATED MODULE: ./src/importers/jekyll/front-matter.ts




/** In our spellings. A key that means something else to Jekyll or to its themes is cleared. */
function ownFrontMatter(document, settings) {
    const { values, date, tags, categories, collection } = document;
    const isPost = collection?.name === 'posts';
    const sortKey = (0,read_data/* textOf */.b6)(collection?.values.sort_by);
    const description = values.description ?? values.excerpt ?? values.subtitle;
    // The blog holds back a post until its day, and says so.
    const isKeptBack = !(0,jekyll_document/* isPublished */.HF)(isPost ? { ...document, date: undefined } : document, settings);
    return {
        ...values,
        ...(0,shared_front_matter/* ownStatus */.b)(values),
        layout: null,
        slug: null,
        id: null,
        published: null,
        excerpt: null,
        ...(typeof values.title === 'string' &&
            /&#?\w+;|<\/\w+>|<br/.test(values.title) && { title: (0,shared_values/* wordsOf */.Z9)(values.title) ?? null }),
        description: typeof description === 'string' && !/\{[{%]/.test(description) ? description : null,
        ...(isKeptBack && { draft: true }),
        ...(date && { date: date.toISOString().replace(/T00:00:00\.000Z$/, '') }),
        ...(tags.length > 0 && { tags }),
        ...(categories.length > 0 && { category: categories }),
        ...(values.search_exclude === true && { search: false }),
        ...(values.last_modified_date && { updated: values.last_modified_date }),
        ...(sortKey && typeof values[sortKey] === 'number' && { order: values[sortKey] }),
        ...(values.redirect_to && { redirect_to: (0,read_data/* textsOf */.CB)(values.redirect_to)[0] ?? null }),
        ...(typeof values.path === 'string' && /^\/|\/$|\.\w+$/.test(values.path) && { path: null }),
    };
}

// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
// EXTERNAL MODULE: ./src/importers/jekyll/permalinks.ts
var permalinks = __webpack_require__(63659);
// EXTERNAL MODULE: ./src/importers/jekyll/navigation/data-lists.ts
var data_lists = __webpack_require__(23310);
;// CONCATENATED MODULE: ./src/importers/jekyll/navigation/parents.ts


function usesParents(pages, { theme, values }) {
    if (theme.includes('just-the-docs') || values.just_the_docs)
        return true;
    return pages.some(({ values: page }) => page.nav_order !== undefined || page.has_children !== undefined);
}
/** The sidebar of Just the Docs, in which a page names its `parent` by title. */
function sidebarByParents(pages, settings) {
    const inCollection = (name) => treeOf(pages.filter(({ collection }) => collection?.name === name), settings);
    const outside = (0,shared_values/* objectsOf */.iZ)(settings.values.nav_external_links).flatMap(({ title, url }) => (0,read_data/* textOf */.b6)(url) ? [{ title: (0,read_data/* textOf */.b6)(title), link: (0,read_data/* textOf */.b6)(url) }] : []);
    const own = inCollection(undefined);
    const collections = Object.entries((0,read_data/* objectAt */.lJ)(settings.values, 'just_the_docs', 'collections'));
    const groups = collections.flatMap(([name, written]) => {
        const options = (0,read_data/* objectAt */.lJ)(written);
        const items = options.nav_exclude === true ? [] : inCollection(name);
        if (items.length === 0 || (collections.length === 1 && own.length === 0))
            return items;
        return [{ title: (0,read_data/* textOf */.b6)(options.name) ?? name, items, collapsed: options.nav_fold === true }];
    });
    return [...own, ...outside, ...groups];
}
function treeOf(pages, { values: site }) {
    const titleOf = ({ values, title }) => (0,read_data/* textOf */.b6)(values.title) ?? (site.titles_from_headings ? title : undefined);
    const byParent = new Map();
    const listed = pages.filter((page) => titleOf(page) && page.values.nav_exclude !== true && !page.values.redirect_to);
    for (const page of sorted(listed, site.nav_sort === 'case_insensitive')) {
        const parent = (0,read_data/* textOf */.b6)(page.values.parent);
        const siblings = byParent.get(parent) ?? [];
        byParent.set(parent, siblings);
        siblings.push(page);
    }
    const topTitles = new Set(byParent.get(undefined)?.map(titleOf));
    const placed = new Set();
    const entryOf = (page, ancestors) => {
        const title = titleOf(page);
        const isChild = ({ values }) => {
            const [grandparent, ancestor] = [(0,read_data/* textOf */.b6)(values.grand_parent), (0,read_data/* textOf */.b6)(values.ancestor)];
            if (grandparent && grandparent !== (0,read_data/* textOf */.b6)(page.values.parent))
                return false;
            if (ancestor)
                return ancestor === title || ancestors.includes(ancestor);
            return Boolean(grandparent) || ancestors.length === 0 || !topTitles.has(title);
        };
        const candidates = page.values.has_children === false ? [] : (byParent.get(title) ?? []);
        const children = candidates.filter((child) => !placed.has(child) && isChild(child));
        for (const child of children)
            placed.add(child);
        if (['desc', 'reversed'].includes((0,read_data/* textOf */.b6)(page.values.child_nav_order) ?? ''))
            children.reverse();
        const items = children.map((child) => entryOf(child, [...ancestors, title]));
        return { title: (0,shared_values/* wordsOf */.Z9)(title) ?? title, link: page.link, ...(items.length > 0 && { items }) };
    };
    return (byParent.get(undefined) ?? []).map((page) => entryOf(page, []));
}
/** Pages with a `nav_order` come before those with only a title, and within each, numbers come before text. */
function sorted(pages, ignoresCase) {
    const keyOf = ({ values, title }) => {
        const value = values.nav_order ?? values.title ?? title;
        const rank = (values.nav_order ?? null) === null ? 2 : 0;
        if (typeof value === 'number')
            return [rank, value];
        const text = (0,read_data/* textOf */.b6)(value) ?? '';
        return [rank + 1, ignoresCase ? text.toLowerCase() : text];
    };
    return pages
        .map((page) => ({ page, key: keyOf(page) }))
        .sort(({ key: a }, { key: b }) => a[0] - b[0] || Number(a[1] > b[1]) - Number(a[1] < b[1]))
        .map(({ page }) => page);
}

;// CONCATENATED MODULE: ./src/importers/jekyll/navigation/sidebars.ts






/** With none, the folders give the sidebar. */
function sidebarsOf({ tree, sourceFolder, options }, pages) {
    const settings = (0,jekyll_settings/* settingsOf */.f)(options);
    const ordinary = pages.filter(({ path, collection }) => (0,jekyll_document/* stemOf */.Vc)(path) !== '404' && collection?.name !== 'posts');
    if (usesParents(ordinary, settings))
        return { '': sidebarByParents(ordinary, settings) };
    const byName = pagesByName(pages, settings);
    const sidebars = (0,data_lists/* navigationLists */.k)(tree, sourceFolder, settings)
        .filter((list) => !(0,data_lists/* isHeaderList */._)(list))
        .map(({ name, items }) => {
        const listed = new Set();
        const find = (target) => findPage(target, name, byName, settings);
        return { name, listed, entries: entriesOf(items, find, listed) };
    })
        .filter(({ listed }) => listed.size > 1)
        .sort((a, b) => b.listed.size - a.listed.size);
    // The longest is also that of the pages that none lists. The other keys are no paths.
    return Object.fromEntries(sidebars.map(({ name, entries }, index) => [index === 0 ? '' : `_data/${name}`, entries]));
}
function entriesOf(items, find, listed) {
    return items.flatMap(({ title, target = '', children }) => {
        const [path = '', fragment] = target.split('#');
        const page = path ? find(path) : undefined;
        if (page)
            listed.add(page);
        const outside = /^https?:/.test(target) ? target : undefined;
        const link = page ? page.link + (fragment ? `#${fragment}` : '') : outside;
        const below = entriesOf(children, find, listed);
        if (!link && (!title || below.length === 0))
            return below;
        return [{ title, link, ...(below.length > 0 && { items: below }) }];
    });
}
function pagesByName(pages, settings) {
    const byPath = pages.map((page) => [plain(page.path.replace(/^_/, '')), page]);
    return new Map([...byPath, ...pages.map((page) => [plain((0,permalinks/* urlOf */.rs)(page, settings)), page])]);
}
/** A list may leave out the start that its addresses share, which is then most often its own name or a collection's. */
function findPage(target, listName, byName, settings) {
    const { url, baseurl, collections } = settings;
    const written = (0,urls/* decodeLeniently */.t4)(target.replace(/^\{\{[^{}]*\}\}/, ''));
    const local = url && written.startsWith(url) ? written.slice(url.length) : written;
    const prefixes = ['', ...listName.split(/[/_-]/), 'docs', ...collections.keys()];
    const names = prefixes.map((prefix) => `${prefix}/${local.replace(/^[/_]/, '')}`);
    if (baseurl && local.startsWith(baseurl))
        names.splice(1, 0, local.slice(baseurl.length));
    return names.map((name) => byName.get(plain(name))).find(Boolean);
}
function plain(address) {
    return address
        .replace(/\.(?:html?|md|markdown)$/, '')
        .replace(/(?:^|\/)(?:index|readme)$/i, '')
        .replace(/^\/+|\/$/g, '');
}

;// CONCATENATED MODULE: ./src/importers/jekyll/conventions.ts











/** Templates that nobody misses: we make our own, or they serve the old theme. */
const REPLACED = /(?:^|\/)(?:(?:feed|atom|rss|sitemap)\.xml|robots\.txt|[^/]*search[^/]*\.json)$|\.(?:css|js|coffee)$/;
function conventions(project) {
    const { tree, sourceFolder } = project;
    const settings = (0,jekyll_settings/* settingsOf */.f)(project.options);
    /** Undefined for a file in a folder of which Jekyll knew nothing. */
    const pathOf = ({ file, pathInFolder, isDocs }) => isDocs ? pathInFolder : (0,paths/* pathWithin */.RY)(sourceFolder, file);
    const documentOf = (page) => (0,jekyll_document/* documentAt */.XR)(pathOf(page) ?? page.path, page.frontMatter, settings);
    return {
        withholds(source) {
            const { file } = source;
            const path = pathOf(source);
            if (path === undefined)
                return undefined;
            const reason = (0,entries/* whyWithheld */.Q0)(path, settings);
            if (reason || (0,entries/* isMarkdownName */.Nn)(path) || (0,entries/* isHtml */._6)(path) || !(0,source_files/* hasFrontMatter */.x)(tree, file))
                return reason;
            if (!REPLACED.test(path)) {
                const message = 'Only Jekyll can render this template, so it is left out. Put what it gave in its place.';
                project.report((0,diagnostic/* notice */.lm)('file-left-out', message, { file }));
            }
            return 'it is a template that only Jekyll can render';
        },
        isPage: (source) => pathOf(source) !== undefined &&
            ((0,entries/* isMarkdownName */.Nn)(source.file) || ((0,entries/* isHtml */._6)(source.file) && (0,source_files/* hasFrontMatter */.x)(tree, source.file))),
        frontMatter: (page) => ownFrontMatter(documentOf(page), settings),
        addresses(page, language) {
            if (pathOf(page) === undefined)
                return [];
            const document = documentOf(page);
            const own = (0,permalinks/* addressOf */.ci)((0,permalinks/* urlOf */.rs)(document, settings));
            const addresses = standsForIndex(document, project)
                ? [(0,permalinks/* addressOf */.ci)(`/${(0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(document.path), 'index')}`), own]
                : [own];
            return addresses.map((address) => (0,edition_address/* inEdition */.E)(address, project, language));
        },
        sidebars(written, pages) {
            if (Object.keys(written).length > 0)
                return written;
            return sidebarsOf(project, pages.map((page) => ({ ...documentOf(page), link: page.path, title: page.title })));
        },
        facts: (pages) => gatherFacts(project, pages),
    };
}
/** GitHub Pages serves a README as the index of a folder that has none. */
function standsForIndex({ path, values, collection }, { tree, sourceFolder }) {
    if (collection || values.permalink || (0,jekyll_document/* stemOf */.Vc)((0,paths/* nameOf */.Vb)(path)).toLowerCase() !== 'readme')
        return false;
    return !tree
        .list((0,paths/* joinPath */.uJ)(sourceFolder, (0,paths/* parentOf */.gN)(path)))
        .some(({ name }) => /^index\.(?:md|markdown|html?)$/i.test(name));
}


/***/ }),

/***/ 59882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  XR: () => (/* binding */ documentAt),
  HF: () => (/* binding */ isPublished),
  Vc: () => (/* binding */ stemOf)
});

// EXTERNAL MODULE: ./src/core/paths.ts
var core_paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
;// CONCATENATED MODULE: ./src/importers/jekyll/dates.ts

const DATE = /^(\d{2,4})-(\d\d?)-(\d\d?)(?:[T\s]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])m\b)?\s*(Z|UTC|[+-]\d\d?:?(?:\d\d)?)?)?/i;
const clocks = new Map();
/** The time that a clock in `timezone` showed, as a Date to be read in UTC. Jekyll makes addresses of that. */
function clockTime(written, timezone) {
    const text = (0,read_data/* textOf */.b6)(written) ?? '';
    const [, year, month, day, hour = '0', minute = '0', second, half, zone] = DATE.exec(text) ?? [];
    if (!year)
        return /[a-z]{3}.*\d{4}/i.test(text) ? valid(new Date(`${text} UTC`)) : undefined;
    const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
    const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
    const time = Date.UTC(fullYear, Number(month) - 1, Number(day), hours, Number(minute), Number(second ?? 0));
    // YAML takes a time with seconds and no zone as UTC. Anything shorter is local already.
    if (!zone && (!second || half))
        return valid(new Date(time));
    return inZone(new Date(time - offsetOf(zone)), timezone);
}
function offsetOf(zone) {
    const [, sign, hours = '0', minutes = '0'] = /^([+-])(\d\d?):?(\d\d)?$/.exec(zone ?? '') ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}
function inZone(instant, timezone) {
    const clock = timezone === undefined ? undefined : clockOf(timezone);
    const offset = clock?.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value;
    return new Date(instant.getTime() + offsetOf(offset?.replace('GMT', '')));
}
/** Undefined for a zone that does not exist, which Jekyll takes as UTC. */
function clockOf(timeZone) {
    if (clocks.has(timeZone))
        return clocks.get(timeZone);
    try {
        clocks.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
    }
    catch {
        clocks.set(timeZone, undefined);
    }
    return clocks.get(timeZone);
}
function valid(date) {
    return Number.isNaN(date.getTime()) ? undefined : date;
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var values = __webpack_require__(54771);
// EXTERNAL MODULE: ./src/importers/jekyll/entries.ts
var entries = __webpack_require__(65013);
// EXTERNAL MODULE: ./src/importers/jekyll/wildcards.ts
var wildcards = __webpack_require__(52246);
;// CONCATENATED MODULE: ./src/importers/jekyll/defaults.ts







/** The weakest first: a longer path beats a shorter one, and then a rule with a type beats one without. */
const rulesOf = (0,memoize/* memoize */.B)((settings) => (0,values/* objectsOf */.iZ)(settings.values.defaults)
    .map((rule) => {
    const scope = (0,read_data/* objectAt */.lJ)(rule, 'scope');
    const path = (0,read_data/* textOf */.b6)(scope.path)?.replace(/^\.?\/|^\.$/, '') ?? '';
    const type = (0,read_data/* textOf */.b6)(scope.type)?.replace(/^(page|post|draft)$/, '$1s');
    return { path, type, values: (0,read_data/* objectAt */.lJ)(rule, 'values') };
})
    .sort((a, b) => a.path.length - b.path.length || Number(Boolean(a.type)) - Number(Boolean(b.type))));
/** A page's front matter over the config's `defaults`. */
function withDefaults(path, frontMatter, settings) {
    const type = (0,entries/* collectionOf */.iw)(path, settings)?.name ?? 'pages';
    const paths = [path, (0,core_paths/* pathWithin */.RY)(settings.collectionsFolder, path) ?? path];
    const rules = rulesOf(settings).filter((rule) => (rule.type ?? type) === type && paths.some((name) => (0,wildcards/* matchesWildcards */.H)(`${rule.path}*`, name)));
    return [...rules.map(({ values }) => values), frontMatter].reduce(merge, {});
}
function merge(under, over) {
    const merged = Object.entries(over).map(([key, value]) => {
        const old = Object.hasOwn(under, key) ? under[key] : undefined;
        return [key, (0,json/* isJsonObject */.O)(old) && (0,json/* isJsonObject */.O)(value) ? merge(old, value) : value];
    });
    return { ...under, ...Object.fromEntries(merged) };
}

;// CONCATENATED MODULE: ./src/importers/jekyll/document.ts





function documentAt(path, frontMatter, settings) {
    const values = withDefaults(path, frontMatter, settings);
    const collection = (0,entries/* collectionOf */.iw)(path, settings);
    const [, day, title = stemOf((0,core_paths/* nameOf */.Vb)(path))] = (collection && entries/* POST_NAME */.ju.exec((0,core_paths/* nameOf */.Vb)(path))) || [];
    const above = collection?.name === 'posts' ? (0,core_paths/* pathWithin */.RY)(settings.collectionsFolder, path)?.split('_posts/')[0] : '';
    const folders = above?.split('/').filter(Boolean) ?? [];
    return {
        path,
        collection,
        values,
        date: clockTime(values.date, (0,read_data/* textOf */.b6)(settings.values.timezone)) ?? clockTime(day, undefined),
        slug: (0,read_data/* textOf */.b6)(values.slug) ?? title,
        categories: [...new Set([...folders, ...(0,read_data/* textsOf */.CB)(values.category), ...wordsOf(values.categories)])],
        tags: [...new Set([...(0,read_data/* textsOf */.CB)(values.tag), ...wordsOf(values.tags)])],
    };
}
function stemOf(path) {
    return path.replace(/\.[^./]*$/, '');
}
/** A list, or one text whose words are the list. */
function wordsOf(value) {
    return typeof value === 'string' ? (value.match(/\S+/g) ?? []) : (0,read_data/* textsOf */.CB)(value);
}
function isPublished({ values, collection, date }, settings) {
    if (values.published === false && settings.values.unpublished !== true)
        return false;
    return !collection || !date || settings.values.future === true || date.getTime() <= Date.now();
}


/***/ }),

/***/ 2730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ listsPosts),
/* harmony export */   k: () => (/* binding */ POST_LIST)
/* harmony export */ });
/** Layouts of well-known themes, in which a page with little or no text of its own lists the posts. */
const POST_LISTS = new Set(['home', 'posts', 'blog', 'archives']);
function listsPosts({ values, collection }, { theme }) {
    return (!collection && typeof values.layout === 'string' && POST_LISTS.has(values.layout) && !/just-the-docs/.test(theme));
}
/** Liquid that stands in for such a layout. */
const POST_LIST = `{% if site.posts.size > 0 %}

<ul>{% for post in site.posts %}
<li><a href="{{ post.url }}">{{ post.title | escape_once }}</a> <time>{{ post.date | date: "%F" }}</time></li>{% endfor %}
</ul>
{% endif %}`;


/***/ }),

/***/ 63659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   rs: () => (/* binding */ urlOf)
/* harmony export */ });
/* unused harmony export slugify */
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81221);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59882);




const STYLES = new Map([
    ['date', '/:categories/:year/:month/:day/:title:output_ext'],
    ['pretty', '/:categories/:year/:month/:day/:title/'],
    ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
    ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
    ['none', '/:categories/:title:output_ext'],
]);
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const DAY = 86_400_000;
/** Jekyll's `url`, decoded and without the base path. */
function urlOf(document, settings) {
    const template = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(document.values.permalink) ?? templateOf(document, settings);
    const values = new Map(Object.entries(placeholdersOf(document)));
    const filled = (0,_core_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeLeniently */ .t4)(template).replace(/:([a-z]+(?:_[a-z]+)*)/g, (whole, name) => values.get(name) ?? whole);
    return `/${filled}`
        .replaceAll('..', '/')
        .replaceAll('./', '')
        .replace(/\/{2,}/g, '/');
}
/** Where a host serves the file that Jekyll writes for `url`. */
function addressOf(url) {
    return url.replace(/\/index(?:\.html)?$/, '/');
}
function templateOf({ collection, path }, { permalink }) {
    const style = STYLES.get(permalink) ?? permalink;
    const suffix = /(?:\/|:output_ext)$/.exec(style)?.[0] ?? '';
    if (!collection)
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) === 'index' ? '/:path/' : `/:path/:basename${suffix}`;
    const own = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(collection.values.permalink);
    if (own)
        return STYLES.get(own) ?? own;
    return collection.name === 'posts' ? style : `/:collection/:path${suffix}`;
}
function placeholdersOf({ path, collection, slug, categories, date }) {
    const name = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
    const output_ext = /\.htm$/i.test(path) ? '.htm' : '.html';
    if (!collection)
        return { path: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path), basename: name, output_ext };
    return {
        collection: collection.name,
        path: (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(collection.folder, path) ?? path.replace('_posts/', '')),
        name: slugify(name),
        slug: slugify(slug),
        title: slug.replace(/[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, ''),
        categories: [...new Set(categories.map((category) => category.toLowerCase()))].join('/'),
        slugified_categories: [...new Set(categories.map(slugify))].join('/'),
        output_ext,
        ...datePlaceholders(date ?? new Date()),
    };
}
function datePlaceholders(date) {
    const [year = '', month = '', day = '', hour = '', minute = '', second = ''] = date.toISOString().split(/\D/);
    const weekday = (date.getUTCDay() + 6) % 7;
    const thursday = new Date(date.getTime() + (3 - weekday) * DAY);
    const [long_month = '', long_day = ''] = [MONTHS[date.getUTCMonth()], DAYS[weekday]];
    return {
        ...{ year, month, day, hour, minute, second, long_month, long_day },
        short_year: year.slice(2),
        i_month: String(Number(month)),
        i_day: String(Number(day)),
        short_month: long_month.slice(0, 3),
        short_day: long_day.slice(0, 3),
        y_day: String(dayOfYear(date)).padStart(3, '0'),
        w_year: String(thursday.getUTCFullYear()),
        week: String(Math.ceil(dayOfYear(thursday) / 7)).padStart(2, '0'),
        w_day: String(weekday + 1),
    };
}
function dayOfYear(date) {
    return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY) + 1;
}
function slugify(text) {
    return text
        .replace(/[^\p{M}\p{L}\p{Nd}]+/gu, '-')
        .replace(/^-|-$/g, '')
        .toLowerCase();
}


/***/ }),

/***/ 95302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ inEdition)
/* harmony export */ });
/** For a generator that knows no languages or versions: its `address`, below those that our config adds. */
function inEdition(address, { version }, { code, isDefault }) {
    const folders = [version.path, isDefault ? '' : code].filter(Boolean);
    return folders.map((folder) => `/${folder}`).join('') + address;
}


/***/ }),

/***/ 34010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ neighbourLink),
/* harmony export */   b: () => (/* binding */ ownStatus)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);

/** Clears a `status` that is the project's own word, such as "beta". We would withhold the page; its generator did not. */
function ownStatus({ status }) {
    return status === undefined || status === 'draft' ? {} : { status: null };
}
/** Our `prev` or `next`. A text alone only renames the usual link, which keeps its page's title here. */
function neighbourLink(written) {
    return written === false ? false : ((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(written).link) ?? null);
}


/***/ }),

/***/ 22556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ findRemoteUrl),
/* harmony export */   n: () => (/* binding */ webUrlOf)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32740);

/** Hosts that only take SSH, and the aliases that people with two accounts give them. */
const SSH_ALIAS = /^(?:(?:alt)?ssh\.)?(github|gitlab)(?:\.com)?(?:[-_]\w+)*$/;
/** The web page of a remote in any of git's spellings, without credentials. Undefined for a path on disk. */
function webUrlOf(remote) {
    const scpLike = remote.includes('://') ? null : /^(?:[^/]*@)?([\w.-]{2,}):(?!\\)(.+)$/.exec(remote);
    const text = scpLike ? `ssh://${scpLike[1]}/${scpLike[2]}` : remote.replace(/^git\+/, '');
    if (!URL.canParse(text))
        return undefined;
    const url = new URL(text);
    const path = url.pathname.replace(/\/+/g, '/').replace(/(?:\.git)?\/?$/, '');
    // An `@` here is the end of a password with an unescaped slash in it.
    if (url.hostname === '' || path === '' || (path + url.search + url.hash).includes('@'))
        return undefined;
    if (/^https?:$/.test(url.protocol))
        return url.origin + path;
    if (!/^(?:ssh|git|ssh\+git):$/.test(url.protocol))
        return undefined;
    return `https://${url.hostname.toLowerCase().replace(SSH_ALIAS, '$1.com')}${path}`;
}
/** The web page of `origin`, or else of `upstream`, or else of the first remote that has one. */
function findRemoteUrl(root, env) {
    const urls = new Map();
    for (const line of (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, ['remote', '--verbose'], { env })) {
        const [, name = '', remote = ''] = /^(.+?)\t(.+) \(fetch\)/.exec(line) ?? [];
        const url = webUrlOf(remote);
        if (url)
            urls.set(name, url);
    }
    return urls.get('origin') ?? urls.get('upstream') ?? [...urls.values()][0];
}


/***/ })

};
