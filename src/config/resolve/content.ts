import { quote } from '../../core/data/quote.js';
import { isMarkdown } from '../../core/paths.js';
import { POSTS_PER_PAGE, type Config, type FrontPage, type LoadedConfig } from '../config.js';
import type { ConfigFile } from '../generated/config-file.js';
import { sourcePath, type NamedFiles } from './named-files.js';
import type { ConfigProblems } from '../problems.js';
import { mapRecord } from './records.js';

export function resolveFrontPage(
  { front_page: { type: written, file, layout = true } = {} }: ConfigFile,
  files: NamedFiles,
  problems: ConfigProblems,
): { frontPage: FrontPage; html?: LoadedConfig['html'] } {
  if (!problems.isComplete(['front_page', 'type'])) return { frontPage: { type: 'auto' } };
  const type = written ?? (file === undefined ? 'auto' : isMarkdown(file) ? 'markdown' : 'html');
  const at = file === undefined ? ['front_page'] : ['front_page', 'file'];
  if (type === 'markdown') return { frontPage: { type, file: files.markdown(file ?? 'index.md', at) ?? '' } };
  if (type !== 'html') return { frontPage: { type } };
  const found = files.html(file ?? '.zeropress/index.html', at);
  return {
    frontPage: { type, file: found?.path ?? '', layout },
    html: { frontPage: found?.text, ...(!layout && { frontPageBytes: found?.bytes }) },
  };
}

export function resolveCustomHtml(
  { custom_html: slots = {} }: ConfigFile,
  files: NamedFiles,
): { slots: Config['custom_html']; html: LoadedConfig['html'] } {
  const head = slots.head_end && files.html(slots.head_end.file, ['custom_html', 'head_end', 'file']);
  const body = slots.body_end && files.html(slots.body_end.file, ['custom_html', 'body_end', 'file']);
  return {
    slots: { ...(head && { head_end: { file: head.path } }), ...(body && { body_end: { file: body.path } }) },
    html: { headEnd: head?.text, bodyEnd: body?.text },
  };
}

export function resolveCollections(
  file: ConfigFile,
  files: NamedFiles,
  problems: ConfigProblems,
): Config['collections'] {
  return mapRecord(file.collections, ({ title, description = '', items = [] }, id) => {
    const paths = new Set<string>();
    items.forEach((item, index) => {
      const at = ['collections', id, 'items', index];
      const path = files.markdown(item, at);
      if (path === undefined) return;
      if (paths.has(path))
        problems.warn(at, `names ${quote(item)} again, and only its first place counts. Remove one.`);
      paths.add(path);
    });
    return { title: title ?? id, description, items: [...paths] };
  });
}

export function resolveBlogs({ blogs = {} }: ConfigFile, problems: ConfigProblems): Config['blogs'] {
  const resolved = Object.create(null) as Config['blogs'];
  for (const [written, blog] of Object.entries(blogs)) {
    const folder = sourcePath(written.replace(/^\//, ''));
    if (folder === undefined) {
      problems.refuse(['blogs', written], 'is outside the source folder. Name a folder inside it.');
    } else if (folder in resolved) {
      problems.refuse(['blogs', written], 'names the same folder as an earlier key. Remove one of them.');
    } else {
      resolved[folder] = blog !== false && { per_page: POSTS_PER_PAGE, ...(blog !== true && blog) };
    }
  }
  return resolved;
}

/** Globs match paths from the source folder, which have no leading `./` or `/`. */
export function resolveGlobs(globs: string | string[] = []): string[] {
  return [globs].flat().map((glob) => glob.trim().replace(/^(!?)\.?\//, '$1'));
}
