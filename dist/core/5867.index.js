export const id = 5867;
export const ids = [5867];
export const modules = {

/***/ 51884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(96421);
// EXTERNAL MODULE: ./src/pipeline/build.ts + 8 modules
var build = __webpack_require__(91490);
// EXTERNAL MODULE: ./src/report/log-text.ts
var log_text = __webpack_require__(9018);
// EXTERNAL MODULE: ./src/report/result-line.ts
var result_line = __webpack_require__(28024);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(54661);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var core_diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
// EXTERNAL MODULE: ./src/repository/workflow.ts
var workflow = __webpack_require__(82215);
;// CONCATENATED MODULE: ./src/action/annotations.ts






/** A notice, so that `strict` lets it pass; but a site built for the wrong root deploys green and unstyled. */
function isUnknownSiteUrl({ code }) {
    return code === 'site-url-unknown';
}
/** Errors first. A step shows only ten of each severity, so the unknown site URL leads the warnings. */
function annotate(diagnostics) {
    const workspace = (0,workflow/* readWorkflow */.S)(process.env).workspace ?? process.cwd();
    const rank = (diagnostic) => isUnknownSiteUrl(diagnostic) ? 1 : { error: 0, warning: 2, notice: 3 }[diagnostic.severity];
    for (const diagnostic of diagnostics.toSorted((a, b) => rank(a) - rank(b))) {
        const { code, severity, message, file, line } = diagnostic;
        // The log shows an annotation's message and not its place.
        const text = file === undefined ? message : `${(0,core_diagnostic/* formatPlace */.dE)(diagnostic)}: ${message}`;
        const path = file === undefined ? undefined : workspacePath(workspace, file);
        const place = path ? { file: (0,log_text/* safeLine */.om)(path), startLine: line } : {};
        core[isUnknownSiteUrl(diagnostic) ? 'warning' : severity]((0,log_text/* safeText */.Hk)(text), { title: code, ...place });
    }
}
function workspacePath(workspace, file) {
    return (0,disk_paths/* folderHolds */.R4)(workspace, (0,external_node_path_.resolve)(file)) ? (0,disk_paths/* pathFrom */.Iw)(workspace, (0,external_node_path_.resolve)(file)) : undefined;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
;// CONCATENATED MODULE: ./src/action/summary.ts









/** GitHub drops a summary of more than 1 MiB whole. The rest is for what stands around the rows. */
const ROWS_BYTES = limits/* MiB */.lv - 128 * limits/* KiB */.ty;
/** So that one long message cannot crowd out the others. */
const TEXT_LENGTH = 4_000;
/** A summary that cannot be written does not fail a good build. */
function writeSummary(report) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    try {
        if (file)
            (0,external_node_fs_.appendFileSync)(file, renderSummary(report));
    }
    catch (thrown) {
        core.info((0,log_text/* safeLine */.om)(`The job summary could not be written: ${(0,core_thrown/* messageOf */.b)(thrown)}`));
    }
}
/** Users' text stands only in blocks of HTML, where Markdown does not apply. */
function renderSummary(report) {
    const unknownUrl = report.diagnostics.find(isUnknownSiteUrl);
    const others = report.diagnostics.filter((diagnostic) => diagnostic !== unknownUrl);
    const blocks = [
        unknownUrl && `<p>⚠️ <strong>${summary_text(unknownUrl.message)}</strong></p>`,
        `<h2>${report.ok ? '✅' : '❌'} ZeroPress Build Pages</h2>`,
        `<p>${summary_text((0,result_line/* resultLine */.ow)(report, 'build'))}</p>`,
        report.siteUrl && `<p>Site URL: <code>${summary_text(report.siteUrl)}</code></p>`,
        others.length > 0 && table(others),
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
function table(diagnostics) {
    const rows = [];
    let bytes = 0;
    for (const { severity, message, code, ...place } of diagnostics) {
        const where = place.file === undefined ? '' : `<code>${summary_text((0,core_diagnostic/* formatPlace */.dE)(place))}</code>`;
        const row = `<tr><td>${severity}</td><td>${where}</td><td>${summary_text(message)}</td><td><code>${summary_text(code)}</code></td></tr>\n`;
        bytes += Buffer.byteLength(row);
        if (bytes > ROWS_BYTES)
            break;
        rows.push(row);
    }
    const left = diagnostics.length - rows.length;
    const head = '<tr><th>Severity</th><th>Place</th><th>Problem</th><th>Code</th></tr>';
    const note = `\n\n<p>${(0,result_line/* countOf */.pq)(left, 'more problem')} did not fit. The log and the report file list them all.</p>`;
    return `<table>\n${head}\n${rows.join('')}</table>${left > 0 ? note : ''}`;
}
function summary_text(written) {
    const short = written.length > TEXT_LENGTH ? `${written.slice(0, TEXT_LENGTH)}…` : written;
    return (0,core_escape/* escapeHtml */.ZD)((0,log_text/* safeText */.Hk)(short))
        .replace(/[[\]`*|@]/g, (character) => `&#${character.charCodeAt(0)};`)
        .replaceAll('\n', '<br>');
}

;// CONCATENATED MODULE: ./src/action/main.ts









const DEFAULT_SOURCE = './docs';
async function runAction() {
    process.exitCode = 1;
    try {
        const faults = [];
        const options = (0,settings/* readInputs */.K)(core.getInput, process.env, (message) => faults.push((0,core_diagnostic/* error */.z3)('input-invalid', message)));
        if (faults.length > 0)
            return annotate(faults);
        // The runner fills in the default, which stands for an unset source.
        const source = options.source === DEFAULT_SOURCE ? undefined : options.source;
        const report = await (0,build.build)({ ...options, source, token: core.getInput('token') || undefined });
        annotate(report.diagnostics);
        writeSummary(report);
        setOutputs(report);
        // A step that fails on warnings alone would otherwise show no error.
        (report.ok || report.errors > 0 ? core.info : core.error)((0,log_text/* safeLine */.om)((0,result_line/* resultLine */.ow)(report, 'build')));
        if (report.ok)
            process.exitCode = 0;
    }
    catch (thrown) {
        core.error((0,log_text/* safeLine */.om)((0,core_thrown/* messageOf */.b)(thrown)));
    }
}
function setOutputs(report) {
    core.setOutput('destination', report.destination ?? '');
    core.setOutput('site-url', report.siteUrl ?? '');
    core.setOutput('pages', report.pages);
    core.setOutput('warnings', report.warnings);
    core.setOutput('report', report.reportFile ?? '');
}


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


/***/ }),

/***/ 9018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hk: () => (/* binding */ safeText),
/* harmony export */   oi: () => (/* binding */ safeJson),
/* harmony export */   om: () => (/* binding */ safeLine)
/* harmony export */ });
/** Controls, line separators other than `\n`, and the marks that reorder text on the screen. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function spellOut(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** Text that a terminal or a workflow's log shows and never obeys. Line breaks stay. */
function safeText(text) {
    return text
        .replace(UNPRINTABLE, spellOut)
        .replace(/##(vso)?\[/gi, '##$1\\[')
        .replace(/^([^\S\n]*)::/gm, '$1\\::');
}
/** The same, on one line. */
function safeLine(text) {
    return safeText(text.replaceAll('\n', '\\n'));
}
/** JSON that is as safe to print, and still parses to the same value. */
function safeJson(value) {
    return JSON.stringify(value, null, 2)
        .replace(UNPRINTABLE, spellOut)
        .replace(/#(?=#(?:vso)?\[)/gi, spellOut);
}


/***/ }),

/***/ 28024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   ow: () => (/* binding */ resultLine),
/* harmony export */   pq: () => (/* binding */ countOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36419);


function countOf(count, noun) {
    return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
function formatDuration(milliseconds) {
    return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
/** How a build or a check ended, in one line. */
function resultLine(report, task) {
    const { errors, warnings, destination } = report;
    const counts = [errors > 0 && countOf(errors, 'error'), warnings > 0 && countOf(warnings, 'warning')];
    const problems = counts.filter(Boolean).join(' and ');
    if (!report.ok) {
        const cause = errors === 0 ? `${problems}, which "strict" does not allow` : problems;
        return task === 'check'
            ? `Check failed with ${cause}.`
            : `Build failed with ${cause}. The destination is unchanged.`;
    }
    const pages = countOf(report.pages, 'page');
    const time = formatDuration(report.milliseconds);
    if (destination === null)
        return `Checked ${pages} in ${time}: ${problems || 'no warnings'}.`;
    const size = `${countOf(report.files, 'file')}, ${(0,_core_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(report.bytes)}`;
    return `Built ${pages} (${size}) into ${shortPath(destination)} in ${time}${problems && `, with ${problems}`}.`;
}
function shortPath(path) {
    const short = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(process.cwd(), path);
    return short.startsWith('..') || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(short) ? path : short;
}


/***/ })

};
