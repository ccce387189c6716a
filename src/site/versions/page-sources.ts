import { about, notice } from '../../core/diagnostic.js';
import type { JsonObject } from '../../core/json.js';
import { joinPath, leavesRoot, nameOf } from '../../core/paths.js';
import { replaceVariables, variablesIn } from '../../core/variables.js';
import type { DocumentStore, PageSource } from '../../documents/document-store.js';
import type { MarkdownOptions } from '../../markdown/document.js';
import type { SymbolQuery } from '../../reference/libraries.js';
import type { Admitted } from '../../source/conventions.js';
import { pageFromFile, type PageInput } from '../../source/page-input.js';
import { Facts, type FactSources } from '../../source/reads.js';
import { NOT_FOUND_KEY } from '../editions.js';
import type { Candidate, SiteContext, VersionSource } from '../site.js';

type InputSource = (site: SiteContext, version: VersionSource) => PageInput[] | Promise<PageInput[]>;

/** Where pages come from. Of two with one id, the earlier source's is kept. */
const INPUT_SOURCES: InputSource[] = [readmePage, filePages, notebookPages, generatedPages];

/** The version with its reference opened. A site that has none loads nothing for it. */
export async function withReference(
  site: SiteContext,
  version: VersionSource,
  store: DocumentStore,
): Promise<VersionSource> {
  const isConfigured = [site.loaded.config, version.config].some(
    ({ reference, inventories }) => reference.length + inventories.length > 0,
  );
  if (!isConfigured && !version.conventions.namesApiDescriptions) return version;
  const { openReference } = await import('./reference.js');
  return { ...version, reference: await openReference(site, version, store.cached) };
}

/** A version's pages, and what they are parsed with. */
export async function pageSourceOf(site: SiteContext, version: VersionSource): Promise<PageSource> {
  const inputs = new Map<string, PageInput>();
  for (const source of INPUT_SOURCES)
    for (const input of await source(site, version)) if (!inputs.has(input.id)) inputs.set(input.id, input);
  const { tree, files, report } = version;
  const options = markdownOptionsOf(site, version);
  return { tree, inputs: [...inputs.values()], options, publication: files.publication, report };
}

/** What a version's pages may ask about it while they are parsed. `published` holds no page that is kept back. */
export function factsOf(site: SiteContext, version: VersionSource, published: Candidate[]): Facts {
  // A page whose front matter cannot be read may be a draft.
  const pages = published.filter(({ head }) => !head.frontMatter.isUnreadable);
  const variables = { ...site.loaded.config.variables, ...version.config.variables };
  const { components } = markdownOptionsOf(site, version);
  const factOf = (page: Candidate): JsonObject => pageFact(page, variables, components);
  const sources: FactSources = {
    ...version.conventions.facts?.(admittedOf(version, pages)),
    variables: () => variables,
    data: () => version.data,
    components: () => version.components.templates,
    page: () => Object.fromEntries(pages.map((page) => [page.file, factOf(page)])),
    pages: () =>
      pages.filter(isListed).map((page) => ({ ...factOf(page), isDefaultLanguage: page.locale === site.locales[0] })),
  };
  const { reference } = version;
  return new Facts(
    (name) => (Object.hasOwn(sources, name) ? sources[name]?.() : undefined),
    reference && ((query) => reference.answer(JSON.parse(query) as SymbolQuery)),
  );
}

function admittedOf({ files: { publication, publicFiles } }: VersionSource, pages: Candidate[]): Admitted {
  return {
    pages: pages.map((page) => ({ ...page, frontMatter: page.head.frontMatter.values })),
    copies() {
      const isHeldBack = publication.belongsToWithheldPage(pages.map(({ file }) => file));
      return publicFiles.map(({ file }) => file).filter((file) => !isHeldBack(file));
    },
    quotable: (file) => publication.quotable(file),
  };
}

function readmePage(_site: SiteContext, { tree, files, readme: file }: VersionSource): PageInput[] {
  if (file === undefined) return [];
  const name = nameOf(file);
  return [pageFromFile(tree, files.pages.get(file) ?? { file, path: name, pathInFolder: name, isDocs: true })];
}

function filePages(_site: SiteContext, { tree, files }: VersionSource): PageInput[] {
  return [...files.pages.values()].map((found) => pageFromFile(tree, found));
}

/** No walk of the files has judged these pages. */
function generatedPages(_site: SiteContext, version: VersionSource): PageInput[] {
  const all = [...dialectPages(version), ...(version.reference?.pages ?? [])];
  const admitted = all.filter((input) => version.files.publication.admitsGenerated({ ...input, file: input.id }));
  const first = all.find((input, index) => input !== admitted[index]);
  if (first) {
    const message = `"exclude" matches ${all.length - admitted.length} of the reference's pages, first this one, so they are left out. Other pages may still list their symbols. To hide a symbol everywhere, mark it as private in its source.`;
    version.report(about([], notice('file-left-out', message, { file: first.id })));
  }
  return admitted;
}

function dialectPages({ conventions, sourceFolder }: VersionSource): PageInput[] {
  return (conventions.generatedPages?.() ?? []).flatMap(({ path, sourceFile, text }) => {
    const [id, place] = [joinPath(sourceFolder, path), { path, pathInFolder: path, isDocs: true }];
    if (leavesRoot(path) || conventions.withholds?.({ ...place, file: id }) !== undefined) return [];
    return { ...place, id, sourceFile, copyPath: path, isGenerated: true, read: () => ({ bytes: Buffer.from(text) }) };
  });
}

async function notebookPages(site: SiteContext, version: VersionSource): Promise<PageInput[]> {
  return version.files.notebooks.length === 0 ? [] : (await import('./notebooks.js')).notebooksOf(site, version);
}

function markdownOptionsOf(site: SiteContext, version: VersionSource): MarkdownOptions {
  const { config } = site.loaded;
  const { syntax, sourceFolder } = version;
  const hiddenToday = Object.entries(config.components).filter(([, kind]) => kind === 'hidden');
  return {
    html: config.markdown.html,
    sourceFolder,
    dialect: syntax,
    components: { ...config.components, ...version.config.components, ...Object.fromEntries(hiddenToday) },
    linkSchemes: ['id', ...Object.keys(config.link_aliases)],
    hasReference: version.reference !== undefined,
    hasComponents: Object.keys(version.components.templates).length > 0,
    resizesImages: config.images.resize,
  };
}

function isListed({ key, meta }: Candidate): boolean {
  return meta.discoverability !== 'delist' && !meta.redirectTo && key !== NOT_FOUND_KEY;
}

/** A page's address is not known yet, so a link to it names its `file`. */
function pageFact(
  { file, path, key, locale, meta, head, blogFolder }: Candidate,
  variables: Record<string, string>,
  components: MarkdownOptions['components'],
): JsonObject {
  const valueOf = (name: string): string | undefined => (Object.hasOwn(variables, name) ? variables[name] : undefined);
  const expanded = (text: string | undefined): string | null =>
    text === undefined ? null : replaceVariables(text, valueOf);
  const heading = head.heading && beforeUnclosedHiddenTag(head.heading, components);
  const inHeading = variablesIn(heading ?? '').filter((name) => Object.hasOwn(variables, name));
  return {
    file,
    path,
    key,
    language: locale.code,
    title: expanded(meta.title),
    heading: heading ?? null,
    ...(inHeading.length > 0 && {
      headingVariables: Object.fromEntries(inHeading.map((name) => [name, valueOf(name) ?? ''])),
    }),
    description: expanded(meta.description),
    date: meta.date?.value ?? null,
    blog: blogFolder ?? null,
    frontMatter: head.frontMatter.values,
  };
}

function beforeUnclosedHiddenTag(heading: string, components: MarkdownOptions['components']): string {
  const unclosed = [...heading.matchAll(/(`+).*?\1|<([\w.-]+)(?:\s[^<>]*)?(?<!\/)>/g)].find(
    ({ 2: name = '', index }) => components[name] === 'hidden' && !heading.includes(`</${name}>`, index),
  );
  return heading.slice(0, unclosed?.index);
}
