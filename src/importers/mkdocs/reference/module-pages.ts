// The pages that api-autonav and the gen-files recipe write: one for each module, which asks mkdocstrings for it.
import { objectsOf, type JsonObject } from '../../../core/json.js';
import { joinPath, parentOf, pathWithin } from '../../../core/paths.js';
import { isPackage, moduleNameOf } from '../../../reference/python/search-path.js';
import type { SourceTree } from '../../../repository/source-tree.js';
import type { GeneratedPage, Project } from '../../../source/conventions.js';
import { objectAt, textOf, textsOf } from '../../../source/read-data.js';
import { regexMatcher } from '../conventions/patterns.js';

export function generatedPagesOf(project: Project): GeneratedPage[] {
  const written = objectsOf(project.options.written_pages).map((page) => ({
    path: joinPath(textOf(page.path) ?? ''),
    sourceFile: joinPath(textOf(page.script) ?? ''),
    text: textOf(page.text) ?? '',
  }));
  return [...written, ...modulePagesOf(project)];
}

function modulePagesOf({ tree, options }: Project): GeneratedPage[] {
  return objectsOf(options.module_pages).flatMap((rule) => {
    const [source, root] = [joinPath(textOf(rule.source) ?? ''), joinPath(textOf(rule.root) ?? '')];
    const isExcluded = textsOf(rule.exclude).map((pattern) => regexMatcher(`.*?(?:${pattern})`));
    return pythonFilesIn(tree, source, rule).flatMap((file) => {
      const name = moduleNameOf(root, file);
      const path = pathOf(pathWithin(source, file) ?? '', name, rule);
      const judged = rule.packages === '__init__' ? file.slice(0, -'.py'.length).replaceAll('/', '.') : name;
      if (!/^[\p{L}\p{N}_.]+$/u.test(name) || name === '__init__' || isExcluded.some((test) => test(judged))) return [];
      return { path, sourceFile: file, text: textOfPage(name, rule) };
    });
  });
}

function pythonFilesIn(tree: SourceTree, folder: string, rule: JsonObject, isTop = true): string[] {
  const entries = tree.list(folder).filter(({ name }) => !/^(?:\.|__pycache__$|node_modules$)/.test(name));
  const files = entries.filter(({ name, kind }) => kind === 'file' && name.endsWith('.py'));
  if (rule.namespaces === false && !isTop && files.length > 0 && !isPackage(tree, folder)) return [];
  const folders = rule.recursive === false ? [] : entries.filter(({ kind }) => kind === 'folder');
  return [
    ...files.map(({ name }) => joinPath(folder, name)),
    ...folders.flatMap(({ name }) => pythonFilesIn(tree, joinPath(folder, name), rule, false)),
  ];
}

function pathOf(within: string, name: string, rule: JsonObject): string {
  const folder = textOf(rule.path) ?? '';
  if (rule.flat === true) return joinPath(folder, `${name}.md`);
  const path = joinPath(folder, within.slice(0, -'.py'.length));
  // The name `index` is taken by the package's own page.
  if (/(?:^|\/)index$/.test(path) && rule.packages !== '__init__') return `${path}_py.md`;
  if (!/(?:^|\/)__init__$/.test(path) || rule.packages === '__init__') return `${path}.md`;
  return rule.packages === 'named' ? `${parentOf(path)}.md` : joinPath(parentOf(path), 'index.md');
}

function textOfPage(name: string, rule: JsonObject): string {
  const lastPart = name.slice(name.lastIndexOf('.') + 1);
  const frontMatter = { title: name, sidebar: { label: rule.full_names === true ? name : lastPart } };
  const matching = Object.entries(objectAt(rule.options)).filter(([pattern]) => regexMatcher(pattern)(name));
  const options = Object.assign({}, ...matching.map(([, values]) => objectAt(values))) as JsonObject;
  const text = (textOf(rule.text) ?? '::: {name}').replace(/^---\n[^]*?\n---\n/, '');
  const body = text.replaceAll('{name}', name).replaceAll('{last}', lastPart);
  const local = matching.length > 0 ? `\n    options: ${JSON.stringify(options)}` : '';
  return `---\n${JSON.stringify(frontMatter)}\n---\n\n${body}${local}\n`;
}

/** What a folder of such pages would say in its own navigation file: modules and packages are one sorted list. */
export function folderSettingsOf(path: string, options: JsonObject): JsonObject {
  const rules = objectsOf(options.module_pages);
  const rule = rules.find(
    (found) => pathWithin(textOf(found.section) ?? textOf(found.path) ?? '..', path) !== undefined,
  );
  if (!rule) return {};
  const isSection = path === (rule.section ?? rule.path);
  return { sort: { sections: 'mixed' }, ...(isSection && rule.title ? { title: rule.title } : {}) };
}
