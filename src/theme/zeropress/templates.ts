import { join } from 'node:path';
import { error, type Report } from '../../core/diagnostic.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import type { ThemeFile, ThemeFolder } from '../theme-folder.js';
import { parseTemplate } from './parse.js';
import { CONTENT_SLOT, flatten, partialPath, type Node } from './syntax.js';

export interface ParsedTemplate {
  source: ThemeFile;
  nodes: Node[];
}

/** By their paths in the theme. */
export type Templates = Map<string, ParsedTemplate>;

export const LAYOUT = 'layout.html';
export const PAGE = 'page.html';
const OPTIONAL = ['index.html', 'post.html', '404.html', 'archive.html', 'tag.html', 'category.html'];

/** Parses a theme's templates and checks how they fit together. */
export function readTemplates(theme: ThemeFolder, report: Report): Templates {
  const routeTemplates = [LAYOUT, PAGE, ...OPTIONAL].flatMap((path) => theme.find(path) ?? []);
  const partials = theme.filesBelow('partials').filter(({ path }) => path.endsWith('.html'));
  const parsed = [...routeTemplates, ...partials].map((source) => ({
    source,
    nodes: parseTemplate(source.text(), source.file, report),
  }));
  const templates: Templates = new Map(parsed.map(({ source, nodes = [] }) => [source.path, { source, nodes }]));

  for (const path of [LAYOUT, PAGE].filter((required) => !templates.has(required))) {
    report(
      error('theme-template-missing', `A ZeroPress theme needs ${path}. Add it.`, { file: join(theme.root, path) }),
    );
  }
  checkPartials(templates, report);

  const layout = templates.get(LAYOUT);
  const hasContent = nodesReachedFrom(LAYOUT, templates).some(
    (node) => node.kind === 'slot' && node.name === CONTENT_SLOT,
  );
  if (layout && !hasContent && parsed.every(({ nodes }) => nodes)) {
    const message = 'This layout has no place for the page. Add {{slot:content}}.';
    report(error('theme-syntax', message, { file: layout.source.file, line: 1 }));
  }
  return templates;
}

/** The nodes of a template and of every partial that it leads to. */
export function nodesReachedFrom(start: string, templates: Templates): Node[] {
  const paths = new Set([start]);
  const nodes: Node[][] = [];
  for (const path of paths) {
    const own = flatten(templates.get(path)?.nodes ?? []);
    for (const { name } of own.filter(namesPartial)) paths.add(partialPath(name));
    nodes.push(own);
  }
  return nodes.flat();
}

function namesPartial(node: Node): node is Extract<Node, { kind: 'partial' | 'slot' }> {
  return node.kind === 'partial' || (node.kind === 'slot' && node.name !== CONTENT_SLOT);
}

function checkPartials(templates: Templates, report: Report): void {
  const checked = new Set<string>();
  const check = ({ source, nodes }: ParsedTemplate, callers: string[]): void => {
    if (checked.has(source.path)) return;
    checked.add(source.path);
    const chain = [...callers, source.path];
    for (const { kind, name, line } of flatten(nodes).filter(namesPartial)) {
      const path = partialPath(name);
      const partial = templates.get(path);
      const place = { file: source.file, line };
      if (chain.includes(path)) {
        const circle = [...chain.slice(chain.indexOf(path)), path].join(' > ');
        report(
          error('theme-template-circular', `The partial "${name}" is circular: ${circle}. Break the circle.`, place),
        );
      } else if (partial) check(partial, chain);
      else if (kind === 'partial') {
        const names = [...templates.keys()].flatMap((known) => /^partials\/(.*)\.html$/.exec(known)?.[1] ?? []);
        const message = `There is no partial "${name}". Add ${path}, or correct the name.${didYouMean(nearest(name, names))}`;
        report(error('theme-template-missing', message, place));
      }
    }
  };
  for (const template of templates.values()) check(template, []);
}
