import { FenceTracker } from '../../../markdown/includes/fence-tracker.js';
import type { Plugin } from '../../../markdown/plugin.js';

const MDX_BLOCK = /^\s*(`{3,})mdx-code-block\s*$/;
const COMMENT_ID = /(?:\{\/\*\s*#([^\s*]+)[^*]*\*\/\}|<!--\s*#([^\s>]+?)(?:\s[^>]*)?-->)\s*$/;
const LONGEST_HEADING = 1000;

/** Docusaurus' own spellings of things that we have another spelling for. */
export const writtenForms: Plugin = {
  source(markdown) {
    if (!/mdx-code-block|<head>|pathname:\/\/|(?:\{\/\*|<!--)\s*#/.test(markdown)) return markdown;
    const fences = new FenceTracker();
    // An `mdx-code-block` fence only hides its content from other tools.
    let blockCloser: string | undefined;
    const rewrite = (line: string): string => {
      if (!fences.isOpen) {
        const opener = MDX_BLOCK.exec(line)?.[1];
        if (opener !== undefined || line.trim() === blockCloser) {
          blockCloser = opener;
          return '';
        }
      }
      return fences.holds(line) ? line : withHeadingId(withoutPathname(line.replace(/^<(\/?)head>\s*$/, '<$1Head>')));
    };
    return markdown.split('\n').map(rewrite).join('\n');
  },
};

/** `pathname://` only keeps a link from being checked. */
function withoutPathname(line: string): string {
  return line.replace(/(\]\(<?|\]: ?|=["'])pathname:\/\//g, '$1');
}

function withHeadingId(line: string): string {
  if (line.length > LONGEST_HEADING || !/^\s*#{1,6}\s/.test(line)) return line;
  return line.replace(COMMENT_ID, '{#$1$2}');
}
