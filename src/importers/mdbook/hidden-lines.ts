import type { JsonObject } from '../../core/json.js';
import type { Plugin } from '../../markdown/plugin.js';
import { textOf } from '../../source/read-data.js';

/** Drops the lines that mdBook hides: `# ` in Rust, and in other languages the fence's prefix or that in `prefixes`. */
export function hiddenLines(prefixes: JsonObject): Plugin {
  return {
    blocks(tokens) {
      for (const token of tokens) {
        if (token.type !== 'fence') continue;
        const [language = ''] = token.info.trim().split(/[\s,]/);
        const prefix = /\bhidelines=([^\s,]+)/.exec(token.info)?.[1] ?? textOf(prefixes[language]);
        if (language === 'rust') {
          token.content = token.content.replace(/^[ \t]*#(?: .*)?\n/gm, '').replace(/^([ \t]*)##/gm, '$1#');
        } else if (prefix) {
          const lines = token.content.split('\n');
          token.content = lines.filter((line) => !line.trimStart().startsWith(prefix)).join('\n');
        }
      }
      return tokens;
    },
  };
}
