import type { NavigationNode, Page } from '../site.js';

export function createNode(
  fields: Omit<NavigationNode, 'children' | 'parent' | 'position' | 'count'>,
  children: NavigationNode[] = [],
): NavigationNode {
  const {
    title,
    description,
    page,
    url,
    number,
    isExpanded,
    isByAddress,
    badge = page?.content?.meta.navigationBadge,
  } = fields;
  const node: NavigationNode = {
    title,
    description,
    page,
    url,
    badge,
    number,
    isExpanded,
    isByAddress,
    children,
    parent: undefined,
    position: 0,
    count: 0,
  };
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
