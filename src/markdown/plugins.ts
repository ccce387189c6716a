import type { Plugin } from './plugin.js';
import { abbreviations } from './plugins/abbreviations.js';
import { admonitions } from './plugins/admonitions.js';
import { alerts } from './plugins/alerts.js';
import { attributeLists } from './plugins/attribute-lists.js';
import { autolinks } from './plugins/autolinks.js';
import { cjkLineWraps } from './plugins/cjk-line-wraps.js';
import { code } from './plugins/code.js';
import { componentTags } from './plugins/component-tags.js';
import { components } from './plugins/components.js';
import { containers } from './plugins/containers.js';
import { definitionLists } from './plugins/definition-lists.js';
import { emoji } from './plugins/emoji.js';
import { emphasis } from './plugins/emphasis.js';
import { footnotes } from './plugins/footnotes.js';
import { headingIds } from './plugins/heading-ids.js';
import { images } from './plugins/images.js';
import { includes } from './plugins/includes.js';
import { inline } from './plugins/inline.js';
import { laterInline } from './plugins/later-inline.js';
import { latinRuns } from './plugins/latin-runs.js';
import { links } from './plugins/links.js';
import { markdownInHtml } from './plugins/markdown-in-html.js';
import { math } from './plugins/math.js';
import { nesting } from './plugins/nesting.js';
import { quickTokens } from './plugins/quick-tokens.js';
import { rawHtml } from './plugins/raw-html.js';
import { shownSyntax } from './plugins/shown-syntax.js';
import { size } from './plugins/size.js';
import { tables } from './plugins/tables.js';
import { taskLists } from './plugins/task-lists.js';
import { tocMarkers } from './plugins/toc-markers.js';
import { unbrokenWords } from './plugins/unbroken-words.js';
import { uniqueIds } from './plugins/unique-ids.js';
import { variableMarks, variableValues } from './plugins/variables.js';
import { arrowIncludes } from './plugins/arrow-includes.js';

/** Every feature. Each stage runs the plugins in this order. */
export const PLUGINS: Plugin[] = [
  // The ground: inline text with its lines, and the limits.
  quickTokens,
  inline,
  nesting,
  size,

  // Includes come first, so that the plugins below see what they bring.
  includes,
  arrowIncludes,
  variableMarks,
  laterInline,

  // GitHub's Markdown.
  links,
  emphasis,
  tables,
  code,
  math,
  alerts,
  taskLists,
  rawHtml,
  footnotes,
  autolinks,
  emoji,
  images,

  // Callouts, folds, tabs and cards.
  components,
  containers,
  admonitions,
  componentTags,

  // The rest of other generators' syntax.
  attributeLists,
  markdownInHtml,
  tocMarkers,
  definitionLists,
  abbreviations,

  cjkLineWraps,
  shownSyntax,

  // Ids come last, when all the text is known.
  variableValues,
  headingIds,
  uniqueIds,

  // These only wrap words, which the ids must not depend on.
  unbrokenWords,
  latinRuns,
];
