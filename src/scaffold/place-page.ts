import type { Config } from '../config/config.js';
import { DiagnosticError, error } from '../core/diagnostic.js';
import { didYouMean, nearest } from '../core/nearest.js';
import {
  isMarkdown,
  isPrivatePath,
  joinPath,
  leavesRoot,
  MARKDOWN_EXTENSION,
  nameOf,
  pathWithin,
} from '../core/paths.js';
import { generateContentSlug } from '../core/slug-policy.js';
import type { SourceTree } from '../repository/source-tree.js';

const USUAL_BLOGS = ['blog', 'blogs', 'posts'];

export interface PagePlace {
  /** From the source folder. */
  path: string;
  title: string;
  isPost: boolean;
}

/** Where a new page goes. `name` is a path from the source folder, or a title. `today` is `2024-05-01`. */
export function placePage(kind: string, name: string, today: string, config: Config, source: SourceTree): PagePlace {
  const type = Object.hasOwn(config.content_types, kind) ? config.content_types[kind] : undefined;
  if (!type && kind !== 'page' && kind !== 'post') {
    const kinds = [...new Set(['page', 'post', ...Object.keys(config.content_types)])];
    const fix = didYouMean(nearest(kind, kinds)) || ` The kinds are ${kinds.join(', ')}. Put a title in quotes.`;
    throw refuse(`"${kind}" is no kind of page.${fix}`);
  }
  const blogs = [...Object.keys(config.blogs), ...USUAL_BLOGS].filter((folder) => config.blogs[folder] !== false);
  const isPath = isMarkdown(name) || /^\S*\/\S*$/.test(name);
  const [namedFolder, words] = isPath ? [undefined, name] : splitTitle(name, source);
  const slug = generateContentSlug(words);
  if (!isPath && slug === '') throw refuse(`No file name can be made from "${name}". Give a path, and a --title.`);

  const stem = kind === 'post' ? `${today}-${slug}` : slug;
  const glob = type?.match.find((pattern) => !pattern.startsWith('!'));
  const folder = namedFolder ?? (kind === 'post' ? postsFolder(blogs, config, source) : '');
  const path = isPath
    ? pathOf(name)
    : glob && namedFolder === undefined
      ? fillGlob(glob, stem)
      : joinPath(folder, `${stem}.md`);
  if (leavesRoot(path) || isPrivatePath(path)) {
    throw refuse(`"${name}" is outside the source or hidden, so it would never be published. Choose another path.`);
  }
  const isIndex = /^(?:index|readme)\./i.test(nameOf(path));
  const isPost = kind === 'post' || (!isIndex && blogs.some((blog) => pathWithin(blog, path) !== undefined));
  return { path, title: isPath || /^[\w-]+$/.test(words) ? titleOf(isPath ? path : words) : words, isPost };
}

/** `guides/Rate limits` is a folder and a title, and `CI/CD basics` only a title. A folder exists, in any case, or has no capital or space. */
function splitTitle(name: string, source: SourceTree): [folder: string | undefined, title: string] {
  const slashes = [...name.matchAll(/\//g)].map(({ index }) => index);
  for (const end of slashes.reverse()) {
    const written = joinPath(name.slice(0, end));
    const spellings = [
      written,
      written
        .split('/')
        .map((part) => generateContentSlug(part))
        .join('/'),
    ];
    const existing = spellings.find((path) => path !== '' && source.kind(path) === 'folder');
    if (existing || /^[^\s\p{Lu}]+$/u.test(name.slice(0, end))) return [existing ?? written, name.slice(end + 1)];
  }
  return [undefined, name];
}

function pathOf(name: string): string {
  return joinPath(name.endsWith('/') ? `${name}index.md` : isMarkdown(name) ? name : `${name}.md`);
}

function postsFolder(blogs: string[], config: Config, source: SourceTree): string {
  const blog = blogs.find((folder) => config.blogs[folder] || source.kind(folder) === 'folder') ?? blogs[0] ?? 'news';
  return source.kind(joinPath(blog, 'posts')) === 'folder' ? joinPath(blog, 'posts') : blog;
}

/** A path that the glob matches: `decisions/**` + `/adr-*.md` gives `decisions/adr-STEM.md`. */
function fillGlob(glob: string, stem: string): string {
  const simple = glob.replace(/\{([^,}]*)[^}]*\}/g, '$1').replaceAll('**/', '');
  return pathOf(simple.replace(/\*+/g, () => stem));
}

function titleOf(path: string): string {
  const name = nameOf(path.replace(MARKDOWN_EXTENSION, '').replace(/\/(?:index|readme)$/i, ''));
  const words = name.replace(/^(?:\d{4}-\d\d-\d\d|\d+)[-_.](?=.)/, '').replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function refuse(message: string): DiagnosticError {
  return new DiagnosticError(error('scaffold-path', message));
}
