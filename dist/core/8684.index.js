export const id = 8684;
export const ids = [8684];
export const modules = {

/***/ 53600:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JL: () => (/* binding */ asKind),
/* harmony export */   g5: () => (/* binding */ asMarkdown),
/* harmony export */   v6: () => (/* binding */ textAttributes)
/* harmony export */ });
/** A component of the given kind, with the title and the address that the tag's usual attributes give. */
function asKind(kind, tag, overrides = {}) {
    const attributes = { ...textAttributes(tag), ...overrides };
    const href = attributes.href ?? attributes.to ?? attributes.link;
    if (href)
        attributes.href = href;
    for (const name of ['caption', 'description']) {
        if (attributes[name])
            attributes[name] = asMarkdown(attributes[name], tag);
    }
    const title = attributes.title ?? attributes.label ?? attributes.summary ?? attributes.text;
    return { kind, name: kind, attributes, ...(title !== undefined && { title: asMarkdown(title, tag) }) };
}
/** The attributes that hold text, a number or a set flag. */
function textAttributes(tag) {
    const attributes = {};
    for (const [name, value] of Object.entries(tag.attributes)) {
        if (value === true)
            attributes[name] = '';
        else if (typeof value === 'string' || typeof value === 'number')
            attributes[name] = String(value);
    }
    return attributes;
}
/** Code between backticks stays code, which is what its author meant. */
function asMarkdown(words, { isJsx }) {
    if (!isJsx)
        return words;
    return words.replace(/(`[^`]+`)|[$&*+<=[\\\]^_`{~]/g, (mark, code) => code ?? `\\${mark}`).trim();
}


/***/ }),

/***/ 4728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ pushComponent),
/* harmony export */   P: () => (/* binding */ pushMarker)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24762);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72678);


/** For a component whose extent is known: `parseBody` pushes its content's tokens. */
function pushComponent(state, component, line, parseBody) {
    const open = state.push('component_open', '', 1);
    open.meta = { component };
    open.place = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfLine */ .xX)(state, line);
    parseBody();
    state.push('component_close', '', -1);
}
/** For a component that runs until a closing marker. The tree pairs the two, so nothing has to look ahead. */
function pushMarker(state, edge, component, line) {
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .pushToken */ .YA)(state, `component_${edge}`, line).meta = { component };
}


/***/ }),

/***/ 24533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ componentFor),
/* harmony export */   YV: () => (/* binding */ toneOf),
/* harmony export */   bB: () => (/* binding */ isBlockComponent)
/* harmony export */ });
const BLOCK_KINDS = [
    'alert',
    'fold',
    'tabs',
    'tab',
    'cards',
    'card',
    'steps',
    'file-tree',
    'figure',
    'code',
    'children',
];
function isBlockComponent({ kind }) {
    return BLOCK_KINDS.includes(kind);
}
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


/***/ }),

/***/ 15803:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ configuredComponent),
/* harmony export */   P: () => (/* binding */ knownComponent)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86153);
/* harmony import */ var _component_tag_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53600);
/* harmony import */ var _component_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24533);



const kind = (shownAs) => (tag) => (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)(shownAs, tag);
const content = () => ({ kind: 'plain', name: 'plain', attributes: {} });
/** The components that generators ship, besides the callouts, folds, tabs and cards that containers also name. */
const READERS = [
    ['Steps', kind('steps')],
    ['FileTree', kind('file-tree')],
    ['Badge', kind('badge')],
    ['LinkButton Button', (tag) => ifLinked('button', tag)],
    ['Link', (tag) => ifLinked('link', tag)],
    ['Code CodeBlock', kind('code')],
    ['Mermaid', diagram],
    ['DocCardList', kind('children')],
    ['Image Picture ThemedImage IdealImage', image],
    ['YouTube Youtube LiteYouTube LiteYouTubeEmbed', (tag) => video(tag, 'https://www.youtube.com/watch?v=')],
    ['Vimeo', (tag) => video(tag, 'https://vimeo.com/')],
    ['ReactPlayer', (tag) => video(tag, '')],
    ['BrowserOnly ClientOnly Fragment React.Fragment Translate', content],
    // The theme has a table of contents and a head of its own, and no set of icons.
    ['TOCInline Head Icon', kind('hidden')],
];
const READER_BY_NAME = new Map(READERS.flatMap(([names, read]) => names.split(' ').map((name) => [name, read])));
function knownComponent(tag) {
    const exported = tag.imported?.name ?? 'default';
    const name = exported === 'default' ? tag.name : exported;
    const read = READER_BY_NAME.get(name);
    return read ? read(tag) : box(name, tag);
}
function box(name, tag) {
    const { attributes, title } = (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('plain', tag);
    const value = attributes.value === undefined ? undefined : (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asMarkdown */ .g5)(attributes.value, tag);
    const component = (0,_component_js__WEBPACK_IMPORTED_MODULE_0__/* .componentFor */ .Jp)(name, attributes, title ?? value);
    const isEmpty = tag.isSelfClosing && component.title === undefined;
    // `<Check />` is an icon, and no callout. `<Details>` and `<Summary>` are HTML, unless an attribute gives a title.
    const isHtml = /^(?:Details|Summary)$/.test(name) && component.title === undefined;
    if (component.kind === 'plain' || isEmpty || isHtml)
        return undefined;
    return component.kind === 'tabs' ? { ...component, labels: tabLabels(tag) } : component;
}
/** `values={[{ value: 'js', label: 'JavaScript' }]}` names the tabs from outside. */
function tabLabels(tag) {
    const labels = new Map();
    const { values } = tag.attributes;
    for (const item of Array.isArray(values) ? values : []) {
        if (!(0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isJsonObject */ .O)(item) || typeof item.label !== 'string' || typeof item.value === 'object')
            continue;
        labels.set(String(item.value), (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asMarkdown */ .g5)(item.label, tag));
    }
    return labels;
}
function ifLinked(shownAs, tag) {
    const component = (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)(shownAs, tag);
    return component.attributes.href ? component : undefined;
}
function diagram(tag) {
    const { value, chart, code = value ?? chart } = (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .textAttributes */ .v6)(tag);
    return code === undefined ? undefined : (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('code', tag, { lang: 'mermaid', code });
}
function image(tag) {
    const { sources } = tag.attributes;
    const { light, dark } = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isJsonObject */ .O)(sources) ? sources : {};
    if (typeof light === 'string' && typeof dark === 'string')
        return (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('image', tag, { src: light, dark });
    const { img, src = img } = (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .textAttributes */ .v6)(tag);
    return src ? (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('image', tag, { src }) : undefined;
}
/** A player would load another site's script, so a video is a link. */
function video(tag, site) {
    const { videoid, url, src, id = videoid ?? url ?? src } = (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .textAttributes */ .v6)(tag);
    if (!id)
        return undefined;
    const href = site === '' || id.includes('/') ? id : site + encodeURIComponent(id);
    return (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('card', tag, { href, id: '' });
}
/** What the config's `components` says that a tag is. */
function configuredComponent(shownAs, tag) {
    if ((0,_component_js__WEBPACK_IMPORTED_MODULE_0__/* .toneOf */ .YV)(shownAs))
        return { ...(0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('alert', tag, { type: shownAs }), name: shownAs };
    if (shownAs === 'content')
        return { kind: 'plain', name: 'plain', attributes: {} };
    if (shownAs === 'details')
        return (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('fold', tag);
    if (shownAs === 'tab' || shownAs === 'tabs')
        return box(shownAs, tag) ?? (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)(shownAs, tag);
    return (0,_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)(shownAs, tag);
}


/***/ }),

/***/ 52117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mz: () => (/* binding */ containersOf),
/* harmony export */   PL: () => (/* binding */ endUnclosedContainers),
/* harmony export */   YI: () => (/* binding */ startContainer),
/* harmony export */   _b: () => (/* binding */ endContainers)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24762);
/* harmony import */ var _page_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81029);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28674);
/* harmony import */ var _component_tokens_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4728);






/** The containers that wait for their closing lines in one file, outermost first. */
const containersOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_4__/* .stateOf */ .L4)(() => []);
/** The content starts at `state.line`. */
function startContainer(state, container, endLine) {
    const containers = containersOf(state);
    if (containers.length >= _core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.nesting) {
        return (0,_page_state_js__WEBPACK_IMPORTED_MODULE_3__/* .pageOf */ .Z)(state).reportTooDeep('Containers', (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOfLine */ .xX)(state, container.line));
    }
    containers.push(container);
    (0,_component_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .pushMarker */ .P)(state, 'start', container.component, container.line);
    const first = state.skipEmptyLines(state.line);
    const indent = first < endLine ? (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .indentOf */ ._j)(state, first) : 0;
    if (indent > 0 && containers.some(({ allowsIndent }) => allowsIndent))
        (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .parseIndented */ .vY)(state, first, endLine, indent);
}
/** Ends the container at `index` and those inside it. */
function endContainers(state, index, line) {
    for (const { component } of containersOf(state).splice(index).reverse())
        (0,_component_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .pushMarker */ .P)(state, 'end', component, line);
}
function endUnclosedContainers(state) {
    for (const { component, closer, line } of containersOf(state)) {
        if (component.kind === 'plain')
            continue;
        const message = `This container is never closed, so it holds all that follows. End it with a line of "${closer}".`;
        (0,_page_state_js__WEBPACK_IMPORTED_MODULE_3__/* .pageOf */ .Z)(state).report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('container-unclosed', message, (0,_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .placeOfLine */ .xX)(state, line)));
    }
    endContainers(state, 0, state.lineMax);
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


/***/ })

};
