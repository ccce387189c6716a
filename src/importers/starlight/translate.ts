import type { ConfigFile } from '../../config/generated/config-file.js';
import { listOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { joinPath, parentOf } from '../../core/paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { hidingRule } from '../../source/publication/file-rules.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';
import type { Imported, Reading } from '../importer.js';
import type { Answer } from '../../sandbox/protocol.js';
import { pathInTree } from '../../sandbox/virtual-paths.js';
import { accentInStyles } from '../shared/brand-colour.js';
import { additionsInHead } from '../shared/carry-over.js';
import { evaluateSettled, folderChoice, requireKnown, type Choice } from '../shared/doubts.js';
import { packagesIn } from '../shared/left-out.js';
import { filesBelow, pathFrom, readFrontMatter } from '../shared/files.js';
import { expandAlias } from '../shared/path-aliases.js';
import { absentTypeDoc } from '../shared/typedoc.js';
import { withoutEmpty } from '../shared/values.js';
import { readCollection } from './collection.js';
import { languagesOf, localesOf } from './languages.js';
import { OPENAPI_PACKAGE, readOpenApi, withApiGroups } from './openapi.js';
import { headOf } from './front-matter.js';
import { passedOver, unreadIn } from './passed-over.js';
import { readPlugins } from './plugins.js';
import { aliasesOf } from './project-files.js';
import { redirectsOf } from './redirects.js';
import { itemsOf } from './sidebar.js';
import { siteOf } from './site.js';
import { idOf, PAGE_EXTENSION } from './slugs.js';

const STARLIGHT = '@astrojs/starlight';

export async function translate(tree: SourceTree, file: string, reading: Reading): Promise<Imported | undefined> {
  const project = parentOf(file);
  const evaluated = await evaluateSettled(tree, file, reading, { packages: OPENAPI_PACKAGE }, (answer) =>
    choicesIn(tree, file, answer),
  );
  const astro = objectAt(evaluated.value);
  const integrations = listOf(astro.integrations);
  const index = integrations.findIndex((_, at) => evaluated.madeBy[`/integrations/${at}`] === STARLIGHT);
  if (!packagesIn(evaluated, '/integrations').includes(STARLIGHT)) return undefined;
  const starlight = objectAt(integrations[index]);

  const [srcDir, publicFolder] = [folderOf(project, astro.srcDir, 'src'), folderOf(project, astro.publicDir, 'public')];
  const collection = await readCollection(tree, srcDir, reading, project);
  const { source } = collection;
  const pages = filesBelow(tree, source).filter((path) => PAGE_EXTENSION.test(path));
  const routes = filesBelow(tree, joinPath(srcDir, 'pages')).filter((path) => !hidingRule(path));
  const { aliases, file: aliasFile } = aliasesOf(tree, project, astro);
  const languages = languagesOf(starlight, astro);
  const openApi = readOpenApi(starlight.plugins, tree, { project, source });
  const plugins = readPlugins(evaluated, `/integrations/${index}/plugins`, starlight.plugins, languages, openApi.apis);
  const isDirectory = (objectAt(astro.build).format ?? 'directory') === 'directory';
  const options = withoutEmpty({
    aliases,
    format: isDirectory ? undefined : 'file',
    ...collection.options,
    blog: plugins.blog?.folder,
    prefix_default_locale: !languages[0].isRoot || undefined,
  }) as JsonObject;

  const locate = (path: string): string =>
    pathFrom(source, expandAlias(path, aliases) ?? pathInTree(project, path) ?? joinPath(project, path));
  // Front matter is read only where a redirect needs the pages' addresses.
  const idsOf = (paths: string[]): string[] =>
    (astro.redirects ? paths : []).map((path) => {
      const slug = collection.options.ids?.[path] ?? readFrontMatter(tree, joinPath(source, path)).slug ?? null;
      return idOf(path, { slug }, collection.options.keep_file_names);
    });
  const sidebar = itemsOf(withApiGroups(starlight.sidebar, openApi.apis), languages);
  const stylesheets = textsOf(starlight.customCss).map((path) => joinPath(source, locate(path)));
  const hasOtherSearch = plugins.others.some((name) => /search/.test(name));
  const config: ConfigFile = withoutEmpty({
    dialect: withoutEmpty({
      name: 'starlight' as const,
      base: textOf(astro.base)?.replace(/^\/$/, '') || undefined,
      options,
    }),
    site: withoutEmpty({
      ...siteOf(starlight, languages[0], locate, hasOtherSearch),
      accent: accentInStyles(tree, stylesheets, '--sl-color-accent'),
    }),
    include: collection.hasLoader && pages.some((path) => hidingRule(path)) ? ['**/*.{md,mdx,mdoc}'] : [],
    follow_symlinks: true,
    folders: [
      ...(tree.kind(publicFolder) ? [{ source: pathFrom(source, publicFolder), type: 'files' as const }] : []),
      ...(routes.some((path) => PAGE_EXTENSION.test(path))
        ? [{ source: pathFrom(source, joinPath(srcDir, 'pages')) }]
        : []),
    ],
    locales: localesOf(languages),
    menus: plugins.menu.length > 0 ? { primary: { items: plugins.menu } } : undefined,
    sidebar: sidebar.length > 0 ? sidebar : plugins.sidebars,
    redirects: redirectsOf(astro.redirects, idsOf(pages), isDirectory),
    authors: plugins.authors,
    reference: openApi.apis.map(({ entry }) => entry),
    blogs:
      plugins.blog && tree.kind(joinPath(source, plugins.blog.folder))
        ? { [plugins.blog.folder]: { per_page: plugins.blog.perPage } }
        : undefined,
  });

  const coded = routes.filter((path) => /\.(?:astro|[jt]s|html)$/.test(path));
  return {
    source,
    config,
    dependsOn: [
      ...evaluated.dependsOn,
      ...collection.dependsOn,
      ...stylesheets,
      ...(aliasFile === undefined ? [] : [aliasFile]),
    ],
    unread: unreadIn(evaluated, index),
    typeDocRuns: plugins.typeDoc.flatMap((use) =>
      absentTypeDoc(tree, project, use, joinPath(source, textOf(use.output) ?? 'api')),
    ),
    additions: additionsInHead(headOf(starlight.head)),
    passedOver: [
      ...plugins.others.map((name) => `the plugin "${name}"`),
      ...passedOver(evaluated, starlight),
      ...collection.passedOver,
      ...openApi.passedOver,
      ...(coded.length > 0 ? [`the pages that are code in ${joinPath(srcDir, 'pages')}`] : []),
    ],
  };
}

function folderOf(project: string, written: JsonValue | undefined, usual: string): string {
  return pathInTree(project, textOf(written) ?? usual) ?? joinPath(project, usual);
}

function choicesIn(tree: SourceTree, file: string, answer: Answer): Choice[] {
  if (!packagesIn(answer, '/integrations').includes(STARLIGHT)) return [];
  requireKnown(answer, ['/srcDir'], file);
  const srcDir = folderOf(parentOf(file), objectAt(answer.value).srcDir, 'src');
  return [folderChoice(tree, 'srcDir', srcDir)];
}
