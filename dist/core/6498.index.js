export const id = 6498;
export const ids = [6498];
export const modules = {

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

/***/ 25366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ codeBlock),
  $: () => (/* binding */ diagramBlock)
});

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
;// CONCATENATED MODULE: ./src/markdown/code/twoslash.ts
const CUT = /^\s*\/\/ ?---cut(?:-(before|after|start|end))?---\s*$/;
/** A compiler flag, or a pointer that asks for the type above it. A file's name and a note are for readers. */
const DIRECTION = /^\s*\/\/ ?(?:@(?!filename|log|error:|warn|annotate)[a-z]+(?::.*)?|\s*\^(?:\?|\||\^+))\s*$/i;
/** The lines that Twoslash would show: without the set-up that its comments cut away, and without those comments. */
function cutTwoslash(lines) {
    let shown = [];
    let isCut = false;
    for (const line of lines) {
        const cut = CUT.exec(line);
        const kind = cut && (cut[1] ?? 'before');
        if (kind === 'after')
            break;
        if (kind === 'before')
            shown = [];
        else if (kind)
            isCut = kind === 'start';
        else if (!isCut && !DIRECTION.test(line.trimEnd().slice(0, 500)))
            shown.push(line);
    }
    return shown;
}

;// CONCATENATED MODULE: ./src/markdown/code/line-marks.ts

const OPENER = String.raw `(?:\/\/|#|--|;|%|\/\*|\{\/\*|<!--)`;
const CLOSER = String.raw `(?: ?(?:\*\/\}?|-->))?`;
/** Shiki's `// [!code ++]`, at the end of the line that it marks. */
const NOTATION = new RegExp(String.raw `(${OPENER} ?)?\[!code (\+\+|--|highlight|hl|focus|error|warning)(?::(\d+))?\](${CLOSER})\s*$`);
/** `// highlight-next-line`, on a line of its own. */
const MAGIC_COMMENT = new RegExp(String.raw `^\s*${OPENER} ?highlight-(next-line|start|end)${CLOSER}\s*$`);
/** The lines to show, with their marks and without the comments that set them. */
function markLines(code, info) {
    const { language } = info;
    const written = code.split('\n');
    let lines = (info.isTwoslash ? cutTwoslash(written) : written).map((text) => ({ text }));
    // A sample of Markdown shows these comments in order to explain them.
    const obeysComments = !/^(?:md|mdx|markdown)$/.test(language);
    if (obeysComments && code.includes('highlight-'))
        lines = applyMagicComments(lines);
    if (obeysComments && code.includes('[!code '))
        applyNotation(lines);
    if (code.includes('[!!code '))
        for (const line of lines)
            line.text = line.text.replace('[!!code ', '[!code ');
    if (isDiff(info))
        lines.forEach(markDiff);
    for (const mark of ['added', 'removed', 'marked']) {
        for (const [first, last] of info[mark] ?? []) {
            for (const line of lines.slice(Math.max(0, first - 1), last))
                line.mark ??= mark;
        }
    }
    return lines;
}
/** A diff's signs are part of its text. In other code, the theme draws them. */
function isDiff({ language }) {
    return /^(?:u?diff|patch)$/.test(language);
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

;// CONCATENATED MODULE: ./src/markdown/code/phrase-marks.ts
const TAGS = { marked: 'mark', added: 'ins', removed: 'del' };
const TAG_OR_TEXT = /<[^>]*>|[^<]+/g;
const CHARACTER = /&[#\w]+;|[^]/g;
/** Marks each phrase in one line's highlighted `html`, whose text is `plain`. A phrase may span several tokens. */
function markPhrases(html, plain, phrases = []) {
    const found = phrases.filter(({ text }) => plain.includes(text));
    if (found.length === 0)
        return html;
    const tagAt = new Array(plain.length).fill('');
    for (const { text, mark } of found) {
        for (let at = plain.indexOf(text); at !== -1; at = plain.indexOf(text, at + text.length)) {
            tagAt.fill(TAGS[mark], at, at + text.length);
        }
    }
    let position = 0;
    return html.replace(TAG_OR_TEXT, (piece) => {
        if (piece.startsWith('<'))
            return piece;
        let open = '';
        const switchTo = (tag) => {
            const tags = tag === open ? '' : `${open && `</${open}>`}${tag && `<${tag}>`}`;
            open = tag;
            return tags;
        };
        const marked = piece.replace(CHARACTER, (character) => switchTo(tagAt[position++] ?? '') + character);
        return marked + switchTo('');
    });
}

;// CONCATENATED MODULE: ./src/markdown/code/code-block.ts




/** `code` has no trailing newline. */
async function codeBlock(code, info, place) {
    const { language, title, firstNumber } = info;
    const lines = markLines(code, info);
    const shown = lines.map((line) => line.text).join('\n');
    const highlighted = await highlight(shown, info);
    const html = lines.map(({ text: plain, mark }, index) => {
        const line = markPhrases(highlighted?.[index] ?? (0,core_escape/* escapeHtml */.ZD)(plain), plain, info.phrases);
        if (!mark && firstNumber === undefined)
            return line;
        // The stylesheet draws the number, so that it is never selected or copied.
        const number = firstNumber === undefined ? '' : ` data-line="${firstNumber + index}"`;
        return `<span class="zp-line${mark ? ` zp-line--${mark}` : ''}"${number}>${line}</span>`;
    });
    const classes = `zp-code${isDiff(info) ? ' zp-code--diff' : ''}${info.wraps ? ' zp-code--wrap' : ''}`;
    return (0,nodes/* added */.vN)('div', { class: classes, ...(language && { 'data-language': language }) }, place, [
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
async function highlight(code, { language, diffLanguage }) {
    if (!language)
        return undefined;
    highlighter ??= __webpack_require__.e(/* import() */ 2592).then(__webpack_require__.bind(__webpack_require__, 2592));
    const { highlightLines } = await highlighter;
    if (!diffLanguage)
        return highlightLines(code, language);
    const lines = code.split('\n');
    const signs = lines.map((line) => /^[+-]?/.exec(line)?.[0] ?? '');
    const withoutSigns = lines.map((line, index) => line.slice(signs[index]?.length));
    return (await highlightLines(withoutSigns.join('\n'), diffLanguage))?.map((line, index) => signs[index] + line);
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

/***/ 15546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ takeLastSteps),
/* harmony export */   S: () => (/* binding */ afterContent)
/* harmony export */ });
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28674);

const stepsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .stateOf */ .L4)(() => []);
/** For what a component can do only once it holds its content. */
function afterContent(page, step) {
    stepsOf(page).push(step);
}
/** Last first, so that a component is finished before the one around it. */
async function takeLastSteps(page) {
    const steps = stepsOf(page);
    for (let step = steps.pop(); step; step = steps.pop())
        await step();
}


/***/ }),

/***/ 75394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ closeComponent),
  l: () => (/* binding */ openComponent)
});

// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
// EXTERNAL MODULE: ./src/markdown/components/component.ts
var components_component = __webpack_require__(24533);
// EXTERNAL MODULE: ./src/markdown/html/safe-url.ts
var safe_url = __webpack_require__(62074);
// EXTERNAL MODULE: ./src/markdown/tokens.ts + 2 modules
var tokens = __webpack_require__(72678);
;// CONCATENATED MODULE: ./src/markdown/components/titles.ts



/** Adds `heading` to the page, holding `markdown`, as a link if there is an `href`. */
async function addTitle(heading, markdown, page, href) {
    const { tree } = page;
    tree.open(heading);
    if (href)
        tree.open(safeLink(href, heading.place, page));
    if (markdown === href)
        tree.append((0,nodes/* text */.Qq)(href, heading.place));
    else
        await (0,tokens/* addInline */.f9)(markdown, heading.place, page);
    tree.close(heading);
}
function safeLink(href, place, page) {
    const link = (0,nodes/* element */.ND)('a', { href }, place);
    (0,safe_url/* removeUnsafeUrls */.f)(link, page);
    return link;
}

;// CONCATENATED MODULE: ./src/markdown/components/boxes.ts




/** The groups that were made for tabs and cards written with none around them. */
const impliedGroupsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
const labelsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Map());
/** Opens a callout, a fold, a tab, a card or a group of them, and writes its title. */
async function openBox(component, place, page) {
    const { kind, name, attributes } = component;
    const { tree } = page;
    const title = labelsOf(page)
        .get(tree.current)
        ?.get(attributes.value ?? '') ?? component.title;
    const tone = (0,components_component/* toneOf */.YV)(attributes.type ?? '') ?? (0,components_component/* toneOf */.YV)(name);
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
    if (component.labels)
        labelsOf(page).set(box, component.labels);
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
    if (words)
        await addTitle((0,nodes/* element */.ND)('p', { class: 'zp-card__title' }, place), words, page, href);
    if (attributes.description)
        await addTitle((0,nodes/* element */.ND)('p', {}, place), attributes.description, page);
}
function usualTitle({ kind, name }, place) {
    const tone = (0,components_component/* toneOf */.YV)(name);
    if (tone === name || name === 'info' || name === 'danger')
        return { type: 'label', key: `content.${name}`, place };
    if (kind === 'fold' && !tone)
        return { type: 'label', key: 'content.details', place };
    return (0,nodes/* text */.Qq)(name.charAt(0).toUpperCase() + name.slice(1), place);
}

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./src/markdown/code/fence-info.ts + 1 modules
var fence_info = __webpack_require__(95920);
// EXTERNAL MODULE: ./src/markdown/tree/plain-text.ts
var plain_text = __webpack_require__(21452);
// EXTERNAL MODULE: ./src/markdown/variables.ts
var variables = __webpack_require__(35816);
// EXTERNAL MODULE: ./src/markdown/components/last-steps.ts
var last_steps = __webpack_require__(15546);
;// CONCATENATED MODULE: ./src/markdown/components/code-component.ts







/** A code block, whose code is its `code` attribute or else its content. */
const openCode = ({ attributes }, place, page) => {
    const { tree } = page;
    const box = (0,nodes/* element */.ND)('div', {}, place);
    tree.open(box);
    (0,last_steps/* afterContent */.S)(page, async () => {
        const code = tidy(attributes.code ?? (0,plain_text/* idText */.FP)(box));
        box.children = [];
        if (code === '')
            return;
        const token = new markdown_it["default"].Token('included_code', '', 0);
        const info = { ...(0,fence_info/* parseFenceInfo */.z)(fenceInfo(attributes)), ...(attributes.title && { title: attributes.title }) };
        tree.enter(box);
        await (0,tokens/* addTokens */.Ox)([Object.assign(token, { content: (0,variables/* expandVariables */.i7)(code, page), meta: { info }, place })], page);
        tree.close(box);
        if (box.children.length === 1)
            Object.assign(box, box.children[0]);
    });
};
/** The attributes as they would be written after a fence's backticks. */
function fenceInfo(attributes) {
    const { language, lang = language, metastring, meta = metastring } = attributes;
    const fromClass = /\blanguage-(\S+)/.exec(attributes.classname ?? attributes.class ?? '')?.[1];
    return [lang ?? fromClass ?? 'text', meta, 'showlinenumbers' in attributes && 'showLineNumbers']
        .filter(Boolean)
        .join(' ');
}
/** A string in a page has blank lines around it, and the page's indentation. */
function tidy(code) {
    const all = code.trimEnd().split('\n');
    const lines = all.slice(all.findIndex((line) => line.trim() !== ''));
    const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
    return lines.map((line) => line.slice(indent)).join('\n');
}

;// CONCATENATED MODULE: ./src/markdown/components/figure.ts



/** A `title` stands above the content and a `caption` below it. The first of them links to any `href`. */
const openFigure = async ({ title, attributes: { caption, href }, isInline }, place, page) => {
    const figure = (0,nodes/* element */.ND)(isInline ? 'span' : 'figure', {}, place);
    page.tree.open(figure);
    // A figure may have only one `figcaption`.
    const above = (0,nodes/* element */.ND)(isInline ? 'span' : caption ? 'p' : 'figcaption', {}, place);
    const below = (0,nodes/* element */.ND)(isInline ? 'span' : 'figcaption', {}, place);
    if (title)
        await addTitle(above, title, page, href);
    if (caption)
        await addTitle(below, caption, page, title ? undefined : href);
    (0,last_steps/* afterContent */.S)(page, () => {
        if (isInline)
            return bracketAfterContent(figure, [above, below]);
        if (caption)
            figure.children = [...figure.children.filter((node) => node !== below), below];
    });
};
/** In a line of text, a caption follows the content in brackets, or stands in for it. */
function bracketAfterContent(figure, captions) {
    const { place } = figure;
    const children = figure.children.filter((node) => !captions.includes(node));
    for (const caption of captions.filter((each) => each.children.length > 0)) {
        if (children.every(nodes/* isBlank */.z3))
            children.push(caption);
        else
            children.push((0,nodes/* text */.Qq)(' (', place), caption, (0,nodes/* text */.Qq)(')', place));
    }
    figure.children = children;
}

;// CONCATENATED MODULE: ./src/markdown/components/file-tree.ts



/** A list of files. An item's first word is a name, and the rest is a remark. A folder's name ends in a slash. */
const openFileTree = (_component, place, page) => {
    const box = (0,nodes/* element */.ND)('div', { class: 'zp-file-tree' }, place);
    page.tree.open(box);
    (0,last_steps/* afterContent */.S)(page, () => (0,nodes/* visitElements */.Dt)(box, (item) => item.tag === 'li' && markEntry(item)));
};
function markEntry(item) {
    const opening = item.children.find((node) => !(0,nodes/* isBlank */.z3)(node));
    const line = opening?.type === 'element' && opening.tag === 'p' ? opening : item;
    const list = line.children.findIndex((node) => node.type === 'element' && node.tag === 'ul');
    const [name, ...remark] = line.children.splice(0, list === -1 ? Infinity : list);
    if (!name)
        return;
    if (name.type === 'text') {
        const end = name.text.search(/\s|$/);
        remark.unshift((0,nodes/* text */.Qq)(name.text.slice(end), name.place));
        name.text = name.text.slice(0, end);
    }
    if ((0,plain_text/* plainText */.wh)(name).endsWith('/'))
        (0,nodes/* addClass */.iQ)(item, 'zp-folder');
    const marked = remark.every(nodes/* isBlank */.z3) ? [] : [(0,nodes/* element */.ND)('span', { class: 'zp-file-tree__remark' }, item.place, remark)];
    line.children = [name, ...marked, ...line.children];
}

// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tree_tags = __webpack_require__(61017);
;// CONCATENATED MODULE: ./src/markdown/components/inline-components.ts







const openBadge = ({ title, attributes }, place, page) => {
    const tone = (0,components_component/* toneOf */.YV)(attributes.variant ?? attributes.type ?? '');
    const badge = (0,nodes/* element */.ND)('small', { class: tone ? `zp-badge zp-badge--${tone}` : 'zp-badge' }, place);
    // Words in an attribute are no part of a heading's id.
    page.tree.open(title ? { ...badge, isControl: true } : badge);
    if (!title)
        return;
    if (attributes.text)
        return page.tree.append((0,nodes/* text */.Qq)(attributes.text, place));
    return (0,tokens/* addInline */.f9)(title, place, page);
};
const openKeys = ({ title }, place, page) => {
    page.tree.open((0,nodes/* element */.ND)('kbd', {}, place));
    return title ? (0,tokens/* addInline */.f9)(title, place, page) : undefined;
};
const addImage = ({ attributes: { src = '', dark, alt = '', width, height } }, place, page) => {
    const add = (source, onlyIn) => {
        const image = (0,nodes/* element */.ND)('img', { src: source, alt, ...(width && { width }), ...(height && { height }) }, place);
        if (onlyIn)
            (0,nodes/* addClass */.iQ)(image, `zp-${onlyIn}-only`);
        (0,safe_url/* removeUnsafeUrls */.f)(image, page);
        page.tree.append(image);
    };
    add(src, dark && 'light');
    if (dark)
        add(dark, 'dark');
};
/** A link or a button around the content. With no content, it shows its title or its address. */
const openLink = ({ kind, title, attributes }, place, page) => {
    const { href, variant = attributes.theme ?? 'primary' } = attributes;
    if (!href)
        return;
    const link = safeLink(href, place, page);
    if (kind === 'button')
        (0,nodes/* addClass */.iQ)(link, /^(?:primary|brand)$/.test(variant) ? 'zp-button zp-button--primary' : 'zp-button');
    const box = (0,nodes/* element */.ND)('span', {}, place);
    page.tree.open(box);
    (0,last_steps/* afterContent */.S)(page, () => linkContent(box, link, title, page));
};
async function linkContent(box, link, title, page) {
    const [only, ...others] = box.children.filter((node) => !(0,nodes/* isBlank */.z3)(node));
    const words = only?.type === 'element' && only.tag === 'p' && others.length === 0 ? only : box;
    const tags = tagsIn(words);
    if (only && !tags.some((tag) => tag === 'a' || tree_tags/* BLOCK_TAGS */.YY.has(tag))) {
        link.children = words.children;
        return void Object.assign(box, link);
    }
    await addOwnWords(link, title, link.place, page);
    if (!only)
        return void Object.assign(box, link);
    // A link can hold no other link, so it follows such content.
    if (tagsIn(box).some((tag) => tree_tags/* BLOCK_TAGS */.YY.has(tag)))
        box.tag = 'div';
    box.children.push((0,nodes/* text */.Qq)(' ', link.place), link);
}
async function addOwnWords(link, title, place, page) {
    page.tree.enter(link);
    if (title)
        await (0,tokens/* addInline */.f9)(title, place, page);
    else
        page.tree.append((0,nodes/* text */.Qq)(link.attributes.href ?? '', place));
    page.tree.close(link);
}
function tagsIn(parent) {
    const tags = new Set();
    (0,nodes/* visitElements */.Dt)(parent, ({ tag }) => tags.add(tag));
    return [...tags];
}

;// CONCATENATED MODULE: ./src/markdown/components/open-component.ts








const OPENERS = {
    alert: openBox,
    fold: openBox,
    tabs: openBox,
    tab: openBox,
    cards: openBox,
    card: openBox,
    figure: openFigure,
    code: openCode,
    'file-tree': openFileTree,
    badge: openBadge,
    button: openLink,
    link: openLink,
    image: addImage,
    kbd: openKeys,
    steps: (_component, place, { tree }) => tree.open((0,nodes/* element */.ND)('div', { class: 'zp-steps' }, place)),
    children: (_component, place, { tree }) => tree.append({ ...(0,nodes/* added */.vN)('div', {}, place), isChildList: true }),
    hidden: (_component, place, { tree }) => tree.enterHidden((0,nodes/* element */.ND)('div', {}, place), true),
    plain: ({ title }, place, page) => (title ? addTitle((0,nodes/* element */.ND)('p', {}, place), title, page) : undefined),
};
/** Opens a component's element and writes its title. Its content follows. */
async function openComponent(component, place, page) {
    const { tree } = page;
    if (component.unknownName && !tree.isHidden)
        noteUnknown(component.unknownName, place, page);
    const staysInLine = component.isInline && component.kind === 'figure';
    if ((0,components_component/* isBlockComponent */.bB)(component) && !staysInLine)
        tree.leaveParagraph();
    const parent = tree.current;
    await OPENERS[component.kind](component, place, page);
    if (tree.current !== parent)
        component.element = tree.current;
}
function closeComponent({ element }, { tree }) {
    if (element)
        tree.end(element);
}
function noteUnknown(name, place, page) {
    const advice = `Only its content shows. Set "components.${name}" in the config to show it as one of ours, or write it in Markdown.`;
    page.noteForeign(`The component <${name}>`, advice, place);
}


/***/ }),

/***/ 21863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ REMOVED_TAGS),
/* harmony export */   V6: () => (/* binding */ isAllowedAttribute),
/* harmony export */   jo: () => (/* binding */ REMOVED_WHOLE),
/* harmony export */   ls: () => (/* binding */ ALLOWED_TAGS)
/* harmony export */ });
/* harmony import */ var _tree_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61017);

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

/***/ 82359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ addAttributes),
  T: () => (/* binding */ reportRemoved)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/markdown/html/allow-list.ts
var allow_list = __webpack_require__(21863);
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
var safe_url = __webpack_require__(62074);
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

/***/ 62074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ removeUnsafeUrls)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _tree_tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61017);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28999);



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

/***/ 28999:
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


/***/ })

};
