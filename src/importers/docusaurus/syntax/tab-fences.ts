import type { Token } from 'markdown-it';
import { parseFenceInfo } from '../../../markdown/code/fence-info.js';
import type { Plugin } from '../../../markdown/plugin.js';
import { copyOf, tabTokens, type Tab } from '../../shared/tab-tokens.js';

const TAB = /\stab(?:=(\{[^{}]*\}))?(?=\s|$)/;
const LABELS = new Map([
  ['js', 'JavaScript'],
  ['ts', 'TypeScript'],
]);

/** Fences in a row that are marked `tab` are one group. `tab={"span":2}` takes the next fence into the same tab. */
export const tabFences: Plugin = {
  blocks(tokens) {
    const result: Token[] = [];
    for (let at = 0; at < tokens.length;) {
      const first = tokens[at] as Token;
      const tabs: Tab[] = [];
      for (let tab = readTab(tokens, at); tab; tab = readTab(tokens, at)) {
        tabs.push(tab);
        at += tab.content.length;
      }
      if (tabs.length === 0) result.push(tokens[at++] as Token);
      else for (const token of tabTokens(tabs, first)) result.push(token);
    }
    return result;
  },
};

function readTab(tokens: Token[], at: number): Tab | undefined {
  const fence = tokens[at];
  const match = fence?.type === 'fence' ? TAB.exec(fence.info) : null;
  if (!fence || !match) return undefined;
  const [written, settings = ''] = match;
  const info = fence.info.replace(written, '');
  const span = Number(/"span":\s*(\d+)/.exec(settings)?.[1] ?? 1);
  const content = [copyOf(fence, { info })];
  while (content.length < span && tokens[at + content.length]?.type === 'fence')
    content.push(tokens[at + content.length] as Token);
  const { language } = parseFenceInfo(info);
  return {
    label: /"label":\s*"([^"]*)"/.exec(settings)?.[1] ?? LABELS.get(language) ?? language.toUpperCase(),
    content,
  };
}
