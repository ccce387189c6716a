import type { RouteType, TemplateContext } from '../context.js';
import type { Manifest } from './manifest.js';
import type { Node } from './syntax.js';
import { nodesReachedFrom, PAGE, type Templates } from './templates.js';

/** Makes the function that names the template of a page. `page.html` takes all that no other one can show. */
export function templateChooser(templates: Templates, manifest: Manifest): (context: TemplateContext) => string {
  // The runtime asks every theme for post.html and index.html, so a documentation theme may hold mere stand-ins.
  const ifItReads = (path: string, ...roots: string[]): string => {
    const read = nodesReachedFrom(path, templates).flatMap(pathsIn);
    return read.some(([root = '']) => roots.includes(root)) ? path : PAGE;
  };
  const ifPresent = (path: string): string => (templates.has(path) ? path : PAGE);

  const byType: Partial<Record<RouteType, string>> = {
    post: ifItReads('post.html', 'post'),
    post_index: manifest.postIndex ? ifItReads('index.html', 'posts') : PAGE,
    tag: ifItReads('tag.html', 'posts'),
    category: ifItReads('category.html', 'posts'),
    archive: ifItReads('archive.html', 'archive'),
  };
  const unwritten: typeof byType = { front_page: ifPresent('index.html'), not_found: ifPresent('404.html') };
  return ({ route, page }) => byType[route.type] ?? (page.html ? undefined : unwritten[route.type]) ?? PAGE;
}

function pathsIn(node: Node): string[][] {
  if (node.kind === 'value' || node.kind === 'for') return [node.path];
  return node.kind === 'partial' ? node.values.flatMap(([, value]) => ('path' in value ? [value.path] : [])) : [];
}
