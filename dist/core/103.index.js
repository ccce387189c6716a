export const id = 103;
export const ids = [103];
export const modules = {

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

/***/ 1863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ REMOVED_TAGS),
/* harmony export */   V6: () => (/* binding */ isAllowedAttribute),
/* harmony export */   jo: () => (/* binding */ REMOVED_WHOLE),
/* harmony export */   ls: () => (/* binding */ ALLOWED_TAGS)
/* harmony export */ });
/* harmony import */ var _tree_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1017);

const ALLOWED_TAGS = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)(`
  a abbr acronym address article aside audio b bdi bdo big blockquote br caption center cite code col colgroup data dd
  del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins
  kbd li mark meter nav ol p picture pre progress q rp rt ruby s samp section small source span strike strong sub
  summary sup table tbody td tfoot th thead time tr track tt u ul var video wbr`);
/** Removed with all that they hold. */
const REMOVED_WHOLE = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)('script style svg select datalist');
/** HTML that is removed while its content stays. A tag in none of these lists is not HTML, and shows as text. */
const REMOVED_TAGS = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)(`
  applet area base blink body button canvas dialog embed fieldset form frame frameset head html label legend link main
  map marquee math menu meta nobr noembed noframes noscript object optgroup option output param search slot template
  textarea title xmp
  annotation mfrac mi mn mo mover mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder
  munderover semantics`);
const ALLOWED_ATTRIBUTES = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)(`
  abbr align alt axis bgcolor border cellpadding cellspacing char charoff class clear color cols colspan compact
  datetime dir face frame headers height hidden high hreflang hspace id itemprop itemscope itemtype label lang low max
  media min noshade nowrap open optimum rel rev reversed role rows rowspan rules scope size span start style summary
  tabindex title translate type valign value vspace width`);
const MEDIA = 'autoplay controls controlslist crossorigin loop muted playsinline preload src';
const ALLOWED_BY_TAG = new Map(Object.entries({
    a: 'download href name referrerpolicy target',
    audio: MEDIA,
    blockquote: 'cite',
    del: 'cite',
    details: 'name',
    iframe: 'allow allowfullscreen frameborder loading referrerpolicy sandbox scrolling src',
    img: 'decoding fetchpriority loading longdesc referrerpolicy sizes src srcset',
    input: 'checked disabled',
    ins: 'cite',
    q: 'cite',
    source: 'sizes src srcset',
    track: 'default kind src srclang',
    video: `${MEDIA} poster`,
}).map(([tag, names]) => [tag, (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)(names)]));
function isAllowedAttribute(tag, name) {
    return ALLOWED_ATTRIBUTES.has(name) || /^(?:aria|data)-[\w-]+$/.test(name) || !!ALLOWED_BY_TAG.get(tag)?.has(name);
}


/***/ }),

/***/ 4740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ addAttributes),
  T: () => (/* binding */ reportRemoved)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/markdown/html/allow-list.ts
var allow_list = __webpack_require__(1863);
;// CONCATENATED MODULE: ./src/markdown/html/safe-style.ts
/** Properties that dress an element where it stands. Positioning, which could cover the page, is left out. */
const PROPERTY = new RegExp(`^(?:${[
    '(?:align|background|border|column|flex|font|grid|justify|list-style|margin|object|overflow|padding|text)(?:-[a-z-]+)?',
    '(?:(?:min|max)-)?(?:width|height)|(?:row-)?gap|aspect-ratio|box-(?:shadow|sizing)|clear|color|columns|cursor',
    'direction|display|filter|float|letter-spacing|line-height|opacity|table-layout|vertical-align|visibility',
    'white-space|word-(?:break|spacing|wrap)',
].join('|')})$`);
const FUNCTION = /^(?:|rgba?|hsla?|oklch|color-mix|light-dark|var|calc|min|max|clamp|minmax|repeat|invert|grayscale|(?:linear|radial)-gradient)$/;
/** Splits a `style` attribute into what may stay and the names of the properties that may not. */
function filterStyle(style) {
    const kept = [];
    const removed = [];
    for (const declaration of style.split(';')) {
        const colon = declaration.indexOf(':');
        if (colon === -1)
            continue;
        const property = declaration.slice(0, colon).trim().toLowerCase();
        if (PROPERTY.test(property) && isSafeValue(declaration.slice(colon + 1)))
            kept.push(declaration.trim());
        else
            removed.push(property);
    }
    return { kept: kept.join('; '), removed };
}
function isSafeValue(value) {
    if (/[\\<>{}@:]|\/\*/.test(value))
        return false;
    return [...value.matchAll(/(?<![\w-])([\w-]*)\(/g)].every(([, name = '']) => FUNCTION.test(name.toLowerCase()));
}

// EXTERNAL MODULE: ./src/markdown/html/safe-url.ts
var safe_url = __webpack_require__(2074);
;// CONCATENATED MODULE: ./src/markdown/html/safe-attributes.ts




/** `what` is such as "The <form> tag". */
function reportRemoved(what, place, page) {
    const fix = 'Delete it, or set "markdown.html" to "trusted" in the config to keep it.';
    page.reportOnce((0,diagnostic/* warning */.$e)('html-removed', `${what} is not allowed, so it was removed from this page. ${fix}`, place));
}
/** Gives an element those of an author's attributes that are safe, or all of them if the page's HTML is trusted. */
function addAttributes(element, written, page) {
    const { attributes, tag } = element;
    const isTrusted = page.options.html === 'trusted';
    for (const [name, value] of Object.entries(written)) {
        const place = element.attributePlaces?.[name] ?? element.place;
        // `markdown` speaks to the parser, not to the browser.
        if (name === 'markdown')
            continue;
        if (!isTrusted && !(0,allow_list/* isAllowedAttribute */.V6)(tag, name))
            reportRemoved(`The "${name.slice(0, 40)}" attribute`, place, page);
        else if (name === 'class' && attributes.class)
            attributes.class += ` ${value}`;
        else if (name !== 'style' || isTrusted)
            attributes[name] = value;
        else {
            const { kept, removed } = filterStyle(value);
            if (kept)
                attributes.style = kept;
            for (const property of removed)
                reportRemoved(`This "${property.slice(0, 40)}" style`, place, page);
        }
    }
    if (attributes.target?.toLowerCase() === '_blank') {
        attributes.rel = [...new Set([...(attributes.rel?.match(/\S+/g) ?? []), 'noopener', 'noreferrer'])].join(' ');
    }
    (0,safe_url/* removeUnsafeUrls */.f)(element, page);
}


/***/ }),

/***/ 2074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ removeUnsafeUrls)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1400);
/* harmony import */ var _tree_tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1017);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8999);



/** Schemes that run code or read the reader's own files. Any other only hands the link to an application. */
const UNSAFE_SCHEMES = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .setOf */ .s4)('javascript vbscript livescript data blob file filesystem jar view-source');
/** Removes the element's URLs that could run code, unless the page's HTML is trusted. */
function removeUnsafeUrls(element, page) {
    if (page.options.html === 'trusted')
        return;
    for (const [name, value] of Object.entries(element.attributes)) {
        const kind = (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .urlKind */ .yC)(element.tag, name);
        if (!kind)
            continue;
        const urls = name === 'srcset' ? (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSrcset */ .qD)(value).map(({ url }) => url) : [value.trim()];
        for (const url of urls) {
            const scheme = (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .schemeOf */ .dz)(url);
            if (!scheme || !UNSAFE_SCHEMES.has(scheme) || page.options.linkSchemes.includes(scheme))
                continue;
            if (kind === 'image' && /^data:image\//i.test(url))
                continue;
            Reflect.deleteProperty(element.attributes, name);
            const message = `A "${scheme}:" address is not safe to publish, so it was removed. Use a path or an https: URL.`;
            page.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('html-unsafe-url', message, element.attributePlaces?.[name] ?? element.place));
        }
    }
}


/***/ }),

/***/ 4762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   HN: () => (/* binding */ LineCounter),
/* harmony export */   PT: () => (/* binding */ lineStart),
/* harmony export */   _j: () => (/* binding */ indentOf),
/* harmony export */   oZ: () => (/* binding */ lineText),
/* harmony export */   t9: () => (/* binding */ lineStartingWith),
/* harmony export */   vY: () => (/* binding */ parseIndented),
/* harmony export */   xX: () => (/* binding */ placeOfLine)
/* harmony export */ });
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8861);

/** Finds the lines of rising offsets into one text, reading it only once. */
class LineCounter {
    text;
    place;
    nextBreak;
    constructor(text, start) {
        this.text = text;
        this.place = start;
        this.nextBreak = text.indexOf('\n');
    }
    at(offset) {
        while (this.nextBreak !== -1 && this.nextBreak < offset) {
            this.place = below(this.place, 1);
            this.nextBreak = this.text.indexOf('\n', this.nextBreak + 1);
        }
        return this.place;
    }
}
function below({ file, line }, lines) {
    return { file, line: line + lines };
}
function placeOfLine(state, line) {
    return below((0,_page_js__WEBPACK_IMPORTED_MODULE_0__/* .pageOf */ .Z)(state).start, line);
}
/** The offset of a line's first character, after its indentation and any list or quote markers. */
function lineStart(state, line) {
    return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
}
function lineText(state, line) {
    return state.src.slice(lineStart(state, line), state.eMarks[line]).trimEnd();
}
/** In columns, beyond that of the block that holds the line. */
function indentOf(state, line) {
    return (state.sCount[line] ?? 0) - state.blkIndent;
}
/** The line, if it starts with `prefix` and is not indented as code. */
function lineStartingWith(state, line, prefix) {
    if (!state.src.startsWith(prefix, lineStart(state, line)) || indentOf(state, line) >= 4)
        return undefined;
    return lineText(state, line);
}
/** Parses the lines from `startLine` on that are indented by `indent` more columns, as if they were not. */
function parseIndented(state, startLine, endLine, indent) {
    const { blkIndent, level, lineMax, listIndent } = state;
    // At their own level, a tight list around them leaves their paragraphs alone.
    state.level++;
    state.lineMax = endLine;
    state.blkIndent += indent;
    state.listIndent = -1;
    state.line = startLine;
    state.md.block.tokenize(state, startLine, endLine);
    Object.assign(state, { blkIndent, level, lineMax, listIndent });
}


/***/ }),

/***/ 8861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ Page),
  Z: () => (/* binding */ pageOf)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(1883);
// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tree_tags = __webpack_require__(1017);
;// CONCATENATED MODULE: ./src/markdown/tree/implied-ends.ts

const CELLS = 'caption td th';
const HEADINGS = 'h1 h2 h3 h4 h5 h6';
function rule(ends, unlessInside) {
    return { ends: (0,tree_tags/* setOf */.s4)(ends), unlessInside: (0,tree_tags/* setOf */.s4)(unlessInside) };
}
const PARAGRAPH = rule('p', `${CELLS} button object template foreignobject`);
const RULES = [
    ['li', rule('li', `${CELLS} ul ol menu`)],
    ['dd dt', rule('dd dt', `${CELLS} dl`)],
    [HEADINGS, rule(HEADINGS, CELLS)],
    ['a', rule('a', CELLS)],
    ['button', rule('button', CELLS)],
    ['rp rt', rule('rp rt', 'ruby')],
    ['option optgroup', rule('option', 'select datalist')],
    ['table', rule('table', CELLS)],
    [[...tree_tags/* TABLE_PARTS */.Mq].join(' '), rule(CELLS, 'table')],
    ['caption colgroup tbody td tfoot th thead tr', rule('colgroup', 'table')],
    ['caption col colgroup tbody tfoot thead tr', rule('tr', 'table')],
    ['caption col colgroup tbody tfoot thead', rule('tbody tfoot thead', 'table')],
    [[...tree_tags/* BLOCK_TAGS */.YY].join(' '), PARAGRAPH],
];
/**
 * The elements that a browser closes by itself when it meets a start tag. Unless the tree closes them too, their
 * end tags are left over, and would close the layout's elements instead.
 */
const IMPLIED_ENDS = new Map();
for (const [tags, end] of RULES) {
    for (const tag of (0,tree_tags/* setOf */.s4)(tags))
        IMPLIED_ENDS.set(tag, [...(IMPLIED_ENDS.get(tag) ?? []), end]);
}

;// CONCATENATED MODULE: ./src/markdown/tree/tree-builder.ts



/** A level of Markdown is at most three elements. Only emphasis nests deeper, and it loses no text by stopping. */
const MAX_DEPTH = 5 * limits/* LIMITS */.b1.nesting;
const SMALL_LIST = 16;
const LEAF_BLOCKS = (0,tree_tags/* setOf */.s4)('p h1 h2 h3 h4 h5 h6');
/** Makes one balanced tree from Markdown's elements and from raw tags, which may open and close anywhere. */
class TreeBuilder {
    root;
    frames = [];
    constructor(root) {
        this.root = root;
    }
    get current() {
        return this.frames.at(-1)?.element ?? this.root;
    }
    get rawDepth() {
        return this.frames.at(-1)?.rawDepth ?? 0;
    }
    append(node) {
        if (node.type === 'element' && (node.origin === 'raw' || this.rawDepth > 0))
            this.closeImplied(node.tag);
        this.current.children.push(node);
    }
    open(element) {
        if (this.frames.length >= MAX_DEPTH)
            return;
        this.append(element);
        if (!tree_tags/* VOID_TAGS */.fr.has(element.tag))
            this.enter(element);
    }
    /** Goes on inside an element that is already in the tree. */
    enter(element) {
        this.frames.push({ element, rawDepth: this.rawDepth + (element.origin === 'raw' ? 1 : 0), isEnding: false });
    }
    /** Closes `element` and all that was left open in it. Does nothing if it is closed already. */
    close(element) {
        const index = this.indexOf(element);
        if (index !== -1)
            this.closeFrom(index);
    }
    closeAll() {
        this.frames.length = 0;
    }
    /** Like `close`, but lets any list, quote or table that is open in `element` finish first. */
    end(element) {
        const index = this.indexOf(element);
        const frame = this.frames[index];
        if (!frame)
            return;
        if (this.frames.slice(index + 1).some(isMarkdownContainer))
            frame.isEnding = true;
        else
            this.closeFrom(index);
    }
    /** The nearest open element that passes `test`. */
    find(test) {
        return this.frames.findLast((frame) => !frame.isEnding && test(frame.element))?.element;
    }
    indexOf(element) {
        let index = this.frames.length - 1;
        while (index >= 0 && this.frames[index]?.element !== element)
            index--;
        return index;
    }
    closeFrom(index) {
        while (this.frames.length > index) {
            const element = this.frames.pop()?.element;
            // A copy has no spare room, which would otherwise be most of the tree's size.
            if (element && element.children.length < SMALL_LIST)
                element.children = element.children.slice();
        }
        for (let at = index - 1; at >= 0; at--) {
            const frame = this.frames[at];
            if (frame?.isEnding)
                this.frames.length = at;
            else if (frame?.element.origin !== 'raw')
                break;
        }
    }
    closeImplied(tag) {
        for (const { ends, unlessInside } of IMPLIED_ENDS.get(tag) ?? []) {
            const nearest = this.frames.findLast(({ element }) => ends.has(element.tag) || unlessInside.has(element.tag));
            if (nearest && ends.has(nearest.element.tag))
                this.close(nearest.element);
        }
    }
}
function isMarkdownContainer({ element: { origin, tag } }) {
    return origin === 'markdown' && !LEAF_BLOCKS.has(tag) && (tree_tags/* BLOCK_TAGS */.YY.has(tag) || tree_tags/* TABLE_PARTS */.Mq.has(tag));
}

;// CONCATENATED MODULE: ./src/markdown/page.ts




/** One page while it is parsed. */
class Page {
    file;
    files;
    options;
    parser;
    env = { page: this };
    tree;
    diagnostics = [];
    /** The Markdown of the page and of all that it includes. */
    sources = [];
    includes = new Map();
    bareFences = [];
    hasDiagram = false;
    /** Counted against the limits. */
    lines = 0;
    elements = 0;
    /** Where the text that markdown-it is reading starts. */
    start;
    reported = new Set();
    constructor(file, files, options, parser) {
        this.file = file;
        this.files = files;
        this.options = options;
        this.parser = parser;
        this.start = { file, line: 1 };
        this.tree = new TreeBuilder((0,nodes/* added */.vN)('', {}, this.start));
    }
    report = (diagnostic) => {
        if (this.isNew(JSON.stringify(diagnostic)))
            this.diagnostics.push(diagnostic);
    };
    /** For a problem that one decision fixes throughout the page: only its first line is named. */
    reportOnce(diagnostic) {
        if (this.isNew(diagnostic.message))
            this.diagnostics.push(diagnostic);
    }
    reportTooDeep(what, place) {
        const message = `${what} nest more than ${limits/* LIMITS */.b1.nesting} levels deep here. Close the outer ones, or flatten them.`;
        this.reportOnce((0,diagnostic/* error */.z3)('markdown-too-deep', message, place));
    }
    /** A quick way for a plugin to learn that it has nothing to do. */
    mentions(pattern) {
        return this.sources.some((source) => source.search(pattern) !== -1);
    }
    isNew(key) {
        return this.reported.size !== this.reported.add(key).size;
    }
}
function pageOf(state) {
    return state.env.page;
}


/***/ }),

/***/ 4103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseDocument: () => (/* binding */ parseDocument)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(1400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(6419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(2020);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(3048);
// EXTERNAL MODULE: ./src/markdown/lines.ts
var markdown_lines = __webpack_require__(4762);
// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tags = __webpack_require__(1017);
;// CONCATENATED MODULE: ./src/markdown/tree/plain-text.ts

function separatesWords(tag) {
    return tags/* BLOCK_TAGS */.YY.has(tag) || tags/* TABLE_PARTS */.Mq.has(tag) || tag === 'br';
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

;// CONCATENATED MODULE: ./src/markdown/output/audit-facts.ts



const PLACEHOLDER = /\b(?:TODO|FIXME|TBD|[Ll]orem [Ii]psum|LOREM IPSUM)\b/g;
const FILLER = /lorem ipsum/i;
const CONTEXT_LENGTH = 30;
function auditFacts(page) {
    const facts = { images: [], links: [], bareFences: page.bareFences, placeholders: [] };
    const hasPlaceholders = page.mentions(PLACEHOLDER);
    let showsFiller = false;
    function read(parent, inLinkWithText, inCode) {
        for (const node of parent.children) {
            if (node.type === 'text' && hasPlaceholders && !inCode && !isUndecidedCell(parent, node))
                notePlaceholders(node, facts);
            if (node.type === 'markup' && hasPlaceholders)
                showsFiller ||= FILLER.test(node.text);
            if (node.type !== 'element' || node.isControl)
                continue;
            const { tag, attributes, place, origin } = node;
            const { src = '', alt, href } = attributes;
            if (tag === 'img') {
                facts.images.push({ ...place, src, ...(alt !== undefined && { alt }), raw: origin === 'raw', inLinkWithText });
            }
            else if (tag === 'a' && href !== undefined) {
                if (origin === 'autolink' || origin === 'added')
                    continue;
                facts.links.push({ ...place, text: plainText(node, true) || (attributes['aria-label'] ?? '') });
                read(node, plainText(node) !== '', inCode);
            }
            else
                read(node, inLinkWithText, inCode || tags/* CODE_TAGS */.yc.has(tag));
        }
    }
    read(page.tree.root, false, false);
    // Filler that is also in a code block is an example beside its source.
    if (showsFiller)
        facts.placeholders = facts.placeholders.filter(({ marker }) => !FILLER.test(marker));
    return facts;
}
/** "TBD" alone in a cell is the table's answer, not a note to its author. */
function isUndecidedCell(parent, { text }) {
    return parent.tag === 'td' && text.trim() === 'TBD';
}
function notePlaceholders({ text, place }, facts) {
    const lines = new markdown_lines/* LineCounter */.HN(text, place);
    for (const { 0: marker, index } of text.matchAll(PLACEHOLDER)) {
        const [start, end] = [Math.max(0, index - CONTEXT_LENGTH), index + marker.length + CONTEXT_LENGTH];
        const before = text.slice(start, index).replace(start > 0 ? /^\S*/ : /^/, '');
        const after = text.slice(index + marker.length, end).replace(end < text.length ? /\S*$/ : /$/, '');
        facts.placeholders.push({ ...lines.at(index), marker, context: collapseSpace(before + marker + after) });
    }
}

;// CONCATENATED MODULE: ./src/markdown/output/first-paragraph.ts

const MAX_LENGTH = 300;
/** The first paragraph that says something: not one of badges or links alone, nor one in a callout or a list. */
function firstParagraph(parent) {
    for (const node of parent.children) {
        if (node.type !== 'element')
            continue;
        if (node.tag === 'p' && node.children.some(isProse))
            return shorten(plainText(node));
        const inside = node.origin === 'raw' && /^(?:div|center|section|header)$/.test(node.tag) && firstParagraph(node);
        if (inside)
            return inside;
    }
    return '';
}
function isProse(node) {
    if (node.type === 'element')
        return node.tag !== 'a' && !node.isControl && node.children.some(isProse);
    return node.type === 'text' && /[\p{L}\p{N}]/u.test(node.text);
}
function shorten(text) {
    if (text.length <= MAX_LENGTH)
        return text;
    const space = text.lastIndexOf(' ', MAX_LENGTH - 1);
    const cut = text.slice(0, space > MAX_LENGTH / 2 ? space : MAX_LENGTH - 1);
    return `${cut.replace(/[\ud800-\udbff]$/, '')}…`;
}

// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(1883);
;// CONCATENATED MODULE: ./src/markdown/output/text-buffer.ts
const MAX_PARTS = 4096;
/** Joins many short strings. With `+=`, each would stay an object of its own until the end of a huge page. */
class TextBuffer {
    joined = '';
    parts = [];
    add(text) {
        if (this.parts.push(text) < MAX_PARTS)
            return;
        this.joined += this.parts.join('');
        this.parts = [];
    }
    /** All that was added since the last call. */
    take() {
        const text = this.joined + this.parts.join('');
        this.joined = '';
        this.parts = [];
        return text;
    }
}

;// CONCATENATED MODULE: ./src/markdown/output/outline.ts



function outline(root, file) {
    const headings = [];
    const anchors = [];
    let section = { id: '', heading: '', text: '' };
    const sections = [section];
    const prose = new TextBuffer();
    function noteAnchors({ tag, attributes: { id, name } }) {
        if (id)
            anchors.push(id);
        if (tag === 'a' && name && name !== id)
            anchors.push(name);
    }
    function startSection(heading) {
        const { id = '' } = heading.attributes;
        const { place, origin } = heading;
        const text = plainText(heading) || plainText(heading, true);
        const included = place.file !== file && { file: place.file };
        headings.push({ level: (0,nodes/* headingLevel */.F8)(heading), id, text, raw: origin === 'raw', line: place.line, ...included });
        section.text = collapseSpace(prose.take());
        section = { id, heading: text, text: '' };
        sections.push(section);
        (0,nodes/* visitElements */.Dt)(heading, noteAnchors);
    }
    function read(parent) {
        for (const node of parent.children) {
            if (node.type === 'label')
                continue;
            if (node.type !== 'element')
                prose.add(node.text);
            else if ((0,nodes/* headingLevel */.F8)(node))
                startSection(node);
            else {
                noteAnchors(node);
                const space = separatesWords(node.tag) ? ' ' : '';
                prose.add(space);
                if (node.isControl)
                    (0,nodes/* visitElements */.Dt)(node, noteAnchors);
                else
                    read(node);
                prose.add(space);
            }
        }
    }
    read(root);
    section.text = collapseSpace(prose.take());
    return { headings, anchors, sections: sections[0]?.text ? sections : sections.slice(1) };
}

;// CONCATENATED MODULE: ./src/markdown/output/word-count.ts
const CJK = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
/** Of text whose white space is collapsed. Each CJK character counts as half a word. */
function countWords(text) {
    if (!/[\u1100-\uffff]/.test(text))
        return countSpaced(text);
    let characters = 0;
    const rest = text.replace(CJK, () => {
        characters++;
        return ' ';
    });
    const words = rest.split(' ').filter((word) => /[\p{L}\p{N}]/u.test(word));
    return words.length + Math.ceil(characters / 2);
}
function countSpaced(text) {
    let words = text ? 1 : 0;
    for (let at = text.indexOf(' '); at !== -1; at = text.indexOf(' ', at + 1))
        words++;
    return words;
}

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(4536);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(1221);
// EXTERNAL MODULE: ./src/markdown/urls.ts
var markdown_urls = __webpack_require__(8999);
;// CONCATENATED MODULE: ./src/markdown/output/write-html.ts






const BOOLEAN_ATTRIBUTES = (0,tags/* setOf */.s4)(`
  allowfullscreen async autoplay checked controls default defer disabled hidden loop muted open playsinline reversed`);
/** The tree as HTML, cut at its holes. Holes come from the tree's shape, so no text can pass for one. */
function writeHtml(root, headings) {
    const writer = new HtmlWriter();
    const start = Math.max(0, root.children.findIndex((node) => !(0,nodes/* isBlank */.z3)(node)));
    const first = root.children[start];
    if (first)
        writer.write(first);
    const leads = first?.type === 'element' && (0,nodes/* headingLevel */.F8)(first) > 0 && headings.every(({ level }) => level > 1);
    const lead = leads && writer.holes.length === 0 && { leadHeadingLength: writer.measure() };
    for (const node of root.children.slice(start + 1))
        writer.write(node);
    return { html: [...writer.pieces, writer.piece.take()], holes: writer.holes, ...lead };
}
class HtmlWriter {
    pieces = [];
    holes = [];
    piece = new TextBuffer();
    write(node) {
        if (node.type === 'text')
            this.piece.add((0,core_escape/* escapeHtml */.ZD)(node.text));
        else if (node.type === 'markup')
            this.piece.add(node.html);
        else if (node.type === 'label')
            this.hole('label', node.key, node.place);
        else
            this.writeElement(node);
    }
    /** The length of the HTML since the last hole. */
    measure() {
        const html = this.piece.take();
        this.piece.add(html);
        return html.length;
    }
    writeElement(element) {
        const { tag } = element;
        this.piece.add(`<${tag}`);
        this.writeAttributes(element);
        this.piece.add('>');
        if (tags/* VOID_TAGS */.fr.has(tag))
            return;
        for (const child of element.children)
            this.write(child);
        const endsLine = element.origin !== 'raw' && (tags/* BLOCK_TAGS */.YY.has(tag) || tag === 'tr');
        this.piece.add(endsLine ? `</${tag}>\n` : `</${tag}>`);
    }
    writeAttributes(element) {
        const { tag, attributes, place, label } = element;
        const placeOf = (name) => element.attributePlaces?.[name] ?? place;
        for (const name in attributes) {
            const value = attributes[name] ?? '';
            this.piece.add(` ${name}`);
            if (value === '' && BOOLEAN_ATTRIBUTES.has(name))
                continue;
            const kind = element.origin === 'added' ? undefined : (0,markdown_urls/* urlKind */.yC)(tag, name);
            this.piece.add('="');
            if (!kind)
                this.piece.add((0,core_escape/* escapeHtml */.ZD)(value));
            else if (name === 'srcset')
                this.writeSrcset(value, placeOf(name));
            else
                this.writeUrl(kind, value.trim(), placeOf(name));
            this.piece.add('"');
        }
        if (label) {
            this.piece.add(' aria-label="');
            this.hole('label', label, place);
            this.piece.add('"');
        }
        const { src, width, height } = attributes;
        if (tag === 'img' && src && !width && !height && !(0,urls/* isExternalUrl */.tb)(src)) {
            this.hole('image-size', src.trim(), placeOf('src'));
        }
    }
    writeSrcset(srcset, place) {
        (0,markdown_urls/* parseSrcset */.qD)(srcset).forEach(({ url, descriptor }, index) => {
            if (index > 0)
                this.piece.add(', ');
            this.writeUrl('image', url, place);
            if (descriptor)
                this.piece.add(` ${(0,core_escape/* escapeHtml */.ZD)(descriptor)}`);
        });
    }
    writeUrl(kind, url, place) {
        if (!/^(?:https?:\/\/|mailto:|data:image\/)/i.test(url))
            this.hole(kind, url, place);
        else
            this.piece.add((0,core_escape/* escapeHtml */.ZD)(url.replace(/[ "<>\\`]/g, encodeURIComponent)));
    }
    hole(kind, raw, { file, line }) {
        this.pieces.push(this.piece.take());
        this.holes.push({ kind, raw, file, line });
    }
}

// EXTERNAL MODULE: ./src/markdown/page.ts + 2 modules
var markdown_page = __webpack_require__(8861);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(8674);
;// CONCATENATED MODULE: ./src/markdown/tree/rewrite-text.ts



/** Replaces matches in the prose below `parent`. Code is left alone. */
function rewriteText(parent, rewrite) {
    let children;
    parent.children.forEach((node, index) => {
        if (node.type === 'element' && !tags/* CODE_TAGS */.yc.has(node.tag) && !rewrite.skips?.(node))
            rewriteText(node, rewrite);
        const pieces = node.type === 'text' ? split(node, rewrite) : undefined;
        if (pieces)
            children ??= parent.children.slice(0, index);
        if (children)
            for (const piece of pieces ?? [node])
                children.push(piece);
    });
    if (children)
        parent.children = children;
}
function split(node, { pattern, replace }) {
    let lines;
    const pieces = [];
    let end = 0;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(node.text); match; match = pattern.exec(node.text)) {
        lines ??= new markdown_lines/* LineCounter */.HN(node.text, node.place);
        const before = (0,nodes/* text */.Qq)(node.text.slice(end, match.index), lines.at(end));
        const replacement = replace(match, lines.at(match.index));
        // The last character may start the next match, as the colon does in `at 10:30:smile:`.
        if (!replacement)
            pattern.lastIndex = Math.max(match.index + 1, pattern.lastIndex - 1);
        else {
            pieces.push(before, replacement);
            end = pattern.lastIndex;
        }
    }
    return lines && pieces.length > 0 ? [...pieces, (0,nodes/* text */.Qq)(node.text.slice(end), lines.at(end))] : undefined;
}

;// CONCATENATED MODULE: ./src/markdown/plugins/abbreviations.ts





/** Terms of several words are searched for one by one. Any past this many stay plain text. */
const MAX_PHRASES = 1000;
const meaningsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Map());
/** `*[HTML]: Hyper Text Markup Language` explains each HTML in the page. */
const abbreviations = {
    when: markdown_plugin/* isMkdocs */.qJ,
    syntax(md) {
        md.block.ruler.before('reference', 'abbreviation', (state, line, _endLine, silent) => {
            const [, term, meaning = ''] = /^\*\[([^\]]{1,100})\] ?:(.*)$/.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, '*[') ?? '') ?? [];
            if (!term)
                return false;
            if (silent)
                return true;
            meaningsOf((0,markdown_page/* pageOf */.Z)(state)).set(term, meaning.trim());
            state.line = line + 1;
            return true;
        }, { alt: ['paragraph', 'reference'] });
    },
    finish(page) {
        const meanings = meaningsOf(page);
        if (meanings.size === 0)
            return;
        // Single words are looked up, so that a long glossary costs no more than a short one.
        const phrases = [...meanings.keys()].filter((term) => /[^\p{L}\p{N}_]/u.test(term)).slice(0, MAX_PHRASES);
        const choices = phrases.sort((a, b) => b.length - a.length).map((term) => term.replace(/[$(-+.?[-^{-}]/g, '\\$&'));
        const word = String.raw `[\p{L}\p{N}_]`;
        rewriteText(page.tree.root, {
            pattern: new RegExp(`(?<!${word})(?:${[...choices, `${word}+`].join('|')})(?!${word})`, 'gu'),
            skips: ({ tag, origin }) => tag === 'abbr' || origin === 'autolink',
            replace([term], place) {
                const title = meanings.get(term);
                return title ? (0,nodes/* element */.ND)('abbr', { title }, place, [(0,nodes/* text */.Qq)(term, place)]) : undefined;
            },
        });
    },
};

// EXTERNAL MODULE: ./src/markdown/plugins/size.ts
var size = __webpack_require__(9453);
;// CONCATENATED MODULE: ./src/markdown/tokens.ts



/** Where some inline rule may start. Text with none of these needs no parsing, even over several lines. */
const INLINE_SYNTAX = /[!$&*<[\\\]_`{~]|\n(?:(?<= \n)|[ \t])|\+\+|==|\^|:[a-z]+-|(?:www\.|https?:\/\/|ftp:\/\/)/gi;
/** The block tokens of the page, or of a part that it includes. */
function parseBlocks(markdown, start, page) {
    const tokens = [];
    const outer = page.start;
    (0,size/* countLines */.lt)(markdown, page);
    page.sources.push(markdown);
    page.start = start;
    page.parser.md.block.parse(markdown, page.parser.md, page.env, tokens);
    page.start = outer;
    let place = start;
    for (const token of tokens) {
        // A table's cells have no lines of their own, and take their row's.
        if (token.map && place.line !== start.line + token.map[0])
            place = (0,markdown_lines/* below */.Gz)(start, token.map[0]);
        token.place ??= place;
        token.map = null;
        if (token.type === 'inline')
            token.children = null;
    }
    if (!tokens.some(({ type }) => type === 'include'))
        return tokens;
    return tokens.flatMap((token) => (token.type === 'include' ? (token.children ?? []) : token));
}
/** Adds the text of a block or a title to the page's tree. */
function addInline(content, start, page) {
    if (content.search(INLINE_SYNTAX) === -1) {
        if (content)
            page.tree.append((0,nodes/* text */.Qq)(content, start));
        return undefined;
    }
    const tokens = [];
    page.start = start;
    page.parser.md.inline.parse(content, page.parser.md, page.env, tokens);
    return addTokens(tokens, page);
}
function pushToken(state, type, line, content = '') {
    const token = state.push(type, '', 0);
    token.place = (0,markdown_lines/* placeOfLine */.xX)(state, line);
    token.content = content;
    return token;
}
function elementOf(token) {
    const result = (0,nodes/* element */.ND)(token.tag, {}, token.place);
    if (token.attrs)
        for (const [name, value] of token.attrs)
            result.attributes[name] = String(value);
    return result;
}
/**
 * Moves tokens into the page's tree, emptying their list so that a huge page is not held twice. A handler of an
 * opening token opens its element, and need not close it.
 */
async function addTokens(tokens, page) {
    const { tree, parser } = page;
    const opened = [];
    tokens.reverse();
    for (let token = tokens.pop(); token; token = tokens.pop()) {
        if (token.hidden)
            continue;
        if (token.nesting === -1) {
            const open = opened.pop();
            if (open)
                tree.close(open);
            continue;
        }
        const parent = tree.current;
        const handler = parser.handlers.get(token.type);
        if (handler) {
            const waiting = handler(token, page);
            if (waiting)
                await waiting;
        }
        else if (token.tag)
            tree.open(elementOf(token));
        else if (token.content)
            tree.append((0,nodes/* text */.Qq)(token.content, token.place));
        if (token.nesting === 1)
            opened.push(tree.current === parent ? undefined : tree.current);
    }
}

;// CONCATENATED MODULE: ./src/markdown/components/component-tokens.ts


/** For a component whose extent is known: `parseBody` pushes its content's tokens. */
function pushComponent(state, component, line, parseBody) {
    const open = state.push('component_open', '', 1);
    open.meta = { component };
    open.place = (0,markdown_lines/* placeOfLine */.xX)(state, line);
    parseBody();
    state.push('component_close', '', -1);
}
/** For a component that runs until a closing marker. The tree pairs the two, so nothing has to look ahead. */
function pushMarker(state, edge, component, line) {
    pushToken(state, `component_${edge}`, line).meta = { component };
}

;// CONCATENATED MODULE: ./src/markdown/plugins/admonitions.ts



/** MkDocs' `!!! note "Title"`, `??? note` and `=== "Tab"`, whose content is indented. */
const admonitions = {
    syntax(md) {
        md.block.ruler.before('table', 'admonition', admonition, markdown_plugin/* INTERRUPTS */.PJ);
    },
};
const admonition = (state, line, endLine, silent) => {
    const marker = state.src.charAt((0,markdown_lines/* lineStart */.PT)(state, line));
    if (marker !== '!' && marker !== '?' && marker !== '=')
        return false;
    const component = parseOpener((0,markdown_lines/* lineStartingWith */.t9)(state, line, marker.repeat(3)) ?? '');
    if (!component)
        return false;
    const own = Math.max(0, (0,markdown_lines/* indentOf */._j)(state, line));
    const first = state.skipEmptyLines(line + 1);
    const indent = first < endLine ? Math.min((0,markdown_lines/* indentOf */._j)(state, first), own + 4) : 0;
    const hasBody = indent >= own + 2;
    // With neither a title nor a body, it may be an exclamation.
    if (!hasBody && component.title === undefined)
        return false;
    if (silent)
        return true;
    const end = hasBody ? endOfBody(state, first, endLine, indent) : line + 1;
    pushComponent(state, component, line, () => (0,markdown_lines/* parseIndented */.vY)(state, line + 1, end, indent));
    state.line = end;
    return true;
};
function parseOpener(text) {
    const tab = /^===([!+]*) +(["'])(.*)\2$/.exec(text);
    if (tab)
        return { kind: 'tab', name: 'tab', title: tab[3], attributes: tab[1]?.includes('!') ? { 'new-group': '' } : {} };
    const [, marker, words = '', , title] = /^(!!!|\?\?\?\+?)([\w -]*)(?:(["'])(.*)\3)?$/.exec(text) ?? [];
    const [name = ''] = words.trim().toLowerCase().split(' ');
    if (!marker || (!name && title === undefined))
        return undefined;
    return { kind: marker === '!!!' ? 'alert' : 'fold', name, title, attributes: marker === '???+' ? { open: '' } : {} };
}
function endOfBody(state, first, endLine, indent) {
    let end = first + 1;
    for (let line = end; line < endLine; line++) {
        if (state.isEmpty(line))
            continue;
        if ((0,markdown_lines/* indentOf */._j)(state, line) < indent)
            break;
        end = line + 1;
    }
    return end;
}

;// CONCATENATED MODULE: ./src/markdown/components/component.ts
const TONES = {
    note: 'note info abstract summary tldr todo question help faq example quote cite seealso see-also',
    tip: 'tip hint success check done',
    important: 'important',
    warning: 'warning warn attention',
    caution: 'caution danger error failure fail missing bug',
};
const OTHER_KINDS = {
    alert: 'callout alert admonition aside',
    fold: 'details collapsible accordion accordion-item spoiler expandable',
    tabs: 'tabs code-group codegroup tab-set',
    tab: 'tab tabitem tab-item tabs-item code-group-item',
    cards: 'cards card-group cardgroup card-grid cardgrid',
    card: 'card linkcard link-card',
};
function byName(table) {
    return new Map(Object.entries(table).flatMap(([key, names]) => names.split(' ').map((name) => [name, key])));
}
const TONE_BY_NAME = byName(TONES);
const KIND_BY_NAME = byName(OTHER_KINDS);
/** Which of GitHub's five alerts a callout's name stands for. */
function toneOf(name) {
    return TONE_BY_NAME.get(name);
}
function componentFor(written, attributes, title) {
    let name = written.toLowerCase();
    const kind = toneOf(name) ? 'alert' : (KIND_BY_NAME.get(name) ?? 'plain');
    if (kind === 'alert' && !toneOf(name))
        name = (attributes.type ?? attributes.color ?? 'note').toLowerCase();
    title ??= attributes.title ?? attributes.label ?? attributes.summary ?? attributes.value;
    return { kind, name, attributes, title: 'no-title' in attributes ? '' : title };
}

;// CONCATENATED MODULE: ./src/markdown/plugins/alerts.ts


const MARKER = /^\[!([a-z]+)\]([+-]?)(?:[ \t]([^\n]*))?(?:\n|$)/i;
/** GitHub's `> [!NOTE]`. A title may follow the marker, and a `+` or `-` after it makes a fold, as in Obsidian. */
const alerts = {
    blocks(tokens) {
        tokens.forEach((quote, index) => {
            if (quote.type !== 'blockquote_open')
                return;
            const [open, inline, close] = tokens.slice(index + 1, index + 4);
            if (open?.type !== 'paragraph_open' || !inline || !close)
                return;
            const [marker, written = '', fold, title = ''] = MARKER.exec(inline.content) ?? [];
            const name = written.toLowerCase();
            if (!marker || !toneOf(name))
                return;
            const component = {
                kind: fold ? 'fold' : 'alert',
                name,
                title: title.trim().replace(/^\\$/, '') || undefined,
                attributes: fold === '+' ? { open: '' } : {},
            };
            Object.assign(quote, { type: 'component_open', meta: { component } });
            inline.content = inline.content.slice(marker.length).trimStart();
            inline.place = (0,markdown_lines/* below */.Gz)(inline.place, 1);
            open.hidden = close.hidden = inline.content === '';
        });
        return tokens;
    },
};

;// CONCATENATED MODULE: ./src/markdown/attribute-list.ts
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

// EXTERNAL MODULE: ./src/markdown/html/safe-attributes.ts + 1 modules
var safe_attributes = __webpack_require__(4740);
;// CONCATENATED MODULE: ./src/markdown/plugins/attribute-lists.ts





const ITEM = String.raw `(?:[#.][^\s{}"'=]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)|data-[\w-]+)`;
const WORD = String.raw `[\w-]+`;
/** `{ .class #id key=value }`. A bare word counts only beside one of those, or `{id}` in a URL would vanish. */
const LIST = new RegExp(String.raw `^\{:?\s*((?:${WORD}\s+)*${ITEM}(?:\s+(?:${ITEM}|${WORD}))*)\s*\}`);
const HEADING_ID = /^\{\s*(#[^\s{}#]+(?:\s+\.[\w-]+)*)\s*\}$|^\{\/\*\s*(#[^\s{}]+)\s*\*\/\}$/;
const MAX_LIST_LENGTH = 500;
/**
 * `{#id}` after a heading, a list right after a link or an image, and kramdown's `{: .class}`. Beside MkDocs'
 * config, a list after any element.
 */
const attributeLists = {
    syntax(md) {
        md.inline.ruler.push('attributes', list);
    },
    tokens: { attributes: apply },
};
function list(state, silent) {
    const { src, pos } = state;
    if (silent || src[pos] !== '{' || src[pos - 1] === '{' || src[pos - 1] === '$')
        return false;
    const rest = src.slice(pos, Math.min(state.posMax, pos + MAX_LIST_LENGTH));
    const followsLink = state.pending === '' && /^(?:link_close|image)$/.test(state.tokens.at(-1)?.type ?? '');
    const isGeneral = rest[1] === ':' || followsLink || (0,markdown_plugin/* isMkdocs */.qJ)((0,markdown_page/* pageOf */.Z)(state).options);
    const match = (isGeneral && LIST.exec(rest)) || HEADING_ID.exec(rest);
    if (!match)
        return false;
    const end = pos + match[0].length;
    const meta = { isGeneral, list: match[1] ?? match[2], isLast: end === src.length, isFirst: pos === 0 };
    Object.assign(state.push('attributes', '', 0), { content: match[0], meta });
    state.pos = end;
    return true;
}
function apply(token, page) {
    const target = targetOf(token, page);
    if (!target)
        return void page.tree.append((0,nodes/* text */.Qq)(token.content, token.place));
    const attributes = parseAttributeList(String(token.meta?.list));
    if (attributes.class)
        attributes.class = attributes.class.replace(/\bmd-button(?!-)/, 'zp-button');
    (0,safe_attributes/* addAttributes */.z)(target, attributes, page);
}
/** The element just before the list, or else the block that the list ends or starts. */
function targetOf({ meta }, { tree }) {
    const { current } = tree;
    const last = current.children.at(-1);
    if (!meta?.isGeneral && !(0,nodes/* headingLevel */.F8)(current))
        return undefined;
    const endsHeading = meta?.isLast && (0,nodes/* headingLevel */.F8)(current) > 0;
    if (meta?.isGeneral && last?.type === 'element' && last.origin !== 'added' && !endsHeading)
        return last;
    // An icon that was dropped takes its attributes with it.
    if (last?.type === 'markup' && !endsHeading)
        return { ...current, attributes: {} };
    if (meta?.isFirst)
        return current.origin === 'added' ? undefined : current;
    const endsBlock = meta?.isLast && last?.type === 'text' && (last.text.endsWith('\n') || /^t[dh]$/.test(current.tag));
    if (!endsHeading && !endsBlock)
        return undefined;
    if (last?.type === 'text')
        last.text = last.text.trimEnd();
    return current;
}

;// CONCATENATED MODULE: ./src/markdown/plugins/autolinks.ts


const START = /^(?:www\.|(?:https?|ftp):\/\/)/i;
const DOMAIN = /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,253}/u;
/** Full-width punctuation ends an address too: Chinese and Japanese put no space after one. */
const ADDRESS = /^[^\s<\u3001\u3002\u300c-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]+/;
const EMAIL = /(?<![\w.+/:@-])(mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+(?![\w@-]|:\w)/g;
/** Bare addresses, by GitHub's rules. markdown-it's own also link `NOTES.md`, or else leave out `www.`. */
const autolinks = {
    syntax(md) {
        md.inline.ruler.at('linkify', address);
    },
    finish(page) {
        if (!page.mentions(/\w@\w/))
            return;
        rewriteText(page.tree.root, {
            pattern: EMAIL,
            skips: ({ tag }) => tag === 'a',
            replace([written, scheme], place) {
                // A version, as in `react@18.2.0`, is no domain.
                if (!/[a-z]$/i.test(written))
                    return undefined;
                const link = (0,nodes/* element */.ND)('a', { href: scheme ? written : `mailto:${written}` }, place, [(0,nodes/* text */.Qq)(written, place)]);
                return { ...link, origin: 'autolink' };
            },
        });
    },
};
function address(state, silent) {
    const { src, pos } = state;
    // While a link's text is measured, an address in it must not run over the closing bracket.
    if (silent || state.linkLevel > 0 || !'whfWHF'.includes(src.charAt(pos)))
        return false;
    const rest = src.slice(pos, state.posMax);
    const start = START.exec(rest)?.[0];
    if (!start)
        return false;
    const isBare = start.endsWith('.');
    if ((isBare ? /[^\s*_~(\u2e80-\uffff]/ : /[a-z]/i).test(src.charAt(pos - 1)))
        return false;
    const domain = DOMAIN.exec(rest.slice(start.length))?.[0];
    if (!domain || /_[^.]*(?:\.[^.]*)?$/.test(domain.replace(/[._]+$/, '')))
        return false;
    const written = withoutTrailingPunctuation(ADDRESS.exec(rest)?.[0] ?? '');
    const open = state.push('link_open', 'a', 1);
    open.attrs = [['href', isBare ? `http://${written}` : written]];
    open.info = 'auto';
    state.push('text', '', 0).content = written;
    state.push('link_close', 'a', -1);
    state.pos += written.length;
    return true;
}
function withoutTrailingPunctuation(url) {
    let unopened = url.split(')').length - url.split('(').length;
    let end = url.length;
    for (;;) {
        const last = url.charAt(end - 1);
        if (last === ';')
            end -= /&[a-z\d]+;$/i.exec(url.slice(Math.max(0, end - 34), end))?.[0].length ?? 1;
        else if (/[?!.,:*_~'"]/.test(last) || (last === ']' && !url.includes('[')) || (last === ')' && unopened-- > 0))
            end--;
        else
            return url.slice(0, end);
    }
}

;// CONCATENATED MODULE: ./src/markdown/code/line-marks.ts
const OPENER = String.raw `(?:\/\/|#|--|;|%|\/\*|\{\/\*|<!--)`;
const CLOSER = String.raw `(?: ?(?:\*\/\}?|-->))?`;
/** Shiki's `// [!code ++]`, at the end of the line that it marks. */
const NOTATION = new RegExp(String.raw `(${OPENER} ?)?\[!code (\+\+|--|highlight|hl|focus|error|warning)(?::(\d+))?\](${CLOSER})\s*$`);
/** Docusaurus' `// highlight-next-line`, on a line of its own. */
const MAGIC_COMMENT = new RegExp(String.raw `^\s*${OPENER} ?highlight-(next-line|start|end)${CLOSER}\s*$`);
/** The lines to show, with their marks and without the comments that set them. */
function markLines(code, { language, marked }) {
    let lines = code.split('\n').map((text) => ({ text }));
    // A sample of Markdown shows these comments in order to explain them.
    const obeysComments = !/^(?:md|mdx|markdown)$/.test(language);
    if (obeysComments && code.includes('highlight-'))
        lines = applyMagicComments(lines);
    if (obeysComments && code.includes('[!code '))
        applyNotation(lines);
    if (code.includes('[!!code '))
        for (const line of lines)
            line.text = line.text.replace('[!!code ', '[!code ');
    if (language === 'diff' || language === 'patch')
        lines.forEach(markDiff);
    for (const [first, last] of marked) {
        for (const line of lines.slice(Math.max(0, first - 1), last))
            line.mark ??= 'marked';
    }
    return lines;
}
function applyMagicComments(lines) {
    let command;
    return lines.filter((line) => {
        const found = MAGIC_COMMENT.exec(line.text)?.[1];
        if (found)
            command = found;
        else if (command === 'start' || command === 'next-line')
            line.mark = 'marked';
        if (!found && command === 'next-line')
            command = undefined;
        return !found;
    });
}
function applyNotation(lines) {
    let mark = 'marked';
    let remaining = 0;
    for (const line of lines) {
        const match = NOTATION.exec(line.text);
        if (match) {
            const [, opener, kind, count = '1', closer = ''] = match;
            line.text = line.text.slice(0, match.index).trimEnd() + (opener ? '' : closer);
            mark = kind === '++' ? 'added' : kind === '--' ? 'removed' : 'marked';
            remaining = Number(count);
        }
        if (remaining-- > 0)
            line.mark = mark;
    }
}
function markDiff(line) {
    if (/^\+(?!\+\+ )/.test(line.text))
        line.mark = 'added';
    else if (/^-(?!-- )/.test(line.text))
        line.mark = 'removed';
}

;// CONCATENATED MODULE: ./src/markdown/code/code-block.ts



/** `code` has no trailing newline. */
async function codeBlock(code, info, place) {
    const { language, title } = info;
    const lines = markLines(code, info);
    const shown = lines.map((line) => line.text).join('\n');
    const highlighted = language ? await highlight(shown, language) : undefined;
    const html = lines.map(({ text: plain, mark }, index) => {
        const line = highlighted?.[index] ?? (0,core_escape/* escapeHtml */.ZD)(plain);
        return mark ? `<span class="zp-line zp-line--${mark}">${line}</span>` : line;
    });
    return (0,nodes/* added */.vN)('div', { class: 'zp-code', ...(language && { 'data-language': language }) }, place, [
        ...(title ? [(0,nodes/* added */.vN)('div', { class: 'zp-code__title' }, place, [(0,nodes/* text */.Qq)(title, place)])] : []),
        preformatted(html.join('\n'), shown, language, place),
    ]);
}
/** The source of a diagram, which the theme's script draws. */
function diagramBlock(code, place) {
    return (0,nodes/* added */.vN)('div', { class: 'zp-diagram' }, place, [preformatted((0,core_escape/* escapeHtml */.ZD)(code), code, 'mermaid', place)]);
}
function preformatted(html, plain, language, place) {
    const code = (0,nodes/* added */.vN)('code', language ? { class: `language-${language}` } : {}, place, [(0,nodes/* markup */.PT)(html, plain)]);
    return (0,nodes/* added */.vN)('pre', { tabindex: '0' }, place, [code]);
}
let highlighter;
async function highlight(code, language) {
    highlighter ??= __webpack_require__.e(/* import() */ 774).then(__webpack_require__.bind(__webpack_require__, 3774));
    return (await highlighter).highlightLines(code, language);
}

;// CONCATENATED MODULE: ./src/markdown/code/fence-info.ts

const MAX_INFO_LENGTH = 2000;
/** Reads what follows a fence's backticks, as any of the common generators writes it. */
function parseFenceInfo(written) {
    const info = written.trim().slice(0, MAX_INFO_LENGTH);
    const first = /^\.?([^\s{}[\],:="']+)(?=$|[\s{[,:])/.exec(info);
    let rest = info.slice(first?.[0].length ?? 0);
    const named = new Map();
    rest = rest.replace(/\b(title|filename|hl_lines)=(?:"([^"]*)"|'([^']*)'|(\[[^\]]*\]|[^\s,}]+))/g, (...match) => {
        named.set(match[1], (match[2] ?? match[3] ?? match[4]));
        return '';
    });
    const bracketed = /(?<!=)\[(.*)\]/.exec(rest)?.[1];
    const title = named.get('title') ?? named.get('filename') ?? bracketed ?? /^:([\w./-]+\.\w+)/.exec(rest)?.[1];
    const lines = named.get('hl_lines') ?? /(?<!(?:ins|del|collapse)=)\{([\d\s,-]+)\}/.exec(rest)?.[1] ?? '';
    const braced = /^\{([^}]*)\}/.exec(rest.trim())?.[1] ?? '';
    const language = first?.[1] ?? parseAttributeList(braced).class?.split(' ')[0] ?? /^[a-z]\w*/i.exec(braced)?.[0];
    return { language: language?.toLowerCase() ?? '', ...(title && { title }), marked: parseRanges(lines) };
}
function parseRanges(ranges) {
    return [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, first, last]) => [Number(first), Number(last ?? first)]);
}

;// CONCATENATED MODULE: ./src/markdown/plugins/code.ts



/** Code blocks and diagrams. */
const code = {
    tokens: {
        fence({ content, info: written, place }, page) {
            const info = parseFenceInfo(page.parser.md.utils.unescapeAll(written));
            // A drawing, such as a tree of files, has no language to name.
            if (!info.language && !/[\u2500-\u257f]/.test(content))
                page.bareFences.push(place);
            return addCode(content.replace(/\n$/, ''), info, place, page);
        },
        code_block: ({ content, place }, page) => addCode(content.slice(0, -1), { language: '', marked: [] }, place, page),
        included_code: ({ content, meta, place }, page) => addCode(content, meta?.info, place, page),
    },
};
async function addCode(source, info, place, page) {
    const { tree } = page;
    const isDiagram = info.language === 'mermaid' || info.language === 'mmd';
    page.hasDiagram ||= isDiagram;
    // Directly in a group of tabs, each block is a tab and its title is the label.
    const isTab = (0,nodes/* hasClass */.nB)(tree.current, 'zp-tabs');
    const block = isDiagram
        ? diagramBlock(source, place)
        : await codeBlock(source, isTab ? { ...info, title: '' } : info, place);
    if (!isTab)
        return tree.append(block);
    const name = info.title ?? info.tabLabel ?? (info.language || 'text');
    const label = (0,nodes/* element */.ND)('p', { class: 'zp-tab__label' }, place, [(0,nodes/* text */.Qq)(name, place)]);
    tree.append((0,nodes/* element */.ND)('div', { class: 'zp-tab' }, place, [label, block]));
}

;// CONCATENATED MODULE: ./src/markdown/components/open-containers.ts






/** The containers that wait for their closing lines in one file, outermost first. */
const containersOf = (0,markdown_plugin/* stateOf */.L4)(() => []);
/** The content starts at `state.line`. */
function startContainer(state, container, endLine) {
    const containers = containersOf(state);
    if (containers.length >= limits/* LIMITS */.b1.nesting) {
        return (0,markdown_page/* pageOf */.Z)(state).reportTooDeep('Containers', (0,markdown_lines/* placeOfLine */.xX)(state, container.line));
    }
    containers.push(container);
    pushMarker(state, 'start', container.component, container.line);
    const first = state.skipEmptyLines(state.line);
    const indent = first < endLine ? (0,markdown_lines/* indentOf */._j)(state, first) : 0;
    if (indent > 0 && containers.some(({ allowsIndent }) => allowsIndent))
        (0,markdown_lines/* parseIndented */.vY)(state, first, endLine, indent);
}
/** Ends the container at `index` and those inside it. */
function endContainers(state, index, line) {
    for (const { component } of containersOf(state).splice(index).reverse())
        pushMarker(state, 'end', component, line);
}
function endUnclosedContainers(state) {
    for (const { component, closer, line } of containersOf(state)) {
        if (component.kind === 'plain')
            continue;
        const message = `This container is never closed, so it holds all that follows. End it with a line of "${closer}".`;
        (0,markdown_page/* pageOf */.Z)(state).report((0,diagnostic/* warning */.$e)('container-unclosed', message, (0,markdown_lines/* placeOfLine */.xX)(state, line)));
    }
    endContainers(state, 0, state.lineMax);
}

;// CONCATENATED MODULE: ./src/markdown/plugins/component-tags.ts






const MAX_TAG_LENGTH = 2000;
const START_TAG = /^<([A-Z][a-z]\w*)((?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)>([^\n]*)/;
const IMPORT = /^import\s.*\sfrom\s+['"](?:@(?:theme|site|docusaurus|astrojs)\/[^'"]*|[^'"]*\.mdx?)['"];?$/;
/** `<Tabs>`, `<TabItem>`, `<Admonition>` and the like, which Docusaurus allows in `.md` files, and their imports. */
const componentTags = {
    syntax(md) {
        md.block.ruler.before('table', 'component_tag', componentTag, markdown_plugin/* INTERRUPTS */.PJ);
        md.block.ruler.before('lheading', 'component_import', componentImport);
    },
};
const componentTag = (state, line, endLine, silent) => {
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '<');
    if (!text || !/^<\/?[A-Z][a-z]/.test(text))
        return false;
    const closed = containersOf(state).findLastIndex(({ closer }) => closer === text);
    if (closed !== -1) {
        if (silent)
            return true;
        endContainers(state, closed, line);
        state.line = line + 1;
        return true;
    }
    const start = (0,markdown_lines/* lineStart */.PT)(state, line);
    const [tag, name = '', list = '', after = ''] = START_TAG.exec(state.src.slice(start, start + MAX_TAG_LENGTH)) ?? [];
    const component = componentFor(name, parseAttributeList(list));
    const closer = `</${name}>`;
    const rest = after.trim();
    const nextLine = line + (tag?.split('\n').length ?? 0);
    // `<Details>` is HTML, and brings its own summary.
    if (component.kind === 'plain' || name === 'Details' || nextLine > endLine)
        return false;
    if (rest !== '' && !rest.endsWith(closer))
        return false;
    if (silent)
        return true;
    const isWhole = rest !== '' || list.endsWith('/');
    const index = containersOf(state).length;
    state.line = nextLine;
    startContainer(state, { component, closer, line, allowsIndent: true }, isWhole ? nextLine : endLine);
    if (rest.length > closer.length) {
        state.push('paragraph_open', 'p', 1).map = [nextLine - 1, nextLine];
        pushToken(state, 'inline', nextLine - 1, rest.slice(0, -closer.length).trim());
        state.push('paragraph_close', 'p', -1);
    }
    if (isWhole)
        endContainers(state, index, line);
    return true;
};
const componentImport = (state, line) => {
    if (!(0,markdown_lines/* lineStartingWith */.t9)(state, line, 'import ') || !IMPORT.test((0,markdown_lines/* lineText */.oZ)(state, line).slice(0, MAX_TAG_LENGTH)))
        return false;
    state.line = line + 1;
    return true;
};

// EXTERNAL MODULE: ./src/markdown/html/safe-url.ts
var safe_url = __webpack_require__(2074);
;// CONCATENATED MODULE: ./src/markdown/components/open-component.ts





/** The groups that were made for tabs and cards written with none around them. */
const impliedGroupsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
/** Opens a component's element and writes its title. Its content follows. */
async function openComponent(component, place, page) {
    const { kind, name, title, attributes } = component;
    const { tree } = page;
    if (kind === 'plain')
        return title ? addTitle((0,nodes/* element */.ND)('p', {}, place), title, page) : undefined;
    const tone = toneOf(attributes.type ?? '') ?? toneOf(name);
    const box = (0,nodes/* element */.ND)('div', { class: `zp-${kind}` }, place);
    if (kind === 'alert') {
        box.tag = 'aside';
        box.attributes = { class: `zp-alert zp-alert--${tone ?? 'note'}`, role: 'note' };
    }
    else if (kind === 'fold') {
        box.tag = 'details';
        box.attributes = { class: `zp-fold zp-fold--${tone ?? 'note'}`, ...('open' in attributes && { open: '' }) };
    }
    if (attributes.id)
        box.attributes.id = attributes.id;
    component.element = box;
    if (kind === 'tab' || kind === 'card')
        openInGroup(box, `zp-${kind}s`, 'new-group' in attributes, page);
    else
        tree.open(box);
    if (kind === 'card')
        return addCardTitle(component, place, page);
    if (kind === 'tabs' || kind === 'cards' || (kind === 'alert' && title === ''))
        return;
    const heading = kind === 'fold'
        ? (0,nodes/* element */.ND)('summary', {}, place)
        : (0,nodes/* element */.ND)('p', { class: kind === 'tab' ? 'zp-tab__label' : 'zp-alert__title' }, place);
    if (title)
        return addTitle(heading, title, page);
    heading.children.push(usualTitle(component, place));
    tree.append(heading);
}
function openInGroup(member, groupClass, startsGroup, page) {
    const { tree } = page;
    if ((0,nodes/* hasClass */.nB)(tree.current, groupClass))
        return tree.open(member);
    const previous = tree.current.children.findLast((node) => !(0,nodes/* isBlank */.z3)(node));
    const joins = !startsGroup && impliedGroupsOf(page).has(previous) && (0,nodes/* hasClass */.nB)(previous, groupClass);
    const group = joins ? previous : (0,nodes/* element */.ND)('div', { class: groupClass }, member.place);
    if (!joins)
        tree.append(group);
    impliedGroupsOf(page).add(group);
    group.children.push(member);
    tree.enter(member);
}
async function addCardTitle({ title, attributes }, place, page) {
    const href = attributes.to ?? attributes.href ?? attributes.link;
    const words = title || href;
    if (words) {
        const heading = (0,nodes/* element */.ND)('p', { class: 'zp-card__title' }, place);
        page.tree.open(heading);
        if (href) {
            const link = (0,nodes/* element */.ND)('a', { href }, place);
            (0,safe_url/* removeUnsafeUrls */.f)(link, page);
            page.tree.open(link);
        }
        await addInline(words, place, page);
        page.tree.close(heading);
    }
    if (attributes.description)
        await addTitle((0,nodes/* element */.ND)('p', {}, place), attributes.description, page);
}
async function addTitle(heading, markdown, page) {
    page.tree.open(heading);
    await addInline(markdown, heading.place, page);
    page.tree.close(heading);
}
function usualTitle({ kind, name }, place) {
    const tone = toneOf(name);
    if (tone === name || name === 'info' || name === 'danger')
        return { type: 'label', key: `content.${tone}`, place };
    if (kind === 'fold' && !tone)
        return { type: 'label', key: 'content.details', place };
    return (0,nodes/* text */.Qq)(name.charAt(0).toUpperCase() + name.slice(1), place);
}

;// CONCATENATED MODULE: ./src/markdown/plugins/components.ts


const components_open = ({ meta, place }, page) => openComponent(meta?.component, place, page);
/** The markup of callouts, folds, tabs and cards. Each spelling of them is a plugin of its own. */
const components = {
    syntax(md) {
        md.block.parse = (source, parser, env, tokens) => {
            const state = new md.block.State(source, parser, env, tokens);
            md.block.tokenize(state, 0, state.lineMax);
            endUnclosedContainers(state);
        };
    },
    tokens: {
        component_open: components_open,
        component_start: components_open,
        component_end({ meta }, { tree }) {
            const { element } = meta?.component;
            if (element)
                tree.end(element);
        },
    },
};

;// CONCATENATED MODULE: ./src/markdown/components/container-opener.ts


const ATTRIBUTE_LIST = /(?<![${])\{((?:[^{}"]|"[^"]*")*)\}$/;
const container_opener_MAX_LIST_LENGTH = 2000;
const MAX_OPTION_LINES = 50;
/** Reads `::: tip Title`, `:::tip[Title]`, `::card{title="Title"}` and `/// tip | Title`. */
function container_opener_parseOpener(line) {
    const [head, marker = '', name = ''] = /^(:{2,}|\/{3,})[ \t]*([a-z][\w-]*)(?=$|[\s[{|])/i.exec(line) ?? [];
    if (!head)
        return undefined;
    let rest = line.slice(head.length).trim();
    const braces = rest.endsWith('}') && rest.length < container_opener_MAX_LIST_LENGTH ? ATTRIBUTE_LIST.exec(rest) : null;
    if (braces)
        rest = rest.slice(0, braces.index).trim();
    const isBracketed = line[head.length] === '[' && rest.endsWith(']');
    // Two colons also start C++ names and CSS selectors, in a sentence.
    if (marker === '::' && rest !== '' && !isBracketed)
        return undefined;
    const title = isBracketed ? rest.slice(1, -1) : rest.replace(/^\|\s*/, '').replace(/^"(.*)"$/, '$1');
    return { marker, name, ...(title && { title }), attributes: parseAttributeList(braces?.[1] ?? '') };
}
/**
 * Reads the `key: value` lines below an opener into its attributes: between two `---` lines in Nuxt, indented in
 * MkDocs. Returns the first line of the content.
 */
function readOptions(state, opener, firstLine, endLine) {
    const isFenced = firstLine < endLine && (0,markdown_lines/* lineText */.oZ)(state, firstLine) === '---';
    if (!isFenced && !opener.marker.startsWith('/'))
        return firstLine;
    const options = {};
    const lastLine = Math.min(endLine, firstLine + MAX_OPTION_LINES);
    let line = isFenced ? firstLine + 1 : firstLine;
    for (; line < lastLine && (isFenced || (0,markdown_lines/* indentOf */._j)(state, line) >= 4); line++) {
        const [, key, value = ''] = /^([\w-]+):(.*)$/.exec((0,markdown_lines/* lineText */.oZ)(state, line)) ?? [];
        if (key)
            options[key] = value.trim().replace(/^(["'])(.*)\1$/, '$2');
        else if (!isFenced || (0,markdown_lines/* indentOf */._j)(state, line) <= (0,markdown_lines/* indentOf */._j)(state, firstLine))
            break;
    }
    if (isFenced && (line >= lastLine || (0,markdown_lines/* lineText */.oZ)(state, line) !== '---'))
        return firstLine;
    Object.assign(opener.attributes, options);
    return isFenced ? line + 1 : line;
}

;// CONCATENATED MODULE: ./src/markdown/plugins/containers.ts






const lookaheadOf = (0,markdown_plugin/* stateOf */.L4)(() => ({ lastShortCloser: NaN, htmlEnd: -1 }));
/** `:::` of Docusaurus and VitePress, `::` of Nuxt, and `///` of MkDocs. */
const containers = {
    syntax(md) {
        md.block.ruler.before('table', 'container', container, markdown_plugin/* INTERRUPTS */.PJ);
        md.block.ruler.before('html_block', 'html_in_container', htmlInContainer);
        md.block.ruler.before('heading', 'container_slot', slot, markdown_plugin/* INTERRUPTS */.PJ);
    },
};
const container = (state, line, endLine, silent) => {
    const hasSlashes = (0,markdown_plugin/* isMkdocs */.qJ)((0,markdown_page/* pageOf */.Z)(state).options);
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '::') ?? (hasSlashes && (0,markdown_lines/* lineStartingWith */.t9)(state, line, '///'));
    if (!text)
        return false;
    const closed = closedBy(state, text);
    if (closed !== -1) {
        if (silent)
            return true;
        endContainers(state, closed, line);
        state.line = line + 1;
        return true;
    }
    const opener = container_opener_parseOpener(text);
    if (!opener)
        return false;
    const { marker, name, attributes, title } = opener;
    if (marker === '::' && !hasShortCloserAfter(state, line))
        return false;
    if (silent)
        return true;
    state.line = readOptions(state, opener, line + 1, endLine);
    if (state.line + 1 < endLine && (0,markdown_lines/* lineText */.oZ)(state, state.line) === '#title') {
        attributes.title = (0,markdown_lines/* lineText */.oZ)(state, state.line + 1);
        state.line += 2;
    }
    const component = componentFor(name, attributes, title);
    startContainer(state, { component, closer: marker, line, allowsIndent: marker === '::' }, endLine);
    return true;
};
/** The innermost container with just this marker, or else the innermost of its dialect. */
function closedBy(state, text) {
    if (!/^(?::{2,}|\/{3,})$/.test(text))
        return -1;
    const open = containersOf(state);
    const exact = open.findLastIndex(({ closer }) => closer === text);
    return exact !== -1 || text === '::' ? exact : open.findLastIndex(({ closer }) => closer[0] === text[0]);
}
function hasShortCloserAfter(state, line) {
    const lookahead = lookaheadOf(state);
    if (Number.isNaN(lookahead.lastShortCloser)) {
        lookahead.lastShortCloser = [...state.src.matchAll(/^[ \t>]*::[ \t]*$/gm)].at(-1)?.index ?? -1;
    }
    return lookahead.lastShortCloser > (0,markdown_lines/* lineStart */.PT)(state, line);
}
/** HTML runs to the next blank line, and would take a container's closing line with it. */
const htmlInContainer = (state, line, endLine) => {
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '<');
    if (!text || /^<(?:!|script|style|pre|textarea)/i.test(text) || containersOf(state).length === 0)
        return false;
    const lookahead = lookaheadOf(state);
    if (line < lookahead.htmlEnd)
        return false;
    const closes = (at) => {
        const closer = (0,markdown_lines/* lineText */.oZ)(state, at);
        return containersOf(state).some((open) => open.closer === closer);
    };
    let end = line + 1;
    while (end < endLine && !state.isEmpty(end) && !closes(end))
        end++;
    lookahead.htmlEnd = end;
    if (end >= endLine || state.isEmpty(end))
        return false;
    state.md.block.tokenize(state, line, end);
    return true;
};
/** Nuxt's `#description` names the part of a component that follows. */
const slot = (state, line, _endLine, silent) => {
    if (!/^#[a-z][\w-]*$/.test((0,markdown_lines/* lineStartingWith */.t9)(state, line, '#') ?? ''))
        return false;
    if (!containersOf(state).some(({ closer }) => closer === '::'))
        return false;
    if (!silent)
        state.line = line + 1;
    return true;
};

;// CONCATENATED MODULE: ./src/markdown/plugins/definition-lists.ts



/** Python-Markdown's definition lists: terms, one a line, and then `:   their meaning`, indented by four. */
const definitionLists = {
    when: markdown_plugin/* isMkdocs */.qJ,
    syntax(md) {
        md.block.ruler.before('lheading', 'definition', definition, { alt: ['paragraph', 'reference'] });
    },
};
const definition = (state, line, endLine, silent) => {
    const marker = /^:[ \t]+(?=\S)/.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, ':') ?? '')?.[0];
    if (!marker)
        return false;
    if (silent)
        return true;
    const [open, terms] = state.tokens.at(-1)?.type === 'paragraph_close' ? state.tokens.splice(-3) : [];
    if (state.tokens.at(-1)?.type === 'dl_close') {
        state.tokens.pop();
        state.level++;
    }
    else
        state.push('dl_open', 'dl', 1);
    terms?.content.split('\n').forEach((term, index) => {
        state.push('dt_open', 'dt', 1);
        pushToken(state, 'inline', (open?.map?.[0] ?? line) + index, term.trim());
        state.push('dt_close', 'dt', -1);
    });
    state.push('dd_open', 'dd', 1);
    parseMeaning(state, line, endLine, marker.length);
    state.push('dd_close', 'dd', -1);
    state.push('dl_close', 'dl', -1);
    return true;
};
/** Parses the meaning as if its marker were indentation. */
function parseMeaning(state, line, endLine, markerLength) {
    const { bMarks, sCount, tShift } = state;
    const [begin = 0, count = 0, shift = 0] = [bMarks[line], sCount[line], tShift[line]];
    const indent = Math.max(0, (0,markdown_lines/* indentOf */._j)(state, line)) + 4;
    bMarks[line] = (0,markdown_lines/* lineStart */.PT)(state, line) + markerLength;
    tShift[line] = 0;
    sCount[line] = state.blkIndent + indent;
    (0,markdown_lines/* parseIndented */.vY)(state, line, endLine, indent);
    [bMarks[line], sCount[line], tShift[line]] = [begin, count, shift];
}

;// CONCATENATED MODULE: ./src/markdown/plugins/emoji.ts


const CODE = /:([a-z\d_+-]{1,60}):/g;
let table;
/** `:tada:`. In a heading's id it counts as its name, as on GitHub. */
const emoji = {
    finish: (page) => (page.mentions(CODE) ? replaceCodes(page) : undefined),
};
async function replaceCodes({ tree }) {
    table ??= __webpack_require__.e(/* import() */ 678).then(__webpack_require__.bind(__webpack_require__, 6678));
    const { default: byName } = await table;
    rewriteText(tree.root, {
        pattern: CODE,
        skips: ({ origin }) => origin === 'autolink',
        replace([code, name = '']) {
            const character = Object.hasOwn(byName, name) && byName[name];
            return character ? { ...(0,nodes/* markup */.PT)(character, character), idText: code } : undefined;
        },
    });
}

// EXTERNAL MODULE: ./node_modules/markdown-it-cjk-friendly/dist/index.js + 4 modules
var dist = __webpack_require__(9908);
;// CONCATENATED MODULE: ./src/markdown/paired-marks.ts
/** Teaches markdown-it that text between two `marker`s, paired as emphasis is, goes in a `tag` element. */
function addPairedMark(md, marker, tag) {
    // Any number will do that no other delimiter has.
    const code = marker.charCodeAt(0) + 0x1000 * marker.length;
    md.inline.ruler.before('emphasis', `${tag}_mark`, (state, silent) => {
        const { src, pos } = state;
        if (silent || !src.startsWith(marker, pos))
            return false;
        if (src[pos - 1] === marker[0] || src[pos + marker.length] === marker[0])
            return false;
        const { can_open: open, can_close: close } = state.scanDelims(pos, true);
        state.push('text', '', 0).content = marker;
        state.delimiters.push({ marker: code, length: 0, token: state.tokens.length - 1, end: -1, open, close });
        state.pos += marker.length;
        return true;
    });
    function pair({ tokens }, delimiters) {
        for (const { marker: found, token, end } of delimiters) {
            const closer = found === code && delimiters[end];
            if (!closer)
                continue;
            Object.assign(tokens[token] ?? {}, { type: `${tag}_open`, tag, nesting: 1, content: '' });
            Object.assign(tokens[closer.token] ?? {}, { type: `${tag}_close`, tag, nesting: -1, content: '' });
        }
    }
    md.inline.ruler2.before('emphasis', `${tag}_mark`, (state) => {
        pair(state, state.delimiters);
        for (const meta of state.tokens_meta)
            if (meta?.delimiters)
                pair(state, meta.delimiters);
    });
}

;// CONCATENATED MODULE: ./src/markdown/plugins/emphasis.ts



/** Emphasis beside CJK punctuation, and GitHub's `~one tilde~`, which MkDocs reads as a subscript. */
const emphasis = {
    syntax(md, options) {
        md.use(dist/* default */.A);
        addPairedMark(md, '~', (0,markdown_plugin/* isMkdocs */.qJ)(options) ? 'sub' : 's');
    },
};

// EXTERNAL MODULE: ./node_modules/markdown-it-footnote/index.mjs
var markdown_it_footnote = __webpack_require__(9938);
;// CONCATENATED MODULE: ./src/markdown/plugins/footnotes.ts





const footnotesOf = (0,markdown_plugin/* stateOf */.L4)(() => ({ byLabel: new Map(), used: [] }));
/** The library reads the definitions. References are GitHub's: in any case, and never `^[inline]`. */
const footnotes = {
    syntax(md) {
        md.use(markdown_it_footnote/* default */.A).disable('footnote_inline');
        md.inline.ruler.at('footnote_ref', reference);
    },
    blocks(tokens, page) {
        if (!page.env.footnotes)
            return tokens;
        const { byLabel } = footnotesOf(page);
        const body = [];
        const targets = [body];
        for (const token of tokens) {
            if (token.type === 'footnote_reference_open') {
                const footnote = { tokens: [], number: 0, references: 0 };
                const label = String(token.meta?.label).toLowerCase();
                if (!byLabel.has(label))
                    byLabel.set(label, footnote);
                targets.push(footnote.tokens);
            }
            else if (token.type === 'footnote_reference_close')
                targets.pop();
            else
                targets.at(-1)?.push(token);
        }
        return body;
    },
    tokens: {
        footnote_ref({ meta, place }, page) {
            const footnote = meta?.footnote;
            footnote.number ||= footnotesOf(page).used.push(footnote);
            const attributes = { href: `#zp-fn-${footnote.number}`, id: referenceId(footnote, ++footnote.references) };
            const isInLink = page.tree.find(({ tag }) => tag === 'a');
            const number = (0,nodes/* text */.Qq)(String(footnote.number), place);
            const link = isInLink
                ? (0,nodes/* added */.vN)('span', { id: attributes.id }, place, [number])
                : (0,nodes/* added */.vN)('a', attributes, place, [number]);
            page.tree.append({ ...(0,nodes/* added */.vN)('sup', { class: 'zp-footnote-ref' }, place, [link]), isControl: true });
        },
    },
    finish: (page) => (page.env.footnotes && footnotesOf(page).used.length > 0 ? addList(page) : undefined),
};
function reference(state, silent) {
    if (!state.src.startsWith('[^', state.pos))
        return false;
    const [whole, label = ''] = /^\[\^([^\s[\]]+)\]/.exec(state.src.slice(state.pos, state.posMax)) ?? [];
    const footnote = footnotesOf((0,markdown_page/* pageOf */.Z)(state)).byLabel.get(label.toLowerCase());
    if (!whole || !footnote)
        return false;
    if (!silent)
        state.push('footnote_ref', '', 0).meta = { footnote };
    state.pos += whole.length;
    return true;
}
function referenceId({ number }, count) {
    return count === 1 ? `zp-fnref-${number}` : `zp-fnref-${number}-${count}`;
}
async function addList(page) {
    const { tree } = page;
    const { place } = tree.root;
    const items = new Map();
    tree.closeAll();
    // A footnote may refer to another, so this list grows while it is read.
    for (const footnote of footnotesOf(page).used) {
        const item = (0,nodes/* added */.vN)('li', { id: `zp-fn-${footnote.number}` }, place);
        items.set(footnote, item);
        tree.enter(item);
        await addTokens(footnote.tokens, page);
        tree.closeAll();
    }
    for (const [footnote, item] of items) {
        const last = item.children.at(-1);
        const { children } = last?.type === 'element' && last.tag === 'p' ? last : item;
        for (let count = 1; count <= footnote.references; count++) {
            const attributes = { class: 'zp-footnote-back', href: `#${referenceId(footnote, count)}` };
            const back = (0,nodes/* added */.vN)('a', attributes, place, [(0,nodes/* text */.Qq)('↩\ufe0e', place)]);
            children.push((0,nodes/* text */.Qq)(' ', place), { ...back, label: 'content.footnote_back', isControl: true });
        }
    }
    tree.append((0,nodes/* added */.vN)('section', { class: 'zp-footnotes' }, place, [(0,nodes/* added */.vN)('ol', {}, place, [...items.values()])]));
}

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(2710);
// EXTERNAL MODULE: ./node_modules/markdown-it-anchor/dist/markdownItAnchor.js
var markdownItAnchor = __webpack_require__(8365);
var markdownItAnchor_default = /*#__PURE__*/__webpack_require__.n(markdownItAnchor);
;// CONCATENATED MODULE: ./src/markdown/plugins/heading-ids.ts






/** markdown-it-anchor alone, to run once raw HTML has been read: GitHub numbers both kinds of heading together. */
const heading_ids_anchors = new markdown_it["default"]('zero').use((markdownItAnchor_default()), {
    slugifyWithState: (title, { env }) => env.slugger.slug(title),
    tabIndex: false,
    failOnNonUnique: false,
});
heading_ids_anchors.core.ruler.enableOnly('anchor');
/** GitHub's ids, and a permalink on each heading below the title. */
const headingIds = {
    finish({ tree, options }) {
        const headings = [];
        (0,nodes/* visitElements */.Dt)(tree.root, (element) => {
            if ((0,nodes/* headingLevel */.F8)(element))
                headings.push(element);
        });
        const env = { slugger: new github_slugger/* default */.A(), markdownItAnchor: { slugs: Object.create(null) } };
        const state = new heading_ids_anchors.core.State('', heading_ids_anchors, env);
        // Ids that the author chose go first, so that no other heading takes them.
        const chosen = headings.filter(({ attributes }) => attributes.id);
        const others = headings.filter(({ attributes }) => !attributes.id);
        for (const heading of [...chosen, ...others])
            heading_ids_name(heading, state, options);
    },
};
function heading_ids_name(heading, state, options) {
    const { attributes, tag, place } = heading;
    // MkDocs trims what its icons leave behind. GitHub trims nothing.
    const title = (0,markdown_plugin/* isMkdocs */.qJ)(options) ? idText(heading).trim() : idText(heading);
    if (!attributes.id && title.trim() === '')
        return;
    const open = new state.Token('heading_open', tag, 1);
    const inline = new state.Token('inline', '', 0);
    inline.children = [Object.assign(new state.Token('text', '', 0), { content: title })];
    if (attributes.id)
        open.attrSet('id', reserve(attributes.id, state.env.slugger));
    // One heading at a time: the plugin searches all its tokens again for each.
    state.tokens = [open, inline];
    heading_ids_anchors.core.process(state);
    const id = String(open.attrGet('id'));
    if (!id)
        return;
    attributes.id = id;
    if (tag === 'h1')
        return;
    // The heading's own words name the link, in whatever language the page is.
    const permalink = { class: 'zp-permalink', href: `#${id}`, 'aria-label': plainText(heading, true) || id };
    heading.children.push({ ...(0,nodes/* added */.vN)('a', permalink, place), isControl: true });
}
/** The slugger numbers a repeat at once, where the plugin would count up to it from one. */
function reserve(id, slugger) {
    if (id in slugger.occurrences)
        return slugger.slug(id, true);
    slugger.occurrences[id] = 0;
    return id;
}
function idText(node) {
    if (node.type === 'element')
        return node.isControl ? '' : node.children.map(idText).join('');
    if (node.type === 'markup')
        return node.idText ?? node.text;
    return node.type === 'text' ? node.text : '';
}

;// CONCATENATED MODULE: ./src/markdown/plugins/images.ts

const SCHEME_FRAGMENT = /#(?:gh-(dark|light)-mode-only|only-(dark|light))$/;
/** Images for one colour scheme, and lazy loading for all but the first, which is often in the first screen. */
const images_images = {
    finish(page) {
        if (!page.mentions(/!\[|<img/i))
            return;
        let isFirst = true;
        (0,nodes/* visitElements */.Dt)(page.tree.root, (image) => {
            if (image.tag !== 'img')
                return;
            const { attributes } = image;
            const match = SCHEME_FRAGMENT.exec(attributes.src ?? '');
            if (match) {
                attributes.src = match.input.slice(0, match.index);
                (0,nodes/* addClass */.iQ)(image, `zp-${match[1] ?? match[2]}-only`);
            }
            if (!isFirst)
                attributes.loading ??= 'lazy';
            isFirst = false;
        });
    },
};

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(6107);
;// CONCATENATED MODULE: ./src/markdown/includes/included-file.ts
/** mdBook's `ANCHOR: name`, an editor's `#region name` and MkDocs' `--8<-- [start:name]`, and their ends. */
const included_file_MARKER = /ANCHOR(_END)?: *([\w-]+)|#(end)?region\b *([\w.-]*\w)?|-8<-+ \[(?:start|(end)): ?([\w-]+)\]/;
function isRegionMarker(line) {
    return included_file_MARKER.test(line);
}
class IncludedFile {
    text;
    lines;
    regions;
    constructor(text) {
        this.text = text.replace(/\n$/, '');
    }
    /** The selected parts, or words for what the file lacks. */
    select({ ranges, region }) {
        if (!ranges && !region)
            return [{ line: 1, text: this.text }];
        const lines = (this.lines ??= this.text.split('\n'));
        const bounds = region ? (this.regions ??= findRegions(lines)).get(region) : [1, lines.length];
        if (!bounds)
            return `has no region "${region}"`;
        const [start = 1, end = 0] = bounds;
        const parts = [];
        for (const [first, last] of ranges ?? [[1, Infinity]]) {
            const line = start + first - 1;
            if (ranges && (first < 1 || last < first || line > end))
                return `has no lines ${first} to ${last === Infinity ? 'the end' : last}`;
            parts.push({ line, text: lines.slice(line - 1, Math.min(end, start + last - 1)).join('\n') });
        }
        return parts;
    }
}
function findRegions(lines) {
    const regions = new Map();
    const open = [];
    lines.forEach((line, index) => {
        const match = included_file_MARKER.exec(line);
        if (!match)
            return;
        const name = match[2] ?? match[4] ?? match[6];
        if (match[1] ?? match[3] ?? match[5]) {
            const innermost = open.pop();
            const region = regions.get(name ?? innermost ?? '');
            if (region?.[1] === lines.length)
                region[1] = index;
        }
        else {
            open.push(name ?? '');
            if (name && !regions.has(name))
                regions.set(name, [index + 2, lines.length]);
        }
    });
    return regions;
}
const MAX_RANGES = 100;
/** Reads ranges such as `2-5,9,12-`, with any `separator` in place of the hyphen. Undefined if they are not such. */
function included_file_parseRanges(written, separator) {
    const ranges = [];
    for (const range of separator === ',' ? [written] : written.split(',')) {
        const [first = '', last = first, ...more] = range.split(separator).map((bound) => bound.trim());
        if (more.length > 0 || !/^\d+$/.test(first + last) || ranges.length >= MAX_RANGES)
            return undefined;
        ranges.push([Number(first || 1), Number(last || Infinity)]);
    }
    return ranges;
}

// EXTERNAL MODULE: ./src/core/hash.ts
var hash = __webpack_require__(299);
;// CONCATENATED MODULE: ./src/markdown/includes/read-include.ts







const includesOf = (0,markdown_plugin/* stateOf */.L4)(() => ({
    files: new Map(),
    /** What is being included now, outermost first. */
    chain: [],
    count: 0,
    bytesRead: 0,
    bytesUsed: 0,
    isOverLimit: false,
}));
/** Calls `use` with what `request` names, or reports why not. Includes that `use` makes count as nested. */
function withInclude(request, place, page, use) {
    const state = includesOf(page);
    if (state.isOverLimit)
        return undefined;
    if (++state.count > limits/* LIMITS */.b1.includeCount)
        return reportLimit(`${limits/* LIMITS */.b1.includeCount} parts`, place, page);
    const file = locate(request, place, page);
    const source = file === undefined ? undefined : readFile(file, place, page);
    if (file === undefined || !source)
        return undefined;
    const parts = source.select(request);
    if (typeof parts === 'string')
        return reportMissing(`"${file}" ${parts}. Correct the include.`, request, place, page);
    const key = JSON.stringify([file, request.ranges, request.region]);
    if (state.chain.includes(key)) {
        const message = `"${file}" includes itself through this line. Remove one include from the cycle.`;
        return void page.report((0,diagnostic/* error */.z3)('include-cycle', message, place));
    }
    if (state.chain.length >= limits/* LIMITS */.b1.includeDepth)
        return reportLimit(`${limits/* LIMITS */.b1.includeDepth} levels`, place, page);
    for (const { text } of parts)
        state.bytesUsed += Buffer.byteLength(text);
    if (state.bytesUsed > limits/* LIMITS */.b1.includeBytes)
        return reportLimit((0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.includeBytes), place, page);
    state.chain.push(key);
    const result = use({ file, parts, isWhole: !request.ranges && !request.region });
    state.chain.pop();
    return result;
}
/** Reads a file on which the page depends, and records it. Undefined, with an error, if that fails. */
function readFile(file, place, page) {
    const state = includesOf(page);
    if (state.files.has(file))
        return state.files.get(file);
    state.files.set(file, undefined);
    page.includes.set(file, null);
    try {
        state.bytesRead += page.files.size(file);
        if (state.bytesRead > limits/* LIMITS */.b1.includeBytes)
            return reportLimit((0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.includeBytes), place, page);
        const bytes = page.files.read(file);
        page.includes.set(file, (0,hash/* hashOf */.q)(bytes));
        const text = (0,core_text/* decodeText */.g)(bytes, file, page.report);
        if (text !== undefined)
            state.files.set(file, new IncludedFile(text));
    }
    catch (thrown) {
        if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
            throw thrown;
        page.report(thrown.diagnostic);
    }
    return state.files.get(file);
}
function isFile(path, page) {
    try {
        if (page.files.kind(path) === 'file')
            return true;
    }
    catch (thrown) {
        if (!(thrown instanceof diagnostic/* DiagnosticError */.uo))
            throw thrown;
        page.report(thrown.diagnostic);
    }
    page.includes.set(path, null);
    return false;
}
function locate(request, place, page) {
    const tried = new Set();
    for (const folder of request.folders) {
        const file = (0,paths/* joinPath */.uJ)(folder, request.path.replaceAll('\\', '/')).normalize();
        if ((0,paths/* leavesRoot */.hs)(file) || (0,paths/* isPrivatePath */.PS)(file))
            continue;
        if (isFile(file, page))
            return file;
        tried.add(`"${file}"`);
    }
    if (tried.size > 0) {
        return reportMissing(`There is no file ${[...tried].join(' or ')} to include. Correct the path.`, request, place, page);
    }
    const message = `"${request.path}" is hidden, a key or outside the repository, so it is never included. Copy what the page needs to an ordinary file.`;
    page.report(request.isLenient ? (0,diagnostic/* warning */.$e)('include-refused', message, place) : (0,diagnostic/* error */.z3)('include-refused', message, place));
    return undefined;
}
function reportMissing(message, { isLenient }, place, page) {
    page.report(isLenient ? (0,diagnostic/* warning */.$e)('include-missing', message, place) : (0,diagnostic/* error */.z3)('include-missing', message, place));
}
function reportLimit(limit, place, page) {
    const state = includesOf(page);
    if (state.isOverLimit)
        return;
    state.isOverLimit = true;
    page.report((0,diagnostic/* error */.z3)('include-limit', `This page's includes pass the limit of ${limit}. Include less, or split the page.`, place));
}

;// CONCATENATED MODULE: ./src/markdown/includes/push-include.ts







/** Puts another file's Markdown in place of a line. Its links and problems keep their own file and line. */
function pushMarkdown(state, line, request) {
    const token = pushToken(state, 'include', line);
    token.children = includeMarkdown(request, token.place, (0,markdown_page/* pageOf */.Z)(state));
}
function includeMarkdown(request, place, page) {
    const tokens = withInclude(request, place, page, ({ file, parts, isWhole }) => parts.flatMap(({ text, line }) => {
        const { markdown = text, lineOffset = 0 } = isWhole ? (0,front_matter/* splitFrontMatter */.v)(text, file, page.report) : {};
        return parseBlocks(`${markdown}\n`, { file, line: line + lineOffset }, page);
    }));
    return tokens ?? [];
}
/** Puts another file in place of a line, as a code block. Its name gives the language, unless `info` does. */
function pushCode(state, line, request, info) {
    withInclude(request, (0,markdown_lines/* placeOfLine */.xX)(state, line), (0,markdown_page/* pageOf */.Z)(state), (included) => {
        const language = info.language || (0,paths/* extensionOf */.je)(included.file) || (0,paths/* nameOf */.Vb)(included.file).toLowerCase();
        const code = included.isWhole ? push_include_textOf(included) : dedent(push_include_textOf(included));
        pushToken(state, 'included_code', line, code).meta = { info: { ...info, language } };
    });
}
function expandFences(tokens, directive, page) {
    for (const token of tokens) {
        if (token.type === 'fence')
            token.content = expand(token.content, (0,markdown_lines/* below */.Gz)(token.place, 1), directive, page);
    }
}
function expand(text, start, directive, page) {
    const lines = new markdown_lines/* LineCounter */.HN(text, start);
    let result = '';
    let end = 0;
    for (const match of text.matchAll(directive.pattern)) {
        const place = lines.at(match.index);
        const found = directive.read(match, place, page);
        const use = (included) => expand(push_include_textOf(included), { file: included.file, line: included.parts[0]?.line ?? 1 }, directive, page);
        const replacement = typeof found === 'string' ? found : found.map((request) => withInclude(request, place, page, use)).join('\n');
        const indent = typeof found === 'string' ? '' : (/^[ \t]{0,80}/.exec(match[0])?.[0] ?? '');
        result += text.slice(end, match.index) + (indent ? replacement.replace(/^(?=.)/gm, indent) : replacement);
        end = match.index + match[0].length;
    }
    return result + text.slice(end);
}
function push_include_textOf({ parts, isWhole }) {
    const text = parts.map((part) => part.text).join('\n');
    return isWhole
        ? text
        : text
            .split('\n')
            .filter((line) => !isRegionMarker(line))
            .join('\n');
}
function dedent(code) {
    let indent = Infinity;
    for (const [space] of code.matchAll(/^[ \t]*(?=\S)/gm))
        indent = Math.min(indent, space.length);
    return indent === 0 || indent === Infinity
        ? code
        : code
            .split('\n')
            .map((line) => line.slice(indent))
            .join('\n');
}

;// CONCATENATED MODULE: ./src/markdown/plugins/includes.ts









/** `:::include{src="…" lines="2-5"}`, for Markdown and for code. */
const includes = {
    syntax(md) {
        md.block.ruler.before('table', 'include', include, markdown_plugin/* INTERRUPTS */.PJ);
    },
};
const include = (state, line, endLine, silent) => {
    const [, marker, list] = /^(:{2,}) ?include ?\{(.*)\}(?: ?:{2,})?$/.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, '::') ?? '') ?? [];
    if (list === undefined)
        return false;
    if (silent)
        return true;
    const hasCloser = line + 1 < endLine && (0,markdown_lines/* lineText */.oZ)(state, line + 1) === marker;
    state.line = hasCloser && !containersOf(state).some(({ closer }) => closer === marker) ? line + 2 : line + 1;
    const page = (0,markdown_page/* pageOf */.Z)(state);
    const { file, src: path = file, lines, region, language, lang = language, title } = parseAttributeList(list);
    const ranges = lines === undefined ? undefined : included_file_parseRanges(lines, '-');
    if (!path || (lines !== undefined && !ranges)) {
        const message = 'This include cannot be read. Write it as :::include{src="file.md"}, with lines="2-5" for a part.';
        page.report((0,diagnostic/* error */.z3)('include-invalid', message, (0,markdown_lines/* placeOfLine */.xX)(state, line)));
        return true;
    }
    const folders = path.startsWith('/') ? ['', page.options.sourceFolder] : [(0,paths/* parentOf */.gN)(page.start.file)];
    const request = { path, folders, ranges, region };
    if ((0,paths/* isMarkdown */.sl)(path) && !lang)
        pushMarkdown(state, line, request);
    else
        pushCode(state, line, request, { language: lang?.toLowerCase() ?? '', title, marked: [] });
    return true;
};

;// CONCATENATED MODULE: ./src/markdown/plugins/inline.ts




/** A block's text. It is parsed only as it joins the tree, so a huge page never holds all its inline tokens. */
const inline = {
    syntax(md) {
        md.inline.ruler.at('text', (state, silent) => {
            INLINE_SYNTAX.lastIndex = state.pos;
            const end = Math.min(INLINE_SYNTAX.exec(state.src)?.index ?? Infinity, state.posMax);
            if (end === state.pos)
                return false;
            if (!silent)
                state.pending += state.src.slice(state.pos, end);
            state.pos = end;
            return true;
        });
        md.inline.State = class extends md.inline.State {
            lines;
            constructor(source, parser, env, tokens) {
                super(source, parser, env, tokens);
                this.lines = new markdown_lines/* LineCounter */.HN(source, (0,markdown_page/* pageOf */.Z)(this).start);
            }
            pushPending() {
                const token = super.pushPending();
                token.place = this.lines.at(this.pos - token.content.length);
                return token;
            }
            push(type, tag, nesting) {
                const token = super.push(type, tag, nesting);
                token.place = this.lines.at(this.pos);
                return token;
            }
        };
    },
    tokens: {
        inline: ({ content, place }, page) => addInline(content, place, page),
        softbreak({ place }, { tree }) {
            tree.append((0,nodes/* text */.Qq)('\n', place));
        },
        hardbreak({ place }, { tree }) {
            tree.append((0,nodes/* element */.ND)('br', {}, place));
            tree.append((0,nodes/* text */.Qq)('\n', place));
        },
        code_inline({ content, place }, { tree }) {
            tree.append((0,nodes/* element */.ND)('code', {}, place, [(0,nodes/* text */.Qq)(content, place)]));
        },
    },
};

;// CONCATENATED MODULE: ./src/markdown/plugins/links.ts



const definitionsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Map());
/** Links and images keep their URLs as written. A reference's URL is placed at its definition, where the fix is. */
const links = {
    syntax(md) {
        md.normalizeLink = (url) => url;
        md.validateLink = () => true;
    },
    blocks(tokens, page) {
        const definitions = definitionsOf(page);
        for (const { type, meta, place } of tokens) {
            if (type === 'reference_definition' && !definitions.has(meta?.label))
                definitions.set(meta?.label, place);
        }
        return tokens;
    },
    tokens: {
        link_open(token, page) {
            const link = withUrl(token, 'href', page);
            if (token.info === 'auto')
                link.origin = 'autolink';
            page.tree.open(link);
        },
        image(token, page) {
            const image = withUrl(token, 'src', page);
            image.attributes.alt = altText(token);
            page.tree.append(image);
        },
    },
};
function withUrl(token, attribute, page) {
    const result = elementOf(token);
    const definition = token.meta && definitionsOf(page).get(token.meta.label);
    if (definition)
        result.attributePlaces = { [attribute]: definition };
    (0,safe_url/* removeUnsafeUrls */.f)(result, page);
    return result;
}
function altText({ type, children, content }) {
    if (children)
        return children.map(altText).join('');
    return type.endsWith('break') ? ' ' : content.replaceAll('\n', ' ');
}

;// CONCATENATED MODULE: ./src/markdown/plugins/markdown-in-html.ts



const markdown_in_html_START_TAG = /^<([a-z][a-z\d]*)\s(?:[^<>]*\s)?markdown(?:=["']?(?:1|block|span)["']?)?(?:\s[^<>]*)?>/i;
const openTagsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
/** `<div markdown>` of MkDocs and Jekyll: its content is Markdown, with or without blank lines around it. */
const markdownInHtml = {
    syntax(md) {
        md.block.ruler.before('html_block', 'markdown_in_html', taggedLine, markdown_plugin/* INTERRUPTS */.PJ);
    },
};
const taggedLine = (state, line, endLine, silent) => {
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '<');
    if (!text)
        return false;
    const [tag, name = ''] = (text.includes('markdown') && markdown_in_html_START_TAG.exec(text.slice(0, 1000))) || [];
    if (!tag && !(text.startsWith('</') && openTagsOf(state).has(text)))
        return false;
    if (silent)
        return true;
    state.line = line + 1;
    pushToken(state, 'html_block', line, tag ?? text);
    if (!tag)
        return true;
    openTagsOf(state).add(`</${name}>`);
    if (text !== tag)
        pushToken(state, 'inline', line, text.slice(tag.length));
    else {
        const first = state.skipEmptyLines(line + 1);
        if (first < endLine && (0,markdown_lines/* indentOf */._j)(state, first) >= 4)
            (0,markdown_lines/* parseIndented */.vY)(state, first, endLine, (0,markdown_lines/* indentOf */._j)(state, first));
    }
    return true;
};

// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(5617);
;// CONCATENATED MODULE: ./src/markdown/math.ts




/** What `\gdef` defines holds for the rest of its page. */
const macrosOf = (0,markdown_plugin/* stateOf */.L4)(() => ({}));
let temml;
/** Adds a formula as MathML. One that cannot be read shows as its source, with a warning. */
async function addMath(tex, layout, place, page) {
    temml ??= __webpack_require__.e(/* import() */ 631).then(__webpack_require__.bind(__webpack_require__, 6631));
    const { renderToString } = (await temml).default;
    let node;
    try {
        const html = renderToString(tex, { displayMode: layout !== 'inline', throwOnError: true, macros: macrosOf(page) });
        // `display="block"` says it already, and a style attribute fails strict checkers.
        node = (0,nodes/* markup */.PT)(html.replace(/^(<math[^>]*?) style="[^"]*"/, '$1'), tex);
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

;// CONCATENATED MODULE: ./src/markdown/plugins/math.ts




/** `$…$`, `` $`…`$ ``, `$$…$$` and `math` fences. Prices and shell variables stay text. */
const math = {
    syntax(md, options) {
        md.inline.ruler.after('escape', 'math', inlineMath);
        md.block.ruler.before('table', 'math', blockMath('$$', '$$'), markdown_plugin/* INTERRUPTS */.PJ);
        if ((0,markdown_plugin/* isMkdocs */.qJ)(options))
            md.block.ruler.before('table', 'bracket_math', blockMath('\\[', '\\]'));
    },
    blocks(tokens) {
        for (const token of tokens)
            if (token.type === 'fence' && /^\s*math\s*$/i.test(token.info))
                token.type = 'math_block';
        return tokens;
    },
    tokens: {
        math_inline: ({ content, markup, place }, page) => addMath(content, markup === '$$' ? 'display' : 'inline', place, page),
        math_block: ({ content, place }, page) => addMath(content, 'block', place, page),
    },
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
    if (tex.trim() === '' || tex.includes('`') || (opener === '$' && !readsAsMath(tex, src.charAt(end + 1))))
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
function readsAsMath(tex, next) {
    if (/^\s|\s$|^\{\{|\]\(|<\/|^["')\],.]/.test(tex) || /[\w{$]/.test(next))
        return false;
    // `$(a)/$(b)`, `$HOME/$(b)` and `$5 (in US$)`.
    return !(next === '(' && /^[({A-Z]/.test(tex)) && !(/^\d[\d.,]*\s+[a-z(]{2}/i.test(tex) && !/[\\^_=]/.test(tex));
}
function blockMath(opener, closer) {
    return (state, line, endLine, silent) => {
        const first = (0,markdown_lines/* lineStartingWith */.t9)(state, line, opener)?.slice(opener.length);
        if (first === undefined || (opener !== closer && first !== ''))
            return false;
        const lines = [first];
        let last = line;
        while (!lines.at(-1)?.includes(closer)) {
            if (++last >= endLine || (!state.isEmpty(last) && (0,markdown_lines/* indentOf */._j)(state, last) < 0))
                return false;
            const text = (0,markdown_lines/* lineText */.oZ)(state, last);
            if ((text === '' && first !== '') || text.startsWith('```') || (opener !== closer && text === opener))
                return false;
            lines.push(text);
        }
        const tex = lines.join('\n');
        if (tex.indexOf(closer) !== tex.length - closer.length || tex.trim() === closer)
            return false;
        if (silent)
            return true;
        pushToken(state, 'math_block', line, tex.slice(0, -closer.length));
        state.line = last + 1;
        return true;
    };
}

;// CONCATENATED MODULE: ./src/markdown/plugins/mdbook.ts






const DIRECTIVE = {
    pattern: /(\\)?\{\{ *#(include|rustdoc_include|playground|title) ([^{}\n]+)\}\}/g,
    read([whole, escape, kind, argument = ''], { file }) {
        if (escape)
            return whole.slice(1);
        if (kind === 'title')
            return '';
        const [path = '', ...selector] = argument.trim().replace(/\s.*/, '').split(':');
        const ranges = included_file_parseRanges(selector.join(':'), ':');
        return [{ path, folders: [(0,paths/* parentOf */.gN)(file)], ranges, region: ranges ? undefined : selector[0] }];
    },
};
/** mdBook's `{{#include file:part}}`, and the `# ` lines that it hides in Rust. */
const mdbook = {
    when: (options) => options.mdbook,
    syntax(md) {
        md.block.ruler.before('table', 'mdbook_include', includeLine, markdown_plugin/* INTERRUPTS */.PJ);
    },
    blocks(tokens, page) {
        expandFences(tokens, DIRECTIVE, page);
        for (const token of tokens) {
            if (token.type === 'inline' || token.type === 'html_block') {
                if (token.content.includes('{{'))
                    token.content = expand(token.content, token.place, DIRECTIVE, page);
            }
            else if (token.type === 'fence' && /^\s*rust\b/.test(token.info)) {
                token.content = token.content.replace(/^[ \t]*#(?: .*)?\n/gm, '').replace(/^([ \t]*)##/gm, '$1#');
            }
        }
        return tokens;
    },
};
const includeLine = (state, line, _endLine, silent) => {
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '{{');
    const [match] = text?.matchAll(DIRECTIVE.pattern) ?? [];
    if (!match || match[0] !== text)
        return false;
    if (silent)
        return true;
    const [request] = DIRECTIVE.read(match, (0,markdown_lines/* placeOfLine */.xX)(state, line), (0,markdown_page/* pageOf */.Z)(state));
    if (typeof request === 'object') {
        if (match[2] === 'include')
            pushMarkdown(state, line, request);
        else
            pushCode(state, line, request, { language: 'rust', marked: [] });
    }
    state.line = line + 1;
    return true;
};

;// CONCATENATED MODULE: ./src/markdown/plugins/mkdocs-cards.ts


/** Material's `<div class="grid cards">`, in which each item of a list is a card. */
const mkdocsCards = {
    when: markdown_plugin/* isMkdocs */.qJ,
    finish(page) {
        if (!page.mentions(/class=["'][^"'\n]{0,80}\bcards\b/))
            return;
        (0,nodes/* visitElements */.Dt)(page.tree.root, (grid) => {
            if (!(0,nodes/* hasClass */.nB)(grid, 'grid') || !(0,nodes/* hasClass */.nB)(grid, 'cards'))
                return;
            (0,nodes/* addClass */.iQ)(grid, 'zp-cards');
            grid.children = grid.children.flatMap((node) => (isTag(node, 'ul', 'ol') ? node.children.map(asCard) : node));
        });
    },
};
function asCard(item) {
    if (!isTag(item, 'li'))
        return item;
    const [title, rule, ...rest] = item.children.filter((node) => !(0,nodes/* isBlank */.z3)(node));
    if (isTag(title, 'p') && isTag(rule, 'hr')) {
        (0,nodes/* addClass */.iQ)(title, 'zp-card__title');
        item.children = [title, ...rest];
    }
    (0,nodes/* addClass */.iQ)(item, 'zp-card');
    return { ...item, tag: 'div' };
}
function isTag(node, ...tags) {
    return node?.type === 'element' && tags.includes(node.tag);
}

;// CONCATENATED MODULE: ./src/markdown/plugins/mkdocs-icons.ts


const ICON = /^:(?:material|octicons|simple|lucide|fontawesome-(?:brands|regular|solid))-([a-z\d-]{1,60}):/;
/** Icons that carry meaning, as in a table of features. */
const SIGNS = [
    [/^check(?!box-blank)/, '✓'],
    [/^(?:close|x|xmark)(?:-|$)/, '✗'],
    [/^arrow-right/, '→'],
    [/^arrow-left/, '←'],
];
/** `:material-home:`. The icon sets are not shipped, so a code gives a plain sign or nothing. */
const mkdocsIcons = {
    when: markdown_plugin/* isMkdocs */.qJ,
    syntax(md) {
        md.inline.ruler.push('icon', (state, silent) => {
            const { src, pos } = state;
            const [code, name = ''] = (src[pos] === ':' && ICON.exec(src.slice(pos, state.posMax))) || [];
            if (!code)
                return false;
            state.pos += code.length;
            // A link needs some text.
            const isWholeLink = src[pos - 1] === '[' && src[state.pos] === ']';
            if (!silent)
                Object.assign(state.push('icon', '', 0), { info: name, meta: { isWholeLink } });
            return true;
        });
    },
    tokens: {
        icon({ info: name, meta, place }, { tree }) {
            const sign = SIGNS.find(([pattern]) => pattern.test(name))?.[1] ?? '';
            if (!sign && meta?.isWholeLink)
                tree.append((0,nodes/* text */.Qq)(name.replace(/-\d+$/, '').replaceAll('-', ' '), place));
            else
                tree.append({ ...(0,nodes/* markup */.PT)(sign, sign), idText: '' });
        },
    },
};

;// CONCATENATED MODULE: ./src/markdown/plugins/mkdocs-marks.ts



const KEY = String.raw `(?:[\w-]+|"[^"\n]+")`;
const KEYS = new RegExp(String.raw `^\+\+(${KEY}(?:\+${KEY})*)\+\+`);
const EDIT = /^\{(?:\+\+(?<ins>.*?)\+\+|--(?<del>.*?)--|==(?<mark>.*?)==|~~(?<s>.*?)~>(?<u>.*?)~~|>>(?<small>.*?)<<)\}/s;
const mkdocs_marks_MAX_LENGTH = 500;
/** `==mark==`, `^^inserted^^`, `^superscript^`, `++ctrl+c++` and Critic Markup's `{++edits++}`. */
const mkdocsMarks = {
    when: markdown_plugin/* isMkdocs */.qJ,
    syntax(md) {
        addPairedMark(md, '==', 'mark');
        addPairedMark(md, '^^', 'ins');
        addPairedMark(md, '^', 'sup');
        md.inline.ruler.push('keys', keys);
        md.inline.ruler.push('edit', edit);
    },
    tokens: {
        keys({ content, place }, { tree }) {
            (content.match(new RegExp(KEY, 'g')) ?? []).forEach((key, index) => {
                if (index > 0)
                    tree.append((0,nodes/* text */.Qq)('+', place));
                tree.append((0,nodes/* element */.ND)('kbd', {}, place, [(0,nodes/* text */.Qq)(keyName(key), place)]));
            });
        },
        edit({ meta, place }, { tree }) {
            for (const [tag, words] of Object.entries(meta ?? {})) {
                if (typeof words === 'string')
                    tree.append((0,nodes/* element */.ND)(tag, {}, place, [(0,nodes/* text */.Qq)(words, place)]));
            }
        },
        // `#!python` names the language of inline code.
        code_inline({ content, place }, { tree }) {
            tree.append((0,nodes/* element */.ND)('code', {}, place, [(0,nodes/* text */.Qq)(content.replace(/^#![\w+-]+ +(?=\S)/, ''), place)]));
        },
    },
};
function keys(state, silent) {
    const match = state.src[state.pos] === '+' && matchAhead(KEYS, state);
    if (!match)
        return false;
    if (!silent)
        state.push('keys', '', 0).content = match[1] ?? '';
    state.pos += match[0].length;
    return true;
}
function edit(state, silent) {
    const match = state.src[state.pos] === '{' && matchAhead(EDIT, state);
    if (!match)
        return false;
    if (!silent)
        state.push('edit', '', 0).meta = match.groups ?? null;
    state.pos += match[0].length;
    return true;
}
function matchAhead(pattern, { src, pos, posMax }) {
    return pattern.exec(src.slice(pos, Math.min(posMax, pos + mkdocs_marks_MAX_LENGTH)));
}
function keyName(key) {
    if (key.startsWith('"'))
        return key.slice(1, -1);
    return key.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

;// CONCATENATED MODULE: ./src/markdown/includes/mkdocs-settings.ts


/**
 * The paths that `mkdocs.yml` lists under a setting of its snippets. They are picked out of its text: every page
 * asks, and the file's Python tags are not plain YAML.
 */
function snippetSetting(key, page) {
    const { mkdocsFolder = '' } = page.options;
    const names = ['mkdocs.yml', 'mkdocs.yaml'].map((name) => (0,paths/* joinPath */.uJ)(mkdocsFolder, name));
    const config = names.find((path) => isFile(path, page));
    const text = (config && readFile(config, { file: config, line: 1 }, page)?.text) ?? '';
    if (!text.includes(key))
        return [];
    const value = new RegExp(`^( *)${key}:(.*(?:\\n\\1 *- .*)*)`, 'm');
    const written = value.exec(text)?.[2]?.replace(/#.*/g, '') ?? '';
    return written.match(/(?<![^\s,"'[])[\w.][\w./-]*/g) ?? [];
}

;// CONCATENATED MODULE: ./src/markdown/plugins/mkdocs-snippets.ts









const MAX_LISTED = 100;
/** One quoted file on the marker's line, or one file a line between two markers. A `;` escapes either. */
const mkdocs_snippets_DIRECTIVE = {
    pattern: /^[ \t]*(;)?-+8<-+(?: +(["'])(.+)\2|\n((?:(?!.*8<).*\n){1,100})[ \t]*;?-+8<-+) *$/gm,
    read([whole, escape, , one, list = ''], place, page) {
        if (escape)
            return whole.replace(/^([ \t]*);/gm, '$1');
        const names = (one ?? list).split('\n').map((name) => name.trim());
        return names.flatMap((name) => (name === '' || name.startsWith(';') ? [] : requestFor(name, place, page)));
    },
};
/** MkDocs' `--8<-- "file:part"`. */
const mkdocsSnippets = {
    when: markdown_plugin/* isMkdocs */.qJ,
    syntax(md) {
        md.block.ruler.before('table', 'snippet', snippet, markdown_plugin/* INTERRUPTS */.PJ);
    },
    blocks(tokens, page) {
        if (page.mentions(/-8<-/))
            expandFences(tokens, mkdocs_snippets_DIRECTIVE, page);
        return tokens.concat(appendedTokens(page));
    },
};
const snippet = (state, line, endLine, silent) => {
    let text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '-');
    if (!text || !/^-+8<-/.test(text))
        return false;
    let end = line + 1;
    if (text.endsWith('-')) {
        do
            text += `\n${(0,markdown_lines/* lineText */.oZ)(state, end++)}`;
        while (end < Math.min(endLine, line + MAX_LISTED) && !text.endsWith('-'));
    }
    const [match] = text.matchAll(mkdocs_snippets_DIRECTIVE.pattern);
    if (end > endLine || (!match && !/^-+8<-+ \[(?:start|end):/.test(text)))
        return false;
    if (silent)
        return true;
    const found = match ? mkdocs_snippets_DIRECTIVE.read(match, (0,markdown_lines/* placeOfLine */.xX)(state, line), (0,markdown_page/* pageOf */.Z)(state)) : '';
    if (typeof found !== 'string')
        for (const request of found)
            pushMarkdown(state, line, request);
    state.line = end;
    return true;
};
function requestFor(name, place, page) {
    if (/^https?:\/\//.test(name)) {
        const message = `A build fetches nothing, so "${name}" was left out. Copy that file into the repository.`;
        page.report((0,diagnostic/* warning */.$e)('include-refused', message, place));
        return [];
    }
    const [path = '', ...rest] = name.split(':');
    const selector = rest.join(':');
    // `file:3` runs from line 3 to the end.
    const ranges = included_file_parseRanges(/^\d+$/.test(selector) ? `${selector}:` : selector, ':');
    return [{ path, folders: [...foldersFor(page), (0,paths/* parentOf */.gN)(place.file)], ranges, region: ranges ? undefined : rest[0] }];
}
function foldersFor(page) {
    const { mkdocsFolder = '', sourceFolder } = page.options;
    const configured = snippetSetting('base_path', page).map((folder) => (0,paths/* joinPath */.uJ)(mkdocsFolder, folder));
    return [...configured, mkdocsFolder, sourceFolder];
}
/** The files that every page ends with: mostly a glossary, or link definitions. MkDocs skips any that is absent. */
function appendedTokens(page) {
    return snippetSetting('auto_append', page).flatMap((path) => {
        const folders = foldersFor(page).filter((folder) => isFile((0,paths/* joinPath */.uJ)(folder, path), page));
        return folders.length > 0 ? includeMarkdown({ path, folders }, page.tree.root.place, page) : [];
    });
}

;// CONCATENATED MODULE: ./src/markdown/plugins/nesting.ts





const depthOf = (0,markdown_plugin/* stateOf */.L4)(() => ({ blocks: 0, inline: 0 }));
/** An image's alt text is parsed anew, and so is that of each image in it. Deeper than this, it stays as typed. */
const MAX_ALT_DEPTH = 2;
/** markdown-it drops what is nested too deeply without a word. This reports it. */
const nesting = {
    syntax(md) {
        // A list or a callout takes two of markdown-it's levels.
        md.set({ maxNesting: 2 * limits/* LIMITS */.b1.nesting + 2 });
        const tokenize = md.block.tokenize.bind(md.block);
        md.block.tokenize = (state, startLine, endLine) => {
            const depth = depthOf(state.env);
            if (depth.blocks > limits/* LIMITS */.b1.nesting) {
                (0,markdown_page/* pageOf */.Z)(state).reportTooDeep('Lists, quotes and callouts', (0,markdown_lines/* placeOfLine */.xX)(state, startLine));
                state.line = endLine;
                return;
            }
            depth.blocks++;
            tokenize(state, startLine, endLine);
            depth.blocks--;
        };
        const parse = md.inline.parse.bind(md.inline);
        md.inline.parse = (source, parser, env, tokens) => {
            const depth = depthOf(env);
            if (depth.inline++ <= MAX_ALT_DEPTH)
                parse(source, parser, env, tokens);
            else
                tokens.push(Object.assign(new markdown_it["default"].Token('text', '', 0), { content: source }));
            depth.inline--;
        };
    },
};

;// CONCATENATED MODULE: ./src/markdown/plugins/raw-html.ts

const closedTagsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
/** The names that no end tag follows, so that the text is searched for one only once. */
const unclosedOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
let addHtml;
/** Raw HTML, read by a real tokenizer that loads with the first tag, and held to an allow-list. */
const rawHtml = {
    syntax(md) {
        md.inline.ruler.before('html_inline', 'script', scriptOrStyle);
    },
    blocks(tokens, page) {
        const closed = closedTagsOf(page);
        for (const { type, content } of tokens) {
            if (type === 'fence' || type === 'code_block' || !content.includes('</'))
                continue;
            const endTags = type === 'html_block' ? /<\/([\w:.-]+)/g : /`[^`\n]*`|<\/([\w:.-]+)/g;
            for (const [, name] of content.matchAll(endTags))
                if (name)
                    closed.add(name.toLowerCase());
        }
        return tokens;
    },
    tokens: { html_block: addToken, html_inline: addToken },
};
function addToken(token, page) {
    if (!addHtml) {
        return Promise.all(/* import() */[__webpack_require__.e(455), __webpack_require__.e(262)]).then(__webpack_require__.bind(__webpack_require__, 5262)).then((module) => {
            addHtml = module.addHtml;
            return addToken(token, page);
        });
    }
    const { tree } = page;
    addHtml(token.content, token.place, closedTagsOf(page), page);
    // `<a name="x">` on a line of its own marks a place: it is not meant to hold the rest of the page.
    const { tag, attributes } = tree.current;
    if (token.type === 'html_block' && tag === 'a' && attributes.href === undefined)
        tree.close(tree.current);
}
/** A whole script or style sheet in a paragraph is one token, so that its content is not read as Markdown. */
function scriptOrStyle(state, silent) {
    const { src, pos } = state;
    if (src[pos] !== '<')
        return false;
    const name = /^<(script|style)[\s>]/i.exec(src.slice(pos, pos + 8))?.[1]?.toLowerCase();
    if (!name || unclosedOf(state).has(name))
        return false;
    const closer = new RegExp(`\`|</${name}\\s*>`, 'gi');
    closer.lastIndex = pos;
    let found = closer.exec(src);
    // An end tag at the start of a code span is being talked about.
    while (found?.[0] === '`') {
        if (src[closer.lastIndex] === '<')
            closer.lastIndex++;
        found = closer.exec(src);
    }
    if (!found || closer.lastIndex > state.posMax) {
        unclosedOf(state).add(name);
        return false;
    }
    if (!silent)
        state.push('html_inline', '', 0).content = src.slice(pos, closer.lastIndex);
    state.pos = closer.lastIndex;
    return true;
}

;// CONCATENATED MODULE: ./src/markdown/plugins/tables.ts

/** Tables scroll sideways in a box that the keyboard can reach, and align by class. */
const tables = {
    tokens: {
        table_open({ place }, { tree }) {
            tree.open((0,nodes/* element */.ND)('div', { class: 'zp-table', tabindex: '0' }, place));
            const box = tree.current;
            tree.open((0,nodes/* element */.ND)('table', {}, place));
            tree.end(box);
        },
        th_open(token, { tree }) {
            tree.open((0,nodes/* element */.ND)('th', { scope: 'col', ...alignment(token) }, token.place));
        },
        td_open(token, { tree }) {
            tree.open((0,nodes/* element */.ND)('td', alignment(token), token.place));
        },
    },
};
function alignment(cell) {
    const style = cell.attrGet('style');
    return style ? { class: String(style).replace('text-align:', 'zp-align-') } : {};
}

;// CONCATENATED MODULE: ./src/markdown/plugins/task-lists.ts


const taskLists = {
    blocks(tokens) {
        tokens.forEach((item, index) => {
            const inline = item.type === 'list_item_open' && tokens[index + 1]?.type === 'paragraph_open' && tokens[index + 2];
            if (inline && /^\[[ xX]\](?:\s|$)/.test(inline.content))
                inline.type = 'task';
        });
        return tokens;
    },
    tokens: {
        task({ content, place }, page) {
            const item = page.tree.find(({ tag }) => tag === 'li');
            const list = page.tree.find(({ tag }) => tag === 'ul' || tag === 'ol');
            if (item)
                (0,nodes/* addClass */.iQ)(item, 'task-list-item');
            if (list && !(0,nodes/* hasClass */.nB)(list, 'contains-task-list'))
                (0,nodes/* addClass */.iQ)(list, 'contains-task-list');
            const isDone = content[1] !== ' ';
            const attributes = { class: 'task-list-item-checkbox', type: 'checkbox', disabled: '' };
            const box = (0,nodes/* element */.ND)('input', { ...attributes, ...(isDone && { checked: '' }) }, place);
            page.tree.append({ ...box, label: isDone ? 'content.task_done' : 'content.task_open' });
            return addInline(content.slice(3), place, page);
        },
    },
};

;// CONCATENATED MODULE: ./src/markdown/plugins/toc-markers.ts

/** `[[toc]]` and `[TOC]` are dropped: the theme gives every page its table of contents. */
const tocMarkers = {
    syntax(md) {
        md.block.ruler.before('lheading', 'toc_marker', (state, line) => {
            if (!/^(?:\[\[(?:toc|TOC|_TOC_)\]\]|\[TOC\])$/.test((0,markdown_lines/* lineStartingWith */.t9)(state, line, '[') ?? ''))
                return false;
            state.line = line + 1;
            return true;
        });
    },
};

;// CONCATENATED MODULE: ./src/markdown/plugins/unique-ids.ts

/**
 * Drops a hand-written id or `a[name]` that the page has already, as links to it work all the same. Headings keep
 * theirs, and the theme keeps those that start with `zp-`.
 */
const uniqueIds = {
    finish({ tree }) {
        const taken = new Set();
        const others = [];
        (0,nodes/* visitElements */.Dt)(tree.root, (element) => {
            const { id, name } = element.attributes;
            if (id && ((0,nodes/* headingLevel */.F8)(element) || element.origin === 'added'))
                taken.add(id);
            else if (id !== undefined || name !== undefined)
                others.push(element);
        });
        const isFree = (id) => id !== '' && !id.startsWith('zp-') && !taken.has(id);
        for (const { tag, attributes } of others) {
            const { id, name } = attributes;
            if (id !== undefined && !isFree(id))
                delete attributes.id;
            if (tag === 'a' && name !== undefined) {
                if (isFree(name))
                    taken.add(name);
                else
                    delete attributes.name;
            }
            if (id)
                taken.add(id);
        }
        // Crawlers count an `a` with nothing left on it as a broken link.
        for (const bare of others)
            if (bare.tag === 'a' && Object.keys(bare.attributes).length === 0)
                bare.tag = 'span';
    },
};

;// CONCATENATED MODULE: ./src/markdown/plugins/vitepress-includes.ts







const SNIPPET = /^<<< ?((?:@|\.\.?)\/[^#{[]+)(?:#([\w.-]+))? ?(?:\{([\d,-]*) ?([^}]*)\})? ?(?:\[(.*)\])?$/;
const MARKDOWN = /^<!-- *@include: *([^\s#{]+)(?:#([\w-]+))?(?:\{(\d*,\d*)\})? *-->$/;
/** VitePress' `<<< @/file#region{2}` for code, and `<!--@include: ./file.md-->` for Markdown. */
const vitepressIncludes = {
    syntax(md) {
        md.block.ruler.before('table', 'vitepress_include', vitepress_includes_include, markdown_plugin/* INTERRUPTS */.PJ);
    },
};
const vitepress_includes_include = (state, line, _endLine, silent) => {
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '<');
    const snippet = text && SNIPPET.exec(text);
    const match = snippet || (text && MARKDOWN.exec(text));
    if (!match)
        return false;
    if (silent)
        return true;
    const page = (0,markdown_page/* pageOf */.Z)(state);
    const [, path = '', region, lines = '', language = '', title] = match;
    const request = { ...vitepress_includes_locate(path.trim(), page.start, page), region, isLenient: true };
    if (snippet) {
        const info = { ...parseFenceInfo(`${language} {${lines}}`), title, tabLabel: (0,paths/* nameOf */.Vb)(request.path) };
        pushCode(state, line, request, info);
    }
    else
        pushMarkdown(state, line, { ...request, ranges: included_file_parseRanges(lines, ',') });
    state.line = line + 1;
    return true;
};
function vitepress_includes_locate(path, { file }, page) {
    if (path.startsWith('@'))
        return { path: path.replace(/^@\/?/, ''), folders: [page.options.sourceFolder] };
    return { path, folders: [(0,paths/* parentOf */.gN)(file)] };
}

;// CONCATENATED MODULE: ./src/markdown/plugins.ts

































/** Every feature. Each stage runs the plugins in this order. */
const PLUGINS = [
    // The ground: inline text with its lines, and the limits.
    inline,
    nesting,
    size/* size */.Ej,
    // Includes come first, so that the plugins below see what they bring.
    includes,
    vitepressIncludes,
    mdbook,
    mkdocsSnippets,
    // GitHub's Markdown.
    links,
    emphasis,
    tables,
    code,
    math,
    alerts,
    taskLists,
    rawHtml,
    footnotes,
    autolinks,
    emoji,
    images_images,
    // Callouts, folds, tabs and cards.
    components,
    containers,
    admonitions,
    componentTags,
    // The rest of other generators' syntax.
    attributeLists,
    markdownInHtml,
    tocMarkers,
    definitionLists,
    abbreviations,
    mkdocsMarks,
    mkdocsIcons,
    mkdocsCards,
    // Ids come last, when all the text is known.
    headingIds,
    uniqueIds,
];

;// CONCATENATED MODULE: ./src/markdown/parser.ts


const parsers = new Map();
/** Made once for each set of options. */
function parserFor(options) {
    const key = JSON.stringify(options);
    let parser = parsers.get(key);
    if (!parser) {
        const md = new markdown_it["default"]({ html: true });
        const plugins = PLUGINS.filter((plugin) => plugin.when?.(options) ?? true);
        for (const plugin of plugins)
            plugin.syntax?.(md, options);
        parser = { md, plugins, handlers: new Map(plugins.flatMap((plugin) => Object.entries(plugin.tokens ?? {}))) };
        parsers.set(key, parser);
    }
    return parser;
}

;// CONCATENATED MODULE: ./src/markdown/parse-document.ts












/** Bytes, then tokens, then a tree, then a Document. Bad input gives diagnostics, never an exception. */
async function parseDocument(input, tree, options) {
    const page = new markdown_page/* Page */.Y(input.file, tree, options, parserFor(options));
    const { frontMatter, markdown, lineOffset } = (0,front_matter/* splitFrontMatter */.v)(readText(input.bytes, page), page.file, page.report);
    try {
        await buildTree(markdown, lineOffset + 1, page);
    }
    catch (thrown) {
        page.report(refusalOf(thrown, page));
        page.tree.root.children = [];
    }
    const { root } = page.tree;
    const { headings, anchors, sections } = outline(root, page.file);
    const { holes, ...html } = writeHtml(root, headings);
    return {
        summary: {
            frontMatter,
            headings,
            anchors,
            holes,
            firstParagraph: firstParagraph(root),
            wordCount: sections.reduce((sum, { heading, text }) => sum + countWords(heading) + countWords(text), 0),
            hasDiagram: page.hasDiagram,
            includes: [...page.includes].map(([path, hash]) => ({ path, hash })),
            diagnostics: page.diagnostics,
        },
        body: { ...html, sections, audit: auditFacts(page) },
    };
}
function refusalOf(thrown, { file }) {
    if (thrown instanceof diagnostic/* DiagnosticError */.uo)
        return thrown.diagnostic;
    // One construct of many megabytes can exhaust the engine's stack for regular expressions.
    if (!(thrown instanceof RangeError))
        throw thrown;
    const message = `This page is too complex to read (${thrown.message}). Split its longest line or tag.`;
    return (0,diagnostic/* error */.z3)('page-too-complex', message, { file });
}
function readText(bytes, { file, report }) {
    if (bytes.length <= limits/* LIMITS */.b1.pageBytes)
        return (0,core_text/* decodeText */.g)(bytes, file, report) ?? '';
    const sizes = `${(0,limits/* formatBytes */.z3)(bytes.length)}, and the limit is ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.pageBytes)}`;
    report((0,diagnostic/* error */.z3)('page-too-large', `This page is ${sizes}. Split it, or leave it out with "exclude".`, { file }));
    return '';
}
async function buildTree(markdown, line, page) {
    const { plugins } = page.parser;
    let tokens = parseBlocks(markdown, { file: page.file, line }, page);
    for (const plugin of plugins)
        tokens = plugin.blocks?.(tokens, page) ?? tokens;
    await addTokens(tokens, page);
    for (const plugin of plugins) {
        const waiting = plugin.finish?.(page);
        if (waiting)
            await waiting;
    }
}


/***/ }),

/***/ 8674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   PJ: () => (/* binding */ INTERRUPTS),
/* harmony export */   qJ: () => (/* binding */ isMkdocs)
/* harmony export */ });
/* harmony import */ var _core_memoize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5799);

/** For a block rule that may start in the middle of any other block. */
const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
function isMkdocs(options) {
    return options.mkdocsFolder !== undefined;
}
/** A plugin's own state, made on first use for each page or parser state. */
function stateOf(create) {
    return (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .B)(create);
}


/***/ }),

/***/ 9453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ size),
/* harmony export */   Gg: () => (/* binding */ countElement),
/* harmony export */   lt: () => (/* binding */ countLines)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1400);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6419);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8861);



/** A heading also makes an id, a permalink, an outline entry and a section to search. */
const HEADING_WEIGHT = 10;
/** Stops a page whose pieces are so many that they would exhaust the memory, however few its bytes. */
const size = {
    syntax(md) {
        md.block.State = class extends md.block.State {
            push(type, tag, nesting) {
                if (nesting >= 0)
                    countElement((0,_page_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .Z)(this), type === 'heading_open' ? HEADING_WEIGHT : 1);
                return super.push(type, tag, nesting);
            }
        };
        md.inline.State = class extends md.inline.State {
            push(type, tag, nesting) {
                countElement((0,_page_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .Z)(this));
                return super.push(type, tag, nesting);
            }
        };
    },
};
function countElement(page, weight = 1) {
    page.elements += weight;
    if (page.elements > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageElements)
        refuse(page, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageElements, 'blocks, inline marks and tags');
}
function countLines(source, page) {
    for (let at = source.indexOf('\n'); at !== -1; at = source.indexOf('\n', at + 1))
        page.lines++;
    if (page.lines > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageLines)
        refuse(page, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageLines, 'lines');
}
function refuse({ file }, limit, what) {
    const message = `This page has more than ${limit.toLocaleString('en-US')} ${what}. Split it, or add it to "exclude".`;
    throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('page-too-large', message, { file }));
}


/***/ }),

/***/ 1883:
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

/***/ 1017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mq: () => (/* binding */ TABLE_PARTS),
/* harmony export */   YY: () => (/* binding */ BLOCK_TAGS),
/* harmony export */   fr: () => (/* binding */ VOID_TAGS),
/* harmony export */   s4: () => (/* binding */ setOf),
/* harmony export */   yc: () => (/* binding */ CODE_TAGS)
/* harmony export */ });
function setOf(names) {
    return new Set(names.trim().split(/\s+/));
}
const VOID_TAGS = setOf('area base br col embed hr img input link meta param source track wbr');
/** Elements whose start tag ends a paragraph. */
const BLOCK_TAGS = setOf(`
  address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section summary table ul`);
const TABLE_PARTS = setOf('caption col colgroup tbody td tfoot th thead tr');
/** Elements whose text is shown as it was typed. */
const CODE_TAGS = setOf('code kbd pre samp tt');


/***/ }),

/***/ 8999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dz: () => (/* binding */ schemeOf),
/* harmony export */   qD: () => (/* binding */ parseSrcset),
/* harmony export */   yC: () => (/* binding */ urlKind)
/* harmony export */ });
/** What an attribute's URL is for, or undefined if it holds none. */
function urlKind(tag, attribute) {
    switch (attribute) {
        case 'href':
            return tag === 'a' || tag === 'area' ? 'link' : tag === 'link' ? 'media' : undefined;
        case 'src':
            return tag === 'img' ? 'image' : 'media';
        case 'srcset':
            return 'image';
        case 'poster':
            return 'media';
        case 'cite':
        case 'longdesc':
            return 'link';
        default:
            return tag === 'object' && attribute === 'data' ? 'media' : undefined;
    }
}
/** In lower case, as a browser reads it: after dropping tabs, line breaks and leading controls. */
function schemeOf(url) {
    if (!url.includes(':'))
        return undefined;
    return /^[^!-\uffff]*([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\t\n\r]/g, ''))?.[1]?.toLowerCase();
}
function parseSrcset(srcset) {
    const candidates = [];
    const next = /[^\s,]\S*/g;
    for (let match = next.exec(srcset); match; match = next.exec(srcset)) {
        const [url] = match;
        if (url.endsWith(','))
            candidates.push({ url: url.replace(/(?<!,),+$/, ''), descriptor: '' });
        else {
            const comma = srcset.indexOf(',', next.lastIndex);
            const end = comma === -1 ? srcset.length : comma;
            candidates.push({ url, descriptor: srcset.slice(next.lastIndex, end).trim() });
            next.lastIndex = end;
        }
    }
    return candidates;
}


/***/ })

};
