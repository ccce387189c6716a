export const id = 8506;
export const ids = [8506];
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

/***/ 59882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  XR: () => (/* binding */ documentAt),
  HF: () => (/* binding */ isPublished),
  Vc: () => (/* binding */ stemOf)
});

// EXTERNAL MODULE: ./src/core/paths.ts
var core_paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
;// CONCATENATED MODULE: ./src/importers/jekyll/dates.ts

const DATE = /^(\d{2,4})-(\d\d?)-(\d\d?)(?:[T\s]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])m\b)?\s*(Z|UTC|[+-]\d\d?:?(?:\d\d)?)?)?/i;
const clocks = new Map();
/** The time that a clock in `timezone` showed, as a Date to be read in UTC. Jekyll makes addresses of that. */
function clockTime(written, timezone) {
    const text = (0,read_data/* textOf */.b6)(written) ?? '';
    const [, year, month, day, hour = '0', minute = '0', second, half, zone] = DATE.exec(text) ?? [];
    if (!year)
        return /[a-z]{3}.*\d{4}/i.test(text) ? valid(new Date(`${text} UTC`)) : undefined;
    const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
    const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
    const time = Date.UTC(fullYear, Number(month) - 1, Number(day), hours, Number(minute), Number(second ?? 0));
    // YAML takes a time with seconds and no zone as UTC. Anything shorter is local already.
    if (!zone && (!second || half))
        return valid(new Date(time));
    return inZone(new Date(time - offsetOf(zone)), timezone);
}
function offsetOf(zone) {
    const [, sign, hours = '0', minutes = '0'] = /^([+-])(\d\d?):?(\d\d)?$/.exec(zone ?? '') ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}
function inZone(instant, timezone) {
    const clock = timezone === undefined ? undefined : clockOf(timezone);
    const offset = clock?.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value;
    return new Date(instant.getTime() + offsetOf(offset?.replace('GMT', '')));
}
/** Undefined for a zone that does not exist, which Jekyll takes as UTC. */
function clockOf(timeZone) {
    if (clocks.has(timeZone))
        return clocks.get(timeZone);
    try {
        clocks.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
    }
    catch {
        clocks.set(timeZone, undefined);
    }
    return clocks.get(timeZone);
}
function valid(date) {
    return Number.isNaN(date.getTime()) ? undefined : date;
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/memoize.ts
var memoize = __webpack_require__(5799);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var values = __webpack_require__(54771);
// EXTERNAL MODULE: ./src/importers/jekyll/entries.ts
var entries = __webpack_require__(65013);
// EXTERNAL MODULE: ./src/importers/jekyll/wildcards.ts
var wildcards = __webpack_require__(52246);
;// CONCATENATED MODULE: ./src/importers/jekyll/defaults.ts







/** The weakest first: a longer path beats a shorter one, and then a rule with a type beats one without. */
const rulesOf = (0,memoize/* memoize */.B)((settings) => (0,values/* objectsOf */.iZ)(settings.values.defaults)
    .map((rule) => {
    const scope = (0,read_data/* objectAt */.lJ)(rule, 'scope');
    const path = (0,read_data/* textOf */.b6)(scope.path)?.replace(/^\.?\/|^\.$/, '') ?? '';
    const type = (0,read_data/* textOf */.b6)(scope.type)?.replace(/^(page|post|draft)$/, '$1s');
    return { path, type, values: (0,read_data/* objectAt */.lJ)(rule, 'values') };
})
    .sort((a, b) => a.path.length - b.path.length || Number(Boolean(a.type)) - Number(Boolean(b.type))));
/** A page's front matter over the config's `defaults`. */
function withDefaults(path, frontMatter, settings) {
    const type = (0,entries/* collectionOf */.iw)(path, settings)?.name ?? 'pages';
    const paths = [path, (0,core_paths/* pathWithin */.RY)(settings.collectionsFolder, path) ?? path];
    const rules = rulesOf(settings).filter((rule) => (rule.type ?? type) === type && paths.some((name) => (0,wildcards/* matchesWildcards */.H)(`${rule.path}*`, name)));
    return [...rules.map(({ values }) => values), frontMatter].reduce(merge, {});
}
function merge(under, over) {
    const merged = Object.entries(over).map(([key, value]) => {
        const old = Object.hasOwn(under, key) ? under[key] : undefined;
        return [key, (0,json/* isJsonObject */.O)(old) && (0,json/* isJsonObject */.O)(value) ? merge(old, value) : value];
    });
    return { ...under, ...Object.fromEntries(merged) };
}

;// CONCATENATED MODULE: ./src/importers/jekyll/document.ts





function documentAt(path, frontMatter, settings) {
    const values = withDefaults(path, frontMatter, settings);
    const collection = (0,entries/* collectionOf */.iw)(path, settings);
    const [, day, title = stemOf((0,core_paths/* nameOf */.Vb)(path))] = (collection && entries/* POST_NAME */.ju.exec((0,core_paths/* nameOf */.Vb)(path))) || [];
    const above = collection?.name === 'posts' ? (0,core_paths/* pathWithin */.RY)(settings.collectionsFolder, path)?.split('_posts/')[0] : '';
    const folders = above?.split('/').filter(Boolean) ?? [];
    return {
        path,
        collection,
        values,
        date: clockTime(values.date, (0,read_data/* textOf */.b6)(settings.values.timezone)) ?? clockTime(day, undefined),
        slug: (0,read_data/* textOf */.b6)(values.slug) ?? title,
        categories: [...new Set([...folders, ...(0,read_data/* textsOf */.CB)(values.category), ...wordsOf(values.categories)])],
        tags: [...new Set([...(0,read_data/* textsOf */.CB)(values.tag), ...wordsOf(values.tags)])],
    };
}
function stemOf(path) {
    return path.replace(/\.[^./]*$/, '');
}
/** A list, or one text whose words are the list. */
function wordsOf(value) {
    return typeof value === 'string' ? (value.match(/\S+/g) ?? []) : (0,read_data/* textsOf */.CB)(value);
}
function isPublished({ values, collection, date }, settings) {
    if (values.published === false && settings.values.unpublished !== true)
        return false;
    return !collection || !date || settings.values.future === true || date.getTime() <= Date.now();
}


/***/ }),

/***/ 65013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* binding */ whyUnread),
/* harmony export */   Nn: () => (/* binding */ isMarkdownName),
/* harmony export */   Q0: () => (/* binding */ whyWithheld),
/* harmony export */   _6: () => (/* binding */ isHtml),
/* harmony export */   iw: () => (/* binding */ collectionOf),
/* harmony export */   ju: () => (/* binding */ POST_NAME)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _wildcards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52246);



// Paths here start from the source folder.
const POST_NAME = /^(\d{2,4}-\d{1,2}-\d{1,2})-(.*)\.[^.]+$/;
const DEFAULT_EXCLUDES = 'gemfiles Gemfile node_modules vendor/bundle/ vendor/cache/ vendor/gems/ vendor/ruby/'.split(' ');
/** Hosts read these, and a folder with no generator has always published them. */
const HOST_FILES = new Set(['_redirects', '_headers', '.well-known']);
/** A `_posts` folder may lie in any folder, which then names a category. */
function collectionOf(path, settings) {
    const segments = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(settings.collectionsFolder, path)?.split('/').slice(0, -1) ?? [];
    const [first = ''] = segments;
    const named = first.startsWith('_') ? settings.collections.get(first.slice(1)) : undefined;
    return named ?? (segments.includes('_posts') ? settings.collections.get('posts') : undefined);
}
function isHtml(path) {
    return /\.html?$/i.test(path);
}
/** Jekyll reads more extensions as Markdown than we do. */
function isMarkdownName(path) {
    return (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isMarkdown */ .sl)(path) || /\.(?:mkdown|mkdn|mkd)$/i.test(path);
}
/** Why Jekyll does not read the file at all. */
function whyUnread(path, settings) {
    const includes = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(settings.values.include);
    const excludes = [...(0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(settings.values.exclude), ...DEFAULT_EXCLUDES];
    if (includes.includes(path))
        return undefined;
    if (/^_config[^/]*\.(?:ya?ml|toml)$/.test(path))
        return "it is Jekyll's config";
    if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(settings.values.destination)?.replace(/^\.\/|\/$/g, '') ?? '_site', path) !== undefined) {
        return "it is Jekyll's output";
    }
    const collection = collectionOf(path, settings);
    let entry = '';
    for (const name of path.split('/')) {
        entry = entry ? `${entry}/${name}` : name;
        const slashed = entry === path ? entry : `${entry}/`;
        const matches = (pattern) => !includes.includes(pattern) && matchesEntry(pattern, entry, slashed);
        const excluding = excludes.find(matches);
        if (excluding !== undefined)
            return `Jekyll's "exclude" has "${excluding}"`;
        if (!/^[._#~]|[~.]$/.test(name) || HOST_FILES.has(entry))
            continue;
        const isCollection = collection && (name === `_${collection.name}` || (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathWithin */ .RY)(entry, collection.folder));
        const isIncluded = includes.some((pattern) => matchesEntry(pattern, name, `${name}/`) || (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(pattern) === entry);
        if (isCollection || isIncluded)
            continue;
        return name === '_drafts' ? 'it is in "_drafts"' : `Jekyll does not publish a name such as "${name}"`;
    }
    return undefined;
}
/** Why Jekyll does not publish the file, as far as its path tells. */
function whyWithheld(path, settings) {
    const collection = collectionOf(path, settings);
    if (collection && !collection.hasOutput)
        return `the collection "${collection.name}" has no "output: true"`;
    const isPost = POST_NAME.test((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) && (isMarkdownName(path) || isHtml(path));
    if (collection?.name === 'posts' && !isPost)
        return 'it is in "_posts", and is not named as YYYY-MM-DD-title.md';
    return whyUnread(path, settings) ?? (/\.s[ac]ss$/i.test(path) ? 'it is a Sass source' : undefined);
}
/** As in Jekyll, a pattern also matches whatever starts with it. */
function matchesEntry(written, entry, slashed) {
    const pattern = written.replace(/^\.?\//, '');
    return pattern !== '' && (slashed.startsWith(pattern) || (0,_wildcards_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesWildcards */ .H)(pattern, entry));
}


/***/ }),

/***/ 31368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ highlightedCode),
/* harmony export */   m: () => (/* binding */ highlighted)
/* harmony export */ });
/* harmony import */ var _core_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94536);
/* harmony import */ var _markdown_code_code_block_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25366);
/* harmony import */ var _markdown_code_fence_info_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95920);
/* harmony import */ var _markdown_tree_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41883);




/** Code that Liquid gives. Unlike a fence, one line of HTML may stand anywhere: in a list, a table or raw HTML. */
function highlighted(code, info) {
    const text = (0,_core_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(code).replaceAll('\n', '&#10;');
    return `<pre data-highlight="${(0,_core_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeHtml */ .ZD)(info)}">${text}</pre>`;
}
/** Makes a code block of each `highlighted` element. */
const highlightedCode = {
    finish(page) {
        if (!page.mentions(/data-highlight=/))
            return undefined;
        const found = [];
        (0,_markdown_tree_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .visitElements */ .Dt)(page.tree.root, (element) => {
            if (element.tag === 'pre' && 'data-highlight' in element.attributes)
                found.push(element);
        });
        const replace = async (element) => {
            const code = element.children.map((node) => ('text' in node ? node.text : '')).join('');
            const info = (0,_markdown_code_fence_info_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFenceInfo */ .z)(element.attributes['data-highlight'] ?? '');
            const isDiagram = info.language === 'mermaid';
            page.hasDiagram ||= isDiagram;
            Object.assign(element, isDiagram ? (0,_markdown_code_code_block_js__WEBPACK_IMPORTED_MODULE_1__/* .diagramBlock */ .$)(code, element.place) : await (0,_markdown_code_code_block_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .D)(code, info, element.place));
        };
        return Promise.all(found.map(replace)).then(() => undefined);
    },
};


/***/ }),

/***/ 2730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ listsPosts),
/* harmony export */   k: () => (/* binding */ POST_LIST)
/* harmony export */ });
/** Layouts of well-known themes, in which a page with little or no text of its own lists the posts. */
const POST_LISTS = new Set(['home', 'posts', 'blog', 'archives']);
function listsPosts({ values, collection }, { theme }) {
    return (!collection && typeof values.layout === 'string' && POST_LISTS.has(values.layout) && !/just-the-docs/.test(theme));
}
/** Liquid that stands in for such a layout. */
const POST_LIST = `{% if site.posts.size > 0 %}

<ul>{% for post in site.posts %}
<li><a href="{{ post.url }}">{{ post.title | escape_once }}</a> <time>{{ post.date | date: "%F" }}</time></li>{% endfor %}
</ul>
{% endif %}`;


/***/ }),

/***/ 19736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5799);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);




const settingsOf = (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .B)((values) => {
    const collectionsFolder = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.collections_dir) ?? '');
    const baseurl = (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.baseurl)?.replace(/^\w+:\/\/[^/]*/, '') ?? '');
    return {
        values,
        permalink: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.permalink) ?? 'date',
        collections: collectionsOf(values, collectionsFolder),
        collectionsFolder,
        includesFolder: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.includes_dir) ?? '_includes'),
        dataFolder: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.data_dir) ?? '_data'),
        baseurl: baseurl && `/${baseurl}`,
        url: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.url)?.replace(/\/$/, '') ?? '',
        theme: (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.remote_theme) ?? (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(values.theme) ?? '',
    };
});
function collectionsOf({ collections }, parent) {
    const names = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .O)(collections) ? Object.keys(collections) : (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textsOf */ .CB)(collections);
    return new Map(['posts', ...names].map((written) => {
        const name = written.replace(/[^\w.-]/g, '');
        const values = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(collections, written);
        const hasOutput = name === 'posts' || Boolean(values.output);
        return [name, { name, folder: (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(parent, `_${name}`), hasOutput, values }];
    }));
}


/***/ }),

/***/ 48506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syntaxFor: () => (/* binding */ syntaxFor)
});

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/traced-text.ts
var traced_text = __webpack_require__(57560);
// EXTERNAL MODULE: ./src/importers/jekyll/document.ts + 2 modules
var jekyll_document = __webpack_require__(59882);
// EXTERNAL MODULE: ./src/markdown/attribute-list.ts
var attribute_list = __webpack_require__(17630);
// EXTERNAL MODULE: ./src/markdown/html/safe-attributes.ts + 1 modules
var safe_attributes = __webpack_require__(82359);
// EXTERNAL MODULE: ./src/markdown/lines.ts
var lines = __webpack_require__(24762);
// EXTERNAL MODULE: ./src/markdown/page-state.ts + 2 modules
var page_state = __webpack_require__(81029);
// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
// EXTERNAL MODULE: ./src/markdown/tokens.ts + 2 modules
var tokens = __webpack_require__(72678);
// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
// EXTERNAL MODULE: ./src/markdown/components/component.ts
var component = __webpack_require__(24533);
// EXTERNAL MODULE: ./src/markdown/components/open-component.ts + 6 modules
var open_component = __webpack_require__(75394);
;// CONCATENATED MODULE: ./src/importers/jekyll/kramdown/callouts.ts




const TONE_BY_COLOUR = new Map(Object.entries({ red: 'caution', yellow: 'warning', green: 'tip', purple: 'important' }));
/** As themes name them: `notice--warning`, `prompt-tip`, `alert-info`, `box-note`. */
const THEME_CLASS = /^(?:notice|prompt|alert|box|callout|block)(?:--?(\w+))?$/;
const PLAIN_CLASS = /^(?:note|info|tip|hint|important|warning|caution|danger|attention)$/;
/** The callout that one of `classes` makes of `block`, with the block's content in it. */
async function makeCallout(block, classes, page, settings) {
    if (!/^(?:p|blockquote|div|[ou]l)$/.test(block.tag) || (0,nodes/* hasClass */.nB)(block, 'zp-code') || (0,nodes/* hasClass */.nB)(block, 'zp-table'))
        return undefined;
    const configured = (0,read_data/* objectAt */.lJ)(settings.values, 'callouts');
    const names = classes.map((name) => name.replace(/-title$/, ''));
    const own = names.find((name) => Object.hasOwn(configured, name));
    const usual = names.filter((name) => PLAIN_CLASS.test(name) || (THEME_CLASS.test(name) && name !== 'block' && name !== 'box'));
    const name = own ?? usual.at(-1)?.replace(THEME_CLASS, '$1');
    if (name === undefined)
        return undefined;
    const { title, color } = (0,read_data/* objectAt */.lJ)(configured, name);
    const tone = (0,component/* toneOf */.YV)(name) ?? TONE_BY_COLOUR.get((0,read_data/* textOf */.b6)(color) ?? '') ?? 'note';
    const isTitled = classes.includes(`${name}-title`);
    const { tree } = page;
    tree.closeAll();
    await (0,open_component/* openComponent */.l)({ kind: 'alert', name: tone, title: isTitled ? '' : ((0,read_data/* textOf */.b6)(title) ?? ''), attributes: {} }, block.place, page);
    const callout = tree.current;
    tree.closeAll();
    tree.root.children.pop();
    const content = block.tag === 'blockquote' ? block.children : [block];
    const first = content.find((node) => node.type === 'element');
    if (isTitled && first?.tag === 'p')
        Object.assign(first, (0,nodes/* added */.vN)('p', { class: 'zp-alert__title' }, first.place, first.children));
    callout.children = [...callout.children, ...content];
    return callout;
}

// EXTERNAL MODULE: ./src/markdown/tree/plain-text.ts
var plain_text = __webpack_require__(21452);
// EXTERNAL MODULE: ./src/importers/shared/typographic-text.ts
var typographic_text = __webpack_require__(95531);
;// CONCATENATED MODULE: ./src/importers/jekyll/kramdown/heading-ids.ts

/** With Jekyll's usual `input: GFM`. */
function kramdownId(words) {
    return words
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{Nd}\p{Pc} \t-]/gu, '')
        .replace(/[ \t]/g, '-');
}
/** With `input: kramdown`, an id is in ASCII and starts with a letter. */
function classicId(words) {
    return (words
        .replace(/^[^a-z]+|[^a-z\d -]/gi, '')
        .replaceAll(' ', '-')
        .toLowerCase() || 'section');
}
function headingIds(isClassic) {
    const numbered = (0,typographic_text/* idCounter */.Y)();
    return (heading) => {
        if (heading.attributes.id || heading.origin === 'raw')
            return undefined;
        return (numbered(isClassic ? classicId((0,typographic_text/* typographicText */.s)(heading, false)) : kramdownId((0,typographic_text/* typographicText */.s)(heading))) ||
            undefined);
    };
}

;// CONCATENATED MODULE: ./src/importers/jekyll/kramdown/contents.ts



/** Removes the list that `{:toc}` marks, and what only introduced it: the theme gives every page its contents. */
function removeContents(parent, index) {
    const { children, place } = parent;
    children[index] = (0,nodes/* text */.Qq)('', place);
    const rest = children.filter((node) => !(0,nodes/* isBlank */.z3)(node));
    if (parent.tag === 'details' && rest.every((node) => node.type === 'element' && node.tag === 'summary')) {
        return void Object.assign(parent, (0,nodes/* added */.vN)('span', {}, place));
    }
    const before = children.slice(0, index).findLast((node) => !(0,nodes/* isBlank */.z3)(node));
    if (before?.type !== 'element' || (0,nodes/* headingLevel */.F8)(before) < 2)
        return;
    const words = (0,plain_text/* plainText */.wh)(before);
    if (!/\bno_toc\b/.test(before.attributes.class ?? '') && !/\bcontents?$|^toc$/i.test(words))
        return;
    // Links to the heading still land.
    Object.assign(before, (0,nodes/* added */.vN)('span', { id: before.attributes.id ?? kramdownId(words) }, before.place));
}

;// CONCATENATED MODULE: ./src/importers/jekyll/kramdown/attribute-lists.ts









const LIST = /^\{:(?![:/])((?:\\.|"[^"\n]*"|[^}\\\n])*)\}/;
const DEFINITION = /^(\w[\w-]*):(.*)/;
const MAX_LIST_LENGTH = 1000;
const stateFor = (0,markdown_plugin/* stateOf */.L4)(() => ({ waiting: [], definitions: new Map() }));
/** `{: .class #id key="value"}` on the line before or after a block, or right after a span. */
function attributeLists(settings) {
    return {
        syntax(md) {
            md.block.ruler.before('table', 'kramdown_attributes', blockList, markdown_plugin/* INTERRUPTS */.PJ);
            md.inline.ruler.after('text', 'kramdown_attributes', spanList);
        },
        tokens: {
            kramdown_block_list({ content, meta }, page) {
                const parent = page.tree.current;
                const followsBlock = meta?.followsBlock === true;
                stateFor(page).waiting.push({ list: content, parent, index: parent.children.length, followsBlock });
            },
            kramdown_span_list: applyToSpan,
        },
        async finish(page) {
            for (const waiting of stateFor(page).waiting)
                await applyToBlock(waiting, page, settings);
        },
    };
}
const blockList = (state, line, _endLine, silent) => {
    const text = (0,lines/* lineStartingWith */.t9)(state, line, '{:')?.replace(/\}\s*\{:(?![:/])/g, ' ');
    const [written, list = ''] = LIST.exec(text?.slice(0, MAX_LIST_LENGTH) ?? '') ?? [];
    if (written === undefined || written !== text)
        return false;
    if (silent)
        return true;
    const [, name, definition = ''] = DEFINITION.exec(list) ?? [];
    const previous = state.tokens.at(-1);
    const isAfterList = previous?.type === 'kramdown_block_list';
    const isAfterBlock = previous !== undefined && previous.nesting !== 1 && (!isAfterList || previous.meta?.followsBlock === true);
    if (name)
        stateFor((0,page_state/* pageOf */.Z)(state)).definitions.set(name, definition);
    else
        (0,tokens/* pushToken */.YA)(state, 'kramdown_block_list', line, list).meta = {
            followsBlock: isAfterBlock && !state.isEmpty(line - 1),
        };
    state.line = line + 1;
    return true;
};
function spanList(state, silent) {
    const { src, pos } = state;
    const match = src.startsWith('{:', pos) && LIST.exec(src.slice(pos, Math.min(state.posMax, pos + MAX_LIST_LENGTH)));
    // After a space, `{:ok, value}` is more likely code than a list.
    if (!match || (state.pending !== '' && !/^\s*(?:[.#]|[\w-]+=)/.test(match[1] ?? '')))
        return false;
    if (!silent)
        state.push('kramdown_span_list', '', 0).content = match[1] ?? '';
    state.pos += match[0].length;
    return true;
}
function applyToSpan({ content }, page) {
    const { current } = page.tree;
    const last = current.children.at(-1);
    if (last?.type === 'element')
        apply(attributesOf(content, page), last, page);
    else if (current !== page.tree.root && (!last || (0,nodes/* headingLevel */.F8)(current)))
        apply(attributesOf(content, page), current, page);
    if (last?.type === 'text' && (0,nodes/* headingLevel */.F8)(current))
        last.text = last.text.trimEnd();
}
async function applyToBlock({ list, parent, index, followsBlock }, page, settings) {
    const step = followsBlock ? -1 : 1;
    let at = followsBlock ? index - 1 : index;
    for (let node = parent.children[at]; node && (0,nodes/* isBlank */.z3)(node); node = parent.children[at])
        at += step;
    const sibling = parent.children[at];
    // In a tight list, a paragraph has no element of its own.
    const block = sibling?.type === 'element' && !/^(?:a|code|em|strong)$/.test(sibling.tag) ? sibling : undefined;
    const attributes = attributesOf(list, page);
    if (!block)
        return parent.tag === 'li' ? apply(attributes, parent, page) : undefined;
    if (/(?:^|\s)toc(?:\s|$)/.test(list) && /^[ou]l$/.test(block.tag))
        return removeContents(parent, at);
    const callout = await makeCallout(block, attributes.class?.split(' ') ?? [], page, settings);
    if (callout) {
        parent.children[at] = callout;
        delete attributes.class;
    }
    apply(attributes, callout ?? block, page);
}
function attributesOf(list, page) {
    const { definitions } = stateFor(page);
    const words = list.replace(/\\([_}])/g, '$1').match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
    // A bare word names a definition, and `.a.b#c` is three attributes.
    const spaced = words.map((word) => /^[.#]/.test(word) ? word.replace(/[.#]/g, ' $&') : word.includes('=') ? word : definitions.get(word));
    return (0,attribute_list/* parseAttributeList */.U)(spaced.join(' '));
}
function apply(attributes, element, page) {
    const classes = attributes.class?.split(' ') ?? [];
    if (element.tag === 'a' && classes.some((name) => /^(?:btn|button)$/.test(name))) {
        attributes.class += classes.some((name) => /^btn--?primary$/.test(name))
            ? ' zp-button zp-button--primary'
            : ' zp-button';
    }
    else if (classes.includes('label'))
        attributes.class += ' zp-badge';
    (0,safe_attributes/* addAttributes */.z)(element, attributes, page);
}

// EXTERNAL MODULE: ./src/markdown/math/add-math.ts + 1 modules
var add_math = __webpack_require__(89736);
;// CONCATENATED MODULE: ./src/importers/jekyll/kramdown/extensions.ts




const OPENER = /^\{::(comment|nomarkdown|options)\b[^{}]*?(\/?)\}/;
const CLOSER = /\{:\/\w*\}/;
const SPACED_LINK = /(`+)[^`]*\1|\]\(([^\s()<>"'`]+(?: [^\s()<>"'`]+)+)\)/g;
/** `{::comment}`, `{::nomarkdown}` and `{::options /}`, the `^` that ends a block, spaces in links, and `$$` in a line. */
const extensions = {
    syntax(md) {
        md.block.ruler.before('table', 'kramdown_extension', blockExtension, markdown_plugin/* INTERRUPTS */.PJ);
        md.inline.ruler.after('text', 'kramdown_extension', spanExtension);
    },
    blocks(tokens) {
        for (const token of tokens) {
            if (token.type !== 'inline' || !token.content.includes(']('))
                continue;
            token.content = token.content.replace(SPACED_LINK, (whole, _code, url) => (url ? `](<${url}>)` : whole));
        }
        return tokens;
    },
    tokens: { math_inline: ({ content, place }, page) => (0,add_math/* addMath */.o)(content, 'inline', place, page) },
};
const blockExtension = (state, line, endLine, silent) => {
    const text = (0,lines/* lineStartingWith */.t9)(state, line, '{::') ?? (0,lines/* lineStartingWith */.t9)(state, line, '^');
    const [opener = '^', name, isEmpty] = OPENER.exec(text ?? '') ?? [];
    if (text !== opener)
        return false;
    if (silent)
        return true;
    let end = line;
    // A comment that never ends hides all that follows, since that may be private.
    if (name && !isEmpty)
        while (++end < endLine && !CLOSER.test((0,lines/* lineText */.oZ)(state, end)))
            ;
    if (name === 'nomarkdown') {
        const html = state.getLines(line + 1, Math.min(end + 1, endLine), state.blkIndent, true);
        (0,tokens/* pushToken */.YA)(state, 'html_block', line + 1, html.replace(CLOSER, ''));
    }
    state.line = Math.min(end + 1, endLine);
    return true;
};
function spanExtension(state, silent) {
    const { src, pos, posMax } = state;
    const [opener, name, isEmpty] = (src.startsWith('{::', pos) && OPENER.exec(src.slice(pos, pos + 200))) || [];
    if (!opener)
        return false;
    const rest = isEmpty ? '' : src.slice(pos + opener.length, posMax);
    const closer = CLOSER.exec(rest);
    if (name === 'nomarkdown' && !silent)
        state.push('html_inline', '', 0).content = rest.slice(0, closer?.index);
    state.pos += opener.length + (closer ? closer.index + closer[0].length : rest.length);
    return true;
}

// EXTERNAL MODULE: ./src/importers/jekyll/kramdown/highlighted.ts
var highlighted = __webpack_require__(31368);
// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tags = __webpack_require__(61017);
// EXTERNAL MODULE: ./src/importers/jekyll/entries.ts
var entries = __webpack_require__(65013);
;// CONCATENATED MODULE: ./src/importers/jekyll/kramdown/open-tags.ts

const TAG = /<!--|-->|<(\/?)([a-z][a-z\d]*)(?=[\s/>]|$)([^<>]*)/g;
const VERBATIM = new Set(['!--', 'pre', 'script', 'style', 'textarea']);
const MAX_DEPTH = 200;
const MARKDOWN_ATTRIBUTE = /\smarkdown=["']?(?:1|block|span)\b/;
/** The raw HTML elements that are open at some point of a page. A comment counts as one. */
class OpenTags {
    stack = [];
    get depth() {
        return this.stack.length;
    }
    get innermost() {
        return this.stack.at(-1);
    }
    get isVerbatim() {
        return VERBATIM.has(this.innermost?.name ?? '');
    }
    read(html) {
        for (const [written, slash, name = '!--', attributes = ''] of html.matchAll(TAG)) {
            const isEnd = slash === '/' || written === '-->';
            if (this.isVerbatim && !(isEnd && name === this.innermost?.name))
                continue;
            if (isEnd) {
                const index = this.stack.findLastIndex((open) => open.name === name);
                if (index !== -1)
                    this.stack.length = index;
            }
            else if (this.depth < MAX_DEPTH && !isEmpty(name, attributes)) {
                this.stack.push({ name, holdsMarkdown: MARKDOWN_ATTRIBUTE.test(attributes) });
            }
        }
    }
}
/** `<a name="x">` only marks a place, and is seldom closed. */
function isEmpty(name, attributes) {
    return tags/* VOID_TAGS */.fr.has(name) || attributes.endsWith('/') || (name === 'a' && /^\s+(?:name|id)=\S+$/.test(attributes));
}

;// CONCATENATED MODULE: ./src/importers/jekyll/kramdown/html-blocks.ts







const START = /^<\/?([a-z][a-z\d]*)(?=[\s/>]|$)/;
const LONE_TAG = /^<[^<>]*>$/;
const FENCE = /^(?:```|~~~)/;
const progressOf = (0,markdown_plugin/* stateOf */.L4)(() => ({ tags: new OpenTags(), tokensRead: 0 }));
/**
 * Kramdown's raw HTML ends with its closing tag, not at a blank line. So Markdown may follow it at once, and nothing
 * indented in it is code. Markdown between blank lines in it is still read, as GitHub does.
 */
function htmlBlocks(alwaysHoldsMarkdown) {
    const htmlBlock = (state, line, endLine) => {
        const isIndented = (0,lines/* indentOf */._j)(state, line) >= 4;
        if (!isIndented && state.src[(0,lines/* lineStart */.PT)(state, line)] !== '<')
            return false;
        const tags = openTagsAt(state);
        const text = (0,lines/* lineText */.oZ)(state, line);
        const { innermost } = tags;
        const opensMarkdown = text.startsWith('<') && MARKDOWN_ATTRIBUTE.test(text);
        if (isIndented) {
            if (!innermost)
                return false;
            if (opensMarkdown || (alwaysHoldsMarkdown && !text.startsWith('<'))) {
                (0,lines/* parseIndented */.vY)(state, line, endLine, (0,lines/* indentOf */._j)(state, line));
                return true;
            }
            if ((innermost.holdsMarkdown || innermost.name === 'details') && !START.test(text))
                return false;
        }
        else if (opensMarkdown ? startsWithMarkdownTag(text) : !startsBlock(text))
            return false;
        const outerDepth = tags.depth;
        let end = line;
        do
            tags.read((0,lines/* lineText */.oZ)(state, end++));
        while (end < endLine && (tags.isVerbatim || continues(state, end, tags, outerDepth, alwaysHoldsMarkdown)));
        (0,tokens/* pushToken */.YA)(state, 'html_block', line, state.getLines(line, end, state.blkIndent, true));
        progressOf(state).tokensRead = state.tokens.length;
        state.line = end;
        return true;
    };
    return {
        syntax(md) {
            md.block.ruler.before('code', 'kramdown_html', htmlBlock);
            md.block.ruler.before('table', 'html_page', wholePage);
        },
    };
}
function startsBlock(text) {
    const name = START.exec(text)?.[1];
    if (name === undefined)
        return false;
    return tags/* BLOCK_TAGS */.YY.has(name) || tags/* TABLE_PARTS */.Mq.has(name) || /^(?:iframe|svg|video)$/.test(name) || LONE_TAG.test(text);
}
function startsWithMarkdownTag(text) {
    return MARKDOWN_ATTRIBUTE.test(text.slice(0, text.indexOf('>')));
}
function continues(state, line, tags, outerDepth, alwaysHoldsMarkdown) {
    if (state.isEmpty(line) || (0,lines/* indentOf */._j)(state, line) < 0)
        return false;
    const [previous, text] = [(0,lines/* lineText */.oZ)(state, line - 1), (0,lines/* lineText */.oZ)(state, line)];
    if (previous.lastIndexOf('<') > previous.lastIndexOf('>') || /^(?:[\w-]+=["']|\/?>)/.test(text))
        return true;
    if (alwaysHoldsMarkdown || tags.innermost?.holdsMarkdown || MARKDOWN_ATTRIBUTE.test(text) || FENCE.test(text))
        return false;
    // The rest of an element that an earlier block opened is raw too.
    return tags.depth > outerDepth || (tags.depth > 0 && previous.endsWith('>') === text.startsWith('<'));
}
/** Also follows the tags that other rules have read. */
function openTagsAt(state) {
    const progress = progressOf(state);
    for (const { type, content } of state.tokens.slice(progress.tokensRead)) {
        if (type === 'html_block')
            progress.tags.read(content);
        else if (type === 'inline' && progress.tags.depth > 0)
            progress.tags.read(content.match(/(?<!`)<\/\w+>/g)?.join('') ?? '');
    }
    progress.tokensRead = state.tokens.length;
    return progress.tags;
}
/** A page that is named `.html` holds no Markdown. */
const wholePage = (state, line, endLine) => {
    if (state.level > 0 || !(0,entries/* isHtml */._6)((0,page_state/* pageOf */.Z)(state).file))
        return false;
    const html = state.getLines(line, endLine, 0, true);
    // A whole document's head is ours to write. Its lines stay, so that those below keep their numbers.
    const body = html.replace(/<!doctype[^<>]*>|<head[\s>][^]*?(?:<\/head>|$)|<\/?(?:html|body)\b[^<>]*>/gi, (part) => part.replace(/[^\n]/g, ''));
    (0,tokens/* pushToken */.YA)(state, 'html_block', line, body);
    state.line = endLine;
    return true;
};

;// CONCATENATED MODULE: ./src/importers/jekyll/kramdown/tables.ts


const SEPARATOR = /^(?=.*[|+])(?=.*[-=])[|+:\s=-]+$/;
const CELL_PART = /(`+).+?\1|<code>.*?<\/code>|\\\||\|/g;
const MAX_COLUMNS = 100;
const MAX_ROW_LENGTH = 20_000;
/** Kramdown's tables need no header, may have more separators and ragged rows, and let a code span hold a pipe. */
const tables = {
    syntax(md) {
        md.block.ruler.before('table', 'kramdown_table', table);
    },
};
const table = (state, start, endLine) => {
    const first = (0,lines/* lineText */.oZ)(state, start);
    const hasHeader = start + 1 < endLine && /^(?!- )/.test((0,lines/* lineText */.oZ)(state, start + 1)) && SEPARATOR.test((0,lines/* lineText */.oZ)(state, start + 1));
    if ((0,lines/* indentOf */._j)(state, start) >= 4 || !(first.startsWith('|') || (hasHeader && /^(?![>#*+-]).*\|/.test(first))))
        return false;
    const rows = [];
    let separator;
    let end = start;
    for (; end < endLine && (0,lines/* indentOf */._j)(state, end) >= 0 && (0,lines/* lineText */.oZ)(state, end).includes('|'); end++) {
        const text = (0,lines/* lineText */.oZ)(state, end);
        if (text.length > MAX_ROW_LENGTH)
            return false;
        const isSeparator = SEPARATOR.test(text) && (!separator || /---|===/.test(text));
        if (!isSeparator)
            rows.push({ line: end, cells: cellsOf(text) });
        else if (rows.length > 0)
            separator ??= { cells: cellsOf(text.replaceAll('+', '|')), rowsAbove: rows.length };
    }
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    const endsCleanly = end >= endLine || state.isEmpty(end) || (0,lines/* indentOf */._j)(state, end) < 0 || /^(?:\{:|<\/)/.test((0,lines/* lineText */.oZ)(state, end));
    // What kramdown would not take as a table is left to GitHub's rule.
    if (!endsCleanly || width === 0 || width > MAX_COLUMNS || (!separator && rows.length === 1 && width === 1))
        return false;
    const alignments = Array.from({ length: width }, (_, column) => alignmentOf(separator?.cells[column] ?? ''));
    const headerRows = separator?.rowsAbove ?? 0;
    state.push('table_open', 'table', 1).place = (0,lines/* placeOfLine */.xX)(state, start);
    pushRows(state, 'thead', rows.slice(0, headerRows), alignments);
    pushRows(state, 'tbody', rows.slice(headerRows), alignments);
    state.push('table_close', 'table', -1);
    state.line = end;
    return true;
};
function pushRows(state, part, rows, alignments) {
    if (rows.length === 0)
        return;
    const tag = part === 'thead' ? 'th' : 'td';
    state.push(`${part}_open`, part, 1);
    for (const { line, cells } of rows) {
        state.push('tr_open', 'tr', 1).map = [line, line + 1];
        alignments.forEach((alignment, column) => {
            const cell = state.push(`${tag}_open`, tag, 1);
            if (alignment)
                cell.attrSet('style', `text-align:${alignment}`);
            (0,tokens/* pushToken */.YA)(state, 'inline', line, cells[column] ?? '');
            state.push(`${tag}_close`, tag, -1);
        });
        state.push('tr_close', 'tr', -1);
    }
    state.push(`${part}_close`, part, -1);
}
function cellsOf(row) {
    const cells = row.replace(CELL_PART, (part) => (part === '|' ? '\n' : part.replaceAll('\\|', '|'))).split('\n');
    if (cells[0] === '')
        cells.shift();
    if (cells.at(-1) === '')
        cells.pop();
    return cells.map((cell) => cell.trim());
}
function alignmentOf(cell) {
    if (cell.endsWith(':'))
        return cell.startsWith(':') ? 'center' : 'right';
    return cell.startsWith(':') ? 'left' : '';
}

// EXTERNAL MODULE: ./src/importers/jekyll/layouts.ts
var layouts = __webpack_require__(2730);
;// CONCATENATED MODULE: ./src/importers/jekyll/own-links.ts


const writtenOf = (0,markdown_plugin/* stateOf */.L4)(() => ({}));
function recordSource(source, page) {
    writtenOf(page).source = source;
}
/** A link that Liquid made of `site.url` means this site, wherever it is served now. One that was typed out stays. */
function ownLinks({ url, baseurl }) {
    return {
        finish(page) {
            const { source } = writtenOf(page);
            if (source === undefined || url === '')
                return undefined;
            (0,nodes/* visitElements */.Dt)(page.tree.root, ({ attributes, origin }) => {
                for (const name of origin === 'autolink' ? [] : ['href', 'src', 'poster']) {
                    const written = attributes[name];
                    if (!written || !`${written}/`.startsWith(`${url}${baseurl}/`) || source.includes(written))
                        continue;
                    attributes[name] = written.slice(url.length).replace(/^\/*/, '/');
                }
            });
            return undefined;
        },
    };
}

// EXTERNAL MODULE: ./src/importers/jekyll/settings.ts
var jekyll_settings = __webpack_require__(19736);
;// CONCATENATED MODULE: ./src/importers/jekyll/syntax.ts













function syntaxFor(options) {
    const settings = (0,jekyll_settings/* settingsOf */.f)(options);
    const kramdown = (0,read_data/* objectAt */.lJ)(options, 'kramdown');
    const first = [
        traced_text/* trueLines */.sl,
        htmlBlocks(kramdown.parse_block_html === true),
        tables,
        highlighted/* highlightedCode */.Z,
        attributeLists(settings),
        ownLinks(settings),
    ];
    return {
        features: ['abbreviations', 'definition-lists'],
        prepare: (markdown, page) => runLiquid(markdown, page, settings),
        arrange: (common) => [...first, ...common, extensions],
        headingIds: () => headingIds(kramdown.input === 'kramdown'),
    };
}
async function runLiquid(markdown, page, settings) {
    const document = (0,jekyll_document/* documentAt */.XR)((0,paths/* pathWithin */.RY)(page.options.sourceFolder, page.file) ?? page.file, page.frontMatter, settings);
    const needsPosts = (0,layouts/* listsPosts */.L)(document, settings) && !/\b(?:site|paginator)\.posts\b/.test(markdown);
    const source = needsPosts ? markdown + layouts/* POST_LIST */.k : markdown;
    if (document.values.render_with_liquid === false || !/\{[{%]/.test(source))
        return markdown;
    const { LiquidRun } = await Promise.all(/* import() */[__webpack_require__.e(8694), __webpack_require__.e(9340)]).then(__webpack_require__.bind(__webpack_require__, 99340));
    recordSource(markdown, page);
    return (0,traced_text/* useTraced */.Lo)(new LiquidRun(page, settings).renderPage(source), page);
}


/***/ }),

/***/ 52246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ matchesWildcards)
/* harmony export */ });
const PIECE = /\[[^\]]+\]|./gsu;
/** Ruby's `fnmatch`, in which `*` also crosses folders. It returns to the last star only, so no pattern is slow. */
function matchesWildcards(pattern, path) {
    if (!/[*?[]/.test(pattern))
        return pattern === path;
    const pieces = pattern.match(PIECE) ?? [];
    const characters = [...path];
    let [piece, at] = [0, 0];
    let star;
    while (at < characters.length) {
        if (pieces[piece] === '*')
            star = { piece: ++piece, at };
        else if (accepts(pieces[piece], characters[at] ?? ''))
            [piece, at] = [piece + 1, at + 1];
        else if (star)
            [piece, at] = [star.piece, ++star.at];
        else
            return false;
    }
    return pieces.slice(piece).every((rest) => rest === '*');
}
function accepts(piece, character) {
    if (piece === undefined || piece.length < 3)
        return piece === '?' || piece === character;
    const isNegated = piece[1] === '!' || piece[1] === '^';
    const ranges = [...piece.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gu)];
    return isNegated !== ranges.some(([, first = '', last = first]) => character >= first && character <= last);
}


/***/ }),

/***/ 57560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lo: () => (/* binding */ useTraced),
/* harmony export */   Ni: () => (/* binding */ TracedText),
/* harmony export */   sl: () => (/* binding */ trueLines)
/* harmony export */ });
/* harmony import */ var _markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24762);
/* harmony import */ var _markdown_plugin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28674);


/** Text that a template gave, which knows where each of its lines was written. */
class TracedText {
    text = '';
    places = [];
    isLineBlank = true;
    /** Adds text that was written from `start` on, in at most `lineCount` lines. */
    add(text, start, lineCount = Infinity) {
        this.text += text;
        text.split('\n').forEach((line, index) => {
            const place = (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .below */ .Gz)(start, Math.min(index, lineCount - 1));
            if (index > 0 || this.places.length === 0) {
                this.places.push(place);
                this.isLineBlank = true;
            }
            else if (this.isLineBlank)
                this.places[this.places.length - 1] = place;
            this.isLineBlank &&= line.trim() === '';
        });
    }
}
const tracesOf = (0,_markdown_plugin_js__WEBPACK_IMPORTED_MODULE_1__/* .stateOf */ .L4)(() => ({ firstLine: 1, places: [] }));
/** The text to parse in place of the page's own. `trueLines` then gives its blocks the lines they were written on. */
function useTraced({ text, places }, page) {
    Object.assign(tracesOf(page), { firstLine: page.start.line, places });
    return text;
}
const trueLines = {
    blocks(tokens, page) {
        const { firstLine, places } = tracesOf(page);
        for (const token of places.length > 0 ? tokens : []) {
            if (token.place.file === page.file)
                token.place = places[token.place.line - firstLine] ?? token.place;
        }
        return tokens;
    },
};


/***/ }),

/***/ 95531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ idCounter),
/* harmony export */   s: () => (/* binding */ typographicText)
/* harmony export */ });
/** A heading's words after a generator has made dashes of `--` and `---`, which then leave no trace in its id. */
function typographicText(node, hasDashes = true) {
    if (node.type === 'text')
        return hasDashes ? node.text.replace(/-{2,3}/g, '–') : node.text;
    if (node.type === 'markup')
        return node.idText ?? node.text;
    if (node.type === 'label' || node.isControl)
        return '';
    return node.children.map((child) => typographicText(child, hasDashes && node.tag !== 'code')).join('');
}
/** Returns a function that numbers each repeat of an id: `a`, `a-1`, `a-2`. */
function idCounter() {
    const counts = new Map();
    return (id) => {
        const count = counts.get(id) ?? 0;
        counts.set(id, count + 1);
        return count === 0 ? id : `${id}-${count}`;
    };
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

/***/ 24533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ componentFor),
/* harmony export */   YV: () => (/* binding */ toneOf),
/* harmony export */   bB: () => (/* binding */ isBlockComponent)
/* harmony export */ });
const BLOCK_KINDS = [
    'alert',
    'fold',
    'tabs',
    'tab',
    'cards',
    'card',
    'steps',
    'file-tree',
    'figure',
    'code',
    'children',
];
function isBlockComponent({ kind }) {
    return BLOCK_KINDS.includes(kind);
}
const TONES = {
    note: 'note info abstract summary tldr todo question help faq example quote cite seealso see-also',
    tip: 'tip hint success check done',
    important: 'important',
    warning: 'warning warn attention',
    caution: 'caution danger error failure fail missing bug',
};
const OTHER_KINDS = {
    alert: 'callout alert admonition aside',
    fold: 'details collapsible accordion accordion-item spoiler expandable',
    tabs: 'tabs code-group codegroup tab-set',
    tab: 'tab tabitem tab-item tabs-item code-group-item',
    cards: 'cards card-group cardgroup card-grid cardgrid',
    card: 'card linkcard link-card',
};
function byName(table) {
    return new Map(Object.entries(table).flatMap(([key, names]) => names.split(' ').map((name) => [name, key])));
}
const TONE_BY_NAME = byName(TONES);
const KIND_BY_NAME = byName(OTHER_KINDS);
/** Which of GitHub's five alerts a callout's name stands for. */
function toneOf(name) {
    return TONE_BY_NAME.get(name);
}
function componentFor(written, attributes, title) {
    let name = written.toLowerCase();
    const kind = toneOf(name) ? 'alert' : (KIND_BY_NAME.get(name) ?? 'plain');
    if (kind === 'alert' && !toneOf(name))
        name = (attributes.type ?? attributes.color ?? 'note').toLowerCase();
    title ??= attributes.title ?? attributes.label ?? attributes.summary ?? attributes.value;
    return { kind, name, attributes, title: 'no-title' in attributes ? '' : title };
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
