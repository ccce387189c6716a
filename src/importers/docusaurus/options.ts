import { objectsOf, type JsonObject, type JsonValue } from '../../core/json.js';
import { joinPath, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';

export type SectionType = 'docs' | 'blog' | 'pages';

/** One folder of content: what an instance of the docs, blog or pages plugin publishes. */
export interface Section {
  type: SectionType;
  /** From the repository's root. */
  source: string;
  /** Where it is published, with no outer slashes. */
  path: string;
  /** The plugin's `id`, unless that is the default. */
  id?: string;
  include?: string[];
  exclude?: string[];
  /** False keeps `01-` in ids and addresses. */
  numberPrefixes?: boolean;
  /** Where its listings were, below `path`. */
  tagsBasePath?: string;
  archiveBasePath?: string;
  authorsBasePath?: string;
  /** Any of `rss`, `atom` and `json`. */
  feeds?: string[];
}

/** The config's `dialect.options`. */
export interface Options {
  /** The folder that `@site` stands for. */
  project: string;
  /** The first is the source folder's. */
  sections: Section[];
  /** Each language's folder of translations. */
  translations: Record<string, string>;
  /** `directory` is `/a/`, and `file` is `/a`. `both` is `/a`, with a redirect from `/a/`. */
  addresses: 'directory' | 'file' | 'both';
  /** How a `.md` file is read. `loose` is MDX only where the file has an import or a component, as in version 2. */
  format: 'mdx' | 'md' | 'detect' | 'loose';
  anchorsKeepCase: boolean;
  /** Whether `$…$` is a formula. */
  math: boolean;
  /** The tabs that follow npm's in an `npm2yarn` block. */
  packageManagers: string[];
  /** The project's own comments that mark lines of code, each with the usual one that stands for it. */
  magicComments: Record<string, string>;
  /** The descriptions that redocusaurus' components name, by id. The first is the default. */
  apiDescriptions: Record<string, string>;
}

export function readOptions(written: JsonObject): Options {
  const sections = objectsOf(written.sections).map(readSection);
  return {
    project: joinPath(textOf(written.project) ?? ''),
    sections: sections.length > 0 ? sections : [{ type: 'docs', source: '', path: '' }],
    translations: textsByKey(written.translations),
    addresses: oneOf(written.addresses, ['directory', 'file', 'both']),
    format: oneOf(written.format, ['mdx', 'md', 'detect', 'loose']),
    anchorsKeepCase: written.anchorsKeepCase === true,
    math: written.math !== false,
    packageManagers: written.packageManagers ? textsOf(written.packageManagers) : ['yarn', 'pnpm', 'bun'],
    magicComments: textsByKey(written.magicComments),
    apiDescriptions: textsByKey(written.apiDescriptions),
  };
}

function readSection(written: JsonObject): Section {
  return {
    type: oneOf(written.type, ['docs', 'blog', 'pages']),
    source: joinPath(textOf(written.source) ?? ''),
    path: joinPath(textOf(written.path) ?? ''),
    id: textOf(written.id),
    include: written.include ? textsOf(written.include) : undefined,
    exclude: written.exclude ? textsOf(written.exclude) : undefined,
    numberPrefixes: written.numberPrefixes !== false,
    tagsBasePath: textOf(written.tagsBasePath),
    archiveBasePath: textOf(written.archiveBasePath),
    authorsBasePath: textOf(written.authorsBasePath),
    feeds: written.feeds ? textsOf(written.feeds) : undefined,
  };
}

/** The first choice is the default. */
function oneOf<Choice extends string>(value: JsonValue | undefined, choices: [Choice, ...Choice[]]): Choice {
  return choices.find((choice) => choice === value) ?? choices[0];
}

function textsByKey(value: JsonValue | undefined): Record<string, string> {
  const entries = Object.entries(objectAt(value));
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

/** Where a section's translation lies below one language's folder. */
export function translationOf({ type, id, source }: Section, languageFolder: string): string {
  const plugin = joinPath(languageFolder, `docusaurus-plugin-content-${type}${id === undefined ? '' : `-${id}`}`);
  if (type !== 'docs') return plugin;
  return joinPath(plugin, parentOf(source).endsWith('versioned_docs') ? nameOf(source) : 'current');
}

/** The innermost section that holds a file or its original, and the folder that the file is in. */
export function findSection(options: Options, path: string): { section: Section; folder: string } | undefined {
  const languageFolders = Object.values(options.translations);
  return options.sections
    .flatMap((section) =>
      [section.source, ...languageFolders.map((language) => translationOf(section, language))]
        .filter((folder) => pathWithin(folder, path) !== undefined)
        .map((folder) => ({ section, folder })),
    )
    .sort((a, b) => b.folder.length - a.folder.length)[0];
}

/** The options as one version sees them: its own folder is the first section's. */
export function optionsOfVersion(written: JsonObject, sourceFolder: string): Options {
  const options = readOptions(written);
  const sections = options.sections.map((section, index) =>
    index === 0 ? { ...section, source: sourceFolder } : section,
  );
  return { ...options, sections };
}

/** Gives each section the globs that its plugin has today. A blog or a second set of docs may have moved since. */
export function withTodaysGlobs(own: JsonObject, todays: JsonObject): JsonObject {
  const present = readOptions(todays).sections;
  const written = objectsOf(own.sections);
  const sections = readOptions(own).sections.map(({ type, id, source }, index) => {
    const ofPlugin = present.filter((section) => section.type === type && section.id === id);
    const { include, exclude } = ofPlugin.find((section) => section.source === source) ?? ofPlugin[0] ?? {};
    return { ...written[index], ...(include && { include }), ...(exclude && { exclude }) };
  });
  return { ...own, sections };
}
