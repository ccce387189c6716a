export const id = 4320;
export const ids = [4320];
export const modules = {

/***/ 25562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ FINGERPRINT),
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.8.0';
const FINGERPRINT = '66f4f640842c9400';


/***/ }),

/***/ 90299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** SHA-256 of the parts in order, in hexadecimal. */
function hashOf(...parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const part of parts)
        hash.update(part);
    return hash.digest('hex');
}


/***/ }),

/***/ 44320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfig: () => (/* binding */ readConfig)
});

// EXTERNAL MODULE: ./src/core/paths.ts
var core_paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/sandbox/evaluate.ts + 2 modules
var evaluate = __webpack_require__(6580);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var shared_values = __webpack_require__(54771);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/importers/docusaurus/config/site-link.ts


/** A link or a picture in the config, where a path with no slash before it starts from the site's root all the same. */
function siteLink(written) {
    const link = (0,read_data/* textOf */.b6)(written)?.replace(/^pathname:\/\//, '');
    if (link === undefined || link === '' || link.startsWith('#'))
        return undefined;
    return (0,urls/* isExternalUrl */.tb)(link) || link.startsWith('/') ? link : `/${link.replace(/^\.\//, '')}`;
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/blogs.ts




function readBlogs(site, instances) {
    const blogs = {};
    const authors = {};
    for (const { section, plugin, versions } of instances) {
        const count = versions[0]?.pages.length ?? 0;
        if (section.type !== 'blog' || count === 0)
            continue;
        const { postsPerPage, authorsMapPath } = plugin.options;
        const perPage = postsPerPage === 'ALL' ? count : postsPerPage;
        blogs[section.path || '.'] = typeof perPage === 'number' ? { per_page: perPage } : {};
        const known = (0,read_data/* objectAt */.lJ)(site.readData((0,core_paths/* joinPath */.uJ)(section.source, (0,read_data/* textOf */.b6)(authorsMapPath) ?? 'authors.yml')));
        for (const [id, written] of Object.entries(known)) {
            const { name, url, image_url: picture, imageURL } = (0,read_data/* objectAt */.lJ)(written);
            authors[id] = (0,shared_values/* withoutEmpty */.C2)({ name: (0,read_data/* textOf */.b6)(name), url: siteLink(url), avatar: siteLink(picture ?? imageURL) });
        }
    }
    return (0,shared_values/* withoutEmpty */.C2)({ blogs, authors });
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/branding.ts



const UNUSED_LISTS = ['scripts', 'stylesheets', 'clientModules', 'headTags'];
function readBranding(site, plugins) {
    const { values } = site;
    const theme = (0,read_data/* objectAt */.lJ)(values.themeConfig);
    const logo = (0,read_data/* objectAt */.lJ)(theme, 'navbar', 'logo');
    const src = siteLink(logo.src);
    for (const key of UNUSED_LISTS)
        if ((0,shared_values/* listOf */.c3)(values[key]).length > 0)
            site.passedOver.add(`the "${key}"`);
    return (0,shared_values/* withoutEmpty */.C2)({
        title: (0,read_data/* textOf */.b6)(values.title),
        description: (0,read_data/* textOf */.b6)(values.tagline),
        logo: src === undefined ? undefined : (0,shared_values/* withoutEmpty */.C2)({ src, dark: siteLink(logo.srcDark), alt: (0,read_data/* textOf */.b6)(logo.alt) }),
        favicon: siteLink(values.favicon),
        share_image: siteLink(theme.image),
        accent: readAccent(site, plugins),
        announcement: announcementOf((0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(theme.announcementBar).content)),
        indexing: values.noIndex === true ? false : undefined,
        footer: (0,shared_values/* withoutEmpty */.C2)({ copyright_text: (0,shared_values/* wordsOf */.Z9)((0,read_data/* objectAt */.lJ)(theme.footer).copyright) }),
    });
}
/** The stylesheets are for another theme, but their primary colour is the project's own. */
function readAccent(site, plugins) {
    const files = plugins.flatMap(({ type, options }) => (type === 'theme' ? (0,read_data/* textsOf */.CB)(options.customCss) : []));
    if (files.length > 0)
        site.passedOver.add('the stylesheets in "customCss"');
    const css = files.map((file) => site.readText(site.pathOf(file) ?? '') ?? '').join('\n');
    return /--ifm-color-primary:\s*(#[\da-f]{3,6})\s*[;}]/i.exec(css)?.[1];
}
/** Its HTML as one line of Markdown, in which only the links are kept. */
function announcementOf(html) {
    const parts = html?.split(/<a\s[^<>]*?href=["']([^"'<>]*)["'][^<>]*>(.*?)<\/a>/is) ?? [];
    const escape = (text = '') => ((0,shared_values/* wordsOf */.Z9)(`.${text}.`) ?? '').slice(1, -1).replace(/[\\`*_[\]<]/g, '\\$&');
    let markdown = '';
    for (let at = 0; at < parts.length; at += 3) {
        const link = siteLink((0,shared_values/* wordsOf */.Z9)(parts[at + 1]));
        markdown += escape(parts[at]) + (link ? `[${escape(parts[at + 2]).trim()}](<${link}>)` : escape(parts[at + 2]));
    }
    return (0,read_data/* textOf */.b6)(markdown);
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/languages.ts


/** The default language first. One whose translations are not in the repository would only repeat it, and is left out. */
function readLanguages(site) {
    const i18n = (0,read_data/* objectAt */.lJ)(site.values.i18n);
    const root = site.pathOf(i18n.path) ?? (0,core_paths/* joinPath */.uJ)(site.project, 'i18n');
    const read = (code) => {
        const { label, htmlLang, path } = (0,read_data/* objectAt */.lJ)(i18n.localeConfigs, code);
        const folder = (0,core_paths/* joinPath */.uJ)(root, (0,read_data/* textOf */.b6)(path) ?? code);
        const language = htmlLang === code ? undefined : (0,read_data/* textOf */.b6)(htmlLang);
        return { code, label: (0,read_data/* textOf */.b6)(label), language, folder: site.tree.kind(folder) === 'folder' ? folder : undefined };
    };
    const first = read((0,read_data/* textOf */.b6)(i18n.defaultLocale) ?? 'en');
    const others = (0,read_data/* textsOf */.CB)(i18n.locales).flatMap((code) => (code === first.code ? [] : read(code)));
    const absent = others.filter(({ folder }) => folder === undefined).map(({ code }) => code);
    if (absent.length > 0)
        site.passedOver.add(`the languages with no folder in ${root} (${absent.join(', ')})`);
    return [{ ...first, folder: undefined }, ...others.filter(({ folder }) => folder !== undefined)];
}
/** The header's links, and a copy for each language that translates their labels. */
function menusByLanguage(site, primary, languages) {
    const menus = { primary: { items: primary } };
    for (const { code, folder } of languages) {
        const labels = folder && site.readData((0,core_paths/* joinPath */.uJ)(folder, 'docusaurus-theme-classic/navbar.json'));
        if (!labels)
            continue;
        const translate = (item) => ({
            ...item,
            title: (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(labels, `item.label.${item.title}`).message) ?? item.title,
            ...(item.children && { children: item.children.map(translate) }),
        });
        menus[`primary-${code.toLowerCase()}`] = { items: primary.map(translate) };
    }
    return menus;
}

// EXTERNAL MODULE: ./src/importers/shared/files.ts
var files = __webpack_require__(95914);
// EXTERNAL MODULE: ./src/importers/docusaurus/options.ts
var options = __webpack_require__(74852);
;// CONCATENATED MODULE: ./src/importers/docusaurus/config/layout.ts





/** What we would hide by its name, and Docusaurus does not. */
const HIDDEN_HERE = /(?:^|\/)(?:[_#]|vendor\/)/;
/** The main instance's versions are the site's. Each version of another instance is one more folder. */
class Layout {
    /** The folder that the config's paths start from. */
    source;
    main;
    /** The version that stands in the source folder's place: the working one, if that is published. */
    first;
    others;
    site;
    languages;
    constructor(site, main, instances, languages) {
        this.site = site;
        this.main = main;
        this.languages = languages;
        this.first = main.versions[0];
        this.source = site.tree.kind(main.section.source) ? main.section.source : this.first.section.source;
        this.others = instances
            .filter((instance) => instance !== main)
            .flatMap((instance) => instance.versions.map((version) => ({ instance, version })))
            .filter(({ version }) => version.pages.length > 0);
    }
    get isVersioned() {
        return this.main.versions.length > 1;
    }
    /** With one version, its path is part of the section's. */
    get sections() {
        const whole = ({ section, path }) => ({ ...section, path: (0,core_paths/* joinPath */.uJ)(section.path, path) });
        return [
            this.isVersioned ? this.first.section : whole(this.first),
            ...this.others.map(({ version }) => whole(version)),
        ];
    }
    get folders() {
        const [own, ...sections] = this.sections;
        const moved = { source: this.link(own.source), path: own.path || undefined };
        const first = own.source !== this.source ? [{ ...moved, type: 'docs' }] : own.path === '' ? [] : [moved];
        const further = sections.flatMap((section, at) => [
            {
                source: this.link(section.source),
                path: section.path || undefined,
                include: hiddenPages(this.others[at]?.version),
            },
            ...Object.entries(this.translationsOf(section)).map(([code, source]) => ({
                source,
                path: (0,core_paths/* joinPath */.uJ)(code, section.path),
            })),
        ]);
        const files = (0,read_data/* textsOf */.CB)(this.site.values.staticDirectories ?? 'static')
            .flatMap((written) => this.site.pathOf(written) ?? [])
            .filter((folder) => this.site.tree.kind(folder) === 'folder')
            .map((folder) => ({ source: this.link(folder), type: 'files' }));
        return [...first, ...further, ...files].map(shared_values/* withoutEmpty */.C2);
    }
    get include() {
        return [...new Set(this.main.versions.flatMap(hiddenPages))];
    }
    get locales() {
        if (this.languages.length < 2)
            return undefined;
        const sources = this.translationsOf(this.first.section);
        return Object.fromEntries(this.languages.map(({ code, label, language }) => [
            code,
            (0,shared_values/* withoutEmpty */.C2)({ label, language, source: sources[code] }),
        ]));
    }
    /** By language, the folders that exist. */
    translationsOf(section) {
        const found = this.languages.flatMap(({ code, folder }) => {
            const translation = folder === undefined ? undefined : (0,options/* translationOf */.t_)(section, folder);
            return translation !== undefined && this.site.tree.kind(translation) ? [[code, this.link(translation)]] : [];
        });
        return Object.fromEntries(found);
    }
    link(path) {
        return (0,files/* pathFrom */.I)(this.source, path);
    }
}
function hiddenPages(version) {
    const paths = version?.pages.map(({ pathInFolder }) => pathInFolder) ?? [];
    return paths.filter((path) => HIDDEN_HERE.test(path)).map((path) => path.replace(/[*?[\]{}()!]/g, '[$&]'));
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/markdown-options.ts



/** The part of `dialect.options` that says how pages are read. Defaults are left out. */
function readMarkdownOptions(site, plugins) {
    const markdown = (0,read_data/* objectAt */.lJ)(site.values.markdown);
    const format = isBeforeVersion3(site) ? 'loose' : (0,read_data/* textOf */.b6)(markdown.format);
    const converters = plugins
        .flatMap(({ options }) => (0,shared_values/* listOf */.c3)(options.remarkPlugins).flatMap(shared_values/* objectsOf */.iZ))
        .find((options) => 'converters' in options)?.converters;
    return (0,shared_values/* withoutEmpty */.C2)({
        format: format === 'mdx' ? undefined : format,
        anchorsKeepCase: (0,read_data/* objectAt */.lJ)(markdown.anchors).maintainCase === true || undefined,
        math: site.evaluated.unknown.some(({ from }) => /math|katex/.test(from ?? '')) ? undefined : false,
        packageManagers: (0,read_data/* textsOf */.CB)(converters),
        magicComments: readMagicComments((0,read_data/* objectAt */.lJ)(site.values, 'themeConfig', 'prism').magicComments),
    });
}
function isBeforeVersion3(site) {
    const { dependencies, devDependencies } = (0,read_data/* objectAt */.lJ)(site.readData((0,core_paths/* joinPath */.uJ)(site.project, 'package.json')));
    const range = (0,read_data/* objectAt */.lJ)(dependencies)['@docusaurus/core'] ?? (0,read_data/* objectAt */.lJ)(devDependencies)['@docusaurus/core'];
    return /^[\^~=v]*2\b/.test((0,read_data/* textOf */.b6)(range) ?? '');
}
function readMagicComments(written) {
    const pairs = (0,shared_values/* objectsOf */.iZ)(written).flatMap(({ line, block }) => [
        [(0,read_data/* textOf */.b6)(line), 'highlight-next-line'],
        [(0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(block).start), 'highlight-start'],
        [(0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(block).end), 'highlight-end'],
    ]);
    return Object.fromEntries(pairs.filter(([own, usual]) => own !== undefined && own !== usual));
}

// EXTERNAL MODULE: ./src/importers/shared/branding.ts
var branding = __webpack_require__(45998);
// EXTERNAL MODULE: ./src/importers/docusaurus/names.ts
var names = __webpack_require__(7518);
;// CONCATENATED MODULE: ./src/importers/docusaurus/config/menus.ts







const SOCIAL_HOST = /^https?:\/\/(?:www\.)?(discord|twitter|x|bsky|youtube|linkedin|reddit|stackoverflow|opencollective)\./;
/** The version of the docs that readers get first. */
function defaultVersion({ versions, plugin }) {
    const isLast = ({ section, isCurrent }) => plugin.options.lastVersion === 'current'
        ? isCurrent
        : section.source.endsWith(`/version-${(0,read_data/* textOf */.b6)(plugin.options.lastVersion)}`);
    const [newest] = versions;
    return (versions.find(({ path }) => path === '') ??
        versions.find(isLast) ??
        versions.find(({ isCurrent }) => !isCurrent) ??
        newest);
}
function readMenus(site, setting) {
    const theme = (0,read_data/* objectAt */.lJ)(site.values.themeConfig);
    const header = (0,shared_values/* objectsOf */.iZ)((0,read_data/* objectAt */.lJ)(theme.navbar).items);
    const icons = header.flatMap((item) => {
        const url = siteLink(item.href);
        const isIcon = url !== undefined && (0,urls/* isExternalUrl */.tb)(url) && titleOf(item) === undefined;
        return isIcon ? { title: (0,branding/* serviceName */.fe)(/^https?:\/\/(?:www\.)?([\w-]+)/.exec(url)?.[1], url), url } : [];
    });
    const social = (0,shared_values/* objectsOf */.iZ)((0,read_data/* objectAt */.lJ)(theme.footer).links)
        .flatMap((column) => [column, ...(0,shared_values/* objectsOf */.iZ)(column.items)])
        .flatMap((item) => {
        const [title, url] = [(0,read_data/* textOf */.b6)(item.label), siteLink(item.href ?? item.to)];
        return title !== undefined && url !== undefined && SOCIAL_HOST.test(url) ? { title, url } : [];
    });
    const links = [...icons, ...social].filter(({ url }, at, all) => all.findIndex((link) => link.url === url) === at);
    return { primary: header.flatMap((item) => readItem(item, setting)), links };
}
function titleOf(item) {
    return (0,read_data/* textOf */.b6)(item.label) ?? (0,shared_values/* wordsOf */.Z9)(item.html);
}
/** The switchers of language and version, and the search form, are the theme's own. */
function readItem(item, setting) {
    if (!['default', 'dropdown', 'doc', 'docSidebar', 'docsVersion'].includes((0,read_data/* textOf */.b6)(item.type) ?? 'default'))
        return [];
    const children = (0,shared_values/* objectsOf */.iZ)(item.items).flatMap((child) => readItem(child, setting));
    const doc = docTarget(item, setting);
    const written = siteLink(item.to) ?? siteLink(item.href);
    const isLost = written?.startsWith('/') && setting.lostPaths.has((0,core_paths/* joinPath */.uJ)((0,urls/* splitUrl */.iM)(written).path));
    const url = isLost ? undefined : (written ?? doc?.url);
    const title = titleOf(item) ?? doc?.title;
    return title === undefined || (url === undefined && children.length === 0)
        ? []
        : [(0,shared_values/* withoutEmpty */.C2)({ title, url, children })];
}
function docTarget(item, setting) {
    if (!(0,read_data/* textOf */.b6)(item.type)?.startsWith('doc'))
        return undefined;
    const id = (0,read_data/* textOf */.b6)(item.docsPluginId) ?? 'default';
    const instance = setting.instances.find(({ section }) => section.type === 'docs' && (section.id ?? 'default') === id);
    if (!instance)
        return undefined;
    for (const version of [defaultVersion(instance), ...instance.versions]) {
        const { section, pages, path, label } = version;
        const page = pages.find((candidate) => (0,names/* docId */.aW)(candidate, section) === item.docId);
        if (page?.frontMatter.draft === true || page?.frontMatter.unlisted === true)
            return undefined;
        if (page)
            return { url: `/${(0,core_paths/* joinPath */.uJ)(section.path, path, (0,names/* slugOf */.tF)(page, section))}`, title: (0,read_data/* textOf */.b6)(item.docId) };
        const url = item.type === 'doc' ? undefined : setting.startOf(version, (0,read_data/* textOf */.b6)(item.sidebarId));
        if (url !== undefined)
            return { url, title: (0,read_data/* textOf */.b6)(item.sidebarId) ?? label };
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/importers/docusaurus/category-slugs.ts
var category_slugs = __webpack_require__(98533);
// EXTERNAL MODULE: ./src/importers/docusaurus/folder-entries.ts
var folder_entries = __webpack_require__(50137);
;// CONCATENATED MODULE: ./src/importers/docusaurus/config/first-page.ts




/** The address that a sidebar starts at. Its entries' paths start at `from`. */
function firstAddress(site, items, version, from) {
    const { section } = version;
    const pages = version.pages
        .filter(({ frontMatter }) => frontMatter.draft !== true && frontMatter.unlisted !== true)
        .map((page) => ({ ...page, title: page.pathInFolder }));
    const addressOf = (slug) => `/${(0,core_paths/* joinPath */.uJ)(section.path, version.path, slug)}`;
    const inSection = (path) => (0,core_paths/* pathWithin */.RY)(section.source, (0,core_paths/* joinPath */.uJ)(from, path)) ?? '';
    const categorySlug = (0,category_slugs/* categorySlugger */.i)();
    const expand = (folder) => (0,folder_entries/* folderEntries */.z)(inSection(folder), pages, {
        tree: site.tree,
        report: () => { },
        from,
        section,
        pages,
        indexAddress: (label, link) => addressOf(categorySlug(label, link)),
    });
    const search = (entries) => {
        for (const item of entries) {
            const { link, index, items: inside = [], folder } = typeof item === 'string' ? { link: item } : item;
            const path = link === undefined ? undefined : inSection(link);
            const page = pages.find(({ pathInFolder }) => pathInFolder === path);
            const found = page
                ? addressOf((0,names/* slugOf */.tF)(page, section))
                : (index ?? search(folder === undefined ? inside : expand(folder)));
            if (found !== undefined)
                return found;
        }
        return undefined;
    };
    return search(items);
}

// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(93132);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
;// CONCATENATED MODULE: ./src/importers/docusaurus/config/sidebar-items.ts








/** Translates the items of one version's sidebars. */
class ItemReader {
    missingIds = new Set();
    setting;
    pagesById;
    categorySlug = (0,category_slugs/* categorySlugger */.i)();
    sidebarName = '';
    constructor(setting) {
        const { pages, section } = setting.version;
        this.setting = setting;
        this.pagesById = new Map(pages.map((page) => [(0,names/* docId */.aW)(page, section), page]));
    }
    readSidebar(name, items) {
        this.sidebarName = name;
        return this.readItems(items);
    }
    /** A list, or an object in which each key is a category's label. */
    readItems(written) {
        if (Array.isArray(written))
            return written.flatMap((item) => this.readItem(item));
        return Object.entries((0,read_data/* objectAt */.lJ)(written)).flatMap(([label, items]) => this.readCategory({ label, items }));
    }
    readItem(written) {
        const item = typeof written === 'string' ? { type: 'doc', id: written } : written;
        if (!(0,json/* isJsonObject */.O)(item) || typeof item.type !== 'string')
            return this.readItems(item);
        const title = (0,read_data/* textOf */.b6)(item.label);
        const { section } = this.setting.version;
        const linked = (link) => link === undefined
            ? []
            : [
                title === undefined && !link.endsWith('/')
                    ? link
                    : (0,shared_values/* withoutEmpty */.C2)({ title, link, description: (0,read_data/* textOf */.b6)(item.description) }),
            ];
        if (item.type === 'category')
            return this.readCategory(item);
        if (item.type === 'link')
            return linked(siteLink(item.href));
        if (item.type === 'autogenerated')
            return [{ folder: this.fileLink((0,read_data/* textOf */.b6)(item.dirName) ?? '.') }];
        if (item.type === 'html')
            return [(0,shared_values/* wordsOf */.Z9)(item.value) ?? []].flat().map((words) => ({ title: words }));
        const page = this.findDoc(item.id);
        // An address only points at a page, where its file makes it part of this sidebar.
        const { displayed_sidebar: chosen = this.sidebarName } = page?.frontMatter ?? {};
        const isElsewhere = item.type === 'ref' || (typeof chosen === 'string' && chosen !== this.sidebarName);
        return linked(page &&
            (isElsewhere && page.frontMatter.draft !== true
                ? this.address((0,names/* slugOf */.tF)(page, section))
                : this.fileLink(page.pathInFolder)));
    }
    readCategory(category) {
        const title = (0,read_data/* textOf */.b6)(category.label) ?? '';
        const link = (0,read_data/* objectAt */.lJ)(category.link);
        const page = link.type === 'doc' ? this.findDoc(link.id) : undefined;
        const { sidebarCollapsed, sidebarCollapsible } = this.setting.instance.plugin.options;
        const isOpen = (category.collapsed ?? sidebarCollapsed) === false || (category.collapsible ?? sidebarCollapsible) === false;
        const entry = (0,shared_values/* withoutEmpty */.C2)({
            title,
            link: page && this.fileLink(page.pathInFolder),
            index: link.type === 'generated-index' ? this.address(this.categorySlug(title, link)) : undefined,
            description: (0,read_data/* textOf */.b6)(link.description) ?? (0,read_data/* textOf */.b6)(category.description),
            collapsed: isOpen ? false : undefined,
            items: this.readItems(category.items),
        });
        return entry.items || entry.link ? [entry] : [];
    }
    findDoc(written) {
        const id = (0,read_data/* textOf */.b6)(written) ?? '';
        const page = this.pagesById.get(id) ?? this.pagesById.get(id.replace(/^version-[^/]+\//, ''));
        if (!page && id !== '')
            this.missingIds.add(id);
        return page;
    }
    fileLink(pathInFolder) {
        return (0,files/* pathFrom */.I)(this.setting.from, (0,core_paths/* joinPath */.uJ)(this.setting.version.section.source, pathInFolder));
    }
    address(slug) {
        const { version, addresses } = this.setting;
        return (0,names/* addressesOf */.sO)((0,core_paths/* joinPath */.uJ)(version.section.path, version.path, slug), addresses)[0];
    }
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/sidebars.ts




const WHOLE_FOLDER = { defaultSidebar: [{ type: 'autogenerated', dirName: '.' }] };
async function readSidebars(site, setting) {
    const file = setting.version.sidebarsFile;
    const written = file === undefined ? undefined : await loadSidebars(site, file);
    const reader = new ItemReader(setting);
    const sidebars = Object.entries(written ?? WHOLE_FOLDER).map(
    // Early versions put `version-1.0/` before each name and id.
    ([name, items]) => [name.replace(/^version-[^/]+\//, ''), reader.readSidebar(name, items)]);
    const [first, ...others] = reader.missingIds;
    if (first !== undefined) {
        const more = others.length > 0 ? ` and ${others.length} more` : '';
        const message = `The sidebar lists the doc ${(0,quote/* quote */.h)(first)}${more}, which no file has the id of. If a step of the old build wrote such pages, run it before this one.`;
        site.report((0,diagnostic/* warning */.$e)('link-broken', message, { file }));
    }
    return new Map(sidebars.filter(([, items]) => items.length > 0));
}
async function loadSidebars(site, file) {
    if (site.tree.kind(file) !== 'file')
        return undefined;
    site.replaces.add(file);
    if (/\.(?:json|ya?ml)$/.test(file))
        return (0,read_data/* objectAt */.lJ)(site.readData(file));
    const { value, unknown } = await site.evaluate(file);
    for (const { from, pointer } of unknown) {
        if (!pointer.includes('/customProps'))
            site.passedOver.add(`the sidebar entries from "${from ?? 'a package'}"`);
    }
    return (0,read_data/* objectAt */.lJ)(value);
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/navigation.ts





/** Every version's sidebars. Those of further instances go with the version that readers get first. */
async function readNavigation(site, layout, addresses) {
    const { main, first, others } = layout;
    const root = defaultVersion(main);
    const read = new Map();
    const byPath = async (instance, version, from) => {
        if (instance.section.type !== 'docs')
            return {};
        const sidebars = await readSidebars(site, { instance, version, from, addresses });
        read.set(version, { sidebars, from });
        const path = (0,core_paths/* joinPath */.uJ)(version.section.path, instance === main ? '' : version.path);
        // A page gets the sidebar that lists it, so the later keys only tell them apart. The home page gets the very first.
        const keyOf = (name, at) => `/${at > 0 ? (0,core_paths/* joinPath */.uJ)(path, `(${name})`) : instance === main ? '' : path}`;
        return Object.fromEntries([...sidebars].map(([name, items], at) => [keyOf(name, at), items]));
    };
    const sidebarOf = async (version) => {
        const from = version.section.source;
        const sidebar = await byPath(main, version, from);
        for (const other of version === root ? others : []) {
            for (const [path, items] of Object.entries(await byPath(other.instance, other.version, from))) {
                sidebar[path in sidebar ? `/${(0,core_paths/* joinPath */.uJ)(path, `(${other.version.section.id})`)}` : path] = items;
            }
        }
        return sidebar;
    };
    const sidebar = await sidebarOf(first);
    const versions = [];
    for (const version of layout.isVersioned ? main.versions : []) {
        const { label, path, section } = version;
        if (version === first)
            versions.push({ label, path });
        else {
            const own = { source: layout.link(section.source), translations: layout.translationsOf(section) };
            versions.push((0,shared_values/* withoutEmpty */.C2)({ label, path, ...own, sidebar: await sidebarOf(version) }));
        }
    }
    const startOf = (version, name) => {
        const found = read.get(version);
        const items = name === undefined ? [...(found?.sidebars.values() ?? [])].flat() : found?.sidebars.get(name);
        return found && items && firstAddress(site, items, version, found.from);
    };
    return { sidebar, versions, startOf };
}

// EXTERNAL MODULE: ./src/importers/sandbox/protocol.ts
var protocol = __webpack_require__(59611);
;// CONCATENATED MODULE: ./src/importers/docusaurus/config/plugins.ts



/** Plugins and themes whose work is always done here. */
const BUILT_IN = /(?:^|[/-])(?:sitemap|mermaid|debug|svgr|ideal-image|algolia|lunr-search|search-local|sass)$/;
const UNSAID_REMARK_PLUGINS = /npm2yarn|tab-blocks|remark-math|rehype-katex|remark-gfm/;
/** The plugins that give the site its content, those of its preset first. The others are noted as passed over. */
function readPlugins(site) {
    const uses = entriesOf(site, 'presets').flatMap((preset) => unpackPreset(preset, site));
    for (const { name, options, pointer } of [...entriesOf(site, 'plugins'), ...entriesOf(site, 'themes')]) {
        const type = typeOf(name, options);
        if (type)
            uses.push({ type, options, pointer });
        else if (!BUILT_IN.test(name))
            site.passedOver.add(`the plugin "${name}"`);
    }
    noteUnknownPlugins(site);
    return uses;
}
function entriesOf({ values, evaluated }, key) {
    return (0,shared_values/* listOf */.c3)(values[key]).flatMap((written, index) => {
        const parts = Array.isArray(written) ? written : [written];
        const at = parts.findIndex(json/* isJsonObject */.O);
        const pointer = Array.isArray(written) ? `/${key}/${index}/${at === -1 ? parts.length : at}` : `/${key}/${index}`;
        // `[require('name'), options]` has lost its first item.
        const required = evaluated.unknown.find((gap) => gap.pointer === `/${key}/${index}/-`)?.from;
        const name = parts.find((part) => typeof part === 'string') ?? evaluated.madeBy[pointer] ?? required;
        if (!written || parts[1] === false)
            return [];
        const options = (parts[at] ?? {});
        return { name: name?.replace(`${protocol/* VIRTUAL_ROOT */.T}/`, '') ?? 'in the config', options, pointer };
    });
}
/** Other presets wrap the classic one, and take its options. */
function unpackPreset({ name, options, pointer }, site) {
    const types = ['docs', 'blog', 'pages', 'theme'];
    if (!/(?:^|[/-])classic(?:\/|$)/.test(name)) {
        site.passedOver.add(`what the preset "${name}" adds`);
        if (!['docs', 'blog'].some((type) => (0,json/* isJsonObject */.O)(options[type])))
            return [];
    }
    return types.flatMap((type) => {
        const own = options[type];
        return own === false ? [] : { type, options: (0,json/* isJsonObject */.O)(own) ? own : {}, pointer: `${pointer}/${type}` };
    });
}
/** A project's own plugin that takes the options of a content plugin is a wrapper around it. */
function typeOf(name, options) {
    const hasAny = (...keys) => keys.some((key) => key in options);
    if (/content-docs/.test(name) || hasAny('sidebarPath'))
        return 'docs';
    if (/content-blog/.test(name) || hasAny('blogTitle', 'blogSidebarCount', 'postsPerPage'))
        return 'blog';
    if (/content-pages/.test(name))
        return 'pages';
    if (/client-redirects/.test(name))
        return 'redirects';
    return /(?:^|theme-)classic$/.test(name) ? 'theme' : undefined;
}
function noteUnknownPlugins({ evaluated, passedOver }) {
    for (const { pointer, from } of evaluated.unknown) {
        const hook = /\/(sidebarItemsGenerator|numberPrefixParser|preprocessor|parseFrontMatter)$/.exec(pointer)?.[1];
        if (hook)
            passedOver.add(`the function "${hook}"`);
        else if (/^\/(?:plugins|themes)\/-$/.test(pointer)) {
            if (!BUILT_IN.test(from ?? ''))
                passedOver.add(from ? `the plugin "${from}"` : "the project's own plugins");
        }
        else if (/(?:remark|rehype)Plugins\/(?:\d+\/)?-$/i.test(pointer) && !UNSAID_REMARK_PLUGINS.test(from ?? '')) {
            passedOver.add(from ? `the Markdown plugin "${from}"` : "the project's own Markdown plugins");
        }
    }
}

// EXTERNAL MODULE: ./src/importers/docusaurus/section-files.ts
var section_files = __webpack_require__(47624);
;// CONCATENATED MODULE: ./src/importers/docusaurus/config/react-pages.ts




const SCRIPT = /(?<!\.d)\.[jt]sx?$/;
const ONLY_A_REDIRECT = /(?:return|=>)\s*\(?\s*<Redirect\s+to=\{?\s*(?:useBaseUrl\()?["'`]([^"'`$]+)["'`]/;
const MOST_NAMED = 8;
function readReactPages(site, instances) {
    const pages = { lostPaths: new Set(), redirects: {} };
    for (const { section } of instances.filter((instance) => instance.section.type === 'pages')) {
        for (const file of (0,files/* filesBelow */.D)(site.tree, section.source)) {
            const path = (0,core_paths/* joinPath */.uJ)(section.path, file.replace(SCRIPT, '').replace(/(?:^|\/)index$/, ''));
            if (!SCRIPT.test(file) || (0,section_files/* listThatOmits */.MG)(section, file) || path === '')
                continue;
            const target = siteLink(ONLY_A_REDIRECT.exec(site.readText((0,core_paths/* joinPath */.uJ)(section.source, file)) ?? '')?.[1]);
            if (target === undefined)
                pages.lostPaths.add(path);
            else
                pages.redirects[`/${path}/`] = target;
        }
    }
    const lost = [...pages.lostPaths].map((path) => `/${path}`);
    for (const path of lost.slice(0, MOST_NAMED))
        site.passedOver.add(`the React page ${path}`);
    if (lost.length > MOST_NAMED)
        site.passedOver.add(`${lost.length - MOST_NAMED} more React pages`);
    return pages;
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/redirects.ts





/** What the client redirects plugin would write. Like it, this leaves out a redirect from the address of a page. */
async function readRedirects(site, plugins, instances) {
    const paths = pagePaths(site, instances);
    const taken = new Set(['', ...paths.map((path) => (0,core_paths/* joinPath */.uJ)(path))]);
    const redirects = {};
    const add = (from, to) => {
        if (to === undefined || taken.has((0,core_paths/* joinPath */.uJ)(from)))
            return;
        taken.add((0,core_paths/* joinPath */.uJ)(from));
        // Docusaurus serves each from a folder, so that it answers with a last slash and without.
        redirects[/\.html?$/.test(from) ? from : `/${(0,core_paths/* joinPath */.uJ)(from)}/`] = to;
    };
    for (const { options, pointer } of plugins.filter(({ type }) => type === 'redirects')) {
        for (const { from, to } of (0,shared_values/* objectsOf */.iZ)(options.redirects))
            for (const path of (0,read_data/* textsOf */.CB)(from))
                add(path, siteLink(to));
        const call = { pointer: `${pointer}/createRedirects`, inputs: paths.map((path) => [path]) };
        if (!site.evaluated.unknown.some((gap) => gap.pointer === call.pointer))
            continue;
        const { results } = await site.evaluate(site.file, call);
        results.forEach((result, at) => (0,read_data/* textsOf */.CB)(result).forEach((from) => add(from, paths[at])));
    }
    return redirects;
}
/** As Docusaurus hands them to `createRedirects`. */
function pagePaths(site, instances) {
    const { trailingSlash } = site.values;
    return instances
        .flatMap(({ versions }) => versions)
        .flatMap(({ section, path, pages }) => pages
        .filter(({ frontMatter }) => frontMatter.draft !== true)
        .map((page) => {
        const address = (0,core_paths/* joinPath */.uJ)(section.path, path, (0,names/* slugOf */.tF)(page, section));
        const isIndex = section.type === 'docs' && page.frontMatter.slug === undefined && (0,names/* isFolderIndex */.t5)(page.pathInFolder);
        return address !== '' && (trailingSlash ?? isIndex) ? `/${address}/` : `/${address}`;
    }));
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/sections.ts





const DEFAULT_FOLDERS = { docs: 'docs', blog: 'blog', pages: 'src/pages' };
const DEFAULT_PATHS = { docs: 'docs', blog: 'blog', pages: '' };
function readInstances(site, plugins) {
    return plugins.flatMap((plugin) => {
        if (plugin.type === 'redirects' || plugin.type === 'theme')
            return [];
        const section = readSection(site, plugin, plugin.type);
        const versions = readVersions(site, plugin, section).filter((version) => site.tree.kind(version.section.source));
        if (versions.length === 0 && plugin.type === 'docs')
            site.passedOver.add(`the missing folder ${section.source}`);
        return versions.length === 0 ? [] : { plugin, section, versions };
    });
}
function readSection(site, plugin, type) {
    const { options } = plugin;
    const id = (0,read_data/* textOf */.b6)(options.id);
    const path = typeof options.routeBasePath === 'string' ? options.routeBasePath : DEFAULT_PATHS[type];
    return {
        type,
        source: site.pathOf(options.path) ?? (0,core_paths/* joinPath */.uJ)(site.project, DEFAULT_FOLDERS[type]),
        path: (0,core_paths/* joinPath */.uJ)(path),
        id: id === 'default' ? undefined : id,
        include: readGlobs(site, plugin, 'include'),
        exclude: readGlobs(site, plugin, 'exclude'),
        numberPrefixes: options.numberPrefixParser === false ? false : undefined,
    };
}
/** These say what is kept back, so a doubt about them is never passed over. */
function readGlobs(site, { options, pointer, type }, key) {
    const known = options[key] === undefined ? undefined : (0,read_data/* textsOf */.CB)(options[key]);
    const doubt = (0,evaluate/* doubtAbout */.c)(site.evaluated, `${pointer}/${key}`);
    if (!doubt)
        return known;
    const origin = doubt.from === undefined ? 'a package' : `"${doubt.from}"`;
    if (doubt.from?.startsWith('@docusaurus/'))
        return key === 'exclude' ? [...section_files/* DEFAULT_EXCLUDE */.lx, ...(known ?? [])] : undefined;
    const place = { file: site.file };
    if (doubt.pointer.startsWith(`${pointer}/${key}`)) {
        const message = `The "${key}" of the ${type} depends on ${origin}, which is not run, so we cannot tell which pages to keep back. Write its patterns out, or set "import": false in our config.`;
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('config-not-evaluated', message, place));
    }
    const message = `Some options of the ${type} come from ${origin}, which is not run. If they keep pages back or move them, write them out here.`;
    if (key === 'exclude')
        site.report((0,diagnostic/* warning */.$e)('config-value-unknown', message, place));
    return known;
}
function readVersions(site, { options }, section) {
    const inProject = (name) => (0,core_paths/* joinPath */.uJ)(site.project, section.id ? `${section.id}_${name}` : name);
    const isVersioned = section.type === 'docs' && options.disableVersioning !== true;
    const released = isVersioned ? (0,read_data/* textsOf */.CB)(site.readData(inProject('versions.json'))) : [];
    const wanted = (0,read_data/* textsOf */.CB)(options.onlyIncludeVersions);
    const names = [...new Set([...(options.includeCurrentVersion === false ? [] : ['current']), ...released])].filter((name) => wanted.length === 0 || wanted.includes(name));
    if (released.length > 0)
        site.replaces.add(inProject('versions.json'));
    const last = (0,read_data/* textOf */.b6)(options.lastVersion) ?? names.find((name) => name !== 'current') ?? 'current';
    return names.map((name) => {
        const isCurrent = name === 'current';
        const { label, path } = (0,read_data/* objectAt */.lJ)(options.versions, name);
        const own = isCurrent ? section : { ...section, source: inProject(`versioned_docs/version-${name}`) };
        const usualPath = name === last ? '' : isCurrent ? 'next' : name;
        return {
            section: own,
            label: (0,read_data/* textOf */.b6)(label) ?? (isCurrent ? 'Next' : name),
            path: typeof path === 'string' ? (0,core_paths/* joinPath */.uJ)(path) : usualPath,
            isCurrent,
            sidebarsFile: isCurrent
                ? site.pathOf(options.sidebarPath)
                : inProject(`versioned_sidebars/version-${name}-sidebars.json`),
            pages: (0,section_files/* readPages */.n4)(site.tree, own),
        };
    });
}

// EXTERNAL MODULE: ./src/source/data-file.ts
var data_file = __webpack_require__(78248);
// EXTERNAL MODULE: ./src/source/publication/includable.ts
var includable = __webpack_require__(99751);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/importers/sandbox/virtual-paths.ts
var virtual_paths = __webpack_require__(49273);
;// CONCATENATED MODULE: ./src/importers/docusaurus/config/site-config.ts







/** Meta's projects choose between their public docs and their internal ones with these. A public build is ours. */
const INTERNAL_DOCS = `{
  isInternal: () => false,
  fbContent: ({ external }) => (typeof external === 'function' ? external() : (external ?? [])),
  fbInternalOnly: () => [],
}`;
const KNOWN_PACKAGES = {
    'docusaurus-plugin-internaldocs-fb/internal': INTERNAL_DOCS,
    'internaldocs-fb-helpers': INTERNAL_DOCS,
};
/** An evaluated `docusaurus.config`, and what is gathered while it is translated. */
class SiteConfig {
    tree;
    file;
    /** The config's folder, from which its paths start. */
    project;
    report;
    evaluated;
    values;
    dependsOn;
    replaces = new Set();
    passedOver = new Set();
    cacheFolder;
    constructor(tree, file, report, evaluated, cacheFolder) {
        this.tree = tree;
        this.file = file;
        this.project = (0,core_paths/* parentOf */.gN)(file);
        this.report = report;
        this.evaluated = evaluated;
        this.values = (0,read_data/* objectAt */.lJ)(evaluated.value);
        this.dependsOn = new Set(evaluated.dependsOn);
        this.cacheFolder = cacheFolder;
    }
    /** A path that the config names, from the repository's root. */
    pathOf(written) {
        return typeof written === 'string' ? (0,virtual_paths/* pathInTree */.H)(this.project, written) : undefined;
    }
    readText(file) {
        this.dependsOn.add(file);
        const isReadable = this.tree.kind(file) === 'file' && (0,includable/* mayInclude */.S)(this.tree, file);
        return isReadable ? (0,core_text/* decodeText */.g)(this.tree.read(file), file, () => { }) : undefined;
    }
    /** A JSON or YAML file. Undefined if it is absent. */
    readData(file) {
        const text = this.readText(file);
        return text === undefined ? undefined : (0,data_file/* parseDataFile */.c)(text, file, this.report)?.value;
    }
    async evaluate(file, call) {
        const { tree, cacheFolder, project } = this;
        const evaluated = await (0,evaluate/* evaluateConfig */.O)(tree, file, {
            cacheFolder,
            workingFolder: project,
            call,
            packages: KNOWN_PACKAGES,
        });
        for (const path of [file, ...evaluated.dependsOn])
            if (path !== this.file)
                this.dependsOn.add(path);
        return evaluated;
    }
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/config/read-config.ts
















async function readConfig(tree, file, report, cacheFolder) {
    const evaluated = await (0,evaluate/* evaluateConfig */.O)(tree, file, { cacheFolder, packages: KNOWN_PACKAGES });
    const site = new SiteConfig(tree, file, report, evaluated, cacheFolder);
    const plugins = readPlugins(site);
    const instances = readInstances(site, plugins);
    const main = mainInstance(instances);
    if (!main)
        return undefined;
    const languages = readLanguages(site);
    const layout = new Layout(site, main, instances, languages);
    const addresses = addressStyle(site, plugins);
    const { sidebar, versions, startOf } = await readNavigation(site, layout, addresses);
    const reactPages = readReactPages(site, instances);
    const { primary, links } = readMenus(site, { instances, startOf, lostPaths: reactPages.lostPaths });
    const options = (0,shared_values/* withoutEmpty */.C2)({
        project: site.project,
        sections: layout.sections.map(shared_values/* withoutEmpty */.C2),
        translations: Object.fromEntries(languages.flatMap(({ code, folder }) => (folder === undefined ? [] : [[code, folder]]))),
        addresses: addresses === 'directory' ? undefined : addresses,
        ...readMarkdownOptions(site, plugins),
    });
    const base = (0,read_data/* textOf */.b6)(site.values.baseUrl);
    const config = (0,shared_values/* withoutEmpty */.C2)({
        site: (0,shared_values/* withoutEmpty */.C2)({ ...readBranding(site, plugins), locale: languages[0].language ?? languages[0].code, links }),
        dialect: (0,shared_values/* withoutEmpty */.C2)({ name: 'docusaurus', base: base === '/' ? undefined : base, options }),
        follow_symlinks: true,
        include: layout.include,
        folders: layout.folders,
        locales: layout.locales,
        menus: primary.length > 0 ? menusByLanguage(site, primary, languages) : undefined,
        sidebar,
        versions,
        ...readBlogs(site, instances),
        redirects: { ...reactPages.redirects, ...(await readRedirects(site, plugins, instances)) },
    });
    const { dependsOn, replaces, passedOver } = site;
    return {
        source: layout.source,
        config,
        dependsOn: [...dependsOn],
        replaces: [...replaces],
        passedOver: [...passedOver],
    };
}
/** The one whose folder is the source: the default docs, or else whatever the site has. */
function mainInstance(instances) {
    const docs = instances.filter(({ section }) => section.type === 'docs');
    const byDefault = docs.find(({ section }) => section.id === undefined);
    return byDefault ?? docs.find(({ section }) => (0,core_paths/* nameOf */.Vb)(section.source) === 'docs') ?? docs[0] ?? instances[0];
}
/** A page that also answered at `a.html` must be that file, since no redirect may lead from there to `a/`. */
function addressStyle({ values }, plugins) {
    if (values.trailingSlash === false)
        return 'file';
    return plugins.some(({ options }) => (0,read_data/* textsOf */.CB)(options.fromExtensions).includes('html')) ? 'both' : 'directory';
}


/***/ }),

/***/ 6580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ doubtAbout),
  O: () => (/* binding */ evaluateConfig)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/generated/build-info.ts
var build_info = __webpack_require__(25562);
// EXTERNAL MODULE: ./src/core/hash.ts
var core_hash = __webpack_require__(90299);
;// CONCATENATED MODULE: ./src/importers/sandbox/cache.ts




const HASH_LENGTH = 64;
/** One entry for each config and each function of it that is called, so the cache does not grow. */
function entryPath(cacheFolder, { file, call }) {
    return (0,external_node_path_.join)(cacheFolder, 'configs', (0,core_hash/* hashOf */.q)(JSON.stringify([file, call?.pointer])).slice(0, 16));
}
/** An entry starts with this, so one that is damaged, or is for another request or release, does not count. */
function sealOf(request, body) {
    return (0,core_hash/* hashOf */.q)(JSON.stringify([build_info/* VERSION */.x, build_info/* FINGERPRINT */.l, request]), body);
}
function readCached(cacheFolder, request) {
    try {
        const text = (0,external_node_fs_.readFileSync)(entryPath(cacheFolder, request), 'utf8');
        const body = text.slice(HASH_LENGTH);
        return text.startsWith(sealOf(request, body)) ? JSON.parse(body) : undefined;
    }
    catch {
        return undefined;
    }
}
function writeCached(cacheFolder, request, entry) {
    const path = entryPath(cacheFolder, request);
    const body = JSON.stringify(entry);
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(`${path}.${process.pid}`, sealOf(request, body) + body, { flag: 'wx' });
        (0,external_node_fs_.renameSync)(`${path}.${process.pid}`, path);
    }
    catch {
        // A cache that cannot be written only makes the next build slower.
    }
}

// EXTERNAL MODULE: ./src/importers/sandbox/protocol.ts
var protocol = __webpack_require__(59611);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/source/publication/includable.ts
var includable = __webpack_require__(99751);
// EXTERNAL MODULE: ./src/source/publication/secrets.ts
var secrets = __webpack_require__(28989);
;// CONCATENATED MODULE: ./src/importers/sandbox/tree-view.ts





/** The part of a tree that a config may see. It remembers what was asked, which is all that the result depends on. */
class TreeView {
    tree;
    configFolder;
    seen = new Map();
    constructor(tree, configFile) {
        this.tree = tree;
        this.configFolder = (0,paths/* parentOf */.gN)(configFile);
    }
    get observations() {
        return [...this.seen.values()];
    }
    get filesRead() {
        return this.observations.flatMap(([question, path]) => (question === 'read' ? path : []));
    }
    kind(path) {
        return this.observe('kind', path, this.visibleKind(path));
    }
    read(path) {
        const isReadable = this.visibleKind(path) === 'file' && this.tree.size(path) <= limits/* LIMITS */.b1.dataFileBytes;
        return this.observe('read', path, isReadable ? new TextDecoder().decode(this.tree.read(path)) : null);
    }
    list(folder) {
        if (this.visibleKind(folder) !== 'folder')
            return this.observe('list', folder, null);
        const entries = this.tree.list(folder).flatMap(({ name }) => {
            const kind = this.visibleKind((0,paths/* joinPath */.uJ)(folder, name));
            return kind ? { name, isFolder: kind === 'folder' } : [];
        });
        return this.observe('list', folder, entries);
    }
    /** Whether an earlier evaluation would get the same answers now. */
    agreesWith(observations) {
        return observations.every(([question, path, hash]) => (0,core_hash/* hashOf */.q)(JSON.stringify(this[question](path))) === hash);
    }
    visibleKind(path) {
        const kind = this.tree.kind(path);
        return (kind === 'file' || kind === 'folder') && this.isVisible(path) ? kind : null;
    }
    /** A config may lie in a hidden folder that git does not track yet. What lies there with it is not hidden from it. */
    isVisible(path) {
        if ((0,includable/* mayInclude */.S)(this.tree, path))
            return true;
        const beside = (0,paths/* pathWithin */.RY)(this.configFolder, path);
        if (beside === undefined || (0,paths/* isPrivatePath */.PS)(beside) || (0,secrets/* isSecretPath */._p)(path))
            return false;
        return this.tree.kind(path) !== 'file' || !(0,secrets/* holdsPrivateKey */.jc)(this.tree.head(path));
    }
    observe(question, path, result) {
        this.seen.set(`${question} ${path}`, [question, path, (0,core_hash/* hashOf */.q)(JSON.stringify(result))]);
        return result;
    }
}

;// CONCATENATED MODULE: ./src/importers/sandbox/evaluate.ts





const LONGEST_CAUSE = 200;
/** The default export of a config in JavaScript or TypeScript, as JSON. Throws a DiagnosticError if there is none. */
async function evaluateConfig(tree, file, options = {}) {
    const { cacheFolder, workingFolder = (0,paths/* parentOf */.gN)(file), call, packages = {}, seconds } = options;
    const request = { file, workingFolder, call, packages, isLenient: false };
    const evaluated = (answer, view) => ({
        ...answer,
        dependsOn: view.filesRead.filter((path) => path !== file),
    });
    const cached = cacheFolder === undefined ? undefined : readCached(cacheFolder, request);
    const checked = new TreeView(tree, file);
    if (cached && checked.agreesWith(cached.observations))
        return evaluated(cached.answer, checked);
    const { runInMachine } = await Promise.all(/* import() */[__webpack_require__.e(4559), __webpack_require__.e(4576), __webpack_require__.e(8664)]).then(__webpack_require__.bind(__webpack_require__, 68664));
    const view = new TreeView(tree, file);
    let outcome = await runInMachine(view, request, seconds);
    // A config may catch the error for a missing file. One that does not gets unknown text in its place.
    if ('failure' in outcome && outcome.failure.missedFile) {
        outcome = await runInMachine(view, { ...request, isLenient: true }, seconds);
    }
    if ('failure' in outcome)
        throw cannotEvaluate(file, outcome.failure);
    const { answer } = outcome;
    if (cacheFolder !== undefined)
        writeCached(cacheFolder, request, { answer, observations: view.observations });
    return evaluated(answer, view);
}
function cannotEvaluate(config, { message, file = config, line }) {
    const cause = String(message).replaceAll(`${protocol/* VIRTUAL_ROOT */.T}/`, '').replace(/\s+/g, ' ').slice(0, LONGEST_CAUSE);
    const advice = 'It is read with no packages and an empty environment, and it may say which pages to keep back. ' +
        'Change it, or set "import": false in our config to build without it.';
    const text = `This config cannot be evaluated: ${cause.replace(/\.$/, '')}. ${advice}`;
    return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('config-not-evaluated', text, { file, line }));
}
/**
 * What is unknown of the value at `pointer`: the whole of it, a part, or a parent. A key that is absent from an
 * object into which something unknown was spread counts too.
 */
function doubtAbout({ value, unknown }, pointer) {
    return unknown.find((gap) => {
        if (`${gap.pointer}/`.startsWith(`${pointer}/`) || pointer.startsWith(`${gap.pointer}/`))
            return true;
        const parent = gap.pointer.endsWith('/-') ? gap.pointer.slice(0, -1) : undefined;
        if (parent === undefined || !pointer.startsWith(parent))
            return false;
        return !hasValueAt(value, parent + (pointer.slice(parent.length).split('/')[0] ?? ''));
    });
}
function hasValueAt(value, pointer) {
    const keys = pointer.split('/').slice(1);
    const step = (parent, key) => parent?.[key.replaceAll('~1', '/').replaceAll('~0', '~')];
    return keys.reduce(step, value) !== undefined;
}


/***/ }),

/***/ 59611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ VIRTUAL_ROOT)
/* harmony export */ });
/** Where a config believes the repository to be, so that no path of this machine reaches it. */
const VIRTUAL_ROOT = '/@repository';


/***/ }),

/***/ 49273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ pathInTree)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _protocol_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59611);


/**
 * A path in a config's value, as one from the repository's root. A relative one starts from `folder`. Undefined for
 * an absolute path outside the repository.
 */
function pathInTree(folder, written) {
    const path = written.replace(/^file:\/\//, '');
    return path.startsWith('/') ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(_protocol_js__WEBPACK_IMPORTED_MODULE_1__/* .VIRTUAL_ROOT */ .T.slice(1), (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path)) : (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, path);
}


/***/ }),

/***/ 45998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SA: () => (/* binding */ shareImageOf),
/* harmony export */   T5: () => (/* binding */ codeInHead),
/* harmony export */   fe: () => (/* binding */ serviceName),
/* harmony export */   oW: () => (/* binding */ faviconOf)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);

function faviconOf(head) {
    const icon = head.find(({ tag, attributes }) => tag === 'link' && /(?:^| )icon$/.test((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(attributes.rel) ?? ''));
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(icon?.attributes.href);
}
function shareImageOf(head) {
    const image = head.find(({ attributes }) => (attributes.property ?? attributes.name) === 'og:image');
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(image?.attributes.content);
}
/** For `passedOver`: what a site's `<head>` loaded that ours does not. */
function codeInHead(head) {
    const hasScripts = head.some(({ tag }) => tag === 'script');
    const hasStyles = head.some(({ tag, attributes }) => tag === 'style' || attributes.rel === 'stylesheet');
    return [...(hasScripts ? ['the scripts in "head"'] : []), ...(hasStyles ? ['the styles in "head"'] : [])];
}
const SERVICES = ['GitHub', 'GitLab', 'LinkedIn', 'YouTube', 'TikTok', 'RSS', 'QQ', 'WeChat', 'npm', 'Open Collective'];
/** The title of a social link that has only an icon: the icon's name, or else the link's host. */
function serviceName(icon, url) {
    if (icon === undefined || !/^[\w.-]+$/.test(icon))
        return /^\w+:\/\/(?:www\.)?([^/?#]+)/.exec(url)?.[1] ?? url;
    const name = icon.toLowerCase().replace(/\.com$/, '');
    const known = SERVICES.find((service) => service.replace(' ', '').toLowerCase() === name);
    return known ?? name.charAt(0).toUpperCase() + name.slice(1);
}


/***/ })

};
