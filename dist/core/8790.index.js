export const id = 8790;
export const ids = [8790];
export const modules = {

/***/ 95611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ DATA_EXTENSION),
/* harmony export */   _: () => (/* binding */ parseData)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_data_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78248);


const DATA_EXTENSION = /\.(?:ya?ml|json|csv|tsv)$/i;
/** A file of `_data`. Null, with a warning, if it cannot be read. */
function parseData(text, file, report) {
    const extension = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(file);
    if (extension === 'csv' || extension === 'tsv')
        return parseTable(text, extension === 'csv' ? ',' : '\t');
    const warnOfErrors = (found) => {
        if (found.severity === 'error')
            report({ ...found, severity: 'warning' });
    };
    return (0,_source_data_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDataFile */ .c)(text, file, warnOfErrors)?.value ?? null;
}
/** One object a row, with the first row's cells as its keys. */
function parseTable(text, separator) {
    const cell = new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, 'gy');
    const rows = [[]];
    for (const [, quoted, plain, end] of text.trimEnd().matchAll(cell)) {
        rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? (plain || null));
        if (end === '')
            break;
        if (end === '\n')
            rows.push([]);
    }
    const [names = [], ...records] = rows;
    return records.map((record) => Object.fromEntries(names.map((name, index) => [name ?? '', record[index] ?? null])));
}


/***/ }),

/***/ 65013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* binding */ whyUnread),
/* harmony export */   Nn: () => (/* binding */ isMarkdownName),
/* harmony export */   Q0: () => (/* binding */ whyWithheld),
/* harmony export */   _6: () => (/* binding */ isHtml),
/* harmony export */   iw: () => (/* binding */ collectionOf),
/* harmony export */   ju: () => (/* binding */ POST_NAME)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _wildcards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52246);



// Paths here start from the source folder.
const POST_NAME = /^(\d{2,4}-\d{1,2}-\d{1,2})-(.*)\.[^.]+$/;
const DEFAULT_EXCLUDES = 'gemfiles Gemfile node_modules vendor/bundle/ vendor/cache/ vendor/gems/ vendor/ruby/'.split(' ');
/** Hosts read these, and a folder with no generator has always published them. */
const HOST_FILES = new Set(['_redirects', '_headers', '.well-known']);
/** A `_posts` folder may lie in any folder, which then names a category. */
function collectionOf(path, settings) {
    const segments = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(settings.collectionsFolder, path)?.split('/').slice(0, -1) ?? [];
    const [first = ''] = segments;
    const named = first.startsWith('_') ? settings.collections.get(first.slice(1)) : undefined;
    return named ?? (segments.includes('_posts') ? settings.collections.get('posts') : undefined);
}
function isHtml(path) {
    return /\.html?$/i.test(path);
}
/** Jekyll reads more extensions as Markdown than we do. */
function isMarkdownName(path) {
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(path) || /\.(?:mkdown|mkdn|mkd)$/i.test(path);
}
/** Why Jekyll does not read the file at all. */
function whyUnread(path, settings) {
    const includes = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(settings.values.include);
    const excludes = [...(0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(settings.values.exclude), ...DEFAULT_EXCLUDES];
    if (includes.includes(path))
        return undefined;
    if (/^_config[^/]*\.(?:ya?ml|toml)$/.test(path))
        return "it is Jekyll's config";
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(settings.values.destination)?.replace(/^\.\/|\/$/g, '') ?? '_site', path) !== undefined) {
        return "it is Jekyll's output";
    }
    const collection = collectionOf(path, settings);
    let entry = '';
    for (const name of path.split('/')) {
        entry = entry ? `${entry}/${name}` : name;
        const slashed = entry === path ? entry : `${entry}/`;
        const matches = (pattern) => !includes.includes(pattern) && matchesEntry(pattern, entry, slashed);
        const excluding = excludes.find(matches);
        if (excluding !== undefined)
            return `Jekyll's "exclude" has "${excluding}"`;
        if (!/^[._#~]|[~.]$/.test(name) || HOST_FILES.has(entry))
            continue;
        const isCollection = collection && (name === `_${collection.name}` || (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(entry, collection.folder));
        const isIncluded = includes.some((pattern) => matchesEntry(pattern, name, `${name}/`) || (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(pattern) === entry);
        if (isCollection || isIncluded)
            continue;
        return name === '_drafts' ? 'it is in "_drafts"' : `Jekyll does not publish a name such as "${name}"`;
    }
    return undefined;
}
/** Why Jekyll does not publish the file, as far as its path tells. */
function whyWithheld(path, settings) {
    const collection = collectionOf(path, settings);
    if (collection && !collection.hasOutput)
        return `the collection "${collection.name}" has no "output: true"`;
    const isPost = POST_NAME.test((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) && (isMarkdownName(path) || isHtml(path));
    if (collection?.name === 'posts' && !isPost)
        return 'it is in "_posts", and is not named as YYYY-MM-DD-title.md';
    return whyUnread(path, settings) ?? (/\.s[ac]ss$/i.test(path) ? 'it is a Sass source' : undefined);
}
/** As in Jekyll, a pattern also matches whatever starts with it. */
function matchesEntry(written, entry, slashed) {
    const pattern = written.replace(/^\.?\//, '');
    return pattern !== '' && (slashed.startsWith(pattern) || (0,_wildcards_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesWildcards */ .H)(pattern, entry));
}


/***/ }),

/***/ 23310:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isHeaderList),
/* harmony export */   k: () => (/* binding */ navigationLists)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86153);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95914);
/* harmony import */ var _shared_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54771);
/* harmony import */ var _data_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95611);
/* harmony import */ var _source_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27986);







const NAVIGATION = /nav|menu|sidebar|(?:^|[^a-z])toc|contents|^(?:docs|guides|tutorials|chapters|sections|outline)\b/i;
const HEADER = /main|primary|top|header|masthead|navbar/;
const TITLE_KEYS = 'title name text label page caption section heading category group'.split(' ');
const TARGET_KEYS = 'url link href path permalink external_url location slug file id'.split(' ');
function navigationLists(tree, sourceFolder, settings) {
    const folder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(sourceFolder, settings.dataFolder);
    const files = (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesBelow */ .D)(tree, folder).filter((path) => _data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .DATA_EXTENSION */ .N.test(path) && NAVIGATION.test(path));
    const inFiles = files.flatMap((path) => {
        const file = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, path);
        const value = (0,_data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .parseData */ ._)((0,_source_files_js__WEBPACK_IMPORTED_MODULE_5__/* .textAt */ .$)(tree, file), file, () => undefined);
        return listsIn(value, path.replace(_data_files_js__WEBPACK_IMPORTED_MODULE_4__/* .DATA_EXTENSION */ .N, '')).map((list) => ({ ...list, file }));
    });
    const keys = Object.keys(settings.values).filter((key) => NAVIGATION.test(key) && key !== 'nav_external_links');
    const inConfig = keys.flatMap((key) => listsIn(settings.values[key] ?? null, key));
    return [...inFiles, ...inConfig].filter(({ name, items }) => items.length > 0 && !/footer|social/.test(name));
}
/** A short list that is flat, or whose name says so, is the row of links in the header. */
function isHeaderList({ name, items }) {
    if (/side|toc|docs/.test(name) || items.length > 8)
        return false;
    return HEADER.test(name) || (/nav|menu/.test(name) && items.every(({ children }) => children.length === 0));
}
function listsIn(value, name) {
    if (Array.isArray(value))
        return [{ name: name.toLowerCase(), items: itemsOf(value) }];
    if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isJsonObject */ .O)(value))
        return [];
    return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, `${name}/${key}`));
}
function itemsOf(list) {
    return list.flatMap((item) => {
        if (Array.isArray(item))
            return itemsOf(item);
        if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isJsonObject */ .O)(item))
            return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item) ? [{ target: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item), children: [] }] : [];
        const children = Object.values(item).flatMap((value) => (Array.isArray(value) ? itemsOf(value) : []));
        const [title, target] = [(0,_shared_values_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(firstText(item, TITLE_KEYS)), firstText(item, TARGET_KEYS)];
        const [only, ...others] = Object.entries(item);
        // `- Install: /install/`
        if (!title && !target && only && others.length === 0 && /^\p{Lu}/u.test(only[0])) {
            return [{ title: only[0], target: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(only[1]), children }];
        }
        return target || children.length > 0 ? [{ title, target, children }] : [];
    });
}
function firstText(item, keys) {
    return keys.map((key) => (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item[key])).find(Boolean);
}


/***/ }),

/***/ 19736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5799);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);




const settingsOf = (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .B)((values) => {
    const collectionsFolder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.collections_dir) ?? '');
    const baseurl = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.baseurl)?.replace(/^\w+:\/\/[^/]*/, '') ?? '');
    return {
        values,
        permalink: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.permalink) ?? 'date',
        collections: collectionsOf(values, collectionsFolder),
        collectionsFolder,
        includesFolder: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.includes_dir) ?? '_includes'),
        dataFolder: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.data_dir) ?? '_data'),
        baseurl: baseurl && `/${baseurl}`,
        url: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.url)?.replace(/\/$/, '') ?? '',
        theme: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.remote_theme) ?? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.theme) ?? '',
    };
});
function collectionsOf({ collections }, parent) {
    const names = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .O)(collections) ? Object.keys(collections) : (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(collections);
    return new Map(['posts', ...names].map((written) => {
        const name = written.replace(/[^\w.-]/g, '');
        const values = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(collections, written);
        const hasOutput = name === 'posts' || Boolean(values.output);
        return [name, { name, folder: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(parent, `_${name}`), hasOutput, values }];
    }));
}


/***/ }),

/***/ 27986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ textAt),
/* harmony export */   x: () => (/* binding */ hasFrontMatter)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _source_publication_includable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99751);



/** Jekyll renders any file that starts with front matter, and copies every other. */
function hasFrontMatter(tree, file) {
    return tree.kind(file) === 'file' && /^\uFEFF?---[ \t]*\r?\n/.test(tree.head(file).toString('utf8', 0, 40));
}
/** Empty if the file is absent, out of bounds or not text. The page that needs the file reports that. */
function textAt(tree, file) {
    if (!(0,_source_publication_includable_js__WEBPACK_IMPORTED_MODULE_2__/* .mayInclude */ .S)(tree, file) || tree.kind(file) !== 'file' || tree.size(file) > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.dataFileBytes)
        return '';
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(tree.read(file), file, () => undefined) ?? '';
}


/***/ }),

/***/ 52246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ matchesWildcards)
/* harmony export */ });
const PIECE = /\[[^\]]+\]|./gsu;
/** Ruby's `fnmatch`, in which `*` also crosses folders. It returns to the last star only, so no pattern is slow. */
function matchesWildcards(pattern, path) {
    if (!/[*?[]/.test(pattern))
        return pattern === path;
    const pieces = pattern.match(PIECE) ?? [];
    const characters = [...path];
    let [piece, at] = [0, 0];
    let star;
    while (at < characters.length) {
        if (pieces[piece] === '*')
            star = { piece: ++piece, at };
        else if (accepts(pieces[piece], characters[at] ?? ''))
            [piece, at] = [piece + 1, at + 1];
        else if (star)
            [piece, at] = [star.piece, ++star.at];
        else
            return false;
    }
    return pieces.slice(piece).every((rest) => rest === '*');
}
function accepts(piece, character) {
    if (piece === undefined || piece.length < 3)
        return piece === '?' || piece === character;
    const isNegated = piece[1] === '!' || piece[1] === '^';
    const ranges = [...piece.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gu)];
    return isNegated !== ranges.some(([, first = '', last = first]) => character >= first && character <= last);
}


/***/ }),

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

/***/ 33048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ splitFrontMatter)
});

// EXTERNAL MODULE: ./src/core/data/jsonc.ts
var jsonc = __webpack_require__(29279);
// EXTERNAL MODULE: ./src/core/data/parsed-data.ts
var parsed_data = __webpack_require__(27624);
// EXTERNAL MODULE: ./src/core/data/read-data.ts
var read_data = __webpack_require__(96295);
// EXTERNAL MODULE: ./src/core/data/toml.ts
var toml = __webpack_require__(82214);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/source/front-matter-block.ts

function findBlock(text) {
    const start = text.search(/[^ \t\n]/);
    if (start === -1 || (start > 0 && text[start - 1] !== '\n'))
        return undefined;
    return text[start] === '{' ? jsonBlock(text, start) : fencedBlock(text, start);
}
function fencedBlock(text, start) {
    const opening = /^(---|\+\+\+)(?: ?(ya?ml|toml|json|js|javascript))?[ \t]*(?=\n)/.exec(text.slice(start));
    if (!opening)
        return undefined;
    const [line, fence = '', language = fence === '+++' ? 'toml' : 'yaml'] = opening;
    const closer = fence === '+++' ? /\n\+\+\+[ \t]*(?:\n|$)/g : /\n(?:-{3,}|\.\.\.)[ \t]*(?:\n|$)/g;
    closer.lastIndex = start + line.length;
    const closing = closer.exec(text);
    const body = text.slice(start + line.length, closing ? closing.index + 1 : undefined);
    return { language, fence, source: text.slice(0, start) + body, end: closing ? closer.lastIndex : undefined };
}
/** An object at the top of the page, which ends at the end of a line. */
function jsonBlock(text, start) {
    if (!/^\{\s*"[^"\n]*"\s*:/.test(text.slice(start, start + 1000)))
        return undefined;
    const block = { language: 'json', fence: '}' };
    let depth = 0;
    let isInString = false;
    for (let at = start; at < text.length; at++) {
        const character = text[at];
        if (isInString && character === '\\')
            at++;
        else if (isInString)
            isInString = character !== '"' && character !== '\n';
        else if (character === '"')
            isInString = true;
        else if (character === '{')
            depth++;
        else if (character === '}' && --depth === 0) {
            const rest = /^[ \t]*(?:\n|$)/.exec(text.slice(at + 1));
            return rest ? { ...block, source: text.slice(0, at + 1), end: at + 1 + rest[0].length } : undefined;
        }
    }
    return text[start + 1] === '\n' ? { ...block, source: text, end: undefined } : undefined;
}
/** Whether a block that is broken or holds no keys was meant as front matter, and is not prose after a rule. */
function looksLikeFrontMatter({ language, source, end }) {
    if (language === 'toml')
        return /^[ \t]*[\w."-]+[ \t]*[=:]/m.test(source);
    if (language !== 'yaml')
        return true;
    const lines = source.slice(0, limits/* LIMITS */.b1.frontMatterBytes).split('\n');
    const isKey = (line) => /^[ \t]*["']?[a-z_$][\w.-]*["']?[ \t]*(?::(?:\s|$)|= )/.test(line);
    const first = lines.find((line) => line.trim() !== '' && !line.startsWith('#'));
    if (first === undefined)
        return false;
    if (isKey(first))
        return true;
    const startsAtOnce = end !== undefined && !/^\s*\n\n\S/.test(source);
    return startsAtOnce && (lines.some(isKey) || /^(?:\{\s*"|[a-z_]+:(?!\/))/.test(first));
}

// EXTERNAL MODULE: ./src/source/lenient-yaml.ts + 2 modules
var lenient_yaml = __webpack_require__(138);
;// CONCATENATED MODULE: ./src/source/front-matter.ts









/** Parts a page's decoded text into its front matter (YAML, TOML or JSON) and its Markdown. */
function splitFrontMatter(text, file, report) {
    const none = { values: {}, lines: {}, spellings: {} };
    const block = findBlock(text) ?? blockBelowComments(text);
    const result = block && readBlock(block);
    if (!block || !result)
        return { frontMatter: none, markdown: text, lineOffset: 0 };
    const data = (0,read_data/* reportParsed */.qx)(result, file, report);
    const end = block.end ?? 0;
    return {
        frontMatter: data
            ? { values: (0,json/* isJsonObject */.O)(data.value) ? data.value : {}, lines: data.lines, spellings: data.spellings }
            : { ...none, isUnreadable: true },
        markdown: text.slice(end),
        lineOffset: (0,core_text/* lineAt */.m)(text, end) - 1,
    };
}
/** A linter's or a licence's comment often stands first. What follows it counts only if it surely is front matter. */
function blockBelowComments(text) {
    const start = endOfLeadingComments(text);
    const blanked = start > 0 && text.slice(0, start).replace(/[^\n]/g, '');
    const block = blanked === false ? undefined : findBlock(blanked + text.slice(start));
    if (blanked === false || block?.end === undefined || !looksLikeFrontMatter(block))
        return undefined;
    // One that cannot be read stays text, as on GitHub, unless it may be keeping the page back.
    const mayWithhold = /^\W*(?:draft|status|published)\W*[:=]/im.test(block.source);
    if (!mayWithhold && parseBlock(block) instanceof parsed_data/* DataError */.fL)
        return undefined;
    return { ...block, end: block.end - blanked.length + start };
}
function endOfLeadingComments(text) {
    const comment = /\s*(?:<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\[[^\]\n]*\]: (?:#|<>) .*)[ \t]*(?=\n|<!--)/y;
    let end = 0;
    while (comment.test(text))
        end = comment.lastIndex;
    return end;
}
/** Undefined if the block is only Markdown that starts with a rule. */
function readBlock(block) {
    const result = parseBlock(block);
    if (result instanceof parsed_data/* DataError */.fL)
        return looksLikeFrontMatter(block) ? result : undefined;
    const { value } = result;
    if (value === null || (0,json/* isJsonObject */.O)(value)) {
        // After a rule and a blank line, "# Title" is a heading and "Note: this" a sentence, though both are YAML too.
        const hasUsualKey = Object.keys(value ?? {}).some((key) => /^[a-z_$][\w.-]*$/.test(key));
        const isProse = block.language === 'yaml' && !hasUsualKey && /^\s*\n\n\S/.test(block.source);
        return isProse ? undefined : result;
    }
    if (!looksLikeFrontMatter(block))
        return undefined;
    const message = 'This front matter holds no keys. Write each entry as "key: value", with a space after the colon.';
    return new parsed_data/* DataError */.fL(message, (0,core_text/* lineAt */.m)(block.source, block.source.search(/\S/)));
}
function parseBlock({ language, fence, source, end }) {
    if (end === undefined)
        return new parsed_data/* DataError */.fL(`This front matter never ends. Close it with a line of "${fence}".`, 1);
    const bytes = Buffer.byteLength(source);
    if (bytes > limits/* LIMITS */.b1.frontMatterBytes) {
        const sizes = `${(0,limits/* formatBytes */.z3)(bytes)}, and the limit is ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.frontMatterBytes)}`;
        return new parsed_data/* DataError */.fL(`This front matter is ${sizes}. Move the data to a file in .zeropress/data/.`, 1, true);
    }
    if (language === 'toml')
        return (0,read_data/* tryParse */.x6)(toml/* parseToml */.M, source);
    if (language === 'json')
        return (0,read_data/* tryParse */.x6)(jsonc/* parseJsonc */.p, source);
    if (language.startsWith('y'))
        return (0,read_data/* tryParse */.x6)(lenient_yaml/* parseLenientYaml */.G, source);
    return new parsed_data/* DataError */.fL('Front matter in JavaScript is never run. Write it as YAML, TOML or JSON.', 1);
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


/***/ })

};
