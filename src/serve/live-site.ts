import type { Preview, PreviewState } from './preview.js';
import { DiagnosticError, error, type Diagnostic, type Report } from '../core/diagnostic.js';
import { messageOf } from '../core/thrown.js';
import { Watcher } from './watcher.js';

/** Long enough for an editor to empty a file and fill it again. */
const SETTLE_MILLISECONDS = 10;

const NO_SITE: PreviewState = {
  ok: false,
  diagnostics: [],
  basePath: '',
  pages: 0,
  watch: [],
  file: async () => undefined,
};

/** A preview that refreshes itself when its files change, one refresh at a time. */
export class LiveSite {
  private state = NO_SITE;
  private refreshing = Promise.resolve();
  /** What has changed since the last refresh began. Undefined stands for everything. */
  private readonly changed = new Set<string | undefined>([undefined]);
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;
  private hasMissedChanges = false;
  private readonly watcher: Watcher;

  constructor(
    private readonly preview: Preview,
    private readonly onRefresh: (state: PreviewState, milliseconds: number) => void,
    report: Report,
  ) {
    this.watcher = new Watcher((path) => this.schedule(path), report);
    this.enqueue();
  }

  /** The site, once no refresh is under way. */
  async current(): Promise<PreviewState> {
    for (let awaited; awaited !== this.refreshing;) await (awaited = this.refreshing);
    return this.state;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.timer);
    await this.refreshing;
    this.watcher.close();
  }

  private schedule(path: string | undefined): void {
    if (this.isClosed) return;
    this.changed.add(path);
    this.timer ??= setTimeout(() => this.enqueue(), SETTLE_MILLISECONDS);
  }

  private enqueue(): void {
    this.timer = undefined;
    this.refreshing = this.refreshing.then(() => this.refresh());
  }

  private async refresh(): Promise<void> {
    if (this.changed.size === 0 || this.isClosed) return;
    const isEverything = this.changed.has(undefined) || this.hasMissedChanges;
    this.hasMissedChanges = false;
    const paths = isEverything ? undefined : [...this.changed].filter((path) => path !== undefined);
    this.changed.clear();
    this.watcher.catchUp();
    const start = Date.now();
    try {
      this.state = await this.preview.refresh(paths);
    } catch (thrown) {
      this.state = { ...this.state, ok: false, diagnostics: [faultOf(thrown)] };
      this.hasMissedChanges = true;
    }
    const milliseconds = Date.now() - start;
    // Before anyone is told, since an edit may follow at once.
    this.watcher.follow(this.state.watch, start + 1);
    this.onRefresh(this.state, milliseconds);
  }
}

export function faultOf(thrown: unknown): Diagnostic {
  if (thrown instanceof DiagnosticError) return thrown.diagnostic;
  return error('dev-fault', `The preview failed: ${messageOf(thrown)}. Save a file to try again.`);
}
