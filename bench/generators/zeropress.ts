import { execFileSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/repository/package-files.js';
import { writeFiles } from '../files.js';
import { type Generator, type Installer, OUTPUT } from './generator.js';

export const CLI = packagePath('dist/cli.js');

/** The package as npm serves it, but from the disk. */
const FROM_TARBALL: Installer = {
  setUp(folder) {
    const pack = ['pack', '--silent', '--pack-destination', folder];
    const tarball = execFileSync('npm', pack, { cwd: packagePath(''), encoding: 'utf8' }).trim();
    renameSync(join(folder, tarball), join(folder, 'package.tgz'));
    writeFiles(folder, [['package.json', '{ "private": true }\n']]);
  },
  commands: [['npm', 'install', '--no-save', '--no-audit', '--no-fund', '--cache', '.downloads', './package.tgz']],
  leaves: ['node_modules', '.downloads'],
  program: 'node_modules/.bin/zeropress-build-pages',
};

export function zeropress(cache: 'cold' | 'cached'): Generator {
  return {
    name: `ZeroPress, ${cache}`,
    setUp: (tree, folder) => writeFiles(join(folder, 'docs'), tree.files()),
    command: [process.execPath, CLI, '--source', 'docs', '--destination', OUTPUT, '--infer-titles'],
    caches: cache === 'cold' ? ['.zeropress'] : [],
    warmsUp: cache === 'cached',
    installer: FROM_TARBALL,
    isOurs: true,
  };
}

/** A runner installs an action only by unpacking it. */
export function zeropressAction(): Generator {
  const unpack = { commands: [['tar', '-xzf', 'package.tgz']], leaves: ['package'], program: 'package/dist/cli.js' };
  return { ...zeropress('cold'), name: 'ZeroPress, as the Action', installer: { ...FROM_TARBALL, ...unpack } };
}
