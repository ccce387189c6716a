import type { JsonValue } from '../../core/json.js';
import type { SourceLine } from '../document.js';
import type { Attributes } from '../tree/nodes.js';
import type { Component, ComponentKind } from './component.js';

/** The start tag of a component, in MDX or in the HTML of a Markdown page. */
export interface ComponentTag {
  /** As written. */
  name: string;
  /** By lower-case name. The value is undefined for an expression that is no literal. */
  attributes: Record<string, JsonValue | undefined>;
  /** Where the name was imported from, and what that module calls it: `default`, or an export's name. */
  imported?: { from: string; name: string };
  isSelfClosing: boolean;
  /** In JSX a title is plain text. In a Markdown page it is Markdown. */
  isJsx: boolean;
  place: SourceLine;
}

/** A component of the given kind, with the title and the address that the tag's usual attributes give. */
export function asKind(kind: ComponentKind, tag: ComponentTag, overrides: Attributes = {}): Component {
  const attributes = { ...textAttributes(tag), ...overrides };
  const href = attributes.href ?? attributes.to ?? attributes.link;
  if (href) attributes.href = href;
  for (const name of ['caption', 'description']) {
    if (attributes[name]) attributes[name] = asMarkdown(attributes[name], tag);
  }
  const title = attributes.title ?? attributes.label ?? attributes.summary ?? attributes.text;
  return { kind, name: kind, attributes, ...(title !== undefined && { title: asMarkdown(title, tag) }) };
}

/** The attributes that hold text, a number or a set flag. */
export function textAttributes(tag: ComponentTag): Attributes {
  const attributes: Attributes = {};
  for (const [name, value] of Object.entries(tag.attributes)) {
    if (value === true) attributes[name] = '';
    else if (typeof value === 'string' || typeof value === 'number') attributes[name] = String(value);
  }
  return attributes;
}

/** Code between backticks stays code, which is what its author meant. */
export function asMarkdown(words: string, { isJsx }: ComponentTag): string {
  if (!isJsx) return words;
  return words.replace(/(`[^`]+`)|[$&*+<=[\\\]^_`{~]/g, (mark, code?: string) => code ?? `\\${mark}`).trim();
}
