import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** A program on PATH, or else from conda-forge's package `name`, installed under `tools`. */
export function condaProgram(program: string, name: string, tools: string): string | undefined {
  const works = (path: string): boolean => spawnSync(path, ['--help']).status === 0;
  const installed = join(tools, name, 'bin', program);
  const found = [program, installed].find(works);
  if (found) return found;
  console.log(`Installing ${name} from conda-forge.`);
  spawnSync('micromamba', ['create', '-y', '-p', join(tools, name), '--override-channels', '-c', 'conda-forge', name]);
  return works(installed) ? installed : undefined;
}
