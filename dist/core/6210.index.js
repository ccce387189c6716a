export const id = 6210;
export const ids = [6210];
export const modules = {

/***/ 86210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readSite: () => (/* binding */ readSite)
});

// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(33048);
// EXTERNAL MODULE: ./src/source/read-data.ts
var read_data = __webpack_require__(95514);
// EXTERNAL MODULE: ./src/importers/shared/read-config.ts
var read_config = __webpack_require__(47444);
// EXTERNAL MODULE: ./src/importers/shared/values.ts
var shared_values = __webpack_require__(54771);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/importers/shared/branding.ts
var branding = __webpack_require__(45998);
;// CONCATENATED MODULE: ./src/importers/jekyll/branding.ts




const PROFILES = {
    github: 'https://github.com/',
    twitter: 'https://twitter.com/',
    linkedin: 'https://www.linkedin.com/in/',
    facebook: 'https://www.facebook.com/',
    instagram: 'https://www.instagram.com/',
    youtube: 'https://www.youtube.com/',
};
function siteOf(values) {
    const logo = (0,read_data/* textOf */.b6)(values.logo);
    const copyright = (0,shared_values/* wordsOf */.Z9)(values.footer_content) ?? (0,shared_values/* wordsOf */.Z9)(values.copyright);
    return (0,shared_values/* withoutEmpty */.C2)({
        title: (0,shared_values/* wordsOf */.Z9)(values.title) ?? (0,shared_values/* wordsOf */.Z9)(values.name),
        description: (0,shared_values/* wordsOf */.Z9)(values.description) ?? (0,shared_values/* wordsOf */.Z9)(values.tagline),
        locale: (0,read_data/* textOf */.b6)(values.lang) ?? (0,read_data/* textOf */.b6)(values.locale) ?? (0,read_data/* textOf */.b6)(values.language),
        logo: logo === undefined ? undefined : { src: logo },
        favicon: (0,read_data/* textOf */.b6)(values.favicon_ico) ?? (0,read_data/* textOf */.b6)(values.favicon),
        share_image: (0,read_data/* textOf */.b6)(values.og_image),
        search: values.search_enabled === false ? false : undefined,
        links: socialLinks(values),
        footer: copyright === undefined || /\{[{%]/.test(copyright) ? undefined : { copyright_text: copyright },
    });
}
function socialLinks(values) {
    const minima = (0,read_data/* objectAt */.lJ)(values, 'minima').social_links;
    const profiles = Object.entries(PROFILES).flatMap(([service, start]) => {
        const name = (0,read_data/* textOf */.b6)(values[`${service}_username`] ?? (0,read_data/* objectAt */.lJ)(values, service).username ?? (0,read_data/* objectAt */.lJ)(minima)[service]);
        return name ? [{ title: (0,branding/* serviceName */.fe)(service, start), url: start + name.replace(/^@/, '') }] : [];
    });
    const listed = [minima, (0,read_data/* objectAt */.lJ)(values, 'footer').links, (0,read_data/* objectAt */.lJ)(values, 'author').links].flatMap(shared_values/* objectsOf */.iZ);
    const links = listed.flatMap((link) => {
        const url = (0,read_data/* textOf */.b6)(link.url ?? link.user_url);
        return url ? [{ title: (0,read_data/* textOf */.b6)(link.title ?? link.label) ?? (0,branding/* serviceName */.fe)((0,read_data/* textOf */.b6)(link.platform), url), url }] : [];
    });
    const bare = (0,read_data/* textsOf */.CB)((0,read_data/* objectAt */.lJ)(values, 'social').links).map((url) => ({ title: (0,branding/* serviceName */.fe)(undefined, url), url }));
    const all = [...links, ...profiles, ...bare].filter(({ url }) => /^(?:https?|mailto):/.test(url));
    return all.filter((link, index) => all.findIndex(({ title }) => title === link.title) === index);
}
/** `titleOf` gives the title of the page at a path from the source folder. */
function headerLinks(values, list, titleOf) {
    const pages = (0,read_data/* textsOf */.CB)(values.header_pages ?? (0,read_data/* objectAt */.lJ)(values, 'minima').nav_pages).map((path) => ({
        title: titleOf(path),
        target: path,
        children: [],
    }));
    return menuOf([...list, ...pages, ...namedLinks(values['navbar-links']), ...namedLinks(values.aux_links)]);
}
/** `Title: url`, `Title: [url]`, or a title with a list of such links. */
function namedLinks(value) {
    return Object.entries((0,json/* isJsonObject */.O)(value) ? value : {}).map(([title, inner]) => ({
        title,
        target: (0,read_data/* textsOf */.CB)(inner)[0],
        children: (0,shared_values/* objectsOf */.iZ)(inner).flatMap(namedLinks),
    }));
}
function menuOf(items) {
    return items.flatMap(({ title, target, children }) => {
        const below = menuOf(children);
        const url = target?.replace(/^\{\{[^{}]*\}\}/, '').replace(/^(?![a-z]+:|[/#])(?!.*\.(?:md|markdown)$)/, '/');
        if (!title)
            return below;
        return [{ title, ...(url && { url }), ...(below.length > 0 && { children: below }) }];
    });
}

// EXTERNAL MODULE: ./src/importers/jekyll/entries.ts
var entries = __webpack_require__(65013);
// EXTERNAL MODULE: ./src/importers/jekyll/navigation/data-lists.ts
var data_lists = __webpack_require__(23310);
;// CONCATENATED MODULE: ./src/importers/jekyll/options.ts


/** Keys that only steer Jekyll's own build, or that our config has taken over. */
const SPENT_KEYS = new Set(`plugins gems whitelist plugins_dir layouts_dir source sass compress_html liquid highlighter incremental safe lsi encoding
  host port livereload webrick keep_files strict_front_matter kramdown markdown markdown_ext search mermaid aux_links
  header_pages navbar-links footer_content titles_from_headings`.split(/\s+/));
/** Plugins whose work we do. */
const UNDERSTOOD = new Set(`feed sitemap seo-tag redirect-from relative-links optional-front-matter readme-index titles-from-headings default-layout
  remote-theme include-cache github-metadata gist avatar jemoji github-pages commonmark commonmark-ghpages last-modified-at
  sass-converter watch compose toc`.split(/\s+/));
/** The rest of the config stays as it is, since Liquid may read any key as `site.KEY`. */
function optionsOf(values, gemfile) {
    const kept = Object.entries(values).filter(([key, value]) => value !== null && !SPENT_KEYS.has(key));
    const kramdown = Object.entries((0,read_data/* objectAt */.lJ)(values, 'kramdown')).filter(([key, value]) => (key === 'input' && value === 'kramdown') || (key === 'parse_block_html' && value === true));
    const isGitHubPages = gemfile === '' || /^\s*gem\s+["']github-pages/m.test(gemfile);
    const takesHeadings = isGitHubPages || pluginsOf(values).includes('jekyll-titles-from-headings');
    return {
        ...Object.fromEntries(kept),
        ...(kramdown.length > 0 && { kramdown: Object.fromEntries(kramdown) }),
        ...(takesHeadings && (0,read_data/* objectAt */.lJ)(values, 'titles_from_headings').enabled !== false && { titles_from_headings: true }),
    };
}
function passedOverIn(values, tree, source) {
    const theme = (0,read_data/* textOf */.b6)(values.remote_theme) ?? (0,read_data/* textOf */.b6)(values.theme);
    const plugins = pluginsOf(values).filter((name) => !UNDERSTOOD.has(name.replace(/^jekyll-/, '')));
    const folders = Object.entries({
        layouts: (0,read_data/* textOf */.b6)(values.layouts_dir) ?? '_layouts',
        plugins: (0,read_data/* textOf */.b6)(values.plugins_dir) ?? '_plugins',
        stylesheets: (0,read_data/* textOf */.b6)((0,read_data/* objectAt */.lJ)(values, 'sass').sass_dir) ?? '_sass',
    }).filter(([, folder]) => tree.kind((0,paths/* joinPath */.uJ)(source, folder)) === 'folder');
    return [
        ...(theme ? [`the theme "${theme}"`] : []),
        ...plugins.map((name) => `the plugin "${name}"`),
        ...folders.map(([what, folder]) => `the ${what} in "${folder}"`),
    ];
}
function pluginsOf(values) {
    return [...new Set([...(0,read_data/* textsOf */.CB)(values.plugins), ...(0,read_data/* textsOf */.CB)(values.gems)])];
}

// EXTERNAL MODULE: ./src/importers/jekyll/settings.ts
var jekyll_settings = __webpack_require__(19736);
// EXTERNAL MODULE: ./src/importers/jekyll/source-files.ts
var source_files = __webpack_require__(27986);
;// CONCATENATED MODULE: ./src/importers/jekyll/read-site.ts











/** Hexo and Jupyter Book name their config as Jekyll does. */
const OTHER_TOOLS_KEYS = 'source_dir public_dir new_post_name skip_render execute sphinx only_build_toc_files launch_buttons';
const POSTS = 'posts';
function readSite(tree, file) {
    const root = (0,paths/* parentOf */.gN)(file);
    if (['_toc.yml', 'scaffolds'].some((name) => tree.kind((0,paths/* joinPath */.uJ)(root, name))))
        return undefined;
    const { values, lines } = (0,read_config/* readConfig */.X)(tree, file);
    if (OTHER_TOOLS_KEYS.split(' ').some((key) => key in values))
        return undefined;
    const source = (0,paths/* joinPath */.uJ)(root, (0,read_data/* textOf */.b6)(values.source) ?? '');
    const gemfile = (0,paths/* joinPath */.uJ)(root, 'Gemfile');
    const options = optionsOf(values, (0,source_files/* textAt */.$)(tree, gemfile));
    const settings = (0,jekyll_settings/* settingsOf */.f)(options);
    const folders = foldersOf(tree, source, settings);
    const header = (0,data_lists/* navigationLists */.k)(tree, source, settings).find(data_lists/* isHeaderList */._);
    const items = headerLinks(values, header?.items ?? [], (path) => titleAt(tree, (0,paths/* joinPath */.uJ)(source, path)));
    const config = (0,shared_values/* withoutEmpty */.C2)({
        dialect: { name: 'jekyll', ...(0,shared_values/* withoutEmpty */.C2)({ base: settings.baseurl || undefined, options }) },
        site: siteOf(values),
        // The dialect decides which of these Jekyll publishes.
        include: (0,read_data/* textsOf */.CB)(values.include).some((pattern) => /(?:^|\/)[_*]/.test(pattern)) ? ['**'] : undefined,
        folders,
        blogs: folders.some(({ path }) => path?.split('/')[0] === POSTS) ? { [POSTS]: {} } : undefined,
        menus: items.length > 0 ? { primary: { items } } : undefined,
        follow_symlinks: true,
    });
    const placeOf = (...keys) => ({
        file,
        line: keys.map((key) => lines[`/${key}`]).find(Boolean),
    });
    return {
        source,
        config,
        places: {
            '/site/logo': placeOf('logo'),
            '/site/favicon': placeOf('favicon_ico', 'favicon'),
            '/site/locale': placeOf('lang', 'locale', 'language'),
            '/menus': header?.file ? { file: header.file } : placeOf('header_pages', 'navbar-links', 'aux_links'),
        },
        dependsOn: [gemfile, header?.file ?? ''].filter((path) => tree.kind(path) === 'file'),
        replaces: ['Gemfile', 'Gemfile.lock'].map((name) => (0,paths/* joinPath */.uJ)(root, name)).filter((path) => tree.kind(path)),
        passedOver: passedOverIn(values, tree, source),
    };
}
/** Each collection lies in the site under its name, so that its pictures and its sidebar group do too. */
function foldersOf(tree, source, settings) {
    const named = [...settings.collections.values()]
        .filter(({ name, folder, hasOutput }) => hasOutput && name !== POSTS && tree.kind((0,paths/* joinPath */.uJ)(source, folder)) === 'folder')
        .map(({ name, folder }) => ({ source: folder, path: name }));
    const postFolders = (folder, categories) => tree.list((0,paths/* joinPath */.uJ)(source, folder)).flatMap(({ name, kind }) => {
        const path = (0,paths/* joinPath */.uJ)(folder, name);
        if (kind !== 'folder' || (0,paths/* isPrivatePath */.PS)(name) || (0,entries/* whyUnread */.Ms)(`${path}/post`, settings))
            return [];
        return name === '_posts' ? [{ source: path, path: categories }] : postFolders(path, (0,paths/* joinPath */.uJ)(categories, name));
    });
    return [...named, ...postFolders(settings.collectionsFolder, POSTS)];
}
function titleAt(tree, file) {
    const { frontMatter, markdown } = (0,front_matter/* splitFrontMatter */.v)((0,source_files/* textAt */.$)(tree, file), file, () => undefined);
    return (0,read_data/* textOf */.b6)(frontMatter.values.title) ?? /^#+ +(.+)/m.exec(markdown)?.[1];
}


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

/***/ 47444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readConfig)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86153);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _source_data_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78248);




/** A config that cannot be read stops the build, since it may say what must not be published. */
function readConfig(tree, file) {
    const stopAtError = (found) => {
        if (found.severity !== 'error')
            return;
        const message = `${found.message} To build without this file, set "import" to false in the config.`;
        throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo({ ...found, message });
    };
    const parsed = (0,_source_data_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDataFile */ .c)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(tree.read(file), file, stopAtError) ?? '', file, stopAtError);
    return { file, values: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .O)(parsed?.value) ? parsed.value : {}, lines: parsed?.lines ?? {} };
}


/***/ })

};
