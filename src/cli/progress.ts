import type { Progress } from '../config/options/options.js';
import type { Environment } from '../repository/types.js';

/** A build that ends sooner shows no progress at all. */
const QUIET_MILLISECONDS = 700;
const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';
const LABELS = { read: 'Reading', write: 'Writing' };

export interface ProgressLine {
  update(progress: Progress): void;
  clear(): void;
}

/** One line that redraws itself, in a terminal only. */
export function progressLine(stream: NodeJS.WriteStream, env: Environment): ProgressLine {
  const isTerminal = stream.isTTY === true && env.TERM !== 'dumb';
  let nextDraw = Date.now() + QUIET_MILLISECONDS;
  let isShown = false;
  return {
    update({ stage, done, total }) {
      if (!isTerminal || Date.now() < nextDraw) return;
      const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / Math.max(done, total, 1))).padEnd(BAR_WIDTH, '.');
      stream.write(`${CLEAR_LINE}${LABELS[stage]} ${bar} ${done}/${total}`);
      nextDraw = Date.now() + REDRAW_MILLISECONDS;
      isShown = true;
    },
    clear() {
      if (isShown) stream.write(CLEAR_LINE);
    },
  };
}
