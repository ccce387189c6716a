import { warning } from '../../core/diagnostic.js';
import { decodeLeniently } from '../../core/urls.js';
import type { SymbolAnswer, SymbolQuery } from '../../reference/libraries.js';
import { parseAttributeList } from '../attribute-list.js';
import { isConfigured } from '../components/read-component.js';
import type { SourceLine } from '../document.js';
import { recordExpansion } from '../includes/whole-markdown.js';
import { lineStartingWith } from '../lines.js';
import { pageOf, type PageState } from '../page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../plugin.js';
import { element, headingLevel, text, visitElements, type Element } from '../tree/nodes.js';
import { arrange } from './arrange.js';
import { pushReference, type WrittenRequest } from './request.js';
import { addList, addSymbol } from './show-symbol.js';
import { markSymbolLinks, namedLinkRule, openNamedLink } from './symbol-links.js';
import { listMarkdown, symbolMarkdown } from './symbol-markdown.js';

const TAG = /^<Reference(\s(?:"[^"]*"|'[^']*'|[^"'<>])*?)(?:\/>|>\s*<\/Reference>)$/;
const LONGEST_TAG = 2000;

/** `<Reference name="…" />`, and links to symbols. It loads only for a site that has a reference. */
export const reference: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'reference_tag', referenceTag, INTERRUPTS);
    md.inline.ruler.after('link', 'named_link', namedLinkRule());
  },

  tokens: {
    reference: ({ meta, place }, page) => show(meta?.request as WrittenRequest, place, page),
    named_link_open: openNamedLink,
  },

  finish(page) {
    // A user's own alias wins in their pages. Docstrings had their links marked as they were read.
    if (!page.options.linkSchemes.includes('api')) markSymbolLinks(page.tree.root);
    // Only now is it known which ids had to be numbered.
    visitElements(page.tree.root, ({ symbol, attributes: { id } }) => {
      if (symbol && id) page.symbols.push({ ...symbol, id });
    });
    return undefined;
  },
};

const referenceTag: BlockRule = (state, line, _endLine, silent) => {
  const list = TAG.exec(lineStartingWith(state, line, '<Reference')?.slice(0, LONGEST_TAG) ?? '')?.[1];
  const { name, page, level, members, heading } = parseAttributeList(list ?? '');
  const options = members === undefined ? undefined : { members: membersOf(members) };
  const query: SymbolQuery | undefined = name ? { name, options } : page ? { page: decodeLeniently(page) } : undefined;
  if (!query || isConfigured('Reference', pageOf(state))) return false;
  if (silent) return true;
  state.line = line + 1;
  pushReference(state, line, {
    query,
    level: /^[1-6]$/.test(level ?? '') ? Number(level) : undefined,
    hidesHeading: heading === 'false',
  });
  return true;
};

function membersOf(written: string): string[] {
  return written === 'false' ? [] : written.split(/[\s,]+/).filter(Boolean);
}

async function show(request: WrittenRequest, place: SourceLine, page: PageState): Promise<void> {
  const { tree } = page;
  if (tree.isHidden) return;
  const answer = (await page.reads.symbols(JSON.stringify(request.query))) as SymbolAnswer;
  if ('missing' in answer) {
    if (request.mayBeForeign && answer.isForeign && 'name' in request.query) showName(request.query.name, place, page);
    // A file that a plugin named and that cannot be read has been reported with its own line.
    else if (!answer.isReported) page.report(warning('reference-missing', answer.missing, place));
    return;
  }
  if (request.mayBeForeign && 'symbol' in answer && answer.symbol.kind === 'export') {
    // The module only passes the name on, and the generator would have followed it into the other package.
    const origin = answer.symbol.signatures[0]?.start.find((part) => typeof part !== 'string');
    if (origin) noteAbsentPackage(origin.name, place, page);
  }
  const level = request.level ?? Math.max(2, lastHeadingLevel(tree.root) + 1);
  const shown = arrange(answer, { ...request, level });
  for (const part of shown) await ('symbol' in part ? addSymbol(part, page) : addList(part, place, page));
  const text = shown.map((part) => ('symbol' in part ? symbolMarkdown(part) : listMarkdown(part))).join('\n\n');
  const { written, moreLines } = request;
  recordExpansion(place, { written, moreLines, passages: [{ text }] }, page);
}

function showName(name: string, place: SourceLine, page: PageState): void {
  noteAbsentPackage(name, place, page);
  page.tree.append(element('p', { id: name }, place, [element('code', {}, place, [text(name, place)])]));
}

function noteAbsentPackage(name: string, place: SourceLine, page: PageState): void {
  const kind = `The package "${name.split('.')[0]}"`;
  const advice =
    'Only the name is shown. Check its source out into the repository in an earlier step, or link to its own reference.';
  page.noteUnknown({ kind, problem: 'is not in the repository', advice, givesHeadings: true }, place);
}

/** The headings of other symbols do not count, so that several requests in a row are siblings. */
function lastHeadingLevel(root: Element): number {
  const heading = root.children.findLast((node) => node.type === 'element' && headingLevel(node) > 0);
  return heading?.type === 'element' ? headingLevel(heading) : 0;
}
