import { spawn } from 'node:child_process';
import { gitArguments, gitEnvironment, gitLines } from './git.js';
import type { KnownDates } from '../types.js';

/** The log runs from new to old, so the dates found before this stops it are right. */
const LOG_MILLISECONDS = 60_000;

const LOG = [
  ...['-c', 'log.follow=false', 'log', '--no-show-signature', '--root', '--no-renames', '--name-only', '-z'],
  // A merge lists the files that differ from every parent: those that it changed itself.
  '-c',
  // No path starts with a slash.
  '--format=/%ct',
];

/**
 * The time of the last commit of each file at or below `paths`, from one `git log`.
 * In a shallow clone the answer is wrong, so do not ask.
 */
export async function commitDates(root: string, paths: string[], commit = 'HEAD'): Promise<KnownDates> {
  const dates = new Map<string, string>();
  if (paths.length === 0 || commit.startsWith('-')) return { dates };
  const spellings = new Set(paths.flatMap((path) => [path.normalize() || '.', path.normalize('NFD') || '.']));
  let date = '';
  let followsDate = false;
  const ending = await readFields(root, [...LOG, commit, '--', ...spellings], (field) => {
    const isDate = field.startsWith('/');
    if (isDate) date = isoTime(Number(field.slice(1)));
    else {
      const path = (followsDate ? field.replace(/^\n/, '') : field).normalize();
      if (path !== '' && date !== '' && !dates.has(path)) dates.set(path, date);
    }
    followsDate = isDate;
  });
  return { dates, gap: explain(ending, root, commit) };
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
