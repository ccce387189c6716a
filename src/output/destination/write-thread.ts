// Writes a large site's files on a second thread, while the main thread renders the next ones. Files are gathered on
// trays of shared memory. The main thread writes any tray that the other has not taken or could not write, so a thread
// that is slow or never starts costs only time, and every fault is met and explained on the main thread.
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { MiB } from '../../core/limits.js';
import { packagePath } from '../../repository/package-files.js';
import { siteWriter } from './site-writer.js';

const TRAY_BYTES = MiB;
const TRAYS = 8;

/** These are a tray's states. While it waits to be taken, its state is the number of its offer, which is above zero. */
const EMPTY = 0;
const TAKEN = -1;
const FAILED = -2;

interface Tray {
  state: Int32Array;
  bytes: Uint8Array;
  files: { path: string; start: number; end: number }[];
}

type Write = (path: string, content: Uint8Array) => void;

export class WriteThread {
  private readonly worker: Worker;
  private readonly writeHere: Write;
  /** The trays that were offered, oldest first. */
  private readonly offered: Tray[] = [];
  private current = newTray();
  private offers = 0;

  constructor(root: string, writeHere: Write) {
    this.writeHere = writeHere;
    this.worker = new Worker(packagePath('dist/write-worker.js'), { workerData: { root }, execArgv: [] });
    this.worker.on('error', () => undefined).unref();
  }

  write(path: string, content: Uint8Array): void {
    if (content.length > TRAY_BYTES) return this.writeHere(path, content);
    if (filledOf(this.current) + content.length > TRAY_BYTES) this.offer();
    const start = filledOf(this.current);
    this.current.bytes.set(content, start);
    this.current.files.push({ path, start, end: start + content.length });
  }

  /** Returns when every file is on the disk. */
  finish(): void {
    writeTray(this.current, this.writeHere);
    // The thread works from the oldest tray, so the newest are the least likely to be waited for.
    for (const tray of this.offered.toReversed()) if (takeBack(tray)) writeTray(tray, this.writeHere);
  }

  /** Returns when the thread will write no more. */
  stop(): void {
    for (const tray of this.offered.toReversed()) takeBack(tray);
    void this.worker.terminate();
  }

  private offer(): void {
    const offer = ++this.offers;
    Atomics.store(this.current.state, 0, offer);
    this.worker.postMessage({ offer, tray: this.current });
    this.offered.push(this.current);

    const oldest = this.offered.length === TRAYS ? this.offered.shift() : undefined;
    this.current = oldest ? { ...oldest, files: [] } : newTray();
    if (oldest && takeBack(oldest)) writeTray(oldest, this.writeHere);
  }
}

export function runWriteWorker(): void {
  const write = siteWriter((workerData as { root: string }).root);
  parentPort?.on('message', ({ offer, tray }: { offer: number; tray: Tray }) => {
    if (Atomics.compareExchange(tray.state, 0, offer, TAKEN) !== offer) return;
    try {
      writeTray(tray, write);
      Atomics.store(tray.state, 0, EMPTY);
    } catch {
      Atomics.store(tray.state, 0, FAILED);
    }
    Atomics.notify(tray.state, 0);
  });
}

function newTray(): Tray {
  const state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return { state, bytes: new Uint8Array(new SharedArrayBuffer(TRAY_BYTES)), files: [] };
}

function filledOf({ files }: Tray): number {
  return files.at(-1)?.end ?? 0;
}

function writeTray({ bytes, files }: Tray, write: Write): void {
  for (const { path, start, end } of files) write(path, bytes.subarray(start, end));
}

/** Withdraws the offer, or waits if it was taken. Returns whether the tray's files have still to be written. */
function takeBack({ state }: Tray): boolean {
  for (;;) {
    Atomics.wait(state, 0, TAKEN);
    const found = Atomics.load(state, 0);
    if (found !== TAKEN && Atomics.compareExchange(state, 0, found, EMPTY) === found) return found !== EMPTY;
  }
}
