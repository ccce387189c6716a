import { escapeHtml } from '../../core/escape.js';
import { extensionOf } from '../../core/paths.js';
import type { SourceLine } from '../../markdown/document.js';
import { FenceTracker } from '../../markdown/includes/fence-tracker.js';
import { below, LineCounter } from '../../markdown/lines.js';
import type { PageState } from '../../markdown/page-state.js';
import type { Plugin } from '../../markdown/plugin.js';

/** Stands for `{% if %}`, whose content is left out: it may be what the site keeps back. */
export const CONDITION_TAG = 'MarkdocIf';

const TAG = /`[^`\n]{0,500}`|\{%\s*(\/?)([#.$]?[\w.-]+)((?:"(?:\\.|[^"\\]){0,5000}"|[^"%]){0,500}?)(\/?)%\}/g;
const ATTRIBUTE = /([\w-]+)=(?:"((?:\\.|[^"\\])*)"|(true|\d+))/g;
const COMPONENTS = ['CardGrid', 'FileTree', 'LinkButton', 'LinkCard', 'TabItem'];
const RENAMED = new Map([
  ...COMPONENTS.map((name): [string, string] => [name.toLowerCase(), name]),
  ['code', 'CodeBlock'],
  ['if', CONDITION_TAG],
]);

/** In a `.mdoc` page, `{% aside type="tip" %}` is the component `<Aside type="tip">`. */
export const markdoc: Plugin = {
  source(markdown, page) {
    if (extensionOf(page.start.file) !== 'mdoc') return markdown;
    const fences = new FenceTracker();
    let result = '';
    let prose = { text: '', line: 0 };
    for (const [index, line] of markdown.split(/(?<=\n)/).entries()) {
      const wasOpen = fences.isOpen;
      if (!fences.holds(line.trimEnd())) prose.text += line;
      else {
        result += rewrite(prose.text, below(page.start, prose.line), page);
        // A fence's own options stand between the same marks.
        result += wasOpen ? line : line.replace(/\{%|%\}/g, '');
        prose = { text: '', line: index + 1 };
      }
    }
    return result + rewrite(prose.text, below(page.start, prose.line), page);
  },
};

function rewrite(text: string, start: SourceLine, page: PageState): string {
  const lines = new LineCounter(text, start);
  return text.replace(TAG, (whole, end: string, name: string | undefined, list: string, empty: string, at: number) => {
    if (name === undefined) return whole;
    const lineBreaks = whole.replace(/[^\n]+/g, '');
    if (name.startsWith('#')) return `{${name}}${lineBreaks}`;
    if (name.startsWith('.') || name === 'else') return lineBreaks;
    if (!end && (name === 'if' || name.startsWith('$'))) {
      const advice = 'It shows nothing. Write what the page should show.';
      page.noteForeign('A Markdoc condition or variable', advice, lines.at(at));
      if (name !== 'if') return lineBreaks;
    }
    const tag = RENAMED.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1);
    return `<${end}${tag}${attributesOf(list)}${empty}>${lineBreaks}`;
  });
}

function attributesOf(list: string): string {
  const attributes = [...list.matchAll(ATTRIBUTE)].map(([, name, text, word = '']) => {
    const value = text?.replace(/\\(.)/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped)) ?? word;
    return ` ${name}="${escapeHtml(value).replaceAll('\n', '&#10;')}"`;
  });
  return attributes.join('');
}
