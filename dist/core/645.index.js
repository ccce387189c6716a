export const id = 645;
export const ids = [645,9920];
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

/***/ 57336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 70645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCli: () => (/* binding */ runCli)
});

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/generated/build-info.ts
var build_info = __webpack_require__(25562);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __webpack_require__(54661);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
// EXTERNAL MODULE: ./src/cli/usage-error.ts
var usage_error = __webpack_require__(14226);
;// CONCATENATED MODULE: ./src/cli/arguments.ts



const COMMANDS = ['build', 'check', 'dev', 'import', 'init', 'new'];
const FLAGS = [
    ...settings/* SETTINGS */.y,
    { name: 'workers', kind: 'text' },
    { name: 'cache', kind: 'switch' },
    { name: 'format', kind: 'text', commands: ['build', 'check'] },
    { name: 'port', kind: 'text', commands: ['dev'] },
    { name: 'title', kind: 'text', commands: ['init', 'new'] },
    { name: 'help', kind: 'switch' },
    { name: 'version', kind: 'switch' },
];
const SHORT_FLAGS = new Map([
    ['-h', '--help'],
    ['-v', '--version'],
]);
function parseArguments(args) {
    const flags = new Map();
    const words = [];
    const rest = [...args];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
        // `npm run docs -- -- --strict` and pnpm pass this on.
        if (word === '--')
            continue;
        if (word.startsWith('-'))
            flags.set(...readFlag(SHORT_FLAGS.get(word) ?? word, rest));
        else
            words.push(word);
    }
    if (words[0] === 'help' || flags.has('help'))
        return { command: 'build', operands: [], flags: flags.set('help', '') };
    const command = readCommand(words.shift());
    if (command !== 'new' && words.length > 0)
        throw unexpectedWord(words[0] ?? '');
    const foreign = FLAGS.find(({ name, commands }) => flags.has(name) && commands?.includes(command) === false);
    if (foreign)
        throw new usage_error/* UsageError */.e(`--${foreign.name} is for ${foreign.commands?.join(' and ')}, not for ${command}.`);
    return { command, operands: words, flags };
}
/** Takes the flag's value from `rest` if it stands there. */
function readFlag(word, rest) {
    const [, written = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const negated = FLAGS.find(({ name, kind }) => kind === 'switch' && written === `--no-${name}`);
    if (negated && attached !== undefined)
        throw new usage_error/* UsageError */.e(`${written} takes no value.`);
    if (negated)
        return [negated.name, 'false'];
    const flag = FLAGS.find(({ name }) => written === `--${name}`);
    if (!flag)
        throw new usage_error/* UsageError */.e(`There is no flag ${written}.${(0,nearest/* didYouMean */.a)(nearestFlag(written))}`);
    if (attached !== undefined)
        return [flag.name, attached];
    if (flag.kind === 'switch')
        return [flag.name, /^(?:true|false)$/.test(rest[0] ?? '') ? (rest.shift() ?? '') : 'true'];
    const value = rest.shift();
    if (value === undefined || value.startsWith('--'))
        throw new usage_error/* UsageError */.e(`${written} needs a value.`);
    return [flag.name, value];
}
function nearestFlag(written) {
    const known = [...FLAGS.map(({ name }) => `--${name}`), '--no-copy-markdown-source', '--no-cache'];
    const whole = written.replace(/^-+/, '--');
    return known.find((name) => whole.length > 4 && name.startsWith(whole)) ?? (0,nearest/* nearest */.p)(whole, known);
}
function readCommand(word = 'build') {
    const command = COMMANDS.find((name) => name === word);
    if (command)
        return command;
    const meant = /^(?:serve|preview|watch)$/.test(word) ? 'dev' : (0,nearest/* nearest */.p)(word, COMMANDS);
    const fix = (0,nearest/* didYouMean */.a)(meant) || ` The commands are ${COMMANDS.join(', ')}; name a folder with --source.`;
    throw new usage_error/* UsageError */.e(`There is no command "${word}".${fix}`);
}
function unexpectedWord(word) {
    return new usage_error/* UsageError */.e(`"${word}" belongs to no flag. To name the folder of Markdown, write --source ${word}.`);
}

;// CONCATENATED MODULE: ./src/cli/help.ts
const HELP = `Turn a folder of Markdown into a static site.

Usage
  zeropress-build-pages --source DIR --destination DIR [flags]
  zeropress-build-pages COMMAND [flags]

Commands (the source defaults to docs)
  dev                        Serve the site, with drafts, and reload it as you edit
  check                      Check links and run the audit, without writing a site
  import                     Write another generator's settings into our config
  init                       Add a first page, a config, the Pages workflow and a pull request check
  new [KIND] NAME            Add a page; KIND is page, post or one of your content types

Flags
  --source DIR               The folder of Markdown
  --whole-repository         In its place: all the Markdown that git tracks
  --destination DIR          The folder that the site replaces
  --public-dir DIR           Files to copy as they are (default: the source)
  --config FILE              Default: SOURCE/.zeropress/config.json
  --site-url URL             Where the site is served, base path included
  --theme NAME               docs (default), docs1, docs2 or plain
  --theme-path DIR           A theme of your own
  --infer-titles             Name an untitled page from its first heading or its file
  --skip-untitled-markdown   Leave untitled pages out instead of failing
  --skip-link-check          Do not report broken links
  --no-copy-markdown-source  Do not publish each page's Markdown
  --drafts                   Publish drafts and future posts
  --audit                    Run the audit's rules in a build
  --strict                   Fail on warnings
  --since REF                Report only faults that a git ref lacks, and its addresses that are gone
  --old-site PATH            A sitemap or a built folder whose addresses must still be served
  --format text|json         With json, print the report and nothing else
  --workers COUNT            Worker threads (default: as many as pay off)
  --no-cache                 Neither read nor write .zeropress/cache
  --port NUMBER              For dev (default: 4000, or the next free one)
  --title TEXT               For init and new
  -h, --help                 Show this text
  -v, --version              Show the version

Environment, for a flag that is absent or empty
  ZEROPRESS_PUBLIC_DIR (--source), ZEROPRESS_OUT_DIR (--destination),
  ZEROPRESS_THEME_DIR (--theme-path), ZEROPRESS_BUILD_PAGES_CONFIG (--config),
  ZEROPRESS_SITE_URL (--site-url), ZEROPRESS_SKIP_UNTITLED_MARKDOWN

Examples
  zeropress-build-pages init
  zeropress-build-pages dev
  zeropress-build-pages new post "Version 2 is out"
  zeropress-build-pages check --strict
  zeropress-build-pages --source docs --destination _site --site-url https://owner.github.io/repo

Manual: https://zeropress-app.github.io/zeropress-build-pages/
`;

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
;// CONCATENATED MODULE: ./src/cli/main.ts







/** Each answers whether it succeeded, and loads only when it is used. */
const main_COMMANDS = {
    build: async (args) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(5455), __webpack_require__.e(715), __webpack_require__.e(9375), __webpack_require__.e(5066), __webpack_require__.e(1878), __webpack_require__.e(1578), __webpack_require__.e(2001), __webpack_require__.e(1490), __webpack_require__.e(6489)]).then(__webpack_require__.bind(__webpack_require__, 56489))).runBuild(args),
    check: async (args) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(5455), __webpack_require__.e(715), __webpack_require__.e(9375), __webpack_require__.e(5066), __webpack_require__.e(1878), __webpack_require__.e(1578), __webpack_require__.e(2001), __webpack_require__.e(1490), __webpack_require__.e(6489)]).then(__webpack_require__.bind(__webpack_require__, 56489))).runCheck(args),
    dev: async (args) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(5455), __webpack_require__.e(715), __webpack_require__.e(9375), __webpack_require__.e(5066), __webpack_require__.e(1878), __webpack_require__.e(1578), __webpack_require__.e(2001), __webpack_require__.e(3690)]).then(__webpack_require__.bind(__webpack_require__, 73690))).runDev(args),
    import: async (args) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(5455), __webpack_require__.e(715), __webpack_require__.e(9375), __webpack_require__.e(100), __webpack_require__.e(2745), __webpack_require__.e(5066), __webpack_require__.e(1878), __webpack_require__.e(1578), __webpack_require__.e(5185)]).then(__webpack_require__.bind(__webpack_require__, 15185))).runImport(args),
    init: async (args) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(5455), __webpack_require__.e(715), __webpack_require__.e(9375), __webpack_require__.e(100), __webpack_require__.e(2745), __webpack_require__.e(5066), __webpack_require__.e(1878), __webpack_require__.e(1578), __webpack_require__.e(5185)]).then(__webpack_require__.bind(__webpack_require__, 15185))).runInit(args),
    new: async (args) => (await Promise.all(/* import() */[__webpack_require__.e(9724), __webpack_require__.e(7031), __webpack_require__.e(5455), __webpack_require__.e(715), __webpack_require__.e(9375), __webpack_require__.e(100), __webpack_require__.e(2745), __webpack_require__.e(5066), __webpack_require__.e(1878), __webpack_require__.e(1578), __webpack_require__.e(5185)]).then(__webpack_require__.bind(__webpack_require__, 15185))).runNew(args),
};
async function runCli(args) {
    for (const stream of [process.stdout, process.stderr])
        stream.off('error', onOutputError).on('error', onOutputError);
    try {
        process.exitCode = (await run(parseArguments(args))) ? 0 : 1;
    }
    catch (thrown) {
        if (thrown instanceof diagnostic/* DiagnosticError */.uo)
            (0,terminal/* printDiagnostics */.aE)([thrown.diagnostic]);
        else
            (0,terminal/* printFailure */.eV)((0,core_thrown/* messageOf */.b)(thrown) + (thrown instanceof usage_error/* UsageError */.e ? '\nRun with --help to see the usage.' : ''));
        process.exitCode = 1;
    }
}
async function run(args) {
    if (args.flags.has('help'))
        process.stdout.write(HELP);
    else if (args.flags.has('version'))
        process.stdout.write(`${build_info/* VERSION */.x}\n`);
    else
        return main_COMMANDS[args.command](args);
    return true;
}
/** A reader such as `head` may leave early, which is no failure. */
function onOutputError(thrown) {
    if ((0,core_thrown/* systemCodeOf */.c)(thrown) !== 'EPIPE')
        process.exitCode = 1;
}


/***/ }),

/***/ 71028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aE: () => (/* binding */ printDiagnostics),
/* harmony export */   eV: () => (/* binding */ printFailure),
/* harmony export */   wi: () => (/* binding */ printLine)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _report_log_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9018);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);



const SEVERITY_COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' };
function paint(stream, colour, text) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const isOn = FORCE_COLOR ? !/^(?:0|false)$/.test(FORCE_COLOR) : stream.isTTY === true && TERM !== 'dumb';
    return picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(isOn && !NO_COLOR)[colour](text);
}
/** A line of results, on the standard output. */
function printLine(text, colour) {
    process.stdout.write(`${colour ? paint(process.stdout, colour, (0,_report_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .safeLine */ .om)(text)) : (0,_report_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .safeLine */ .om)(text)}\n`);
}
function printFailure(text) {
    process.stderr.write(`${paint(process.stderr, 'red', (0,_report_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .safeText */ .Hk)(text))}\n`);
}
/** As compilers do, so that editors and terminals make the place a link. */
function printDiagnostics(diagnostics) {
    const inColour = (colour, text) => paint(process.stderr, colour, text);
    const lines = diagnostics.map(({ code, severity, message, ...place }) => {
        const where = place.file === undefined ? '' : `${inColour('bold', (0,_report_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .safeLine */ .om)(`${(0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPlace */ .dE)(place)}:`))} `;
        const [first, ...more] = (0,_report_log_text_js__WEBPACK_IMPORTED_MODULE_2__/* .safeText */ .Hk)(message).split('\n');
        const head = `${where}${inColour(SEVERITY_COLOURS[severity], severity)}: ${first} ${inColour('dim', `[${code}]`)}`;
        return `${[head, ...more].join('\n  ')}\n`;
    });
    if (lines.length > 0)
        process.stderr.write(lines.join(''));
}


/***/ }),

/***/ 14226:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ UsageError)
/* harmony export */ });
/** A command line that cannot be run. The message names the cause and the fix. */
class UsageError extends Error {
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


/***/ })

};
