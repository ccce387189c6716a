import type { StateBlock } from 'markdown-it';
import { pushComponent } from '../components/component-tokens.js';
import type { Component } from '../components/component.js';
import { indentOf, lineStart, lineStartingWith, parseIndented } from '../lines.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../plugin.js';

/** `!!! note "Title"`, `??? note` and `=== "Tab"`, whose content is indented. */
export const admonitions: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'admonition', admonition, INTERRUPTS);
  },
};

const admonition: BlockRule = (state, line, endLine, silent) => {
  const marker = state.src.charAt(lineStart(state, line));
  if (marker !== '!' && marker !== '?' && marker !== '=') return false;
  const text = lineStartingWith(state, line, marker.repeat(3)) ?? '';
  const component = marker === '=' ? parseTab(text) : parseCallout(text);
  if (!component) return false;
  const own = Math.max(0, indentOf(state, line));
  const first = state.skipEmptyLines(line + 1);
  const indent = first < endLine ? Math.min(indentOf(state, first), own + 4) : 0;
  const hasBody = indent >= own + 2;
  // With neither a title nor a body, it may be an exclamation.
  if (!hasBody && component.title === undefined) return false;
  if (silent) return true;

  const end = hasBody ? endOfBody(state, first, endLine, indent) : line + 1;
  pushComponent(state, component, line, () => parseIndented(state, line + 1, end, indent));
  state.line = end;
  return true;
};

/** `===! "Tab"` starts a new group, and `===+ "Tab"` is open at first. */
function parseTab(text: string): Component | undefined {
  const [, flags, , title] = /^===([!+]*) +(["'])(.*)\2$/.exec(text) ?? [];
  if (flags === undefined) return undefined;
  const attributes = { ...(flags.includes('!') && { 'new-group': '' }), ...(flags.includes('+') && { default: '' }) };
  return { kind: 'tab', name: 'tab', title, attributes };
}

function parseCallout(text: string): Component | undefined {
  const [, marker, words = '', , title] = /^(!!!|\?\?\?\+?)([\w -]*)(?:(["'])(.*)\3)?$/.exec(text) ?? [];
  const [name = ''] = words.trim().toLowerCase().split(' ');
  if (!marker || (!name && title === undefined)) return undefined;
  return { kind: marker === '!!!' ? 'alert' : 'fold', name, title, attributes: marker === '???+' ? { open: '' } : {} };
}

function endOfBody(state: StateBlock, first: number, endLine: number, indent: number): number {
  let end = first + 1;
  for (let line = end; line < endLine; line++) {
    if (state.isEmpty(line)) continue;
    if (indentOf(state, line) < indent) break;
    end = line + 1;
  }
  return end;
}
