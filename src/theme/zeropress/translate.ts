import { escapeHtml } from '../../core/escape.js';
import type { Html } from '../context.js';
import { html, isHtml } from '../html.js';
import { CONTENT_SLOT, partialPath, type Branch, type Node, type Operand } from './syntax.js';

/** The names that a template sees: a loop's or a partial's own, then those around it. */
export interface Scope {
  names: object;
  parent?: Scope;
  /** Printed text that starts like a root URL, such as the title `/api/users`. It gets no base path by a guess. */
  plainText: Set<string>;
}

interface MenuLink {
  title: unknown;
  url: unknown;
  target: unknown;
  children: unknown;
}

/** All that a translated template can do. */
export const RUNTIME_FILTERS = {
  read(scope: Scope, ...path: string[]): unknown {
    let owner = scope;
    while (owner.parent && !Object.hasOwn(owner.names, path[0] ?? '')) owner = owner.parent;
    return path.reduce(ownField, owner.names);
  },
  each(scope: Scope, name: string, list: unknown): Scope[] {
    if (!Array.isArray(list)) return [];
    return list.map((item: unknown, index) =>
      within(scope, { loop: { index, first: index === 0, last: index === list.length - 1 }, [name]: item }),
    );
  },
  enter: (scope: Scope, values: [string, unknown][]): Scope[] => [
    within(scope, { partial: Object.fromEntries(values) }),
  ],

  if_truthy: ([value]: unknown[]): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value)),
  if_eq: ([left, right]: unknown[]): boolean => left === right,
  if_neq: ([left, right]: unknown[]): boolean => left !== right,
  if_in: ([value, ...choices]: unknown[]): boolean => choices.includes(value),
  if_starts_with: ([text, start]: unknown[]): boolean =>
    typeof text === 'string' && typeof start === 'string' && text.startsWith(start),

  print: (value: unknown): string | Html => (isHtml(value) ? value : textOf(value)),
  print_text(value: unknown, scope: Scope): string | Html {
    if (typeof value === 'string' && value.startsWith('/')) scope.plainText.add(value);
    return isHtml(value) ? value : textOf(value);
  },
  menu: (items: unknown): Html => html(menuList(items)),
};

/**
 * The Nunjucks source of a ZeroPress template. All that the theme wrote goes into string literals, and is read by
 * the filters in `filters.ts`, so a theme can name no variable, filter or function of its own choosing.
 */
export function toNunjucks(nodes: Node[]): string {
  return nodes.map(translateNode).join('');
}

const ADDRESS_FIELD = /(?:url|href|src|path|image|avatar)$/i;

function translateNode(node: Node): string {
  switch (node.kind) {
    case 'text':
      return `{{ ${quote(node.text)} | safe }}`;
    case 'value':
      return `{{ ${operand(node)} | ${ADDRESS_FIELD.test(node.path.at(-1) ?? '') ? 'print' : 'print_text(scope)'} }}`;
    case 'menu':
      return `{{ ${operand({ path: ['menus', node.name, 'items'] })} | menu }}`;
    case 'slot':
      return node.name === CONTENT_SLOT
        ? '{{ content }}'
        : `{% include ${quote(partialPath(node.name))} ignore missing %}`;
    case 'partial': {
      const values = node.values.map(([key, value]) => `[${quote(key)}, ${operand(value)}]`).join(', ');
      return `{% for scope in scope | enter([${values}]) %}{% include ${quote(partialPath(node.name))} %}{% endfor %}`;
    }
    case 'for':
      return `{% for scope in scope | each(${quote(node.name)}, ${operand(node)}) %}${toNunjucks(node.body)}{% endfor %}`;
    case 'if':
      return `${node.branches.map(translateBranch).join('')}{% endif %}`;
  }
}

function translateBranch({ condition, body }: Branch, index: number): string {
  if (!condition) return `{% else %}${toNunjucks(body)}`;
  const test = `[${condition.operands.map(operand).join(', ')}] | if_${condition.test}`;
  return `{% ${index === 0 ? 'if' : 'elif'} ${test} %}${toNunjucks(body)}`;
}

function operand(written: Operand): string {
  if ('path' in written) return `(scope | read(${written.path.map(quote).join(', ')}))`;
  const { value } = written;
  if (typeof value === 'number') return `(${quote(String(value))} | float)`;
  return typeof value === 'string' ? quote(value) : String(value);
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function within(parent: Scope, names: object): Scope {
  return { names, parent, plainText: parent.plainText };
}

function ownField(owner: unknown, key: string): unknown {
  const isOwn = typeof owner === 'object' && owner !== null && !isHtml(owner) && Object.hasOwn(owner, key);
  return isOwn ? (owner as Record<string, unknown>)[key] : undefined;
}

/** NUL is kept for the marks in `held-markup.ts`. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(',');
  if (typeof value === 'string') return value.replaceAll('\0', '\ufffd');
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

function menuList(items: unknown): string {
  if (!Array.isArray(items) || items.length === 0) return '';
  return `<ul>${items.map((item: MenuLink | null) => (item ? menuItem(item) : '')).join('')}</ul>`;
}

function menuItem({ title, url, target, children }: MenuLink): string {
  const href = url ? ` href="${escapeHtml(textOf(url))}"` : '';
  const opener = target === '_blank' ? ' target="_blank" rel="noopener noreferrer"' : '';
  return `<li><a${href}${opener}>${escapeHtml(textOf(title))}</a>${menuList(children)}</li>`;
}
