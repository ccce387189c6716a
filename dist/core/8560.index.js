export const id = 8560;
export const ids = [8560];
export const modules = {

/***/ 58560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  conventions: () => (/* binding */ conventions)
});

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/importers/docusaurus/names.ts
var names = __webpack_require__(7518);
// EXTERNAL MODULE: ./src/importers/docusaurus/section-files.ts
var section_files = __webpack_require__(47624);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/files.ts
var files = __webpack_require__(95914);
// EXTERNAL MODULE: ./src/importers/shared/front-matter.ts
var front_matter = __webpack_require__(34010);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var values = __webpack_require__(54771);
;// CONCATENATED MODULE: ./src/importers/docusaurus/conventions/listings.ts




const FEEDS = ['rss.xml', 'atom.xml'];
/** The pages of tags and authors, and a blog's feeds. */
function movedListings(pages, language, version) {
    const moved = new Map();
    for (const page of pages) {
        const section = version.sectionOf(page);
        if (!section || section.type === 'pages')
            continue;
        const add = (path, type, name = '') => {
            const style = type === 'feed' ? 'file' : version.options.addresses;
            moved.set((0,names/* addressesOf */.sO)(version.pathIn(section, language, path), style)[0], { type, name });
        };
        for (const { label, slug } of (0,values/* listOf */.c3)(page.frontMatter.tags).map((tag) => readTag(tag, section, version))) {
            add('tags', 'tags');
            add((0,paths/* joinPath */.uJ)('tags', slug), 'tag', label);
        }
        if (section.type !== 'blog')
            continue;
        for (const feed of FEEDS)
            add(feed, 'feed', section.path);
        const authors = version.dataOf(section, 'authors.yml');
        for (const id of (0,read_data/* textsOf */.CB)(page.frontMatter.authors).filter((key) => (0,read_data/* objectAt */.lJ)(authors, key).page)) {
            add('authors', 'authors');
            add((0,paths/* joinPath */.uJ)('authors', (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(authors, id, 'page').permalink) ?? kebabCase(id)), 'author', id);
        }
    }
    return [...moved].map(([from, to]) => ({ from, to }));
}
/** A tag is an object, a key of the section's `tags.yml`, or just its label. */
function readTag(tag, section, version) {
    const key = (0,read_data/* textOf */.b6)(tag);
    const { label, permalink } = (0,read_data/* objectAt */.lJ)(key === undefined ? tag : version.dataOf(section, 'tags.yml')[key]);
    return { label: (0,read_data/* textOf */.b6)(label) ?? key ?? '', slug: (0,read_data/* textOf */.b6)(permalink) ?? kebabCase(key ?? '') };
}
/** Words part at punctuation, at a capital, and between letters and digits: `iOSApp2` is `i-os-app-2`. */
function kebabCase(text) {
    const plain = text
        .normalize('NFD')
        .replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
        .normalize();
    const words = plain.match(/\d+(?:st|nd|rd|th)\b|\d+|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{Lu}+(?!\p{Ll})/gu);
    return words?.join('-').toLowerCase() ?? '';
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/conventions/front-matter.ts









/** Keys that mean nothing to Docusaurus, and would move or reshape a page here. */
const OWN_KEYS = { path: null, layout: null };
function frontMatterReader(version) {
    const { tree } = version.project;
    const pathsById = (0,memoize/* memoize */.B)((section) => new Map((0,section_files/* readPages */.n4)(tree, section).map((page) => [(0,names/* docId */.aW)(page, section), page.pathInFolder])));
    return (page) => {
        const { frontMatter, pathInFolder } = page;
        const section = version.sectionOf(page);
        if (!section)
            return frontMatter;
        const neighbour = (id) => {
            const path = typeof id === 'string' ? pathsById(section).get(id) : undefined;
            return id === null ? false : path === undefined ? null : (0,files/* pathFrom */.I)((0,paths/* parentOf */.gN)(pathInFolder), path);
        };
        return {
            ...frontMatter,
            ...OWN_KEYS,
            ...(0,front_matter/* ownStatus */.b)(frontMatter),
            ...earlyAuthor(frontMatter),
            ...(Array.isArray(frontMatter.tags) && {
                tags: frontMatter.tags.map((tag) => readTag(tag, section, version).label),
            }),
            prev: neighbour(frontMatter.pagination_prev),
            next: neighbour(frontMatter.pagination_next),
        };
    };
}
/** Before `authors`, a post's one author took a key for each detail. */
function earlyAuthor(written) {
    if (typeof written.author !== 'string')
        return {};
    const url = (0,read_data/* textOf */.b6)(written.author_url ?? written.authorURL);
    const avatar = (0,read_data/* textOf */.b6)(written.author_image_url ?? written.authorImageURL);
    return { author: (0,values/* withoutEmpty */.C2)({ name: written.author, url, avatar }) };
}

// EXTERNAL MODULE: ./src/importers/docusaurus/options.ts
var docusaurus_options = __webpack_require__(74852);
;// CONCATENATED MODULE: ./src/importers/docusaurus/conventions/site-version.ts



/** One version of the site, with its sections. */
class SiteVersion {
    project;
    options;
    dataFiles = new Map();
    constructor(project) {
        this.project = project;
        this.options = (0,docusaurus_options/* optionsOfVersion */.kt)(project.options, project.sourceFolder);
    }
    /** Undefined for a file of a folder that the user added. */
    sectionOf({ file, isDocs, pathInFolder }) {
        if (isDocs)
            return this.options.sections[0];
        const found = (0,docusaurus_options/* findSection */.rv)(this.options, file);
        return found && (0,paths/* joinPath */.uJ)(found.folder, pathInFolder) === file ? found.section : undefined;
    }
    /** A file of settings in a section's folder. Empty if there is none. */
    dataOf({ source }, name) {
        const { tree, report } = this.project;
        const file = (0,paths/* joinPath */.uJ)(source, name);
        const values = this.dataFiles.get(file) ?? (0,read_data/* readDataFile */.lD)(tree, source, [name], report)?.values ?? {};
        this.dataFiles.set(file, values);
        return values;
    }
    /** The language comes before the section's path, and the version after it. */
    pathIn(section, language, slug) {
        const version = section === this.options.sections[0] ? this.project.version.path : '';
        return (0,paths/* joinPath */.uJ)(language.isDefault ? '' : language.code, section.path, version, slug);
    }
}

// EXTERNAL MODULE: ./src/importers/docusaurus/category-slugs.ts
var category_slugs = __webpack_require__(98533);
// EXTERNAL MODULE: ./src/importers/docusaurus/folder-entries.ts
var folder_entries = __webpack_require__(50137);
;// CONCATENATED MODULE: ./src/importers/docusaurus/conventions/sidebars.ts







/** Expands folders, translates labels, and drops the entries of pages that are drafts or unlisted. */
function finishSidebars(written, pages, language, version) {
    const { sourceFolder, tree, report } = version.project;
    const listed = pages.filter(({ frontMatter }) => frontMatter.unlisted !== true);
    const pagesByFile = new Map(listed.map((page) => [(0,paths/* joinPath */.uJ)(version.sectionOf(page)?.source ?? '', page.pathInFolder), page]));
    const labels = translatedLabels(language, version);
    const contextOf = (0,memoize/* memoize */.B)((section) => {
        const slugOf = (0,category_slugs/* categorySlugger */.i)();
        const pathOf = (slug) => version.pathIn(section, { code: '', isDefault: true }, slug);
        return {
            tree,
            report,
            from: sourceFolder,
            section,
            pages: listed.filter((page) => version.sectionOf(page) === section),
            indexAddress: (label, link) => (0,names/* addressesOf */.sO)(pathOf(slugOf(label, link)), version.options.addresses)[0],
        };
    });
    /** Undefined for a folder that is no part of the docs, which is left to our own rules. */
    const expand = (folder) => {
        const path = (0,paths/* joinPath */.uJ)(sourceFolder, folder);
        const section = (0,docusaurus_options/* findSection */.rv)(version.options, path)?.section;
        if (section?.type !== 'docs')
            return undefined;
        const context = contextOf(section);
        return (0,folder_entries/* folderEntries */.z)((0,paths/* pathWithin */.RY)(section.source, path) ?? '', context.pages, context);
    };
    const finish = (entry) => {
        const expanded = entry.folder === undefined ? undefined : expand(entry.folder);
        const items = [...(entry.items ?? []), ...(expanded ?? [])].flatMap(finish);
        if (expanded && entry.title === undefined)
            return items;
        const file = (0,paths/* joinPath */.uJ)(sourceFolder, entry.link ?? '');
        const page = pagesByFile.get(file);
        const isHidden = !page && tree.kind(file) === 'file' && /\.mdx?$/.test(file) && (0,docusaurus_options/* findSection */.rv)(version.options, file);
        const finished = { ...entry, items, title: labels.get(entry.title ?? '') ?? entry.title };
        if (expanded)
            delete finished.folder;
        if (isHidden)
            delete finished.link;
        if (entry.index !== undefined && !language.isDefault)
            finished.index = `/${language.code}${entry.index}`;
        const wasGroup = entry.items !== undefined || expanded !== undefined;
        if (items.length > 0 || finished.folder !== undefined)
            return [finished];
        if (finished.link === undefined && (wasGroup || isHidden))
            return [];
        // A doc's own label beats the one in the sidebars file.
        const title = wasGroup ? finished.title : ((0,read_data/* textOf */.b6)(page?.frontMatter.sidebar_label) ?? finished.title);
        return [{ ...finished, title, items: undefined }];
    };
    return Object.fromEntries(Object.entries(written).map(([path, entries]) => [path, entries.flatMap(finish)]));
}
/** From the JSON file that lies beside each translation of the docs. */
function translatedLabels({ code }, { options, project }) {
    const labels = new Map();
    const languageFolder = options.translations[code];
    if (languageFolder === undefined)
        return labels;
    for (const section of options.sections.filter(({ type }) => type === 'docs').reverse()) {
        const folder = (0,docusaurus_options/* translationOf */.t_)(section, languageFolder);
        const values = (0,read_data/* readDataFile */.lD)(project.tree, (0,paths/* parentOf */.gN)(folder), [`${(0,paths/* nameOf */.Vb)(folder)}.json`], project.report)?.values;
        for (const [key, value] of Object.entries(values ?? {})) {
            const label = /^sidebar\..+?\.(?:category|link|doc)\.(.+)$/.exec(key)?.[1];
            const message = (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(value).message);
            if (label !== undefined && message !== undefined)
                labels.set(label, message);
        }
    }
    return labels;
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/conventions/conventions.ts







function conventions(project) {
    const version = new SiteVersion(project);
    return {
        withholds: (file) => reasonToWithhold(file, version),
        copiesOnlyUsedFiles: true,
        frontMatter: frontMatterReader(version),
        addresses(page, language) {
            const section = version.sectionOf(page);
            if (!section)
                return [];
            return (0,names/* addressesOf */.sO)(version.pathIn(section, language, (0,names/* slugOf */.tF)(page, section)), version.options.addresses);
        },
        movedListings: (pages, language) => movedListings(pages, language, version),
        sidebars: (written, pages, language) => finishSidebars(written, pages, language, version),
    };
}
function reasonToWithhold(file, version) {
    const section = version.sectionOf(file);
    if (!section || !/\.(?:mdx?|markdown)$/i.test(file.file))
        return undefined;
    if (!/\.mdx?$/.test(file.file))
        return 'Docusaurus reads only .md and .mdx files';
    const list = (0,section_files/* listThatOmits */.MG)(section, file.pathInFolder);
    if (list === 'exclude')
        return `Docusaurus' "exclude" matches it`;
    if (list === 'include')
        return `Docusaurus' "include" does not match it`;
    const original = (0,paths/* joinPath */.uJ)(section.source, file.pathInFolder);
    const isOrphan = original !== file.file && version.project.tree.kind(original) === undefined;
    return isOrphan ? `it translates ${original}, which does not exist` : undefined;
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


/***/ })

};
