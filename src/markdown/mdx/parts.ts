import type { StateBlock, Token } from 'markdown-it';
import { error } from '../../core/diagnostic.js';
import { LIMITS } from '../../core/limits.js';
import type { SourceLine } from '../document.js';
import { includeMarkdown } from '../includes/push-include.js';
import type { IncludeRequest } from '../includes/read-include.js';
import { pageOf, type PageState } from '../page-state.js';
import type { TokenHandler } from '../plugin.js';
import { addTokens, arrangeBlocks, pushToken } from '../tokens.js';
import { attributeValues } from './attributes.js';
import type { JsxTag } from './read-jsx.js';
import { propsOf } from './scope.js';

/** Puts an imported Markdown file in place of its tag. The tag's attributes are the `props` of that file. */
export function pushPart(state: StateBlock, line: number, tag: JsxTag, request: IncludeRequest): void {
  pushToken(state, 'part_start', line).meta = { tag };
  const token = pushToken(state, 'include', line);
  token.children = readPart(tag, request, token.place, pageOf(state));
  pushToken(state, 'part_end', line);
}

export const PART_TOKENS: Record<string, TokenHandler> = {
  part_start: ({ meta, place }, page) => void enterPart(meta?.tag as JsxTag, place, page),
  part_end: (_token, page) => void propsOf(page).pop(),
};

/** A part of one paragraph joins the sentence that its tag stands in. */
export async function addPartInLine(
  tag: JsxTag,
  request: IncludeRequest,
  place: SourceLine,
  page: PageState,
): Promise<void> {
  if (propsOf(page).length >= LIMITS.includeDepth) {
    const message = `"${request.path}" includes itself, or lies more than ${LIMITS.includeDepth} includes deep. Remove this tag.`;
    return page.report(error('include-cycle', message, place));
  }
  const tokens = arrangeBlocks(readPart(tag, request, place, page), page);
  const isSentence = tokens.length === 3 && tokens[0]?.type === 'paragraph_open';
  if (!isSentence) page.tree.leaveParagraph();
  enterPart(tag, place, page);
  await addTokens(isSentence ? [tokens[1] as Token] : tokens, page);
  propsOf(page).pop();
}

function readPart({ source }: JsxTag, request: IncludeRequest, place: SourceLine, page: PageState): Token[] {
  const [written = '', ...more] = source.split('\n');
  return includeMarkdown(request, place, page, { written, moreLines: more.length });
}

function enterPart(tag: JsxTag, place: SourceLine, page: PageState): void {
  const known = attributeValues(tag, place, page).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value] as const],
  );
  propsOf(page).push(Object.fromEntries(known));
}
