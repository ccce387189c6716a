import type { JsonObject } from '../../../core/json.js';
import { isNotebookPage } from '../../../core/paths.js';
import { insertAfter, type Syntax } from '../../../markdown/plugin.js';
import { abbreviations } from '../../../markdown/plugins/abbreviations.js';
import { arrowIncludes } from '../../../markdown/plugins/arrow-includes.js';
import { headingIds as commonHeadingIds } from '../../../markdown/plugins/heading-ids.js';
import { variableMarks } from '../../../markdown/plugins/variables.js';
import { lenientStrong } from '../../shared/lenient-strong.js';
import { pipesInCode } from '../../shared/lenient-tables.js';
import { markdownInSpans } from '../../shared/markdown-in-spans.js';
import { trueLines } from '../../shared/traced-lines.js';
import { documentedObjects } from '../reference/syntax.js';
import { prepare } from '../text/prepare.js';
import { arithmatex } from './arithmatex.js';
import { mkdocsCards } from './cards.js';
import { mkdocsCode } from './code.js';
import { crossReferences } from './cross-references.js';
import { foreignSyntax } from './foreign.js';
import { htmlBlocks } from './html-blocks.js';
import { mkdocsIcons } from './icons.js';
import { headingIds, tabIds } from './ids.js';
import { mkdocsMarks } from './marks.js';
import { openApiTags } from './openapi.js';
import { lineBreaks, pythonMarkdown } from './python-markdown.js';

/** Most syntax is on whatever `mkdocs.yml` lists. What would misread a plain page waits for its option. */
export function syntaxOf(options: JsonObject): Syntax {
  return {
    features: [
      'abbreviations',
      'attribute-lists',
      'bracket-math',
      'definition-lists',
      'named-footnotes',
      'slash-blocks',
      'subscript',
      'trimmed-ids',
    ],
    arrange(common) {
      // Macros fill the variables in, and know which braces are `raw`.
      let plugins = common.filter((plugin) => !(options.macros || options.extra_data) || plugin !== variableMarks);
      plugins = [...insertAfter(plugins, arrowIncludes, trueLines, markdownInSpans(true)), pipesInCode, lenientStrong];
      plugins = insertAfter(
        plugins,
        abbreviations,
        mkdocsMarks,
        mkdocsIcons,
        mkdocsCards,
        mkdocsCode,
        pythonMarkdown,
        htmlBlocks,
        foreignSyntax,
        documentedObjects,
      );
      if (options.openapi_tags) plugins = insertAfter(plugins, abbreviations, openApiTags);
      if (options.nl2br) plugins = insertAfter(plugins, abbreviations, lineBreaks);
      if (options.arithmatex) plugins = insertAfter(plugins, abbreviations, arithmatex);
      return insertAfter(plugins, commonHeadingIds, tabIds, ...(options.autorefs ? [crossReferences] : []));
    },
    forgivesFrontMatter: true,
    // MkDocs' macros and snippets never see a notebook, whose code is full of braces.
    prepare: async (markdown, page) => (isNotebookPage(page.file) ? markdown : prepare(markdown, options, page)),
    headingIds,
  };
}
