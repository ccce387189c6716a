export const id = 844;
export const ids = [844];
export const modules = {

/***/ 94536:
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

/***/ 47440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ LATIN_RUN),
/* harmony export */   Cp: () => (/* binding */ RIGHT_TO_LEFT_LETTER),
/* harmony export */   tX: () => (/* binding */ losesOrder)
/* harmony export */ });
/** Hebrew, Arabic and the scripts between and after them, with their presentation forms. */
const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** Latin words and numbers in a row. Brackets end a run, since half of a pair must not be set apart. */
const LATIN_RUN = /(?<![\w.@-])(?:[.@]|--?)?\w(?:[\w .,:/+#&'-]{0,200}[\w+#])?/g;
/** Whether right-to-left text around a run would move its ends, and show `2.x` as `x.2` or `C++` as `++C`. */
function losesOrder(run) {
    return /[a-z]/i.test(run) && /^[^a-z]|[+#]$/i.test(run);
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
