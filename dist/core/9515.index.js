export const id = 9515;
export const ids = [9515];
export const modules = {

/***/ 39515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runtimeTheme: () => (/* binding */ runtimeTheme)
});

// EXTERNAL MODULE: ./src/theme/assets/publish.ts + 2 modules
var publish = __webpack_require__(77636);
// EXTERNAL MODULE: ./src/theme/assets/references.ts
var references = __webpack_require__(87921);
// EXTERNAL MODULE: ./src/theme/html.ts
var html = __webpack_require__(80616);
// EXTERNAL MODULE: ./src/theme/nunjucks/renderer.ts + 5 modules
var nunjucks_renderer = __webpack_require__(57174);
// EXTERNAL MODULE: ./src/theme/rewrite/markup.ts
var markup = __webpack_require__(67032);
// EXTERNAL MODULE: ./src/theme/rewrite/url-mapper.ts
var url_mapper = __webpack_require__(47313);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
;// CONCATENATED MODULE: ./src/theme/zeropress/scan.ts
// A tag ends at the first brace outside a string, so a search that fails does so near where it began.
const TAG = /\{\{((?:"(?:[^"\\\n]|\\.)*"|[^{}"\\])*)\}\}/y;
/** Cuts a template into text and tags, and drops its comments. */
function* scan(source) {
    let at = 0;
    let line = 1;
    const take = (kind, end) => {
        const token = { kind, text: source.slice(at, end), line };
        line += token.text.split('\n').length - 1;
        at = end;
        return token;
    };
    for (let open = source.indexOf('{{'); open !== -1; open = source.indexOf('{{', at)) {
        // In `a{{{colour}}}` the first brace is text.
        while (source[open + 2] === '{')
            open++;
        if (open > at)
            yield take('text', open);
        if (source[open + 2] === '!') {
            const closer = source.startsWith('{{!--', open) ? '--}}' : '}}';
            const close = source.indexOf(closer, open + 3);
            if (close === -1)
                yield take('unclosed', source.length);
            else
                take('text', close + closer.length);
            continue;
        }
        TAG.lastIndex = open;
        if (TAG.test(source)) {
            const tag = take('tag', TAG.lastIndex);
            yield { ...tag, text: tag.text.slice(2, -2) };
        }
        else {
            const startsBlock = /^(?:[#/]|(?:partial|slot|menu):)/.test(source.slice(open + 2, open + 10));
            yield take(startsBlock ? 'unclosed' : 'stray', open + 2);
        }
    }
    if (at < source.length)
        yield take('text', source.length);
}

;// CONCATENATED MODULE: ./src/theme/zeropress/tags.ts
const NAME = /^\w+(?:-\w+)*$/;
const WORD = /(?:"(?:[^"\\]|\\.)*"|[^\s"])+/g;
const CONDITION = /^#(else_)?if(?:_(eq|neq|in|starts_with))?$/;
/** Reads what is between `{{` and `}}`. */
function readTag(text, line) {
    const [head = '', ...words] = text.replace(/^(\s*(?:partial|slot|menu):)\s+/, '$1').match(WORD) ?? [];
    if (head.startsWith('#'))
        return readOpening(head, words);
    if (head.startsWith('/'))
        return readClosing(head, words);
    const [, helper, name = ''] = /^(partial|slot|menu):(.*)$/.exec(head) ?? [];
    if (helper === 'partial')
        return readPartial(name, words, line);
    if (helper === 'slot' || helper === 'menu') {
        return /^[\w-]+$/.test(name) && words.length === 0 ? { kind: helper, name, line } : invalid(`{{${helper}:name}}`);
    }
    const path = readPath(head);
    return path && words.length === 0 ? { kind: 'value', path } : { kind: 'foreign' };
}
function readOpening(head, words) {
    if (head === '#else')
        return words.length === 0 ? { kind: 'else' } : invalid('{{#else}} or {{#else_if path}}');
    if (head === '#for') {
        const [name = '', keyword, list = ''] = words;
        const path = readPath(list);
        const isValid = words.length === 3 && keyword === 'in' && NAME.test(name);
        return path && isValid ? { kind: 'for', name, path } : invalid('{{#for item in path}}');
    }
    const match = CONDITION.exec(head);
    if (!match)
        return invalid('#if, #if_eq, #if_neq, #if_in, #if_starts_with, one of their #else forms, or #for');
    const test = match[2] ?? 'truthy';
    const operands = words.flatMap((word) => readOperand(word) ?? []);
    const hasCount = test === 'in' ? words.length >= 2 : words.length === (test === 'truthy' ? 1 : 2);
    if (!hasCount || operands.length < words.length)
        return invalid(`{{${head} path${test === 'truthy' ? '' : ' "value"'}}}`);
    return { kind: match[1] ? 'else' : 'if', condition: { test, operands } };
}
function readClosing(head, words) {
    const block = head === '/for' ? 'for' : /^\/if(?:_(?:eq|neq|in|starts_with))?$/.test(head) ? 'if' : undefined;
    return block && words.length === 0 ? { kind: 'end', block } : invalid('{{/if}} or {{/for}}');
}
function readPartial(name, words, line) {
    const values = words.flatMap((word) => {
        const [, key = '', written = ''] = /^([^=]*)=(.*)$/.exec(word) ?? [];
        const operand = readOperand(written);
        return operand && NAME.test(key) ? [[key, operand]] : [];
    });
    const isValid = /^[\w-]+(?:\/[\w-]+)*$/.test(name) && values.length === words.length;
    return isValid ? { kind: 'partial', name, values, line } : invalid('{{partial:name key="text" other=path}}');
}
function readOperand(word) {
    if (word === 'true' || word === 'false')
        return { value: word === 'true' };
    if (word === 'null')
        return { value: null };
    if (/^-?\d+(?:\.\d+)?$/.test(word))
        return { value: Number(word) };
    if (/^"(?:[^"\\]|\\.)*"$/.test(word))
        return { value: readString(word) };
    const path = readPath(word);
    return path && { path };
}
function readString(quoted) {
    try {
        return JSON.parse(quoted);
    }
    catch {
        return quoted.slice(1, -1);
    }
}
function readPath(word) {
    const path = word.split('.');
    return path.every((segment) => NAME.test(segment)) ? path : undefined;
}
function invalid(form) {
    return { kind: 'invalid', fix: `Write ${form}.` };
}

;// CONCATENATED MODULE: ./src/theme/zeropress/parse.ts




/** The tree of a ZeroPress template, or undefined after its first error, since the rest would only echo it. */
function parseTemplate(source, file, report) {
    const root = [];
    const open = [];
    let hasWarned = false;
    /** Gives what is wrong, if anything is. */
    function add(tag, token) {
        const block = open.at(-1);
        const siblings = block?.body ?? root;
        switch (tag.kind) {
            case 'invalid':
                return `${quote(token)} is not a valid tag. ${tag.fix}`;
            case 'foreign': {
                const message = `${quote(token)} is not a path or a tag, so it is printed as written. Correct it, or put a space between the braces.`;
                if (!hasWarned)
                    report((0,diagnostic/* warning */.$e)('theme-not-a-tag', message, { file, line: token.line }));
                hasWarned = true;
                siblings.push({ kind: 'text', text: written(token) });
                return undefined;
            }
            case 'if':
            case 'for': {
                if (open.length >= limits/* LIMITS */.b1.nesting)
                    return `Blocks are nested more than ${limits/* LIMITS */.b1.nesting} deep. Flatten them.`;
                const body = [];
                const node = tag.kind === 'if' ? { kind: 'if', branches: [{ ...tag, body }] } : { ...tag, body };
                siblings.push(node);
                open.push({ node, body, line: token.line });
                return undefined;
            }
            case 'else':
                if (block?.node.kind !== 'if')
                    return `${quote(token)} is not directly inside an {{#if}}. Move or remove it.`;
                if (!block.node.branches.at(-1)?.condition)
                    return `${quote(token)} follows {{#else}}. Put {{#else}} last.`;
                block.body = [];
                block.node.branches.push({ condition: tag.condition, body: block.body });
                return undefined;
            case 'end':
                if (!block)
                    return `${quote(token)} closes nothing. Remove it, or open its block.`;
                if (block.node.kind !== tag.block) {
                    return `${quote(token)} comes before the end of the block on line ${block.line}. Add {{/${block.node.kind}}} first.`;
                }
                open.pop();
                return undefined;
            default:
                siblings.push(tag);
                return undefined;
        }
    }
    const fail = (message, line) => {
        report((0,diagnostic/* error */.z3)('theme-syntax', message, { file, line }));
    };
    for (const token of scan(source)) {
        const fault = add(tagOf(token), token);
        if (fault !== undefined)
            return fail(fault, token.line);
    }
    const unclosed = open.at(-1);
    return unclosed ? fail(`This block is never closed. End it with {{/${unclosed.node.kind}}}.`, unclosed.line) : root;
}
function tagOf({ kind, text, line }) {
    if (kind === 'tag')
        return readTag(text, line);
    if (kind === 'unclosed')
        return { kind: 'invalid', fix: 'Close its quotes, and end it with }}, or a {{!-- with --}}.' };
    return kind === 'stray' ? { kind: 'foreign' } : { kind, text };
}
function written({ kind, text }) {
    return kind === 'tag' ? `{{${text}}}` : text;
}
function quote(token) {
    const text = written(token).replace(/\s+/g, ' ');
    return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}

;// CONCATENATED MODULE: ./src/theme/zeropress/syntax.ts
const CONTENT_SLOT = 'content';
function partialPath(name) {
    return `partials/${name}.html`;
}
/** Every node, at any depth. */
function flatten(nodes) {
    return nodes.flatMap((node) => {
        if (node.kind === 'if')
            return [node, ...node.branches.flatMap(({ body }) => flatten(body))];
        return node.kind === 'for' ? [node, ...flatten(node.body)] : node;
    });
}

;// CONCATENATED MODULE: ./src/theme/zeropress/templates.ts





const LAYOUT = 'layout.html';
const PAGE = 'page.html';
const OPTIONAL = ['index.html', 'post.html', '404.html', 'archive.html', 'tag.html', 'category.html'];
/** Parses a theme's templates and checks how they fit together. */
function readTemplates(theme, report) {
    const routeTemplates = [LAYOUT, PAGE, ...OPTIONAL].flatMap((path) => theme.find(path) ?? []);
    const partials = theme.filesBelow('partials').filter(({ path }) => path.endsWith('.html'));
    const parsed = [...routeTemplates, ...partials].map((source) => ({
        source,
        nodes: parseTemplate(source.text(), source.file, report),
    }));
    const templates = new Map(parsed.map(({ source, nodes = [] }) => [source.path, { source, nodes }]));
    for (const path of [LAYOUT, PAGE].filter((required) => !templates.has(required))) {
        report((0,diagnostic/* error */.z3)('theme-template-missing', `A ZeroPress theme needs ${path}. Add it.`, { file: (0,external_node_path_.join)(theme.root, path) }));
    }
    checkPartials(templates, report);
    const layout = templates.get(LAYOUT);
    const hasContent = nodesReachedFrom(LAYOUT, templates).some((node) => node.kind === 'slot' && node.name === CONTENT_SLOT);
    if (layout && !hasContent && parsed.every(({ nodes }) => nodes)) {
        const message = 'This layout has no place for the page. Add {{slot:content}}.';
        report((0,diagnostic/* error */.z3)('theme-syntax', message, { file: layout.source.file, line: 1 }));
    }
    return templates;
}
/** The nodes of a template and of every partial that it leads to. */
function nodesReachedFrom(start, templates) {
    const paths = new Set([start]);
    const nodes = [];
    for (const path of paths) {
        const own = flatten(templates.get(path)?.nodes ?? []);
        for (const { name } of own.filter(namesPartial))
            paths.add(partialPath(name));
        nodes.push(own);
    }
    return nodes.flat();
}
function namesPartial(node) {
    return node.kind === 'partial' || (node.kind === 'slot' && node.name !== CONTENT_SLOT);
}
function checkPartials(templates, report) {
    const checked = new Set();
    const check = ({ source, nodes }, callers) => {
        if (checked.has(source.path))
            return;
        checked.add(source.path);
        const chain = [...callers, source.path];
        for (const { kind, name, line } of flatten(nodes).filter(namesPartial)) {
            const path = partialPath(name);
            const partial = templates.get(path);
            const place = { file: source.file, line };
            if (chain.includes(path)) {
                const circle = [...chain.slice(chain.indexOf(path)), path].join(' > ');
                report((0,diagnostic/* error */.z3)('theme-template-circular', `The partial "${name}" is circular: ${circle}. Break the circle.`, place));
            }
            else if (partial)
                check(partial, chain);
            else if (kind === 'partial') {
                const names = [...templates.keys()].flatMap((known) => /^partials\/(.*)\.html$/.exec(known)?.[1] ?? []);
                const message = `There is no partial "${name}". Add ${path}, or correct the name.${(0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(name, names))}`;
                report((0,diagnostic/* error */.z3)('theme-template-missing', message, place));
            }
        }
    };
    for (const template of templates.values())
        check(template, []);
}

;// CONCATENATED MODULE: ./src/theme/zeropress/choose-template.ts

/** Makes the function that names the template of a page. `page.html` takes all that no other one can show. */
function templateChooser(templates, manifest) {
    // The runtime asks every theme for post.html and index.html, so a documentation theme may hold mere stand-ins.
    const ifItReads = (path, ...roots) => {
        const read = nodesReachedFrom(path, templates).flatMap(pathsIn);
        return read.some(([root = '']) => roots.includes(root)) ? path : PAGE;
    };
    const ifPresent = (path) => (templates.has(path) ? path : PAGE);
    const byType = {
        post: ifItReads('post.html', 'post'),
        post_index: manifest.postIndex ? ifItReads('index.html', 'posts') : PAGE,
        tag: ifItReads('tag.html', 'posts'),
        category: ifItReads('category.html', 'posts'),
        archive: ifItReads('archive.html', 'archive'),
    };
    const unwritten = { front_page: ifPresent('index.html'), not_found: ifPresent('404.html') };
    return ({ route, page }) => byType[route.type] ?? (page.html ? undefined : unwritten[route.type]) ?? PAGE;
}
function pathsIn(node) {
    if (node.kind === 'value' || node.kind === 'for')
        return [node.path];
    return node.kind === 'partial' ? node.values.flatMap(([, value]) => ('path' in value ? [value.path] : [])) : [];
}

// EXTERNAL MODULE: ./src/theme/base-path.ts
var base_path = __webpack_require__(86842);
;// CONCATENATED MODULE: ./src/theme/zeropress/context/adapter.ts


function withoutBasePath(url, base) {
    if (!(0,url_mapper/* isRootUrl */.Q)(url) || !(0,base_path/* hasBasePath */.X9)(url, base))
        return url;
    const local = url.slice(base.length);
    // Themes know the home page as "/", whatever the route style.
    return local === '/index.html' ? '/' : local.startsWith('/') ? local : `/${local}`;
}
/** For what every page shares: it is computed once for each list, so no page costs more as the site grows. */
function oncePerList(compute) {
    const known = new WeakMap();
    return (list, adapter) => {
        const value = known.get(list) ?? compute(list, adapter);
        known.set(list, value);
        return value;
    };
}
function mapValues(record, map) {
    return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

// EXTERNAL MODULE: ./src/core/escape.ts
var core_escape = __webpack_require__(94536);
;// CONCATENATED MODULE: ./src/theme/zeropress/simple-html.ts

/** A page's body with what the bundled theme would put around it, for a theme that prints `page.html` alone. */
function simpleHtml(context, t) {
    const { page, site, route, listing, posts, archive, pagination } = context;
    const isBare404 = route.type === 'not_found' && !page.html;
    return [
        ...page.banners.map((banner) => bannerHtml(banner, t)),
        page.banner ? `<aside class="zp-alert zp-alert--note" role="note"><p>${page.banner.toString()}</p></aside>` : '',
        page.html ? page.html.toString() : simple_html_element('h1', page.title),
        isBare404
            ? `${simple_html_element('p', t('not_found.text'))}<p>${simple_html_link({ title: t('not_found.home'), url: site.home_url })}</p>`
            : '',
        list(listing ?? []),
        list(posts?.items ?? []),
        ...(archive ?? []).map(({ title, items }) => simple_html_element('h2', title) + list(items)),
        pagination ? pager(pagination, t) : '',
    ].join('');
}
function simple_html_element(name, text) {
    return `<${name}>${(0,core_escape/* escapeHtml */.ZD)(text)}</${name}>`;
}
function simple_html_link({ title, url }, attributes = '') {
    return url ? `<a href="${(0,core_escape/* escapeHtml */.ZD)(url)}"${attributes}>${(0,core_escape/* escapeHtml */.ZD)(title)}</a>` : (0,core_escape/* escapeHtml */.ZD)(title);
}
function list(entries) {
    const items = entries.map((entry) => {
        const date = entry.date ? ` <time datetime="${entry.date_iso ?? ''}">${(0,core_escape/* escapeHtml */.ZD)(entry.date)}</time>` : '';
        return `<li>${simple_html_link(entry)}${date}${entry.excerpt ? simple_html_element('p', entry.excerpt) : ''}</li>`;
    });
    return items.length > 0 ? `<ul class="zp-listing">${items.join('')}</ul>` : '';
}
function pager({ prev_url, next_url }, t) {
    const previous = prev_url && simple_html_link({ title: t('page.previous'), url: prev_url }, ' rel="prev"');
    const next = next_url && simple_html_link({ title: t('page.next'), url: next_url }, ' rel="next"');
    return `<nav class="zp-pagination" aria-label="${(0,core_escape/* escapeHtml */.ZD)(t('navigation.pagination'))}">${previous} ${next}</nav>`;
}
function bannerHtml({ kind, message, link: target }, t) {
    const title = `<p class="zp-alert__title">${(0,core_escape/* escapeHtml */.ZD)(t(`banner.${kind}`))}</p>`;
    const more = target ? ` ${simple_html_link({ ...target, title: t('banner.link', { title: target.title }) })}` : '';
    const text = (0,core_escape/* escapeHtml */.ZD)(message || t(`banner.${kind}_text`));
    return `<aside class="zp-alert zp-alert--warning" role="note">${title}<p>${text}${more}</p></aside>`;
}

// EXTERNAL MODULE: ./src/site/names.ts
var names = __webpack_require__(63359);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/theme/zeropress/context/documents.ts


function termOf({ title, url }, { local }) {
    const slug = /([^/]*?)(?:\/index\.html|\.html|\/)?$/.exec(url)?.[1] ?? '';
    return { name: title, slug: (0,urls/* decodeLeniently */.t4)(slug), url: local(url) };
}
const SUMMARY_LENGTH = 160;
/** Read once for each page, however many lists show it. A character may take two places in a string. */
const openings = new WeakMap();
function openingOf({ text }) {
    const opening = openings.get(text) ?? [...text().slice(0, SUMMARY_LENGTH * 2)].slice(0, SUMMARY_LENGTH).join('').trimEnd();
    openings.set(text, opening);
    return opening;
}
/** A page or post in a list. */
function summaryOf(page, adapter) {
    const { local, translate } = adapter;
    const [author] = page.authors;
    const markdownUrl = page.meta.source_markdown_url;
    return {
        type: page.is_post ? 'post' : 'page',
        title: page.title,
        slug: page.slug,
        url: local(page.url),
        excerpt: page.description,
        get summary() {
            return page.description || openingOf(page);
        },
        document_type: page.document_type === 'markdown' ? 'markdown' : 'html',
        featured_image: local(page.cover),
        published_at: page.date,
        published_at_iso: page.date_iso,
        updated_at: page.updated_at,
        updated_at_iso: page.updated_at_iso,
        reading_time: translate('blog.reading_time', { minutes: page.reading_time }),
        author: author && { display_name: author.name, avatar: local(author.avatar), url: local(author.url) },
        categories: page.categories.map((category) => termOf(category, adapter)),
        tags: page.tags.map((tag) => termOf(tag, adapter)),
        meta: typeof markdownUrl === 'string' ? { ...page.meta, source_markdown_url: local(markdownUrl) } : page.meta,
        data: page.data,
    };
}
const summariesOf = oncePerList((pages, adapter) => pages.map((page) => summaryOf(page, adapter)));
const indexesByUrl = oncePerList((pages) => new Map(pages.map(({ url }, index) => [url, index])));
/** The runtime's `page` or `post`. */
function detailOf(context, html, adapter) {
    const { page } = context;
    const neighbour = (link) => {
        if (!link)
            return null;
        const summary = context.pages[indexesByUrl(context.pages, adapter).get(link.url) ?? -1];
        return summary ? summaryOf(summary, adapter) : { title: link.title, url: adapter.local(link.url) };
    };
    const details = {
        html,
        get content() {
            return page.markdown();
        },
        toc: page.toc,
        discoverability: page.discoverability,
        featured_image: adapter.local(page.featured_image || page.cover),
        collection_cursor: page.collection_cursor && cursorOf(page.collection_cursor, context, adapter),
        collection_cursors: mapValues(page.collection_cursors, (cursor) => cursorOf(cursor, context, adapter)),
        get prev() {
            return neighbour(page.prev);
        },
        get next() {
            return neighbour(page.next);
        },
    };
    // Spreading would run the getters, which read the page.
    return Object.defineProperties(summaryOf(page, adapter), Object.getOwnPropertyDescriptors(details));
}
function cursorOf(cursor, { collections, page }, adapter) {
    const items = collections[cursor.collection_id]?.items ?? [];
    const index = indexesByUrl(items, adapter).get(page.url) ?? 0;
    return {
        ...cursor,
        index,
        position: index + 1,
        count: items.length,
        first: !cursor.prev,
        last: !cursor.next,
        prev: cursor.prev && summaryOf(cursor.prev, adapter),
        next: cursor.next && summaryOf(cursor.next, adapter),
    };
}

;// CONCATENATED MODULE: ./src/theme/zeropress/context/blog.ts



const postCountsByBlog = oncePerList(() => new Map());
const termsByUrl = oncePerList((pages, adapter) => ({
    tag: countTerms(pages, 'tags', adapter),
    category: countTerms(pages, 'categories', adapter),
}));
const taxonomiesOf = oncePerList((pages, adapter) => {
    const { tag, category } = termsByUrl(pages, adapter);
    const byName = (a, b) => (0,names/* compareText */.n6)(a.name.toLowerCase(), b.name.toLowerCase());
    return { tags: [...tag.values()].sort(byName), categories: [...category.values()].sort(byName) };
});
/** `posts`, `pagination`, and `taxonomy` or `archive`, for the templates that list posts. */
function listingOf(context, adapter) {
    const { route, page, pagination, archive } = context;
    const items = context.posts?.items ?? archive?.flatMap((year) => year.items) ?? [];
    const firstUrl = pagination?.pages[0]?.url ?? route.url;
    const kind = route.type === 'tag' || route.type === 'category' ? route.type : undefined;
    const term = kind && termsByUrl(context.pages, adapter)[kind].get(firstUrl);
    const total = pagination ? (term?.count ?? postCountOf(context, adapter)) : items.length;
    return {
        posts: { items: items.map((post) => summaryOf(post, adapter)) },
        pagination: paginationOf(pagination, total, adapter),
        taxonomy: kind && { kind, ...(term ?? termOf({ title: page.title, url: firstUrl }, adapter)), count: total },
        archive: archive && { groups: monthsOf(items, adapter) },
    };
}
function postCountOf({ pages, blogs }, adapter) {
    const blog = blogs.length > 1 ? (blogs.find(({ current }) => current) ?? blogs[0]) : undefined;
    const prefix = blog?.url.replace(/index\.html$/, '') ?? '';
    const counts = postCountsByBlog(pages, adapter);
    const count = counts.get(prefix) ?? pages.filter((page) => page.is_post && page.url.startsWith(prefix)).length;
    counts.set(prefix, count);
    return count;
}
function paginationOf(pagination, total, { local }) {
    const pages = pagination?.pages.map((page) => ({ ...page, url: local(page.url) })) ?? [];
    return {
        enabled: pagination !== null,
        has_multiple_pages: pagination !== null,
        current_page: pagination?.current ?? 1,
        total_pages: pagination?.total ?? 1,
        total_items: total,
        has_prev: Boolean(pagination?.prev_url),
        has_next: Boolean(pagination?.next_url),
        prev_url: local(pagination?.prev_url ?? ''),
        next_url: local(pagination?.next_url ?? ''),
        pages,
        window: pages.flatMap((page) => [...(page.follows_gap ? [{ kind: 'gap' }] : []), { kind: 'page', ...page }]),
    };
}
function monthsOf(posts, adapter) {
    const months = new Map();
    for (const post of posts) {
        const label = post.day.slice(0, 'YYYY-MM'.length);
        const items = months.get(label) ?? [];
        items.push(summaryOf(post, adapter));
        months.set(label, items);
    }
    return [...months].map(([label, items]) => {
        const [year, month] = label.split('-').map(Number);
        return { label, year, month, items };
    });
}
function countTerms(pages, field, adapter) {
    const terms = new Map();
    for (const link of pages.flatMap((page) => page[field]).filter(({ url }) => url !== '')) {
        const term = terms.get(link.url) ?? { ...termOf(link, adapter), count: 0, description: '' };
        term.count++;
        terms.set(link.url, term);
    }
    return terms;
}

;// CONCATENATED MODULE: ./src/theme/zeropress/context/site.ts


function siteOf({ site, blogs }, manifest, { local }) {
    const { copyright_text, attribution } = site.footer;
    const search = site.search && manifest.search;
    const feature = (url = '') => ({ enabled: url !== '', url: local(url) });
    return {
        title: site.title,
        description: site.description,
        url: site.url,
        locale: site.locale,
        logo: site.logo && { src: local(site.logo.src), alt: site.logo.alt },
        expose_generator: site.expose_generator,
        indexing: site.indexing,
        robots: { allow_indexing: site.indexing },
        meta: site.meta,
        footer: { copyright_text, attribution: manifest.runtime === '0.5' ? { enabled: attribution } : attribution },
        search: manifest.runtime === '0.7' ? { enabled: search } : search,
        feed: feature(site.feed_url),
        archive: feature(blogs[0]?.archive_url),
        post_index: feature(blogs[0]?.url),
        comments: { enabled: false },
    };
}
function menusOf({ menus }, { local }) {
    const itemOf = ({ title, url, target, type, meta, children }) => ({
        title,
        url: local(url),
        target,
        type,
        meta,
        children: children.map(itemOf),
    });
    return mapValues(menus, ({ name, items }) => ({ name, items: items.map(itemOf) }));
}
function collectionsOf({ collections }, adapter) {
    return mapValues(collections, ({ title, description, count, items }, id) => ({
        id,
        title,
        description,
        count,
        items: summariesOf(items, adapter),
    }));
}

;// CONCATENATED MODULE: ./src/theme/zeropress/context/runtime-context.ts





/** What a ZeroPress template sees. Its URLs have no base path. */
function runtimeContext(context, settings) {
    const { manifest, template, held, local } = settings;
    const { route, page, site } = context;
    const url = local(route.url);
    const keepsType = template !== PAGE || route.type === 'front_page' || route.type === 'not_found';
    const listsPosts = template === 'index.html' && manifest.postIndex && context.posts !== null;
    let collections;
    return {
        site: siteOf(context, manifest, settings),
        meta: {
            ...context.meta,
            description: page.excerpt || site.description,
            head_tags: held.hold(context.meta.head_tags.toString()),
        },
        language: context.language,
        route: {
            type: keepsType ? route.type : 'page',
            is_front_page: route.is_front_page,
            is_post_index: listsPosts,
            path: url,
            url,
        },
        currentUrl: url,
        menus: menusOf(context, settings),
        comments: { enabled: false },
        ...contentOf(context, settings),
        get collections() {
            return (collections ??= collectionsOf(context, settings));
        },
        get taxonomies() {
            return taxonomiesOf(context.pages, settings);
        },
    };
}
function contentOf(context, settings) {
    const { template, held, translate } = settings;
    if (template === '404.html')
        return {};
    if (template === PAGE || template === 'post.html') {
        const detail = detailOf(context, held.hold(simpleHtml(context, translate)), settings);
        return template === PAGE ? { page: detail } : { post: detail };
    }
    // A blog's own index.md, for a theme that prints it above the posts.
    const introduction = context.page.html
        ? detailOf(context, held.hold(context.page.html.toString()), settings)
        : undefined;
    return { ...listingOf(context, settings), page: introduction };
}

;// CONCATENATED MODULE: ./src/theme/zeropress/filters.ts


/** All that a translated template can do. */
const RUNTIME_FILTERS = {
    read(scope, ...path) {
        let owner = scope;
        while (owner.parent && !Object.hasOwn(owner.names, path[0] ?? ''))
            owner = owner.parent;
        return path.reduce(ownField, owner.names);
    },
    each(scope, name, list) {
        if (!Array.isArray(list))
            return [];
        return list.map((item, index) => within(scope, { loop: { index, first: index === 0, last: index === list.length - 1 }, [name]: item }));
    },
    enter: (scope, values) => [
        within(scope, { partial: Object.fromEntries(values) }),
    ],
    if_truthy: ([value]) => (Array.isArray(value) ? value.length > 0 : Boolean(value)),
    if_eq: ([left, right]) => left === right,
    if_neq: ([left, right]) => left !== right,
    if_in: ([value, ...choices]) => choices.includes(value),
    if_starts_with: ([text, start]) => typeof text === 'string' && typeof start === 'string' && text.startsWith(start),
    print: (value) => ((0,html/* isHtml */._)(value) ? value : textOf(value)),
    print_text(value, scope) {
        if (typeof value === 'string' && value.startsWith('/'))
            scope.plainText.add(value);
        return (0,html/* isHtml */._)(value) ? value : textOf(value);
    },
    menu: (items) => (0,html/* html */.q)(menuList(items)),
};
function within(parent, names) {
    return { names, parent, plainText: parent.plainText };
}
function ownField(owner, key) {
    const isOwn = typeof owner === 'object' && owner !== null && !(0,html/* isHtml */._)(owner) && Object.hasOwn(owner, key);
    return isOwn ? owner[key] : undefined;
}
/** NUL is kept for the marks in `held-markup.ts`. */
function textOf(value) {
    if (Array.isArray(value))
        return value.map(textOf).join(',');
    if (typeof value === 'string')
        return value.replaceAll('\0', '\ufffd');
    return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}
function menuList(items) {
    if (!Array.isArray(items) || items.length === 0)
        return '';
    return `<ul>${items.map((item) => (item ? menuItem(item) : '')).join('')}</ul>`;
}
function menuItem({ title, url, target, children }) {
    const href = url ? ` href="${(0,core_escape/* escapeHtml */.ZD)(textOf(url))}"` : '';
    const opener = target === '_blank' ? ' target="_blank" rel="noopener noreferrer"' : '';
    return `<li><a${href}${opener}>${(0,core_escape/* escapeHtml */.ZD)(textOf(title))}</a>${menuList(children)}</li>`;
}

;// CONCATENATED MODULE: ./src/theme/zeropress/held-markup.ts

/** Keeps markup that already has the base path out of a page while the theme's own markup gets it. */
class HeldMarkup {
    held = [];
    /** A mark for a template to print in place of the markup. */
    hold(markup) {
        return markup === '' ? '' : (0,html/* html */.q)(`\0${this.held.push(markup) - 1}\0`);
    }
    release(page) {
        return page.replace(/\0(\d+)\0/g, (_, index) => this.held[Number(index)] ?? '');
    }
}

// EXTERNAL MODULE: ./src/core/json.ts
var core_json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/theme/json-file.ts
var json_file = __webpack_require__(69358);
;// CONCATENATED MODULE: ./src/theme/zeropress/manifest.ts



const RUNTIMES = ['0.5', '0.6', '0.7'];
function readManifest(theme, report) {
    const file = theme.find('theme.json');
    const fix = `Set "runtime" to one of ${RUNTIMES.map((runtime) => `"${runtime}"`).join(', ')}.`;
    if (!file) {
        const message = `This looks like a ZeroPress theme, but it has no theme.json. Add one. ${fix}`;
        report((0,diagnostic/* error */.z3)('theme-runtime', message, { file: theme.root }));
        return undefined;
    }
    const json = (0,json_file/* readJsonObject */.o)(file, report);
    if (!json)
        return undefined;
    const written = json.value.runtime;
    const runtime = RUNTIMES.find((known) => known === written || Number(known) === written);
    if (!runtime) {
        const cause = written === undefined ? 'This theme names no runtime' : `The theme runtime ${JSON.stringify(written)} is unknown`;
        report((0,diagnostic/* error */.z3)('theme-runtime', `${cause}. ${fix}`, json.placeOf('runtime')));
        return undefined;
    }
    const features = (0,core_json/* isJsonObject */.O)(json.value.features) ? json.value.features : {};
    return {
        runtime,
        search: features.search === true,
        postIndex: (features.post_index ?? features.postIndex) !== false,
    };
}

;// CONCATENATED MODULE: ./src/theme/zeropress/translate.ts

/**
 * The Nunjucks source of a ZeroPress template. All that the theme wrote goes into string literals, and is read by
 * the filters in `filters.ts`, so a theme can name no variable, filter or function of its own choosing.
 */
function toNunjucks(nodes) {
    return nodes.map(translateNode).join('');
}
const ADDRESS_FIELD = /(?:url|href|src|path|image|avatar)$/i;
function translateNode(node) {
    switch (node.kind) {
        case 'text':
            return `{{ ${translate_quote(node.text)} | safe }}`;
        case 'value':
            return `{{ ${operand(node)} | ${ADDRESS_FIELD.test(node.path.at(-1) ?? '') ? 'print' : 'print_text(scope)'} }}`;
        case 'menu':
            return `{{ ${operand({ path: ['menus', node.name, 'items'] })} | menu }}`;
        case 'slot':
            return node.name === CONTENT_SLOT
                ? '{{ content }}'
                : `{% include ${translate_quote(partialPath(node.name))} ignore missing %}`;
        case 'partial': {
            const values = node.values.map(([key, value]) => `[${translate_quote(key)}, ${operand(value)}]`).join(', ');
            return `{% for scope in scope | enter([${values}]) %}{% include ${translate_quote(partialPath(node.name))} %}{% endfor %}`;
        }
        case 'for':
            return `{% for scope in scope | each(${translate_quote(node.name)}, ${operand(node)}) %}${toNunjucks(node.body)}{% endfor %}`;
        case 'if':
            return `${node.branches.map(translateBranch).join('')}{% endif %}`;
    }
}
function translateBranch({ condition, body }, index) {
    if (!condition)
        return `{% else %}${toNunjucks(body)}`;
    const test = `[${condition.operands.map(operand).join(', ')}] | if_${condition.test}`;
    return `{% ${index === 0 ? 'if' : 'elif'} ${test} %}${toNunjucks(body)}`;
}
function operand(written) {
    if ('path' in written)
        return `(scope | read(${written.path.map(translate_quote).join(', ')}))`;
    const { value } = written;
    if (typeof value === 'number')
        return `(${translate_quote(String(value))} | float)`;
    return typeof value === 'string' ? translate_quote(value) : String(value);
}
function translate_quote(text) {
    return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

;// CONCATENATED MODULE: ./src/theme/zeropress/runtime-theme.ts














/** A theme for the ZeroPress runtime. It assumes a host's root, so the base path is added to all that it outputs. */
function runtimeTheme(theme, urls, report) {
    const manifest = readManifest(theme, report);
    if (!manifest)
        return undefined;
    const templates = readTemplates(theme, report);
    const templateOf = templateChooser(templates, manifest);
    const renderer = rendererOf(templates);
    const addBase = (url) => ((0,url_mapper/* isRootUrl */.Q)(url) ? urls.base + url : url);
    const assets = (0,publish/* publishAssets */.d)(theme.filesBelow(references/* ASSET_FOLDER */.CA), {
        files: theme,
        urls,
        rootUrl: { css: addBase, script: addBase },
        isNamed: ({ path }) => [...templates.values()].some(({ source }) => source.text().includes(path)),
        report,
    });
    const siteUrl = `${urls.origin ?? ''}${urls.base}`;
    const assetUrl = (url) => {
        if (!url.includes(`${references/* ASSET_FOLDER */.CA}/`))
            return undefined;
        const origin = urls.origin !== undefined && url.startsWith(`${siteUrl}/`) ? urls.origin : '';
        const hashed = assets.urls.get((0,references/* themePathOf */.AB)(origin ? url.slice(siteUrl.length) : url, { path: LAYOUT }) ?? '');
        return hashed && origin + hashed + (0,references/* suffixOf */.jT)(url);
    };
    const local = (url) => withoutBasePath(url, urls.base);
    return {
        assets: assets.outputs,
        features: { search: manifest.search, diagrams: false },
        render(context, { translate }) {
            const template = templateOf(context);
            const held = new HeldMarkup();
            const names = runtimeContext(context, { manifest, template, held, local, translate });
            const scope = { names, plainText: new Set() };
            const content = (0,html/* html */.q)(renderer.renderPage(template, { scope, content: '' }));
            const page = (0,markup/* rewriteMarkup */.r)(renderer.renderPage(LAYOUT, { scope, content }), (url, isCertain) => !isCertain && scope.plainText.has(url) ? url : (assetUrl(url) ?? addBase(url)));
            return held.release(page);
        },
    };
}
function rendererOf(templates) {
    const renderer = new nunjucks_renderer/* Renderer */.A({
        load(path) {
            const template = templates.get(path);
            return template && { path, file: template.source.file, isBundled: false, text: toNunjucks(template.nodes) };
        },
        names: () => [...templates.keys()],
    });
    Object.assign(renderer.filters, RUNTIME_FILTERS);
    return renderer;
}


/***/ })

};
