import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../src/core/thrown.js';
import { folderBytes } from './files.js';
import { type Generator, OUTPUT } from './generators/generator.js';
import { type Measurement, measure } from './measure.js';
import type { Tree } from './trees.js';

export interface Result {
  generator: Generator;
  runs: Measurement[];
  outputBytes?: number;
  failure?: string;
}

/** The generators take turns, so that a change in the machine's load falls on all of them. */
export async function compare(tree: Tree, generators: Generator[], runs: number, scratch: string): Promise<Result[]> {
  const results = generators.map((generator): Result => ({ generator, runs: [] }));
  for (let run = 0; run < runs; run++) {
    for (const result of results.filter(({ failure }) => !failure)) {
      const { before = [], command, caches, setUp, warmsUp } = result.generator;
      const folder = folderOf(result.generator, scratch);
      try {
        if (run === 0) setUp(tree, folder);
        if (run === 0 && warmsUp) await measure(command, folder);
        for (const path of [OUTPUT, ...caches]) rmSync(join(folder, path), { recursive: true, force: true });
        let secondsBefore = 0;
        for (const step of before) secondsBefore += (await measure(step, folder)).seconds;
        const build = await measure(command, folder);
        result.runs.push({ ...build, seconds: secondsBefore + build.seconds });
        result.outputBytes ??= folderBytes(join(folder, OUTPUT));
      } catch (error) {
        result.failure = messageOf(error);
      }
    }
  }
  return results;
}

/** Where a generator's project is. */
export function folderOf({ name }: Generator, scratch: string): string {
  return join(scratch, name.replace(/\W+/g, '-'));
}
