export const id = 2947;
export const ids = [2947];
export const modules = {

/***/ 95914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ filesBelow),
/* harmony export */   I: () => (/* binding */ pathFrom)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);


/** The files and symlinks below `folder`, as paths from it, without hidden paths and dependencies. */
function filesBelow(tree, folder) {
    return tree.list(folder).flatMap(({ name, kind }) => {
        if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrivatePath */ .PS)(name))
            return [];
        return kind === 'folder' ? filesBelow(tree, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name)).map((path) => `${name}/${path}`) : [name];
    });
}
/** `path` as a config in `folder` names it. Both start from the repository's root. */
function pathFrom(folder, path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${path}`) || '.';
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

/***/ 10151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ aliasedAssets),
/* harmony export */   V: () => (/* binding */ expandAlias)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _markdown_tree_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41883);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95914);




/** The file, from the repository's root, that a bundler's alias leads to. `aliases` maps a first segment to a folder. */
function expandAlias(path, aliases) {
    const [alias, folder] = Object.entries((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(aliases))
        .filter(([name]) => path.startsWith(`${name}/`))
        .sort(([a], [b]) => b.length - a.length)[0] ?? [];
    return alias !== undefined && typeof folder === 'string' ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, path.slice(alias.length)) : undefined;
}
/** `![](~/assets/a.png)`: a picture or a video that is named through one of the `aliases` in the dialect's options. */
const aliasedAssets = {
    when: ({ dialect }) => dialect?.options.aliases !== undefined,
    finish({ tree, options }) {
        (0,_markdown_tree_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .visitElements */ .Dt)(tree.root, ({ attributes, place }) => {
            for (const name of ['src', 'poster']) {
                const file = expandAlias(attributes[name] ?? '', options.dialect?.options.aliases);
                if (file !== undefined)
                    attributes[name] = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .I)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(place.file), file);
            }
        });
    },
};


/***/ }),

/***/ 54771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ withoutEmpty),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   iZ: () => (/* binding */ objectsOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);


function listOf(value) {
    return Array.isArray(value) ? value : [];
}
function objectsOf(value) {
    return listOf(value).filter(_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isJsonObject */ .O);
}
/** The object without the keys that say nothing: undefined, an empty list or an empty object. */
function withoutEmpty(values) {
    const isEmpty = (value) => value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0);
    return Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value)));
}
const ENTITIES = {
    amp: '&',
    apos: "'",
    bull: '•',
    copy: '©',
    gt: '>',
    hearts: '♥',
    hellip: '…',
    lt: '<',
    mdash: '—',
    middot: '·',
    nbsp: ' ',
    ndash: '–',
    quot: '"',
    rarr: '→',
    reg: '®',
    rsquo: '’',
    trade: '™',
};
/** The words of a title that its generator shows as HTML. */
function wordsOf(html) {
    const words = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(html)
        ?.replace(/<br\s*\/?>/gi, ' ')
        .replace(/<\/?[a-z][^<>]*>/gi, '')
        .replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]{2,6}));/gi, (whole, decimal, hex, name) => name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16)));
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(words?.replace(/\s+/g, ' '));
}


/***/ }),

/***/ 33741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ frontMatterOf),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   dT: () => (/* binding */ imageOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);
/* harmony import */ var _shared_front_matter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34010);
/* harmony import */ var _shared_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54771);




/** Starlight's front matter in our spellings. `locate` expands an alias in the path of a picture. */
function frontMatterOf(written, locate) {
    const { title, hero, banner, head, pagefind, prev, next } = written;
    const { label, badge } = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(written.sidebar);
    return {
        ...written,
        ...(0,_shared_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .ownStatus */ .b)(written),
        // The dialect reads `slug`, which is the whole address.
        slug: null,
        search: pagefind === false ? false : null,
        navigation: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(written.sidebar).hidden === true
            ? false
            : { title: label ?? null, badge: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(badge).text ?? badge ?? null },
        pinned: written.pinned ?? written.featured ?? null,
        banner: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(banner).content ?? null,
        hero: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .O)(hero) ? heroOf(hero, title, locate) : null,
        head: Array.isArray(head) ? headOf(head) : null,
        prev: (0,_shared_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .neighbourLink */ .K)(prev),
        next: (0,_shared_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .neighbourLink */ .K)(next),
    };
}
function headOf(written) {
    return (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .objectsOf */ .iZ)(written).flatMap(({ tag, attrs }) => typeof tag === 'string' ? { tag, attributes: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(attrs) } : []);
}
/** A picture that is one file, or one for each colour scheme. */
function imageOf(written, locate) {
    const { src, file, light, dark, alt, html } = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(written);
    const path = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(src ?? file ?? light ?? dark) ?? /<img\s[^<>]*src=["']([^"']+)/.exec((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(html) ?? '')?.[1];
    if (path === undefined)
        return undefined;
    const other = light ? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(dark) : undefined;
    return (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmpty */ .C2)({ src: locate(path), dark: other && locate(other), alt: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(alt) });
}
function heroOf(hero, title, locate) {
    return {
        name: (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(hero.title ?? title) ?? null,
        tagline: (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(hero.tagline) ?? null,
        image: imageOf(hero.image, locate) ?? null,
        actions: (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .objectsOf */ .iZ)(hero.actions),
    };
}


/***/ }),

/***/ 82947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importer: () => (/* binding */ importer)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/files.ts
var files = __webpack_require__(95914);
// EXTERNAL MODULE: ./src/importers/shared/path-aliases.ts
var path_aliases = __webpack_require__(10151);
// EXTERNAL MODULE: ./src/importers/starlight/slugs.ts
var slugs = __webpack_require__(63176);
;// CONCATENATED MODULE: ./src/importers/starlight/autogenerate.ts



/** The entries with the pages of each `folder` in their place, as Starlight's `autogenerate` lists them. */
function expandFolders(entries, listing) {
    return entries.flatMap(({ folder, ...entry }) => {
        const items = entry.items && expandFolders(entry.items, listing);
        if (folder === undefined)
            return { ...entry, items };
        const found = listFolder((0,paths/* joinPath */.uJ)(folder), listing.pages, entry.collapsed, listing).map((ranked) => ranked.entry);
        const all = [...(items ?? []), ...found];
        if (entry.title === undefined && entry.link === undefined)
            return all;
        return all.length > 0 || entry.link !== undefined ? { ...entry, items: all } : [];
    });
}
function listFolder(folder, pages, collapsed, listing) {
    const stemOf = (page) => page.pathInFolder.replace(/\.\w+$/, '');
    const bySegment = new Map();
    for (const page of pages) {
        const rest = (0,paths/* pathWithin */.RY)(folder, stemOf(page));
        if (rest === undefined || (0,read_data/* objectAt */.lJ)(page.frontMatter.sidebar).hidden === true)
            continue;
        // `a.md` is listed inside `a/`, where there is such a folder.
        const [segment = ''] = rest.split('/');
        if (!bySegment.get(segment)?.push(page))
            bySegment.set(segment, [page]);
    }
    const ranked = [...bySegment].flatMap(([segment, members]) => {
        const path = (0,paths/* joinPath */.uJ)(folder, segment);
        if (members.every((page) => stemOf(page) === path))
            return members.map((page) => rankPage(page, listing));
        return rankFolder(path, members, collapsed, listing);
    });
    const direction = String(listing.settingsOf(folder).sort).startsWith('reverse') ? -1 : 1;
    return ranked.sort((a, b) => a.order - b.order || direction * listing.compare(a.id, b.id));
}
function rankPage(page, listing) {
    const { order } = (0,read_data/* objectAt */.lJ)(page.frontMatter.sidebar);
    const id = (0,slugs/* idOf */.T)(page.pathInFolder, page.frontMatter);
    return { entry: { link: listing.linkTo(page) }, order: typeof order === 'number' ? order : Number.MAX_VALUE, id };
}
/** A folder stands where the first of its pages would. */
function rankFolder(path, pages, outer, listing) {
    const { label, hidden, order, collapsed = outer ?? true, badge } = listing.settingsOf(path);
    if (hidden === true)
        return [];
    const members = listFolder(path, pages, outer, listing);
    const entry = {
        title: (0,read_data/* textOf */.b6)(label) ?? (0,paths/* nameOf */.Vb)(path),
        badge: (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(badge).text ?? badge),
        collapsed: collapsed === true,
        items: members.map((member) => member.entry),
    };
    return [{ entry, order: typeof order === 'number' ? order : (members[0]?.order ?? Number.MAX_VALUE), id: path }];
}

// EXTERNAL MODULE: ./src/importers/starlight/front-matter.ts
var front_matter = __webpack_require__(33741);
;// CONCATENATED MODULE: ./src/importers/starlight/conventions.ts







const FOLDER_SETTINGS = ['_meta.yml', '_meta.yaml'];
function conventions({ tree, sourceFolder, options, config, version, report }) {
    const codes = config.locales.map(({ code }) => code);
    const { compare } = new Intl.Collator(config.site.locale);
    function withholds({ file }) {
        const isPartial = slugs/* PAGE_EXTENSION */.w.test(file) && (0,paths/* nameOf */.Vb)(file).startsWith('_');
        return isPartial ? 'its name starts with an underscore' : undefined;
    }
    function addresses(page, { code, isDefault }) {
        const id = (0,slugs/* idOf */.T)(page.path, page.frontMatter, !page.isDocs || options.keep_file_names === true);
        // A translation's own `slug` starts with its language.
        const rest = page.frontMatter.slug
            ? (codes.map((each) => (0,paths/* pathWithin */.RY)(each, id)).find((found) => found !== undefined) ?? id)
            : id;
        const isPrefixed = !isDefault || (options.prefix_default_locale === true && page.file.includes(`/${code}/`));
        const addressOf = (...parts) => {
            const path = (0,paths/* joinPath */.uJ)(version.path, ...parts);
            if (rest === '404')
                return `/${path}.html`;
            return path === '' ? '/' : `/${path}${options.format === 'file' && rest !== '' ? '' : '/'}`;
        };
        const own = addressOf(isPrefixed ? code : '', rest);
        // With every language below a prefix, the default one's home is also the site's.
        return isDefault && isPrefixed && rest === '' ? [addressOf(), own] : [own];
    }
    function sidebars(written, pages, language) {
        const listing = {
            pages: pages.filter(({ isDocs, pathInFolder }) => isDocs && (0,slugs/* idOf */.T)(pathInFolder) !== '404'),
            linkTo: (page) => addresses(page, language)[0] ?? '',
            settingsOf(folder) {
                const read = (code) => (0,read_data/* readDataFile */.lD)(tree, (0,paths/* joinPath */.uJ)(sourceFolder, code, folder), FOLDER_SETTINGS, report);
                return (read(language.code) ?? read(codes[0] ?? '') ?? read(''))?.values ?? {};
            },
            compare,
        };
        const all = Object.keys(written).length > 0 ? written : { '': [{ folder: '.', collapsed: false }] };
        return Object.fromEntries(Object.entries(all).map(([path, entries]) => [path, expandFolders(entries, listing)]));
    }
    return {
        copiesOnlyUsedFiles: true,
        withholds,
        addresses,
        sidebars,
        isPage: ({ file, isDocs }) => isDocs && slugs/* PAGE_EXTENSION */.w.test(file),
        frontMatter: ({ file, frontMatter }) => (0,front_matter/* frontMatterOf */.EZ)(frontMatter, (path) => {
            const target = (0,path_aliases/* expandAlias */.V)(path, options.aliases);
            return target === undefined ? path : (0,files/* pathFrom */.I)((0,paths/* parentOf */.gN)(file), target);
        }),
    };
}

;// CONCATENATED MODULE: ./src/importers/starlight/importer.ts



const importer = {
    async read(tree, file, _report, cacheFolder) {
        const mentionsStarlight = (path) => tree.kind(path) === 'file' && tree.read(path).includes('@astrojs/starlight');
        const isNamed = mentionsStarlight(file);
        // Most Astro sites are not Starlight's, and their configs are none of our business.
        if (!isNamed && !mentionsStarlight((0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(file), 'package.json')))
            return undefined;
        try {
            return await (await __webpack_require__.e(/* import() */ 6920).then(__webpack_require__.bind(__webpack_require__, 86920))).translate(tree, file, cacheFolder);
        }
        catch (thrown) {
            if (isNamed || !(thrown instanceof diagnostic/* DiagnosticError */.uo))
                throw thrown;
            return undefined;
        }
    },
    dialect: { syntax: async () => (await Promise.all(/* import() */[__webpack_require__.e(3179), __webpack_require__.e(8684), __webpack_require__.e(7539)]).then(__webpack_require__.bind(__webpack_require__, 20337))).syntax, conventions: conventions },
};


/***/ }),

/***/ 63176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ idOf),
/* harmony export */   w: () => (/* binding */ PAGE_EXTENSION)
/* harmony export */ });
/* harmony import */ var github_slugger__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42710);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95514);



const PAGE_EXTENSION = /\.(?:md|mdx|mdoc|markdown|mdown|mkdn|mkd|mdwn)$/;
/** The id that Astro gives a file of a collection, which is its address. It is empty for the home page. */
function idOf(path, frontMatter = {}, keepsNames = false) {
    const segments = path.replace(/\.\w+$/, '').split('/');
    const id = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(frontMatter.slug) ?? segments.map((segment) => (keepsNames ? segment : (0,github_slugger__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .y)(segment))).join('/');
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(id).replace(/(?:^|\/)index$/, '');
}


/***/ }),

/***/ 41883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ visitElements),
/* harmony export */   F8: () => (/* binding */ headingLevel),
/* harmony export */   ND: () => (/* binding */ element),
/* harmony export */   PT: () => (/* binding */ markup),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   iQ: () => (/* binding */ addClass),
/* harmony export */   nB: () => (/* binding */ hasClass),
/* harmony export */   vN: () => (/* binding */ added),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
function element(tag, attributes, place, children = []) {
    return { type: 'element', tag, attributes, children, place, origin: 'markdown' };
}
function added(tag, attributes, place, children = []) {
    return { type: 'element', tag, attributes, children, place, origin: 'added' };
}
function text(content, place) {
    return { type: 'text', text: content, place };
}
function markup(html, plain) {
    return { type: 'markup', html, text: plain };
}
function hasClass(node, name) {
    return node?.type === 'element' && (node.attributes.class?.split(/\s+/).includes(name) ?? false);
}
function addClass({ attributes }, name) {
    attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
}
function isBlank(node) {
    return node.type === 'text' && node.text.trim() === '';
}
/** From 1 to 6, or 0 for any other element. */
function headingLevel({ tag }) {
    return tag.length === 2 && tag[0] === 'h' ? Number(tag[1]) || 0 : 0;
}
/** Visits the elements below `parent` in reading order. */
function visitElements(parent, visit) {
    for (const child of parent.children) {
        if (child.type !== 'element')
            continue;
        visit(child);
        visitElements(child, visit);
    }
}


/***/ }),

/***/ 78248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ parseDataFile)
/* harmony export */ });
/* harmony import */ var _core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29279);
/* harmony import */ var _core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96295);
/* harmony import */ var _core_data_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82214);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56107);
/* harmony import */ var _lenient_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(138);





const PARSERS = new Map([
    ['json', _core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJsonc */ .p],
    ['jsonc', _core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJsonc */ .p],
    ['toml', _core_data_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToml */ .M],
]);
/** Reads decoded text as JSON or TOML by the file's extension, else as YAML. Undefined after an error. */
function parseDataFile(text, file, report) {
    if (!(0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .fitsDataLimit */ .qg)(Buffer.byteLength(text), file, report))
        return undefined;
    const parse = PARSERS.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .extensionOf */ .je)(file)) ?? _lenient_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseLenientYaml */ .G;
    const data = (0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .reportParsed */ .qx)((0,_core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .tryParse */ .x6)(parse, text), file, report);
    return data && { value: text.trim() === '' ? null : data.value, lines: data.lines, spellings: data.spellings };
}


/***/ }),

/***/ 95514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   lD: () => (/* binding */ readDataFile),
/* harmony export */   lJ: () => (/* binding */ objectAt)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86153);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56107);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _data_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78248);






/**
 * Reads the first of `names` that is in `folder`. These files belong to other tools or are optional, so one
 * that cannot be read is a warning and counts as empty.
 */
function readDataFile(tree, folder, names, report) {
    const file = names.map((name) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(folder, name)).find((path) => tree.kind(path) === 'file');
    if (file === undefined)
        return undefined;
    const warn = (found) => report(found.severity === 'error' ? { ...found, severity: 'warning' } : found);
    if (tree.size(file) > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataFileBytes) {
        warn((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('file-too-large', `This file is over ${(0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataFileBytes)}, so it is not read.`, { file }));
        return { file, values: {}, lines: {} };
    }
    const text = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(tree.read(file), file, warn);
    const parsed = text === undefined ? undefined : (0,_data_file_js__WEBPACK_IMPORTED_MODULE_4__/* .parseDataFile */ .c)(text, file, warn);
    return { file, values: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isJsonObject */ .O)(parsed?.value) ? parsed.value : {}, lines: parsed?.lines ?? {} };
}
/** One text or a list of them. */
function textsOf(value) {
    return (Array.isArray(value) ? value : [value]).flatMap((item) => textOf(item) ?? []);
}
/** The object at `keys` below `value`, or an empty one. */
function objectAt(value, ...keys) {
    const found = keys.reduce((parent, key) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isJsonObject */ .O)(parent) ? parent[key] : undefined), value);
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isJsonObject */ .O)(found) ? found : {};
}
function textOf(value) {
    return typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined;
}


/***/ }),

/***/ 42710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ BananaSlug),
  y: () => (/* binding */ slug)
});

;// CONCATENATED MODULE: ./node_modules/github-slugger/regex.js
// This module is generated by `script/`.
/* eslint-disable no-control-regex, no-misleading-character-class, no-useless-escape */
const regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g

;// CONCATENATED MODULE: ./node_modules/github-slugger/index.js


const own = Object.hasOwnProperty

/**
 * Slugger.
 */
class BananaSlug {
  /**
   * Create a new slug class.
   */
  constructor () {
    /** @type {Record<string, number>} */
    // eslint-disable-next-line no-unused-expressions
    this.occurrences

    this.reset()
  }

  /**
   * Generate a unique slug.
  *
  * Tracks previously generated slugs: repeated calls with the same value
  * will result in different slugs.
  * Use the `slug` function to get same slugs.
   *
   * @param  {string} value
   *   String of text to slugify
   * @param  {boolean} [maintainCase=false]
   *   Keep the current case, otherwise make all lowercase
   * @return {string}
   *   A unique slug string
   */
  slug (value, maintainCase) {
    const self = this
    let result = slug(value, maintainCase === true)
    const originalSlug = result

    while (own.call(self.occurrences, result)) {
      self.occurrences[originalSlug]++
      result = originalSlug + '-' + self.occurrences[originalSlug]
    }

    self.occurrences[result] = 0

    return result
  }

  /**
   * Reset - Forget all previous slugs
   *
   * @return void
   */
  reset () {
    this.occurrences = Object.create(null)
  }
}

/**
 * Generate a slug.
 *
 * Does not track previously generated slugs: repeated calls with the same value
 * will result in the exact same slug.
 * Use the `GithubSlugger` class to get unique slugs.
 *
 * @param  {string} value
 *   String of text to slugify
 * @param  {boolean} [maintainCase=false]
 *   Keep the current case, otherwise make all lowercase
 * @return {string}
 *   A unique slug string
 */
function slug (value, maintainCase) {
  if (typeof value !== 'string') return ''
  if (!maintainCase) value = value.toLowerCase()
  return value.replace(regex, '').replace(/ /g, '-')
}


/***/ })

};
