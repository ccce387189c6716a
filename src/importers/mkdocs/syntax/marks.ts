import type { StateInline } from 'markdown-it';
import { addPairedMark } from '../../../markdown/paired-marks.js';
import { type Plugin } from '../../../markdown/plugin.js';
import { element, text } from '../../../markdown/tree/nodes.js';

const KEY = String.raw`(?:[\w-]+|"[^"\n]+")`;
const KEYS = new RegExp(String.raw`^\+\+(${KEY}(?:\+${KEY})*)\+\+`);
const EDIT =
  /^\{(?:\+\+(?<ins>.*?)\+\+|--(?<del>.*?)--|==(?<mark>.*?)==|~~(?<s>.*?)~>(?<u>.*?)~~|>>(?<small>.*?)<<)\}/s;
const MAX_LENGTH = 500;

/** `==mark==`, `^^inserted^^`, `^superscript^`, `++ctrl+c++` and Critic Markup's `{++edits++}`. */
export const mkdocsMarks: Plugin = {
  syntax(md) {
    addPairedMark(md, '==', 'mark');
    addPairedMark(md, '^^', 'ins');
    addPairedMark(md, '^', 'sup');
    md.inline.ruler.push('keys', keys);
    md.inline.ruler.push('edit', edit);
  },

  tokens: {
    keys({ content, place }, { tree }) {
      (content.match(new RegExp(KEY, 'g')) ?? []).forEach((key, index) => {
        if (index > 0) tree.append(text('+', place));
        tree.append(element('kbd', {}, place, [text(keyName(key), place)]));
      });
    },
    edit({ meta, place }, { tree }) {
      for (const [tag, words] of Object.entries(meta ?? {})) {
        if (typeof words === 'string') tree.append(element(tag, {}, place, [text(words, place)]));
      }
    },
    // `#!python` names the language of inline code.
    code_inline({ content, place }, { tree }) {
      tree.append(element('code', {}, place, [text(content.replace(/^#![\w+-]+ +(?=\S)/, ''), place)]));
    },
  },
};

function keys(state: StateInline, silent: boolean): boolean {
  const match = state.src[state.pos] === '+' && matchAhead(KEYS, state);
  if (!match) return false;
  if (!silent) state.push('keys', '', 0).content = match[1] ?? '';
  state.pos += match[0].length;
  return true;
}

function edit(state: StateInline, silent: boolean): boolean {
  const match = state.src[state.pos] === '{' && matchAhead(EDIT, state);
  if (!match) return false;
  if (!silent) state.push('edit', '', 0).meta = match.groups ?? null;
  state.pos += match[0].length;
  return true;
}

function matchAhead(pattern: RegExp, { src, pos, posMax }: StateInline): RegExpExecArray | null {
  return pattern.exec(src.slice(pos, Math.min(posMax, pos + MAX_LENGTH)));
}

function keyName(key: string): string {
  if (key.startsWith('"')) return key.slice(1, -1);
  return key.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
