import { notice, type Diagnostic } from '../core/diagnostic.js';
import { extensionOf, joinPath } from '../core/paths.js';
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
  const holds = (name: string, pattern: RegExp): string | undefined => {
    const file = joinPath(sourceFolder, name);
    return tree.kind(file) === 'file' && pattern.test(tree.read(file).toString()) ? file : undefined;
  };
  const docsify = holds('index.html', /\$docsify|docsify(?:\.min)?\.js/);
  const sphinx = holds('conf.py', /sphinx|^project\s*=/im) ?? holds('source/conf.py', /sphinx|^project\s*=/im);
  const earlyDocusaurus = holds('../website/siteConfig.js', /baseUrl/);
  const say = (file: string | undefined, message: string): Diagnostic[] =>
    file ? [notice('import-unsupported', message, { file })] : [];
  return [
    ...say(
      docsify,
      'This is a docsify project, whose settings, plugins and "#/" addresses do not carry over. Rename _sidebar.md to SUMMARY.md to keep its order.',
    ),
    ...say(
      earlyDocusaurus,
      'This is a Docusaurus 1 project, whose addresses, sidebars and static files do not carry over. Give "sidebar" and "redirects" in the config, or upgrade it first.',
    ),
    ...say(
      sphinx,
      'This is a Sphinx project, whose settings, directives and toctrees do not carry over. Only its Markdown is read; give "sidebar" in the config its order.',
    ),
  ];
}
