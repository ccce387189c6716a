export const id = 1845;
export const ids = [1845];
export const modules = {

/***/ 66738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readComponent),
/* harmony export */   j: () => (/* binding */ isConfigured)
/* harmony export */ });
/* harmony import */ var _html_allow_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21863);
/* harmony import */ var _component_tag_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53600);
/* harmony import */ var _known_tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15803);



function isConfigured(name, { options }) {
    return Object.hasOwn(options.components, name);
}
/** What a tag is shown as, by the config, the dialect or its name. Undefined for HTML with a capital, like `<Kbd>`. */
function readComponent(tag, page) {
    const { components, syntax } = page.options;
    if (isConfigured(tag.name, page))
        return (0,_known_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .configuredComponent */ .E)(components[tag.name] ?? '', tag);
    const component = syntax.component?.(tag, page) ?? (0,_known_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .knownComponent */ .P)(tag);
    if (component)
        return component;
    const isHtml = _html_allow_list_js__WEBPACK_IMPORTED_MODULE_0__/* .ALLOWED_TAGS */ .ls.has(tag.name.toLowerCase()) && (!tag.imported || tag.name === 'Details');
    return isHtml ? undefined : unknownComponent(tag);
}
/** It keeps its content, its `href` as a link, and its `title` or `caption` as a caption. */
function unknownComponent(tag) {
    const component = { ...(0,_component_tag_js__WEBPACK_IMPORTED_MODULE_2__/* .asKind */ .JL)('plain', tag), unknownName: tag.name };
    const { title, caption, href } = component.attributes;
    if (title || caption)
        return { ...component, kind: 'figure' };
    return href ? { ...component, kind: 'link' } : { ...component, title: undefined };
}


/***/ }),

/***/ 55337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ closedTagsOf),
/* harmony export */   W: () => (/* binding */ noteClosedTags)
/* harmony export */ });
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28674);

/** The lower-case name of every end tag in the page. A start tag with none may be a word in angle brackets. */
const closedTagsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .stateOf */ .L4)(() => new Set());
function noteClosedTags(tokens, page) {
    const closed = closedTagsOf(page);
    for (const { type, content } of tokens) {
        if (type === 'fence' || type === 'code_block' || !content.includes('</'))
            continue;
        const endTags = type === 'html_block' ? /<\/([\w:.-]+)/g : /`[^`\n]*`|<\/([\w:.-]+)/g;
        for (const [, name] of content.matchAll(endTags))
            if (name)
                closed.add(name.toLowerCase());
    }
}


/***/ }),

/***/ 86777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ findMdx),
/* harmony export */   r: () => (/* binding */ readsMdx)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);

/** Whether the file that is being read, the page or a part that it includes, is MDX. */
function readsMdx(page) {
    return page.mdx === 'all' || (page.mdx === 'by-name' && (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(page.start.file) === 'mdx');
}
/** Which of the page's files are MDX. */
function findMdx(page) {
    if (page.options.syntax.holdsMdx?.(page))
        return 'all';
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(page.file) === 'mdx' ? 'by-name' : 'none';
}


/***/ }),

/***/ 61845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseDocument: () => (/* binding */ parseDocument)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(33048);
// EXTERNAL MODULE: ./src/markdown/includes/whole-markdown.ts
var whole_markdown = __webpack_require__(28400);
// EXTERNAL MODULE: ./src/markdown/mdx/holds-mdx.ts
var holds_mdx = __webpack_require__(86777);
// EXTERNAL MODULE: ./src/markdown/lines.ts
var markdown_lines = __webpack_require__(24762);
// EXTERNAL MODULE: ./src/markdown/tree/plain-text.ts
var plain_text = __webpack_require__(21452);
// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tags = __webpack_require__(61017);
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
                facts.links.push({ ...place, text: (0,plain_text/* plainText */.wh)(node, true) || (attributes['aria-label'] ?? '') });
                read(node, (0,plain_text/* plainText */.wh)(node) !== '', inCode);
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
        facts.placeholders.push({ ...lines.at(index), marker, context: (0,plain_text/* collapseSpace */.i)(before + marker + after) });
    }
}

// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
;// CONCATENATED MODULE: ./src/markdown/output/diagram-kinds.ts


/** `mermaid name {` opens a diagram of any kind inside another. */
const INNER_DIAGRAM = /(?:^|[\s;])mermaid[ \t]/;
/** The keyword that starts each diagram, such as `flowchart`, with no repeats. It is empty if there is none. */
function diagramKinds(root) {
    const kinds = new Set();
    (0,nodes/* visitElements */.Dt)(root, (element) => {
        if (element.origin !== 'added' || !(0,nodes/* hasClass */.nB)(element, 'zp-diagram'))
            return;
        const diagram = (0,plain_text/* idText */.FP)(element);
        kinds.add(keywordOf(diagram));
        if (INNER_DIAGRAM.test(diagram))
            kinds.add('mermaid');
    });
    return [...kinds];
}
/** Front matter, `%%{ directives }%%` and `%% comments` may come before the keyword. */
function keywordOf(diagram) {
    let rest = diagram.trimStart();
    if (rest.startsWith('---'))
        rest = after(rest, /\n[ \t]*---/);
    while (rest.startsWith('%%'))
        rest = after(rest, rest.startsWith('%%{') ? /\}%%/ : /\n/);
    return /^[a-z][\w-]{0,60}/i.exec(rest)?.[0] ?? '';
}
function after(text, end) {
    const match = end.exec(text);
    return match ? text.slice(match.index + match[0].length).trimStart() : '';
}

;// CONCATENATED MODULE: ./src/markdown/output/first-paragraph.ts

const MAX_LENGTH = 300;
/** The first paragraph that says something: not one of badges or links alone, nor one in a callout or a list. */
function firstParagraph(parent) {
    for (const node of parent.children) {
        if (node.type !== 'element')
            continue;
        if (node.tag === 'p' && node.children.some(isProse))
            return shorten((0,plain_text/* plainText */.wh)(node));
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

// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/markdown/output/section-starts.ts
// The blocks, other than headings, that search treats as sections of their own.



const FEWEST_LINKS = 3;
/** The share of a list's text that must be in links. */
const LEAST_LINKED = 0.6;
const LONGEST_NAME = 100;
/** A list that is mostly links, or an index: each item a link within the site, with a few words about it. */
function isListOfLinks(element) {
    if (element.tag !== 'ul' && element.tag !== 'ol')
        return false;
    const items = childElements(element);
    return (items.length >= FEWEST_LINKS && items.every(opensWithSiteLink)) || isMostlyLinks(element);
}
function opensWithSiteLink(element) {
    const { href } = element.attributes;
    if (element.tag === 'a')
        return href !== undefined && !(0,urls/* isExternalUrl */.tb)(href);
    const first = element.children.find((child) => !(0,nodes/* isBlank */.z3)(child));
    return first?.type === 'element' && opensWithSiteLink(first);
}
function isMostlyLinks(element) {
    let links = 0;
    let linkedLength = 0;
    let length = 0;
    const measure = (node, isLinked) => {
        if (node.type === 'element') {
            const isLink = node.tag === 'a' && node.attributes.href !== undefined && node.origin !== 'autolink';
            if (isLink)
                links++;
            for (const child of node.children)
                measure(child, isLinked || isLink);
        }
        else if (node.type !== 'label' && !(0,nodes/* isBlank */.z3)(node)) {
            length += node.text.length;
            if (isLinked)
                linkedLength += node.text.length;
        }
    };
    measure(element, false);
    return links >= FEWEST_LINKS && linkedLength >= LEAST_LINKED * length;
}
/** The id of a row, an item, a term or a paragraph: its own, or that of an anchor that it opens with. */
function blockId(element) {
    const { tag } = element;
    if (tag === 'tr')
        return ownId(element) ?? childElements(element).map(openingId).find(Boolean);
    return tag === 'p' || tag === 'li' || tag === 'dt' ? openingId(element) : undefined;
}
/** The element that names a block as a heading would: a row's first cell, or a term itself. */
function namingElement(block) {
    const name = block.tag === 'tr' ? childElements(block)[0] : block.tag === 'dt' ? block : undefined;
    return name && (0,plain_text/* plainText */.wh)(name).length <= LONGEST_NAME && !holdsHeading(name) ? name : undefined;
}
function holdsHeading(element) {
    return childElements(element).some((child) => (0,nodes/* headingLevel */.F8)(child) > 0 || holdsHeading(child));
}
function openingId(element) {
    if (element.isControl)
        return undefined;
    const id = ownId(element);
    if (id)
        return id;
    const first = element.children.find((child) => !(0,nodes/* isBlank */.z3)(child));
    const opening = first?.type === 'element' ? openingId(first) : undefined;
    // In a cell or a term, the anchor may as well follow the name.
    if (opening || (element.tag !== 'td' && element.tag !== 'dt'))
        return opening;
    return childElements(element).map(openingId).find(Boolean);
}
function ownId({ tag, attributes }) {
    const id = attributes.id || (tag === 'a' && attributes.name) || undefined;
    // An id that we made, such as a footnote's, is not one that its author named a place by.
    return id?.startsWith('zp-') ? undefined : id;
}
function childElements(parent) {
    return parent.children.filter((child) => child.type === 'element');
}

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
    const sections = [];
    const prose = new TextBuffer();
    let section = { id: '', heading: '', text: '' };
    /** The element whose text is the section's heading, and so no part of its prose. */
    let name;
    /** Only the outermost list is measured, which keeps deep lists linear. */
    let listDepth = 0;
    function noteAnchors({ tag, attributes: { id, name } }) {
        if (id)
            anchors.push(id);
        if (tag === 'a' && name && name !== id)
            anchors.push(name);
    }
    function startSection(next) {
        section.text = (0,plain_text/* collapseSpace */.i)(prose.take());
        if (section.text || section.heading || (section.id && !section.continues))
            sections.push(section);
        section = next;
    }
    function readHeading(heading) {
        const { id = '' } = heading.attributes;
        const { place, origin } = heading;
        const text = (0,plain_text/* plainText */.wh)(heading) || (0,plain_text/* plainText */.wh)(heading, true);
        const included = place.file !== file && { file: place.file };
        headings.push({ level: (0,nodes/* headingLevel */.F8)(heading), id, text, raw: origin === 'raw', line: place.line, ...included });
        startSection({ id, heading: text, text: '' });
        (0,nodes/* visitElements */.Dt)(heading, noteAnchors);
    }
    /** Reads a block as a section of its own, then goes back to the one around it. */
    function readApart(block, apart) {
        const around = section;
        startSection(apart);
        readContent(block);
        // A term is explained after it, and a heading inside the block has started a section that goes on.
        if (block.tag === 'dt' || section !== apart)
            return;
        startSection({ id: around.id, heading: '', text: '', continues: true });
    }
    function readElement(element) {
        if (listDepth === 0 && isListOfLinks(element)) {
            return readApart(element, { id: section.id, heading: '', text: '', continues: true, isLinks: true });
        }
        const id = section.isLinks ? undefined : blockId(element);
        // An anchor alone in its paragraph is another name for the heading beside it.
        if (!id || id === section.id || (0,plain_text/* plainText */.wh)(element) === '')
            return readContent(element);
        name = namingElement(element);
        readApart(element, { id, heading: name ? (0,plain_text/* plainText */.wh)(name) : '', text: '', continues: true });
    }
    function readContent(element) {
        noteAnchors(element);
        const space = (0,plain_text/* separatesWords */.ku)(element.tag) ? ' ' : '';
        const depth = element.tag === 'ul' || element.tag === 'ol' ? 1 : 0;
        prose.add(space);
        listDepth += depth;
        if (element.isControl || element === name)
            (0,nodes/* visitElements */.Dt)(element, noteAnchors);
        else
            readChildren(element);
        listDepth -= depth;
        prose.add(space);
    }
    function readChildren(parent) {
        for (const node of parent.children) {
            if (node.type === 'label')
                continue;
            if (node.type !== 'element')
                prose.add(node.text);
            else if ((0,nodes/* headingLevel */.F8)(node))
                readHeading(node);
            else
                readElement(node);
        }
    }
    readChildren(root);
    startSection(section);
    return { headings, anchors, sections };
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
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/markdown/urls.ts
var markdown_urls = __webpack_require__(28999);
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
    const opensWithHeading = first?.type === 'element' && (0,nodes/* headingLevel */.F8)(first) > 0;
    const hasH1 = headings.some(({ level }) => level === 1);
    const lead = opensWithHeading && !hasH1 && writer.holes.length === 0 && { leadHeadingLength: writer.measure() };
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
        else if (node.isChildList)
            this.hole('children', '', node.place);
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

// EXTERNAL MODULE: ./src/markdown/page-state.ts + 2 modules
var page_state = __webpack_require__(81029);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/markdown/plugins/abbreviations.ts
var abbreviations = __webpack_require__(78351);
// EXTERNAL MODULE: ./src/markdown/components/component-tokens.ts
var component_tokens = __webpack_require__(4728);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
;// CONCATENATED MODULE: ./src/markdown/plugins/admonitions.ts



/** `!!! note "Title"`, `??? note` and `=== "Tab"`, whose content is indented. */
const admonitions = {
    syntax(md) {
        md.block.ruler.before('table', 'admonition', admonition, markdown_plugin/* INTERRUPTS */.PJ);
    },
};
const admonition = (state, line, endLine, silent) => {
    const marker = state.src.charAt((0,markdown_lines/* lineStart */.PT)(state, line));
    if (marker !== '!' && marker !== '?' && marker !== '=')
        return false;
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, marker.repeat(3)) ?? '';
    const component = marker === '=' ? parseTab(text) : parseCallout(text);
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
    (0,component_tokens/* pushComponent */.I)(state, component, line, () => (0,markdown_lines/* parseIndented */.vY)(state, line + 1, end, indent));
    state.line = end;
    return true;
};
/** `===! "Tab"` starts a new group. */
function parseTab(text) {
    const [, flags, , title] = /^===([!+]*) +(["'])(.*)\2$/.exec(text) ?? [];
    if (flags === undefined)
        return undefined;
    return { kind: 'tab', name: 'tab', title, attributes: flags.includes('!') ? { 'new-group': '' } : {} };
}
function parseCallout(text) {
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

// EXTERNAL MODULE: ./src/markdown/components/component.ts
var components_component = __webpack_require__(24533);
;// CONCATENATED MODULE: ./src/markdown/plugins/alerts.ts


const MARKER = /^\[!([a-z]+)\]([+-]?)(?:[ \t]([^\n]*))?(?:\n|$)/i;
/** GitHub's `> [!NOTE]`. A title may follow the marker, and a `+` or `-` after it makes a fold. */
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
            if (!marker || !(0,components_component/* toneOf */.YV)(name))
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

// EXTERNAL MODULE: ./src/markdown/attribute-list.ts
var attribute_list = __webpack_require__(17630);
// EXTERNAL MODULE: ./src/markdown/html/safe-attributes.ts + 1 modules
var safe_attributes = __webpack_require__(82359);
;// CONCATENATED MODULE: ./src/markdown/plugins/attribute-lists.ts





const ITEM = String.raw `(?:[#.][^\s{}"'=]+|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)|data-[\w-]+)`;
const WORD = String.raw `[\w-]+`;
/** `{ .class #id key=value }`. A bare word counts only beside one of those, or `{id}` in a URL would vanish. */
const LIST = new RegExp(String.raw `^\{:?\s*((?:${WORD}\s+)*${ITEM}(?:\s+(?:${ITEM}|${WORD}))*)\s*\}`);
const HEADING_ID = /^\{\s*(#[^\s{}#]+(?:\s+\.[\w-]+)*)\s*\}$|^\{\/\*\s*(#[^\s{}]+)\s*\*\/\}$/;
const MAX_LIST_LENGTH = 500;
/**
 * `{#id}` after a heading, a list right after a link or an image, and `{: .class}` anywhere. With the feature
 * `attribute-lists`, a list after any element.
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
    const isGeneral = rest[1] === ':' || followsLink || (0,markdown_plugin/* hasFeature */.jI)((0,page_state/* pageOf */.Z)(state).options, 'attribute-lists');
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
    const attributes = (0,attribute_list/* parseAttributeList */.U)(String(token.meta?.list));
    if (attributes.class)
        attributes.class = attributes.class.replace(/\bmd-button(?!-)/, 'zp-button');
    (0,safe_attributes/* addAttributes */.z)(target, attributes, page);
}
/** The element just before the list, or else the block that the list ends or starts. */
function targetOf({ meta }, { tree }) {
    const { isGeneral, isFirst, isLast } = meta;
    const block = tree.current;
    const before = block.children.at(-1);
    const isInHeading = (0,nodes/* headingLevel */.F8)(block) > 0;
    if (isInHeading && isLast)
        return withoutSpaceAtEnd(block);
    if (!isGeneral && !isInHeading)
        return undefined;
    if (isGeneral && before?.type === 'element' && before.origin !== 'added')
        return before;
    // An icon that was dropped takes its attributes with it, so they go to a copy.
    if (before?.type === 'markup')
        return { ...block, attributes: {} };
    if (isFirst)
        return block.origin === 'added' ? undefined : block;
    if (!isLast || before?.type !== 'text')
        return undefined;
    const isOnItsOwnLine = before.text.endsWith('\n');
    return isOnItsOwnLine || /^t[dh]$/.test(block.tag) ? withoutSpaceAtEnd(block) : undefined;
}
function withoutSpaceAtEnd(block) {
    const last = block.children.at(-1);
    if (last?.type === 'text')
        last.text = last.text.trimEnd();
    return block;
}

// EXTERNAL MODULE: ./src/markdown/tree/rewrite-text.ts
var rewrite_text = __webpack_require__(92452);
;// CONCATENATED MODULE: ./src/markdown/plugins/autolinks.ts


const START = /^(?:www\.|(?:https?|ftp):\/\/)/i;
const NOT_BEFORE_WWW = /[^\s*_~(\u2e80-\uffff]/;
const NOT_BEFORE_SCHEME = /[a-z]/i;
const UNDERSCORE_IN_LAST_TWO_PARTS = /_[^.]*(?:\.[^.]*)?$/;
const DOMAIN = /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,253}/u;
/** Full-width punctuation ends an address too: Chinese and Japanese put no space after one. */
const ADDRESS = /^[^\s<\u3001\u3002\u300c-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]+/;
const MAX_ENTITY_LENGTH = 34;
const EMAIL = /(?<![\w.+/:@-])(mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+(?![\w@-]|:\w)/g;
/** Bare addresses, by GitHub's rules. markdown-it's own also link `NOTES.md`, or else leave out `www.`. */
const autolinks = {
    syntax(md) {
        md.inline.ruler.at('linkify', address);
    },
    finish(page) {
        if (!page.mentions(/\w@\w/))
            return;
        (0,rewrite_text/* rewriteText */.Q)(page.tree.root, {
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
    if ((isBare ? NOT_BEFORE_WWW : NOT_BEFORE_SCHEME).test(src.charAt(pos - 1)))
        return false;
    const domain = DOMAIN.exec(rest.slice(start.length))?.[0];
    if (!domain || UNDERSCORE_IN_LAST_TWO_PARTS.test(domain.replace(/[._]+$/, '')))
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
    let unopenedBrackets = url.split(')').length - url.split('(').length;
    const hasSquareBracket = url.includes('[');
    let end = url.length;
    for (;;) {
        const last = url.charAt(end - 1);
        const entity = last === ';' && /&[a-z\d]+;$/i.exec(url.slice(Math.max(0, end - MAX_ENTITY_LENGTH), end))?.[0];
        const closesNothing = (last === ')' && unopenedBrackets-- > 0) || (last === ']' && !hasSquareBracket);
        if (entity)
            end -= entity.length;
        else if (closesNothing || /[?!.,:;*_~'"]/.test(last))
            end--;
        else
            return url.slice(0, end);
    }
}

;// CONCATENATED MODULE: ./src/markdown/plugins/cjk-line-wraps.ts




/** Han, kana and their full-width punctuation. Korean puts spaces between its words, so Hangul is left out. */
const UNSPACED = /[\u2e80-\u30ff\u31f0-\u31ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f\u{20000}-\u{3ffff}]/u;
const STARTS_UNSPACED = new RegExp(`^${UNSPACED.source}`, 'u');
const ENDS_UNSPACED = new RegExp(`${UNSPACED.source}$`, 'u');
/** Quicker than `UNSPACED`, for a page that has none of them. */
const MAY_BE_UNSPACED = /[\u2e80-\u9fff\ud840-\ud8bf\uf900-\ufaff\uff01-\uff9f]/;
/** A browser shows a line break as a space, which Chinese and Japanese do not have. */
const cjkLineWraps = {
    finish(page) {
        if (page.mentions(MAY_BE_UNSPACED))
            joinLines(page.tree.root, { followsUnspaced: false, gap: [] });
    },
};
function joinLines(parent, reading) {
    parent.children = parent.children.flatMap(splitAtBreaks);
    for (const node of parent.children) {
        if (node.type === 'text')
            readText(node, reading);
        else if (node.type !== 'element' || tags/* CODE_TAGS */.yc.has(node.tag) || node.tag === 'img')
            interrupt(reading);
        else if (!node.isControl) {
            if ((0,plain_text/* separatesWords */.ku)(node.tag))
                interrupt(reading);
            joinLines(node, reading);
            if ((0,plain_text/* separatesWords */.ku)(node.tag))
                interrupt(reading);
        }
    }
}
/** Each line becomes a node of its own, which keeps its line number when the breaks are gone. */
function splitAtBreaks(node) {
    if (node.type !== 'text' || !node.text.includes('\n'))
        return [node];
    return node.text.split('\n').flatMap((line, index) => {
        const place = (0,markdown_lines/* below */.Gz)(node.place, index);
        if (index === 0)
            return (0,nodes/* text */.Qq)(line, place);
        const words = line.replace(/^[ \t]+/, '');
        return [(0,nodes/* text */.Qq)(`\n${line.slice(0, line.length - words.length)}`, place), (0,nodes/* text */.Qq)(words, place)];
    });
}
function readText(node, reading) {
    if (node.text === '')
        return;
    if (node.text.startsWith('\n'))
        return void reading.gap.push(node);
    if (reading.followsUnspaced && STARTS_UNSPACED.test(node.text))
        for (const each of reading.gap)
            each.text = '';
    reading.followsUnspaced = ENDS_UNSPACED.test(node.text.slice(-2));
    reading.gap = [];
}
function interrupt(reading) {
    reading.followsUnspaced = false;
    reading.gap = [];
}

// EXTERNAL MODULE: ./src/markdown/code/code-block.ts + 3 modules
var code_block = __webpack_require__(25366);
// EXTERNAL MODULE: ./src/markdown/code/fence-info.ts + 1 modules
var fence_info = __webpack_require__(95920);
;// CONCATENATED MODULE: ./src/markdown/plugins/code.ts



/** Code blocks and diagrams. */
const code = {
    tokens: {
        fence({ content, info: written, place }, page) {
            const info = (0,fence_info/* parseFenceInfo */.z)(page.parser.md.utils.unescapeAll(written));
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
        ? (0,code_block/* diagramBlock */.$)(source, place)
        : await (0,code_block/* codeBlock */.D)(source, isTab ? { ...info, title: '' } : info, place);
    if (!isTab)
        return tree.append(block);
    const name = info.title ?? info.tabLabel ?? (info.language || 'text');
    const label = (0,nodes/* element */.ND)('p', { class: 'zp-tab__label' }, place, [(0,nodes/* text */.Qq)(name, place)]);
    tree.append((0,nodes/* element */.ND)('div', { class: 'zp-tab' }, place, [label, block]));
}

// EXTERNAL MODULE: ./src/markdown/components/open-containers.ts
var open_containers = __webpack_require__(52117);
// EXTERNAL MODULE: ./src/markdown/components/read-component.ts
var read_component = __webpack_require__(66738);
// EXTERNAL MODULE: ./src/markdown/tokens.ts + 2 modules
var tokens = __webpack_require__(72678);
;// CONCATENATED MODULE: ./src/markdown/plugins/component-tags.ts









const MAX_TAG_LENGTH = 2000;
const START_TAG = /^<([A-Z]\w+)((?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)>([^\n]*)/;
/** An import of a Markdown file, or of a component or a hook from a scoped package. Any other may be a sample. */
const IMPORTS = [
    /^import\s.*\sfrom\s+['"](?:@(?:theme|site)\/[^'"]*|[^'"]*\.mdx?)['"];?$/,
    /^import[\s{]+(?:use)?[A-Z].*\sfrom\s+['"]@[^'"]*['"];?$/,
];
/** `<Tabs>`, `<TabItem>`, `<Admonition>` and the like, on lines of their own in a page that is not MDX, and their imports. */
const componentTags = {
    syntax(md) {
        md.block.ruler.before('table', 'component_tag', componentTag, markdown_plugin/* INTERRUPTS */.PJ);
        md.block.ruler.before('lheading', 'component_import', componentImport);
    },
};
const componentTag = (state, line, endLine, silent) => {
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '<');
    if (!text || !/^<\/?[A-Z]/.test(text) || (0,holds_mdx/* readsMdx */.r)((0,page_state/* pageOf */.Z)(state)))
        return false;
    const closed = (0,open_containers/* containersOf */.Mz)(state).findLastIndex(({ closer }) => closer === text);
    if (closed !== -1) {
        if (silent)
            return true;
        (0,open_containers/* endContainers */._b)(state, closed, line);
        state.line = line + 1;
        return true;
    }
    const start = (0,markdown_lines/* lineStart */.PT)(state, line);
    const [tag, name = '', list = '', after = ''] = START_TAG.exec(state.src.slice(start, start + MAX_TAG_LENGTH)) ?? [];
    if (!tag)
        return false;
    const closer = `</${name}>`;
    const rest = after.trim();
    const nextLine = line + tag.split('\n').length;
    if (nextLine > endLine || (rest !== '' && !rest.endsWith(closer)))
        return false;
    const isSelfClosing = list.endsWith('/');
    const attributes = (0,attribute_list/* parseAttributeList */.U)(isSelfClosing ? list.slice(0, -1) : list);
    const place = (0,markdown_lines/* placeOfLine */.xX)(state, line);
    const component = (0,read_component/* readComponent */.C)({ name, attributes, isSelfClosing, isJsx: false, place }, (0,page_state/* pageOf */.Z)(state));
    const isWhole = rest !== '' || isSelfClosing;
    if (!component || !holdsMarkdown(component, isWhole))
        return false;
    if (silent)
        return true;
    const index = (0,open_containers/* containersOf */.Mz)(state).length;
    state.line = nextLine;
    (0,open_containers/* startContainer */.YI)(state, { component, closer, line, allowsIndent: true }, isWhole ? nextLine : endLine);
    if (rest.length > closer.length) {
        state.push('paragraph_open', 'p', 1).map = [nextLine - 1, nextLine];
        (0,tokens/* pushToken */.YA)(state, 'inline', nextLine - 1, rest.slice(0, -closer.length).trim());
        state.push('paragraph_close', 'p', -1);
    }
    if (isWhole)
        (0,open_containers/* endContainers */._b)(state, index, line);
    return true;
};
/** Any other tag is left to the HTML around it. Nobody knows where an unknown one ends, unless on its own line. */
function holdsMarkdown(component, isWhole) {
    return (0,components_component/* isBlockComponent */.bB)(component) && component.kind !== 'code' && (isWhole || !component.unknownName);
}
const componentImport = (state, line) => {
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, 'import ')?.slice(0, MAX_TAG_LENGTH);
    if (!text || !IMPORTS.some((pattern) => pattern.test(text)))
        return false;
    state.line = line + 1;
    return true;
};

// EXTERNAL MODULE: ./src/markdown/components/last-steps.ts
var last_steps = __webpack_require__(15546);
// EXTERNAL MODULE: ./src/markdown/components/open-component.ts + 6 modules
var open_component = __webpack_require__(75394);
;// CONCATENATED MODULE: ./src/markdown/plugins/components.ts



const components_open = ({ meta, place }, page) => (0,open_component/* openComponent */.l)(meta?.component, place, page);
/** The markup of callouts, folds, tabs and cards. Each spelling of them is a plugin of its own. */
const components = {
    syntax(md) {
        md.block.parse = (source, parser, env, tokens) => {
            const state = new md.block.State(source, parser, env, tokens);
            md.block.tokenize(state, 0, state.lineMax);
            (0,open_containers/* endUnclosedContainers */.PL)(state);
        };
    },
    tokens: {
        component_open: components_open,
        component_start: components_open,
        component_end: ({ meta }, page) => void (0,open_component/* closeComponent */.E)(meta?.component, page),
    },
    finish: last_steps/* takeLastSteps */.P,
};

;// CONCATENATED MODULE: ./src/markdown/components/container-opener.ts


const ATTRIBUTE_LIST = /(?<![${])\{((?:[^{}"]|"[^"]*")*)\}$/;
const container_opener_MAX_LIST_LENGTH = 2000;
const MAX_OPTION_LINES = 50;
/** Reads `::: tip Title`, `:::tip[Title]`, `::card{title="Title"}` and `/// tip | Title`. */
function parseOpener(line) {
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
    return { marker, name, ...(title && { title }), attributes: (0,attribute_list/* parseAttributeList */.U)(braces?.[1] ?? '') };
}
/**
 * Reads the `key: value` lines below an opener into its attributes: between two `---` lines, or indented below
 * `///`. Returns the first line of the content.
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
/** Blocks between two lines of `:::` or of `::`, and in some dialects of `///`. */
const containers = {
    syntax(md) {
        md.block.ruler.before('table', 'container', container, markdown_plugin/* INTERRUPTS */.PJ);
        md.block.ruler.before('html_block', 'html_in_container', htmlInContainer);
        md.block.ruler.before('heading', 'container_slot', slot, markdown_plugin/* INTERRUPTS */.PJ);
    },
};
const container = (state, line, endLine, silent) => {
    const hasSlashes = (0,markdown_plugin/* hasFeature */.jI)((0,page_state/* pageOf */.Z)(state).options, 'slash-blocks');
    const text = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '::') ?? (hasSlashes && (0,markdown_lines/* lineStartingWith */.t9)(state, line, '///'));
    if (!text)
        return false;
    const closed = closedBy(state, text);
    if (closed !== -1) {
        if (silent)
            return true;
        (0,open_containers/* endContainers */._b)(state, closed, line);
        state.line = line + 1;
        return true;
    }
    const opener = parseOpener(text);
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
    const component = (0,components_component/* componentFor */.Jp)(name, attributes, title);
    (0,open_containers/* startContainer */.YI)(state, { component, closer: marker, line, allowsIndent: marker === '::' }, endLine);
    return true;
};
/** The innermost container with just this marker, or else the innermost with a longer or shorter one. */
function closedBy(state, text) {
    if (!/^(?::{2,}|\/{3,})$/.test(text))
        return -1;
    const open = (0,open_containers/* containersOf */.Mz)(state);
    const exact = open.findLastIndex(({ closer }) => closer === text);
    if (exact !== -1 || text === '::')
        return exact;
    return open.findLastIndex(({ closer }) => closer[0] === text[0]);
}
/** `::name` opens a container only if some later line is `::`. */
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
    if (!text || /^<(?:!|script|style|pre|textarea)/i.test(text) || (0,open_containers/* containersOf */.Mz)(state).length === 0)
        return false;
    const lookahead = lookaheadOf(state);
    if (line < lookahead.htmlEnd)
        return false;
    const closes = (at) => {
        const closer = (0,markdown_lines/* lineText */.oZ)(state, at);
        return (0,open_containers/* containersOf */.Mz)(state).some((open) => open.closer === closer);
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
/** Inside `::`, a line such as `#description` names the part of a component that follows. */
const slot = (state, line, _endLine, silent) => {
    if (!/^#[a-z][\w-]*$/.test((0,markdown_lines/* lineStartingWith */.t9)(state, line, '#') ?? ''))
        return false;
    if (!(0,open_containers/* containersOf */.Mz)(state).some(({ closer }) => closer === '::'))
        return false;
    if (!silent)
        state.line = line + 1;
    return true;
};

;// CONCATENATED MODULE: ./src/markdown/plugins/definition-lists.ts



/** Terms, one a line, and then `:   their meaning`, indented by four. */
const definitionLists = {
    when: (options) => (0,markdown_plugin/* hasFeature */.jI)(options, 'definition-lists'),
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
        (0,tokens/* pushToken */.YA)(state, 'inline', (open?.map?.[0] ?? line) + index, term.trim());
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
    table ??= __webpack_require__.e(/* import() */ 6678).then(__webpack_require__.bind(__webpack_require__, 36678));
    const { default: byName } = await table;
    let last;
    (0,rewrite_text/* rewriteText */.Q)(tree.root, {
        pattern: CODE,
        skips: ({ origin }) => origin === 'autolink',
        replace(match) {
            const [code, name = ''] = match;
            const character = Object.hasOwn(byName, name) && byName[name];
            const followsEmoji = last?.input === match.input && last.index + last[0].length === match.index;
            if (!character || (!followsEmoji && isInAddress(match)))
                return undefined;
            last = match;
            return { ...(0,nodes/* markup */.PT)(character, character), idText: code };
        },
    });
}
/** As in `2001:db8:a:7`, `main.c:100:`, `std::thread::park` and `/users/:id:/`. */
function isInAddress({ 0: code, 1: name = '', index, input }) {
    const before = input.charAt(index - 1);
    if (!/[\w:/\\]/.test(before))
        return false;
    return before === ':' || /^[\da-f]+$/.test(name) || /[\w/\\]/.test(input.charAt(index + code.length));
}

// EXTERNAL MODULE: ./node_modules/markdown-it-cjk-friendly/dist/index.js + 4 modules
var dist = __webpack_require__(69908);
// EXTERNAL MODULE: ./src/markdown/paired-marks.ts
var paired_marks = __webpack_require__(94415);
;// CONCATENATED MODULE: ./src/markdown/plugins/emphasis.ts



/** Emphasis beside CJK punctuation, and GitHub's `~one tilde~`, which some dialects read as a subscript. */
const emphasis = {
    syntax(md, options) {
        md.use(dist/* default */.A);
        (0,paired_marks/* addPairedMark */.G)(md, '~', (0,markdown_plugin/* hasFeature */.jI)(options, 'subscript') ? 'sub' : 's');
    },
};

// EXTERNAL MODULE: ./node_modules/markdown-it-footnote/index.mjs
var markdown_it_footnote = __webpack_require__(69938);
;// CONCATENATED MODULE: ./src/markdown/plugins/footnotes.ts





const footnotesOf = (0,markdown_plugin/* stateOf */.L4)(() => ({
    /** By label, and then by the file that defines it: a page and its include may both have a `[^1]`. */
    byLabel: new Map(),
    used: [],
}));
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
                const byFile = byLabel.get(label) ?? new Map();
                const { file } = token.place;
                if (!byFile.has(file))
                    byLabel.set(label, byFile.set(file, footnote));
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
    const page = (0,page_state/* pageOf */.Z)(state);
    const byFile = footnotesOf(page).byLabel.get(label.toLowerCase());
    const footnote = byFile?.get(page.start.file) ?? byFile?.values().next().value;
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
        await (0,tokens/* addTokens */.Ox)(footnote.tokens, page);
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

// EXTERNAL MODULE: ./src/markdown/plugins/heading-ids.ts
var heading_ids = __webpack_require__(65627);
;// CONCATENATED MODULE: ./src/markdown/plugins/images.ts

const SCHEME_FRAGMENT = /#(?:gh-(dark|light)-mode-only|only-(dark|light))$/;
const VIDEO = /^[^?#]*\.(?:mp4|m4v|mov|webm|ogv)(?:$|[?#])/i;
const AUDIO = /^[^?#]*\.(?:mp3|m4a|oga|ogg|opus|wav|flac)(?:$|[?#])/i;
const PLAYER_ATTRIBUTES = /^(?:src|id|class|style|title|width|height|poster|loop|muted|autoplay|data-.*)$/;
/**
 * Images for one colour scheme, players for films and sounds that are written as images, and lazy loading for all
 * pictures but the first, which is often in the first screen.
 */
const images_images = {
    finish(page) {
        if (!page.mentions(/!\[|<\w*(?:img|image|picture)/i))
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
            if (VIDEO.test(attributes.src ?? ''))
                return makePlayer(image, 'video');
            if (AUDIO.test(attributes.src ?? ''))
                return makePlayer(image, 'audio');
            if (!isFirst)
                attributes.loading ??= 'lazy';
            isFirst = false;
        });
    },
};
function makePlayer(image, tag) {
    const { alt } = image.attributes;
    const kept = Object.entries(image.attributes).filter(([name]) => PLAYER_ATTRIBUTES.test(name));
    image.tag = tag;
    image.attributes = { ...Object.fromEntries(kept), controls: '', preload: 'metadata' };
    if (tag === 'video')
        image.attributes.playsinline = '';
    if (!alt)
        return;
    image.attributes['aria-label'] = alt;
    image.children = [(0,nodes/* text */.Qq)(alt, image.place)];
}

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/markdown/includes/included-file.ts
var included_file = __webpack_require__(12702);
// EXTERNAL MODULE: ./src/markdown/includes/push-include.ts
var push_include = __webpack_require__(75410);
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
    state.line = hasCloser && !(0,open_containers/* containersOf */.Mz)(state).some(({ closer }) => closer === marker) ? line + 2 : line + 1;
    const page = (0,page_state/* pageOf */.Z)(state);
    const { file, src: path = file, lines, region, language, lang = language, title } = (0,attribute_list/* parseAttributeList */.U)(list);
    const ranges = lines === undefined ? undefined : (0,included_file/* parseRanges */.K)(lines, '-');
    if (!path || (lines !== undefined && !ranges)) {
        const message = 'This include cannot be read. Write it as :::include{src="file.md"}, with lines="2-5" for a part.';
        page.report((0,diagnostic/* error */.z3)('include-invalid', message, (0,markdown_lines/* placeOfLine */.xX)(state, line)));
        return true;
    }
    const folders = path.startsWith('/') ? ['', page.options.sourceFolder] : [(0,paths/* parentOf */.gN)(page.start.file)];
    const request = { path, folders, ranges, region };
    if ((0,paths/* isMarkdown */.sl)(path) && !lang)
        (0,push_include/* pushMarkdown */.kl)(state, line, request);
    else
        (0,push_include/* pushCode */.Mn)(state, line, request, { language: lang?.toLowerCase() ?? '', title, marked: [] });
    return true;
};

;// CONCATENATED MODULE: ./src/markdown/plugins/inline.ts




/** A block's text. It is parsed only as it joins the tree, so a huge page never holds all its inline tokens. */
const inline = {
    syntax(md) {
        md.inline.ruler.at('text', (state, silent) => {
            tokens/* INLINE_SYNTAX */.UI.lastIndex = state.pos;
            const end = Math.min(tokens/* INLINE_SYNTAX */.UI.exec(state.src)?.index ?? Infinity, state.posMax);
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
                this.lines = new markdown_lines/* LineCounter */.HN(source, (0,page_state/* pageOf */.Z)(this).start);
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
        inline: ({ content, place }, page) => (0,tokens/* addInline */.f9)(content, place, page),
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

// EXTERNAL MODULE: ./src/markdown/direction.ts
var direction = __webpack_require__(47440);
;// CONCATENATED MODULE: ./src/markdown/plugins/latin-runs.ts



/** In a page with right-to-left text, names such as `2.x` and `C++` keep their order. */
const latinRuns = {
    finish(page) {
        if (!page.mentions(direction/* RIGHT_TO_LEFT_LETTER */.Cp))
            return;
        (0,rewrite_text/* rewriteText */.Q)(page.tree.root, {
            pattern: direction/* LATIN_RUN */.$6,
            replace: ([run], place) => ((0,direction/* losesOrder */.tX)(run) ? (0,nodes/* added */.vN)('bdi', {}, place, [(0,nodes/* text */.Qq)(run, place)]) : undefined),
            skips: ({ tag }) => tag === 'bdi' || tag === 'bdo' || tag === 'svg',
        });
    },
};

// EXTERNAL MODULE: ./src/markdown/html/safe-url.ts
var safe_url = __webpack_require__(62074);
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
    const result = (0,tokens/* elementOf */.MC)(token);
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
/** The content of `<div markdown>` is Markdown, with or without blank lines around it. */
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
    (0,tokens/* pushToken */.YA)(state, 'html_block', line, tag ?? text);
    if (!tag)
        return true;
    openTagsOf(state).add(`</${name}>`);
    if (text !== tag)
        (0,tokens/* pushToken */.YA)(state, 'inline', line, text.slice(tag.length));
    else {
        const first = state.skipEmptyLines(line + 1);
        if (first < endLine && (0,markdown_lines/* indentOf */._j)(state, first) >= 4)
            (0,markdown_lines/* parseIndented */.vY)(state, first, endLine, (0,markdown_lines/* indentOf */._j)(state, first));
    }
    return true;
};

// EXTERNAL MODULE: ./src/markdown/plugins/math.ts
var math = __webpack_require__(6742);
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
                (0,page_state/* pageOf */.Z)(state).reportTooDeep('Lists, quotes and callouts', (0,markdown_lines/* placeOfLine */.xX)(state, startLine));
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

// EXTERNAL MODULE: ./src/markdown/html/closed-tags.ts
var closed_tags = __webpack_require__(55337);
;// CONCATENATED MODULE: ./src/markdown/plugins/raw-html.ts


/** The names that no end tag follows, so that the text is searched for one only once. */
const unclosedOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
let addHtml;
/** Raw HTML, read by a real tokenizer that loads with the first tag, and held to an allow-list. */
const rawHtml = {
    syntax(md) {
        md.inline.ruler.before('html_inline', 'script', scriptOrStyle);
    },
    blocks(tokens, page) {
        (0,closed_tags/* noteClosedTags */.W)(tokens, page);
        return tokens;
    },
    tokens: { html_block: addToken, html_inline: addToken },
};
async function addToken(token, page) {
    const { tree } = page;
    addHtml ??= (await Promise.all(/* import() */[__webpack_require__.e(5455), __webpack_require__.e(5262)]).then(__webpack_require__.bind(__webpack_require__, 85262))).addHtml;
    await addHtml(token.content, token.type === 'html_inline', token.place, page);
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

// EXTERNAL MODULE: ./src/markdown/plugins/size.ts
var size = __webpack_require__(9453);
;// CONCATENATED MODULE: ./src/markdown/plugins/tables.ts



/** In characters, roughly: the width of the text, a cell's padding, and the least that a sentence reads well in. */
const TEXT_WIDTH = 100;
const PADDING = 4;
const SENTENCE_WIDTH = 40;
const boxesOf = (0,markdown_plugin/* stateOf */.L4)(() => []);
/** Tables scroll sideways in a box that the keyboard can reach, and align by class. */
const tables = {
    tokens: {
        table_open({ place }, page) {
            const { tree } = page;
            const box = (0,nodes/* element */.ND)('div', { class: 'zp-table', tabindex: '0' }, place);
            boxesOf(page).push(box);
            tree.open(box);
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
    finish(page) {
        const rawTables = childrenOf(page.tree.root).filter(({ tag }) => tag === 'table');
        [...boxesOf(page), ...rawTables].forEach(describeWidths);
    },
};
function alignment(cell) {
    const style = cell.attrGet('style');
    return style ? { class: String(style).replace('text-align:', 'zp-align-') } : {};
}
/** Tells the stylesheet which columns hold sentences, and whether the table needs more room than the text has. */
function describeWidths(box) {
    const rows = rowsOf(box).map(childrenOf);
    const [headers = []] = rows;
    // Two columns share any width well.
    if (headers.length < 3)
        return;
    let width = 0;
    headers.forEach((header, column) => {
        const longest = rows.reduce((most, row) => Math.max(most, row[column] ? (0,plain_text/* plainText */.wh)(row[column]).length : 0), 0);
        if (longest > SENTENCE_WIDTH)
            (0,nodes/* addClass */.iQ)(header, 'zp-sentences');
        width += Math.min(longest, SENTENCE_WIDTH) + PADDING;
    });
    if (width > TEXT_WIDTH)
        (0,nodes/* addClass */.iQ)(box, 'zp-table--wide');
    if (width > TEXT_WIDTH * 1.4)
        (0,nodes/* addClass */.iQ)(box, 'zp-table--wider');
}
function childrenOf({ children }) {
    return children.filter((node) => node.type === 'element');
}
function rowsOf(part) {
    return part.tag === 'tr' ? [part] : childrenOf(part).flatMap(rowsOf);
}

;// CONCATENATED MODULE: ./src/markdown/plugins/task-lists.ts


/** `- [ ] open` and `- [x] done`. */
const taskLists = {
    blocks(tokens) {
        tokens.forEach((item, index) => {
            if (item.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open')
                return;
            const inline = tokens[index + 2];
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
            return (0,tokens/* addInline */.f9)(content.slice(3), place, page);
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

;// CONCATENATED MODULE: ./src/markdown/plugins/unbroken-words.ts



const CLASS = 'zp-unbroken';
/** No more of a flag than a phone's line holds. */
const FLAG = /(?<![^\s([|,/])--?[a-z][\w-]{0,27}/gi;
/** A table scrolls, so there a flag of any length stays whole, and so does any name in code. */
const FLAG_IN_TABLE = /(?<![^\s([|,/])--?[a-z][\w-]{0,60}/gi;
const NAME_IN_TABLE = /(?<![\w-])(?=\w{0,40}-)[\w-]{2,60}/g;
/** The start of a name of 32 characters or more, up to the first mark after the 20th. */
const START_OF_LONG_NAME = /(?<![\w./])[\w./]{20,40}?[_./](?=[\w./]{11})/g;
/**
 * A browser breaks a line after any hyphen, which would part `--force` from its dashes. It never breaks a very long
 * name, which would widen a table's whole column.
 */
const unbrokenWords = {
    finish(page) {
        if (page.mentions(/[`|]|<(?:code|table)/i))
            visit(page.tree.root, false);
    },
};
function visit(parent, isInTable) {
    for (const node of parent.children) {
        if (node.type !== 'element' || node.tag === 'pre' || (0,nodes/* headingLevel */.F8)(node) > 0)
            continue;
        if (node.tag === 'code')
            keepWholeInCode(node, isInTable ? NAME_IN_TABLE : FLAG);
        else
            visit(node, isInTable || node.tag === 'table');
        if (node.tag === 'td' || node.tag === 'th')
            keepWhole(node, FLAG_IN_TABLE);
        if (isInTable && /^(?:td|th|code)$/.test(node.tag))
            letLongNamesBreak(node);
    }
}
function keepWholeInCode(code, pattern) {
    const [only, second] = code.children;
    if (only?.type !== 'text' || second || !only.text.includes('-'))
        return;
    if (only.text.match(pattern)?.[0] === only.text)
        (0,nodes/* addClass */.iQ)(code, CLASS);
    else
        keepWhole(code, pattern);
}
function keepWhole(parent, pattern) {
    (0,rewrite_text/* rewriteText */.Q)(parent, {
        pattern,
        replace: ([word], place) => (0,nodes/* added */.vN)('span', { class: CLASS }, place, [(0,nodes/* text */.Qq)(word, place)]),
        skips: ({ tag }) => tag === 'table',
    });
}
function letLongNamesBreak(parent) {
    (0,rewrite_text/* rewriteText */.Q)(parent, {
        pattern: START_OF_LONG_NAME,
        replace: ([start], place) => (0,nodes/* markup */.PT)(`${(0,core_escape/* escapeHtml */.ZD)(start)}<wbr>`, start),
        skips: ({ tag }) => tag === 'table',
    });
}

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

// EXTERNAL MODULE: ./src/markdown/plugins/variables.ts
var variables = __webpack_require__(27403);
// EXTERNAL MODULE: ./src/markdown/plugins/arrow-includes.ts
var arrow_includes = __webpack_require__(44273);
;// CONCATENATED MODULE: ./src/markdown/plugins.ts
































/** Every feature. Each stage runs the plugins in this order. */
const PLUGINS = [
    // The ground: inline text with its lines, and the limits.
    inline,
    nesting,
    size/* size */.E,
    // Includes come first, so that the plugins below see what they bring.
    includes,
    arrow_includes/* arrowIncludes */.F,
    variables/* variableMarks */.$,
    // GitHub's Markdown.
    links,
    emphasis,
    tables,
    code,
    math/* math */.D,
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
    abbreviations/* abbreviations */.c,
    cjkLineWraps,
    // Ids come last, when all the text is known.
    variables/* variableValues */.x,
    heading_ids/* headingIds */.X,
    uniqueIds,
    // These only wrap words, which the ids must not depend on.
    unbrokenWords,
    latinRuns,
];

;// CONCATENATED MODULE: ./src/markdown/parser.ts



/** Made once for each set of options. */
const parserFor = (0,memoize/* memoize */.B)((options) => createParser(options, []));
/** The MDX reader loads with the first page that needs it. */
const mdxParserFor = (0,memoize/* memoize */.B)(async (options) => {
    const { mdx } = await Promise.all(/* import() */[__webpack_require__.e(5455), __webpack_require__.e(4559), __webpack_require__.e(3637), __webpack_require__.e(7090)]).then(__webpack_require__.bind(__webpack_require__, 37090));
    return createParser(options, [mdx]);
});
function createParser(options, more) {
    const md = new markdown_it["default"]({ html: true });
    const arranged = options.syntax.arrange?.(PLUGINS) ?? PLUGINS;
    const plugins = [...arranged, ...more].filter((plugin) => plugin.when?.(options) ?? true);
    for (const plugin of plugins)
        plugin.syntax?.(md, options);
    return { md, plugins, handlers: new Map(plugins.flatMap((plugin) => Object.entries(plugin.tokens ?? {}))) };
}

;// CONCATENATED MODULE: ./src/markdown/parse-document.ts















/** Bytes, then tokens, then a tree, then a Document. Bad input gives diagnostics, never an exception. */
async function parseDocument(input, tree, options) {
    const page = new page_state/* PageState */.j(input.file, tree, options, parserFor(options));
    const text = parse_document_readText(input.bytes, page);
    const { frontMatter, markdown, lineOffset } = (0,front_matter/* splitFrontMatter */.v)(text, page.file, page.report);
    page.frontMatter = frontMatter.values;
    page.start = { file: page.file, line: lineOffset + 1 };
    let whole;
    page.mdx = (0,holds_mdx/* findMdx */.p)(page);
    if (page.mdx !== 'none')
        page.parser = await mdxParserFor(options);
    try {
        const prepared = (await options.syntax.prepare?.(markdown, page)) ?? markdown;
        await buildTree(prepared, lineOffset + 1, page);
        whole = (0,whole_markdown/* wholeMarkdown */.vZ)({ text, markdown, prepared, line: lineOffset + 1 }, page);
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
            diagramKinds: page.hasDiagram ? diagramKinds(root) : [],
            includes: [...page.includes].map(([path, hash]) => ({ path, hash })),
            foreign: [...page.foreign.values()],
            silenced: page.silenced,
            diagnostics: page.diagnostics,
        },
        body: { ...html, ...(whole !== undefined && { markdown: whole }), sections, audit: auditFacts(page) },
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
function parse_document_readText(bytes, { file, report }) {
    if (bytes.length <= limits/* LIMITS */.b1.pageBytes)
        return (0,core_text/* decodeText */.g)(bytes, file, report) ?? '';
    const sizes = `${(0,limits/* formatBytes */.z3)(bytes.length)}, and the limit is ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.pageBytes)}`;
    report((0,diagnostic/* error */.z3)('page-too-large', `This page is ${sizes}. Split it, or leave it out with "exclude".`, { file }));
    return '';
}
async function buildTree(markdown, line, page) {
    await (0,tokens/* addTokens */.Ox)((0,tokens/* arrangeBlocks */.xQ)((0,tokens/* parseBlocks */.SV)(markdown, { file: page.file, line }, page), page), page);
    page.tree.closeAll();
    for (const plugin of page.parser.plugins) {
        const waiting = plugin.finish?.(page);
        if (waiting)
            await waiting;
    }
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


/***/ })

};
