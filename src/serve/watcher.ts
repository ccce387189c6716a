import { watch, type FSWatcher } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { warning, type Report } from '../core/diagnostic.js';
import { messageOf, systemCodeOf } from '../core/thrown.js';
import { isFolder } from '../repository/disk-paths.js';
import { changedSince, foldersToWatch, NOISE } from './watch-plan.js';

/**
 * Tells of every change to some files and folders, which need not exist yet. It watches folders and not files, so
 * it starts at once on a large site and survives editors that save by renaming.
 */
export class Watcher {
  private targets = new Set<string>();
  /** The folders above the targets. */
  private ancestors = new Set<string>();
  private readonly watchers = new Map<string, FSWatcher>();
  private isOutdated = false;

  constructor(
    /** `path` is undefined when anything may have changed. */
    private readonly onChange: (path: string | undefined) => void,
    private readonly report: Report,
  ) {}

  /** `readAt` is when the targets were read: a new one that has changed since then is told of at once. */
  follow(targets: readonly string[], readAt: number): void {
    const added = targets.filter((target) => !this.targets.has(target));
    const unseen = added.filter((target) => !this.covers(target));
    this.isOutdated ||= added.length > 0 || new Set(targets).size !== this.targets.size;
    this.targets = new Set(targets);
    this.ancestors = new Set(targets.flatMap(ancestorsOf));
    this.catchUp();
    if (unseen.some((target) => changedSince(target, readAt).length > 0)) this.onChange(undefined);
  }

  /** Starts on the folders that have appeared. Call it before reading them, so that no change falls in between. */
  catchUp(): void {
    if (!this.isOutdated) return;
    this.isOutdated = false;
    const wanted = foldersToWatch(this.targets);
    this.stop((folder) => !wanted.has(folder));
    for (const [folder, recursive] of wanted) if (!this.watchers.has(folder)) this.start(folder, recursive);
  }

  close(): void {
    this.stop(() => true);
  }

  private start(folder: string, recursive: boolean): void {
    try {
      const watcher = watch(folder, { recursive }, (event, name) => {
        // Windows says that a folder has changed whenever something in it has.
        if (event === 'rename' || name === null || !isFolder(join(folder, name))) this.notice(folder, name);
      });
      this.watchers.set(
        folder,
        watcher.on('error', () => this.notice(folder, null)),
      );
    } catch (thrown) {
      if (systemCodeOf(thrown) === 'ENOENT') return;
      const cause = messageOf(thrown).replace(/, watch '.*$/s, '');
      const fix = 'Check the permissions, or on Linux raise fs.inotify.max_user_watches';
      this.report(warning('dev-watch', `Some edits will go unnoticed (${cause}). ${fix}, and start again.`));
    }
  }

  private stop(matches: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.watchers) {
      if (!matches(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }

  private notice(folder: string, name: string | null): void {
    const path = join(folder, name ?? '');
    // A folder's own removal can arrive under any name.
    const changed = isFolder(folder) ? path : folder;
    if (changed === path && name !== null && NOISE.test(name)) return;
    if (!this.covers(changed) && !this.ancestors.has(changed)) return;
    if (!this.watchers.has(changed) && !isFolder(changed)) return this.onChange(changed);
    // A watcher stays with the folder that it started on, even when another takes its name.
    this.stop((watched) => watched === changed || watched.startsWith(changed + sep));
    this.isOutdated = true;
    this.onChange(undefined);
  }

  private covers(path: string): boolean {
    return this.targets.has(path) || ancestorsOf(path).some((folder) => this.targets.has(folder));
  }
}

function ancestorsOf(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...ancestorsOf(dirname(path))];
}
