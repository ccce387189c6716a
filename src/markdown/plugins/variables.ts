import { removeUnsafeUrls } from '../html/safe-url.js';
import type { PageState } from '../page-state.js';
import type { Plugin } from '../plugin.js';
import type { Element } from '../tree/nodes.js';
import { expandVariables, fillVariables, markVariables, usesVariables } from '../variables.js';

const CODE_TOKENS = new Set(['fence', 'code_block', 'included_code']);

/** Marks each `{{ name }}` of the config's `variables`. Code takes its values now, to be highlighted with them. */
export const variableMarks: Plugin = {
  source: markVariables,
  blocks(tokens, page) {
    for (const token of tokens) {
      if (!CODE_TOKENS.has(token.type)) continue;
      token.content = expandVariables(token.content, page);
      token.info = fillVariables(token.info, page);
    }
    return tokens;
  },
};

/** Gives the other marks their values. The title and the description in the front matter are text too. */
export const variableValues: Plugin = {
  finish(page) {
    if (usesVariables(page)) fill(page.tree.root, page);
    for (const key of ['title', 'description']) {
      const written = page.frontMatter[key];
      if (typeof written === 'string') page.frontMatter[key] = expandVariables(written, page);
    }
  },
};

function fill(element: Element, page: PageState): void {
  for (const [name, written] of Object.entries(element.attributes)) {
    const value = fillVariables(written, page);
    if (value === written || !(name in element.attributes)) continue;
    element.attributes[name] = value;
    removeUnsafeUrls(element, page);
  }
  for (const node of element.children) {
    if (node.type === 'element') fill(node, page);
    else if (node.type === 'text') node.text = fillVariables(node.text, page);
    // Only trusted scripts, styles and comments still hold marks.
    else if (node.type === 'markup') node.html = fillVariables(node.html, page);
  }
}
