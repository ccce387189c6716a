import { warning } from '../../core/diagnostic.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import type { ComponentTag } from './component-tag.js';
import type { Component } from './component.js';
import { closeComponent, openComponent } from './open-component.js';
import { hidesUntilClosed, isConfigured } from './read-component.js';
import { dropTagFromCopy, dropUnclosedTagFromCopy } from '../includes/hidden-text.js';

/** For each name, the components that wait for their end tags. The innermost is last. */
const openTagsOf = stateOf(() => new Map<string, Component[]>());

/** `isInline`: whether the tag stands in a line of text. */
export async function startComponentTag(
  tag: ComponentTag,
  component: Component,
  isInline: boolean,
  page: PageState,
): Promise<void> {
  if (component.kind === 'hidden') dropTagFromCopy(tag.name, !isConfigured(tag.name, page), page);
  const opened = { ...component, isInline };
  await openComponent(opened, tag.place, page);
  if (tag.isSelfClosing) return closeComponent(opened, page);
  const open = openTagsOf(page);
  if (!open.get(tag.name)?.push(opened)) open.set(tag.name, [opened]);
}

/** Whether there was such a component to end. */
export function endComponentTag(name: string, page: PageState): boolean {
  const component = openTagsOf(page).get(name)?.pop();
  if (component) closeComponent(component, page);
  return component !== undefined;
}

/** Says which hidden tags have taken the rest of the page with them, and takes that out of the copy too. */
export function endUnclosedTags(page: PageState): void {
  for (const [name, [first]] of openTagsOf(page)) {
    if (!first || !hidesUntilClosed(name, page)) continue;
    dropUnclosedTagFromCopy(name, page);
    const message = `This <${name}> is never closed, so it hides all that follows. End it with </${name}>, or write <${name} /> if it holds nothing.`;
    page.report(warning('container-unclosed', message, first.element?.place ?? { file: page.file }));
  }
}
