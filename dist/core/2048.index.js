export const id = 2048;
export const ids = [2048];
export const modules = {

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

/***/ 74852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   kt: () => (/* binding */ optionsOfVersion),
/* harmony export */   rv: () => (/* binding */ findSection),
/* harmony export */   t_: () => (/* binding */ translationOf)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _shared_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54771);



function readOptions(written) {
    const sections = (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .objectsOf */ .iZ)(written.sections).map(readSection);
    return {
        project: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(written.project) ?? ''),
        sections: sections.length > 0 ? sections : [{ type: 'docs', source: '', path: '' }],
        translations: textsByKey(written.translations),
        addresses: oneOf(written.addresses, ['directory', 'file', 'both']),
        format: oneOf(written.format, ['mdx', 'md', 'detect', 'loose']),
        anchorsKeepCase: written.anchorsKeepCase === true,
        math: written.math !== false,
        packageManagers: written.packageManagers ? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(written.packageManagers) : ['yarn', 'pnpm', 'bun'],
        magicComments: textsByKey(written.magicComments),
    };
}
function readSection(written) {
    return {
        type: oneOf(written.type, ['docs', 'blog', 'pages']),
        source: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(written.source) ?? ''),
        path: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(written.path) ?? ''),
        id: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(written.id),
        include: written.include ? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(written.include) : undefined,
        exclude: written.exclude ? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(written.exclude) : undefined,
        numberPrefixes: written.numberPrefixes !== false,
    };
}
/** The first choice is the default. */
function oneOf(value, choices) {
    return choices.find((choice) => choice === value) ?? choices[0];
}
function textsByKey(value) {
    const entries = Object.entries((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(value));
    return Object.fromEntries(entries.filter((entry) => typeof entry[1] === 'string'));
}
/** Where a section's translation lies below one language's folder. */
function translationOf({ type, id, source }, languageFolder) {
    const plugin = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(languageFolder, `docusaurus-plugin-content-${type}${id === undefined ? '' : `-${id}`}`);
    if (type !== 'docs')
        return plugin;
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(plugin, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(source).endsWith('versioned_docs') ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(source) : 'current');
}
/** The innermost section that holds a file or its original, and the folder that the file is in. */
function findSection(options, path) {
    const languageFolders = Object.values(options.translations);
    return options.sections
        .flatMap((section) => [section.source, ...languageFolders.map((language) => translationOf(section, language))]
        .filter((folder) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(folder, path) !== undefined)
        .map((folder) => ({ section, folder })))
        .sort((a, b) => b.folder.length - a.folder.length)[0];
}
/** The options as one version sees them: its own folder is the first section's. */
function optionsOfVersion(written, sourceFolder) {
    const options = readOptions(written);
    const sections = options.sections.map((section, index) => index === 0 ? { ...section, source: sourceFolder } : section);
    return { ...options, sections };
}


/***/ }),

/***/ 47582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syntaxFor: () => (/* binding */ syntaxFor)
});

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
// EXTERNAL MODULE: ./src/markdown/components/component-tag.ts
var component_tag = __webpack_require__(53600);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
// EXTERNAL MODULE: ./src/markdown/plugins/heading-ids.ts
var heading_ids = __webpack_require__(65627);
// EXTERNAL MODULE: ./src/markdown/plugins/math.ts
var math = __webpack_require__(6742);
// EXTERNAL MODULE: ./src/markdown/plugins/size.ts
var size = __webpack_require__(9453);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/file-fences.ts
var file_fences = __webpack_require__(53790);
// EXTERNAL MODULE: ./src/importers/shared/picture-component.ts
var picture_component = __webpack_require__(36765);
// EXTERNAL MODULE: ./src/importers/shared/shared-closers.ts
var shared_closers = __webpack_require__(16990);
// EXTERNAL MODULE: ./src/importers/shared/heading-text.ts
var heading_text = __webpack_require__(98407);
// EXTERNAL MODULE: ./src/importers/docusaurus/options.ts
var docusaurus_options = __webpack_require__(74852);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
// EXTERNAL MODULE: ./src/markdown/includes/read-include.ts
var read_include = __webpack_require__(73986);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
// EXTERNAL MODULE: ./src/importers/shared/files.ts
var files = __webpack_require__(95914);
;// CONCATENATED MODULE: ./src/importers/docusaurus/syntax/file-links.ts






/** The path in the repository of `@site/…`. */
function sitePath(written, { project }) {
    return written.startsWith('@site/') ? (0,paths/* joinPath */.uJ)(project, written.slice('@site/'.length)) : undefined;
}
/** A link may name a file from `@site`, and a Markdown file from its section's folder or from the project's. */
const fileLinks = {
    finish(page) {
        const options = (0,docusaurus_options/* optionsOfVersion */.kt)(page.options.dialect?.options ?? {}, page.options.sourceFolder);
        (0,nodes/* visitElements */.Dt)(page.tree.root, ({ attributes, place }) => {
            for (const name of ['href', 'src', 'poster']) {
                const url = attributes[name];
                if (url === undefined || (0,urls/* isExternalUrl */.tb)(url))
                    continue;
                const { path, query, fragment } = (0,urls/* splitUrl */.iM)(url);
                const written = (0,urls/* decodeLeniently */.t4)(path);
                const file = sitePath(written, options) ?? findPage(written, place.file, options, page);
                if (file !== undefined)
                    attributes[name] = (0,urls/* encodePath */.O0)((0,files/* pathFrom */.I)((0,paths/* parentOf */.gN)(place.file), file)) + query + fragment;
            }
        });
    },
};
/** Undefined where the link needs no help. */
function findPage(path, from, options, page) {
    if (!/\.mdx?$/.test(path) || /^\.\.?\//.test(path))
        return undefined;
    if (!path.startsWith('/') && (0,read_include/* findInclude */.UO)({ path, folders: [(0,paths/* parentOf */.gN)(from)] }, page))
        return undefined;
    const found = (0,docusaurus_options/* findSection */.rv)(options, page.file);
    const folders = [...(found ? [found.folder, found.section.source] : []), options.project];
    return (0,read_include/* findInclude */.UO)({ path, folders }, page);
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/syntax/magic-comments.ts
const COMMENT_LINE = /^(\s*(?:\{?\/\*|\/\/|#|<!--|--) ?)(.{1,100}?)( ?(?:\*\/\}?|-->)?)$/;
/** A project may mark lines of code with comments of its own. Each becomes the usual comment that `usual` gives. */
function magicComments(usual) {
    const rewrite = (line) => {
        const [, before, words = '', after] = (line.length < 300 && COMMENT_LINE.exec(line.trimEnd())) || [];
        return Object.hasOwn(usual, words) ? `${before}${usual[words]}${after}` : line;
    };
    return {
        when: () => Object.keys(usual).length > 0,
        blocks(tokens) {
            for (const token of tokens) {
                if (token.type === 'fence')
                    token.content = token.content.split('\n').map(rewrite).join('\n');
            }
            return tokens;
        },
    };
}

// EXTERNAL MODULE: ./node_modules/npm-to-yarn/dist/npm-to-yarn.mjs
var npm_to_yarn = __webpack_require__(86189);
;// CONCATENATED MODULE: ./src/importers/docusaurus/syntax/tab-tokens.ts
/** A token like `model`, on its line. */
function copyOf(model, changes) {
    return Object.assign(Object.create(Object.getPrototypeOf(model)), model, changes);
}
/** A group of tabs, on the line of `model`. */
function tabTokens(tabs, model) {
    const wrap = (kind, title, content) => {
        const component = { kind, name: kind, title, attributes: {} };
        const edge = { tag: '', content: '', info: '' };
        return [
            copyOf(model, { ...edge, type: 'component_open', nesting: 1, meta: { component } }),
            ...content,
            copyOf(model, { ...edge, type: 'component_close', nesting: -1 }),
        ];
    };
    const asMarkdown = (label) => label.replace(/[\\`*_[\]<{]/g, '\\$&');
    return wrap('tabs', undefined, tabs.flatMap(({ label, content }) => wrap('tab', asMarkdown(label), content)));
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/syntax/npm-fences.ts


const MARK = /\snpm2yarn\b/;
const LABELS = { npm: 'npm', yarn: 'Yarn', pnpm: 'pnpm', bun: 'Bun' };
/** No one types a longer list of commands. Past this, a block stays as it is. */
const LONGEST_BLOCK = 10_000;
/** A fence that is marked `npm2yarn` gets a tab for each package manager. */
function npmFences(packageManagers) {
    const managers = [...new Set(['npm', ...packageManagers])].filter((name) => Object.hasOwn(LABELS, name));
    return {
        blocks: (tokens) => tokens.flatMap((token) => {
            if (token.type !== 'fence' || !MARK.test(token.info) || token.content.length > LONGEST_BLOCK)
                return token;
            const info = token.info.replace(MARK, '');
            const tabs = managers.map((manager) => {
                const content = manager === 'npm' ? token.content : (0,npm_to_yarn/* default */.A)(token.content, manager);
                return { label: LABELS[manager], content: [copyOf(token, { info, content })] };
            });
            return tabTokens(tabs, token);
        }),
    };
}

// EXTERNAL MODULE: ./src/markdown/code/fence-info.ts + 1 modules
var fence_info = __webpack_require__(95920);
;// CONCATENATED MODULE: ./src/importers/docusaurus/syntax/tab-fences.ts


const TAB = /\stab(?:=(\{[^{}]*\}))?(?=\s|$)/;
const tab_fences_LABELS = new Map([
    ['js', 'JavaScript'],
    ['ts', 'TypeScript'],
]);
/** Fences in a row that are marked `tab` are one group. `tab={"span":2}` takes the next fence into the same tab. */
const tabFences = {
    blocks(tokens) {
        const result = [];
        for (let at = 0; at < tokens.length;) {
            const first = tokens[at];
            const tabs = [];
            for (let tab = readTab(tokens, at); tab; tab = readTab(tokens, at)) {
                tabs.push(tab);
                at += tab.content.length;
            }
            if (tabs.length === 0)
                result.push(tokens[at++]);
            else
                for (const token of tabTokens(tabs, first))
                    result.push(token);
        }
        return result;
    },
};
function readTab(tokens, at) {
    const fence = tokens[at];
    const match = fence?.type === 'fence' ? TAB.exec(fence.info) : null;
    if (!fence || !match)
        return undefined;
    const [written, settings = ''] = match;
    const info = fence.info.replace(written, '');
    const span = Number(/"span":\s*(\d+)/.exec(settings)?.[1] ?? 1);
    const content = [copyOf(fence, { info })];
    while (content.length < span && tokens[at + content.length]?.type === 'fence')
        content.push(tokens[at + content.length]);
    const { language } = (0,fence_info/* parseFenceInfo */.z)(info);
    return {
        label: /"label":\s*"([^"]*)"/.exec(settings)?.[1] ?? tab_fences_LABELS.get(language) ?? language.toUpperCase(),
        content,
    };
}

// EXTERNAL MODULE: ./src/markdown/includes/fence-tracker.ts
var fence_tracker = __webpack_require__(56927);
;// CONCATENATED MODULE: ./src/importers/docusaurus/syntax/written-forms.ts

const MDX_BLOCK = /^\s*(`{3,})mdx-code-block\s*$/;
const COMMENT_ID = /(?:\{\/\*\s*#([^\s*]+)[^*]*\*\/\}|<!--\s*#([^\s>]+?)(?:\s[^>]*)?-->)\s*$/;
const LONGEST_HEADING = 1000;
/** Docusaurus' own spellings of things that we have another spelling for. */
const writtenForms = {
    source(markdown) {
        if (!/mdx-code-block|<head>|pathname:\/\/|(?:\{\/\*|<!--)\s*#/.test(markdown))
            return markdown;
        const fences = new fence_tracker/* FenceTracker */.G();
        // An `mdx-code-block` fence only hides its content from other tools.
        let blockCloser;
        const rewrite = (line) => {
            if (!fences.isOpen) {
                const opener = MDX_BLOCK.exec(line)?.[1];
                if (opener !== undefined || line.trim() === blockCloser) {
                    blockCloser = opener;
                    return '';
                }
            }
            return fences.holds(line) ? line : withHeadingId(withoutPathname(line.replace(/^<(\/?)head>\s*$/, '<$1Head>')));
        };
        return markdown.split('\n').map(rewrite).join('\n');
    },
};
/** `pathname://` only keeps a link from being checked. */
function withoutPathname(line) {
    return line.replace(/(\]\(<?|\]: ?|=["'])pathname:\/\//g, '$1');
}
function withHeadingId(line) {
    if (line.length > LONGEST_HEADING || !/^\s*#{1,6}\s/.test(line))
        return line;
    return line.replace(COMMENT_ID, '{#$1$2}');
}

;// CONCATENATED MODULE: ./src/importers/docusaurus/syntax/syntax.ts

















/** An import, an export, a component, or an attribute that only JSX has. */
const SIGN_OF_MDX = /^(?:import|export)\s|<[A-Z]\w*[\s/>]|<\w+\s[^<>]{0,500}(?:=\{|className=)/m;
/** Meta's projects mark with these what only their staff, and only the public, may read. */
const AUDIENCES = new Map([
    ['FbInternalOnly', 'hidden'],
    ['OssOnly', 'plain'],
]);
function syntaxFor(written) {
    const options = (0,docusaurus_options/* readOptions */.Tt)(written);
    const fences = [file_fences/* fileFences */.N, magicComments(options.magicComments), npmFences(options.packageManagers), tabFences];
    return {
        arrange(common) {
            const kept = common.filter((plugin) => options.math || plugin !== math/* math */.D);
            return (0,markdown_plugin/* insertAfter */.WH)((0,markdown_plugin/* insertAfter */.WH)(kept, size/* size */.E, writtenForms, ...fences), heading_ids/* headingIds */.X, shared_closers/* sharedClosers */.n, fileLinks);
        },
        holdsMdx: (page) => holdsMdx(page, options),
        component(tag) {
            const kind = AUDIENCES.get(tag.name);
            return kind ? (0,component_tag/* asKind */.JL)(kind, tag) : (0,picture_component/* pictureComponent */.Y)(tag);
        },
        resolveImport: (specifier) => sitePath(specifier.replace(/^@\//, '@site/'), options),
        headingIds: () => headingNamer(options),
    };
}
function holdsMdx({ frontMatter, files, file }, options) {
    const format = (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(frontMatter.mdx).format) ?? (0,read_data/* textOf */.b6)(frontMatter.format) ?? options.format;
    return format === 'loose' ? SIGN_OF_MDX.test(files.read(file).toString()) : format === 'mdx';
}
/** As GitHub's, but each imported file numbers its own repeats, and headings in HTML or with an id do not count. */
function headingNamer({ anchorsKeepCase }) {
    const sluggers = new Map();
    return (heading) => {
        if (heading.origin === 'raw' || heading.attributes.id)
            return undefined;
        const slugger = sluggers.get(heading.place.file) ?? new github_slugger/* default */.A();
        sluggers.set(heading.place.file, slugger);
        const words = (0,heading_text/* headingText */.k)(heading, (node) => {
            if (node.type === 'markup')
                return node.idText;
            return node.type === 'element' && node.tag === 'img' && node.origin !== 'raw' ? node.attributes.alt : undefined;
        });
        return slugger.slug(words, anchorsKeepCase);
    };
}


/***/ }),

/***/ 53790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ fileFences)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _markdown_includes_included_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12702);
/* harmony import */ var _markdown_includes_read_include_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73986);



const FILE = /\sfile=["']?([^\s#"']+)(?:#(L[\dL-]+))?["']?/;
const ROOT = '<rootDir>/';
/** An empty fence with `file=./a.js#L2-L5` shows that file, as the plugin remark-code-import has it. */
const fileFences = {
    blocks(tokens, page) {
        for (const token of tokens) {
            const [whole, path, lines = ''] = (token.type === 'fence' && !token.content.trim() && FILE.exec(token.info)) || [];
            if (whole === undefined || path === undefined)
                continue;
            const folder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(token.place.file);
            const request = {
                path: path.replace(ROOT, ''),
                folders: path.startsWith(ROOT) ? foldersFrom(folder) : [folder],
                ranges: (0,_markdown_includes_included_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRanges */ .K)(lines.replaceAll('L', ''), '-'),
                isLenient: true,
            };
            token.content = (0,_markdown_includes_read_include_js__WEBPACK_IMPORTED_MODULE_1__/* .withInclude */ .X)(request, token.place, page, ({ parts }) => `${parts[0]?.text ?? ''}\n`) ?? '';
            token.info = token.info.replace(whole, '');
        }
        return tokens;
    },
};
/** The project's folder is one of those above the page. */
function foldersFrom(folder) {
    return folder === '' ? [''] : [...foldersFrom((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(folder)), folder];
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

/***/ 98407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ headingText)
/* harmony export */ });
/** The text that a generator makes a heading's id from. `read` gives it for a node, or undefined for the usual text. */
function headingText(heading, read) {
    const textOf = (node) => {
        const own = read(node);
        if (own !== undefined)
            return own;
        if (node.type === 'element')
            return node.isControl ? '' : node.children.map(textOf).join('');
        return node.type === 'label' ? '' : node.text;
    };
    return heading.children.map(textOf).join('');
}


/***/ }),

/***/ 36765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ pictureComponent)
/* harmony export */ });
/* harmony import */ var _markdown_components_component_tag_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53600);
/* harmony import */ var _markdown_components_known_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15803);


const PICTURE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;
/** A project's own `<Screenshot src="a.png" />` is there to show its picture, so the picture is kept. */
function pictureComponent(tag) {
    const { img, image, svg, light, src = img ?? image ?? svg ?? light, href } = (0,_markdown_components_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .textAttributes */ .v6)(tag);
    if (!tag.isSelfClosing || href || !src || !PICTURE.test(src) || (0,_markdown_components_known_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .knownComponent */ .P)(tag))
        return undefined;
    return (0,_markdown_components_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('image', tag, { src });
}


/***/ }),

/***/ 16990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ sharedClosers)
/* harmony export */ });
/* harmony import */ var _markdown_components_open_containers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52117);
/* harmony import */ var _markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24762);
/* harmony import */ var _markdown_plugin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28674);



const CLOSER = /^:{3,}$/;
const LINES_SEARCHED = 500;
/**
 * For markdown-it-container and remark-directive, one `:::` ends every container that was opened with as many colons,
 * so authors write one for two. Where a second `:::` follows, each ends its own, which is what the author meant.
 */
const sharedClosers = {
    syntax(md) {
        md.block.ruler.before('container', 'shared_closer', sharedCloser, _markdown_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .INTERRUPTS */ .PJ);
    },
};
const sharedCloser = (state, line, _endLine, silent) => {
    const text = (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStartingWith */ .t9)(state, line, ':::');
    if (!text || !CLOSER.test(text))
        return false;
    const open = (0,_markdown_components_open_containers_js__WEBPACK_IMPORTED_MODULE_0__/* .containersOf */ .Mz)(state);
    const outermost = open.findIndex(({ closer }) => closer === text);
    if (outermost === open.findLastIndex(({ closer }) => closer === text) || isClosedAgain(state, line))
        return false;
    if (silent)
        return true;
    (0,_markdown_components_open_containers_js__WEBPACK_IMPORTED_MODULE_0__/* .endContainers */ ._b)(state, outermost, line);
    state.line = line + 1;
    return true;
};
/** Whether the lines that follow hold a closer which no opener among them accounts for. */
function isClosedAgain(state, line) {
    let depth = 0;
    for (let next = line + 1; next < Math.min(state.eMarks.length - 1, line + LINES_SEARCHED); next++) {
        const text = (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineText */ .oZ)(state, next);
        if (text.startsWith(':::'))
            depth += CLOSER.test(text) ? -1 : 1;
        if (depth < 0)
            return true;
    }
    return false;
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

/***/ 17630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ parseAttributeList)
/* harmony export */ });
const ATTRIBUTE = /([#.]?)([^\s=,"'{}]+)(?:=(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|([^\s,]*)))?/g;
/** Reads `#id .class key="value" flag`, as written between braces or in a component's tag. */
function parseAttributeList(list) {
    const attributes = {};
    for (const [, prefix, name = '', ...values] of list.matchAll(ATTRIBUTE)) {
        if (prefix === '#')
            attributes.id = name;
        else if (prefix === '.')
            attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
        else
            attributes[name.toLowerCase()] = values.find((value) => value !== undefined) ?? '';
    }
    return attributes;
}


/***/ }),

/***/ 95920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ parseFenceInfo)
});

// EXTERNAL MODULE: ./src/markdown/attribute-list.ts
var attribute_list = __webpack_require__(17630);
;// CONCATENATED MODULE: ./src/markdown/code/fence-options.ts
const QUOTES = String.raw `"[^"]*"|'[^']*'`;
const SLASHES = String.raw `\/(?:[^\/\\]|\\.)+\/(?!\S)`;
/** Braces around anything but line numbers hold a list of more options. */
const LINE_NUMBERS = String.raw `\{(?:(?:${QUOTES}):)?[\d\s,-]+\}`;
const NAMED = String.raw `([\w-]+)=(${QUOTES}|\{[^}]*\}|\[[^\]]*\]|${SLASHES}|[^\s,{}]+)`;
const UNNAMED = String.raw `(${QUOTES}|${LINE_NUMBERS}|\[.*\]|(?<!\S)${SLASHES})`;
const OPTION = new RegExp(String.raw `${NAMED}|${UNNAMED}|([\w-]+)`, 'g');
function readFenceOptions(text) {
    return [...text.matchAll(OPTION)].map(([, name, value, unnamed, flag]) => {
        const written = value ?? unnamed ?? '';
        const form = formOf(written);
        // A title may be a folder, such as `/etc/`.
        const isEnclosed = form !== 'bare' && !(form === 'slashes' && name === 'title');
        return { name: (name ?? flag ?? '').toLowerCase(), value: isEnclosed ? written.slice(1, -1) : written, form };
    });
}
function formOf(written) {
    if (/^(["']).*\1$/.test(written))
        return 'quotes';
    if (/^\{.*\}$/.test(written))
        return 'braces';
    if (/^\[.*\]$/.test(written))
        return 'brackets';
    return /^\/.+\/$/.test(written) ? 'slashes' : 'bare';
}

;// CONCATENATED MODULE: ./src/markdown/code/fence-info.ts


const MAX_INFO_LENGTH = 2000;
const MAX_PHRASES = 20;
const MARKS = new Map([
    ['', 'marked'],
    ['mark', 'marked'],
    ['ins', 'added'],
    ['add', 'added'],
    ['del', 'removed'],
    ['rem', 'removed'],
]);
const NUMBERS_ON = /^(?:showlinenumbers|line-?numbers|linenums|linenos|numberlines)$/;
const FIRST_NUMBER = /^(?:startlinenumber|linenostart|startfrom)$/;
/** Reads what follows a fence's backticks, as any of the common generators writes it. */
function parseFenceInfo(written) {
    const info = written.trim().slice(0, MAX_INFO_LENGTH);
    const first = /^\.?([^\s{}[\],:="']+)(?=$|[\s{[,:])/.exec(info);
    const hasLanguage = first !== null && !NUMBERS_ON.test(first[1]?.toLowerCase() ?? '');
    const rest = hasLanguage ? info.slice(first[0].length) : info;
    const language = (hasLanguage ? first[1] : languageInBraces(rest))?.toLowerCase() ?? '';
    if (rest === '' && !language.startsWith('diff-'))
        return { language, marked: [] };
    const options = readFenceOptions(rest);
    const valueOf = (name) => options.find((option) => option.name === name)?.value;
    const isOn = (name) => (valueOf(name) ?? 'false') !== 'false';
    const label = options.find(({ name, form }) => name === '' && form === 'brackets')?.value;
    const title = valueOf('title') ?? valueOf('filename') ?? label ?? /^:([\w./-]+\.\w+)/.exec(rest)?.[1];
    const diffLanguage = language === 'diff' ? valueOf('lang')?.toLowerCase() : /^diff-(.+)/.exec(language)?.[1];
    return {
        language: diffLanguage ? 'diff' : language,
        diffLanguage,
        title: title || undefined,
        marked: [...parseRanges(valueOf('hl_lines') ?? ''), ...rangesOf(options, 'marked')],
        added: rangesOf(options, 'added'),
        removed: rangesOf(options, 'removed'),
        phrases: phrasesOf(options),
        firstNumber: firstNumberOf(options),
        wraps: isOn('wrap'),
        isTwoslash: isOn('twoslash'),
    };
}
/** As in `{ .python title="app.py" }` or `{r}`. */
function languageInBraces(info) {
    const braced = /^\{([^}]*)\}/.exec(info)?.[1] ?? '';
    return (0,attribute_list/* parseAttributeList */.U)(braced).class?.split(' ')[0] ?? /^[a-z]\w*\b(?!=)/i.exec(braced)?.[0];
}
function rangesOf(options, mark) {
    return options
        .filter(({ name, form }) => form === 'braces' && MARKS.get(name) === mark)
        .flatMap(({ value }) => parseRanges(value.replace(/"[^"]*"|'[^']*'/g, '')));
}
function parseRanges(ranges) {
    return [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, first, last]) => [Number(first), Number(last ?? first)]);
}
function phrasesOf(options) {
    const phrases = options.flatMap(({ name, form, value }) => {
        const mark = MARKS.get(name);
        const text = form === 'quotes' ? value : form === 'slashes' ? literalOf(value) : '';
        return mark && text ? [{ text, mark }] : [];
    });
    return phrases.slice(0, MAX_PHRASES);
}
/** The one text that a pattern matches. A real pattern is never run, since it could take for ever. */
function literalOf(pattern) {
    return /[\\^$*+?|[\]{}()]/.test(pattern.replace(/\\\W/g, '')) ? '' : pattern.replace(/\\(\W)/g, '$1');
}
function firstNumberOf(options) {
    const switches = options.filter(({ name }) => NUMBERS_ON.test(name));
    const isOff = options.some(({ name }) => name === 'no-line-numbers') || switches.some(({ value }) => value === 'false');
    if (switches.length === 0 || isOff)
        return undefined;
    const starts = [...options.filter(({ name }) => FIRST_NUMBER.test(name)), ...switches];
    const [start] = starts.flatMap(({ value }) => /^\d{1,9}\b/.exec(value) ?? []);
    return Number(start ?? 1);
}


/***/ }),

/***/ 89736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ addMath)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
// EXTERNAL MODULE: ./src/markdown/variables.ts
var variables = __webpack_require__(35816);
// EXTERNAL MODULE: ./src/markdown/math/equation-references.ts
var equation_references = __webpack_require__(70383);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
;// CONCATENATED MODULE: ./src/markdown/math/macros.ts

const DEFINITION = /\\((?:new|renew|provide)command|e?def|let)\s*\{?\s*(\\[a-zA-Z@]+)/g;
const macrosOf = (0,markdown_plugin/* stateOf */.L4)(() => ({}));
/** Calls `render` with the page's macros, and keeps those that `tex` defines for the rest of the page. */
function withMacros(tex, page, render) {
    const macros = macrosOf(page);
    const oldValues = new Map();
    // A page may repeat a definition, or give a built-in name a meaning of its own, so nothing counts as new.
    const redefining = tex.replace(DEFINITION, (definition, command, name) => {
        if (command === 'newcommand')
            macros[name] ??= '';
        oldValues.set(name, macros[name]);
        return command === 'newcommand' ? `\\re${definition.slice(1)}` : definition;
    });
    if (oldValues.size === 0)
        return render(tex, macros);
    // Temml undoes a formula's definitions at its end, so they are noted as they are made.
    const defined = {};
    const watched = new Proxy(macros, {
        set(target, name, value) {
            if (oldValues.has(name) && value !== oldValues.get(name))
                Reflect.set(defined, name, value);
            return Reflect.set(target, name, value);
        },
    });
    const html = render(redefining, watched);
    Object.assign(macros, defined);
    return html;
}

;// CONCATENATED MODULE: ./src/markdown/math/add-math.ts







let temml;
/** Adds a formula as MathML. One that cannot be read shows as its source, with a warning. */
async function addMath(written, layout, place, page) {
    const tex = (0,variables/* fillVariables */.$v)(written, page);
    temml ??= __webpack_require__.e(/* import() */ 6631).then(__webpack_require__.bind(__webpack_require__, 26631));
    const { renderToString } = (await temml).default;
    let node;
    try {
        if (tex.length > limits/* LIMITS */.b1.formulaLength)
            throw new Error(`it is longer than ${limits/* LIMITS */.b1.formulaLength.toLocaleString('en-US')} characters`);
        const html = withMacros(tex, page, (source, macros) => renderToString(source, { displayMode: layout !== 'inline', throwOnError: true, macros }));
        // `display="block"` says it already, and a style attribute fails strict checkers.
        node = (0,nodes/* markup */.PT)(html.replace(/^(<math[^>]*?) style="[^"]*"/, '$1'), tex);
        (0,equation_references/* noteEquations */.G)(node, place, page);
    }
    catch (thrown) {
        const [cause = ''] = (0,core_thrown/* messageOf */.b)(thrown)
            .trim()
            .split(/ at (?:position \d+|end of input):|\n/);
        const reason = thrown instanceof RangeError ? 'it nests too deeply' : cause.slice(0, 200);
        const message = `This formula cannot be read (${reason}). Correct it, or write \\$ for a dollar sign.`;
        page.report((0,diagnostic/* warning */.$e)('math-invalid', message, place));
        node = (0,nodes/* added */.vN)('code', {}, place, [(0,nodes/* text */.Qq)(tex, place)]);
    }
    page.tree.append(layout === 'block' ? (0,nodes/* added */.vN)('div', { class: 'zp-math', tabindex: '0' }, place, [node]) : node);
}


/***/ }),

/***/ 70383:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ noteEquations),
/* harmony export */   k: () => (/* binding */ fillReferences)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28674);
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21880);



// Temml leaves `\ref` and `\eqref` empty, for a script in the browser to fill. These patterns read its MathML.
const ROW_LABEL_OR_NUMBER = /<mtr id="([^"]*)"|<span class="tml-eqn">|class="tml-tag"[^>]*>(.*?)<\/mtd>/g;
const REFERENCE = /<a href='#([^']*)' class="tml-ref( tml-eqref)?"><\/a>/g;
const equationsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_1__/* .stateOf */ .L4)(() => ({
    /** The stylesheet numbers equations in the same order. */
    count: 0,
    /** As HTML, by label. */
    numbers: new Map(),
    referring: new Map(),
}));
/** Notes the numbers that a formula gives its labels, and whether it refers to any. */
function noteEquations(formula, place, page) {
    const equations = equationsOf(page);
    let label;
    for (const [, rowLabel, tag] of formula.html.matchAll(ROW_LABEL_OR_NUMBER)) {
        if (rowLabel === undefined) {
            const number = tag?.replace(/<[^>]*>/g, '').replace(/^\((.*)\)$/, '$1') ?? String(++equations.count);
            if (label !== undefined)
                equations.numbers.set(label, number);
        }
        label = rowLabel;
    }
    if (formula.html.includes('class="tml-ref'))
        equations.referring.set(formula, place);
}
/** Waits for the end of the page, since a reference may come before its equation. */
function fillReferences(page) {
    const { numbers, referring } = equationsOf(page);
    for (const [formula, place] of referring) {
        const isInMath = formula.html.startsWith('<math');
        formula.html = formula.html.replace(REFERENCE, (_empty, label, inBrackets) => {
            const number = numbers.get(label);
            const words = inBrackets ? `(${number ?? '?'})` : (number ?? '?');
            if (number === undefined)
                reportMissing(place, page);
            (0,_counting_js__WEBPACK_IMPORTED_MODULE_2__/* .countOutput */ .te)(page, words.length);
            const html = number === undefined ? words : `<a href="#${label}">${words}</a>`;
            return isInMath ? `<mtext>${html}</mtext>` : html;
        });
    }
}
function reportMissing(place, page) {
    const message = 'This formula refers to a label that no numbered equation on the page has. Correct it, or give the equation a \\tag.';
    page.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('math-invalid', message, place));
}


/***/ }),

/***/ 65627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ headingIds)
/* harmony export */ });
/* harmony import */ var github_slugger__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42710);
/* harmony import */ var markdown_it_anchor__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38365);
/* harmony import */ var markdown_it_anchor__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(markdown_it_anchor__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _page_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81029);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28674);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72678);
/* harmony import */ var _tree_nodes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(41883);
/* harmony import */ var _tree_plain_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21452);







const namingOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_3__/* .stateOf */ .L4)(() => ({
    slugger: new github_slugger__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A(),
    /** The tokens of each heading that was written in Markdown. */
    tokens: new Map(),
}));
/**
 * GitHub's ids, and a permalink on each heading below the title. markdown-it-anchor runs only once the tree is built,
 * because GitHub numbers Markdown and HTML headings together, by the words that they finally show.
 */
const headingIds = {
    syntax(md) {
        md.use((markdown_it_anchor__WEBPACK_IMPORTED_MODULE_1___default()), {
            getTokensText: () => '',
            slugifyWithState: (_text, state) => slugOf(state.tokens[0]?.meta?.heading, (0,_page_state_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .Z)(state)),
            tabIndex: false,
            failOnNonUnique: false,
        });
        // The other core rules would parse the tokens again.
        md.core.ruler.enableOnly('anchor');
    },
    blocks(tokens) {
        tokens.forEach((token, index) => {
            if (token.type === 'heading_open')
                token.meta = { inline: tokens[index + 1] };
        });
        return tokens;
    },
    tokens: {
        heading_open(token, page) {
            const heading = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .elementOf */ .MC)(token);
            page.tree.open(heading);
            if (!token.meta?.inline)
                return;
            token.meta.heading = heading;
            namingOf(page).tokens.set(heading, [token, token.meta.inline]);
        },
    },
    finish(page) {
        const headings = [];
        (0,_tree_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .visitElements */ .Dt)(page.tree.root, (element) => {
            if ((0,_tree_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .headingLevel */ .F8)(element))
                headings.push(element);
        });
        const dialectIdOf = page.options.syntax.headingIds?.(page);
        const dialectIds = dialectIdOf && headings.map((heading) => dialectIdOf(heading));
        // Ids that the author chose go first, so that no other heading takes them.
        const chosen = headings.filter(({ attributes }) => attributes.id);
        const others = headings.filter((heading) => !heading.attributes.id && (0,_tree_plain_text_js__WEBPACK_IMPORTED_MODULE_5__/* .idText */ .FP)(heading).trim() !== '');
        for (const heading of [...chosen, ...others])
            name(heading, page);
        if (dialectIds)
            addSecondIds(headings, dialectIds, page.tree.root);
    },
};
function name(heading, page) {
    const { attributes, tag, place } = heading;
    const tokens = namingOf(page).tokens.get(heading);
    const id = tokens ? anchorId(tokens, page) : slugOf(heading, page);
    if (!id)
        return;
    attributes.id = id;
    if (tag === 'h1')
        return;
    // The heading's own words name the link, in whatever language the page is.
    const permalink = { class: 'zp-permalink', href: `#${id}`, 'aria-label': (0,_tree_plain_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plainText */ .wh)(heading, true) || id };
    heading.children.push({ ...(0,_tree_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .added */ .vN)('a', permalink, place), isControl: true });
}
/** One heading at a time: given a whole page, the plugin searches all its tokens again for each. */
function anchorId(tokens, { parser: { md }, env }) {
    const state = new md.core.State('', md, env);
    state.tokens = tokens;
    md.core.process(state);
    return String(tokens[0]?.attrGet('id') ?? '');
}
/** The slugger numbers a repeat at once, where the plugin would count up to it from one. */
function slugOf(heading, page) {
    const { slugger } = namingOf(page);
    const { id } = heading.attributes;
    if (!id)
        return slugger.slug((0,_plugin_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFeature */ .jI)(page.options, 'trimmed-ids') ? (0,_tree_plain_text_js__WEBPACK_IMPORTED_MODULE_5__/* .idText */ .FP)(heading).trim() : (0,_tree_plain_text_js__WEBPACK_IMPORTED_MODULE_5__/* .idText */ .FP)(heading));
    if (id in slugger.occurrences)
        return slugger.slug(id, true);
    slugger.occurrences[id] = 0;
    return id;
}
/** Lets links to a dialect's ids land with no script. An id that the page has already stays where it is. */
function addSecondIds(headings, ids, root) {
    const taken = new Set();
    (0,_tree_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .visitElements */ .Dt)(root, ({ tag, attributes }) => {
        taken.add(attributes.id);
        if (tag === 'a')
            taken.add(attributes.name);
    });
    headings.forEach((heading, index) => {
        const id = ids[index];
        if (!id || taken.has(id) || id.startsWith('zp-'))
            return;
        taken.add(id);
        heading.children.unshift({ ...(0,_tree_nodes_js__WEBPACK_IMPORTED_MODULE_6__/* .added */ .vN)('span', { id }, heading.place), isControl: true });
    });
}


/***/ }),

/***/ 6742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ math)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24762);
/* harmony import */ var _math_add_math_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89736);
/* harmony import */ var _math_equation_references_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70383);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28674);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72678);





/** `$…$`, `` $`…`$ ``, `$$…$$` and `math` fences. Prices and shell variables stay text. */
const math = {
    syntax(md, options) {
        md.inline.ruler.after('escape', 'math', inlineMath);
        md.block.ruler.before('table', 'math', blockMath('$$', '$$'), _plugin_js__WEBPACK_IMPORTED_MODULE_3__/* .INTERRUPTS */ .PJ);
        if ((0,_plugin_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFeature */ .jI)(options, 'bracket-math'))
            md.block.ruler.before('table', 'bracket_math', blockMath('\\[', '\\]'));
    },
    blocks(tokens) {
        for (const token of tokens)
            if (token.type === 'fence' && /^\s*math\s*$/i.test(token.info))
                token.type = 'math_block';
        return tokens;
    },
    tokens: {
        math_inline: ({ content, markup, place }, page) => (0,_math_add_math_js__WEBPACK_IMPORTED_MODULE_1__/* .addMath */ .o)(content, markup === '$$' ? 'display' : 'inline', place, page),
        math_block: ({ content, place }, page) => (0,_math_add_math_js__WEBPACK_IMPORTED_MODULE_1__/* .addMath */ .o)(content, 'block', place, page),
    },
    finish: (page) => void (0,_math_equation_references_js__WEBPACK_IMPORTED_MODULE_2__/* .fillReferences */ .k)(page),
};
function inlineMath(state, silent) {
    const { src, pos } = state;
    if (src[pos] !== '$' || /[a-z\d$]/i.test(src.charAt(pos - 1)))
        return false;
    const opener = src[pos + 1] === '`' || src[pos + 1] === '$' ? src.slice(pos, pos + 2) : '$';
    const closer = opener === '$`' ? '`$' : opener;
    const start = pos + opener.length;
    // Only the very next mark can close it, which keeps a page of dollar signs cheap.
    const end = opener === '$`' ? src.indexOf('`', start) : nextDollar(src, start);
    if (end <= start || !src.startsWith(closer, end) || end + closer.length > state.posMax)
        return false;
    const tex = src.slice(start, end);
    if (opener === '$$' && /[\w$]/.test(src.charAt(end + 2)))
        return false;
    if (tex.trim() === '' || tex.includes('`'))
        return false;
    if (opener === '$' && !readsAsMath(tex, src.charAt(end + 1)))
        return false;
    if (!silent)
        Object.assign(state.push('math_inline', '', 0), { content: tex, markup: opener });
    state.pos = end + closer.length;
    return true;
}
function nextDollar(source, from) {
    let at = source.indexOf('$', from);
    while (at !== -1 && source[at - 1] === '\\' && source[at - 2] !== '\\')
        at = source.indexOf('$', at + 1);
    return at;
}
/** Whether the text between two single dollar signs is a formula. `next` follows the second sign. */
function readsAsMath(tex, next) {
    const isProse = /^\s|\s$|^["')\],.]/.test(tex);
    // `${{ a }}`, the middle of a link, or an end tag.
    const isOtherSyntax = /^\{\{|\]\(|<\//.test(tex);
    // `$HOME/$USER` and `$(a)/$(b)`.
    const isShell = /[\w{$]/.test(next) || (next === '(' && /^[({A-Z]/.test(tex));
    // `$5 (in US$)`.
    const isPrice = /^\d[\d.,]*\s+[a-z(]{2}/i.test(tex) && !/[\\^_=]/.test(tex);
    return !(isProse || isOtherSyntax || isShell || isPrice);
}
function blockMath(opener, closer) {
    return (state, line, endLine, silent) => {
        const first = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineStartingWith */ .t9)(state, line, opener)?.slice(opener.length);
        if (first === undefined || (opener !== closer && first !== ''))
            return false;
        const lines = [first];
        let last = line;
        while (!lines.at(-1)?.includes(closer)) {
            if (++last >= endLine || (!state.isEmpty(last) && (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .indentOf */ ._j)(state, last) < 0))
                return false;
            const text = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .lineText */ .oZ)(state, last);
            const endsParagraph = text === '' && first !== '';
            const opensAnother = text.startsWith('```') || (opener !== closer && text === opener);
            if (endsParagraph || opensAnother)
                return false;
            lines.push(text);
        }
        const tex = lines.join('\n');
        if (tex.indexOf(closer) !== tex.length - closer.length || tex.trim() === closer)
            return false;
        if (silent)
            return true;
        (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .pushToken */ .YA)(state, 'math_block', line, tex.slice(0, -closer.length));
        state.line = last + 1;
        return true;
    };
}


/***/ }),

/***/ 9453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ size)
/* harmony export */ });
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21880);
/* harmony import */ var _page_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81029);


/** A heading also makes an id, a permalink, an outline entry and a section to search. */
const HEADING_WEIGHT = 10;
/** Stops a page whose pieces are so many that they would exhaust the memory, however few its bytes. */
const size = {
    syntax(md) {
        md.block.State = class extends md.block.State {
            push(type, tag, nesting) {
                if (nesting >= 0)
                    (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .countElement */ .Gg)((0,_page_state_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .Z)(this), type === 'heading_open' ? HEADING_WEIGHT : 1);
                return super.push(type, tag, nesting);
            }
        };
        md.inline.State = class extends md.inline.State {
            push(type, tag, nesting) {
                (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .countElement */ .Gg)((0,_page_state_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .Z)(this));
                return super.push(type, tag, nesting);
            }
        };
    },
};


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

/***/ 21452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FP: () => (/* binding */ idText),
/* harmony export */   i: () => (/* binding */ collapseSpace),
/* harmony export */   ku: () => (/* binding */ separatesWords),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61017);

function separatesWords(tag) {
    return _tags_js__WEBPACK_IMPORTED_MODULE_0__/* .BLOCK_TAGS */ .YY.has(tag) || _tags_js__WEBPACK_IMPORTED_MODULE_0__/* .TABLE_PARTS */ .Mq.has(tag) || tag === 'br';
}
function collapseSpace(text) {
    return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}
/** What a reader sees, on one line. With `withImages`, an image counts as its alt text. */
function plainText(node, withImages = false) {
    return collapseSpace(textOf(node, withImages));
}
function textOf(node, withImages) {
    if (node.type !== 'element')
        return node.type === 'label' ? '' : node.text;
    if (node.isControl)
        return '';
    if (node.tag === 'img')
        return withImages ? (node.attributes.alt ?? '') : '';
    let result = '';
    for (const child of node.children)
        result += textOf(child, withImages);
    return separatesWords(node.tag) ? ` ${result} ` : result;
}
/** The words from which a heading's id is made: white space is kept, and an emoji counts as its `:name:`. */
function idText(node) {
    if (node.type === 'element')
        return node.isControl ? '' : node.children.map(idText).join('');
    if (node.type === 'markup')
        return node.idText ?? node.text;
    return node.type === 'text' ? node.text : '';
}


/***/ }),

/***/ 35816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ fillVariables),
/* harmony export */   du: () => (/* binding */ markVariables),
/* harmony export */   i7: () => (/* binding */ expandVariables)
/* harmony export */ });
/* harmony import */ var _core_memoize_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5799);
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21880);


/** `${{ name }}` belongs to a workflow, and a backslash shows the braces. */
const REFERENCE = /(?<![$\\])\{\{[ \t]*([^\s{}]{1,200})[ \t]*\}\}/g;
/** A variable's number between two noncharacters, which no syntax reads and no text is meant to hold. */
const MARK = /\ufdd0(\d+)\ufdd1/g;
const numbersOf = (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .B)((variables) => new Map(Object.keys(variables).map((name, at) => [name, at])));
const valuesOf = (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .B)((variables) => Object.values(variables));
/** `text` with the value in place of each `{{ name }}` that the config defines. */
function expandVariables(text, page) {
    return fillVariables(markVariables(text, page), page);
}
/** Puts a mark in place of each defined name. It passes through parsing as a word, in a link's address too. */
function markVariables(text, { options }) {
    const numbers = numbersOf(options.variables);
    if (numbers.size === 0)
        return text;
    return text.replace(REFERENCE, (written, name) => numbers.has(name) ? `\ufdd0${numbers.get(name)}\ufdd1` : written);
}
/** Puts the values in place of the marks, once nothing will read them as Markdown or HTML. */
function fillVariables(text, page) {
    if (!text.includes('\ufdd0'))
        return text;
    return text.replace(MARK, (mark, number) => {
        const value = valuesOf(page.options.variables)[Number(number)] ?? mark;
        (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .countOutput */ .te)(page, value.length);
        return value;
    });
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


/***/ })

};
