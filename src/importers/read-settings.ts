import type { LoadedConfig } from '../config/config.js';
import type { ConfigFile } from '../config/generated/config-file.js';
import { completeConfig, readOwnConfig } from '../config/load-config.js';
import type { ConfigSource } from '../config/read-file.js';
import type { Report } from '../core/diagnostic.js';
import type { SourceTree } from '../repository/source-tree.js';
import { subTree } from '../repository/trees/sub-tree.js';
import { FollowingTree } from '../source/publication/following-tree.js';
import { importSettings, type ImportedSettings } from './import-settings.js';

export interface SettingsInput extends Omit<ConfigSource, 'source'> {
  tree: SourceTree;
  sourceFolder: string;
  siteUrl?: string;
  /** False where no generator's config is looked for, whatever the config says. */
  imports: boolean;
  cacheFolder?: string;
  /** The config's own `environment` lies over this. */
  environment?: ConfigFile['environment'];
}

export interface Settings {
  loaded: LoadedConfig;
  imported?: ImportedSettings;
  /** False after an error, when `loaded` is only as much as could be read. */
  isValid: boolean;
  /** False if there is a config and nothing could be made of it. */
  isReadable: boolean;
  /** Whether our own config sets anything. */
  hasOwnConfig: boolean;
  environment: ConfigFile['environment'];
}

/** Another generator's settings, if there are any, with the user's config laid over them. */
export async function readSettings(input: SettingsInput, report: Report): Promise<Settings> {
  const { tree, sourceFolder, siteUrl, cacheFolder } = input;
  const own = await readOwnConfig({ ...input, source: subTree(tree, sourceFolder) });
  // Generators follow symlinks, to their own config too.
  const following = new FollowingTree(tree);
  const imports = input.imports && own.isReadable && own.values.import !== false;
  const environment = { ...input.environment, ...own.values.environment };
  const imported = imports
    ? await importSettings(following, sourceFolder, report, { variables: environment, cacheFolder })
    : undefined;
  const followsSymlinks = own.values.follow_symlinks ?? imported?.layer.config.follow_symlinks;
  const source = subTree(followsSymlinks ? following : tree, sourceFolder);
  return {
    ...(await completeConfig(own, imported?.layer, { source, siteUrl }, report)),
    imported,
    environment,
    isReadable: own.isReadable,
    hasOwnConfig: Object.keys(own.values).length > 0,
  };
}
