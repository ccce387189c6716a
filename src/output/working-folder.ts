import { randomUUID } from 'node:crypto';
import { closeSync, lstatSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KiB } from '../core/limits.js';
import { ignoreInGit } from '../repository/git/ignore-in-git.js';

const WORKING_FILES = [
  'build-pages-config.json',
  'build-report.json',
  'changes.html',
  'manifest.json',
  'preview-data.json',
] as const;
type WorkingFile = (typeof WORKING_FILES)[number];

const WRITE_LENGTH = 64 * KiB;

/** Returns a function that saves text or JSON in `folder`. Each file is replaced whole, and never through a symlink. */
export function openWorkingFolder(
  folder: string,
): (name: WorkingFile, value: string | object, indent?: number) => void {
  for (const path of [folder, join(folder, 'cache')]) {
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Error(`${path} is a symlink`);
  }
  mkdirSync(join(folder, 'cache'), { recursive: true });
  // By name, because a config may lie beside them.
  ignoreInGit(folder, ['cache/', ...WORKING_FILES]);
  return (name, value, indent) => {
    // What a killed build leaves in the cache's folder is pruned by the next.
    const unfinished = join(folder, 'cache', `${name}.${randomUUID()}`);
    try {
      writePieces(unfinished, typeof value === 'string' ? [value] : jsonPieces(value, indent));
      renameSync(unfinished, join(folder, name));
    } finally {
      rmSync(unfinished, { force: true });
    }
  };
}

function writePieces(file: string, pieces: Iterable<string>): void {
  const descriptor = openSync(file, 'wx');
  try {
    let text = '';
    for (const piece of pieces) {
      text += piece;
      if (text.length < WRITE_LENGTH) continue;
      writeFileSync(descriptor, text);
      text = '';
    }
    writeFileSync(descriptor, text);
  } finally {
    closeSync(descriptor);
  }
}

/** A large site's list of pages or files, made as one string, would be the peak of its build's memory. */
function* jsonPieces(value: object, indent: number | undefined): Generator<string> {
  yield* indent === undefined ? compactPieces(value, 2) : [JSON.stringify(value, null, indent)];
  yield '\n';
}

/** What `JSON.stringify` gives for plain data, cut between the members of its first `levels` levels. */
function* compactPieces(value: unknown, levels: number): Generator<string> {
  if (levels === 0 || typeof value !== 'object' || value === null) return yield JSON.stringify(value ?? null);
  const isList = Array.isArray(value);
  let comma = '';
  yield isList ? '[' : '{';
  for (const [key, member] of Object.entries(value)) {
    if (member === undefined && !isList) continue;
    yield isList ? comma : `${comma}${JSON.stringify(key)}:`;
    yield* compactPieces(member, levels - 1);
    comma = ',';
  }
  yield isList ? ']' : '}';
}
