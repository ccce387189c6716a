export const id = 744;
export const ids = [744];
export const modules = {

/***/ 70744:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderPage: () => (/* binding */ renderPage)
});

// EXTERNAL MODULE: ./src/importers/mkdocs/options.ts
var options = __webpack_require__(74741);
// EXTERNAL MODULE: ./src/core/data/parsed-data.ts
var parsed_data = __webpack_require__(27624);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/markdown/includes/read-include.ts
var read_include = __webpack_require__(73986);
// EXTERNAL MODULE: ./src/source/data-file.ts
var data_file = __webpack_require__(78248);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var values = __webpack_require__(54771);
;// CONCATENATED MODULE: ./src/importers/mkdocs/macros/data-files.ts





/** Many pages read the same files, so each is parsed once while its text stays the same. */
const parsed = new Map();
function read(path, page) {
    const file = (0,read_include/* findInclude */.UO)({ path, folders: [''] }, page);
    const text = file === undefined ? undefined : (0,read_include/* readFile */.TA)(file, page.start, page)?.text;
    if (text === undefined)
        return null;
    if (parsed.get(path)?.text !== text) {
        parsed.set(path, { text, value: (0,data_file/* parseDataFile */.c)(text, path, () => undefined)?.value ?? null });
    }
    return parsed.get(path)?.value ?? null;
}
/** The values of `include_yaml`. */
function includedData(settings, page) {
    const entries = (0,values/* listOf */.c3)(settings.include_yaml).flatMap((item) => typeof item === 'string'
        ? Object.entries((0,read_data/* objectAt */.lJ)(read(item, page)))
        : Object.entries((0,read_data/* objectAt */.lJ)(item)).map(([name, path]) => [name, read((0,read_data/* textOf */.b6)(path) ?? '', page)]));
    return Object.fromEntries(entries);
}
/** `a/b.yml` of a `data` folder is `a.b`. The dialect's facts list the files, and each is read when a page names it. */
function dataOfFolders(settings, page) {
    const root = Object.create(null);
    for (const folder of (0,read_data/* textsOf */.CB)(settings.data)) {
        for (const file of (0,read_data/* textsOf */.CB)(page.options.dialect?.facts)) {
            const keys = (0,paths/* pathWithin */.RY)(folder, file)
                ?.replace(/\.\w+$/, '')
                .split('/') ?? [];
            const name = keys.pop();
            const parent = keys.reduce(folderIn, root);
            if (name === undefined || name in parent)
                continue;
            Object.defineProperty(parent, name, { enumerable: true, get: () => read(file, page) });
        }
    }
    return root;
}
/** Where a file has taken the name, the folder's own files get an object that nothing can reach. */
function folderIn(parent, name) {
    if (Object.getOwnPropertyDescriptor(parent, name)?.get)
        return {};
    return (parent[name] ??= Object.create(null));
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/macros/context.ts






/** What a page's template can name: the config's `variables`, the plugin's data files, and its own front matter. */
function contextOf(settings, page) {
    const { config, ...extra } = nested(page.options.variables);
    const path = (0,paths/* pathWithin */.RY)(page.options.sourceFolder, page.file) ?? page.file;
    const { title } = page.frontMatter;
    return {
        extra,
        config: { ...(0,read_data/* objectAt */.lJ)(config), extra },
        ...(0,read_data/* objectAt */.lJ)(config),
        ...extra,
        ...includedData(settings, page),
        ...dataOfFolders(settings, page),
        ...page.frontMatter,
        page: { meta: page.frontMatter, file: { src_path: path, src_uri: path }, ...(title && { title }) },
    };
}
/** Undoes the dots in names, and the text that the config made of each value. */
const nested = (0,memoize/* memoize */.B)((variables) => {
    const root = {};
    for (const [name, text] of Object.entries(variables)) {
        const keys = name.split('.');
        const last = keys.pop() ?? '';
        const parent = keys.reduce((object, key) => {
            if (!Object.hasOwn(object, key) || !(0,json/* isJsonObject */.O)(object[key]))
                (0,parsed_data/* setOwn */.P5)(object, key, {});
            return object[key];
        }, root);
        const isNumber = /^\d+$/.test(text) && String(Number(text)) === text;
        (0,parsed_data/* setOwn */.P5)(parent, last, text === 'true' || text === 'false' ? text === 'true' : isNumber ? Number(text) : text);
    }
    return (0,read_data/* objectAt */.lJ)(withLists(root));
});
function withLists(value) {
    if (!(0,json/* isJsonObject */.O)(value))
        return value;
    const entries = Object.entries(value).map(([key, item]) => [key, withLists(item)]);
    const isList = entries.length > 0 && entries.every(([key], index) => key === String(index));
    return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/markdown/counting.ts
var counting = __webpack_require__(21880);
// EXTERNAL MODULE: ./src/importers/mkdocs/text/lines.ts
var text_lines = __webpack_require__(10680);
// EXTERNAL MODULE: ./node_modules/nunjucks/src/parser.js
var parser = __webpack_require__(715);
var parser_default = /*#__PURE__*/__webpack_require__.n(parser);
;// CONCATENATED MODULE: ./src/importers/mkdocs/macros/values.ts

/** Thrown for what only MkDocs could work out. Its message names the kind for the warning. */
class Unknown extends Error {
}
const MAX_TEXT_LENGTH = 1_000_000;
const MAX_RANGE = 10_000;
/** Only these objects may be changed. Any other is shared with the next page. */
const namespaces = new WeakSet();
function asNamespace(values) {
    namespaces.add(values);
    return values;
}
function isNamespace(value) {
    return (0,json/* isJsonObject */.O)(value) && namespaces.has(value);
}
function isTrue(value) {
    return typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value);
}
/** As Python prints it. */
function show(value) {
    if (value === undefined || value === null)
        return value === null ? 'None' : '';
    if (typeof value === 'boolean')
        return value ? 'True' : 'False';
    if (typeof value === 'object')
        throw new Unknown('A list or an object that is shown whole');
    return String(value);
}
/** What a loop goes through. */
function itemsOf(value) {
    return Array.isArray(value) ? value : (0,json/* isJsonObject */.O)(value) ? Object.keys(value) : [];
}
/** A template can double a text at each step, so its length is checked before it is made. */
function joinWithin(parts, separator) {
    const length = parts.reduce((sum, part) => sum + part.length + separator.length, 0);
    if (length > MAX_TEXT_LENGTH)
        throw new Unknown('A text of over a million characters');
    return parts.join(separator);
}
function rangeOf(from, to) {
    if (to - from > MAX_RANGE)
        throw new Unknown(`A range of over ${MAX_RANGE} numbers`);
    return Array.from({ length: to - from }, (_, index) => from + index);
}
/** `option` is the attribute to sort by, or whether to reverse. */
function sorted(items, option) {
    const keyOf = (item) => (typeof option === 'string' && (0,json/* isJsonObject */.O)(item) ? item[option] : item);
    const result = items.toSorted((a, b) => compare(keyOf(a), keyOf(b)));
    return option === true ? result.reverse() : result;
}
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
const compare = (a, b) => Number((a ?? 0) > (b ?? 0)) - Number((a ?? 0) < (b ?? 0));
const orDefault = (value, other = '', ifFalse) => value === undefined || (ifFalse && !isTrue(value)) ? other : value;
const lengthOf = (value) => (typeof value === 'string' ? value.length : itemsOf(value).length);
const indent = (text, width = 4) => joinWithin(show(text).split('\n'), `\n${' '.repeat(Math.min(80, Math.max(0, Number(width) || 0)))}`);
/** Jinja's operators, tests and filters, and Python's methods, by name. */
const OPERATIONS = new Map(Object.entries({
    '==': (a, b) => a === b,
    '!=': (a, b) => a !== b,
    '<': (a, b) => compare(a, b) < 0,
    '<=': (a, b) => compare(a, b) <= 0,
    '>': (a, b) => compare(a, b) > 0,
    '>=': (a, b) => compare(a, b) >= 0,
    In: (a, b) => (typeof b === 'string' ? b.includes(show(a)) : itemsOf(b).includes(a ?? null)),
    Add: (a, b) => (typeof a === 'number' && typeof b === 'number' ? a + b : joinWithin([show(a), show(b)], '')),
    Concat: (a, b) => joinWithin([show(a), show(b)], ''),
    Sub: (a, b) => Number(a) - Number(b),
    Mul: (a, b) => Number(a) * Number(b),
    Div: (a, b) => Number(a) / Number(b),
    Mod: (a, b) => Number(a) % Number(b),
    'is defined': (value) => value !== undefined,
    'is undefined': (value) => value === undefined,
    'is null': (value) => value === null,
    'is string': (value) => typeof value === 'string',
    between: (whole, start, end) => (typeof whole === 'string' ? whole : itemsOf(whole)).slice(Number(start), end === null ? undefined : Number(end)),
    capitalize: (text) => capitalised(show(text)),
    count: lengthOf,
    d: orDefault,
    default: orDefault,
    dictsort: (object) => Object.entries((0,json/* isJsonObject */.O)(object) ? object : {}).sort(([a], [b]) => compare(a, b)),
    endswith: (text, end) => show(text).endsWith(show(end)),
    first: (list) => itemsOf(list)[0],
    get: (object, key, other) => (0,json/* isJsonObject */.O)(object) && Object.hasOwn(object, show(key)) ? object[show(key)] : (other ?? null),
    indent,
    int: (value) => Math.trunc(Number(value)) || 0,
    items: (object) => Object.entries((0,json/* isJsonObject */.O)(object) ? object : {}),
    join: (list, separator) => joinWithin(itemsOf(list).map(show), show(separator)),
    keys: itemsOf,
    last: (list) => itemsOf(list).at(-1),
    length: lengthOf,
    list: itemsOf,
    lower: (text) => show(text).toLowerCase(),
    range: (from, to) => rangeOf(to === undefined ? 0 : Number(from), Number(to ?? from)),
    replace: (text, old, other) => joinWithin(show(text).split(show(old)), show(other)),
    reverse: (list) => itemsOf(list).toReversed(),
    safe: (text) => text,
    sort: (list, option) => sorted(itemsOf(list), option),
    split: (text, separator) => show(text).split(separator === undefined ? /\s+/ : show(separator)),
    startswith: (text, start) => show(text).startsWith(show(start)),
    string: show,
    strip: (text) => show(text).trim(),
    title: (text) => show(text).replace(/\p{L}+/gu, capitalised),
    trim: (text) => show(text).trim(),
    upper: (text) => show(text).toUpperCase(),
    values: (object) => Object.values((0,json/* isJsonObject */.O)(object) ? object : {}),
}));

;// CONCATENATED MODULE: ./src/importers/mkdocs/macros/expression.ts
// @ts-expect-error Nunjucks neither exports nor types its parser.



const CONSTANTS = new Map([
    ['True', true],
    ['False', false],
    ['None', null],
]);
/** Python's `[1:3]`, which the parser does not know. */
const SLICE = /(?<=[\w)\]])\[ ?(-?\w*) ?: ?(-?\w*) ?\]/g;
const sliceCall = (_, start, end) => `.between(${start || 0}, ${end || 'none'})`;
/** Throws an Unknown for what only Python could tell, and a SyntaxError for what is not Jinja. */
function evaluate(code, scope) {
    let node;
    try {
        node = parser_default().parse(`{{ ${code.replace(SLICE, sliceCall)} }}`).children[0]?.children[0];
    }
    catch {
        throw new SyntaxError(code);
    }
    return expression_valueOf(node, scope);
}
function expression_valueOf(found, scope) {
    const node = found;
    if (!node)
        return undefined;
    const part = (field) => expression_valueOf(node[field], scope);
    switch (node.typename) {
        case 'Literal':
            if (node.value instanceof RegExp)
                throw new SyntaxError();
            return node.value;
        case 'Symbol':
            return CONSTANTS.has(node.value) ? CONSTANTS.get(node.value) : scope.get(String(node.value));
        case 'Group':
        case 'Array': {
            const values = node.children.map((child) => expression_valueOf(child, scope));
            return node.typename === 'Group' && values.length === 1 ? values[0] : values.map((value) => value ?? null);
        }
        case 'Dict':
        case 'KeywordArgs':
            return Object.fromEntries(node.children.map((pair) => [String(pair.key.value), expression_valueOf(pair.value, scope) ?? null]));
        case 'LookupVal':
            return lookUp(part('target'), part('val'));
        case 'Not':
            return !isTrue(part('target'));
        case 'Neg':
            return -Number(part('target'));
        case 'And':
        case 'Or': {
            const left = part('left');
            return isTrue(left) === (node.typename === 'And') ? part('right') : left;
        }
        case 'InlineIf':
            return isTrue(part('cond')) ? part('body') : (part('else_') ?? '');
        case 'Compare':
            return node.ops.every(({ type, expr }, index) => apply(type, [expression_valueOf(node.ops[index - 1]?.expr ?? node.expr, scope), expression_valueOf(expr, scope)]));
        case 'Is':
            return apply(`is ${String(node.right.value)}`, [part('left')]);
        case 'Filter':
        case 'FunCall':
            return call(node, scope);
        default:
            return apply(node.typename, [part('left'), part('right')]);
    }
}
function lookUp(target, key) {
    if (Array.isArray(target))
        return typeof key === 'number' ? target.at(key) : undefined;
    return (0,json/* isJsonObject */.O)(target) && Object.hasOwn(target, show(key)) ? target[show(key)] : undefined;
}
/** A filter, a method and a function differ only in where their first argument is written. */
function call(node, scope) {
    const callee = node.name;
    const written = node.args.children;
    const values = written.filter(({ typename }) => typename !== 'KeywordArgs').map((child) => expression_valueOf(child, scope));
    const isMethod = callee.typename === 'LookupVal';
    const name = show(isMethod ? expression_valueOf(callee.val, scope) : callee.value);
    const owner = isMethod ? expression_valueOf(callee.target, scope) : undefined;
    const named = expression_valueOf(written.find(({ typename }) => typename === 'KeywordArgs'), scope);
    // The filters that take a named argument have it first, as `indent(width=4)` does.
    if (node.typename === 'Filter')
        return apply(name, [...values, ...Object.values(named ?? {})]);
    if (owner !== undefined || (isMethod && OPERATIONS.has(name)))
        return apply(name, [owner, ...values]);
    // What is left is a macro, perhaps by the name that its file was imported as.
    if (name === 'namespace' || name === 'dict')
        return asNamespace((0,json/* isJsonObject */.O)(named) ? named : {});
    if (name === 'range')
        return apply(name, values);
    const result = scope.call(name, values, (0,json/* isJsonObject */.O)(named) ? named : {});
    if (result === undefined)
        throw new Unknown(`The macro ${name}()`);
    return result;
}
function apply(name, values) {
    const operation = OPERATIONS.get(name);
    if (!operation)
        throw new Unknown(`Jinja's "${name}"`);
    const isAboutAbsence = /^(?:is |default$|d$|[=!]=$)/.test(name);
    return values[0] === undefined && !isAboutAbsence ? undefined : operation(...values);
}

// EXTERNAL MODULE: ./src/importers/mkdocs/text/include-lines.ts
var include_lines = __webpack_require__(98749);
;// CONCATENATED MODULE: ./src/importers/mkdocs/macros/statements.ts







/** No Python adds to these two, so what they lack is simply absent. */
const OWN_VALUES = /^(?:page\.meta|config\.extra)\b/;
const choose = ({ branches }, names, renderer) => {
    const chosen = branches.find(({ tag }) => tag.name === 'else' || holds(tag.code, names, renderer));
    return renderer.render(chosen?.pieces, names);
};
function holds(condition, names, renderer) {
    const value = renderer.valueOf(condition, names);
    if (value === undefined && !OWN_VALUES.test(condition))
        renderer.checkDefined(condition);
    return isTrue(value);
}
const loop = ({ code, branches: [body, otherwise] }, names, renderer) => {
    const [, targets = '', source = '', condition] = /^([\w\s,()]{1,200}?) in\s([^]*?)(?:\sif\s([^]*))?$/.exec(code) ?? [];
    const list = renderer.valueOf(source, names);
    if (list === undefined && !OWN_VALUES.test(source))
        throw new Unknown('A loop over a name that has no value');
    const keys = targets.match(/\w+/g) ?? [];
    const inner = new Map(names);
    const bind = (item) => {
        keys.forEach((key, at) => inner.set(key, keys.length > 1 && Array.isArray(item) ? item[at] : item));
        return inner;
    };
    const items = itemsOf(list).filter((item) => condition === undefined || holds(condition, bind(item), renderer));
    if (items.length === 0)
        return renderer.render(otherwise?.pieces, names);
    const result = [];
    const { length } = items;
    items.forEach((item, at) => {
        inner.set('loop', { index: at + 1, index0: at, first: at === 0, last: at === length - 1, length });
        (0,text_lines/* append */.BC)(result, renderer.render(body?.pieces, bind(item)));
    });
    return result;
};
const statements_assign = ({ code, branches: [body] }, names, renderer) => {
    const [, name, key, written] = /^(\w+)(?:\.(\w+))?\s*(?:=([^]*))?$/.exec(code) ?? [];
    if (name === undefined)
        throw new SyntaxError(code);
    const value = written === undefined ? (0,text_lines/* joined */.oR)(renderer.render(body?.pieces, names)) : renderer.valueOf(written, names);
    const namespace = names.get(name);
    if (key === undefined)
        names.set(name, value);
    else if (isNamespace(namespace))
        (0,parsed_data/* setOwn */.P5)(namespace, key, value ?? null);
    return [];
};
const filterBlock = ({ code, place, branches: [body] }, names, renderer) => {
    const text = (0,text_lines/* joined */.oR)(renderer.render(body?.pieces, names));
    return (0,text_lines/* linesAt */.R4)(show(renderer.valueOf(`body | ${code}`, new Map([...names, ['body', text]]))), place);
};
const withNames = ({ code, branches: [body] }, names, renderer) => {
    const asObject = `{${code.replace(/(^|,)\s*(\w+)\s*=/g, '$1$2:')}}`;
    const added = Object.entries(renderer.valueOf(asObject, names) ?? {});
    return renderer.render(body?.pieces, new Map([...names, ...added]));
};
const defineMacro = (tag, _names, renderer) => {
    renderer.macros.set(/^\w*/.exec(tag.code)?.[0] ?? '', tag);
    return [];
};
/** An import is an include that only leaves its macros. */
const include = ({ name, code, place }, names, renderer) => {
    const { page, settings } = renderer;
    const named = code.replace(/\s(?:ignore missing|with(?:out)? context|import\s|as\s)[^]*/, '');
    const folder = (0,read_data/* textOf */.b6)(settings.include_dir) ?? page.options.sourceFolder;
    const request = { path: show(renderer.valueOf(named, names)), folders: [(0,paths/* joinPath */.uJ)(folder)], isLenient: true };
    if (code.includes('ignore missing') && (0,read_include/* findInclude */.UO)(request, page) === undefined)
        return [];
    const lines = (0,include_lines/* includeLines */.MW)(request, place, page, (whole, file) => renderer.renderFile((0,include_lines/* withoutFrontMatter */.t9)(whole, file), names));
    return name === 'include' ? lines : [];
};
const STATEMENTS = new Map([
    ['block', ({ branches: [body] }, names, renderer) => renderer.render(body?.pieces, names)],
    ['filter', filterBlock],
    ['for', loop],
    ['from', include],
    ['if', choose],
    ['import', include],
    ['include', include],
    ['macro', defineMacro],
    ['set', statements_assign],
    ['with', withNames],
]);

// EXTERNAL MODULE: ./src/importers/mkdocs/text/literal.ts
var literal = __webpack_require__(29488);
;// CONCATENATED MODULE: ./src/importers/mkdocs/macros/template.ts



const BLOCKS = ['if', 'for', 'macro', 'with', 'block', 'call', 'filter'];
const MAX_TAG_LENGTH = 5000;
const MAX_DEPTH = 50;
/** Reads a template without failing: a tag or a block that does not close is text. */
function readTemplate(lines, settings) {
    const root = [];
    const open = [];
    const current = () => open.at(-1)?.branches.at(-1)?.pieces ?? root;
    for (const piece of piecesOf(new text_lines/* Passage */.Tk(lines), settings)) {
        const block = open.at(-1);
        if (piece.kind !== 'statement')
            current().push(piece);
        else if (block && piece.name === `end${block.name}`)
            open.pop();
        else if (block && /^(?:elif|else)$/.test(piece.name))
            block.branches.push({ tag: piece, pieces: [] });
        else {
            current().push(piece);
            const opens = BLOCKS.includes(piece.name) || (piece.name === 'set' && !piece.code.includes('='));
            if (opens && open.length < MAX_DEPTH)
                open.push(Object.assign(piece, { branches: [{ tag: piece, pieces: [] }] }));
        }
    }
    for (let block = open.pop(); block; block = open.pop()) {
        const around = current();
        around.pop();
        for (const { tag, pieces } of block.branches) {
            around.push({ kind: 'text', lines: tag.lines });
            for (const piece of pieces)
                around.push(piece);
        }
    }
    return root;
}
function* piecesOf(passage, settings) {
    const { text } = passage;
    const pair = (kind, start, end) => [
        (0,read_data/* textOf */.b6)(settings[`j2_${kind}_start_string`]) ?? start,
        (0,read_data/* textOf */.b6)(settings[`j2_${kind}_end_string`]) ?? end,
    ];
    const [block, variable, comment] = [
        pair('block', '{%', '%}'),
        pair('variable', '{{', '}}'),
        pair('comment', '{#', '#}'),
    ];
    const closers = new Map([block, variable, comment].sort(([a], [b]) => b.length - a.length));
    const opener = new RegExp([...closers.keys()].map(literal/* literal */.e).join('|'), 'g');
    const rawEnd = new RegExp(String.raw `${(0,literal/* literal */.e)(block[0])}-?\s*endraw\s*-?${(0,literal/* literal */.e)(block[1])}`, 'g');
    let end = 0;
    for (let match = opener.exec(text); match; match = opener.exec(text)) {
        const closer = closers.get(match[0]) ?? '';
        const length = text.slice(opener.lastIndex, opener.lastIndex + MAX_TAG_LENGTH).indexOf(closer);
        const inside = text.slice(opener.lastIndex, opener.lastIndex + length);
        // `{#id}` after a heading is no comment.
        if (length === -1 || (match[0] === '{#' && /^[\w.:-]+(?: [^\n{}]*)?\}/.test(inside)))
            continue;
        const trimmed = inside.startsWith('-') ? end + text.slice(end, match.index).trimEnd().length : match.index;
        yield { kind: 'text', lines: passage.slice(end, trimmed) };
        end = opener.lastIndex + length + closer.length;
        const code = inside.replace(/^[-+]|[-+]$/g, '').trim();
        const tag = {
            lines: passage.slice(match.index, end),
            place: passage.placeAt(match.index),
            branches: [],
            isShell: text[match.index - 1] === '$',
        };
        if (inside.endsWith('-'))
            while (/\s/.test(text.charAt(end)))
                end++;
        if (match[0] === variable[0])
            yield { ...tag, kind: 'output', name: '', code };
        else if (match[0] === block[0] && code === 'raw') {
            rawEnd.lastIndex = end;
            const found = rawEnd.exec(text);
            yield { kind: 'text', lines: passage.slice(end, found?.index) };
            end = found ? rawEnd.lastIndex : text.length;
        }
        else if (match[0] === block[0]) {
            const [name = ''] = /^[\w-]*/.exec(code) ?? [];
            yield { ...tag, kind: 'statement', name, code: code.slice(name.length).trim() };
        }
        opener.lastIndex = end;
    }
    yield { kind: 'text', lines: passage.slice(end) };
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/macros/renderer.ts








const MAX_STEPS = 200_000;
/** What the plugin itself gives every page. */
const PLUGIN_NAMES = /^(?:config|environment|files|filters|git|macros|navigation|page|plugin)\b/;
const PARAMETER = /(\w+)(?:\s*=\s*("[^"]*"|'[^']*'|[^,)]+))?/g;
const ADVICE = {
    output: 'It is shown as written. Write its result in the page, or give it a value in "variables".',
    statement: 'What it would give is left out. Write its result in the page.',
};
/** Runs the part of Jinja that needs no Python. */
class Renderer {
    settings;
    page;
    macros = new Map();
    steps = 0;
    depth = 0;
    constructor(settings, page) {
        this.settings = settings;
        this.page = page;
    }
    renderFile(lines, names) {
        return lines.length === 0 ? lines : this.render(readTemplate(lines, this.settings), names);
    }
    render(pieces = [], names) {
        if ((this.steps += pieces.length + 1) > MAX_STEPS || this.depth > limits/* LIMITS */.b1.nesting) {
            const message = `This page's template takes more than ${MAX_STEPS} steps or ${limits/* LIMITS */.b1.nesting} levels. Shorten its loops and macros, or write their result in the page.`;
            throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('page-too-complex', message, { file: this.page.file }));
        }
        const result = [];
        this.depth++;
        for (const piece of pieces) {
            const lines = piece.kind === 'text' ? piece.lines : this.attempt(piece, names);
            // A statement's lines were counted as its own pieces made them.
            for (const { text } of piece.kind === 'statement' ? [] : lines)
                (0,counting/* countOutput */.te)(this.page, text.length + 1);
            (0,text_lines/* append */.BC)(result, lines);
        }
        this.depth--;
        return result;
    }
    valueOf(code, names) {
        this.steps++;
        return evaluate(code, {
            get: (name) => names.get(name),
            call: (name, values, named) => this.callMacro(name, values, named, names),
        });
    }
    /** For `code` that has no value. MkDocs too shows that as it is written, unless its Python defines it. */
    checkDefined(code) {
        if (this.settings.python || PLUGIN_NAMES.test(code))
            throw new Unknown("A value from the macros plugin's Python");
    }
    attempt(tag, names) {
        try {
            if (tag.kind === 'output')
                return this.output(tag, names);
            const statement = STATEMENTS.get(tag.name);
            if (!statement)
                throw new Unknown(`The tag {% ${tag.name} %}`);
            return statement(tag, names, this);
        }
        catch (thrown) {
            if (!(thrown instanceof Unknown || thrown instanceof SyntaxError))
                throw thrown;
            // Braces that are not Jinja are a sample of some other language.
            if (tag.kind === 'output' && (thrown instanceof SyntaxError || tag.isShell))
                return tag.lines;
            const kind = thrown instanceof Unknown ? thrown.message : `This form of Jinja's {% ${tag.name} %}`;
            this.page.noteForeign(kind, ADVICE[tag.kind], tag.place);
            return tag.kind === 'output' ? tag.lines : [];
        }
    }
    output(tag, names) {
        const value = this.valueOf(tag.code, names);
        if (value !== undefined)
            return (0,text_lines/* linesAt */.R4)(show(value), tag.place);
        this.checkDefined(tag.code);
        return tag.lines;
    }
    callMacro(name, values, named, names) {
        const macro = this.macros.get(name);
        if (!macro)
            return undefined;
        const inner = new Map(names);
        const parameters = [...macro.code.slice(name.length).matchAll(PARAMETER)];
        parameters.forEach(([, key = '', usual], at) => {
            const given = Object.hasOwn(named, key) ? named[key] : values[at];
            inner.set(key, given ?? (usual && this.valueOf(usual, names)));
        });
        return (0,text_lines/* joined */.oR)(this.render(macro.branches[0]?.pieces, inner));
    }
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/macros/render-page.ts



/** The macros plugin: a page is a Jinja template, unless its front matter or the plugin's settings say otherwise. */
function renderPage(lines, settings, page) {
    const { render_macros, ignore_macros } = page.frontMatter;
    const isTemplate = (0,options/* switchOf */.mG)(render_macros) ?? (!(0,options/* switchOf */.mG)(ignore_macros) && settings.render_by_default !== false);
    return isTemplate
        ? new Renderer(settings, page).renderFile(lines, new Map(Object.entries(contextOf(settings, page))))
        : lines;
}


/***/ })

};
