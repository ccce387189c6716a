import { ALLOWED_TAGS } from '../html/allow-list.js';
import type { PageState } from '../page-state.js';
import { asKind, type ComponentTag } from './component-tag.js';
import type { Component } from './component.js';
import { configuredComponent, knownComponent } from './known-tags.js';

export function isConfigured(name: string, { options }: PageState): boolean {
  return Object.hasOwn(options.components, name);
}

/** What a tag is shown as, by the config, the dialect or its name. Undefined for HTML with a capital, like `<Kbd>`. */
export function readComponent(tag: ComponentTag, page: PageState): Component | undefined {
  const { components, syntax } = page.options;
  if (isConfigured(tag.name, page)) return configuredComponent(components[tag.name] ?? '', tag);
  const component = syntax.component?.(tag, page) ?? knownComponent(tag);
  if (component) return component;
  const isHtml = ALLOWED_TAGS.has(tag.name.toLowerCase()) && (!tag.imported || tag.name === 'Details');
  return isHtml ? undefined : unknownComponent(tag);
}

/** It keeps its content, its `href` as a link, and its `title` or `caption` as a caption. */
function unknownComponent(tag: ComponentTag): Component {
  const component = { ...asKind('plain', tag), unknownName: tag.name };
  // `to` may as well name a language, a unit or an element.
  if (!tag.attributes.href && !/[/#]|\.\w+$/.test(component.attributes.href ?? '')) delete component.attributes.href;
  const { title, caption, description, href } = component.attributes;
  if (title || caption || description) return { ...component, kind: 'figure' };
  return href ? { ...component, kind: 'link' } : { ...component, title: undefined };
}
