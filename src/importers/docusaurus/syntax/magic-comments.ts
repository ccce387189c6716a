import type { Plugin } from '../../../markdown/plugin.js';

const COMMENT_LINE = /^(\s*(?:\{?\/\*|\/\/|#|<!--|--) ?)(.{1,100}?)( ?(?:\*\/\}?|-->)?)$/;

/** A project may mark lines of code with comments of its own. Each becomes the usual comment that `usual` gives. */
export function magicComments(usual: Record<string, string>): Plugin {
  const rewrite = (line: string): string => {
    const [, before, words = '', after] = (line.length < 300 && COMMENT_LINE.exec(line.trimEnd())) || [];
    return Object.hasOwn(usual, words) ? `${before}${usual[words]}${after}` : line;
  };
  return {
    when: () => Object.keys(usual).length > 0,
    blocks(tokens) {
      for (const token of tokens) {
        if (token.type === 'fence') token.content = token.content.split('\n').map(rewrite).join('\n');
      }
      return tokens;
    },
  };
}
