import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../files.js';
import type { Installer } from './generator.js';

const works = (program: string): boolean => spawnSync(program, ['--help']).status === 0;

/** A program on PATH, or else from conda-forge's package `name`, installed under `tools`. */
export function condaProgram(program: string, name: string, tools: string): string | undefined {
  return works(program) ? program : condaEnvironment(program, name, [name], tools);
}

/** A program among conda-forge's `packages`, installed in `tools/name`. */
export function condaEnvironment(program: string, name: string, packages: string[], tools: string): string | undefined {
  const installed = join(tools, name, 'bin', program);
  if (works(installed)) return installed;
  console.log(`Installing ${name} from conda-forge.`);
  spawnSync('micromamba', [
    'create',
    '-y',
    '-p',
    join(tools, name),
    '--override-channels',
    '-c',
    'conda-forge',
    ...packages,
  ]);
  return works(installed) ? installed : undefined;
}

/** Installs what `condaProgram` did, by exact address, so that no time goes into choosing versions. */
export function condaInstaller(program: string, name: string, tools: string): Installer {
  return {
    setUp(folder) {
      const addresses = execFileSync('micromamba', ['env', 'export', '--explicit', '-p', join(tools, name)]);
      writeFiles(folder, [['conda.txt', addresses]]);
    },
    commands: [['env', 'CONDA_PKGS_DIRS=.downloads', 'micromamba', 'create', '-y', '-p', './.env', '-f', 'conda.txt']],
    leaves: ['.env', '.downloads'],
    program: `.env/bin/${program}`,
  };
}

export interface NpmPeer {
  /** Lets the project in `folder` use the packages that are installed already. */
  addTo(folder: string, way: 'link' | 'copy'): void;
  /** Its script, from the project's folder. */
  program: string;
  installer: Installer;
}

/** `packages` from npm, installed in `tools/name`. `bin` is the command that they bring. */
export function npmPeer(name: string, packages: string[], bin: string, tools: string): NpmPeer | undefined {
  const home = join(tools, name);
  const program = `node_modules/.bin/${bin}`;
  if (!existsSync(join(home, program))) {
    console.log(`Installing ${name} from npm.`);
    writeFiles(home, [['package.json', '{ "private": true }\n']]);
    spawnSync('npm', ['install', ...packages], { cwd: home });
  }
  if (!existsSync(join(home, program))) return undefined;
  return {
    program,
    addTo(folder, way) {
      for (const file of ['package.json', 'package-lock.json']) cpSync(join(home, file), join(folder, file));
      const [from, to] = [join(home, 'node_modules'), join(folder, 'node_modules')];
      if (way === 'link') symlinkSync(from, to, 'junction');
      else cpSync(from, to, { recursive: true, verbatimSymlinks: true });
    },
    installer: {
      commands: [['npm', 'ci', '--no-audit', '--no-fund', '--cache', '.downloads']],
      leaves: ['node_modules', '.downloads'],
    },
  };
}
