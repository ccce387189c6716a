import type { NavigationNode, Page } from '../site.js';

export function createNode(
  fields: Pick<NavigationNode, 'title' | 'description' | 'page' | 'url'>,
  children: NavigationNode[] = [],
): NavigationNode {
  const { title, description, page, url } = fields;
  const node: NavigationNode = { title, description, page, url, children, parent: undefined, position: 0, count: 0 };
  children.forEach((child, position) => {
    child.parent = node;
    child.position = position;
    node.count += child.count + (child.page?.content ? 1 : 0);
  });
  return node;
}

export function navigationTitleOf(page: Page): string {
  return page.content?.meta.navigationTitle ?? page.title;
}

/** A node's own URL, or else that of the first entry below it. */
export function firstUrlOf(node: NavigationNode): string {
  return node.url ?? node.page?.url ?? (node.children[0] ? firstUrlOf(node.children[0]) : '');
}

/** `root` and all below it, in reading order. */
export function flatten(root: NavigationNode, found: NavigationNode[] = []): NavigationNode[] {
  found.push(root);
  for (const child of root.children) flatten(child, found);
  return found;
}
