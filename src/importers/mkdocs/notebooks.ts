import { minimatch } from 'minimatch';
import type { JsonObject } from '../../core/json.js';
import { isNotebookPage } from '../../core/paths.js';
import type { NotebookRules } from '../../source/policy.js';
import { objectAt, textsOf } from '../../source/read-data.js';
import { featureOf } from './options.js';

/** The settings of the plugin mkdocs-jupyter that are read. `dialect.options.jupyter` has the same keys. */
export const JUPYTER_KEYS = ['include', 'ignore', 'include_source', 'show_input', 'no_input', 'remove_tag_config'];

/** Undefined without the plugin, where MkDocs copies a notebook like any other file. */
export function notebookRulesOf(options: JsonObject): NotebookRules | undefined {
  const plugin = featureOf(options.jupyter);
  if (!plugin) return undefined;
  const tags = objectAt(plugin.remove_tag_config);
  const removedTags = {
    cell: textsOf(tags.remove_cell_tags),
    input: textsOf(tags.remove_input_tags),
    output: [...textsOf(tags.remove_all_outputs_tags), ...textsOf(tags.remove_single_output_tags)],
  };
  const showsCode = plugin.show_input !== false && plugin.no_input !== true;
  const keepsPartsBack = !showsCode || Object.values(removedTags).some((list) => list.length > 0);
  const belowPage = options.use_directory_urls === false ? 'published' : 'also-below-page';
  return {
    isPage: (file) =>
      isNotebookPage(file) && matches(file, textsOf(plugin.include ?? '*')) && !matches(file, textsOf(plugin.ignore)),
    removedTags,
    showsCode,
    // The file holds what the page leaves out, and the plugin publishes it only on request.
    file: plugin.include_source === true ? belowPage : keepsPartsBack ? 'withheld' : 'published',
  };
}

/** Python's `PurePath.match` compares a pattern with the end of a path. */
function matches(file: string, patterns: string[]): boolean {
  return patterns.some((pattern) => minimatch(file, `**/${pattern}`, { dot: true }));
}
