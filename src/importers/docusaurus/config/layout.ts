// Where each folder of the project lies in our site.
import type { ConfigFile } from '../../../config/generated/config-file.js';
import { joinPath } from '../../../core/paths.js';
import { textsOf } from '../../../source/read-data.js';
import { pathFrom } from '../../shared/files.js';
import { withoutEmpty } from '../../shared/values.js';
import { translationOf, type Section } from '../options.js';
import type { SiteLanguage } from './languages.js';
import type { ContentVersion, Instance } from './sections.js';
import type { SiteConfig } from './site-config.js';

type Folder = NonNullable<ConfigFile['folders']>[number];

/** What we would hide by its name, and Docusaurus does not. */
const HIDDEN_HERE = /(?:^|\/)(?:[_#]|vendor\/)/;

/** The main instance's versions are the site's. Each version of another instance is one more folder. */
export class Layout {
  /** The folder that the config's paths start from. */
  readonly source: string;
  readonly main: Instance;
  /** The version that stands in the source folder's place: the working one, if that is published. */
  readonly first: ContentVersion;
  readonly others: { instance: Instance; version: ContentVersion }[];
  private readonly site: SiteConfig;
  private readonly languages: SiteLanguage[];

  constructor(site: SiteConfig, main: Instance, instances: Instance[], languages: SiteLanguage[]) {
    this.site = site;
    this.main = main;
    this.languages = languages;
    this.first = main.versions[0] as ContentVersion;
    this.source = site.tree.kind(main.section.source) ? main.section.source : this.first.section.source;
    this.others = instances
      .filter((instance) => instance !== main)
      .flatMap((instance) => instance.versions.map((version) => ({ instance, version })))
      .filter(({ version }) => version.pages.length > 0);
  }

  get isVersioned(): boolean {
    return this.main.versions.length > 1;
  }

  /** With one version, its path is part of the section's. */
  get sections(): Section[] {
    const whole = ({ section, path }: ContentVersion): Section => ({ ...section, path: joinPath(section.path, path) });
    return [
      this.isVersioned ? this.first.section : whole(this.first),
      ...this.others.map(({ version }) => whole(version)),
    ];
  }

  get folders(): Folder[] {
    const [own, ...sections] = this.sections as [Section, ...Section[]];
    const moved: Folder = { source: this.link(own.source), path: own.path || undefined };
    const first: Folder[] = own.source !== this.source ? [{ ...moved, type: 'docs' }] : own.path === '' ? [] : [moved];
    const further = sections.flatMap((section, at) => [
      {
        source: this.link(section.source),
        path: section.path || undefined,
        include: hiddenPages(this.others[at]?.version),
      },
      ...Object.entries(this.translationsOf(section)).map(([code, source]) => ({
        source,
        path: joinPath(code, section.path),
      })),
    ]);
    const files = textsOf(this.site.values.staticDirectories ?? 'static')
      .flatMap((written) => this.site.pathOf(written) ?? [])
      .filter((folder) => this.site.tree.kind(folder) === 'folder')
      .map((folder): Folder => ({ source: this.link(folder), type: 'files' }));
    return [...first, ...further, ...files].map(withoutEmpty);
  }

  get include(): string[] {
    return [...new Set(this.main.versions.flatMap(hiddenPages))];
  }

  get locales(): ConfigFile['locales'] {
    if (this.languages.length < 2) return undefined;
    const sources = this.translationsOf(this.first.section);
    return Object.fromEntries(
      this.languages.map(({ code, label, language }) => [
        code,
        withoutEmpty({ label, language, source: sources[code] }),
      ]),
    );
  }

  /** By language, the folders that exist. */
  translationsOf(section: Section): Record<string, string> {
    const found = this.languages.flatMap(({ code, folder }) => {
      const translation = folder === undefined ? undefined : translationOf(section, folder);
      return translation !== undefined && this.site.tree.kind(translation) ? [[code, this.link(translation)]] : [];
    });
    return Object.fromEntries(found) as Record<string, string>;
  }

  link(path: string): string {
    return pathFrom(this.source, path);
  }
}

function hiddenPages(version: ContentVersion | undefined): string[] {
  const paths = version?.pages.map(({ pathInFolder }) => pathInFolder) ?? [];
  return paths.filter((path) => HIDDEN_HERE.test(path)).map((path) => path.replace(/[*?[\]{}()!]/g, '[$&]'));
}
