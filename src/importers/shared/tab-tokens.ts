import type { Token } from 'markdown-it';
import type { Component } from '../../markdown/components/component.js';

export interface Tab {
  label: string;
  content: Token[];
}

/** A token like `model`, on its line. */
export function copyOf(model: Token, changes: Partial<Token>): Token {
  return Object.assign(Object.create(Object.getPrototypeOf(model) as object) as Token, model, changes);
}

/** A group of tabs, on the line of `model`. */
export function tabTokens(tabs: Tab[], model: Token): Token[] {
  const wrap = (kind: 'tabs' | 'tab', title: string | undefined, content: Token[]): Token[] => {
    const component: Component = { kind, name: kind, title, attributes: {} };
    const edge = { tag: '', content: '', info: '' };
    return [
      copyOf(model, { ...edge, type: 'component_open', nesting: 1, meta: { component } }),
      ...content,
      copyOf(model, { ...edge, type: 'component_close', nesting: -1 }),
    ];
  };
  const asMarkdown = (label: string): string => label.replace(/[\\`*_[\]<{]/g, '\\$&');
  return wrap(
    'tabs',
    undefined,
    tabs.flatMap(({ label, content }) => wrap('tab', asMarkdown(label), content)),
  );
}
