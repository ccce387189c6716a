import type { JsonObject } from '../../core/json.js';
import { joinPath, pathWithin } from '../../core/paths.js';
import type {
  Conventions,
  Language,
  Project,
  PublishedPage,
  SourceFile,
  SourcePage,
} from '../../source/conventions.js';
import { objectAt, textsOf } from '../../source/read-data.js';
import { noteKeptBack } from '../shared/front-matter.js';
import { ignoredByTinyglobby } from '../shared/globs.js';
import { frontMatterOf } from './front-matter.js';
import { slugOf } from './heading-ids.js';
import { rewriterOf } from './rewrites.js';
import { sidebarsIn } from './sidebars.js';

export const DYNAMIC_ROUTE = /\[\w+\]/;

export function conventions({ tree, sourceFolder, options, config, version, report }: Project): Conventions {
  const rewrite = rewriterOf(objectAt(options.rewrites));
  const isExcluded = ignoredByTinyglobby(textsOf(options.src_exclude));
  const codes = config.locales.map(({ code }) => code);

  function withholds({ file, pathInFolder, isDocs }: SourceFile): string | undefined {
    if (!isDocs || !file.endsWith('.md')) return undefined;
    if (isExcluded(pathWithin(sourceFolder, file) ?? pathInFolder)) return `VitePress' "srcExclude" matches it`;
    if (/(?:^|\/)dist\//.test(pathInFolder)) return 'VitePress reads no "dist" folder';
    // With the root as the source, an earlier build may lie among the pages.
    if (tree.kind(joinPath(sourceFolder, pathInFolder.split('/')[0] ?? '', '_zeropress'))) return 'a build wrote it';
    return DYNAMIC_ROUTE.test(pathInFolder)
      ? 'it is the template of a dynamic route, whose paths only code knows'
      : undefined;
  }

  /** The path that VitePress published a page at. One that is not translated stands where its translation would. */
  function publishedPath({ file, path, isDocs }: PublishedPage, { code, isDefault }: Language): string {
    const own = rewrite((isDocs ? pathWithin(sourceFolder, file) : undefined) ?? path);
    if (isDefault || pathWithin(code, own) !== undefined) return own;
    return joinPath(code, pathWithin(codes[0] ?? '', own) ?? own);
  }

  function addresses(page: PublishedPage, language: Language): string[] {
    const path = publishedPath(page, language).replace(/\.\w+$/, '');
    const addressOf = (stem: string): string => {
      const whole = `/${joinPath(version.path, stem)}`;
      return whole.endsWith('/index') ? whole.slice(0, -'index'.length) : whole + (options.clean_urls ? '' : '.html');
    };
    // With every language below a prefix, the default one's home is also the site's.
    const isHome =
      language.isDefault && path === `${language.code}/index` && !tree.kind(joinPath(sourceFolder, 'index.md'));
    return isHome ? [addressOf('index'), addressOf(path)] : [addressOf(path)];
  }

  function frontMatter(page: SourcePage): JsonObject {
    noteKeptBack(page, 'VitePress', false, report);
    return frontMatterOf(page.frontMatter);
  }

  return {
    copiesOnlyUsedFiles: true,
    withholds,
    addresses,
    frontMatter,
    fragment: (written) => slugOf(written, objectAt(options.heading_ids)),
    sidebars: (written, _pages, language) => sidebarsIn(written, language, codes),
  };
}
