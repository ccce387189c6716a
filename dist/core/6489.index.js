export const id = 6489;
export const ids = [6489];
export const modules = {

/***/ 56489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runBuild: () => (/* binding */ runBuild),
  runCheck: () => (/* binding */ runCheck)
});

// EXTERNAL MODULE: ./src/pipeline/build.ts + 8 modules
var build = __webpack_require__(91490);
// EXTERNAL MODULE: ./src/report/log-text.ts
var log_text = __webpack_require__(9018);
// EXTERNAL MODULE: ./src/report/result-line.ts
var result_line = __webpack_require__(28024);
// EXTERNAL MODULE: ./src/cli/options.ts
var cli_options = __webpack_require__(60776);
;// CONCATENATED MODULE: ./src/cli/progress.ts
/** A build that ends sooner shows no progress at all. */
const QUIET_MILLISECONDS = 700;
const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';
const LABELS = { read: 'Reading', write: 'Writing' };
/** One line that redraws itself, in a terminal only. */
function progressLine(stream, env) {
    const isTerminal = stream.isTTY === true && env.TERM !== 'dumb';
    let nextDraw = Date.now() + QUIET_MILLISECONDS;
    let isShown = false;
    return {
        update({ stage, done, total }) {
            if (!isTerminal || Date.now() < nextDraw)
                return;
            const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / Math.max(done, total, 1))).padEnd(BAR_WIDTH, '.');
            stream.write(`${CLEAR_LINE}${LABELS[stage]} ${bar} ${done}/${total}`);
            nextDraw = Date.now() + REDRAW_MILLISECONDS;
            isShown = true;
        },
        clear() {
            if (isShown)
                stream.write(CLEAR_LINE);
        },
    };
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/cli/usage-error.ts
var usage_error = __webpack_require__(14226);
;// CONCATENATED MODULE: ./src/cli/commands/build.ts







function runBuild(args) {
    const options = (0,cli_options/* readOptions */.Tt)(args);
    const missing = [
        !options.source && !options.wholeRepository && '--source',
        !options.destination && '--destination',
    ].filter(Boolean);
    if (missing.length > 0) {
        throw new usage_error/* UsageError */.e(`A build needs ${missing.join(' and ')}, as in: --source docs --destination _site`);
    }
    return runTask('build', options, args);
}
function runCheck(args) {
    return runTask('check', (0,cli_options/* readOptions */.Tt)(args), args);
}
async function runTask(task, options, { flags }) {
    const format = (0,cli_options/* readChoice */.Kf)(flags, 'format', ['text', 'json']);
    const progress = progressLine(process.stderr, process.env);
    const report = await { build: build.build, check: build.check }[task]({ ...options, onProgress: progress.update });
    progress.clear();
    if (format === 'json') {
        process.stdout.write(`${(0,log_text/* safeJson */.oi)(report)}\n`);
    }
    else {
        (0,terminal/* printDiagnostics */.aE)(report.diagnostics);
        if (report.ok)
            (0,terminal/* printLine */.wi)((0,result_line/* resultLine */.ow)(report, task), 'green');
        else
            (0,terminal/* printFailure */.eV)((0,result_line/* resultLine */.ow)(report, task));
    }
    return report.ok;
}


/***/ }),

/***/ 60776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kf: () => (/* binding */ readChoice),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   kz: () => (/* binding */ readNumber)
/* harmony export */ });
/* harmony import */ var _config_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54661);
/* harmony import */ var _usage_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14226);


const MOST_WORKERS = 256;
/** The library's options, from the flags and their environment fallbacks. */
function readOptions({ flags }) {
    const settings = (0,_config_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .readInputs */ .K)((name) => flags.get(name), process.env, (message) => {
        throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(message);
    });
    const workers = readNumber(flags, 'workers', MOST_WORKERS);
    return {
        ...settings,
        ...(workers !== undefined && { workers }),
        ...(readChoice(flags, 'cache', ['true', 'false']) === 'false' && { cache: false }),
    };
}
function readNumber(flags, name, most) {
    const value = flags.get(name);
    if (!value)
        return undefined;
    if (/^\d+$/.test(value) && Number(value) <= most)
        return Number(value);
    throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`--${name} is "${value}". Give a whole number from 0 to ${most}.`);
}
function readChoice(flags, name, choices) {
    const value = flags.get(name);
    if (!value || choices.includes(value))
        return value || undefined;
    throw new _usage_error_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .e(`--${name} is "${value}". Choose ${choices.join(' or ')}.`);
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
