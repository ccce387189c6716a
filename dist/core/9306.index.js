export const id = 9306;
export const ids = [9306];
export const modules = {

/***/ 84868:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = ({ value: true });
__webpack_unused_export__ = __webpack_unused_export__ = __webpack_unused_export__ = exports.YW = __webpack_unused_export__ = exports.wE = __webpack_unused_export__ = void 0;
/**
 * Tokenize input string.
 */
function lexer(str) {
    var tokens = [];
    var i = 0;
    while (i < str.length) {
        var char = str[i];
        if (char === "*" || char === "+" || char === "?") {
            tokens.push({ type: "MODIFIER", index: i, value: str[i++] });
            continue;
        }
        if (char === "\\") {
            tokens.push({ type: "ESCAPED_CHAR", index: i++, value: str[i++] });
            continue;
        }
        if (char === "{") {
            tokens.push({ type: "OPEN", index: i, value: str[i++] });
            continue;
        }
        if (char === "}") {
            tokens.push({ type: "CLOSE", index: i, value: str[i++] });
            continue;
        }
        if (char === ":") {
            var name = "";
            var j = i + 1;
            while (j < str.length) {
                var code = str.charCodeAt(j);
                if (
                // `0-9`
                (code >= 48 && code <= 57) ||
                    // `A-Z`
                    (code >= 65 && code <= 90) ||
                    // `a-z`
                    (code >= 97 && code <= 122) ||
                    // `_`
                    code === 95) {
                    name += str[j++];
                    continue;
                }
                break;
            }
            if (!name)
                throw new TypeError("Missing parameter name at ".concat(i));
            tokens.push({ type: "NAME", index: i, value: name });
            i = j;
            continue;
        }
        if (char === "(") {
            var count = 1;
            var pattern = "";
            var j = i + 1;
            if (str[j] === "?") {
                throw new TypeError("Pattern cannot start with \"?\" at ".concat(j));
            }
            while (j < str.length) {
                if (str[j] === "\\") {
                    pattern += str[j++] + str[j++];
                    continue;
                }
                if (str[j] === ")") {
                    count--;
                    if (count === 0) {
                        j++;
                        break;
                    }
                }
                else if (str[j] === "(") {
                    count++;
                    if (str[j + 1] !== "?") {
                        throw new TypeError("Capturing groups are not allowed at ".concat(j));
                    }
                }
                pattern += str[j++];
            }
            if (count)
                throw new TypeError("Unbalanced pattern at ".concat(i));
            if (!pattern)
                throw new TypeError("Missing pattern at ".concat(i));
            tokens.push({ type: "PATTERN", index: i, value: pattern });
            i = j;
            continue;
        }
        tokens.push({ type: "CHAR", index: i, value: str[i++] });
    }
    tokens.push({ type: "END", index: i, value: "" });
    return tokens;
}
/**
 * Parse a string for the raw tokens.
 */
function parse(str, options) {
    if (options === void 0) { options = {}; }
    var tokens = lexer(str);
    var _a = options.prefixes, prefixes = _a === void 0 ? "./" : _a, _b = options.delimiter, delimiter = _b === void 0 ? "/#?" : _b;
    var result = [];
    var key = 0;
    var i = 0;
    var path = "";
    var tryConsume = function (type) {
        if (i < tokens.length && tokens[i].type === type)
            return tokens[i++].value;
    };
    var mustConsume = function (type) {
        var value = tryConsume(type);
        if (value !== undefined)
            return value;
        var _a = tokens[i], nextType = _a.type, index = _a.index;
        throw new TypeError("Unexpected ".concat(nextType, " at ").concat(index, ", expected ").concat(type));
    };
    var consumeText = function () {
        var result = "";
        var value;
        while ((value = tryConsume("CHAR") || tryConsume("ESCAPED_CHAR"))) {
            result += value;
        }
        return result;
    };
    var isSafe = function (value) {
        for (var _i = 0, delimiter_1 = delimiter; _i < delimiter_1.length; _i++) {
            var char = delimiter_1[_i];
            if (value.indexOf(char) > -1)
                return true;
        }
        return false;
    };
    var safePattern = function (prefix) {
        var prev = result[result.length - 1];
        var prevText = prefix || (prev && typeof prev === "string" ? prev : "");
        if (prev && !prevText) {
            throw new TypeError("Must have text between two parameters, missing text after \"".concat(prev.name, "\""));
        }
        if (!prevText || isSafe(prevText))
            return "[^".concat(escapeString(delimiter), "]+?");
        return "(?:(?!".concat(escapeString(prevText), ")[^").concat(escapeString(delimiter), "])+?");
    };
    while (i < tokens.length) {
        var char = tryConsume("CHAR");
        var name = tryConsume("NAME");
        var pattern = tryConsume("PATTERN");
        if (name || pattern) {
            var prefix = char || "";
            if (prefixes.indexOf(prefix) === -1) {
                path += prefix;
                prefix = "";
            }
            if (path) {
                result.push(path);
                path = "";
            }
            result.push({
                name: name || key++,
                prefix: prefix,
                suffix: "",
                pattern: pattern || safePattern(prefix),
                modifier: tryConsume("MODIFIER") || "",
            });
            continue;
        }
        var value = char || tryConsume("ESCAPED_CHAR");
        if (value) {
            path += value;
            continue;
        }
        if (path) {
            result.push(path);
            path = "";
        }
        var open = tryConsume("OPEN");
        if (open) {
            var prefix = consumeText();
            var name_1 = tryConsume("NAME") || "";
            var pattern_1 = tryConsume("PATTERN") || "";
            var suffix = consumeText();
            mustConsume("CLOSE");
            result.push({
                name: name_1 || (pattern_1 ? key++ : ""),
                pattern: name_1 && !pattern_1 ? safePattern(prefix) : pattern_1,
                prefix: prefix,
                suffix: suffix,
                modifier: tryConsume("MODIFIER") || "",
            });
            continue;
        }
        mustConsume("END");
    }
    return result;
}
__webpack_unused_export__ = parse;
/**
 * Compile a string to a template function for the path.
 */
function compile(str, options) {
    return tokensToFunction(parse(str, options), options);
}
exports.wE = compile;
/**
 * Expose a method for transforming tokens into the path function.
 */
function tokensToFunction(tokens, options) {
    if (options === void 0) { options = {}; }
    var reFlags = flags(options);
    var _a = options.encode, encode = _a === void 0 ? function (x) { return x; } : _a, _b = options.validate, validate = _b === void 0 ? true : _b;
    // Compile all the tokens into regexps.
    var matches = tokens.map(function (token) {
        if (typeof token === "object") {
            return new RegExp("^(?:".concat(token.pattern, ")$"), reFlags);
        }
    });
    return function (data) {
        var path = "";
        for (var i = 0; i < tokens.length; i++) {
            var token = tokens[i];
            if (typeof token === "string") {
                path += token;
                continue;
            }
            var value = data ? data[token.name] : undefined;
            var optional = token.modifier === "?" || token.modifier === "*";
            var repeat = token.modifier === "*" || token.modifier === "+";
            if (Array.isArray(value)) {
                if (!repeat) {
                    throw new TypeError("Expected \"".concat(token.name, "\" to not repeat, but got an array"));
                }
                if (value.length === 0) {
                    if (optional)
                        continue;
                    throw new TypeError("Expected \"".concat(token.name, "\" to not be empty"));
                }
                for (var j = 0; j < value.length; j++) {
                    var segment = encode(value[j], token);
                    if (validate && !matches[i].test(segment)) {
                        throw new TypeError("Expected all \"".concat(token.name, "\" to match \"").concat(token.pattern, "\", but got \"").concat(segment, "\""));
                    }
                    path += token.prefix + segment + token.suffix;
                }
                continue;
            }
            if (typeof value === "string" || typeof value === "number") {
                var segment = encode(String(value), token);
                if (validate && !matches[i].test(segment)) {
                    throw new TypeError("Expected \"".concat(token.name, "\" to match \"").concat(token.pattern, "\", but got \"").concat(segment, "\""));
                }
                path += token.prefix + segment + token.suffix;
                continue;
            }
            if (optional)
                continue;
            var typeOfMessage = repeat ? "an array" : "a string";
            throw new TypeError("Expected \"".concat(token.name, "\" to be ").concat(typeOfMessage));
        }
        return path;
    };
}
__webpack_unused_export__ = tokensToFunction;
/**
 * Create path match function from `path-to-regexp` spec.
 */
function match(str, options) {
    var keys = [];
    var re = pathToRegexp(str, keys, options);
    return regexpToFunction(re, keys, options);
}
exports.YW = match;
/**
 * Create a path match function from `path-to-regexp` output.
 */
function regexpToFunction(re, keys, options) {
    if (options === void 0) { options = {}; }
    var _a = options.decode, decode = _a === void 0 ? function (x) { return x; } : _a;
    return function (pathname) {
        var m = re.exec(pathname);
        if (!m)
            return false;
        var path = m[0], index = m.index;
        var params = Object.create(null);
        var _loop_1 = function (i) {
            if (m[i] === undefined)
                return "continue";
            var key = keys[i - 1];
            if (key.modifier === "*" || key.modifier === "+") {
                params[key.name] = m[i].split(key.prefix + key.suffix).map(function (value) {
                    return decode(value, key);
                });
            }
            else {
                params[key.name] = decode(m[i], key);
            }
        };
        for (var i = 1; i < m.length; i++) {
            _loop_1(i);
        }
        return { path: path, index: index, params: params };
    };
}
__webpack_unused_export__ = regexpToFunction;
/**
 * Escape a regular expression string.
 */
function escapeString(str) {
    return str.replace(/([.+*?=^!:${}()[\]|/\\])/g, "\\$1");
}
/**
 * Get the flags for a regexp from the options.
 */
function flags(options) {
    return options && options.sensitive ? "" : "i";
}
/**
 * Pull out keys from a regexp.
 */
function regexpToRegexp(path, keys) {
    if (!keys)
        return path;
    var groupsRegex = /\((?:\?<(.*?)>)?(?!\?)/g;
    var index = 0;
    var execResult = groupsRegex.exec(path.source);
    while (execResult) {
        keys.push({
            // Use parenthesized substring match if available, index otherwise
            name: execResult[1] || index++,
            prefix: "",
            suffix: "",
            modifier: "",
            pattern: "",
        });
        execResult = groupsRegex.exec(path.source);
    }
    return path;
}
/**
 * Transform an array into a regexp.
 */
function arrayToRegexp(paths, keys, options) {
    var parts = paths.map(function (path) { return pathToRegexp(path, keys, options).source; });
    return new RegExp("(?:".concat(parts.join("|"), ")"), flags(options));
}
/**
 * Create a path regexp from string input.
 */
function stringToRegexp(path, keys, options) {
    return tokensToRegexp(parse(path, options), keys, options);
}
/**
 * Expose a function for taking tokens and returning a RegExp.
 */
function tokensToRegexp(tokens, keys, options) {
    if (options === void 0) { options = {}; }
    var _a = options.strict, strict = _a === void 0 ? false : _a, _b = options.start, start = _b === void 0 ? true : _b, _c = options.end, end = _c === void 0 ? true : _c, _d = options.encode, encode = _d === void 0 ? function (x) { return x; } : _d, _e = options.delimiter, delimiter = _e === void 0 ? "/#?" : _e, _f = options.endsWith, endsWith = _f === void 0 ? "" : _f;
    var endsWithRe = "[".concat(escapeString(endsWith), "]|$");
    var delimiterRe = "[".concat(escapeString(delimiter), "]");
    var route = start ? "^" : "";
    // Iterate over the tokens and create our regexp string.
    for (var _i = 0, tokens_1 = tokens; _i < tokens_1.length; _i++) {
        var token = tokens_1[_i];
        if (typeof token === "string") {
            route += escapeString(encode(token));
        }
        else {
            var prefix = escapeString(encode(token.prefix));
            var suffix = escapeString(encode(token.suffix));
            if (token.pattern) {
                if (keys)
                    keys.push(token);
                if (prefix || suffix) {
                    if (token.modifier === "+" || token.modifier === "*") {
                        var mod = token.modifier === "*" ? "?" : "";
                        route += "(?:".concat(prefix, "((?:").concat(token.pattern, ")(?:").concat(suffix).concat(prefix, "(?:").concat(token.pattern, "))*)").concat(suffix, ")").concat(mod);
                    }
                    else {
                        route += "(?:".concat(prefix, "(").concat(token.pattern, ")").concat(suffix, ")").concat(token.modifier);
                    }
                }
                else {
                    if (token.modifier === "+" || token.modifier === "*") {
                        throw new TypeError("Can not repeat \"".concat(token.name, "\" without a prefix and suffix"));
                    }
                    route += "(".concat(token.pattern, ")").concat(token.modifier);
                }
            }
            else {
                route += "(?:".concat(prefix).concat(suffix, ")").concat(token.modifier);
            }
        }
    }
    if (end) {
        if (!strict)
            route += "".concat(delimiterRe, "?");
        route += !options.endsWith ? "$" : "(?=".concat(endsWithRe, ")");
    }
    else {
        var endToken = tokens[tokens.length - 1];
        var isEndDelimited = typeof endToken === "string"
            ? delimiterRe.indexOf(endToken[endToken.length - 1]) > -1
            : endToken === undefined;
        if (!strict) {
            route += "(?:".concat(delimiterRe, "(?=").concat(endsWithRe, "))?");
        }
        if (!isEndDelimited) {
            route += "(?=".concat(delimiterRe, "|").concat(endsWithRe, ")");
        }
    }
    return new RegExp(route, flags(options));
}
__webpack_unused_export__ = tokensToRegexp;
/**
 * Normalize the given path string, returning a regular expression.
 *
 * An empty array can be passed in for the keys, which will hold the
 * placeholder key descriptions. For example, using `/user/:id`, `keys` will
 * contain `[{ name: 'id', delimiter: '/', optional: false, repeat: false }]`.
 */
function pathToRegexp(path, keys, options) {
    if (path instanceof RegExp)
        return regexpToRegexp(path, keys);
    if (Array.isArray(path))
        return arrayToRegexp(path, keys, options);
    return stringToRegexp(path, keys, options);
}
__webpack_unused_export__ = pathToRegexp;
//# sourceMappingURL=index.js.map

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

/***/ 45998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SA: () => (/* binding */ shareImageOf),
/* harmony export */   T5: () => (/* binding */ codeInHead),
/* harmony export */   fe: () => (/* binding */ serviceName),
/* harmony export */   oW: () => (/* binding */ faviconOf)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);

function faviconOf(head) {
    const icon = head.find(({ tag, attributes }) => tag === 'link' && /(?:^| )icon$/.test((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(attributes.rel) ?? ''));
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(icon?.attributes.href);
}
function shareImageOf(head) {
    const image = head.find(({ attributes }) => (attributes.property ?? attributes.name) === 'og:image');
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(image?.attributes.content);
}
/** For `passedOver`: what a site's `<head>` loaded that ours does not. */
function codeInHead(head) {
    const hasScripts = head.some(({ tag }) => tag === 'script');
    const hasStyles = head.some(({ tag, attributes }) => tag === 'style' || attributes.rel === 'stylesheet');
    return [...(hasScripts ? ['the scripts in "head"'] : []), ...(hasStyles ? ['the styles in "head"'] : [])];
}
const SERVICES = ['GitHub', 'GitLab', 'LinkedIn', 'YouTube', 'TikTok', 'RSS', 'QQ', 'WeChat', 'npm', 'Open Collective'];
/** The title of a social link that has only an icon: the icon's name, or else the link's host. */
function serviceName(icon, url) {
    if (icon === undefined || !/^[\w.-]+$/.test(icon))
        return /^\w+:\/\/(?:www\.)?([^/?#]+)/.exec(url)?.[1] ?? url;
    const name = icon.toLowerCase().replace(/\.com$/, '');
    const known = SERVICES.find((service) => service.replace(' ', '').toLowerCase() === name);
    return known ?? name.charAt(0).toUpperCase() + name.slice(1);
}


/***/ }),

/***/ 34010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ neighbourLink),
/* harmony export */   b: () => (/* binding */ ownStatus)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);

/** Clears a `status` that is the project's own word, such as "beta". We would withhold the page; its generator did not. */
function ownStatus({ status }) {
    return status === undefined || status === 'draft' ? {} : { status: null };
}
/** Our `prev` or `next`. A text alone only renames the usual link, which keeps its page's title here. */
function neighbourLink(written) {
    return written === false ? false : ((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(written).link) ?? null);
}


/***/ }),

/***/ 54771:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ withoutEmpty),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   iZ: () => (/* binding */ objectsOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86153);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);


function listOf(value) {
    return Array.isArray(value) ? value : [];
}
function objectsOf(value) {
    return listOf(value).filter(_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isJsonObject */ .O);
}
/** The object without the keys that say nothing: undefined, an empty list or an empty object. */
function withoutEmpty(values) {
    const isEmpty = (value) => value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0);
    return Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value)));
}
const ENTITIES = {
    amp: '&',
    apos: "'",
    bull: '•',
    copy: '©',
    gt: '>',
    hearts: '♥',
    hellip: '…',
    lt: '<',
    mdash: '—',
    middot: '·',
    nbsp: ' ',
    ndash: '–',
    quot: '"',
    rarr: '→',
    reg: '®',
    rsquo: '’',
    trade: '™',
};
/** The words of a title that its generator shows as HTML. */
function wordsOf(html) {
    const words = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(html)
        ?.replace(/<br\s*\/?>/gi, ' ')
        .replace(/<\/?[a-z][^<>]*>/gi, '')
        .replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]{2,6}));/gi, (whole, decimal, hex, name) => name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16)));
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(words?.replace(/\s+/g, ' '));
}


/***/ }),

/***/ 51300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   dT: () => (/* binding */ imageOf),
/* harmony export */   f6: () => (/* binding */ menuOf),
/* harmony export */   zU: () => (/* binding */ siteOf)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);
/* harmony import */ var _shared_branding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45998);
/* harmony import */ var _shared_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54771);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89841);




/** The entries of `nav`. A group with no title gives its entries to the one above. */
function menuOf(nav, pages, isTop = true) {
    return (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .objectsOf */ .iZ)(nav).flatMap((item) => {
        const link = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(item.link);
        const children = menuOf(item.items, pages, false);
        // The title is often a version, read from a package that is not installed.
        const title = (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(item.text) ?? (isTop && children.length > 0 ? '…' : undefined);
        if (title === undefined || (link === undefined && children.length === 0))
            return children;
        return [(0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmpty */ .C2)({ title, url: link && (0,_pages_js__WEBPACK_IMPORTED_MODULE_3__/* .linkTo */ .u)(link, pages), children })];
    });
}
function headOf(written) {
    return (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(written).flatMap((entry) => {
        const [tag, attributes] = (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(entry);
        return typeof tag === 'string' ? { tag, attributes: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(attributes) } : [];
    });
}
/** A picture that is named by a path, by `src`, or by `light` and `dark`. */
function imageOf(written) {
    const image = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(written);
    const pathOf = (value) => (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(value) ?? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(value).src);
    const src = pathOf(written) ?? pathOf(image.light) ?? pathOf(image.dark);
    if (src === undefined)
        return undefined;
    return (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmpty */ .C2)({ src, dark: image.light ? pathOf(image.dark) : undefined, alt: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(image.alt) });
}
function siteOf({ values, theme, tag }, head, pages) {
    const logo = imageOf(theme.logo);
    const footer = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(theme.footer);
    const notices = [footer.message, footer.copyright].flatMap((text) => (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(text) ?? []);
    return (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmpty */ .C2)({
        title: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(values.title) ?? (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(theme.siteTitle),
        description: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(values.description),
        locale: tag,
        logo,
        favicon: (0,_shared_branding_js__WEBPACK_IMPORTED_MODULE_1__/* .faviconOf */ .oW)(head),
        share_image: (0,_shared_branding_js__WEBPACK_IMPORTED_MODULE_1__/* .shareImageOf */ .SA)(head),
        announcement: announcementOf((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(theme.banner), pages),
        links: (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .objectsOf */ .iZ)(theme.socialLinks).flatMap(({ icon, link, ariaLabel }) => {
            const url = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(link);
            return url === undefined ? [] : { title: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(ariaLabel) ?? (0,_shared_branding_js__WEBPACK_IMPORTED_MODULE_1__/* .serviceName */ .fe)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(icon), url), url };
        }),
        footer: (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmpty */ .C2)({ copyright_text: notices.join(' ') || undefined }),
    });
}
/** The default theme has no banner, but themes built on it write one so. */
function announcementOf(banner, pages) {
    const words = (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(banner.text)?.replace(/[\\[\]*_`<]/g, '\\$&');
    const link = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(banner.url) ?? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(banner.link);
    return words && link ? `[${words}](<${(0,_pages_js__WEBPACK_IMPORTED_MODULE_3__/* .linkTo */ .u)(link, pages)}>)` : words;
}


/***/ }),

/***/ 59306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importer: () => (/* binding */ importer)
});

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/importers/shared/front-matter.ts
var front_matter = __webpack_require__(34010);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var values = __webpack_require__(54771);
// EXTERNAL MODULE: ./src/importers/vitepress/header.ts
var header = __webpack_require__(51300);
;// CONCATENATED MODULE: ./src/importers/vitepress/front-matter.ts





/** VitePress' front matter in our spellings. */
function frontMatterOf(written) {
    const { hero, features, head, prev, next, layout } = written;
    // Only the home layout shows a hero and features.
    const isHome = layout === 'home' || written.home === true;
    const heading = (0,read_data/* objectAt */.lJ)(hero);
    return {
        ...written,
        ...(0,front_matter/* ownStatus */.b)(written),
        title: written.title ?? (isHome ? ((0,values/* wordsOf */.Z9)(heading.name) ?? (0,values/* wordsOf */.Z9)(heading.text) ?? null) : null),
        layout: layout === 'page' && (hero || features) ? 'page' : null,
        hero: (0,json/* isJsonObject */.O)(hero) ? heroOf(hero) : null,
        features: Array.isArray(features) ? (0,values/* objectsOf */.iZ)(features).map(featureOf) : null,
        head: Array.isArray(head) ? (0,header/* headOf */.Uo)(head) : null,
        prev: (0,front_matter/* neighbourLink */.K)(prev),
        next: (0,front_matter/* neighbourLink */.K)(next),
    };
}
function heroOf({ name, text, tagline, image, actions }) {
    return {
        name: (0,values/* wordsOf */.Z9)(name) ?? null,
        text: (0,values/* wordsOf */.Z9)(text) ?? null,
        tagline: (0,values/* wordsOf */.Z9)(tagline) ?? null,
        image: (0,header/* imageOf */.dT)(image) ?? null,
        actions: (0,values/* objectsOf */.iZ)(actions),
    };
}
function featureOf({ title, details, link, icon }) {
    return { title: (0,values/* wordsOf */.Z9)(title) ?? null, details: (0,values/* wordsOf */.Z9)(details) ?? null, link: link ?? null, icon: iconOf(icon) };
}
/** A sign or a picture. One that is markup for an icon font shows nothing here. */
function iconOf(icon) {
    if ((0,json/* isJsonObject */.O)(icon))
        return (0,header/* imageOf */.dT)(icon)?.src ?? null;
    const markup = (0,read_data/* textOf */.b6)(icon) ?? '';
    return (/<img\s[^<>]*src=["']([^"']+)/.exec(markup)?.[1] ?? (markup.includes('<svg') ? null : ((0,values/* wordsOf */.Z9)(markup) ?? null)));
}

// EXTERNAL MODULE: ./src/importers/vitepress/rewrites.ts
var rewrites = __webpack_require__(16328);
// EXTERNAL MODULE: ./src/importers/vitepress/sidebars.ts
var sidebars = __webpack_require__(68516);
;// CONCATENATED MODULE: ./src/importers/vitepress/conventions.ts





function conventions({ tree, sourceFolder, options, config, version }) {
    const rewrite = (0,rewrites/* rewriterOf */.U)((0,read_data/* objectAt */.lJ)(options.rewrites));
    const codes = config.locales.map(({ code }) => code);
    function withholds({ file, pathInFolder, isDocs }) {
        if (!isDocs || !file.endsWith('.md'))
            return undefined;
        if (/(?:^|\/)dist\//.test(pathInFolder))
            return 'VitePress reads no "dist" folder';
        return /\[\w+\]/.test(pathInFolder)
            ? 'it is the template of a dynamic route, whose paths only code knows'
            : undefined;
    }
    /** The path that VitePress published a page at. One that is not translated stands where its translation would. */
    function publishedPath({ file, path, isDocs }, { code, isDefault }) {
        const own = rewrite((isDocs ? (0,paths/* pathWithin */.RY)(sourceFolder, file) : undefined) ?? path);
        if (isDefault || (0,paths/* pathWithin */.RY)(code, own) !== undefined)
            return own;
        return (0,paths/* joinPath */.uJ)(code, (0,paths/* pathWithin */.RY)(codes[0] ?? '', own) ?? own);
    }
    function addresses(page, language) {
        const path = publishedPath(page, language).replace(/\.\w+$/, '');
        const addressOf = (stem) => {
            const whole = `/${(0,paths/* joinPath */.uJ)(version.path, stem)}`;
            return whole.endsWith('/index') ? whole.slice(0, -'index'.length) : whole + (options.clean_urls ? '' : '.html');
        };
        // With every language below a prefix, the default one's home is also the site's.
        const isHome = language.isDefault && path === `${language.code}/index` && !tree.kind((0,paths/* joinPath */.uJ)(sourceFolder, 'index.md'));
        return isHome ? [addressOf('index'), addressOf(path)] : [addressOf(path)];
    }
    return {
        copiesOnlyUsedFiles: true,
        withholds,
        addresses,
        frontMatter: ({ frontMatter }) => frontMatterOf(frontMatter),
        sidebars: (written, _pages, language) => (0,sidebars/* sidebarsIn */.z)(written, language, codes),
    };
}

;// CONCATENATED MODULE: ./src/importers/vitepress/importer.ts

const importer = {
    read: async (tree, file, _report, cacheFolder) => (await __webpack_require__.e(/* import() */ 7461).then(__webpack_require__.bind(__webpack_require__, 7461))).translate(tree, file, cacheFolder),
    dialect: { syntax: async (options) => (await Promise.all(/* import() */[__webpack_require__.e(7031), __webpack_require__.e(9702), __webpack_require__.e(4559), __webpack_require__.e(3637), __webpack_require__.e(3179), __webpack_require__.e(8684), __webpack_require__.e(3321)]).then(__webpack_require__.bind(__webpack_require__, 36259))).syntaxFor(options), conventions: conventions },
};


/***/ }),

/***/ 89841:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ placePages),
/* harmony export */   u: () => (/* binding */ linkTo)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81221);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _rewrites_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16328);




async function placePages(paths, settings, file) {
    const inputs = paths.map((path) => [path]);
    const results = await settings.call('/rewrites', inputs);
    const moved = (path, index) => [path, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(String(results?.[index] || path))];
    const rules = results ? (0,_rewrites_js__WEBPACK_IMPORTED_MODULE_2__/* .rulesFor */ .NP)(new Map(paths.map(moved))) : (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(settings.values.rewrites);
    const rewrite = (0,_rewrites_js__WEBPACK_IMPORTED_MODULE_2__/* .rewriterOf */ .U)(rules, { file });
    return { rules, rewrite, files: new Map(paths.map((path) => [rewrite(path), path])) };
}
/** A link of the theme's, as the file that it leads to where there is one, so that it holds under any routes. */
function linkTo(link, { files }) {
    if ((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .isExternalUrl */ .tb)(link))
        return link;
    const { path, query, fragment } = (0,_core_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .splitUrl */ .iM)(link);
    const stem = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_core_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeLeniently */ .t4)(path)).replace(/\.(?:md|html)$/, '');
    const candidates = [`${stem}.md`, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(stem, 'index.md')];
    if (path.endsWith('/'))
        candidates.reverse();
    const file = candidates.map((candidate) => files.get(candidate)).find(Boolean);
    return file === undefined || /[%#?]/.test(file) ? link.replace(/^(?:\.?\/)?/, '/') : file + query + fragment;
}


/***/ }),

/***/ 16328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NP: () => (/* binding */ rulesFor),
/* harmony export */   U: () => (/* binding */ rewriterOf),
/* harmony export */   Y: () => (/* binding */ differingStarts)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var path_to_regexp__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84868);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56107);




/** A pattern may hold any regular expression, and so may backtrack for ever. */
const MATCH_SECONDS = 2;
/** The first rule that matches a page moves it. */
function rewriterOf(rules, place = {}) {
    const refuse = (cause) => new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('config-invalid', `One of the "rewrites" ${cause}. Correct its pattern.`, place));
    const guarded = (run) => {
        try {
            return withinTime(run);
        }
        catch (thrown) {
            const { code, message } = thrown;
            throw refuse(code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'takes too long to match' : `cannot be used: ${message}`);
        }
    };
    if (Object.keys(rules).length === 0)
        return (path) => path;
    const compiled = guarded(() => Object.entries(rules).map(([from, to]) => ({
        matches: (0,path_to_regexp__WEBPACK_IMPORTED_MODULE_3__/* .match */ .YW)(from.startsWith('^') ? new RegExp(from) : from),
        fill: (0,path_to_regexp__WEBPACK_IMPORTED_MODULE_3__/* .compile */ .wE)(`/${String(to)}`, { validate: false }),
    })));
    return (path) => guarded(() => {
        for (const { matches, fill } of compiled) {
            const found = matches(path);
            if (found)
                return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(fill(found.params));
        }
        return path;
    });
}
const timed = { script: new node_vm__WEBPACK_IMPORTED_MODULE_0__.Script('run()'), context: (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.createContext)({}) };
function withinTime(run) {
    timed.context.run = run;
    return timed.script.runInContext(timed.context, { timeout: MATCH_SECONDS * 1000 });
}
/** Rules that do what a `rewrites` function did: one for a folder that moved whole, or else one for each page. */
function rulesFor(moves) {
    const literal = (path) => path.replace(/[\\:*+?(){}^]/g, '\\$&');
    const isWhole = new Map();
    const rules = {};
    for (const [from, to] of moves) {
        if (from === to)
            continue;
        const [before, after] = differingStarts(from, to);
        const key = `${before}\n${after}`;
        if (!isWhole.has(key))
            isWhole.set(key, movesWhole(moves, before, after));
        if (isWhole.get(key))
            rules[(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(literal(before), ':rest*')] = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(literal(after), ':rest*');
        else
            rules[literal(from)] = literal(to);
    }
    return rules;
}
/** Two paths without the segments that both end in. */
function differingStarts(first, second) {
    const [a, b] = [first.split('/'), second.split('/')];
    while (a.length > 0 && a.at(-1) === b.at(-1)) {
        a.pop();
        b.pop();
    }
    return [a.join('/'), b.join('/')];
}
function movesWhole(moves, before, after) {
    const prefix = before && `${before}/`;
    const inside = [...moves].filter(([from]) => from.startsWith(prefix));
    return inside.length > 0 && inside.every(([from, to]) => to === (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(after, from.slice(prefix.length)));
}


/***/ }),

/***/ 68516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ sidebarsOf),
/* harmony export */   z: () => (/* binding */ sidebarsIn)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _core_urls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81221);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _shared_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54771);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89841);






/** A `themeConfig.sidebar` of any form, by path. A list is the sidebar of all below `prefix`. */
function sidebarsOf(written, prefix, pages) {
    const byPath = Array.isArray(written) ? { [prefix]: written } : (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(written);
    return Object.entries(byPath).flatMap(([path, sidebar]) => {
        const items = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isJsonObject */ .O)(sidebar)
            ? itemsOf(sidebar.items, (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(sidebar.base), pages)
            : itemsOf(sidebar, undefined, pages);
        return items.length > 0 ? [[`/${(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(path)}`, items]] : [];
    });
}
function itemsOf(written, outerBase, pages) {
    return (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .objectsOf */ .iZ)(written).flatMap((item) => {
        const base = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item.base) ?? outerBase;
        const title = (0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(item.text);
        const path = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(item.link);
        const link = path && (0,_pages_js__WEBPACK_IMPORTED_MODULE_3__/* .linkTo */ .u)(base && !(0,_core_urls_js__WEBPACK_IMPORTED_MODULE_5__/* .isExternalUrl */ .tb)(path) ? base + path : path, pages);
        const items = itemsOf(item.items, base, pages);
        if (link === undefined && (title === undefined || items.length === 0))
            return items;
        // A group that says nothing of `collapsed` is always open.
        const collapsed = items.length > 0 && item.collapsed !== true ? false : undefined;
        return [(0,_shared_values_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmpty */ .C2)({ title, link, collapsed, items })];
    });
}
/**
 * The sidebars below a language's prefix, by their paths within it. A language with none of its own has the
 * default language's. `codes` are all the site's languages, the default first.
 */
function sidebarsIn(written, { code, isDefault }, codes) {
    const within = (prefix) => Object.entries(written).flatMap(([path, entries]) => {
        const rest = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(prefix, path);
        return rest === undefined ? [] : [[rest, entries]];
    });
    const [main = '', ...others] = codes;
    const own = isDefault ? [] : within(code);
    if (own.length > 0)
        return Object.fromEntries(own);
    const common = within('').filter(([path]) => others.every((other) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(other, path) === undefined));
    return Object.fromEntries(common.map(([path, entries]) => [(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(main, path) ?? path, entries]));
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
