export interface Progress {
  advance(steps?: number): void;
  end(): void;
}

/** A run that ends sooner shows nothing. */
const DELAY_MILLISECONDS = 300;
const REDRAW_MILLISECONDS = 80;
const BAR_WIDTH = 30;
const CLEAR_TO_END = "\x1b[K";

/** A bar on standard error, where that is a terminal. It leaves no trace when it ends. */
export function startProgress(
  total: number | undefined,
  caption = (done: number): string => `${done}/${total} files`,
): Progress {
  let due = Date.now() + DELAY_MILLISECONDS;
  let done = 0;
  let isShown = false;
  return {
    advance(steps = 1) {
      if ((done += steps) === total || Date.now() < due) return;
      const { stderr, env } = process;
      if (!stderr.isTTY || env.TERM === "dumb") return;
      due = Date.now() + REDRAW_MILLISECONDS;
      isShown = true;
      const filled = total && "#".repeat(Math.min((BAR_WIDTH * done) / total, BAR_WIDTH));
      const bar = typeof filled === "string" ? `[${filled.padEnd(BAR_WIDTH, ".")}] ` : "";
      const line = (bar + caption(done)).slice(1 - (stderr.columns || Infinity));
      stderr.write(`\r${line}${CLEAR_TO_END}`);
    },
    end() {
      if (isShown) process.stderr.write(`\r${CLEAR_TO_END}`);
    },
  };
}
