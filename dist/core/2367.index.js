export const id = 2367;
export const ids = [2367];
export const modules = {

/***/ 75410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ includeMarkdown),
/* harmony export */   Mn: () => (/* binding */ pushCode),
/* harmony export */   fT: () => (/* binding */ expand),
/* harmony export */   kl: () => (/* binding */ pushMarkdown),
/* harmony export */   tT: () => (/* binding */ expandFences)
/* harmony export */ });
/* unused harmony export dedent */
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_front_matter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33048);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24762);
/* harmony import */ var _page_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81029);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72678);
/* harmony import */ var _read_include_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73986);
/* harmony import */ var _regions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7994);
/* harmony import */ var _whole_markdown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28400);








/** Puts another file's Markdown in place of a line. Its links and problems keep their own file and line. */
function pushMarkdown(state, line, request) {
    const token = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .pushToken */ .YA)(state, 'include', line);
    token.children = includeMarkdown(request, token.place, (0,_page_state_js__WEBPACK_IMPORTED_MODULE_3__/* .pageOf */ .Z)(state), directiveAt(state, line));
}
/** `directive` is what the Markdown copy replaces with the included text. */
function includeMarkdown(request, place, page, directive) {
    const tokens = (0,_read_include_js__WEBPACK_IMPORTED_MODULE_5__/* .withInclude */ .X)(request, place, page, ({ file, parts, isWhole }) => {
        const passages = parts.map(({ text, line }) => {
            const { markdown = text, lineOffset = 0 } = isWhole ? (0,_source_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFrontMatter */ .v)(text, file, page.report) : {};
            return { text: markdown, start: { file, line: line + lineOffset } };
        });
        if (directive)
            (0,_whole_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .recordExpansion */ .dK)(place, { ...directive, passages }, page);
        return passages.flatMap(({ text, start }) => (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .parseBlocks */ .SV)(`${text}\n`, start, page));
    });
    return tokens ?? [];
}
/** Puts another file in place of a line, as a code block. Its name gives the language, unless `info` does. */
function pushCode(state, line, request, info) {
    const [place, page] = [(0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOfLine */ .xX)(state, line), (0,_page_state_js__WEBPACK_IMPORTED_MODULE_3__/* .pageOf */ .Z)(state)];
    (0,_read_include_js__WEBPACK_IMPORTED_MODULE_5__/* .withInclude */ .X)(request, place, page, (included) => {
        const language = info.language || (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(included.file) || (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(included.file).toLowerCase();
        const code = included.isWhole ? textOf(included) : dedent(textOf(included));
        (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .pushToken */ .YA)(state, 'included_code', line, code).meta = { info: { ...info, language } };
        const title = info.title ? ` title="${info.title.replace(/["`]/g, "'")}"` : '';
        (0,_whole_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .recordExpansion */ .dK)(place, { ...directiveAt(state, line), passages: [{ text: (0,_whole_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .fenced */ .OF)(code, language + title) }] }, page);
    });
}
/** A rule that moves `state.line` before it includes says how many lines its directive takes. */
function directiveAt(state, line) {
    return { written: (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .lineText */ .oZ)(state, line), moreLines: Math.max(0, state.line - line - 1) };
}
function expandFences(tokens, directive, page) {
    for (const token of tokens) {
        if (token.type === 'fence')
            token.content = expand(token.content, (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(token.place, 1), directive, page);
    }
}
/** Replaces each directive in `text`, and those in what it includes. */
function expand(text, start, directive, page) {
    const lines = new _lines_js__WEBPACK_IMPORTED_MODULE_2__/* .LineCounter */ .HN(text, start);
    let result = '';
    let end = 0;
    for (const match of text.matchAll(directive.pattern)) {
        const place = lines.at(match.index);
        const found = directive.read(match, place, page);
        if (found === match[0])
            continue;
        const use = (included) => {
            const first = { file: included.file, line: included.parts[0]?.line ?? 1 };
            return expand(directive.textOf?.(included) ?? textOf(included), first, directive, page);
        };
        const replacement = typeof found === 'string' ? found : found.map((request) => (0,_read_include_js__WEBPACK_IMPORTED_MODULE_5__/* .withInclude */ .X)(request, place, page, use)).join('\n');
        const [written = '', ...more] = match[0].trim().split('\n');
        (0,_whole_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .recordExpansion */ .dK)(place, { written, moreLines: more.length, passages: [{ text: replacement }] }, page);
        const indent = typeof found === 'string' ? '' : (/^[ \t]{0,80}/.exec(match[0])?.[0] ?? '');
        result += text.slice(end, match.index) + (indent ? replacement.replace(/^(?=.)/gm, indent) : replacement);
        end = match.index + match[0].length;
    }
    return result + text.slice(end);
}
function textOf({ parts, isWhole }) {
    const text = parts.map((part) => part.text).join('\n');
    return isWhole
        ? text
        : text
            .split('\n')
            .filter((line) => !(0,_regions_js__WEBPACK_IMPORTED_MODULE_7__/* .isRegionMarker */ .l7)(line))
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


/***/ }),

/***/ 28400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   dK: () => (/* binding */ recordExpansion),
/* harmony export */   vZ: () => (/* binding */ wholeMarkdown)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24762);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28674);
/* harmony import */ var _plugins_variables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27403);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35816);





const expansionsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .stateOf */ .L4)(() => new Map());
function keyOf({ file, line }) {
    return `${line}:${file}`;
}
/** Notes what a directive gave, for the page's Markdown copy. */
function recordExpansion(place, expansion, page) {
    const ofLine = expansionsOf(page).get(keyOf(place)) ?? new Map();
    expansionsOf(page).set(keyOf(place), ofLine.set(expansion.written, expansion));
}
/** A fenced block that no line of `code` can close. */
function fenced(code, info) {
    let length = 3;
    for (const [ticks] of code.matchAll(/`{3,}/g))
        length = Math.max(length, ticks.length + 1);
    return `${'`'.repeat(length)}${info}\n${code}\n${'`'.repeat(length)}`;
}
/**
 * The page's file with its includes and variables expanded, or undefined if it has none. Call it after parsing.
 * `markdown` is the end of `text`, `prepared` is what the dialect made of that, and `line` is where it starts.
 */
function wholeMarkdown({ text, markdown, prepared, line }, page) {
    if (page.diagnostics.some(({ code }) => code === 'include-cycle' || code === 'include-limit'))
        return undefined;
    const expanded = expandPassage({ text: prepared, start: { file: page.file, line } }, page, []);
    const whole = page.parser.plugins.includes(_plugins_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .variableMarks */ .$) ? (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .expandVariables */ .i7)(expanded, page) : expanded;
    return whole === markdown ? undefined : text.slice(0, text.length - markdown.length) + whole;
}
/** `chain` holds the directives that led here. */
function expandPassage({ text, start }, page, chain) {
    if (!start)
        return text;
    const source = page.parser.plugins.includes(_plugins_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .variableMarks */ .$) ? (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .markVariables */ .du)(text, page) : text;
    const expansions = expansionsOf(page);
    if (expansions.size === 0 || chain.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.includeDepth)
        return source;
    const lines = source.split('\n');
    const result = [];
    for (let index = 0; index < lines.length; index++) {
        let line = lines[index] ?? '';
        for (const expansion of expansions.get(keyOf((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(start, index)))?.values() ?? []) {
            if (chain.includes(expansion) || !line.includes(expansion.written))
                continue;
            const passages = expansion.passages.map((passage) => expandPassage(passage, page, [...chain, expansion]));
            line = splice(line, expansion.written, passages.join('\n'));
            index += expansion.moreLines ?? 0;
        }
        result.push(line);
    }
    return result.join('\n');
}
/** Keeps every line of `replacement` inside the quotes and list items that hold the directive. */
function splice(line, written, replacement) {
    const before = line.slice(0, line.indexOf(written));
    const margin = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*$/.test(before) ? before.replace(/[^\t>]/g, ' ') : '';
    const indented = replacement.replace(/\n(?=(.)?)/g, (_, next) => `\n${next ? margin : margin.trimEnd()}`);
    return line.replaceAll(written, () => indented);
}


/***/ }),

/***/ 94415:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ addPairedMark)
/* harmony export */ });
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


/***/ }),

/***/ 78351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ abbreviations)
/* harmony export */ });
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21880);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24762);
/* harmony import */ var _page_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81029);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28674);
/* harmony import */ var _tree_nodes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41883);
/* harmony import */ var _tree_rewrite_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92452);






/** Terms of several words are searched for one by one. Any past this many stay plain text. */
const MAX_PHRASES = 1000;
const REGEXP_SYNTAX = /[$()*+.?[\\\]^{|}]/g;
const meaningsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_3__/* .stateOf */ .L4)(() => new Map());
/** `*[HTML]: Hyper Text Markup Language` explains each HTML in the page. */
const abbreviations = {
    when: (options) => (0,_plugin_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFeature */ .jI)(options, 'abbreviations'),
    syntax(md) {
        md.block.ruler.before('reference', 'abbreviation', (state, line, _endLine, silent) => {
            const [, term, meaning = ''] = /^\*\[([^\]]{1,100})\] ?:(.*)$/.exec((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStartingWith */ .t9)(state, line, '*[') ?? '') ?? [];
            if (!term)
                return false;
            if (silent)
                return true;
            meaningsOf((0,_page_state_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .Z)(state)).set(term, meaning.trim());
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
        const longestFirst = phrases.sort((a, b) => b.length - a.length);
        const choices = longestFirst.map((term) => term.replace(REGEXP_SYNTAX, '\\$&'));
        const word = String.raw `[\p{L}\p{N}_]`;
        (0,_tree_rewrite_text_js__WEBPACK_IMPORTED_MODULE_4__/* .rewriteText */ .Q)(page.tree.root, {
            pattern: new RegExp(`(?<!${word})(?:${[...choices, `${word}+`].join('|')})(?!${word})`, 'gu'),
            skips: ({ tag, origin }) => tag === 'abbr' || origin === 'autolink',
            replace([term], place) {
                const title = meanings.get(term);
                (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .countOutput */ .te)(page, title?.length ?? 0);
                return title ? (0,_tree_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .element */ .ND)('abbr', { title }, place, [(0,_tree_nodes_js__WEBPACK_IMPORTED_MODULE_5__/* .text */ .Qq)(term, place)]) : undefined;
            },
        });
    },
};


/***/ }),

/***/ 44273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ arrowIncludes)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_front_matter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33048);
/* harmony import */ var _code_fence_info_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95920);
/* harmony import */ var _includes_included_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12702);
/* harmony import */ var _includes_push_include_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75410);
/* harmony import */ var _includes_read_include_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73986);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24762);
/* harmony import */ var _page_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81029);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28674);









const MAX_LENGTH = 1000;
/** `<<< path#region{lines language} [title]` */
const SNIPPET = /^<<< ?([^\s<].*?)(?:#([\w.-]+))? ?(?:\{([\d,-]*) ?([^}]*)\})? ?(?:\[([^[\]]*)\])?$/;
/** `<!--@include: path#region{first,last}-->` */
const COMMENT = String.raw `<!-- {0,9}@include: {0,9}([^\s#{>][^\n#{>]{0,500}?)(?:#([^\s{>]{1,200}?))?(?:\{(\d*,\d*)\})? {0,9}-->`;
const WHOLE_LINE = new RegExp(`^${COMMENT}$`);
/** In a sentence, a cell or raw HTML. A code span only shows the directive. */
const IN_TEXT = {
    pattern: new RegExp(`${COMMENT}|\`[^\`\\n]*\``, 'g'),
    read: (match, place, page) => (match[1] === undefined ? match[0] : [requestOf(match, place, page)]),
    textOf: (included) => included.isWhole && (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(included.file)
        ? (0,_source_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFrontMatter */ .v)(verbatim(included), included.file, () => undefined).markdown
        : verbatim(included),
};
/** In a fence, a directive that names no file is a sample of the syntax. */
const IN_FENCE = {
    pattern: new RegExp(COMMENT, 'g'),
    read(match, place, page) {
        const request = requestOf(match, place, page);
        return (0,_includes_read_include_js__WEBPACK_IMPORTED_MODULE_4__/* .findInclude */ .UO)(request, page) === undefined ? match[0] : [request];
    },
    textOf: verbatim,
};
/** `<<< @/file#region{2}` for code, and `<!--@include: ./file.md-->` for Markdown. */
const arrowIncludes = {
    syntax(md) {
        md.block.ruler.before('table', 'arrow_snippet', snippet, _plugin_js__WEBPACK_IMPORTED_MODULE_7__/* .INTERRUPTS */ .PJ);
        md.block.ruler.before('table', 'comment_include', includeLine, _plugin_js__WEBPACK_IMPORTED_MODULE_7__/* .INTERRUPTS */ .PJ);
    },
    blocks(tokens, page) {
        if (!page.mentions(/@include:/))
            return tokens;
        (0,_includes_push_include_js__WEBPACK_IMPORTED_MODULE_3__/* .expandFences */ .tT)(tokens, IN_FENCE, page);
        for (const token of tokens) {
            if ((token.type !== 'inline' && token.type !== 'html_block') || !token.content.includes('@include:'))
                continue;
            token.content = (0,_includes_push_include_js__WEBPACK_IMPORTED_MODULE_3__/* .expand */ .fT)(token.content, token.place, IN_TEXT, page);
            page.sources.push(token.content);
        }
        return tokens;
    },
};
const snippet = (state, line, _endLine, silent) => {
    const text = (0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .lineStartingWith */ .t9)(state, line, '<<<');
    const [, path, region, lines = '', language = '', title] = (text && SNIPPET.exec(text.slice(0, MAX_LENGTH))) || [];
    if (path === undefined)
        return false;
    const page = (0,_page_state_js__WEBPACK_IMPORTED_MODULE_6__/* .pageOf */ .Z)(state);
    const request = { ...locate(path.trim(), page.start, page), region };
    // With no `@/` or `./`, the line may as well be prose.
    if (!/^(?:@|\.\.?)\//.test(path) && (0,_includes_read_include_js__WEBPACK_IMPORTED_MODULE_4__/* .findInclude */ .UO)(request, page) === undefined)
        return false;
    if (silent)
        return true;
    const info = (0,_code_fence_info_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFenceInfo */ .z)(`${language} {${lines}}`);
    (0,_includes_push_include_js__WEBPACK_IMPORTED_MODULE_3__/* .pushCode */ .Mn)(state, line, request, { ...info, title, tabLabel: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(request.path) });
    state.line = line + 1;
    return true;
};
const includeLine = (state, line, _endLine, silent) => {
    const match = WHOLE_LINE.exec((0,_lines_js__WEBPACK_IMPORTED_MODULE_5__/* .lineStartingWith */ .t9)(state, line, '<!--') ?? '');
    if (!match)
        return false;
    if (silent)
        return true;
    const page = (0,_page_state_js__WEBPACK_IMPORTED_MODULE_6__/* .pageOf */ .Z)(state);
    (0,_includes_push_include_js__WEBPACK_IMPORTED_MODULE_3__/* .pushMarkdown */ .kl)(state, line, requestOf(match, page.start, page));
    state.line = line + 1;
    return true;
};
function requestOf([, path = '', region, lines = ''], place, page) {
    return { ...locate(path, place, page), region, ranges: (0,_includes_included_file_js__WEBPACK_IMPORTED_MODULE_8__/* .parseRanges */ .K)(lines, ',') };
}
/** `@` is the source folder, or else the project's root, which is the folder above it or the repository's. */
function locate(path, { file }, { options: { sourceFolder } }) {
    const folders = path.startsWith('@') ? [sourceFolder, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(sourceFolder), ''] : [(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(file)];
    return { path: path.replace(/^@\/?/, ''), folders, isWide: true, isLenient: true };
}
function verbatim({ parts }) {
    return parts.map(({ text }) => text).join('\n');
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

/***/ 27403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ variableMarks),
/* harmony export */   x: () => (/* binding */ variableValues)
/* harmony export */ });
/* harmony import */ var _html_safe_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62074);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35816);


const CODE_TOKENS = new Set(['fence', 'code_block', 'included_code']);
const hasVariables = ({ variables }) => Object.keys(variables).length > 0;
/** Marks each `{{ name }}` of the config's `variables`. Code takes its values now, to be highlighted with them. */
const variableMarks = {
    when: hasVariables,
    source: _variables_js__WEBPACK_IMPORTED_MODULE_1__/* .markVariables */ .du,
    blocks(tokens, page) {
        for (const token of tokens) {
            if (!CODE_TOKENS.has(token.type))
                continue;
            token.content = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandVariables */ .i7)(token.content, page);
            token.info = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .fillVariables */ .$v)(token.info, page);
        }
        return tokens;
    },
};
/** Gives the other marks their values. The title and the description in the front matter are text too. */
const variableValues = {
    when: hasVariables,
    finish(page) {
        fill(page.tree.root, page);
        for (const key of ['title', 'description']) {
            const written = page.frontMatter[key];
            if (typeof written === 'string')
                page.frontMatter[key] = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandVariables */ .i7)(written, page);
        }
    },
};
function fill(element, page) {
    for (const [name, written] of Object.entries(element.attributes)) {
        const value = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .fillVariables */ .$v)(written, page);
        if (value === written || !(name in element.attributes))
            continue;
        element.attributes[name] = value;
        (0,_html_safe_url_js__WEBPACK_IMPORTED_MODULE_0__/* .removeUnsafeUrls */ .f)(element, page);
    }
    for (const node of element.children) {
        if (node.type === 'element')
            fill(node, page);
        else if (node.type === 'text')
            node.text = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .fillVariables */ .$v)(node.text, page);
        // Only trusted scripts, styles and comments still hold marks.
        else if (node.type === 'markup')
            node.html = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .fillVariables */ .$v)(node.html, page);
    }
}


/***/ }),

/***/ 92452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ rewriteText)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24762);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41883);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61017);



/** Replaces matches in the prose below `parent`. Code is left alone. */
function rewriteText(parent, rewrite) {
    let children;
    parent.children.forEach((node, index) => {
        if (node.type === 'element' && !_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .CODE_TAGS */ .yc.has(node.tag) && !rewrite.skips?.(node))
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
        lines ??= new _lines_js__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN(node.text, node.place);
        const before = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)(node.text.slice(end, match.index), lines.at(end));
        const replacement = replace(match, lines.at(match.index));
        // The last character may start the next match, as the colon does in `at 10:30:smile:`.
        if (!replacement)
            pattern.lastIndex = Math.max(match.index + 1, pattern.lastIndex - 1);
        else {
            pieces.push(before, replacement);
            end = pattern.lastIndex;
        }
    }
    return lines && pieces.length > 0 ? [...pieces, (0,_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)(node.text.slice(end), lines.at(end))] : undefined;
}


/***/ })

};
