import MarkdownIt from 'markdown-it';
import { parseFenceInfo } from '../code/fence-info.js';
import { addTokens } from '../tokens.js';
import { element, type Attributes } from '../tree/nodes.js';
import { idText } from '../tree/plain-text.js';
import { expandVariables } from '../variables.js';
import type { Opener } from './component.js';
import { afterContent } from './last-steps.js';

/** A code block, whose code is its `code` attribute or else its content. */
export const openCode: Opener = ({ attributes }, place, page) => {
  const { tree } = page;
  const box = element('div', {}, place);
  tree.open(box);
  afterContent(page, async () => {
    const code = tidy(attributes.code ?? idText(box));
    box.children = [];
    if (code === '') return;
    const token = new MarkdownIt.Token('included_code', '', 0);
    const info = { ...parseFenceInfo(fenceInfo(attributes)), ...(attributes.title && { title: attributes.title }) };
    tree.enter(box);
    await addTokens([Object.assign(token, { content: expandVariables(code, page), meta: { info }, place })], page);
    tree.close(box);
    if (box.children.length === 1) Object.assign(box, box.children[0]);
  });
};

/** The attributes as they would be written after a fence's backticks. */
function fenceInfo(attributes: Attributes): string {
  const { language, lang = language, metastring, meta = metastring } = attributes;
  const fromClass = /\blanguage-(\S+)/.exec(attributes.classname ?? attributes.class ?? '')?.[1];
  return [lang ?? fromClass ?? 'text', meta, 'showlinenumbers' in attributes && 'showLineNumbers']
    .filter(Boolean)
    .join(' ');
}

/** A string in a page has blank lines around it, and the page's indentation. */
function tidy(code: string): string {
  const all = code.trimEnd().split('\n');
  const lines = all.slice(all.findIndex((line) => line.trim() !== ''));
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(indent)).join('\n');
}
