import type { Plugin } from '../../markdown/plugin.js';

const LINES_SEARCHED = 4;
const COMMENT = /^\s*(?:\/\/|#(?!!)|<!--|\/\*)\s*(?:[\w ]{1,20}:\s+)?([\w./~@$()[\]\\:+-]{1,200})\s*(?:-->|\*\/)?\s*$/;
/** With a folder, as a hidden file, or with an extension of letters. */
const FILE_NAME = /^(?!\w+:\/\/|\.+$)(?:.*[/\\])?(?:\.[\w.-]+|[\w.[\]$+-]+\.[a-z][a-z\d]{0,9})$/;
const SHELLS = /^(?:sh|bash|zsh|shell|shellscript|shellsession|console|powershell|ps1?|bat|cmd|fish|nu)\b/;

/** Expressive Code takes a comment that names a file, in a block's first lines, as the block's title. */
export const fileNameComments: Plugin = {
  blocks(tokens) {
    for (const token of tokens) {
      const info = token.info.trim();
      if (
        token.type !== 'fence' ||
        info === '' ||
        /\btitle=|\bframe=["']?none|\{[^}]*\d/.test(info) ||
        SHELLS.test(info)
      )
        continue;
      const lines = token.content.split('\n');
      const names = lines.slice(0, LINES_SEARCHED).map((line) => COMMENT.exec(line)?.[1] ?? '');
      const index = names.findIndex((name) => FILE_NAME.test(name));
      if (index === -1) continue;
      lines.splice(index, index + 2 < lines.length && lines[index + 1]?.trim() === '' ? 2 : 1);
      token.content = lines.join('\n');
      token.info = `${info} title="${names[index]}"`;
    }
    return tokens;
  },
};
