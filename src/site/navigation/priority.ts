import type { Edition, Navigation } from '../site.js';

/** Whether an author wrote the sidebars for paths alone, so that the main one is merely the tree of folders. */
export function hasOnlyPathSidebars({ version, locale }: Edition): boolean {
  const configured = version.writtenSidebars.get(locale)?.configured;
  return configured !== undefined && configured.size > 0 && !configured.has('');
}

/** An edition's sidebars, which come with the main one first, in the order that a reader should meet them. */
export function byPriority(edition: Edition, navigations: Navigation[]): Navigation[] {
  return hasOnlyPathSidebars(edition) ? [...navigations.slice(1), ...navigations.slice(0, 1)] : navigations;
}
