import { join } from 'node:path';
import { packagePath } from '../../src/repository/package-files.js';
import { writeFiles } from '../files.js';
import { type Generator, OUTPUT } from './generator.js';

export const CLI = packagePath('dist/cli.js');

export function zeropress(cache: 'cold' | 'cached'): Generator {
  return {
    name: `ZeroPress, ${cache}`,
    setUp: (tree, folder) => writeFiles(join(folder, 'docs'), tree.files()),
    command: [process.execPath, CLI, '--source', 'docs', '--destination', OUTPUT, '--infer-titles'],
    caches: cache === 'cold' ? ['.zeropress'] : [],
    warmsUp: cache === 'cached',
    isOurs: true,
  };
}
