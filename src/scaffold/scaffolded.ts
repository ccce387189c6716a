import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { DiagnosticError, error, type Diagnostic } from '../core/diagnostic.js';
import { messageOf } from '../core/thrown.js';
import { pathFrom } from '../repository/disk-paths.js';
import { exists } from '../output/destination/disk.js';

export interface ScaffoldedFile {
  /** From the working directory. */
  path: string;
  outcome: 'created' | 'extended' | 'kept';
}

export interface Scaffolded {
  files: ScaffoldedFile[];
  diagnostics: Diagnostic[];
}

/** Writes a file that does not exist yet, and keeps one that does. */
export function createFile(cwd: string, absolutePath: string, content: string): ScaffoldedFile {
  const path = pathFrom(cwd, absolutePath);
  return writing(path, () => {
    if (exists(absolutePath)) return { path, outcome: 'kept' };
    mkdirSync(dirname(absolutePath), { recursive: true });
    writeFileSync(absolutePath, content, { flag: 'wx' });
    return { path, outcome: 'created' };
  });
}

export function writing(file: string, write: () => ScaffoldedFile): ScaffoldedFile {
  try {
    return write();
  } catch (thrown) {
    const reason = messageOf(thrown).replace(/, \w+ '.*$/s, '');
    const message = `This cannot be written (${reason}). Check that its path leads through folders that allow writing.`;
    throw new DiagnosticError(error('scaffold-unwritable', message, { file }));
  }
}
