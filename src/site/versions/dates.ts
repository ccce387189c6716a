import { notice } from '../../core/diagnostic.js';
import { commitDates } from '../../repository/git/commit-dates.js';
import type { ForgeApi, KnownDates, Repository } from '../../repository/types.js';
import type { Content, ReadVersion, SiteContext, VersionSource } from '../site.js';

const NO_DATES: KnownDates = { dates: new Map() };
const SHALLOW = 'This clone is shallow, and the API did not give them. Give actions/checkout "fetch-depth: 0".';

/** Finds the time of each page's last change: a right one, or none. Git is asked once for each set of folders. */
export class PageDates {
  private readonly repository: Repository;
  private readonly api: ForgeApi | undefined;
  private readonly logs = new Map<string, Promise<KnownDates>>();

  constructor(repository: Repository, api: ForgeApi | undefined) {
    this.repository = repository;
    this.api = api;
  }

  /** Lets git work while the pages are parsed. */
  prepare(site: SiteContext, version: VersionSource): void {
    if (site.loaded.config.markdown.updated_at !== 'none') void this.log(version);
  }

  /** The version with its pages dated. `wantsAll`: also those that show no date, as the audit compares them. */
  async dated(site: SiteContext, version: ReadVersion, wantsAll: boolean): Promise<ReadVersion> {
    const policyOf = ({ meta }: Content): string | undefined =>
      meta.updatedSource ?? site.loaded.config.markdown.updated_at;
    const contents = [...version.contents.values()];
    const undated = contents.filter(
      (content) => content.input.sourceFile !== undefined && !content.meta.updated && policyOf(content) !== 'none',
    );
    const fromGit = undated.length > 0 || wantsAll ? await this.log(version) : NO_DATES;
    const lacks =
      (known: KnownDates) =>
      (content: Content): boolean =>
        !known.dates.has(realFileOf(version, content.file));

    // A shallow clone dates every file to its one commit, so only the forge knows. It is asked only on request.
    const isShallow = this.repository.history === 'shallow';
    const requested = undated.filter((content) => policyOf(content) === 'git');
    const asked = isShallow || fromGit.gap !== undefined ? requested.filter(lacks(fromGit)) : [];
    const files = asked.map(({ file }) => realFileOf(version, file));
    const fromApi = (asked.length > 0 && (await this.api?.commitDates(files, commitOf(version)))) || NO_DATES;

    const gap =
      fromApi.gap ?? fromGit.gap ?? (isShallow && fromApi.dates.size === 0 ? SHALLOW : this.repository.refusal);
    const unknown = (isShallow ? requested : undated).filter(lacks(fromGit)).filter(lacks(fromApi)).length;
    if (gap !== undefined && unknown > 0) {
      site.report(
        notice(
          'dates-unknown',
          `${unknown === 1 ? 'One page has' : `${unknown} pages have`} no last-updated date. ${gap}`,
        ),
      );
    }

    const withDate = (content: Content): [string, Content] => {
      const file = realFileOf(version, content.file);
      const committedAt = fromGit.dates.get(file) ?? fromApi.dates.get(file);
      const updatedAt = content.meta.updated?.value ?? (policyOf(content) === 'none' ? undefined : committedAt);
      return [content.file, (committedAt ?? updatedAt) ? { ...content, committedAt, updatedAt } : content];
    };
    return { ...version, contents: new Map(contents.map(withDate)) };
  }

  private log(version: VersionSource): Promise<KnownDates> {
    const { root, history } = this.repository;
    if (history !== 'whole') return Promise.resolve(NO_DATES);
    const { mounts, readme, tree, files } = version;
    const linked = tree.realPath
      ? [...files.pages.keys()].map((file) => realFileOf(version, file)).filter((file) => !files.pages.has(file))
      : [];
    const paths = [
      ...mounts.filter(({ hasPages }) => hasPages).map(({ folder }) => folder),
      ...(readme ? [readme] : []),
      ...linked,
    ];
    const id = JSON.stringify([commitOf(version), paths]);
    const log =
      this.logs.get(id) ??
      commitDates(
        root,
        paths.filter((path) => tree.kind(path) !== undefined),
        commitOf(version),
      );
    this.logs.set(id, log);
    return log;
  }
}

export function realFileOf({ tree }: VersionSource, file: string): string {
  return tree.realPath?.(file) ?? file;
}

function commitOf({ tree: { origin } }: VersionSource): string | undefined {
  return origin.kind === 'git' ? origin.commit : undefined;
}
