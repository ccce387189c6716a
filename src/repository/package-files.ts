import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let packageRoot: string | undefined;

/** The absolute path of something that ships with the package, whether this runs from `src/` or from `dist/`. */
export function packagePath(path: string): string {
  packageRoot ??= findRoot(dirname(fileURLToPath(import.meta.url)));
  return join(packageRoot, path);
}

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'theme-docs'))) return folder;
  if (dirname(folder) === folder) throw new Error('The package is incomplete: theme-docs/ is missing. Reinstall it.');
  return findRoot(dirname(folder));
}
