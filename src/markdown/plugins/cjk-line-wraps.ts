import { below } from '../lines.js';
import type { Plugin } from '../plugin.js';
import { text, type Element, type Node, type Text } from '../tree/nodes.js';
import { separatesWords } from '../tree/plain-text.js';
import { CODE_TAGS } from '../tree/tags.js';

/** Han, kana and their full-width punctuation. Korean puts spaces between its words, so Hangul is left out. */
const UNSPACED = /[\u2e80-\u30ff\u31f0-\u31ff\u3400-\u9fff\uf900-\ufaff\uff01-\uff9f\u{20000}-\u{3ffff}]/u;
const STARTS_UNSPACED = new RegExp(`^${UNSPACED.source}`, 'u');
const ENDS_UNSPACED = new RegExp(`${UNSPACED.source}$`, 'u');
/** Quicker than `UNSPACED`, for a page that has none of them. */
const MAY_BE_UNSPACED = /[\u2e80-\u9fff\ud840-\ud8bf\uf900-\ufaff\uff01-\uff9f]/;

/** A browser shows a line break as a space, which Chinese and Japanese do not have. */
export const cjkLineWraps: Plugin = {
  finish(page) {
    if (page.mentions(MAY_BE_UNSPACED)) joinLines(page.tree.root, { followsUnspaced: false, gap: [] });
  },
};

interface Reading {
  followsUnspaced: boolean;
  /** The line breaks since the last word. They may lie in other elements. */
  gap: Text[];
}

function joinLines(parent: Element, reading: Reading): void {
  parent.children = parent.children.flatMap(splitAtBreaks);
  for (const node of parent.children) {
    if (node.type === 'text') readText(node, reading);
    else if (node.type !== 'element' || CODE_TAGS.has(node.tag) || node.tag === 'img') interrupt(reading);
    else if (!node.isControl) {
      if (separatesWords(node.tag)) interrupt(reading);
      joinLines(node, reading);
      if (separatesWords(node.tag)) interrupt(reading);
    }
  }
}

/** Each line becomes a node of its own, which keeps its line number when the breaks are gone. */
function splitAtBreaks(node: Node): Node[] {
  if (node.type !== 'text' || !node.text.includes('\n')) return [node];
  return node.text.split('\n').flatMap((line, index) => {
    const place = below(node.place, index);
    if (index === 0) return text(line, place);
    const words = line.replace(/^[ \t]+/, '');
    return [text(`\n${line.slice(0, line.length - words.length)}`, place), text(words, place)];
  });
}

function readText(node: Text, reading: Reading): void {
  if (node.text === '') return;
  if (node.text.startsWith('\n')) return void reading.gap.push(node);
  if (reading.followsUnspaced && STARTS_UNSPACED.test(node.text)) for (const each of reading.gap) each.text = '';
  reading.followsUnspaced = ENDS_UNSPACED.test(node.text.slice(-2));
  reading.gap = [];
}

function interrupt(reading: Reading): void {
  reading.followsUnspaced = false;
  reading.gap = [];
}
