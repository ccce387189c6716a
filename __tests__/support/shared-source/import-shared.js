// Jest gives each test file a new sandbox, which would load and warm up hundreds of modules again, and in which every
// use of a global is slow. So Node itself loads `src/`, once for each of jest's workers, and test files share it.
import { register } from 'node:module';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';

register('./hooks.js', import.meta.url);

/** Imports a package by its name, or a file by its absolute path, outside the sandbox. */
export function importShared(name) {
  return import(isAbsolute(name) ? pathToFileURL(name).href : name);
}
