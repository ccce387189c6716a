// VitePress makes a heading's id from its entities and expressions as they were typed: `&lt;Kiln&gt;` gives `lt-kiln-gt`.
import type { SourceLine } from '../../markdown/document.js';
import { below } from '../../markdown/lines.js';
import type { PageState } from '../../markdown/page-state.js';
import { stateOf, type Plugin } from '../../markdown/plugin.js';

const HEADING = /^\s*#{1,6}\s(.{1,1000})$/;
const ENTITY = /`[^`]*`|&#?\w{1,32};/g;
const TAG_OR_TARGET = /<\/?[a-z][^<>]*>|\]\([^()]*\)/gi;

const typedOf = stateOf(() => new Map<string, string>());

/** Must run before expressions are filled in. */
export const typedHeadings: Plugin = {
  source(markdown, page) {
    if (!/\{\{|&/.test(markdown)) return markdown;
    markdown.split('\n').forEach((line, index) => {
      const typed = HEADING.exec(line)?.[1];
      if (typed) typedOf(page).set(keyOf(below(page.start, index)), typed);
    });
    return markdown;
  },
};

/** `words` are what the heading at `place` shows. */
export function asTyped(words: string, place: SourceLine, page: PageState): string {
  const typed = typedOf(page).get(keyOf(place)) ?? '';
  if (typed.includes('{{') && !words.includes('{{')) return typed.replace(TAG_OR_TARGET, '');
  const entities = typed.match(ENTITY)?.filter((text) => text.startsWith('&')) ?? [];
  const byCharacter = new Map(entities.map((entity) => [page.parser.md.utils.unescapeAll(entity), entity]));
  return [...words].map((character) => byCharacter.get(character) ?? character).join('');
}

function keyOf({ file, line }: SourceLine): string {
  return `${line} ${file}`;
}
