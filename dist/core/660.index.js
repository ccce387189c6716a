export const id = 660;
export const ids = [660];
export const modules = {

/***/ 2968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ PageDates)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/repository/git.ts
var repository_git = __webpack_require__(2740);
;// CONCATENATED MODULE: ./src/repository/commit-dates.ts


/** The log runs from new to old, so the dates found before this stops it are right. */
const LOG_MILLISECONDS = 60_000;
const LOG = [
    ...['-c', 'log.follow=false', 'log', '--no-show-signature', '--root', '--no-renames', '--name-only', '-z'],
    // A merge lists the files that differ from every parent: those that it changed itself.
    '-c',
    // No path starts with a slash.
    '--format=/%ct',
];
/**
 * The time of the last commit of each file at or below `paths`, from one `git log`: repository path to ISO time.
 * Empty if git cannot tell. In a shallow clone the answer is wrong, so do not ask.
 */
async function lastCommitDates(root, paths, commit = 'HEAD') {
    const dates = new Map();
    if (paths.length === 0 || commit.startsWith('-'))
        return dates;
    const spellings = new Set(paths.flatMap((path) => [path.normalize() || '.', path.normalize('NFD') || '.']));
    let date = '';
    let followsDate = false;
    for await (const field of gitFields(root, [...LOG, commit, '--', ...spellings])) {
        const isDate = field.startsWith('/');
        if (isDate)
            date = isoTime(Number(field.slice(1)));
        else {
            const path = (followsDate ? field.replace(/^\n/, '') : field).normalize();
            if (path !== '' && date !== '' && !dates.has(path))
                dates.set(path, date);
        }
        followsDate = isDate;
    }
    return dates;
}
function isoTime(seconds) {
    const time = new Date(seconds * 1000);
    return Number.isNaN(time.getTime()) ? '' : time.toISOString();
}
/** Git's output, split at NUL as it arrives, so that a long history is never held whole. */
async function* gitFields(root, args) {
    const git = (0,external_node_child_process_.spawn)('git', ['-C', root, ...args], {
        // Without this, a clone that left out its trees downloads them one commit at a time.
        env: { ...(0,repository_git/* gitEnvironment */._K)(), GIT_NO_LAZY_FETCH: '1', GIT_FLUSH: '0' },
        stdio: ['ignore', 'pipe', 'ignore'],
        windowsHide: true,
    });
    // A git that cannot start prints nothing, which is the answer.
    git.on('error', () => undefined);
    const timer = setTimeout(() => git.kill(), LOG_MILLISECONDS).unref();
    let rest = '';
    for await (const chunk of git.stdout.setEncoding('utf8')) {
        const fields = (rest + chunk).split('\0');
        rest = fields.pop() ?? '';
        yield* fields;
    }
    clearTimeout(timer);
}

;// CONCATENATED MODULE: ./src/build/dates.ts


/** Gives pages the time of their last change: a right one, or none. Git is asked once for each version. */
class PageDates {
    setup;
    logs = new Map();
    constructor(setup) {
        this.setup = setup;
    }
    /** Lets git work while the pages are parsed. */
    prepare(source) {
        if (this.setup.loaded.config.markdown.updated_at !== 'none')
            void this.log(source);
    }
    async addTo(site) {
        const { repository, loaded, options } = this.setup;
        const policyOf = ({ meta }) => meta.updatedSource ?? loaded.config.markdown.updated_at;
        for (const version of site.versions) {
            const contents = [...version.contents.values()];
            const undated = contents.filter((content) => !content.meta.updated && policyOf(content) !== 'none');
            const comparesTranslations = options.audit === true && site.locales.length > 1;
            let dates = new Map();
            if (repository.history === 'shallow')
                dates = await this.askForge(site, version, undated.filter((content) => policyOf(content) === 'git'));
            else if (undated.length > 0 || comparesTranslations)
                dates = await this.log(version);
            for (const content of contents) {
                content.committedAt = dates.get(content.file);
                content.updatedAt =
                    content.meta.updated?.value ?? (policyOf(content) === 'none' ? undefined : content.committedAt);
            }
        }
    }
    log({ ref, tree, sourceFolder, readme }) {
        const { root, history } = this.setup.repository;
        const paths = readme === undefined ? [sourceFolder] : [sourceFolder, readme];
        const log = this.logs.get(ref) ??
            (history === 'whole' ? lastCommitDates(root, paths, commitOf(tree)) : Promise.resolve(new Map()));
        this.logs.set(ref, log);
        return log;
    }
    /** A shallow clone dates every file to its one commit, so only the forge knows. */
    async askForge(site, { tree }, contents) {
        if (contents.length === 0)
            return new Map();
        const dates = await this.setup.api?.lastCommitDates(contents.map(({ file }) => file), commitOf(tree));
        if (dates?.size)
            return dates;
        const message = 'Last-updated dates are left out, because this clone is shallow and the API did not give them. Give actions/checkout "fetch-depth: 0".';
        site.report((0,diagnostic/* notice */.lm)('dates-unknown', message));
        return new Map();
    }
}
function commitOf({ origin }) {
    return origin.kind === 'git' ? origin.commit : undefined;
}


/***/ }),

/***/ 732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ diagnosticOf),
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1400);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5617);
/* harmony import */ var _repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8770);
/* harmony import */ var _site_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3359);





const SEVERITY_ORDER = { error: 0, warning: 1, notice: 2 };
/** All the problems of one run. */
class Diagnostics {
    /** The repository's root, where relative paths start. */
    root;
    cwd;
    found = new Map();
    counts = { error: 0, warning: 0, notice: 0 };
    constructor(cwd) {
        this.cwd = this.root = cwd;
    }
    /** Says each thing once, with a path from the working directory. */
    report = (diagnostic) => {
        const shown = diagnostic.file === undefined ? diagnostic : { ...diagnostic, file: this.displayPath(diagnostic.file) };
        const id = [shown.file, shown.line, shown.code, shown.message].join('\0');
        if (this.found.has(id))
            return;
        this.found.set(id, shown);
        this.counts[shown.severity]++;
    };
    displayPath = (file) => {
        if (this.root === this.cwd && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(file) && file !== '')
            return file;
        return (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(this.cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(this.root, file)) || '.';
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
        }
        catch (thrown) {
            this.report(diagnosticOf(thrown));
            return undefined;
        }
    }
    sorted() {
        return [...this.found.values()].sort((a, b) => SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
            (0,_site_names_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.file ?? '', b.file ?? '') ||
            (a.line ?? 0) - (b.line ?? 0));
    }
}
function diagnosticOf(thrown) {
    if (thrown instanceof _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .DiagnosticError */ .uo)
        return thrown.diagnostic;
    return (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('internal', `The build stopped unexpectedly: ${(0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .b)(thrown)}. If the cause is not plain, please report this as a bug.`);
}


/***/ }),

/***/ 7991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ parseBatch)
/* harmony export */ });
/* harmony import */ var _stored_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8006);

/** The same work on the main thread and on a worker. A build that is wholly cached never loads the parser. */
async function parseBatch(tasks, tree, options) {
    const { parseDocument } = await Promise.all(/* import() */[__webpack_require__.e(724), __webpack_require__.e(31), __webpack_require__.e(702), __webpack_require__.e(574), __webpack_require__.e(396), __webpack_require__.e(103)]).then(__webpack_require__.bind(__webpack_require__, 4103));
    const documents = [];
    for (const task of tasks)
        documents.push((0,_stored_document_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeDocument */ .K)(await parseDocument(task, tree, options)));
    return documents;
}


/***/ }),

/***/ 8006:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ openDocument),
/* harmony export */   K: () => (/* binding */ encodeDocument)
/* harmony export */ });
const LINE_BREAK = 0x0a;
/** A Document as four lines of JSON, so that each reader decodes only its own. Workers and the cache carry this. */
function encodeDocument({ summary, body }) {
    const { sections, audit, ...html } = body;
    return new TextEncoder().encode([summary, html, sections, audit].map((part) => `${JSON.stringify(part)}\n`).join(''));
}
/** The bytes stay outside the JavaScript heap, which is what lets a large site fit in it. */
function openDocument(encoded) {
    const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.byteLength);
    const line = (index) => {
        let start = 0;
        for (let skipped = 0; skipped < index; skipped++)
            start = bytes.indexOf(LINE_BREAK, start) + 1;
        return JSON.parse(bytes.toString('utf8', start, bytes.indexOf(LINE_BREAK, start)));
    };
    return { summary: line(0), html: () => line(1), sections: () => line(2), audit: () => line(3) };
}


/***/ }),

/***/ 2360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ checkLocations),
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1400);
/* harmony import */ var _repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8770);



function locate(options) {
    const cwd = realPathOrSame((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.cwd ?? '.'));
    const find = (path) => path ? realPathOrSame((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path)) : undefined;
    const source = realPathOrSame((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, options.source || 'docs'));
    return {
        cwd,
        working: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(cwd, '.zeropress'),
        source,
        publicFolder: find(options.publicDir) ?? source,
        theme: find(options.themePath),
        config: options.config ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, options.config) : undefined,
        destination: find(options.destination),
    };
}
/** False, with errors, if folders are missing or overlap so that a build would read its output or erase its input. */
function checkLocations(locations, report) {
    const faults = [];
    findFaults(locations, (fault) => faults.push(fault));
    faults.forEach(report);
    return faults.length === 0;
}
function findFaults(locations, report) {
    const { cwd, source, publicFolder, destination, theme, working, config } = locations;
    const shown = (path) => `"${(0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(cwd, path) || '.'}"`;
    const inputs = new Map([
        [publicFolder, 'public folder'],
        [source, 'source'],
    ]);
    const others = [
        [destination, 'destination'],
        [theme, 'theme'],
        [working, 'working folder'],
    ];
    for (const [folder, name] of inputs) {
        if (!(0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isFolder */ .lQ)(folder)) {
            const fix = folder === source
                ? 'Name the folder that holds the Markdown, or run "zeropress-build-pages init".'
                : 'Create it, or leave public-dir unset.';
            report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-missing', `The ${name} ${shown(folder)} is not a folder. ${fix}`));
        }
        else if ((0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderHolds */ .R4)(folder, cwd)) {
            const message = `The ${name} ${shown(folder)} holds the whole working directory, all of which would be published. Name a folder inside it, such as docs.`;
            report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-overlap', message));
        }
        else {
            for (const [other, otherName] of others) {
                if (other === undefined || !(0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .overlap */ .EF)(folder, other))
                    continue;
                report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-overlap', `The ${name} ${shown(folder)} and the ${otherName} ${shown(other)} overlap. Keep them in separate folders.`));
            }
        }
    }
    if (destination === undefined || [...inputs.keys()].some((folder) => (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .overlap */ .EF)(folder, destination)))
        return;
    const erased = [
        [working, 'working folder'],
        [theme, 'theme'],
        [config, 'config'],
    ].find(([path]) => path !== undefined && (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .overlap */ .EF)(destination, path));
    if (erased) {
        report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('folder-overlap', `The destination ${shown(destination)} overlaps the ${erased[1]}, and a build replaces it. Name a folder of its own, such as _site.`));
    }
}
/** A path that cannot be resolved is left for the stage that uses it to explain. */
function realPathOrSame(path) {
    try {
        return (0,_repository_disk_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path);
    }
    catch {
        return path;
    }
}


/***/ }),

/***/ 2359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ readSite)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
;// CONCATENATED MODULE: ./src/checks/rules/code-language.ts

const codeLanguage = {
    name: 'code-language',
    *check(pages) {
        for (const { facts } of pages) {
            const [first, ...others] = facts.bareFences;
            if (!first)
                continue;
            const lines = others.filter(({ file }) => file === first.file).map(({ line }) => line);
            const also = lines.length === 0
                ? ''
                : ` (nor ${lines.length === 1 ? 'has the one at line' : 'have those at lines'} ${lines.join(', ')})`;
            yield (0,diagnostic/* warning */.$e)('code-language', `This code block has no language${also}. Name one after the opening fence, or "text" for none.`, first);
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/date-order.ts

const dateOrder = {
    name: 'date-order',
    *check(pages) {
        for (const { content } of pages) {
            const { date, updated } = content.meta;
            if (!date || !updated)
                continue;
            const [written, changed] = [date.value.slice(0, 10), updated.value.slice(0, 10)];
            if (changed >= written)
                continue;
            const message = `This page was updated on ${changed}, before its date of ${written}. Correct one of them.`;
            yield (0,diagnostic/* warning */.$e)('date-order', message, { file: content.file, line: updated.line });
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/description-length.ts

const SHOWN_BY_SEARCH_ENGINES = 160;
const descriptionLength = {
    name: 'description-length',
    *check(pages) {
        for (const { content } of pages) {
            const { lines } = content.document.summary.frontMatter;
            const length = [...(content.meta.seoDescription ?? content.meta.description ?? '')].length;
            if (length <= SHOWN_BY_SEARCH_ENGINES)
                continue;
            const message = `The description has ${length} characters, and search engines show about ${SHOWN_BY_SEARCH_ENGINES}. Shorten it.`;
            const line = lines['/seo/description'] ?? lines['/description'] ?? lines['/summary'] ?? lines['/excerpt'] ?? 1;
            yield (0,diagnostic/* notice */.lm)('description-length', message, { file: content.file, line });
        }
    },
};

// EXTERNAL MODULE: ./src/site/editions.ts
var site_editions = __webpack_require__(9112);
;// CONCATENATED MODULE: ./src/checks/rule.ts
/** Where a page's title is written, or else its first line. */
function titlePlace({ file, document, title }) {
    const { frontMatter, headings } = document.summary;
    return {
        file,
        line: frontMatter.lines['/title'] ?? headings.find((heading) => heading.text === title && !heading.file)?.line ?? 1,
    };
}

;// CONCATENATED MODULE: ./src/checks/rules/duplicate-title.ts



const duplicateTitle = {
    name: 'duplicate-title',
    *check(pages, site) {
        const firstFiles = new Map();
        for (const { page, content } of pages.filter((audited) => (0,site_editions/* isListed */.yy)(audited.page))) {
            // Each book may have its own "Introduction".
            const id = [content.locale.code, page.navigation?.root.title, content.title.toLowerCase()].join('/');
            const first = firstFiles.get(id);
            if (first === undefined)
                firstFiles.set(id, content.file);
            else {
                const message = `${site.displayPath(first)} is also titled "${content.title}", so search results cannot tell them apart. Retitle one.`;
                yield (0,diagnostic/* notice */.lm)('duplicate-title', message, titlePlace(content));
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/heading-skip.ts

const headingSkip = {
    name: 'heading-skip',
    *check(pages) {
        for (const { content } of pages) {
            // The title is the H1, written or not.
            let above = 1;
            const reported = new Set();
            for (const { level, text, line, file = content.file } of content.document.summary.headings) {
                // A page that skips a level tends to do so throughout, and one finding tells its author.
                if (level > above + 1 && !reported.has(`${above}-${level}`)) {
                    reported.add(`${above}-${level}`);
                    const message = `"${text}" is a level ${level} heading under one of level ${above}, which misleads screen readers. Make it, and any like it, level ${above + 1}.`;
                    yield (0,diagnostic/* warning */.$e)('heading-skip', message, { file, line });
                }
                above = level;
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/image-alt.ts

const FILE_NAME = /^[^\s]*\.(?:a?png|avif|gif|jpe?g|svg|webp)$|^(?:image|img|screenshot|alt text)[\d _.:-]*$/i;
const imageAlt = {
    name: 'image-alt',
    *check(pages) {
        for (const image of pages.flatMap(({ facts }) => facts.images)) {
            const alt = image.alt?.trim() ?? '';
            // An empty `alt` in HTML marks a decoration on purpose.
            const isDecoration = image.inLinkWithText || (image.raw && image.alt !== undefined);
            const name = image.src.startsWith('data:') ? 'This image' : `The image "${image.src}"`;
            if (alt === '' && !isDecoration) {
                yield (0,diagnostic/* warning */.$e)('image-alt', `${name} has no alt text. Say what it shows: ![what it shows](…).`, image);
            }
            else if (FILE_NAME.test(alt)) {
                yield (0,diagnostic/* warning */.$e)('image-alt', `The alt text "${alt}" only names the file. Say what the image shows.`, image);
            }
        }
    },
};

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/core/paths.ts
var core_paths = __webpack_require__(6107);
// EXTERNAL MODULE: ./src/site/links/resolve-link.ts + 5 modules
var resolve_link = __webpack_require__(5072);
;// CONCATENATED MODULE: ./src/checks/rules/image-size.ts




const HEAVY_BYTES = 1 * limits/* MiB */.lv;
const imageSize = {
    name: 'image-size',
    *check(pages, site) {
        const weighed = new Set();
        for (const { page, facts } of pages) {
            for (const image of facts.images) {
                const { copy } = (0,resolve_link/* resolveLink */.n)(site, { edition: page.edition, page, folder: (0,core_paths/* parentOf */.gN)(image.file) }, image.src, 'image');
                if (!copy || weighed.has(copy.file))
                    continue;
                weighed.add(copy.file);
                const bytes = copy.read().length;
                if (bytes <= HEAVY_BYTES)
                    continue;
                yield (0,diagnostic/* notice */.lm)('image-size', `"${image.src}" weighs ${(0,limits/* formatBytes */.z3)(bytes)}, which is slow on a phone. Scale it down, or save it as WebP or AVIF.`, image);
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/link-text.ts

const VAGUE = /^(?:(?:click|see|go|read|tap) )?(?:here|this(?: link| page| one)?|link|more)[.!:]?$/i;
const linkText = {
    name: 'link-text',
    *check(pages) {
        for (const link of pages.flatMap(({ facts }) => facts.links)) {
            if (!VAGUE.test(link.text.trim()))
                continue;
            yield (0,diagnostic/* warning */.$e)('link-text', `The link text "${link.text.trim()}" says nothing out of context. Use words that name its target.`, link);
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/orphan.ts



const orphan = {
    name: 'orphan',
    *check(pages, site) {
        const menuPages = (items) => items.flatMap(({ page, children }) => [...(page ? [page] : []), ...menuPages(children)]);
        const linked = new Set(site.current.editions.flatMap((edition) => [
            (0,site_editions/* homeOf */.lt)(edition),
            ...edition.pages.flatMap(({ links }) => links?.targets ?? []),
            ...edition.collections.flatMap((collection) => collection.pages),
            ...Object.values(edition.menus).flatMap(({ items }) => menuPages(items)),
        ]));
        for (const { page, content } of pages) {
            if (linked.has(page) || page.node || page.type === 'post' || !(0,site_editions/* isListed */.yy)(page))
                continue;
            const message = 'Nothing leads to this page: no sidebar, menu or link. Link to it, or set "discoverability: delist" if that is meant.';
            yield (0,diagnostic/* notice */.lm)('orphan', message, titlePlace(content));
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/placeholder.ts

const placeholder = {
    name: 'placeholder',
    *check(pages) {
        for (const { facts } of pages) {
            const seen = new Set();
            for (const found of facts.placeholders) {
                // Filler text comes in runs, so a page is told once.
                if (/^lorem/i.test(found.marker) && seen.has('lorem'))
                    continue;
                if (/^lorem/i.test(found.marker))
                    seen.add('lorem');
                yield (0,diagnostic/* warning */.$e)('placeholder', `Readers will see the placeholder in "${found.context}". Finish the text, or move the note into a <!-- comment -->.`, found);
            }
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/tag-spelling.ts

const tagSpelling = {
    name: 'tag-spelling',
    *check(pages) {
        const uses = pages.flatMap(({ content }) => content.meta.tags.map(({ value, line }) => ({
            value,
            line,
            file: content.file,
            stem: `${content.locale.code}/${stemOf(value)}`,
        })));
        const counts = new Map();
        for (const { stem, value } of uses) {
            const spellings = counts.get(stem) ?? new Map();
            counts.set(stem, spellings.set(value, (spellings.get(value) ?? 0) + 1));
        }
        for (const use of uses) {
            const [usual] = [...(counts.get(use.stem) ?? [])].reduce((best, other) => (other[1] > best[1] ? other : best));
            if (usual !== use.value)
                yield (0,diagnostic/* notice */.lm)('tag-spelling', `The tag "${use.value}" is spelt "${usual}" elsewhere. Use one spelling.`, use);
        }
    },
};
/** Without case, separators or a plural; `C`, `C++` and `C#`, and `1.10` and `11.0`, stay apart. */
function stemOf(tag) {
    return tag
        .toLowerCase()
        .replace(/[\s_-]+|\.(?=\D)/g, '')
        .replace(/(?<=\p{L}{3})(?<![sjp])s$/u, '');
}

;// CONCATENATED MODULE: ./src/checks/rules/translation-missing.ts

const translationMissing = {
    name: 'translation-missing',
    *check(pages, site) {
        for (const { page, content } of pages) {
            const missing = site.current.editions
                .filter(({ byKey }) => byKey.get(page.key)?.isFallback)
                .map(({ locale }) => locale.code);
            if (missing.length === 0 || content.locale !== site.locales[0])
                continue;
            const example = `${missing[0]}/${content.path.slice(site.current.defaultLocaleFolder.length).replace(/^\//, '')}`;
            const message = `This page has no translation for ${missing.join(', ')}, so those readers see this text. Add one, such as ${example}.`;
            yield (0,diagnostic/* notice */.lm)('translation-missing', message, { file: content.file });
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/rules/translation-stale.ts


const translationStale = {
    name: 'translation-stale',
    *check(pages, site) {
        for (const { page, content } of pages) {
            const original = (0,site_editions/* defaultEdition */.C8)(site.current).byKey.get(page.key)?.content;
            if (!original?.committedAt || !content.committedAt || original.committedAt <= content.committedAt)
                continue;
            const message = `${site.displayPath(original.file)} changed on ${original.committedAt.slice(0, 10)}, after this translation did (${content.committedAt.slice(0, 10)}). Bring the translation up to date.`;
            yield (0,diagnostic/* notice */.lm)('translation-stale', message, { file: content.file });
        }
    },
};

;// CONCATENATED MODULE: ./src/checks/audit.ts













const RULES = [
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
    translationStale,
];
/** Runs every rule over the working tree. Old versions are past mending. */
function audit(site) {
    const pages = [...site.current.pageOf].map(([content, page]) => ({ page, content, facts: content.document.audit() }));
    for (const rule of RULES) {
        if (site.loaded.config.checks[rule.name] === 'off')
            continue;
        for (const finding of rule.check(pages, site))
            site.report(finding);
    }
}

// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(761);
;// CONCATENATED MODULE: ./src/checks/severities.ts



/** What every build reports, and a site may still have reason to take more or less seriously. */
const BUILD_CODES = [
    'link-broken',
    'link-file',
    'link-anchor',
    'link-id',
    'link-outside',
    'link-unpublished',
    'link-to-repository',
];
/** A Report that gives diagnostics the severity that the config's `checks` asks for. */
function withConfiguredSeverities(loaded, report) {
    const checks = new Map(Object.entries(loaded.config.checks));
    const names = [...RULES.map(({ name }) => name), ...BUILD_CODES];
    for (const name of checks.keys()) {
        if (names.includes(name))
            continue;
        const hint = (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, names)) || ` The rules are ${names.join(', ')}.`;
        report((0,diagnostic/* error */.z3)('config-check-unknown', `There is no rule "${name}".${hint}`, loaded.placeOf('checks', name)));
        checks.delete(name);
    }
    return (diagnostic) => {
        const severity = checks.get(diagnostic.code) ?? diagnostic.severity;
        if (severity !== 'off')
            report({ ...diagnostic, severity });
    };
}

// EXTERNAL MODULE: ./src/emit/emitters.ts + 11 modules
var emitters = __webpack_require__(7799);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(1221);
// EXTERNAL MODULE: ./src/site/blog/blogs.ts
var blogs = __webpack_require__(3085);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/site/names.ts
var names = __webpack_require__(3359);
// EXTERNAL MODULE: ./src/site/navigation/folders.ts
var navigation_folders = __webpack_require__(5243);
// EXTERNAL MODULE: ./src/site/blog/taxonomies.ts + 1 modules
var taxonomies = __webpack_require__(8327);
;// CONCATENATED MODULE: ./src/site/blog/series.ts






/** Groups pages into series, by their front matter or by a `_series.yaml` in their folder. */
function addSeries(edition) {
    const folderTitles = new Map();
    const folderTitle = (folder) => {
        if (!folderTitles.has(folder)) {
            const values = (0,navigation_folders/* readFolderFile */.Lc)(edition, folder, ['_series.yaml', '_series.yml'])?.values;
            folderTitles.set(folder, values && ((0,read_data/* textOf */.b)(values.title) ?? (0,read_data/* textOf */.b)(values.name) ?? (0,names/* titleFromName */.Aw)((0,core_paths/* nameOf */.Vb)(folder))));
        }
        return folderTitles.get(folder);
    };
    const all = new Map();
    for (const page of edition.pages) {
        if (!(0,site_editions/* isListed */.yy)(page))
            continue;
        const written = page.content?.meta.series;
        const folder = (0,core_paths/* parentOf */.gN)(partPathOf(page));
        const title = written ? (written.title ?? written.id) : page.key === site_editions/* HOME_KEY */.Qo ? undefined : folderTitle(folder);
        if (title === undefined)
            continue;
        const id = written ? (0,taxonomies/* termKey */.I)(written.id) : `/${folder}`;
        const series = all.get(id) ?? { title, parts: [] };
        if (written?.title)
            series.title = written.title;
        all.set(id, series);
        series.parts.push(page);
    }
    for (const series of all.values()) {
        series.parts.sort((a, b) => (0,names/* compareOrder */.wn)(orderOf(a), orderOf(b)) ||
            (0,names/* compareText */.n6)(a.content?.meta.date?.value ?? '', b.content?.meta.date?.value ?? '') ||
            (0,names/* compareText */.n6)((0,names/* naturalKey */.XX)(a.key), (0,names/* naturalKey */.XX)(b.key)));
        series.parts.forEach((page, position) => (page.series = { series, position }));
    }
}
/** A part may be a folder with an index page. */
function partPathOf(page) {
    return (0,core_paths/* nameOf */.Vb)(page.key) === 'index' ? (0,core_paths/* parentOf */.gN)(page.key) : page.key;
}
function orderOf(page) {
    const meta = page.content?.meta;
    return meta?.series?.index ?? meta?.seriesOrder ?? meta?.order ?? (0,names/* orderPrefixOf */.S9)((0,core_paths/* nameOf */.Vb)(partPathOf(page)));
}

// EXTERNAL MODULE: ./src/site/contents/locales.ts
var locales = __webpack_require__(1029);
// EXTERNAL MODULE: ./src/source/file-rules.ts
var file_rules = __webpack_require__(6861);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(3132);
;// CONCATENATED MODULE: ./src/source/meta/addresses.ts



function readAddresses(fields) {
    const address = (field) => {
        const written = field.written();
        if (written && faultOf(written.value) === undefined)
            return written;
        fields.ignore(field, 'a path on this site, with no "..", query or fragment');
        return undefined;
    };
    // Hugo's `aliases` are old addresses and Obsidian's are other titles. Only a root path is surely an address.
    const aliases = fields.list('aliases').filter(({ value }) => value.startsWith('/') && faultOf(value) === undefined);
    return {
        path: readPath(fields),
        slug: fields.first('slug', address),
        id: fields.expect('id', 'a name', (field) => field.written()),
        redirectFrom: [
            ...fields.list('redirect_from', address),
            ...aliases.map((alias) => ({ ...alias, isAlias: true })),
        ],
        slugHistory: fields.list('slug_history', address),
    };
}
function readPath(fields) {
    const field = fields.field('path');
    if (!field)
        return undefined;
    const written = field.written();
    const fault = written ? (faultOf(written.value) ?? slashFaultOf(written.value)) : 'is not text';
    if (fault === undefined)
        return written;
    const message = `"path" is ${(0,quote/* quote */.h)(field.value)}, which ${fault}. Write a route such as "guides/install".`;
    fields.report((0,diagnostic/* error */.z3)('front-matter-path', message, { file: fields.file, line: field.line }));
    return undefined;
}
function faultOf(path) {
    const decoded = (0,urls/* decodeLeniently */.t4)(path);
    if (/^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(path))
        return 'is a URL';
    if (/[?#]/.test(path))
        return 'has a query or a fragment';
    if (/[\\\p{Cc}]/u.test(decoded))
        return 'holds a backslash or a control character';
    return decoded.split('/').includes('..') ? 'holds ".."' : undefined;
}
function slashFaultOf(path) {
    if (path.startsWith('/') || path.endsWith('/'))
        return 'starts or ends with a slash';
    return path.split('/').some((segment) => segment === '' || segment === '.') ? 'has an empty segment' : undefined;
}

// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(7033);
;// CONCATENATED MODULE: ./src/source/meta/parse-date.ts
// Date.parse is no help here: it reads most spellings in the machine's time zone, and guesses at the rest.
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const ZONE_HOURS = new Map(Object.entries({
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
    kst: 9,
}));
const LONGEST_DATE = 80;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME = /(?:t|,? (?:at )?)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?|(?= ?[ap]\.?m))(?: ?(?<half>[ap])\.?m\.?)? ?(?<zone>[a-z]{1,4})?(?: ?(?<sign>[+-])(?<hours>\d\d?):?(?<minutes>[0-5]\d)?)?(?: \([a-z ]+\)| [a-z]{3,4})?$/;
const DAYS = [
    /^(?<year>\d{4})[-/.年년] ?(?<month>\d\d?)[-/.月월] ?(?<day>\d\d?)[.日일]?$/,
    /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
    /^(?<year>\d{4})[- /](?<month>[a-z]+)[- /](?<day>\d\d?)$/,
    /^(?<month>[a-z]+)\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(?<year>\d{4})$/,
    /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?:of )?(?<month>[a-z]+)\.?,?[- /](?<year>\d{4})$/,
];
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4})$/;
/** Reads the usual spellings of a day, with or without a time. A time with no zone is UTC. */
function parseDate(written) {
    if (written.length > LONGEST_DATE)
        return undefined;
    const text = written.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ').replace(WEEKDAY, '');
    const time = TIME.exec(text);
    const offset = time?.groups ? millisecondsOf(time.groups) : 0;
    const [day, other] = readingsOf(text.slice(0, time?.index));
    if (day === undefined || offset === undefined)
        return undefined;
    if (other !== undefined)
        return { either: [day, other] };
    return { iso: new Date(Date.parse(day) + offset).toISOString() };
}
/** `2024-03-01`, if the calendar has such a day. */
function calendarDay(year, month, day) {
    const date = new Date(Date.UTC(year, month - 1, day));
    const exists = year >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
    return exists ? date.toISOString().slice(0, 10) : undefined;
}
function readingsOf(text) {
    for (const pattern of DAYS) {
        const { year, month, day } = pattern.exec(text)?.groups ?? {};
        if (month === undefined)
            continue;
        const number = Number(month) || MONTHS.findIndex((name) => month.length >= 3 && name.startsWith(month)) + 1;
        const found = calendarDay(Number(year), number, Number(day));
        return found === undefined ? [] : [found];
    }
    const [, a = 0, b = 0, year = 0] = YEAR_LAST.exec(text)?.map(Number) ?? [];
    return [...new Set([calendarDay(year, a, b), calendarDay(year, b, a)])].filter((day) => day !== undefined);
}
/** From midnight UTC of the written day. */
function millisecondsOf(time) {
    const [hour = 0, minute = 0, second = 0] = [time.hour, time.minute, time.second].map((part) => Number(part ?? 0));
    const named = ZONE_HOURS.get(time.zone ?? 'utc');
    const hours = Number(time.hours ?? 0);
    if (named === undefined || hour > (time.half ? 12 : 23) || minute > 59 || second > 60 || hours > 14)
        return undefined;
    const zoneMinutes = time.sign ? Number(`${time.sign}1`) * (hours * 60 + Number(time.minutes ?? 0)) : named * 60;
    const fullHour = time.half ? (hour % 12) + (time.half === 'p' ? 12 : 0) : hour;
    const milliseconds = Number((time.fraction ?? '').slice(0, 3).padEnd(3, '0'));
    return ((fullHour * 60 + minute - zoneMinutes) * 60 + second) * 1000 + milliseconds;
}

;// CONCATENATED MODULE: ./src/source/meta/dates.ts





const A_DATE = 'a date such as 2024-03-01 or 2024-03-01T09:30:00Z';
/** Words with which Eleventy and MkDocs ask for a date from elsewhere. */
const KEYWORD = /^(?:git(?: created| last modified)?|created|last modified)$/i;
const IN_NAME = /^(\d{4})[-_.](\d\d?)[-_.](\d\d?)(?!\d)/;
const IN_FOLDERS = /(?:^|\/)(\d{4})\/(\d\d?)\/(\d\d?)(?:\/[^/]+\/(?:index|readme)\.[^/]+|[-/][^/]+|\.[a-z][^/]*)$/i;
function readDates(fields) {
    // In other generators these keys may also hold a switch or an object, which the alias table leads into.
    const read = (field) => (0,json/* isJsonObject */.O)(field.value) || field.boolean() !== undefined || KEYWORD.test(field.text() ?? '')
        ? undefined
        : readDate(fields, field, A_DATE);
    const updatedAt = fields.field('updated_at');
    const updatedSource = ['none', 'git'].find((source) => source === updatedAt?.text());
    const exact = updatedAt && !updatedSource ? readDate(fields, updatedAt, `"none", "git" or ${A_DATE}`) : undefined;
    return {
        date: fields.first('date', read) ?? dateFromPath(fields.file),
        updated: updatedSource ? undefined : (exact ?? fields.first('updated', read)),
        updatedSource,
    };
}
function readDate(fields, field, wanted) {
    const reading = parseDate(field.text() ?? '');
    if (!reading)
        fields.ignore(field, wanted);
    else if ('iso' in reading)
        return { value: reading.iso, line: field.line };
    else {
        const message = `"${(0,data_pointer/* nameOfPointer */.ak)(field.pointer)}" is ${(0,quote/* quote */.h)(field.value)}, which is ambiguous, so it is ignored. Write ${reading.either.join(' or ')}.`;
        fields.report((0,diagnostic/* warning */.$e)('date-ambiguous', message, { file: fields.file, line: field.line }));
    }
    return undefined;
}
/** From the start of the file's or its folder's name, or from `2024/03/01/` folders. */
function dateFromPath(file) {
    const [name = '', folder = ''] = file.split('/').reverse();
    for (const match of [IN_NAME.exec(name), IN_NAME.exec(folder), IN_FOLDERS.exec(file)]) {
        const day = match && calendarDay(Number(match[1]), Number(match[2]), Number(match[3]));
        if (day)
            return { value: `${day}T00:00:00.000Z`, line: 1 };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/source/meta/aliases.ts
/**
 * Every front matter key, then other generators' spellings of it. The first that holds a usable value counts.
 * A dot leads into an object, and `!` marks a spelling that says the opposite.
 *
 * Keys that would move a page (`permalink`, `url`) are absent on purpose: `@v0` ignored them, and its URLs must last.
 */
const ALIASES = {
    title: [],
    description: ['summary', 'excerpt'],
    'seo.title': ['seoTitle', 'seo_title'],
    'seo.description': ['seoDescription', 'seo_description'],
    status: [],
    draft: ['!published'],
    discoverability: [],
    unlisted: [],
    index: ['!noindex'],
    sitemap: ['!sitemap.disable', '!sitemap_exclude'],
    deprecated: [],
    path: [],
    slug: [],
    id: [],
    redirect_from: ['redirectFrom'],
    aliases: [],
    slug_history: ['slugHistory'],
    order: ['nav_order', 'sidebar_position', 'weight', 'sidebar.order', 'navigation.order', 'eleventyNavigation.order'],
    navigation: ['!nav_exclude', '!sidebar.hidden', '!toc_hide'],
    'navigation.title': ['sidebar_label', 'sidebar.label', 'sidebarTitle', 'linkTitle', 'nav_title'],
    layout: [],
    date: ['date.created', 'publishedAt', 'published_at', 'datePublished', 'publishDate', 'pubDate', 'published'],
    updated_at: [],
    updated: [
        'date.updated',
        'last_update',
        'last_update.date',
        'lastmod',
        'last_modified_at',
        'lastUpdated',
        'updatedAt',
        'updatedDate',
        'dateModified',
    ],
    tags: ['tag', 'taxonomies.tags'],
    category: ['categories', 'taxonomies.categories'],
    topics: ['topic'],
    author: ['authors'],
    series: [],
    seriesOrder: ['series_order', 'series_weight'],
    pinned: ['pin', 'sticky', 'recommend'],
    related: ['recommend'],
    cover: ['cover.image', 'cover.src', 'image', 'image.src', 'image.path', 'image.url', 'cover_image', 'heroImage'],
    coverAlt: ['cover.alt', 'image.alt', 'cover_alt', 'imageAlt'],
    featured_image: [],
    hero: [],
    features: [],
    meta: [],
    data: [],
};

// EXTERNAL MODULE: ./src/core/data/one-line.ts
var one_line = __webpack_require__(2348);
;// CONCATENATED MODULE: ./src/source/meta/field.ts



/** One value of the front matter. Each reading gives undefined where the value is not of that kind. */
class Field {
    value;
    pointer;
    frontMatter;
    constructor(frontMatter, value = frontMatter.values, pointer = '') {
        this.frontMatter = frontMatter;
        this.value = value;
        this.pointer = pointer;
    }
    get line() {
        return (0,data_pointer/* lineOf */.cA)(this.frontMatter.lines, this.pointer);
    }
    /** The first of these keys that has a value. A key left blank has none. */
    child(...keys) {
        if (!(0,json/* isJsonObject */.O)(this.value))
            return undefined;
        for (const key of keys) {
            const value = Object.hasOwn(this.value, key) ? this.value[key] : undefined;
            if (hasValue(value))
                return new Field(this.frontMatter, value, (0,data_pointer/* childPointer */.Y2)(this.pointer, key));
        }
        return undefined;
    }
    /** A list's items, or else the value alone. */
    items() {
        if (!Array.isArray(this.value))
            return [this];
        return this.value.flatMap((item, index) => hasValue(item) ? [new Field(this.frontMatter, item, (0,data_pointer/* childPointer */.Y2)(this.pointer, index))] : []);
    }
    /** On one line, with a number as it was typed. */
    text() {
        if (typeof this.value === 'object')
            return undefined;
        if (typeof this.value === 'string')
            return (0,one_line/* oneLine */.T)(this.value);
        return this.frontMatter.spellings[this.pointer] ?? String(this.value);
    }
    /** Text with its line. True and false are switches in other generators, and never name anything. */
    written() {
        const value = typeof this.value === 'boolean' ? undefined : this.text();
        return value === undefined ? undefined : { value, line: this.line };
    }
    number() {
        if (typeof this.value === 'number')
            return this.value;
        const text = this.text() ?? '';
        return /^[+-]?\d{1,15}(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
    }
    boolean() {
        const text = this.text() ?? '';
        if (/^(?:true|yes|on|1)$/i.test(text))
            return true;
        return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
    }
}
function hasValue(value) {
    return value !== undefined && value !== null && (typeof value !== 'string' || /[^\s\p{Cc}]/u.test(value));
}

;// CONCATENATED MODULE: ./src/source/meta/fields.ts





const SPELLINGS = new Map(Object.entries(ALIASES).map(([key, others]) => [
    key,
    [key, ...others].map((name) => ({ path: name.replace('!', '').split('.'), isOpposite: name.startsWith('!') })),
]));
/** A page's front matter, looked up through the alias table. */
class Fields {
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
            if (value !== undefined)
                return value;
        }
        return undefined;
    }
    field(key) {
        return this.first(key, (field) => field);
    }
    /** Like `first`, with a warning for an unusable value. Another generator's key may mean something else there. */
    expect(key, wanted, read) {
        return this.first(key, (field, isOpposite) => {
            const value = read(field, isOpposite);
            if (value === undefined && field.pointer === `/${key}`)
                this.ignore(field, wanted);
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
            return items.length > 0 ? items : undefined;
        });
        return found ?? [];
    }
    ignore(field, wanted, hint = '') {
        const message = `"${(0,data_pointer/* nameOfPointer */.ak)(field.pointer)}" is ${(0,quote/* quote */.h)(field.value)}, so it is ignored. Write ${wanted}.${hint}`;
        this.report((0,diagnostic/* warning */.$e)('front-matter-value', message, { file: this.file, line: field.line }));
    }
}
function readFlag(field, isOpposite) {
    const value = field.boolean();
    return value === undefined ? undefined : value !== isOpposite;
}
/** Without its undefined keys, so that it is the same after a trip through JSON. */
function compact(object) {
    const kept = {};
    for (const key in object)
        if (object[key] !== undefined)
            kept[key] = object[key];
    return kept;
}

// EXTERNAL MODULE: ./src/core/script-url.ts
var script_url = __webpack_require__(7448);
;// CONCATENATED MODULE: ./src/source/meta/grouping.ts


function readGrouping(fields) {
    const seriesOrder = fields.expect('seriesOrder', 'a number', (field) => field.number());
    return {
        tags: readNames(fields, 'tags'),
        categories: readNames(fields, 'category').map(({ value }) => value),
        topics: readNames(fields, 'topics').map(({ value }) => value),
        authors: fields.first('author', (field) => field.items().flatMap((item) => readAuthor(item) ?? [])) ?? [],
        series: fields.first('series', (field) => readSeries(field, seriesOrder)),
        seriesOrder,
        related: fields.list('related', readRelated),
    };
}
/** A list, or one text with commas. An item is a name or an object that has one. */
function readNames(fields, key) {
    const names = fields.first(key, (field) => {
        const items = field.items().flatMap((item) => {
            const name = (item.child('name', 'label', 'title', 'slug', 'id') ?? item).text();
            if (name === undefined)
                return [];
            // The singular `category: "Tips, tricks"` is one name.
            const isJoined = item === field && typeof item.value === 'string' && field.pointer !== '/category';
            return (isJoined ? name.split(/[,，、]/) : [name]).map((part) => ({ value: part.trim(), line: item.line }));
        });
        return items.length > 0 ? items : undefined;
    });
    const seen = new Set(['']);
    return (names ?? []).filter(({ value }) => !seen.has(value) && seen.add(value));
}
function readRelated(field) {
    // `recommend` is a list of pages in one generator, and a switch or a rank in others.
    if (field.pointer === '/recommend' && (field.boolean() ?? field.number()) !== undefined)
        return undefined;
    return (field.child('id', 'path', 'link', 'url') ?? field).written();
}
function readAuthor(field) {
    const name = (field.child('name', 'key', 'id') ?? field).written()?.value;
    if (name === undefined)
        return undefined;
    const url = (...keys) => {
        const found = field.child(...keys);
        const text = (found?.child('src') ?? found)?.text();
        return text === undefined || (0,script_url/* isScriptUrl */.P)(text) ? undefined : text;
    };
    return compact({ name, url: url('url', 'link', 'to'), avatar: url('avatar', 'image_url', 'image', 'picture') });
}
function readSeries(field, seriesOrder) {
    // Hugo lists a page's series; the first counts.
    const [series] = field.items();
    const id = (series?.child('id', 'name', 'title') ?? series)?.written()?.value;
    if (!series || id === undefined)
        return undefined;
    return compact({
        id,
        title: series.child('title', 'name')?.text(),
        index: series.child('index', 'order', 'part')?.number() ?? seriesOrder,
        label: series.child('label')?.text(),
    });
}

;// CONCATENATED MODULE: ./src/source/meta/presentation.ts




function readPresentation(fields) {
    return {
        cover: fields.first('cover', (field) => field.written()),
        coverAlt: fields.text('coverAlt'),
        featuredImage: fields.expect('featured_image', "an image's path or URL", (field) => field.written()),
        deprecated: fields.first('deprecated', readDeprecation),
        hero: fields.first('hero', readHero),
        features: fields.field('features')?.items().flatMap(readFeature) ?? [],
    };
}
/** True, the successor's address, a message, or an object with both. */
function readDeprecation(field) {
    if ((0,json/* isJsonObject */.O)(field.value)) {
        return compact({
            successor: field.child('successor', 'replacedBy', 'replaced_by', 'supersededBy', 'by', 'link')?.written(),
            message: field.child('message', 'reason')?.text(),
        });
    }
    const flag = field.boolean();
    if (flag !== undefined)
        return flag ? {} : undefined;
    const written = field.written();
    if (!written)
        return undefined;
    return isAddress(written.value) ? { successor: written } : { message: written.value };
}
/** One word that is not a version number, or a path to a Markdown file, which may hold spaces. */
function isAddress(text) {
    if (!text.includes(' '))
        return !/^v?\d[\d.x-]*$/.test(text);
    return (0,core_paths/* isMarkdown */.sl)((0,urls/* splitUrl */.iM)(text).path) && !/^[^./]* /.test(text);
}
function readHero(field) {
    if (!(0,json/* isJsonObject */.O)(field.value))
        return undefined;
    const actions = (field.child('actions')?.items() ?? []).flatMap((action) => {
        const text = action.child('text', 'label')?.text();
        const link = action.child('link', 'url', 'href')?.written();
        return text !== undefined && link ? [{ text, link }] : [];
    });
    return compact({
        name: field.child('name', 'title')?.text(),
        text: field.child('text')?.text(),
        tagline: field.child('tagline')?.text(),
        actions,
    });
}
function readFeature(field) {
    const title = field.child('title')?.text();
    if (title === undefined)
        return [];
    const details = field.child('details', 'description')?.text();
    return [compact({ title, details, link: field.child('link')?.written() })];
}

;// CONCATENATED MODULE: ./src/source/meta/visibility.ts




const DISCOVERABILITIES = ['default', 'noindex', 'delist'];
/** Material for MkDocs shows these as a badge in the sidebar. */
const MKDOCS_STATUSES = ['new', 'deprecated'];
function readVisibility(fields, besideMkdocs) {
    const isUnlisted = fields.flag('unlisted') === true;
    const isIndexed = fields.first('index', (field, isOpposite) => 
    // Some generators order pages with a numeric `index`.
    field.number() === undefined ? readFlag(field, isOpposite) : undefined);
    const implied = isUnlisted ? 'delist' : isIndexed === false ? 'noindex' : 'default';
    const written = readDiscoverability(fields);
    const discoverability = written === 'default' ? implied : written;
    return {
        status: readStatus(fields, besideMkdocs),
        discoverability,
        inSitemap: discoverability !== 'delist' && isIndexed !== false && fields.flag('sitemap') !== false,
        inNavigation: fields.flag('navigation') ?? !isUnlisted,
    };
}
function readStatus(fields, besideMkdocs) {
    const isDraft = fields.expect('draft', 'true or false', readFlag) === true;
    const field = fields.field('status');
    const status = field?.text() ?? '';
    if (status === 'draft')
        return 'draft';
    if (!field || status === 'published' || (besideMkdocs && MKDOCS_STATUSES.includes(status))) {
        return isDraft ? 'draft' : 'published';
    }
    const message = `"status" is ${(0,quote/* quote */.h)(field.value)}, so this page is not published. Write "published" or "draft".`;
    fields.report((0,diagnostic/* warning */.$e)('front-matter-status', message, { file: fields.file, line: field.line }));
    return 'withheld';
}
function readDiscoverability(fields) {
    const field = fields.field('discoverability');
    const text = field?.text()?.toLowerCase() ?? '';
    const known = DISCOVERABILITIES.find((choice) => choice === text);
    if (field && !known) {
        fields.ignore(field, '"default", "noindex" or "delist"', (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(text, DISCOVERABILITIES)));
    }
    return known ?? 'default';
}

;// CONCATENATED MODULE: ./src/source/page-meta.ts







/** What a page's front matter says. `file` is the page's path in the repository, which may also give its date. */
function readPageMeta(frontMatter, file, options, report) {
    const fields = new Fields(frontMatter, file, report);
    return compact({
        title: fields.expect('title', 'text, in quotes if it has brackets', (field) => field.text()),
        description: fields.expect('description', 'text, in quotes if it has brackets', (field) => field.written())?.value,
        seoTitle: fields.text('seo.title'),
        seoDescription: fields.text('seo.description'),
        ...readVisibility(fields, options.besideMkdocs),
        ...readAddresses(fields),
        order: fields.expect('order', 'a number', (field) => field.number()),
        navigationTitle: fields.text('navigation.title'),
        layout: fields.text('layout'),
        ...readDates(fields),
        ...readGrouping(fields),
        pinned: fields.expect('pinned', 'true or false', readPin) ?? false,
        ...readPresentation(fields),
        meta: readThemeMeta(fields),
        data: fields.field('data')?.value,
    });
}
/** Hexo and VuePress pin a post with a rank. */
function readPin(field) {
    const rank = field.number();
    return rank === undefined ? field.boolean() : rank > 0;
}
function readThemeMeta(fields) {
    const field = fields.field('meta');
    // A list is VuePress's way to write head tags.
    if (!field || Array.isArray(field.value))
        return {};
    if (!(0,json/* isJsonObject */.O)(field.value)) {
        fields.ignore(field, 'keys with text, numbers, true, false or null');
        return {};
    }
    const entries = Object.entries(field.value).flatMap(([key, value]) => {
        if (typeof value !== 'object' || value === null)
            return [[key, value]];
        fields.ignore(field.child(key) ?? field, 'text, a number, true, false or null, or move it under "data"');
        return [];
    });
    return Object.fromEntries(entries);
}

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(2020);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(3048);
;// CONCATENATED MODULE: ./src/site/navigation/summary-file.ts



const ignore = () => undefined;
/** Takes a `SUMMARY.md` as navigation, and returns true, if it holds only headings and lists of links. */
async function readSummaryFile(version, file, locale) {
    const { markdown, lineOffset } = (0,front_matter/* splitFrontMatter */.v)((0,core_text/* decodeText */.g)(version.tree.read(file), file, ignore) ?? '', file, ignore);
    const entries = await parseSummary(markdown, lineOffset);
    if (!entries)
        return false;
    version.outlines.push({ file, folder: (0,core_paths/* parentOf */.gN)(file), locale, entries });
    version.files.omissions.set(file, { kind: 'navigation', reason: 'it is the navigation, not a page' });
    return true;
}
async function parseSummary(markdown, lineOffset) {
    const { default: MarkdownIt } = await __webpack_require__.e(/* import() */ 702).then(__webpack_require__.bind(__webpack_require__, 9702));
    const tokens = new MarkdownIt({ html: true }).parse(markdown, {});
    const root = [];
    const items = [];
    let part = root;
    let links = 0;
    for (const [index, token] of tokens.entries()) {
        const line = (token.map?.[0] ?? 0) + lineOffset + 1;
        if (token.type === 'list_item_open') {
            const item = { line, children: [] };
            (items.at(-1)?.children ?? part).push(item);
            items.push(item);
        }
        else if (token.type === 'list_item_close') {
            const item = items.pop();
            if (item?.target === undefined && item?.children.length === 0)
                return undefined;
        }
        else if (token.type === 'hr')
            part = root;
        else if (token.type === 'inline') {
            const { found, otherText } = linksIn(token.children ?? [], line);
            const item = items.at(-1);
            links += found.length;
            if (tokens[index - 1]?.type === 'heading_open') {
                // The first heading is the file's own title; later ones name parts.
                if (index === 1 || (root.length === 0 && /^(?:summary|(?:table of )?contents)$/i.test(otherText)))
                    continue;
                const group = found[0] ?? { title: otherText, children: [] };
                root.push(group);
                part = group.children;
            }
            else if (item && found.length === 0)
                item.title = otherText;
            else if (/\p{L}/u.test(otherText))
                return undefined;
            else if (item)
                Object.assign(item, found[0], { children: item.children });
            else
                part.push(...found);
        }
        else if (token.type === 'html_block'
            ? !token.content.startsWith('<!--')
            : !/^(?:heading|paragraph|\w+_list)_/.test(token.type)) {
            return undefined;
        }
    }
    return links > 0 ? root : undefined;
}
function linksIn(tokens, firstLine) {
    const found = [];
    let open;
    let otherText = '';
    let line = firstLine;
    for (const token of tokens) {
        const isBreak = token.type.endsWith('break');
        const text = isBreak ? ' ' : token.type === 'text' || token.type === 'code_inline' ? token.content : '';
        if (isBreak)
            line++;
        if (token.type === 'link_open')
            found.push((open = { title: '', target: String(token.attrGet('href')), line, children: [] }));
        else if (token.type === 'link_close')
            open = undefined;
        else if (open)
            open.title += text;
        else
            otherText += text;
    }
    return { found, otherText: otherText.trim() };
}

;// CONCATENATED MODULE: ./src/site/contents/keys.ts




/** Gives each folder's own page the key `index`, and the root's to the front page. Drops what is displaced. */
function assignKeys(site, version, contents) {
    const [defaultLocale] = site.locales;
    const inOwnFolder = ({ path }) => path.toLowerCase().startsWith(`${defaultLocale.code.toLowerCase()}/`);
    version.defaultLocaleFolder = contents.find(inOwnFolder)?.path.slice(0, defaultLocale.code.length) ?? '';
    const frontPage = site.loaded.config.front_page;
    const frontPath = frontPage.type === 'markdown' ? (0,locales/* splitLocale */.D)(frontPage.file.normalize(), site.locales).path : undefined;
    const isFront = (content) => content.file === version.readme ||
        (frontPath !== undefined && (0,locales/* splitLocale */.D)(content.path, site.locales).path === frontPath);
    const localesWithFront = new Set(contents.filter(isFront).map(({ locale }) => locale));
    const isHomeTaken = ({ locale }) => localesWithFront.has(locale) ||
        frontPage.type === 'theme_index' ||
        (frontPage.type === 'html' && locale === defaultLocale);
    const idOf = (content, key) => `${content.locale.code}/${key}`;
    const indexKeyOf = (content) => (0,core_paths/* joinPath */.uJ)((0,core_paths/* parentOf */.gN)(content.key), 'index');
    const isNamed = (content, name) => (0,core_paths/* nameOf */.Vb)(content.key).toLowerCase() === name;
    const indexes = new Set(contents.filter((c) => isNamed(c, 'index')).map((c) => idOf(c, indexKeyOf(c))));
    const kept = new Map();
    const leaveOut = (content, reason, fix) => {
        version.files.omissions.set(content.file, { kind: 'navigation', reason });
        version.report((0,diagnostic/* notice */.lm)('page-displaced', `This file is left out, because ${reason}. ${fix}`, content));
    };
    // The default language's own folder goes first, so that its pages beat their namesakes at the root.
    for (const content of [...contents.filter(inOwnFolder), ...contents.filter((c) => !inOwnFolder(c))]) {
        const atTakenHome = (0,core_paths/* parentOf */.gN)(content.key) === '' && isHomeTaken(content);
        if (isFront(content))
            content.key = site_editions/* HOME_KEY */.Qo;
        else if (isNamed(content, 'index') && atTakenHome) {
            if (!content.meta.path && !content.meta.slug) {
                leaveOut(content, 'the config\'s "front_page" names another home page', 'Rename it, or give it a "path".');
                continue;
            }
            content.key = 'index.md';
        }
        else if (isNamed(content, 'index'))
            content.key = indexKeyOf(content);
        else if (isNamed(content, 'readme') && !atTakenHome && !indexes.has(idOf(content, indexKeyOf(content)))) {
            content.key = indexKeyOf(content);
        }
        const other = kept.get(idOf(content, content.key));
        if (!other)
            kept.set(idOf(content, content.key), content);
        else if (inOwnFolder(other) && !inOwnFolder(content)) {
            leaveOut(content, `${other.path} is the same page in the default language`, 'Rename or remove one of them.');
        }
        else {
            version.report((0,diagnostic/* error */.z3)('route-clash', `This file and ${site.displayPath(other.file)} are the same page. Rename or remove one.`, content));
        }
    }
    if (frontPath !== undefined && version.ref === undefined && !localesWithFront.has(defaultLocale)) {
        const message = `The front page, ${frontPath}, is not a published page. Publish it, or name another file.`;
        site.report((0,diagnostic/* error */.z3)('front-page-unpublished', message, site.loaded.placeOf('front_page', 'file')));
    }
    return [...kept.values()];
}

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(1122);
;// CONCATENATED MODULE: ./src/site/contents/posts.ts



/** A post is a dated page in a blog's folder. Marks the posts, and drops those whose day has not come. */
function markPosts(site, version, contents) {
    const { blogs } = site.loaded.config;
    const configured = Object.keys(blogs).sort((a, b) => b.length - a.length);
    const kept = contents.filter((content) => {
        const { date } = content.meta;
        if (!date)
            return true;
        const folder = configured.find((name) => (0,core_paths/* pathWithin */.RY)(name, content.key) !== undefined) ?? conventionalFolder(content.key);
        const settings = folder !== undefined && Object.hasOwn(blogs, folder) ? blogs[folder] : undefined;
        if (folder === undefined || settings === false || content.key === (0,core_paths/* joinPath */.uJ)(folder, 'index'))
            return true;
        content.blogFolder = folder;
        if (date.value > site.settings.now) {
            content.unpublished ??= 'scheduled';
            if (!site.settings.drafts) {
                const reason = `it is a post dated ${date.value.slice(0, 10)}, in the future`;
                version.files.omissions.set(content.file, { kind: 'unpublished', reason });
                const message = `This file is left out, because ${reason}. A build from then on publishes it; "drafts" shows it now.`;
                version.report((0,diagnostic/* notice */.lm)('post-scheduled', message, { file: content.file, line: date.line }));
                return false;
            }
        }
        if (!settings && !version.blogFolders.has(folder)) {
            const message = `This folder has dated pages, so it is a blog. In the config, "blogs": {"${folder}": {}} silences this, and false in place of {} turns it off.`;
            const depth = content.key.split('/').length - folder.split('/').length;
            version.report((0,diagnostic/* notice */.lm)('blog-detected', message, { file: content.file.split('/').slice(0, -depth).join('/') }));
        }
        version.blogFolders.set(folder, settings?.per_page ?? config/* POSTS_PER_PAGE */.i);
        return true;
    });
    for (const folder of configured) {
        if (version.ref !== undefined ||
            !blogs[folder] ||
            contents.some(({ key }) => (0,core_paths/* pathWithin */.RY)(folder, key) !== undefined))
            continue;
        if (version.tree.kind((0,core_paths/* joinPath */.uJ)(version.sourceFolder, folder)) === 'folder')
            continue;
        const message = `There is no folder "${folder}" in the source. Name a folder of dated pages, or remove this entry.`;
        site.report((0,diagnostic/* warning */.$e)('blog-missing', message, site.loaded.placeOf('blogs', folder)));
    }
    return kept;
}
/** The outermost folder of `key` that is named like a blog. */
function conventionalFolder(key) {
    return /^(?:[^/]+\/)*?(?:blogs?|posts)(?=\/|$)/i.exec((0,core_paths/* parentOf */.gN)(key))?.[0];
}

;// CONCATENATED MODULE: ./src/site/contents/titles.ts




/** A heading this near a banner belongs to it: one line each, and room for blank lines and an anchor. */
const BANNER_REACH = 4;
/** Titles every page, and returns those that are published. A broken page has been reported already. */
function assignTitles(site, version, contents, isBroken) {
    const { inferTitles, skipUntitledMarkdown } = site.settings;
    const isBanner = sharedBy(contents, (content) => firstH1(content, true));
    const untitled = [];
    for (const content of contents) {
        const heading = firstH1(content, false) ?? (isBanner(content) ? undefined : firstH1(content, true));
        content.title = content.meta.title ?? heading?.text ?? (content.file === version.readme ? site.title : '');
        if (content.title === '' && !isBroken(content))
            untitled.push(content);
    }
    if (inferTitles || (version.ref !== undefined && !skipUntitledMarkdown)) {
        const isCommon = sharedBy(untitled, nextHeading);
        for (const content of untitled)
            inferTitle(site, content, isCommon(content) ? undefined : nextHeading(content));
    }
    else if (skipUntitledMarkdown) {
        for (const { file } of untitled) {
            version.files.omissions.set(file, { kind: 'unpublished', reason: 'it has no title' });
            const message = 'This file is left out, because it has no title. Add a "# Heading" or a "title" to publish it.';
            version.report((0,diagnostic/* notice */.lm)('page-untitled-skipped', message, { file }));
        }
        const skipped = new Set(untitled);
        return contents.filter((content) => !skipped.has(content));
    }
    else if (untitled[0]) {
        const list = untitled.map((content) => `  ${site.displayPath(content.file)}${isBanner(content) ? ' (other pages have the same <h1>)' : ''}`);
        const message = [
            `${untitled.length === 1 ? 'This file has' : `These ${untitled.length} files have`} no title:`,
            ...list,
            'Add a "# Heading" or a front matter "title". Or set infer-titles to name such pages by their first heading or file name, or skip-untitled-markdown to leave them out.',
        ].join('\n');
        version.report((0,diagnostic/* error */.z3)('page-untitled', message, untitled.length === 1 ? { file: untitled[0].file, line: 1 } : {}));
    }
    return contents;
}
function inferTitle(site, content, heading) {
    const banner = firstH1(content, true);
    const followsBanner = banner && heading && heading.line > banner.line && heading.line - banner.line <= BANNER_REACH;
    const isHome = content.key === site_editions/* HOME_KEY */.Qo;
    const name = (0,core_paths/* nameOf */.Vb)((0,core_paths/* nameOf */.Vb)(content.key) === 'index' ? (0,core_paths/* parentOf */.gN)(content.key) : content.key);
    content.titleIsInferred = true;
    content.hasBanner = Boolean(followsBanner);
    if (isHome && !followsBanner)
        content.title = content.meta.hero?.name ?? banner?.text ?? heading?.text ?? site.title;
    else
        content.title = heading?.text ?? (content.key === site_editions/* NOT_FOUND_KEY */.nH ? '404' : (0,names/* titleFromName */.Aw)(name));
}
function firstH1(content, raw) {
    return content.document.summary.headings.find((found) => found.level === 1 && found.raw === raw && found.text !== '');
}
function nextHeading(content) {
    return content.document.summary.headings.find(({ level, text }) => level > 1 && text !== '');
}
/** Tells whether another page in the same language has the same heading. */
function sharedBy(contents, headingOf) {
    const idOf = (content) => {
        const heading = headingOf(content);
        return heading && `${content.locale.code}/${heading.text}`;
    };
    const counts = new Map();
    for (const id of contents.map(idOf))
        if (id !== undefined)
            counts.set(id, (counts.get(id) ?? 0) + 1);
    return (content) => (counts.get(idOf(content)) ?? 0) > 1;
}

;// CONCATENATED MODULE: ./src/site/contents/read-contents.ts










/** Decides which of a version's Markdown files are published, and under what key and title. */
async function readContents(site, version, documents) {
    const faults = new Map();
    let contents = [];
    for (const [file, document] of documents) {
        const path = (0,core_paths/* pathWithin */.RY)(version.sourceFolder, file) ?? (0,core_paths/* nameOf */.Vb)(file);
        const local = (0,locales/* splitLocale */.D)(path, site.locales);
        const locale = local.locale ?? site.locales[0];
        if (/^summary\.md$/i.test((0,core_paths/* nameOf */.Vb)(local.path)) && (await readSummaryFile(version, file, locale)))
            continue;
        const { meta, found } = metaOf(document, file, version.generators.mkdocs !== undefined);
        if (meta.status === 'withheld') {
            found.filter(({ line }) => line === document.summary.frontMatter.lines['/status']).forEach(version.report);
            omit(version, file, 'its "status" is unknown');
        }
        else if (meta.status === 'draft' && !site.settings.drafts)
            omit(version, file, 'it is a draft');
        else {
            if (found.length > 0)
                faults.set(file, found);
            const key = file === version.readme ? site_editions/* HOME_KEY */.Qo : local.path.replace(core_paths/* MARKDOWN_EXTENSION */.MI, '');
            const unpublished = meta.status === 'draft' ? 'draft' : undefined;
            contents.push({
                file,
                path,
                key,
                locale,
                document,
                meta,
                unpublished,
                title: '',
                titleIsInferred: false,
                hasBanner: false,
            });
        }
    }
    const isBroken = ({ file }) => faults.get(file)?.some(({ severity }) => severity === 'error') ?? false;
    contents = markPosts(site, version, assignKeys(site, version, contents));
    const reportFaults = ({ file }) => faults.get(file)?.forEach(version.report);
    if (version.ref !== undefined) {
        // Nobody can mend an old page, and one whose front matter is unreadable may be a draft.
        contents.filter(isBroken).forEach(reportFaults);
        contents = contents.filter((content) => !isBroken(content));
    }
    contents = assignTitles(site, version, contents, isBroken);
    contents.forEach(reportFaults);
    for (const content of contents)
        version.contents.set(content.file, content);
    reportHiddenPages(version);
    requirePages(site, version, documents.size);
}
/** `dev` builds the Site again after each edit, from Documents that mostly have not changed. */
const knownMeta = new WeakMap();
function metaOf(document, file, besideMkdocs) {
    let known = knownMeta.get(document);
    if (!known) {
        const found = [...document.summary.diagnostics];
        const meta = readPageMeta(document.summary.frontMatter, file, { besideMkdocs }, (fault) => found.push(fault));
        knownMeta.set(document, (known = { meta, found }));
    }
    return known;
}
function omit(version, file, reason) {
    version.files.omissions.set(file, { kind: 'unpublished', reason });
}
/** One notice for each hidden file or folder, unless its Markdown is there to be included. */
function reportHiddenPages(version) {
    const included = new Set();
    for (const { document } of version.contents.values()) {
        for (const { path } of document.summary.includes)
            included.add(path);
    }
    for (const [file, { kind }] of version.files.omissions) {
        const rule = kind === 'hidden' && !included.has(file) && (0,file_rules/* hidingRule */.E7)((0,core_paths/* pathWithin */.RY)(version.sourceFolder, file) ?? '');
        if (!rule)
            continue;
        const subject = (0,core_paths/* isMarkdown */.sl)(rule.start) ? 'This file is not a page' : 'The Markdown in this folder is not published';
        const message = `${subject}, because ${rule.reason}. To publish it, add "${rule.start}" to "include" in the config; to silence this, add it to "exclude".`;
        version.report((0,diagnostic/* notice */.lm)('page-hidden', message, { file: (0,core_paths/* joinPath */.uJ)(version.sourceFolder, rule.start) }));
    }
    const mdx = version.files.publicFiles.filter(({ path }) => /\.mdx$/i.test(path));
    if (mdx[0]) {
        const message = `MDX files (${mdx.length}) are copied as they are, not built. Rename them to .md to make them pages.`;
        version.report((0,diagnostic/* notice */.lm)('page-mdx', message, { file: mdx.length === 1 ? mdx[0].file : (0,core_paths/* parentOf */.gN)(mdx[0].file) }));
    }
}
function requirePages(site, version, candidates) {
    if (candidates > 0 || version.ref !== undefined || site.loaded.config.front_page.type === 'html')
        return;
    const message = 'There is no .md file to publish in this folder. Add one, such as index.md, or name another source.';
    site.report((0,diagnostic/* error */.z3)('source-empty', message, { file: version.sourceFolder }));
}

// EXTERNAL MODULE: ./src/site/copies.ts
var copies = __webpack_require__(6182);
// EXTERNAL MODULE: ./src/site/links/checked-url.ts
var checked_url = __webpack_require__(6584);
;// CONCATENATED MODULE: ./src/site/links/image-sizes.ts
async function loadImageSizer() {
    const { imageSize } = await __webpack_require__.e(/* import() */ 13).then(__webpack_require__.bind(__webpack_require__, 2013));
    const measure = (bytes) => {
        try {
            const { width, height, orientation = 1, type } = imageSize(bytes);
            // An SVG with only a viewBox fills its container; a size would change how it looks.
            if (type === 'svg' &&
                !/<svg\s(?:[^>]*\s)?(?:width|height)=["'][\d.]+(?:px|pt)?["']/.test(bytes.toString('utf8', 0, 4096)))
                return '';
            if (!(width > 0 && height > 0))
                return '';
            const [across, down] = orientation >= 5 ? [height, width] : [width, height];
            return ` width="${Math.round(across)}" height="${Math.round(down)}"`;
        }
        catch {
            return '';
        }
    };
    const known = new Map();
    return ({ copy, url }) => {
        if (!copy)
            return '';
        if (!known.has(url))
            known.set(url, measure(copy.read()));
        return known.get(url) ?? '';
    };
}

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(4536);
;// CONCATENATED MODULE: ./src/site/links/page-links.ts




/** Fills a page's holes and resolves the URLs in its front matter, reporting those that are broken. */
function resolvePageLinks(site, page, content, sizeOf) {
    const { edition } = page;
    const { meta, file } = content;
    const origin = { edition, page, folder: (0,core_paths/* parentOf */.gN)(file) };
    const targets = [];
    const record = (target) => {
        if (target.page && target.page !== page)
            targets.push(target.page);
        return target;
    };
    const fill = (hole) => {
        if (hole.kind === 'label')
            return (0,core_escape/* escapeHtml */.ZD)(edition.translate(hole.raw));
        const from = hole.file === file ? origin : { ...origin, folder: (0,core_paths/* parentOf */.gN)(hole.file) };
        if (hole.kind === 'image-size')
            return sizeOf((0,resolve_link/* resolveLink */.n)(site, from, hole.raw, 'image'));
        return (0,core_escape/* escapeHtml */.ZD)(record((0,checked_url/* checkedUrl */.l)(site, from, hole.raw, hole.kind, hole)).url);
    };
    const resolve = ({ value, line }, kind) => {
        const target = record((0,checked_url/* checkedUrl */.l)(site, origin, value, kind, { file, line }));
        // The sanitiser never sees front matter, so a scheme that could run script is dropped here.
        return /^(?!https?:|mailto:|tel:)[^/?#]*:/i.test(target.url) ? { url: '' } : target;
    };
    const resolveReference = ({ value, line }) => resolve({ value: (0,checked_url/* referenceAsLink */.m)(site, origin, value), line }, 'link');
    const imageUrl = (written) => {
        const target = written && resolve(written, 'image');
        return target?.fault ? undefined : target?.url;
    };
    const successor = meta.deprecated?.successor && resolveReference(meta.deprecated.successor);
    return {
        holes: content.document.summary.holes.map(fill),
        targets,
        cover: imageUrl(meta.cover),
        featuredImage: imageUrl(meta.featuredImage),
        successor: successor?.url && !successor.fault
            ? { title: successor.page?.title ?? successor.url, url: successor.url }
            : undefined,
        related: [...new Set(meta.related.flatMap((written) => resolveReference(written).page ?? []))].filter((other) => other !== page),
        heroActions: (meta.hero?.actions ?? []).map(({ link }) => workingUrl(resolve(link, 'link'))),
        features: meta.features.map(({ link }) => (link ? workingUrl(resolve(link, 'link')) : '')),
    };
}
function workingUrl({ url, fault }) {
    return fault?.severity === 'warning' ? '' : url;
}

// EXTERNAL MODULE: ./src/site/links/find-in-site.ts
var find_in_site = __webpack_require__(4150);
;// CONCATENATED MODULE: ./src/site/menus.ts





function addMenus(site, edition) {
    const origin = { edition, folder: edition.version.sourceFolder, isConfig: true };
    const resolveItems = (items, path) => items.map((item, index) => {
        const place = site.loaded.placeOf(...path, index, 'url');
        const { url, page } = item.url === '' ? { url: '', page: undefined } : (0,checked_url/* checkedUrl */.l)(site, origin, item.url, 'link', place);
        return { ...item, url, page, children: resolveItems(item.children, [...path, index, 'children']) };
    });
    const menus = Object.entries(site.loaded.config.menus);
    edition.menus = Object.fromEntries(menus.map(([id, { name, items }]) => [id, { name, items: resolveItems(items, ['menus', id, 'items']) }]));
    if (menus.length > 0)
        return;
    const page = (0,site_editions/* homeOf */.lt)(edition);
    const title = edition.translate('title.home');
    const home = {
        title,
        url: page.url,
        page,
        target: '_self',
        type: 'custom',
        meta: {},
        children: [],
    };
    edition.menus.primary = { name: 'Primary Menu', items: [home] };
}
function addCollections(site, edition) {
    const { sourceFolder, files } = edition.version;
    for (const [id, { title, description, items }] of Object.entries(site.loaded.config.collections)) {
        const pages = items.flatMap((item, index) => {
            const file = (0,core_paths/* joinPath */.uJ)(sourceFolder, item.normalize());
            const page = (0,find_in_site/* findSource */.TC)(site, { edition, folder: sourceFolder }, file, false)?.page;
            if (!page && edition === (0,site_editions/* defaultEdition */.C8)(site.current)) {
                const message = `"${item}" is left out of this collection, because ${files.omissions.get(file)?.reason ?? 'it is not a page'}. Publish it, or remove it here.`;
                site.report((0,diagnostic/* warning */.$e)('collection-item', message, site.loaded.placeOf('collections', id, 'items', index)));
            }
            return page ?? [];
        });
        edition.collections.push({
            id,
            title,
            description,
            pages,
            positions: new Map(pages.map((page, index) => [page, index])),
        });
    }
}

// EXTERNAL MODULE: ./src/site/navigation/listings.ts
var listings = __webpack_require__(8429);
// EXTERNAL MODULE: ./src/site/generated-pages.ts
var generated_pages = __webpack_require__(6295);
// EXTERNAL MODULE: ./src/site/routes.ts
var routes = __webpack_require__(8873);
;// CONCATENATED MODULE: ./src/site/navigation/mkdocs-nav.ts


/** The `nav` of `mkdocs.yml`, if it has one. */
function mkdocsOutline(version, locale) {
    const { mkdocs } = version.generators;
    if (!mkdocs || !Array.isArray(mkdocs.values.nav))
        return undefined;
    const entriesOf = (value, pointer, title) => {
        const line = mkdocs.lines[pointer];
        if (typeof value === 'string')
            return value.startsWith('...') ? [] : [{ title, target: value, line, children: [] }];
        const children = Array.isArray(value)
            ? value.flatMap((item, index) => entriesOf(item, (0,data_pointer/* childPointer */.Y2)(pointer, index)))
            : Object.entries((0,json/* isJsonObject */.O)(value) ? value : {}).flatMap(([key, item]) => entriesOf(item, (0,data_pointer/* childPointer */.Y2)(pointer, key), key));
        if (title === undefined)
            return children;
        // An untitled index page at the top of a section is the section's own page.
        const [first] = children;
        const hasIndex = first?.title === undefined && /(?:^|\/)(?:index|readme)\.md$/i.test(first?.target ?? '');
        return [hasIndex ? { ...first, title, children: children.slice(1) } : { title, line, children }];
    };
    return { file: mkdocs.file, folder: version.sourceFolder, locale, entries: entriesOf(mkdocs.values.nav, '/nav') };
}

// EXTERNAL MODULE: ./src/site/navigation/nodes.ts
var navigation_nodes = __webpack_require__(5035);
;// CONCATENATED MODULE: ./src/site/navigation/outline-nodes.ts




/** The sidebar entries of a written outline. An entry with no page is dropped, with a warning. */
function outlineNodes(site, edition, outline) {
    const isOwn = outline.locale === edition.locale;
    const nodesOf = (entry) => {
        const children = entry.children.flatMap(nodesOf);
        const group = () => children.length > 0 && entry.title ? [(0,navigation_nodes/* createNode */.RM)({ title: entry.title }, children)] : children;
        if (!entry.target)
            return group();
        const target = (0,resolve_link/* resolveLink */.n)(site, { edition, folder: outline.folder }, entry.target, 'link');
        const { page, url, fault } = target;
        if (fault && !page) {
            if (isOwn && !target.isUnpublished) {
                const message = `The navigation entry "${entry.target}" names no page, so it is left out.${(0,nearest/* didYouMean */.a)(target.suggestion)}`;
                edition.version.report((0,diagnostic/* warning */.$e)('navigation-entry', message, { file: outline.file, line: entry.line }));
            }
            return group();
        }
        // An outline in the default language would hide the titles of translated pages.
        const written = isOwn || !page?.content || page.isFallback ? entry.title : undefined;
        const title = written || (page ? (0,navigation_nodes/* navigationTitleOf */.K1)(page) : entry.target);
        return [(0,navigation_nodes/* createNode */.RM)(page && (fault || url === page.url) ? { title, page } : { title, url }, children)];
    };
    return outline.entries.flatMap(nodesOf);
}

;// CONCATENATED MODULE: ./src/site/navigation/navigations.ts










/** A sidebar shows the whole tree up to this many entries; beyond, only the branch around the page. */
const WHOLE_TREE_ENTRIES = 150;
const LARGE_TREE_ENTRIES = 2000;
const SIDEBAR = { medium: { window: 50, budget: undefined }, large: { window: 20, budget: 40 } };
/** Builds the main sidebar and each book's, and gives every page its place and its neighbours. */
function addNavigations(site, edition, root) {
    const outlines = outlinesByFolder(site, edition);
    const books = new Map();
    const childrenOf = (folder) => {
        // Run even where an outline replaces the result, since it finds the books.
        const nodes = folder.entries.flatMap((entry) => ((0,navigation_folders/* isFolder */.lQ)(entry) ? folderNodes(entry) : pageNodes(entry)));
        const outline = outlines.get(folder.path);
        if (outline)
            return outlineNodes(site, edition, outline);
        return (folder === root || folder.isBook) && folder.index ? [...pageNodes(folder.index), ...nodes] : nodes;
    };
    const folderNodes = (folder) => {
        const { title, description } = folder;
        const children = childrenOf(folder);
        const page = folder.index?.content?.meta.inNavigation === false ? undefined : folder.index;
        if (folder.isBook) {
            const book = (0,navigation_nodes/* createNode */.RM)({ title, description, page: folder.index }, children);
            books.set(folder.path, { root: book });
            edition.books.push(book);
            return folder.index ? [(0,navigation_nodes/* createNode */.RM)({ title, url: folder.index.url })] : [];
        }
        return children.length > 0 || page?.content || page?.blog ? [(0,navigation_nodes/* createNode */.RM)({ title, page }, children)] : [];
    };
    const main = { root: (0,navigation_nodes/* createNode */.RM)({ title: site.title, page: (0,site_editions/* homeOf */.lt)(edition) }, childrenOf(root)) };
    edition.navigations = [main, ...books.values()];
    for (const navigation of [...books.values(), main])
        placePages(site, edition, navigation);
    for (const page of edition.pages) {
        const first = page.paging?.pages[0] ?? page;
        page.node ??= first.node;
        page.navigation = page.blog?.navigation ?? bookOf(books, first) ?? first.navigation ?? main;
    }
}
function pageNodes(page) {
    if (page.content?.meta.inNavigation === false)
        return [];
    const isBareHome = page.type === 'front_page' && !page.content;
    return [(0,navigation_nodes/* createNode */.RM)({ title: isBareHome ? page.edition.translate('title.home') : (0,navigation_nodes/* navigationTitleOf */.K1)(page), page })];
}
function bookOf(books, page) {
    for (let folder = (0,core_paths/* parentOf */.gN)(page.key); books.size > 0 && folder !== ''; folder = (0,core_paths/* parentOf */.gN)(folder)) {
        if (books.has(folder))
            return books.get(folder);
    }
    return undefined;
}
/** The edition's own `SUMMARY.md` beats the default language's, and either beats `mkdocs.yml`. */
function outlinesByFolder(site, edition) {
    const { version } = edition;
    const mkdocs = mkdocsOutline(version, site.locales[0]);
    const found = new Map(mkdocs && [['', mkdocs]]);
    for (const locale of [site.locales[0], edition.locale]) {
        for (const outline of version.outlines.filter((candidate) => candidate.locale === locale)) {
            found.set((0,core_paths/* parentOf */.gN)((0,locales/* splitLocale */.D)((0,core_paths/* pathWithin */.RY)(version.sourceFolder, outline.file) ?? '', site.locales).path), outline);
        }
    }
    return found;
}
function placePages(site, edition, navigation) {
    const nodes = (0,navigation_nodes/* flatten */.Bq)(navigation.root);
    let previous;
    for (const node of nodes.slice(1)) {
        const { page } = node;
        if (!page || page.node || page.edition !== edition)
            continue;
        page.node = node;
        page.navigation = navigation;
        if (!page.content || page.type === 'post')
            continue;
        if (previous)
            [previous.next, page.previous] = [page, previous];
        previous = page;
    }
    if (nodes.length <= WHOLE_TREE_ENTRIES)
        return;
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
    const route = `/${own?.endsWith('/') ? (0,core_paths/* joinPath */.uJ)(own, 'contents') : (0,core_paths/* joinPath */.uJ)('contents', (0,routes/* slugOf */.tF)(node.title))}/`;
    const page = (0,generated_pages/* addPageNear */.vT)(site, edition, {
        type: 'folder',
        route,
        title: `${edition.translate('title.contents')}: ${node.title}`,
    });
    page.navigation = navigation;
    (0,listings/* fillListing */.O)(site, page, node.children);
    return page;
}

;// CONCATENATED MODULE: ./src/site/output-table.ts


/** Every path of the site. All are claimed before anything renders, so a link is checked against what is written. */
class OutputTable {
    claims = new Map();
    /** Each folder's first spelling, by its lower case; only where the disk would merge the others into it. */
    spellings;
    constructor(diskIgnoresCase) {
        this.spellings = diskIgnoresCase ? new Map() : undefined;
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
        if (this.claims.has(path))
            return undefined;
        this.claims.set(path, claim);
        for (let folder = (0,core_paths/* parentOf */.gN)(path); this.spellings && folder !== ''; folder = (0,core_paths/* parentOf */.gN)(folder)) {
            this.spellings.set(folder.toLowerCase(), folder);
        }
        return path;
    }
    entries() {
        return this.claims;
    }
    /** `path` with its folders spelt as they will be on disk, and so on a host that minds the case. */
    respell(path) {
        const folder = (0,core_paths/* parentOf */.gN)(path);
        if (!this.spellings || folder === '')
            return path;
        return `${this.spellings.get(folder.toLowerCase()) ?? this.respell(folder)}/${(0,core_paths/* nameOf */.Vb)(path)}`;
    }
    reportClashes(report) {
        const byLowerCase = new Map();
        const folders = new Set();
        for (const [path, claim] of this.claims) {
            const other = byLowerCase.get(path.toLowerCase());
            if (other === undefined)
                byLowerCase.set(path.toLowerCase(), path);
            else {
                const message = `The output files "${other}" and "${path}" differ only in case, so on macOS and Windows one replaces the other. Rename one.`;
                report((0,diagnostic/* warning */.$e)('output-case-clash', message, { file: sourceOf(claim) }));
            }
            for (let folder = (0,core_paths/* parentOf */.gN)(path); folder !== '' && !folders.has(folder); folder = (0,core_paths/* parentOf */.gN)(folder)) {
                folders.add(folder);
            }
        }
        for (const folder of folders) {
            const claim = this.claims.get(folder);
            if (!claim)
                continue;
            const message = `"${folder}" would be both a file and a folder in the site. Rename one of them.`;
            report((0,diagnostic/* error */.z3)('output-clash', message, { file: sourceOf(claim) }));
        }
    }
}
function sourceOf(claim) {
    if (claim.kind === 'page')
        return claim.page.content?.file;
    if (claim.kind === 'redirect')
        return claim.redirect.place.file;
    return claim.kind === 'copy' ? claim.file : undefined;
}

// EXTERNAL MODULE: ./src/site/pages.ts
var pages = __webpack_require__(2847);
;// CONCATENATED MODULE: ./src/site/redirects.ts








/** Read before any listing is generated, so that none takes a redirect's place. */
function wantedRedirects(site) {
    const wanted = [];
    const want = (written, route, rest) => {
        if (route === undefined) {
            rest.report((0,diagnostic/* warning */.$e)('redirect-path', `"${written}" is not a path in the site, so it cannot redirect. Write it as /old/page.`, rest.place));
        }
        else
            wanted.push({ ...rest, from: site.urls.file(route.slice(1)), outputPath: outputPathOf(site, route) });
    };
    const main = (0,site_editions/* defaultEdition */.C8)(site.current);
    for (const [from, to] of Object.entries(site.loaded.config.redirects)) {
        want(from, oldRoute(site, from), {
            to,
            edition: main,
            place: site.loaded.placeOf('redirects', from),
            report: site.report,
        });
    }
    for (const edition of (0,site_editions/* allEditions */.HY)(site)) {
        const { prefix, version } = edition;
        // An author may have written the language's folder, but cannot have known the version's.
        const inEdition = (route) => route && (`${version.prefix}${route}`.startsWith(`${prefix}/`) ? version.prefix : prefix) + route;
        for (const page of edition.pages) {
            if (!page.content || page.isFallback)
                continue;
            const { meta, file, key } = page.content;
            const rest = (line) => ({
                to: page,
                edition,
                place: { file, line },
                report: version.report,
            });
            for (const { value, line, isAlias } of meta.redirectFrom) {
                // `aliases` also means other things, such as a note's other names, so a clash is no reason to fail.
                const lenient = (fault) => version.report({ ...fault, severity: 'warning' });
                want(value, inEdition(oldRoute(site, value)), { ...rest(line), ...(isAlias && { report: lenient }) });
            }
            for (const { value, line } of meta.slugHistory)
                want(value, inEdition((0,routes/* routeOfSlug */.W4)(value, (0,pages/* folderRouteOf */.Du)(site, (0,core_paths/* parentOf */.gN)(key)))), rest(line));
        }
    }
    return wanted;
}
function addRedirects(site, wanted) {
    const byPath = new Map(wanted.map((redirect) => [redirect.outputPath, redirect]));
    const free = wanted.filter((redirect) => isFree(site, redirect, byPath));
    for (const redirect of free)
        if (typeof redirect.to !== 'string')
            addRedirectTo(site, redirect, redirect.to);
    addMovedPages(site, byPath);
    const unresolved = new Map(free.filter(({ to }) => typeof to === 'string').map((redirect) => [redirect.outputPath, redirect]));
    for (const first of unresolved.values()) {
        // Each chain is added from its end, so that every link of it finds the final target.
        const chain = new Set();
        let next = first;
        for (; next && !chain.has(next); next = unresolved.get(nextPathOf(site, next)))
            chain.add(next);
        if (next) {
            const steps = [...chain, next].map(({ from }) => (0,urls/* decodeLeniently */.t4)(from.slice(site.urls.base.length))).join(' → ');
            site.report((0,diagnostic/* error */.z3)('redirect-loop', `These redirects never reach a page: ${steps}. Point one of them at a page.`, first.place));
        }
        for (const redirect of [...chain].reverse()) {
            unresolved.delete(redirect.outputPath);
            if (next || typeof redirect.to !== 'string')
                continue;
            const { edition, place } = redirect;
            const { url, page } = (0,checked_url/* checkedUrl */.l)(site, { edition, folder: edition.version.sourceFolder }, redirect.to, 'link', place);
            site.table.claim(redirect.outputPath, {
                kind: 'redirect',
                redirect: { from: redirect.from, to: url, page, edition, place },
            });
        }
    }
}
function isFree(site, redirect, byPath) {
    const { outputPath, to, place, report } = redirect;
    const claim = site.table.get(outputPath);
    const from = (0,urls/* decodeLeniently */.t4)(redirect.from.slice(site.urls.base.length));
    const rival = byPath.get(outputPath);
    if (claim && !(claim.kind === 'page' && claim.page === to)) {
        const source = sourceOf(claim);
        const holder = source === undefined ? 'a generated page' : site.displayPath(source);
        report((0,diagnostic/* error */.z3)('redirect-over-page', `${from} cannot redirect, because ${holder} is published there. Remove one of them.`, place));
    }
    else if (rival && rival.to !== to) {
        const other = site.displayPath(rival.place.file ?? '');
        report((0,diagnostic/* warning */.$e)('redirect-repeated', `${other} also redirects ${from}, so this is ignored. Remove one of them.`, place));
    }
    return !claim && rival === redirect;
}
/** Leaves a redirect wherever `@v0` had a page that now has another route, and at a root that has no page. */
function addMovedPages(site, wanted) {
    const add = (route, page) => {
        const outputPath = site.urls.outputPath(route);
        if (!wanted.has(outputPath))
            addRedirectTo(site, { from: site.urls.page(route), outputPath, place: { file: page.content?.file } }, page);
    };
    add('/', (0,site_editions/* homeOf */.lt)((0,site_editions/* defaultEdition */.C8)(site.current)));
    for (const version of site.versions)
        add(`${version.prefix}/`, (0,site_editions/* homeOf */.lt)((0,site_editions/* defaultEdition */.C8)(version)));
    const { front_page: frontPage } = site.loaded.config;
    for (const [{ meta, path, file }, page] of site.current.pageOf) {
        const hadNoRoute = page.type === 'not_found' ||
            file === site.current.readme ||
            (page.type === 'front_page' && frontPage.type === 'markdown');
        const route = hadNoRoute || meta.path ? undefined : (0,routes/* firstReleaseRoute */.vU)(path);
        if (route !== undefined && route !== page.route)
            add(route, page);
    }
}
function addRedirectTo(site, { from, outputPath, place }, page) {
    site.table.claim(outputPath, {
        kind: 'redirect',
        redirect: { from, to: page.url, page, edition: page.edition, place },
    });
}
function nextPathOf(site, { to }) {
    const route = typeof to === 'string' ? oldRoute(site, (0,urls/* splitUrl */.iM)(to).path) : undefined;
    return route === undefined ? '' : outputPathOf(site, route);
}
/** An old address keeps its spelling, since it must match what readers ask for. */
function oldRoute(site, written) {
    const decoded = (0,urls/* decodeLeniently */.t4)(written).normalize();
    const whole = (0,core_paths/* joinPath */.uJ)(decoded);
    if ((0,urls/* isExternalUrl */.tb)(written) || /[?#\\\p{Cc}]/u.test(decoded) || (0,core_paths/* leavesRoot */.hs)(whole))
        return undefined;
    const path = (0,core_paths/* pathWithin */.RY)((0,core_paths/* joinPath */.uJ)((0,urls/* decodeLeniently */.t4)(site.urls.base)), whole) || whole;
    if ((0,core_paths/* isMarkdown */.sl)(path))
        return (0,routes/* routeOfKey */.aJ)(path.replace(core_paths/* MARKDOWN_EXTENSION */.MI, ''), false);
    return path !== '' && decoded.endsWith('/') ? `/${path}/` : `/${path}`;
}
function outputPathOf(site, route) {
    return /\.html?$/.test(route) ? route.slice(1) : site.urls.outputPath(route);
}

;// CONCATENATED MODULE: ./src/site/site-title.ts


/** The name that the repository gives its docs: another generator's title, a monorepo package's name, or its own. */
function repositoryTitle({ tree, sourceFolder, generators, forge }) {
    const packageName = (folder) => (0,read_data/* textOf */.b)((0,read_data/* readDataFile */.l)(tree, folder, ['package.json'], () => undefined)?.values.name);
    if (generators.title !== undefined)
        return generators.title;
    for (let folder = (0,core_paths/* parentOf */.gN)(sourceFolder); folder !== ''; folder = (0,core_paths/* parentOf */.gN)(folder)) {
        const name = packageName(folder);
        // A package that only builds the docs does not say what they are about.
        if (name !== undefined && !/(?:^|\/)(?:docs?|documentation|website|site)$/.test(name))
            return name;
    }
    return forge?.name ?? packageName('');
}

;// CONCATENATED MODULE: ./src/site/build-site.ts




















/** Documents to Site. Paths are claimed in order of precedence, and links are resolved once all are known. */
async function buildSite(input) {
    const site = emptySite(input);
    for (const [index, version] of site.versions.entries()) {
        await readContents(site, version, input.versions[index]?.documents ?? new Map());
        version.editions = site.locales.map((locale) => emptyEdition(site, version, locale, input.translator(locale.language)));
    }
    const editions = (0,site_editions/* allEditions */.HY)(site);
    const main = (0,site_editions/* defaultEdition */.C8)(site.current);
    for (const edition of editions)
        (0,pages/* addContentPages */.fM)(site, edition);
    site.title ||= main.byKey.get(site_editions/* HOME_KEY */.Qo)?.title || main.translate('title.documentation');
    for (const edition of editions)
        (0,pages/* addPage */.HY)(site, edition, { type: 'front_page', key: site_editions/* HOME_KEY */.Qo, route: '/', title: site.title });
    for (const page of editions.flatMap(({ pages }) => pages))
        page.title ||= site.title;
    (0,pages/* addPage */.HY)(site, main, {
        type: 'not_found',
        key: site_editions/* NOT_FOUND_KEY */.nH,
        route: urls/* NOT_FOUND_ROUTE */.P0,
        title: main.translate('title.not_found'),
    });
    const { always, unlessCopied } = input.reservedPaths(site);
    for (const path of always)
        site.table.claim(path, { kind: 'reserved' });
    for (const version of site.versions)
        (0,copies/* addCopies */.Dd)(site, version);
    for (const path of unlessCopied)
        site.table.claim(path, { kind: 'reserved' });
    const redirects = wantedRedirects(site);
    for (const { outputPath } of redirects)
        site.redirectPaths.add(outputPath);
    for (const edition of editions) {
        (0,blogs/* addBlogs */.N)(site, edition, (0,taxonomies/* addTaxonomies */.Z)(site, edition));
        addSeries(edition);
    }
    const folders = editions.map((edition) => ({ edition, root: (0,navigation_folders/* buildFolders */.sR)(edition) }));
    for (const { edition, root } of folders)
        (0,listings/* addFolderListings */.N)(site, edition, root);
    for (const { edition, root } of folders)
        addNavigations(site, edition, root);
    addRedirects(site, redirects);
    await resolveLinks(site, editions);
    site.table.reportClashes(site.report);
    return site;
}
async function resolveLinks(site, editions) {
    const pages = editions.flatMap((edition) => edition.pages);
    const hasImages = pages.some(({ content }) => content?.document.summary.holes.some(({ kind }) => kind === 'image-size'));
    const sizeOf = hasImages ? await loadImageSizer() : () => '';
    for (const page of pages)
        if (page.content)
            page.links = resolvePageLinks(site, page, page.content, sizeOf);
    for (const edition of editions) {
        addMenus(site, edition);
        addCollections(site, edition);
    }
    const { logo } = site.loaded.config.site;
    const origin = { edition: (0,site_editions/* defaultEdition */.C8)(site.current), folder: site.current.sourceFolder };
    site.logoUrl = logo && (0,checked_url/* checkedUrl */.l)(site, origin, logo.src, 'image', site.loaded.placeOf('site', 'logo', 'src')).url;
}
function emptySite({ loaded, settings, urls, versions: sources, diskIgnoresCase, displayPath, report, }) {
    const versions = sources.map(({ source }) => ({
        ...source,
        prefix: source.path === '' ? '' : `/${source.path}`,
        contents: new Map(),
        pageOf: new Map(),
        outlines: [],
        blogFolders: new Map(),
        defaultLocaleFolder: '',
        copies: new Map(),
        editions: [],
    }));
    const current = versions.find(({ ref }) => ref === undefined);
    if (!current)
        throw new Error('No version is the working tree.');
    const { config } = loaded;
    return {
        loaded,
        settings,
        urls,
        title: config.site.title ?? repositoryTitle(current) ?? '',
        description: config.site.description ?? current.generators.description ?? '',
        locales: (0,locales/* localesOf */.l)(config),
        versions,
        current,
        table: new OutputTable(diskIgnoresCase),
        redirectPaths: new Set(),
        displayPath,
        report,
    };
}
function emptyEdition(site, version, locale, translate) {
    const isAtRoot = locale === site.locales[0] && version.defaultLocaleFolder === '';
    return {
        version,
        locale,
        prefix: isAtRoot ? version.prefix : `${version.prefix}/${(0,routes/* slugOf */.tF)(locale.code)}`,
        translate,
        pages: [],
        byKey: new Map(),
        byId: new Map(),
        repeatedIds: new Map(),
        folderPages: new Map(),
        navigations: [],
        books: [],
        blogs: [],
        menus: {},
        collections: [],
    };
}

;// CONCATENATED MODULE: ./src/site/blog/related.ts





const WEIGHTS = { series: 5, tag: 3, topic: 2, section: 1 };
const SHOWN = 4;
/** In a group, only this many pages on each side are candidates, so the cost per page does not grow with the site. */
const REACH = 12;
/** Returns a function that gives a page's `related` pages, and then those that share the most with it. */
function relatedFinder(edition) {
    const groups = new Map();
    const groupsOf = new Map();
    const hasTraits = ({ type, series, tags, content }) => Boolean(type === 'post' || series || tags?.length || content?.meta.topics.length);
    for (const page of (0,blogs/* newestFirst */.l)(edition.pages.filter((candidate) => (0,site_editions/* isListed */.yy)(candidate) && hasTraits(candidate)))) {
        const own = new Set();
        const join = (id, weight, suggests = true) => {
            const group = groups.get(id) ?? { weight, pages: [], positions: new Map(), suggests };
            groups.set(id, group);
            if (!own.has(group))
                group.positions.set(page, group.pages.push(page) - 1);
            own.add(group);
        };
        if (page.series)
            join(page.series.series, WEIGHTS.series);
        for (const tag of page.tags ?? [])
            join(tag, WEIGHTS.tag);
        for (const topic of page.content?.meta.topics ?? [])
            join(`topic:${(0,taxonomies/* termKey */.I)(topic)}`, WEIGHTS.topic);
        if (page.type === 'post')
            join(page.blog, WEIGHTS.section);
        else
            join(`folder:${(0,core_paths/* parentOf */.gN)(page.key)}`, WEIGHTS.section, false);
        groupsOf.set(page, own);
    }
    return (page) => {
        const chosen = page.links?.related ?? [];
        const own = [...(groupsOf.get(page) ?? [])];
        const candidates = new Set(own.flatMap(({ pages, positions, suggests }) => {
            const position = positions.get(page) ?? 0;
            return suggests ? pages.slice(Math.max(0, position - REACH), position + REACH + 1) : [];
        }));
        const ranked = [...candidates]
            .filter((other) => other !== page && !chosen.includes(other))
            .map((other) => ({
            other,
            score: own.reduce((sum, group) => sum + (group.positions.has(other) ? group.weight : 0), 0),
            date: other.content?.meta.date?.value ?? '',
        }))
            .sort((a, b) => b.score - a.score || (0,names/* compareText */.n6)(b.date, a.date) || (0,names/* compareText */.n6)(a.other.key, b.other.key));
        return [...chosen, ...ranked.slice(0, Math.max(0, SHOWN - chosen.length)).map(({ other }) => other)];
    };
}

// EXTERNAL MODULE: ./src/site/well-known-paths.ts
var well_known_paths = __webpack_require__(2368);
;// CONCATENATED MODULE: ./src/theme/context/accent.ts
/** The darkest light surface and the lightest dark one that the bundled theme puts accented text on. */
const SURFACES = { light: '#f2f2f2', dark: '#26262b' };
const CONTRAST = 4.6;
/** Keeps the colour's hue, and moves its lightness until it reads as text in each scheme. */
async function accentColours(accent) {
    if (accent === undefined)
        return null;
    const [{ colord, extend }, a11y] = await Promise.all([__webpack_require__.e(/* import() */ 173).then(__webpack_require__.bind(__webpack_require__, 3173)), __webpack_require__.e(/* import() */ 620).then(__webpack_require__.bind(__webpack_require__, 2620))]);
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

;// CONCATENATED MODULE: ./src/theme/context/head-tags.ts



const ICONS = [
    ['favicon.ico', 'rel="icon" sizes="any"'],
    ['favicon.svg', 'rel="icon" type="image/svg+xml"'],
    ['favicon.png', 'rel="icon" type="image/png"'],
    ['apple-touch-icon.png', 'rel="apple-touch-icon"'],
];
const DESCRIPTION_LENGTH = 160;
function iconTags(site) {
    return ICONS.filter(([path]) => site.table.get(path)).map(([path, attributes]) => head_tags_link(attributes, site.urls.file(path)));
}
function shareImageOf(site, { links }) {
    const url = links?.featuredImage ?? links?.cover;
    return url ? (site.urls.absolute(url) ?? url) : '';
}
function headTags(site, page, facts) {
    const meta = page.content?.meta;
    const isMissing = page.type === 'not_found';
    const description = descriptionOf(site, page);
    const canonical = isMissing ? undefined : site.urls.absolute((0,site_editions/* canonicalOf */.qe)(site, page).url);
    const shared = shareImageOf(site, page);
    const image = (0,urls/* isExternalUrl */.tb)(shared) ? shared : undefined;
    const isHidden = isMissing || page.content?.unpublished || (meta && meta.discoverability !== 'default');
    const published = page.type === 'post' ? meta?.date?.value : undefined;
    return [
        tag('name', 'description', description),
        tag('name', 'robots', isHidden ? 'noindex' : ''),
        tag('name', 'generator', site.loaded.config.site.expose_generator ? 'ZeroPress' : ''),
        head_tags_link('rel="canonical"', canonical),
        ...alternates(site, page),
        head_tags_link(`rel="alternate" type="application/rss+xml" title="${(0,core_escape/* escapeHtml */.ZD)(site.title)}"`, page.edition.blogs.length > 0 ? facts.feedUrl : ''),
        ...facts.icons,
        tag('property', 'og:type', page.content && page.type !== 'front_page' ? 'article' : 'website'),
        tag('property', 'og:title', meta?.seoTitle ?? page.title),
        tag('property', 'og:description', description),
        tag('property', 'og:site_name', site.title),
        tag('property', 'og:url', canonical),
        tag('property', 'og:image', image),
        tag('property', 'og:image:alt', image && meta?.coverAlt),
        tag('property', 'article:published_time', published),
        tag('name', 'twitter:card', image ? 'summary_large_image' : 'summary'),
        canonical && page.content ? linkedData(site, page, { url: canonical, image, breadcrumbs: facts.breadcrumbs }) : '',
    ]
        .filter((markup) => markup !== '')
        .join('\n');
}
function descriptionOf(site, page) {
    const meta = page.content?.meta;
    const written = meta?.seoDescription ?? meta?.description ?? (page.type === 'front_page' ? site.description : '');
    if (written)
        return written;
    const characters = [...(0,site_editions/* excerptOf */.zU)(page)];
    if (characters.length <= DESCRIPTION_LENGTH)
        return characters.join('') || site.description || page.title;
    return `${characters
        .slice(0, DESCRIPTION_LENGTH)
        .join('')
        .replace(/\s\S{0,20}$/, '')}…`;
}
/** The page in each language that really has it, the default one first. */
function alternates(site, page) {
    if (site.locales.length < 2 || (0,site_editions/* canonicalOf */.qe)(site, page) !== page)
        return [];
    const translations = page.edition.version.editions
        .flatMap(({ byKey }) => byKey.get(page.key) ?? [])
        .filter((other) => !other.isFallback);
    const alternate = (language, other) => head_tags_link(`rel="alternate" hreflang="${(0,core_escape/* escapeHtml */.ZD)(language)}"`, site.urls.absolute(other.url));
    if (!translations[0] || translations.length < 2)
        return [];
    return [
        ...translations.map((other) => alternate(other.edition.locale.language, other)),
        alternate('x-default', translations[0]),
    ];
}
function linkedData(site, page, facts) {
    const isHome = page.type === 'front_page';
    const article = {
        '@type': isHome ? 'WebSite' : page.type === 'post' ? 'BlogPosting' : 'TechArticle',
        [isHome ? 'name' : 'headline']: isHome ? site.title : page.title,
        url: facts.url,
        image: facts.image,
        datePublished: page.content?.meta.date?.value,
        dateModified: page.content?.updatedAt,
        author: page.authors?.map(({ name, website }) => ({
            '@type': 'Person',
            name,
            url: website && site.urls.absolute(website),
        })),
    };
    const steps = [
        { title: site.title, url: (0,site_editions/* homeOf */.lt)(page.edition).url },
        ...facts.breadcrumbs.filter(({ url }) => url !== ''),
    ];
    const trail = {
        '@type': 'BreadcrumbList',
        itemListElement: [...steps, { title: page.title, url: '' }].map(({ title, url }, index) => ({
            '@type': 'ListItem',
            position: index + 1,
            name: title,
            item: url === '' ? undefined : site.urls.absolute(url),
        })),
    };
    const data = { '@context': 'https://schema.org', '@graph': isHome ? [article] : [article, trail] };
    return `<script type="application/ld+json">${(0,core_escape/* jsonForScript */.vN)(data)}</script>`;
}
function tag(attribute, name, content) {
    return content ? `<meta ${attribute}="${name}" content="${(0,core_escape/* escapeHtml */.ZD)(content)}">` : '';
}
function head_tags_link(attributes, url) {
    return url ? `<link ${attributes} href="${(0,core_escape/* escapeHtml */.ZD)(url)}">` : '';
}

;// CONCATENATED MODULE: ./src/theme/context/languages.ts
const RIGHT_TO_LEFT = /^(?:ar|arc|ckb|dv|fa|he|iw|ks|ps|sd|syr|ug|ur|yi)(?!.*-Latn)(?:-|$)|-(?:Arab|Hebr|Thaa)(?:-|$)/;
function directionOf(language) {
    return RIGHT_TO_LEFT.test(language) ? 'rtl' : 'ltr';
}
/** Writes the UTC day of an ISO time as `language` does. */
function dateWriter(language) {
    let format;
    const written = new Map();
    return (iso) => {
        if (iso === undefined)
            return '';
        const day = iso.slice(0, 10);
        // English stands in for an unknown language, where the default would be the machine's own.
        format ??= new Intl.DateTimeFormat([language, 'en-US'], { dateStyle: 'long', timeZone: 'UTC' });
        if (!written.has(day))
            written.set(day, format.format(new Date(iso)));
        return written.get(day) ?? '';
    };
}

// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
;// CONCATENATED MODULE: ./src/theme/context/summaries.ts




const WORDS_PER_MINUTE = 220;
/** Makes each page's summary once, however many lists show it. */
function summariser(site, language) {
    const writeDate = dateWriter(language);
    return (0,memoize/* memoize */.B)((page) => {
        const { content } = page;
        const meta = content?.meta;
        const isHtml = page.type === 'front_page' && !content && site.loaded.html.frontPage !== undefined;
        const markdownUrl = markdownUrlOf(site, page);
        return {
            title: page.title,
            url: page.url,
            slug: (0,core_paths/* nameOf */.Vb)(page.route.replace(/\/$/, '')),
            excerpt: (0,site_editions/* excerptOf */.zU)(page),
            document_type: content ? 'markdown' : isHtml ? 'html' : 'generated',
            is_post: page.type === 'post',
            source: content?.path ?? '',
            id: meta?.id?.value ?? '',
            date: writeDate(meta?.date?.value),
            date_iso: meta?.date?.value ?? '',
            updated_at: writeDate(content?.updatedAt),
            updated_at_iso: content?.updatedAt ?? '',
            reading_time: content ? Math.max(1, Math.round(content.document.summary.wordCount / WORDS_PER_MINUTE)) : 0,
            cover: page.links?.cover ?? '',
            cover_alt: meta?.coverAlt ?? '',
            pinned: meta?.pinned ?? false,
            authors: page.authors?.map(authorOf) ?? [],
            tags: page.tags?.map(termLink) ?? [],
            categories: page.categories?.map(termLink) ?? [],
            meta: Object.assign({}, meta?.meta, markdownUrl ? { source_markdown_url: markdownUrl } : {}),
            data: meta?.data ?? {},
        };
    });
}
function markdownUrlOf(site, { content }) {
    return content?.copyPath === undefined ? '' : site.urls.file(content.copyPath);
}
function authorOf({ name, page, website = '', avatar = '' }) {
    return { name, url: page?.url ?? '', website, avatar };
}
function linkTo({ title, url }) {
    return { title, url };
}
function termLink({ name, page }) {
    return { title: name, url: page.url };
}

;// CONCATENATED MODULE: ./src/theme/context/lists.ts



/** How many page numbers stand on each side of the current one. */
const NEAR_PAGES = 2;
/** What a generated page lists. */
function listsOf(page, summarise) {
    // The home page of a blog-style theme shows the latest posts.
    const latest = page.type === 'front_page' && !page.content ? page.edition.blogs[0]?.index : undefined;
    const posts = page.type === 'archive' ? undefined : (page.posts ?? latest?.posts);
    const author = (page.paging?.pages[0] ?? page).author;
    return {
        listing: page.listing?.map((node) => {
            const excerpt = node.description ?? (node.page ? (0,site_editions/* excerptOf */.zU)(node.page) : '');
            return { title: node.title, url: (0,navigation_nodes/* firstUrlOf */.Fh)(node), excerpt, count: node.count };
        }) ?? null,
        posts: posts ? { items: posts.map(summarise) } : null,
        pagination: paginationOf(page.paging ?? latest?.paging),
        archive: page.type === 'archive' ? byYear(page.posts ?? [], summarise) : null,
        author: author ? authorOf(author) : null,
    };
}
function paginationOf(paging) {
    if (!paging)
        return null;
    const { pages, position } = paging;
    const near = Array.from({ length: 2 * NEAR_PAGES + 1 }, (_, offset) => position - NEAR_PAGES + offset);
    return {
        current: position + 1,
        total: pages.length,
        prev_url: pages[position - 1]?.url ?? '',
        next_url: pages[position + 1]?.url ?? '',
        pages: [...new Set([0, ...near, pages.length - 1])].flatMap((index) => {
            const url = pages[index]?.url;
            return url === undefined ? [] : [{ number: index + 1, url, current: index === position }];
        }),
    };
}
function byYear(posts, summarise) {
    const years = [];
    for (const post of posts.map(summarise)) {
        const year = Number(post.date_iso.slice(0, 4));
        if (years.at(-1)?.year !== year)
            years.push({ year, items: [] });
        years.at(-1)?.items.push(post);
    }
    return years;
}

// EXTERNAL MODULE: ./src/site/page-html.ts
var page_html = __webpack_require__(6856);
// EXTERNAL MODULE: ./src/theme/base-path.ts
var base_path = __webpack_require__(6842);
// EXTERNAL MODULE: ./src/theme/html.ts
var html = __webpack_require__(616);
;// CONCATENATED MODULE: ./src/theme/context/sidebar.ts


/** The page's sidebar. In a large site: only the groups above the page, each cut to the entries around it. */
function sidebarOf(page) {
    if (!page.navigation)
        return [];
    const { root, window } = page.navigation;
    const first = page.paging?.pages[0] ?? page;
    const trail = trailOf(page);
    const narrowed = narrowedGroups(trail, page.navigation);
    const itemsOf = (group) => {
        const onTrail = trail.find(({ parent }) => parent === group);
        if (onTrail && narrowed.includes(group))
            return [itemOf(onTrail)];
        if (!group.fullList || window === undefined)
            return group.children.map(itemOf);
        const position = onTrail?.position ?? 0;
        const start = Math.max(0, Math.min(position - Math.floor(window / 2), group.children.length - window));
        const title = page.edition.translate('navigation.more', { count: group.count });
        const more = {
            title,
            url: group.fullList.url,
            current: false,
            open: false,
            is_group: false,
            is_more: true,
            children: [],
        };
        return [...group.children.slice(start, start + window).map(itemOf), more];
    };
    const itemOf = (node) => {
        const current = node.page === first;
        const open = current || trail.includes(node);
        const isShown = open || window === undefined;
        return {
            title: node.title,
            url: isShown ? (node.url ?? node.page?.url ?? '') : (0,navigation_nodes/* firstUrlOf */.Fh)(node),
            current,
            open,
            is_group: node.children.length > 0,
            is_more: false,
            children: isShown ? itemsOf(node) : [],
        };
    };
    return itemsOf(root);
}
/**
 * The groups, between the root and the innermost, that no longer fit the navigation's budget and so show only the
 * way to the page. Each has a page of its own, whose sidebar shows the rest.
 */
function narrowedGroups(trail, { window = 0, budget }) {
    if (budget === undefined)
        return [];
    const shownIn = (group) => Math.min(window, group?.children.length ?? 0);
    const [root, ...groups] = trail.filter(({ children }) => children.length > 0);
    let entries = shownIn(root) + shownIn(groups.pop());
    return groups.reverse().filter((group) => (entries += shownIn(group)) > budget && group.page?.node === group);
}
function breadcrumbsOf(page) {
    if (page.blog)
        return page.posts && page.type === 'post_index' ? [] : [{ title: page.blog.index.title, url: page.blog.index.url }];
    const groups = trailOf(page).slice(0, -1);
    const isInBook = page.navigation !== page.edition.navigations[0];
    return groups
        .filter((node) => node.parent || (isInBook && node.page !== page))
        .map(({ title, url, page: own }) => ({ title, url: url ?? own?.url ?? '' }));
}
function menuItemsOf(items, page) {
    return items.map(({ title, url, target, type, meta, children: below }) => {
        const children = menuItemsOf(below, page);
        const current = url === page.url;
        const isAbove = url.endsWith('/') && url !== (0,site_editions/* homeOf */.lt)(page.edition).url && page.url.startsWith(url);
        return {
            title,
            url,
            target,
            type,
            meta,
            children,
            current,
            open: current || isAbove || children.some(({ open }) => open),
        };
    });
}
/** From the root of the page's navigation down to its own entry. */
function trailOf(page) {
    const trail = [];
    for (let node = page.node; node; node = node.parent)
        trail.unshift(node);
    return trail;
}

;// CONCATENATED MODULE: ./src/theme/context/page-context.ts









const SERIES_WINDOW = 30;
function pageContext(site, page, { summarise, relatedTo, diagramScript }) {
    const { content, links } = page;
    const meta = content?.meta;
    const summary = summarise(page);
    const markup = summary.document_type === 'html' ? (0,base_path/* addBasePath */.Ob)(site.loaded.html.frontPage ?? '', site.urls.base) : (0,page_html/* pageHtml */.z)(page);
    const cursors = collectionCursors(page, summarise);
    const [cursor] = cursors;
    const neighbour = (other) => other ? { title: (0,navigation_nodes/* navigationTitleOf */.K1)(other), url: other.url } : null;
    const { language } = content?.locale ?? page.edition.locale;
    const hero = meta?.hero;
    const details = {
        html: markup && (0,html/* html */.q)(markup),
        has_banner_heading: content?.hasBanner ?? false,
        language,
        direction: directionOf(language),
        toc: tocOf(page),
        layout: meta?.layout ?? '',
        front_matter: content?.document.summary.frontMatter.values ?? {},
        discoverability: meta?.discoverability ?? 'default',
        searchable: (0,site_editions/* isListed */.yy)(page) || summary.document_type === 'html',
        featured_image: shareImageOf(site, page),
        edit_url: (content && page.edition.version.ref === undefined && page.edition.version.forge?.editUrl(content.file)) || '',
        markdown_url: markdownUrlOf(site, page),
        diagram_script: content?.document.summary.hasDiagram ? diagramScript : '',
        breadcrumbs: breadcrumbsOf(page),
        prev: cursor ? cursor.prev : neighbour(page.previous),
        next: cursor ? cursor.next : neighbour(page.next),
        collection_cursor: cursor ?? null,
        collection_cursors: Object.fromEntries(cursors.map((found) => [found.collection_id, found])),
        banners: bannersOf(site, page),
        series: seriesOf(page),
        related: relatedTo(page).map(summarise),
        hero: hero
            ? {
                name: hero.name ?? '',
                text: hero.text ?? '',
                tagline: hero.tagline ?? '',
                actions: hero.actions
                    .map(({ text }, index) => ({ title: text, url: links?.heroActions[index] ?? '' }))
                    .filter(({ url }) => url !== ''),
            }
            : null,
        features: meta?.features.map(({ title, details = '' }, index) => ({ title, details, url: links?.features[index] ?? '' })) ??
            [],
    };
    return Object.assign(details, summary);
}
function tocOf({ content, title }) {
    const headings = content?.document.summary.headings ?? [];
    const isTitle = (text, index) => text === title && index <= 1 && (content?.hasBanner === true || !headings.some(({ level }) => level === 1));
    return headings
        .filter(({ level, id, text }, index) => level >= 2 && level <= 4 && id !== '' && text !== '' && !isTitle(text, index))
        .map(({ level, id, text }) => ({ level, id, href: `#${id.replaceAll('%', '%25')}`, title: text }));
}
function collectionCursors(page, summarise) {
    return page.edition.collections.flatMap(({ id, title, pages, positions }) => {
        const position = positions.get(page);
        if (position === undefined)
            return [];
        const [prev = null, next = null] = [pages[position - 1], pages[position + 1]].map((other) => other && summarise(other));
        return [{ collection_id: id, collection_title: title, prev, next }];
    });
}
function bannersOf(site, page) {
    const { content, edition, key } = page;
    const banners = [];
    const add = (kind, link, message = '') => banners.push({ kind, link: link ?? null, message });
    if (edition.version !== site.current) {
        const current = (0,site_editions/* sameLanguageIn */.MA)(site.current, edition);
        add('old_version', { title: site.current.label, url: (current.byKey.get(key) ?? (0,site_editions/* homeOf */.lt)(current)).url });
    }
    if (content?.unpublished)
        add(content.unpublished);
    if (content?.meta.deprecated)
        add('deprecated', page.links?.successor, content.meta.deprecated.message);
    const original = page.isFallback ? (0,site_editions/* defaultEdition */.C8)(edition.version).byKey.get(key) : undefined;
    if (original)
        add('untranslated', linkTo(original));
    return banners;
}
function seriesOf(page) {
    if (!page.series)
        return null;
    const { series, position } = page.series;
    const start = Math.max(0, Math.min(position - SERIES_WINDOW / 2, series.parts.length - SERIES_WINDOW));
    const parts = series.parts.slice(start, start + SERIES_WINDOW).map((part, index) => ({
        title: part.content?.meta.series?.label ?? part.title,
        url: part.url,
        position: start + index + 1,
        current: part === page,
    }));
    return { title: series.title, position: position + 1, count: series.parts.length, parts };
}

;// CONCATENATED MODULE: ./src/theme/context/switchers.ts


function switchersOf(site, page) {
    const { edition } = page;
    const samePageIn = (other) => {
        const found = other.byKey.get(page.key);
        return (found && found.type !== 'not_found' ? found : (0,site_editions/* homeOf */.lt)(other)).url;
    };
    return {
        blogs: edition.blogs.map((blog) => ({
            title: blog.index.title,
            url: blog.index.url,
            archive_url: blog.archive.url,
            current: page.blog === blog,
        })),
        books: edition.books.map((book) => ({
            title: book.title,
            url: (0,navigation_nodes/* firstUrlOf */.Fh)(book),
            description: book.description ?? '',
            current: page.navigation?.root === book,
        })),
        locales: (site.locales.length > 1 ? edition.version.editions : []).map((other) => ({
            title: other.locale.label,
            language: other.locale.language,
            url: samePageIn(other),
            current: other === edition,
        })),
        versions: (site.versions.length > 1 ? site.versions : []).map((version) => ({
            title: version.label,
            url: samePageIn((0,site_editions/* sameLanguageIn */.MA)(version, edition)),
            current: version === edition.version,
        })),
    };
}

;// CONCATENATED MODULE: ./src/theme/page-renderer.ts














/** Joins the Site to the theme. What an edition's pages share is worked out once, for the first of them. */
async function pageRenderer(site, theme, data) {
    const accent = await accentColours(site.loaded.config.site.accent);
    const renderers = new Map();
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
        diagramScript: theme.features.diagrams ? site.urls.file(well_known_paths/* DIAGRAM_MODULE */.dt) : '',
    };
    const siteFields = siteContext(site, edition, shared.accent);
    const icons = iconTags(site);
    const collections = Object.fromEntries(edition.collections.map(({ id, title, description, pages }) => [
        id,
        { title, description, count: pages.length, items: pages.map(summarise) },
    ]));
    const renderHelpers = { translate: edition.translate, url: urlFilter(site, edition) };
    let listed;
    return (page) => {
        const fields = pageContext(site, page, helpers);
        const isFront = page === (0,site_editions/* homeOf */.lt)(edition);
        const title = page.content?.meta.seoTitle ?? page.title;
        const { listing, posts, pagination, archive, author } = listsOf(page, summarise);
        const { blogs, books, locales, versions } = switchersOf(site, page);
        const context = {
            site: siteFields,
            page: fields,
            route: {
                type: page.type,
                is_front_page: isFront,
                is_post_index: page.type === 'post_index',
                path: page.route,
                url: page.url,
            },
            meta: {
                title: title === site.title ? title : `${title} | ${site.title}`,
                head_tags: (0,html/* html */.q)(headTags(site, page, { breadcrumbs: fields.breadcrumbs, feedUrl: siteFields.feed_url, icons })),
            },
            language,
            direction: directionOf(language),
            navigation: sidebarOf(page),
            menus: Object.fromEntries(Object.entries(edition.menus).map(([id, { name, items }]) => [id, { name, items: menuItemsOf(items, page) }])),
            collections,
            get pages() {
                return (listed ??= edition.pages.filter(site_editions/* isListed */.yy).map(summarise));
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
            data: shared.data,
        };
        return theme.render(context, renderHelpers);
    };
}
function siteContext(site, edition, accent) {
    const { urls, title, logoUrl } = site;
    const config = site.loaded.config.site;
    const { forge } = site.current;
    const hasSearch = site.table.get(well_known_paths/* SEARCH_MODULE */._b)?.kind === 'reserved';
    return {
        title,
        description: site.description,
        url: urls.absolute(urls.base) ?? '',
        base_path: urls.base,
        home_url: (0,site_editions/* homeOf */.lt)(edition).url,
        locale: edition.locale.language,
        logo: logoUrl ? { src: logoUrl, alt: config.logo?.alt ?? '' } : null,
        accent,
        expose_generator: config.expose_generator,
        indexing: config.indexing,
        search: hasSearch,
        search_url: hasSearch ? urls.file(well_known_paths/* SEARCH_MODULE */._b) : '',
        search_scope: (0,well_known_paths/* searchScopeOf */.O5)(site, edition),
        feed_url: urls.origin === undefined ? '' : urls.file((0,well_known_paths/* feedPathOf */.$G)(site, edition)),
        repository: forge ? { url: forge.url, label: forge.label } : null,
        footer: { copyright_text: config.footer.copyright_text ?? title, attribution: config.footer.attribution },
        meta: config.meta,
    };
}
/** A template's path goes through the resolver like any other, so one that has the base path does not get it twice. */
function urlFilter(site, edition) {
    const origin = { edition, folder: edition.version.sourceFolder };
    const known = new Map();
    return (path) => {
        if (path.startsWith('#'))
            return path;
        const url = known.get(path) ??
            (0,resolve_link/* resolveLink */.n)(site, origin, (0,urls/* isExternalUrl */.tb)(path) || path.startsWith('/') ? path : `/${path}`, 'link').url;
        known.set(path, url);
        return url;
    };
}

// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/repository/git-tree.ts
var git_tree = __webpack_require__(9737);
;// CONCATENATED MODULE: ./src/source/discover.ts



const EXCLUDED = { kind: 'excluded', reason: 'the config\'s "exclude" matches it' };
function discoverFiles(folders, rules, report) {
    const { tree, sourceFolder, publicFolder, publicLocation } = folders;
    const found = { markdown: [], publicFiles: [], omissions: new Map() };
    const sourcePaths = walk(tree, sourceFolder, sourceFolder, rules, report);
    const publicPaths = publicFolder === sourceFolder
        ? sourcePaths
        : walk(publicLocation.tree, publicLocation.folder, publicFolder, rules, report);
    const publicIsNested = publicFolder !== sourceFolder && (0,core_paths/* pathWithin */.RY)(sourceFolder, publicFolder) !== undefined;
    const isSource = (file) => (0,core_paths/* pathWithin */.RY)(sourceFolder, file) !== undefined && !(publicIsNested && (0,core_paths/* pathWithin */.RY)(publicFolder, file) !== undefined);
    for (const path of sourcePaths) {
        const file = inFolder(sourceFolder, path);
        if (!isSource(file))
            continue;
        if (rules.excludes(path))
            found.omissions.set(file, EXCLUDED);
        else if ((0,core_paths/* isMarkdown */.sl)(path)) {
            const rule = (0,file_rules/* hidingRule */.E7)(path);
            if (rule && !rules.includes(path))
                found.omissions.set(file, { kind: 'hidden', reason: rule.reason });
            else
                found.markdown.push(file);
        }
    }
    for (const path of publicPaths) {
        const file = inFolder(publicFolder, path);
        if ((0,file_rules/* isMarkdownBackup */.WP)(path) || ((0,core_paths/* isMarkdown */.sl)(path) && isSource(file)) || found.omissions.has(file))
            continue;
        if (rules.excludes(path))
            found.omissions.set(file, EXCLUDED);
        else
            found.publicFiles.push({
                path,
                file,
                read: () => publicLocation.tree.read((0,core_paths/* joinPath */.uJ)(publicLocation.folder, path)),
            });
    }
    return found;
}
/** The paths, from `root`, of the files that may be read. `shownAs` is `root` as diagnostics name it. */
function walk(tree, root, shownAs, rules, report) {
    const paths = [];
    const visit = (folder) => {
        for (const { name, kind } of tree.list((0,core_paths/* joinPath */.uJ)(root, folder))) {
            const path = inFolder(folder, name);
            const leftOut = (reason) => {
                if (!rules.excludes(path))
                    report((0,diagnostic/* notice */.lm)('file-left-out', reason, { file: inFolder(shownAs, path) }));
            };
            if ((0,core_paths/* isPrivatePath */.PS)(name) && path !== '.well-known') {
                if (/^[^.].*\.(?:key|pem)$/i.test((0,core_paths/* nameOf */.Vb)(path))) {
                    leftOut('A file named like a key is never published. Rename it if it is public, or add it to "exclude".');
                }
            }
            else if (kind === 'folder')
                visit(path);
            else if (kind === 'file') {
                if (!((0,core_paths/* isMarkdown */.sl)(path) && path.startsWith('.well-known/')))
                    paths.push(path);
            }
            else if (kind === 'symlink') {
                leftOut('Symlinks are never followed, so this is left out. Put the file itself here, or add it to "exclude".');
            }
            else
                leftOut('This is neither a file nor a folder of this repository, so it is left out.');
        }
    };
    visit('');
    return paths;
}
function inFolder(folder, path) {
    return folder === '' ? path : `${folder}/${path}`;
}

// EXTERNAL MODULE: ./src/source/other-generators.ts
var other_generators = __webpack_require__(178);
;// CONCATENATED MODULE: ./src/build/versions.ts






const FAULTS_SHOWN = 3;
/** Finds the files of the working tree and of each old version. Undefined if a version cannot be found. */
function discoverVersions(setup, report) {
    const { versions } = setup.loaded.config;
    const oldFaults = new Map();
    const wanted = versions.length > 0 ? versions : [{ label: '', path: '' }];
    const sources = wanted.map((version, index) => {
        if (version.ref === undefined)
            return discoverVersion(setup, version, new disk_tree/* DiskTree */.C(setup.repository.root), report);
        const tree = openRef(setup, version.ref, index, report);
        const faults = [];
        oldFaults.set(index, faults);
        return tree && discoverVersion(setup, version, tree, (fault) => fault.severity !== 'notice' && faults.push(fault));
    });
    if (!sources.every((source) => source !== undefined))
        return undefined;
    const reportOldFaults = () => {
        for (const [index, faults] of oldFaults) {
            if (faults.length === 0)
                continue;
            const first = faults.slice(0, FAULTS_SHOWN).map((fault) => `\n  ${(0,diagnostic/* formatPlace */.dE)(fault)}: ${fault.message}`);
            const message = `Version "${wanted[index]?.label}" has faults (${faults.length}) that do not fail the build, since it is in the past. A page with an error is left out.`;
            report((0,diagnostic/* notice */.lm)('version-faults', message + first.join(''), setup.loaded.placeOf('versions', index, 'ref')));
        }
    };
    return { sources, reportOldFaults };
}
function openRef({ repository, loaded, sourceFolder }, ref, index, report) {
    const place = loaded.placeOf('versions', index, 'ref');
    const commit = repository.history === 'none' ? undefined : (0,git_tree/* resolveCommit */.W)(repository.root, ref);
    if (commit === undefined) {
        const message = `The git ref "${ref}" is not in this clone. Check its name; in a workflow, give actions/checkout "fetch-depth: 0", which fetches every tag and branch.`;
        report((0,diagnostic/* error */.z3)('version-ref', message, place));
        return undefined;
    }
    const tree = new git_tree/* GitTree */.x(repository.root, commit);
    if (tree.kind(sourceFolder) === 'folder')
        return tree;
    report((0,diagnostic/* error */.z3)('version-ref', `There is no folder "${sourceFolder}" at "${ref}". Name a ref that has the docs.`, place));
    return undefined;
}
function discoverVersion(setup, version, tree, report) {
    const { sourceFolder, publicFolder, loaded, repository } = setup;
    const publicLocation = (0,core_paths/* leavesRoot */.hs)(publicFolder)
        ? { tree: new disk_tree/* DiskTree */.C(setup.locations.publicFolder), folder: '' }
        : { tree, folder: publicFolder };
    const files = discoverFiles({ tree, sourceFolder, publicFolder, publicLocation }, setup.rules, report);
    tree.prefetch?.([...files.markdown, ...files.publicFiles.map(({ file }) => file)]);
    const wantsReadme = loaded.config.front_page.type === 'readme';
    const readme = wantsReadme ? findReadme(tree, sourceFolder) : undefined;
    if (wantsReadme && readme === undefined) {
        report((0,diagnostic/* error */.z3)('front-page-readme', 'The repository has no README.md to be the front page. Add one, or choose another "type".', loaded.placeOf('front_page', 'type')));
    }
    return {
        ...version,
        tree,
        sourceFolder,
        publicFolder,
        files,
        readme,
        generators: (0,other_generators/* findOtherGenerators */.k)(tree, sourceFolder, report),
        forge: repository.forge(loaded.config.site.repository, version.ref),
        report,
    };
}
/** The nearest README above the source: a monorepo package's own, or else the repository's. */
function findReadme(tree, sourceFolder) {
    for (let folder = (0,core_paths/* parentOf */.gN)(sourceFolder);; folder = (0,core_paths/* parentOf */.gN)(folder)) {
        const isPackage = folder === '' ||
            tree.list(folder).some(({ name }) => /^(?:package\.json|pyproject\.toml|Cargo\.toml|go\.mod)$/.test(name));
        const entry = isPackage &&
            tree.list(folder).find(({ name, kind }) => kind === 'file' && /^readme\.(?:md|markdown)$/i.test(name));
        if (entry)
            return (0,core_paths/* joinPath */.uJ)(folder, entry.name);
        if (folder === '')
            return undefined;
    }
}

;// CONCATENATED MODULE: ./src/build/read-site.ts









/** Source files to Documents to a checked Site that is ready to emit. */
async function readSite(setup, store, dates, diagnostics) {
    const { loaded, urls, theme } = setup;
    const report = withConfiguredSeverities(loaded, diagnostics.report);
    const found = discoverVersions(setup, report);
    if (!found)
        return undefined;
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
        reservedPaths: (claimed) => (0,emitters/* reservedPaths */.z)(claimed, theme),
        diskIgnoresCase: process.platform === 'darwin' || process.platform === 'win32',
        displayPath: diagnostics.displayPath,
    });
    await dates.addTo(site);
    await checkContentTypes(site);
    if (setup.options.audit)
        audit(site);
    found.reportOldFaults();
    return { site, theme, renderPage: await pageRenderer(site, theme, setup.data) };
}
function markdownOptions({ loaded: { config } }, { sourceFolder, generators }) {
    return {
        html: config.markdown.html,
        sourceFolder,
        mkdocsFolder: generators.mkdocs && (0,core_paths/* parentOf */.gN)(generators.mkdocs.file),
        mdbook: generators.mdbook,
        linkSchemes: ['id', ...Object.keys(config.link_aliases)],
    };
}
function settingsOf({ options }) {
    return {
        inferTitles: options.inferTitles ?? false,
        skipUntitledMarkdown: options.skipUntitledMarkdown ?? false,
        skipLinkCheck: options.skipLinkCheck ?? false,
        copyMarkdownSource: options.copyMarkdownSource ?? true,
        drafts: options.drafts ?? false,
        now: new Date().toISOString(),
    };
}
async function checkContentTypes(site) {
    if (Object.keys(site.loaded.config.content_types).length === 0)
        return;
    const { loadContentTypes } = await __webpack_require__.e(/* import() */ 24).then(__webpack_require__.bind(__webpack_require__, 5024));
    const checkPage = await loadContentTypes(site.loaded, site.report);
    for (const [{ path, file, document }, page] of site.current.pageOf) {
        const origin = { edition: page.edition, page, folder: (0,core_paths/* parentOf */.gN)(file) };
        checkPage({ path, file, frontMatter: document.summary.frontMatter }, (reference) => {
            const target = (0,resolve_link/* resolveLink */.n)(site, origin, (0,checked_url/* referenceAsLink */.m)(site, origin, reference), 'link');
            return reference !== '' && target.page !== undefined && !target.fault;
        });
    }
}


/***/ }),

/***/ 1639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ Run),
  C: () => (/* binding */ openStore)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/build/dates.ts + 1 modules
var dates = __webpack_require__(2968);
// EXTERNAL MODULE: ./src/build/diagnostics.ts
var diagnostics = __webpack_require__(732);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(299);
;// CONCATENATED MODULE: ./src/build/documents/cache.ts



const KEY_LENGTH = 64;
const SIZE_LENGTH = 4;
/**
 * Encoded Documents by content hash, in sixteen files. Each file is the hash of its remainder and then, for each
 * entry, a key, a size and the bytes. A file that is damaged or cannot be read counts as empty.
 */
class DocumentCache {
    folder;
    shards = new Map();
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
            (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true });
            for (const name of (0,external_node_fs_.readdirSync)(this.folder)) {
                if (!this.shards.has(name))
                    (0,external_node_fs_.rmSync)((0,external_node_path_.join)(this.folder, name), { recursive: true, force: true });
            }
            for (const [name, { stored, used }] of this.shards) {
                const isUnchanged = stored.size === used.size && [...used].every(([key, encoded]) => stored.get(key) === encoded);
                if (!isUnchanged)
                    this.write(name, used);
            }
        }
        catch {
            // A cache that cannot be written only makes the next build slower.
        }
    }
    shardOf(key) {
        const name = `documents-${key.charAt(0)}`;
        let shard = this.shards.get(name);
        if (!shard)
            this.shards.set(name, (shard = { stored: this.read(name), used: new Map() }));
        return shard;
    }
    read(name) {
        const entries = new Map();
        try {
            const bytes = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.folder, name));
            if (bytes.toString('latin1', 0, KEY_LENGTH) !== (0,hash/* hashOf */.q)(bytes.subarray(KEY_LENGTH)))
                return entries;
            for (let at = KEY_LENGTH; at < bytes.length;) {
                const start = at + KEY_LENGTH + SIZE_LENGTH;
                const end = start + bytes.readUInt32LE(at + KEY_LENGTH);
                entries.set(bytes.toString('latin1', at, at + KEY_LENGTH), bytes.subarray(start, end));
                at = end;
            }
            return entries;
        }
        catch {
            return new Map();
        }
    }
    write(name, entries) {
        const body = Buffer.concat([...entries].flatMap(([key, encoded]) => {
            const head = Buffer.alloc(KEY_LENGTH + SIZE_LENGTH, key, 'latin1');
            head.writeUInt32LE(encoded.length, KEY_LENGTH);
            return [head, encoded];
        }));
        const unfinished = (0,external_node_path_.join)(this.folder, `${name}.${process.pid}`);
        const descriptor = (0,external_node_fs_.openSync)(unfinished, 'wx');
        try {
            (0,external_node_fs_.writevSync)(descriptor, [Buffer.from((0,hash/* hashOf */.q)(body), 'latin1'), body]);
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
        (0,external_node_fs_.renameSync)(unfinished, (0,external_node_path_.join)(this.folder, name));
    }
}

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/core/generated/build-info.ts
var build_info = __webpack_require__(5562);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(8214);
// EXTERNAL MODULE: ./src/build/documents/parse-batch.ts
var parse_batch = __webpack_require__(7991);
;// CONCATENATED MODULE: ./src/build/documents/parse-all.ts






const BATCH_BYTES = 32 * limits/* KiB */.ty;
/** A worker must load the parser and compile each grammar again, which this much Markdown pays for. */
const BYTES_PER_THREAD = 1024 * limits/* KiB */.ty;
const MOST_WORKERS = 7;
/** A worker holds spare batches, because the main thread hands out more only between its own. */
const BATCHES_AHEAD = 3;
/**
 * Workers take batches from the end of the list, and the main thread takes every one that is still unanswered
 * from its start. So a worker that is slow or dies costs only time.
 */
async function parseAll({ tasks, tree, options, workers: wanted, onParsed }) {
    const batches = inBatches(tasks);
    const finish = ({ batch, documents }) => {
        batches[batch]?.forEach((task, index) => documents[index] && onParsed(task, documents[index]));
        batches[batch] = undefined;
    };
    let own = 0;
    let offered = batches.length;
    const workerCount = Math.min(wanted ?? workersFor(batches), Math.max(0, batches.length - 1));
    const workers = Array.from({ length: workerCount }, () => {
        const workerData = { origin: tree.origin, options };
        const worker = new external_node_worker_threads_.Worker((0,package_files/* packagePath */.C)('dist/worker.js'), { workerData, execArgv: [] });
        const offer = () => {
            if (offered - 1 <= own)
                return;
            const request = { batch: --offered, tasks: batches[offered] ?? [] };
            worker.postMessage(request);
        };
        worker.on('message', (answer) => {
            finish(answer);
            offer();
        });
        worker.on('error', () => undefined);
        for (let count = 0; count < BATCHES_AHEAD; count++)
            offer();
        return worker;
    });
    try {
        for (; own < batches.length; own++) {
            const batch = batches[own];
            if (batch)
                finish({ batch: own, documents: await (0,parse_batch/* parseBatch */.G)(batch, tree, options) });
            if (batch && workers.length > 0)
                await (0,promises_.setImmediate)();
        }
    }
    finally {
        for (const worker of workers)
            void worker.terminate();
    }
}
function workersFor(batches) {
    const bytes = batches.flat().reduce((sum, task) => sum + (task?.bytes.length ?? 0), 0);
    return Math.min((0,external_node_os_.availableParallelism)() - 1, Math.floor(bytes / BYTES_PER_THREAD), MOST_WORKERS);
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

// EXTERNAL MODULE: ./src/build/documents/stored-document.ts
var stored_document = __webpack_require__(8006);
;// CONCATENATED MODULE: ./src/build/documents/document-store.ts






/** Source files to Documents: from this process's earlier work, from the cache, or by parsing. */
class DocumentStore {
    /** How many Documents the last round did not have to parse. */
    reused = 0;
    cache;
    settings;
    /** The last Document of each file, by tree and options. Versions and rebuilds share what has not changed. */
    known = new Map();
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
        const files = source.readme === undefined ? source.files.markdown : [source.readme, ...source.files.markdown];
        const salt = JSON.stringify([build_info/* VERSION */.x, build_info/* FINGERPRINT */.l, options]);
        const scope = JSON.stringify(tree.origin) + salt;
        const before = this.known.get(scope);
        const entries = new Map();
        const tasks = new Map();
        const includeHashes = new Map();
        const isCurrent = ({ document }) => document.summary.includes.every(({ path, hash }) => {
            if (!includeHashes.has(path))
                includeHashes.set(path, hashOfFile(tree, path));
            return includeHashes.get(path) === hash;
        });
        for (const file of files) {
            const last = before?.get(file);
            if (last && (source.ref !== undefined || !this.isChanged(file)) && isCurrent(last)) {
                entries.set(file, last);
                continue;
            }
            try {
                const bytes = readPage(tree, file);
                const key = (0,hash/* hashOf */.q)(salt, `${file}\0`, bytes);
                const found = this.find(file, key);
                if (found && isCurrent(found))
                    entries.set(file, found);
                else
                    tasks.set({ file, bytes }, key);
            }
            catch (thrown) {
                if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
                    throw thrown;
                report(thrown.diagnostic);
                source.files.omissions.set(file, { kind: 'unpublished', reason: 'it cannot be read' });
            }
        }
        this.reused += entries.size;
        const onParsed = (task, encoded) => {
            entries.set(task.file, { key: tasks.get(task) ?? '', encoded, document: (0,stored_document/* openDocument */.E)(encoded) });
            tasks.delete(task);
            this.settings.onProgress?.({ stage: 'read', done: entries.size, total: files.length });
        };
        await parseAll({ tasks: tasks.keys(), tree, options, workers: this.settings.workers, onParsed });
        this.known.set(scope, entries);
        // In the files' order, whichever thread finished first.
        const documents = new Map();
        for (const file of files) {
            const entry = entries.get(file);
            if (entry)
                documents.set(file, entry.document);
        }
        return documents;
    }
    saveCache() {
        for (const entries of this.known.values())
            for (const { key, encoded } of entries.values())
                this.cache?.keep(key, encoded);
        this.cache?.save();
    }
    find(file, key) {
        for (const entries of this.known.values())
            if (entries.get(file)?.key === key)
                return entries.get(file);
        const encoded = this.cache?.get(key);
        return encoded && { key, encoded, document: (0,stored_document/* openDocument */.E)(encoded) };
    }
}
function readPage(tree, file) {
    const size = tree.size(file);
    if (size <= limits/* LIMITS */.b1.pageBytes)
        return tree.read(file);
    const message = `This page is ${(0,limits/* formatBytes */.z3)(size)}, and the limit is ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.pageBytes)}. Split it, or add it to "exclude".`;
    throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('page-too-large', message, { file }));
}
function hashOfFile(tree, path) {
    try {
        return tree.kind(path) === 'file' && tree.size(path) <= limits/* LIMITS */.b1.includeBytes ? (0,hash/* hashOf */.q)(tree.read(path)) : null;
    }
    catch {
        return null;
    }
}

// EXTERNAL MODULE: ./src/build/locations.ts
var locations = __webpack_require__(2360);
// EXTERNAL MODULE: ./src/build/read-site.ts + 54 modules
var read_site = __webpack_require__(2359);
// EXTERNAL MODULE: ./src/build/setup.ts + 8 modules
var build_setup = __webpack_require__(3927);
;// CONCATENATED MODULE: ./src/build/run.ts








/** The state that the stages of one build share. */
class Run {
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
        this.locations = (0,locations/* locate */.x)(options);
        this.diagnostics = new diagnostics/* Diagnostics */.r(this.locations.cwd);
        this.isLocated = (0,locations/* checkLocations */.v)(this.locations, this.diagnostics.report);
        this.store = openStore(options, this.locations);
    }
    get ok() {
        return this.diagnostics.errors === 0 && !(this.options.strict && this.diagnostics.warnings > 0);
    }
    /** Options to config and theme, and source files to a Site. Undefined if either cannot be had. */
    async read() {
        const { diagnostics } = this;
        if (!this.isLocated)
            return undefined;
        const setup = (this.setup = await diagnostics.attempt(() => (0,build_setup/* setUp */.s)(this.options, this.locations, diagnostics)));
        return setup && diagnostics.attempt(() => (0,read_site/* readSite */.U)(setup, this.store, new dates/* PageDates */.z(setup), diagnostics));
    }
}
function openStore(options, { working }) {
    return new DocumentStore(options.cache === false ? undefined : new DocumentCache((0,external_node_path_.join)(working, 'cache')), options);
}


/***/ }),

/***/ 3927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ setUp)
});

// EXTERNAL MODULE: ./src/config/load-config.ts + 12 modules
var load_config = __webpack_require__(5126);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/core/urls.ts
var core_urls = __webpack_require__(1221);
// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(8770);
// EXTERNAL MODULE: ./src/repository/find-repository.ts + 1 modules
var find_repository = __webpack_require__(2408);
// EXTERNAL MODULE: ./src/source/file-rules.ts
var file_rules = __webpack_require__(6861);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/data/parsed-data.ts
var parsed_data = __webpack_require__(7624);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(3132);
// EXTERNAL MODULE: ./src/core/data/read-data.ts
var read_data = __webpack_require__(8676);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(2020);
// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/source/data-file.ts
var data_file = __webpack_require__(8248);
;// CONCATENATED MODULE: ./src/source/site-data.ts








const FOLDER = '.zeropress/data';
const DATA_FILE = /^([^.].*)\.(?:ya?ml|json)$/is;
/** The YAML and JSON files in `<source>/.zeropress/data/`, each under its name without the extension. */
function readSiteData(sourceFolder, report) {
    const tree = new disk_tree/* DiskTree */.C(sourceFolder);
    const data = {};
    try {
        for (const { name, kind } of tree.list(FOLDER)) {
            const key = DATA_FILE.exec(name)?.[1];
            if (key === undefined || kind === 'folder')
                continue;
            const file = (0,external_node_path_.join)(sourceFolder, FOLDER, name);
            if (kind !== 'file') {
                report((0,diagnostic/* notice */.lm)('data-skipped', 'This is not a plain file, so it is not read. Put a copy in its place.', { file }));
            }
            else if (Object.hasOwn(data, key)) {
                report((0,diagnostic/* error */.z3)('data-name-clash', `Another data file is also named ${(0,quote/* quote */.h)(key)}. Rename one of them.`, { file }));
            }
            else
                (0,parsed_data/* setOwn */.P5)(data, key, readValue(tree, `${FOLDER}/${name}`, file, report));
        }
    }
    catch (thrown) {
        if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
            throw thrown;
        report(thrown.diagnostic);
    }
    return data;
}
function readValue(tree, path, file, report) {
    const text = (0,read_data/* fitsDataLimit */.qg)(tree.size(path), file, report) ? (0,core_text/* decodeText */.g)(tree.read(path), file, report) : undefined;
    return text === undefined ? null : ((0,data_file/* parseDataFile */.c)(text, file, report)?.value ?? null);
}

// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(761);
// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(8214);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(6107);
// EXTERNAL MODULE: ./src/theme/base-path.ts
var base_path = __webpack_require__(6842);
;// CONCATENATED MODULE: ./src/theme/theme-folder.ts




/** The files of one theme. Hidden files, keys, symlinks and all that lies outside the folder do not exist. */
class ThemeFolder {
    root;
    report;
    isBundled;
    tree;
    found = new Map();
    constructor(root, report, isBundled = false) {
        this.root = root;
        this.report = report;
        this.isBundled = isBundled;
        this.tree = new disk_tree/* DiskTree */.C(root);
    }
    find(path) {
        let found = this.found.get(path);
        if (!found && !(0,paths/* isPrivatePath */.PS)(path) && !path.startsWith('/') && this.tree.kind(path) === 'file') {
            const file = (0,external_node_path_.join)(this.root, path);
            const bytes = () => this.tree.read(path);
            let decoded;
            const text = () => (decoded ??= (0,core_text/* decodeText */.g)(bytes(), file, this.report) ?? '');
            found = { path, file, isBundled: this.isBundled, bytes, text };
            this.found.set(path, found);
        }
        return found;
    }
    filesIn(folder) {
        return this.tree.list(folder).flatMap(({ name }) => this.find((0,paths/* joinPath */.uJ)(folder, name)) ?? []);
    }
    filesBelow(folder) {
        return this.tree.list(folder).flatMap(({ name, kind }) => {
            const path = (0,paths/* joinPath */.uJ)(folder, name);
            return kind === 'folder' && !(0,paths/* isPrivatePath */.PS)(path) ? this.filesBelow(path) : (this.find(path) ?? []);
        });
    }
}

// EXTERNAL MODULE: ./src/theme/assets/publish.ts + 2 modules
var publish = __webpack_require__(7636);
// EXTERNAL MODULE: ./src/theme/assets/references.ts
var references = __webpack_require__(7921);
;// CONCATENATED MODULE: ./src/theme/assets/overlay-assets.ts







const SCRIPT = `${references/* ASSET_FOLDER */.CA}/theme.js`;
const LINKED = [`${references/* ASSET_FOLDER */.CA}/theme.css`, `${references/* ASSET_FOLDER */.CA}/custom.css`];
/** The assets of the bundled theme and of the user's theme over it, whose templates are `ownTemplates`. */
function overlayAssets(overlay, { ownTemplates, hasScript, urls }, report) {
    const loose = ownTemplates.length === 0 && overlay.own ? topLevelStylesheets(overlay.own) : [];
    const script = hasScript && !overlay.find(SCRIPT) ? bundledScript(report) : [];
    const published = (0,publish/* publishAssets */.d)([...new Set([...overlay.filesBelow(references/* ASSET_FOLDER */.CA), ...loose, ...script])], {
        files: overlay,
        urls,
        rootUrl: { css: (url) => (0,base_path/* withBasePath */.hd)(url, urls.base), script: (url) => url },
        isNamed: ({ path }) => path === LINKED[0] || ownTemplates.some(({ text }) => text().includes(assetNameOf(path))),
        report,
    });
    const linked = new Set([...LINKED, ...loose.map(({ path }) => path)]);
    return {
        outputs: published.outputs,
        urls: new Map([...published.urls].map(([path, url]) => [assetNameOf(path), url])),
        stylesheets: [...linked].flatMap((path) => published.urls.get(path) ?? []),
    };
}
function topLevelStylesheets(theme) {
    return [...theme.filesIn(references/* ASSET_FOLDER */.CA), ...theme.filesIn('')].filter(({ path }) => (0,paths/* extensionOf */.je)(path) === 'css');
}
function assetNameOf(path) {
    return (0,paths/* pathWithin */.RY)(references/* ASSET_FOLDER */.CA, path) ?? `../${path}`;
}
function bundledScript(report) {
    const script = new ThemeFolder((0,package_files/* packagePath */.C)('dist/client'), report, true).find('theme.js');
    if (script)
        return [{ ...script, path: SCRIPT }];
    const message = 'The package is incomplete: dist/client/theme.js is missing. Reinstall it.';
    throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-asset-missing', message));
}

;// CONCATENATED MODULE: ./src/theme/custom-html.ts

/** Makes the step that puts the config's `custom_html` into a page. HTML lets a page leave out both end tags. */
function customHtmlInserter(custom, base) {
    const headEnd = (0,base_path/* addBasePath */.Ob)(custom.headEnd ?? '', base);
    const bodyEnd = (0,base_path/* addBasePath */.Ob)(custom.bodyEnd ?? '', base);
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
    const end = page.lastIndexOf('</body>');
    return end === -1 ? page.search(/<\/(?:body|html)\s*>/i) : end;
}
function insert(page, at, markup) {
    return at === -1 ? page + markup : page.slice(0, at) + markup + page.slice(at);
}

// EXTERNAL MODULE: ./src/theme/overlay.ts
var overlay = __webpack_require__(2845);
;// CONCATENATED MODULE: ./src/theme/layouts.ts

const LAYOUTS = {
    front_page: 'home',
    page: 'page',
    post: 'post',
    folder: 'listing',
    taxonomy: 'listing',
    post_index: 'posts',
    tag: 'posts',
    category: 'posts',
    author: 'posts',
    archive: 'archive',
    not_found: 'not-found',
};
/** Makes the function that names a page's layout template. */
function layoutChooser(own) {
    const ownPaths = new Set(own?.filesBelow('layouts').map(({ path }) => path));
    const pathOf = (name) => `layouts/${name}.njk`;
    const isOwn = (name) => ownPaths.has(pathOf(name));
    // The bundled post and home layouts add a byline and a hero to the bundled page, so they suit one built on it.
    const buildsOnBundled = own
        ?.find(pathOf('page'))
        ?.text()
        .includes(overlay/* BUNDLED_PREFIX */.A + pathOf('page')) ?? false;
    // Front matter from other generators says `layout: home` or `layout: archive` of any page, so of the bundled
    // layouts a page can ask only for the one that fits every written page.
    return ({ page, route }) => {
        if (page.layout && isOwn(page.layout))
            return pathOf(page.layout);
        const usual = LAYOUTS[route.type];
        const isWrittenPage = (usual === 'home' || usual === 'post') && page.document_type !== 'generated';
        const keepsExtras = buildsOnBundled && (usual === 'post' || page.hero !== null);
        const wantsPage = page.layout === 'page' || (isOwn('page') && !isOwn(usual) && !keepsExtras);
        return pathOf(isWrittenPage && wantsPage ? 'page' : usual);
    };
}

// EXTERNAL MODULE: ./src/theme/nunjucks/compile.ts
var compile = __webpack_require__(911);
// EXTERNAL MODULE: ./src/theme/nunjucks/renderer.ts + 3 modules
var nunjucks_renderer = __webpack_require__(2176);
;// CONCATENATED MODULE: ./src/theme/overlay-theme.ts






/** The bundled theme, with the user's Nunjucks theme over it if there is one. */
function overlayTheme(overlay, settings, urls, report) {
    const ownTemplates = overlay.own?.filesBelow('').filter(isTemplate) ?? [];
    const assets = overlayAssets(overlay, { ownTemplates, hasScript: settings.script, urls }, report);
    const layoutOf = layoutChooser(overlay.own);
    const renderer = new nunjucks_renderer/* Renderer */.A(loaderOf(overlay));
    let helpers;
    const asset = (written) => {
        const name = String(written);
        const url = assets.urls.get(name) ?? assets.urls.get(name.replace(/^(?:\.?\/)?(?:assets\/)?/, ''));
        if (url !== undefined)
            return url;
        const fix = (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, assets.urls.keys())) || " Add it to the theme's assets folder.";
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-asset-missing', `There is no asset "${name}".${fix}`, renderer.place));
    };
    const t = (key, values) => helpers?.translate(String(key), values);
    Object.assign(renderer.globals, { asset, t, stylesheets: assets.stylesheets, theme: settings });
    renderer.filters.url = (path) => (path === undefined || path === null ? '' : helpers?.url(String(path)));
    // The user's syntax errors are all reported now. A bundled template is compiled only when a page needs it.
    for (const { path } of ownTemplates) {
        try {
            renderer.templates.named(path);
        }
        catch (thrown) {
            if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
                throw thrown;
            report(thrown.diagnostic);
        }
    }
    return {
        assets: assets.outputs,
        features: { search: settings.script, diagrams: settings.script },
        render(context, pageHelpers) {
            helpers = pageHelpers;
            return renderer.renderPage(layoutOf(context), context);
        },
    };
}
function isTemplate({ path }) {
    return path.endsWith('.njk');
}
function loaderOf(overlay) {
    return {
        load(name) {
            const found = overlay.find(name);
            if (!found)
                return undefined;
            const text = found.isBundled ? (0,compile/* withoutIndentation */.Q)(found.text()) : found.text();
            return { path: found.path, file: found.file, isBundled: found.isBundled, text };
        },
        names: () => overlay.filesBelow('').map(({ path }) => path),
    };
}

// EXTERNAL MODULE: ./src/theme/json-file.ts
var json_file = __webpack_require__(9358);
;// CONCATENATED MODULE: ./src/theme/translations.ts



/** `layers` hold the files of each `translations/` folder, the one that wins first. */
function createTranslator(layers, report) {
    const files = layers.flat().filter(({ path }) => path.endsWith('.json'));
    const loaded = new Map();
    const translators = new Map();
    const stringsOf = (file) => {
        const strings = loaded.get(file) ?? readStrings(file, report);
        loaded.set(file, strings);
        return strings;
    };
    // The user's files are read now, so that a fault in one is known before any page is written.
    for (const file of files)
        if (!file.isBundled)
            stringsOf(file);
    return (language) => {
        let translate = translators.get(language);
        if (!translate) {
            const chain = fallbackTags(language).flatMap((tag) => files.filter((file) => tagOf(file) === tag));
            translate = translateWith(new Map(chain.reverse().flatMap((file) => [...stringsOf(file)])));
            translators.set(language, translate);
        }
        return translate;
    };
}
function translateWith(strings) {
    return (key, values) => {
        const text = strings.get(key) ?? key;
        if (!values)
            return text;
        return text.replace(/\{(\w+)\}/g, (hole, name) => Object.hasOwn(values, name) ? String(values[name]) : hole);
    };
}
function tagOf({ path }) {
    return normalizeTag((0,paths/* nameOf */.Vb)(path).slice(0, -'.json'.length));
}
function normalizeTag(tag) {
    return tag.toLowerCase().replaceAll('_', '-');
}
/** `zh-TW` gives `zh-tw`, `zh-hant`, `zh`, `en`. */
function fallbackTags(language) {
    const tag = normalizeTag(language);
    const [primary = ''] = tag.split('-');
    // Asking for a script loads the runtime's locale data, which an English site can do without.
    const withScript = primary === 'en' ? [] : [`${primary}-${scriptOf(tag)}`];
    return [...new Set([tag, ...withScript, primary, 'en'])];
}
function scriptOf(tag) {
    try {
        return new Intl.Locale(tag).maximize().script?.toLowerCase() ?? '';
    }
    catch {
        return '';
    }
}
function readStrings(file, report) {
    const strings = new Map();
    const json = (0,json_file/* readJsonObject */.o)(file, report);
    for (const [key, value] of Object.entries(json?.value ?? {})) {
        if (typeof value === 'string')
            strings.set(key, value);
        else {
            const message = `The translation of "${key}" is not text. Write flat keys, each with a string.`;
            report((0,diagnostic/* error */.z3)('theme-translation', message, json?.placeOf(key)));
        }
    }
    return strings;
}

;// CONCATENATED MODULE: ./src/theme/load-theme.ts











const DOCS = { name: 'docs', script: true, sidebar: 'navigation' };
const BUNDLED_THEMES = [
    DOCS,
    { ...DOCS, name: 'docs1' },
    { ...DOCS, name: 'docs2', sidebar: 'menu' },
    { ...DOCS, name: 'plain', script: false },
];
/** Undefined after an error. */
async function loadTheme(input, report) {
    const severities = new Set();
    try {
        const theme = await assembleTheme(input, (diagnostic) => {
            severities.add(diagnostic.severity);
            report(diagnostic);
        });
        return severities.has('error') ? undefined : theme;
    }
    catch (thrown) {
        if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
            throw thrown;
        report(thrown.diagnostic);
        return undefined;
    }
}
async function assembleTheme(input, report) {
    const own = input.themeFolder === undefined ? undefined : openOwnTheme(input.themeFolder, report);
    const bundled = new ThemeFolder((0,package_files/* packagePath */.C)('theme-docs'), report, true);
    const theme = own && isZeroPressTheme(own)
        ? (await __webpack_require__.e(/* import() */ 552).then(__webpack_require__.bind(__webpack_require__, 9552))).runtimeTheme(own, input.urls, report)
        : overlayTheme(new overlay/* Overlay */.h(own, bundled), settingsOf(input), input.urls, report);
    if (!theme)
        return undefined;
    const siteFiles = new ThemeFolder((0,external_node_path_.join)(input.sourceFolder, '.zeropress'), report);
    const translations = [siteFiles, own, bundled].map((folder) => folder?.filesIn('translations') ?? []);
    const insertCustomHtml = customHtmlInserter(input.customHtml, input.urls.base);
    return {
        ...theme,
        translator: createTranslator(translations, report),
        render: (context, helpers) => insertCustomHtml(theme.render(context, helpers)),
    };
}
function settingsOf({ name, themeFolder }) {
    const settings = BUNDLED_THEMES.find((theme) => theme.name === name);
    if (settings || themeFolder !== undefined)
        return settings ?? DOCS;
    const names = BUNDLED_THEMES.map((theme) => theme.name);
    const message = `There is no bundled theme "${name}". Use one of ${names.join(', ')}, or name a folder with theme-path.`;
    throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-unknown', message + (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, names))));
}
function openOwnTheme(file, report) {
    if (!(0,disk_paths/* isFolder */.lQ)(file)) {
        const message = "There is no such theme folder. Set theme-path to the folder that holds the theme's files.";
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-folder-missing', message, { file }));
    }
    const theme = new ThemeFolder(file, report);
    const templates = [...theme.filesBelow('layouts'), ...theme.filesBelow('partials')].filter(isTemplate);
    const others = [...theme.filesBelow('assets'), ...theme.filesIn('translations'), ...topLevelStylesheets(theme)];
    if (templates.length + others.length === 0 && !isZeroPressTheme(theme)) {
        const message = 'This folder holds nothing that a theme uses. Add layouts/NAME.njk, partials/NAME.njk, assets/custom.css or translations/, or a theme.json for a ZeroPress theme.';
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-empty', message, { file }));
    }
    return theme;
}
/** A Nunjucks theme may describe itself in a theme.json too, but names no runtime there. */
function isZeroPressTheme(theme) {
    if (theme.find('theme.json')?.text().includes('"runtime"'))
        return true;
    return theme.find('layout.html') !== undefined && !theme.filesBelow('').some(isTemplate);
}

;// CONCATENATED MODULE: ./src/build/setup.ts








/** Options to config and theme. Undefined after errors. */
async function setUp(options, locations, diagnostics) {
    const { report } = diagnostics;
    const env = options.env ?? process.env;
    const repository = (0,find_repository/* findRepository */.W)(locations.source, locations.cwd, env);
    const fromRoot = (folder) => (0,disk_paths/* pathFrom */.Iw)(repository.root, folder).normalize();
    const [sourceFolder, publicFolder] = [fromRoot(locations.source), fromRoot(locations.publicFolder)];
    diagnostics.root = repository.root;
    if (sourceFolder === '' || publicFolder === '') {
        const message = 'This is the root of a repository, all of which would be published. Name a folder inside it, such as docs.';
        report((0,diagnostic/* error */.z3)('folder-overlap', message, { file: repository.root }));
        return undefined;
    }
    const loaded = await (0,load_config/* loadConfig */.Z)({ sourceFolder: locations.source, configFile: locations.config, siteUrl: options.siteUrl || undefined }, report);
    if (!loaded)
        return undefined;
    const api = options.token ? (await __webpack_require__.e(/* import() */ 493).then(__webpack_require__.bind(__webpack_require__, 6493))).openForgeApi(options.token, env) : undefined;
    const urls = new core_urls/* Urls */.f(loaded.config.site.url ?? (await askForSiteUrl(api, env.GITHUB_ACTIONS === 'true', report)), loaded.config.routes.style);
    const theme = await loadTheme({
        name: options.theme || 'docs',
        themeFolder: locations.theme,
        sourceFolder: locations.source,
        urls,
        customHtml: loaded.html,
    }, report);
    const data = readSiteData(locations.source, report);
    const rules = await (0,file_rules/* loadFileRules */.kK)(loaded.config);
    return theme && { options, locations, repository, sourceFolder, publicFolder, loaded, rules, urls, theme, data, api };
}
/** Never guesses. Outside a workflow an unknown URL is ordinary: the site is for a host's root. */
async function askForSiteUrl(api, inWorkflow, report) {
    const answer = (await api?.pagesUrl()) ?? { unknown: 'Set site-url, or "site.url" in the config.' };
    if ('url' in answer)
        return answer.url;
    if (inWorkflow) {
        const effect = "The site's URL is unknown, so it is built for the root of a host, with no sitemap or feed; under a path such as /repo/ it would be unstyled.";
        report((0,diagnostic/* notice */.lm)('site-url-unknown', `${effect} ${answer.unknown}`));
    }
    return undefined;
}


/***/ }),

/***/ 8250:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uh: () => (/* binding */ writtenPages),
/* harmony export */   Us: () => (/* binding */ siteData),
/* harmony export */   Y: () => (/* binding */ pageData),
/* harmony export */   nJ: () => (/* binding */ siteFacts)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);
/* harmony import */ var _site_editions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9112);


/** The Site as plain data: `preview-data.json`, and what the library lists. */
function siteData(site) {
    const menuData = ({ title, url, target, type, meta, children }) => ({
        title,
        url,
        target,
        type,
        meta,
        children: children.map(menuData),
    });
    const main = (0,_site_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultEdition */ .C8)(site.current);
    return {
        version: 1,
        site: siteFacts(site),
        menus: Object.fromEntries(Object.entries(main.menus).map(([id, { name, items }]) => [id, { name, items: items.map(menuData) }])),
        collections: Object.fromEntries(main.collections.map(({ id, title, description, pages }) => [
            id,
            { title, description, urls: pages.map(({ url }) => url) },
        ])),
        pages: writtenPages(site).map((page) => pageData(site, page)),
    };
}
function siteFacts(site) {
    return {
        title: site.title,
        description: site.description,
        url: site.urls.absolute(site.urls.base) ?? null,
        basePath: site.urls.base,
        language: site.locales[0].language,
    };
}
/** The pages that have Markdown of their own: no listing, and no stand-in for a translation. */
function writtenPages(site) {
    return (0,_site_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .allEditions */ .HY)(site).flatMap(({ pages }) => pages.filter((page) => page.content && !page.isFallback));
}
function pageData(site, page) {
    const { content, edition } = page;
    const meta = content?.meta;
    return {
        id: meta?.id?.value ?? null,
        type: page.type === 'post' ? 'post' : 'page',
        title: page.title,
        description: (0,_site_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .excerptOf */ .zU)(page),
        url: page.url,
        route: page.route,
        file: site.displayPath(content?.file ?? ''),
        section: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(page.key),
        language: edition.locale.language,
        version: edition.version.label || null,
        date: meta?.date?.value ?? null,
        updated: content?.updatedAt ?? null,
        tags: meta?.tags.map(({ value }) => value) ?? [],
        categories: meta?.categories ?? [],
        authors: page.authors?.map(({ name }) => name) ?? [],
        series: page.series ? { title: page.series.series.title, position: page.series.position + 1 } : null,
        draft: content?.unpublished !== undefined,
        discoverability: meta?.discoverability ?? 'default',
        frontMatter: content?.document.summary.frontMatter.values ?? {},
    };
}


/***/ }),

/***/ 4536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ escapeXml),
/* harmony export */   ZD: () => (/* binding */ escapeHtml),
/* harmony export */   vN: () => (/* binding */ jsonForScript)
/* harmony export */ });
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** For text and for attribute values in double quotes. */
function escapeHtml(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
/** XML cannot hold most control characters even as references, so they become spaces. */
function escapeXml(text) {
    return escapeHtml(text.replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, ' '));
}
/** JSON that cannot end the `<script>` element around it. */
function jsonForScript(value) {
    return JSON.stringify(value).replace(/[<>\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}


/***/ }),

/***/ 299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ hashOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** SHA-256 of the parts in order, in hexadecimal. */
function hashOf(...parts) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const part of parts)
        hash.update(part);
    return hash.digest('hex');
}


/***/ }),

/***/ 5799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize)
/* harmony export */ });
/** Computes a value once for each object, and keeps it for as long as that object lives. */
function memoize(compute) {
    const values = new WeakMap();
    return (key) => {
        let value = values.get(key);
        if (value === undefined)
            values.set(key, (value = compute(key)));
        return value;
    };
}


/***/ }),

/***/ 7799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ EMITTERS),
  z: () => (/* binding */ reservedPaths)
});

;// CONCATENATED MODULE: ./src/emit/assets.ts
const assets = {
    paths: (_, theme) => theme.assets.map(({ path }) => path),
    files: ({ theme }) => theme.assets,
};

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(4536);
;// CONCATENATED MODULE: ./src/emit/redirects.ts

/** Netlify and Cloudflare Pages read this file. The user's own lines stay first, so they win. */
const REDIRECT_RULES = '_redirects';
const redirects = {
    *files({ site }) {
        const rules = [];
        for (const [path, claim] of site.table.entries()) {
            if (claim.kind !== 'redirect')
                continue;
            const { redirect } = claim;
            rules.push(`${redirect.from} ${redirect.to.replace(/\s/g, encodeURIComponent)} 301\n`);
            yield { path, source: redirect.place.file, render: () => redirectPage(site, redirect) };
        }
        const claim = site.table.get(REDIRECT_RULES);
        const own = claim?.kind === 'copy' ? claim : undefined;
        if (!own && rules.length === 0)
            return;
        const render = () => {
            const start = own?.read() ?? Buffer.alloc(0);
            const needsBreak = rules.length > 0 && start.length > 0 && start.at(-1) !== '\n'.charCodeAt(0);
            return Buffer.concat([start, Buffer.from((needsBreak ? '\n' : '') + rules.join(''))]);
        };
        yield { path: REDIRECT_RULES, source: own?.file, render };
    },
};
/** The script keeps the reader's query and fragment, which a refresh alone would drop. */
function redirectPage(site, { to, page, edition }) {
    const url = (0,core_escape/* escapeHtml */.ZD)(to);
    const title = (0,core_escape/* escapeHtml */.ZD)(page?.title ?? to);
    const canonical = site.urls.absolute(to);
    return [
        '<!DOCTYPE html>',
        `<html lang="${(0,core_escape/* escapeHtml */.ZD)(edition.locale.language)}">`,
        '<head>',
        '<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        `<title>${title}</title>`,
        canonical === undefined
            ? '<meta name="robots" content="noindex">'
            : `<link rel="canonical" href="${(0,core_escape/* escapeHtml */.ZD)(canonical)}">`,
        `<script>{const to=new URL(${(0,core_escape/* jsonForScript */.vN)(to)},location);to.search||=location.search;to.hash=location.hash||to.hash;location.replace(to)}</script>`,
        `<meta http-equiv="refresh" content="0; url=${url}">`,
        '</head>',
        `<body><main><p>${(0,core_escape/* escapeHtml */.ZD)(edition.translate('redirect.moved'))} <a href="${url}">${title}</a></p></main></body>`,
        '</html>\n',
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/emit/copies.ts

/** Public files, Markdown copies, and the files that pages took from elsewhere in the repository. */
const copies = {
    *files({ site }) {
        for (const [path, claim] of site.table.entries()) {
            if (claim.kind === 'copy' && path !== REDIRECT_RULES)
                yield { path, source: claim.file, render: claim.read };
        }
    },
};

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(6107);
// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/repository/package-files.ts
var package_files = __webpack_require__(8214);
// EXTERNAL MODULE: ./src/site/well-known-paths.ts
var well_known_paths = __webpack_require__(2368);
;// CONCATENATED MODULE: ./src/emit/diagrams.ts




/** Mermaid's browser files, for a site that has a diagram. */
const diagrams = {
    paths: (site, theme) => hasDiagram(site, theme) ? filesIn(openBundle(), '').map((path) => (0,paths/* joinPath */.uJ)(well_known_paths/* DIAGRAM_FOLDER */.J3, path)) : [],
    files({ site }) {
        if (site.table.get(well_known_paths/* DIAGRAM_MODULE */.dt)?.kind !== 'reserved')
            return [];
        const bundle = openBundle();
        return filesIn(bundle, '').map((path) => ({
            path: (0,paths/* joinPath */.uJ)(well_known_paths/* DIAGRAM_FOLDER */.J3, path),
            render: () => bundle.read(path),
        }));
    },
};
function hasDiagram(site, theme) {
    return (theme.features.diagrams &&
        site.versions.some(({ contents }) => [...contents.values()].some(({ document }) => document.summary.hasDiagram)));
}
function openBundle() {
    return new disk_tree/* DiskTree */.C((0,package_files/* packagePath */.C)('dist/client/mermaid'));
}
function filesIn(tree, folder) {
    return tree
        .list(folder)
        .flatMap(({ name, kind }) => kind === 'folder' ? filesIn(tree, (0,paths/* joinPath */.uJ)(folder, name)) : [(0,paths/* joinPath */.uJ)(folder, name)]);
}

// EXTERNAL MODULE: ./src/site/blog/blogs.ts
var blogs = __webpack_require__(3085);
// EXTERNAL MODULE: ./src/site/editions.ts
var editions = __webpack_require__(9112);
;// CONCATENATED MODULE: ./src/emit/feed.ts




const FEED_ITEMS = 50;
/** RSS 2.0, one feed a language. */
const feed = {
    paths: (site) => editionsWithFeed(site).map((edition) => (0,well_known_paths/* feedPathOf */.$G)(site, edition)),
    files: ({ site }) => editionsWithFeed(site).map((edition) => ({ path: (0,well_known_paths/* feedPathOf */.$G)(site, edition), render: () => rss(site, edition) })),
};
function editionsWithFeed(site) {
    return site.urls.origin === undefined ? [] : site.current.editions;
}
function rss(site, edition) {
    const absolute = (url) => site.urls.absolute(url) ?? url;
    const item = (post) => [
        '<item>',
        feed_element('title', post.title),
        feed_element('link', absolute(post.url)),
        feed_element('guid', absolute(post.url)),
        feed_element('pubDate', new Date(post.content?.meta.date?.value ?? 0).toUTCString()),
        ...(post.authors ?? []).map(({ name }) => feed_element('dc:creator', name)),
        ...[...(post.categories ?? []), ...(post.tags ?? [])].map(({ name }) => feed_element('category', name)),
        // Feed readers take a description for HTML.
        feed_element('description', (0,core_escape/* escapeHtml */.ZD)((0,editions/* excerptOf */.zU)(post))),
        '</item>',
    ].join('');
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">',
        '<channel>',
        feed_element('title', site.title),
        feed_element('link', absolute((0,editions/* homeOf */.lt)(edition).url)),
        feed_element('description', site.description || site.title),
        feed_element('language', edition.locale.language),
        `<atom:link href="${(0,core_escape/* escapeXml */.X)(absolute(site.urls.file((0,well_known_paths/* feedPathOf */.$G)(site, edition))))}" rel="self" type="application/rss+xml"/>`,
        ...(0,blogs/* newestFirst */.l)(edition.blogs.flatMap(({ posts }) => posts))
            .slice(0, FEED_ITEMS)
            .map(item),
        '</channel>',
        '</rss>\n',
    ].join('\n');
}
function feed_element(name, text) {
    return `<${name}>${(0,core_escape/* escapeXml */.X)(text)}</${name}>`;
}

// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(2020);
// EXTERNAL MODULE: ./src/site/navigation/nodes.ts
var nodes = __webpack_require__(5035);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(3048);
;// CONCATENATED MODULE: ./src/emit/llms.ts





const FILES = { 'llms.txt': index, 'llms-full.txt': fullText };
const ignore = () => undefined;
/** The site for language models: a list of the Markdown copies, and their text in one file. */
const llms = {
    paths: (site) => (site.settings.copyMarkdownSource ? Object.keys(FILES) : []),
    yieldsToPublicFile: true,
    files: ({ site }) => Object.entries(FILES)
        .filter(([path]) => site.table.get(path)?.kind === 'reserved')
        .map(([path, write]) => ({ path, render: () => write(site) })),
};
function index(site) {
    const entry = (page) => {
        const excerpt = oneLine((0,editions/* excerptOf */.zU)(page));
        return `- [${oneLine(page.title)}](${markdownUrl(site, page)})${excerpt && `: ${excerpt}`}\n`;
    };
    const pages = readingOrder(site);
    const section = (title, listed) => listed.length > 0 ? `\n## ${title}\n\n${listed.map(entry).join('')}` : '';
    const { translate } = (0,editions/* defaultEdition */.C8)(site.current);
    return (heading(site) +
        section(translate('title.documentation'), pages.filter(({ type }) => type !== 'post')) +
        section(translate('title.blog'), pages.filter(({ type }) => type === 'post')));
}
function fullText(site) {
    let text = heading(site);
    let bytes = 0;
    for (const page of readingOrder(site)) {
        const file = page.content?.file ?? '';
        const source = site.current.tree.read(file);
        bytes += source.length;
        if (bytes > limits/* LIMITS */.b1.llmsFullBytes)
            return `${text}\n---\n\nThe other pages are listed in llms.txt.\n`;
        const { markdown } = (0,front_matter/* splitFrontMatter */.v)((0,core_text/* decodeText */.g)(source, file, ignore) ?? '', file, ignore);
        const title = markdown.trimStart().startsWith('# ') ? '' : `# ${oneLine(page.title)}\n\n`;
        text += `\n---\n\nSource: ${markdownUrl(site, page)}\n\n${title}${markdown.trim()}\n`;
    }
    return text;
}
function readingOrder(site) {
    const { navigations, blogs, pages } = (0,editions/* defaultEdition */.C8)(site.current);
    const ordered = navigations.flatMap(({ root }) => (0,nodes/* flatten */.Bq)(root)).flatMap(({ page }) => page ?? []);
    return [...new Set([...ordered, ...blogs.flatMap(({ posts }) => posts), ...pages])].filter((page) => (0,editions/* isListed */.yy)(page) && page.content?.copyPath !== undefined && page.content.meta.discoverability === 'default');
}
function heading(site) {
    return `# ${oneLine(site.title)}\n${site.description && `\n> ${oneLine(site.description)}\n`}`;
}
function markdownUrl(site, { content }) {
    const url = site.urls.file(content?.copyPath ?? '');
    return site.urls.absolute(url) ?? url;
}
/** Plain text, as one line of Markdown. */
function oneLine(text) {
    return text.replace(/\s+/g, ' ').replace(/[\\[\]<]/g, '\\$&');
}

;// CONCATENATED MODULE: ./src/emit/markers.ts
const markers_FILES = {
    /** Keeps GitHub Pages from running Jekyll, which would drop `_zeropress/`. */
    '.nojekyll': '',
    /** Tells the next build that it may replace this folder. */
    '_zeropress/site.json': '{ "version": 1 }\n',
};
const markers = {
    paths: () => Object.keys(markers_FILES),
    files: () => Object.entries(markers_FILES).map(([path, text]) => ({ path, render: () => text })),
};

;// CONCATENATED MODULE: ./src/emit/pages.ts

const pages = {
    *files({ site, renderPage }) {
        const { front_page: frontPage } = site.loaded.config;
        const untouched = frontPage.type === 'html' && !frontPage.layout ? site.loaded.html.frontPageBytes : undefined;
        const home = (0,editions/* homeOf */.lt)((0,editions/* defaultEdition */.C8)(site.current));
        for (const [path, claim] of site.table.entries()) {
            if (claim.kind !== 'page')
                continue;
            const { page } = claim;
            yield { path, source: page.content?.file, render: () => (page === home && untouched) || renderPage(page) };
        }
    },
};

;// CONCATENATED MODULE: ./src/emit/sitemap.ts


/** The protocol's limit for one file. */
const URLS_PER_FILE = 50_000;
const SITEMAP = 'sitemap.xml';
const sitemap = {
    paths: (site) => (site.urls.origin === undefined ? [] : [SITEMAP]),
    files: ({ site }) => sitemapFiles(site, URLS_PER_FILE),
};
function* sitemapFiles(site, urlsPerFile) {
    if (site.urls.origin === undefined)
        return;
    const pages = (0,editions/* allEditions */.HY)(site).flatMap((edition) => edition.pages.filter((page) => belongs(site, page)));
    const location = (url) => `<loc>${(0,core_escape/* escapeXml */.X)(site.urls.absolute(url) ?? url)}</loc>`;
    const urlSet = (listed) => xml(site, 'urlset', listed.map(({ url, content }) => {
        const changed = content?.updatedAt ?? (content?.blogFolder === undefined ? undefined : content.meta.date?.value);
        return `<url>${location(url)}${changed ? `<lastmod>${changed}</lastmod>` : ''}</url>`;
    }));
    if (pages.length <= urlsPerFile) {
        yield { path: SITEMAP, render: () => urlSet(pages) };
        return;
    }
    const parts = [];
    for (let start = 0, number = 1; start < pages.length; start += urlsPerFile) {
        while (site.table.get(`sitemap-${number}.xml`))
            number++;
        const path = `sitemap-${number++}.xml`;
        parts.push(`<sitemap>${location(site.urls.file(path))}</sitemap>`);
        yield { path, render: () => urlSet(pages.slice(start, start + urlsPerFile)) };
    }
    yield { path: SITEMAP, render: () => xml(site, 'sitemapindex', parts) };
}
function belongs(site, page) {
    const { content } = page;
    return (page.type !== 'not_found' &&
        (0,editions/* canonicalOf */.qe)(site, page) === page &&
        (!content || (content.meta.inSitemap && !content.unpublished)));
}
function xml(site, root, entries) {
    const stylesheet = site.table.get('sitemap.xsl') &&
        `<?xml-stylesheet type="text/xsl" href="${(0,core_escape/* escapeXml */.X)(site.urls.file('sitemap.xsl'))}"?>\n`;
    return `<?xml version="1.0" encoding="UTF-8"?>\n${stylesheet ?? ''}<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`;
}

;// CONCATENATED MODULE: ./src/emit/robots.ts

const ROBOTS = 'robots.txt';
const robots = {
    paths: () => [ROBOTS],
    yieldsToPublicFile: true,
    *files({ site }) {
        if (site.table.get(ROBOTS)?.kind !== 'reserved')
            return;
        const sitemap = site.urls.absolute(site.urls.file(SITEMAP));
        const rules = site.loaded.config.site.indexing
            ? `Allow: /\n${sitemap ? `\nSitemap: ${sitemap}\n` : ''}`
            : 'Disallow: /\n';
        yield { path: ROBOTS, render: () => `User-agent: *\n${rules}` };
    },
};

;// CONCATENATED MODULE: ./src/emit/search.ts


const search = {
    paths: (site, theme) => site.loaded.config.site.search && theme.features.search
        ? [well_known_paths/* SEARCH_MODULE */._b, '_zeropress/search.json', '_zeropress/search_pagefind.js']
        : [],
    costlyPrefix: '_zeropress/search',
    async files({ site }) {
        if (site.table.get(well_known_paths/* SEARCH_MODULE */._b)?.kind !== 'reserved')
            return [];
        const { searchFiles } = await __webpack_require__.e(/* import() */ 543).then(__webpack_require__.bind(__webpack_require__, 2543));
        return { [Symbol.iterator]: () => searchFiles(scopesOf(site), site.urls.base)[Symbol.iterator]() };
    },
};
function scopesOf(site) {
    return (0,editions/* allEditions */.HY)(site).map((edition) => ({
        prefix: (0,well_known_paths/* searchScopeOf */.O5)(site, edition),
        language: edition.locale.language,
        pages: edition.pages.filter(editions/* isListed */.yy).map(searchPage),
    }));
}
function searchPage(page) {
    const { content } = page;
    return {
        url: page.url,
        title: page.title,
        description: (0,editions/* excerptOf */.zU)(page),
        type: page.type === 'post' ? 'post' : 'page',
        publishedAt: content?.meta.date?.value,
        updatedAt: content?.updatedAt,
        categories: page.categories?.map(({ name }) => name) ?? [],
        tags: page.tags?.map(({ name }) => name) ?? [],
        sections: () => content?.document.sections() ?? [],
    };
}

;// CONCATENATED MODULE: ./src/emit/emitters.ts











const EMITTERS = [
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
    search,
];
function reservedPaths(site, theme) {
    const pathsOf = (emitters) => emitters.flatMap((emitter) => emitter.paths?.(site, theme) ?? []);
    return {
        always: pathsOf(EMITTERS.filter((emitter) => !emitter.yieldsToPublicFile)),
        unlessCopied: pathsOf(EMITTERS.filter((emitter) => emitter.yieldsToPublicFile)),
    };
}


/***/ }),

/***/ 9737:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ resolveCommit),
/* harmony export */   x: () => (/* binding */ GitTree)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6107);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2740);



/** By the first digits of the mode. A submodule is `other`. */
const KINDS = { '04': 'folder', '10': 'file', '12': 'symlink' };
/** The commit that a tag, a branch or a hash names, here or on `origin`. */
function resolveCommit(root, ref) {
    if (/^$|[\s\p{Cc}:]/u.test(ref))
        return undefined;
    // On the standard input, nothing is an option.
    const input = `${ref}^{commit}\nrefs/remotes/origin/${ref}^{commit}\n`;
    const answers = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLines */ .QS)(root, ['cat-file', '--batch-check=%(objectname)'], { input });
    return answers.find((answer) => /^[\da-f]+$/.test(answer));
}
/** The files of one commit, read from git's own store. */
class GitTree {
    origin;
    listings;
    blobs = new Map();
    constructor(root, commit) {
        this.origin = { kind: 'git', root, commit };
    }
    list(folder) {
        return [...(this.listing(folder)?.values() ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    kind(path) {
        return path === '' ? 'folder' : this.entry(path)?.kind;
    }
    // Asking git for sizes with the listing would make a partial clone download every file of the commit.
    size(path) {
        return this.read(path).length;
    }
    read(path) {
        this.prefetch([path]);
        const entry = this.entry(path);
        if (entry?.kind !== 'file')
            throw this.unreadable('it is not a file there', path);
        const blob = this.blobs.get(entry.id);
        if (!blob)
            throw this.unreadable('git does not have its content', path);
        return blob;
    }
    prefetch(paths) {
        const entries = paths.flatMap((path) => this.entry(path) ?? []);
        const ids = new Set(entries.filter(({ kind, id }) => kind === 'file' && !this.blobs.has(id)).map(({ id }) => id));
        if (ids.size === 0)
            return;
        const output = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitBytes */ .s0)(this.origin.root, ['cat-file', '--batch'], { input: `${[...ids].join('\n')}\n` });
        for (let at = 0; output && at < output.length;) {
            const start = output.indexOf('\n', at) + 1;
            const [id = '', type, size] = output.toString('latin1', at, start - 1).split(' ');
            if (type === 'blob')
                this.blobs.set(id, output.subarray(start, start + Number(size)));
            at = size === undefined ? start : start + Number(size) + 1;
        }
    }
    entry(path) {
        return this.listing((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path))?.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path).normalize());
    }
    listing(folder) {
        this.listings ??= this.readListings();
        return this.listings.get(folder.normalize());
    }
    readListings() {
        const { root, commit } = this.origin;
        const output = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitBytes */ .s0)(root, ['ls-tree', '-r', '-t', '-z', '--full-tree', '--', commit]);
        if (!output)
            throw this.unreadable('git cannot list its files');
        const listings = new Map();
        for (const [, mode = '', id = '', stored = ''] of output.toString().matchAll(/(\d\d)\d+ \w+ (\w+)\t([^\0]+)\0/g)) {
            const path = stored.normalize();
            const name = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path);
            if (name === '.' || name === '..')
                continue;
            const listing = listings.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path)) ?? new Map();
            listings.set((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(path), listing.set(name, { name, kind: KINDS[mode] ?? 'other', id }));
        }
        return listings;
    }
    unreadable(reason, file) {
        const message = `Reading from commit ${this.origin.commit.slice(0, 12)} failed: ${reason}. ` +
            'Fetch the whole repository: with actions/checkout, set "fetch-depth: 0".';
        return new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('git-unreadable', message, { file }));
    }
}


/***/ }),

/***/ 8214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ packagePath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);



let packageRoot;
/** The absolute path of something that ships with the package, whether this runs from `src/` or from `dist/`. */
function packagePath(path) {
    packageRoot ??= findRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)));
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(packageRoot, path);
}
function findRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'theme-docs')))
        return folder;
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder)
        throw new Error('The package is incomplete: theme-docs/ is missing. Reinstall it.');
    return findRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}


/***/ }),

/***/ 3085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ addBlogs),
/* harmony export */   l: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9112);
/* harmony import */ var _generated_pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6295);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3359);
/* harmony import */ var _navigation_nodes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5035);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2847);






/** Adds each blog's listing and archive. `indexes` are the pages that list all tags, categories and authors. */
function addBlogs(site, edition, indexes) {
    for (const [folder, perPage] of [...edition.version.blogFolders].sort(([a], [b]) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a, b))) {
        const all = edition.pages.filter((page) => page.type === 'post' && page.content?.blogFolder === folder);
        if (all.length === 0)
            continue;
        const posts = newestFirst(all.filter(_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .isListed */ .yy));
        const route = (0,_pages_js__WEBPACK_IMPORTED_MODULE_3__/* .folderRouteOf */ .Du)(site, folder);
        const index = indexOf(site, edition, folder);
        const archive = (0,_generated_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .addPageNear */ .vT)(site, edition, {
            type: 'archive',
            route: `${route}archive/`,
            title: edition.translate('title.archive'),
        });
        archive.posts = posts;
        const entries = [index, archive, ...indexes].map((page) => (0,_navigation_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .createNode */ .RM)({ title: page.title, page }));
        const home = edition.byKey.get(_editions_js__WEBPACK_IMPORTED_MODULE_4__/* .HOME_KEY */ .Qo);
        if (home && home !== index)
            entries.unshift((0,_navigation_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .createNode */ .RM)({ title: edition.translate('title.home'), page: home }));
        const blog = {
            folder,
            index,
            archive,
            posts,
            navigation: { root: (0,_navigation_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .createNode */ .RM)({ title: index.title }, entries) },
        };
        edition.blogs.push(blog);
        const isPinned = (post) => post.content?.meta.pinned === true;
        const listed = [...posts.filter(isPinned), ...posts.filter((post) => !isPinned(post))];
        const listings = (0,_generated_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .paginate */ .En)(site, index, listed, perPage, (page, part) => (page.posts = part));
        for (const page of [...listings, archive, ...all])
            page.blog = blog;
        posts.forEach((post, position) => ([post.previous, post.next] = [posts[position - 1], posts[position + 1]]));
        // A link to any folder of posts leads to the listing.
        for (const post of all) {
            for (let path = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(post.key); path.length > folder.length; path = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path))
                edition.folderPages.set(path, index);
        }
    }
}
function newestFirst(pages) {
    const dateOf = (page) => page.content?.meta.date?.value ?? '';
    return pages.toSorted((a, b) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(dateOf(b), dateOf(a)) || (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.key, b.key));
}
/** The blog's own `index.md` introduces its listing. */
function indexOf(site, edition, folder) {
    const key = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, 'index');
    const route = (0,_pages_js__WEBPACK_IMPORTED_MODULE_3__/* .folderRouteOf */ .Du)(site, folder);
    const title = /^blogs?$/i.test((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(folder)) ? edition.translate('title.blog') : (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .titleFromName */ .Aw)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(folder));
    const taken = (0,_pages_js__WEBPACK_IMPORTED_MODULE_3__/* .pageAt */ .F3)(site, edition, route);
    const own = edition.byKey.get(key) ?? (taken?.type === 'page' ? taken : undefined);
    const index = own ?? (0,_generated_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .addPageNear */ .vT)(site, edition, { type: 'post_index', key, route, title });
    index.type = 'post_index';
    return index;
}


/***/ }),

/***/ 8327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ addTaxonomies),
  I: () => (/* binding */ termKey)
});

// EXTERNAL MODULE: ./src/config/config.ts
var config = __webpack_require__(1122);
// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(299);
// EXTERNAL MODULE: ./src/site/editions.ts
var editions = __webpack_require__(9112);
// EXTERNAL MODULE: ./src/site/generated-pages.ts
var generated_pages = __webpack_require__(6295);
// EXTERNAL MODULE: ./src/site/names.ts
var names = __webpack_require__(3359);
// EXTERNAL MODULE: ./src/site/navigation/listings.ts
var listings = __webpack_require__(8429);
// EXTERNAL MODULE: ./src/site/navigation/nodes.ts
var nodes = __webpack_require__(5035);
// EXTERNAL MODULE: ./src/site/pages.ts
var site_pages = __webpack_require__(2847);
// EXTERNAL MODULE: ./src/site/routes.ts
var routes = __webpack_require__(8873);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(6153);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(5514);
// EXTERNAL MODULE: ./src/site/links/checked-url.ts
var checked_url = __webpack_require__(6584);
// EXTERNAL MODULE: ./src/site/navigation/folders.ts
var folders = __webpack_require__(5243);
;// CONCATENATED MODULE: ./src/site/blog/authors.ts




/** Looks a page's authors up in the config, then in the authors file that MkDocs or Docusaurus keeps in a blog. */
function authorReader(site, edition) {
    const known = new Map();
    for (const folder of edition.version.blogFolders.keys()) {
        const names = edition.version.generators.mkdocs ? ['.authors.yml', 'authors.yml'] : ['authors.yml'];
        const values = (0,folders/* readFolderFile */.Lc)(edition, folder, names)?.values ?? {};
        for (const [id, author] of Object.entries((0,json/* isJsonObject */.O)(values.authors) ? values.authors : values)) {
            if ((0,json/* isJsonObject */.O)(author))
                known.set(id, { id, name: (0,read_data/* textOf */.b)(author.name) ?? id, website: webUrl((0,read_data/* textOf */.b)(author.url)) });
        }
    }
    for (const [id, { name, url, avatar }] of Object.entries(site.loaded.config.authors)) {
        const origin = { edition, folder: edition.version.sourceFolder, isConfig: true };
        const resolve = (key, raw, kind) => raw && (0,checked_url/* checkedUrl */.l)(site, origin, raw, kind, site.loaded.placeOf('authors', id, key)).url;
        known.set(id, { id, name, website: resolve('url', url, 'link'), avatar: resolve('avatar', avatar, 'image') });
    }
    return (page) => (page.content?.meta.authors ?? []).map(({ name, url, avatar }) => ({
        ...(known.get(name) ?? { id: name, name, website: webUrl(url), avatar: webUrl(avatar) }),
    }));
}
function webUrl(url) {
    return url !== undefined && /^https?:\/\//i.test(url) ? url : undefined;
}

// EXTERNAL MODULE: ./src/site/blog/blogs.ts
var blogs = __webpack_require__(3085);
;// CONCATENATED MODULE: ./src/site/blog/taxonomies.ts











/** Spellings that differ only in case or in what parts their words are one term. */
function termKey(name) {
    return name
        .normalize()
        .toLowerCase()
        .replace(/[\s_-]+/g, '-');
}
/** Adds a page for each tag, category and post's author, and returns the pages that list them all. */
function addTaxonomies(site, edition) {
    const pages = edition.pages.filter((page) => page.content);
    const authorsOf = authorReader(site, edition);
    for (const page of pages)
        if (page.content?.meta.authors.length)
            page.authors = authorsOf(page);
    const indexes = [];
    const add = (taxonomy, assign) => {
        const terms = addTerms(site, edition, taxonomy, (0,blogs/* newestFirst */.l)(pages.filter((page) => (0,editions/* isListed */.yy)(page) && taxonomy.namesOf(page).length > 0)));
        if (terms.size === 0)
            return;
        for (const page of pages) {
            assign(page, [...new Set(taxonomy.namesOf(page).flatMap((name) => terms.get(termKey(name)) ?? []))]);
        }
        const title = edition.translate(`title.${taxonomy.folder}`);
        const index = (0,generated_pages/* addGeneratedPage */.MA)(site, edition, { type: 'taxonomy', route: `/${taxonomy.folder}/`, title });
        if (!index)
            return;
        indexes.push(index);
        (0,listings/* fillListing */.O)(site, index, [...terms.values()].map(({ name, page, pages: listed }) => ({
            ...(0,nodes/* createNode */.RM)({ title: page.content ? name : page.title, page }),
            count: listed.length,
        })));
    };
    add({ type: 'tag', folder: 'tags', namesOf: (page) => page.content?.meta.tags.map(({ value }) => value) ?? [] }, (page, terms) => (page.tags = terms));
    add({ type: 'category', folder: 'categories', namesOf: (page) => page.content?.meta.categories ?? [] }, (page, terms) => (page.categories = terms));
    add({
        type: 'author',
        folder: 'authors',
        namesOf: (page) => (page.type === 'post' && page.authors?.map(({ id }) => id)) || [],
    }, (page, terms) => {
        for (const author of page.authors ?? []) {
            author.page = terms.find(({ name }) => termKey(name) === termKey(author.id))?.page;
            if (author.page?.type === 'author')
                author.page.author ??= author;
        }
    });
    return indexes;
}
/** By `termKey`, in natural order. */
function addTerms(site, edition, taxonomy, pages) {
    const groups = new Map();
    for (const page of pages) {
        for (const name of taxonomy.namesOf(page)) {
            const group = groups.get(termKey(name)) ?? { name, pages: new Set() };
            groups.set(termKey(name), group);
            group.pages.add(page);
        }
    }
    const slugCounts = new Map();
    for (const { name } of groups.values())
        slugCounts.set((0,routes/* slugOf */.tF)(name), (slugCounts.get((0,routes/* slugOf */.tF)(name)) ?? 0) + 1);
    const [perPage = config/* POSTS_PER_PAGE */.i] = edition.version.blogFolders.values();
    const terms = new Map();
    for (const [key, group] of [...groups].sort(([a], [b]) => (0,names/* compareText */.n6)((0,names/* naturalKey */.XX)(a), (0,names/* naturalKey */.XX)(b)))) {
        const slug = (0,routes/* slugOf */.tF)(group.name);
        // The suffix comes from the name alone, so a third clashing term does not move the second.
        const suffix = slugCounts.get(slug) === 1 || slug === key ? '' : `-${(0,hash/* hashOf */.q)(key).slice(0, 6)}`;
        const route = `/${taxonomy.folder}/${slug}${suffix}/`;
        const listed = [...group.pages];
        const title = (taxonomy.type === 'author' && listed[0]?.authors?.find(({ id }) => id === group.name)?.name) || group.name;
        const taken = (0,site_pages/* pageAt */.F3)(site, edition, route);
        const own = taken?.content ? taken : undefined;
        const page = own ?? (0,generated_pages/* addPageNear */.vT)(site, edition, { type: taxonomy.type, route, title });
        if (!own)
            (0,generated_pages/* paginate */.En)(site, page, listed, perPage, (listing, part) => (listing.posts = part));
        terms.set(key, { name: group.name, page, pages: listed });
    }
    return terms;
}


/***/ }),

/***/ 1029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ splitLocale),
/* harmony export */   l: () => (/* binding */ localesOf)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);

function localesOf(config) {
    const [first = { code: '', language: config.site.locale, label: '' }, ...others] = config.locales;
    return [first, ...others];
}
/** `ko/guide.md` and `guide.ko.md` are both `guide.md` in Korean. `locale` is absent if the path names none. */
function splitLocale(path, locales) {
    for (const locale of locales) {
        if (locale.code === '')
            break;
        const code = locale.code.toLowerCase();
        if (path
            .slice(0, code.length + 1)
            .toLowerCase()
            .replace(/\/$/, '') === code) {
            return { locale, path: path.slice(code.length + 1) };
        }
        const extension = _core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .MARKDOWN_EXTENSION */ .MI.exec(path)?.[0] ?? '';
        if (extension !== '' && path.toLowerCase().endsWith(`.${code}${extension.toLowerCase()}`)) {
            return { locale, path: path.slice(0, -(code.length + 1 + extension.length)) + extension };
        }
    }
    return { path };
}


/***/ }),

/***/ 6182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dd: () => (/* binding */ addCopies),
/* harmony export */   VM: () => (/* binding */ copyFolderOf),
/* harmony export */   xo: () => (/* binding */ addCopy)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6107);


/** The working tree's files keep their paths; an old version's go below its own. */
function copyFolderOf(version) {
    return version.ref === undefined ? '' : version.path;
}
function addCopies(site, version) {
    const { copyMarkdownSource } = site.settings;
    for (const content of copyMarkdownSource ? version.contents.values() : []) {
        const { file } = content;
        const claim = { kind: 'copy', file, read: () => version.tree.read(file) };
        content.copyPath = site.table.claim((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(copyFolderOf(version), content.path), claim);
    }
    const isHeldBack = heldBackWithPosts(version);
    for (const found of version.files.publicFiles) {
        if (((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(found.path) && !copyMarkdownSource) || isHeldBack(found) || isSeriesFile(found))
            continue;
        if (addCopy(site, version, found) !== undefined)
            continue;
        const message = `This file is not copied, because the build writes its own ${found.path}. Rename or remove it.`;
        version.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .notice */ .lm)('file-replaced', message, found));
    }
}
/** Returns the output path, or undefined if it is taken. */
function addCopy(site, version, { path, file, read }) {
    const outputPath = site.table.claim((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(copyFolderOf(version), path), { kind: 'copy', file, read });
    if (outputPath !== undefined)
        version.copies.set(file, outputPath);
    return outputPath;
}
/** It may name a series whose parts are all drafts. Like a held-back file, it is copied if a page links to it. */
function isSeriesFile({ path }) {
    return /^_series\.ya?ml$/.test((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path));
}
/** The files in an unpublished post's own folder, whose very name is a trace of the post. */
function heldBackWithPosts(version) {
    const folders = new Set();
    for (const [file, { kind }] of version.files.omissions) {
        const isPostFolder = /\/(?:blogs?|posts)\/.+\/(?:index|readme)\.[^/]+$|\/\d{4}-\d\d-\d\d[^/]*\/[^/]+$/i.test(`/${file}`);
        if (kind === 'unpublished' && isPostFolder)
            folders.add((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file));
    }
    if (folders.size === 0)
        return () => false;
    for (const file of version.contents.keys()) {
        for (let folder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file); folder !== ''; folder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(folder))
            folders.delete(folder);
    }
    return ({ file }) => {
        for (let folder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file); folder !== ''; folder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(folder))
            if (folders.has(folder))
                return true;
        return false;
    };
}


/***/ }),

/***/ 9112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ defaultEdition),
/* harmony export */   HY: () => (/* binding */ allEditions),
/* harmony export */   MA: () => (/* binding */ sameLanguageIn),
/* harmony export */   Qo: () => (/* binding */ HOME_KEY),
/* harmony export */   lt: () => (/* binding */ homeOf),
/* harmony export */   nH: () => (/* binding */ NOT_FOUND_KEY),
/* harmony export */   qe: () => (/* binding */ canonicalOf),
/* harmony export */   yy: () => (/* binding */ isListed),
/* harmony export */   zU: () => (/* binding */ excerptOf)
/* harmony export */ });
const HOME_KEY = 'index';
const NOT_FOUND_KEY = '404';
function defaultEdition(version) {
    const [edition] = version.editions;
    if (!edition)
        throw new Error('A version has no edition.');
    return edition;
}
function homeOf(edition) {
    const home = edition.byKey.get(HOME_KEY);
    if (!home)
        throw new Error('An edition has no home page.');
    return home;
}
/** The working tree's first, the default language first within each version. */
function allEditions(site) {
    return [site.current, ...site.versions.filter((version) => version !== site.current)].flatMap((version) => version.editions);
}
function sameLanguageIn(version, edition) {
    return version.editions.find(({ locale }) => locale === edition.locale) ?? defaultEdition(version);
}
/** The page that search engines should take this one for: the current version, in the language of its text. */
function canonicalOf(site, page) {
    const current = sameLanguageIn(site.current, page.edition).byKey.get(page.key) ?? page;
    return (current.isFallback && defaultEdition(current.edition.version).byKey.get(current.key)) || current;
}
/** A page of the user's that may appear in lists: not delisted, and not the 404 page. */
function isListed(page) {
    return page.content !== undefined && page.content.meta.discoverability !== 'delist' && page.type !== 'not_found';
}
function excerptOf(page) {
    return page.content?.meta.description ?? page.description ?? page.content?.document.summary.firstParagraph ?? '';
}


/***/ }),

/***/ 6295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   En: () => (/* binding */ paginate),
/* harmony export */   MA: () => (/* binding */ addGeneratedPage),
/* harmony export */   vT: () => (/* binding */ addPageNear)
/* harmony export */ });
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2847);

/** Undefined where the route is a user's page, file or redirect. */
function addGeneratedPage(site, edition, fields) {
    if (site.redirectPaths.has(site.urls.outputPath(edition.prefix + fields.route)))
        return undefined;
    // No file's key starts with a slash, so the route is a key of its own.
    return (0,_pages_js__WEBPACK_IMPORTED_MODULE_0__/* .addPage */ .HY)(site, edition, { ...fields, key: fields.key ?? fields.route });
}
/** For a page that must exist: where its route is taken, it gets a numbered one. */
function addPageNear(site, edition, fields) {
    for (let attempt = 1;; attempt++) {
        const route = attempt === 1 ? fields.route : fields.route.replace(/([^/]*)\/$/, (_, last) => `${last || '/page'}-${attempt}/`);
        const page = addGeneratedPage(site, edition, { ...fields, route });
        if (page)
            return page;
    }
}
/** Spreads a list over `first` and as many further pages, at `page/2/` and on, as it needs. */
function paginate(site, first, items, perPage, fill) {
    const { edition } = first;
    const folder = first.route.slice(edition.prefix.length).replace(/\/?$/, '/');
    const pages = [first];
    for (let number = 2; (number - 1) * perPage < items.length; number++) {
        const title = edition.translate('title.paged', { title: first.title, number });
        const type = first.type === 'front_page' ? 'folder' : first.type;
        pages.push(addPageNear(site, edition, { type, route: `${folder}page/${number}/`, title }));
    }
    pages.forEach((page, position) => {
        if (pages.length > 1)
            page.paging = { pages, position };
        fill(page, items.slice(position * perPage, (position + 1) * perPage));
    });
    return pages;
}


/***/ }),

/***/ 6584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ checkedUrl),
/* harmony export */   m: () => (/* binding */ referenceAsLink)
/* harmony export */ });
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9112);
/* harmony import */ var _resolve_link_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5072);


/** Resolves a URL and reports its fault at `place`. */
function checkedUrl(site, origin, raw, kind, { file, line }) {
    const target = (0,_resolve_link_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveLink */ .n)(site, origin, raw, kind);
    if (!target.fault)
        return target;
    const { edition, page, isConfig } = origin;
    if (isConfig && edition.version !== site.current) {
        return (0,_resolve_link_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveLink */ .n)(site, { ...origin, edition: (0,_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .sameLanguageIn */ .MA)(site.current, edition) }, raw, kind);
    }
    // The default language has said it already for the config and for an untranslated page.
    const isRepeat = isConfig ? edition.locale !== site.locales[0] : page?.isFallback;
    if (!site.settings.skipLinkCheck && !isRepeat)
        edition.version.report({ ...target.fault, file, line });
    return target;
}
/** Front matter may name a page by its id, by a link, or by its path from the source folder. */
function referenceAsLink(site, origin, reference) {
    const spellings = [reference, `id:${reference}`, `/${reference}`];
    return spellings.find((raw) => !(0,_resolve_link_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveLink */ .n)(site, origin, raw, 'link').fault) ?? reference;
}


/***/ }),

/***/ 4150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TC: () => (/* binding */ findSource),
/* harmony export */   ZJ: () => (/* binding */ pageTarget),
/* harmony export */   hh: () => (/* binding */ findOutput),
/* harmony export */   on: () => (/* binding */ inReadersLanguage)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);
/* harmony import */ var _contents_locales_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1029);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9112);



/** What a host would serve at `path`, which is decoded and starts at the site's root. */
function findOutput(site, path, isFolder) {
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesRoot */ .hs)(path))
        return undefined;
    const index = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path, 'index.html');
    for (const candidate of isFolder
        ? [index, `${path}.html`]
        : [path, `${path}.html`, index, path.replace(/\.html$/, '/index.html')]) {
        const claim = site.table.get(candidate);
        if (claim?.kind === 'page')
            return pageTarget(claim.page);
        if (claim?.kind === 'redirect')
            return { url: claim.redirect.to, page: claim.redirect.page };
        if (claim) {
            const url = site.urls.file(site.table.respell(candidate).replace(candidate === index ? /index\.html$/ : /^/, ''));
            return { url, copy: claim.kind === 'copy' ? claim : undefined };
        }
    }
    return undefined;
}
/** What the site makes of the repository's `file`: a page, a folder's page or a copy. */
function findSource(site, origin, file, isFolder) {
    const { version } = origin.edition;
    const exact = findFile(site, origin, file);
    const path = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(version.sourceFolder, file);
    if (exact || path === undefined)
        return exact;
    const local = (0,_contents_locales_js__WEBPACK_IMPORTED_MODULE_1__/* .splitLocale */ .D)(path, site.locales);
    const edition = version.editions.find(({ locale }) => locale === local.locale && locale !== site.locales[0]) ?? origin.edition;
    // What a translation's folder lacks, the default language's may have.
    const original = local.locale && (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(version.sourceFolder, version.defaultLocaleFolder, local.path);
    const inEither = (change) => findFile(site, origin, change(file)) ??
        (original ? findFile(site, { ...origin, edition, page: undefined }, change(original)) : undefined);
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(file))
        return inEither((name) => name);
    const asPage = () => inEither((name) => `${name.replace(/\.html$/, '')}.md`);
    const asFolder = () => findFolder(edition, local.path.replace(/(?:^|\/)index(?:\.html)?$/, ''));
    return inEither((name) => name) ?? (isFolder ? (asFolder() ?? asPage()) : (asPage() ?? asFolder()));
}
function findFile(site, origin, file) {
    const { version } = origin.edition;
    const content = version.contents.get(file);
    if (content) {
        const page = version.pageOf.get(content);
        return page && pageTarget(inReadersLanguage(origin, page));
    }
    const outputPath = version.copies.get(file);
    return outputPath === undefined ? undefined : findOutput(site, outputPath, false);
}
/** A link to a default-language page stays in the reader's language, unless it leads to this page's original. */
function inReadersLanguage({ edition, page: from }, page) {
    if (page.edition !== (0,_editions_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultEdition */ .C8)(edition.version) || (from?.key === page.key && !from.isFallback))
        return page;
    return edition.byKey.get(page.key) ?? page;
}
function findFolder(edition, folder) {
    const page = edition.byKey.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, 'index')) ?? edition.folderPages.get(folder);
    return page && pageTarget(page);
}
function pageTarget(page) {
    return { url: page.url, page };
}


/***/ }),

/***/ 5072:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ resolveLink)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(761);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(1221);
// EXTERNAL MODULE: ./src/site/editions.ts
var editions = __webpack_require__(9112);
// EXTERNAL MODULE: ./src/site/links/find-in-site.ts
var find_in_site = __webpack_require__(4150);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(6107);
// EXTERNAL MODULE: ./src/site/copies.ts
var copies = __webpack_require__(6182);
// EXTERNAL MODULE: ./src/source/file-rules.ts
var file_rules = __webpack_require__(6861);
;// CONCATENATED MODULE: ./src/site/links/find-outside.ts





/** Only these are taken from outside the docs: `![](../secrets.txt)` must not publish a file. */
const MEDIA = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|webp|mp4|m4[av]|mov|webm|og[agv]|opus|mp3|wav|flac|vtt|pdf)$/i;
/**
 * A file or folder that the repository has and the site does not: it is copied in, or linked on the forge.
 * A target with an empty `url` has nowhere to lead.
 */
function findOutside(site, origin, file, kind, written) {
    const { version } = origin.edition;
    const { tree, forge } = version;
    const found = (0,paths/* leavesRoot */.hs)(file) ? undefined : tree.kind(file);
    if (found === undefined)
        return undefined;
    const omission = version.files.omissions.get(file);
    const inSource = (0,paths/* pathWithin */.RY)(version.sourceFolder, file);
    if (omission?.kind === 'unpublished') {
        const message = `"${written}" is not in the site, because ${omission.reason}. Publish it, or remove the link.`;
        return { url: '', isUnpublished: true, fault: (0,diagnostic/* warning */.$e)('link-unpublished', message) };
    }
    if (omission?.kind === 'navigation') {
        const folder = (0,find_in_site/* findSource */.TC)(site, origin, (0,paths/* parentOf */.gN)(file), true);
        if (folder)
            return folder;
    }
    const mayCopy = found === 'file' && !omission && !(0,paths/* isPrivatePath */.PS)(inSource ?? file) && !(0,paths/* isMarkdown */.sl)(file) && !(0,file_rules/* isMarkdownBackup */.WP)(file);
    if (mayCopy && (inSource !== undefined || (kind !== 'link' && MEDIA.test(file)))) {
        const copy = (path) => (0,copies/* addCopy */.xo)(site, version, { path, file, read: () => tree.read(file) });
        const outputPath = version.copies.get(file) ??
            (inSource === undefined ? undefined : copy(inSource)) ??
            copy((0,paths/* joinPath */.uJ)('_zeropress/files', file.replace(/(^|\/)\./g, '$1_')));
        if (outputPath !== undefined)
            return (0,find_in_site/* findOutput */.hh)(site, outputPath, false);
    }
    const fix = omission?.kind === 'hidden'
        ? 'Add it to "include" in the config to publish it.'
        : 'Publish it, or remove the link.';
    const leftOut = omission && `"${written}" is not in the site, because ${omission.reason}`;
    if (forge) {
        const url = kind !== 'link' ? forge.rawUrl(file) : found === 'folder' ? forge.folderUrl(file) : forge.fileUrl(file);
        const isSurprise = leftOut && omission.kind === 'hidden';
        return {
            url,
            fault: isSurprise
                ? (0,diagnostic/* notice */.lm)('link-to-repository', `${leftOut}, so the link leads to ${forge.label}. ${fix}`)
                : undefined,
        };
    }
    if (leftOut)
        return { url: '', fault: (0,diagnostic/* warning */.$e)('link-unpublished', `${leftOut}. ${fix}`) };
    const message = `"${written}" is not part of the site, and the repository's address is unknown. Add a git remote or set "site.repository", and the link will lead there.`;
    return { url: '', fault: (0,diagnostic/* warning */.$e)('link-outside', message) };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
;// CONCATENATED MODULE: ./src/site/links/suggest.ts




/** Comparing names costs more as folders grow, so it stops once a site has this many broken links. */
const MOST_SEARCHES = 500;
const indexOf = (0,memoize/* memoize */.B)(buildIndex);
/** The file that a link to the missing `file` most likely meant, as a path from `folder`. */
function suggestFile(version, file, folder) {
    const index = indexOf(version);
    if (index.searches++ >= MOST_SEARCHES)
        return undefined;
    const namesakes = index.byName.get(comparable(file)) ?? [];
    const siblings = version.tree.list((0,paths/* parentOf */.gN)(file)).map(({ name }) => name);
    const sibling = (0,nearest/* nearest */.p)((0,paths/* nameOf */.Vb)(file), siblings.filter((name) => !version.files.omissions.has((0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(file), name))));
    const isMiscased = sibling?.toLowerCase() === (0,paths/* nameOf */.Vb)(file).toLowerCase();
    const moved = isMiscased
        ? undefined
        : ((0,nearest/* nearest */.p)(file, namesakes) ?? (namesakes.length === 1 ? namesakes[0] : undefined));
    const found = moved ?? (sibling && (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(file), sibling));
    return found && external_node_path_.posix.relative(`/${folder}`, `/${found}`);
}
function buildIndex(version) {
    const byName = new Map();
    for (const file of [...version.contents.keys(), ...version.copies.keys()]) {
        const namesakes = byName.get(comparable(file));
        if (namesakes)
            namesakes.push(file);
        else
            byName.set(comparable(file), [file]);
    }
    return { byName, searches: 0 };
}
function comparable(file) {
    return (0,paths/* nameOf */.Vb)(file).replace(paths/* MARKDOWN_EXTENSION */.MI, '').toLowerCase();
}

;// CONCATENATED MODULE: ./src/site/links/find-path.ts








/** Finds what the path of a URL names: first as GitHub reads it, then as the site's own URLs do. */
function findPath(site, origin, written, kind) {
    const path = (0,urls/* decodeLeniently */.t4)(written).normalize();
    const isFolder = /(?:^|\/)\.{0,2}$/.test(path);
    const lookup = {
        source: (file) => (0,find_in_site/* findSource */.TC)(site, origin, file, isFolder),
        output(outputPath) {
            const found = (0,find_in_site/* findOutput */.hh)(site, outputPath, isFolder);
            return found?.page && found.url === found.page.url ? (0,find_in_site/* pageTarget */.ZJ)((0,find_in_site/* inReadersLanguage */.on)(origin, found.page)) : found;
        },
        outside: (file) => findOutside(site, origin, file, kind, path),
    };
    const isRooted = path.startsWith('/');
    const found = isRooted ? findRooted(site, origin, path, lookup) : findRelative(origin, path, lookup);
    if (found?.url)
        return found;
    const { version } = origin.edition;
    const file = (0,paths/* joinPath */.uJ)(isRooted ? version.sourceFolder : origin.folder, path);
    const inSource = (0,paths/* pathWithin */.RY)(version.sourceFolder, file);
    const url = inSource === undefined
        ? written
        : site.urls.file((0,paths/* joinPath */.uJ)((0,copies/* copyFolderOf */.VM)(version), inSource)).replace(/\/?$/, isFolder ? '/' : '');
    if (found)
        return { ...found, url };
    const near = suggestFile(version, file, isRooted ? version.sourceFolder : origin.folder);
    const suggestion = near && (isRooted && !(0,paths/* leavesRoot */.hs)(near) ? `/${near}` : near);
    const cause = (0,paths/* leavesRoot */.hs)(file) ? 'leads out of the repository' : 'does not exist';
    const message = `"${path}" ${cause}.${(0,nearest/* didYouMean */.a)(suggestion) || ' Correct the path, or remove it.'}`;
    return { url, suggestion, fault: kind === 'link' ? (0,diagnostic/* warning */.$e)('link-broken', message) : (0,diagnostic/* warning */.$e)('link-file', message) };
}
function findRelative({ folder, page, edition }, path, lookup) {
    const file = (0,paths/* joinPath */.uJ)(folder, path);
    const found = lookup.source(file);
    if (found)
        return found;
    // An included file may have been written for the page that includes it.
    const pageFolder = page?.content && (0,paths/* parentOf */.gN)(page.content.file);
    const included = pageFolder !== undefined && pageFolder !== folder ? lookup.source((0,paths/* joinPath */.uJ)(pageFolder, path)) : undefined;
    const route = page?.route ?? `${edition.prefix}/`;
    // Other generators serve `a.md` at `a/`, so their authors start one level deeper.
    const asUrl = () => (0,paths/* isMarkdown */.sl)(path)
        ? undefined
        : (lookup.output((0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(route), path)) ?? lookup.output((0,paths/* joinPath */.uJ)(route, path)));
    const isInSource = (0,paths/* pathWithin */.RY)(edition.version.sourceFolder, file) !== undefined;
    return ((isInSource ? (asUrl() ?? lookup.outside(file)) : (lookup.outside(file) ?? asUrl())) ??
        included ??
        lookup.outside(`${file}.md`));
}
function findRooted(site, { edition }, path, lookup) {
    const { sourceFolder, publicFolder, prefix, tree } = edition.version;
    const inRepository = () => lookup.source((0,paths/* joinPath */.uJ)(path)) ?? lookup.outside((0,paths/* joinPath */.uJ)(path));
    const inSite = (rest) => {
        const asFile = () => lookup.source((0,paths/* joinPath */.uJ)(sourceFolder, rest)) ??
            lookup.source((0,paths/* joinPath */.uJ)(sourceFolder, edition.locale.code, rest)) ??
            lookup.source((0,paths/* joinPath */.uJ)(publicFolder, rest));
        if ((0,paths/* isMarkdown */.sl)(rest))
            return asFile();
        return (lookup.output((0,paths/* joinPath */.uJ)(edition.prefix, rest)) ??
            lookup.output((0,paths/* joinPath */.uJ)(prefix, rest)) ??
            asFile() ??
            lookup.output((0,paths/* joinPath */.uJ)(rest)));
    };
    // On GitHub a root path starts at the repository, which decides it for Markdown that is there.
    if ((0,paths/* isMarkdown */.sl)(path) && tree.kind((0,paths/* joinPath */.uJ)(path)) === 'file')
        return inRepository();
    const withoutBase = (0,paths/* pathWithin */.RY)((0,paths/* joinPath */.uJ)((0,urls/* decodeLeniently */.t4)(site.urls.base)), (0,paths/* joinPath */.uJ)(path));
    return (inSite(path) ??
        (withoutBase === undefined ? undefined : inSite(withoutBase)) ??
        inRepository() ??
        lookup.outside((0,paths/* joinPath */.uJ)(sourceFolder, path)) ??
        // Where VitePress and Docusaurus keep the files that they serve from the root.
        lookup.source((0,paths/* joinPath */.uJ)(sourceFolder, 'public', path)) ??
        lookup.outside((0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(sourceFolder), 'static', path)));
}

;// CONCATENATED MODULE: ./src/site/links/fragments.ts


/** How other generators made an id from a heading's text: `@v0`, MkDocs and VitePress. */
const OTHER_SLUGS = [
    (text) => text
        .replace(/[^a-z\d\s_-]/g, '')
        .trim()
        .replace(/[\s_-]+/g, '-'),
    (text) => trimHyphens(text.replace(/[^a-z\d\s_-]/g, '').replace(/[\s_-]+/g, '-')),
    (text) => text
        .normalize('NFKD')
        .replace(/[^\w\s-]/g, '')
        .trim()
        .replace(/[\s-]+/g, '-'),
    (text) => trimHyphens(text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')).replace(/^\d/, '_$&'),
];
/** Past this many ids, looking for the nearest to each broken link would cost more than it helps. */
const MOST_SUGGESTED_FROM = 2000;
const idsOf = (0,memoize/* memoize */.B)(({ headings, anchors }) => new Set([...headings.map(({ id }) => id), ...anchors].filter(Boolean)));
const spellingsOf = (0,memoize/* memoize */.B)(findSpellings);
/** The id in the page that a decoded fragment means, in GitHub's spelling or another's. */
function findAnchor(summary, fragment) {
    if (idsOf(summary).has(fragment))
        return fragment;
    const spellings = spellingsOf(summary);
    const wanted = fragment.normalize().toLowerCase();
    return spellings.get(wanted) ?? spellings.get(wanted.replace(/^user-content-/, ''));
}
function nearestAnchor(summary, fragment) {
    if (idsOf(summary).size > MOST_SUGGESTED_FROM)
        return undefined;
    const ids = [...idsOf(summary)].filter((id) => !id.startsWith('zp-'));
    return (0,nearest/* nearest */.p)(fragment, ids) ?? ids.find((id) => fragment.length > 3 && id.includes(fragment.toLowerCase()));
}
function findSpellings(summary) {
    const spellings = new Map();
    const add = (spelling, id) => {
        if (id !== '' && !spellings.has(spelling))
            spellings.set(spelling, id);
    };
    for (const id of idsOf(summary))
        add(id.normalize().toLowerCase(), id);
    for (const slug of OTHER_SLUGS)
        for (const { text, id } of summary.headings)
            add(slug(text.toLowerCase()).normalize(), id);
    return spellings;
}
function trimHyphens(text) {
    return text.replace(/^-|-$/g, '');
}

;// CONCATENATED MODULE: ./src/site/links/target.ts
function withUrl({ page, copy, fault, suggestion, isUnpublished }, url) {
    return { url, page, copy, fault, suggestion, isUnpublished };
}

;// CONCATENATED MODULE: ./src/site/links/resolve-link.ts








/** The one resolver: the URL to write for a link, and what is wrong with it, come from the same lookup. */
function resolveLink(site, origin, raw, kind) {
    const written = expandAlias(site, raw.trim());
    const { path, query, fragment } = (0,urls/* splitUrl */.iM)(written);
    const isId = /^id:/i.test(path);
    if ((0,urls/* isExternalUrl */.tb)(written) && !isId)
        return { url: written };
    const target = path === ''
        ? { url: '', page: origin.page }
        : isId
            ? findId(site, origin, path)
            : findPath(site, origin, path, kind);
    if (query === '' && fragment === '')
        return target;
    // A redirect's target may have a query or fragment of its own.
    const own = (0,urls/* splitUrl */.iM)(target.url);
    const url = own.path + (query || own.query);
    if (!target.page || fragment === '')
        return withUrl(target, url + (fragment || own.fragment));
    return withAnchor(site, withUrl(target, url), target.page, fragment);
}
function expandAlias(site, written) {
    const [, name = '', rest = ''] = /^([a-z][a-z\d+.-]*):(.*)$/is.exec(written) ?? [];
    const aliases = site.loaded.config.link_aliases;
    const template = Object.hasOwn(aliases, name) ? aliases[name] : undefined;
    if (template === undefined)
        return written;
    const { path, query, fragment } = (0,urls/* splitUrl */.iM)(rest);
    return template.replaceAll('{}', () => path) + query + fragment;
}
function findId(site, { edition }, written) {
    const id = (0,urls/* decodeLeniently */.t4)(written.slice('id:'.length));
    const original = (0,editions/* defaultEdition */.C8)(edition.version).byId.get(id);
    const page = edition.byId.get(id) ?? (original && edition.byKey.get(original.key));
    if (!page) {
        const hint = (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(id, edition.byId.keys())) || ' Add it to the front matter of the page.';
        return {
            url: site.urls.page(`${edition.prefix}/`),
            fault: (0,diagnostic/* warning */.$e)('link-id', `No page has the id "${id}".${hint}`),
        };
    }
    const other = edition.repeatedIds.get(id)?.content;
    if (!other || !page.content)
        return (0,find_in_site/* pageTarget */.ZJ)(page);
    const message = `Both ${site.displayPath(page.content.file)} and ${site.displayPath(other.file)} have the id "${id}". Change one.`;
    return { ...(0,find_in_site/* pageTarget */.ZJ)(page), fault: (0,diagnostic/* warning */.$e)('link-id', message) };
}
function withAnchor(site, target, page, fragment) {
    const [name = '', ...directives] = (0,urls/* decodeLeniently */.t4)(fragment.slice(1)).split(':~:');
    const asWritten = withUrl(target, target.url + fragment);
    const { content } = page;
    if (name === '')
        return asWritten;
    // A generated page has no anchors; one that the user wrote in HTML is not ours to check.
    if (!content)
        return page.type === 'front_page' && site.loaded.html.frontPage !== undefined ? asWritten : target;
    const id = findAnchor(content.document.summary, name);
    if (id === name || (id === undefined && name.toLowerCase() === 'top'))
        return asWritten;
    if (id !== undefined)
        return { ...target, url: `${target.url}#${[id, ...directives].map(encodeURIComponent).join(':~:')}` };
    // A translation has its own headings, so a link to one of the original's leads to the original.
    const original = target.url === '' ? undefined : (0,editions/* defaultEdition */.C8)(page.edition.version).byKey.get(page.key);
    if (original?.content && original !== page && findAnchor(original.content.document.summary, name) !== undefined) {
        return withAnchor(site, (0,find_in_site/* pageTarget */.ZJ)(original), original, fragment);
    }
    // GitHub's own anchors: a line of the source, and the README below a folder's files.
    const { forge } = page.edition.version;
    if (/^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/.test(name))
        return forge ? { url: `${forge.fileUrl(content.file)}?plain=1${fragment}` } : { ...target, url: page.url };
    if (name === 'readme')
        return { ...target, url: page.url };
    const suggestion = nearestAnchor(content.document.summary, name);
    const where = target.url === '' ? 'This page' : site.displayPath(content.file);
    const hint = (0,nearest/* didYouMean */.a)(suggestion && `#${suggestion}`) || ' Link to one of its headings, or add the anchor.';
    return { ...asWritten, fault: (0,diagnostic/* warning */.$e)('link-anchor', `${where} has no heading or anchor "#${name}".${hint}`) };
}


/***/ }),

/***/ 3359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ titleFromName),
/* harmony export */   P6: () => (/* binding */ stripOrderPrefix),
/* harmony export */   S9: () => (/* binding */ orderPrefixOf),
/* harmony export */   XX: () => (/* binding */ naturalKey),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   wn: () => (/* binding */ compareOrder)
/* harmony export */ });
const ACRONYMS = new Set(['adr', 'api', 'ci', 'cli', 'css', 'faq', 'html', 'http', 'json', 'rfc', 'sdk', 'ui', 'url']);
/** `01-`, `2.` or `[any] `; not the start of a date or of a version number. */
const ORDER_PREFIX = /^(?!\d{4}-\d\d|\d+\.\d)(?:(\d+)[-._ ]+|\[[^\]]*\] +)(?=[^-._ ])/;
function stripOrderPrefix(name) {
    return name.replace(ORDER_PREFIX, '');
}
function orderPrefixOf(name) {
    const digits = ORDER_PREFIX.exec(name)?.[1];
    return digits === undefined ? undefined : Number(digits);
}
/** A title from a file's or folder's name: `02-user_guide` gives "User guide". */
function titleFromName(name) {
    const words = stripOrderPrefix(name.replace(/^\d{4}-\d\d-\d\d[-_ ]+(?=.)/, ''))
        .split(/(?:[_ ]|(?<!\d)-|-(?!\d))+/)
        .filter((word) => word !== '')
        .map((word) => (ACRONYMS.has(word) ? word.toUpperCase() : word));
    return words.join(' ').replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase()) || name;
}
/** Compares by code unit as a person sorts: without case or accents, and with numbers by value. */
function naturalKey(name) {
    const letters = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    return `${letters.replace(/\d+/g, (digits) => digits.padStart(16, '0')).replace(/[-_]/g, ' ')}\0${name}`;
}
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Those with an order come first. */
function compareOrder(a, b) {
    return a === b ? 0 : (a ?? Infinity) - (b ?? Infinity);
}


/***/ }),

/***/ 5243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lc: () => (/* binding */ readFolderFile),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   sR: () => (/* binding */ buildFolders)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5514);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9112);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3359);




function isFolder(entry) {
    return 'entries' in entry;
}
function buildFolders(edition) {
    const folders = new Map();
    const folderAt = (path) => {
        let folder = folders.get(path);
        if (!folder) {
            folder = describeFolder(edition, path);
            folders.set(path, folder);
            if (path !== '')
                folderAt((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path)).entries.push(folder);
        }
        return folder;
    };
    for (const page of edition.pages) {
        if (!(0,_editions_js__WEBPACK_IMPORTED_MODULE_3__/* .isListed */ .yy)(page) || page.type === 'post')
            continue;
        const folder = folderAt((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(page.key));
        if (folder.index !== page)
            folder.entries.push(page);
    }
    for (const blog of edition.blogs) {
        const folder = folderAt(blog.folder);
        folder.index = blog.index;
        if (!blog.index.content)
            folder.title = blog.index.title;
    }
    for (const folder of folders.values())
        folder.entries = sorted(folder.entries);
    return folderAt('');
}
/** A settings file of a folder, from the edition's language if that has its own. */
function readFolderFile(edition, folder, names) {
    const { tree, sourceFolder, defaultLocaleFolder, report } = edition.version;
    for (const localeFolder of new Set([edition.locale.code, defaultLocaleFolder, ''])) {
        const found = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .readDataFile */ .l)(tree, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(sourceFolder, localeFolder, folder), names, report);
        if (found)
            return found;
    }
    return undefined;
}
function describeFolder(edition, path) {
    const found = edition.byKey.get((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path, 'index'));
    const index = found && (path === '' || (0,_editions_js__WEBPACK_IMPORTED_MODULE_3__/* .isListed */ .yy)(found)) && found.type !== 'post' ? found : undefined;
    const book = path === '' ? undefined : readFolderFile(edition, path, ['book.yml', 'book.yaml', 'kb.yml', 'kb.yaml'])?.values;
    const category = readFolderFile(edition, path, ['_category_.json', '_category_.yml'])?.values;
    const content = index?.content;
    // An inferred title names the first section of an index page, which says less than the folder's name.
    const indexTitle = content?.meta.navigationTitle ?? (content?.titleIsInferred ? undefined : content?.title);
    const order = book?.order ?? category?.position;
    return {
        path,
        title: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(book?.title) ?? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(category?.label) ?? indexTitle ?? (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .titleFromName */ .Aw)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)),
        description: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(book?.description),
        isBook: book !== undefined,
        index,
        entries: [],
        order: typeof order === 'number' ? order : content?.meta.order,
    };
}
/** By `order` or number prefix; then pages before folders, each by name. */
function sorted(entries) {
    return entries
        .map((entry) => {
        const name = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(isFolder(entry) ? entry.path : entry.key);
        const order = (isFolder(entry) ? entry.order : entry.content?.meta.order) ?? (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .orderPrefixOf */ .S9)(name);
        // A prefix orders folders and pages as one list, and a folder that holds one page reads as a page.
        const isGroup = isFolder(entry) && entry.entries.length > 0 && !/^[\d[]/.test(name);
        return { entry, order, key: `${name.startsWith('[') ? 0 : isGroup ? 2 : 1}${(0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .naturalKey */ .XX)(name)}` };
    })
        .sort((a, b) => (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .compareOrder */ .wn)(a.order, b.order) || (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.key, b.key))
        .map(({ entry }) => entry);
}


/***/ }),

/***/ 8429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ addFolderListings),
/* harmony export */   O: () => (/* binding */ fillListing)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9112);
/* harmony import */ var _generated_pages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6295);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2847);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5243);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5035);






const ENTRIES_PER_PAGE = 200;
/** Gives each folder with no page of its own, and a generated home page, the list of what it holds. */
function addFolderListings(site, edition, folder) {
    const entries = folder.entries.map((entry) => (0,_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .isFolder */ .lQ)(entry) ? addFolderListings(site, edition, entry) : (0,_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .createNode */ .RM)({ title: entry.title, page: entry }));
    const key = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder.path, 'index');
    const route = (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .folderRouteOf */ .Du)(site, folder.path);
    if (!folder.index) {
        const generated = edition.byKey.has(key)
            ? undefined
            : (0,_generated_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .addGeneratedPage */ .MA)(site, edition, { type: 'folder', key, route, title: folder.title });
        const taken = (0,_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .pageAt */ .F3)(site, edition, route);
        folder.index = generated ?? (taken?.content?.meta.discoverability === 'delist' ? undefined : taken);
        if (generated)
            generated.description = folder.description;
        if (generated)
            fillListing(site, generated, entries);
        else if (folder.index)
            edition.folderPages.set(folder.path, folder.index);
    }
    else if (key === _editions_js__WEBPACK_IMPORTED_MODULE_5__/* .HOME_KEY */ .Qo && isThemeHome(site, folder.index))
        fillListing(site, folder.index, entries);
    return (0,_nodes_js__WEBPACK_IMPORTED_MODULE_4__/* .createNode */ .RM)({ title: folder.title, description: folder.description, page: folder.index }, entries);
}
function fillListing(site, first, entries) {
    (0,_generated_pages_js__WEBPACK_IMPORTED_MODULE_1__/* .paginate */ .En)(site, first, entries, ENTRIES_PER_PAGE, (page, part) => (page.listing = part));
}
function isThemeHome(site, home) {
    return home.type === 'front_page' && !home.content && site.loaded.config.front_page.type !== 'html';
}


/***/ }),

/***/ 5035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ flatten),
/* harmony export */   Fh: () => (/* binding */ firstUrlOf),
/* harmony export */   K1: () => (/* binding */ navigationTitleOf),
/* harmony export */   RM: () => (/* binding */ createNode)
/* harmony export */ });
function createNode(fields, children = []) {
    const { title, description, page, url } = fields;
    const node = { title, description, page, url, children, parent: undefined, position: 0, count: 0 };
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
/** A node's own URL, or else that of the first entry below it. */
function firstUrlOf(node) {
    return node.url ?? node.page?.url ?? (node.children[0] ? firstUrlOf(node.children[0]) : '');
}
/** `root` and all below it, in reading order. */
function flatten(root, found = []) {
    found.push(root);
    for (const child of root.children)
        flatten(child, found);
    return found;
}


/***/ }),

/***/ 6856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ pageHtml)
/* harmony export */ });
/* harmony import */ var _core_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4536);

/** The page's Markdown as HTML, with its holes filled and with an H1 if it had none. Empty for a generated page. */
function pageHtml({ content, links, title }) {
    if (!content)
        return '';
    const { html, leadHeadingLength } = content.document.html();
    const { headings } = content.document.summary;
    let filled = html[0] ?? '';
    links?.holes.forEach((text, index) => (filled += text + (html[index + 1] ?? '')));
    if (headings.some(({ level }) => level === 1))
        return filled;
    const lead = headings[0];
    if (leadHeadingLength === undefined || lead?.text !== title)
        return `<h1>${(0,_core_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(title)}</h1>\n${filled}`;
    return `<h1${lead.id && ` id="${(0,_core_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(lead.id)}"`}>${(0,_core_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(title)}</h1>${filled.slice(leadHeadingLength)}`;
}


/***/ }),

/***/ 2847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ folderRouteOf),
/* harmony export */   F3: () => (/* binding */ pageAt),
/* harmony export */   HY: () => (/* binding */ addPage),
/* harmony export */   fM: () => (/* binding */ addContentPages)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6107);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1221);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9112);
/* harmony import */ var _routes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8873);





/** Gives each of an edition's Markdown files its route. Untranslated pages show the default language's text. */
function addContentPages(site, edition) {
    const all = [...edition.version.contents.values()];
    const own = all.filter(({ locale }) => locale === edition.locale);
    const ownKeys = new Set(own.map(({ key }) => key));
    const isMain = edition === (0,_editions_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultEdition */ .C8)(site.current);
    const fallbacks = all.filter(({ locale, key }) => locale === site.locales[0] && !ownKeys.has(key));
    for (const contents of [own, fallbacks]) {
        // A host serves one 404 page, so other editions have no use for theirs.
        const wanted = contents.filter(({ key }) => isMain || key !== _editions_js__WEBPACK_IMPORTED_MODULE_3__/* .NOT_FOUND_KEY */ .nH);
        // A `slug` may not take the route that another page has without one.
        const hasSlug = ({ meta }) => meta.slug !== undefined && meta.path === undefined;
        for (const content of wanted)
            if (!hasSlug(content))
                addContentPage(site, edition, content);
        for (const content of wanted)
            if (hasSlug(content))
                addContentPage(site, edition, content);
    }
}
function folderRouteOf(site, folder) {
    return (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .routeOfKey */ .aJ)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, 'index'), site.loaded.config.routes.strip_order_prefix);
}
/** The page that has `route` below the edition's prefix. */
function pageAt(site, edition, route) {
    const claim = site.table.get(site.urls.outputPath(edition.prefix + route));
    return claim?.kind === 'page' ? claim.page : undefined;
}
function addContentPage(site, edition, content) {
    const isFallback = content.locale !== edition.locale;
    const report = isFallback ? () => undefined : edition.version.report;
    const { file, key, meta } = content;
    const claimAt = (route) => {
        const type = key === _editions_js__WEBPACK_IMPORTED_MODULE_3__/* .NOT_FOUND_KEY */ .nH
            ? 'not_found'
            : route === '/'
                ? 'front_page'
                : content.blogFolder === undefined
                    ? 'page'
                    : 'post';
        // A page that moves away from the root, or onto it, changes which one is the home page.
        const pageKey = route === '/' ? _editions_js__WEBPACK_IMPORTED_MODULE_3__/* .HOME_KEY */ .Qo : key === _editions_js__WEBPACK_IMPORTED_MODULE_3__/* .HOME_KEY */ .Qo ? content.path : key;
        return addPage(site, edition, { type, key: pageKey, route, title: content.title, content, isFallback });
    };
    // A README is the home page only until its `path` says otherwise.
    const isChosenFront = key === _editions_js__WEBPACK_IMPORTED_MODULE_3__/* .HOME_KEY */ .Qo && (site.loaded.config.front_page.type !== 'auto' || /^index\./i.test((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(file)));
    const isMovable = !isChosenFront && key !== _editions_js__WEBPACK_IMPORTED_MODULE_3__/* .NOT_FOUND_KEY */ .nH;
    let page;
    if (isMovable && meta.slug && !meta.path) {
        const route = (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .routeOfSlug */ .W4)(meta.slug.value, folderRouteOf(site, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(key)));
        page = route === undefined ? undefined : claimAt(route);
        if (!page) {
            const cause = route === undefined ? 'leads out of the site' : `gives the route ${route}, which another page has`;
            const message = `The slug "${meta.slug.value}" ${cause}, so it is ignored. Choose another.`;
            report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('slug-unusable', message, { file, line: meta.slug.line }));
        }
    }
    const route = isMovable && meta.path
        ? (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .routeOfSegments */ .H3)(meta.path.value.normalize().split('/'))
        : (0,_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .routeOfKey */ .aJ)(key, site.loaded.config.routes.strip_order_prefix);
    page ??= claimAt(route);
    if (!page) {
        const holder = pageAt(site, edition, route)?.content;
        const other = holder ? site.displayPath(holder.file) : 'the site itself';
        const message = `This page and ${other} both have the route ${route}. Rename one, or give it another "path".`;
        report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('route-clash', message, { file, line: meta.path?.line }));
        return;
    }
    if (!isFallback)
        edition.version.pageOf.set(content, page);
    const holder = meta.id && edition.byId.get(meta.id.value);
    if (meta.id && !holder)
        edition.byId.set(meta.id.value, page);
    // Docusaurus' ids are unique only within a folder, so a repeat matters only once something links to it.
    else if (meta.id && holder && !isFallback)
        edition.repeatedIds.set(meta.id.value, page);
}
/** Adds a page at `route` below the edition's prefix, or returns undefined if that is taken. */
function addPage(site, edition, fields) {
    const route = fields.type === 'not_found' ? _core_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .NOT_FOUND_ROUTE */ .P0 : edition.prefix + fields.route;
    const { type, key, title, content, isFallback } = fields;
    const page = { type, edition, key, route, url: site.urls.page(route), title, content, isFallback };
    if (site.table.claim(site.urls.outputPath(route), { kind: 'page', page }) === undefined)
        return undefined;
    edition.pages.push(page);
    edition.byKey.set(page.key, page);
    return page;
}


/***/ }),

/***/ 8873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H3: () => (/* binding */ routeOfSegments),
/* harmony export */   W4: () => (/* binding */ routeOfSlug),
/* harmony export */   aJ: () => (/* binding */ routeOfKey),
/* harmony export */   tF: () => (/* binding */ slugOf),
/* harmony export */   vU: () => (/* binding */ firstReleaseRoute)
/* harmony export */ });
/* harmony import */ var _core_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(299);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6107);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3359);



/** One segment of a route. A name with no letter or digit, such as `+++`, gets a stable stand-in. */
function slugOf(name) {
    const slug = name
        .toLowerCase()
        .normalize()
        .replace(/(?:[^\p{L}\p{N}\p{M}.-]\p{M}*)+/gu, '-')
        .replace(/^-+|(?<!-)-+$/g, '');
    return /^\.*$/.test(slug) ? (0,_core_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hashOf */ .q)(name).slice(0, 8) : slug;
}
/** The route of a page's key, such as `01-cli/tool` or `01-cli/index`. */
function routeOfKey(key, stripsOrderPrefix) {
    return routeOfSegments(key.split('/').map((name) => slugOf(stripsOrderPrefix ? (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .stripOrderPrefix */ .P6)(name) : name)));
}
function routeOfSegments(segments) {
    return `/${segments.join('/')}`.replace(/\/index$/, '/');
}
/** A `slug` starts at the route of the page's folder, or at the root after a `/`. Undefined if it leaves the site. */
function routeOfSlug(slug, folderRoute) {
    const path = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(slug.startsWith('/') ? '' : folderRoute, slug.replace(/\.(?:md|html)$/, ''));
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .leavesRoot */ .hs)(path))
        return undefined;
    if (path === '')
        return '/';
    return routeOfSegments([...path.split('/').map(slugOf), ...(slug.endsWith('/') ? ['index'] : [])]);
}
/** The route that `@v0` gave a file, which sites link to. Undefined where it had none. */
function firstReleaseRoute(path) {
    const segments = path
        .replace(_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .MARKDOWN_EXTENSION */ .MI, '')
        .toLowerCase()
        .split('/')
        .map((name) => name.replace(/[^a-z\d.-]+/g, '-').replace(/^-+|(?<!-)-+$/g, ''));
    return segments.some((segment) => /^\.*$/.test(segment)) ? undefined : routeOfSegments(segments);
}


/***/ }),

/***/ 2368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ feedPathOf),
/* harmony export */   J3: () => (/* binding */ DIAGRAM_FOLDER),
/* harmony export */   O5: () => (/* binding */ searchScopeOf),
/* harmony export */   _b: () => (/* binding */ SEARCH_MODULE),
/* harmony export */   dt: () => (/* binding */ DIAGRAM_MODULE)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);
/* harmony import */ var _editions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9112);


// Output paths that an emitter writes and that pages refer to.
const SEARCH_MODULE = '_zeropress/search.js';
const DIAGRAM_FOLDER = '_zeropress/mermaid';
const DIAGRAM_MODULE = `${DIAGRAM_FOLDER}/diagrams.js`;
/** Each language has one feed, which old versions share. The default language's is at the root. */
function feedPathOf(site, edition) {
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(edition.locale === site.locales[0] ? '' : (0,_editions_js__WEBPACK_IMPORTED_MODULE_1__/* .sameLanguageIn */ .MA)(site.current, edition).prefix, 'feed.xml');
}
function searchScopeOf(site, edition) {
    return site.urls.file(`${edition.prefix}/`.slice(1));
}


/***/ }),

/***/ 8248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ parseDataFile)
/* harmony export */ });
/* harmony import */ var _core_data_jsonc_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9279);
/* harmony import */ var _core_data_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8676);
/* harmony import */ var _core_data_toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2214);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6107);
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

/***/ 6861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ hidingRule),
/* harmony export */   WP: () => (/* binding */ isMarkdownBackup),
/* harmony export */   kK: () => (/* binding */ loadFileRules)
/* harmony export */ });
async function loadFileRules(config) {
    return { includes: await matcher(config.include), excludes: await matcher(config.exclude) };
}
/** A pattern that names a folder matches all that it holds; a later `!pattern` takes paths back. */
async function matcher(patterns) {
    if (patterns.length === 0)
        return () => false;
    const { Minimatch } = await __webpack_require__.e(/* import() */ 100).then(__webpack_require__.bind(__webpack_require__, 100));
    const rules = patterns.map((pattern) => {
        const glob = pattern.normalize().replace(/^!?(?:\.?\/)?|\/+$/g, '');
        const globs = [glob, `${glob}/**`].map((text) => new Minimatch(text, { dot: true, nocomment: true }));
        return { globs, isNegated: pattern.startsWith('!') };
    });
    return (path) => rules.findLast(({ globs }) => globs.some((glob) => glob.match(path)))?.isNegated === false;
}
/** The start of `path`, up to the segment that keeps it from being a page, and the rule in words. */
function hidingRule(path) {
    const match = /(?:^|\/)([_#][^/]*|[^/]*~|vendor)(?=\/|$)/.exec(path);
    if (!match)
        return undefined;
    const segment = match[1] ?? '';
    const start = path.slice(0, match.index + match[0].length);
    if (segment.startsWith('_'))
        return { start, reason: `"${segment}" starts with an underscore` };
    if (segment.startsWith('#'))
        return { start, reason: `"${segment}" starts with "#"` };
    return { start, reason: segment === 'vendor' ? 'it is in a "vendor" folder' : `"${segment}" ends with "~"` };
}
/** An editor's or a merge's copy of a page, which may hold a draft's text. */
function isMarkdownBackup(path) {
    return /\.(?:md|markdown)(?:[~#]|\.(?:bak|orig|rej|swp|tmp))$/i.test(path);
}


/***/ }),

/***/ 178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ GENERATOR_FILES),
/* harmony export */   k: () => (/* binding */ findOtherGenerators)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6153);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);
/* harmony import */ var _read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5514);



const GENERATOR_FILES = { mkdocs: ['mkdocs.yml', 'mkdocs.yaml'], mdbook: ['book.toml'] };
function findOtherGenerators(tree, sourceFolder, report) {
    const bookOf = ({ values }) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isJsonObject */ .O)(values.book) ? values.book : {});
    /** A file beside the source counts unless it names another folder; one further up must name the source. */
    const find = (names, docsFolderOf) => {
        for (let folder = sourceFolder;; folder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(folder)) {
            const data = (0,_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .readDataFile */ .l)(tree, folder, names, report);
            const named = data && docsFolderOf(data);
            const isNear = folder === sourceFolder || folder === (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(sourceFolder);
            if (data && (named === undefined ? isNear : (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, named), sourceFolder) !== undefined)) {
                return data;
            }
            if (folder === '')
                return undefined;
        }
    };
    const mkdocs = find(GENERATOR_FILES.mkdocs, ({ values }) => (0,_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(values.docs_dir));
    const mdbook = find(GENERATOR_FILES.mdbook, (data) => (0,_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(bookOf(data).src));
    const book = mdbook ? bookOf(mdbook) : {};
    return {
        mkdocs,
        mdbook: mdbook !== undefined,
        title: (0,_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(mkdocs?.values.site_name) ?? (0,_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(book.title),
        description: (0,_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(mkdocs?.values.site_description) ?? (0,_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b)(book.description),
    };
}


/***/ }),

/***/ 5514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ textOf),
/* harmony export */   l: () => (/* binding */ readDataFile)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1400);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6153);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6419);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6107);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2020);
/* harmony import */ var _data_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8248);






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
function textOf(value) {
    return typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined;
}


/***/ }),

/***/ 7636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ publishAssets)
});

// EXTERNAL MODULE: ./src/core/hash.ts
var core_hash = __webpack_require__(299);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(6107);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/theme/rewrite/script.ts
var script = __webpack_require__(8636);
// EXTERNAL MODULE: ./src/theme/rewrite/url-mapper.ts
var url_mapper = __webpack_require__(7313);
// EXTERNAL MODULE: ./src/theme/assets/references.ts
var assets_references = __webpack_require__(7921);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(2020);
// EXTERNAL MODULE: ./src/theme/overlay.ts
var overlay = __webpack_require__(2845);
// EXTERNAL MODULE: ./src/theme/rewrite/css.ts
var rewrite_css = __webpack_require__(6954);
;// CONCATENATED MODULE: ./src/theme/assets/stylesheet.ts





const IMPORT = new RegExp(String.raw `${rewrite_css/* CSS_COMMENT */.w6}|@import\s*(${rewrite_css/* CSS_URL */.MA}|${rewrite_css/* CSS_STRING */.Om})([^;{}]*)(?:;|$)|${rewrite_css/* CSS_URL */.MA}|${rewrite_css/* CSS_STRING */.Om}`, 'gi');
const CONDITIONS = /^(layer\b(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)))?\s*(.*)$/is;
/** One stylesheet with its theme's `@import`s in place, so that a page needs one request. */
function bundleStylesheet(entry, { files, mapUrl, onInline, report }) {
    // A browser obeys an `@import` only at the top of a file.
    const hoisted = [];
    function inline(sheet, importers) {
        const css = sheet.isBundled ? (0,rewrite_css/* compactCss */.xm)(sheet.text()) : sheet.text().replace(/^@charset "[^"]*";/, '');
        const rewrite = (text) => (0,rewrite_css/* rewriteCss */.sM)(text, (url) => mapUrl(url, sheet));
        const chain = [...importers, sheet];
        let output = '';
        let copiedTo = 0;
        for (const { 0: rule, 1: target, 2: conditions = '', index } of css.matchAll(IMPORT)) {
            if (target === undefined)
                continue;
            output += rewrite(css.slice(copiedTo, index));
            copiedTo = index + rule.length;
            const url = (0,rewrite_css/* urlIn */.Ht)(target);
            const path = (0,assets_references/* themePathOf */.AB)(url, sheet);
            const part = path === undefined ? undefined : files.find(path);
            const place = { file: sheet.file, line: (0,core_text/* lineAt */.m)(css, index) };
            if (part && chain.includes(part)) {
                const bundled = overlay/* BUNDLED_PREFIX */.A + part.path;
                const fix = files.find(bundled) ? `To import the bundled file, write "${bundled}".` : 'Remove the import.';
                report((0,diagnostic/* warning */.$e)('theme-import', `"${url}" imports itself, so this import is left out. ${fix}`, place));
            }
            else if (part) {
                onInline(part);
                output += withConditions(inline(part, chain), conditions.trim());
            }
            else {
                // Any other URL may be one of the site's public files.
                if (path !== undefined && !/^(?:\/|\.\.\/)/.test(url)) {
                    report((0,diagnostic/* warning */.$e)('theme-import', `The theme has no stylesheet "${url}". Add it, or correct the path.`, place));
                }
                hoisted.push(`${rewrite(rule.replace(/;?$/, ';'))}\n`);
            }
        }
        return output + rewrite(css.slice(copiedTo));
    }
    const body = inline(entry, []);
    return hoisted.join('') + body;
}
function withConditions(css, conditions) {
    const [, layer, layerName = '', supports, media] = CONDITIONS.exec(conditions) ?? [];
    const rules = [layer && `@layer ${layerName}`, media && `@media ${media}`, supports && `@supports ${supports}`];
    return rules.reduce((inner, rule) => (rule ? `${rule} {\n${inner}}\n` : inner), css);
}

;// CONCATENATED MODULE: ./src/theme/assets/drafts.ts






const SCRIPT_EXTENSIONS = new Set(['js', 'mjs', 'webmanifest']);
const LIBRARY = /\.min\.m?js$|\/vendor\//;
function draftAsset(asset, { files, urls, rootUrl, report }) {
    const references = [];
    const parts = [];
    const refer = (url, path) => {
        const target = path === undefined ? undefined : files.find(path);
        return target && `\0${references.push(target) - 1}\0${(0,assets_references/* suffixOf */.jT)(url)}`;
    };
    const cssUrl = (url, from) => {
        const path = (0,assets_references/* themePathOf */.AB)(url, from);
        const reference = refer(url, path);
        if (reference !== undefined)
            return reference;
        if ((0,url_mapper/* isRootUrl */.Q)(url))
            return rootUrl.css(url);
        // A relative URL of a public file must not depend on where its stylesheet was inlined.
        return path === undefined || (0,paths/* leavesRoot */.hs)(path) ? url : urls.file(path) + (0,assets_references/* suffixOf */.jT)(url);
    };
    const scriptUrl = (url, isCertain) => {
        const path = (0,assets_references/* themePathOf */.AB)(url, asset);
        const reference = refer(url, path?.startsWith(`${assets_references/* ASSET_FOLDER */.CA}/`) ? path : undefined);
        // A library is full of strings that only look like paths.
        const isOurs = isCertain || !LIBRARY.test(asset.path) || /^\/(?:_zeropress|assets)\//.test(url);
        return reference ?? ((0,url_mapper/* isRootUrl */.Q)(url) && isOurs ? rootUrl.script(url) : url);
    };
    const contentOf = () => {
        const extension = (0,paths/* extensionOf */.je)(asset.path);
        if (extension === 'css') {
            return bundleStylesheet(asset, { files, mapUrl: cssUrl, onInline: (part) => parts.push(part), report });
        }
        const bytes = asset.bytes();
        if (asset.isBundled || !SCRIPT_EXTENSIONS.has(extension) || !(0,external_node_buffer_.isUtf8)(bytes) || bytes.includes(0))
            return bytes;
        return (0,script/* rewriteScript */.y)(bytes.toString(), scriptUrl);
    };
    return { content: contentOf(), references, parts };
}

;// CONCATENATED MODULE: ./src/theme/assets/publish.ts





const HASH_LENGTH = 10;
/** Gives each asset, and each file that one refers to, a name that changes whenever its content does. */
function publishAssets(assets, options) {
    const draftOf = (0,memoize/* memoize */.B)((asset) => draftAsset(asset, options));
    const ownHashOf = (0,memoize/* memoize */.B)((asset) => (0,core_hash/* hashOf */.q)(asset.path, draftOf(asset).content));
    const withReferences = (start) => {
        const reached = new Set(start);
        for (const asset of reached)
            for (const reference of draftOf(asset).references)
                reached.add(reference);
        return [...reached];
    };
    // Scripts may import each other in a circle, so a name comes from all that the asset reaches, not from their names.
    const outputPathOf = (0,memoize/* memoize */.B)((asset) => {
        const hash = (0,core_hash/* hashOf */.q)(options.urls.base, ...withReferences([asset]).map(ownHashOf)).slice(0, HASH_LENGTH);
        const name = (0,paths/* pathWithin */.RY)(assets_references/* ASSET_FOLDER */.CA, asset.path) ?? asset.path;
        return `${assets_references/* ASSET_FOLDER */.CA}/${name.replace(/(?:\.[^./]*)?$/, (extension) => `.${hash}${extension}`)}`;
    });
    const urlOf = (asset) => options.urls.file(outputPathOf(asset));
    const render = ({ content, references }) => {
        if (typeof content !== 'string')
            return content;
        const targets = references.map(urlOf);
        return content.replace(/\0(\d+)\0/g, (_, index) => targets[Number(index)] ?? '');
    };
    // The shallowest come first, so that a part is known as one before it would be drafted by itself.
    const parts = new Set();
    for (const asset of assets.toSorted((a, b) => a.path.split('/').length - b.path.split('/').length)) {
        if (!parts.has(asset))
            for (const part of draftOf(asset).parts)
                parts.add(part);
    }
    const published = withReferences(assets.filter((asset) => !parts.has(asset) || options.isNamed(asset)));
    return {
        outputs: published.map((asset) => ({
            path: outputPathOf(asset),
            ...(!asset.isBundled && { source: asset.file }),
            render: () => render(draftOf(asset)),
        })),
        urls: new Map(published.toReversed().map((asset) => [asset.path, urlOf(asset)])),
    };
}


/***/ }),

/***/ 7921:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ themePathOf),
/* harmony export */   CA: () => (/* binding */ ASSET_FOLDER),
/* harmony export */   jT: () => (/* binding */ suffixOf)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1221);
/* harmony import */ var _overlay_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2845);



const ASSET_FOLDER = 'assets';
/** The path in the theme that a URL in one of its files would name, if it can name one. */
function themePathOf(url, from) {
    if ((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .isExternalUrl */ .tb)(url))
        return undefined;
    const path = (0,_core_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeLeniently */ .t4)((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .splitUrl */ .iM)(url).path);
    if (path === '')
        return undefined;
    if (path.startsWith(_overlay_js__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLED_PREFIX */ .A))
        return path;
    if (!path.startsWith('/'))
        return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(from.path), path);
    return path.startsWith(`/${ASSET_FOLDER}/`) ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path.slice(1)) : undefined;
}
/** The query and fragment of a URL. */
function suffixOf(url) {
    return url.slice((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .splitUrl */ .iM)(url).path.length);
}


/***/ }),

/***/ 6842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ob: () => (/* binding */ addBasePath),
/* harmony export */   X9: () => (/* binding */ hasBasePath),
/* harmony export */   hd: () => (/* binding */ withBasePath)
/* harmony export */ });
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1221);
/* harmony import */ var _rewrite_markup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7032);
/* harmony import */ var _rewrite_url_mapper_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7313);



/** Adds the base path to each root URL in a user's HTML, unless the user already wrote it there. */
function addBasePath(html, base) {
    if (base === '')
        return html;
    return (0,_rewrite_markup_js__WEBPACK_IMPORTED_MODULE_0__/* .rewriteMarkup */ .r)(html, (url, isCertain) => {
        // Snippets from other services are full of paths that are not this site's, so a guess must name a file.
        const isOurs = isCertain || /\.[a-z][a-z\d]*$/i.test((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .splitUrl */ .iM)(url).path);
        return isOurs ? withBasePath(url, base) : url;
    });
}
function withBasePath(url, base) {
    return (0,_rewrite_url_mapper_js__WEBPACK_IMPORTED_MODULE_2__/* .isRootUrl */ .Q)(url) && !hasBasePath(url, base) ? base + url : url;
}
function hasBasePath(url, base) {
    return url.startsWith(base) && /^(?:[/?#]|$)/.test(url.slice(base.length, base.length + 1));
}


/***/ }),

/***/ 616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isHtml),
/* harmony export */   q: () => (/* binding */ html)
/* harmony export */ });
/* harmony import */ var nunjucks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8115);
/* harmony import */ var nunjucks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(nunjucks__WEBPACK_IMPORTED_MODULE_0__);

/** Marks markup as safe, so that a template prints it unescaped. */
function html(markup) {
    return new (nunjucks__WEBPACK_IMPORTED_MODULE_0___default().runtime).SafeString(markup);
}
function isHtml(value) {
    return value instanceof (nunjucks__WEBPACK_IMPORTED_MODULE_0___default().runtime).SafeString;
}


/***/ }),

/***/ 9358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ readJsonObject)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1400);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6153);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2020);




function readJsonObject({ file, text }, report) {
    const value = parse(text());
    if ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .O)(value)) {
        return { value, placeOf: (key) => ({ file, line: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(text(), text().indexOf(JSON.stringify(key))) }) };
    }
    const message = 'This file is not one valid JSON object. Check its braces, quotes and commas.';
    report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('theme-json', message, { file, line: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .lineAt */ .m)(text(), offsetOfFault(text())) }));
    return undefined;
}
function parse(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** Only some of `JSON.parse`'s messages say where. */
function offsetOfFault(text) {
    const faults = [];
    try {
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, faults, { disallowComments: true });
    }
    catch {
        // Nested too deeply to follow, so the first line stands for the file.
    }
    return faults[0]?.offset ?? 0;
}


/***/ }),

/***/ 911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ compileTemplate),
/* harmony export */   Q: () => (/* binding */ withoutIndentation)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1400);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5617);
/* harmony import */ var _internals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9743);



const WHITESPACE = { trimBlocks: true, lstripBlocks: true };
const FALLIBLE_EXPRESSIONS = new Set(['FunCall', 'Filter', 'In', 'Is']);
const FALLIBLE_STATEMENTS = new Set(['Output', 'Include', 'Extends', 'Import', 'FromImport']);
/**
 * Nunjucks knows the line of a function call alone, and blames whichever template catches an error. This compiler's
 * code keeps `env.mark` on the line that is running, and lets errors through to the renderer.
 */
class LocatingCompiler extends _internals_js__WEBPACK_IMPORTED_MODULE_1__/* .internals */ .r.compiler.Compiler {
    line = 1;
    compile(node, frame) {
        this.line = node.lineno + 1 || this.line;
        if (FALLIBLE_EXPRESSIONS.has(node.typename)) {
            const mark = `firstMark + ${this.line}`;
            this._emit(`env.resume(${mark}, (env.mark = ${mark}, `);
            super.compile(node, frame);
            this._emit('))');
            return;
        }
        if (FALLIBLE_STATEMENTS.has(node.typename))
            this._emitLine(`env.mark = firstMark + ${this.line};`);
        super.compile(node, frame);
    }
    compileExtends(node, frame) {
        super.compileExtends(node, frame);
        this._emitLine('env.inherit(context, parentTemplate);');
    }
    /** A plain call, where Nunjucks emits a chain of callbacks. */
    compileInclude(node, frame) {
        this._emit(`${this.buffer} += env.include(`);
        this._compileExpression(node.template, frame);
        this._emitLine(`, file, ${Boolean(node.ignoreMissing)}, context, frame);`);
    }
    _templateName() {
        return 'file';
    }
    /** One object, where Nunjucks sets seven dotted names. */
    _emitLoopBindings(_node, _list, i, length) {
        const counts = `index: ${i} + 1, index0: ${i}, revindex: ${length} - ${i}, revindex0: ${length} - ${i} - 1`;
        this._emitLine(`frame.set("loop", { ${counts}, first: ${i} === 0, last: ${i} === ${length} - 1, length: ${length} });`);
    }
    _emitFuncBegin(node, name) {
        super._emitFuncBegin(node, name);
        this._emitLine('runtime = env.runtime;');
    }
    _emitFuncEnd(noReturn) {
        if (!noReturn)
            this._emitLine(`cb(null, ${this.buffer});`);
        this._closeScopeLevels();
        this._emitLine('} finally {} }');
    }
}
/** Remembers the tag that is open, which is the one to blame when the file ends too soon. */
class LocatingParser extends _internals_js__WEBPACK_IMPORTED_MODULE_1__/* .internals */ .r.parser.Parser {
    tokenizer;
    openLines = [];
    constructor(tokenizer) {
        super(tokenizer);
        this.tokenizer = tokenizer;
    }
    parseStatement() {
        this.openLines.push(this.tokenizer.lineno + 1);
        const statement = super.parseStatement();
        this.openLines.pop();
        return statement;
    }
}
/** The bundled templates are indented for their readers, not for browsers. */
function withoutIndentation(text) {
    return text.replace(/^[ \t]+/gm, '');
}
/**
 * The body of a function of `file` and `firstMark`, which returns the template's render functions. Line N of the
 * template has the mark `firstMark + N`. Throws a DiagnosticError for a syntax error.
 */
function compileTemplate(text, file) {
    const tokenizer = _internals_js__WEBPACK_IMPORTED_MODULE_1__/* .internals */ .r.lexer.lex(text, WHITESPACE);
    const parser = new LocatingParser(tokenizer);
    const compiler = new LocatingCompiler();
    let root;
    try {
        root = parser.parseAsRoot();
        // With no asynchronous filters, the transformer's three walks serve `super()` alone.
        compiler.compile(/\bsuper\b/.test(text) ? (0,_internals_js__WEBPACK_IMPORTED_MODULE_1__/* .transform */ .p)(root, []) : root);
        const code = compiler.getCode();
        // Nunjucks lets some faults through to the JavaScript that it writes.
        new Function(code);
        return code;
    }
    catch (thrown) {
        const reached = root ? compiler.line : (parser.openLines.at(-1) ?? tokenizer.lineno + 1);
        const line = thrown.lineno ?? reached;
        const cause = (0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .b)(thrown).replace(/^(?:parse|compile)\w*: /, '');
        const message = `This template has a syntax error: ${cause}. Correct the tag, or put text that is not Nunjucks between {% raw %} and {% endraw %}.`;
        throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('theme-syntax', message, { file, line }));
    }
}


/***/ }),

/***/ 9743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ transform),
/* harmony export */   r: () => (/* binding */ internals)
/* harmony export */ });
/* harmony import */ var nunjucks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8115);
/* harmony import */ var nunjucks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(nunjucks__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var nunjucks_src_transformer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6297);
/* harmony import */ var nunjucks_src_transformer_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(nunjucks_src_transformer_js__WEBPACK_IMPORTED_MODULE_1__);

// @ts-expect-error Nunjucks neither exports nor types its transformer.

const internals = (nunjucks__WEBPACK_IMPORTED_MODULE_0___default());
const { transform } = (nunjucks_src_transformer_js__WEBPACK_IMPORTED_MODULE_1___default());


/***/ }),

/***/ 2176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ Renderer)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(761);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(6107);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(5617);
// EXTERNAL MODULE: ./src/theme/overlay.ts
var overlay = __webpack_require__(2845);
// EXTERNAL MODULE: ./src/theme/nunjucks/internals.ts
var internals = __webpack_require__(9743);
;// CONCATENATED MODULE: ./src/theme/nunjucks/fast-runtime.ts

const { runtime } = internals/* internals */.r;
/** Nunjucks splits each name that it sets at its dots, which took two fifths of the time of a page. */
class FastFrame extends runtime.Frame {
    set(name, value, resolveUp) {
        if (resolveUp || name.includes('.'))
            super.set(name, value, resolveUp);
        else
            this.variables[name] = value;
    }
    push(isolateWrites) {
        return new FastFrame(this, isolateWrites);
    }
}
const NEEDS_ESCAPING = /[&"'<>\\]/;
/** Nunjucks's own runtime, with short cuts for the two commonest steps. */
const FAST_RUNTIME = {
    ...runtime,
    Frame: FastFrame,
    suppressValue(value, autoescape) {
        return typeof value === 'string' && !NEEDS_ESCAPING.test(value) ? value : runtime.suppressValue(value, autoescape);
    },
};

// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(299);
;// CONCATENATED MODULE: ./src/theme/generated/templates.ts
const PRECOMPILED = new Map([
    ["0e89440c7be10922db2e0d4e24f9d3d8d9d9252f80020c4a7f3f6aa478693d2a", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-toc\\\" id=\\\"zp-toc\\\" popover aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 56, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.outline\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\"><p>\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 90, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.outline\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"</p><ul\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"language\") != runtime.contextOrFrameLookup(context, frame, \"language\")) {\nenv.mark = firstMark + 1;\noutput += \" lang=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"language\"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\"\";\n;\n}\nenv.mark = firstMark + 1;\noutput += \">\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"toc\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"entry\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += \"<li\";\nif(runtime.memberLookup((t_4),\"level\") > 2) {\nenv.mark = firstMark + 3;\noutput += \" class=\\\"zp-h\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"level\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\"\";\n;\n}\nenv.mark = firstMark + 3;\noutput += \"><a href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"href\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a></li>\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 4;\noutput += \"</ul></nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["105ec7a7c67e098366635b876f49f568735c3000199020c99ea2775fa6bdd126", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"banners\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"banner\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += \"<p class=\\\"zp-banner zp-banner--\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter(\"replace\").call(context, runtime.memberLookup((t_4),\"kind\"),\"_\",\"-\"))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\"><strong>\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 82, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"banner.\" + \"\" + runtime.memberLookup((t_4),\"kind\")])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</strong> \";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"message\") || env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 142, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"banner.\" + \"\" + runtime.memberLookup((t_4),\"kind\") + \"\" + \"_text\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\nif(runtime.memberLookup((t_4),\"link\")) {\nenv.mark = firstMark + 3;\noutput += \" <a href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((t_4),\"link\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 58, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"banner.link\",{\"title\": runtime.memberLookup((runtime.memberLookup((t_4),\"link\")),\"title\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\";\n;\n}\nenv.mark = firstMark + 3;\noutput += \"</p>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["11cc186c1402fe5dd91875fdbcbb94a21df7a3bf0b164a95434c69740cef3f53", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"prev\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"next\")) {\nenv.mark = firstMark + 2;\noutput += \"<nav class=\\\"zp-pager\\\" aria-label=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 38, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.pager\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\">\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"prev\")) {\nenv.mark = firstMark + 3;\noutput += \"<a rel=\\\"prev\\\" href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"prev\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\"><small>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 70, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"is_post\")?\"blog.newer\":\"page.previous\")])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</small> \";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"prev\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"next\")) {\nenv.mark = firstMark + 4;\noutput += \"<a rel=\\\"next\\\" href=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"next\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\"><small>\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 70, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"is_post\")?\"blog.older\":\"page.next\")])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</small> \";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"next\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</a>\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \"</nav>\\n\";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["135b9d695ae4a4b652841ee575aee30f4dd1ba3b489674f0db2857a3cde5a2f7", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<p class=\\\"zp-chips\\\">\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"categories\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"category\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += \"<a class=\\\"zp-category\\\" href=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\">\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</a> \";\n;\n}\n}\nframe = frame.pop();\nframe = frame.push();\nvar t_7 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"tags\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"tag\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 3;\noutput += \"<a class=\\\"zp-tag\\\" href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a> \";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 4;\noutput += \"</p>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["1d9f82960c0542fa60b066162f34c7d20f380c792c67ca5e67bfb690c1b3d725", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\") || !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\");\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\") || !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 4;\noutput += env.include(\"partials/hero.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"features\")),\"length\")) {\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/features.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/content.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"listing\")),\"length\")) {\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/listing.njk\", file, false, context, frame);\n;\n}\nif(runtime.contextOrFrameLookup(context, frame, \"posts\")) {\nframe = frame.push();\nvar t_11 = env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 46, runtime.callWrap(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"posts\")),\"items\")),\"slice\"), \"posts[\\\"items\\\"][\\\"slice\\\"]\", context, [0,3]))));\nif(t_11) {t_11 = runtime.fromIterator(t_11);\nvar t_10 = t_11.length;\nfor(var t_9=0; t_9 < t_11.length; t_9++) {\nvar t_12 = t_11[t_9];\nframe.set(\"post\", t_12);\nframe.set(\"loop\", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });\nenv.mark = firstMark + 8;\noutput += env.include(\"partials/post-card.njk\", file, false, context, frame);\n;\n}\n}\nframe = frame.pop();\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 9;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 11;\noutput += env.include(\"partials/page-facts.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\") && !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")) {\nenv.mark = firstMark + 12;\noutput += env.include(\"partials/pager.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_content: b_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["226fe4b02a48087eb3b555f711828a4b9bcfeb3e92e0b7409f390f86e7c8efe3", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 2;\noutput += \"\\n\";\nvar macro_t_1 = runtime.makeMacro(\n[\"items\", \"expand\", \"dropdown\"], \n[], \nfunction (l_items, l_expand, l_dropdown, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, \"caller\")) {\nframe.set(\"caller\", kwargs.caller); }\nframe.set(\"items\", l_items);\nframe.set(\"expand\", l_expand);\nframe.set(\"dropdown\", l_dropdown);\nvar t_2 = \"\";env.mark = firstMark + 4;\nt_2 += \"<ul>\";\nframe = frame.push();\nvar t_5 = l_items;\nif(t_5) {t_5 = runtime.fromIterator(t_5);\nvar t_4 = t_5.length;\nfor(var t_3=0; t_3 < t_5.length; t_3++) {\nvar t_6 = t_5[t_3];\nframe.set(\"item\", t_6);\nframe.set(\"loop\", { index: t_3 + 1, index0: t_3, revindex: t_4 - t_3, revindex0: t_4 - t_3 - 1, first: t_3 === 0, last: t_3 === t_4 - 1, length: t_4 });\nenv.mark = firstMark + 6;\nt_2 += \"<li\";\nif(runtime.memberLookup((t_6),\"is_more\")) {\nenv.mark = firstMark + 6;\nt_2 += \" class=\\\"zp-more\\\"\";\n;\n}\nelse {\nif(runtime.memberLookup((t_6),\"is_group\") || runtime.memberLookup((runtime.memberLookup((t_6),\"children\")),\"length\")) {\nenv.mark = firstMark + 6;\nt_2 += \" class=\\\"zp-group\\\"\";\n;\n}\n;\n}\nenv.mark = firstMark + 6;\nt_2 += \">\";\nif(runtime.memberLookup((t_6),\"url\")) {\nenv.mark = firstMark + 7;\nt_2 += \"<a href=\\\"\";\nenv.mark = firstMark + 7;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\nt_2 += \"\\\"\";\nif(runtime.memberLookup((t_6),\"current\") && !(runtime.memberLookup((runtime.memberLookup((t_6),\"children\")),\"length\") && env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter(\"first\").call(context, env.resume(firstMark + 7, (env.mark = firstMark + 7, env.getFilter(\"selectattr\").call(context, runtime.memberLookup((t_6),\"children\"),\"current\")))))))) {\nenv.mark = firstMark + 7;\nt_2 += \" aria-current=\\\"page\\\"\";\n;\n}\nelse {\nif(l_dropdown && runtime.memberLookup((t_6),\"open\")) {\nenv.mark = firstMark + 7;\nt_2 += \" aria-current=\\\"true\\\"\";\n;\n}\n;\n}\nif(runtime.memberLookup((t_6),\"target\") == \"_blank\") {\nenv.mark = firstMark + 7;\nt_2 += \" target=\\\"_blank\\\" rel=\\\"noopener noreferrer\\\"\";\n;\n}\nenv.mark = firstMark + 7;\nt_2 += \">\";\nenv.mark = firstMark + 7;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\nt_2 += \"</a>\";\n;\n}\nelse {\nif(!runtime.memberLookup((runtime.memberLookup((t_6),\"children\")),\"length\")) {\nenv.mark = firstMark + 8;\nt_2 += \"<span>\";\nenv.mark = firstMark + 8;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\nt_2 += \"</span>\";\n;\n}\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((t_6),\"children\")),\"length\")) {\nenv.mark = firstMark + 9;\nt_2 += \"<details\";\nif(l_dropdown) {\nenv.mark = firstMark + 9;\nt_2 += \" class=\\\"zp-dropdown\\\"\";\n;\n}\nelse {\nif(l_expand || runtime.memberLookup((t_6),\"open\")) {\nenv.mark = firstMark + 9;\nt_2 += \" open\";\n;\n}\n;\n}\nenv.mark = firstMark + 9;\nt_2 += \">\";\nif(runtime.memberLookup((t_6),\"url\")) {\nenv.mark = firstMark + 10;\nt_2 += \"<summary aria-label=\\\"\";\nenv.mark = firstMark + 10;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\nt_2 += \"\\\"></summary>\";\n;\n}\nelse {\nenv.mark = firstMark + 10;\nt_2 += \"<summary>\";\nenv.mark = firstMark + 10;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_6),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\nt_2 += \"</summary>\";\n;\n}\nenv.mark = firstMark + 11;\nt_2 += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 8, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"tree\"), \"tree\", context, [runtime.memberLookup((t_6),\"children\"),false,false])))), env.opts.autoescape);\nenv.mark = firstMark + 11;\nt_2 += \"</details>\";\n;\n}\nenv.mark = firstMark + 12;\nt_2 += \"</li>\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 13;\nt_2 += \"</ul>\";\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_2);\n});\ncontext.addExport(\"tree\");\ncontext.setVariable(\"tree\", macro_t_1);\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["2f5b6362c06b2f574b8d2c61df75ec1ddc893591aac605194304a1c72c00e874", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<a class=\\\"zp-brand\\\" href=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"home_url\"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"logo\")) {\nenv.mark = firstMark + 1;\noutput += \"<img src=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"logo\")),\"src\"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\" alt=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"logo\")),\"alt\") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"title\")?runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"logo\")),\"alt\"):\"\"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\" height=\\\"28\\\">\";\n;\n}\nenv.mark = firstMark + 1;\noutput += \"<span>\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"</span></a>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["33ca2558d6e9bb4efff40d7e3485b89d123a163aba04e761c9877bc7be041dba", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/tree.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"tree\")) {\nvar t_4 = t_1.tree;\n} else {\ncb(new Error(\"cannot import 'tree'\")); return;\n}\ncontext.setVariable(\"tree\", t_4);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menu\")),\"length\") && !runtime.contextOrFrameLookup(context, frame, \"menu_is_sidebar\")) {\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 51, runtime.callWrap(t_4, \"tree\", context, [runtime.contextOrFrameLookup(context, frame, \"menu\"),false,true])))), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 3;\noutput += \"\\n\";\nframe = frame.push();\nvar t_7 = runtime.contextOrFrameLookup(context, frame, \"blogs\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"blog\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nvar t_9;\nt_9 = false;\nframe.set(\"named\", t_9, true);\nif(frame.topLevel) {\ncontext.setVariable(\"named\", t_9);\n}\nif(frame.topLevel) {\ncontext.addExport(\"named\", t_9);\n}\nframe = frame.push();\nvar t_12 = runtime.contextOrFrameLookup(context, frame, \"menu\");\nif(t_12) {t_12 = runtime.fromIterator(t_12);\nvar t_11 = t_12.length;\nfor(var t_10=0; t_10 < t_12.length; t_10++) {\nvar t_13 = t_12[t_10];\nframe.set(\"item\", t_13);\nframe.set(\"loop\", { index: t_10 + 1, index0: t_10, revindex: t_11 - t_10, revindex0: t_11 - t_10 - 1, first: t_10 === 0, last: t_10 === t_11 - 1, length: t_11 });\nif(runtime.memberLookup((t_13),\"url\") == runtime.memberLookup((t_8),\"url\")) {\nvar t_14;\nt_14 = true;\nframe.set(\"named\", t_14, true);\nif(frame.topLevel) {\ncontext.setVariable(\"named\", t_14);\n}\nif(frame.topLevel) {\ncontext.addExport(\"named\", t_14);\n}\n;\n}\n;\n}\n}\nframe = frame.pop();\nif(!runtime.contextOrFrameLookup(context, frame, \"named\") && runtime.memberLookup((t_8),\"url\") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"home_url\")) {\nenv.mark = firstMark + 7;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\"\";\nif(runtime.memberLookup((t_8),\"current\")) {\nenv.mark = firstMark + 7;\noutput += \" aria-current=\\\"true\\\"\";\n;\n}\nenv.mark = firstMark + 7;\noutput += \">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</a>\";\n;\n}\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["37ac823177833ce4f63e8c8e2caae15ec582aa268d062a98c8f10e7e8296400c", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-series\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 39, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"series.label\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\">\\n<p><strong>\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</strong> <small>\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 55, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"series.position\",{\"position\": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")),\"position\"),\"count\": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")),\"count\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</small></p>\\n<ol>\\n\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")),\"parts\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"part\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 5;\noutput += \"<li value=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"position\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\"><a href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\"\";\nif(runtime.memberLookup((t_4),\"current\")) {\nenv.mark = firstMark + 5;\noutput += \" aria-current=\\\"page\\\"\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</a></li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 7;\noutput += \"</ol>\\n</nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["587adc2632573d1b68452d547578e5dbedb86148632891ebc33053ebeec9e0b2", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-pagination\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 43, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.pagination\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\">\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"prev_url\")) {\nenv.mark = firstMark + 2;\noutput += \"<a rel=\\\"prev\\\" href=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"prev_url\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\">\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 79, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.previous\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</a>\";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"pages\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"entry\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"loop\")),\"first\") && runtime.memberLookup((t_4),\"number\") > runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"pages\")),runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"loop\")),\"index0\") - 1)),\"number\") + 1) {\nenv.mark = firstMark + 4;\noutput += \"<span>…</span>\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\"\";\nif(runtime.memberLookup((t_4),\"current\")) {\nenv.mark = firstMark + 5;\noutput += \" aria-current=\\\"page\\\"\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"number\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</a>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"next_url\")) {\nenv.mark = firstMark + 7;\noutput += \"<a rel=\\\"next\\\" href=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"pagination\")),\"next_url\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 79, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.next\"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</a>\";\n;\n}\nenv.mark = firstMark + 8;\noutput += \"</nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["653d93c06343682ad026b92cdb32c5593023bcd308e42e7de205d1bc37070b17", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"\\n<p class=\\\"zp-byline\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"pinned\") && runtime.contextOrFrameLookup(context, frame, \"posts\")) {\nenv.mark = firstMark + 3;\noutput += \"<strong>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 43, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.pinned\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</strong> \";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"authors\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"person\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 4;\noutput += \"<span class=\\\"zp-author\\\">\";\nif(runtime.memberLookup((t_4),\"avatar\")) {\nenv.mark = firstMark + 4;\noutput += \"<img src=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"avatar\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\" alt=\\\"\\\" width=\\\"24\\\" height=\\\"24\\\" loading=\\\"lazy\\\">\";\n;\n}\nif(runtime.memberLookup((t_4),\"url\") || runtime.memberLookup((t_4),\"website\")) {\nenv.mark = firstMark + 4;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\") || runtime.memberLookup((t_4),\"website\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\">\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"name\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</a>\";\n;\n}\nelse {\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"name\"), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 4;\noutput += \"</span> \";\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"date\")) {\nenv.mark = firstMark + 5;\noutput += \"<time datetime=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"date_iso\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"date\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</time> \";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"reading_time\")) {\nenv.mark = firstMark + 6;\noutput += \"<span>\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 37, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.reading_time\",{\"minutes\": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"reading_time\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</span>\";\n;\n}\nenv.mark = firstMark + 7;\noutput += \"</p>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["68538036e7d65531bd55a67c0f890d7db1b1178d0180356aa4262513433cf167", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/tree.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"tree\")) {\nvar t_4 = t_1.tree;\n} else {\ncb(new Error(\"cannot import 'tree'\")); return;\n}\ncontext.setVariable(\"tree\", t_4);\nenv.mark = firstMark + 2;\noutput += \"\\n\";\nvar t_5;\nt_5 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"sidebar\")),\"length\");\nframe.set(\"rows\", t_5, true);\nif(frame.topLevel) {\ncontext.setVariable(\"rows\", t_5);\n}\nif(frame.topLevel) {\ncontext.addExport(\"rows\", t_5);\n}\nvar t_6;\nt_6 = false;\nframe.set(\"is_in_group\", t_6, true);\nif(frame.topLevel) {\ncontext.setVariable(\"is_in_group\", t_6);\n}\nif(frame.topLevel) {\ncontext.addExport(\"is_in_group\", t_6);\n}\nframe = frame.push();\nvar t_9 = runtime.contextOrFrameLookup(context, frame, \"sidebar\");\nif(t_9) {t_9 = runtime.fromIterator(t_9);\nvar t_8 = t_9.length;\nfor(var t_7=0; t_7 < t_9.length; t_7++) {\nvar t_10 = t_9[t_7];\nframe.set(\"item\", t_10);\nframe.set(\"loop\", { index: t_7 + 1, index0: t_7, revindex: t_8 - t_7, revindex0: t_8 - t_7 - 1, first: t_7 === 0, last: t_7 === t_8 - 1, length: t_8 });\nvar t_11;\nt_11 = runtime.contextOrFrameLookup(context, frame, \"rows\") + runtime.memberLookup((runtime.memberLookup((t_10),\"children\")),\"length\");\nframe.set(\"rows\", t_11, true);\nif(frame.topLevel) {\ncontext.setVariable(\"rows\", t_11);\n}\nif(frame.topLevel) {\ncontext.addExport(\"rows\", t_11);\n}\nvar t_12;\nt_12 = runtime.contextOrFrameLookup(context, frame, \"is_in_group\") || (runtime.memberLookup((t_10),\"open\") && runtime.memberLookup((runtime.memberLookup((t_10),\"children\")),\"length\"));\nframe.set(\"is_in_group\", t_12, true);\nif(frame.topLevel) {\ncontext.setVariable(\"is_in_group\", t_12);\n}\nif(frame.topLevel) {\ncontext.addExport(\"is_in_group\", t_12);\n}\n;\n}\n}\nframe = frame.pop();\nvar t_13;\nt_13 = runtime.contextOrFrameLookup(context, frame, \"menu_is_sidebar\") || runtime.contextOrFrameLookup(context, frame, \"rows\") <= 28 || (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"sidebar\")),\"length\") <= 6 && !runtime.contextOrFrameLookup(context, frame, \"is_in_group\"));\nframe.set(\"expand\", t_13, true);\nif(frame.topLevel) {\ncontext.setVariable(\"expand\", t_13);\n}\nif(frame.topLevel) {\ncontext.addExport(\"expand\", t_13);\n}\nenv.mark = firstMark + 10;\noutput += \"<nav class=\\\"zp-sidebar\\\" id=\\\"zp-sidebar\\\" popover aria-label=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 64, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.sidebar\"])))), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\">\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 98, runtime.callWrap(t_4, \"tree\", context, [runtime.contextOrFrameLookup(context, frame, \"sidebar\"),runtime.contextOrFrameLookup(context, frame, \"expand\"),false])))), env.opts.autoescape);\nenv.mark = firstMark + 10;\nenv.mark = firstMark + 11;\noutput += \"\\n<button type=\\\"button\\\" class=\\\"zp-icon\\\" popovertarget=\\\"zp-sidebar\\\" aria-label=\\\"\";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(env.resume(firstMark + 12, (env.mark = firstMark + 12, (lineno = 11, colno = 81, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.close\"])))), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"\\\"></button></nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["736264979b3acdb5a50e505d26f3f44f6a46c5d59cb5bd2602f5b13b9f095e26", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-related\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 40, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.related\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\"><p>\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 68, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.related\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"</p><ul>\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"related\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"other\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += \"<li><a href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\";\nif(runtime.memberLookup((t_4),\"date\")) {\nenv.mark = firstMark + 3;\noutput += \" <time datetime=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"date_iso\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"date\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</time>\";\n;\n}\nenv.mark = firstMark + 3;\noutput += \"</li>\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 4;\noutput += \"</ul></nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["7481ad76a3475e4ba01222d53e5bb71e7b13b9098c12013c632bd43f5aed2848", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"partials/tree.njk\", false, file, false, function(t_2,t_1) {\nif(t_2) { cb(t_2); return; }\nt_1.getExported(function(t_3,t_1) {\nif(t_3) { cb(t_3); return; }\nif(Object.prototype.hasOwnProperty.call(t_1, \"tree\")) {\nvar t_4 = t_1.tree;\n} else {\ncb(new Error(\"cannot import 'tree'\")); return;\n}\ncontext.setVariable(\"tree\", t_4);\nenv.mark = firstMark + 2;\noutput += \"<footer class=\\\"zp-footer\\\">\\n\";\nif(runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menus\")),\"footer\")),\"items\")),\"length\")) {\nenv.mark = firstMark + 3;\noutput += \"<nav aria-label=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 55, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.footer\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 88, runtime.callWrap(t_4, \"tree\", context, [runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menus\")),\"footer\")),\"items\"),true,false])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</nav>\";\n;\n}\nenv.mark = firstMark + 4;\noutput += \"<p>\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"footer\")),\"copyright_text\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</p>\\n\";\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"footer\")),\"attribution\")) {\nenv.mark = firstMark + 5;\noutput += \"<a href=\\\"https://github.com/zeropress-app/zeropress-build-pages\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 101, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"footer.attribution\"])))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</a>\";\n;\n}\nenv.mark = firstMark + 6;\noutput += \"</footer>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["7914503c3ec01609c599256451e63d0da55bcbc513a6d5aef32195f97ea04990", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_5,t_4) {\nif(t_5) { cb(t_5); return; }\noutput += t_4;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_7,t_6) {\nif(t_7) { cb(t_7); return; }\noutput += t_6;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 1;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 2;\noutput += env.include(\"partials/page-top.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"series\")) {\nenv.mark = firstMark + 4;\noutput += env.include(\"partials/series.njk\", file, false, context, frame);\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"tags\")),\"length\") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"categories\")),\"length\")) {\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/tags.njk\", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/page-facts.njk\", file, false, context, frame);\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"related\")),\"length\")) {\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/related.njk\", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 8;\noutput += env.include(\"partials/pager.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["7ad9f3a486f7a75d8db4bf457588e8db11f77f25f7e45d8222f29e07c934346e", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include(\"partials/page-top.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/blog-links.njk\", file, false, context, frame);\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/archive.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["84d71570868ccd58cf29b3108205acf62955d8d18cdff83a5900d8420972b351", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"\\n\";\nvar t_1;\nt_1 = (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")?\"p\":\"h1\");\nframe.set(\"heading\", t_1, true);\nif(frame.topLevel) {\ncontext.setVariable(\"heading\", t_1);\n}\nif(frame.topLevel) {\ncontext.addExport(\"heading\", t_1);\n}\nenv.mark = firstMark + 3;\noutput += \"<div class=\\\"zp-hero\\\">\\n\";\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"name\") && runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"text\")) {\nenv.mark = firstMark + 4;\noutput += \"<p class=\\\"zp-hero__name\\\">\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"name\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</p>\";\n;\n}\nenv.mark = firstMark + 5;\noutput += \"<\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, \"heading\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \" class=\\\"zp-hero__text\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"text\") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"name\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, \"heading\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \">\\n\";\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"tagline\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"description\")) {\nenv.mark = firstMark + 6;\noutput += \"<p class=\\\"zp-lead\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"tagline\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"description\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</p>\";\n;\n}\nif(runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"actions\")),\"length\")) {\nenv.mark = firstMark + 8;\noutput += \"<p class=\\\"zp-actions\\\">\";\nframe = frame.push();\nvar t_4 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\")),\"actions\");\nif(t_4) {t_4 = runtime.fromIterator(t_4);\nvar t_3 = t_4.length;\nfor(var t_2=0; t_2 < t_4.length; t_2++) {\nvar t_5 = t_4[t_2];\nframe.set(\"action\", t_5);\nframe.set(\"loop\", { index: t_2 + 1, index0: t_2, revindex: t_3 - t_2, revindex0: t_3 - t_2 - 1, first: t_2 === 0, last: t_2 === t_3 - 1, length: t_3 });\nenv.mark = firstMark + 8;\noutput += \"<a class=\\\"zp-button\\\" href=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_5),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"\\\">\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(runtime.memberLookup((t_5),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"</a> \";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 8;\noutput += \"</p>\\n\";\n;\n}\nelse {\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\") && runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"listing\")),0)),\"url\")) {\nvar t_6;\nt_6 = (runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"listing\")),1)),\"url\") && runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"listing\")),0)),\"url\") == runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"blogs\")),0)),\"url\")?runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"listing\")),1):runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"listing\")),0));\nframe.set(\"start\", t_6, true);\nif(frame.topLevel) {\ncontext.setVariable(\"start\", t_6);\n}\nif(frame.topLevel) {\ncontext.addExport(\"start\", t_6);\n}\nenv.mark = firstMark + 11;\noutput += \"<p class=\\\"zp-actions\\\"><a class=\\\"zp-button\\\" href=\\\"\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"start\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"\\\">\";\nenv.mark = firstMark + 11;\noutput += runtime.suppressValue(env.resume(firstMark + 11, (env.mark = firstMark + 11, (lineno = 10, colno = 70, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"home.start\"])))), env.opts.autoescape);\nenv.mark = firstMark + 11;\noutput += \"</a>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"repository\")) {\nenv.mark = firstMark + 12;\noutput += \"<a class=\\\"zp-button\\\" href=\\\"\";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"repository\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"\\\">\";\nenv.mark = firstMark + 12;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"repository\")),\"label\"), env.opts.autoescape);\nenv.mark = firstMark + 12;\noutput += \"</a>\";\n;\n}\nenv.mark = firstMark + 12;\noutput += \"</p>\\n\";\n;\n}\n;\n}\nenv.mark = firstMark + 14;\noutput += \"</div>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["85618f7ac1ff829ed7a0c7b6ecf59daad1d59621b7ae972f0824f53dbac72f63", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"\\n\";\nvar t_1;\nt_1 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menus\")),\"primary\")),\"items\") || [];\nframe.set(\"menu\", t_1, true);\nif(frame.topLevel) {\ncontext.setVariable(\"menu\", t_1);\n}\nif(frame.topLevel) {\ncontext.addExport(\"menu\", t_1);\n}\nvar t_2;\nt_2 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"sidebar\") == \"menu\" && (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menu\")),\"length\") > 1 || runtime.memberLookup((runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menu\")),0)),\"children\")),\"length\") > 0);\nframe.set(\"menu_is_sidebar\", t_2, true);\nif(frame.topLevel) {\ncontext.setVariable(\"menu_is_sidebar\", t_2);\n}\nif(frame.topLevel) {\ncontext.addExport(\"menu_is_sidebar\", t_2);\n}\nvar t_3;\nt_3 = (runtime.contextOrFrameLookup(context, frame, \"menu_is_sidebar\")?runtime.contextOrFrameLookup(context, frame, \"menu\"):runtime.contextOrFrameLookup(context, frame, \"navigation\"));\nframe.set(\"sidebar\", t_3, true);\nif(frame.topLevel) {\ncontext.setVariable(\"sidebar\", t_3);\n}\nif(frame.topLevel) {\ncontext.addExport(\"sidebar\", t_3);\n}\nvar t_4;\nt_4 = runtime.contextOrFrameLookup(context, frame, \"menu_is_sidebar\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"sidebar\")),\"length\") > 1 || (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"sidebar\")),\"length\") == 1 && (runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"sidebar\")),0)),\"is_group\") || runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"sidebar\")),0)),\"url\") != runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"home_url\")));\nframe.set(\"has_sidebar\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"has_sidebar\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"has_sidebar\", t_4);\n}\nvar t_5;\nt_5 = runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"toc\")),\"length\") > 0 && !runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"hero\") && !runtime.contextOrFrameLookup(context, frame, \"posts\");\nframe.set(\"has_outline\", t_5, true);\nif(frame.topLevel) {\ncontext.setVariable(\"has_outline\", t_5);\n}\nif(frame.topLevel) {\ncontext.addExport(\"has_outline\", t_5);\n}\nenv.mark = firstMark + 7;\noutput += \"\\n\";\nvar t_6;\nt_6 = (env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter(\"length\").call(context, env.resume(firstMark + 8, (env.mark = firstMark + 8, env.getFilter(\"join\").call(context, runtime.contextOrFrameLookup(context, frame, \"menu\"),\"   \",\"title\"))))))) + 12 * (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"blogs\")),\"length\") + (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"books\")),\"length\") > 0) + (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"versions\")),\"length\") > 1) + (runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"locales\")),\"length\") > 1));\nframe.set(\"menu_width\", t_6, true);\nif(frame.topLevel) {\ncontext.setVariable(\"menu_width\", t_6);\n}\nif(frame.topLevel) {\ncontext.addExport(\"menu_width\", t_6);\n}\nenv.mark = firstMark + 9;\noutput += \"<!DOCTYPE html>\\n<html lang=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, \"language\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\" dir=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(runtime.contextOrFrameLookup(context, frame, \"direction\"), env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\"\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"menu\")),\"length\") > 2 && runtime.contextOrFrameLookup(context, frame, \"menu_width\") > 52 && !runtime.contextOrFrameLookup(context, frame, \"menu_is_sidebar\")) {\nenv.mark = firstMark + 10;\noutput += \" class=\\\"zp-long-menu\\\"\";\n;\n}\nenv.mark = firstMark + 10;\noutput += \">\\n<head>\\n\";\nenv.mark = firstMark + 12;\noutput += env.include(\"partials/head.njk\", file, false, context, frame);\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"head\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nenv.mark = firstMark + 14;\noutput += \"</head>\\n<body class=\\\"zp-route-\";\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue(env.resume(firstMark + 15, (env.mark = firstMark + 15, env.getFilter(\"replace\").call(context, runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"type\"),\"_\",\"-\"))), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += runtime.suppressValue((runtime.contextOrFrameLookup(context, frame, \"wide\") || !runtime.contextOrFrameLookup(context, frame, \"has_sidebar\")?\" zp-wide\":\"\"), env.opts.autoescape);\nenv.mark = firstMark + 15;\noutput += \"\\\">\\n\";\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"header\"))(env, context, frame, runtime, function(t_10,t_9) {\nif(t_10) { cb(t_10); return; }\noutput += t_9;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"sidebar\"))(env, context, frame, runtime, function(t_12,t_11) {\nif(t_12) { cb(t_12); return; }\noutput += t_11;\nenv.mark = firstMark + 18;\noutput += \"<div class=\\\"zp-sheet\\\">\\n<main id=\\\"zp-main\\\">\\n\";\nif(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"banners\")),\"length\")) {\nenv.mark = firstMark + 20;\noutput += env.include(\"partials/banners.njk\", file, false, context, frame);\n;\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_14,t_13) {\nif(t_14) { cb(t_14); return; }\noutput += t_13;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"content\"))(env, context, frame, runtime, function(t_16,t_15) {\nif(t_16) { cb(t_16); return; }\noutput += t_15;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_18,t_17) {\nif(t_18) { cb(t_18); return; }\noutput += t_17;\nenv.mark = firstMark + 24;\noutput += \"</main>\\n\";\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"outline\"))(env, context, frame, runtime, function(t_20,t_19) {\nif(t_20) { cb(t_20); return; }\noutput += t_19;\nenv.mark = firstMark + 26;\noutput += \"</div>\\n\";\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"footer\"))(env, context, frame, runtime, function(t_22,t_21) {\nif(t_22) { cb(t_22); return; }\noutput += t_21;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"scripts\"))(env, context, frame, runtime, function(t_24,t_23) {\nif(t_24) { cb(t_24); return; }\noutput += t_23;\nenv.mark = firstMark + 29;\noutput += \"</body>\\n</html>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})})})})})})})});\n} finally {} }\nfunction b_head(env, context, frame, runtime, cb) {\nvar lineno = 12;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_header(env, context, frame, runtime, cb) {\nvar lineno = 15;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 16;\noutput += env.include(\"partials/header.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_sidebar(env, context, frame, runtime, cb) {\nvar lineno = 16;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, \"has_sidebar\")) {\nenv.mark = firstMark + 17;\noutput += env.include(\"partials/sidebar.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 20;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_content(env, context, frame, runtime, cb) {\nvar lineno = 21;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 22;\noutput += env.include(\"partials/content.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 22;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nfunction b_outline(env, context, frame, runtime, cb) {\nvar lineno = 24;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, \"has_outline\")) {\nenv.mark = firstMark + 25;\noutput += env.include(\"partials/outline.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nfunction b_footer(env, context, frame, runtime, cb) {\nvar lineno = 26;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 27;\noutput += env.include(\"partials/footer.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_scripts(env, context, frame, runtime, cb) {\nvar lineno = 27;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_head: b_head,\nb_header: b_header,\nb_sidebar: b_sidebar,\nb_before_content: b_before_content,\nb_content: b_content,\nb_after_content: b_after_content,\nb_outline: b_outline,\nb_footer: b_footer,\nb_scripts: b_scripts,\nroot: root\n};\n"],
    ["86afd9f90d5fc696d0b1a6d5d8ffd862ba6af2ddad431926e835ce345e257a32", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, \"archive\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"group\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 2;\noutput += \"<section class=\\\"zp-year\\\">\\n<h2>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"year\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</h2>\\n<ul>\\n\";\nframe = frame.push();\nvar t_7 = runtime.memberLookup((t_4),\"items\");\nif(t_7) {t_7 = runtime.fromIterator(t_7);\nvar t_6 = t_7.length;\nfor(var t_5=0; t_5 < t_7.length; t_5++) {\nvar t_8 = t_7[t_5];\nframe.set(\"post\", t_8);\nframe.set(\"loop\", { index: t_5 + 1, index0: t_5, revindex: t_6 - t_5, revindex0: t_6 - t_5 - 1, first: t_5 === 0, last: t_5 === t_6 - 1, length: t_6 });\nenv.mark = firstMark + 6;\noutput += \"<li><a href=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a> <time datetime=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"date_iso\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_8),\"date\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</time></li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 8;\noutput += \"</ul>\\n</section>\\n\";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["8b447afe5383adff6d7085012126054be4a0cf0f78196b22bd78a961e6316ace", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<div class=\\\"zp-tools\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"repository\")) {\nenv.mark = firstMark + 2;\noutput += \"<a class=\\\"zp-icon zp-repository\\\" href=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"repository\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\" aria-label=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 107, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.repository\",{\"name\": runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"repository\")),\"label\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\"></a>\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\")) {\nenv.mark = firstMark + 3;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-icon zp-scheme\\\" aria-label=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 86, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"scheme.system\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\" data-light=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 124, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"scheme.light\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\" data-dark=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 160, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"scheme.dark\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\"></button>\";\n;\n}\nenv.mark = firstMark + 4;\noutput += \"</div>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["8c1e5ac2fe3d82d87af7feb2828d67b11186589fc28dac2c4773f8398e454d25", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/page.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\ncontext.getSuper(env, \"before_content\", b_before_content, frame, runtime, function(t_7,hole_0) {\nif(t_7) { cb(t_7); return; }\nhole_0 = runtime.markSafe(hole_0);\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(hole_0, env.opts.autoescape);\nenv.mark = firstMark + 4;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"cover\")) {\nenv.mark = firstMark + 5;\noutput += \"<img class=\\\"zp-cover\\\" src=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"cover\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\" alt=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"cover_alt\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\">\";\n;\n}\nvar t_8;\nt_8 = runtime.contextOrFrameLookup(context, frame, \"page\");\nframe.set(\"post\", t_8, true);\nif(frame.topLevel) {\ncontext.setVariable(\"post\", t_8);\n}\nif(frame.topLevel) {\ncontext.addExport(\"post\", t_8);\n}\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/byline.njk\", file, false, context, frame);\ncb(null, output);\n});\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nroot: root\n};\n"],
    ["9981a03c3cd0eee7e53b61c17660706e251441f979bbe52a3e7c72444d9d046f", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<article class=\\\"zp-post\\\">\\n<div>\\n<h2><a href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a></h2>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"excerpt\")) {\nenv.mark = firstMark + 4;\noutput += \"<p>\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"excerpt\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</p>\";\n;\n}\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/byline.njk\", file, false, context, frame);\nenv.mark = firstMark + 6;\noutput += \"</div>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"cover\")) {\nenv.mark = firstMark + 7;\noutput += \"<img class=\\\"zp-cover\\\" src=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"cover\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\" alt=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"post\")),\"cover_alt\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\" loading=\\\"lazy\\\">\";\n;\n}\nenv.mark = firstMark + 8;\noutput += \"</article>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["a3542f3af645de00f9cae7439774cb2b25f140012d67fd6e2d97ad4b6f903087", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += \"<p class=\\\"zp-status\\\">404</p>\";\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 5;\noutput += \"<p class=\\\"zp-lead\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 45, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"not_found.text\"])))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</p>\";\n;\n}\nenv.mark = firstMark + 6;\noutput += \"<p class=\\\"zp-actions\\\"><a class=\\\"zp-button\\\" href=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"home_url\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 74, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"not_found.home\"])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"search\")) {\nenv.mark = firstMark + 7;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-button zp-search-open\\\">\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 96, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.label\"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"</button>\";\n;\n}\nenv.mark = firstMark + 7;\noutput += \"</p>\\n\";\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["ac1a87950719bb21ef667033611d7c32229acb36892a6b29b3b57a7967b48fe7", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\")) {\nenv.mark = firstMark + 2;\noutput += \"<div class=\\\"zp-content\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"has_banner_heading\")?\" zp-content--banner\":\"\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\"\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"language\") != runtime.contextOrFrameLookup(context, frame, \"language\")) {\nenv.mark = firstMark + 2;\noutput += \" lang=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"language\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\" dir=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"direction\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\"\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"searchable\")) {\nenv.mark = firstMark + 2;\noutput += \" data-pagefind-body\";\n;\n}\nenv.mark = firstMark + 2;\noutput += \">\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"html\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</div>\\n\";\n;\n}\nelse {\nenv.mark = firstMark + 4;\noutput += \"<h1>\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</h1>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"excerpt\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"type\") != \"not_found\") {\nenv.mark = firstMark + 5;\noutput += \"<p class=\\\"zp-lead\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"excerpt\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</p>\";\n;\n}\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["ad388bcf5fc36487f6904973f736cf97e0f05d21bf1b4ec45aa639071aa31d56", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"edit_url\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"updated_at\")) {\nenv.mark = firstMark + 2;\noutput += \"<div class=\\\"zp-facts\\\">\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"edit_url\")) {\nenv.mark = firstMark + 3;\noutput += \"<a class=\\\"zp-edit\\\" href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"edit_url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 72, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.edit\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\")) {\nenv.mark = firstMark + 4;\noutput += \"<a class=\\\"zp-source\\\" href=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\">\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(env.resume(firstMark + 4, (env.mark = firstMark + 4, (lineno = 3, colno = 82, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.markdown\"])))), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"</a>\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"updated_at\")) {\nenv.mark = firstMark + 5;\noutput += \"<time datetime=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"updated_at_iso\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 71, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"page.updated\",{\"date\": runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"updated_at\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</time>\";\n;\n}\nenv.mark = firstMark + 6;\noutput += \"</div>\\n\";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["b20747e3ef4ff6ba928a2b7b3402d7e228992a64bfa1d2fbfe6234556b054c40", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"\\n<button type=\\\"button\\\" class=\\\"zp-search zp-search-open\\\" data-module=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"search_url\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\" data-scope=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"search_scope\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\" data-close=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 144, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.close\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\" data-count=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 185, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.count\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\" data-none=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 221, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.none\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\" data-failed=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 258, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.failed\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\"><span>\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 290, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"search.label\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</span></button>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["b7403f4b46a245930feddf46f1e6f2a20b7b4e6fa7e60a0bc8236e488f0449e6", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = true;\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include(\"partials/page-top.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/blog-links.njk\", file, false, context, frame);\nframe = frame.push();\nvar t_11 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"posts\")),\"items\");\nif(t_11) {t_11 = runtime.fromIterator(t_11);\nvar t_10 = t_11.length;\nfor(var t_9=0; t_9 < t_11.length; t_9++) {\nvar t_12 = t_11[t_9];\nframe.set(\"post\", t_12);\nframe.set(\"loop\", { index: t_9 + 1, index0: t_9, revindex: t_10 - t_9, revindex0: t_10 - t_9 - 1, first: t_9 === 0, last: t_9 === t_10 - 1, length: t_10 });\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/post-card.njk\", file, false, context, frame);\n;\n}\n}\nframe = frame.pop();\nif(runtime.contextOrFrameLookup(context, frame, \"pagination\")) {\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/pagination.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["b779d1f0907753abd5a50aaa5932f769a4b8fa9729993b7d0ad761969983378f", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<nav class=\\\"zp-breadcrumbs\\\" aria-label=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 44, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.breadcrumbs\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\"><ol><li><a href=\\\"\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"home_url\"), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"\\\">\";\nenv.mark = firstMark + 1;\noutput += runtime.suppressValue(env.resume(firstMark + 1, (env.mark = firstMark + 1, (lineno = 0, colno = 117, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"title.home\"])))), env.opts.autoescape);\nenv.mark = firstMark + 1;\noutput += \"</a></li>\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"breadcrumbs\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"crumb\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += \"<li>\";\nif(runtime.memberLookup((t_4),\"url\")) {\nenv.mark = firstMark + 3;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\";\n;\n}\nelse {\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\n;\n}\nenv.mark = firstMark + 3;\noutput += \"</li>\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 4;\noutput += \"</ol></nav>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["bfe829acde417c46bd77fb1a5f9b939c9a90af1fa8209f2bf46cf0313c52a990", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<meta charset=\\\"utf-8\\\">\\n<meta name=\\\"viewport\\\" content=\\\"width=device-width,initial-scale=1\\\">\\n<title>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"meta\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</title>\\n\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"meta\")),\"head_tags\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\n\";\nenv.mark = firstMark + 5;\noutput += \"\\n\";\nif(!env.resume(firstMark + 6, (env.mark = firstMark + 6, runtime.inOperator(\"rel=\\\"icon\\\"\",runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"meta\")),\"head_tags\") + \"\" + \"\")))) {\nenv.mark = firstMark + 6;\noutput += \"<link rel=\\\"icon\\\" href=\\\"data:,\\\">\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"accent\")) {\nenv.mark = firstMark + 7;\noutput += \"<style>:root{--zp-accent-light:\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"accent\")),\"light\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \";--zp-accent-dark:\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"accent\")),\"dark\"), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"}</style>\";\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\")) {\nenv.mark = firstMark + 8;\noutput += env.include(\"partials/scripts.njk\", file, false, context, frame);\n;\n}\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, \"stylesheets\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"href\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 10;\noutput += \"<link rel=\\\"stylesheet\\\" href=\\\"\";\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(t_4, env.opts.autoescape);\nenv.mark = firstMark + 10;\noutput += \"\\\">\\n\";\n;\n}\n}\nframe = frame.pop();\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["d642c3ae38109d0c0b5e402aecb7af7b20ac76bd5bf2edb75594d92b457f8a8a", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nvar macro_t_1 = runtime.makeMacro(\n[\"kind\", \"label\", \"choices\"], \n[], \nfunction (l_kind, l_label, l_choices, kwargs) {\nvar callerFrame = frame;\nframe = new runtime.Frame();\nkwargs = kwargs || {};\nif (Object.prototype.hasOwnProperty.call(kwargs, \"caller\")) {\nframe.set(\"caller\", kwargs.caller); }\nframe.set(\"kind\", l_kind);\nframe.set(\"label\", l_label);\nframe.set(\"choices\", l_choices);\nvar t_2 = \"\";var t_3;\nt_3 = env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter(\"first\").call(context, env.resume(firstMark + 2, (env.mark = firstMark + 2, env.getFilter(\"selectattr\").call(context, l_choices,\"current\"))))));\nframe.set(\"chosen\", t_3, true);\nif(frame.topLevel) {\ncontext.setVariable(\"chosen\", t_3);\n}\nif(frame.topLevel) {\ncontext.addExport(\"chosen\", t_3);\n}\nenv.mark = firstMark + 3;\nt_2 += \"<details class=\\\"zp-dropdown zp-\";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(l_kind, env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += \"\\\"><summary\";\nif(runtime.contextOrFrameLookup(context, frame, \"chosen\")) {\nenv.mark = firstMark + 3;\nt_2 += \" aria-label=\\\"\";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(l_label, env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += \": \";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"chosen\")),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += \"\\\"\";\n;\n}\nenv.mark = firstMark + 3;\nt_2 += \">\";\nenv.mark = firstMark + 3;\nt_2 += runtime.suppressValue((runtime.contextOrFrameLookup(context, frame, \"chosen\")?runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"chosen\")),\"title\"):l_label), env.opts.autoescape);\nenv.mark = firstMark + 3;\nt_2 += \"</summary><ul>\";\nframe = frame.push();\nvar t_6 = l_choices;\nif(t_6) {t_6 = runtime.fromIterator(t_6);\nvar t_5 = t_6.length;\nfor(var t_4=0; t_4 < t_6.length; t_4++) {\nvar t_7 = t_6[t_4];\nframe.set(\"choice\", t_7);\nframe.set(\"loop\", { index: t_4 + 1, index0: t_4, revindex: t_5 - t_4, revindex0: t_5 - t_4 - 1, first: t_4 === 0, last: t_4 === t_5 - 1, length: t_5 });\nenv.mark = firstMark + 5;\nt_2 += \"<li><a href=\\\"\";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_7),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += \"\\\"\";\nif(runtime.memberLookup((t_7),\"language\")) {\nenv.mark = firstMark + 5;\nt_2 += \" lang=\\\"\";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_7),\"language\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += \"\\\"\";\n;\n}\nif(runtime.memberLookup((t_7),\"current\")) {\nenv.mark = firstMark + 5;\nt_2 += \" aria-current=\\\"true\\\"\";\n;\n}\nenv.mark = firstMark + 5;\nt_2 += \">\";\nenv.mark = firstMark + 5;\nt_2 += runtime.suppressValue(runtime.memberLookup((t_7),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\nt_2 += \"</a></li>\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 6;\nt_2 += \"</ul></details>\\n\";\n;\nframe = callerFrame;\nreturn new runtime.SafeString(t_2);\n});\ncontext.addExport(\"switcher\");\ncontext.setVariable(\"switcher\", macro_t_1);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"books\")),\"length\")) {\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 32, runtime.callWrap(macro_t_1, \"switcher\", context, [\"books\",env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 43, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"switcher.books\"])))),runtime.contextOrFrameLookup(context, frame, \"books\")])))), env.opts.autoescape);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"versions\")),\"length\") > 1) {\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 39, runtime.callWrap(macro_t_1, \"switcher\", context, [\"versions\",env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 53, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"switcher.version\"])))),runtime.contextOrFrameLookup(context, frame, \"versions\")])))), env.opts.autoescape);\n;\n}\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"locales\")),\"length\") > 1) {\nenv.mark = firstMark + 10;\noutput += runtime.suppressValue(env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 38, runtime.callWrap(macro_t_1, \"switcher\", context, [\"locales\",env.resume(firstMark + 10, (env.mark = firstMark + 10, (lineno = 9, colno = 51, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"switcher.language\"])))),runtime.contextOrFrameLookup(context, frame, \"locales\")])))), env.opts.autoescape);\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["d9cfa5afc43c6f1149cf80affa2cdae7a85ea556849a1b8c3b358b97be4e18ca", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<ul class=\\\"zp-listing zp-features\\\">\\n\";\nframe = frame.push();\nvar t_3 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"features\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"feature\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += \"<li>\";\nif(runtime.memberLookup((t_4),\"url\")) {\nenv.mark = firstMark + 3;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\";\n;\n}\nelse {\nenv.mark = firstMark + 3;\noutput += \"<strong>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</strong>\";\n;\n}\nenv.mark = firstMark + 3;\noutput += \"<p>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"details\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</p></li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 5;\noutput += \"</ul>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["e8d318b0cea659468306ed898b3ae9e8189211069d9dda5702413dff1aaf293a", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"\\n<script>{let d=document.documentElement.dataset;d.theme='system';try{d.theme=localStorage['zp-theme']||'system'}catch{}}</script>\\n<script type=\\\"module\\\" id=\\\"zp-script\\\" src=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 50, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"asset\"), \"asset\", context, [\"theme.js\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\" data-copy=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 82, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"copy.code\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\" data-copied=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 117, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"copy.done\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\" data-copy-failed=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 157, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"copy.failed\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\"></script>\\n\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"diagram_script\")) {\nenv.mark = firstMark + 4;\noutput += \"<script type=\\\"module\\\" src=\\\"\";\nenv.mark = firstMark + 4;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"diagram_script\"), env.opts.autoescape);\nenv.mark = firstMark + 4;\noutput += \"\\\"></script>\";\n;\n}\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["ea43dcea5f89173a47642463a887407265d6050cca765b7c0416cb0ee4cc5476", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<header class=\\\"zp-header\\\">\\n<a class=\\\"zp-skip\\\" href=\\\"#zp-main\\\">\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 39, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.skip\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</a>\\n\";\nif(runtime.contextOrFrameLookup(context, frame, \"has_sidebar\")) {\nenv.mark = firstMark + 3;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-icon zp-sidebar-open\\\" popovertarget=\\\"zp-sidebar\\\" aria-label=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 117, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.sidebar\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\"></button>\";\n;\n}\nenv.mark = firstMark + 4;\noutput += env.include(\"partials/brand.njk\", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"search\")) {\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/search.njk\", file, false, context, frame);\n;\n}\nif(runtime.contextOrFrameLookup(context, frame, \"has_outline\")) {\nenv.mark = firstMark + 6;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-icon zp-toc-open\\\" popovertarget=\\\"zp-toc\\\" aria-label=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 109, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.outline\"])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\"></button>\";\n;\n}\nenv.mark = firstMark + 7;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-icon zp-menu-open\\\" popovertarget=\\\"zp-menu\\\" aria-label=\\\"\";\nenv.mark = firstMark + 7;\noutput += runtime.suppressValue(env.resume(firstMark + 7, (env.mark = firstMark + 7, (lineno = 6, colno = 91, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.menu\"])))), env.opts.autoescape);\nenv.mark = firstMark + 7;\noutput += \"\\\"></button>\\n<nav class=\\\"zp-menu\\\" id=\\\"zp-menu\\\" popover aria-label=\\\"\";\nenv.mark = firstMark + 8;\noutput += runtime.suppressValue(env.resume(firstMark + 8, (env.mark = firstMark + 8, (lineno = 7, colno = 58, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"navigation.menu\"])))), env.opts.autoescape);\nenv.mark = firstMark + 8;\noutput += \"\\\">\\n\";\nenv.mark = firstMark + 9;\noutput += env.include(\"partials/menu.njk\", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"books\")),\"length\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"versions\")),\"length\") > 1 || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"locales\")),\"length\") > 1) {\nenv.mark = firstMark + 10;\noutput += env.include(\"partials/switchers.njk\", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 11;\noutput += env.include(\"partials/tools.njk\", file, false, context, frame);\nenv.mark = firstMark + 12;\noutput += \"</nav>\\n</header>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["ea4b8d97b52435bf4f375d81aaaba78439b65abc610ebc089c1eddb1e406dcee", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<ul class=\\\"zp-listing\\\">\\n\";\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, \"listing\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"entry\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nenv.mark = firstMark + 3;\noutput += \"<li\";\nif(runtime.memberLookup((t_4),\"count\")) {\nenv.mark = firstMark + 3;\noutput += \" class=\\\"zp-group\\\"\";\n;\n}\nenv.mark = firstMark + 3;\noutput += \">\";\nif(runtime.memberLookup((t_4),\"url\")) {\nenv.mark = firstMark + 3;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</a>\";\n;\n}\nelse {\nenv.mark = firstMark + 3;\noutput += \"<strong>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"title\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</strong>\";\n;\n}\nif(runtime.memberLookup((t_4),\"excerpt\")) {\nenv.mark = firstMark + 3;\noutput += \"<p>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"excerpt\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</p>\";\n;\n}\nif(runtime.memberLookup((t_4),\"count\")) {\nenv.mark = firstMark + 3;\noutput += \"<small>\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 262, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"listing.count\",{\"count\": runtime.memberLookup((t_4),\"count\")}])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</small>\";\n;\n}\nenv.mark = firstMark + 3;\noutput += \"</li>\\n\";\n;\n}\n}\nframe = frame.pop();\nenv.mark = firstMark + 5;\noutput += \"</ul>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["eb2268b0adb307c06467f259877278363e4391666ccf20fb447b11cb69d2929b", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<p class=\\\"zp-chips\\\">\";\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"author\")),\"website\")) {\nenv.mark = firstMark + 2;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"author\")),\"website\"), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"\\\">\";\nenv.mark = firstMark + 2;\noutput += runtime.suppressValue(env.resume(firstMark + 2, (env.mark = firstMark + 2, (lineno = 1, colno = 59, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.website\"])))), env.opts.autoescape);\nenv.mark = firstMark + 2;\noutput += \"</a> \";\n;\n}\nframe = frame.push();\nvar t_3 = runtime.contextOrFrameLookup(context, frame, \"blogs\");\nif(t_3) {t_3 = runtime.fromIterator(t_3);\nvar t_2 = t_3.length;\nfor(var t_1=0; t_1 < t_3.length; t_1++) {\nvar t_4 = t_3[t_1];\nframe.set(\"blog\", t_4);\nframe.set(\"loop\", { index: t_1 + 1, index0: t_1, revindex: t_2 - t_1, revindex0: t_2 - t_1 - 1, first: t_1 === 0, last: t_1 === t_2 - 1, length: t_2 });\nif(runtime.memberLookup((t_4),\"current\") || runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"blogs\")),\"length\") == 1) {\nif(!runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"is_post_index\")) {\nenv.mark = firstMark + 5;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"url\"), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"\\\">\";\nenv.mark = firstMark + 5;\noutput += runtime.suppressValue(env.resume(firstMark + 5, (env.mark = firstMark + 5, (lineno = 4, colno = 62, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.all\"])))), env.opts.autoescape);\nenv.mark = firstMark + 5;\noutput += \"</a> \";\n;\n}\nif(runtime.memberLookup((t_4),\"archive_url\") && !runtime.contextOrFrameLookup(context, frame, \"archive\")) {\nenv.mark = firstMark + 6;\noutput += \"<a href=\\\"\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(runtime.memberLookup((t_4),\"archive_url\"), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"\\\">\";\nenv.mark = firstMark + 6;\noutput += runtime.suppressValue(env.resume(firstMark + 6, (env.mark = firstMark + 6, (lineno = 5, colno = 79, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"title.archive\"])))), env.opts.autoescape);\nenv.mark = firstMark + 6;\noutput += \"</a> \";\n;\n}\n;\n}\n;\n}\n}\nframe = frame.pop();\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"feed_url\")) {\nenv.mark = firstMark + 9;\noutput += \"<a class=\\\"zp-feed\\\" href=\\\"\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"site\")),\"feed_url\"), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"\\\">\";\nenv.mark = firstMark + 9;\noutput += runtime.suppressValue(env.resume(firstMark + 9, (env.mark = firstMark + 9, (lineno = 8, colno = 73, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"blog.feed\"])))), env.opts.autoescape);\nenv.mark = firstMark + 9;\noutput += \"</a>\";\n;\n}\nenv.mark = firstMark + 10;\noutput += \"</p>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
    ["f81ed13ac55933c861eaed6b4de938642a62532d769eac565df507bb59803489", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\nenv.getTemplate(\"layouts/base.njk\", true, file, false, function(t_3,t_2) {\nif(t_3) { cb(t_3); return; }\nparentTemplate = t_2\nfor(var t_1 in parentTemplate.blocks) {\ncontext.addBlock(t_1, parentTemplate.blocks[t_1]);\n}\nenv.inherit(context, parentTemplate);\nvar t_4;\nt_4 = runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"route\")),\"type\") == \"taxonomy\";\nframe.set(\"wide\", t_4, true);\nif(frame.topLevel) {\ncontext.setVariable(\"wide\", t_4);\n}\nif(frame.topLevel) {\ncontext.addExport(\"wide\", t_4);\n}\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"before_content\"))(env, context, frame, runtime, function(t_6,t_5) {\nif(t_6) { cb(t_6); return; }\noutput += t_5;\n(parentTemplate ? function(e, c, f, r, cb) { cb(\"\"); } : context.getBlock(\"after_content\"))(env, context, frame, runtime, function(t_8,t_7) {\nif(t_8) { cb(t_8); return; }\noutput += t_7;\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n})})});\n} finally {} }\nfunction b_before_content(env, context, frame, runtime, cb) {\nvar lineno = 2;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nenv.mark = firstMark + 3;\noutput += env.include(\"partials/page-top.njk\", file, false, context, frame);\ncb(null, output);\n;\n} finally {} }\nfunction b_after_content(env, context, frame, runtime, cb) {\nvar lineno = 3;\nvar colno = 3;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar frame = frame.push(true);\nif(runtime.contextOrFrameLookup(context, frame, \"wide\")) {\nenv.mark = firstMark + 5;\noutput += env.include(\"partials/blog-links.njk\", file, false, context, frame);\n;\n}\nenv.mark = firstMark + 6;\noutput += env.include(\"partials/listing.njk\", file, false, context, frame);\nif(runtime.contextOrFrameLookup(context, frame, \"pagination\")) {\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/pagination.njk\", file, false, context, frame);\n;\n}\nelse {\nenv.mark = firstMark + 7;\noutput += env.include(\"partials/pager.njk\", file, false, context, frame);\n;\n}\ncb(null, output);\n;\n} finally {} }\nreturn {\nb_before_content: b_before_content,\nb_after_content: b_after_content,\nroot: root\n};\n"],
    ["fe177cebe4249356aeb18f575b66cb275e8a9c3ceade6a2e7b68fb9e396bb38c", "function root(env, context, frame, runtime, cb) {\nvar lineno = 0;\nvar colno = 0;\nvar output = \"\";\ntry {\nruntime = env.runtime;\nvar parentTemplate = null;\nenv.mark = firstMark + 1;\noutput += \"<div class=\\\"zp-page-top\\\">\\n\";\nenv.mark = firstMark + 2;\noutput += env.include(\"partials/breadcrumbs.njk\", file, false, context, frame);\nif(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"theme\")),\"script\") && runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\") && !runtime.contextOrFrameLookup(context, frame, \"posts\")) {\nenv.mark = firstMark + 3;\noutput += \"<button type=\\\"button\\\" class=\\\"zp-copy-page\\\" data-url=\\\"\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(runtime.memberLookup((runtime.contextOrFrameLookup(context, frame, \"page\")),\"markdown_url\"), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"\\\">\";\nenv.mark = firstMark + 3;\noutput += runtime.suppressValue(env.resume(firstMark + 3, (env.mark = firstMark + 3, (lineno = 2, colno = 139, runtime.callWrap(runtime.contextOrFrameLookup(context, frame, \"t\"), \"t\", context, [\"copy.page\"])))), env.opts.autoescape);\nenv.mark = firstMark + 3;\noutput += \"</button>\";\n;\n}\nenv.mark = firstMark + 4;\noutput += \"</div>\\n\";\nif(parentTemplate) {\nparentTemplate.rootRenderFunc(env, context, frame, runtime, cb);\n} else {\ncb(null, output);\n}\n;\n} finally {} }\nreturn {\nroot: root\n};\n"],
]);

// EXTERNAL MODULE: ./src/theme/nunjucks/compile.ts
var compile = __webpack_require__(911);
;// CONCATENATED MODULE: ./src/theme/nunjucks/template-store.ts




function holds({ firstMark, text }, mark) {
    return mark > firstMark && mark <= firstMark + text.length + 1;
}
/** Compiles each of a theme's templates once, when it is first asked for. */
class TemplateStore {
    loader;
    environment;
    byName = new Map();
    byFile = new Map();
    nextMark = 0;
    constructor(loader, environment) {
        this.loader = loader;
        this.environment = environment;
    }
    /** Throws a DiagnosticError for the template's syntax error, if it has one. */
    named(name) {
        const known = this.byName.get(name);
        if (known)
            return known;
        const source = this.loader.load(name);
        if (!source)
            return undefined;
        const stored = this.byFile.get(source.file) ?? this.compile(source);
        this.byName.set(name, stored);
        return stored;
    }
    inFile(file) {
        return this.byFile.get(file);
    }
    holding(mark) {
        return [...this.byFile.values()].find((stored) => holds(stored, mark));
    }
    placeOf(mark) {
        const stored = this.holding(mark);
        return stored && { file: stored.file, line: mark - stored.firstMark };
    }
    compile(source) {
        const { file, text } = source;
        const firstMark = this.nextMark;
        const code = PRECOMPILED.get((0,hash/* hashOf */.q)(text)) ?? (0,compile/* compileTemplate */.G)(text, file);
        const obj = new Function('file', 'firstMark', code)(file, firstMark);
        const template = new internals/* internals */.r.Template({ type: 'code', obj }, this.environment, file, true);
        const stored = { ...source, template, firstMark };
        this.byFile.set(file, stored);
        this.nextMark += text.length + 1;
        return stored;
    }
}

;// CONCATENATED MODULE: ./src/theme/nunjucks/renderer.ts








/** A partial may include itself to draw a tree, but no tree is this deep. */
const INCLUDE_DEPTH = 200;
/** The Nunjucks environment of a theme. Compiled templates call its members as `env`. */
class Renderer extends internals/* internals */.r.Environment {
    runtime = FAST_RUNTIME;
    templates;
    /** The line that is running. */
    mark = -1;
    /** Where the user's theme last named a template or was named, for its faults that show in a bundled file. */
    ownMark = -1;
    ancestors = new Map();
    variables = {};
    depth = 0;
    constructor(loader) {
        super([], { autoescape: true, dev: true });
        this.templates = new TemplateStore(loader, this);
    }
    /** Throws a DiagnosticError with the place of any fault. */
    renderPage(name, variables) {
        this.expose(variables);
        this.mark = this.ownMark = -1;
        this.depth = 0;
        this.ancestors.clear();
        try {
            return (this.templates.named(name)?.template ?? this.missing(name)).render({}, new FAST_RUNTIME.Frame());
        }
        catch (thrown) {
            throw thrown instanceof diagnostic/* DiagnosticError */.uo ? thrown : this.failure(thrown);
        }
    }
    get place() {
        return this.templates.placeOf(this.mark);
    }
    resume(mark, value) {
        this.mark = mark;
        return value;
    }
    include(name, from, isOptional, context, frame) {
        const template = this.resolve(String(name), from);
        if (!template)
            return isOptional ? '' : this.missing(String(name));
        if (++this.depth > INCLUDE_DEPTH)
            this.circular(template);
        const output = template.render(context.getVariables(), frame);
        this.depth--;
        return output;
    }
    /** For `extends` and `import`. */
    getTemplate(name, _, from, __, use) {
        const template = this.resolve(String(name), from) ?? this.missing(String(name));
        if (template.path === from)
            this.circular(template);
        use(null, template);
    }
    inherit(context, parent) {
        const ancestors = this.ancestors.get(context) ?? [];
        if (ancestors.includes(parent))
            this.circular(parent);
        this.ancestors.set(context, [...ancestors, parent]);
    }
    getFilter(name) {
        if (Object.hasOwn(this.filters, name))
            return this.filters[name];
        throw new Error(`there is no filter "${name}".${(0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, Object.keys(this.filters)))}`);
    }
    // Nunjucks copies a template's variables for each include, which would run every lazy getter. It reads a global
    // only when a template names it, and imported macros see globals too.
    expose(variables) {
        this.variables = variables;
        for (const name in variables) {
            if (name in this.globals)
                continue;
            Object.defineProperty(this.globals, name, { get: () => this.variables[name] });
        }
    }
    resolve(name, from) {
        const caller = this.templates.inFile(from);
        const found = this.templates.named(name.startsWith('.') ? (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(caller?.path ?? ''), name) : name);
        if (!caller?.isBundled)
            this.ownMark = this.mark;
        else if (found && !found.isBundled && !holds(found, this.ownMark))
            this.ownMark = found.firstMark + 1;
        return found?.template;
    }
    get ownPlace() {
        const isInBundled = this.templates.holding(this.mark)?.isBundled ?? false;
        return (isInBundled ? this.templates.placeOf(this.ownMark) : undefined) ?? this.place;
    }
    missing(name) {
        const isOutside = (0,paths/* leavesRoot */.hs)((0,paths/* joinPath */.uJ)(name)) || /^(?:[/\\]|[a-z]:)/i.test(name);
        const fix = isOutside
            ? " A template comes only from inside the theme: name it from the theme's folder."
            : (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, this.templates.loader.names())) ||
                " Add it, or correct its path from the theme's folder.";
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-template-missing', `There is no template "${name}".${fix}`, this.place));
    }
    circular(template) {
        const place = this.ownPlace;
        const path = this.templates.inFile(template.path)?.path ?? '';
        const meantBundled = place?.file === template.path && this.templates.loader.load(overlay/* BUNDLED_PREFIX */.A + path);
        const fix = meantBundled
            ? `To use the bundled file of that name, write "${overlay/* BUNDLED_PREFIX */.A}${path}".`
            : 'Break the circle.';
        const message = `The template "${path}" leads back to itself without end. ${fix}`;
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-template-circular', message, place));
    }
    failure(thrown) {
        const cause = (0,core_thrown/* messageOf */.b)(thrown?.cause ?? thrown);
        const [, macro] = /^cannot import '(.*)'$/.exec(cause) ?? [];
        if (macro !== undefined) {
            const message = `The macro "${macro}" is imported from a template that does not define it. Define it there, or correct the import.`;
            return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-render', message, this.ownPlace));
        }
        const reason = cause.includes('call stack size') ? 'a macro or an import calls itself without end' : cause;
        const message = `This template failed: ${reason}${/[.?]$/.test(reason) ? '' : '. Correct this line.'}`;
        return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('theme-render', message, this.place));
    }
}


/***/ }),

/***/ 2845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ BUNDLED_PREFIX),
/* harmony export */   h: () => (/* binding */ Overlay)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6107);

const BUNDLED_PREFIX = '@docs/';
/** A user's theme over the bundled one. A name that starts with `@docs/` passes over the user's file. */
class Overlay {
    own;
    bundled;
    constructor(own, bundled) {
        this.own = own;
        this.bundled = bundled;
    }
    find(path) {
        if (path.startsWith(BUNDLED_PREFIX))
            return this.bundled.find((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path.slice(BUNDLED_PREFIX.length)));
        return this.own?.find(path) ?? this.bundled.find(path);
    }
    filesBelow(folder) {
        const inherited = this.bundled.filesBelow(folder).filter(({ path }) => !this.own?.find(path));
        return [...inherited, ...(this.own?.filesBelow(folder) ?? [])];
    }
}


/***/ }),

/***/ 6954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ht: () => (/* binding */ urlIn),
/* harmony export */   MA: () => (/* binding */ CSS_URL),
/* harmony export */   Om: () => (/* binding */ CSS_STRING),
/* harmony export */   sM: () => (/* binding */ rewriteCss),
/* harmony export */   w6: () => (/* binding */ CSS_COMMENT),
/* harmony export */   xm: () => (/* binding */ compactCss)
/* harmony export */ });
const CSS_COMMENT = String.raw `/\*[^]*?(?:\*/|$)`;
const CSS_STRING = String.raw `"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;
const CSS_URL = String.raw `\burl\(\s*(?:${CSS_STRING}|[^\s"'()]+)\s*\)`;
// A string is a URL after `@import`, and in `image-set()`, where a resolution or a type follows it.
const TOKEN = new RegExp(String.raw `${CSS_COMMENT}|(${CSS_URL}|@import\s*(?:${CSS_STRING})|(?:${CSS_STRING})(?=\s*(?:[\d.]+x\b|type\()))|${CSS_STRING}`, 'gi');
const URL_PARTS = /^((?:url\(|@import)?\s*(?:["']|&quot;|&#39;)?)(.*?)((?:["']|&quot;|&#39;)?\s*\)?)$/is;
/** The URL in `url(…)` or in a string. */
function urlIn(token) {
    return URL_PARTS.exec(token)?.[2]?.trim() ?? '';
}
function rewriteCss(css, mapUrl) {
    return css.replace(TOKEN, (token, reference) => {
        if (reference === undefined)
            return token;
        const [, before = '', url = '', after = ''] = URL_PARTS.exec(reference) ?? [];
        return before + mapUrl(url, true) + after;
    });
}
const COMMENT_OR_LITERAL = new RegExp(`(${CSS_COMMENT})|${CSS_URL}|${CSS_STRING}`, 'gi');
/** Without comments, indentation and blank lines. */
function compactCss(css) {
    return css
        .replace(COMMENT_OR_LITERAL, (token, comment) => (comment === undefined ? token : ''))
        .replace(/^\s+/gm, '');
}


/***/ }),

/***/ 7032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ rewriteMarkup)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5455);
/* harmony import */ var _css_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6954);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8636);
/* harmony import */ var _url_mapper_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7313);




const URL_ATTRIBUTES = new Set(['href', 'src', 'action', 'formaction', 'poster', 'data', 'cite', 'xlink:href']);
const URL_DATA_ATTRIBUTE = /^data-(?:.*-)?(?:url|href|src|path|link|base|root|home)$/;
/** Maps the URLs in attributes, inline styles and inline scripts. Every other byte stays as it is. */
function rewriteMarkup(markup, mapUrl) {
    let output = '';
    let copiedTo = 0;
    let tag = '';
    let attribute = '';
    let rewriteText;
    const replace = (start, end, rewrite) => {
        const written = markup.slice(start, end);
        const rewritten = rewrite(written, mapUrl);
        if (rewritten === written)
            return;
        output += markup.slice(copiedTo, start) + rewritten;
        copiedTo = end;
    };
    const rewriteValue = (value) => rewriteAttribute(tag, attribute, value, mapUrl);
    const endText = () => {
        rewriteText = undefined;
    };
    const ignore = () => undefined;
    const tokenizer = new htmlparser2__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A({ decodeEntities: false }, {
        onopentagname(start, end) {
            tag = markup.slice(start, end).toLowerCase();
            rewriteText = tag === 'script' ? _script_js__WEBPACK_IMPORTED_MODULE_1__/* .rewriteScript */ .y : tag === 'style' ? _css_js__WEBPACK_IMPORTED_MODULE_0__/* .rewriteCss */ .sM : undefined;
        },
        onattribname(start, end) {
            attribute = markup.slice(start, end).toLowerCase();
        },
        onattribdata(start, end) {
            const isTemplate = tag === 'script' && attribute === 'type' && /template|html/i.test(markup.slice(start, end));
            if (isTemplate)
                rewriteText = rewriteMarkup;
            replace(start, end, rewriteValue);
        },
        ontext(start, end) {
            if (rewriteText)
                replace(start, end, rewriteText);
        },
        onclosetag: endText,
        onselfclosingtag: ignore,
        onattribend: ignore,
        onattribentity: ignore,
        oncdata: ignore,
        oncomment: ignore,
        ondeclaration: ignore,
        onend: ignore,
        onopentagend: ignore,
        onprocessinginstruction: ignore,
        ontextentity: ignore,
    });
    tokenizer.write(markup);
    tokenizer.end();
    return output + markup.slice(copiedTo);
}
function rewriteAttribute(tag, name, value, mapUrl) {
    if (!value.includes('/'))
        return value;
    if (URL_ATTRIBUTES.has(name) || URL_DATA_ATTRIBUTE.test(name))
        return mapUrl(value.trim(), true);
    if (name.endsWith('srcset')) {
        return value.replace(/(^\s*|,\s*)(\/[^\s,]*)/g, (_, gap, url) => gap + mapUrl(url, true));
    }
    if (name === 'style')
        return (0,_css_js__WEBPACK_IMPORTED_MODULE_0__/* .rewriteCss */ .sM)(value, mapUrl);
    if (name.startsWith('on'))
        return (0,_script_js__WEBPACK_IMPORTED_MODULE_1__/* .rewriteScript */ .y)(value, mapUrl);
    if (tag === 'option' && name === 'value' && (value === '/' || (0,_url_mapper_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikePath */ .j)(value)))
        return mapUrl(value, false);
    if (name !== 'content' && !name.startsWith('data-'))
        return value;
    const [, refresh, target] = /^(\d+\s*;\s*url=)(.*)$/i.exec(value) ?? [];
    if (refresh && target)
        return refresh + mapUrl(target, true);
    return (0,_url_mapper_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikePath */ .j)(value) || /^https?:\S+$/.test(value) ? mapUrl(value, false) : value;
}


/***/ }),

/***/ 8636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ rewriteScript)
/* harmony export */ });
/* harmony import */ var js_tokens__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8285);
/* harmony import */ var _url_mapper_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7313);


// Each of these matches the end of the code before a literal, with the white space left out.
const EXPECTS_URL = /(?:\b(?:import|from)|\b(?:import|importScripts|fetch|register|location\.(?:assign|replace))\(|\bnew(?:URL|Worker|Request)\(|\b(?:href|src|action|location|pathname)(?:[!=]?==?|:)|\b(?:url|href)(?:\|\||\?\?)|\borigin\+|\bsetAttribute\(["'](?:href|src|action)["'],)$/;
const EXPECTS_FRAGMENT = /(?:\+=?|\b(?:split|join|concat|replace|replaceAll|endsWith|includes|indexOf|lastIndexOf|match|RegExp)\()$/;
const LOOK_BEHIND = 40;
const LITERAL = /^(["'`}])(.*?)(["'`]|\$\{)$/s;
const URL_ATTRIBUTE = /(\s(?:href|src|action|poster)=\\?["'])(\/[^\s"'\\<>]*)/g;
/** Maps the string literals that are URLs, and the URLs in literals that hold markup. */
function rewriteScript(script, mapUrl) {
    let output = '';
    let before = '';
    for (const { type, value } of (0,js_tokens__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(script)) {
        output += type === 'StringLiteral' || type.includes('Template') ? rewriteLiteral(value, before, mapUrl) : value;
        if (!/Comment|WhiteSpace|LineTerminator/.test(type)) {
            // A keyword must not run into the word before it, but `new` is matched together with its class.
            const gap = /\w$/.test(before) && /^\w/.test(value) && !/\bnew$/.test(before) ? ' ' : '';
            before = (before + gap + value).slice(-LOOK_BEHIND);
        }
    }
    return output;
}
function rewriteLiteral(literal, before, mapUrl) {
    const [, open, text, close] = LITERAL.exec(literal) ?? [];
    if (open === undefined || text === undefined || close === undefined)
        return literal;
    if (text.includes('=') && /\s/.test(text)) {
        return literal.replace(URL_ATTRIBUTE, (_, attribute, url) => attribute + mapUrl(url, true));
    }
    if (open === '}')
        return /\borigin$/.test(before) ? open + mapUrl(text, true) + close : literal;
    if (EXPECTS_URL.test(before))
        return open + mapUrl(text, true) + close;
    return (0,_url_mapper_js__WEBPACK_IMPORTED_MODULE_1__/* .looksLikePath */ .j)(text) && !EXPECTS_FRAGMENT.test(before) ? open + mapUrl(text, false) + close : literal;
}


/***/ }),

/***/ 7313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ isRootUrl),
/* harmony export */   j: () => (/* binding */ looksLikePath)
/* harmony export */ });
function isRootUrl(url) {
    return url.startsWith('/') && url[1] !== '/' && url[1] !== '\\';
}
/** `/guide` is, but `/` and `/ or ?` are not: alone, a slash is more often a separator or a key. */
function looksLikePath(text) {
    return /^(?:\/|(?:\.\.?\/)+)[\p{L}\p{N}_%][^\s<>"'`*^|\\]*$/u.test(text);
}


/***/ })

};
