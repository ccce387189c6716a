import { notice } from '../core/diagnostic.js';
import { lastCommitDates } from '../repository/commit-dates.js';
import type { Content, Site, VersionSource } from '../site/site.js';
import type { Setup } from './setup.js';

type Dates = Map<string, string>;

/** Gives pages the time of their last change: a right one, or none. Git is asked once for each version. */
export class PageDates {
  private readonly setup: Setup;
  private readonly logs = new Map<string | undefined, Promise<Dates>>();

  constructor(setup: Setup) {
    this.setup = setup;
  }

  /** Lets git work while the pages are parsed. */
  prepare(source: VersionSource): void {
    if (this.setup.loaded.config.markdown.updated_at !== 'none') void this.log(source);
  }

  async addTo(site: Site): Promise<void> {
    const { repository, loaded, options } = this.setup;
    const policyOf = ({ meta }: Content): string | undefined => meta.updatedSource ?? loaded.config.markdown.updated_at;
    for (const version of site.versions) {
      const contents = [...version.contents.values()];
      const undated = contents.filter((content) => !content.meta.updated && policyOf(content) !== 'none');
      const comparesTranslations = options.audit === true && site.locales.length > 1;
      let dates: Dates = new Map();
      if (repository.history === 'shallow')
        dates = await this.askForge(
          site,
          version,
          undated.filter((content) => policyOf(content) === 'git'),
        );
      else if (undated.length > 0 || comparesTranslations) dates = await this.log(version);
      for (const content of contents) {
        content.committedAt = dates.get(content.file);
        content.updatedAt =
          content.meta.updated?.value ?? (policyOf(content) === 'none' ? undefined : content.committedAt);
      }
    }
  }

  private log({ ref, tree, sourceFolder, readme }: VersionSource): Promise<Dates> {
    const { root, history } = this.setup.repository;
    const paths = readme === undefined ? [sourceFolder] : [sourceFolder, readme];
    const log =
      this.logs.get(ref) ??
      (history === 'whole' ? lastCommitDates(root, paths, commitOf(tree)) : Promise.resolve<Dates>(new Map()));
    this.logs.set(ref, log);
    return log;
  }

  /** A shallow clone dates every file to its one commit, so only the forge knows. */
  private async askForge(site: Site, { tree }: VersionSource, contents: Content[]): Promise<Dates> {
    if (contents.length === 0) return new Map();
    const dates = await this.setup.api?.lastCommitDates(
      contents.map(({ file }) => file),
      commitOf(tree),
    );
    if (dates?.size) return dates;
    const message =
      'Last-updated dates are left out, because this clone is shallow and the API did not give them. Give actions/checkout "fetch-depth: 0".';
    site.report(notice('dates-unknown', message));
    return new Map();
  }
}

function commitOf({ origin }: VersionSource['tree']): string | undefined {
  return origin.kind === 'git' ? origin.commit : undefined;
}
