export const id = 9920;
export const ids = [9920];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 54661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs),
/* harmony export */   y: () => (/* binding */ SETTINGS)
/* harmony export */ });
const SETTINGS = [
    { name: 'source', kind: 'text', option: 'source', variable: 'ZEROPRESS_PUBLIC_DIR' },
    { name: 'destination', kind: 'text', option: 'destination', variable: 'ZEROPRESS_OUT_DIR' },
    { name: 'public-dir', kind: 'text', option: 'publicDir' },
    { name: 'theme', kind: 'text', option: 'theme' },
    { name: 'theme-path', kind: 'text', option: 'themePath', variable: 'ZEROPRESS_THEME_DIR' },
    { name: 'config', kind: 'text', option: 'config', variable: 'ZEROPRESS_BUILD_PAGES_CONFIG' },
    { name: 'site-url', kind: 'text', option: 'siteUrl', variable: 'ZEROPRESS_SITE_URL' },
    {
        name: 'skip-untitled-markdown',
        kind: 'switch',
        option: 'skipUntitledMarkdown',
        variable: 'ZEROPRESS_SKIP_UNTITLED_MARKDOWN',
    },
    { name: 'skip-link-check', kind: 'switch', option: 'skipLinkCheck' },
    { name: 'copy-markdown-source', kind: 'switch', option: 'copyMarkdownSource' },
    { name: 'infer-titles', kind: 'switch', option: 'inferTitles' },
    { name: 'strict', kind: 'switch', option: 'strict' },
    { name: 'drafts', kind: 'switch', option: 'drafts' },
    { name: 'audit', kind: 'switch', option: 'audit' },
    { name: 'whole-repository', kind: 'switch', option: 'wholeRepository' },
    { name: 'since', kind: 'text', option: 'since' },
    { name: 'old-site', kind: 'text', option: 'oldSite' },
];
/** An empty value falls back to the environment and then to the default. `complain` gets each unusable value. */
function readInputs(given, env, complain) {
    const options = {};
    for (const setting of SETTINGS) {
        const own = given(setting.name)?.trim();
        const [origin, value] = own ? [setting.name, own] : [setting.variable, env[setting.variable ?? '']?.trim()];
        if (!value)
            continue;
        if (setting.kind === 'text')
            options[setting.option] = value;
        else if (/^(?:true|yes|on|1)$/i.test(value))
            options[setting.option] = true;
        else if (/^(?:false|no|off|0)$/i.test(value))
            options[setting.option] = false;
        else
            complain(`"${origin}" is "${value}". Set it to true or false.`);
    }
    return options;
}


/***/ }),

/***/ 81400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ warning),
/* harmony export */   dE: () => (/* binding */ formatPlace),
/* harmony export */   lm: () => (/* binding */ notice),
/* harmony export */   uo: () => (/* binding */ DiagnosticError),
/* harmony export */   z3: () => (/* binding */ error)
/* harmony export */ });
function withSeverity(severity) {
    return (code, message, { file, line } = {}) => ({
        code,
        severity,
        message,
        ...(file !== undefined && { file }),
        ...(line !== undefined && { line }),
    });
}
const error = withSeverity('error');
const warning = withSeverity('warning');
const notice = withSeverity('notice');
/** Thrown only where a stage cannot go on. The pipeline turns it back into its diagnostic. */
class DiagnosticError extends Error {
    diagnostic;
    constructor(diagnostic) {
        super(diagnostic.message);
        this.diagnostic = diagnostic;
    }
}
/** `docs/a.md:3`, or an empty string for a problem with no file. */
function formatPlace({ file, line }) {
    if (file === undefined)
        return '';
    return line === undefined ? file : `${file}:${line}`;
}


/***/ }),

/***/ 25562:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ FINGERPRINT),
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.8.0';
const FINGERPRINT = '66f4f640842c9400';


/***/ }),

/***/ 90761:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** The candidate that `written` is most likely a misspelling of, if any is close enough. */
function nearest(written, candidates) {
    const wanted = written.toLowerCase();
    let best;
    let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - wanted.length) >= bestDistance)
            continue;
        const found = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (found < bestDistance)
            [best, bestDistance] = [candidate, found];
    }
    return best;
}
/** A sentence to end a message with, or nothing. */
function didYouMean(suggestion) {
    return suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`;
}


/***/ }),

/***/ 45617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ messageOf),
/* harmony export */   c: () => (/* binding */ systemCodeOf)
/* harmony export */ });
/** The message of anything that was thrown. */
function messageOf(thrown) {
    const message = thrown?.message;
    return typeof message === 'string' ? message : String(thrown);
}
/** The operating system's code, such as `ENOSPC`, of anything that was thrown. */
function systemCodeOf(thrown) {
    const code = thrown?.code;
    return typeof code === 'string' ? code : undefined;
}


/***/ })

};
