import { VIRTUAL_ROOT, type ModuleSource } from '../protocol.js';
import { conditionsIn } from './conditions.js';
import { fsModule, promisesModule } from './files.js';
import { processModule } from './globals.js';
import { ask, compile, request } from './host.js';
import { fileURLToPath, folderOf, pathModule, resolvePath } from './paths.js';
import { readerPackage } from './readers.js';
import { isUnknown, standIn, standInCount, withStandIns } from './stand-in.js';
import { environment } from './suppositions.js';
import { urlModule } from './url.js';

interface Module {
  exports: unknown;
}

type Script = Extract<ModuleSource, { kind: 'script' }>;

const BUILT_IN = new Map<string, unknown>([
  ['fs', fsModule],
  ['fs-extra', fsModule],
  ['fs/promises', promisesModule],
  ['path', withStandIns('path', pathModule)],
  ['path/posix', withStandIns('path', pathModule)],
  ['url', withStandIns('url', urlModule)],
  ['process', processModule],
  ['module', withStandIns('module', { createRequire: (url: unknown) => requireFrom(fileURLToPath(url)) })],
]);

/** `import.meta.env` in a build. */
const VITE_ENVIRONMENT = Object.setPrototypeOf(
  { MODE: 'production', PROD: true, DEV: false, SSR: true },
  environment,
) as object;

const modules = new Map<string, Module>();

/** Runs a file after the files that it imports, any of which may await at its top level. */
export async function importFile(file: string, isEntry = false): Promise<unknown> {
  if (modules.has(file)) return modules.get(file)?.exports;
  const [module, script] = open(file);
  if (!script) return module.exports;
  const standInsBefore = standInCount();
  try {
    for (const specifier of script.imports) await importFrom(file, specifier);
    await run(file, module, script);
    completeExports(file, module);
  } catch (thrown) {
    if (isEntry) throw thrown;
    excuse(thrown, file, module, standInsBefore);
  }
  return module.exports;
}

function requireFile(file: string): unknown {
  if (modules.has(file)) return modules.get(file)?.exports;
  const [module, script] = open(file);
  const standInsBefore = standInCount();
  try {
    if (script) run(file, module, script);
    completeExports(file, module);
  } catch (thrown) {
    excuse(thrown, file, module, standInsBefore);
  }
  return module.exports;
}

/** After `export *` from a package, any name may be exported. */
function completeExports(file: string, module: Module): void {
  const exports = module.exports as Record<string, unknown> | null;
  if (exports?.__esModule === true && !isUnknown(exports) && Object.keys(exports).some(isUnknown))
    module.exports = withStandIns(file, exports);
}

/** A helper that fails after it met a stand-in may be sound in Node, so it becomes one itself. */
function excuse(thrown: unknown, file: string, module: Module, standInsBefore: number): void {
  if (thrown instanceof SyntaxError || standInCount() === standInsBefore) throw thrown;
  module.exports = standIn(file);
}

function open(file: string): [Module, Script?] {
  const source = ask('source', file);
  if (source.kind === 'invalid') {
    throw Object.assign(new SyntaxError(source.message), { stack: `${file}:${source.line ?? 1}` });
  }
  const module: Module = { exports: {} };
  modules.set(file, module);
  if (source.kind === 'script') return [module, source];
  module.exports = source.kind === 'json' ? JSON.parse(source.text) : standIn(file);
  return [module];
}

function run(file: string, module: Module, { code }: Script): unknown {
  const require = requireFrom(file);
  const meta = {
    url: `file://${file}`,
    filename: file,
    dirname: folderOf(file),
    env: VITE_ENVIRONMENT,
    resolve: require.resolve,
  };
  const scope = {
    module,
    exports: module.exports,
    require,
    __filename: file,
    __dirname: folderOf(file),
    __if: conditionsIn(file),
    __importMeta: withStandIns('import.meta', meta),
    __import: async (specifier: unknown) => asNamespace(await importFrom(file, specifier)),
  };
  // The inner function lets a file declare its own `__dirname`. All is on the first line, so lines keep their numbers.
  const wrap = (prefix: string): unknown =>
    compile(`(function ({${Object.keys(scope).join()}}) { return (${prefix} () => {${code}\n})(); })`, file);
  let body: unknown;
  try {
    body = wrap('');
  } catch {
    body = wrap('async');
  }
  return (body as (this: unknown, names: object) => unknown).call(module.exports, scope);
}

function asNamespace(exports: unknown): unknown {
  return (exports as { __esModule?: boolean } | null)?.__esModule
    ? exports
    : { ...(exports as object), default: exports };
}

function importFrom(parent: string, specifier: unknown): unknown {
  return load(parent, specifier, importFile);
}

function requireFrom(parent: string): ((specifier: unknown) => unknown) & { resolve(specifier: unknown): string } {
  return Object.assign((specifier: unknown) => load(parent, specifier, requireFile), {
    resolve(specifier: unknown): string {
      const path = pathOf(parent, specifier);
      return path === undefined ? String(specifier) : (ask('resolve', path) ?? path);
    },
  });
}

function load(parent: string, specifier: unknown, loadFile: (file: string) => unknown): unknown {
  if (isUnknown(specifier)) return standIn(parent);
  const path = pathOf(parent, specifier);
  const name = String(specifier);
  if (path === undefined) return BUILT_IN.get(name.replace(/^node:/, '')) ?? loadPackage(name);
  // A file that is not there is most often one that an earlier step of the old build wrote.
  const file = ask('resolve', path);
  return file === null ? standIn(path) : loadFile(file);
}

function loadPackage(name: string): unknown {
  const known = Object.hasOwn(request.packages, name) ? request.packages[name] : undefined;
  return known === undefined
    ? (readerPackage(name) ?? standIn(name))
    : withStandIns(name, compile(`(${known})`, name) as object);
}

/** The path that an import names, or undefined if it names a package. */
function pathOf(parent: string, specifier: unknown): string | undefined {
  const path = fileURLToPath(specifier);
  if (path.match(/^\.\.?(?:\/|$)/) || path.indexOf(VIRTUAL_ROOT) === 0) return resolvePath(folderOf(parent), path);
  // Bundlers start such a path from the project's folder.
  return path[0] === '/' ? resolvePath(`.${path}`) : undefined;
}
