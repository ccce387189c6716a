export const id = 3179;
export const ids = [3179];
export const modules = {

/***/ 21880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ countElement),
/* harmony export */   OF: () => (/* binding */ generatedLength),
/* harmony export */   lt: () => (/* binding */ countLines),
/* harmony export */   te: () => (/* binding */ countOutput)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);


// A page that passes one of these limits would exhaust the memory, however few its bytes.
function countElement(page, weight = 1) {
    page.elements += weight;
    if (page.elements > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageElements)
        refuse(page, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageElements, 'blocks, inline marks and tags');
}
/** Counts HTML that is far longer than what the author typed, such as highlighted code. */
function countOutput(page, length) {
    page.output += length;
    if (page.output > _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageOutput)
        refuse(page, _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.pageOutput, 'characters once its code, formulas and references are written as HTML');
}
/** About how long a node's HTML is. A link repeats the address of its reference. */
function generatedLength(node) {
    if (node.type === 'label')
        return 0;
    if (node.type !== 'element')
        return (node.type === 'markup' ? node.html : node.text).length;
    let length = 0;
    for (const name in node.attributes)
        length += node.attributes[name]?.length ?? 0;
    for (const child of node.children)
        length += generatedLength(child);
    return length;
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

/***/ 24762:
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
/* harmony import */ var _page_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81029);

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
    return below((0,_page_state_js__WEBPACK_IMPORTED_MODULE_0__/* .pageOf */ .Z)(state).start, line);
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

/***/ 81029:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ PageState),
  Z: () => (/* binding */ pageOf)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/markdown/counting.ts
var counting = __webpack_require__(21880);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tree_tags = __webpack_require__(61017);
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
    onAppend;
    constructor(root, onAppend) {
        this.onAppend = onAppend;
        this.root = root;
    }
    get current() {
        return this.frames.at(-1)?.element ?? this.root;
    }
    get rawDepth() {
        return this.frames.at(-1)?.rawDepth ?? 0;
    }
    /** Whether what is added now is in no tree. */
    get isHidden() {
        return this.find((open) => open.origin === 'raw' && open.isControl === true) !== undefined;
    }
    append(node) {
        this.onAppend(node);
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
    /** Goes on inside an element that stays out of the tree, until it is closed. */
    enterHidden(element, outlastsBlocks = false) {
        if (this.frames.length >= 2 * MAX_DEPTH)
            return;
        const hidden = { ...element, origin: 'raw', isControl: true };
        this.frames.push({ element: hidden, rawDepth: this.rawDepth + 1, isEnding: false, outlastsBlocks });
    }
    /** Makes way for a block that starts in a paragraph. If nothing came before the block, the paragraph goes. */
    leaveParagraph() {
        const paragraph = this.find(({ tag }) => tag === 'p');
        if (!paragraph || this.isHidden)
            return;
        this.close(paragraph);
        const { children } = this.current;
        if (children.at(-1) === paragraph && paragraph.children.every(nodes/* isBlank */.z3))
            children.pop();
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
        const lasting = this.lastingFrameAbove(index);
        while (this.frames.length > index) {
            const element = this.frames.pop()?.element;
            // A copy has no spare room, which would otherwise be most of the tree's size.
            if (element && element.children.length < SMALL_LIST)
                element.children = element.children.slice();
        }
        // An element whose end was put off closes with the block that held it up.
        for (let at = index - 1; at >= 0; at--) {
            const frame = this.frames[at];
            if (frame?.isEnding)
                this.frames.length = at;
            else if (frame?.element.origin !== 'raw')
                break;
        }
        if (lasting)
            this.frames.push(lasting);
    }
    lastingFrameAbove(index) {
        if (index === this.frames.length - 1)
            return undefined;
        return this.frames.slice(index + 1).find((frame) => frame.outlastsBlocks && !frame.isEnding);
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

;// CONCATENATED MODULE: ./src/markdown/page-state.ts





/** One page while it is parsed. */
class PageState {
    file;
    files;
    options;
    /** Replaced once the front matter shows that the page is MDX. */
    parser;
    /** Which of the files that make up the page are MDX: `by-name` means those named `.mdx`. */
    mdx = 'none';
    env = { page: this };
    tree;
    diagnostics = [];
    /** The Markdown of the page and of all that it includes. */
    sources = [];
    includes = new Map();
    bareFences = [];
    foreign = new Map();
    silenced = [];
    frontMatter = {};
    hasDiagram = false;
    /** Counted against the limits. */
    lines = 0;
    elements = 0;
    output = 0;
    /** Where the text that markdown-it is reading starts. */
    start;
    reported = new Set();
    constructor(file, files, options, parser) {
        this.file = file;
        this.files = files;
        this.options = options;
        this.parser = parser;
        this.start = { file, line: 1 };
        this.tree = new TreeBuilder((0,nodes/* added */.vN)('', {}, this.start), (node) => (0,counting/* countOutput */.te)(this, (0,counting/* generatedLength */.OF)(node)));
    }
    report = (diagnostic) => {
        if (this.isNew(JSON.stringify(diagnostic)))
            this.diagnostics.push(diagnostic);
    };
    /** For a problem that one decision fixes throughout the page: only its first line is named. */
    reportOnce(diagnostic) {
        if (diagnostic.severity !== 'error' && this.isSilenced(diagnostic))
            return;
        if (this.isNew(diagnostic.message))
            this.diagnostics.push(diagnostic);
    }
    /** Counts one use of syntax that only another generator can run. */
    noteForeign(kind, advice, { file, line }) {
        if (this.isSilenced({ code: 'foreign-syntax', file, line }))
            return;
        const known = this.foreign.get(kind);
        if (known)
            known.count++;
        else
            this.foreign.set(kind, { kind, advice, file, line, count: 1 });
    }
    reportTooDeep(what, place) {
        const message = `${what} nest more than ${limits/* LIMITS */.b1.nesting} levels deep here. Close the outer ones, or flatten them.`;
        this.reportOnce((0,diagnostic/* error */.z3)('markdown-too-deep', message, place));
    }
    /** A quick way for a plugin to learn that it has nothing to do. */
    mentions(pattern) {
        return this.sources.some((source) => source.search(pattern) !== -1);
    }
    /** What is said only once must not be said on a silenced line, or its other lines would go unreported. */
    isSilenced({ code, file, line = 1 }) {
        return this.silenced.some((each) => each.file === file &&
            line >= each.firstLine &&
            line <= each.lastLine &&
            (each.codes.length === 0 || each.codes.includes(code)));
    }
    isNew(key) {
        return this.reported.size !== this.reported.add(key).size;
    }
}
function pageOf(state) {
    return state.env.page;
}


/***/ }),

/***/ 28674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   PJ: () => (/* binding */ INTERRUPTS),
/* harmony export */   WH: () => (/* binding */ insertAfter),
/* harmony export */   jI: () => (/* binding */ hasFeature)
/* harmony export */ });
/* harmony import */ var _core_memoize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5799);

/** `plugins` with `added` right after `anchor`. */
function insertAfter(plugins, anchor, ...added) {
    return plugins.flatMap((plugin) => (plugin === anchor ? [plugin, ...added] : plugin));
}
/** For a block rule that may start in the middle of any other block. */
const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
function hasFeature({ syntax }, feature) {
    return syntax.features?.includes(feature) ?? false;
}
/** A plugin's own state, made on first use for each page or parser state. */
function stateOf(create) {
    return (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .B)(create);
}


/***/ }),

/***/ 72678:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UI: () => (/* binding */ INLINE_SYNTAX),
  f9: () => (/* binding */ addInline),
  Ox: () => (/* binding */ addTokens),
  xQ: () => (/* binding */ arrangeBlocks),
  MC: () => (/* binding */ elementOf),
  SV: () => (/* binding */ parseBlocks),
  YA: () => (/* binding */ pushToken)
});

// EXTERNAL MODULE: ./src/markdown/lines.ts
var lines = __webpack_require__(24762);
// EXTERNAL MODULE: ./src/markdown/counting.ts
var counting = __webpack_require__(21880);
;// CONCATENATED MODULE: ./src/markdown/silence/block-extent.ts
const OPENERS = new Set(['component_start', 'part_start']);
const CLOSERS = new Set(['component_end', 'part_end']);
function isMarkup({ type }) {
    return type === 'html_block' || type === 'jsx_block';
}
/** The index of the first token from `from` on that starts a block, or the number of tokens. */
function startOfBlock(tokens, from, skips = () => false) {
    let index = from;
    for (let token = tokens[index]; token; token = tokens[++index]) {
        if (levelChange(token) >= 0 && token.type !== 'softbreak' && !skips(token))
            break;
    }
    return index;
}
/** The index of the token that ends a block. A tag runs to its end tag, or is a block by itself if it has none. */
function endOfBlock(tokens, first) {
    const opener = tokens[first];
    const name = opener && isMarkup(opener) ? /^\s*<([a-z][\w-]*)/i.exec(opener.content)?.[1] : undefined;
    const change = name ? tagCounter(name) : levelChange;
    let depth = 0;
    for (let index = first, token = opener; token; token = tokens[++index]) {
        depth += change(token);
        if (depth <= 0)
            return index;
    }
    return first;
}
function levelChange({ type, nesting }) {
    if (OPENERS.has(type))
        return 1;
    return CLOSERS.has(type) ? -1 : nesting;
}
/** Counts how many more tags of this name a token opens than it closes. */
function tagCounter(name) {
    const starts = new RegExp(`<${name}(?![\\w-])(?![^<>]*/>)`, 'g');
    const ends = new RegExp(`</${name}\\s*>`, 'g');
    return (token) => {
        if (!isMarkup(token) && token.type !== 'inline')
            return 0;
        return (token.content.match(starts)?.length ?? 0) - (token.content.match(ends)?.length ?? 0);
    };
}

;// CONCATENATED MODULE: ./src/markdown/silence/note-silenced.ts

const COMMENT = /`[^`\n]*`|(?:<!--|\{\s?\/\*)\s*zeropress-ignore(-page)?(?![\w-])([^<>{}]{0,500}?)(?:-->|\*\/\s?\})/g;
/** Each problem is compared with each comment. Any past this many silence nothing. */
const MAX_COMMENTS = 1000;
const LAST_LINE = Number.MAX_SAFE_INTEGER;
/**
 * Reads `<!-- zeropress-ignore CODE -->` and `<!-- zeropress-ignore-page CODE -->` from the block tokens of one file.
 * The first covers the next block, or the block whose text it stands in.
 */
function noteSilenced(tokens, page) {
    tokens.forEach((token, index) => {
        if (!(isMarkup(token) || token.type === 'inline') || !token.content.includes('zeropress-ignore'))
            return;
        const comments = [...token.content.matchAll(COMMENT)].filter(([written]) => !written.startsWith('`'));
        const standsAlone = isComment(token);
        for (const [, isForPage, words = ''] of comments) {
            if (page.silenced.length >= MAX_COMMENTS)
                return;
            const codes = codesIn(words);
            const { file, line } = token.place;
            if (isForPage)
                silence(wholeFile(codes, file), tokens, page);
            else if (!standsAlone)
                silence({ codes, file, firstLine: line, lastLine: line + breaksIn(token) }, [], page);
            else
                silenceNextBlock(codes, tokens, index, page);
        }
    });
}
/** A reason may follow the codes, after ` -- `. */
function codesIn(words) {
    return (words.split(/\s--\s/)[0] ?? '').split(/[\s,:]+/).filter(Boolean);
}
function silenceNextBlock(codes, tokens, comment, page) {
    const first = startOfBlock(tokens, comment + 1, isComment);
    const start = tokens[first]?.place;
    if (!start)
        return;
    const last = endOfBlock(tokens, first);
    const next = tokens[startOfBlock(tokens, last + 1)]?.place.line;
    const lastLine = next === undefined ? LAST_LINE : Math.max(tokens[last]?.place.line ?? 0, next - 1);
    silence({ codes, file: start.file, firstLine: start.line, lastLine }, tokens.slice(first, last + 1), page);
}
/** What `tokens` include from other files is silenced with them. */
function silence(silenced, tokens, page) {
    const included = tokens.flatMap(({ type, children }) => (type === 'include' ? (children ?? []) : []));
    const files = new Set(included.map(({ place }) => place.file));
    page.silenced.push(silenced, ...[...files].map((file) => wholeFile(silenced.codes, file)));
}
function wholeFile(codes, file) {
    return { codes, file, firstLine: 1, lastLine: LAST_LINE };
}
function breaksIn({ content }) {
    return content.trimEnd().split('\n').length - 1;
}
function isComment(token) {
    const content = token.content.trim();
    return isMarkup(token) && /^(?:<!--|\{\s?\/\*)/.test(content) && /(?:-->|\})$/.test(content);
}

// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
;// CONCATENATED MODULE: ./src/markdown/tokens.ts




/** Where some inline rule may start. Text with none of these needs no parsing, even over several lines. */
const INLINE_SYNTAX = /[!$&*<[\\\]_`{~]|\n(?:(?<= \n)|[ \t])|\+\+|==|\^|:[a-z]+-|(?:www\.|https?:\/\/|ftp:\/\/)/gi;
/** The block tokens of the page, or of a part that it includes. */
function parseBlocks(written, start, page) {
    const tokens = [];
    const outer = page.start;
    page.start = start;
    (0,counting/* countLines */.lt)(written, page);
    const markdown = page.parser.plugins.reduce((text, plugin) => plugin.source?.(text, page) ?? text, written);
    page.sources.push(markdown);
    page.parser.md.block.parse(markdown, page.parser.md, page.env, tokens);
    page.start = outer;
    let place = start;
    for (const token of tokens) {
        // A table's cells have no lines of their own, and take their row's.
        if (token.map && place.line !== start.line + token.map[0])
            place = (0,lines/* below */.Gz)(start, token.map[0]);
        token.place ??= place;
        token.map = null;
        if (token.type === 'inline')
            token.children = null;
    }
    if (markdown.includes('zeropress-ignore'))
        noteSilenced(tokens, page);
    if (!tokens.some(({ type }) => type === 'include'))
        return tokens;
    return tokens.flatMap((token) => (token.type === 'include' ? (token.children ?? []) : token));
}
/** Lets each plugin change the block tokens, before their text is parsed. */
function arrangeBlocks(tokens, page) {
    return page.parser.plugins.reduce((arranged, plugin) => plugin.blocks?.(arranged, page) ?? arranged, tokens);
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
    token.place = (0,lines/* placeOfLine */.xX)(state, line);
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


/***/ }),

/***/ 61017:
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


/***/ })

};
