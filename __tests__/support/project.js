import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

const created = [];
afterAll(() => {
  for (const folder of created.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

/** A scratch folder holding `files` (path to text, bytes, or an object to save as JSON), removed after the tests. */
export function createProject(files = {}) {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'zp-test-')));
  created.push(root);
  const project = {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    remove: (name) => rmSync(join(root, name), { recursive: true }),
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        const isData = typeof content !== 'string' && !ArrayBuffer.isView(content);
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), isData ? JSON.stringify(content, null, 2) : content);
      }
      return project;
    },
    /** The paths of all files below a folder, from that folder. */
    list: (folder) =>
      readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(join(root, folder), join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
        .sort(),
    git: (args, env = {}) =>
      execFileSync(
        'git',
        ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false', ...args],
        {
          cwd: root,
          env: { ...process.env, ...env },
          encoding: 'utf8',
          stdio: 'pipe',
        },
      ).trim(),
    /** Commits everything at `date`, starting a repository if there is none. */
    commit(date = '2024-01-01T12:00:00Z') {
      project.git(['init', '-q', '-b', 'main']);
      project.git(['add', '-A']);
      project.git(['commit', '-qm', 'Change'], { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date });
      return project;
    },
  };
  return project.write(files);
}
