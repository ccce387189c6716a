import { parentOf } from '../../core/paths.js';
import { parseRanges } from '../../markdown/includes/included-file.js';
import { withInclude } from '../../markdown/includes/read-include.js';
import type { Plugin } from '../../markdown/plugin.js';

const FILE = /\sfile=["']?([^\s#"']+)(?:#(L[\dL-]+))?["']?/;
const ROOT = '<rootDir>/';

/** An empty fence with `file=./a.js#L2-L5` shows that file, as the plugin remark-code-import has it. */
export const fileFences: Plugin = {
  blocks(tokens, page) {
    for (const token of tokens) {
      const [whole, path, lines = ''] =
        (token.type === 'fence' && !token.content.trim() && FILE.exec(token.info)) || [];
      if (whole === undefined || path === undefined) continue;
      const folder = parentOf(token.place.file);
      const request = {
        path: path.replace(ROOT, ''),
        folders: path.startsWith(ROOT) ? foldersFrom(folder) : [folder],
        ranges: parseRanges(lines.replaceAll('L', ''), '-'),
        isLenient: true,
      };
      token.content = withInclude(request, token.place, page, ({ parts }) => `${parts[0]?.text ?? ''}\n`) ?? '';
      token.info = token.info.replace(whole, '');
    }
    return tokens;
  },
};

/** The project's folder is one of those above the page. */
function foldersFrom(folder: string): string[] {
  return folder === '' ? [''] : [...foldersFrom(parentOf(folder)), folder];
}
