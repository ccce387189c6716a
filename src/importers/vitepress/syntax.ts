import type { JsonObject } from '../../core/json.js';
import { asKind, type ComponentTag } from '../../markdown/components/component-tag.js';
import type { Component, ComponentKind } from '../../markdown/components/component.js';
import { type Plugin, type Syntax } from '../../markdown/plugin.js';
import { objectAt, textsOf } from '../../source/read-data.js';
import { aliasedAssets, expandAlias } from '../shared/path-aliases.js';
import { pictureComponent } from '../shared/picture-component.js';
import { sharedClosers } from '../shared/shared-closers.js';
import { componentLines } from './component-lines.js';
import { headingIds } from './heading-ids.js';
import { tabLabels } from './tabs.js';
import { asTyped, typedHeadings } from './typed-headings.js';
import { vue } from './vue/plugin.js';

const KINDS = new Map<string, ComponentKind>([
  ['VPBadge', 'badge'],
  ['VPButton', 'button'],
  ['VPLink', 'link'],
  ['VPTeamPage', 'plain'],
  ['VPTeamPageSection', 'plain'],
  ['VPTeamPageTitle', 'plain'],
  ['VPHomeContent', 'plain'],
  ['client-only', 'plain'],
]);

export function syntaxFor(options: JsonObject): Syntax {
  const own = [
    typedHeadings,
    vue,
    componentLines,
    tabLabels,
    sharedClosers,
    aliasedAssets,
    attributeMarks(options),
    unmarkedTwoslash,
  ];
  if (options.line_numbers) own.push(lineNumbers);
  if (options.breaks) own.push(lineBreaks);
  return {
    features: ['hyphenated-components', ...(options.attributes === undefined ? (['attribute-lists'] as const) : [])],
    arrange: (common) => [...common, ...own],
    component: themeComponent,
    resolveImport: (specifier) => expandAlias(specifier, options.aliases),
    headingIds: (page) => headingIds(objectAt(options.heading_ids), (words, { place }) => asTyped(words, place, page)),
  };
}

/** Brings a list of attributes to the common form: in braces, and on a line of its own after a paragraph. */
function attributeMarks({ attributes }: JsonObject): Plugin {
  const [left, right] = textsOf(attributes).map((mark) => mark.replace(/\W/g, '\\$&'));
  const custom = left && right ? new RegExp(`\`[^\`]*\`|${left}([^{}\\n]{1,500})${right}`, 'g') : undefined;
  return {
    when: () => attributes !== false,
    blocks(tokens) {
      tokens.forEach((token, index) => {
        if (token.type !== 'inline') return;
        if (custom)
          token.content = token.content.replace(custom, (whole, list?: string) => (list ? `{${list}}` : whole));
        else if (tokens[index - 1]?.type === 'paragraph_open' && token.content.endsWith('}')) {
          token.content = token.content.replace(/ (?=\{[.#][^{}\n]{1,200}\}$)/, '\n');
        }
      });
      return tokens;
    },
  };
}

/** A project may run Twoslash on every block, and then only a cut shows that it did. */
const unmarkedTwoslash: Plugin = {
  blocks(tokens) {
    for (const token of tokens) {
      const isScript = token.type === 'fence' && /^\s*(?:[jt]sx?|javascript|typescript|vue)\b/.test(token.info);
      if (isScript && token.content.includes('// ---cut')) token.info += ' twoslash';
    }
    return tokens;
  },
};

const lineNumbers: Plugin = {
  blocks(tokens) {
    for (const token of tokens) {
      if (token.type === 'fence' && !token.info.includes('line-numbers'))
        token.info = `${token.info.trim() || 'text'} showLineNumbers`;
    }
    return tokens;
  },
};

const lineBreaks: Plugin = {
  blocks(tokens) {
    for (const token of tokens) {
      if (token.type === 'inline') token.content = token.content.replace(/(?<!\\)\n/g, '  \n');
    }
    return tokens;
  },
};

/** The components that the default theme exports. */
function themeComponent(tag: ComponentTag): Component | undefined {
  const kind = KINDS.get(tag.name);
  return kind ? asKind(kind, tag) : pictureComponent(tag);
}
