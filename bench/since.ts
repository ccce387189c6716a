import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, type Result } from './compare.js';
import type { Generator } from './generators/generator.js';
import { zeropress } from './generators/zeropress.js';
import { generatedTree, pathOf } from './trees.js';

const PAGES = 1000;
export const SINCE_LABEL = `--since, one changed page in ${PAGES}`;

/** Times a cold build that also compares the site with the commit before, against one that does not. */
export function timeSince(runs: number, scratch: string): Promise<Result[]> {
  const plain = afterOneChange(zeropress('cold'));
  const since = { ...plain, name: 'ZeroPress, cold, --since', command: [...plain.command, '--since', 'HEAD~1'] };
  return compare(generatedTree(PAGES, 'nested'), [since, { ...plain, isOurs: false }], runs, scratch);
}

function afterOneChange(generator: Generator): Generator {
  return {
    ...generator,
    setUp(tree, folder) {
      const settings = ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.org', '-c', 'commit.gpgsign=false'];
      const git = (...args: string[]): Buffer => execFileSync('git', [...settings, ...args], { cwd: folder });
      generator.setUp(tree, folder);
      git('init', '-q');
      git('add', 'docs');
      git('commit', '-qm', 'Add the pages');
      appendFileSync(join(folder, 'docs', pathOf(PAGES / 2, 'nested')), '\nOne more sentence.\n');
      git('commit', '-qam', 'Change one page');
    },
  };
}
