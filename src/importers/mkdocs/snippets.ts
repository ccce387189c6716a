import type { Token } from 'markdown-it';
import { warning } from '../../core/diagnostic.js';
import { joinPath, parentOf } from '../../core/paths.js';
import type { SourceLine } from '../../markdown/document.js';
import { parseRanges } from '../../markdown/includes/included-file.js';
import { expandFences, includeMarkdown, pushMarkdown, type Directive } from '../../markdown/includes/push-include.js';
import { isFile, type IncludeRequest } from '../../markdown/includes/read-include.js';
import { lineStartingWith, lineText, placeOfLine } from '../../markdown/lines.js';
import { pageOf, type PageState } from '../../markdown/page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../markdown/plugin.js';
import { textsOf } from '../../source/read-data.js';

const MAX_LISTED = 100;

/** One quoted file on the marker's line, or one file a line between two markers. A `;` escapes either. */
const DIRECTIVE: Directive = {
  pattern: /^[ \t]*(;)?-+8<-+(?: +(["'])(.+)\2|\n((?:(?!.*8<).*\n){1,100})[ \t]*;?-+8<-+) *$/gm,
  read([whole, escape, , one, list = ''], place, page) {
    if (escape) return whole.replace(/^([ \t]*);/gm, '$1');
    const names = (one ?? list).split('\n').map((name) => name.trim());
    return names.flatMap((name) => (name === '' || name.startsWith(';') ? [] : requestFor(name, place, page)));
  },
};

/** MkDocs' `--8<-- "file:part"`. */
export const mkdocsSnippets: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'snippet', snippet, INTERRUPTS);
  },

  blocks(tokens, page) {
    if (page.mentions(/-8<-/)) expandFences(tokens, DIRECTIVE, page);
    return tokens.concat(appendedTokens(page));
  },
};

const snippet: BlockRule = (state, line, endLine, silent) => {
  let text = lineStartingWith(state, line, '-');
  if (!text || !/^-+8<-/.test(text)) return false;
  let end = line + 1;
  if (text.endsWith('-')) {
    do text += `\n${lineText(state, end++)}`;
    while (end < Math.min(endLine, line + MAX_LISTED) && !text.endsWith('-'));
  }
  const [match] = text.matchAll(DIRECTIVE.pattern);
  if (end > endLine || (!match && !/^-+8<-+ \[(?:start|end):/.test(text))) return false;
  if (silent) return true;
  const found = match ? DIRECTIVE.read(match, placeOfLine(state, line), pageOf(state)) : '';
  if (typeof found !== 'string') for (const request of found) pushMarkdown(state, line, request);
  state.line = end;
  return true;
};

function requestFor(name: string, place: SourceLine, page: PageState): IncludeRequest[] {
  if (/^https?:\/\//.test(name)) {
    const message = `A build fetches nothing, so "${name}" was left out. Copy that file into the repository.`;
    page.report(warning('include-refused', message, place));
    return [];
  }
  const [path = '', ...rest] = name.split(':');
  const selector = rest.join(':');
  // `file:3` runs from line 3 to the end.
  const ranges = parseRanges(/^\d+$/.test(selector) ? `${selector}:` : selector, ':');
  return [{ path, folders: [...foldersFor(page), parentOf(place.file)], ranges, region: ranges ? undefined : rest[0] }];
}

function foldersFor(page: PageState): string[] {
  return [...textsOf(page.options.dialect?.options.snippet_folders), page.options.sourceFolder];
}

/** The files that every page ends with: mostly a glossary, or link definitions. MkDocs skips any that is absent. */
function appendedTokens(page: PageState): Token[] {
  return textsOf(page.options.dialect?.options.auto_append).flatMap((path) => {
    const folders = foldersFor(page).filter((folder) => isFile(joinPath(folder, path), page));
    return folders.length > 0 ? includeMarkdown({ path, folders }, page.tree.root.place, page) : [];
  });
}
