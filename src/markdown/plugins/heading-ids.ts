import GithubSlugger from 'github-slugger';
import MarkdownIt, { type StateCore } from 'markdown-it';
import anchor from 'markdown-it-anchor';
import { hasFeature, type ParseOptions, type Plugin } from '../plugin.js';
import { added, headingLevel, visitElements, type Element, type Node } from '../tree/nodes.js';
import { plainText } from '../tree/plain-text.js';

/** markdown-it-anchor alone, to run once raw HTML has been read: GitHub numbers both kinds of heading together. */
const anchors = new MarkdownIt('zero').use(anchor, {
  slugifyWithState: (title: string, { env }: StateCore) => (env.slugger as GithubSlugger).slug(title),
  tabIndex: false,
  failOnNonUnique: false,
});
anchors.core.ruler.enableOnly('anchor');

/** GitHub's ids, and a permalink on each heading below the title. */
export const headingIds: Plugin = {
  finish({ tree, options }) {
    const headings: Element[] = [];
    visitElements(tree.root, (element) => {
      if (headingLevel(element)) headings.push(element);
    });
    const env = { slugger: new GithubSlugger(), markdownItAnchor: { slugs: Object.create(null) as object } };
    const state = new anchors.core.State('', anchors, env);
    // Ids that the author chose go first, so that no other heading takes them.
    const chosen = headings.filter(({ attributes }) => attributes.id);
    const others = headings.filter(({ attributes }) => !attributes.id);
    for (const heading of [...chosen, ...others]) name(heading, state, options);
  },
};

function name(heading: Element, state: StateCore, options: ParseOptions): void {
  const { attributes, tag, place } = heading;
  // MkDocs trims what its icons leave behind. GitHub trims nothing.
  const title = hasFeature(options, 'trimmed-ids') ? idText(heading).trim() : idText(heading);
  if (!attributes.id && title.trim() === '') return;
  const open = new state.Token('heading_open', tag, 1);
  const inline = new state.Token('inline', '', 0);
  inline.children = [Object.assign(new state.Token('text', '', 0), { content: title })];
  if (attributes.id) open.attrSet('id', reserve(attributes.id, state.env.slugger as GithubSlugger));
  // One heading at a time: the plugin searches all its tokens again for each.
  state.tokens = [open, inline];
  anchors.core.process(state);

  const id = String(open.attrGet('id'));
  if (!id) return;
  attributes.id = id;
  if (tag === 'h1') return;
  // The heading's own words name the link, in whatever language the page is.
  const permalink = { class: 'zp-permalink', href: `#${id}`, 'aria-label': plainText(heading, true) || id };
  heading.children.push({ ...added('a', permalink, place), isControl: true });
}

/** The slugger numbers a repeat at once, where the plugin would count up to it from one. */
function reserve(id: string, slugger: GithubSlugger): string {
  if (id in slugger.occurrences) return slugger.slug(id, true);
  slugger.occurrences[id] = 0;
  return id;
}

function idText(node: Node): string {
  if (node.type === 'element') return node.isControl ? '' : node.children.map(idText).join('');
  if (node.type === 'markup') return node.idText ?? node.text;
  return node.type === 'text' ? node.text : '';
}
