import { insertAfter, type Syntax } from '../../markdown/plugin.js';
import { abbreviations } from '../../markdown/plugins/abbreviations.js';
import { arrowIncludes } from '../../markdown/plugins/arrow-includes.js';
import { mkdocsCards } from './cards.js';
import { mkdocsIcons } from './icons.js';
import { mkdocsMarks } from './marks.js';
import { mkdocsSnippets } from './snippets.js';

export const syntax: Syntax = {
  features: [
    'abbreviations',
    'attribute-lists',
    'bracket-math',
    'definition-lists',
    'slash-blocks',
    'subscript',
    'trimmed-ids',
  ],
  arrange(common) {
    const withSnippets = insertAfter(common, arrowIncludes, mkdocsSnippets);
    return insertAfter(withSnippets, abbreviations, mkdocsMarks, mkdocsIcons, mkdocsCards);
  },
};
