import GithubSlugger from 'github-slugger';
import type { StateCore, Token } from 'markdown-it';
import anchor from 'markdown-it-anchor';
import { pageOf, type PageState } from '../page-state.js';
import { hasFeature, stateOf, type Plugin } from '../plugin.js';
import { elementOf } from '../tokens.js';
import { added, headingLevel, visitElements, type Element } from '../tree/nodes.js';
import { idText, plainText } from '../tree/plain-text.js';

const namingOf = stateOf(() => ({
  slugger: new GithubSlugger(),
  /** The tokens of each heading that was written in Markdown. */
  tokens: new Map<Element, Token[]>(),
}));

/**
 * GitHub's ids, and a permalink on each heading below the title. markdown-it-anchor runs only once the tree is built,
 * because GitHub numbers Markdown and HTML headings together, by the words that they finally show.
 */
export const headingIds: Plugin = {
  syntax(md) {
    md.use(anchor, {
      getTokensText: () => '',
      slugifyWithState: (_text: string, state: StateCore) =>
        slugOf(state.tokens[0]?.meta?.heading as Element, pageOf(state)),
      tabIndex: false,
      failOnNonUnique: false,
    });
    // The other core rules would parse the tokens again.
    md.core.ruler.enableOnly('anchor');
  },

  blocks(tokens) {
    tokens.forEach((token, index) => {
      if (token.type === 'heading_open') token.meta = { inline: tokens[index + 1] };
    });
    return tokens;
  },

  tokens: {
    heading_open(token, page) {
      const heading = elementOf(token);
      page.tree.open(heading);
      if (!token.meta?.inline) return;
      token.meta.heading = heading;
      namingOf(page).tokens.set(heading, [token, token.meta.inline as Token]);
    },
  },

  finish(page) {
    const headings: Element[] = [];
    visitElements(page.tree.root, (element) => {
      if (headingLevel(element)) headings.push(element);
    });
    const dialectIdOf = page.options.syntax.headingIds?.(page);
    const dialectIds = dialectIdOf && headings.map((heading) => dialectIdOf(heading));

    // Ids that the author chose go first, so that no other heading takes them.
    const chosen = headings.filter(({ attributes }) => attributes.id);
    const others = headings.filter((heading) => !heading.attributes.id && idText(heading).trim() !== '');
    for (const heading of [...chosen, ...others]) name(heading, page);
    if (dialectIds) addSecondIds(headings, dialectIds, page.tree.root);
  },
};

function name(heading: Element, page: PageState): void {
  const { attributes, tag, place } = heading;
  const tokens = namingOf(page).tokens.get(heading);
  const id = tokens ? anchorId(tokens, page) : slugOf(heading, page);
  if (!id) return;
  attributes.id = id;
  if (tag === 'h1') return;
  // The heading's own words name the link, in whatever language the page is.
  const permalink = { class: 'zp-permalink', href: `#${id}`, 'aria-label': plainText(heading, true) || id };
  heading.children.push({ ...added('a', permalink, place), isControl: true });
}

/** One heading at a time: given a whole page, the plugin searches all its tokens again for each. */
function anchorId(tokens: Token[], { parser: { md }, env }: PageState): string {
  const state = new md.core.State('', md, env);
  state.tokens = tokens;
  md.core.process(state);
  return String(tokens[0]?.attrGet('id') ?? '');
}

/** The slugger numbers a repeat at once, where the plugin would count up to it from one. */
function slugOf(heading: Element, page: PageState): string {
  const { slugger } = namingOf(page);
  const { id } = heading.attributes;
  if (!id) return slugger.slug(hasFeature(page.options, 'trimmed-ids') ? idText(heading).trim() : idText(heading));
  if (id in slugger.occurrences) return slugger.slug(id, true);
  slugger.occurrences[id] = 0;
  return id;
}

/** Lets links to a dialect's ids land with no script. An id that the page has already stays where it is. */
function addSecondIds(headings: Element[], ids: (string | undefined)[], root: Element): void {
  const taken = new Set<string | undefined>();
  visitElements(root, ({ tag, attributes }) => {
    taken.add(attributes.id);
    if (tag === 'a') taken.add(attributes.name);
  });
  headings.forEach((heading, index) => {
    const id = ids[index];
    if (!id || taken.has(id) || id.startsWith('zp-')) return;
    taken.add(id);
    heading.children.unshift({ ...added('span', { id }, heading.place), isControl: true });
  });
}
