export const id = 5185;
export const ids = [5185,4000,5024,7146];
export const modules = {

/***/ 15185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runImport: () => (/* binding */ runImport),
  runInit: () => (/* binding */ runInit),
  runNew: () => (/* binding */ runNew)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
// EXTERNAL MODULE: ./src/config/layers.ts
var config_layers = __webpack_require__(51978);
// EXTERNAL MODULE: ./src/config/load-config.ts
var load_config = __webpack_require__(6943);
// EXTERNAL MODULE: ./src/config/read-file.ts
var read_file = __webpack_require__(42691);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/json.ts
var json = __webpack_require__(86153);
// EXTERNAL MODULE: ./src/core/paths.ts
var paths = __webpack_require__(56107);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/output/destination/disk.ts
var disk = __webpack_require__(32937);
// EXTERNAL MODULE: ./src/pipeline/run.ts + 4 modules
var pipeline_run = __webpack_require__(45651);
// EXTERNAL MODULE: ./src/pipeline/setup.ts + 15 modules
var setup = __webpack_require__(76955);
// EXTERNAL MODULE: ./src/repository/disk-paths.ts
var disk_paths = __webpack_require__(38770);
// EXTERNAL MODULE: ./src/repository/disk-tree.ts
var disk_tree = __webpack_require__(17184);
// EXTERNAL MODULE: ./src/repository/sub-tree.ts
var sub_tree = __webpack_require__(35015);
// EXTERNAL MODULE: ./src/site/versions/settings-at.ts + 1 modules
var settings_at = __webpack_require__(37332);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
;// CONCATENATED MODULE: ./src/scaffold/scaffolded.ts






/** Writes a file that does not exist yet, and keeps one that does. */
function createFile(cwd, absolutePath, content) {
    const path = (0,disk_paths/* pathFrom */.Iw)(cwd, absolutePath);
    return writing(path, () => {
        if ((0,disk/* exists */.t2)(absolutePath))
            return { path, outcome: 'kept' };
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(absolutePath), { recursive: true });
        (0,external_node_fs_.writeFileSync)(absolutePath, content, { flag: 'wx' });
        return { path, outcome: 'created' };
    });
}
function writing(file, write) {
    try {
        return write();
    }
    catch (thrown) {
        const reason = (0,core_thrown/* messageOf */.b)(thrown).replace(/, \w+ '.*$/s, '');
        const message = `This cannot be written (${reason}). Check that its path leads through folders that allow writing.`;
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('scaffold-unwritable', message, { file }));
    }
}

;// CONCATENATED MODULE: ./src/scaffold/starter-files.ts
const SCHEMA_URL = 'https://zeropress-app.github.io/zeropress-build-pages/schemas/config.schema.json';
/** Plain where YAML reads it back as the same text, and otherwise quoted. */
function yamlText(text) {
    const isPlain = /^\p{L}(?:[\p{L}\p{N} ./_-]*[\p{L}\p{N}])?$/u.test(text);
    return isPlain && !/^(?:true|false|null|yes|no|on|off|y|n)$/i.test(text) ? text : JSON.stringify(text);
}
function firstPage(title) {
    return `---
title: ${yamlText(title)}
description: What this project does, how to start using it, and where to find out more.
---

This is the home page. Every Markdown file in this folder becomes a page, and links between them work here as they do
on GitHub.

## Preview the site

\`\`\`sh
npx @zeropress/build-pages dev
\`\`\`
`;
}
function firstConfig(title) {
    return configText({ site: { title } });
}
function emptyConfig() {
    return configText({});
}
function configText(values) {
    return `${JSON.stringify({ $schema: SCHEMA_URL, version: '0.1', ...values }, null, 2)}\n`;
}
/** Needs no permission but to read, so it also runs for a pull request from a fork. */
function reviewWorkflow(source) {
    return `name: Docs check

on:
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2 # The pull request and its base.
      - uses: zeropress-app/zeropress-build-pages@v0
        with:
          source: ${yamlText(source)}
          infer-titles: true
          since: auto
          strict: true
          audit: true
`;
}
/** `source` is from the repository's root. */
function pagesWorkflow(branch, source) {
    return `name: Pages

on:
  push:
    branches: [${yamlText(branch.replace(/[+!]/g, '\\$&'))}]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  deploy:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The whole history, for each page's date.
      - id: pages
        uses: actions/configure-pages@v6
      - uses: zeropress-app/zeropress-build-pages@v0
        with:
          source: ${yamlText(source)}
          infer-titles: true
          site-url: \${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
          include-hidden-files: true
      - id: deployment
        uses: actions/deploy-pages@v5
`;
}

;// CONCATENATED MODULE: ./src/scaffold/import-config.ts



















/** Writes another generator's settings into our config, below what the user has there. It deletes nothing. */
async function importConfig(options) {
    const run = await (0,pipeline_run/* startRun */.A)(options, () => ({ destination: undefined, cache: false }));
    const { diagnostics } = run;
    const file = diagnostics.errors > 0 ? undefined : await diagnostics.attempt(() => writeImported(run));
    return { files: file ? [file] : [], diagnostics: diagnostics.sorted() };
}
async function writeImported(run) {
    const { diagnostics, locations } = run;
    const file = locations.config ?? (0,external_node_path_.join)(locations.source, read_file/* DEFAULT_CONFIG_PATH */.B);
    const hasConfig = (0,disk/* exists */.t2)(file);
    const workspace = { ...(0,setup/* openWorkspace */.O)(run), configFile: hasConfig ? locations.config : undefined };
    const tree = new disk_tree/* DiskTree */.C(workspace.repository.root);
    const { imported } = await (0,settings_at/* readSettingsIn */.L)(tree, workspace, diagnostics.report);
    if (diagnostics.errors > 0)
        return undefined;
    if (!imported) {
        const message = 'No other generator\'s config describes this source. Name its folder of pages with --source, and check that our config has no "import": false.';
        return void diagnostics.report((0,diagnostic/* error */.z3)('import-nothing', message, { file: locations.source }));
    }
    const own = hasConfig
        ? (0,load_config/* readOwnConfig */.Hz)({ source: (0,sub_tree/* subTree */.F)(tree, workspace.sourceFolder), configFile: workspace.configFile }).values
        : {};
    const wanted = (0,config_layers/* layOver */.T)(withoutAbsentFolders(imported.layer.config, tree, workspace.sourceFolder), own);
    const path = (0,disk_paths/* pathFrom */.Iw)(locations.cwd, file);
    diagnostics.report(doneNotice(imported, run, path));
    return writing(path, () => {
        const before = hasConfig ? ((0,core_text/* decodeText */.g)((0,external_node_fs_.readFileSync)(file), file, () => undefined) ?? '') : emptyConfig();
        const after = withValues(before, own, wanted, []);
        if (hasConfig && after === before)
            return { path, outcome: 'kept' };
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, after);
        return { path, outcome: hasConfig ? 'extended' : 'created' };
    });
}
/** A generator may name a folder that it can do without, but in our own config that is an error. */
function withoutAbsentFolders(config, tree, sourceFolder) {
    const isThere = (source) => tree.kind((0,paths/* joinPath */.uJ)(sourceFolder, source)) !== undefined;
    const kept = structuredClone(config);
    kept.folders &&= kept.folders.filter(({ source }) => isThere(source));
    for (const locale of Object.values(kept.locales ?? {}))
        if (locale.source !== undefined && !isThere(locale.source))
            delete locale.source;
    return kept;
}
/** Edits only the values that differ, so that the user's comments and layout stay. */
function withValues(text, present, wanted, path) {
    const formattingOptions = { insertSpaces: true, tabSize: 2, eol: '\n' };
    return Object.entries(wanted).reduce((edited, [key, value]) => {
        const own = Object.hasOwn(present, key) ? present[key] : undefined;
        if ((0,json/* isJsonObject */.O)(own) && (0,json/* isJsonObject */.O)(value))
            return withValues(edited, own, value, [...path, key]);
        if (JSON.stringify(own) === JSON.stringify(value))
            return edited;
        return (0,main.applyEdits)(edited, (0,main.modify)(edited, [...path, key], value, { formattingOptions }));
    }, text);
}
function doneNotice({ generator, layer, replaces, passedOver }, { diagnostics, locations }, path) {
    const source = (0,disk_paths/* pathFrom */.Iw)(locations.cwd, locations.source) || '.';
    const sentences = [
        `${path} now holds the ${generator} settings.`,
        `These files can go: ${[...new Set([layer.file, ...replaces])].map(diagnostics.displayPath).join(', ')}.`,
        source !== 'docs' && `Without them, the build needs its source named: "${source}".`,
        passedOver.length > 0 && `These were not taken over: ${[...new Set(passedOver)].join(', ')}.`,
    ];
    return (0,diagnostic/* notice */.lm)('import-written', sentences.filter(Boolean).join(' '));
}

// EXTERNAL MODULE: ./src/importers/find-config.ts
var find_config = __webpack_require__(30864);
// EXTERNAL MODULE: ./src/importers/find-source.ts
var find_source = __webpack_require__(44000);
// EXTERNAL MODULE: ./src/repository/find-repository.ts + 2 modules
var find_repository = __webpack_require__(96359);
// EXTERNAL MODULE: ./src/repository/refs.ts
var refs = __webpack_require__(93016);
;// CONCATENATED MODULE: ./src/scaffold/ignore-lines.ts




/** Adds the folders that the `.gitignore` in `cwd` lacks. Each is anchored there. */
function ignoreFolders(cwd, folders) {
    const path = '.gitignore';
    const file = (0,external_node_path_.join)(cwd, path);
    const linesFor = (names, end) => names.map((name) => `/${name}/${end}`).join('');
    if (!(0,disk/* exists */.t2)(file))
        return createFile(cwd, file, linesFor(folders, '\n'));
    return writing(path, () => {
        const text = (0,external_node_fs_.readFileSync)(file, 'utf8');
        const present = new Set(text.split('\n').map((line) => line.trim().replace(/^\/|\/\*?$/g, '')));
        const missing = folders.filter((folder) => !present.has(folder));
        if (missing.length === 0)
            return { path, outcome: 'kept' };
        const end = text.includes('\r\n') ? '\r\n' : '\n';
        (0,external_node_fs_.appendFileSync)(file, (text === '' || text.endsWith('\n') ? '' : end) + linesFor(missing, end));
        return { path, outcome: 'extended' };
    });
}

;// CONCATENATED MODULE: ./src/scaffold/init.ts












const WORKFLOWS = '.github/workflows';
/** Writes a first page, a config, two workflows and an ignore line. It overwrites nothing. */
async function initProject(options) {
    const cwd = (0,disk_paths/* realPath */.Ye)((0,external_node_path_.resolve)(options.cwd ?? ''));
    const env = options.env ?? process.env;
    const repository = (0,find_repository/* findRepository */.W)(cwd, cwd, env);
    const tree = new disk_tree/* DiskTree */.C(repository.root);
    const fromRoot = (folder) => (0,disk_paths/* pathFrom */.Iw)(repository.root, folder);
    const found = options.source || (0,disk_paths/* isFolder */.lQ)((0,external_node_path_.join)(cwd, 'docs')) ? undefined : await (0,find_source.findSource)(tree, fromRoot(cwd));
    const source = found === undefined ? (0,external_node_path_.resolve)(cwd, options.source ?? 'docs') : (0,external_node_path_.join)(repository.root, found);
    if ((found === undefined && (0,disk_paths/* folderHolds */.R4)(source, cwd)) || !(0,disk_paths/* folderHolds */.R4)(repository.root, source)) {
        const message = 'The source must be a folder of its own inside the project. Name one, as in: --source docs';
        throw new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('scaffold-path', message));
    }
    const title = options.title || (repository.forge()?.name ?? (0,external_node_path_.basename)(cwd)) || 'Documentation';
    const home = new disk_tree/* DiskTree */.C(source).list('').find(({ name }) => /^(?:index|readme)\.(?:md|markdown)$/i.test(name));
    const destination = (0,disk_paths/* pathFrom */.Iw)(cwd, (0,external_node_path_.resolve)(cwd, options.destination ?? '_site'));
    const workflow = pagesWorkflow((0,refs/* defaultBranch */.OR)(repository.root, env) ?? 'main', fromRoot(source) || '.');
    const publisher = findPublisher(repository.root);
    // Another generator's project has its pages and its name already.
    const isMoving = [...(0,find_config/* configsNear */.Ye)(tree, fromRoot(source))].length > 0;
    const starters = () => [
        createFile(cwd, (0,external_node_path_.join)(source, home?.name ?? 'index.md'), firstPage(title)),
        createFile(cwd, (0,external_node_path_.resolve)(cwd, options.config ?? (0,external_node_path_.join)(source, '.zeropress/config.json')), firstConfig(title)),
    ];
    const files = [
        ...(isMoving ? [] : starters()),
        createFile(cwd, (0,external_node_path_.join)(repository.root, publisher?.path ?? `${WORKFLOWS}/pages.yml`), workflow),
        createFile(cwd, (0,external_node_path_.join)(repository.root, `${WORKFLOWS}/docs-check.yml`), reviewWorkflow(fromRoot(source) || '.')),
        ...(destination === '' || (0,paths/* leavesRoot */.hs)(destination) ? [] : [ignoreFolders(cwd, [destination])]),
    ];
    if (!publisher || publisher.isOurs)
        return { files, diagnostics: [] };
    const message = 'No Pages workflow was written, because this one is in its place. ' +
        'Make its build step "uses: zeropress-app/zeropress-build-pages@v0", or remove it and run init again.';
    const file = (0,disk_paths/* pathFrom */.Iw)(cwd, (0,external_node_path_.join)(repository.root, publisher.path));
    return { files, diagnostics: [(0,diagnostic/* notice */.lm)('scaffold-workflow', message, { file })] };
}
/** A workflow that already publishes to Pages, or has the name of ours. Two would undo each other's work. */
function findPublisher(root) {
    const tree = new disk_tree/* DiskTree */.C(root);
    const workflows = tree
        .list(WORKFLOWS)
        .filter(({ name, kind }) => kind === 'file' && /\.ya?ml$/.test(name))
        .map(({ name }) => ({ name, text: tree.read(`${WORKFLOWS}/${name}`).toString() }));
    const found = workflows.find(({ text }) => text.includes('actions/deploy-pages@')) ??
        workflows.find(({ name }) => name === 'pages.yml');
    return found && { path: `${WORKFLOWS}/${found.name}`, isOurs: found.text.includes('/zeropress-build-pages@') };
}

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(33243);
// EXTERNAL MODULE: ./src/source/content-type-check.ts + 1 modules
var content_type_check = __webpack_require__(57146);
// EXTERNAL MODULE: ./src/source/content-types.ts
var content_types = __webpack_require__(5024);
// EXTERNAL MODULE: ./src/source/front-matter.ts + 1 modules
var front_matter = __webpack_require__(33048);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
// EXTERNAL MODULE: ./src/core/slug-policy.ts
var slug_policy = __webpack_require__(57719);
;// CONCATENATED MODULE: ./src/scaffold/place-page.ts




const USUAL_BLOGS = ['blog', 'blogs', 'posts'];
/** Where a new page goes. `name` is a path from the source folder, or a title. `today` is `2024-05-01`. */
function placePage(kind, name, today, config, source) {
    const type = Object.hasOwn(config.content_types, kind) ? config.content_types[kind] : undefined;
    if (!type && kind !== 'page' && kind !== 'post') {
        const kinds = [...new Set(['page', 'post', ...Object.keys(config.content_types)])];
        const fix = (0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(kind, kinds)) || ` The kinds are ${kinds.join(', ')}. Put a title in quotes.`;
        throw refuse(`"${kind}" is no kind of page.${fix}`);
    }
    const blogs = [...Object.keys(config.blogs), ...USUAL_BLOGS].filter((folder) => config.blogs[folder] !== false);
    const isPath = (0,paths/* isMarkdown */.sl)(name) || /^\S*\/\S*$/.test(name);
    const slug = (0,slug_policy/* generateContentSlug */.IV)(name);
    if (!isPath && slug === '')
        throw refuse(`No file name can be made from "${name}". Give a path, and a --title.`);
    const stem = kind === 'post' ? `${today}-${slug}` : slug;
    const glob = type?.match.find((pattern) => !pattern.startsWith('!'));
    const folder = kind === 'post' ? postsFolder(blogs, config, source) : '';
    const path = isPath ? pathOf(name) : glob ? fillGlob(glob, stem) : (0,paths/* joinPath */.uJ)(folder, `${stem}.md`);
    if ((0,paths/* leavesRoot */.hs)(path) || (0,paths/* isPrivatePath */.PS)(path)) {
        throw refuse(`"${name}" is outside the source or hidden, so it would never be published. Choose another path.`);
    }
    const isIndex = /^(?:index|readme)\./i.test((0,paths/* nameOf */.Vb)(path));
    const isPost = kind === 'post' || (!isIndex && blogs.some((blog) => (0,paths/* pathWithin */.RY)(blog, path) !== undefined));
    return { path, title: isPath || /^[\w-]+$/.test(name) ? titleOf(isPath ? path : name) : name, isPost };
}
function pathOf(name) {
    return (0,paths/* joinPath */.uJ)(name.endsWith('/') ? `${name}index.md` : (0,paths/* isMarkdown */.sl)(name) ? name : `${name}.md`);
}
function postsFolder(blogs, config, source) {
    const blog = blogs.find((folder) => config.blogs[folder] || source.kind(folder) === 'folder') ?? blogs[0] ?? 'news';
    return source.kind((0,paths/* joinPath */.uJ)(blog, 'posts')) === 'folder' ? (0,paths/* joinPath */.uJ)(blog, 'posts') : blog;
}
/** A path that the glob matches: `decisions/**` + `/adr-*.md` gives `decisions/adr-STEM.md`. */
function fillGlob(glob, stem) {
    const simple = glob.replace(/\{([^,}]*)[^}]*\}/g, '$1').replaceAll('**/', '');
    return pathOf(simple.replace(/\*+/g, () => stem));
}
function titleOf(path) {
    const name = (0,paths/* nameOf */.Vb)(path.replace(paths/* MARKDOWN_EXTENSION */.MI, '').replace(/\/(?:index|readme)$/i, ''));
    const words = name.replace(/^(?:\d{4}-\d\d-\d\d|\d+)[-_.](?=.)/, '').replace(/[-_]+/g, ' ');
    return words.charAt(0).toUpperCase() + words.slice(1);
}
function refuse(message) {
    return new diagnostic/* DiagnosticError */.uo((0,diagnostic/* error */.z3)('scaffold-path', message));
}

// EXTERNAL MODULE: ./src/core/data/pointer.ts
var pointer = __webpack_require__(97033);
// EXTERNAL MODULE: ./src/core/urls.ts
var urls = __webpack_require__(81221);
;// CONCATENATED MODULE: ./src/scaffold/sample-value.ts



const MOST_DEPTH = 12;
const MOST_ITEMS = 10;
/** The keys that a schema requires, each with a value that fits it. `known` values stay. */
function sampleObject(schema, known, context, depth = 0) {
    const parts = partsOf(schema, context.root, depth);
    const values = new Map(Object.entries(known));
    for (const key of parts.flatMap(({ required }) => listOf(required)).map(String)) {
        const allOf = parts.flatMap(({ properties }) => ((0,json/* isJsonObject */.O)(properties) ? (own(properties, key) ?? []) : []));
        if (!values.has(key))
            values.set(key, sampleValue({ allOf }, key, context, depth + 1));
    }
    return Object.fromEntries(values);
}
function sampleValue(written, key, context, depth) {
    const schema = Object.fromEntries(partsOf(written, context.root, depth).flatMap((part) => Object.entries(part)));
    const choices = listOf(schema.enum);
    // A page that is "published" shows up; the first choice is often "draft".
    const choice = key === 'status' && choices.includes('published') ? 'published' : choices[0];
    const given = [schema.const, schema.default, listOf(schema.examples)[0], choice].find((value) => value !== undefined);
    if (given !== undefined)
        return given;
    const type = listOf(schema.type)[0] ?? (schema.required ? 'object' : schema.items ? 'array' : 'string');
    if (type === 'null' || depth > MOST_DEPTH)
        return null;
    if (type === 'boolean')
        return false;
    if (type === 'number' || type === 'integer')
        return sampleNumber(schema, type === 'integer');
    if (type === 'object')
        return sampleObject(written, {}, context, depth);
    if (type !== 'array')
        return sampleText(schema, key, context);
    const items = schema.items ?? {};
    const itemChoices = (0,json/* isJsonObject */.O)(items) ? listOf(items.enum) : [];
    const length = Math.min(MOST_ITEMS, Number(schema.minItems ?? 0));
    return Array.from({ length }, (_, index) => itemChoices[index] ?? sampleValue(items, index === 0 ? key : `${key}-${index + 1}`, context, depth + 1));
}
function sampleText({ format, minLength, maxLength }, key, { now, page }) {
    const byFormat = new Map([
        ['page', page],
        ['date', now.slice(0, 10)],
        ['date-time', now],
        ['time', now.slice(11)],
        ['email', 'name@example.org'],
        ['hostname', 'example.org'],
        ['uri', 'https://example.org/'],
        ['url', 'https://example.org/'],
        ['uuid', crypto.randomUUID()],
    ]);
    const impliedFormat = /^(?:date|updated)/.test(key) ? 'date' : '';
    const filler = key
        .padEnd(Math.min(Number(minLength ?? 0), 10_000), ' to write')
        .slice(0, Number(maxLength ?? Infinity));
    return byFormat.get(String(format ?? impliedFormat)) ?? filler;
}
function sampleNumber(schema, isWhole) {
    const { minimum, exclusiveMinimum: above, maximum, exclusiveMaximum: below, multipleOf } = schema;
    const [low, high] = [Number(minimum ?? above ?? -Infinity), Number(maximum ?? below ?? Infinity)];
    const step = Number(multipleOf ?? 1);
    const stepped = [1, 0, Math.ceil(low / step), Math.floor(low / step) + 1, Math.ceil(high / step) - 1].map((n) => n * step);
    const fits = (value) => value >= low && value <= high && value !== above && value !== below;
    return stepped.filter(Number.isFinite).find(fits) ?? (isWhole ? Math.ceil(low) : (low + high) / 2);
}
/** The schemas that all apply: this one, what it refers to, and the first of each set of alternatives. */
function partsOf(schema, root, depth) {
    if (!(0,json/* isJsonObject */.O)(schema) || depth > MOST_DEPTH)
        return [];
    const { $ref: reference, allOf, anyOf, oneOf } = schema;
    const referred = typeof reference === 'string' && reference.startsWith('#') ? follow(root, reference) : undefined;
    const others = [referred, ...listOf(allOf), listOf(anyOf)[0], listOf(oneOf)[0]];
    return [schema, ...others.flatMap((other) => partsOf(other, root, depth + 1))];
}
function follow(root, reference) {
    return (0,pointer/* keysOf */.YD)((0,urls/* decodeLeniently */.t4)(reference.slice(1))).reduce((value, key) => ((0,json/* isJsonObject */.O)(value) ? own(value, String(key)) : undefined), root);
}
function own(object, key) {
    return Object.hasOwn(object, key) ? object[key] : undefined;
}
function listOf(value) {
    return value === undefined ? [] : Array.isArray(value) ? value : [value];
}

;// CONCATENATED MODULE: ./src/scaffold/new-page.ts













/** Writes one page whose front matter fits its content types. It overwrites nothing. */
async function newPage(options) {
    const cwd = (0,external_node_path_.resolve)(options.cwd ?? '');
    const sourceFolder = (0,external_node_path_.resolve)(cwd, options.source ?? 'docs');
    const diagnostics = [];
    const report = ({ file, ...rest }) => diagnostics.push({ ...rest, ...(file !== undefined && { file: (0,disk_paths/* pathFrom */.Iw)(cwd, (0,external_node_path_.resolve)(cwd, file)) }) });
    const loaded = await (0,load_config/* loadConfig */.Z9)({ source: new disk_tree/* DiskTree */.C(sourceFolder), configFile: options.config && (0,external_node_path_.resolve)(cwd, options.config) }, report);
    if (!loaded)
        return { files: [], diagnostics };
    const source = new disk_tree/* DiskTree */.C(sourceFolder);
    const now = new Date().toISOString();
    // In UTC, as the build reads it: a date that is still to come there would hide the post.
    const today = now.slice(0, 10);
    const name = fromSource(options.name, cwd, sourceFolder);
    const { path, title, isPost } = placePage(options.kind ?? 'page', name, today, loaded.config, source);
    const pages = source.list('').filter((entry) => (0,paths/* isMarkdown */.sl)(entry.name));
    const home = pages.find((entry) => /^(?:index|readme)\./i.test(entry.name));
    const known = { title: options.title || title, ...(isPost && { date: dateInName(path) ?? today }) };
    const values = fitTypes(known, loaded.config, path, now, `/${home?.name ?? path}`);
    const text = `---\n${(0,js_yaml/* dump */.Bh)(values, { lineWidth: -1 })}---\n\n`;
    const file = createFile(cwd, (0,external_node_path_.join)(sourceFolder, path), text);
    if (file.outcome === 'kept') {
        report((0,diagnostic/* error */.z3)('scaffold-exists', 'This file already exists. Choose another name.', { file: file.path }));
        return { files: [], diagnostics };
    }
    await reportMisfits(loaded, { path, file: file.path, text }, report);
    return { files: [file], diagnostics };
}
/** A shell completes `docs/guides/`, so a path may start with the source folder. */
function fromSource(name, cwd, sourceFolder) {
    const absolute = (0,external_node_path_.resolve)(cwd, name);
    if (absolute === sourceFolder || cwd === sourceFolder || !(0,disk_paths/* folderHolds */.R4)(sourceFolder, absolute))
        return name;
    return `./${(0,disk_paths/* pathFrom */.Iw)(sourceFolder, absolute)}${name.endsWith('/') ? '/' : ''}`;
}
function dateInName(path) {
    return /^\d{4}-\d\d-\d\d/.exec((0,paths/* nameOf */.Vb)(path))?.[0];
}
function fitTypes(known, config, path, now, page) {
    return Object.values(config.content_types)
        .filter(({ match }) => (0,content_type_check/* matcherOf */.K)(match)(path))
        .reduce((values, { schema }) => sampleObject(schema, values, { root: schema, now, page }), known);
}
/** What could not be made up, such as text to fit a pattern, is left to the author as a warning. */
async function reportMisfits(loaded, { path, file, text }, report) {
    const warn = (diagnostic) => report({ ...diagnostic, severity: 'warning' });
    const check = await (0,content_types.loadContentTypes)(loaded, warn);
    check({ path, file, frontMatter: (0,front_matter/* splitFrontMatter */.v)(text, file, warn).frontMatter }, () => true);
}

// EXTERNAL MODULE: ./src/cli/options.ts
var cli_options = __webpack_require__(60776);
// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(71028);
// EXTERNAL MODULE: ./src/cli/usage-error.ts
var usage_error = __webpack_require__(14226);
;// CONCATENATED MODULE: ./src/cli/commands/scaffold.ts






const VERBS = { created: 'Created', extended: 'Added to', kept: 'Kept' };
async function runInit(args) {
    const options = (0,cli_options/* readOptions */.Tt)(args);
    const ok = print(await initProject({ ...options, title: args.flags.get('title') }));
    if (ok) {
        (0,terminal/* printLine */.wi)(`Preview with: zeropress-build-pages dev${options.source ? ` --source ${options.source}` : ''}`);
        (0,terminal/* printLine */.wi)('To publish, choose "GitHub Actions" under Settings > Pages on GitHub, then push.');
    }
    return ok;
}
async function runImport(args) {
    return print(await importConfig((0,cli_options/* readOptions */.Tt)(args)));
}
async function runNew(args) {
    const [first, second, ...extra] = args.operands;
    if (!first || extra.length > 0) {
        throw new usage_error/* UsageError */.e('"new" needs one path or title, as in: new guides/install, or: new post "Version 2 is out"');
    }
    const [kind, name] = second === undefined ? [undefined, first] : [first, second];
    return print(await newPage({ ...(0,cli_options/* readOptions */.Tt)(args), kind, name, title: args.flags.get('title') }));
}
function print({ files, diagnostics }) {
    for (const { path, outcome } of files)
        (0,terminal/* printLine */.wi)(`${VERBS[outcome]} ${path}`, outcome === 'kept' ? 'dim' : 'green');
    (0,terminal/* printDiagnostics */.aE)(diagnostics);
    return diagnostics.every(({ severity }) => severity !== 'error');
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

/***/ 44000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findSource: () => (/* binding */ findSource)
/* harmony export */ });
/* harmony import */ var _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81400);
/* harmony import */ var _core_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56107);
/* harmony import */ var _find_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30864);
/* harmony import */ var _import_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69091);




/** The folder of pages that the generator config nearest to `root` names. Throws if several are as near. */
async function findSource(tree, root, cacheFolder) {
    for (const configs of (0,_find_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configsByDepth */ .se)(tree, root)) {
        const sources = new Set();
        for (const found of configs) {
            const imported = await (0,_import_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .readConfig */ .X)(tree, found, () => undefined, cacheFolder);
            if (imported && tree.kind(imported.source) === 'folder')
                sources.add(imported.source);
        }
        if (sources.size === 1)
            return [...sources][0];
        if (sources.size === 0)
            continue;
        const names = [...sources].map((source) => `"${(0,_core_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(root, source) || '.'}"`).join(', ');
        const message = `There is no "docs" folder, and this repository has several sites: ${names}. Set the source to one of them.`;
        throw new _core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .DiagnosticError */ .uo((0,_core_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('folder-missing', message));
    }
    return undefined;
}


/***/ }),

/***/ 32937:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ attempt),
/* harmony export */   Cy: () => (/* binding */ move),
/* harmony export */   t2: () => (/* binding */ exists),
/* harmony export */   v$: () => (/* binding */ removeFolder),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_thrown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45617);



/** True for a symbolic link too, wherever it leads. */
function exists(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false }) !== undefined;
}
function sleep(milliseconds) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
/** Renames. Windows refuses while a virus scanner or an indexer has a file open, so there it tries for a while. */
function move(from, to) {
    for (let triesLeft = process.platform === 'win32' ? 40 : 0;; triesLeft--) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
        }
        catch (thrown) {
            if (triesLeft === 0 || !['EPERM', 'EACCES', 'EBUSY'].includes((0,_core_thrown_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCodeOf */ .c)(thrown) ?? ''))
                throw thrown;
            sleep(50);
        }
    }
}
/** For tidying up, where a failure costs nothing because the next build tries again. */
function attempt(action) {
    try {
        action();
    }
    catch {
        // Left for the next build.
    }
}
/** Removes what it can of a folder. It follows no link, and leaves whole any folder that holds a `.git`. */
function removeFolder(folder) {
    attempt(() => {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
        if (entries.some(({ name }) => name === '.git'))
            return;
        for (const entry of entries) {
            if (entry.isDirectory())
                removeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name));
            else
                attempt(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.unlinkSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name)));
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(folder);
    });
}


/***/ }),

/***/ 57146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compileContentType: () => (/* binding */ compileContentType),
  K: () => (/* binding */ matcherOf)
});

// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(90100);
// EXTERNAL MODULE: ./src/config/schema-problems.ts + 3 modules
var schema_problems = __webpack_require__(30232);
// EXTERNAL MODULE: ./src/core/data/pointer.ts
var data_pointer = __webpack_require__(97033);
// EXTERNAL MODULE: ./src/core/data/quote.ts
var quote = __webpack_require__(93132);
// EXTERNAL MODULE: ./src/core/diagnostic.ts
var diagnostic = __webpack_require__(81400);
// EXTERNAL MODULE: ./src/core/limits.ts
var limits = __webpack_require__(36419);
// EXTERNAL MODULE: ./src/core/thrown.ts
var core_thrown = __webpack_require__(45617);
// EXTERNAL MODULE: ./node_modules/ajv/dist/ajv.js
var ajv = __webpack_require__(42463);
// EXTERNAL MODULE: ./node_modules/ajv-formats/dist/index.js
var dist = __webpack_require__(82815);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2019.js
var _2019 = __webpack_require__(60878);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2020.js
var _2020 = __webpack_require__(52210);
// EXTERNAL MODULE: ./src/core/nearest.ts
var nearest = __webpack_require__(90761);
;// CONCATENATED MODULE: ./src/source/content-type-schema.ts









/** A user's JSON Schema as a validator, or else its faults. */
function compileSchema(written, isPage) {
    const { $schema: draft, ...rest } = written;
    // An asynchronous validator would answer after the build has moved on.
    const schema = { ...rest, $async: false };
    const unknownKeywords = new Set();
    const ajv = createAjv(typeof draft === 'string' ? draft : impliedDraft(written), (text) => {
        const keyword = /unknown keyword: "(.*)"/s.exec(String(text))?.[1];
        if (keyword !== undefined && !keyword.startsWith('x-'))
            unknownKeywords.add(keyword);
    });
    ajv.addFormat('page', isPage);
    try {
        if (!ajv.validateSchema(schema))
            return (0,schema_problems/* explainSchemaErrors */.s)(ajv.errors ?? [], 'It');
        const validate = ajv.compile(schema);
        const problems = [...unknownKeywords].map((keyword) => ({
            pointer: findPointer(written, (key) => key === keyword) ?? '',
            message: `${(0,quote/* quote */.h)(keyword)} is not a keyword.${(0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(keyword, Object.keys(ajv.RULES.keywords))) || ' Remove it, or start its name with "x-".'}`,
        }));
        return problems.length > 0 ? problems : validate;
    }
    catch (thrown) {
        return [explainFailure((0,core_thrown/* messageOf */.b)(thrown), written, Object.keys(ajv.formats))];
    }
}
/** The latest, unless the schema has a list under `items`, which only earlier drafts allow. */
function impliedDraft(schema) {
    return findPointer(schema, (key, value) => key === 'items' && Array.isArray(value)) ? '2019-09' : '2020-12';
}
function createAjv(draft, warn) {
    const options = {
        allErrors: true,
        verbose: true,
        ownProperties: true,
        strict: false,
        strictSchema: 'log',
        keywords: ['patternErrorMessage'],
        logger: { log: warn, warn, error: warn },
    };
    const Draft = draft.includes('draft-0') ? ajv.Ajv : draft.includes('2019-09') ? _2019.Ajv2019 : _2020.Ajv2020;
    return dist_default()(new Draft(options));
}
/** ajv's compiler throws only text, so the place is found by the value that the text quotes. */
function explainFailure(reason, schema, knownFormats) {
    const format = /^unknown format "(.*?)" /s.exec(reason)?.[1];
    if (format !== undefined) {
        return {
            pointer: findPointer(schema, (key, value) => key === 'format' && value === format) ?? '',
            message: `${(0,quote/* quote */.h)(format)} is not a known format.${(0,nearest/* didYouMean */.a)((0,nearest/* nearest */.p)(format, knownFormats)) || ' Remove it.'}`,
        };
    }
    const isQuoted = (key, value) => (key === 'pattern' && reason.includes(`/${String(value)}/`)) ||
        (key === '$ref' && reason.includes(` ${String(value)} `));
    return { pointer: findPointer(schema, isQuoted) ?? '', message: `Correct this: ${reason}.` };
}
function findPointer(value, test) {
    if (typeof value !== 'object' || value === null)
        return undefined;
    for (const [key, child] of Object.entries(value)) {
        const below = test(key, child) ? '' : findPointer(child, test);
        if (below !== undefined)
            return (0,data_pointer/* childPointer */.Y2)('', key) + below;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/source/content-type-check.ts









// Only a script's timeout can interrupt a regular expression.
const sandbox = (0,external_node_vm_.createContext)({ task: undefined });
const runTask = new external_node_vm_.Script('task()');
/** Undefined, and an error at its place in the config, if the type's schema is faulty. */
function compileContentType(name, { match, schema }, loaded, report) {
    const type = `content type ${(0,quote/* quote */.h)(name)}`;
    let isPage = () => false;
    const validate = compileSchema(schema, (reference) => isPage(reference));
    if (Array.isArray(validate)) {
        for (const { pointer, message } of validate) {
            const place = loaded.placeOf('content_types', name, 'schema', ...(0,data_pointer/* keysOf */.YD)(pointer));
            report((0,diagnostic/* error */.z3)('content-type-schema', `The schema of the ${type} is faulty. ${message}`, place));
        }
        return undefined;
    }
    const matches = matcherOf(match);
    // A schema that ran away once would cost as much again on every page.
    let isStopped = false;
    return ({ path, file, frontMatter }, namesPage) => {
        if (isStopped || !matches(path))
            return;
        isPage = namesPage;
        try {
            sandbox.task = () => validate(frontMatter.values);
            runTask.runInContext(sandbox, { timeout: limits/* LIMITS */.b1.patternMilliseconds });
        }
        catch (thrown) {
            isStopped = true;
            const cause = (0,core_thrown/* systemCodeOf */.c)(thrown) === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
                ? `took more than ${limits/* LIMITS */.b1.patternMilliseconds / 1000} seconds on this page. Simplify each "pattern" in its schema`
                : `cannot be checked on this page (${(0,core_thrown/* messageOf */.b)(thrown)}). Look for a "$ref" that leads to itself`;
            report((0,diagnostic/* error */.z3)('content-type-limit', `The ${type} ${cause}.`, { file, line: 1 }));
            return;
        }
        for (const { pointer, message } of (0,schema_problems/* explainSchemaErrors */.s)(validate.errors ?? [], 'The front matter')) {
            const place = { file, line: (0,data_pointer/* lineOf */.cA)(frontMatter.lines, pointer) };
            report((0,diagnostic/* error */.z3)('content-type', `This page does not fit the ${type}. ${message}`, place));
        }
    };
}
/** A path must match one of the globs, and none of those that start with `!`. */
function matcherOf(globs) {
    const all = globs.map((glob) => new index_min.Minimatch(glob, { nocomment: true, platform: 'linux' }));
    const wanted = all.filter(({ negate }) => !negate);
    const refused = all.filter(({ negate }) => negate);
    return (path) => wanted.some((glob) => glob.match(path)) && refused.every((glob) => glob.match(path));
}


/***/ }),

/***/ 5024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadContentTypes: () => (/* binding */ loadContentTypes)
/* harmony export */ });
/** Compiles the config's content types. A site with none never loads the compiler. */
async function loadContentTypes(loaded, report) {
    const types = Object.entries(loaded.config.content_types);
    if (types.length === 0)
        return () => undefined;
    const { compileContentType } = await Promise.all(/* import() */[__webpack_require__.e(100), __webpack_require__.e(2745), __webpack_require__.e(7146)]).then(__webpack_require__.bind(__webpack_require__, 57146));
    const checks = types.flatMap(([name, type]) => compileContentType(name, type, loaded, report) ?? []);
    return (page, namesPage) => {
        if (!page.frontMatter.isUnreadable)
            for (const check of checks)
                check(page, namesPage);
    };
}


/***/ })

};
