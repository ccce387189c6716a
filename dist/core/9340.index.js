export const id = 9340;
export const ids = [9340];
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

/***/ 81221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   P0: () => (/* binding */ NOT_FOUND_ROUTE),
/* harmony export */   f: () => (/* binding */ Urls),
/* harmony export */   iM: () => (/* binding */ splitUrl),
/* harmony export */   t4: () => (/* binding */ decodeLeniently),
/* harmony export */   tb: () => (/* binding */ isExternalUrl)
/* harmony export */ });
const NOT_FOUND_ROUTE = '/404';
/** The one place where URLs and output paths are made. */
class Urls {
    /** `https://owner.github.io`, or undefined while the site's URL is unknown. */
    origin;
    /** `/repo`, encoded, or an empty string at a host's root. */
    base;
    style;
    constructor(siteUrl, style) {
        const url = siteUrl ? new URL(siteUrl) : undefined;
        this.origin = url?.origin;
        this.base = (url?.pathname ?? '').replace(/\/+/g, '/').replace(/\/$/, '');
        this.style = style;
    }
    /** Where a route is written in the destination. */
    outputPath(route) {
        const path = route.slice(1);
        if (route.endsWith('/'))
            return `${path}index.html`;
        return this.style === 'directory' && route !== NOT_FOUND_ROUTE ? `${path}/index.html` : `${path}.html`;
    }
    page(route) {
        if (this.style === 'html' || route === NOT_FOUND_ROUTE)
            return this.file(this.outputPath(route));
        return this.file(route.slice(1) + (this.style === 'directory' && !route.endsWith('/') ? '/' : ''));
    }
    file(outputPath) {
        return `${this.base}/${encodePath(outputPath)}`;
    }
    /** With the origin, if it is known and the URL has none of its own. */
    absolute(url) {
        if (isExternalUrl(url))
            return url;
        return this.origin === undefined ? undefined : this.origin + url;
    }
}
function isExternalUrl(url) {
    return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}
function encodePath(path) {
    // A trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
    return path.replace(/[^\w./~-]+/g, (run) => encodeURIComponent(Buffer.from(run).toString()).replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`));
}
/** Percent-decodes what can be decoded, and leaves the rest as written. */
function decodeLeniently(text) {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
        try {
            return decodeURIComponent(run);
        }
        catch {
            return run;
        }
    });
}
function splitUrl(url) {
    const [, path = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
    return { path, query, fragment };
}


/***/ }),

/***/ 95611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ DATA_EXTENSION),
/* harmony export */   _: () => (/* binding */ parseData)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_data_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78248);


const DATA_EXTENSION = /\.(?:ya?ml|json|csv|tsv)$/i;
/** A file of `_data`. Null, with a warning, if it cannot be read. */
function parseData(text, file, report) {
    const extension = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(file);
    if (extension === 'csv' || extension === 'tsv')
        return parseTable(text, extension === 'csv' ? ',' : '\t');
    const warnOfErrors = (found) => {
        if (found.severity === 'error')
            report({ ...found, severity: 'warning' });
    };
    return (0,_source_data_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDataFile */ .c)(text, file, warnOfErrors)?.value ?? null;
}
/** One object a row, with the first row's cells as its keys. */
function parseTable(text, separator) {
    const cell = new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, 'gy');
    const rows = [[]];
    for (const [, quoted, plain, end] of text.trimEnd().matchAll(cell)) {
        rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? (plain || null));
        if (end === '')
            break;
        if (end === '\n')
            rows.push([]);
    }
    const [names = [], ...records] = rows;
    return records.map((record) => Object.fromEntries(names.map((name, index) => [name ?? '', record[index] ?? null])));
}


/***/ }),

/***/ 99340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LiquidRun: () => (/* binding */ LiquidRun)
});

// UNUSED EXPORTS: LIQUID_LIMITS

// EXTERNAL MODULE: ./node_modules/liquidjs/dist/liquid.node.js
var liquid_node = __webpack_require__(48694);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/importers/shared/traced-text.ts
var traced_text = __webpack_require__(57560);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
// EXTERNAL MODULE: ./src/importers/jekyll/kramdown/highlighted.ts
var highlighted = __webpack_require__(31368);
;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/filters.ts



const markdown = new markdown_it["default"]({ html: true });
markdown.normalizeLink = (url) => url;
markdown.renderer.rules.fence = markdown.renderer.rules.code_block = (tokens, index) => `${(0,highlighted/* highlighted */.m)(tokens[index]?.content.replace(/\n$/, '') ?? '', tokens[index]?.info ?? '')}\n`;
/** The result joins the page as raw HTML, and so passes the same allow-list. */
function markdownify(text) {
    return markdown.render(text.replace(/^[ \t]*\{:[^{}\n]*\}[ \t]*$|(?<=[)*`])\{:[^{}\n]*\}/gm, ''));
}
/** Jekyll's filters that liquidjs lacks, or has otherwise. */
function addFilters({ liquid, settings }) {
    const below = (start) => (value) => {
        if (value === undefined || value === null)
            return value;
        const url = typeof value === 'object' && 'url' in value ? textOf(value.url) : textOf(value);
        return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url) ? url : start + url.replace(/^\.?\/?/, '/').replace(/\/{2,}/g, '/');
    };
    liquid.registerFilter('relative_url', below(settings.baseurl));
    liquid.registerFilter('absolute_url', below(settings.url + settings.baseurl));
    liquid.registerFilter('strip_index', (value) => textOf(value).replace(/\/index\.html?$/, '/'));
    liquid.registerFilter('markdownify', (value) => markdownify(textOf(value)));
    liquid.registerFilter('smartify', textOf);
    liquid.registerFilter('emojify', textOf);
    liquid.registerFilter('sort', sort);
    liquid.registerFilter('divided_by', (dividend, divisor) => {
        const [a, b] = [Number((0,liquid_node/* toValue */.BA)(dividend)), Number((0,liquid_node/* toValue */.BA)(divisor))];
        return Number.isInteger(a) && Number.isInteger(b) ? Math.floor(a / b) : a / b;
    });
    // The same source must give the same site.
    liquid.registerFilter('sample', (list, count = 1) => !Array.isArray(list) ? list : count === 1 ? list[0] : list.slice(0, Number(count)));
}
function textOf(value) {
    const plain = (0,liquid_node/* toValue */.BA)(value);
    if (Array.isArray(plain))
        return plain.map(textOf).join('');
    return typeof plain === 'string' || typeof plain === 'number' || typeof plain === 'boolean' ? String(plain) : '';
}
/** Jekyll's sorts an object's pairs too, reads numbers in text, and puts what lacks the property first. */
function sort(input, property, nils) {
    if (typeof input !== 'object' || input === null)
        return input;
    const names = textOf(property).split('.').filter(Boolean);
    const keyOf = (item) => {
        const value = names.reduce(ownValue, names.length === 0 && Array.isArray(item) ? item[0] : item);
        if (value === undefined || value === null)
            return undefined;
        const text = textOf(value);
        return typeof value === 'number' || (names.length > 0 && /^-?\d+(?:\.\d+)?$/.test(text)) ? Number(text) : text;
    };
    const absent = nils === 'last' ? 1 : -1;
    return (Array.isArray(input) ? input : Object.entries(input))
        .map((item) => ({ item, key: keyOf(item) }))
        .sort(({ key: a }, { key: b }) => a === undefined || b === undefined
        ? absent * (Number(a === undefined) - Number(b === undefined))
        : Number(a > b) - Number(a < b))
        .map(({ item }) => item);
}
function ownValue(parent, name) {
    const hasIt = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, name);
    return hasIt ? parent[name] : undefined;
}

// EXTERNAL MODULE: ./src/markdown/lines.ts
var markdown_lines = __webpack_require__(24762);
;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/pieces.ts

const OPENER = /\{[{%]/g;
const MAX_OUTPUT_LENGTH = 2000;
const ENDS = new Map([
    ['raw', /\{%-?\s*endraw\s*(-?)%\}/g],
    ['comment', /\{%-?\s*endcomment\s*(-?)%\}/g],
]);
/**
 * Cuts a template up as Ruby's Liquid does, which unlike liquidjs pays no heed to quotes. An opener that never closes
 * is text. `raw` becomes text too, and a comment is left out, even one that never ends.
 */
function piecesOf(source, start) {
    const pieces = [];
    const lines = new markdown_lines/* LineCounter */.HN(source, start);
    const lastTagEnd = source.lastIndexOf('%}');
    let textStart = 0;
    const addText = (end, trimsEnd) => {
        const text = source.slice(textStart, end);
        const content = trimsEnd ? text.trimEnd() : text;
        if (content)
            pieces.push({ kind: 'text', content, written: content, place: lines.at(textStart) });
    };
    const resumeAt = (offset, trims) => {
        textStart = offset;
        while (trims && /\s/.test(source.charAt(textStart)))
            textStart++;
        OPENER.lastIndex = textStart;
    };
    resumeAt(0, false);
    for (let opener = OPENER.exec(source); opener; opener = OPENER.exec(source)) {
        const { index } = opener;
        const kind = opener[0] === '{%' ? 'tag' : 'output';
        const end = kind === 'output' ? outputEnd(source, index) : index + 2 <= lastTagEnd && source.indexOf('%}', index + 2) + 2;
        if (!end)
            continue;
        const written = source.slice(index, end);
        const content = written.slice(2, -2).replace(/^-|-$/g, '').trim();
        addText(index, written[2] === '-');
        resumeAt(end, written.at(-3) === '-');
        const name = kind === 'tag' ? /^\w*/.exec(content)?.[0] : undefined;
        const closer = ENDS.get(name ?? '');
        if (!closer)
            pieces.push({ kind, content, written, place: lines.at(index) });
        else {
            closer.lastIndex = end;
            const found = closer.exec(source);
            if (name === 'raw')
                addText(found?.index ?? source.length, false);
            if (!found)
                pieces.push({ kind, content: `${name}_unclosed`, written, place: lines.at(index) });
            resumeAt(found ? closer.lastIndex : source.length, found?.[1] === '-');
        }
    }
    addText(source.length, false);
    return pieces;
}
function outputEnd(source, start) {
    const rest = source.slice(start + 2, start + MAX_OUTPUT_LENGTH);
    const length = rest.indexOf('}}');
    return length !== -1 && !rest.slice(0, length).includes('\n\n') && start + length + 4;
}

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/importers/jekyll/document.ts + 2 modules
var jekyll_document = __webpack_require__(59882);
// EXTERNAL MODULE: ./src/markdown/includes/read-include.ts
var read_include = __webpack_require__(73986);
;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/include-tag.ts






const NAME = /^(?:\{\{.*?\}\}|\S)+/s;
const PARAMETER = /([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w.[\]-]+))/gs;
const VIDEOS = new Map([
    ['youtube', 'https://www.youtube.com/watch?v='],
    ['vimeo', 'https://vimeo.com/'],
]);
function includeTag(use) {
    const { token, piece, run } = use;
    const { page, settings } = run;
    const name = NAME.exec(token.args)?.[0] ?? '';
    const isRelative = token.name === 'include_relative';
    const folder = isRelative ? (0,paths/* parentOf */.gN)(page.file) : (0,paths/* joinPath */.uJ)(page.options.sourceFolder, settings.includesFolder);
    return (context) => {
        const parameters = parametersOf(token.args.slice(name.length), context, use);
        // An include may call itself, as for a nested list, so only the limit of depth ends a cycle.
        const depth = context.getRegister('includeDepth') ?? 0;
        const path = argumentOf(use, context, name);
        const request = { path, folders: [folder], selector: String(depth), isLenient: true };
        if (!isRelative && settings.theme && !(0,read_include/* findInclude */.UO)(request, page))
            return themeInclude(path, parameters, use);
        return (0,read_include/* withInclude */.X)(request, piece.place, page, ({ file, parts }) => {
            context.push({ include: parameters });
            context.setRegister('includeDepth', depth + 1);
            const text = run.renderFile(`${parts[0]?.text ?? ''}\n`, { file, line: 1 }, context);
            context.setRegister('includeDepth', depth);
            context.pop();
            return text;
        });
    };
}
function parametersOf(text, context, { run }) {
    const entries = [...text.matchAll(PARAMETER)].map(([, name = '', double, single, variable]) => [
        name,
        variable
            ? (0,liquid_node/* toValueSync */.qr)(new liquid_node/* Value */.WT(variable, run.liquid).value(context))
            : (double ?? single)?.replace(/\\(["'])/g, '$1'),
    ]);
    return Object.fromEntries(entries);
}
/** An include that lies in the theme's gem. Its parameters hold whatever the page meant to show. */
function themeInclude(path, parameters, { run, piece }) {
    const textAt = (...names) => names.map((name) => parameters[name]).find((value) => typeof value === 'string');
    const name = (0,jekyll_document/* stemOf */.Vc)(path).replace(/.*\//, '');
    const [picture, id] = [textAt('image_path', 'path', 'src', 'file'), textAt('id')];
    const video = VIDEOS.get(textAt('provider') ?? name);
    const words = ['title', 'caption', 'content', 'text'].flatMap((key) => textAt(key) ?? []).join('\n\n');
    if (name === 'toc' || name === 'base_path')
        return '';
    if (video && id)
        return `<${video}${id}>`;
    if (picture && /figure|image/.test(name)) {
        const source = (0,core_escape/* escapeHtml */.ZD)(picture.replace(/^(?!\w+:|\/)/, '/'));
        return `<img src="${source}" alt="${(0,core_escape/* escapeHtml */.ZD)(textAt('alt') ?? '')}">\n\n${words}`;
    }
    const advice = `It is the theme's, so only the text that it was given is shown. Copy it into "${run.settings.includesFolder}", or write out what it gave.`;
    run.page.noteForeign(`The include "${path}"`, advice, piece.place);
    return words;
}

;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/tags.ts







/** What these write belongs in a page's head, or is the theme's to show. */
const SILENT = new Set(['seo', 'feed_meta', 'octicon', 'toc', 'endraw', 'endcomment']);
const TAGS = {
    include: includeTag,
    include_cached: includeTag,
    include_relative: includeTag,
    highlight({ token, rest, parser, run }) {
        const body = parser.bodyOf('highlight', rest);
        const info = token.args.replace(/\bmark_lines=/, 'hl_lines=');
        return (context) => (0,highlighted/* highlighted */.m)(run.textOf(body, context).replace(/^\n+|\n[ \t]*$/g, ''), info);
    },
    link: (use) => (context) => use.run.variables.urlOfFile((0,paths/* joinPath */.uJ)(argumentOf(use, context)), use.piece.place),
    post_url: (use) => (context) => {
        const name = (0,paths/* joinPath */.uJ)(argumentOf(use, context));
        const url = use.run.variables.urlOfPost(name) ?? use.run.variables.urlOfPost((0,jekyll_document/* stemOf */.Vc)(name));
        const message = `No published post is named "${name}". Write its file's name, without the extension.`;
        if (url === undefined)
            use.run.page.report((0,diagnostic/* warning */.$e)('template-failed', message, use.piece.place));
        return url;
    },
    gist: (use) => (context) => {
        const [id = '', file = ''] = argumentOf(use, context).split(/\s+/).map(core_escape/* escapeHtml */.ZD);
        return `<a href="https://gist.github.com/${id}">${file || `gist.github.com/${id}`}</a>`;
    },
    avatar: (use) => (context) => {
        const text = argumentOf(use, context);
        const variable = /\buser=([\w.]+)/.exec(text)?.[1];
        const user = (0,core_escape/* escapeHtml */.ZD)(String(variable ? context.getSync(variable.split('.')) : text.replace(/^@|\s.*/gs, '')));
        const size = /\bsize=(\d+)/.exec(text)?.[1] ?? '40';
        return `<img src="https://avatars.githubusercontent.com/${user}?s=${size}" alt="${user}" width="${size}" height="${size}">`;
    },
    raw_unclosed() {
        throw new Error('no {% endraw %} closes it');
    },
    comment_unclosed() {
        throw new Error('no {% endcomment %} closes it');
    },
};
/** Any tag that is not plain Liquid's. */
function jekyllTag(use) {
    const { name } = use.token;
    if (SILENT.has(name))
        return () => '';
    return (Object.hasOwn(TAGS, name) ? (TAGS[name] ?? unknownTag) : unknownTag)(use);
}
/** The tag's text, which may itself hold `{{ … }}`. */
function argumentOf({ token, piece, run }, context, text = token.args) {
    if (!text.includes('{{'))
        return text.trim();
    return run.textOf(new LenientParser(run, true).templatesOf(text, piece.place), context).trim();
}
function unknownTag({ token, piece, rest, parser, run }) {
    const { name, args } = token;
    const body = parser.hasTag(`end${name}`) ? parser.bodyOf(name, rest) : undefined;
    return (context) => {
        const text = body && run.textOf(body, context);
        const known = text === undefined ? undefined : wellKnownBlock(name, args, text);
        if (known !== undefined)
            return known;
        const shown = body ? 'Only what it holds is shown.' : 'It is shown as written.';
        const advice = `${shown} Write out what its plugin gave, or put an example between {% raw %} and {% endraw %}.`;
        run.page.noteForeign(`The Liquid tag {% ${name} %}`, advice, piece.place);
        return text ?? piece.written;
    };
}
/** The blocks of common plugins, in our syntax. */
function wellKnownBlock(name, args, text) {
    if (name === 'tabs')
        return `\n\n<Tabs>\n\n${text}\n\n</Tabs>\n\n`;
    if (name === 'tab')
        return `\n\n<Tab label="${(0,core_escape/* escapeHtml */.ZD)(args.replace(/^\S+\s+/, ''))}">\n\n${text}\n\n</Tab>\n\n`;
    if (name === 'mermaid')
        return (0,highlighted/* highlighted */.m)(text.trim(), 'mermaid');
    return undefined;
}

;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/lenient-parser.ts



const BLOCKS = new Set(['if', 'unless', 'case', 'for', 'tablerow', 'capture']);
const STANDARD = new Set([...BLOCKS, 'assign', 'break', 'continue', 'cycle', 'increment', 'decrement', 'echo', '#']);
/** Ruby's Liquid overlooks braces around a variable in these. */
const WITH_EXPRESSION = /^(?:if|elsif|unless|for|assign|case|when)\s/;
const DECLARATION = /^(?:assign|capture|for|tablerow|increment|decrement)\s+["']?([\w-]+)/;
/** A fault costs only the tag that has it, and is reported on that tag's line. */
class LenientParser extends liquid_node/* Parser */.iX {
    run;
    pieces = new Map();
    tagNames = new Set();
    isInclude;
    constructor(run, isInclude) {
        super(run.liquid);
        this.run = run;
        this.isInclude = isInclude;
    }
    templatesOf(source, start) {
        const tokens = piecesOf(source, start).map((piece) => {
            const token = this.tokenOf(piece);
            this.pieces.set(token, piece);
            return token;
        });
        return this.parseTokens(tokens);
    }
    parseToken(token, rest) {
        const { run } = this;
        const piece = this.pieces.get(token);
        const render = run.guarded(piece, () => this.compile(token, piece, rest));
        if (!render && token instanceof liquid_node/* TagToken */.ie && BLOCKS.has(token.name))
            skipBlock(token.name, rest);
        const template = {
            token,
            piece,
            render: (context, emitter) => run.guarded(piece, () => run.write(render, context, emitter)),
        };
        return template;
    }
    /** The templates up to the tag that ends `name`. */
    bodyOf(name, rest) {
        const body = [];
        for (let token = rest.shift(); token; token = rest.shift()) {
            if (token instanceof liquid_node/* TagToken */.ie && token.name === `end${name}`)
                return body;
            body.push(this.parseToken(token, rest));
        }
        throw new Error(`no {% end${name} %} closes it`);
    }
    hasTag(name) {
        return this.tagNames.has(name);
    }
    tokenOf({ kind, content, written }) {
        if (kind !== 'tag' || !/^[\w#]/.test(content))
            return new liquid_node/* Tokenizer */._F(kind === 'text' ? content : written).readHTMLToken([]);
        const declared = DECLARATION.exec(content)?.[1];
        if (declared)
            this.run.names.add(declared);
        const unbraced = content.replace(/"[^"]*"|'[^']*'|\{\{|\}\}/g, (part) => (/^["']/.test(part) ? part : ' '));
        const text = `{% ${WITH_EXPRESSION.test(content) ? unbraced : content} %}`;
        const token = new liquid_node/* TagToken */.ie(text, 0, text.length, this.run.liquid.options);
        this.tagNames.add(token.name);
        return token;
    }
    compile(token, piece, rest) {
        if (piece.kind === 'output')
            return this.output(piece);
        if (!(token instanceof liquid_node/* TagToken */.ie))
            return () => piece.written;
        if (!STANDARD.has(token.name))
            return jekyllTag({ token, piece, rest, parser: this, run: this.run });
        const tag = super.parseToken(token, rest);
        if ('value' in tag && tag.value instanceof liquid_node/* Value */.WT)
            this.run.checkFilters(tag.value, piece.place);
        return (context, emitter) => tag.render(context, emitter);
    }
    /** `${{ github.sha }}` and the like name nothing of the site's, and so were never meant for Liquid. */
    output({ content, written, place }) {
        const { run } = this;
        const root = /^[a-z_][\w-]*/i.exec(content)?.[0];
        const isSurelyLiquid = /^["'\d]|[|:]\s*(?:site|page|include)\./.test(content);
        let value;
        return (context) => {
            // An include often shows a variable that only some of its callers set.
            const isOptional = this.isInclude && /^[\w-]+\s*(?:\||$)/.test(content);
            if (!isSurelyLiquid && !isOptional && !run.names.has(root ?? ''))
                return written;
            value ??= run.checkFilters(new liquid_node/* Value */.WT(content, run.liquid), place);
            return value.value(context, false);
        };
    }
}
/** What an unreadable condition guards may be private, so it is left out with it. */
function skipBlock(name, rest) {
    let depth = 1;
    while (depth > 0 && rest.length > 0) {
        const token = rest.shift();
        if (token instanceof liquid_node/* TagToken */.ie)
            depth += Number(token.name === name) - Number(token.name === `end${name}`);
    }
}

// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(33048);
// EXTERNAL MODULE: ./src/importers/jekyll/entries.ts
var entries = __webpack_require__(65013);
// EXTERNAL MODULE: ./src/importers/jekyll/permalinks.ts
var permalinks = __webpack_require__(63659);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/lazy.ts
/** Gives `target` properties that are computed on first use. Hidden ones stay out of `jsonify`, and so may form cycles. */
function withLazy(target, computers, visibility = 'hidden') {
    for (const [name, compute] of Object.entries(computers)) {
        Object.defineProperty(target, name, {
            get: once(compute),
            enumerable: visibility === 'listed',
            configurable: true,
        });
    }
    return target;
}
function once(compute) {
    let known;
    return () => (known ??= { value: compute() }).value;
}

;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/document-variable.ts










/** The documents whose text is being rendered, which may list each other. */
const renderingOf = (0,markdown_plugin/* stateOf */.L4)(() => new Set());
/** A document as Liquid sees it: `page`, or an item of `site.posts`. Its file is read only if its text is asked for. */
function documentVariable(document, run) {
    const { path, values, collection, date, slug, categories, tags } = document;
    const url = encodeUrl((0,permalinks/* urlOf */.rs)(document, run.settings));
    const variable = {
        ...values,
        ...(collection
            ? { collection: collection.name, slug, categories, tags, relative_path: path, id: (0,jekyll_document/* stemOf */.Vc)(url).replace(/\/$/, '') }
            : { dir: url.endsWith('/') ? url : `${(0,paths/* parentOf */.gN)(url)}/` }),
        ...(collection && date && { date: date.toISOString().replace('T', ' ').replace('.000Z', ' +0000') }),
        name: values.name ?? (0,paths/* nameOf */.Vb)(path),
        ext: `.${(0,paths/* extensionOf */.je)(path)}`,
        path,
        url,
    };
    const body = once(() => bodyOf(path, run));
    const html = (part) => () => {
        const rendering = renderingOf(run);
        const { text, start } = body();
        if (rendering.has(path) || start.file === run.page.file)
            return text;
        rendering.add(path);
        const rendered = part(run.renderFile(text, start, { page: variable }));
        rendering.delete(path);
        return (0,entries/* isHtml */._6)(path) ? rendered : markdownify(rendered);
    };
    const separator = (0,read_data/* textOf */.b6)(values.excerpt_separator ?? run.settings.values.excerpt_separator) ?? '\n\n';
    const titleOf = () => {
        if (collection)
            return slug.replace(/(?:^|-)(.?)/g, (_, first) => ` ${first.toUpperCase()}`).trim();
        return run.settings.values.titles_from_headings ? /^\s*#{1,3} +(.+)/.exec(body().text)?.[1] : undefined;
    };
    return withLazy(variable, {
        content: html((text) => text),
        output: () => variable.content,
        ...(collection && !values.excerpt && { excerpt: html((text) => excerptOf(text, separator)) }),
        ...(values.title === undefined && { title: titleOf }),
    });
}
function encodeUrl(path) {
    return encodeURI(path.replace(/\p{Cs}/gu, '')).replace(/[?#]/g, encodeURIComponent);
}
function bodyOf(path, { page }) {
    const request = { path, folders: [page.options.sourceFolder], selector: 'body', isLenient: true };
    const body = (0,read_include/* withInclude */.X)(request, page.start, page, ({ file, parts }) => {
        const { markdown, lineOffset } = (0,front_matter/* splitFrontMatter */.v)(`${parts[0]?.text ?? ''}\n`, file, () => undefined);
        return { text: markdown, start: { file, line: lineOffset + 1 } };
    });
    return body ?? { text: '', start: page.start };
}
/** With the link definitions that it may need. */
function excerptOf(text, separator) {
    return [text.trimStart().split(separator)[0], '', ...(text.match(/^ {0,3}\[[^\]^\n]+\]:.+$/gm) ?? [])].join('\n');
}

;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/github-variable.ts

/** `site.github`, as far as the repository's address tells. The rest would need GitHub's API. */
function githubVariable(address, { values, url, baseurl }) {
    const [, host, owner, name] = /^(\w+:\/\/[^/]+)\/([^/]+)\/([^/]+)/.exec(address) ?? [];
    const repository = `${host}/${owner}/${name}`;
    const known = name && {
        repository_url: repository,
        repository_name: name,
        repository_nwo: `${owner}/${name}`,
        project_title: name,
        owner_name: owner,
        owner_url: `${host}/${owner}`,
        clone_url: `${repository}.git`,
        issues_url: `${repository}/issues`,
        releases_url: `${repository}/releases`,
        wiki_url: `${repository}/wiki`,
        zip_url: `${repository}/zipball/HEAD`,
        tar_url: `${repository}/tarball/HEAD`,
    };
    return { ...known, url: url + baseurl, baseurl, ...(0,read_data/* objectAt */.lJ)(values, 'github') };
}

;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/listed-documents.ts




// Each of these is made once for all the pages of a build.
const listsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Map());
const postsOf = (0,markdown_plugin/* stateOf */.L4)(() => new Map());
/** A collection, or `pages`, in Jekyll's order. */
function documentsIn(name, facts, settings) {
    const known = listsOf(facts).get(name);
    if (known)
        return known;
    const documents = Object.entries(facts.documents?.[name] ?? {}).map(([path, values]) => (0,jekyll_document/* documentAt */.XR)(path, values, settings));
    const { values = {}, folder = '' } = settings.collections.get(name) ?? {};
    const [sortKey, order] = [(0,read_data/* textOf */.b6)(values.sort_by), (0,read_data/* textsOf */.CB)(values.order)];
    const rankOf = ({ path }) => order.indexOf((0,paths/* pathWithin */.RY)(folder, path) ?? '') + 1 || Infinity;
    documents.sort((a, b) => name === 'pages'
        ? compare((0,paths/* nameOf */.Vb)(a.path), (0,paths/* nameOf */.Vb)(b.path))
        : (sortKey ? compare(a.values[sortKey], b.values[sortKey]) : compare(rankOf(a), rankOf(b))) ||
            compare(a.date?.getTime(), b.date?.getTime()) ||
            compare(a.path, b.path));
    listsOf(facts).set(name, documents);
    return documents;
}
/** By each name that `{% post_url %}` takes: with or without the post's folders. */
function postsByName(facts, settings) {
    const posts = postsOf(facts);
    for (const post of posts.size === 0 ? documentsIn('posts', facts, settings) : []) {
        const stem = (0,jekyll_document/* stemOf */.Vc)(post.path);
        for (const name of [(0,paths/* nameOf */.Vb)(stem), stem.replace(/.*_posts\//, ''), stem.replace('_posts/', '')])
            posts.set(name, post);
    }
    return posts;
}
/** What is absent comes last. */
function compare(a, b) {
    if (a === undefined || a === null || b === undefined || b === null)
        return Number(!a && a !== 0) - Number(!b && b !== 0);
    return Number(a > b) - Number(a < b);
}

// EXTERNAL MODULE: ./src/importers/jekyll/data-files.ts
var data_files = __webpack_require__(95611);
;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/site-data.ts





/** Each file is parsed once for all the pages of a build. */
const parsedOf = (0,markdown_plugin/* stateOf */.L4)(() => new Map());
/** `site.data`. A page reads, and so depends on, only the files that it uses. */
function siteData(paths, run, folder = '') {
    const computers = new Map();
    for (const path of paths) {
        const [name = '', ...deeper] = path.slice(folder.length).split('/');
        const below = `${folder}${name}/`;
        const key = name
            .replace(data_files/* DATA_EXTENSION */.N, '')
            .replace(/[^\w\s-]/g, '')
            .replace(/\s+/g, '_');
        if (deeper.length === 0)
            computers.set(key, () => read(path, run));
        else
            computers.set(key, () => siteData(paths.filter((other) => other.startsWith(below)), run, below));
    }
    return withLazy({}, Object.fromEntries(computers), 'listed');
}
function read(path, { page, settings }) {
    const folders = [(0,paths/* joinPath */.uJ)(page.options.sourceFolder, settings.dataFolder)];
    return (0,read_include/* withInclude */.X)({ path, folders, isLenient: true }, page.start, page, ({ file, parts }) => {
        const text = `${parts[0]?.text ?? ''}\n`;
        let parsed = parsedOf(page.options).get(file);
        if (parsed?.text !== text) {
            const problems = [];
            parsed = { text, value: (0,data_files/* parseData */._)(text, file, (found) => problems.push(found)), problems };
            parsedOf(page.options).set(file, parsed);
        }
        parsed.problems.forEach(page.report);
        return parsed.value;
    });
}

;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/variables.ts











/** `site`, `page` and the rest. A list is made only when a template asks for it. */
class Variables {
    run;
    facts;
    lists = new Map();
    constructor(run) {
        this.run = run;
        this.facts = (run.page.options.dialect?.facts ?? {});
    }
    globals() {
        const { page, settings } = this.run;
        const document = (0,jekyll_document/* documentAt */.XR)((0,paths/* pathWithin */.RY)(page.options.sourceFolder, page.file) ?? page.file, page.frontMatter, settings);
        const neighbour = (step) => () => {
            const list = document.collection ? this.list(document.collection.name) : [];
            const index = list.findIndex(({ path }) => path === document.path);
            return index === -1 ? undefined : list[index + step];
        };
        const own = documentVariable(document, this.run);
        return {
            site: this.site(),
            page: document.collection ? withLazy(own, { next: neighbour(1), previous: neighbour(-1) }) : own,
            jekyll: { environment: 'production', version: '4' },
            paginator: withLazy({ page: 1, total_pages: 1 }, { posts: () => this.posts(), total_posts: () => this.posts().length }),
        };
    }
    /** For `{% link %}`. A file that is no page keeps its path, so that the link's check says what is wrong with it. */
    urlOfFile(path, place) {
        const { page, settings } = this.run;
        const inCollections = (0,paths/* joinPath */.uJ)(settings.collectionsFolder, path);
        const full = (0,entries/* collectionOf */.iw)(inCollections, settings) ? inCollections : path;
        const mayBePage = ((0,entries/* isMarkdownName */.Nn)(full) || (0,entries/* isHtml */._6)(full)) && !(0,entries/* whyWithheld */.Q0)(full, settings);
        const file = mayBePage ? (0,read_include/* findInclude */.UO)({ path: full, folders: [page.options.sourceFolder] }, page) : undefined;
        const text = file === undefined ? undefined : (0,read_include/* readFile */.TA)(file, place, page)?.text;
        if (text === undefined || ((0,entries/* isHtml */._6)(full) && !text.startsWith('---')))
            return encodeUrl(`/${full}`);
        const document = (0,jekyll_document/* documentAt */.XR)(full, (0,front_matter/* splitFrontMatter */.v)(`${text}\n`, full, () => undefined).frontMatter.values, settings);
        return encodeUrl((0,jekyll_document/* isPublished */.HF)(document, settings) ? (0,permalinks/* urlOf */.rs)(document, settings) : `/${full}`);
    }
    urlOfPost(name) {
        const post = postsByName(this.facts, this.run.settings).get(name);
        return post && encodeUrl((0,permalinks/* urlOf */.rs)(post, this.run.settings));
    }
    site() {
        const { facts, run } = this;
        const { values, baseurl, url, collections } = run.settings;
        const names = [...collections.keys()].sort();
        const collectionVariable = (label) => {
            const { values: own, hasOutput, folder } = collections.get(label) ?? {};
            return withLazy({ ...own, label, output: hasOutput, relative_directory: folder }, { docs: () => this.list(label) });
        };
        return withLazy({ ...values, baseurl, url, time: facts.today }, {
            ...Object.fromEntries(names.map((name) => [name, () => this.list(name)])),
            posts: () => this.posts(),
            related_posts: () => this.posts().slice(0, 10),
            pages: () => this.list('pages'),
            html_pages: () => this.list('pages').filter((page) => /\/$|\.html?$/.test(page.url) || !(0,paths/* extensionOf */.je)(page.url)),
            documents: () => names.flatMap((name) => this.list(name)),
            collections: () => names.map(collectionVariable),
            categories: () => this.postsBy('categories'),
            tags: () => this.postsBy('tags'),
            data: () => siteData(facts.dataFiles ?? [], run),
            static_files: () => facts.staticFiles?.map(staticFileVariable),
            github: () => githubVariable(facts.repositoryUrl ?? '', run.settings),
        });
    }
    list(name) {
        const { facts, run, lists } = this;
        const list = lists.get(name) ?? documentsIn(name, facts, run.settings).map((document) => documentVariable(document, run));
        lists.set(name, list);
        return list;
    }
    posts() {
        return this.list('posts').toReversed();
    }
    postsBy(key) {
        const groups = new Map();
        for (const post of this.posts()) {
            for (const name of post[key]) {
                const group = groups.get(name) ?? [];
                groups.set(name, group);
                group.push(post);
            }
        }
        return Object.fromEntries(groups);
    }
}
function staticFileVariable(path) {
    const name = (0,paths/* nameOf */.Vb)(path);
    return { path: `/${path}`, name, basename: (0,jekyll_document/* stemOf */.Vc)(name), extname: name.slice((0,jekyll_document/* stemOf */.Vc)(name).length) };
}

;// CONCATENATED MODULE: ./src/importers/jekyll/liquid/run.ts







/** For one page. `memory` counts the characters and list items that its Liquid makes. */
const LIQUID_LIMITS = { milliseconds: 20_000, memory: 32 * limits/* MiB */.lv };
/** The Liquid of one page, with all that it includes. */
class LiquidRun {
    page;
    settings;
    liquid;
    variables;
    /** The variables that Jekyll gives, and those that the templates set. */
    names = new Set('site page layout include jekyll paginator forloop tablerowloop'.split(' '));
    context;
    included = new Map();
    constructor(page, settings) {
        this.page = page;
        this.settings = settings;
        this.liquid = new liquid_node/* Liquid */.HX({
            // With no templates and none of its own file tags, liquidjs never reaches the disk.
            templates: {},
            jekyllWhere: true,
            timezoneOffset: 0,
            locale: 'en-US',
            renderLimit: LIQUID_LIMITS.milliseconds,
            memoryLimit: LIQUID_LIMITS.memory,
        });
        this.variables = new Variables(this);
        addFilters(this);
        const renderOptions = { sync: true, globals: this.variables.globals() };
        this.context = new liquid_node/* Context */.ob({}, this.liquid.options, renderOptions, { liquid: this.liquid });
    }
    renderPage(source) {
        const result = new traced_text/* TracedText */.Ni();
        const templates = new LenientParser(this, false).templatesOf(source, this.page.start);
        templates.forEach((template, index) => {
            const { place, kind } = template.piece;
            const lineCount = (templates[index + 1]?.piece.place.line ?? place.line) - place.line + 1;
            result.add(this.textOf([template], this.context), place, kind === 'text' ? Infinity : lineCount);
        });
        return result;
    }
    /** Another file's text. It shares the variables of `context`, or else has its own, with `page` as the page. */
    renderFile(source, start, scope) {
        const key = `${start.file}:${start.line}`;
        const templates = this.included.get(key) ?? new LenientParser(this, true).templatesOf(source, start);
        this.included.set(key, templates);
        return this.textOf(templates, scope instanceof liquid_node/* Context */.ob ? scope : this.context.spawn(scope));
    }
    textOf(templates, context) {
        try {
            return String((0,liquid_node/* toValueSync */.qr)(this.liquid.renderer.renderTemplates(templates, context)));
        }
        catch (thrown) {
            throw this.failureOf(causeOf(thrown), this.page.start) ?? thrown;
        }
    }
    write(render, context, emitter) {
        const before = emitter.buffer.length;
        const value = (0,liquid_node/* toValue */.BA)((0,liquid_node/* toValueSync */.qr)(render?.(context, emitter)));
        if (value === undefined || value === null)
            return;
        emitter.write(value);
        context.memoryLimit.use(emitter.buffer.length - before);
    }
    /** Reports a fault of `piece` and goes on. Past a limit, the page fails. */
    guarded({ written, place }, act) {
        try {
            return act();
        }
        catch (thrown) {
            const cause = causeOf(thrown);
            const failure = this.failureOf(cause, place);
            if (failure)
                throw failure;
            const shown = written.length > 60 ? `${written.slice(0, 60)}…` : written;
            const reason = cause.message.replace(/, line:\d+.*/s, '').slice(0, 120);
            const message = `The Liquid ${shown.replace(/\s+/g, ' ')} fails (${reason}), so it is left out. Correct it, or put it between {% raw %} and {% endraw %}.`;
            this.page.report((0,diagnostic/* warning */.$e)('template-failed', message, place));
            return undefined;
        }
    }
    checkFilters(value, place) {
        for (const { name } of value.filters) {
            if (Object.hasOwn(this.liquid.filters, name))
                continue;
            const advice = 'Its input is shown unchanged. Write out its result, or remove the filter.';
            this.page.noteForeign(`The Liquid filter "${name}"`, advice, place);
        }
        return value;
    }
    failureOf(cause, place) {
        if (cause instanceof diagnostic/* DiagnosticError */.uo)
            return cause;
        if (!/limit exceeded$|call stack|Invalid (?:string|array) length/.test(cause.message))
            return undefined;
        const message = "This page's Liquid passes the limit of time, memory or depth. Shorten its loops, or split the page.";
        return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('template-limit', message, place));
    }
}
/** liquidjs wraps what a tag or a filter throws. */
function causeOf(thrown) {
    if (!(thrown instanceof Error))
        return new Error(String(thrown));
    return 'originalError' in thrown && thrown.originalError ? causeOf(thrown.originalError) : thrown;
}


/***/ }),

/***/ 63659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   rs: () => (/* binding */ urlOf)
/* harmony export */ });
/* unused harmony export slugify */
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81221);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59882);




const STYLES = new Map([
    ['date', '/:categories/:year/:month/:day/:title:output_ext'],
    ['pretty', '/:categories/:year/:month/:day/:title/'],
    ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
    ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
    ['none', '/:categories/:title:output_ext'],
]);
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const DAY = 86_400_000;
/** Jekyll's `url`, decoded and without the base path. */
function urlOf(document, settings) {
    const template = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(document.values.permalink) ?? templateOf(document, settings);
    const values = new Map(Object.entries(placeholdersOf(document)));
    const filled = (0,_core_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeLeniently */ .t4)(template).replace(/:([a-z]+(?:_[a-z]+)*)/g, (whole, name) => values.get(name) ?? whole);
    return `/${filled}`
        .replaceAll('..', '/')
        .replaceAll('./', '')
        .replace(/\/{2,}/g, '/');
}
/** Where a host serves the file that Jekyll writes for `url`. */
function addressOf(url) {
    return url.replace(/\/index(?:\.html)?$/, '/');
}
function templateOf({ collection, path }, { permalink }) {
    const style = STYLES.get(permalink) ?? permalink;
    const suffix = /(?:\/|:output_ext)$/.exec(style)?.[0] ?? '';
    if (!collection)
        return (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) === 'index' ? '/:path/' : `/:path/:basename${suffix}`;
    const own = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(collection.values.permalink);
    if (own)
        return STYLES.get(own) ?? own;
    return collection.name === 'posts' ? style : `/:collection/:path${suffix}`;
}
function placeholdersOf({ path, collection, slug, categories, date }) {
    const name = (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
    const output_ext = /\.htm$/i.test(path) ? '.htm' : '.html';
    if (!collection)
        return { path: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(path), basename: name, output_ext };
    return {
        collection: collection.name,
        path: (0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .stemOf */ .Vc)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(collection.folder, path) ?? path.replace('_posts/', '')),
        name: slugify(name),
        slug: slugify(slug),
        title: slug.replace(/[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, ''),
        categories: [...new Set(categories.map((category) => category.toLowerCase()))].join('/'),
        slugified_categories: [...new Set(categories.map(slugify))].join('/'),
        output_ext,
        ...datePlaceholders(date ?? new Date()),
    };
}
function datePlaceholders(date) {
    const [year = '', month = '', day = '', hour = '', minute = '', second = ''] = date.toISOString().split(/\D/);
    const weekday = (date.getUTCDay() + 6) % 7;
    const thursday = new Date(date.getTime() + (3 - weekday) * DAY);
    const [long_month = '', long_day = ''] = [MONTHS[date.getUTCMonth()], DAYS[weekday]];
    return {
        ...{ year, month, day, hour, minute, second, long_month, long_day },
        short_year: year.slice(2),
        i_month: String(Number(month)),
        i_day: String(Number(day)),
        short_month: long_month.slice(0, 3),
        short_day: long_day.slice(0, 3),
        y_day: String(dayOfYear(date)).padStart(3, '0'),
        w_year: String(thursday.getUTCFullYear()),
        week: String(Math.ceil(dayOfYear(thursday) / 7)).padStart(2, '0'),
        w_day: String(weekday + 1),
    };
}
function dayOfYear(date) {
    return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY) + 1;
}
function slugify(text) {
    return text
        .replace(/[^\p{M}\p{L}\p{Nd}]+/gu, '-')
        .replace(/^-|-$/g, '')
        .toLowerCase();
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


/***/ })

};
