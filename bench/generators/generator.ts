import type { Tree } from '../trees.js';

/** Where every generator writes its site. */
export const OUTPUT = '_site';

export interface Generator {
  name: string;
  /** Writes a project for `tree` into `folder`, where the command then runs. */
  setUp(tree: Tree, folder: string): void;
  command: string[];
  /** Deleted before each run. */
  caches: string[];
  /** Builds once before the timed runs. */
  warmsUp?: boolean;
  isOurs?: boolean;
}
