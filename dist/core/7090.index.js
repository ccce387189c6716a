export const id = 7090;
export const ids = [7090,5262];
export const modules = {

/***/ 53160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ endComponentTag),
/* harmony export */   y: () => (/* binding */ startComponentTag)
/* harmony export */ });
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28674);
/* harmony import */ var _open_component_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75394);


/** For each name, the components that wait for their end tags. The innermost is last. */
const openTagsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .stateOf */ .L4)(() => new Map());
/** `isInline`: whether the tag stands in a line of text. */
async function startComponentTag(tag, component, isInline, page) {
    const opened = { ...component, isInline };
    await (0,_open_component_js__WEBPACK_IMPORTED_MODULE_1__/* .openComponent */ .l)(opened, tag.place, page);
    if (tag.isSelfClosing)
        return (0,_open_component_js__WEBPACK_IMPORTED_MODULE_1__/* .closeComponent */ .E)(opened, page);
    const open = openTagsOf(page);
    if (!open.get(tag.name)?.push(opened))
        open.set(tag.name, [opened]);
}
/** Whether there was such a component to end. */
function endComponentTag(name, page) {
    const component = openTagsOf(page).get(name)?.pop();
    if (component)
        (0,_open_component_js__WEBPACK_IMPORTED_MODULE_1__/* .closeComponent */ .E)(component, page);
    return component !== undefined;
}


/***/ }),

/***/ 85262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addEndTag: () => (/* binding */ addEndTag),
  addHtml: () => (/* binding */ addHtml),
  addHtmlTag: () => (/* binding */ addHtmlTag),
  addRawText: () => (/* binding */ addRawText)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/markdown/components/open-tags.ts
var open_tags = __webpack_require__(53160);
// EXTERNAL MODULE: ./src/markdown/components/read-component.ts
var read_component = __webpack_require__(66738);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
// EXTERNAL MODULE: ./src/markdown/counting.ts
var counting = __webpack_require__(21880);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tags = __webpack_require__(61017);
// EXTERNAL MODULE: ./src/markdown/html/closed-tags.ts
var closed_tags = __webpack_require__(55337);
// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Tokenizer.js
var Tokenizer = __webpack_require__(15455);
// EXTERNAL MODULE: ./src/markdown/lines.ts
var markdown_lines = __webpack_require__(24762);
;// CONCATENATED MODULE: ./src/markdown/html/read-html.ts


const ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/;
/** The tags and text of a piece of HTML, which need not be balanced. */
function readHtml(html, start, onTag) {
    const pieces = [];
    const lines = new markdown_lines/* LineCounter */.HN(html, start);
    let cursor = 0;
    let tag;
    let attribute = { name: '', value: '', place: start };
    function addText(text, end) {
        const last = pieces.at(-1);
        if (last?.type === 'text')
            last.text += text;
        else
            pieces.push({ type: 'text', text, place: lines.at(cursor) });
        cursor = end;
    }
    function startTag(type, from, to) {
        onTag();
        const [name, place] = [html.slice(from, to), lines.at(from)];
        tag = { type, name, attributes: {}, attributePlaces: {}, isSelfClosing: false, source: '', place };
    }
    function endTag(last, isSelfClosing = false) {
        pieces.push(Object.assign(tag, { isSelfClosing, source: html.slice(cursor, last + 1) }));
        cursor = last + 1;
    }
    function addComment(from, last, closerLength = 0) {
        const isRealComment = html.startsWith('<!--', cursor);
        if (isRealComment)
            pieces.push({ type: 'comment', text: html.slice(from, last - closerLength), place: start });
        cursor = last + 1;
    }
    const tokenizer = new Tokenizer/* default */.A({}, {
        // Only a script or a style sheet hides the tags in it. A `<title>` is more often a word in a sentence.
        isInForeignContext: () => !/^<(?:script|style)/i.test(html.slice(cursor, cursor + 7)),
        ontext: (from, to) => addText(html.slice(from, to), to),
        ontextentity: (codePoint, to) => addText(String.fromCodePoint(codePoint), to),
        onopentagname: (from, to) => startTag('start', from, to),
        onattribname(from, to) {
            attribute = { name: html.slice(from, to).toLowerCase(), value: '', place: lines.at(from) };
        },
        onattribdata: (from, to) => (attribute.value += html.slice(from, to)),
        onattribentity: (codePoint) => (attribute.value += String.fromCodePoint(codePoint)),
        onattribend() {
            const { name, value, place } = attribute;
            if (name in tag.attributes || !ATTRIBUTE_NAME.test(name))
                return;
            tag.attributes[name] = value;
            tag.attributePlaces[name] = place;
        },
        onopentagend: (last) => endTag(last),
        onselfclosingtag: (last) => endTag(last, true),
        onclosetag(from, to) {
            startTag('end', from, to);
            const last = html.indexOf('>', to);
            endTag(last === -1 ? html.length : last);
        },
        oncomment: addComment,
        oncdata: addComment,
        ondeclaration: addComment,
        onprocessinginstruction: addComment,
        // A tag that never ends is text.
        onend: () => cursor < html.length && addText(html.slice(cursor), html.length),
    });
    tokenizer.write(html);
    tokenizer.end();
    return pieces;
}

// EXTERNAL MODULE: ./src/markdown/html/safe-attributes.ts + 1 modules
var safe_attributes = __webpack_require__(82359);
// EXTERNAL MODULE: ./src/markdown/html/allow-list.ts
var allow_list = __webpack_require__(21863);
;// CONCATENATED MODULE: ./src/markdown/html/tag-fate.ts




/** Tags that authors mean as tags even when they never close them. */
const LEFT_OPEN = (0,tags/* setOf */.s4)(`
  b blockquote center col dd details div dt em i li ol p s small span strong sub sup tbody td th thead tr u ul`);
/** These would reach beyond the page's body, however well they are closed. */
const DOCUMENT_TAGS = (0,tags/* setOf */.s4)('html head body frameset plaintext');
/** `isClosed`: whether the page has an end tag of this name. */
function fateOf(tag, isClosed, isTrusted) {
    const name = tag.name.toLowerCase();
    if (!/^[a-z][a-z\d:.-]*$/.test(name))
        return 'text';
    const isHtml = allow_list/* ALLOWED_TAGS */.ls.has(name) || allow_list/* REMOVED_TAGS */.Lx.has(name) || allow_list/* REMOVED_WHOLE */.jo.has(name);
    // As in "Set the <title>" and `List<Table>`.
    if (!isDeliberate(tag, isClosed) && !/^(?:br|hr|wbr)$/.test(name) && !LEFT_OPEN.has(tag.name))
        return 'text';
    if (allow_list/* REMOVED_WHOLE */.jo.has(name) && !isClosed && !tag.isSelfClosing)
        return 'text';
    if (isTrusted)
        return DOCUMENT_TAGS.has(name) ? 'remove-tag' : 'keep';
    if (!isHtml)
        return 'text';
    if (allow_list/* REMOVED_WHOLE */.jo.has(name))
        return 'remove-whole';
    if (name === 'input' && tag.attributes.type?.toLowerCase() !== 'checkbox')
        return 'remove-tag';
    return allow_list/* ALLOWED_TAGS */.ls.has(name) ? 'keep' : 'remove-tag';
}
/** Whether a tag in a Markdown page names a component. One in capitals alone, such as `<BR>` or `<URL>`, does not. */
function isComponentTag(tag, isClosed, page) {
    const { name } = tag;
    if (!isDeliberate(tag, isClosed))
        return false;
    if ((0,read_component/* isConfigured */.j)(name, page))
        return true;
    if ((0,markdown_plugin/* hasFeature */.jI)(page.options, 'hyphenated-components') && /^[a-z][a-z\d]*-[a-z\d-]+$/.test(name))
        return true;
    // `<Code>` is the HTML element, as it is on GitHub.
    return /^(?=[A-Z]\w*[a-z])[A-Za-z\d:.-]+$/.test(name) && !allow_list/* ALLOWED_TAGS */.ls.has(name.toLowerCase());
}
function isDeliberate(tag, isClosed) {
    return isClosed || tag.isSelfClosing || Object.values(tag.attributes).some(Boolean);
}
function isEmptyTag(tag) {
    return tag.isSelfClosing || tags/* VOID_TAGS */.fr.has(tag.name.toLowerCase());
}

;// CONCATENATED MODULE: ./src/markdown/html/add-html.ts












/** The names of start tags that were removed, so that their end tags go without another word. */
const removedOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
/** Adds raw HTML to the page's tree. `isInline`: whether it stands in a line of text. */
async function addHtml(html, isInline, start, page) {
    for (const piece of readHtml(html, start, () => (0,counting/* countElement */.Gg)(page))) {
        if (!('name' in piece)) {
            if (piece.type === 'text')
                addRawText(piece.text, piece.place, page);
            else
                addComment(piece.text, page);
        }
        else if (piece.type === 'end') {
            if (!(0,open_tags/* endComponentTag */.N)(piece.name, page))
                addEndTag(piece, page);
        }
        else {
            const isClosed = (0,closed_tags/* closedTagsOf */.T)(page).has(piece.name.toLowerCase());
            const tag = { ...piece, isSelfClosing: piece.isSelfClosing || !isClosed, isJsx: false };
            const component = isComponentTag(piece, isClosed, page) && (0,read_component/* readComponent */.C)(tag, page);
            if (component)
                await (0,open_tags/* startComponentTag */.y)(tag, component, isInline, page);
            else
                addHtmlTag(piece, isClosed, page);
        }
    }
}
function addRawText(content, place, { options, tree }) {
    const isProgram = options.html === 'trusted' && /^(?:script|style)$/.test(tree.current.tag);
    tree.append(isProgram ? (0,nodes/* markup */.PT)(content, '') : (0,nodes/* text */.Qq)(content, place));
}
function addComment(content, { options, tree }) {
    if (options.html === 'trusted' && !/^-?>|--!?>/.test(content))
        tree.append((0,nodes/* markup */.PT)(`<!--${content}-->`, ''));
}
/** Adds the start tag of an HTML element. `isClosed`: whether the page has an end tag of this name. */
function addHtmlTag(tag, isClosed, page) {
    const { tree } = page;
    const { place } = tag;
    const name = tag.name.toLowerCase();
    const fate = fateOf(tag, isClosed, page.options.html === 'trusted');
    const isOutsideTable = tags/* TABLE_PARTS */.Mq.has(name) && !tree.find((open) => open.tag === 'table');
    if (fate === 'text' || (isOutsideTable && !isClosed))
        return tree.append((0,nodes/* text */.Qq)(tag.source, place));
    if (fate === 'keep' && !isOutsideTable && tree.rawDepth < limits/* LIMITS */.b1.nesting)
        return keep(tag, isClosed, page);
    removedOf(page).add(name);
    if (isOutsideTable)
        reportStray(tag, 'is outside any table', page);
    else if (fate === 'keep')
        page.reportTooDeep('HTML elements', place);
    else if (!tree.isHidden)
        (0,safe_attributes/* reportRemoved */.T)(`The <${name}> tag`, place, page);
    if (fate === 'remove-whole' && !isEmptyTag(tag))
        tree.enterHidden(rawElement(tag));
}
function keep(tag, isClosed, page) {
    const { tree } = page;
    const kept = rawElement(tag);
    const isSafe = page.options.html === 'safe';
    if (!tree.isHidden)
        (0,safe_attributes/* addAttributes */.z)(kept, tag.attributes, page);
    if (isSafe && kept.tag === 'input')
        kept.attributes.disabled = '';
    if (kept.tag === 'iframe') {
        if (kept.attributes.src || !isSafe)
            tree.append(kept);
        if (isClosed && !tag.isSelfClosing)
            tree.enterHidden(rawElement(tag));
    }
    else if (isEmptyTag(tag))
        tree.append(kept);
    else
        tree.open(kept);
}
function rawElement({ name, place, attributePlaces }) {
    return { ...(0,nodes/* element */.ND)(name.toLowerCase(), {}, place), origin: 'raw', attributePlaces };
}
function addEndTag(tag, page) {
    const { tree } = page;
    const name = tag.name.toLowerCase();
    const isHeading = /^h[1-6]$/.test(name);
    const open = tree.find((each) => each.origin === 'raw' && (isHeading ? /^h[1-6]$/.test(each.tag) : each.tag === name));
    if (open)
        tree.end(open);
    else if (name === 'br')
        tree.append(rawElement(tag));
    else if (removedOf(page).has(name) || tags/* VOID_TAGS */.fr.has(name) || name === 'p')
        return;
    else if (isComponentTag(tag, true, page))
        reportStray(tag, 'closes nothing', page);
    else if (fateOf(tag, true, page.options.html === 'trusted') === 'text')
        tree.append((0,nodes/* text */.Qq)(tag.source, tag.place));
    else if (!tree.isHidden)
        reportStray(tag, 'closes nothing', page);
}
function reportStray({ type, name, place }, fault, page) {
    const written = type === 'end' ? `</${name}>` : `<${name}>`;
    page.reportOnce((0,diagnostic/* notice */.lm)('html-stray-tag', `This ${written} ${fault}, so it was left out. Delete it.`, place));
}


/***/ }),

/***/ 21343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ importedValue),
/* harmony export */   Ib: () => (/* binding */ isRawImport),
/* harmony export */   dc: () => (/* binding */ copyAsFence),
/* harmony export */   gL: () => (/* binding */ importedMarkdown)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _includes_read_include_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73986);
/* harmony import */ var _includes_whole_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28400);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15753);





const RAW = /^!*raw-loader[^!]*!|\?raw$/;
const MARKDOWN = /\.(?:mdx?|markdown)$/i;
const ASSET = /\.(?:apng|avif|csv|docx?|gif|ico|jpe?g|mov|mp[34]|ogg|pdf|png|svg|wav|webm|webp|xlsx?|zip)$/i;
/** The usual names for a project's folder, or for its `src`. */
const ALIAS = /^(?:@site|[@~])?\//;
/** The Markdown file that a tag's name was imported from, if it was. */
function importedMarkdown(name, { file }, page) {
    const imported = (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeOf */ .O)(file, page).imports.get(name);
    if (!imported || !MARKDOWN.test(imported.from) || RAW.test(imported.from))
        return undefined;
    return /^(?:default|Content)$/.test(imported.name) ? requestFor(imported.from, file, page) : undefined;
}
/** What a bundler makes of a file: the text of a raw import, or the address of a picture or a download. */
function importedValue(specifier, place, page) {
    const path = specifier.replace(/^.*!|\?.*$/g, '');
    if (!RAW.test(specifier))
        return ASSET.test(path) ? addressOf(path, place.file, page) : undefined;
    const request = requestFor(path, place.file, page);
    return request && (0,_includes_read_include_js__WEBPACK_IMPORTED_MODULE_2__/* .withInclude */ .X)(request, place, page, ({ parts }) => parts[0]?.text);
}
function isRawImport(value, { file }, page) {
    if (typeof value !== 'object' || value.type !== 'Identifier')
        return false;
    return RAW.test((0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeOf */ .O)(file, page).imports.get(value.name)?.from ?? '');
}
/** Puts imported code in place of its tag or expression in the page's Markdown copy. */
function copyAsFence(source, code, language, place, page) {
    const [written = '', ...more] = source.split('\n');
    const passages = [{ text: `\n${(0,_includes_whole_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(code, language)}\n` }];
    (0,_includes_whole_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .recordExpansion */ .dK)(place, { written, moreLines: more.length, passages }, page);
}
/** Undefined for a file of a package. */
function requestFor(path, file, page) {
    if (path.startsWith('.'))
        return { path, folders: [(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file)], isLenient: true };
    const resolved = page.options.syntax.resolveImport?.(path, page);
    if (resolved !== undefined)
        return { path: resolved, folders: [''], isLenient: true };
    return ALIAS.test(path) ? { path: path.replace(ALIAS, ''), folders: foldersAbove(file), isLenient: true } : undefined;
}
function foldersAbove(file) {
    return file === '' ? [] : [(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file), ...foldersAbove((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file))];
}
/** As a link from `file`. */
function addressOf(path, file, page) {
    const request = requestFor(path, file, page);
    if (!request)
        return undefined;
    const [folder = '', ...others] = request.folders;
    const found = others.length === 0 ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, request.path) : (0,_includes_read_include_js__WEBPACK_IMPORTED_MODULE_2__/* .findInclude */ .UO)(request, page);
    const address = found === undefined ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file)}`, `/${found}`);
    return address.replace(/[#%?]/g, encodeURIComponent);
}


/***/ }),

/***/ 35606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jn: () => (/* binding */ readExpression),
/* harmony export */   Lk: () => (/* binding */ readProgram),
/* harmony export */   dy: () => (/* binding */ readBraces),
/* harmony export */   kT: () => (/* binding */ countRead)
/* harmony export */ });
/* harmony import */ var acorn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54559);
/* harmony import */ var acorn_jsx__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83637);
/* harmony import */ var acorn_jsx__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(acorn_jsx__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81400);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28674);




const JsxParser = acorn__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX.extend(acorn_jsx__WEBPACK_IMPORTED_MODULE_1___default()());
const OPTIONS = {
    ecmaVersion: 'latest',
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    preserveParens: true,
};
const SPACE_AND_COMMENTS = /(?:\s+|\/\*[^]*?\*\/|\/\/.*)*/y;
/** Characters read on one page. What is never closed is read again from each later start, which would take hours. */
const MAX_READ = 200_000_000;
const readOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_3__/* .stateOf */ .L4)(() => ({ characters: 0 }));
/** Reads `{…}` at the start of `text`, or with `opener`, `{...…}`. Nothing is run. */
function readBraces(text, page, opener = '{') {
    let end = skipSpace(text, opener.length);
    let expression;
    if (text[end] !== '}') {
        expression = readExpression(text.slice(opener.length), page);
        if (!expression)
            return undefined;
        end = skipSpace(text, opener.length + expression.end);
    }
    countRead(end, page);
    return text[end] === '}' ? { expression, length: end + 1 } : undefined;
}
/** The expression that `text` starts with. Anything may follow it. */
function readExpression(text, page) {
    try {
        return JsxParser.parseExpressionAt(text, 0, OPTIONS);
    }
    catch (thrown) {
        countRead(endsTooSoon(thrown, text) ? text.length : reachOf(thrown, text), page);
        return undefined;
    }
}
/** `unfinished` if more lines might complete it. */
function readProgram(text, page) {
    countRead(text.length, page);
    try {
        return JsxParser.parse(text, OPTIONS);
    }
    catch (thrown) {
        return endsTooSoon(thrown, text) ? 'unfinished' : 'invalid';
    }
}
function countRead(characters, page) {
    readOf(page).characters += characters;
    if (readOf(page).characters <= MAX_READ)
        return;
    const message = 'This page has too many tags or braces that never close. Close them, or write \\{ and \\< for text.';
    throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('page-too-complex', message, { file: page.start.file }));
}
function skipSpace(text, from) {
    SPACE_AND_COMMENTS.lastIndex = from;
    return from + (SPACE_AND_COMMENTS.exec(text)?.[0].length ?? 0);
}
function endsTooSoon(thrown, text) {
    return reachOf(thrown, text) >= text.length || String(thrown).includes('Unterminated comment');
}
/** How far the parser came. */
function reachOf(thrown, text) {
    return thrown.raisedAt ?? text.length;
}


/***/ }),

/***/ 66481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ literalValue),
/* harmony export */   y: () => (/* binding */ isWords)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21880);
/* harmony import */ var _imported_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21343);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15753);





/** The value of a literal, or of a name that stands for one. No code is run. */
function literalValue(node, place, page, depth = 0) {
    if (!node || depth > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.dataDepth)
        return undefined;
    const read = (inner) => literalValue(inner, place, page, depth + 1);
    switch (node.type) {
        case 'Literal':
            return node.regex || node.bigint ? undefined : node.value;
        case 'TemplateLiteral':
            return templateValue(node, read, page);
        case 'ParenthesizedExpression':
            return read(node.expression);
        case 'UnaryExpression': {
            const value = node.operator === '-' ? read(node.argument) : undefined;
            return typeof value === 'number' ? -value : undefined;
        }
        case 'ArrayExpression':
            return node.elements.map((item) => read(item) ?? null);
        case 'ObjectExpression':
            return objectValue(node, read);
        case 'Identifier':
            return namedValue(node.name, place, page);
        case 'MemberExpression':
            return memberValue(node, read);
        case 'CallExpression':
            return fileValue(node, read, place, page);
        default:
            return undefined;
    }
}
function isWords(value) {
    return typeof value === 'string' || typeof value === 'number';
}
function templateValue({ quasis, expressions }, read, page) {
    const values = expressions.map(read);
    if (!values.every(isWords))
        return undefined;
    for (const value of values)
        (0,_counting_js__WEBPACK_IMPORTED_MODULE_1__/* .countOutput */ .te)(page, String(value).length);
    return quasis.map(({ value }, index) => `${value.cooked ?? value.raw}${values[index] ?? ''}`).join('');
}
function objectValue({ properties }, read) {
    const entries = [];
    for (const property of properties) {
        if (property.type !== 'Property')
            continue;
        const key = property.key.type === 'Identifier' && !property.computed ? property.key.name : read(property.key);
        const value = read(property.value);
        if (isWords(key) && value !== undefined)
            entries.push([String(key), value]);
    }
    return Object.fromEntries(entries);
}
function namedValue(name, place, page) {
    const { constants, imports } = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeOf */ .O)(place.file, page);
    const imported = imports.get(name);
    if (imported)
        return imported.name === 'default' ? (0,_imported_files_js__WEBPACK_IMPORTED_MODULE_2__/* .importedValue */ .A_)(imported.from, imported.place, page) : undefined;
    if (constants.has(name))
        return constants.get(name);
    if (name === 'props')
        return (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .propsOf */ .g)(page).at(-1);
    return name === 'frontMatter' || name === 'frontmatter' ? page.frontMatter : undefined;
}
function memberValue({ object, property, computed }, read) {
    const owner = read(object);
    const key = property.type === 'Identifier' && !computed ? property.name : read(property);
    // A bundler wraps an imported file's address in an object.
    if (typeof owner === 'string')
        return key === 'default' || key === 'src' ? owner : undefined;
    if (Array.isArray(owner))
        return typeof key === 'number' ? owner[key] : undefined;
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isJsonObject */ .O)(owner) && isWords(key) && Object.hasOwn(owner, key) ? owner[key] : undefined;
}
/** `require('./shelf.png')` and `useBaseUrl('img/shelf.png')` only name a file. */
function fileValue({ callee, arguments: [first] }, read, place, page) {
    if (callee.type !== 'Identifier' || !/^(?:require|useBaseUrl)$/.test(callee.name))
        return undefined;
    const path = read(first);
    if (typeof path !== 'string')
        return undefined;
    if (callee.name === 'require')
        return (0,_imported_files_js__WEBPACK_IMPORTED_MODULE_2__/* .importedValue */ .A_)(path, place, page);
    return /^(?:[a-z]+:|[/#])/i.test(path) ? path : `/${path}`;
}


/***/ }),

/***/ 37090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mdx: () => (/* binding */ mdx)
});

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./src/markdown/page-state.ts + 2 modules
var page_state = __webpack_require__(81029);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
// EXTERNAL MODULE: ./src/markdown/tokens.ts + 2 modules
var markdown_tokens = __webpack_require__(72678);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tags = __webpack_require__(61017);
// EXTERNAL MODULE: ./src/markdown/components/open-tags.ts
var open_tags = __webpack_require__(53160);
// EXTERNAL MODULE: ./src/markdown/components/read-component.ts
var read_component = __webpack_require__(66738);
// EXTERNAL MODULE: ./src/markdown/html/add-html.ts + 2 modules
var add_html = __webpack_require__(85262);
// EXTERNAL MODULE: ./src/markdown/html/closed-tags.ts
var closed_tags = __webpack_require__(55337);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/markdown/counting.ts
var counting = __webpack_require__(21880);
// EXTERNAL MODULE: ./src/markdown/mdx/literals.ts
var literals = __webpack_require__(66481);
// EXTERNAL MODULE: ./src/markdown/mdx/scope.ts
var scope = __webpack_require__(15753);
;// CONCATENATED MODULE: ./src/markdown/mdx/attributes.ts





const HTML_NAMES = new Map([
    ['classname', 'class'],
    ['htmlfor', 'for'],
]);
/** A number is in pixels, except for these. */
const UNITLESS = /^(?:flex(?:Grow|Shrink)?|fontWeight|lineHeight|opacity|order|zIndex|aspectRatio|columns|columnCount)$/;
/** By name as written. */
function attributeValues(tag, place, page) {
    return [...tag.attributes].map(([name, written]) => {
        if (typeof written !== 'object')
            return [name, written];
        const value = (0,literals/* literalValue */.X)(written, place, page) ?? wordsOf(written, place, page, 0);
        if (typeof value === 'string')
            (0,counting/* countOutput */.te)(page, value.length);
        return [name, value];
    });
}
function componentTagOf(tag, values, place, page) {
    const { name, isSelfClosing } = tag;
    const imported = (0,scope/* scopeOf */.O)(place.file, page).imports.get(name);
    const attributes = Object.fromEntries(values.map(([key, value]) => [key.toLowerCase(), value]));
    return { name, attributes, imported, isSelfClosing, isJsx: true, place };
}
/** As HTML spells them. Those that only speak to a framework are left out. */
function htmlAttributes(tag) {
    const attributes = {};
    for (const [written, value] of Object.entries(tag.attributes)) {
        if (/^(?:key|slot|(?:client|is):.*)$/.test(written))
            continue;
        const name = HTML_NAMES.get(written) ?? written;
        if (name === 'style' && (0,json/* isJsonObject */.O)(value))
            attributes.style = styleOf(value);
        else if ((0,literals/* isWords */.y)(value))
            attributes[name] = String(value);
        else if (value === true)
            attributes[name] = name.startsWith('aria-') ? 'true' : '';
    }
    return attributes;
}
function styleOf(style) {
    const declarations = Object.entries(style).flatMap(([name, value]) => {
        const unit = typeof value === 'number' && value !== 0 && !UNITLESS.test(name) ? 'px' : '';
        return (0,literals/* isWords */.y)(value) ? `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${value}${unit}` : [];
    });
    return declarations.join('; ');
}
/** The text of markup, as in `title={<>Use <b>this</b></>}`. Undefined for anything else. */
function wordsOf(node, place, page, depth) {
    if (depth > limits/* LIMITS */.b1.nesting)
        return undefined;
    if (node.type === 'JSXText')
        return node.value?.replace(/\s+/g, ' ');
    if (node.type === 'ParenthesizedExpression')
        return wordsOf(node.expression, place, page, depth + 1);
    if (node.type === 'JSXExpressionContainer') {
        const value = (0,literals/* literalValue */.X)(node.expression, place, page);
        if ((0,literals/* isWords */.y)(value))
            (0,counting/* countOutput */.te)(page, String(value).length);
        return (0,literals/* isWords */.y)(value) ? String(value) : undefined;
    }
    const words = node.children?.map((child) => wordsOf(child, place, page, depth + 1));
    return words?.includes(undefined) ? undefined : words?.join('');
}

// EXTERNAL MODULE: ./src/markdown/mdx/imported-files.ts
var imported_files = __webpack_require__(21343);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/markdown/includes/push-include.ts
var push_include = __webpack_require__(75410);
;// CONCATENATED MODULE: ./src/markdown/mdx/parts.ts







/** Puts an imported Markdown file in place of its tag. The tag's attributes are the `props` of that file. */
function pushPart(state, line, tag, request) {
    (0,markdown_tokens/* pushToken */.YA)(state, 'part_start', line).meta = { tag };
    const token = (0,markdown_tokens/* pushToken */.YA)(state, 'include', line);
    token.children = readPart(tag, request, token.place, (0,page_state/* pageOf */.Z)(state));
    (0,markdown_tokens/* pushToken */.YA)(state, 'part_end', line);
}
const PART_TOKENS = {
    part_start: ({ meta, place }, page) => void enterPart(meta?.tag, place, page),
    part_end: (_token, page) => void (0,scope/* propsOf */.g)(page).pop(),
};
/** A part of one paragraph joins the sentence that its tag stands in. */
async function addPartInLine(tag, request, place, page) {
    if ((0,scope/* propsOf */.g)(page).length >= limits/* LIMITS */.b1.includeDepth) {
        const message = `"${request.path}" includes itself, or lies more than ${limits/* LIMITS */.b1.includeDepth} includes deep. Remove this tag.`;
        return page.report((0,diagnostic/* error */.z3)('include-cycle', message, place));
    }
    const tokens = (0,markdown_tokens/* arrangeBlocks */.xQ)(readPart(tag, request, place, page), page);
    const isSentence = tokens.length === 3 && tokens[0]?.type === 'paragraph_open';
    if (!isSentence)
        page.tree.leaveParagraph();
    enterPart(tag, place, page);
    await (0,markdown_tokens/* addTokens */.Ox)(isSentence ? [tokens[1]] : tokens, page);
    (0,scope/* propsOf */.g)(page).pop();
}
function readPart({ source }, request, place, page) {
    const [written = '', ...more] = source.split('\n');
    return (0,push_include/* includeMarkdown */.EO)(request, place, page, { written, moreLines: more.length });
}
function enterPart(tag, place, page) {
    const known = attributeValues(tag, place, page).flatMap(([name, value]) => value === undefined ? [] : [[name, value]]);
    (0,scope/* propsOf */.g)(page).push(Object.fromEntries(known));
}

;// CONCATENATED MODULE: ./src/markdown/mdx/add-jsx.ts










/** The attributes whose loss a reader would notice. */
const SHOWN = /^(?:alt|caption|code|description|href|items|label|link|set:html|src|srcset|summary|text|title|to|values?)$/;
function isComponentName(name, page) {
    return /^[A-Z]|\./.test(name) || (0,read_component/* isConfigured */.j)(name, page);
}
/** Adds a tag or an expression to the page's tree. `isInline`: whether it stands in a line of text. */
async function addJsx(jsx, isInline, place, page) {
    if (jsx.type === 'expression')
        return addExpression(jsx, place, page);
    if (jsx.name === '')
        return;
    const part = (0,read_component/* isConfigured */.j)(jsx.name, page) ? undefined : (0,imported_files/* importedMarkdown */.gL)(jsx.name, place, page);
    if (part)
        return jsx.type === 'start' ? addPartInLine(jsx, part, place, page) : undefined;
    if (jsx.type === 'start')
        return addStartTag(jsx, isInline, place, page);
    if (!(0,open_tags/* endComponentTag */.N)(jsx.name, page))
        (0,add_html.addEndTag)(htmlTag(jsx, place), page);
}
function addExpression({ expression, source }, place, page) {
    // The content of a part's tag follows the part.
    if (!expression || /^\{\s*props\.children\s*\}$/.test(source))
        return;
    const value = (0,literals/* literalValue */.X)(expression, place, page);
    if (typeof value === 'string' && (0,imported_files/* isRawImport */.Ib)(expression, place, page))
        (0,imported_files/* copyAsFence */.dc)(source, value, '', place, page);
    if ((0,literals/* isWords */.y)(value))
        (0,add_html.addRawText)(String(value), place, page);
    else if (value !== null && typeof value !== 'boolean')
        noteExpression(place, page);
}
async function addStartTag(jsx, isInline, place, page) {
    const isClosed = (0,closed_tags/* closedTagsOf */.T)(page).has(jsx.name.toLowerCase());
    const isComponent = isComponentName(jsx.name, page);
    const isDeliberate = isClosed || jsx.isSelfClosing || (0,scope/* scopeOf */.O)(place.file, page).imports.has(jsx.name);
    // As in `List<Item>`.
    if (isComponent && !isDeliberate && jsx.attributes.size === 0)
        return page.tree.append((0,nodes/* text */.Qq)(jsx.source, place));
    const tag = componentTagOf(jsx, attributeValues(jsx, place, page), place, page);
    const component = isComponent ? (0,read_component/* readComponent */.C)(tag, page) : undefined;
    const showsAttributes = !component || !(component.unknownName || /^(?:children|hidden|plain)$/.test(component.kind));
    const { code, lang = '' } = component?.kind === 'code' ? component.attributes : {};
    if (code && (0,imported_files/* isRawImport */.Ib)(jsx.attributes.get('code'), place, page))
        (0,imported_files/* copyAsFence */.dc)(jsx.source, code, lang, place, page);
    if (showsAttributes && losesAttribute(tag))
        noteExpression(place, page);
    if (component)
        return (0,open_tags/* startComponentTag */.y)({ ...tag, isSelfClosing: tag.isSelfClosing || !isClosed }, component, isInline, page);
    (0,add_html.addHtmlTag)({ ...htmlTag(jsx, place), attributes: htmlAttributes(tag) }, isClosed, page);
}
function losesAttribute({ attributes }) {
    return Object.entries(attributes).some(([name, value]) => value === undefined && SHOWN.test(name));
}
function htmlTag({ type, name, isSelfClosing, source }, place) {
    return { type, name, attributes: {}, attributePlaces: {}, isSelfClosing, source, place };
}
function noteExpression(place, page) {
    const advice = 'It is left out. Write its value instead, or \\{ for a brace that is text.';
    if (!page.tree.isHidden)
        page.noteForeign('A JavaScript expression', advice, place);
}

// EXTERNAL MODULE: ./src/markdown/lines.ts
var markdown_lines = __webpack_require__(24762);
// EXTERNAL MODULE: ./src/markdown/mdx/javascript.ts
var javascript = __webpack_require__(35606);
;// CONCATENATED MODULE: ./src/markdown/mdx/declarations.ts





const KEYWORD = /^(?:import|export)[\s{*'"]/;
/** `import` and `export` run to the first blank line at which they are complete. They show nothing. */
const declarations = (state, line, endLine) => {
    const start = (0,markdown_lines/* lineStart */.PT)(state, line);
    if (!KEYWORD.test(state.src.slice(start, start + 7)))
        return false;
    const page = (0,page_state/* pageOf */.Z)(state);
    const readTo = (end) => (0,javascript/* readProgram */.Lk)(state.src.slice(start, state.eMarks[end - 1]), page);
    let end = line;
    let program = 'unfinished';
    while (program === 'unfinished' && state.skipEmptyLines(end) < endLine) {
        end = state.skipEmptyLines(end);
        while (end < endLine && !state.isEmpty(end))
            end++;
        program = readTo(end);
    }
    // Markdown may follow with no blank line.
    if (!onlyDeclares(program))
        program = readTo((end = line + 1));
    if (!onlyDeclares(program))
        return false;
    declare(program, state.src.slice(start, state.eMarks[end - 1]), (0,markdown_lines/* placeOfLine */.xX)(state, line), page);
    state.line = end;
    return true;
};
function onlyDeclares(program) {
    return typeof program !== 'string' && program.body.every(({ type }) => /Declaration$|^Empty/.test(type));
}
function declare(program, source, start, page) {
    const { constants } = (0,scope/* scopeOf */.O)(start.file, page);
    const lines = new markdown_lines/* LineCounter */.HN(source, start);
    for (const statement of program.body) {
        const place = lines.at(statement.start);
        if (statement.type === 'ImportDeclaration')
            declareImports(statement, place, page);
        const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
        if (declaration?.type !== 'VariableDeclaration')
            continue;
        for (const { id, init } of declaration.declarations) {
            if (id.type === 'Identifier')
                constants.set(id.name, (0,literals/* literalValue */.X)(init, place, page));
        }
    }
}
function declareImports({ source, specifiers }, place, page) {
    for (const specifier of specifiers) {
        let name = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        if (specifier.type === 'ImportSpecifier' && specifier.imported.type === 'Identifier')
            name = specifier.imported.name;
        (0,scope/* scopeOf */.O)(place.file, page).imports.set(specifier.local.name, { from: String(source.value), name, place });
    }
}

// EXTERNAL MODULE: ./src/markdown/components/component.ts
var components_component = __webpack_require__(24533);
;// CONCATENATED MODULE: ./src/markdown/mdx/indentation.ts

// MDX has no indented code, so any block may be indented at will. markdown-it's rules refuse four columns or more.
const CODE_INDENT = 4;
/** Reads one deeply indented block as if it were not. */
const indentedBlock = (state, line, endLine) => (0,markdown_lines/* indentOf */._j)(state, line) >= CODE_INDENT && applies(state.md.block.ruler.getRules(''), state, line, endLine, false);
/** Ends a paragraph at a deeply indented line that starts another block. */
const paragraphBeforeIndent = (state, line, endLine) => {
    const end = endOfParagraph(state, line, endLine);
    if (end >= endLine || state.isEmpty(end) || (0,markdown_lines/* indentOf */._j)(state, end) < CODE_INDENT)
        return false;
    state.md.block.tokenize(state, line, end);
    return true;
};
function endOfParagraph(state, line, endLine) {
    const interrupters = state.md.block.ruler.getRules('paragraph');
    const { parentType } = state;
    state.parentType = 'paragraph';
    let end = line + 1;
    for (; end < endLine && !state.isEmpty(end); end++) {
        // A negative count marks a line that lazily continues a quote.
        if ((state.sCount[end] ?? 0) >= 0 && applies(interrupters, state, end, endLine, true))
            break;
    }
    state.parentType = parentType;
    return end;
}
function applies(rules, state, line, endLine, silent) {
    const { blkIndent, listIndent } = state;
    if ((0,markdown_lines/* indentOf */._j)(state, line) >= CODE_INDENT)
        Object.assign(state, { blkIndent: state.sCount[line], listIndent: -1 });
    const found = rules.some((rule) => rule(state, line, endLine, silent));
    Object.assign(state, { blkIndent, listIndent });
    return found;
}
/** A fence whose code and whose closing line may be indented more or less than its opening line. */
const freeFence = (state, line, endLine) => {
    const [, marker, info = ''] = /^(`{3,}(?=[^`]*$)|~{3,})(.*)/.exec((0,markdown_lines/* lineText */.oZ)(state, line)) ?? [];
    if (!marker)
        return false;
    const closer = new RegExp(`^${marker.charAt(0)}{${marker.length},}$`);
    let end = line + 1;
    const isInside = () => end < endLine && (state.isEmpty(end) || (0,markdown_lines/* indentOf */._j)(state, end) >= 0);
    while (isInside() && !closer.test((0,markdown_lines/* lineText */.oZ)(state, end)))
        end++;
    state.line = isInside() ? end + 1 : end;
    const content = state.getLines(line + 1, end, state.sCount[line] ?? 0, true);
    Object.assign(state.push('fence', 'code', 0), { info, content, markup: marker, map: [line, state.line] });
    return true;
};

;// CONCATENATED MODULE: ./src/markdown/mdx/read-jsx.ts

const TAG_START = /^<(\/?)([a-z][\w$.:-]*|(?=>))/i;
const TAG_END = /^\/?\s*>/;
const ATTRIBUTE = /^([a-z_$][\w$.:-]*)(\s*=\s*)?/i;
/** JSX has no value without quotes, but the HTML that authors paste does. */
const STRING = /^(?:"([^"]*)"|'([^']*)'|((?:[^\s"'<>{}/]|\/(?!>))+))/;
const ENTITY = /&#?\w{1,32};/g;
/** The tag or the expression that `text` starts with. Undefined if it is neither, and so is text. */
function readJsx(text, page) {
    if (text.startsWith('<'))
        return readTag(text, page);
    // An object cannot be shown, so `{{ name }}` belongs to some template language.
    const braces = text.startsWith('{') && !text.startsWith('{{') ? (0,javascript/* readBraces */.dy)(text, page) : undefined;
    return braces && { type: 'expression', expression: braces.expression, source: text.slice(0, braces.length) };
}
function readTag(text, page) {
    const [start, slash, name = ''] = TAG_START.exec(text) ?? [];
    if (!start)
        return undefined;
    const attributes = new Map();
    let rest = text.slice(start.length).trimStart();
    while (!TAG_END.test(rest)) {
        const length = slash ? 0 : readAttribute(rest, attributes, page);
        if (length === 0)
            return void (0,javascript/* countRead */.kT)(text.length - rest.length, page);
        rest = rest.slice(length).trimStart();
    }
    const source = text.slice(0, text.length - rest.length + rest.indexOf('>') + 1);
    (0,javascript/* countRead */.kT)(source.length, page);
    return { type: slash ? 'end' : 'start', name, attributes, isSelfClosing: rest.startsWith('/'), source };
}
/** Adds the attribute that `text` starts with, and returns its length, or 0. */
function readAttribute(text, attributes, page) {
    if (text.startsWith('{...'))
        return (0,javascript/* readBraces */.dy)(text, page, '{...')?.length ?? 0;
    const [head = '', name, equals] = ATTRIBUTE.exec(text) ?? [];
    if (!name)
        return 0;
    if (!equals) {
        attributes.set(name, true);
        return head.length;
    }
    const value = text.slice(head.length);
    if (value.startsWith('{')) {
        const braces = (0,javascript/* readBraces */.dy)(value, page);
        if (braces?.expression)
            attributes.set(name, braces.expression);
        return braces ? head.length + braces.length : 0;
    }
    const [written, double, single, bare = ''] = STRING.exec(value) ?? [];
    if (!written)
        return 0;
    attributes.set(name, (double ?? single ?? bare).replace(ENTITY, page.parser.md.utils.unescapeAll));
    return head.length + written.length;
}

;// CONCATENATED MODULE: ./src/markdown/mdx/flow.ts












/** A line of nothing but tags and expressions, or the tags of blocks at the start of a line of text. */
const flow = (state, line, endLine, silent) => {
    const all = readPieces(state, line, endLine);
    const last = all.at(-1);
    if (!last)
        return false;
    const isWholeLine = last.next.offset >= (state.eMarks[last.next.line] ?? 0);
    const pieces = isWholeLine ? all : leadingBlocks(all, state);
    const next = pieces.at(-1)?.next;
    // A value alone on its line is a word of the paragraph around it.
    const isWords = next?.line === line && pieces.every(({ jsx }) => jsx.type === 'expression' && jsx.expression);
    if (!next || isWords)
        return false;
    if (silent)
        return true;
    for (const piece of pieces)
        pushPiece(state, piece);
    state.line = next.line + 1;
    if (isWholeLine)
        (0,markdown_tokens/* pushToken */.YA)(state, 'softbreak', next.line);
    else
        pushRestOfLine(state, pieces, next, endLine);
    return true;
};
/** Whether the line starts with a tag that MDX reads, and so with no block of HTML. */
function startsWithJsx(state, line, endLine) {
    return readPieces(state, line, endLine).length > 0;
}
function readPieces(state, firstLine, endLine) {
    const { src, bMarks, eMarks } = state;
    let offset = (0,markdown_lines/* lineStart */.PT)(state, firstLine);
    if (src[offset] !== '<' && src[offset] !== '{')
        return [];
    // A script or a style sheet holds no Markdown, unless it is an expression.
    if (/^<(?:script|style)\b[^>]*>(?!\s*\{)/.test(src.slice(offset, offset + 500)))
        return [];
    // The markers of a quote would be read as part of a tag.
    const isQuoted = bMarks[firstLine + 1] !== (eMarks[firstLine] ?? 0) + 1;
    const limit = eMarks[isQuoted ? firstLine : endLine - 1];
    const pieces = [];
    let line = firstLine;
    while (offset < (eMarks[line] ?? 0)) {
        const jsx = readJsx(src.slice(offset, limit), (0,page_state/* pageOf */.Z)(state));
        if (!jsx)
            break;
        const start = line;
        offset = state.skipSpaces(offset + jsx.source.length);
        while (offset > (eMarks[line] ?? Infinity))
            line++;
        pieces.push({ jsx, line: start, next: { line, offset } });
    }
    return pieces;
}
function leadingBlocks(pieces, state) {
    const firstInline = pieces.findIndex((piece) => !isBlock(piece, state));
    return firstInline === -1 ? pieces : pieces.slice(0, firstInline);
}
function isBlock({ jsx, line, next }, state) {
    if (jsx.type === 'expression')
        return false;
    const page = (0,page_state/* pageOf */.Z)(state);
    const place = (0,markdown_lines/* placeOfLine */.xX)(state, line);
    // What an expression holds is not known until all the imports are.
    const values = [...jsx.attributes].map(([name, value]) => [
        name,
        typeof value === 'string' ? value : '?',
    ]);
    const component = isComponentName(jsx.name, page) && (0,read_component/* readComponent */.C)(componentTagOf(jsx, values, place, page), page);
    const name = jsx.name.toLowerCase();
    if (!component)
        return tags/* BLOCK_TAGS */.YY.has(name) || tags/* TABLE_PARTS */.Mq.has(name);
    if (component.kind !== 'figure' && component.kind !== 'hidden')
        return (0,components_component/* isBlockComponent */.bB)(component);
    // These two may also be the first words of a sentence.
    const rest = state.src.slice(next.offset, state.eMarks[next.line]).trimEnd();
    const closer = `</${jsx.name}>`;
    return !jsx.isSelfClosing && (rest.endsWith(closer) || !rest.includes(closer));
}
function pushPiece(state, { jsx, line, next }) {
    const page = (0,page_state/* pageOf */.Z)(state);
    const mayBePart = jsx.type === 'start' && !(0,read_component/* isConfigured */.j)(jsx.name, page);
    const part = mayBePart && (0,imported_files/* importedMarkdown */.gL)(jsx.name, (0,markdown_lines/* placeOfLine */.xX)(state, line), page);
    if (part)
        return pushPart(state, line, jsx, part);
    Object.assign((0,markdown_tokens/* pushToken */.YA)(state, 'jsx_block', line, jsx.source), { meta: { jsx }, map: [line, next.line + 1] });
}
/** The text after a component's tag is a paragraph. After an HTML tag it is bare, as in HTML. */
function pushRestOfLine(state, pieces, { line, offset }, endLine) {
    const names = pieces.flatMap(({ jsx }) => (jsx.type === 'start' ? jsx.name : []));
    const first = state.src.slice(offset, state.eMarks[line]).trimEnd();
    const end = names.some((name) => first.endsWith(`</${name}>`)) ? line + 1 : endOfParagraph(state, line, endLine);
    const content = `${first}\n${state.getLines(line + 1, end, state.blkIndent, false)}`.trim();
    const hidden = /^[a-z]/.test(names.at(-1) ?? '');
    Object.assign(state.push('paragraph_open', 'p', 1), { hidden, map: [line, end] });
    (0,markdown_tokens/* pushToken */.YA)(state, 'inline', line, content);
    state.push('paragraph_close', 'p', -1).hidden = hidden;
    state.line = end;
}

// EXTERNAL MODULE: ./src/markdown/mdx/holds-mdx.ts
var holds_mdx = __webpack_require__(86777);
;// CONCATENATED MODULE: ./src/markdown/mdx/mdx.ts













/** Elements that can hold no paragraph, though their text may be written on lines of its own. */
const HOLDS_ONLY_TEXT = (0,tags/* setOf */.s4)(`
  a abbr b button caption cite code dt em h1 h2 h3 h4 h5 h6 i kbd label mark p pre q s small span strong sub summary sup u`);
/** MDX: imports, exports, JSX and expressions. Its rules pass over a plain Markdown file that the page includes. */
const mdx = {
    syntax(md) {
        const { ruler } = md.block;
        ruler.before('table', 'declarations', inMdx(declarations));
        ruler.before('code', 'free_fence', inMdx(freeFence));
        ruler.before('code', 'jsx', inMdx(flow), markdown_plugin/* INTERRUPTS */.PJ);
        ruler.before('code', 'indented_block', inMdx(indentedBlock));
        ruler.before('lheading', 'paragraph_before_indent', inMdx(paragraphBeforeIndent));
        ruler.at('html_block', unlessJsx(htmlBlockRule()), { alt: ['paragraph', 'reference', 'blockquote'] });
        md.inline.ruler.before('html_inline', 'jsx_tag', (state, silent) => inLine('<', state, silent));
        // Last, so that `{#id}` after a heading is read first.
        md.inline.ruler.push('jsx_expression', (state, silent) => inLine('{', state, silent));
    },
    tokens: {
        ...PART_TOKENS,
        jsx_block: ({ meta, place }, page) => addJsx(meta?.jsx, false, place, page),
        jsx_inline: ({ meta, place }, page) => addJsx(meta?.jsx, true, place, page),
        paragraph_open(token, { tree }) {
            const { origin, tag, children } = tree.current;
            if (origin !== 'raw' || !HOLDS_ONLY_TEXT.has(tag))
                tree.open((0,markdown_tokens/* elementOf */.MC)(token));
            else if (!children.every(nodes/* isBlank */.z3))
                tree.append((0,nodes/* text */.Qq)('\n', token.place));
        },
    },
    finish({ tree }) {
        dropEmptyParagraphs(tree.root);
        (0,nodes/* visitElements */.Dt)(tree.root, dropEmptyParagraphs);
    },
};
function inMdx(rule) {
    return (state, line, endLine, silent) => (0,holds_mdx/* readsMdx */.r)((0,page_state/* pageOf */.Z)(state)) && rule(state, line, endLine, silent);
}
function unlessJsx(rule) {
    return (state, line, endLine, silent) => !((0,holds_mdx/* readsMdx */.r)((0,page_state/* pageOf */.Z)(state)) && startsWithJsx(state, line, endLine)) && rule(state, line, endLine, silent);
}
/** markdown-it does not export its rules. */
function htmlBlockRule() {
    const { ruler } = new markdown_it["default"]().block;
    ruler.enableOnly('html_block');
    return ruler.getRules('')[0];
}
function inLine(opener, state, silent) {
    const { src, pos } = state;
    const isSecondBrace = opener === '{' && src[pos - 1] === '{';
    if (src[pos] !== opener || isSecondBrace || !(0,holds_mdx/* readsMdx */.r)((0,page_state/* pageOf */.Z)(state)))
        return false;
    const jsx = readJsx(src.slice(pos, state.posMax), (0,page_state/* pageOf */.Z)(state));
    if (!jsx)
        return false;
    if (!silent)
        state.push('jsx_inline', '', 0).meta = { jsx };
    // An address in a link's text must not become a link of its own.
    if (!silent && jsx.type !== 'expression' && /^(?:a|Link|LinkButton)$/.test(jsx.name) && !jsx.isSelfClosing) {
        state.linkLevel += jsx.type === 'start' ? 1 : -1;
    }
    state.pos += jsx.source.length;
    return true;
}
/** What is left of a paragraph that held only comments, or expressions that cannot be shown. */
function dropEmptyParagraphs(parent) {
    const isEmpty = (node) => node.type === 'element' && node.tag === 'p' && node.origin === 'markdown' && node.children.every(nodes/* isBlank */.z3);
    if (parent.children.some(isEmpty))
        parent.children = parent.children.filter((node) => !isEmpty(node));
}


/***/ }),

/***/ 15753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ scopeOf),
/* harmony export */   g: () => (/* binding */ propsOf)
/* harmony export */ });
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28674);

const scopesOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .stateOf */ .L4)(() => new Map());
/** The attributes of each imported Markdown file that is being shown. The innermost is last. */
const propsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .stateOf */ .L4)(() => []);
function scopeOf(file, page) {
    const scope = scopesOf(page).get(file) ?? { imports: new Map(), constants: new Map() };
    scopesOf(page).set(file, scope);
    return scope;
}


/***/ })

};
