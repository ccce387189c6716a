import { PLAIN_POLICY, type LinkStep, type Policy } from '../../source/policy.js';

/** A path from the folder of the file in which it is written, as on GitHub. */
export const FROM_THE_FILE: LinkStep[] = ['besideSymlinkTarget', 'besideFile', 'includersNeighbour', 'outsideTheDocs'];

/** A path from the address at which the page may have been served. */
export const FROM_THE_ADDRESS: LinkStep[] = ['fromPageAddress', 'abovePageAddress'];

/** What is left to try before a relative link counts as broken. */
export const LAST_RESORTS: LinkStep[] = [
  'amongUncopiedFiles',
  'besideIncludingPage',
  'asMarkdownOutside',
  'fromNamedSource',
  'asAddressOfMarkdown',
];

/** What most generators agree on. Each importer adds the steps for its relative links, and changes what else differs. */
export const GENERATOR_POLICY: Omit<Policy, 'relativeLinks'> = {
  ...PLAIN_POLICY,
  rootedLinks: [
    'fromSiteRoot',
    'asRepositoryMarkdown',
    'withoutBasePath',
    'fromRepositoryRoot',
    'amongUncopiedFromSource',
    'inUsualPublicFolders',
    'asAddressOfMarkdown',
  ],
  rootPaths: 'at-site-root',
  linksAboveRoot: 'neighbour-site',
  reporting: 'lenient',
  mdxPages: 'required',
  namesakes: 'separate-pages',
  redirectingPage: 'redirect',
  summaryFile: 'sidebar',
  missingHome: 'index-html-if-any',
  addresses: 'generators',
  detectedPosts: 'in-the-sidebar',
  notebooks: undefined,
};
