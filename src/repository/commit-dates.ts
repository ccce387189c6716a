import { spawn } from 'node:child_process';
import { gitEnvironment } from './git.js';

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
 * The time of the last commit of each file at or below `paths`, from one `git log`: repository path to ISO time.
 * Empty if git cannot tell. In a shallow clone the answer is wrong, so do not ask.
 */
export async function lastCommitDates(root: string, paths: string[], commit = 'HEAD'): Promise<Map<string, string>> {
  const dates = new Map<string, string>();
  if (paths.length === 0 || commit.startsWith('-')) return dates;
  const spellings = new Set(paths.flatMap((path) => [path.normalize() || '.', path.normalize('NFD') || '.']));
  let date = '';
  let followsDate = false;
  for await (const field of gitFields(root, [...LOG, commit, '--', ...spellings])) {
    const isDate = field.startsWith('/');
    if (isDate) date = isoTime(Number(field.slice(1)));
    else {
      const path = (followsDate ? field.replace(/^\n/, '') : field).normalize();
      if (path !== '' && date !== '' && !dates.has(path)) dates.set(path, date);
    }
    followsDate = isDate;
  }
  return dates;
}

function isoTime(seconds: number): string {
  const time = new Date(seconds * 1000);
  return Number.isNaN(time.getTime()) ? '' : time.toISOString();
}

/** Git's output, split at NUL as it arrives, so that a long history is never held whole. */
async function* gitFields(root: string, args: string[]): AsyncGenerator<string> {
  const git = spawn('git', ['-C', root, ...args], {
    // Without this, a clone that left out its trees downloads them one commit at a time.
    env: { ...gitEnvironment(), GIT_NO_LAZY_FETCH: '1', GIT_FLUSH: '0' },
    stdio: ['ignore', 'pipe', 'ignore'],
    windowsHide: true,
  });
  // A git that cannot start prints nothing, which is the answer.
  git.on('error', () => undefined);
  const timer = setTimeout(() => git.kill(), LOG_MILLISECONDS).unref();
  let rest = '';
  for await (const chunk of git.stdout.setEncoding('utf8')) {
    const fields = (rest + (chunk as string)).split('\0');
    rest = fields.pop() ?? '';
    yield* fields;
  }
  clearTimeout(timer);
}
