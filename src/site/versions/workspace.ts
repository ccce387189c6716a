import type { ConfigFile } from '../../config/generated/config-file.js';
import type { SourceTree } from '../../repository/source-tree.js';
import type { Repository } from '../../repository/types.js';

/** Where a build's files are. Paths are from the repository's root. */
export interface Workspace {
  repository: Repository;
  /** As the user named it. */
  sourceFolder: string;
  publicFolder: string;
  /** The absolute path of a public folder that lies outside the repository, perhaps on another drive. */
  publicOutside?: string;
  /** Absolute. Absent for the source's own. */
  configFile?: string;
  /** What may lie inside the source and is not the site's: the destination and the theme. */
  passOver: string[];
  isWholeRepository: boolean;
  /** Today's `environment`. An old version's generator sees it too, since the config at that ref cannot be changed. */
  environment?: ConfigFile['environment'];
  /** Absolute. Absent where nothing may be cached. */
  cacheFolder?: string;
  /** What stands in for the working tree, when a site is read as it was. */
  earlierTree?: SourceTree;
}
