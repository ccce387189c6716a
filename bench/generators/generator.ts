import type { Tree } from '../trees.js';

/** Where every generator writes its site. */
export const OUTPUT = '_site';

export interface Generator {
  name: string;
  /** Writes a project for `tree` into `folder`, where the command then runs. */
  setUp(tree: Tree, folder: string): void;
  command: string[];
  /** Commands that run first, and count in its time. */
  before?: string[][];
  installer: Installer;
  /** Deleted before each run. */
  caches: string[];
  /** Builds once before the timed runs. */
  warmsUp?: boolean;
  isOurs?: boolean;
}

/** How a user's workflow installs a generator into the project's folder, with no cache of downloads. */
export interface Installer {
  /** Writes what the repository would hold for this, and is not timed. */
  setUp?(folder: string): void;
  commands: string[][];
  /** What the commands make. */
  leaves: string[];
  /** What is then run, if that is not what the generator's command names. */
  program?: string;
}
