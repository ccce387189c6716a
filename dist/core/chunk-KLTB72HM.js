import { createRequire as __cr } from 'node:module'; const require = __cr(import.meta.url);

// src/repository/package-files.ts
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
var packageRoot;
function packagePath(path) {
  packageRoot ??= findRoot(dirname(fileURLToPath(import.meta.url)));
  return join(packageRoot, path);
}
function findRoot(folder) {
  if (existsSync(join(folder, "theme-docs"))) return folder;
  if (dirname(folder) === folder) throw new Error("The package is incomplete: theme-docs/ is missing. Reinstall it.");
  return findRoot(dirname(folder));
}

export {
  packagePath
};
