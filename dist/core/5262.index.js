export const id = 5262;
export const ids = [5262];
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


/***/ })

};
