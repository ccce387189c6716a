import GithubSlugger from 'github-slugger';
import { asKind, textAttributes, type ComponentTag } from '../../markdown/components/component-tag.js';
import type { Component } from '../../markdown/components/component.js';
import type { Plugin, Syntax } from '../../markdown/plugin.js';
import { visitElements, type Element } from '../../markdown/tree/nodes.js';
import { fileFences } from '../shared/file-fences.js';
import { aliasedAssets, expandAlias } from '../shared/path-aliases.js';
import { pictureComponent } from '../shared/picture-component.js';
import { sharedClosers } from '../shared/shared-closers.js';
import { typographicText } from '../shared/typographic-text.js';
import { fileNameComments } from './file-names.js';
import { CONDITION_TAG, markdoc } from './markdoc.js';
import { packageManagers } from './package-managers.js';

/** `#_top` was the id of every page's title. */
const topLinks: Plugin = {
  finish(page) {
    if (!page.mentions(/#_top\b/)) return;
    visitElements(page.tree.root, ({ attributes }) => {
      if (attributes.href?.endsWith('#_top')) attributes.href = attributes.href.replace(/_top$/, 'top');
    });
  },
};

/** A card's title and description are HTML. */
function cardWithHtml(tag: ComponentTag): Component | undefined {
  const { title = '', description = '' } = textAttributes(tag);
  const holdsHtml = /^(?:Link)?Card$/.test(tag.name) && /<\/\w+>|&\w+;/.test(title + description);
  return holdsHtml ? asKind('card', { ...tag, isJsx: false }) : undefined;
}

export const syntax: Syntax = {
  arrange: (common) => [
    ...common,
    markdoc,
    sharedClosers,
    aliasedAssets,
    fileFences,
    fileNameComments,
    packageManagers,
    topLinks,
  ],
  resolveImport: (specifier, page) => expandAlias(specifier, page.options.dialect?.options.aliases),
  component: (tag) =>
    tag.name === CONDITION_TAG ? asKind('hidden', tag) : (cardWithHtml(tag) ?? pictureComponent(tag)),
  headingIds,
};

/** GitHub's ids, but for two things: hyphens in prose were made dashes first, and a last hyphen is dropped. */
function headingIds(): (heading: Element) => string | undefined {
  const slugger = new GithubSlugger();
  return (heading) => {
    if (heading.attributes.id || heading.origin === 'raw') return undefined;
    return slugger.slug(typographicText(heading)).replace(/-$/, '');
  };
}
