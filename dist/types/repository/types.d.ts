export type Environment = Readonly<Record<string, string | undefined>>;
/**
 * The repository's pages on GitHub, GitLab or the like, at one ref. Paths are from the repository's root.
 * One inside a submodule leads to that submodule's own repository.
 */
export interface Forge {
    /** `GitHub`, `GitLab`, or the host's name. */
    label: string;
    /** The repository's own page. Never holds credentials. */
    url: string;
    /** The last segment of `url`. */
    name: string;
    fileUrl(path: string): string;
    folderUrl(path: string): string;
    rawUrl(path: string): string;
    /** Undefined where the ref is no branch. */
    editUrl(path: string): string | undefined;
    /** The form for a new issue, filled in. It is undefined on a forge where an address cannot fill the form. */
    newIssueUrl(title: string, text: string): string | undefined;
}
/** What is known of the repository around the source. */
export interface Repository {
    /** Absolute, with symlinks resolved. Nothing that a page names is read from outside it. */
    root: string;
    history: 'whole' | 'shallow' | 'none';
    /** Set where there is a repository that git refuses to read: the cause and its fix, in whole sentences. */
    refusal?: string;
    /** `configuredUrl` is `site.repository` and beats the remote. `ref` defaults to the branch being built. */
    forge(configuredUrl?: string, ref?: string): Forge | undefined;
}
/** When files were last committed. Every date here is right, but some may be missing. */
export interface KnownDates {
    /** A path from the repository's root, to an ISO time. A file that was never committed has none. */
    dates: Map<string, string>;
    /** Set if the search ended early: the cause and its fix, in whole sentences. */
    gap?: string;
}
export type PagesAnswer = {
    url: string;
} | {
    unknown: string;
};
/** GitHub's API for the repository that a workflow runs in. No call throws or takes more than seconds. */
export interface ForgeApi {
    pagesUrl(): Promise<PagesAnswer>;
    commitDates(paths: readonly string[], commit?: string): Promise<KnownDates>;
}
