import { spawn } from 'node:child_process';
import { foldersAbove, parentOf } from '../../core/paths.js';
import { gitArguments, gitEnvironment, gitLines } from './git.js';
import type { KnownDates } from '../types.js';

/** The log runs from new to old, so the dates found before this stops it are right. */
const LOG_MILLISECONDS = 60_000;
/** Each commit that moved files in from elsewhere costs one more reading of the log. */
const MOST_MOVES_FOLLOWED = 8;

const LOG = [
  ...['-c', 'log.follow=false', 'log', '--no-show-signature', '--root', '--no-renames', '--raw', '--no-abbrev', '-z'],
  // A file may have been moved from outside the paths that are asked about.
  '--full-diff',
  // A merge lists the files that differ from every parent: those that it changed itself.
  '-c',
  // No path starts with a slash.
  '--format=/%ct %H',
];

interface Commit {
  id: string;
  date: string;
  /** `blob` is the hash of the file's content, which for a deleted file is its last. */
  changes: { path: string; status: string; blob: string }[];
}

/**
 * The time of the last commit that changed each file at or below `paths`. A move that keeps every byte is no change.
 * In a shallow clone the answer is wrong, so do not ask.
 */
export async function commitDates(
  root: string,
  paths: string[],
  commit = 'HEAD',
  budget = { moves: MOST_MOVES_FOLLOWED },
): Promise<KnownDates> {
  const dates = new Map<string, string>();
  if (paths.length === 0 || commit.startsWith('-')) return { dates };
  const asked = new Set(paths.map((path) => path.normalize()));
  const isAsked = (path: string): boolean => ['', path, ...foldersAbove(path)].some((each) => asked.has(each));
  const seen = new Set<string>();
  /** Today's files, by the path that they had before a move. */
  const moved = new Map<string, string[]>();
  /** The files that came from elsewhere, with their earlier paths, by the commit that moved them. */
  const movedIn = new Map<string, [from: string, files: string[]][]>();

  const ending = await readCommits(root, paths, commit, ({ id, date, changes }) => {
    const originOf = originsIn(changes);
    for (const change of changes) {
      const { path, status } = change;
      const isLatest = isAsked(path) && !seen.has(path);
      if (isLatest) seen.add(path);
      if (status === 'D' || date === '' || !(isLatest || moved.has(path))) continue;
      const files = [...(moved.get(path) ?? []), ...(isLatest ? [path] : [])];
      moved.delete(path);
      for (const file of files) dates.set(file, date);
      const from = originOf(change);
      if (from === undefined) continue;
      if (isAsked(from)) moved.set(from, [...(moved.get(from) ?? []), ...files]);
      else (movedIn.get(id) ?? movedIn.set(id, []).get(id))?.push([from, files]);
    }
  });

  for (const [id, moves] of movedIn) {
    if (ending !== 'finished' || budget.moves-- <= 0) break;
    const folders = new Set(moves.map(([from]) => parentOf(from) || from));
    const before = await commitDates(root, [...folders], `${id}^`, budget);
    for (const [from, files] of moves) {
      const date = before.dates.get(from);
      if (date !== undefined) for (const file of files) dates.set(file, date);
    }
  }
  return { dates, gap: explain(ending, root, commit) };
}

/** Returns a function that tells where a commit moved a file from. Git's own search would fetch the files' contents. */
function originsIn(changes: Commit['changes']): (change: Commit['changes'][number]) => string | undefined {
  const deleted = new Map(changes.filter(({ status }) => status === 'D').map(({ blob, path }) => [blob, path]));
  return ({ status, blob }) => (status === 'A' ? deleted.get(blob) : undefined);
}

/** Gives `take` the commits that touch `paths`, from new to old. */
async function readCommits(
  root: string,
  paths: string[],
  last: string,
  take: (commit: Commit) => void,
): Promise<Ending> {
  const spellings = new Set(paths.flatMap((path) => [path.normalize() || '.', path.normalize('NFD') || '.']));
  let commit: Commit | undefined;
  let heading: string[] | undefined;
  const ending = await readFields(root, [...LOG, last, '--', ...spellings], (field) => {
    if (heading) {
      // A change is two fields: its modes, hashes and status, and then its path.
      const [before = '', after = '', status = ''] = heading.slice(-3);
      commit?.changes.push({ path: field.normalize(), status, blob: status === 'D' ? before : after });
      heading = undefined;
    } else if (field.startsWith('/')) {
      if (commit) take(commit);
      const [seconds, id = ''] = field.slice(1).split(' ');
      commit = { id, date: isoTime(Number(seconds)), changes: [] };
    } else if (field.includes(':')) heading = field.split(' ');
  });
  if (commit) take(commit);
  return ending;
}

function explain(ending: Ending, root: string, commit: string): string | undefined {
  if (ending === 'finished') return undefined;
  if (ending === 'slow') {
    return `Git was stopped after reading the history for ${LOG_MILLISECONDS / 1000} seconds. Run "git commit-graph write --reachable --changed-paths" before the build.`;
  }
  // A repository with no commit yet has no dates to miss.
  if (gitLines(root, ['rev-parse', '--quiet', '--verify', commit]).length === 0) return undefined;
  return gitLines(root, ['config', '--get-regexp', String.raw`^remote\..*\.promisor$`]).length > 0
    ? 'This clone leaves out the folders of earlier commits. Clone with the filter "blob:none" instead, or with no filter.'
    : 'Git could not read the whole history. Run "git fsck" to see why, or clone again.';
}

function isoTime(seconds: number): string {
  const time = new Date(seconds * 1000);
  return Number.isNaN(time.getTime()) ? '' : time.toISOString();
}

type Ending = 'finished' | 'failed' | 'slow';

/** Gives `take` git's output, split at NUL as it arrives, so that a long history is never held whole. */
async function readFields(root: string, args: string[], take: (field: string) => void): Promise<Ending> {
  const git = spawn('git', gitArguments(root, args), {
    // Without this, a clone that left out its trees downloads them one commit at a time.
    env: { ...gitEnvironment(), GIT_NO_LAZY_FETCH: '1', GIT_FLUSH: '0' },
    stdio: ['ignore', 'pipe', 'ignore'],
    windowsHide: true,
  });
  const status = new Promise((resolve) => git.on('error', resolve).on('close', resolve));
  const timer = setTimeout(() => git.kill(), LOG_MILLISECONDS).unref();
  let rest = '';
  for await (const chunk of git.stdout.setEncoding('utf8')) {
    const fields = (rest + (chunk as string)).split('\0');
    rest = fields.pop() ?? '';
    fields.forEach(take);
  }
  clearTimeout(timer);
  if ((await status) === 0) return 'finished';
  return git.killed ? 'slow' : 'failed';
}
