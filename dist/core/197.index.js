export const id = 197;
export const ids = [197];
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

/***/ 1871:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syntaxFor: () => (/* binding */ syntaxFor)
});

// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/traced-text.ts
var traced_text = __webpack_require__(57560);
// EXTERNAL MODULE: ./src/importers/shared/typographic-text.ts
var typographic_text = __webpack_require__(95531);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./src/markdown/attribute-list.ts
var attribute_list = __webpack_require__(17630);
// EXTERNAL MODULE: ./src/markdown/lines.ts
var lines = __webpack_require__(24762);
// EXTERNAL MODULE: ./src/markdown/tokens.ts + 2 modules
var markdown_tokens = __webpack_require__(72678);
;// CONCATENATED MODULE: ./src/importers/mdbook/admonish.ts




const INFO = /^\s*admonish(?:\s+([\w-]+)[\w.-]*(?=\s|$))?(?:\s+"([^"]*)")?(?:\s+(.*))?$/;
const MAX_DEPTH = 10;
/** The callouts of mdbook-admonish: a fence named `admonish`, which holds Markdown. */
const admonish = { blocks: (tokens, page) => unfold(tokens, page, 0) };
function unfold(tokens, page, depth) {
    return tokens.flatMap((token) => {
        const match = token.type === 'fence' && depth < MAX_DEPTH && INFO.exec(token.info.trimEnd());
        if (!match)
            return token;
        const [, name = 'note', quotedTitle, list = ''] = match;
        const { title = quotedTitle, collapsible, id } = (0,attribute_list/* parseAttributeList */.U)(list);
        const kind = collapsible === 'true' ? 'fold' : 'alert';
        const component = { kind, name: name.toLowerCase(), title, attributes: id ? { id } : {} };
        const { place } = token;
        return [
            Object.assign(new markdown_it["default"].Token('component_open', '', 1), { place, meta: { component } }),
            ...unfold((0,markdown_tokens/* parseBlocks */.SV)(token.content, (0,lines/* below */.Gz)(place, 1), page), page, depth + 1),
            Object.assign(new markdown_it["default"].Token('component_close', '', -1), { place }),
        ];
    });
}

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/markdown/includes/fence-tracker.ts
var fence_tracker = __webpack_require__(56927);
// EXTERNAL MODULE: ./src/markdown/includes/read-include.ts
var read_include = __webpack_require__(73986);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(33048);
;// CONCATENATED MODULE: ./src/importers/mdbook/select-lines.ts
const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/;
/**
 * The lines that `selector` names: `2`, `2:5`, `2:`, `:5` or an anchor. Undefined if the file has no such anchor.
 * An anchor may be opened again, and only `rustdoc_include` takes its `everyPart`.
 */
function selectLines(text, selector, everyPart) {
    const lines = text.split('\n').map((line, index) => ({ text: line, line: index + 1 }));
    const [first = '', last = first] = selector.split(':');
    if (/^\d*$/.test(first))
        return lines.slice(Math.max(0, Number(first) - 1), /^\d+$/.test(last) ? Number(last) : undefined);
    let selected;
    let isInside = false;
    for (const line of lines) {
        const [marker, isEnd, name] = ANCHOR.exec(line.text) ?? [];
        if (!marker && isInside)
            selected?.push(line);
        if (name !== first)
            continue;
        if (isEnd && isInside && !everyPart)
            break;
        isInside = !isEnd;
        if (isInside)
            selected ??= [];
    }
    return selected;
}

;// CONCATENATED MODULE: ./src/importers/mdbook/directives.ts








const DIRECTIVE = /(\\)?\{\{ *#([\w-]+)(?: ([^{}\n]*))?\}\}/g;
const INCLUDES = new Set(['include', 'rustdoc_include', 'playground', 'playpen']);
const TAB_TAGS = new Map(Object.entries({ tabs: '<Tabs>', endtabs: '</Tabs>', endtab: '</Tab>' }));
/** Runs `{{#include …}}` and its kin. They are plain substitution, so they work in code, lists and tables alike. */
function runDirectives(markdown, page) {
    if (!/\{\{ *#/.test(markdown))
        return markdown;
    const expansion = new Expansion(page);
    markdown.split('\n').forEach((line, index) => {
        expansion.addLine(index === 0 ? '' : '\n', line, (0,lines/* below */.Gz)(page.start, index), '');
    });
    return (0,traced_text/* useTraced */.Lo)(expansion.result, page);
}
class Expansion {
    result = new traced_text/* TracedText */.Ni();
    page;
    fences = new fence_tracker/* FenceTracker */.G();
    constructor(page) {
        this.page = page;
    }
    addLine(lead, line, place, outerMargin) {
        this.fences.holds(line);
        this.result.add(lead, place, 1);
        let end = 0;
        for (const { 0: written, 1: escape, 2: name = '', 3: argument = '', index } of line.matchAll(DIRECTIVE)) {
            this.result.add(line.slice(end, index), place);
            end = index + written.length;
            const margin = outerMargin + (/^[\s>]*/.exec(line)?.[0] ?? '');
            if (escape)
                this.result.add(written.slice(1), place);
            else if (INCLUDES.has(name) && argument.trim())
                this.include({ written, name, argument, margin }, place);
            else
                this.result.add(this.textFor({ written, name, argument, margin }, line, place), place, 1);
        }
        this.result.add(line.slice(end), place);
    }
    include({ name, argument, margin }, place) {
        const { page } = this;
        const [path = '', ...selectors] = argument.trim().replace(/\s.*/, '').split(':');
        const selector = selectors.join(':');
        // mdBook itself builds a book whose includes are missing.
        (0,read_include/* withInclude */.X)({ path, selector, folders: [(0,paths/* parentOf */.gN)(place.file)], isLenient: true }, place, page, ({ file, parts }) => {
            const text = parts[0]?.text ?? '';
            const isPage = !selector && !this.fences.isOpen && (0,paths/* isMarkdown */.sl)(file);
            const skipped = isPage ? (0,front_matter/* splitFrontMatter */.v)(text, file, () => undefined).lineOffset : 0;
            const lines = selectLines(text, selector, name === 'rustdoc_include')?.slice(skipped);
            if (!lines) {
                return page.report((0,diagnostic/* warning */.$e)('include-missing', `"${file}" has no anchor "${selector}". Correct the include.`, place));
            }
            const needsFence = name.startsWith('play') && !this.fences.isOpen;
            if (needsFence)
                this.addLine('', '~~~~~rust', place, margin);
            lines.forEach(({ text: line, line: number }, index) => {
                this.addLine(index > 0 || needsFence ? `\n${margin}` : '', line, { file, line: number }, margin);
            });
            if (needsFence)
                this.addLine(`\n${margin}`, '~~~~~', place, margin);
        });
    }
    textFor({ written, name, argument, margin }, line, place) {
        if (name === 'title') {
            this.page.frontMatter.seoTitle ??= argument.trim();
            return '';
        }
        // In code it is most likely an example of Handlebars.
        if (this.fences.isOpen || line.includes('`') || /^\s{4}/.test(line))
            return written;
        const tag = name === 'tab' ? `<Tab ${argument.replace(/\bname=/, 'label=')}>` : TAB_TAGS.get(name);
        if (tag)
            return `\n${margin}${tag}\n`;
        const advice = 'It is shown as written. Write out what its preprocessor gave, or use {{#include}}.';
        this.page.noteForeign(`The directive {{#${name}}}`, advice, place);
        return written;
    }
}

;// CONCATENATED MODULE: ./src/importers/mdbook/hidden-lines.ts

/** Drops the lines that mdBook hides: `# ` in Rust, and in other languages the fence's prefix or that in `prefixes`. */
function hiddenLines(prefixes) {
    return {
        blocks(tokens) {
            for (const token of tokens) {
                if (token.type !== 'fence')
                    continue;
                const [language = ''] = token.info.trim().split(/[\s,]/);
                const prefix = /\bhidelines=([^\s,]+)/.exec(token.info)?.[1] ?? (0,read_data/* textOf */.b6)(prefixes[language]);
                if (language === 'rust') {
                    token.content = token.content.replace(/^[ \t]*#(?: .*)?\n/gm, '').replace(/^([ \t]*)##/gm, '$1#');
                }
                else if (prefix) {
                    const lines = token.content.split('\n');
                    token.content = lines.filter((line) => !line.trimStart().startsWith(prefix)).join('\n');
                }
            }
            return tokens;
        },
    };
}

// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
;// CONCATENATED MODULE: ./src/importers/mdbook/mathjax.ts

const CLOSERS = new Map([
    ['\\\\(', '\\\\)'],
    ['\\\\[', '\\\\]'],
]);
/** The closers that the rest of a text lacks, so that it is searched for each only once. */
const missingOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
/** `\\( … \\)` and `\\[ … \\]`. MathJax read them after Markdown, so their backslash escapes are undone. */
const mathjax = {
    syntax(md) {
        md.inline.ruler.before('escape', 'mathjax', formula);
    },
};
function formula(state, silent) {
    const { src, pos } = state;
    const closer = src[pos] === '\\' ? CLOSERS.get(src.slice(pos, pos + 3)) : undefined;
    if (!closer || missingOf(state).has(closer))
        return false;
    const end = src.indexOf(closer, pos + 3);
    if (end === -1)
        missingOf(state).add(closer);
    if (end === -1 || end + 3 > state.posMax)
        return false;
    if (!silent) {
        const content = state.md.utils.unescapeAll(src.slice(pos + 3, end));
        Object.assign(state.push('math_inline', '', 0), { content, markup: closer.endsWith(']') ? '$$' : '$' });
    }
    state.pos = end + 3;
    return true;
}

;// CONCATENATED MODULE: ./src/importers/mdbook/syntax.ts







function syntaxFor(options) {
    const own = [traced_text/* trueLines */.sl, admonish, hiddenLines((0,read_data/* objectAt */.lJ)(options, 'hidelines'))];
    return {
        features: ['definition-lists'],
        prepare: runDirectives,
        arrange: (common) => [...own, ...common, ...(options.mathjax === true ? [mathjax] : [])],
        headingIds() {
            const numbered = (0,typographic_text/* idCounter */.Y)();
            return (heading) => {
                if (heading.attributes.id)
                    return undefined;
                const words = (0,typographic_text/* typographicText */.s)(heading, options.smart_punctuation !== false)
                    .trim()
                    .toLowerCase();
                return numbered(words.replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '').replace(/\s/g, '-') || 'section');
            };
        },
    };
}


/***/ }),

/***/ 57560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lo: () => (/* binding */ useTraced),
/* harmony export */   Ni: () => (/* binding */ TracedText),
/* harmony export */   sl: () => (/* binding */ trueLines)
/* harmony export */ });
/* harmony import */ var _markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24762);
/* harmony import */ var _markdown_plugin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28674);


/** Text that a template gave, which knows where each of its lines was written. */
class TracedText {
    text = '';
    places = [];
    isLineBlank = true;
    /** Adds text that was written from `start` on, in at most `lineCount` lines. */
    add(text, start, lineCount = Infinity) {
        this.text += text;
        text.split('\n').forEach((line, index) => {
            const place = (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .below */ .Gz)(start, Math.min(index, lineCount - 1));
            if (index > 0 || this.places.length === 0) {
                this.places.push(place);
                this.isLineBlank = true;
            }
            else if (this.isLineBlank)
                this.places[this.places.length - 1] = place;
            this.isLineBlank &&= line.trim() === '';
        });
    }
}
const tracesOf = (0,_markdown_plugin_js__WEBPACK_IMPORTED_MODULE_1__/* .stateOf */ .L4)(() => ({ firstLine: 1, places: [] }));
/** The text to parse in place of the page's own. `trueLines` then gives its blocks the lines they were written on. */
function useTraced({ text, places }, page) {
    Object.assign(tracesOf(page), { firstLine: page.start.line, places });
    return text;
}
const trueLines = {
    blocks(tokens, page) {
        const { firstLine, places } = tracesOf(page);
        for (const token of places.length > 0 ? tokens : []) {
            if (token.place.file === page.file)
                token.place = places[token.place.line - firstLine] ?? token.place;
        }
        return tokens;
    },
};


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

/***/ 56927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ FenceTracker)
/* harmony export */ });
const FENCE = /^[ \t>]*(`{3,}(?!.*`)|~{3,})(.*)/;
/** Follows fenced code through lines that have not been parsed yet. */
class FenceTracker {
    opener;
    get isOpen() {
        return this.opener !== undefined;
    }
    /** Takes the next line, and tells whether it belongs to a fence. */
    holds(line) {
        const [, marks, rest] = FENCE.exec(line.slice(0, 1000)) ?? [];
        if (this.opener === undefined)
            return (this.opener = marks) !== undefined;
        if (marks?.startsWith(this.opener) && rest?.trim() === '')
            this.opener = undefined;
        return true;
    }
}


/***/ }),

/***/ 12702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ parseRanges),
/* harmony export */   r: () => (/* binding */ IncludedFile)
/* harmony export */ });
/* harmony import */ var _regions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7994);

class IncludedFile {
    text;
    splitText;
    regions;
    sections;
    constructor(text) {
        this.text = text.replace(/\n$/, '');
    }
    get lines() {
        return (this.splitText ??= this.text.split('\n'));
    }
    /** The selected parts, or words for what the file lacks. */
    select({ ranges, region, isWide }) {
        if (!ranges && !region)
            return [{ line: 1, text: this.text }];
        const spans = region ? this.spansOf(region, isWide) : [[1, this.lines.length]];
        if (!spans)
            return `has no region ${isWide ? 'or heading ' : ''}"${region}"`;
        const selected = ranges ? [] : spans;
        for (const [first, last] of ranges ?? []) {
            const found = first < 1 || last < first ? [] : within(spans, [first, last]);
            if (found.length === 0)
                return `has no lines ${first} to ${last === Infinity ? 'the end' : last}`;
            for (const span of found)
                selected.push(span);
        }
        return selected.map(([first, last]) => ({ line: first, text: this.lines.slice(first - 1, last).join('\n') }));
    }
    spansOf(name, isWide = false) {
        const parts = (this.regions ??= (0,_regions_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(this.lines)).get(name);
        if (parts || !isWide)
            return isWide ? parts : parts?.slice(0, 1);
        const section = (this.sections ??= (0,_regions_js__WEBPACK_IMPORTED_MODULE_0__/* .findSections */ .Kd)(this.lines)).get((0,_regions_js__WEBPACK_IMPORTED_MODULE_0__/* .sectionKey */ .FR)(name));
        return section && [section];
    }
}
/** The file's lines that `range` names, where it counts through `spans` as if they were joined. */
function within(spans, [first, last]) {
    let counted = 0;
    return spans.flatMap(([start, end]) => {
        const shift = start - counted - 1;
        counted += end - start + 1;
        const overlap = [Math.max(start, first + shift), Math.min(end, last + shift)];
        return overlap[0] <= overlap[1] ? [overlap] : [];
    });
}
const MAX_RANGES = 100;
/** Reads ranges such as `2-5,9,12-`, with any `separator` in place of the hyphen. Undefined if they are not such. */
function parseRanges(written, separator) {
    const ranges = [];
    for (const range of separator === ',' ? [written] : written.split(',')) {
        const [first = '', last = first, ...more] = range.split(separator).map((bound) => bound.trim());
        if (more.length > 0 || !/^\d+$/.test(first + last) || ranges.length >= MAX_RANGES)
            return undefined;
        ranges.push([Number(first || 1), Number(last || Infinity)]);
    }
    return ranges;
}


/***/ }),

/***/ 73986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   UO: () => (/* binding */ findInclude),
/* harmony export */   X: () => (/* binding */ withInclude),
/* harmony export */   fo: () => (/* binding */ isFile)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90299);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36419);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56107);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);
/* harmony import */ var _source_publication_includable_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99751);
/* harmony import */ var _source_publication_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28989);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28674);
/* harmony import */ var _included_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12702);









const includesOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_7__/* .stateOf */ .L4)(() => ({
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
    if (++state.count > _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeCount)
        return reportLimit(`${_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeCount} parts`, place, page);
    const file = locate(request, place, page);
    const source = file === undefined ? undefined : readFile(file, place, page);
    if (file === undefined || !source)
        return undefined;
    const parts = source.select(request);
    if (typeof parts === 'string')
        return reportMissing(`"${file}" ${parts}. Correct the include.`, request, place, page);
    const key = JSON.stringify([file, request.ranges, request.region, request.selector]);
    if (state.chain.includes(key)) {
        const message = `"${file}" includes itself through this line. Remove one include from the cycle.`;
        return void page.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('include-cycle', message, place));
    }
    if (state.chain.length >= _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeDepth)
        return reportLimit(`${_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeDepth} levels`, place, page);
    for (const { text } of parts)
        state.bytesUsed += Buffer.byteLength(text);
    if (state.bytesUsed > _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeBytes)
        return reportLimit((0,_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeBytes), place, page);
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
        if (state.bytesRead > _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeBytes)
            return reportLimit((0,_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeBytes), place, page);
        const bytes = page.files.read(file);
        page.includes.set(file, (0,_core_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .hashOf */ .q)(bytes));
        const text = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes, file, page.report);
        if (text !== undefined)
            state.files.set(file, new _included_file_js__WEBPACK_IMPORTED_MODULE_8__/* .IncludedFile */ .r(text));
    }
    catch (thrown) {
        if (!(thrown instanceof _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo))
            throw thrown;
        page.report(thrown.diagnostic);
    }
    return state.files.get(file);
}
/** An absent file is recorded, so that the page is read again when it appears. */
function isFile(path, page) {
    if (orReported(() => page.files.kind(path), page) === 'file')
        return true;
    page.includes.set(path, null);
    return false;
}
/** The file that `request` names, if there is one that a page may include. Reports nothing. */
function findInclude(request, page) {
    return candidatesOf(request).find((file) => isAllowed(file, page) && isFile(file, page));
}
function candidatesOf({ path, folders }) {
    return [...new Set(folders.map((folder) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, path.replaceAll('\\', '/')).normalize()))];
}
/** Git may come to track a file that is refused now, so that is recorded as an absent one is. */
function isAllowed(file, page) {
    if (orReported(() => (0,_source_publication_includable_js__WEBPACK_IMPORTED_MODULE_5__/* .mayInclude */ .S)(page.files, file), page))
        return true;
    if (!(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .hs)(file) && !(0,_source_publication_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .isSecretPath */ ._p)(file))
        page.includes.set(file, null);
    return false;
}
function orReported(read, page) {
    try {
        return read();
    }
    catch (thrown) {
        if (!(thrown instanceof _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo))
            throw thrown;
        page.report(thrown.diagnostic);
        return undefined;
    }
}
function locate(request, place, page) {
    const found = findInclude(request, page);
    if (found !== undefined)
        return found;
    const tried = candidatesOf(request).filter((file) => isAllowed(file, page));
    if (tried.length > 0) {
        const names = tried.map((file) => `"${file}"`).join(' or ');
        return reportMissing(`There is no file ${names} to include. Correct the path.`, request, place, page);
    }
    const message = `"${request.path}" is a key or ".env", outside the repository, or hidden and not tracked by git, so it is never included. Copy what the page needs to an ordinary file.`;
    page.report(request.isLenient ? (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('include-refused', message, place) : (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('include-refused', message, place));
    return undefined;
}
function reportMissing(message, { isLenient }, place, page) {
    page.report(isLenient ? (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('include-missing', message, place) : (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('include-missing', message, place));
}
function reportLimit(limit, place, page) {
    const state = includesOf(page);
    if (state.isOverLimit)
        return;
    state.isOverLimit = true;
    page.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('include-limit', `This page's includes pass the limit of ${limit}. Include less, or split the page.`, place));
}


/***/ }),

/***/ 7994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ sectionKey),
/* harmony export */   Kd: () => (/* binding */ findSections),
/* harmony export */   l7: () => (/* binding */ isRegionMarker),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
/* harmony import */ var _fence_tracker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56927);

/** `ANCHOR: name`, `#region name` and `--8<-- [start:name]`, and their ends. */
const MARKER = /ANCHOR(_END)?: *([\w-]+)|#(end)?region\b *([\w.-]*\w)?|-8<-+ \[(?:start|(end)): ?([\w-]+)\]/;
/** Editors also fold at `// region name`. It reads like any comment, so it bounds a region but is never removed. */
const PLAIN_MARKER = /^\s*(?:\/\/|<!--|#|#pragma) *(end)? ?region(?: +([\w.-]*\w))? *(?:-->)?$/i;
const HEADING = /^ {0,3}(#{1,6})[ \t]+(.*)/;
function isRegionMarker(line) {
    return MARKER.test(line);
}
/** The lines between each pair of markers, by name. A name may mark several parts. */
function findRegions(lines) {
    const regions = new Map();
    const open = [];
    lines.forEach((line, index) => {
        const marker = markerOf(line);
        if (!marker)
            return;
        const name = (marker.isEnd ? (marker.name ?? open.at(-1)) : marker.name) ?? '';
        const parts = regions.get(name) ?? [];
        const unfinished = parts.at(-1)?.[1] === lines.length ? parts.at(-1) : undefined;
        if (marker.isEnd) {
            open.pop();
            if (unfinished)
                unfinished[1] = index;
        }
        else {
            open.push(name);
            if (!unfinished)
                parts.push([index + 2, lines.length]);
            regions.set(name, parts);
        }
    });
    return regions;
}
function markerOf(line) {
    const match = MARKER.exec(line);
    if (match)
        return { name: match[2] ?? match[4] ?? match[6], isEnd: Boolean(match[1] ?? match[3] ?? match[5]) };
    const plain = PLAIN_MARKER.exec(line);
    return plain ? { name: plain[2], isEnd: plain[1] !== undefined } : undefined;
}
/** The lines below each heading, up to the next of its level, by `sectionKey` of its id. */
function findSections(lines) {
    const sections = new Map();
    const repeats = new Map();
    const fences = new _fence_tracker_js__WEBPACK_IMPORTED_MODULE_0__/* .FenceTracker */ .G();
    let open = [];
    lines.forEach((line, index) => {
        const [, marks, title = ''] = (!fences.holds(line) && HEADING.exec(line)) || [];
        if (!marks)
            return;
        for (const { level, range } of open)
            if (level >= marks.length)
                range[1] = index;
        const range = [index + 2, lines.length];
        open = [...open.filter(({ level }) => level < marks.length), { level: marks.length, range }];
        const chosenId = /\{ ?#([^\s{}]+) ?\}\s*$/.exec(title)?.[1];
        const key = sectionKey(chosenId ?? title.replace(/\]\([^()]*\)|<[^<>]*>/g, ''));
        const count = repeats.get(key) ?? 0;
        repeats.set(key, count + 1);
        sections.set(count === 0 ? key : `${key}${count}`, range);
    });
    return sections;
}
/** Generators spell ids differently, but agree on their letters and digits. */
function sectionKey(id) {
    return id
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, '');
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
