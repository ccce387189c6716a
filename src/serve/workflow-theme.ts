import { resolve } from 'node:path';
import { notice, type Diagnostic } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import { decodeText } from '../core/text.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { parseDataFile } from '../source/data-file.js';
import { objectAt, textOf } from '../source/read-data.js';

const WORKFLOWS = '.github/workflows';

/**
 * Says so if a workflow builds `source` with a theme, which `dev` cannot know of, since no config may name one.
 * Both paths are absolute.
 */
export function workflowThemeNotice(root: string, source: string): Diagnostic | undefined {
  const tree = new DiskTree(root);
  for (const { name, kind } of tree.list(WORKFLOWS)) {
    const file = `${WORKFLOWS}/${name}`;
    const text = kind === 'file' && /\.ya?ml$/.test(name) ? decodeText(tree.read(file), file, () => {}) : undefined;
    const data = text?.includes('theme-path') ? parseDataFile(text, file, () => {}) : undefined;
    for (const [job, value] of Object.entries(objectAt(data?.value, 'jobs'))) {
      const { steps } = objectAt(value);
      for (const [index, step] of (Array.isArray(steps) ? steps : []).entries()) {
        const theme = themeOf(objectAt(step), root, source);
        if (theme === undefined) continue;
        const message = `This workflow builds the site with the theme "${theme}", and "dev" was given none. To see the same site, add "--theme-path ${theme}".`;
        return notice('dev-theme', message, { file, line: data?.lines[`/jobs/${job}/steps/${index}/with/theme-path`] });
      }
    }
  }
  return undefined;
}

function themeOf(step: JsonObject, root: string, source: string): string | undefined {
  const inputs = objectAt(step.with);
  const named = textOf(inputs.source);
  const buildsSource = named === undefined || named.includes('${{') || resolve(root, named) === source;
  return /zeropress/i.test(textOf(step.uses) ?? '') && buildsSource ? textOf(inputs['theme-path']) : undefined;
}
