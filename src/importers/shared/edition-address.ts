import type { Language, Project } from '../../source/conventions.js';

/** For a generator that knows no languages or versions: its `address`, below those that our config adds. */
export function inEdition(address: string, { version }: Project, { code, isDefault }: Language): string {
  const folders = [version.path, isDefault ? '' : code].filter(Boolean);
  return folders.map((folder) => `/${folder}`).join('') + address;
}
