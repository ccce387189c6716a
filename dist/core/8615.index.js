export const id = 8615;
export const ids = [8615];
export const modules = {

/***/ 81221:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   P0: () => (/* binding */ NOT_FOUND_ROUTE),
/* harmony export */   f: () => (/* binding */ Urls),
/* harmony export */   iM: () => (/* binding */ splitUrl),
/* harmony export */   t4: () => (/* binding */ decodeLeniently),
/* harmony export */   tb: () => (/* binding */ isExternalUrl)
/* harmony export */ });
const NOT_FOUND_ROUTE = '/404';
/** The one place where URLs and output paths are made. */
class Urls {
    /** `https://owner.github.io`, or undefined while the site's URL is unknown. */
    origin;
    /** `/repo`, encoded, or an empty string at a host's root. */
    base;
    style;
    constructor(siteUrl, style) {
        const url = siteUrl ? new URL(siteUrl) : undefined;
        this.origin = url?.origin;
        this.base = (url?.pathname ?? '').replace(/\/+/g, '/').replace(/\/$/, '');
        this.style = style;
    }
    /** Where a route is written in the destination. */
    outputPath(route) {
        const path = route.slice(1);
        if (route.endsWith('/'))
            return `${path}index.html`;
        return this.style === 'directory' && route !== NOT_FOUND_ROUTE ? `${path}/index.html` : `${path}.html`;
    }
    page(route) {
        if (this.style === 'html' || route === NOT_FOUND_ROUTE)
            return this.file(this.outputPath(route));
        return this.file(route.slice(1) + (this.style === 'directory' && !route.endsWith('/') ? '/' : ''));
    }
    file(outputPath) {
        return `${this.base}/${encodePath(outputPath)}`;
    }
    /** With the origin, if it is known and the URL has none of its own. */
    absolute(url) {
        if (isExternalUrl(url))
            return url;
        return this.origin === undefined ? undefined : this.origin + url;
    }
}
function isExternalUrl(url) {
    return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}
function encodePath(path) {
    // A trip through UTF-8 replaces lone surrogates, on which encodeURIComponent throws.
    return path.replace(/[^\w./~-]+/g, (run) => encodeURIComponent(Buffer.from(run).toString()).replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`));
}
/** Percent-decodes what can be decoded, and leaves the rest as written. */
function decodeLeniently(text) {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => {
        try {
            return decodeURIComponent(run);
        }
        catch {
            return run;
        }
    });
}
function splitUrl(url) {
    const [, path = '', query = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? [];
    return { path, query, fragment };
}


/***/ }),

/***/ 58615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importer: () => (/* binding */ importer)
});

// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/files.ts
var shared_files = __webpack_require__(95914);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var shared_values = __webpack_require__(54771);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
// EXTERNAL MODULE: ./src/source/publication/includable.ts
var includable = __webpack_require__(99751);
;// CONCATENATED MODULE: ./src/importers/mkdocs/config/theme.ts





/** What MkDocs reads of a theme's folder and never copies. */
const TEMPLATES = /\.(?:html|py[co]?|md|ya?ml|j2|jinja2?|po|mo)$/i;
function themeOf({ values }) {
    return (0,read_data/* objectAt */.lJ)(values.theme);
}
/** The site's own templates and assets, from the repository's root. */
function overridesOf(settings) {
    const written = (0,read_data/* textOf */.b6)(themeOf(settings).custom_dir);
    const folder = written && (0,paths/* joinPath */.uJ)(settings.folder, written);
    return folder && !(0,paths/* leavesRoot */.hs)(folder) && settings.tree.kind(folder) === 'folder' ? folder : undefined;
}
/** The folder of overrides, if it holds files that pages may show. MkDocs serves those from the site's root. */
function themeAssetsOf(settings) {
    const folder = overridesOf(settings);
    if (folder === undefined || /(?:^|\/)\./.test(folder))
        return undefined;
    const isAsset = (path) => !TEMPLATES.test(path) && !/\.(?:s?css|js|map)$/i.test(path);
    return (0,shared_files/* filesBelow */.D)(settings.tree, folder).some(isAsset) ? folder : undefined;
}
/** A picture that the theme names, and its file. Undefined for one that only the theme's package has. */
function findPicture(settings, written) {
    if (written === undefined || (0,urls/* isExternalUrl */.tb)(written))
        return written === undefined ? undefined : { url: written };
    const isThere = (file) => (0,includable/* mayInclude */.S)(settings.tree, file) && settings.tree.kind(file) !== undefined;
    const inDocs = (0,paths/* joinPath */.uJ)(settings.source, written);
    if (isThere(inDocs))
        return { url: (0,paths/* joinPath */.uJ)(written), file: inDocs };
    const assets = themeAssetsOf(settings);
    const inTheme = (0,paths/* joinPath */.uJ)(assets ?? settings.source, written);
    return isThere(inTheme) ? { url: `/${(0,paths/* joinPath */.uJ)(written)}`, file: inTheme } : undefined;
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/announcement.ts



const MAX_LENGTH = 5000;
/** The template that may hold the announcement. */
function mainTemplateOf(settings) {
    const folder = overridesOf(settings);
    const file = folder === undefined ? undefined : (0,paths/* joinPath */.uJ)(folder, 'main.html');
    return file !== undefined && settings.tree.kind(file) === 'file' ? file : undefined;
}
/** Material's `announce` block as one line of Markdown, unless it takes Jinja or a script to tell what it says. */
function announcementOf(settings) {
    const file = mainTemplateOf(settings);
    const template = file === undefined ? '' : settings.tree.read(file).toString();
    const [, rest = ''] = template
        .replace(/\{#[^]{0,5000}?#\}|<!--[^]{0,5000}?-->/g, '')
        .split(/\{%-? *block announce *-?%\}/);
    const [block = ''] = rest.split(/\{%-? *endblock/);
    // A script may show it only on some copies of the site.
    const isScripted = /<script|display: *none/.test(block) || /announce/i.test(JSON.stringify(settings.values.extra_javascript ?? ''));
    if (block.length > MAX_LENGTH || isScripted)
        return undefined;
    const html = block
        .replace(/<(style|svg)\b[^]*?<\/\1>|\{%-? *include ["']\.icons\/[^%]*%\}/g, '')
        .replace(/\{\{ *["']([^"']*)["'] *\| *url *\}\}/g, (_, path) => `/${path.replace(/^\//, '')}`)
        .replace(/\{\{ *(?:base_url|config\.site_url) *\}\}\/?/g, '/');
    if (/\{[{%]/.test(html))
        return undefined;
    const markdown = html
        .replace(/<(strong|b)>([^<]+)<\/\1>/g, (_, _tag, words) => `**${words.trim()}**`)
        .replace(/<a\b[^<>]*?href=["']([^"']*)["'][^<>]*>([^]*?)<\/a>/g, (_, url, label) => {
        const words = (0,shared_values/* wordsOf */.Z9)(label);
        return words ? `[${words}](${url.replaceAll(' ', '%20')})` : '';
    });
    return (0,shared_values/* wordsOf */.Z9)(markdown);
}

// EXTERNAL MODULE: ./src/source/publication/secrets.ts
var secrets = __webpack_require__(28989);
// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(97033);
// EXTERNAL MODULE: ./src/importers/mkdocs/options.ts
var mkdocs_options = __webpack_require__(74741);
;// CONCATENATED MODULE: ./src/importers/mkdocs/config/values.ts





/** The values of `keys` that are set. */
function picked(values, keys) {
    const entries = Object.entries(values).filter(([key, value]) => keys.includes(key) && value !== null);
    return Object.fromEntries(entries.map(([key, value]) => [key, (0,mkdocs_options/* switchOf */.mG)(value) ?? value]));
}
/** How a feature that is on is written in `dialect.options`. */
function asFeature(settings) {
    return Object.keys(settings).length > 0 ? settings : true;
}
/** Names the Python function that makes slugs, as `slugify` in `slugs.ts` takes it. */
function slugRuleOf(settings, owner, key, separatorKey) {
    const separator = owner.values[separatorKey];
    const line = key in owner.values ? settings.lineOf((0,data_pointer/* childPointer */.Y2)(owner.pointer, key)) : '';
    const name = /python\/[\w/]+:[\w.]*\.(\w+)/.exec(line)?.[1];
    const chosenCase = (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(owner.values[key], 'kwds').case) ?? 'none';
    let style;
    if (name === 'slugify_unicode')
        style = 'unicode';
    else if (name === 'slugify' && !line.includes('pymdownx'))
        style = 'ascii';
    else if (name === 'slugify')
        style = { none: 'cased', fold: 'lower' }[chosenCase] ?? chosenCase;
    else if (name)
        style = name.startsWith('gfm') ? 'lower-ascii' : name.includes('cased') ? 'cased' : 'lower';
    return (0,shared_values/* withoutEmpty */.C2)({ style, separator: typeof separator === 'string' ? separator : undefined });
}
/** From the repository's root. A bare `!relative` is the page's own folder, which is always tried. */
function folderOf(written, { tree, folder, source }) {
    const [, root, rest = ''] = /^(?:\$(config_dir|docs_dir))?(.*)/.exec(written) ?? [];
    const path = (0,paths/* joinPath */.uJ)(root === 'docs_dir' ? source : folder, rest);
    // Extensions start from where MkDocs is run, which may be the repository's root.
    return (!root && !tree.kind(path) && tree.kind((0,paths/* joinPath */.uJ)(rest)) ? (0,paths/* joinPath */.uJ)(rest) : path) || '.';
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/blogs.ts






/** The settings of Material's blog plugin that decide an address, or what is a draft. */
const KEPT = [
    'post_dir',
    'post_url_format',
    'post_url_date_format',
    'post_url_max_categories',
    'archive_url_format',
    'archive_url_date_format',
    'categories_url_format',
    'authors_profiles',
    'authors_profiles_url_format',
];
function blogsOf(settings, report) {
    const result = { blogs: {}, authors: {}, options: {}, authorFiles: [] };
    for (const plugin of settings.plugins.filter(({ name }) => name === 'blog')) {
        const { blog_dir, pagination_per_page: perPage, authors_file } = plugin.values;
        const folder = (0,paths/* joinPath */.uJ)((0,read_data/* textOf */.b6)(blog_dir) ?? 'blog') || '.';
        if ((0,paths/* leavesRoot */.hs)(folder) || settings.tree.kind((0,paths/* joinPath */.uJ)(settings.source, folder)) !== 'folder')
            continue;
        result.blogs[folder] = typeof perPage === 'number' ? { per_page: perPage } : {};
        result.options[folder] = (0,shared_values/* withoutEmpty */.C2)({
            ...picked(plugin.values, KEPT),
            post_slugs: slugRuleOf(settings, plugin, 'post_slugify', 'post_slugify_separator'),
            category_slugs: slugRuleOf(settings, plugin, 'categories_slugify', 'categories_slugify_separator'),
        });
        const name = ((0,read_data/* textOf */.b6)(authors_file) ?? '{blog}/.authors.yml').replace('{blog}', folder);
        const data = (0,secrets/* isSecretPath */._p)(name) ? undefined : (0,read_data/* readDataFile */.lD)(settings.tree, settings.source, [name], report);
        if (!data)
            continue;
        result.authorFiles.push(data.file);
        for (const [id, written] of Object.entries((0,read_data/* objectAt */.lJ)(data.values.authors ?? data.values))) {
            const author = (0,read_data/* objectAt */.lJ)(written);
            const avatar = (0,read_data/* textOf */.b6)(author.avatar);
            result.authors[id] = (0,shared_values/* withoutEmpty */.C2)({
                name: (0,read_data/* textOf */.b6)(author.name),
                url: (0,read_data/* textOf */.b6)(author.url),
                avatar: avatar && !(0,urls/* isExternalUrl */.tb)(avatar) ? `/${(0,paths/* joinPath */.uJ)(avatar)}` : avatar,
            });
        }
    }
    return result;
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/languages.ts



/** The languages of the static-i18n plugin. Before its version 1 they were an object, with the default beside it. */
function languagesOf(settings) {
    const { languages, default_language, nav_translations } = settings.plugin('i18n') ?? {};
    const earlier = Object.entries((0,read_data/* objectAt */.lJ)(languages)).map(([locale, value]) => {
        const own = typeof value === 'string' ? { name: value } : (0,read_data/* objectAt */.lJ)(value);
        return {
            locale,
            default: locale === default_language,
            nav_translations: (0,read_data/* objectAt */.lJ)(nav_translations, locale),
            ...own,
        };
    });
    return [...(0,shared_values/* objectsOf */.iZ)(languages), ...earlier].flatMap((language) => {
        const locale = (0,read_data/* textOf */.b6)(language.locale);
        return locale && !/^(?:null|default)$/.test(locale) ? [{ ...language, locale }] : [];
    });
}
function isBuilt(language) {
    return (0,mkdocs_options/* switchOf */.mG)(language.build) !== false || (0,mkdocs_options/* switchOf */.mG)(language.default) === true;
}
function localesOf(settings) {
    const built = languagesOf(settings).filter(isBuilt);
    return Object.fromEntries(built.map(({ locale, name }) => [locale, (0,shared_values/* withoutEmpty */.C2)({ label: (0,read_data/* textOf */.b6)(name) })]));
}
function defaultLocaleOf(settings) {
    return languagesOf(settings).find((language) => (0,mkdocs_options/* switchOf */.mG)(language.default))?.locale;
}
/** Patterns for the files of the languages that are listed but not built. */
function unbuiltLanguagesOf(settings) {
    const unbuilt = languagesOf(settings).filter((language) => !isBuilt(language));
    return unbuilt.flatMap(({ locale }) => [`/${locale}/`, `*.${locale}.*`]);
}
/** A sidebar entry's title in the other languages. */
function translationsOf(title, settings) {
    const entries = languagesOf(settings).flatMap((language) => {
        const translated = title && isBuilt(language) && (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(language.nav_translations)[title]);
        return translated ? [[language.locale, translated]] : [];
    });
    return Object.fromEntries(entries);
}

// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
;// CONCATENATED MODULE: ./src/importers/mkdocs/config/page-options.ts








const FILE_FILTERS = ['glob', 'regex', 'tag'].flatMap((kind) => [`exclude_${kind}`, `include_${kind}`]);
function usesDirectories(settings) {
    return (0,mkdocs_options/* switchOf */.mG)(settings.values.use_directory_urls) !== false;
}
/** The part of `dialect.options` that decides which pages there are, and where. */
function pageOptionsOf(settings, subprojects, report) {
    const { values } = settings;
    const excludes = settings.plugins.filter(({ name }) => name === 'exclude').map((plugin) => plugin.values);
    const overrides = (0,paths/* pathWithin */.RY)(settings.source, overridesOf(settings) ?? '..');
    const ofSubprojects = (key) => subprojects.flatMap((project) => linesOf(project.settings.values[key]).map((line) => below(project.path, line)));
    const meta = settings.plugin('meta');
    const searchExclusions = settings.plugin('exclude-search') ?? {};
    return (0,shared_values/* withoutEmpty */.C2)({
        use_directory_urls: usesDirectories(settings) ? undefined : false,
        exclude_docs: [
            ...(overrides && !(0,paths/* isPrivatePath */.PS)(overrides) ? [`/${overrides}/**/*.html`] : []),
            ...linesOf(values.exclude_docs),
            ...ofSubprojects('exclude_docs'),
            ...unbuiltLanguagesOf(settings),
        ],
        draft_docs: [...linesOf(values.draft_docs), ...ofSubprojects('draft_docs')],
        not_in_nav: values.nav ? undefined : linesOf(values.not_in_nav),
        exclude: (0,shared_values/* withoutEmpty */.C2)({
            glob: excludes.flatMap(({ glob }) => (0,read_data/* textsOf */.CB)(glob)),
            regex: excludes.flatMap(({ regex }) => (0,read_data/* textsOf */.CB)(regex)),
        }),
        file_filter: fileFilterOf(settings, report),
        exclude_search: (0,shared_values/* withoutEmpty */.C2)({
            exclude: (0,read_data/* textsOf */.CB)(searchExclusions.exclude),
            ignore: (0,read_data/* textsOf */.CB)(searchExclusions.ignore),
        }),
        encrypted: isEncrypted(settings, report) || undefined,
        meta_file: meta && ((0,read_data/* textOf */.b6)(meta.meta_file) ?? '.meta.yml'),
        folder_nav: folderNavOf(settings),
    });
}
function linesOf(written) {
    const lines = (0,read_data/* textsOf */.CB)(written).flatMap((text) => text.split('\n'));
    // MkDocs' manual shows a comment after a pattern.
    return lines.map((line) => line.replace(/(?:^|\s)#.*/, '').trim()).filter(Boolean);
}
/** A `.gitignore` pattern, moved into a folder. */
function below(folder, pattern) {
    const [, negation, rest = ''] = /^(!?)(.*)/.exec(pattern) ?? [];
    return `${negation}/${folder}/${/\/./.test(rest) ? rest.replace(/^\//, '') : `**/${rest}`}`;
}
function fileFilterOf(settings, report) {
    const values = settings.plugin('file-filter') ?? {};
    if (values.config || (0,mkdocs_options/* switchOf */.mG)(values.mkdocsignore) || (0,mkdocs_options/* switchOf */.mG)(values.only_doc_pages)) {
        const message = 'The plugin "file-filter" keeps files back by settings that are not read here. Write its patterns in "exclude_docs", and remove the plugin.';
        report((0,diagnostic/* error */.z3)('import-unsafe', message, settings.placeOf('/plugins')));
    }
    return picked(values, [...FILE_FILTERS, 'metadata_property']);
}
function isEncrypted(settings, report) {
    const values = settings.plugin('encryptcontent');
    if (values &&
        ('global_password' in values || values.password_file || '_global' in (0,read_data/* objectAt */.lJ)(values.password_inventory))) {
        const message = 'The plugin "encryptcontent" may put the whole site behind a password, and this build would publish it in the clear. If that is meant, remove the plugin.';
        report((0,diagnostic/* error */.z3)('import-unsafe', message, settings.placeOf('/plugins')));
    }
    return values !== undefined;
}
/** The plugins that let each folder order itself. */
function folderNavOf(settings) {
    const [pages, nav, literate] = ['awesome-pages', 'awesome-nav', 'literate-nav'].map((name) => settings.plugin(name));
    if (literate)
        return { file: (0,read_data/* textOf */.b6)(literate.nav_file) ?? 'SUMMARY.md', ...picked(literate, ['implicit_index']) };
    if (nav)
        return { file: (0,read_data/* textOf */.b6)(nav.filename) ?? '.nav.yml', sort_type: 'natural' };
    const sorting = ['order', 'sort_type', 'order_by', 'ignore_case', 'collapse_single_pages'];
    return pages && { file: (0,read_data/* textOf */.b6)(pages.filename) ?? '.pages', ...picked(pages, sorting) };
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/passed-over.ts



/** Plugins whose settings are read, or whose work every site here has. */
const KNOWN_PLUGINS = `
  awesome-nav awesome-pages blog exclude exclude-search file-filter gh-admonitions git-revision-date
  git-revision-date-localized glightbox i18n include-markdown literate-nav macros markdownextradata mermaid2 meta
  minify monorepo redirects same-dir search section-index tags`.split(/\s+/);
const KNOWN_EXTENSIONS = `
  abbr admonition attr_list codehilite def_list extra fenced_code footnotes markdown_include.include
  markdown_include_variants md_in_html mdx_include mdx_math mdx_truly_sane_lists meta nl2br sane_lists tables toc
  zensical.extensions.macros`.split(/\s+/);
const UNREAD_PYMDOWNX = /^pymdownx\.(?:b64|fancylists|pathconverter|progressbar|smartsymbols|striphtml)$/;
/** What has no effect here, each named for the notice. */
function passedOverIn(settings) {
    const { values } = settings;
    const named = (kind, names) => [...new Set(names)].map((name) => `${kind} "${name}"`);
    const plugins = settings.plugins.map(({ name }) => name).filter((name) => !KNOWN_PLUGINS.includes(name));
    const extensions = settings.extensions
        .map(({ name }) => name)
        .filter((name) => (name.startsWith('pymdownx.') ? UNREAD_PYMDOWNX.test(name) : !KNOWN_EXTENSIONS.includes(name)));
    const scripts = (0,shared_values/* listOf */.c3)(values.extra_javascript).flatMap((item) => (0,read_data/* textOf */.b6)(item) ?? (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(item).path) ?? []);
    return [
        ...named('the plugin', plugins),
        ...named('the extension', extensions),
        ...named('the hook', (0,read_data/* textsOf */.CB)(values.hooks)),
        ...named('the templates in', (0,read_data/* textsOf */.CB)(themeOf(settings).custom_dir)),
        ...named('the stylesheet', (0,read_data/* textsOf */.CB)(values.extra_css)),
        ...named('the script', scripts),
    ];
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/addresses.ts

const PAGE_EXTENSION = /\.(?:md|markdown|mdown|mkdn|mkd)$/i;
function isPagePath(path) {
    return PAGE_EXTENSION.test(path);
}
function stemOf(path) {
    return (0,paths/* nameOf */.Vb)(path).replace(PAGE_EXTENSION, '');
}
function isIndex(path) {
    return isPagePath(path) && /^(?:index|README)$/.test(stemOf(path));
}
/** Where MkDocs serves the page at `path`. It keeps every character of the name. */
function addressOf(path, usesDirectories) {
    if (isIndex(path))
        return `/${(0,paths/* parentOf */.gN)(path)}/`.replace('//', '/');
    return `/${(0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(path), stemOf(path))}${usesDirectories ? '/' : '.html'}`;
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/redirects.ts





/** The `redirect_maps` of the redirects plugin, whose keys name pages that once were. */
function redirectsOf(settings) {
    const redirects = {};
    const places = {};
    for (const { name, values, pointer } of settings.plugins) {
        for (const [old, written] of Object.entries(name === 'redirects' ? (0,read_data/* objectAt */.lJ)(values.redirect_maps) : {})) {
            const target = (0,read_data/* textOf */.b6)(written);
            if (target === undefined || settings.tree.kind((0,paths/* joinPath */.uJ)(settings.source, old)) === 'file')
                continue;
            const page = isPagePath(old) ? old : `${(0,paths/* joinPath */.uJ)(old).replace(/\.html$/, '')}.md`;
            const address = addressOf((0,paths/* joinPath */.uJ)(page), usesDirectories(settings));
            redirects[address] = target;
            places[(0,data_pointer/* childPointer */.Y2)('/redirects', address)] = settings.placeOf((0,data_pointer/* childPointer */.Y2)(`${pointer}/redirect_maps`, old));
        }
    }
    return { redirects, places };
}

// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/source/data-file.ts
var data_file = __webpack_require__(78248);
;// CONCATENATED MODULE: ./src/importers/mkdocs/config/layers.ts






/** The config, then each file that it inherits. */
function readLayers(tree, file, report) {
    const layers = [];
    for (let layer = readLayer(tree, file, report); layer;) {
        layers.push(layer);
        const name = (0,read_data/* textOf */.b6)(layer.values.INHERIT);
        if (name === undefined)
            break;
        const parent = (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(layer.file), name);
        const place = { file: layer.file, line: layer.lines['/INHERIT'] };
        const problem = layers.some((known) => known.file === parent) ? 'inherits this one' : problemWith(tree, parent);
        if (problem)
            report((0,diagnostic/* error */.z3)('config-inherit', `The inherited file "${name}" ${problem}. Correct "INHERIT".`, place));
        layer = problem ? undefined : readLayer(tree, parent, report);
    }
    return layers;
}
function problemWith(tree, file) {
    if (!(0,includable/* mayInclude */.S)(tree, file))
        return 'is a key, outside the repository, or hidden and not tracked by git';
    return tree.kind(file) === 'file' ? undefined : 'does not exist';
}
function readLayer(tree, file, report) {
    // MkDocs takes the last of two equal keys, and so do we.
    const quietly = (found) => report(found.severity === 'warning' ? { ...found, severity: 'notice' } : found);
    const text = (0,core_text/* decodeText */.g)(tree.read(file), file, report);
    const data = text === undefined ? undefined : (0,data_file/* parseDataFile */.c)(text, file, quietly);
    return data && { file, text: text ?? '', values: (0,read_data/* objectAt */.lJ)(data.value), lines: data.lines, spellings: data.spellings };
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/settings.ts







/** `mkdocs.yml` over the files that it inherits. */
class Settings {
    tree;
    values;
    /** The config's folder and the folder of pages, from the repository's root. */
    folder;
    source;
    plugins;
    extensions;
    layers;
    constructor(tree, file, report) {
        this.tree = tree;
        this.layers = readLayers(tree, file, (found) => report(found.severity === 'error' ? (0,diagnostic/* error */.z3)(found.code, `${found.message} ${WAY_OUT}`, found) : found));
        this.values = this.layers.reduceRight((base, { values }) => merged(base, values), {});
        this.folder = (0,paths/* parentOf */.gN)(file);
        this.plugins = additionsOf(this.values.plugins, '/plugins');
        this.extensions = additionsOf(this.values.markdown_extensions, '/markdown_extensions');
        const usual = (0,paths/* joinPath */.uJ)(this.folder, 'docs');
        const isAmongPages = this.folder !== '' && tree.kind(usual) === undefined;
        this.source = (0,paths/* joinPath */.uJ)(this.folder, (0,read_data/* textOf */.b6)(this.values.docs_dir) ?? (isAmongPages ? '.' : 'docs'));
    }
    plugin(...names) {
        return this.plugins.find(({ name }) => names.includes(name))?.values;
    }
    extension(...names) {
        return this.extensions.find(({ name }) => names.includes(name));
    }
    placeOf = (pointer) => {
        const layer = this.layerOf(pointer) ?? this.layers[0];
        return { file: layer?.file, line: layer?.lines[pointer] };
    };
    /** The line of a value, which alone shows a YAML tag such as `!!python/name:`. */
    lineOf(pointer) {
        const layer = this.layerOf(pointer);
        return layer?.text.split('\n')[(layer.lines[pointer] ?? 0) - 1] ?? '';
    }
    /** How a number was typed, so that `1.0` is not `1`. */
    spellingOf(pointer) {
        return this.layerOf(pointer)?.spellings[pointer];
    }
    layerOf(pointer) {
        return this.layers.find(({ lines }) => pointer in lines);
    }
}
const WAY_OUT = 'It may keep pages back, so the build stops. To build without it, set "import": false in the config.';
/** Objects are merged, and any other value replaces the one that it inherits. */
function merged(base, own) {
    const entries = Object.entries(own).map(([key, value]) => {
        const inherited = Object.hasOwn(base, key) ? base[key] : undefined;
        return [key, (0,json/* isJsonObject */.O)(value) && (0,json/* isJsonObject */.O)(inherited) ? merged(inherited, value) : value];
    });
    return { ...base, ...Object.fromEntries(entries) };
}
/** They are written as a list of names and one-key objects, or as one object. A `group` holds more plugins. */
function additionsOf(written, pointer) {
    if (Array.isArray(written))
        return written.flatMap((item, index) => additionsOf(item, (0,data_pointer/* childPointer */.Y2)(pointer, index)));
    const entries = typeof written === 'string' ? [[written, null]] : Object.entries((0,read_data/* objectAt */.lJ)(written));
    return entries.flatMap(([key, settings]) => {
        const name = key.replace(/^(?:material\/|markdown\.extensions\.)/, '');
        const addition = { name, values: (0,read_data/* objectAt */.lJ)(settings), pointer: (0,data_pointer/* childPointer */.Y2)(pointer, key) };
        if (name === 'group')
            return additionsOf(addition.values.plugins, (0,data_pointer/* childPointer */.Y2)(addition.pointer, 'plugins'));
        // A plugin that keeps files back is often off by default and on when the site is published.
        return (0,mkdocs_options/* switchOf */.mG)(addition.values.enabled) === false && !/exclude|filter|encrypt/.test(name) ? [] : [addition];
    });
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/nav.ts






/** Reads a `nav`, of `mkdocs.yml` or of a folder's own file. A pattern, such as `...` or `*.md`, is a `folder`. */
function readNav(nav, placeOf) {
    const entriesOf = (value, pointer, title) => {
        const place = placeOf(pointer);
        const target = (0,read_data/* textOf */.b6)((0,json/* isJsonObject */.O)(value) && title === undefined ? value.glob : value);
        if (target !== undefined)
            return [{ ...(title && { title }), ...targetOf(target), place }];
        const items = Array.isArray(value)
            ? value.flatMap((item, index) => entriesOf(item, (0,data_pointer/* childPointer */.Y2)(pointer, index)))
            : Object.entries((0,json/* isJsonObject */.O)(value) ? value : {}).flatMap(([key, item]) => entriesOf(item, (0,data_pointer/* childPointer */.Y2)(pointer, key), titleOf(key)));
        return title === undefined || items.length === 0 ? items : sectionOf(title, items, place);
    };
    return entriesOf(nav, '/nav');
}
function targetOf(written) {
    const isPattern = /^\.\.\.(?:$|\s*\|)/.test(written) || (written.includes('*') && !(0,urls/* isExternalUrl */.tb)(written));
    return isPattern && !written.includes('include ') ? { folder: written } : { link: written };
}
/** An untitled index page at the top of a section is the section's own page. */
function sectionOf(title, items, place) {
    const [first, ...rest] = items;
    const hasIndex = first && !first.items && (first.title ?? title) === title && isIndex(first.link ?? '');
    if (hasIndex)
        return [{ ...first, ...(title && { title }), ...(rest.length > 0 && { items: rest }) }];
    return title ? [{ title, items, place }] : items;
}
/** MkDocs shows a title as HTML, where people put icons and code. */
function titleOf(written) {
    return (0,shared_values/* wordsOf */.Z9)(written.replace(/:(?:material|octicons|simple|lucide|fontawesome)-[\w-]+:/g, '')) ?? '';
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/sidebar.ts









function navigationOf(settings, report) {
    const places = {};
    const subprojects = [];
    const written = settings.plugin('awesome-nav') ? [] : entriesOf(settings);
    const entries = settings.plugin('monorepo') ? withSubprojects(written, settings, subprojects, report) : written;
    const itemsOf = (list, pointer) => list.map(({ place, items, ...entry }, index) => {
        if (place)
            places[`${pointer}/${index}`] = place;
        if (entry.link && !entry.title && !items)
            return entry.link.endsWith('/') ? entry : entry.link;
        const titles = translationsOf(entry.title, settings);
        return (0,shared_values/* withoutEmpty */.C2)({ ...entry, titles, items: itemsOf(items ?? [], `${pointer}/${index}/items`) });
    });
    return { sidebar: itemsOf(entries, '/sidebar'), menus: tabsOf(entries, settings), places, subprojects };
}
function entriesOf({ values, placeOf }) {
    return readNav(values.nav ?? values.pages ?? [], placeOf);
}
/** Puts each `!include ./other/mkdocs.yml` in its entry's place. */
function withSubprojects(entries, top, found, report) {
    return entries.map((entry) => {
        if (entry.items)
            return { ...entry, items: withSubprojects(entry.items, top, found, report) };
        const file = (0,paths/* joinPath */.uJ)(top.folder, /^(?:!include +)?(.*\.ya?ml)$/.exec(entry.link ?? '')?.[1] ?? '');
        if (!/mkdocs[^/]*$/.test(file) || top.tree.kind(file) !== 'file')
            return entry;
        const settings = new Settings(top.tree, file, report);
        const name = (0,read_data/* textOf */.b6)(settings.values.site_name) ?? settings.folder;
        const path = /^[\w./-]+$/.test(name) ? name : (name.toLowerCase().match(/[a-z\d]+/g) ?? []).join('-');
        found.push({ settings, path });
        const moved = ({ link, items, ...rest }) => ({
            ...rest,
            link: link && !(0,urls/* isExternalUrl */.tb)(link) ? (0,shared_files/* pathFrom */.I)(top.source, (0,paths/* joinPath */.uJ)(settings.source, link)) : link,
            items: items?.map(moved),
        });
        const items = entriesOf(settings).map(moved);
        return { title: entry.title ?? name, place: entry.place, ...(items.length > 0 ? { items } : { folder: path }) };
    });
}
/** Material's tabs are our header links. Each leads to the first page of its section. */
function tabsOf(entries, settings) {
    if (!(0,read_data/* textsOf */.CB)(themeOf(settings).features).includes('navigation.tabs'))
        return undefined;
    const firstLink = ({ link, items = [] }) => {
        const exists = link && ((0,urls/* isExternalUrl */.tb)(link) || settings.tree.kind((0,paths/* joinPath */.uJ)(settings.source, link)) === 'file');
        return exists ? link : items.map(firstLink).find(Boolean);
    };
    const items = entries.flatMap((entry) => {
        const url = firstLink(entry);
        return entry.title && url ? [{ title: entry.title, url }] : [];
    });
    // A row that lacks most of its tabs would mislead.
    return items.length > entries.length / 2 ? { primary: { items } } : undefined;
}

// EXTERNAL MODULE: ./src/importers/shared/branding.ts
var branding = __webpack_require__(45998);
;// CONCATENATED MODULE: ./src/importers/mkdocs/config/site.ts






function siteOf(settings) {
    const { values } = settings;
    const theme = themeOf(settings);
    const favicon = findPicture(settings, (0,read_data/* textOf */.b6)(theme.favicon) ?? 'img/favicon.ico')?.url;
    return (0,shared_values/* withoutEmpty */.C2)({
        title: (0,shared_values/* wordsOf */.Z9)(values.site_name),
        description: (0,shared_values/* wordsOf */.Z9)(values.site_description),
        locale: (0,read_data/* textOf */.b6)(theme.language) ?? (0,read_data/* textOf */.b6)(theme.locale),
        logo: logoOf(settings, favicon),
        favicon,
        announcement: announcementOf(settings),
        links: linksOf(settings),
        footer: (0,shared_values/* withoutEmpty */.C2)({ copyright_text: (0,shared_values/* wordsOf */.Z9)(values.copyright) }),
    });
}
/** Material's header is coloured, so many logos are white. On our light header, the favicon stands in for those. */
function logoOf(settings, favicon) {
    const logo = findPicture(settings, (0,read_data/* textOf */.b6)(themeOf(settings).logo));
    if (!logo)
        return undefined;
    const isWhite = /white/i.test((0,paths/* nameOf */.Vb)(logo.url)) || (logo.file !== undefined && isWhiteDrawing(settings, logo.file));
    return isWhite && favicon ? { src: favicon, dark: logo.url } : { src: logo.url };
}
function isWhiteDrawing({ tree }, file) {
    if (!/\.svg$/i.test(file) || tree.kind(file) !== 'file')
        return false;
    const colours = tree
        .read(file)
        .toString()
        .match(/(?<=\b(?:fill|stroke|stop-color)(?:=["']|: ?))(?!none)[#\w]+/g);
    return colours?.every((colour) => /^(?:white|#fff|#ffffff)$/i.test(colour)) ?? false;
}
function linksOf({ values }) {
    return (0,shared_values/* objectsOf */.iZ)((0,read_data/* objectAt */.lJ)(values.extra).social).flatMap(({ link, name, icon, type }) => {
        const url = (0,read_data/* textOf */.b6)(link);
        const brand = /(?:brands\/(?:square-)?|simple\/|mark-)(?!python)([a-z]+)/.exec((0,read_data/* textOf */.b6)(icon) ?? '')?.[1] ?? (0,read_data/* textOf */.b6)(type);
        return url ? [{ title: (0,shared_values/* wordsOf */.Z9)(name) ?? (0,branding/* serviceName */.fe)(brand, url).replace(/^mailto:/, ''), url }] : [];
    });
}

// EXTERNAL MODULE: ./src/importers/mkdocs/syntax/foreign-kinds.ts
var foreign_kinds = __webpack_require__(92541);
;// CONCATENATED MODULE: ./src/importers/mkdocs/config/macros.ts




const DELIMITERS = ['block', 'variable', 'comment'].flatMap((kind) => [
    `j2_${kind}_start_string`,
    `j2_${kind}_end_string`,
]);
function macroSettingsOf(settings) {
    return settings.plugin('macros') ?? settings.extension('zensical.extensions.macros')?.values;
}
/** The markdownextradata plugin also makes each page a template, with the data files of some folders. */
function extraDataOf(settings) {
    const values = settings.plugin('markdownextradata');
    if (!values)
        return undefined;
    const named = (0,read_data/* textsOf */.CB)(values.data).flatMap((list) => list.split(',').map((path) => folderOf(path.trim(), settings)));
    const folders = named.length > 0 ? named : [(0,paths/* joinPath */.uJ)(settings.folder, '_data'), (0,paths/* joinPath */.uJ)(settings.source, '_data')];
    const delimiters = Object.entries((0,read_data/* objectAt */.lJ)(values.jinja_options)).map(([key, value]) => [`j2_${key}`, value]);
    return asFeature((0,shared_values/* withoutEmpty */.C2)({
        ...picked(Object.fromEntries(delimiters), DELIMITERS),
        data: folders.filter((folder) => settings.tree.kind(folder) === 'folder'),
    }));
}
function macrosOf(settings) {
    const values = macroSettingsOf(settings);
    if (!values)
        return undefined;
    const includeFolder = (0,read_data/* textOf */.b6)(values.include_dir);
    const module = (0,paths/* joinPath */.uJ)(settings.folder, (0,read_data/* textOf */.b6)(values.module_name) ?? 'main');
    const hasPython = [module, `${module}.py`].some((path) => settings.tree.kind(path)) || (0,read_data/* textsOf */.CB)(values.modules)[0];
    // Each is a path, or an object that gives the file's values a name.
    const dataFiles = [...(0,shared_values/* listOf */.c3)(values.include_yaml), (0,read_data/* objectAt */.lJ)(values.include_yaml)].flatMap((item) => typeof item === 'string'
        ? [folderOf(item, settings)]
        : Object.entries((0,read_data/* objectAt */.lJ)(item)).map(([name, path]) => ({ [name]: folderOf((0,read_data/* textOf */.b6)(path) ?? '', settings) })));
    return asFeature((0,shared_values/* withoutEmpty */.C2)({
        ...picked(values, ['render_by_default', ...DELIMITERS]),
        include_dir: includeFolder && folderOf(includeFolder, settings),
        include_yaml: dataFiles,
        python: hasPython || settings.values.hooks ? true : undefined,
    }));
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/syntax-options.ts






/** The part of `dialect.options` that the parser reads. */
function syntaxOptionsOf(settings) {
    const [toc, tabs] = [settings.extension('toc'), settings.extension('pymdownx.tabbed', 'pymdownx.blocks.tab')];
    const tabRule = tabs && 'slugify' in tabs.values ? slugRuleOf(settings, tabs, 'slugify', 'separator') : undefined;
    const includeMarkdown = settings.plugin('include-markdown');
    const highlight = settings.extension('pymdownx.highlight', 'codehilite')?.values;
    const names = [...settings.plugins, ...settings.extensions].map(({ name }) => name);
    return (0,shared_values/* withoutEmpty */.C2)({
        snippets: snippetsOf(settings),
        markdown_include: markdownIncludeOf(settings),
        include_markdown: includeMarkdown &&
            asFeature(picked(includeMarkdown, ['opening_tag', 'closing_tag', 'start', 'end', 'dedent', 'heading_offset'])),
        macros: macrosOf(settings),
        extra_data: extraDataOf(settings),
        arithmatex: settings.extension('pymdownx.arithmatex', 'mdx_math', 'markdown_katex') && true,
        autorefs: settings.plugin('autorefs', 'mkdocstrings') && true,
        foreign: foreign_kinds/* FOREIGN_NAMES */.A.filter((name) => names.includes(name)),
        nl2br: settings.extension('nl2br') && true,
        linenums: (0,mkdocs_options/* switchOf */.mG)(highlight?.linenums) || undefined,
        heading_ids: toc && slugRuleOf(settings, toc, 'slugify', 'separator'),
        tab_ids: tabs && tabRule && { ...tabRule, ...picked(tabs.values, ['combine_header_slug']) },
    });
}
function snippetsOf(settings) {
    const values = settings.extension('pymdownx.snippets')?.values ?? {};
    const folders = [...new Set([...(0,read_data/* textsOf */.CB)(values.base_path), '.'].map((path) => folderOf(path, settings)))];
    return (0,shared_values/* withoutEmpty */.C2)({
        base_path: folders.join() === '.' ? undefined : folders,
        auto_append: (0,read_data/* textsOf */.CB)(values.auto_append),
        ...picked(values, ['check_paths', 'dedent_subsections']),
    });
}
function markdownIncludeOf(settings) {
    const extension = settings.extension('markdown_include.include', 'mdx_include');
    if (!extension)
        return undefined;
    return (0,shared_values/* withoutEmpty */.C2)({
        base_path: folderOf((0,read_data/* textOf */.b6)(extension.values.base_path) ?? '.', settings),
        variants: settings.extension('markdown_include_variants') && true,
    });
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/variables.ts




/** The keys of `extra` that set Material up, where they hold more than a text. */
const THEME_KEYS = ['alternate', 'analytics', 'annotate', 'consent', 'social', 'status', 'tags'];
const SITE_KEYS = ['site_name', 'site_description', 'site_author', 'site_url', 'repo_name', 'repo_url', 'copyright'];
/** Under the macros plugin: `extra`, and the site's own names below `config`. Dots lead into objects and lists. */
function variablesOf(settings) {
    if (!macroSettingsOf(settings) && !settings.plugin('markdownextradata'))
        return {};
    const flatten = (name, value, pointer) => {
        if (value === null || value === undefined)
            return [];
        if (typeof value !== 'object')
            return [[name, (typeof value === 'number' && settings.spellingOf(pointer)) || value]];
        return Object.entries(value).flatMap(([key, item]) => flatten(`${name}.${key}`, item, (0,data_pointer/* childPointer */.Y2)(pointer, key)));
    };
    const isThemes = ([key, value]) => (THEME_KEYS.includes(key) && typeof value === 'object') || ((0,json/* isJsonObject */.O)(value) && value.provider === 'mike');
    const extra = Object.entries((0,read_data/* objectAt */.lJ)(settings.values.extra)).filter((entry) => !isThemes(entry));
    return Object.fromEntries([
        ...extra.flatMap(([key, value]) => flatten(key, value, (0,data_pointer/* childPointer */.Y2)('/extra', key))),
        ...SITE_KEYS.flatMap((key) => flatten(`config.${key}`, settings.values[key], `/${key}`)),
    ]);
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/config/read-config.ts















/** MkDocs has no rule against names that start with an underscore. */
const EVERY_PAGE = ['**'];
function readConfig(tree, file, report) {
    const settings = new Settings(tree, file, report);
    const { sidebar, menus, subprojects, places: sidebarPlaces } = navigationOf(settings, report);
    const { redirects, places: redirectPlaces } = redirectsOf(settings);
    const { blogs, authors, authorFiles, options: blogOptions } = blogsOf(settings, report);
    const options = (0,shared_values/* withoutEmpty */.C2)({
        ...pageOptionsOf(settings, subprojects, report),
        blogs: blogOptions,
        ...syntaxOptionsOf(settings),
    });
    const config = (0,shared_values/* withoutEmpty */.C2)({
        site: { ...siteOf(settings), ...(0,shared_values/* withoutEmpty */.C2)({ locale: defaultLocaleOf(settings) }) },
        dialect: { name: 'mkdocs', ...(0,shared_values/* withoutEmpty */.C2)({ base: baseOf(settings), options }) },
        include: EVERY_PAGE,
        follow_symlinks: true,
        folders: foldersOf(settings, subprojects),
        locales: localesOf(settings),
        variables: variablesOf(settings),
        blogs,
        authors,
        menus,
        sidebar,
        redirects,
    });
    const layers = [settings, ...subprojects.map((project) => project.settings)].flatMap((project) => project.layers);
    const replaces = [...layers.map((layer) => layer.file).filter((name) => name !== file), ...authorFiles];
    const template = mainTemplateOf(settings);
    return {
        source: settings.source,
        config,
        places: { ...sidebarPlaces, ...redirectPlaces, '/site': settings.placeOf('/theme') },
        dependsOn: template === undefined ? replaces : [...replaces, template],
        replaces,
        passedOver: passedOverIn(settings),
    };
}
function baseOf({ values }) {
    return /^https?:\/\/[^/]+(\/[^?#]+)/.exec((0,read_data/* textOf */.b6)(values.site_url) ?? '')?.[1];
}
function foldersOf(settings, subprojects) {
    const folders = subprojects.map((project) => ({
        source: (0,shared_files/* pathFrom */.I)(settings.source, project.settings.source),
        path: project.path,
        include: EVERY_PAGE,
    }));
    const assets = themeAssetsOf(settings);
    const exclude = ['**/*.{html,py,pyc,pyo,md,yml,yaml,j2,jinja,jinja2,po,mo}'];
    return assets === undefined
        ? folders
        : [...folders, { source: (0,shared_files/* pathFrom */.I)(settings.source, assets), type: 'files', exclude }];
}

// EXTERNAL MODULE: ./src/importers/mkdocs/slugs.ts
var slugs = __webpack_require__(10459);
;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/blogs.ts




function blogsIn(options) {
    return Object.entries((0,read_data/* objectAt */.lJ)(options.blogs)).map(([folder, settings]) => new Blog(folder, (0,read_data/* objectAt */.lJ)(settings)));
}
/** A blog of Material's plugin. It gives each post and listing the path of a file, from which its address follows. */
class Blog {
    folder;
    settings;
    constructor(folder, settings) {
        this.folder = (0,paths/* joinPath */.uJ)(folder);
        this.settings = settings;
    }
    holds(path) {
        const posts = ((0,read_data/* textOf */.b6)(this.settings.post_dir) ?? '{blog}/posts').replace('{blog}', this.folder);
        return (0,paths/* pathWithin */.RY)((0,paths/* joinPath */.uJ)(posts), path) !== undefined;
    }
    /** Undefined for a page with no date, which is no post. */
    pathOf(post) {
        const { post_url_format, post_url_date_format, post_url_max_categories, post_slugs } = this.settings;
        const date = dateOf(post, (0,read_data/* textOf */.b6)(post_url_date_format) ?? 'yyyy/MM/dd');
        if (date === undefined)
            return undefined;
        const categories = (0,read_data/* textsOf */.CB)(post.frontMatter.categories).slice(0, Number(post_url_max_categories ?? 1));
        return this.format(post_url_format, '{date}/{slug}', {
            date,
            categories: categories.map((name) => this.categorySlug(name)).join('/'),
            file: stemOf(post.path),
            slug: (0,read_data/* textOf */.b6)(post.frontMatter.slug) ?? (0,slugs/* slugify */.Y)(post.title, (0,read_data/* objectAt */.lJ)(post_slugs), 'lower'),
        });
    }
    /** The generated pages that list a post. */
    listingsOf(post) {
        const { settings } = this;
        const date = dateOf(post, (0,read_data/* textOf */.b6)(settings.archive_url_date_format) ?? 'yyyy');
        if (date === undefined)
            return [];
        const archive = this.format(settings.archive_url_format, 'archive/{date}', { date });
        const categories = (0,read_data/* textsOf */.CB)(post.frontMatter.categories).map((name) => {
            const path = this.format(settings.categories_url_format, 'category/{slug}', { slug: this.categorySlug(name) });
            return { path, type: 'category', name };
        });
        const authors = (0,read_data/* textsOf */.CB)(settings.authors_profiles ? post.frontMatter.authors : []).map((name) => {
            const path = this.format(settings.authors_profiles_url_format, 'author/{slug}', { slug: name, name });
            return { path, type: 'author', name };
        });
        return [{ path: archive, type: 'archive', name: this.folder }, ...categories, ...authors];
    }
    categorySlug(name) {
        return (0,slugs/* slugify */.Y)(name, (0,read_data/* objectAt */.lJ)(this.settings.category_slugs), 'lower');
    }
    format(chosen, usual, values) {
        const path = ((0,read_data/* textOf */.b6)(chosen) ?? usual).replace(/\{(date|categories|file|slug|name)\}/g, (_, key) => values[key] ?? '');
        return `${(0,paths/* joinPath */.uJ)(this.folder, path)}.md`;
    }
}
/** The day as it was written, in a pattern such as `yyyy/MM/dd`. */
function dateOf({ frontMatter, date }, pattern) {
    const written = (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(frontMatter.date).created ?? frontMatter.date) ?? '';
    const [, year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(written) ?? /^(\d{4})-(\d\d)-(\d\d)/.exec(date ?? '') ?? [];
    if (year === undefined)
        return undefined;
    return pattern.replace(/y+|Y+|M+|d+/g, (field) => {
        if (/y/i.test(field))
            return field.length === 2 ? year.slice(2) : year;
        if (field.startsWith('MMM')) {
            const style = field.length === 3 ? 'short' : 'long';
            return new Date(2000, Number(month) - 1, 15).toLocaleString('en', { month: style });
        }
        return String(Number(field.startsWith('M') ? month : day)).padStart(field.length, '0');
    });
}

// EXTERNAL MODULE: ./src/importers/shared/front-matter.ts
var front_matter = __webpack_require__(34010);
// EXTERNAL MODULE: ./src/importers/mkdocs/meta-lines.ts
var meta_lines = __webpack_require__(8332);
;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/folder-file.ts


/** A folder's own settings. Such a file is hidden by custom, so it is read whether or not git tracks it. */
function readFolderFile({ tree, report }, folder, name) {
    return name.includes('/') || (0,secrets/* isSecretPath */._p)(name) ? undefined : (0,read_data/* readDataFile */.lD)(tree, folder, [name], report);
}

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/patterns.ts






/** Patterns as in `.gitignore`. */
function ignoreMatcher(patterns) {
    const rules = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add((0,read_data/* textsOf */.CB)(patterns));
    return (path) => path !== '' && rules.ignores(path);
}
/** Python's `fnmatch`, in which `*` also matches a slash. */
function wildcardMatcher(patterns) {
    const sourceOf = (part) => {
        if (part.startsWith('*'))
            return '.*';
        if (part.length > 1)
            return part.replaceAll('\\', '\\\\').replace('[!', '[^');
        return part === '?' ? '.' : `\\${part}`;
    };
    return regexMatcher((0,read_data/* textsOf */.CB)(patterns).map((glob) => `${glob.replace(/\*+|\[[^\]]+\]|[?.+^$(){}|\\[\]]/g, sourceOf)}$`));
}
/** Python's `re.match`, which matches from the start. */
function regexMatcher(patterns) {
    const expressions = (0,read_data/* textsOf */.CB)(patterns).map((pattern) => {
        const source = pattern.replace('(?i)', '').replaceAll('(?P<', '(?<').replace('\\A', '').replace('\\Z', '$');
        return guarded([pattern], () => new RegExp(`^(?:${source})`, pattern.includes('(?i)') ? 'i' : ''));
    });
    if (expressions.length === 0)
        return () => false;
    return (path) => guarded((0,read_data/* textsOf */.CB)(patterns), () => expressions.some((expression) => expression.test(path)));
}
let sandbox;
const runTask = new external_node_vm_.Script('task()');
/** Only a script's timeout can interrupt a regular expression. A pattern may keep files back, so none is skipped. */
function guarded(patterns, task) {
    sandbox ??= (0,external_node_vm_.createContext)({});
    sandbox.task = task;
    try {
        return runTask.runInContext(sandbox, { timeout: limits/* LIMITS */.b1.patternMilliseconds });
    }
    catch (thrown) {
        const names = patterns.map((pattern) => `"${pattern}"`).join(' or ');
        const message = `The MkDocs pattern ${names} cannot be run (${(0,core_thrown/* messageOf */.b)(thrown)}). Simplify it, or write it in "exclude_docs".`;
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('import-unsafe', message));
    }
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/withheld.ts





/** Tells why MkDocs does not publish a file. A page of `draft_docs` is a draft instead, for `drafts` to show. */
function withholder(project) {
    const { options, tree } = project;
    const exclude = (0,read_data/* objectAt */.lJ)(options.exclude);
    const isListed = ignoreMatcher(options.exclude_docs);
    const isExcluded = ignoreMatcher(['/templates/', ...(0,shared_values/* listOf */.c3)([options.exclude_docs ?? []].flat())]);
    const isDraft = ignoreMatcher(options.draft_docs);
    const isDropped = either(wildcardMatcher(exclude.glob), regexMatcher(exclude.regex));
    const [isFiltered, isLetThrough] = filtersOf((0,read_data/* objectAt */.lJ)(options.file_filter));
    return (source) => {
        const { file } = source;
        const path = writtenPath(source, project);
        if (isExcluded(path))
            return isListed(path) ? '"exclude_docs" matches it' : 'MkDocs never publishes "templates/"';
        if (isDraft(path) && !isPagePath(path))
            return '"draft_docs" matches it';
        if (isDropped(path))
            return 'MkDocs\' plugin "exclude" matches it';
        if (isFiltered(path) && !isLetThrough(path))
            return 'MkDocs\' plugin "file-filter" matches it';
        const index = (0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(file), 'index.md');
        if ((0,paths/* nameOf */.Vb)(file) !== 'README.md' || tree.kind(index) === undefined)
            return undefined;
        return isExcluded((0,paths/* joinPath */.uJ)((0,paths/* parentOf */.gN)(path), 'index.md')) ? undefined : 'MkDocs takes the index.md beside it instead';
    };
}
/** The path that MkDocs' patterns see: from the docs' folder, with any language's folder or suffix. */
function writtenPath({ file, path, pathInFolder, isDocs }, { sourceFolder }) {
    return isDocs ? ((0,paths/* pathWithin */.RY)(sourceFolder, file) ?? pathInFolder) : path;
}
function filtersOf(filter) {
    return [
        either(wildcardMatcher(filter.exclude_glob), regexMatcher(filter.exclude_regex)),
        either(wildcardMatcher(filter.include_glob), regexMatcher(filter.include_regex)),
    ];
}
function either(first, second) {
    return (path) => first(path) || second(path);
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/front-matter.ts










/** Material shows these in the sidebar. */
const BADGES = new Map([
    ['new', 'New'],
    ['deprecated', 'Deprecated'],
]);
function frontMatterReader(project) {
    const { options } = project;
    const defaultsOf = defaultsReader(project);
    const isDraft = ignoreMatcher(options.draft_docs);
    const { exclude, ignore } = (0,read_data/* objectAt */.lJ)(options.exclude_search);
    const [isUnsearched, isSearchedAnyway] = [wildcardMatcher(exclude), wildcardMatcher(ignore)];
    return (page) => {
        const path = writtenPath(page, project);
        const values = front_matter_merged(defaultsOf((0,paths/* parentOf */.gN)(page.file)), ownValues(page, project));
        const badge = BADGES.get((0,read_data/* textOf */.b6)(values.status) ?? '');
        const leavesSearch = (0,mkdocs_options/* switchOf */.mG)((0,read_data/* objectAt */.lJ)(values.search).exclude) ?? (isUnsearched(path) && !isSearchedAnyway(path));
        const isKeptBack = isDraft(path) || isFilteredByTag(values, options) || front_matter_isEncrypted(page, values, project);
        return {
            ...values,
            ...(0,front_matter/* ownStatus */.b)(values),
            ...(badge && values.navigation !== false && { navigation: { badge, ...(0,read_data/* objectAt */.lJ)(values.navigation) } }),
            ...(leavesSearch ? { search: false } : (0,json/* isJsonObject */.O)(values.search) && { search: null }),
            ...(isKeptBack && { draft: true }),
        };
    };
}
function ownValues({ file, frontMatter }, { tree }) {
    if (Object.keys(frontMatter).length > 0 || tree.kind(file) !== 'file')
        return frontMatter;
    const { title, description, summary } = (0,meta_lines/* readMetaLines */.$)(tree.head(file).toString()).values;
    return title || description || summary ? { title: title ?? null, description: description ?? summary ?? null } : {};
}
/** What the meta plugin's files give the pages of a folder, with those of the folders above it. */
function defaultsReader(project) {
    const name = (0,read_data/* textOf */.b6)(project.options.meta_file);
    const known = new Map();
    const defaultsOf = (folder) => {
        if (name === undefined)
            return {};
        let values = known.get(folder);
        if (!values) {
            const above = folder === project.sourceFolder || folder === '' ? {} : defaultsOf((0,paths/* parentOf */.gN)(folder));
            values = front_matter_merged(above, readFolderFile(project, folder, name)?.values ?? {});
            known.set(folder, values);
        }
        return values;
    };
    return defaultsOf;
}
/** Lists are joined, and objects merged. */
function front_matter_merged(defaults, own) {
    const entries = Object.entries(own).map(([key, value]) => {
        const usual = Object.hasOwn(defaults, key) ? defaults[key] : undefined;
        if (Array.isArray(usual) && Array.isArray(value))
            return [key, [...new Set([...usual, ...value])]];
        return [key, (0,json/* isJsonObject */.O)(usual) && (0,json/* isJsonObject */.O)(value) ? front_matter_merged(usual, value) : value];
    });
    return { ...defaults, ...Object.fromEntries(entries) };
}
function isFilteredByTag(values, options) {
    const filter = (0,read_data/* objectAt */.lJ)(options.file_filter);
    const tags = (0,read_data/* textsOf */.CB)(values[(0,read_data/* textOf */.b6)(filter.metadata_property) ?? 'tags']);
    const hasAny = (listed) => (0,read_data/* textsOf */.CB)(listed).some((tag) => tags.includes(tag));
    return hasAny(filter.exclude_tag) && !hasAny(filter.include_tag);
}
function front_matter_isEncrypted({ file }, values, { options, report }) {
    if (!options.encrypted || !(values.password || values.level || values.use_secret))
        return false;
    const message = 'MkDocs put this page behind a password, which is not done here, so it is left out. Remove the password to publish it, or add "draft: true".';
    if (values.draft !== true)
        report((0,diagnostic/* warning */.$e)('page-encrypted', message, { file }));
    return true;
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/literate-nav.ts




const ITEM = /^([ \t]*)(?:[-+*]|\d+\.) +(.{1,1000})/;
const LINK = /^\[(.*)\]\(<?([^()<>]*)>?\)$/;
const MAX_DEPTH = 32;
/** The list that the literate-nav plugin reads in a Markdown file: the one after `<!--nav-->`, or else the last. */
function readLiterateNav(file, { tree, report }) {
    if (!(0,includable/* mayInclude */.S)(tree, file) || tree.kind(file) !== 'file')
        return undefined;
    const lines = ((0,core_text/* decodeText */.g)(tree.read(file), file, report) ?? '').split('\n');
    const marker = lines.findIndex((line) => line.trim() === '<!--nav-->');
    let list;
    let open = [];
    for (let index = marker + 1; index < lines.length; index++) {
        const line = lines[index] ?? '';
        const [, margin, text] = ITEM.exec(line) ?? [];
        if (margin === undefined || text === undefined) {
            if (!/^[^\s<]/.test(line))
                continue;
            if (marker !== -1 && list)
                break;
            open = [];
            continue;
        }
        if (open.length === 0)
            list = [];
        const indent = margin.replaceAll('\t', '    ').length;
        open = open.filter((item) => item.indent < indent).slice(0, MAX_DEPTH);
        const entry = { ...entryOf(text.trim()), place: { file, line: index + 1 } };
        const parent = open.at(-1)?.entry;
        (parent ? (parent.items ??= []) : list)?.push(entry);
        open.push({ indent, entry });
    }
    return list;
}
function entryOf(text) {
    const [, label, link] = LINK.exec(text) ?? [];
    const title = titleOf((label ?? text).replace(/\\(.)|`|\*\*/g, '$1')) || undefined;
    if (link)
        return { title, link: (0,urls/* isExternalUrl */.tb)(link) ? link : (0,urls/* decodeLeniently */.t4)(link) };
    return /^\S*\*\S*$/.test(text) && !/^\*\*\w/.test(text) ? targetOf(text.replaceAll('\\', '')) : { title };
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/nav-folders.ts







const INHERITED = [
    'order',
    'sort_type',
    'order_by',
    'ignore_case',
    'collapse_single_pages',
    'sort',
    'ignore',
    'append_unmatched',
    'flatten_single_child_sections',
];
function isFolder(child) {
    return 'children' in child;
}
/** Every folder by its path, with its children in the order that MkDocs and its plugins give them. */
function nav_folders_foldersOf(pages, project) {
    const folders = new Map();
    const folderAt = (path, onDisk) => {
        let folder = folders.get(path);
        if (folder)
            return folder;
        const parent = path === '' ? undefined : folderAt((0,paths/* parentOf */.gN)(path), (0,paths/* parentOf */.gN)(onDisk));
        folder = describe(path, onDisk, parent?.settings ?? (0,read_data/* objectAt */.lJ)(project.options.folder_nav), project);
        parent?.children.push(folder);
        folders.set(path, folder);
        return folder;
    };
    for (const page of pages)
        folderAt((0,paths/* parentOf */.gN)(page.path), (0,paths/* parentOf */.gN)(page.file)).children.push(page);
    for (const folder of folders.values())
        folder.children.sort(comparerOf(folder.settings));
    return folders;
}
function describe(path, onDisk, above, project) {
    const inherited = Object.fromEntries(Object.entries(above).filter(([key]) => INHERITED.includes(key)));
    const folder = { path, children: [], settings: inherited };
    const name = (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(project.options.folder_nav).file);
    if (name === undefined)
        return folder;
    if (isPagePath(name))
        return { ...folder, nav: readLiterateNav((0,paths/* joinPath */.uJ)(onDisk, name), project) };
    const data = readFolderFile(project, onDisk, name);
    if (!data)
        return folder;
    const { nav, arrange } = data.values;
    const written = nav ?? (arrange && ((0,read_data/* textsOf */.CB)(arrange).includes('...') ? arrange : [...(0,shared_values/* listOf */.c3)(arrange), '...']));
    const entries = written ? readNav(written, (pointer) => ({ file: data.file, line: data.lines[pointer] })) : undefined;
    return { ...folder, settings: { ...inherited, ...data.values }, nav: entries };
}
const natural = new Intl.Collator('en', { numeric: true });
/** The index page, then the other pages, then the folders. */
function comparerOf(settings) {
    const sort = (0,read_data/* objectAt */.lJ)(settings.sort);
    const direction = (sort.direction ?? settings.order) === 'desc' ? -1 : 1;
    const isNatural = (sort.type ?? settings.sort_type) === 'natural';
    const byTitle = (sort.by ?? settings.order_by) === 'title';
    // The settings of awesome-pages sort pages and folders as one list.
    const isMixed = sort.sections === 'mixed' || Boolean(settings.order ?? settings.order_by);
    const rankOf = (child) => isFolder(child) ? (isMixed ? 2 : sort.sections === 'first' ? 1 : 3) : isIndex(child.path) ? 0 : 2;
    const keyOf = (child) => {
        const key = (byTitle && (isFolder(child) ? (0,read_data/* textOf */.b6)(child.settings.title) : child.title)) || (0,paths/* nameOf */.Vb)(child.path);
        return (sort.ignore_case ?? settings.ignore_case) ? key.toLowerCase() : key;
    };
    return (a, b) => {
        const [first, second] = [keyOf(a), keyOf(b)];
        const order = isNatural ? natural.compare(first, second) : Number(first > second) - Number(first < second);
        return rankOf(a) - rankOf(b) || direction * order;
    };
}
function titleOfFolder({ path, settings }) {
    const words = (0,paths/* nameOf */.Vb)(path).replace(/[-_]/g, ' ').trim() || path;
    return ((0,read_data/* textOf */.b6)(settings.title) ?? (words === words.toLowerCase() ? words.charAt(0).toUpperCase() + words.slice(1) : words));
}

// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(90100);
;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/nav-patterns.ts


function isPattern(written) {
    return written.startsWith('...') || written.includes('*');
}
/** Reads a glob, or awesome-pages' `...`, `... | glob`, `... | regex=…` and `... | flat`. */
function readPattern(written) {
    const [isRest, flat, kind, filter = written] = /^\.\.\.\s*(\|\s*flat\b\s*)?(?:\|\s*(glob=|regex=)?)?(.*)$/.exec(written) ?? [];
    const isFlat = !isRest || flat !== undefined;
    if (filter === '')
        return { matches: () => true, isDeep: true, isFlat };
    if (kind === 'regex=')
        return { matches: regexMatcher(`.*?(?:${filter})`), isDeep: false, isFlat };
    const glob = new index_min.Minimatch(filter.replace(/^\.\//, ''), { nobrace: true, noext: true });
    return { matches: (path) => glob.match(path), isDeep: /\/.|\*\*/.test(filter), isFlat };
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/expander.ts









/** Turns one sidebar's folders and patterns into pages, giving each page one place. */
class Expander {
    folders;
    pages;
    project;
    isUnlisted;
    /** What has its place already, and so is not among "the rest". */
    placed = new Set();
    opened = new Set();
    constructor(folders, pages, project) {
        this.folders = folders;
        this.pages = new Map(pages.map((page) => [page.path, page]));
        this.project = project;
        this.isUnlisted = ignoreMatcher(project.options.not_in_nav);
    }
    contentsOf(folder) {
        if (this.opened.has(folder))
            return [];
        this.opened.add(folder);
        if (!folder.nav)
            return this.matching(readPattern('...'), folder, folder);
        const rest = (0,mkdocs_options/* switchOf */.mG)(folder.settings.append_unmatched) ? [{ folder: '...' }] : [];
        const entries = this.list([...folder.nav, ...rest], folder);
        const index = (0,read_data/* objectAt */.lJ)(this.project.options.folder_nav).implicit_index ? folder.children[0] : undefined;
        return index && isIndex(index.path) && !this.placed.has(index) ? [...this.entryOf(index), ...entries] : entries;
    }
    /** Named pages take their places first, then the patterns in order, and last a bare `...`. */
    list(entries, base) {
        const all = flatten(entries);
        for (const entry of all)
            this.placed.add(this.targetOf(entry, base));
        const patterns = all.filter(({ folder }) => folder !== undefined && isPattern(folder));
        const matches = new Map();
        for (const entry of patterns.toSorted((a, b) => Number(a.folder === '...') - Number(b.folder === '...'))) {
            matches.set(entry, this.matching(readPattern(entry.folder ?? ''), base, base));
        }
        const expand = (entry) => {
            const target = this.targetOf(entry, base);
            const { folder, ...own } = entry;
            if (target && isFolder(target) && folder === undefined)
                return this.sectionOf(target, entry.title);
            const added = target && isFolder(target) ? this.contentsOf(target) : matches.get(entry);
            const items = [...(entry.items?.flatMap(expand) ?? []), ...(added ?? [])];
            if (added && !entry.title && !entry.link)
                return items;
            if (added && items.length === 0 && !entry.link)
                return [];
            return [{ ...(added ? own : entry), link: this.linkOf(entry.link, base), ...(items.length > 0 && { items }) }];
        };
        return entries.flatMap(expand);
    }
    targetOf({ link, folder }, base) {
        if (folder !== undefined)
            return isPattern(folder) ? undefined : this.folders.get((0,paths/* joinPath */.uJ)(base.path, folder));
        if (link === undefined || (0,urls/* isExternalUrl */.tb)(link) || link.startsWith('/'))
            return undefined;
        const path = (0,paths/* joinPath */.uJ)(base.path, link);
        return this.pages.get(path) ?? (this.project.options.folder_nav ? this.folders.get(path) : undefined);
    }
    linkOf(link, base) {
        if (link === undefined || (0,urls/* isExternalUrl */.tb)(link) || link.startsWith('/'))
            return link;
        const page = this.pages.get((0,paths/* joinPath */.uJ)(base.path, link));
        return page ? (0,shared_files/* pathFrom */.I)(this.project.sourceFolder, page.file) : base.path === '' ? link : (0,paths/* joinPath */.uJ)(base.path, link);
    }
    /** The children of `folder` that have no place yet and match the pattern, which starts from `base`. */
    matching(pattern, folder, base) {
        const isIgnored = ignoreMatcher(folder.settings.ignore);
        return folder.children.flatMap((child) => {
            const path = `${(0,paths/* pathWithin */.RY)(base.path, child.path)}${isFolder(child) ? '/' : ''}`;
            if (this.placed.has(child) || this.isHidden(child) || isIgnored(path))
                return [];
            if (pattern.matches(path) && !(pattern.isFlat && pattern.isDeep && isFolder(child)))
                return this.entryOf(child);
            if (!isFolder(child) || !pattern.isDeep)
                return [];
            const items = this.matching(pattern, child, base);
            return pattern.isFlat || items.length === 0 ? items : [{ title: titleOfFolder(child), items }];
        });
    }
    isHidden(child) {
        if (isFolder(child))
            return (0,mkdocs_options/* switchOf */.mG)(child.settings.hide) === true;
        const { navigation, unlisted, nav_exclude } = child.frontMatter;
        const isNavFile = (0,paths/* nameOf */.Vb)(child.path) === (0,read_data/* objectAt */.lJ)(this.project.options.folder_nav).file && !isIndex(child.path);
        const isLeftOut = navigation === false || unlisted === true || nav_exclude === true || child.path === '404.md';
        return isNavFile || isLeftOut || this.isUnlisted(child.path);
    }
    entryOf(child) {
        this.placed.add(child);
        return isFolder(child) ? this.sectionOf(child) : [{ link: (0,shared_files/* pathFrom */.I)(this.project.sourceFolder, child.file) }];
    }
    /** A folder's index page is its section's own, and names it if nothing else does. */
    sectionOf(folder, chosenTitle) {
        const { settings } = folder;
        const items = this.contentsOf(folder);
        const [first, ...rest] = items;
        const title = chosenTitle ?? (0,read_data/* textOf */.b6)(settings.title);
        const collapses = settings.collapse ?? settings.collapse_single_pages ?? settings.flatten_single_child_sections;
        if (!first || this.isHidden(folder))
            return [];
        if (rest.length === 0 && (0,mkdocs_options/* switchOf */.mG)(collapses))
            return items;
        const hasIndex = !first.title && !first.items && isIndex((first.link ?? '').replace(/\.[\w-]+(?=\.md$)/, ''));
        if (hasIndex)
            return [{ ...first, title, ...(rest.length > 0 && { items: rest }) }];
        return [{ title: title ?? titleOfFolder(folder), items }];
    }
}
function flatten(entries) {
    return entries.flatMap((entry) => [entry, ...flatten(entry.items ?? [])]);
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/sidebars.ts



/** Fills in the folders and patterns of the written sidebars. With none, the folders give it, in MkDocs' order. */
function sidebarsOf(written, pages, project) {
    const folders = nav_folders_foldersOf(pages, project);
    const root = folders.get('');
    if (!root)
        return written;
    const lists = Object.entries(written);
    if (lists.length > 0) {
        const expand = (entries) => new Expander(folders, pages, project).list(entries, root);
        return Object.fromEntries(lists.map(([path, entries]) => [path, expand(entries)]));
    }
    const hasSummary = project.tree.kind((0,paths/* joinPath */.uJ)(project.sourceFolder, 'SUMMARY.md')) === 'file' && !root.nav;
    return hasSummary ? written : { '/': new Expander(folders, pages, project).contentsOf(root) };
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/conventions/conventions.ts








function conventionsOf(project) {
    const blogs = blogsIn(project.options);
    const blogOf = (path) => blogs.find((blog) => blog.holds(path));
    const address = (path, { code, isDefault }) => addressOf((0,paths/* joinPath */.uJ)(project.version.path, isDefault ? '' : code, path), project.options.use_directory_urls !== false);
    return {
        facts: () => dataFilesOf(project),
        withholds: withholder(project),
        isPage: ({ path }) => isPagePath(path),
        frontMatter: frontMatterReader(project),
        addresses: (page, language) => [address(blogOf(page.path)?.pathOf(page) ?? page.path, language)],
        movedListings: (pages, language) => pages
            .flatMap((page) => blogOf(page.path)?.listingsOf(page) ?? [])
            .map(({ path, ...to }) => ({ from: address(path, language), to })),
        // With the same-dir plugin, the docs are the whole repository.
        copiesOnlyUsedFiles: project.sourceFolder === '',
        sidebars: (written, pages) => sidebarsOf(written, pages.filter(({ path }) => !blogOf(path)), project),
    };
}
/** The files that the markdownextradata plugin gives each page's template. */
function dataFilesOf({ tree, options }) {
    const folders = (0,read_data/* textsOf */.CB)((0,read_data/* objectAt */.lJ)(options.extra_data).data);
    const files = folders.flatMap((folder) => (0,shared_files/* filesBelow */.D)(tree, (0,paths/* joinPath */.uJ)(folder)).map((path) => (0,paths/* joinPath */.uJ)(folder, path)));
    return files.filter((file) => /\.(?:json|ya?ml)$/.test(file));
}

;// CONCATENATED MODULE: ./src/importers/mkdocs/importer.ts



const importer = {
    read: async (tree, file, report) => readConfig(tree, file, report),
    dialect: {
        syntax: async (options) => (await Promise.all(/* import() */[__webpack_require__.e(3179), __webpack_require__.e(2367), __webpack_require__.e(2750)]).then(__webpack_require__.bind(__webpack_require__, 17599))).syntaxOf(options),
        syntaxOptions: mkdocs_options/* syntaxOptions */.k3,
        conventions: conventionsOf,
    },
};


/***/ }),

/***/ 8332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readMetaLines)
/* harmony export */ });
/** MkDocs takes any `Word: text` that opens a page for its metadata. We do only where it cannot be a sentence. */
const OPENING = /^(?:title|description|summary|authors?|date|template|tags|hero|source|path|status):[ \t]/i;
const ENTRY = /^ {0,3}([\w-]+):[ \t]*(.*)|^ {4,}(\S.*)/;
/** Reads the metadata that a page has in place of front matter: `Key: value` lines, with no rules around them. */
function readMetaLines(text) {
    const values = new Map();
    let lineCount = 0;
    let key = '';
    for (const line of OPENING.test(text) ? text.split(/\r?\n/) : []) {
        const [entry, name, value, more] = ENTRY.exec(line) ?? [];
        if (!entry)
            break;
        key = name?.toLowerCase() ?? key;
        values.set(key, `${values.get(key) ?? ''} ${value ?? more}`.trim());
        lineCount++;
    }
    return { values: Object.fromEntries(values), lineCount };
}


/***/ }),

/***/ 74741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k3: () => (/* binding */ syntaxOptions),
/* harmony export */   mG: () => (/* binding */ switchOf),
/* harmony export */   mo: () => (/* binding */ featureOf)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86153);

/** The options that the parser reads. The others decide what is published and where, and no page's HTML. */
const SYNTAX_OPTIONS = [
    'snippets',
    'markdown_include',
    'include_markdown',
    'macros',
    'extra_data',
    'arithmatex',
    'autorefs',
    'foreign',
    'linenums',
    'nl2br',
    'heading_ids',
    'tab_ids',
];
function syntaxOptions(options) {
    return Object.fromEntries(Object.entries(options).filter(([key]) => SYNTAX_OPTIONS.includes(key)));
}
/** An option that is `true`, or an object of settings. Undefined if it is off. */
function featureOf(value) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .O)(value) ? value : value === true ? {} : undefined;
}
/** MkDocs reads YAML 1.1, which has more words for its two truth values. */
function switchOf(value) {
    if (typeof value === 'boolean')
        return value;
    if (typeof value !== 'string')
        return undefined;
    return /^(?:true|yes|on)$/i.test(value) ? true : /^(?:false|no|off)$/i.test(value) ? false : undefined;
}


/***/ }),

/***/ 10459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ uniqueIds),
/* harmony export */   Y: () => (/* binding */ slugify)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);

/**
 * Makes a slug as the function that `rule.style` names does: Python-Markdown's `ascii` and `unicode`, or pymdownx's
 * `lower`, `lower-ascii` and `cased`, which keep a run of spaces as a run of separators.
 */
function slugify(text, rule, usualStyle) {
    const style = (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(rule.style) ?? usualStyle;
    const separator = typeof rule.separator === 'string' ? rule.separator : '-';
    if (style === 'ascii' || style === 'unicode') {
        const letters = style === 'ascii' ? text.normalize('NFKD').replace(/\P{ASCII}/gu, '') : text;
        const words = letters.replace(/[^\p{L}\p{N}_\s-]/gu, '').trim();
        const gap = (run) => run.replaceAll(separator, ' ').replace(/\s+/g, () => separator);
        return words.toLowerCase().replace(/[\s_-]+/g, (run) => (separator === '' ? run.replace(/\s/g, '') : gap(run)));
    }
    let words = text.normalize().trim();
    if (style === 'lower')
        words = words.toLowerCase();
    if (style === 'lower-ascii')
        words = words.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    return words.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', () => separator);
}
/** Numbers a repeated or empty id as Python-Markdown does: `a`, `a_1`, `a_2`. */
function uniqueIds(taken) {
    /** Where the search for each id ended, so that many repeats do not count up from one each time. */
    const latest = new Map();
    return (wanted) => {
        let id = latest.get(wanted) ?? wanted;
        while (id === '' || taken.has(id)) {
            const [, stem = id, number = '0'] = /^(.*)_(\d{1,9})$/.exec(id) ?? [];
            id = `${stem}_${Number(number) + 1}`;
        }
        taken.add(id);
        latest.set(wanted, id);
        return id;
    };
}


/***/ }),

/***/ 92541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ FOREIGN_NAMES),
/* harmony export */   b: () => (/* binding */ FOREIGN_KINDS)
/* harmony export */ });
/** Syntax that a plugin or an extension runs, by its name in `mkdocs.yml`. It counts only where that is turned on. */
const FOREIGN_KINDS = {
    codeinclude: {
        kind: '<!--codeinclude-->',
        pattern: /<!--codeinclude-->/,
        advice: 'Only its links are shown. Write :::include{src="FILE"} for each file.',
    },
    'markdown-exec': {
        kind: 'A code block with exec=',
        pattern: /^```.*\bexec=["']?(?:1|on|yes|true)/,
        advice: 'Its code is shown, and not its output. Run it in an earlier step, and include what it prints.',
    },
    render_swagger: {
        kind: '!!swagger!!',
        pattern: /!!swagger/,
        advice: 'It is shown as written. Link to the API description instead.',
    },
    'neoteroi.mkdocsoad': {
        kind: '[OAD()]',
        pattern: /\[OAD\(/,
        advice: 'It is shown as written. Write the reference as Markdown in an earlier step.',
    },
    'table-reader': {
        kind: 'A table that is read from a file',
        pattern: /\{\{ ?read_\w+\(/,
        advice: 'The call is shown as written. Write the table in the page.',
    },
    tags: {
        kind: 'A listing of tags',
        pattern: /<!-- material\/tags\b|^\[TAGS\]$/,
        advice: 'Nothing is listed there. Link to "/tags/", which lists them all.',
    },
    bibtex: {
        kind: 'A citation',
        pattern: /\[@\w|^\\(?:full_)?bibliography/,
        advice: 'It is shown as written. Write it as a footnote.',
    },
    ...Object.fromEntries(['roamlinks', 'ezlinks', 'wikilinks'].map((name) => [
        name,
        {
            kind: 'A [[wiki link]]',
            pattern: /\[\[[^[\]\n]{1,200}\]\]/,
            advice: 'It is shown as written. Write it as [text](page.md).',
        },
    ])),
};
const FOREIGN_NAMES = Object.keys(FOREIGN_KINDS);


/***/ }),

/***/ 45998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SA: () => (/* binding */ shareImageOf),
/* harmony export */   T5: () => (/* binding */ codeInHead),
/* harmony export */   fe: () => (/* binding */ serviceName),
/* harmony export */   oW: () => (/* binding */ faviconOf)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);

function faviconOf(head) {
    const icon = head.find(({ tag, attributes }) => tag === 'link' && /(?:^| )icon$/.test((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(attributes.rel) ?? ''));
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(icon?.attributes.href);
}
function shareImageOf(head) {
    const image = head.find(({ attributes }) => (attributes.property ?? attributes.name) === 'og:image');
    return (0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(image?.attributes.content);
}
/** For `passedOver`: what a site's `<head>` loaded that ours does not. */
function codeInHead(head) {
    const hasScripts = head.some(({ tag }) => tag === 'script');
    const hasStyles = head.some(({ tag, attributes }) => tag === 'style' || attributes.rel === 'stylesheet');
    return [...(hasScripts ? ['the scripts in "head"'] : []), ...(hasStyles ? ['the styles in "head"'] : [])];
}
const SERVICES = ['GitHub', 'GitLab', 'LinkedIn', 'YouTube', 'TikTok', 'RSS', 'QQ', 'WeChat', 'npm', 'Open Collective'];
/** The title of a social link that has only an icon: the icon's name, or else the link's host. */
function serviceName(icon, url) {
    if (icon === undefined || !/^[\w.-]+$/.test(icon))
        return /^\w+:\/\/(?:www\.)?([^/?#]+)/.exec(url)?.[1] ?? url;
    const name = icon.toLowerCase().replace(/\.com$/, '');
    const known = SERVICES.find((service) => service.replace(' ', '').toLowerCase() === name);
    return known ?? name.charAt(0).toUpperCase() + name.slice(1);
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

/***/ 34010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ neighbourLink),
/* harmony export */   b: () => (/* binding */ ownStatus)
/* harmony export */ });
/* harmony import */ var _source_read_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95514);

/** Clears a `status` that is the project's own word, such as "beta". We would withhold the page; its generator did not. */
function ownStatus({ status }) {
    return status === undefined || status === 'draft' ? {} : { status: null };
}
/** Our `prev` or `next`. A text alone only renames the usual link, which keeps its page's title here. */
function neighbourLink(written) {
    return written === false ? false : ((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_source_read_data_js__WEBPACK_IMPORTED_MODULE_0__/* .objectAt */ .lJ)(written).link) ?? null);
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
