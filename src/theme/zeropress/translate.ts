import { CONTENT_SLOT, partialPath, type Branch, type Node, type Operand } from './syntax.js';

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
