import { isNotebook } from '../core/paths.js';

/** One place to look for what a link names. `site/links/path-steps.ts` says what each does. */
export type LinkStep =
  | 'besideSymlinkTarget'
  | 'besideFile'
  | 'outsideTheDocs'
  | 'asPageAddress'
  | 'fromPageAddress'
  | 'abovePageAddress'
  | 'includersNeighbour'
  | 'besideIncludingPage'
  | 'amongUncopiedFiles'
  | 'asMarkdownOutside'
  | 'fromNamedSource'
  | 'asAddressOfMarkdown'
  | 'asRepositoryMarkdown'
  | 'fromSiteRoot'
  | 'withoutBasePath'
  | 'fromRepositoryRoot'
  | 'amongUncopiedFromSource'
  | 'inUsualPublicFolders';

/** The choices in which one version of a site may differ from another. An importer makes them for its generator. */
export interface Policy {
  /** The steps for a path with no leading slash, in order. The first that finds something wins. */
  relativeLinks: LinkStep[];
  /** The steps for a path that starts with a slash. */
  rootedLinks: LinkStep[];
  /** Where a path from the root is looked for first, in a version that is a folder of the working tree. */
  rootPaths: 'in-own-version' | 'at-site-root';
  /** A link to a page above the site's root may lead to another site on the host, such as an API reference. */
  linksAboveRoot: 'broken' | 'neighbour-site';
  /**
   * A site that another generator accepted is read leniently. Its front matter and redirects may mean something else
   * than ours, so their faults are notices. A missing title and a hidden partial are not mentioned.
   */
  reporting: 'strict' | 'lenient';
  /** An optional `.mdx` file may be some other tool's, so one that cannot be a page fails no build. */
  mdxPages: 'optional' | 'required';
  /** What becomes of two files with one key, such as `a.md` and `a.markdown`. */
  namesakes: 'clash' | 'separate-pages';
  /** What a page with `redirect_to` in its front matter is. */
  redirectingPage: 'page' | 'redirect';
  /** What a `SUMMARY.md` is. */
  summaryFile: 'sidebar-if-a-list' | 'sidebar' | 'page';
  /** What stands at the root when no page is the home page. */
  missingHome: 'generated' | 'index-html-if-any';
  /** Whose addresses the pages have. A generator's come from `Conventions.addresses`, and ours then redirect to them. */
  addresses: 'ours' | 'generators';
  /** Who puts the path of a version that is a folder into a generator's address. */
  versionPath: 'added-if-missing' | 'left-to-generator';
  /** Which sidebar entries "previous" and "next" stop at. */
  nextPage: 'any-entry' | 'entries-with-a-file';
  /** Which sidebar shows a page that several list, if it lies below the path of none. */
  sharedPage: 'sidebar-that-names-its-file' | 'main-sidebar';
  /** Where a post stands when the config does not name its folder as a blog. */
  detectedPosts: 'in-the-blog' | 'in-the-sidebar';
  /** Without these, a notebook is only a file. */
  notebooks: NotebookRules | undefined;
}

/** How Jupyter notebooks become pages. */
export interface NotebookRules {
  /** Whether a file among the pages, from the repository's root, is read as a notebook. */
  isPage(file: string): boolean;
  /** The tags that remove a cell, its code or its outputs, beside the usual ones. */
  removedTags: Record<'cell' | 'input' | 'output', string[]>;
  showsCode: boolean;
  /** What becomes of the notebook's own file. Below its page, `a.ipynb` is at `a/a.ipynb`. */
  file: 'published' | 'also-below-page' | 'withheld';
}

/** A folder with no generator. Its links are read as GitHub reads them, and then as other generators do. */
export const PLAIN_POLICY: Policy = {
  relativeLinks: [
    'besideSymlinkTarget',
    'besideFile',
    'outsideTheDocs',
    'fromPageAddress',
    'amongUncopiedFiles',
    'besideIncludingPage',
    'asMarkdownOutside',
    'fromNamedSource',
  ],
  rootedLinks: [
    'asRepositoryMarkdown',
    'fromSiteRoot',
    'withoutBasePath',
    'fromRepositoryRoot',
    'amongUncopiedFromSource',
    'inUsualPublicFolders',
  ],
  rootPaths: 'in-own-version',
  linksAboveRoot: 'broken',
  reporting: 'strict',
  mdxPages: 'optional',
  namesakes: 'clash',
  redirectingPage: 'page',
  summaryFile: 'sidebar-if-a-list',
  missingHome: 'generated',
  addresses: 'ours',
  versionPath: 'added-if-missing',
  nextPage: 'any-entry',
  sharedPage: 'sidebar-that-names-its-file',
  detectedPosts: 'in-the-blog',
  notebooks: {
    isPage: isNotebook,
    removedTags: { cell: [], input: [], output: [] },
    showsCode: true,
    file: 'published',
  },
};
