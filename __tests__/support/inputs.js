import { loadConfig } from '../../src/config/load-config.js';
import { DiskTree } from '../../src/repository/trees/disk-tree.js';
import { splitFrontMatter } from '../../src/source/front-matter.js';
import { readPageMeta } from '../../src/source/page-meta.js';
import { createProject } from './project.js';

/** A `report` function that keeps what it is given in `found`. */
export function collect() {
  const found = [];
  return { found, report: (diagnostic) => found.push(diagnostic) };
}

/** `error data-syntax 3`, for each diagnostic. */
export const outline = (found) => found.map(({ severity, code, line }) => [severity, code, line].join(' ').trim());

export function split(text) {
  const { found, report } = collect();
  return { ...splitFrontMatter(text, 'docs/a.md', report), found };
}

/** Line 1 of `yaml` is line 2 of the page. */
export function metaOf(yaml, { file = 'docs/a.md' } = {}) {
  const { frontMatter, found } = split(`---\n${yaml}\n---\n`);
  return { meta: readPageMeta(frontMatter, file, (diagnostic) => found.push(diagnostic)), found };
}

/** Loads `config` (text, bytes or an object) from a source folder that also holds `files`. */
export async function load(config, files = {}, input = {}) {
  const project = createProject({ ...(config !== undefined && { '.zeropress/config.json': config }), ...files });
  return { project, ...(await loadFrom(project, input)) };
}

export async function loadFrom(project, input = {}) {
  const { found, report } = collect();
  const loaded = await loadConfig({ source: new DiskTree(project.root), ...input }, report);
  return { loaded, config: loaded?.config, found, messages: found.map(({ message }) => message) };
}
