import type { Attributes } from './tree/nodes.js';

const ATTRIBUTE = /([#.]?)([^\s=,"'{}]+)(?:=(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|([^\s,]*)))?/g;

/** Reads `#id .class key="value" flag`, as written between braces or in a component's tag. */
export function parseAttributeList(list: string): Attributes {
  const attributes: Attributes = {};
  for (const [, prefix, name = '', ...values] of list.matchAll(ATTRIBUTE)) {
    if (prefix === '#') attributes.id = name;
    else if (prefix === '.') attributes.class = attributes.class ? `${attributes.class} ${name}` : name;
    else attributes[name.toLowerCase()] = values.find((value) => value !== undefined) ?? '';
  }
  return attributes;
}
