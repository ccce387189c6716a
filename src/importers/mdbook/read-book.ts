import type { ConfigFile } from '../../config/generated/config-file.js';
import { pointerOf } from '../../core/data/pointer.js';
import type { Place, Report } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath, leavesRoot, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import type { Imported } from '../importer.js';
import { pathFrom } from '../shared/files.js';
import { readConfig } from '../shared/read-config.js';
import { unreadKeys } from '../shared/unread-keys.js';
import { indexingIn, unreadWithholder } from '../shared/withholding.js';
import { readSummary, SUMMARY } from './summary.js';

/** Preprocessors whose syntax we read, or which change no page. */
const UNDERSTOOD = new Set(
  'links index admonish alerts katex mermaid tabs toc pagetoc variables emojicodes'.split(' '),
);

/** Preprocessors such as mdbook-private and mdbook-hide take chapters or text out of the published book. */
const KEEPS_BACK = /private|hide|hidden|draft|exclude|ignore|encrypt|password/;

/** The keys that are read, or that `extrasOf` names. Then those that change nothing for a reader here. */
const KNOWN_KEYS = `
  book.title book.description book.language book.text-direction book.src build.build-dir preprocessor.katex.macros
  preprocessor.variables.variables output.html.theme output.html.site-url output.html.redirect output.html.input-404
  output.html.git-repository-url output.html.print.enable output.html.search.enable output.html.search.chapter
  output.html.code.hidelines output.html.mathjax-support output.html.smart-punctuation output.html.no-section-label
  output.html.additional-css output.html.additional-js

  rust book.multilingual build.create-missing build.extra-watch-dirs output.html.hash-files output.html.copy-fonts
  preprocessor.*.command preprocessor.*.before preprocessor.*.after preprocessor.*.renderer preprocessor.*.renderers
  preprocessor.*.optional preprocessor.*.assets_version`;

const DIRECTIONS = ['ltr', 'rtl'] as const;

export function readBook(tree: SourceTree, file: string, report: Report): Imported {
  const { values, lines } = readConfig(tree, file);
  const root = parentOf(file);
  const html = objectAt(values, 'output', 'html');
  const source = joinPath(root, textOf(objectAt(values, 'book').src) ?? 'src');
  const theme = joinPath(root, textOf(html.theme) ?? 'theme');
  const favicon = ['svg', 'png'].map((type) => `${theme}/favicon.${type}`).find((path) => tree.kind(path) === 'file');
  const { redirects, keys, passedOver } = readRedirects(objectAt(html, 'redirect'));
  const underscored = readSummary(tree, source)?.chapters.filter((path) => /(?:^|\/)(?:_|vendor\/)/.test(path)) ?? [];
  const variables = variablesOf(objectAt(values, 'preprocessor', 'variables', 'variables'));
  const templates = ['index.hbs', 'head.hbs', 'header.hbs']
    .map((name) => `${theme}/${name}`)
    .filter((path) => tree.kind(path) === 'file');
  const robots = indexingIn(tree, templates, {});
  for (const name of Object.keys(objectAt(values, 'preprocessor')).filter((key) => KEEPS_BACK.test(key))) {
    report(unreadWithholder(`preprocessor "${name}"`, { file, line: lines[pointerOf(['preprocessor', name])] }));
  }

  const config: ConfigFile = {
    dialect: { name: 'mdbook', base: textOf(html['site-url']), options: optionsOf(values, root, source) },
    site: { ...siteOf(values), favicon: favicon && pathFrom(source, favicon), indexing: robots.indexing },
    follow_symlinks: true,
    ...(underscored.length > 0 && { include: underscored }),
    ...(keys.size > 0 && { redirects }),
    ...(Object.keys(variables).length > 0 && { variables }),
  };
  const places: Record<string, Place> = { '/site/locale': { file, line: lines['/book/language'] } };
  for (const [from, key] of keys) {
    places[pointerOf(['redirects', from])] = { file, line: lines[pointerOf(['output', 'html', 'redirect', key])] };
  }
  return {
    source,
    config,
    places,
    dependsOn: [joinPath(source, SUMMARY), ...templates],
    // These lie beside book.toml, and must move among the pages.
    additions: {
      scripts: textsOf(html['additional-js']).map((file) => ({ src: nameOf(file) })),
      styles: textsOf(html['additional-css']).map(nameOf),
    },
    passedOver: [
      ...extrasOf(values),
      ...templates.map((path) => `the template "${path}"`),
      ...robots.passedOver,
      ...passedOver,
    ],
    unread: unreadIn(values),
  };
}

function siteOf(values: JsonObject): ConfigFile['site'] {
  const book = objectAt(values, 'book');
  const html = objectAt(values, 'output', 'html');
  const repository = textOf(html['git-repository-url']);
  return {
    title: textOf(book.title),
    description: textOf(book.description),
    locale: textOf(book.language),
    direction: DIRECTIONS.find((direction) => direction === book['text-direction']),
    print: objectAt(html, 'print').enable !== false,
    ...(objectAt(html, 'search').enable === false && { search: false }),
    ...(repository && {
      links: [{ title: /github\.com/.test(repository) ? 'GitHub' : 'Repository', url: repository }],
    }),
  };
}

function optionsOf(values: JsonObject, root: string, source: string): JsonObject {
  const html = objectAt(values, 'output', 'html');
  const hidelines = objectAt(html, 'code', 'hidelines');
  const buildFolder = joinPath(root, textOf(objectAt(values, 'build')['build-dir']) ?? 'book');
  const macros = textOf(objectAt(values, 'preprocessor', 'katex').macros);
  const notFound = html['input-404'];
  const searched = Object.entries(objectAt(html, 'search', 'chapter')).flatMap(([path, chapter]) => {
    const { enable } = objectAt(chapter);
    return typeof enable === 'boolean' ? [[joinPath(path), enable] as const] : [];
  });
  return {
    ...(typeof notFound === 'string' && { not_found: joinPath(notFound) }),
    ...(searched.length > 0 && { search: Object.fromEntries(searched) }),
    ...(macros && { katex_macros: joinPath(root, macros) }),
    ...(Object.keys(hidelines).length > 0 && { hidelines }),
    ...(html['mathjax-support'] === true && { mathjax: true }),
    ...(html['smart-punctuation'] === false && { smart_punctuation: false }),
    ...(html['no-section-label'] === true && { numbers: false }),
    ...(pathWithin(source, buildFolder) && { build_dir: buildFolder }),
  };
}

function variablesOf(table: JsonObject): Record<string, string> {
  return Object.fromEntries(
    Object.entries(table).flatMap(([name, value]) => (typeof value === 'object' ? [] : [[name, String(value)]])),
  );
}

/** `extrasOf` names another preprocessor or output whole, so its keys are not named again. */
function unreadIn(values: JsonObject): string[] {
  const preprocessors = Object.entries(objectAt(values, 'preprocessor')).filter(([name]) => UNDERSTOOD.has(name));
  const output = { html: objectAt(values, 'output', 'html') };
  return unreadKeys({ ...values, preprocessor: Object.fromEntries(preprocessors), output }, KNOWN_KEYS);
}

function extrasOf(values: JsonObject): string[] {
  const html = objectAt(values, 'output', 'html');
  const preprocessors = Object.keys(objectAt(values, 'preprocessor')).filter((name) => !UNDERSTOOD.has(name));
  const outputs = Object.keys(objectAt(values, 'output')).filter((name) => name !== 'html');
  return [
    ...preprocessors.map((name) => `the preprocessor "${name}"`),
    ...outputs.map((name) => `the output "${name}"`),
    ...textsOf(html['additional-css']).map((name) => `the stylesheet "${name}"`),
    ...textsOf(html['additional-js']).map((name) => `the script "${name}"`),
  ];
}

interface Redirects {
  redirects: Record<string, string>;
  /** Each redirect's key in `book.toml`. */
  keys: Map<string, string>;
  passedOver: string[];
}

/** In `output.html.redirect`, a relative target starts from the old address. Ours start from the site's root. */
function readRedirects(table: JsonObject): Redirects {
  const result: Redirects = { redirects: {}, keys: new Map(), passedOver: [] };
  for (const [key, value] of Object.entries(table)) {
    const from = joinPath(key);
    const target = targetOf(textOf(value) ?? '', from);
    if (key.includes('#')) result.passedOver.push(`the redirect of the heading "${key}"`);
    else if (target === undefined) result.passedOver.push(`the redirect of "${key}", which leaves the book`);
    else {
      result.redirects[`/${from}`] = target;
      result.keys.set(`/${from}`, key);
    }
  }
  return result;
}

function targetOf(written: string, from: string): string | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(written)) return written;
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(written) ?? [];
  const joined = joinPath(parentOf(from), path);
  return leavesRoot(joined) ? undefined : `/${joined}${joined && path.endsWith('/') ? '/' : ''}${rest}`;
}
