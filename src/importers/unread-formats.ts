import { notice, type Diagnostic } from '../core/diagnostic.js';
import { extensionOf, foldersAbove, joinPath } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';

const FORMATS = new Map([
  ['rst', 'reStructuredText'],
  ['adoc', 'AsciiDoc'],
  ['asciidoc', 'AsciiDoc'],
  ['ipynb', 'Jupyter'],
  ['mdoc', 'Markdoc'],
  ['qmd', 'Quarto'],
  ['textile', 'Textile'],
]);
const NAMED = 3;

/** A generator whose projects we recognise and do not import. */
interface OtherGenerator {
  /** The names of its config, each with what the file holds if it is one. */
  configs: Record<string, RegExp>;
  /** Whether the config may be in a folder above the pages. */
  mayBeAbove?: true;
  message: string;
}

const ANY_TEXT = /^/;
const SPHINX = /sphinx|^project\s*=/im;
const HUGO = /^\W*baseURL\b/im;

function named(stems: string[], extensions: string[], sign: RegExp): Record<string, RegExp> {
  return Object.fromEntries(stems.flatMap((stem) => extensions.map((extension) => [`${stem}.${extension}`, sign])));
}

function unreadProject(generator: string, features: string, exclusions: string): string {
  return (
    `This is ${generator} project, whose settings, addresses and ${features} do not carry over. Only its Markdown is read. ` +
    `Give "sidebar" and "redirects" in the config, and under "exclude" whatever ${exclusions} keeps back.`
  );
}

const OTHER_GENERATORS: OtherGenerator[] = [
  {
    configs: { 'index.html': /\$docsify|docsify(?:\.min)?\.js/ },
    message:
      'This is a docsify project, whose settings, plugins and "#/" addresses do not carry over. Rename _sidebar.md to SUMMARY.md to keep its order.',
  },
  {
    configs: { '../website/siteConfig.js': /baseUrl/ },
    message:
      'This is a Docusaurus 1 project, whose addresses, sidebars and static files do not carry over. Give "sidebar" and "redirects" in the config, or upgrade it first.',
  },
  {
    configs: { 'conf.py': SPHINX, 'source/conf.py': SPHINX },
    message:
      'This is a Sphinx project, whose settings, directives and toctrees do not carry over. Only its Markdown is read; give "sidebar" in the config its order.',
  },
  {
    configs: {
      ...named(['hugo', 'config/_default/hugo'], ['toml', 'yaml', 'yml', 'json'], ANY_TEXT),
      ...named(['config', 'config/_default/config'], ['toml', 'yaml', 'yml'], /^baseURL\b/m),
      'config.toml': HUGO,
    },
    mayBeAbove: true,
    message: unreadProject('a Hugo', 'shortcodes', 'its "ignoreFiles" or "cascade"'),
  },
  {
    configs: { '.eleventy.js': ANY_TEXT, ...named(['eleventy.config'], ['js', 'mjs', 'cjs', 'ts'], ANY_TEXT) },
    mayBeAbove: true,
    message: unreadProject('an Eleventy', 'templates', '.eleventyignore or "permalink: false"'),
  },
  {
    configs: named(['.vuepress/config', 'vuepress.config'], ['js', 'mjs', 'cjs', 'ts', 'yml', 'toml'], ANY_TEXT),
    mayBeAbove: true,
    message: unreadProject('a VuePress', 'components', 'its "pagePatterns"'),
  },
  {
    configs: { 'mint.json': /"navigation"/, 'docs.json': /mintlify|"navigation"/ },
    mayBeAbove: true,
    message: unreadProject('a Mintlify', 'navigation', '.mintignore'),
  },
];

/** Notices for pages that we cannot read, and for a project of a generator that we do not import. */
export function unreadFormats(
  tree: SourceTree,
  sourceFolder: string,
  files: string[],
  displayPath: (file: string) => string,
): Diagnostic[] {
  const byFormat = new Map<string, string[]>();
  for (const file of files) {
    const format = FORMATS.get(extensionOf(file));
    if (format === undefined) continue;
    if (!byFormat.has(format)) byFormat.set(format, []);
    byFormat.get(format)?.push(file);
  }
  const notices = [...byFormat].map(([format, found]) => {
    const names =
      found.slice(0, NAMED).map(displayPath).join(', ') +
      (found.length > NAMED ? ` and ${found.length - NAMED} more` : '');
    const message = `${format} files are not read as pages: ${names}. Convert them to Markdown, as pandoc does, or add them to "exclude".`;
    return notice('page-format', message, { file: found[0] });
  });
  return [...notices, ...otherProjects(tree, sourceFolder)];
}

function otherProjects(tree: SourceTree, sourceFolder: string): Diagnostic[] {
  const foldersUp = sourceFolder === '' ? [''] : [sourceFolder, ...foldersAbove(sourceFolder), ''];
  return OTHER_GENERATORS.flatMap(({ configs, mayBeAbove, message }) => {
    const [file] = (mayBeAbove ? foldersUp : [sourceFolder]).flatMap((folder) =>
      Object.entries(configs).flatMap(([name, sign]) => {
        const path = joinPath(folder, name);
        return tree.kind(path) === 'file' && sign.test(tree.read(path).toString()) ? path : [];
      }),
    );
    return file === undefined ? [] : notice('import-unsupported', message, { file });
  });
}
