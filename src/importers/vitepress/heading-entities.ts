import type { SourceLine } from '../../markdown/document.js';
import type { PageState } from '../../markdown/page-state.js';
import { stateOf, type Plugin } from '../../markdown/plugin.js';

const ENTITY = /`[^`]*`|&#?\w{1,32};/g;

const entitiesOf = stateOf(() => new Map<string, Set<string>>());

/** VitePress makes a heading's id from its entities as they were typed: `&lt;Kiln&gt;` gives `lt-kiln-gt`. */
export const headingEntities: Plugin = {
  blocks(tokens, page) {
    tokens.forEach(({ type, place }, index) => {
      const found = type === 'heading_open' ? tokens[index + 1]?.content.match(ENTITY) : undefined;
      if (found) entitiesOf(page).set(keyOf(place), new Set(found.filter((text) => text.startsWith('&'))));
    });
    return tokens;
  },
};

export function withEntities(words: string, place: SourceLine, page: PageState): string {
  const entities = [...(entitiesOf(page).get(keyOf(place)) ?? [])];
  const byCharacter = new Map(entities.map((entity) => [page.parser.md.utils.unescapeAll(entity), entity]));
  return entities.length === 0
    ? words
    : [...words].map((character) => byCharacter.get(character) ?? character).join('');
}

function keyOf({ file, line }: SourceLine): string {
  return `${line} ${file}`;
}
