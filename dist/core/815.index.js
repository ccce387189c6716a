export const id = 815;
export const ids = [815];
export const modules = {

/***/ 1122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ POSTS_PER_PAGE)
/* harmony export */ });
const POSTS_PER_PAGE = 10;


/***/ }),

/***/ 5126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ loadConfig)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(3132);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(6107);
// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(1122);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(761);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(2020);
;// CONCATENATED MODULE: ./src/config/named-files.ts






/** A path from the source folder, however it was typed. Undefined if it leads outside. */
function sourcePath(written) {
    const slashed = written.trim().replaceAll('\\', '/').normalize();
    const path = (0,paths/* joinPath */.uJ)(slashed);
    return (0,paths/* leavesRoot */.hs)(path) || /^(?:\/|[a-z]:\/)/i.test(slashed) ? undefined : path;
}
/** Checks the files that the config names. Each method gives undefined after an error. */
class NamedFiles {
    source;
    problems;
    constructor(source, problems) {
        this.source = source;
        this.problems = problems;
    }
    markdown(written, at) {
        return this.check(written, at, (path) => {
            if ((0,paths/* isPrivatePath */.PS)(path))
                return 'is hidden, so it is never a page. Move or rename it.';
            return (0,paths/* isMarkdown */.sl)(path) ? undefined : 'is not a Markdown file. Name a file that ends in ".md".';
        });
    }
    html(written, at) {
        const path = this.check(written, at, (candidate) => {
            const inside = (0,paths/* pathWithin */.RY)('.zeropress', candidate);
            if (inside === undefined)
                return 'is outside ".zeropress/" in the source folder. Move it there.';
            return (0,paths/* isPrivatePath */.PS)(inside) ? 'is hidden or a key, so it is never read. Name an HTML file.' : undefined;
        });
        if (path === undefined)
            return undefined;
        const bytes = this.source.read(path);
        const text = (0,core_text/* decodeText */.g)(bytes, (0,external_node_path_.join)(this.source.origin.root, path), this.problems.report);
        return text === undefined ? undefined : { path, text, bytes };
    }
    check(written, at, misplaced) {
        const path = sourcePath(written);
        const fault = path === undefined
            ? 'is outside the source folder. Name a file inside it, by its path from there with no leading slash.'
            : (misplaced(path) ?? this.faultOf(path));
        if (fault === undefined)
            return path;
        this.problems.refuseFile(at, `names ${(0,quote/* quote */.h)(written)}, which ${fault}`);
        return undefined;
    }
    faultOf(path) {
        for (let at = path; at !== ''; at = (0,paths/* parentOf */.gN)(at)) {
            if (this.source.kind(at) === 'symlink')
                return 'is behind a symlink, which is never followed. Use a copy.';
        }
        const kind = this.source.kind(path);
        if (kind === undefined)
            return `is not in the source folder.${(0,nearest/* didYouMean */.a)(this.suggest(path)) || ' Create it, or correct the path.'}`;
        if (kind !== 'file')
            return 'is not a file. Name a file.';
        const size = this.source.size(path);
        if (size > limits/* LIMITS */.b1.pageBytes)
            return `is larger than ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.pageBytes)}. Split it or shorten it.`;
        const isEmpty = size < limits/* KiB */.ty && (0,core_text/* decodeText */.g)(this.source.read(path), path, () => undefined)?.trim() === '';
        return isEmpty ? 'is empty. Write something in it, or stop naming it.' : undefined;
    }
    suggest(path) {
        // People often write the path from the repository's root.
        const shorter = path.slice(path.indexOf('/') + 1);
        if (this.source.kind(shorter) === 'file')
            return shorter;
        const names = this.source.list((0,paths/* parentOf */.gN)(path)).map(({ name }) => name);
        const name = (0,nearest/* nearest */.p)((0,paths/* nameOf */.Vb)(path), names);
        return name === undefined ? undefined : (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(path), name);
    }
}

;// CONCATENATED MODULE: ./src/config/records.ts
/**
 * Maps a record whose keys a user chose, dropping entries for which `map` gives undefined.
 * The result has no prototype, so looking up `constructor` in it finds nothing.
 */
function mapRecord(record, map) {
    const result = Object.create(null);
    for (const [key, value] of Object.entries(record ?? {})) {
        const mapped = value === undefined ? undefined : map(value, key);
        if (mapped !== undefined)
            result[key] = mapped;
    }
    return result;
}

;// CONCATENATED MODULE: ./src/config/content.ts





function resolveFrontPage({ front_page: { type: written, file, layout = true } = {} }, files, problems) {
    if (!problems.isComplete(['front_page', 'type']))
        return { frontPage: { type: 'auto' } };
    const type = written ?? (file === undefined ? 'auto' : (0,paths/* isMarkdown */.sl)(file) ? 'markdown' : 'html');
    const at = file === undefined ? ['front_page'] : ['front_page', 'file'];
    if (type === 'markdown')
        return { frontPage: { type, file: files.markdown(file ?? 'index.md', at) ?? '' } };
    if (type !== 'html')
        return { frontPage: { type } };
    const found = files.html(file ?? '.zeropress/index.html', at);
    return {
        frontPage: { type, file: found?.path ?? '', layout },
        html: { frontPage: found?.text, ...(!layout && { frontPageBytes: found?.bytes }) },
    };
}
function resolveCustomHtml({ custom_html: slots = {} }, files) {
    const head = slots.head_end && files.html(slots.head_end.file, ['custom_html', 'head_end', 'file']);
    const body = slots.body_end && files.html(slots.body_end.file, ['custom_html', 'body_end', 'file']);
    return {
        slots: { ...(head && { head_end: { file: head.path } }), ...(body && { body_end: { file: body.path } }) },
        html: { headEnd: head?.text, bodyEnd: body?.text },
    };
}
function resolveCollections(file, files, problems) {
    return mapRecord(file.collections, ({ title, description = '', items = [] }, id) => {
        const paths = new Set();
        items.forEach((item, index) => {
            const at = ['collections', id, 'items', index];
            const path = files.markdown(item, at);
            if (path === undefined)
                return;
            if (paths.has(path))
                problems.warn(at, `names ${(0,quote/* quote */.h)(item)} again, and only its first place counts. Remove one.`);
            paths.add(path);
        });
        return { title: title ?? id, description, items: [...paths] };
    });
}
function resolveBlogs({ blogs = {} }, problems) {
    const resolved = Object.create(null);
    for (const [written, blog] of Object.entries(blogs)) {
        const folder = sourcePath(written.replace(/^\//, ''));
        if (folder === undefined) {
            problems.refuse(['blogs', written], 'is outside the source folder. Name a folder inside it.');
        }
        else if (folder in resolved) {
            problems.refuse(['blogs', written], 'names the same folder as an earlier key. Remove one of them.');
        }
        else {
            resolved[folder] = blog !== false && { per_page: (blog === true ? undefined : blog?.per_page) ?? config/* POSTS_PER_PAGE */.i };
        }
    }
    return resolved;
}
/** Globs match paths from the source folder, which have no leading `./` or `/`. */
function resolveGlobs(globs = []) {
    return [globs].flat().map((glob) => glob.trim().replace(/^(!?)\.?\//, '$1'));
}

// EXTERNAL MODULE: ./src/core/script-url.ts
var script_url = __webpack_require__(7448);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(1221);
;// CONCATENATED MODULE: ./src/config/web-url.ts

function isHttpUrl(text) {
    return /^https?:\/\/[^\s/\\]/i.test(text) && URL.canParse(text);
}
/** An http(s) URL that others are built on, with no trailing slash. A fault never repeats what may be a secret. */
function readBaseUrl(written, example) {
    const text = written.trim();
    const shown = (0,quote/* quote */.h)(text.replace(/^([a-z]+:\/\/)?.*@/is, '$1***@').replace(/([?#]).+/s, '$1…'));
    if (!isHttpUrl(text) || /[\t\n\r]/.test(text)) {
        return { fault: `is ${shown}, which is not an http(s) URL. Write it like ${example}.` };
    }
    const url = new URL(text);
    if (url.username || url.password)
        return { fault: `is ${shown}, which holds a user name or password. Remove them.` };
    if (/[?#]/.test(text))
        return { fault: `is ${shown}, which has a query or a fragment. Remove it.` };
    return { url: url.origin + url.pathname.replace(/\/+/g, '/').replace(/\/$/, '') };
}

;// CONCATENATED MODULE: ./src/config/links.ts





const RESERVED_ALIASES = new Set('about blob data file ftp ftps http https id javascript mailto sms tel vbscript ws wss'.split(' '));
function resolveMenus({ menus }, problems) {
    const resolveItems = (items, at) => (items ?? []).flatMap(({ title, url = '', target = '_self', type = 'custom', meta = {}, children }, index) => {
        checkUrl(url, [...at, index, 'url'], problems);
        const resolved = resolveItems(children, [...at, index, 'children']);
        return { title, url: url.trim(), target, type, meta, children: resolved };
    });
    return mapRecord(menus, ({ name, items }, id) => ({
        name: name ?? id,
        items: resolveItems(items, ['menus', id, 'items']),
    }));
}
function resolveAuthors({ authors }, problems) {
    return mapRecord(authors, ({ name, url, avatar }, id) => {
        if (url)
            checkUrl(url, ['authors', id, 'url'], problems);
        if (avatar)
            checkImageUrl(avatar, ['authors', id, 'avatar'], problems);
        return { name: name ?? id, ...(url && { url }), ...(avatar && { avatar }) };
    });
}
function resolveRedirects({ redirects }, problems) {
    return mapRecord(redirects, (written, from) => {
        const to = written.trim();
        if ((0,urls/* isExternalUrl */.tb)(from) || /[?#]/.test(from) || /(?:^|\/)\.\.(?:\/|$)|[\\\p{Cc}]/u.test((0,urls/* decodeLeniently */.t4)(from))) {
            const fix = 'Write a path such as "/old/page", with no "..", query or fragment.';
            problems.refuse(['redirects', from], `is not a path on this site. ${fix}`);
        }
        else if ((0,script_url/* isScriptUrl */.P)(to) || ((0,urls/* isExternalUrl */.tb)(to) && !isHttpUrl(to) && !to.startsWith('id:'))) {
            problems.refuse(['redirects', from], `leads to ${(0,quote/* quote */.h)(to)}. Write a page, a path or an http(s) URL.`);
        }
        return to;
    });
}
function resolveLinkAliases(file, problems) {
    return mapRecord(file.link_aliases, (template, name) => {
        const at = ['link_aliases', name];
        if (RESERVED_ALIASES.has(name)) {
            problems.refuse(at, `would take over every "${name}:" link. Choose another name.`);
        }
        else if (!isHttpUrl(template.replaceAll('{}', '1a')) && !/^\/(?![/\\\s])/.test(template)) {
            problems.refuse(at, `is ${(0,quote/* quote */.h)(template)}. Write an http(s) URL or a root path, with {} for the rest of the link.`);
        }
        return template.includes('{}') ? template : `${template}{}`;
    });
}
function checkImageUrl(url, at, problems) {
    if (!url.startsWith('data:image/'))
        checkUrl(url, at, problems);
}
function checkUrl(url, at, problems) {
    if ((0,script_url/* isScriptUrl */.P)(url))
        problems.refuse(at, `is ${(0,quote/* quote */.h)(url)}, which could run a script. Write a path or an http(s) URL.`);
}

;// CONCATENATED MODULE: ./src/config/locales.ts

const DEFAULT_LOCALE = 'en-US';
const NOT_A_TAG = 'is not a language tag. Write one like "en", "ko" or "pt-BR".';
/** The site's languages, the default first, and the default's tag. */
function resolveLocales(file, problems) {
    const written = file.site?.locale?.trim() || undefined;
    const chosen = written === undefined ? undefined : canonicalTag(written);
    if (written !== undefined && chosen === undefined) {
        problems.refuse(['site', 'locale'], `is ${(0,quote/* quote */.h)(written)}, which ${NOT_A_TAG}`);
    }
    const locale = chosen ?? DEFAULT_LOCALE;
    const locales = listLocales(file, problems);
    const match = locales.find(({ language }) => language === locale) ??
        locales.find(({ language }) => language.split('-')[0] === locale.split('-')[0]);
    const main = match ?? locales[0];
    if (!main)
        return { locale, locales };
    if (!match && chosen !== undefined && problems.isComplete(['locales'])) {
        const message = `is ${(0,quote/* quote */.h)(written)}, which is not in "locales", so the default language is "${main.code}". Add it there.`;
        problems.warn(['site', 'locale'], message);
    }
    return { locale: main.language, locales: [main, ...locales.filter((other) => other !== main)] };
}
function listLocales({ locales = {} }, problems) {
    const found = new Map();
    for (const [code, entry] of Object.entries(locales)) {
        const language = canonicalTag(code);
        const same = language === undefined ? undefined : found.get(language);
        if (language === undefined)
            problems.refuse(['locales', code], NOT_A_TAG);
        else if (same)
            problems.refuse(['locales', code], `is the same language as "${same.code}". Remove one of them.`);
        else
            found.set(language, { code, language, label: entry?.label ?? ownName(language) });
    }
    return [...found.values()];
}
function canonicalTag(written) {
    // The grammar also admits a longer first part, but no language has one: "English" is a mistake.
    if (!/^[a-z]{2,3}(?:[-_]|$)/i.test(written))
        return undefined;
    // The usual tag needs no help from Intl, whose first use is slow.
    const [, language, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?$/i.exec(written) ?? [];
    if (language)
        return language.toLowerCase() + (region ? `-${region.toUpperCase()}` : '');
    try {
        return Intl.getCanonicalLocales(written.replaceAll('_', '-'))[0];
    }
    catch {
        return undefined;
    }
}
function ownName(language) {
    // English comes second so that the machine's own language never decides.
    const names = new Intl.DisplayNames([language, 'en'], { type: 'language' });
    const name = names.of(new Intl.Locale(language).baseName) ?? language;
    return name.replace(/^[\p{Script=Latin}\p{Script=Cyrillic}]/u, (first) => first.toUpperCase());
}

// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(7033);
;// CONCATENATED MODULE: ./src/config/problems.ts



/** Reports faults of the config that its schema cannot see. Each message goes on from the key's name. */
class ConfigProblems {
    report;
    file;
    lines;
    incomplete = new Set();
    constructor(file, lines, report) {
        this.file = file;
        this.lines = lines;
        this.report = report;
    }
    placeOf(path) {
        return this.file === undefined ? {} : { file: this.file, line: (0,data_pointer/* lineOf */.cA)(this.lines, (0,data_pointer/* pointerOf */.rq)(path)) };
    }
    /** Notes that a value was refused and removed, so that its absence is not reported as a second fault. */
    markRemoved(path) {
        for (let length = 1; length <= path.length; length++)
            this.incomplete.add((0,data_pointer/* pointerOf */.rq)(path.slice(0, length)));
    }
    isComplete(path) {
        return !this.incomplete.has((0,data_pointer/* pointerOf */.rq)(path));
    }
    refuse(path, message) {
        this.report((0,diagnostic/* error */.z3)('config-invalid', named(path, message), this.placeOf(path)));
    }
    refuseFile(path, message) {
        if (this.isComplete(path))
            this.report((0,diagnostic/* error */.z3)('config-file', named(path, message), this.placeOf(path)));
    }
    warn(path, message) {
        this.report((0,diagnostic/* warning */.$e)('config-ignored', named(path, message), this.placeOf(path)));
    }
}
function named(path, message) {
    return `${(0,quote/* quote */.h)((0,data_pointer/* nameOfPointer */.ak)((0,data_pointer/* pointerOf */.rq)(path)))} ${message}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/core/data/jsonc.ts
var jsonc = __webpack_require__(9279);
// EXTERNAL MODULE: ./src/core/data/parsed-data.ts
var parsed_data = __webpack_require__(7624);
// EXTERNAL MODULE: ./src/core/data/read-data.ts
var read_data = __webpack_require__(8676);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(5617);
;// CONCATENATED MODULE: ./src/config/read-file.ts








const FOLDER = '.zeropress';
const DEFAULT_PATH = `${FOLDER}/config.json`;
/** The parsed config and its absolute path, which a site with no config lacks. Undefined after an error. */
function readConfigFile(source, given, report) {
    const file = given ?? (0,external_node_path_.join)(source.origin.root, DEFAULT_PATH);
    if (given === undefined) {
        if (source.kind(FOLDER) === 'symlink' || source.kind(DEFAULT_PATH) === 'symlink') {
            const message = 'The config is behind a symlink, which is never followed. Name the real file with the "config" input.';
            report((0,diagnostic/* error */.z3)('config-unreadable', message, { file }));
            return undefined;
        }
        if (source.kind(DEFAULT_PATH) === undefined) {
            warnOfMisnamedConfig(source, report);
            return { data: { ...(0,parsed_data/* emptyData */.S1)(), value: {} } };
        }
    }
    const bytes = readBytes(file, report);
    const text = bytes && (0,core_text/* decodeText */.g)(bytes, file, report);
    const data = text === undefined ? undefined : (0,read_data/* reportParsed */.qx)((0,read_data/* tryParse */.x6)(jsonc/* parseJsonc */.p, text), file, report);
    return data && { file, data };
}
function warnOfMisnamedConfig(source, report) {
    const entry = source.list(FOLDER).find(({ name }) => /^config\.(?:json[c5]?|ya?ml|toml|json\.txt)$/i.test(name));
    if (!entry)
        return;
    const message = 'This file is not read: the config is JSON, and its name is exactly "config.json". Rename it.';
    report((0,diagnostic/* warning */.$e)('config-ignored', message, { file: (0,external_node_path_.join)(source.origin.root, FOLDER, entry.name) }));
}
function readBytes(file, report) {
    let message;
    try {
        const stats = (0,external_node_fs_.statSync)(file);
        if (stats.isFile())
            return (0,read_data/* fitsDataLimit */.qg)(stats.size, file, report) ? (0,external_node_fs_.readFileSync)(file) : undefined;
        message = 'The config is not a file. Give the path of a JSON file.';
    }
    catch (thrown) {
        message =
            (0,core_thrown/* systemCodeOf */.c)(thrown) === 'ENOENT'
                ? 'This config file does not exist. Correct its path, or leave the "config" input out.'
                : `The config cannot be read (${(0,core_thrown/* systemCodeOf */.c)(thrown) ?? (0,core_thrown/* messageOf */.b)(thrown)}). Check its path and permissions.`;
    }
    report((0,diagnostic/* error */.z3)('config-unreadable', message, { file }));
    return undefined;
}

// EXTERNAL MODULE: ./src/core/data/one-line.ts
var one_line = __webpack_require__(2348);
;// CONCATENATED MODULE: ./src/config/site.ts





const EXAMPLE_URL = '"https://owner.github.io/repo"';
async function resolveSite({ site = {} }, given, problems) {
    const attribution = site.footer?.attribution;
    if (site.logo)
        checkImageUrl(site.logo.src, ['site', 'logo', 'src'], problems);
    const configuredUrl = resolveUrl(site.url, problems);
    return {
        title: (0,one_line/* oneLine */.T)(site.title ?? '') || undefined,
        description: (0,one_line/* oneLine */.T)(site.description ?? '') || undefined,
        url: resolveInputUrl(given.siteUrl, problems) ?? configuredUrl,
        locale: given.locale,
        logo: site.logo,
        expose_generator: site.expose_generator ?? true,
        search: site.search ?? true,
        indexing: site.indexing !== false && site.robots?.allow_indexing !== false,
        footer: {
            copyright_text: site.footer?.copyright_text,
            attribution: (typeof attribution === 'object' ? attribution.enabled : attribution) ?? true,
        },
        meta: site.meta ?? {},
        repository: resolveRepository(site.repository, problems),
        accent: await resolveAccent(site.accent, problems),
    };
}
function resolveUrl(written, problems) {
    if (!written?.trim())
        return undefined;
    const result = readBaseUrl(written, EXAMPLE_URL);
    if ('url' in result)
        return result.url;
    problems.refuse(['site', 'url'], result.fault);
    return undefined;
}
function resolveInputUrl(written, problems) {
    if (!written?.trim())
        return undefined;
    const result = readBaseUrl(written, EXAMPLE_URL);
    if ('url' in result)
        return result.url;
    problems.report((0,diagnostic/* error */.z3)('site-url-invalid', `"site-url" ${result.fault}`));
    return undefined;
}
function resolveRepository(written, problems) {
    if (written === undefined)
        return undefined;
    const result = /^\w[\w-]*\/[\w.-]+$/.test(written)
        ? { url: written }
        : readBaseUrl(written, '"https://github.com/owner/repo" or "owner/repo"');
    if ('url' in result)
        return result.url.replace(/\.git$/, '');
    problems.refuse(['site', 'repository'], result.fault);
    return undefined;
}
async function resolveAccent(written, problems) {
    if (written === undefined)
        return undefined;
    const { hexColour } = await __webpack_require__.e(/* import() */ 518).then(__webpack_require__.bind(__webpack_require__, 5518));
    const hex = hexColour(written);
    if (hex === undefined) {
        problems.refuse(['site', 'accent'], `is ${(0,quote/* quote */.h)(written)}, which is not a CSS colour. Write one like "#0a7d6c" or "teal".`);
    }
    return hex;
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
;// CONCATENATED MODULE: ./src/config/generated/validate.ts
// @ts-nocheck

const validate = (/* unused pure expression or super */ null && (validate10));
/* harmony default export */ const generated_validate = (validate10);
const schema11 = { "$schema": "http://json-schema.org/draft-07/schema#", "title": "ConfigFile", "description": "The configuration of a ZeroPress Build Pages site. Every key is optional.", "type": "object", "additionalProperties": false, "properties": { "$schema": { "description": "The address of this schema, for editors. The build ignores it.", "type": "string" }, "version": { "description": "The version of the config format. All three are read in the same way.", "enum": ["0.1", "0.7", "1.0"], "default": "0.1" }, "site": { "description": "The site's name, address, language and site-wide features.", "type": "object", "additionalProperties": false, "properties": { "title": { "description": "The site's name, shown in the header and in each page's title.", "type": "string" }, "description": { "description": "One sentence about the site, for the home page and the feed.", "type": "string" }, "url": { "description": "The http(s) address of the site, which may have a path. Empty means unknown: the site then has no sitemap, feed or canonical links. The `site-url` input beats it.", "type": "string" }, "locale": { "description": "The language of the pages, as a language tag. `ko_kr` is read as `ko-KR`.", "type": "string", "default": "en-US" }, "logo": { "description": "The image in the header.", "type": "object", "additionalProperties": false, "required": ["src"], "properties": { "src": { "description": "A path from the root of the site, or a URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "alt": { "description": "The text that stands for the image.", "type": "string" } } }, "accent": { "description": "The theme's colour, as a CSS colour: a name, hex, `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`, `oklab()` or `oklch()`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "repository": { "description": "The repository, as an http(s) URL or `owner/repo`, where git cannot tell.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "expose_generator": { "description": "Whether pages carry `<meta name=\"generator\" content=\"ZeroPress\">`.", "type": "boolean", "default": true }, "search": { "description": "Whether the site has search files and a search form.", "type": "boolean", "default": true }, "indexing": { "description": "Whether the generated `robots.txt` lets search engines in.", "type": "boolean", "default": true }, "robots": { "description": "Settings for the generated `robots.txt`.", "type": "object", "additionalProperties": false, "properties": { "allow_indexing": { "description": "Another spelling of `site.indexing`. If either is false, indexing is off.", "type": "boolean" } } }, "footer": { "description": "The foot of every page.", "type": "object", "additionalProperties": false, "properties": { "copyright_text": { "description": "Printed as given, with no symbol added. The default is the title of the site.", "type": "string" }, "attribution": { "description": "Whether the footer says \"Published with ZeroPress.\"", "type": ["boolean", "object"], "additionalProperties": false, "properties": { "enabled": { "description": "The earlier spelling of the same switch.", "type": "boolean" } }, "default": true } } }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } } }, "examples": [{ "title": "Widget", "url": "https://example.org/widget", "logo": { "src": "/logo.svg", "alt": "Widget" }, "accent": "teal" }] }, "markdown": { "description": "How Markdown is read and linked.", "type": "object", "additionalProperties": false, "properties": { "updated_at": { "description": "Where a page's last update comes from: `git` is the file's last commit. When unset, git dates are used if the history is whole.", "enum": ["none", "git"] }, "link_output": { "description": "`html` means `routes.style: \"html\"`, unless that is set.", "enum": ["clean", "html"], "default": "clean" }, "html": { "description": "`safe` passes raw HTML through an allow-list. `trusted` keeps it as written, scripts included.", "enum": ["safe", "trusted"], "default": "safe" } } }, "routes": { "description": "How files become URLs.", "type": "object", "additionalProperties": false, "properties": { "style": { "description": "The URL of `cli/tool.md`: `/cli/tool` when `clean`, `/cli/tool/` when `directory`, `/cli/tool.html` when `html`.", "enum": ["clean", "directory", "html"], "default": "clean" }, "strip_order_prefix": { "description": "Whether prefixes such as `01-`, `2.` and `[any] ` are dropped from URLs. They order the sidebar either way.", "type": "boolean", "default": false } } }, "include": { "description": "Globs, from the source folder, for pages that the underscore rule would hide. Hidden files and keys are never admitted.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [["api/__init__.md"]] }, "exclude": { "description": "Globs, from the source folder, for files to leave out of the site.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [["internal/**"]] }, "front_page": { "description": "The home page. When absent, it is the source folder's index page, or else the theme's home.", "type": "object", "additionalProperties": false, "properties": { "type": { "description": "`theme_index` is the theme's home, `markdown` a page, `html` a hand-written file, and `readme` the repository's README. When absent, `file` decides.", "enum": ["theme_index", "markdown", "html", "readme"] }, "file": { "description": "A path from the source folder. The default is `index.md` for `markdown`, and `.zeropress/index.html` for `html`, which must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "layout": { "description": "For `html`: whether the file is set inside the theme's layout. If false, it is published byte for byte.", "type": "boolean", "default": true } }, "examples": [{ "type": "markdown", "file": "home.md" }] }, "menus": { "description": "Menus for the theme, by ID. With no menus, `primary` holds Home.", "type": "object", "propertyNames": { "description": "ID", "type": "string", "pattern": "^[a-z][a-z0-9_-]{0,63}$", "patternErrorMessage": "must start with a lower-case letter, and hold at most 64 lower-case letters, digits, \"_\" and \"-\"" }, "additionalProperties": { "description": "One menu.", "type": "object", "additionalProperties": false, "properties": { "name": { "description": "The name of the menu. The default is its ID.", "type": "string" }, "items": { "description": "The entries, in order.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } }, "examples": [{ "primary": { "items": [{ "title": "Guide", "url": "/guide" }] } }] }, "collections": { "description": "Pages in reading order, by ID. They give each page its previous and next.", "type": "object", "propertyNames": { "description": "ID", "type": "string" }, "additionalProperties": { "description": "One collection.", "type": "object", "additionalProperties": false, "properties": { "title": { "description": "The title of the collection. The default is its ID.", "type": "string" }, "description": { "description": "One sentence about the collection.", "type": "string" }, "items": { "description": "Markdown files, as paths from the source folder.", "type": "array", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [{ "tour": { "title": "Tour", "items": ["start.md", "guides/next.md"] } }] }, "custom_html": { "description": "Your own HTML on every page. It is not sanitised.", "type": "object", "additionalProperties": false, "properties": { "head_end": { "description": "Trusted HTML to put before `</head>` on every page.", "type": "object", "additionalProperties": false, "required": ["file"], "properties": { "file": { "description": "The HTML file, as a path from the source folder. It must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } }, "body_end": { "description": "Trusted HTML to put before `</body>` on every page.", "type": "object", "additionalProperties": false, "required": ["file"], "properties": { "file": { "description": "The HTML file, as a path from the source folder. It must be inside `.zeropress/`.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } } }, "examples": [{ "head_end": { "file": ".zeropress/head.html" } }] }, "redirects": { "description": "Old addresses, and where each now leads.", "type": "object", "propertyNames": { "description": "PATH", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "additionalProperties": { "description": "A Markdown file from the source folder, a path on the site, or an http(s) URL.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [{ "/old/install": "guides/install.md" }] }, "link_aliases": { "description": "Short link prefixes. With the example below, `[HTTP](rfc:9110)` is a link. A name cannot be `id` or a scheme that browsers know, such as `https` or `mailto`.", "type": "object", "propertyNames": { "description": "NAME", "type": "string", "pattern": "^[a-z][a-z0-9+.-]*$", "patternErrorMessage": "must start with a lower-case letter, and hold only lower-case letters, digits, \"+\", \".\" and \"-\"" }, "additionalProperties": { "description": "An http(s) URL or a root path. `{}` stands for the rest of the link, which otherwise goes at the end.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "examples": [{ "rfc": "https://www.rfc-editor.org/rfc/rfc{}" }] }, "content_types": { "description": "Rules for the front matter of some pages, by name.", "type": "object", "propertyNames": { "description": "NAME", "type": "string" }, "additionalProperties": { "description": "One content type.", "type": "object", "additionalProperties": false, "required": ["match", "schema"], "properties": { "match": { "description": "A glob, or a list of globs, from the source folder.", "type": ["string", "array"], "pattern": "\\S", "patternErrorMessage": "must not be empty", "items": { "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } }, "schema": { "description": "A JSON Schema for the front matter. A value with `\"format\": \"page\"` must name a page.", "type": "object" } } }, "examples": [{ "decision": { "match": "decisions/*.md", "schema": { "required": ["owner"] } } }] }, "checks": { "description": "The severity of each check, by the name of its rule.", "type": "object", "propertyNames": { "description": "RULE", "type": "string" }, "additionalProperties": { "description": "`off` turns the rule off.", "enum": ["off", "notice", "warning", "error"] }, "examples": [{ "image-alt": "error" }] }, "blogs": { "description": "Folders whose dated pages are posts. The outermost `blog`, `blogs` or `posts` folder with dated pages is a blog without being listed.", "type": "object", "propertyNames": { "description": "FOLDER", "type": "string" }, "additionalProperties": { "description": "One blog, by its path from the source folder (`.` is the source folder itself). `false` keeps a folder from being a blog.", "type": ["boolean", "object"], "additionalProperties": false, "properties": { "per_page": { "description": "The number of posts on each page of a listing.", "type": "integer", "minimum": 1, "default": 10 } } }, "examples": [{ "news": { "per_page": 20 }, "posts": false }] }, "authors": { "description": "The people that a page's `author` may name by ID.", "type": "object", "propertyNames": { "description": "ID", "type": "string" }, "additionalProperties": { "description": "One author.", "type": "object", "additionalProperties": false, "properties": { "name": { "description": "The name to show. The default is the ID.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A link to the author's own page.", "type": "string" }, "avatar": { "description": "A picture, as a path from the root of the site or a URL.", "type": "string" } } }, "examples": [{ "core": { "name": "Core team", "url": "https://example.org/" } }] }, "locales": { "description": "The languages of the site. The default language is the one that matches `site.locale`, exactly or else by its first part, or else the first listed.", "type": "object", "propertyNames": { "description": "CODE", "type": "string" }, "additionalProperties": { "description": "One language, by its tag. The tag as written names its folder (`ko/guide.md`) and its suffix (`guide.ko.md`).", "type": "object", "additionalProperties": false, "properties": { "label": { "description": "The name in the language switcher. The default is the language's own name.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" } } }, "examples": [{ "en": {}, "ko": { "label": "한국어" } }] }, "versions": { "description": "Versions of the site, built from git refs, in the order of the switcher. If every entry has a `ref`, the working tree comes first as \"Latest\".", "type": "array", "items": { "type": "object", "additionalProperties": false, "required": ["label"], "properties": { "label": { "description": "The name in the version switcher.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "ref": { "description": "A tag, branch or commit. The entry with none is the working tree.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "path": { "description": "The one URL segment under which the version is published. The default is a slug of the label, or the root for the working tree.", "type": "string" } } }, "examples": [[{ "label": "2.x" }, { "label": "1.x", "ref": "v1.9.0", "path": "v1" }]] } }, "definitions": { "menuItem": { "description": "One entry of a menu.", "type": "object", "additionalProperties": false, "required": ["title"], "properties": { "title": { "description": "The text of the entry.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A path on the site, a Markdown file or a URL. An entry with none is a heading.", "type": "string" }, "target": { "description": "`_blank` opens a new tab.", "enum": ["_self", "_blank"], "default": "_self" }, "type": { "description": "The kind of entry, for themes.", "enum": ["custom", "page", "post", "category"], "default": "custom" }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } }, "children": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } } } };
const func2 = Object.prototype.hasOwnProperty;
const pattern0 = new RegExp("\\S", "u");
const pattern6 = new RegExp("^[a-z][a-z0-9_-]{0,63}$", "u");
const pattern13 = new RegExp("^[a-z][a-z0-9+.-]*$", "u");
const schema12 = { "description": "One entry of a menu.", "type": "object", "additionalProperties": false, "required": ["title"], "properties": { "title": { "description": "The text of the entry.", "type": "string", "pattern": "\\S", "patternErrorMessage": "must not be empty" }, "url": { "description": "A path on the site, a Markdown file or a URL. An entry with none is a heading.", "type": "string" }, "target": { "description": "`_blank` opens a new tab.", "enum": ["_self", "_blank"], "default": "_self" }, "type": { "description": "The kind of entry, for themes.", "enum": ["custom", "page", "post", "category"], "default": "custom" }, "meta": { "description": "Values for themes: text, numbers, true, false or null.", "type": "object", "additionalProperties": { "type": ["string", "number", "boolean", "null"] } }, "children": { "description": "Entries below this one, with the same keys.", "type": "array", "items": { "$ref": "#/definitions/menuItem" } } } };
const wrapper0 = { validate: validate11 };
function validate11(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
    let vErrors = null;
    let errors = 0;
    if (data && typeof data == "object" && !Array.isArray(data)) {
        if (data.title === undefined) {
            const err0 = { instancePath, schemaPath: "#/required", keyword: "required", params: { missingProperty: "title" }, schema: schema12.required, parentSchema: schema12, data };
            if (vErrors === null) {
                vErrors = [err0];
            }
            else {
                vErrors.push(err0);
            }
            errors++;
        }
        for (const key0 in data) {
            if (!((((((key0 === "title") || (key0 === "url")) || (key0 === "target")) || (key0 === "type")) || (key0 === "meta")) || (key0 === "children"))) {
                const err1 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema12, data };
                if (vErrors === null) {
                    vErrors = [err1];
                }
                else {
                    vErrors.push(err1);
                }
                errors++;
            }
        }
        if (data.title !== undefined) {
            let data0 = data.title;
            if (typeof data0 === "string") {
                if (!pattern0.test(data0)) {
                    const err2 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema12.properties.title, data: data0 };
                    if (vErrors === null) {
                        vErrors = [err2];
                    }
                    else {
                        vErrors.push(err2);
                    }
                    errors++;
                }
            }
            else {
                const err3 = { instancePath: instancePath + "/title", schemaPath: "#/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.title.type, parentSchema: schema12.properties.title, data: data0 };
                if (vErrors === null) {
                    vErrors = [err3];
                }
                else {
                    vErrors.push(err3);
                }
                errors++;
            }
        }
        if (data.url !== undefined) {
            let data1 = data.url;
            if (typeof data1 !== "string") {
                const err4 = { instancePath: instancePath + "/url", schemaPath: "#/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema12.properties.url.type, parentSchema: schema12.properties.url, data: data1 };
                if (vErrors === null) {
                    vErrors = [err4];
                }
                else {
                    vErrors.push(err4);
                }
                errors++;
            }
        }
        if (data.target !== undefined) {
            let data2 = data.target;
            if (!((data2 === "_self") || (data2 === "_blank"))) {
                const err5 = { instancePath: instancePath + "/target", schemaPath: "#/properties/target/enum", keyword: "enum", params: { allowedValues: schema12.properties.target.enum }, schema: schema12.properties.target.enum, parentSchema: schema12.properties.target, data: data2 };
                if (vErrors === null) {
                    vErrors = [err5];
                }
                else {
                    vErrors.push(err5);
                }
                errors++;
            }
        }
        if (data.type !== undefined) {
            let data3 = data.type;
            if (!((((data3 === "custom") || (data3 === "page")) || (data3 === "post")) || (data3 === "category"))) {
                const err6 = { instancePath: instancePath + "/type", schemaPath: "#/properties/type/enum", keyword: "enum", params: { allowedValues: schema12.properties.type.enum }, schema: schema12.properties.type.enum, parentSchema: schema12.properties.type, data: data3 };
                if (vErrors === null) {
                    vErrors = [err6];
                }
                else {
                    vErrors.push(err6);
                }
                errors++;
            }
        }
        if (data.meta !== undefined) {
            let data4 = data.meta;
            if (data4 && typeof data4 == "object" && !Array.isArray(data4)) {
                for (const key1 in data4) {
                    let data5 = data4[key1];
                    if ((((typeof data5 !== "string") && (!((typeof data5 == "number") && (isFinite(data5))))) && (typeof data5 !== "boolean")) && (data5 !== null)) {
                        const err7 = { instancePath: instancePath + "/meta/" + key1.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/meta/additionalProperties/type", keyword: "type", params: { type: schema12.properties.meta.additionalProperties.type }, schema: schema12.properties.meta.additionalProperties.type, parentSchema: schema12.properties.meta.additionalProperties, data: data5 };
                        if (vErrors === null) {
                            vErrors = [err7];
                        }
                        else {
                            vErrors.push(err7);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err8 = { instancePath: instancePath + "/meta", schemaPath: "#/properties/meta/type", keyword: "type", params: { type: "object" }, schema: schema12.properties.meta.type, parentSchema: schema12.properties.meta, data: data4 };
                if (vErrors === null) {
                    vErrors = [err8];
                }
                else {
                    vErrors.push(err8);
                }
                errors++;
            }
        }
        if (data.children !== undefined) {
            let data6 = data.children;
            if (Array.isArray(data6)) {
                const len0 = data6.length;
                for (let i0 = 0; i0 < len0; i0++) {
                    if (!(wrapper0.validate(data6[i0], { instancePath: instancePath + "/children/" + i0, parentData: data6, parentDataProperty: i0, rootData }))) {
                        vErrors = vErrors === null ? wrapper0.validate.errors : vErrors.concat(wrapper0.validate.errors);
                        errors = vErrors.length;
                    }
                }
            }
            else {
                const err9 = { instancePath: instancePath + "/children", schemaPath: "#/properties/children/type", keyword: "type", params: { type: "array" }, schema: schema12.properties.children.type, parentSchema: schema12.properties.children, data: data6 };
                if (vErrors === null) {
                    vErrors = [err9];
                }
                else {
                    vErrors.push(err9);
                }
                errors++;
            }
        }
    }
    else {
        const err10 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, schema: schema12.type, parentSchema: schema12, data };
        if (vErrors === null) {
            vErrors = [err10];
        }
        else {
            vErrors.push(err10);
        }
        errors++;
    }
    validate11.errors = vErrors;
    return errors === 0;
}
function validate10(data, { instancePath = "", parentData, parentDataProperty, rootData = data } = {}) {
    let vErrors = null;
    let errors = 0;
    if (data && typeof data == "object" && !Array.isArray(data)) {
        for (const key0 in data) {
            if (!(func2.call(schema11.properties, key0))) {
                const err0 = { instancePath, schemaPath: "#/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key0 }, schema: false, parentSchema: schema11, data };
                if (vErrors === null) {
                    vErrors = [err0];
                }
                else {
                    vErrors.push(err0);
                }
                errors++;
            }
        }
        if (data.$schema !== undefined) {
            let data0 = data.$schema;
            if (typeof data0 !== "string") {
                const err1 = { instancePath: instancePath + "/$schema", schemaPath: "#/properties/%24schema/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.$schema.type, parentSchema: schema11.properties.$schema, data: data0 };
                if (vErrors === null) {
                    vErrors = [err1];
                }
                else {
                    vErrors.push(err1);
                }
                errors++;
            }
        }
        if (data.version !== undefined) {
            let data1 = data.version;
            if (!(((data1 === "0.1") || (data1 === "0.7")) || (data1 === "1.0"))) {
                const err2 = { instancePath: instancePath + "/version", schemaPath: "#/properties/version/enum", keyword: "enum", params: { allowedValues: schema11.properties.version.enum }, schema: schema11.properties.version.enum, parentSchema: schema11.properties.version, data: data1 };
                if (vErrors === null) {
                    vErrors = [err2];
                }
                else {
                    vErrors.push(err2);
                }
                errors++;
            }
        }
        if (data.site !== undefined) {
            let data2 = data.site;
            if (data2 && typeof data2 == "object" && !Array.isArray(data2)) {
                for (const key1 in data2) {
                    if (!(func2.call(schema11.properties.site.properties, key1))) {
                        const err3 = { instancePath: instancePath + "/site", schemaPath: "#/properties/site/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key1 }, schema: false, parentSchema: schema11.properties.site, data: data2 };
                        if (vErrors === null) {
                            vErrors = [err3];
                        }
                        else {
                            vErrors.push(err3);
                        }
                        errors++;
                    }
                }
                if (data2.title !== undefined) {
                    let data3 = data2.title;
                    if (typeof data3 !== "string") {
                        const err4 = { instancePath: instancePath + "/site/title", schemaPath: "#/properties/site/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.title.type, parentSchema: schema11.properties.site.properties.title, data: data3 };
                        if (vErrors === null) {
                            vErrors = [err4];
                        }
                        else {
                            vErrors.push(err4);
                        }
                        errors++;
                    }
                }
                if (data2.description !== undefined) {
                    let data4 = data2.description;
                    if (typeof data4 !== "string") {
                        const err5 = { instancePath: instancePath + "/site/description", schemaPath: "#/properties/site/properties/description/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.description.type, parentSchema: schema11.properties.site.properties.description, data: data4 };
                        if (vErrors === null) {
                            vErrors = [err5];
                        }
                        else {
                            vErrors.push(err5);
                        }
                        errors++;
                    }
                }
                if (data2.url !== undefined) {
                    let data5 = data2.url;
                    if (typeof data5 !== "string") {
                        const err6 = { instancePath: instancePath + "/site/url", schemaPath: "#/properties/site/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.url.type, parentSchema: schema11.properties.site.properties.url, data: data5 };
                        if (vErrors === null) {
                            vErrors = [err6];
                        }
                        else {
                            vErrors.push(err6);
                        }
                        errors++;
                    }
                }
                if (data2.locale !== undefined) {
                    let data6 = data2.locale;
                    if (typeof data6 !== "string") {
                        const err7 = { instancePath: instancePath + "/site/locale", schemaPath: "#/properties/site/properties/locale/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.locale.type, parentSchema: schema11.properties.site.properties.locale, data: data6 };
                        if (vErrors === null) {
                            vErrors = [err7];
                        }
                        else {
                            vErrors.push(err7);
                        }
                        errors++;
                    }
                }
                if (data2.logo !== undefined) {
                    let data7 = data2.logo;
                    if (data7 && typeof data7 == "object" && !Array.isArray(data7)) {
                        if (data7.src === undefined) {
                            const err8 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/required", keyword: "required", params: { missingProperty: "src" }, schema: schema11.properties.site.properties.logo.required, parentSchema: schema11.properties.site.properties.logo, data: data7 };
                            if (vErrors === null) {
                                vErrors = [err8];
                            }
                            else {
                                vErrors.push(err8);
                            }
                            errors++;
                        }
                        for (const key2 in data7) {
                            if (!((key2 === "src") || (key2 === "alt"))) {
                                const err9 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key2 }, schema: false, parentSchema: schema11.properties.site.properties.logo, data: data7 };
                                if (vErrors === null) {
                                    vErrors = [err9];
                                }
                                else {
                                    vErrors.push(err9);
                                }
                                errors++;
                            }
                        }
                        if (data7.src !== undefined) {
                            let data8 = data7.src;
                            if (typeof data8 === "string") {
                                if (!pattern0.test(data8)) {
                                    const err10 = { instancePath: instancePath + "/site/logo/src", schemaPath: "#/properties/site/properties/logo/properties/src/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.logo.properties.src, data: data8 };
                                    if (vErrors === null) {
                                        vErrors = [err10];
                                    }
                                    else {
                                        vErrors.push(err10);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err11 = { instancePath: instancePath + "/site/logo/src", schemaPath: "#/properties/site/properties/logo/properties/src/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.logo.properties.src.type, parentSchema: schema11.properties.site.properties.logo.properties.src, data: data8 };
                                if (vErrors === null) {
                                    vErrors = [err11];
                                }
                                else {
                                    vErrors.push(err11);
                                }
                                errors++;
                            }
                        }
                        if (data7.alt !== undefined) {
                            let data9 = data7.alt;
                            if (typeof data9 !== "string") {
                                const err12 = { instancePath: instancePath + "/site/logo/alt", schemaPath: "#/properties/site/properties/logo/properties/alt/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.logo.properties.alt.type, parentSchema: schema11.properties.site.properties.logo.properties.alt, data: data9 };
                                if (vErrors === null) {
                                    vErrors = [err12];
                                }
                                else {
                                    vErrors.push(err12);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err13 = { instancePath: instancePath + "/site/logo", schemaPath: "#/properties/site/properties/logo/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.logo.type, parentSchema: schema11.properties.site.properties.logo, data: data7 };
                        if (vErrors === null) {
                            vErrors = [err13];
                        }
                        else {
                            vErrors.push(err13);
                        }
                        errors++;
                    }
                }
                if (data2.accent !== undefined) {
                    let data10 = data2.accent;
                    if (typeof data10 === "string") {
                        if (!pattern0.test(data10)) {
                            const err14 = { instancePath: instancePath + "/site/accent", schemaPath: "#/properties/site/properties/accent/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.accent, data: data10 };
                            if (vErrors === null) {
                                vErrors = [err14];
                            }
                            else {
                                vErrors.push(err14);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err15 = { instancePath: instancePath + "/site/accent", schemaPath: "#/properties/site/properties/accent/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.accent.type, parentSchema: schema11.properties.site.properties.accent, data: data10 };
                        if (vErrors === null) {
                            vErrors = [err15];
                        }
                        else {
                            vErrors.push(err15);
                        }
                        errors++;
                    }
                }
                if (data2.repository !== undefined) {
                    let data11 = data2.repository;
                    if (typeof data11 === "string") {
                        if (!pattern0.test(data11)) {
                            const err16 = { instancePath: instancePath + "/site/repository", schemaPath: "#/properties/site/properties/repository/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.site.properties.repository, data: data11 };
                            if (vErrors === null) {
                                vErrors = [err16];
                            }
                            else {
                                vErrors.push(err16);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err17 = { instancePath: instancePath + "/site/repository", schemaPath: "#/properties/site/properties/repository/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.repository.type, parentSchema: schema11.properties.site.properties.repository, data: data11 };
                        if (vErrors === null) {
                            vErrors = [err17];
                        }
                        else {
                            vErrors.push(err17);
                        }
                        errors++;
                    }
                }
                if (data2.expose_generator !== undefined) {
                    let data12 = data2.expose_generator;
                    if (typeof data12 !== "boolean") {
                        const err18 = { instancePath: instancePath + "/site/expose_generator", schemaPath: "#/properties/site/properties/expose_generator/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.expose_generator.type, parentSchema: schema11.properties.site.properties.expose_generator, data: data12 };
                        if (vErrors === null) {
                            vErrors = [err18];
                        }
                        else {
                            vErrors.push(err18);
                        }
                        errors++;
                    }
                }
                if (data2.search !== undefined) {
                    let data13 = data2.search;
                    if (typeof data13 !== "boolean") {
                        const err19 = { instancePath: instancePath + "/site/search", schemaPath: "#/properties/site/properties/search/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.search.type, parentSchema: schema11.properties.site.properties.search, data: data13 };
                        if (vErrors === null) {
                            vErrors = [err19];
                        }
                        else {
                            vErrors.push(err19);
                        }
                        errors++;
                    }
                }
                if (data2.indexing !== undefined) {
                    let data14 = data2.indexing;
                    if (typeof data14 !== "boolean") {
                        const err20 = { instancePath: instancePath + "/site/indexing", schemaPath: "#/properties/site/properties/indexing/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.indexing.type, parentSchema: schema11.properties.site.properties.indexing, data: data14 };
                        if (vErrors === null) {
                            vErrors = [err20];
                        }
                        else {
                            vErrors.push(err20);
                        }
                        errors++;
                    }
                }
                if (data2.robots !== undefined) {
                    let data15 = data2.robots;
                    if (data15 && typeof data15 == "object" && !Array.isArray(data15)) {
                        for (const key3 in data15) {
                            if (!(key3 === "allow_indexing")) {
                                const err21 = { instancePath: instancePath + "/site/robots", schemaPath: "#/properties/site/properties/robots/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key3 }, schema: false, parentSchema: schema11.properties.site.properties.robots, data: data15 };
                                if (vErrors === null) {
                                    vErrors = [err21];
                                }
                                else {
                                    vErrors.push(err21);
                                }
                                errors++;
                            }
                        }
                        if (data15.allow_indexing !== undefined) {
                            let data16 = data15.allow_indexing;
                            if (typeof data16 !== "boolean") {
                                const err22 = { instancePath: instancePath + "/site/robots/allow_indexing", schemaPath: "#/properties/site/properties/robots/properties/allow_indexing/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.robots.properties.allow_indexing.type, parentSchema: schema11.properties.site.properties.robots.properties.allow_indexing, data: data16 };
                                if (vErrors === null) {
                                    vErrors = [err22];
                                }
                                else {
                                    vErrors.push(err22);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err23 = { instancePath: instancePath + "/site/robots", schemaPath: "#/properties/site/properties/robots/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.robots.type, parentSchema: schema11.properties.site.properties.robots, data: data15 };
                        if (vErrors === null) {
                            vErrors = [err23];
                        }
                        else {
                            vErrors.push(err23);
                        }
                        errors++;
                    }
                }
                if (data2.footer !== undefined) {
                    let data17 = data2.footer;
                    if (data17 && typeof data17 == "object" && !Array.isArray(data17)) {
                        for (const key4 in data17) {
                            if (!((key4 === "copyright_text") || (key4 === "attribution"))) {
                                const err24 = { instancePath: instancePath + "/site/footer", schemaPath: "#/properties/site/properties/footer/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key4 }, schema: false, parentSchema: schema11.properties.site.properties.footer, data: data17 };
                                if (vErrors === null) {
                                    vErrors = [err24];
                                }
                                else {
                                    vErrors.push(err24);
                                }
                                errors++;
                            }
                        }
                        if (data17.copyright_text !== undefined) {
                            let data18 = data17.copyright_text;
                            if (typeof data18 !== "string") {
                                const err25 = { instancePath: instancePath + "/site/footer/copyright_text", schemaPath: "#/properties/site/properties/footer/properties/copyright_text/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.site.properties.footer.properties.copyright_text.type, parentSchema: schema11.properties.site.properties.footer.properties.copyright_text, data: data18 };
                                if (vErrors === null) {
                                    vErrors = [err25];
                                }
                                else {
                                    vErrors.push(err25);
                                }
                                errors++;
                            }
                        }
                        if (data17.attribution !== undefined) {
                            let data19 = data17.attribution;
                            if ((typeof data19 !== "boolean") && (!(data19 && typeof data19 == "object" && !Array.isArray(data19)))) {
                                const err26 = { instancePath: instancePath + "/site/footer/attribution", schemaPath: "#/properties/site/properties/footer/properties/attribution/type", keyword: "type", params: { type: schema11.properties.site.properties.footer.properties.attribution.type }, schema: schema11.properties.site.properties.footer.properties.attribution.type, parentSchema: schema11.properties.site.properties.footer.properties.attribution, data: data19 };
                                if (vErrors === null) {
                                    vErrors = [err26];
                                }
                                else {
                                    vErrors.push(err26);
                                }
                                errors++;
                            }
                            if (data19 && typeof data19 == "object" && !Array.isArray(data19)) {
                                for (const key5 in data19) {
                                    if (!(key5 === "enabled")) {
                                        const err27 = { instancePath: instancePath + "/site/footer/attribution", schemaPath: "#/properties/site/properties/footer/properties/attribution/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key5 }, schema: false, parentSchema: schema11.properties.site.properties.footer.properties.attribution, data: data19 };
                                        if (vErrors === null) {
                                            vErrors = [err27];
                                        }
                                        else {
                                            vErrors.push(err27);
                                        }
                                        errors++;
                                    }
                                }
                                if (data19.enabled !== undefined) {
                                    let data20 = data19.enabled;
                                    if (typeof data20 !== "boolean") {
                                        const err28 = { instancePath: instancePath + "/site/footer/attribution/enabled", schemaPath: "#/properties/site/properties/footer/properties/attribution/properties/enabled/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.site.properties.footer.properties.attribution.properties.enabled.type, parentSchema: schema11.properties.site.properties.footer.properties.attribution.properties.enabled, data: data20 };
                                        if (vErrors === null) {
                                            vErrors = [err28];
                                        }
                                        else {
                                            vErrors.push(err28);
                                        }
                                        errors++;
                                    }
                                }
                            }
                        }
                    }
                    else {
                        const err29 = { instancePath: instancePath + "/site/footer", schemaPath: "#/properties/site/properties/footer/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.footer.type, parentSchema: schema11.properties.site.properties.footer, data: data17 };
                        if (vErrors === null) {
                            vErrors = [err29];
                        }
                        else {
                            vErrors.push(err29);
                        }
                        errors++;
                    }
                }
                if (data2.meta !== undefined) {
                    let data21 = data2.meta;
                    if (data21 && typeof data21 == "object" && !Array.isArray(data21)) {
                        for (const key6 in data21) {
                            let data22 = data21[key6];
                            if ((((typeof data22 !== "string") && (!((typeof data22 == "number") && (isFinite(data22))))) && (typeof data22 !== "boolean")) && (data22 !== null)) {
                                const err30 = { instancePath: instancePath + "/site/meta/" + key6.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/site/properties/meta/additionalProperties/type", keyword: "type", params: { type: schema11.properties.site.properties.meta.additionalProperties.type }, schema: schema11.properties.site.properties.meta.additionalProperties.type, parentSchema: schema11.properties.site.properties.meta.additionalProperties, data: data22 };
                                if (vErrors === null) {
                                    vErrors = [err30];
                                }
                                else {
                                    vErrors.push(err30);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err31 = { instancePath: instancePath + "/site/meta", schemaPath: "#/properties/site/properties/meta/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.properties.meta.type, parentSchema: schema11.properties.site.properties.meta, data: data21 };
                        if (vErrors === null) {
                            vErrors = [err31];
                        }
                        else {
                            vErrors.push(err31);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err32 = { instancePath: instancePath + "/site", schemaPath: "#/properties/site/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.site.type, parentSchema: schema11.properties.site, data: data2 };
                if (vErrors === null) {
                    vErrors = [err32];
                }
                else {
                    vErrors.push(err32);
                }
                errors++;
            }
        }
        if (data.markdown !== undefined) {
            let data23 = data.markdown;
            if (data23 && typeof data23 == "object" && !Array.isArray(data23)) {
                for (const key7 in data23) {
                    if (!(((key7 === "updated_at") || (key7 === "link_output")) || (key7 === "html"))) {
                        const err33 = { instancePath: instancePath + "/markdown", schemaPath: "#/properties/markdown/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key7 }, schema: false, parentSchema: schema11.properties.markdown, data: data23 };
                        if (vErrors === null) {
                            vErrors = [err33];
                        }
                        else {
                            vErrors.push(err33);
                        }
                        errors++;
                    }
                }
                if (data23.updated_at !== undefined) {
                    let data24 = data23.updated_at;
                    if (!((data24 === "none") || (data24 === "git"))) {
                        const err34 = { instancePath: instancePath + "/markdown/updated_at", schemaPath: "#/properties/markdown/properties/updated_at/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.updated_at.enum }, schema: schema11.properties.markdown.properties.updated_at.enum, parentSchema: schema11.properties.markdown.properties.updated_at, data: data24 };
                        if (vErrors === null) {
                            vErrors = [err34];
                        }
                        else {
                            vErrors.push(err34);
                        }
                        errors++;
                    }
                }
                if (data23.link_output !== undefined) {
                    let data25 = data23.link_output;
                    if (!((data25 === "clean") || (data25 === "html"))) {
                        const err35 = { instancePath: instancePath + "/markdown/link_output", schemaPath: "#/properties/markdown/properties/link_output/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.link_output.enum }, schema: schema11.properties.markdown.properties.link_output.enum, parentSchema: schema11.properties.markdown.properties.link_output, data: data25 };
                        if (vErrors === null) {
                            vErrors = [err35];
                        }
                        else {
                            vErrors.push(err35);
                        }
                        errors++;
                    }
                }
                if (data23.html !== undefined) {
                    let data26 = data23.html;
                    if (!((data26 === "safe") || (data26 === "trusted"))) {
                        const err36 = { instancePath: instancePath + "/markdown/html", schemaPath: "#/properties/markdown/properties/html/enum", keyword: "enum", params: { allowedValues: schema11.properties.markdown.properties.html.enum }, schema: schema11.properties.markdown.properties.html.enum, parentSchema: schema11.properties.markdown.properties.html, data: data26 };
                        if (vErrors === null) {
                            vErrors = [err36];
                        }
                        else {
                            vErrors.push(err36);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err37 = { instancePath: instancePath + "/markdown", schemaPath: "#/properties/markdown/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.markdown.type, parentSchema: schema11.properties.markdown, data: data23 };
                if (vErrors === null) {
                    vErrors = [err37];
                }
                else {
                    vErrors.push(err37);
                }
                errors++;
            }
        }
        if (data.routes !== undefined) {
            let data27 = data.routes;
            if (data27 && typeof data27 == "object" && !Array.isArray(data27)) {
                for (const key8 in data27) {
                    if (!((key8 === "style") || (key8 === "strip_order_prefix"))) {
                        const err38 = { instancePath: instancePath + "/routes", schemaPath: "#/properties/routes/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key8 }, schema: false, parentSchema: schema11.properties.routes, data: data27 };
                        if (vErrors === null) {
                            vErrors = [err38];
                        }
                        else {
                            vErrors.push(err38);
                        }
                        errors++;
                    }
                }
                if (data27.style !== undefined) {
                    let data28 = data27.style;
                    if (!(((data28 === "clean") || (data28 === "directory")) || (data28 === "html"))) {
                        const err39 = { instancePath: instancePath + "/routes/style", schemaPath: "#/properties/routes/properties/style/enum", keyword: "enum", params: { allowedValues: schema11.properties.routes.properties.style.enum }, schema: schema11.properties.routes.properties.style.enum, parentSchema: schema11.properties.routes.properties.style, data: data28 };
                        if (vErrors === null) {
                            vErrors = [err39];
                        }
                        else {
                            vErrors.push(err39);
                        }
                        errors++;
                    }
                }
                if (data27.strip_order_prefix !== undefined) {
                    let data29 = data27.strip_order_prefix;
                    if (typeof data29 !== "boolean") {
                        const err40 = { instancePath: instancePath + "/routes/strip_order_prefix", schemaPath: "#/properties/routes/properties/strip_order_prefix/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.routes.properties.strip_order_prefix.type, parentSchema: schema11.properties.routes.properties.strip_order_prefix, data: data29 };
                        if (vErrors === null) {
                            vErrors = [err40];
                        }
                        else {
                            vErrors.push(err40);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err41 = { instancePath: instancePath + "/routes", schemaPath: "#/properties/routes/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.routes.type, parentSchema: schema11.properties.routes, data: data27 };
                if (vErrors === null) {
                    vErrors = [err41];
                }
                else {
                    vErrors.push(err41);
                }
                errors++;
            }
        }
        if (data.include !== undefined) {
            let data30 = data.include;
            if (Array.isArray(data30)) {
                const len0 = data30.length;
                for (let i0 = 0; i0 < len0; i0++) {
                    let data31 = data30[i0];
                    if (typeof data31 === "string") {
                        if (!pattern0.test(data31)) {
                            const err42 = { instancePath: instancePath + "/include/" + i0, schemaPath: "#/properties/include/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.include.items, data: data31 };
                            if (vErrors === null) {
                                vErrors = [err42];
                            }
                            else {
                                vErrors.push(err42);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err43 = { instancePath: instancePath + "/include/" + i0, schemaPath: "#/properties/include/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.include.items.type, parentSchema: schema11.properties.include.items, data: data31 };
                        if (vErrors === null) {
                            vErrors = [err43];
                        }
                        else {
                            vErrors.push(err43);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err44 = { instancePath: instancePath + "/include", schemaPath: "#/properties/include/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.include.type, parentSchema: schema11.properties.include, data: data30 };
                if (vErrors === null) {
                    vErrors = [err44];
                }
                else {
                    vErrors.push(err44);
                }
                errors++;
            }
        }
        if (data.exclude !== undefined) {
            let data32 = data.exclude;
            if (Array.isArray(data32)) {
                const len1 = data32.length;
                for (let i1 = 0; i1 < len1; i1++) {
                    let data33 = data32[i1];
                    if (typeof data33 === "string") {
                        if (!pattern0.test(data33)) {
                            const err45 = { instancePath: instancePath + "/exclude/" + i1, schemaPath: "#/properties/exclude/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.exclude.items, data: data33 };
                            if (vErrors === null) {
                                vErrors = [err45];
                            }
                            else {
                                vErrors.push(err45);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err46 = { instancePath: instancePath + "/exclude/" + i1, schemaPath: "#/properties/exclude/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.exclude.items.type, parentSchema: schema11.properties.exclude.items, data: data33 };
                        if (vErrors === null) {
                            vErrors = [err46];
                        }
                        else {
                            vErrors.push(err46);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err47 = { instancePath: instancePath + "/exclude", schemaPath: "#/properties/exclude/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.exclude.type, parentSchema: schema11.properties.exclude, data: data32 };
                if (vErrors === null) {
                    vErrors = [err47];
                }
                else {
                    vErrors.push(err47);
                }
                errors++;
            }
        }
        if (data.front_page !== undefined) {
            let data34 = data.front_page;
            if (data34 && typeof data34 == "object" && !Array.isArray(data34)) {
                for (const key9 in data34) {
                    if (!(((key9 === "type") || (key9 === "file")) || (key9 === "layout"))) {
                        const err48 = { instancePath: instancePath + "/front_page", schemaPath: "#/properties/front_page/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key9 }, schema: false, parentSchema: schema11.properties.front_page, data: data34 };
                        if (vErrors === null) {
                            vErrors = [err48];
                        }
                        else {
                            vErrors.push(err48);
                        }
                        errors++;
                    }
                }
                if (data34.type !== undefined) {
                    let data35 = data34.type;
                    if (!((((data35 === "theme_index") || (data35 === "markdown")) || (data35 === "html")) || (data35 === "readme"))) {
                        const err49 = { instancePath: instancePath + "/front_page/type", schemaPath: "#/properties/front_page/properties/type/enum", keyword: "enum", params: { allowedValues: schema11.properties.front_page.properties.type.enum }, schema: schema11.properties.front_page.properties.type.enum, parentSchema: schema11.properties.front_page.properties.type, data: data35 };
                        if (vErrors === null) {
                            vErrors = [err49];
                        }
                        else {
                            vErrors.push(err49);
                        }
                        errors++;
                    }
                }
                if (data34.file !== undefined) {
                    let data36 = data34.file;
                    if (typeof data36 === "string") {
                        if (!pattern0.test(data36)) {
                            const err50 = { instancePath: instancePath + "/front_page/file", schemaPath: "#/properties/front_page/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.front_page.properties.file, data: data36 };
                            if (vErrors === null) {
                                vErrors = [err50];
                            }
                            else {
                                vErrors.push(err50);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err51 = { instancePath: instancePath + "/front_page/file", schemaPath: "#/properties/front_page/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.front_page.properties.file.type, parentSchema: schema11.properties.front_page.properties.file, data: data36 };
                        if (vErrors === null) {
                            vErrors = [err51];
                        }
                        else {
                            vErrors.push(err51);
                        }
                        errors++;
                    }
                }
                if (data34.layout !== undefined) {
                    let data37 = data34.layout;
                    if (typeof data37 !== "boolean") {
                        const err52 = { instancePath: instancePath + "/front_page/layout", schemaPath: "#/properties/front_page/properties/layout/type", keyword: "type", params: { type: "boolean" }, schema: schema11.properties.front_page.properties.layout.type, parentSchema: schema11.properties.front_page.properties.layout, data: data37 };
                        if (vErrors === null) {
                            vErrors = [err52];
                        }
                        else {
                            vErrors.push(err52);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err53 = { instancePath: instancePath + "/front_page", schemaPath: "#/properties/front_page/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.front_page.type, parentSchema: schema11.properties.front_page, data: data34 };
                if (vErrors === null) {
                    vErrors = [err53];
                }
                else {
                    vErrors.push(err53);
                }
                errors++;
            }
        }
        if (data.menus !== undefined) {
            let data38 = data.menus;
            if (data38 && typeof data38 == "object" && !Array.isArray(data38)) {
                for (const key10 in data38) {
                    const _errs83 = errors;
                    if (typeof key10 === "string") {
                        if (!pattern6.test(key10)) {
                            const err54 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[a-z][a-z0-9_-]{0,63}$" }, schema: "^[a-z][a-z0-9_-]{0,63}$", parentSchema: schema11.properties.menus.propertyNames, data: key10, propertyName: key10 };
                            if (vErrors === null) {
                                vErrors = [err54];
                            }
                            else {
                                vErrors.push(err54);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err55 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.menus.propertyNames.type, parentSchema: schema11.properties.menus.propertyNames, data: key10, propertyName: key10 };
                        if (vErrors === null) {
                            vErrors = [err55];
                        }
                        else {
                            vErrors.push(err55);
                        }
                        errors++;
                    }
                    var valid14 = _errs83 === errors;
                    if (!valid14) {
                        const err56 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/propertyNames", keyword: "propertyNames", params: { propertyName: key10 }, schema: schema11.properties.menus.propertyNames, parentSchema: schema11.properties.menus, data: data38 };
                        if (vErrors === null) {
                            vErrors = [err56];
                        }
                        else {
                            vErrors.push(err56);
                        }
                        errors++;
                    }
                }
                for (const key11 in data38) {
                    let data39 = data38[key11];
                    if (data39 && typeof data39 == "object" && !Array.isArray(data39)) {
                        for (const key12 in data39) {
                            if (!((key12 === "name") || (key12 === "items"))) {
                                const err57 = { instancePath: instancePath + "/menus/" + key11.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/menus/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key12 }, schema: false, parentSchema: schema11.properties.menus.additionalProperties, data: data39 };
                                if (vErrors === null) {
                                    vErrors = [err57];
                                }
                                else {
                                    vErrors.push(err57);
                                }
                                errors++;
                            }
                        }
                        if (data39.name !== undefined) {
                            let data40 = data39.name;
                            if (typeof data40 !== "string") {
                                const err58 = { instancePath: instancePath + "/menus/" + key11.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/menus/additionalProperties/properties/name/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.menus.additionalProperties.properties.name.type, parentSchema: schema11.properties.menus.additionalProperties.properties.name, data: data40 };
                                if (vErrors === null) {
                                    vErrors = [err58];
                                }
                                else {
                                    vErrors.push(err58);
                                }
                                errors++;
                            }
                        }
                        if (data39.items !== undefined) {
                            let data41 = data39.items;
                            if (Array.isArray(data41)) {
                                const len2 = data41.length;
                                for (let i2 = 0; i2 < len2; i2++) {
                                    if (!(validate11(data41[i2], { instancePath: instancePath + "/menus/" + key11.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i2, parentData: data41, parentDataProperty: i2, rootData }))) {
                                        vErrors = vErrors === null ? validate11.errors : vErrors.concat(validate11.errors);
                                        errors = vErrors.length;
                                    }
                                }
                            }
                            else {
                                const err59 = { instancePath: instancePath + "/menus/" + key11.replace(/~/g, "~0").replace(/\//g, "~1") + "/items", schemaPath: "#/properties/menus/additionalProperties/properties/items/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.menus.additionalProperties.properties.items.type, parentSchema: schema11.properties.menus.additionalProperties.properties.items, data: data41 };
                                if (vErrors === null) {
                                    vErrors = [err59];
                                }
                                else {
                                    vErrors.push(err59);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err60 = { instancePath: instancePath + "/menus/" + key11.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/menus/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.menus.additionalProperties.type, parentSchema: schema11.properties.menus.additionalProperties, data: data39 };
                        if (vErrors === null) {
                            vErrors = [err60];
                        }
                        else {
                            vErrors.push(err60);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err61 = { instancePath: instancePath + "/menus", schemaPath: "#/properties/menus/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.menus.type, parentSchema: schema11.properties.menus, data: data38 };
                if (vErrors === null) {
                    vErrors = [err61];
                }
                else {
                    vErrors.push(err61);
                }
                errors++;
            }
        }
        if (data.collections !== undefined) {
            let data43 = data.collections;
            if (data43 && typeof data43 == "object" && !Array.isArray(data43)) {
                for (const key13 in data43) {
                    const _errs96 = errors;
                    if (typeof key13 !== "string") {
                        const err62 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.propertyNames.type, parentSchema: schema11.properties.collections.propertyNames, data: key13, propertyName: key13 };
                        if (vErrors === null) {
                            vErrors = [err62];
                        }
                        else {
                            vErrors.push(err62);
                        }
                        errors++;
                    }
                    var valid19 = _errs96 === errors;
                    if (!valid19) {
                        const err63 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/propertyNames", keyword: "propertyNames", params: { propertyName: key13 }, schema: schema11.properties.collections.propertyNames, parentSchema: schema11.properties.collections, data: data43 };
                        if (vErrors === null) {
                            vErrors = [err63];
                        }
                        else {
                            vErrors.push(err63);
                        }
                        errors++;
                    }
                }
                for (const key14 in data43) {
                    let data44 = data43[key14];
                    if (data44 && typeof data44 == "object" && !Array.isArray(data44)) {
                        for (const key15 in data44) {
                            if (!(((key15 === "title") || (key15 === "description")) || (key15 === "items"))) {
                                const err64 = { instancePath: instancePath + "/collections/" + key14.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/collections/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key15 }, schema: false, parentSchema: schema11.properties.collections.additionalProperties, data: data44 };
                                if (vErrors === null) {
                                    vErrors = [err64];
                                }
                                else {
                                    vErrors.push(err64);
                                }
                                errors++;
                            }
                        }
                        if (data44.title !== undefined) {
                            let data45 = data44.title;
                            if (typeof data45 !== "string") {
                                const err65 = { instancePath: instancePath + "/collections/" + key14.replace(/~/g, "~0").replace(/\//g, "~1") + "/title", schemaPath: "#/properties/collections/additionalProperties/properties/title/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.title.type, parentSchema: schema11.properties.collections.additionalProperties.properties.title, data: data45 };
                                if (vErrors === null) {
                                    vErrors = [err65];
                                }
                                else {
                                    vErrors.push(err65);
                                }
                                errors++;
                            }
                        }
                        if (data44.description !== undefined) {
                            let data46 = data44.description;
                            if (typeof data46 !== "string") {
                                const err66 = { instancePath: instancePath + "/collections/" + key14.replace(/~/g, "~0").replace(/\//g, "~1") + "/description", schemaPath: "#/properties/collections/additionalProperties/properties/description/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.description.type, parentSchema: schema11.properties.collections.additionalProperties.properties.description, data: data46 };
                                if (vErrors === null) {
                                    vErrors = [err66];
                                }
                                else {
                                    vErrors.push(err66);
                                }
                                errors++;
                            }
                        }
                        if (data44.items !== undefined) {
                            let data47 = data44.items;
                            if (Array.isArray(data47)) {
                                const len3 = data47.length;
                                for (let i3 = 0; i3 < len3; i3++) {
                                    let data48 = data47[i3];
                                    if (typeof data48 === "string") {
                                        if (!pattern0.test(data48)) {
                                            const err67 = { instancePath: instancePath + "/collections/" + key14.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i3, schemaPath: "#/properties/collections/additionalProperties/properties/items/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.collections.additionalProperties.properties.items.items, data: data48 };
                                            if (vErrors === null) {
                                                vErrors = [err67];
                                            }
                                            else {
                                                vErrors.push(err67);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err68 = { instancePath: instancePath + "/collections/" + key14.replace(/~/g, "~0").replace(/\//g, "~1") + "/items/" + i3, schemaPath: "#/properties/collections/additionalProperties/properties/items/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.collections.additionalProperties.properties.items.items.type, parentSchema: schema11.properties.collections.additionalProperties.properties.items.items, data: data48 };
                                        if (vErrors === null) {
                                            vErrors = [err68];
                                        }
                                        else {
                                            vErrors.push(err68);
                                        }
                                        errors++;
                                    }
                                }
                            }
                            else {
                                const err69 = { instancePath: instancePath + "/collections/" + key14.replace(/~/g, "~0").replace(/\//g, "~1") + "/items", schemaPath: "#/properties/collections/additionalProperties/properties/items/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.collections.additionalProperties.properties.items.type, parentSchema: schema11.properties.collections.additionalProperties.properties.items, data: data47 };
                                if (vErrors === null) {
                                    vErrors = [err69];
                                }
                                else {
                                    vErrors.push(err69);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err70 = { instancePath: instancePath + "/collections/" + key14.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/collections/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.collections.additionalProperties.type, parentSchema: schema11.properties.collections.additionalProperties, data: data44 };
                        if (vErrors === null) {
                            vErrors = [err70];
                        }
                        else {
                            vErrors.push(err70);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err71 = { instancePath: instancePath + "/collections", schemaPath: "#/properties/collections/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.collections.type, parentSchema: schema11.properties.collections, data: data43 };
                if (vErrors === null) {
                    vErrors = [err71];
                }
                else {
                    vErrors.push(err71);
                }
                errors++;
            }
        }
        if (data.custom_html !== undefined) {
            let data49 = data.custom_html;
            if (data49 && typeof data49 == "object" && !Array.isArray(data49)) {
                for (const key16 in data49) {
                    if (!((key16 === "head_end") || (key16 === "body_end"))) {
                        const err72 = { instancePath: instancePath + "/custom_html", schemaPath: "#/properties/custom_html/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key16 }, schema: false, parentSchema: schema11.properties.custom_html, data: data49 };
                        if (vErrors === null) {
                            vErrors = [err72];
                        }
                        else {
                            vErrors.push(err72);
                        }
                        errors++;
                    }
                }
                if (data49.head_end !== undefined) {
                    let data50 = data49.head_end;
                    if (data50 && typeof data50 == "object" && !Array.isArray(data50)) {
                        if (data50.file === undefined) {
                            const err73 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/required", keyword: "required", params: { missingProperty: "file" }, schema: schema11.properties.custom_html.properties.head_end.required, parentSchema: schema11.properties.custom_html.properties.head_end, data: data50 };
                            if (vErrors === null) {
                                vErrors = [err73];
                            }
                            else {
                                vErrors.push(err73);
                            }
                            errors++;
                        }
                        for (const key17 in data50) {
                            if (!(key17 === "file")) {
                                const err74 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key17 }, schema: false, parentSchema: schema11.properties.custom_html.properties.head_end, data: data50 };
                                if (vErrors === null) {
                                    vErrors = [err74];
                                }
                                else {
                                    vErrors.push(err74);
                                }
                                errors++;
                            }
                        }
                        if (data50.file !== undefined) {
                            let data51 = data50.file;
                            if (typeof data51 === "string") {
                                if (!pattern0.test(data51)) {
                                    const err75 = { instancePath: instancePath + "/custom_html/head_end/file", schemaPath: "#/properties/custom_html/properties/head_end/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.custom_html.properties.head_end.properties.file, data: data51 };
                                    if (vErrors === null) {
                                        vErrors = [err75];
                                    }
                                    else {
                                        vErrors.push(err75);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err76 = { instancePath: instancePath + "/custom_html/head_end/file", schemaPath: "#/properties/custom_html/properties/head_end/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.custom_html.properties.head_end.properties.file.type, parentSchema: schema11.properties.custom_html.properties.head_end.properties.file, data: data51 };
                                if (vErrors === null) {
                                    vErrors = [err76];
                                }
                                else {
                                    vErrors.push(err76);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err77 = { instancePath: instancePath + "/custom_html/head_end", schemaPath: "#/properties/custom_html/properties/head_end/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.properties.head_end.type, parentSchema: schema11.properties.custom_html.properties.head_end, data: data50 };
                        if (vErrors === null) {
                            vErrors = [err77];
                        }
                        else {
                            vErrors.push(err77);
                        }
                        errors++;
                    }
                }
                if (data49.body_end !== undefined) {
                    let data52 = data49.body_end;
                    if (data52 && typeof data52 == "object" && !Array.isArray(data52)) {
                        if (data52.file === undefined) {
                            const err78 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/required", keyword: "required", params: { missingProperty: "file" }, schema: schema11.properties.custom_html.properties.body_end.required, parentSchema: schema11.properties.custom_html.properties.body_end, data: data52 };
                            if (vErrors === null) {
                                vErrors = [err78];
                            }
                            else {
                                vErrors.push(err78);
                            }
                            errors++;
                        }
                        for (const key18 in data52) {
                            if (!(key18 === "file")) {
                                const err79 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key18 }, schema: false, parentSchema: schema11.properties.custom_html.properties.body_end, data: data52 };
                                if (vErrors === null) {
                                    vErrors = [err79];
                                }
                                else {
                                    vErrors.push(err79);
                                }
                                errors++;
                            }
                        }
                        if (data52.file !== undefined) {
                            let data53 = data52.file;
                            if (typeof data53 === "string") {
                                if (!pattern0.test(data53)) {
                                    const err80 = { instancePath: instancePath + "/custom_html/body_end/file", schemaPath: "#/properties/custom_html/properties/body_end/properties/file/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.custom_html.properties.body_end.properties.file, data: data53 };
                                    if (vErrors === null) {
                                        vErrors = [err80];
                                    }
                                    else {
                                        vErrors.push(err80);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err81 = { instancePath: instancePath + "/custom_html/body_end/file", schemaPath: "#/properties/custom_html/properties/body_end/properties/file/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.custom_html.properties.body_end.properties.file.type, parentSchema: schema11.properties.custom_html.properties.body_end.properties.file, data: data53 };
                                if (vErrors === null) {
                                    vErrors = [err81];
                                }
                                else {
                                    vErrors.push(err81);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err82 = { instancePath: instancePath + "/custom_html/body_end", schemaPath: "#/properties/custom_html/properties/body_end/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.properties.body_end.type, parentSchema: schema11.properties.custom_html.properties.body_end, data: data52 };
                        if (vErrors === null) {
                            vErrors = [err82];
                        }
                        else {
                            vErrors.push(err82);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err83 = { instancePath: instancePath + "/custom_html", schemaPath: "#/properties/custom_html/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.custom_html.type, parentSchema: schema11.properties.custom_html, data: data49 };
                if (vErrors === null) {
                    vErrors = [err83];
                }
                else {
                    vErrors.push(err83);
                }
                errors++;
            }
        }
        if (data.redirects !== undefined) {
            let data54 = data.redirects;
            if (data54 && typeof data54 == "object" && !Array.isArray(data54)) {
                for (const key19 in data54) {
                    const _errs125 = errors;
                    if (typeof key19 === "string") {
                        if (!pattern0.test(key19)) {
                            const err84 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.redirects.propertyNames, data: key19, propertyName: key19 };
                            if (vErrors === null) {
                                vErrors = [err84];
                            }
                            else {
                                vErrors.push(err84);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err85 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.redirects.propertyNames.type, parentSchema: schema11.properties.redirects.propertyNames, data: key19, propertyName: key19 };
                        if (vErrors === null) {
                            vErrors = [err85];
                        }
                        else {
                            vErrors.push(err85);
                        }
                        errors++;
                    }
                    var valid27 = _errs125 === errors;
                    if (!valid27) {
                        const err86 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/propertyNames", keyword: "propertyNames", params: { propertyName: key19 }, schema: schema11.properties.redirects.propertyNames, parentSchema: schema11.properties.redirects, data: data54 };
                        if (vErrors === null) {
                            vErrors = [err86];
                        }
                        else {
                            vErrors.push(err86);
                        }
                        errors++;
                    }
                }
                for (const key20 in data54) {
                    let data55 = data54[key20];
                    if (typeof data55 === "string") {
                        if (!pattern0.test(data55)) {
                            const err87 = { instancePath: instancePath + "/redirects/" + key20.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/redirects/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.redirects.additionalProperties, data: data55 };
                            if (vErrors === null) {
                                vErrors = [err87];
                            }
                            else {
                                vErrors.push(err87);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err88 = { instancePath: instancePath + "/redirects/" + key20.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/redirects/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.redirects.additionalProperties.type, parentSchema: schema11.properties.redirects.additionalProperties, data: data55 };
                        if (vErrors === null) {
                            vErrors = [err88];
                        }
                        else {
                            vErrors.push(err88);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err89 = { instancePath: instancePath + "/redirects", schemaPath: "#/properties/redirects/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.redirects.type, parentSchema: schema11.properties.redirects, data: data54 };
                if (vErrors === null) {
                    vErrors = [err89];
                }
                else {
                    vErrors.push(err89);
                }
                errors++;
            }
        }
        if (data.link_aliases !== undefined) {
            let data56 = data.link_aliases;
            if (data56 && typeof data56 == "object" && !Array.isArray(data56)) {
                for (const key21 in data56) {
                    const _errs132 = errors;
                    if (typeof key21 === "string") {
                        if (!pattern13.test(key21)) {
                            const err90 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames/pattern", keyword: "pattern", params: { pattern: "^[a-z][a-z0-9+.-]*$" }, schema: "^[a-z][a-z0-9+.-]*$", parentSchema: schema11.properties.link_aliases.propertyNames, data: key21, propertyName: key21 };
                            if (vErrors === null) {
                                vErrors = [err90];
                            }
                            else {
                                vErrors.push(err90);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err91 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.link_aliases.propertyNames.type, parentSchema: schema11.properties.link_aliases.propertyNames, data: key21, propertyName: key21 };
                        if (vErrors === null) {
                            vErrors = [err91];
                        }
                        else {
                            vErrors.push(err91);
                        }
                        errors++;
                    }
                    var valid29 = _errs132 === errors;
                    if (!valid29) {
                        const err92 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/propertyNames", keyword: "propertyNames", params: { propertyName: key21 }, schema: schema11.properties.link_aliases.propertyNames, parentSchema: schema11.properties.link_aliases, data: data56 };
                        if (vErrors === null) {
                            vErrors = [err92];
                        }
                        else {
                            vErrors.push(err92);
                        }
                        errors++;
                    }
                }
                for (const key22 in data56) {
                    let data57 = data56[key22];
                    if (typeof data57 === "string") {
                        if (!pattern0.test(data57)) {
                            const err93 = { instancePath: instancePath + "/link_aliases/" + key22.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/link_aliases/additionalProperties/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.link_aliases.additionalProperties, data: data57 };
                            if (vErrors === null) {
                                vErrors = [err93];
                            }
                            else {
                                vErrors.push(err93);
                            }
                            errors++;
                        }
                    }
                    else {
                        const err94 = { instancePath: instancePath + "/link_aliases/" + key22.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/link_aliases/additionalProperties/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.link_aliases.additionalProperties.type, parentSchema: schema11.properties.link_aliases.additionalProperties, data: data57 };
                        if (vErrors === null) {
                            vErrors = [err94];
                        }
                        else {
                            vErrors.push(err94);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err95 = { instancePath: instancePath + "/link_aliases", schemaPath: "#/properties/link_aliases/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.link_aliases.type, parentSchema: schema11.properties.link_aliases, data: data56 };
                if (vErrors === null) {
                    vErrors = [err95];
                }
                else {
                    vErrors.push(err95);
                }
                errors++;
            }
        }
        if (data.content_types !== undefined) {
            let data58 = data.content_types;
            if (data58 && typeof data58 == "object" && !Array.isArray(data58)) {
                for (const key23 in data58) {
                    const _errs139 = errors;
                    if (typeof key23 !== "string") {
                        const err96 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.content_types.propertyNames.type, parentSchema: schema11.properties.content_types.propertyNames, data: key23, propertyName: key23 };
                        if (vErrors === null) {
                            vErrors = [err96];
                        }
                        else {
                            vErrors.push(err96);
                        }
                        errors++;
                    }
                    var valid31 = _errs139 === errors;
                    if (!valid31) {
                        const err97 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/propertyNames", keyword: "propertyNames", params: { propertyName: key23 }, schema: schema11.properties.content_types.propertyNames, parentSchema: schema11.properties.content_types, data: data58 };
                        if (vErrors === null) {
                            vErrors = [err97];
                        }
                        else {
                            vErrors.push(err97);
                        }
                        errors++;
                    }
                }
                for (const key24 in data58) {
                    let data59 = data58[key24];
                    if (data59 && typeof data59 == "object" && !Array.isArray(data59)) {
                        if (data59.match === undefined) {
                            const err98 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/required", keyword: "required", params: { missingProperty: "match" }, schema: schema11.properties.content_types.additionalProperties.required, parentSchema: schema11.properties.content_types.additionalProperties, data: data59 };
                            if (vErrors === null) {
                                vErrors = [err98];
                            }
                            else {
                                vErrors.push(err98);
                            }
                            errors++;
                        }
                        if (data59.schema === undefined) {
                            const err99 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/required", keyword: "required", params: { missingProperty: "schema" }, schema: schema11.properties.content_types.additionalProperties.required, parentSchema: schema11.properties.content_types.additionalProperties, data: data59 };
                            if (vErrors === null) {
                                vErrors = [err99];
                            }
                            else {
                                vErrors.push(err99);
                            }
                            errors++;
                        }
                        for (const key25 in data59) {
                            if (!((key25 === "match") || (key25 === "schema"))) {
                                const err100 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key25 }, schema: false, parentSchema: schema11.properties.content_types.additionalProperties, data: data59 };
                                if (vErrors === null) {
                                    vErrors = [err100];
                                }
                                else {
                                    vErrors.push(err100);
                                }
                                errors++;
                            }
                        }
                        if (data59.match !== undefined) {
                            let data60 = data59.match;
                            if ((typeof data60 !== "string") && (!(Array.isArray(data60)))) {
                                const err101 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/match", schemaPath: "#/properties/content_types/additionalProperties/properties/match/type", keyword: "type", params: { type: schema11.properties.content_types.additionalProperties.properties.match.type }, schema: schema11.properties.content_types.additionalProperties.properties.match.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.match, data: data60 };
                                if (vErrors === null) {
                                    vErrors = [err101];
                                }
                                else {
                                    vErrors.push(err101);
                                }
                                errors++;
                            }
                            if (typeof data60 === "string") {
                                if (!pattern0.test(data60)) {
                                    const err102 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/match", schemaPath: "#/properties/content_types/additionalProperties/properties/match/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.content_types.additionalProperties.properties.match, data: data60 };
                                    if (vErrors === null) {
                                        vErrors = [err102];
                                    }
                                    else {
                                        vErrors.push(err102);
                                    }
                                    errors++;
                                }
                            }
                            if (Array.isArray(data60)) {
                                const len4 = data60.length;
                                for (let i4 = 0; i4 < len4; i4++) {
                                    let data61 = data60[i4];
                                    if (typeof data61 === "string") {
                                        if (!pattern0.test(data61)) {
                                            const err103 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/match/" + i4, schemaPath: "#/properties/content_types/additionalProperties/properties/match/items/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.content_types.additionalProperties.properties.match.items, data: data61 };
                                            if (vErrors === null) {
                                                vErrors = [err103];
                                            }
                                            else {
                                                vErrors.push(err103);
                                            }
                                            errors++;
                                        }
                                    }
                                    else {
                                        const err104 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/match/" + i4, schemaPath: "#/properties/content_types/additionalProperties/properties/match/items/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.content_types.additionalProperties.properties.match.items.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.match.items, data: data61 };
                                        if (vErrors === null) {
                                            vErrors = [err104];
                                        }
                                        else {
                                            vErrors.push(err104);
                                        }
                                        errors++;
                                    }
                                }
                            }
                        }
                        if (data59.schema !== undefined) {
                            let data62 = data59.schema;
                            if (!(data62 && typeof data62 == "object" && !Array.isArray(data62))) {
                                const err105 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1") + "/schema", schemaPath: "#/properties/content_types/additionalProperties/properties/schema/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.additionalProperties.properties.schema.type, parentSchema: schema11.properties.content_types.additionalProperties.properties.schema, data: data62 };
                                if (vErrors === null) {
                                    vErrors = [err105];
                                }
                                else {
                                    vErrors.push(err105);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err106 = { instancePath: instancePath + "/content_types/" + key24.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/content_types/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.additionalProperties.type, parentSchema: schema11.properties.content_types.additionalProperties, data: data59 };
                        if (vErrors === null) {
                            vErrors = [err106];
                        }
                        else {
                            vErrors.push(err106);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err107 = { instancePath: instancePath + "/content_types", schemaPath: "#/properties/content_types/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.content_types.type, parentSchema: schema11.properties.content_types, data: data58 };
                if (vErrors === null) {
                    vErrors = [err107];
                }
                else {
                    vErrors.push(err107);
                }
                errors++;
            }
        }
        if (data.checks !== undefined) {
            let data63 = data.checks;
            if (data63 && typeof data63 == "object" && !Array.isArray(data63)) {
                for (const key26 in data63) {
                    const _errs153 = errors;
                    if (typeof key26 !== "string") {
                        const err108 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.checks.propertyNames.type, parentSchema: schema11.properties.checks.propertyNames, data: key26, propertyName: key26 };
                        if (vErrors === null) {
                            vErrors = [err108];
                        }
                        else {
                            vErrors.push(err108);
                        }
                        errors++;
                    }
                    var valid36 = _errs153 === errors;
                    if (!valid36) {
                        const err109 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/propertyNames", keyword: "propertyNames", params: { propertyName: key26 }, schema: schema11.properties.checks.propertyNames, parentSchema: schema11.properties.checks, data: data63 };
                        if (vErrors === null) {
                            vErrors = [err109];
                        }
                        else {
                            vErrors.push(err109);
                        }
                        errors++;
                    }
                }
                for (const key27 in data63) {
                    let data64 = data63[key27];
                    if (!((((data64 === "off") || (data64 === "notice")) || (data64 === "warning")) || (data64 === "error"))) {
                        const err110 = { instancePath: instancePath + "/checks/" + key27.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/checks/additionalProperties/enum", keyword: "enum", params: { allowedValues: schema11.properties.checks.additionalProperties.enum }, schema: schema11.properties.checks.additionalProperties.enum, parentSchema: schema11.properties.checks.additionalProperties, data: data64 };
                        if (vErrors === null) {
                            vErrors = [err110];
                        }
                        else {
                            vErrors.push(err110);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err111 = { instancePath: instancePath + "/checks", schemaPath: "#/properties/checks/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.checks.type, parentSchema: schema11.properties.checks, data: data63 };
                if (vErrors === null) {
                    vErrors = [err111];
                }
                else {
                    vErrors.push(err111);
                }
                errors++;
            }
        }
        if (data.blogs !== undefined) {
            let data65 = data.blogs;
            if (data65 && typeof data65 == "object" && !Array.isArray(data65)) {
                for (const key28 in data65) {
                    const _errs159 = errors;
                    if (typeof key28 !== "string") {
                        const err112 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.blogs.propertyNames.type, parentSchema: schema11.properties.blogs.propertyNames, data: key28, propertyName: key28 };
                        if (vErrors === null) {
                            vErrors = [err112];
                        }
                        else {
                            vErrors.push(err112);
                        }
                        errors++;
                    }
                    var valid38 = _errs159 === errors;
                    if (!valid38) {
                        const err113 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/propertyNames", keyword: "propertyNames", params: { propertyName: key28 }, schema: schema11.properties.blogs.propertyNames, parentSchema: schema11.properties.blogs, data: data65 };
                        if (vErrors === null) {
                            vErrors = [err113];
                        }
                        else {
                            vErrors.push(err113);
                        }
                        errors++;
                    }
                }
                for (const key29 in data65) {
                    let data66 = data65[key29];
                    if ((typeof data66 !== "boolean") && (!(data66 && typeof data66 == "object" && !Array.isArray(data66)))) {
                        const err114 = { instancePath: instancePath + "/blogs/" + key29.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/blogs/additionalProperties/type", keyword: "type", params: { type: schema11.properties.blogs.additionalProperties.type }, schema: schema11.properties.blogs.additionalProperties.type, parentSchema: schema11.properties.blogs.additionalProperties, data: data66 };
                        if (vErrors === null) {
                            vErrors = [err114];
                        }
                        else {
                            vErrors.push(err114);
                        }
                        errors++;
                    }
                    if (data66 && typeof data66 == "object" && !Array.isArray(data66)) {
                        for (const key30 in data66) {
                            if (!(key30 === "per_page")) {
                                const err115 = { instancePath: instancePath + "/blogs/" + key29.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/blogs/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key30 }, schema: false, parentSchema: schema11.properties.blogs.additionalProperties, data: data66 };
                                if (vErrors === null) {
                                    vErrors = [err115];
                                }
                                else {
                                    vErrors.push(err115);
                                }
                                errors++;
                            }
                        }
                        if (data66.per_page !== undefined) {
                            let data67 = data66.per_page;
                            if (!(((typeof data67 == "number") && (!(data67 % 1) && !isNaN(data67))) && (isFinite(data67)))) {
                                const err116 = { instancePath: instancePath + "/blogs/" + key29.replace(/~/g, "~0").replace(/\//g, "~1") + "/per_page", schemaPath: "#/properties/blogs/additionalProperties/properties/per_page/type", keyword: "type", params: { type: "integer" }, schema: schema11.properties.blogs.additionalProperties.properties.per_page.type, parentSchema: schema11.properties.blogs.additionalProperties.properties.per_page, data: data67 };
                                if (vErrors === null) {
                                    vErrors = [err116];
                                }
                                else {
                                    vErrors.push(err116);
                                }
                                errors++;
                            }
                            if ((typeof data67 == "number") && (isFinite(data67))) {
                                if (data67 < 1 || isNaN(data67)) {
                                    const err117 = { instancePath: instancePath + "/blogs/" + key29.replace(/~/g, "~0").replace(/\//g, "~1") + "/per_page", schemaPath: "#/properties/blogs/additionalProperties/properties/per_page/minimum", keyword: "minimum", params: { comparison: ">=", limit: 1 }, schema: 1, parentSchema: schema11.properties.blogs.additionalProperties.properties.per_page, data: data67 };
                                    if (vErrors === null) {
                                        vErrors = [err117];
                                    }
                                    else {
                                        vErrors.push(err117);
                                    }
                                    errors++;
                                }
                            }
                        }
                    }
                }
            }
            else {
                const err118 = { instancePath: instancePath + "/blogs", schemaPath: "#/properties/blogs/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.blogs.type, parentSchema: schema11.properties.blogs, data: data65 };
                if (vErrors === null) {
                    vErrors = [err118];
                }
                else {
                    vErrors.push(err118);
                }
                errors++;
            }
        }
        if (data.authors !== undefined) {
            let data68 = data.authors;
            if (data68 && typeof data68 == "object" && !Array.isArray(data68)) {
                for (const key31 in data68) {
                    const _errs169 = errors;
                    if (typeof key31 !== "string") {
                        const err119 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.propertyNames.type, parentSchema: schema11.properties.authors.propertyNames, data: key31, propertyName: key31 };
                        if (vErrors === null) {
                            vErrors = [err119];
                        }
                        else {
                            vErrors.push(err119);
                        }
                        errors++;
                    }
                    var valid41 = _errs169 === errors;
                    if (!valid41) {
                        const err120 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/propertyNames", keyword: "propertyNames", params: { propertyName: key31 }, schema: schema11.properties.authors.propertyNames, parentSchema: schema11.properties.authors, data: data68 };
                        if (vErrors === null) {
                            vErrors = [err120];
                        }
                        else {
                            vErrors.push(err120);
                        }
                        errors++;
                    }
                }
                for (const key32 in data68) {
                    let data69 = data68[key32];
                    if (data69 && typeof data69 == "object" && !Array.isArray(data69)) {
                        for (const key33 in data69) {
                            if (!(((key33 === "name") || (key33 === "url")) || (key33 === "avatar"))) {
                                const err121 = { instancePath: instancePath + "/authors/" + key32.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/authors/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key33 }, schema: false, parentSchema: schema11.properties.authors.additionalProperties, data: data69 };
                                if (vErrors === null) {
                                    vErrors = [err121];
                                }
                                else {
                                    vErrors.push(err121);
                                }
                                errors++;
                            }
                        }
                        if (data69.name !== undefined) {
                            let data70 = data69.name;
                            if (typeof data70 === "string") {
                                if (!pattern0.test(data70)) {
                                    const err122 = { instancePath: instancePath + "/authors/" + key32.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/authors/additionalProperties/properties/name/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.authors.additionalProperties.properties.name, data: data70 };
                                    if (vErrors === null) {
                                        vErrors = [err122];
                                    }
                                    else {
                                        vErrors.push(err122);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err123 = { instancePath: instancePath + "/authors/" + key32.replace(/~/g, "~0").replace(/\//g, "~1") + "/name", schemaPath: "#/properties/authors/additionalProperties/properties/name/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.name.type, parentSchema: schema11.properties.authors.additionalProperties.properties.name, data: data70 };
                                if (vErrors === null) {
                                    vErrors = [err123];
                                }
                                else {
                                    vErrors.push(err123);
                                }
                                errors++;
                            }
                        }
                        if (data69.url !== undefined) {
                            let data71 = data69.url;
                            if (typeof data71 !== "string") {
                                const err124 = { instancePath: instancePath + "/authors/" + key32.replace(/~/g, "~0").replace(/\//g, "~1") + "/url", schemaPath: "#/properties/authors/additionalProperties/properties/url/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.url.type, parentSchema: schema11.properties.authors.additionalProperties.properties.url, data: data71 };
                                if (vErrors === null) {
                                    vErrors = [err124];
                                }
                                else {
                                    vErrors.push(err124);
                                }
                                errors++;
                            }
                        }
                        if (data69.avatar !== undefined) {
                            let data72 = data69.avatar;
                            if (typeof data72 !== "string") {
                                const err125 = { instancePath: instancePath + "/authors/" + key32.replace(/~/g, "~0").replace(/\//g, "~1") + "/avatar", schemaPath: "#/properties/authors/additionalProperties/properties/avatar/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.authors.additionalProperties.properties.avatar.type, parentSchema: schema11.properties.authors.additionalProperties.properties.avatar, data: data72 };
                                if (vErrors === null) {
                                    vErrors = [err125];
                                }
                                else {
                                    vErrors.push(err125);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err126 = { instancePath: instancePath + "/authors/" + key32.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/authors/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.authors.additionalProperties.type, parentSchema: schema11.properties.authors.additionalProperties, data: data69 };
                        if (vErrors === null) {
                            vErrors = [err126];
                        }
                        else {
                            vErrors.push(err126);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err127 = { instancePath: instancePath + "/authors", schemaPath: "#/properties/authors/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.authors.type, parentSchema: schema11.properties.authors, data: data68 };
                if (vErrors === null) {
                    vErrors = [err127];
                }
                else {
                    vErrors.push(err127);
                }
                errors++;
            }
        }
        if (data.locales !== undefined) {
            let data73 = data.locales;
            if (data73 && typeof data73 == "object" && !Array.isArray(data73)) {
                for (const key34 in data73) {
                    const _errs183 = errors;
                    if (typeof key34 !== "string") {
                        const err128 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/propertyNames/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.propertyNames.type, parentSchema: schema11.properties.locales.propertyNames, data: key34, propertyName: key34 };
                        if (vErrors === null) {
                            vErrors = [err128];
                        }
                        else {
                            vErrors.push(err128);
                        }
                        errors++;
                    }
                    var valid44 = _errs183 === errors;
                    if (!valid44) {
                        const err129 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/propertyNames", keyword: "propertyNames", params: { propertyName: key34 }, schema: schema11.properties.locales.propertyNames, parentSchema: schema11.properties.locales, data: data73 };
                        if (vErrors === null) {
                            vErrors = [err129];
                        }
                        else {
                            vErrors.push(err129);
                        }
                        errors++;
                    }
                }
                for (const key35 in data73) {
                    let data74 = data73[key35];
                    if (data74 && typeof data74 == "object" && !Array.isArray(data74)) {
                        for (const key36 in data74) {
                            if (!(key36 === "label")) {
                                const err130 = { instancePath: instancePath + "/locales/" + key35.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/locales/additionalProperties/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key36 }, schema: false, parentSchema: schema11.properties.locales.additionalProperties, data: data74 };
                                if (vErrors === null) {
                                    vErrors = [err130];
                                }
                                else {
                                    vErrors.push(err130);
                                }
                                errors++;
                            }
                        }
                        if (data74.label !== undefined) {
                            let data75 = data74.label;
                            if (typeof data75 === "string") {
                                if (!pattern0.test(data75)) {
                                    const err131 = { instancePath: instancePath + "/locales/" + key35.replace(/~/g, "~0").replace(/\//g, "~1") + "/label", schemaPath: "#/properties/locales/additionalProperties/properties/label/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.locales.additionalProperties.properties.label, data: data75 };
                                    if (vErrors === null) {
                                        vErrors = [err131];
                                    }
                                    else {
                                        vErrors.push(err131);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err132 = { instancePath: instancePath + "/locales/" + key35.replace(/~/g, "~0").replace(/\//g, "~1") + "/label", schemaPath: "#/properties/locales/additionalProperties/properties/label/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.locales.additionalProperties.properties.label.type, parentSchema: schema11.properties.locales.additionalProperties.properties.label, data: data75 };
                                if (vErrors === null) {
                                    vErrors = [err132];
                                }
                                else {
                                    vErrors.push(err132);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err133 = { instancePath: instancePath + "/locales/" + key35.replace(/~/g, "~0").replace(/\//g, "~1"), schemaPath: "#/properties/locales/additionalProperties/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.locales.additionalProperties.type, parentSchema: schema11.properties.locales.additionalProperties, data: data74 };
                        if (vErrors === null) {
                            vErrors = [err133];
                        }
                        else {
                            vErrors.push(err133);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err134 = { instancePath: instancePath + "/locales", schemaPath: "#/properties/locales/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.locales.type, parentSchema: schema11.properties.locales, data: data73 };
                if (vErrors === null) {
                    vErrors = [err134];
                }
                else {
                    vErrors.push(err134);
                }
                errors++;
            }
        }
        if (data.versions !== undefined) {
            let data76 = data.versions;
            if (Array.isArray(data76)) {
                const len5 = data76.length;
                for (let i5 = 0; i5 < len5; i5++) {
                    let data77 = data76[i5];
                    if (data77 && typeof data77 == "object" && !Array.isArray(data77)) {
                        if (data77.label === undefined) {
                            const err135 = { instancePath: instancePath + "/versions/" + i5, schemaPath: "#/properties/versions/items/required", keyword: "required", params: { missingProperty: "label" }, schema: schema11.properties.versions.items.required, parentSchema: schema11.properties.versions.items, data: data77 };
                            if (vErrors === null) {
                                vErrors = [err135];
                            }
                            else {
                                vErrors.push(err135);
                            }
                            errors++;
                        }
                        for (const key37 in data77) {
                            if (!(((key37 === "label") || (key37 === "ref")) || (key37 === "path"))) {
                                const err136 = { instancePath: instancePath + "/versions/" + i5, schemaPath: "#/properties/versions/items/additionalProperties", keyword: "additionalProperties", params: { additionalProperty: key37 }, schema: false, parentSchema: schema11.properties.versions.items, data: data77 };
                                if (vErrors === null) {
                                    vErrors = [err136];
                                }
                                else {
                                    vErrors.push(err136);
                                }
                                errors++;
                            }
                        }
                        if (data77.label !== undefined) {
                            let data78 = data77.label;
                            if (typeof data78 === "string") {
                                if (!pattern0.test(data78)) {
                                    const err137 = { instancePath: instancePath + "/versions/" + i5 + "/label", schemaPath: "#/properties/versions/items/properties/label/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.label, data: data78 };
                                    if (vErrors === null) {
                                        vErrors = [err137];
                                    }
                                    else {
                                        vErrors.push(err137);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err138 = { instancePath: instancePath + "/versions/" + i5 + "/label", schemaPath: "#/properties/versions/items/properties/label/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.label.type, parentSchema: schema11.properties.versions.items.properties.label, data: data78 };
                                if (vErrors === null) {
                                    vErrors = [err138];
                                }
                                else {
                                    vErrors.push(err138);
                                }
                                errors++;
                            }
                        }
                        if (data77.ref !== undefined) {
                            let data79 = data77.ref;
                            if (typeof data79 === "string") {
                                if (!pattern0.test(data79)) {
                                    const err139 = { instancePath: instancePath + "/versions/" + i5 + "/ref", schemaPath: "#/properties/versions/items/properties/ref/pattern", keyword: "pattern", params: { pattern: "\\S" }, schema: "\\S", parentSchema: schema11.properties.versions.items.properties.ref, data: data79 };
                                    if (vErrors === null) {
                                        vErrors = [err139];
                                    }
                                    else {
                                        vErrors.push(err139);
                                    }
                                    errors++;
                                }
                            }
                            else {
                                const err140 = { instancePath: instancePath + "/versions/" + i5 + "/ref", schemaPath: "#/properties/versions/items/properties/ref/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.ref.type, parentSchema: schema11.properties.versions.items.properties.ref, data: data79 };
                                if (vErrors === null) {
                                    vErrors = [err140];
                                }
                                else {
                                    vErrors.push(err140);
                                }
                                errors++;
                            }
                        }
                        if (data77.path !== undefined) {
                            let data80 = data77.path;
                            if (typeof data80 !== "string") {
                                const err141 = { instancePath: instancePath + "/versions/" + i5 + "/path", schemaPath: "#/properties/versions/items/properties/path/type", keyword: "type", params: { type: "string" }, schema: schema11.properties.versions.items.properties.path.type, parentSchema: schema11.properties.versions.items.properties.path, data: data80 };
                                if (vErrors === null) {
                                    vErrors = [err141];
                                }
                                else {
                                    vErrors.push(err141);
                                }
                                errors++;
                            }
                        }
                    }
                    else {
                        const err142 = { instancePath: instancePath + "/versions/" + i5, schemaPath: "#/properties/versions/items/type", keyword: "type", params: { type: "object" }, schema: schema11.properties.versions.items.type, parentSchema: schema11.properties.versions.items, data: data77 };
                        if (vErrors === null) {
                            vErrors = [err142];
                        }
                        else {
                            vErrors.push(err142);
                        }
                        errors++;
                    }
                }
            }
            else {
                const err143 = { instancePath: instancePath + "/versions", schemaPath: "#/properties/versions/type", keyword: "type", params: { type: "array" }, schema: schema11.properties.versions.type, parentSchema: schema11.properties.versions, data: data76 };
                if (vErrors === null) {
                    vErrors = [err143];
                }
                else {
                    vErrors.push(err143);
                }
                errors++;
            }
        }
    }
    else {
        const err144 = { instancePath, schemaPath: "#/type", keyword: "type", params: { type: "object" }, schema: schema11.type, parentSchema: schema11, data };
        if (vErrors === null) {
            vErrors = [err144];
        }
        else {
            vErrors.push(err144);
        }
        errors++;
    }
    validate10.errors = vErrors;
    return errors === 0;
}

// EXTERNAL MODULE: ./src/config/schema-problems.ts + 3 modules
var schema_problems = __webpack_require__(232);
;// CONCATENATED MODULE: ./src/config/validate-file.ts





const validate_file_validate = generated_validate;
/**
 * Reports what the schema refuses and removes it, so that the rest can be checked in the same run.
 * A refused list item leaves a hole, which keeps the others' positions: walk lists with `flatMap` or `forEach`.
 */
function validateFile(value, problems) {
    let found = problemsOf(value);
    for (const { pointer, message } of found) {
        problems.report((0,diagnostic/* error */.z3)('config-invalid', message, problems.placeOf((0,data_pointer/* keysOf */.YD)(pointer))));
    }
    if (!(0,json/* isJsonObject */.O)(value))
        return {};
    // Removing a required key makes its object invalid in turn.
    while (found.filter(({ pointer }) => remove(value, (0,data_pointer/* keysOf */.YD)(pointer), problems)).length > 0)
        found = problemsOf(value);
    return value;
}
function problemsOf(value) {
    return validate_file_validate(value) ? [] : (0,schema_problems/* explainSchemaErrors */.s)(validate_file_validate.errors ?? [], 'The config');
}
function remove(root, path, problems) {
    const parent = path.slice(0, -1).reduce((at, key) => (holds(at, key) ? at[key] : undefined), root);
    const key = path.at(-1) ?? '';
    problems.markRemoved(path);
    return holds(parent, key) && Reflect.deleteProperty(parent, key);
}
function holds(value, key) {
    return typeof value === 'object' && value !== null && Object.hasOwn(value, key);
}

;// CONCATENATED MODULE: ./src/config/versions.ts

const SAFE_SEGMENT = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._+-]{0,99}(?<!\.)$/u;
const SAFE_REF = /^(?!-)[^\s\p{Cc}:]+$/u;
function resolveVersions({ versions = [] }, problems) {
    const labelsByPath = new Map();
    let workingTree;
    const resolved = versions.flatMap(({ label, ref, path: written }, index) => {
        if (!problems.isComplete(['versions', index]))
            return [];
        const path = written?.replace(/^\/|\/$/g, '').normalize() ?? (ref === undefined ? '' : slugOf(label));
        const at = (key) => ['versions', index, key];
        // Folders that differ only in case are one folder on macOS and Windows.
        const other = labelsByPath.get(path.toLowerCase());
        if (ref !== undefined && !SAFE_REF.test(ref)) {
            problems.refuse(at('ref'), `is ${(0,quote/* quote */.h)(ref)}, which is not a git ref. Name a tag, a branch or a commit.`);
        }
        if (ref === undefined && workingTree !== undefined) {
            problems.refuse(at('ref'), `is missing, but ${(0,quote/* quote */.h)(workingTree)} is already the working tree. Name a tag or a branch.`);
        }
        else if (!SAFE_SEGMENT.test(path) && (path !== '' || ref !== undefined)) {
            problems.refuse(at('path'), `is ${(0,quote/* quote */.h)(path)}, which is not one URL segment. Write one like "v1" or "1.x".`);
        }
        else if (other !== undefined) {
            problems.refuse(at('path'), `is ${(0,quote/* quote */.h)(path)}, as is that of ${(0,quote/* quote */.h)(other)}. Give each version its own path.`);
        }
        else
            labelsByPath.set(path.toLowerCase(), label);
        if (ref === undefined)
            workingTree ??= label;
        return [{ label, ...(ref !== undefined && { ref }), path }];
    });
    return resolved.length === 0 || workingTree !== undefined ? resolved : [{ label: 'Latest', path: '' }, ...resolved];
}
/** Keeps dots, as a page's route does: "1.10" and "11.0" must differ. */
function slugOf(label) {
    const words = label
        .toLowerCase()
        .normalize()
        .match(/[\p{L}\p{M}\p{N}]+(?:\.[\p{L}\p{M}\p{N}]+)*/gu);
    return words?.join('-') ?? '';
}

;// CONCATENATED MODULE: ./src/config/load-config.ts












/** Reads, checks and completes the config, and reports all its faults in the order of their lines. Undefined after an error. */
async function loadConfig(input, report) {
    const found = [];
    const loaded = await load(input, (diagnostic) => found.push(diagnostic)).catch((thrown) => {
        if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
            throw thrown;
        found.push(thrown.diagnostic);
        return undefined;
    });
    for (const diagnostic of found.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)))
        report(diagnostic);
    return found.some(({ severity }) => severity === 'error') ? undefined : loaded;
}
async function load(input, report) {
    const source = new disk_tree/* DiskTree */.C(input.sourceFolder);
    const read = readConfigFile(source, input.configFile, report);
    const problems = new ConfigProblems(read?.file, read?.data.lines ?? {}, report);
    const file = read ? validateFile(read.data.value, problems) : {};
    const files = new NamedFiles(source, problems);
    const { locale, locales } = resolveLocales(file, problems);
    const front = resolveFrontPage(file, files, problems);
    const custom = resolveCustomHtml(file, files);
    const config = {
        site: await resolveSite(file, { locale, siteUrl: input.siteUrl }, problems),
        markdown: { updated_at: file.markdown?.updated_at, html: file.markdown?.html ?? 'safe' },
        routes: {
            style: file.routes?.style ?? file.markdown?.link_output ?? 'clean',
            strip_order_prefix: file.routes?.strip_order_prefix ?? false,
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
            schema: schema,
        })),
        checks: mapRecord(file.checks, (severity) => severity),
        blogs: resolveBlogs(file, problems),
        authors: resolveAuthors(file, problems),
        locales,
        versions: resolveVersions(file, problems),
    };
    return { config, html: { ...front.html, ...custom.html }, placeOf: (...path) => problems.placeOf(path) };
}


/***/ }),

/***/ 232:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ explainSchemaErrors)
});

// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(7033);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(3132);
;// CONCATENATED MODULE: ./src/config/schema-wording.ts

const TYPES = {
    string: 'text',
    number: 'a number',
    integer: 'a whole number',
    boolean: ['true', 'false'],
    array: 'a list',
    object: 'an object',
    null: 'null',
};
const FORMATS = {
    page: 'name a page of this site',
    date: 'be a date such as 2024-03-01',
    'date-time': 'be a time such as 2024-03-01T09:30:00Z',
    uri: 'be a URL such as https://example.org/',
    url: 'be a URL such as https://example.org/',
    email: 'be an e-mail address',
};
const COMPARISONS = { '>=': 'at least', '<=': 'at most', '>': 'more than', '<': 'less than' };
/** `text, true or false`. */
function describeTypes(types) {
    return (0,quote/* listChoices */.Z)([types].flat().flatMap((type) => TYPES[type] ?? type));
}
/** What a failed rule asks of a value, in words that follow "must". */
function describeRule({ keyword, params, parentSchema, message }) {
    const amount = (unit) => `${keyword.startsWith('min') ? 'at least' : 'at most'} ${params.limit} ${unit}${params.limit === 1 ? '' : 's'}`;
    switch (keyword) {
        case 'type':
            return `be ${describeTypes(params.type)}`;
        case 'enum':
            return `be ${(0,quote/* listChoices */.Z)(params.allowedValues.map(quote/* quote */.h))}`;
        case 'const':
            return `be ${(0,quote/* quote */.h)(params.allowedValue)}`;
        case 'format':
            return FORMATS[String(params.format)] ?? `have the format ${(0,quote/* quote */.h)(params.format)}`;
        case 'pattern':
            return String(parentSchema?.patternErrorMessage ?? `match the pattern ${params.pattern}`).replace(/^must /, '');
        case 'required':
            return `have the key ${(0,quote/* quote */.h)(params.missingProperty)}`;
        case 'minimum':
        case 'maximum':
        case 'exclusiveMinimum':
        case 'exclusiveMaximum':
            return `be ${COMPARISONS[String(params.comparison)]} ${params.limit}`;
        case 'minLength':
        case 'maxLength':
            return `have ${amount('character')}`;
        case 'minItems':
        case 'maxItems':
            return `have ${amount('item')}`;
        case 'minProperties':
        case 'maxProperties':
            return `have ${amount('key')}`;
        case 'uniqueItems':
            return 'not hold the same item twice';
        case 'contains':
            return 'hold an item of the kind that its schema asks for';
        case 'false schema':
            return 'be left out';
        case 'not':
            return 'not be what its schema forbids';
        case 'anyOf':
        case 'oneOf':
            return params.rules?.join(', or ') || 'fit exactly one of the forms in its schema';
        default:
            return (message ?? `satisfy "${keyword}"`).replace(/^must /, '').replace('NOT', 'not');
    }
}

;// CONCATENATED MODULE: ./src/config/schema-alternatives.ts

const SUMMARIES = new Set(['anyOf', 'oneOf', 'contains']);
/** ajv lists why each alternative failed, and then that all did. Keeps the one that was meant, or one summary. */
function foldAlternatives(errors) {
    const kept = [];
    for (const found of errors) {
        if (!SUMMARIES.has(found.keyword)) {
            kept.push(found);
            continue;
        }
        const start = kept.findLastIndex((earlier) => !isCauseOf(found, earlier)) + 1;
        const causes = kept.splice(start);
        const deeper = causes.filter(({ instancePath }) => instancePath !== found.instancePath);
        if (found.keyword === 'contains' || found.params.passingSchemas)
            kept.push(found);
        else if (deeper.length > 0)
            deeper.forEach((cause) => kept.push(cause));
        else
            kept.push({ ...found, params: { rules: [...new Set(causes.map(describeRule))] } });
    }
    return kept;
}
function isCauseOf(summary, earlier) {
    if (!`${earlier.instancePath}/`.startsWith(`${summary.instancePath}/`))
        return false;
    if (earlier.schemaPath.startsWith(`${summary.schemaPath}/`))
        return true;
    // A rule behind a `$ref` has the path of its definition.
    const alternatives = [summary.schema].flat();
    return alternatives.some((alternative) => earlier.schemaPath.startsWith(`${String(alternative?.$ref)}/`));
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(761);
;// CONCATENATED MODULE: ./src/config/schema-advice.ts



// Each piece of advice is a sentence to end a message with, or nothing.
function adviceFor({ keyword, params, data }) {
    const isBare = typeof data === 'number' || typeof data === 'boolean';
    if (keyword === 'enum') {
        const choices = params.allowedValues.filter((choice) => typeof choice === 'string');
        if (isBare && choices.some((choice) => Number(choice) === data))
            return ' Put it in quotes.';
        return typeof data === 'string' ? (0,nearest/* didYouMean */.a)(closest(data, choices)) : '';
    }
    if (keyword !== 'type')
        return '';
    const types = [params.type].flat();
    if (isBare && types.includes('string'))
        return ' Put it in quotes.';
    if (typeof data !== 'string')
        return '';
    const isBoolean = types.includes('boolean') && /^(?:true|false)$/.test(data);
    const isNumber = (types.includes('number') || types.includes('integer')) && /^-?\d+$/.test(data);
    if (isBoolean || isNumber)
        return ' Remove the quotes.';
    return types.includes('array') ? ' Put it in square brackets.' : '';
}
function adviceForKey(key, found) {
    const home = homeOf(key, found);
    if (home !== undefined)
        return ` Move it into ${(0,quote/* quote */.h)(home)}.`;
    const known = Object.keys(propertiesOf(found.parentSchema));
    return ((0,nearest/* didYouMean */.a)(intendedKey(key, found)) ||
        (known.length > 0 ? ` Remove it, or use ${(0,quote/* listChoices */.Z)(known)}.` : ' Remove it.'));
}
/** The known key that an unknown one is a misspelling of. */
function intendedKey(key, found) {
    return homeOf(key, found) === undefined ? closest(key, Object.keys(propertiesOf(found.parentSchema))) : undefined;
}
/** The object, one level down, in which the key is known. */
function homeOf(key, { parentSchema }) {
    return Object.entries(propertiesOf(parentSchema)).find(([, child]) => Object.hasOwn(propertiesOf(child), key))?.[0];
}
function propertiesOf(schema) {
    return (0,json/* isJsonObject */.O)(schema) && (0,json/* isJsonObject */.O)(schema.properties) ? schema.properties : {};
}
/** Also finds the word that was cut short: "warn" for "warning". */
function closest(written, choices) {
    return (0,nearest/* nearest */.p)(written, choices) ?? choices.find((choice) => written.length >= 3 && choice.startsWith(written));
}

;// CONCATENATED MODULE: ./src/config/schema-problems.ts





/** These only say that a nested rule failed, and that rule has an error of its own. */
const WRAPPERS = new Set(['if', 'propertyNames']);
/** Plain words for the errors of a `verbose` ajv validator, one for each fault. `whole` names the root value. */
function explainSchemaErrors(errors, whole) {
    const problems = new Map();
    const misspelt = misspeltPointers(errors);
    for (const found of foldAlternatives(errors)) {
        const missing = found.params.missingProperty;
        if (WRAPPERS.has(found.keyword))
            continue;
        if (missing !== undefined && misspelt.has((0,data_pointer/* childPointer */.Y2)(found.instancePath, missing)))
            continue;
        const problem = explain(found, whole);
        // An object may lack several keys, but any other value is reported once.
        const identity = missing === undefined ? problem.pointer : (0,data_pointer/* childPointer */.Y2)(problem.pointer, missing);
        if (!problems.has(identity))
            problems.set(identity, problem);
    }
    return [...problems.values()];
}
function unknownKeyOf({ params }) {
    return (params.additionalProperty ?? params.unevaluatedProperty);
}
/** A misspelt key is one fault, although the right key is then missing too. */
function misspeltPointers(errors) {
    const pointers = errors.flatMap((found) => {
        const extra = unknownKeyOf(found);
        const intended = extra === undefined ? undefined : intendedKey(extra, found);
        return intended === undefined ? [] : (0,data_pointer/* childPointer */.Y2)(found.instancePath, intended);
    });
    return new Set(pointers);
}
function explain(found, whole) {
    const { instancePath: pointer, params, data, propertyName } = found;
    const subject = pointer === '' ? whole : (0,quote/* quote */.h)((0,data_pointer/* nameOfPointer */.ak)(pointer));
    const extra = unknownKeyOf(found);
    if (extra !== undefined) {
        const message = `${subject} has an unknown key ${(0,quote/* quote */.h)(extra)}.${adviceForKey(extra, found)}`;
        return { pointer: (0,data_pointer/* childPointer */.Y2)(pointer, extra), message };
    }
    if (propertyName !== undefined) {
        const message = `The key ${(0,quote/* quote */.h)(propertyName)} in ${subject} must ${describeRule(found)}. Rename it.`;
        return { pointer: (0,data_pointer/* childPointer */.Y2)(pointer, propertyName), message };
    }
    if ('missingProperty' in params) {
        const because = 'property' in params ? `, which ${(0,quote/* quote */.h)(params.property)} needs` : '';
        return { pointer, message: `${subject} lacks the key ${(0,quote/* quote */.h)(params.missingProperty)}${because}. Add it.` };
    }
    const isShown = found.keyword === 'type' || typeof data !== 'object' || data === null;
    const actual = isShown ? `, but it is ${data === null || data === '' ? 'empty' : (0,quote/* quote */.h)(data)}` : '';
    const rule = describeRule(found);
    return { pointer, message: `${subject} must ${rule}${rule.endsWith('empty') ? '' : actual}.${adviceFor(found)}` };
}


/***/ }),

/***/ 2348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ oneLine)
/* harmony export */ });
/** Text for a title or a tag: each run of line breaks, spaces and control characters becomes one space. */
function oneLine(text) {
    return text.replace(/[ \p{Cc}]+/gu, ' ').trim();
}


/***/ }),

/***/ 6107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MI: () => (/* binding */ MARKDOWN_EXTENSION),
/* harmony export */   PS: () => (/* binding */ isPrivatePath),
/* harmony export */   RY: () => (/* binding */ pathWithin),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   hs: () => (/* binding */ leavesRoot),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   uJ: () => (/* binding */ joinPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

// Paths here are relative, with `/` between segments. The root is the empty string.
/** Joins and normalises. The result starts with `..` if it leaves the root. */
function joinPath(...parts) {
    const segments = [];
    for (const part of parts) {
        for (const segment of part.split('/')) {
            if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..')
                segments.pop();
            else if (segment !== '' && segment !== '.')
                segments.push(segment);
        }
    }
    return segments.join('/');
}
function parentOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** In lower case and without the dot. */
function extensionOf(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(path).slice(1).toLowerCase();
}
function leavesRoot(path) {
    return path === '..' || path.startsWith('../');
}
/** `path` as seen from `folder`, or undefined if it is not inside. */
function pathWithin(folder, path) {
    if (folder === '')
        return leavesRoot(path) ? undefined : path;
    if (path === folder)
        return '';
    return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}
const MARKDOWN_EXTENSION = /\.(?:md|markdown)$/i;
function isMarkdown(path) {
    return MARKDOWN_EXTENSION.test(path);
}
/** Hidden paths, dependencies and keys are never read or copied, whatever names them. */
function isPrivatePath(path) {
    return /(?:^|\/)(?:\.|(?:node_modules|thumbs\.db)(?:\/|$))|\.(?:key|pem)$/i.test(path);
}


/***/ }),

/***/ 7448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isScriptUrl)
/* harmony export */ });
/** Whether following the URL could run code. Browsers skip spaces and control characters in a scheme. */
function isScriptUrl(url) {
    return /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{Cc}]+/gu, ''));
}


/***/ }),

/***/ 8770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ overlap),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   R4: () => (/* binding */ folderHolds),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   lQ: () => (/* binding */ isFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5617);



/** Whether the absolute `path` is `folder` or lies below it. */
function folderHolds(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return way !== '..' && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
/** Whether either of two absolute paths holds the other. */
function overlap(a, b) {
    return folderHolds(a, b) || folderHolds(b, a);
}
/** The way from `folder` to the absolute `path`, with `/` between segments. */
function pathFrom(folder, path) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
/** False too for a path that cannot be looked at. */
function isFolder(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch {
        return false;
    }
}
/** The path with its symbolic links followed, even those that lead to a folder which is not there yet. */
function realPath(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch (thrown) {
        if ((0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c)(thrown) !== 'ENOENT' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path)
            throw thrown;
    }
    const inRealParent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
    const isLink = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(inRealParent, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPath((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(inRealParent), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(inRealParent))) : inRealParent;
}


/***/ }),

/***/ 7184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ DiskTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6107);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5617);





/** A folder on disk. Each listing is read once, so open a new tree to see new files. */
class DiskTree {
    origin;
    listings = new Map();
    constructor(root) {
        this.origin = { kind: 'disk', root };
    }
    list(folder) {
        return [...this.listing(folder).values()].sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    kind(path) {
        return this.entry(path)?.kind;
    }
    size(path) {
        return this.withFile(path, (absolutePath) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(absolutePath).size);
    }
    read(path) {
        return this.withFile(path, (absolutePath) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolutePath));
    }
    // Paths are found through listings and never handed to the system, so `..` and symlinks lead nowhere.
    entry(path) {
        if (path === '')
            return { name: '', kind: 'folder', absolutePath: this.origin.root };
        return this.listing((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path)).get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path).normalize());
    }
    listing(folder) {
        let listing = this.listings.get(folder);
        if (!listing) {
            const entry = this.entry(folder);
            listing = entry?.kind === 'folder' ? this.readFolder(folder, entry.absolutePath) : new Map();
            this.listings.set(folder, listing);
        }
        return listing;
    }
    readFolder(folder, absolutePath) {
        const listing = new Map();
        try {
            for (const found of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(absolutePath, { withFileTypes: true })) {
                const name = found.name.normalize();
                listing.set(name, { name, kind: kindOf(found), absolutePath: absolutePath + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + found.name });
            }
        }
        catch (thrown) {
            if ((0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_4__/* .systemCodeOf */ .c)(thrown) !== 'ENOENT')
                throw this.unreadable(folder, thrown);
        }
        return listing;
    }
    withFile(path, use) {
        const entry = this.entry(path);
        if (entry?.kind !== 'file')
            throw this.unreadable(path, 'it is not a file');
        try {
            return use(entry.absolutePath);
        }
        catch (thrown) {
            throw this.unreadable(path, thrown);
        }
    }
    unreadable(path, cause) {
        const reason = (0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .b)(cause).replace(/, \w+ '.*$/s, '');
        const message = `This cannot be read (${reason}). Check that it exists and that its permissions allow reading.`;
        return new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('file-unreadable', message, { file: this.origin.root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + path }));
    }
}
function kindOf(entry) {
    if (entry.isFile())
        return 'file';
    if (entry.isDirectory())
        return 'folder';
    return entry.isSymbolicLink() ? 'symlink' : 'other';
}


/***/ }),

/***/ 2408:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ findRepository)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(1221);
// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(8770);
;// CONCATENATED MODULE: ./src/repository/forge.ts

const GITHUB = { label: 'GitHub', file: 'blob', folder: 'tree', raw: 'raw', edit: 'edit' };
const GITLAB = { label: 'GitLab', file: '-/blob', folder: '-/tree', raw: '-/raw', edit: '-/edit' };
const BITBUCKET = {
    label: 'Bitbucket',
    file: 'src',
    folder: 'src',
    raw: 'raw',
    edit: 'src',
    editQuery: '?mode=edit',
};
/** `url` is a repository's web page, as `webUrlOf` gives it. */
function createForge(url, ref, env) {
    const layout = layoutOf(new URL(url), ref, env);
    if (!layout)
        return undefined;
    const at = (page, path) => `${url}/${page}/${(0,urls/* encodePath */.O0)(ref.name + (path && `/${path}`))}`;
    return {
        label: layout.label ?? new URL(url).hostname,
        url,
        name: url.slice(url.lastIndexOf('/') + 1),
        fileUrl: (path) => at(layout.file, path),
        folderUrl: (path) => at(layout.folder, path),
        rawUrl: (path) => at(layout.raw, path),
        editUrl: (path) => (ref.kind === 'branch' ? at(layout.edit, path) + (layout.editQuery ?? '') : undefined),
    };
}
function layoutOf({ hostname, origin, pathname }, ref, env) {
    if (hostname.includes('github') || hostname.endsWith('.ghe.com'))
        return GITHUB;
    if (hostname.includes('gitlab') || hostname === env.CI_SERVER_HOST)
        return GITLAB;
    if (hostname === 'bitbucket.org')
        return BITBUCKET;
    if (/codeberg|gitea|forgejo/.test(hostname)) {
        return { file: `src/${ref.kind}`, folder: `src/${ref.kind}`, raw: `raw/${ref.kind}`, edit: '_edit' };
    }
    if (origin === env.GITHUB_SERVER_URL)
        return GITHUB;
    // These name a file in the query, and no link is better than a dead one.
    if (/(?:azure|visualstudio|amazonaws)\.com$|bitbucket/.test(hostname))
        return undefined;
    // Only GitLab nests groups. It also redirects GitHub's addresses, which makes those the best guess for the rest.
    return { ...(pathname.split('/').length > 3 ? GITLAB : GITHUB), label: undefined };
}

// EXTERNAL MODULE: ./src/repository/git.ts
var git = __webpack_require__(2740);
// EXTERNAL MODULE: ./src/repository/refs.ts
var refs = __webpack_require__(3016);
// EXTERNAL MODULE: ./src/repository/remote.ts
var repository_remote = __webpack_require__(2556);
// EXTERNAL MODULE: ./src/repository/workflow.ts
var repository_workflow = __webpack_require__(2215);
;// CONCATENATED MODULE: ./src/repository/find-repository.ts








/** For `site.repository` in a folder with no git, where nothing names a branch. */
const USUAL_BRANCH = { kind: 'branch', name: 'main' };
/** `sourceFolder` and `cwd` are absolute and real. */
function findRepository(sourceFolder, cwd, env) {
    const workflow = (0,repository_workflow/* readWorkflow */.S)(env);
    const [shallow, top] = (0,git/* gitLines */.QS)(sourceFolder, ['rev-parse', '--is-shallow-repository', '--show-toplevel'], { env });
    const hasGit = top !== undefined && (0,disk_paths/* folderHolds */.R4)((0,external_node_path_.resolve)(top), sourceFolder);
    if (hasGit && (0,external_node_path_.resolve)(top) === sourceFolder && (0,external_node_path_.dirname)(sourceFolder) !== sourceFolder) {
        // A submodule or a second checkout is a folder of the repository around it, which has no history or pages for it.
        const outer = findRepository((0,external_node_path_.dirname)(sourceFolder), cwd, env);
        const isNested = outer.history !== 'none' && (0,disk_paths/* folderHolds */.R4)(outer.root, cwd) && !(0,disk_paths/* folderHolds */.R4)(sourceFolder, cwd);
        if (isNested)
            return { root: outer.root, history: 'none', forge: () => undefined };
    }
    const holdsSource = (folder) => folder !== undefined && (0,disk_paths/* folderHolds */.R4)(folder, sourceFolder);
    const root = hasGit ? (0,external_node_path_.resolve)(top) : ([workflow.workspace, cwd].find(holdsSource) ?? (0,external_node_path_.dirname)(sourceFolder));
    let found;
    return {
        root,
        history: !hasGit ? 'none' : shallow === 'true' ? 'shallow' : 'whole',
        forge(configuredUrl, ref) {
            found ??= hasGit ? askGit(root, workflow, env) : askEnvironment(root, workflow, env);
            const configured = configuredUrl ? parseConfiguredUrl(configuredUrl) : undefined;
            const url = configured?.url ?? found.url;
            if (url === undefined)
                return undefined;
            const shown = ref ? (0,refs/* namedRef */.JR)(root, ref, env) : (configured?.ref ?? found.ref ?? USUAL_BRANCH);
            return createForge(url, shown, env);
        },
    };
}
function askGit(root, workflow, env) {
    const remote = (0,repository_remote/* findRemoteUrl */.J)(root, env);
    // A job can check out other repositories too, of which the workflow's variables say nothing.
    const isWorkflows = remote ? remote.toLowerCase() === workflow.url?.toLowerCase() : root === workflow.workspace;
    return {
        url: remote ?? (isWorkflows ? workflow.url : undefined),
        ref: (0,refs/* checkedOutRef */.jW)(root, env, isWorkflows ? workflow.run : undefined),
    };
}
function askEnvironment(root, workflow, env) {
    const isWorkflows = workflow.url !== undefined && root === (workflow.workspace ?? root);
    return isWorkflows ? { url: workflow.url, ref: workflow.run?.ref } : { url: undefined, ref: (0,refs/* hostedBranch */.ur)(env) };
}
/** A remote, `owner/name` on GitHub, or a branch's page: `https://github.com/owner/name/tree/next`. */
function parseConfiguredUrl(written) {
    const url = (0,repository_remote/* webUrlOf */.n)(/^[\w-]+\/[\w.-]+$/.test(written) ? `https://github.com/${written}` : written);
    const [, repository, name] = /^(\w+:\/\/[^/]+\/[^/]+\/.+?)(?:\/-)?\/tree\/(.+)$/.exec(url ?? '') ?? [];
    return name ? { url: repository, ref: { kind: 'branch', name: (0,urls/* decodeLeniently */.t4)(name) } } : { url, ref: undefined };
}


/***/ }),

/***/ 2740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QS: () => (/* binding */ gitLines),
/* harmony export */   _K: () => (/* binding */ gitEnvironment),
/* harmony export */   s0: () => (/* binding */ gitBytes)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

/** A git hook sets the first few for its own repository; the rest change what a path or an option means. */
const IGNORED_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX|(?:GLOB|NOGLOB|ICASE)_PATHSPECS)$/;
/** An environment in which git never prompts, takes no lock and reads no path as a pattern. */
function gitEnvironment(env = {}) {
    const inherited = Object.entries({ ...process.env, ...env }).filter(([name]) => !IGNORED_VARIABLES.test(name));
    return {
        ...Object.fromEntries(inherited),
        GIT_TERMINAL_PROMPT: '0',
        GIT_ASKPASS: '',
        GCM_INTERACTIVE: 'never',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_LITERAL_PATHSPECS: '1',
    };
}
/** What git printed. Undefined if it failed or is not installed. */
function gitBytes(folder, args, { env, input = '' } = {}) {
    // With `-C`, because Windows looks for a program in the child's working directory first.
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-C', folder, ...args], {
        env: gitEnvironment(env),
        input,
        stdio: ['pipe', 'pipe', 'ignore'],
        maxBuffer: Infinity,
        windowsHide: true,
    });
    return status === 0 ? stdout : undefined;
}
/** The lines that git printed: none if it failed. */
function gitLines(folder, args, options) {
    return (gitBytes(folder, args, options)?.toString() ?? '').split(/\r?\n/).filter(Boolean);
}


/***/ }),

/***/ 3016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JR: () => (/* binding */ namedRef),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   jW: () => (/* binding */ checkedOutRef),
/* harmony export */   rd: () => (/* binding */ parseRef),
/* harmony export */   ur: () => (/* binding */ hostedBranch)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2740);

/** Reads `refs/heads/main` and the like. A remote's branch has its name on the forge. */
function parseRef(fullName) {
    const [, tags, name] = /^refs\/(?:(tags)|heads|remotes\/[^/]+)\/(.+)$/.exec(fullName) ?? [];
    return name === undefined || name === 'HEAD' ? undefined : { kind: tags ? 'tag' : 'branch', name };
}
/** The ref that the working tree shows. On a detached head, the best name that anything has for the commit. */
function checkedOutRef(root, env, run) {
    const branch = parseRef((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, ['symbolic-ref', '--quiet', 'HEAD'], { env })[0] ?? '');
    if (branch)
        return branch;
    const log = ['log', '-1', '--no-show-signature', '--decorate=full', '--format=%H%n%D'];
    const [commit, decorations = ''] = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, log, { env });
    if (run && (run.commit === undefined || run.commit === commit))
        return run.ref;
    const names = decorations.split(', ').flatMap((name) => parseRef(name.replace(/^tag: /, '')) ?? []);
    const named = hostedBranch(env) ?? names.find(({ kind }) => kind === 'tag') ?? run?.ref ?? names[0];
    return named ?? (commit === undefined ? undefined : { kind: 'commit', name: commit });
}
/** A ref as the config writes it, under the name that the forge knows. */
function namedRef(root, written, env) {
    const candidates = ['refs/tags/', 'refs/heads/', 'refs/remotes/', 'refs/remotes/origin/'].map((at) => at + written);
    const existing = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, ['for-each-ref', '--format=%(refname)', ...candidates], { env });
    return parseRef(candidates.find((name) => existing.includes(name)) ?? written) ?? { kind: 'commit', name: written };
}
/** GitLab CI, Cloudflare, Vercel and Netlify check out a commit and name its branch in a variable. */
function hostedBranch(env) {
    const name = env.CI_COMMIT_BRANCH ||
        env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ||
        env.CF_PAGES_BRANCH ||
        env.VERCEL_GIT_COMMIT_REF ||
        (env.NETLIFY && env.HEAD);
    return name ? { kind: 'branch', name } : undefined;
}
/** The branch that a site is published from: the remote's default, else a usual one, else the one checked out. */
function defaultBranch(root, env) {
    const ask = (...args) => (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLines */ .QS)(root, args, { env }).flatMap((name) => parseRef(name) ?? []);
    const [remotes] = ask('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD');
    const [current] = ask('symbolic-ref', '--quiet', 'HEAD');
    const usual = ask('for-each-ref', '--format=%(refname)', 'refs/heads/main', 'refs/heads/master');
    return (remotes ?? usual.find(({ name }) => name === current?.name) ?? usual[0] ?? current)?.name;
}


/***/ }),

/***/ 2556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ findRemoteUrl),
/* harmony export */   n: () => (/* binding */ webUrlOf)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2740);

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


/***/ }),

/***/ 2215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readWorkflow)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3016);
/* harmony import */ var _remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2556);



function readWorkflow(env) {
    const server = env.GITHUB_SERVER_URL || 'https://github.com';
    return {
        url: env.GITHUB_REPOSITORY ? (0,_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .webUrlOf */ .n)(`${server}/${env.GITHUB_REPOSITORY}`) : undefined,
        workspace: realFolder(env.GITHUB_WORKSPACE),
        run: runRef(env),
    };
}
function runRef(env) {
    const commit = env.GITHUB_SHA;
    const byCommit = commit ? { ref: { kind: 'commit', name: commit } } : undefined;
    // A fork's branch is not in this repository, but its commits can be seen there.
    if (env.GITHUB_HEAD_REF)
        return isFromFork(env) ? byCommit : { ref: { kind: 'branch', name: env.GITHUB_HEAD_REF } };
    const folder = env.GITHUB_REF_TYPE === 'tag' ? 'tags' : 'heads';
    const ref = (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRef */ .rd)(env.GITHUB_REF || `refs/${folder}/${env.GITHUB_REF_NAME ?? ''}`);
    // A merge queue's branch is gone within minutes.
    return ref && !ref.name.startsWith('gh-readonly-queue/') ? { ref, commit } : byCommit;
}
function isFromFork(env) {
    try {
        const event = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(env.GITHUB_EVENT_PATH ?? '', 'utf8'));
        return event.pull_request.head.repo?.full_name !== env.GITHUB_REPOSITORY;
    }
    catch {
        return false;
    }
}
function realFolder(path) {
    try {
        return path ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path) : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ })

};
