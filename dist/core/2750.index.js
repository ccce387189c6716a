export const id = 2750;
export const ids = [2750];
export const modules = {

/***/ 38365:
/***/ ((module) => {

var e=!1,n={false:"push",true:"unshift",after:"push",before:"unshift"},t={isPermalinkSymbol:!0};function r(r,a,i,l){var o;if(!e){var c="Using deprecated markdown-it-anchor permalink option, see https://github.com/valeriangalliat/markdown-it-anchor#permalinks";"object"==typeof process&&process&&process.emitWarning?process.emitWarning(c):console.warn(c),e=!0}var s=[Object.assign(new i.Token("link_open","a",1),{attrs:[].concat(a.permalinkClass?[["class",a.permalinkClass]]:[],[["href",a.permalinkHref(r,i)]],Object.entries(a.permalinkAttrs(r,i)))}),Object.assign(new i.Token("html_block","",0),{content:a.permalinkSymbol,meta:t}),new i.Token("link_close","a",-1)];a.permalinkSpace&&i.tokens[l+1].children[n[a.permalinkBefore]](Object.assign(new i.Token("text","",0),{content:" "})),(o=i.tokens[l+1].children)[n[a.permalinkBefore]].apply(o,s)}function a(e){return"#"+e}function i(e){return{}}var l={class:"header-anchor",symbol:"#",renderHref:a,renderAttrs:i};function o(e){function n(t){return t=Object.assign({},n.defaults,t),function(n,r,a,i){return e(n,t,r,a,i)}}return n.defaults=Object.assign({},l),n.renderPermalinkImpl=e,n}function c(e){var n=[],t=e.filter(function(e){if("class"!==e[0])return!0;n.push(e[1])});return n.length>0&&t.unshift(["class",n.join(" ")]),t}var s=o(function(e,r,a,i,l){var o,s=[Object.assign(new i.Token("link_open","a",1),{attrs:c([].concat(r.class?[["class",r.class]]:[],[["href",r.renderHref(e,i)]],r.ariaHidden?[["aria-hidden","true"]]:[],Object.entries(r.renderAttrs(e,i))))}),Object.assign(new i.Token("html_inline","",0),{content:r.symbol,meta:t}),new i.Token("link_close","a",-1)];if(r.space){var u="string"==typeof r.space?r.space:" ";i.tokens[l+1].children[n[r.placement]](Object.assign(new i.Token("string"==typeof r.space?"html_inline":"text","",0),{content:u}))}(o=i.tokens[l+1].children)[n[r.placement]].apply(o,s)});Object.assign(s.defaults,{space:!0,placement:"after",ariaHidden:!1});var u=o(s.renderPermalinkImpl);u.defaults=Object.assign({},s.defaults,{ariaHidden:!0});var f=o(function(e,n,t,r,a){var i=[Object.assign(new r.Token("link_open","a",1),{attrs:c([].concat(n.class?[["class",n.class]]:[],[["href",n.renderHref(e,r)]],Object.entries(n.renderAttrs(e,r))))})].concat(n.safariReaderFix?[new r.Token("span_open","span",1)]:[],r.tokens[a+1].children,n.safariReaderFix?[new r.Token("span_close","span",-1)]:[],[new r.Token("link_close","a",-1)]);r.tokens[a+1].children=i});Object.assign(f.defaults,{safariReaderFix:!1});var d=o(function(e,r,a,i,l){var o;if(!["visually-hidden","aria-label","aria-describedby","aria-labelledby"].includes(r.style))throw new Error("`permalink.linkAfterHeader` called with unknown style option `"+r.style+"`");if(!["aria-describedby","aria-labelledby"].includes(r.style)&&!r.assistiveText)throw new Error("`permalink.linkAfterHeader` called without the `assistiveText` option in `"+r.style+"` style");if("visually-hidden"===r.style&&!r.visuallyHiddenClass)throw new Error("`permalink.linkAfterHeader` called without the `visuallyHiddenClass` option in `visually-hidden` style");var s=i.tokens[l+1].children.filter(function(e){return"text"===e.type||"code_inline"===e.type}).reduce(function(e,n){return e+n.content},""),u=[],f=[];if(r.class&&f.push(["class",r.class]),f.push(["href",r.renderHref(e,i)]),f.push.apply(f,Object.entries(r.renderAttrs(e,i))),"visually-hidden"===r.style){if(u.push(Object.assign(new i.Token("span_open","span",1),{attrs:[["class",r.visuallyHiddenClass]]}),Object.assign(new i.Token("text","",0),{content:r.assistiveText(s)}),new i.Token("span_close","span",-1)),r.space){var d="string"==typeof r.space?r.space:" ";u[n[r.placement]](Object.assign(new i.Token("string"==typeof r.space?"html_inline":"text","",0),{content:d}))}u[n[r.placement]](Object.assign(new i.Token("span_open","span",1),{attrs:[["aria-hidden","true"]]}),Object.assign(new i.Token("html_inline","",0),{content:r.symbol,meta:t}),new i.Token("span_close","span",-1))}else u.push(Object.assign(new i.Token("html_inline","",0),{content:r.symbol,meta:t}));"aria-label"===r.style?f.push(["aria-label",r.assistiveText(s)]):["aria-describedby","aria-labelledby"].includes(r.style)&&f.push([r.style,e]);var p=[Object.assign(new i.Token("link_open","a",1),{attrs:c(f)})].concat(u,[new i.Token("link_close","a",-1)]);(o=i.tokens).splice.apply(o,[l+3,0].concat(p)),r.wrapper&&(i.tokens.splice(l,0,Object.assign(new i.Token("html_block","",0),{content:r.wrapper[0]+"\n"})),i.tokens.splice(l+3+p.length+1,0,Object.assign(new i.Token("html_block","",0),{content:r.wrapper[1]+"\n"})))});function p(e,n,t,r){var a=e,i=r;if(t&&Object.prototype.hasOwnProperty.call(n,a))throw new Error("User defined `id` attribute `"+e+"` is not unique. Please fix it in your Markdown to continue.");for(;Object.prototype.hasOwnProperty.call(n,a);)a=e+"-"+i,i+=1;return n[a]=!0,a}function b(e,n){n=Object.assign({},b.defaults,n),e.core.ruler.push("anchor",function(e){e.env.markdownItAnchor||(e.env.markdownItAnchor={});for(var t,a=e.env.markdownItAnchor.slugs||(e.env.markdownItAnchor.slugs={}),i=e.tokens,l=Array.isArray(n.level)?(t=n.level,function(e){return t.includes(e)}):function(e){return function(n){return n>=e}}(n.level),o=0;o<i.length;o++){var c=i[o];if("heading_open"===c.type&&l(Number(c.tag.substr(1)))){var s=n.getTokensText(i[o+1].children),u=c.attrGet("id");u=null==u?p(u=n.slugifyWithState?n.slugifyWithState(s,e):n.slugify(s),a,!1,n.uniqueSlugStartIndex):p(u,a,n.failOnNonUnique,n.uniqueSlugStartIndex),c.attrSet("id",u),!1!==n.tabIndex&&c.attrSet("tabindex",""+n.tabIndex),"function"==typeof n.permalink?n.permalink(u,n,e,o):(n.permalink||n.renderPermalink&&n.renderPermalink!==r)&&n.renderPermalink(u,n,e,o),o=i.indexOf(c),n.callback&&n.callback(c,{slug:u,title:s})}}})}Object.assign(d.defaults,{style:"visually-hidden",space:!0,placement:"after",wrapper:null}),b.permalink={__proto__:null,legacy:r,renderHref:a,renderAttrs:i,makePermalink:o,linkInsideHeader:s,ariaHidden:u,headerLink:f,linkAfterHeader:d},b.defaults={level:1,slugify:function(e){return encodeURIComponent(String(e).trim().toLowerCase().replace(/\s+/g,"-"))},uniqueSlugStartIndex:1,tabIndex:"-1",getTokensText:function(e){return e.filter(function(e){return["text","code_inline"].includes(e.type)}).map(function(e){return e.content}).join("")},failOnNonUnique:!0,permalink:!1,renderPermalink:r,permalinkClass:u.defaults.class,permalinkSpace:u.defaults.space,permalinkSymbol:"¶",permalinkBefore:"before"===u.defaults.placement,permalinkHref:u.defaults.renderHref,permalinkAttrs:u.defaults.renderAttrs},b.default=b,module.exports=b;
//# sourceMappingURL=markdownItAnchor.js.map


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

/***/ 17599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syntaxOf: () => (/* binding */ syntaxOf)
});

// EXTERNAL MODULE: ./src/markdown/plugin.ts
var markdown_plugin = __webpack_require__(28674);
// EXTERNAL MODULE: ./src/markdown/plugins/abbreviations.ts
var abbreviations = __webpack_require__(78351);
// EXTERNAL MODULE: ./src/markdown/plugins/arrow-includes.ts
var arrow_includes = __webpack_require__(44273);
// EXTERNAL MODULE: ./src/markdown/plugins/heading-ids.ts
var heading_ids = __webpack_require__(65627);
// EXTERNAL MODULE: ./src/markdown/plugins/variables.ts
var variables = __webpack_require__(27403);
// EXTERNAL MODULE: ./src/markdown/counting.ts
var counting = __webpack_require__(21880);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/mkdocs/meta-lines.ts
var meta_lines = __webpack_require__(8332);
// EXTERNAL MODULE: ./src/importers/mkdocs/options.ts
var mkdocs_options = __webpack_require__(74741);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/markdown/includes/fence-tracker.ts
var fence_tracker = __webpack_require__(56927);
// EXTERNAL MODULE: ./src/markdown/includes/read-include.ts
var read_include = __webpack_require__(73986);
// EXTERNAL MODULE: ./src/importers/mkdocs/text/include-lines.ts
var include_lines = __webpack_require__(98749);
// EXTERNAL MODULE: ./src/importers/mkdocs/text/lines.ts
var text_lines = __webpack_require__(10680);
// EXTERNAL MODULE: ./src/importers/mkdocs/text/literal.ts
var literal = __webpack_require__(29488);
;// CONCATENATED MODULE: ./src/importers/mkdocs/text/include-markdown.ts








const QUOTED = String.raw `"(?:\\.|[^"\\]){0,1000}"|'(?:\\.|[^'\\]){0,1000}'`;
const ARGUMENT = String.raw `([\w-]+)=(${QUOTED}|[\w-]+)`;
/** `{% include-markdown "file" start="…" %}` and `{% include "file" %}`. `macros` has an `include` of its own. */
function expandIncludeMarkdown(lines, settings, page, hasMacros) {
    const [opening, closing] = [(0,read_data/* textOf */.b6)(settings.opening_tag) ?? '{%', (0,read_data/* textOf */.b6)(settings.closing_tag) ?? '%}'].map(literal/* literal */.e);
    const directive = String.raw `${opening}\s*include(-markdown)?\s+(${QUOTED})((?:\s+${ARGUMENT}){0,20})\s*${closing}`;
    const passage = new text_lines/* Passage */.Tk(lines);
    return passage.replace(new RegExp(directive, 'g'), (match, place) => {
        const [, isMarkdown, quoted = '', written = ''] = match;
        const path = unquote(quoted);
        const options = { ...settings, ...argumentsOf(written) };
        const [own, root] = [(0,paths/* parentOf */.gN)(place.file), page.options.sourceFolder];
        const folders = path.startsWith('.') ? [own, root] : [root, own];
        const request = { path, folders, isLenient: true, selector: written };
        if ((0,read_include/* findInclude */.UO)(request, page) === undefined) {
            if (hasMacros && !isMarkdown && written === '')
                return undefined;
            if (/[*?]/.test(path) && !path.includes('://'))
                return notePattern(place, page);
        }
        const included = (0,include_lines/* includeLines */.MW)(request, place, page, (whole, file) => {
            let part = between(isMarkdown ? (0,include_lines/* withoutFrontMatter */.t9)(whole, file) : whole, options, file, place, page);
            if ((0,mkdocs_options/* switchOf */.mG)(options.recursive) !== false)
                part = expandIncludeMarkdown(part, settings, page, hasMacros);
            if ((0,mkdocs_options/* switchOf */.mG)(options.dedent))
                part = (0,text_lines/* dedented */.Q4)(part);
            return withHeadingsMoved(part, Number(options.heading_offset) || 0);
        });
        const before = passage.before(match.index);
        const keepsMargin = (0,mkdocs_options/* switchOf */.mG)(options.preserve_includer_indent) !== false && /^[ \t>]*$/.test(before);
        return [...included.slice(0, 1), ...(0,text_lines/* indented */.gu)(included.slice(1), keepsMargin ? before : '')];
    });
}
function argumentsOf(written) {
    const matches = [...written.matchAll(new RegExp(ARGUMENT, 'g'))];
    return Object.fromEntries(matches.map(([, name = '', value = '']) => [name.replaceAll('-', '_'), unquote(value)]));
}
function unquote(value) {
    const escapes = { n: '\n', t: '\t' };
    return /^["']/.test(value)
        ? value.slice(1, -1).replace(/\\([nt"'\\])/g, (_, sign) => escapes[sign] ?? sign)
        : value;
}
/** Every part that runs from `start` to `end`. */
function between(lines, options, file, place, page) {
    const [start = '', end = ''] = [options.start, options.end].map((mark) => (typeof mark === 'string' ? mark : ''));
    if (lines.length === 0 || (!start && !end))
        return lines;
    const passage = new text_lines/* Passage */.Tk(lines);
    const { text } = passage;
    if (!text.includes(start))
        return (0,include_lines/* reportMissingPart */.Mh)(`"${file}" does not hold the start ${JSON.stringify(start)}.`, true, place, page);
    const result = [];
    for (let from = text.indexOf(start); from !== -1;) {
        const until = end ? text.indexOf(end, from + start.length) : -1;
        (0,text_lines/* append */.BC)(result, passage.slice(from + start.length, until === -1 ? undefined : until));
        from = start && until !== -1 ? text.indexOf(start, until + end.length) : -1;
    }
    return result;
}
function withHeadingsMoved(lines, offset) {
    if (offset === 0)
        return lines;
    const fences = new fence_tracker/* FenceTracker */.G();
    const move = (marks) => '#'.repeat(Math.min(6, Math.max(1, marks.length + offset)));
    return lines.map((line) => (fences.holds(line.text) ? line : { ...line, text: line.text.replace(/^#+/, move) }));
}
function notePattern(place, page) {
    page.noteForeign('An include of many files by a pattern', 'Nothing is shown in its place. Include each file by its name.', place);
    return [];
}

// EXTERNAL MODULE: ./src/markdown/includes/included-file.ts
var included_file = __webpack_require__(12702);
// EXTERNAL MODULE: ./src/markdown/includes/whole-markdown.ts
var whole_markdown = __webpack_require__(28400);
;// CONCATENATED MODULE: ./src/importers/mkdocs/text/markdown-include.ts






/** `{!file!}`, with markdown-include's `lines=1 3-4`, or mdx_include's `>` and `[ln:1-4]`. */
const DIRECTIVE = /(\\)?\{![+-]?(>?)[+-]? {0,9}([^\s!{}|[][^\n!{}|[]{0,500}?)(?: ?\[ln:([\d,. -]+)\])?(?: ?\|[\w -]{1,20})? {0,9}!(?:lines=([\d -]+))?\}/g;
/** `{* file ln[1:4] hl[2] title["a.py"] *}` */
const CODE_DIRECTIVE = /^([ \t]*)\{\* +(\S+)([^\n*]{0,500})\*\}[ \t]*$/gm;
/** The extensions markdown-include and mdx_include, and markdown-include-variants on top of them. */
function expandMarkdownIncludes(lines, settings, page) {
    const requestFor = (path, { file }) => ({
        path,
        folders: [(0,paths/* joinPath */.uJ)((0,read_data/* textOf */.b6)(settings.base_path) ?? ''), (0,paths/* parentOf */.gN)(file), ''],
        isLenient: true,
    });
    const passage = new text_lines/* Passage */.Tk(lines);
    const expanded = passage.replace(DIRECTIVE, (match, place) => {
        const [whole, escape, keepsMargin, path = '', spans, listed] = match;
        if (escape)
            return (0,text_lines/* linesAt */.R4)(whole.slice(1), place);
        const ranges = (0,included_file/* parseRanges */.K)(spans ?? listed?.trim().replace(/ +/g, ',') ?? '', '-');
        const before = passage.before(match.index);
        return (0,include_lines/* includeLines */.MW)({ ...requestFor(path.trim(), place), ranges }, place, page, (included, file) => {
            const [first, ...rest] = expandMarkdownIncludes((0,include_lines/* withoutFrontMatter */.t9)(included, file), settings, page);
            return first
                ? [first, ...(0,text_lines/* indented */.gu)(rest, keepsMargin || /^[ \t]+$/.test(before) ? before.replace(/[^\t>]/g, ' ') : '')]
                : [];
        });
    });
    if (!settings.variants)
        return expanded;
    return new text_lines/* Passage */.Tk(expanded).replace(CODE_DIRECTIVE, ([, margin = '', path = '', options = ''], place) => (0,text_lines/* indented */.gu)(codeOf(requestFor(path, place), options, place, page), margin));
}
/** `hl` counts the lines of the file, and the fence only those that it shows. */
function codeOf(request, options, place, page) {
    const option = (name) => new RegExp(String.raw `\b${name}\[([^\]]*)\]`).exec(options)?.[1] ?? '';
    const [shown, marked] = [(0,included_file/* parseRanges */.K)(option('ln'), ':'), (0,included_file/* parseRanges */.K)(option('hl'), ':') ?? []];
    return (0,include_lines/* includeLines */.MW)({ ...request, ranges: shown }, place, page, (lines, file) => {
        const isMarked = ({ place: { line } }) => marked.some(([first, last]) => first <= line && line <= last);
        const numbers = lines.flatMap((line, index) => (isMarked(line) ? index + 1 : []));
        const info = [
            (0,paths/* extensionOf */.je)(file) || 'text',
            numbers.length > 0 && `hl_lines="${numbers.join(' ')}"`,
            option('title') && `title=${option('title')}`,
        ];
        return (0,text_lines/* linesAt */.R4)((0,whole_markdown/* fenced */.OF)((0,text_lines/* joined */.oR)(lines), info.filter(Boolean).join(' ')), place);
    });
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/text/snippet-parts.ts
const SECTION_MARK = /-8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i;
const ESCAPED_MARK = /;(-{1,80}8<-)/;
const MAX_SPANS = 100;
/** Splits `file:3:5,8:` or `file:section`. */
function readSelector(name) {
    const colon = /^https?:\/\//i.test(name) ? -1 : name.indexOf(':');
    if (colon === -1)
        return { path: name };
    const [path, selector] = [name.slice(0, colon).trim(), name.slice(colon + 1)];
    return /^[\d:,-]*$/.test(selector) ? { path, spans: selector.split(',', MAX_SPANS) } : { path, section: selector };
}
/** `3` runs from that line to the end, and a negative number counts from the end. */
function selectLines(lines, spans) {
    // pymdownx counts the empty line after a file's last line break.
    const total = lines.length + 1;
    return spans.flatMap((span) => {
        const [first = 0, last = 0] = span.split(':').map(Number);
        const start = first < 0 ? Math.max(0, total + first) : Math.max(0, first - 1);
        return lines.slice(start, last < 0 ? Math.max(0, total + 1 + last) : last || total);
    });
}
function selectSection(lines, name) {
    const isMark = (line, kind) => {
        const mark = markOf(line);
        return mark?.[1]?.toLowerCase() === kind && mark[2] === name;
    };
    const start = lines.findIndex((line) => isMark(line, 'start'));
    const end = lines.findIndex((line, index) => index > start && isMark(line, 'end'));
    return start === -1 ? undefined : withoutSectionMarks(lines.slice(start + 1, end === -1 ? undefined : end));
}
/** Drops the lines that mark sections. A `;` before a mark keeps it, and goes. */
function withoutSectionMarks(lines) {
    return lines.flatMap((line) => {
        if (!SECTION_MARK.test(line.text))
            return line;
        return markOf(line) ? [] : { ...line, text: line.text.replace(ESCAPED_MARK, '$1') };
    });
}
function markOf({ text }) {
    const mark = SECTION_MARK.exec(text);
    return mark && !ESCAPED_MARK.test(text) ? mark : null;
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/text/snippets.ts







/** A quoted file after the marker, or the marker alone, which opens or closes a list of files. `;` escapes it. */
const snippets_DIRECTIVE = /^([ \t]*)(;*)-+8<-+(?:[ \t]+(["'])(.+)\3)?[ \t]*$/;
/** `--8<-- "file:part"`, as pymdownx.snippets reads it: on any line, before the Markdown is parsed. */
class Snippets {
    settings;
    page;
    /** The files that are being included now. */
    chain = new Set();
    constructor(settings, page) {
        this.settings = settings;
        this.page = page;
    }
    /** With the files that every page ends with: mostly a glossary, or link definitions. */
    expandPage(lines) {
        const { place } = lines.at(-1);
        const appended = (0,read_data/* textsOf */.CB)(this.settings.auto_append)
            .filter((path) => (0,read_include/* findInclude */.UO)(this.requestFor(path, place), this.page) !== undefined)
            .flatMap((path) => [{ text: '', place }, ...this.include(path, place, false)]);
        return [...this.expand(withoutSectionMarks(lines), false), ...appended];
    }
    expand(lines, isCode) {
        const fences = new fence_tracker/* FenceTracker */.G();
        // A marker that nothing closes would take the rest of the page for names of files.
        const lastMarker = lines.findLastIndex(({ text }) => /^[ \t]*-+8<-+[ \t]*$/.test(text));
        let isInList = false;
        return lines.flatMap((line, index) => {
            const { text, place } = line;
            const [directive, margin = /^[ \t]*/.exec(text)?.[0] ?? '', escape, , quoted] = snippets_DIRECTIVE.exec(text) ?? [];
            if (escape)
                return { text: text.replace(';', ''), place };
            if (directive && !quoted && (isInList || index < lastMarker)) {
                isInList = !isInList;
                return [];
            }
            const name = (isInList ? text : quoted)?.trim();
            if (!name) {
                fences.holds(text);
                return line;
            }
            if (name.startsWith(';') || (isInList && directive))
                return [];
            return (0,text_lines/* indented */.gu)(this.include(name, place, isCode || fences.isOpen), margin);
        });
    }
    include(name, place, isCode) {
        const { path, spans, section } = readSelector(name);
        const request = { ...this.requestFor(path, place), selector: name.slice(path.length) };
        const key = `${(0,read_include/* findInclude */.UO)(request, this.page)}${request.selector}`;
        // pymdownx passes over a file that would include itself.
        if (this.chain.has(key))
            return [];
        return (0,include_lines/* includeLines */.MW)(request, place, this.page, (lines, file) => {
            const part = section ? selectSection(lines, section) : spans ? selectLines(lines, spans) : lines;
            if (!part)
                return (0,include_lines/* reportMissingPart */.Mh)(`"${file}" has no section "${section}".`, !this.settings.check_paths, place, this.page);
            let shown = section ? part : withoutSectionMarks(part);
            if (part !== lines && this.settings.dedent_subsections)
                shown = (0,text_lines/* dedented */.Q4)(shown);
            if (part === lines && !isCode)
                shown = (0,include_lines/* withoutFrontMatter */.t9)(shown, file);
            this.chain.add(key);
            const expanded = this.expand(shown, isCode);
            this.chain.delete(key);
            // A file's last line break ends the paragraph that it closes with.
            return part === lines && !isCode ? [...expanded, { text: '', place }] : expanded;
        });
    }
    requestFor(path, { file }) {
        // A base path may also be the one file that it names.
        const bases = (0,read_data/* textsOf */.CB)(this.settings.base_path ?? '.').map((base) => (0,paths/* nameOf */.Vb)(base) === path ? (0,paths/* parentOf */.gN)(base) : (0,paths/* joinPath */.uJ)(base));
        const folders = [...bases, this.page.options.sourceFolder, (0,paths/* parentOf */.gN)(file), (0,paths/* parentOf */.gN)(this.page.file), ''];
        return { path, folders, isLenient: !this.settings.check_paths };
    }
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/text/prepare.ts









/** Where each line of the prepared text was written. */
const originsOf = (0,markdown_plugin/* stateOf */.L4)(() => ({ firstLine: 1, places: [] }));
/** MkDocs' plugins and includes rewrite a page's text before any Markdown is read. They run here in its order. */
async function prepare(markdown, options, page) {
    const snippets = (0,read_data/* objectAt */.lJ)(options.snippets);
    const [includeMarkdown, markdownInclude] = [options.include_markdown, options.markdown_include].map(mkdocs_options/* featureOf */.mo);
    const templates = [options.extra_data, options.macros].map(mkdocs_options/* featureOf */.mo).filter((found) => found !== undefined);
    const metaLines = page.start.line === 1 ? (0,meta_lines/* readMetaLines */.$)(markdown).lineCount : 0;
    const hasWork = includeMarkdown ?? templates[0] ?? markdownInclude ?? snippets.auto_append ?? markdown.includes('-8<-');
    if (!hasWork && metaLines === 0)
        return markdown;
    // A page past the limit is refused before each of its lines takes memory.
    const counted = page.lines;
    (0,counting/* countLines */.lt)(markdown, page);
    page.lines = counted;
    let lines = (0,text_lines/* linesOf */.Dx)(markdown, page.start).map((line, index) => (index < metaLines ? { ...line, text: '' } : line));
    if (includeMarkdown)
        lines = expandIncludeMarkdown(lines, includeMarkdown, page, templates.length > 0);
    for (const settings of templates)
        lines = (await Promise.all(/* import() */[__webpack_require__.e(715), __webpack_require__.e(744)]).then(__webpack_require__.bind(__webpack_require__, 70744))).renderPage(lines, settings, page);
    if (markdownInclude && lines.length > 0)
        lines = expandMarkdownIncludes(lines, markdownInclude, page);
    if (lines.length > 0)
        lines = new Snippets(snippets, page).expandPage(lines);
    Object.assign(originsOf(page), { firstLine: page.start.line, places: lines.map(({ place }) => place) });
    return (0,text_lines/* joined */.oR)(lines);
}
/** Gives each block its own file and line back, so that its links and problems are placed where the fix is. */
const origins = {
    blocks(tokens, page) {
        const { firstLine, places } = originsOf(page);
        for (const token of places.length > 0 ? tokens : []) {
            if (token.place.file === page.file)
                token.place = places[token.place.line - firstLine] ?? token.place;
        }
        return tokens;
    },
};

// EXTERNAL MODULE: ./src/markdown/lines.ts
var markdown_lines = __webpack_require__(24762);
// EXTERNAL MODULE: ./src/markdown/tokens.ts + 2 modules
var tokens = __webpack_require__(72678);
;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/arithmatex.ts


const MAX_INLINE_LENGTH = 2000;
/** `\(…\)`, `\[…\]` and `\begin{…}…\end{…}`. Without this extension a backslash only escapes a bracket. */
const arithmatex = {
    syntax(md) {
        md.inline.ruler.before('escape', 'round_math', inlineMath);
        md.block.ruler.before('table', 'tex_block', blockMath);
    },
};
function inlineMath(state, silent) {
    const { src, pos, posMax } = state;
    if (!src.startsWith('\\(', pos))
        return false;
    const [whole, tex] = /^\\\(((?:\\[^)]|[^\\`])+)\\\)/.exec(src.slice(pos, Math.min(posMax, pos + MAX_INLINE_LENGTH))) ?? [];
    if (whole === undefined)
        return false;
    if (!silent)
        Object.assign(state.push('math_inline', '', 0), { content: tex, markup: '$' });
    state.pos += whole.length;
    return true;
}
/** A formula is a whole block, up to the next blank line. */
const blockMath = (state, line, endLine, silent) => {
    const [opener, environment] = /^\\(?:\[|begin\{([a-zA-Z]+\*?)\})/.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, '\\') ?? '') ?? [];
    if (opener === undefined)
        return false;
    const closer = environment ? `\\end{${environment}}` : '\\]';
    const lines = [];
    for (let at = line; !lines.at(-1)?.includes(closer); at++) {
        if (at >= endLine || state.isEmpty(at) || (0,markdown_lines/* indentOf */._j)(state, at) < 0)
            return false;
        lines.push((0,markdown_lines/* lineText */.oZ)(state, at));
    }
    const tex = lines.join('\n');
    if (tex.indexOf(closer) !== tex.length - closer.length)
        return false;
    if (!silent)
        (0,tokens/* pushToken */.YA)(state, 'math_block', line, environment ? tex : tex.slice(2, -2));
    state.line = line + lines.length;
    return true;
};

// EXTERNAL MODULE: ./src/markdown/tree/nodes.ts
var nodes = __webpack_require__(41883);
;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/cards.ts


/** Material's `<div class="grid cards">`, in which each item of a list is a card. */
const mkdocsCards = {
    finish(page) {
        if (!page.mentions(/class=["'][^"'\n]{0,80}\bcards\b/))
            return;
        (0,nodes/* visitElements */.Dt)(page.tree.root, (grid) => {
            if (!(0,nodes/* hasClass */.nB)(grid, 'grid') || !(0,nodes/* hasClass */.nB)(grid, 'cards'))
                return;
            (0,nodes/* addClass */.iQ)(grid, 'zp-cards');
            grid.children = grid.children.flatMap((node) => (isTag(node, 'ul', 'ol') ? node.children.map(asCard) : node));
        });
    },
};
function asCard(item) {
    if (!isTag(item, 'li'))
        return item;
    const [title, rule, ...rest] = item.children.filter((node) => !(0,nodes/* isBlank */.z3)(node));
    if (isTag(title, 'p') && isTag(rule, 'hr')) {
        (0,nodes/* addClass */.iQ)(title, 'zp-card__title');
        item.children = [title, ...rest];
    }
    (0,nodes/* addClass */.iQ)(item, 'zp-card');
    return { ...item, tag: 'div' };
}
function isTag(node, ...tags) {
    return node?.type === 'element' && tags.includes(node.tag);
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/code.ts
/** A number in brackets after the start of a comment. A `!` asks Material to hide the comment. */
const ANNOTATION = /((?:#|\/\/|\/\*|<!--|--|;|%)[^\n]{0,200}?\(\d{1,3}\))!?/g;
const TAB_OPTION = /\btab=(?=["'])/;
/** Material's code annotations, as notes below the block, fences as tabs, and line numbers for the whole site. */
const mkdocsCode = {
    blocks(tokens, page) {
        const isNumbered = page.options.dialect?.options.linenums === true;
        tokens.forEach((token, index) => {
            if (token.type !== 'fence')
                return;
            if (isNumbered && token.info.trim() !== '' && !token.info.includes('linenums'))
                token.info += ' showLineNumbers';
            const next = tokens[index + 1];
            if (next?.type === 'ordered_list_open')
                annotate(token, next);
            else if (token.content.includes(')!') && page.mentions(/^[ \t]*1\. /m))
                annotate(token);
        });
        return page.mentions(TAB_OPTION) ? withFenceTabs(tokens) : tokens;
    },
};
/** The number stays in its comment, so that the code can be copied and the note found with no script. */
function annotate(fence, notes) {
    if (!/\(\d+\)/.test(fence.content) || fence.content.search(ANNOTATION) === -1)
        return;
    if (!notes && /^\s*(?:md|markdown)\b/.test(fence.info))
        return;
    fence.content = fence.content.replace(ANNOTATION, '$1');
    notes?.attrJoin('class', 'zp-annotations');
}
/** Before it had tabs of its own, SuperFences joined neighbouring fences that had `tab="Label"`. */
function withFenceTabs(tokens) {
    const isTab = tokens.map(({ type, info }) => type === 'fence' && TAB_OPTION.test(info));
    return tokens.flatMap((token, index) => {
        if (!isTab[index])
            return token;
        token.info = token.info.replace(TAB_OPTION, 'title=');
        const edge = (nesting) => Object.assign(Object.create(token), {
            type: 'fence_tabs',
            tag: 'div',
            nesting,
            attrs: [['class', 'zp-tabs']],
        });
        return [...(isTab[index - 1] ? [] : [edge(1)]), token, ...(isTab[index + 1] ? [] : [edge(-1)])];
    });
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/cross-references.ts


const IDENTIFIER = /^`?([\p{L}_][\p{L}\p{N}_.:/()-]*)`?$/u;
const MAX_LENGTH = 300;
const referencesOf = (0,markdown_plugin/* stateOf */.L4)(() => new Map());
/**
 * `[label][module.Class]` and `[module.Class][]` of the autorefs plugin. One that names an id of its own page is a
 * link. Any other shows its label.
 */
const crossReferences = {
    syntax(md) {
        md.inline.ruler.after('link', 'cross_reference', crossReference);
    },
    tokens: {
        cross_reference_open({ info, place }, page) {
            const label = (0,nodes/* element */.ND)('span', {}, place);
            referencesOf(page).set(label, info);
            page.tree.open(label);
        },
    },
    finish(page) {
        const references = referencesOf(page);
        if (references.size === 0)
            return;
        const ids = new Set();
        (0,nodes/* visitElements */.Dt)(page.tree.root, ({ attributes }) => ids.add(attributes.id));
        const advice = 'Only its label is shown. Write it as [label](page.md#id).';
        for (const [label, id] of references) {
            if (ids.has(id))
                Object.assign(label, { tag: 'a', attributes: { href: `#${id}` } });
            else
                page.noteForeign('A cross-reference ([label][name])', advice, label.place);
        }
    },
};
function crossReference(state, silent) {
    const { src, pos, posMax } = state;
    // `grid[x][y]` is no reference.
    if (silent || src[pos] !== '[' || /[\w\]]/.test(src.charAt(pos - 1)))
        return false;
    const labelEnd = state.md.helpers.parseLinkLabel(state, pos, true);
    const [target, written] = /^\[([^[\]\n]*)\]/.exec(src.slice(labelEnd + 1, Math.min(posMax, labelEnd + MAX_LENGTH))) ?? [];
    const id = labelEnd > pos + 1 && target ? IDENTIFIER.exec(written || src.slice(pos + 1, labelEnd))?.[1] : undefined;
    if (id === undefined || target === undefined)
        return false;
    Object.assign(state, { pos: pos + 1, posMax: labelEnd });
    state.push('cross_reference_open', 'span', 1).info = id;
    state.md.inline.tokenize(state);
    state.push('cross_reference_close', 'span', -1);
    Object.assign(state, { pos: labelEnd + 1 + target.length, posMax });
    return true;
}

// EXTERNAL MODULE: ./src/markdown/components/component.ts
var component = __webpack_require__(24533);
// EXTERNAL MODULE: ./src/markdown/page-state.ts + 2 modules
var page_state = __webpack_require__(81029);
// EXTERNAL MODULE: ./src/importers/mkdocs/syntax/foreign-kinds.ts
var foreign_kinds = __webpack_require__(92541);
;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/foreign.ts








const OBJECT = /^::: ?([\w$][\w$./:-]*)$/;
const CODE_INCLUDE = /^\{\* +(\S+).*\*\}$/;
const closersOf = (0,markdown_plugin/* stateOf */.L4)(() => ({ exist: undefined }));
/** What only a plugin of MkDocs can run. Each kind is reported once, and the page shows its plainest reading. */
const foreignSyntax = {
    syntax(md) {
        md.block.ruler.before('container', 'documented_object', documentedObject, markdown_plugin/* INTERRUPTS */.PJ);
        md.block.ruler.before('table', 'code_include', codeInclude);
    },
    blocks(tokens, page) {
        for (const name of (0,read_data/* textsOf */.CB)(page.options.dialect?.options.foreign)) {
            const foreign = Object.hasOwn(foreign_kinds/* FOREIGN_KINDS */.b, name) ? foreign_kinds/* FOREIGN_KINDS */.b[name] : undefined;
            for (const token of foreign ? tokens : []) {
                if (foreign?.pattern.test(proseOf(token)))
                    page.noteForeign(foreign.kind, foreign.advice, token.place);
            }
        }
        return tokens;
    },
    tokens: {
        documented_object({ content: name, place }, page) {
            const advice = 'Only its name is shown. Write the reference as Markdown in an earlier step, or link to where it is.';
            page.noteForeign('Generated reference (::: name)', advice, place);
            page.tree.append((0,nodes/* element */.ND)('p', { id: name }, place, [(0,nodes/* element */.ND)('code', {}, place, [(0,nodes/* text */.Qq)(name, place)])]));
        },
        code_include({ content: path, place }, page) {
            page.noteForeign('The include {* file *}', 'Only its path is shown. Write it as :::include{src="FILE"}.', place);
            page.tree.append((0,nodes/* element */.ND)('p', {}, place, [(0,nodes/* element */.ND)('code', {}, place, [(0,nodes/* text */.Qq)(path, place)])]));
        },
    },
};
function proseOf({ type, content, info }) {
    if (type === 'fence')
        return `\`\`\`${info}`;
    return type === 'inline' || type === 'html_block' ? content.replace(/`[^`]*`/g, '') : '';
}
/** `::: module.Class`, with its options indented below. */
const documentedObject = (state, line, endLine, silent) => {
    const name = OBJECT.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, ':::') ?? '')?.[1];
    if (name === undefined || isContainer(name, state))
        return false;
    if (silent)
        return true;
    (0,tokens/* pushToken */.YA)(state, 'documented_object', line, name);
    const own = (0,markdown_lines/* indentOf */._j)(state, line);
    let end = line + 1;
    while (end < endLine && !state.isEmpty(end) && (0,markdown_lines/* indentOf */._j)(state, end) > own)
        end++;
    // The options may also follow a blank line.
    const next = state.skipEmptyLines(end);
    if (end === line + 1 && next < endLine && /^\s+(?:handler|options):/.test(state.getLines(next, next + 1, 0, false))) {
        for (end = next; end < endLine && !state.isEmpty(end) && (0,markdown_lines/* indentOf */._j)(state, end) > own;)
            end++;
    }
    state.line = end;
    return true;
};
/** `::: tip` is a callout, and so is any plain word on a page that closes its containers. */
function isContainer(name, state) {
    if (!/^[\w-]+$/.test(name))
        return false;
    const closers = closersOf(state);
    closers.exist ??= /^[ \t>]*:{3,}[ \t]*$/m.test(state.src);
    return closers.exist || ((0,component/* componentFor */.Jp)(name, {}).kind !== 'plain' && !(0,page_state/* pageOf */.Z)(state).options.dialect?.options.autorefs);
}
const codeInclude = (state, line, _endLine, silent) => {
    const path = CODE_INCLUDE.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, '{*')?.slice(0, 1000) ?? '')?.[1];
    if (path === undefined)
        return false;
    if (!silent)
        (0,tokens/* pushToken */.YA)(state, 'code_include', line, path);
    state.line = line + 1;
    return true;
};

// EXTERNAL MODULE: ./src/markdown/tree/tags.ts
var tags = __webpack_require__(61017);
;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/html-blocks.ts




const TAG = /<(\/?)([a-z][a-z\d]*)(?=[\s>]|$)/gi;
/** `depth` counts the elements that the raw HTML up to token number `counted` has left open. */
const progressOf = (0,markdown_plugin/* stateOf */.L4)(() => ({ counted: 0, depth: 0, scannedTo: -1 }));
/** In Python-Markdown raw HTML ends where its element does. In CommonMark it ends at the next blank line. */
const htmlBlocks = {
    syntax(md) {
        md.block.ruler.before('code', 'indented_html', indentedHtml);
        md.block.ruler.before('html_block', 'closed_html', closedHtml);
    },
};
function depthChange(html) {
    let change = 0;
    for (const [, slash, written = ''] of html.matchAll(TAG)) {
        const name = written.toLowerCase();
        if (tags/* BLOCK_TAGS */.YY.has(name) && !tags/* VOID_TAGS */.fr.has(name))
            change += slash ? -1 : 1;
    }
    return change;
}
function isInsideHtml(state) {
    const progress = progressOf(state);
    for (const { type, content } of state.tokens.slice(progress.counted)) {
        if (type === 'html_block')
            progress.depth = Math.max(0, progress.depth + depthChange(content));
    }
    progress.counted = state.tokens.length;
    return progress.depth > 0;
}
/** An indented tag after a blank line goes on with the HTML above it, and is no code. */
const indentedHtml = (state, line, endLine) => {
    if ((0,markdown_lines/* indentOf */._j)(state, line) < 4 || state.src[(0,markdown_lines/* lineStart */.PT)(state, line)] !== '<')
        return false;
    if (state.tokens.at(-1)?.type !== 'html_block' || !isInsideHtml(state))
        return false;
    let end = line + 1;
    while (end < endLine && !state.isEmpty(end) && (0,markdown_lines/* indentOf */._j)(state, end) >= 0)
        end++;
    (0,tokens/* pushToken */.YA)(state, 'html_block', line, state.getLines(line, end, state.blkIndent, true));
    state.line = end;
    return true;
};
/** Markdown may follow closed HTML with no blank line, and a fence may follow any. */
const closedHtml = (state, line, endLine) => {
    const first = (0,markdown_lines/* lineStartingWith */.t9)(state, line, '<');
    const progress = progressOf(state);
    if (!first || line < progress.scannedTo || !/^<\/?(?!script|style|pre|textarea)[a-z]/.test(first))
        return false;
    let depth = 0;
    for (let next = line + 1; next < endLine && !state.isEmpty(next) && (0,markdown_lines/* indentOf */._j)(state, next) >= 0; next++) {
        const [above, below] = [(0,markdown_lines/* lineText */.oZ)(state, next - 1), (0,markdown_lines/* lineText */.oZ)(state, next)];
        depth += depthChange(above);
        progress.scannedTo = next;
        const isMarkdown = /^(?:```|~~~)/.test(below) || (depth <= 0 && /^(?:#|!\[|!!! |\?\?\? |[-*] |\d+\. |\||> )/.test(below));
        if (!isMarkdown || !above.endsWith('>') || (0,markdown_lines/* indentOf */._j)(state, next) >= 4)
            continue;
        state.md.block.tokenize(state, line, next);
        return true;
    }
    return false;
};

;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/icons.ts


const ICON = /^:(?:material|octicons|simple|lucide|fontawesome-(?:brands|regular|solid))-([a-z\d-]{1,60}):/;
/** Icons that carry meaning, as in a table of features. */
const SIGNS = [
    [/^check(?!box-blank)/, '✓'],
    [/^(?:close|x|xmark)(?:-|$)/, '✗'],
    [/^arrow-right/, '→'],
    [/^arrow-left/, '←'],
];
/** `:material-home:`. The icon sets are not shipped, so a code gives a plain sign or nothing. */
const mkdocsIcons = {
    syntax(md) {
        md.inline.ruler.push('icon', (state, silent) => {
            const { src, pos } = state;
            const [code, name = ''] = (src[pos] === ':' && ICON.exec(src.slice(pos, state.posMax))) || [];
            if (!code)
                return false;
            state.pos += code.length;
            // A link needs some text.
            const isWholeLink = src[pos - 1] === '[' && src[state.pos] === ']';
            if (!silent)
                Object.assign(state.push('icon', '', 0), { info: name, meta: { isWholeLink } });
            return true;
        });
    },
    tokens: {
        icon({ info: name, meta, place }, { tree }) {
            const sign = SIGNS.find(([pattern]) => pattern.test(name))?.[1] ?? '';
            if (!sign && meta?.isWholeLink)
                tree.append((0,nodes/* text */.Qq)(name.replace(/-\d+$/, '').replaceAll('-', ' '), place));
            else
                tree.append({ ...(0,nodes/* markup */.PT)(sign, sign), idText: '' });
        },
    },
};

// EXTERNAL MODULE: ./src/importers/shared/heading-text.ts
var heading_text = __webpack_require__(98407);
// EXTERNAL MODULE: ./src/importers/mkdocs/slugs.ts
var slugs = __webpack_require__(10459);
;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/ids.ts




function idsIn(page) {
    const ids = new Set();
    (0,nodes/* visitElements */.Dt)(page.tree.root, ({ attributes: { id }, origin }) => id && origin !== 'raw' && ids.add(id));
    return ids;
}
/** An icon or an emoji is a picture in MkDocs, and gives an id nothing. */
function wordsIn(label) {
    const words = (0,heading_text/* headingText */.k)(label, (node) => (node.type === 'markup' && node.idText !== undefined ? '' : undefined));
    return words.replace(/\s+/g, ' ').trim();
}
/** The ids of Python-Markdown's `toc` extension, which passes over headings in raw HTML. */
function headingIds(page) {
    const rule = (0,read_data/* objectAt */.lJ)(page.options.dialect?.options.heading_ids);
    const unique = (0,slugs/* uniqueIds */.F)(idsIn(page));
    return (heading) => heading.attributes.id || heading.origin === 'raw' ? undefined : unique((0,slugs/* slugify */.Y)(wordsIn(heading), rule, 'ascii'));
}
/** A tab has an id that links can name: its label's slug where the site asks for that, or else its position. */
const tabIds = {
    finish(page) {
        if (!page.mentions(/^[ \t>]*(?:===|\/\/\/+ tab)/m))
            return;
        const rule = page.options.dialect?.options.tab_ids;
        const unique = (0,slugs/* uniqueIds */.F)(idsIn(page));
        let section = '';
        let groups = 0;
        (0,nodes/* visitElements */.Dt)(page.tree.root, (element) => {
            if ((0,nodes/* headingLevel */.F8)(element))
                section = element.attributes.id ?? '';
            if (!(0,nodes/* hasClass */.nB)(element, 'zp-tabs'))
                return;
            groups++;
            const tabs = element.children.filter((child) => (0,nodes/* hasClass */.nB)(child, 'zp-tab'));
            tabs.forEach(({ attributes, children: [label] }, index) => {
                if (attributes.id || label?.type !== 'element')
                    return;
                const prefix = (0,read_data/* objectAt */.lJ)(rule).combine_header_slug && section ? `${section}-` : '';
                attributes.id = unique(rule ? prefix + (0,slugs/* slugify */.Y)(wordsIn(label), (0,read_data/* objectAt */.lJ)(rule), 'lower') : `__tabbed_${groups}_${index + 1}`);
            });
        });
    },
};

// EXTERNAL MODULE: ./src/markdown/paired-marks.ts
var paired_marks = __webpack_require__(94415);
;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/marks.ts



const KEY = String.raw `(?:[\w-]+|"[^"\n]+")`;
const KEYS = new RegExp(String.raw `^\+\+(${KEY}(?:\+${KEY})*)\+\+`);
const EDIT = /^\{(?:\+\+(?<ins>.*?)\+\+|--(?<del>.*?)--|==(?<mark>.*?)==|~~(?<s>.*?)~>(?<u>.*?)~~|>>(?<small>.*?)<<)\}/s;
const marks_MAX_LENGTH = 500;
/** `==mark==`, `^^inserted^^`, `^superscript^`, `++ctrl+c++` and Critic Markup's `{++edits++}`. */
const mkdocsMarks = {
    syntax(md) {
        (0,paired_marks/* addPairedMark */.G)(md, '==', 'mark');
        (0,paired_marks/* addPairedMark */.G)(md, '^^', 'ins');
        (0,paired_marks/* addPairedMark */.G)(md, '^', 'sup');
        md.inline.ruler.push('keys', keys);
        md.inline.ruler.push('edit', edit);
    },
    tokens: {
        keys({ content, place }, { tree }) {
            (content.match(new RegExp(KEY, 'g')) ?? []).forEach((key, index) => {
                if (index > 0)
                    tree.append((0,nodes/* text */.Qq)('+', place));
                tree.append((0,nodes/* element */.ND)('kbd', {}, place, [(0,nodes/* text */.Qq)(keyName(key), place)]));
            });
        },
        edit({ meta, place }, { tree }) {
            for (const [tag, words] of Object.entries(meta ?? {})) {
                if (typeof words === 'string')
                    tree.append((0,nodes/* element */.ND)(tag, {}, place, [(0,nodes/* text */.Qq)(words, place)]));
            }
        },
        // `#!python` names the language of inline code.
        code_inline({ content, place }, { tree }) {
            tree.append((0,nodes/* element */.ND)('code', {}, place, [(0,nodes/* text */.Qq)(content.replace(/^#![\w+-]+ +(?=\S)/, ''), place)]));
        },
    },
};
function keys(state, silent) {
    const match = state.src[state.pos] === '+' && matchAhead(KEYS, state);
    if (!match)
        return false;
    if (!silent)
        state.push('keys', '', 0).content = match[1] ?? '';
    state.pos += match[0].length;
    return true;
}
function edit(state, silent) {
    const match = state.src[state.pos] === '{' && matchAhead(EDIT, state);
    if (!match)
        return false;
    if (!silent)
        state.push('edit', '', 0).meta = match.groups ?? null;
    state.pos += match[0].length;
    return true;
}
function matchAhead(pattern, { src, pos, posMax }) {
    return pattern.exec(src.slice(pos, Math.min(posMax, pos + marks_MAX_LENGTH)));
}
function keyName(key) {
    if (key.startsWith('"'))
        return key.slice(1, -1);
    return key.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

// EXTERNAL MODULE: ./src/markdown/components/component-tokens.ts
var component_tokens = __webpack_require__(4728);
;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/python-markdown.ts




/** A path with spaces in it, which ends in a file's extension. */
const SPACED_PATH = /^[^\s()<>"'][^\n()<>"']{0,300}?\.\w{1,8}(?:#[^\s()]*)?(?=\)| +["'])/;
/** What Python-Markdown reads, and CommonMark would show as litter. Nothing here changes what GitHub reads well. */
const pythonMarkdown = {
    syntax(md) {
        md.block.ruler.before('code', 'indented_fence', indentedFence);
        md.block.ruler.after('admonition', 'flat_admonition', flatAdmonition, markdown_plugin/* INTERRUPTS */.PJ);
        md.block.ruler.after('heading', 'tight_heading', tightHeading);
        const { parseLinkDestination } = md.helpers;
        md.helpers = {
            ...md.helpers,
            parseLinkDestination(source, start, end) {
                const usual = parseLinkDestination(source, start, end);
                const path = source[start - 1] === '(' && source[usual.pos] === ' '
                    ? SPACED_PATH.exec(source.slice(start, end))?.[0]
                    : undefined;
                return path?.includes(' ') ? { ...usual, ok: true, pos: start + path.length, str: path } : usual;
            },
        };
    },
};
/** The `nl2br` extension: every line break is kept. */
const lineBreaks = {
    tokens: { softbreak: (token, page) => page.parser.handlers.get('hardbreak')?.(token, page) },
};
/** A fence may be indented by any amount. */
const indentedFence = (state, line, endLine) => {
    const indent = (0,markdown_lines/* indentOf */._j)(state, line);
    const marks = indent >= 4 && state.src[(0,markdown_lines/* lineStart */.PT)(state, line)] === '`' && /^`{3,}(?!.*`)/.exec((0,markdown_lines/* lineText */.oZ)(state, line))?.[0];
    if (!marks)
        return false;
    for (let last = line + 1; last < endLine && (state.isEmpty(last) || (0,markdown_lines/* indentOf */._j)(state, last) >= indent); last++) {
        if ((0,markdown_lines/* lineText */.oZ)(state, last) !== marks)
            continue;
        (0,markdown_lines/* parseIndented */.vY)(state, line, last + 1, indent);
        state.line = last + 1;
        return true;
    }
    return false;
};
/** MkDocs shows `!!! note` as a callout even if the lines below it are not indented. */
const flatAdmonition = (state, line, endLine, silent) => {
    const name = /^!!! ?(\w+)$/.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, '!!!') ?? '')?.[1]?.toLowerCase();
    if (name === undefined || !(0,component/* toneOf */.YV)(name))
        return false;
    if (silent)
        return true;
    const isProse = (at) => at < endLine && !state.isEmpty(at) && (0,markdown_lines/* indentOf */._j)(state, at) >= 0 && !/^(?:```|~~~|#|!!!)/.test((0,markdown_lines/* lineText */.oZ)(state, at));
    let end = line + 1;
    while (isProse(end))
        end++;
    (0,component_tokens/* pushComponent */.I)(state, { kind: 'alert', name, attributes: {} }, line, () => (0,markdown_lines/* parseIndented */.vY)(state, line + 1, end, 0));
    state.line = end;
    return true;
};
/** `##Heading`, with no space. One that starts with a digit is more likely the number of an issue. */
const tightHeading = (state, line) => {
    const [, marks, words] = /^(#{1,6})([\p{L}\u00a0*`[].*)/u.exec((0,markdown_lines/* lineStartingWith */.t9)(state, line, '#') ?? '') ?? [];
    if (marks === undefined || words === undefined)
        return false;
    state.line = line + 1;
    state.push('heading_open', `h${marks.length}`, 1).map = [line, state.line];
    Object.assign(state.push('inline', '', 0), {
        content: words.replace(/(?<![\\#])#{1,6}$/, '').trim(),
        map: [line, state.line],
    });
    state.push('heading_close', `h${marks.length}`, -1);
    return true;
};

;// CONCATENATED MODULE: ./src/importers/mkdocs/syntax/syntax.ts
















/** Most syntax is on whatever `mkdocs.yml` lists. What would misread a plain page waits for its option. */
function syntaxOf(options) {
    return {
        features: [
            'abbreviations',
            'attribute-lists',
            'bracket-math',
            'definition-lists',
            'slash-blocks',
            'subscript',
            'trimmed-ids',
        ],
        arrange(common) {
            // Macros fill the variables in, and know which braces are `raw`.
            let plugins = common.filter((plugin) => !(options.macros || options.extra_data) || plugin !== variables/* variableMarks */.$);
            plugins = (0,markdown_plugin/* insertAfter */.WH)(plugins, arrow_includes/* arrowIncludes */.F, origins);
            plugins = (0,markdown_plugin/* insertAfter */.WH)(plugins, abbreviations/* abbreviations */.c, mkdocsMarks, mkdocsIcons, mkdocsCards, mkdocsCode, pythonMarkdown, htmlBlocks, foreignSyntax);
            if (options.nl2br)
                plugins = (0,markdown_plugin/* insertAfter */.WH)(plugins, abbreviations/* abbreviations */.c, lineBreaks);
            if (options.arithmatex)
                plugins = (0,markdown_plugin/* insertAfter */.WH)(plugins, abbreviations/* abbreviations */.c, arithmatex);
            return (0,markdown_plugin/* insertAfter */.WH)(plugins, heading_ids/* headingIds */.X, tabIds, ...(options.autorefs ? [crossReferences] : []));
        },
        prepare: (markdown, page) => prepare(markdown, options, page),
        headingIds: headingIds,
    };
}


/***/ }),

/***/ 98749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MW: () => (/* binding */ includeLines),
/* harmony export */   Mh: () => (/* binding */ reportMissingPart),
/* harmony export */   t9: () => (/* binding */ withoutFrontMatter)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _markdown_includes_read_include_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73986);
/* harmony import */ var _source_front_matter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33048);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10680);





/** What `use` makes of the lines of a file. Empty, with a diagnostic, if the file cannot be included. */
function includeLines(request, place, page, use) {
    if (/^https?:\/\//i.test(request.path)) {
        const message = `A build fetches nothing, so "${request.path}" was left out. Copy that file into the repository.`;
        page.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('include-refused', message, place));
        return [];
    }
    const result = (0,_markdown_includes_read_include_js__WEBPACK_IMPORTED_MODULE_2__/* .withInclude */ .X)(request, place, page, ({ file, parts }) => use(parts.flatMap(({ text, line }) => (0,_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)(text, { file, line })), file));
    return result ?? [];
}
/** A page's front matter says nothing in another page. */
function withoutFrontMatter(lines, file) {
    if (!(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(file) || lines[0]?.text !== '---')
        return lines;
    const text = lines.map((line) => `${line.text}\n`).join('');
    return lines.slice((0,_source_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .splitFrontMatter */ .v)(text, file, () => undefined).lineOffset);
}
function reportMissingPart(message, isLenient, place, page) {
    const found = (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('include-missing', `${message} Correct the include.`, place);
    page.report(isLenient ? found : { ...found, severity: 'error' });
    return [];
}


/***/ }),

/***/ 10680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   Q4: () => (/* binding */ dedented),
/* harmony export */   R4: () => (/* binding */ linesAt),
/* harmony export */   Tk: () => (/* binding */ Passage),
/* harmony export */   gu: () => (/* binding */ indented),
/* harmony export */   oR: () => (/* binding */ joined)
/* harmony export */ });
function linesOf(text, { file, line }) {
    return text.split('\n').map((content, index) => ({ text: content, place: { file, line: line + index } }));
}
/** Text that a directive made. All its lines are at the directive's place. */
function linesAt(text, place) {
    return text.split('\n').map((content) => ({ text: content, place }));
}
function joined(lines) {
    return lines.map(({ text }) => text).join('\n');
}
/** Continues the last of `lines` with the first of `more`. A line belongs to the first piece that has words. */
function append(lines, more) {
    more.forEach((line, index) => {
        const last = index === 0 ? lines.pop() : undefined;
        lines.push(last ? { text: last.text + line.text, place: /\S/.test(last.text) ? last.place : line.place } : line);
    });
}
function indented(lines, margin) {
    return margin === '' ? lines : lines.map(({ text, place }) => ({ text: margin + text, place }));
}
function dedented(lines) {
    const margin = lines.reduce((least, { text }) => Math.min(least, /\S/.exec(text)?.index ?? least), Infinity);
    return margin === Infinity ? lines : lines.map(({ text, place }) => ({ text: text.slice(margin), place }));
}
/** Lines as one text, for patterns that span them. */
class Passage {
    text;
    lines;
    starts = [];
    constructor(lines) {
        this.lines = lines;
        this.text = joined(lines);
        let offset = 0;
        for (const { text } of lines) {
            this.starts.push(offset);
            offset += text.length + 1;
        }
    }
    slice(start, end = this.text.length) {
        const first = this.indexAt(start);
        return this.text
            .slice(start, end)
            .split('\n')
            .map((text, index) => ({ text, place: this.lines[first + index].place }));
    }
    placeAt(offset) {
        return this.lines[this.indexAt(offset)].place;
    }
    /** What stands before `offset` on its line. */
    before(offset) {
        return this.text.slice(this.starts[this.indexAt(offset)], offset);
    }
    /** Replaces each match of a global pattern. Undefined leaves one as it is. */
    replace(pattern, read) {
        const result = [];
        let end = 0;
        for (const match of this.text.matchAll(pattern)) {
            const replacement = read(match, this.placeAt(match.index));
            if (!replacement)
                continue;
            append(result, this.slice(end, match.index));
            append(result, replacement);
            end = match.index + match[0].length;
        }
        if (end === 0)
            return this.lines;
        append(result, this.slice(end));
        return result;
    }
    indexAt(offset) {
        let [low, high] = [0, this.starts.length - 1];
        while (low < high) {
            const middle = Math.ceil((low + high) / 2);
            if ((this.starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return low;
    }
}


/***/ }),

/***/ 29488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ literal)
/* harmony export */ });
/** The source of a regular expression that matches just this text. */
function literal(text) {
    return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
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

/***/ 17630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ parseAttributeList)
/* harmony export */ });
const ATTRIBUTE = /([#.]?)([^\s=,"'{}]+)(?:=(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|([^\s,]*)))?/g;
/** Reads `#id .class key="value" flag`, as written between braces or in a component's tag. */
function parseAttributeList(list) {
    const attributes = {};
    for (const [, prefix, name = '', ...values] of list.matchAll(ATTRIBUTE)) {
        if (prefix === '#')
            attributes.id = name;
        else if (prefix === '.')
            attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
        else
            attributes[name.toLowerCase()] = values.find((value) => value !== undefined) ?? '';
    }
    return attributes;
}


/***/ }),

/***/ 95920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ parseFenceInfo)
});

// EXTERNAL MODULE: ./src/markdown/attribute-list.ts
var attribute_list = __webpack_require__(17630);
;// CONCATENATED MODULE: ./src/markdown/code/fence-options.ts
const QUOTES = String.raw `"[^"]*"|'[^']*'`;
const SLASHES = String.raw `\/(?:[^\/\\]|\\.)+\/(?!\S)`;
/** Braces around anything but line numbers hold a list of more options. */
const LINE_NUMBERS = String.raw `\{(?:(?:${QUOTES}):)?[\d\s,-]+\}`;
const NAMED = String.raw `([\w-]+)=(${QUOTES}|\{[^}]*\}|\[[^\]]*\]|${SLASHES}|[^\s,{}]+)`;
const UNNAMED = String.raw `(${QUOTES}|${LINE_NUMBERS}|\[.*\]|(?<!\S)${SLASHES})`;
const OPTION = new RegExp(String.raw `${NAMED}|${UNNAMED}|([\w-]+)`, 'g');
function readFenceOptions(text) {
    return [...text.matchAll(OPTION)].map(([, name, value, unnamed, flag]) => {
        const written = value ?? unnamed ?? '';
        const form = formOf(written);
        // A title may be a folder, such as `/etc/`.
        const isEnclosed = form !== 'bare' && !(form === 'slashes' && name === 'title');
        return { name: (name ?? flag ?? '').toLowerCase(), value: isEnclosed ? written.slice(1, -1) : written, form };
    });
}
function formOf(written) {
    if (/^(["']).*\1$/.test(written))
        return 'quotes';
    if (/^\{.*\}$/.test(written))
        return 'braces';
    if (/^\[.*\]$/.test(written))
        return 'brackets';
    return /^\/.+\/$/.test(written) ? 'slashes' : 'bare';
}

;// CONCATENATED MODULE: ./src/markdown/code/fence-info.ts


const MAX_INFO_LENGTH = 2000;
const MAX_PHRASES = 20;
const MARKS = new Map([
    ['', 'marked'],
    ['mark', 'marked'],
    ['ins', 'added'],
    ['add', 'added'],
    ['del', 'removed'],
    ['rem', 'removed'],
]);
const NUMBERS_ON = /^(?:showlinenumbers|line-?numbers|linenums|linenos|numberlines)$/;
const FIRST_NUMBER = /^(?:startlinenumber|linenostart|startfrom)$/;
/** Reads what follows a fence's backticks, as any of the common generators writes it. */
function parseFenceInfo(written) {
    const info = written.trim().slice(0, MAX_INFO_LENGTH);
    const first = /^\.?([^\s{}[\],:="']+)(?=$|[\s{[,:])/.exec(info);
    const hasLanguage = first !== null && !NUMBERS_ON.test(first[1]?.toLowerCase() ?? '');
    const rest = hasLanguage ? info.slice(first[0].length) : info;
    const language = (hasLanguage ? first[1] : languageInBraces(rest))?.toLowerCase() ?? '';
    if (rest === '' && !language.startsWith('diff-'))
        return { language, marked: [] };
    const options = readFenceOptions(rest);
    const valueOf = (name) => options.find((option) => option.name === name)?.value;
    const isOn = (name) => (valueOf(name) ?? 'false') !== 'false';
    const label = options.find(({ name, form }) => name === '' && form === 'brackets')?.value;
    const title = valueOf('title') ?? valueOf('filename') ?? label ?? /^:([\w./-]+\.\w+)/.exec(rest)?.[1];
    const diffLanguage = language === 'diff' ? valueOf('lang')?.toLowerCase() : /^diff-(.+)/.exec(language)?.[1];
    return {
        language: diffLanguage ? 'diff' : language,
        diffLanguage,
        title: title || undefined,
        marked: [...parseRanges(valueOf('hl_lines') ?? ''), ...rangesOf(options, 'marked')],
        added: rangesOf(options, 'added'),
        removed: rangesOf(options, 'removed'),
        phrases: phrasesOf(options),
        firstNumber: firstNumberOf(options),
        wraps: isOn('wrap'),
        isTwoslash: isOn('twoslash'),
    };
}
/** As in `{ .python title="app.py" }` or `{r}`. */
function languageInBraces(info) {
    const braced = /^\{([^}]*)\}/.exec(info)?.[1] ?? '';
    return (0,attribute_list/* parseAttributeList */.U)(braced).class?.split(' ')[0] ?? /^[a-z]\w*\b(?!=)/i.exec(braced)?.[0];
}
function rangesOf(options, mark) {
    return options
        .filter(({ name, form }) => form === 'braces' && MARKS.get(name) === mark)
        .flatMap(({ value }) => parseRanges(value.replace(/"[^"]*"|'[^']*'/g, '')));
}
function parseRanges(ranges) {
    return [...ranges.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, first, last]) => [Number(first), Number(last ?? first)]);
}
function phrasesOf(options) {
    const phrases = options.flatMap(({ name, form, value }) => {
        const mark = MARKS.get(name);
        const text = form === 'quotes' ? value : form === 'slashes' ? literalOf(value) : '';
        return mark && text ? [{ text, mark }] : [];
    });
    return phrases.slice(0, MAX_PHRASES);
}
/** The one text that a pattern matches. A real pattern is never run, since it could take for ever. */
function literalOf(pattern) {
    return /[\\^$*+?|[\]{}()]/.test(pattern.replace(/\\\W/g, '')) ? '' : pattern.replace(/\\(\W)/g, '$1');
}
function firstNumberOf(options) {
    const switches = options.filter(({ name }) => NUMBERS_ON.test(name));
    const isOff = options.some(({ name }) => name === 'no-line-numbers') || switches.some(({ value }) => value === 'false');
    if (switches.length === 0 || isOff)
        return undefined;
    const starts = [...options.filter(({ name }) => FIRST_NUMBER.test(name)), ...switches];
    const [start] = starts.flatMap(({ value }) => /^\d{1,9}\b/.exec(value) ?? []);
    return Number(start ?? 1);
}


/***/ }),

/***/ 4728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ pushComponent),
/* harmony export */   P: () => (/* binding */ pushMarker)
/* harmony export */ });
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24762);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72678);


/** For a component whose extent is known: `parseBody` pushes its content's tokens. */
function pushComponent(state, component, line, parseBody) {
    const open = state.push('component_open', '', 1);
    open.meta = { component };
    open.place = (0,_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfLine */ .xX)(state, line);
    parseBody();
    state.push('component_close', '', -1);
}
/** For a component that runs until a closing marker. The tree pairs the two, so nothing has to look ahead. */
function pushMarker(state, edge, component, line) {
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .pushToken */ .YA)(state, `component_${edge}`, line).meta = { component };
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

/***/ 56927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ FenceTracker)
/* harmony export */ });
const FENCE = /^[ \t>]*(`{3,}(?!.*`)|~{3,})(.*)/;
/** Follows fenced code through lines that have not been parsed yet. */
class FenceTracker {
    opener;
    get isOpen() {
        return this.opener !== undefined;
    }
    /** Takes the next line, and tells whether it belongs to a fence. */
    holds(line) {
        const [, marks, rest] = FENCE.exec(line.slice(0, 1000)) ?? [];
        if (this.opener === undefined)
            return (this.opener = marks) !== undefined;
        if (marks?.startsWith(this.opener) && rest?.trim() === '')
            this.opener = undefined;
        return true;
    }
}


/***/ }),

/***/ 12702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ parseRanges),
/* harmony export */   r: () => (/* binding */ IncludedFile)
/* harmony export */ });
/* harmony import */ var _regions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7994);

class IncludedFile {
    text;
    splitText;
    regions;
    sections;
    constructor(text) {
        this.text = text.replace(/\n$/, '');
    }
    get lines() {
        return (this.splitText ??= this.text.split('\n'));
    }
    /** The selected parts, or words for what the file lacks. */
    select({ ranges, region, isWide }) {
        if (!ranges && !region)
            return [{ line: 1, text: this.text }];
        const spans = region ? this.spansOf(region, isWide) : [[1, this.lines.length]];
        if (!spans)
            return `has no region ${isWide ? 'or heading ' : ''}"${region}"`;
        const selected = ranges ? [] : spans;
        for (const [first, last] of ranges ?? []) {
            const found = first < 1 || last < first ? [] : within(spans, [first, last]);
            if (found.length === 0)
                return `has no lines ${first} to ${last === Infinity ? 'the end' : last}`;
            for (const span of found)
                selected.push(span);
        }
        return selected.map(([first, last]) => ({ line: first, text: this.lines.slice(first - 1, last).join('\n') }));
    }
    spansOf(name, isWide = false) {
        const parts = (this.regions ??= (0,_regions_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(this.lines)).get(name);
        if (parts || !isWide)
            return isWide ? parts : parts?.slice(0, 1);
        const section = (this.sections ??= (0,_regions_js__WEBPACK_IMPORTED_MODULE_0__/* .findSections */ .Kd)(this.lines)).get((0,_regions_js__WEBPACK_IMPORTED_MODULE_0__/* .sectionKey */ .FR)(name));
        return section && [section];
    }
}
/** The file's lines that `range` names, where it counts through `spans` as if they were joined. */
function within(spans, [first, last]) {
    let counted = 0;
    return spans.flatMap(([start, end]) => {
        const shift = start - counted - 1;
        counted += end - start + 1;
        const overlap = [Math.max(start, first + shift), Math.min(end, last + shift)];
        return overlap[0] <= overlap[1] ? [overlap] : [];
    });
}
const MAX_RANGES = 100;
/** Reads ranges such as `2-5,9,12-`, with any `separator` in place of the hyphen. Undefined if they are not such. */
function parseRanges(written, separator) {
    const ranges = [];
    for (const range of separator === ',' ? [written] : written.split(',')) {
        const [first = '', last = first, ...more] = range.split(separator).map((bound) => bound.trim());
        if (more.length > 0 || !/^\d+$/.test(first + last) || ranges.length >= MAX_RANGES)
            return undefined;
        ranges.push([Number(first || 1), Number(last || Infinity)]);
    }
    return ranges;
}


/***/ }),

/***/ 73986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TA: () => (/* binding */ readFile),
/* harmony export */   UO: () => (/* binding */ findInclude),
/* harmony export */   X: () => (/* binding */ withInclude),
/* harmony export */   fo: () => (/* binding */ isFile)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90299);
/* harmony import */ var _core_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36419);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56107);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72020);
/* harmony import */ var _source_publication_includable_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99751);
/* harmony import */ var _source_publication_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28989);
/* harmony import */ var _plugin_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28674);
/* harmony import */ var _included_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12702);









const includesOf = (0,_plugin_js__WEBPACK_IMPORTED_MODULE_7__/* .stateOf */ .L4)(() => ({
    files: new Map(),
    /** What is being included now, outermost first. */
    chain: [],
    count: 0,
    bytesRead: 0,
    bytesUsed: 0,
    isOverLimit: false,
}));
/** Calls `use` with what `request` names, or reports why not. Includes that `use` makes count as nested. */
function withInclude(request, place, page, use) {
    const state = includesOf(page);
    if (state.isOverLimit)
        return undefined;
    if (++state.count > _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeCount)
        return reportLimit(`${_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeCount} parts`, place, page);
    const file = locate(request, place, page);
    const source = file === undefined ? undefined : readFile(file, place, page);
    if (file === undefined || !source)
        return undefined;
    const parts = source.select(request);
    if (typeof parts === 'string')
        return reportMissing(`"${file}" ${parts}. Correct the include.`, request, place, page);
    const key = JSON.stringify([file, request.ranges, request.region, request.selector]);
    if (state.chain.includes(key)) {
        const message = `"${file}" includes itself through this line. Remove one include from the cycle.`;
        return void page.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('include-cycle', message, place));
    }
    if (state.chain.length >= _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeDepth)
        return reportLimit(`${_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeDepth} levels`, place, page);
    for (const { text } of parts)
        state.bytesUsed += Buffer.byteLength(text);
    if (state.bytesUsed > _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeBytes)
        return reportLimit((0,_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeBytes), place, page);
    state.chain.push(key);
    const result = use({ file, parts, isWhole: !request.ranges && !request.region });
    state.chain.pop();
    return result;
}
/** Reads a file on which the page depends, and records it. Undefined, with an error, if that fails. */
function readFile(file, place, page) {
    const state = includesOf(page);
    if (state.files.has(file))
        return state.files.get(file);
    state.files.set(file, undefined);
    page.includes.set(file, null);
    try {
        state.bytesRead += page.files.size(file);
        if (state.bytesRead > _core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeBytes)
            return reportLimit((0,_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(_core_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.includeBytes), place, page);
        const bytes = page.files.read(file);
        page.includes.set(file, (0,_core_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .hashOf */ .q)(bytes));
        const text = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes, file, page.report);
        if (text !== undefined)
            state.files.set(file, new _included_file_js__WEBPACK_IMPORTED_MODULE_8__/* .IncludedFile */ .r(text));
    }
    catch (thrown) {
        if (!(thrown instanceof _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo))
            throw thrown;
        page.report(thrown.diagnostic);
    }
    return state.files.get(file);
}
/** An absent file is recorded, so that the page is read again when it appears. */
function isFile(path, page) {
    if (orReported(() => page.files.kind(path), page) === 'file')
        return true;
    page.includes.set(path, null);
    return false;
}
/** The file that `request` names, if there is one that a page may include. Reports nothing. */
function findInclude(request, page) {
    return candidatesOf(request).find((file) => isAllowed(file, page) && isFile(file, page));
}
function candidatesOf({ path, folders }) {
    return [...new Set(folders.map((folder) => (0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, path.replaceAll('\\', '/')).normalize()))];
}
/** Git may come to track a file that is refused now, so that is recorded as an absent one is. */
function isAllowed(file, page) {
    if (orReported(() => (0,_source_publication_includable_js__WEBPACK_IMPORTED_MODULE_5__/* .mayInclude */ .S)(page.files, file), page))
        return true;
    if (!(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .hs)(file) && !(0,_source_publication_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .isSecretPath */ ._p)(file))
        page.includes.set(file, null);
    return false;
}
function orReported(read, page) {
    try {
        return read();
    }
    catch (thrown) {
        if (!(thrown instanceof _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo))
            throw thrown;
        page.report(thrown.diagnostic);
        return undefined;
    }
}
function locate(request, place, page) {
    const found = findInclude(request, page);
    if (found !== undefined)
        return found;
    const tried = candidatesOf(request).filter((file) => isAllowed(file, page));
    if (tried.length > 0) {
        const names = tried.map((file) => `"${file}"`).join(' or ');
        return reportMissing(`There is no file ${names} to include. Correct the path.`, request, place, page);
    }
    const message = `"${request.path}" is a key or ".env", outside the repository, or hidden and not tracked by git, so it is never included. Copy what the page needs to an ordinary file.`;
    page.report(request.isLenient ? (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('include-refused', message, place) : (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('include-refused', message, place));
    return undefined;
}
function reportMissing(message, { isLenient }, place, page) {
    page.report(isLenient ? (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e)('include-missing', message, place) : (0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('include-missing', message, place));
}
function reportLimit(limit, place, page) {
    const state = includesOf(page);
    if (state.isOverLimit)
        return;
    state.isOverLimit = true;
    page.report((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('include-limit', `This page's includes pass the limit of ${limit}. Include less, or split the page.`, place));
}


/***/ }),

/***/ 7994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ sectionKey),
/* harmony export */   Kd: () => (/* binding */ findSections),
/* harmony export */   l7: () => (/* binding */ isRegionMarker),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
/* harmony import */ var _fence_tracker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56927);

/** `ANCHOR: name`, `#region name` and `--8<-- [start:name]`, and their ends. */
const MARKER = /ANCHOR(_END)?: *([\w-]+)|#(end)?region\b *([\w.-]*\w)?|-8<-+ \[(?:start|(end)): ?([\w-]+)\]/;
/** Editors also fold at `// region name`. It reads like any comment, so it bounds a region but is never removed. */
const PLAIN_MARKER = /^\s*(?:\/\/|<!--|#|#pragma) *(end)? ?region(?: +([\w.-]*\w))? *(?:-->)?$/i;
const HEADING = /^ {0,3}(#{1,6})[ \t]+(.*)/;
function isRegionMarker(line) {
    return MARKER.test(line);
}
/** The lines between each pair of markers, by name. A name may mark several parts. */
function findRegions(lines) {
    const regions = new Map();
    const open = [];
    lines.forEach((line, index) => {
        const marker = markerOf(line);
        if (!marker)
            return;
        const name = (marker.isEnd ? (marker.name ?? open.at(-1)) : marker.name) ?? '';
        const parts = regions.get(name) ?? [];
        const unfinished = parts.at(-1)?.[1] === lines.length ? parts.at(-1) : undefined;
        if (marker.isEnd) {
            open.pop();
            if (unfinished)
                unfinished[1] = index;
        }
        else {
            open.push(name);
            if (!unfinished)
                parts.push([index + 2, lines.length]);
            regions.set(name, parts);
        }
    });
    return regions;
}
function markerOf(line) {
    const match = MARKER.exec(line);
    if (match)
        return { name: match[2] ?? match[4] ?? match[6], isEnd: Boolean(match[1] ?? match[3] ?? match[5]) };
    const plain = PLAIN_MARKER.exec(line);
    return plain ? { name: plain[2], isEnd: plain[1] !== undefined } : undefined;
}
/** The lines below each heading, up to the next of its level, by `sectionKey` of its id. */
function findSections(lines) {
    const sections = new Map();
    const repeats = new Map();
    const fences = new _fence_tracker_js__WEBPACK_IMPORTED_MODULE_0__/* .FenceTracker */ .G();
    let open = [];
    lines.forEach((line, index) => {
        const [, marks, title = ''] = (!fences.holds(line) && HEADING.exec(line)) || [];
        if (!marks)
            return;
        for (const { level, range } of open)
            if (level >= marks.length)
                range[1] = index;
        const range = [index + 2, lines.length];
        open = [...open.filter(({ level }) => level < marks.length), { level: marks.length, range }];
        const chosenId = /\{ ?#([^\s{}]+) ?\}\s*$/.exec(title)?.[1];
        const key = sectionKey(chosenId ?? title.replace(/\]\([^()]*\)|<[^<>]*>/g, ''));
        const count = repeats.get(key) ?? 0;
        repeats.set(key, count + 1);
        sections.set(count === 0 ? key : `${key}${count}`, range);
    });
    return sections;
}
/** Generators spell ids differently, but agree on their letters and digits. */
function sectionKey(id) {
    return id
        .normalize('NFKD')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, '');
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

/***/ 21452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FP: () => (/* binding */ idText),
/* harmony export */   i: () => (/* binding */ collapseSpace),
/* harmony export */   ku: () => (/* binding */ separatesWords),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61017);

function separatesWords(tag) {
    return _tags_js__WEBPACK_IMPORTED_MODULE_0__/* .BLOCK_TAGS */ .YY.has(tag) || _tags_js__WEBPACK_IMPORTED_MODULE_0__/* .TABLE_PARTS */ .Mq.has(tag) || tag === 'br';
}
function collapseSpace(text) {
    return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}
/** What a reader sees, on one line. With `withImages`, an image counts as its alt text. */
function plainText(node, withImages = false) {
    return collapseSpace(textOf(node, withImages));
}
function textOf(node, withImages) {
    if (node.type !== 'element')
        return node.type === 'label' ? '' : node.text;
    if (node.isControl)
        return '';
    if (node.tag === 'img')
        return withImages ? (node.attributes.alt ?? '') : '';
    let result = '';
    for (const child of node.children)
        result += textOf(child, withImages);
    return separatesWords(node.tag) ? ` ${result} ` : result;
}
/** The words from which a heading's id is made: white space is kept, and an emoji counts as its `:name:`. */
function idText(node) {
    if (node.type === 'element')
        return node.isControl ? '' : node.children.map(idText).join('');
    if (node.type === 'markup')
        return node.idText ?? node.text;
    return node.type === 'text' ? node.text : '';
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


/***/ }),

/***/ 33048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ splitFrontMatter)
});

// EXTERNAL MODULE: ./src/core/data/jsonc.ts
var jsonc = __webpack_require__(29279);
// EXTERNAL MODULE: ./src/core/data/parsed-data.ts
var parsed_data = __webpack_require__(27624);
// EXTERNAL MODULE: ./src/core/data/read-data.ts
var read_data = __webpack_require__(96295);
// EXTERNAL MODULE: ./src/core/data/toml.ts
var toml = __webpack_require__(82214);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/source/front-matter-block.ts

function findBlock(text) {
    const start = text.search(/[^ \t\n]/);
    if (start === -1 || (start > 0 && text[start - 1] !== '\n'))
        return undefined;
    return text[start] === '{' ? jsonBlock(text, start) : fencedBlock(text, start);
}
function fencedBlock(text, start) {
    const opening = /^(---|\+\+\+)(?: ?(ya?ml|toml|json|js|javascript))?[ \t]*(?=\n)/.exec(text.slice(start));
    if (!opening)
        return undefined;
    const [line, fence = '', language = fence === '+++' ? 'toml' : 'yaml'] = opening;
    const closer = fence === '+++' ? /\n\+\+\+[ \t]*(?:\n|$)/g : /\n(?:-{3,}|\.\.\.)[ \t]*(?:\n|$)/g;
    closer.lastIndex = start + line.length;
    const closing = closer.exec(text);
    const body = text.slice(start + line.length, closing ? closing.index + 1 : undefined);
    return { language, fence, source: text.slice(0, start) + body, end: closing ? closer.lastIndex : undefined };
}
/** An object at the top of the page, which ends at the end of a line. */
function jsonBlock(text, start) {
    if (!/^\{\s*"[^"\n]*"\s*:/.test(text.slice(start, start + 1000)))
        return undefined;
    const block = { language: 'json', fence: '}' };
    let depth = 0;
    let isInString = false;
    for (let at = start; at < text.length; at++) {
        const character = text[at];
        if (isInString && character === '\\')
            at++;
        else if (isInString)
            isInString = character !== '"' && character !== '\n';
        else if (character === '"')
            isInString = true;
        else if (character === '{')
            depth++;
        else if (character === '}' && --depth === 0) {
            const rest = /^[ \t]*(?:\n|$)/.exec(text.slice(at + 1));
            return rest ? { ...block, source: text.slice(0, at + 1), end: at + 1 + rest[0].length } : undefined;
        }
    }
    return text[start + 1] === '\n' ? { ...block, source: text, end: undefined } : undefined;
}
/** Whether a block that is broken or holds no keys was meant as front matter, and is not prose after a rule. */
function looksLikeFrontMatter({ language, source, end }) {
    if (language === 'toml')
        return /^[ \t]*[\w."-]+[ \t]*[=:]/m.test(source);
    if (language !== 'yaml')
        return true;
    const lines = source.slice(0, limits/* LIMITS */.b1.frontMatterBytes).split('\n');
    const isKey = (line) => /^[ \t]*["']?[a-z_$][\w.-]*["']?[ \t]*(?::(?:\s|$)|= )/.test(line);
    const first = lines.find((line) => line.trim() !== '' && !line.startsWith('#'));
    if (first === undefined)
        return false;
    if (isKey(first))
        return true;
    const startsAtOnce = end !== undefined && !/^\s*\n\n\S/.test(source);
    return startsAtOnce && (lines.some(isKey) || /^(?:\{\s*"|[a-z_]+:(?!\/))/.test(first));
}

// EXTERNAL MODULE: ./src/source/lenient-yaml.ts + 2 modules
var lenient_yaml = __webpack_require__(138);
;// CONCATENATED MODULE: ./src/source/front-matter.ts









/** Parts a page's decoded text into its front matter (YAML, TOML or JSON) and its Markdown. */
function splitFrontMatter(text, file, report) {
    const none = { values: {}, lines: {}, spellings: {} };
    const block = findBlock(text) ?? blockBelowComments(text);
    const result = block && readBlock(block);
    if (!block || !result)
        return { frontMatter: none, markdown: text, lineOffset: 0 };
    const data = (0,read_data/* reportParsed */.qx)(result, file, report);
    const end = block.end ?? 0;
    return {
        frontMatter: data
            ? { values: (0,json/* isJsonObject */.O)(data.value) ? data.value : {}, lines: data.lines, spellings: data.spellings }
            : { ...none, isUnreadable: true },
        markdown: text.slice(end),
        lineOffset: (0,core_text/* lineAt */.m)(text, end) - 1,
    };
}
/** A linter's or a licence's comment often stands first. What follows it counts only if it surely is front matter. */
function blockBelowComments(text) {
    const start = endOfLeadingComments(text);
    const blanked = start > 0 && text.slice(0, start).replace(/[^\n]/g, '');
    const block = blanked === false ? undefined : findBlock(blanked + text.slice(start));
    if (blanked === false || block?.end === undefined || !looksLikeFrontMatter(block))
        return undefined;
    // One that cannot be read stays text, as on GitHub, unless it may be keeping the page back.
    const mayWithhold = /^\W*(?:draft|status|published)\W*[:=]/im.test(block.source);
    if (!mayWithhold && parseBlock(block) instanceof parsed_data/* DataError */.fL)
        return undefined;
    return { ...block, end: block.end - blanked.length + start };
}
function endOfLeadingComments(text) {
    const comment = /\s*(?:<!--[^]*?-->|\{\/\*[^]*?\*\/\}|\[[^\]\n]*\]: (?:#|<>) .*)[ \t]*(?=\n|<!--)/y;
    let end = 0;
    while (comment.test(text))
        end = comment.lastIndex;
    return end;
}
/** Undefined if the block is only Markdown that starts with a rule. */
function readBlock(block) {
    const result = parseBlock(block);
    if (result instanceof parsed_data/* DataError */.fL)
        return looksLikeFrontMatter(block) ? result : undefined;
    const { value } = result;
    if (value === null || (0,json/* isJsonObject */.O)(value)) {
        // After a rule and a blank line, "# Title" is a heading and "Note: this" a sentence, though both are YAML too.
        const hasUsualKey = Object.keys(value ?? {}).some((key) => /^[a-z_$][\w.-]*$/.test(key));
        const isProse = block.language === 'yaml' && !hasUsualKey && /^\s*\n\n\S/.test(block.source);
        return isProse ? undefined : result;
    }
    if (!looksLikeFrontMatter(block))
        return undefined;
    const message = 'This front matter holds no keys. Write each entry as "key: value", with a space after the colon.';
    return new parsed_data/* DataError */.fL(message, (0,core_text/* lineAt */.m)(block.source, block.source.search(/\S/)));
}
function parseBlock({ language, fence, source, end }) {
    if (end === undefined)
        return new parsed_data/* DataError */.fL(`This front matter never ends. Close it with a line of "${fence}".`, 1);
    const bytes = Buffer.byteLength(source);
    if (bytes > limits/* LIMITS */.b1.frontMatterBytes) {
        const sizes = `${(0,limits/* formatBytes */.z3)(bytes)}, and the limit is ${(0,limits/* formatBytes */.z3)(limits/* LIMITS */.b1.frontMatterBytes)}`;
        return new parsed_data/* DataError */.fL(`This front matter is ${sizes}. Move the data to a file in .zeropress/data/.`, 1, true);
    }
    if (language === 'toml')
        return (0,read_data/* tryParse */.x6)(toml/* parseToml */.M, source);
    if (language === 'json')
        return (0,read_data/* tryParse */.x6)(jsonc/* parseJsonc */.p, source);
    if (language.startsWith('y'))
        return (0,read_data/* tryParse */.x6)(lenient_yaml/* parseLenientYaml */.G, source);
    return new parsed_data/* DataError */.fL('Front matter in JavaScript is never run. Write it as YAML, TOML or JSON.', 1);
}


/***/ }),

/***/ 42710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ BananaSlug),
  y: () => (/* binding */ slug)
});

;// CONCATENATED MODULE: ./node_modules/github-slugger/regex.js
// This module is generated by `script/`.
/* eslint-disable no-control-regex, no-misleading-character-class, no-useless-escape */
const regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g

;// CONCATENATED MODULE: ./node_modules/github-slugger/index.js


const own = Object.hasOwnProperty

/**
 * Slugger.
 */
class BananaSlug {
  /**
   * Create a new slug class.
   */
  constructor () {
    /** @type {Record<string, number>} */
    // eslint-disable-next-line no-unused-expressions
    this.occurrences

    this.reset()
  }

  /**
   * Generate a unique slug.
  *
  * Tracks previously generated slugs: repeated calls with the same value
  * will result in different slugs.
  * Use the `slug` function to get same slugs.
   *
   * @param  {string} value
   *   String of text to slugify
   * @param  {boolean} [maintainCase=false]
   *   Keep the current case, otherwise make all lowercase
   * @return {string}
   *   A unique slug string
   */
  slug (value, maintainCase) {
    const self = this
    let result = slug(value, maintainCase === true)
    const originalSlug = result

    while (own.call(self.occurrences, result)) {
      self.occurrences[originalSlug]++
      result = originalSlug + '-' + self.occurrences[originalSlug]
    }

    self.occurrences[result] = 0

    return result
  }

  /**
   * Reset - Forget all previous slugs
   *
   * @return void
   */
  reset () {
    this.occurrences = Object.create(null)
  }
}

/**
 * Generate a slug.
 *
 * Does not track previously generated slugs: repeated calls with the same value
 * will result in the exact same slug.
 * Use the `GithubSlugger` class to get unique slugs.
 *
 * @param  {string} value
 *   String of text to slugify
 * @param  {boolean} [maintainCase=false]
 *   Keep the current case, otherwise make all lowercase
 * @return {string}
 *   A unique slug string
 */
function slug (value, maintainCase) {
  if (typeof value !== 'string') return ''
  if (!maintainCase) value = value.toLowerCase()
  return value.replace(regex, '').replace(/ /g, '-')
}


/***/ })

};
