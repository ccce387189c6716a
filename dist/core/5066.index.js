export const id = 5066;
export const ids = [5066];
export const modules = {

/***/ 29279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ parseJsonc)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _parsed_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27624);
/* harmony import */ var _pointer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97033);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93132);





const CAUSES = {
    InvalidSymbol: 'Put keys and text in straight double quotes, and write true, false and null in lower case',
    InvalidNumberFormat: 'Correct the number, or put it in double quotes',
    PropertyNameExpected: 'Write a key in double quotes there, or close the object with "}"',
    ValueExpected: 'Write a value there',
    ColonExpected: 'Put a colon after the key',
    CommaExpected: 'Put a comma after the value before it',
    CloseBraceExpected: 'Close the object with "}"',
    CloseBracketExpected: 'Close the list with "]"',
    EndOfFileExpected: 'Remove what follows the last closing bracket',
    InvalidCommentToken: 'Remove the comment',
    UnexpectedEndOfComment: 'Close the comment with "*/"',
    UnexpectedEndOfString: 'Close the text with a double quote on the same line',
    UnexpectedEndOfNumber: 'Complete the number',
    InvalidUnicode: 'Write four hexadecimal digits after \\u, or a backslash as \\\\',
    InvalidEscapeCharacter: 'Write a backslash as \\\\, and use / in paths',
    InvalidCharacter: 'Remove the tab or control character from the text',
    '<unknown ParseErrorCode>': 'Correct it',
};
/** Reads JSON that may have comments and trailing commas. Throws a DataError. */
function parseJsonc(text) {
    const data = (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyData */ .S1)();
    const open = [];
    let key = '';
    function add(value, line) {
        const parent = open.at(-1);
        if (!parent) {
            data.value = value;
            return '';
        }
        if (!Array.isArray(parent.value)) {
            (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .setOwn */ .P5)(parent.value, key, value);
            return (0,_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .childPointer */ .Y2)(parent.pointer, key);
        }
        const pointer = (0,_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .childPointer */ .Y2)(parent.pointer, parent.value.push(value) - 1);
        (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .recordLine */ .IK)(data, pointer, line + 1);
        return pointer;
    }
    function begin(value, line) {
        if (open.length >= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataDepth)
            throw (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .tooDeep */ .DI)(line + 1);
        open.push({ value, pointer: add(value, line) });
    }
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text, {
        onObjectBegin: (_offset, _length, line) => begin({}, line),
        onArrayBegin: (_offset, _length, line) => begin([], line),
        onObjectEnd: () => open.pop(),
        onArrayEnd: () => open.pop(),
        onObjectProperty(name, _offset, _length, line) {
            key = name;
            const parent = open.at(-1);
            if (!parent)
                return;
            if (Object.hasOwn(parent.value, key))
                data.duplicates.push({ key, line: line + 1 });
            (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .recordLine */ .IK)(data, (0,_pointer_js__WEBPACK_IMPORTED_MODULE_3__/* .childPointer */ .Y2)(parent.pointer, key), line + 1);
        },
        onLiteralValue(literal, offset, length, line) {
            const typed = text.slice(offset, offset + length);
            const value = typeof literal === 'number' && !Number.isFinite(literal) ? typed : literal;
            (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .recordSpelling */ .wS)(data, add(value, line), value, typed);
        },
        onError(code, offset, length, line) {
            const where = length === 0 ? 'at its end' : `at ${showToken(text.slice(offset, offset + length))}`;
            const lastLine = text.trimEnd().split('\n').length;
            const message = `This is not valid JSON ${where}. ${CAUSES[(0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code)]}.`;
            throw new _parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL(message, Math.min(line + 1, lastLine));
        },
    }, { allowTrailingComma: true, allowEmptyContent: true });
    return data;
}
/** Only the start, which is enough to find it and too little to hold a URL's password. */
function showToken(token) {
    const bare = token.replace(/^"|"$/g, '');
    const start = /^.[^:@?]{0,30}/su.exec(bare)?.[0] ?? '';
    return (0,_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .h)(start === bare ? bare : `${start}…`);
}


/***/ }),

/***/ 27624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ tooDeep),
/* harmony export */   IK: () => (/* binding */ recordLine),
/* harmony export */   JW: () => (/* binding */ NOWHERE),
/* harmony export */   P5: () => (/* binding */ setOwn),
/* harmony export */   S1: () => (/* binding */ emptyData),
/* harmony export */   fL: () => (/* binding */ DataError),
/* harmony export */   wS: () => (/* binding */ recordSpelling)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);

/** Why a text cannot be read. The message names the cause and then the fix. */
class DataError extends Error {
    line;
    isLimit;
    constructor(message, line, isLimit = false) {
        super(message);
        this.line = line;
        this.isLimit = isLimit;
    }
}
function tooDeep(line) {
    return new DataError(`Values are nested more than ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.dataDepth} levels deep. Flatten them.`, line, true);
}
function emptyData() {
    return { value: null, lines: {}, spellings: {}, duplicates: [] };
}
/** Every pointer repeats its parents' keys, so keeping long ones would cost the square of the input. */
const LONGEST_POINTER = 400;
/** Stands for a pointer while a YAML key is read: nothing inside a key has a place of its own. */
const NOWHERE = '?';
function isKept(pointer) {
    return pointer.length <= LONGEST_POINTER && !pointer.startsWith(NOWHERE);
}
function recordLine(data, pointer, line) {
    if (isKept(pointer))
        data.lines[pointer] = line;
}
function recordSpelling(data, pointer, value, typed) {
    if (typeof value !== 'number' && typeof value !== 'boolean')
        return;
    if (isKept(pointer) && String(value) !== typed)
        data.spellings[pointer] = typed;
}
/** Assigns so that a key named `__proto__` is a key like any other. */
function setOwn(object, key, value) {
    if (key !== '__proto__')
        object[key] = value;
    else
        Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}


/***/ }),

/***/ 97033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y2: () => (/* binding */ childPointer),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   ak: () => (/* binding */ nameOfPointer),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   rq: () => (/* binding */ pointerOf)
/* harmony export */ });
function childPointer(pointer, key) {
    const escaped = typeof key === 'number' ? key : key.replaceAll('~', '~0').replaceAll('/', '~1');
    return `${pointer}/${escaped}`;
}
function pointerOf(path) {
    return path.reduce(childPointer, '');
}
function keysOf(pointer) {
    const [, ...keys] = pointer.split('/');
    return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
/** The line of a value, or else of its nearest parent. */
function lineOf(lines, pointer) {
    for (let at = pointer; at !== ''; at = at.slice(0, at.lastIndexOf('/'))) {
        const line = lines[at];
        if (line !== undefined)
            return line;
    }
    return 1;
}
/** As a message names it: `menus.primary.items[0]`. */
function nameOfPointer(pointer) {
    return keysOf(pointer)
        .map((key, index) => (index === 0 ? key : /^\d+$/.test(key) ? `[${key}]` : `.${key}`))
        .join('');
}


/***/ }),

/***/ 93132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ listChoices),
/* harmony export */   h: () => (/* binding */ quote)
/* harmony export */ });
const LONGEST_QUOTE = 120;
/** A user's value as a message shows it: on one line, and cut short if it is long. */
function quote(value) {
    if (Array.isArray(value))
        return 'a list';
    if (typeof value === 'object' && value !== null)
        return 'an object';
    if (typeof value !== 'string')
        return String(value);
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}
/** `a, b or c`. */
function listChoices(choices) {
    return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}


/***/ }),

/***/ 96295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   qg: () => (/* binding */ fitsDataLimit),
/* harmony export */   qx: () => (/* binding */ reportParsed),
/* harmony export */   x6: () => (/* binding */ tryParse)
/* harmony export */ });
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _parsed_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27624);
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93132);




function tryParse(parse, text) {
    try {
        return parse(text);
    }
    catch (thrown) {
        if (thrown instanceof _parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL)
            return thrown.isLimit ? thrown : (blameNoBreakSpace(thrown, text) ?? thrown);
        throw thrown;
    }
}
/** Text copied from a web page brings them, and no editor shows them. Parsers stop on that line or on the next. */
function blameNoBreakSpace({ line }, text) {
    const lines = text.split('\n', line);
    const found = [line - 1, line].find((number) => /^(?:[\s-]*|\s*"?[\w.-]+"? ?(?:[:=] ?)?)\u00a0/.test(lines[number - 1]?.slice(0, 200) ?? ''));
    const message = 'This line has a no-break space (U+00A0) where a space belongs. Replace it with a plain space.';
    return found === undefined ? undefined : new _parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL(message, found);
}
/** Reports what is wrong with a parser's result. Undefined after an error. */
function reportParsed(result, file, report) {
    if (result instanceof _parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL) {
        const place = { file, line: result.line };
        report(result.isLimit ? (0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('data-limit', result.message, place) : (0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('data-syntax', result.message, place));
        return undefined;
    }
    for (const { key, line } of result.duplicates) {
        const message = `The key ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .h)(key)} is written twice, and only this later value counts. Remove one of them.`;
        report((0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('data-duplicate-key', message, { file, line }));
    }
    return result;
}
/** False, and an error, for a config or data file past the limit. */
function fitsDataLimit(bytes, file, report) {
    if (bytes <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataFileBytes)
        return true;
    const message = `This file is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(bytes)}, and the limit is ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataFileBytes)}. Split it or shorten it.`;
    report((0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('data-limit', message, { file }));
    return false;
}


/***/ }),

/***/ 82214:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseToml)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);
/* harmony import */ var _thrown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45617);
/* harmony import */ var _parsed_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27624);
/* harmony import */ var _pointer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97033);





/** Keeps the pointers that are looked up short. A longer key takes its table's line. */
const LONGEST_KEY = 100;
/** Dates become text. Throws a DataError. */
function parseToml(text) {
    const table = tableOf(text);
    const data = (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyData */ .S1)();
    locateKeys(text, data);
    data.value = toJson(table, '', 0, data);
    return data;
}
function tableOf(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded', maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataDepth * 2 });
    }
    catch (thrown) {
        const line = thrown instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .TomlError */ .zx ? thrown.line : 1;
        const [reason = ''] = (0,_thrown_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .b)(thrown).replace('Invalid TOML document: ', '').split('\n');
        if (reason.includes('excessively nested'))
            throw (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .tooDeep */ .DI)(line);
        throw new _parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .DataError */ .fL(`This is not valid TOML: ${reason}. Write each entry as key = "value".`, line);
    }
}
function toJson(value, pointer, depth, data) {
    if (value instanceof Date)
        return value.toISOString();
    if (typeof value === 'string' || typeof value === 'boolean')
        return value;
    if (typeof value === 'number' && Number.isFinite(value))
        return value;
    if (typeof value !== 'object' || value === null)
        return String(value);
    if (depth >= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataDepth)
        throw (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .tooDeep */ .DI)((0,_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .lineOf */ .cA)(data.lines, pointer));
    const child = (item, key) => toJson(item, (0,_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .childPointer */ .Y2)(pointer, key), depth + 1, data);
    if (Array.isArray(value))
        return value.map(child);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, child(item, key)]));
}
/** The parser gives no positions, so tables and keys are found by their lines. List items take their key's line. */
function locateKeys(text, data) {
    const lastItems = new Map();
    let table = '';
    let openQuotes;
    function descend(from, dotted, line, addsItem = false) {
        const keys = (dotted.match(/"[^"]*"|'[^']*'|[\w-]+/g) ?? []).slice(0, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.dataDepth);
        return keys.reduce((parent, key, index) => {
            const pointer = (0,_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .childPointer */ .Y2)(parent, key.replace(/^["']|["']$/g, '').slice(0, LONGEST_KEY));
            if (addsItem && index === keys.length - 1)
                lastItems.set(pointer, (lastItems.get(pointer) ?? -1) + 1);
            const item = lastItems.get(pointer);
            const target = item === undefined ? pointer : (0,_pointer_js__WEBPACK_IMPORTED_MODULE_4__/* .childPointer */ .Y2)(pointer, item);
            for (const each of [pointer, target])
                (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .recordLine */ .IK)(data, each, data.lines[each] ?? line);
            return target;
        }, from);
    }
    text.split('\n').forEach((raw, index) => {
        const line = raw.trim();
        if (openQuotes !== undefined) {
            if (line.includes(openQuotes))
                openQuotes = undefined;
            return;
        }
        const [, brackets, header] = /^(\[\[?)([^[\],]+)\]\]?\s*(?:#|$)/.exec(line) ?? [];
        if (header !== undefined)
            table = descend('', header, index + 1, brackets === '[[');
        const [, key, value = ''] = /^([^=#[{]+)=\s*(.*)/.exec(line) ?? [];
        if (key === undefined)
            return;
        const pointer = descend(table, key, index + 1);
        const number = /^[+-]?\d+\.\d+(?=\s|#|$)/.exec(value)?.[0];
        if (number !== undefined)
            (0,_parsed_data_js__WEBPACK_IMPORTED_MODULE_2__/* .recordSpelling */ .wS)(data, pointer, Number(number), number);
        const quotes = /^(?:"""|''')/.exec(value)?.[0];
        if (quotes !== undefined && !value.includes(quotes, quotes.length))
            openQuotes = quotes;
    });
}


/***/ }),

/***/ 86153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isJsonObject)
/* harmony export */ });
function isJsonObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 36419:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   lv: () => (/* binding */ MiB),
/* harmony export */   ty: () => (/* binding */ KiB),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const KiB = 1024;
const MiB = 1024 * KiB;
/** Every limit on input. `docs/reference/limits.md` has a row for each. */
const LIMITS = {
    pageBytes: 32 * MiB,
    /** With its includes. These three keep a page within about 1 GB of memory. */
    pageLines: 1_000_000,
    pageElements: 1_500_000,
    /** Characters of HTML, of which highlighted code and formulas make many times their own length. */
    pageOutput: 56_000_000,
    /** Characters of TeX in one formula. A longer one is shown as its source. */
    formulaLength: 100_000,
    frontMatterBytes: 1 * MiB,
    /** A config, data or navigation file. */
    dataFileBytes: 16 * MiB,
    /** Of front matter, config and data files. */
    dataDepth: 64,
    /** Values that YAML aliases may add to one file. */
    aliasExpansion: 100_000,
    includeDepth: 16,
    /** All that one page includes, in bytes and in directives. */
    includeBytes: 32 * MiB,
    includeCount: 10_000,
    /** Of Markdown blocks and of raw HTML elements. */
    nesting: 100,
    /** Code past any of these three is shown plain. */
    highlightBytes: 512 * KiB,
    highlightLineLength: 5_000,
    highlightMilliseconds: 10_000,
    /** Of pattern matching on one line of code. Past it, the block is shown plain. */
    highlightLineSteps: 20_000_000,
    /** For the patterns of one content type on one page. */
    patternMilliseconds: 2_000,
    /** `llms-full.txt` ends at the last whole page that fits. */
    llmsFullBytes: 24 * MiB,
};
function formatBytes(bytes) {
    const [size, unit] = bytes >= MiB ? [MiB, 'MiB'] : bytes >= KiB ? [KiB, 'KiB'] : [1, 'bytes'];
    return `${Number((bytes / size).toFixed(1))} ${unit}`;
}


/***/ }),

/***/ 72020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText),
/* harmony export */   m: () => (/* binding */ lineAt)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81400);


/** Windows-1252's characters for 0x80 to 0x9F. Some Node releases decode that encoding as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** A file's text, with no byte order mark and with `\n` line ends. Undefined, and an error, if it is not text. */
function decodeText(bytes, file, report) {
    const utf16 = utf16Encoding(bytes);
    const isLegacy = !utf16 && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    const decoded = isLegacy ? decodeWindows1252(bytes) : new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
    if (decoded.includes('\0')) {
        const message = 'This file holds NUL bytes, so it is not text. Save it as UTF-8, or remove it.';
        report((0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('file-not-text', message, { file, line: lineAt(decoded, decoded.indexOf('\0')) }));
        return undefined;
    }
    if (isLegacy) {
        const lossy = new TextDecoder().decode(bytes);
        const message = 'This file is not UTF-8, so it was read as Windows-1252. Save it as UTF-8.';
        report((0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e)('file-encoding', message, { file, line: lineAt(lossy, lossy.indexOf('\ufffd')) }));
    }
    return decoded.includes('\r') ? decoded.replace(/\r\n?/g, '\n') : decoded;
}
/** The line, counted from 1, that holds the character at `offset`. */
function lineAt(text, offset) {
    let line = 1;
    for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1))
        line++;
    return line;
}
/** By the byte order mark, or else by two ASCII characters at the start. */
function utf16Encoding([a, b, c, d]) {
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return undefined;
}
function decodeWindows1252(bytes) {
    return Buffer.from(bytes)
        .toString('latin1')
        .replace(/^\xef\xbb\xbf/, '')
        .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
}


/***/ }),

/***/ 138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ parseLenientYaml)
});

// EXTERNAL MODULE: ./src/core/data/parsed-data.ts
var parsed_data = __webpack_require__(27624);
// EXTERNAL MODULE: ./src/core/data/read-data.ts
var read_data = __webpack_require__(96295);
// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(33243);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
;// CONCATENATED MODULE: ./src/core/data/yaml-events.ts




const SCALAR_TAGS = [js_yaml/* nullCoreTag */.DX, js_yaml/* boolCoreTag */.G7, js_yaml/* intCoreTag */.Z7, js_yaml/* floatCoreTag */.ok];
const LEFT_OPEN = 'a bracket or a quote above is still open';
/** Throws a DataError. */
function eventsOf(text) {
    try {
        // The reader holds the exact limit; this one only keeps the parser off the end of the stack.
        return (0,js_yaml/* parseEvents */.PH)(text, { maxDepth: limits/* LIMITS */.b1.dataDepth * 2 });
    }
    catch (thrown) {
        const { reason, mark } = thrown instanceof js_yaml/* YAMLException */.tB ? thrown : { reason: (0,core_thrown/* messageOf */.b)(thrown), mark: undefined };
        const line = Math.min((mark?.line ?? 0) + 1, text.trimEnd().split('\n').length);
        if (reason.includes('maxDepth'))
            throw (0,parsed_data/* tooDeep */.DI)(line);
        const fix = 'Check the indentation, close every bracket and quote, and put text with punctuation in quotes.';
        throw new parsed_data/* DataError */.fL(`This is not valid YAML: ${reason === 'deficient indentation' ? LEFT_OPEN : reason}. ${fix}`, line);
    }
}
/** By YAML's core schema, except that what JSON cannot hold (`.inf`) stays text. */
function resolveScalar(typed, { style }, tag) {
    const isText = tag === '' ? style !== js_yaml/* SCALAR_STYLE */.jK.PLAIN : !/^!!(?:null|bool|int|float)$/.test(tag);
    if (isText)
        return typed;
    for (const { resolve, tagName } of SCALAR_TAGS) {
        const value = resolve(typed, false, tagName);
        if (value !== js_yaml/* NOT_RESOLVED */.Hg && (typeof value !== 'number' || Number.isFinite(value)))
            return value;
    }
    return typed;
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(97033);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(93132);
;// CONCATENATED MODULE: ./src/core/data/yaml.ts







/** Towards the limit on aliases, long text counts as one value for this many characters. */
const CHARACTERS_PER_VALUE = 100;
/** Reads the first document. Dates stay text, and an unknown tag is ignored. Throws a DataError. */
function parseYaml(text) {
    return new YamlReader(text, eventsOf(text)).document();
}
/** Builds values from the parser's events, which alone carry positions. */
class YamlReader {
    data = (0,parsed_data/* emptyData */.S1)();
    anchors = new Map();
    text;
    events;
    next = 1;
    line = 1;
    lineEnd;
    size = 0;
    expanded = 0;
    deepest = 0;
    constructor(text, events) {
        this.text = text;
        this.events = events;
        this.lineEnd = text.indexOf('\n');
    }
    document() {
        this.data.value = this.node('', 0);
        return this.data;
    }
    node(pointer, depth) {
        const event = this.events[this.next++];
        if (!event || event.type === js_yaml/* EVENT_ID */.hy.POP || event.type === js_yaml/* EVENT_ID */.hy.DOCUMENT)
            return null;
        if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS)
            return this.alias(event, depth);
        const { size, deepest } = this;
        this.deepest = 0;
        this.reach(event.type === js_yaml/* EVENT_ID */.hy.SCALAR ? depth : depth + 1);
        this.size++;
        const tag = event.tagStart < 0 ? '' : this.text.slice(event.tagStart, event.tagEnd);
        let value;
        if (event.type === js_yaml/* EVENT_ID */.hy.SCALAR)
            value = this.scalar(event, tag, pointer);
        else if (event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE)
            value = this.sequence(pointer, depth + 1);
        else
            value = this.mapping(pointer, depth + 1);
        // `!ENV [NAME, default]`. The environment is never read, so it is the default.
        if (tag === '!ENV')
            value = Array.isArray(value) && value.length > 1 ? (value.at(-1) ?? null) : null;
        if (event.anchorStart >= 0) {
            const name = this.text.slice(event.anchorStart, event.anchorEnd);
            this.anchors.set(name, { value, size: this.size - size, height: this.deepest - depth });
        }
        this.reach(deepest);
        return value;
    }
    scalar(event, tag, pointer) {
        const typed = (0,js_yaml/* getScalarValue */.KE)(this.text, event);
        this.size += Math.floor(typed.length / CHARACTERS_PER_VALUE);
        const value = resolveScalar(typed, event, tag);
        (0,parsed_data/* recordSpelling */.wS)(this.data, pointer, value, typed);
        return value;
    }
    sequence(pointer, depth) {
        const items = [];
        while (this.hasItem()) {
            const item = (0,data_pointer/* childPointer */.Y2)(pointer, items.length);
            (0,parsed_data/* recordLine */.IK)(this.data, item, this.line);
            items.push(this.node(item, depth));
        }
        return items;
    }
    mapping(pointer, depth) {
        const object = {};
        const merged = [];
        while (this.hasItem()) {
            const { line } = this;
            const key = this.key(depth);
            const child = (0,data_pointer/* childPointer */.Y2)(pointer, key);
            (0,parsed_data/* recordLine */.IK)(this.data, child, line);
            const value = this.node(child, depth);
            if (Object.hasOwn(object, key))
                this.data.duplicates.push({ key, line });
            if (key !== '<<')
                (0,parsed_data/* setOwn */.P5)(object, key, value);
            else
                for (const source of [value].flat())
                    if ((0,json/* isJsonObject */.O)(source))
                        merged.push(source);
        }
        for (const [key, value] of merged.flatMap((source) => Object.entries(source))) {
            if (!Object.hasOwn(object, key))
                (0,parsed_data/* setOwn */.P5)(object, key, value);
        }
        return object;
    }
    /** As typed, so that `1.10:` is not `1.1`. */
    key(depth) {
        const event = this.events[this.next];
        const value = this.node(parsed_data/* NOWHERE */.JW, depth);
        if (event?.type === js_yaml/* EVENT_ID */.hy.SCALAR)
            return (0,js_yaml/* getScalarValue */.KE)(this.text, event);
        return typeof value === 'string' ? value : (0,quote/* quote */.h)(value);
    }
    alias(event, depth) {
        const name = this.text.slice(event.anchorStart, event.anchorEnd);
        const anchor = this.anchors.get(name);
        if (!anchor) {
            const message = `The YAML alias ${(0,quote/* quote */.h)(`*${name}`)} names no anchor above it. If it is text, put it in quotes.`;
            throw new parsed_data/* DataError */.fL(message, this.line);
        }
        this.size += anchor.size;
        this.expanded += anchor.size;
        if (this.expanded > limits/* LIMITS */.b1.aliasExpansion) {
            const message = `YAML aliases add more than ${limits/* LIMITS */.b1.aliasExpansion} values here. Use fewer aliases.`;
            throw new parsed_data/* DataError */.fL(message, this.line, true);
        }
        this.reach(depth + anchor.height);
        return anchor.value;
    }
    reach(depth) {
        if (depth > limits/* LIMITS */.b1.dataDepth)
            throw (0,parsed_data/* tooDeep */.DI)(this.line);
        this.deepest = Math.max(this.deepest, depth);
    }
    /** Moves to the line of the collection's next item, or past the collection's end. */
    hasItem() {
        const event = this.events[this.next];
        if (!event || event.type === js_yaml/* EVENT_ID */.hy.POP || event.type === js_yaml/* EVENT_ID */.hy.DOCUMENT) {
            this.next++;
            return false;
        }
        const offset = 'start' in event ? event.start : 'valueStart' in event ? event.valueStart : event.anchorStart;
        while (this.lineEnd !== -1 && this.lineEnd < offset) {
            this.lineEnd = this.text.indexOf('\n', this.lineEnd + 1);
            this.line++;
        }
        return true;
    }
}

;// CONCATENATED MODULE: ./src/source/lenient-yaml.ts





/** Each repair parses the text again, so repairs stop once this much has been read. */
const REPAIR_BUDGET = 4 * limits/* MiB */.lv;
/** The most spaces that one repair may add. */
const INDENT_BUDGET = 1 * limits/* MiB */.lv;
/** Text that YAML refuses without quotes, although it can mean only one thing. */
const PLAIN_TEXT = [
    /^[^"'[{|>&*!#].*:(?:\s|$)/, // Part two: upgrades
    /^[`@%]/, // `code` or @scope/name
    /^\[[^[\],]*\](?:\(|:|\s+[\p{L}\p{N}])/u, // [WIP] Plans
    /^"[^"]*":?\s+[\p{L}\p{N}][^"]*$/u, // "Quoted" words
    /^\*+[^*]+\*/, // *Emphasis*
];
/**
 * YAML as people write it: a one-line value may lack the quotes that it needs, and a closing bracket may stand at the
 * start of its line, as other generators' parsers allow. Throws a DataError.
 */
function parseLenientYaml(text) {
    let source = text;
    for (let spent = 0;; spent += source.length) {
        const result = (0,read_data/* tryParse */.x6)(parseYaml, source);
        if (!(result instanceof parsed_data/* DataError */.fL))
            return result;
        const repair = result.message.includes(LEFT_OPEN) ? indentContinuation : quoteValue;
        const repaired = result.isLimit || spent > REPAIR_BUDGET ? undefined : repair(source.split('\n'), result.line - 1);
        if (repaired === undefined)
            throw result;
        source = repaired.join('\n');
    }
}
function quoteValue(lines, at) {
    const [, key, value] = /^( *(?:- +)?[\w.-]+:[ \t]+)(\S.*)$/s.exec(lines[at]?.trimEnd() ?? '') ?? [];
    if (key === undefined || value === undefined || !PLAIN_TEXT.some((pattern) => pattern.test(value)))
        return undefined;
    return lines.with(at, key + JSON.stringify(value));
}
/** Indents the lines up to the next that may close a bracket or quote, so that they go on from the line above. */
function indentContinuation(lines, at) {
    const last = lines.findIndex((line, index) => index >= at && /[\]}"'],?(?:\s+#|\s*$)/.test(line));
    const marginOf = (line = '') => line.search(/[^ -]|$/);
    const above = marginOf(lines.findLast((line, index) => index < at && line.trim() !== ''));
    if (last === -1 || above * (last - at) > INDENT_BUDGET || marginOf(lines[at]) > above)
        return undefined;
    const indent = ' '.repeat(above + 1);
    return lines.map((line, index) => (index >= at && index <= last ? indent + line.trimStart() : line));
}


/***/ })

};
