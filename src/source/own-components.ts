import { quote } from '../core/data/quote.js';
import { fitsDataLimit } from '../core/data/read-data.js';
import { DiagnosticError, error, notice, type Report } from '../core/diagnostic.js';
import { hashOf } from '../core/hash.js';
import { joinPath } from '../core/paths.js';
import { decodeText } from '../core/text.js';
import type { SourceTree } from '../repository/source-tree.js';

export const COMPONENTS_FOLDER = '.zeropress/components';
const OUTPUT_FOLDER = '_zeropress/components';

/** A template of the project's own. */
export type OwnComponent = {
  /** The template's path, from the repository's root. */
  file: string;
  text: string;
  /** The names of its style sheet and its script, as keys of `OwnComponents.assets`. */
  assets: string[];
};

export interface ComponentAsset {
  file: string;
  text: string;
  /** Its path in the site. That changes with the text, so that versions can differ and no browser keeps an old one. */
  path: string;
}

export interface OwnComponents {
  /** Each by its path in the folder, for `include`. One that pages can call is also there by its `componentKey`. */
  templates: Record<string, OwnComponent>;
  assets: Map<string, ComponentAsset>;
}

/** Names match without regard to case, `-` or `_`. The separators in `py:func` and `Card.Body` count as those do. */
export function componentKey(name: string): string {
  return name.toLowerCase().replace(/[-_:./]/g, '');
}

/** The files in `<source>/.zeropress/components/`. Those of `inherited` stand in for any that it lacks. */
export function readOwnComponents(
  tree: SourceTree,
  sourceFolder: string,
  report: Report,
  inherited?: OwnComponents,
): OwnComponents {
  const folder = joinPath(sourceFolder, COMPONENTS_FOLDER);
  const templates = new Map<string, OwnComponent>();
  const assets = new Map(inherited?.assets);
  const otherFiles: string[] = [];
  const read = (file: string): string =>
    (fitsDataLimit(tree.size(file), file, report) ? decodeText(tree.read(file), file, report) : undefined) ?? '';

  function addTemplate(path: string): void {
    const stem = path.slice(0, -'.njk'.length);
    const names = [`${stem}.css`, `${stem}.js`].filter((name) => tree.kind(joinPath(folder, name)) === 'file');
    for (const name of names) {
      const file = joinPath(folder, name);
      const text = read(file);
      assets.set(name, {
        file,
        text,
        path: `${OUTPUT_FOLDER}/${name.replace(/\w+$/, `${hashOf(text).slice(0, 8)}.$&`)}`,
      });
    }
    const file = joinPath(folder, path);
    const component = { file, text: read(file), assets: names };
    templates.set(path, component);
    // A file in a folder, or one that starts with `_`, is only there to be included.
    if (/^_|\//.test(path)) return;
    const other = templates.get(componentKey(stem));
    if (!other) return void templates.set(componentKey(stem), component);
    const message = `${quote(other.file)} has the same name, since case, "-" and "_" do not count. Remove one of them.`;
    report(error('component-name-clash', message, { file }));
  }

  function addFolder(path: string): void {
    for (const { name, kind } of tree.list(joinPath(folder, path))) {
      if (name.startsWith('.')) continue;
      const entry = joinPath(path, name);
      if (kind === 'folder') addFolder(entry);
      else if (name.endsWith('.njk') && tree.kind(joinPath(folder, entry)) === 'file') addTemplate(entry);
      else if (!/^readme\./i.test(name)) otherFiles.push(entry);
    }
  }

  try {
    addFolder('');
  } catch (thrown) {
    if (!(thrown instanceof DiagnosticError)) throw thrown;
    report(thrown.diagnostic);
  }
  for (const path of otherFiles.filter((name) => !assets.has(name))) {
    const message =
      'Nothing reads this file. Name a template NAME.njk, and its style and script NAME.css and NAME.js, in the same case.';
    report(notice('component-file-unread', message, { file: joinPath(folder, path) }));
  }
  return { templates: { ...inherited?.templates, ...Object.fromEntries(templates) }, assets };
}
