import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../src/repository/package-files.js';
import { listFiles, writeFiles } from './files.js';
import { median } from './measure.js';
import { heaviestPage, type PageWeight } from './phone.js';
import { generatedTree, type Tree } from './trees.js';

const CARD_PAGES = 200;
const SITE_URL = 'https://example.org';

/** Builds through the library, since only a process itself can tell the CPU time of all its threads. */
const BUILD = `
  const { build } = await import(${JSON.stringify(pathToFileURL(packagePath('dist/index.js')).href)});
  const report = await build({ source: 'docs', siteUrl: '${SITE_URL}', inferTitles: true });
  const { user, system } = process.cpuUsage();
  const error = report.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  console.log((user + system) / 1e6);`;

export interface PictureCosts {
  label: string;
  /** Cards, or pictures that were resized. */
  count: number;
  /** In seconds of CPU, over a build without the feature. */
  coldSeconds: number;
  cachedSeconds: number;
  /** How many of them the cached builds made again. */
  remade: number;
  page?: PageWeight;
}

export function measureCards(runs: number, scratch: string): PictureCosts {
  const tree = generatedTree(CARD_PAGES, 'nested');
  return { label: `Cards, ${tree.label}`, ...costsOf(tree, { site: { share_image: 'generate' } }, runs, scratch) };
}

export function measureResizing(tree: Tree, runs: number, scratch: string): PictureCosts {
  const costs = costsOf(tree, { images: { resize: true } }, runs, scratch);
  return { label: `Resizing, ${tree.label}`, ...costs, page: heaviestPage(join(scratch, 'with', '_site')) };
}

function costsOf(tree: Tree, config: object, runs: number, scratch: string): Omit<PictureCosts, 'label'> {
  const [without, withFeature] = [join(scratch, 'without'), join(scratch, 'with')];
  for (const folder of [without, withFeature]) writeFiles(join(folder, 'docs'), tree.files());
  writeFiles(withFeature, [['docs/.zeropress/config.json', JSON.stringify(config)]]);

  const rounds = Array.from({ length: runs }, () => {
    for (const folder of [without, withFeature]) rmSync(join(folder, '.zeropress'), { recursive: true, force: true });
    const cold = cpuOfBuild(withFeature) - cpuOfBuild(without);
    const made = cacheEntries(withFeature);
    const cached = cpuOfBuild(withFeature) - cpuOfBuild(without);
    const remade = [...cacheEntries(withFeature)].filter((entry) => !made.has(entry)).length;
    return { cold, cached, count: made.size, remade };
  });
  return {
    count: rounds[0]?.count ?? 0,
    coldSeconds: median(rounds.map(({ cold }) => cold)),
    cachedSeconds: median(rounds.map(({ cached }) => cached)),
    remade: Math.max(...rounds.map(({ remade }) => remade)),
  };
}

function cpuOfBuild(cwd: string): number {
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', BUILD], { cwd, encoding: 'utf8' }));
}

/** Each with the time of its writing, which changes if it is made again. */
function cacheEntries(project: string): Set<string> {
  const folder = join(project, '.zeropress', 'cache', 'images');
  const names = existsSync(folder) ? listFiles(folder) : [];
  return new Set(names.map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`));
}
