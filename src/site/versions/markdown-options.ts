import { decodeText } from '../../core/text.js';
import { LIMITS } from '../../core/limits.js';
import type { MarkdownOptions } from '../../markdown/document.js';
import type { SourcePage } from '../../source/conventions.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import { readPageMeta } from '../../source/page-meta.js';
import { readStatus } from '../../source/publication/page-status.js';
import type { SiteContext, VersionSource } from '../site.js';

const ignore = (): void => undefined;

/** What a version's pages are parsed with. */
export function markdownOptionsOf(site: SiteContext, version: VersionSource): MarkdownOptions {
  const { config } = site.loaded;
  const { dialect, conventions, sourceFolder } = version;
  return {
    html: config.markdown.html,
    sourceFolder,
    dialect: dialect && {
      name: dialect.name,
      options: version.syntaxOptions,
      facts: conventions.facts?.(surelyPublished(site, version)),
    },
    variables: { ...config.variables, ...version.config.variables },
    components: { ...config.components, ...version.config.components },
    linkSchemes: ['id', ...Object.keys(config.link_aliases)],
    resizesImages: config.images.resize,
  };
}

/** The pages that nothing in their front matter keeps back. One that is dated in the future may be a post. */
function surelyPublished({ settings }: SiteContext, { tree, files, conventions }: VersionSource): SourcePage[] {
  return [...files.pages.values()].flatMap((found) => {
    if (tree.size(found.file) > LIMITS.pageBytes) return [];
    const written = splitFrontMatter(
      decodeText(tree.read(found.file), found.file, ignore) ?? '',
      found.file,
      ignore,
    ).frontMatter;
    const page = { ...found, frontMatter: written.values };
    const frontMatter = { ...written, values: conventions.frontMatter?.(page) ?? written.values };
    const { status } = readStatus(frontMatter, found.file);
    if (written.isUnreadable || status === 'withheld') return [];
    const isDue = (readPageMeta(frontMatter, found.file, ignore).date?.value ?? '') <= settings.now;
    return settings.drafts || (status === 'published' && isDue) ? page : [];
  });
}
