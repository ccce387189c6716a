import type { ConfigFile } from '../config/generated/config-file.js';
import type { Place, Report } from '../core/diagnostic.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { Dialect } from './dialect.js';
import type { Environment } from './environment.js';
import type { Additions } from './shared/carry-over.js';
import type { TypeDocRun } from './shared/typedoc.js';

/** Translates another generator's config into ours. It decides nothing about the site. */
export interface Importer {
  /** `file` is the generator's config, from the repository's root. Undefined if it turns out to be some other tool's. */
  read(tree: SourceTree, file: string, reading: Reading): Promise<Imported | undefined>;
  dialect: Dialect;
}

/** What an importer is given to read one config with. */
export interface Reading {
  report: Report;
  environment: Environment;
  /** An absolute path. It is absent where nothing may be cached. */
  cacheFolder?: string;
}

export interface Imported {
  /** The generator's folder of pages, from the repository's root. */
  source: string;
  /** Plain JSON that a user could have typed in `source`. It never sets `routes` or `site.url`. */
  config: ConfigFile;
  /** Where values came from, by JSON pointer into `config`. One with no entry has its parent's, or else `file`. */
  places?: Record<string, Place>;
  /** Every other file that was read, from the repository's root. */
  dependsOn: string[];
  /** The files beside `file` that the site does not need once `config` is on disk. */
  replaces?: string[];
  /** What has no effect here, each named for the notice: `the plugin "social"`. */
  passedOver?: string[];
  /** The scripts and stylesheets that it added to every page. The notice says how to keep them. */
  additions?: Additions;
  /** The keys of the generator's config that were not read, from `unreadKeys`: `theme.palette`. */
  unread?: string[];
  /** The runs of TypeDoc whose pages the project expects and does not have. */
  typeDocRuns?: TypeDocRun[];
}
