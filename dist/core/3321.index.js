export const id = 3321;
export const ids = [3321];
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

/***/ 95914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ filesBelow),
/* harmony export */   I: () => (/* binding */ pathFrom)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);


/** The files and symlinks below `folder`, as paths from it, without hidden paths and dependencies. */
function filesBelow(tree, folder) {
    return tree.list(folder).flatMap(({ name, kind }) => {
        if ((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrivatePath */ .PS)(name))
            return [];
        return kind === 'folder' ? filesBelow(tree, (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name)).map((path) => `${name}/${path}`) : [name];
    });
}
/** `path` as a config in `folder` names it. Both start from the repository's root. */
function pathFrom(folder, path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${path}`) || '.';
}


/***/ }),

/***/ 98407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ headingText)
/* harmony export */ });
/** The text that a generator makes a heading's id from. `read` gives it for a node, or undefined for the usual text. */
function headingText(heading, read) {
    const textOf = (node) => {
        const own = read(node);
        if (own !== undefined)
            return own;
        if (node.type === 'element')
            return node.isControl ? '' : node.children.map(textOf).join('');
        return node.type === 'label' ? '' : node.text;
    };
    return heading.children.map(textOf).join('');
}


/***/ }),

/***/ 10151:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ aliasedAssets),
/* harmony export */   V: () => (/* binding */ expandAlias)
/* harmony export */ });
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56107);
/* harmony import */ var _markdown_tree_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41883);
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95514);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95914);




/** The file, from the repository's root, that a bundler's alias leads to. `aliases` maps a first segment to a folder. */
function expandAlias(path, aliases) {
    const [alias, folder] = Object.entries((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_1__/* .objectAt */ .lJ)(aliases))
        .filter(([name]) => path.startsWith(`${name}/`))
        .sort(([a], [b]) => b.length - a.length)[0] ?? [];
    return alias !== undefined && typeof folder === 'string' ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinPath */ .uJ)(folder, path.slice(alias.length)) : undefined;
}
/** `![](~/assets/a.png)`: a picture or a video that is named through one of the `aliases` in the dialect's options. */
const aliasedAssets = {
    when: ({ dialect }) => dialect?.options.aliases !== undefined,
    finish({ tree, options }) {
        (0,_markdown_tree_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .visitElements */ .Dt)(tree.root, ({ attributes, place }) => {
            for (const name of ['src', 'poster']) {
                const file = expandAlias(attributes[name] ?? '', options.dialect?.options.aliases);
                if (file !== undefined)
                    attributes[name] = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .I)((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(place.file), file);
            }
        });
    },
};


/***/ }),

/***/ 36765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ pictureComponent)
/* harmony export */ });
/* harmony import */ var _markdown_components_component_tag_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53600);
/* harmony import */ var _markdown_components_known_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15803);


const PICTURE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;
/** A project's own `<Screenshot src="a.png" />` is there to show its picture, so the picture is kept. */
function pictureComponent(tag) {
    const { img, image, svg, light, src = img ?? image ?? svg ?? light, href } = (0,_markdown_components_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .textAttributes */ .v6)(tag);
    if (!tag.isSelfClosing || href || !src || !PICTURE.test(src) || (0,_markdown_components_known_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .knownComponent */ .P)(tag))
        return undefined;
    return (0,_markdown_components_component_tag_js__WEBPACK_IMPORTED_MODULE_1__/* .asKind */ .JL)('image', tag, { src });
}


/***/ }),

/***/ 16990:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ sharedClosers)
/* harmony export */ });
/* harmony import */ var _markdown_components_open_containers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52117);
/* harmony import */ var _markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24762);
/* harmony import */ var _markdown_plugin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28674);



const CLOSER = /^:{3,}$/;
const LINES_SEARCHED = 500;
/**
 * For markdown-it-container and remark-directive, one `:::` ends every container that was opened with as many colons,
 * so authors write one for two. Where a second `:::` follows, each ends its own, which is what the author meant.
 */
const sharedClosers = {
    syntax(md) {
        md.block.ruler.before('container', 'shared_closer', sharedCloser, _markdown_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .INTERRUPTS */ .PJ);
    },
};
const sharedCloser = (state, line, _endLine, silent) => {
    const text = (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineStartingWith */ .t9)(state, line, ':::');
    if (!text || !CLOSER.test(text))
        return false;
    const open = (0,_markdown_components_open_containers_js__WEBPACK_IMPORTED_MODULE_0__/* .containersOf */ .Mz)(state);
    const outermost = open.findIndex(({ closer }) => closer === text);
    if (outermost === open.findLastIndex(({ closer }) => closer === text) || isClosedAgain(state, line))
        return false;
    if (silent)
        return true;
    (0,_markdown_components_open_containers_js__WEBPACK_IMPORTED_MODULE_0__/* .endContainers */ ._b)(state, outermost, line);
    state.line = line + 1;
    return true;
};
/** Whether the lines that follow hold a closer which no opener among them accounts for. */
function isClosedAgain(state, line) {
    let depth = 0;
    for (let next = line + 1; next < Math.min(state.eMarks.length - 1, line + LINES_SEARCHED); next++) {
        const text = (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .lineText */ .oZ)(state, next);
        if (text.startsWith(':::'))
            depth += CLOSER.test(text) ? -1 : 1;
        if (depth < 0)
            return true;
    }
    return false;
}


/***/ }),

/***/ 6140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pb: () => (/* binding */ idStyleFrom),
/* harmony export */   X3: () => (/* binding */ headingIds),
/* harmony export */   lG: () => (/* binding */ ID_PROBE)
/* harmony export */ });
/* unused harmony export slugOf */
/* harmony import */ var _shared_heading_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98407);

/** A heading whose id shows how a project's own `slugify` differs from the usual one. */
const ID_PROBE = '1 Ab - c.d!';
function idStyleFrom(sample) {
    return {
        keep_case: sample.includes('A') || undefined,
        keep_outer_hyphens: sample.endsWith('-') || undefined,
        keep_first_digit: sample.startsWith('1') || undefined,
    };
}
/** Accents go, and each run of spaces and ASCII punctuation is one hyphen. */
function slugOf(text, style) {
    let slug = text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f\p{Cc}]/gu, '')
        .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-');
    if (!style.keep_outer_hyphens)
        slug = slug.replace(/^-|-$/g, '');
    if (!style.keep_first_digit)
        slug = slug.replace(/^\d/, '_$&');
    return style.keep_case ? slug : slug.toLowerCase();
}
function headingIds(style) {
    const repeats = new Map();
    return (heading) => {
        if (heading.origin === 'raw')
            return undefined;
        const words = (0,_shared_heading_text_js__WEBPACK_IMPORTED_MODULE_0__/* .headingText */ .k)(heading, (node) => (node.type === 'markup' && node.idText ? '' : undefined));
        const slug = heading.attributes.id ?? slugOf(words, style);
        let id = slug;
        while (repeats.has(id)) {
            const count = (repeats.get(slug) ?? 0) + 1;
            repeats.set(slug, count);
            id = `${slug}-${count}`;
        }
        repeats.set(id, 0);
        return heading.attributes.id ? undefined : id;
    };
}


/***/ }),

/***/ 36259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syntaxFor: () => (/* binding */ syntaxFor)
});

// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/path-aliases.ts
var path_aliases = __webpack_require__(10151);
// EXTERNAL MODULE: ./src/importers/shared/shared-closers.ts
var shared_closers = __webpack_require__(16990);
// EXTERNAL MODULE: ./src/markdown/components/component-tag.ts
var component_tag = __webpack_require__(53600);
// EXTERNAL MODULE: ./src/importers/shared/picture-component.ts
var picture_component = __webpack_require__(36765);
;// CONCATENATED MODULE: ./src/importers/vitepress/components.ts


const KINDS = new Map([
    ['VPBadge', 'badge'],
    ['VPButton', 'button'],
    ['VPLink', 'link'],
    ['VPTeamPage', 'plain'],
    ['VPTeamPageSection', 'plain'],
    ['VPTeamPageTitle', 'plain'],
    ['VPHomeContent', 'plain'],
    ['client-only', 'plain'],
]);
/** The components that the default theme exports. */
function themeComponent(tag) {
    const kind = KINDS.get(tag.name);
    return kind ? (0,component_tag/* asKind */.JL)(kind, tag) : (0,picture_component/* pictureComponent */.Y)(tag);
}

// EXTERNAL MODULE: ./src/importers/vitepress/heading-ids.ts
var heading_ids = __webpack_require__(6140);
// EXTERNAL MODULE: ./src/markdown/components/component.ts
var component = __webpack_require__(24533);
// EXTERNAL MODULE: ./src/markdown/components/open-containers.ts
var open_containers = __webpack_require__(52117);
// EXTERNAL MODULE: ./src/markdown/lines.ts
var markdown_lines = __webpack_require__(24762);
;// CONCATENATED MODULE: ./src/importers/vitepress/tabs.ts




/** `== Label` starts a tab inside `::: tabs`, as vitepress-plugin-tabs has it. */
const tabLabels = {
    syntax(md) {
        md.block.ruler.before('table', 'tab_label', tabLabel, markdown_plugin/* INTERRUPTS */.PJ);
    },
};
const tabLabel = (state, line, endLine, silent) => {
    const label = /^={2,}\s*([^\s=].*)/.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, '==') ?? '')?.[1];
    if (label === undefined)
        return false;
    const group = (0,open_containers/* containersOf */.Mz)(state).findLastIndex(({ component }) => component.name === 'tabs');
    if (group === -1)
        return false;
    if (silent)
        return true;
    (0,open_containers/* endContainers */._b)(state, group + 1, line);
    state.line = line + 1;
    (0,open_containers/* startContainer */.YI)(state, { component: (0,component/* componentFor */.Jp)('tab', {}, label), closer: '==', line, allowsIndent: false }, endLine);
    return true;
};

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(9702);
;// CONCATENATED MODULE: ./src/importers/vitepress/vue/regions.ts

/** With none of our plugins, which would read includes and report problems a second time. */
const plain = new markdown_it["default"]({ html: true });
/** Splits a page by what Vue does with each part. Joined again, the texts are the page. */
function regionsOf(markdown) {
    const lines = markdown.split(/(?<=\n)/);
    const tokens = [];
    plain.block.parse(markdown, plain, {}, tokens);
    const regions = [];
    let line = 0;
    const addUpTo = (end, kind) => {
        if (end > line)
            regions.push({ kind, text: lines.slice(line, end).join(''), line });
        line = end;
    };
    for (const { type, content, map } of tokens) {
        const isBlock = type === 'html_block' && /^\s*<(?:script|style)[\s>]/.test(content);
        if (!map || !(isBlock || type === 'fence' || type === 'code_block'))
            continue;
        addUpTo(map[0], 'template');
        addUpTo(map[1], isBlock ? 'block' : 'code');
    }
    addUpTo(lines.length, 'template');
    return regions;
}

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/markdown/includes/read-include.ts
var read_include = __webpack_require__(73986);
// EXTERNAL MODULE: ./src/markdown/mdx/javascript.ts
var javascript = __webpack_require__(35606);
// EXTERNAL MODULE: ./src/markdown/mdx/literals.ts
var literals = __webpack_require__(66481);
// EXTERNAL MODULE: ./src/markdown/mdx/scope.ts
var mdx_scope = __webpack_require__(15753);
// EXTERNAL MODULE: ./src/source/data-file.ts
var data_file = __webpack_require__(78248);
// EXTERNAL MODULE: ./src/source/publication/includable.ts
var includable = __webpack_require__(99751);
;// CONCATENATED MODULE: ./src/importers/vitepress/vue/script.ts








const IMPORT = /^[ \t]*import (?:([\w$]+),? )?(?:\{([^{}]{1,1000})\} )?from ['"]([^'"\n]+)['"]/gm;
const CONSTANT = /^ {0,2}(?:export )?const ([\w$]+)(?::[^=\n]{1,200})? = /gm;
/** What a script does beyond giving values to the page. */
const BEHAVIOUR = /\bon(?:Before)?Mount(?:ed)?\(|\blocation\.|\bgo\(/;
const MODULE_ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '/index.ts', '/index.js'];
/** A page's script may import a module of constants, and that module a JSON file. */
const MODULE_DEPTH = 1;
/** Learns the imports and constants of a `<script>` block. */
function readScript(block, place, page) {
    // An include is part of its page's component.
    declare(block.replace(/<\/script>\s*$/, ''), { ...place, file: page.file }, page, 0);
    if (!BEHAVIOUR.test(block))
        return;
    const advice = 'The page shows without what it does. Move that to "custom_html", or a redirect to "redirects".';
    page.noteForeign('A Vue script that acts on the page', advice, place);
}
/** Each statement is read alone, because the whole may be TypeScript. */
function declare(script, place, page, depth) {
    const scope = (0,mdx_scope/* scopeOf */.O)(place.file, page);
    for (const [, name, names = '', specifier = ''] of script.matchAll(IMPORT)) {
        const exported = names || specifier.endsWith('.json') ? exportsOf(specifier, place, page, depth) : undefined;
        // The text of a drawing is imported to be shown, which its address does too.
        const from = specifier.replace(/\.svg\?raw$/, '.svg');
        if (name && exported?.has('default'))
            scope.constants.set(name, exported.get('default'));
        else if (name)
            scope.imports.set(name, { from, name: 'default', place });
        for (const [, key = '', alias = key] of names.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)) {
            if (exported?.has(key))
                scope.constants.set(alias, exported.get(key));
        }
    }
    for (const { 0: start, 1: name = '', index } of script.matchAll(CONSTANT)) {
        scope.constants.set(name, (0,literals/* literalValue */.X)((0,javascript/* readExpression */.Jn)(script.slice(index + start.length), page), place, page));
    }
    return scope;
}
/** The values in one of the project's own JSON files or modules. */
function exportsOf(from, place, page, depth) {
    const path = from.startsWith('.')
        ? (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(place.file), from)
        : page.options.syntax.resolveImport?.(from, page);
    if (path === undefined)
        return undefined;
    const candidates = MODULE_ENDINGS.map((ending) => path + ending).filter((each) => /\.(?:json|m?[jt]s)$/.test(each));
    const file = candidates.find((each) => (0,includable/* mayInclude */.S)(page.files, each) && (0,read_include/* isFile */.fo)(each, page));
    const text = file && (0,read_include/* readFile */.TA)(file, place, page)?.text;
    if (!file || !text)
        return undefined;
    if (!file.endsWith('.json')) {
        return depth < MODULE_DEPTH ? declare(text, { file, line: 1 }, page, depth + 1).constants : undefined;
    }
    const data = (0,data_file/* parseDataFile */.c)(text, file, () => undefined)?.value;
    return new Map([...Object.entries((0,read_data/* objectAt */.lJ)(data)), ['default', data]]);
}

// EXTERNAL MODULE: ./src/markdown/counting.ts
var counting = __webpack_require__(21880);
// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tags = __webpack_require__(61017);
// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
// EXTERNAL MODULE: ./src/markdown/html/allow-list.ts
var allow_list = __webpack_require__(21863);
;// CONCATENATED MODULE: ./src/importers/vitepress/vue/expressions.ts



/** The value of a literal, or of a name that stands for one. Nothing is run. A page's includes share its names. */
function expressions_valueOf(written, page) {
    // Every root path gets the site's base path anyway.
    const source = written.trim().replace(/^withBase(?=\()/, '');
    (0,mdx_scope/* scopeOf */.O)(page.file, page).constants.set('$frontmatter', page.frontMatter);
    const value = (0,literals/* literalValue */.X)((0,javascript/* readBraces */.dy)(`{${source}}`, page)?.expression, { file: page.file, line: 1 }, page);
    return value === undefined && /^\$?frontmatter\.\w+$/.test(source) ? null : value;
}
/** As Vue writes a value into text. */
function shown(value) {
    if (value === null)
        return '';
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
/** With its signs as entities, which are text in Markdown and in HTML alike, and on one line. */
function inert(text) {
    return text.replace(/[\n!"#$&'()*<>[\\\]_`{|}~]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

;// CONCATENATED MODULE: ./src/importers/vitepress/vue/attributes.ts



const ATTRIBUTE = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>=`]+)))?/g;
const DIRECTIVE = /^(?:v-|[:@#])|^ref$/;
/** These only guide Vue, and a page reads the same without them. */
const HARMLESS = /^(?:#|v-slot|v-(?:pre|once|cloak|else)$|:key$|ref$)/;
/** Puts in the value of each bound attribute that is known, and takes out the other directives. */
function plainAttributes(tag, written, page) {
    const result = { text: written, fate: 'shown', isDynamic: false };
    const text = written.replace(ATTRIBUTE, (whole, name, ...values) => {
        if (!DIRECTIVE.test(name))
            return whole === name && isUtility(tag, name, page) ? '' : whole;
        const bound = /^(?:v-bind)?:(?!key$)([\w-]+)$/.exec(name)?.[1];
        // `:src` alone is short for `:src="src"`.
        const value = expressions_valueOf(values[0] ?? values[1] ?? values[2] ?? bound ?? '', page);
        const isCondition = name === 'v-if' || name === 'v-show';
        const isKnown = value !== undefined && (isCondition || (bound !== undefined && (value === null || typeof value !== 'object')));
        if (name === 'v-for' || (isCondition && isKnown && !value))
            result.fate = 'absent';
        else if (name === 'v-pre')
            result.fate = 'verbatim';
        result.isDynamic ||= !isKnown && !HARMLESS.test(name);
        const isKept = bound !== undefined && isKnown && value !== false && value !== null;
        return ((isKept ? `${bound}="${(0,core_escape/* escapeHtml */.ZD)(shown(value)).replaceAll('\n', ' ')}"` : '') + whole.replace(/[^\n]+/g, ''));
    });
    // An empty line would end the tag's paragraph, and `>` alone would start a quotation.
    result.text = text.replace(/\n[ \t]*(?=\n|$)/g, '$&data-v');
    return result;
}
/** `<p text-center>` is a hook for the old theme's stylesheet, which is passed over. */
function isUtility(tag, name, { options }) {
    return (options.html === 'safe' &&
        allow_list/* ALLOWED_TAGS */.ls.has(tag) &&
        name !== 'markdown' &&
        !(0,allow_list/* isAllowedAttribute */.V6)(tag, name.toLowerCase()));
}

// EXTERNAL MODULE: ./src/importers/shared/branding.ts
var branding = __webpack_require__(45998);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var values = __webpack_require__(54771);
;// CONCATENATED MODULE: ./src/importers/vitepress/vue/team.ts




/** The `members` of the default theme's `<VPTeamMembers>` as cards, in one line of HTML. */
function teamCards(members) {
    return `<div class="zp-cards">${(0,values/* objectsOf */.iZ)(members).map(card).join('')}</div>`;
}
function card({ avatar, name, title, org, orgLink, desc, links, sponsor, actionText }) {
    const picture = (0,read_data/* textOf */.b6)(avatar) && `<img src="${inert(String(avatar))}" alt="" width="64" height="64">`;
    const role = [team_link((0,values/* wordsOf */.Z9)(title)), team_link((0,values/* wordsOf */.Z9)(org), orgLink)].filter(Boolean).join(' @ ');
    const places = (0,values/* objectsOf */.iZ)(links).map((each) => team_link((0,branding/* serviceName */.fe)((0,read_data/* textOf */.b6)(each.icon), (0,read_data/* textOf */.b6)(each.link) ?? ''), each.link));
    if (sponsor)
        places.push(team_link((0,read_data/* textOf */.b6)(actionText) ?? 'Sponsor', sponsor));
    const lines = [role, team_link((0,values/* wordsOf */.Z9)(desc)), places.join(' · ')].filter(Boolean).map((line) => `<p>${line}</p>`);
    return `<div class="zp-card">${picture ?? ''}<p class="zp-card__title">${team_link((0,read_data/* textOf */.b6)(name))}</p>${lines.join('')}</div>`;
}
/** With no `url`, only the words. */
function team_link(words = '', url) {
    return words && (0,read_data/* textOf */.b6)(url) ? `<a href="${inert(String(url))}">${inert(words)}</a>` : inert(words);
}

;// CONCATENATED MODULE: ./src/importers/vitepress/vue/template.ts







/** `${{ name }}` belongs to a workflow. */
const INTERPOLATION = /(?<!\$)\{\{((?:(?!\}\}|\n\n).){1,1000})\}\}/gs;
const PIECE = new RegExp([
    String.raw `\\[^\w\s]`,
    String.raw `<!--.{0,2000}?-->`,
    String.raw `(?<!\x60)(?<code>(?<ticks>\x60{1,5})(?!\x60)(?:(?!\n\n).){1,2000}?(?<!\x60)\k<ticks>(?!\x60))`,
    String.raw `^[ \t]*(?<colons>:{3,})[ \t]*(?<container>[\w-]*)`,
    String.raw `<(?<slash>/?)(?<name>[A-Za-z][\w.-]*)(?<attributes>(?:\s(?:"[^"]{0,4000}"|'[^']{0,4000}'|[^"'<>\x60]){0,2000})?/?)>`,
    `(?<interpolation>${INTERPOLATION.source})`,
].join('|'), 'gms');
/** Rewrites the Vue in one file as plain Markdown and HTML, a region at a time. No line moves. */
class Template {
    page;
    endTags;
    span;
    /** The tag that stands for each open `<template>`. */
    slots = [];
    /** The heading that a `#title` slot makes, inside a team page. */
    titleTag;
    constructor(markdown, page) {
        this.page = page;
        this.endTags = new Set(markdown.match(/(?<=<\/)[\w.-]+/g));
    }
    /** Text that is not Vue's, which goes only if it lies in an element that is left out. */
    pass(text) {
        return this.span?.fate === 'absent' ? blank(text) : text;
    }
    rewrite(text, start) {
        const lines = new markdown_lines/* LineCounter */.HN(text, start);
        let result = '';
        let end = 0;
        for (const { 0: whole, index, groups = {} } of text.matchAll(PIECE)) {
            result += this.pass(text.slice(end, index));
            result += this.span ? this.inSpan(this.span, whole, groups) : this.piece(whole, groups, lines.at(index));
            end = index + whole.length;
        }
        return result + this.pass(text.slice(end));
    }
    inSpan(span, whole, { name, slash, colons, container }) {
        const result = this.pass(whole);
        if (name === span.name && !whole.endsWith('/>'))
            span.depth += slash ? -1 : 1;
        if (colons === span.name)
            span.depth += container ? 1 : -1;
        if (span.depth > 0)
            return result;
        this.span = undefined;
        return name && span.fate === 'verbatim' ? this.endTag(name, whole) : result;
    }
    piece(whole, groups, place) {
        const { code, colons = '', container, name, slash, attributes = '', interpolation } = groups;
        if (container === 'v-pre')
            this.span = { name: colons, depth: 1, fate: 'verbatim' };
        if (code !== undefined)
            return fillKnownNames(code, this.page);
        if (interpolation !== undefined)
            return this.interpolate(whole, place);
        if (name === undefined)
            return whole;
        return slash ? this.endTag(name, whole) : (this.startTag(name, attributes, place) ?? whole);
    }
    startTag(name, written, place) {
        const { page } = this;
        const isEmpty = written.endsWith('/') || tags/* VOID_TAGS */.fr.has(name);
        // As in "a <template> block" and `Map<K, V>`.
        if (!isEmpty && !this.endTags.has(name))
            return undefined;
        const { text, fate, isDynamic } = plainAttributes(name, written, page);
        // A component that cannot run is reported by its own name.
        if (isDynamic && !/^(?!Badge$)[A-Z]|-/.test(name)) {
            const advice = 'It is left out, and so is an element with v-for. Write the result in Markdown or HTML.';
            page.noteForeign('A Vue directive that needs code', advice, place);
        }
        if (fate !== 'shown' && !isEmpty)
            this.span = { name, depth: 1, fate };
        if (fate === 'absent')
            return blank(`<${written}>`);
        const replacement = this.replacementOf(name, written);
        if (replacement !== undefined)
            return this.generated(replacement, written);
        if (name.startsWith('VPTeamPage'))
            this.titleTag = name === 'VPTeamPageTitle' ? 'h1' : 'h2';
        if (name !== 'template')
            return `<${name}${text}>`;
        const tag = (/#title\b/.test(written) && this.titleTag) || 'Fragment';
        if (!isEmpty)
            this.slots.push(tag);
        return `<${tag}${text}>`;
    }
    /** For a component whose content is known: an imported page, or a team. */
    replacementOf(name, attributes) {
        const from = (0,mdx_scope/* scopeOf */.O)(this.page.file, this.page).imports.get(name)?.from;
        if (from?.endsWith('.md'))
            return `<!--@include: ${from}-->`;
        const members = name === 'VPTeamMembers' ? expressions_valueOf(/:members="([^"]*)"/.exec(attributes)?.[1] ?? 'members', this.page) : null;
        return Array.isArray(members) ? teamCards(members) : undefined;
    }
    endTag(name, written) {
        if (name.startsWith('VPTeamPage'))
            this.titleTag = undefined;
        return name === 'template' ? `</${this.slots.pop() ?? 'Fragment'}>` : written;
    }
    interpolate(written, place) {
        const value = expressions_valueOf(written.slice(2, -2), this.page);
        if (value === undefined) {
            const advice = 'It shows nothing. Write its value, or define the name in "variables".';
            this.page.noteForeign('A Vue expression that needs code', advice, place);
            return blank(written);
        }
        return this.generated(inert(shown(value)), written);
    }
    /** One line of text in place of what was `written`. */
    generated(text, written) {
        (0,counting/* countOutput */.te)(this.page, text.length);
        return text + '\n'.repeat(written.split('\n').length - 1);
    }
}
/** In code, braces are more often a sample than an expression, so only a name that the page defines is replaced. */
function fillKnownNames(code, page) {
    return code.replace(INTERPOLATION, (written, expression) => {
        const value = /^\s*[\w$]+(?:\.[\w$]+)*\s*$/.test(expression) ? expressions_valueOf(expression, page) : undefined;
        if (typeof value !== 'string' && typeof value !== 'number')
            return written;
        (0,counting/* countOutput */.te)(page, String(value).length);
        return String(value).replaceAll('\n', ' ');
    });
}
/** A comment in place of each line's text, since an empty line would end the HTML around it. */
function blank(text) {
    return text.replace(/[^\n]+/g, (line) => (line.trim() === '' ? '' : '<!---->'));
}

;// CONCATENATED MODULE: ./src/importers/vitepress/vue/plugin.ts




/** An interpolation, a block of a component's file, or a tag with attributes. */
const VUE_SYNTAX = /\{\{|<(?:script|style|template|[\w.-]+\s)/;
/** Every page is a Vue component. What can be known without running it is put in, and the rest is reported. */
const vue = {
    source(markdown, page) {
        if (!VUE_SYNTAX.test(markdown))
            return markdown;
        const { start } = page;
        const regions = regionsOf(markdown);
        for (const { kind, text, line } of regions) {
            if (kind === 'block' && text.trimStart().startsWith('<script'))
                readScript(text, (0,markdown_lines/* below */.Gz)(start, line), page);
        }
        const template = new Template(markdown, page);
        const rewritten = regions.map(({ kind, text, line }) => {
            if (kind === 'template')
                return template.rewrite(text, (0,markdown_lines/* below */.Gz)(start, line));
            const keepsStyle = page.options.html === 'trusted' && text.trimStart().startsWith('<style>');
            return kind === 'code' || keepsStyle ? template.pass(text) : text.replace(/[^\n]+/g, '');
        });
        return rewritten.join('');
    },
    // A fence of `js-vue` is JavaScript in which expressions work.
    blocks(tokens, page) {
        for (const token of tokens) {
            const language = token.type === 'fence' ? /^\s*(\w+)-vue\b/.exec(token.info) : null;
            if (!language)
                continue;
            token.info = language[1] + token.info.slice(language[0].length);
            token.content = fillKnownNames(token.content, page);
        }
        return tokens;
    },
};

;// CONCATENATED MODULE: ./src/importers/vitepress/syntax.ts








function syntaxFor(options) {
    const own = [vue, tabLabels, shared_closers/* sharedClosers */.n, path_aliases/* aliasedAssets */.L, attributeMarks(options)];
    if (options.line_numbers)
        own.push(lineNumbers);
    if (options.breaks)
        own.push(lineBreaks);
    return {
        features: ['hyphenated-components', ...(options.attributes === undefined ? ['attribute-lists'] : [])],
        arrange: (common) => [...common, ...own],
        component: themeComponent,
        resolveImport: (specifier) => (0,path_aliases/* expandAlias */.V)(specifier, options.aliases),
        headingIds: () => (0,heading_ids/* headingIds */.X3)((0,read_data/* objectAt */.lJ)(options.heading_ids)),
    };
}
/** Brings a list of attributes to the common form: in braces, and on a line of its own after a paragraph. */
function attributeMarks({ attributes }) {
    const [left, right] = (0,read_data/* textsOf */.CB)(attributes).map((mark) => mark.replace(/\W/g, '\\$&'));
    const custom = left && right ? new RegExp(`\`[^\`]*\`|${left}([^{}\\n]{1,500})${right}`, 'g') : undefined;
    return {
        when: () => attributes !== false,
        blocks(tokens) {
            tokens.forEach((token, index) => {
                if (token.type !== 'inline')
                    return;
                if (custom)
                    token.content = token.content.replace(custom, (whole, list) => (list ? `{${list}}` : whole));
                else if (tokens[index - 1]?.type === 'paragraph_open' && token.content.endsWith('}')) {
                    token.content = token.content.replace(/ (?=\{[.#][^{}\n]{1,200}\}$)/, '\n');
                }
            });
            return tokens;
        },
    };
}
const lineNumbers = {
    blocks(tokens) {
        for (const token of tokens) {
            if (token.type === 'fence' && !token.info.includes('line-numbers'))
                token.info = `${token.info.trim() || 'text'} showLineNumbers`;
        }
        return tokens;
    },
};
const lineBreaks = {
    blocks(tokens) {
        for (const token of tokens) {
            if (token.type === 'inline')
                token.content = token.content.replace(/(?<!\\)\n/g, '  \n');
        }
        return tokens;
    },
};


/***/ }),

/***/ 21863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ REMOVED_TAGS),
/* harmony export */   V6: () => (/* binding */ isAllowedAttribute),
/* harmony export */   jo: () => (/* binding */ REMOVED_WHOLE),
/* harmony export */   ls: () => (/* binding */ ALLOWED_TAGS)
/* harmony export */ });
/* harmony import */ var _tree_tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61017);

const ALLOWED_TAGS = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)(`
  a abbr acronym address article aside audio b bdi bdo big blockquote br caption center cite code col colgroup data dd
  del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins
  kbd li mark meter nav ol p picture pre progress q rp rt ruby s samp section small source span strike strong sub
  summary sup table tbody td tfoot th thead time tr track tt u ul var video wbr`);
/** Removed with all that they hold. */
const REMOVED_WHOLE = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)('script style svg select datalist');
/** HTML that is removed while its content stays. A tag in none of these lists is not HTML, and shows as text. */
const REMOVED_TAGS = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)(`
  applet area base blink body button canvas dialog embed fieldset form frame frameset head html label legend link main
  map marquee math menu meta nobr noembed noframes noscript object optgroup option output param search slot template
  textarea title xmp
  annotation mfrac mi mn mo mover mroot mrow mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder
  munderover semantics`);
const ALLOWED_ATTRIBUTES = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)(`
  abbr align alt axis bgcolor border cellpadding cellspacing char charoff class clear color cols colspan compact
  datetime dir face frame headers height hidden high hreflang hspace id itemprop itemscope itemtype label lang low max
  media min noshade nowrap open optimum rel rev reversed role rows rowspan rules scope size span start style summary
  tabindex title translate type valign value vspace width`);
const MEDIA = 'autoplay controls controlslist crossorigin loop muted playsinline preload src';
const ALLOWED_BY_TAG = new Map(Object.entries({
    a: 'download href name referrerpolicy target',
    audio: MEDIA,
    blockquote: 'cite',
    del: 'cite',
    details: 'name',
    iframe: 'allow allowfullscreen frameborder loading referrerpolicy sandbox scrolling src',
    img: 'decoding fetchpriority loading longdesc referrerpolicy sizes src srcset',
    input: 'checked disabled',
    ins: 'cite',
    q: 'cite',
    source: 'sizes src srcset',
    track: 'default kind src srclang',
    video: `${MEDIA} poster`,
}).map(([tag, names]) => [tag, (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_0__/* .setOf */ .s4)(names)]));
function isAllowedAttribute(tag, name) {
    return ALLOWED_ATTRIBUTES.has(name) || /^(?:aria|data)-[\w-]+$/.test(name) || !!ALLOWED_BY_TAG.get(tag)?.has(name);
}


/***/ }),

/***/ 62074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ removeUnsafeUrls)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _tree_tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61017);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28999);



/** Schemes that run code or read the reader's own files. Any other only hands the link to an application. */
const UNSAFE_SCHEMES = (0,_tree_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .setOf */ .s4)('javascript vbscript livescript data blob file filesystem jar view-source');
/** Removes the element's URLs that could run code, unless the page's HTML is trusted. */
function removeUnsafeUrls(element, page) {
    if (page.options.html === 'trusted')
        return;
    for (const [name, value] of Object.entries(element.attributes)) {
        const kind = (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .urlKind */ .yC)(element.tag, name);
        if (!kind)
            continue;
        const urls = name === 'srcset' ? (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .parseSrcset */ .qD)(value).map(({ url }) => url) : [value.trim()];
        for (const url of urls) {
            const scheme = (0,_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .schemeOf */ .dz)(url);
            if (!scheme || !UNSAFE_SCHEMES.has(scheme) || page.options.linkSchemes.includes(scheme))
                continue;
            if (kind === 'image' && /^data:image\//i.test(url))
                continue;
            Reflect.deleteProperty(element.attributes, name);
            const message = `A "${scheme}:" address is not safe to publish, so it was removed. Use a path or an https: URL.`;
            page.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('html-unsafe-url', message, element.attributePlaces?.[name] ?? element.place));
        }
    }
}


/***/ }),

/***/ 28400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   dK: () => (/* binding */ recordExpansion),
/* harmony export */   vZ: () => (/* binding */ wholeMarkdown)
/* harmony export */ });
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24762);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28674);
/* harmony import */ var _plugins_variables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27403);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35816);





const expansionsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_2__/* .stateOf */ .L4)(() => new Map());
function keyOf({ file, line }) {
    return `${line}:${file}`;
}
/** Notes what a directive gave, for the page's Markdown copy. */
function recordExpansion(place, expansion, page) {
    const ofLine = expansionsOf(page).get(keyOf(place)) ?? new Map();
    expansionsOf(page).set(keyOf(place), ofLine.set(expansion.written, expansion));
}
/** A fenced block that no line of `code` can close. */
function fenced(code, info) {
    let length = 3;
    for (const [ticks] of code.matchAll(/`{3,}/g))
        length = Math.max(length, ticks.length + 1);
    return `${'`'.repeat(length)}${info}\n${code}\n${'`'.repeat(length)}`;
}
/**
 * The page's file with its includes and variables expanded, or undefined if it has none. Call it after parsing.
 * `markdown` is the end of `text`, `prepared` is what the dialect made of that, and `line` is where it starts.
 */
function wholeMarkdown({ text, markdown, prepared, line }, page) {
    if (page.diagnostics.some(({ code }) => code === 'include-cycle' || code === 'include-limit'))
        return undefined;
    const expanded = expandPassage({ text: prepared, start: { file: page.file, line } }, page, []);
    const whole = page.parser.plugins.includes(_plugins_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .variableMarks */ .$) ? (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .expandVariables */ .i7)(expanded, page) : expanded;
    return whole === markdown ? undefined : text.slice(0, text.length - markdown.length) + whole;
}
/** `chain` holds the directives that led here. */
function expandPassage({ text, start }, page, chain) {
    if (!start)
        return text;
    const source = page.parser.plugins.includes(_plugins_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .variableMarks */ .$) ? (0,_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .markVariables */ .du)(text, page) : text;
    const expansions = expansionsOf(page);
    if (expansions.size === 0 || chain.length > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.includeDepth)
        return source;
    const lines = source.split('\n');
    const result = [];
    for (let index = 0; index < lines.length; index++) {
        let line = lines[index] ?? '';
        for (const expansion of expansions.get(keyOf((0,_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(start, index)))?.values() ?? []) {
            if (chain.includes(expansion) || !line.includes(expansion.written))
                continue;
            const passages = expansion.passages.map((passage) => expandPassage(passage, page, [...chain, expansion]));
            line = splice(line, expansion.written, passages.join('\n'));
            index += expansion.moreLines ?? 0;
        }
        result.push(line);
    }
    return result.join('\n');
}
/** Keeps every line of `replacement` inside the quotes and list items that hold the directive. */
function splice(line, written, replacement) {
    const before = line.slice(0, line.indexOf(written));
    const margin = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*$/.test(before) ? before.replace(/[^\t>]/g, ' ') : '';
    const indented = replacement.replace(/\n(?=(.)?)/g, (_, next) => `\n${next ? margin : margin.trimEnd()}`);
    return line.replaceAll(written, () => indented);
}


/***/ }),

/***/ 21343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ importedValue),
/* harmony export */   Ib: () => (/* binding */ isRawImport),
/* harmony export */   dc: () => (/* binding */ copyAsFence),
/* harmony export */   gL: () => (/* binding */ importedMarkdown)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _includes_read_include_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73986);
/* harmony import */ var _includes_whole_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28400);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15753);





const RAW = /^!*raw-loader[^!]*!|\?raw$/;
const MARKDOWN = /\.(?:mdx?|markdown)$/i;
const ASSET = /\.(?:apng|avif|csv|docx?|gif|ico|jpe?g|mov|mp[34]|ogg|pdf|png|svg|wav|webm|webp|xlsx?|zip)$/i;
/** The usual names for a project's folder, or for its `src`. */
const ALIAS = /^(?:@site|[@~])?\//;
/** The Markdown file that a tag's name was imported from, if it was. */
function importedMarkdown(name, { file }, page) {
    const imported = (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeOf */ .O)(file, page).imports.get(name);
    if (!imported || !MARKDOWN.test(imported.from) || RAW.test(imported.from))
        return undefined;
    return /^(?:default|Content)$/.test(imported.name) ? requestFor(imported.from, file, page) : undefined;
}
/** What a bundler makes of a file: the text of a raw import, or the address of a picture or a download. */
function importedValue(specifier, place, page) {
    const path = specifier.replace(/^.*!|\?.*$/g, '');
    if (!RAW.test(specifier))
        return ASSET.test(path) ? addressOf(path, place.file, page) : undefined;
    const request = requestFor(path, place.file, page);
    return request && (0,_includes_read_include_js__WEBPACK_IMPORTED_MODULE_2__/* .withInclude */ .X)(request, place, page, ({ parts }) => parts[0]?.text);
}
function isRawImport(value, { file }, page) {
    if (typeof value !== 'object' || value.type !== 'Identifier')
        return false;
    return RAW.test((0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeOf */ .O)(file, page).imports.get(value.name)?.from ?? '');
}
/** Puts imported code in place of its tag or expression in the page's Markdown copy. */
function copyAsFence(source, code, language, place, page) {
    const [written = '', ...more] = source.split('\n');
    const passages = [{ text: `\n${(0,_includes_whole_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .fenced */ .OF)(code, language)}\n` }];
    (0,_includes_whole_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .recordExpansion */ .dK)(place, { written, moreLines: more.length, passages }, page);
}
/** Undefined for a file of a package. */
function requestFor(path, file, page) {
    if (path.startsWith('.'))
        return { path, folders: [(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file)], isLenient: true };
    const resolved = page.options.syntax.resolveImport?.(path, page);
    if (resolved !== undefined)
        return { path: resolved, folders: [''], isLenient: true };
    return ALIAS.test(path) ? { path: path.replace(ALIAS, ''), folders: foldersAbove(file), isLenient: true } : undefined;
}
function foldersAbove(file) {
    return file === '' ? [] : [(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file), ...foldersAbove((0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file))];
}
/** As a link from `file`. */
function addressOf(path, file, page) {
    const request = requestFor(path, file, page);
    if (!request)
        return undefined;
    const [folder = '', ...others] = request.folders;
    const found = others.length === 0 ? (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, request.path) : (0,_includes_read_include_js__WEBPACK_IMPORTED_MODULE_2__/* .findInclude */ .UO)(request, page);
    const address = found === undefined ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(file)}`, `/${found}`);
    return address.replace(/[#%?]/g, encodeURIComponent);
}


/***/ }),

/***/ 35606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jn: () => (/* binding */ readExpression),
/* harmony export */   Lk: () => (/* binding */ readProgram),
/* harmony export */   dy: () => (/* binding */ readBraces),
/* harmony export */   kT: () => (/* binding */ countRead)
/* harmony export */ });
/* harmony import */ var acorn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54559);
/* harmony import */ var acorn_jsx__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83637);
/* harmony import */ var acorn_jsx__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(acorn_jsx__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81400);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28674);




const JsxParser = acorn__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX.extend(acorn_jsx__WEBPACK_IMPORTED_MODULE_1___default()());
const OPTIONS = {
    ecmaVersion: 'latest',
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    preserveParens: true,
};
const SPACE_AND_COMMENTS = /(?:\s+|\/\*[^]*?\*\/|\/\/.*)*/y;
/** Characters read on one page. What is never closed is read again from each later start, which would take hours. */
const MAX_READ = 200_000_000;
const readOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_3__/* .stateOf */ .L4)(() => ({ characters: 0 }));
/** Reads `{…}` at the start of `text`, or with `opener`, `{...…}`. Nothing is run. */
function readBraces(text, page, opener = '{') {
    let end = skipSpace(text, opener.length);
    let expression;
    if (text[end] !== '}') {
        expression = readExpression(text.slice(opener.length), page);
        if (!expression)
            return undefined;
        end = skipSpace(text, opener.length + expression.end);
    }
    countRead(end, page);
    return text[end] === '}' ? { expression, length: end + 1 } : undefined;
}
/** The expression that `text` starts with. Anything may follow it. */
function readExpression(text, page) {
    try {
        return JsxParser.parseExpressionAt(text, 0, OPTIONS);
    }
    catch (thrown) {
        countRead(endsTooSoon(thrown, text) ? text.length : reachOf(thrown, text), page);
        return undefined;
    }
}
/** `unfinished` if more lines might complete it. */
function readProgram(text, page) {
    countRead(text.length, page);
    try {
        return JsxParser.parse(text, OPTIONS);
    }
    catch (thrown) {
        return endsTooSoon(thrown, text) ? 'unfinished' : 'invalid';
    }
}
function countRead(characters, page) {
    readOf(page).characters += characters;
    if (readOf(page).characters <= MAX_READ)
        return;
    const message = 'This page has too many tags or braces that never close. Close them, or write \\{ and \\< for text.';
    throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .error */ .z3)('page-too-complex', message, { file: page.start.file }));
}
function skipSpace(text, from) {
    SPACE_AND_COMMENTS.lastIndex = from;
    return from + (SPACE_AND_COMMENTS.exec(text)?.[0].length ?? 0);
}
function endsTooSoon(thrown, text) {
    return reachOf(thrown, text) >= text.length || String(thrown).includes('Unterminated comment');
}
/** How far the parser came. */
function reachOf(thrown, text) {
    return thrown.raisedAt ?? text.length;
}


/***/ }),

/***/ 66481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ literalValue),
/* harmony export */   y: () => (/* binding */ isWords)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86153);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36419);
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21880);
/* harmony import */ var _imported_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21343);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15753);





/** The value of a literal, or of a name that stands for one. No code is run. */
function literalValue(node, place, page, depth = 0) {
    if (!node || depth > _core_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.dataDepth)
        return undefined;
    const read = (inner) => literalValue(inner, place, page, depth + 1);
    switch (node.type) {
        case 'Literal':
            return node.regex || node.bigint ? undefined : node.value;
        case 'TemplateLiteral':
            return templateValue(node, read, page);
        case 'ParenthesizedExpression':
            return read(node.expression);
        case 'UnaryExpression': {
            const value = node.operator === '-' ? read(node.argument) : undefined;
            return typeof value === 'number' ? -value : undefined;
        }
        case 'ArrayExpression':
            return node.elements.map((item) => read(item) ?? null);
        case 'ObjectExpression':
            return objectValue(node, read);
        case 'Identifier':
            return namedValue(node.name, place, page);
        case 'MemberExpression':
            return memberValue(node, read);
        case 'CallExpression':
            return fileValue(node, read, place, page);
        default:
            return undefined;
    }
}
function isWords(value) {
    return typeof value === 'string' || typeof value === 'number';
}
function templateValue({ quasis, expressions }, read, page) {
    const values = expressions.map(read);
    if (!values.every(isWords))
        return undefined;
    for (const value of values)
        (0,_counting_js__WEBPACK_IMPORTED_MODULE_1__/* .countOutput */ .te)(page, String(value).length);
    return quasis.map(({ value }, index) => `${value.cooked ?? value.raw}${values[index] ?? ''}`).join('');
}
function objectValue({ properties }, read) {
    const entries = [];
    for (const property of properties) {
        if (property.type !== 'Property')
            continue;
        const key = property.key.type === 'Identifier' && !property.computed ? property.key.name : read(property.key);
        const value = read(property.value);
        if (isWords(key) && value !== undefined)
            entries.push([String(key), value]);
    }
    return Object.fromEntries(entries);
}
function namedValue(name, place, page) {
    const { constants, imports } = (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeOf */ .O)(place.file, page);
    const imported = imports.get(name);
    if (imported)
        return imported.name === 'default' ? (0,_imported_files_js__WEBPACK_IMPORTED_MODULE_2__/* .importedValue */ .A_)(imported.from, imported.place, page) : undefined;
    if (constants.has(name))
        return constants.get(name);
    if (name === 'props')
        return (0,_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .propsOf */ .g)(page).at(-1);
    return name === 'frontMatter' || name === 'frontmatter' ? page.frontMatter : undefined;
}
function memberValue({ object, property, computed }, read) {
    const owner = read(object);
    const key = property.type === 'Identifier' && !computed ? property.name : read(property);
    // A bundler wraps an imported file's address in an object.
    if (typeof owner === 'string')
        return key === 'default' || key === 'src' ? owner : undefined;
    if (Array.isArray(owner))
        return typeof key === 'number' ? owner[key] : undefined;
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isJsonObject */ .O)(owner) && isWords(key) && Object.hasOwn(owner, key) ? owner[key] : undefined;
}
/** `require('./shelf.png')` and `useBaseUrl('img/shelf.png')` only name a file. */
function fileValue({ callee, arguments: [first] }, read, place, page) {
    if (callee.type !== 'Identifier' || !/^(?:require|useBaseUrl)$/.test(callee.name))
        return undefined;
    const path = read(first);
    if (typeof path !== 'string')
        return undefined;
    if (callee.name === 'require')
        return (0,_imported_files_js__WEBPACK_IMPORTED_MODULE_2__/* .importedValue */ .A_)(path, place, page);
    return /^(?:[a-z]+:|[/#])/i.test(path) ? path : `/${path}`;
}


/***/ }),

/***/ 15753:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ scopeOf),
/* harmony export */   g: () => (/* binding */ propsOf)
/* harmony export */ });
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28674);

const scopesOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .stateOf */ .L4)(() => new Map());
/** The attributes of each imported Markdown file that is being shown. The innermost is last. */
const propsOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .stateOf */ .L4)(() => []);
function scopeOf(file, page) {
    const scope = scopesOf(page).get(file) ?? { imports: new Map(), constants: new Map() };
    scopesOf(page).set(file, scope);
    return scope;
}


/***/ }),

/***/ 27403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ variableMarks),
/* harmony export */   x: () => (/* binding */ variableValues)
/* harmony export */ });
/* harmony import */ var _html_safe_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62074);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35816);


const CODE_TOKENS = new Set(['fence', 'code_block', 'included_code']);
const hasVariables = ({ variables }) => Object.keys(variables).length > 0;
/** Marks each `{{ name }}` of the config's `variables`. Code takes its values now, to be highlighted with them. */
const variableMarks = {
    when: hasVariables,
    source: _variables_js__WEBPACK_IMPORTED_MODULE_1__/* .markVariables */ .du,
    blocks(tokens, page) {
        for (const token of tokens) {
            if (!CODE_TOKENS.has(token.type))
                continue;
            token.content = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandVariables */ .i7)(token.content, page);
            token.info = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .fillVariables */ .$v)(token.info, page);
        }
        return tokens;
    },
};
/** Gives the other marks their values. The title and the description in the front matter are text too. */
const variableValues = {
    when: hasVariables,
    finish(page) {
        fill(page.tree.root, page);
        for (const key of ['title', 'description']) {
            const written = page.frontMatter[key];
            if (typeof written === 'string')
                page.frontMatter[key] = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandVariables */ .i7)(written, page);
        }
    },
};
function fill(element, page) {
    for (const [name, written] of Object.entries(element.attributes)) {
        const value = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .fillVariables */ .$v)(written, page);
        if (value === written || !(name in element.attributes))
            continue;
        element.attributes[name] = value;
        (0,_html_safe_url_js__WEBPACK_IMPORTED_MODULE_0__/* .removeUnsafeUrls */ .f)(element, page);
    }
    for (const node of element.children) {
        if (node.type === 'element')
            fill(node, page);
        else if (node.type === 'text')
            node.text = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .fillVariables */ .$v)(node.text, page);
        // Only trusted scripts, styles and comments still hold marks.
        else if (node.type === 'markup')
            node.html = (0,_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .fillVariables */ .$v)(node.html, page);
    }
}


/***/ }),

/***/ 41883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ visitElements),
/* harmony export */   F8: () => (/* binding */ headingLevel),
/* harmony export */   ND: () => (/* binding */ element),
/* harmony export */   PT: () => (/* binding */ markup),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   iQ: () => (/* binding */ addClass),
/* harmony export */   nB: () => (/* binding */ hasClass),
/* harmony export */   vN: () => (/* binding */ added),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
function element(tag, attributes, place, children = []) {
    return { type: 'element', tag, attributes, children, place, origin: 'markdown' };
}
function added(tag, attributes, place, children = []) {
    return { type: 'element', tag, attributes, children, place, origin: 'added' };
}
function text(content, place) {
    return { type: 'text', text: content, place };
}
function markup(html, plain) {
    return { type: 'markup', html, text: plain };
}
function hasClass(node, name) {
    return node?.type === 'element' && (node.attributes.class?.split(/\s+/).includes(name) ?? false);
}
function addClass({ attributes }, name) {
    attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
}
function isBlank(node) {
    return node.type === 'text' && node.text.trim() === '';
}
/** From 1 to 6, or 0 for any other element. */
function headingLevel({ tag }) {
    return tag.length === 2 && tag[0] === 'h' ? Number(tag[1]) || 0 : 0;
}
/** Visits the elements below `parent` in reading order. */
function visitElements(parent, visit) {
    for (const child of parent.children) {
        if (child.type !== 'element')
            continue;
        visit(child);
        visitElements(child, visit);
    }
}


/***/ }),

/***/ 28999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dz: () => (/* binding */ schemeOf),
/* harmony export */   qD: () => (/* binding */ parseSrcset),
/* harmony export */   yC: () => (/* binding */ urlKind)
/* harmony export */ });
/** What an attribute's URL is for, or undefined if it holds none. */
function urlKind(tag, attribute) {
    switch (attribute) {
        case 'href':
            return tag === 'a' || tag === 'area' ? 'link' : tag === 'link' ? 'media' : undefined;
        case 'src':
            return tag === 'img' ? 'image' : 'media';
        case 'srcset':
            return 'image';
        case 'poster':
            return 'media';
        case 'cite':
        case 'longdesc':
            return 'link';
        default:
            return tag === 'object' && attribute === 'data' ? 'media' : undefined;
    }
}
/** In lower case, as a browser reads it: after dropping tabs, line breaks and leading controls. */
function schemeOf(url) {
    if (!url.includes(':'))
        return undefined;
    return /^[^!-\uffff]*([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\t\n\r]/g, ''))?.[1]?.toLowerCase();
}
function parseSrcset(srcset) {
    const candidates = [];
    const next = /[^\s,]\S*/g;
    for (let match = next.exec(srcset); match; match = next.exec(srcset)) {
        const [url] = match;
        if (url.endsWith(','))
            candidates.push({ url: url.replace(/(?<!,),+$/, ''), descriptor: '' });
        else {
            const comma = srcset.indexOf(',', next.lastIndex);
            const end = comma === -1 ? srcset.length : comma;
            candidates.push({ url, descriptor: srcset.slice(next.lastIndex, end).trim() });
            next.lastIndex = end;
        }
    }
    return candidates;
}


/***/ }),

/***/ 35816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $v: () => (/* binding */ fillVariables),
/* harmony export */   du: () => (/* binding */ markVariables),
/* harmony export */   i7: () => (/* binding */ expandVariables)
/* harmony export */ });
/* harmony import */ var _core_memoize_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5799);
/* harmony import */ var _counting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21880);


/** `${{ name }}` belongs to a workflow, and a backslash shows the braces. */
const REFERENCE = /(?<![$\\])\{\{[ \t]*([^\s{}]{1,200})[ \t]*\}\}/g;
/** A variable's number between two noncharacters, which no syntax reads and no text is meant to hold. */
const MARK = /\ufdd0(\d+)\ufdd1/g;
const numbersOf = (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .B)((variables) => new Map(Object.keys(variables).map((name, at) => [name, at])));
const valuesOf = (0,_core_memoize_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .B)((variables) => Object.values(variables));
/** `text` with the value in place of each `{{ name }}` that the config defines. */
function expandVariables(text, page) {
    return fillVariables(markVariables(text, page), page);
}
/** Puts a mark in place of each defined name. It passes through parsing as a word, in a link's address too. */
function markVariables(text, { options }) {
    const numbers = numbersOf(options.variables);
    if (numbers.size === 0)
        return text;
    return text.replace(REFERENCE, (written, name) => numbers.has(name) ? `\ufdd0${numbers.get(name)}\ufdd1` : written);
}
/** Puts the values in place of the marks, once nothing will read them as Markdown or HTML. */
function fillVariables(text, page) {
    if (!text.includes('\ufdd0'))
        return text;
    return text.replace(MARK, (mark, number) => {
        const value = valuesOf(page.options.variables)[Number(number)] ?? mark;
        (0,_counting_js__WEBPACK_IMPORTED_MODULE_0__/* .countOutput */ .te)(page, value.length);
        return value;
    });
}


/***/ })

};
