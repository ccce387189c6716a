import { componentKey } from '../../source/own-components.js';
import { ALLOWED_TAGS } from '../html/allow-list.js';
import type { PageState } from '../page-state.js';
import { VOID_TAGS } from '../tree/tags.js';
import { asKind, type ComponentTag } from './component-tag.js';
import type { Component } from './component.js';
import { configuredComponent, knownComponent } from './known-tags.js';

export function isConfigured(name: string, { options }: PageState): boolean {
  return Object.hasOwn(options.components, name);
}

/** Whoever hides `<Staff>` does not mean to publish `:::staff` or `{{< staff >}}`. */
export function isHiddenByConfig(name: string, { options }: PageState): boolean {
  return Object.entries(options.components).some(
    ([tag, kind]) => kind === 'hidden' && componentKey(tag) === componentKey(name),
  );
}

/** Whether a start tag of this name hides what follows it, even in a page that has no end tag for it. */
export function hidesUntilClosed(name: string, { options }: PageState): boolean {
  return options.components[name] === 'hidden' && !VOID_TAGS.has(name);
}

/** What a tag is shown as, by the config, the dialect or its name. Undefined for HTML with a capital, like `<Kbd>`. */
export function readComponent(tag: ComponentTag, page: PageState): Component | undefined {
  const { components, syntax } = page.options;
  if (isConfigured(tag.name, page)) return watchedForContent(configuredComponent(components[tag.name] ?? '', tag), tag);
  const component = syntax.component?.(tag, page) ?? knownComponent(tag);
  if (component) return component;
  const isHtml = ALLOWED_TAGS.has(tag.name.toLowerCase()) && (!tag.imported || tag.name === 'Details');
  return isHtml ? undefined : unknownComponent(tag);
}

function watchedForContent(component: Component, tag: ComponentTag): Component {
  const { kind, title, attributes } = component;
  const { href, caption, description } = attributes;
  const showsAttribute = title || (/^(?:card|button|figure)$/.test(kind) && (href || caption || description));
  return showsAttribute || kind === 'hidden'
    ? component
    : { ...component, mappedName: tag.name, lost: namesOf(tag), isEmptyTag: tag.isSelfClosing };
}

/** The names of a tag's attributes, without those that only style it or speak to its framework. */
function namesOf({ attributes }: ComponentTag): string[] {
  return Object.keys(attributes).filter(
    (name) => !/^(?:id|class|classname|style|key|slot|(?:client|is):.*)$/.test(name),
  );
}

/** It keeps its content, its `href` as a link, and its `title` or `caption` as a caption. */
function unknownComponent(tag: ComponentTag): Component {
  const component: Component = { ...asKind('plain', tag), unknownName: tag.name };
  // `to` may as well name a language, a unit or an element.
  if (!tag.attributes.href && !/[/#]|\.\w+$/.test(component.attributes.href ?? '')) delete component.attributes.href;
  const { title, caption, description, href } = component.attributes;
  const shown = [title, caption, description, href].filter(Boolean);
  component.lost = namesOf(tag).filter((name) => !shown.includes(component.attributes[name]));
  if (title || caption || description) return { ...component, kind: 'figure' };
  return href ? { ...component, kind: 'link' } : { ...component, title: undefined };
}
