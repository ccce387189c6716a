import { build } from 'esbuild';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { COPIED_FILES } from '../../../src/images/shipped-files.js';
import { PARSER_FILES } from '../../../src/reference/python/parser.js';
import { readText, SEPARATOR, standardTerms } from './license-texts.js';

/** Mermaid is copied whole, with notices of its own. Nunjucks only tries to load fsevents. */
const NOT_BUNDLED = ['mermaid', 'fsevents'];
const NOTICE_FILE = /^(?:(?:un)?licen[cs]e|copying|notice|third.party)(?!.*\.[cm]?[jt]s$)/i;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
  repository?: string | { url: string };
  author?: string | { name: string };
}

/** A notice for every package that the Node code or the browser code imports. ncc's own list misses some. */
export async function packageNotices(): Promise<string> {
  const notices = new Set(withDependencies([...(await bundledPackages()), ...copiedPackages()]).map(noticeOf));
  return [
    'This bundle holds code from the packages below, or from packages that depend on them.',
    ...[...notices].sort(),
  ].join(SEPARATOR);
}

/** The folder of each package. */
async function bundledPackages(): Promise<string[]> {
  const modules = ['src', 'client'].flatMap(filesIn).filter((file) => /(?<!\.d)\.ts$/.test(file));
  const contents = modules.map((file) => `import ${JSON.stringify(`./${file}`)};`).join('\n');
  const { metafile } = await build({
    stdin: { contents, resolveDir: '.' },
    external: NOT_BUNDLED,
    bundle: true,
    platform: 'node',
    format: 'esm',
    mainFields: ['module', 'main'],
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return packagesOf(Object.keys(metafile.inputs));
}

/** Those whose WebAssembly or font ships as a file. */
function copiedPackages(): string[] {
  return packagesOf(Object.values({ ...COPIED_FILES, ...PARSER_FILES }).map((file) => `node_modules/${file}`));
}

function packagesOf(files: string[]): string[] {
  return [...new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []))];
}

/** A package may ship with its dependencies compiled in, where no import shows them. */
function withDependencies(folders: string[]): string[] {
  const all = new Set(folders);
  for (const folder of all) {
    const names = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) => !name.startsWith('@types/'));
    for (const name of names) all.add(findPackage(name, resolve(folder)));
  }
  return [...all];
}

function findPackage(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`The package ${name} is not installed. Run "npm ci".`);
  return findPackage(name, dirname(from));
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readText(join(folder, 'package.json'))) as Manifest;
}

function noticeOf(folder: string): string {
  const { name, version, license = '', author, repository } = manifestOf(folder);
  // A package that was compiled from another language keeps that code's notices in a subfolder.
  const texts = new Set(
    filesIn(folder)
      .filter((file) => NOTICE_FILE.test(basename(file)))
      .map(readText),
  );
  const holder = (typeof author === 'object' ? author.name : author) ?? `the authors of ${name}`;
  if (texts.size === 0) texts.add(`Copyright ${holder}\n\n${standardTerms(license)}`);
  // This licence asks that whoever gets the program is told where its source is.
  const source =
    license === 'MPL-2.0' ? `\nSource:  ${typeof repository === 'object' ? repository.url : repository}` : '';
  return [`Package: ${name} ${version}\nSPDX:    ${license}${source}`, ...texts].join('\n\n');
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => !path.includes('node_modules'))
    .map((path) => join(folder, path))
    .filter((path) => statSync(path).isFile())
    .sort();
}
