export const id = 7539;
export const ids = [7539];
export const modules = {

/***/ 94536:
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

/***/ 95531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ idCounter),
/* harmony export */   s: () => (/* binding */ typographicText)
/* harmony export */ });
/** A heading's words after a generator has made dashes of `--` and `---`, which then leave no trace in its id. */
function typographicText(node, hasDashes = true) {
    if (node.type === 'text')
        return hasDashes ? node.text.replace(/-{2,3}/g, '–') : node.text;
    if (node.type === 'markup')
        return node.idText ?? node.text;
    if (node.type === 'label' || node.isControl)
        return '';
    return node.children.map((child) => typographicText(child, hasDashes && node.tag !== 'code')).join('');
}
/** Returns a function that numbers each repeat of an id: `a`, `a-1`, `a-2`. */
function idCounter() {
    const counts = new Map();
    return (id) => {
        const count = counts.get(id) ?? 0;
        counts.set(id, count + 1);
        return count === 0 ? id : `${id}-${count}`;
    };
}


/***/ }),

/***/ 20337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syntax: () => (/* binding */ syntax)
});

// EXTERNAL MODULE: ./src/markdown/components/component-tag.ts
var component_tag = __webpack_require__(53600);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
// EXTERNAL MODULE: ./src/importers/shared/file-fences.ts
var file_fences = __webpack_require__(53790);
// EXTERNAL MODULE: ./src/importers/shared/path-aliases.ts
var path_aliases = __webpack_require__(10151);
// EXTERNAL MODULE: ./src/importers/shared/picture-component.ts
var picture_component = __webpack_require__(36765);
// EXTERNAL MODULE: ./src/importers/shared/shared-closers.ts
var shared_closers = __webpack_require__(16990);
;// CONCATENATED MODULE: ./src/importers/starlight/file-names.ts
const LINES_SEARCHED = 4;
const COMMENT = /^\s*(?:\/\/|#(?!!)|<!--|\/\*)\s*(?:[\w ]{1,20}:\s+)?([\w./~@$()[\]\\:+-]{1,200})\s*(?:-->|\*\/)?\s*$/;
/** With a folder, as a hidden file, or with an extension of letters. */
const FILE_NAME = /^(?!\w+:\/\/|\.+$)(?:.*[/\\])?(?:\.[\w.-]+|[\w.[\]$+-]+\.[a-z][a-z\d]{0,9})$/;
const SHELLS = /^(?:sh|bash|zsh|shell|shellscript|shellsession|console|powershell|ps1?|bat|cmd|fish|nu)\b/;
/** Expressive Code takes a comment that names a file, in a block's first lines, as the block's title. */
const fileNameComments = {
    blocks(tokens) {
        for (const token of tokens) {
            const info = token.info.trim();
            if (token.type !== 'fence' ||
                info === '' ||
                /\btitle=|\bframe=["']?none|\{[^}]*\d/.test(info) ||
                SHELLS.test(info))
                continue;
            const lines = token.content.split('\n');
            const names = lines.slice(0, LINES_SEARCHED).map((line) => COMMENT.exec(line)?.[1] ?? '');
            const index = names.findIndex((name) => FILE_NAME.test(name));
            if (index === -1)
                continue;
            lines.splice(index, index + 2 < lines.length && lines[index + 1]?.trim() === '' ? 2 : 1);
            token.content = lines.join('\n');
            token.info = `${info} title="${names[index]}"`;
        }
        return tokens;
    },
};

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(42710);
// EXTERNAL MODULE: ./src/importers/shared/typographic-text.ts
var typographic_text = __webpack_require__(95531);
;// CONCATENATED MODULE: ./src/importers/starlight/heading-ids.ts


/** GitHub's ids, but for two things: hyphens in prose were made dashes first, and a last hyphen is dropped. */
function headingIds() {
    const slugger = new github_slugger/* default */.A();
    return (heading) => {
        if (heading.attributes.id || heading.origin === 'raw')
            return undefined;
        return slugger.slug((0,typographic_text/* typographicText */.s)(heading)).replace(/-$/, '');
    };
}

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/markdown/includes/fence-tracker.ts
var fence_tracker = __webpack_require__(56927);
// EXTERNAL MODULE: ./src/markdown/lines.ts
var markdown_lines = __webpack_require__(24762);
;// CONCATENATED MODULE: ./src/importers/starlight/markdoc.ts




/** Stands for `{% if %}`, whose content is left out: it may be what the site keeps back. */
const CONDITION_TAG = 'MarkdocIf';
const TAG = /`[^`\n]{0,500}`|\{%\s*(\/?)([#.$]?[\w.-]+)((?:"(?:\\.|[^"\\]){0,5000}"|[^"%]){0,500}?)(\/?)%\}/g;
const ATTRIBUTE = /([\w-]+)=(?:"((?:\\.|[^"\\])*)"|(true|\d+))/g;
const COMPONENTS = ['CardGrid', 'FileTree', 'LinkButton', 'LinkCard', 'TabItem'];
const RENAMED = new Map([
    ...COMPONENTS.map((name) => [name.toLowerCase(), name]),
    ['code', 'CodeBlock'],
    ['if', CONDITION_TAG],
]);
/** In a `.mdoc` page, `{% aside type="tip" %}` is the component `<Aside type="tip">`. */
const markdoc = {
    source(markdown, page) {
        if ((0,paths/* extensionOf */.je)(page.start.file) !== 'mdoc')
            return markdown;
        const fences = new fence_tracker/* FenceTracker */.G();
        let result = '';
        let prose = { text: '', line: 0 };
        for (const [index, line] of markdown.split(/(?<=\n)/).entries()) {
            const wasOpen = fences.isOpen;
            if (!fences.holds(line.trimEnd()))
                prose.text += line;
            else {
                result += rewrite(prose.text, (0,markdown_lines/* below */.Gz)(page.start, prose.line), page);
                // A fence's own options stand between the same marks.
                result += wasOpen ? line : line.replace(/\{%|%\}/g, '');
                prose = { text: '', line: index + 1 };
            }
        }
        return result + rewrite(prose.text, (0,markdown_lines/* below */.Gz)(page.start, prose.line), page);
    },
};
function rewrite(text, start, page) {
    const lines = new markdown_lines/* LineCounter */.HN(text, start);
    return text.replace(TAG, (whole, end, name, list, empty, at) => {
        if (name === undefined)
            return whole;
        const lineBreaks = whole.replace(/[^\n]+/g, '');
        if (name.startsWith('#'))
            return `{${name}}${lineBreaks}`;
        if (name.startsWith('.') || name === 'else')
            return lineBreaks;
        if (!end && (name === 'if' || name.startsWith('$'))) {
            const advice = 'It shows nothing. Write what the page should show.';
            page.noteForeign('A Markdoc condition or variable', advice, lines.at(at));
            if (name !== 'if')
                return lineBreaks;
        }
        const tag = RENAMED.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1);
        return `<${end}${tag}${attributesOf(list)}${empty}>${lineBreaks}`;
    });
}
function attributesOf(list) {
    const attributes = [...list.matchAll(ATTRIBUTE)].map(([, name, text, word = '']) => {
        const value = text?.replace(/\\(.)/g, (_, escaped) => (escaped === 'n' ? '\n' : escaped)) ?? word;
        return ` ${name}="${(0,core_escape/* escapeHtml */.ZD)(value).replaceAll('\n', '&#10;')}"`;
    });
    return attributes.join('');
}

;// CONCATENATED MODULE: ./src/importers/starlight/syntax.ts









/** `#_top` was the id of every page's title. */
const topLinks = {
    finish(page) {
        if (!page.mentions(/#_top\b/))
            return;
        (0,nodes/* visitElements */.Dt)(page.tree.root, ({ attributes }) => {
            if (attributes.href?.endsWith('#_top'))
                attributes.href = attributes.href.replace(/_top$/, 'top');
        });
    },
};
const syntax = {
    arrange: (common) => [...common, markdoc, shared_closers/* sharedClosers */.n, path_aliases/* aliasedAssets */.L, file_fences/* fileFences */.N, fileNameComments, topLinks],
    resolveImport: (specifier, page) => (0,path_aliases/* expandAlias */.V)(specifier, page.options.dialect?.options.aliases),
    component: (tag) => (tag.name === CONDITION_TAG ? (0,component_tag/* asKind */.JL)('hidden', tag) : (0,picture_component/* pictureComponent */.Y)(tag)),
    headingIds: headingIds,
};


/***/ })

};
