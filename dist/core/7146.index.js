export const id = 7146;
export const ids = [7146];
export const modules = {

/***/ 57146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compileContentType: () => (/* binding */ compileContentType),
  K: () => (/* binding */ matcherOf)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(90100);
// EXTERNAL MODULE: ./src/config/schema-problems.ts + 3 modules
var schema_problems = __webpack_require__(30232);
// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(97033);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(93132);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
// EXTERNAL MODULE: ./node_modules/ajv/dist/ajv.js
var ajv = __webpack_require__(42463);
// EXTERNAL MODULE: ./node_modules/ajv-formats/dist/index.js
var dist = __webpack_require__(82815);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2019.js
var _2019 = __webpack_require__(60878);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2020.js
var _2020 = __webpack_require__(52210);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
;// CONCATENATED MODULE: ./src/source/content-type-schema.ts









/** A user's JSON Schema as a validator, or else its faults. */
function compileSchema(written, isPage) {
    const { $schema: draft, ...rest } = written;
    // An asynchronous validator would answer after the build has moved on.
    const schema = { ...rest, $async: false };
    const unknownKeywords = new Set();
    const ajv = createAjv(typeof draft === 'string' ? draft : impliedDraft(written), (text) => {
        const keyword = /unknown keyword: "(.*)"/s.exec(String(text))?.[1];
        if (keyword !== undefined && !keyword.startsWith('x-'))
            unknownKeywords.add(keyword);
    });
    ajv.addFormat('page', isPage);
    try {
        if (!ajv.validateSchema(schema))
            return (0,schema_problems/* explainSchemaErrors */.s)(ajv.errors ?? [], 'It');
        const validate = ajv.compile(schema);
        const problems = [...unknownKeywords].map((keyword) => ({
            pointer: findPointer(written, (key) => key === keyword) ?? '',
            message: `${(0,quote/* quote */.h)(keyword)} is not a keyword.${(0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(keyword, Object.keys(ajv.RULES.keywords))) || ' Remove it, or start its name with "x-".'}`,
        }));
        return problems.length > 0 ? problems : validate;
    }
    catch (thrown) {
        return [explainFailure((0,core_thrown/* messageOf */.b)(thrown), written, Object.keys(ajv.formats))];
    }
}
/** The latest, unless the schema has a list under `items`, which only earlier drafts allow. */
function impliedDraft(schema) {
    return findPointer(schema, (key, value) => key === 'items' && Array.isArray(value)) ? '2019-09' : '2020-12';
}
function createAjv(draft, warn) {
    const options = {
        allErrors: true,
        verbose: true,
        ownProperties: true,
        strict: false,
        strictSchema: 'log',
        keywords: ['patternErrorMessage'],
        logger: { log: warn, warn, error: warn },
    };
    const Draft = draft.includes('draft-0') ? ajv.Ajv : draft.includes('2019-09') ? _2019.Ajv2019 : _2020.Ajv2020;
    return dist_default()(new Draft(options));
}
/** ajv's compiler throws only text, so the place is found by the value that the text quotes. */
function explainFailure(reason, schema, knownFormats) {
    const format = /^unknown format "(.*?)" /s.exec(reason)?.[1];
    if (format !== undefined) {
        return {
            pointer: findPointer(schema, (key, value) => key === 'format' && value === format) ?? '',
            message: `${(0,quote/* quote */.h)(format)} is not a known format.${(0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(format, knownFormats)) || ' Remove it.'}`,
        };
    }
    const isQuoted = (key, value) => (key === 'pattern' && reason.includes(`/${String(value)}/`)) ||
        (key === '$ref' && reason.includes(` ${String(value)} `));
    return { pointer: findPointer(schema, isQuoted) ?? '', message: `Correct this: ${reason}.` };
}
function findPointer(value, test) {
    if (typeof value !== 'object' || value === null)
        return undefined;
    for (const [key, child] of Object.entries(value)) {
        const below = test(key, child) ? '' : findPointer(child, test);
        if (below !== undefined)
            return (0,data_pointer/* childPointer */.Y2)('', key) + below;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/source/content-type-check.ts









// Only a script's timeout can interrupt a regular expression.
const sandbox = (0,external_node_vm_.createContext)({ task: undefined });
const runTask = new external_node_vm_.Script('task()');
/** Undefined, and an error at its place in the config, if the type's schema is faulty. */
function compileContentType(name, { match, schema }, loaded, report) {
    const type = `content type ${(0,quote/* quote */.h)(name)}`;
    let isPage = () => false;
    const validate = compileSchema(schema, (reference) => isPage(reference));
    if (Array.isArray(validate)) {
        for (const { pointer, message } of validate) {
            const place = loaded.placeOf('content_types', name, 'schema', ...(0,data_pointer/* keysOf */.YD)(pointer));
            report((0,diagnostic/* error */.z3)('content-type-schema', `The schema of the ${type} is faulty. ${message}`, place));
        }
        return undefined;
    }
    const matches = matcherOf(match);
    // A schema that ran away once would cost as much again on every page.
    let isStopped = false;
    return ({ path, file, frontMatter }, namesPage) => {
        if (isStopped || !matches(path))
            return;
        isPage = namesPage;
        try {
            sandbox.task = () => validate(frontMatter.values);
            runTask.runInContext(sandbox, { timeout: limits/* LIMITS */.b1.patternMilliseconds });
        }
        catch (thrown) {
            isStopped = true;
            const cause = (0,core_thrown/* systemCodeOf */.c)(thrown) === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
                ? `took more than ${limits/* LIMITS */.b1.patternMilliseconds / 1000} seconds on this page. Simplify each "pattern" in its schema`
                : `cannot be checked on this page (${(0,core_thrown/* messageOf */.b)(thrown)}). Look for a "$ref" that leads to itself`;
            report((0,diagnostic/* error */.z3)('content-type-limit', `The ${type} ${cause}.`, { file, line: 1 }));
            return;
        }
        for (const { pointer, message } of (0,schema_problems/* explainSchemaErrors */.s)(validate.errors ?? [], 'The front matter')) {
            const place = { file, line: (0,data_pointer/* lineOf */.cA)(frontMatter.lines, pointer) };
            report((0,diagnostic/* error */.z3)('content-type', `This page does not fit the ${type}. ${message}`, place));
        }
    };
}
/** A path must match one of the globs, and none of those that start with `!`. */
function matcherOf(globs) {
    const all = globs.map((glob) => new index_min.Minimatch(glob, { nocomment: true, platform: 'linux' }));
    const wanted = all.filter(({ negate }) => !negate);
    const refused = all.filter(({ negate }) => negate);
    return (path) => wanted.some((glob) => glob.match(path)) && refused.every((glob) => glob.match(path));
}


/***/ })

};
