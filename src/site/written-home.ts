import type { PublicFile } from '../source/discover.js';
import { defaultEdition, homeOf } from './editions.js';
import type { SitePaths } from './site.js';

/** A generator publishes a plain `index.html` as the home page where no page is one. So do we, beside one. */
export function writtenHomeOf({ current, loaded }: SitePaths): PublicFile | undefined {
  if (current.policy.missingHome === 'generated' || loaded.config.front_page.type !== 'auto') return undefined;
  const { content, outputPath } = homeOf(defaultEdition(current));
  return content ? undefined : current.files.publicFiles.find(({ path }) => path === outputPath);
}
