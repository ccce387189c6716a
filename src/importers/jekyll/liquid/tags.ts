import { warning } from '../../../core/diagnostic.js';
import { escapeHtml } from '../../../core/escape.js';
import { joinPath } from '../../../core/paths.js';
import type { SourceLine } from '../../../markdown/document.js';
import { findInclude, readFile } from '../../../markdown/includes/read-include.js';
import { splitFrontMatter } from '../../../source/front-matter.js';
import { documentAt, isPublished, stemOf } from '../document.js';
import { collectionOf, isHtml, isMarkdownName, whyWithheld } from '../entries.js';
import { highlighted } from '../kramdown/highlighted.js';
import { urlOf } from '../permalinks.js';
import { encodeUrl, postsByName } from './document-variable.js';
import { includeTag } from './include-tag.js';
import { argumentOf, type LiquidRun, type Render, type TagUse } from './liquid-run.js';

/** What these write belongs in a page's head, or is the theme's to show. */
const SILENT = new Set(['seo', 'feed_meta', 'octicon', 'toc', 'endraw', 'endcomment']);

const TAGS: Record<string, (use: TagUse) => Render> = {
  include: includeTag,
  include_cached: includeTag,
  include_relative: includeTag,

  highlight({ token, rest, parser, run }) {
    const body = parser.bodyOf('highlight', rest);
    const info = token.args.replace(/\bmark_lines=/, 'hl_lines=');
    return (context) => highlighted(run.textOf(body, context).replace(/^\n+|\n[ \t]*$/g, ''), info);
  },

  link: (use) => (context) => urlOfFile(joinPath(argumentOf(use, context)), use.piece.place, use.run),

  post_url: (use) => (context) => {
    const name = joinPath(argumentOf(use, context));
    const posts = postsByName(use.run.page, use.run.settings);
    const post = posts.get(name) ?? posts.get(stemOf(name));
    const message = `No published post is named "${name}". Write its file's name, without the extension.`;
    if (!post) use.run.page.report(warning('template-failed', message, use.piece.place));
    return post && encodeUrl(urlOf(post, use.run.settings));
  },

  gist: (use) => (context) => {
    const [id = '', file = ''] = argumentOf(use, context).split(/\s+/).map(escapeHtml);
    return `<a href="https://gist.github.com/${id}">${file || `gist.github.com/${id}`}</a>`;
  },

  avatar: (use) => (context) => {
    const text = argumentOf(use, context);
    const variable = /\buser=([\w.]+)/.exec(text)?.[1];
    const user = escapeHtml(String(variable ? context.getSync(variable.split('.')) : text.replace(/^@|\s.*/gs, '')));
    const size = /\bsize=(\d+)/.exec(text)?.[1] ?? '40';
    return `<img src="https://avatars.githubusercontent.com/${user}?s=${size}" alt="${user}" width="${size}" height="${size}">`;
  },

  raw_unclosed() {
    throw new Error('no {% endraw %} closes it');
  },
  comment_unclosed() {
    throw new Error('no {% endcomment %} closes it');
  },
};

/** Any tag that is not plain Liquid's. */
export function jekyllTag(use: TagUse): Render {
  const { name } = use.token;
  if (SILENT.has(name)) return () => '';
  return (Object.hasOwn(TAGS, name) ? (TAGS[name] ?? unknownTag) : unknownTag)(use);
}

function unknownTag({ token, piece, rest, parser, run }: TagUse): Render {
  const { name, args } = token;
  const body = parser.hasTag(`end${name}`) ? parser.bodyOf(name, rest) : undefined;
  return (context) => {
    const text = body && run.textOf(body, context);
    const known = text === undefined ? undefined : wellKnownBlock(name, args, text);
    if (known !== undefined) return known;
    const shown = body ? 'Only what it holds is shown.' : 'It is shown as written.';
    const advice = `${shown} Write out what its plugin gave, or put an example between {% raw %} and {% endraw %}.`;
    run.page.noteForeign(`The Liquid tag {% ${name} %}`, advice, piece.place);
    return text ?? piece.written;
  };
}

/** The blocks of common plugins, in our syntax. */
function wellKnownBlock(name: string, args: string, text: string): string | undefined {
  if (name === 'tabs') return `\n\n<Tabs>\n\n${text}\n\n</Tabs>\n\n`;
  if (name === 'tab') return `\n\n<Tab label="${escapeHtml(args.replace(/^\S+\s+/, ''))}">\n\n${text}\n\n</Tab>\n\n`;
  if (name === 'mermaid') return highlighted(text.trim(), 'mermaid');
  return undefined;
}

/** For `{% link %}`. A file that is no page keeps its path, so that the link's check says what is wrong with it. */
function urlOfFile(path: string, place: SourceLine, { page, settings }: LiquidRun): string {
  const inCollections = joinPath(settings.collectionsFolder, path);
  const full = collectionOf(inCollections, settings) ? inCollections : path;
  const mayBePage = (isMarkdownName(full) || isHtml(full)) && !whyWithheld(full, settings);
  const file = mayBePage ? findInclude({ path: full, folders: [page.options.sourceFolder] }, page) : undefined;
  const text = file === undefined ? undefined : readFile(file, place, page)?.text;
  if (text === undefined || (isHtml(full) && !text.startsWith('---'))) return encodeUrl(`/${full}`);
  const document = documentAt(full, splitFrontMatter(`${text}\n`, full, () => undefined).frontMatter.values, settings);
  return encodeUrl(isPublished(document, settings) ? urlOf(document, settings) : `/${full}`);
}
