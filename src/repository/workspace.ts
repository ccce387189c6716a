import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folderHolds } from './disk-paths.js';
import type { Environment } from './types.js';

/** The folder that a workflow's job works in, absolute and real. */
export function workspaceOf(env: Environment): string | undefined {
  return env.GITHUB_WORKSPACE ? realFolder(env.GITHUB_WORKSPACE) : undefined;
}

/** The nearest folder at or above the absolute `folder` that has a `.git`. */
export function checkoutAround(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : checkoutAround(dirname(folder));
}

/** The checkout around `folder`, if it lies in the workspace. Only the job's own steps can have put one there. */
export function checkoutInWorkspace(folder: string, env: Environment): string | undefined {
  const workspace = workspaceOf(env);
  const real = workspace && realFolder(folder);
  const checkout = real && checkoutAround(real);
  return checkout && folderHolds(workspace, checkout) ? checkout : undefined;
}

function realFolder(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
