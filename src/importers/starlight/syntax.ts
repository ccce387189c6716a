import { asKind } from '../../markdown/components/component-tag.js';
import type { Plugin, Syntax } from '../../markdown/plugin.js';
import { visitElements } from '../../markdown/tree/nodes.js';
import { fileFences } from '../shared/file-fences.js';
import { aliasedAssets, expandAlias } from '../shared/path-aliases.js';
import { pictureComponent } from '../shared/picture-component.js';
import { sharedClosers } from '../shared/shared-closers.js';
import { fileNameComments } from './file-names.js';
import { headingIds } from './heading-ids.js';
import { CONDITION_TAG, markdoc } from './markdoc.js';

/** `#_top` was the id of every page's title. */
const topLinks: Plugin = {
  finish(page) {
    if (!page.mentions(/#_top\b/)) return;
    visitElements(page.tree.root, ({ attributes }) => {
      if (attributes.href?.endsWith('#_top')) attributes.href = attributes.href.replace(/_top$/, 'top');
    });
  },
};

export const syntax: Syntax = {
  arrange: (common) => [...common, markdoc, sharedClosers, aliasedAssets, fileFences, fileNameComments, topLinks],
  resolveImport: (specifier, page) => expandAlias(specifier, page.options.dialect?.options.aliases),
  component: (tag) => (tag.name === CONDITION_TAG ? asKind('hidden', tag) : pictureComponent(tag)),
  headingIds,
};
